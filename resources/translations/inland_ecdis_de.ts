<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>InlandEcdis</name>
    <message>
        <source>'channel edge gradient' mark</source>
        <translation>Zeichen: Böschung der Fahrrinne</translation>
    </message>
    <message>
        <source>'free-moving' ferry</source>
        <translation>frei fahrende Fähre</translation>
    </message>
    <message>
        <source>'reduced wake' mark</source>
        <translation>Zeichen: Wellenschlag vermeiden</translation>
    </message>
    <message>
        <source>'sound ship's siren' mark</source>
        <translation>Zeichen: Schallsignal geben</translation>
    </message>
    <message>
        <source>'{column}' is read as in AIS: 0 unknown, 1 not set, 2 set; if 1 means set, write yes and no</source>
        <translation>'{column}' wird wie im AIS gelesen: 0 unbekannt, 1 nicht gesetzt, 2 gesetzt; bedeutet 1 gesetzt, schreiben Sie ja und nein</translation>
    </message>
    <message>
        <source>'{column}' is read as UTC; if it is local time, give the zone</source>
        <translation>'{column}' wird als UTC gelesen; ist es Ortszeit, geben Sie die Zeitzone an</translation>
    </message>
    <message>
        <source>'{text}' is not FIELD=HEADER with one of the fields {fields}</source>
        <translation>'{text}' ist nicht FIELD=HEADER mit einem der Felder {fields}</translation>
    </message>
    <message>
        <source>(a password, not shown)</source>
        <translation>(ein Passwort, nicht angezeigt)</translation>
    </message>
    <message>
        <source>(A.1) no entry (general sign)</source>
        <translation>(A.1) Durchfahrt verboten (allgemeines Zeichen)</translation>
    </message>
    <message>
        <source>(A.1.1) sections closed to use, no entry except for non-motorized small craft</source>
        <translation>(A.1.1) gesperrte Wasserfläche, außer für Kleinfahrzeuge ohne Motor</translation>
    </message>
    <message>
        <source>(A.10) no passing on left side (in openings of bridges or weirs)</source>
        <translation>(A.10) links vorbeifahren verboten (in Brücken- oder Wehröffnungen)</translation>
    </message>
    <message>
        <source>(A.10) no passing on right side (in openings of bridges or weirs)</source>
        <translation>(A.10) rechts vorbeifahren verboten (in Brücken- oder Wehröffnungen)</translation>
    </message>
    <message>
        <source>(A.12) motorized craft prohibited</source>
        <translation>(A.12) Motorfahrzeuge verboten</translation>
    </message>
    <message>
        <source>(A.13) sports and pleasure craft prohibited</source>
        <translation>(A.13) Sportboote verboten</translation>
    </message>
    <message>
        <source>(A.14) water skiing prohibited</source>
        <translation>(A.14) Wasserski verboten</translation>
    </message>
    <message>
        <source>(A.15) sailing vessels prohibited</source>
        <translation>(A.15) Segelfahrzeuge verboten</translation>
    </message>
    <message>
        <source>(A.16) all craft other than motorized vessels or sailing craft prohibited</source>
        <translation>(A.16) Fahrzeuge ohne Motor oder Segel verboten</translation>
    </message>
    <message>
        <source>(A.17) use of sailboards prohibited</source>
        <translation>(A.17) Segelsurfen verboten</translation>
    </message>
    <message>
        <source>(A.18) end of zone authorized for high speed navigation of small sport and pleasure craft prohibited</source>
        <translation>(A.18) Ende der Schnellfahrstrecke für kleine Sportboote</translation>
    </message>
    <message>
        <source>(A.19) no launching or beaching of vessels</source>
        <translation>(A.19) Einsetzen und Herausnehmen von Fahrzeugen verboten</translation>
    </message>
    <message>
        <source>(A.2) no overtaking</source>
        <translation>(A.2) Überholen verboten</translation>
    </message>
    <message>
        <source>(A.20) water bikes prohibited</source>
        <translation>(A.20) Wassermotorräder verboten</translation>
    </message>
    <message>
        <source>(A.3) no overtaking of convoys by convoys</source>
        <translation>(A.3) Überholverbot für Verbände untereinander</translation>
    </message>
    <message>
        <source>(A.4) no passing or overtaking</source>
        <translation>(A.4) Begegnen und Überholen verboten</translation>
    </message>
    <message>
        <source>(A.5) no berthing on the side of the waterway on which the sign is placed</source>
        <translation>(A.5) Stillliegen auf der Seite des Zeichens verboten</translation>
    </message>
    <message>
        <source>(A.5.1) no berthing on the stretch of water whose breadth, measured from the sign, is shown in metres on the sign</source>
        <translation>(A.5.1) Stillliegen verboten auf der in Metern angegebenen Breite ab dem Zeichen</translation>
    </message>
    <message>
        <source>(A.6) no anchoring or trailing of anchors, cables or chains</source>
        <translation>(A.6) Ankern und Schleifenlassen von Ankern, Trossen oder Ketten verboten</translation>
    </message>
    <message>
        <source>(A.7) no making fast to the bank</source>
        <translation>(A.7) Festmachen am Ufer verboten</translation>
    </message>
    <message>
        <source>(A.8) no turning</source>
        <translation>(A.8) Wenden verboten</translation>
    </message>
    <message>
        <source>(A.9) Do not create wash</source>
        <translation>(A.9) Wellenschlag vermeiden</translation>
    </message>
    <message>
        <source>(B.1) proceed in left direction</source>
        <translation>(B.1) nach links fahren</translation>
    </message>
    <message>
        <source>(B.1) proceed in right direction</source>
        <translation>(B.1) nach rechts fahren</translation>
    </message>
    <message>
        <source>(B.11) obligation to enter into a radiotelephone link on the channel as indicated on the board</source>
        <translation>(B.11) Sprechfunk auf dem angegebenen Kanal vorgeschrieben</translation>
    </message>
    <message>
        <source>(B.12) obligation to use onshore power supply point</source>
        <translation>(B.12) Landstrom vorgeschrieben</translation>
    </message>
    <message>
        <source>(B.2a) move to the side of the fairway on your port side</source>
        <translation>(B.2a) zur Fahrwasserseite an Backbord fahren</translation>
    </message>
    <message>
        <source>(B.2b) move to the side of the fairway on your starboard side</source>
        <translation>(B.2b) zur Fahrwasserseite an Steuerbord fahren</translation>
    </message>
    <message>
        <source>(B.3a) keep on the side of the fairway on your port side</source>
        <translation>(B.3a) die Fahrwasserseite an Backbord halten</translation>
    </message>
    <message>
        <source>(B.3b) keep on the side of the fairway on your starboard side</source>
        <translation>(B.3b) die Fahrwasserseite an Steuerbord halten</translation>
    </message>
    <message>
        <source>(B.4a) cross fairway to port</source>
        <translation>(B.4a) das Fahrwasser nach Backbord kreuzen</translation>
    </message>
    <message>
        <source>(B.4b) cross fairway to starboard</source>
        <translation>(B.4b) das Fahrwasser nach Steuerbord kreuzen</translation>
    </message>
    <message>
        <source>(B.5) stop as prescribed in the regulations</source>
        <translation>(B.5) anhalten wie vorgeschrieben</translation>
    </message>
    <message>
        <source>(B.6) do not exceed the speed indicated (in km/h)</source>
        <translation>(B.6) die angegebene Geschwindigkeit nicht überschreiten (in km/h)</translation>
    </message>
    <message>
        <source>(B.7) give a sound signal</source>
        <translation>(B.7) Schallsignal geben</translation>
    </message>
    <message>
        <source>(B.8) keep a particularly sharp lookout</source>
        <translation>(B.8) besondere Vorsicht</translation>
    </message>
    <message>
        <source>(B.9a) do not enter the main waterway until certain that this will not oblige vessels proceeding on it to change their course or speed</source>
        <translation>(B.9a) in die Hauptwasserstraße nur einfahren, wenn dort kein Fahrzeug Kurs oder Geschwindigkeit ändern muss</translation>
    </message>
    <message>
        <source>(B.9b) do not cross the main waterway until certain that this will not oblige vessels proceeding on it to change their course or speed</source>
        <translation>(B.9b) die Hauptwasserstraße nur queren, wenn dort kein Fahrzeug Kurs oder Geschwindigkeit ändern muss</translation>
    </message>
    <message>
        <source>(BR) cross river to port</source>
        <translation>(BR) den Fluss nach Backbord queren</translation>
    </message>
    <message>
        <source>(BR) cross river to starboard</source>
        <translation>(BR) den Fluss nach Steuerbord queren</translation>
    </message>
    <message>
        <source>(BR) proceed close to the margin on your port side</source>
        <translation>(BR) nahe am Ufer an Backbord fahren</translation>
    </message>
    <message>
        <source>(BR) proceed close to the margin on your starboard side</source>
        <translation>(BR) nahe am Ufer an Steuerbord fahren</translation>
    </message>
    <message>
        <source>(BR) proceed in the middle of the river</source>
        <translation>(BR) in der Flussmitte fahren</translation>
    </message>
    <message>
        <source>(BR) reduce speed</source>
        <translation>(BR) Geschwindigkeit verringern</translation>
    </message>
    <message>
        <source>(BR) traffic between margins</source>
        <translation>(BR) Verkehr zwischen den Ufern</translation>
    </message>
    <message>
        <source>(C.1) depth of water limited</source>
        <translation>(C.1) Wassertiefe begrenzt</translation>
    </message>
    <message>
        <source>(C.2) headroom limited</source>
        <translation>(C.2) Durchfahrtshöhe begrenzt</translation>
    </message>
    <message>
        <source>(C.3) width of passage or channel limited</source>
        <translation>(C.3) Breite der Durchfahrt oder Fahrrinne begrenzt</translation>
    </message>
    <message>
        <source>(C.4) there are restrictions on navigation</source>
        <translation>(C.4) Schifffahrtsbeschränkungen</translation>
    </message>
    <message>
        <source>(C.5) the channel lies at a distance from the left bank</source>
        <translation>(C.5) die Fahrrinne hat Abstand vom linken Ufer</translation>
    </message>
    <message>
        <source>(C.5) the channel lies at a distance from the right bank</source>
        <translation>(C.5) die Fahrrinne hat Abstand vom rechten Ufer</translation>
    </message>
    <message>
        <source>(D.1a) recommended channel in both directions</source>
        <translation>(D.1a) empfohlene Durchfahrt in beiden Richtungen</translation>
    </message>
    <message>
        <source>(D.1b) recommended channel only in the direction indicated, passage in the opposite direction prohibited (at bridges)</source>
        <translation>(D.1b) empfohlene Durchfahrt nur in der angezeigten Richtung, Gegenrichtung verboten (an Brücken)</translation>
    </message>
    <message>
        <source>(D.2) you are recommended to keep on left side (in openings of bridges and weirs)</source>
        <translation>(D.2) Empfehlung, sich links zu halten (in Brücken- und Wehröffnungen)</translation>
    </message>
    <message>
        <source>(D.2) you are recommended to keep on right side (in openings of bridges and weirs)</source>
        <translation>(D.2) Empfehlung, sich rechts zu halten (in Brücken- und Wehröffnungen)</translation>
    </message>
    <message>
        <source>(D.3) you are recommended to proceed in the left direction</source>
        <translation>(D.3) Empfehlung, nach links zu fahren</translation>
    </message>
    <message>
        <source>(D.3) you are recommended to proceed in the right direction</source>
        <translation>(D.3) Empfehlung, nach rechts zu fahren</translation>
    </message>
    <message>
        <source>(E.1) entry permitted (general sign)</source>
        <translation>(E.1) Durchfahrt erlaubt (allgemeines Zeichen)</translation>
    </message>
    <message>
        <source>(E.10a) crossing with main waterway ahead</source>
        <translation>(E.10a) Kreuzung mit Hauptwasserstraße voraus</translation>
    </message>
    <message>
        <source>(E.10b) main waterway ahead</source>
        <translation>(E.10b) Hauptwasserstraße voraus</translation>
    </message>
    <message>
        <source>(E.10c) junction with main waterway ahead and right</source>
        <translation>(E.10c) Einmündung, Hauptwasserstraße voraus und rechts</translation>
    </message>
    <message>
        <source>(E.10d) junction with main waterway ahead and left</source>
        <translation>(E.10d) Einmündung, Hauptwasserstraße voraus und links</translation>
    </message>
    <message>
        <source>(E.10e) junction with main waterway ahead and right, secondary waterway on the left</source>
        <translation>(E.10e) Einmündung, Hauptwasserstraße voraus und rechts, Nebenwasserstraße links</translation>
    </message>
    <message>
        <source>(E.10f) junction with main waterway ahead and left, secondary waterway on the right</source>
        <translation>(E.10f) Einmündung, Hauptwasserstraße voraus und links, Nebenwasserstraße rechts</translation>
    </message>
    <message>
        <source>(E.11) end of prohibition or obligation applying to traffic in one direction only, or end of a restriction</source>
        <translation>(E.11) Ende eines Verbots oder Gebots für eine Richtung oder Ende einer Einschränkung</translation>
    </message>
    <message>
        <source>(E.13) drinking water supply</source>
        <translation>(E.13) Trinkwasserzapfstelle</translation>
    </message>
    <message>
        <source>(E.14) telephone</source>
        <translation>(E.14) Telefon</translation>
    </message>
    <message>
        <source>(E.15) motorized vessels permitted</source>
        <translation>(E.15) Motorfahrzeuge erlaubt</translation>
    </message>
    <message>
        <source>(E.16) sport and pleasure craft permitted</source>
        <translation>(E.16) Sportboote erlaubt</translation>
    </message>
    <message>
        <source>(E.17) water skiing permitted</source>
        <translation>(E.17) Wasserski erlaubt</translation>
    </message>
    <message>
        <source>(E.18) sailing vessels permitted</source>
        <translation>(E.18) Segelfahrzeuge erlaubt</translation>
    </message>
    <message>
        <source>(E.19) craft other than motorized vessels or sailing craft permitted</source>
        <translation>(E.19) Fahrzeuge ohne Motor oder Segel erlaubt</translation>
    </message>
    <message>
        <source>(E.2) overhead cable crossing</source>
        <translation>(E.2) kreuzende Freileitung</translation>
    </message>
    <message>
        <source>(E.20) use of sailboards permitted</source>
        <translation>(E.20) Segelsurfen erlaubt</translation>
    </message>
    <message>
        <source>(E.21) zone authorized for high speed navigation of small sport and pleasure craft</source>
        <translation>(E.21) Schnellfahrstrecke für kleine Sportboote</translation>
    </message>
    <message>
        <source>(E.22) launching or beaching of small craft permitted</source>
        <translation>(E.22) Einsetzen und Herausnehmen von Kleinfahrzeugen erlaubt</translation>
    </message>
    <message>
        <source>(E.23) possibility of obtaining nautical information by radiotelephone on the channel indicated</source>
        <translation>(E.23) nautische Informationen über Sprechfunk auf dem angegebenen Kanal</translation>
    </message>
    <message>
        <source>(E.24) water bikes permitted</source>
        <translation>(E.24) Wassermotorräder erlaubt</translation>
    </message>
    <message>
        <source>(E.25) electrical power supply point</source>
        <translation>(E.25) Landstromanschluss</translation>
    </message>
    <message>
        <source>(E.26) winter harbour</source>
        <translation>(E.26) Winterhafen</translation>
    </message>
    <message>
        <source>(E.26.1) maximum number of vessels permitted to berth in winter harbour</source>
        <translation>(E.26.1) Höchstzahl der Fahrzeuge im Winterhafen</translation>
    </message>
    <message>
        <source>(E.27) winter shelter</source>
        <translation>(E.27) Winterschutzplatz</translation>
    </message>
    <message>
        <source>(E.27.1) maximum number of vessels permitted to berth in winter shelter; maximum number of vessels permitted to berth abreast; maximum number of rows of vessels which are berthed abreast</source>
        <translation>(E.27.1) Höchstzahl der Fahrzeuge am Winterschutzplatz, der Fahrzeuge nebeneinander und der Reihen</translation>
    </message>
    <message>
        <source>(E.3) weir</source>
        <translation>(E.3) Wehr</translation>
    </message>
    <message>
        <source>(E.4a) ferry-boat not moving independently</source>
        <translation>(E.4a) nicht frei fahrende Fähre</translation>
    </message>
    <message>
        <source>(E.4b) ferry-boat moving independently</source>
        <translation>(E.4b) frei fahrende Fähre</translation>
    </message>
    <message>
        <source>(E.5) berthing (i.e. no anchoring or making fast to the bank) permitted</source>
        <translation>(E.5) Stillliegen (Ankern oder Festmachen am Ufer) erlaubt</translation>
    </message>
    <message>
        <source>(E.5.1) berthing permitted on the stretch of water of the breadth measured from, and shown on the board in meters</source>
        <translation>(E.5.1) Stillliegen erlaubt auf der in Metern angegebenen Breite ab dem Zeichen</translation>
    </message>
    <message>
        <source>(E.5.10) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.10) Liegestelle nur für andere als die Schubschifffahrt, mit zwei blauen Lichtern oder Kegeln</translation>
    </message>
    <message>
        <source>(E.5.11) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.11) Liegestelle nur für andere als die Schubschifffahrt, mit drei blauen Lichtern oder Kegeln</translation>
    </message>
    <message>
        <source>(E.5.12) berthing area reserved for all vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.12) Liegestelle nur für alle Fahrzeuge, ohne blaue Lichter oder Kegel</translation>
    </message>
    <message>
        <source>(E.5.13) berthing area reserved for all vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.13) Liegestelle nur für alle Fahrzeuge, mit einem blauen Licht oder Kegel</translation>
    </message>
    <message>
        <source>(E.5.14) berthing area reserved for all vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.14) Liegestelle nur für alle Fahrzeuge, mit zwei blauen Lichtern oder Kegeln</translation>
    </message>
    <message>
        <source>(E.5.15) berthing area reserved for all vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.15) Liegestelle nur für alle Fahrzeuge, mit drei blauen Lichtern oder Kegeln</translation>
    </message>
    <message>
        <source>(E.5.2) berthing permitted on the stretch of water bounded by the distances measured from, and shown on the board in meters</source>
        <translation>(E.5.2) Stillliegen erlaubt zwischen den in Metern angegebenen Abständen vom Zeichen</translation>
    </message>
    <message>
        <source>(E.5.3) maximum number of vessels permitted to berth abreast</source>
        <translation>(E.5.3) Höchstzahl nebeneinander liegender Fahrzeuge</translation>
    </message>
    <message>
        <source>(E.5.4) berthing area reserved for pushing-navigation vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.4) Liegestelle nur für die Schubschifffahrt, ohne blaue Lichter oder Kegel</translation>
    </message>
    <message>
        <source>(E.5.5) berthing area reserved for pushing-navigation vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.5) Liegestelle nur für die Schubschifffahrt, mit einem blauen Licht oder Kegel</translation>
    </message>
    <message>
        <source>(E.5.6) berthing area reserved for pushing-navigation vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.6) Liegestelle nur für die Schubschifffahrt, mit zwei blauen Lichtern oder Kegeln</translation>
    </message>
    <message>
        <source>(E.5.7) berthing area reserved for pushing-navigation vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.7) Liegestelle nur für die Schubschifffahrt, mit drei blauen Lichtern oder Kegeln</translation>
    </message>
    <message>
        <source>(E.5.8) berthing area reserved for vessels other than pushing-navigation vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.8) Liegestelle nur für andere als die Schubschifffahrt, ohne blaue Lichter oder Kegel</translation>
    </message>
    <message>
        <source>(E.5.9) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.9) Liegestelle nur für andere als die Schubschifffahrt, mit einem blauen Licht oder Kegel</translation>
    </message>
    <message>
        <source>(E.6) anchoring or trailing of anchors, cables or chains permitted</source>
        <translation>(E.6) Ankern und Schleifenlassen von Ankern, Trossen oder Ketten erlaubt</translation>
    </message>
    <message>
        <source>(E.6.1) use of spuds permitted</source>
        <translation>(E.6.1) Ankerpfähle erlaubt</translation>
    </message>
    <message>
        <source>(E.7) making fast to the bank permitted</source>
        <translation>(E.7) Festmachen am Ufer erlaubt</translation>
    </message>
    <message>
        <source>(E.7.1) berthing area reserved for loading and unloading of vehicles</source>
        <translation>(E.7.1) Liegestelle nur zum Ein- und Ausladen von Kraftfahrzeugen</translation>
    </message>
    <message>
        <source>(E.8) turning area</source>
        <translation>(E.8) Wendestelle</translation>
    </message>
    <message>
        <source>(E.9a) crossing with secondary waterway ahead</source>
        <translation>(E.9a) Kreuzung mit Nebenwasserstraße voraus</translation>
    </message>
    <message>
        <source>(E.9b) secondary waterway ahead on the right</source>
        <translation>(E.9b) Nebenwasserstraße voraus rechts</translation>
    </message>
    <message>
        <source>(E.9c) secondary waterway ahead on the left</source>
        <translation>(E.9c) Nebenwasserstraße voraus links</translation>
    </message>
    <message>
        <source>(E.9d) secondary waterway ahead, main waterway on the right</source>
        <translation>(E.9d) Nebenwasserstraße voraus, Hauptwasserstraße rechts</translation>
    </message>
    <message>
        <source>(E.9e) secondary waterway ahead, main waterway on the left</source>
        <translation>(E.9e) Nebenwasserstraße voraus, Hauptwasserstraße links</translation>
    </message>
    <message>
        <source>(E.9f) secondary waterway on the left, main waterway on the right</source>
        <translation>(E.9f) Nebenwasserstraße links, Hauptwasserstraße rechts</translation>
    </message>
    <message>
        <source>(E.9g) secondary waterway on the right, main waterway on the left</source>
        <translation>(E.9g) Nebenwasserstraße rechts, Hauptwasserstraße links</translation>
    </message>
    <message>
        <source>(E.9h) secondary waterway ahead and on the left, main waterway on the right</source>
        <translation>(E.9h) Nebenwasserstraße voraus und links, Hauptwasserstraße rechts</translation>
    </message>
    <message>
        <source>(E.9i) secondary waterway ahead and on the right, main waterway on the left</source>
        <translation>(E.9i) Nebenwasserstraße voraus und rechts, Hauptwasserstraße links</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>(not read)</source>
        <translation>(nicht gelesen)</translation>
    </message>
    <message>
        <source>(reading not confirmed against a real broadcast)</source>
        <translation>(Auslegung nicht an einer echten Aussendung bestätigt)</translation>
    </message>
    <message>
        <source>(reported {clearance_m:.2f} m, less {accuracy_m:.2f} m for accuracy)</source>
        <translation>(gemeldet {clearance_m:.2f} m, abzüglich {accuracy_m:.2f} m für die Genauigkeit)</translation>
    </message>
    <message>
        <source>({count} lines came too fast to be shown)</source>
        <translation>({count} Zeilen kamen zu schnell für die Anzeige)</translation>
    </message>
    <message>
        <source>+{number} more</source>
        <translation>+{number} weitere</translation>
    </message>
    <message>
        <source>, records of levels, warnings and notices added: {source_checks}</source>
        <translation>, Aufzeichnungen von Wasserständen, Warnungen und Nachrichten hinzugefügt: {source_checks}</translation>
    </message>
    <message>
        <source>--column {field}={title}: there is no such column among {titles}</source>
        <translation>--column {field}={title}: diese Spalte gibt es nicht unter {titles}</translation>
    </message>
    <message>
        <source>0 small vessels and pleasure craft</source>
        <translation>0 Kleinfahrzeuge und Sportboote</translation>
    </message>
    <message>
        <source>1 blue cone</source>
        <translation>1 blauer Kegel</translation>
    </message>
    <message>
        <source>1 cell imported</source>
        <translation>1 Zelle importiert</translation>
    </message>
    <message>
        <source>1 cell in the library</source>
        <translation>1 Zelle in der Bibliothek</translation>
    </message>
    <message>
        <source>1 cell. Library: {path}</source>
        <translation>1 Zelle. Bibliothek: {path}</translation>
    </message>
    <message>
        <source>1 cone</source>
        <translation>1 Kegel</translation>
    </message>
    <message>
        <source>1 connection error</source>
        <translation>1 Verbindungsfehler</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 Tag</translation>
    </message>
    <message>
        <source>1 h to 6 h</source>
        <translation>1 h bis 6 h</translation>
    </message>
    <message>
        <source>1 line skipped: {causes}</source>
        <translation>1 Zeile übersprungen: {causes}</translation>
    </message>
    <message>
        <source>1 object of unknown kind</source>
        <translation>1 Objekt unbekannter Art</translation>
    </message>
    <message>
        <source>15 min to 1 h</source>
        <translation>15 min bis 1 h</translation>
    </message>
    <message>
        <source>2 blue cones</source>
        <translation>2 blaue Kegel</translation>
    </message>
    <message>
        <source>2 cones</source>
        <translation>2 Kegel</translation>
    </message>
    <message>
        <source>2 cones (points downward)</source>
        <translation>2 Kegel (Spitzen unten)</translation>
    </message>
    <message>
        <source>2 cones (points upward)</source>
        <translation>2 Kegel (Spitzen oben)</translation>
    </message>
    <message>
        <source>2 cones, base to base</source>
        <translation>2 Kegel, Spitzen voneinander</translation>
    </message>
    <message>
        <source>2 cones, point to point</source>
        <translation>2 Kegel, Spitzen zueinander</translation>
    </message>
    <message>
        <source>2 spheres</source>
        <translation>2 Bälle</translation>
    </message>
    <message>
        <source>230V</source>
        <translation>230 V</translation>
    </message>
    <message>
        <source>3 blue cones</source>
        <translation>3 blaue Kegel</translation>
    </message>
    <message>
        <source>3 cones</source>
        <translation>3 Kegel</translation>
    </message>
    <message>
        <source>400V</source>
        <translation>400 V</translation>
    </message>
    <message>
        <source>4800 (GPS, compass)</source>
        <translation>4800 (GPS, Kompass)</translation>
    </message>
    <message>
        <source>50Hz</source>
        <translation>50 Hz</translation>
    </message>
    <message>
        <source>6 h or more</source>
        <translation>6 h oder mehr</translation>
    </message>
    <message>
        <source>60Hz</source>
        <translation>60 Hz</translation>
    </message>
    <message>
        <source>[cut at {count} characters]</source>
        <translation>[nach {count} Zeichen gekürzt]</translation>
    </message>
    <message>
        <source>a catalogue may name only files in its own folder</source>
        <translation>ein Katalog darf nur Dateien in seinem eigenen Ordner nennen</translation>
    </message>
    <message>
        <source>A clock stands still</source>
        <translation>Eine Uhr steht still</translation>
    </message>
    <message>
        <source>a danger to health</source>
        <translation>eine Gefahr für die Gesundheit</translation>
    </message>
    <message>
        <source>A dash means unknown</source>
        <translation>Ein Strich bedeutet unbekannt</translation>
    </message>
    <message>
        <source>A feed is down</source>
        <translation>Quelle gestört</translation>
    </message>
    <message>
        <source>A file, a folder or an address of your own</source>
        <translation>Eine Datei, ein Ordner oder eine eigene Adresse</translation>
    </message>
    <message>
        <source>a firework display</source>
        <translation>ein Feuerwerk</translation>
    </message>
    <message>
        <source>A full-screen display that follows the own ship</source>
        <translation>Eine Vollbildanzeige, die dem eigenen Schiff folgt</translation>
    </message>
    <message>
        <source>A gauge is listed once it has been heard</source>
        <translation>Ein Pegel erscheint hier, sobald er empfangen wurde</translation>
    </message>
    <message>
        <source>A GIF needs the Python package Pillow, which is not installed. Install it, or save an MP4</source>
        <translation>Für GIF fehlt das Python-Paket Pillow. Installieren Sie es, oder speichern Sie ein MP4</translation>
    </message>
    <message>
        <source>a GPS says {said}, which does not fit the times around it; {time} is believed</source>
        <translation>ein GPS meldet {said}, was nicht zu den Zeiten ringsum passt; es gilt {time}</translation>
    </message>
    <message>
        <source>a GPS says {said}, which is 1,024 weeks behind another clock; {time} is believed</source>
        <translation>ein GPS meldet {said}, 1024 Wochen hinter einer anderen Uhr; es gilt {time}</translation>
    </message>
    <message>
        <source>A layer of this project…</source>
        <translation>Ein Layer dieses Projekts…</translation>
    </message>
    <message>
        <source>A longer range</source>
        <translation>Ein größerer Bereich</translation>
    </message>
    <message>
        <source>a message has no readable number, date or place</source>
        <translation>Nummer, Datum oder Ort einer Nachricht ist nicht lesbar</translation>
    </message>
    <message>
        <source>a message has only forecasts, discharges or states of weirs, which are not shown</source>
        <translation>eine Nachricht enthält nur Vorhersagen, Abflüsse oder Wehrstellungen, die nicht gezeigt werden</translation>
    </message>
    <message>
        <source>a message is empty or of an unknown kind</source>
        <translation>eine Nachricht ist leer oder von unbekannter Art</translation>
    </message>
    <message>
        <source>A note may have at most {most} characters</source>
        <translation>Eine Notiz darf höchstens {most} Zeichen haben</translation>
    </message>
    <message>
        <source>A page holds at most {most} vessels. Choose a smaller area</source>
        <translation>Eine Seite fasst höchstens {most} Schiffe. Wählen Sie ein kleineres Gebiet</translation>
    </message>
    <message>
        <source>A PostGIS archive needs the Python package psycopg2 (python3-psycopg2)</source>
        <translation>Ein PostGIS-Archiv braucht das Python-Paket psycopg2 (python3-psycopg2)</translation>
    </message>
    <message>
        <source>a power line</source>
        <translation>eine Stromleitung</translation>
    </message>
    <message>
        <source>A replay is playing. It shows only what was recorded with it.</source>
        <translation>Eine Wiedergabe läuft. Sie zeigt nur, was mit ihr aufgezeichnet wurde.</translation>
    </message>
    <message>
        <source>A RIS Index, or isrs, name, lon, lat</source>
        <translation>Ein RIS-Index, oder isrs, name, lon, lat</translation>
    </message>
    <message>
        <source>a ship is launched</source>
        <translation>ein Stapellauf</translation>
    </message>
    <message>
        <source>A shorter range</source>
        <translation>Ein kleinerer Bereich</translation>
    </message>
    <message>
        <source>A signal is gone after</source>
        <translation>Ein Signal verschwindet nach</translation>
    </message>
    <message>
        <source>A signal is outdated after</source>
        <translation>Ein Signal ist veraltet nach</translation>
    </message>
    <message>
        <source>A source of the own position has no fix</source>
        <translation>Eine Quelle der eigenen Position hat keinen Fix</translation>
    </message>
    <message>
        <source>a strike</source>
        <translation>ein Streik</translation>
    </message>
    <message>
        <source>a sunken obstacle</source>
        <translation>ein gesunkenes Hindernis</translation>
    </message>
    <message>
        <source>a table needs a header that names MMSI, time, latitude and longitude, or --column</source>
        <translation>eine Tabelle braucht eine Kopfzeile mit MMSI, Zeit, Breitengrad und Längengrad, oder --column</translation>
    </message>
    <message>
        <source>a time cannot be read</source>
        <translation>eine Zeitangabe ist nicht lesbar</translation>
    </message>
    <message>
        <source>a value or its unit cannot be read</source>
        <translation>ein Wert oder seine Einheit ist nicht lesbar</translation>
    </message>
    <message>
        <source>A vessel elsewhere sends the own MMSI</source>
        <translation>Ein Schiff an anderer Stelle sendet die eigene MMSI</translation>
    </message>
    <message>
        <source>A vessel has left when it is outside by (m)</source>
        <translation>Ein Schiff ist ausgefahren, wenn es so weit außerhalb ist (m)</translation>
    </message>
    <message>
        <source>A vessel is clear of the line beyond (m)</source>
        <translation>Ein Schiff ist frei von der Linie ab (m)</translation>
    </message>
    <message>
        <source>a web page came in place of the data</source>
        <translation>statt der Daten kam eine Webseite</translation>
    </message>
    <message>
        <source>A-frame</source>
        <translation>A-Bock</translation>
    </message>
    <message>
        <source>A3, landscape</source>
        <translation>A3, quer</translation>
    </message>
    <message>
        <source>A3, portrait</source>
        <translation>A3, hoch</translation>
    </message>
    <message>
        <source>A4, landscape</source>
        <translation>A4, quer</translation>
    </message>
    <message>
        <source>A4, portrait</source>
        <translation>A4, hoch</translation>
    </message>
    <message>
        <source>A4, turned to fit</source>
        <translation>A4, passend gedreht</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Thema</translation>
    </message>
    <message>
        <source>above mean water level</source>
        <translation>über Mittelwasser</translation>
    </message>
    <message>
        <source>Above the chart's reference level; added to all depths</source>
        <translation>Über dem Bezugswasserstand der Karte; wird zu allen Tiefen addiert</translation>
    </message>
    <message>
        <source>above the first flood mark</source>
        <translation>über Hochwassermarke I</translation>
    </message>
    <message>
        <source>above {metres:.0f} m</source>
        <translation>oberhalb {metres:.0f} m</translation>
    </message>
    <message>
        <source>abyssal hills</source>
        <translation>Tiefseehügel</translation>
    </message>
    <message>
        <source>abyssal plain</source>
        <translation>Tiefsee-Ebene</translation>
    </message>
    <message>
        <source>Accept data from other computers</source>
        <translation>Daten von anderen Rechnern annehmen</translation>
    </message>
    <message>
        <source>access is refused</source>
        <translation>der Zugriff wird verweigert</translation>
    </message>
    <message>
        <source>accommodation</source>
        <translation>Unterkunft</translation>
    </message>
    <message>
        <source>accommodation platform</source>
        <translation>Wohnplattform</translation>
    </message>
    <message>
        <source>Accuracy of data</source>
        <translation>Genauigkeit der Daten</translation>
    </message>
    <message>
        <source>accuracy unknown</source>
        <translation>Genauigkeit unbekannt</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>bestätigt</translation>
    </message>
    <message>
        <source>ACTIVE</source>
        <translation>AKTIV</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Add a layer with all trips of the selected vessel</source>
        <translation>Einen Layer mit allen Fahrten des gewählten Schiffs hinzufügen</translation>
    </message>
    <message>
        <source>Add AIS logs and tables to a traffic archive</source>
        <translation>AIS-Logs und Tabellen in ein Verkehrsarchiv aufnehmen</translation>
    </message>
    <message>
        <source>Add and Start</source>
        <translation>Hinzufügen und starten</translation>
    </message>
    <message>
        <source>Additional mark</source>
        <translation>Zusatzzeichen</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Address of the catalogue</source>
        <translation>Adresse des Katalogs</translation>
    </message>
    <message>
        <source>Address, file or folder</source>
        <translation>Adresse, Datei oder Ordner</translation>
    </message>
    <message>
        <source>Adds AIS logs to a traffic archive, which the other algorithms read.
The archive is a GeoPackage, which is made if it does not exist, or a PostGIS database. Nothing is added twice, so a log may overlap with earlier ones, and an import that was cancelled can be run again.
The time zone is that of the stamps in the logs, where they name none.</source>
        <translation>Fügt AIS-Logs einem Verkehrsarchiv hinzu, das die anderen Algorithmen lesen.
Das Archiv ist ein GeoPackage, das bei Bedarf angelegt wird, oder eine PostGIS-Datenbank. Nichts wird doppelt aufgenommen; ein Log darf sich also mit früheren überschneiden, und ein abgebrochener Import lässt sich wiederholen.
Die Zeitzone ist die der Zeitstempel in den Logs, sofern diese keine nennen.</translation>
    </message>
    <message>
        <source>adds feature {record}, which the cell already has</source>
        <translation>fügt Objekt {record} hinzu, das die Zelle schon hat</translation>
    </message>
    <message>
        <source>Adds Inland ENC cells (S-57), with their updates, to a chart library.
Give cells, ZIPs or a folder. Without a library of your choice they go into the plugin's own, which the map shows. A cell that is already there is left as it is, and your files are never changed.
A cell that cannot be read is named in the log and does not stop the others. The layer of cells shows what the library covers, and which cells have a problem.</source>
        <translation>Fügt Inland-ENC-Zellen (S-57) samt Updates einer Kartenbibliothek hinzu.
Geben Sie Zellen, ZIPs oder einen Ordner an. Ohne eigene Wahl kommen sie in die Bibliothek der Erweiterung, die die Karte zeigt. Eine schon vorhandene Zelle bleibt, wie sie ist, und Ihre Dateien werden nie geändert.
Eine unlesbare Zelle wird im Protokoll genannt und hält die anderen nicht auf. Der Layer der Zellen zeigt, was die Bibliothek abdeckt und welche Zellen ein Problem haben.</translation>
    </message>
    <message>
        <source>Adds up the time that vessels spent and the way that they made in each section of a waterway.
Name a charted waterway to use its kilometres, or give one line as the axis, along which they are measured. The way between two reports is shared out among the sections, so a vessel that reports often counts no more than another.
The field passes is the way along the axis over the section's length: the number of vessels that went through. It and the mean speed are also given for rising and for falling km. Where the receiver hears badly, there seems to be less traffic.</source>
        <translation>Summiert für jeden Abschnitt einer Wasserstraße die Zeit, die Schiffe dort verbrachten, und ihren Weg.
Nennen Sie eine Wasserstraße der Karten, um deren Kilometer zu nutzen, oder geben Sie eine Linie als Achse an, entlang der gemessen wird. Der Weg zwischen zwei Meldungen wird auf die Abschnitte verteilt; ein Schiff, das oft meldet, zählt also nicht mehr als ein anderes.
Das Feld passes ist der Weg entlang der Achse geteilt durch die Länge des Abschnitts: die Zahl der durchgefahrenen Schiffe. Sie und die mittlere Geschwindigkeit gibt es auch für steigende und für fallende km. Wo der Empfang schlecht ist, scheint es weniger Verkehr zu geben.</translation>
    </message>
    <message>
        <source>Adds up the time that vessels spent and the way that they made in each square of a grid.
The way between two reports is shared out among the squares that it runs through, so a vessel that reports often counts no more than another. The mean speed is way over time. To see berths and anchorages too, leave out no vessels for their speed.
Only squares with traffic are made. Where the receiver hears badly, there seems to be less of it.</source>
        <translation>Summiert für jedes Quadrat eines Gitters die Zeit, die Schiffe dort verbrachten, und ihren Weg.
Der Weg zwischen zwei Meldungen wird auf die durchfahrenen Quadrate verteilt; ein Schiff, das oft meldet, zählt also nicht mehr als ein anderes. Die mittlere Geschwindigkeit ist Weg durch Zeit. Um auch Liege- und Ankerplätze zu sehen, lassen Sie keine Schiffe wegen ihrer Geschwindigkeit aus.
Nur Quadrate mit Verkehr werden erzeugt. Wo der Empfang schlecht ist, scheint es weniger Verkehr zu geben.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Adindan</source>
        <translation>Adindan</translation>
    </message>
    <message>
        <source>Administration Area (Named)</source>
        <translation>Verwaltungsgebiet (benannt)</translation>
    </message>
    <message>
        <source>administrative</source>
        <translation>Verwaltung</translation>
    </message>
    <message>
        <source>Adriatic level</source>
        <translation>Höhe über Adria</translation>
    </message>
    <message>
        <source>aerial cableway (telepheric)</source>
        <translation>Seilbahn</translation>
    </message>
    <message>
        <source>aerial cableway/sky pylon</source>
        <translation>Seilbahnstütze</translation>
    </message>
    <message>
        <source>aero light</source>
        <translation>Luftfahrtfeuer</translation>
    </message>
    <message>
        <source>aeronautical radiobeacon</source>
        <translation>Flugfunkfeuer</translation>
    </message>
    <message>
        <source>aeroplane runway</source>
        <translation>Start- und Landebahn</translation>
    </message>
    <message>
        <source>Afgooye</source>
        <translation>Afgooye</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>age unknown</source>
        <translation>Alter unbekannt</translation>
    </message>
    <message>
        <source>Agency responsible for production</source>
        <translation>Herstellende Stelle</translation>
    </message>
    <message>
        <source>Aggregation</source>
        <translation>Gruppierung</translation>
    </message>
    <message>
        <source>agricultural land</source>
        <translation>Ackerland</translation>
    </message>
    <message>
        <source>aground</source>
        <translation>auf Grund</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>Voraus</translation>
    </message>
    <message>
        <source>Aid</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>aid radio station</source>
        <translation>Notfunkstelle</translation>
    </message>
    <message>
        <source>Aid to Navigation</source>
        <translation>Schifffahrtszeichen</translation>
    </message>
    <message>
        <source>Aid to navigation</source>
        <translation>Schifffahrtszeichen</translation>
    </message>
    <message>
        <source>Aid to navigation, off position</source>
        <translation>Schifffahrtszeichen, vertrieben</translation>
    </message>
    <message>
        <source>Aids to navigation</source>
        <translation>Schifffahrtszeichen</translation>
    </message>
    <message>
        <source>Ain el Abd 1970</source>
        <translation>Ain el Abd 1970</translation>
    </message>
    <message>
        <source>Air dr.
m</source>
        <translation>Höhe
m</translation>
    </message>
    <message>
        <source>Air draught</source>
        <translation>Höhe über Wasser</translation>
    </message>
    <message>
        <source>air draught</source>
        <translation>Höhe über Wasser</translation>
    </message>
    <message>
        <source>Air draught and draught, the own MMSI, and the source of the position</source>
        <translation>Höhe und Tiefgang, die eigene MMSI und die Quelle der Position</translation>
    </message>
    <message>
        <source>Air draught, m</source>
        <translation>Höhe über Wasser, m</translation>
    </message>
    <message>
        <source>air obstruction light</source>
        <translation>Luftfahrthindernisfeuer</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>Luftdruck</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>Lufttemperatur</translation>
    </message>
    <message>
        <source>Airport/airfield</source>
        <translation>Flughafen/Flugplatz</translation>
    </message>
    <message>
        <source>airship mooring</source>
        <translation>Luftschiffmast</translation>
    </message>
    <message>
        <source>AIS as JSON: use the program's NMEA 0183 output</source>
        <translation>AIS als JSON: den NMEA-0183-Ausgang des Programms verwenden</translation>
    </message>
    <message>
        <source>AIS as NMEA 2000: use the gateway's NMEA 0183 output</source>
        <translation>AIS als NMEA 2000: den NMEA-0183-Ausgang des Gateways verwenden</translation>
    </message>
    <message>
        <source>AIS as Signal K: use the server's NMEA 0183 output</source>
        <translation>AIS als Signal K: den NMEA-0183-Ausgang des Servers verwenden</translation>
    </message>
    <message>
        <source>AIS cannot send the character {character}.</source>
        <translation>AIS kann das Zeichen {character} nicht senden.</translation>
    </message>
    <message>
        <source>AIS holds a size over 511 by 63 m only with an antenna, which is put amidships</source>
        <translation>AIS fasst Maße über 511 mal 63 m nur mit einer Antenne; sie wird mittschiffs gesetzt</translation>
    </message>
    <message>
        <source>AIS receiver</source>
        <translation>AIS-Empfänger</translation>
    </message>
    <message>
        <source>Alarm if hulls pass within</source>
        <translation>Alarm bei Rumpfabstand unter</translation>
    </message>
    <message>
        <source>Alarm this long before</source>
        <translation>Alarm so lange vorher</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Alarms and CPA are those of {name}, not of the own ship</source>
        <translation>Alarme und CPA gelten für {name}, nicht für das eigene Schiff</translation>
    </message>
    <message>
        <source>Alarms make a sound</source>
        <translation>Alarme geben einen Ton</translation>
    </message>
    <message>
        <source>Alarms make no sound: no sound output works. Check the computer's sound settings.</source>
        <translation>Alarme bleiben stumm: keine Tonausgabe funktioniert. Prüfen Sie die Toneinstellungen des Rechners.</translation>
    </message>
    <message>
        <source>Alarms make no sound: there is no program to play it. Install the package alsa-utils.</source>
        <translation>Alarme bleiben stumm: es fehlt ein Programm zum Abspielen. Installieren Sie das Paket alsa-utils.</translation>
    </message>
    <message>
        <source>Alarms make no sound: {cause}</source>
        <translation>Alarme bleiben stumm: {cause}</translation>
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
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>all mobile stations</source>
        <translation>alle mobilen Stationen</translation>
    </message>
    <message>
        <source>All other types</source>
        <translation>Alle anderen Typen</translation>
    </message>
    <message>
        <source>All pages and commands</source>
        <translation>Alle Seiten und Befehle</translation>
    </message>
    <message>
        <source>All reports are further apart than MAX_GAP_S, {limit} s, so no vessel can be followed.</source>
        <translation>Alle Meldungen liegen weiter auseinander als MAX_GAP_S, {limit} s; daher lässt sich kein Schiff verfolgen.</translation>
    </message>
    <message>
        <source>all stations</source>
        <translation>alle Stationen</translation>
    </message>
    <message>
        <source>All targets, the fairway's news and the inbox</source>
        <translation>Alle Ziele, die Meldungen zum Fahrwasser und der Eingang</translation>
    </message>
    <message>
        <source>All that is active, and the last 24 hours</source>
        <translation>Alles Aktive und die letzten 24 Stunden</translation>
    </message>
    <message>
        <source>All that the live feeds hear is added to it. Leave the file empty for none</source>
        <translation>Alles, was die Live-Quellen empfangen, kommt hinein. Ohne Datei wird nichts archiviert</translation>
    </message>
    <message>
        <source>all types</source>
        <translation>alle Arten</translation>
    </message>
    <message>
        <source>Allow sending: this is my own transponder</source>
        <translation>Senden erlauben: dies ist mein eigener Transponder</translation>
    </message>
    <message>
        <source>Allowed consumption</source>
        <translation>Zulässiger Verbrauch</translation>
    </message>
    <message>
        <source>Along the waterway</source>
        <translation>Entlang der Wasserstraße</translation>
    </message>
    <message>
        <source>along the waterway</source>
        <translation>entlang der Wasserstraße</translation>
    </message>
    <message>
        <source>Also restricted areas, berths, names and kilometres</source>
        <translation>Auch Gebiete mit Beschränkungen, Liegestellen, Namen und Kilometer</translation>
    </message>
    <message>
        <source>Also what the producer hides when zoomed out</source>
        <translation>Auch was der Hersteller beim Herauszoomen ausblendet</translation>
    </message>
    <message>
        <source>alternating</source>
        <translation>Wechselfeuer</translation>
    </message>
    <message>
        <source>altitude {height}</source>
        <translation>Flughöhe {height}</translation>
    </message>
    <message>
        <source>altitude {height} or more</source>
        <translation>Flughöhe {height} oder mehr</translation>
    </message>
    <message>
        <source>always dry</source>
        <translation>immer trocken</translation>
    </message>
    <message>
        <source>always under water/submerged</source>
        <translation>immer unter Wasser</translation>
    </message>
    <message>
        <source>amber</source>
        <translation>bernsteinfarben</translation>
    </message>
    <message>
        <source>ammonia bunkering</source>
        <translation>Bunkern von Ammoniak</translation>
    </message>
    <message>
        <source>Among the closest</source>
        <translation>Unter den engsten</translation>
    </message>
    <message>
        <source>Amount of amperage</source>
        <translation>Stromstärke</translation>
    </message>
    <message>
        <source>Amsterdam Ordnance Datum (NAP)</source>
        <translation>Amsterdamer Pegel (NAP)</translation>
    </message>
    <message>
        <source>an accident</source>
        <translation>ein Unfall</translation>
    </message>
    <message>
        <source>an alert has no content</source>
        <translation>eine Warnung hat keinen Inhalt</translation>
    </message>
    <message>
        <source>An atlas along the layer {layer}</source>
        <translation>Ein Atlas entlang des Layers {layer}</translation>
    </message>
    <message>
        <source>An atlas along the selected lines of {layer}</source>
        <translation>Ein Atlas entlang der gewählten Linien von {layer}</translation>
    </message>
    <message>
        <source>An atlas along {waterway}</source>
        <translation>Ein Atlas entlang: {waterway}</translation>
    </message>
    <message>
        <source>An atlas has at most {most} sheets. Choose a shorter stretch or a smaller scale</source>
        <translation>Ein Atlas hat höchstens {most} Blätter. Wählen Sie einen kürzeren Abschnitt oder kleineren Maßstab</translation>
    </message>
    <message>
        <source>An ENI has eight digits.</source>
        <translation>Eine ENI hat acht Ziffern.</translation>
    </message>
    <message>
        <source>an event</source>
        <translation>eine Veranstaltung</translation>
    </message>
    <message>
        <source>an exercise</source>
        <translation>eine Übung</translation>
    </message>
    <message>
        <source>an implausible value is left out</source>
        <translation>ein unglaubhafter Wert ist weggelassen</translation>
    </message>
    <message>
        <source>An import needs a separate Python process, but {folder} has no Python</source>
        <translation>Ein Import braucht einen eigenen Python-Prozess, doch in {folder} ist kein Python</translation>
    </message>
    <message>
        <source>an inspection</source>
        <translation>eine Prüfung</translation>
    </message>
    <message>
        <source>An ISRS code has 20 letters and digits, and begins with the country.</source>
        <translation>Ein ISRS-Code hat 20 Buchstaben und Ziffern und beginnt mit dem Land.</translation>
    </message>
    <message>
        <source>An MMSI has nine digits. A shore station's begins with 00.</source>
        <translation>Eine MMSI hat neun Ziffern. Die einer Landstation beginnt mit 00.</translation>
    </message>
    <message>
        <source>An MMSI has nine digits. This one is not used.</source>
        <translation>Eine MMSI hat neun Ziffern. Diese wird nicht verwendet.</translation>
    </message>
    <message>
        <source>An MP4 needs the program ffmpeg, which is not installed. Install it, or save a GIF</source>
        <translation>Für MP4 fehlt das Programm ffmpeg. Installieren Sie es, oder speichern Sie ein GIF</translation>
    </message>
    <message>
        <source>An older version stored reports without noting their files, their time zones or the time of the import. They cannot be taken back. Positions among them: {count}</source>
        <translation>Eine ältere Version hat Meldungen gespeichert, ohne Dateien, Zeitzonen oder die Zeit des Imports zu vermerken. Sie können nicht zurückgenommen werden. Positionen darunter: {count}</translation>
    </message>
    <message>
        <source>an outline cannot be read</source>
        <translation>ein Umriss ist nicht lesbar</translation>
    </message>
    <message>
        <source>an outsize transport</source>
        <translation>ein übergroßer Transport</translation>
    </message>
    <message>
        <source>an unknown place</source>
        <translation>unbekanntem Ort</translation>
    </message>
    <message>
        <source>an update for another cell, {cell}</source>
        <translation>ein Update für eine andere Zelle, {cell}</translation>
    </message>
    <message>
        <source>Anchor berth</source>
        <translation>Ankerplatz</translation>
    </message>
    <message>
        <source>Anchorage</source>
        <translation>Ankerplatz</translation>
    </message>
    <message>
        <source>Anchorage area</source>
        <translation>Reede</translation>
    </message>
    <message>
        <source>anchorage for dry cargo vessels</source>
        <translation>Ankerplatz für Trockengüterschiffe</translation>
    </message>
    <message>
        <source>anchorage for other vessels than pushing-navigation vessels</source>
        <translation>Ankerplatz für andere als die Schubschifffahrt</translation>
    </message>
    <message>
        <source>anchorage for periods up to 24 hours</source>
        <translation>Ankerplatz für bis zu 24 Stunden</translation>
    </message>
    <message>
        <source>anchorage for pushing-navigation vessels</source>
        <translation>Ankerplatz für die Schubschifffahrt</translation>
    </message>
    <message>
        <source>anchorage for rafts</source>
        <translation>Ankerplatz für Flöße</translation>
    </message>
    <message>
        <source>anchorage mark</source>
        <translation>Zeichen für Ankerplatz</translation>
    </message>
    <message>
        <source>anchoring prohibited</source>
        <translation>Ankern verboten</translation>
    </message>
    <message>
        <source>anchoring prohibited mark</source>
        <translation>Zeichen: Ankerverbot</translation>
    </message>
    <message>
        <source>anchoring restricted</source>
        <translation>Ankern beschränkt</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>und {count} weitere</translation>
    </message>
    <message>
        <source>and {number} more notices</source>
        <translation>und {number} weitere Hinweise</translation>
    </message>
    <message>
        <source>Anna 1 Astro 1965</source>
        <translation>Anna 1 Astro 1965</translation>
    </message>
    <message>
        <source>announced</source>
        <translation>angekündigt</translation>
    </message>
    <message>
        <source>Another catalogue</source>
        <translation>Anderer Katalog</translation>
    </message>
    <message>
        <source>Another plugin has loaded a version of pyais that is too old. Disable it and restart QGIS.</source>
        <translation>Eine andere Erweiterung hat eine zu alte Version von pyais geladen. Deaktivieren Sie sie, und starten Sie QGIS neu.</translation>
    </message>
    <message>
        <source>another reason</source>
        <translation>ein anderer Grund</translation>
    </message>
    <message>
        <source>another source agrees</source>
        <translation>eine weitere Quelle stimmt überein</translation>
    </message>
    <message>
        <source>Another vessel's reports come in as our own</source>
        <translation>Meldungen eines anderen Schiffs kommen als eigene an</translation>
    </message>
    <message>
        <source>answered</source>
        <translation>beantwortet</translation>
    </message>
    <message>
        <source>Answered by {mmsi}, {duration} ago.</source>
        <translation>Antwort von {mmsi}, vor {duration}.</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Antenna to bow</source>
        <translation>Antenne bis Bug</translation>
    </message>
    <message>
        <source>Antenna to port</source>
        <translation>Antenne bis Backbord</translation>
    </message>
    <message>
        <source>Antenna to starboard</source>
        <translation>Antenne bis Steuerbord</translation>
    </message>
    <message>
        <source>Antenna to stern</source>
        <translation>Antenne bis Heck</translation>
    </message>
    <message>
        <source>anti-pollution</source>
        <translation>Gewässerschutz</translation>
    </message>
    <message>
        <source>Antigua Island Astro 1943</source>
        <translation>Antigua Island Astro 1943</translation>
    </message>
    <message>
        <source>Applies from the next connection or replay</source>
        <translation>Gilt ab der nächsten Verbindung oder Wiedergabe</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>ungefähr</translation>
    </message>
    <message>
        <source>Approximate LAT</source>
        <translation>Genähertes LAT</translation>
    </message>
    <message>
        <source>Approximate lowest astronomical tide</source>
        <translation>Genäherter niedrigster Gezeitenwasserstand</translation>
    </message>
    <message>
        <source>Approximate mean low water</source>
        <translation>Genähertes mittleres Niedrigwasser</translation>
    </message>
    <message>
        <source>Approximate mean low water springs</source>
        <translation>Genähertes mittleres Springniedrigwasser</translation>
    </message>
    <message>
        <source>Approximate mean lower low water</source>
        <translation>Genähertes mittleres niedrigeres Niedrigwasser</translation>
    </message>
    <message>
        <source>Approximate mean sea level</source>
        <translation>Genäherter mittlerer Meeresspiegel</translation>
    </message>
    <message>
        <source>apron</source>
        <translation>Schuttfächer</translation>
    </message>
    <message>
        <source>Aqueduct</source>
        <translation>Kanalbrücke</translation>
    </message>
    <message>
        <source>aqueduct</source>
        <translation>Aquädukt</translation>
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
        <translation>Inselschuttfächer</translation>
    </message>
    <message>
        <source>Archipelagix Sea Lane</source>
        <translation>Archipelschifffahrtsweg</translation>
    </message>
    <message>
        <source>Archipelagix Sea Lane axis</source>
        <translation>Achse eines Archipelschifffahrtswegs</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>area to be avoided</source>
        <translation>zu meidendes Gebiet</translation>
    </message>
    <message>
        <source>area unknown</source>
        <translation>Gebiet unbekannt</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Gebiete</translation>
    </message>
    <message>
        <source>Arrival times (month-day)</source>
        <translation>Ankunftszeiten (Monat-Tag)</translation>
    </message>
    <message>
        <source>articulated loading platform (ALP)</source>
        <translation>Gelenkladeplattform (ALP)</translation>
    </message>
    <message>
        <source>artificial island</source>
        <translation>künstliche Insel</translation>
    </message>
    <message>
        <source>artificial reef mark</source>
        <translation>Zeichen für künstliches Riff</translation>
    </message>
    <message>
        <source>as chosen</source>
        <translation>wie gewählt</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Laut Datei</translation>
    </message>
    <message>
        <source>As the header says, or knots</source>
        <translation>Laut Kopfzeile, sonst Knoten</translation>
    </message>
    <message>
        <source>as the transponder says</source>
        <translation>laut Transponder</translation>
    </message>
    <message>
        <source>Ascension Island 1958</source>
        <translation>Ascension Island 1958</translation>
    </message>
    <message>
        <source>Ask at This Address</source>
        <translation>Unter dieser Adresse abrufen</translation>
    </message>
    <message>
        <source>Ask Now</source>
        <translation>Jetzt abrufen</translation>
    </message>
    <message>
        <source>Ask the lock for a time of arrival</source>
        <translation>Die Schleuse um eine Ankunftszeit bitten</translation>
    </message>
    <message>
        <source>Ask the waterway authority</source>
        <translation>Bei der Wasserstraßenverwaltung erfragen</translation>
    </message>
    <message>
        <source>asked too often</source>
        <translation>zu oft angefragt</translation>
    </message>
    <message>
        <source>Asking for the last days…</source>
        <translation>Die letzten Tage werden abgefragt…</translation>
    </message>
    <message>
        <source>Asking for the list of charts…</source>
        <translation>Kartenliste wird abgerufen…</translation>
    </message>
    <message>
        <source>asking…</source>
        <translation>wird abgerufen…</translation>
    </message>
    <message>
        <source>asks for starboard</source>
        <translation>verlangt Steuerbord</translation>
    </message>
    <message>
        <source>asks {station} about DAC {dac}</source>
        <translation>fragt {station} nach DAC {dac}</translation>
    </message>
    <message>
        <source>Assemblies of ship (excluding)</source>
        <translation>Verbandsart (ausgenommen)</translation>
    </message>
    <message>
        <source>Assemblies of ship (including)</source>
        <translation>Verbandsart (einschließlich)</translation>
    </message>
    <message>
        <source>Assigned area</source>
        <translation>Zugewiesenes Gebiet</translation>
    </message>
    <message>
        <source>Assigned area, outdated</source>
        <translation>Zugewiesenes Gebiet, veraltet</translation>
    </message>
    <message>
        <source>Assisting tugs</source>
        <translation>Hilfsschlepper</translation>
    </message>
    <message>
        <source>Association</source>
        <translation>Zuordnung</translation>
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
        <translation>an Brücke</translation>
    </message>
    <message>
        <source>at a depth of {value} m</source>
        <translation>in {value} m Tiefe</translation>
    </message>
    <message>
        <source>at a lock</source>
        <translation>an Schleuse</translation>
    </message>
    <message>
        <source>at anchor</source>
        <translation>vor Anker</translation>
    </message>
    <message>
        <source>At Any Range</source>
        <translation>In jedem Abstand</translation>
    </message>
    <message>
        <source>at changing places</source>
        <translation>an wechselnden Stellen</translation>
    </message>
    <message>
        <source>at interval code {interval_code}</source>
        <translation>mit Intervallcode {interval_code}</translation>
    </message>
    <message>
        <source>At least 1 h</source>
        <translation>Mindestens 1 h</translation>
    </message>
    <message>
        <source>At least 15 min</source>
        <translation>Mindestens 15 min</translation>
    </message>
    <message>
        <source>At least 6 h, not seen whole</source>
        <translation>Mindestens 6 h, nicht ganz erfasst</translation>
    </message>
    <message>
        <source>At least {depth:g} m deep</source>
        <translation>Mindestens {depth:g} m tief</translation>
    </message>
    <message>
        <source>at least {metres:.2f} m too low</source>
        <translation>mind. {metres:.2f} m zu niedrig</translation>
    </message>
    <message>
        <source>at least {metres} m: the sounder sends no offset</source>
        <translation>mindestens {metres} m: das Echolot sendet keinen Offset</translation>
    </message>
    <message>
        <source>At ship</source>
        <translation>Am Schiff</translation>
    </message>
    <message>
        <source>at the lock</source>
        <translation>an der Schleuse</translation>
    </message>
    <message>
        <source>at the next longer interval</source>
        <translation>im nächstlängeren Intervall</translation>
    </message>
    <message>
        <source>at the next shorter interval</source>
        <translation>im nächstkürzeren Intervall</translation>
    </message>
    <message>
        <source>at their own rate</source>
        <translation>im eigenen Takt</translation>
    </message>
    <message>
        <source>At this scale</source>
        <translation>In diesem Maßstab</translation>
    </message>
    <message>
        <source>at weekends</source>
        <translation>am Wochenende</translation>
    </message>
    <message>
        <source>Atlas sheets</source>
        <translation>Atlasblätter</translation>
    </message>
    <message>
        <source>Attention! (Keep caution)</source>
        <translation>Achtung! (Vorsicht)</translation>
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
        <translation>Österreich</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasser</translation>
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
        <translation>Verweis auf mittlere Durchfahrtszeit</translation>
    </message>
    <message>
        <source>awash</source>
        <translation>überspült</translation>
    </message>
    <message>
        <source>Ayabelle Lighthouse</source>
        <translation>Ayabelle Lighthouse</translation>
    </message>
    <message>
        <source>B flag</source>
        <translation>Flagge B</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Back to QGIS</source>
        <translation>Zurück zu QGIS</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Background: {credit}</source>
        <translation>Hintergrund: {credit}</translation>
    </message>
    <message>
        <source>Background…</source>
        <translation>Hintergrund…</translation>
    </message>
    <message>
        <source>backwater/slough</source>
        <translation>Altwasser</translation>
    </message>
    <message>
        <source>bad checksum</source>
        <translation>falsche Prüfsumme</translation>
    </message>
    <message>
        <source>bad row</source>
        <translation>fehlerhafte Zeile</translation>
    </message>
    <message>
        <source>bad tag block</source>
        <translation>fehlerhafter Tag-Block</translation>
    </message>
    <message>
        <source>bad time stamp</source>
        <translation>fehlerhafter Zeitstempel</translation>
    </message>
    <message>
        <source>ballast</source>
        <translation>Ballast</translation>
    </message>
    <message>
        <source>Baltic datum</source>
        <translation>Baltisches Höhensystem</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Ufer</translation>
    </message>
    <message>
        <source>bank</source>
        <translation>Bank</translation>
    </message>
    <message>
        <source>Bank of the waterway</source>
        <translation>Ufer der Wasserstraße</translation>
    </message>
    <message>
        <source>bank office</source>
        <translation>Bank</translation>
    </message>
    <message>
        <source>barge</source>
        <translation>Kahn</translation>
    </message>
    <message>
        <source>barge mark</source>
        <translation>Zeichen für Leichter</translation>
    </message>
    <message>
        <source>barrel (tun)</source>
        <translation>Fass</translation>
    </message>
    <message>
        <source>Barrier</source>
        <translation>Sperrtor</translation>
    </message>
    <message>
        <source>bascule bridge</source>
        <translation>Klappbrücke</translation>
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
        <translation>Basis</translation>
    </message>
    <message>
        <source>Base station</source>
        <translation>Basisstation</translation>
    </message>
    <message>
        <source>Base stations</source>
        <translation>Basisstationen</translation>
    </message>
    <message>
        <source>based on a system of fixed marks</source>
        <translation>nach festen Zeichen</translation>
    </message>
    <message>
        <source>basin</source>
        <translation>Becken</translation>
    </message>
    <message>
        <source>bathymetric</source>
        <translation>bathymetrisch</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>bauxite</source>
        <translation>Bauxit</translation>
    </message>
    <message>
        <source>bay</source>
        <translation>Bucht</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Bake</translation>
    </message>
    <message>
        <source>Beacon shape</source>
        <translation>Bakenform</translation>
    </message>
    <message>
        <source>beacon tower</source>
        <translation>Turmbake</translation>
    </message>
    <message>
        <source>Beacon water-way</source>
        <translation>Bake der Wasserstraße</translation>
    </message>
    <message>
        <source>Beacon, cardinal</source>
        <translation>Bake, kardinal</translation>
    </message>
    <message>
        <source>Beacon, isolated danger</source>
        <translation>Bake, Einzelgefahr</translation>
    </message>
    <message>
        <source>Beacon, lateral</source>
        <translation>Bake, lateral</translation>
    </message>
    <message>
        <source>beacon, preferred channel port hand</source>
        <translation>Bake, Backbordseite des Hauptfahrwassers</translation>
    </message>
    <message>
        <source>beacon, preferred channel starboard hand</source>
        <translation>Bake, Steuerbordseite des Hauptfahrwassers</translation>
    </message>
    <message>
        <source>Beacon, safe water</source>
        <translation>Bake, Mitte Fahrwasser</translation>
    </message>
    <message>
        <source>Beacon, special purpose/general</source>
        <translation>Bake, Sonderzeichen/allgemein</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>beam</source>
        <translation>Schiffsbreite</translation>
    </message>
    <message>
        <source>Beam
m</source>
        <translation>Breite
m</translation>
    </message>
    <message>
        <source>beam of convoys</source>
        <translation>Breite von Verbänden</translation>
    </message>
    <message>
        <source>Beam of the vessel or convoy</source>
        <translation>Breite des Schiffs oder Verbands</translation>
    </message>
    <message>
        <source>Beam, m</source>
        <translation>Breite, m</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Peilung</translation>
    </message>
    <message>
        <source>Bearing and distance from the ship, or between two taps</source>
        <translation>Peilung und Abstand vom Schiff aus oder zwischen zwei angetippten Orten</translation>
    </message>
    <message>
        <source>bearing light</source>
        <translation>Peilfeuer</translation>
    </message>
    <message>
        <source>Belgium</source>
        <translation>Belgien</translation>
    </message>
    <message>
        <source>bell</source>
        <translation>Glocke</translation>
    </message>
    <message>
        <source>Bellevue (IGN)</source>
        <translation>Bellevue (IGN)</translation>
    </message>
    <message>
        <source>below mean water level</source>
        <translation>unter Mittelwasser</translation>
    </message>
    <message>
        <source>belt conveyor</source>
        <translation>Förderband</translation>
    </message>
    <message>
        <source>bench-mark</source>
        <translation>Höhenmarke</translation>
    </message>
    <message>
        <source>bend</source>
        <translation>Krümmung</translation>
    </message>
    <message>
        <source>Bermuda 1957</source>
        <translation>Bermuda 1957</translation>
    </message>
    <message>
        <source>Berth</source>
        <translation>Liegestelle</translation>
    </message>
    <message>
        <source>berth for other vessels than pushing-navigation vessels</source>
        <translation>Liegestelle für andere als die Schubschifffahrt</translation>
    </message>
    <message>
        <source>berth for passenger vessels</source>
        <translation>Liegestelle für Fahrgastschiffe</translation>
    </message>
    <message>
        <source>berth for pushing-navigation vessels</source>
        <translation>Liegestelle für die Schubschifffahrt</translation>
    </message>
    <message>
        <source>berth, left side</source>
        <translation>Liegestelle, linke Seite</translation>
    </message>
    <message>
        <source>berth, right side</source>
        <translation>Liegestelle, rechte Seite</translation>
    </message>
    <message>
        <source>berthing</source>
        <translation>Anlegen</translation>
    </message>
    <message>
        <source>berthing permitted mark</source>
        <translation>Zeichen: Stillliegen erlaubt</translation>
    </message>
    <message>
        <source>berthing prohibited</source>
        <translation>Stillliegen verboten</translation>
    </message>
    <message>
        <source>berthing prohibited mark</source>
        <translation>Zeichen: Stillliegeverbot</translation>
    </message>
    <message>
        <source>berthing restricted</source>
        <translation>Stillliegen beschränkt</translation>
    </message>
    <message>
        <source>besom, point down (broom or perch)</source>
        <translation>Besen, Spitze unten</translation>
    </message>
    <message>
        <source>besom, point up (broom or perch)</source>
        <translation>Besen, Spitze oben</translation>
    </message>
    <message>
        <source>best transit point</source>
        <translation>beste Durchfahrtsstelle</translation>
    </message>
    <message>
        <source>better than 0.1m and 10 minutes</source>
        <translation>besser als 0.1 m und 10 Minuten</translation>
    </message>
    <message>
        <source>between the antennas, on straight courses</source>
        <translation>zwischen den Antennen, bei geraden Kursen</translation>
    </message>
    <message>
        <source>bifurcation</source>
        <translation>Spaltung</translation>
    </message>
    <message>
        <source>bifurcation of the channel</source>
        <translation>Spaltung der Fahrrinne</translation>
    </message>
    <message>
        <source>bifurcation of the waterway</source>
        <translation>Spaltung der Wasserstraße</translation>
    </message>
    <message>
        <source>bifurcation, pass left</source>
        <translation>Spaltung, links vorbeifahren</translation>
    </message>
    <message>
        <source>bifurcation, pass right</source>
        <translation>Spaltung, rechts vorbeifahren</translation>
    </message>
    <message>
        <source>bird sanctuary</source>
        <translation>Vogelschutzgebiet</translation>
    </message>
    <message>
        <source>Bissau</source>
        <translation>Bissau</translation>
    </message>
    <message>
        <source>black</source>
        <translation>schwarz</translation>
    </message>
    <message>
        <source>blockhouse</source>
        <translation>Blockhaus</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>blau</translation>
    </message>
    <message>
        <source>Blue
sign</source>
        <translation>Blaue
Tafel</translation>
    </message>
    <message>
        <source>Blue cones</source>
        <translation>Blaue Kegel</translation>
    </message>
    <message>
        <source>Blue cones: {count}</source>
        <translation>Blaue Kegel: {count}</translation>
    </message>
    <message>
        <source>Blue cones; B is the B flag</source>
        <translation>Blaue Kegel; B ist die Flagge B</translation>
    </message>
    <message>
        <source>Blue sign</source>
        <translation>Blaue Tafel</translation>
    </message>
    <message>
        <source>blue sign</source>
        <translation>blaue Tafel</translation>
    </message>
    <message>
        <source>Blue sign as entered</source>
        <translation>Blaue Tafel laut Eingabe</translation>
    </message>
    <message>
        <source>Blue sign not set</source>
        <translation>Blaue Tafel nicht gesetzt</translation>
    </message>
    <message>
        <source>Blue sign set</source>
        <translation>Blaue Tafel gesetzt</translation>
    </message>
    <message>
        <source>blue sign: pass starboard to starboard</source>
        <translation>blaue Tafel: Steuerbord an Steuerbord begegnen</translation>
    </message>
    <message>
        <source>blue sign: pass starboard to starboard, but it is still to port</source>
        <translation>blaue Tafel: Steuerbord an Steuerbord begegnen, doch es ist noch an Backbord</translation>
    </message>
    <message>
        <source>Blue sign: {name}</source>
        <translation>Blaue Tafel: {name}</translation>
    </message>
    <message>
        <source>board</source>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>boarding by helicopter</source>
        <translation>Versetzen per Hubschrauber</translation>
    </message>
    <message>
        <source>boarding by pilot-cruising vessel</source>
        <translation>Versetzen vom Lotsenschiff</translation>
    </message>
    <message>
        <source>boat</source>
        <translation>Boot</translation>
    </message>
    <message>
        <source>boat hoist</source>
        <translation>Bootslift</translation>
    </message>
    <message>
        <source>Boat lift</source>
        <translation>Hebewerk</translation>
    </message>
    <message>
        <source>boats with an engine</source>
        <translation>Boote mit Motor</translation>
    </message>
    <message>
        <source>boats without an engine</source>
        <translation>Boote ohne Motor</translation>
    </message>
    <message>
        <source>boatyard</source>
        <translation>Bootswerft</translation>
    </message>
    <message>
        <source>Bogota Observatory</source>
        <translation>Bogota Observatory</translation>
    </message>
    <message>
        <source>bollard</source>
        <translation>Poller</translation>
    </message>
    <message>
        <source>bomb disposal</source>
        <translation>Bombenräumung</translation>
    </message>
    <message>
        <source>bombora</source>
        <translation>Riffbrandung</translation>
    </message>
    <message>
        <source>boom</source>
        <translation>Schwimmsperre</translation>
    </message>
    <message>
        <source>border</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Border post</source>
        <translation>Grenzposten</translation>
    </message>
    <message>
        <source>border stripe</source>
        <translation>Randstreifen</translation>
    </message>
    <message>
        <source>borderland</source>
        <translation>Kontinentalrandgebiet</translation>
    </message>
    <message>
        <source>Both sides together</source>
        <translation>Beide Seiten zusammen</translation>
    </message>
    <message>
        <source>bottle gas</source>
        <translation>Flaschengas</translation>
    </message>
    <message>
        <source>bottom (board)</source>
        <translation>unten (Tafel)</translation>
    </message>
    <message>
        <source>bottom (triangle to the bottom)</source>
        <translation>unten (Dreieck nach unten)</translation>
    </message>
    <message>
        <source>bottom justified</source>
        <translation>unten bündig</translation>
    </message>
    <message>
        <source>boulder</source>
        <translation>Felsblock</translation>
    </message>
    <message>
        <source>boundary mark</source>
        <translation>Grenzzeichen</translation>
    </message>
    <message>
        <source>bow</source>
        <translation>Bug</translation>
    </message>
    <message>
        <source>Brazil</source>
        <translation>Brasilien</translation>
    </message>
    <message>
        <source>Brazilian national inland waterway regulation</source>
        <translation>brasilianische Binnenschifffahrtsvorschriften</translation>
    </message>
    <message>
        <source>Brazilian national inland waterway regulations - side independent</source>
        <translation>brasilianische Binnenschifffahrtsvorschriften, seitenunabhängig</translation>
    </message>
    <message>
        <source>breakers</source>
        <translation>Brandung</translation>
    </message>
    <message>
        <source>breakwater</source>
        <translation>Wellenbrecher</translation>
    </message>
    <message>
        <source>breasted up formation</source>
        <translation>gekuppelte Fahrzeuge</translation>
    </message>
    <message>
        <source>Brg</source>
        <translation>Peil.</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>bridge arch</source>
        <translation>Brückenbogen</translation>
    </message>
    <message>
        <source>Bridge Arch Aggregation</source>
        <translation>Gruppe von Brückenbögen</translation>
    </message>
    <message>
        <source>Bridge area</source>
        <translation>Brückenbereich</translation>
    </message>
    <message>
        <source>Bridge blocked</source>
        <translation>Brücke gesperrt</translation>
    </message>
    <message>
        <source>Bridge clearances</source>
        <translation>Durchfahrtshöhen</translation>
    </message>
    <message>
        <source>Bridge does not open</source>
        <translation>Brücke öffnet nicht</translation>
    </message>
    <message>
        <source>bridge passage</source>
        <translation>Brückendurchfahrt</translation>
    </message>
    <message>
        <source>Bridge pier</source>
        <translation>Brückenpfeiler</translation>
    </message>
    <message>
        <source>bridge pier</source>
        <translation>Brückenpfeiler</translation>
    </message>
    <message>
        <source>bridge pier mark</source>
        <translation>Zeichen am Brückenpfeiler</translation>
    </message>
    <message>
        <source>bridge pillar</source>
        <translation>Brückenpfeiler</translation>
    </message>
    <message>
        <source>bridge pylon/tower</source>
        <translation>Brückenpylon</translation>
    </message>
    <message>
        <source>Bridge {code}</source>
        <translation>Brücke {code}</translation>
    </message>
    <message>
        <source>Bridges</source>
        <translation>Brücken</translation>
    </message>
    <message>
        <source>Brighter</source>
        <translation>Heller</translation>
    </message>
    <message>
        <source>broadcast</source>
        <comment>it has been</comment>
        <translation>ausgesendet</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>gebrochen</translation>
    </message>
    <message>
        <source>brown</source>
        <translation>braun</translation>
    </message>
    <message>
        <source>bubbler system</source>
        <translation>Luftsprudelanlage</translation>
    </message>
    <message>
        <source>buddhist temple</source>
        <translation>buddhistischer Tempel</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Building shape</source>
        <translation>Gebäudeform</translation>
    </message>
    <message>
        <source>Building, single</source>
        <translation>Einzelgebäude</translation>
    </message>
    <message>
        <source>built {length:g} × {width:g} m</source>
        <translation>gebaut {length:g} × {width:g} m</translation>
    </message>
    <message>
        <source>Built-up area</source>
        <translation>Bebautes Gebiet</translation>
    </message>
    <message>
        <source>Bukit Rimpah</source>
        <translation>Bukit Rimpah</translation>
    </message>
    <message>
        <source>Bulgaria</source>
        <translation>Bulgarien</translation>
    </message>
    <message>
        <source>bulk</source>
        <translation>Massengut</translation>
    </message>
    <message>
        <source>bulk carrier</source>
        <translation>Massengutschiff</translation>
    </message>
    <message>
        <source>bulk goods</source>
        <translation>Massengut</translation>
    </message>
    <message>
        <source>bulk terminal</source>
        <translation>Massengutterminal</translation>
    </message>
    <message>
        <source>Bunker station</source>
        <translation>Bunkerstation</translation>
    </message>
    <message>
        <source>bunker vessel</source>
        <translation>Bunkerboot</translation>
    </message>
    <message>
        <source>bunker vessel available</source>
        <translation>Bunkerboot verfügbar</translation>
    </message>
    <message>
        <source>Bunker vessel, availability</source>
        <translation>Bunkerboot, Verfügbarkeit</translation>
    </message>
    <message>
        <source>Buoy</source>
        <translation>Tonne</translation>
    </message>
    <message>
        <source>Buoy shape</source>
        <translation>Tonnenform</translation>
    </message>
    <message>
        <source>Buoy water-way</source>
        <translation>Tonne der Wasserstraße</translation>
    </message>
    <message>
        <source>Buoy, cardinal</source>
        <translation>Tonne, kardinal</translation>
    </message>
    <message>
        <source>Buoy, installation</source>
        <translation>Tonne, Umschlaganlage</translation>
    </message>
    <message>
        <source>Buoy, isolated danger</source>
        <translation>Tonne, Einzelgefahr</translation>
    </message>
    <message>
        <source>Buoy, lateral</source>
        <translation>Tonne, lateral</translation>
    </message>
    <message>
        <source>buoy, left side</source>
        <translation>Tonne, linke Seite</translation>
    </message>
    <message>
        <source>buoy, preferred channel port hand</source>
        <translation>Tonne, Backbordseite des Hauptfahrwassers</translation>
    </message>
    <message>
        <source>buoy, preferred channel starboard hand</source>
        <translation>Tonne, Steuerbordseite des Hauptfahrwassers</translation>
    </message>
    <message>
        <source>buoy, right side</source>
        <translation>Tonne, rechte Seite</translation>
    </message>
    <message>
        <source>Buoy, safe water</source>
        <translation>Tonne, Mitte Fahrwasser</translation>
    </message>
    <message>
        <source>Buoy, special purpose/general</source>
        <translation>Tonne, Sonderzeichen/allgemein</translation>
    </message>
    <message>
        <source>buoyant beacon</source>
        <translation>Schwimmbake</translation>
    </message>
    <message>
        <source>Buried depth</source>
        <translation>Verlegetiefe</translation>
    </message>
    <message>
        <source>bus station</source>
        <translation>Busbahnhof</translation>
    </message>
    <message>
        <source>bush</source>
        <translation>Gebüsch</translation>
    </message>
    <message>
        <source>but not</source>
        <translation>aber nicht</translation>
    </message>
    <message>
        <source>by day</source>
        <translation>bei Tag</translation>
    </message>
    <message>
        <source>by flag</source>
        <translation>mit Flagge</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>von Hand</translation>
    </message>
    <message>
        <source>by horn</source>
        <translation>mit Horn</translation>
    </message>
    <message>
        <source>By its address</source>
        <translation>Über seine Adresse</translation>
    </message>
    <message>
        <source>by light</source>
        <translation>mit Licht</translation>
    </message>
    <message>
        <source>by night</source>
        <translation>bei Nacht</translation>
    </message>
    <message>
        <source>by repeater</source>
        <translation>über Repeater</translation>
    </message>
    <message>
        <source>by the left bank</source>
        <translation>am linken Ufer</translation>
    </message>
    <message>
        <source>by the right bank</source>
        <translation>am rechten Ufer</translation>
    </message>
    <message>
        <source>by wave action</source>
        <translation>durch Seegang</translation>
    </message>
    <message>
        <source>by wind</source>
        <translation>durch Wind</translation>
    </message>
    <message>
        <source>cabin vessel</source>
        <translation>Kabinenschiff</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>cable</source>
        <translation>Kabel</translation>
    </message>
    <message>
        <source>Cable area</source>
        <translation>Kabelgebiet</translation>
    </message>
    <message>
        <source>cable ferry</source>
        <translation>Seilfähre</translation>
    </message>
    <message>
        <source>cable mark</source>
        <translation>Kabelzeichen</translation>
    </message>
    <message>
        <source>Cable, overhead</source>
        <translation>Freileitung</translation>
    </message>
    <message>
        <source>Cable, submarine</source>
        <translation>Unterwasserkabel</translation>
    </message>
    <message>
        <source>cairn</source>
        <translation>Steinhaufen</translation>
    </message>
    <message>
        <source>caisson</source>
        <translation>Schwimmtor</translation>
    </message>
    <message>
        <source>Calamity</source>
        <translation>Havarie</translation>
    </message>
    <message>
        <source>calcareous</source>
        <translation>kalkhaltig</translation>
    </message>
    <message>
        <source>calculated</source>
        <translation>berechnet</translation>
    </message>
    <message>
        <source>Call
sign</source>
        <translation>Ruf-
zeichen</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Rufzeichen</translation>
    </message>
    <message>
        <source>Calling point</source>
        <translation>Meldestelle</translation>
    </message>
    <message>
        <source>Camp Area Astro</source>
        <translation>Camp Area Astro</translation>
    </message>
    <message>
        <source>camping site</source>
        <translation>Campingplatz</translation>
    </message>
    <message>
        <source>Campo Inchauspe 1969</source>
        <translation>Campo Inchauspe 1969</translation>
    </message>
    <message>
        <source>can (cylindrical)</source>
        <translation>stumpf (zylindrisch)</translation>
    </message>
    <message>
        <source>Canal</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>canal</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Canal bank</source>
        <translation>Kanalufer</translation>
    </message>
    <message>
        <source>canal barge</source>
        <translation>Kanalpenische</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Cancelled. The results are incomplete.</source>
        <translation>Abgebrochen. Die Ergebnisse sind unvollständig.</translation>
    </message>
    <message>
        <source>Cancelled. What is stored stays; import again to complete it.</source>
        <translation>Abgebrochen. Gespeichertes bleibt; importieren Sie erneut, um es zu vervollständigen.</translation>
    </message>
    <message>
        <source>cannot be met: over {speed} km/h</source>
        <translation>nicht zu schaffen: über {speed} km/h</translation>
    </message>
    <message>
        <source>cannot be opened; the file or its folder may be read-only</source>
        <translation>lässt sich nicht öffnen; die Datei oder ihr Ordner ist vielleicht schreibgeschützt</translation>
    </message>
    <message>
        <source>cannot be read (the reader ended with {status})</source>
        <translation>nicht lesbar (der Leseprozess endete mit {status})</translation>
    </message>
    <message>
        <source>cannot be read ({words})</source>
        <translation>nicht lesbar ({words})</translation>
    </message>
    <message>
        <source>cannot be read as {form}: {cause}</source>
        <translation>ist nicht als {form} lesbar: {cause}</translation>
    </message>
    <message>
        <source>cannot be unpacked</source>
        <translation>lässt sich nicht entpacken</translation>
    </message>
    <message>
        <source>cannot be used as a serial port ({error})</source>
        <translation>nicht als serielle Schnittstelle nutzbar ({error})</translation>
    </message>
    <message>
        <source>cannot write to the temporary folder {folder}: {cause}</source>
        <translation>kann nicht in den temporären Ordner {folder} schreiben: {cause}</translation>
    </message>
    <message>
        <source>Canton Astro 1966</source>
        <translation>Canton Astro 1966</translation>
    </message>
    <message>
        <source>canyon</source>
        <translation>Canyon</translation>
    </message>
    <message>
        <source>canyon lands</source>
        <translation>Schluchtenland</translation>
    </message>
    <message>
        <source>Capability queries</source>
        <translation>Fähigkeitsabfragen</translation>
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
        <translation>Beschriftungen</translation>
    </message>
    <message>
        <source>car park</source>
        <translation>Parkplatz</translation>
    </message>
    <message>
        <source>caravan site</source>
        <translation>Wohnwagenplatz</translation>
    </message>
    <message>
        <source>cargo</source>
        <translation>Güter</translation>
    </message>
    <message>
        <source>cargo lighter</source>
        <translation>Güterleichter</translation>
    </message>
    <message>
        <source>cargo residue/slop</source>
        <translation>Ladungsreste/Slops</translation>
    </message>
    <message>
        <source>cargo ship</source>
        <translation>Frachtschiff</translation>
    </message>
    <message>
        <source>cargo transhipment (lightering) prohibited</source>
        <translation>Umschlag (Leichtern) verboten</translation>
    </message>
    <message>
        <source>Cargo Transhipment Area</source>
        <translation>Umschlaggebiet</translation>
    </message>
    <message>
        <source>Cargo type</source>
        <translation>Ladungsart</translation>
    </message>
    <message>
        <source>carriage of equipment</source>
        <translation>Ausrüstungspflicht</translation>
    </message>
    <message>
        <source>carrier-sense class B stations</source>
        <translation>Carrier-Sense-Stationen der Klasse B</translation>
    </message>
    <message>
        <source>cars</source>
        <translation>Autos</translation>
    </message>
    <message>
        <source>Carthage</source>
        <translation>Carthage</translation>
    </message>
    <message>
        <source>Cartographic area</source>
        <translation>Kartografische Fläche</translation>
    </message>
    <message>
        <source>Cartographic line</source>
        <translation>Kartografische Linie</translation>
    </message>
    <message>
        <source>Cartographic symbol</source>
        <translation>Kartografisches Symbol</translation>
    </message>
    <message>
        <source>casino boat</source>
        <translation>Casinoschiff</translation>
    </message>
    <message>
        <source>castle</source>
        <translation>Burg</translation>
    </message>
    <message>
        <source>casuarina tree</source>
        <translation>Kasuarine</translation>
    </message>
    <message>
        <source>Category of airport/airfield</source>
        <translation>Art des Flugplatzes</translation>
    </message>
    <message>
        <source>Category of anchorage</source>
        <translation>Art des Ankerplatzes</translation>
    </message>
    <message>
        <source>Category of bank</source>
        <translation>Art des Ufers</translation>
    </message>
    <message>
        <source>Category of berth</source>
        <translation>Art der Liegestelle</translation>
    </message>
    <message>
        <source>Category of bridge</source>
        <translation>Art der Brücke</translation>
    </message>
    <message>
        <source>Category of built-up area</source>
        <translation>Art der Bebauung</translation>
    </message>
    <message>
        <source>Category of bunker station</source>
        <translation>Art der Bunkerstation</translation>
    </message>
    <message>
        <source>Category of cable</source>
        <translation>Art des Kabels</translation>
    </message>
    <message>
        <source>Category of canal</source>
        <translation>Art des Kanals</translation>
    </message>
    <message>
        <source>Category of cardinal mark</source>
        <translation>Art des Kardinalzeichens</translation>
    </message>
    <message>
        <source>Category of cargo (excluding)</source>
        <translation>Ladungsart (ausgenommen)</translation>
    </message>
    <message>
        <source>Category of cargo (including)</source>
        <translation>Ladungsart (einschließlich)</translation>
    </message>
    <message>
        <source>Category of CEMT class</source>
        <translation>CEMT-Klasse</translation>
    </message>
    <message>
        <source>Category of checkpoint</source>
        <translation>Art der Kontrollstelle</translation>
    </message>
    <message>
        <source>Category of coastline</source>
        <translation>Art der Uferlinie</translation>
    </message>
    <message>
        <source>Category of communication</source>
        <translation>Art der Funkverbindung</translation>
    </message>
    <message>
        <source>Category of control point</source>
        <translation>Art des Festpunkts</translation>
    </message>
    <message>
        <source>Category of conveyor</source>
        <translation>Art der Förderanlage</translation>
    </message>
    <message>
        <source>Category of coverage</source>
        <translation>Art der Abdeckung</translation>
    </message>
    <message>
        <source>Category of crane</source>
        <translation>Art des Krans</translation>
    </message>
    <message>
        <source>Category of dam</source>
        <translation>Art des Staudamms</translation>
    </message>
    <message>
        <source>Category of distance mark</source>
        <translation>Art des Kilometerzeichens</translation>
    </message>
    <message>
        <source>Category of dock</source>
        <translation>Art des Docks</translation>
    </message>
    <message>
        <source>Category of dumping ground</source>
        <translation>Art der Schüttstelle</translation>
    </message>
    <message>
        <source>Category of exceptional structure</source>
        <translation>Art des besonderen Bauwerks</translation>
    </message>
    <message>
        <source>Category of fence/wall</source>
        <translation>Art des Zauns/der Mauer</translation>
    </message>
    <message>
        <source>Category of ferry</source>
        <translation>Art der Fähre</translation>
    </message>
    <message>
        <source>Category of fishing facility</source>
        <translation>Art der Fischereianlage</translation>
    </message>
    <message>
        <source>Category of fog signal</source>
        <translation>Art des Nebelsignals</translation>
    </message>
    <message>
        <source>Category of fortified structure</source>
        <translation>Art der Befestigungsanlage</translation>
    </message>
    <message>
        <source>Category of frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Category of gate</source>
        <translation>Art des Tors</translation>
    </message>
    <message>
        <source>Category of harbour area</source>
        <translation>Art des Hafengebiets</translation>
    </message>
    <message>
        <source>Category of harbour facility</source>
        <translation>Art der Hafenanlage</translation>
    </message>
    <message>
        <source>Category of hulk</source>
        <translation>Art des festliegenden Schiffs</translation>
    </message>
    <message>
        <source>Category of ice</source>
        <translation>Art des Eises</translation>
    </message>
    <message>
        <source>Category of installation buoy</source>
        <translation>Art der Umschlagtonne</translation>
    </message>
    <message>
        <source>Category of land region</source>
        <translation>Art der Landschaft</translation>
    </message>
    <message>
        <source>Category of landmark</source>
        <translation>Art der Landmarke</translation>
    </message>
    <message>
        <source>Category of lateral mark</source>
        <translation>Art des Lateralzeichens</translation>
    </message>
    <message>
        <source>Category of lights</source>
        <translation>Art des Feuers</translation>
    </message>
    <message>
        <source>Category of marine farm/culture</source>
        <translation>Art der Aquakultur</translation>
    </message>
    <message>
        <source>Category of military practice area</source>
        <translation>Art des Übungsgebiets</translation>
    </message>
    <message>
        <source>Category of mooring/warping facility</source>
        <translation>Art der Festmacheeinrichtung</translation>
    </message>
    <message>
        <source>Category of navigation line</source>
        <translation>Art der Navigationslinie</translation>
    </message>
    <message>
        <source>Category of notice mark</source>
        <translation>Art des Tafelzeichens</translation>
    </message>
    <message>
        <source>Category of obstruction</source>
        <translation>Art des Hindernisses</translation>
    </message>
    <message>
        <source>Category of offshore platform</source>
        <translation>Art der Plattform</translation>
    </message>
    <message>
        <source>Category of oil barrier</source>
        <translation>Art der Ölsperre</translation>
    </message>
    <message>
        <source>Category of pile</source>
        <translation>Art des Pfahls</translation>
    </message>
    <message>
        <source>Category of pilot boarding place</source>
        <translation>Art der Lotsenversetzstelle</translation>
    </message>
    <message>
        <source>Category of pipeline/pipe</source>
        <translation>Art der Rohrleitung</translation>
    </message>
    <message>
        <source>Category of plug</source>
        <translation>Art des Steckers</translation>
    </message>
    <message>
        <source>Category of production area</source>
        <translation>Art des Produktionsgebiets</translation>
    </message>
    <message>
        <source>Category of pylon</source>
        <translation>Art des Masts oder Pfeilers</translation>
    </message>
    <message>
        <source>Category of quality of data</source>
        <translation>Stufe der Datenqualität</translation>
    </message>
    <message>
        <source>Category of radar station</source>
        <translation>Art der Radarstation</translation>
    </message>
    <message>
        <source>Category of radar transponder beacon</source>
        <translation>Art der Radarantwortbake</translation>
    </message>
    <message>
        <source>Category of radio station</source>
        <translation>Art der Funkstelle</translation>
    </message>
    <message>
        <source>Category of recommended track</source>
        <translation>Art des empfohlenen Kurses</translation>
    </message>
    <message>
        <source>Category of refuse dump</source>
        <translation>Art der Abfallannahmestelle</translation>
    </message>
    <message>
        <source>Category of rescue station</source>
        <translation>Art der Rettungsstation</translation>
    </message>
    <message>
        <source>Category of restricted area</source>
        <translation>Art des Gebiets mit Beschränkungen</translation>
    </message>
    <message>
        <source>Category of road</source>
        <translation>Art der Straße</translation>
    </message>
    <message>
        <source>Category of runway</source>
        <translation>Art der Landebahn</translation>
    </message>
    <message>
        <source>Category of sea area</source>
        <translation>Art der Wasserfläche</translation>
    </message>
    <message>
        <source>Category of sensor</source>
        <translation>Art des Sensors</translation>
    </message>
    <message>
        <source>Category of ship (excluding)</source>
        <translation>Schiffsart (ausgenommen)</translation>
    </message>
    <message>
        <source>Category of ship (including)</source>
        <translation>Schiffsart (einschließlich)</translation>
    </message>
    <message>
        <source>Category of shoreline construction</source>
        <translation>Art des Uferbauwerks</translation>
    </message>
    <message>
        <source>Category of signal station, traffic</source>
        <translation>Art der Verkehrssignalstelle</translation>
    </message>
    <message>
        <source>Category of signal station, warning</source>
        <translation>Art der Warnsignalstelle</translation>
    </message>
    <message>
        <source>Category of silo/tank</source>
        <translation>Art des Silos/Tanks</translation>
    </message>
    <message>
        <source>Category of slope</source>
        <translation>Art der Böschung</translation>
    </message>
    <message>
        <source>Category of small craft facility</source>
        <translation>Art der Einrichtung für Kleinfahrzeuge</translation>
    </message>
    <message>
        <source>Category of special purpose mark</source>
        <translation>Art des Sonderzeichens</translation>
    </message>
    <message>
        <source>Category of temporal variation</source>
        <translation>Art der zeitlichen Veränderung</translation>
    </message>
    <message>
        <source>Category of terminal</source>
        <translation>Art der Umschlagstelle</translation>
    </message>
    <message>
        <source>Category of Tidal stream</source>
        <translation>Art des Gezeitenstroms</translation>
    </message>
    <message>
        <source>Category of time and behaviour</source>
        <translation>Art der Betriebszeit</translation>
    </message>
    <message>
        <source>Category of traffic separation scheme</source>
        <translation>Art des Verkehrstrennungsgebiets</translation>
    </message>
    <message>
        <source>Category of vegetation</source>
        <translation>Art der Vegetation</translation>
    </message>
    <message>
        <source>Category of vehicle transfer</source>
        <translation>Art des Autoabsetzplatzes</translation>
    </message>
    <message>
        <source>Category of voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Category of water turbulence</source>
        <translation>Art der Wasserturbulenz</translation>
    </message>
    <message>
        <source>Category of waterway gauge</source>
        <translation>Art des Pegels</translation>
    </message>
    <message>
        <source>Category of waterway mark</source>
        <translation>Art des Wasserstraßenzeichens</translation>
    </message>
    <message>
        <source>Category of weed/kelp</source>
        <translation>Art des Krauts/Tangs</translation>
    </message>
    <message>
        <source>Category of wreck</source>
        <translation>Art des Wracks</translation>
    </message>
    <message>
        <source>Category of zone of confidence in data</source>
        <translation>Vertrauensstufe der Daten</translation>
    </message>
    <message>
        <source>catenary anchor leg mooring (CALM)</source>
        <translation>Kettenverankerung (CALM)</translation>
    </message>
    <message>
        <source>Causeway</source>
        <translation>Straßendamm</translation>
    </message>
    <message>
        <source>Caution area</source>
        <translation>Warngebiet</translation>
    </message>
    <message>
        <source>cave</source>
        <translation>Höhle</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Cell with a problem</source>
        <translation>Zelle mit Problem</translation>
    </message>
    <message>
        <source>cell {name}</source>
        <translation>Zelle {name}</translation>
    </message>
    <message>
        <source>Cells imported</source>
        <translation>Importierte Zellen</translation>
    </message>
    <message>
        <source>Cells or ZIPs</source>
        <translation>Zellen oder ZIPs</translation>
    </message>
    <message>
        <source>Cells that came from elsewhere, and so are not checked: {count}</source>
        <translation>Zellen anderer Herkunft, daher nicht geprüft: {count}</translation>
    </message>
    <message>
        <source>Cells, updates and ZIPs</source>
        <translation>Zellen, Updates und ZIPs</translation>
    </message>
    <message>
        <source>cement</source>
        <translation>Zement</translation>
    </message>
    <message>
        <source>cemetery</source>
        <translation>Friedhof</translation>
    </message>
    <message>
        <source>centre justified</source>
        <translation>zentriert</translation>
    </message>
    <message>
        <source>Centre the map on the own ship</source>
        <translation>Die Karte auf das eigene Schiff zentrieren</translation>
    </message>
    <message>
        <source>Chaika (Chayka)</source>
        <translation>Chaika (Chayka)</translation>
    </message>
    <message>
        <source>chain/wire/cable</source>
        <translation>Kette/Draht/Kabel</translation>
    </message>
    <message>
        <source>Chamber</source>
        <translation>Kammer</translation>
    </message>
    <message>
        <source>Chamber {number}</source>
        <translation>Kammer {number}</translation>
    </message>
    <message>
        <source>Chambers, from port</source>
        <translation>Kammern, von Backbord</translation>
    </message>
    <message>
        <source>chandler</source>
        <translation>Schiffsausrüster</translation>
    </message>
    <message>
        <source>change bank</source>
        <translation>Ufer wechseln</translation>
    </message>
    <message>
        <source>Change the address</source>
        <translation>Adresse ändern</translation>
    </message>
    <message>
        <source>changed hours</source>
        <translation>geänderte Zeiten</translation>
    </message>
    <message>
        <source>changed since your download</source>
        <translation>seit dem Herunterladen geändert</translation>
    </message>
    <message>
        <source>changes feature {record}, which the cell does not have</source>
        <translation>ändert Objekt {record}, das die Zelle nicht hat</translation>
    </message>
    <message>
        <source>channel cross-over to the left bank</source>
        <translation>Übergang der Fahrrinne zum linken Ufer</translation>
    </message>
    <message>
        <source>channel cross-over to the right bank</source>
        <translation>Übergang der Fahrrinne zum rechten Ufer</translation>
    </message>
    <message>
        <source>channel near the left bank</source>
        <translation>Fahrrinne am linken Ufer</translation>
    </message>
    <message>
        <source>channel near the right bank</source>
        <translation>Fahrrinne am rechten Ufer</translation>
    </message>
    <message>
        <source>channel separation mark</source>
        <translation>Zeichen für Fahrwasserspaltung</translation>
    </message>
    <message>
        <source>chapel</source>
        <translation>Kapelle</translation>
    </message>
    <message>
        <source>Character spacing</source>
        <translation>Zeichenabstand</translation>
    </message>
    <message>
        <source>Character specification</source>
        <translation>Schriftangabe</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Chart cells</source>
        <translation>Kartenzellen</translation>
    </message>
    <message>
        <source>Chart library</source>
        <translation>Kartenbibliothek</translation>
    </message>
    <message>
        <source>Chart library, if not the plugin's own</source>
        <translation>Kartenbibliothek, falls nicht die der Erweiterung</translation>
    </message>
    <message>
        <source>Chart limits</source>
        <translation>Kartengrenzen</translation>
    </message>
    <message>
        <source>Chart Manager</source>
        <translation>Kartenverwaltung</translation>
    </message>
    <message>
        <source>Chart Manager…</source>
        <translation>Kartenverwaltung…</translation>
    </message>
    <message>
        <source>Chart {name}: {problem}</source>
        <translation>Karte {name}: {problem}</translation>
    </message>
    <message>
        <source>Chart: All</source>
        <translation>Karte: Alles</translation>
    </message>
    <message>
        <source>Chart: Base</source>
        <translation>Karte: Basis</translation>
    </message>
    <message>
        <source>Chart: Standard</source>
        <translation>Karte: Standard</translation>
    </message>
    <message>
        <source>Charted waterway</source>
        <translation>Wasserstraße der Karten</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Charts, a feed, the own ship and the sound</source>
        <translation>Karten, eine Datenquelle, das eigene Schiff und der Ton</translation>
    </message>
    <message>
        <source>Charts: {cells}. Detail: {display}.</source>
        <translation>Karten: {cells}. Detailstufe: {display}.</translation>
    </message>
    <message>
        <source>Charts: {count}</source>
        <translation>Karten: {count}</translation>
    </message>
    <message>
        <source>Chatam Island Astro 1971</source>
        <translation>Chatam Island Astro 1971</translation>
    </message>
    <message>
        <source>Check bridges with the full air draught</source>
        <translation>Brücken mit der vollen Höhe prüfen</translation>
    </message>
    <message>
        <source>Check bridges with the lowered air draught</source>
        <translation>Brücken mit der abgesenkten Höhe prüfen</translation>
    </message>
    <message>
        <source>Check the own MMSI: {mmsi} is entered</source>
        <translation>Eigene MMSI prüfen: eingetragen ist {mmsi}</translation>
    </message>
    <message>
        <source>Checkpoint</source>
        <translation>Kontrollstelle</translation>
    </message>
    <message>
        <source>chemical tank barge</source>
        <translation>Chemikalientankleichter</translation>
    </message>
    <message>
        <source>chemical waste dumping ground</source>
        <translation>Schüttstelle für Chemieabfall</translation>
    </message>
    <message>
        <source>chemicals</source>
        <translation>Chemikalien</translation>
    </message>
    <message>
        <source>chimney</source>
        <translation>Schornstein</translation>
    </message>
    <message>
        <source>Choose a lock ahead</source>
        <translation>Schleuse voraus wählen</translation>
    </message>
    <message>
        <source>Choose a port</source>
        <translation>Anschluss wählen</translation>
    </message>
    <message>
        <source>Choose Charts</source>
        <translation>Karten wählen</translation>
    </message>
    <message>
        <source>Choose charts from the authorities' catalogues</source>
        <translation>Karten aus den Katalogen der Behörden wählen</translation>
    </message>
    <message>
        <source>Chua Astro</source>
        <translation>Chua Astro</translation>
    </message>
    <message>
        <source>church</source>
        <translation>Kirche</translation>
    </message>
    <message>
        <source>chute</source>
        <translation>Flutrinne</translation>
    </message>
    <message>
        <source>circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>circle over a triangle pointing up</source>
        <translation>Kreis über Dreieck mit Spitze oben</translation>
    </message>
    <message>
        <source>circular (non-directional) marine or aero-marine radiobeacon</source>
        <translation>ungerichtetes See- oder Flug-See-Funkfeuer</translation>
    </message>
    <message>
        <source>city</source>
        <translation>Großstadt</translation>
    </message>
    <message>
        <source>civil aeroplane airport</source>
        <translation>Zivilflughafen</translation>
    </message>
    <message>
        <source>civil heliport</source>
        <translation>ziviler Hubschrauberplatz</translation>
    </message>
    <message>
        <source>class A</source>
        <translation>Klasse A</translation>
    </message>
    <message>
        <source>class A stations</source>
        <translation>Stationen der Klasse A</translation>
    </message>
    <message>
        <source>class B</source>
        <translation>Klasse B</translation>
    </message>
    <message>
        <source>class B stations</source>
        <translation>Stationen der Klasse B</translation>
    </message>
    <message>
        <source>Class of dangerous cargo</source>
        <translation>Gefahrgutklasse</translation>
    </message>
    <message>
        <source>clay</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Durchfahrtshöhe</translation>
    </message>
    <message>
        <source>clearance</source>
        <translation>Durchfahrtshöhe</translation>
    </message>
    <message>
        <source>clearance gauge</source>
        <translation>Brückenpegel</translation>
    </message>
    <message>
        <source>clearance unknown</source>
        <translation>Durchfahrtshöhe unbekannt</translation>
    </message>
    <message>
        <source>clearance {clearance}</source>
        <translation>Durchfahrtshöhe {clearance}</translation>
    </message>
    <message>
        <source>clearances: {count}</source>
        <translation>Durchfahrtshöhen: {count}</translation>
    </message>
    <message>
        <source>clearing line</source>
        <translation>Gefahrengrenzlinie</translation>
    </message>
    <message>
        <source>clearing mark</source>
        <translation>Zeichen für Gefahrengrenzlinie</translation>
    </message>
    <message>
        <source>Click a vessel or a chart object to learn about it; drag to move the map</source>
        <translation>Ein Schiff oder Kartenobjekt anklicken, um mehr zu erfahren; ziehen, um die Karte zu verschieben</translation>
    </message>
    <message>
        <source>Click Its Place</source>
        <translation>Ort anklicken</translation>
    </message>
    <message>
        <source>Click or tap a lock on the chart</source>
        <translation>Eine Schleuse in der Karte anklicken oder antippen</translation>
    </message>
    <message>
        <source>Click the place of {station}</source>
        <translation>Klicken Sie auf den Ort von {station}</translation>
    </message>
    <message>
        <source>cliff</source>
        <translation>Kliff</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Clocks disagree</source>
        <translation>Uhren widersprechen sich</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>closed in these hours</source>
        <translation>in dieser Zeit geschlossen</translation>
    </message>
    <message>
        <source>closes the fairway</source>
        <translation>sperrt die Fahrrinne</translation>
    </message>
    <message>
        <source>Closest approach</source>
        <translation>Nächste Annäherung</translation>
    </message>
    <message>
        <source>Closest approach on straight courses</source>
        <translation>Nächste Annäherung bei geraden Kursen</translation>
    </message>
    <message>
        <source>Closest approach unknown: a speed or a course is missing.</source>
        <translation>Nächste Annäherung unbekannt: eine Geschwindigkeit oder ein Kurs fehlt.</translation>
    </message>
    <message>
        <source>Closest approach unknown: only a coarse long-range position has come.</source>
        <translation>Nächste Annäherung unbekannt: es kam nur eine grobe Fernbereichsposition.</translation>
    </message>
    <message>
        <source>Closest approach {distance} in {time}, on straight courses.</source>
        <translation>Nächste Annäherung {distance} in {time}, bei geraden Kursen.</translation>
    </message>
    <message>
        <source>Closest encounters</source>
        <translation>Engste Begegnungen</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Sperre</translation>
    </message>
    <message>
        <source>coal</source>
        <translation>Kohle</translation>
    </message>
    <message>
        <source>Coarse</source>
        <translation>grob</translation>
    </message>
    <message>
        <source>coarse</source>
        <translation>grob</translation>
    </message>
    <message>
        <source>Coarse long-range positions left out: {count}</source>
        <translation>Ausgelassene grobe Fernbereichspositionen: {count}</translation>
    </message>
    <message>
        <source>coarse, in steps of 185 m</source>
        <translation>grob, in Schritten von 185 m</translation>
    </message>
    <message>
        <source>coast radar station</source>
        <translation>Küstenradarstation</translation>
    </message>
    <message>
        <source>coast radio station providing QTG service</source>
        <translation>Küstenfunkstelle mit QTG-Dienst</translation>
    </message>
    <message>
        <source>Coastguard station</source>
        <translation>Küstenwachstation</translation>
    </message>
    <message>
        <source>Coastline</source>
        <translation>Uferlinie</translation>
    </message>
    <message>
        <source>cobbles</source>
        <translation>Geröll</translation>
    </message>
    <message>
        <source>code {code}</source>
        <translation>Code {code}</translation>
    </message>
    <message>
        <source>COG</source>
        <translation>COG</translation>
    </message>
    <message>
        <source>coke</source>
        <translation>Koks</translation>
    </message>
    <message>
        <source>collision course</source>
        <translation>Kollisionskurs</translation>
    </message>
    <message>
        <source>Collision course: {name}</source>
        <translation>Kollisionskurs: {name}</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Einfärben nach</translation>
    </message>
    <message>
        <source>Colour pattern</source>
        <translation>Farbmuster</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>column (pillar)</source>
        <translation>Säule</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Columns of a table that are not recognised, such as time=Received; sog=V</source>
        <translation>Nicht erkannte Spalten einer Tabelle, etwa time=Empfangen; sog=V</translation>
    </message>
    <message>
        <source>columns that are not read: {titles}</source>
        <translation>nicht gelesene Spalten: {titles}</translation>
    </message>
    <message>
        <source>coming</source>
        <translation>bevorstehend</translation>
    </message>
    <message>
        <source>coming: {period}</source>
        <translation>bevorstehend: {period}</translation>
    </message>
    <message>
        <source>commercial traffic</source>
        <translation>Berufsschifffahrt</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>Communication area</source>
        <translation>Funkbereich</translation>
    </message>
    <message>
        <source>Communication channel</source>
        <translation>Funkkanal</translation>
    </message>
    <message>
        <source>Compass</source>
        <translation>Kompassrose</translation>
    </message>
    <message>
        <source>Compass size</source>
        <translation>Größe der Kompassrose</translation>
    </message>
    <message>
        <source>Compilation date</source>
        <translation>Bearbeitungsdatum</translation>
    </message>
    <message>
        <source>Compilation scale</source>
        <translation>Bearbeitungsmaßstab</translation>
    </message>
    <message>
        <source>Compilation scale of data</source>
        <translation>Bearbeitungsmaßstab der Daten</translation>
    </message>
    <message>
        <source>compressed hydrogen bunkering</source>
        <translation>Bunkern von Druckwasserstoff</translation>
    </message>
    <message>
        <source>computer generated</source>
        <translation>vom Rechner erzeugt</translation>
    </message>
    <message>
        <source>concreted</source>
        <translation>Beton</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>cone, point down</source>
        <translation>Kegel, Spitze unten</translation>
    </message>
    <message>
        <source>cone, point up</source>
        <translation>Kegel, Spitze oben</translation>
    </message>
    <message>
        <source>Cones</source>
        <translation>Kegel</translation>
    </message>
    <message>
        <source>Confirmed by the transponder.</source>
        <translation>Vom Transponder bestätigt.</translation>
    </message>
    <message>
        <source>conical (nun, ogival)</source>
        <translation>spitz (kegelförmig)</translation>
    </message>
    <message>
        <source>coniferous  wood</source>
        <translation>Nadelwald</translation>
    </message>
    <message>
        <source>coniferous tree</source>
        <translation>Nadelbaum</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connect to a Feed…</source>
        <translation>Mit einer Quelle verbinden…</translation>
    </message>
    <message>
        <source>Connect your transponder or receiver</source>
        <translation>Transponder oder Empfänger verbinden</translation>
    </message>
    <message>
        <source>Connected, but the transponder is not heard (no VDO).</source>
        <translation>Verbunden, doch der Transponder ist nicht zu hören (kein VDO).</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>verbindet</translation>
    </message>
    <message>
        <source>Connection refused</source>
        <translation>Verbindung abgelehnt</translation>
    </message>
    <message>
        <source>Connection timed out</source>
        <translation>Zeitüberschreitung der Verbindung</translation>
    </message>
    <message>
        <source>Consol beacon</source>
        <translation>Consol-Funkfeuer</translation>
    </message>
    <message>
        <source>conspicuous</source>
        <translation>auffällig</translation>
    </message>
    <message>
        <source>Conspicuous, radar</source>
        <translation>Auffällig im Radar</translation>
    </message>
    <message>
        <source>Conspicuous, visually</source>
        <translation>Auffällig fürs Auge</translation>
    </message>
    <message>
        <source>constrained by draught</source>
        <translation>tiefgangbehindert</translation>
    </message>
    <message>
        <source>construction</source>
        <translation>Baustelle</translation>
    </message>
    <message>
        <source>construction prohibited</source>
        <translation>Bauen verboten</translation>
    </message>
    <message>
        <source>container crane/gantry</source>
        <translation>Containerbrücke</translation>
    </message>
    <message>
        <source>container terminal</source>
        <translation>Containerterminal</translation>
    </message>
    <message>
        <source>container vessel</source>
        <translation>Containerschiff</translation>
    </message>
    <message>
        <source>containers</source>
        <translation>Container</translation>
    </message>
    <message>
        <source>Contiguous zone</source>
        <translation>Anschlusszone</translation>
    </message>
    <message>
        <source>continental margin</source>
        <translation>Kontinentalrand</translation>
    </message>
    <message>
        <source>continental rise</source>
        <translation>Kontinentalfuß</translation>
    </message>
    <message>
        <source>Continental shelf area</source>
        <translation>Festlandsockel</translation>
    </message>
    <message>
        <source>continue along bank</source>
        <translation>dem Ufer weiter folgen</translation>
    </message>
    <message>
        <source>Continued overleaf</source>
        <translation>Fortsetzung umseitig</translation>
    </message>
    <message>
        <source>control</source>
        <translation>Leitstelle</translation>
    </message>
    <message>
        <source>control mark</source>
        <translation>Kontrollzeichen</translation>
    </message>
    <message>
        <source>Control point</source>
        <translation>Festpunkt</translation>
    </message>
    <message>
        <source>controlled survey</source>
        <translation>kontrollierte Vermessung</translation>
    </message>
    <message>
        <source>Conveyor</source>
        <translation>Förderanlage</translation>
    </message>
    <message>
        <source>convoy</source>
        <translation>Verband</translation>
    </message>
    <message>
        <source>Convoy extension</source>
        <translation>Überstand des Verbands</translation>
    </message>
    <message>
        <source>convoys</source>
        <translation>Verbände</translation>
    </message>
    <message>
        <source>convoys may not meet</source>
        <translation>Begegnungsverbot für Verbände</translation>
    </message>
    <message>
        <source>convoys may not overtake</source>
        <translation>Überholverbot für Verbände</translation>
    </message>
    <message>
        <source>convoys with dangerous cargo</source>
        <translation>Verbände mit Gefahrgut</translation>
    </message>
    <message>
        <source>cooling</source>
        <translation>Kühlung</translation>
    </message>
    <message>
        <source>Copy Details for a Bug Report</source>
        <translation>Angaben für einen Fehlerbericht kopieren</translation>
    </message>
    <message>
        <source>coral</source>
        <translation>Korallen</translation>
    </message>
    <message>
        <source>coral reef</source>
        <translation>Korallenriff</translation>
    </message>
    <message>
        <source>coral sanctuary</source>
        <translation>Korallenschutzgebiet</translation>
    </message>
    <message>
        <source>Correct Depths by {gauge}</source>
        <translation>Tiefen nach {gauge} korrigieren</translation>
    </message>
    <message>
        <source>Corrego Alegre</source>
        <translation>Corrego Alegre</translation>
    </message>
    <message>
        <source>could not ask: {cause}</source>
        <translation>Abruf fehlgeschlagen: {cause}</translation>
    </message>
    <message>
        <source>Could not check for updates: {cause}</source>
        <translation>Suche nach Aktualisierungen fehlgeschlagen: {cause}</translation>
    </message>
    <message>
        <source>Country or waterway</source>
        <translation>Land oder Wasserstraße</translation>
    </message>
    <message>
        <source>Counts of passages</source>
        <translation>Zählung der Durchfahrten</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>Course and speed</source>
        <translation>Kurs und Geschwindigkeit</translation>
    </message>
    <message>
        <source>Course and speed, outdated</source>
        <translation>Kurs und Geschwindigkeit, veraltet</translation>
    </message>
    <message>
        <source>Course over ground</source>
        <translation>Kurs über Grund</translation>
    </message>
    <message>
        <source>Course up</source>
        <translation>Kurs oben</translation>
    </message>
    <message>
        <source>Course vectors</source>
        <translation>Kursvektoren</translation>
    </message>
    <message>
        <source>Course vectors show</source>
        <translation>Kursvektoren zeigen</translation>
    </message>
    <message>
        <source>course {direction}</source>
        <translation>Kurs {direction}</translation>
    </message>
    <message>
        <source>course {quality}</source>
        <translation>Kurs {quality}</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>coverage available</source>
        <translation>Daten vorhanden</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Umfang</translation>
    </message>
    <message>
        <source>covers and uncovers</source>
        <translation>fällt zeitweise trocken</translation>
    </message>
    <message>
        <source>CPA</source>
        <translation>CPA</translation>
    </message>
    <message>
        <source>CPA in</source>
        <translation>CPA in</translation>
    </message>
    <message>
        <source>CPA {distance}</source>
        <translation>CPA {distance}</translation>
    </message>
    <message>
        <source>craft</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Crane</source>
        <translation>Kran</translation>
    </message>
    <message>
        <source>crater</source>
        <translation>Krater</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Besatzung</translation>
    </message>
    <message>
        <source>crew</source>
        <translation>Besatzung</translation>
    </message>
    <message>
        <source>crib</source>
        <translation>Steinkasten</translation>
    </message>
    <message>
        <source>Croatia</source>
        <translation>Kroatien</translation>
    </message>
    <message>
        <source>cross</source>
        <translation>Kreuz</translation>
    </message>
    <message>
        <source>cross-over, left bank</source>
        <translation>Übergang, linkes Ufer</translation>
    </message>
    <message>
        <source>cross-over, right bank</source>
        <translation>Übergang, rechtes Ufer</translation>
    </message>
    <message>
        <source>crosses to port</source>
        <translation>quert nach Backbord</translation>
    </message>
    <message>
        <source>crosses to starboard</source>
        <translation>quert nach Steuerbord</translation>
    </message>
    <message>
        <source>Crossing</source>
        <translation>Kreuzen</translation>
    </message>
    <message>
        <source>crossing</source>
        <translation>Kreuzung</translation>
    </message>
    <message>
        <source>Crossings in a gap or a jump, which are not counted: {count}</source>
        <translation>Querungen in einer Lücke oder einem Sprung, die nicht zählen: {count}</translation>
    </message>
    <message>
        <source>Crossings in a gap, not counted</source>
        <translation>Querungen in einer Lücke, nicht gezählt</translation>
    </message>
    <message>
        <source>cruise ship</source>
        <translation>Kreuzfahrtschiff</translation>
    </message>
    <message>
        <source>crustaceans</source>
        <translation>Krebstiere</translation>
    </message>
    <message>
        <source>cube, point up</source>
        <translation>Würfel, Spitze oben</translation>
    </message>
    <message>
        <source>cubic</source>
        <translation>würfelförmig</translation>
    </message>
    <message>
        <source>cubic meters</source>
        <translation>Kubikmeter</translation>
    </message>
    <message>
        <source>Current - non - gravitational</source>
        <translation>Strömung, gezeitenunabhängig</translation>
    </message>
    <message>
        <source>Current velocity</source>
        <translation>Strömungsgeschwindigkeit</translation>
    </message>
    <message>
        <source>Current velocity at high water level</source>
        <translation>Strömung bei Hochwasser</translation>
    </message>
    <message>
        <source>Current velocity at low water level</source>
        <translation>Strömung bei Niedrigwasser</translation>
    </message>
    <message>
        <source>Current velocity at mean water level</source>
        <translation>Strömung bei Mittelwasser</translation>
    </message>
    <message>
        <source>Current velocity at other water level</source>
        <translation>Strömung bei anderem Wasserstand</translation>
    </message>
    <message>
        <source>Current, non-gravitational</source>
        <translation>Strömung, gezeitenunabhängig</translation>
    </message>
    <message>
        <source>custom</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>custom harbour</source>
        <translation>Zollhafen</translation>
    </message>
    <message>
        <source>custom office</source>
        <translation>Zollamt</translation>
    </message>
    <message>
        <source>Custom zone</source>
        <translation>Zollgebiet</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>abgeschnitten</translation>
    </message>
    <message>
        <source>cut short: has {found} of its {count} features</source>
        <translation>abgeschnitten: hat {found} von {count} Objekten</translation>
    </message>
    <message>
        <source>cutting</source>
        <translation>Einschnitt</translation>
    </message>
    <message>
        <source>cylinder (can)</source>
        <translation>Zylinder</translation>
    </message>
    <message>
        <source>cylindrical</source>
        <translation>zylindrisch</translation>
    </message>
    <message>
        <source>Czechia</source>
        <translation>Tschechien</translation>
    </message>
    <message>
        <source>Dabola</source>
        <translation>Dabola</translation>
    </message>
    <message>
        <source>Dam</source>
        <translation>Staudamm</translation>
    </message>
    <message>
        <source>dam</source>
        <translation>Staudamm</translation>
    </message>
    <message>
        <source>Dam or weir</source>
        <translation>Damm oder Wehr</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>beschädigt</translation>
    </message>
    <message>
        <source>damaged at byte {byte}</source>
        <translation>beschädigt bei Byte {byte}</translation>
    </message>
    <message>
        <source>damaged or renamed: it holds update {number}</source>
        <translation>beschädigt oder umbenannt: enthält Update {number}</translation>
    </message>
    <message>
        <source>damaged, so the files that it lists are not checked against it</source>
        <translation>beschädigt, daher werden die aufgeführten Dateien nicht damit geprüft</translation>
    </message>
    <message>
        <source>damaged: its CRC differs from the one in CATALOG.031</source>
        <translation>beschädigt: die CRC weicht von der in CATALOG.031 ab</translation>
    </message>
    <message>
        <source>danger</source>
        <translation>Gefahr</translation>
    </message>
    <message>
        <source>danger point or obstacles at the left-hand side</source>
        <translation>Gefahrenstelle oder Hindernisse auf der linken Seite</translation>
    </message>
    <message>
        <source>danger point or obstacles at the right-hand side</source>
        <translation>Gefahrenstelle oder Hindernisse auf der rechten Seite</translation>
    </message>
    <message>
        <source>Danger shallower than the safety depth</source>
        <translation>Gefahr, flacher als die Sicherheitstiefe</translation>
    </message>
    <message>
        <source>danger, left side</source>
        <translation>Gefahr, linke Seite</translation>
    </message>
    <message>
        <source>danger, right side</source>
        <translation>Gefahr, rechte Seite</translation>
    </message>
    <message>
        <source>Dangerous</source>
        <translation>Gefährlich</translation>
    </message>
    <message>
        <source>dangerous cargo</source>
        <translation>Gefahrgut</translation>
    </message>
    <message>
        <source>Dangerous goods</source>
        <translation>Gefahrgut</translation>
    </message>
    <message>
        <source>dangerous goods</source>
        <translation>Gefahrgut</translation>
    </message>
    <message>
        <source>Dangerous target lost: {name}</source>
        <translation>Gefährliches Ziel verloren: {name}</translation>
    </message>
    <message>
        <source>dangerous wreck</source>
        <translation>gefährliches Wrack</translation>
    </message>
    <message>
        <source>Danube</source>
        <translation>Donau</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>dunkel</translation>
    </message>
    <message>
        <source>darkest blue</source>
        <translation>dunkelstes Blau</translation>
    </message>
    <message>
        <source>data quality A</source>
        <translation>Datenqualität A</translation>
    </message>
    <message>
        <source>data quality B</source>
        <translation>Datenqualität B</translation>
    </message>
    <message>
        <source>data quality C</source>
        <translation>Datenqualität C</translation>
    </message>
    <message>
        <source>data quality D</source>
        <translation>Datenqualität D</translation>
    </message>
    <message>
        <source>data quality E</source>
        <translation>Datenqualität E</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Date end</source>
        <translation>Enddatum</translation>
    </message>
    <message>
        <source>Date start</source>
        <translation>Anfangsdatum</translation>
    </message>
    <message>
        <source>dates are read {order}, since only then does the log run on through midnight without a jump</source>
        <translation>Datumsangaben werden {order} gelesen, da das Log nur so ohne Sprung über Mitternacht läuft</translation>
    </message>
    <message>
        <source>dates are read {order}, since that agrees with the date in the log's own messages</source>
        <translation>Datumsangaben werden {order} gelesen, da dies zum Datum in den Meldungen des Logs passt</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Day ({zone})</source>
        <translation>Tag ({zone})</translation>
    </message>
    <message>
        <source>Day Colours</source>
        <translation>Tagfarben</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>day trip vessel</source>
        <translation>Tagesausflugsschiff</translation>
    </message>
    <message>
        <source>day-first</source>
        <translation>mit dem Tag zuerst</translation>
    </message>
    <message>
        <source>day-trip hydrofoil</source>
        <translation>Tragflügelboot für Tagesausflüge</translation>
    </message>
    <message>
        <source>Daymark</source>
        <translation>Tagzeichen</translation>
    </message>
    <message>
        <source>Days in UTC</source>
        <translation>Tage in UTC</translation>
    </message>
    <message>
        <source>daytime light</source>
        <translation>Tagfeuer</translation>
    </message>
    <message>
        <source>Decca</source>
        <translation>Decca</translation>
    </message>
    <message>
        <source>deciduous tree</source>
        <translation>Laubbaum</translation>
    </message>
    <message>
        <source>deciduous wood</source>
        <translation>Laubwald</translation>
    </message>
    <message>
        <source>deep</source>
        <translation>Tief</translation>
    </message>
    <message>
        <source>deep water anchorage</source>
        <translation>Tiefwasserreede</translation>
    </message>
    <message>
        <source>Deep water route centerline</source>
        <translation>Mittellinie eines Tiefwasserwegs</translation>
    </message>
    <message>
        <source>Deep water route part</source>
        <translation>Teil eines Tiefwasserwegs</translation>
    </message>
    <message>
        <source>deeper than the range of depth of the surrounding depth area</source>
        <translation>tiefer als der umgebende Tiefenbereich</translation>
    </message>
    <message>
        <source>degaussing range</source>
        <translation>Entmagnetisierungsstrecke</translation>
    </message>
    <message>
        <source>degaussing range mark</source>
        <translation>Zeichen für Entmagnetisierungsstrecke</translation>
    </message>
    <message>
        <source>delay</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Demo: the river and its traffic are invented</source>
        <translation>Demo: Fluss und Verkehr sind erfunden</translation>
    </message>
    <message>
        <source>depends on the water level</source>
        <translation>je nach Wasserstand</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Depth area</source>
        <translation>Tiefenbereich</translation>
    </message>
    <message>
        <source>Depth contour</source>
        <translation>Tiefenlinie</translation>
    </message>
    <message>
        <source>Depth ignored: it is impossible</source>
        <translation>Tiefe ignoriert: sie ist unmöglich</translation>
    </message>
    <message>
        <source>depth indication</source>
        <translation>Tiefenanzeige</translation>
    </message>
    <message>
        <source>depth known</source>
        <translation>Tiefe bekannt</translation>
    </message>
    <message>
        <source>Depth range value 1</source>
        <translation>Tiefenbereich, kleinste Tiefe</translation>
    </message>
    <message>
        <source>Depth range value 2</source>
        <translation>Tiefenbereich, größte Tiefe</translation>
    </message>
    <message>
        <source>Depth under the keel is negative: check draught and sounder offset</source>
        <translation>Tiefe unter dem Kiel ist negativ: Tiefgang und Offset des Echolots prüfen</translation>
    </message>
    <message>
        <source>Depth units</source>
        <translation>Tiefeneinheit</translation>
    </message>
    <message>
        <source>depth unknown</source>
        <translation>Tiefe unbekannt</translation>
    </message>
    <message>
        <source>depths are surveyed</source>
        <translation>Tiefen werden gepeilt</translation>
    </message>
    <message>
        <source>Depths can follow {gauge}: see Traffic, Fairway</source>
        <translation>Die Tiefen können {gauge} folgen: siehe Verkehr, Fahrwasser</translation>
    </message>
    <message>
        <source>Depths corrected by {level:+.2f} m; clearances are as charted</source>
        <translation>Tiefen um {level:+.2f} m berichtigt; Durchfahrtshöhen laut Karte</translation>
    </message>
    <message>
        <source>derived from the positions</source>
        <translation>aus den Positionen abgeleitet</translation>
    </message>
    <message>
        <source>Description of legal conditions</source>
        <translation>Beschreibung der Vorschriften</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Zielort</translation>
    </message>
    <message>
        <source>deviation dolphin</source>
        <translation>Deviationsdalben</translation>
    </message>
    <message>
        <source>dew point {value:.1f} °C</source>
        <translation>Taupunkt {value:.1f} °C</translation>
    </message>
    <message>
        <source>diagonal stripes</source>
        <translation>schräge Streifen</translation>
    </message>
    <message>
        <source>diaphone</source>
        <translation>Diaphon</translation>
    </message>
    <message>
        <source>diesel oil</source>
        <translation>Diesel</translation>
    </message>
    <message>
        <source>Differential GPS</source>
        <translation>Differenzial-GPS</translation>
    </message>
    <message>
        <source>diffuser</source>
        <translation>Diffusor</translation>
    </message>
    <message>
        <source>Dimmer</source>
        <translation>Dunkler</translation>
    </message>
    <message>
        <source>Dimming</source>
        <translation>Abdunklung</translation>
    </message>
    <message>
        <source>Dinghy</source>
        <translation>Beiboot</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Direction along the waterway</source>
        <translation>Richtung entlang der Wasserstraße</translation>
    </message>
    <message>
        <source>Direction in which a notice mark applies</source>
        <translation>Richtung, in der ein Tafelzeichen gilt</translation>
    </message>
    <message>
        <source>Direction of impact</source>
        <translation>Wirkungsrichtung</translation>
    </message>
    <message>
        <source>directional function</source>
        <translation>Leitfeuer</translation>
    </message>
    <message>
        <source>directional radiobeacon</source>
        <translation>Richtfunkfeuer</translation>
    </message>
    <message>
        <source>discharging prohibited</source>
        <translation>Einleiten verboten</translation>
    </message>
    <message>
        <source>discharging restricted</source>
        <translation>Einleiten beschränkt</translation>
    </message>
    <message>
        <source>disengagement area</source>
        <translation>Entkupplungsbereich</translation>
    </message>
    <message>
        <source>dish aerial</source>
        <translation>Parabolantenne</translation>
    </message>
    <message>
        <source>DISPLAY NOT UPDATED</source>
        <translation>ANZEIGE NICHT AKTUELL</translation>
    </message>
    <message>
        <source>Distance between the antennas</source>
        <translation>Abstand zwischen den Antennen</translation>
    </message>
    <message>
        <source>Distance from notice mark, first</source>
        <translation>Erster Abstand vom Tafelzeichen</translation>
    </message>
    <message>
        <source>Distance from notice mark, second</source>
        <translation>Zweiter Abstand vom Tafelzeichen</translation>
    </message>
    <message>
        <source>Distance mark</source>
        <translation>Kilometerzeichen</translation>
    </message>
    <message>
        <source>distance mark not physically installed</source>
        <translation>kein Zeichen vor Ort</translation>
    </message>
    <message>
        <source>Distance of impact, downstream</source>
        <translation>Geltungsstrecke zu Tal</translation>
    </message>
    <message>
        <source>Distance of impact, upstream</source>
        <translation>Geltungsstrecke zu Berg</translation>
    </message>
    <message>
        <source>Distance unknown: {cause}</source>
        <translation>Entfernung unbekannt: {cause}</translation>
    </message>
    <message>
        <source>Distance, m</source>
        <translation>Abstand, m</translation>
    </message>
    <message>
        <source>distress</source>
        <translation>Seenot</translation>
    </message>
    <message>
        <source>Distress beacon</source>
        <translation>Notsender</translation>
    </message>
    <message>
        <source>Distress beacon ({type})</source>
        <translation>Notsender ({type})</translation>
    </message>
    <message>
        <source>distress beacon active</source>
        <translation>Notsender aktiv</translation>
    </message>
    <message>
        <source>Distress beacons</source>
        <translation>Notsender</translation>
    </message>
    <message>
        <source>distributed remains of wreck</source>
        <translation>verstreute Wrackreste</translation>
    </message>
    <message>
        <source>divers at work</source>
        <translation>Taucher im Einsatz</translation>
    </message>
    <message>
        <source>diving</source>
        <translation>Taucharbeiten</translation>
    </message>
    <message>
        <source>diving mark</source>
        <translation>Zeichen für Tauchgebiet</translation>
    </message>
    <message>
        <source>diving prohibited</source>
        <translation>Tauchen verboten</translation>
    </message>
    <message>
        <source>diving restricted</source>
        <translation>Tauchen beschränkt</translation>
    </message>
    <message>
        <source>Djakarta (Batavia)</source>
        <translation>Djakarta (Batavia)</translation>
    </message>
    <message>
        <source>do not anchor</source>
        <translation>nicht ankern</translation>
    </message>
    <message>
        <source>do not berth</source>
        <translation>nicht stillliegen</translation>
    </message>
    <message>
        <source>do not moor</source>
        <translation>nicht festmachen</translation>
    </message>
    <message>
        <source>do not overtake</source>
        <translation>nicht überholen</translation>
    </message>
    <message>
        <source>do not turn</source>
        <translation>nicht wenden</translation>
    </message>
    <message>
        <source>Dock</source>
        <translation>Dock</translation>
    </message>
    <message>
        <source>dock</source>
        <translation>Dock</translation>
    </message>
    <message>
        <source>Dock area</source>
        <translation>Dockbereich</translation>
    </message>
    <message>
        <source>doctor</source>
        <translation>Arzt</translation>
    </message>
    <message>
        <source>does not say how its positions and depths are scaled</source>
        <translation>gibt nicht an, wie Positionen und Tiefen skaliert sind</translation>
    </message>
    <message>
        <source>dolphin</source>
        <translation>Dalben</translation>
    </message>
    <message>
        <source>dome</source>
        <translation>Kuppel</translation>
    </message>
    <message>
        <source>domestic refuse</source>
        <translation>Hausmüll</translation>
    </message>
    <message>
        <source>DOS 1968</source>
        <translation>DOS 1968</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>zweifelhaft</translation>
    </message>
    <message>
        <source>Doubtful position</source>
        <translation>Zweifelhafte Position</translation>
    </message>
    <message>
        <source>Doubtful size</source>
        <translation>Zweifelhafte Abmessungen</translation>
    </message>
    <message>
        <source>doubtful sounding</source>
        <translation>zweifelhafte Lotung</translation>
    </message>
    <message>
        <source>Doubtful: {reasons}.</source>
        <translation>Zweifelhaft: {reasons}.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>Download ({count})</source>
        <translation>Laden ({count})</translation>
    </message>
    <message>
        <source>Download Charts</source>
        <translation>Karten herunterladen</translation>
    </message>
    <message>
        <source>Download Charts…</source>
        <translation>Karten herunterladen…</translation>
    </message>
    <message>
        <source>Download or import your charts, then connect to a feed or replay a log. To analyse logs, import them into an archive. The demo needs nothing.

This is a display in information mode. It is not type-approved, and does not replace radar or a look-out.</source>
        <translation>Laden oder importieren Sie Ihre Karten, und verbinden Sie dann eine Quelle oder spielen Sie ein Log ab. Zum Auswerten importieren Sie Logs in ein Archiv. Die Demo braucht nichts davon.

Dies ist eine Anzeige im Informationsmodus. Sie ist nicht typgenehmigt und ersetzt weder Radar noch Ausguck.</translation>
    </message>
    <message>
        <source>Download them, or import them from a USB stick</source>
        <translation>Herunterladen oder von einem USB-Stick importieren</translation>
    </message>
    <message>
        <source>Downloaded: {count}</source>
        <translation>Heruntergeladen: {count}</translation>
    </message>
    <message>
        <source>Downloading charts</source>
        <translation>Karten werden heruntergeladen</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Downloads</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Herunterladen…</translation>
    </message>
    <message>
        <source>Downstream</source>
        <translation>Talfahrt</translation>
    </message>
    <message>
        <source>downstream</source>
        <translation>zu Tal</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>dragging prohibited</source>
        <translation>Schleifenlassen verboten</translation>
    </message>
    <message>
        <source>drainage</source>
        <translation>Entwässerung</translation>
    </message>
    <message>
        <source>Draught</source>
        <translation>Tiefgang</translation>
    </message>
    <message>
        <source>draught</source>
        <translation>Tiefgang</translation>
    </message>
    <message>
        <source>Draught
m</source>
        <translation>Tiefgang
m</translation>
    </message>
    <message>
        <source>Draught, m</source>
        <translation>Tiefgang, m</translation>
    </message>
    <message>
        <source>Draughts and MMSI are known</source>
        <translation>Tiefgang, Höhe und MMSI sind bekannt</translation>
    </message>
    <message>
        <source>draw bridge</source>
        <translation>Zugbrücke</translation>
    </message>
    <message>
        <source>Dredged area</source>
        <translation>Gebaggertes Gebiet</translation>
    </message>
    <message>
        <source>dredger at work</source>
        <translation>Bagger im Einsatz</translation>
    </message>
    <message>
        <source>dredging</source>
        <translation>Baggerarbeiten</translation>
    </message>
    <message>
        <source>dredging area</source>
        <translation>Baggergebiet</translation>
    </message>
    <message>
        <source>dredging prohibited</source>
        <translation>Baggern verboten</translation>
    </message>
    <message>
        <source>dredging restricted</source>
        <translation>Baggern beschränkt</translation>
    </message>
    <message>
        <source>drifting debris</source>
        <translation>treibende Gegenstände</translation>
    </message>
    <message>
        <source>drilling prohibited</source>
        <translation>Bohren verboten</translation>
    </message>
    <message>
        <source>drilling restricted</source>
        <translation>Bohren beschränkt</translation>
    </message>
    <message>
        <source>drinking water</source>
        <translation>Trinkwasser</translation>
    </message>
    <message>
        <source>dry cargo</source>
        <translation>Trockenladung</translation>
    </message>
    <message>
        <source>Dry dock</source>
        <translation>Trockendock</translation>
    </message>
    <message>
        <source>Dues</source>
        <translation>Abgaben</translation>
    </message>
    <message>
        <source>dumb barge</source>
        <translation>Schleppkahn</translation>
    </message>
    <message>
        <source>Dumping ground</source>
        <translation>Schüttstelle</translation>
    </message>
    <message>
        <source>dune</source>
        <translation>Düne</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Dämmerung</translation>
    </message>
    <message>
        <source>Dusk Colours</source>
        <translation>Dämmerungsfarben</translation>
    </message>
    <message>
        <source>Dutch estuary low water reference level (OLW)</source>
        <translation>Niederländischer Niedrigwasser-Bezugsstand der Mündungen (OLW)</translation>
    </message>
    <message>
        <source>Dutch High Water Reference Level (MHW)</source>
        <translation>Niederländischer Hochwasser-Bezugsstand (MHW)</translation>
    </message>
    <message>
        <source>Dutch river low water reference level (OLR)</source>
        <translation>Niederländischer Niedrigwasser-Bezugsstand der Flüsse (OLR)</translation>
    </message>
    <message>
        <source>Dyke</source>
        <translation>Deich</translation>
    </message>
    <message>
        <source>dyke gate</source>
        <translation>Deichtor</translation>
    </message>
    <message>
        <source>E</source>
        <translation>O</translation>
    </message>
    <message>
        <source>east cardinal beacon</source>
        <translation>Ost-Kardinalbake</translation>
    </message>
    <message>
        <source>east cardinal buoy</source>
        <translation>Ost-Kardinaltonne</translation>
    </message>
    <message>
        <source>east cardinal mark</source>
        <translation>Ost-Kardinalzeichen</translation>
    </message>
    <message>
        <source>east side</source>
        <translation>Ostseite</translation>
    </message>
    <message>
        <source>Eastbound</source>
        <translation>Nach Osten</translation>
    </message>
    <message>
        <source>Easter Island 1967</source>
        <translation>Easter Island 1967</translation>
    </message>
    <message>
        <source>ebb stream</source>
        <translation>Ebbstrom</translation>
    </message>
    <message>
        <source>Echo sounder</source>
        <translation>Echolot</translation>
    </message>
    <message>
        <source>Echo sounder: {metres:.2f} m under the keel</source>
        <translation>Echolot: {metres:.2f} m unter dem Kiel</translation>
    </message>
    <message>
        <source>ecological reserve</source>
        <translation>ökologisches Schutzgebiet</translation>
    </message>
    <message>
        <source>eddies</source>
        <translation>Wirbel</translation>
    </message>
    <message>
        <source>EDI</source>
        <translation>EDI</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>educational facility</source>
        <translation>Bildungseinrichtung</translation>
    </message>
    <message>
        <source>Elbe</source>
        <translation>Elbe</translation>
    </message>
    <message>
        <source>electricity</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Geländehöhe</translation>
    </message>
    <message>
        <source>Elevation 1 of surface (m)</source>
        <translation>Höhe 1 der Oberfläche (m)</translation>
    </message>
    <message>
        <source>Elevation 2 of surface (m)</source>
        <translation>Höhe 2 der Oberfläche (m)</translation>
    </message>
    <message>
        <source>Elevation of water level</source>
        <translation>Höhe des Wasserspiegels</translation>
    </message>
    <message>
        <source>embankment</source>
        <translation>Damm</translation>
    </message>
    <message>
        <source>emergency</source>
        <translation>Notfeuer</translation>
    </message>
    <message>
        <source>emergency airfield</source>
        <translation>Notlandeplatz</translation>
    </message>
    <message>
        <source>emergency telephone</source>
        <translation>Notruftelefon</translation>
    </message>
    <message>
        <source>emergency wreck buoy</source>
        <translation>Notfall-Wracktonne</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>Encounter</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Encounters</source>
        <translation>Begegnungen und Überholungen</translation>
    </message>
    <message>
        <source>Encounters that are uncertain</source>
        <translation>Unsichere Begegnungen</translation>
    </message>
    <message>
        <source>encrypted (S-63); only unencrypted cells can be read</source>
        <translation>verschlüsselt (S-63); nur unverschlüsselte Zellen sind lesbar</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>End of axis</source>
        <translation>Achsenende</translation>
    </message>
    <message>
        <source>End of list</source>
        <translation>Listenende</translation>
    </message>
    <message>
        <source>ended; this is its last picture</source>
        <translation>beendet; dies ist das letzte Bild</translation>
    </message>
    <message>
        <source>Enforcement</source>
        <translation>Überwachung</translation>
    </message>
    <message>
        <source>engine power</source>
        <translation>Maschinenleistung</translation>
    </message>
    <message>
        <source>ENI</source>
        <translation>ENI</translation>
    </message>
    <message>
        <source>Enter the persons on board first.</source>
        <translation>Geben Sie zuerst die Personen an Bord ein.</translation>
    </message>
    <message>
        <source>entry from a lake to a narrower waterway, left bank</source>
        <translation>Einfahrt von einem See in eine engere Wasserstraße, linkes Ufer</translation>
    </message>
    <message>
        <source>entry from a lake to a narrower waterway, right bank</source>
        <translation>Einfahrt von einem See in eine engere Wasserstraße, rechtes Ufer</translation>
    </message>
    <message>
        <source>entry prohibited</source>
        <translation>Einfahrt verboten</translation>
    </message>
    <message>
        <source>entry prohibited mark</source>
        <translation>Zeichen: Einfahrt verboten</translation>
    </message>
    <message>
        <source>entry restricted</source>
        <translation>Einfahrt beschränkt</translation>
    </message>
    <message>
        <source>environmentally sensitive area</source>
        <translation>ökologisch empfindliches Gebiet</translation>
    </message>
    <message>
        <source>Equinoctial spring low water</source>
        <translation>Äquinoktial-Springniedrigwasser</translation>
    </message>
    <message>
        <source>Equipment alarm: {text}</source>
        <translation>Gerätealarm: {text}</translation>
    </message>
    <message>
        <source>Equivalent height of water (German GlW)</source>
        <translation>Gleichwertiger Wasserstand (GlW)</translation>
    </message>
    <message>
        <source>ERI type</source>
        <translation>ERI-Typ</translation>
    </message>
    <message>
        <source>error over 0.30 m</source>
        <translation>Fehler über 0.30 m</translation>
    </message>
    <message>
        <source>escarpment</source>
        <translation>Steilabfall</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>Estimated arrival at a lock, bridge or terminal</source>
        <translation>Voraussichtliche Ankunft an Schleuse, Brücke oder Terminal</translation>
    </message>
    <message>
        <source>Estimated arrival: month, day and time</source>
        <translation>Voraussichtliche Ankunft: Monat, Tag und Uhrzeit</translation>
    </message>
    <message>
        <source>Estimated hull</source>
        <translation>Geschätzter Schiffsumriss</translation>
    </message>
    <message>
        <source>Estimated range of transmission</source>
        <translation>Geschätzte Sendereichweite</translation>
    </message>
    <message>
        <source>ETA</source>
        <translation>ETA</translation>
    </message>
    <message>
        <source>ETA (month-day)</source>
        <translation>ETA (Monat-Tag)</translation>
    </message>
    <message>
        <source>ETA at
destination</source>
        <translation>ETA am
Zielort</translation>
    </message>
    <message>
        <source>ETA of {vessel}</source>
        <translation>ETA von {vessel}</translation>
    </message>
    <message>
        <source>ETA there, UTC</source>
        <translation>ETA dort, UTC</translation>
    </message>
    <message>
        <source>ETA {time}</source>
        <translation>ETA {time}</translation>
    </message>
    <message>
        <source>ETA {time} at {lock}</source>
        <translation>ETA {time} an {lock}</translation>
    </message>
    <message>
        <source>ETA, UTC</source>
        <translation>ETA, UTC</translation>
    </message>
    <message>
        <source>eucalypt tree</source>
        <translation>Eukalyptus</translation>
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
        <translation>Europäische Schiffsnummer</translation>
    </message>
    <message>
        <source>evergreen tree</source>
        <translation>immergrüner Baum</translation>
    </message>
    <message>
        <source>every 1 min</source>
        <translation>jede Minute</translation>
    </message>
    <message>
        <source>every 10 min</source>
        <translation>alle 10 min</translation>
    </message>
    <message>
        <source>every 10 s</source>
        <translation>alle 10 s</translation>
    </message>
    <message>
        <source>every 15 s</source>
        <translation>alle 15 s</translation>
    </message>
    <message>
        <source>every 2 s</source>
        <translation>alle 2 s</translation>
    </message>
    <message>
        <source>every 3 min</source>
        <translation>alle 3 min</translation>
    </message>
    <message>
        <source>every 30 s</source>
        <translation>alle 30 s</translation>
    </message>
    <message>
        <source>every 5 s</source>
        <translation>alle 5 s</translation>
    </message>
    <message>
        <source>every 6 min</source>
        <translation>alle 6 min</translation>
    </message>
    <message>
        <source>every day</source>
        <translation>jeden Tag</translation>
    </message>
    <message>
        <source>every {value} s</source>
        <translation>alle {value} s</translation>
    </message>
    <message>
        <source>Everything, with soundings and buildings</source>
        <translation>Alles, mit Lotungen und Gebäuden</translation>
    </message>
    <message>
        <source>examintion survey</source>
        <translation>Untersuchungsvermessung</translation>
    </message>
    <message>
        <source>Exceptional navigation structure</source>
        <translation>Besonderes Schifffahrtsbauwerk</translation>
    </message>
    <message>
        <source>Exclusive Economic Zone</source>
        <translation>Ausschließliche Wirtschaftszone</translation>
    </message>
    <message>
        <source>Exhibition condition of light</source>
        <translation>Brennzeit des Feuers</translation>
    </message>
    <message>
        <source>existence doubtful</source>
        <translation>Existenz zweifelhaft</translation>
    </message>
    <message>
        <source>expanded/condensed</source>
        <translation>gesperrt/schmal</translation>
    </message>
    <message>
        <source>explosive</source>
        <translation>Knallsignal</translation>
    </message>
    <message>
        <source>explosive goods</source>
        <translation>explosive Güter</translation>
    </message>
    <message>
        <source>explosives anchorage</source>
        <translation>Sprengstoffreede</translation>
    </message>
    <message>
        <source>explosives dumping ground</source>
        <translation>Munitionsversenkungsgebiet</translation>
    </message>
    <message>
        <source>Export Frames: {count}</source>
        <translation>Bilder exportieren: {count}</translation>
    </message>
    <message>
        <source>Export Frames…</source>
        <translation>Bilder exportieren…</translation>
    </message>
    <message>
        <source>Export Map</source>
        <translation>Karte exportieren</translation>
    </message>
    <message>
        <source>Export Map…</source>
        <translation>Karte exportieren…</translation>
    </message>
    <message>
        <source>Export Moving Picture</source>
        <translation>Animation exportieren</translation>
    </message>
    <message>
        <source>Export Moving Picture: {count} frames</source>
        <translation>Animation exportieren: {count} Einzelbilder</translation>
    </message>
    <message>
        <source>Export Moving Picture…</source>
        <translation>Animation exportieren…</translation>
    </message>
    <message>
        <source>Exporting frames…</source>
        <translation>Bilder werden exportiert…</translation>
    </message>
    <message>
        <source>Exposition of sounding</source>
        <translation>Lotung im Vergleich zur Umgebung</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Ausdehnung</translation>
    </message>
    <message>
        <source>External antenna</source>
        <translation>Externe Antenne</translation>
    </message>
    <message>
        <source>extinguished</source>
        <translation>gelöscht</translation>
    </message>
    <message>
        <source>faces {direction}</source>
        <translation>zeigt nach {direction}</translation>
    </message>
    <message>
        <source>factory</source>
        <translation>Fabrik</translation>
    </message>
    <message>
        <source>factory area</source>
        <translation>Fabrikgelände</translation>
    </message>
    <message>
        <source>failed: {count}</source>
        <translation>fehlgeschlagen: {count}</translation>
    </message>
    <message>
        <source>faint</source>
        <translation>schwach</translation>
    </message>
    <message>
        <source>Fairway</source>
        <translation>Fahrwasser</translation>
    </message>
    <message>
        <source>Fairway closed</source>
        <translation>Strecke gesperrt</translation>
    </message>
    <message>
        <source>fairway crossing</source>
        <translation>Fahrwasserkreuzung</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>fallend</translation>
    </message>
    <message>
        <source>falling level</source>
        <translation>fallender Wasserstand</translation>
    </message>
    <message>
        <source>Falls dry</source>
        <translation>Fällt trocken</translation>
    </message>
    <message>
        <source>fan</source>
        <translation>Fächer</translation>
    </message>
    <message>
        <source>Farther</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>fast catamaran</source>
        <translation>schneller Katamaran</translation>
    </message>
    <message>
        <source>fast day-trip vessel</source>
        <translation>schnelles Tagesausflugsschiff</translation>
    </message>
    <message>
        <source>fast ice</source>
        <translation>Festeis</translation>
    </message>
    <message>
        <source>fast ship</source>
        <translation>schnelles Schiff</translation>
    </message>
    <message>
        <source>Faster than this is a jump (km/h)</source>
        <translation>Schneller als dies ist ein Sprung (km/h)</translation>
    </message>
    <message>
        <source>fathoms and feet</source>
        <translation>Faden und Fuß</translation>
    </message>
    <message>
        <source>fathoms and fractions</source>
        <translation>Faden und Bruchteile</translation>
    </message>
    <message>
        <source>fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>features that have a damaged shape and are not drawn: {count}</source>
        <translation>Objekte mit beschädigter Geometrie, die nicht gezeichnet werden: {count}</translation>
    </message>
    <message>
        <source>features that lie far outside the cell and may be damaged: {count}</source>
        <translation>Objekte weit außerhalb der Zelle, vielleicht beschädigt: {count}</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Feeds</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Feeds…</source>
        <translation>Quellen…</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>fen</source>
        <translation>Niedermoor</translation>
    </message>
    <message>
        <source>fence</source>
        <translation>Zaun</translation>
    </message>
    <message>
        <source>Fence/wall</source>
        <translation>Zaun/Mauer</translation>
    </message>
    <message>
        <source>fender</source>
        <translation>Fender</translation>
    </message>
    <message>
        <source>Ferry</source>
        <translation>Fähre</translation>
    </message>
    <message>
        <source>ferry</source>
        <translation>Fähre</translation>
    </message>
    <message>
        <source>ferry cable</source>
        <translation>Fährseil</translation>
    </message>
    <message>
        <source>ferry crossing mark</source>
        <translation>Zeichen: Fähre</translation>
    </message>
    <message>
        <source>Ferry route</source>
        <translation>Fährstrecke</translation>
    </message>
    <message>
        <source>ferry terminal</source>
        <translation>Fährterminal</translation>
    </message>
    <message>
        <source>Fetch water levels, weather warnings and Notices to Skippers from the authorities</source>
        <translation>Wasserstände, Wetterwarnungen und Nachrichten für die Binnenschifffahrt von den Behörden abrufen</translation>
    </message>
    <message>
        <source>Fetch what has changed since the download</source>
        <translation>Holen, was sich seit dem Herunterladen geändert hat</translation>
    </message>
    <message>
        <source>ffmpeg could not write {file}: {cause}</source>
        <translation>ffmpeg konnte {file} nicht schreiben: {cause}</translation>
    </message>
    <message>
        <source>Field with the name</source>
        <translation>Feld mit dem Namen</translation>
    </message>
    <message>
        <source>filao tree</source>
        <translation>Filaobaum</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>File shown</source>
        <translation>Gezeigte Datei</translation>
    </message>
    <message>
        <source>Files refused</source>
        <translation>Abgelehnte Dateien</translation>
    </message>
    <message>
        <source>Finds where two vessels under way met, overtook or crossed each other.
Each encounter is a point midway between the two at their least distance, which is that of the antennas and not of the hulls. Courses 135° or more apart make a meeting, 45° or less an overtaking, and the rest a crossing. In an overtaking, vessel a overtakes vessel b. The field side is the side of a on which b passed.
The field blue_sign says whether either vessel showed its blue sign in the two minutes before; it is empty where that is not known. Vessels that lie still, follow each other or travel side by side have no encounter.
Positions are interpolated between reports. Where these are over 60 s apart, the encounter is uncertain: its symbol is hollow, and it is never among the closest.</source>
        <translation>Findet, wo sich zwei Schiffe in Fahrt begegneten, überholten oder kreuzten.
Jeder Fall ist ein Punkt in der Mitte zwischen beiden bei ihrem kleinsten Abstand; das ist der Abstand der Antennen, nicht der Rümpfe. Kurse, die 135° oder mehr auseinanderliegen, sind eine Begegnung, 45° oder weniger ein Überholen, der Rest ein Kreuzen. Beim Überholen überholt Schiff a das Schiff b. Das Feld side ist die Seite von a, an der b vorbeifuhr.
Das Feld blue_sign sagt, ob eines der Schiffe in den zwei Minuten davor die blaue Tafel zeigte; es ist leer, wo das unbekannt ist. Schiffe, die stillliegen, einander folgen oder nebeneinander fahren, zählen nicht.
Zwischen den Meldungen werden die Positionen interpoliert. Liegen diese über 60 s auseinander, ist der Fall unsicher: sein Symbol ist hohl, und er zählt nie zu den engsten.</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>fein</translation>
    </message>
    <message>
        <source>firing danger area</source>
        <translation>Schießgebiet</translation>
    </message>
    <message>
        <source>firing danger area mark</source>
        <translation>Zeichen für Schießgebiet</translation>
    </message>
    <message>
        <source>First</source>
        <comment>bit</comment>
        <translation>Erstes</translation>
    </message>
    <message>
        <source>first aid equipment</source>
        <translation>Erste-Hilfe-Ausrüstung</translation>
    </message>
    <message>
        <source>first class landing</source>
        <translation>Anlegestelle erster Klasse</translation>
    </message>
    <message>
        <source>First enter the air draught with the wheelhouse down</source>
        <translation>Geben Sie zuerst die Höhe mit abgesenktem Steuerhaus ein</translation>
    </message>
    <message>
        <source>First rows, as they will be read</source>
        <translation>Erste Zeilen, wie sie gelesen werden</translation>
    </message>
    <message>
        <source>First seen</source>
        <translation>Zuerst gesehen</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Erster Wert</translation>
    </message>
    <message>
        <source>fish</source>
        <translation>Fisch</translation>
    </message>
    <message>
        <source>fish haven</source>
        <translation>künstliches Fischriff</translation>
    </message>
    <message>
        <source>fish sanctuary</source>
        <translation>Fischschongebiet</translation>
    </message>
    <message>
        <source>fish trap</source>
        <translation>Reuse</translation>
    </message>
    <message>
        <source>fish weir</source>
        <translation>Fischwehr</translation>
    </message>
    <message>
        <source>Fishery zone</source>
        <translation>Fischereizone</translation>
    </message>
    <message>
        <source>fishing</source>
        <translation>beim Fischen</translation>
    </message>
    <message>
        <source>fishing boat</source>
        <translation>Fischerboot</translation>
    </message>
    <message>
        <source>Fishing facility</source>
        <translation>Fischereianlage</translation>
    </message>
    <message>
        <source>Fishing ground</source>
        <translation>Fischgrund</translation>
    </message>
    <message>
        <source>fishing harbour</source>
        <translation>Fischereihafen</translation>
    </message>
    <message>
        <source>fishing net</source>
        <translation>Fischernetz</translation>
    </message>
    <message>
        <source>fishing prohibited</source>
        <translation>Fischen verboten</translation>
    </message>
    <message>
        <source>fishing restricted</source>
        <translation>Fischen beschränkt</translation>
    </message>
    <message>
        <source>fishing stake</source>
        <translation>Fischpfahl</translation>
    </message>
    <message>
        <source>fishing vessel</source>
        <translation>Fischereifahrzeug</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>Festfeuer</translation>
    </message>
    <message>
        <source>fixed and alternating flashing</source>
        <translation>Festfeuer und wechselnder Blitz</translation>
    </message>
    <message>
        <source>fixed bridge</source>
        <translation>feste Brücke</translation>
    </message>
    <message>
        <source>fixed point</source>
        <translation>Festpunkt</translation>
    </message>
    <message>
        <source>fixed structure</source>
        <translation>festes Bauwerk</translation>
    </message>
    <message>
        <source>fixed/flash</source>
        <translation>Festfeuer/Blitz</translation>
    </message>
    <message>
        <source>fixed/long-flash</source>
        <translation>Festfeuer/Blink</translation>
    </message>
    <message>
        <source>flag</source>
        <translation>Flagge</translation>
    </message>
    <message>
        <source>flagstaff</source>
        <translation>Flaggenmast</translation>
    </message>
    <message>
        <source>flagstaff (flagpole)</source>
        <translation>Flaggenmast</translation>
    </message>
    <message>
        <source>Flanders</source>
        <translation>Flandern</translation>
    </message>
    <message>
        <source>flare stack</source>
        <translation>Gasfackel</translation>
    </message>
    <message>
        <source>flash alternating</source>
        <translation>Blitz, wechselnd</translation>
    </message>
    <message>
        <source>flash/long-flash</source>
        <translation>Blitz/Blink</translation>
    </message>
    <message>
        <source>flashing</source>
        <translation>Blitz</translation>
    </message>
    <message>
        <source>flashing white</source>
        <translation>weiß blinkend</translation>
    </message>
    <message>
        <source>flashing yellow</source>
        <translation>gelb blinkend</translation>
    </message>
    <message>
        <source>flat coast</source>
        <translation>Flachufer</translation>
    </message>
    <message>
        <source>Fleet and cargo</source>
        <translation>Flotte und Ladung</translation>
    </message>
    <message>
        <source>fleeting area</source>
        <translation>Koppelstelle</translation>
    </message>
    <message>
        <source>floating</source>
        <translation>schwimmend</translation>
    </message>
    <message>
        <source>floating breakwater</source>
        <translation>schwimmender Wellenbrecher</translation>
    </message>
    <message>
        <source>Floating dock</source>
        <translation>Schwimmdock</translation>
    </message>
    <message>
        <source>floating equipment</source>
        <translation>schwimmendes Gerät</translation>
    </message>
    <message>
        <source>floating establishment</source>
        <translation>schwimmende Anlage</translation>
    </message>
    <message>
        <source>floating object</source>
        <translation>Schwimmkörper</translation>
    </message>
    <message>
        <source>floating oil barrier</source>
        <translation>schwimmende Ölsperre</translation>
    </message>
    <message>
        <source>floating production, storage and off-loading vessel (FPSO)</source>
        <translation>schwimmende Förder-, Lager- und Verladeeinheit (FPSO)</translation>
    </message>
    <message>
        <source>floating restaurant</source>
        <translation>Restaurantschiff</translation>
    </message>
    <message>
        <source>flood</source>
        <translation>Hochwasser</translation>
    </message>
    <message>
        <source>flood barrage</source>
        <translation>Sperrwerk</translation>
    </message>
    <message>
        <source>flood barrage gate</source>
        <translation>Sperrtor</translation>
    </message>
    <message>
        <source>flood light</source>
        <translation>Flutlicht</translation>
    </message>
    <message>
        <source>flood stream</source>
        <translation>Flutstrom</translation>
    </message>
    <message>
        <source>Flow of trips</source>
        <translation>Verkehrsstrom</translation>
    </message>
    <message>
        <source>fog</source>
        <translation>Nebel</translation>
    </message>
    <message>
        <source>fog detector light</source>
        <translation>Nebelsuchfeuer</translation>
    </message>
    <message>
        <source>fog light</source>
        <translation>Nebelfeuer</translation>
    </message>
    <message>
        <source>Fog signal</source>
        <translation>Nebelsignal</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Follow the own ship again</source>
        <translation>Wieder dem eigenen Schiff folgen</translation>
    </message>
    <message>
        <source>footbridge</source>
        <translation>Fußgängerbrücke</translation>
    </message>
    <message>
        <source>For a dark wheelhouse</source>
        <translation>Für ein dunkles Steuerhaus</translation>
    </message>
    <message>
        <source>For daylight</source>
        <translation>Für Tageslicht</translation>
    </message>
    <message>
        <source>for information</source>
        <translation>zur Information</translation>
    </message>
    <message>
        <source>For one connection only. Nothing is sent until you press Send</source>
        <translation>Nur für eine Verbindung. Gesendet wird erst, wenn Sie Senden drücken</translation>
    </message>
    <message>
        <source>For paper</source>
        <translation>Für Papier</translation>
    </message>
    <message>
        <source>For thinned shore feeds</source>
        <translation>Für ausgedünnte Landquellen</translation>
    </message>
    <message>
        <source>For twilight</source>
        <translation>Für die Dämmerung</translation>
    </message>
    <message>
        <source>for {distance}</source>
        <translation>auf {distance}</translation>
    </message>
    <message>
        <source>forest fire</source>
        <translation>Waldbrand</translation>
    </message>
    <message>
        <source>Fork</source>
        <translation>Gabelung</translation>
    </message>
    <message>
        <source>formation</source>
        <translation>Formation</translation>
    </message>
    <message>
        <source>fort</source>
        <translation>Fort</translation>
    </message>
    <message>
        <source>Fort Thomas 1955</source>
        <translation>Fort Thomas 1955</translation>
    </message>
    <message>
        <source>Fortified Structure</source>
        <translation>Befestigungsanlage</translation>
    </message>
    <message>
        <source>foul area</source>
        <translation>unreines Gebiet</translation>
    </message>
    <message>
        <source>foul ground</source>
        <translation>unreiner Grund</translation>
    </message>
    <message>
        <source>foul ground mark</source>
        <translation>Zeichen für unreinen Grund</translation>
    </message>
    <message>
        <source>found by diver</source>
        <translation>von Tauchern ermittelt</translation>
    </message>
    <message>
        <source>found by echo-sounder</source>
        <translation>mit Echolot ermittelt</translation>
    </message>
    <message>
        <source>found by electromagnetic sensor</source>
        <translation>mit elektromagnetischem Sensor ermittelt</translation>
    </message>
    <message>
        <source>found by laser</source>
        <translation>mit Laser ermittelt</translation>
    </message>
    <message>
        <source>found by lead-line</source>
        <translation>mit Handlot ermittelt</translation>
    </message>
    <message>
        <source>found by levelling</source>
        <translation>durch Nivellement ermittelt</translation>
    </message>
    <message>
        <source>found by LIDAR</source>
        <translation>mit Lidar ermittelt</translation>
    </message>
    <message>
        <source>found by multi-beam</source>
        <translation>mit Fächerlot ermittelt</translation>
    </message>
    <message>
        <source>found by side-scan-sonar</source>
        <translation>mit Seitensichtsonar ermittelt</translation>
    </message>
    <message>
        <source>fracture zone</source>
        <translation>Bruchzone</translation>
    </message>
    <message>
        <source>Frames saved in {folder}: {count} of {total}</source>
        <translation>In {folder} gespeicherte Bilder: {count} von {total}</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Frankreich</translation>
    </message>
    <message>
        <source>free again</source>
        <translation>wieder frei</translation>
    </message>
    <message>
        <source>Free port area</source>
        <translation>Freihafen</translation>
    </message>
    <message>
        <source>freezing rain</source>
        <translation>gefrierender Regen</translation>
    </message>
    <message>
        <source>freight barge</source>
        <translation>Güterleichter</translation>
    </message>
    <message>
        <source>freight barge with containers</source>
        <translation>Güterleichter mit Containern</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>Fr</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>from an outdated position</source>
        <translation>aus einer veralteten Position</translation>
    </message>
    <message>
        <source>from another level than the depths ({level})</source>
        <translation>auf einen anderen Wasserstand bezogen als die Tiefen ({level})</translation>
    </message>
    <message>
        <source>from astern</source>
        <translation>von achtern</translation>
    </message>
    <message>
        <source>from courses</source>
        <translation>aus Kursen über Grund</translation>
    </message>
    <message>
        <source>From Files</source>
        <translation>Aus Dateien</translation>
    </message>
    <message>
        <source>from headings</source>
        <translation>aus Steuerkursen</translation>
    </message>
    <message>
        <source>From km</source>
        <translation>Von km</translation>
    </message>
    <message>
        <source>from {corner} to {opposite}</source>
        <translation>von {corner} bis {opposite}</translation>
    </message>
    <message>
        <source>From {mmsi:09}</source>
        <translation>Von {mmsi:09}</translation>
    </message>
    <message>
        <source>from {start}</source>
        <translation>ab {start}</translation>
    </message>
    <message>
        <source>from {station}</source>
        <translation>von {station}</translation>
    </message>
    <message>
        <source>from {time}</source>
        <translation>ab {time}</translation>
    </message>
    <message>
        <source>from {time} UTC</source>
        <translation>ab {time} UTC</translation>
    </message>
    <message>
        <source>from {value:03}°</source>
        <translation>aus {value:03}°</translation>
    </message>
    <message>
        <source>front</source>
        <translation>vorn</translation>
    </message>
    <message>
        <source>front leading light</source>
        <translation>Unterfeuer</translation>
    </message>
    <message>
        <source>fuel</source>
        <translation>Kraftstoff</translation>
    </message>
    <message>
        <source>Fuel station</source>
        <translation>Tankstelle</translation>
    </message>
    <message>
        <source>fuel station</source>
        <translation>Tankstelle</translation>
    </message>
    <message>
        <source>Full detail at every scale</source>
        <translation>Alle Details in jedem Maßstab</translation>
    </message>
    <message>
        <source>full harmonic method of tidal prediction</source>
        <translation>vollständiges harmonisches Verfahren</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Function of notice mark</source>
        <translation>Funktion des Tafelzeichens</translation>
    </message>
    <message>
        <source>Function of sensor</source>
        <translation>Funktion des Sensors</translation>
    </message>
    <message>
        <source>further cells: {count}, by {producers}</source>
        <translation>weitere Zellen: {count}, von {producers}</translation>
    </message>
    <message>
        <source>game reserve</source>
        <translation>Wildschutzgebiet</translation>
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
        <translation>Durchlass</translation>
    </message>
    <message>
        <source>gas</source>
        <translation>Gas</translation>
    </message>
    <message>
        <source>gas tanker</source>
        <translation>Gastankschiff</translation>
    </message>
    <message>
        <source>gat</source>
        <translation>Gatt</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Tor</translation>
    </message>
    <message>
        <source>gate {metres:.0f} m</source>
        <translation>Tor {metres:.0f} m</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>gauge</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Gauge {code}</source>
        <translation>Pegel {code}</translation>
    </message>
    <message>
        <source>Gauges</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Gauges, signals and bridges</source>
        <translation>Pegel, Signale und Brücken</translation>
    </message>
    <message>
        <source>Gauges, such as AT 9</source>
        <translation>Pegel, etwa AT 9</translation>
    </message>
    <message>
        <source>gauges: {count}</source>
        <translation>Pegel: {count}</translation>
    </message>
    <message>
        <source>GDAL cannot open it</source>
        <translation>GDAL kann die Datei nicht öffnen</translation>
    </message>
    <message>
        <source>GDAL cannot read it: it has garbled bytes</source>
        <translation>GDAL kann die Datei nicht lesen: sie hat verstümmelte Bytes</translation>
    </message>
    <message>
        <source>GDAL cannot read it: {words}</source>
        <translation>GDAL kann die Datei nicht lesen: {words}</translation>
    </message>
    <message>
        <source>GDAL reads a {acronym} feature that is not in it</source>
        <translation>GDAL liest ein {acronym}-Objekt, das nicht darin steht</translation>
    </message>
    <message>
        <source>GDAL reads {found} of its {count} {acronym} features</source>
        <translation>GDAL liest {found} von {count} {acronym}-Objekten</translation>
    </message>
    <message>
        <source>GDAL skips it</source>
        <translation>GDAL überspringt die Datei</translation>
    </message>
    <message>
        <source>general cargo</source>
        <translation>Stückgut</translation>
    </message>
    <message>
        <source>general cargo vessel</source>
        <translation>Stückgutschiff</translation>
    </message>
    <message>
        <source>general warning mark</source>
        <translation>allgemeines Warnzeichen</translation>
    </message>
    <message>
        <source>Geodetic Datum 1949</source>
        <translation>Geodetic Datum 1949</translation>
    </message>
    <message>
        <source>GeoPackage of the view, with styles (*.gpkg)</source>
        <translation>GeoPackage der Ansicht, mit Stilen (*.gpkg)</translation>
    </message>
    <message>
        <source>GeoTIFF of the map alone (*.tif)</source>
        <translation>GeoTIFF nur der Karte (*.tif)</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Deutschland</translation>
    </message>
    <message>
        <source>ghost echoes on radar</source>
        <translation>Geisterechos im Radar</translation>
    </message>
    <message>
        <source>Give a number from {low} to {high}, or leave it empty.</source>
        <translation>Geben Sie eine Zahl von {low} bis {high} an, oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>Give a scale from 1:{least} to 1:{most}</source>
        <translation>Geben Sie einen Maßstab von 1:{least} bis 1:{most} an</translation>
    </message>
    <message>
        <source>Give files or a folder to import.</source>
        <translation>Geben Sie Dateien oder einen Ordner zum Importieren an.</translation>
    </message>
    <message>
        <source>Give one to {count} of the gauges that were heard in that period: {names}</source>
        <translation>Nennen Sie einen bis {count} der Pegel, die in diesem Zeitraum empfangen wurden: {names}</translation>
    </message>
    <message>
        <source>Give the archive either as a file or URL, or as a saved connection.</source>
        <translation>Geben Sie das Archiv entweder als Datei oder URL an oder als gespeicherte Verbindung.</translation>
    </message>
    <message>
        <source>Give the time in UTC as 14:30, or with month and day as 06-15 14:30.</source>
        <translation>Geben Sie die Zeit in UTC als 14:30 an, oder mit Monat und Tag als 06-15 14:30.</translation>
    </message>
    <message>
        <source>glacier</source>
        <translation>Gletscher</translation>
    </message>
    <message>
        <source>glacier (seaward end)</source>
        <translation>Gletscher (Seeseite)</translation>
    </message>
    <message>
        <source>glass reinforced plastic (GRP)</source>
        <translation>glasfaserverstärkter Kunststoff (GFK)</translation>
    </message>
    <message>
        <source>glider airfield</source>
        <translation>Segelflugplatz</translation>
    </message>
    <message>
        <source>Go back to the values that the transponder reports</source>
        <translation>Zurück zu den Werten, die der Transponder meldet</translation>
    </message>
    <message>
        <source>Go on editing in QGIS's layout designer</source>
        <translation>In der Layoutgestaltung von QGIS weiterbearbeiten</translation>
    </message>
    <message>
        <source>Go to Own Ship</source>
        <translation>Zum eigenen Schiff</translation>
    </message>
    <message>
        <source>Goes out as: {text}</source>
        <translation>Wird gesendet als: {text}</translation>
    </message>
    <message>
        <source>gong</source>
        <translation>Gong</translation>
    </message>
    <message>
        <source>GPS date 1,024 weeks behind</source>
        <translation>GPS-Datum 1024 Wochen zurück</translation>
    </message>
    <message>
        <source>GPS date may be 1,024 weeks behind</source>
        <translation>GPS-Datum vielleicht 1024 Wochen zurück</translation>
    </message>
    <message>
        <source>GPS mark</source>
        <translation>GPS-Zeichen</translation>
    </message>
    <message>
        <source>gpsd has lost a receiver</source>
        <translation>gpsd hat einen Empfänger verloren</translation>
    </message>
    <message>
        <source>gpsd has no receiver</source>
        <translation>gpsd hat keinen Empfänger</translation>
    </message>
    <message>
        <source>gpsd says: {message}</source>
        <translation>gpsd meldet: {message}</translation>
    </message>
    <message>
        <source>Graciosa Base SW 1948</source>
        <translation>Graciosa Base SW 1948</translation>
    </message>
    <message>
        <source>grain</source>
        <translation>Getreide</translation>
    </message>
    <message>
        <source>grain elevator</source>
        <translation>Getreideheber</translation>
    </message>
    <message>
        <source>grassland</source>
        <translation>Grasland</translation>
    </message>
    <message>
        <source>gravel</source>
        <translation>Kies</translation>
    </message>
    <message>
        <source>Greatest distance from the axis (m)</source>
        <translation>Größter Abstand von der Achse (m)</translation>
    </message>
    <message>
        <source>Greatest passing distance (m)</source>
        <translation>Größter Passierabstand (m)</translation>
    </message>
    <message>
        <source>green</source>
        <translation>grün</translation>
    </message>
    <message>
        <source>grey</source>
        <translation>grau</translation>
    </message>
    <message>
        <source>grey/black water</source>
        <translation>Grau-/Schwarzwasser</translation>
    </message>
    <message>
        <source>Grid's coordinate system, if not UTM</source>
        <translation>Koordinatensystem des Gitters, falls nicht UTM</translation>
    </message>
    <message>
        <source>Gridiron</source>
        <translation>Kielbank</translation>
    </message>
    <message>
        <source>ground tackle</source>
        <translation>Ankergeschirr</translation>
    </message>
    <message>
        <source>group alternating</source>
        <translation>Gruppe, wechselnd</translation>
    </message>
    <message>
        <source>Group assignments</source>
        <translation>Gruppenzuweisungen</translation>
    </message>
    <message>
        <source>groyne (groin)</source>
        <translation>Buhne</translation>
    </message>
    <message>
        <source>Guam 1963</source>
        <translation>Guam 1963</translation>
    </message>
    <message>
        <source>guard and/or security service</source>
        <translation>Wach- oder Sicherheitsdienst</translation>
    </message>
    <message>
        <source>gusts {value} kn</source>
        <translation>Böen {value} kn</translation>
    </message>
    <message>
        <source>GUX 1 Astro</source>
        <translation>GUX 1 Astro</translation>
    </message>
    <message>
        <source>guyot</source>
        <translation>Guyot</translation>
    </message>
    <message>
        <source>handed to the transponder</source>
        <translation>an den Transponder übergeben</translation>
    </message>
    <message>
        <source>Harbour</source>
        <translation>Hafen</translation>
    </message>
    <message>
        <source>harbour</source>
        <translation>Hafen</translation>
    </message>
    <message>
        <source>Harbour area (administrative)</source>
        <translation>Hafengebiet (Verwaltung)</translation>
    </message>
    <message>
        <source>Harbour basin</source>
        <translation>Hafenbecken</translation>
    </message>
    <message>
        <source>harbour entry at the left-hand side</source>
        <translation>Hafeneinfahrt auf der linken Seite</translation>
    </message>
    <message>
        <source>harbour entry at the right-hand side</source>
        <translation>Hafeneinfahrt auf der rechten Seite</translation>
    </message>
    <message>
        <source>Harbour facility</source>
        <translation>Hafenanlage</translation>
    </message>
    <message>
        <source>Harbour office</source>
        <translation>Hafenbüro</translation>
    </message>
    <message>
        <source>harbour-master's office</source>
        <translation>Hafenmeisterei</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>hart</translation>
    </message>
    <message>
        <source>hard surfaced</source>
        <translation>befestigt</translation>
    </message>
    <message>
        <source>has a damaged feature record</source>
        <translation>hat einen beschädigten Objektdatensatz</translation>
    </message>
    <message>
        <source>has been moved or deleted</source>
        <translation>wurde verschoben oder gelöscht</translation>
    </message>
    <message>
        <source>has more than the limit of {limit} files; unpack it first</source>
        <translation>hat mehr als die erlaubten {limit} Dateien; entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>has more than {files} files, or ZIPs more than {depth} deep</source>
        <translation>hat mehr als {files} Dateien oder ZIPs in mehr als {depth} Ebenen</translation>
    </message>
    <message>
        <source>has no coordinate system, and is not in longitude and latitude</source>
        <translation>hat kein Koordinatensystem und ist nicht in Länge und Breite</translation>
    </message>
    <message>
        <source>has no import {id}</source>
        <translation>hat keinen Import {id}</translation>
    </message>
    <message>
        <source>has no PostGIS; its administrator must run CREATE EXTENSION postgis</source>
        <translation>hat kein PostGIS; der Administrator muss CREATE EXTENSION postgis ausführen</translation>
    </message>
    <message>
        <source>has no readable S-57 header</source>
        <translation>hat keinen lesbaren S-57-Kopf</translation>
    </message>
    <message>
        <source>has no sentence within the limit of its first {lines} lines or {size} MB</source>
        <translation>hat keinen Datensatz innerhalb der ersten {lines} Zeilen oder {size} MB</translation>
    </message>
    <message>
        <source>has no stamps; its clock is that of its base stations, from {time}</source>
        <translation>hat keine Zeitstempel; es gilt die Uhr seiner Basisstationen, ab {time}</translation>
    </message>
    <message>
        <source>has no time; beside a member that has, its vessels count as too old to show</source>
        <translation>hat keine Zeit; neben einer Datei mit Zeit gelten seine Schiffe als zu alt für die Anzeige</translation>
    </message>
    <message>
        <source>has positions that are not on the earth</source>
        <translation>hat Positionen, die nicht auf der Erde liegen</translation>
    </message>
    <message>
        <source>Hdg</source>
        <translation>HDG</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Überschrift</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Steuerkurs</translation>
    </message>
    <message>
        <source>Heading ignored: it is stuck</source>
        <translation>Steuerkurs ignoriert: er hängt fest</translation>
    </message>
    <message>
        <source>Heading up</source>
        <translation>Bug oben</translation>
    </message>
    <message>
        <source>heading {quality}</source>
        <translation>Steuerkurs {quality}</translation>
    </message>
    <message>
        <source>headquarters for district control</source>
        <translation>Bezirksverwaltung</translation>
    </message>
    <message>
        <source>health office</source>
        <translation>Gesundheitsamt</translation>
    </message>
    <message>
        <source>Heard without a position</source>
        <translation>Ohne Position empfangen</translation>
    </message>
    <message>
        <source>heathland</source>
        <translation>Heide</translation>
    </message>
    <message>
        <source>heavy ice</source>
        <translation>schweres Eis</translation>
    </message>
    <message>
        <source>hectometres</source>
        <translation>Hektometer</translation>
    </message>
    <message>
        <source>hedge</source>
        <translation>Hecke</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Höhe (mm)</translation>
    </message>
    <message>
        <source>height and time difference non-harmonic method</source>
        <translation>nichtharmonisches Verfahren mit Höhen- und Zeitunterschieden</translation>
    </message>
    <message>
        <source>height unknown</source>
        <translation>Höhe unbekannt</translation>
    </message>
    <message>
        <source>Height/length units</source>
        <translation>Höhen-/Längeneinheit</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Gehalten</translation>
    </message>
    <message>
        <source>helicopter landing pad</source>
        <translation>Hubschrauberlandeplatz</translation>
    </message>
    <message>
        <source>heliport mark</source>
        <translation>Zeichen für Hubschrauberplatz</translation>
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
        <translation>hoch</translation>
    </message>
    <message>
        <source>high (type-approved sensor)</source>
        <translation>hoch (zugelassener Sensor)</translation>
    </message>
    <message>
        <source>high intensity</source>
        <translation>hohe Lichtstärke</translation>
    </message>
    <message>
        <source>high speed craft</source>
        <translation>Hochgeschwindigkeitsfahrzeug</translation>
    </message>
    <message>
        <source>high temperature</source>
        <translation>hohe Temperatur</translation>
    </message>
    <message>
        <source>High water</source>
        <translation>Hochwasser</translation>
    </message>
    <message>
        <source>high water</source>
        <translation>Hochwasser</translation>
    </message>
    <message>
        <source>high water mark</source>
        <translation>Hochwassermarke</translation>
    </message>
    <message>
        <source>High water springs</source>
        <translation>Springhochwasser</translation>
    </message>
    <message>
        <source>high-rise building</source>
        <translation>Hochhaus</translation>
    </message>
    <message>
        <source>high-speed craft</source>
        <translation>Hochgeschwindigkeitsfahrzeug</translation>
    </message>
    <message>
        <source>High-speed vessel</source>
        <translation>schnelles Schiff</translation>
    </message>
    <message>
        <source>Higher high water large tide</source>
        <translation>Höheres Hochwasser bei großer Tide</translation>
    </message>
    <message>
        <source>Highest astronomical tide</source>
        <translation>Höchster Gezeitenwasserstand (HAT)</translation>
    </message>
    <message>
        <source>Highest Shipping Height of Water (German HSW)</source>
        <translation>Höchster Schifffahrtswasserstand (HSW)</translation>
    </message>
    <message>
        <source>Highest shipping height of water according to Danube Commission</source>
        <translation>Höchster Schifffahrtswasserstand der Donaukommission</translation>
    </message>
    <message>
        <source>Highlighted vessel</source>
        <translation>Hervorgehobenes Schiff</translation>
    </message>
    <message>
        <source>hill</source>
        <translation>Hügel</translation>
    </message>
    <message>
        <source>historic</source>
        <translation>historisch</translation>
    </message>
    <message>
        <source>historic ship</source>
        <translation>historisches Schiff</translation>
    </message>
    <message>
        <source>historic wreck area</source>
        <translation>Gebiet eines historischen Wracks</translation>
    </message>
    <message>
        <source>Hjorsey 1955</source>
        <translation>Hjorsey 1955</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>holds a second table with other columns; save each in a file of its own</source>
        <translation>enthält eine zweite Tabelle mit anderen Spalten; speichern Sie jede in einer eigenen Datei</translation>
    </message>
    <message>
        <source>holds no AIS or other NMEA sentence that can be read</source>
        <translation>enthält keinen lesbaren AIS- oder anderen NMEA-Datensatz</translation>
    </message>
    <message>
        <source>holds no AIS, and is passed over</source>
        <translation>enthält kein AIS und wird übergangen</translation>
    </message>
    <message>
        <source>holds no S-57 cell (a file that ends in .000)</source>
        <translation>enthält keine S-57-Zelle (eine Datei mit der Endung .000)</translation>
    </message>
    <message>
        <source>holds no traffic</source>
        <translation>enthält keinen Verkehr</translation>
    </message>
    <message>
        <source>holds nothing that has a position</source>
        <translation>enthält nichts, was eine Position hat</translation>
    </message>
    <message>
        <source>holds other tables and is left as it is; name an empty or a new schema</source>
        <translation>enthält andere Tabellen und bleibt unverändert; nennen Sie ein leeres oder neues Schema</translation>
    </message>
    <message>
        <source>hole</source>
        <translation>Loch</translation>
    </message>
    <message>
        <source>Holes in the recording: {count}. Rates are per hour recorded, and counts may be too low.</source>
        <translation>Lücken in der Aufzeichnung: {count}. Raten gelten je erfasste Stunde, und Anzahlen können zu niedrig sein.</translation>
    </message>
    <message>
        <source>holiday village</source>
        <translation>Feriendorf</translation>
    </message>
    <message>
        <source>holidays</source>
        <translation>Feiertage</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Persönlicher Ordner</translation>
    </message>
    <message>
        <source>Hong Kong 1963</source>
        <translation>Hong Kong 1963</translation>
    </message>
    <message>
        <source>Horizontal Accuracy</source>
        <translation>Horizontale Genauigkeit</translation>
    </message>
    <message>
        <source>Horizontal clearance</source>
        <translation>Durchfahrtsbreite</translation>
    </message>
    <message>
        <source>Horizontal clearance length</source>
        <translation>Nutzbare Länge</translation>
    </message>
    <message>
        <source>Horizontal clearance width</source>
        <translation>Nutzbare Breite</translation>
    </message>
    <message>
        <source>horizontal control, main station</source>
        <translation>Lagefestpunkt, Hauptstation</translation>
    </message>
    <message>
        <source>horizontal control, secondary station</source>
        <translation>Lagefestpunkt, Nebenstation</translation>
    </message>
    <message>
        <source>Horizontal datum</source>
        <translation>Lagebezug</translation>
    </message>
    <message>
        <source>Horizontal datum of data</source>
        <translation>Lagebezug der Daten</translation>
    </message>
    <message>
        <source>Horizontal datum shift parameters</source>
        <translation>Verschiebung des Lagebezugs</translation>
    </message>
    <message>
        <source>Horizontal length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>horizontal stripes</source>
        <translation>waagerechte Streifen</translation>
    </message>
    <message>
        <source>Horizontal width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>horizontally disposed</source>
        <translation>waagerecht angeordnet</translation>
    </message>
    <message>
        <source>horn</source>
        <translation>Horn</translation>
    </message>
    <message>
        <source>hospital</source>
        <translation>Krankenhaus</translation>
    </message>
    <message>
        <source>hotel</source>
        <translation>Hotel</translation>
    </message>
    <message>
        <source>Hour of the day ({zone})</source>
        <translation>Tageszeit ({zone})</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Betriebszeiten</translation>
    </message>
    <message>
        <source>Hours recorded</source>
        <translation>Aufgezeichnete Stunden</translation>
    </message>
    <message>
        <source>Hours, days and weeks are those of the time zone {zone}.</source>
        <translation>Stunden, Tage und Wochen sind die der Zeitzone {zone}.</translation>
    </message>
    <message>
        <source>Hu-Tzu-Shan</source>
        <translation>Hu-Tzu-Shan</translation>
    </message>
    <message>
        <source>Hulk</source>
        <translation>Festliegendes Schiff</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Luftfeuchte</translation>
    </message>
    <message>
        <source>Hungary</source>
        <translation>Ungarn</translation>
    </message>
    <message>
        <source>hydrofoil</source>
        <translation>Tragflügelboot</translation>
    </message>
    <message>
        <source>I Heard It</source>
        <translation>Ich habe ihn gehört</translation>
    </message>
    <message>
        <source>I peniche</source>
        <translation>I Penische</translation>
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
        <translation>Eis</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>Eis</translation>
    </message>
    <message>
        <source>Ice area</source>
        <translation>Eisgebiet</translation>
    </message>
    <message>
        <source>ice boom</source>
        <translation>Eissperre</translation>
    </message>
    <message>
        <source>ice breaker</source>
        <translation>Eisbrecher</translation>
    </message>
    <message>
        <source>ice buoy</source>
        <translation>Eistonne</translation>
    </message>
    <message>
        <source>ice coast</source>
        <translation>Eisküste</translation>
    </message>
    <message>
        <source>Ice factor</source>
        <translation>Eisfaktor</translation>
    </message>
    <message>
        <source>ice ferry</source>
        <translation>Eisfähre</translation>
    </message>
    <message>
        <source>ice hinders navigation</source>
        <translation>Eis behindert die Fahrt</translation>
    </message>
    <message>
        <source>ice, navigation stopped</source>
        <translation>Eis, Schifffahrt eingestellt</translation>
    </message>
    <message>
        <source>ice, no hindrance</source>
        <translation>Eis, keine Behinderung</translation>
    </message>
    <message>
        <source>if both take the same branch at the junction</source>
        <translation>wenn beide an der Abzweigung denselben Arm nehmen</translation>
    </message>
    <message>
        <source>if neither waits at the lock on the way</source>
        <translation>wenn keiner an der Schleuse dazwischen wartet</translation>
    </message>
    <message>
        <source>if same branch</source>
        <translation>falls selber Arm</translation>
    </message>
    <message>
        <source>If the earlier import was wrong, run this again with Replace.</source>
        <translation>Falls der frühere Import falsch war, wiederholen Sie dies mit „ersetzen“.</translation>
    </message>
    <message>
        <source>II campine barge</source>
        <translation>II Kempenaar</translation>
    </message>
    <message>
        <source>III Dortmund-Ems barge</source>
        <translation>III Dortmund-Ems-Kanal-Schiff</translation>
    </message>
    <message>
        <source>illuminated</source>
        <translation>beleuchtet</translation>
    </message>
    <message>
        <source>IMO - adopted</source>
        <translation>von der IMO angenommen</translation>
    </message>
    <message>
        <source>IMO number</source>
        <translation>IMO-Nummer</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Import a Folder of Charts</source>
        <translation>Kartenordner importieren</translation>
    </message>
    <message>
        <source>Import a Folder of Charts…</source>
        <translation>Kartenordner importieren…</translation>
    </message>
    <message>
        <source>Import AIS logs</source>
        <translation>AIS-Logs importieren</translation>
    </message>
    <message>
        <source>Import all cells in a folder or exchange set</source>
        <translation>Alle Zellen eines Ordners oder Austauschsatzes importieren</translation>
    </message>
    <message>
        <source>Import all S-57 cells and ZIPs in a folder</source>
        <translation>Alle S-57-Zellen und ZIPs eines Ordners importieren</translation>
    </message>
    <message>
        <source>Import Cells or ZIPs</source>
        <translation>Zellen oder ZIPs importieren</translation>
    </message>
    <message>
        <source>Import Cells or ZIPs…</source>
        <translation>Zellen oder ZIPs importieren…</translation>
    </message>
    <message>
        <source>Import charts</source>
        <translation>Karten importieren</translation>
    </message>
    <message>
        <source>Import Folder…</source>
        <translation>Ordner importieren…</translation>
    </message>
    <message>
        <source>Import Logs</source>
        <translation>Logs importieren</translation>
    </message>
    <message>
        <source>Import Logs…</source>
        <translation>Logs importieren…</translation>
    </message>
    <message>
        <source>Import More</source>
        <translation>Weitere importieren</translation>
    </message>
    <message>
        <source>Import single cells or ZIP files</source>
        <translation>Einzelne Zellen oder ZIP-Dateien importieren</translation>
    </message>
    <message>
        <source>Import This File</source>
        <translation>Diese Datei importieren</translation>
    </message>
    <message>
        <source>Import This Folder</source>
        <translation>Diesen Ordner importieren</translation>
    </message>
    <message>
        <source>Import {id} is taken back</source>
        <translation>Import {id} ist zurückgenommen</translation>
    </message>
    <message>
        <source>Importing charts</source>
        <translation>Karten werden importiert</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>impossible air draught</source>
        <translation>unmögliche Höhe über Wasser</translation>
    </message>
    <message>
        <source>impossible draught</source>
        <translation>unmöglicher Tiefgang</translation>
    </message>
    <message>
        <source>impossible size</source>
        <translation>unmögliche Abmessungen</translation>
    </message>
    <message>
        <source>impossible speed</source>
        <translation>unmögliche Geschwindigkeit</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>Zweifelhaft</translation>
    </message>
    <message>
        <source>in force</source>
        <translation>in Kraft</translation>
    </message>
    <message>
        <source>in order</source>
        <comment>a cell without problems</comment>
        <translation>in Ordnung</translation>
    </message>
    <message>
        <source>In place of the chart's axis</source>
        <translation>Anstelle der Achse der Karte</translation>
    </message>
    <message>
        <source>in poor visibility</source>
        <translation>bei schlechter Sicht</translation>
    </message>
    <message>
        <source>in the lane</source>
        <translation>in der Fahrspur</translation>
    </message>
    <message>
        <source>in the middle</source>
        <translation>in der Mitte</translation>
    </message>
    <message>
        <source>in use by another program</source>
        <translation>von einem anderen Programm belegt</translation>
    </message>
    <message>
        <source>in your library</source>
        <translation>in Ihrer Bibliothek</translation>
    </message>
    <message>
        <source>in {distance}</source>
        <translation>in {distance}</translation>
    </message>
    <message>
        <source>inadequately surveyed</source>
        <translation>unzureichend vermessen</translation>
    </message>
    <message>
        <source>inbound</source>
        <translation>einlaufend</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Inbox ({count} new)</source>
        <translation>Eingang ({count} neu)</translation>
    </message>
    <message>
        <source>Incineration area</source>
        <translation>Verbrennungsgebiet</translation>
    </message>
    <message>
        <source>INCOMPLETE</source>
        <translation>UNVOLLSTÄNDIG</translation>
    </message>
    <message>
        <source>incomplete message</source>
        <translation>unvollständige Meldung</translation>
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
        <translation>Indisches Springniedrigwasser</translation>
    </message>
    <message>
        <source>industrial or mineral exploration/development prohibited</source>
        <translation>Erkundung/Erschließung von Rohstoffen verboten</translation>
    </message>
    <message>
        <source>industrial or mineral exploration/development restricted</source>
        <translation>Erkundung/Erschließung von Rohstoffen beschränkt</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Information</translation>
    </message>
    <message>
        <source>Information in national language</source>
        <translation>Information in Landessprache</translation>
    </message>
    <message>
        <source>information mark</source>
        <translation>Hinweiszeichen</translation>
    </message>
    <message>
        <source>Information mode</source>
        <translation>Informationsmodus</translation>
    </message>
    <message>
        <source>information mode, not for navigation</source>
        <translation>Informationsmodus, nicht zur Navigation</translation>
    </message>
    <message>
        <source>inland</source>
        <translation>Binnen</translation>
    </message>
    <message>
        <source>Inland AIS</source>
        <translation>Inland AIS</translation>
    </message>
    <message>
        <source>Inland chart</source>
        <translation>Binnenschifffahrtskarte</translation>
    </message>
    <message>
        <source>Inland charts</source>
        <translation>Binnenschifffahrtskarten</translation>
    </message>
    <message>
        <source>Inland traffic</source>
        <translation>Binnenschiffsverkehr</translation>
    </message>
    <message>
        <source>inland vessels</source>
        <translation>Binnenschiffe</translation>
    </message>
    <message>
        <source>inland waterway vessel</source>
        <translation>Binnenschiff</translation>
    </message>
    <message>
        <source>Inshore traffic zone</source>
        <translation>Küstenverkehrszone</translation>
    </message>
    <message>
        <source>Install python3-{package} with the system's package manager.</source>
        <translation>Installieren Sie python3-{package} mit der Paketverwaltung des Systems.</translation>
    </message>
    <message>
        <source>Install the current QGIS from qgis.org, or add {package} with the pip inside QGIS.app.</source>
        <translation>Installieren Sie das aktuelle QGIS von qgis.org, oder fügen Sie {package} mit dem pip in QGIS.app hinzu.</translation>
    </message>
    <message>
        <source>Install {package} into this conda environment.</source>
        <translation>Installieren Sie {package} in dieser Conda-Umgebung.</translation>
    </message>
    <message>
        <source>Instrument {talker}</source>
        <translation>Gerät {talker}</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumente</translation>
    </message>
    <message>
        <source>intake pipe</source>
        <translation>Entnahmerohr</translation>
    </message>
    <message>
        <source>intensified</source>
        <translation>verstärkt</translation>
    </message>
    <message>
        <source>Internal antenna</source>
        <translation>Interne Antenne</translation>
    </message>
    <message>
        <source>internal error: {error}</source>
        <translation>interner Fehler: {error}</translation>
    </message>
    <message>
        <source>international</source>
        <translation>international</translation>
    </message>
    <message>
        <source>International Great Lakes Datum 1985</source>
        <translation>International Great Lakes Datum 1985</translation>
    </message>
    <message>
        <source>International Port Traffic</source>
        <translation>internationale Hafenverkehrssignale</translation>
    </message>
    <message>
        <source>interrupted quick-flashing</source>
        <translation>unterbrochenes Funkel</translation>
    </message>
    <message>
        <source>interrupted ultra quick-flashing</source>
        <translation>unterbrochenes Ultrafunkel</translation>
    </message>
    <message>
        <source>interrupted very quick-flashing</source>
        <translation>unterbrochenes schnelles Funkel</translation>
    </message>
    <message>
        <source>Invented demo</source>
        <translation>Erfundene Demo</translation>
    </message>
    <message>
        <source>Ireland 1965</source>
        <translation>Ireland 1965</translation>
    </message>
    <message>
        <source>iron ingots</source>
        <translation>Eisenbarren</translation>
    </message>
    <message>
        <source>irrigation</source>
        <translation>Bewässerung</translation>
    </message>
    <message>
        <source>is a damaged ZIP</source>
        <translation>ist eine beschädigte ZIP-Datei</translation>
    </message>
    <message>
        <source>is a folder; name a GeoPackage, such as traffic.gpkg</source>
        <translation>ist ein Ordner; nennen Sie ein GeoPackage, etwa traffic.gpkg</translation>
    </message>
    <message>
        <source>is an archive of format {format}, and needs a newer release</source>
        <translation>ist ein Archiv im Format {format} und braucht eine neuere Version</translation>
    </message>
    <message>
        <source>is damaged</source>
        <translation>ist beschädigt</translation>
    </message>
    <message>
        <source>is in the format {form}, which is not read; unpack it, or save it as CSV</source>
        <translation>hat das Format {form}, das nicht gelesen wird; entpacken Sie es oder speichern Sie es als CSV</translation>
    </message>
    <message>
        <source>is locked by another program that is writing to it; try again when that has finished</source>
        <translation>ist von einem anderen Programm gesperrt, das hineinschreibt; versuchen Sie es danach erneut</translation>
    </message>
    <message>
        <source>is not a traffic archive, and is left as it is</source>
        <translation>ist kein Verkehrsarchiv und bleibt unverändert</translation>
    </message>
    <message>
        <source>is not a whole workbook in XLSX or ODS; save it as CSV</source>
        <translation>ist keine vollständige Arbeitsmappe in XLSX oder ODS; speichern Sie sie als CSV</translation>
    </message>
    <message>
        <source>is packed as {form}, which needs a Python with the module {module}; unpack the file</source>
        <translation>ist als {form} gepackt und braucht ein Python mit dem Modul {module}; entpacken Sie die Datei</translation>
    </message>
    <message>
        <source>is packed as {form}, which needs libarchive (Debian: libarchive13); install it, or unpack the file</source>
        <translation>ist als {form} gepackt und braucht libarchive (Debian: libarchive13); installieren Sie es oder entpacken Sie die Datei</translation>
    </message>
    <message>
        <source>is packed by another method than Deflate; unpack it first</source>
        <translation>ist nicht mit Deflate gepackt; entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>is packed too deep; unpack it first</source>
        <translation>ist zu tief verschachtelt gepackt; entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>is Parquet, which this GDAL cannot read; install Python's package pyarrow</source>
        <translation>ist Parquet, das dieses GDAL nicht lesen kann; installieren Sie das Python-Paket pyarrow</translation>
    </message>
    <message>
        <source>is protected by a password; unpack it first</source>
        <translation>ist mit einem Passwort geschützt; entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>is the baud rate right?</source>
        <translation>stimmt die Baudrate?</translation>
    </message>
    <message>
        <source>isolated danger beacon</source>
        <translation>Einzelgefahrbake</translation>
    </message>
    <message>
        <source>isolated danger buoy</source>
        <translation>Einzelgefahrtonne</translation>
    </message>
    <message>
        <source>isophased</source>
        <translation>Gleichtakt</translation>
    </message>
    <message>
        <source>ISRS code</source>
        <translation>ISRS-Code</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Herausgegeben</translation>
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
        <translation>Senden ist nicht möglich: UDP-Empfang hat keinen Rückweg zum Transponder.</translation>
    </message>
    <message>
        <source>It cannot send: gpsd keeps the transponder's port to itself.</source>
        <translation>Senden ist nicht möglich: gpsd belegt die Schnittstelle des Transponders allein.</translation>
    </message>
    <message>
        <source>It cannot send: whoever connects might not be your transponder.</source>
        <translation>Senden ist nicht möglich: wer sich verbindet, muss nicht Ihr Transponder sein.</translation>
    </message>
    <message>
        <source>it did not accept the request</source>
        <translation>er hat die Anfrage nicht angenommen</translation>
    </message>
    <message>
        <source>it does not offer such messages</source>
        <translation>er bietet solche Nachrichten nicht an</translation>
    </message>
    <message>
        <source>it has damaged lines</source>
        <translation>enthält beschädigte Zeilen</translation>
    </message>
    <message>
        <source>it has more messages than it can send</source>
        <translation>er hat mehr Nachrichten, als er senden kann</translation>
    </message>
    <message>
        <source>it has more than {count} pages</source>
        <translation>es sind mehr als {count} Seiten</translation>
    </message>
    <message>
        <source>It has no times, so nothing of it can be stored.</source>
        <translation>Die Datei hat keine Zeiten, daher kann nichts davon gespeichert werden.</translation>
    </message>
    <message>
        <source>it holds no levels, warnings or notices in a known format</source>
        <translation>keine Wasserstände, Warnungen oder Nachrichten in einem bekannten Format</translation>
    </message>
    <message>
        <source>it is a web page, and holds no data</source>
        <translation>eine Webseite ohne Daten</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>kein Inhalt</translation>
    </message>
    <message>
        <source>it leads from one address to another without end</source>
        <translation>endlose Weiterleitung von einer Adresse zur nächsten</translation>
    </message>
    <message>
        <source>it leads to an address without encryption</source>
        <translation>sie führt zu einer unverschlüsselten Adresse</translation>
    </message>
    <message>
        <source>it overtakes us in {time}</source>
        <translation>es überholt uns in {time}</translation>
    </message>
    <message>
        <source>it sends more pages than are read</source>
        <translation>er sendet mehr Seiten, als gelesen werden</translation>
    </message>
    <message>
        <source>it sends the same page again and again</source>
        <translation>es kommt immer wieder dieselbe Seite</translation>
    </message>
    <message>
        <source>its base cell is missing or damaged</source>
        <translation>die Basiszelle fehlt oder ist beschädigt</translation>
    </message>
    <message>
        <source>its base stations say {said} where its GPS says {time}; the GPS is believed</source>
        <translation>die Basisstationen melden {said}, das GPS {time}; es gilt das GPS</translation>
    </message>
    <message>
        <source>its certificate cannot be trusted ({cause})</source>
        <translation>das Zertifikat ist nicht vertrauenswürdig ({cause})</translation>
    </message>
    <message>
        <source>its clock stands still at {said}; the time goes on by another clock in its messages</source>
        <translation>die Uhr steht bei {said} still; die Zeit läuft nach einer anderen Uhr in den Meldungen weiter</translation>
    </message>
    <message>
        <source>its coordinate system '{name}' is not known</source>
        <translation>das Koordinatensystem '{name}' ist unbekannt</translation>
    </message>
    <message>
        <source>its coordinate system cannot be turned into WGS 84</source>
        <translation>das Koordinatensystem lässt sich nicht in WGS 84 umrechnen</translation>
    </message>
    <message>
        <source>its coordinates do not fit its coordinate system</source>
        <translation>die Koordinaten passen nicht zum Koordinatensystem</translation>
    </message>
    <message>
        <source>its depths or heights are not in metres</source>
        <translation>die Tiefen oder Höhen sind nicht in Metern</translation>
    </message>
    <message>
        <source>its GPS says {said} where its stamps say {time}; the stamps are believed</source>
        <translation>das GPS meldet {said}, die Zeitstempel {time}; es gelten die Zeitstempel</translation>
    </message>
    <message>
        <source>its GPS says {time}, and no other clock tells; if it is 1,024 weeks behind, that is {said}</source>
        <translation>das GPS meldet {time}, und eine andere Uhr fehlt; liegt es 1024 Wochen zurück, ist das {said}</translation>
    </message>
    <message>
        <source>its GPS time stands still at {said}, so the ages of its reports are not known</source>
        <translation>die GPS-Zeit steht bei {said} still, daher ist das Alter der Meldungen unbekannt</translation>
    </message>
    <message>
        <source>its GPS time steps to {said} and stays so; the time runs on from {time}, which may be the wrong one</source>
        <translation>die GPS-Zeit springt dauerhaft auf {said}; die Zeit läuft ab {time} weiter, was die falsche sein kann</translation>
    </message>
    <message>
        <source>its later reports have no position</source>
        <translation>die späteren Meldungen haben keine Position</translation>
    </message>
    <message>
        <source>its lines are longer than the limit of {limit} km</source>
        <translation>die Linien sind länger als die Grenze von {limit} km</translation>
    </message>
    <message>
        <source>Its order</source>
        <translation>Die Anweisung</translation>
    </message>
    <message>
        <source>its pages do not fit together</source>
        <translation>seine Seiten passen nicht zusammen</translation>
    </message>
    <message>
        <source>its positions are not in longitude and latitude</source>
        <translation>die Positionen sind nicht in Länge und Breite</translation>
    </message>
    <message>
        <source>Its reference level</source>
        <translation>Sein Bezugswasserstand</translation>
    </message>
    <message>
        <source>Its reports do not show air draught, tugs or persons.</source>
        <translation>Seine Meldungen zeigen weder Höhe über Wasser noch Schlepper oder Personen.</translation>
    </message>
    <message>
        <source>its stamps step to {said} and stay so; the time runs on from {time}, which may be the wrong one</source>
        <translation>die Zeitstempel springen dauerhaft auf {said}; die Zeit läuft ab {time} weiter, was die falsche sein kann</translation>
    </message>
    <message>
        <source>its time stamps are {duration} behind this computer's clock</source>
        <translation>die Zeitstempel gehen gegenüber der Uhr dieses Rechners {duration} nach</translation>
    </message>
    <message>
        <source>IV Rhine-Herne barge</source>
        <translation>IV Rhein-Herne-Kanal-Schiff</translation>
    </message>
    <message>
        <source>IVS point</source>
        <translation>IVS-Punkt</translation>
    </message>
    <message>
        <source>Johnston Island 1961</source>
        <translation>Johnston Island 1961</translation>
    </message>
    <message>
        <source>Joins each vessel's positions into lines, split at its stops and at gaps in its reports.
A vessel stops when it lies within 50 m of one place for the shortest stop. With a shortest stop of 0 the lines are whole tracks, split only at gaps. A position that no vessel could have reached is left out, and counted in the field jumps.
The fields begins and ends say why a line does: stop, gap, jump, or edge of the data. Each vertex has its time as M, in Unix seconds.</source>
        <translation>Verbindet die Positionen jedes Schiffs zu Linien, getrennt an seinen Halten und an Lücken in seinen Meldungen.
Ein Schiff hält, wenn es für die Dauer des kürzesten Halts innerhalb von 50 m um einen Ort liegt. Mit einem kürzesten Halt von 0 sind die Linien ganze Spuren, nur an Lücken getrennt. Eine Position, die kein Schiff hätte erreichen können, wird ausgelassen und im Feld jumps gezählt.
Die Felder begins und ends nennen den Grund für Anfang und Ende: stop (Halt), gap (Lücke), jump (Sprung) oder edge (Rand der Daten). Jeder Stützpunkt trägt seine Zeit als M, in Unix-Sekunden.</translation>
    </message>
    <message>
        <source>junction at the left-hand side</source>
        <translation>Einmündung auf der linken Seite</translation>
    </message>
    <message>
        <source>junction at the right-hand side</source>
        <translation>Einmündung auf der rechten Seite</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Zuständigkeit</translation>
    </message>
    <message>
        <source>Justification - horizontal</source>
        <translation>Ausrichtung, waagerecht</translation>
    </message>
    <message>
        <source>Justification - vertical</source>
        <translation>Ausrichtung, senkrecht</translation>
    </message>
    <message>
        <source>Kandawala</source>
        <translation>Kandawala</translation>
    </message>
    <message>
        <source>Keeps its distance of {distance}.</source>
        <translation>Hält seinen Abstand von {distance}.</translation>
    </message>
    <message>
        <source>kelp</source>
        <translation>Kelp</translation>
    </message>
    <message>
        <source>kept just now</source>
        <translation>soeben gespeichert</translation>
    </message>
    <message>
        <source>kept {count} days ago</source>
        <translation>vor {count} Tagen gespeichert</translation>
    </message>
    <message>
        <source>kept {duration} ago</source>
        <translation>vor {duration} gespeichert</translation>
    </message>
    <message>
        <source>kept; age unknown</source>
        <translation>gespeichert; Alter unbekannt</translation>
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
        <translation>Schlüssel, die in den ersten Datensätzen fehlen, werden nicht gelesen, etwa '{key}'; ergänzen Sie sie im ersten Datensatz</translation>
    </message>
    <message>
        <source>Kilometre</source>
        <translation>Kilometer</translation>
    </message>
    <message>
        <source>kilometres</source>
        <translation>Kilometer</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Kind of station</source>
        <translation>Art der Station</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>km at the start of the line</source>
        <translation>km am Anfang der Linie</translation>
    </message>
    <message>
        <source>km falling</source>
        <translation>km fallend</translation>
    </message>
    <message>
        <source>km rising</source>
        <translation>km steigend</translation>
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
        <translation>Kuppe</translation>
    </message>
    <message>
        <source>Kusaie Astro 1951</source>
        <translation>Kusaie Astro 1951</translation>
    </message>
    <message>
        <source>laden ships</source>
        <translation>beladene Schiffe</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>See</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>See</translation>
    </message>
    <message>
        <source>Lake shore</source>
        <translation>Seeufer</translation>
    </message>
    <message>
        <source>LANBY (Large Automatic Navigational Buoy)</source>
        <translation>LANBY (Großtonne)</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Land and borders</source>
        <translation>Land und Grenzen</translation>
    </message>
    <message>
        <source>Land and water</source>
        <translation>Land und Wasser</translation>
    </message>
    <message>
        <source>Land and water, depths corrected by {level:+.2f} m</source>
        <translation>Land und Wasser, Tiefen um {level:+.2f} m berichtigt</translation>
    </message>
    <message>
        <source>Land area</source>
        <translation>Landfläche</translation>
    </message>
    <message>
        <source>Land elevation</source>
        <translation>Geländehöhe</translation>
    </message>
    <message>
        <source>Land region</source>
        <translation>Landschaft</translation>
    </message>
    <message>
        <source>landing prohibited</source>
        <translation>Anlanden verboten</translation>
    </message>
    <message>
        <source>landing steps</source>
        <translation>Anlegetreppe</translation>
    </message>
    <message>
        <source>landing/launching place for boats</source>
        <translation>Anlege-/Einsetzstelle für Boote</translation>
    </message>
    <message>
        <source>Landmark</source>
        <translation>Landmarke</translation>
    </message>
    <message>
        <source>landslide</source>
        <translation>Erdrutsch</translation>
    </message>
    <message>
        <source>large rock or boulder on land</source>
        <translation>großer Fels oder Findling an Land</translation>
    </message>
    <message>
        <source>larger than the limit of {limit} MB</source>
        <translation>größer als die Grenze von {limit} MB</translation>
    </message>
    <message>
        <source>larger than the limit of {limit} MB when unpacked</source>
        <translation>entpackt größer als die Grenze von {limit} MB</translation>
    </message>
    <message>
        <source>Last</source>
        <comment>bit</comment>
        <translation>Letztes</translation>
    </message>
    <message>
        <source>Last Days</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>last heard {age}</source>
        <translation>zuletzt empfangen {age}</translation>
    </message>
    <message>
        <source>Last import</source>
        <translation>Letzter Import</translation>
    </message>
    <message>
        <source>last repeated {age}</source>
        <translation>zuletzt wiederholt {age}</translation>
    </message>
    <message>
        <source>Last report</source>
        <translation>Letzte Meldung</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Zuletzt gesehen</translation>
    </message>
    <message>
        <source>last {age}</source>
        <translation>zuletzt {age}</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>lattice beacon</source>
        <translation>Gitterbake</translation>
    </message>
    <message>
        <source>launderette</source>
        <translation>Waschsalon</translation>
    </message>
    <message>
        <source>lava</source>
        <translation>Lava</translation>
    </message>
    <message>
        <source>lava flow</source>
        <translation>Lavastrom</translation>
    </message>
    <message>
        <source>law enforcement</source>
        <translation>Behördenfahrzeug</translation>
    </message>
    <message>
        <source>Leaders</source>
        <translation>Hinweislinien</translation>
    </message>
    <message>
        <source>leading light</source>
        <translation>Richtfeuer</translation>
    </message>
    <message>
        <source>leading line bearing a recommended track</source>
        <translation>Richtlinie mit empfohlenem Kurs</translation>
    </message>
    <message>
        <source>leading mark</source>
        <translation>Richtbake</translation>
    </message>
    <message>
        <source>leading racon/radar transponder beacon</source>
        <translation>Richt-Racon</translation>
    </message>
    <message>
        <source>least depth</source>
        <translation>geringste Tiefe</translation>
    </message>
    <message>
        <source>least depth known</source>
        <translation>geringste Tiefe bekannt</translation>
    </message>
    <message>
        <source>least depth unknown, safe clearance at depth shown</source>
        <translation>geringste Tiefe unbekannt, frei bis zur angegebenen Tiefe</translation>
    </message>
    <message>
        <source>Least depth, next {distance}</source>
        <translation>Geringste Tiefe auf {distance}</translation>
    </message>
    <message>
        <source>Least depths</source>
        <translation>Geringste Tiefen</translation>
    </message>
    <message>
        <source>Least gap of hulls</source>
        <translation>Kleinster Rumpfabstand</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Leave out vessels slower than (km/h)</source>
        <translation>Schiffe auslassen, die langsamer sind als (km/h)</translation>
    </message>
    <message>
        <source>ledge</source>
        <translation>Felsleiste</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>left (triangle to the left)</source>
        <translation>links (Dreieck nach links)</translation>
    </message>
    <message>
        <source>left justified</source>
        <translation>linksbündig</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>Left out as uncertain: {count}</source>
        <translation>Als unsicher ausgelassen: {count}</translation>
    </message>
    <message>
        <source>left pillar in passage for Tiete-Parana Waterway</source>
        <translation>linker Pfeiler der Durchfahrt, Wasserstraße Tietê-Paraná</translation>
    </message>
    <message>
        <source>left side</source>
        <translation>linke Seite</translation>
    </message>
    <message>
        <source>left-hand side of the channel</source>
        <translation>linke Seite der Fahrrinne</translation>
    </message>
    <message>
        <source>left-hand side of the waterway</source>
        <translation>linke Seite der Wasserstraße</translation>
    </message>
    <message>
        <source>leisure</source>
        <translation>Freizeit</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Length
m</source>
        <translation>Länge
m</translation>
    </message>
    <message>
        <source>Length of a section (km)</source>
        <translation>Länge eines Abschnitts (km)</translation>
    </message>
    <message>
        <source>length of convoys</source>
        <translation>Länge von Verbänden</translation>
    </message>
    <message>
        <source>Length of the vessel or convoy</source>
        <translation>Länge des Schiffs oder Verbands</translation>
    </message>
    <message>
        <source>Length unknown</source>
        <translation>Dauer unbekannt</translation>
    </message>
    <message>
        <source>Length, m</source>
        <translation>Länge, m</translation>
    </message>
    <message>
        <source>Less brilliance</source>
        <translation>Weniger Helligkeit</translation>
    </message>
    <message>
        <source>Less than {depth:g} m deep</source>
        <translation>Weniger als {depth:g} m tief</translation>
    </message>
    <message>
        <source>less {metres:.2f} m for the level</source>
        <translation>abzüglich {metres:.2f} m für den Wasserstand</translation>
    </message>
    <message>
        <source>Let the range follow the place and the speed</source>
        <translation>Der Bereich folgt dem Ort und der Geschwindigkeit</translation>
    </message>
    <message>
        <source>levee</source>
        <translation>Uferdamm</translation>
    </message>
    <message>
        <source>Level as charted</source>
        <translation>Wasserstand wie Karte</translation>
    </message>
    <message>
        <source>level not received</source>
        <translation>Wasserstand nicht empfangen</translation>
    </message>
    <message>
        <source>level unknown</source>
        <translation>Wasserstand unbekannt</translation>
    </message>
    <message>
        <source>Level {metres:+.2f} m</source>
        <translation>Wasserstand {metres:+.2f} m</translation>
    </message>
    <message>
        <source>Level {metres:+.2f} m by {gauge}</source>
        <translation>Wasserstand {metres:+.2f} m nach {gauge}</translation>
    </message>
    <message>
        <source>Levels, warnings and notices</source>
        <translation>Wasserstände, Warnungen und Nachrichten</translation>
    </message>
    <message>
        <source>Levels, Weather and Notices</source>
        <translation>Wasserstände, Wetter und Nachrichten</translation>
    </message>
    <message>
        <source>Levels, Weather and Notices…</source>
        <translation>Wasserstände, Wetter und Nachrichten…</translation>
    </message>
    <message>
        <source>lies still</source>
        <translation>liegt still</translation>
    </message>
    <message>
        <source>lifeboat lying at a mooring</source>
        <translation>Rettungsboot an einer Muring</translation>
    </message>
    <message>
        <source>lifebuoy, ring buoy, life ring, life saver</source>
        <translation>Rettungsring</translation>
    </message>
    <message>
        <source>Lift-Lock</source>
        <translation>Schiffshebewerk</translation>
    </message>
    <message>
        <source>lifting bridge</source>
        <translation>Hubbrücke</translation>
    </message>
    <message>
        <source>Lifting capacity</source>
        <translation>Tragkraft</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Feuer</translation>
    </message>
    <message>
        <source>light</source>
        <translation>Feuer</translation>
    </message>
    <message>
        <source>light activated</source>
        <translation>durch Licht ausgelöst</translation>
    </message>
    <message>
        <source>Light characteristic</source>
        <translation>Kennung des Feuers</translation>
    </message>
    <message>
        <source>Light float</source>
        <translation>Leuchtfloß</translation>
    </message>
    <message>
        <source>light ice</source>
        <translation>leichtes Eis</translation>
    </message>
    <message>
        <source>light shown without change of character</source>
        <translation>Feuer mit gleichbleibender Kennung</translation>
    </message>
    <message>
        <source>light support</source>
        <translation>Feuerträger</translation>
    </message>
    <message>
        <source>Light vessel</source>
        <translation>Feuerschiff</translation>
    </message>
    <message>
        <source>light vessel or rig</source>
        <translation>Feuerschiff oder Plattform</translation>
    </message>
    <message>
        <source>Light visibility</source>
        <translation>Sichtbarkeit des Feuers</translation>
    </message>
    <message>
        <source>lighter</source>
        <translation>Leichter</translation>
    </message>
    <message>
        <source>lightest blue</source>
        <translation>hellstes Blau</translation>
    </message>
    <message>
        <source>lights not received</source>
        <translation>Lichter nicht empfangen</translation>
    </message>
    <message>
        <source>lights unknown</source>
        <translation>Lichter unbekannt</translation>
    </message>
    <message>
        <source>likely to change</source>
        <translation>ändert sich wahrscheinlich</translation>
    </message>
    <message>
        <source>limited operation</source>
        <translation>eingeschränkter Betrieb</translation>
    </message>
    <message>
        <source>Line layers</source>
        <translation>Linienlayer</translation>
    </message>
    <message>
        <source>Line of danger</source>
        <translation>Gefahrenlinie</translation>
    </message>
    <message>
        <source>line too long</source>
        <translation>Zeile zu lang</translation>
    </message>
    <message>
        <source>Line: {name}</source>
        <translation>Linie: {name}</translation>
    </message>
    <message>
        <source>liner trade</source>
        <translation>Linienverkehr</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>Lines to count at</source>
        <translation>Zähllinien</translation>
    </message>
    <message>
        <source>liquefied gas tanker</source>
        <translation>Flüssiggastanker</translation>
    </message>
    <message>
        <source>liquefied hydrogen bunkering</source>
        <translation>Bunkern von Flüssigwasserstoff</translation>
    </message>
    <message>
        <source>liquid cargo</source>
        <translation>flüssige Ladung</translation>
    </message>
    <message>
        <source>liquid cargo (type C)</source>
        <translation>flüssige Ladung (Typ C)</translation>
    </message>
    <message>
        <source>liquid cargo (type N)</source>
        <translation>flüssige Ladung (Typ N)</translation>
    </message>
    <message>
        <source>liquid goods</source>
        <translation>Flüssiggut</translation>
    </message>
    <message>
        <source>liquified natural gas (LNG)</source>
        <translation>Flüssigerdgas (LNG)</translation>
    </message>
    <message>
        <source>liquified petroleum gas (LPG)</source>
        <translation>Flüssiggas (LPG)</translation>
    </message>
    <message>
        <source>List only some targets. The map still shows all.</source>
        <translation>Nur manche Ziele auflisten. Die Karte zeigt weiterhin alle.</translation>
    </message>
    <message>
        <source>listed in CATALOG.031, but missing</source>
        <translation>in CATALOG.031 aufgeführt, fehlt aber</translation>
    </message>
    <message>
        <source>Lists the vessels that cross each line, and counts them by hour, day and week, and by direction, type, load and blue cones.
Draw the line from bank to bank. A vessel has passed once it has gone from clear of the line on one side to clear of it on the other, so one that lies on the line counts once or not at all. One that is heard on one side and only after a long gap on the other is not counted; the log says how many those are.
The direction is upstream or downstream where the charts tell, and otherwise a point of the compass. The field towards is the side of the line, as it was drawn, that the vessel went to.
Hours, days and weeks are those of the time zone that you give. Rates are per hour recorded, and a day on which nothing was recorded has no count. For a spreadsheet, save the tables as .xlsx or .ods.</source>
        <translation>Listet die Schiffe, die jede Linie queren, und zählt sie nach Stunde, Tag und Woche sowie nach Richtung, Typ, Beladung und blauen Kegeln.
Zeichnen Sie die Linie von Ufer zu Ufer. Ein Schiff ist durchgefahren, wenn es erst auf der einen und dann auf der anderen Seite frei von der Linie war; eines, das auf der Linie liegt, zählt also einmal oder gar nicht. Eines, das auf einer Seite und erst nach langer Lücke auf der anderen empfangen wird, zählt nicht; das Protokoll nennt deren Zahl.
Die Richtung ist Berg- oder Talfahrt, wo die Karten es hergeben, sonst eine Himmelsrichtung. Das Feld towards ist die Seite der Linie, in Zeichenrichtung gesehen, zu der das Schiff fuhr.
Stunden, Tage und Wochen sind die der angegebenen Zeitzone. Raten gelten je erfasste Stunde, und ein Tag ohne Aufzeichnung hat keine Anzahl. Für eine Tabellenkalkulation speichern Sie die Tabellen als .xlsx oder .ods.</translation>
    </message>
    <message>
        <source>Lists when each vessel entered and left each area, and how long it lay still there.
At a berth, stopped_s is the berth time. In a lock's approach it is the waiting time. With an area around the whole lock, duration_s is the passage time. The point is where the vessel lay longest.
The field cut says start, end or both if the vessel was not seen to enter or to leave, because the data or its reports begin or end inside. Such a stay may have been longer: leave it out of averages.
The table of waits has each area's median and 90th percentile, from the stays that were seen in full. For a lock, draw one area over each approach.</source>
        <translation>Listet, wann jedes Schiff in jedes Gebiet ein- und ausfuhr und wie lange es dort stilllag.
An einer Liegestelle ist stopped_s die Liegezeit, im Schleusenvorhafen die Wartezeit. Bei einem Gebiet um die ganze Schleuse ist duration_s die Durchfahrtszeit. Der Punkt liegt dort, wo das Schiff am längsten lag.
Das Feld cut lautet start, end oder both, wenn die Ein- oder Ausfahrt nicht zu sehen war, weil die Daten oder die Meldungen des Schiffs im Gebiet beginnen oder enden. Ein solcher Aufenthalt kann länger gewesen sein: lassen Sie ihn bei Mittelwerten aus.
Die Tabelle der Wartezeiten enthält je Gebiet den Median und das 90. Perzentil der ganz gesehenen Aufenthalte. Zeichnen Sie bei einer Schleuse ein Gebiet über jeden Vorhafen.</translation>
    </message>
    <message>
        <source>little to spare</source>
        <translation>wenig Reserve</translation>
    </message>
    <message>
        <source>little water is let out</source>
        <translation>wenig Wasser wird abgelassen</translation>
    </message>
    <message>
        <source>live</source>
        <translation>live</translation>
    </message>
    <message>
        <source>Live feeds stop while an archive is open. To make an archive, choose Import Logs.</source>
        <translation>Live-Quellen stoppen, solange ein Archiv geöffnet ist. Ein Archiv legen Sie mit „Logs importieren“ an.</translation>
    </message>
    <message>
        <source>live recording</source>
        <translation>Live-Aufzeichnung</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Beladung</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Beladen</translation>
    </message>
    <message>
        <source>loaded</source>
        <translation>beladen</translation>
    </message>
    <message>
        <source>Loaded or not</source>
        <translation>Beladen oder leer</translation>
    </message>
    <message>
        <source>loading</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Ortszeit</translation>
    </message>
    <message>
        <source>Local datum</source>
        <translation>Örtlicher Bezug</translation>
    </message>
    <message>
        <source>Local high water reference level</source>
        <translation>Örtlicher Hochwasser-Bezugsstand</translation>
    </message>
    <message>
        <source>local level {metres:.2f} m</source>
        <translation>örtlicher Wasserstand {metres:.2f} m</translation>
    </message>
    <message>
        <source>Local low water reference level</source>
        <translation>Örtlicher Niedrigwasser-Bezugsstand</translation>
    </message>
    <message>
        <source>Local magnetic anomaly</source>
        <translation>Örtliche magnetische Störung</translation>
    </message>
    <message>
        <source>Local mean water reference level</source>
        <translation>Örtlicher Mittelwasser-Bezugsstand</translation>
    </message>
    <message>
        <source>local rules</source>
        <translation>örtliche Regeln</translation>
    </message>
    <message>
        <source>local time</source>
        <translation>Ortszeit</translation>
    </message>
    <message>
        <source>Location Maritime Resource Name</source>
        <translation>Maritime Resource Name des Orts</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Schleuse</translation>
    </message>
    <message>
        <source>lock</source>
        <translation>Schleuse</translation>
    </message>
    <message>
        <source>Lock area</source>
        <translation>Schleusenbereich</translation>
    </message>
    <message>
        <source>Lock basin</source>
        <translation>Schleusenkammer</translation>
    </message>
    <message>
        <source>Lock basin part</source>
        <translation>Teil einer Schleusenkammer</translation>
    </message>
    <message>
        <source>Lock closed</source>
        <translation>Schleuse gesperrt</translation>
    </message>
    <message>
        <source>lock first</source>
        <translation>zuvor Schleuse</translation>
    </message>
    <message>
        <source>lock gate</source>
        <translation>Schleusentor</translation>
    </message>
    <message>
        <source>lock/guide wall</source>
        <translation>Schleusen-/Leitwand</translation>
    </message>
    <message>
        <source>locked gate</source>
        <translation>verschlossenes Tor</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Log pond</source>
        <translation>Holzhafen</translation>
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
        <translation>Logs oder Tabellen</translation>
    </message>
    <message>
        <source>Logs that could replace an earlier import</source>
        <translation>Logs, die einen früheren Import ersetzen könnten</translation>
    </message>
    <message>
        <source>long-flash alternating</source>
        <translation>Blink, wechselnd</translation>
    </message>
    <message>
        <source>long-flashing</source>
        <translation>Blink</translation>
    </message>
    <message>
        <source>Longest gap to bridge (s)</source>
        <translation>Längste überbrückte Lücke (s)</translation>
    </message>
    <message>
        <source>Longest silence within a stay (s)</source>
        <translation>Längste Funkstille in einem Aufenthalt (s)</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>longitude and latitude seem to be swapped; if so, read '{lat}' as lon and '{lon}' as lat: --column</source>
        <translation>Länge und Breite scheinen vertauscht; lesen Sie dann '{lat}' als lon und '{lon}' als lat: --column</translation>
    </message>
    <message>
        <source>Looking for newer charts</source>
        <translation>Suche nach neueren Karten</translation>
    </message>
    <message>
        <source>lookout</source>
        <translation>Ausguck</translation>
    </message>
    <message>
        <source>loose boulders</source>
        <translation>lose Steine</translation>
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
        <translation>fehlt {age}</translation>
    </message>
    <message>
        <source>Lost. Its position is old, and its closest approach is unknown.</source>
        <translation>Verloren. Die Position ist alt, und die nächste Annäherung ist unbekannt.</translation>
    </message>
    <message>
        <source>low</source>
        <translation>niedrig</translation>
    </message>
    <message>
        <source>low intensity</source>
        <translation>geringe Lichtstärke</translation>
    </message>
    <message>
        <source>low temperature</source>
        <translation>niedrige Temperatur</translation>
    </message>
    <message>
        <source>Low water</source>
        <translation>Niedrigwasser</translation>
    </message>
    <message>
        <source>low water</source>
        <translation>Niedrigwasser</translation>
    </message>
    <message>
        <source>Low water springs</source>
        <translation>Springniedrigwasser</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>unten</translation>
    </message>
    <message>
        <source>Lower low water large tide</source>
        <translation>Niedrigeres Niedrigwasser bei großer Tide</translation>
    </message>
    <message>
        <source>Lowered</source>
        <translation>Abgesenkt</translation>
    </message>
    <message>
        <source>Lowest astronomical tide</source>
        <translation>Niedrigster Gezeitenwasserstand (LAT)</translation>
    </message>
    <message>
        <source>Lowest low water</source>
        <translation>Niedrigstes Niedrigwasser</translation>
    </message>
    <message>
        <source>Lowest low water springs</source>
        <translation>Niedrigstes Springniedrigwasser</translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation>Tiefland</translation>
    </message>
    <message>
        <source>Luxembourg</source>
        <translation>Luxemburg</translation>
    </message>
    <message>
        <source>Lying still</source>
        <translation>Stillliegend</translation>
    </message>
    <message>
        <source>Made with Inland ECDIS in information mode.</source>
        <translation>Erstellt mit Inland ECDIS im Informationsmodus.</translation>
    </message>
    <message>
        <source>magenta</source>
        <translation>magenta</translation>
    </message>
    <message>
        <source>Magnetic compass</source>
        <translation>Magnetkompass</translation>
    </message>
    <message>
        <source>Magnetic Variation</source>
        <translation>Missweisung</translation>
    </message>
    <message>
        <source>mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Main</translation>
    </message>
    <message>
        <source>main European inland waterway marking system</source>
        <translation>europäisches Bezeichnungssystem der Binnenwasserstraßen</translation>
    </message>
    <message>
        <source>maintained depth</source>
        <translation>unterhaltene Tiefe</translation>
    </message>
    <message>
        <source>major road</source>
        <translation>Hauptverkehrsstraße</translation>
    </message>
    <message>
        <source>major street</source>
        <translation>Hauptstraße</translation>
    </message>
    <message>
        <source>make no wash</source>
        <translation>keinen Wellenschlag machen</translation>
    </message>
    <message>
        <source>make {speed} km/h</source>
        <translation>{speed} km/h fahren</translation>
    </message>
    <message>
        <source>Makes layers of the traffic as it was at one instant, with the symbols and fields of the live display.
Without a time, it is the end of the archive. With a reference vessel, every other vessel has its range, closest approach and relative motion as seen from that one.
Gauges, signals and bridges take their places from the chart library.</source>
        <translation>Erzeugt Layer des Verkehrs zu einem Zeitpunkt, mit den Symbolen und Feldern der Live-Anzeige.
Ohne Zeitangabe gilt das Ende des Archivs. Mit einem Bezugsschiff erhält jedes andere Schiff Abstand, nächste Annäherung und Relativbewegung von diesem aus gesehen.
Pegel, Signale und Brücken erhalten ihren Ort aus der Kartenbibliothek.</translation>
    </message>
    <message>
        <source>making fast prohibited</source>
        <translation>Festmachen verboten</translation>
    </message>
    <message>
        <source>making fast restricted</source>
        <translation>Festmachen beschränkt</translation>
    </message>
    <message>
        <source>Making the map…</source>
        <translation>Karte wird erstellt…</translation>
    </message>
    <message>
        <source>malformed sentence</source>
        <translation>fehlerhafter Datensatz</translation>
    </message>
    <message>
        <source>man of War</source>
        <translation>Kriegsschiff</translation>
    </message>
    <message>
        <source>mandatory</source>
        <translation>vorgeschrieben</translation>
    </message>
    <message>
        <source>mandatory stopping point for Tiete-Parana Waterway</source>
        <translation>vorgeschriebener Haltepunkt, Wasserstraße Tietê-Paraná</translation>
    </message>
    <message>
        <source>mangrove</source>
        <translation>Mangrove</translation>
    </message>
    <message>
        <source>mangrove tree</source>
        <translation>Mangrovenbaum</translation>
    </message>
    <message>
        <source>mangroves</source>
        <translation>Mangroven</translation>
    </message>
    <message>
        <source>marabout</source>
        <translation>Marabut</translation>
    </message>
    <message>
        <source>Margin in width</source>
        <translation>Sicherheitsabstand in der Breite</translation>
    </message>
    <message>
        <source>Margin under bridges</source>
        <translation>Sicherheitsabstand unter Brücken</translation>
    </message>
    <message>
        <source>Margin under the keel</source>
        <translation>Sicherheitsabstand unter dem Kiel</translation>
    </message>
    <message>
        <source>marina</source>
        <translation>Sportboothafen</translation>
    </message>
    <message>
        <source>marine farm mark</source>
        <translation>Zeichen für Aquakultur</translation>
    </message>
    <message>
        <source>Marine farm/culture</source>
        <translation>Aquakultur</translation>
    </message>
    <message>
        <source>maritime obstruction</source>
        <translation>Schifffahrtshindernis</translation>
    </message>
    <message>
        <source>Mark the own position</source>
        <translation>Die eigene Position markieren</translation>
    </message>
    <message>
        <source>Mark the place that you tap next</source>
        <translation>Den Ort markieren, den Sie als Nächstes antippen</translation>
    </message>
    <message>
        <source>mark with unknown purpose</source>
        <translation>Zeichen mit unbekanntem Zweck</translation>
    </message>
    <message>
        <source>marker ship mark</source>
        <translation>Zeichen für Markierungsschiff</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>marks are damaged</source>
        <translation>Zeichen sind beschädigt</translation>
    </message>
    <message>
        <source>marks have changed</source>
        <translation>Zeichen sind geändert</translation>
    </message>
    <message>
        <source>Marks navigational - System of</source>
        <translation>Betonnungssystem</translation>
    </message>
    <message>
        <source>marsh</source>
        <translation>Marsch</translation>
    </message>
    <message>
        <source>marshy shore</source>
        <translation>sumpfiges Ufer</translation>
    </message>
    <message>
        <source>martello tower</source>
        <translation>Martelloturm</translation>
    </message>
    <message>
        <source>masonry</source>
        <translation>Mauerwerk</translation>
    </message>
    <message>
        <source>mast</source>
        <translation>Mast</translation>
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
        <translation>Größte zulässige Breite</translation>
    </message>
    <message>
        <source>Maximal permitted draught</source>
        <translation>Größter zulässiger Tiefgang</translation>
    </message>
    <message>
        <source>Maximal permitted length</source>
        <translation>Größte zulässige Länge</translation>
    </message>
    <message>
        <source>Maximal permitted speed</source>
        <translation>Zulässige Höchstgeschwindigkeit</translation>
    </message>
    <message>
        <source>Maximal permitted water displacement</source>
        <translation>Größte zulässige Verdrängung</translation>
    </message>
    <message>
        <source>Maximum permitted ship dimensions</source>
        <translation>Größte zulässige Schiffsabmessungen</translation>
    </message>
    <message>
        <source>Maximum permitted vessel speed</source>
        <translation>Zulässige Höchstgeschwindigkeit</translation>
    </message>
    <message>
        <source>maximum vessel's draught mark</source>
        <translation>Zeichen: größter Tiefgang</translation>
    </message>
    <message>
        <source>May be less than {depth:g} m deep</source>
        <translation>Vielleicht weniger als {depth:g} m tief</translation>
    </message>
    <message>
        <source>may be meant for us</source>
        <translation>gilt vielleicht für uns</translation>
    </message>
    <message>
        <source>may be off position</source>
        <translation>vielleicht vertrieben</translation>
    </message>
    <message>
        <source>may be on our way</source>
        <translation>vielleicht auf unserem Weg</translation>
    </message>
    <message>
        <source>may be the part that we need</source>
        <translation>vielleicht unsere Durchfahrt</translation>
    </message>
    <message>
        <source>may be too low</source>
        <translation>evtl. zu niedrig</translation>
    </message>
    <message>
        <source>may be too low at this water level</source>
        <translation>bei diesem Wasserstand vielleicht zu niedrig</translation>
    </message>
    <message>
        <source>may be too narrow</source>
        <translation>vielleicht zu schmal</translation>
    </message>
    <message>
        <source>May be too shallow</source>
        <translation>Evtl. zu flach</translation>
    </message>
    <message>
        <source>may be too shallow</source>
        <translation>evtl. zu flach</translation>
    </message>
    <message>
        <source>may be too shallow: 0 to {metres:.2f} m charted</source>
        <translation>vielleicht zu flach: 0 bis {metres:.2f} m laut Karte</translation>
    </message>
    <message>
        <source>may be too short</source>
        <translation>vielleicht zu kurz</translation>
    </message>
    <message>
        <source>may hold when we arrive</source>
        <translation>gilt vielleicht bei Ankunft</translation>
    </message>
    <message>
        <source>Mean high water</source>
        <translation>Mittleres Hochwasser</translation>
    </message>
    <message>
        <source>Mean high water springs</source>
        <translation>Mittleres Springhochwasser</translation>
    </message>
    <message>
        <source>Mean higher high water</source>
        <translation>Mittleres höheres Hochwasser</translation>
    </message>
    <message>
        <source>Mean low water</source>
        <translation>Mittleres Niedrigwasser</translation>
    </message>
    <message>
        <source>Mean low water springs</source>
        <translation>Mittleres Springniedrigwasser</translation>
    </message>
    <message>
        <source>Mean lower low water</source>
        <translation>Mittleres niedrigeres Niedrigwasser</translation>
    </message>
    <message>
        <source>Mean lower low water springs</source>
        <translation>Mittleres niedrigeres Springniedrigwasser</translation>
    </message>
    <message>
        <source>Mean Sea Level</source>
        <translation>Mittlerer Meeresspiegel</translation>
    </message>
    <message>
        <source>Mean sea level</source>
        <translation>Mittlerer Meeresspiegel</translation>
    </message>
    <message>
        <source>Mean sea level 1912</source>
        <translation>Mittlerer Meeresspiegel 1912</translation>
    </message>
    <message>
        <source>Mean sea level 1929</source>
        <translation>Mittlerer Meeresspiegel 1929</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Mittlere Geschwindigkeit</translation>
    </message>
    <message>
        <source>Mean water level</source>
        <translation>Mittelwasser</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>measured distance mark</source>
        <translation>Zeichen für Messstrecke</translation>
    </message>
    <message>
        <source>measured over 12 h ago</source>
        <translation>vor über 12 h gemessen</translation>
    </message>
    <message>
        <source>measured {age}</source>
        <translation>gemessen {age}</translation>
    </message>
    <message>
        <source>mechanics workshop</source>
        <translation>Werkstatt</translation>
    </message>
    <message>
        <source>median valley</source>
        <translation>Zentralgraben</translation>
    </message>
    <message>
        <source>medical transport</source>
        <translation>Sanitätstransport</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>mittel</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>mittel</translation>
    </message>
    <message>
        <source>medium blue</source>
        <translation>mittleres Blau</translation>
    </message>
    <message>
        <source>Meet port to port</source>
        <translation>Begegnung Backbord an Backbord</translation>
    </message>
    <message>
        <source>Meet starboard to starboard</source>
        <translation>Begegnung Steuerbord an Steuerbord</translation>
    </message>
    <message>
        <source>meet {time}</source>
        <translation>begegnet {time}</translation>
    </message>
    <message>
        <source>Meet, side unclear</source>
        <translation>Begegnung, Seite unklar</translation>
    </message>
    <message>
        <source>Meeting</source>
        <translation>Begegnung</translation>
    </message>
    <message>
        <source>meeting forbidden</source>
        <translation>Begegnen verboten</translation>
    </message>
    <message>
        <source>Meeting port to port</source>
        <translation>Begegnung Backbord an Backbord</translation>
    </message>
    <message>
        <source>Meeting starboard to starboard</source>
        <translation>Begegnung Steuerbord an Steuerbord</translation>
    </message>
    <message>
        <source>Meeting, after the time under the vessel's name</source>
        <translation>Begegnung, nach der Zeit unter dem Schiffsnamen</translation>
    </message>
    <message>
        <source>Meetings are along the waterway, up to {time} ahead; ? is only if both take the same branch and neither waits at a lock. CPA is on straight courses.</source>
        <translation>Begegnungen gelten entlang der Wasserstraße, bis {time} voraus; ? nur, wenn beide denselben Arm nehmen und keiner an einer Schleuse wartet. Der CPA gilt bei geraden Kursen.</translation>
    </message>
    <message>
        <source>Meetings: {meeting}. Overtakings: {overtaking}. Crossings: {crossing}.</source>
        <translation>Begegnungen: {meeting}. Überholungen: {overtaking}. Kreuzungen: {crossing}.</translation>
    </message>
    <message>
        <source>memorial plaque</source>
        <translation>Gedenktafel</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>metal</source>
        <translation>Metall</translation>
    </message>
    <message>
        <source>methanol bunkering</source>
        <translation>Bunkern von Methanol</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>MIB</source>
        <translation>MIB</translation>
    </message>
    <message>
        <source>microwave</source>
        <translation>Richtfunk</translation>
    </message>
    <message>
        <source>middle chamber</source>
        <translation>mittlere Kammer</translation>
    </message>
    <message>
        <source>middle span</source>
        <translation>mittlere Öffnung</translation>
    </message>
    <message>
        <source>military</source>
        <translation>Militär</translation>
    </message>
    <message>
        <source>military aeroplane airport</source>
        <translation>Militärflugplatz</translation>
    </message>
    <message>
        <source>military area</source>
        <translation>Militärgebiet</translation>
    </message>
    <message>
        <source>military heliport</source>
        <translation>militärischer Hubschrauberplatz</translation>
    </message>
    <message>
        <source>military practice</source>
        <translation>militärische Übung</translation>
    </message>
    <message>
        <source>Military practice area</source>
        <translation>Militärisches Übungsgebiet</translation>
    </message>
    <message>
        <source>milk</source>
        <translation>Milch</translation>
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
        <translation>Bergwerk</translation>
    </message>
    <message>
        <source>mine-laying practice area</source>
        <translation>Minenübungsgebiet</translation>
    </message>
    <message>
        <source>minefield</source>
        <translation>Minenfeld</translation>
    </message>
    <message>
        <source>minor road</source>
        <translation>Nebenstrecke</translation>
    </message>
    <message>
        <source>minor street</source>
        <translation>Nebenstraße</translation>
    </message>
    <message>
        <source>Minutes and seconds since the last position</source>
        <translation>Minuten und Sekunden seit der letzten Position</translation>
    </message>
    <message>
        <source>Minutes and seconds until the closest approach</source>
        <translation>Minuten und Sekunden bis zur nächsten Annäherung</translation>
    </message>
    <message>
        <source>Minutes and seconds until you begin to pass along the waterway; ? only if both take the same branch</source>
        <translation>Minuten und Sekunden, bis das Passieren auf der Wasserstraße beginnt; ? nur wenn beide denselben Arm nehmen</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>mixed crops</source>
        <translation>Mischkultur</translation>
    </message>
    <message>
        <source>mixed or ice</source>
        <translation>gemischt oder Eis</translation>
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
        <translation>gleiche MMSI wie ein anderes Schiff</translation>
    </message>
    <message>
        <source>moat</source>
        <translation>Ringgraben</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>moiré effect</source>
        <translation>Moiré-Effekt</translation>
    </message>
    <message>
        <source>mole</source>
        <translation>Mole</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>Mo</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>month-first</source>
        <translation>mit dem Monat zuerst</translation>
    </message>
    <message>
        <source>monument</source>
        <translation>Denkmal</translation>
    </message>
    <message>
        <source>Mon–Fri</source>
        <translation>Mo–Fr</translation>
    </message>
    <message>
        <source>Mon–Fri, not on holidays</source>
        <translation>Mo–Fr, nicht an Feiertagen</translation>
    </message>
    <message>
        <source>moor/bog</source>
        <translation>Moor</translation>
    </message>
    <message>
        <source>moored</source>
        <translation>festgemacht</translation>
    </message>
    <message>
        <source>Mooring</source>
        <translation>Anleger</translation>
    </message>
    <message>
        <source>mooring buoy</source>
        <translation>Festmachetonne</translation>
    </message>
    <message>
        <source>mooring cable/chain</source>
        <translation>Festmachekabel/-kette</translation>
    </message>
    <message>
        <source>mooring mark</source>
        <translation>Festmachezeichen</translation>
    </message>
    <message>
        <source>mooring tower</source>
        <translation>Festmacheturm</translation>
    </message>
    <message>
        <source>Mooring/Warping facility</source>
        <translation>Festmacheeinrichtung</translation>
    </message>
    <message>
        <source>moos</source>
        <translation>Moos</translation>
    </message>
    <message>
        <source>moraine</source>
        <translation>Moräne</translation>
    </message>
    <message>
        <source>More alarms: {count}</source>
        <translation>Weitere Alarme: {count}</translation>
    </message>
    <message>
        <source>More at</source>
        <translation>Mehr unter</translation>
    </message>
    <message>
        <source>More beacons: {count}</source>
        <translation>Weitere Notsender: {count}</translation>
    </message>
    <message>
        <source>More brilliance</source>
        <translation>Mehr Helligkeit</translation>
    </message>
    <message>
        <source>More kinds of weather warning not on the map: {count}</source>
        <translation>Weitere Arten von Wetterwarnungen nicht auf der Karte: {count}</translation>
    </message>
    <message>
        <source>more room at {name}</source>
        <translation>mehr Platz bei {name}</translation>
    </message>
    <message>
        <source>more room to port</source>
        <translation>mehr Platz an Backbord</translation>
    </message>
    <message>
        <source>more room to starboard</source>
        <translation>mehr Platz an Steuerbord</translation>
    </message>
    <message>
        <source>More sources without news: {count}</source>
        <translation>Weitere Dienste ohne neue Daten: {count}</translation>
    </message>
    <message>
        <source>more than {count} lines a second; the rest is dropped</source>
        <translation>mehr als {count} Zeilen pro Sekunde; der Rest wird verworfen</translation>
    </message>
    <message>
        <source>more values than the header has columns</source>
        <translation>mehr Werte, als die Kopfzeile Spalten hat</translation>
    </message>
    <message>
        <source>morse</source>
        <translation>Morse</translation>
    </message>
    <message>
        <source>Moselle</source>
        <translation>Mosel</translation>
    </message>
    <message>
        <source>mosque</source>
        <translation>Moschee</translation>
    </message>
    <message>
        <source>Most reports are further apart than MAX_GAP_S, {limit} s, so much of the traffic is left out.</source>
        <translation>Die meisten Meldungen liegen weiter auseinander als MAX_GAP_S, {limit} s; daher fehlt ein großer Teil des Verkehrs.</translation>
    </message>
    <message>
        <source>Most warnings name their area by a code. To be drawn, they need a polygon layer with these codes.</source>
        <translation>Die meisten Warnungen nennen ihr Gebiet mit einem Code. Zum Zeichnen brauchen sie einen Polygonlayer mit diesen Codes.</translation>
    </message>
    <message>
        <source>motion unknown</source>
        <translation>Fahrt unbekannt</translation>
    </message>
    <message>
        <source>motor cargo vessel</source>
        <translation>Gütermotorschiff</translation>
    </message>
    <message>
        <source>motor freighter</source>
        <translation>Gütermotorschiff</translation>
    </message>
    <message>
        <source>motor freighter pushing a tanker</source>
        <translation>Gütermotorschiff, ein Tankschiff schiebend</translation>
    </message>
    <message>
        <source>motor freighter pushing freighters</source>
        <translation>Gütermotorschiff, Güterschiffe schiebend</translation>
    </message>
    <message>
        <source>motor freighter with tanker</source>
        <translation>Gütermotorschiff mit Tankschiff</translation>
    </message>
    <message>
        <source>motor freighter with vessels alongside</source>
        <translation>Gütermotorschiff mit Fahrzeugen längsseits</translation>
    </message>
    <message>
        <source>motor freighter, towing</source>
        <translation>Gütermotorschiff, schleppend</translation>
    </message>
    <message>
        <source>motor tanker</source>
        <translation>Tankmotorschiff</translation>
    </message>
    <message>
        <source>motor tanker, dry cargo</source>
        <translation>Tankmotorschiff, Trockenladung</translation>
    </message>
    <message>
        <source>motor tanker, towing</source>
        <translation>Tankmotorschiff, schleppend</translation>
    </message>
    <message>
        <source>motor tanker, type C</source>
        <translation>Tankmotorschiff, Typ C</translation>
    </message>
    <message>
        <source>motor tanker, type N</source>
        <translation>Tankmotorschiff, Typ N</translation>
    </message>
    <message>
        <source>motor vessel</source>
        <translation>Motorschiff</translation>
    </message>
    <message>
        <source>motorway</source>
        <translation>Autobahn</translation>
    </message>
    <message>
        <source>mountain range</source>
        <translation>Gebirgszug</translation>
    </message>
    <message>
        <source>mountains</source>
        <translation>Gebirge</translation>
    </message>
    <message>
        <source>Move the map to the chosen mark</source>
        <translation>Die Karte zur gewählten Marke bewegen</translation>
    </message>
    <message>
        <source>Moving away, now {distance} off.</source>
        <translation>Entfernt sich, jetzt {distance} entfernt.</translation>
    </message>
    <message>
        <source>Moving Only</source>
        <translation>Nur in Fahrt</translation>
    </message>
    <message>
        <source>much water is let out</source>
        <translation>viel Wasser wird abgelassen</translation>
    </message>
    <message>
        <source>mud</source>
        <translation>Schlick</translation>
    </message>
    <message>
        <source>mud flats</source>
        <translation>Watt</translation>
    </message>
    <message>
        <source>Multiplicity of lights</source>
        <translation>Anzahl der Feuer</translation>
    </message>
    <message>
        <source>museum</source>
        <translation>Museum</translation>
    </message>
    <message>
        <source>must open</source>
        <translation>muss öffnen</translation>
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
        <translation>Name</translation>
    </message>
    <message>
        <source>Name of other locally relevant water level</source>
        <translation>Name des anderen örtlichen Wasserstands</translation>
    </message>
    <message>
        <source>Name of relevant high water level</source>
        <translation>Name des maßgebenden Hochwassers</translation>
    </message>
    <message>
        <source>Name of relevant low water level</source>
        <translation>Name des maßgebenden Niedrigwassers</translation>
    </message>
    <message>
        <source>Name of relevant mean water level</source>
        <translation>Name des maßgebenden Mittelwassers</translation>
    </message>
    <message>
        <source>Name of Sounding datum reference level</source>
        <translation>Name des Bezugswasserstands der Tiefen</translation>
    </message>
    <message>
        <source>Name of vertical river datum reference level</source>
        <translation>Name des Bezugswasserstands der Höhen</translation>
    </message>
    <message>
        <source>Name one of the charted waterways, or give a line as the axis. The charts have: {names}</source>
        <translation>Nennen Sie eine Wasserstraße der Karten, oder geben Sie eine Linie als Achse an. Die Karten haben: {names}</translation>
    </message>
    <message>
        <source>Name the traffic archive: a new file, or one to add to.</source>
        <translation>Geben Sie das Verkehrsarchiv an: eine neue Datei oder eine, die ergänzt wird.</translation>
    </message>
    <message>
        <source>Name the waterway: {names}</source>
        <translation>Nennen Sie die Wasserstraße: {names}</translation>
    </message>
    <message>
        <source>Name, ENI or MMSI</source>
        <translation>Name, ENI oder MMSI</translation>
    </message>
    <message>
        <source>Name, or MMSI until the name is received</source>
        <translation>Name, oder die MMSI, bis der Name empfangen ist</translation>
    </message>
    <message>
        <source>Names and figures</source>
        <translation>Namen und Zahlen</translation>
    </message>
    <message>
        <source>narrows</source>
        <translation>Enge</translation>
    </message>
    <message>
        <source>national</source>
        <translation>national</translation>
    </message>
    <message>
        <source>National Geodetic Vertical Datum - NGVD29</source>
        <translation>National Geodetic Vertical Datum - NGVD29</translation>
    </message>
    <message>
        <source>national sub-division</source>
        <translation>Landesteil</translation>
    </message>
    <message>
        <source>Nationality</source>
        <translation>Nationalität</translation>
    </message>
    <message>
        <source>Natural surface</source>
        <translation>Beschaffenheit der Oberfläche</translation>
    </message>
    <message>
        <source>Nature of construction</source>
        <translation>Bauweise</translation>
    </message>
    <message>
        <source>Nature of surface - qualifying terms</source>
        <translation>Oberfläche, nähere Angabe</translation>
    </message>
    <message>
        <source>nature reserve</source>
        <translation>Naturschutzgebiet</translation>
    </message>
    <message>
        <source>nautical club</source>
        <translation>Wassersportverein</translation>
    </message>
    <message>
        <source>nautical miles</source>
        <translation>Seemeilen</translation>
    </message>
    <message>
        <source>Nautical Publication Information</source>
        <translation>Hinweis auf nautische Veröffentlichung</translation>
    </message>
    <message>
        <source>nautophone</source>
        <translation>Nautofon</translation>
    </message>
    <message>
        <source>naval base</source>
        <translation>Marinestützpunkt</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>Navigation line</source>
        <translation>Navigationslinie</translation>
    </message>
    <message>
        <source>navigation surveillance</source>
        <translation>Schifffahrtsaufsicht</translation>
    </message>
    <message>
        <source>navigation, communication and control buoy (NCCB)</source>
        <translation>Navigations-, Kommunikations- und Steuertonne (NCCB)</translation>
    </message>
    <message>
        <source>navigational aid safety zone</source>
        <translation>Schutzzone eines Schifffahrtszeichens</translation>
    </message>
    <message>
        <source>Navigational status</source>
        <translation>Navigationsstatus</translation>
    </message>
    <message>
        <source>Navigational system of marks</source>
        <translation>Betonnungssystem</translation>
    </message>
    <message>
        <source>NE</source>
        <translation>NO</translation>
    </message>
    <message>
        <source>Nearer</source>
        <translation>Näher</translation>
    </message>
    <message>
        <source>Nearly highest high water</source>
        <translation>Nahezu höchstes Hochwasser</translation>
    </message>
    <message>
        <source>Nearly lowest low water</source>
        <translation>Nahezu niedrigstes Niedrigwasser</translation>
    </message>
    <message>
        <source>Needed for a receiver on the ship's network, and for its broadcasts</source>
        <translation>Nötig für einen Empfänger im Bordnetz und für dessen Broadcasts</translation>
    </message>
    <message>
        <source>neither a ZIP nor a cell</source>
        <translation>weder ein ZIP noch eine Zelle</translation>
    </message>
    <message>
        <source>Netherlands</source>
        <translation>Niederlande</translation>
    </message>
    <message>
        <source>Network is unreachable</source>
        <translation>Netzwerk nicht erreichbar</translation>
    </message>
    <message>
        <source>Never in a replay</source>
        <translation>Nie bei einer Wiedergabe</translation>
    </message>
    <message>
        <source>new charts</source>
        <translation>neue Karten</translation>
    </message>
    <message>
        <source>New Object</source>
        <translation>Neues Objekt</translation>
    </message>
    <message>
        <source>Next meetings</source>
        <translation>Nächste Begegnungen</translation>
    </message>
    <message>
        <source>Next {distance}: depth unknown</source>
        <translation>Nächste {distance}: Tiefe unbekannt</translation>
    </message>
    <message>
        <source>Next {distance}: least depth {metres:.2f} m</source>
        <translation>Nächste {distance}: Tiefe ab {metres:.2f} m</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Night Colours</source>
        <translation>Nachtfarben</translation>
    </message>
    <message>
        <source>night light</source>
        <translation>Nachtfeuer</translation>
    </message>
    <message>
        <source>nipa palm tree</source>
        <translation>Nipapalme</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>No air draught: the bridge check is off</source>
        <translation>Keine Höhe über Wasser: Die Brückenprüfung ist aus</translation>
    </message>
    <message>
        <source>No alarm is active</source>
        <translation>Kein Alarm ist aktiv</translation>
    </message>
    <message>
        <source>No alarm sound</source>
        <translation>Kein Alarmton</translation>
    </message>
    <message>
        <source>no anchoring</source>
        <translation>Ankerverbot</translation>
    </message>
    <message>
        <source>no answer in time</source>
        <translation>keine rechtzeitige Antwort</translation>
    </message>
    <message>
        <source>no answer, also to the repetition; call the lock</source>
        <translation>keine Antwort, auch nicht auf die Wiederholung; rufen Sie die Schleuse</translation>
    </message>
    <message>
        <source>no answer, and not repeated: {cause}</source>
        <translation>keine Antwort und nicht wiederholt: {cause}</translation>
    </message>
    <message>
        <source>No archive is open.</source>
        <translation>Kein Archiv ist geöffnet.</translation>
    </message>
    <message>
        <source>No Background</source>
        <translation>Kein Hintergrund</translation>
    </message>
    <message>
        <source>no berthing</source>
        <translation>Stillliegeverbot</translation>
    </message>
    <message>
        <source>no blue light / cone</source>
        <translation>kein blaues Licht / kein Kegel</translation>
    </message>
    <message>
        <source>no blue sign</source>
        <translation>keine blaue Tafel</translation>
    </message>
    <message>
        <source>no bottom found at value shown</source>
        <translation>kein Grund bei der angegebenen Tiefe</translation>
    </message>
    <message>
        <source>no bunker vessel available</source>
        <translation>kein Bunkerboot verfügbar</translation>
    </message>
    <message>
        <source>No CEMT class</source>
        <translation>Keine CEMT-Klasse</translation>
    </message>
    <message>
        <source>No chart covers this map.</source>
        <translation>Keine Karte deckt dieses Gebiet ab.</translation>
    </message>
    <message>
        <source>No chart data</source>
        <translation>Keine Kartendaten</translation>
    </message>
    <message>
        <source>No chart has this name</source>
        <translation>Keine Karte heißt so</translation>
    </message>
    <message>
        <source>No charted waterway has both km {start:g} and km {end:g}</source>
        <translation>Keine Wasserstraße der Karten hat sowohl km {start:g} als auch km {end:g}</translation>
    </message>
    <message>
        <source>no charted way to the lock</source>
        <translation>laut Karte kein Weg zur Schleuse</translation>
    </message>
    <message>
        <source>No charts yet. Import a folder, a cell or a ZIP. Library: {path}</source>
        <translation>Noch keine Karten. Importieren Sie einen Ordner, eine Zelle oder eine ZIP-Datei. Bibliothek: {path}</translation>
    </message>
    <message>
        <source>no checksum</source>
        <translation>keine Prüfsumme</translation>
    </message>
    <message>
        <source>No close approach is foreseen.</source>
        <translation>Keine enge Annäherung erwartet.</translation>
    </message>
    <message>
        <source>No collision alarm below</source>
        <translation>Kein Kollisionsalarm unter</translation>
    </message>
    <message>
        <source>no column for {fields} is recognised among {titles}; name it with --column {field}=HEADER</source>
        <translation>unter {titles} wird keine Spalte für {fields} erkannt; benennen Sie sie mit --column {field}=HEADER</translation>
    </message>
    <message>
        <source>no connection ({cause})</source>
        <translation>keine Verbindung ({cause})</translation>
    </message>
    <message>
        <source>no coverage available</source>
        <translation>keine Daten vorhanden</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Keine Daten</translation>
    </message>
    <message>
        <source>No data from {feed}</source>
        <translation>Keine Daten von {feed}</translation>
    </message>
    <message>
        <source>no depth for {distance}</source>
        <translation>keine Tiefenangabe auf {distance}</translation>
    </message>
    <message>
        <source>No draught or air draught: the depth and bridge checks are off</source>
        <translation>Kein Tiefgang und keine Höhe über Wasser: Tiefen- und Brückenprüfung sind aus</translation>
    </message>
    <message>
        <source>No draught: the depth check is off</source>
        <translation>Kein Tiefgang: Die Tiefenprüfung ist aus</translation>
    </message>
    <message>
        <source>no entry</source>
        <translation>Durchfahrt verboten</translation>
    </message>
    <message>
        <source>No feed is running</source>
        <translation>Keine Quelle läuft</translation>
    </message>
    <message>
        <source>No feeds yet. Add your transponder, receiver or shore feed.</source>
        <translation>Noch keine Quellen. Fügen Sie Ihren Transponder, Empfänger oder eine Landquelle hinzu.</translation>
    </message>
    <message>
        <source>no fishing</source>
        <translation>Fischereiverbot</translation>
    </message>
    <message>
        <source>No gauge: the fixed level above</source>
        <translation>Kein Pegel: der feste Wasserstand oben</translation>
    </message>
    <message>
        <source>no gauges</source>
        <translation>keine Pegel</translation>
    </message>
    <message>
        <source>No heading or course, so no way ahead</source>
        <translation>Weder Steuerkurs noch Kurs, daher keine Strecke voraus</translation>
    </message>
    <message>
        <source>No history: {cause}</source>
        <translation>Kein Verlauf: {cause}</translation>
    </message>
    <message>
        <source>No levels to plot</source>
        <translation>Keine Wasserstände vorhanden</translation>
    </message>
    <message>
        <source>No lock is known ahead</source>
        <translation>Keine Schleuse voraus bekannt</translation>
    </message>
    <message>
        <source>No longer kept</source>
        <translation>Nicht mehr vorgehalten</translation>
    </message>
    <message>
        <source>No longer received</source>
        <translation>Nicht mehr empfangen</translation>
    </message>
    <message>
        <source>No marks yet. Mark the ship's position, or a place on the chart.</source>
        <translation>Noch keine Marken. Markieren Sie die Position des Schiffs oder einen Ort in der Karte.</translation>
    </message>
    <message>
        <source>No meeting</source>
        <translation>Begegnungsverbot</translation>
    </message>
    <message>
        <source>no meeting</source>
        <translation>nicht begegnen</translation>
    </message>
    <message>
        <source>no named waterway</source>
        <translation>keine benannte Wasserstraße</translation>
    </message>
    <message>
        <source>No new picture and no alarms, by an internal error: {error}</source>
        <translation>Kein neues Bild und keine Alarme, wegen eines internen Fehlers: {error}</translation>
    </message>
    <message>
        <source>No note</source>
        <translation>Keine Notiz</translation>
    </message>
    <message>
        <source>no notices</source>
        <translation>keine Nachrichten</translation>
    </message>
    <message>
        <source>No overtaking</source>
        <translation>Überholverbot</translation>
    </message>
    <message>
        <source>NO OWN POSITION</source>
        <translation>KEINE EIGENE POSITION</translation>
    </message>
    <message>
        <source>No own position</source>
        <translation>Keine eigene Position</translation>
    </message>
    <message>
        <source>no own position</source>
        <translation>keine eigene Position</translation>
    </message>
    <message>
        <source>No own position, so no closest approach.</source>
        <translation>Keine eigene Position, daher keine nächste Annäherung.</translation>
    </message>
    <message>
        <source>No own position: collision alarms are off</source>
        <translation>Keine eigene Position: Kollisionsalarme sind aus</translation>
    </message>
    <message>
        <source>No own ship, so no relative motion</source>
        <translation>Kein eigenes Schiff, daher keine Relativbewegung</translation>
    </message>
    <message>
        <source>No own speed or course</source>
        <translation>Eigene Fahrt oder eigener Kurs fehlt</translation>
    </message>
    <message>
        <source>no passing or overtaking of convoys</source>
        <translation>Begegnungs- und Überholverbot für Verbände</translation>
    </message>
    <message>
        <source>no permission to open it (on Linux, join the group dialout)</source>
        <translation>keine Berechtigung zum Öffnen (unter Linux der Gruppe dialout beitreten)</translation>
    </message>
    <message>
        <source>No port found</source>
        <translation>Kein Anschluss gefunden</translation>
    </message>
    <message>
        <source>No position</source>
        <translation>Keine Position</translation>
    </message>
    <message>
        <source>No position of {name}, so no relative motion</source>
        <translation>Keine Position von {name}, daher keine Relativbewegung</translation>
    </message>
    <message>
        <source>No position of {name}: collision alarms are off</source>
        <translation>Keine Position von {name}: Kollisionsalarme sind aus</translation>
    </message>
    <message>
        <source>no readings</source>
        <translation>keine Messwerte</translation>
    </message>
    <message>
        <source>No reference code</source>
        <translation>Kein Bezugscode</translation>
    </message>
    <message>
        <source>No route to host</source>
        <translation>Keine Route zum Host</translation>
    </message>
    <message>
        <source>no RTA yet</source>
        <translation>noch keine RTA</translation>
    </message>
    <message>
        <source>No safety text has been received.</source>
        <translation>Es wurde keine Sicherheitsmeldung empfangen.</translation>
    </message>
    <message>
        <source>No ship has an air draught of {metres:.2f} m. It is not used.</source>
        <translation>Kein Schiff ist {metres:.2f} m hoch. Der Wert wird nicht verwendet.</translation>
    </message>
    <message>
        <source>no such archive</source>
        <translation>Archiv nicht gefunden</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <translation>Datei oder Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>no system</source>
        <translation>kein System</translation>
    </message>
    <message>
        <source>no text</source>
        <translation>kein Text</translation>
    </message>
    <message>
        <source>No true heading: the compass is magnetic, and no variation is sent</source>
        <translation>Kein rechtweisender Steuerkurs: Magnetkompass ohne Missweisung</translation>
    </message>
    <message>
        <source>no turning</source>
        <translation>Wendeverbot</translation>
    </message>
    <message>
        <source>No usable level from your gauge: depths use your fixed water level</source>
        <translation>Kein brauchbarer Wert von Ihrem Pegel: für die Tiefen gilt Ihr fester Wasserstand</translation>
    </message>
    <message>
        <source>No vessel was on that stretch in that period, so there is nothing to plot.</source>
        <translation>In diesem Zeitraum war kein Schiff auf diesem Abschnitt, es gibt also nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>No vessel was on that stretch.</source>
        <translation>Auf diesem Abschnitt war kein Schiff.</translation>
    </message>
    <message>
        <source>No vessel was received on this sheet</source>
        <translation>Auf diesem Blatt wurde kein Schiff empfangen</translation>
    </message>
    <message>
        <source>no wake</source>
        <translation>Wellenschlag vermeiden</translation>
    </message>
    <message>
        <source>no wake area</source>
        <translation>Gebiet ohne Wellenschlag</translation>
    </message>
    <message>
        <source>No warning, gauge, signal, bridge or aid to navigation has been received.</source>
        <translation>Bisher wurden keine Warnungen, Pegel, Signale, Brücken oder Schifffahrtszeichen empfangen.</translation>
    </message>
    <message>
        <source>no warnings</source>
        <translation>keine Warnungen</translation>
    </message>
    <message>
        <source>no wash</source>
        <translation>Wellenschlag vermeiden</translation>
    </message>
    <message>
        <source>No waterway axis</source>
        <translation>Keine Wasserstraßenachse</translation>
    </message>
    <message>
        <source>No waterway axis, so no meetings: there is only plain CPA, on straight courses.</source>
        <translation>Keine Wasserstraßenachse, daher keine Begegnungen: es gibt nur den einfachen CPA bei geraden Kursen.</translation>
    </message>
    <message>
        <source>no word from the transponder; it may not have been sent</source>
        <translation>keine Rückmeldung vom Transponder; vielleicht nicht gesendet</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Noise in place of NMEA 0183: is the baud rate right? AIS has 38400</source>
        <translation>Rauschen statt NMEA 0183: Stimmt die Baudrate? AIS hat 38400</translation>
    </message>
    <message>
        <source>non-combatant</source>
        <translation>Nichtkombattant</translation>
    </message>
    <message>
        <source>non-dangerous wreck</source>
        <translation>ungefährliches Wrack</translation>
    </message>
    <message>
        <source>non-motorized vessel</source>
        <translation>Fahrzeug ohne Motor</translation>
    </message>
    <message>
        <source>non-operational period</source>
        <translation>Betriebsruhe</translation>
    </message>
    <message>
        <source>non-tidal (wet dock)</source>
        <translation>tidefrei (Dockhafen)</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no layer</comment>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>None are charted for today</source>
        <translation>Für heute keine in der Karte</translation>
    </message>
    <message>
        <source>none foreseen along the charted waterway within {time}</source>
        <translation>entlang der Wasserstraße binnen {time} keine erwartet</translation>
    </message>
    <message>
        <source>none: {who} is stopped, so there is only plain CPA</source>
        <translation>keine: {who} liegt still, daher nur einfacher CPA</translation>
    </message>
    <message>
        <source>North American Vertical Datum - NAVD88</source>
        <translation>North American Vertical Datum - NAVD88</translation>
    </message>
    <message>
        <source>north cardinal beacon</source>
        <translation>Nord-Kardinalbake</translation>
    </message>
    <message>
        <source>north cardinal buoy</source>
        <translation>Nord-Kardinaltonne</translation>
    </message>
    <message>
        <source>north cardinal mark</source>
        <translation>Nord-Kardinalzeichen</translation>
    </message>
    <message>
        <source>north side</source>
        <translation>Nordseite</translation>
    </message>
    <message>
        <source>North up</source>
        <translation>Nord oben</translation>
    </message>
    <message>
        <source>North, heading, course or waterway up</source>
        <translation>Nord, Steuerkurs, Kurs oder Wasserstraße oben</translation>
    </message>
    <message>
        <source>north-east side</source>
        <translation>Nordostseite</translation>
    </message>
    <message>
        <source>north-west side</source>
        <translation>Nordwestseite</translation>
    </message>
    <message>
        <source>Northbound</source>
        <translation>Nach Norden</translation>
    </message>
    <message>
        <source>not a chart catalogue</source>
        <translation>kein Kartenkatalog</translation>
    </message>
    <message>
        <source>not a measuring station</source>
        <translation>keine Messstelle</translation>
    </message>
    <message>
        <source>not a regular file</source>
        <translation>keine reguläre Datei</translation>
    </message>
    <message>
        <source>not a sentence</source>
        <translation>kein Datensatz</translation>
    </message>
    <message>
        <source>not a vector file that GDAL can open</source>
        <translation>keine Vektordatei, die GDAL öffnen kann</translation>
    </message>
    <message>
        <source>not an Inland ECDIS chart library</source>
        <translation>keine Kartenbibliothek von Inland ECDIS</translation>
    </message>
    <message>
        <source>not an S-57 file</source>
        <translation>keine S-57-Datei</translation>
    </message>
    <message>
        <source>Not at this scale</source>
        <translation>Nicht in diesem Maßstab</translation>
    </message>
    <message>
        <source>not based on a system of fixed marks</source>
        <translation>nicht nach festen Zeichen</translation>
    </message>
    <message>
        <source>not charted</source>
        <translation>nicht in der Karte</translation>
    </message>
    <message>
        <source>Not charted: see the RIS Index</source>
        <translation>Nicht in der Karte: siehe RIS-Index</translation>
    </message>
    <message>
        <source>Not enough disk space in {folder}: {needed} MB are needed, {free} MB are free. Nothing was changed</source>
        <translation>Zu wenig Speicherplatz in {folder}: {needed} MB sind nötig, {free} MB sind frei. Nichts wurde geändert</translation>
    </message>
    <message>
        <source>Not for navigation</source>
        <translation>Nicht zur Navigation</translation>
    </message>
    <message>
        <source>not for navigation</source>
        <translation>nicht zur Navigation</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>keine Angabe</translation>
    </message>
    <message>
        <source>Not heard in that period: {mmsis}</source>
        <translation>In diesem Zeitraum nicht empfangen: {mmsis}</translation>
    </message>
    <message>
        <source>not IMO - adopted</source>
        <translation>nicht von der IMO angenommen</translation>
    </message>
    <message>
        <source>Not in force on {day}, so it is not drawn.</source>
        <translation>Am {day} nicht gültig und daher nicht dargestellt.</translation>
    </message>
    <message>
        <source>not in use</source>
        <translation>außer Gebrauch</translation>
    </message>
    <message>
        <source>not JSON, or cut off</source>
        <translation>kein JSON oder abgeschnitten</translation>
    </message>
    <message>
        <source>not live: {time}</source>
        <translation>nicht live: {time}</translation>
    </message>
    <message>
        <source>not live: {time}, which is outside the archive</source>
        <translation>nicht live: {time}, außerhalb des Archivs</translation>
    </message>
    <message>
        <source>not live; reading</source>
        <translation>nicht live; wird gelesen</translation>
    </message>
    <message>
        <source>not operated</source>
        <translation>ohne Bedienung</translation>
    </message>
    <message>
        <source>not plugged in</source>
        <translation>nicht angeschlossen</translation>
    </message>
    <message>
        <source>not radar conspicuous</source>
        <translation>im Radar nicht auffällig</translation>
    </message>
    <message>
        <source>not read within the limit of {limit} s</source>
        <translation>nicht innerhalb der Grenze von {limit} s gelesen</translation>
    </message>
    <message>
        <source>Not recording to the archive: {problem}</source>
        <translation>Keine Aufzeichnung ins Archiv: {problem}</translation>
    </message>
    <message>
        <source>Not recording to {folder}: {cause}</source>
        <translation>Keine Aufzeichnung in {folder}: {cause}</translation>
    </message>
    <message>
        <source>not regularly maintained</source>
        <translation>nicht regelmäßig unterhalten</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>Nicht gemeldet</translation>
    </message>
    <message>
        <source>NOT SENT: {cause}</source>
        <translation>NICHT GESENDET: {cause}</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>nicht gesetzt</translation>
    </message>
    <message>
        <source>not set</source>
        <comment>blue sign</comment>
        <translation>nein</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>Not styled yet</source>
        <translation>Noch ohne Stil</translation>
    </message>
    <message>
        <source>not under command</source>
        <translation>manövrierunfähig</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>not used: {count}</source>
        <translation>nicht verwendet: {count}</translation>
    </message>
    <message>
        <source>not UTF-8, so the letters of '{text}' are a guess; if they are wrong, save it as UTF-8</source>
        <translation>kein UTF-8, daher sind die Buchstaben von '{text}' geraten; sind sie falsch, speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>not visually conspicuous</source>
        <translation>nicht auffällig</translation>
    </message>
    <message>
        <source>not worked out yet</source>
        <translation>noch nicht berechnet</translation>
    </message>
    <message>
        <source>not XML, or cut off ({cause})</source>
        <translation>kein XML, oder abgeschnitten ({cause})</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>nothing can be read: {cause}</source>
        <translation>nichts ist lesbar: {cause}</translation>
    </message>
    <message>
        <source>Nothing has been entered yet.</source>
        <translation>Es wurde noch nichts eingegeben.</translation>
    </message>
    <message>
        <source>Nothing heard? Turn up the volume, and tap again</source>
        <translation>Nichts gehört? Lauter stellen und nochmals tippen</translation>
    </message>
    <message>
        <source>nothing is at this address; it may have moved</source>
        <translation>unter dieser Adresse ist nichts; vielleicht hat sie sich geändert</translation>
    </message>
    <message>
        <source>Nothing is in doubt.</source>
        <translation>Nichts ist zweifelhaft.</translation>
    </message>
    <message>
        <source>Nothing is sent during a replay.</source>
        <translation>Während einer Wiedergabe wird nichts gesendet.</translation>
    </message>
    <message>
        <source>nothing known beyond</source>
        <translation>danach nichts bekannt</translation>
    </message>
    <message>
        <source>Nothing recorded</source>
        <translation>Nichts aufgezeichnet</translation>
    </message>
    <message>
        <source>nothing recorded</source>
        <translation>nichts aufgezeichnet</translation>
    </message>
    <message>
        <source>nothing to spare</source>
        <translation>keine Reserve</translation>
    </message>
    <message>
        <source>nothing usable for {duration}</source>
        <translation>seit {duration} nichts Brauchbares</translation>
    </message>
    <message>
        <source>Nothing was recorded from {start} to {end}</source>
        <translation>Von {start} bis {end} wurde nichts aufgezeichnet</translation>
    </message>
    <message>
        <source>Nothing was sent. {field}: {fault}</source>
        <translation>Nichts wurde gesendet. {field}: {fault}</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Notice mark</source>
        <translation>Tafelzeichen</translation>
    </message>
    <message>
        <source>notice mark</source>
        <translation>Tafelzeichen</translation>
    </message>
    <message>
        <source>Notice mark: information</source>
        <translation>Tafelzeichen: Hinweis</translation>
    </message>
    <message>
        <source>Notice mark: prohibition</source>
        <translation>Tafelzeichen: Verbot</translation>
    </message>
    <message>
        <source>Notice mark: recommendation</source>
        <translation>Tafelzeichen: Empfehlung</translation>
    </message>
    <message>
        <source>Notice mark: regulation</source>
        <translation>Tafelzeichen: Gebot</translation>
    </message>
    <message>
        <source>Notice mark: restriction</source>
        <translation>Tafelzeichen: Einschränkung</translation>
    </message>
    <message>
        <source>Notice to Mariners date</source>
        <translation>Datum der Nachricht für Seefahrer</translation>
    </message>
    <message>
        <source>Notice {number}</source>
        <translation>Nachricht {number}</translation>
    </message>
    <message>
        <source>Notice: {name}</source>
        <translation>Nachricht: {name}</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Notices to Skippers</source>
        <translation>Nachrichten für die Binnenschifffahrt</translation>
    </message>
    <message>
        <source>Notices to Skippers of edition {edition}; only edition 4 is read</source>
        <translation>Nachrichten der Ausgabe {edition}; nur Ausgabe 4 wird gelesen</translation>
    </message>
    <message>
        <source>Notices without a place</source>
        <translation>Nachrichten ohne Ort</translation>
    </message>
    <message>
        <source>notices: {count}</source>
        <translation>Nachrichten: {count}</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>NOx emission restricted</source>
        <translation>NOx-Ausstoß beschränkt</translation>
    </message>
    <message>
        <source>nuclear waste dumping ground</source>
        <translation>Schüttstelle für Atommüll</translation>
    </message>
    <message>
        <source>Number of encounters</source>
        <translation>Anzahl der Vorbeifahrten</translation>
    </message>
    <message>
        <source>Number of passages</source>
        <translation>Anzahl der Durchfahrten</translation>
    </message>
    <message>
        <source>Number of readings</source>
        <translation>Anzahl der Messwerte</translation>
    </message>
    <message>
        <source>Number of sections</source>
        <translation>Anzahl der Abschnitte</translation>
    </message>
    <message>
        <source>Number of shore connectors</source>
        <translation>Anzahl der Landanschlüsse</translation>
    </message>
    <message>
        <source>Number of squares</source>
        <translation>Anzahl der Quadrate</translation>
    </message>
    <message>
        <source>Number of stays</source>
        <translation>Anzahl der Aufenthalte</translation>
    </message>
    <message>
        <source>Number of trips</source>
        <translation>Anzahl der Fahrten</translation>
    </message>
    <message>
        <source>Number of vessels</source>
        <translation>Anzahl der Schiffe</translation>
    </message>
    <message>
        <source>NW</source>
        <translation>NW</translation>
    </message>
    <message>
        <source>obelisk</source>
        <translation>Obelisk</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>object</source>
        <translation>Gegenstand</translation>
    </message>
    <message>
        <source>Object class definition</source>
        <translation>Definition der Objektklasse</translation>
    </message>
    <message>
        <source>Object class name</source>
        <translation>Name der Objektklasse</translation>
    </message>
    <message>
        <source>Object name</source>
        <translation>Objektname</translation>
    </message>
    <message>
        <source>Object name in national language</source>
        <translation>Objektname in Landessprache</translation>
    </message>
    <message>
        <source>Object {code}</source>
        <translation>Objekt {code}</translation>
    </message>
    <message>
        <source>obscured</source>
        <translation>verdeckt</translation>
    </message>
    <message>
        <source>observation</source>
        <translation>Beobachtung</translation>
    </message>
    <message>
        <source>observation spot</source>
        <translation>Beobachtungspunkt</translation>
    </message>
    <message>
        <source>observation/research platform</source>
        <translation>Beobachtungs-/Forschungsplattform</translation>
    </message>
    <message>
        <source>Obstruction</source>
        <translation>Hindernis</translation>
    </message>
    <message>
        <source>occasional</source>
        <translation>gelegentlich</translation>
    </message>
    <message>
        <source>occasional professional shipping</source>
        <translation>gelegentliche Berufsschifffahrt</translation>
    </message>
    <message>
        <source>occulting</source>
        <translation>unterbrochen</translation>
    </message>
    <message>
        <source>occulting alternating</source>
        <translation>unterbrochen, wechselnd</translation>
    </message>
    <message>
        <source>occulting/flash</source>
        <translation>unterbrochen/Blitz</translation>
    </message>
    <message>
        <source>ODAS (Ocean-Data-Acquisition-System)</source>
        <translation>ODAS (Meeresdatenerfassung)</translation>
    </message>
    <message>
        <source>Of PNG and GeoTIFF files. Symbols keep their size</source>
        <translation>Von PNG- und GeoTIFF-Dateien. Symbole behalten ihre Größe</translation>
    </message>
    <message>
        <source>Of the time stamps that name none</source>
        <translation>Der Zeitstempel, die keine nennen</translation>
    </message>
    <message>
        <source>Of the times on the page</source>
        <translation>Der Zeiten auf der Seite</translation>
    </message>
    <message>
        <source>OFF POSITION</source>
        <translation>VERTRIEBEN</translation>
    </message>
    <message>
        <source>off position</source>
        <translation>vertrieben</translation>
    </message>
    <message>
        <source>Off the waterway's axis, or across it</source>
        <translation>Abseits der Wasserstraßenachse oder quer dazu</translation>
    </message>
    <message>
        <source>official</source>
        <translation>amtlich</translation>
    </message>
    <message>
        <source>Offshore platform</source>
        <translation>Offshore-Plattform</translation>
    </message>
    <message>
        <source>Offshore production area</source>
        <translation>Offshore-Fördergebiet</translation>
    </message>
    <message>
        <source>offshore safety zone</source>
        <translation>Offshore-Sicherheitszone</translation>
    </message>
    <message>
        <source>Ohio River Datum</source>
        <translation>Ohio River Datum</translation>
    </message>
    <message>
        <source>oil</source>
        <translation>Öl</translation>
    </message>
    <message>
        <source>Oil barrier</source>
        <translation>Ölsperre</translation>
    </message>
    <message>
        <source>oil derrick/rig</source>
        <translation>Bohrturm</translation>
    </message>
    <message>
        <source>oil retention (high pressure pipe)</source>
        <translation>Druckluftölsperre</translation>
    </message>
    <message>
        <source>old position came again</source>
        <translation>alte Position kam erneut</translation>
    </message>
    <message>
        <source>old {age}</source>
        <translation>alt {age}</translation>
    </message>
    <message>
        <source>Older texts</source>
        <translation>Ältere Texte</translation>
    </message>
    <message>
        <source>Omega</source>
        <translation>Omega</translation>
    </message>
    <message>
        <source>On chart</source>
        <translation>Auf Karte</translation>
    </message>
    <message>
        <source>on no charted waterway</source>
        <translation>auf keiner Wasserstraße der Karte</translation>
    </message>
    <message>
        <source>on one branch</source>
        <translation>an einem Arm</translation>
    </message>
    <message>
        <source>on our port side</source>
        <translation>an unserer Backbordseite</translation>
    </message>
    <message>
        <source>on our starboard side</source>
        <translation>an unserer Steuerbordseite</translation>
    </message>
    <message>
        <source>on the green side</source>
        <translation>auf der grünen Seite</translation>
    </message>
    <message>
        <source>on the red side</source>
        <translation>auf der roten Seite</translation>
    </message>
    <message>
        <source>On your charts and the last feeds</source>
        <translation>Mit Ihren Karten und den letzten Quellen</translation>
    </message>
    <message>
        <source>oncoming</source>
        <translation>entgegen</translation>
    </message>
    <message>
        <source>oncoming traffic indication</source>
        <translation>Wahrschau für Gegenverkehr</translation>
    </message>
    <message>
        <source>one blue light / cone</source>
        <translation>ein blaues Licht / ein Kegel</translation>
    </message>
    <message>
        <source>one branch is shown</source>
        <translation>ein Arm wird gezeigt</translation>
    </message>
    <message>
        <source>One chamber closed</source>
        <translation>Eine Kammer gesperrt</translation>
    </message>
    <message>
        <source>one red light / red cone top down</source>
        <translation>ein rotes Licht / roter Kegel, Spitze unten</translation>
    </message>
    <message>
        <source>One side closed</source>
        <translation>Eine Seite gesperrt</translation>
    </message>
    <message>
        <source>One span closed</source>
        <translation>Eine Öffnung gesperrt</translation>
    </message>
    <message>
        <source>one way at a time</source>
        <translation>wechselnd einspurig</translation>
    </message>
    <message>
        <source>one-way</source>
        <translation>Einbahnverkehr</translation>
    </message>
    <message>
        <source>only an HTTP proxy can be used</source>
        <translation>nur ein HTTP-Proxy ist nutzbar</translation>
    </message>
    <message>
        <source>Only banks, structures, dangers and official marks</source>
        <translation>Nur Ufer, Bauwerke, Gefahren und amtliche Zeichen</translation>
    </message>
    <message>
        <source>only http and https addresses are followed</source>
        <translation>nur http- und https-Adressen werden abgerufen</translation>
    </message>
    <message>
        <source>Only the first {count} are listed</source>
        <translation>Nur die ersten {count} sind aufgeführt</translation>
    </message>
    <message>
        <source>Only the levels received since the start</source>
        <translation>Nur die seit dem Start empfangenen Wasserstände</translation>
    </message>
    <message>
        <source>Only these MMSIs, with commas</source>
        <translation>Nur diese MMSI, mit Kommas</translation>
    </message>
    <message>
        <source>only {metres:.2f} m spare</source>
        <translation>nur {metres:.2f} m Reserve</translation>
    </message>
    <message>
        <source>only {metres:.2f} m spare width</source>
        <translation>nur {metres:.2f} m Restbreite</translation>
    </message>
    <message>
        <source>only {metres:.2f} m to spare</source>
        <translation>nur {metres:.2f} m Reserve</translation>
    </message>
    <message>
        <source>only {metres:.2f} m to spare in width</source>
        <translation>nur {metres:.2f} m Spiel in der Breite</translation>
    </message>
    <message>
        <source>Only {metres:.2f} m under the keel</source>
        <translation>Nur {metres:.2f} m unter dem Kiel</translation>
    </message>
    <message>
        <source>only {whom}</source>
        <translation>nur {whom}</translation>
    </message>
    <message>
        <source>Open an archive first, and set the range and the step in the temporal controller.</source>
        <translation>Öffnen Sie zuerst ein Archiv, und stellen Sie in der Zeitsteuerung Zeitraum und Schritt ein.</translation>
    </message>
    <message>
        <source>Open Archive</source>
        <translation>Archiv öffnen</translation>
    </message>
    <message>
        <source>Open Archive…</source>
        <translation>Archiv öffnen…</translation>
    </message>
    <message>
        <source>Open as Layout</source>
        <translation>Als Layout öffnen</translation>
    </message>
    <message>
        <source>open face wharf</source>
        <translation>offener Kai</translation>
    </message>
    <message>
        <source>open {metres:.2f} m</source>
        <translation>geöffnet {metres:.2f} m</translation>
    </message>
    <message>
        <source>opening</source>
        <translation>entfernt sich</translation>
    </message>
    <message>
        <source>opening bridge</source>
        <translation>bewegliche Brücke</translation>
    </message>
    <message>
        <source>Opening charts</source>
        <translation>Karten werden geöffnet</translation>
    </message>
    <message>
        <source>Opening the archive</source>
        <translation>Archiv wird geöffnet</translation>
    </message>
    <message>
        <source>opens</source>
        <translation>beweglich</translation>
    </message>
    <message>
        <source>OpenStreetMap, from the Internet</source>
        <translation>OpenStreetMap, aus dem Internet</translation>
    </message>
    <message>
        <source>operational</source>
        <translation>in Betrieb</translation>
    </message>
    <message>
        <source>operational period</source>
        <translation>Betriebszeit</translation>
    </message>
    <message>
        <source>Or a line as the axis</source>
        <translation>Oder eine Linie als Achse</translation>
    </message>
    <message>
        <source>Or a PostGIS connection</source>
        <translation>Oder eine PostGIS-Verbindung</translation>
    </message>
    <message>
        <source>Or all in a folder</source>
        <translation>Oder alle in einem Ordner</translation>
    </message>
    <message>
        <source>or at a distance of</source>
        <translation>oder in einer Entfernung von</translation>
    </message>
    <message>
        <source>Or choose it here</source>
        <translation>Oder hier wählen</translation>
    </message>
    <message>
        <source>or type its name</source>
        <translation>oder Namen eingeben</translation>
    </message>
    <message>
        <source>orange</source>
        <translation>orange</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>Datumsfolge</translation>
    </message>
    <message>
        <source>ore</source>
        <translation>Erz</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>Other datum</source>
        <translation>Anderer Bezug</translation>
    </message>
    <message>
        <source>Other layers</source>
        <translation>Weitere Layer</translation>
    </message>
    <message>
        <source>Other notice</source>
        <translation>Andere Nachricht</translation>
    </message>
    <message>
        <source>Other personnel</source>
        <translation>Bordpersonal</translation>
    </message>
    <message>
        <source>other personnel</source>
        <translation>Bordpersonal</translation>
    </message>
    <message>
        <source>other shape (see INFORM)</source>
        <translation>andere Form (siehe Information)</translation>
    </message>
    <message>
        <source>Other stations</source>
        <translation>Andere Stationen</translation>
    </message>
    <message>
        <source>other system</source>
        <translation>anderes System</translation>
    </message>
    <message>
        <source>other sytem</source>
        <translation>anderes System</translation>
    </message>
    <message>
        <source>other tidal flow</source>
        <translation>anderer Gezeitenstrom</translation>
    </message>
    <message>
        <source>Other vessel</source>
        <translation>Anderes Schiff</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Weitere</translation>
    </message>
    <message>
        <source>our direction is unknown</source>
        <translation>eigene Richtung unbekannt</translation>
    </message>
    <message>
        <source>our height unknown</source>
        <translation>eigene Höhe fehlt</translation>
    </message>
    <message>
        <source>our size is not known well enough</source>
        <translation>eigene Maße unsicher</translation>
    </message>
    <message>
        <source>ours {metres:.2f} m</source>
        <translation>wir {metres:.2f} m</translation>
    </message>
    <message>
        <source>out of date: stays at edition {has} for want of edition {wants} ({cause})</source>
        <translation>veraltet: bleibt bei Ausgabe {has}, da Ausgabe {wants} nicht vorliegt ({cause})</translation>
    </message>
    <message>
        <source>out of date: stays at update {has} for want of update {wants} ({cause})</source>
        <translation>veraltet: bleibt bei Update {has}, da Update {wants} nicht vorliegt ({cause})</translation>
    </message>
    <message>
        <source>Out of date: these ended on {day}</source>
        <translation>Veraltet: gültig bis {day}</translation>
    </message>
    <message>
        <source>out of order</source>
        <translation>außer Betrieb</translation>
    </message>
    <message>
        <source>outbound</source>
        <translation>auslaufend</translation>
    </message>
    <message>
        <source>OUTDATED</source>
        <translation>VERALTET</translation>
    </message>
    <message>
        <source>outdated</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>Outdated or unknown: {kinds}</source>
        <translation>Veraltet oder unbekannt: {kinds}</translation>
    </message>
    <message>
        <source>outfall mark</source>
        <translation>Zeichen für Auslauf</translation>
    </message>
    <message>
        <source>outfall pipe</source>
        <translation>Auslaufrohr</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>Umrisse</translation>
    </message>
    <message>
        <source>over</source>
        <translation>vorbei</translation>
    </message>
    <message>
        <source>over before we arrive</source>
        <translation>vor Ankunft vorbei</translation>
    </message>
    <message>
        <source>Over the limit of {limit} targets: the farthest or longest silent are left out, {count} so far</source>
        <translation>Über der Grenze von {limit} Zielen: die fernsten oder am längsten stummen entfallen, bisher {count}</translation>
    </message>
    <message>
        <source>over the rate limit</source>
        <translation>über der höchsten Datenrate</translation>
    </message>
    <message>
        <source>over {distance}</source>
        <translation>über {distance}</translation>
    </message>
    <message>
        <source>Over-scale</source>
        <translation>Übermaßstab</translation>
    </message>
    <message>
        <source>Over-scale: {times:.0f} × the chart's 1:{scale}</source>
        <translation>Übermaßstab: {times:.0f} × der Kartenmaßstab 1:{scale}</translation>
    </message>
    <message>
        <source>overfalls</source>
        <translation>Stromkabbelung</translation>
    </message>
    <message>
        <source>Overhead cable</source>
        <translation>Freileitung</translation>
    </message>
    <message>
        <source>overhead cable</source>
        <translation>Freileitung</translation>
    </message>
    <message>
        <source>Overhead pipe</source>
        <translation>Rohrbrücke</translation>
    </message>
    <message>
        <source>Overhead pipeline</source>
        <translation>Rohrbrücke</translation>
    </message>
    <message>
        <source>overhead power cable mark</source>
        <translation>Zeichen: Hochspannungsleitung</translation>
    </message>
    <message>
        <source>overlay</source>
        <translation>Overlay</translation>
    </message>
    <message>
        <source>overnight accommodation</source>
        <translation>Übernachtung</translation>
    </message>
    <message>
        <source>Overruled or ignored</source>
        <translation>Verworfen oder übergangen</translation>
    </message>
    <message>
        <source>overtake {time}</source>
        <translation>überholen {time}</translation>
    </message>
    <message>
        <source>Overtake, it is to port</source>
        <translation>Wir überholen, es ist an Backbord</translation>
    </message>
    <message>
        <source>Overtake, it is to starboard</source>
        <translation>Wir überholen, es ist an Steuerbord</translation>
    </message>
    <message>
        <source>Overtake, side unclear</source>
        <translation>Wir überholen, Seite unklar</translation>
    </message>
    <message>
        <source>overtaken {time}</source>
        <translation>Überholer {time}</translation>
    </message>
    <message>
        <source>overtakes us</source>
        <translation>überholt uns</translation>
    </message>
    <message>
        <source>Overtakes us to port</source>
        <translation>Überholt uns an Backbord</translation>
    </message>
    <message>
        <source>Overtakes us to starboard</source>
        <translation>Überholt uns an Steuerbord</translation>
    </message>
    <message>
        <source>Overtakes us, side unclear</source>
        <translation>Überholt uns, Seite unklar</translation>
    </message>
    <message>
        <source>Overtaking</source>
        <translation>Überholen</translation>
    </message>
    <message>
        <source>overtaking forbidden</source>
        <translation>Überholen verboten</translation>
    </message>
    <message>
        <source>overtaking of convoys by convoys prohibited</source>
        <translation>Überholverbot für Verbände untereinander</translation>
    </message>
    <message>
        <source>Overtaking on the slower vessel's port side</source>
        <translation>Überholen an Backbord des langsameren Schiffs</translation>
    </message>
    <message>
        <source>Overtaking on the slower vessel's starboard side</source>
        <translation>Überholen an Steuerbord des langsameren Schiffs</translation>
    </message>
    <message>
        <source>overtaking prohibited</source>
        <translation>Überholen verboten</translation>
    </message>
    <message>
        <source>overtaking prohibited mark</source>
        <translation>Zeichen: Überholverbot</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Overview: land and water</source>
        <translation>Übersicht: Land und Wasser</translation>
    </message>
    <message>
        <source>Overview: locks and towns</source>
        <translation>Übersicht: Schleusen und Orte</translation>
    </message>
    <message>
        <source>Overview: waterways</source>
        <translation>Übersicht: Wasserstraßen</translation>
    </message>
    <message>
        <source>Own air draught</source>
        <translation>Eigene Höhe</translation>
    </message>
    <message>
        <source>own air draught unknown</source>
        <translation>eigene Höhe unbekannt</translation>
    </message>
    <message>
        <source>own draught unknown</source>
        <translation>eigener Tiefgang unbekannt</translation>
    </message>
    <message>
        <source>Own marks</source>
        <translation>Eigene Marken</translation>
    </message>
    <message>
        <source>Own MMSI</source>
        <translation>Eigene MMSI</translation>
    </message>
    <message>
        <source>Own position from {believed}; {other} is {distance} off</source>
        <translation>Eigene Position von {believed}; {other} weicht um {distance} ab</translation>
    </message>
    <message>
        <source>Own position has jumped: check it</source>
        <translation>Die eigene Position ist gesprungen: bitte prüfen</translation>
    </message>
    <message>
        <source>Own position ignored: an impossible jump</source>
        <translation>Eigene Position ignoriert: unmöglicher Sprung</translation>
    </message>
    <message>
        <source>Own position ignored: dead reckoning</source>
        <translation>Eigene Position ignoriert: gekoppelt</translation>
    </message>
    <message>
        <source>Own position ignored: entered by hand</source>
        <translation>Eigene Position ignoriert: von Hand eingegeben</translation>
    </message>
    <message>
        <source>Own position ignored: it came late</source>
        <translation>Eigene Position ignoriert: sie kam verspätet</translation>
    </message>
    <message>
        <source>Own position ignored: it is frozen</source>
        <translation>Eigene Position ignoriert: sie ist eingefroren</translation>
    </message>
    <message>
        <source>Own position ignored: positioning system inoperative</source>
        <translation>Eigene Position ignoriert: Ortung außer Betrieb</translation>
    </message>
    <message>
        <source>Own position ignored: simulated</source>
        <translation>Eigene Position ignoriert: simuliert</translation>
    </message>
    <message>
        <source>Own position is not coming in</source>
        <translation>Die eigene Position bleibt aus</translation>
    </message>
    <message>
        <source>OWN POSITION LOST</source>
        <translation>EIGENE POSITION VERLOREN</translation>
    </message>
    <message>
        <source>Own position lost, last known {age}: no CPA</source>
        <translation>Eigene Position verloren, zuletzt {age}: kein CPA</translation>
    </message>
    <message>
        <source>Own Ship</source>
        <translation>Eigenes Schiff</translation>
    </message>
    <message>
        <source>Own ship</source>
        <translation>Eigenes Schiff</translation>
    </message>
    <message>
        <source>Own speed and course come from another source</source>
        <translation>Eigene Geschwindigkeit und Kurs kommen aus einer anderen Quelle</translation>
    </message>
    <message>
        <source>Own speed ignored: it is impossible</source>
        <translation>Eigene Geschwindigkeit ignoriert: sie ist unmöglich</translation>
    </message>
    <message>
        <source>Own speed or course is wrong: taken from the positions</source>
        <translation>Eigene Geschwindigkeit oder Kurs falsch: aus den Positionen berechnet</translation>
    </message>
    <message>
        <source>oysters/mussels</source>
        <translation>Austern/Muscheln</translation>
    </message>
    <message>
        <source>packed by another method than Deflate; unpack the ZIP first</source>
        <translation>nicht mit Deflate gepackt; entpacken Sie die ZIP-Datei zuerst</translation>
    </message>
    <message>
        <source>paddy field</source>
        <translation>Reisfeld</translation>
    </message>
    <message>
        <source>pagoda</source>
        <translation>Pagode</translation>
    </message>
    <message>
        <source>painted</source>
        <translation>gestrichen</translation>
    </message>
    <message>
        <source>palm tree</source>
        <translation>Palme</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Paraguay-Parana waterway - Brazilian complementary aids</source>
        <translation>Wasserstraße Paraguay-Paraná, brasilianische Zusatzzeichen</translation>
    </message>
    <message>
        <source>parking for boats and trailers</source>
        <translation>Stellplatz für Boote und Anhänger</translation>
    </message>
    <message>
        <source>parkland</source>
        <translation>Parklandschaft</translation>
    </message>
    <message>
        <source>Part of a name, MMSI, ENI, call sign or destination</source>
        <translation>Teil von Name, MMSI, ENI, Rufzeichen oder Zielort</translation>
    </message>
    <message>
        <source>partially obscured</source>
        <translation>teilweise verdeckt</translation>
    </message>
    <message>
        <source>particularly sensitive sea area</source>
        <translation>besonders empfindliches Meeresgebiet</translation>
    </message>
    <message>
        <source>partly closed</source>
        <translation>teilweise gesperrt</translation>
    </message>
    <message>
        <source>partly submerged at high water</source>
        <translation>bei Hochwasser teilweise überflutet</translation>
    </message>
    <message>
        <source>partly unknown</source>
        <translation>teils unbekannt</translation>
    </message>
    <message>
        <source>passage survey</source>
        <translation>Vermessung auf der Durchfahrt</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>Durchfahrten</translation>
    </message>
    <message>
        <source>Passages across a line</source>
        <translation>Durchfahrten an einer Linie</translation>
    </message>
    <message>
        <source>Passages by day</source>
        <translation>Durchfahrten je Tag</translation>
    </message>
    <message>
        <source>Passages by hour of the day</source>
        <translation>Durchfahrten nach Tageszeit</translation>
    </message>
    <message>
        <source>Passages by week</source>
        <translation>Durchfahrten je Woche</translation>
    </message>
    <message>
        <source>Passages of unknown load</source>
        <translation>Durchfahrten mit unbekannter Beladung</translation>
    </message>
    <message>
        <source>Passages of unknown type</source>
        <translation>Durchfahrten mit unbekanntem Typ</translation>
    </message>
    <message>
        <source>Passages on the map: {count}</source>
        <translation>Passagen auf der Karte: {count}</translation>
    </message>
    <message>
        <source>Passages with unknown blue cones</source>
        <translation>Durchfahrten mit unbekannter Zahl blauer Kegel</translation>
    </message>
    <message>
        <source>Passages, {first} to {last}</source>
        <translation>Durchfahrten, {first} bis {last}</translation>
    </message>
    <message>
        <source>Passages: {count}, in {hours} h recorded. Of these, the type is unknown for {type}, the load for {load}, and the blue cones for {cones}.</source>
        <translation>Durchfahrten: {count}, in {hours} h Aufzeichnung. Unbekannt ist bei {type} der Typ, bei {load} die Beladung und bei {cones} die Zahl der blauen Kegel.</translation>
    </message>
    <message>
        <source>passenger sailing vessel</source>
        <translation>Segelfahrgastschiff</translation>
    </message>
    <message>
        <source>passenger ship</source>
        <translation>Fahrgastschiff</translation>
    </message>
    <message>
        <source>passenger ship without cabins</source>
        <translation>Fahrgastschiff ohne Kabinen</translation>
    </message>
    <message>
        <source>passenger ships</source>
        <translation>Fahrgastschiffe</translation>
    </message>
    <message>
        <source>passenger terminal</source>
        <translation>Fahrgastterminal</translation>
    </message>
    <message>
        <source>passenger vessel</source>
        <translation>Fahrgastschiff</translation>
    </message>
    <message>
        <source>Passengers</source>
        <translation>Fahrgäste</translation>
    </message>
    <message>
        <source>passengers</source>
        <translation>Fahrgäste</translation>
    </message>
    <message>
        <source>passing or overtaking prohibited</source>
        <translation>Begegnen und Überholen verboten</translation>
    </message>
    <message>
        <source>past</source>
        <translation>vorbei</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>paused, not live</source>
        <translation>angehalten, nicht live</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>PDF, PNG, SVG, GeoTIFF or GeoPackage</source>
        <translation>PDF, PNG, SVG, GeoTIFF oder GeoPackage</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>Gipfel</translation>
    </message>
    <message>
        <source>pebbles</source>
        <translation>Kiesel</translation>
    </message>
    <message>
        <source>people ashore</source>
        <translation>Personen an Land</translation>
    </message>
    <message>
        <source>Per hour recorded</source>
        <translation>Je erfasste Stunde</translation>
    </message>
    <message>
        <source>period unknown</source>
        <translation>Zeitraum unbekannt</translation>
    </message>
    <message>
        <source>Periodic date end</source>
        <translation>Wiederkehrendes Enddatum</translation>
    </message>
    <message>
        <source>Periodic date start</source>
        <translation>Wiederkehrendes Anfangsdatum</translation>
    </message>
    <message>
        <source>periodic/intermittent</source>
        <translation>regelmäßig/zeitweise</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Zeiträume</translation>
    </message>
    <message>
        <source>permanent</source>
        <translation>ständig</translation>
    </message>
    <message>
        <source>permission required</source>
        <translation>Erlaubnis nötig</translation>
    </message>
    <message>
        <source>Person overboard</source>
        <translation>Person über Bord</translation>
    </message>
    <message>
        <source>Persons</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Persons on board</source>
        <translation>Personen an Bord</translation>
    </message>
    <message>
        <source>pharmacy</source>
        <translation>Apotheke</translation>
    </message>
    <message>
        <source>phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>photogrammetry</source>
        <translation>Photogrammetrie</translation>
    </message>
    <message>
        <source>Physical AIS Aid to Navigation</source>
        <translation>Physisches AIS-Schifffahrtszeichen</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Abfragen</translation>
    </message>
    <message>
        <source>Pick on Chart</source>
        <translation>Auf Karte</translation>
    </message>
    <message>
        <source>Pick Report</source>
        <translation>Objektauskunft</translation>
    </message>
    <message>
        <source>picnic area</source>
        <translation>Picknickplatz</translation>
    </message>
    <message>
        <source>Pictorial representation</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Picture at an instant</source>
        <translation>Verkehrsbild zu einem Zeitpunkt</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>pier (jetty)</source>
        <translation>Pier (Anleger)</translation>
    </message>
    <message>
        <source>Pile</source>
        <translation>Pfahl</translation>
    </message>
    <message>
        <source>pile</source>
        <translation>Pfahl</translation>
    </message>
    <message>
        <source>pile beacon</source>
        <translation>Pfahlbake</translation>
    </message>
    <message>
        <source>pillar</source>
        <translation>Bakentonne</translation>
    </message>
    <message>
        <source>pilot</source>
        <translation>Lotse</translation>
    </message>
    <message>
        <source>Pilot boarding place</source>
        <translation>Lotsenversetzstelle</translation>
    </message>
    <message>
        <source>pilot comes out from shore</source>
        <translation>Lotse kommt von Land</translation>
    </message>
    <message>
        <source>Pilot district</source>
        <translation>Lotsbezirk</translation>
    </message>
    <message>
        <source>Pilot district in national language</source>
        <translation>Lotsbezirk in Landessprache</translation>
    </message>
    <message>
        <source>pilot lookout</source>
        <translation>Lotsenausguck</translation>
    </message>
    <message>
        <source>pilot office</source>
        <translation>Lotsenbüro</translation>
    </message>
    <message>
        <source>pingo</source>
        <translation>Pingo</translation>
    </message>
    <message>
        <source>pink</source>
        <translation>rosa</translation>
    </message>
    <message>
        <source>pinnacle</source>
        <translation>Felsnadel</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Rohr</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>Rohrleitung</translation>
    </message>
    <message>
        <source>Pipeline area</source>
        <translation>Rohrleitungsgebiet</translation>
    </message>
    <message>
        <source>pipeline mark</source>
        <translation>Rohrleitungszeichen</translation>
    </message>
    <message>
        <source>Pipeline, overhead</source>
        <translation>Rohrbrücke</translation>
    </message>
    <message>
        <source>Pipeline, submarine/on land</source>
        <translation>Rohrleitung, unter Wasser/an Land</translation>
    </message>
    <message>
        <source>Place of the AIS antenna</source>
        <translation>Ort der AIS-Antenne</translation>
    </message>
    <message>
        <source>place unknown</source>
        <translation>Ort unbekannt</translation>
    </message>
    <message>
        <source>placed by a click</source>
        <translation>per Klick verortet</translation>
    </message>
    <message>
        <source>Plain CPA only: no waterway axis</source>
        <translation>Nur einfacher CPA: keine Wasserstraßenachse</translation>
    </message>
    <message>
        <source>Plain CPA only: off the axis, or across it</source>
        <translation>Nur einfacher CPA: abseits der Achse oder quer dazu</translation>
    </message>
    <message>
        <source>Plain CPA only: stopped</source>
        <translation>Nur einfacher CPA: gestoppt</translation>
    </message>
    <message>
        <source>planned construction</source>
        <translation>geplant</translation>
    </message>
    <message>
        <source>plateau</source>
        <translation>Plateau</translation>
    </message>
    <message>
        <source>Play a file of NMEA sentences</source>
        <translation>Eine Datei mit NMEA-Datensätzen abspielen</translation>
    </message>
    <message>
        <source>playing, not live</source>
        <translation>Wiedergabe, nicht live</translation>
    </message>
    <message>
        <source>pleasure boats</source>
        <translation>Sportboote</translation>
    </message>
    <message>
        <source>pleasure craft</source>
        <translation>Sportboot</translation>
    </message>
    <message>
        <source>pleasure craft over 20 m</source>
        <translation>Sportboot über 20 m</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Plot the level of this gauge</source>
        <translation>Den Verlauf dieses Pegels zeigen</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Plots each vessel's river km against time, as PNG, SVG or PDF.
A steep line is a fast vessel and a level one lies still. Where two lines cross, vessels met or overtook. A line is broken where the vessel was not heard. A few hours read best; then the lines have names.
Name a charted waterway to use its kilometres, or give one line as the axis, along which they are measured. The times on the plot are in the time zone that you give.</source>
        <translation>Trägt den Flusskilometer jedes Schiffs über der Zeit auf, als PNG, SVG oder PDF.
Eine steile Linie ist ein schnelles Schiff, eine waagerechte ein stillliegendes. Wo sich zwei Linien schneiden, begegneten oder überholten sich Schiffe. Wo ein Schiff nicht empfangen wurde, ist die Linie unterbrochen. Wenige Stunden lesen sich am besten; dann tragen die Linien Namen.
Nennen Sie eine Wasserstraße der Karten, um deren Kilometer zu nutzen, oder geben Sie eine Linie als Achse an, entlang der gemessen wird. Die Zeiten im Diagramm stehen in der angegebenen Zeitzone.</translation>
    </message>
    <message>
        <source>Plots the level that a gauge reported over time, as PNG, SVG or PDF.
Give the gauge by its country and number, such as AT 9, or up to four with commas between. If the archive has no more than four, you need give none. The gauge's name comes from the charts.
A weather station's level is plotted too. Give its MMSI or, if several share that, its name in the traffic panel, such as 002320061 51.507N 0.079W.
The line is broken where no level came for longer than the longest gap, and where the gauge reported that it had none. The times on the plot are in the time zone that you give.</source>
        <translation>Trägt den gemeldeten Wasserstand eines Pegels über der Zeit auf, als PNG, SVG oder PDF.
Geben Sie den Pegel mit Land und Nummer an, etwa AT 9, oder bis zu vier mit Kommas dazwischen. Hat das Archiv höchstens vier, brauchen Sie keinen anzugeben. Der Name des Pegels stammt aus den Karten.
Auch der Wasserstand einer Wetterstation wird gezeichnet. Geben Sie ihre MMSI an oder, wenn mehrere sie teilen, ihren Namen aus dem Verkehrsfenster, etwa 002320061 51.507N 0.079W.
Die Linie ist unterbrochen, wo länger als die längste Lücke kein Wasserstand kam und wo der Pegel meldete, dass er keinen hat. Die Zeiten im Diagramm stehen in der angegebenen Zeitzone.</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>Poland</source>
        <translation>Polen</translation>
    </message>
    <message>
        <source>polar ice</source>
        <translation>Polareis</translation>
    </message>
    <message>
        <source>police patrol</source>
        <translation>Polizeiboot</translation>
    </message>
    <message>
        <source>police station</source>
        <translation>Polizeiwache</translation>
    </message>
    <message>
        <source>Pontoon</source>
        <translation>Ponton</translation>
    </message>
    <message>
        <source>pontoon bridge</source>
        <translation>Pontonbrücke</translation>
    </message>
    <message>
        <source>Port</source>
        <comment>of a network</comment>
        <translation>Port</translation>
    </message>
    <message>
        <source>Port</source>
        <comment>serial</comment>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>port</source>
        <translation>Backbord</translation>
    </message>
    <message>
        <source>port</source>
        <comment>side of a ship</comment>
        <translation>Backbord</translation>
    </message>
    <message>
        <source>Port and terminal</source>
        <translation>Hafen und Terminal</translation>
    </message>
    <message>
        <source>Port area</source>
        <translation>Hafengebiet</translation>
    </message>
    <message>
        <source>port chamber</source>
        <translation>Kammer an Backbord</translation>
    </message>
    <message>
        <source>port control</source>
        <translation>Hafenaufsicht</translation>
    </message>
    <message>
        <source>port entry and departure</source>
        <translation>Hafenein- und -ausfahrt</translation>
    </message>
    <message>
        <source>Port facility</source>
        <translation>Hafenanlage</translation>
    </message>
    <message>
        <source>port of refuge</source>
        <translation>Schutzhafen</translation>
    </message>
    <message>
        <source>port security area</source>
        <translation>Hafensicherheitsbereich</translation>
    </message>
    <message>
        <source>port service</source>
        <translation>Hafendienst</translation>
    </message>
    <message>
        <source>port span</source>
        <translation>Öffnung an Backbord</translation>
    </message>
    <message>
        <source>port tender</source>
        <translation>Hafentender</translation>
    </message>
    <message>
        <source>port-hand beacon</source>
        <translation>Backbordbake</translation>
    </message>
    <message>
        <source>port-hand buoy</source>
        <translation>Backbordtonne</translation>
    </message>
    <message>
        <source>port-hand lateral mark</source>
        <translation>Backbordzeichen</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Position accuracy</source>
        <translation>Positionsgenauigkeit</translation>
    </message>
    <message>
        <source>position at 0° 0°</source>
        <translation>Position bei 0° 0°</translation>
    </message>
    <message>
        <source>position by dead reckoning</source>
        <translation>Position gekoppelt</translation>
    </message>
    <message>
        <source>position does not fit speed and course</source>
        <translation>Position passt nicht zu Fahrt und Kurs</translation>
    </message>
    <message>
        <source>position doubtful</source>
        <translation>Position zweifelhaft</translation>
    </message>
    <message>
        <source>Position fixing device</source>
        <translation>Positionsgerät</translation>
    </message>
    <message>
        <source>Position from</source>
        <translation>Position von</translation>
    </message>
    <message>
        <source>Position in doubt</source>
        <translation>Position zweifelhaft</translation>
    </message>
    <message>
        <source>position in doubt</source>
        <translation>Position zweifelhaft</translation>
    </message>
    <message>
        <source>position jumps</source>
        <translation>Position springt</translation>
    </message>
    <message>
        <source>Position live</source>
        <translation>Position live</translation>
    </message>
    <message>
        <source>position not confirmed</source>
        <translation>Position unbestätigt</translation>
    </message>
    <message>
        <source>position receiver not working</source>
        <translation>Positionsempfänger ausgefallen</translation>
    </message>
    <message>
        <source>position stuck</source>
        <translation>Position eingefroren</translation>
    </message>
    <message>
        <source>position typed in</source>
        <translation>Position von Hand eingegeben</translation>
    </message>
    <message>
        <source>Position {age} old</source>
        <translation>Position {age} alt</translation>
    </message>
    <message>
        <source>Positional Accuracy</source>
        <translation>Lagegenauigkeit</translation>
    </message>
    <message>
        <source>Positional accuracy units</source>
        <translation>Einheit der Lagegenauigkeit</translation>
    </message>
    <message>
        <source>Positions added</source>
        <translation>Neue Positionen</translation>
    </message>
    <message>
        <source>Positions left out as impossible jumps</source>
        <translation>Als unmögliche Sprünge ausgelassene Positionen</translation>
    </message>
    <message>
        <source>Positions read: {count}. Left out as impossible jumps: {jumps}.</source>
        <translation>Gelesene Positionen: {count}. Als unmögliche Sprünge ausgelassen: {jumps}.</translation>
    </message>
    <message>
        <source>post</source>
        <translation>Pfosten</translation>
    </message>
    <message>
        <source>post box</source>
        <translation>Briefkasten</translation>
    </message>
    <message>
        <source>post office</source>
        <translation>Postamt</translation>
    </message>
    <message>
        <source>post or pile</source>
        <translation>Pfosten oder Pfahl</translation>
    </message>
    <message>
        <source>PostGIS schema</source>
        <translation>PostGIS-Schema</translation>
    </message>
    <message>
        <source>Potsdam Datum</source>
        <translation>Potsdam Datum</translation>
    </message>
    <message>
        <source>power</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>power line</source>
        <translation>Stromleitung</translation>
    </message>
    <message>
        <source>power station</source>
        <translation>Kraftwerk</translation>
    </message>
    <message>
        <source>power station area</source>
        <translation>Kraftwerksgelände</translation>
    </message>
    <message>
        <source>power transmission pylon/pole</source>
        <translation>Strommast</translation>
    </message>
    <message>
        <source>Precautionary area</source>
        <translation>Vorsichtsgebiet</translation>
    </message>
    <message>
        <source>Precipitation</source>
        <translation>Niederschlag</translation>
    </message>
    <message>
        <source>precisely known</source>
        <translation>genau bekannt</translation>
    </message>
    <message>
        <source>preferred channel to port lateral mark</source>
        <translation>Lateralzeichen, Hauptfahrwasser an Backbord</translation>
    </message>
    <message>
        <source>preferred channel to starboard lateral mark</source>
        <translation>Lateralzeichen, Hauptfahrwasser an Steuerbord</translation>
    </message>
    <message>
        <source>Press twice to delete the chosen mark</source>
        <translation>Zweimal drücken, um die gewählte Marke zu löschen</translation>
    </message>
    <message>
        <source>Print Layout</source>
        <translation>Drucklayout</translation>
    </message>
    <message>
        <source>private</source>
        <translation>privat</translation>
    </message>
    <message>
        <source>private harbour</source>
        <translation>Privathafen</translation>
    </message>
    <message>
        <source>private mark</source>
        <translation>privates Zeichen</translation>
    </message>
    <message>
        <source>Producer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Producing country</source>
        <translation>Herstellerland</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Production information</source>
        <translation>Angaben zur Herstellung</translation>
    </message>
    <message>
        <source>production platform</source>
        <translation>Förderplattform</translation>
    </message>
    <message>
        <source>Production/storage area</source>
        <translation>Produktions-/Lagergebiet</translation>
    </message>
    <message>
        <source>prohibition mark</source>
        <translation>Verbotszeichen</translation>
    </message>
    <message>
        <source>promenade pier</source>
        <translation>Seebrücke</translation>
    </message>
    <message>
        <source>protected by a password</source>
        <translation>mit einem Passwort geschützt</translation>
    </message>
    <message>
        <source>province</source>
        <translation>Provinz</translation>
    </message>
    <message>
        <source>provisions</source>
        <translation>Lebensmittel</translation>
    </message>
    <message>
        <source>public</source>
        <translation>öffentlich</translation>
    </message>
    <message>
        <source>public inn</source>
        <translation>Gasthaus</translation>
    </message>
    <message>
        <source>public telephone</source>
        <translation>öffentliches Telefon</translation>
    </message>
    <message>
        <source>public toilets</source>
        <translation>öffentliche Toiletten</translation>
    </message>
    <message>
        <source>Publication reference</source>
        <translation>Verweis auf Veröffentlichung</translation>
    </message>
    <message>
        <source>push tows</source>
        <translation>Schubverbände</translation>
    </message>
    <message>
        <source>pushed convoy</source>
        <translation>Schubverband</translation>
    </message>
    <message>
        <source>pushed convoy, 1 cargo barge</source>
        <translation>Schubverband, 1 Güterleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 1 tank or gas barge</source>
        <translation>Schubverband, 1 Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 2 barges with a tank or gas barge</source>
        <translation>Schubverband, 2 Leichter mit Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 2 cargo barges</source>
        <translation>Schubverband, 2 Güterleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 3 barges with a tank or gas barge</source>
        <translation>Schubverband, 3 Leichter mit Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 3 cargo barges</source>
        <translation>Schubverband, 3 Güterleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 4 barges with a tank or gas barge</source>
        <translation>Schubverband, 4 Leichter mit Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 4 cargo barges</source>
        <translation>Schubverband, 4 Güterleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 5 barges with a tank or gas barge</source>
        <translation>Schubverband, 5 Leichter mit Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 5 cargo barges</source>
        <translation>Schubverband, 5 Güterleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 6 barges with a tank or gas barge</source>
        <translation>Schubverband, 6 Leichter mit Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 6 cargo barges</source>
        <translation>Schubverband, 6 Güterleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 7 barges with a tank or gas barge</source>
        <translation>Schubverband, 7 Leichter mit Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 7 cargo barges</source>
        <translation>Schubverband, 7 Güterleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 8 barges with a tank or gas barge</source>
        <translation>Schubverband, 8 Leichter mit Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 8 cargo barges</source>
        <translation>Schubverband, 8 Güterleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 9 or more barges with a tank or gas barge</source>
        <translation>Schubverband, 9 oder mehr Leichter mit Tank- oder Gasleichter</translation>
    </message>
    <message>
        <source>pushed convoy, 9 or more cargo barges</source>
        <translation>Schubverband, 9 oder mehr Güterleichter</translation>
    </message>
    <message>
        <source>pusher</source>
        <translation>Schubboot</translation>
    </message>
    <message>
        <source>pushing or towing alongside</source>
        <translation>schiebt oder schleppt längsseits</translation>
    </message>
    <message>
        <source>Pylon/bridge support</source>
        <translation>Mast/Brückenpfeiler</translation>
    </message>
    <message>
        <source>pyramid</source>
        <translation>Pyramide</translation>
    </message>
    <message>
        <source>QGIS lacks the Python package {package}.</source>
        <translation>QGIS fehlt das Python-Paket {package}.</translation>
    </message>
    <message>
        <source>QGIS would keep this password in its history. Choose a saved connection, or take the password out of the URL and put it in your .pgpass file.</source>
        <translation>QGIS würde dieses Passwort im Verlauf behalten. Wählen Sie eine gespeicherte Verbindung, oder nehmen Sie das Passwort aus der URL und tragen es in Ihre Datei .pgpass ein.</translation>
    </message>
    <message>
        <source>QGIS's Export Animation would repeat one picture of the traffic. Use Export Frames instead.</source>
        <translation>Der Animationsexport von QGIS würde ein einziges Verkehrsbild wiederholen. Verwenden Sie stattdessen „Bilder exportieren“.</translation>
    </message>
    <message>
        <source>quality not evaluated</source>
        <translation>Qualität nicht bewertet</translation>
    </message>
    <message>
        <source>Quality of course</source>
        <translation>Güte des Kurses</translation>
    </message>
    <message>
        <source>Quality of data</source>
        <translation>Qualität der Daten</translation>
    </message>
    <message>
        <source>Quality of heading</source>
        <translation>Güte des Steuerkurses</translation>
    </message>
    <message>
        <source>Quality of position</source>
        <translation>Qualität der Position</translation>
    </message>
    <message>
        <source>Quality of sounding measurement</source>
        <translation>Qualität der Lotung</translation>
    </message>
    <message>
        <source>Quality of speed</source>
        <translation>Güte der Geschwindigkeit</translation>
    </message>
    <message>
        <source>quarantine</source>
        <translation>Quarantäne</translation>
    </message>
    <message>
        <source>quarantine anchorage</source>
        <translation>Quarantänereede</translation>
    </message>
    <message>
        <source>quarantine station</source>
        <translation>Quarantänestation</translation>
    </message>
    <message>
        <source>quarry</source>
        <translation>Steinbruch</translation>
    </message>
    <message>
        <source>Quay or bank</source>
        <translation>Kai oder Ufer</translation>
    </message>
    <message>
        <source>Quay, wall or groyne</source>
        <translation>Kai, Mauer oder Buhne</translation>
    </message>
    <message>
        <source>quick-flash plus long-flash</source>
        <translation>Funkel mit Blink</translation>
    </message>
    <message>
        <source>quick-flashing</source>
        <translation>Funkel</translation>
    </message>
    <message>
        <source>racon</source>
        <translation>Racon</translation>
    </message>
    <message>
        <source>racon, radar transponder beacon</source>
        <translation>Racon, Radarantwortbake</translation>
    </message>
    <message>
        <source>radar</source>
        <translation>Radar</translation>
    </message>
    <message>
        <source>radar conspicuous</source>
        <translation>im Radar auffällig</translation>
    </message>
    <message>
        <source>radar conspicuous (has radar reflector)</source>
        <translation>im Radar auffällig (mit Radarreflektor)</translation>
    </message>
    <message>
        <source>Radar line</source>
        <translation>Radarlinie</translation>
    </message>
    <message>
        <source>Radar range</source>
        <translation>Radarbereich</translation>
    </message>
    <message>
        <source>Radar reflector</source>
        <translation>Radarreflektor</translation>
    </message>
    <message>
        <source>radar scanner</source>
        <translation>Radarantenne</translation>
    </message>
    <message>
        <source>Radar station</source>
        <translation>Radarstation</translation>
    </message>
    <message>
        <source>radar surveillance station</source>
        <translation>Radarüberwachungsstation</translation>
    </message>
    <message>
        <source>radar tower</source>
        <translation>Radarturm</translation>
    </message>
    <message>
        <source>Radar transponder beacon</source>
        <translation>Radarantwortbake</translation>
    </message>
    <message>
        <source>Radar wave length</source>
        <translation>Radarwellenlänge</translation>
    </message>
    <message>
        <source>radio</source>
        <translation>Funk</translation>
    </message>
    <message>
        <source>radio activated</source>
        <translation>per Funk ausgelöst</translation>
    </message>
    <message>
        <source>Radio calling-in point</source>
        <translation>Funkmeldepunkt</translation>
    </message>
    <message>
        <source>radio direction-finding station</source>
        <translation>Peilfunkstelle</translation>
    </message>
    <message>
        <source>radio mast</source>
        <translation>Funkmast</translation>
    </message>
    <message>
        <source>Radio station</source>
        <translation>Funkstelle</translation>
    </message>
    <message>
        <source>radio tower</source>
        <translation>Funkturm</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Railway</source>
        <translation>Eisenbahn</translation>
    </message>
    <message>
        <source>railway station</source>
        <translation>Bahnhof</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>Regen</translation>
    </message>
    <message>
        <source>Raise "Longest gap to bridge" among the advanced parameters: the shortest gap is {shortest} s. Vessels are then taken to go straight between their reports.</source>
        <translation>Erhöhen Sie „Längste überbrückte Lücke“ in den erweiterten Parametern: die kürzeste Lücke ist {shortest} s. Zwischen den Meldungen wird dann gerade Fahrt angenommen.</translation>
    </message>
    <message>
        <source>ramark, radar beacon transmitting continuously</source>
        <translation>Ramark, dauernd sendende Radarbake</translation>
    </message>
    <message>
        <source>ramp</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Rapids</source>
        <translation>Stromschnellen</translation>
    </message>
    <message>
        <source>Rate of turn</source>
        <translation>Wendegeschwindigkeit</translation>
    </message>
    <message>
        <source>reach</source>
        <translation>Flussstrecke</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>read in {zone}, its stamps are {span} ahead of its messages; is the zone right?</source>
        <translation>in {zone} gelesen, gehen die Zeitstempel gegenüber den Meldungen {span} vor; stimmt die Zeitzone?</translation>
    </message>
    <message>
        <source>read in {zone}, its stamps are {span} behind its messages; is the zone right?</source>
        <translation>in {zone} gelesen, gehen die Zeitstempel gegenüber den Meldungen {span} nach; stimmt die Zeitzone?</translation>
    </message>
    <message>
        <source>Reading the archive</source>
        <translation>Archiv wird gelesen</translation>
    </message>
    <message>
        <source>Reading the charts: no bridge or depth check yet</source>
        <translation>Karten werden gelesen: noch keine Brücken- oder Tiefenprüfung</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Ready to send as {mmsi}.</source>
        <translation>Sendebereit als {mmsi}.</translation>
    </message>
    <message>
        <source>rear</source>
        <translation>hinten</translation>
    </message>
    <message>
        <source>rear leading light</source>
        <translation>Oberfeuer</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Receive AIS from a serial port, over TCP or UDP, or from gpsd</source>
        <translation>AIS über eine serielle Schnittstelle, TCP, UDP oder von gpsd empfangen</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Received but not shown</source>
        <translation>Empfangen, aber nicht gezeigt</translation>
    </message>
    <message>
        <source>received {age}</source>
        <translation>empfangen {age}</translation>
    </message>
    <message>
        <source>receiving</source>
        <translation>empfängt</translation>
    </message>
    <message>
        <source>Receiving: {names}</source>
        <translation>Empfang: {names}</translation>
    </message>
    <message>
        <source>recommendation mark</source>
        <translation>empfehlendes Zeichen</translation>
    </message>
    <message>
        <source>recommended</source>
        <translation>empfohlen</translation>
    </message>
    <message>
        <source>Recommended route centerline</source>
        <translation>Mittellinie eines empfohlenen Wegs</translation>
    </message>
    <message>
        <source>Recommended track</source>
        <translation>Empfohlener Kurs</translation>
    </message>
    <message>
        <source>Recommended traffic lane part</source>
        <translation>Teil eines empfohlenen Verkehrswegs</translation>
    </message>
    <message>
        <source>reconnaissance / sketch survey</source>
        <translation>Erkundungsvermessung</translation>
    </message>
    <message>
        <source>Record all live feeds</source>
        <translation>Alle Live-Quellen aufzeichnen</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Aufzeichnen in</translation>
    </message>
    <message>
        <source>Record to archive</source>
        <translation>Ins Archiv aufzeichnen</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>aufgezeichnet</translation>
    </message>
    <message>
        <source>Recorded in part</source>
        <translation>Teilweise aufgezeichnet</translation>
    </message>
    <message>
        <source>Recording date</source>
        <translation>Erfassungsdatum</translation>
    </message>
    <message>
        <source>Recording indication</source>
        <translation>Angabe zur Erfassung</translation>
    </message>
    <message>
        <source>recording mark</source>
        <translation>Zeichen für Messstelle</translation>
    </message>
    <message>
        <source>Recording to {path}</source>
        <translation>Aufzeichnung in {path}</translation>
    </message>
    <message>
        <source>recording water level gauge</source>
        <translation>Schreibpegel</translation>
    </message>
    <message>
        <source>recording water level gauge with external indicator</source>
        <translation>Schreibpegel mit Außenanzeige</translation>
    </message>
    <message>
        <source>recording water level gauge with remote access</source>
        <translation>Schreibpegel mit Fernabfrage</translation>
    </message>
    <message>
        <source>recording water level gauge with remote access and remote indicator</source>
        <translation>Schreibpegel mit Fernabfrage und Fernanzeige</translation>
    </message>
    <message>
        <source>recreation area</source>
        <translation>Erholungsgebiet</translation>
    </message>
    <message>
        <source>recreation zone mark</source>
        <translation>Zeichen für Erholungsgebiet</translation>
    </message>
    <message>
        <source>recreational craft</source>
        <translation>Sportfahrzeug</translation>
    </message>
    <message>
        <source>rectangle, horizontal</source>
        <translation>Rechteck, liegend</translation>
    </message>
    <message>
        <source>rectangle, vertical</source>
        <translation>Rechteck, stehend</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rot</translation>
    </message>
    <message>
        <source>Red Cross ship</source>
        <translation>Rotkreuzschiff</translation>
    </message>
    <message>
        <source>redoubt</source>
        <translation>Schanze</translation>
    </message>
    <message>
        <source>reduce bridge lighting</source>
        <translation>Brückenbeleuchtung dämpfen</translation>
    </message>
    <message>
        <source>reed</source>
        <translation>Schilf; als Nebelsignal: Zungenhorn</translation>
    </message>
    <message>
        <source>reef</source>
        <translation>Riff</translation>
    </message>
    <message>
        <source>Reference code {code}</source>
        <translation>Bezugscode {code}</translation>
    </message>
    <message>
        <source>reference code {reference_code}</source>
        <translation>Bezugscode {reference_code}</translation>
    </message>
    <message>
        <source>Reference Gauge</source>
        <translation>Bezugspegel</translation>
    </message>
    <message>
        <source>Reference gravitational level</source>
        <translation>Höhenbezugssystem</translation>
    </message>
    <message>
        <source>Reference low water level according to Danube Commission</source>
        <translation>Regulierungsniederwasser der Donaukommission</translation>
    </message>
    <message>
        <source>reference point</source>
        <translation>Bezugspunkt</translation>
    </message>
    <message>
        <source>Reference vessel: its MMSI</source>
        <translation>Bezugsschiff: seine MMSI</translation>
    </message>
    <message>
        <source>Reference year for magnetic variation</source>
        <translation>Bezugsjahr der Missweisung</translation>
    </message>
    <message>
        <source>refinery area</source>
        <translation>Raffineriegelände</translation>
    </message>
    <message>
        <source>refuge beacon</source>
        <translation>Rettungsbake</translation>
    </message>
    <message>
        <source>refuge for intertidal area walkers</source>
        <translation>Zuflucht für Wattwanderer</translation>
    </message>
    <message>
        <source>refuge for ship-wrecked mariners</source>
        <translation>Zuflucht für Schiffbrüchige</translation>
    </message>
    <message>
        <source>refuge for shipwrecked mariners</source>
        <translation>Zuflucht für Schiffbrüchige</translation>
    </message>
    <message>
        <source>refuse bin</source>
        <translation>Abfallbehälter</translation>
    </message>
    <message>
        <source>Refuse dump</source>
        <translation>Abfallannahmestelle</translation>
    </message>
    <message>
        <source>regulation mark</source>
        <translation>Gebotszeichen</translation>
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
        <translation>Betrifft</translation>
    </message>
    <message>
        <source>Relative course</source>
        <translation>Relativer Kurs</translation>
    </message>
    <message>
        <source>Relative drift</source>
        <translation>Relative Abdrift</translation>
    </message>
    <message>
        <source>Relative heading</source>
        <translation>Relativer Steuerkurs</translation>
    </message>
    <message>
        <source>Relative heading; * marks one from courses</source>
        <translation>Relativer Steuerkurs; * kennzeichnet einen aus Kursen über Grund</translation>
    </message>
    <message>
        <source>Relative km/h</source>
        <translation>Relativ, km/h</translation>
    </message>
    <message>
        <source>Relative motion</source>
        <translation>Relativbewegung</translation>
    </message>
    <message>
        <source>Relative speed</source>
        <translation>Relativgeschwindigkeit</translation>
    </message>
    <message>
        <source>Relative turn</source>
        <translation>Relative Drehung</translation>
    </message>
    <message>
        <source>remembered</source>
        <translation>gemerkt</translation>
    </message>
    <message>
        <source>remotely sensed</source>
        <translation>Fernerkundung</translation>
    </message>
    <message>
        <source>removal of historical artifacts prohibited</source>
        <translation>Bergen historischer Funde verboten</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove Charts</source>
        <translation>Karten entfernen</translation>
    </message>
    <message>
        <source>Remove the selected cells from the library</source>
        <translation>Die gewählten Zellen aus der Bibliothek entfernen</translation>
    </message>
    <message>
        <source>Remove what only the selected import has brought</source>
        <translation>Entfernen, was nur der gewählte Import gebracht hat</translation>
    </message>
    <message>
        <source>Remove {cell} from the library? Your own files stay as they are.</source>
        <translation>{cell} aus der Bibliothek entfernen? Ihre eigenen Dateien bleiben unverändert.</translation>
    </message>
    <message>
        <source>Remove {count} cells from the library? Your own files stay as they are.</source>
        <translation>{count} Zellen aus der Bibliothek entfernen? Ihre eigenen Dateien bleiben unverändert.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Removing charts</source>
        <translation>Karten werden entfernt</translation>
    </message>
    <message>
        <source>repairs</source>
        <translation>Reparaturen</translation>
    </message>
    <message>
        <source>repeated: {outcome}</source>
        <translation>wiederholt: {outcome}</translation>
    </message>
    <message>
        <source>Replace an import in another time zone or with other options</source>
        <translation>Einen Import in anderer Zeitzone oder mit anderen Optionen ersetzen</translation>
    </message>
    <message>
        <source>Replace the Earlier Import</source>
        <translation>Früheren Import ersetzen</translation>
    </message>
    <message>
        <source>REPLACED</source>
        <translation>ERSETZT</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Replay a Log</source>
        <translation>Log abspielen</translation>
    </message>
    <message>
        <source>Replay a Log…</source>
        <translation>Log abspielen…</translation>
    </message>
    <message>
        <source>Replay of {name}</source>
        <translation>Wiedergabe von {name}</translation>
    </message>
    <message>
        <source>Replay, not live</source>
        <translation>Log, nicht live</translation>
    </message>
    <message>
        <source>report not usable</source>
        <translation>Meldung unbrauchbar</translation>
    </message>
    <message>
        <source>Report over 10 minutes old on arrival</source>
        <translation>Meldung beim Empfang über 10 Minuten alt</translation>
    </message>
    <message>
        <source>Report to</source>
        <translation>Melden bei</translation>
    </message>
    <message>
        <source>reported (not confirmed)</source>
        <translation>gemeldet (nicht bestätigt)</translation>
    </message>
    <message>
        <source>reported (not surveyed)</source>
        <translation>gemeldet (nicht vermessen)</translation>
    </message>
    <message>
        <source>Reported level (m)</source>
        <translation>Gemeldeter Wasserstand (m)</translation>
    </message>
    <message>
        <source>reported level {level}</source>
        <translation>gemeldeter Wasserstand {level}</translation>
    </message>
    <message>
        <source>reported sizes disagree</source>
        <translation>gemeldete Abmessungen widersprechen sich</translation>
    </message>
    <message>
        <source>reported {clearance}</source>
        <translation>gemeldet {clearance}</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Meldet</translation>
    </message>
    <message>
        <source>Requested arrival at a lock, bridge or terminal</source>
        <translation>Angeforderte Ankunft an Schleuse, Brücke oder Terminal</translation>
    </message>
    <message>
        <source>Rescue Station</source>
        <translation>Rettungsstation</translation>
    </message>
    <message>
        <source>rescue station with life boat</source>
        <translation>Rettungsstation mit Rettungsboot</translation>
    </message>
    <message>
        <source>rescue station with lifeboat</source>
        <translation>Rettungsstation mit Rettungsboot</translation>
    </message>
    <message>
        <source>rescue station with rocket</source>
        <translation>Rettungsstation mit Raketengerät</translation>
    </message>
    <message>
        <source>research area</source>
        <translation>Forschungsgebiet</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>reserviert</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>Stausee</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>restaurant</source>
        <translation>Restaurant</translation>
    </message>
    <message>
        <source>Restricted area</source>
        <translation>Gebiet mit Beschränkungen</translation>
    </message>
    <message>
        <source>restricted fairway depth</source>
        <translation>begrenzte Fahrwassertiefe</translation>
    </message>
    <message>
        <source>restricted fairway width</source>
        <translation>begrenzte Fahrwasserbreite</translation>
    </message>
    <message>
        <source>restricted horizontal clearance mark</source>
        <translation>Zeichen: begrenzte Durchfahrtsbreite</translation>
    </message>
    <message>
        <source>restricted manoeuvrability</source>
        <translation>manövrierbehindert</translation>
    </message>
    <message>
        <source>restricted vertical clearance mark</source>
        <translation>Zeichen: begrenzte Durchfahrtshöhe</translation>
    </message>
    <message>
        <source>Restriction</source>
        <translation>Beschränkung</translation>
    </message>
    <message>
        <source>restriction mark</source>
        <translation>Zeichen für Einschränkung</translation>
    </message>
    <message>
        <source>restrictions</source>
        <translation>Beschränkungen</translation>
    </message>
    <message>
        <source>Retro-reflector</source>
        <translation>Rückstrahler</translation>
    </message>
    <message>
        <source>revetment</source>
        <translation>Deckwerk</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>Rhein</translation>
    </message>
    <message>
        <source>rhombus (diamond)</source>
        <translation>Raute</translation>
    </message>
    <message>
        <source>rhombus over a circle</source>
        <translation>Raute über Kreis</translation>
    </message>
    <message>
        <source>ridge</source>
        <translation>Rücken</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>right (triangle to the right)</source>
        <translation>rechts (Dreieck nach rechts)</translation>
    </message>
    <message>
        <source>right justified</source>
        <translation>rechtsbündig</translation>
    </message>
    <message>
        <source>right pillar in passage for Tiete-Parana Waterway</source>
        <translation>rechter Pfeiler der Durchfahrt, Wasserstraße Tietê-Paraná</translation>
    </message>
    <message>
        <source>right side</source>
        <translation>rechte Seite</translation>
    </message>
    <message>
        <source>right-hand side of the channel</source>
        <translation>rechte Seite der Fahrrinne</translation>
    </message>
    <message>
        <source>right-hand side of the waterway</source>
        <translation>rechte Seite der Wasserstraße</translation>
    </message>
    <message>
        <source>rigid convoy</source>
        <translation>starrer Verband</translation>
    </message>
    <message>
        <source>rip rap</source>
        <translation>Steinschüttung</translation>
    </message>
    <message>
        <source>rise</source>
        <translation>Erhebung</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>steigend</translation>
    </message>
    <message>
        <source>rising level</source>
        <translation>steigender Wasserstand</translation>
    </message>
    <message>
        <source>Risk of collision</source>
        <translation>Kollisionsgefahr</translation>
    </message>
    <message>
        <source>River</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>river</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>River bank</source>
        <translation>Flussufer</translation>
    </message>
    <message>
        <source>River kilometre</source>
        <translation>Flusskilometer</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Fels</translation>
    </message>
    <message>
        <source>rock</source>
        <translation>Fels</translation>
    </message>
    <message>
        <source>rock column or pinnacle</source>
        <translation>Felssäule oder Felsnadel</translation>
    </message>
    <message>
        <source>Romania</source>
        <translation>Rumänien</translation>
    </message>
    <message>
        <source>RoRo-terminal</source>
        <translation>RoRo-Terminal</translation>
    </message>
    <message>
        <source>rotating-pattern radiobeacon</source>
        <translation>Drehfunkfeuer</translation>
    </message>
    <message>
        <source>Route planning point</source>
        <translation>Routenplanungspunkt</translation>
    </message>
    <message>
        <source>rows are skipped that have not the header's {count} cells, such as '{value}'</source>
        <translation>Zeilen, die nicht die {count} Zellen der Kopfzeile haben, werden übersprungen, etwa '{value}'</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not a date with a time, such as '{value}'</source>
        <translation>Zeilen, deren '{column}' kein Datum mit Uhrzeit ist, werden übersprungen, etwa '{value}'</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not an MMSI with all its digits, such as '{value}'</source>
        <translation>Zeilen, deren '{column}' keine MMSI mit allen Ziffern ist, werden übersprungen, etwa '{value}'</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not in degrees (WGS 84), such as '{value}'</source>
        <translation>Zeilen, deren '{column}' nicht in Grad (WGS 84) steht, werden übersprungen, etwa '{value}'</translation>
    </message>
    <message>
        <source>RTA</source>
        <translation>RTA</translation>
    </message>
    <message>
        <source>RTA for {vessel}</source>
        <translation>RTA für {vessel}</translation>
    </message>
    <message>
        <source>RTA {time}</source>
        <translation>RTA {time}</translation>
    </message>
    <message>
        <source>ruined</source>
        <translation>verfallen</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Ruler: tap a place on the chart</source>
        <translation>Messen: tippen Sie auf einen Ort in der Karte</translation>
    </message>
    <message>
        <source>Runway</source>
        <translation>Start- und Landebahn</translation>
    </message>
    <message>
        <source>Russian inland waterway regulations</source>
        <translation>russische Binnenschifffahrtsvorschriften</translation>
    </message>
    <message>
        <source>Russian normal backwater level</source>
        <translation>Russischer Normalstau</translation>
    </message>
    <message>
        <source>Russian project water level</source>
        <translation>Russischer Projektwasserstand</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>Sattel</translation>
    </message>
    <message>
        <source>safe water beacon</source>
        <translation>Mitte-Fahrwasser-Bake</translation>
    </message>
    <message>
        <source>safe water buoy</source>
        <translation>Mitte-Fahrwasser-Tonne</translation>
    </message>
    <message>
        <source>Safety contour, {depth:g} m</source>
        <translation>Sicherheitstiefenlinie, {depth:g} m</translation>
    </message>
    <message>
        <source>Safety depth</source>
        <translation>Sicherheitstiefe</translation>
    </message>
    <message>
        <source>Safety depth {metres:.2f} m</source>
        <translation>Sicherheitstiefe {metres:.2f} m</translation>
    </message>
    <message>
        <source>Safety depth, water level and alarms</source>
        <translation>Sicherheitstiefe, Wasserstand und Alarme</translation>
    </message>
    <message>
        <source>Safety depth, water level, alarms, places of gauges and more</source>
        <translation>Sicherheitstiefe, Wasserstand, Alarme, Orte der Pegel und mehr</translation>
    </message>
    <message>
        <source>Safety text</source>
        <translation>Sicherheitsmeldung</translation>
    </message>
    <message>
        <source>sailing</source>
        <translation>Segelschiff</translation>
    </message>
    <message>
        <source>sailing cruise vessel</source>
        <translation>Segelkreuzfahrtschiff</translation>
    </message>
    <message>
        <source>sailing passenger vessel without cabins</source>
        <translation>Segelfahrgastschiff ohne Kabinen</translation>
    </message>
    <message>
        <source>sailing vessel</source>
        <translation>Segelschiff</translation>
    </message>
    <message>
        <source>sailmaker</source>
        <translation>Segelmacher</translation>
    </message>
    <message>
        <source>Salinity</source>
        <translation>Salzgehalt</translation>
    </message>
    <message>
        <source>salt</source>
        <translation>Salz</translation>
    </message>
    <message>
        <source>salt pan</source>
        <translation>Salzpfanne</translation>
    </message>
    <message>
        <source>same way</source>
        <translation>gleiche Richtung</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>Sand</translation>
    </message>
    <message>
        <source>Sand waves</source>
        <translation>Sandwellen</translation>
    </message>
    <message>
        <source>sandy shore</source>
        <translation>Sandufer</translation>
    </message>
    <message>
        <source>SAR aircraft</source>
        <translation>SAR-Luftfahrzeug</translation>
    </message>
    <message>
        <source>sargasso</source>
        <translation>Sargassotang</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>Sa</translation>
    </message>
    <message>
        <source>satellite imagery</source>
        <translation>Satellitenbilder</translation>
    </message>
    <message>
        <source>Satellite receiver</source>
        <translation>Satellitenempfänger</translation>
    </message>
    <message>
        <source>savanna/grassland</source>
        <translation>Savanne/Grasland</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save a period of the open archive as one GIF or MP4 file</source>
        <translation>Einen Zeitraum des offenen Archivs als eine GIF- oder MP4-Datei speichern</translation>
    </message>
    <message>
        <source>Save a picture of the map for each frame of the range</source>
        <translation>Für jeden Schritt des Zeitraums ein Bild der Karte speichern</translation>
    </message>
    <message>
        <source>Save a picture of the open archive for each frame of the temporal controller</source>
        <translation>Für jeden Schritt der Zeitsteuerung ein Bild des offenen Archivs speichern</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save Map As</source>
        <translation>Karte speichern unter</translation>
    </message>
    <message>
        <source>Save the list as it is now to a CSV file</source>
        <translation>Die Liste, wie sie jetzt ist, als CSV-Datei speichern</translation>
    </message>
    <message>
        <source>Save the Target List</source>
        <translation>Zielliste speichern</translation>
    </message>
    <message>
        <source>Save the view or an atlas as PDF, PNG, SVG, GeoTIFF or GeoPackage</source>
        <translation>Die Ansicht oder einen Atlas als PDF, PNG, SVG, GeoTIFF oder GeoPackage speichern</translation>
    </message>
    <message>
        <source>Saved feeds: damaged, and cannot be read</source>
        <translation>Gespeicherte Quellen: beschädigt und nicht lesbar</translation>
    </message>
    <message>
        <source>Saved feeds: written by a newer version of Inland ECDIS</source>
        <translation>Gespeicherte Quellen: von einer neueren Version von Inland ECDIS geschrieben</translation>
    </message>
    <message>
        <source>Saved sources: damaged, and cannot be read</source>
        <translation>Gespeicherte Dienste: beschädigt und nicht lesbar</translation>
    </message>
    <message>
        <source>Saved sources: written by a newer version of Inland ECDIS</source>
        <translation>Gespeicherte Dienste: von einer neueren Version von Inland ECDIS geschrieben</translation>
    </message>
    <message>
        <source>Saved {count} files in {folder}</source>
        <translation>{count} Dateien in {folder} gespeichert</translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation>{path} gespeichert</translation>
    </message>
    <message>
        <source>sawdust / wood chips</source>
        <translation>Sägemehl/Hackschnitzel</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Scale 1:</source>
        <translation>Maßstab 1:</translation>
    </message>
    <message>
        <source>Scale 1:{scale} on {paper} · Mercator · grid in WGS 84</source>
        <translation>Maßstab 1:{scale} auf {paper} · Mercator · Gitter in WGS 84</translation>
    </message>
    <message>
        <source>Scale maximum</source>
        <translation>Größter Maßstab</translation>
    </message>
    <message>
        <source>Scale minimum</source>
        <translation>Kleinster Maßstab</translation>
    </message>
    <message>
        <source>Scale value one</source>
        <translation>Maßstabszahl eins</translation>
    </message>
    <message>
        <source>Scale value two</source>
        <translation>Maßstabszahl zwei</translation>
    </message>
    <message>
        <source>Schema; empty for the default</source>
        <translation>Schema; leer für die Vorgabe</translation>
    </message>
    <message>
        <source>scrap metal</source>
        <translation>Schrott</translation>
    </message>
    <message>
        <source>scree</source>
        <translation>Geröllhang</translation>
    </message>
    <message>
        <source>scrubbing berth</source>
        <translation>Reinigungsplatz</translation>
    </message>
    <message>
        <source>SE</source>
        <translation>SO</translation>
    </message>
    <message>
        <source>Sea</source>
        <translation>Meer</translation>
    </message>
    <message>
        <source>Sea area/named water area</source>
        <translation>Benannte Wasserfläche</translation>
    </message>
    <message>
        <source>sea going ship</source>
        <translation>Seeschiff</translation>
    </message>
    <message>
        <source>sea grass</source>
        <translation>Seegras</translation>
    </message>
    <message>
        <source>Sea state</source>
        <translation>Seegang</translation>
    </message>
    <message>
        <source>sea wall</source>
        <translation>Ufermauer</translation>
    </message>
    <message>
        <source>sea weed</source>
        <translation>Seetang</translation>
    </message>
    <message>
        <source>sea-plane anchorage</source>
        <translation>Ankerplatz für Wasserflugzeuge</translation>
    </message>
    <message>
        <source>Sea-plane landing area</source>
        <translation>Landegebiet für Wasserflugzeuge</translation>
    </message>
    <message>
        <source>Seabed Area</source>
        <translation>Gewässergrund</translation>
    </message>
    <message>
        <source>seachannel</source>
        <translation>Tiefseerinne</translation>
    </message>
    <message>
        <source>seagoing bulk carrier</source>
        <translation>Massengutseeschiff</translation>
    </message>
    <message>
        <source>seagoing general cargo ship</source>
        <translation>Stückgutseeschiff</translation>
    </message>
    <message>
        <source>seagoing tanker</source>
        <translation>Seetanker</translation>
    </message>
    <message>
        <source>seagoing unit carrier</source>
        <translation>Seeschiff für Ladeeinheiten</translation>
    </message>
    <message>
        <source>seal sanctuary</source>
        <translation>Robbenschutzgebiet</translation>
    </message>
    <message>
        <source>seamount</source>
        <translation>Tiefseeberg</translation>
    </message>
    <message>
        <source>seamount chain</source>
        <translation>Tiefseebergkette</translation>
    </message>
    <message>
        <source>seaplane</source>
        <translation>Wasserflugzeug</translation>
    </message>
    <message>
        <source>seaplane anchorage mark</source>
        <translation>Zeichen für Ankerplatz von Wasserflugzeugen</translation>
    </message>
    <message>
        <source>seaplane landing mark</source>
        <translation>Zeichen für Landegebiet von Wasserflugzeugen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>search and rescue</source>
        <translation>Suche und Rettung</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Nach Namen suchen</translation>
    </message>
    <message>
        <source>seaweed</source>
        <translation>Seetang</translation>
    </message>
    <message>
        <source>second class landing</source>
        <translation>Anlegestelle zweiter Klasse</translation>
    </message>
    <message>
        <source>Second current</source>
        <translation>Zweite Strömung</translation>
    </message>
    <message>
        <source>sector light</source>
        <translation>Sektorenfeuer</translation>
    </message>
    <message>
        <source>Sector limit one</source>
        <translation>Erste Sektorgrenze</translation>
    </message>
    <message>
        <source>Sector limit two</source>
        <translation>Zweite Sektorgrenze</translation>
    </message>
    <message>
        <source>See from Own Ship</source>
        <translation>Vom eigenen Schiff aus</translation>
    </message>
    <message>
        <source>See from Selected</source>
        <translation>Von Auswahl aus</translation>
    </message>
    <message>
        <source>seeking; the picture is not yet of that time</source>
        <translation>sucht; das Bild zeigt noch nicht diese Zeit</translation>
    </message>
    <message>
        <source>Seen from</source>
        <translation>Gesehen von</translation>
    </message>
    <message>
        <source>Seen from the own position</source>
        <translation>Von der eigenen Position aus gesehen</translation>
    </message>
    <message>
        <source>Seen from {name}</source>
        <translation>Von {name} aus gesehen</translation>
    </message>
    <message>
        <source>Select a target in the list, or click it on the map.</source>
        <translation>Wählen Sie ein Ziel in der Liste, oder klicken Sie es in der Karte an.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Ausgewählt</translation>
    </message>
    <message>
        <source>self-organising class B stations</source>
        <translation>selbstorganisierende Stationen der Klasse B</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Send ETA</source>
        <translation>ETA senden</translation>
    </message>
    <message>
        <source>Send it as a safety-related message</source>
        <translation>Als sicherheitsbezogene Meldung senden</translation>
    </message>
    <message>
        <source>send on both channels</source>
        <translation>auf beiden Kanälen senden</translation>
    </message>
    <message>
        <source>send on channel A only</source>
        <translation>nur auf Kanal A senden</translation>
    </message>
    <message>
        <source>send on channel B only</source>
        <translation>nur auf Kanal B senden</translation>
    </message>
    <message>
        <source>Send Persons</source>
        <translation>Personen senden</translation>
    </message>
    <message>
        <source>Send ship and voyage data, an ETA to a lock, persons on board or a safety text</source>
        <translation>Schiffs- und Reisedaten, eine ETA an eine Schleuse, Personen an Bord oder eine Sicherheitsmeldung senden</translation>
    </message>
    <message>
        <source>Send Text</source>
        <translation>Text senden</translation>
    </message>
    <message>
        <source>Send the pages Voyage and Ship. The transponder then broadcasts them</source>
        <translation>Die Seiten Reise und Schiff senden. Der Transponder strahlt sie dann aus</translation>
    </message>
    <message>
        <source>Send the persons on board, as entered under Voyage</source>
        <translation>Die Personen an Bord senden, wie unter Reise eingegeben</translation>
    </message>
    <message>
        <source>Send through {feed}</source>
        <translation>Senden über {feed}</translation>
    </message>
    <message>
        <source>Send to Transponder</source>
        <translation>An Transponder senden</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>sending</source>
        <translation>wird gesendet</translation>
    </message>
    <message>
        <source>Sending is off</source>
        <translation>Senden ist aus</translation>
    </message>
    <message>
        <source>Sending is off. Allow it for your transponder's serial or TCP connection.</source>
        <translation>Das Senden ist aus. Erlauben Sie es für die serielle oder TCP-Verbindung Ihres Transponders.</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Sensor fault</source>
        <translation>Sensorfehler</translation>
    </message>
    <message>
        <source>Sensor quality</source>
        <translation>Sensorgüte</translation>
    </message>
    <message>
        <source>Sent with it: air draught {height}, tugs {tugs}</source>
        <translation>Mitgesendet: Höhe über Wasser {height}, Schlepper {tugs}</translation>
    </message>
    <message>
        <source>sent, but not acknowledged</source>
        <translation>gesendet, aber nicht bestätigt</translation>
    </message>
    <message>
        <source>Sent.</source>
        <translation>Gesendet.</translation>
    </message>
    <message>
        <source>Sent. Waiting for the transponder's own report, which can take 6 minutes.</source>
        <translation>Gesendet. Die eigene Meldung des Transponders steht aus; das kann 6 Minuten dauern.</translation>
    </message>
    <message>
        <source>sent: {line}</source>
        <translation>gesendet: {line}</translation>
    </message>
    <message>
        <source>Sentences that {archive} has missed: {count}</source>
        <translation>Datensätze, die in {archive} fehlen: {count}</translation>
    </message>
    <message>
        <source>Serbia</source>
        <translation>Serbien</translation>
    </message>
    <message>
        <source>Serial or USB port</source>
        <translation>Serielle oder USB-Schnittstelle</translation>
    </message>
    <message>
        <source>Serial {device}</source>
        <translation>Seriell {device}</translation>
    </message>
    <message>
        <source>service and repair</source>
        <translation>Wartung und Reparatur</translation>
    </message>
    <message>
        <source>service vessel</source>
        <translation>Dienstfahrzeug</translation>
    </message>
    <message>
        <source>service, police or port vessel</source>
        <translation>Dienst-, Polizei- oder Hafenfahrzeug</translation>
    </message>
    <message>
        <source>SET</source>
        <translation>AN</translation>
    </message>
    <message>
        <source>set</source>
        <translation>gesetzt</translation>
    </message>
    <message>
        <source>set</source>
        <comment>blue sign</comment>
        <translation>ja</translation>
    </message>
    <message>
        <source>Set a range and a step in the temporal controller first</source>
        <translation>Stellen Sie zuerst in der Zeitsteuerung Zeitraum und Schritt ein</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
    <message>
        <source>settlement</source>
        <translation>Siedlung</translation>
    </message>
    <message>
        <source>Several vessels send each of these MMSIs, and are followed apart: {mmsis}</source>
        <translation>Jede dieser MMSIs wird von mehreren Schiffen gesendet, die getrennt verfolgt werden: {mmsis}</translation>
    </message>
    <message>
        <source>sewer</source>
        <translation>Abwasserleitung</translation>
    </message>
    <message>
        <source>sewerage pump-out station</source>
        <translation>Abwasserabsaugstation</translation>
    </message>
    <message>
        <source>Shallow water</source>
        <translation>Untiefe</translation>
    </message>
    <message>
        <source>Shallower water is darker, behind a heavy line</source>
        <translation>Flacheres Wasser ist dunkler, hinter einer dicken Linie</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>sheerlegs</source>
        <translation>Scherenkran</translation>
    </message>
    <message>
        <source>Sheet {number} of {count}</source>
        <translation>Blatt {number} von {count}</translation>
    </message>
    <message>
        <source>shelf</source>
        <translation>Schelf</translation>
    </message>
    <message>
        <source>shelf edge</source>
        <translation>Schelfrand</translation>
    </message>
    <message>
        <source>shells</source>
        <translation>Muschelschalen</translation>
    </message>
    <message>
        <source>shelly shore</source>
        <translation>Muschelufer</translation>
    </message>
    <message>
        <source>Shift parameters</source>
        <translation>Verschiebungsparameter</translation>
    </message>
    <message>
        <source>shingly shore</source>
        <translation>Kiesufer</translation>
    </message>
    <message>
        <source>shinto shrine</source>
        <translation>Shinto-Schrein</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Schiff</translation>
    </message>
    <message>
        <source>ship borne lighter</source>
        <translation>Trägerschiffsleichter</translation>
    </message>
    <message>
        <source>ship pollution emission control</source>
        <translation>Emissionsüberwachung für Schiffe</translation>
    </message>
    <message>
        <source>Ship type</source>
        <translation>Schiffstyp</translation>
    </message>
    <message>
        <source>shipping inspection point</source>
        <translation>Stelle der Schifffahrtsaufsicht</translation>
    </message>
    <message>
        <source>shipyard</source>
        <translation>Werft</translation>
    </message>
    <message>
        <source>shoal</source>
        <translation>Untiefe</translation>
    </message>
    <message>
        <source>shoaler than the range of depth of the surrounding depth area</source>
        <translation>flacher als der umgebende Tiefenbereich</translation>
    </message>
    <message>
        <source>Shore MMSI</source>
        <translation>Land-MMSI</translation>
    </message>
    <message>
        <source>shore power</source>
        <translation>Landstrom</translation>
    </message>
    <message>
        <source>Shoreline Construction</source>
        <translation>Uferbauwerk</translation>
    </message>
    <message>
        <source>Shoreline construction</source>
        <translation>Uferbauwerk</translation>
    </message>
    <message>
        <source>Shortest stay (s)</source>
        <translation>Kürzester Aufenthalt (s)</translation>
    </message>
    <message>
        <source>Shortest stop (s)</source>
        <translation>Kürzester Halt (s)</translation>
    </message>
    <message>
        <source>Shortest trip (m)</source>
        <translation>Kürzeste Fahrt (m)</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Show an invented river with invented traffic</source>
        <translation>Einen erfundenen Fluss mit erfundenem Verkehr zeigen</translation>
    </message>
    <message>
        <source>Show the selected cells on the map, or all</source>
        <translation>Die gewählten Zellen auf der Karte zeigen, oder alle</translation>
    </message>
    <message>
        <source>Show the targets, gauges, signals and warnings</source>
        <translation>Ziele, Pegel, Signale und Warnungen zeigen</translation>
    </message>
    <message>
        <source>Show Trips</source>
        <translation>Fahrten zeigen</translation>
    </message>
    <message>
        <source>Show your charts; list, import, zoom to and remove cells</source>
        <translation>Ihre Karten zeigen; Zellen auflisten, importieren, anfahren und entfernen</translation>
    </message>
    <message>
        <source>showers</source>
        <translation>Duschen</translation>
    </message>
    <message>
        <source>Side of a square (m)</source>
        <translation>Seite eines Quadrats (m)</translation>
    </message>
    <message>
        <source>side unclear</source>
        <translation>Seite unklar</translation>
    </message>
    <message>
        <source>Sign bit of levels</source>
        <translation>Vorzeichenbit der Wasserstände</translation>
    </message>
    <message>
        <source>Sign bit of water levels</source>
        <translation>Vorzeichenbit der Wasserstände</translation>
    </message>
    <message>
        <source>Sign, cones</source>
        <translation>Tafel, Kegel</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Signal frequency</source>
        <translation>Signalfrequenz</translation>
    </message>
    <message>
        <source>Signal generation</source>
        <translation>Signalerzeugung</translation>
    </message>
    <message>
        <source>Signal group</source>
        <translation>Signalgruppe</translation>
    </message>
    <message>
        <source>Signal period</source>
        <translation>Wiederkehr</translation>
    </message>
    <message>
        <source>Signal sequence</source>
        <translation>Signalfolge</translation>
    </message>
    <message>
        <source>Signal station, traffic</source>
        <translation>Signalstelle, Verkehr</translation>
    </message>
    <message>
        <source>Signal station, warning</source>
        <translation>Signalstelle, Warnung</translation>
    </message>
    <message>
        <source>signal {old}</source>
        <translation>Signal {old}</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>silent for {quiet_min} min</source>
        <translation>Funkstille für {quiet_min} min</translation>
    </message>
    <message>
        <source>Sill</source>
        <translation>Drempel</translation>
    </message>
    <message>
        <source>sill</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>silo in general</source>
        <translation>Silo, allgemein</translation>
    </message>
    <message>
        <source>Silo/tank</source>
        <translation>Silo/Tank</translation>
    </message>
    <message>
        <source>silt</source>
        <translation>Schluff</translation>
    </message>
    <message>
        <source>silting up</source>
        <translation>Versandung</translation>
    </message>
    <message>
        <source>simplified harmonic method of tidal prediction</source>
        <translation>vereinfachtes harmonisches Verfahren</translation>
    </message>
    <message>
        <source>since {time}</source>
        <translation>seit {time}</translation>
    </message>
    <message>
        <source>single anchor leg mooring</source>
        <translation>Einbein-Verankerung</translation>
    </message>
    <message>
        <source>single buoy mooring (SBM or SPM)</source>
        <translation>Einpunktfestmacher (SBM oder SPM)</translation>
    </message>
    <message>
        <source>single vessel</source>
        <translation>Einzelfahrer</translation>
    </message>
    <message>
        <source>Siphon</source>
        <translation>Düker</translation>
    </message>
    <message>
        <source>siren</source>
        <translation>Sirene</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Abmessungen</translation>
    </message>
    <message>
        <source>size unknown</source>
        <translation>Maße unbekannt</translation>
    </message>
    <message>
        <source>Size, m</source>
        <translation>Maße, m</translation>
    </message>
    <message>
        <source>slag heap/spoil heap</source>
        <translation>Schlacken-/Abraumhalde</translation>
    </message>
    <message>
        <source>slight</source>
        <translation>leicht</translation>
    </message>
    <message>
        <source>Slipway</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>slipway</source>
        <translation>Slipanlage</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>Hang</translation>
    </message>
    <message>
        <source>Slope topline</source>
        <translation>Böschungsoberkante</translation>
    </message>
    <message>
        <source>Sloping ground</source>
        <translation>Böschung</translation>
    </message>
    <message>
        <source>Sloping plane lock</source>
        <translation>Schrägaufzug</translation>
    </message>
    <message>
        <source>Slovakia</source>
        <translation>Slowakei</translation>
    </message>
    <message>
        <source>Slower than this is locking or mooring</source>
        <translation>Langsamer gilt als Schleusen oder Anlegen</translation>
    </message>
    <message>
        <source>small arms firing range</source>
        <translation>Schießplatz für Handwaffen</translation>
    </message>
    <message>
        <source>small boats</source>
        <translation>kleine Boote</translation>
    </message>
    <message>
        <source>small craft anchorage</source>
        <translation>Ankerplatz für Kleinfahrzeuge</translation>
    </message>
    <message>
        <source>Small craft facility</source>
        <translation>Einrichtung für Kleinfahrzeuge</translation>
    </message>
    <message>
        <source>small craft mooring area</source>
        <translation>Liegeplatz für Kleinfahrzeuge</translation>
    </message>
    <message>
        <source>small crafts prohibited</source>
        <translation>Kleinfahrzeuge verboten</translation>
    </message>
    <message>
        <source>small planes airfield</source>
        <translation>Flugplatz für Kleinflugzeuge</translation>
    </message>
    <message>
        <source>Small symbol: lying still</source>
        <translation>Kleines Symbol: liegt still</translation>
    </message>
    <message>
        <source>snag/stump</source>
        <translation>Baumstumpf</translation>
    </message>
    <message>
        <source>snow</source>
        <translation>Schnee</translation>
    </message>
    <message>
        <source>snow and ice</source>
        <translation>Schnee und Eis</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>weich</translation>
    </message>
    <message>
        <source>SOLAS</source>
        <translation>SOLAS</translation>
    </message>
    <message>
        <source>solid face wharf</source>
        <translation>geschlossener Kai</translation>
    </message>
    <message>
        <source>some messages have no stamp; each has the one before it or, at the start, the first</source>
        <translation>manche Meldungen haben keinen Zeitstempel; sie erhalten den vorigen oder, am Anfang, den ersten</translation>
    </message>
    <message>
        <source>some or all of its messages cannot be had just now</source>
        <translation>einige oder alle Nachrichten sind gerade nicht abrufbar</translation>
    </message>
    <message>
        <source>some shapes may be incomplete: {words}</source>
        <translation>manche Geometrien können unvollständig sein: {words}</translation>
    </message>
    <message>
        <source>something is in the way</source>
        <translation>ein Hindernis im Weg</translation>
    </message>
    <message>
        <source>something new was built</source>
        <translation>etwas wurde neu gebaut</translation>
    </message>
    <message>
        <source>something was taken away</source>
        <translation>etwas wurde entfernt</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Sounding</source>
        <translation>Lotung</translation>
    </message>
    <message>
        <source>Sounding accuracy</source>
        <translation>Genauigkeit der Lotung</translation>
    </message>
    <message>
        <source>Sounding datum</source>
        <translation>Bezugsebene der Tiefen</translation>
    </message>
    <message>
        <source>Sounding datum reference level value</source>
        <translation>Wert des Bezugswasserstands der Tiefen</translation>
    </message>
    <message>
        <source>Sounding distance - maximum</source>
        <translation>Größter Lotungsabstand</translation>
    </message>
    <message>
        <source>Sounding distance - minimum</source>
        <translation>Kleinster Lotungsabstand</translation>
    </message>
    <message>
        <source>Source date</source>
        <translation>Datum der Quelle</translation>
    </message>
    <message>
        <source>Source indication</source>
        <translation>Quellenangabe</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>Sources up to date: {current} of {count}</source>
        <translation>Aktuelle Dienste: {current} von {count}</translation>
    </message>
    <message>
        <source>South Asia</source>
        <translation>South Asia</translation>
    </message>
    <message>
        <source>south cardinal beacon</source>
        <translation>Süd-Kardinalbake</translation>
    </message>
    <message>
        <source>south cardinal buoy</source>
        <translation>Süd-Kardinaltonne</translation>
    </message>
    <message>
        <source>south cardinal mark</source>
        <translation>Süd-Kardinalzeichen</translation>
    </message>
    <message>
        <source>south side</source>
        <translation>Südseite</translation>
    </message>
    <message>
        <source>south-east side</source>
        <translation>Südostseite</translation>
    </message>
    <message>
        <source>south-west side</source>
        <translation>Südwestseite</translation>
    </message>
    <message>
        <source>Southbound</source>
        <translation>Nach Süden</translation>
    </message>
    <message>
        <source>SOx emission restricted</source>
        <translation>SOx-Ausstoß beschränkt</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Öffnung</translation>
    </message>
    <message>
        <source>Span {number}</source>
        <translation>Öffnung {number}</translation>
    </message>
    <message>
        <source>Spans, from port</source>
        <translation>Öffnungen, von Backbord</translation>
    </message>
    <message>
        <source>spar (spindle)</source>
        <translation>Spiere</translation>
    </message>
    <message>
        <source>special beacon</source>
        <translation>Sonderbake</translation>
    </message>
    <message>
        <source>Special buoy</source>
        <translation>Sondertonne</translation>
    </message>
    <message>
        <source>special buoy</source>
        <translation>Sondertonne</translation>
    </message>
    <message>
        <source>special purpose vessel.</source>
        <translation>Spezialschiff</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Speed and course</source>
        <translation>Geschwindigkeit und Kurs</translation>
    </message>
    <message>
        <source>speed and course taken from the positions</source>
        <translation>Geschwindigkeit und Kurs aus den Positionen</translation>
    </message>
    <message>
        <source>speed limit mark</source>
        <translation>Zeichen: Geschwindigkeitsbeschränkung</translation>
    </message>
    <message>
        <source>Speed over ground</source>
        <translation>Geschwindigkeit über Grund</translation>
    </message>
    <message>
        <source>speed over ground</source>
        <translation>Geschwindigkeit über Grund</translation>
    </message>
    <message>
        <source>Speed reference</source>
        <translation>Bezug der Geschwindigkeit</translation>
    </message>
    <message>
        <source>speed restricted</source>
        <translation>Geschwindigkeit beschränkt</translation>
    </message>
    <message>
        <source>speed through water</source>
        <translation>Geschwindigkeit durchs Wasser</translation>
    </message>
    <message>
        <source>speed unknown: {cause}</source>
        <translation>Geschwindigkeit unbekannt: {cause}</translation>
    </message>
    <message>
        <source>speed {quality}</source>
        <translation>Geschwindigkeit {quality}</translation>
    </message>
    <message>
        <source>speed {speed}</source>
        <translation>Geschwindigkeit {speed}</translation>
    </message>
    <message>
        <source>sphere</source>
        <translation>Ball</translation>
    </message>
    <message>
        <source>sphere over rhombus</source>
        <translation>Ball über Raute</translation>
    </message>
    <message>
        <source>spherical</source>
        <translation>kugelförmig</translation>
    </message>
    <message>
        <source>spire/minaret</source>
        <translation>Turmspitze/Minarett</translation>
    </message>
    <message>
        <source>spoil ground</source>
        <translation>Baggerschüttstelle</translation>
    </message>
    <message>
        <source>spoil ground mark</source>
        <translation>Zeichen für Baggerschüttstelle</translation>
    </message>
    <message>
        <source>spotlight</source>
        <translation>Scheinwerfer</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>spur</source>
        <translation>Sporn</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Platz</translation>
    </message>
    <message>
        <source>square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <source>squared</source>
        <translation>kariert</translation>
    </message>
    <message>
        <source>Stacked on/stacked under</source>
        <translation>Übereinander angeordnet</translation>
    </message>
    <message>
        <source>stadium</source>
        <translation>Stadion</translation>
    </message>
    <message>
        <source>stake</source>
        <translation>Stange</translation>
    </message>
    <message>
        <source>stake, pole, perch, post</source>
        <translation>Stange, Pfahl</translation>
    </message>
    <message>
        <source>stamps are read as a spreadsheet's day numbers: {days} is {time}</source>
        <translation>Zeitstempel werden als Tageszahlen einer Tabellenkalkulation gelesen: {days} ist {time}</translation>
    </message>
    <message>
        <source>stamps such as '{stamp}' are not used: they do not give both a date and a time</source>
        <translation>Zeitstempel wie „{stamp}“ werden nicht verwendet: sie nennen nicht Datum und Uhrzeit zugleich</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>density</comment>
        <translation>Standard</translation>
    </message>
    <message>
        <source>standard</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>standing in</source>
        <translation>als Ersatz</translation>
    </message>
    <message>
        <source>starboard</source>
        <translation>Steuerbord</translation>
    </message>
    <message>
        <source>starboard chamber</source>
        <translation>Kammer an Steuerbord</translation>
    </message>
    <message>
        <source>starboard span</source>
        <translation>Öffnung an Steuerbord</translation>
    </message>
    <message>
        <source>starboard-hand beacon</source>
        <translation>Steuerbordbake</translation>
    </message>
    <message>
        <source>starboard-hand buoy</source>
        <translation>Steuerbordtonne</translation>
    </message>
    <message>
        <source>starboard-hand lateral mark</source>
        <translation>Steuerbordzeichen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Start and stop the feeds</source>
        <translation>Die Quellen starten und stoppen</translation>
    </message>
    <message>
        <source>Start and stop the saved feeds, record them, and watch their raw lines</source>
        <translation>Gespeicherte Quellen starten, stoppen, aufzeichnen und ihre Rohdaten ansehen</translation>
    </message>
    <message>
        <source>Start OSGeo4W Setup, choose Advanced Install, and add python3-{package} or qgis-full.</source>
        <translation>Starten Sie OSGeo4W Setup, wählen Sie Advanced Install und fügen Sie python3-{package} oder qgis-full hinzu.</translation>
    </message>
    <message>
        <source>Start QGIS in the wheelhouse</source>
        <translation>QGIS im Steuerhaus starten</translation>
    </message>
    <message>
        <source>Start with QGIS</source>
        <translation>Mit QGIS starten</translation>
    </message>
    <message>
        <source>Starts with QGIS</source>
        <translation>Startet mit QGIS</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>stations of type {station_type}</source>
        <translation>Stationen vom Typ {station_type}</translation>
    </message>
    <message>
        <source>statue</source>
        <translation>Statue</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Status</source>
        <comment>of a lock</comment>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Status</source>
        <comment>of a vessel</comment>
        <translation>Status</translation>
    </message>
    <message>
        <source>status unknown</source>
        <translation>Status unbekannt</translation>
    </message>
    <message>
        <source>statute miles</source>
        <translation>Landmeilen</translation>
    </message>
    <message>
        <source>stay on board</source>
        <translation>an Bord bleiben</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Aufenthalte</translation>
    </message>
    <message>
        <source>Stays in an area</source>
        <translation>Aufenthalte in einem Gebiet</translation>
    </message>
    <message>
        <source>Stays that are cut</source>
        <translation>Angeschnittene Aufenthalte</translation>
    </message>
    <message>
        <source>Stays: {count}. Cut by the edge of the data: {cut}.</source>
        <translation>Aufenthalte: {count}. Vom Rand der Daten angeschnitten: {cut}.</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>gleichbleibend</translation>
    </message>
    <message>
        <source>steep coast</source>
        <translation>Steilufer</translation>
    </message>
    <message>
        <source>Step through stored traffic with the temporal controller, and export frames</source>
        <translation>Gespeicherten Verkehr mit der Zeitsteuerung durchgehen und Bilder exportieren</translation>
    </message>
    <message>
        <source>stern</source>
        <translation>Heck</translation>
    </message>
    <message>
        <source>sticky</source>
        <translation>klebrig</translation>
    </message>
    <message>
        <source>stiff</source>
        <translation>zäh</translation>
    </message>
    <message>
        <source>Still unknown: {values}</source>
        <translation>Noch unbekannt: {values}</translation>
    </message>
    <message>
        <source>stockpile</source>
        <translation>Halde</translation>
    </message>
    <message>
        <source>stone</source>
        <translation>Steine</translation>
    </message>
    <message>
        <source>stony shore</source>
        <translation>Steinufer</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Stop All Feeds</source>
        <translation>Alle Quellen stoppen</translation>
    </message>
    <message>
        <source>Stop following this ETA, and do not repeat it</source>
        <translation>Diese ETA nicht weiter verfolgen und nicht wiederholen</translation>
    </message>
    <message>
        <source>Stop Following {gauge}</source>
        <translation>{gauge} nicht mehr folgen</translation>
    </message>
    <message>
        <source>stop mark</source>
        <translation>Zeichen: Halt</translation>
    </message>
    <message>
        <source>Stop the feeds or the replay, and clear the traffic</source>
        <translation>Die Quellen oder die Wiedergabe stoppen und den Verkehr leeren</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>gestoppt</translation>
    </message>
    <message>
        <source>stopping prohibited</source>
        <translation>Anhalten verboten</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Halte</translation>
    </message>
    <message>
        <source>storm</source>
        <translation>Sturm</translation>
    </message>
    <message>
        <source>straddle carrier</source>
        <translation>Portalhubwagen</translation>
    </message>
    <message>
        <source>Straight territorial sea baseline</source>
        <translation>Gerade Basislinie des Küstenmeers</translation>
    </message>
    <message>
        <source>Stretches of notices</source>
        <translation>Strecken der Nachrichten</translation>
    </message>
    <message>
        <source>strip light</source>
        <translation>Lichtband</translation>
    </message>
    <message>
        <source>stripes (direction unknown)</source>
        <translation>Streifen (Richtung unbekannt)</translation>
    </message>
    <message>
        <source>strong</source>
        <translation>stark</translation>
    </message>
    <message>
        <source>strong current warning mark</source>
        <translation>Zeichen: starke Strömung</translation>
    </message>
    <message>
        <source>stuck</source>
        <translation>starr</translation>
    </message>
    <message>
        <source>subject to inundation or flooding</source>
        <translation>kann überflutet werden</translation>
    </message>
    <message>
        <source>submarine</source>
        <translation>U-Boot</translation>
    </message>
    <message>
        <source>submarine exercise area</source>
        <translation>U-Boot-Übungsgebiet</translation>
    </message>
    <message>
        <source>Submarine transit lane</source>
        <translation>U-Boot-Transitweg</translation>
    </message>
    <message>
        <source>subsidiary light</source>
        <translation>Nebenfeuer</translation>
    </message>
    <message>
        <source>suitable for car cranes</source>
        <translation>für Autokrane geeignet</translation>
    </message>
    <message>
        <source>suitable for car planks</source>
        <translation>für Autoplanken geeignet</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>So</translation>
    </message>
    <message>
        <source>super-buoy</source>
        <translation>Großtonne</translation>
    </message>
    <message>
        <source>supply pipe</source>
        <translation>Versorgungsleitung</translation>
    </message>
    <message>
        <source>Sure?</source>
        <translation>Sicher?</translation>
    </message>
    <message>
        <source>Surface current</source>
        <translation>Oberflächenströmung</translation>
    </message>
    <message>
        <source>Survey authority</source>
        <translation>Vermessende Stelle</translation>
    </message>
    <message>
        <source>Survey date - end</source>
        <translation>Ende der Vermessung</translation>
    </message>
    <message>
        <source>Survey date - start</source>
        <translation>Beginn der Vermessung</translation>
    </message>
    <message>
        <source>Survey reliability</source>
        <translation>Zuverlässigkeit der Vermessung</translation>
    </message>
    <message>
        <source>Survey type</source>
        <translation>Art der Vermessung</translation>
    </message>
    <message>
        <source>surveyed</source>
        <translation>vermessen</translation>
    </message>
    <message>
        <source>suspension bridge</source>
        <translation>Hängebrücke</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>SW</source>
        <translation>SW</translation>
    </message>
    <message>
        <source>swamp</source>
        <translation>Sumpf</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Dünung</translation>
    </message>
    <message>
        <source>Swept Area</source>
        <translation>Abgesuchtes Gebiet</translation>
    </message>
    <message>
        <source>swept by side-scan-sonar</source>
        <translation>mit Seitensichtsonar abgesucht</translation>
    </message>
    <message>
        <source>swept by vertical acoustic system</source>
        <translation>mit senkrechtem Schallsystem abgesucht</translation>
    </message>
    <message>
        <source>swept by wire-drag</source>
        <translation>mit Draht abgesucht</translation>
    </message>
    <message>
        <source>swimming area</source>
        <translation>Badegebiet</translation>
    </message>
    <message>
        <source>swing bridge</source>
        <translation>Drehbrücke</translation>
    </message>
    <message>
        <source>swinging area</source>
        <translation>Wendebereich</translation>
    </message>
    <message>
        <source>swinging wire ferry</source>
        <translation>Gierseilfähre</translation>
    </message>
    <message>
        <source>Switzerland</source>
        <translation>Schweiz</translation>
    </message>
    <message>
        <source>Syledis</source>
        <translation>Syledis</translation>
    </message>
    <message>
        <source>Symbol instruction</source>
        <translation>Symbolanweisung</translation>
    </message>
    <message>
        <source>Symbol scaling factor</source>
        <translation>Skalierung des Symbols</translation>
    </message>
    <message>
        <source>Symbolization code</source>
        <translation>Symbolcode</translation>
    </message>
    <message>
        <source>synchronized</source>
        <translation>synchronisiert</translation>
    </message>
    <message>
        <source>syncrolift</source>
        <translation>Schiffslift</translation>
    </message>
    <message>
        <source>T-shape</source>
        <translation>T-Form</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Table of places</source>
        <translation>Tabelle der Orte</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>take another</source>
        <translation>andere nehmen</translation>
    </message>
    <message>
        <source>Take back import {id}, {file}?

Its reports are removed, except those that another import also brought. The log itself is not changed.</source>
        <translation>Import {id}, {file}, zurücknehmen?

Seine Meldungen werden entfernt, außer denen, die auch ein anderer Import gebracht hat. Das Log selbst bleibt unverändert.</translation>
    </message>
    <message>
        <source>Take Back…</source>
        <translation>Zurücknehmen…</translation>
    </message>
    <message>
        <source>take care</source>
        <translation>vorsichtig fahren</translation>
    </message>
    <message>
        <source>Taking an import back</source>
        <translation>Import wird zurückgenommen</translation>
    </message>
    <message>
        <source>Tananarive Observatory 1925</source>
        <translation>Tananarive Observatory 1925</translation>
    </message>
    <message>
        <source>tank barge</source>
        <translation>Tankleichter</translation>
    </message>
    <message>
        <source>tank barge, dry cargo</source>
        <translation>Tankleichter, Trockenladung</translation>
    </message>
    <message>
        <source>tank barge, gas</source>
        <translation>Tankleichter, Gas</translation>
    </message>
    <message>
        <source>tank barge, type C</source>
        <translation>Tankleichter, Typ C</translation>
    </message>
    <message>
        <source>tank barge, type N</source>
        <translation>Tankleichter, Typ N</translation>
    </message>
    <message>
        <source>tank farm</source>
        <translation>Tanklager</translation>
    </message>
    <message>
        <source>tank in general</source>
        <translation>Tank, allgemein</translation>
    </message>
    <message>
        <source>tank lighter</source>
        <translation>Tankleichter</translation>
    </message>
    <message>
        <source>tanker</source>
        <translation>Tankschiff</translation>
    </message>
    <message>
        <source>tanker anchorage</source>
        <translation>Tankerreede</translation>
    </message>
    <message>
        <source>tanker terminal</source>
        <translation>Tankterminal</translation>
    </message>
    <message>
        <source>Tap the chart, or click it with the pick tool, to see what is there.</source>
        <translation>Tippen Sie auf die Karte oder klicken Sie mit dem Abfragewerkzeug, um zu sehen, was dort ist.</translation>
    </message>
    <message>
        <source>Tap the lock on the chart</source>
        <translation>Tippen Sie auf die Schleuse in der Karte</translation>
    </message>
    <message>
        <source>Tap the place of the mark</source>
        <translation>Tippen Sie auf den Ort der Marke</translation>
    </message>
    <message>
        <source>Tap to hear an alarm</source>
        <translation>Tippen, um einen Alarm zu hören</translation>
    </message>
    <message>
        <source>target mark</source>
        <translation>Zielzeichen</translation>
    </message>
    <message>
        <source>Targets ({count})</source>
        <translation>Ziele ({count})</translation>
    </message>
    <message>
        <source>Targets ({shown} of {count})</source>
        <translation>Ziele ({shown} von {count})</translation>
    </message>
    <message>
        <source>task,operation</source>
        <translation>Aufgabe, Betrieb</translation>
    </message>
    <message>
        <source>TCP server on port {port}</source>
        <translation>TCP-Server auf Port {port}</translation>
    </message>
    <message>
        <source>TCP: connect to a receiver</source>
        <translation>TCP: mit einem Empfänger verbinden</translation>
    </message>
    <message>
        <source>TCP: wait for a receiver to connect</source>
        <translation>TCP: warten, bis sich ein Empfänger verbindet</translation>
    </message>
    <message>
        <source>TCPA</source>
        <translation>TCPA</translation>
    </message>
    <message>
        <source>Technique of sounding measurement</source>
        <translation>Lotverfahren</translation>
    </message>
    <message>
        <source>telegraph</source>
        <translation>Telegraf</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>telephone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>telephone activated</source>
        <translation>per Telefon ausgelöst</translation>
    </message>
    <message>
        <source>telephone mark</source>
        <translation>Zeichen: Telefon</translation>
    </message>
    <message>
        <source>telephone/telegraph pylon/pole</source>
        <translation>Telefon-/Telegrafenmast</translation>
    </message>
    <message>
        <source>television</source>
        <translation>Fernsehen</translation>
    </message>
    <message>
        <source>Tell by station</source>
        <translation>Je nach Station</translation>
    </message>
    <message>
        <source>temple</source>
        <translation>Tempel</translation>
    </message>
    <message>
        <source>temporary</source>
        <translation>vorübergehend</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Umschlagstelle</translation>
    </message>
    <message>
        <source>terrace</source>
        <translation>Terrasse</translation>
    </message>
    <message>
        <source>Territorial sea area</source>
        <translation>Küstenmeer</translation>
    </message>
    <message>
        <source>test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Test the Sound</source>
        <translation>Ton testen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text string</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text string in national language</source>
        <translation>Text in Landessprache</translation>
    </message>
    <message>
        <source>Text, old</source>
        <translation>Text, alt</translation>
    </message>
    <message>
        <source>Texts on objects</source>
        <translation>Texte an Objekten</translation>
    </message>
    <message>
        <source>Textual description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Textual description in national language</source>
        <translation>Beschreibung in Landessprache</translation>
    </message>
    <message>
        <source>That is more than the full {metres:.2f} m. It is not used.</source>
        <translation>Das ist mehr als die vollen {metres:.2f} m. Der Wert wird nicht verwendet.</translation>
    </message>
    <message>
        <source>That is too much traffic for one diagram. Choose a shorter period or stretch.</source>
        <translation>Das ist zu viel Verkehr für ein Diagramm. Wählen Sie einen kürzeren Zeitraum oder Abschnitt.</translation>
    </message>
    <message>
        <source>That time has passed.</source>
        <translation>Diese Zeit ist vorbei.</translation>
    </message>
    <message>
        <source>That time is outside the archive.</source>
        <translation>Diese Zeit liegt außerhalb des Archivs.</translation>
    </message>
    <message>
        <source>That would be {count} frames, and the limit is {limit}. Set a shorter range or a longer step first</source>
        <translation>Das wären {count} Bilder, die Grenze liegt bei {limit}. Stellen Sie zuerst einen kürzeren Zeitraum oder einen längeren Schritt ein</translation>
    </message>
    <message>
        <source>the address is not valid</source>
        <translation>die Adresse ist ungültig</translation>
    </message>
    <message>
        <source>The address of a background needs {z}, {x} and {y}, as in {example}</source>
        <translation>Die Adresse eines Hintergrunds braucht {z}, {x} und {y}, wie in {example}</translation>
    </message>
    <message>
        <source>The alarms' sound is switched off</source>
        <translation>Der Alarmton ist ausgeschaltet</translation>
    </message>
    <message>
        <source>The archive has no gauge readings of that period.</source>
        <translation>Das Archiv hat keine Pegelstände aus diesem Zeitraum.</translation>
    </message>
    <message>
        <source>The archive is neither a file nor a URL such as postgresql://user@host:5432/database</source>
        <translation>Das Archiv ist weder eine Datei noch eine URL wie postgresql://user@host:5432/database</translation>
    </message>
    <message>
        <source>The archive runs from {first} to {last}.</source>
        <translation>Das Archiv reicht von {first} bis {last}.</translation>
    </message>
    <message>
        <source>The atlas starts and ends at the same kilometre</source>
        <translation>Der Atlas beginnt und endet am selben Kilometer</translation>
    </message>
    <message>
        <source>the catalogue has more than {count} entries</source>
        <translation>der Katalog hat mehr als {count} Einträge</translation>
    </message>
    <message>
        <source>the catalogue lists no charts</source>
        <translation>der Katalog enthält keine Karten</translation>
    </message>
    <message>
        <source>The chart has no lock there.</source>
        <translation>Die Karte hat dort keine Schleuse.</translation>
    </message>
    <message>
        <source>The chart object that was last tapped</source>
        <translation>Das zuletzt angetippte Kartenobjekt</translation>
    </message>
    <message>
        <source>The charted waterway that it is on</source>
        <translation>Die Wasserstraße der Karte, auf der es ist</translation>
    </message>
    <message>
        <source>The charts have no named waterway. Import charts, or give a line as the axis.</source>
        <translation>Die Karten haben keine benannte Wasserstraße. Importieren Sie Karten, oder geben Sie eine Linie als Achse an.</translation>
    </message>
    <message>
        <source>The charts have no waterway with kilometres. Make the atlas along a line layer</source>
        <translation>Die Karten haben keine Wasserstraße mit Kilometern. Erstellen Sie den Atlas entlang eines Linienlayers</translation>
    </message>
    <message>
        <source>The chosen source gives no position: another stands in</source>
        <translation>Die gewählte Quelle gibt keine Position: eine andere springt ein</translation>
    </message>
    <message>
        <source>The closest encounters, of {count} on the map · Distances are between the antennas</source>
        <translation>Die engsten Begegnungen, von {count} auf der Karte · Abstände zwischen den Antennen</translation>
    </message>
    <message>
        <source>the columns '{first}' and '{second}' mean the same; choose one with --column {field}=HEADER</source>
        <translation>die Spalten '{first}' und '{second}' bedeuten dasselbe; wählen Sie eine mit --column {field}=HEADER</translation>
    </message>
    <message>
        <source>The columns for a task</source>
        <translation>Die Spalten für eine Aufgabe</translation>
    </message>
    <message>
        <source>The compass is silent</source>
        <translation>Der Kompass schweigt</translation>
    </message>
    <message>
        <source>The compasses disagree</source>
        <translation>Die Kompasse widersprechen sich</translation>
    </message>
    <message>
        <source>the connection has ended</source>
        <translation>die Verbindung ist beendet</translation>
    </message>
    <message>
        <source>the connection was held up</source>
        <translation>die Verbindung stockte</translation>
    </message>
    <message>
        <source>the current is measured</source>
        <translation>die Strömung wird gemessen</translation>
    </message>
    <message>
        <source>the date in '{stamp}' is not {order} as others are; use YYYY-MM-DD</source>
        <translation>das Datum in „{stamp}“ steht nicht {order} wie die anderen; verwenden Sie JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>the date in '{stamp}' is not {order}, as --date-order says</source>
        <translation>das Datum in '{stamp}' ist nicht {order}, wie --date-order angibt</translation>
    </message>
    <message>
        <source>the date in '{stamp}' may be {orders}, and no other line tells; give --date-order dmy or mdy</source>
        <translation>das Datum in '{stamp}' kann {orders} sein, und keine andere Zeile klärt es; wählen Sie --date-order dmy oder mdy</translation>
    </message>
    <message>
        <source>the disk does not keep up</source>
        <translation>der Datenträger kommt nicht nach</translation>
    </message>
    <message>
        <source>the disk failed, or is full</source>
        <translation>der Datenträger ist ausgefallen oder voll</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>der Datenträger ist voll</translation>
    </message>
    <message>
        <source>the earlier copy stays</source>
        <translation>die frühere Kopie bleibt</translation>
    </message>
    <message>
        <source>The echo sounder gives no depth</source>
        <translation>Das Echolot gibt keine Tiefe</translation>
    </message>
    <message>
        <source>the ETA has passed</source>
        <translation>die ETA ist vorbei</translation>
    </message>
    <message>
        <source>The extent does not fit its coordinate system.</source>
        <translation>Die Ausdehnung passt nicht zu ihrem Koordinatensystem.</translation>
    </message>
    <message>
        <source>the fairway has changed</source>
        <translation>das Fahrwasser ist verändert</translation>
    </message>
    <message>
        <source>the fairway is narrower</source>
        <translation>das Fahrwasser ist enger</translation>
    </message>
    <message>
        <source>the file or its folder is read-only</source>
        <translation>die Datei oder ihr Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>The first {listed} of {count} vessels</source>
        <translation>Die ersten {listed} von {count} Schiffen</translation>
    </message>
    <message>
        <source>the fixed span</source>
        <translation>der feste Teil</translation>
    </message>
    <message>
        <source>The flow joins trips that are nearer than (m)</source>
        <translation>Der Strom fasst Fahrten zusammen, die näher liegen als (m)</translation>
    </message>
    <message>
        <source>the Gauge</source>
        <translation>Dem Pegel</translation>
    </message>
    <message>
        <source>The gauge reported no level</source>
        <translation>Der Pegel meldete keinen Wasserstand</translation>
    </message>
    <message>
        <source>The grid needs a coordinate system in metres.</source>
        <translation>Das Gitter braucht ein Koordinatensystem in Metern.</translation>
    </message>
    <message>
        <source>The import failed in the folder for temporary files: {cause}</source>
        <translation>Der Import scheiterte im Ordner für temporäre Dateien: {cause}</translation>
    </message>
    <message>
        <source>The import has ended</source>
        <translation>Der Import ist beendet</translation>
    </message>
    <message>
        <source>the large one</source>
        <translation>die große</translation>
    </message>
    <message>
        <source>The last 24 hours</source>
        <translation>Die letzten 24 Stunden</translation>
    </message>
    <message>
        <source>The layer given as {name} cannot be opened.</source>
        <translation>Der als {name} angegebene Layer lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>The layer has no lines for the atlas to follow</source>
        <translation>Der Layer hat keine Linien, denen der Atlas folgen könnte</translation>
    </message>
    <message>
        <source>The level of {gauge} is outdated ({age}): depths use your fixed water level</source>
        <translation>Der Wasserstand von {gauge} ist veraltet ({age}): Für Tiefen gilt Ihr fester Wasserstand</translation>
    </message>
    <message>
        <source>The lines of a running feed appear here as they come in.</source>
        <translation>Hier erscheinen die Zeilen einer laufenden Quelle, sobald sie eintreffen.</translation>
    </message>
    <message>
        <source>the list of gauges is empty</source>
        <translation>die Liste der Pegel ist leer</translation>
    </message>
    <message>
        <source>The list was not saved.
{cause}</source>
        <translation>Die Liste wurde nicht gespeichert.
{cause}</translation>
    </message>
    <message>
        <source>The live feeds keep running. Stop them to see a moment of the archive.</source>
        <translation>Die Live-Quellen laufen weiter. Stoppen Sie sie, um einen Zeitpunkt des Archivs zu sehen.</translation>
    </message>
    <message>
        <source>the lock lies astern</source>
        <translation>die Schleuse liegt achteraus</translation>
    </message>
    <message>
        <source>The log has no times. It is shown as one instant, with every vessel at its last position</source>
        <translation>Das Log hat keine Zeiten. Es wird als ein Zeitpunkt gezeigt, jedes Schiff an seiner letzten Position</translation>
    </message>
    <message>
        <source>the log lies within the hour that came twice, and is taken as summer time</source>
        <translation>das Log liegt in der doppelten Stunde und wird als Sommerzeit gelesen</translation>
    </message>
    <message>
        <source>The longest stays, of {count} on the map</source>
        <translation>Die längsten Aufenthalte, von {count} auf der Karte</translation>
    </message>
    <message>
        <source>The map is empty. Import charts, or start a feed or the demo</source>
        <translation>Die Karte ist leer. Importieren Sie Karten, oder starten Sie eine Quelle oder die Demo</translation>
    </message>
    <message>
        <source>the moving span</source>
        <translation>der bewegliche Teil</translation>
    </message>
    <message>
        <source>the name of a GeoPackage must end in .gpkg</source>
        <translation>der Name eines GeoPackage muss auf .gpkg enden</translation>
    </message>
    <message>
        <source>the new one</source>
        <translation>die neue</translation>
    </message>
    <message>
        <source>The next meetings, locks and bridges</source>
        <translation>Die nächsten Begegnungen, Schleusen und Brücken</translation>
    </message>
    <message>
        <source>the old one</source>
        <translation>die alte</translation>
    </message>
    <message>
        <source>The one connection that may send. Choose only your own transponder</source>
        <translation>Die eine Verbindung, die senden darf. Wählen Sie nur Ihren eigenen Transponder</translation>
    </message>
    <message>
        <source>the only source</source>
        <translation>die einzige Quelle</translation>
    </message>
    <message>
        <source>The output {name} cannot be written: {cause}</source>
        <translation>Die Ausgabe {name} lässt sich nicht schreiben: {cause}</translation>
    </message>
    <message>
        <source>the own ship</source>
        <translation>das eigene Schiff</translation>
    </message>
    <message>
        <source>The period must end after it starts.</source>
        <translation>Der Zeitraum muss nach seinem Beginn enden.</translation>
    </message>
    <message>
        <source>The period of the results</source>
        <translation>Der Zeitraum der Ergebnisse</translation>
    </message>
    <message>
        <source>The plot shows only the first {count} lines. Select the lines that you want in it.</source>
        <translation>Das Diagramm zeigt nur die ersten {count} Linien. Wählen Sie die gewünschten Linien aus.</translation>
    </message>
    <message>
        <source>The plugin was unloaded. Close this dialog, and open the algorithm again.</source>
        <translation>Die Erweiterung wurde entladen. Schließen Sie diesen Dialog und öffnen Sie den Algorithmus erneut.</translation>
    </message>
    <message>
        <source>the port takes no data</source>
        <translation>die Schnittstelle nimmt keine Daten an</translation>
    </message>
    <message>
        <source>The present view</source>
        <translation>Die aktuelle Ansicht</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>das Bezugsschiff</translation>
    </message>
    <message>
        <source>the reference level</source>
        <translation>dem Bezugswasserstand</translation>
    </message>
    <message>
        <source>the reply has no list of {key}</source>
        <translation>die Antwort enthält keine Liste „{key}“</translation>
    </message>
    <message>
        <source>the reply is damaged</source>
        <translation>die Antwort ist beschädigt</translation>
    </message>
    <message>
        <source>the reply is empty</source>
        <translation>die Antwort ist leer</translation>
    </message>
    <message>
        <source>the reply is larger than {size:.3g} MB</source>
        <translation>die Antwort ist größer als {size:.3g} MB</translation>
    </message>
    <message>
        <source>the reply takes too long</source>
        <translation>die Antwort dauert zu lange</translation>
    </message>
    <message>
        <source>the reply was cut off</source>
        <translation>die Antwort brach ab</translation>
    </message>
    <message>
        <source>the request was not answered</source>
        <translation>die Anfrage wurde nicht beantwortet</translation>
    </message>
    <message>
        <source>The river ahead</source>
        <translation>Strecke voraus</translation>
    </message>
    <message>
        <source>The satellite receiver gives no position</source>
        <translation>Der Satellitenempfänger liefert keine Position</translation>
    </message>
    <message>
        <source>The satellite receiver is silent</source>
        <translation>Der Satellitenempfänger schweigt</translation>
    </message>
    <message>
        <source>the server closed the connection</source>
        <translation>der Server hat die Verbindung geschlossen</translation>
    </message>
    <message>
        <source>the service has a fault</source>
        <translation>der Dienst ist gestört</translation>
    </message>
    <message>
        <source>the service reports a fault: {cause}</source>
        <translation>der Dienst meldet einen Fehler: {cause}</translation>
    </message>
    <message>
        <source>the service reports {code}: {cause}</source>
        <translation>der Dienst meldet {code}: {cause}</translation>
    </message>
    <message>
        <source>the small one</source>
        <translation>die kleine</translation>
    </message>
    <message>
        <source>The sources of the own position disagree</source>
        <translation>Die Quellen der eigenen Position widersprechen sich</translation>
    </message>
    <message>
        <source>the speeds in '{column}' are {ratio:.2f} times what the positions show; check --speed-unit</source>
        <translation>die Geschwindigkeiten in '{column}' sind das {ratio:.2f}-Fache dessen, was die Positionen zeigen; prüfen Sie --speed-unit</translation>
    </message>
    <message>
        <source>the speeds in '{column}' are {ratio:.2f} times what the positions show; try --speed-unit {unit}</source>
        <translation>die Geschwindigkeiten in '{column}' sind das {ratio:.2f}-Fache dessen, was die Positionen zeigen; versuchen Sie --speed-unit {unit}</translation>
    </message>
    <message>
        <source>the stamp {said} disagrees with the running clock of its messages, whose {time} is believed</source>
        <translation>der Zeitstempel {said} widerspricht der laufenden Uhr der Meldungen; es gilt deren Zeit {time}</translation>
    </message>
    <message>
        <source>the stamp {said} does not fit the lines around it, and is read as {time}</source>
        <translation>der Zeitstempel {said} passt nicht zu den Zeilen ringsum und wird als {time} gelesen</translation>
    </message>
    <message>
        <source>the steadier source</source>
        <translation>die stetigere Quelle</translation>
    </message>
    <message>
        <source>the stored reply is missing or damaged</source>
        <translation>die gespeicherte Antwort fehlt oder ist beschädigt</translation>
    </message>
    <message>
        <source>The stretch must end at another km than it starts.</source>
        <translation>Der Abschnitt muss an einem anderen km enden, als er beginnt.</translation>
    </message>
    <message>
        <source>The style was not saved: {cause}</source>
        <translation>Der Stil wurde nicht gespeichert: {cause}</translation>
    </message>
    <message>
        <source>the target</source>
        <translation>das Ziel</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: it covers {span} from {time}, but the lines are out of order, as in a merged feed</source>
        <translation>die Zeit seiner Basisstationen wird nicht verwendet: sie umfasst {span} ab {time}, doch die Zeilen sind ungeordnet, wie bei zusammengeführten Quellen</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: none is heard in the last {count} lines</source>
        <translation>die Zeit seiner Basisstationen wird nicht verwendet: in den letzten {count} Zeilen ist keine zu hören</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: they disagree, stand still or report too seldom</source>
        <translation>die Zeit seiner Basisstationen wird nicht verwendet: sie widersprechen sich, stehen still oder melden zu selten</translation>
    </message>
    <message>
        <source>the times in '{column}' have no seconds, as a spreadsheet saves them; distances will be wrong</source>
        <translation>die Zeiten in '{column}' haben keine Sekunden, wie eine Tabellenkalkulation sie speichert; Abstände werden falsch sein</translation>
    </message>
    <message>
        <source>The traffic covers more than {count} cells. Choose larger cells, or an extent.</source>
        <translation>Der Verkehr deckt mehr als {count} Zellen ab. Wählen Sie größere Zellen oder eine Ausdehnung.</translation>
    </message>
    <message>
        <source>The traffic layers are back, since the feed is running. Untick a layer to hide it.</source>
        <translation>Die Verkehrslayer sind wieder da, weil die Quelle läuft. Entfernen Sie den Haken, um einen Layer auszublenden.</translation>
    </message>
    <message>
        <source>The traffic on this map is not being updated</source>
        <translation>Der Verkehr auf dieser Karte wird nicht aktualisiert</translation>
    </message>
    <message>
        <source>the transponder could not send it</source>
        <translation>der Transponder konnte es nicht senden</translation>
    </message>
    <message>
        <source>The transponder gives no position</source>
        <translation>Der Transponder liefert keine Position</translation>
    </message>
    <message>
        <source>The transponder has not confirmed: {fields}.</source>
        <translation>Der Transponder hat nicht bestätigt: {fields}.</translation>
    </message>
    <message>
        <source>The transponder has not told its MMSI (no VDO), so no answer could be recognised.</source>
        <translation>Der Transponder hat seine MMSI nicht genannt (kein VDO), eine Antwort wäre daher nicht zu erkennen.</translation>
    </message>
    <message>
        <source>The transponder has not yet answered the last messages. Try again in a minute.</source>
        <translation>Der Transponder hat die letzten Meldungen noch nicht beantwortet. Versuchen Sie es in einer Minute erneut.</translation>
    </message>
    <message>
        <source>The transponder is not connected.</source>
        <translation>Der Transponder ist nicht verbunden.</translation>
    </message>
    <message>
        <source>The transponder is silent</source>
        <translation>Der Transponder schweigt</translation>
    </message>
    <message>
        <source>The transponder still reports other values: {fields}.</source>
        <translation>Der Transponder meldet noch andere Werte: {fields}.</translation>
    </message>
    <message>
        <source>The transponder's number</source>
        <translation>Die Nummer des Transponders</translation>
    </message>
    <message>
        <source>The transponder's own reports fill this form, within 6 minutes.</source>
        <translation>Die eigenen Meldungen des Transponders füllen dieses Formular binnen 6 Minuten.</translation>
    </message>
    <message>
        <source>The transponder's {metres:.2f} m counts</source>
        <translation>Es gelten die {metres:.2f} m des Transponders</translation>
    </message>
    <message>
        <source>The transponder's {metres:.2f} m counts, since it is greater</source>
        <translation>Es gelten die {metres:.2f} m des Transponders, weil sie mehr sind</translation>
    </message>
    <message>
        <source>The trips of {vessel} are still being worked out</source>
        <translation>Die Fahrten von {vessel} werden noch berechnet</translation>
    </message>
    <message>
        <source>The turn indicator is silent</source>
        <translation>Der Wendeanzeiger schweigt</translation>
    </message>
    <message>
        <source>The vessel sent no position in that time</source>
        <translation>Das Schiff hat in dieser Zeit keine Position gesendet</translation>
    </message>
    <message>
        <source>The vessels' names are not being remembered: {cause}</source>
        <translation>Die Namen der Schiffe werden nicht gemerkt: {cause}</translation>
    </message>
    <message>
        <source>The view has no charted water, result or vessel to turn the map to</source>
        <translation>Die Ansicht hat kein kartiertes Gewässer, kein Ergebnis und kein Schiff, nach dem sich die Karte drehen ließe</translation>
    </message>
    <message>
        <source>The view is too large for a map. Zoom in on a waterway first</source>
        <translation>Die Ansicht ist zu groß für eine Karte. Zoomen Sie zuerst auf eine Wasserstraße</translation>
    </message>
    <message>
        <source>The view is too large for a page. Choose a smaller area</source>
        <translation>Die Ansicht ist zu groß für eine Seite. Wählen Sie ein kleineres Gebiet</translation>
    </message>
    <message>
        <source>The warning comes at this time or at this distance, whichever is first</source>
        <translation>Die Warnung kommt zu dieser Zeit oder in dieser Entfernung, je nachdem, was früher eintritt</translation>
    </message>
    <message>
        <source>The way ahead</source>
        <translation>Strecke voraus</translation>
    </message>
    <message>
        <source>the weather</source>
        <translation>das Wetter</translation>
    </message>
    <message>
        <source>The window keeps its own colours</source>
        <translation>Das Fenster behält seine eigenen Farben</translation>
    </message>
    <message>
        <source>the XML holds no CAP alert</source>
        <translation>das XML enthält keine CAP-Warnung</translation>
    </message>
    <message>
        <source>the XML is too large or too deeply nested</source>
        <translation>das XML ist zu groß oder zu tief verschachtelt</translation>
    </message>
    <message>
        <source>the year has two digits; '{stamp}' is read as {day}</source>
        <translation>das Jahr ist zweistellig; „{stamp}“ wird als {day} gelesen</translation>
    </message>
    <message>
        <source>the ZIP holds too much</source>
        <translation>die ZIP-Datei enthält zu viel</translation>
    </message>
    <message>
        <source>the ZIP is damaged or cut off</source>
        <translation>das ZIP ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>the ZIP is damaged, or cannot be opened</source>
        <translation>die ZIP-Datei ist beschädigt oder lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>the zone {name} is not known, so the stamps are read in {zone}</source>
        <translation>die Zeitzone {name} ist unbekannt, daher werden die Zeitstempel in {zone} gelesen</translation>
    </message>
    <message>
        <source>the {count} lines before that have no time</source>
        <translation>die {count} Zeilen davor haben keine Zeit</translation>
    </message>
    <message>
        <source>Then click on the map where it stands. The place is remembered.</source>
        <translation>Klicken Sie dann in der Karte auf den Standort. Der Ort wird gemerkt.</translation>
    </message>
    <message>
        <source>There are {most} marks already; delete some first</source>
        <translation>Es gibt schon {most} Marken; löschen Sie zuerst einige</translation>
    </message>
    <message>
        <source>There is no chart here.</source>
        <translation>Hier gibt es keine Karte.</translation>
    </message>
    <message>
        <source>There is no own position to mark.</source>
        <translation>Es gibt keine eigene Position zum Markieren.</translation>
    </message>
    <message>
        <source>There is no own position. Select a vessel and choose See from Selected.</source>
        <translation>Es gibt keine eigene Position. Wählen Sie ein Schiff und dann „Von Auswahl aus“.</translation>
    </message>
    <message>
        <source>There is no position of that period and those vessels.</source>
        <translation>Für diesen Zeitraum und diese Schiffe gibt es keine Position.</translation>
    </message>
    <message>
        <source>There is no such day this year.</source>
        <translation>Diesen Tag gibt es in diesem Jahr nicht.</translation>
    </message>
    <message>
        <source>There is no text to send.</source>
        <translation>Es gibt keinen Text zum Senden.</translation>
    </message>
    <message>
        <source>there was no {time} in {zone}, as the clocks went forward; is the zone right?</source>
        <translation>{time} gab es in {zone} nicht, da die Uhren vorgestellt wurden; stimmt die Zeitzone?</translation>
    </message>
    <message>
        <source>these are no Notices to Skippers of edition 4</source>
        <translation>das sind keine Nachrichten für die Binnenschifffahrt der Ausgabe 4</translation>
    </message>
    <message>
        <source>things may fall</source>
        <translation>Teile können herabfallen</translation>
    </message>
    <message>
        <source>Third current</source>
        <translation>Dritte Strömung</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Dieser Computer</translation>
    </message>
    <message>
        <source>this computer was asleep, or its clock was set</source>
        <translation>dieser Rechner war im Ruhezustand, oder seine Uhr wurde gestellt</translation>
    </message>
    <message>
        <source>This computer's</source>
        <translation>Die dieses Computers</translation>
    </message>
    <message>
        <source>This computer's clock is {duration} off satellite time.</source>
        <translation>Die Uhr dieses Rechners weicht um {duration} von der Satellitenzeit ab.</translation>
    </message>
    <message>
        <source>This file did not come with the cell.</source>
        <translation>Diese Datei lag der Zelle nicht bei.</translation>
    </message>
    <message>
        <source>This instant</source>
        <translation>Dieser Zeitpunkt</translation>
    </message>
    <message>
        <source>This is no file or folder, and does not begin with https:// or http://</source>
        <translation>Das ist weder Datei noch Ordner und beginnt nicht mit https:// oder http://</translation>
    </message>
    <message>
        <source>This map would hold too much of the chart library. Choose a smaller area</source>
        <translation>Diese Karte enthielte zu viel aus der Kartenbibliothek. Wählen Sie ein kleineres Gebiet</translation>
    </message>
    <message>
        <source>This picture cannot be read.</source>
        <translation>Dieses Bild ist nicht lesbar.</translation>
    </message>
    <message>
        <source>three blue lights / cones</source>
        <translation>drei blaue Lichter / Kegel</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>thunderstorm</source>
        <translation>Gewitter</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Alle wählen</translation>
    </message>
    <message>
        <source>tidal</source>
        <translation>tideoffen</translation>
    </message>
    <message>
        <source>tidal stream</source>
        <translation>Gezeitenstrom</translation>
    </message>
    <message>
        <source>Tidal stream - flood/ebb</source>
        <translation>Gezeitenstrom, Flut/Ebbe</translation>
    </message>
    <message>
        <source>Tidal stream - harmonic prediction</source>
        <translation>Gezeitenstrom, harmonische Vorausberechnung</translation>
    </message>
    <message>
        <source>Tidal stream - non-harmonic prediction</source>
        <translation>Gezeitenstrom, nichtharmonische Vorausberechnung</translation>
    </message>
    <message>
        <source>Tidal stream - panel values</source>
        <translation>Gezeitenstrom, Tabellenwerte</translation>
    </message>
    <message>
        <source>Tidal stream - time series</source>
        <translation>Gezeitenstrom, Zeitreihe</translation>
    </message>
    <message>
        <source>Tidal stream panel data</source>
        <translation>Gezeitenstromtabelle</translation>
    </message>
    <message>
        <source>Tidal stream, current - time series values</source>
        <translation>Gezeitenstrom, Strömung, Werte der Zeitreihe</translation>
    </message>
    <message>
        <source>tide</source>
        <translation>Gezeit</translation>
    </message>
    <message>
        <source>Tide - accuracy of water level</source>
        <translation>Gezeit, Genauigkeit des Wasserstands</translation>
    </message>
    <message>
        <source>Tide - harmonic prediction</source>
        <translation>Gezeit, harmonische Vorausberechnung</translation>
    </message>
    <message>
        <source>Tide - high and low water values</source>
        <translation>Gezeit, Hoch- und Niedrigwasserwerte</translation>
    </message>
    <message>
        <source>Tide - method of tidal prediction</source>
        <translation>Gezeit, Verfahren der Vorausberechnung</translation>
    </message>
    <message>
        <source>Tide - non-harmonic prediction</source>
        <translation>Gezeit, nichtharmonische Vorausberechnung</translation>
    </message>
    <message>
        <source>Tide - time and height differences</source>
        <translation>Gezeit, Zeit- und Höhenunterschiede</translation>
    </message>
    <message>
        <source>Tide - time series values</source>
        <translation>Gezeit, Werte der Zeitreihe</translation>
    </message>
    <message>
        <source>Tide - value of harmonic constituents</source>
        <translation>Gezeit, harmonische Konstanten</translation>
    </message>
    <message>
        <source>tide gauge</source>
        <translation>Gezeitenpegel</translation>
    </message>
    <message>
        <source>tide rips</source>
        <translation>Gezeitenkabbelung</translation>
    </message>
    <message>
        <source>tide scale</source>
        <translation>Gezeitenpegellatte</translation>
    </message>
    <message>
        <source>Tide, current - time interval of values</source>
        <translation>Gezeit, Strömung, Zeitabstand der Werte</translation>
    </message>
    <message>
        <source>Tideway</source>
        <translation>Priel</translation>
    </message>
    <message>
        <source>tie-up wall</source>
        <translation>Anlegemauer</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>timber</source>
        <translation>Holz</translation>
    </message>
    <message>
        <source>timber yard</source>
        <translation>Holzlager</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>time ball</source>
        <translation>Zeitball</translation>
    </message>
    <message>
        <source>Time end</source>
        <translation>Endzeit</translation>
    </message>
    <message>
        <source>time of measurement unknown</source>
        <translation>Messzeit unbekannt</translation>
    </message>
    <message>
        <source>Time Schedule - in general</source>
        <translation>Betriebszeiten, allgemein</translation>
    </message>
    <message>
        <source>Time Schedule Reference</source>
        <translation>Verweis auf Betriebszeiten</translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation>Aufenthaltszeit</translation>
    </message>
    <message>
        <source>Time start</source>
        <translation>Anfangszeit</translation>
    </message>
    <message>
        <source>Time unknown</source>
        <translation>Zeit unbekannt</translation>
    </message>
    <message>
        <source>time unknown</source>
        <translation>Zeit unbekannt</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Time zone, such as Europe/Paris</source>
        <translation>Zeitzone, etwa Europe/Berlin</translation>
    </message>
    <message>
        <source>Time-distance diagram</source>
        <translation>Weg-Zeit-Diagramm</translation>
    </message>
    <message>
        <source>Time-stamped NMEA, a file a day</source>
        <translation>NMEA mit Zeitstempeln, eine Datei pro Tag</translation>
    </message>
    <message>
        <source>times are read in {zone}, as asked, but such exports are usually in UTC</source>
        <translation>Zeiten werden wie verlangt in {zone} gelesen, doch solche Exporte sind meist in UTC</translation>
    </message>
    <message>
        <source>times not readable</source>
        <translation>Zeiten nicht lesbar</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Farbton</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>to</source>
        <comment>from km to km</comment>
        <translation>bis</translation>
    </message>
    <message>
        <source>To all stations</source>
        <translation>An alle Stationen</translation>
    </message>
    <message>
        <source>To fit</source>
        <translation>Passend</translation>
    </message>
    <message>
        <source>to harbor</source>
        <translation>zum Hafen</translation>
    </message>
    <message>
        <source>To km</source>
        <translation>Bis km</translation>
    </message>
    <message>
        <source>to left bank</source>
        <translation>zum linken Ufer</translation>
    </message>
    <message>
        <source>To place</source>
        <translation>Zu verorten</translation>
    </message>
    <message>
        <source>to port</source>
        <translation>nach Backbord</translation>
    </message>
    <message>
        <source>to right bank</source>
        <translation>zum rechten Ufer</translation>
    </message>
    <message>
        <source>to stern</source>
        <translation>zum Heck</translation>
    </message>
    <message>
        <source>to the left bank</source>
        <translation>zum linken Ufer</translation>
    </message>
    <message>
        <source>to the right bank</source>
        <translation>zum rechten Ufer</translation>
    </message>
    <message>
        <source>To this MMSI:</source>
        <translation>An diese MMSI:</translation>
    </message>
    <message>
        <source>today</source>
        <translation>heute</translation>
    </message>
    <message>
        <source>tonnes</source>
        <translation>Tonnen</translation>
    </message>
    <message>
        <source>too high to navigate</source>
        <translation>zu hoch für die Schifffahrt</translation>
    </message>
    <message>
        <source>TOO LOW by {metres:.2f} m</source>
        <translation>{metres:.2f} m ZU NIEDRIG</translation>
    </message>
    <message>
        <source>TOO NARROW by {metres:.2f} m</source>
        <translation>{metres:.2f} m ZU SCHMAL</translation>
    </message>
    <message>
        <source>TOO SHALLOW by {metres:.2f} m</source>
        <translation>{metres:.2f} m ZU FLACH</translation>
    </message>
    <message>
        <source>Too shallow by {metres:.2f} m</source>
        <translation>Um {metres:.2f} m zu flach</translation>
    </message>
    <message>
        <source>TOO SHORT by {metres:.2f} m</source>
        <translation>{metres:.2f} m ZU KURZ</translation>
    </message>
    <message>
        <source>Too small for an outline</source>
        <translation>Zu klein für einen Umriss</translation>
    </message>
    <message>
        <source>top (board)</source>
        <translation>oben (Tafel)</translation>
    </message>
    <message>
        <source>top justified</source>
        <translation>oben bündig</translation>
    </message>
    <message>
        <source>Top Mark</source>
        <translation>Toppzeichen</translation>
    </message>
    <message>
        <source>Topmark</source>
        <translation>Toppzeichen</translation>
    </message>
    <message>
        <source>Topmark/daymark shape</source>
        <translation>Form des Topp-/Tagzeichens</translation>
    </message>
    <message>
        <source>Toran</source>
        <translation>Toran</translation>
    </message>
    <message>
        <source>torpedo exercise area</source>
        <translation>Torpedoübungsgebiet</translation>
    </message>
    <message>
        <source>towards {value:03}°</source>
        <translation>nach {value:03}°</translation>
    </message>
    <message>
        <source>towed convoy</source>
        <translation>Schleppverband</translation>
    </message>
    <message>
        <source>towed object</source>
        <translation>geschleppter Gegenstand</translation>
    </message>
    <message>
        <source>tower</source>
        <translation>Turm</translation>
    </message>
    <message>
        <source>towing</source>
        <translation>schleppend</translation>
    </message>
    <message>
        <source>towing astern</source>
        <translation>schleppt achteraus</translation>
    </message>
    <message>
        <source>towing, large</source>
        <translation>schleppend, groß</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Stadt</translation>
    </message>
    <message>
        <source>town</source>
        <translation>Stadt</translation>
    </message>
    <message>
        <source>Track of the last {minutes:g} min</source>
        <translation>Spur der letzten {minutes:g} min</translation>
    </message>
    <message>
        <source>track/path</source>
        <translation>Weg/Pfad</translation>
    </message>
    <message>
        <source>Tracks and trips</source>
        <translation>Spuren und Fahrten</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Traffic archive</source>
        <translation>Verkehrsarchiv</translation>
    </message>
    <message>
        <source>Traffic as received by AIS: vessels without it are missing.</source>
        <translation>Verkehr, wie über AIS empfangen: Schiffe ohne AIS fehlen.</translation>
    </message>
    <message>
        <source>Traffic by river km</source>
        <translation>Verkehr nach Flusskilometer</translation>
    </message>
    <message>
        <source>Traffic centre</source>
        <translation>Verkehrszentrale</translation>
    </message>
    <message>
        <source>Traffic density</source>
        <translation>Verkehrsdichte</translation>
    </message>
    <message>
        <source>Traffic density and speed by river km</source>
        <translation>Verkehrsdichte und Geschwindigkeit nach Flusskilometer</translation>
    </message>
    <message>
        <source>Traffic density and speed on a grid</source>
        <translation>Verkehrsdichte und Geschwindigkeit im Gitter</translation>
    </message>
    <message>
        <source>Traffic flow</source>
        <translation>Verkehrsrichtung</translation>
    </message>
    <message>
        <source>Traffic from {start} to {end}</source>
        <translation>Verkehr vom {start} bis {end}</translation>
    </message>
    <message>
        <source>Traffic on {count} of the days from {start} to {end}</source>
        <translation>Verkehr an {count} der Tage vom {start} bis {end}</translation>
    </message>
    <message>
        <source>Traffic on {start}</source>
        <translation>Verkehr am {start}</translation>
    </message>
    <message>
        <source>Traffic on {waterway}</source>
        <translation>Verkehr: {waterway}</translation>
    </message>
    <message>
        <source>Traffic Panel</source>
        <translation>Verkehrsfenster</translation>
    </message>
    <message>
        <source>Traffic picture</source>
        <translation>Verkehrsbild</translation>
    </message>
    <message>
        <source>Traffic Separation Line</source>
        <translation>Verkehrstrennlinie</translation>
    </message>
    <message>
        <source>Traffic Separation Scheme  Roundabout</source>
        <translation>Kreisverkehr im Verkehrstrennungsgebiet</translation>
    </message>
    <message>
        <source>Traffic separation scheme boundary</source>
        <translation>Grenze eines Verkehrstrennungsgebiets</translation>
    </message>
    <message>
        <source>Traffic separation scheme crossing</source>
        <translation>Kreuzung im Verkehrstrennungsgebiet</translation>
    </message>
    <message>
        <source>Traffic separation scheme lane part</source>
        <translation>Einbahnweg im Verkehrstrennungsgebiet</translation>
    </message>
    <message>
        <source>Traffic separation zone</source>
        <translation>Verkehrstrennzone</translation>
    </message>
    <message>
        <source>Traffic service (VTS)</source>
        <translation>Verkehrsdienst (VTS)</translation>
    </message>
    <message>
        <source>Traffic signal</source>
        <translation>Verkehrssignal</translation>
    </message>
    <message>
        <source>Traffic that is too far away for the grid's coordinate system was left out. Give an extent.</source>
        <translation>Verkehr, der für das Koordinatensystem des Gitters zu weit entfernt ist, wurde ausgelassen. Geben Sie eine Ausdehnung an.</translation>
    </message>
    <message>
        <source>Trails</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>training wall</source>
        <translation>Leitwerk</translation>
    </message>
    <message>
        <source>transit line</source>
        <translation>Deckpeilung</translation>
    </message>
    <message>
        <source>transit shed/warehouse</source>
        <translation>Schuppen/Lagerhaus</translation>
    </message>
    <message>
        <source>transmission line</source>
        <translation>Übertragungsleitung</translation>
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
        <translation>Transpondereinstellungen</translation>
    </message>
    <message>
        <source>transponder: {value}</source>
        <translation>Transponder: {value}</translation>
    </message>
    <message>
        <source>transportation</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>transporter bridge</source>
        <translation>Schwebefähre</translation>
    </message>
    <message>
        <source>Transshipping goods</source>
        <translation>Umschlaggüter</translation>
    </message>
    <message>
        <source>trapezium, down</source>
        <translation>Trapez, abwärts</translation>
    </message>
    <message>
        <source>trapezium, up</source>
        <translation>Trapez, aufwärts</translation>
    </message>
    <message>
        <source>travelling crane</source>
        <translation>fahrbarer Kran</translation>
    </message>
    <message>
        <source>trawling prohibited</source>
        <translation>Schleppnetzfischerei verboten</translation>
    </message>
    <message>
        <source>trawling restricted</source>
        <translation>Schleppnetzfischerei beschränkt</translation>
    </message>
    <message>
        <source>tree in general</source>
        <translation>Baum, allgemein</translation>
    </message>
    <message>
        <source>trench</source>
        <translation>Graben</translation>
    </message>
    <message>
        <source>triangle pointing up over a circle</source>
        <translation>Dreieck mit Spitze oben über Kreis</translation>
    </message>
    <message>
        <source>triangle, point down</source>
        <translation>Dreieck, Spitze unten</translation>
    </message>
    <message>
        <source>triangle, point up</source>
        <translation>Dreieck, Spitze oben</translation>
    </message>
    <message>
        <source>triangulation point</source>
        <translation>trigonometrischer Punkt</translation>
    </message>
    <message>
        <source>tripodal</source>
        <translation>Dreibein</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Fahrten</translation>
    </message>
    <message>
        <source>Trips of {vessel}</source>
        <translation>Fahrten von {vessel}</translation>
    </message>
    <message>
        <source>Trips on the map: {count}</source>
        <translation>Fahrten auf der Karte: {count}</translation>
    </message>
    <message>
        <source>Trips: {count}</source>
        <translation>Fahrten: {count}</translation>
    </message>
    <message>
        <source>Trips: {trips}. Stops: {stops}.</source>
        <translation>Fahrten: {trips}. Halte: {stops}.</translation>
    </message>
    <message>
        <source>trough</source>
        <translation>Mulde</translation>
    </message>
    <message>
        <source>True bearing</source>
        <translation>Rechtweisende Peilung</translation>
    </message>
    <message>
        <source>True outline</source>
        <translation>Wahrer Umriss</translation>
    </message>
    <message>
        <source>TSS mark</source>
        <translation>Zeichen für Verkehrstrennungsgebiet</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>Di</translation>
    </message>
    <message>
        <source>tug</source>
        <translation>Schlepper</translation>
    </message>
    <message>
        <source>tug with freighter</source>
        <translation>Schlepper mit Güterschiff</translation>
    </message>
    <message>
        <source>tug with freighter and tanker, coupled</source>
        <translation>Schlepper mit Güter- und Tankschiff, gekuppelt</translation>
    </message>
    <message>
        <source>tug with freighter, coupled</source>
        <translation>Schlepper mit Güterschiff, gekuppelt</translation>
    </message>
    <message>
        <source>tug with tanker</source>
        <translation>Schlepper mit Tankschiff</translation>
    </message>
    <message>
        <source>tug with tows</source>
        <translation>Schlepper mit Anhang</translation>
    </message>
    <message>
        <source>tug, assisting</source>
        <translation>Schlepper, assistierend</translation>
    </message>
    <message>
        <source>tugboat</source>
        <translation>Schlepper</translation>
    </message>
    <message>
        <source>Tugs</source>
        <translation>Schlepper</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Tunnel</translation>
    </message>
    <message>
        <source>tunny net</source>
        <translation>Thunfischnetz</translation>
    </message>
    <message>
        <source>Turn map</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>turn off at the left-hand side</source>
        <translation>Abzweigung auf der linken Seite</translation>
    </message>
    <message>
        <source>turn off at the right-hand side</source>
        <translation>Abzweigung auf der rechten Seite</translation>
    </message>
    <message>
        <source>Turn the map so that the reach in view fills it</source>
        <translation>Karte drehen, sodass die sichtbare Strecke sie füllt</translation>
    </message>
    <message>
        <source>Turn the present view into a print layout that you can edit</source>
        <translation>Aus der aktuellen Ansicht ein bearbeitbares Drucklayout machen</translation>
    </message>
    <message>
        <source>Turn °/min</source>
        <translation>Drehung °/min</translation>
    </message>
    <message>
        <source>Turned marks</source>
        <translation>Gedrehte Zeichen</translation>
    </message>
    <message>
        <source>Turning basin</source>
        <translation>Wendestelle</translation>
    </message>
    <message>
        <source>Turning place</source>
        <translation>Wendeplatz</translation>
    </message>
    <message>
        <source>turning prohibited</source>
        <translation>Wenden verboten</translation>
    </message>
    <message>
        <source>TV text</source>
        <translation>Videotext</translation>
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
        <translation>zwei blaue Lichter / Kegel</translation>
    </message>
    <message>
        <source>two columns are named for {field}</source>
        <translation>für {field} sind zwei Spalten benannt</translation>
    </message>
    <message>
        <source>two upright crosses (one over the other)</source>
        <translation>zwei stehende Kreuze übereinander</translation>
    </message>
    <message>
        <source>two-way</source>
        <translation>in beide Richtungen</translation>
    </message>
    <message>
        <source>Two-way route part</source>
        <translation>Teil eines Zweirichtungswegs</translation>
    </message>
    <message>
        <source>two-way traffic prohibited mark</source>
        <translation>Zeichen: Begegnungsverbot</translation>
    </message>
    <message>
        <source>tyfon</source>
        <translation>Typhon</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Type not reported</source>
        <translation>Typ nicht gemeldet</translation>
    </message>
    <message>
        <source>Type of AtoN</source>
        <translation>Art des Schifffahrtszeichens</translation>
    </message>
    <message>
        <source>Type of Ship</source>
        <translation>Schiffstyp</translation>
    </message>
    <message>
        <source>Type of ship or convoy</source>
        <translation>Schiffs- oder Verbandstyp</translation>
    </message>
    <message>
        <source>Type of vessel or convoy</source>
        <translation>Schiffs- oder Verbandstyp</translation>
    </message>
    <message>
        <source>type unknown</source>
        <translation>Typ unbekannt</translation>
    </message>
    <message>
        <source>UDP port {port}</source>
        <translation>UDP-Port {port}</translation>
    </message>
    <message>
        <source>UDP: listen on a port</source>
        <translation>UDP: an einem Port empfangen</translation>
    </message>
    <message>
        <source>ultra quick flashing</source>
        <translation>Ultrafunkel</translation>
    </message>
    <message>
        <source>ultra quick-flash plus long-flash</source>
        <translation>Ultrafunkel mit Blink</translation>
    </message>
    <message>
        <source>UN location code</source>
        <translation>UN-Ortscode</translation>
    </message>
    <message>
        <source>un-watched</source>
        <translation>unbewacht</translation>
    </message>
    <message>
        <source>unassessed</source>
        <translation>nicht bewertet</translation>
    </message>
    <message>
        <source>Uncertain, because reports are over 60 s apart, and left out of the closest: {count}</source>
        <translation>Unsicher, weil über 60 s zwischen den Meldungen liegen, und nicht unter den engsten geführt: {count}</translation>
    </message>
    <message>
        <source>Uncertain: reports over 60 s apart</source>
        <translation>Unsicher: über 60 s zwischen den Meldungen</translation>
    </message>
    <message>
        <source>unconfirmed: not known to be an inland vessel</source>
        <translation>unbestätigt: nicht als Binnenschiff bekannt</translation>
    </message>
    <message>
        <source>Under 15 min</source>
        <translation>Unter 15 min</translation>
    </message>
    <message>
        <source>under construction</source>
        <translation>im Bau</translation>
    </message>
    <message>
        <source>Under keel</source>
        <translation>Unter Kiel</translation>
    </message>
    <message>
        <source>under reclamation</source>
        <translation>in Aufspülung</translation>
    </message>
    <message>
        <source>under sail</source>
        <translation>unter Segel</translation>
    </message>
    <message>
        <source>Under sounder</source>
        <translation>Unter Echolot</translation>
    </message>
    <message>
        <source>Under the chart: the world map, OpenStreetMap or a layer of your own</source>
        <translation>Unter der Karte: die Weltkarte, OpenStreetMap oder ein eigener Layer</translation>
    </message>
    <message>
        <source>under water turbulence</source>
        <translation>Turbulenz unter Wasser</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>in Fahrt</translation>
    </message>
    <message>
        <source>Under way with the status “moored”</source>
        <translation>In Fahrt mit dem Status „festgemacht“</translation>
    </message>
    <message>
        <source>under {distance}</source>
        <translation>unter {distance}</translation>
    </message>
    <message>
        <source>Underwater cable</source>
        <translation>Unterwasserkabel</translation>
    </message>
    <message>
        <source>Underwater rock / awash rock</source>
        <translation>Fels, unter Wasser/überspült</translation>
    </message>
    <message>
        <source>Underwater/awash rock</source>
        <translation>Fels, unter Wasser/überspült</translation>
    </message>
    <message>
        <source>Undo Entries</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>unintensified</source>
        <translation>unverstärkt</translation>
    </message>
    <message>
        <source>Unit of speed</source>
        <translation>Einheit der Geschwindigkeit</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>Vereinigte Staaten</translation>
    </message>
    <message>
        <source>Units of measurement of data</source>
        <translation>Maßeinheiten der Daten</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>unknown (the chart says {value})</source>
        <translation>unbekannt (die Karte nennt {value})</translation>
    </message>
    <message>
        <source>Unknown attribute {code}</source>
        <translation>Unbekanntes Attribut {code}</translation>
    </message>
    <message>
        <source>Unknown class {code}</source>
        <translation>Unbekannte Klasse {code}</translation>
    </message>
    <message>
        <source>unknown code {code}</source>
        <translation>unbekannter Code {code}</translation>
    </message>
    <message>
        <source>unknown message type</source>
        <translation>unbekannter Meldungstyp</translation>
    </message>
    <message>
        <source>unknown without the draught; {metres} m under the sounder</source>
        <translation>ohne Tiefgang unbekannt; {metres} m unter dem Geber</translation>
    </message>
    <message>
        <source>Unknown without the own position.</source>
        <translation>Ohne eigene Position unbekannt.</translation>
    </message>
    <message>
        <source>unknown: no own position</source>
        <translation>unbekannt: keine eigene Position</translation>
    </message>
    <message>
        <source>unknown: no waterway axis, so there is only plain CPA, on straight courses</source>
        <translation>unbekannt: keine Wasserstraßenachse, daher nur einfacher CPA bei geraden Kursen</translation>
    </message>
    <message>
        <source>unknown: the position of {who} is coarse</source>
        <translation>unbekannt: {who} hat nur eine grobe Position</translation>
    </message>
    <message>
        <source>unknown: the position of {who} is lost</source>
        <translation>unbekannt: für {who} ist die Position verloren</translation>
    </message>
    <message>
        <source>unknown: the speed or course of {who} is missing</source>
        <translation>unbekannt: für {who} fehlt Geschwindigkeit oder Kurs</translation>
    </message>
    <message>
        <source>unknown: {who} is off the waterway's axis or crosses it, so there is only plain CPA</source>
        <translation>unbekannt: {who} ist abseits der Wasserstraßenachse oder quert sie, daher nur einfacher CPA</translation>
    </message>
    <message>
        <source>unlikely to change</source>
        <translation>ändert sich kaum</translation>
    </message>
    <message>
        <source>unloaded</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>unloading</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Unnamed lock</source>
        <translation>Schleuse ohne Namen</translation>
    </message>
    <message>
        <source>unnamed waterway</source>
        <translation>Wasserstraße ohne Namen</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} GB; unpack it first</source>
        <translation>ist entpackt größer als die Grenze von {limit} GB; entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} MB</source>
        <translation>ist entpackt größer als die Grenze von {limit} MB</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} times its size; if it is a log, unpack it first</source>
        <translation>wird entpackt mehr als die erlaubten {limit}-mal so groß; wenn es ein Log ist, entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>unplugged, or taken by another program</source>
        <translation>abgezogen oder von einem anderen Programm übernommen</translation>
    </message>
    <message>
        <source>unreliable</source>
        <translation>unzuverlässig</translation>
    </message>
    <message>
        <source>unreliable sounding</source>
        <translation>unzuverlässige Lotung</translation>
    </message>
    <message>
        <source>unrestricted anchorage</source>
        <translation>Reede ohne Beschränkung</translation>
    </message>
    <message>
        <source>unsurfaced</source>
        <translation>unbefestigt</translation>
    </message>
    <message>
        <source>unsurveyed</source>
        <translation>nicht vermessen</translation>
    </message>
    <message>
        <source>Unsurveyed area</source>
        <translation>Nicht vermessenes Gebiet</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>until further notice</source>
        <translation>bis auf Weiteres</translation>
    </message>
    <message>
        <source>until {end}</source>
        <translation>bis {end}</translation>
    </message>
    <message>
        <source>until {time}</source>
        <translation>bis {time}</translation>
    </message>
    <message>
        <source>until {time} UTC</source>
        <translation>bis {time} UTC</translation>
    </message>
    <message>
        <source>unusual marks</source>
        <translation>ungewöhnliche Zeichen</translation>
    </message>
    <message>
        <source>up to date: {count}</source>
        <translation>aktuell: {count}</translation>
    </message>
    <message>
        <source>up to {count} lines in a row have the time at which they fell silent</source>
        <translation>bis zu {count} Zeilen in Folge tragen die Zeit, zu der sie verstummten</translation>
    </message>
    <message>
        <source>Update</source>
        <comment>a cell's number of updates</comment>
        <translation>Update</translation>
    </message>
    <message>
        <source>Update My Charts</source>
        <translation>Karten aktualisieren</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>upright cross (St George's cross)</source>
        <translation>stehendes Kreuz</translation>
    </message>
    <message>
        <source>upright cross over a circle</source>
        <translation>stehendes Kreuz über Kreis</translation>
    </message>
    <message>
        <source>Upright marks</source>
        <translation>Aufrechte Zeichen</translation>
    </message>
    <message>
        <source>Upstream</source>
        <translation>Bergfahrt</translation>
    </message>
    <message>
        <source>upstream</source>
        <translation>zu Berg</translation>
    </message>
    <message>
        <source>urban area</source>
        <translation>Stadtgebiet</translation>
    </message>
    <message>
        <source>usable length</source>
        <translation>Nutzlänge</translation>
    </message>
    <message>
        <source>usable width</source>
        <translation>nutzbare Breite</translation>
    </message>
    <message>
        <source>usage of waterway</source>
        <translation>Nutzung der Wasserstraße</translation>
    </message>
    <message>
        <source>Use of Ship</source>
        <translation>Nutzung des Schiffs</translation>
    </message>
    <message>
        <source>use of spuds prohibited</source>
        <translation>Ankerpfähle verboten</translation>
    </message>
    <message>
        <source>Usual Address</source>
        <translation>Übliche Adresse</translation>
    </message>
    <message>
        <source>Va Large Rhine barge; 1-barge push-tow unit</source>
        <translation>Va Großes Rheinschiff; Schubverband mit 1 Leichter</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>valley</source>
        <translation>Tal</translation>
    </message>
    <message>
        <source>Value at other locally relevant water level</source>
        <translation>Wert bei anderem örtlichem Wasserstand</translation>
    </message>
    <message>
        <source>Value at relevant high water level</source>
        <translation>Wert beim maßgebenden Hochwasser</translation>
    </message>
    <message>
        <source>Value at relevant low water level</source>
        <translation>Wert beim maßgebenden Niedrigwasser</translation>
    </message>
    <message>
        <source>Value at relevant mean water level</source>
        <translation>Wert beim maßgebenden Mittelwasser</translation>
    </message>
    <message>
        <source>Value of annual change in magnetic variation</source>
        <translation>Jährliche Änderung der Missweisung</translation>
    </message>
    <message>
        <source>Value of depth contour</source>
        <translation>Wert der Tiefenlinie</translation>
    </message>
    <message>
        <source>Value of local magnetic anomaly</source>
        <translation>Wert der magnetischen Störung</translation>
    </message>
    <message>
        <source>Value of magnetic variation</source>
        <translation>Wert der Missweisung</translation>
    </message>
    <message>
        <source>Value of maximum range</source>
        <translation>Größte Reichweite</translation>
    </message>
    <message>
        <source>Value of nominal range</source>
        <translation>Nenntragweite</translation>
    </message>
    <message>
        <source>Value of sounding</source>
        <translation>Gelotete Tiefe</translation>
    </message>
    <message>
        <source>value reported (not confirmed)</source>
        <translation>Wert gemeldet (nicht bestätigt)</translation>
    </message>
    <message>
        <source>value reported (not surveyed)</source>
        <translation>Wert gemeldet (nicht vermessen)</translation>
    </message>
    <message>
        <source>Vb 2-barge push-tow unit; long formation</source>
        <translation>Vb Schubverband mit 2 Leichtern, lang</translation>
    </message>
    <message>
        <source>Vegetation</source>
        <translation>Vegetation</translation>
    </message>
    <message>
        <source>Vehicle transfer</source>
        <translation>Autoabsetzplatz</translation>
    </message>
    <message>
        <source>Versions and recent log lines</source>
        <translation>Versionen und letzte Protokollzeilen</translation>
    </message>
    <message>
        <source>Versions and recent log lines are on the clipboard. Read them before you send them.</source>
        <translation>Versionen und letzte Protokollzeilen sind in der Zwischenablage. Lesen Sie sie vor dem Versenden.</translation>
    </message>
    <message>
        <source>Vertical Accuracy</source>
        <translation>Vertikale Genauigkeit</translation>
    </message>
    <message>
        <source>Vertical clearance</source>
        <translation>Durchfahrtshöhe</translation>
    </message>
    <message>
        <source>vertical clearance indication</source>
        <translation>Anzeige der Durchfahrtshöhe</translation>
    </message>
    <message>
        <source>Vertical clearance, closed</source>
        <translation>Durchfahrtshöhe, geschlossen</translation>
    </message>
    <message>
        <source>Vertical clearance, open</source>
        <translation>Durchfahrtshöhe, geöffnet</translation>
    </message>
    <message>
        <source>Vertical clearance, safe</source>
        <translation>Sichere Durchfahrtshöhe</translation>
    </message>
    <message>
        <source>Vertical datum</source>
        <translation>Höhenbezug</translation>
    </message>
    <message>
        <source>Vertical datum of data</source>
        <translation>Höhenbezug der Daten</translation>
    </message>
    <message>
        <source>Vertical length</source>
        <translation>Senkrechte Länge</translation>
    </message>
    <message>
        <source>Vertical river datum reference level value</source>
        <translation>Wert des Bezugswasserstands der Höhen</translation>
    </message>
    <message>
        <source>vertical stripes</source>
        <translation>senkrechte Streifen</translation>
    </message>
    <message>
        <source>vertically disposed</source>
        <translation>senkrecht angeordnet</translation>
    </message>
    <message>
        <source>very quick-flash plus long-flash</source>
        <translation>schnelles Funkel mit Blink</translation>
    </message>
    <message>
        <source>very quick-flashing</source>
        <translation>schnelles Funkel</translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation>Schiff</translation>
    </message>
    <message>
        <source>vessel</source>
        <translation>Schiff</translation>
    </message>
    <message>
        <source>vessel dumping ground</source>
        <translation>Schiffsversenkungsgebiet</translation>
    </message>
    <message>
        <source>Vessels</source>
        <translation>Schiffe</translation>
    </message>
    <message>
        <source>Vessels and events</source>
        <translation>Schiffe und Ereignisse</translation>
    </message>
    <message>
        <source>Vessels are hidden: tick their layers to see them</source>
        <translation>Schiffe sind ausgeblendet: haken Sie ihre Layer an, um sie zu sehen</translation>
    </message>
    <message>
        <source>Vessels per hour, up to {count}</source>
        <translation>Schiffe je Stunde, bis zu {count}</translation>
    </message>
    <message>
        <source>Vessels: {count}</source>
        <translation>Schiffe: {count}</translation>
    </message>
    <message>
        <source>VHF</source>
        <translation>UKW</translation>
    </message>
    <message>
        <source>VHF in the area</source>
        <translation>UKW im Gebiet</translation>
    </message>
    <message>
        <source>VHF reception</source>
        <translation>UKW-Empfang</translation>
    </message>
    <message>
        <source>VIa 2-barge push-tow unit; wide formation</source>
        <translation>VIa Schubverband mit 2 Leichtern, breit</translation>
    </message>
    <message>
        <source>viaduct</source>
        <translation>Viadukt</translation>
    </message>
    <message>
        <source>VIb 4-barge push-tow unit</source>
        <translation>VIb Schubverband mit 4 Leichtern</translation>
    </message>
    <message>
        <source>VIc 6-barge push-tow unit</source>
        <translation>VIc Schubverband mit 6 Leichtern</translation>
    </message>
    <message>
        <source>VII 9-barge push-town unit</source>
        <translation>VII Schubverband mit 9 Leichtern</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>Dorf</translation>
    </message>
    <message>
        <source>village</source>
        <translation>Dorf</translation>
    </message>
    <message>
        <source>violet</source>
        <translation>violett</translation>
    </message>
    <message>
        <source>virtual</source>
        <translation>virtuell</translation>
    </message>
    <message>
        <source>Virtual aid to navigation</source>
        <translation>Virtuelles Schifffahrtszeichen</translation>
    </message>
    <message>
        <source>Virtual AIS Aid to Navigation</source>
        <translation>Virtuelles AIS-Schifffahrtszeichen</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Sicht</translation>
    </message>
    <message>
        <source>visibility deliberately restricted</source>
        <translation>Sichtbarkeit absichtlich begrenzt</translation>
    </message>
    <message>
        <source>visibility {distance}</source>
        <translation>Sicht {distance}</translation>
    </message>
    <message>
        <source>visible mark, board</source>
        <translation>sichtbares Zeichen, Tafel</translation>
    </message>
    <message>
        <source>visible mark, pole</source>
        <translation>sichtbares Zeichen, Pfahl</translation>
    </message>
    <message>
        <source>visible mark, unknown shape</source>
        <translation>sichtbares Zeichen, Form unbekannt</translation>
    </message>
    <message>
        <source>visitor's berth</source>
        <translation>Gastliegeplatz</translation>
    </message>
    <message>
        <source>visitors mooring</source>
        <translation>Gästemuring</translation>
    </message>
    <message>
        <source>visually conspicuous</source>
        <translation>auffällig</translation>
    </message>
    <message>
        <source>volcanic</source>
        <translation>vulkanisch</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>Reise</translation>
    </message>
    <message>
        <source>Voyage data, arrival times and texts</source>
        <translation>Reisedaten, Ankunftszeiten und Texte</translation>
    </message>
    <message>
        <source>VTS centre</source>
        <translation>Verkehrszentrale</translation>
    </message>
    <message>
        <source>VTS sector</source>
        <translation>VTS-Sektor</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Wait for a lost vessel</source>
        <translation>Auf ein verlorenes Schiff warten</translation>
    </message>
    <message>
        <source>waiting area</source>
        <translation>Wartebereich</translation>
    </message>
    <message>
        <source>waiting berth</source>
        <translation>Warteplatz</translation>
    </message>
    <message>
        <source>waiting for a sender to connect</source>
        <translation>wartet, bis sich ein Sender verbindet</translation>
    </message>
    <message>
        <source>waiting for data</source>
        <translation>wartet auf Daten</translation>
    </message>
    <message>
        <source>Waits by area</source>
        <translation>Wartezeiten je Gebiet</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>Mauer</translation>
    </message>
    <message>
        <source>Wallonia</source>
        <translation>Wallonien</translation>
    </message>
    <message>
        <source>Warn of a bridge or shoal</source>
        <translation>Vor Brücke oder Untiefe warnen</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Warning signal</source>
        <translation>Warnsignal</translation>
    </message>
    <message>
        <source>warnings: {count}</source>
        <translation>Warnungen: {count}</translation>
    </message>
    <message>
        <source>was written by an older version, which noted no imports; none can be taken back</source>
        <translation>stammt von einer älteren Version, die keine Importe vermerkt hat; keiner kann zurückgenommen werden</translation>
    </message>
    <message>
        <source>waste oil</source>
        <translation>Altöl</translation>
    </message>
    <message>
        <source>Waste station</source>
        <translation>Abfallstation</translation>
    </message>
    <message>
        <source>watched</source>
        <translation>bewacht</translation>
    </message>
    <message>
        <source>water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>Water displacement unit</source>
        <translation>Einheit der Verdrängung</translation>
    </message>
    <message>
        <source>water intake structure</source>
        <translation>Entnahmebauwerk</translation>
    </message>
    <message>
        <source>Water level</source>
        <translation>Wasserstand</translation>
    </message>
    <message>
        <source>Water level at a gauge</source>
        <translation>Wasserstand an einem Pegel</translation>
    </message>
    <message>
        <source>Water level effect</source>
        <translation>Lage zum Wasserstand</translation>
    </message>
    <message>
        <source>Water level follows</source>
        <translation>Wasserstand folgt</translation>
    </message>
    <message>
        <source>water level staff / pole</source>
        <translation>Lattenpegel</translation>
    </message>
    <message>
        <source>water level {offset:+.2f} m</source>
        <translation>Wasserstand {offset:+.2f} m</translation>
    </message>
    <message>
        <source>Water level: {gauge}</source>
        <translation>Wasserstand: {gauge}</translation>
    </message>
    <message>
        <source>Water levels</source>
        <translation>Wasserstände</translation>
    </message>
    <message>
        <source>water skiing area</source>
        <translation>Wasserskistrecke</translation>
    </message>
    <message>
        <source>Water slope lock (Pente d'Eau)</source>
        <translation>Wasserkeilhebewerk</translation>
    </message>
    <message>
        <source>water tap</source>
        <translation>Wasserzapfstelle</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Wassertemperatur</translation>
    </message>
    <message>
        <source>water tower</source>
        <translation>Wasserturm</translation>
    </message>
    <message>
        <source>Water turbulence</source>
        <translation>Wasserturbulenz</translation>
    </message>
    <message>
        <source>water-police station</source>
        <translation>Wasserschutzpolizei</translation>
    </message>
    <message>
        <source>Waterfall</source>
        <translation>Wasserfall</translation>
    </message>
    <message>
        <source>Waterway</source>
        <translation>Wasserstraße</translation>
    </message>
    <message>
        <source>Waterway area</source>
        <translation>Wasserstraßengebiet</translation>
    </message>
    <message>
        <source>Waterway axis</source>
        <translation>Wasserstraßenachse</translation>
    </message>
    <message>
        <source>Waterway distance</source>
        <translation>Kilometrierung</translation>
    </message>
    <message>
        <source>Waterway gauge</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Waterway profile</source>
        <translation>Wasserstraßenprofil</translation>
    </message>
    <message>
        <source>Waterway up</source>
        <translation>Achse oben</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>Way in the next {seconds:g} s</source>
        <translation>Weg in den nächsten {seconds:g} s</translation>
    </message>
    <message>
        <source>Way made</source>
        <translation>Zurückgelegter Weg</translation>
    </message>
    <message>
        <source>Way to the closest approach</source>
        <translation>Weg zur nächsten Annäherung</translation>
    </message>
    <message>
        <source>we are faster</source>
        <translation>wir sind schneller</translation>
    </message>
    <message>
        <source>we meet in {time}</source>
        <translation>wir begegnen uns in {time}</translation>
    </message>
    <message>
        <source>we overtake</source>
        <translation>wir überholen</translation>
    </message>
    <message>
        <source>we overtake it in {time}</source>
        <translation>wir überholen es in {time}</translation>
    </message>
    <message>
        <source>weather</source>
        <translation>Wetter</translation>
    </message>
    <message>
        <source>Weather Areas…</source>
        <translation>Warngebiete…</translation>
    </message>
    <message>
        <source>Weather station</source>
        <translation>Wetterstation</translation>
    </message>
    <message>
        <source>Weather station with a water level</source>
        <translation>Wetterstation mit Wasserstand</translation>
    </message>
    <message>
        <source>Weather station {code}</source>
        <translation>Wetterstation {code}</translation>
    </message>
    <message>
        <source>Weather stations</source>
        <translation>Wetterstationen</translation>
    </message>
    <message>
        <source>Weather warning</source>
        <translation>Wetterwarnung</translation>
    </message>
    <message>
        <source>weather warning</source>
        <translation>Wetterwarnung</translation>
    </message>
    <message>
        <source>Weather warning: {weather}</source>
        <translation>Wetterwarnung: {weather}</translation>
    </message>
    <message>
        <source>Weather warnings</source>
        <translation>Wetterwarnungen</translation>
    </message>
    <message>
        <source>web</source>
        <translation>Web</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>Mi</translation>
    </message>
    <message>
        <source>Weed/Kelp</source>
        <translation>Kraut/Tang</translation>
    </message>
    <message>
        <source>Week from Monday ({zone})</source>
        <translation>Woche ab Montag ({zone})</translation>
    </message>
    <message>
        <source>Weir</source>
        <translation>Wehr</translation>
    </message>
    <message>
        <source>weir</source>
        <translation>Wehr</translation>
    </message>
    <message>
        <source>wellhead</source>
        <translation>Bohrlochkopf</translation>
    </message>
    <message>
        <source>wellhead mark</source>
        <translation>Zeichen für Bohrlochkopf</translation>
    </message>
    <message>
        <source>west cardinal beacon</source>
        <translation>West-Kardinalbake</translation>
    </message>
    <message>
        <source>west cardinal buoy</source>
        <translation>West-Kardinaltonne</translation>
    </message>
    <message>
        <source>west cardinal mark</source>
        <translation>West-Kardinalzeichen</translation>
    </message>
    <message>
        <source>west side</source>
        <translation>Westseite</translation>
    </message>
    <message>
        <source>Westbound</source>
        <translation>Nach Westen</translation>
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
        <translation>Kai</translation>
    </message>
    <message>
        <source>what is left is unknown</source>
        <translation>Restmaß unbekannt</translation>
    </message>
    <message>
        <source>What this gauge reports when the water stands at the chart's reference level</source>
        <translation>Was dieser Pegel meldet, wenn das Wasser auf dem Bezugswasserstand der Karte steht</translation>
    </message>
    <message>
        <source>What you send is listed here, with the transponder's answer.</source>
        <translation>Was Sie senden, steht hier, mit der Antwort des Transponders.</translation>
    </message>
    <message>
        <source>What you tick is fetched from the internet. Your position is never sent.</source>
        <translation>Was Sie ankreuzen, wird aus dem Internet abgerufen. Ihre Position wird nie gesendet.</translation>
    </message>
    <message>
        <source>Wheelhouse</source>
        <translation>Steuerhaus</translation>
    </message>
    <message>
        <source>Wheelhouse and alarms</source>
        <translation>Steuerhaus und Alarme</translation>
    </message>
    <message>
        <source>Wheelhouse down</source>
        <translation>Steuerhaus unten</translation>
    </message>
    <message>
        <source>Wheelhouse down: air draught {metres:.2f} m</source>
        <translation>Steuerhaus unten: Höhe {metres:.2f} m</translation>
    </message>
    <message>
        <source>Wheelhouse up</source>
        <translation>Steuerhaus oben</translation>
    </message>
    <message>
        <source>Where are the charts?</source>
        <translation>Wo sind die Karten?</translation>
    </message>
    <message>
        <source>whistle</source>
        <translation>Heuler</translation>
    </message>
    <message>
        <source>white</source>
        <translation>weiß</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>Breite (mm)</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>wind farm</source>
        <translation>Windpark</translation>
    </message>
    <message>
        <source>wind sock</source>
        <translation>Windsack</translation>
    </message>
    <message>
        <source>wind turbine</source>
        <translation>Windkraftanlage</translation>
    </message>
    <message>
        <source>wind {knots} kn</source>
        <translation>Wind {knots} kn</translation>
    </message>
    <message>
        <source>windmill</source>
        <translation>Windmühle</translation>
    </message>
    <message>
        <source>windmotor</source>
        <translation>Windrad</translation>
    </message>
    <message>
        <source>wine</source>
        <translation>Wein</translation>
    </message>
    <message>
        <source>wing in ground</source>
        <translation>Bodeneffektfahrzeug</translation>
    </message>
    <message>
        <source>wingless</source>
        <translation>ohne Flügel</translation>
    </message>
    <message>
        <source>With a receiver in place of a transponder, this keeps you from being your own target</source>
        <translation>Mit einem Empfänger statt eines Transponders erscheinen Sie so nicht als Ihr eigenes Ziel</translation>
    </message>
    <message>
        <source>With Blue Cones</source>
        <translation>Mit blauen Kegeln</translation>
    </message>
    <message>
        <source>with blue cones</source>
        <translation>mit blauen Kegeln</translation>
    </message>
    <message>
        <source>With Blue Sign Set</source>
        <translation>Mit gesetzter blauer Tafel</translation>
    </message>
    <message>
        <source>With falling km</source>
        <translation>Mit fallenden km</translation>
    </message>
    <message>
        <source>With heading</source>
        <translation>Mit Steuerkurs</translation>
    </message>
    <message>
        <source>With internet: levels, weather and notices</source>
        <translation>Mit Internet: Wasserstände, Wetter und Nachrichten</translation>
    </message>
    <message>
        <source>With rising km</source>
        <translation>Mit steigenden km</translation>
    </message>
    <message>
        <source>With the wheelhouse down, m</source>
        <translation>Mit abgesenktem Steuerhaus, m</translation>
    </message>
    <message>
        <source>WITHDRAWN</source>
        <translation>ZURÜCKGEZOGEN</translation>
    </message>
    <message>
        <source>withdrawn by its producer: do not use it</source>
        <translation>vom Hersteller zurückgezogen: nicht verwenden</translation>
    </message>
    <message>
        <source>within 10 m</source>
        <translation>auf 10 m genau</translation>
    </message>
    <message>
        <source>within the range of depth of the surrounding depth area</source>
        <translation>innerhalb des umgebenden Tiefenbereichs</translation>
    </message>
    <message>
        <source>Within {km} km</source>
        <translation>Im Umkreis von {km} km</translation>
    </message>
    <message>
        <source>without a usable time</source>
        <translation>ohne brauchbare Zeit</translation>
    </message>
    <message>
        <source>Without an answer the ETA is repeated once, in {duration}.</source>
        <translation>Ohne Antwort wird die ETA einmal wiederholt, in {duration}.</translation>
    </message>
    <message>
        <source>Without heading</source>
        <translation>Ohne Steuerkurs</translation>
    </message>
    <message>
        <source>Without Weather Areas, most warnings are not on the map, and only red ones alarm.</source>
        <translation>Ohne Warngebiete fehlen die meisten Warnungen auf der Karte, und nur rote lösen Alarm aus.</translation>
    </message>
    <message>
        <source>withy</source>
        <translation>Pricke</translation>
    </message>
    <message>
        <source>WLAN area</source>
        <translation>WLAN-Bereich</translation>
    </message>
    <message>
        <source>wood in general (inc mixed wood)</source>
        <translation>Wald, allgemein (auch Mischwald)</translation>
    </message>
    <message>
        <source>wooden</source>
        <translation>Holz</translation>
    </message>
    <message>
        <source>work boats</source>
        <translation>Arbeitsboote</translation>
    </message>
    <message>
        <source>work in progress mark</source>
        <translation>Zeichen: Bauarbeiten</translation>
    </message>
    <message>
        <source>Work out range, CPA and relative motion from the own ship again</source>
        <translation>Abstand, CPA und Relativbewegung wieder vom eigenen Schiff aus berechnen</translation>
    </message>
    <message>
        <source>Work out range, CPA and relative motion from the selected vessel</source>
        <translation>Abstand, CPA und Relativbewegung vom gewählten Schiff aus berechnen</translation>
    </message>
    <message>
        <source>work vessel</source>
        <translation>Arbeitsschiff</translation>
    </message>
    <message>
        <source>works</source>
        <translation>Arbeiten</translation>
    </message>
    <message>
        <source>worksite craft</source>
        <translation>Baustellenfahrzeug</translation>
    </message>
    <message>
        <source>World Map</source>
        <translation>Weltkarte</translation>
    </message>
    <message>
        <source>worse than 0.1m or 10 minutes</source>
        <translation>schlechter als 0.1 m oder 10 Minuten</translation>
    </message>
    <message>
        <source>Wreck</source>
        <translation>Wrack</translation>
    </message>
    <message>
        <source>wreck pontoon, passage allowed on both sides</source>
        <translation>Wrackponton, Vorbeifahrt an beiden Seiten</translation>
    </message>
    <message>
        <source>wreck pontoon, passage allowed on side showing red-white sign</source>
        <translation>Wrackponton, Vorbeifahrt an der Seite mit rot-weißem Zeichen</translation>
    </message>
    <message>
        <source>wreck showing any portion of hull or superstructure</source>
        <translation>Wrack mit sichtbarem Rumpf oder Aufbau</translation>
    </message>
    <message>
        <source>wreck showing mast/masts</source>
        <translation>Wrack mit sichtbaren Masten</translation>
    </message>
    <message>
        <source>written by a newer release</source>
        <translation>von einer neueren Version geschrieben</translation>
    </message>
    <message>
        <source>Wrong GPS time</source>
        <translation>Falsche GPS-Zeit</translation>
    </message>
    <message>
        <source>wrong length</source>
        <translation>falsche Länge</translation>
    </message>
    <message>
        <source>Wrong time stamp</source>
        <translation>Falscher Zeitstempel</translation>
    </message>
    <message>
        <source>x-shape (St. Andrew's cross)</source>
        <translation>liegendes Kreuz</translation>
    </message>
    <message>
        <source>XML with a DTD or entities is not read</source>
        <translation>XML mit DTD oder Entitäten wird nicht gelesen</translation>
    </message>
    <message>
        <source>yacht harbour/marina</source>
        <translation>Yachthafen</translation>
    </message>
    <message>
        <source>yachting mark</source>
        <translation>Regattazeichen</translation>
    </message>
    <message>
        <source>Yard</source>
        <translation>Werft</translation>
    </message>
    <message>
        <source>year-first</source>
        <translation>mit dem Jahr zuerst</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>gelb</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>Your own marks and notes</source>
        <translation>Ihre eigenen Marken und Notizen</translation>
    </message>
    <message>
        <source>zone of confidence A1</source>
        <translation>Vertrauensstufe A1</translation>
    </message>
    <message>
        <source>zone of confidence A2</source>
        <translation>Vertrauensstufe A2</translation>
    </message>
    <message>
        <source>zone of confidence B</source>
        <translation>Vertrauensstufe B</translation>
    </message>
    <message>
        <source>zone of confidence C</source>
        <translation>Vertrauensstufe C</translation>
    </message>
    <message>
        <source>zone of confidence D</source>
        <translation>Vertrauensstufe D</translation>
    </message>
    <message>
        <source>zone of confidence U (data not assessed)</source>
        <translation>Vertrauensstufe U (nicht bewertet)</translation>
    </message>
    <message>
        <source>Zoom To</source>
        <translation>Hinzoomen</translation>
    </message>
    <message>
        <source>{alarm}, {distance} away</source>
        <translation>{alarm}, {distance} entfernt</translation>
    </message>
    <message>
        <source>{angle} to port</source>
        <translation>{angle} nach Backbord</translation>
    </message>
    <message>
        <source>{angle} to starboard</source>
        <translation>{angle} nach Steuerbord</translation>
    </message>
    <message>
        <source>{archive}: an import is under way or was cut short, so the vessels' data may be incomplete</source>
        <translation>{archive}: ein Import läuft oder wurde abgebrochen, die Schiffsdaten können daher unvollständig sein</translation>
    </message>
    <message>
        <source>{archive}: does not keep up</source>
        <translation>{archive}: kommt nicht nach</translation>
    </message>
    <message>
        <source>{archive}: is empty. Import logs into it first.</source>
        <translation>{archive}: ist leer. Importieren Sie zuerst Logs.</translation>
    </message>
    <message>
        <source>{archive}: no position of MMSI {mmsi} in the day before that time</source>
        <translation>{archive}: keine Position von MMSI {mmsi} in den 24 Stunden vor dieser Zeit</translation>
    </message>
    <message>
        <source>{archive}: positions added: {positions}, other messages added: {messages}, already there: {known}</source>
        <translation>{archive}: neue Positionen: {positions}, andere neue Meldungen: {messages}, schon vorhanden: {known}</translation>
    </message>
    <message>
        <source>{areas} (no outline)</source>
        <translation>{areas} (ohne Umriss)</translation>
    </message>
    <message>
        <source>{area}: median wait {median}, 90th percentile {p90}. Stays seen in full: {whole}. Cut: {cut}.</source>
        <translation>{area}: Median der Wartezeit {median}, 90. Perzentil {p90}. Ganz gesehene Aufenthalte: {whole}. Angeschnitten: {cut}.</translation>
    </message>
    <message>
        <source>{area}: no stay was seen in full, so the wait is unknown.</source>
        <translation>{area}: kein Aufenthalt war ganz zu sehen, daher ist die Wartezeit unbekannt.</translation>
    </message>
    <message>
        <source>{area}: the true waits may be longer, since long stays were cut or have gaps.</source>
        <translation>{area}: die wahren Wartezeiten können länger sein, da lange Aufenthalte angeschnitten sind oder Lücken haben.</translation>
    </message>
    <message>
        <source>{area}: these are too few stays for a reliable 90th percentile.</source>
        <translation>{area}: das sind zu wenige Aufenthalte für ein verlässliches 90. Perzentil.</translation>
    </message>
    <message>
        <source>{catalogue}: lists {file}, which is missing</source>
        <translation>{catalogue}: führt {file} auf, doch die Datei fehlt</translation>
    </message>
    <message>
        <source>{cause}. The charts stay as an earlier version drew them, with its faults</source>
        <translation>{cause}. Die Karten bleiben so, wie eine frühere Version sie gezeichnet hat, mit deren Fehlern</translation>
    </message>
    <message>
        <source>{cause}; trying again</source>
        <translation>{cause}; neuer Versuch</translation>
    </message>
    <message>
        <source>{cell} (producer {producer}, edition {edition}, update {update}, issued {issued})</source>
        <translation>{cell} (Hersteller {producer}, Ausgabe {edition}, Update {update}, vom {issued})</translation>
    </message>
    <message>
        <source>{cell} in {library}</source>
        <translation>{cell} in {library}</translation>
    </message>
    <message>
        <source>{cell}: edition {offered} is older than edition {used}; not used</source>
        <translation>{cell}: Ausgabe {offered} ist älter als Ausgabe {used}; nicht verwendet</translation>
    </message>
    <message>
        <source>{cell}: its copy of {file} is damaged; import the cell again</source>
        <translation>{cell}: die Kopie von {file} ist beschädigt; importieren Sie die Zelle erneut</translation>
    </message>
    <message>
        <source>{cell}: its files are lost; import the cell again</source>
        <translation>{cell}: die Dateien sind verloren; importieren Sie die Zelle erneut</translation>
    </message>
    <message>
        <source>{cell}: its files changed during the import; try again</source>
        <translation>{cell}: die Dateien haben sich während des Imports geändert; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>{column} values such as '{value}' cannot be read and are unknown</source>
        <translation>Werte wie „{value}“ in {column} sind nicht lesbar und gelten als unbekannt</translation>
    </message>
    <message>
        <source>{connection}: its authentication is locked or missing, or is not by user name and password</source>
        <translation>{connection}: die Authentifizierung ist gesperrt, fehlt oder nutzt nicht Benutzername und Passwort</translation>
    </message>
    <message>
        <source>{connection}: QGIS has no saved PostgreSQL connection of this name</source>
        <translation>{connection}: QGIS hat keine gespeicherte PostgreSQL-Verbindung dieses Namens</translation>
    </message>
    <message>
        <source>{count} also heard by another receiver</source>
        <translation>{count} auch von einem anderen Empfänger gehört</translation>
    </message>
    <message>
        <source>{count} cells imported</source>
        <translation>{count} Zellen importiert</translation>
    </message>
    <message>
        <source>{count} cells in the library</source>
        <translation>{count} Zellen in der Bibliothek</translation>
    </message>
    <message>
        <source>{count} cells. Library: {path}</source>
        <translation>{count} Zellen. Bibliothek: {path}</translation>
    </message>
    <message>
        <source>{count} characters are too many; {most} fit.</source>
        <translation>{count} Zeichen sind zu viele; es passen {most}.</translation>
    </message>
    <message>
        <source>{count} connection errors</source>
        <translation>{count} Verbindungsfehler</translation>
    </message>
    <message>
        <source>{count} days</source>
        <translation>{count} Tage</translation>
    </message>
    <message>
        <source>{count} in {hours} h</source>
        <translation>{count} in {hours} h</translation>
    </message>
    <message>
        <source>{count} lines</source>
        <translation>{count} Zeilen</translation>
    </message>
    <message>
        <source>{count} lines skipped: {causes}</source>
        <translation>{count} Zeilen übersprungen: {causes}</translation>
    </message>
    <message>
        <source>{count} lost</source>
        <translation>{count} verloren</translation>
    </message>
    <message>
        <source>{count} months</source>
        <translation>{count} Monate</translation>
    </message>
    <message>
        <source>{count} objects of unknown kind</source>
        <translation>{count} Objekte unbekannter Art</translation>
    </message>
    <message>
        <source>{count} of {most} characters</source>
        <translation>{count} von {most} Zeichen</translation>
    </message>
    <message>
        <source>{count} or more</source>
        <translation>{count} oder mehr</translation>
    </message>
    <message>
        <source>{count} redrawn for this version</source>
        <translation>{count} für diese Version neu gezeichnet</translation>
    </message>
    <message>
        <source>{count} refused</source>
        <translation>{count} abgelehnt</translation>
    </message>
    <message>
        <source>{count} reports</source>
        <translation>{count} Meldungen</translation>
    </message>
    <message>
        <source>{count} unchanged</source>
        <translation>{count} unverändert</translation>
    </message>
    <message>
        <source>{count} waiting</source>
        <translation>{count} wartend</translation>
    </message>
    <message>
        <source>{count} years</source>
        <translation>{count} Jahre</translation>
    </message>
    <message>
        <source>{count}/min</source>
        <translation>{count}/min</translation>
    </message>
    <message>
        <source>{density} · safety depth {depth:g} m</source>
        <translation>{density} · Sicherheitstiefe {depth:g} m</translation>
    </message>
    <message>
        <source>{distance} along the waterway</source>
        <translation>{distance} entlang der Wasserstraße</translation>
    </message>
    <message>
        <source>{distance} at the present {speed} km/h</source>
        <translation>{distance} bei derzeit {speed} km/h</translation>
    </message>
    <message>
        <source>{distance} off at {direction}</source>
        <translation>{distance} entfernt in {direction}</translation>
    </message>
    <message>
        <source>{distance} to go along the waterway.</source>
        <translation>Noch {distance} entlang der Wasserstraße.</translation>
    </message>
    <message>
        <source>{eri_type}, IMO type {imo_type} ({words})</source>
        <translation>{eri_type}, IMO-Typ {imo_type} ({words})</translation>
    </message>
    <message>
        <source>{error}; only the first {count} reports are stored</source>
        <translation>{error}; nur die ersten {count} Meldungen sind gespeichert</translation>
    </message>
    <message>
        <source>{field}: {value} is not allowed.</source>
        <translation>{field}: {value} ist nicht zulässig.</translation>
    </message>
    <message>
        <source>{file} (cut short)</source>
        <translation>{file} (abgebrochen)</translation>
    </message>
    <message>
        <source>{file}: an update, but its base cell {cell}.000 is missing or damaged</source>
        <translation>{file}: ein Update, doch die Basiszelle {cell}.000 fehlt oder ist beschädigt</translation>
    </message>
    <message>
        <source>{file}: cannot be written; the disk may be full</source>
        <translation>{file}: lässt sich nicht schreiben; der Datenträger ist vielleicht voll</translation>
    </message>
    <message>
        <source>{file}: this project's chart library is missing</source>
        <translation>{file}: die Kartenbibliothek dieses Projekts fehlt</translation>
    </message>
    <message>
        <source>{file}: {cause}, so your marks cannot be shown or changed. The file is left as it is</source>
        <translation>{file}: {cause}, daher lassen sich Ihre Marken weder zeigen noch ändern. Die Datei bleibt unverändert</translation>
    </message>
    <message>
        <source>{folder}: holds no logs</source>
        <translation>{folder}: enthält keine Logs</translation>
    </message>
    <message>
        <source>{gauge} (ref. {code})</source>
        <translation>{gauge} (Bezug {code})</translation>
    </message>
    <message>
        <source>{gauge} is far away, past a lock or on other water: depths may be wrong</source>
        <translation>{gauge} liegt weit weg, hinter einer Schleuse oder an anderem Gewässer: Tiefen können falsch sein</translation>
    </message>
    <message>
        <source>{host} does not answer. Not asked for: {count}</source>
        <translation>{host} antwortet nicht. Nicht angefragt: {count}</translation>
    </message>
    <message>
        <source>{kind} incomplete: {source}</source>
        <translation>{kind} unvollständig: {source}</translation>
    </message>
    <message>
        <source>{kind} outdated: {source}, {age}</source>
        <translation>{kind} veraltet: {source}, {age}</translation>
    </message>
    <message>
        <source>{kind} signal</source>
        <translation>Signal ({kind})</translation>
    </message>
    <message>
        <source>{kind} unknown: asking {source}</source>
        <translation>{kind} unbekannt: {source} wird abgerufen</translation>
    </message>
    <message>
        <source>{kind} unknown: could not ask {source}</source>
        <translation>{kind} unbekannt: Abruf von {source} fehlgeschlagen</translation>
    </message>
    <message>
        <source>{lat}, {lon} is not a position</source>
        <translation>{lat}, {lon} ist keine Position</translation>
    </message>
    <message>
        <source>{layer}: feature {id} has no extent, and is left out</source>
        <translation>{layer}: Objekt {id} hat keine Ausdehnung und wird ausgelassen</translation>
    </message>
    <message>
        <source>{layer}: has no coordinate system. Assign it one.</source>
        <translation>{layer}: hat kein Koordinatensystem. Weisen Sie eines zu.</translation>
    </message>
    <message>
        <source>{layer}: has no feature to work with</source>
        <translation>{layer}: hat kein brauchbares Objekt</translation>
    </message>
    <message>
        <source>{layer}: has no field {field}</source>
        <translation>{layer}: hat kein Feld {field}</translation>
    </message>
    <message>
        <source>{layer}: holds the trips of vessels. Choose a layer with a line across the river.</source>
        <translation>{layer}: enthält Fahrten von Schiffen. Wählen Sie einen Layer mit einer Linie quer über den Fluss.</translation>
    </message>
    <message>
        <source>{layer}: its coordinates do not fit its coordinate system</source>
        <translation>{layer}: die Koordinaten passen nicht zum Koordinatensystem</translation>
    </message>
    <message>
        <source>{layer}: its lines are not on the earth. Check its CRS</source>
        <translation>{layer}: die Linien liegen nicht auf der Erde. Prüfen Sie das KBS</translation>
    </message>
    <message>
        <source>{layer}: the axis must be one line, without branches or gaps. Select one, or join the pieces.</source>
        <translation>{layer}: die Achse muss eine Linie ohne Abzweige und Lücken sein. Wählen Sie eine aus, oder verbinden Sie die Stücke.</translation>
    </message>
    <message>
        <source>{library}: another import changed {cell}; try again</source>
        <translation>{library}: ein anderer Import hat {cell} geändert; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>{library}: its copy of {file} is damaged; import {cell} again</source>
        <translation>{library}: die Kopie von {file} ist beschädigt; importieren Sie {cell} erneut</translation>
    </message>
    <message>
        <source>{library}: made by a newer Inland ECDIS (format {number}); upgrade to open it</source>
        <translation>{library}: von einem neueren Inland ECDIS erstellt (Format {number}); zum Öffnen bitte aktualisieren</translation>
    </message>
    <message>
        <source>{log}: is a database, not a log</source>
        <translation>{log}: ist eine Datenbank, kein Log</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, read in the time zone {zone} (import {id})</source>
        <translation>{log}: ist schon im Archiv, in der Zeitzone {zone} gelesen (Import {id})</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, read with other options (import {id})</source>
        <translation>{log}: ist schon im Archiv, mit anderen Optionen gelesen (Import {id})</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, with times that differ by {hours_later:+g} h. An older version imported it, so it cannot be replaced; start a new archive if those times are wrong</source>
        <translation>{log}: ist schon im Archiv, mit um {hours_later:+g} h abweichenden Zeiten. Eine ältere Version hat es importiert, daher kann es nicht ersetzt werden; legen Sie ein neues Archiv an, falls jene Zeiten falsch sind</translation>
    </message>
    <message>
        <source>{log}: no such file</source>
        <translation>{log}: Datei nicht gefunden</translation>
    </message>
    <message>
        <source>{log}: position reports without a position, kept among the other messages: {count}</source>
        <translation>{log}: Positionsmeldungen ohne Position, bei den anderen Meldungen abgelegt: {count}</translation>
    </message>
    <message>
        <source>{log}: replaces import {id}</source>
        <translation>{log}: ersetzt Import {id}</translation>
    </message>
    <message>
        <source>{log}: reports that have no time and cannot be stored: {count}</source>
        <translation>{log}: Meldungen ohne Zeit, die sich nicht speichern lassen: {count}</translation>
    </message>
    <message>
        <source>{log}: the reading failed: {cause}</source>
        <translation>{log}: das Lesen ist fehlgeschlagen: {cause}</translation>
    </message>
    <message>
        <source>{meeting}, blue sign shown</source>
        <translation>{meeting}, blaue Tafel gezeigt</translation>
    </message>
    <message>
        <source>{meeting}, blue sign unknown</source>
        <translation>{meeting}, blaue Tafel unbekannt</translation>
    </message>
    <message>
        <source>{meeting}, no blue sign</source>
        <translation>{meeting}, ohne blaue Tafel</translation>
    </message>
    <message>
        <source>{metres:.2f} m above {level}</source>
        <translation>{metres:.2f} m über {level}</translation>
    </message>
    <message>
        <source>{metres:.2f} m at most</source>
        <translation>höchstens {metres:.2f} m</translation>
    </message>
    <message>
        <source>{metres:.2f} m below {level}</source>
        <translation>{metres:.2f} m unter {level}</translation>
    </message>
    <message>
        <source>{metres:.2f} m charted</source>
        <translation>{metres:.2f} m laut Karte</translation>
    </message>
    <message>
        <source>{metres:.2f} m left</source>
        <translation>noch {metres:.2f} m</translation>
    </message>
    <message>
        <source>{metres:.2f} m live</source>
        <translation>{metres:.2f} m aktuell</translation>
    </message>
    <message>
        <source>{metres:.2f} m spare</source>
        <translation>{metres:.2f} m Reserve</translation>
    </message>
    <message>
        <source>{metres:.2f} m to spare</source>
        <translation>{metres:.2f} m Reserve</translation>
    </message>
    <message>
        <source>{metres:.2f} m too low</source>
        <translation>{metres:.2f} m zu niedrig</translation>
    </message>
    <message>
        <source>{metres:.2f} m too narrow</source>
        <translation>{metres:.2f} m zu schmal</translation>
    </message>
    <message>
        <source>{metres:.2f} m too shallow</source>
        <translation>{metres:.2f} m zu flach</translation>
    </message>
    <message>
        <source>{metres:.2f} m too short</source>
        <translation>{metres:.2f} m zu kurz</translation>
    </message>
    <message>
        <source>{metres:.2f} m with level {offset:+.2f} m</source>
        <translation>{metres:.2f} m mit Wasserstand {offset:+.2f} m</translation>
    </message>
    <message>
        <source>{metres:g} m wide</source>
        <translation>{metres:g} m breit</translation>
    </message>
    <message>
        <source>{metres} m, by the draught</source>
        <translation>{metres} m, nach dem Tiefgang</translation>
    </message>
    <message>
        <source>{metres} m, if the sounder is in the ship's bottom</source>
        <translation>{metres} m, wenn der Geber im Schiffsboden sitzt</translation>
    </message>
    <message>
        <source>{mmsi} is lost and no longer in the picture.</source>
        <translation>{mmsi} ist verloren und nicht mehr im Verkehrsbild.</translation>
    </message>
    <message>
        <source>{mmsi} is this ship</source>
        <translation>{mmsi} ist dieses Schiff</translation>
    </message>
    <message>
        <source>{mmsi} keeps to our position. If it is this ship, enter it as the own MMSI</source>
        <translation>{mmsi} bleibt auf unserer Position. Ist es dieses Schiff, als eigene MMSI eintragen</translation>
    </message>
    <message>
        <source>{name}: km {km:g} is not on the charts</source>
        <translation>{name}: km {km:g} liegt nicht auf den Karten</translation>
    </message>
    <message>
        <source>{name}: no catalogue has this name</source>
        <translation>{name}: kein Katalog heißt so</translation>
    </message>
    <message>
        <source>{name}: no such waterway. The charts have {names}</source>
        <translation>{name}: Wasserstraße nicht gefunden. Die Karten haben {names}</translation>
    </message>
    <message>
        <source>{name}: not a catalogue's name, a web address or a file</source>
        <translation>{name}: weder Name eines Katalogs noch Webadresse oder Datei</translation>
    </message>
    <message>
        <source>{name}: not a number</source>
        <translation>{name}: keine Zahl</translation>
    </message>
    <message>
        <source>{name}: the charts have a gap between km {start:g} and km {end:g}</source>
        <translation>{name}: die Karten haben eine Lücke zwischen km {start:g} und km {end:g}</translation>
    </message>
    <message>
        <source>{name}: this Python has no database of time zones; install its package tzdata</source>
        <translation>{name}: Dieses Python hat keine Zeitzonen-Datenbank; installieren Sie sein Paket tzdata</translation>
    </message>
    <message>
        <source>{name}: unknown time zone; give a name such as Europe/Paris</source>
        <translation>{name}: unbekannte Zeitzone; geben Sie einen Namen wie Europe/Berlin an</translation>
    </message>
    <message>
        <source>{note}; so are {count} more</source>
        <translation>{note}; ebenso {count} weitere</translation>
    </message>
    <message>
        <source>{number} more are in the Log Messages panel</source>
        <translation>{number} weitere stehen im Bedienfeld Protokoll</translation>
    </message>
    <message>
        <source>{number} more problems with the charts in view</source>
        <translation>{number} weitere Probleme mit den sichtbaren Karten</translation>
    </message>
    <message>
        <source>{number} new text in the inbox</source>
        <translation>{number} neuer Text im Eingang</translation>
    </message>
    <message>
        <source>{number} new texts in the inbox</source>
        <translation>{number} neue Texte im Eingang</translation>
    </message>
    <message>
        <source>{object} (not in force)</source>
        <translation>{object} (nicht gültig)</translation>
    </message>
    <message>
        <source>{object}: its extent</source>
        <translation>{object}: Ausdehnung</translation>
    </message>
    <message>
        <source>{one} or {other}</source>
        <translation>{one} oder {other}</translation>
    </message>
    <message>
        <source>{path}
Imported on {time}</source>
        <translation>{path}
Importiert am {time}</translation>
    </message>
    <message>
        <source>{path} exists. Choose that very file to replace it</source>
        <translation>{path} gibt es schon. Wählen Sie genau diese Datei, um sie zu ersetzen</translation>
    </message>
    <message>
        <source>{path} is not used: {cause}</source>
        <translation>{path} wird nicht verwendet: {cause}</translation>
    </message>
    <message>
        <source>{path}: bad rows are skipped: {count}, the first in {fault}</source>
        <translation>{path}: fehlerhafte Zeilen werden übersprungen: {count}, die erste in {fault}</translation>
    </message>
    <message>
        <source>{path}: cannot be written: {cause}</source>
        <translation>{path}: lässt sich nicht schreiben: {cause}</translation>
    </message>
    <message>
        <source>{path}: cannot write this format; use one of {formats}</source>
        <translation>{path}: dieses Format lässt sich nicht schreiben; möglich sind {formats}</translation>
    </message>
    <message>
        <source>{path}: could not be written. The disk may be full</source>
        <translation>{path}: konnte nicht geschrieben werden. Der Datenträger ist vielleicht voll</translation>
    </message>
    <message>
        <source>{path}: damaged, and cannot be set aside: {cause}</source>
        <translation>{path}: beschädigt und lässt sich nicht beiseitelegen: {cause}</translation>
    </message>
    <message>
        <source>{path}: holds no lines</source>
        <translation>{path}: enthält keine Linien</translation>
    </message>
    <message>
        <source>{path}: holds no map with a coordinate system</source>
        <translation>{path}: enthält keine Karte mit Koordinatensystem</translation>
    </message>
    <message>
        <source>{path}: holds no polygon with a code</source>
        <translation>{path}: enthält kein Polygon mit einem Code</translation>
    </message>
    <message>
        <source>{path}: holds other data than a snapshot. Choose another name</source>
        <translation>{path}: enthält andere Daten als eine Momentaufnahme. Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>{path}: is named for two results. Give each a file of its own.</source>
        <translation>{path}: ist für zwei Ergebnisse angegeben. Geben Sie jedem eine eigene Datei.</translation>
    </message>
    <message>
        <source>{path}: is the archive or the chart library. Save the result in another file.</source>
        <translation>{path}: ist das Archiv oder die Kartenbibliothek. Speichern Sie das Ergebnis in einer anderen Datei.</translation>
    </message>
    <message>
        <source>{path}: larger than the limit of {limit} MB</source>
        <translation>{path}: größer als die Grenze von {limit} MB</translation>
    </message>
    <message>
        <source>{path}: more than {limit} files</source>
        <translation>{path}: mehr als {limit} Dateien</translation>
    </message>
    <message>
        <source>{path}: no header row with the columns isrs, lon and lat; a CSV or XLSX table is expected</source>
        <translation>{path}: keine Kopfzeile mit den Spalten isrs, lon und lat; erwartet wird eine CSV- oder XLSX-Tabelle</translation>
    </message>
    <message>
        <source>{path}: no sheet has a header row with the columns isrs, lon and lat</source>
        <translation>{path}: kein Blatt hat eine Kopfzeile mit den Spalten isrs, lon und lat</translation>
    </message>
    <message>
        <source>{path}: no such chart library</source>
        <translation>{path}: Kartenbibliothek nicht gefunden</translation>
    </message>
    <message>
        <source>{path}: no such folder</source>
        <translation>{path}: Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>{path}: not a CSV table ({error})</source>
        <translation>{path}: keine CSV-Tabelle ({error})</translation>
    </message>
    <message>
        <source>{path}: not a picture. Give a PNG, JPEG or SVG file as the logo</source>
        <translation>{path}: kein Bild. Geben Sie als Logo eine PNG-, JPEG- oder SVG-Datei an</translation>
    </message>
    <message>
        <source>{path}: not enough memory for so many pixels. Choose a lower dpi</source>
        <translation>{path}: nicht genug Speicher für so viele Pixel. Wählen Sie weniger dpi</translation>
    </message>
    <message>
        <source>{path}: not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation>{path}: kein UTF-8, daher als Windows-1252 gelesen; sehen Namen falsch aus, speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>{path}: QGIS cannot open its table {table}</source>
        <translation>{path}: QGIS kann die Tabelle {table} nicht öffnen</translation>
    </message>
    <message>
        <source>{path}: rows without a position are not used: {count}, from {unplaced}</source>
        <translation>{path}: Zeilen ohne Position werden nicht verwendet: {count}, ab {unplaced}</translation>
    </message>
    <message>
        <source>{path}: the name must end in .png, .svg or .pdf</source>
        <translation>{path}: der Name muss auf .png, .svg oder .pdf enden</translation>
    </message>
    <message>
        <source>{path}: {cause}, and set aside as {name}</source>
        <translation>{path}: {cause} und als {name} beiseitegelegt</translation>
    </message>
    <message>
        <source>{path}: {cause}, so no vessels are remembered</source>
        <translation>{path}: {cause}, daher werden keine Schiffe gemerkt</translation>
    </message>
    <message>
        <source>{path}: {cause}, so the clicked places are not used</source>
        <translation>{path}: {cause}, daher werden die angeklickten Orte nicht verwendet</translation>
    </message>
    <message>
        <source>{period}, of which {percent} % was recorded</source>
        <translation>{period}, davon {percent} % aufgezeichnet</translation>
    </message>
    <message>
        <source>{places}: has no row with a position</source>
        <translation>{places}: hat keine Zeile mit einer Position</translation>
    </message>
    <message>
        <source>{prompt}. Esc cancels</source>
        <translation>{prompt}. Esc bricht ab</translation>
    </message>
    <message>
        <source>{range}, rings {rings} m</source>
        <translation>{range}, Ringe {rings} m</translation>
    </message>
    <message>
        <source>{seen_from}: position {state}, {age}</source>
        <translation>{seen_from}: Position {state}, {age}</translation>
    </message>
    <message>
        <source>{source} alarm{number}: {text}</source>
        <translation>{source}, Alarm{number}: {text}</translation>
    </message>
    <message>
        <source>{source}: {key} is in more than one place, so it gets none</source>
        <translation>{source}: {key} steht an mehr als einem Ort und erhält daher keinen</translation>
    </message>
    <message>
        <source>{start:.1f} to {end:.1f} km along the line</source>
        <translation>{start:.1f} bis {end:.1f} km entlang der Linie</translation>
    </message>
    <message>
        <source>{start} to {end}</source>
        <translation>{start} bis {end}</translation>
    </message>
    <message>
        <source>{start} to {end} ({zone})</source>
        <translation>{start} bis {end} ({zone})</translation>
    </message>
    <message>
        <source>{start} to {end} UTC</source>
        <translation>{start} bis {end} UTC</translation>
    </message>
    <message>
        <source>{start} to {end} UTC
Positions: {positions}. Recorded: {duration}. Holes: {holes}.</source>
        <translation>{start} bis {end} UTC
Positionen: {positions}. Aufgezeichnet: {duration}. Lücken: {holes}.</translation>
    </message>
    <message>
        <source>{stations} report {how}</source>
        <translation>{stations} melden {how}</translation>
    </message>
    <message>
        <source>{station}, above its own datum</source>
        <translation>{station}, über ihrem eigenen Nullpunkt</translation>
    </message>
    <message>
        <source>{task}: cancelled; nothing was changed</source>
        <translation>{task}: abgebrochen; nichts wurde geändert</translation>
    </message>
    <message>
        <source>{task}: internal error: {error}</source>
        <translation>{task}: interner Fehler: {error}</translation>
    </message>
    <message>
        <source>{text!r} is not a number of degrees from -{limit} to {limit}</source>
        <translation>{text!r} ist keine Gradzahl von -{limit} bis {limit}</translation>
    </message>
    <message>
        <source>{text!r} is not an ISRS code of 20 characters</source>
        <translation>{text!r} ist kein ISRS-Code mit 20 Zeichen</translation>
    </message>
    <message>
        <source>{text}: not a gauge's country and number, such as AT 9</source>
        <translation>{text}: nicht Land und Nummer eines Pegels, wie AT 9</translation>
    </message>
    <message>
        <source>{text}: not a time in ISO 8601 with date and hour, such as 2016-03-31T10:00:00Z</source>
        <translation>{text}: keine Zeit nach ISO 8601 mit Datum und Stunde, wie 2016-03-31T10:00:00Z</translation>
    </message>
    <message>
        <source>{text}: not an MMSI, which has up to nine digits</source>
        <translation>{text}: keine MMSI; sie hat bis zu neun Ziffern</translation>
    </message>
    <message>
        <source>{time}
Vessels in this hour: {count}
Click to see this instant; the wheel zooms</source>
        <translation>{time}
Schiffe in dieser Stunde: {count}
Ein Klick zeigt diesen Zeitpunkt; das Mausrad zoomt</translation>
    </message>
    <message>
        <source>{time} ago</source>
        <translation>vor {time}</translation>
    </message>
    <message>
        <source>{time} at {place}</source>
        <translation>{time} an {place}</translation>
    </message>
    <message>
        <source>{time} came twice in {zone}; the order of the lines tells which is meant</source>
        <translation>{time} gab es in {zone} zweimal; die Reihenfolge der Zeilen entscheidet</translation>
    </message>
    <message>
        <source>{time} local time</source>
        <translation>{time} Ortszeit</translation>
    </message>
    <message>
        <source>{time} old</source>
        <translation>{time} alt</translation>
    </message>
    <message>
        <source>{time}, which has passed</source>
        <translation>{time}, bereits vorbei</translation>
    </message>
    <message>
        <source>{title} (placed by you)</source>
        <translation>{title} (von Ihnen verortet)</translation>
    </message>
    <message>
        <source>{title}: the catalogue no longer offers {cells}, which may be out of date</source>
        <translation>{title}: der Katalog bietet {cells} nicht mehr an; möglicherweise veraltet</translation>
    </message>
    <message>
        <source>{value:.2f} m above the station's own datum</source>
        <translation>{value:.2f} m über dem eigenen Nullpunkt der Station</translation>
    </message>
    <message>
        <source>{value} less</source>
        <translation>{value} weniger</translation>
    </message>
    <message>
        <source>{value} or beyond</source>
        <translation>{value} oder darüber hinaus</translation>
    </message>
    <message>
        <source>{vessel} made no trip that the archive can follow</source>
        <translation>{vessel} hat keine Fahrt gemacht, der das Archiv folgen kann</translation>
    </message>
    <message>
        <source>{vessel}, heading unknown</source>
        <translation>{vessel}, Steuerkurs unbekannt</translation>
    </message>
    <message>
        <source>{vessel}, pointing ahead</source>
        <translation>{vessel}, Spitze voraus</translation>
    </message>
    <message>
        <source>{vessel}, to scale</source>
        <translation>{vessel}, maßstäblich</translation>
    </message>
    <message>
        <source>{waterway}, km {start:.1f} to {end:.1f}</source>
        <translation>{waterway}, km {start:.1f} bis {end:.1f}</translation>
    </message>
    <message>
        <source>{weather} from {direction}</source>
        <translation>{weather} aus {direction}</translation>
    </message>
    <message>
        <source>{weather}, not on the map: {areas}</source>
        <translation>{weather}, nicht auf der Karte: {areas}</translation>
    </message>
    <message>
        <source>{weather}, wind from {direction}</source>
        <translation>{weather}, Wind aus {direction}</translation>
    </message>
    <message>
        <source>{what} at km {km:.2f}</source>
        <translation>{what} bei km {km:.2f}</translation>
    </message>
    <message>
        <source>{what} closes the fairway</source>
        <translation>{what} sperrt die Fahrrinne</translation>
    </message>
    <message>
        <source>{what} in the lane</source>
        <translation>{what} in der Fahrspur</translation>
    </message>
    <message>
        <source>{what} limited</source>
        <translation>{what} beschränkt</translation>
    </message>
    <message>
        <source>{what} may be too low</source>
        <translation>{what} evtl. zu niedrig</translation>
    </message>
    <message>
        <source>{what} may be too narrow</source>
        <translation>{what} evtl. zu schmal</translation>
    </message>
    <message>
        <source>{what} may be too short</source>
        <translation>{what} evtl. zu kurz</translation>
    </message>
    <message>
        <source>{what} must open</source>
        <translation>{what} muss öffnen</translation>
    </message>
    <message>
        <source>{what} of unknown clearance</source>
        <translation>{what} mit unbekannter Höhe</translation>
    </message>
    <message>
        <source>{what} of unknown depth</source>
        <translation>{what} mit unbekannter Tiefe</translation>
    </message>
    <message>
        <source>{what} too low by at least {metres:.2f} m</source>
        <translation>{what} um mindestens {metres:.2f} m zu niedrig</translation>
    </message>
    <message>
        <source>{what} too low by {metres:.2f} m</source>
        <translation>{what} um {metres:.2f} m zu niedrig</translation>
    </message>
    <message>
        <source>{what} too narrow by {metres:.2f} m</source>
        <translation>{what} um {metres:.2f} m zu schmal</translation>
    </message>
    <message>
        <source>{what} too short by {metres:.2f} m</source>
        <translation>{what} um {metres:.2f} m zu kurz</translation>
    </message>
    <message>
        <source>{what} with only {metres:.2f} m headroom</source>
        <translation>{what} mit nur {metres:.2f} m Resthöhe</translation>
    </message>
    <message>
        <source>{what} with only {metres:.2f} m spare width</source>
        <translation>{what} mit nur {metres:.2f} m Restbreite</translation>
    </message>
    <message>
        <source>{who} of ship type {ship_type}</source>
        <translation>{who} mit Schiffstyp {ship_type}</translation>
    </message>
    <message>
        <source>× the standard's time</source>
        <translation>× die Zeit des Standards</translation>
    </message>
    <message>
        <source>✓ as the transponder</source>
        <translation>✓ wie im Transponder</translation>
    </message>
</context>
</TS>
