<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl" sourcelanguage="en">
<context>
    <name>InlandEcdis</name>
    <message>
        <source>'channel edge gradient' mark</source>
        <translation>teken: talud van de vaargeul</translation>
    </message>
    <message>
        <source>'free-moving' ferry</source>
        <translation>vrijvarende veerpont</translation>
    </message>
    <message>
        <source>'reduced wake' mark</source>
        <translation>teken: golfslag beperken</translation>
    </message>
    <message>
        <source>'sound ship's siren' mark</source>
        <translation>teken: geluidssein geven</translation>
    </message>
    <message>
        <source>'{column}' is read as in AIS: 0 unknown, 1 not set, 2 set; if 1 means set, write yes and no</source>
        <translation>'{column}' wordt gelezen als in AIS: 0 onbekend, 1 niet gezet, 2 gezet; schrijf ja en nee als 1 gezet betekent</translation>
    </message>
    <message>
        <source>'{column}' is read as UTC; if it is local time, give the zone</source>
        <translation>'{column}' wordt als UTC gelezen; geef de tijdzone op als het lokale tijd is</translation>
    </message>
    <message>
        <source>'{text}' is not FIELD=HEADER with one of the fields {fields}</source>
        <translation>'{text}' is geen FIELD=HEADER met een van de velden {fields}</translation>
    </message>
    <message>
        <source>(a password, not shown)</source>
        <translation>(een wachtwoord, niet getoond)</translation>
    </message>
    <message>
        <source>(A.1) no entry (general sign)</source>
        <translation>(A.1) doorvaart verboden (algemeen teken)</translation>
    </message>
    <message>
        <source>(A.1.1) sections closed to use, no entry except for non-motorized small craft</source>
        <translation>(A.1.1) afgesloten gedeelte, behalve voor kleine schepen zonder motor</translation>
    </message>
    <message>
        <source>(A.10) no passing on left side (in openings of bridges or weirs)</source>
        <translation>(A.10) links passeren verboden (in brug- of stuwopeningen)</translation>
    </message>
    <message>
        <source>(A.10) no passing on right side (in openings of bridges or weirs)</source>
        <translation>(A.10) rechts passeren verboden (in brug- of stuwopeningen)</translation>
    </message>
    <message>
        <source>(A.12) motorized craft prohibited</source>
        <translation>(A.12) motorschepen verboden</translation>
    </message>
    <message>
        <source>(A.13) sports and pleasure craft prohibited</source>
        <translation>(A.13) sport- en pleziervaartuigen verboden</translation>
    </message>
    <message>
        <source>(A.14) water skiing prohibited</source>
        <translation>(A.14) waterskiën verboden</translation>
    </message>
    <message>
        <source>(A.15) sailing vessels prohibited</source>
        <translation>(A.15) zeilschepen verboden</translation>
    </message>
    <message>
        <source>(A.16) all craft other than motorized vessels or sailing craft prohibited</source>
        <translation>(A.16) schepen zonder motor of zeil verboden</translation>
    </message>
    <message>
        <source>(A.17) use of sailboards prohibited</source>
        <translation>(A.17) zeilplanken verboden</translation>
    </message>
    <message>
        <source>(A.18) end of zone authorized for high speed navigation of small sport and pleasure craft prohibited</source>
        <translation>(A.18) einde van het snelvaargebied voor kleine sport- en pleziervaartuigen</translation>
    </message>
    <message>
        <source>(A.19) no launching or beaching of vessels</source>
        <translation>(A.19) te water laten en uit het water halen verboden</translation>
    </message>
    <message>
        <source>(A.2) no overtaking</source>
        <translation>(A.2) voorbijlopen verboden</translation>
    </message>
    <message>
        <source>(A.20) water bikes prohibited</source>
        <translation>(A.20) waterscooters verboden</translation>
    </message>
    <message>
        <source>(A.3) no overtaking of convoys by convoys</source>
        <translation>(A.3) voorbijlopen verboden voor samenstellen onderling</translation>
    </message>
    <message>
        <source>(A.4) no passing or overtaking</source>
        <translation>(A.4) ontmoeten en voorbijlopen verboden</translation>
    </message>
    <message>
        <source>(A.5) no berthing on the side of the waterway on which the sign is placed</source>
        <translation>(A.5) ligplaats nemen verboden aan de zijde van het bord</translation>
    </message>
    <message>
        <source>(A.5.1) no berthing on the stretch of water whose breadth, measured from the sign, is shown in metres on the sign</source>
        <translation>(A.5.1) ligplaats nemen verboden over de in meters vermelde breedte vanaf het bord</translation>
    </message>
    <message>
        <source>(A.6) no anchoring or trailing of anchors, cables or chains</source>
        <translation>(A.6) ankeren en slepen van ankers, kabels of kettingen verboden</translation>
    </message>
    <message>
        <source>(A.7) no making fast to the bank</source>
        <translation>(A.7) meren aan de oever verboden</translation>
    </message>
    <message>
        <source>(A.8) no turning</source>
        <translation>(A.8) keren verboden</translation>
    </message>
    <message>
        <source>(A.9) Do not create wash</source>
        <translation>(A.9) geen hinderlijke waterbeweging maken</translation>
    </message>
    <message>
        <source>(B.1) proceed in left direction</source>
        <translation>(B.1) naar links varen</translation>
    </message>
    <message>
        <source>(B.1) proceed in right direction</source>
        <translation>(B.1) naar rechts varen</translation>
    </message>
    <message>
        <source>(B.11) obligation to enter into a radiotelephone link on the channel as indicated on the board</source>
        <translation>(B.11) marifoon verplicht op het vermelde kanaal</translation>
    </message>
    <message>
        <source>(B.12) obligation to use onshore power supply point</source>
        <translation>(B.12) walstroom verplicht</translation>
    </message>
    <message>
        <source>(B.2a) move to the side of the fairway on your port side</source>
        <translation>(B.2a) naar de bakboordzijde van het vaarwater gaan</translation>
    </message>
    <message>
        <source>(B.2b) move to the side of the fairway on your starboard side</source>
        <translation>(B.2b) naar de stuurboordzijde van het vaarwater gaan</translation>
    </message>
    <message>
        <source>(B.3a) keep on the side of the fairway on your port side</source>
        <translation>(B.3a) de bakboordzijde van het vaarwater houden</translation>
    </message>
    <message>
        <source>(B.3b) keep on the side of the fairway on your starboard side</source>
        <translation>(B.3b) de stuurboordzijde van het vaarwater houden</translation>
    </message>
    <message>
        <source>(B.4a) cross fairway to port</source>
        <translation>(B.4a) het vaarwater naar bakboord oversteken</translation>
    </message>
    <message>
        <source>(B.4b) cross fairway to starboard</source>
        <translation>(B.4b) het vaarwater naar stuurboord oversteken</translation>
    </message>
    <message>
        <source>(B.5) stop as prescribed in the regulations</source>
        <translation>(B.5) stilhouden zoals voorgeschreven</translation>
    </message>
    <message>
        <source>(B.6) do not exceed the speed indicated (in km/h)</source>
        <translation>(B.6) de vermelde snelheid niet overschrijden (in km/h)</translation>
    </message>
    <message>
        <source>(B.7) give a sound signal</source>
        <translation>(B.7) een geluidssein geven</translation>
    </message>
    <message>
        <source>(B.8) keep a particularly sharp lookout</source>
        <translation>(B.8) bijzonder goed opletten</translation>
    </message>
    <message>
        <source>(B.9a) do not enter the main waterway until certain that this will not oblige vessels proceeding on it to change their course or speed</source>
        <translation>(B.9a) het hoofdvaarwater alleen opvaren als geen schip daar koers of snelheid hoeft te wijzigen</translation>
    </message>
    <message>
        <source>(B.9b) do not cross the main waterway until certain that this will not oblige vessels proceeding on it to change their course or speed</source>
        <translation>(B.9b) het hoofdvaarwater alleen oversteken als geen schip daar koers of snelheid hoeft te wijzigen</translation>
    </message>
    <message>
        <source>(BR) cross river to port</source>
        <translation>(BR) de rivier naar bakboord oversteken</translation>
    </message>
    <message>
        <source>(BR) cross river to starboard</source>
        <translation>(BR) de rivier naar stuurboord oversteken</translation>
    </message>
    <message>
        <source>(BR) proceed close to the margin on your port side</source>
        <translation>(BR) dicht langs de oever aan bakboord varen</translation>
    </message>
    <message>
        <source>(BR) proceed close to the margin on your starboard side</source>
        <translation>(BR) dicht langs de oever aan stuurboord varen</translation>
    </message>
    <message>
        <source>(BR) proceed in the middle of the river</source>
        <translation>(BR) in het midden van de rivier varen</translation>
    </message>
    <message>
        <source>(BR) reduce speed</source>
        <translation>(BR) snelheid minderen</translation>
    </message>
    <message>
        <source>(BR) traffic between margins</source>
        <translation>(BR) verkeer tussen de oevers</translation>
    </message>
    <message>
        <source>(C.1) depth of water limited</source>
        <translation>(C.1) beperkte waterdiepte</translation>
    </message>
    <message>
        <source>(C.2) headroom limited</source>
        <translation>(C.2) beperkte doorvaarthoogte</translation>
    </message>
    <message>
        <source>(C.3) width of passage or channel limited</source>
        <translation>(C.3) beperkte breedte van doorvaart of vaargeul</translation>
    </message>
    <message>
        <source>(C.4) there are restrictions on navigation</source>
        <translation>(C.4) er gelden vaarbeperkingen</translation>
    </message>
    <message>
        <source>(C.5) the channel lies at a distance from the left bank</source>
        <translation>(C.5) de vaargeul ligt op afstand van de linkeroever</translation>
    </message>
    <message>
        <source>(C.5) the channel lies at a distance from the right bank</source>
        <translation>(C.5) de vaargeul ligt op afstand van de rechteroever</translation>
    </message>
    <message>
        <source>(D.1a) recommended channel in both directions</source>
        <translation>(D.1a) aanbevolen doorvaart in beide richtingen</translation>
    </message>
    <message>
        <source>(D.1b) recommended channel only in the direction indicated, passage in the opposite direction prohibited (at bridges)</source>
        <translation>(D.1b) aanbevolen doorvaart alleen in de aangegeven richting, tegenrichting verboden (bij bruggen)</translation>
    </message>
    <message>
        <source>(D.2) you are recommended to keep on left side (in openings of bridges and weirs)</source>
        <translation>(D.2) aanbevolen links te houden (in brug- en stuwopeningen)</translation>
    </message>
    <message>
        <source>(D.2) you are recommended to keep on right side (in openings of bridges and weirs)</source>
        <translation>(D.2) aanbevolen rechts te houden (in brug- en stuwopeningen)</translation>
    </message>
    <message>
        <source>(D.3) you are recommended to proceed in the left direction</source>
        <translation>(D.3) aanbevolen naar links te varen</translation>
    </message>
    <message>
        <source>(D.3) you are recommended to proceed in the right direction</source>
        <translation>(D.3) aanbevolen naar rechts te varen</translation>
    </message>
    <message>
        <source>(E.1) entry permitted (general sign)</source>
        <translation>(E.1) doorvaart toegestaan (algemeen teken)</translation>
    </message>
    <message>
        <source>(E.10a) crossing with main waterway ahead</source>
        <translation>(E.10a) kruising met hoofdvaarwater vooruit</translation>
    </message>
    <message>
        <source>(E.10b) main waterway ahead</source>
        <translation>(E.10b) hoofdvaarwater vooruit</translation>
    </message>
    <message>
        <source>(E.10c) junction with main waterway ahead and right</source>
        <translation>(E.10c) samenkomst, hoofdvaarwater vooruit en rechts</translation>
    </message>
    <message>
        <source>(E.10d) junction with main waterway ahead and left</source>
        <translation>(E.10d) samenkomst, hoofdvaarwater vooruit en links</translation>
    </message>
    <message>
        <source>(E.10e) junction with main waterway ahead and right, secondary waterway on the left</source>
        <translation>(E.10e) samenkomst, hoofdvaarwater vooruit en rechts, nevenvaarwater links</translation>
    </message>
    <message>
        <source>(E.10f) junction with main waterway ahead and left, secondary waterway on the right</source>
        <translation>(E.10f) samenkomst, hoofdvaarwater vooruit en links, nevenvaarwater rechts</translation>
    </message>
    <message>
        <source>(E.11) end of prohibition or obligation applying to traffic in one direction only, or end of a restriction</source>
        <translation>(E.11) einde van een verbod of gebod voor één richting, of einde van een beperking</translation>
    </message>
    <message>
        <source>(E.13) drinking water supply</source>
        <translation>(E.13) drinkwatertappunt</translation>
    </message>
    <message>
        <source>(E.14) telephone</source>
        <translation>(E.14) telefoon</translation>
    </message>
    <message>
        <source>(E.15) motorized vessels permitted</source>
        <translation>(E.15) motorschepen toegestaan</translation>
    </message>
    <message>
        <source>(E.16) sport and pleasure craft permitted</source>
        <translation>(E.16) sport- en pleziervaartuigen toegestaan</translation>
    </message>
    <message>
        <source>(E.17) water skiing permitted</source>
        <translation>(E.17) waterskiën toegestaan</translation>
    </message>
    <message>
        <source>(E.18) sailing vessels permitted</source>
        <translation>(E.18) zeilschepen toegestaan</translation>
    </message>
    <message>
        <source>(E.19) craft other than motorized vessels or sailing craft permitted</source>
        <translation>(E.19) schepen zonder motor of zeil toegestaan</translation>
    </message>
    <message>
        <source>(E.2) overhead cable crossing</source>
        <translation>(E.2) kruisende hoogspanningslijn</translation>
    </message>
    <message>
        <source>(E.20) use of sailboards permitted</source>
        <translation>(E.20) zeilplanken toegestaan</translation>
    </message>
    <message>
        <source>(E.21) zone authorized for high speed navigation of small sport and pleasure craft</source>
        <translation>(E.21) snelvaargebied voor kleine sport- en pleziervaartuigen</translation>
    </message>
    <message>
        <source>(E.22) launching or beaching of small craft permitted</source>
        <translation>(E.22) te water laten en uit het water halen van kleine schepen toegestaan</translation>
    </message>
    <message>
        <source>(E.23) possibility of obtaining nautical information by radiotelephone on the channel indicated</source>
        <translation>(E.23) nautische informatie via marifoon op het vermelde kanaal</translation>
    </message>
    <message>
        <source>(E.24) water bikes permitted</source>
        <translation>(E.24) waterscooters toegestaan</translation>
    </message>
    <message>
        <source>(E.25) electrical power supply point</source>
        <translation>(E.25) walstroomaansluiting</translation>
    </message>
    <message>
        <source>(E.26) winter harbour</source>
        <translation>(E.26) winterhaven</translation>
    </message>
    <message>
        <source>(E.26.1) maximum number of vessels permitted to berth in winter harbour</source>
        <translation>(E.26.1) grootste aantal schepen in de winterhaven</translation>
    </message>
    <message>
        <source>(E.27) winter shelter</source>
        <translation>(E.27) winterschuilplaats</translation>
    </message>
    <message>
        <source>(E.27.1) maximum number of vessels permitted to berth in winter shelter; maximum number of vessels permitted to berth abreast; maximum number of rows of vessels which are berthed abreast</source>
        <translation>(E.27.1) grootste aantal schepen in de winterschuilplaats, schepen naast elkaar en rijen</translation>
    </message>
    <message>
        <source>(E.3) weir</source>
        <translation>(E.3) stuw</translation>
    </message>
    <message>
        <source>(E.4a) ferry-boat not moving independently</source>
        <translation>(E.4a) niet-vrijvarende veerpont</translation>
    </message>
    <message>
        <source>(E.4b) ferry-boat moving independently</source>
        <translation>(E.4b) vrijvarende veerpont</translation>
    </message>
    <message>
        <source>(E.5) berthing (i.e. no anchoring or making fast to the bank) permitted</source>
        <translation>(E.5) ligplaats nemen (ankeren of meren) toegestaan</translation>
    </message>
    <message>
        <source>(E.5.1) berthing permitted on the stretch of water of the breadth measured from, and shown on the board in meters</source>
        <translation>(E.5.1) ligplaats nemen toegestaan over de in meters vermelde breedte vanaf het bord</translation>
    </message>
    <message>
        <source>(E.5.10) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.10) ligplaats alleen voor andere schepen dan duwvaart, met twee blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.11) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.11) ligplaats alleen voor andere schepen dan duwvaart, met drie blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.12) berthing area reserved for all vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.12) ligplaats alleen voor alle schepen, zonder blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.13) berthing area reserved for all vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.13) ligplaats alleen voor alle schepen, met één blauw licht of kegel</translation>
    </message>
    <message>
        <source>(E.5.14) berthing area reserved for all vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.14) ligplaats alleen voor alle schepen, met twee blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.15) berthing area reserved for all vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.15) ligplaats alleen voor alle schepen, met drie blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.2) berthing permitted on the stretch of water bounded by the distances measured from, and shown on the board in meters</source>
        <translation>(E.5.2) ligplaats nemen toegestaan tussen de in meters vermelde afstanden vanaf het bord</translation>
    </message>
    <message>
        <source>(E.5.3) maximum number of vessels permitted to berth abreast</source>
        <translation>(E.5.3) grootste aantal schepen naast elkaar</translation>
    </message>
    <message>
        <source>(E.5.4) berthing area reserved for pushing-navigation vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.4) ligplaats alleen voor duwvaart, zonder blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.5) berthing area reserved for pushing-navigation vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.5) ligplaats alleen voor duwvaart, met één blauw licht of kegel</translation>
    </message>
    <message>
        <source>(E.5.6) berthing area reserved for pushing-navigation vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.6) ligplaats alleen voor duwvaart, met twee blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.7) berthing area reserved for pushing-navigation vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.7) ligplaats alleen voor duwvaart, met drie blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.8) berthing area reserved for vessels other than pushing-navigation vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.8) ligplaats alleen voor andere schepen dan duwvaart, zonder blauwe lichten of kegels</translation>
    </message>
    <message>
        <source>(E.5.9) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.9) ligplaats alleen voor andere schepen dan duwvaart, met één blauw licht of kegel</translation>
    </message>
    <message>
        <source>(E.6) anchoring or trailing of anchors, cables or chains permitted</source>
        <translation>(E.6) ankeren en slepen van ankers, kabels of kettingen toegestaan</translation>
    </message>
    <message>
        <source>(E.6.1) use of spuds permitted</source>
        <translation>(E.6.1) spudpalen toegestaan</translation>
    </message>
    <message>
        <source>(E.7) making fast to the bank permitted</source>
        <translation>(E.7) meren aan de oever toegestaan</translation>
    </message>
    <message>
        <source>(E.7.1) berthing area reserved for loading and unloading of vehicles</source>
        <translation>(E.7.1) ligplaats alleen voor het aan en van boord zetten van auto’s</translation>
    </message>
    <message>
        <source>(E.8) turning area</source>
        <translation>(E.8) plaats om te keren</translation>
    </message>
    <message>
        <source>(E.9a) crossing with secondary waterway ahead</source>
        <translation>(E.9a) kruising met nevenvaarwater vooruit</translation>
    </message>
    <message>
        <source>(E.9b) secondary waterway ahead on the right</source>
        <translation>(E.9b) nevenvaarwater vooruit rechts</translation>
    </message>
    <message>
        <source>(E.9c) secondary waterway ahead on the left</source>
        <translation>(E.9c) nevenvaarwater vooruit links</translation>
    </message>
    <message>
        <source>(E.9d) secondary waterway ahead, main waterway on the right</source>
        <translation>(E.9d) nevenvaarwater vooruit, hoofdvaarwater rechts</translation>
    </message>
    <message>
        <source>(E.9e) secondary waterway ahead, main waterway on the left</source>
        <translation>(E.9e) nevenvaarwater vooruit, hoofdvaarwater links</translation>
    </message>
    <message>
        <source>(E.9f) secondary waterway on the left, main waterway on the right</source>
        <translation>(E.9f) nevenvaarwater links, hoofdvaarwater rechts</translation>
    </message>
    <message>
        <source>(E.9g) secondary waterway on the right, main waterway on the left</source>
        <translation>(E.9g) nevenvaarwater rechts, hoofdvaarwater links</translation>
    </message>
    <message>
        <source>(E.9h) secondary waterway ahead and on the left, main waterway on the right</source>
        <translation>(E.9h) nevenvaarwater vooruit en links, hoofdvaarwater rechts</translation>
    </message>
    <message>
        <source>(E.9i) secondary waterway ahead and on the right, main waterway on the left</source>
        <translation>(E.9i) nevenvaarwater vooruit en rechts, hoofdvaarwater links</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leeg)</translation>
    </message>
    <message>
        <source>(not read)</source>
        <translation>(niet gelezen)</translation>
    </message>
    <message>
        <source>(reading not confirmed against a real broadcast)</source>
        <translation>(uitleg niet bevestigd met een echte uitzending)</translation>
    </message>
    <message>
        <source>(reported {clearance_m:.2f} m, less {accuracy_m:.2f} m for accuracy)</source>
        <translation>(gemeld {clearance_m:.2f} m, min {accuracy_m:.2f} m voor de nauwkeurigheid)</translation>
    </message>
    <message>
        <source>({count} lines came too fast to be shown)</source>
        <translation>({count} regels kwamen te snel om te tonen)</translation>
    </message>
    <message>
        <source>+{number} more</source>
        <translation>+{number} meer</translation>
    </message>
    <message>
        <source>, records of levels, warnings and notices added: {source_checks}</source>
        <translation>, opnamen van waterstanden, waarschuwingen en berichten toegevoegd: {source_checks}</translation>
    </message>
    <message>
        <source>--column {field}={title}: there is no such column among {titles}</source>
        <translation>--column {field}={title}: die kolom staat niet tussen {titles}</translation>
    </message>
    <message>
        <source>0 small vessels and pleasure craft</source>
        <translation>0 kleine schepen en pleziervaart</translation>
    </message>
    <message>
        <source>1 blue cone</source>
        <translation>1 blauwe kegel</translation>
    </message>
    <message>
        <source>1 cell imported</source>
        <translation>1 cel geïmporteerd</translation>
    </message>
    <message>
        <source>1 cell in the library</source>
        <translation>1 cel in de bibliotheek</translation>
    </message>
    <message>
        <source>1 cell. Library: {path}</source>
        <translation>1 cel. Bibliotheek: {path}</translation>
    </message>
    <message>
        <source>1 cone</source>
        <translation>1 kegel</translation>
    </message>
    <message>
        <source>1 connection error</source>
        <translation>1 verbindingsfout</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 dag</translation>
    </message>
    <message>
        <source>1 h to 6 h</source>
        <translation>1 u tot 6 u</translation>
    </message>
    <message>
        <source>1 line skipped: {causes}</source>
        <translation>1 regel overgeslagen: {causes}</translation>
    </message>
    <message>
        <source>1 object of unknown kind</source>
        <translation>1 object van onbekende soort</translation>
    </message>
    <message>
        <source>15 min to 1 h</source>
        <translation>15 min tot 1 u</translation>
    </message>
    <message>
        <source>2 blue cones</source>
        <translation>2 blauwe kegels</translation>
    </message>
    <message>
        <source>2 cones</source>
        <translation>2 kegels</translation>
    </message>
    <message>
        <source>2 cones (points downward)</source>
        <translation>2 kegels (punten omlaag)</translation>
    </message>
    <message>
        <source>2 cones (points upward)</source>
        <translation>2 kegels (punten omhoog)</translation>
    </message>
    <message>
        <source>2 cones, base to base</source>
        <translation>2 kegels, punten van elkaar</translation>
    </message>
    <message>
        <source>2 cones, point to point</source>
        <translation>2 kegels, punten naar elkaar</translation>
    </message>
    <message>
        <source>2 spheres</source>
        <translation>2 bollen</translation>
    </message>
    <message>
        <source>230V</source>
        <translation>230 V</translation>
    </message>
    <message>
        <source>3 blue cones</source>
        <translation>3 blauwe kegels</translation>
    </message>
    <message>
        <source>3 cones</source>
        <translation>3 kegels</translation>
    </message>
    <message>
        <source>400V</source>
        <translation>400 V</translation>
    </message>
    <message>
        <source>4800 (GPS, compass)</source>
        <translation>4800 (GPS, kompas)</translation>
    </message>
    <message>
        <source>50Hz</source>
        <translation>50 Hz</translation>
    </message>
    <message>
        <source>6 h or more</source>
        <translation>6 u of meer</translation>
    </message>
    <message>
        <source>60Hz</source>
        <translation>60 Hz</translation>
    </message>
    <message>
        <source>[cut at {count} characters]</source>
        <translation>[afgekapt na {count} tekens]</translation>
    </message>
    <message>
        <source>a catalogue may name only files in its own folder</source>
        <translation>een catalogus mag alleen bestanden in zijn eigen map noemen</translation>
    </message>
    <message>
        <source>A clock stands still</source>
        <translation>Een klok staat stil</translation>
    </message>
    <message>
        <source>a danger to health</source>
        <translation>een gevaar voor de gezondheid</translation>
    </message>
    <message>
        <source>A dash means unknown</source>
        <translation>Een streepje betekent onbekend</translation>
    </message>
    <message>
        <source>A feed is down</source>
        <translation>Bron uitgevallen</translation>
    </message>
    <message>
        <source>A file, a folder or an address of your own</source>
        <translation>Een bestand, een map of een eigen adres</translation>
    </message>
    <message>
        <source>a firework display</source>
        <translation>een vuurwerk</translation>
    </message>
    <message>
        <source>A full-screen display that follows the own ship</source>
        <translation>Een schermvullende weergave die het eigen schip volgt</translation>
    </message>
    <message>
        <source>A gauge is listed once it has been heard</source>
        <translation>Een peilschaal staat in de lijst zodra ze is ontvangen</translation>
    </message>
    <message>
        <source>A GIF needs the Python package Pillow, which is not installed. Install it, or save an MP4</source>
        <translation>Voor een GIF is het Python-pakket Pillow nodig, dat niet is geïnstalleerd. Installeer het, of sla een MP4 op</translation>
    </message>
    <message>
        <source>a GPS says {said}, which does not fit the times around it; {time} is believed</source>
        <translation>een gps meldt {said}, wat niet past bij de tijden eromheen; {time} geldt</translation>
    </message>
    <message>
        <source>a GPS says {said}, which is 1,024 weeks behind another clock; {time} is believed</source>
        <translation>een gps meldt {said}, 1024 weken achter op een andere klok; {time} geldt</translation>
    </message>
    <message>
        <source>A layer of this project…</source>
        <translation>Een laag van dit project…</translation>
    </message>
    <message>
        <source>A longer range</source>
        <translation>Een groter bereik</translation>
    </message>
    <message>
        <source>a message has no readable number, date or place</source>
        <translation>nummer, datum of plaats van een bericht is onleesbaar</translation>
    </message>
    <message>
        <source>a message has only forecasts, discharges or states of weirs, which are not shown</source>
        <translation>een bericht bevat alleen verwachtingen, afvoeren of stuwstanden, die niet worden getoond</translation>
    </message>
    <message>
        <source>a message is empty or of an unknown kind</source>
        <translation>een bericht is leeg of van een onbekende soort</translation>
    </message>
    <message>
        <source>A note may have at most {most} characters</source>
        <translation>Een notitie mag hoogstens {most} tekens hebben</translation>
    </message>
    <message>
        <source>A page holds at most {most} vessels. Choose a smaller area</source>
        <translation>Een pagina bevat hoogstens {most} schepen. Kies een kleiner gebied</translation>
    </message>
    <message>
        <source>A PostGIS archive needs the Python package psycopg2 (python3-psycopg2)</source>
        <translation>Een PostGIS-archief vereist het Python-pakket psycopg2 (python3-psycopg2)</translation>
    </message>
    <message>
        <source>a power line</source>
        <translation>een stroomleiding</translation>
    </message>
    <message>
        <source>A replay is playing. It shows only what was recorded with it.</source>
        <translation>Er wordt een log afgespeeld. Die toont alleen wat ermee is opgenomen.</translation>
    </message>
    <message>
        <source>A RIS Index, or isrs, name, lon, lat</source>
        <translation>Een RIS-index, of isrs, name, lon, lat</translation>
    </message>
    <message>
        <source>a ship is launched</source>
        <translation>een schip gaat te water</translation>
    </message>
    <message>
        <source>A shorter range</source>
        <translation>Een kleiner bereik</translation>
    </message>
    <message>
        <source>A signal is gone after</source>
        <translation>Een sein verdwijnt na</translation>
    </message>
    <message>
        <source>A signal is outdated after</source>
        <translation>Een sein is verouderd na</translation>
    </message>
    <message>
        <source>A source of the own position has no fix</source>
        <translation>Een bron van de eigen positie heeft geen fix</translation>
    </message>
    <message>
        <source>a strike</source>
        <translation>een staking</translation>
    </message>
    <message>
        <source>a sunken obstacle</source>
        <translation>een gezonken obstakel</translation>
    </message>
    <message>
        <source>a table needs a header that names MMSI, time, latitude and longitude, or --column</source>
        <translation>een tabel heeft een kopregel nodig met MMSI, tijd, breedtegraad en lengtegraad, of --column</translation>
    </message>
    <message>
        <source>a time cannot be read</source>
        <translation>een tijd is onleesbaar</translation>
    </message>
    <message>
        <source>a value or its unit cannot be read</source>
        <translation>een waarde of de eenheid is onleesbaar</translation>
    </message>
    <message>
        <source>A vessel elsewhere sends the own MMSI</source>
        <translation>Een schip elders zendt de eigen MMSI uit</translation>
    </message>
    <message>
        <source>A vessel has left when it is outside by (m)</source>
        <translation>Een schip is vertrokken als het zo ver erbuiten is (m)</translation>
    </message>
    <message>
        <source>A vessel is clear of the line beyond (m)</source>
        <translation>Een schip is vrij van de lijn vanaf (m)</translation>
    </message>
    <message>
        <source>a web page came in place of the data</source>
        <translation>er kwam een webpagina in plaats van de gegevens</translation>
    </message>
    <message>
        <source>A-frame</source>
        <translation>A-frame</translation>
    </message>
    <message>
        <source>A3, landscape</source>
        <translation>A3, liggend</translation>
    </message>
    <message>
        <source>A3, portrait</source>
        <translation>A3, staand</translation>
    </message>
    <message>
        <source>A4, landscape</source>
        <translation>A4, liggend</translation>
    </message>
    <message>
        <source>A4, portrait</source>
        <translation>A4, staand</translation>
    </message>
    <message>
        <source>A4, turned to fit</source>
        <translation>A4, passend gedraaid</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Onderwerp</translation>
    </message>
    <message>
        <source>above mean water level</source>
        <translation>boven de gemiddelde waterstand</translation>
    </message>
    <message>
        <source>Above the chart's reference level; added to all depths</source>
        <translation>Boven het referentievlak van de kaart; wordt bij alle diepten opgeteld</translation>
    </message>
    <message>
        <source>above the first flood mark</source>
        <translation>boven hoogwatermerk I</translation>
    </message>
    <message>
        <source>above {metres:.0f} m</source>
        <translation>boven {metres:.0f} m</translation>
    </message>
    <message>
        <source>abyssal hills</source>
        <translation>diepzeeheuvels</translation>
    </message>
    <message>
        <source>abyssal plain</source>
        <translation>diepzeevlakte</translation>
    </message>
    <message>
        <source>Accept data from other computers</source>
        <translation>Gegevens van andere computers aannemen</translation>
    </message>
    <message>
        <source>access is refused</source>
        <translation>de toegang is geweigerd</translation>
    </message>
    <message>
        <source>accommodation</source>
        <translation>verblijf</translation>
    </message>
    <message>
        <source>accommodation platform</source>
        <translation>verblijfsplatform</translation>
    </message>
    <message>
        <source>Accuracy of data</source>
        <translation>Nauwkeurigheid van de gegevens</translation>
    </message>
    <message>
        <source>accuracy unknown</source>
        <translation>nauwkeurigheid onbekend</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Bevestigen</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>bevestigd</translation>
    </message>
    <message>
        <source>ACTIVE</source>
        <translation>ACTIEF</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Actief</translation>
    </message>
    <message>
        <source>Add a layer with all trips of the selected vessel</source>
        <translation>Een laag met alle reizen van het gekozen schip toevoegen</translation>
    </message>
    <message>
        <source>Add AIS logs and tables to a traffic archive</source>
        <translation>AIS-logs en tabellen aan een verkeersarchief toevoegen</translation>
    </message>
    <message>
        <source>Add and Start</source>
        <translation>Toevoegen en starten</translation>
    </message>
    <message>
        <source>Additional mark</source>
        <translation>Bijkomend teken</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adres</translation>
    </message>
    <message>
        <source>Address of the catalogue</source>
        <translation>Adres van de catalogus</translation>
    </message>
    <message>
        <source>Address, file or folder</source>
        <translation>Adres, bestand of map</translation>
    </message>
    <message>
        <source>Adds AIS logs to a traffic archive, which the other algorithms read.
The archive is a GeoPackage, which is made if it does not exist, or a PostGIS database. Nothing is added twice, so a log may overlap with earlier ones, and an import that was cancelled can be run again.
The time zone is that of the stamps in the logs, where they name none.</source>
        <translation>Voegt AIS-logs toe aan een verkeersarchief, dat de andere algoritmen lezen.
Het archief is een GeoPackage, dat zo nodig wordt aangemaakt, of een PostGIS-database. Niets wordt dubbel toegevoegd, dus een log mag eerdere overlappen en een geannuleerde import kan opnieuw worden uitgevoerd.
De tijdzone is die van de tijdstempels in de logs, voor zover die er geen noemen.</translation>
    </message>
    <message>
        <source>adds feature {record}, which the cell already has</source>
        <translation>voegt object {record} toe, dat de cel al heeft</translation>
    </message>
    <message>
        <source>Adds Inland ENC cells (S-57), with their updates, to a chart library.
Give cells, ZIPs or a folder. Without a library of your choice they go into the plugin's own, which the map shows. A cell that is already there is left as it is, and your files are never changed.
A cell that cannot be read is named in the log and does not stop the others. The layer of cells shows what the library covers, and which cells have a problem.</source>
        <translation>Voegt Inland ENC-cellen (S-57) met hun updates toe aan een kaartbibliotheek.
Geef cellen, ZIP’s of een map op. Zonder eigen keuze gaan ze naar de bibliotheek van de plug-in, die de kaart toont. Een cel die er al is blijft zoals ze is, en uw bestanden worden nooit gewijzigd.
Een onleesbare cel wordt in het logboek genoemd en houdt de andere niet op. De laag met cellen toont wat de bibliotheek dekt en welke cellen een probleem hebben.</translation>
    </message>
    <message>
        <source>Adds up the time that vessels spent and the way that they made in each section of a waterway.
Name a charted waterway to use its kilometres, or give one line as the axis, along which they are measured. The way between two reports is shared out among the sections, so a vessel that reports often counts no more than another.
The field passes is the way along the axis over the section's length: the number of vessels that went through. It and the mean speed are also given for rising and for falling km. Where the receiver hears badly, there seems to be less traffic.</source>
        <translation>Telt per vak van een vaarweg de tijd op die schepen er doorbrachten en de weg die ze aflegden.
Noem een vaarweg van de kaarten om de kilometrering te gebruiken, of geef één lijn als as op, waarlangs wordt gemeten. De weg tussen twee meldingen wordt over de vakken verdeeld, dus een schip dat vaak meldt telt niet zwaarder dan een ander.
Het veld passes is de weg langs de as gedeeld door de lengte van het vak: het aantal schepen dat erdoor voer. Dat aantal en de gemiddelde snelheid zijn er ook voor oplopende en voor aflopende km. Waar de ontvangst slecht is, lijkt er minder verkeer te zijn.</translation>
    </message>
    <message>
        <source>Adds up the time that vessels spent and the way that they made in each square of a grid.
The way between two reports is shared out among the squares that it runs through, so a vessel that reports often counts no more than another. The mean speed is way over time. To see berths and anchorages too, leave out no vessels for their speed.
Only squares with traffic are made. Where the receiver hears badly, there seems to be less of it.</source>
        <translation>Telt per vak van een raster de tijd op die schepen er doorbrachten en de weg die ze aflegden.
De weg tussen twee meldingen wordt verdeeld over de doorvaren vakken, dus een schip dat vaak meldt telt niet zwaarder dan een ander. De gemiddelde snelheid is weg gedeeld door tijd. Laat geen schepen weg om hun snelheid als u ook lig- en ankerplaatsen wilt zien.
Alleen vakken met verkeer worden gemaakt. Waar de ontvangst slecht is, lijkt er minder verkeer te zijn.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Toevoegen…</translation>
    </message>
    <message>
        <source>Adindan</source>
        <translation>Adindan</translation>
    </message>
    <message>
        <source>Administration Area (Named)</source>
        <translation>Bestuurlijk gebied (met naam)</translation>
    </message>
    <message>
        <source>administrative</source>
        <translation>bestuur</translation>
    </message>
    <message>
        <source>Adriatic level</source>
        <translation>Adriatisch peil</translation>
    </message>
    <message>
        <source>aerial cableway (telepheric)</source>
        <translation>kabelbaan</translation>
    </message>
    <message>
        <source>aerial cableway/sky pylon</source>
        <translation>kabelbaanmast</translation>
    </message>
    <message>
        <source>aero light</source>
        <translation>luchtvaartlicht</translation>
    </message>
    <message>
        <source>aeronautical radiobeacon</source>
        <translation>luchtvaartradiobaken</translation>
    </message>
    <message>
        <source>aeroplane runway</source>
        <translation>start- en landingsbaan</translation>
    </message>
    <message>
        <source>Afgooye</source>
        <translation>Afgooye</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Leeftijd</translation>
    </message>
    <message>
        <source>age unknown</source>
        <translation>leeftijd onbekend</translation>
    </message>
    <message>
        <source>Agency responsible for production</source>
        <translation>Producerende instantie</translation>
    </message>
    <message>
        <source>Aggregation</source>
        <translation>Groepering</translation>
    </message>
    <message>
        <source>agricultural land</source>
        <translation>landbouwgrond</translation>
    </message>
    <message>
        <source>aground</source>
        <translation>aan de grond</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>Vooruit</translation>
    </message>
    <message>
        <source>Aid</source>
        <translation>Markering</translation>
    </message>
    <message>
        <source>aid radio station</source>
        <translation>noodradiostation</translation>
    </message>
    <message>
        <source>Aid to Navigation</source>
        <translation>Vaarwegmarkering</translation>
    </message>
    <message>
        <source>Aid to navigation</source>
        <translation>Vaarwegmarkering</translation>
    </message>
    <message>
        <source>Aid to navigation, off position</source>
        <translation>Vaarwegmarkering, uit positie</translation>
    </message>
    <message>
        <source>Aids to navigation</source>
        <translation>Vaarwegmarkeringen</translation>
    </message>
    <message>
        <source>Ain el Abd 1970</source>
        <translation>Ain el Abd 1970</translation>
    </message>
    <message>
        <source>Air dr.
m</source>
        <translation>Hoogte
m</translation>
    </message>
    <message>
        <source>Air draught</source>
        <translation>Kruiphoogte</translation>
    </message>
    <message>
        <source>air draught</source>
        <translation>kruiphoogte</translation>
    </message>
    <message>
        <source>Air draught and draught, the own MMSI, and the source of the position</source>
        <translation>Kruiphoogte en diepgang, de eigen MMSI en de bron van de positie</translation>
    </message>
    <message>
        <source>Air draught, m</source>
        <translation>Kruiphoogte, m</translation>
    </message>
    <message>
        <source>air obstruction light</source>
        <translation>obstakellicht voor de luchtvaart</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>Luchtdruk</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>Luchttemperatuur</translation>
    </message>
    <message>
        <source>Airport/airfield</source>
        <translation>Luchthaven/vliegveld</translation>
    </message>
    <message>
        <source>airship mooring</source>
        <translation>luchtschipmast</translation>
    </message>
    <message>
        <source>AIS as JSON: use the program's NMEA 0183 output</source>
        <translation>AIS als JSON: gebruik de NMEA 0183-uitgang van het programma</translation>
    </message>
    <message>
        <source>AIS as NMEA 2000: use the gateway's NMEA 0183 output</source>
        <translation>AIS als NMEA 2000: gebruik de NMEA 0183-uitgang van de gateway</translation>
    </message>
    <message>
        <source>AIS as Signal K: use the server's NMEA 0183 output</source>
        <translation>AIS als Signal K: gebruik de NMEA 0183-uitgang van de server</translation>
    </message>
    <message>
        <source>AIS cannot send the character {character}.</source>
        <translation>AIS kan het teken {character} niet verzenden.</translation>
    </message>
    <message>
        <source>AIS holds a size over 511 by 63 m only with an antenna, which is put amidships</source>
        <translation>AIS kent afmetingen boven 511 bij 63 m alleen met een antenne; die wordt midscheeps gezet</translation>
    </message>
    <message>
        <source>AIS receiver</source>
        <translation>AIS-ontvanger</translation>
    </message>
    <message>
        <source>Alarm if hulls pass within</source>
        <translation>Alarm bij rompafstand onder</translation>
    </message>
    <message>
        <source>Alarm this long before</source>
        <translation>Alarm zo lang van tevoren</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmen</translation>
    </message>
    <message>
        <source>Alarms and CPA are those of {name}, not of the own ship</source>
        <translation>Alarmen en CPA zijn die van {name}, niet van het eigen schip</translation>
    </message>
    <message>
        <source>Alarms make a sound</source>
        <translation>Alarmen geven geluid</translation>
    </message>
    <message>
        <source>Alarms make no sound: no sound output works. Check the computer's sound settings.</source>
        <translation>Alarmen geven geen geluid: geen geluidsuitgang werkt. Controleer de geluidsinstellingen van de computer.</translation>
    </message>
    <message>
        <source>Alarms make no sound: there is no program to play it. Install the package alsa-utils.</source>
        <translation>Alarmen geven geen geluid: er is geen programma om het af te spelen. Installeer het pakket alsa-utils.</translation>
    </message>
    <message>
        <source>Alarms make no sound: {cause}</source>
        <translation>Alarmen geven geen geluid: {cause}</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>All</source>
        <comment>density</comment>
        <translation>Alles</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle bestanden</translation>
    </message>
    <message>
        <source>all mobile stations</source>
        <translation>alle mobiele stations</translation>
    </message>
    <message>
        <source>All other types</source>
        <translation>Alle andere typen</translation>
    </message>
    <message>
        <source>All pages and commands</source>
        <translation>Alle pagina's en opdrachten</translation>
    </message>
    <message>
        <source>All reports are further apart than MAX_GAP_S, {limit} s, so no vessel can be followed.</source>
        <translation>Alle meldingen liggen verder uit elkaar dan MAX_GAP_S, {limit} s; daardoor is geen schip te volgen.</translation>
    </message>
    <message>
        <source>all stations</source>
        <translation>alle stations</translation>
    </message>
    <message>
        <source>All targets, the fairway's news and the inbox</source>
        <translation>Alle doelen, het nieuws over het vaarwater en de inbox</translation>
    </message>
    <message>
        <source>All that is active, and the last 24 hours</source>
        <translation>Alles wat actief is, en de laatste 24 uur</translation>
    </message>
    <message>
        <source>All that the live feeds hear is added to it. Leave the file empty for none</source>
        <translation>Alles wat de livebronnen ontvangen komt erin. Laat het bestand leeg om niets te archiveren</translation>
    </message>
    <message>
        <source>all types</source>
        <translation>alle typen</translation>
    </message>
    <message>
        <source>Allow sending: this is my own transponder</source>
        <translation>Verzenden toestaan: dit is mijn eigen transponder</translation>
    </message>
    <message>
        <source>Allowed consumption</source>
        <translation>Toegestaan verbruik</translation>
    </message>
    <message>
        <source>Along the waterway</source>
        <translation>Langs de vaarweg</translation>
    </message>
    <message>
        <source>along the waterway</source>
        <translation>langs de vaarweg</translation>
    </message>
    <message>
        <source>Also restricted areas, berths, names and kilometres</source>
        <translation>Ook gebieden met beperkingen, ligplaatsen, namen en kilometers</translation>
    </message>
    <message>
        <source>Also what the producer hides when zoomed out</source>
        <translation>Ook wat de producent bij uitzoomen verbergt</translation>
    </message>
    <message>
        <source>alternating</source>
        <translation>alternerend</translation>
    </message>
    <message>
        <source>altitude {height}</source>
        <translation>hoogte {height}</translation>
    </message>
    <message>
        <source>altitude {height} or more</source>
        <translation>hoogte {height} of meer</translation>
    </message>
    <message>
        <source>always dry</source>
        <translation>altijd droog</translation>
    </message>
    <message>
        <source>always under water/submerged</source>
        <translation>altijd onder water</translation>
    </message>
    <message>
        <source>amber</source>
        <translation>amber</translation>
    </message>
    <message>
        <source>ammonia bunkering</source>
        <translation>bunkeren van ammoniak</translation>
    </message>
    <message>
        <source>Among the closest</source>
        <translation>Een van de krapste</translation>
    </message>
    <message>
        <source>Amount of amperage</source>
        <translation>Stroomsterkte</translation>
    </message>
    <message>
        <source>Amsterdam Ordnance Datum (NAP)</source>
        <translation>Normaal Amsterdams Peil (NAP)</translation>
    </message>
    <message>
        <source>an accident</source>
        <translation>een ongeval</translation>
    </message>
    <message>
        <source>an alert has no content</source>
        <translation>een waarschuwing heeft geen inhoud</translation>
    </message>
    <message>
        <source>An atlas along the layer {layer}</source>
        <translation>Een atlas langs de laag {layer}</translation>
    </message>
    <message>
        <source>An atlas along the selected lines of {layer}</source>
        <translation>Een atlas langs de geselecteerde lijnen van {layer}</translation>
    </message>
    <message>
        <source>An atlas along {waterway}</source>
        <translation>Een atlas langs {waterway}</translation>
    </message>
    <message>
        <source>An atlas has at most {most} sheets. Choose a shorter stretch or a smaller scale</source>
        <translation>Een atlas heeft hoogstens {most} bladen. Kies een korter traject of een kleinere schaal</translation>
    </message>
    <message>
        <source>An ENI has eight digits.</source>
        <translation>Een ENI heeft acht cijfers.</translation>
    </message>
    <message>
        <source>an event</source>
        <translation>een evenement</translation>
    </message>
    <message>
        <source>an exercise</source>
        <translation>een oefening</translation>
    </message>
    <message>
        <source>an implausible value is left out</source>
        <translation>een onaannemelijke waarde is weggelaten</translation>
    </message>
    <message>
        <source>An import needs a separate Python process, but {folder} has no Python</source>
        <translation>Een import vereist een apart Python-proces, maar in {folder} staat geen Python</translation>
    </message>
    <message>
        <source>an inspection</source>
        <translation>een inspectie</translation>
    </message>
    <message>
        <source>An ISRS code has 20 letters and digits, and begins with the country.</source>
        <translation>Een ISRS-code heeft 20 letters en cijfers en begint met het land.</translation>
    </message>
    <message>
        <source>An MMSI has nine digits. A shore station's begins with 00.</source>
        <translation>Een MMSI heeft negen cijfers. Die van een walstation begint met 00.</translation>
    </message>
    <message>
        <source>An MMSI has nine digits. This one is not used.</source>
        <translation>Een MMSI heeft negen cijfers. Deze wordt niet gebruikt.</translation>
    </message>
    <message>
        <source>An MP4 needs the program ffmpeg, which is not installed. Install it, or save a GIF</source>
        <translation>Voor een MP4 is het programma ffmpeg nodig, dat niet is geïnstalleerd. Installeer het, of sla een GIF op</translation>
    </message>
    <message>
        <source>An older version stored reports without noting their files, their time zones or the time of the import. They cannot be taken back. Positions among them: {count}</source>
        <translation>Een oudere versie heeft meldingen opgeslagen zonder de bestanden, de tijdzones of het tijdstip van de import te noteren. Ze kunnen niet worden teruggenomen. Posities daaronder: {count}</translation>
    </message>
    <message>
        <source>an outline cannot be read</source>
        <translation>een omtrek is onleesbaar</translation>
    </message>
    <message>
        <source>an outsize transport</source>
        <translation>een uitzonderlijk transport</translation>
    </message>
    <message>
        <source>an unknown place</source>
        <translation>een onbekende plaats</translation>
    </message>
    <message>
        <source>an update for another cell, {cell}</source>
        <translation>een update voor een andere cel, {cell}</translation>
    </message>
    <message>
        <source>Anchor berth</source>
        <translation>Ankerplaats</translation>
    </message>
    <message>
        <source>Anchorage</source>
        <translation>Ankerplaats</translation>
    </message>
    <message>
        <source>Anchorage area</source>
        <translation>Ankergebied</translation>
    </message>
    <message>
        <source>anchorage for dry cargo vessels</source>
        <translation>ankerplaats voor drogeladingschepen</translation>
    </message>
    <message>
        <source>anchorage for other vessels than pushing-navigation vessels</source>
        <translation>ankerplaats voor andere schepen dan duwvaart</translation>
    </message>
    <message>
        <source>anchorage for periods up to 24 hours</source>
        <translation>ankerplaats voor hoogstens 24 uur</translation>
    </message>
    <message>
        <source>anchorage for pushing-navigation vessels</source>
        <translation>ankerplaats voor de duwvaart</translation>
    </message>
    <message>
        <source>anchorage for rafts</source>
        <translation>ankerplaats voor vlotten</translation>
    </message>
    <message>
        <source>anchorage mark</source>
        <translation>markering van ankerplaats</translation>
    </message>
    <message>
        <source>anchoring prohibited</source>
        <translation>ankeren verboden</translation>
    </message>
    <message>
        <source>anchoring prohibited mark</source>
        <translation>teken: verboden te ankeren</translation>
    </message>
    <message>
        <source>anchoring restricted</source>
        <translation>ankeren beperkt</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>en nog {count}</translation>
    </message>
    <message>
        <source>and {number} more notices</source>
        <translation>en nog {number} meldingen</translation>
    </message>
    <message>
        <source>Anna 1 Astro 1965</source>
        <translation>Anna 1 Astro 1965</translation>
    </message>
    <message>
        <source>announced</source>
        <translation>aangekondigd</translation>
    </message>
    <message>
        <source>Another catalogue</source>
        <translation>Andere catalogus</translation>
    </message>
    <message>
        <source>Another plugin has loaded a version of pyais that is too old. Disable it and restart QGIS.</source>
        <translation>Een andere plug-in heeft een te oude versie van pyais geladen. Schakel die uit en herstart QGIS.</translation>
    </message>
    <message>
        <source>another reason</source>
        <translation>een andere reden</translation>
    </message>
    <message>
        <source>another source agrees</source>
        <translation>een andere bron stemt overeen</translation>
    </message>
    <message>
        <source>Another vessel's reports come in as our own</source>
        <translation>Berichten van een ander schip komen binnen als eigen berichten</translation>
    </message>
    <message>
        <source>answered</source>
        <translation>beantwoord</translation>
    </message>
    <message>
        <source>Answered by {mmsi}, {duration} ago.</source>
        <translation>Beantwoord door {mmsi}, {duration} geleden.</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Antenna to bow</source>
        <translation>Antenne tot boeg</translation>
    </message>
    <message>
        <source>Antenna to port</source>
        <translation>Antenne tot bakboord</translation>
    </message>
    <message>
        <source>Antenna to starboard</source>
        <translation>Antenne tot stuurboord</translation>
    </message>
    <message>
        <source>Antenna to stern</source>
        <translation>Antenne tot hek</translation>
    </message>
    <message>
        <source>anti-pollution</source>
        <translation>milieubestrijdingsvaartuig</translation>
    </message>
    <message>
        <source>Antigua Island Astro 1943</source>
        <translation>Antigua Island Astro 1943</translation>
    </message>
    <message>
        <source>Applies from the next connection or replay</source>
        <translation>Geldt vanaf de volgende verbinding of het volgende afspelen</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Toepassen</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>bij benadering</translation>
    </message>
    <message>
        <source>Approximate LAT</source>
        <translation>Benaderd LAT</translation>
    </message>
    <message>
        <source>Approximate lowest astronomical tide</source>
        <translation>Benaderd laagste astronomisch getij</translation>
    </message>
    <message>
        <source>Approximate mean low water</source>
        <translation>Benaderd gemiddeld laagwater</translation>
    </message>
    <message>
        <source>Approximate mean low water springs</source>
        <translation>Benaderd gemiddeld laagwater springtij</translation>
    </message>
    <message>
        <source>Approximate mean lower low water</source>
        <translation>Benaderd gemiddeld laag-laagwater</translation>
    </message>
    <message>
        <source>Approximate mean sea level</source>
        <translation>Benaderd gemiddeld zeeniveau</translation>
    </message>
    <message>
        <source>apron</source>
        <translation>puinhelling</translation>
    </message>
    <message>
        <source>Aqueduct</source>
        <translation>Aquaduct</translation>
    </message>
    <message>
        <source>aqueduct</source>
        <translation>aquaduct</translation>
    </message>
    <message>
        <source>Arc 1950</source>
        <translation>Arc 1950</translation>
    </message>
    <message>
        <source>Arc 1960</source>
        <translation>Arc 1960</translation>
    </message>
    <message>
        <source>archipelagic apron</source>
        <translation>archipelhelling</translation>
    </message>
    <message>
        <source>Archipelagix Sea Lane</source>
        <translation>Archipelzeeroute</translation>
    </message>
    <message>
        <source>Archipelagix Sea Lane axis</source>
        <translation>As van archipelzeeroute</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archief</translation>
    </message>
    <message>
        <source>area to be avoided</source>
        <translation>te mijden gebied</translation>
    </message>
    <message>
        <source>area unknown</source>
        <translation>gebied onbekend</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Gebieden</translation>
    </message>
    <message>
        <source>Arrival times (month-day)</source>
        <translation>Aankomsttijden (maand-dag)</translation>
    </message>
    <message>
        <source>articulated loading platform (ALP)</source>
        <translation>scharnierend laadplatform (ALP)</translation>
    </message>
    <message>
        <source>artificial island</source>
        <translation>kunstmatig eiland</translation>
    </message>
    <message>
        <source>artificial reef mark</source>
        <translation>markering van kunstrif</translation>
    </message>
    <message>
        <source>as chosen</source>
        <translation>zoals gekozen</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Volgens het bestand</translation>
    </message>
    <message>
        <source>As the header says, or knots</source>
        <translation>Volgens kopregel, anders knopen</translation>
    </message>
    <message>
        <source>as the transponder says</source>
        <translation>volgens de transponder</translation>
    </message>
    <message>
        <source>Ascension Island 1958</source>
        <translation>Ascension Island 1958</translation>
    </message>
    <message>
        <source>Ask at This Address</source>
        <translation>Op dit adres opvragen</translation>
    </message>
    <message>
        <source>Ask Now</source>
        <translation>Nu ophalen</translation>
    </message>
    <message>
        <source>Ask the lock for a time of arrival</source>
        <translation>De sluis om een aankomsttijd vragen</translation>
    </message>
    <message>
        <source>Ask the waterway authority</source>
        <translation>Vraag de vaarwegbeheerder</translation>
    </message>
    <message>
        <source>asked too often</source>
        <translation>te vaak opgevraagd</translation>
    </message>
    <message>
        <source>Asking for the last days…</source>
        <translation>De laatste dagen worden opgevraagd…</translation>
    </message>
    <message>
        <source>Asking for the list of charts…</source>
        <translation>Kaartenlijst opvragen…</translation>
    </message>
    <message>
        <source>asking…</source>
        <translation>wordt opgehaald…</translation>
    </message>
    <message>
        <source>asks for starboard</source>
        <translation>vraagt stuurboord</translation>
    </message>
    <message>
        <source>asks {station} about DAC {dac}</source>
        <translation>vraagt {station} naar DAC {dac}</translation>
    </message>
    <message>
        <source>Assemblies of ship (excluding)</source>
        <translation>Samenstellen (uitgezonderd)</translation>
    </message>
    <message>
        <source>Assemblies of ship (including)</source>
        <translation>Samenstellen (inclusief)</translation>
    </message>
    <message>
        <source>Assigned area</source>
        <translation>Toegewezen gebied</translation>
    </message>
    <message>
        <source>Assigned area, outdated</source>
        <translation>Toegewezen gebied, verouderd</translation>
    </message>
    <message>
        <source>Assisting tugs</source>
        <translation>Assisterende sleepboten</translation>
    </message>
    <message>
        <source>Association</source>
        <translation>Koppeling</translation>
    </message>
    <message>
        <source>Astro beacon \E\" 1945"</source>
        <translation>Astro beacon \E\" 1945"</translation>
    </message>
    <message>
        <source>Astro DOS 71/4</source>
        <translation>Astro DOS 71/4</translation>
    </message>
    <message>
        <source>Astro Tern Island (FRIG) 1961</source>
        <translation>Astro Tern Island (FRIG) 1961</translation>
    </message>
    <message>
        <source>Astronimical Station 1952</source>
        <translation>Astronimical Station 1952</translation>
    </message>
    <message>
        <source>at a bridge</source>
        <translation>bij brug</translation>
    </message>
    <message>
        <source>at a depth of {value} m</source>
        <translation>op {value} m diepte</translation>
    </message>
    <message>
        <source>at a lock</source>
        <translation>bij sluis</translation>
    </message>
    <message>
        <source>at anchor</source>
        <translation>ten anker</translation>
    </message>
    <message>
        <source>At Any Range</source>
        <translation>Op elke afstand</translation>
    </message>
    <message>
        <source>at changing places</source>
        <translation>op wisselende plaatsen</translation>
    </message>
    <message>
        <source>at interval code {interval_code}</source>
        <translation>met intervalcode {interval_code}</translation>
    </message>
    <message>
        <source>At least 1 h</source>
        <translation>Minstens 1 h</translation>
    </message>
    <message>
        <source>At least 15 min</source>
        <translation>Minstens 15 min</translation>
    </message>
    <message>
        <source>At least 6 h, not seen whole</source>
        <translation>Minstens 6 h, niet geheel gezien</translation>
    </message>
    <message>
        <source>At least {depth:g} m deep</source>
        <translation>Minstens {depth:g} m diep</translation>
    </message>
    <message>
        <source>at least {metres:.2f} m too low</source>
        <translation>minstens {metres:.2f} m te laag</translation>
    </message>
    <message>
        <source>at least {metres} m: the sounder sends no offset</source>
        <translation>minstens {metres} m: het echolood zendt geen offset</translation>
    </message>
    <message>
        <source>At ship</source>
        <translation>Bij schip</translation>
    </message>
    <message>
        <source>at the lock</source>
        <translation>bij de sluis</translation>
    </message>
    <message>
        <source>at the next longer interval</source>
        <translation>met het eerstvolgende langere interval</translation>
    </message>
    <message>
        <source>at the next shorter interval</source>
        <translation>met het eerstvolgende kortere interval</translation>
    </message>
    <message>
        <source>at their own rate</source>
        <translation>in hun eigen tempo</translation>
    </message>
    <message>
        <source>At this scale</source>
        <translation>Op deze schaal</translation>
    </message>
    <message>
        <source>at weekends</source>
        <translation>in het weekend</translation>
    </message>
    <message>
        <source>Atlas sheets</source>
        <translation>Atlasbladen</translation>
    </message>
    <message>
        <source>Attention! (Keep caution)</source>
        <translation>Let op! (voorzichtig)</translation>
    </message>
    <message>
        <source>Australian Geodetic 1966</source>
        <translation>Australian Geodetic 1966</translation>
    </message>
    <message>
        <source>Australian Geodetic 1984</source>
        <translation>Australian Geodetic 1984</translation>
    </message>
    <message>
        <source>Austria</source>
        <translation>Oostenrijk</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>automatically</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Average Passing Time Reference</source>
        <translation>Verwijzing naar gemiddelde passeertijd</translation>
    </message>
    <message>
        <source>awash</source>
        <translation>gelijk met het water</translation>
    </message>
    <message>
        <source>Ayabelle Lighthouse</source>
        <translation>Ayabelle Lighthouse</translation>
    </message>
    <message>
        <source>B flag</source>
        <translation>B-vlag</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Terug</translation>
    </message>
    <message>
        <source>Back to QGIS</source>
        <translation>Terug naar QGIS</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Achtergrond</translation>
    </message>
    <message>
        <source>Background: {credit}</source>
        <translation>Achtergrond: {credit}</translation>
    </message>
    <message>
        <source>Background…</source>
        <translation>Achtergrond…</translation>
    </message>
    <message>
        <source>backwater/slough</source>
        <translation>dode arm</translation>
    </message>
    <message>
        <source>bad checksum</source>
        <translation>foute controlesom</translation>
    </message>
    <message>
        <source>bad row</source>
        <translation>foute rij</translation>
    </message>
    <message>
        <source>bad tag block</source>
        <translation>fout tagblok</translation>
    </message>
    <message>
        <source>bad time stamp</source>
        <translation>foute tijdstempel</translation>
    </message>
    <message>
        <source>ballast</source>
        <translation>ballast</translation>
    </message>
    <message>
        <source>Baltic datum</source>
        <translation>Baltisch peil</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Oever</translation>
    </message>
    <message>
        <source>bank</source>
        <translation>bank</translation>
    </message>
    <message>
        <source>Bank of the waterway</source>
        <translation>Oever van de vaarweg</translation>
    </message>
    <message>
        <source>bank office</source>
        <translation>bank</translation>
    </message>
    <message>
        <source>barge</source>
        <translation>sleepschip</translation>
    </message>
    <message>
        <source>barge mark</source>
        <translation>markering van duwbak</translation>
    </message>
    <message>
        <source>barrel (tun)</source>
        <translation>vat</translation>
    </message>
    <message>
        <source>Barrier</source>
        <translation>Keersluis</translation>
    </message>
    <message>
        <source>bascule bridge</source>
        <translation>basculebrug</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Base</source>
        <comment>density</comment>
        <translation>Basis</translation>
    </message>
    <message>
        <source>base</source>
        <comment>kind of cell</comment>
        <translation>basis</translation>
    </message>
    <message>
        <source>Base station</source>
        <translation>Basisstation</translation>
    </message>
    <message>
        <source>Base stations</source>
        <translation>Basisstations</translation>
    </message>
    <message>
        <source>based on a system of fixed marks</source>
        <translation>op basis van vaste merken</translation>
    </message>
    <message>
        <source>basin</source>
        <translation>bekken</translation>
    </message>
    <message>
        <source>bathymetric</source>
        <translation>bathymetrisch</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>batterij</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>bauxite</source>
        <translation>bauxiet</translation>
    </message>
    <message>
        <source>bay</source>
        <translation>baai</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Baken</translation>
    </message>
    <message>
        <source>Beacon shape</source>
        <translation>Vorm van het baken</translation>
    </message>
    <message>
        <source>beacon tower</source>
        <translation>torenbaken</translation>
    </message>
    <message>
        <source>Beacon water-way</source>
        <translation>Baken van de vaarweg</translation>
    </message>
    <message>
        <source>Beacon, cardinal</source>
        <translation>Baken, kardinaal</translation>
    </message>
    <message>
        <source>Beacon, isolated danger</source>
        <translation>Baken, afzonderlijk gevaar</translation>
    </message>
    <message>
        <source>Beacon, lateral</source>
        <translation>Baken, lateraal</translation>
    </message>
    <message>
        <source>beacon, preferred channel port hand</source>
        <translation>baken, bakboordzijde van het hoofdvaarwater</translation>
    </message>
    <message>
        <source>beacon, preferred channel starboard hand</source>
        <translation>baken, stuurboordzijde van het hoofdvaarwater</translation>
    </message>
    <message>
        <source>Beacon, safe water</source>
        <translation>Baken, veilig vaarwater</translation>
    </message>
    <message>
        <source>Beacon, special purpose/general</source>
        <translation>Baken, bijzonder/algemeen</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Breedte</translation>
    </message>
    <message>
        <source>beam</source>
        <translation>scheepsbreedte</translation>
    </message>
    <message>
        <source>Beam
m</source>
        <translation>Breedte
m</translation>
    </message>
    <message>
        <source>beam of convoys</source>
        <translation>breedte van samenstellen</translation>
    </message>
    <message>
        <source>Beam of the vessel or convoy</source>
        <translation>Breedte van het schip of samenstel</translation>
    </message>
    <message>
        <source>Beam, m</source>
        <translation>Breedte, m</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Peiling</translation>
    </message>
    <message>
        <source>Bearing and distance from the ship, or between two taps</source>
        <translation>Peiling en afstand vanaf het schip, of tussen twee tikken</translation>
    </message>
    <message>
        <source>bearing light</source>
        <translation>peillicht</translation>
    </message>
    <message>
        <source>Belgium</source>
        <translation>België</translation>
    </message>
    <message>
        <source>bell</source>
        <translation>bel</translation>
    </message>
    <message>
        <source>Bellevue (IGN)</source>
        <translation>Bellevue (IGN)</translation>
    </message>
    <message>
        <source>below mean water level</source>
        <translation>onder de gemiddelde waterstand</translation>
    </message>
    <message>
        <source>belt conveyor</source>
        <translation>transportband</translation>
    </message>
    <message>
        <source>bench-mark</source>
        <translation>peilmerk</translation>
    </message>
    <message>
        <source>bend</source>
        <translation>bocht</translation>
    </message>
    <message>
        <source>Bermuda 1957</source>
        <translation>Bermuda 1957</translation>
    </message>
    <message>
        <source>Berth</source>
        <translation>Ligplaats</translation>
    </message>
    <message>
        <source>berth for other vessels than pushing-navigation vessels</source>
        <translation>ligplaats voor andere schepen dan duwvaart</translation>
    </message>
    <message>
        <source>berth for passenger vessels</source>
        <translation>ligplaats voor passagiersschepen</translation>
    </message>
    <message>
        <source>berth for pushing-navigation vessels</source>
        <translation>ligplaats voor de duwvaart</translation>
    </message>
    <message>
        <source>berth, left side</source>
        <translation>ligplaats, linkerzijde</translation>
    </message>
    <message>
        <source>berth, right side</source>
        <translation>ligplaats, rechterzijde</translation>
    </message>
    <message>
        <source>berthing</source>
        <translation>afmeren</translation>
    </message>
    <message>
        <source>berthing permitted mark</source>
        <translation>teken: ligplaats nemen toegestaan</translation>
    </message>
    <message>
        <source>berthing prohibited</source>
        <translation>ligplaats nemen verboden</translation>
    </message>
    <message>
        <source>berthing prohibited mark</source>
        <translation>teken: verboden ligplaats te nemen</translation>
    </message>
    <message>
        <source>berthing restricted</source>
        <translation>ligplaats nemen beperkt</translation>
    </message>
    <message>
        <source>besom, point down (broom or perch)</source>
        <translation>bezem, punt omlaag</translation>
    </message>
    <message>
        <source>besom, point up (broom or perch)</source>
        <translation>bezem, punt omhoog</translation>
    </message>
    <message>
        <source>best transit point</source>
        <translation>beste doorvaartpunt</translation>
    </message>
    <message>
        <source>better than 0.1m and 10 minutes</source>
        <translation>beter dan 0.1 m en 10 minuten</translation>
    </message>
    <message>
        <source>between the antennas, on straight courses</source>
        <translation>tussen de antennes, bij rechte koersen</translation>
    </message>
    <message>
        <source>bifurcation</source>
        <translation>splitsing</translation>
    </message>
    <message>
        <source>bifurcation of the channel</source>
        <translation>splitsing van de vaargeul</translation>
    </message>
    <message>
        <source>bifurcation of the waterway</source>
        <translation>splitsing van de vaarweg</translation>
    </message>
    <message>
        <source>bifurcation, pass left</source>
        <translation>splitsing, links passeren</translation>
    </message>
    <message>
        <source>bifurcation, pass right</source>
        <translation>splitsing, rechts passeren</translation>
    </message>
    <message>
        <source>bird sanctuary</source>
        <translation>vogelreservaat</translation>
    </message>
    <message>
        <source>Bissau</source>
        <translation>Bissau</translation>
    </message>
    <message>
        <source>black</source>
        <translation>zwart</translation>
    </message>
    <message>
        <source>blockhouse</source>
        <translation>bunker</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>blauw</translation>
    </message>
    <message>
        <source>Blue
sign</source>
        <translation>Blauw
bord</translation>
    </message>
    <message>
        <source>Blue cones</source>
        <translation>Blauwe kegels</translation>
    </message>
    <message>
        <source>Blue cones: {count}</source>
        <translation>Blauwe kegels: {count}</translation>
    </message>
    <message>
        <source>Blue cones; B is the B flag</source>
        <translation>Blauwe kegels; B is de B-vlag</translation>
    </message>
    <message>
        <source>Blue sign</source>
        <translation>Blauw bord</translation>
    </message>
    <message>
        <source>blue sign</source>
        <translation>blauw bord</translation>
    </message>
    <message>
        <source>Blue sign as entered</source>
        <translation>Blauw bord zoals ingevoerd</translation>
    </message>
    <message>
        <source>Blue sign not set</source>
        <translation>Blauw bord niet gezet</translation>
    </message>
    <message>
        <source>Blue sign set</source>
        <translation>Blauw bord gezet</translation>
    </message>
    <message>
        <source>blue sign: pass starboard to starboard</source>
        <translation>blauw bord: stuurboord op stuurboord passeren</translation>
    </message>
    <message>
        <source>blue sign: pass starboard to starboard, but it is still to port</source>
        <translation>blauw bord: stuurboord op stuurboord passeren, maar het is nog aan bakboord</translation>
    </message>
    <message>
        <source>Blue sign: {name}</source>
        <translation>Blauw bord: {name}</translation>
    </message>
    <message>
        <source>board</source>
        <translation>bord</translation>
    </message>
    <message>
        <source>boarding by helicopter</source>
        <translation>beloodsing per helikopter</translation>
    </message>
    <message>
        <source>boarding by pilot-cruising vessel</source>
        <translation>beloodsing per loodsvaartuig</translation>
    </message>
    <message>
        <source>boat</source>
        <translation>boot</translation>
    </message>
    <message>
        <source>boat hoist</source>
        <translation>botenlift</translation>
    </message>
    <message>
        <source>Boat lift</source>
        <translation>Scheepslift</translation>
    </message>
    <message>
        <source>boats with an engine</source>
        <translation>boten met motor</translation>
    </message>
    <message>
        <source>boats without an engine</source>
        <translation>boten zonder motor</translation>
    </message>
    <message>
        <source>boatyard</source>
        <translation>jachtwerf</translation>
    </message>
    <message>
        <source>Bogota Observatory</source>
        <translation>Bogota Observatory</translation>
    </message>
    <message>
        <source>bollard</source>
        <translation>bolder</translation>
    </message>
    <message>
        <source>bomb disposal</source>
        <translation>bommen worden geruimd</translation>
    </message>
    <message>
        <source>bombora</source>
        <translation>rifbranding</translation>
    </message>
    <message>
        <source>boom</source>
        <translation>drijvende versperring</translation>
    </message>
    <message>
        <source>border</source>
        <translation>grens</translation>
    </message>
    <message>
        <source>Border post</source>
        <translation>Grenspost</translation>
    </message>
    <message>
        <source>border stripe</source>
        <translation>rand</translation>
    </message>
    <message>
        <source>borderland</source>
        <translation>randgebied</translation>
    </message>
    <message>
        <source>Both sides together</source>
        <translation>Beide zijden samen</translation>
    </message>
    <message>
        <source>bottle gas</source>
        <translation>flessengas</translation>
    </message>
    <message>
        <source>bottom (board)</source>
        <translation>onder (bord)</translation>
    </message>
    <message>
        <source>bottom (triangle to the bottom)</source>
        <translation>onder (driehoek naar beneden)</translation>
    </message>
    <message>
        <source>bottom justified</source>
        <translation>onder uitgelijnd</translation>
    </message>
    <message>
        <source>boulder</source>
        <translation>rotsblok</translation>
    </message>
    <message>
        <source>boundary mark</source>
        <translation>grensteken</translation>
    </message>
    <message>
        <source>bow</source>
        <translation>boeg</translation>
    </message>
    <message>
        <source>Brazil</source>
        <translation>Brazilië</translation>
    </message>
    <message>
        <source>Brazilian national inland waterway regulation</source>
        <translation>Braziliaans binnenvaartreglement</translation>
    </message>
    <message>
        <source>Brazilian national inland waterway regulations - side independent</source>
        <translation>Braziliaans binnenvaartreglement, onafhankelijk van de zijde</translation>
    </message>
    <message>
        <source>breakers</source>
        <translation>branding</translation>
    </message>
    <message>
        <source>breakwater</source>
        <translation>golfbreker</translation>
    </message>
    <message>
        <source>breasted up formation</source>
        <translation>gekoppeld samenstel</translation>
    </message>
    <message>
        <source>Brg</source>
        <translation>Peil.</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Brug</translation>
    </message>
    <message>
        <source>bridge</source>
        <translation>brug</translation>
    </message>
    <message>
        <source>bridge arch</source>
        <translation>brugboog</translation>
    </message>
    <message>
        <source>Bridge Arch Aggregation</source>
        <translation>Groep brugbogen</translation>
    </message>
    <message>
        <source>Bridge area</source>
        <translation>Bruggebied</translation>
    </message>
    <message>
        <source>Bridge blocked</source>
        <translation>Brug gestremd</translation>
    </message>
    <message>
        <source>Bridge clearances</source>
        <translation>Doorvaarthoogten</translation>
    </message>
    <message>
        <source>Bridge does not open</source>
        <translation>Brug gaat niet open</translation>
    </message>
    <message>
        <source>bridge passage</source>
        <translation>brugdoorvaart</translation>
    </message>
    <message>
        <source>Bridge pier</source>
        <translation>Brugpijler</translation>
    </message>
    <message>
        <source>bridge pier</source>
        <translation>brugpijler</translation>
    </message>
    <message>
        <source>bridge pier mark</source>
        <translation>markering van brugpijler</translation>
    </message>
    <message>
        <source>bridge pillar</source>
        <translation>brugpijler</translation>
    </message>
    <message>
        <source>bridge pylon/tower</source>
        <translation>brugpyloon</translation>
    </message>
    <message>
        <source>Bridge {code}</source>
        <translation>Brug {code}</translation>
    </message>
    <message>
        <source>Bridges</source>
        <translation>Bruggen</translation>
    </message>
    <message>
        <source>Brighter</source>
        <translation>Lichter</translation>
    </message>
    <message>
        <source>broadcast</source>
        <comment>it has been</comment>
        <translation>uitgezonden</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>gebroken</translation>
    </message>
    <message>
        <source>brown</source>
        <translation>bruin</translation>
    </message>
    <message>
        <source>bubbler system</source>
        <translation>bellenscherm</translation>
    </message>
    <message>
        <source>buddhist temple</source>
        <translation>boeddhistische tempel</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Gebouw</translation>
    </message>
    <message>
        <source>Building shape</source>
        <translation>Vorm van het gebouw</translation>
    </message>
    <message>
        <source>Building, single</source>
        <translation>Los gebouw</translation>
    </message>
    <message>
        <source>built {length:g} × {width:g} m</source>
        <translation>gebouwd {length:g} × {width:g} m</translation>
    </message>
    <message>
        <source>Built-up area</source>
        <translation>Bebouwd gebied</translation>
    </message>
    <message>
        <source>Bukit Rimpah</source>
        <translation>Bukit Rimpah</translation>
    </message>
    <message>
        <source>Bulgaria</source>
        <translation>Bulgarije</translation>
    </message>
    <message>
        <source>bulk</source>
        <translation>bulk</translation>
    </message>
    <message>
        <source>bulk carrier</source>
        <translation>bulkschip</translation>
    </message>
    <message>
        <source>bulk goods</source>
        <translation>bulkgoederen</translation>
    </message>
    <message>
        <source>bulk terminal</source>
        <translation>bulkterminal</translation>
    </message>
    <message>
        <source>Bunker station</source>
        <translation>Bunkerstation</translation>
    </message>
    <message>
        <source>bunker vessel</source>
        <translation>bunkerschip</translation>
    </message>
    <message>
        <source>bunker vessel available</source>
        <translation>bunkerschip beschikbaar</translation>
    </message>
    <message>
        <source>Bunker vessel, availability</source>
        <translation>Bunkerschip, beschikbaarheid</translation>
    </message>
    <message>
        <source>Buoy</source>
        <translation>Boei</translation>
    </message>
    <message>
        <source>Buoy shape</source>
        <translation>Vorm van de ton</translation>
    </message>
    <message>
        <source>Buoy water-way</source>
        <translation>Ton van de vaarweg</translation>
    </message>
    <message>
        <source>Buoy, cardinal</source>
        <translation>Ton, kardinaal</translation>
    </message>
    <message>
        <source>Buoy, installation</source>
        <translation>Ton, installatie</translation>
    </message>
    <message>
        <source>Buoy, isolated danger</source>
        <translation>Ton, afzonderlijk gevaar</translation>
    </message>
    <message>
        <source>Buoy, lateral</source>
        <translation>Ton, lateraal</translation>
    </message>
    <message>
        <source>buoy, left side</source>
        <translation>ton, linkerzijde</translation>
    </message>
    <message>
        <source>buoy, preferred channel port hand</source>
        <translation>ton, bakboordzijde van het hoofdvaarwater</translation>
    </message>
    <message>
        <source>buoy, preferred channel starboard hand</source>
        <translation>ton, stuurboordzijde van het hoofdvaarwater</translation>
    </message>
    <message>
        <source>buoy, right side</source>
        <translation>ton, rechterzijde</translation>
    </message>
    <message>
        <source>Buoy, safe water</source>
        <translation>Ton, veilig vaarwater</translation>
    </message>
    <message>
        <source>Buoy, special purpose/general</source>
        <translation>Ton, bijzonder/algemeen</translation>
    </message>
    <message>
        <source>buoyant beacon</source>
        <translation>drijfbaken</translation>
    </message>
    <message>
        <source>Buried depth</source>
        <translation>Ingraafdiepte</translation>
    </message>
    <message>
        <source>bus station</source>
        <translation>busstation</translation>
    </message>
    <message>
        <source>bush</source>
        <translation>struikgewas</translation>
    </message>
    <message>
        <source>but not</source>
        <translation>maar niet</translation>
    </message>
    <message>
        <source>by day</source>
        <translation>overdag</translation>
    </message>
    <message>
        <source>by flag</source>
        <translation>met vlag</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>met de hand</translation>
    </message>
    <message>
        <source>by horn</source>
        <translation>met hoorn</translation>
    </message>
    <message>
        <source>By its address</source>
        <translation>Via het adres</translation>
    </message>
    <message>
        <source>by light</source>
        <translation>met licht</translation>
    </message>
    <message>
        <source>by night</source>
        <translation>’s nachts</translation>
    </message>
    <message>
        <source>by repeater</source>
        <translation>via repeater</translation>
    </message>
    <message>
        <source>by the left bank</source>
        <translation>aan de linkeroever</translation>
    </message>
    <message>
        <source>by the right bank</source>
        <translation>aan de rechteroever</translation>
    </message>
    <message>
        <source>by wave action</source>
        <translation>door golfslag</translation>
    </message>
    <message>
        <source>by wind</source>
        <translation>door wind</translation>
    </message>
    <message>
        <source>cabin vessel</source>
        <translation>hotelschip</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>Kabel</translation>
    </message>
    <message>
        <source>cable</source>
        <translation>kabel</translation>
    </message>
    <message>
        <source>Cable area</source>
        <translation>Kabelgebied</translation>
    </message>
    <message>
        <source>cable ferry</source>
        <translation>kabelpont</translation>
    </message>
    <message>
        <source>cable mark</source>
        <translation>kabelmarkering</translation>
    </message>
    <message>
        <source>Cable, overhead</source>
        <translation>Bovengrondse kabel</translation>
    </message>
    <message>
        <source>Cable, submarine</source>
        <translation>Onderwaterkabel</translation>
    </message>
    <message>
        <source>cairn</source>
        <translation>steenhoop</translation>
    </message>
    <message>
        <source>caisson</source>
        <translation>schipdeur</translation>
    </message>
    <message>
        <source>Calamity</source>
        <translation>Calamiteit</translation>
    </message>
    <message>
        <source>calcareous</source>
        <translation>kalkhoudend</translation>
    </message>
    <message>
        <source>calculated</source>
        <translation>berekend</translation>
    </message>
    <message>
        <source>Call
sign</source>
        <translation>Roep-
naam</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Roepnaam</translation>
    </message>
    <message>
        <source>Calling point</source>
        <translation>Meldplaats</translation>
    </message>
    <message>
        <source>Camp Area Astro</source>
        <translation>Camp Area Astro</translation>
    </message>
    <message>
        <source>camping site</source>
        <translation>camping</translation>
    </message>
    <message>
        <source>Campo Inchauspe 1969</source>
        <translation>Campo Inchauspe 1969</translation>
    </message>
    <message>
        <source>can (cylindrical)</source>
        <translation>stomp (cilindrisch)</translation>
    </message>
    <message>
        <source>Canal</source>
        <translation>Kanaal</translation>
    </message>
    <message>
        <source>canal</source>
        <translation>kanaal</translation>
    </message>
    <message>
        <source>Canal bank</source>
        <translation>Kanaaloever</translation>
    </message>
    <message>
        <source>canal barge</source>
        <translation>kanaalspits</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Cancelled. The results are incomplete.</source>
        <translation>Geannuleerd. De resultaten zijn onvolledig.</translation>
    </message>
    <message>
        <source>Cancelled. What is stored stays; import again to complete it.</source>
        <translation>Afgebroken. Wat is opgeslagen blijft; importeer opnieuw om het te voltooien.</translation>
    </message>
    <message>
        <source>cannot be met: over {speed} km/h</source>
        <translation>niet haalbaar: meer dan {speed} km/h</translation>
    </message>
    <message>
        <source>cannot be opened; the file or its folder may be read-only</source>
        <translation>kan niet worden geopend; het bestand of de map is mogelijk alleen-lezen</translation>
    </message>
    <message>
        <source>cannot be read (the reader ended with {status})</source>
        <translation>onleesbaar (het leesproces eindigde met {status})</translation>
    </message>
    <message>
        <source>cannot be read ({words})</source>
        <translation>onleesbaar ({words})</translation>
    </message>
    <message>
        <source>cannot be read as {form}: {cause}</source>
        <translation>is niet leesbaar als {form}: {cause}</translation>
    </message>
    <message>
        <source>cannot be unpacked</source>
        <translation>kan niet worden uitgepakt</translation>
    </message>
    <message>
        <source>cannot be used as a serial port ({error})</source>
        <translation>niet bruikbaar als seriële poort ({error})</translation>
    </message>
    <message>
        <source>cannot write to the temporary folder {folder}: {cause}</source>
        <translation>kan niet schrijven in de tijdelijke map {folder}: {cause}</translation>
    </message>
    <message>
        <source>Canton Astro 1966</source>
        <translation>Canton Astro 1966</translation>
    </message>
    <message>
        <source>canyon</source>
        <translation>kloof</translation>
    </message>
    <message>
        <source>canyon lands</source>
        <translation>kloofgebied</translation>
    </message>
    <message>
        <source>Capability queries</source>
        <translation>Opvragingen van mogelijkheden</translation>
    </message>
    <message>
        <source>Cape</source>
        <translation>Cape</translation>
    </message>
    <message>
        <source>Cape Canaveral</source>
        <translation>Cape Canaveral</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Bijschriften</translation>
    </message>
    <message>
        <source>car park</source>
        <translation>parkeerplaats</translation>
    </message>
    <message>
        <source>caravan site</source>
        <translation>caravanterrein</translation>
    </message>
    <message>
        <source>cargo</source>
        <translation>goederen</translation>
    </message>
    <message>
        <source>cargo lighter</source>
        <translation>vrachtduwbak</translation>
    </message>
    <message>
        <source>cargo residue/slop</source>
        <translation>ladingresten/slops</translation>
    </message>
    <message>
        <source>cargo ship</source>
        <translation>vrachtschip</translation>
    </message>
    <message>
        <source>cargo transhipment (lightering) prohibited</source>
        <translation>overslag (lichteren) verboden</translation>
    </message>
    <message>
        <source>Cargo Transhipment Area</source>
        <translation>Overslaggebied</translation>
    </message>
    <message>
        <source>Cargo type</source>
        <translation>Soort lading</translation>
    </message>
    <message>
        <source>carriage of equipment</source>
        <translation>uitrusting aan boord</translation>
    </message>
    <message>
        <source>carrier-sense class B stations</source>
        <translation>carrier-sense-stations van klasse B</translation>
    </message>
    <message>
        <source>cars</source>
        <translation>auto’s</translation>
    </message>
    <message>
        <source>Carthage</source>
        <translation>Carthage</translation>
    </message>
    <message>
        <source>Cartographic area</source>
        <translation>Cartografisch vlak</translation>
    </message>
    <message>
        <source>Cartographic line</source>
        <translation>Cartografische lijn</translation>
    </message>
    <message>
        <source>Cartographic symbol</source>
        <translation>Cartografisch symbool</translation>
    </message>
    <message>
        <source>casino boat</source>
        <translation>casinoschip</translation>
    </message>
    <message>
        <source>castle</source>
        <translation>kasteel</translation>
    </message>
    <message>
        <source>casuarina tree</source>
        <translation>casuarina</translation>
    </message>
    <message>
        <source>Category of airport/airfield</source>
        <translation>Soort vliegveld</translation>
    </message>
    <message>
        <source>Category of anchorage</source>
        <translation>Soort ankerplaats</translation>
    </message>
    <message>
        <source>Category of bank</source>
        <translation>Soort oever</translation>
    </message>
    <message>
        <source>Category of berth</source>
        <translation>Soort ligplaats</translation>
    </message>
    <message>
        <source>Category of bridge</source>
        <translation>Soort brug</translation>
    </message>
    <message>
        <source>Category of built-up area</source>
        <translation>Soort bebouwing</translation>
    </message>
    <message>
        <source>Category of bunker station</source>
        <translation>Soort bunkerstation</translation>
    </message>
    <message>
        <source>Category of cable</source>
        <translation>Soort kabel</translation>
    </message>
    <message>
        <source>Category of canal</source>
        <translation>Soort kanaal</translation>
    </message>
    <message>
        <source>Category of cardinal mark</source>
        <translation>Soort kardinale markering</translation>
    </message>
    <message>
        <source>Category of cargo (excluding)</source>
        <translation>Soort lading (uitgezonderd)</translation>
    </message>
    <message>
        <source>Category of cargo (including)</source>
        <translation>Soort lading (inclusief)</translation>
    </message>
    <message>
        <source>Category of CEMT class</source>
        <translation>CEMT-klasse</translation>
    </message>
    <message>
        <source>Category of checkpoint</source>
        <translation>Soort controlepost</translation>
    </message>
    <message>
        <source>Category of coastline</source>
        <translation>Soort oeverlijn</translation>
    </message>
    <message>
        <source>Category of communication</source>
        <translation>Soort communicatie</translation>
    </message>
    <message>
        <source>Category of control point</source>
        <translation>Soort meetpunt</translation>
    </message>
    <message>
        <source>Category of conveyor</source>
        <translation>Soort transportband</translation>
    </message>
    <message>
        <source>Category of coverage</source>
        <translation>Soort dekking</translation>
    </message>
    <message>
        <source>Category of crane</source>
        <translation>Soort kraan</translation>
    </message>
    <message>
        <source>Category of dam</source>
        <translation>Soort dam</translation>
    </message>
    <message>
        <source>Category of distance mark</source>
        <translation>Soort afstandsmarkering</translation>
    </message>
    <message>
        <source>Category of dock</source>
        <translation>Soort dok</translation>
    </message>
    <message>
        <source>Category of dumping ground</source>
        <translation>Soort stortplaats</translation>
    </message>
    <message>
        <source>Category of exceptional structure</source>
        <translation>Soort bijzonder kunstwerk</translation>
    </message>
    <message>
        <source>Category of fence/wall</source>
        <translation>Soort hek/muur</translation>
    </message>
    <message>
        <source>Category of ferry</source>
        <translation>Soort veerpont</translation>
    </message>
    <message>
        <source>Category of fishing facility</source>
        <translation>Soort visinstallatie</translation>
    </message>
    <message>
        <source>Category of fog signal</source>
        <translation>Soort mistsein</translation>
    </message>
    <message>
        <source>Category of fortified structure</source>
        <translation>Soort vestingwerk</translation>
    </message>
    <message>
        <source>Category of frequency</source>
        <translation>Frequentie</translation>
    </message>
    <message>
        <source>Category of gate</source>
        <translation>Soort deur of kering</translation>
    </message>
    <message>
        <source>Category of harbour area</source>
        <translation>Soort havengebied</translation>
    </message>
    <message>
        <source>Category of harbour facility</source>
        <translation>Soort havenvoorziening</translation>
    </message>
    <message>
        <source>Category of hulk</source>
        <translation>Soort permanent afgemeerd schip</translation>
    </message>
    <message>
        <source>Category of ice</source>
        <translation>Soort ijs</translation>
    </message>
    <message>
        <source>Category of installation buoy</source>
        <translation>Soort installatieton</translation>
    </message>
    <message>
        <source>Category of land region</source>
        <translation>Soort landstreek</translation>
    </message>
    <message>
        <source>Category of landmark</source>
        <translation>Soort landmerk</translation>
    </message>
    <message>
        <source>Category of lateral mark</source>
        <translation>Soort laterale markering</translation>
    </message>
    <message>
        <source>Category of lights</source>
        <translation>Soort licht</translation>
    </message>
    <message>
        <source>Category of marine farm/culture</source>
        <translation>Soort aquacultuur</translation>
    </message>
    <message>
        <source>Category of military practice area</source>
        <translation>Soort oefengebied</translation>
    </message>
    <message>
        <source>Category of mooring/warping facility</source>
        <translation>Soort afmeervoorziening</translation>
    </message>
    <message>
        <source>Category of navigation line</source>
        <translation>Soort navigatielijn</translation>
    </message>
    <message>
        <source>Category of notice mark</source>
        <translation>Soort verkeersteken</translation>
    </message>
    <message>
        <source>Category of obstruction</source>
        <translation>Soort obstakel</translation>
    </message>
    <message>
        <source>Category of offshore platform</source>
        <translation>Soort platform</translation>
    </message>
    <message>
        <source>Category of oil barrier</source>
        <translation>Soort oliekering</translation>
    </message>
    <message>
        <source>Category of pile</source>
        <translation>Soort paal</translation>
    </message>
    <message>
        <source>Category of pilot boarding place</source>
        <translation>Soort beloodsingsplaats</translation>
    </message>
    <message>
        <source>Category of pipeline/pipe</source>
        <translation>Soort leiding</translation>
    </message>
    <message>
        <source>Category of plug</source>
        <translation>Soort stekker</translation>
    </message>
    <message>
        <source>Category of production area</source>
        <translation>Soort productiegebied</translation>
    </message>
    <message>
        <source>Category of pylon</source>
        <translation>Soort mast of pijler</translation>
    </message>
    <message>
        <source>Category of quality of data</source>
        <translation>Klasse van gegevenskwaliteit</translation>
    </message>
    <message>
        <source>Category of radar station</source>
        <translation>Soort radarstation</translation>
    </message>
    <message>
        <source>Category of radar transponder beacon</source>
        <translation>Soort radarbaken</translation>
    </message>
    <message>
        <source>Category of radio station</source>
        <translation>Soort radiostation</translation>
    </message>
    <message>
        <source>Category of recommended track</source>
        <translation>Soort aanbevolen koerslijn</translation>
    </message>
    <message>
        <source>Category of refuse dump</source>
        <translation>Soort afvalinzamelpunt</translation>
    </message>
    <message>
        <source>Category of rescue station</source>
        <translation>Soort reddingsstation</translation>
    </message>
    <message>
        <source>Category of restricted area</source>
        <translation>Soort gebied met beperkingen</translation>
    </message>
    <message>
        <source>Category of road</source>
        <translation>Soort weg</translation>
    </message>
    <message>
        <source>Category of runway</source>
        <translation>Soort landingsbaan</translation>
    </message>
    <message>
        <source>Category of sea area</source>
        <translation>Soort water</translation>
    </message>
    <message>
        <source>Category of sensor</source>
        <translation>Soort sensor</translation>
    </message>
    <message>
        <source>Category of ship (excluding)</source>
        <translation>Soort schip (uitgezonderd)</translation>
    </message>
    <message>
        <source>Category of ship (including)</source>
        <translation>Soort schip (inclusief)</translation>
    </message>
    <message>
        <source>Category of shoreline construction</source>
        <translation>Soort oeverconstructie</translation>
    </message>
    <message>
        <source>Category of signal station, traffic</source>
        <translation>Soort verkeersseinpost</translation>
    </message>
    <message>
        <source>Category of signal station, warning</source>
        <translation>Soort waarschuwingsseinpost</translation>
    </message>
    <message>
        <source>Category of silo/tank</source>
        <translation>Soort silo/tank</translation>
    </message>
    <message>
        <source>Category of slope</source>
        <translation>Soort talud</translation>
    </message>
    <message>
        <source>Category of small craft facility</source>
        <translation>Soort voorziening voor kleine schepen</translation>
    </message>
    <message>
        <source>Category of special purpose mark</source>
        <translation>Soort bijzondere markering</translation>
    </message>
    <message>
        <source>Category of temporal variation</source>
        <translation>Soort verandering in de tijd</translation>
    </message>
    <message>
        <source>Category of terminal</source>
        <translation>Soort terminal</translation>
    </message>
    <message>
        <source>Category of Tidal stream</source>
        <translation>Soort getijstroom</translation>
    </message>
    <message>
        <source>Category of time and behaviour</source>
        <translation>Soort bedieningstijd</translation>
    </message>
    <message>
        <source>Category of traffic separation scheme</source>
        <translation>Soort verkeersscheidingsstelsel</translation>
    </message>
    <message>
        <source>Category of vegetation</source>
        <translation>Soort begroeiing</translation>
    </message>
    <message>
        <source>Category of vehicle transfer</source>
        <translation>Soort autoafzetplaats</translation>
    </message>
    <message>
        <source>Category of voltage</source>
        <translation>Spanning</translation>
    </message>
    <message>
        <source>Category of water turbulence</source>
        <translation>Soort woelig water</translation>
    </message>
    <message>
        <source>Category of waterway gauge</source>
        <translation>Soort peilschaal</translation>
    </message>
    <message>
        <source>Category of waterway mark</source>
        <translation>Soort vaarwegmarkering</translation>
    </message>
    <message>
        <source>Category of weed/kelp</source>
        <translation>Soort wier/kelp</translation>
    </message>
    <message>
        <source>Category of wreck</source>
        <translation>Soort wrak</translation>
    </message>
    <message>
        <source>Category of zone of confidence in data</source>
        <translation>Betrouwbaarheidszone van de gegevens</translation>
    </message>
    <message>
        <source>catenary anchor leg mooring (CALM)</source>
        <translation>kettingverankering (CALM)</translation>
    </message>
    <message>
        <source>Causeway</source>
        <translation>Verhoogde weg</translation>
    </message>
    <message>
        <source>Caution area</source>
        <translation>Waarschuwingsgebied</translation>
    </message>
    <message>
        <source>cave</source>
        <translation>grot</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Cel</translation>
    </message>
    <message>
        <source>Cell with a problem</source>
        <translation>Cel met een probleem</translation>
    </message>
    <message>
        <source>cell {name}</source>
        <translation>cel {name}</translation>
    </message>
    <message>
        <source>Cells imported</source>
        <translation>Geïmporteerde cellen</translation>
    </message>
    <message>
        <source>Cells or ZIPs</source>
        <translation>Cellen of ZIP’s</translation>
    </message>
    <message>
        <source>Cells that came from elsewhere, and so are not checked: {count}</source>
        <translation>Cellen van elders, dus niet gecontroleerd: {count}</translation>
    </message>
    <message>
        <source>Cells, updates and ZIPs</source>
        <translation>Cellen, updates en ZIP’s</translation>
    </message>
    <message>
        <source>cement</source>
        <translation>cement</translation>
    </message>
    <message>
        <source>cemetery</source>
        <translation>begraafplaats</translation>
    </message>
    <message>
        <source>centre justified</source>
        <translation>gecentreerd</translation>
    </message>
    <message>
        <source>Centre the map on the own ship</source>
        <translation>De kaart op het eigen schip centreren</translation>
    </message>
    <message>
        <source>Chaika (Chayka)</source>
        <translation>Chaika (Chayka)</translation>
    </message>
    <message>
        <source>chain/wire/cable</source>
        <translation>ketting/draad/kabel</translation>
    </message>
    <message>
        <source>Chamber</source>
        <translation>Kolk</translation>
    </message>
    <message>
        <source>Chamber {number}</source>
        <translation>Kolk {number}</translation>
    </message>
    <message>
        <source>Chambers, from port</source>
        <translation>Kolken, vanaf bakboord</translation>
    </message>
    <message>
        <source>chandler</source>
        <translation>scheepswinkel</translation>
    </message>
    <message>
        <source>change bank</source>
        <translation>van oever wisselen</translation>
    </message>
    <message>
        <source>Change the address</source>
        <translation>Adres wijzigen</translation>
    </message>
    <message>
        <source>changed hours</source>
        <translation>andere bedientijden</translation>
    </message>
    <message>
        <source>changed since your download</source>
        <translation>gewijzigd sinds uw download</translation>
    </message>
    <message>
        <source>changes feature {record}, which the cell does not have</source>
        <translation>wijzigt object {record}, dat de cel niet heeft</translation>
    </message>
    <message>
        <source>channel cross-over to the left bank</source>
        <translation>overgang van de vaargeul naar de linkeroever</translation>
    </message>
    <message>
        <source>channel cross-over to the right bank</source>
        <translation>overgang van de vaargeul naar de rechteroever</translation>
    </message>
    <message>
        <source>channel near the left bank</source>
        <translation>vaargeul langs de linkeroever</translation>
    </message>
    <message>
        <source>channel near the right bank</source>
        <translation>vaargeul langs de rechteroever</translation>
    </message>
    <message>
        <source>channel separation mark</source>
        <translation>scheidingsmarkering</translation>
    </message>
    <message>
        <source>chapel</source>
        <translation>kapel</translation>
    </message>
    <message>
        <source>Character spacing</source>
        <translation>Tekenafstand</translation>
    </message>
    <message>
        <source>Character specification</source>
        <translation>Letterspecificatie</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Kaart</translation>
    </message>
    <message>
        <source>Chart cells</source>
        <translation>Kaartcellen</translation>
    </message>
    <message>
        <source>Chart library</source>
        <translation>Kaartbibliotheek</translation>
    </message>
    <message>
        <source>Chart library, if not the plugin's own</source>
        <translation>Kaartbibliotheek, indien niet die van de plug-in</translation>
    </message>
    <message>
        <source>Chart limits</source>
        <translation>Kaartgrenzen</translation>
    </message>
    <message>
        <source>Chart Manager</source>
        <translation>Kaartbeheer</translation>
    </message>
    <message>
        <source>Chart Manager…</source>
        <translation>Kaartbeheer…</translation>
    </message>
    <message>
        <source>Chart {name}: {problem}</source>
        <translation>Kaart {name}: {problem}</translation>
    </message>
    <message>
        <source>Chart: All</source>
        <translation>Kaart: alles</translation>
    </message>
    <message>
        <source>Chart: Base</source>
        <translation>Kaart: basis</translation>
    </message>
    <message>
        <source>Chart: Standard</source>
        <translation>Kaart: standaard</translation>
    </message>
    <message>
        <source>Charted waterway</source>
        <translation>Vaarweg van de kaarten</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Kaarten</translation>
    </message>
    <message>
        <source>Charts, a feed, the own ship and the sound</source>
        <translation>Kaarten, een gegevensbron, het eigen schip en het geluid</translation>
    </message>
    <message>
        <source>Charts: {cells}. Detail: {display}.</source>
        <translation>Kaarten: {cells}. Detail: {display}.</translation>
    </message>
    <message>
        <source>Charts: {count}</source>
        <translation>Kaarten: {count}</translation>
    </message>
    <message>
        <source>Chatam Island Astro 1971</source>
        <translation>Chatam Island Astro 1971</translation>
    </message>
    <message>
        <source>Check bridges with the full air draught</source>
        <translation>Bruggen controleren met de volle kruiphoogte</translation>
    </message>
    <message>
        <source>Check bridges with the lowered air draught</source>
        <translation>Bruggen controleren met de verlaagde kruiphoogte</translation>
    </message>
    <message>
        <source>Check the own MMSI: {mmsi} is entered</source>
        <translation>Controleer de eigen MMSI: {mmsi} is ingevoerd</translation>
    </message>
    <message>
        <source>Checkpoint</source>
        <translation>Controlepost</translation>
    </message>
    <message>
        <source>chemical tank barge</source>
        <translation>tankduwbak voor chemicaliën</translation>
    </message>
    <message>
        <source>chemical waste dumping ground</source>
        <translation>stortplaats voor chemisch afval</translation>
    </message>
    <message>
        <source>chemicals</source>
        <translation>chemicaliën</translation>
    </message>
    <message>
        <source>chimney</source>
        <translation>schoorsteen</translation>
    </message>
    <message>
        <source>Choose a lock ahead</source>
        <translation>Kies een sluis vooruit</translation>
    </message>
    <message>
        <source>Choose a port</source>
        <translation>Kies een poort</translation>
    </message>
    <message>
        <source>Choose Charts</source>
        <translation>Kaarten kiezen</translation>
    </message>
    <message>
        <source>Choose charts from the authorities' catalogues</source>
        <translation>Kaarten kiezen uit de catalogi van de overheden</translation>
    </message>
    <message>
        <source>Chua Astro</source>
        <translation>Chua Astro</translation>
    </message>
    <message>
        <source>church</source>
        <translation>kerk</translation>
    </message>
    <message>
        <source>chute</source>
        <translation>stroomgeul</translation>
    </message>
    <message>
        <source>circle</source>
        <translation>cirkel</translation>
    </message>
    <message>
        <source>circle over a triangle pointing up</source>
        <translation>cirkel boven driehoek met punt omhoog</translation>
    </message>
    <message>
        <source>circular (non-directional) marine or aero-marine radiobeacon</source>
        <translation>rondstralend radiobaken voor zee- of luchtvaart</translation>
    </message>
    <message>
        <source>city</source>
        <translation>grote stad</translation>
    </message>
    <message>
        <source>civil aeroplane airport</source>
        <translation>burgerluchthaven</translation>
    </message>
    <message>
        <source>civil heliport</source>
        <translation>civiele helihaven</translation>
    </message>
    <message>
        <source>class A</source>
        <translation>klasse A</translation>
    </message>
    <message>
        <source>class A stations</source>
        <translation>stations van klasse A</translation>
    </message>
    <message>
        <source>class B</source>
        <translation>klasse B</translation>
    </message>
    <message>
        <source>class B stations</source>
        <translation>stations van klasse B</translation>
    </message>
    <message>
        <source>Class of dangerous cargo</source>
        <translation>Klasse van gevaarlijke lading</translation>
    </message>
    <message>
        <source>clay</source>
        <translation>klei</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Doorvaarthoogte</translation>
    </message>
    <message>
        <source>clearance</source>
        <translation>doorvaarthoogte</translation>
    </message>
    <message>
        <source>clearance gauge</source>
        <translation>hoogteschaal</translation>
    </message>
    <message>
        <source>clearance unknown</source>
        <translation>doorvaarthoogte onbekend</translation>
    </message>
    <message>
        <source>clearance {clearance}</source>
        <translation>doorvaarthoogte {clearance}</translation>
    </message>
    <message>
        <source>clearances: {count}</source>
        <translation>doorvaarthoogten: {count}</translation>
    </message>
    <message>
        <source>clearing line</source>
        <translation>vrijvaarlijn</translation>
    </message>
    <message>
        <source>clearing mark</source>
        <translation>markering van vrijvaarlijn</translation>
    </message>
    <message>
        <source>Click a vessel or a chart object to learn about it; drag to move the map</source>
        <translation>Klik op een schip of kaartobject voor informatie; sleep om de kaart te verschuiven</translation>
    </message>
    <message>
        <source>Click Its Place</source>
        <translation>Plaats aanklikken</translation>
    </message>
    <message>
        <source>Click or tap a lock on the chart</source>
        <translation>Klik of tik op een sluis in de kaart</translation>
    </message>
    <message>
        <source>Click the place of {station}</source>
        <translation>Klik op de plaats van {station}</translation>
    </message>
    <message>
        <source>cliff</source>
        <translation>klif</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>klok</translation>
    </message>
    <message>
        <source>Clocks disagree</source>
        <translation>Klokken spreken elkaar tegen</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>gestremd</translation>
    </message>
    <message>
        <source>closed in these hours</source>
        <translation>in deze uren gesloten</translation>
    </message>
    <message>
        <source>closes the fairway</source>
        <translation>verspert de vaargeul</translation>
    </message>
    <message>
        <source>Closest approach</source>
        <translation>Dichtste nadering</translation>
    </message>
    <message>
        <source>Closest approach on straight courses</source>
        <translation>Dichtste nadering bij rechte koersen</translation>
    </message>
    <message>
        <source>Closest approach unknown: a speed or a course is missing.</source>
        <translation>Dichtste nadering onbekend: een snelheid of koers ontbreekt.</translation>
    </message>
    <message>
        <source>Closest approach unknown: only a coarse long-range position has come.</source>
        <translation>Dichtste nadering onbekend: er kwam alleen een grove langeafstandspositie.</translation>
    </message>
    <message>
        <source>Closest approach {distance} in {time}, on straight courses.</source>
        <translation>Dichtste nadering {distance} over {time}, bij rechte koersen.</translation>
    </message>
    <message>
        <source>Closest encounters</source>
        <translation>Krapste ontmoetingen</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Stremming</translation>
    </message>
    <message>
        <source>coal</source>
        <translation>kolen</translation>
    </message>
    <message>
        <source>Coarse</source>
        <translation>grof</translation>
    </message>
    <message>
        <source>coarse</source>
        <translation>grof</translation>
    </message>
    <message>
        <source>Coarse long-range positions left out: {count}</source>
        <translation>Weggelaten grove langeafstandsposities: {count}</translation>
    </message>
    <message>
        <source>coarse, in steps of 185 m</source>
        <translation>grof, in stappen van 185 m</translation>
    </message>
    <message>
        <source>coast radar station</source>
        <translation>kustradarstation</translation>
    </message>
    <message>
        <source>coast radio station providing QTG service</source>
        <translation>kuststation met QTG-dienst</translation>
    </message>
    <message>
        <source>Coastguard station</source>
        <translation>Kustwachtstation</translation>
    </message>
    <message>
        <source>Coastline</source>
        <translation>Oeverlijn</translation>
    </message>
    <message>
        <source>cobbles</source>
        <translation>keien</translation>
    </message>
    <message>
        <source>code {code}</source>
        <translation>code {code}</translation>
    </message>
    <message>
        <source>COG</source>
        <translation>COG</translation>
    </message>
    <message>
        <source>coke</source>
        <translation>cokes</translation>
    </message>
    <message>
        <source>collision course</source>
        <translation>aanvaringskoers</translation>
    </message>
    <message>
        <source>Collision course: {name}</source>
        <translation>Aanvaringskoers: {name}</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Kleur</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Kleuren op</translation>
    </message>
    <message>
        <source>Colour pattern</source>
        <translation>Kleurpatroon</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Kleuren</translation>
    </message>
    <message>
        <source>column (pillar)</source>
        <translation>zuil</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Kolommen</translation>
    </message>
    <message>
        <source>Columns of a table that are not recognised, such as time=Received; sog=V</source>
        <translation>Niet herkende kolommen van een tabel, zoals time=Ontvangen; sog=V</translation>
    </message>
    <message>
        <source>columns that are not read: {titles}</source>
        <translation>niet gelezen kolommen: {titles}</translation>
    </message>
    <message>
        <source>coming</source>
        <translation>op komst</translation>
    </message>
    <message>
        <source>coming: {period}</source>
        <translation>op komst: {period}</translation>
    </message>
    <message>
        <source>commercial traffic</source>
        <translation>beroepsvaart</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Communicatie</translation>
    </message>
    <message>
        <source>communication</source>
        <translation>communicatie</translation>
    </message>
    <message>
        <source>Communication area</source>
        <translation>Communicatiegebied</translation>
    </message>
    <message>
        <source>Communication channel</source>
        <translation>Marifoonkanaal</translation>
    </message>
    <message>
        <source>Compass</source>
        <translation>Kompasroos</translation>
    </message>
    <message>
        <source>Compass size</source>
        <translation>Grootte van de kompasroos</translation>
    </message>
    <message>
        <source>Compilation date</source>
        <translation>Compilatiedatum</translation>
    </message>
    <message>
        <source>Compilation scale</source>
        <translation>Compilatieschaal</translation>
    </message>
    <message>
        <source>Compilation scale of data</source>
        <translation>Compilatieschaal van de gegevens</translation>
    </message>
    <message>
        <source>compressed hydrogen bunkering</source>
        <translation>bunkeren van samengeperste waterstof</translation>
    </message>
    <message>
        <source>computer generated</source>
        <translation>door computer gegenereerd</translation>
    </message>
    <message>
        <source>concreted</source>
        <translation>beton</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Toestand</translation>
    </message>
    <message>
        <source>cone, point down</source>
        <translation>kegel, punt omlaag</translation>
    </message>
    <message>
        <source>cone, point up</source>
        <translation>kegel, punt omhoog</translation>
    </message>
    <message>
        <source>Cones</source>
        <translation>Kegels</translation>
    </message>
    <message>
        <source>Confirmed by the transponder.</source>
        <translation>Bevestigd door de transponder.</translation>
    </message>
    <message>
        <source>conical (nun, ogival)</source>
        <translation>spits (kegelvormig)</translation>
    </message>
    <message>
        <source>coniferous  wood</source>
        <translation>naaldbos</translation>
    </message>
    <message>
        <source>coniferous tree</source>
        <translation>naaldboom</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connect to a Feed…</source>
        <translation>Verbinden met een bron…</translation>
    </message>
    <message>
        <source>Connect your transponder or receiver</source>
        <translation>Verbind uw transponder of ontvanger</translation>
    </message>
    <message>
        <source>Connected, but the transponder is not heard (no VDO).</source>
        <translation>Verbonden, maar de transponder is niet te horen (geen VDO).</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>bezig met verbinden</translation>
    </message>
    <message>
        <source>Connection refused</source>
        <translation>Verbinding geweigerd</translation>
    </message>
    <message>
        <source>Connection timed out</source>
        <translation>Time-out van de verbinding</translation>
    </message>
    <message>
        <source>Consol beacon</source>
        <translation>Consolbaken</translation>
    </message>
    <message>
        <source>conspicuous</source>
        <translation>opvallend</translation>
    </message>
    <message>
        <source>Conspicuous, radar</source>
        <translation>Opvallend op radar</translation>
    </message>
    <message>
        <source>Conspicuous, visually</source>
        <translation>Visueel opvallend</translation>
    </message>
    <message>
        <source>constrained by draught</source>
        <translation>beperkt door diepgang</translation>
    </message>
    <message>
        <source>construction</source>
        <translation>bouwwerken</translation>
    </message>
    <message>
        <source>construction prohibited</source>
        <translation>bouwen verboden</translation>
    </message>
    <message>
        <source>container crane/gantry</source>
        <translation>containerkraan</translation>
    </message>
    <message>
        <source>container terminal</source>
        <translation>containerterminal</translation>
    </message>
    <message>
        <source>container vessel</source>
        <translation>containerschip</translation>
    </message>
    <message>
        <source>containers</source>
        <translation>containers</translation>
    </message>
    <message>
        <source>Contiguous zone</source>
        <translation>Aansluitende zone</translation>
    </message>
    <message>
        <source>continental margin</source>
        <translation>continentale rand</translation>
    </message>
    <message>
        <source>continental rise</source>
        <translation>continentale voet</translation>
    </message>
    <message>
        <source>Continental shelf area</source>
        <translation>Continentaal plat</translation>
    </message>
    <message>
        <source>continue along bank</source>
        <translation>de oever blijven volgen</translation>
    </message>
    <message>
        <source>Continued overleaf</source>
        <translation>Vervolg op de volgende pagina</translation>
    </message>
    <message>
        <source>control</source>
        <translation>verkeersleiding</translation>
    </message>
    <message>
        <source>control mark</source>
        <translation>controlemerk</translation>
    </message>
    <message>
        <source>Control point</source>
        <translation>Meetpunt</translation>
    </message>
    <message>
        <source>controlled survey</source>
        <translation>gecontroleerde opname</translation>
    </message>
    <message>
        <source>Conveyor</source>
        <translation>Transportband</translation>
    </message>
    <message>
        <source>convoy</source>
        <translation>samenstel</translation>
    </message>
    <message>
        <source>Convoy extension</source>
        <translation>Uitbreiding van het samenstel</translation>
    </message>
    <message>
        <source>convoys</source>
        <translation>samenstellen</translation>
    </message>
    <message>
        <source>convoys may not meet</source>
        <translation>ontmoeten verboden voor samenstellen</translation>
    </message>
    <message>
        <source>convoys may not overtake</source>
        <translation>voorbijlopen verboden voor samenstellen</translation>
    </message>
    <message>
        <source>convoys with dangerous cargo</source>
        <translation>samenstellen met gevaarlijke lading</translation>
    </message>
    <message>
        <source>cooling</source>
        <translation>koeling</translation>
    </message>
    <message>
        <source>Copy Details for a Bug Report</source>
        <translation>Gegevens voor een foutmelding kopiëren</translation>
    </message>
    <message>
        <source>coral</source>
        <translation>koraal</translation>
    </message>
    <message>
        <source>coral reef</source>
        <translation>koraalrif</translation>
    </message>
    <message>
        <source>coral sanctuary</source>
        <translation>koraalreservaat</translation>
    </message>
    <message>
        <source>Correct Depths by {gauge}</source>
        <translation>Diepten corrigeren met {gauge}</translation>
    </message>
    <message>
        <source>Corrego Alegre</source>
        <translation>Corrego Alegre</translation>
    </message>
    <message>
        <source>could not ask: {cause}</source>
        <translation>ophalen mislukt: {cause}</translation>
    </message>
    <message>
        <source>Could not check for updates: {cause}</source>
        <translation>Kon niet op updates controleren: {cause}</translation>
    </message>
    <message>
        <source>Country or waterway</source>
        <translation>Land of vaarweg</translation>
    </message>
    <message>
        <source>Counts of passages</source>
        <translation>Tellingen van passages</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Koers</translation>
    </message>
    <message>
        <source>Course and speed</source>
        <translation>Koers en snelheid</translation>
    </message>
    <message>
        <source>Course and speed, outdated</source>
        <translation>Koers en snelheid, verouderd</translation>
    </message>
    <message>
        <source>Course over ground</source>
        <translation>Koers over de grond</translation>
    </message>
    <message>
        <source>Course up</source>
        <translation>Koers boven</translation>
    </message>
    <message>
        <source>Course vectors</source>
        <translation>Koersvectoren</translation>
    </message>
    <message>
        <source>Course vectors show</source>
        <translation>Koersvectoren tonen</translation>
    </message>
    <message>
        <source>course {direction}</source>
        <translation>koers {direction}</translation>
    </message>
    <message>
        <source>course {quality}</source>
        <translation>koers {quality}</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Dekking</translation>
    </message>
    <message>
        <source>coverage available</source>
        <translation>dekking aanwezig</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Omvat</translation>
    </message>
    <message>
        <source>covers and uncovers</source>
        <translation>droogvallend</translation>
    </message>
    <message>
        <source>CPA</source>
        <translation>CPA</translation>
    </message>
    <message>
        <source>CPA in</source>
        <translation>CPA over</translation>
    </message>
    <message>
        <source>CPA {distance}</source>
        <translation>CPA {distance}</translation>
    </message>
    <message>
        <source>craft</source>
        <translation>vaartuig</translation>
    </message>
    <message>
        <source>Crane</source>
        <translation>Kraan</translation>
    </message>
    <message>
        <source>crater</source>
        <translation>krater</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Herkomst</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Bemanning</translation>
    </message>
    <message>
        <source>crew</source>
        <translation>bemanning</translation>
    </message>
    <message>
        <source>crib</source>
        <translation>steenkist</translation>
    </message>
    <message>
        <source>Croatia</source>
        <translation>Kroatië</translation>
    </message>
    <message>
        <source>cross</source>
        <translation>kruis</translation>
    </message>
    <message>
        <source>cross-over, left bank</source>
        <translation>overgang, linkeroever</translation>
    </message>
    <message>
        <source>cross-over, right bank</source>
        <translation>overgang, rechteroever</translation>
    </message>
    <message>
        <source>crosses to port</source>
        <translation>kruist naar bakboord</translation>
    </message>
    <message>
        <source>crosses to starboard</source>
        <translation>kruist naar stuurboord</translation>
    </message>
    <message>
        <source>Crossing</source>
        <translation>Kruisen</translation>
    </message>
    <message>
        <source>crossing</source>
        <translation>kruising</translation>
    </message>
    <message>
        <source>Crossings in a gap or a jump, which are not counted: {count}</source>
        <translation>Passages in een hiaat of sprong, die niet meetellen: {count}</translation>
    </message>
    <message>
        <source>Crossings in a gap, not counted</source>
        <translation>Passages in een hiaat, niet geteld</translation>
    </message>
    <message>
        <source>cruise ship</source>
        <translation>cruiseschip</translation>
    </message>
    <message>
        <source>crustaceans</source>
        <translation>schaaldieren</translation>
    </message>
    <message>
        <source>cube, point up</source>
        <translation>kubus, punt omhoog</translation>
    </message>
    <message>
        <source>cubic</source>
        <translation>kubusvormig</translation>
    </message>
    <message>
        <source>cubic meters</source>
        <translation>kubieke meter</translation>
    </message>
    <message>
        <source>Current - non - gravitational</source>
        <translation>Stroming, niet door getij</translation>
    </message>
    <message>
        <source>Current velocity</source>
        <translation>Stroomsnelheid</translation>
    </message>
    <message>
        <source>Current velocity at high water level</source>
        <translation>Stroomsnelheid bij hoogwater</translation>
    </message>
    <message>
        <source>Current velocity at low water level</source>
        <translation>Stroomsnelheid bij laagwater</translation>
    </message>
    <message>
        <source>Current velocity at mean water level</source>
        <translation>Stroomsnelheid bij gemiddelde stand</translation>
    </message>
    <message>
        <source>Current velocity at other water level</source>
        <translation>Stroomsnelheid bij een andere stand</translation>
    </message>
    <message>
        <source>Current, non-gravitational</source>
        <translation>Stroming, niet door getij</translation>
    </message>
    <message>
        <source>custom</source>
        <translation>douane</translation>
    </message>
    <message>
        <source>custom harbour</source>
        <translation>douanehaven</translation>
    </message>
    <message>
        <source>custom office</source>
        <translation>douanekantoor</translation>
    </message>
    <message>
        <source>Custom zone</source>
        <translation>Douanegebied</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>afgekapt</translation>
    </message>
    <message>
        <source>cut short: has {found} of its {count} features</source>
        <translation>afgekapt: heeft {found} van de {count} objecten</translation>
    </message>
    <message>
        <source>cutting</source>
        <translation>ingraving</translation>
    </message>
    <message>
        <source>cylinder (can)</source>
        <translation>cilinder</translation>
    </message>
    <message>
        <source>cylindrical</source>
        <translation>cilindrisch</translation>
    </message>
    <message>
        <source>Czechia</source>
        <translation>Tsjechië</translation>
    </message>
    <message>
        <source>Dabola</source>
        <translation>Dabola</translation>
    </message>
    <message>
        <source>Dam</source>
        <translation>Dam</translation>
    </message>
    <message>
        <source>dam</source>
        <translation>dam</translation>
    </message>
    <message>
        <source>Dam or weir</source>
        <translation>Dam of stuw</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>beschadigd</translation>
    </message>
    <message>
        <source>damaged at byte {byte}</source>
        <translation>beschadigd bij byte {byte}</translation>
    </message>
    <message>
        <source>damaged or renamed: it holds update {number}</source>
        <translation>beschadigd of hernoemd: bevat update {number}</translation>
    </message>
    <message>
        <source>damaged, so the files that it lists are not checked against it</source>
        <translation>beschadigd, dus de vermelde bestanden worden er niet mee gecontroleerd</translation>
    </message>
    <message>
        <source>damaged: its CRC differs from the one in CATALOG.031</source>
        <translation>beschadigd: de CRC wijkt af van die in CATALOG.031</translation>
    </message>
    <message>
        <source>danger</source>
        <translation>gevaar</translation>
    </message>
    <message>
        <source>danger point or obstacles at the left-hand side</source>
        <translation>gevaar of obstakels aan de linkerzijde</translation>
    </message>
    <message>
        <source>danger point or obstacles at the right-hand side</source>
        <translation>gevaar of obstakels aan de rechterzijde</translation>
    </message>
    <message>
        <source>Danger shallower than the safety depth</source>
        <translation>Gevaar, ondieper dan de veilige diepte</translation>
    </message>
    <message>
        <source>danger, left side</source>
        <translation>gevaar, linkerzijde</translation>
    </message>
    <message>
        <source>danger, right side</source>
        <translation>gevaar, rechterzijde</translation>
    </message>
    <message>
        <source>Dangerous</source>
        <translation>Gevaarlijk</translation>
    </message>
    <message>
        <source>dangerous cargo</source>
        <translation>gevaarlijke lading</translation>
    </message>
    <message>
        <source>Dangerous goods</source>
        <translation>Gevaarlijke stoffen</translation>
    </message>
    <message>
        <source>dangerous goods</source>
        <translation>gevaarlijke stoffen</translation>
    </message>
    <message>
        <source>Dangerous target lost: {name}</source>
        <translation>Gevaarlijk doel verloren: {name}</translation>
    </message>
    <message>
        <source>dangerous wreck</source>
        <translation>gevaarlijk wrak</translation>
    </message>
    <message>
        <source>Danube</source>
        <translation>Donau</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>gedoofd</translation>
    </message>
    <message>
        <source>darkest blue</source>
        <translation>donkerste blauw</translation>
    </message>
    <message>
        <source>data quality A</source>
        <translation>gegevenskwaliteit A</translation>
    </message>
    <message>
        <source>data quality B</source>
        <translation>gegevenskwaliteit B</translation>
    </message>
    <message>
        <source>data quality C</source>
        <translation>gegevenskwaliteit C</translation>
    </message>
    <message>
        <source>data quality D</source>
        <translation>gegevenskwaliteit D</translation>
    </message>
    <message>
        <source>data quality E</source>
        <translation>gegevenskwaliteit E</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Date end</source>
        <translation>Einddatum</translation>
    </message>
    <message>
        <source>Date start</source>
        <translation>Begindatum</translation>
    </message>
    <message>
        <source>dates are read {order}, since only then does the log run on through midnight without a jump</source>
        <translation>datums worden {order} gelezen, omdat het log alleen dan zonder sprong door middernacht loopt</translation>
    </message>
    <message>
        <source>dates are read {order}, since that agrees with the date in the log's own messages</source>
        <translation>datums worden {order} gelezen, omdat dat klopt met de datum in de berichten van het log</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dag</translation>
    </message>
    <message>
        <source>Day ({zone})</source>
        <translation>Dag ({zone})</translation>
    </message>
    <message>
        <source>Day Colours</source>
        <translation>Dagkleuren</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Dag eerst</translation>
    </message>
    <message>
        <source>day trip vessel</source>
        <translation>dagtochtschip</translation>
    </message>
    <message>
        <source>day-first</source>
        <translation>met de dag eerst</translation>
    </message>
    <message>
        <source>day-trip hydrofoil</source>
        <translation>draagvleugelboot voor dagtochten</translation>
    </message>
    <message>
        <source>Daymark</source>
        <translation>Dagmerk</translation>
    </message>
    <message>
        <source>Days in UTC</source>
        <translation>Dagen in UTC</translation>
    </message>
    <message>
        <source>daytime light</source>
        <translation>daglicht</translation>
    </message>
    <message>
        <source>Decca</source>
        <translation>Decca</translation>
    </message>
    <message>
        <source>deciduous tree</source>
        <translation>loofboom</translation>
    </message>
    <message>
        <source>deciduous wood</source>
        <translation>loofbos</translation>
    </message>
    <message>
        <source>deep</source>
        <translation>diep</translation>
    </message>
    <message>
        <source>deep water anchorage</source>
        <translation>diepwaterankerplaats</translation>
    </message>
    <message>
        <source>Deep water route centerline</source>
        <translation>Hartlijn van diepwaterroute</translation>
    </message>
    <message>
        <source>Deep water route part</source>
        <translation>Deel van diepwaterroute</translation>
    </message>
    <message>
        <source>deeper than the range of depth of the surrounding depth area</source>
        <translation>dieper dan het omringende dieptebereik</translation>
    </message>
    <message>
        <source>degaussing range</source>
        <translation>demagnetiseergebied</translation>
    </message>
    <message>
        <source>degaussing range mark</source>
        <translation>markering van demagnetiseergebied</translation>
    </message>
    <message>
        <source>delay</source>
        <translation>oponthoud</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Wissen</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Demo: the river and its traffic are invented</source>
        <translation>Demo: de rivier en het verkeer zijn verzonnen</translation>
    </message>
    <message>
        <source>depends on the water level</source>
        <translation>hangt af van de waterstand</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Diepte</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>diepte</translation>
    </message>
    <message>
        <source>Depth area</source>
        <translation>Dieptegebied</translation>
    </message>
    <message>
        <source>Depth contour</source>
        <translation>Dieptelijn</translation>
    </message>
    <message>
        <source>Depth ignored: it is impossible</source>
        <translation>Diepte genegeerd: onmogelijk</translation>
    </message>
    <message>
        <source>depth indication</source>
        <translation>diepteaanduiding</translation>
    </message>
    <message>
        <source>depth known</source>
        <translation>diepte bekend</translation>
    </message>
    <message>
        <source>Depth range value 1</source>
        <translation>Dieptebereik, minste diepte</translation>
    </message>
    <message>
        <source>Depth range value 2</source>
        <translation>Dieptebereik, grootste diepte</translation>
    </message>
    <message>
        <source>Depth under the keel is negative: check draught and sounder offset</source>
        <translation>Diepte onder de kiel is negatief: controleer diepgang en offset van het echolood</translation>
    </message>
    <message>
        <source>Depth units</source>
        <translation>Diepte-eenheid</translation>
    </message>
    <message>
        <source>depth unknown</source>
        <translation>diepte onbekend</translation>
    </message>
    <message>
        <source>depths are surveyed</source>
        <translation>dieptes worden gepeild</translation>
    </message>
    <message>
        <source>Depths can follow {gauge}: see Traffic, Fairway</source>
        <translation>De diepten kunnen {gauge} volgen: zie Verkeer, Vaarwater</translation>
    </message>
    <message>
        <source>Depths corrected by {level:+.2f} m; clearances are as charted</source>
        <translation>Diepten gecorrigeerd met {level:+.2f} m; doorvaarthoogten volgens de kaart</translation>
    </message>
    <message>
        <source>derived from the positions</source>
        <translation>afgeleid uit de posities</translation>
    </message>
    <message>
        <source>Description of legal conditions</source>
        <translation>Beschrijving van de voorschriften</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Bestemming</translation>
    </message>
    <message>
        <source>deviation dolphin</source>
        <translation>kompasdukdalf</translation>
    </message>
    <message>
        <source>dew point {value:.1f} °C</source>
        <translation>dauwpunt {value:.1f} °C</translation>
    </message>
    <message>
        <source>diagonal stripes</source>
        <translation>diagonale strepen</translation>
    </message>
    <message>
        <source>diaphone</source>
        <translation>diafoon</translation>
    </message>
    <message>
        <source>diesel oil</source>
        <translation>diesel</translation>
    </message>
    <message>
        <source>Differential GPS</source>
        <translation>differentieel gps</translation>
    </message>
    <message>
        <source>diffuser</source>
        <translation>diffusor</translation>
    </message>
    <message>
        <source>Dimmer</source>
        <translation>Donkerder</translation>
    </message>
    <message>
        <source>Dimming</source>
        <translation>Dimmen</translation>
    </message>
    <message>
        <source>Dinghy</source>
        <translation>bijboot</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richting</translation>
    </message>
    <message>
        <source>Direction along the waterway</source>
        <translation>Richting langs de vaarweg</translation>
    </message>
    <message>
        <source>Direction in which a notice mark applies</source>
        <translation>Richting waarin een verkeersteken geldt</translation>
    </message>
    <message>
        <source>Direction of impact</source>
        <translation>Werkingsrichting</translation>
    </message>
    <message>
        <source>directional function</source>
        <translation>richtingslicht</translation>
    </message>
    <message>
        <source>directional radiobeacon</source>
        <translation>gericht radiobaken</translation>
    </message>
    <message>
        <source>discharging prohibited</source>
        <translation>lozen verboden</translation>
    </message>
    <message>
        <source>discharging restricted</source>
        <translation>lozen beperkt</translation>
    </message>
    <message>
        <source>disengagement area</source>
        <translation>ontkoppelgebied</translation>
    </message>
    <message>
        <source>dish aerial</source>
        <translation>schotelantenne</translation>
    </message>
    <message>
        <source>DISPLAY NOT UPDATED</source>
        <translation>BEELD NIET BIJGEWERKT</translation>
    </message>
    <message>
        <source>Distance between the antennas</source>
        <translation>Afstand tussen de antennes</translation>
    </message>
    <message>
        <source>Distance from notice mark, first</source>
        <translation>Eerste afstand tot het verkeersteken</translation>
    </message>
    <message>
        <source>Distance from notice mark, second</source>
        <translation>Tweede afstand tot het verkeersteken</translation>
    </message>
    <message>
        <source>Distance mark</source>
        <translation>Afstandsmarkering</translation>
    </message>
    <message>
        <source>distance mark not physically installed</source>
        <translation>geen teken ter plaatse</translation>
    </message>
    <message>
        <source>Distance of impact, downstream</source>
        <translation>Werkingsafstand stroomafwaarts</translation>
    </message>
    <message>
        <source>Distance of impact, upstream</source>
        <translation>Werkingsafstand stroomopwaarts</translation>
    </message>
    <message>
        <source>Distance unknown: {cause}</source>
        <translation>Afstand onbekend: {cause}</translation>
    </message>
    <message>
        <source>Distance, m</source>
        <translation>Afstand, m</translation>
    </message>
    <message>
        <source>distress</source>
        <translation>nood</translation>
    </message>
    <message>
        <source>Distress beacon</source>
        <translation>Noodbaken</translation>
    </message>
    <message>
        <source>Distress beacon ({type})</source>
        <translation>Noodbaken ({type})</translation>
    </message>
    <message>
        <source>distress beacon active</source>
        <translation>noodbaken actief</translation>
    </message>
    <message>
        <source>Distress beacons</source>
        <translation>Noodbakens</translation>
    </message>
    <message>
        <source>distributed remains of wreck</source>
        <translation>verspreide wrakresten</translation>
    </message>
    <message>
        <source>divers at work</source>
        <translation>duikers aan het werk</translation>
    </message>
    <message>
        <source>diving</source>
        <translation>duikwerk</translation>
    </message>
    <message>
        <source>diving mark</source>
        <translation>duikmarkering</translation>
    </message>
    <message>
        <source>diving prohibited</source>
        <translation>duiken verboden</translation>
    </message>
    <message>
        <source>diving restricted</source>
        <translation>duiken beperkt</translation>
    </message>
    <message>
        <source>Djakarta (Batavia)</source>
        <translation>Djakarta (Batavia)</translation>
    </message>
    <message>
        <source>do not anchor</source>
        <translation>niet ankeren</translation>
    </message>
    <message>
        <source>do not berth</source>
        <translation>geen ligplaats nemen</translation>
    </message>
    <message>
        <source>do not moor</source>
        <translation>niet afmeren</translation>
    </message>
    <message>
        <source>do not overtake</source>
        <translation>niet oplopen</translation>
    </message>
    <message>
        <source>do not turn</source>
        <translation>niet keren</translation>
    </message>
    <message>
        <source>Dock</source>
        <translation>Dok</translation>
    </message>
    <message>
        <source>dock</source>
        <translation>dok</translation>
    </message>
    <message>
        <source>Dock area</source>
        <translation>Dokgebied</translation>
    </message>
    <message>
        <source>doctor</source>
        <translation>arts</translation>
    </message>
    <message>
        <source>does not say how its positions and depths are scaled</source>
        <translation>vermeldt niet hoe posities en diepten zijn geschaald</translation>
    </message>
    <message>
        <source>dolphin</source>
        <translation>dukdalf</translation>
    </message>
    <message>
        <source>dome</source>
        <translation>koepel</translation>
    </message>
    <message>
        <source>domestic refuse</source>
        <translation>huisvuil</translation>
    </message>
    <message>
        <source>DOS 1968</source>
        <translation>DOS 1968</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>twijfelachtig</translation>
    </message>
    <message>
        <source>Doubtful position</source>
        <translation>Twijfelachtige positie</translation>
    </message>
    <message>
        <source>Doubtful size</source>
        <translation>Twijfelachtige afmetingen</translation>
    </message>
    <message>
        <source>doubtful sounding</source>
        <translation>twijfelachtige loding</translation>
    </message>
    <message>
        <source>Doubtful: {reasons}.</source>
        <translation>Twijfelachtig: {reasons}.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Downloaden</translation>
    </message>
    <message>
        <source>Download ({count})</source>
        <translation>Downloaden ({count})</translation>
    </message>
    <message>
        <source>Download Charts</source>
        <translation>Kaarten downloaden</translation>
    </message>
    <message>
        <source>Download Charts…</source>
        <translation>Kaarten downloaden…</translation>
    </message>
    <message>
        <source>Download or import your charts, then connect to a feed or replay a log. To analyse logs, import them into an archive. The demo needs nothing.

This is a display in information mode. It is not type-approved, and does not replace radar or a look-out.</source>
        <translation>Download of importeer uw kaarten, en verbind dan met een bron of speel een log af. Importeer logs in een archief om ze te analyseren. De demo heeft niets nodig.

Dit is een weergave in informatiemodus. Ze is niet typegoedgekeurd en vervangt radar noch uitkijk.</translation>
    </message>
    <message>
        <source>Download them, or import them from a USB stick</source>
        <translation>Download ze, of importeer ze van een USB-stick</translation>
    </message>
    <message>
        <source>Downloaded: {count}</source>
        <translation>Gedownload: {count}</translation>
    </message>
    <message>
        <source>Downloading charts</source>
        <translation>Kaarten downloaden</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Downloads</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Downloaden…</translation>
    </message>
    <message>
        <source>Downstream</source>
        <translation>Afvaart</translation>
    </message>
    <message>
        <source>downstream</source>
        <translation>afvaart</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>dragging prohibited</source>
        <translation>slepen over de bodem verboden</translation>
    </message>
    <message>
        <source>drainage</source>
        <translation>afwatering</translation>
    </message>
    <message>
        <source>Draught</source>
        <translation>Diepgang</translation>
    </message>
    <message>
        <source>draught</source>
        <translation>diepgang</translation>
    </message>
    <message>
        <source>Draught
m</source>
        <translation>Diepgang
m</translation>
    </message>
    <message>
        <source>Draught, m</source>
        <translation>Diepgang, m</translation>
    </message>
    <message>
        <source>Draughts and MMSI are known</source>
        <translation>Diepgang, kruiphoogte en MMSI zijn bekend</translation>
    </message>
    <message>
        <source>draw bridge</source>
        <translation>ophaalbrug</translation>
    </message>
    <message>
        <source>Dredged area</source>
        <translation>Gebaggerd gebied</translation>
    </message>
    <message>
        <source>dredger at work</source>
        <translation>baggerschip aan het werk</translation>
    </message>
    <message>
        <source>dredging</source>
        <translation>baggerwerk</translation>
    </message>
    <message>
        <source>dredging area</source>
        <translation>baggergebied</translation>
    </message>
    <message>
        <source>dredging prohibited</source>
        <translation>baggeren verboden</translation>
    </message>
    <message>
        <source>dredging restricted</source>
        <translation>baggeren beperkt</translation>
    </message>
    <message>
        <source>drifting debris</source>
        <translation>drijvend vuil</translation>
    </message>
    <message>
        <source>drilling prohibited</source>
        <translation>boren verboden</translation>
    </message>
    <message>
        <source>drilling restricted</source>
        <translation>boren beperkt</translation>
    </message>
    <message>
        <source>drinking water</source>
        <translation>drinkwater</translation>
    </message>
    <message>
        <source>dry cargo</source>
        <translation>droge lading</translation>
    </message>
    <message>
        <source>Dry dock</source>
        <translation>Droogdok</translation>
    </message>
    <message>
        <source>Dues</source>
        <translation>Heffingen</translation>
    </message>
    <message>
        <source>dumb barge</source>
        <translation>sleepschip zonder motor</translation>
    </message>
    <message>
        <source>Dumping ground</source>
        <translation>Stortplaats</translation>
    </message>
    <message>
        <source>dune</source>
        <translation>duin</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duur</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Schemer</translation>
    </message>
    <message>
        <source>Dusk Colours</source>
        <translation>Schemerkleuren</translation>
    </message>
    <message>
        <source>Dutch estuary low water reference level (OLW)</source>
        <translation>Overeengekomen laagwater (OLW)</translation>
    </message>
    <message>
        <source>Dutch High Water Reference Level (MHW)</source>
        <translation>Maatgevend hoogwater (MHW)</translation>
    </message>
    <message>
        <source>Dutch river low water reference level (OLR)</source>
        <translation>Overeengekomen lage rivierstand (OLR)</translation>
    </message>
    <message>
        <source>Dyke</source>
        <translation>Dijk</translation>
    </message>
    <message>
        <source>dyke gate</source>
        <translation>dijkdoorlaat</translation>
    </message>
    <message>
        <source>E</source>
        <translation>O</translation>
    </message>
    <message>
        <source>east cardinal beacon</source>
        <translation>oostkardinaal baken</translation>
    </message>
    <message>
        <source>east cardinal buoy</source>
        <translation>oostkardinale ton</translation>
    </message>
    <message>
        <source>east cardinal mark</source>
        <translation>oostkardinale markering</translation>
    </message>
    <message>
        <source>east side</source>
        <translation>oostkant</translation>
    </message>
    <message>
        <source>Eastbound</source>
        <translation>Naar het oosten</translation>
    </message>
    <message>
        <source>Easter Island 1967</source>
        <translation>Easter Island 1967</translation>
    </message>
    <message>
        <source>ebb stream</source>
        <translation>ebstroom</translation>
    </message>
    <message>
        <source>Echo sounder</source>
        <translation>Echolood</translation>
    </message>
    <message>
        <source>Echo sounder: {metres:.2f} m under the keel</source>
        <translation>Echolood: {metres:.2f} m onder de kiel</translation>
    </message>
    <message>
        <source>ecological reserve</source>
        <translation>ecologisch reservaat</translation>
    </message>
    <message>
        <source>eddies</source>
        <translation>neren</translation>
    </message>
    <message>
        <source>EDI</source>
        <translation>EDI</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Editie</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bewerken…</translation>
    </message>
    <message>
        <source>educational facility</source>
        <translation>onderwijsinstelling</translation>
    </message>
    <message>
        <source>Elbe</source>
        <translation>Elbe</translation>
    </message>
    <message>
        <source>electricity</source>
        <translation>elektriciteit</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Terreinhoogte</translation>
    </message>
    <message>
        <source>Elevation 1 of surface (m)</source>
        <translation>Hoogte 1 van het oppervlak (m)</translation>
    </message>
    <message>
        <source>Elevation 2 of surface (m)</source>
        <translation>Hoogte 2 van het oppervlak (m)</translation>
    </message>
    <message>
        <source>Elevation of water level</source>
        <translation>Hoogte van de waterspiegel</translation>
    </message>
    <message>
        <source>embankment</source>
        <translation>ophoging</translation>
    </message>
    <message>
        <source>emergency</source>
        <translation>noodlicht</translation>
    </message>
    <message>
        <source>emergency airfield</source>
        <translation>noodvliegveld</translation>
    </message>
    <message>
        <source>emergency telephone</source>
        <translation>noodtelefoon</translation>
    </message>
    <message>
        <source>emergency wreck buoy</source>
        <translation>noodwrakboei</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>nl</translation>
    </message>
    <message>
        <source>Encounter</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>Encounters</source>
        <translation>Passeersituaties</translation>
    </message>
    <message>
        <source>Encounters that are uncertain</source>
        <translation>Onzekere ontmoetingen</translation>
    </message>
    <message>
        <source>encrypted (S-63); only unencrypted cells can be read</source>
        <translation>versleuteld (S-63); alleen onversleutelde cellen zijn leesbaar</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Beëindigen</translation>
    </message>
    <message>
        <source>End of axis</source>
        <translation>Einde as</translation>
    </message>
    <message>
        <source>End of list</source>
        <translation>Einde lijst</translation>
    </message>
    <message>
        <source>ended; this is its last picture</source>
        <translation>afgelopen; dit is het laatste beeld</translation>
    </message>
    <message>
        <source>Enforcement</source>
        <translation>Handhaving</translation>
    </message>
    <message>
        <source>engine power</source>
        <translation>motorvermogen</translation>
    </message>
    <message>
        <source>ENI</source>
        <translation>ENI</translation>
    </message>
    <message>
        <source>Enter the persons on board first.</source>
        <translation>Voer eerst de personen aan boord in.</translation>
    </message>
    <message>
        <source>entry from a lake to a narrower waterway, left bank</source>
        <translation>invaart van een meer naar een smallere vaarweg, linkeroever</translation>
    </message>
    <message>
        <source>entry from a lake to a narrower waterway, right bank</source>
        <translation>invaart van een meer naar een smallere vaarweg, rechteroever</translation>
    </message>
    <message>
        <source>entry prohibited</source>
        <translation>invaart verboden</translation>
    </message>
    <message>
        <source>entry prohibited mark</source>
        <translation>teken: invaart verboden</translation>
    </message>
    <message>
        <source>entry restricted</source>
        <translation>invaart beperkt</translation>
    </message>
    <message>
        <source>environmentally sensitive area</source>
        <translation>milieugevoelig gebied</translation>
    </message>
    <message>
        <source>Equinoctial spring low water</source>
        <translation>Laagwater equinoctiaal springtij</translation>
    </message>
    <message>
        <source>Equipment alarm: {text}</source>
        <translation>Apparatuuralarm: {text}</translation>
    </message>
    <message>
        <source>Equivalent height of water (German GlW)</source>
        <translation>Gelijkwaardige waterstand (Duitse GlW)</translation>
    </message>
    <message>
        <source>ERI type</source>
        <translation>ERI-type</translation>
    </message>
    <message>
        <source>error over 0.30 m</source>
        <translation>fout groter dan 0.30 m</translation>
    </message>
    <message>
        <source>escarpment</source>
        <translation>steilrand</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>geschat</translation>
    </message>
    <message>
        <source>Estimated arrival at a lock, bridge or terminal</source>
        <translation>Verwachte aankomst bij een sluis, brug of terminal</translation>
    </message>
    <message>
        <source>Estimated arrival: month, day and time</source>
        <translation>Verwachte aankomst: maand, dag en tijd</translation>
    </message>
    <message>
        <source>Estimated hull</source>
        <translation>Geschatte scheepsomtrek</translation>
    </message>
    <message>
        <source>Estimated range of transmission</source>
        <translation>Geschat zendbereik</translation>
    </message>
    <message>
        <source>ETA</source>
        <translation>ETA</translation>
    </message>
    <message>
        <source>ETA (month-day)</source>
        <translation>ETA (maand-dag)</translation>
    </message>
    <message>
        <source>ETA at
destination</source>
        <translation>ETA op
bestemming</translation>
    </message>
    <message>
        <source>ETA of {vessel}</source>
        <translation>ETA van {vessel}</translation>
    </message>
    <message>
        <source>ETA there, UTC</source>
        <translation>ETA aldaar, UTC</translation>
    </message>
    <message>
        <source>ETA {time}</source>
        <translation>ETA {time}</translation>
    </message>
    <message>
        <source>ETA {time} at {lock}</source>
        <translation>ETA {time} bij {lock}</translation>
    </message>
    <message>
        <source>ETA, UTC</source>
        <translation>ETA, UTC</translation>
    </message>
    <message>
        <source>eucalypt tree</source>
        <translation>eucalyptus</translation>
    </message>
    <message>
        <source>Europe</source>
        <translation>Europa</translation>
    </message>
    <message>
        <source>European 1950</source>
        <translation>European 1950</translation>
    </message>
    <message>
        <source>European 1979</source>
        <translation>European 1979</translation>
    </message>
    <message>
        <source>European vessel number</source>
        <translation>Europees scheepsnummer</translation>
    </message>
    <message>
        <source>evergreen tree</source>
        <translation>groenblijvende boom</translation>
    </message>
    <message>
        <source>every 1 min</source>
        <translation>elke minuut</translation>
    </message>
    <message>
        <source>every 10 min</source>
        <translation>elke 10 min</translation>
    </message>
    <message>
        <source>every 10 s</source>
        <translation>elke 10 s</translation>
    </message>
    <message>
        <source>every 15 s</source>
        <translation>elke 15 s</translation>
    </message>
    <message>
        <source>every 2 s</source>
        <translation>elke 2 s</translation>
    </message>
    <message>
        <source>every 3 min</source>
        <translation>elke 3 min</translation>
    </message>
    <message>
        <source>every 30 s</source>
        <translation>elke 30 s</translation>
    </message>
    <message>
        <source>every 5 s</source>
        <translation>elke 5 s</translation>
    </message>
    <message>
        <source>every 6 min</source>
        <translation>elke 6 min</translation>
    </message>
    <message>
        <source>every day</source>
        <translation>elke dag</translation>
    </message>
    <message>
        <source>every {value} s</source>
        <translation>elke {value} s</translation>
    </message>
    <message>
        <source>Everything, with soundings and buildings</source>
        <translation>Alles, met lodingen en gebouwen</translation>
    </message>
    <message>
        <source>examintion survey</source>
        <translation>onderzoeksopname</translation>
    </message>
    <message>
        <source>Exceptional navigation structure</source>
        <translation>Bijzonder kunstwerk</translation>
    </message>
    <message>
        <source>Exclusive Economic Zone</source>
        <translation>Exclusieve economische zone</translation>
    </message>
    <message>
        <source>Exhibition condition of light</source>
        <translation>Wanneer het licht brandt</translation>
    </message>
    <message>
        <source>existence doubtful</source>
        <translation>bestaan twijfelachtig</translation>
    </message>
    <message>
        <source>expanded/condensed</source>
        <translation>verbreed/versmald</translation>
    </message>
    <message>
        <source>explosive</source>
        <translation>knalsein</translation>
    </message>
    <message>
        <source>explosive goods</source>
        <translation>explosieve goederen</translation>
    </message>
    <message>
        <source>explosives anchorage</source>
        <translation>ankerplaats voor explosieven</translation>
    </message>
    <message>
        <source>explosives dumping ground</source>
        <translation>stortplaats voor explosieven</translation>
    </message>
    <message>
        <source>Export Frames: {count}</source>
        <translation>Beelden exporteren: {count}</translation>
    </message>
    <message>
        <source>Export Frames…</source>
        <translation>Beelden exporteren…</translation>
    </message>
    <message>
        <source>Export Map</source>
        <translation>Kaart exporteren</translation>
    </message>
    <message>
        <source>Export Map…</source>
        <translation>Kaart exporteren…</translation>
    </message>
    <message>
        <source>Export Moving Picture</source>
        <translation>Animatie exporteren</translation>
    </message>
    <message>
        <source>Export Moving Picture: {count} frames</source>
        <translation>Animatie exporteren: {count} beelden</translation>
    </message>
    <message>
        <source>Export Moving Picture…</source>
        <translation>Animatie exporteren…</translation>
    </message>
    <message>
        <source>Exporting frames…</source>
        <translation>Beelden exporteren…</translation>
    </message>
    <message>
        <source>Exposition of sounding</source>
        <translation>Loding ten opzichte van de omgeving</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Bereik</translation>
    </message>
    <message>
        <source>External antenna</source>
        <translation>Externe antenne</translation>
    </message>
    <message>
        <source>extinguished</source>
        <translation>gedoofd</translation>
    </message>
    <message>
        <source>faces {direction}</source>
        <translation>gericht op {direction}</translation>
    </message>
    <message>
        <source>factory</source>
        <translation>fabriek</translation>
    </message>
    <message>
        <source>factory area</source>
        <translation>fabrieksterrein</translation>
    </message>
    <message>
        <source>failed: {count}</source>
        <translation>mislukt: {count}</translation>
    </message>
    <message>
        <source>faint</source>
        <translation>zwak</translation>
    </message>
    <message>
        <source>Fairway</source>
        <translation>Vaarwater</translation>
    </message>
    <message>
        <source>Fairway closed</source>
        <translation>Vaarweg gestremd</translation>
    </message>
    <message>
        <source>fairway crossing</source>
        <translation>kruising van vaarwateren</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>dalend</translation>
    </message>
    <message>
        <source>falling level</source>
        <translation>dalend peil</translation>
    </message>
    <message>
        <source>Falls dry</source>
        <translation>Valt droog</translation>
    </message>
    <message>
        <source>fan</source>
        <translation>waaier</translation>
    </message>
    <message>
        <source>Farther</source>
        <translation>Verder</translation>
    </message>
    <message>
        <source>fast catamaran</source>
        <translation>snelle catamaran</translation>
    </message>
    <message>
        <source>fast day-trip vessel</source>
        <translation>snel dagtochtschip</translation>
    </message>
    <message>
        <source>fast ice</source>
        <translation>vast ijs</translation>
    </message>
    <message>
        <source>fast ship</source>
        <translation>snel schip</translation>
    </message>
    <message>
        <source>Faster than this is a jump (km/h)</source>
        <translation>Sneller dan dit is een sprong (km/h)</translation>
    </message>
    <message>
        <source>fathoms and feet</source>
        <translation>vadem en voet</translation>
    </message>
    <message>
        <source>fathoms and fractions</source>
        <translation>vadem en breuken</translation>
    </message>
    <message>
        <source>fax</source>
        <translation>fax</translation>
    </message>
    <message>
        <source>features that have a damaged shape and are not drawn: {count}</source>
        <translation>objecten met een beschadigde vorm, die niet worden getekend: {count}</translation>
    </message>
    <message>
        <source>features that lie far outside the cell and may be damaged: {count}</source>
        <translation>objecten ver buiten de cel, mogelijk beschadigd: {count}</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Bron</translation>
    </message>
    <message>
        <source>Feeds</source>
        <translation>Bronnen</translation>
    </message>
    <message>
        <source>Feeds…</source>
        <translation>Bronnen…</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>voet</translation>
    </message>
    <message>
        <source>fen</source>
        <translation>laagveen</translation>
    </message>
    <message>
        <source>fence</source>
        <translation>hek</translation>
    </message>
    <message>
        <source>Fence/wall</source>
        <translation>Hek/muur</translation>
    </message>
    <message>
        <source>fender</source>
        <translation>remmingwerk</translation>
    </message>
    <message>
        <source>Ferry</source>
        <translation>Veer</translation>
    </message>
    <message>
        <source>ferry</source>
        <translation>veerpont</translation>
    </message>
    <message>
        <source>ferry cable</source>
        <translation>veerkabel</translation>
    </message>
    <message>
        <source>ferry crossing mark</source>
        <translation>teken: veerpont</translation>
    </message>
    <message>
        <source>Ferry route</source>
        <translation>Veerroute</translation>
    </message>
    <message>
        <source>ferry terminal</source>
        <translation>veerterminal</translation>
    </message>
    <message>
        <source>Fetch water levels, weather warnings and Notices to Skippers from the authorities</source>
        <translation>Waterstanden, weerswaarschuwingen en berichten aan de scheepvaart bij de overheden ophalen</translation>
    </message>
    <message>
        <source>Fetch what has changed since the download</source>
        <translation>Ophalen wat sinds de download is gewijzigd</translation>
    </message>
    <message>
        <source>ffmpeg could not write {file}: {cause}</source>
        <translation>ffmpeg kon {file} niet schrijven: {cause}</translation>
    </message>
    <message>
        <source>Field with the name</source>
        <translation>Veld met de naam</translation>
    </message>
    <message>
        <source>filao tree</source>
        <translation>filaoboom</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>File shown</source>
        <translation>Getoond bestand</translation>
    </message>
    <message>
        <source>Files refused</source>
        <translation>Geweigerde bestanden</translation>
    </message>
    <message>
        <source>Finds where two vessels under way met, overtook or crossed each other.
Each encounter is a point midway between the two at their least distance, which is that of the antennas and not of the hulls. Courses 135° or more apart make a meeting, 45° or less an overtaking, and the rest a crossing. In an overtaking, vessel a overtakes vessel b. The field side is the side of a on which b passed.
The field blue_sign says whether either vessel showed its blue sign in the two minutes before; it is empty where that is not known. Vessels that lie still, follow each other or travel side by side have no encounter.
Positions are interpolated between reports. Where these are over 60 s apart, the encounter is uncertain: its symbol is hollow, and it is never among the closest.</source>
        <translation>Vindt waar twee varende schepen elkaar ontmoetten, opliepen of kruisten.
Elke situatie is een punt midden tussen beide op hun kleinste afstand; dat is die van de antennes, niet van de rompen. Koersen die 135° of meer verschillen zijn een ontmoeting, 45° of minder is oplopen, de rest is kruisen. Bij oplopen loopt schip a schip b op. Het veld side is de zijde van a waar b passeerde.
Het veld blue_sign zegt of een van beide schepen in de twee minuten ervoor het blauwe bord toonde; het is leeg als dat onbekend is. Schepen die stilliggen, elkaar volgen of naast elkaar varen tellen niet mee.
Tussen meldingen worden posities geïnterpoleerd. Liggen die meer dan 60 s uit elkaar, dan is de situatie onzeker: het symbool is open en ze hoort nooit bij de krapste.</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>fijn</translation>
    </message>
    <message>
        <source>firing danger area</source>
        <translation>schietgebied</translation>
    </message>
    <message>
        <source>firing danger area mark</source>
        <translation>markering van schietgebied</translation>
    </message>
    <message>
        <source>First</source>
        <comment>bit</comment>
        <translation>Eerste</translation>
    </message>
    <message>
        <source>first aid equipment</source>
        <translation>EHBO-uitrusting</translation>
    </message>
    <message>
        <source>first class landing</source>
        <translation>aanlegplaats eerste klasse</translation>
    </message>
    <message>
        <source>First enter the air draught with the wheelhouse down</source>
        <translation>Voer eerst de kruiphoogte met het stuurhuis omlaag in</translation>
    </message>
    <message>
        <source>First rows, as they will be read</source>
        <translation>Eerste rijen, zoals ze worden gelezen</translation>
    </message>
    <message>
        <source>First seen</source>
        <translation>Eerst gezien</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Eerste stappen</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Eerste waarde</translation>
    </message>
    <message>
        <source>fish</source>
        <translation>vis</translation>
    </message>
    <message>
        <source>fish haven</source>
        <translation>visrif</translation>
    </message>
    <message>
        <source>fish sanctuary</source>
        <translation>visreservaat</translation>
    </message>
    <message>
        <source>fish trap</source>
        <translation>fuik</translation>
    </message>
    <message>
        <source>fish weir</source>
        <translation>visweer</translation>
    </message>
    <message>
        <source>Fishery zone</source>
        <translation>Visserijzone</translation>
    </message>
    <message>
        <source>fishing</source>
        <translation>vissend</translation>
    </message>
    <message>
        <source>fishing boat</source>
        <translation>vissersboot</translation>
    </message>
    <message>
        <source>Fishing facility</source>
        <translation>Visinstallatie</translation>
    </message>
    <message>
        <source>Fishing ground</source>
        <translation>Visgrond</translation>
    </message>
    <message>
        <source>fishing harbour</source>
        <translation>vissershaven</translation>
    </message>
    <message>
        <source>fishing net</source>
        <translation>visnet</translation>
    </message>
    <message>
        <source>fishing prohibited</source>
        <translation>vissen verboden</translation>
    </message>
    <message>
        <source>fishing restricted</source>
        <translation>vissen beperkt</translation>
    </message>
    <message>
        <source>fishing stake</source>
        <translation>visstaak</translation>
    </message>
    <message>
        <source>fishing vessel</source>
        <translation>vissersschip</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>vast</translation>
    </message>
    <message>
        <source>fixed and alternating flashing</source>
        <translation>vast en alternerend schitterend</translation>
    </message>
    <message>
        <source>fixed bridge</source>
        <translation>vaste brug</translation>
    </message>
    <message>
        <source>fixed point</source>
        <translation>vast punt</translation>
    </message>
    <message>
        <source>fixed structure</source>
        <translation>vaste constructie</translation>
    </message>
    <message>
        <source>fixed/flash</source>
        <translation>vast/schittering</translation>
    </message>
    <message>
        <source>fixed/long-flash</source>
        <translation>vast/lange schittering</translation>
    </message>
    <message>
        <source>flag</source>
        <translation>vlag</translation>
    </message>
    <message>
        <source>flagstaff</source>
        <translation>vlaggenmast</translation>
    </message>
    <message>
        <source>flagstaff (flagpole)</source>
        <translation>vlaggenmast</translation>
    </message>
    <message>
        <source>Flanders</source>
        <translation>Vlaanderen</translation>
    </message>
    <message>
        <source>flare stack</source>
        <translation>fakkel</translation>
    </message>
    <message>
        <source>flash alternating</source>
        <translation>schittering, alternerend</translation>
    </message>
    <message>
        <source>flash/long-flash</source>
        <translation>schittering/lange schittering</translation>
    </message>
    <message>
        <source>flashing</source>
        <translation>schitterlicht</translation>
    </message>
    <message>
        <source>flashing white</source>
        <translation>wit knipperend</translation>
    </message>
    <message>
        <source>flashing yellow</source>
        <translation>geel knipperend</translation>
    </message>
    <message>
        <source>flat coast</source>
        <translation>vlakke oever</translation>
    </message>
    <message>
        <source>Fleet and cargo</source>
        <translation>Vloot en lading</translation>
    </message>
    <message>
        <source>fleeting area</source>
        <translation>koppelplaats</translation>
    </message>
    <message>
        <source>floating</source>
        <translation>drijvend</translation>
    </message>
    <message>
        <source>floating breakwater</source>
        <translation>drijvende golfbreker</translation>
    </message>
    <message>
        <source>Floating dock</source>
        <translation>Drijvend dok</translation>
    </message>
    <message>
        <source>floating equipment</source>
        <translation>drijvend werktuig</translation>
    </message>
    <message>
        <source>floating establishment</source>
        <translation>drijvende inrichting</translation>
    </message>
    <message>
        <source>floating object</source>
        <translation>drijvend voorwerp</translation>
    </message>
    <message>
        <source>floating oil barrier</source>
        <translation>drijvend oliescherm</translation>
    </message>
    <message>
        <source>floating production, storage and off-loading vessel (FPSO)</source>
        <translation>drijvende productie-, opslag- en overslageenheid (FPSO)</translation>
    </message>
    <message>
        <source>floating restaurant</source>
        <translation>drijvend restaurant</translation>
    </message>
    <message>
        <source>flood</source>
        <translation>hoogwater</translation>
    </message>
    <message>
        <source>flood barrage</source>
        <translation>stormvloedkering</translation>
    </message>
    <message>
        <source>flood barrage gate</source>
        <translation>keerdeur</translation>
    </message>
    <message>
        <source>flood light</source>
        <translation>schijnwerper</translation>
    </message>
    <message>
        <source>flood stream</source>
        <translation>vloedstroom</translation>
    </message>
    <message>
        <source>Flow of trips</source>
        <translation>Verkeersstroom</translation>
    </message>
    <message>
        <source>fog</source>
        <translation>mist</translation>
    </message>
    <message>
        <source>fog detector light</source>
        <translation>mistdetectielicht</translation>
    </message>
    <message>
        <source>fog light</source>
        <translation>mistlicht</translation>
    </message>
    <message>
        <source>Fog signal</source>
        <translation>Mistsein</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Map…</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Volgen</translation>
    </message>
    <message>
        <source>Follow the own ship again</source>
        <translation>Het eigen schip weer volgen</translation>
    </message>
    <message>
        <source>footbridge</source>
        <translation>voetbrug</translation>
    </message>
    <message>
        <source>For a dark wheelhouse</source>
        <translation>Voor een donker stuurhuis</translation>
    </message>
    <message>
        <source>For daylight</source>
        <translation>Voor daglicht</translation>
    </message>
    <message>
        <source>for information</source>
        <translation>ter informatie</translation>
    </message>
    <message>
        <source>For one connection only. Nothing is sent until you press Send</source>
        <translation>Voor slechts één verbinding. Er gaat niets uit tot u op Verzenden drukt</translation>
    </message>
    <message>
        <source>For paper</source>
        <translation>Voor papier</translation>
    </message>
    <message>
        <source>For thinned shore feeds</source>
        <translation>Voor uitgedunde walbronnen</translation>
    </message>
    <message>
        <source>For twilight</source>
        <translation>Voor de schemering</translation>
    </message>
    <message>
        <source>for {distance}</source>
        <translation>over {distance} lengte</translation>
    </message>
    <message>
        <source>forest fire</source>
        <translation>bosbrand</translation>
    </message>
    <message>
        <source>Fork</source>
        <translation>Splitsing</translation>
    </message>
    <message>
        <source>formation</source>
        <translation>formatie</translation>
    </message>
    <message>
        <source>fort</source>
        <translation>fort</translation>
    </message>
    <message>
        <source>Fort Thomas 1955</source>
        <translation>Fort Thomas 1955</translation>
    </message>
    <message>
        <source>Fortified Structure</source>
        <translation>Vestingwerk</translation>
    </message>
    <message>
        <source>foul area</source>
        <translation>vuil gebied</translation>
    </message>
    <message>
        <source>foul ground</source>
        <translation>vuile grond</translation>
    </message>
    <message>
        <source>foul ground mark</source>
        <translation>markering van vuile grond</translation>
    </message>
    <message>
        <source>found by diver</source>
        <translation>gevonden door duiker</translation>
    </message>
    <message>
        <source>found by echo-sounder</source>
        <translation>gevonden met echolood</translation>
    </message>
    <message>
        <source>found by electromagnetic sensor</source>
        <translation>gevonden met elektromagnetische sensor</translation>
    </message>
    <message>
        <source>found by laser</source>
        <translation>gevonden met laser</translation>
    </message>
    <message>
        <source>found by lead-line</source>
        <translation>gevonden met handlood</translation>
    </message>
    <message>
        <source>found by levelling</source>
        <translation>gevonden door waterpassing</translation>
    </message>
    <message>
        <source>found by LIDAR</source>
        <translation>gevonden met lidar</translation>
    </message>
    <message>
        <source>found by multi-beam</source>
        <translation>gevonden met multibeam</translation>
    </message>
    <message>
        <source>found by side-scan-sonar</source>
        <translation>gevonden met sidescansonar</translation>
    </message>
    <message>
        <source>fracture zone</source>
        <translation>breukzone</translation>
    </message>
    <message>
        <source>Frames saved in {folder}: {count} of {total}</source>
        <translation>Beelden opgeslagen in {folder}: {count} van {total}</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Frankrijk</translation>
    </message>
    <message>
        <source>free again</source>
        <translation>weer vrij</translation>
    </message>
    <message>
        <source>Free port area</source>
        <translation>Vrijhaven</translation>
    </message>
    <message>
        <source>freezing rain</source>
        <translation>ijzel</translation>
    </message>
    <message>
        <source>freight barge</source>
        <translation>vrachtduwbak</translation>
    </message>
    <message>
        <source>freight barge with containers</source>
        <translation>vrachtduwbak met containers</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>vr</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Van</translation>
    </message>
    <message>
        <source>from an outdated position</source>
        <translation>uit een verouderde positie</translation>
    </message>
    <message>
        <source>from another level than the depths ({level})</source>
        <translation>ten opzichte van een ander peil dan de diepten ({level})</translation>
    </message>
    <message>
        <source>from astern</source>
        <translation>van achteren</translation>
    </message>
    <message>
        <source>from courses</source>
        <translation>uit grondkoersen</translation>
    </message>
    <message>
        <source>From Files</source>
        <translation>Uit bestanden</translation>
    </message>
    <message>
        <source>from headings</source>
        <translation>uit voorliggende koersen</translation>
    </message>
    <message>
        <source>From km</source>
        <translation>Van km</translation>
    </message>
    <message>
        <source>from {corner} to {opposite}</source>
        <translation>van {corner} tot {opposite}</translation>
    </message>
    <message>
        <source>From {mmsi:09}</source>
        <translation>Van {mmsi:09}</translation>
    </message>
    <message>
        <source>from {start}</source>
        <translation>vanaf {start}</translation>
    </message>
    <message>
        <source>from {station}</source>
        <translation>van {station}</translation>
    </message>
    <message>
        <source>from {time}</source>
        <translation>vanaf {time}</translation>
    </message>
    <message>
        <source>from {time} UTC</source>
        <translation>vanaf {time} UTC</translation>
    </message>
    <message>
        <source>from {value:03}°</source>
        <translation>uit {value:03}°</translation>
    </message>
    <message>
        <source>front</source>
        <translation>voor</translation>
    </message>
    <message>
        <source>front leading light</source>
        <translation>laag geleidelicht</translation>
    </message>
    <message>
        <source>fuel</source>
        <translation>brandstof</translation>
    </message>
    <message>
        <source>Fuel station</source>
        <translation>Tankstation</translation>
    </message>
    <message>
        <source>fuel station</source>
        <translation>tankstation</translation>
    </message>
    <message>
        <source>Full detail at every scale</source>
        <translation>Alle details op elke schaal</translation>
    </message>
    <message>
        <source>full harmonic method of tidal prediction</source>
        <translation>volledige harmonische methode</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Functie</translation>
    </message>
    <message>
        <source>Function of notice mark</source>
        <translation>Functie van het verkeersteken</translation>
    </message>
    <message>
        <source>Function of sensor</source>
        <translation>Functie van de sensor</translation>
    </message>
    <message>
        <source>further cells: {count}, by {producers}</source>
        <translation>overige cellen: {count}, van {producers}</translation>
    </message>
    <message>
        <source>game reserve</source>
        <translation>wildreservaat</translation>
    </message>
    <message>
        <source>Gan 1970</source>
        <translation>Gan 1970</translation>
    </message>
    <message>
        <source>Ganung Segara</source>
        <translation>Ganung Segara</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>doorgang</translation>
    </message>
    <message>
        <source>gas</source>
        <translation>gas</translation>
    </message>
    <message>
        <source>gas tanker</source>
        <translation>gastanker</translation>
    </message>
    <message>
        <source>gat</source>
        <translation>zeegat</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Deur</translation>
    </message>
    <message>
        <source>gate {metres:.0f} m</source>
        <translation>deur {metres:.0f} m</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Peilschaal</translation>
    </message>
    <message>
        <source>gauge</source>
        <translation>peilschaal</translation>
    </message>
    <message>
        <source>Gauge {code}</source>
        <translation>Peilschaal {code}</translation>
    </message>
    <message>
        <source>Gauges</source>
        <translation>Peilschalen</translation>
    </message>
    <message>
        <source>Gauges, signals and bridges</source>
        <translation>Peilschalen, seinen en bruggen</translation>
    </message>
    <message>
        <source>Gauges, such as AT 9</source>
        <translation>Peilschalen, zoals AT 9</translation>
    </message>
    <message>
        <source>gauges: {count}</source>
        <translation>peilschalen: {count}</translation>
    </message>
    <message>
        <source>GDAL cannot open it</source>
        <translation>GDAL kan het niet openen</translation>
    </message>
    <message>
        <source>GDAL cannot read it: it has garbled bytes</source>
        <translation>GDAL kan het niet lezen: het heeft verminkte bytes</translation>
    </message>
    <message>
        <source>GDAL cannot read it: {words}</source>
        <translation>GDAL kan het niet lezen: {words}</translation>
    </message>
    <message>
        <source>GDAL reads a {acronym} feature that is not in it</source>
        <translation>GDAL leest een {acronym}-object dat er niet in staat</translation>
    </message>
    <message>
        <source>GDAL reads {found} of its {count} {acronym} features</source>
        <translation>GDAL leest {found} van de {count} {acronym}-objecten</translation>
    </message>
    <message>
        <source>GDAL skips it</source>
        <translation>GDAL slaat het over</translation>
    </message>
    <message>
        <source>general cargo</source>
        <translation>stukgoed</translation>
    </message>
    <message>
        <source>general cargo vessel</source>
        <translation>stukgoedschip</translation>
    </message>
    <message>
        <source>general warning mark</source>
        <translation>algemeen waarschuwingsteken</translation>
    </message>
    <message>
        <source>Geodetic Datum 1949</source>
        <translation>Geodetic Datum 1949</translation>
    </message>
    <message>
        <source>GeoPackage of the view, with styles (*.gpkg)</source>
        <translation>GeoPackage van het beeld, met stijlen (*.gpkg)</translation>
    </message>
    <message>
        <source>GeoTIFF of the map alone (*.tif)</source>
        <translation>GeoTIFF van alleen de kaart (*.tif)</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Duitsland</translation>
    </message>
    <message>
        <source>ghost echoes on radar</source>
        <translation>spookecho’s op de radar</translation>
    </message>
    <message>
        <source>Give a number from {low} to {high}, or leave it empty.</source>
        <translation>Geef een getal van {low} tot {high}, of laat het leeg.</translation>
    </message>
    <message>
        <source>Give a scale from 1:{least} to 1:{most}</source>
        <translation>Geef een schaal van 1:{least} tot 1:{most} op</translation>
    </message>
    <message>
        <source>Give files or a folder to import.</source>
        <translation>Geef bestanden of een map op om te importeren.</translation>
    </message>
    <message>
        <source>Give one to {count} of the gauges that were heard in that period: {names}</source>
        <translation>Noem één tot {count} van de peilschalen die in die periode zijn ontvangen: {names}</translation>
    </message>
    <message>
        <source>Give the archive either as a file or URL, or as a saved connection.</source>
        <translation>Geef het archief op als bestand of URL, of anders als opgeslagen verbinding.</translation>
    </message>
    <message>
        <source>Give the time in UTC as 14:30, or with month and day as 06-15 14:30.</source>
        <translation>Geef de tijd in UTC als 14:30, of met maand en dag als 06-15 14:30.</translation>
    </message>
    <message>
        <source>glacier</source>
        <translation>gletsjer</translation>
    </message>
    <message>
        <source>glacier (seaward end)</source>
        <translation>gletsjer (zeezijde)</translation>
    </message>
    <message>
        <source>glass reinforced plastic (GRP)</source>
        <translation>glasvezelversterkte kunststof</translation>
    </message>
    <message>
        <source>glider airfield</source>
        <translation>zweefvliegveld</translation>
    </message>
    <message>
        <source>Go back to the values that the transponder reports</source>
        <translation>Terug naar de waarden die de transponder meldt</translation>
    </message>
    <message>
        <source>Go on editing in QGIS's layout designer</source>
        <translation>Verder bewerken in de lay-outontwerper van QGIS</translation>
    </message>
    <message>
        <source>Go to Own Ship</source>
        <translation>Naar eigen schip</translation>
    </message>
    <message>
        <source>Goes out as: {text}</source>
        <translation>Gaat uit als: {text}</translation>
    </message>
    <message>
        <source>gong</source>
        <translation>gong</translation>
    </message>
    <message>
        <source>GPS date 1,024 weeks behind</source>
        <translation>Gps-datum loopt 1024 weken achter</translation>
    </message>
    <message>
        <source>GPS date may be 1,024 weeks behind</source>
        <translation>Gps-datum loopt mogelijk 1024 weken achter</translation>
    </message>
    <message>
        <source>GPS mark</source>
        <translation>gps-merk</translation>
    </message>
    <message>
        <source>gpsd has lost a receiver</source>
        <translation>gpsd is een ontvanger kwijt</translation>
    </message>
    <message>
        <source>gpsd has no receiver</source>
        <translation>gpsd heeft geen ontvanger</translation>
    </message>
    <message>
        <source>gpsd says: {message}</source>
        <translation>gpsd meldt: {message}</translation>
    </message>
    <message>
        <source>Graciosa Base SW 1948</source>
        <translation>Graciosa Base SW 1948</translation>
    </message>
    <message>
        <source>grain</source>
        <translation>graan</translation>
    </message>
    <message>
        <source>grain elevator</source>
        <translation>graanelevator</translation>
    </message>
    <message>
        <source>grassland</source>
        <translation>grasland</translation>
    </message>
    <message>
        <source>gravel</source>
        <translation>grind</translation>
    </message>
    <message>
        <source>Greatest distance from the axis (m)</source>
        <translation>Grootste afstand tot de as (m)</translation>
    </message>
    <message>
        <source>Greatest passing distance (m)</source>
        <translation>Grootste passeerafstand (m)</translation>
    </message>
    <message>
        <source>green</source>
        <translation>groen</translation>
    </message>
    <message>
        <source>grey</source>
        <translation>grijs</translation>
    </message>
    <message>
        <source>grey/black water</source>
        <translation>grijs/zwart water</translation>
    </message>
    <message>
        <source>Grid's coordinate system, if not UTM</source>
        <translation>Coördinatensysteem van het raster, indien niet UTM</translation>
    </message>
    <message>
        <source>Gridiron</source>
        <translation>Kielbank</translation>
    </message>
    <message>
        <source>ground tackle</source>
        <translation>grondtakel</translation>
    </message>
    <message>
        <source>group alternating</source>
        <translation>groep, alternerend</translation>
    </message>
    <message>
        <source>Group assignments</source>
        <translation>Groepstoewijzingen</translation>
    </message>
    <message>
        <source>groyne (groin)</source>
        <translation>krib</translation>
    </message>
    <message>
        <source>Guam 1963</source>
        <translation>Guam 1963</translation>
    </message>
    <message>
        <source>guard and/or security service</source>
        <translation>bewaking of beveiliging</translation>
    </message>
    <message>
        <source>gusts {value} kn</source>
        <translation>stoten {value} kn</translation>
    </message>
    <message>
        <source>GUX 1 Astro</source>
        <translation>GUX 1 Astro</translation>
    </message>
    <message>
        <source>guyot</source>
        <translation>guyot</translation>
    </message>
    <message>
        <source>handed to the transponder</source>
        <translation>aan de transponder doorgegeven</translation>
    </message>
    <message>
        <source>Harbour</source>
        <translation>Haven</translation>
    </message>
    <message>
        <source>harbour</source>
        <translation>haven</translation>
    </message>
    <message>
        <source>Harbour area (administrative)</source>
        <translation>Havengebied (bestuurlijk)</translation>
    </message>
    <message>
        <source>Harbour basin</source>
        <translation>Havenbekken</translation>
    </message>
    <message>
        <source>harbour entry at the left-hand side</source>
        <translation>haveningang aan de linkerzijde</translation>
    </message>
    <message>
        <source>harbour entry at the right-hand side</source>
        <translation>haveningang aan de rechterzijde</translation>
    </message>
    <message>
        <source>Harbour facility</source>
        <translation>Havenvoorziening</translation>
    </message>
    <message>
        <source>Harbour office</source>
        <translation>Havenkantoor</translation>
    </message>
    <message>
        <source>harbour-master's office</source>
        <translation>havenkantoor</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>hard</translation>
    </message>
    <message>
        <source>hard surfaced</source>
        <translation>verhard</translation>
    </message>
    <message>
        <source>has a damaged feature record</source>
        <translation>heeft een beschadigd objectrecord</translation>
    </message>
    <message>
        <source>has been moved or deleted</source>
        <translation>is verplaatst of verwijderd</translation>
    </message>
    <message>
        <source>has more than the limit of {limit} files; unpack it first</source>
        <translation>heeft meer dan de limiet van {limit} bestanden; pak het eerst uit</translation>
    </message>
    <message>
        <source>has more than {files} files, or ZIPs more than {depth} deep</source>
        <translation>heeft meer dan {files} bestanden, of ZIP’s van meer dan {depth} niveaus diep</translation>
    </message>
    <message>
        <source>has no coordinate system, and is not in longitude and latitude</source>
        <translation>heeft geen coördinatensysteem en is niet in lengte- en breedtegraden</translation>
    </message>
    <message>
        <source>has no import {id}</source>
        <translation>heeft geen import {id}</translation>
    </message>
    <message>
        <source>has no PostGIS; its administrator must run CREATE EXTENSION postgis</source>
        <translation>heeft geen PostGIS; de beheerder moet CREATE EXTENSION postgis uitvoeren</translation>
    </message>
    <message>
        <source>has no readable S-57 header</source>
        <translation>heeft geen leesbare S-57-kop</translation>
    </message>
    <message>
        <source>has no sentence within the limit of its first {lines} lines or {size} MB</source>
        <translation>heeft geen NMEA-zin binnen de eerste {lines} regels of {size} MB</translation>
    </message>
    <message>
        <source>has no stamps; its clock is that of its base stations, from {time}</source>
        <translation>heeft geen tijdstempels; de klok is die van de basisstations, vanaf {time}</translation>
    </message>
    <message>
        <source>has no time; beside a member that has, its vessels count as too old to show</source>
        <translation>heeft geen tijd; naast een bestand met tijd gelden zijn schepen als te oud om te tonen</translation>
    </message>
    <message>
        <source>has positions that are not on the earth</source>
        <translation>heeft posities die niet op aarde liggen</translation>
    </message>
    <message>
        <source>Hdg</source>
        <translation>HDG</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Kop</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Voorliggend</translation>
    </message>
    <message>
        <source>Heading ignored: it is stuck</source>
        <translation>Voorliggende koers genegeerd: hij blijft hangen</translation>
    </message>
    <message>
        <source>Heading up</source>
        <translation>Boeg boven</translation>
    </message>
    <message>
        <source>heading {quality}</source>
        <translation>voorliggende koers {quality}</translation>
    </message>
    <message>
        <source>headquarters for district control</source>
        <translation>districtskantoor</translation>
    </message>
    <message>
        <source>health office</source>
        <translation>gezondheidsdienst</translation>
    </message>
    <message>
        <source>Heard without a position</source>
        <translation>Ontvangen zonder positie</translation>
    </message>
    <message>
        <source>heathland</source>
        <translation>heide</translation>
    </message>
    <message>
        <source>heavy ice</source>
        <translation>zwaar ijs</translation>
    </message>
    <message>
        <source>hectometres</source>
        <translation>hectometer</translation>
    </message>
    <message>
        <source>hedge</source>
        <translation>heg</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hoogte</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Hoogte (mm)</translation>
    </message>
    <message>
        <source>height and time difference non-harmonic method</source>
        <translation>niet-harmonische methode met hoogte- en tijdverschillen</translation>
    </message>
    <message>
        <source>height unknown</source>
        <translation>hoogte onbekend</translation>
    </message>
    <message>
        <source>Height/length units</source>
        <translation>Eenheid van hoogte/lengte</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Vast</translation>
    </message>
    <message>
        <source>helicopter landing pad</source>
        <translation>helikopterplatform</translation>
    </message>
    <message>
        <source>heliport mark</source>
        <translation>markering van helihaven</translation>
    </message>
    <message>
        <source>Herat North</source>
        <translation>Herat North</translation>
    </message>
    <message>
        <source>here</source>
        <translation>hier</translation>
    </message>
    <message>
        <source>high</source>
        <translation>hoog</translation>
    </message>
    <message>
        <source>high (type-approved sensor)</source>
        <translation>hoog (goedgekeurde sensor)</translation>
    </message>
    <message>
        <source>high intensity</source>
        <translation>hoge lichtsterkte</translation>
    </message>
    <message>
        <source>high speed craft</source>
        <translation>hogesnelheidsvaartuig</translation>
    </message>
    <message>
        <source>high temperature</source>
        <translation>hoge temperatuur</translation>
    </message>
    <message>
        <source>High water</source>
        <translation>Hoogwater</translation>
    </message>
    <message>
        <source>high water</source>
        <translation>hoogwater</translation>
    </message>
    <message>
        <source>high water mark</source>
        <translation>hoogwatermerk</translation>
    </message>
    <message>
        <source>High water springs</source>
        <translation>Hoogwater springtij</translation>
    </message>
    <message>
        <source>high-rise building</source>
        <translation>hoogbouw</translation>
    </message>
    <message>
        <source>high-speed craft</source>
        <translation>hogesnelheidsvaartuig</translation>
    </message>
    <message>
        <source>High-speed vessel</source>
        <translation>snel schip</translation>
    </message>
    <message>
        <source>Higher high water large tide</source>
        <translation>Hoog-hoogwater bij groot getij</translation>
    </message>
    <message>
        <source>Highest astronomical tide</source>
        <translation>Hoogste astronomisch getij (HAT)</translation>
    </message>
    <message>
        <source>Highest Shipping Height of Water (German HSW)</source>
        <translation>Hoogste scheepvaartwaterstand (Duitse HSW)</translation>
    </message>
    <message>
        <source>Highest shipping height of water according to Danube Commission</source>
        <translation>Hoogste scheepvaartwaterstand volgens de Donaucommissie</translation>
    </message>
    <message>
        <source>Highlighted vessel</source>
        <translation>Gemarkeerd schip</translation>
    </message>
    <message>
        <source>hill</source>
        <translation>heuvel</translation>
    </message>
    <message>
        <source>historic</source>
        <translation>historisch</translation>
    </message>
    <message>
        <source>historic ship</source>
        <translation>historisch schip</translation>
    </message>
    <message>
        <source>historic wreck area</source>
        <translation>gebied met historisch wrak</translation>
    </message>
    <message>
        <source>Hjorsey 1955</source>
        <translation>Hjorsey 1955</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Vasthouden</translation>
    </message>
    <message>
        <source>holds a second table with other columns; save each in a file of its own</source>
        <translation>bevat een tweede tabel met andere kolommen; sla elke tabel op in een eigen bestand</translation>
    </message>
    <message>
        <source>holds no AIS or other NMEA sentence that can be read</source>
        <translation>bevat geen leesbare AIS- of andere NMEA-zin</translation>
    </message>
    <message>
        <source>holds no AIS, and is passed over</source>
        <translation>bevat geen AIS en wordt overgeslagen</translation>
    </message>
    <message>
        <source>holds no S-57 cell (a file that ends in .000)</source>
        <translation>bevat geen S-57-cel (een bestand dat op .000 eindigt)</translation>
    </message>
    <message>
        <source>holds no traffic</source>
        <translation>bevat geen verkeer</translation>
    </message>
    <message>
        <source>holds nothing that has a position</source>
        <translation>bevat niets met een positie</translation>
    </message>
    <message>
        <source>holds other tables and is left as it is; name an empty or a new schema</source>
        <translation>bevat andere tabellen en blijft ongewijzigd; noem een leeg of nieuw schema</translation>
    </message>
    <message>
        <source>hole</source>
        <translation>gat</translation>
    </message>
    <message>
        <source>Holes in the recording: {count}. Rates are per hour recorded, and counts may be too low.</source>
        <translation>Hiaten in de opname: {count}. Intensiteiten gelden per opgenomen uur, en aantallen kunnen te laag zijn.</translation>
    </message>
    <message>
        <source>holiday village</source>
        <translation>vakantiepark</translation>
    </message>
    <message>
        <source>holidays</source>
        <translation>feestdagen</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Persoonlijke map</translation>
    </message>
    <message>
        <source>Hong Kong 1963</source>
        <translation>Hong Kong 1963</translation>
    </message>
    <message>
        <source>Horizontal Accuracy</source>
        <translation>Horizontale nauwkeurigheid</translation>
    </message>
    <message>
        <source>Horizontal clearance</source>
        <translation>Doorvaartbreedte</translation>
    </message>
    <message>
        <source>Horizontal clearance length</source>
        <translation>Nuttige lengte</translation>
    </message>
    <message>
        <source>Horizontal clearance width</source>
        <translation>Nuttige breedte</translation>
    </message>
    <message>
        <source>horizontal control, main station</source>
        <translation>grondslag, hoofdpunt</translation>
    </message>
    <message>
        <source>horizontal control, secondary station</source>
        <translation>grondslag, nevenpunt</translation>
    </message>
    <message>
        <source>Horizontal datum</source>
        <translation>Horizontaal datum</translation>
    </message>
    <message>
        <source>Horizontal datum of data</source>
        <translation>Horizontaal datum van de gegevens</translation>
    </message>
    <message>
        <source>Horizontal datum shift parameters</source>
        <translation>Verschuiving van het horizontale datum</translation>
    </message>
    <message>
        <source>Horizontal length</source>
        <translation>Lengte</translation>
    </message>
    <message>
        <source>horizontal stripes</source>
        <translation>horizontale banden</translation>
    </message>
    <message>
        <source>Horizontal width</source>
        <translation>Breedte</translation>
    </message>
    <message>
        <source>horizontally disposed</source>
        <translation>horizontaal geplaatst</translation>
    </message>
    <message>
        <source>horn</source>
        <translation>hoorn</translation>
    </message>
    <message>
        <source>hospital</source>
        <translation>ziekenhuis</translation>
    </message>
    <message>
        <source>hotel</source>
        <translation>hotel</translation>
    </message>
    <message>
        <source>Hour of the day ({zone})</source>
        <translation>Uur van de dag ({zone})</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Bedieningstijden</translation>
    </message>
    <message>
        <source>Hours recorded</source>
        <translation>Opgenomen uren</translation>
    </message>
    <message>
        <source>Hours, days and weeks are those of the time zone {zone}.</source>
        <translation>Uren, dagen en weken zijn die van de tijdzone {zone}.</translation>
    </message>
    <message>
        <source>Hu-Tzu-Shan</source>
        <translation>Hu-Tzu-Shan</translation>
    </message>
    <message>
        <source>Hulk</source>
        <translation>Permanent afgemeerd schip</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Luchtvochtigheid</translation>
    </message>
    <message>
        <source>Hungary</source>
        <translation>Hongarije</translation>
    </message>
    <message>
        <source>hydrofoil</source>
        <translation>draagvleugelboot</translation>
    </message>
    <message>
        <source>I Heard It</source>
        <translation>Ik heb het gehoord</translation>
    </message>
    <message>
        <source>I peniche</source>
        <translation>I spits</translation>
    </message>
    <message>
        <source>IALA A</source>
        <translation>IALA A</translation>
    </message>
    <message>
        <source>IALA B</source>
        <translation>IALA B</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>IJs</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>ijs</translation>
    </message>
    <message>
        <source>Ice area</source>
        <translation>IJsgebied</translation>
    </message>
    <message>
        <source>ice boom</source>
        <translation>ijskering</translation>
    </message>
    <message>
        <source>ice breaker</source>
        <translation>ijsbreker</translation>
    </message>
    <message>
        <source>ice buoy</source>
        <translation>ijsboei</translation>
    </message>
    <message>
        <source>ice coast</source>
        <translation>ijskust</translation>
    </message>
    <message>
        <source>Ice factor</source>
        <translation>IJsfactor</translation>
    </message>
    <message>
        <source>ice ferry</source>
        <translation>ijsveer</translation>
    </message>
    <message>
        <source>ice hinders navigation</source>
        <translation>ijs hindert de vaart</translation>
    </message>
    <message>
        <source>ice, navigation stopped</source>
        <translation>ijs, scheepvaart stilgelegd</translation>
    </message>
    <message>
        <source>ice, no hindrance</source>
        <translation>ijs, geen hinder</translation>
    </message>
    <message>
        <source>if both take the same branch at the junction</source>
        <translation>als beide bij de splitsing dezelfde tak nemen</translation>
    </message>
    <message>
        <source>if neither waits at the lock on the way</source>
        <translation>als geen van beide bij de sluis onderweg wacht</translation>
    </message>
    <message>
        <source>if same branch</source>
        <translation>bij dezelfde tak</translation>
    </message>
    <message>
        <source>If the earlier import was wrong, run this again with Replace.</source>
        <translation>Als de eerdere import fout was, voer dit dan opnieuw uit met ‘vervangen’.</translation>
    </message>
    <message>
        <source>II campine barge</source>
        <translation>II kempenaar</translation>
    </message>
    <message>
        <source>III Dortmund-Ems barge</source>
        <translation>III Dortmund-Eemskanaalschip</translation>
    </message>
    <message>
        <source>illuminated</source>
        <translation>verlicht</translation>
    </message>
    <message>
        <source>IMO - adopted</source>
        <translation>door de IMO aangenomen</translation>
    </message>
    <message>
        <source>IMO number</source>
        <translation>IMO-nummer</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importeren</translation>
    </message>
    <message>
        <source>Import a Folder of Charts</source>
        <translation>Map met kaarten importeren</translation>
    </message>
    <message>
        <source>Import a Folder of Charts…</source>
        <translation>Map met kaarten importeren…</translation>
    </message>
    <message>
        <source>Import AIS logs</source>
        <translation>AIS-logs importeren</translation>
    </message>
    <message>
        <source>Import all cells in a folder or exchange set</source>
        <translation>Alle cellen in een map of uitwisselset importeren</translation>
    </message>
    <message>
        <source>Import all S-57 cells and ZIPs in a folder</source>
        <translation>Alle S-57-cellen en ZIP’s in een map importeren</translation>
    </message>
    <message>
        <source>Import Cells or ZIPs</source>
        <translation>Cellen of ZIP’s importeren</translation>
    </message>
    <message>
        <source>Import Cells or ZIPs…</source>
        <translation>Cellen of ZIP’s importeren…</translation>
    </message>
    <message>
        <source>Import charts</source>
        <translation>Kaarten importeren</translation>
    </message>
    <message>
        <source>Import Folder…</source>
        <translation>Map importeren…</translation>
    </message>
    <message>
        <source>Import Logs</source>
        <translation>Logs importeren</translation>
    </message>
    <message>
        <source>Import Logs…</source>
        <translation>Logs importeren…</translation>
    </message>
    <message>
        <source>Import More</source>
        <translation>Meer importeren</translation>
    </message>
    <message>
        <source>Import single cells or ZIP files</source>
        <translation>Losse cellen of ZIP-bestanden importeren</translation>
    </message>
    <message>
        <source>Import This File</source>
        <translation>Dit bestand importeren</translation>
    </message>
    <message>
        <source>Import This Folder</source>
        <translation>Deze map importeren</translation>
    </message>
    <message>
        <source>Import {id} is taken back</source>
        <translation>Import {id} is teruggenomen</translation>
    </message>
    <message>
        <source>Importing charts</source>
        <translation>Kaarten importeren</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Imports</translation>
    </message>
    <message>
        <source>impossible air draught</source>
        <translation>onmogelijke kruiphoogte</translation>
    </message>
    <message>
        <source>impossible draught</source>
        <translation>onmogelijke diepgang</translation>
    </message>
    <message>
        <source>impossible size</source>
        <translation>onmogelijke afmetingen</translation>
    </message>
    <message>
        <source>impossible speed</source>
        <translation>onmogelijke snelheid</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>Twijfelachtig</translation>
    </message>
    <message>
        <source>in force</source>
        <translation>van kracht</translation>
    </message>
    <message>
        <source>in order</source>
        <comment>a cell without problems</comment>
        <translation>in orde</translation>
    </message>
    <message>
        <source>In place of the chart's axis</source>
        <translation>In plaats van de as van de kaart</translation>
    </message>
    <message>
        <source>in poor visibility</source>
        <translation>bij slecht zicht</translation>
    </message>
    <message>
        <source>in the lane</source>
        <translation>in de vaarlijn</translation>
    </message>
    <message>
        <source>in the middle</source>
        <translation>in het midden</translation>
    </message>
    <message>
        <source>in use by another program</source>
        <translation>in gebruik door een ander programma</translation>
    </message>
    <message>
        <source>in your library</source>
        <translation>in uw bibliotheek</translation>
    </message>
    <message>
        <source>in {distance}</source>
        <translation>over {distance}</translation>
    </message>
    <message>
        <source>inadequately surveyed</source>
        <translation>onvoldoende opgenomen</translation>
    </message>
    <message>
        <source>inbound</source>
        <translation>inkomend</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Inbox</translation>
    </message>
    <message>
        <source>Inbox ({count} new)</source>
        <translation>Inbox ({count} nieuw)</translation>
    </message>
    <message>
        <source>Incineration area</source>
        <translation>Verbrandingsgebied</translation>
    </message>
    <message>
        <source>INCOMPLETE</source>
        <translation>ONVOLLEDIG</translation>
    </message>
    <message>
        <source>incomplete message</source>
        <translation>onvolledig bericht</translation>
    </message>
    <message>
        <source>Indian</source>
        <translation>Indian</translation>
    </message>
    <message>
        <source>Indian 1954</source>
        <translation>Indian 1954</translation>
    </message>
    <message>
        <source>Indian 1975</source>
        <translation>Indian 1975</translation>
    </message>
    <message>
        <source>Indian spring low water</source>
        <translation>Indisch laagwater springtij</translation>
    </message>
    <message>
        <source>industrial or mineral exploration/development prohibited</source>
        <translation>industriële of minerale exploratie/ontginning verboden</translation>
    </message>
    <message>
        <source>industrial or mineral exploration/development restricted</source>
        <translation>industriële of minerale exploratie/ontginning beperkt</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Informatie</translation>
    </message>
    <message>
        <source>Information in national language</source>
        <translation>Informatie in de landstaal</translation>
    </message>
    <message>
        <source>information mark</source>
        <translation>aanwijzingsteken</translation>
    </message>
    <message>
        <source>Information mode</source>
        <translation>Informatiemodus</translation>
    </message>
    <message>
        <source>information mode, not for navigation</source>
        <translation>informatiemodus, niet voor navigatie</translation>
    </message>
    <message>
        <source>inland</source>
        <translation>binnenvaart</translation>
    </message>
    <message>
        <source>Inland AIS</source>
        <translation>Inland AIS</translation>
    </message>
    <message>
        <source>Inland chart</source>
        <translation>Binnenvaartkaart</translation>
    </message>
    <message>
        <source>Inland charts</source>
        <translation>Binnenvaartkaarten</translation>
    </message>
    <message>
        <source>Inland traffic</source>
        <translation>Binnenvaartverkeer</translation>
    </message>
    <message>
        <source>inland vessels</source>
        <translation>binnenschepen</translation>
    </message>
    <message>
        <source>inland waterway vessel</source>
        <translation>binnenschip</translation>
    </message>
    <message>
        <source>Inshore traffic zone</source>
        <translation>Zone voor kustverkeer</translation>
    </message>
    <message>
        <source>Install python3-{package} with the system's package manager.</source>
        <translation>Installeer python3-{package} met het pakketbeheer van het systeem.</translation>
    </message>
    <message>
        <source>Install the current QGIS from qgis.org, or add {package} with the pip inside QGIS.app.</source>
        <translation>Installeer de huidige QGIS van qgis.org, of voeg {package} toe met de pip in QGIS.app.</translation>
    </message>
    <message>
        <source>Install {package} into this conda environment.</source>
        <translation>Installeer {package} in deze conda-omgeving.</translation>
    </message>
    <message>
        <source>Instrument {talker}</source>
        <translation>Instrument {talker}</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumenten</translation>
    </message>
    <message>
        <source>intake pipe</source>
        <translation>inlaatleiding</translation>
    </message>
    <message>
        <source>intensified</source>
        <translation>versterkt</translation>
    </message>
    <message>
        <source>Internal antenna</source>
        <translation>Interne antenne</translation>
    </message>
    <message>
        <source>internal error: {error}</source>
        <translation>interne fout: {error}</translation>
    </message>
    <message>
        <source>international</source>
        <translation>internationaal</translation>
    </message>
    <message>
        <source>International Great Lakes Datum 1985</source>
        <translation>International Great Lakes Datum 1985</translation>
    </message>
    <message>
        <source>International Port Traffic</source>
        <translation>internationale havenverkeersseinen</translation>
    </message>
    <message>
        <source>interrupted quick-flashing</source>
        <translation>onderbroken flikkerlicht</translation>
    </message>
    <message>
        <source>interrupted ultra quick-flashing</source>
        <translation>onderbroken ultrasnel flikkerlicht</translation>
    </message>
    <message>
        <source>interrupted very quick-flashing</source>
        <translation>onderbroken snel flikkerlicht</translation>
    </message>
    <message>
        <source>Invented demo</source>
        <translation>Verzonnen demo</translation>
    </message>
    <message>
        <source>Ireland 1965</source>
        <translation>Ireland 1965</translation>
    </message>
    <message>
        <source>iron ingots</source>
        <translation>ijzerblokken</translation>
    </message>
    <message>
        <source>irrigation</source>
        <translation>bevloeiing</translation>
    </message>
    <message>
        <source>is a damaged ZIP</source>
        <translation>is een beschadigde ZIP</translation>
    </message>
    <message>
        <source>is a folder; name a GeoPackage, such as traffic.gpkg</source>
        <translation>is een map; noem een GeoPackage, zoals traffic.gpkg</translation>
    </message>
    <message>
        <source>is an archive of format {format}, and needs a newer release</source>
        <translation>is een archief van formaat {format} en vereist een nieuwere versie</translation>
    </message>
    <message>
        <source>is damaged</source>
        <translation>is beschadigd</translation>
    </message>
    <message>
        <source>is in the format {form}, which is not read; unpack it, or save it as CSV</source>
        <translation>heeft het formaat {form}, dat niet wordt gelezen; pak het uit of sla het op als CSV</translation>
    </message>
    <message>
        <source>is locked by another program that is writing to it; try again when that has finished</source>
        <translation>is vergrendeld door een ander programma dat erin schrijft; probeer het daarna opnieuw</translation>
    </message>
    <message>
        <source>is not a traffic archive, and is left as it is</source>
        <translation>is geen verkeersarchief en blijft ongewijzigd</translation>
    </message>
    <message>
        <source>is not a whole workbook in XLSX or ODS; save it as CSV</source>
        <translation>is geen volledige werkmap in XLSX of ODS; sla het op als CSV</translation>
    </message>
    <message>
        <source>is packed as {form}, which needs a Python with the module {module}; unpack the file</source>
        <translation>is ingepakt als {form}, waarvoor een Python met de module {module} nodig is; pak het bestand uit</translation>
    </message>
    <message>
        <source>is packed as {form}, which needs libarchive (Debian: libarchive13); install it, or unpack the file</source>
        <translation>is ingepakt als {form}, waarvoor libarchive nodig is (Debian: libarchive13); installeer dat of pak het bestand uit</translation>
    </message>
    <message>
        <source>is packed by another method than Deflate; unpack it first</source>
        <translation>is niet met Deflate ingepakt; pak het eerst uit</translation>
    </message>
    <message>
        <source>is packed too deep; unpack it first</source>
        <translation>is te diep ingepakt; pak het eerst uit</translation>
    </message>
    <message>
        <source>is Parquet, which this GDAL cannot read; install Python's package pyarrow</source>
        <translation>is Parquet, dat deze GDAL niet kan lezen; installeer het Python-pakket pyarrow</translation>
    </message>
    <message>
        <source>is protected by a password; unpack it first</source>
        <translation>is beveiligd met een wachtwoord; pak het eerst uit</translation>
    </message>
    <message>
        <source>is the baud rate right?</source>
        <translation>klopt de baudrate?</translation>
    </message>
    <message>
        <source>isolated danger beacon</source>
        <translation>baken voor afzonderlijk gevaar</translation>
    </message>
    <message>
        <source>isolated danger buoy</source>
        <translation>ton voor afzonderlijk gevaar</translation>
    </message>
    <message>
        <source>isophased</source>
        <translation>isofase</translation>
    </message>
    <message>
        <source>ISRS code</source>
        <translation>ISRS-code</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Uitgegeven</translation>
    </message>
    <message>
        <source>ISTS 061 Astro 1968</source>
        <translation>ISTS 061 Astro 1968</translation>
    </message>
    <message>
        <source>ISTS 073 Astro 1969</source>
        <translation>ISTS 073 Astro 1969</translation>
    </message>
    <message>
        <source>It cannot send: a UDP listener has no way back to the transponder.</source>
        <translation>Verzenden kan niet: UDP-ontvangst heeft geen weg terug naar de transponder.</translation>
    </message>
    <message>
        <source>It cannot send: gpsd keeps the transponder's port to itself.</source>
        <translation>Verzenden kan niet: gpsd houdt de poort van de transponder voor zichzelf.</translation>
    </message>
    <message>
        <source>It cannot send: whoever connects might not be your transponder.</source>
        <translation>Verzenden kan niet: wat verbinding maakt hoeft niet uw transponder te zijn.</translation>
    </message>
    <message>
        <source>it did not accept the request</source>
        <translation>hij heeft de vraag niet aanvaard</translation>
    </message>
    <message>
        <source>it does not offer such messages</source>
        <translation>hij biedt zulke berichten niet aan</translation>
    </message>
    <message>
        <source>it has damaged lines</source>
        <translation>bevat beschadigde regels</translation>
    </message>
    <message>
        <source>it has more messages than it can send</source>
        <translation>hij heeft meer berichten dan hij kan sturen</translation>
    </message>
    <message>
        <source>it has more than {count} pages</source>
        <translation>er zijn meer dan {count} pagina’s</translation>
    </message>
    <message>
        <source>It has no times, so nothing of it can be stored.</source>
        <translation>Het heeft geen tijden, dus er kan niets van worden opgeslagen.</translation>
    </message>
    <message>
        <source>it holds no levels, warnings or notices in a known format</source>
        <translation>geen waterstanden, waarschuwingen of berichten in een bekend formaat</translation>
    </message>
    <message>
        <source>it is a web page, and holds no data</source>
        <translation>een webpagina zonder gegevens</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>geen inhoud</translation>
    </message>
    <message>
        <source>it leads from one address to another without end</source>
        <translation>het leidt eindeloos van het ene adres naar het andere</translation>
    </message>
    <message>
        <source>it leads to an address without encryption</source>
        <translation>het leidt naar een adres zonder versleuteling</translation>
    </message>
    <message>
        <source>it overtakes us in {time}</source>
        <translation>het loopt ons op over {time}</translation>
    </message>
    <message>
        <source>it sends more pages than are read</source>
        <translation>hij stuurt meer pagina’s dan er worden gelezen</translation>
    </message>
    <message>
        <source>it sends the same page again and again</source>
        <translation>steeds komt dezelfde pagina</translation>
    </message>
    <message>
        <source>its base cell is missing or damaged</source>
        <translation>de basiscel ontbreekt of is beschadigd</translation>
    </message>
    <message>
        <source>its base stations say {said} where its GPS says {time}; the GPS is believed</source>
        <translation>de basisstations melden {said}, de gps {time}; de gps geldt</translation>
    </message>
    <message>
        <source>its certificate cannot be trusted ({cause})</source>
        <translation>het certificaat is niet te vertrouwen ({cause})</translation>
    </message>
    <message>
        <source>its clock stands still at {said}; the time goes on by another clock in its messages</source>
        <translation>de klok staat stil op {said}; de tijd loopt door volgens een andere klok in de berichten</translation>
    </message>
    <message>
        <source>its coordinate system '{name}' is not known</source>
        <translation>het coördinatenstelsel '{name}' is onbekend</translation>
    </message>
    <message>
        <source>its coordinate system cannot be turned into WGS 84</source>
        <translation>het coördinatensysteem kan niet naar WGS 84 worden omgezet</translation>
    </message>
    <message>
        <source>its coordinates do not fit its coordinate system</source>
        <translation>de coördinaten passen niet bij het coördinatensysteem</translation>
    </message>
    <message>
        <source>its depths or heights are not in metres</source>
        <translation>de diepten of hoogten zijn niet in meters</translation>
    </message>
    <message>
        <source>its GPS says {said} where its stamps say {time}; the stamps are believed</source>
        <translation>de gps meldt {said}, de tijdstempels {time}; de tijdstempels gelden</translation>
    </message>
    <message>
        <source>its GPS says {time}, and no other clock tells; if it is 1,024 weeks behind, that is {said}</source>
        <translation>de gps meldt {time} en er is geen andere klok; loopt hij 1024 weken achter, dan is dat {said}</translation>
    </message>
    <message>
        <source>its GPS time stands still at {said}, so the ages of its reports are not known</source>
        <translation>de gps-tijd staat stil op {said}, dus de ouderdom van de berichten is onbekend</translation>
    </message>
    <message>
        <source>its GPS time steps to {said} and stays so; the time runs on from {time}, which may be the wrong one</source>
        <translation>de GPS-tijd springt blijvend naar {said}; de tijd loopt door vanaf {time}, wat de verkeerde kan zijn</translation>
    </message>
    <message>
        <source>its later reports have no position</source>
        <translation>de latere meldingen hebben geen positie</translation>
    </message>
    <message>
        <source>its lines are longer than the limit of {limit} km</source>
        <translation>de lijnen zijn langer dan de limiet van {limit} km</translation>
    </message>
    <message>
        <source>Its order</source>
        <translation>De opdracht</translation>
    </message>
    <message>
        <source>its pages do not fit together</source>
        <translation>de pagina’s sluiten niet op elkaar aan</translation>
    </message>
    <message>
        <source>its positions are not in longitude and latitude</source>
        <translation>de posities zijn niet in lengte- en breedtegraden</translation>
    </message>
    <message>
        <source>Its reference level</source>
        <translation>Haar referentiestand</translation>
    </message>
    <message>
        <source>Its reports do not show air draught, tugs or persons.</source>
        <translation>Zijn meldingen tonen geen kruiphoogte, sleepboten of personen.</translation>
    </message>
    <message>
        <source>its stamps step to {said} and stay so; the time runs on from {time}, which may be the wrong one</source>
        <translation>de tijdstempels springen blijvend naar {said}; de tijd loopt door vanaf {time}, wat de verkeerde kan zijn</translation>
    </message>
    <message>
        <source>its time stamps are {duration} behind this computer's clock</source>
        <translation>de tijdstempels lopen {duration} achter op de klok van deze computer</translation>
    </message>
    <message>
        <source>IV Rhine-Herne barge</source>
        <translation>IV Rijn-Hernekanaalschip</translation>
    </message>
    <message>
        <source>IVS point</source>
        <translation>IVS-post</translation>
    </message>
    <message>
        <source>Johnston Island 1961</source>
        <translation>Johnston Island 1961</translation>
    </message>
    <message>
        <source>Joins each vessel's positions into lines, split at its stops and at gaps in its reports.
A vessel stops when it lies within 50 m of one place for the shortest stop. With a shortest stop of 0 the lines are whole tracks, split only at gaps. A position that no vessel could have reached is left out, and counted in the field jumps.
The fields begins and ends say why a line does: stop, gap, jump, or edge of the data. Each vertex has its time as M, in Unix seconds.</source>
        <translation>Verbindt de posities van elk schip tot lijnen, gesplitst bij zijn stops en bij hiaten in zijn meldingen.
Een schip stopt als het gedurende de kortste stop binnen 50 m van één plaats ligt. Met een kortste stop van 0 zijn de lijnen hele sporen, alleen bij hiaten gesplitst. Een positie die geen schip had kunnen bereiken wordt weggelaten en in het veld jumps geteld.
De velden begins en ends geven de reden van begin en einde: stop, gap (hiaat), jump (sprong) of edge (rand van de gegevens). Elk hoekpunt heeft zijn tijd als M, in Unix-seconden.</translation>
    </message>
    <message>
        <source>junction at the left-hand side</source>
        <translation>samenvloeiing aan de linkerzijde</translation>
    </message>
    <message>
        <source>junction at the right-hand side</source>
        <translation>samenvloeiing aan de rechterzijde</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Rechtsgebied</translation>
    </message>
    <message>
        <source>Justification - horizontal</source>
        <translation>Uitlijning, horizontaal</translation>
    </message>
    <message>
        <source>Justification - vertical</source>
        <translation>Uitlijning, verticaal</translation>
    </message>
    <message>
        <source>Kandawala</source>
        <translation>Kandawala</translation>
    </message>
    <message>
        <source>Keeps its distance of {distance}.</source>
        <translation>Houdt zijn afstand van {distance}.</translation>
    </message>
    <message>
        <source>kelp</source>
        <translation>kelp</translation>
    </message>
    <message>
        <source>kept just now</source>
        <translation>zojuist bewaard</translation>
    </message>
    <message>
        <source>kept {count} days ago</source>
        <translation>{count} dagen geleden bewaard</translation>
    </message>
    <message>
        <source>kept {duration} ago</source>
        <translation>{duration} geleden bewaard</translation>
    </message>
    <message>
        <source>kept; age unknown</source>
        <translation>bewaard; leeftijd onbekend</translation>
    </message>
    <message>
        <source>Kerguelen Island 1949</source>
        <translation>Kerguelen Island 1949</translation>
    </message>
    <message>
        <source>Kertau 1948</source>
        <translation>Kertau 1948</translation>
    </message>
    <message>
        <source>keys that the first records lack are not read, such as '{key}'; add them to the first record</source>
        <translation>sleutels die in de eerste records ontbreken worden niet gelezen, zoals '{key}'; voeg ze toe aan het eerste record</translation>
    </message>
    <message>
        <source>Kilometre</source>
        <translation>Kilometer</translation>
    </message>
    <message>
        <source>kilometres</source>
        <translation>kilometer</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>Kind of station</source>
        <translation>Soort station</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>km at the start of the line</source>
        <translation>km aan het begin van de lijn</translation>
    </message>
    <message>
        <source>km falling</source>
        <translation>km aflopend</translation>
    </message>
    <message>
        <source>km rising</source>
        <translation>km oplopend</translation>
    </message>
    <message>
        <source>km {km:.1f}</source>
        <translation>km {km:.1f}</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>knoll</source>
        <translation>kop</translation>
    </message>
    <message>
        <source>Kusaie Astro 1951</source>
        <translation>Kusaie Astro 1951</translation>
    </message>
    <message>
        <source>laden ships</source>
        <translation>geladen schepen</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>Meer</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>meer</translation>
    </message>
    <message>
        <source>Lake shore</source>
        <translation>Oever van een meer</translation>
    </message>
    <message>
        <source>LANBY (Large Automatic Navigational Buoy)</source>
        <translation>LANBY (grote automatische boei)</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Land and borders</source>
        <translation>Land en grenzen</translation>
    </message>
    <message>
        <source>Land and water</source>
        <translation>Land en water</translation>
    </message>
    <message>
        <source>Land and water, depths corrected by {level:+.2f} m</source>
        <translation>Land en water, diepten gecorrigeerd met {level:+.2f} m</translation>
    </message>
    <message>
        <source>Land area</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Land elevation</source>
        <translation>Terreinhoogte</translation>
    </message>
    <message>
        <source>Land region</source>
        <translation>Landstreek</translation>
    </message>
    <message>
        <source>landing prohibited</source>
        <translation>aan land gaan verboden</translation>
    </message>
    <message>
        <source>landing steps</source>
        <translation>aanlegtrap</translation>
    </message>
    <message>
        <source>landing/launching place for boats</source>
        <translation>aanleg-/tewaterlaatplaats</translation>
    </message>
    <message>
        <source>Landmark</source>
        <translation>Landmerk</translation>
    </message>
    <message>
        <source>landslide</source>
        <translation>aardverschuiving</translation>
    </message>
    <message>
        <source>large rock or boulder on land</source>
        <translation>grote rots of kei op land</translation>
    </message>
    <message>
        <source>larger than the limit of {limit} MB</source>
        <translation>groter dan de limiet van {limit} MB</translation>
    </message>
    <message>
        <source>larger than the limit of {limit} MB when unpacked</source>
        <translation>uitgepakt groter dan de grens van {limit} MB</translation>
    </message>
    <message>
        <source>Last</source>
        <comment>bit</comment>
        <translation>Laatste</translation>
    </message>
    <message>
        <source>Last Days</source>
        <translation>Verloop</translation>
    </message>
    <message>
        <source>last heard {age}</source>
        <translation>laatst ontvangen {age}</translation>
    </message>
    <message>
        <source>Last import</source>
        <translation>Laatste import</translation>
    </message>
    <message>
        <source>last repeated {age}</source>
        <translation>laatst herhaald {age}</translation>
    </message>
    <message>
        <source>Last report</source>
        <translation>Laatste melding</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Laatst gezien</translation>
    </message>
    <message>
        <source>last {age}</source>
        <translation>laatst {age}</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breedtegraad</translation>
    </message>
    <message>
        <source>lattice beacon</source>
        <translation>vakwerkbaken</translation>
    </message>
    <message>
        <source>launderette</source>
        <translation>wasserette</translation>
    </message>
    <message>
        <source>lava</source>
        <translation>lava</translation>
    </message>
    <message>
        <source>lava flow</source>
        <translation>lavastroom</translation>
    </message>
    <message>
        <source>law enforcement</source>
        <translation>handhaving</translation>
    </message>
    <message>
        <source>Leaders</source>
        <translation>Aanwijslijnen</translation>
    </message>
    <message>
        <source>leading light</source>
        <translation>geleidelicht</translation>
    </message>
    <message>
        <source>leading line bearing a recommended track</source>
        <translation>geleidelijn met aanbevolen koers</translation>
    </message>
    <message>
        <source>leading mark</source>
        <translation>geleidemerk</translation>
    </message>
    <message>
        <source>leading racon/radar transponder beacon</source>
        <translation>geleideracon</translation>
    </message>
    <message>
        <source>least depth</source>
        <translation>minste diepte</translation>
    </message>
    <message>
        <source>least depth known</source>
        <translation>minste diepte bekend</translation>
    </message>
    <message>
        <source>least depth unknown, safe clearance at depth shown</source>
        <translation>minste diepte onbekend, vrij tot de vermelde diepte</translation>
    </message>
    <message>
        <source>Least depth, next {distance}</source>
        <translation>Minste diepte, komende {distance}</translation>
    </message>
    <message>
        <source>Least depths</source>
        <translation>Minste diepten</translation>
    </message>
    <message>
        <source>Least gap of hulls</source>
        <translation>Kleinste rompafstand</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlaten</translation>
    </message>
    <message>
        <source>Leave out vessels slower than (km/h)</source>
        <translation>Schepen weglaten die langzamer zijn dan (km/h)</translation>
    </message>
    <message>
        <source>ledge</source>
        <translation>richel</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>left (triangle to the left)</source>
        <translation>links (driehoek naar links)</translation>
    </message>
    <message>
        <source>left justified</source>
        <translation>links uitgelijnd</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>weggelaten</translation>
    </message>
    <message>
        <source>Left out as uncertain: {count}</source>
        <translation>Weggelaten als onzeker: {count}</translation>
    </message>
    <message>
        <source>left pillar in passage for Tiete-Parana Waterway</source>
        <translation>linkerpijler van de doorvaart, vaarweg Tietê-Paraná</translation>
    </message>
    <message>
        <source>left side</source>
        <translation>linkerkant</translation>
    </message>
    <message>
        <source>left-hand side of the channel</source>
        <translation>linkerzijde van de vaargeul</translation>
    </message>
    <message>
        <source>left-hand side of the waterway</source>
        <translation>linkerzijde van de vaarweg</translation>
    </message>
    <message>
        <source>leisure</source>
        <translation>recreatie</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Lengte</translation>
    </message>
    <message>
        <source>length</source>
        <translation>lengte</translation>
    </message>
    <message>
        <source>Length
m</source>
        <translation>Lengte
m</translation>
    </message>
    <message>
        <source>Length of a section (km)</source>
        <translation>Lengte van een vak (km)</translation>
    </message>
    <message>
        <source>length of convoys</source>
        <translation>lengte van samenstellen</translation>
    </message>
    <message>
        <source>Length of the vessel or convoy</source>
        <translation>Lengte van het schip of samenstel</translation>
    </message>
    <message>
        <source>Length unknown</source>
        <translation>Duur onbekend</translation>
    </message>
    <message>
        <source>Length, m</source>
        <translation>Lengte, m</translation>
    </message>
    <message>
        <source>Less brilliance</source>
        <translation>Minder helderheid</translation>
    </message>
    <message>
        <source>Less than {depth:g} m deep</source>
        <translation>Minder dan {depth:g} m diep</translation>
    </message>
    <message>
        <source>less {metres:.2f} m for the level</source>
        <translation>min {metres:.2f} m voor de waterstand</translation>
    </message>
    <message>
        <source>Let the range follow the place and the speed</source>
        <translation>Het bereik volgt de plaats en de snelheid</translation>
    </message>
    <message>
        <source>levee</source>
        <translation>oeverwal</translation>
    </message>
    <message>
        <source>Level as charted</source>
        <translation>Waterstand als kaart</translation>
    </message>
    <message>
        <source>level not received</source>
        <translation>waterstand niet ontvangen</translation>
    </message>
    <message>
        <source>level unknown</source>
        <translation>waterstand onbekend</translation>
    </message>
    <message>
        <source>Level {metres:+.2f} m</source>
        <translation>Waterstand {metres:+.2f} m</translation>
    </message>
    <message>
        <source>Level {metres:+.2f} m by {gauge}</source>
        <translation>Waterstand {metres:+.2f} m volgens {gauge}</translation>
    </message>
    <message>
        <source>Levels, warnings and notices</source>
        <translation>Waterstanden, waarschuwingen en berichten</translation>
    </message>
    <message>
        <source>Levels, Weather and Notices</source>
        <translation>Waterstanden, weer en berichten</translation>
    </message>
    <message>
        <source>Levels, Weather and Notices…</source>
        <translation>Waterstanden, weer en berichten…</translation>
    </message>
    <message>
        <source>lies still</source>
        <translation>ligt stil</translation>
    </message>
    <message>
        <source>lifeboat lying at a mooring</source>
        <translation>afgemeerde reddingboot</translation>
    </message>
    <message>
        <source>lifebuoy, ring buoy, life ring, life saver</source>
        <translation>reddingsboei</translation>
    </message>
    <message>
        <source>Lift-Lock</source>
        <translation>Scheepslift</translation>
    </message>
    <message>
        <source>lifting bridge</source>
        <translation>hefbrug</translation>
    </message>
    <message>
        <source>Lifting capacity</source>
        <translation>Hefvermogen</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>light</source>
        <translation>licht</translation>
    </message>
    <message>
        <source>light activated</source>
        <translation>door licht geactiveerd</translation>
    </message>
    <message>
        <source>Light characteristic</source>
        <translation>Lichtkarakter</translation>
    </message>
    <message>
        <source>Light float</source>
        <translation>Lichtvlot</translation>
    </message>
    <message>
        <source>light ice</source>
        <translation>licht ijs</translation>
    </message>
    <message>
        <source>light shown without change of character</source>
        <translation>licht met onveranderd karakter</translation>
    </message>
    <message>
        <source>light support</source>
        <translation>lichtopstand</translation>
    </message>
    <message>
        <source>Light vessel</source>
        <translation>Lichtschip</translation>
    </message>
    <message>
        <source>light vessel or rig</source>
        <translation>lichtschip of platform</translation>
    </message>
    <message>
        <source>Light visibility</source>
        <translation>Zichtbaarheid van het licht</translation>
    </message>
    <message>
        <source>lighter</source>
        <translation>duwbak</translation>
    </message>
    <message>
        <source>lightest blue</source>
        <translation>lichtste blauw</translation>
    </message>
    <message>
        <source>lights not received</source>
        <translation>lichten niet ontvangen</translation>
    </message>
    <message>
        <source>lights unknown</source>
        <translation>lichten onbekend</translation>
    </message>
    <message>
        <source>likely to change</source>
        <translation>verandert waarschijnlijk</translation>
    </message>
    <message>
        <source>limited operation</source>
        <translation>beperkt in bedrijf</translation>
    </message>
    <message>
        <source>Line layers</source>
        <translation>Lijnlagen</translation>
    </message>
    <message>
        <source>Line of danger</source>
        <translation>Gevaarlijn</translation>
    </message>
    <message>
        <source>line too long</source>
        <translation>regel te lang</translation>
    </message>
    <message>
        <source>Line: {name}</source>
        <translation>Lijn: {name}</translation>
    </message>
    <message>
        <source>liner trade</source>
        <translation>lijndienst</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lijnen</translation>
    </message>
    <message>
        <source>Lines to count at</source>
        <translation>Tellijnen</translation>
    </message>
    <message>
        <source>liquefied gas tanker</source>
        <translation>tanker voor vloeibaar gas</translation>
    </message>
    <message>
        <source>liquefied hydrogen bunkering</source>
        <translation>bunkeren van vloeibare waterstof</translation>
    </message>
    <message>
        <source>liquid cargo</source>
        <translation>vloeibare lading</translation>
    </message>
    <message>
        <source>liquid cargo (type C)</source>
        <translation>vloeibare lading (type C)</translation>
    </message>
    <message>
        <source>liquid cargo (type N)</source>
        <translation>vloeibare lading (type N)</translation>
    </message>
    <message>
        <source>liquid goods</source>
        <translation>vloeibare goederen</translation>
    </message>
    <message>
        <source>liquified natural gas (LNG)</source>
        <translation>vloeibaar aardgas (LNG)</translation>
    </message>
    <message>
        <source>liquified petroleum gas (LPG)</source>
        <translation>vloeibaar petroleumgas (LPG)</translation>
    </message>
    <message>
        <source>List only some targets. The map still shows all.</source>
        <translation>Alleen sommige doelen in de lijst. De kaart toont ze nog allemaal.</translation>
    </message>
    <message>
        <source>listed in CATALOG.031, but missing</source>
        <translation>vermeld in CATALOG.031, maar ontbreekt</translation>
    </message>
    <message>
        <source>Lists the vessels that cross each line, and counts them by hour, day and week, and by direction, type, load and blue cones.
Draw the line from bank to bank. A vessel has passed once it has gone from clear of the line on one side to clear of it on the other, so one that lies on the line counts once or not at all. One that is heard on one side and only after a long gap on the other is not counted; the log says how many those are.
The direction is upstream or downstream where the charts tell, and otherwise a point of the compass. The field towards is the side of the line, as it was drawn, that the vessel went to.
Hours, days and weeks are those of the time zone that you give. Rates are per hour recorded, and a day on which nothing was recorded has no count. For a spreadsheet, save the tables as .xlsx or .ods.</source>
        <translation>Somt de schepen op die elke lijn passeren, en telt ze per uur, dag en week, en naar richting, type, belading en blauwe kegels.
Teken de lijn van oever tot oever. Een schip is gepasseerd als het eerst aan de ene en dan aan de andere kant vrij van de lijn was; een schip dat op de lijn ligt telt dus één keer of helemaal niet. Een schip dat aan één kant en pas na een lang hiaat aan de andere wordt ontvangen telt niet mee; het logboek noemt hun aantal.
De richting is opvaart of afvaart waar de kaarten dat aangeven, en anders een windstreek. Het veld towards is de kant van de lijn, in de tekenrichting gezien, waar het schip heen voer.
Uren, dagen en weken zijn die van de opgegeven tijdzone. Intensiteiten gelden per opgenomen uur, en een dag zonder opname heeft geen aantal. Sla de tabellen voor een rekenblad op als .xlsx of .ods.</translation>
    </message>
    <message>
        <source>Lists when each vessel entered and left each area, and how long it lay still there.
At a berth, stopped_s is the berth time. In a lock's approach it is the waiting time. With an area around the whole lock, duration_s is the passage time. The point is where the vessel lay longest.
The field cut says start, end or both if the vessel was not seen to enter or to leave, because the data or its reports begin or end inside. Such a stay may have been longer: leave it out of averages.
The table of waits has each area's median and 90th percentile, from the stays that were seen in full. For a lock, draw one area over each approach.</source>
        <translation>Somt op wanneer elk schip elk gebied in- en uitvoer, en hoe lang het er stillag.
Op een ligplaats is stopped_s de ligtijd. In de voorhaven van een sluis is het de wachttijd. Bij een gebied om de hele sluis is duration_s de passeertijd. Het punt ligt waar het schip het langst lag.
Het veld cut is start, end of both als het in- of uitvaren niet is gezien, omdat de gegevens of de meldingen van het schip binnen het gebied beginnen of eindigen. Zo’n verblijf kan langer zijn geweest: laat het buiten gemiddelden.
De tabel met wachttijden geeft per gebied de mediaan en het 90e percentiel van de helemaal geziene verblijven. Teken bij een sluis een gebied over elke voorhaven.</translation>
    </message>
    <message>
        <source>little to spare</source>
        <translation>weinig marge</translation>
    </message>
    <message>
        <source>little water is let out</source>
        <translation>er wordt weinig gespuid</translation>
    </message>
    <message>
        <source>live</source>
        <translation>live</translation>
    </message>
    <message>
        <source>Live feeds stop while an archive is open. To make an archive, choose Import Logs.</source>
        <translation>Live bronnen stoppen zolang een archief open is. Kies Logs importeren om een archief te maken.</translation>
    </message>
    <message>
        <source>live recording</source>
        <translation>live-opname</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Belading</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Geladen</translation>
    </message>
    <message>
        <source>loaded</source>
        <translation>geladen</translation>
    </message>
    <message>
        <source>Loaded or not</source>
        <translation>Geladen of leeg</translation>
    </message>
    <message>
        <source>loading</source>
        <translation>laden</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Lokaal</translation>
    </message>
    <message>
        <source>Local datum</source>
        <translation>Plaatselijk referentievlak</translation>
    </message>
    <message>
        <source>Local high water reference level</source>
        <translation>Plaatselijk referentievlak voor hoogwater</translation>
    </message>
    <message>
        <source>local level {metres:.2f} m</source>
        <translation>lokale waterstand {metres:.2f} m</translation>
    </message>
    <message>
        <source>Local low water reference level</source>
        <translation>Plaatselijk referentievlak voor laagwater</translation>
    </message>
    <message>
        <source>Local magnetic anomaly</source>
        <translation>Plaatselijke magnetische afwijking</translation>
    </message>
    <message>
        <source>Local mean water reference level</source>
        <translation>Plaatselijk referentievlak voor gemiddelde stand</translation>
    </message>
    <message>
        <source>local rules</source>
        <translation>plaatselijke regels</translation>
    </message>
    <message>
        <source>local time</source>
        <translation>plaatselijke tijd</translation>
    </message>
    <message>
        <source>Location Maritime Resource Name</source>
        <translation>Maritime Resource Name van de locatie</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sluis</translation>
    </message>
    <message>
        <source>lock</source>
        <translation>sluis</translation>
    </message>
    <message>
        <source>Lock area</source>
        <translation>Sluisgebied</translation>
    </message>
    <message>
        <source>Lock basin</source>
        <translation>Sluiskolk</translation>
    </message>
    <message>
        <source>Lock basin part</source>
        <translation>Deel van sluiskolk</translation>
    </message>
    <message>
        <source>Lock closed</source>
        <translation>Sluis gestremd</translation>
    </message>
    <message>
        <source>lock first</source>
        <translation>eerst sluis</translation>
    </message>
    <message>
        <source>lock gate</source>
        <translation>sluisdeur</translation>
    </message>
    <message>
        <source>lock/guide wall</source>
        <translation>sluis-/geleidewand</translation>
    </message>
    <message>
        <source>locked gate</source>
        <translation>afgesloten hek</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Log pond</source>
        <translation>Balkengat</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Logs</translation>
    </message>
    <message>
        <source>Logs or tables</source>
        <translation>Logs of tabellen</translation>
    </message>
    <message>
        <source>Logs that could replace an earlier import</source>
        <translation>Logs die een eerdere import kunnen vervangen</translation>
    </message>
    <message>
        <source>long-flash alternating</source>
        <translation>lange schittering, alternerend</translation>
    </message>
    <message>
        <source>long-flashing</source>
        <translation>lang schitterlicht</translation>
    </message>
    <message>
        <source>Longest gap to bridge (s)</source>
        <translation>Langste te overbruggen hiaat (s)</translation>
    </message>
    <message>
        <source>Longest silence within a stay (s)</source>
        <translation>Langste stilte binnen een verblijf (s)</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Lengtegraad</translation>
    </message>
    <message>
        <source>longitude and latitude seem to be swapped; if so, read '{lat}' as lon and '{lon}' as lat: --column</source>
        <translation>lengte- en breedtegraad lijken verwisseld; lees dan '{lat}' als lon en '{lon}' als lat: --column</translation>
    </message>
    <message>
        <source>Looking for newer charts</source>
        <translation>Zoeken naar nieuwere kaarten</translation>
    </message>
    <message>
        <source>lookout</source>
        <translation>uitkijkpost</translation>
    </message>
    <message>
        <source>loose boulders</source>
        <translation>losse stenen</translation>
    </message>
    <message>
        <source>Loran C</source>
        <translation>Loran C</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Verloren</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>verloren</translation>
    </message>
    <message>
        <source>lost {age}</source>
        <translation>kwijt {age}</translation>
    </message>
    <message>
        <source>Lost. Its position is old, and its closest approach is unknown.</source>
        <translation>Verloren. De positie is oud en de dichtste nadering is onbekend.</translation>
    </message>
    <message>
        <source>low</source>
        <translation>laag</translation>
    </message>
    <message>
        <source>low intensity</source>
        <translation>lage lichtsterkte</translation>
    </message>
    <message>
        <source>low temperature</source>
        <translation>lage temperatuur</translation>
    </message>
    <message>
        <source>Low water</source>
        <translation>Laagwater</translation>
    </message>
    <message>
        <source>low water</source>
        <translation>laagwater</translation>
    </message>
    <message>
        <source>Low water springs</source>
        <translation>Laagwater springtij</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>onder</translation>
    </message>
    <message>
        <source>Lower low water large tide</source>
        <translation>Laag-laagwater bij groot getij</translation>
    </message>
    <message>
        <source>Lowered</source>
        <translation>Omlaag</translation>
    </message>
    <message>
        <source>Lowest astronomical tide</source>
        <translation>Laagste astronomisch getij (LAT)</translation>
    </message>
    <message>
        <source>Lowest low water</source>
        <translation>Laagste laagwater</translation>
    </message>
    <message>
        <source>Lowest low water springs</source>
        <translation>Laagste laagwater springtij</translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation>laagland</translation>
    </message>
    <message>
        <source>Luxembourg</source>
        <translation>Luxemburg</translation>
    </message>
    <message>
        <source>Lying still</source>
        <translation>Stilliggend</translation>
    </message>
    <message>
        <source>Made with Inland ECDIS in information mode.</source>
        <translation>Gemaakt met Inland ECDIS in de informatiemodus.</translation>
    </message>
    <message>
        <source>magenta</source>
        <translation>magenta</translation>
    </message>
    <message>
        <source>Magnetic compass</source>
        <translation>Magnetisch kompas</translation>
    </message>
    <message>
        <source>Magnetic Variation</source>
        <translation>Magnetische variatie</translation>
    </message>
    <message>
        <source>mail</source>
        <translation>e-mail</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Main</translation>
    </message>
    <message>
        <source>main European inland waterway marking system</source>
        <translation>Europees markeringsstelsel voor binnenwateren</translation>
    </message>
    <message>
        <source>maintained depth</source>
        <translation>onderhouden diepte</translation>
    </message>
    <message>
        <source>major road</source>
        <translation>hoofdweg</translation>
    </message>
    <message>
        <source>major street</source>
        <translation>hoofdstraat</translation>
    </message>
    <message>
        <source>make no wash</source>
        <translation>geen golfslag maken</translation>
    </message>
    <message>
        <source>make {speed} km/h</source>
        <translation>vaar {speed} km/h</translation>
    </message>
    <message>
        <source>Makes layers of the traffic as it was at one instant, with the symbols and fields of the live display.
Without a time, it is the end of the archive. With a reference vessel, every other vessel has its range, closest approach and relative motion as seen from that one.
Gauges, signals and bridges take their places from the chart library.</source>
        <translation>Maakt lagen van het verkeer zoals het op één tijdstip was, met de symbolen en velden van de liveweergave.
Zonder tijd geldt het einde van het archief. Met een referentieschip krijgt elk ander schip zijn afstand, dichtste nadering en relatieve beweging vanaf dat schip gezien.
Peilschalen, seinen en bruggen krijgen hun plaats uit de kaartbibliotheek.</translation>
    </message>
    <message>
        <source>making fast prohibited</source>
        <translation>meren verboden</translation>
    </message>
    <message>
        <source>making fast restricted</source>
        <translation>meren beperkt</translation>
    </message>
    <message>
        <source>Making the map…</source>
        <translation>Kaart maken…</translation>
    </message>
    <message>
        <source>malformed sentence</source>
        <translation>misvormde NMEA-zin</translation>
    </message>
    <message>
        <source>man of War</source>
        <translation>oorlogsschip</translation>
    </message>
    <message>
        <source>mandatory</source>
        <translation>verplicht</translation>
    </message>
    <message>
        <source>mandatory stopping point for Tiete-Parana Waterway</source>
        <translation>verplichte stopplaats, vaarweg Tietê-Paraná</translation>
    </message>
    <message>
        <source>mangrove</source>
        <translation>mangrove</translation>
    </message>
    <message>
        <source>mangrove tree</source>
        <translation>mangroveboom</translation>
    </message>
    <message>
        <source>mangroves</source>
        <translation>mangroven</translation>
    </message>
    <message>
        <source>marabout</source>
        <translation>maraboet</translation>
    </message>
    <message>
        <source>Margin in width</source>
        <translation>Marge in de breedte</translation>
    </message>
    <message>
        <source>Margin under bridges</source>
        <translation>Marge onder bruggen</translation>
    </message>
    <message>
        <source>Margin under the keel</source>
        <translation>Marge onder de kiel</translation>
    </message>
    <message>
        <source>marina</source>
        <translation>jachthaven</translation>
    </message>
    <message>
        <source>marine farm mark</source>
        <translation>markering van aquacultuur</translation>
    </message>
    <message>
        <source>Marine farm/culture</source>
        <translation>Aquacultuur</translation>
    </message>
    <message>
        <source>maritime obstruction</source>
        <translation>scheepvaartobstakel</translation>
    </message>
    <message>
        <source>Mark the own position</source>
        <translation>De eigen positie markeren</translation>
    </message>
    <message>
        <source>Mark the place that you tap next</source>
        <translation>De plaats markeren die u hierna aantikt</translation>
    </message>
    <message>
        <source>mark with unknown purpose</source>
        <translation>markering met onbekend doel</translation>
    </message>
    <message>
        <source>marker ship mark</source>
        <translation>markering van merkschip</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Markering</translation>
    </message>
    <message>
        <source>marks are damaged</source>
        <translation>de markering is beschadigd</translation>
    </message>
    <message>
        <source>marks have changed</source>
        <translation>de markering is veranderd</translation>
    </message>
    <message>
        <source>Marks navigational - System of</source>
        <translation>Betonningsstelsel</translation>
    </message>
    <message>
        <source>marsh</source>
        <translation>drasland</translation>
    </message>
    <message>
        <source>marshy shore</source>
        <translation>moerassige oever</translation>
    </message>
    <message>
        <source>martello tower</source>
        <translation>martellotoren</translation>
    </message>
    <message>
        <source>masonry</source>
        <translation>metselwerk</translation>
    </message>
    <message>
        <source>mast</source>
        <translation>mast</translation>
    </message>
    <message>
        <source>max {value}</source>
        <translation>max. {value}</translation>
    </message>
    <message>
        <source>max. {value}</source>
        <translation>max. {value}</translation>
    </message>
    <message>
        <source>Maximal permitted beam</source>
        <translation>Grootste toegestane breedte</translation>
    </message>
    <message>
        <source>Maximal permitted draught</source>
        <translation>Grootste toegestane diepgang</translation>
    </message>
    <message>
        <source>Maximal permitted length</source>
        <translation>Grootste toegestane lengte</translation>
    </message>
    <message>
        <source>Maximal permitted speed</source>
        <translation>Hoogste toegestane snelheid</translation>
    </message>
    <message>
        <source>Maximal permitted water displacement</source>
        <translation>Grootste toegestane waterverplaatsing</translation>
    </message>
    <message>
        <source>Maximum permitted ship dimensions</source>
        <translation>Grootste toegestane scheepsafmetingen</translation>
    </message>
    <message>
        <source>Maximum permitted vessel speed</source>
        <translation>Hoogste toegestane vaarsnelheid</translation>
    </message>
    <message>
        <source>maximum vessel's draught mark</source>
        <translation>teken: grootste diepgang</translation>
    </message>
    <message>
        <source>May be less than {depth:g} m deep</source>
        <translation>Mogelijk minder dan {depth:g} m diep</translation>
    </message>
    <message>
        <source>may be meant for us</source>
        <translation>geldt misschien voor ons</translation>
    </message>
    <message>
        <source>may be off position</source>
        <translation>mogelijk uit positie</translation>
    </message>
    <message>
        <source>may be on our way</source>
        <translation>misschien op onze route</translation>
    </message>
    <message>
        <source>may be the part that we need</source>
        <translation>misschien onze doorvaart</translation>
    </message>
    <message>
        <source>may be too low</source>
        <translation>mogelijk te laag</translation>
    </message>
    <message>
        <source>may be too low at this water level</source>
        <translation>bij deze waterstand mogelijk te laag</translation>
    </message>
    <message>
        <source>may be too narrow</source>
        <translation>mogelijk te smal</translation>
    </message>
    <message>
        <source>May be too shallow</source>
        <translation>Mogelijk te ondiep</translation>
    </message>
    <message>
        <source>may be too shallow</source>
        <translation>mogelijk te ondiep</translation>
    </message>
    <message>
        <source>may be too shallow: 0 to {metres:.2f} m charted</source>
        <translation>mogelijk te ondiep: 0 tot {metres:.2f} m volgens de kaart</translation>
    </message>
    <message>
        <source>may be too short</source>
        <translation>mogelijk te kort</translation>
    </message>
    <message>
        <source>may hold when we arrive</source>
        <translation>geldt misschien bij aankomst</translation>
    </message>
    <message>
        <source>Mean high water</source>
        <translation>Gemiddeld hoogwater</translation>
    </message>
    <message>
        <source>Mean high water springs</source>
        <translation>Gemiddeld hoogwater springtij</translation>
    </message>
    <message>
        <source>Mean higher high water</source>
        <translation>Gemiddeld hoog-hoogwater</translation>
    </message>
    <message>
        <source>Mean low water</source>
        <translation>Gemiddeld laagwater</translation>
    </message>
    <message>
        <source>Mean low water springs</source>
        <translation>Gemiddeld laagwater springtij</translation>
    </message>
    <message>
        <source>Mean lower low water</source>
        <translation>Gemiddeld laag-laagwater</translation>
    </message>
    <message>
        <source>Mean lower low water springs</source>
        <translation>Gemiddeld laag-laagwater springtij</translation>
    </message>
    <message>
        <source>Mean Sea Level</source>
        <translation>Gemiddeld zeeniveau</translation>
    </message>
    <message>
        <source>Mean sea level</source>
        <translation>Gemiddeld zeeniveau</translation>
    </message>
    <message>
        <source>Mean sea level 1912</source>
        <translation>Gemiddeld zeeniveau 1912</translation>
    </message>
    <message>
        <source>Mean sea level 1929</source>
        <translation>Gemiddeld zeeniveau 1929</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Gemiddelde snelheid</translation>
    </message>
    <message>
        <source>Mean water level</source>
        <translation>Gemiddelde waterstand</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemeten</translation>
    </message>
    <message>
        <source>measured distance mark</source>
        <translation>markering van gemeten afstand</translation>
    </message>
    <message>
        <source>measured over 12 h ago</source>
        <translation>meer dan 12 u geleden gemeten</translation>
    </message>
    <message>
        <source>measured {age}</source>
        <translation>gemeten {age}</translation>
    </message>
    <message>
        <source>mechanics workshop</source>
        <translation>werkplaats</translation>
    </message>
    <message>
        <source>median valley</source>
        <translation>centrale slenk</translation>
    </message>
    <message>
        <source>medical transport</source>
        <translation>medisch transport</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>middel</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>matig</translation>
    </message>
    <message>
        <source>medium blue</source>
        <translation>middenblauw</translation>
    </message>
    <message>
        <source>Meet port to port</source>
        <translation>Ontmoeting bakboord op bakboord</translation>
    </message>
    <message>
        <source>Meet starboard to starboard</source>
        <translation>Ontmoeting stuurboord op stuurboord</translation>
    </message>
    <message>
        <source>meet {time}</source>
        <translation>ontmoet {time}</translation>
    </message>
    <message>
        <source>Meet, side unclear</source>
        <translation>Ontmoeting, zijde onduidelijk</translation>
    </message>
    <message>
        <source>Meeting</source>
        <translation>Ontmoeting</translation>
    </message>
    <message>
        <source>meeting forbidden</source>
        <translation>ontmoeten verboden</translation>
    </message>
    <message>
        <source>Meeting port to port</source>
        <translation>Ontmoeting bakboord op bakboord</translation>
    </message>
    <message>
        <source>Meeting starboard to starboard</source>
        <translation>Ontmoeting stuurboord op stuurboord</translation>
    </message>
    <message>
        <source>Meeting, after the time under the vessel's name</source>
        <translation>Ontmoeting, na de tijd onder de scheepsnaam</translation>
    </message>
    <message>
        <source>Meetings are along the waterway, up to {time} ahead; ? is only if both take the same branch and neither waits at a lock. CPA is on straight courses.</source>
        <translation>Ontmoetingen gelden langs de vaarweg, tot {time} vooruit; ? alleen als beide dezelfde tak nemen en geen van beide bij een sluis wacht. De CPA geldt bij rechte koersen.</translation>
    </message>
    <message>
        <source>Meetings: {meeting}. Overtakings: {overtaking}. Crossings: {crossing}.</source>
        <translation>Ontmoetingen: {meeting}. Oplopen: {overtaking}. Kruisen: {crossing}.</translation>
    </message>
    <message>
        <source>memorial plaque</source>
        <translation>gedenkplaat</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Berichten</translation>
    </message>
    <message>
        <source>metal</source>
        <translation>metaal</translation>
    </message>
    <message>
        <source>methanol bunkering</source>
        <translation>bunkeren van methanol</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>meter</translation>
    </message>
    <message>
        <source>MIB</source>
        <translation>MIB</translation>
    </message>
    <message>
        <source>microwave</source>
        <translation>straalverbinding</translation>
    </message>
    <message>
        <source>middle chamber</source>
        <translation>middelste kolk</translation>
    </message>
    <message>
        <source>middle span</source>
        <translation>middelste opening</translation>
    </message>
    <message>
        <source>military</source>
        <translation>militair</translation>
    </message>
    <message>
        <source>military aeroplane airport</source>
        <translation>militair vliegveld</translation>
    </message>
    <message>
        <source>military area</source>
        <translation>militair gebied</translation>
    </message>
    <message>
        <source>military heliport</source>
        <translation>militaire helihaven</translation>
    </message>
    <message>
        <source>military practice</source>
        <translation>militaire oefening</translation>
    </message>
    <message>
        <source>Military practice area</source>
        <translation>Militair oefengebied</translation>
    </message>
    <message>
        <source>milk</source>
        <translation>melk</translation>
    </message>
    <message>
        <source>min {value}</source>
        <translation>min. {value}</translation>
    </message>
    <message>
        <source>min. {value}</source>
        <translation>min. {value}</translation>
    </message>
    <message>
        <source>mine</source>
        <translation>mijn</translation>
    </message>
    <message>
        <source>mine-laying practice area</source>
        <translation>oefengebied voor mijnenleggen</translation>
    </message>
    <message>
        <source>minefield</source>
        <translation>mijnenveld</translation>
    </message>
    <message>
        <source>minor road</source>
        <translation>secundaire weg</translation>
    </message>
    <message>
        <source>minor street</source>
        <translation>zijstraat</translation>
    </message>
    <message>
        <source>Minutes and seconds since the last position</source>
        <translation>Minuten en seconden sinds de laatste positie</translation>
    </message>
    <message>
        <source>Minutes and seconds until the closest approach</source>
        <translation>Minuten en seconden tot de dichtste nadering</translation>
    </message>
    <message>
        <source>Minutes and seconds until you begin to pass along the waterway; ? only if both take the same branch</source>
        <translation>Minuten en seconden tot het passeren op de vaarweg begint; ? alleen als beide dezelfde tak nemen</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>ontbreekt</translation>
    </message>
    <message>
        <source>mixed crops</source>
        <translation>gemengde gewassen</translation>
    </message>
    <message>
        <source>mixed or ice</source>
        <translation>gemengd of ijs</translation>
    </message>
    <message>
        <source>MMSI</source>
        <translation>MMSI</translation>
    </message>
    <message>
        <source>MMSI Code</source>
        <translation>MMSI</translation>
    </message>
    <message>
        <source>MMSI shared with another vessel</source>
        <translation>zelfde MMSI als een ander schip</translation>
    </message>
    <message>
        <source>moat</source>
        <translation>ringgeul</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>moiré effect</source>
        <translation>moiré-effect</translation>
    </message>
    <message>
        <source>mole</source>
        <translation>havendam</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>ma</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Maand eerst</translation>
    </message>
    <message>
        <source>month-first</source>
        <translation>met de maand eerst</translation>
    </message>
    <message>
        <source>monument</source>
        <translation>monument</translation>
    </message>
    <message>
        <source>Mon–Fri</source>
        <translation>ma–vr</translation>
    </message>
    <message>
        <source>Mon–Fri, not on holidays</source>
        <translation>ma–vr, niet op feestdagen</translation>
    </message>
    <message>
        <source>moor/bog</source>
        <translation>veen</translation>
    </message>
    <message>
        <source>moored</source>
        <translation>afgemeerd</translation>
    </message>
    <message>
        <source>Mooring</source>
        <translation>Afmeerplaats</translation>
    </message>
    <message>
        <source>mooring buoy</source>
        <translation>meerboei</translation>
    </message>
    <message>
        <source>mooring cable/chain</source>
        <translation>meerkabel/-ketting</translation>
    </message>
    <message>
        <source>mooring mark</source>
        <translation>afmeermarkering</translation>
    </message>
    <message>
        <source>mooring tower</source>
        <translation>afmeertoren</translation>
    </message>
    <message>
        <source>Mooring/Warping facility</source>
        <translation>Afmeervoorziening</translation>
    </message>
    <message>
        <source>moos</source>
        <translation>mos</translation>
    </message>
    <message>
        <source>moraine</source>
        <translation>morene</translation>
    </message>
    <message>
        <source>More alarms: {count}</source>
        <translation>Meer alarmen: {count}</translation>
    </message>
    <message>
        <source>More at</source>
        <translation>Meer via</translation>
    </message>
    <message>
        <source>More beacons: {count}</source>
        <translation>Meer noodbakens: {count}</translation>
    </message>
    <message>
        <source>More brilliance</source>
        <translation>Meer helderheid</translation>
    </message>
    <message>
        <source>More kinds of weather warning not on the map: {count}</source>
        <translation>Meer soorten weerwaarschuwingen niet op de kaart: {count}</translation>
    </message>
    <message>
        <source>more room at {name}</source>
        <translation>meer ruimte bij {name}</translation>
    </message>
    <message>
        <source>more room to port</source>
        <translation>meer ruimte aan bakboord</translation>
    </message>
    <message>
        <source>more room to starboard</source>
        <translation>meer ruimte aan stuurboord</translation>
    </message>
    <message>
        <source>More sources without news: {count}</source>
        <translation>Meer diensten zonder nieuwe gegevens: {count}</translation>
    </message>
    <message>
        <source>more than {count} lines a second; the rest is dropped</source>
        <translation>meer dan {count} regels per seconde; de rest vervalt</translation>
    </message>
    <message>
        <source>more values than the header has columns</source>
        <translation>meer waarden dan de kopregel kolommen heeft</translation>
    </message>
    <message>
        <source>morse</source>
        <translation>morse</translation>
    </message>
    <message>
        <source>Moselle</source>
        <translation>Moezel</translation>
    </message>
    <message>
        <source>mosque</source>
        <translation>moskee</translation>
    </message>
    <message>
        <source>Most reports are further apart than MAX_GAP_S, {limit} s, so much of the traffic is left out.</source>
        <translation>De meeste meldingen liggen verder uit elkaar dan MAX_GAP_S, {limit} s; daardoor ontbreekt veel van het verkeer.</translation>
    </message>
    <message>
        <source>Most warnings name their area by a code. To be drawn, they need a polygon layer with these codes.</source>
        <translation>De meeste waarschuwingen noemen hun gebied met een code. Om ze te tekenen is een polygoonlaag met die codes nodig.</translation>
    </message>
    <message>
        <source>motion unknown</source>
        <translation>beweging onbekend</translation>
    </message>
    <message>
        <source>motor cargo vessel</source>
        <translation>motorvrachtschip</translation>
    </message>
    <message>
        <source>motor freighter</source>
        <translation>motorvrachtschip</translation>
    </message>
    <message>
        <source>motor freighter pushing a tanker</source>
        <translation>motorvrachtschip dat een tankschip duwt</translation>
    </message>
    <message>
        <source>motor freighter pushing freighters</source>
        <translation>motorvrachtschip dat vrachtschepen duwt</translation>
    </message>
    <message>
        <source>motor freighter with tanker</source>
        <translation>motorvrachtschip met tankschip</translation>
    </message>
    <message>
        <source>motor freighter with vessels alongside</source>
        <translation>motorvrachtschip met schepen langszij</translation>
    </message>
    <message>
        <source>motor freighter, towing</source>
        <translation>motorvrachtschip, slepend</translation>
    </message>
    <message>
        <source>motor tanker</source>
        <translation>motortankschip</translation>
    </message>
    <message>
        <source>motor tanker, dry cargo</source>
        <translation>motortankschip, droge lading</translation>
    </message>
    <message>
        <source>motor tanker, towing</source>
        <translation>motortankschip, slepend</translation>
    </message>
    <message>
        <source>motor tanker, type C</source>
        <translation>motortankschip, type C</translation>
    </message>
    <message>
        <source>motor tanker, type N</source>
        <translation>motortankschip, type N</translation>
    </message>
    <message>
        <source>motor vessel</source>
        <translation>motorschip</translation>
    </message>
    <message>
        <source>motorway</source>
        <translation>autosnelweg</translation>
    </message>
    <message>
        <source>mountain range</source>
        <translation>bergketen</translation>
    </message>
    <message>
        <source>mountains</source>
        <translation>gebergte</translation>
    </message>
    <message>
        <source>Move the map to the chosen mark</source>
        <translation>De kaart naar de gekozen markering verplaatsen</translation>
    </message>
    <message>
        <source>Moving away, now {distance} off.</source>
        <translation>Verwijdert zich, nu op {distance}.</translation>
    </message>
    <message>
        <source>Moving Only</source>
        <translation>Alleen varend</translation>
    </message>
    <message>
        <source>much water is let out</source>
        <translation>er wordt veel gespuid</translation>
    </message>
    <message>
        <source>mud</source>
        <translation>modder</translation>
    </message>
    <message>
        <source>mud flats</source>
        <translation>slikken</translation>
    </message>
    <message>
        <source>Multiplicity of lights</source>
        <translation>Aantal lichten</translation>
    </message>
    <message>
        <source>museum</source>
        <translation>museum</translation>
    </message>
    <message>
        <source>must open</source>
        <translation>moet open</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>N</source>
        <comment>north, on the compass</comment>
        <translation>N</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Naam</translation>
    </message>
    <message>
        <source>Name of other locally relevant water level</source>
        <translation>Naam van de andere plaatselijke stand</translation>
    </message>
    <message>
        <source>Name of relevant high water level</source>
        <translation>Naam van het maatgevend hoogwater</translation>
    </message>
    <message>
        <source>Name of relevant low water level</source>
        <translation>Naam van het maatgevend laagwater</translation>
    </message>
    <message>
        <source>Name of relevant mean water level</source>
        <translation>Naam van de maatgevende gemiddelde stand</translation>
    </message>
    <message>
        <source>Name of Sounding datum reference level</source>
        <translation>Naam van het reductievlak</translation>
    </message>
    <message>
        <source>Name of vertical river datum reference level</source>
        <translation>Naam van het referentievlak voor hoogten</translation>
    </message>
    <message>
        <source>Name one of the charted waterways, or give a line as the axis. The charts have: {names}</source>
        <translation>Noem een vaarweg van de kaarten, of geef een lijn als as op. De kaarten hebben: {names}</translation>
    </message>
    <message>
        <source>Name the traffic archive: a new file, or one to add to.</source>
        <translation>Geef het verkeersarchief op: een nieuw bestand, of een om aan te vullen.</translation>
    </message>
    <message>
        <source>Name the waterway: {names}</source>
        <translation>Noem de vaarweg: {names}</translation>
    </message>
    <message>
        <source>Name, ENI or MMSI</source>
        <translation>Naam, ENI of MMSI</translation>
    </message>
    <message>
        <source>Name, or MMSI until the name is received</source>
        <translation>Naam, of de MMSI tot de naam is ontvangen</translation>
    </message>
    <message>
        <source>Names and figures</source>
        <translation>Namen en cijfers</translation>
    </message>
    <message>
        <source>narrows</source>
        <translation>engte</translation>
    </message>
    <message>
        <source>national</source>
        <translation>nationaal</translation>
    </message>
    <message>
        <source>National Geodetic Vertical Datum - NGVD29</source>
        <translation>National Geodetic Vertical Datum - NGVD29</translation>
    </message>
    <message>
        <source>national sub-division</source>
        <translation>landsdeel</translation>
    </message>
    <message>
        <source>Nationality</source>
        <translation>Nationaliteit</translation>
    </message>
    <message>
        <source>Natural surface</source>
        <translation>Aard van het oppervlak</translation>
    </message>
    <message>
        <source>Nature of construction</source>
        <translation>Bouwwijze</translation>
    </message>
    <message>
        <source>Nature of surface - qualifying terms</source>
        <translation>Oppervlak, nadere aanduiding</translation>
    </message>
    <message>
        <source>nature reserve</source>
        <translation>natuurreservaat</translation>
    </message>
    <message>
        <source>nautical club</source>
        <translation>watersportvereniging</translation>
    </message>
    <message>
        <source>nautical miles</source>
        <translation>zeemijlen</translation>
    </message>
    <message>
        <source>Nautical Publication Information</source>
        <translation>Informatie uit nautische publicatie</translation>
    </message>
    <message>
        <source>nautophone</source>
        <translation>nautofoon</translation>
    </message>
    <message>
        <source>naval base</source>
        <translation>marinebasis</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigatie</translation>
    </message>
    <message>
        <source>Navigation line</source>
        <translation>Navigatielijn</translation>
    </message>
    <message>
        <source>navigation surveillance</source>
        <translation>scheepvaarttoezicht</translation>
    </message>
    <message>
        <source>navigation, communication and control buoy (NCCB)</source>
        <translation>navigatie-, communicatie- en besturingsboei (NCCB)</translation>
    </message>
    <message>
        <source>navigational aid safety zone</source>
        <translation>veiligheidszone van een vaarwegmarkering</translation>
    </message>
    <message>
        <source>Navigational status</source>
        <translation>Navigatiestatus</translation>
    </message>
    <message>
        <source>Navigational system of marks</source>
        <translation>Betonningsstelsel</translation>
    </message>
    <message>
        <source>NE</source>
        <translation>NO</translation>
    </message>
    <message>
        <source>Nearer</source>
        <translation>Dichterbij</translation>
    </message>
    <message>
        <source>Nearly highest high water</source>
        <translation>Bijna hoogste hoogwater</translation>
    </message>
    <message>
        <source>Nearly lowest low water</source>
        <translation>Bijna laagste laagwater</translation>
    </message>
    <message>
        <source>Needed for a receiver on the ship's network, and for its broadcasts</source>
        <translation>Nodig voor een ontvanger op het boordnetwerk, en voor zijn broadcasts</translation>
    </message>
    <message>
        <source>neither a ZIP nor a cell</source>
        <translation>geen ZIP en geen cel</translation>
    </message>
    <message>
        <source>Netherlands</source>
        <translation>Nederland</translation>
    </message>
    <message>
        <source>Network is unreachable</source>
        <translation>Netwerk is onbereikbaar</translation>
    </message>
    <message>
        <source>Never in a replay</source>
        <translation>Nooit bij het afspelen</translation>
    </message>
    <message>
        <source>new charts</source>
        <translation>nieuwe kaarten</translation>
    </message>
    <message>
        <source>New Object</source>
        <translation>Nieuw object</translation>
    </message>
    <message>
        <source>Next meetings</source>
        <translation>Volgende ontmoetingen</translation>
    </message>
    <message>
        <source>Next {distance}: depth unknown</source>
        <translation>Komende {distance}: diepte onbekend</translation>
    </message>
    <message>
        <source>Next {distance}: least depth {metres:.2f} m</source>
        <translation>Komende {distance}: minste diepte {metres:.2f} m</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Night Colours</source>
        <translation>Nachtkleuren</translation>
    </message>
    <message>
        <source>night light</source>
        <translation>nachtlicht</translation>
    </message>
    <message>
        <source>nipa palm tree</source>
        <translation>nipapalm</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nee</translation>
    </message>
    <message>
        <source>No air draught: the bridge check is off</source>
        <translation>Geen kruiphoogte: de brugcontrole staat uit</translation>
    </message>
    <message>
        <source>No alarm is active</source>
        <translation>Er is geen alarm actief</translation>
    </message>
    <message>
        <source>No alarm sound</source>
        <translation>Geen alarmgeluid</translation>
    </message>
    <message>
        <source>no anchoring</source>
        <translation>verboden te ankeren</translation>
    </message>
    <message>
        <source>no answer in time</source>
        <translation>niet op tijd antwoord</translation>
    </message>
    <message>
        <source>no answer, also to the repetition; call the lock</source>
        <translation>geen antwoord, ook niet op de herhaling; roep de sluis op</translation>
    </message>
    <message>
        <source>no answer, and not repeated: {cause}</source>
        <translation>geen antwoord, en niet herhaald: {cause}</translation>
    </message>
    <message>
        <source>No archive is open.</source>
        <translation>Er is geen archief geopend.</translation>
    </message>
    <message>
        <source>No Background</source>
        <translation>Geen achtergrond</translation>
    </message>
    <message>
        <source>no berthing</source>
        <translation>verboden ligplaats te nemen</translation>
    </message>
    <message>
        <source>no blue light / cone</source>
        <translation>geen blauw licht / kegel</translation>
    </message>
    <message>
        <source>no blue sign</source>
        <translation>geen blauw bord</translation>
    </message>
    <message>
        <source>no bottom found at value shown</source>
        <translation>geen bodem op de vermelde diepte</translation>
    </message>
    <message>
        <source>no bunker vessel available</source>
        <translation>geen bunkerschip beschikbaar</translation>
    </message>
    <message>
        <source>No CEMT class</source>
        <translation>Geen CEMT-klasse</translation>
    </message>
    <message>
        <source>No chart covers this map.</source>
        <translation>Geen kaart dekt dit gebied.</translation>
    </message>
    <message>
        <source>No chart data</source>
        <translation>Geen kaartgegevens</translation>
    </message>
    <message>
        <source>No chart has this name</source>
        <translation>Geen kaart heet zo</translation>
    </message>
    <message>
        <source>No charted waterway has both km {start:g} and km {end:g}</source>
        <translation>Geen vaarweg op de kaarten heeft zowel km {start:g} als km {end:g}</translation>
    </message>
    <message>
        <source>no charted way to the lock</source>
        <translation>geen route naar de sluis op de kaart</translation>
    </message>
    <message>
        <source>No charts yet. Import a folder, a cell or a ZIP. Library: {path}</source>
        <translation>Nog geen kaarten. Importeer een map, een cel of een ZIP. Bibliotheek: {path}</translation>
    </message>
    <message>
        <source>no checksum</source>
        <translation>geen controlesom</translation>
    </message>
    <message>
        <source>No close approach is foreseen.</source>
        <translation>Geen dichte nadering verwacht.</translation>
    </message>
    <message>
        <source>No collision alarm below</source>
        <translation>Geen aanvaringsalarm onder</translation>
    </message>
    <message>
        <source>no column for {fields} is recognised among {titles}; name it with --column {field}=HEADER</source>
        <translation>onder {titles} wordt geen kolom voor {fields} herkend; wijs die aan met --column {field}=HEADER</translation>
    </message>
    <message>
        <source>no connection ({cause})</source>
        <translation>geen verbinding ({cause})</translation>
    </message>
    <message>
        <source>no coverage available</source>
        <translation>geen dekking</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Geen gegevens</translation>
    </message>
    <message>
        <source>No data from {feed}</source>
        <translation>Geen gegevens van {feed}</translation>
    </message>
    <message>
        <source>no depth for {distance}</source>
        <translation>geen dieptegegevens over {distance}</translation>
    </message>
    <message>
        <source>No draught or air draught: the depth and bridge checks are off</source>
        <translation>Geen diepgang of kruiphoogte: de diepte- en brugcontrole staan uit</translation>
    </message>
    <message>
        <source>No draught: the depth check is off</source>
        <translation>Geen diepgang: de dieptecontrole staat uit</translation>
    </message>
    <message>
        <source>no entry</source>
        <translation>doorvaart verboden</translation>
    </message>
    <message>
        <source>No feed is running</source>
        <translation>Er loopt geen bron</translation>
    </message>
    <message>
        <source>No feeds yet. Add your transponder, receiver or shore feed.</source>
        <translation>Nog geen bronnen. Voeg uw transponder, ontvanger of walbron toe.</translation>
    </message>
    <message>
        <source>no fishing</source>
        <translation>verboden te vissen</translation>
    </message>
    <message>
        <source>No gauge: the fixed level above</source>
        <translation>Geen peilschaal: de vaste stand hierboven</translation>
    </message>
    <message>
        <source>no gauges</source>
        <translation>geen peilschalen</translation>
    </message>
    <message>
        <source>No heading or course, so no way ahead</source>
        <translation>Geen koers bekend, dus geen traject vooruit</translation>
    </message>
    <message>
        <source>No history: {cause}</source>
        <translation>Geen verloop: {cause}</translation>
    </message>
    <message>
        <source>No levels to plot</source>
        <translation>Geen waterstanden om te tonen</translation>
    </message>
    <message>
        <source>No lock is known ahead</source>
        <translation>Geen sluis vooruit bekend</translation>
    </message>
    <message>
        <source>No longer kept</source>
        <translation>Niet meer bewaard</translation>
    </message>
    <message>
        <source>No longer received</source>
        <translation>Niet meer ontvangen</translation>
    </message>
    <message>
        <source>No marks yet. Mark the ship's position, or a place on the chart.</source>
        <translation>Nog geen markeringen. Markeer de positie van het schip, of een plaats op de kaart.</translation>
    </message>
    <message>
        <source>No meeting</source>
        <translation>Ontmoeten verboden</translation>
    </message>
    <message>
        <source>no meeting</source>
        <translation>niet ontmoeten</translation>
    </message>
    <message>
        <source>no named waterway</source>
        <translation>geen vaarweg met naam</translation>
    </message>
    <message>
        <source>No new picture and no alarms, by an internal error: {error}</source>
        <translation>Geen nieuw beeld en geen alarmen, door een interne fout: {error}</translation>
    </message>
    <message>
        <source>No note</source>
        <translation>Geen notitie</translation>
    </message>
    <message>
        <source>no notices</source>
        <translation>geen berichten</translation>
    </message>
    <message>
        <source>No overtaking</source>
        <translation>Oplopen verboden</translation>
    </message>
    <message>
        <source>NO OWN POSITION</source>
        <translation>GEEN EIGEN POSITIE</translation>
    </message>
    <message>
        <source>No own position</source>
        <translation>Geen eigen positie</translation>
    </message>
    <message>
        <source>no own position</source>
        <translation>geen eigen positie</translation>
    </message>
    <message>
        <source>No own position, so no closest approach.</source>
        <translation>Geen eigen positie, dus geen dichtste nadering.</translation>
    </message>
    <message>
        <source>No own position: collision alarms are off</source>
        <translation>Geen eigen positie: aanvaringsalarmen staan uit</translation>
    </message>
    <message>
        <source>No own ship, so no relative motion</source>
        <translation>Geen eigen schip, dus geen relatieve beweging</translation>
    </message>
    <message>
        <source>No own speed or course</source>
        <translation>Eigen snelheid of koers ontbreekt</translation>
    </message>
    <message>
        <source>no passing or overtaking of convoys</source>
        <translation>ontmoeten en voorbijlopen van samenstellen verboden</translation>
    </message>
    <message>
        <source>no permission to open it (on Linux, join the group dialout)</source>
        <translation>geen recht om te openen (word onder Linux lid van de groep dialout)</translation>
    </message>
    <message>
        <source>No port found</source>
        <translation>Geen poort gevonden</translation>
    </message>
    <message>
        <source>No position</source>
        <translation>Geen positie</translation>
    </message>
    <message>
        <source>No position of {name}, so no relative motion</source>
        <translation>Geen positie van {name}, dus geen relatieve beweging</translation>
    </message>
    <message>
        <source>No position of {name}: collision alarms are off</source>
        <translation>Geen positie van {name}: aanvaringsalarmen staan uit</translation>
    </message>
    <message>
        <source>no readings</source>
        <translation>geen meetwaarden</translation>
    </message>
    <message>
        <source>No reference code</source>
        <translation>Geen referentiecode</translation>
    </message>
    <message>
        <source>No route to host</source>
        <translation>Geen route naar de host</translation>
    </message>
    <message>
        <source>no RTA yet</source>
        <translation>nog geen RTA</translation>
    </message>
    <message>
        <source>No safety text has been received.</source>
        <translation>Er is geen veiligheidsbericht ontvangen.</translation>
    </message>
    <message>
        <source>No ship has an air draught of {metres:.2f} m. It is not used.</source>
        <translation>Geen schip heeft een kruiphoogte van {metres:.2f} m. Die wordt niet gebruikt.</translation>
    </message>
    <message>
        <source>no such archive</source>
        <translation>archief niet gevonden</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <translation>bestand of map niet gevonden</translation>
    </message>
    <message>
        <source>no system</source>
        <translation>geen stelsel</translation>
    </message>
    <message>
        <source>no text</source>
        <translation>geen tekst</translation>
    </message>
    <message>
        <source>No true heading: the compass is magnetic, and no variation is sent</source>
        <translation>Geen ware voorliggende koers: magnetisch kompas zonder variatie</translation>
    </message>
    <message>
        <source>no turning</source>
        <translation>verboden te keren</translation>
    </message>
    <message>
        <source>No usable level from your gauge: depths use your fixed water level</source>
        <translation>Geen bruikbare stand van uw peilschaal: de diepten gebruiken uw vaste waterstand</translation>
    </message>
    <message>
        <source>No vessel was on that stretch in that period, so there is nothing to plot.</source>
        <translation>In die periode was er geen schip op dat traject, dus er is niets te tekenen.</translation>
    </message>
    <message>
        <source>No vessel was on that stretch.</source>
        <translation>Er was geen schip op dat traject.</translation>
    </message>
    <message>
        <source>No vessel was received on this sheet</source>
        <translation>Op dit blad is geen schip ontvangen</translation>
    </message>
    <message>
        <source>no wake</source>
        <translation>geen golfslag</translation>
    </message>
    <message>
        <source>no wake area</source>
        <translation>gebied zonder golfslag</translation>
    </message>
    <message>
        <source>No warning, gauge, signal, bridge or aid to navigation has been received.</source>
        <translation>Er is geen waarschuwing, peilschaal, sein, brug of vaarwegmarkering ontvangen.</translation>
    </message>
    <message>
        <source>no warnings</source>
        <translation>geen waarschuwingen</translation>
    </message>
    <message>
        <source>no wash</source>
        <translation>geen hinderlijke waterbeweging</translation>
    </message>
    <message>
        <source>No waterway axis</source>
        <translation>Geen vaarwegas</translation>
    </message>
    <message>
        <source>No waterway axis, so no meetings: there is only plain CPA, on straight courses.</source>
        <translation>Geen vaarwegas, dus geen ontmoetingen: er is alleen de gewone CPA, bij rechte koersen.</translation>
    </message>
    <message>
        <source>no word from the transponder; it may not have been sent</source>
        <translation>geen reactie van de transponder; mogelijk niet verzonden</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>ruis</translation>
    </message>
    <message>
        <source>Noise in place of NMEA 0183: is the baud rate right? AIS has 38400</source>
        <translation>Ruis in plaats van NMEA 0183: klopt de baudrate? AIS heeft 38400</translation>
    </message>
    <message>
        <source>non-combatant</source>
        <translation>non-combattant</translation>
    </message>
    <message>
        <source>non-dangerous wreck</source>
        <translation>ongevaarlijk wrak</translation>
    </message>
    <message>
        <source>non-motorized vessel</source>
        <translation>schip zonder motor</translation>
    </message>
    <message>
        <source>non-operational period</source>
        <translation>geen bediening</translation>
    </message>
    <message>
        <source>non-tidal (wet dock)</source>
        <translation>zonder getij (nat dok)</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no layer</comment>
        <translation>Geen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>geen</translation>
    </message>
    <message>
        <source>None are charted for today</source>
        <translation>Voor vandaag geen in de kaart</translation>
    </message>
    <message>
        <source>none foreseen along the charted waterway within {time}</source>
        <translation>geen verwacht langs de vaarweg binnen {time}</translation>
    </message>
    <message>
        <source>none: {who} is stopped, so there is only plain CPA</source>
        <translation>geen: {who} ligt stil, dus alleen de gewone CPA</translation>
    </message>
    <message>
        <source>North American Vertical Datum - NAVD88</source>
        <translation>North American Vertical Datum - NAVD88</translation>
    </message>
    <message>
        <source>north cardinal beacon</source>
        <translation>noordkardinaal baken</translation>
    </message>
    <message>
        <source>north cardinal buoy</source>
        <translation>noordkardinale ton</translation>
    </message>
    <message>
        <source>north cardinal mark</source>
        <translation>noordkardinale markering</translation>
    </message>
    <message>
        <source>north side</source>
        <translation>noordkant</translation>
    </message>
    <message>
        <source>North up</source>
        <translation>Noord boven</translation>
    </message>
    <message>
        <source>North, heading, course or waterway up</source>
        <translation>Noord, boeg, koers of vaarweg boven</translation>
    </message>
    <message>
        <source>north-east side</source>
        <translation>noordoostkant</translation>
    </message>
    <message>
        <source>north-west side</source>
        <translation>noordwestkant</translation>
    </message>
    <message>
        <source>Northbound</source>
        <translation>Naar het noorden</translation>
    </message>
    <message>
        <source>not a chart catalogue</source>
        <translation>geen kaartcatalogus</translation>
    </message>
    <message>
        <source>not a measuring station</source>
        <translation>geen meetstation</translation>
    </message>
    <message>
        <source>not a regular file</source>
        <translation>geen gewoon bestand</translation>
    </message>
    <message>
        <source>not a sentence</source>
        <translation>geen NMEA-zin</translation>
    </message>
    <message>
        <source>not a vector file that GDAL can open</source>
        <translation>geen vectorbestand dat GDAL kan openen</translation>
    </message>
    <message>
        <source>not an Inland ECDIS chart library</source>
        <translation>geen kaartbibliotheek van Inland ECDIS</translation>
    </message>
    <message>
        <source>not an S-57 file</source>
        <translation>geen S-57-bestand</translation>
    </message>
    <message>
        <source>Not at this scale</source>
        <translation>Niet op deze schaal</translation>
    </message>
    <message>
        <source>not based on a system of fixed marks</source>
        <translation>niet op basis van vaste merken</translation>
    </message>
    <message>
        <source>not charted</source>
        <translation>niet in de kaart</translation>
    </message>
    <message>
        <source>Not charted: see the RIS Index</source>
        <translation>Niet op de kaart: zie de RIS-index</translation>
    </message>
    <message>
        <source>Not enough disk space in {folder}: {needed} MB are needed, {free} MB are free. Nothing was changed</source>
        <translation>Te weinig schijfruimte in {folder}: {needed} MB is nodig, {free} MB is vrij. Er is niets gewijzigd</translation>
    </message>
    <message>
        <source>Not for navigation</source>
        <translation>Niet voor navigatie</translation>
    </message>
    <message>
        <source>not for navigation</source>
        <translation>niet voor navigatie</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>niet opgegeven</translation>
    </message>
    <message>
        <source>Not heard in that period: {mmsis}</source>
        <translation>Niet ontvangen in die periode: {mmsis}</translation>
    </message>
    <message>
        <source>not IMO - adopted</source>
        <translation>niet door de IMO aangenomen</translation>
    </message>
    <message>
        <source>Not in force on {day}, so it is not drawn.</source>
        <translation>Niet van kracht op {day} en daarom niet getekend.</translation>
    </message>
    <message>
        <source>not in use</source>
        <translation>niet in gebruik</translation>
    </message>
    <message>
        <source>not JSON, or cut off</source>
        <translation>geen JSON, of afgebroken</translation>
    </message>
    <message>
        <source>not live: {time}</source>
        <translation>niet live: {time}</translation>
    </message>
    <message>
        <source>not live: {time}, which is outside the archive</source>
        <translation>niet live: {time}, buiten het archief</translation>
    </message>
    <message>
        <source>not live; reading</source>
        <translation>niet live; bezig met lezen</translation>
    </message>
    <message>
        <source>not operated</source>
        <translation>niet bediend</translation>
    </message>
    <message>
        <source>not plugged in</source>
        <translation>niet aangesloten</translation>
    </message>
    <message>
        <source>not radar conspicuous</source>
        <translation>niet opvallend op radar</translation>
    </message>
    <message>
        <source>not read within the limit of {limit} s</source>
        <translation>niet gelezen binnen de limiet van {limit} s</translation>
    </message>
    <message>
        <source>Not recording to the archive: {problem}</source>
        <translation>Geen opname in het archief: {problem}</translation>
    </message>
    <message>
        <source>Not recording to {folder}: {cause}</source>
        <translation>Geen opname naar {folder}: {cause}</translation>
    </message>
    <message>
        <source>not regularly maintained</source>
        <translation>niet regelmatig onderhouden</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>Niet gemeld</translation>
    </message>
    <message>
        <source>NOT SENT: {cause}</source>
        <translation>NIET VERZONDEN: {cause}</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>niet gezet</translation>
    </message>
    <message>
        <source>not set</source>
        <comment>blue sign</comment>
        <translation>nee</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>niet vermeld</translation>
    </message>
    <message>
        <source>Not styled yet</source>
        <translation>Nog zonder stijl</translation>
    </message>
    <message>
        <source>not under command</source>
        <translation>onmanoeuvreerbaar</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Niet gebruikt</translation>
    </message>
    <message>
        <source>not used: {count}</source>
        <translation>niet gebruikt: {count}</translation>
    </message>
    <message>
        <source>not UTF-8, so the letters of '{text}' are a guess; if they are wrong, save it as UTF-8</source>
        <translation>geen UTF-8, dus de letters van '{text}' zijn geraden; sla het op als UTF-8 als ze niet kloppen</translation>
    </message>
    <message>
        <source>not visually conspicuous</source>
        <translation>niet visueel opvallend</translation>
    </message>
    <message>
        <source>not worked out yet</source>
        <translation>nog niet berekend</translation>
    </message>
    <message>
        <source>not XML, or cut off ({cause})</source>
        <translation>geen XML, of afgebroken ({cause})</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notitie</translation>
    </message>
    <message>
        <source>nothing can be read: {cause}</source>
        <translation>niets is leesbaar: {cause}</translation>
    </message>
    <message>
        <source>Nothing has been entered yet.</source>
        <translation>Er is nog niets ingevoerd.</translation>
    </message>
    <message>
        <source>Nothing heard? Turn up the volume, and tap again</source>
        <translation>Niets gehoord? Zet het geluid harder en tik opnieuw</translation>
    </message>
    <message>
        <source>nothing is at this address; it may have moved</source>
        <translation>op dit adres staat niets; misschien is het gewijzigd</translation>
    </message>
    <message>
        <source>Nothing is in doubt.</source>
        <translation>Niets is twijfelachtig.</translation>
    </message>
    <message>
        <source>Nothing is sent during a replay.</source>
        <translation>Tijdens het afspelen wordt niets verzonden.</translation>
    </message>
    <message>
        <source>nothing known beyond</source>
        <translation>verder niets bekend</translation>
    </message>
    <message>
        <source>Nothing recorded</source>
        <translation>Niets opgenomen</translation>
    </message>
    <message>
        <source>nothing recorded</source>
        <translation>niets opgenomen</translation>
    </message>
    <message>
        <source>nothing to spare</source>
        <translation>geen marge</translation>
    </message>
    <message>
        <source>nothing usable for {duration}</source>
        <translation>al {duration} niets bruikbaars</translation>
    </message>
    <message>
        <source>Nothing was recorded from {start} to {end}</source>
        <translation>Van {start} tot {end} is niets opgenomen</translation>
    </message>
    <message>
        <source>Nothing was sent. {field}: {fault}</source>
        <translation>Er is niets verzonden. {field}: {fault}</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Notice mark</source>
        <translation>Verkeersteken</translation>
    </message>
    <message>
        <source>notice mark</source>
        <translation>verkeersteken</translation>
    </message>
    <message>
        <source>Notice mark: information</source>
        <translation>Verkeersteken: aanwijzing</translation>
    </message>
    <message>
        <source>Notice mark: prohibition</source>
        <translation>Verkeersteken: verbod</translation>
    </message>
    <message>
        <source>Notice mark: recommendation</source>
        <translation>Verkeersteken: aanbeveling</translation>
    </message>
    <message>
        <source>Notice mark: regulation</source>
        <translation>Verkeersteken: gebod</translation>
    </message>
    <message>
        <source>Notice mark: restriction</source>
        <translation>Verkeersteken: beperking</translation>
    </message>
    <message>
        <source>Notice to Mariners date</source>
        <translation>Datum van het Bericht aan Zeevarenden</translation>
    </message>
    <message>
        <source>Notice {number}</source>
        <translation>Bericht {number}</translation>
    </message>
    <message>
        <source>Notice: {name}</source>
        <translation>Bericht: {name}</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Meldingen</translation>
    </message>
    <message>
        <source>Notices to Skippers</source>
        <translation>Berichten aan de scheepvaart</translation>
    </message>
    <message>
        <source>Notices to Skippers of edition {edition}; only edition 4 is read</source>
        <translation>berichten van editie {edition}; alleen editie 4 wordt gelezen</translation>
    </message>
    <message>
        <source>Notices without a place</source>
        <translation>Berichten zonder plaats</translation>
    </message>
    <message>
        <source>notices: {count}</source>
        <translation>berichten: {count}</translation>
    </message>
    <message>
        <source>now</source>
        <translation>nu</translation>
    </message>
    <message>
        <source>NOx emission restricted</source>
        <translation>NOx-uitstoot beperkt</translation>
    </message>
    <message>
        <source>nuclear waste dumping ground</source>
        <translation>stortplaats voor kernafval</translation>
    </message>
    <message>
        <source>Number of encounters</source>
        <translation>Aantal passeersituaties</translation>
    </message>
    <message>
        <source>Number of passages</source>
        <translation>Aantal passages</translation>
    </message>
    <message>
        <source>Number of readings</source>
        <translation>Aantal metingen</translation>
    </message>
    <message>
        <source>Number of sections</source>
        <translation>Aantal vaarwegvakken</translation>
    </message>
    <message>
        <source>Number of shore connectors</source>
        <translation>Aantal walaansluitingen</translation>
    </message>
    <message>
        <source>Number of squares</source>
        <translation>Aantal vakken</translation>
    </message>
    <message>
        <source>Number of stays</source>
        <translation>Aantal verblijven</translation>
    </message>
    <message>
        <source>Number of trips</source>
        <translation>Aantal reizen</translation>
    </message>
    <message>
        <source>Number of vessels</source>
        <translation>Aantal schepen</translation>
    </message>
    <message>
        <source>NW</source>
        <translation>NW</translation>
    </message>
    <message>
        <source>obelisk</source>
        <translation>obelisk</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Object</translation>
    </message>
    <message>
        <source>object</source>
        <translation>object</translation>
    </message>
    <message>
        <source>Object class definition</source>
        <translation>Definitie van de objectklasse</translation>
    </message>
    <message>
        <source>Object class name</source>
        <translation>Naam van de objectklasse</translation>
    </message>
    <message>
        <source>Object name</source>
        <translation>Objectnaam</translation>
    </message>
    <message>
        <source>Object name in national language</source>
        <translation>Objectnaam in de landstaal</translation>
    </message>
    <message>
        <source>Object {code}</source>
        <translation>Object {code}</translation>
    </message>
    <message>
        <source>obscured</source>
        <translation>verduisterd</translation>
    </message>
    <message>
        <source>observation</source>
        <translation>waarneming</translation>
    </message>
    <message>
        <source>observation spot</source>
        <translation>waarnemingspunt</translation>
    </message>
    <message>
        <source>observation/research platform</source>
        <translation>waarnemings-/onderzoeksplatform</translation>
    </message>
    <message>
        <source>Obstruction</source>
        <translation>Obstructie</translation>
    </message>
    <message>
        <source>occasional</source>
        <translation>incidenteel</translation>
    </message>
    <message>
        <source>occasional professional shipping</source>
        <translation>incidentele beroepsvaart</translation>
    </message>
    <message>
        <source>occulting</source>
        <translation>onderbroken</translation>
    </message>
    <message>
        <source>occulting alternating</source>
        <translation>onderbroken, alternerend</translation>
    </message>
    <message>
        <source>occulting/flash</source>
        <translation>onderbroken/schittering</translation>
    </message>
    <message>
        <source>ODAS (Ocean-Data-Acquisition-System)</source>
        <translation>ODAS (oceanografisch meetsysteem)</translation>
    </message>
    <message>
        <source>Of PNG and GeoTIFF files. Symbols keep their size</source>
        <translation>Van PNG- en GeoTIFF-bestanden. Symbolen houden hun grootte</translation>
    </message>
    <message>
        <source>Of the time stamps that name none</source>
        <translation>Van de tijdstempels die er geen noemen</translation>
    </message>
    <message>
        <source>Of the times on the page</source>
        <translation>Van de tijden op de pagina</translation>
    </message>
    <message>
        <source>OFF POSITION</source>
        <translation>UIT POSITIE</translation>
    </message>
    <message>
        <source>off position</source>
        <translation>uit positie</translation>
    </message>
    <message>
        <source>Off the waterway's axis, or across it</source>
        <translation>Buiten de vaarwegas, of dwars erop</translation>
    </message>
    <message>
        <source>official</source>
        <translation>officieel</translation>
    </message>
    <message>
        <source>Offshore platform</source>
        <translation>Offshoreplatform</translation>
    </message>
    <message>
        <source>Offshore production area</source>
        <translation>Offshoreproductiegebied</translation>
    </message>
    <message>
        <source>offshore safety zone</source>
        <translation>offshoreveiligheidszone</translation>
    </message>
    <message>
        <source>Ohio River Datum</source>
        <translation>Ohio River Datum</translation>
    </message>
    <message>
        <source>oil</source>
        <translation>olie</translation>
    </message>
    <message>
        <source>Oil barrier</source>
        <translation>Oliekering</translation>
    </message>
    <message>
        <source>oil derrick/rig</source>
        <translation>boortoren</translation>
    </message>
    <message>
        <source>oil retention (high pressure pipe)</source>
        <translation>oliekering (hogedrukleiding)</translation>
    </message>
    <message>
        <source>old position came again</source>
        <translation>oude positie kwam opnieuw</translation>
    </message>
    <message>
        <source>old {age}</source>
        <translation>oud {age}</translation>
    </message>
    <message>
        <source>Older texts</source>
        <translation>Oudere teksten</translation>
    </message>
    <message>
        <source>Omega</source>
        <translation>Omega</translation>
    </message>
    <message>
        <source>On chart</source>
        <translation>Op kaart</translation>
    </message>
    <message>
        <source>on no charted waterway</source>
        <translation>op geen vaarweg van de kaart</translation>
    </message>
    <message>
        <source>on one branch</source>
        <translation>op één tak</translation>
    </message>
    <message>
        <source>on our port side</source>
        <translation>aan onze bakboordzijde</translation>
    </message>
    <message>
        <source>on our starboard side</source>
        <translation>aan onze stuurboordzijde</translation>
    </message>
    <message>
        <source>on the green side</source>
        <translation>aan de groene kant</translation>
    </message>
    <message>
        <source>on the red side</source>
        <translation>aan de rode kant</translation>
    </message>
    <message>
        <source>On your charts and the last feeds</source>
        <translation>Met uw kaarten en de laatste bronnen</translation>
    </message>
    <message>
        <source>oncoming</source>
        <translation>tegemoet</translation>
    </message>
    <message>
        <source>oncoming traffic indication</source>
        <translation>aanduiding van tegemoetkomend verkeer</translation>
    </message>
    <message>
        <source>one blue light / cone</source>
        <translation>één blauw licht / kegel</translation>
    </message>
    <message>
        <source>one branch is shown</source>
        <translation>één tak wordt getoond</translation>
    </message>
    <message>
        <source>One chamber closed</source>
        <translation>Eén kolk gestremd</translation>
    </message>
    <message>
        <source>one red light / red cone top down</source>
        <translation>één rood licht / rode kegel, punt omlaag</translation>
    </message>
    <message>
        <source>One side closed</source>
        <translation>Eén kant gestremd</translation>
    </message>
    <message>
        <source>One span closed</source>
        <translation>Eén doorvaart gestremd</translation>
    </message>
    <message>
        <source>one way at a time</source>
        <translation>om beurten varen</translation>
    </message>
    <message>
        <source>one-way</source>
        <translation>eenrichtingsverkeer</translation>
    </message>
    <message>
        <source>only an HTTP proxy can be used</source>
        <translation>alleen een HTTP-proxy is bruikbaar</translation>
    </message>
    <message>
        <source>Only banks, structures, dangers and official marks</source>
        <translation>Alleen oevers, kunstwerken, gevaren en officiële tekens</translation>
    </message>
    <message>
        <source>only http and https addresses are followed</source>
        <translation>alleen http- en https-adressen worden gevolgd</translation>
    </message>
    <message>
        <source>Only the first {count} are listed</source>
        <translation>Alleen de eerste {count} worden getoond</translation>
    </message>
    <message>
        <source>Only the levels received since the start</source>
        <translation>Alleen de waterstanden die sinds de start zijn ontvangen</translation>
    </message>
    <message>
        <source>Only these MMSIs, with commas</source>
        <translation>Alleen deze MMSI’s, met komma’s</translation>
    </message>
    <message>
        <source>only {metres:.2f} m spare</source>
        <translation>slechts {metres:.2f} m over</translation>
    </message>
    <message>
        <source>only {metres:.2f} m spare width</source>
        <translation>slechts {metres:.2f} m breedte over</translation>
    </message>
    <message>
        <source>only {metres:.2f} m to spare</source>
        <translation>slechts {metres:.2f} m speling</translation>
    </message>
    <message>
        <source>only {metres:.2f} m to spare in width</source>
        <translation>slechts {metres:.2f} m speling in de breedte</translation>
    </message>
    <message>
        <source>Only {metres:.2f} m under the keel</source>
        <translation>Slechts {metres:.2f} m onder de kiel</translation>
    </message>
    <message>
        <source>only {whom}</source>
        <translation>alleen {whom}</translation>
    </message>
    <message>
        <source>Open an archive first, and set the range and the step in the temporal controller.</source>
        <translation>Open eerst een archief, en stel het bereik en de stap in de tijdbediening in.</translation>
    </message>
    <message>
        <source>Open Archive</source>
        <translation>Archief openen</translation>
    </message>
    <message>
        <source>Open Archive…</source>
        <translation>Archief openen…</translation>
    </message>
    <message>
        <source>Open as Layout</source>
        <translation>Openen als lay-out</translation>
    </message>
    <message>
        <source>open face wharf</source>
        <translation>open kade</translation>
    </message>
    <message>
        <source>open {metres:.2f} m</source>
        <translation>geopend {metres:.2f} m</translation>
    </message>
    <message>
        <source>opening</source>
        <translation>loopt uiteen</translation>
    </message>
    <message>
        <source>opening bridge</source>
        <translation>beweegbare brug</translation>
    </message>
    <message>
        <source>Opening charts</source>
        <translation>Kaarten openen</translation>
    </message>
    <message>
        <source>Opening the archive</source>
        <translation>Archief openen</translation>
    </message>
    <message>
        <source>opens</source>
        <translation>beweegbaar</translation>
    </message>
    <message>
        <source>OpenStreetMap, from the Internet</source>
        <translation>OpenStreetMap, van het internet</translation>
    </message>
    <message>
        <source>operational</source>
        <translation>in bedrijf</translation>
    </message>
    <message>
        <source>operational period</source>
        <translation>bedieningstijd</translation>
    </message>
    <message>
        <source>Or a line as the axis</source>
        <translation>Of een lijn als as</translation>
    </message>
    <message>
        <source>Or a PostGIS connection</source>
        <translation>Of een PostGIS-verbinding</translation>
    </message>
    <message>
        <source>Or all in a folder</source>
        <translation>Of alles in een map</translation>
    </message>
    <message>
        <source>or at a distance of</source>
        <translation>of op een afstand van</translation>
    </message>
    <message>
        <source>Or choose it here</source>
        <translation>Of kies hier</translation>
    </message>
    <message>
        <source>or type its name</source>
        <translation>of typ de naam</translation>
    </message>
    <message>
        <source>orange</source>
        <translation>oranje</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>Datumvolgorde</translation>
    </message>
    <message>
        <source>ore</source>
        <translation>erts</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Oriëntatie</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Overig</translation>
    </message>
    <message>
        <source>other</source>
        <translation>overig</translation>
    </message>
    <message>
        <source>Other datum</source>
        <translation>Ander referentievlak</translation>
    </message>
    <message>
        <source>Other layers</source>
        <translation>Overige lagen</translation>
    </message>
    <message>
        <source>Other notice</source>
        <translation>Ander bericht</translation>
    </message>
    <message>
        <source>Other personnel</source>
        <translation>Overig personeel</translation>
    </message>
    <message>
        <source>other personnel</source>
        <translation>overig personeel</translation>
    </message>
    <message>
        <source>other shape (see INFORM)</source>
        <translation>andere vorm (zie Informatie)</translation>
    </message>
    <message>
        <source>Other stations</source>
        <translation>Andere stations</translation>
    </message>
    <message>
        <source>other system</source>
        <translation>ander stelsel</translation>
    </message>
    <message>
        <source>other sytem</source>
        <translation>ander stelsel</translation>
    </message>
    <message>
        <source>other tidal flow</source>
        <translation>andere getijstroom</translation>
    </message>
    <message>
        <source>Other vessel</source>
        <translation>Ander schip</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Overige</translation>
    </message>
    <message>
        <source>our direction is unknown</source>
        <translation>eigen richting onbekend</translation>
    </message>
    <message>
        <source>our height unknown</source>
        <translation>eigen hoogte onbekend</translation>
    </message>
    <message>
        <source>our size is not known well enough</source>
        <translation>eigen maten onzeker</translation>
    </message>
    <message>
        <source>ours {metres:.2f} m</source>
        <translation>wij {metres:.2f} m</translation>
    </message>
    <message>
        <source>out of date: stays at edition {has} for want of edition {wants} ({cause})</source>
        <translation>verouderd: blijft op editie {has} bij gebrek aan editie {wants} ({cause})</translation>
    </message>
    <message>
        <source>out of date: stays at update {has} for want of update {wants} ({cause})</source>
        <translation>verouderd: blijft op update {has} bij gebrek aan update {wants} ({cause})</translation>
    </message>
    <message>
        <source>Out of date: these ended on {day}</source>
        <translation>Verouderd: geldig tot {day}</translation>
    </message>
    <message>
        <source>out of order</source>
        <translation>buiten bedrijf</translation>
    </message>
    <message>
        <source>outbound</source>
        <translation>uitgaand</translation>
    </message>
    <message>
        <source>OUTDATED</source>
        <translation>VEROUDERD</translation>
    </message>
    <message>
        <source>outdated</source>
        <translation>verouderd</translation>
    </message>
    <message>
        <source>Outdated or unknown: {kinds}</source>
        <translation>Verouderd of onbekend: {kinds}</translation>
    </message>
    <message>
        <source>outfall mark</source>
        <translation>markering van lozingspunt</translation>
    </message>
    <message>
        <source>outfall pipe</source>
        <translation>lozingsleiding</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>Contouren</translation>
    </message>
    <message>
        <source>over</source>
        <translation>voorbij</translation>
    </message>
    <message>
        <source>over before we arrive</source>
        <translation>voorbij voor aankomst</translation>
    </message>
    <message>
        <source>Over the limit of {limit} targets: the farthest or longest silent are left out, {count} so far</source>
        <translation>Boven de limiet van {limit} doelen: de verste of langst zwijgende vallen weg, tot nu toe {count}</translation>
    </message>
    <message>
        <source>over the rate limit</source>
        <translation>boven de maximale datasnelheid</translation>
    </message>
    <message>
        <source>over {distance}</source>
        <translation>meer dan {distance}</translation>
    </message>
    <message>
        <source>Over-scale</source>
        <translation>Overschaal</translation>
    </message>
    <message>
        <source>Over-scale: {times:.0f} × the chart's 1:{scale}</source>
        <translation>Overschaal: {times:.0f} × de kaartschaal 1:{scale}</translation>
    </message>
    <message>
        <source>overfalls</source>
        <translation>stroomrafeling</translation>
    </message>
    <message>
        <source>Overhead cable</source>
        <translation>Bovengrondse kabel</translation>
    </message>
    <message>
        <source>overhead cable</source>
        <translation>bovengrondse kabel</translation>
    </message>
    <message>
        <source>Overhead pipe</source>
        <translation>Leiding boven water</translation>
    </message>
    <message>
        <source>Overhead pipeline</source>
        <translation>Bovengrondse pijpleiding</translation>
    </message>
    <message>
        <source>overhead power cable mark</source>
        <translation>teken: hoogspanningslijn</translation>
    </message>
    <message>
        <source>overlay</source>
        <translation>overlay</translation>
    </message>
    <message>
        <source>overnight accommodation</source>
        <translation>overnachting</translation>
    </message>
    <message>
        <source>Overruled or ignored</source>
        <translation>Verworpen of genegeerd</translation>
    </message>
    <message>
        <source>overtake {time}</source>
        <translation>oplopen {time}</translation>
    </message>
    <message>
        <source>Overtake, it is to port</source>
        <translation>Wij lopen op, het is aan bakboord</translation>
    </message>
    <message>
        <source>Overtake, it is to starboard</source>
        <translation>Wij lopen op, het is aan stuurboord</translation>
    </message>
    <message>
        <source>Overtake, side unclear</source>
        <translation>Wij lopen op, zijde onduidelijk</translation>
    </message>
    <message>
        <source>overtaken {time}</source>
        <translation>oploper {time}</translation>
    </message>
    <message>
        <source>overtakes us</source>
        <translation>loopt ons op</translation>
    </message>
    <message>
        <source>Overtakes us to port</source>
        <translation>Loopt ons op aan bakboord</translation>
    </message>
    <message>
        <source>Overtakes us to starboard</source>
        <translation>Loopt ons op aan stuurboord</translation>
    </message>
    <message>
        <source>Overtakes us, side unclear</source>
        <translation>Loopt ons op, zijde onduidelijk</translation>
    </message>
    <message>
        <source>Overtaking</source>
        <translation>Oplopen</translation>
    </message>
    <message>
        <source>overtaking forbidden</source>
        <translation>voorbijlopen verboden</translation>
    </message>
    <message>
        <source>overtaking of convoys by convoys prohibited</source>
        <translation>voorbijlopen verboden voor samenstellen onderling</translation>
    </message>
    <message>
        <source>Overtaking on the slower vessel's port side</source>
        <translation>Oplopen aan bakboord van het langzamere schip</translation>
    </message>
    <message>
        <source>Overtaking on the slower vessel's starboard side</source>
        <translation>Oplopen aan stuurboord van het langzamere schip</translation>
    </message>
    <message>
        <source>overtaking prohibited</source>
        <translation>voorbijlopen verboden</translation>
    </message>
    <message>
        <source>overtaking prohibited mark</source>
        <translation>teken: voorbijlopen verboden</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Overzicht</translation>
    </message>
    <message>
        <source>Overview: land and water</source>
        <translation>Overzicht: land en water</translation>
    </message>
    <message>
        <source>Overview: locks and towns</source>
        <translation>Overzicht: sluizen en plaatsen</translation>
    </message>
    <message>
        <source>Overview: waterways</source>
        <translation>Overzicht: vaarwegen</translation>
    </message>
    <message>
        <source>Own air draught</source>
        <translation>Eigen kruiphoogte</translation>
    </message>
    <message>
        <source>own air draught unknown</source>
        <translation>eigen kruiphoogte onbekend</translation>
    </message>
    <message>
        <source>own draught unknown</source>
        <translation>eigen diepgang onbekend</translation>
    </message>
    <message>
        <source>Own marks</source>
        <translation>Eigen markeringen</translation>
    </message>
    <message>
        <source>Own MMSI</source>
        <translation>Eigen MMSI</translation>
    </message>
    <message>
        <source>Own position from {believed}; {other} is {distance} off</source>
        <translation>Eigen positie van {believed}; {other} wijkt {distance} af</translation>
    </message>
    <message>
        <source>Own position has jumped: check it</source>
        <translation>De eigen positie is versprongen: controleer haar</translation>
    </message>
    <message>
        <source>Own position ignored: an impossible jump</source>
        <translation>Eigen positie genegeerd: onmogelijke sprong</translation>
    </message>
    <message>
        <source>Own position ignored: dead reckoning</source>
        <translation>Eigen positie genegeerd: gegist bestek</translation>
    </message>
    <message>
        <source>Own position ignored: entered by hand</source>
        <translation>Eigen positie genegeerd: met de hand ingevoerd</translation>
    </message>
    <message>
        <source>Own position ignored: it came late</source>
        <translation>Eigen positie genegeerd: te laat binnengekomen</translation>
    </message>
    <message>
        <source>Own position ignored: it is frozen</source>
        <translation>Eigen positie genegeerd: bevroren</translation>
    </message>
    <message>
        <source>Own position ignored: positioning system inoperative</source>
        <translation>Eigen positie genegeerd: plaatsbepaling buiten werking</translation>
    </message>
    <message>
        <source>Own position ignored: simulated</source>
        <translation>Eigen positie genegeerd: gesimuleerd</translation>
    </message>
    <message>
        <source>Own position is not coming in</source>
        <translation>De eigen positie komt niet binnen</translation>
    </message>
    <message>
        <source>OWN POSITION LOST</source>
        <translation>EIGEN POSITIE VERLOREN</translation>
    </message>
    <message>
        <source>Own position lost, last known {age}: no CPA</source>
        <translation>Eigen positie verloren, laatst bekend {age}: geen CPA</translation>
    </message>
    <message>
        <source>Own Ship</source>
        <translation>Eigen schip</translation>
    </message>
    <message>
        <source>Own ship</source>
        <translation>Eigen schip</translation>
    </message>
    <message>
        <source>Own speed and course come from another source</source>
        <translation>Eigen snelheid en koers komen van een andere bron</translation>
    </message>
    <message>
        <source>Own speed ignored: it is impossible</source>
        <translation>Eigen snelheid genegeerd: onmogelijk</translation>
    </message>
    <message>
        <source>Own speed or course is wrong: taken from the positions</source>
        <translation>Eigen snelheid of koers is fout: uit de posities berekend</translation>
    </message>
    <message>
        <source>oysters/mussels</source>
        <translation>oesters/mosselen</translation>
    </message>
    <message>
        <source>packed by another method than Deflate; unpack the ZIP first</source>
        <translation>niet met Deflate ingepakt; pak de ZIP eerst uit</translation>
    </message>
    <message>
        <source>paddy field</source>
        <translation>rijstveld</translation>
    </message>
    <message>
        <source>pagoda</source>
        <translation>pagode</translation>
    </message>
    <message>
        <source>painted</source>
        <translation>geschilderd</translation>
    </message>
    <message>
        <source>palm tree</source>
        <translation>palm</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Paraguay-Parana waterway - Brazilian complementary aids</source>
        <translation>vaarweg Paraguay-Paraná, aanvullende Braziliaanse tekens</translation>
    </message>
    <message>
        <source>parking for boats and trailers</source>
        <translation>stalling voor boten en trailers</translation>
    </message>
    <message>
        <source>parkland</source>
        <translation>parklandschap</translation>
    </message>
    <message>
        <source>Part of a name, MMSI, ENI, call sign or destination</source>
        <translation>Deel van een naam, MMSI, ENI, roepnaam of bestemming</translation>
    </message>
    <message>
        <source>partially obscured</source>
        <translation>deels verduisterd</translation>
    </message>
    <message>
        <source>particularly sensitive sea area</source>
        <translation>bijzonder kwetsbaar zeegebied</translation>
    </message>
    <message>
        <source>partly closed</source>
        <translation>deels gestremd</translation>
    </message>
    <message>
        <source>partly submerged at high water</source>
        <translation>deels onder water bij hoogwater</translation>
    </message>
    <message>
        <source>partly unknown</source>
        <translation>deels onbekend</translation>
    </message>
    <message>
        <source>passage survey</source>
        <translation>opname tijdens doorvaart</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>Passages across a line</source>
        <translation>Passages over een lijn</translation>
    </message>
    <message>
        <source>Passages by day</source>
        <translation>Passages per dag</translation>
    </message>
    <message>
        <source>Passages by hour of the day</source>
        <translation>Passages per uur van de dag</translation>
    </message>
    <message>
        <source>Passages by week</source>
        <translation>Passages per week</translation>
    </message>
    <message>
        <source>Passages of unknown load</source>
        <translation>Passages met onbekende belading</translation>
    </message>
    <message>
        <source>Passages of unknown type</source>
        <translation>Passages met onbekend type</translation>
    </message>
    <message>
        <source>Passages on the map: {count}</source>
        <translation>Passages op de kaart: {count}</translation>
    </message>
    <message>
        <source>Passages with unknown blue cones</source>
        <translation>Passages met onbekend aantal blauwe kegels</translation>
    </message>
    <message>
        <source>Passages, {first} to {last}</source>
        <translation>Passages, {first} tot en met {last}</translation>
    </message>
    <message>
        <source>Passages: {count}, in {hours} h recorded. Of these, the type is unknown for {type}, the load for {load}, and the blue cones for {cones}.</source>
        <translation>Passages: {count}, in {hours} h opname. Onbekend is bij {type} het type, bij {load} de belading en bij {cones} het aantal blauwe kegels.</translation>
    </message>
    <message>
        <source>passenger sailing vessel</source>
        <translation>zeilend passagiersschip</translation>
    </message>
    <message>
        <source>passenger ship</source>
        <translation>passagiersschip</translation>
    </message>
    <message>
        <source>passenger ship without cabins</source>
        <translation>passagiersschip zonder hutten</translation>
    </message>
    <message>
        <source>passenger ships</source>
        <translation>passagiersschepen</translation>
    </message>
    <message>
        <source>passenger terminal</source>
        <translation>passagiersterminal</translation>
    </message>
    <message>
        <source>passenger vessel</source>
        <translation>passagiersschip</translation>
    </message>
    <message>
        <source>Passengers</source>
        <translation>Passagiers</translation>
    </message>
    <message>
        <source>passengers</source>
        <translation>passagiers</translation>
    </message>
    <message>
        <source>passing or overtaking prohibited</source>
        <translation>ontmoeten en voorbijlopen verboden</translation>
    </message>
    <message>
        <source>past</source>
        <translation>voorbij</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauze</translation>
    </message>
    <message>
        <source>paused, not live</source>
        <translation>gepauzeerd, niet live</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>PDF, PNG, SVG, GeoTIFF or GeoPackage</source>
        <translation>PDF, PNG, SVG, GeoTIFF of GeoPackage</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>piek</translation>
    </message>
    <message>
        <source>pebbles</source>
        <translation>kiezels</translation>
    </message>
    <message>
        <source>people ashore</source>
        <translation>mensen aan wal</translation>
    </message>
    <message>
        <source>Per hour recorded</source>
        <translation>Per opgenomen uur</translation>
    </message>
    <message>
        <source>period unknown</source>
        <translation>periode onbekend</translation>
    </message>
    <message>
        <source>Periodic date end</source>
        <translation>Periodieke einddatum</translation>
    </message>
    <message>
        <source>Periodic date start</source>
        <translation>Periodieke begindatum</translation>
    </message>
    <message>
        <source>periodic/intermittent</source>
        <translation>periodiek/met tussenpozen</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Perioden</translation>
    </message>
    <message>
        <source>permanent</source>
        <translation>permanent</translation>
    </message>
    <message>
        <source>permission required</source>
        <translation>toestemming vereist</translation>
    </message>
    <message>
        <source>Person overboard</source>
        <translation>Persoon overboord</translation>
    </message>
    <message>
        <source>Persons</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Persons on board</source>
        <translation>Personen aan boord</translation>
    </message>
    <message>
        <source>pharmacy</source>
        <translation>apotheek</translation>
    </message>
    <message>
        <source>phone</source>
        <translation>telefoon</translation>
    </message>
    <message>
        <source>photogrammetry</source>
        <translation>fotogrammetrie</translation>
    </message>
    <message>
        <source>Physical AIS Aid to Navigation</source>
        <translation>Fysieke AIS-vaarwegmarkering</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Aanwijzen</translation>
    </message>
    <message>
        <source>Pick on Chart</source>
        <translation>Op kaart</translation>
    </message>
    <message>
        <source>Pick Report</source>
        <translation>Objectinformatie</translation>
    </message>
    <message>
        <source>picnic area</source>
        <translation>picknickplaats</translation>
    </message>
    <message>
        <source>Pictorial representation</source>
        <translation>Afbeelding</translation>
    </message>
    <message>
        <source>Picture at an instant</source>
        <translation>Verkeersbeeld op een tijdstip</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Afbeeldingen</translation>
    </message>
    <message>
        <source>pier (jetty)</source>
        <translation>pier (steiger)</translation>
    </message>
    <message>
        <source>Pile</source>
        <translation>Paal</translation>
    </message>
    <message>
        <source>pile</source>
        <translation>paal</translation>
    </message>
    <message>
        <source>pile beacon</source>
        <translation>paalbaken</translation>
    </message>
    <message>
        <source>pillar</source>
        <translation>pilaar</translation>
    </message>
    <message>
        <source>pilot</source>
        <translation>loods</translation>
    </message>
    <message>
        <source>Pilot boarding place</source>
        <translation>Beloodsingsplaats</translation>
    </message>
    <message>
        <source>pilot comes out from shore</source>
        <translation>loods komt van de wal</translation>
    </message>
    <message>
        <source>Pilot district</source>
        <translation>Loodsdistrict</translation>
    </message>
    <message>
        <source>Pilot district in national language</source>
        <translation>Loodsdistrict in de landstaal</translation>
    </message>
    <message>
        <source>pilot lookout</source>
        <translation>loodsuitkijk</translation>
    </message>
    <message>
        <source>pilot office</source>
        <translation>loodskantoor</translation>
    </message>
    <message>
        <source>pingo</source>
        <translation>pingo</translation>
    </message>
    <message>
        <source>pink</source>
        <translation>roze</translation>
    </message>
    <message>
        <source>pinnacle</source>
        <translation>rotspunt</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Leiding</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>Pijpleiding</translation>
    </message>
    <message>
        <source>Pipeline area</source>
        <translation>Leidinggebied</translation>
    </message>
    <message>
        <source>pipeline mark</source>
        <translation>leidingmarkering</translation>
    </message>
    <message>
        <source>Pipeline, overhead</source>
        <translation>Bovengrondse leiding</translation>
    </message>
    <message>
        <source>Pipeline, submarine/on land</source>
        <translation>Leiding, onder water/op land</translation>
    </message>
    <message>
        <source>Place of the AIS antenna</source>
        <translation>Plaats van de AIS-antenne</translation>
    </message>
    <message>
        <source>place unknown</source>
        <translation>plaats onbekend</translation>
    </message>
    <message>
        <source>placed by a click</source>
        <translation>geplaatst met een klik</translation>
    </message>
    <message>
        <source>Plain CPA only: no waterway axis</source>
        <translation>Alleen gewone CPA: geen vaarwegas</translation>
    </message>
    <message>
        <source>Plain CPA only: off the axis, or across it</source>
        <translation>Alleen gewone CPA: buiten de as, of dwars erop</translation>
    </message>
    <message>
        <source>Plain CPA only: stopped</source>
        <translation>Alleen gewone CPA: gestopt</translation>
    </message>
    <message>
        <source>planned construction</source>
        <translation>gepland</translation>
    </message>
    <message>
        <source>plateau</source>
        <translation>plateau</translation>
    </message>
    <message>
        <source>Play a file of NMEA sentences</source>
        <translation>Een bestand met NMEA-zinnen afspelen</translation>
    </message>
    <message>
        <source>playing, not live</source>
        <translation>speelt af, niet live</translation>
    </message>
    <message>
        <source>pleasure boats</source>
        <translation>pleziervaart</translation>
    </message>
    <message>
        <source>pleasure craft</source>
        <translation>pleziervaartuig</translation>
    </message>
    <message>
        <source>pleasure craft over 20 m</source>
        <translation>pleziervaartuig langer dan 20 m</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Grafiek</translation>
    </message>
    <message>
        <source>Plot the level of this gauge</source>
        <translation>Het verloop van deze peilschaal tonen</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Grafieken</translation>
    </message>
    <message>
        <source>Plots each vessel's river km against time, as PNG, SVG or PDF.
A steep line is a fast vessel and a level one lies still. Where two lines cross, vessels met or overtook. A line is broken where the vessel was not heard. A few hours read best; then the lines have names.
Name a charted waterway to use its kilometres, or give one line as the axis, along which they are measured. The times on the plot are in the time zone that you give.</source>
        <translation>Zet de rivierkilometer van elk schip uit tegen de tijd, als PNG, SVG of PDF.
Een steile lijn is een snel schip, een vlakke ligt stil. Waar twee lijnen elkaar snijden, ontmoetten schepen elkaar of liepen ze elkaar op. Een lijn is onderbroken waar het schip niet werd ontvangen. Enkele uren lezen het best; de lijnen hebben dan namen.
Noem een vaarweg van de kaarten om de kilometrering te gebruiken, of geef één lijn als as op, waarlangs wordt gemeten. De tijden in de grafiek staan in de opgegeven tijdzone.</translation>
    </message>
    <message>
        <source>Plots the level that a gauge reported over time, as PNG, SVG or PDF.
Give the gauge by its country and number, such as AT 9, or up to four with commas between. If the archive has no more than four, you need give none. The gauge's name comes from the charts.
A weather station's level is plotted too. Give its MMSI or, if several share that, its name in the traffic panel, such as 002320061 51.507N 0.079W.
The line is broken where no level came for longer than the longest gap, and where the gauge reported that it had none. The times on the plot are in the time zone that you give.</source>
        <translation>Zet de waterstand die een peilschaal meldde uit tegen de tijd, als PNG, SVG of PDF.
Geef de peilschaal op met land en nummer, zoals AT 9, of tot vier met komma’s ertussen. Heeft het archief er hoogstens vier, dan hoeft u er geen op te geven. De naam van de peilschaal komt uit de kaarten.
Ook de waterstand van een weerstation wordt getekend. Geef zijn MMSI op of, als meerdere die delen, zijn naam in het verkeerspaneel, zoals 002320061 51.507N 0.079W.
De lijn is onderbroken waar langer dan het langste hiaat geen waterstand kwam, en waar de peilschaal meldde er geen te hebben. De tijden in de grafiek staan in de opgegeven tijdzone.</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-afbeelding (*.png)</translation>
    </message>
    <message>
        <source>Poland</source>
        <translation>Polen</translation>
    </message>
    <message>
        <source>polar ice</source>
        <translation>poolijs</translation>
    </message>
    <message>
        <source>police patrol</source>
        <translation>politievaartuig</translation>
    </message>
    <message>
        <source>police station</source>
        <translation>politiebureau</translation>
    </message>
    <message>
        <source>Pontoon</source>
        <translation>Ponton</translation>
    </message>
    <message>
        <source>pontoon bridge</source>
        <translation>pontonbrug</translation>
    </message>
    <message>
        <source>Port</source>
        <comment>of a network</comment>
        <translation>Poort</translation>
    </message>
    <message>
        <source>Port</source>
        <comment>serial</comment>
        <translation>Poort</translation>
    </message>
    <message>
        <source>port</source>
        <translation>bakboord</translation>
    </message>
    <message>
        <source>port</source>
        <comment>side of a ship</comment>
        <translation>bakboord</translation>
    </message>
    <message>
        <source>Port and terminal</source>
        <translation>Haven en terminal</translation>
    </message>
    <message>
        <source>Port area</source>
        <translation>Havengebied</translation>
    </message>
    <message>
        <source>port chamber</source>
        <translation>kolk aan bakboord</translation>
    </message>
    <message>
        <source>port control</source>
        <translation>havenverkeersleiding</translation>
    </message>
    <message>
        <source>port entry and departure</source>
        <translation>in- en uitvaart van de haven</translation>
    </message>
    <message>
        <source>Port facility</source>
        <translation>Havenvoorziening</translation>
    </message>
    <message>
        <source>port of refuge</source>
        <translation>vluchthaven</translation>
    </message>
    <message>
        <source>port security area</source>
        <translation>havenbeveiligingsgebied</translation>
    </message>
    <message>
        <source>port service</source>
        <translation>havendienst</translation>
    </message>
    <message>
        <source>port span</source>
        <translation>opening aan bakboord</translation>
    </message>
    <message>
        <source>port tender</source>
        <translation>haventender</translation>
    </message>
    <message>
        <source>port-hand beacon</source>
        <translation>bakboordbaken</translation>
    </message>
    <message>
        <source>port-hand buoy</source>
        <translation>bakboordton</translation>
    </message>
    <message>
        <source>port-hand lateral mark</source>
        <translation>laterale markering bakboord</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Positie</translation>
    </message>
    <message>
        <source>Position accuracy</source>
        <translation>Positienauwkeurigheid</translation>
    </message>
    <message>
        <source>position at 0° 0°</source>
        <translation>positie op 0° 0°</translation>
    </message>
    <message>
        <source>position by dead reckoning</source>
        <translation>positie op gegist bestek</translation>
    </message>
    <message>
        <source>position does not fit speed and course</source>
        <translation>positie past niet bij snelheid en koers</translation>
    </message>
    <message>
        <source>position doubtful</source>
        <translation>positie twijfelachtig</translation>
    </message>
    <message>
        <source>Position fixing device</source>
        <translation>Plaatsbepalingsapparaat</translation>
    </message>
    <message>
        <source>Position from</source>
        <translation>Positie van</translation>
    </message>
    <message>
        <source>Position in doubt</source>
        <translation>Positie twijfelachtig</translation>
    </message>
    <message>
        <source>position in doubt</source>
        <translation>positie twijfelachtig</translation>
    </message>
    <message>
        <source>position jumps</source>
        <translation>positie verspringt</translation>
    </message>
    <message>
        <source>Position live</source>
        <translation>Positie live</translation>
    </message>
    <message>
        <source>position not confirmed</source>
        <translation>positie niet bevestigd</translation>
    </message>
    <message>
        <source>position receiver not working</source>
        <translation>positieontvanger werkt niet</translation>
    </message>
    <message>
        <source>position stuck</source>
        <translation>positie bevroren</translation>
    </message>
    <message>
        <source>position typed in</source>
        <translation>positie met de hand ingevoerd</translation>
    </message>
    <message>
        <source>Position {age} old</source>
        <translation>Positie {age} oud</translation>
    </message>
    <message>
        <source>Positional Accuracy</source>
        <translation>Positienauwkeurigheid</translation>
    </message>
    <message>
        <source>Positional accuracy units</source>
        <translation>Eenheid van positienauwkeurigheid</translation>
    </message>
    <message>
        <source>Positions added</source>
        <translation>Toegevoegde posities</translation>
    </message>
    <message>
        <source>Positions left out as impossible jumps</source>
        <translation>Posities weggelaten als onmogelijke sprongen</translation>
    </message>
    <message>
        <source>Positions read: {count}. Left out as impossible jumps: {jumps}.</source>
        <translation>Gelezen posities: {count}. Weggelaten als onmogelijke sprongen: {jumps}.</translation>
    </message>
    <message>
        <source>post</source>
        <translation>paal</translation>
    </message>
    <message>
        <source>post box</source>
        <translation>brievenbus</translation>
    </message>
    <message>
        <source>post office</source>
        <translation>postkantoor</translation>
    </message>
    <message>
        <source>post or pile</source>
        <translation>paal</translation>
    </message>
    <message>
        <source>PostGIS schema</source>
        <translation>PostGIS-schema</translation>
    </message>
    <message>
        <source>Potsdam Datum</source>
        <translation>Potsdam Datum</translation>
    </message>
    <message>
        <source>power</source>
        <translation>stroom</translation>
    </message>
    <message>
        <source>power line</source>
        <translation>stroomkabel</translation>
    </message>
    <message>
        <source>power station</source>
        <translation>elektriciteitscentrale</translation>
    </message>
    <message>
        <source>power station area</source>
        <translation>terrein van een centrale</translation>
    </message>
    <message>
        <source>power transmission pylon/pole</source>
        <translation>hoogspanningsmast</translation>
    </message>
    <message>
        <source>Precautionary area</source>
        <translation>Voorzorgsgebied</translation>
    </message>
    <message>
        <source>Precipitation</source>
        <translation>Neerslag</translation>
    </message>
    <message>
        <source>precisely known</source>
        <translation>nauwkeurig bekend</translation>
    </message>
    <message>
        <source>preferred channel to port lateral mark</source>
        <translation>laterale markering, hoofdvaarwater aan bakboord</translation>
    </message>
    <message>
        <source>preferred channel to starboard lateral mark</source>
        <translation>laterale markering, hoofdvaarwater aan stuurboord</translation>
    </message>
    <message>
        <source>Press twice to delete the chosen mark</source>
        <translation>Druk twee keer om de gekozen markering te wissen</translation>
    </message>
    <message>
        <source>Print Layout</source>
        <translation>Afdruklay-out</translation>
    </message>
    <message>
        <source>private</source>
        <translation>particulier</translation>
    </message>
    <message>
        <source>private harbour</source>
        <translation>particuliere haven</translation>
    </message>
    <message>
        <source>private mark</source>
        <translation>particuliere markering</translation>
    </message>
    <message>
        <source>Producer</source>
        <translation>Producent</translation>
    </message>
    <message>
        <source>Producing country</source>
        <translation>Producerend land</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Product</translation>
    </message>
    <message>
        <source>Production information</source>
        <translation>Productiegegevens</translation>
    </message>
    <message>
        <source>production platform</source>
        <translation>productieplatform</translation>
    </message>
    <message>
        <source>Production/storage area</source>
        <translation>Productie-/opslaggebied</translation>
    </message>
    <message>
        <source>prohibition mark</source>
        <translation>verbodsteken</translation>
    </message>
    <message>
        <source>promenade pier</source>
        <translation>wandelpier</translation>
    </message>
    <message>
        <source>protected by a password</source>
        <translation>beveiligd met een wachtwoord</translation>
    </message>
    <message>
        <source>province</source>
        <translation>provincie</translation>
    </message>
    <message>
        <source>provisions</source>
        <translation>levensmiddelen</translation>
    </message>
    <message>
        <source>public</source>
        <translation>openbaar</translation>
    </message>
    <message>
        <source>public inn</source>
        <translation>café</translation>
    </message>
    <message>
        <source>public telephone</source>
        <translation>openbare telefoon</translation>
    </message>
    <message>
        <source>public toilets</source>
        <translation>openbare toiletten</translation>
    </message>
    <message>
        <source>Publication reference</source>
        <translation>Verwijzing naar publicatie</translation>
    </message>
    <message>
        <source>push tows</source>
        <translation>duwstellen</translation>
    </message>
    <message>
        <source>pushed convoy</source>
        <translation>duwstel</translation>
    </message>
    <message>
        <source>pushed convoy, 1 cargo barge</source>
        <translation>duwstel, 1 vrachtbak</translation>
    </message>
    <message>
        <source>pushed convoy, 1 tank or gas barge</source>
        <translation>duwstel, 1 tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 2 barges with a tank or gas barge</source>
        <translation>duwstel, 2 bakken met een tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 2 cargo barges</source>
        <translation>duwstel, 2 vrachtbakken</translation>
    </message>
    <message>
        <source>pushed convoy, 3 barges with a tank or gas barge</source>
        <translation>duwstel, 3 bakken met een tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 3 cargo barges</source>
        <translation>duwstel, 3 vrachtbakken</translation>
    </message>
    <message>
        <source>pushed convoy, 4 barges with a tank or gas barge</source>
        <translation>duwstel, 4 bakken met een tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 4 cargo barges</source>
        <translation>duwstel, 4 vrachtbakken</translation>
    </message>
    <message>
        <source>pushed convoy, 5 barges with a tank or gas barge</source>
        <translation>duwstel, 5 bakken met een tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 5 cargo barges</source>
        <translation>duwstel, 5 vrachtbakken</translation>
    </message>
    <message>
        <source>pushed convoy, 6 barges with a tank or gas barge</source>
        <translation>duwstel, 6 bakken met een tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 6 cargo barges</source>
        <translation>duwstel, 6 vrachtbakken</translation>
    </message>
    <message>
        <source>pushed convoy, 7 barges with a tank or gas barge</source>
        <translation>duwstel, 7 bakken met een tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 7 cargo barges</source>
        <translation>duwstel, 7 vrachtbakken</translation>
    </message>
    <message>
        <source>pushed convoy, 8 barges with a tank or gas barge</source>
        <translation>duwstel, 8 bakken met een tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 8 cargo barges</source>
        <translation>duwstel, 8 vrachtbakken</translation>
    </message>
    <message>
        <source>pushed convoy, 9 or more barges with a tank or gas barge</source>
        <translation>duwstel, 9 of meer bakken met een tank- of gasbak</translation>
    </message>
    <message>
        <source>pushed convoy, 9 or more cargo barges</source>
        <translation>duwstel, 9 of meer vrachtbakken</translation>
    </message>
    <message>
        <source>pusher</source>
        <translation>duwboot</translation>
    </message>
    <message>
        <source>pushing or towing alongside</source>
        <translation>duwt of sleept langszij</translation>
    </message>
    <message>
        <source>Pylon/bridge support</source>
        <translation>Mast/brugpijler</translation>
    </message>
    <message>
        <source>pyramid</source>
        <translation>piramide</translation>
    </message>
    <message>
        <source>QGIS lacks the Python package {package}.</source>
        <translation>QGIS mist het Python-pakket {package}.</translation>
    </message>
    <message>
        <source>QGIS would keep this password in its history. Choose a saved connection, or take the password out of the URL and put it in your .pgpass file.</source>
        <translation>QGIS zou dit wachtwoord in de geschiedenis bewaren. Kies een opgeslagen verbinding, of haal het wachtwoord uit de URL en zet het in uw bestand .pgpass.</translation>
    </message>
    <message>
        <source>QGIS's Export Animation would repeat one picture of the traffic. Use Export Frames instead.</source>
        <translation>De animatie-export van QGIS zou één verkeersbeeld herhalen. Gebruik in plaats daarvan ‘Beelden exporteren’.</translation>
    </message>
    <message>
        <source>quality not evaluated</source>
        <translation>kwaliteit niet beoordeeld</translation>
    </message>
    <message>
        <source>Quality of course</source>
        <translation>Kwaliteit koers</translation>
    </message>
    <message>
        <source>Quality of data</source>
        <translation>Kwaliteit van de gegevens</translation>
    </message>
    <message>
        <source>Quality of heading</source>
        <translation>Kwaliteit voorliggende koers</translation>
    </message>
    <message>
        <source>Quality of position</source>
        <translation>Kwaliteit van de positie</translation>
    </message>
    <message>
        <source>Quality of sounding measurement</source>
        <translation>Kwaliteit van de loding</translation>
    </message>
    <message>
        <source>Quality of speed</source>
        <translation>Kwaliteit snelheid</translation>
    </message>
    <message>
        <source>quarantine</source>
        <translation>quarantaine</translation>
    </message>
    <message>
        <source>quarantine anchorage</source>
        <translation>quarantaineankerplaats</translation>
    </message>
    <message>
        <source>quarantine station</source>
        <translation>quarantainestation</translation>
    </message>
    <message>
        <source>quarry</source>
        <translation>groeve</translation>
    </message>
    <message>
        <source>Quay or bank</source>
        <translation>Kade of oever</translation>
    </message>
    <message>
        <source>Quay, wall or groyne</source>
        <translation>Kade, muur of krib</translation>
    </message>
    <message>
        <source>quick-flash plus long-flash</source>
        <translation>flikkerlicht met lange schittering</translation>
    </message>
    <message>
        <source>quick-flashing</source>
        <translation>flikkerlicht</translation>
    </message>
    <message>
        <source>racon</source>
        <translation>racon</translation>
    </message>
    <message>
        <source>racon, radar transponder beacon</source>
        <translation>racon, radarantwoordbaken</translation>
    </message>
    <message>
        <source>radar</source>
        <translation>radar</translation>
    </message>
    <message>
        <source>radar conspicuous</source>
        <translation>opvallend op radar</translation>
    </message>
    <message>
        <source>radar conspicuous (has radar reflector)</source>
        <translation>opvallend op radar (met radarreflector)</translation>
    </message>
    <message>
        <source>Radar line</source>
        <translation>Radarlijn</translation>
    </message>
    <message>
        <source>Radar range</source>
        <translation>Radarbereik</translation>
    </message>
    <message>
        <source>Radar reflector</source>
        <translation>Radarreflector</translation>
    </message>
    <message>
        <source>radar scanner</source>
        <translation>radarantenne</translation>
    </message>
    <message>
        <source>Radar station</source>
        <translation>Radarstation</translation>
    </message>
    <message>
        <source>radar surveillance station</source>
        <translation>radarbewakingsstation</translation>
    </message>
    <message>
        <source>radar tower</source>
        <translation>radartoren</translation>
    </message>
    <message>
        <source>Radar transponder beacon</source>
        <translation>Radarbaken</translation>
    </message>
    <message>
        <source>Radar wave length</source>
        <translation>Radargolflengte</translation>
    </message>
    <message>
        <source>radio</source>
        <translation>radio</translation>
    </message>
    <message>
        <source>radio activated</source>
        <translation>per radio geactiveerd</translation>
    </message>
    <message>
        <source>Radio calling-in point</source>
        <translation>Marifoonmeldpunt</translation>
    </message>
    <message>
        <source>radio direction-finding station</source>
        <translation>radiopeilstation</translation>
    </message>
    <message>
        <source>radio mast</source>
        <translation>radiomast</translation>
    </message>
    <message>
        <source>Radio station</source>
        <translation>Radiostation</translation>
    </message>
    <message>
        <source>radio tower</source>
        <translation>radiotoren</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Straal</translation>
    </message>
    <message>
        <source>Railway</source>
        <translation>Spoorweg</translation>
    </message>
    <message>
        <source>railway station</source>
        <translation>treinstation</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>regen</translation>
    </message>
    <message>
        <source>Raise "Longest gap to bridge" among the advanced parameters: the shortest gap is {shortest} s. Vessels are then taken to go straight between their reports.</source>
        <translation>Verhoog ‘Langste te overbruggen hiaat’ bij de gevorderde parameters: het kortste hiaat is {shortest} s. Schepen worden dan geacht tussen hun meldingen rechtdoor te varen.</translation>
    </message>
    <message>
        <source>ramark, radar beacon transmitting continuously</source>
        <translation>ramark, continu zendend radarbaken</translation>
    </message>
    <message>
        <source>ramp</source>
        <translation>oprit</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Afstand</translation>
    </message>
    <message>
        <source>Rapids</source>
        <translation>Stroomversnelling</translation>
    </message>
    <message>
        <source>Rate of turn</source>
        <translation>Draaisnelheid</translation>
    </message>
    <message>
        <source>reach</source>
        <translation>rak</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lezen als</translation>
    </message>
    <message>
        <source>read in {zone}, its stamps are {span} ahead of its messages; is the zone right?</source>
        <translation>gelezen in {zone} lopen de tijdstempels {span} voor op de berichten; klopt de tijdzone?</translation>
    </message>
    <message>
        <source>read in {zone}, its stamps are {span} behind its messages; is the zone right?</source>
        <translation>gelezen in {zone} lopen de tijdstempels {span} achter op de berichten; klopt de tijdzone?</translation>
    </message>
    <message>
        <source>Reading the archive</source>
        <translation>Archief wordt gelezen</translation>
    </message>
    <message>
        <source>Reading the charts: no bridge or depth check yet</source>
        <translation>Kaarten worden gelezen: nog geen controle van bruggen of diepte</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Bezig met lezen…</translation>
    </message>
    <message>
        <source>Ready to send as {mmsi}.</source>
        <translation>Klaar om te verzenden als {mmsi}.</translation>
    </message>
    <message>
        <source>rear</source>
        <translation>achter</translation>
    </message>
    <message>
        <source>rear leading light</source>
        <translation>hoog geleidelicht</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Reden</translation>
    </message>
    <message>
        <source>Receive AIS from a serial port, over TCP or UDP, or from gpsd</source>
        <translation>AIS ontvangen van een seriële poort, via TCP of UDP, of van gpsd</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Ontvangen</translation>
    </message>
    <message>
        <source>Received but not shown</source>
        <translation>Ontvangen maar niet getoond</translation>
    </message>
    <message>
        <source>received {age}</source>
        <translation>ontvangen {age}</translation>
    </message>
    <message>
        <source>receiving</source>
        <translation>ontvangt</translation>
    </message>
    <message>
        <source>Receiving: {names}</source>
        <translation>Ontvangst: {names}</translation>
    </message>
    <message>
        <source>recommendation mark</source>
        <translation>aanbevelingsteken</translation>
    </message>
    <message>
        <source>recommended</source>
        <translation>aanbevolen</translation>
    </message>
    <message>
        <source>Recommended route centerline</source>
        <translation>Hartlijn van aanbevolen route</translation>
    </message>
    <message>
        <source>Recommended track</source>
        <translation>Aanbevolen koerslijn</translation>
    </message>
    <message>
        <source>Recommended traffic lane part</source>
        <translation>Deel van aanbevolen verkeersbaan</translation>
    </message>
    <message>
        <source>reconnaissance / sketch survey</source>
        <translation>verkennende opname</translation>
    </message>
    <message>
        <source>Record all live feeds</source>
        <translation>Alle livebronnen opnemen</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Opnemen naar</translation>
    </message>
    <message>
        <source>Record to archive</source>
        <translation>Opnemen in archief</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>opgenomen</translation>
    </message>
    <message>
        <source>Recorded in part</source>
        <translation>Deels opgenomen</translation>
    </message>
    <message>
        <source>Recording date</source>
        <translation>Datum van vastlegging</translation>
    </message>
    <message>
        <source>Recording indication</source>
        <translation>Aanduiding van vastlegging</translation>
    </message>
    <message>
        <source>recording mark</source>
        <translation>markering van meetpunt</translation>
    </message>
    <message>
        <source>Recording to {path}</source>
        <translation>Opname naar {path}</translation>
    </message>
    <message>
        <source>recording water level gauge</source>
        <translation>registrerende peilschaal</translation>
    </message>
    <message>
        <source>recording water level gauge with external indicator</source>
        <translation>registrerende peilschaal met buitendisplay</translation>
    </message>
    <message>
        <source>recording water level gauge with remote access</source>
        <translation>registrerende peilschaal, op afstand uitleesbaar</translation>
    </message>
    <message>
        <source>recording water level gauge with remote access and remote indicator</source>
        <translation>registrerende peilschaal, op afstand uitleesbaar en met display op afstand</translation>
    </message>
    <message>
        <source>recreation area</source>
        <translation>recreatiegebied</translation>
    </message>
    <message>
        <source>recreation zone mark</source>
        <translation>markering van recreatiegebied</translation>
    </message>
    <message>
        <source>recreational craft</source>
        <translation>pleziervaartuig</translation>
    </message>
    <message>
        <source>rectangle, horizontal</source>
        <translation>rechthoek, liggend</translation>
    </message>
    <message>
        <source>rectangle, vertical</source>
        <translation>rechthoek, staand</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rood</translation>
    </message>
    <message>
        <source>Red Cross ship</source>
        <translation>Rode Kruisschip</translation>
    </message>
    <message>
        <source>redoubt</source>
        <translation>schans</translation>
    </message>
    <message>
        <source>reduce bridge lighting</source>
        <translation>brugverlichting dimmen</translation>
    </message>
    <message>
        <source>reed</source>
        <translation>riet; als mistsein: tonghoorn</translation>
    </message>
    <message>
        <source>reef</source>
        <translation>rif</translation>
    </message>
    <message>
        <source>Reference code {code}</source>
        <translation>Referentiecode {code}</translation>
    </message>
    <message>
        <source>reference code {reference_code}</source>
        <translation>referentiecode {reference_code}</translation>
    </message>
    <message>
        <source>Reference Gauge</source>
        <translation>Referentiepeilschaal</translation>
    </message>
    <message>
        <source>Reference gravitational level</source>
        <translation>Hoogtereferentiestelsel</translation>
    </message>
    <message>
        <source>Reference low water level according to Danube Commission</source>
        <translation>Referentielaagwater volgens de Donaucommissie</translation>
    </message>
    <message>
        <source>reference point</source>
        <translation>referentiepunt</translation>
    </message>
    <message>
        <source>Reference vessel: its MMSI</source>
        <translation>Referentieschip: de MMSI</translation>
    </message>
    <message>
        <source>Reference year for magnetic variation</source>
        <translation>Referentiejaar van de variatie</translation>
    </message>
    <message>
        <source>refinery area</source>
        <translation>raffinaderijterrein</translation>
    </message>
    <message>
        <source>refuge beacon</source>
        <translation>vluchtbaken</translation>
    </message>
    <message>
        <source>refuge for intertidal area walkers</source>
        <translation>toevlucht voor wadlopers</translation>
    </message>
    <message>
        <source>refuge for ship-wrecked mariners</source>
        <translation>toevlucht voor schipbreukelingen</translation>
    </message>
    <message>
        <source>refuge for shipwrecked mariners</source>
        <translation>toevlucht voor schipbreukelingen</translation>
    </message>
    <message>
        <source>refuse bin</source>
        <translation>afvalbak</translation>
    </message>
    <message>
        <source>Refuse dump</source>
        <translation>Afvalinzamelpunt</translation>
    </message>
    <message>
        <source>regulation mark</source>
        <translation>gebodsteken</translation>
    </message>
    <message>
        <source>Rel.
hdg</source>
        <translation>Rel.
HDG</translation>
    </message>
    <message>
        <source>Rel.
km/h</source>
        <translation>Rel.
km/h</translation>
    </message>
    <message>
        <source>Related issue</source>
        <translation>Betreft</translation>
    </message>
    <message>
        <source>Relative course</source>
        <translation>Relatieve koers</translation>
    </message>
    <message>
        <source>Relative drift</source>
        <translation>Relatieve drift</translation>
    </message>
    <message>
        <source>Relative heading</source>
        <translation>Relatief voorliggend</translation>
    </message>
    <message>
        <source>Relative heading; * marks one from courses</source>
        <translation>Relatieve voorliggende koers; * betekent uit grondkoersen</translation>
    </message>
    <message>
        <source>Relative km/h</source>
        <translation>Relatief, km/h</translation>
    </message>
    <message>
        <source>Relative motion</source>
        <translation>Relatieve beweging</translation>
    </message>
    <message>
        <source>Relative speed</source>
        <translation>Relatieve snelheid</translation>
    </message>
    <message>
        <source>Relative turn</source>
        <translation>Relatieve draaiing</translation>
    </message>
    <message>
        <source>remembered</source>
        <translation>onthouden</translation>
    </message>
    <message>
        <source>remotely sensed</source>
        <translation>met teledetectie</translation>
    </message>
    <message>
        <source>removal of historical artifacts prohibited</source>
        <translation>meenemen van historische voorwerpen verboden</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Remove Charts</source>
        <translation>Kaarten verwijderen</translation>
    </message>
    <message>
        <source>Remove the selected cells from the library</source>
        <translation>De geselecteerde cellen uit de bibliotheek verwijderen</translation>
    </message>
    <message>
        <source>Remove what only the selected import has brought</source>
        <translation>Verwijderen wat alleen de gekozen import heeft gebracht</translation>
    </message>
    <message>
        <source>Remove {cell} from the library? Your own files stay as they are.</source>
        <translation>{cell} uit de bibliotheek verwijderen? Uw eigen bestanden blijven ongewijzigd.</translation>
    </message>
    <message>
        <source>Remove {count} cells from the library? Your own files stay as they are.</source>
        <translation>{count} cellen uit de bibliotheek verwijderen? Uw eigen bestanden blijven ongewijzigd.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Verwijderen…</translation>
    </message>
    <message>
        <source>Removing charts</source>
        <translation>Kaarten verwijderen</translation>
    </message>
    <message>
        <source>repairs</source>
        <translation>reparaties</translation>
    </message>
    <message>
        <source>repeated: {outcome}</source>
        <translation>herhaald: {outcome}</translation>
    </message>
    <message>
        <source>Replace an import in another time zone or with other options</source>
        <translation>Een import in een andere tijdzone of met andere opties vervangen</translation>
    </message>
    <message>
        <source>Replace the Earlier Import</source>
        <translation>Eerdere import vervangen</translation>
    </message>
    <message>
        <source>REPLACED</source>
        <translation>VERVANGEN</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Afspelen</translation>
    </message>
    <message>
        <source>Replay a Log</source>
        <translation>Log afspelen</translation>
    </message>
    <message>
        <source>Replay a Log…</source>
        <translation>Log afspelen…</translation>
    </message>
    <message>
        <source>Replay of {name}</source>
        <translation>Afspelen van {name}</translation>
    </message>
    <message>
        <source>Replay, not live</source>
        <translation>Log, niet live</translation>
    </message>
    <message>
        <source>report not usable</source>
        <translation>melding onbruikbaar</translation>
    </message>
    <message>
        <source>Report over 10 minutes old on arrival</source>
        <translation>Bericht bij ontvangst ouder dan 10 minuten</translation>
    </message>
    <message>
        <source>Report to</source>
        <translation>Melden bij</translation>
    </message>
    <message>
        <source>reported (not confirmed)</source>
        <translation>gemeld (niet bevestigd)</translation>
    </message>
    <message>
        <source>reported (not surveyed)</source>
        <translation>gemeld (niet opgenomen)</translation>
    </message>
    <message>
        <source>Reported level (m)</source>
        <translation>Gemelde waterstand (m)</translation>
    </message>
    <message>
        <source>reported level {level}</source>
        <translation>gemelde waterstand {level}</translation>
    </message>
    <message>
        <source>reported sizes disagree</source>
        <translation>gemelde afmetingen spreken elkaar tegen</translation>
    </message>
    <message>
        <source>reported {clearance}</source>
        <translation>gemeld {clearance}</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Meldt</translation>
    </message>
    <message>
        <source>Requested arrival at a lock, bridge or terminal</source>
        <translation>Gevraagde aankomst bij een sluis, brug of terminal</translation>
    </message>
    <message>
        <source>Rescue Station</source>
        <translation>Reddingsstation</translation>
    </message>
    <message>
        <source>rescue station with life boat</source>
        <translation>reddingsstation met reddingboot</translation>
    </message>
    <message>
        <source>rescue station with lifeboat</source>
        <translation>reddingsstation met reddingboot</translation>
    </message>
    <message>
        <source>rescue station with rocket</source>
        <translation>reddingsstation met vuurpijltoestel</translation>
    </message>
    <message>
        <source>research area</source>
        <translation>onderzoeksgebied</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>gereserveerd</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>Stuwmeer</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolutie</translation>
    </message>
    <message>
        <source>restaurant</source>
        <translation>restaurant</translation>
    </message>
    <message>
        <source>Restricted area</source>
        <translation>Gebied met beperkingen</translation>
    </message>
    <message>
        <source>restricted fairway depth</source>
        <translation>beperkte vaarwaterdiepte</translation>
    </message>
    <message>
        <source>restricted fairway width</source>
        <translation>beperkte vaarwaterbreedte</translation>
    </message>
    <message>
        <source>restricted horizontal clearance mark</source>
        <translation>teken: beperkte doorvaartbreedte</translation>
    </message>
    <message>
        <source>restricted manoeuvrability</source>
        <translation>beperkt manoeuvreerbaar</translation>
    </message>
    <message>
        <source>restricted vertical clearance mark</source>
        <translation>teken: beperkte doorvaarthoogte</translation>
    </message>
    <message>
        <source>Restriction</source>
        <translation>Beperking</translation>
    </message>
    <message>
        <source>restriction mark</source>
        <translation>beperkingsteken</translation>
    </message>
    <message>
        <source>restrictions</source>
        <translation>beperkingen</translation>
    </message>
    <message>
        <source>Retro-reflector</source>
        <translation>Retroreflector</translation>
    </message>
    <message>
        <source>revetment</source>
        <translation>oeverbekleding</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>Rijn</translation>
    </message>
    <message>
        <source>rhombus (diamond)</source>
        <translation>ruit</translation>
    </message>
    <message>
        <source>rhombus over a circle</source>
        <translation>ruit boven cirkel</translation>
    </message>
    <message>
        <source>ridge</source>
        <translation>rug</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>right (triangle to the right)</source>
        <translation>rechts (driehoek naar rechts)</translation>
    </message>
    <message>
        <source>right justified</source>
        <translation>rechts uitgelijnd</translation>
    </message>
    <message>
        <source>right pillar in passage for Tiete-Parana Waterway</source>
        <translation>rechterpijler van de doorvaart, vaarweg Tietê-Paraná</translation>
    </message>
    <message>
        <source>right side</source>
        <translation>rechterkant</translation>
    </message>
    <message>
        <source>right-hand side of the channel</source>
        <translation>rechterzijde van de vaargeul</translation>
    </message>
    <message>
        <source>right-hand side of the waterway</source>
        <translation>rechterzijde van de vaarweg</translation>
    </message>
    <message>
        <source>rigid convoy</source>
        <translation>hecht samenstel</translation>
    </message>
    <message>
        <source>rip rap</source>
        <translation>stortsteen</translation>
    </message>
    <message>
        <source>rise</source>
        <translation>verheffing</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>stijgend</translation>
    </message>
    <message>
        <source>rising level</source>
        <translation>stijgend peil</translation>
    </message>
    <message>
        <source>Risk of collision</source>
        <translation>Aanvaringsgevaar</translation>
    </message>
    <message>
        <source>River</source>
        <translation>Rivier</translation>
    </message>
    <message>
        <source>river</source>
        <translation>rivier</translation>
    </message>
    <message>
        <source>River bank</source>
        <translation>Rivieroever</translation>
    </message>
    <message>
        <source>River kilometre</source>
        <translation>Rivierkilometer</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Rots</translation>
    </message>
    <message>
        <source>rock</source>
        <translation>rots</translation>
    </message>
    <message>
        <source>rock column or pinnacle</source>
        <translation>rotszuil of rotspunt</translation>
    </message>
    <message>
        <source>Romania</source>
        <translation>Roemenië</translation>
    </message>
    <message>
        <source>RoRo-terminal</source>
        <translation>roroterminal</translation>
    </message>
    <message>
        <source>rotating-pattern radiobeacon</source>
        <translation>draaiend radiobaken</translation>
    </message>
    <message>
        <source>Route planning point</source>
        <translation>Routeplanningspunt</translation>
    </message>
    <message>
        <source>rows are skipped that have not the header's {count} cells, such as '{value}'</source>
        <translation>rijen die niet de {count} cellen van de kopregel hebben, worden overgeslagen, zoals '{value}'</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not a date with a time, such as '{value}'</source>
        <translation>rijen waarvan '{column}' geen datum met tijd is, worden overgeslagen, zoals '{value}'</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not an MMSI with all its digits, such as '{value}'</source>
        <translation>rijen waarvan '{column}' geen MMSI met alle cijfers is, worden overgeslagen, zoals '{value}'</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not in degrees (WGS 84), such as '{value}'</source>
        <translation>rijen waarvan '{column}' niet in graden (WGS 84) staat, worden overgeslagen, zoals '{value}'</translation>
    </message>
    <message>
        <source>RTA</source>
        <translation>RTA</translation>
    </message>
    <message>
        <source>RTA for {vessel}</source>
        <translation>RTA voor {vessel}</translation>
    </message>
    <message>
        <source>RTA {time}</source>
        <translation>RTA {time}</translation>
    </message>
    <message>
        <source>ruined</source>
        <translation>vervallen</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Meten</translation>
    </message>
    <message>
        <source>Ruler: tap a place on the chart</source>
        <translation>Meten: tik op een plaats in de kaart</translation>
    </message>
    <message>
        <source>Runway</source>
        <translation>Start- en landingsbaan</translation>
    </message>
    <message>
        <source>Russian inland waterway regulations</source>
        <translation>Russisch binnenvaartreglement</translation>
    </message>
    <message>
        <source>Russian normal backwater level</source>
        <translation>Russisch normaal stuwpeil</translation>
    </message>
    <message>
        <source>Russian project water level</source>
        <translation>Russische projectwaterstand</translation>
    </message>
    <message>
        <source>S</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>zadel</translation>
    </message>
    <message>
        <source>safe water beacon</source>
        <translation>baken voor veilig vaarwater</translation>
    </message>
    <message>
        <source>safe water buoy</source>
        <translation>ton voor veilig vaarwater</translation>
    </message>
    <message>
        <source>Safety contour, {depth:g} m</source>
        <translation>Veilige dieptelijn, {depth:g} m</translation>
    </message>
    <message>
        <source>Safety depth</source>
        <translation>Veilige diepte</translation>
    </message>
    <message>
        <source>Safety depth {metres:.2f} m</source>
        <translation>Veiligheidsdiepte {metres:.2f} m</translation>
    </message>
    <message>
        <source>Safety depth, water level and alarms</source>
        <translation>Veilige diepte, waterstand en alarmen</translation>
    </message>
    <message>
        <source>Safety depth, water level, alarms, places of gauges and more</source>
        <translation>Veilige diepte, waterstand, alarmen, plaatsen van peilschalen en meer</translation>
    </message>
    <message>
        <source>Safety text</source>
        <translation>Veiligheidsbericht</translation>
    </message>
    <message>
        <source>sailing</source>
        <translation>zeilschip</translation>
    </message>
    <message>
        <source>sailing cruise vessel</source>
        <translation>zeilcruiseschip</translation>
    </message>
    <message>
        <source>sailing passenger vessel without cabins</source>
        <translation>zeilend passagiersschip zonder hutten</translation>
    </message>
    <message>
        <source>sailing vessel</source>
        <translation>zeilschip</translation>
    </message>
    <message>
        <source>sailmaker</source>
        <translation>zeilmaker</translation>
    </message>
    <message>
        <source>Salinity</source>
        <translation>Zoutgehalte</translation>
    </message>
    <message>
        <source>salt</source>
        <translation>zout</translation>
    </message>
    <message>
        <source>salt pan</source>
        <translation>zoutpan</translation>
    </message>
    <message>
        <source>same way</source>
        <translation>zelfde richting</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>zand</translation>
    </message>
    <message>
        <source>Sand waves</source>
        <translation>Zandgolven</translation>
    </message>
    <message>
        <source>sandy shore</source>
        <translation>zandoever</translation>
    </message>
    <message>
        <source>SAR aircraft</source>
        <translation>SAR-luchtvaartuig</translation>
    </message>
    <message>
        <source>sargasso</source>
        <translation>sargassowier</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>za</translation>
    </message>
    <message>
        <source>satellite imagery</source>
        <translation>satellietbeelden</translation>
    </message>
    <message>
        <source>Satellite receiver</source>
        <translation>Satellietontvanger</translation>
    </message>
    <message>
        <source>savanna/grassland</source>
        <translation>savanne/grasland</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Save a period of the open archive as one GIF or MP4 file</source>
        <translation>Een periode van het geopende archief opslaan als één GIF- of MP4-bestand</translation>
    </message>
    <message>
        <source>Save a picture of the map for each frame of the range</source>
        <translation>Voor elke stap van het bereik een beeld van de kaart opslaan</translation>
    </message>
    <message>
        <source>Save a picture of the open archive for each frame of the temporal controller</source>
        <translation>Voor elke stap van de tijdbediening een beeld van het open archief opslaan</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Opslaan als…</translation>
    </message>
    <message>
        <source>Save Map As</source>
        <translation>Kaart opslaan als</translation>
    </message>
    <message>
        <source>Save the list as it is now to a CSV file</source>
        <translation>De lijst zoals die nu is als CSV-bestand opslaan</translation>
    </message>
    <message>
        <source>Save the Target List</source>
        <translation>Doelenlijst opslaan</translation>
    </message>
    <message>
        <source>Save the view or an atlas as PDF, PNG, SVG, GeoTIFF or GeoPackage</source>
        <translation>Het beeld of een atlas opslaan als PDF, PNG, SVG, GeoTIFF of GeoPackage</translation>
    </message>
    <message>
        <source>Saved feeds: damaged, and cannot be read</source>
        <translation>Opgeslagen bronnen: beschadigd en onleesbaar</translation>
    </message>
    <message>
        <source>Saved feeds: written by a newer version of Inland ECDIS</source>
        <translation>Opgeslagen bronnen: geschreven door een nieuwere versie van Inland ECDIS</translation>
    </message>
    <message>
        <source>Saved sources: damaged, and cannot be read</source>
        <translation>Opgeslagen diensten: beschadigd en onleesbaar</translation>
    </message>
    <message>
        <source>Saved sources: written by a newer version of Inland ECDIS</source>
        <translation>Opgeslagen diensten: geschreven door een nieuwere versie van Inland ECDIS</translation>
    </message>
    <message>
        <source>Saved {count} files in {folder}</source>
        <translation>{count} bestanden opgeslagen in {folder}</translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation>{path} opgeslagen</translation>
    </message>
    <message>
        <source>sawdust / wood chips</source>
        <translation>zaagsel/houtsnippers</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Schaal</translation>
    </message>
    <message>
        <source>Scale 1:</source>
        <translation>Schaal 1:</translation>
    </message>
    <message>
        <source>Scale 1:{scale} on {paper} · Mercator · grid in WGS 84</source>
        <translation>Schaal 1:{scale} op {paper} · Mercator · raster in WGS 84</translation>
    </message>
    <message>
        <source>Scale maximum</source>
        <translation>Grootste schaal</translation>
    </message>
    <message>
        <source>Scale minimum</source>
        <translation>Kleinste schaal</translation>
    </message>
    <message>
        <source>Scale value one</source>
        <translation>Schaalwaarde één</translation>
    </message>
    <message>
        <source>Scale value two</source>
        <translation>Schaalwaarde twee</translation>
    </message>
    <message>
        <source>Schema; empty for the default</source>
        <translation>Schema; leeg voor de standaard</translation>
    </message>
    <message>
        <source>scrap metal</source>
        <translation>schroot</translation>
    </message>
    <message>
        <source>scree</source>
        <translation>puinhelling</translation>
    </message>
    <message>
        <source>scrubbing berth</source>
        <translation>schoonmaakplaats</translation>
    </message>
    <message>
        <source>SE</source>
        <translation>ZO</translation>
    </message>
    <message>
        <source>Sea</source>
        <translation>Zee</translation>
    </message>
    <message>
        <source>Sea area/named water area</source>
        <translation>Water met naam</translation>
    </message>
    <message>
        <source>sea going ship</source>
        <translation>zeeschip</translation>
    </message>
    <message>
        <source>sea grass</source>
        <translation>zeegras</translation>
    </message>
    <message>
        <source>Sea state</source>
        <translation>Zeegang</translation>
    </message>
    <message>
        <source>sea wall</source>
        <translation>zeewering</translation>
    </message>
    <message>
        <source>sea weed</source>
        <translation>zeewier</translation>
    </message>
    <message>
        <source>sea-plane anchorage</source>
        <translation>ankerplaats voor watervliegtuigen</translation>
    </message>
    <message>
        <source>Sea-plane landing area</source>
        <translation>Landingsgebied voor watervliegtuigen</translation>
    </message>
    <message>
        <source>Seabed Area</source>
        <translation>Bodemgebied</translation>
    </message>
    <message>
        <source>seachannel</source>
        <translation>zeegeul</translation>
    </message>
    <message>
        <source>seagoing bulk carrier</source>
        <translation>zeeschip voor bulk</translation>
    </message>
    <message>
        <source>seagoing general cargo ship</source>
        <translation>zeeschip voor stukgoed</translation>
    </message>
    <message>
        <source>seagoing tanker</source>
        <translation>zeetanker</translation>
    </message>
    <message>
        <source>seagoing unit carrier</source>
        <translation>zeeschip voor eenheidslading</translation>
    </message>
    <message>
        <source>seal sanctuary</source>
        <translation>zeehondenreservaat</translation>
    </message>
    <message>
        <source>seamount</source>
        <translation>onderzeese berg</translation>
    </message>
    <message>
        <source>seamount chain</source>
        <translation>onderzeese bergketen</translation>
    </message>
    <message>
        <source>seaplane</source>
        <translation>watervliegtuig</translation>
    </message>
    <message>
        <source>seaplane anchorage mark</source>
        <translation>markering van ankerplaats voor watervliegtuigen</translation>
    </message>
    <message>
        <source>seaplane landing mark</source>
        <translation>markering van landingsgebied voor watervliegtuigen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Zoeken</translation>
    </message>
    <message>
        <source>search and rescue</source>
        <translation>opsporing en redding</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Zoeken op naam</translation>
    </message>
    <message>
        <source>seaweed</source>
        <translation>zeewier</translation>
    </message>
    <message>
        <source>second class landing</source>
        <translation>aanlegplaats tweede klasse</translation>
    </message>
    <message>
        <source>Second current</source>
        <translation>Tweede stroming</translation>
    </message>
    <message>
        <source>sector light</source>
        <translation>sectorlicht</translation>
    </message>
    <message>
        <source>Sector limit one</source>
        <translation>Eerste sectorgrens</translation>
    </message>
    <message>
        <source>Sector limit two</source>
        <translation>Tweede sectorgrens</translation>
    </message>
    <message>
        <source>See from Own Ship</source>
        <translation>Vanaf eigen schip</translation>
    </message>
    <message>
        <source>See from Selected</source>
        <translation>Vanaf selectie</translation>
    </message>
    <message>
        <source>seeking; the picture is not yet of that time</source>
        <translation>zoekt; het beeld is nog niet van die tijd</translation>
    </message>
    <message>
        <source>Seen from</source>
        <translation>Gezien van</translation>
    </message>
    <message>
        <source>Seen from the own position</source>
        <translation>Gezien vanaf de eigen positie</translation>
    </message>
    <message>
        <source>Seen from {name}</source>
        <translation>Gezien vanaf {name}</translation>
    </message>
    <message>
        <source>Select a target in the list, or click it on the map.</source>
        <translation>Selecteer een doel in de lijst, of klik erop in de kaart.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Geselecteerd</translation>
    </message>
    <message>
        <source>self-organising class B stations</source>
        <translation>zelforganiserende stations van klasse B</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Zenden</translation>
    </message>
    <message>
        <source>Send ETA</source>
        <translation>ETA verzenden</translation>
    </message>
    <message>
        <source>Send it as a safety-related message</source>
        <translation>Als veiligheidsbericht verzenden</translation>
    </message>
    <message>
        <source>send on both channels</source>
        <translation>op beide kanalen zenden</translation>
    </message>
    <message>
        <source>send on channel A only</source>
        <translation>alleen op kanaal A zenden</translation>
    </message>
    <message>
        <source>send on channel B only</source>
        <translation>alleen op kanaal B zenden</translation>
    </message>
    <message>
        <source>Send Persons</source>
        <translation>Personen zenden</translation>
    </message>
    <message>
        <source>Send ship and voyage data, an ETA to a lock, persons on board or a safety text</source>
        <translation>Scheeps- en reisgegevens, een ETA aan een sluis, personen aan boord of een veiligheidsbericht verzenden</translation>
    </message>
    <message>
        <source>Send Text</source>
        <translation>Tekst zenden</translation>
    </message>
    <message>
        <source>Send the pages Voyage and Ship. The transponder then broadcasts them</source>
        <translation>De pagina’s Reis en Schip verzenden. De transponder zendt ze daarna uit</translation>
    </message>
    <message>
        <source>Send the persons on board, as entered under Voyage</source>
        <translation>De personen aan boord verzenden, zoals ingevoerd onder Reis</translation>
    </message>
    <message>
        <source>Send through {feed}</source>
        <translation>Verzenden via {feed}</translation>
    </message>
    <message>
        <source>Send to Transponder</source>
        <translation>Naar transponder</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Verzenden</translation>
    </message>
    <message>
        <source>sending</source>
        <translation>wordt verzonden</translation>
    </message>
    <message>
        <source>Sending is off</source>
        <translation>Verzenden staat uit</translation>
    </message>
    <message>
        <source>Sending is off. Allow it for your transponder's serial or TCP connection.</source>
        <translation>Verzenden staat uit. Sta het toe voor de seriële of TCP-verbinding van uw transponder.</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Sensor fault</source>
        <translation>Sensorstoring</translation>
    </message>
    <message>
        <source>Sensor quality</source>
        <translation>Sensorkwaliteit</translation>
    </message>
    <message>
        <source>Sent with it: air draught {height}, tugs {tugs}</source>
        <translation>Meegestuurd: kruiphoogte {height}, sleepboten {tugs}</translation>
    </message>
    <message>
        <source>sent, but not acknowledged</source>
        <translation>verzonden, maar niet bevestigd</translation>
    </message>
    <message>
        <source>Sent.</source>
        <translation>Verzonden.</translation>
    </message>
    <message>
        <source>Sent. Waiting for the transponder's own report, which can take 6 minutes.</source>
        <translation>Verzonden. Wachten op de eigen melding van de transponder; dat kan 6 minuten duren.</translation>
    </message>
    <message>
        <source>sent: {line}</source>
        <translation>verzonden: {line}</translation>
    </message>
    <message>
        <source>Sentences that {archive} has missed: {count}</source>
        <translation>NMEA-zinnen die {archive} heeft gemist: {count}</translation>
    </message>
    <message>
        <source>Serbia</source>
        <translation>Servië</translation>
    </message>
    <message>
        <source>Serial or USB port</source>
        <translation>Seriële of USB-poort</translation>
    </message>
    <message>
        <source>Serial {device}</source>
        <translation>Serieel {device}</translation>
    </message>
    <message>
        <source>service and repair</source>
        <translation>onderhoud en reparatie</translation>
    </message>
    <message>
        <source>service vessel</source>
        <translation>dienstvaartuig</translation>
    </message>
    <message>
        <source>service, police or port vessel</source>
        <translation>dienst-, politie- of havenvaartuig</translation>
    </message>
    <message>
        <source>SET</source>
        <translation>AAN</translation>
    </message>
    <message>
        <source>set</source>
        <translation>gezet</translation>
    </message>
    <message>
        <source>set</source>
        <comment>blue sign</comment>
        <translation>ja</translation>
    </message>
    <message>
        <source>Set a range and a step in the temporal controller first</source>
        <translation>Stel eerst een bereik en een stap in de tijdbediening in</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Opties</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Instellingen…</translation>
    </message>
    <message>
        <source>settlement</source>
        <translation>nederzetting</translation>
    </message>
    <message>
        <source>Several vessels send each of these MMSIs, and are followed apart: {mmsis}</source>
        <translation>Elk van deze MMSI’s wordt door meerdere schepen uitgezonden, die apart worden gevolgd: {mmsis}</translation>
    </message>
    <message>
        <source>sewer</source>
        <translation>riool</translation>
    </message>
    <message>
        <source>sewerage pump-out station</source>
        <translation>vuilwaterpompstation</translation>
    </message>
    <message>
        <source>Shallow water</source>
        <translation>Ondiepte</translation>
    </message>
    <message>
        <source>Shallower water is darker, behind a heavy line</source>
        <translation>Ondieper water is donkerder, achter een dikke lijn</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Aandeel</translation>
    </message>
    <message>
        <source>sheerlegs</source>
        <translation>bok</translation>
    </message>
    <message>
        <source>Sheet {number} of {count}</source>
        <translation>Blad {number} van {count}</translation>
    </message>
    <message>
        <source>shelf</source>
        <translation>plat</translation>
    </message>
    <message>
        <source>shelf edge</source>
        <translation>rand van het plat</translation>
    </message>
    <message>
        <source>shells</source>
        <translation>schelpen</translation>
    </message>
    <message>
        <source>shelly shore</source>
        <translation>schelpenoever</translation>
    </message>
    <message>
        <source>Shift parameters</source>
        <translation>Verschuivingsparameters</translation>
    </message>
    <message>
        <source>shingly shore</source>
        <translation>grindoever</translation>
    </message>
    <message>
        <source>shinto shrine</source>
        <translation>shintoschrijn</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Schip</translation>
    </message>
    <message>
        <source>ship borne lighter</source>
        <translation>zeeschipbak</translation>
    </message>
    <message>
        <source>ship pollution emission control</source>
        <translation>emissiebeheersing voor schepen</translation>
    </message>
    <message>
        <source>Ship type</source>
        <translation>Scheepstype</translation>
    </message>
    <message>
        <source>shipping inspection point</source>
        <translation>post van de scheepvaartinspectie</translation>
    </message>
    <message>
        <source>shipyard</source>
        <translation>scheepswerf</translation>
    </message>
    <message>
        <source>shoal</source>
        <translation>ondiepte</translation>
    </message>
    <message>
        <source>shoaler than the range of depth of the surrounding depth area</source>
        <translation>ondieper dan het omringende dieptebereik</translation>
    </message>
    <message>
        <source>Shore MMSI</source>
        <translation>Wal-MMSI</translation>
    </message>
    <message>
        <source>shore power</source>
        <translation>walstroom</translation>
    </message>
    <message>
        <source>Shoreline Construction</source>
        <translation>Oeverconstructie</translation>
    </message>
    <message>
        <source>Shoreline construction</source>
        <translation>Oeverconstructie</translation>
    </message>
    <message>
        <source>Shortest stay (s)</source>
        <translation>Kortste verblijf (s)</translation>
    </message>
    <message>
        <source>Shortest stop (s)</source>
        <translation>Kortste stop (s)</translation>
    </message>
    <message>
        <source>Shortest trip (m)</source>
        <translation>Kortste reis (m)</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Tonen</translation>
    </message>
    <message>
        <source>Show an invented river with invented traffic</source>
        <translation>Een verzonnen rivier met verzonnen verkeer tonen</translation>
    </message>
    <message>
        <source>Show the selected cells on the map, or all</source>
        <translation>De geselecteerde cellen op de kaart tonen, of alle</translation>
    </message>
    <message>
        <source>Show the targets, gauges, signals and warnings</source>
        <translation>De doelen, peilschalen, seinen en waarschuwingen tonen</translation>
    </message>
    <message>
        <source>Show Trips</source>
        <translation>Reizen tonen</translation>
    </message>
    <message>
        <source>Show your charts; list, import, zoom to and remove cells</source>
        <translation>Uw kaarten tonen; cellen opsommen, importeren, opzoeken en verwijderen</translation>
    </message>
    <message>
        <source>showers</source>
        <translation>douches</translation>
    </message>
    <message>
        <source>Side of a square (m)</source>
        <translation>Zijde van een vak (m)</translation>
    </message>
    <message>
        <source>side unclear</source>
        <translation>zijde onduidelijk</translation>
    </message>
    <message>
        <source>Sign bit of levels</source>
        <translation>Tekenbit van waterstanden</translation>
    </message>
    <message>
        <source>Sign bit of water levels</source>
        <translation>Tekenbit van waterstanden</translation>
    </message>
    <message>
        <source>Sign, cones</source>
        <translation>Bord, kegels</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Sein</translation>
    </message>
    <message>
        <source>Signal frequency</source>
        <translation>Signaalfrequentie</translation>
    </message>
    <message>
        <source>Signal generation</source>
        <translation>Signaalopwekking</translation>
    </message>
    <message>
        <source>Signal group</source>
        <translation>Signaalgroep</translation>
    </message>
    <message>
        <source>Signal period</source>
        <translation>Signaalperiode</translation>
    </message>
    <message>
        <source>Signal sequence</source>
        <translation>Signaalvolgorde</translation>
    </message>
    <message>
        <source>Signal station, traffic</source>
        <translation>Seinpost, verkeer</translation>
    </message>
    <message>
        <source>Signal station, warning</source>
        <translation>Seinpost, waarschuwing</translation>
    </message>
    <message>
        <source>signal {old}</source>
        <translation>sein {old}</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Seinen</translation>
    </message>
    <message>
        <source>silent for {quiet_min} min</source>
        <translation>stil gedurende {quiet_min} min</translation>
    </message>
    <message>
        <source>Sill</source>
        <translation>Drempel</translation>
    </message>
    <message>
        <source>sill</source>
        <translation>drempel</translation>
    </message>
    <message>
        <source>silo in general</source>
        <translation>silo, algemeen</translation>
    </message>
    <message>
        <source>Silo/tank</source>
        <translation>Silo/tank</translation>
    </message>
    <message>
        <source>silt</source>
        <translation>slib</translation>
    </message>
    <message>
        <source>silting up</source>
        <translation>aanslibbing</translation>
    </message>
    <message>
        <source>simplified harmonic method of tidal prediction</source>
        <translation>vereenvoudigde harmonische methode</translation>
    </message>
    <message>
        <source>since {time}</source>
        <translation>sinds {time}</translation>
    </message>
    <message>
        <source>single anchor leg mooring</source>
        <translation>afmering met één ankerpoot</translation>
    </message>
    <message>
        <source>single buoy mooring (SBM or SPM)</source>
        <translation>eenpuntsafmering (SBM of SPM)</translation>
    </message>
    <message>
        <source>single vessel</source>
        <translation>alleenvarend schip</translation>
    </message>
    <message>
        <source>Siphon</source>
        <translation>Duiker</translation>
    </message>
    <message>
        <source>siren</source>
        <translation>sirene</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Afmetingen</translation>
    </message>
    <message>
        <source>size unknown</source>
        <translation>afmetingen onbekend</translation>
    </message>
    <message>
        <source>Size, m</source>
        <translation>Maten, m</translation>
    </message>
    <message>
        <source>slag heap/spoil heap</source>
        <translation>slakken-/afvalberg</translation>
    </message>
    <message>
        <source>slight</source>
        <translation>licht</translation>
    </message>
    <message>
        <source>Slipway</source>
        <translation>Helling</translation>
    </message>
    <message>
        <source>slipway</source>
        <translation>scheepshelling</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>helling</translation>
    </message>
    <message>
        <source>Slope topline</source>
        <translation>Bovenkant van talud</translation>
    </message>
    <message>
        <source>Sloping ground</source>
        <translation>Talud</translation>
    </message>
    <message>
        <source>Sloping plane lock</source>
        <translation>Hellend vlak</translation>
    </message>
    <message>
        <source>Slovakia</source>
        <translation>Slowakije</translation>
    </message>
    <message>
        <source>Slower than this is locking or mooring</source>
        <translation>Langzamer geldt als schutten of afmeren</translation>
    </message>
    <message>
        <source>small arms firing range</source>
        <translation>schietbaan voor handwapens</translation>
    </message>
    <message>
        <source>small boats</source>
        <translation>kleine boten</translation>
    </message>
    <message>
        <source>small craft anchorage</source>
        <translation>ankerplaats voor kleine schepen</translation>
    </message>
    <message>
        <source>Small craft facility</source>
        <translation>Voorziening voor kleine schepen</translation>
    </message>
    <message>
        <source>small craft mooring area</source>
        <translation>afmeergebied voor kleine schepen</translation>
    </message>
    <message>
        <source>small crafts prohibited</source>
        <translation>kleine schepen verboden</translation>
    </message>
    <message>
        <source>small planes airfield</source>
        <translation>vliegveld voor kleine vliegtuigen</translation>
    </message>
    <message>
        <source>Small symbol: lying still</source>
        <translation>Klein symbool: ligt stil</translation>
    </message>
    <message>
        <source>snag/stump</source>
        <translation>boomstronk</translation>
    </message>
    <message>
        <source>snow</source>
        <translation>sneeuw</translation>
    </message>
    <message>
        <source>snow and ice</source>
        <translation>sneeuw en ijs</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>zacht</translation>
    </message>
    <message>
        <source>SOLAS</source>
        <translation>SOLAS</translation>
    </message>
    <message>
        <source>solid face wharf</source>
        <translation>gesloten kade</translation>
    </message>
    <message>
        <source>some messages have no stamp; each has the one before it or, at the start, the first</source>
        <translation>sommige berichten hebben geen tijdstempel; ze krijgen de vorige of, aan het begin, de eerste</translation>
    </message>
    <message>
        <source>some or all of its messages cannot be had just now</source>
        <translation>sommige of alle berichten zijn nu niet beschikbaar</translation>
    </message>
    <message>
        <source>some shapes may be incomplete: {words}</source>
        <translation>sommige vormen kunnen onvolledig zijn: {words}</translation>
    </message>
    <message>
        <source>something is in the way</source>
        <translation>er ligt iets in de weg</translation>
    </message>
    <message>
        <source>something new was built</source>
        <translation>er is iets bijgebouwd</translation>
    </message>
    <message>
        <source>something was taken away</source>
        <translation>er is iets weggehaald</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Geluid</translation>
    </message>
    <message>
        <source>Sounding</source>
        <translation>Loding</translation>
    </message>
    <message>
        <source>Sounding accuracy</source>
        <translation>Nauwkeurigheid van de loding</translation>
    </message>
    <message>
        <source>Sounding datum</source>
        <translation>Reductievlak</translation>
    </message>
    <message>
        <source>Sounding datum reference level value</source>
        <translation>Waarde van het reductievlak</translation>
    </message>
    <message>
        <source>Sounding distance - maximum</source>
        <translation>Grootste lodingsafstand</translation>
    </message>
    <message>
        <source>Sounding distance - minimum</source>
        <translation>Kleinste lodingsafstand</translation>
    </message>
    <message>
        <source>Source date</source>
        <translation>Datum van de bron</translation>
    </message>
    <message>
        <source>Source indication</source>
        <translation>Bronvermelding</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Diensten</translation>
    </message>
    <message>
        <source>Sources up to date: {current} of {count}</source>
        <translation>Actuele diensten: {current} van {count}</translation>
    </message>
    <message>
        <source>South Asia</source>
        <translation>South Asia</translation>
    </message>
    <message>
        <source>south cardinal beacon</source>
        <translation>zuidkardinaal baken</translation>
    </message>
    <message>
        <source>south cardinal buoy</source>
        <translation>zuidkardinale ton</translation>
    </message>
    <message>
        <source>south cardinal mark</source>
        <translation>zuidkardinale markering</translation>
    </message>
    <message>
        <source>south side</source>
        <translation>zuidkant</translation>
    </message>
    <message>
        <source>south-east side</source>
        <translation>zuidoostkant</translation>
    </message>
    <message>
        <source>south-west side</source>
        <translation>zuidwestkant</translation>
    </message>
    <message>
        <source>Southbound</source>
        <translation>Naar het zuiden</translation>
    </message>
    <message>
        <source>SOx emission restricted</source>
        <translation>SOx-uitstoot beperkt</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Doorvaart</translation>
    </message>
    <message>
        <source>Span {number}</source>
        <translation>Opening {number}</translation>
    </message>
    <message>
        <source>Spans, from port</source>
        <translation>Openingen, vanaf bakboord</translation>
    </message>
    <message>
        <source>spar (spindle)</source>
        <translation>spar</translation>
    </message>
    <message>
        <source>special beacon</source>
        <translation>bijzonder baken</translation>
    </message>
    <message>
        <source>Special buoy</source>
        <translation>Bijzondere ton</translation>
    </message>
    <message>
        <source>special buoy</source>
        <translation>bijzondere ton</translation>
    </message>
    <message>
        <source>special purpose vessel.</source>
        <translation>schip voor bijzondere doeleinden</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Snelheid</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>snelheid</translation>
    </message>
    <message>
        <source>Speed and course</source>
        <translation>Snelheid en koers</translation>
    </message>
    <message>
        <source>speed and course taken from the positions</source>
        <translation>snelheid en koers uit de posities</translation>
    </message>
    <message>
        <source>speed limit mark</source>
        <translation>teken: snelheidsbeperking</translation>
    </message>
    <message>
        <source>Speed over ground</source>
        <translation>Snelheid over de grond</translation>
    </message>
    <message>
        <source>speed over ground</source>
        <translation>snelheid over de grond</translation>
    </message>
    <message>
        <source>Speed reference</source>
        <translation>Referentie van de snelheid</translation>
    </message>
    <message>
        <source>speed restricted</source>
        <translation>snelheid beperkt</translation>
    </message>
    <message>
        <source>speed through water</source>
        <translation>snelheid door het water</translation>
    </message>
    <message>
        <source>speed unknown: {cause}</source>
        <translation>snelheid onbekend: {cause}</translation>
    </message>
    <message>
        <source>speed {quality}</source>
        <translation>snelheid {quality}</translation>
    </message>
    <message>
        <source>speed {speed}</source>
        <translation>snelheid {speed}</translation>
    </message>
    <message>
        <source>sphere</source>
        <translation>bol</translation>
    </message>
    <message>
        <source>sphere over rhombus</source>
        <translation>bol boven ruit</translation>
    </message>
    <message>
        <source>spherical</source>
        <translation>bolvormig</translation>
    </message>
    <message>
        <source>spire/minaret</source>
        <translation>torenspits/minaret</translation>
    </message>
    <message>
        <source>spoil ground</source>
        <translation>baggerstortplaats</translation>
    </message>
    <message>
        <source>spoil ground mark</source>
        <translation>markering van baggerstortplaats</translation>
    </message>
    <message>
        <source>spotlight</source>
        <translation>spot</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Bron</translation>
    </message>
    <message>
        <source>spur</source>
        <translation>uitloper</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Plein</translation>
    </message>
    <message>
        <source>square</source>
        <translation>vierkant</translation>
    </message>
    <message>
        <source>squared</source>
        <translation>geblokt</translation>
    </message>
    <message>
        <source>Stacked on/stacked under</source>
        <translation>Boven elkaar geplaatst</translation>
    </message>
    <message>
        <source>stadium</source>
        <translation>stadion</translation>
    </message>
    <message>
        <source>stake</source>
        <translation>staak</translation>
    </message>
    <message>
        <source>stake, pole, perch, post</source>
        <translation>staak, paal</translation>
    </message>
    <message>
        <source>stamps are read as a spreadsheet's day numbers: {days} is {time}</source>
        <translation>tijdstempels worden gelezen als dagnummers van een spreadsheet: {days} is {time}</translation>
    </message>
    <message>
        <source>stamps such as '{stamp}' are not used: they do not give both a date and a time</source>
        <translation>tijdstempels als ‘{stamp}’ worden niet gebruikt: ze geven niet zowel datum als tijd</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standaard</translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>density</comment>
        <translation>Standaard</translation>
    </message>
    <message>
        <source>standard</source>
        <translation>standaard</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>standaardinvoer</translation>
    </message>
    <message>
        <source>standing in</source>
        <translation>als vervanger</translation>
    </message>
    <message>
        <source>starboard</source>
        <translation>stuurboord</translation>
    </message>
    <message>
        <source>starboard chamber</source>
        <translation>kolk aan stuurboord</translation>
    </message>
    <message>
        <source>starboard span</source>
        <translation>opening aan stuurboord</translation>
    </message>
    <message>
        <source>starboard-hand beacon</source>
        <translation>stuurboordbaken</translation>
    </message>
    <message>
        <source>starboard-hand buoy</source>
        <translation>stuurboordton</translation>
    </message>
    <message>
        <source>starboard-hand lateral mark</source>
        <translation>laterale markering stuurboord</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Start and stop the feeds</source>
        <translation>De bronnen starten en stoppen</translation>
    </message>
    <message>
        <source>Start and stop the saved feeds, record them, and watch their raw lines</source>
        <translation>De opgeslagen bronnen starten, stoppen, opnemen en hun ruwe regels bekijken</translation>
    </message>
    <message>
        <source>Start OSGeo4W Setup, choose Advanced Install, and add python3-{package} or qgis-full.</source>
        <translation>Start OSGeo4W Setup, kies Advanced Install en voeg python3-{package} of qgis-full toe.</translation>
    </message>
    <message>
        <source>Start QGIS in the wheelhouse</source>
        <translation>QGIS in het stuurhuis starten</translation>
    </message>
    <message>
        <source>Start with QGIS</source>
        <translation>Starten met QGIS</translation>
    </message>
    <message>
        <source>Starts with QGIS</source>
        <translation>Start met QGIS</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Toestand</translation>
    </message>
    <message>
        <source>stations of type {station_type}</source>
        <translation>stations van type {station_type}</translation>
    </message>
    <message>
        <source>statue</source>
        <translation>standbeeld</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Status</source>
        <comment>of a lock</comment>
        <translation>Status</translation>
    </message>
    <message>
        <source>Status</source>
        <comment>of a vessel</comment>
        <translation>Status</translation>
    </message>
    <message>
        <source>status unknown</source>
        <translation>status onbekend</translation>
    </message>
    <message>
        <source>statute miles</source>
        <translation>landmijlen</translation>
    </message>
    <message>
        <source>stay on board</source>
        <translation>aan boord blijven</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Verblijven</translation>
    </message>
    <message>
        <source>Stays in an area</source>
        <translation>Verblijven in een gebied</translation>
    </message>
    <message>
        <source>Stays that are cut</source>
        <translation>Afgekapte verblijven</translation>
    </message>
    <message>
        <source>Stays: {count}. Cut by the edge of the data: {cut}.</source>
        <translation>Verblijven: {count}. Afgekapt door de rand van de gegevens: {cut}.</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>stabiel</translation>
    </message>
    <message>
        <source>steep coast</source>
        <translation>steile oever</translation>
    </message>
    <message>
        <source>Step through stored traffic with the temporal controller, and export frames</source>
        <translation>Opgeslagen verkeer doorlopen met de tijdbediening, en beelden exporteren</translation>
    </message>
    <message>
        <source>stern</source>
        <translation>achtersteven</translation>
    </message>
    <message>
        <source>sticky</source>
        <translation>kleverig</translation>
    </message>
    <message>
        <source>stiff</source>
        <translation>stijf</translation>
    </message>
    <message>
        <source>Still unknown: {values}</source>
        <translation>Nog onbekend: {values}</translation>
    </message>
    <message>
        <source>stockpile</source>
        <translation>opslaghoop</translation>
    </message>
    <message>
        <source>stone</source>
        <translation>steen</translation>
    </message>
    <message>
        <source>stony shore</source>
        <translation>stenige oever</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Stop All Feeds</source>
        <translation>Alle bronnen stoppen</translation>
    </message>
    <message>
        <source>Stop following this ETA, and do not repeat it</source>
        <translation>Deze ETA niet meer volgen en niet herhalen</translation>
    </message>
    <message>
        <source>Stop Following {gauge}</source>
        <translation>{gauge} niet meer volgen</translation>
    </message>
    <message>
        <source>stop mark</source>
        <translation>teken: stoppen</translation>
    </message>
    <message>
        <source>Stop the feeds or the replay, and clear the traffic</source>
        <translation>De bronnen of het afspelen stoppen, en het verkeer wissen</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>gestopt</translation>
    </message>
    <message>
        <source>stopping prohibited</source>
        <translation>stoppen verboden</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stops</translation>
    </message>
    <message>
        <source>storm</source>
        <translation>storm</translation>
    </message>
    <message>
        <source>straddle carrier</source>
        <translation>portaalwagen</translation>
    </message>
    <message>
        <source>Straight territorial sea baseline</source>
        <translation>Rechte basislijn van de territoriale zee</translation>
    </message>
    <message>
        <source>Stretches of notices</source>
        <translation>Trajecten van berichten</translation>
    </message>
    <message>
        <source>strip light</source>
        <translation>lichtstrook</translation>
    </message>
    <message>
        <source>stripes (direction unknown)</source>
        <translation>strepen (richting onbekend)</translation>
    </message>
    <message>
        <source>strong</source>
        <translation>sterk</translation>
    </message>
    <message>
        <source>strong current warning mark</source>
        <translation>teken: sterke stroming</translation>
    </message>
    <message>
        <source>stuck</source>
        <translation>bevroren</translation>
    </message>
    <message>
        <source>subject to inundation or flooding</source>
        <translation>kan overstromen</translation>
    </message>
    <message>
        <source>submarine</source>
        <translation>onderzeeboot</translation>
    </message>
    <message>
        <source>submarine exercise area</source>
        <translation>oefengebied voor onderzeeboten</translation>
    </message>
    <message>
        <source>Submarine transit lane</source>
        <translation>Doorvaartroute voor onderzeeboten</translation>
    </message>
    <message>
        <source>subsidiary light</source>
        <translation>hulplicht</translation>
    </message>
    <message>
        <source>suitable for car cranes</source>
        <translation>geschikt voor autokranen</translation>
    </message>
    <message>
        <source>suitable for car planks</source>
        <translation>geschikt voor rijplanken</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>zo</translation>
    </message>
    <message>
        <source>super-buoy</source>
        <translation>superboei</translation>
    </message>
    <message>
        <source>supply pipe</source>
        <translation>toevoerleiding</translation>
    </message>
    <message>
        <source>Sure?</source>
        <translation>Zeker?</translation>
    </message>
    <message>
        <source>Surface current</source>
        <translation>Oppervlaktestroming</translation>
    </message>
    <message>
        <source>Survey authority</source>
        <translation>Opnemende instantie</translation>
    </message>
    <message>
        <source>Survey date - end</source>
        <translation>Einde van de opname</translation>
    </message>
    <message>
        <source>Survey date - start</source>
        <translation>Begin van de opname</translation>
    </message>
    <message>
        <source>Survey reliability</source>
        <translation>Betrouwbaarheid van de opname</translation>
    </message>
    <message>
        <source>Survey type</source>
        <translation>Soort opname</translation>
    </message>
    <message>
        <source>surveyed</source>
        <translation>opgenomen</translation>
    </message>
    <message>
        <source>suspension bridge</source>
        <translation>hangbrug</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-tekening (*.svg)</translation>
    </message>
    <message>
        <source>SW</source>
        <translation>ZW</translation>
    </message>
    <message>
        <source>swamp</source>
        <translation>moeras</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Deining</translation>
    </message>
    <message>
        <source>Swept Area</source>
        <translation>Afgedregd gebied</translation>
    </message>
    <message>
        <source>swept by side-scan-sonar</source>
        <translation>afgezocht met sidescansonar</translation>
    </message>
    <message>
        <source>swept by vertical acoustic system</source>
        <translation>afgezocht met verticaal akoestisch systeem</translation>
    </message>
    <message>
        <source>swept by wire-drag</source>
        <translation>afgedregd met draad</translation>
    </message>
    <message>
        <source>swimming area</source>
        <translation>zwemgebied</translation>
    </message>
    <message>
        <source>swing bridge</source>
        <translation>draaibrug</translation>
    </message>
    <message>
        <source>swinging area</source>
        <translation>zwaaigebied</translation>
    </message>
    <message>
        <source>swinging wire ferry</source>
        <translation>gierpont</translation>
    </message>
    <message>
        <source>Switzerland</source>
        <translation>Zwitserland</translation>
    </message>
    <message>
        <source>Syledis</source>
        <translation>Syledis</translation>
    </message>
    <message>
        <source>Symbol instruction</source>
        <translation>Symboolinstructie</translation>
    </message>
    <message>
        <source>Symbol scaling factor</source>
        <translation>Schaalfactor van het symbool</translation>
    </message>
    <message>
        <source>Symbolization code</source>
        <translation>Symboolcode</translation>
    </message>
    <message>
        <source>synchronized</source>
        <translation>gesynchroniseerd</translation>
    </message>
    <message>
        <source>syncrolift</source>
        <translation>scheepslift</translation>
    </message>
    <message>
        <source>T-shape</source>
        <translation>T-vorm</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabel</translation>
    </message>
    <message>
        <source>Table of places</source>
        <translation>Tabel met plaatsen</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>take another</source>
        <translation>neem een andere</translation>
    </message>
    <message>
        <source>Take back import {id}, {file}?

Its reports are removed, except those that another import also brought. The log itself is not changed.</source>
        <translation>Import {id}, {file}, terugnemen?

De meldingen ervan worden verwijderd, behalve die welke ook een andere import heeft gebracht. Het log zelf blijft ongewijzigd.</translation>
    </message>
    <message>
        <source>Take Back…</source>
        <translation>Terugnemen…</translation>
    </message>
    <message>
        <source>take care</source>
        <translation>voorzichtig varen</translation>
    </message>
    <message>
        <source>Taking an import back</source>
        <translation>Import wordt teruggenomen</translation>
    </message>
    <message>
        <source>Tananarive Observatory 1925</source>
        <translation>Tananarive Observatory 1925</translation>
    </message>
    <message>
        <source>tank barge</source>
        <translation>tankduwbak</translation>
    </message>
    <message>
        <source>tank barge, dry cargo</source>
        <translation>tankduwbak, droge lading</translation>
    </message>
    <message>
        <source>tank barge, gas</source>
        <translation>tankduwbak, gas</translation>
    </message>
    <message>
        <source>tank barge, type C</source>
        <translation>tankduwbak, type C</translation>
    </message>
    <message>
        <source>tank barge, type N</source>
        <translation>tankduwbak, type N</translation>
    </message>
    <message>
        <source>tank farm</source>
        <translation>tankpark</translation>
    </message>
    <message>
        <source>tank in general</source>
        <translation>tank, algemeen</translation>
    </message>
    <message>
        <source>tank lighter</source>
        <translation>tankduwbak</translation>
    </message>
    <message>
        <source>tanker</source>
        <translation>tanker</translation>
    </message>
    <message>
        <source>tanker anchorage</source>
        <translation>ankerplaats voor tankers</translation>
    </message>
    <message>
        <source>tanker terminal</source>
        <translation>tankerterminal</translation>
    </message>
    <message>
        <source>Tap the chart, or click it with the pick tool, to see what is there.</source>
        <translation>Tik op de kaart, of klik erop met het opvraaggereedschap, om te zien wat daar is.</translation>
    </message>
    <message>
        <source>Tap the lock on the chart</source>
        <translation>Tik op de sluis in de kaart</translation>
    </message>
    <message>
        <source>Tap the place of the mark</source>
        <translation>Tik op de plaats van de markering</translation>
    </message>
    <message>
        <source>Tap to hear an alarm</source>
        <translation>Tik om een alarm te horen</translation>
    </message>
    <message>
        <source>target mark</source>
        <translation>doelmarkering</translation>
    </message>
    <message>
        <source>Targets ({count})</source>
        <translation>Doelen ({count})</translation>
    </message>
    <message>
        <source>Targets ({shown} of {count})</source>
        <translation>Doelen ({shown} van {count})</translation>
    </message>
    <message>
        <source>task,operation</source>
        <translation>taak, handeling</translation>
    </message>
    <message>
        <source>TCP server on port {port}</source>
        <translation>TCP-server op poort {port}</translation>
    </message>
    <message>
        <source>TCP: connect to a receiver</source>
        <translation>TCP: verbinden met een ontvanger</translation>
    </message>
    <message>
        <source>TCP: wait for a receiver to connect</source>
        <translation>TCP: wachten tot een ontvanger verbindt</translation>
    </message>
    <message>
        <source>TCPA</source>
        <translation>TCPA</translation>
    </message>
    <message>
        <source>Technique of sounding measurement</source>
        <translation>Lodingstechniek</translation>
    </message>
    <message>
        <source>telegraph</source>
        <translation>telegraaf</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Telefoon</translation>
    </message>
    <message>
        <source>telephone</source>
        <translation>telefoon</translation>
    </message>
    <message>
        <source>telephone activated</source>
        <translation>per telefoon geactiveerd</translation>
    </message>
    <message>
        <source>telephone mark</source>
        <translation>teken: telefoon</translation>
    </message>
    <message>
        <source>telephone/telegraph pylon/pole</source>
        <translation>telefoon-/telegraafpaal</translation>
    </message>
    <message>
        <source>television</source>
        <translation>televisie</translation>
    </message>
    <message>
        <source>Tell by station</source>
        <translation>Per station bepalen</translation>
    </message>
    <message>
        <source>temple</source>
        <translation>tempel</translation>
    </message>
    <message>
        <source>temporary</source>
        <translation>tijdelijk</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>terrace</source>
        <translation>terras</translation>
    </message>
    <message>
        <source>Territorial sea area</source>
        <translation>Territoriale zee</translation>
    </message>
    <message>
        <source>test</source>
        <translation>test</translation>
    </message>
    <message>
        <source>Test the Sound</source>
        <translation>Geluid testen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Text string</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Text string in national language</source>
        <translation>Tekst in de landstaal</translation>
    </message>
    <message>
        <source>Text, old</source>
        <translation>Tekst, oud</translation>
    </message>
    <message>
        <source>Texts on objects</source>
        <translation>Teksten bij objecten</translation>
    </message>
    <message>
        <source>Textual description</source>
        <translation>Beschrijving</translation>
    </message>
    <message>
        <source>Textual description in national language</source>
        <translation>Beschrijving in de landstaal</translation>
    </message>
    <message>
        <source>That is more than the full {metres:.2f} m. It is not used.</source>
        <translation>Dat is meer dan de volle {metres:.2f} m. Die waarde wordt niet gebruikt.</translation>
    </message>
    <message>
        <source>That is too much traffic for one diagram. Choose a shorter period or stretch.</source>
        <translation>Dat is te veel verkeer voor één diagram. Kies een kortere periode of een korter traject.</translation>
    </message>
    <message>
        <source>That time has passed.</source>
        <translation>Die tijd is verstreken.</translation>
    </message>
    <message>
        <source>That time is outside the archive.</source>
        <translation>Die tijd valt buiten het archief.</translation>
    </message>
    <message>
        <source>That would be {count} frames, and the limit is {limit}. Set a shorter range or a longer step first</source>
        <translation>Dat zouden {count} beelden zijn, en de limiet is {limit}. Stel eerst een korter bereik of een langere stap in</translation>
    </message>
    <message>
        <source>the address is not valid</source>
        <translation>het adres is ongeldig</translation>
    </message>
    <message>
        <source>The address of a background needs {z}, {x} and {y}, as in {example}</source>
        <translation>Het adres van een achtergrond moet {z}, {x} en {y} bevatten, zoals in {example}</translation>
    </message>
    <message>
        <source>The alarms' sound is switched off</source>
        <translation>Het alarmgeluid staat uit</translation>
    </message>
    <message>
        <source>The archive has no gauge readings of that period.</source>
        <translation>Het archief heeft geen waterstanden uit die periode.</translation>
    </message>
    <message>
        <source>The archive is neither a file nor a URL such as postgresql://user@host:5432/database</source>
        <translation>Het archief is geen bestand en ook geen URL zoals postgresql://user@host:5432/database</translation>
    </message>
    <message>
        <source>The archive runs from {first} to {last}.</source>
        <translation>Het archief loopt van {first} tot {last}.</translation>
    </message>
    <message>
        <source>The atlas starts and ends at the same kilometre</source>
        <translation>De atlas begint en eindigt bij dezelfde kilometer</translation>
    </message>
    <message>
        <source>the catalogue has more than {count} entries</source>
        <translation>de catalogus heeft meer dan {count} items</translation>
    </message>
    <message>
        <source>the catalogue lists no charts</source>
        <translation>de catalogus bevat geen kaarten</translation>
    </message>
    <message>
        <source>The chart has no lock there.</source>
        <translation>De kaart heeft daar geen sluis.</translation>
    </message>
    <message>
        <source>The chart object that was last tapped</source>
        <translation>Het laatst aangetikte kaartobject</translation>
    </message>
    <message>
        <source>The charted waterway that it is on</source>
        <translation>De vaarweg op de kaart waarop het vaart</translation>
    </message>
    <message>
        <source>The charts have no named waterway. Import charts, or give a line as the axis.</source>
        <translation>De kaarten hebben geen vaarweg met naam. Importeer kaarten, of geef een lijn als as op.</translation>
    </message>
    <message>
        <source>The charts have no waterway with kilometres. Make the atlas along a line layer</source>
        <translation>De kaarten hebben geen vaarweg met kilometrering. Maak de atlas langs een lijnlaag</translation>
    </message>
    <message>
        <source>The chosen source gives no position: another stands in</source>
        <translation>De gekozen bron geeft geen positie: een andere valt in</translation>
    </message>
    <message>
        <source>The closest encounters, of {count} on the map · Distances are between the antennas</source>
        <translation>De krapste ontmoetingen, van {count} op de kaart · Afstanden tussen de antennes</translation>
    </message>
    <message>
        <source>the columns '{first}' and '{second}' mean the same; choose one with --column {field}=HEADER</source>
        <translation>de kolommen '{first}' en '{second}' betekenen hetzelfde; kies er een met --column {field}=HEADER</translation>
    </message>
    <message>
        <source>The columns for a task</source>
        <translation>De kolommen voor een taak</translation>
    </message>
    <message>
        <source>The compass is silent</source>
        <translation>Het kompas zwijgt</translation>
    </message>
    <message>
        <source>The compasses disagree</source>
        <translation>De kompassen spreken elkaar tegen</translation>
    </message>
    <message>
        <source>the connection has ended</source>
        <translation>de verbinding is beëindigd</translation>
    </message>
    <message>
        <source>the connection was held up</source>
        <translation>de verbinding haperde</translation>
    </message>
    <message>
        <source>the current is measured</source>
        <translation>de stroming wordt gemeten</translation>
    </message>
    <message>
        <source>the date in '{stamp}' is not {order} as others are; use YYYY-MM-DD</source>
        <translation>de datum in ‘{stamp}’ staat niet {order} zoals de andere; gebruik JJJJ-MM-DD</translation>
    </message>
    <message>
        <source>the date in '{stamp}' is not {order}, as --date-order says</source>
        <translation>de datum in '{stamp}' is niet {order}, zoals --date-order aangeeft</translation>
    </message>
    <message>
        <source>the date in '{stamp}' may be {orders}, and no other line tells; give --date-order dmy or mdy</source>
        <translation>de datum in '{stamp}' kan {orders} zijn, en geen andere regel geeft uitsluitsel; kies --date-order dmy of mdy</translation>
    </message>
    <message>
        <source>the disk does not keep up</source>
        <translation>de schijf houdt het niet bij</translation>
    </message>
    <message>
        <source>the disk failed, or is full</source>
        <translation>de schijf is defect of vol</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>de schijf is vol</translation>
    </message>
    <message>
        <source>the earlier copy stays</source>
        <translation>de eerdere kopie blijft</translation>
    </message>
    <message>
        <source>The echo sounder gives no depth</source>
        <translation>Het echolood geeft geen diepte</translation>
    </message>
    <message>
        <source>the ETA has passed</source>
        <translation>de ETA is verstreken</translation>
    </message>
    <message>
        <source>The extent does not fit its coordinate system.</source>
        <translation>Het bereik past niet bij zijn coördinatensysteem.</translation>
    </message>
    <message>
        <source>the fairway has changed</source>
        <translation>het vaarwater is veranderd</translation>
    </message>
    <message>
        <source>the fairway is narrower</source>
        <translation>het vaarwater is smaller</translation>
    </message>
    <message>
        <source>the file or its folder is read-only</source>
        <translation>het bestand of de map is alleen-lezen</translation>
    </message>
    <message>
        <source>The first {listed} of {count} vessels</source>
        <translation>De eerste {listed} van {count} schepen</translation>
    </message>
    <message>
        <source>the fixed span</source>
        <translation>het vaste deel</translation>
    </message>
    <message>
        <source>The flow joins trips that are nearer than (m)</source>
        <translation>De stroom bundelt reizen die dichterbij liggen dan (m)</translation>
    </message>
    <message>
        <source>the Gauge</source>
        <translation>De peilschaal</translation>
    </message>
    <message>
        <source>The gauge reported no level</source>
        <translation>De peilschaal meldde geen waterstand</translation>
    </message>
    <message>
        <source>The grid needs a coordinate system in metres.</source>
        <translation>Het raster vereist een coördinatensysteem in meters.</translation>
    </message>
    <message>
        <source>The import failed in the folder for temporary files: {cause}</source>
        <translation>De import is mislukt in de map voor tijdelijke bestanden: {cause}</translation>
    </message>
    <message>
        <source>The import has ended</source>
        <translation>De import is beëindigd</translation>
    </message>
    <message>
        <source>the large one</source>
        <translation>de grote</translation>
    </message>
    <message>
        <source>The last 24 hours</source>
        <translation>De laatste 24 uur</translation>
    </message>
    <message>
        <source>The layer given as {name} cannot be opened.</source>
        <translation>De laag die als {name} is opgegeven kan niet worden geopend.</translation>
    </message>
    <message>
        <source>The layer has no lines for the atlas to follow</source>
        <translation>De laag heeft geen lijnen die de atlas kan volgen</translation>
    </message>
    <message>
        <source>The level of {gauge} is outdated ({age}): depths use your fixed water level</source>
        <translation>De waterstand van {gauge} is verouderd ({age}): voor diepten geldt uw vaste waterstand</translation>
    </message>
    <message>
        <source>The lines of a running feed appear here as they come in.</source>
        <translation>De regels van een lopende bron verschijnen hier zodra ze binnenkomen.</translation>
    </message>
    <message>
        <source>the list of gauges is empty</source>
        <translation>de lijst van peilschalen is leeg</translation>
    </message>
    <message>
        <source>The list was not saved.
{cause}</source>
        <translation>De lijst is niet opgeslagen.
{cause}</translation>
    </message>
    <message>
        <source>The live feeds keep running. Stop them to see a moment of the archive.</source>
        <translation>De live bronnen blijven lopen. Stop ze om een moment uit het archief te zien.</translation>
    </message>
    <message>
        <source>the lock lies astern</source>
        <translation>de sluis ligt achter ons</translation>
    </message>
    <message>
        <source>The log has no times. It is shown as one instant, with every vessel at its last position</source>
        <translation>Het log heeft geen tijden. Het wordt als één tijdstip getoond, met elk schip op zijn laatste positie</translation>
    </message>
    <message>
        <source>the log lies within the hour that came twice, and is taken as summer time</source>
        <translation>het log valt in het dubbele uur en wordt als zomertijd gelezen</translation>
    </message>
    <message>
        <source>The longest stays, of {count} on the map</source>
        <translation>De langste verblijven, van {count} op de kaart</translation>
    </message>
    <message>
        <source>The map is empty. Import charts, or start a feed or the demo</source>
        <translation>De kaart is leeg. Importeer kaarten, of start een bron of de demo</translation>
    </message>
    <message>
        <source>the moving span</source>
        <translation>het beweegbare deel</translation>
    </message>
    <message>
        <source>the name of a GeoPackage must end in .gpkg</source>
        <translation>de naam van een GeoPackage moet op .gpkg eindigen</translation>
    </message>
    <message>
        <source>the new one</source>
        <translation>de nieuwe</translation>
    </message>
    <message>
        <source>The next meetings, locks and bridges</source>
        <translation>De volgende ontmoetingen, sluizen en bruggen</translation>
    </message>
    <message>
        <source>the old one</source>
        <translation>de oude</translation>
    </message>
    <message>
        <source>The one connection that may send. Choose only your own transponder</source>
        <translation>De enige verbinding die mag verzenden. Kies alleen uw eigen transponder</translation>
    </message>
    <message>
        <source>the only source</source>
        <translation>de enige bron</translation>
    </message>
    <message>
        <source>The output {name} cannot be written: {cause}</source>
        <translation>De uitvoer {name} kan niet worden geschreven: {cause}</translation>
    </message>
    <message>
        <source>the own ship</source>
        <translation>het eigen schip</translation>
    </message>
    <message>
        <source>The period must end after it starts.</source>
        <translation>De periode moet na het begin eindigen.</translation>
    </message>
    <message>
        <source>The period of the results</source>
        <translation>De periode van de resultaten</translation>
    </message>
    <message>
        <source>The plot shows only the first {count} lines. Select the lines that you want in it.</source>
        <translation>De grafiek toont alleen de eerste {count} lijnen. Selecteer de lijnen die u erin wilt.</translation>
    </message>
    <message>
        <source>The plugin was unloaded. Close this dialog, and open the algorithm again.</source>
        <translation>De plug-in is gestopt. Sluit dit venster en open het algoritme opnieuw.</translation>
    </message>
    <message>
        <source>the port takes no data</source>
        <translation>de poort neemt geen gegevens aan</translation>
    </message>
    <message>
        <source>The present view</source>
        <translation>Het huidige beeld</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>het referentieschip</translation>
    </message>
    <message>
        <source>the reference level</source>
        <translation>de referentiestand</translation>
    </message>
    <message>
        <source>the reply has no list of {key}</source>
        <translation>het antwoord bevat geen lijst ‘{key}’</translation>
    </message>
    <message>
        <source>the reply is damaged</source>
        <translation>het antwoord is beschadigd</translation>
    </message>
    <message>
        <source>the reply is empty</source>
        <translation>het antwoord is leeg</translation>
    </message>
    <message>
        <source>the reply is larger than {size:.3g} MB</source>
        <translation>het antwoord is groter dan {size:.3g} MB</translation>
    </message>
    <message>
        <source>the reply takes too long</source>
        <translation>het antwoord duurt te lang</translation>
    </message>
    <message>
        <source>the reply was cut off</source>
        <translation>het antwoord is afgebroken</translation>
    </message>
    <message>
        <source>the request was not answered</source>
        <translation>het verzoek is niet beantwoord</translation>
    </message>
    <message>
        <source>The river ahead</source>
        <translation>Vaarweg vooruit</translation>
    </message>
    <message>
        <source>The satellite receiver gives no position</source>
        <translation>De satellietontvanger geeft geen positie</translation>
    </message>
    <message>
        <source>The satellite receiver is silent</source>
        <translation>De satellietontvanger zwijgt</translation>
    </message>
    <message>
        <source>the server closed the connection</source>
        <translation>de server heeft de verbinding gesloten</translation>
    </message>
    <message>
        <source>the service has a fault</source>
        <translation>de dienst heeft een storing</translation>
    </message>
    <message>
        <source>the service reports a fault: {cause}</source>
        <translation>de dienst meldt een fout: {cause}</translation>
    </message>
    <message>
        <source>the service reports {code}: {cause}</source>
        <translation>de dienst meldt {code}: {cause}</translation>
    </message>
    <message>
        <source>the small one</source>
        <translation>de kleine</translation>
    </message>
    <message>
        <source>The sources of the own position disagree</source>
        <translation>De bronnen van de eigen positie spreken elkaar tegen</translation>
    </message>
    <message>
        <source>the speeds in '{column}' are {ratio:.2f} times what the positions show; check --speed-unit</source>
        <translation>de snelheden in '{column}' zijn {ratio:.2f} keer wat de posities tonen; controleer --speed-unit</translation>
    </message>
    <message>
        <source>the speeds in '{column}' are {ratio:.2f} times what the positions show; try --speed-unit {unit}</source>
        <translation>de snelheden in '{column}' zijn {ratio:.2f} keer wat de posities tonen; probeer --speed-unit {unit}</translation>
    </message>
    <message>
        <source>the stamp {said} disagrees with the running clock of its messages, whose {time} is believed</source>
        <translation>de tijdstempel {said} wijkt af van de lopende klok van de berichten; hun tijd {time} geldt</translation>
    </message>
    <message>
        <source>the stamp {said} does not fit the lines around it, and is read as {time}</source>
        <translation>de tijdstempel {said} past niet bij de regels eromheen en wordt gelezen als {time}</translation>
    </message>
    <message>
        <source>the steadier source</source>
        <translation>de stabielere bron</translation>
    </message>
    <message>
        <source>the stored reply is missing or damaged</source>
        <translation>het opgeslagen antwoord ontbreekt of is beschadigd</translation>
    </message>
    <message>
        <source>The stretch must end at another km than it starts.</source>
        <translation>Het traject moet bij een andere km eindigen dan het begint.</translation>
    </message>
    <message>
        <source>The style was not saved: {cause}</source>
        <translation>De stijl is niet opgeslagen: {cause}</translation>
    </message>
    <message>
        <source>the target</source>
        <translation>het doel</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: it covers {span} from {time}, but the lines are out of order, as in a merged feed</source>
        <translation>de tijd van de basisstations wordt niet gebruikt: die beslaat {span} vanaf {time}, maar de regels staan door elkaar, zoals bij samengevoegde bronnen</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: none is heard in the last {count} lines</source>
        <translation>de tijd van de basisstations wordt niet gebruikt: in de laatste {count} regels is er geen te horen</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: they disagree, stand still or report too seldom</source>
        <translation>de tijd van de basisstations wordt niet gebruikt: ze spreken elkaar tegen, staan stil of melden te zelden</translation>
    </message>
    <message>
        <source>the times in '{column}' have no seconds, as a spreadsheet saves them; distances will be wrong</source>
        <translation>de tijden in '{column}' hebben geen seconden, zoals een spreadsheet ze opslaat; afstanden zullen onjuist zijn</translation>
    </message>
    <message>
        <source>The traffic covers more than {count} cells. Choose larger cells, or an extent.</source>
        <translation>Het verkeer beslaat meer dan {count} cellen. Kies grotere cellen, of een bereik.</translation>
    </message>
    <message>
        <source>The traffic layers are back, since the feed is running. Untick a layer to hide it.</source>
        <translation>De verkeerslagen zijn terug, omdat de bron loopt. Vink een laag uit om die te verbergen.</translation>
    </message>
    <message>
        <source>The traffic on this map is not being updated</source>
        <translation>Het verkeer op deze kaart wordt niet bijgewerkt</translation>
    </message>
    <message>
        <source>the transponder could not send it</source>
        <translation>de transponder kon het niet verzenden</translation>
    </message>
    <message>
        <source>The transponder gives no position</source>
        <translation>De transponder geeft geen positie</translation>
    </message>
    <message>
        <source>The transponder has not confirmed: {fields}.</source>
        <translation>De transponder heeft niet bevestigd: {fields}.</translation>
    </message>
    <message>
        <source>The transponder has not told its MMSI (no VDO), so no answer could be recognised.</source>
        <translation>De transponder heeft zijn MMSI niet gemeld (geen VDO), dus een antwoord zou niet te herkennen zijn.</translation>
    </message>
    <message>
        <source>The transponder has not yet answered the last messages. Try again in a minute.</source>
        <translation>De transponder heeft de laatste berichten nog niet beantwoord. Probeer het over een minuut opnieuw.</translation>
    </message>
    <message>
        <source>The transponder is not connected.</source>
        <translation>De transponder is niet verbonden.</translation>
    </message>
    <message>
        <source>The transponder is silent</source>
        <translation>De transponder zwijgt</translation>
    </message>
    <message>
        <source>The transponder still reports other values: {fields}.</source>
        <translation>De transponder meldt nog andere waarden: {fields}.</translation>
    </message>
    <message>
        <source>The transponder's number</source>
        <translation>Het nummer van de transponder</translation>
    </message>
    <message>
        <source>The transponder's own reports fill this form, within 6 minutes.</source>
        <translation>De eigen meldingen van de transponder vullen dit formulier, binnen 6 minuten.</translation>
    </message>
    <message>
        <source>The transponder's {metres:.2f} m counts</source>
        <translation>De {metres:.2f} m van de transponder telt</translation>
    </message>
    <message>
        <source>The transponder's {metres:.2f} m counts, since it is greater</source>
        <translation>De {metres:.2f} m van de transponder telt, want dat is meer</translation>
    </message>
    <message>
        <source>The trips of {vessel} are still being worked out</source>
        <translation>De reizen van {vessel} worden nog berekend</translation>
    </message>
    <message>
        <source>The turn indicator is silent</source>
        <translation>De bochtaanwijzer zwijgt</translation>
    </message>
    <message>
        <source>The vessel sent no position in that time</source>
        <translation>Het schip heeft in die tijd geen positie gezonden</translation>
    </message>
    <message>
        <source>The vessels' names are not being remembered: {cause}</source>
        <translation>De namen van de schepen worden niet onthouden: {cause}</translation>
    </message>
    <message>
        <source>The view has no charted water, result or vessel to turn the map to</source>
        <translation>Het beeld heeft geen gekarteerd water, resultaat of schip om de kaart naar te draaien</translation>
    </message>
    <message>
        <source>The view is too large for a map. Zoom in on a waterway first</source>
        <translation>Het beeld is te groot voor een kaart. Zoom eerst in op een vaarweg</translation>
    </message>
    <message>
        <source>The view is too large for a page. Choose a smaller area</source>
        <translation>Het beeld is te groot voor een pagina. Kies een kleiner gebied</translation>
    </message>
    <message>
        <source>The warning comes at this time or at this distance, whichever is first</source>
        <translation>De waarschuwing komt op deze tijd of op deze afstand, wat het eerst komt</translation>
    </message>
    <message>
        <source>The way ahead</source>
        <translation>Traject vooruit</translation>
    </message>
    <message>
        <source>the weather</source>
        <translation>het weer</translation>
    </message>
    <message>
        <source>The window keeps its own colours</source>
        <translation>Het venster houdt zijn eigen kleuren</translation>
    </message>
    <message>
        <source>the XML holds no CAP alert</source>
        <translation>de XML bevat geen CAP-waarschuwing</translation>
    </message>
    <message>
        <source>the XML is too large or too deeply nested</source>
        <translation>de XML is te groot of te diep genest</translation>
    </message>
    <message>
        <source>the year has two digits; '{stamp}' is read as {day}</source>
        <translation>het jaar heeft twee cijfers; ‘{stamp}’ wordt gelezen als {day}</translation>
    </message>
    <message>
        <source>the ZIP holds too much</source>
        <translation>de ZIP bevat te veel</translation>
    </message>
    <message>
        <source>the ZIP is damaged or cut off</source>
        <translation>de ZIP is beschadigd of afgebroken</translation>
    </message>
    <message>
        <source>the ZIP is damaged, or cannot be opened</source>
        <translation>de ZIP is beschadigd of kan niet worden geopend</translation>
    </message>
    <message>
        <source>the zone {name} is not known, so the stamps are read in {zone}</source>
        <translation>de tijdzone {name} is onbekend, dus de tijdstempels worden in {zone} gelezen</translation>
    </message>
    <message>
        <source>the {count} lines before that have no time</source>
        <translation>de {count} regels daarvoor hebben geen tijd</translation>
    </message>
    <message>
        <source>Then click on the map where it stands. The place is remembered.</source>
        <translation>Klik daarna op de kaart waar het staat. De plaats wordt onthouden.</translation>
    </message>
    <message>
        <source>There are {most} marks already; delete some first</source>
        <translation>Er zijn al {most} markeringen; verwijder er eerst enkele</translation>
    </message>
    <message>
        <source>There is no chart here.</source>
        <translation>Hier is geen kaart.</translation>
    </message>
    <message>
        <source>There is no own position to mark.</source>
        <translation>Er is geen eigen positie om te markeren.</translation>
    </message>
    <message>
        <source>There is no own position. Select a vessel and choose See from Selected.</source>
        <translation>Er is geen eigen positie. Selecteer een schip en kies ‘Vanaf selectie’.</translation>
    </message>
    <message>
        <source>There is no position of that period and those vessels.</source>
        <translation>Er is geen positie voor die periode en die schepen.</translation>
    </message>
    <message>
        <source>There is no such day this year.</source>
        <translation>Die dag bestaat dit jaar niet.</translation>
    </message>
    <message>
        <source>There is no text to send.</source>
        <translation>Er is geen tekst om te verzenden.</translation>
    </message>
    <message>
        <source>there was no {time} in {zone}, as the clocks went forward; is the zone right?</source>
        <translation>{time} bestond niet in {zone}, omdat de klok vooruit ging; klopt de tijdzone?</translation>
    </message>
    <message>
        <source>these are no Notices to Skippers of edition 4</source>
        <translation>dit zijn geen berichten aan de scheepvaart van editie 4</translation>
    </message>
    <message>
        <source>things may fall</source>
        <translation>er kan iets vallen</translation>
    </message>
    <message>
        <source>Third current</source>
        <translation>Derde stroming</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Deze computer</translation>
    </message>
    <message>
        <source>this computer was asleep, or its clock was set</source>
        <translation>deze computer stond in de slaapstand, of de klok is verzet</translation>
    </message>
    <message>
        <source>This computer's</source>
        <translation>Die van deze computer</translation>
    </message>
    <message>
        <source>This computer's clock is {duration} off satellite time.</source>
        <translation>De klok van deze computer wijkt {duration} af van de satelliettijd.</translation>
    </message>
    <message>
        <source>This file did not come with the cell.</source>
        <translation>Dit bestand is niet met de cel meegeleverd.</translation>
    </message>
    <message>
        <source>This instant</source>
        <translation>Dit tijdstip</translation>
    </message>
    <message>
        <source>This is no file or folder, and does not begin with https:// or http://</source>
        <translation>Dit is geen bestand of map, en begint niet met https:// of http://</translation>
    </message>
    <message>
        <source>This map would hold too much of the chart library. Choose a smaller area</source>
        <translation>Deze kaart zou te veel van de kaartbibliotheek bevatten. Kies een kleiner gebied</translation>
    </message>
    <message>
        <source>This picture cannot be read.</source>
        <translation>Deze afbeelding is onleesbaar.</translation>
    </message>
    <message>
        <source>three blue lights / cones</source>
        <translation>drie blauwe lichten / kegels</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>do</translation>
    </message>
    <message>
        <source>thunderstorm</source>
        <translation>onweer</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Alles kiezen</translation>
    </message>
    <message>
        <source>tidal</source>
        <translation>met getij</translation>
    </message>
    <message>
        <source>tidal stream</source>
        <translation>getijstroom</translation>
    </message>
    <message>
        <source>Tidal stream - flood/ebb</source>
        <translation>Getijstroom, vloed/eb</translation>
    </message>
    <message>
        <source>Tidal stream - harmonic prediction</source>
        <translation>Getijstroom, harmonische voorspelling</translation>
    </message>
    <message>
        <source>Tidal stream - non-harmonic prediction</source>
        <translation>Getijstroom, niet-harmonische voorspelling</translation>
    </message>
    <message>
        <source>Tidal stream - panel values</source>
        <translation>Getijstroom, tabelwaarden</translation>
    </message>
    <message>
        <source>Tidal stream - time series</source>
        <translation>Getijstroom, tijdreeks</translation>
    </message>
    <message>
        <source>Tidal stream panel data</source>
        <translation>Getijstroomtabel</translation>
    </message>
    <message>
        <source>Tidal stream, current - time series values</source>
        <translation>Getijstroom, stroming, waarden van de tijdreeks</translation>
    </message>
    <message>
        <source>tide</source>
        <translation>getij</translation>
    </message>
    <message>
        <source>Tide - accuracy of water level</source>
        <translation>Getij, nauwkeurigheid van de waterstand</translation>
    </message>
    <message>
        <source>Tide - harmonic prediction</source>
        <translation>Getij, harmonische voorspelling</translation>
    </message>
    <message>
        <source>Tide - high and low water values</source>
        <translation>Getij, hoog- en laagwaterwaarden</translation>
    </message>
    <message>
        <source>Tide - method of tidal prediction</source>
        <translation>Getij, voorspellingsmethode</translation>
    </message>
    <message>
        <source>Tide - non-harmonic prediction</source>
        <translation>Getij, niet-harmonische voorspelling</translation>
    </message>
    <message>
        <source>Tide - time and height differences</source>
        <translation>Getij, tijd- en hoogteverschillen</translation>
    </message>
    <message>
        <source>Tide - time series values</source>
        <translation>Getij, waarden van de tijdreeks</translation>
    </message>
    <message>
        <source>Tide - value of harmonic constituents</source>
        <translation>Getij, harmonische componenten</translation>
    </message>
    <message>
        <source>tide gauge</source>
        <translation>getijmeter</translation>
    </message>
    <message>
        <source>tide rips</source>
        <translation>getijrafeling</translation>
    </message>
    <message>
        <source>tide scale</source>
        <translation>getijschaal</translation>
    </message>
    <message>
        <source>Tide, current - time interval of values</source>
        <translation>Getij, stroming, tijdsinterval van de waarden</translation>
    </message>
    <message>
        <source>Tideway</source>
        <translation>Getijgeul</translation>
    </message>
    <message>
        <source>tie-up wall</source>
        <translation>afmeerwand</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tegels</translation>
    </message>
    <message>
        <source>timber</source>
        <translation>hout</translation>
    </message>
    <message>
        <source>timber yard</source>
        <translation>houtopslag</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tijd</translation>
    </message>
    <message>
        <source>time</source>
        <translation>tijd</translation>
    </message>
    <message>
        <source>time ball</source>
        <translation>tijdbal</translation>
    </message>
    <message>
        <source>Time end</source>
        <translation>Eindtijd</translation>
    </message>
    <message>
        <source>time of measurement unknown</source>
        <translation>meettijd onbekend</translation>
    </message>
    <message>
        <source>Time Schedule - in general</source>
        <translation>Bedieningstijden, algemeen</translation>
    </message>
    <message>
        <source>Time Schedule Reference</source>
        <translation>Verwijzing naar bedieningstijden</translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation>Verblijftijd</translation>
    </message>
    <message>
        <source>Time start</source>
        <translation>Begintijd</translation>
    </message>
    <message>
        <source>Time unknown</source>
        <translation>Tijd onbekend</translation>
    </message>
    <message>
        <source>time unknown</source>
        <translation>tijd onbekend</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Tijdzone</translation>
    </message>
    <message>
        <source>Time zone, such as Europe/Paris</source>
        <translation>Tijdzone, zoals Europe/Amsterdam</translation>
    </message>
    <message>
        <source>Time-distance diagram</source>
        <translation>Tijd-wegdiagram</translation>
    </message>
    <message>
        <source>Time-stamped NMEA, a file a day</source>
        <translation>NMEA met tijdstempels, één bestand per dag</translation>
    </message>
    <message>
        <source>times are read in {zone}, as asked, but such exports are usually in UTC</source>
        <translation>tijden worden zoals gevraagd in {zone} gelezen, maar zulke exports zijn meestal in UTC</translation>
    </message>
    <message>
        <source>times not readable</source>
        <translation>tijden onleesbaar</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Tint</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Aan</translation>
    </message>
    <message>
        <source>to</source>
        <comment>from km to km</comment>
        <translation>tot</translation>
    </message>
    <message>
        <source>To all stations</source>
        <translation>Aan alle stations</translation>
    </message>
    <message>
        <source>To fit</source>
        <translation>Passend</translation>
    </message>
    <message>
        <source>to harbor</source>
        <translation>naar de haven</translation>
    </message>
    <message>
        <source>To km</source>
        <translation>Tot km</translation>
    </message>
    <message>
        <source>to left bank</source>
        <translation>naar de linkeroever</translation>
    </message>
    <message>
        <source>To place</source>
        <translation>Te plaatsen</translation>
    </message>
    <message>
        <source>to port</source>
        <translation>tot bakboord</translation>
    </message>
    <message>
        <source>to right bank</source>
        <translation>naar de rechteroever</translation>
    </message>
    <message>
        <source>to stern</source>
        <translation>tot achtersteven</translation>
    </message>
    <message>
        <source>to the left bank</source>
        <translation>naar de linkeroever</translation>
    </message>
    <message>
        <source>to the right bank</source>
        <translation>naar de rechteroever</translation>
    </message>
    <message>
        <source>To this MMSI:</source>
        <translation>Aan deze MMSI:</translation>
    </message>
    <message>
        <source>today</source>
        <translation>vandaag</translation>
    </message>
    <message>
        <source>tonnes</source>
        <translation>ton</translation>
    </message>
    <message>
        <source>too high to navigate</source>
        <translation>te hoog om te varen</translation>
    </message>
    <message>
        <source>TOO LOW by {metres:.2f} m</source>
        <translation>{metres:.2f} m TE LAAG</translation>
    </message>
    <message>
        <source>TOO NARROW by {metres:.2f} m</source>
        <translation>{metres:.2f} m TE SMAL</translation>
    </message>
    <message>
        <source>TOO SHALLOW by {metres:.2f} m</source>
        <translation>{metres:.2f} m TE ONDIEP</translation>
    </message>
    <message>
        <source>Too shallow by {metres:.2f} m</source>
        <translation>{metres:.2f} m te ondiep</translation>
    </message>
    <message>
        <source>TOO SHORT by {metres:.2f} m</source>
        <translation>{metres:.2f} m TE KORT</translation>
    </message>
    <message>
        <source>Too small for an outline</source>
        <translation>Te klein voor een contour</translation>
    </message>
    <message>
        <source>top (board)</source>
        <translation>boven (bord)</translation>
    </message>
    <message>
        <source>top justified</source>
        <translation>boven uitgelijnd</translation>
    </message>
    <message>
        <source>Top Mark</source>
        <translation>Topteken</translation>
    </message>
    <message>
        <source>Topmark</source>
        <translation>Topteken</translation>
    </message>
    <message>
        <source>Topmark/daymark shape</source>
        <translation>Vorm van topteken/dagmerk</translation>
    </message>
    <message>
        <source>Toran</source>
        <translation>Toran</translation>
    </message>
    <message>
        <source>torpedo exercise area</source>
        <translation>torpedo-oefengebied</translation>
    </message>
    <message>
        <source>towards {value:03}°</source>
        <translation>naar {value:03}°</translation>
    </message>
    <message>
        <source>towed convoy</source>
        <translation>sleep</translation>
    </message>
    <message>
        <source>towed object</source>
        <translation>gesleept object</translation>
    </message>
    <message>
        <source>tower</source>
        <translation>toren</translation>
    </message>
    <message>
        <source>towing</source>
        <translation>slepend</translation>
    </message>
    <message>
        <source>towing astern</source>
        <translation>sleept achter zich</translation>
    </message>
    <message>
        <source>towing, large</source>
        <translation>slepend, groot</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Stad</translation>
    </message>
    <message>
        <source>town</source>
        <translation>stad</translation>
    </message>
    <message>
        <source>Track of the last {minutes:g} min</source>
        <translation>Spoor van de laatste {minutes:g} min</translation>
    </message>
    <message>
        <source>track/path</source>
        <translation>pad</translation>
    </message>
    <message>
        <source>Tracks and trips</source>
        <translation>Sporen en reizen</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkeer</translation>
    </message>
    <message>
        <source>traffic</source>
        <translation>verkeer</translation>
    </message>
    <message>
        <source>Traffic archive</source>
        <translation>Verkeersarchief</translation>
    </message>
    <message>
        <source>Traffic as received by AIS: vessels without it are missing.</source>
        <translation>Verkeer zoals via AIS ontvangen: schepen zonder AIS ontbreken.</translation>
    </message>
    <message>
        <source>Traffic by river km</source>
        <translation>Verkeer per rivierkilometer</translation>
    </message>
    <message>
        <source>Traffic centre</source>
        <translation>Verkeerscentrale</translation>
    </message>
    <message>
        <source>Traffic density</source>
        <translation>Verkeersdichtheid</translation>
    </message>
    <message>
        <source>Traffic density and speed by river km</source>
        <translation>Verkeersdichtheid en snelheid per rivierkilometer</translation>
    </message>
    <message>
        <source>Traffic density and speed on a grid</source>
        <translation>Verkeersdichtheid en snelheid op een raster</translation>
    </message>
    <message>
        <source>Traffic flow</source>
        <translation>Verkeersrichting</translation>
    </message>
    <message>
        <source>Traffic from {start} to {end}</source>
        <translation>Verkeer van {start} tot {end}</translation>
    </message>
    <message>
        <source>Traffic on {count} of the days from {start} to {end}</source>
        <translation>Verkeer op {count} van de dagen van {start} tot {end}</translation>
    </message>
    <message>
        <source>Traffic on {start}</source>
        <translation>Verkeer op {start}</translation>
    </message>
    <message>
        <source>Traffic on {waterway}</source>
        <translation>Verkeer op {waterway}</translation>
    </message>
    <message>
        <source>Traffic Panel</source>
        <translation>Verkeerspaneel</translation>
    </message>
    <message>
        <source>Traffic picture</source>
        <translation>Verkeersbeeld</translation>
    </message>
    <message>
        <source>Traffic Separation Line</source>
        <translation>Verkeersscheidingslijn</translation>
    </message>
    <message>
        <source>Traffic Separation Scheme  Roundabout</source>
        <translation>Rotonde in verkeersscheidingsstelsel</translation>
    </message>
    <message>
        <source>Traffic separation scheme boundary</source>
        <translation>Grens van verkeersscheidingsstelsel</translation>
    </message>
    <message>
        <source>Traffic separation scheme crossing</source>
        <translation>Kruising in verkeersscheidingsstelsel</translation>
    </message>
    <message>
        <source>Traffic separation scheme lane part</source>
        <translation>Baan van verkeersscheidingsstelsel</translation>
    </message>
    <message>
        <source>Traffic separation zone</source>
        <translation>Verkeersscheidingszone</translation>
    </message>
    <message>
        <source>Traffic service (VTS)</source>
        <translation>Verkeersbegeleiding (VTS)</translation>
    </message>
    <message>
        <source>Traffic signal</source>
        <translation>Verkeerssein</translation>
    </message>
    <message>
        <source>Traffic that is too far away for the grid's coordinate system was left out. Give an extent.</source>
        <translation>Verkeer dat te ver weg is voor het coördinatensysteem van het raster is weggelaten. Geef een bereik op.</translation>
    </message>
    <message>
        <source>Trails</source>
        <translation>Sporen</translation>
    </message>
    <message>
        <source>training wall</source>
        <translation>strekdam</translation>
    </message>
    <message>
        <source>transit line</source>
        <translation>merklijn</translation>
    </message>
    <message>
        <source>transit shed/warehouse</source>
        <translation>loods/pakhuis</translation>
    </message>
    <message>
        <source>transmission line</source>
        <translation>transmissielijn</translation>
    </message>
    <message>
        <source>Transponder</source>
        <translation>Transponder</translation>
    </message>
    <message>
        <source>Transponder alarm: {text}</source>
        <translation>Transponderalarm: {text}</translation>
    </message>
    <message>
        <source>Transponder settings</source>
        <translation>Transponderinstellingen</translation>
    </message>
    <message>
        <source>transponder: {value}</source>
        <translation>transponder: {value}</translation>
    </message>
    <message>
        <source>transportation</source>
        <translation>vervoer</translation>
    </message>
    <message>
        <source>transporter bridge</source>
        <translation>zweefbrug</translation>
    </message>
    <message>
        <source>Transshipping goods</source>
        <translation>Overslaggoederen</translation>
    </message>
    <message>
        <source>trapezium, down</source>
        <translation>trapezium, omlaag</translation>
    </message>
    <message>
        <source>trapezium, up</source>
        <translation>trapezium, omhoog</translation>
    </message>
    <message>
        <source>travelling crane</source>
        <translation>rijdende kraan</translation>
    </message>
    <message>
        <source>trawling prohibited</source>
        <translation>trawlen verboden</translation>
    </message>
    <message>
        <source>trawling restricted</source>
        <translation>trawlen beperkt</translation>
    </message>
    <message>
        <source>tree in general</source>
        <translation>boom, algemeen</translation>
    </message>
    <message>
        <source>trench</source>
        <translation>trog</translation>
    </message>
    <message>
        <source>triangle pointing up over a circle</source>
        <translation>driehoek met punt omhoog boven cirkel</translation>
    </message>
    <message>
        <source>triangle, point down</source>
        <translation>driehoek, punt omlaag</translation>
    </message>
    <message>
        <source>triangle, point up</source>
        <translation>driehoek, punt omhoog</translation>
    </message>
    <message>
        <source>triangulation point</source>
        <translation>driehoekspunt</translation>
    </message>
    <message>
        <source>tripodal</source>
        <translation>driepoot</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Reizen</translation>
    </message>
    <message>
        <source>Trips of {vessel}</source>
        <translation>Reizen van {vessel}</translation>
    </message>
    <message>
        <source>Trips on the map: {count}</source>
        <translation>Reizen op de kaart: {count}</translation>
    </message>
    <message>
        <source>Trips: {count}</source>
        <translation>Reizen: {count}</translation>
    </message>
    <message>
        <source>Trips: {trips}. Stops: {stops}.</source>
        <translation>Reizen: {trips}. Stops: {stops}.</translation>
    </message>
    <message>
        <source>trough</source>
        <translation>laagte</translation>
    </message>
    <message>
        <source>True bearing</source>
        <translation>Ware peiling</translation>
    </message>
    <message>
        <source>True outline</source>
        <translation>Ware contour</translation>
    </message>
    <message>
        <source>TSS mark</source>
        <translation>markering van verkeersscheidingsstelsel</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>di</translation>
    </message>
    <message>
        <source>tug</source>
        <translation>sleepboot</translation>
    </message>
    <message>
        <source>tug with freighter</source>
        <translation>sleepboot met vrachtschip</translation>
    </message>
    <message>
        <source>tug with freighter and tanker, coupled</source>
        <translation>sleepboot met vracht- en tankschip, gekoppeld</translation>
    </message>
    <message>
        <source>tug with freighter, coupled</source>
        <translation>sleepboot met vrachtschip, gekoppeld</translation>
    </message>
    <message>
        <source>tug with tanker</source>
        <translation>sleepboot met tankschip</translation>
    </message>
    <message>
        <source>tug with tows</source>
        <translation>sleepboot met sleep</translation>
    </message>
    <message>
        <source>tug, assisting</source>
        <translation>sleepboot, assisterend</translation>
    </message>
    <message>
        <source>tugboat</source>
        <translation>sleepboot</translation>
    </message>
    <message>
        <source>Tugs</source>
        <translation>Sleepboten</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Tunnel</translation>
    </message>
    <message>
        <source>tunny net</source>
        <translation>tonijnnet</translation>
    </message>
    <message>
        <source>Turn map</source>
        <translation>Draaien</translation>
    </message>
    <message>
        <source>turn off at the left-hand side</source>
        <translation>aftakking aan de linkerzijde</translation>
    </message>
    <message>
        <source>turn off at the right-hand side</source>
        <translation>aftakking aan de rechterzijde</translation>
    </message>
    <message>
        <source>Turn the map so that the reach in view fills it</source>
        <translation>Kaart draaien zodat het zichtbare traject haar vult</translation>
    </message>
    <message>
        <source>Turn the present view into a print layout that you can edit</source>
        <translation>Van het huidige beeld een bewerkbare afdruklay-out maken</translation>
    </message>
    <message>
        <source>Turn °/min</source>
        <translation>Draai °/min</translation>
    </message>
    <message>
        <source>Turned marks</source>
        <translation>Gedraaide tekens</translation>
    </message>
    <message>
        <source>Turning basin</source>
        <translation>Zwaaikom</translation>
    </message>
    <message>
        <source>Turning place</source>
        <translation>Keerplaats</translation>
    </message>
    <message>
        <source>turning prohibited</source>
        <translation>keren verboden</translation>
    </message>
    <message>
        <source>TV text</source>
        <translation>teletekst</translation>
    </message>
    <message>
        <source>Tweede Algemene Waterpassing</source>
        <translation>Tweede Algemene Waterpassing</translation>
    </message>
    <message>
        <source>Tweede Algemene Waterpassing (TAW)</source>
        <translation>Tweede Algemene Waterpassing (TAW)</translation>
    </message>
    <message>
        <source>two blue lights / cones</source>
        <translation>twee blauwe lichten / kegels</translation>
    </message>
    <message>
        <source>two columns are named for {field}</source>
        <translation>voor {field} zijn twee kolommen aangewezen</translation>
    </message>
    <message>
        <source>two upright crosses (one over the other)</source>
        <translation>twee staande kruisen boven elkaar</translation>
    </message>
    <message>
        <source>two-way</source>
        <translation>tweerichtingsverkeer</translation>
    </message>
    <message>
        <source>Two-way route part</source>
        <translation>Deel van tweerichtingsroute</translation>
    </message>
    <message>
        <source>two-way traffic prohibited mark</source>
        <translation>teken: ontmoeten verboden</translation>
    </message>
    <message>
        <source>tyfon</source>
        <translation>tyfoon</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Type not reported</source>
        <translation>Type niet gemeld</translation>
    </message>
    <message>
        <source>Type of AtoN</source>
        <translation>Soort vaarwegmarkering</translation>
    </message>
    <message>
        <source>Type of Ship</source>
        <translation>Scheepstype</translation>
    </message>
    <message>
        <source>Type of ship or convoy</source>
        <translation>Type schip of samenstel</translation>
    </message>
    <message>
        <source>Type of vessel or convoy</source>
        <translation>Type schip of samenstel</translation>
    </message>
    <message>
        <source>type unknown</source>
        <translation>type onbekend</translation>
    </message>
    <message>
        <source>UDP port {port}</source>
        <translation>UDP-poort {port}</translation>
    </message>
    <message>
        <source>UDP: listen on a port</source>
        <translation>UDP: luisteren op een poort</translation>
    </message>
    <message>
        <source>ultra quick flashing</source>
        <translation>ultrasnel flikkerlicht</translation>
    </message>
    <message>
        <source>ultra quick-flash plus long-flash</source>
        <translation>ultrasnel flikkerlicht met lange schittering</translation>
    </message>
    <message>
        <source>UN location code</source>
        <translation>VN-locatiecode</translation>
    </message>
    <message>
        <source>un-watched</source>
        <translation>onbewaakt</translation>
    </message>
    <message>
        <source>unassessed</source>
        <translation>niet beoordeeld</translation>
    </message>
    <message>
        <source>Uncertain, because reports are over 60 s apart, and left out of the closest: {count}</source>
        <translation>Onzeker, omdat er meer dan 60 s tussen de meldingen ligt, en niet bij de krapste geteld: {count}</translation>
    </message>
    <message>
        <source>Uncertain: reports over 60 s apart</source>
        <translation>Onzeker: meer dan 60 s tussen de meldingen</translation>
    </message>
    <message>
        <source>unconfirmed: not known to be an inland vessel</source>
        <translation>onbevestigd: niet bekend als binnenschip</translation>
    </message>
    <message>
        <source>Under 15 min</source>
        <translation>Minder dan 15 min</translation>
    </message>
    <message>
        <source>under construction</source>
        <translation>in aanbouw</translation>
    </message>
    <message>
        <source>Under keel</source>
        <translation>Onder de kiel</translation>
    </message>
    <message>
        <source>under reclamation</source>
        <translation>in landaanwinning</translation>
    </message>
    <message>
        <source>under sail</source>
        <translation>onder zeil</translation>
    </message>
    <message>
        <source>Under sounder</source>
        <translation>Onder dieptemeter</translation>
    </message>
    <message>
        <source>Under the chart: the world map, OpenStreetMap or a layer of your own</source>
        <translation>Onder de kaart: de wereldkaart, OpenStreetMap of een eigen laag</translation>
    </message>
    <message>
        <source>under water turbulence</source>
        <translation>turbulentie onder water</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>varend</translation>
    </message>
    <message>
        <source>Under way with the status “moored”</source>
        <translation>Varend met de status ‘afgemeerd’</translation>
    </message>
    <message>
        <source>under {distance}</source>
        <translation>minder dan {distance}</translation>
    </message>
    <message>
        <source>Underwater cable</source>
        <translation>Onderwaterkabel</translation>
    </message>
    <message>
        <source>Underwater rock / awash rock</source>
        <translation>Rots, onder water/overspoeld</translation>
    </message>
    <message>
        <source>Underwater/awash rock</source>
        <translation>Rots, onder water/overspoeld</translation>
    </message>
    <message>
        <source>Undo Entries</source>
        <translation>Herstellen</translation>
    </message>
    <message>
        <source>unintensified</source>
        <translation>onversterkt</translation>
    </message>
    <message>
        <source>Unit of speed</source>
        <translation>Eenheid van snelheid</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>Verenigde Staten</translation>
    </message>
    <message>
        <source>Units of measurement of data</source>
        <translation>Meeteenheden van de gegevens</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>onbekend</translation>
    </message>
    <message>
        <source>unknown (the chart says {value})</source>
        <translation>onbekend (de kaart vermeldt {value})</translation>
    </message>
    <message>
        <source>Unknown attribute {code}</source>
        <translation>Onbekend attribuut {code}</translation>
    </message>
    <message>
        <source>Unknown class {code}</source>
        <translation>Onbekende klasse {code}</translation>
    </message>
    <message>
        <source>unknown code {code}</source>
        <translation>onbekende code {code}</translation>
    </message>
    <message>
        <source>unknown message type</source>
        <translation>onbekend berichttype</translation>
    </message>
    <message>
        <source>unknown without the draught; {metres} m under the sounder</source>
        <translation>onbekend zonder de diepgang; {metres} m onder de gever</translation>
    </message>
    <message>
        <source>Unknown without the own position.</source>
        <translation>Onbekend zonder de eigen positie.</translation>
    </message>
    <message>
        <source>unknown: no own position</source>
        <translation>onbekend: geen eigen positie</translation>
    </message>
    <message>
        <source>unknown: no waterway axis, so there is only plain CPA, on straight courses</source>
        <translation>onbekend: geen vaarwegas, dus alleen de gewone CPA, bij rechte koersen</translation>
    </message>
    <message>
        <source>unknown: the position of {who} is coarse</source>
        <translation>onbekend: de positie van {who} is grof</translation>
    </message>
    <message>
        <source>unknown: the position of {who} is lost</source>
        <translation>onbekend: de positie van {who} is verloren</translation>
    </message>
    <message>
        <source>unknown: the speed or course of {who} is missing</source>
        <translation>onbekend: de snelheid of koers van {who} ontbreekt</translation>
    </message>
    <message>
        <source>unknown: {who} is off the waterway's axis or crosses it, so there is only plain CPA</source>
        <translation>onbekend: {who} is buiten de vaarwegas of kruist die, dus alleen de gewone CPA</translation>
    </message>
    <message>
        <source>unlikely to change</source>
        <translation>verandert waarschijnlijk niet</translation>
    </message>
    <message>
        <source>unloaded</source>
        <translation>leeg</translation>
    </message>
    <message>
        <source>unloading</source>
        <translation>lossen</translation>
    </message>
    <message>
        <source>Unnamed lock</source>
        <translation>Sluis zonder naam</translation>
    </message>
    <message>
        <source>unnamed waterway</source>
        <translation>vaarweg zonder naam</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} GB; unpack it first</source>
        <translation>is uitgepakt groter dan de limiet van {limit} GB; pak het eerst uit</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} MB</source>
        <translation>is uitgepakt groter dan de limiet van {limit} MB</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} times its size; if it is a log, unpack it first</source>
        <translation>wordt uitgepakt meer dan de toegestane {limit} keer zo groot; als het een log is, pak het dan eerst uit</translation>
    </message>
    <message>
        <source>unplugged, or taken by another program</source>
        <translation>losgekoppeld, of door een ander programma overgenomen</translation>
    </message>
    <message>
        <source>unreliable</source>
        <translation>onbetrouwbaar</translation>
    </message>
    <message>
        <source>unreliable sounding</source>
        <translation>onbetrouwbare loding</translation>
    </message>
    <message>
        <source>unrestricted anchorage</source>
        <translation>ankerplaats zonder beperking</translation>
    </message>
    <message>
        <source>unsurfaced</source>
        <translation>onverhard</translation>
    </message>
    <message>
        <source>unsurveyed</source>
        <translation>niet opgenomen</translation>
    </message>
    <message>
        <source>Unsurveyed area</source>
        <translation>Niet opgenomen gebied</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Geen</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Tot</translation>
    </message>
    <message>
        <source>until further notice</source>
        <translation>tot nader bericht</translation>
    </message>
    <message>
        <source>until {end}</source>
        <translation>tot {end}</translation>
    </message>
    <message>
        <source>until {time}</source>
        <translation>tot {time}</translation>
    </message>
    <message>
        <source>until {time} UTC</source>
        <translation>tot {time} UTC</translation>
    </message>
    <message>
        <source>unusual marks</source>
        <translation>ongewone markering</translation>
    </message>
    <message>
        <source>up to date: {count}</source>
        <translation>actueel: {count}</translation>
    </message>
    <message>
        <source>up to {count} lines in a row have the time at which they fell silent</source>
        <translation>tot {count} regels achtereen dragen de tijd waarop ze stilvielen</translation>
    </message>
    <message>
        <source>Update</source>
        <comment>a cell's number of updates</comment>
        <translation>Update</translation>
    </message>
    <message>
        <source>Update My Charts</source>
        <translation>Kaarten bijwerken</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>boven</translation>
    </message>
    <message>
        <source>upright cross (St George's cross)</source>
        <translation>staand kruis</translation>
    </message>
    <message>
        <source>upright cross over a circle</source>
        <translation>staand kruis boven cirkel</translation>
    </message>
    <message>
        <source>Upright marks</source>
        <translation>Rechtopstaande tekens</translation>
    </message>
    <message>
        <source>Upstream</source>
        <translation>Opvaart</translation>
    </message>
    <message>
        <source>upstream</source>
        <translation>opvaart</translation>
    </message>
    <message>
        <source>urban area</source>
        <translation>stedelijk gebied</translation>
    </message>
    <message>
        <source>usable length</source>
        <translation>bruikbare lengte</translation>
    </message>
    <message>
        <source>usable width</source>
        <translation>bruikbare breedte</translation>
    </message>
    <message>
        <source>usage of waterway</source>
        <translation>gebruik van de vaarweg</translation>
    </message>
    <message>
        <source>Use of Ship</source>
        <translation>Gebruik van het schip</translation>
    </message>
    <message>
        <source>use of spuds prohibited</source>
        <translation>spudpalen verboden</translation>
    </message>
    <message>
        <source>Usual Address</source>
        <translation>Gewoon adres</translation>
    </message>
    <message>
        <source>Va Large Rhine barge; 1-barge push-tow unit</source>
        <translation>Va groot Rijnschip; duwstel met 1 bak</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Geldig</translation>
    </message>
    <message>
        <source>valley</source>
        <translation>dal</translation>
    </message>
    <message>
        <source>Value at other locally relevant water level</source>
        <translation>Waarde bij een andere plaatselijke stand</translation>
    </message>
    <message>
        <source>Value at relevant high water level</source>
        <translation>Waarde bij maatgevend hoogwater</translation>
    </message>
    <message>
        <source>Value at relevant low water level</source>
        <translation>Waarde bij maatgevend laagwater</translation>
    </message>
    <message>
        <source>Value at relevant mean water level</source>
        <translation>Waarde bij maatgevende gemiddelde stand</translation>
    </message>
    <message>
        <source>Value of annual change in magnetic variation</source>
        <translation>Jaarlijkse verandering van de variatie</translation>
    </message>
    <message>
        <source>Value of depth contour</source>
        <translation>Waarde van de dieptelijn</translation>
    </message>
    <message>
        <source>Value of local magnetic anomaly</source>
        <translation>Waarde van de magnetische afwijking</translation>
    </message>
    <message>
        <source>Value of magnetic variation</source>
        <translation>Waarde van de variatie</translation>
    </message>
    <message>
        <source>Value of maximum range</source>
        <translation>Grootste bereik</translation>
    </message>
    <message>
        <source>Value of nominal range</source>
        <translation>Nominale dracht</translation>
    </message>
    <message>
        <source>Value of sounding</source>
        <translation>Gelode diepte</translation>
    </message>
    <message>
        <source>value reported (not confirmed)</source>
        <translation>waarde gemeld (niet bevestigd)</translation>
    </message>
    <message>
        <source>value reported (not surveyed)</source>
        <translation>waarde gemeld (niet opgenomen)</translation>
    </message>
    <message>
        <source>Vb 2-barge push-tow unit; long formation</source>
        <translation>Vb duwstel met 2 bakken, lang</translation>
    </message>
    <message>
        <source>Vegetation</source>
        <translation>Begroeiing</translation>
    </message>
    <message>
        <source>Vehicle transfer</source>
        <translation>Autoafzetplaats</translation>
    </message>
    <message>
        <source>Versions and recent log lines</source>
        <translation>Versies en recente logregels</translation>
    </message>
    <message>
        <source>Versions and recent log lines are on the clipboard. Read them before you send them.</source>
        <translation>Versies en recente logregels staan op het klembord. Lees ze voordat u ze verstuurt.</translation>
    </message>
    <message>
        <source>Vertical Accuracy</source>
        <translation>Verticale nauwkeurigheid</translation>
    </message>
    <message>
        <source>Vertical clearance</source>
        <translation>Doorvaarthoogte</translation>
    </message>
    <message>
        <source>vertical clearance indication</source>
        <translation>aanduiding van doorvaarthoogte</translation>
    </message>
    <message>
        <source>Vertical clearance, closed</source>
        <translation>Doorvaarthoogte, gesloten</translation>
    </message>
    <message>
        <source>Vertical clearance, open</source>
        <translation>Doorvaarthoogte, geopend</translation>
    </message>
    <message>
        <source>Vertical clearance, safe</source>
        <translation>Veilige doorvaarthoogte</translation>
    </message>
    <message>
        <source>Vertical datum</source>
        <translation>Hoogtereferentie</translation>
    </message>
    <message>
        <source>Vertical datum of data</source>
        <translation>Hoogtereferentie van de gegevens</translation>
    </message>
    <message>
        <source>Vertical length</source>
        <translation>Verticale lengte</translation>
    </message>
    <message>
        <source>Vertical river datum reference level value</source>
        <translation>Waarde van het referentievlak voor hoogten</translation>
    </message>
    <message>
        <source>vertical stripes</source>
        <translation>verticale strepen</translation>
    </message>
    <message>
        <source>vertically disposed</source>
        <translation>verticaal geplaatst</translation>
    </message>
    <message>
        <source>very quick-flash plus long-flash</source>
        <translation>snel flikkerlicht met lange schittering</translation>
    </message>
    <message>
        <source>very quick-flashing</source>
        <translation>snel flikkerlicht</translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation>Schip</translation>
    </message>
    <message>
        <source>vessel</source>
        <translation>schip</translation>
    </message>
    <message>
        <source>vessel dumping ground</source>
        <translation>afzinkplaats voor schepen</translation>
    </message>
    <message>
        <source>Vessels</source>
        <translation>Schepen</translation>
    </message>
    <message>
        <source>Vessels and events</source>
        <translation>Schepen en gebeurtenissen</translation>
    </message>
    <message>
        <source>Vessels are hidden: tick their layers to see them</source>
        <translation>Schepen zijn verborgen: vink hun lagen aan om ze te zien</translation>
    </message>
    <message>
        <source>Vessels per hour, up to {count}</source>
        <translation>Schepen per uur, tot {count}</translation>
    </message>
    <message>
        <source>Vessels: {count}</source>
        <translation>Schepen: {count}</translation>
    </message>
    <message>
        <source>VHF</source>
        <translation>marifoon</translation>
    </message>
    <message>
        <source>VHF in the area</source>
        <translation>VHF in het gebied</translation>
    </message>
    <message>
        <source>VHF reception</source>
        <translation>marifoonontvangst</translation>
    </message>
    <message>
        <source>VIa 2-barge push-tow unit; wide formation</source>
        <translation>VIa duwstel met 2 bakken, breed</translation>
    </message>
    <message>
        <source>viaduct</source>
        <translation>viaduct</translation>
    </message>
    <message>
        <source>VIb 4-barge push-tow unit</source>
        <translation>VIb duwstel met 4 bakken</translation>
    </message>
    <message>
        <source>VIc 6-barge push-tow unit</source>
        <translation>VIc duwstel met 6 bakken</translation>
    </message>
    <message>
        <source>VII 9-barge push-town unit</source>
        <translation>VII duwstel met 9 bakken</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>Dorp</translation>
    </message>
    <message>
        <source>village</source>
        <translation>dorp</translation>
    </message>
    <message>
        <source>violet</source>
        <translation>violet</translation>
    </message>
    <message>
        <source>virtual</source>
        <translation>virtueel</translation>
    </message>
    <message>
        <source>Virtual aid to navigation</source>
        <translation>Virtuele vaarwegmarkering</translation>
    </message>
    <message>
        <source>Virtual AIS Aid to Navigation</source>
        <translation>Virtuele AIS-vaarwegmarkering</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Zicht</translation>
    </message>
    <message>
        <source>visibility deliberately restricted</source>
        <translation>zichtbaarheid opzettelijk beperkt</translation>
    </message>
    <message>
        <source>visibility {distance}</source>
        <translation>zicht {distance}</translation>
    </message>
    <message>
        <source>visible mark, board</source>
        <translation>zichtbaar teken, bord</translation>
    </message>
    <message>
        <source>visible mark, pole</source>
        <translation>zichtbaar teken, paal</translation>
    </message>
    <message>
        <source>visible mark, unknown shape</source>
        <translation>zichtbaar teken, vorm onbekend</translation>
    </message>
    <message>
        <source>visitor's berth</source>
        <translation>passantenplaats</translation>
    </message>
    <message>
        <source>visitors mooring</source>
        <translation>meerplaats voor passanten</translation>
    </message>
    <message>
        <source>visually conspicuous</source>
        <translation>visueel opvallend</translation>
    </message>
    <message>
        <source>volcanic</source>
        <translation>vulkanisch</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>Reis</translation>
    </message>
    <message>
        <source>Voyage data, arrival times and texts</source>
        <translation>Reisgegevens, aankomsttijden en teksten</translation>
    </message>
    <message>
        <source>VTS centre</source>
        <translation>verkeerscentrale</translation>
    </message>
    <message>
        <source>VTS sector</source>
        <translation>VTS-sector</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Wait for a lost vessel</source>
        <translation>Wachten op een verloren schip</translation>
    </message>
    <message>
        <source>waiting area</source>
        <translation>wachtgebied</translation>
    </message>
    <message>
        <source>waiting berth</source>
        <translation>wachtplaats</translation>
    </message>
    <message>
        <source>waiting for a sender to connect</source>
        <translation>wacht tot een zender verbinding maakt</translation>
    </message>
    <message>
        <source>waiting for data</source>
        <translation>wacht op gegevens</translation>
    </message>
    <message>
        <source>Waits by area</source>
        <translation>Wachttijden per gebied</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>muur</translation>
    </message>
    <message>
        <source>Wallonia</source>
        <translation>Wallonië</translation>
    </message>
    <message>
        <source>Warn of a bridge or shoal</source>
        <translation>Waarschuwen voor brug of ondiepte</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>waarschuwing</translation>
    </message>
    <message>
        <source>Warning signal</source>
        <translation>Waarschuwingssein</translation>
    </message>
    <message>
        <source>warnings: {count}</source>
        <translation>waarschuwingen: {count}</translation>
    </message>
    <message>
        <source>was written by an older version, which noted no imports; none can be taken back</source>
        <translation>is geschreven door een oudere versie, die geen imports noteerde; geen ervan kan worden teruggenomen</translation>
    </message>
    <message>
        <source>waste oil</source>
        <translation>afgewerkte olie</translation>
    </message>
    <message>
        <source>Waste station</source>
        <translation>Afvalpunt</translation>
    </message>
    <message>
        <source>watched</source>
        <translation>bewaakt</translation>
    </message>
    <message>
        <source>water</source>
        <translation>water</translation>
    </message>
    <message>
        <source>Water displacement unit</source>
        <translation>Eenheid van waterverplaatsing</translation>
    </message>
    <message>
        <source>water intake structure</source>
        <translation>waterinlaat</translation>
    </message>
    <message>
        <source>Water level</source>
        <translation>Waterstand</translation>
    </message>
    <message>
        <source>Water level at a gauge</source>
        <translation>Waterstand bij een peilschaal</translation>
    </message>
    <message>
        <source>Water level effect</source>
        <translation>Ligging ten opzichte van het water</translation>
    </message>
    <message>
        <source>Water level follows</source>
        <translation>Waterstand volgt</translation>
    </message>
    <message>
        <source>water level staff / pole</source>
        <translation>peillat</translation>
    </message>
    <message>
        <source>water level {offset:+.2f} m</source>
        <translation>waterstand {offset:+.2f} m</translation>
    </message>
    <message>
        <source>Water level: {gauge}</source>
        <translation>Waterstand: {gauge}</translation>
    </message>
    <message>
        <source>Water levels</source>
        <translation>Waterstanden</translation>
    </message>
    <message>
        <source>water skiing area</source>
        <translation>waterskigebied</translation>
    </message>
    <message>
        <source>Water slope lock (Pente d'Eau)</source>
        <translation>Waterhelling</translation>
    </message>
    <message>
        <source>water tap</source>
        <translation>watertappunt</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Watertemperatuur</translation>
    </message>
    <message>
        <source>water tower</source>
        <translation>watertoren</translation>
    </message>
    <message>
        <source>Water turbulence</source>
        <translation>Woelig water</translation>
    </message>
    <message>
        <source>water-police station</source>
        <translation>waterpolitie</translation>
    </message>
    <message>
        <source>Waterfall</source>
        <translation>Waterval</translation>
    </message>
    <message>
        <source>Waterway</source>
        <translation>Vaarweg</translation>
    </message>
    <message>
        <source>Waterway area</source>
        <translation>Vaarweggebied</translation>
    </message>
    <message>
        <source>Waterway axis</source>
        <translation>Vaarwegas</translation>
    </message>
    <message>
        <source>Waterway distance</source>
        <translation>Kilometrering</translation>
    </message>
    <message>
        <source>Waterway gauge</source>
        <translation>Peilschaal</translation>
    </message>
    <message>
        <source>Waterway profile</source>
        <translation>Vaarwegprofiel</translation>
    </message>
    <message>
        <source>Waterway up</source>
        <translation>Vaarweg boven</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Golven</translation>
    </message>
    <message>
        <source>Way in the next {seconds:g} s</source>
        <translation>Weg in de komende {seconds:g} s</translation>
    </message>
    <message>
        <source>Way made</source>
        <translation>Afgelegde weg</translation>
    </message>
    <message>
        <source>Way to the closest approach</source>
        <translation>Weg naar de dichtste nadering</translation>
    </message>
    <message>
        <source>we are faster</source>
        <translation>wij varen sneller</translation>
    </message>
    <message>
        <source>we meet in {time}</source>
        <translation>we ontmoeten elkaar over {time}</translation>
    </message>
    <message>
        <source>we overtake</source>
        <translation>wij lopen op</translation>
    </message>
    <message>
        <source>we overtake it in {time}</source>
        <translation>we lopen het op over {time}</translation>
    </message>
    <message>
        <source>weather</source>
        <translation>weer</translation>
    </message>
    <message>
        <source>Weather Areas…</source>
        <translation>Weergebieden…</translation>
    </message>
    <message>
        <source>Weather station</source>
        <translation>Weerstation</translation>
    </message>
    <message>
        <source>Weather station with a water level</source>
        <translation>Weerstation met waterstand</translation>
    </message>
    <message>
        <source>Weather station {code}</source>
        <translation>Weerstation {code}</translation>
    </message>
    <message>
        <source>Weather stations</source>
        <translation>Weerstations</translation>
    </message>
    <message>
        <source>Weather warning</source>
        <translation>Weerwaarschuwing</translation>
    </message>
    <message>
        <source>weather warning</source>
        <translation>weerwaarschuwing</translation>
    </message>
    <message>
        <source>Weather warning: {weather}</source>
        <translation>Weerwaarschuwing: {weather}</translation>
    </message>
    <message>
        <source>Weather warnings</source>
        <translation>Weerwaarschuwingen</translation>
    </message>
    <message>
        <source>web</source>
        <translation>web</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>wo</translation>
    </message>
    <message>
        <source>Weed/Kelp</source>
        <translation>Wier/kelp</translation>
    </message>
    <message>
        <source>Week from Monday ({zone})</source>
        <translation>Week vanaf maandag ({zone})</translation>
    </message>
    <message>
        <source>Weir</source>
        <translation>Stuw</translation>
    </message>
    <message>
        <source>weir</source>
        <translation>stuw</translation>
    </message>
    <message>
        <source>wellhead</source>
        <translation>putmond</translation>
    </message>
    <message>
        <source>wellhead mark</source>
        <translation>markering van putmond</translation>
    </message>
    <message>
        <source>west cardinal beacon</source>
        <translation>westkardinaal baken</translation>
    </message>
    <message>
        <source>west cardinal buoy</source>
        <translation>westkardinale ton</translation>
    </message>
    <message>
        <source>west cardinal mark</source>
        <translation>westkardinale markering</translation>
    </message>
    <message>
        <source>west side</source>
        <translation>westkant</translation>
    </message>
    <message>
        <source>Westbound</source>
        <translation>Naar het westen</translation>
    </message>
    <message>
        <source>WGS 72</source>
        <translation>WGS 72</translation>
    </message>
    <message>
        <source>WGS 84</source>
        <translation>WGS 84</translation>
    </message>
    <message>
        <source>wharf (quay)</source>
        <translation>kade</translation>
    </message>
    <message>
        <source>what is left is unknown</source>
        <translation>restmaat onbekend</translation>
    </message>
    <message>
        <source>What this gauge reports when the water stands at the chart's reference level</source>
        <translation>Wat deze peilschaal meldt als het water op het referentievlak van de kaart staat</translation>
    </message>
    <message>
        <source>What you send is listed here, with the transponder's answer.</source>
        <translation>Wat u verzendt staat hier, met het antwoord van de transponder.</translation>
    </message>
    <message>
        <source>What you tick is fetched from the internet. Your position is never sent.</source>
        <translation>Wat u aanvinkt, wordt van internet gehaald. Uw positie wordt nooit verzonden.</translation>
    </message>
    <message>
        <source>Wheelhouse</source>
        <translation>Stuurhuis</translation>
    </message>
    <message>
        <source>Wheelhouse and alarms</source>
        <translation>Stuurhuis en alarmen</translation>
    </message>
    <message>
        <source>Wheelhouse down</source>
        <translation>Stuurhuis omlaag</translation>
    </message>
    <message>
        <source>Wheelhouse down: air draught {metres:.2f} m</source>
        <translation>Stuurhuis omlaag: kruiphoogte {metres:.2f} m</translation>
    </message>
    <message>
        <source>Wheelhouse up</source>
        <translation>Stuurhuis omhoog</translation>
    </message>
    <message>
        <source>Where are the charts?</source>
        <translation>Waar staan de kaarten?</translation>
    </message>
    <message>
        <source>whistle</source>
        <translation>fluit</translation>
    </message>
    <message>
        <source>white</source>
        <translation>wit</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>Breedte (mm)</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>wind</translation>
    </message>
    <message>
        <source>wind farm</source>
        <translation>windpark</translation>
    </message>
    <message>
        <source>wind sock</source>
        <translation>windzak</translation>
    </message>
    <message>
        <source>wind turbine</source>
        <translation>windturbine</translation>
    </message>
    <message>
        <source>wind {knots} kn</source>
        <translation>wind {knots} kn</translation>
    </message>
    <message>
        <source>windmill</source>
        <translation>windmolen</translation>
    </message>
    <message>
        <source>windmotor</source>
        <translation>windturbine</translation>
    </message>
    <message>
        <source>wine</source>
        <translation>wijn</translation>
    </message>
    <message>
        <source>wing in ground</source>
        <translation>grondeffectvaartuig</translation>
    </message>
    <message>
        <source>wingless</source>
        <translation>zonder wieken</translation>
    </message>
    <message>
        <source>With a receiver in place of a transponder, this keeps you from being your own target</source>
        <translation>Met een ontvanger in plaats van een transponder bent u zo niet uw eigen doel</translation>
    </message>
    <message>
        <source>With Blue Cones</source>
        <translation>Met blauwe kegels</translation>
    </message>
    <message>
        <source>with blue cones</source>
        <translation>met blauwe kegels</translation>
    </message>
    <message>
        <source>With Blue Sign Set</source>
        <translation>Met blauw bord gezet</translation>
    </message>
    <message>
        <source>With falling km</source>
        <translation>Met aflopende km</translation>
    </message>
    <message>
        <source>With heading</source>
        <translation>Met voorliggende koers</translation>
    </message>
    <message>
        <source>With internet: levels, weather and notices</source>
        <translation>Met internet: waterstanden, weer en berichten</translation>
    </message>
    <message>
        <source>With rising km</source>
        <translation>Met oplopende km</translation>
    </message>
    <message>
        <source>With the wheelhouse down, m</source>
        <translation>Met stuurhuis omlaag, m</translation>
    </message>
    <message>
        <source>WITHDRAWN</source>
        <translation>INGETROKKEN</translation>
    </message>
    <message>
        <source>withdrawn by its producer: do not use it</source>
        <translation>ingetrokken door de producent: niet gebruiken</translation>
    </message>
    <message>
        <source>within 10 m</source>
        <translation>tot op 10 m</translation>
    </message>
    <message>
        <source>within the range of depth of the surrounding depth area</source>
        <translation>binnen het omringende dieptebereik</translation>
    </message>
    <message>
        <source>Within {km} km</source>
        <translation>Binnen {km} km</translation>
    </message>
    <message>
        <source>without a usable time</source>
        <translation>zonder bruikbare tijd</translation>
    </message>
    <message>
        <source>Without an answer the ETA is repeated once, in {duration}.</source>
        <translation>Zonder antwoord wordt de ETA één keer herhaald, over {duration}.</translation>
    </message>
    <message>
        <source>Without heading</source>
        <translation>Zonder voorliggende koers</translation>
    </message>
    <message>
        <source>Without Weather Areas, most warnings are not on the map, and only red ones alarm.</source>
        <translation>Zonder weergebieden staan de meeste waarschuwingen niet op de kaart, en geven alleen rode alarm.</translation>
    </message>
    <message>
        <source>withy</source>
        <translation>steekbaken</translation>
    </message>
    <message>
        <source>WLAN area</source>
        <translation>wifigebied</translation>
    </message>
    <message>
        <source>wood in general (inc mixed wood)</source>
        <translation>bos, algemeen (ook gemengd)</translation>
    </message>
    <message>
        <source>wooden</source>
        <translation>hout</translation>
    </message>
    <message>
        <source>work boats</source>
        <translation>werkboten</translation>
    </message>
    <message>
        <source>work in progress mark</source>
        <translation>teken: werk in uitvoering</translation>
    </message>
    <message>
        <source>Work out range, CPA and relative motion from the own ship again</source>
        <translation>Afstand, CPA en relatieve beweging weer vanaf het eigen schip berekenen</translation>
    </message>
    <message>
        <source>Work out range, CPA and relative motion from the selected vessel</source>
        <translation>Afstand, CPA en relatieve beweging vanaf het geselecteerde schip berekenen</translation>
    </message>
    <message>
        <source>work vessel</source>
        <translation>werkvaartuig</translation>
    </message>
    <message>
        <source>works</source>
        <translation>werken</translation>
    </message>
    <message>
        <source>worksite craft</source>
        <translation>werkvaartuig</translation>
    </message>
    <message>
        <source>World Map</source>
        <translation>Wereldkaart</translation>
    </message>
    <message>
        <source>worse than 0.1m or 10 minutes</source>
        <translation>slechter dan 0.1 m of 10 minuten</translation>
    </message>
    <message>
        <source>Wreck</source>
        <translation>Wrak</translation>
    </message>
    <message>
        <source>wreck pontoon, passage allowed on both sides</source>
        <translation>wrakponton, passeren aan beide zijden</translation>
    </message>
    <message>
        <source>wreck pontoon, passage allowed on side showing red-white sign</source>
        <translation>wrakponton, passeren aan de zijde met het rood-witte teken</translation>
    </message>
    <message>
        <source>wreck showing any portion of hull or superstructure</source>
        <translation>wrak met zichtbare romp of opbouw</translation>
    </message>
    <message>
        <source>wreck showing mast/masts</source>
        <translation>wrak met zichtbare masten</translation>
    </message>
    <message>
        <source>written by a newer release</source>
        <translation>geschreven door een nieuwere versie</translation>
    </message>
    <message>
        <source>Wrong GPS time</source>
        <translation>Verkeerde gps-tijd</translation>
    </message>
    <message>
        <source>wrong length</source>
        <translation>verkeerde lengte</translation>
    </message>
    <message>
        <source>Wrong time stamp</source>
        <translation>Verkeerde tijdstempel</translation>
    </message>
    <message>
        <source>x-shape (St. Andrew's cross)</source>
        <translation>liggend kruis</translation>
    </message>
    <message>
        <source>XML with a DTD or entities is not read</source>
        <translation>XML met een DTD of entiteiten wordt niet gelezen</translation>
    </message>
    <message>
        <source>yacht harbour/marina</source>
        <translation>jachthaven</translation>
    </message>
    <message>
        <source>yachting mark</source>
        <translation>wedstrijdmarkering</translation>
    </message>
    <message>
        <source>Yard</source>
        <translation>Werf</translation>
    </message>
    <message>
        <source>year-first</source>
        <translation>met het jaar eerst</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>geel</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>Your own marks and notes</source>
        <translation>Uw eigen markeringen en notities</translation>
    </message>
    <message>
        <source>zone of confidence A1</source>
        <translation>betrouwbaarheidszone A1</translation>
    </message>
    <message>
        <source>zone of confidence A2</source>
        <translation>betrouwbaarheidszone A2</translation>
    </message>
    <message>
        <source>zone of confidence B</source>
        <translation>betrouwbaarheidszone B</translation>
    </message>
    <message>
        <source>zone of confidence C</source>
        <translation>betrouwbaarheidszone C</translation>
    </message>
    <message>
        <source>zone of confidence D</source>
        <translation>betrouwbaarheidszone D</translation>
    </message>
    <message>
        <source>zone of confidence U (data not assessed)</source>
        <translation>betrouwbaarheidszone U (niet beoordeeld)</translation>
    </message>
    <message>
        <source>Zoom To</source>
        <translation>Inzoomen op</translation>
    </message>
    <message>
        <source>{alarm}, {distance} away</source>
        <translation>{alarm}, op {distance}</translation>
    </message>
    <message>
        <source>{angle} to port</source>
        <translation>{angle} naar bakboord</translation>
    </message>
    <message>
        <source>{angle} to starboard</source>
        <translation>{angle} naar stuurboord</translation>
    </message>
    <message>
        <source>{archive}: an import is under way or was cut short, so the vessels' data may be incomplete</source>
        <translation>{archive}: een import loopt of is afgebroken, dus de scheepsgegevens kunnen onvolledig zijn</translation>
    </message>
    <message>
        <source>{archive}: does not keep up</source>
        <translation>{archive}: houdt het niet bij</translation>
    </message>
    <message>
        <source>{archive}: is empty. Import logs into it first.</source>
        <translation>{archive}: is leeg. Importeer er eerst logs in.</translation>
    </message>
    <message>
        <source>{archive}: no position of MMSI {mmsi} in the day before that time</source>
        <translation>{archive}: geen positie van MMSI {mmsi} in het etmaal voor die tijd</translation>
    </message>
    <message>
        <source>{archive}: positions added: {positions}, other messages added: {messages}, already there: {known}</source>
        <translation>{archive}: posities toegevoegd: {positions}, andere berichten toegevoegd: {messages}, al aanwezig: {known}</translation>
    </message>
    <message>
        <source>{areas} (no outline)</source>
        <translation>{areas} (zonder omtrek)</translation>
    </message>
    <message>
        <source>{area}: median wait {median}, 90th percentile {p90}. Stays seen in full: {whole}. Cut: {cut}.</source>
        <translation>{area}: mediane wachttijd {median}, 90e percentiel {p90}. Helemaal geziene verblijven: {whole}. Afgekapt: {cut}.</translation>
    </message>
    <message>
        <source>{area}: no stay was seen in full, so the wait is unknown.</source>
        <translation>{area}: geen verblijf is helemaal gezien, dus de wachttijd is onbekend.</translation>
    </message>
    <message>
        <source>{area}: the true waits may be longer, since long stays were cut or have gaps.</source>
        <translation>{area}: de werkelijke wachttijden kunnen langer zijn, omdat lange verblijven zijn afgekapt of hiaten hebben.</translation>
    </message>
    <message>
        <source>{area}: these are too few stays for a reliable 90th percentile.</source>
        <translation>{area}: dit zijn te weinig verblijven voor een betrouwbaar 90e percentiel.</translation>
    </message>
    <message>
        <source>{catalogue}: lists {file}, which is missing</source>
        <translation>{catalogue}: vermeldt {file}, dat ontbreekt</translation>
    </message>
    <message>
        <source>{cause}. The charts stay as an earlier version drew them, with its faults</source>
        <translation>{cause}. De kaarten blijven zoals een eerdere versie ze heeft getekend, met de fouten daarvan</translation>
    </message>
    <message>
        <source>{cause}; trying again</source>
        <translation>{cause}; nieuwe poging</translation>
    </message>
    <message>
        <source>{cell} (producer {producer}, edition {edition}, update {update}, issued {issued})</source>
        <translation>{cell} (producent {producer}, editie {edition}, update {update}, uitgegeven {issued})</translation>
    </message>
    <message>
        <source>{cell} in {library}</source>
        <translation>{cell} in {library}</translation>
    </message>
    <message>
        <source>{cell}: edition {offered} is older than edition {used}; not used</source>
        <translation>{cell}: editie {offered} is ouder dan editie {used}; niet gebruikt</translation>
    </message>
    <message>
        <source>{cell}: its copy of {file} is damaged; import the cell again</source>
        <translation>{cell}: de kopie van {file} is beschadigd; importeer de cel opnieuw</translation>
    </message>
    <message>
        <source>{cell}: its files are lost; import the cell again</source>
        <translation>{cell}: de bestanden zijn verloren; importeer de cel opnieuw</translation>
    </message>
    <message>
        <source>{cell}: its files changed during the import; try again</source>
        <translation>{cell}: de bestanden zijn tijdens de import gewijzigd; probeer het opnieuw</translation>
    </message>
    <message>
        <source>{column} values such as '{value}' cannot be read and are unknown</source>
        <translation>waarden als ‘{value}’ in {column} zijn onleesbaar en blijven onbekend</translation>
    </message>
    <message>
        <source>{connection}: its authentication is locked or missing, or is not by user name and password</source>
        <translation>{connection}: de authenticatie is vergrendeld, ontbreekt of gebruikt geen gebruikersnaam en wachtwoord</translation>
    </message>
    <message>
        <source>{connection}: QGIS has no saved PostgreSQL connection of this name</source>
        <translation>{connection}: QGIS heeft geen opgeslagen PostgreSQL-verbinding met deze naam</translation>
    </message>
    <message>
        <source>{count} also heard by another receiver</source>
        <translation>{count} ook door een andere ontvanger gehoord</translation>
    </message>
    <message>
        <source>{count} cells imported</source>
        <translation>{count} cellen geïmporteerd</translation>
    </message>
    <message>
        <source>{count} cells in the library</source>
        <translation>{count} cellen in de bibliotheek</translation>
    </message>
    <message>
        <source>{count} cells. Library: {path}</source>
        <translation>{count} cellen. Bibliotheek: {path}</translation>
    </message>
    <message>
        <source>{count} characters are too many; {most} fit.</source>
        <translation>{count} tekens zijn te veel; er passen er {most}.</translation>
    </message>
    <message>
        <source>{count} connection errors</source>
        <translation>{count} verbindingsfouten</translation>
    </message>
    <message>
        <source>{count} days</source>
        <translation>{count} dagen</translation>
    </message>
    <message>
        <source>{count} in {hours} h</source>
        <translation>{count} in {hours} h</translation>
    </message>
    <message>
        <source>{count} lines</source>
        <translation>{count} regels</translation>
    </message>
    <message>
        <source>{count} lines skipped: {causes}</source>
        <translation>{count} regels overgeslagen: {causes}</translation>
    </message>
    <message>
        <source>{count} lost</source>
        <translation>{count} verloren</translation>
    </message>
    <message>
        <source>{count} months</source>
        <translation>{count} maanden</translation>
    </message>
    <message>
        <source>{count} objects of unknown kind</source>
        <translation>{count} objecten van onbekende soort</translation>
    </message>
    <message>
        <source>{count} of {most} characters</source>
        <translation>{count} van {most} tekens</translation>
    </message>
    <message>
        <source>{count} or more</source>
        <translation>{count} of meer</translation>
    </message>
    <message>
        <source>{count} redrawn for this version</source>
        <translation>{count} opnieuw getekend voor deze versie</translation>
    </message>
    <message>
        <source>{count} refused</source>
        <translation>{count} geweigerd</translation>
    </message>
    <message>
        <source>{count} reports</source>
        <translation>{count} meldingen</translation>
    </message>
    <message>
        <source>{count} unchanged</source>
        <translation>{count} ongewijzigd</translation>
    </message>
    <message>
        <source>{count} waiting</source>
        <translation>{count} wachtend</translation>
    </message>
    <message>
        <source>{count} years</source>
        <translation>{count} jaar</translation>
    </message>
    <message>
        <source>{count}/min</source>
        <translation>{count}/min</translation>
    </message>
    <message>
        <source>{density} · safety depth {depth:g} m</source>
        <translation>{density} · veilige diepte {depth:g} m</translation>
    </message>
    <message>
        <source>{distance} along the waterway</source>
        <translation>{distance} langs de vaarweg</translation>
    </message>
    <message>
        <source>{distance} at the present {speed} km/h</source>
        <translation>{distance} bij de huidige {speed} km/h</translation>
    </message>
    <message>
        <source>{distance} off at {direction}</source>
        <translation>op {distance} in richting {direction}</translation>
    </message>
    <message>
        <source>{distance} to go along the waterway.</source>
        <translation>Nog {distance} langs de vaarweg.</translation>
    </message>
    <message>
        <source>{eri_type}, IMO type {imo_type} ({words})</source>
        <translation>{eri_type}, IMO-type {imo_type} ({words})</translation>
    </message>
    <message>
        <source>{error}; only the first {count} reports are stored</source>
        <translation>{error}; alleen de eerste {count} meldingen zijn opgeslagen</translation>
    </message>
    <message>
        <source>{field}: {value} is not allowed.</source>
        <translation>{field}: {value} is niet toegestaan.</translation>
    </message>
    <message>
        <source>{file} (cut short)</source>
        <translation>{file} (afgebroken)</translation>
    </message>
    <message>
        <source>{file}: an update, but its base cell {cell}.000 is missing or damaged</source>
        <translation>{file}: een update, maar de basiscel {cell}.000 ontbreekt of is beschadigd</translation>
    </message>
    <message>
        <source>{file}: cannot be written; the disk may be full</source>
        <translation>{file}: kan niet worden geschreven; de schijf is mogelijk vol</translation>
    </message>
    <message>
        <source>{file}: this project's chart library is missing</source>
        <translation>{file}: de kaartbibliotheek van dit project ontbreekt</translation>
    </message>
    <message>
        <source>{file}: {cause}, so your marks cannot be shown or changed. The file is left as it is</source>
        <translation>{file}: {cause}, dus uw markeringen kunnen niet worden getoond of gewijzigd. Het bestand blijft ongewijzigd</translation>
    </message>
    <message>
        <source>{folder}: holds no logs</source>
        <translation>{folder}: bevat geen logs</translation>
    </message>
    <message>
        <source>{gauge} (ref. {code})</source>
        <translation>{gauge} (ref. {code})</translation>
    </message>
    <message>
        <source>{gauge} is far away, past a lock or on other water: depths may be wrong</source>
        <translation>{gauge} ligt ver weg, voorbij een sluis of aan ander water: diepten kunnen onjuist zijn</translation>
    </message>
    <message>
        <source>{host} does not answer. Not asked for: {count}</source>
        <translation>{host} antwoordt niet. Niet opgevraagd: {count}</translation>
    </message>
    <message>
        <source>{kind} incomplete: {source}</source>
        <translation>{kind} onvolledig: {source}</translation>
    </message>
    <message>
        <source>{kind} outdated: {source}, {age}</source>
        <translation>{kind} verouderd: {source}, {age}</translation>
    </message>
    <message>
        <source>{kind} signal</source>
        <translation>Sein ({kind})</translation>
    </message>
    <message>
        <source>{kind} unknown: asking {source}</source>
        <translation>{kind} onbekend: {source} wordt opgehaald</translation>
    </message>
    <message>
        <source>{kind} unknown: could not ask {source}</source>
        <translation>{kind} onbekend: ophalen bij {source} mislukt</translation>
    </message>
    <message>
        <source>{lat}, {lon} is not a position</source>
        <translation>{lat}, {lon} is geen positie</translation>
    </message>
    <message>
        <source>{layer}: feature {id} has no extent, and is left out</source>
        <translation>{layer}: object {id} heeft geen omvang en wordt weggelaten</translation>
    </message>
    <message>
        <source>{layer}: has no coordinate system. Assign it one.</source>
        <translation>{layer}: heeft geen coördinatensysteem. Wijs er een toe.</translation>
    </message>
    <message>
        <source>{layer}: has no feature to work with</source>
        <translation>{layer}: heeft geen bruikbaar object</translation>
    </message>
    <message>
        <source>{layer}: has no field {field}</source>
        <translation>{layer}: heeft geen veld {field}</translation>
    </message>
    <message>
        <source>{layer}: holds the trips of vessels. Choose a layer with a line across the river.</source>
        <translation>{layer}: bevat reizen van schepen. Kies een laag met een lijn dwars over de rivier.</translation>
    </message>
    <message>
        <source>{layer}: its coordinates do not fit its coordinate system</source>
        <translation>{layer}: de coördinaten passen niet bij het coördinatensysteem</translation>
    </message>
    <message>
        <source>{layer}: its lines are not on the earth. Check its CRS</source>
        <translation>{layer}: de lijnen liggen niet op aarde. Controleer het CRS</translation>
    </message>
    <message>
        <source>{layer}: the axis must be one line, without branches or gaps. Select one, or join the pieces.</source>
        <translation>{layer}: de as moet één lijn zijn, zonder vertakkingen of hiaten. Selecteer er een, of voeg de stukken samen.</translation>
    </message>
    <message>
        <source>{library}: another import changed {cell}; try again</source>
        <translation>{library}: een andere import heeft {cell} gewijzigd; probeer het opnieuw</translation>
    </message>
    <message>
        <source>{library}: its copy of {file} is damaged; import {cell} again</source>
        <translation>{library}: de kopie van {file} is beschadigd; importeer {cell} opnieuw</translation>
    </message>
    <message>
        <source>{library}: made by a newer Inland ECDIS (format {number}); upgrade to open it</source>
        <translation>{library}: gemaakt door een nieuwere Inland ECDIS (formaat {number}); werk bij om te openen</translation>
    </message>
    <message>
        <source>{log}: is a database, not a log</source>
        <translation>{log}: is een database, geen log</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, read in the time zone {zone} (import {id})</source>
        <translation>{log}: staat al in het archief, gelezen in de tijdzone {zone} (import {id})</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, read with other options (import {id})</source>
        <translation>{log}: staat al in het archief, gelezen met andere opties (import {id})</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, with times that differ by {hours_later:+g} h. An older version imported it, so it cannot be replaced; start a new archive if those times are wrong</source>
        <translation>{log}: staat al in het archief, met tijden die {hours_later:+g} h afwijken. Een oudere versie heeft het geïmporteerd, dus het kan niet worden vervangen; begin een nieuw archief als die tijden fout zijn</translation>
    </message>
    <message>
        <source>{log}: no such file</source>
        <translation>{log}: bestand niet gevonden</translation>
    </message>
    <message>
        <source>{log}: position reports without a position, kept among the other messages: {count}</source>
        <translation>{log}: positiemeldingen zonder positie, bewaard bij de andere berichten: {count}</translation>
    </message>
    <message>
        <source>{log}: replaces import {id}</source>
        <translation>{log}: vervangt import {id}</translation>
    </message>
    <message>
        <source>{log}: reports that have no time and cannot be stored: {count}</source>
        <translation>{log}: meldingen zonder tijd, die niet kunnen worden opgeslagen: {count}</translation>
    </message>
    <message>
        <source>{log}: the reading failed: {cause}</source>
        <translation>{log}: het lezen is mislukt: {cause}</translation>
    </message>
    <message>
        <source>{meeting}, blue sign shown</source>
        <translation>{meeting}, blauw bord getoond</translation>
    </message>
    <message>
        <source>{meeting}, blue sign unknown</source>
        <translation>{meeting}, blauw bord onbekend</translation>
    </message>
    <message>
        <source>{meeting}, no blue sign</source>
        <translation>{meeting}, zonder blauw bord</translation>
    </message>
    <message>
        <source>{metres:.2f} m above {level}</source>
        <translation>{metres:.2f} m boven {level}</translation>
    </message>
    <message>
        <source>{metres:.2f} m at most</source>
        <translation>hoogstens {metres:.2f} m</translation>
    </message>
    <message>
        <source>{metres:.2f} m below {level}</source>
        <translation>{metres:.2f} m onder {level}</translation>
    </message>
    <message>
        <source>{metres:.2f} m charted</source>
        <translation>{metres:.2f} m volgens kaart</translation>
    </message>
    <message>
        <source>{metres:.2f} m left</source>
        <translation>nog {metres:.2f} m</translation>
    </message>
    <message>
        <source>{metres:.2f} m live</source>
        <translation>{metres:.2f} m actueel</translation>
    </message>
    <message>
        <source>{metres:.2f} m spare</source>
        <translation>{metres:.2f} m over</translation>
    </message>
    <message>
        <source>{metres:.2f} m to spare</source>
        <translation>{metres:.2f} m speling</translation>
    </message>
    <message>
        <source>{metres:.2f} m too low</source>
        <translation>{metres:.2f} m te laag</translation>
    </message>
    <message>
        <source>{metres:.2f} m too narrow</source>
        <translation>{metres:.2f} m te smal</translation>
    </message>
    <message>
        <source>{metres:.2f} m too shallow</source>
        <translation>{metres:.2f} m te ondiep</translation>
    </message>
    <message>
        <source>{metres:.2f} m too short</source>
        <translation>{metres:.2f} m te kort</translation>
    </message>
    <message>
        <source>{metres:.2f} m with level {offset:+.2f} m</source>
        <translation>{metres:.2f} m met waterstand {offset:+.2f} m</translation>
    </message>
    <message>
        <source>{metres:g} m wide</source>
        <translation>{metres:g} m breed</translation>
    </message>
    <message>
        <source>{metres} m, by the draught</source>
        <translation>{metres} m, volgens de diepgang</translation>
    </message>
    <message>
        <source>{metres} m, if the sounder is in the ship's bottom</source>
        <translation>{metres} m, als de gever in het vlak zit</translation>
    </message>
    <message>
        <source>{mmsi} is lost and no longer in the picture.</source>
        <translation>{mmsi} is verloren en niet meer in beeld.</translation>
    </message>
    <message>
        <source>{mmsi} is this ship</source>
        <translation>{mmsi} is dit schip</translation>
    </message>
    <message>
        <source>{mmsi} keeps to our position. If it is this ship, enter it as the own MMSI</source>
        <translation>{mmsi} blijft op onze positie. Is het dit schip, voer het dan in als eigen MMSI</translation>
    </message>
    <message>
        <source>{name}: km {km:g} is not on the charts</source>
        <translation>{name}: km {km:g} staat niet op de kaarten</translation>
    </message>
    <message>
        <source>{name}: no catalogue has this name</source>
        <translation>{name}: geen catalogus heet zo</translation>
    </message>
    <message>
        <source>{name}: no such waterway. The charts have {names}</source>
        <translation>{name}: vaarweg niet gevonden. De kaarten hebben {names}</translation>
    </message>
    <message>
        <source>{name}: not a catalogue's name, a web address or a file</source>
        <translation>{name}: geen naam van een catalogus, webadres of bestand</translation>
    </message>
    <message>
        <source>{name}: not a number</source>
        <translation>{name}: geen getal</translation>
    </message>
    <message>
        <source>{name}: the charts have a gap between km {start:g} and km {end:g}</source>
        <translation>{name}: de kaarten hebben een hiaat tussen km {start:g} en km {end:g}</translation>
    </message>
    <message>
        <source>{name}: this Python has no database of time zones; install its package tzdata</source>
        <translation>{name}: deze Python heeft geen database met tijdzones; installeer het pakket tzdata</translation>
    </message>
    <message>
        <source>{name}: unknown time zone; give a name such as Europe/Paris</source>
        <translation>{name}: onbekende tijdzone; geef een naam zoals Europe/Amsterdam</translation>
    </message>
    <message>
        <source>{note}; so are {count} more</source>
        <translation>{note}; zo ook {count} andere</translation>
    </message>
    <message>
        <source>{number} more are in the Log Messages panel</source>
        <translation>nog {number} staan in het paneel Logboekmeldingen</translation>
    </message>
    <message>
        <source>{number} more problems with the charts in view</source>
        <translation>nog {number} problemen met de kaarten in beeld</translation>
    </message>
    <message>
        <source>{number} new text in the inbox</source>
        <translation>{number} nieuw bericht in de inbox</translation>
    </message>
    <message>
        <source>{number} new texts in the inbox</source>
        <translation>{number} nieuwe berichten in de inbox</translation>
    </message>
    <message>
        <source>{object} (not in force)</source>
        <translation>{object} (niet van kracht)</translation>
    </message>
    <message>
        <source>{object}: its extent</source>
        <translation>{object}: omvang</translation>
    </message>
    <message>
        <source>{one} or {other}</source>
        <translation>{one} of {other}</translation>
    </message>
    <message>
        <source>{path}
Imported on {time}</source>
        <translation>{path}
Geïmporteerd op {time}</translation>
    </message>
    <message>
        <source>{path} exists. Choose that very file to replace it</source>
        <translation>{path} bestaat al. Kies precies dat bestand om het te vervangen</translation>
    </message>
    <message>
        <source>{path} is not used: {cause}</source>
        <translation>{path} wordt niet gebruikt: {cause}</translation>
    </message>
    <message>
        <source>{path}: bad rows are skipped: {count}, the first in {fault}</source>
        <translation>{path}: foute rijen worden overgeslagen: {count}, de eerste in {fault}</translation>
    </message>
    <message>
        <source>{path}: cannot be written: {cause}</source>
        <translation>{path}: kan niet worden geschreven: {cause}</translation>
    </message>
    <message>
        <source>{path}: cannot write this format; use one of {formats}</source>
        <translation>{path}: kan dit formaat niet schrijven; kies uit {formats}</translation>
    </message>
    <message>
        <source>{path}: could not be written. The disk may be full</source>
        <translation>{path}: kon niet worden geschreven. De schijf is mogelijk vol</translation>
    </message>
    <message>
        <source>{path}: damaged, and cannot be set aside: {cause}</source>
        <translation>{path}: beschadigd, en kan niet apart worden gezet: {cause}</translation>
    </message>
    <message>
        <source>{path}: holds no lines</source>
        <translation>{path}: bevat geen lijnen</translation>
    </message>
    <message>
        <source>{path}: holds no map with a coordinate system</source>
        <translation>{path}: bevat geen kaart met een coördinatenstelsel</translation>
    </message>
    <message>
        <source>{path}: holds no polygon with a code</source>
        <translation>{path}: bevat geen polygoon met een code</translation>
    </message>
    <message>
        <source>{path}: holds other data than a snapshot. Choose another name</source>
        <translation>{path}: bevat andere gegevens dan een momentopname. Kies een andere naam</translation>
    </message>
    <message>
        <source>{path}: is named for two results. Give each a file of its own.</source>
        <translation>{path}: is voor twee resultaten opgegeven. Geef elk een eigen bestand.</translation>
    </message>
    <message>
        <source>{path}: is the archive or the chart library. Save the result in another file.</source>
        <translation>{path}: is het archief of de kaartbibliotheek. Sla het resultaat op in een ander bestand.</translation>
    </message>
    <message>
        <source>{path}: larger than the limit of {limit} MB</source>
        <translation>{path}: groter dan de limiet van {limit} MB</translation>
    </message>
    <message>
        <source>{path}: more than {limit} files</source>
        <translation>{path}: meer dan {limit} bestanden</translation>
    </message>
    <message>
        <source>{path}: no header row with the columns isrs, lon and lat; a CSV or XLSX table is expected</source>
        <translation>{path}: geen koprij met de kolommen isrs, lon en lat; er wordt een CSV- of XLSX-tabel verwacht</translation>
    </message>
    <message>
        <source>{path}: no sheet has a header row with the columns isrs, lon and lat</source>
        <translation>{path}: geen blad heeft een koprij met de kolommen isrs, lon en lat</translation>
    </message>
    <message>
        <source>{path}: no such chart library</source>
        <translation>{path}: kaartbibliotheek niet gevonden</translation>
    </message>
    <message>
        <source>{path}: no such folder</source>
        <translation>{path}: map niet gevonden</translation>
    </message>
    <message>
        <source>{path}: not a CSV table ({error})</source>
        <translation>{path}: geen CSV-tabel ({error})</translation>
    </message>
    <message>
        <source>{path}: not a picture. Give a PNG, JPEG or SVG file as the logo</source>
        <translation>{path}: geen afbeelding. Geef als logo een PNG-, JPEG- of SVG-bestand op</translation>
    </message>
    <message>
        <source>{path}: not enough memory for so many pixels. Choose a lower dpi</source>
        <translation>{path}: te weinig geheugen voor zoveel pixels. Kies minder dpi</translation>
    </message>
    <message>
        <source>{path}: not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation>{path}: geen UTF-8, dus gelezen als Windows-1252; sla het op als UTF-8 als namen er verkeerd uitzien</translation>
    </message>
    <message>
        <source>{path}: QGIS cannot open its table {table}</source>
        <translation>{path}: QGIS kan de tabel {table} niet openen</translation>
    </message>
    <message>
        <source>{path}: rows without a position are not used: {count}, from {unplaced}</source>
        <translation>{path}: rijen zonder positie worden niet gebruikt: {count}, vanaf {unplaced}</translation>
    </message>
    <message>
        <source>{path}: the name must end in .png, .svg or .pdf</source>
        <translation>{path}: de naam moet op .png, .svg of .pdf eindigen</translation>
    </message>
    <message>
        <source>{path}: {cause}, and set aside as {name}</source>
        <translation>{path}: {cause}, en apart gezet als {name}</translation>
    </message>
    <message>
        <source>{path}: {cause}, so no vessels are remembered</source>
        <translation>{path}: {cause}, dus er worden geen schepen onthouden</translation>
    </message>
    <message>
        <source>{path}: {cause}, so the clicked places are not used</source>
        <translation>{path}: {cause}, dus de aangeklikte plaatsen worden niet gebruikt</translation>
    </message>
    <message>
        <source>{period}, of which {percent} % was recorded</source>
        <translation>{period}, waarvan {percent} % is opgenomen</translation>
    </message>
    <message>
        <source>{places}: has no row with a position</source>
        <translation>{places}: heeft geen rij met een positie</translation>
    </message>
    <message>
        <source>{prompt}. Esc cancels</source>
        <translation>{prompt}. Esc annuleert</translation>
    </message>
    <message>
        <source>{range}, rings {rings} m</source>
        <translation>{range}, ringen {rings} m</translation>
    </message>
    <message>
        <source>{seen_from}: position {state}, {age}</source>
        <translation>{seen_from}: positie {state}, {age}</translation>
    </message>
    <message>
        <source>{source} alarm{number}: {text}</source>
        <translation>{source}, alarm{number}: {text}</translation>
    </message>
    <message>
        <source>{source}: {key} is in more than one place, so it gets none</source>
        <translation>{source}: {key} staat op meer dan één plaats en krijgt er dus geen</translation>
    </message>
    <message>
        <source>{start:.1f} to {end:.1f} km along the line</source>
        <translation>{start:.1f} tot {end:.1f} km langs de lijn</translation>
    </message>
    <message>
        <source>{start} to {end}</source>
        <translation>{start} tot {end}</translation>
    </message>
    <message>
        <source>{start} to {end} ({zone})</source>
        <translation>{start} tot {end} ({zone})</translation>
    </message>
    <message>
        <source>{start} to {end} UTC</source>
        <translation>{start} tot {end} UTC</translation>
    </message>
    <message>
        <source>{start} to {end} UTC
Positions: {positions}. Recorded: {duration}. Holes: {holes}.</source>
        <translation>{start} tot {end} UTC
Posities: {positions}. Opgenomen: {duration}. Gaten: {holes}.</translation>
    </message>
    <message>
        <source>{stations} report {how}</source>
        <translation>{stations} melden {how}</translation>
    </message>
    <message>
        <source>{station}, above its own datum</source>
        <translation>{station}, boven het eigen nulpunt</translation>
    </message>
    <message>
        <source>{task}: cancelled; nothing was changed</source>
        <translation>{task}: geannuleerd; er is niets gewijzigd</translation>
    </message>
    <message>
        <source>{task}: internal error: {error}</source>
        <translation>{task}: interne fout: {error}</translation>
    </message>
    <message>
        <source>{text!r} is not a number of degrees from -{limit} to {limit}</source>
        <translation>{text!r} is geen aantal graden van -{limit} tot {limit}</translation>
    </message>
    <message>
        <source>{text!r} is not an ISRS code of 20 characters</source>
        <translation>{text!r} is geen ISRS-code van 20 tekens</translation>
    </message>
    <message>
        <source>{text}: not a gauge's country and number, such as AT 9</source>
        <translation>{text}: niet het land en nummer van een peilschaal, zoals AT 9</translation>
    </message>
    <message>
        <source>{text}: not a time in ISO 8601 with date and hour, such as 2016-03-31T10:00:00Z</source>
        <translation>{text}: geen tijd volgens ISO 8601 met datum en uur, zoals 2016-03-31T10:00:00Z</translation>
    </message>
    <message>
        <source>{text}: not an MMSI, which has up to nine digits</source>
        <translation>{text}: geen MMSI; die heeft hoogstens negen cijfers</translation>
    </message>
    <message>
        <source>{time}
Vessels in this hour: {count}
Click to see this instant; the wheel zooms</source>
        <translation>{time}
Schepen in dit uur: {count}
Klik om dit moment te zien; het muiswiel zoomt</translation>
    </message>
    <message>
        <source>{time} ago</source>
        <translation>{time} geleden</translation>
    </message>
    <message>
        <source>{time} at {place}</source>
        <translation>{time} bij {place}</translation>
    </message>
    <message>
        <source>{time} came twice in {zone}; the order of the lines tells which is meant</source>
        <translation>{time} kwam in {zone} twee keer voor; de volgorde van de regels beslist</translation>
    </message>
    <message>
        <source>{time} local time</source>
        <translation>{time} lokale tijd</translation>
    </message>
    <message>
        <source>{time} old</source>
        <translation>{time} oud</translation>
    </message>
    <message>
        <source>{time}, which has passed</source>
        <translation>{time}, al verstreken</translation>
    </message>
    <message>
        <source>{title} (placed by you)</source>
        <translation>{title} (door u geplaatst)</translation>
    </message>
    <message>
        <source>{title}: the catalogue no longer offers {cells}, which may be out of date</source>
        <translation>{title}: de catalogus biedt {cells} niet meer aan; mogelijk verouderd</translation>
    </message>
    <message>
        <source>{value:.2f} m above the station's own datum</source>
        <translation>{value:.2f} m boven het eigen nulpunt van het station</translation>
    </message>
    <message>
        <source>{value} less</source>
        <translation>{value} minder</translation>
    </message>
    <message>
        <source>{value} or beyond</source>
        <translation>{value} of verder</translation>
    </message>
    <message>
        <source>{vessel} made no trip that the archive can follow</source>
        <translation>{vessel} heeft geen reis gemaakt die het archief kan volgen</translation>
    </message>
    <message>
        <source>{vessel}, heading unknown</source>
        <translation>{vessel}, voorliggende koers onbekend</translation>
    </message>
    <message>
        <source>{vessel}, pointing ahead</source>
        <translation>{vessel}, punt naar voren</translation>
    </message>
    <message>
        <source>{vessel}, to scale</source>
        <translation>{vessel}, op schaal</translation>
    </message>
    <message>
        <source>{waterway}, km {start:.1f} to {end:.1f}</source>
        <translation>{waterway}, km {start:.1f} tot {end:.1f}</translation>
    </message>
    <message>
        <source>{weather} from {direction}</source>
        <translation>{weather} uit {direction}</translation>
    </message>
    <message>
        <source>{weather}, not on the map: {areas}</source>
        <translation>{weather}, niet op de kaart: {areas}</translation>
    </message>
    <message>
        <source>{weather}, wind from {direction}</source>
        <translation>{weather}, wind uit {direction}</translation>
    </message>
    <message>
        <source>{what} at km {km:.2f}</source>
        <translation>{what} bij km {km:.2f}</translation>
    </message>
    <message>
        <source>{what} closes the fairway</source>
        <translation>{what} verspert de vaargeul</translation>
    </message>
    <message>
        <source>{what} in the lane</source>
        <translation>{what} in de vaarlijn</translation>
    </message>
    <message>
        <source>{what} limited</source>
        <translation>{what} beperkt</translation>
    </message>
    <message>
        <source>{what} may be too low</source>
        <translation>{what} mogelijk te laag</translation>
    </message>
    <message>
        <source>{what} may be too narrow</source>
        <translation>{what} mogelijk te smal</translation>
    </message>
    <message>
        <source>{what} may be too short</source>
        <translation>{what} mogelijk te kort</translation>
    </message>
    <message>
        <source>{what} must open</source>
        <translation>{what} moet open</translation>
    </message>
    <message>
        <source>{what} of unknown clearance</source>
        <translation>{what} met onbekende hoogte</translation>
    </message>
    <message>
        <source>{what} of unknown depth</source>
        <translation>{what} met onbekende diepte</translation>
    </message>
    <message>
        <source>{what} too low by at least {metres:.2f} m</source>
        <translation>{what} minstens {metres:.2f} m te laag</translation>
    </message>
    <message>
        <source>{what} too low by {metres:.2f} m</source>
        <translation>{what} {metres:.2f} m te laag</translation>
    </message>
    <message>
        <source>{what} too narrow by {metres:.2f} m</source>
        <translation>{what} {metres:.2f} m te smal</translation>
    </message>
    <message>
        <source>{what} too short by {metres:.2f} m</source>
        <translation>{what} {metres:.2f} m te kort</translation>
    </message>
    <message>
        <source>{what} with only {metres:.2f} m headroom</source>
        <translation>{what} met slechts {metres:.2f} m hoogte over</translation>
    </message>
    <message>
        <source>{what} with only {metres:.2f} m spare width</source>
        <translation>{what} met slechts {metres:.2f} m breedte over</translation>
    </message>
    <message>
        <source>{who} of ship type {ship_type}</source>
        <translation>{who} van scheepstype {ship_type}</translation>
    </message>
    <message>
        <source>× the standard's time</source>
        <translation>× de tijd van de standaard</translation>
    </message>
    <message>
        <source>✓ as the transponder</source>
        <translation>✓ zoals de transponder</translation>
    </message>
</context>
</TS>
