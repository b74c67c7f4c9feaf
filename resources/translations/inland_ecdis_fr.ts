<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>InlandEcdis</name>
    <message>
        <source>'channel edge gradient' mark</source>
        <translation>marque : talus du chenal</translation>
    </message>
    <message>
        <source>'free-moving' ferry</source>
        <translation>bac naviguant librement</translation>
    </message>
    <message>
        <source>'reduced wake' mark</source>
        <translation>marque : réduire les remous</translation>
    </message>
    <message>
        <source>'sound ship's siren' mark</source>
        <translation>marque : émettre un signal sonore</translation>
    </message>
    <message>
        <source>'{column}' is read as in AIS: 0 unknown, 1 not set, 2 set; if 1 means set, write yes and no</source>
        <translation>« {column} » est lu comme en AIS : 0 inconnu, 1 non montré, 2 montré ; si 1 signifie montré, écrivez oui et non</translation>
    </message>
    <message>
        <source>'{column}' is read as UTC; if it is local time, give the zone</source>
        <translation>« {column} » est lu en UTC ; si c’est l’heure locale, indiquez le fuseau</translation>
    </message>
    <message>
        <source>'{text}' is not FIELD=HEADER with one of the fields {fields}</source>
        <translation>« {text} » n’est pas FIELD=HEADER avec l’un des champs {fields}</translation>
    </message>
    <message>
        <source>(a password, not shown)</source>
        <translation>(un mot de passe, non affiché)</translation>
    </message>
    <message>
        <source>(A.1) no entry (general sign)</source>
        <translation>(A.1) passage interdit (signal général)</translation>
    </message>
    <message>
        <source>(A.1.1) sections closed to use, no entry except for non-motorized small craft</source>
        <translation>(A.1.1) section fermée, sauf aux menues embarcations sans moteur</translation>
    </message>
    <message>
        <source>(A.10) no passing on left side (in openings of bridges or weirs)</source>
        <translation>(A.10) passage interdit à gauche (dans les passes de pont ou de barrage)</translation>
    </message>
    <message>
        <source>(A.10) no passing on right side (in openings of bridges or weirs)</source>
        <translation>(A.10) passage interdit à droite (dans les passes de pont ou de barrage)</translation>
    </message>
    <message>
        <source>(A.12) motorized craft prohibited</source>
        <translation>(A.12) bateaux à moteur interdits</translation>
    </message>
    <message>
        <source>(A.13) sports and pleasure craft prohibited</source>
        <translation>(A.13) bateaux de sport et de plaisance interdits</translation>
    </message>
    <message>
        <source>(A.14) water skiing prohibited</source>
        <translation>(A.14) ski nautique interdit</translation>
    </message>
    <message>
        <source>(A.15) sailing vessels prohibited</source>
        <translation>(A.15) voiliers interdits</translation>
    </message>
    <message>
        <source>(A.16) all craft other than motorized vessels or sailing craft prohibited</source>
        <translation>(A.16) bateaux sans moteur ni voile interdits</translation>
    </message>
    <message>
        <source>(A.17) use of sailboards prohibited</source>
        <translation>(A.17) planche à voile interdite</translation>
    </message>
    <message>
        <source>(A.18) end of zone authorized for high speed navigation of small sport and pleasure craft prohibited</source>
        <translation>(A.18) fin de la zone de grande vitesse pour petits bateaux de sport et de plaisance</translation>
    </message>
    <message>
        <source>(A.19) no launching or beaching of vessels</source>
        <translation>(A.19) mise à l’eau et sortie de l’eau interdites</translation>
    </message>
    <message>
        <source>(A.2) no overtaking</source>
        <translation>(A.2) dépassement interdit</translation>
    </message>
    <message>
        <source>(A.20) water bikes prohibited</source>
        <translation>(A.20) motos nautiques interdites</translation>
    </message>
    <message>
        <source>(A.3) no overtaking of convoys by convoys</source>
        <translation>(A.3) dépassement interdit entre convois</translation>
    </message>
    <message>
        <source>(A.4) no passing or overtaking</source>
        <translation>(A.4) croisement et dépassement interdits</translation>
    </message>
    <message>
        <source>(A.5) no berthing on the side of the waterway on which the sign is placed</source>
        <translation>(A.5) stationnement interdit du côté du panneau</translation>
    </message>
    <message>
        <source>(A.5.1) no berthing on the stretch of water whose breadth, measured from the sign, is shown in metres on the sign</source>
        <translation>(A.5.1) stationnement interdit sur la largeur indiquée en mètres à partir du panneau</translation>
    </message>
    <message>
        <source>(A.6) no anchoring or trailing of anchors, cables or chains</source>
        <translation>(A.6) interdit d’ancrer et de laisser traîner ancres, câbles ou chaînes</translation>
    </message>
    <message>
        <source>(A.7) no making fast to the bank</source>
        <translation>(A.7) amarrage à la rive interdit</translation>
    </message>
    <message>
        <source>(A.8) no turning</source>
        <translation>(A.8) virage interdit</translation>
    </message>
    <message>
        <source>(A.9) Do not create wash</source>
        <translation>(A.9) remous interdits</translation>
    </message>
    <message>
        <source>(B.1) proceed in left direction</source>
        <translation>(B.1) se diriger vers la gauche</translation>
    </message>
    <message>
        <source>(B.1) proceed in right direction</source>
        <translation>(B.1) se diriger vers la droite</translation>
    </message>
    <message>
        <source>(B.11) obligation to enter into a radiotelephone link on the channel as indicated on the board</source>
        <translation>(B.11) liaison radio obligatoire sur le canal indiqué</translation>
    </message>
    <message>
        <source>(B.12) obligation to use onshore power supply point</source>
        <translation>(B.12) raccordement électrique à quai obligatoire</translation>
    </message>
    <message>
        <source>(B.2a) move to the side of the fairway on your port side</source>
        <translation>(B.2a) gagner le côté du chenal situé à bâbord</translation>
    </message>
    <message>
        <source>(B.2b) move to the side of the fairway on your starboard side</source>
        <translation>(B.2b) gagner le côté du chenal situé à tribord</translation>
    </message>
    <message>
        <source>(B.3a) keep on the side of the fairway on your port side</source>
        <translation>(B.3a) tenir le côté du chenal situé à bâbord</translation>
    </message>
    <message>
        <source>(B.3b) keep on the side of the fairway on your starboard side</source>
        <translation>(B.3b) tenir le côté du chenal situé à tribord</translation>
    </message>
    <message>
        <source>(B.4a) cross fairway to port</source>
        <translation>(B.4a) traverser le chenal vers bâbord</translation>
    </message>
    <message>
        <source>(B.4b) cross fairway to starboard</source>
        <translation>(B.4b) traverser le chenal vers tribord</translation>
    </message>
    <message>
        <source>(B.5) stop as prescribed in the regulations</source>
        <translation>(B.5) s’arrêter comme le prescrit le règlement</translation>
    </message>
    <message>
        <source>(B.6) do not exceed the speed indicated (in km/h)</source>
        <translation>(B.6) ne pas dépasser la vitesse indiquée (en km/h)</translation>
    </message>
    <message>
        <source>(B.7) give a sound signal</source>
        <translation>(B.7) émettre un signal sonore</translation>
    </message>
    <message>
        <source>(B.8) keep a particularly sharp lookout</source>
        <translation>(B.8) vigilance particulière</translation>
    </message>
    <message>
        <source>(B.9a) do not enter the main waterway until certain that this will not oblige vessels proceeding on it to change their course or speed</source>
        <translation>(B.9a) n’entrer sur la voie principale que si aucun bateau n’y doit changer de route ou de vitesse</translation>
    </message>
    <message>
        <source>(B.9b) do not cross the main waterway until certain that this will not oblige vessels proceeding on it to change their course or speed</source>
        <translation>(B.9b) ne traverser la voie principale que si aucun bateau n’y doit changer de route ou de vitesse</translation>
    </message>
    <message>
        <source>(BR) cross river to port</source>
        <translation>(BR) traverser la rivière vers bâbord</translation>
    </message>
    <message>
        <source>(BR) cross river to starboard</source>
        <translation>(BR) traverser la rivière vers tribord</translation>
    </message>
    <message>
        <source>(BR) proceed close to the margin on your port side</source>
        <translation>(BR) serrer la rive à bâbord</translation>
    </message>
    <message>
        <source>(BR) proceed close to the margin on your starboard side</source>
        <translation>(BR) serrer la rive à tribord</translation>
    </message>
    <message>
        <source>(BR) proceed in the middle of the river</source>
        <translation>(BR) naviguer au milieu de la rivière</translation>
    </message>
    <message>
        <source>(BR) reduce speed</source>
        <translation>(BR) réduire la vitesse</translation>
    </message>
    <message>
        <source>(BR) traffic between margins</source>
        <translation>(BR) trafic entre les rives</translation>
    </message>
    <message>
        <source>(C.1) depth of water limited</source>
        <translation>(C.1) profondeur limitée</translation>
    </message>
    <message>
        <source>(C.2) headroom limited</source>
        <translation>(C.2) hauteur libre limitée</translation>
    </message>
    <message>
        <source>(C.3) width of passage or channel limited</source>
        <translation>(C.3) largeur de la passe ou du chenal limitée</translation>
    </message>
    <message>
        <source>(C.4) there are restrictions on navigation</source>
        <translation>(C.4) restrictions de navigation</translation>
    </message>
    <message>
        <source>(C.5) the channel lies at a distance from the left bank</source>
        <translation>(C.5) le chenal est à distance de la rive gauche</translation>
    </message>
    <message>
        <source>(C.5) the channel lies at a distance from the right bank</source>
        <translation>(C.5) le chenal est à distance de la rive droite</translation>
    </message>
    <message>
        <source>(D.1a) recommended channel in both directions</source>
        <translation>(D.1a) passe recommandée dans les deux sens</translation>
    </message>
    <message>
        <source>(D.1b) recommended channel only in the direction indicated, passage in the opposite direction prohibited (at bridges)</source>
        <translation>(D.1b) passe recommandée dans le seul sens indiqué, sens inverse interdit (aux ponts)</translation>
    </message>
    <message>
        <source>(D.2) you are recommended to keep on left side (in openings of bridges and weirs)</source>
        <translation>(D.2) il est recommandé de tenir la gauche (dans les passes de pont et de barrage)</translation>
    </message>
    <message>
        <source>(D.2) you are recommended to keep on right side (in openings of bridges and weirs)</source>
        <translation>(D.2) il est recommandé de tenir la droite (dans les passes de pont et de barrage)</translation>
    </message>
    <message>
        <source>(D.3) you are recommended to proceed in the left direction</source>
        <translation>(D.3) il est recommandé d’aller vers la gauche</translation>
    </message>
    <message>
        <source>(D.3) you are recommended to proceed in the right direction</source>
        <translation>(D.3) il est recommandé d’aller vers la droite</translation>
    </message>
    <message>
        <source>(E.1) entry permitted (general sign)</source>
        <translation>(E.1) passage autorisé (signal général)</translation>
    </message>
    <message>
        <source>(E.10a) crossing with main waterway ahead</source>
        <translation>(E.10a) croisement avec une voie principale devant</translation>
    </message>
    <message>
        <source>(E.10b) main waterway ahead</source>
        <translation>(E.10b) voie principale devant</translation>
    </message>
    <message>
        <source>(E.10c) junction with main waterway ahead and right</source>
        <translation>(E.10c) jonction, voie principale devant et à droite</translation>
    </message>
    <message>
        <source>(E.10d) junction with main waterway ahead and left</source>
        <translation>(E.10d) jonction, voie principale devant et à gauche</translation>
    </message>
    <message>
        <source>(E.10e) junction with main waterway ahead and right, secondary waterway on the left</source>
        <translation>(E.10e) jonction, voie principale devant et à droite, voie secondaire à gauche</translation>
    </message>
    <message>
        <source>(E.10f) junction with main waterway ahead and left, secondary waterway on the right</source>
        <translation>(E.10f) jonction, voie principale devant et à gauche, voie secondaire à droite</translation>
    </message>
    <message>
        <source>(E.11) end of prohibition or obligation applying to traffic in one direction only, or end of a restriction</source>
        <translation>(E.11) fin d’une interdiction ou obligation valable dans un seul sens, ou fin d’une restriction</translation>
    </message>
    <message>
        <source>(E.13) drinking water supply</source>
        <translation>(E.13) poste d’eau potable</translation>
    </message>
    <message>
        <source>(E.14) telephone</source>
        <translation>(E.14) téléphone</translation>
    </message>
    <message>
        <source>(E.15) motorized vessels permitted</source>
        <translation>(E.15) bateaux à moteur autorisés</translation>
    </message>
    <message>
        <source>(E.16) sport and pleasure craft permitted</source>
        <translation>(E.16) bateaux de sport et de plaisance autorisés</translation>
    </message>
    <message>
        <source>(E.17) water skiing permitted</source>
        <translation>(E.17) ski nautique autorisé</translation>
    </message>
    <message>
        <source>(E.18) sailing vessels permitted</source>
        <translation>(E.18) voiliers autorisés</translation>
    </message>
    <message>
        <source>(E.19) craft other than motorized vessels or sailing craft permitted</source>
        <translation>(E.19) bateaux sans moteur ni voile autorisés</translation>
    </message>
    <message>
        <source>(E.2) overhead cable crossing</source>
        <translation>(E.2) traversée de câble aérien</translation>
    </message>
    <message>
        <source>(E.20) use of sailboards permitted</source>
        <translation>(E.20) planche à voile autorisée</translation>
    </message>
    <message>
        <source>(E.21) zone authorized for high speed navigation of small sport and pleasure craft</source>
        <translation>(E.21) zone de grande vitesse pour petits bateaux de sport et de plaisance</translation>
    </message>
    <message>
        <source>(E.22) launching or beaching of small craft permitted</source>
        <translation>(E.22) mise à l’eau et sortie de l’eau des menues embarcations autorisées</translation>
    </message>
    <message>
        <source>(E.23) possibility of obtaining nautical information by radiotelephone on the channel indicated</source>
        <translation>(E.23) informations nautiques par radio sur le canal indiqué</translation>
    </message>
    <message>
        <source>(E.24) water bikes permitted</source>
        <translation>(E.24) motos nautiques autorisées</translation>
    </message>
    <message>
        <source>(E.25) electrical power supply point</source>
        <translation>(E.25) borne d’alimentation électrique</translation>
    </message>
    <message>
        <source>(E.26) winter harbour</source>
        <translation>(E.26) port d’hivernage</translation>
    </message>
    <message>
        <source>(E.26.1) maximum number of vessels permitted to berth in winter harbour</source>
        <translation>(E.26.1) nombre maximal de bateaux dans le port d’hivernage</translation>
    </message>
    <message>
        <source>(E.27) winter shelter</source>
        <translation>(E.27) abri d’hiver</translation>
    </message>
    <message>
        <source>(E.27.1) maximum number of vessels permitted to berth in winter shelter; maximum number of vessels permitted to berth abreast; maximum number of rows of vessels which are berthed abreast</source>
        <translation>(E.27.1) nombre maximal de bateaux dans l’abri d’hiver, de bateaux bord à bord et de rangées</translation>
    </message>
    <message>
        <source>(E.3) weir</source>
        <translation>(E.3) barrage</translation>
    </message>
    <message>
        <source>(E.4a) ferry-boat not moving independently</source>
        <translation>(E.4a) bac ne naviguant pas librement</translation>
    </message>
    <message>
        <source>(E.4b) ferry-boat moving independently</source>
        <translation>(E.4b) bac naviguant librement</translation>
    </message>
    <message>
        <source>(E.5) berthing (i.e. no anchoring or making fast to the bank) permitted</source>
        <translation>(E.5) stationnement (ancrage ou amarrage à la rive) autorisé</translation>
    </message>
    <message>
        <source>(E.5.1) berthing permitted on the stretch of water of the breadth measured from, and shown on the board in meters</source>
        <translation>(E.5.1) stationnement autorisé sur la largeur indiquée en mètres à partir du panneau</translation>
    </message>
    <message>
        <source>(E.5.10) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.10) stationnement réservé aux bateaux hors poussage, avec deux feux ou cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.11) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.11) stationnement réservé aux bateaux hors poussage, avec trois feux ou cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.12) berthing area reserved for all vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.12) stationnement réservé à tous les bateaux, sans feux ni cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.13) berthing area reserved for all vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.13) stationnement réservé à tous les bateaux, avec un feu ou cône bleu</translation>
    </message>
    <message>
        <source>(E.5.14) berthing area reserved for all vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.14) stationnement réservé à tous les bateaux, avec deux feux ou cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.15) berthing area reserved for all vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.15) stationnement réservé à tous les bateaux, avec trois feux ou cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.2) berthing permitted on the stretch of water bounded by the distances measured from, and shown on the board in meters</source>
        <translation>(E.5.2) stationnement autorisé entre les distances indiquées en mètres à partir du panneau</translation>
    </message>
    <message>
        <source>(E.5.3) maximum number of vessels permitted to berth abreast</source>
        <translation>(E.5.3) nombre maximal de bateaux bord à bord</translation>
    </message>
    <message>
        <source>(E.5.4) berthing area reserved for pushing-navigation vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.4) stationnement réservé à la navigation par poussage, sans feux ni cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.5) berthing area reserved for pushing-navigation vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.5) stationnement réservé à la navigation par poussage, avec un feu ou cône bleu</translation>
    </message>
    <message>
        <source>(E.5.6) berthing area reserved for pushing-navigation vessels that are required to carry two blue lights or two blue cones</source>
        <translation>(E.5.6) stationnement réservé à la navigation par poussage, avec deux feux ou cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.7) berthing area reserved for pushing-navigation vessels that are required to carry three blue lights or three blue cones</source>
        <translation>(E.5.7) stationnement réservé à la navigation par poussage, avec trois feux ou cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.8) berthing area reserved for vessels other than pushing-navigation vessels that are not required to carry blue lights or blue cones</source>
        <translation>(E.5.8) stationnement réservé aux bateaux hors poussage, sans feux ni cônes bleus</translation>
    </message>
    <message>
        <source>(E.5.9) berthing area reserved for vessels other than for pushing-navigation vessels that are required to carry one blue light or one blue cone</source>
        <translation>(E.5.9) stationnement réservé aux bateaux hors poussage, avec un feu ou cône bleu</translation>
    </message>
    <message>
        <source>(E.6) anchoring or trailing of anchors, cables or chains permitted</source>
        <translation>(E.6) autorisé d’ancrer et de laisser traîner ancres, câbles ou chaînes</translation>
    </message>
    <message>
        <source>(E.6.1) use of spuds permitted</source>
        <translation>(E.6.1) pieux d’ancrage autorisés</translation>
    </message>
    <message>
        <source>(E.7) making fast to the bank permitted</source>
        <translation>(E.7) amarrage à la rive autorisé</translation>
    </message>
    <message>
        <source>(E.7.1) berthing area reserved for loading and unloading of vehicles</source>
        <translation>(E.7.1) stationnement réservé au chargement et déchargement de véhicules</translation>
    </message>
    <message>
        <source>(E.8) turning area</source>
        <translation>(E.8) aire de virage</translation>
    </message>
    <message>
        <source>(E.9a) crossing with secondary waterway ahead</source>
        <translation>(E.9a) croisement avec une voie secondaire devant</translation>
    </message>
    <message>
        <source>(E.9b) secondary waterway ahead on the right</source>
        <translation>(E.9b) voie secondaire devant à droite</translation>
    </message>
    <message>
        <source>(E.9c) secondary waterway ahead on the left</source>
        <translation>(E.9c) voie secondaire devant à gauche</translation>
    </message>
    <message>
        <source>(E.9d) secondary waterway ahead, main waterway on the right</source>
        <translation>(E.9d) voie secondaire devant, voie principale à droite</translation>
    </message>
    <message>
        <source>(E.9e) secondary waterway ahead, main waterway on the left</source>
        <translation>(E.9e) voie secondaire devant, voie principale à gauche</translation>
    </message>
    <message>
        <source>(E.9f) secondary waterway on the left, main waterway on the right</source>
        <translation>(E.9f) voie secondaire à gauche, voie principale à droite</translation>
    </message>
    <message>
        <source>(E.9g) secondary waterway on the right, main waterway on the left</source>
        <translation>(E.9g) voie secondaire à droite, voie principale à gauche</translation>
    </message>
    <message>
        <source>(E.9h) secondary waterway ahead and on the left, main waterway on the right</source>
        <translation>(E.9h) voie secondaire devant et à gauche, voie principale à droite</translation>
    </message>
    <message>
        <source>(E.9i) secondary waterway ahead and on the right, main waterway on the left</source>
        <translation>(E.9i) voie secondaire devant et à droite, voie principale à gauche</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(vide)</translation>
    </message>
    <message>
        <source>(not read)</source>
        <translation>(non lue)</translation>
    </message>
    <message>
        <source>(reading not confirmed against a real broadcast)</source>
        <translation>(lecture non confirmée sur une émission réelle)</translation>
    </message>
    <message>
        <source>(reported {clearance_m:.2f} m, less {accuracy_m:.2f} m for accuracy)</source>
        <translation>(signalée {clearance_m:.2f} m, moins {accuracy_m:.2f} m pour la précision)</translation>
    </message>
    <message>
        <source>({count} lines came too fast to be shown)</source>
        <translation>({count} lignes arrivées trop vite pour être affichées)</translation>
    </message>
    <message>
        <source>+{number} more</source>
        <translation>+{number} de plus</translation>
    </message>
    <message>
        <source>, records of levels, warnings and notices added: {source_checks}</source>
        <translation>, enregistrements de niveaux, d’alertes et d’avis ajoutés : {source_checks}</translation>
    </message>
    <message>
        <source>--column {field}={title}: there is no such column among {titles}</source>
        <translation>--column {field}={title} : cette colonne n’existe pas parmi {titles}</translation>
    </message>
    <message>
        <source>0 small vessels and pleasure craft</source>
        <translation>0 menues embarcations et plaisance</translation>
    </message>
    <message>
        <source>1 blue cone</source>
        <translation>1 cône bleu</translation>
    </message>
    <message>
        <source>1 cell imported</source>
        <translation>1 cellule importée</translation>
    </message>
    <message>
        <source>1 cell in the library</source>
        <translation>1 cellule dans la bibliothèque</translation>
    </message>
    <message>
        <source>1 cell. Library: {path}</source>
        <translation>1 cellule. Cartothèque : {path}</translation>
    </message>
    <message>
        <source>1 cone</source>
        <translation>1 cône</translation>
    </message>
    <message>
        <source>1 connection error</source>
        <translation>1 erreur de connexion</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 jour</translation>
    </message>
    <message>
        <source>1 h to 6 h</source>
        <translation>1 h à 6 h</translation>
    </message>
    <message>
        <source>1 line skipped: {causes}</source>
        <translation>1 ligne ignorée : {causes}</translation>
    </message>
    <message>
        <source>1 object of unknown kind</source>
        <translation>1 objet de nature inconnue</translation>
    </message>
    <message>
        <source>15 min to 1 h</source>
        <translation>15 min à 1 h</translation>
    </message>
    <message>
        <source>2 blue cones</source>
        <translation>2 cônes bleus</translation>
    </message>
    <message>
        <source>2 cones</source>
        <translation>2 cônes</translation>
    </message>
    <message>
        <source>2 cones (points downward)</source>
        <translation>2 cônes (pointes en bas)</translation>
    </message>
    <message>
        <source>2 cones (points upward)</source>
        <translation>2 cônes (pointes en haut)</translation>
    </message>
    <message>
        <source>2 cones, base to base</source>
        <translation>2 cônes opposés par la base</translation>
    </message>
    <message>
        <source>2 cones, point to point</source>
        <translation>2 cônes opposés par la pointe</translation>
    </message>
    <message>
        <source>2 spheres</source>
        <translation>2 sphères</translation>
    </message>
    <message>
        <source>230V</source>
        <translation>230 V</translation>
    </message>
    <message>
        <source>3 blue cones</source>
        <translation>3 cônes bleus</translation>
    </message>
    <message>
        <source>3 cones</source>
        <translation>3 cônes</translation>
    </message>
    <message>
        <source>400V</source>
        <translation>400 V</translation>
    </message>
    <message>
        <source>4800 (GPS, compass)</source>
        <translation>4800 (GPS, compas)</translation>
    </message>
    <message>
        <source>50Hz</source>
        <translation>50 Hz</translation>
    </message>
    <message>
        <source>6 h or more</source>
        <translation>6 h ou plus</translation>
    </message>
    <message>
        <source>60Hz</source>
        <translation>60 Hz</translation>
    </message>
    <message>
        <source>[cut at {count} characters]</source>
        <translation>[coupé à {count} caractères]</translation>
    </message>
    <message>
        <source>a catalogue may name only files in its own folder</source>
        <translation>un catalogue ne peut désigner que des fichiers de son propre dossier</translation>
    </message>
    <message>
        <source>A clock stands still</source>
        <translation>Une horloge est arrêtée</translation>
    </message>
    <message>
        <source>a danger to health</source>
        <translation>un danger pour la santé</translation>
    </message>
    <message>
        <source>A dash means unknown</source>
        <translation>Un tiret signifie inconnu</translation>
    </message>
    <message>
        <source>A feed is down</source>
        <translation>Flux en panne</translation>
    </message>
    <message>
        <source>A file, a folder or an address of your own</source>
        <translation>Un fichier, un dossier ou votre propre adresse</translation>
    </message>
    <message>
        <source>a firework display</source>
        <translation>un feu d’artifice</translation>
    </message>
    <message>
        <source>A full-screen display that follows the own ship</source>
        <translation>Un affichage plein écran qui suit votre bateau</translation>
    </message>
    <message>
        <source>A gauge is listed once it has been heard</source>
        <translation>Une échelle est listée dès qu’elle a été reçue</translation>
    </message>
    <message>
        <source>A GIF needs the Python package Pillow, which is not installed. Install it, or save an MP4</source>
        <translation>Un GIF nécessite le paquet Python Pillow, qui n’est pas installé. Installez-le, ou enregistrez un MP4</translation>
    </message>
    <message>
        <source>a GPS says {said}, which does not fit the times around it; {time} is believed</source>
        <translation>un GPS indique {said}, ce qui ne s'accorde pas avec les heures voisines ; {time} est retenu</translation>
    </message>
    <message>
        <source>a GPS says {said}, which is 1,024 weeks behind another clock; {time} is believed</source>
        <translation>un GPS indique {said}, soit 1024 semaines de retard sur une autre horloge ; {time} est retenu</translation>
    </message>
    <message>
        <source>A layer of this project…</source>
        <translation>Une couche de ce projet…</translation>
    </message>
    <message>
        <source>A longer range</source>
        <translation>Une portée plus longue</translation>
    </message>
    <message>
        <source>a message has no readable number, date or place</source>
        <translation>le numéro, la date ou le lieu d’un message est illisible</translation>
    </message>
    <message>
        <source>a message has only forecasts, discharges or states of weirs, which are not shown</source>
        <translation>un message ne contient que des prévisions, des débits ou des états de barrage, qui ne sont pas affichés</translation>
    </message>
    <message>
        <source>a message is empty or of an unknown kind</source>
        <translation>un message est vide ou de type inconnu</translation>
    </message>
    <message>
        <source>A note may have at most {most} characters</source>
        <translation>Une note peut avoir au plus {most} caractères</translation>
    </message>
    <message>
        <source>A page holds at most {most} vessels. Choose a smaller area</source>
        <translation>Une page contient au plus {most} bateaux. Choisissez une zone plus petite</translation>
    </message>
    <message>
        <source>A PostGIS archive needs the Python package psycopg2 (python3-psycopg2)</source>
        <translation>Une archive PostGIS demande le paquet Python psycopg2 (python3-psycopg2)</translation>
    </message>
    <message>
        <source>a power line</source>
        <translation>une ligne électrique</translation>
    </message>
    <message>
        <source>A replay is playing. It shows only what was recorded with it.</source>
        <translation>Un rejeu est en cours. Il ne montre que ce qui a été enregistré avec lui.</translation>
    </message>
    <message>
        <source>A RIS Index, or isrs, name, lon, lat</source>
        <translation>Un index RIS, ou isrs, name, lon, lat</translation>
    </message>
    <message>
        <source>a ship is launched</source>
        <translation>un bateau est mis à l’eau</translation>
    </message>
    <message>
        <source>A shorter range</source>
        <translation>Une portée plus courte</translation>
    </message>
    <message>
        <source>A signal is gone after</source>
        <translation>Un signal disparaît après</translation>
    </message>
    <message>
        <source>A signal is outdated after</source>
        <translation>Un signal est périmé après</translation>
    </message>
    <message>
        <source>A source of the own position has no fix</source>
        <translation>Une source de la position propre n’a pas de point</translation>
    </message>
    <message>
        <source>a strike</source>
        <translation>une grève</translation>
    </message>
    <message>
        <source>a sunken obstacle</source>
        <translation>un obstacle immergé</translation>
    </message>
    <message>
        <source>a table needs a header that names MMSI, time, latitude and longitude, or --column</source>
        <translation>un tableau doit avoir un en-tête qui nomme MMSI, heure, latitude et longitude, ou --column</translation>
    </message>
    <message>
        <source>a time cannot be read</source>
        <translation>une heure est illisible</translation>
    </message>
    <message>
        <source>a value or its unit cannot be read</source>
        <translation>une valeur ou son unité est illisible</translation>
    </message>
    <message>
        <source>A vessel elsewhere sends the own MMSI</source>
        <translation>Un bateau situé ailleurs émet notre MMSI</translation>
    </message>
    <message>
        <source>A vessel has left when it is outside by (m)</source>
        <translation>Un bateau est sorti quand il est dehors de (m)</translation>
    </message>
    <message>
        <source>A vessel is clear of the line beyond (m)</source>
        <translation>Un bateau est dégagé de la ligne au-delà de (m)</translation>
    </message>
    <message>
        <source>a web page came in place of the data</source>
        <translation>une page web est arrivée à la place des données</translation>
    </message>
    <message>
        <source>A-frame</source>
        <translation>portique en A</translation>
    </message>
    <message>
        <source>A3, landscape</source>
        <translation>A3, paysage</translation>
    </message>
    <message>
        <source>A3, portrait</source>
        <translation>A3, portrait</translation>
    </message>
    <message>
        <source>A4, landscape</source>
        <translation>A4, paysage</translation>
    </message>
    <message>
        <source>A4, portrait</source>
        <translation>A4, portrait</translation>
    </message>
    <message>
        <source>A4, turned to fit</source>
        <translation>A4, orienté au mieux</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Sujet</translation>
    </message>
    <message>
        <source>above mean water level</source>
        <translation>au-dessus du niveau moyen</translation>
    </message>
    <message>
        <source>Above the chart's reference level; added to all depths</source>
        <translation>Au-dessus du niveau de référence de la carte ; ajouté à toutes les profondeurs</translation>
    </message>
    <message>
        <source>above the first flood mark</source>
        <translation>au-dessus de la marque de crue I</translation>
    </message>
    <message>
        <source>above {metres:.0f} m</source>
        <translation>au-dessus de {metres:.0f} m</translation>
    </message>
    <message>
        <source>abyssal hills</source>
        <translation>collines abyssales</translation>
    </message>
    <message>
        <source>abyssal plain</source>
        <translation>plaine abyssale</translation>
    </message>
    <message>
        <source>Accept data from other computers</source>
        <translation>Accepter les données d’autres ordinateurs</translation>
    </message>
    <message>
        <source>access is refused</source>
        <translation>l’accès est refusé</translation>
    </message>
    <message>
        <source>accommodation</source>
        <translation>logement</translation>
    </message>
    <message>
        <source>accommodation platform</source>
        <translation>plate-forme d’habitation</translation>
    </message>
    <message>
        <source>Accuracy of data</source>
        <translation>Précision des données</translation>
    </message>
    <message>
        <source>accuracy unknown</source>
        <translation>précision inconnue</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Acquitter</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>réception confirmée</translation>
    </message>
    <message>
        <source>ACTIVE</source>
        <translation>ACTIVE</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Actives</translation>
    </message>
    <message>
        <source>Add a layer with all trips of the selected vessel</source>
        <translation>Ajouter une couche avec tous les trajets du bateau sélectionné</translation>
    </message>
    <message>
        <source>Add AIS logs and tables to a traffic archive</source>
        <translation>Ajouter des journaux et tableaux AIS à une archive du trafic</translation>
    </message>
    <message>
        <source>Add and Start</source>
        <translation>Ajouter et démarrer</translation>
    </message>
    <message>
        <source>Additional mark</source>
        <translation>Cartouche additionnel</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Address of the catalogue</source>
        <translation>Adresse du catalogue</translation>
    </message>
    <message>
        <source>Address, file or folder</source>
        <translation>Adresse, fichier ou dossier</translation>
    </message>
    <message>
        <source>Adds AIS logs to a traffic archive, which the other algorithms read.
The archive is a GeoPackage, which is made if it does not exist, or a PostGIS database. Nothing is added twice, so a log may overlap with earlier ones, and an import that was cancelled can be run again.
The time zone is that of the stamps in the logs, where they name none.</source>
        <translation>Ajoute des journaux AIS à une archive de trafic, que lisent les autres algorithmes.
L’archive est un GeoPackage, créé s’il n’existe pas, ou une base PostGIS. Rien n’est ajouté deux fois : un journal peut recouvrir les précédents, et un import annulé peut être relancé.
Le fuseau horaire est celui des horodatages des journaux, quand ils n’en indiquent pas.</translation>
    </message>
    <message>
        <source>adds feature {record}, which the cell already has</source>
        <translation>ajoute l’objet {record}, que la cellule a déjà</translation>
    </message>
    <message>
        <source>Adds Inland ENC cells (S-57), with their updates, to a chart library.
Give cells, ZIPs or a folder. Without a library of your choice they go into the plugin's own, which the map shows. A cell that is already there is left as it is, and your files are never changed.
A cell that cannot be read is named in the log and does not stop the others. The layer of cells shows what the library covers, and which cells have a problem.</source>
        <translation>Ajoute des cellules Inland ENC (S-57), avec leurs mises à jour, à une cartothèque.
Donnez des cellules, des ZIP ou un dossier. Sans cartothèque de votre choix, elles vont dans celle de l’extension, que la carte affiche. Une cellule déjà présente reste telle quelle, et vos fichiers ne sont jamais modifiés.
Une cellule illisible est citée dans le journal et n’arrête pas les autres. La couche des cellules montre ce que couvre la cartothèque et quelles cellules ont un problème.</translation>
    </message>
    <message>
        <source>Adds up the time that vessels spent and the way that they made in each section of a waterway.
Name a charted waterway to use its kilometres, or give one line as the axis, along which they are measured. The way between two reports is shared out among the sections, so a vessel that reports often counts no more than another.
The field passes is the way along the axis over the section's length: the number of vessels that went through. It and the mean speed are also given for rising and for falling km. Where the receiver hears badly, there seems to be less traffic.</source>
        <translation>Additionne le temps passé et la distance parcourue par les bateaux dans chaque section d’une voie d’eau.
Nommez une voie d’eau des cartes pour utiliser ses kilomètres, ou donnez une ligne comme axe, le long de laquelle ils sont mesurés. Le trajet entre deux messages est réparti entre les sections : un bateau qui émet souvent ne compte pas plus qu’un autre.
Le champ passes est la distance parcourue sur l’axe divisée par la longueur de la section : le nombre de bateaux qui l’ont traversée. Ce nombre et la vitesse moyenne sont aussi donnés pour les PK croissants et décroissants. Là où la réception est mauvaise, le trafic paraît plus faible.</translation>
    </message>
    <message>
        <source>Adds up the time that vessels spent and the way that they made in each square of a grid.
The way between two reports is shared out among the squares that it runs through, so a vessel that reports often counts no more than another. The mean speed is way over time. To see berths and anchorages too, leave out no vessels for their speed.
Only squares with traffic are made. Where the receiver hears badly, there seems to be less of it.</source>
        <translation>Additionne le temps passé et la distance parcourue par les bateaux dans chaque maille d’une grille.
Le trajet entre deux messages est réparti entre les mailles traversées : un bateau qui émet souvent ne compte pas plus qu’un autre. La vitesse moyenne est la distance divisée par le temps. Pour voir aussi les postes d’amarrage et les mouillages, n’écartez aucun bateau pour sa vitesse.
Seules les mailles avec du trafic sont créées. Là où la réception est mauvaise, il paraît plus faible.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Adindan</source>
        <translation>Adindan</translation>
    </message>
    <message>
        <source>Administration Area (Named)</source>
        <translation>Zone administrative (nommée)</translation>
    </message>
    <message>
        <source>administrative</source>
        <translation>administration</translation>
    </message>
    <message>
        <source>Adriatic level</source>
        <translation>Niveau de l’Adriatique</translation>
    </message>
    <message>
        <source>aerial cableway (telepheric)</source>
        <translation>téléphérique</translation>
    </message>
    <message>
        <source>aerial cableway/sky pylon</source>
        <translation>pylône de téléphérique</translation>
    </message>
    <message>
        <source>aero light</source>
        <translation>feu aéronautique</translation>
    </message>
    <message>
        <source>aeronautical radiobeacon</source>
        <translation>radiophare aéronautique</translation>
    </message>
    <message>
        <source>aeroplane runway</source>
        <translation>piste pour avions</translation>
    </message>
    <message>
        <source>Afgooye</source>
        <translation>Afgooye</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Âge</translation>
    </message>
    <message>
        <source>age unknown</source>
        <translation>âge inconnu</translation>
    </message>
    <message>
        <source>Agency responsible for production</source>
        <translation>Organisme producteur</translation>
    </message>
    <message>
        <source>Aggregation</source>
        <translation>Agrégation</translation>
    </message>
    <message>
        <source>agricultural land</source>
        <translation>terre agricole</translation>
    </message>
    <message>
        <source>aground</source>
        <translation>échoué</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>Devant</translation>
    </message>
    <message>
        <source>Aid</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>aid radio station</source>
        <translation>station radio de secours</translation>
    </message>
    <message>
        <source>Aid to Navigation</source>
        <translation>Aide à la navigation</translation>
    </message>
    <message>
        <source>Aid to navigation</source>
        <translation>Aide à la navigation</translation>
    </message>
    <message>
        <source>Aid to navigation, off position</source>
        <translation>Aide à la navigation, hors position</translation>
    </message>
    <message>
        <source>Aids to navigation</source>
        <translation>Aides à la navigation</translation>
    </message>
    <message>
        <source>Ain el Abd 1970</source>
        <translation>Ain el Abd 1970</translation>
    </message>
    <message>
        <source>Air dr.
m</source>
        <translation>T. d’air
m</translation>
    </message>
    <message>
        <source>Air draught</source>
        <translation>Tirant d’air</translation>
    </message>
    <message>
        <source>air draught</source>
        <translation>tirant d’air</translation>
    </message>
    <message>
        <source>Air draught and draught, the own MMSI, and the source of the position</source>
        <translation>Tirant d’air et tirant d’eau, votre MMSI et la source de la position</translation>
    </message>
    <message>
        <source>Air draught, m</source>
        <translation>Tirant d’air, m</translation>
    </message>
    <message>
        <source>air obstruction light</source>
        <translation>feu d’obstacle aérien</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>Pression atmosphérique</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>Température de l’air</translation>
    </message>
    <message>
        <source>Airport/airfield</source>
        <translation>Aéroport/aérodrome</translation>
    </message>
    <message>
        <source>airship mooring</source>
        <translation>amarrage de dirigeable</translation>
    </message>
    <message>
        <source>AIS as JSON: use the program's NMEA 0183 output</source>
        <translation>AIS en JSON : utilisez la sortie NMEA 0183 du programme</translation>
    </message>
    <message>
        <source>AIS as NMEA 2000: use the gateway's NMEA 0183 output</source>
        <translation>AIS en NMEA 2000 : utilisez la sortie NMEA 0183 de la passerelle</translation>
    </message>
    <message>
        <source>AIS as Signal K: use the server's NMEA 0183 output</source>
        <translation>AIS en Signal K : utilisez la sortie NMEA 0183 du serveur</translation>
    </message>
    <message>
        <source>AIS cannot send the character {character}.</source>
        <translation>L’AIS ne peut pas émettre le caractère {character}.</translation>
    </message>
    <message>
        <source>AIS holds a size over 511 by 63 m only with an antenna, which is put amidships</source>
        <translation>l’AIS n’admet une taille de plus de 511 sur 63 m qu’avec une antenne, qui est placée au milieu</translation>
    </message>
    <message>
        <source>AIS receiver</source>
        <translation>Récepteur AIS</translation>
    </message>
    <message>
        <source>Alarm if hulls pass within</source>
        <translation>Alarme si les coques passent à moins de</translation>
    </message>
    <message>
        <source>Alarm this long before</source>
        <translation>Préavis de l’alarme</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmes</translation>
    </message>
    <message>
        <source>Alarms and CPA are those of {name}, not of the own ship</source>
        <translation>Les alarmes et le CPA sont ceux de {name}, non de votre bateau</translation>
    </message>
    <message>
        <source>Alarms make a sound</source>
        <translation>Alarmes sonores</translation>
    </message>
    <message>
        <source>Alarms make no sound: no sound output works. Check the computer's sound settings.</source>
        <translation>Les alarmes sont muettes : aucune sortie audio ne fonctionne. Vérifiez les réglages du son de l’ordinateur.</translation>
    </message>
    <message>
        <source>Alarms make no sound: there is no program to play it. Install the package alsa-utils.</source>
        <translation>Les alarmes sont muettes : aucun programme ne peut jouer le son. Installez le paquet alsa-utils.</translation>
    </message>
    <message>
        <source>Alarms make no sound: {cause}</source>
        <translation>Les alarmes sont muettes : {cause}</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>All</source>
        <comment>density</comment>
        <translation>Tout</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>all mobile stations</source>
        <translation>toutes les stations mobiles</translation>
    </message>
    <message>
        <source>All other types</source>
        <translation>Tous les autres types</translation>
    </message>
    <message>
        <source>All pages and commands</source>
        <translation>Toutes les pages et commandes</translation>
    </message>
    <message>
        <source>All reports are further apart than MAX_GAP_S, {limit} s, so no vessel can be followed.</source>
        <translation>Tous les messages sont espacés de plus de MAX_GAP_S, {limit} s ; aucun bateau ne peut donc être suivi.</translation>
    </message>
    <message>
        <source>all stations</source>
        <translation>toutes les stations</translation>
    </message>
    <message>
        <source>All targets, the fairway's news and the inbox</source>
        <translation>Toutes les cibles, les avis sur le chenal et les messages reçus</translation>
    </message>
    <message>
        <source>All that is active, and the last 24 hours</source>
        <translation>Tout ce qui est actif, et les dernières 24 heures</translation>
    </message>
    <message>
        <source>All that the live feeds hear is added to it. Leave the file empty for none</source>
        <translation>Tout ce que reçoivent les flux en direct y est ajouté. Laissez le fichier vide pour ne rien archiver</translation>
    </message>
    <message>
        <source>all types</source>
        <translation>tous types</translation>
    </message>
    <message>
        <source>Allow sending: this is my own transponder</source>
        <translation>Autoriser l’envoi : c’est mon propre transpondeur</translation>
    </message>
    <message>
        <source>Allowed consumption</source>
        <translation>Consommation autorisée</translation>
    </message>
    <message>
        <source>Along the waterway</source>
        <translation>Le long de la voie d’eau</translation>
    </message>
    <message>
        <source>along the waterway</source>
        <translation>le long de la voie d’eau</translation>
    </message>
    <message>
        <source>Also restricted areas, berths, names and kilometres</source>
        <translation>Aussi les zones réglementées, postes d’amarrage, noms et kilomètres</translation>
    </message>
    <message>
        <source>Also what the producer hides when zoomed out</source>
        <translation>Aussi ce que le producteur masque en zoom arrière</translation>
    </message>
    <message>
        <source>alternating</source>
        <translation>alternatif</translation>
    </message>
    <message>
        <source>altitude {height}</source>
        <translation>altitude {height}</translation>
    </message>
    <message>
        <source>altitude {height} or more</source>
        <translation>altitude {height} ou plus</translation>
    </message>
    <message>
        <source>always dry</source>
        <translation>toujours émergé</translation>
    </message>
    <message>
        <source>always under water/submerged</source>
        <translation>toujours submergé</translation>
    </message>
    <message>
        <source>amber</source>
        <translation>ambre</translation>
    </message>
    <message>
        <source>ammonia bunkering</source>
        <translation>avitaillement en ammoniac</translation>
    </message>
    <message>
        <source>Among the closest</source>
        <translation>Parmi les plus proches</translation>
    </message>
    <message>
        <source>Amount of amperage</source>
        <translation>Intensité</translation>
    </message>
    <message>
        <source>Amsterdam Ordnance Datum (NAP)</source>
        <translation>Niveau normal d’Amsterdam (NAP)</translation>
    </message>
    <message>
        <source>an accident</source>
        <translation>un accident</translation>
    </message>
    <message>
        <source>an alert has no content</source>
        <translation>une alerte est sans contenu</translation>
    </message>
    <message>
        <source>An atlas along the layer {layer}</source>
        <translation>Un atlas le long de la couche {layer}</translation>
    </message>
    <message>
        <source>An atlas along the selected lines of {layer}</source>
        <translation>Un atlas le long des lignes sélectionnées de {layer}</translation>
    </message>
    <message>
        <source>An atlas along {waterway}</source>
        <translation>Un atlas le long de : {waterway}</translation>
    </message>
    <message>
        <source>An atlas has at most {most} sheets. Choose a shorter stretch or a smaller scale</source>
        <translation>Un atlas a au plus {most} feuilles. Choisissez un tronçon plus court ou une échelle plus petite</translation>
    </message>
    <message>
        <source>An ENI has eight digits.</source>
        <translation>Un ENI a huit chiffres.</translation>
    </message>
    <message>
        <source>an event</source>
        <translation>une manifestation</translation>
    </message>
    <message>
        <source>an exercise</source>
        <translation>un exercice</translation>
    </message>
    <message>
        <source>an implausible value is left out</source>
        <translation>une valeur invraisemblable est omise</translation>
    </message>
    <message>
        <source>An import needs a separate Python process, but {folder} has no Python</source>
        <translation>Un import demande un processus Python distinct, mais {folder} n’a pas de Python</translation>
    </message>
    <message>
        <source>an inspection</source>
        <translation>une inspection</translation>
    </message>
    <message>
        <source>An ISRS code has 20 letters and digits, and begins with the country.</source>
        <translation>Un code ISRS compte 20 lettres et chiffres et commence par le pays.</translation>
    </message>
    <message>
        <source>An MMSI has nine digits. A shore station's begins with 00.</source>
        <translation>Un MMSI a neuf chiffres. Celui d’une station à terre commence par 00.</translation>
    </message>
    <message>
        <source>An MMSI has nine digits. This one is not used.</source>
        <translation>Un MMSI a neuf chiffres. Celui-ci n’est pas utilisé.</translation>
    </message>
    <message>
        <source>An MP4 needs the program ffmpeg, which is not installed. Install it, or save a GIF</source>
        <translation>Un MP4 nécessite le programme ffmpeg, qui n’est pas installé. Installez-le, ou enregistrez un GIF</translation>
    </message>
    <message>
        <source>An older version stored reports without noting their files, their time zones or the time of the import. They cannot be taken back. Positions among them: {count}</source>
        <translation>Une ancienne version a stocké des messages sans noter leurs fichiers, leurs fuseaux horaires ni la date de l’import. Ils ne peuvent pas être retirés. Positions parmi eux : {count}</translation>
    </message>
    <message>
        <source>an outline cannot be read</source>
        <translation>un contour est illisible</translation>
    </message>
    <message>
        <source>an outsize transport</source>
        <translation>un transport hors gabarit</translation>
    </message>
    <message>
        <source>an unknown place</source>
        <translation>un lieu inconnu</translation>
    </message>
    <message>
        <source>an update for another cell, {cell}</source>
        <translation>mise à jour d’une autre cellule, {cell}</translation>
    </message>
    <message>
        <source>Anchor berth</source>
        <translation>Poste de mouillage</translation>
    </message>
    <message>
        <source>Anchorage</source>
        <translation>Mouillage</translation>
    </message>
    <message>
        <source>Anchorage area</source>
        <translation>Zone de mouillage</translation>
    </message>
    <message>
        <source>anchorage for dry cargo vessels</source>
        <translation>mouillage pour bateaux à cargaison sèche</translation>
    </message>
    <message>
        <source>anchorage for other vessels than pushing-navigation vessels</source>
        <translation>mouillage hors navigation par poussage</translation>
    </message>
    <message>
        <source>anchorage for periods up to 24 hours</source>
        <translation>mouillage limité à 24 heures</translation>
    </message>
    <message>
        <source>anchorage for pushing-navigation vessels</source>
        <translation>mouillage pour la navigation par poussage</translation>
    </message>
    <message>
        <source>anchorage for rafts</source>
        <translation>mouillage pour radeaux</translation>
    </message>
    <message>
        <source>anchorage mark</source>
        <translation>marque de mouillage</translation>
    </message>
    <message>
        <source>anchoring prohibited</source>
        <translation>ancrage interdit</translation>
    </message>
    <message>
        <source>anchoring prohibited mark</source>
        <translation>marque : ancrage interdit</translation>
    </message>
    <message>
        <source>anchoring restricted</source>
        <translation>ancrage réglementé</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>et {count} de plus</translation>
    </message>
    <message>
        <source>and {number} more notices</source>
        <translation>et {number} autres avis</translation>
    </message>
    <message>
        <source>Anna 1 Astro 1965</source>
        <translation>Anna 1 Astro 1965</translation>
    </message>
    <message>
        <source>announced</source>
        <translation>annoncé</translation>
    </message>
    <message>
        <source>Another catalogue</source>
        <translation>Autre catalogue</translation>
    </message>
    <message>
        <source>Another plugin has loaded a version of pyais that is too old. Disable it and restart QGIS.</source>
        <translation>Une autre extension a chargé une version trop ancienne de pyais. Désactivez-la et redémarrez QGIS.</translation>
    </message>
    <message>
        <source>another reason</source>
        <translation>une autre raison</translation>
    </message>
    <message>
        <source>another source agrees</source>
        <translation>une autre source concorde</translation>
    </message>
    <message>
        <source>Another vessel's reports come in as our own</source>
        <translation>Les messages d’un autre bateau arrivent comme les nôtres</translation>
    </message>
    <message>
        <source>answered</source>
        <translation>réponse reçue</translation>
    </message>
    <message>
        <source>Answered by {mmsi}, {duration} ago.</source>
        <translation>Réponse de {mmsi}, il y a {duration}.</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Antenna to bow</source>
        <translation>De l’antenne à la proue</translation>
    </message>
    <message>
        <source>Antenna to port</source>
        <translation>De l’antenne à bâbord</translation>
    </message>
    <message>
        <source>Antenna to starboard</source>
        <translation>De l’antenne à tribord</translation>
    </message>
    <message>
        <source>Antenna to stern</source>
        <translation>De l’antenne à la poupe</translation>
    </message>
    <message>
        <source>anti-pollution</source>
        <translation>antipollution</translation>
    </message>
    <message>
        <source>Antigua Island Astro 1943</source>
        <translation>Antigua Island Astro 1943</translation>
    </message>
    <message>
        <source>Applies from the next connection or replay</source>
        <translation>S’applique à la prochaine connexion ou au prochain rejeu</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>approximatif</translation>
    </message>
    <message>
        <source>Approximate LAT</source>
        <translation>LAT approché</translation>
    </message>
    <message>
        <source>Approximate lowest astronomical tide</source>
        <translation>Plus basse mer astronomique approchée</translation>
    </message>
    <message>
        <source>Approximate mean low water</source>
        <translation>Basse mer moyenne approchée</translation>
    </message>
    <message>
        <source>Approximate mean low water springs</source>
        <translation>Basse mer moyenne de vive-eau approchée</translation>
    </message>
    <message>
        <source>Approximate mean lower low water</source>
        <translation>Basse mer inférieure moyenne approchée</translation>
    </message>
    <message>
        <source>Approximate mean sea level</source>
        <translation>Niveau moyen de la mer approché</translation>
    </message>
    <message>
        <source>apron</source>
        <translation>glacis</translation>
    </message>
    <message>
        <source>Aqueduct</source>
        <translation>Pont-canal</translation>
    </message>
    <message>
        <source>aqueduct</source>
        <translation>aqueduc</translation>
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
        <translation>glacis d’archipel</translation>
    </message>
    <message>
        <source>Archipelagix Sea Lane</source>
        <translation>Voie de circulation archipélagique</translation>
    </message>
    <message>
        <source>Archipelagix Sea Lane axis</source>
        <translation>Axe de voie archipélagique</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archive</translation>
    </message>
    <message>
        <source>area to be avoided</source>
        <translation>zone à éviter</translation>
    </message>
    <message>
        <source>area unknown</source>
        <translation>zone inconnue</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Zones</translation>
    </message>
    <message>
        <source>Arrival times (month-day)</source>
        <translation>Heures d’arrivée (mois-jour)</translation>
    </message>
    <message>
        <source>articulated loading platform (ALP)</source>
        <translation>plate-forme de chargement articulée (ALP)</translation>
    </message>
    <message>
        <source>artificial island</source>
        <translation>île artificielle</translation>
    </message>
    <message>
        <source>artificial reef mark</source>
        <translation>marque de récif artificiel</translation>
    </message>
    <message>
        <source>as chosen</source>
        <translation>selon votre choix</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Selon le fichier</translation>
    </message>
    <message>
        <source>As the header says, or knots</source>
        <translation>Selon l’en-tête, sinon nœuds</translation>
    </message>
    <message>
        <source>as the transponder says</source>
        <translation>selon le transpondeur</translation>
    </message>
    <message>
        <source>Ascension Island 1958</source>
        <translation>Ascension Island 1958</translation>
    </message>
    <message>
        <source>Ask at This Address</source>
        <translation>Demander à cette adresse</translation>
    </message>
    <message>
        <source>Ask Now</source>
        <translation>Actualiser</translation>
    </message>
    <message>
        <source>Ask the lock for a time of arrival</source>
        <translation>Demander une heure d’arrivée à l’écluse</translation>
    </message>
    <message>
        <source>Ask the waterway authority</source>
        <translation>Demandez au gestionnaire de la voie</translation>
    </message>
    <message>
        <source>asked too often</source>
        <translation>demandes trop fréquentes</translation>
    </message>
    <message>
        <source>Asking for the last days…</source>
        <translation>Demande des derniers jours…</translation>
    </message>
    <message>
        <source>Asking for the list of charts…</source>
        <translation>Demande de la liste des cartes…</translation>
    </message>
    <message>
        <source>asking…</source>
        <translation>interrogation…</translation>
    </message>
    <message>
        <source>asks for starboard</source>
        <translation>demande tribord</translation>
    </message>
    <message>
        <source>asks {station} about DAC {dac}</source>
        <translation>interroge {station} sur le DAC {dac}</translation>
    </message>
    <message>
        <source>Assemblies of ship (excluding)</source>
        <translation>Formations (exclues)</translation>
    </message>
    <message>
        <source>Assemblies of ship (including)</source>
        <translation>Formations (incluses)</translation>
    </message>
    <message>
        <source>Assigned area</source>
        <translation>Zone assignée</translation>
    </message>
    <message>
        <source>Assigned area, outdated</source>
        <translation>Zone assignée, périmée</translation>
    </message>
    <message>
        <source>Assisting tugs</source>
        <translation>Remorqueurs d’appoint</translation>
    </message>
    <message>
        <source>Association</source>
        <translation>Association</translation>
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
        <translation>à un pont</translation>
    </message>
    <message>
        <source>at a depth of {value} m</source>
        <translation>à {value} m de profondeur</translation>
    </message>
    <message>
        <source>at a lock</source>
        <translation>à une écluse</translation>
    </message>
    <message>
        <source>at anchor</source>
        <translation>au mouillage</translation>
    </message>
    <message>
        <source>At Any Range</source>
        <translation>À toute distance</translation>
    </message>
    <message>
        <source>at changing places</source>
        <translation>à des endroits variables</translation>
    </message>
    <message>
        <source>at interval code {interval_code}</source>
        <translation>selon le code d’intervalle {interval_code}</translation>
    </message>
    <message>
        <source>At least 1 h</source>
        <translation>Au moins 1 h</translation>
    </message>
    <message>
        <source>At least 15 min</source>
        <translation>Au moins 15 min</translation>
    </message>
    <message>
        <source>At least 6 h, not seen whole</source>
        <translation>Au moins 6 h, vu en partie</translation>
    </message>
    <message>
        <source>At least {depth:g} m deep</source>
        <translation>Au moins {depth:g} m de fond</translation>
    </message>
    <message>
        <source>at least {metres:.2f} m too low</source>
        <translation>au moins {metres:.2f} m trop bas</translation>
    </message>
    <message>
        <source>at least {metres} m: the sounder sends no offset</source>
        <translation>au moins {metres} m : le sondeur n’envoie pas de décalage</translation>
    </message>
    <message>
        <source>At ship</source>
        <translation>Au bateau</translation>
    </message>
    <message>
        <source>at the lock</source>
        <translation>à l’écluse</translation>
    </message>
    <message>
        <source>at the next longer interval</source>
        <translation>à l’intervalle immédiatement plus long</translation>
    </message>
    <message>
        <source>at the next shorter interval</source>
        <translation>à l’intervalle immédiatement plus court</translation>
    </message>
    <message>
        <source>at their own rate</source>
        <translation>à leur propre cadence</translation>
    </message>
    <message>
        <source>At this scale</source>
        <translation>À cette échelle</translation>
    </message>
    <message>
        <source>at weekends</source>
        <translation>le week-end</translation>
    </message>
    <message>
        <source>Atlas sheets</source>
        <translation>Feuilles de l’atlas</translation>
    </message>
    <message>
        <source>Attention! (Keep caution)</source>
        <translation>Attention ! (prudence)</translation>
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
        <translation>Autriche</translation>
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
        <translation>Automatique</translation>
    </message>
    <message>
        <source>automatically</source>
        <translation>automatiquement</translation>
    </message>
    <message>
        <source>Average Passing Time Reference</source>
        <translation>Référence du temps de passage moyen</translation>
    </message>
    <message>
        <source>awash</source>
        <translation>à fleur d’eau</translation>
    </message>
    <message>
        <source>Ayabelle Lighthouse</source>
        <translation>Ayabelle Lighthouse</translation>
    </message>
    <message>
        <source>B flag</source>
        <translation>pavillon B</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Back to QGIS</source>
        <translation>Retour à QGIS</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fond de carte</translation>
    </message>
    <message>
        <source>Background: {credit}</source>
        <translation>Fond de carte : {credit}</translation>
    </message>
    <message>
        <source>Background…</source>
        <translation>Fond de carte…</translation>
    </message>
    <message>
        <source>backwater/slough</source>
        <translation>bras mort</translation>
    </message>
    <message>
        <source>bad checksum</source>
        <translation>somme de contrôle erronée</translation>
    </message>
    <message>
        <source>bad row</source>
        <translation>ligne erronée</translation>
    </message>
    <message>
        <source>bad tag block</source>
        <translation>bloc TAG erroné</translation>
    </message>
    <message>
        <source>bad time stamp</source>
        <translation>horodatage erroné</translation>
    </message>
    <message>
        <source>ballast</source>
        <translation>ballast</translation>
    </message>
    <message>
        <source>Baltic datum</source>
        <translation>Niveau de la Baltique</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Rive</translation>
    </message>
    <message>
        <source>bank</source>
        <translation>banc</translation>
    </message>
    <message>
        <source>Bank of the waterway</source>
        <translation>Rive de la voie d’eau</translation>
    </message>
    <message>
        <source>bank office</source>
        <translation>banque</translation>
    </message>
    <message>
        <source>barge</source>
        <translation>chaland</translation>
    </message>
    <message>
        <source>barge mark</source>
        <translation>marque de barge</translation>
    </message>
    <message>
        <source>barrel (tun)</source>
        <translation>tonne</translation>
    </message>
    <message>
        <source>Barrier</source>
        <translation>Porte de garde</translation>
    </message>
    <message>
        <source>bascule bridge</source>
        <translation>pont basculant</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Base</source>
        <comment>density</comment>
        <translation>Base</translation>
    </message>
    <message>
        <source>base</source>
        <comment>kind of cell</comment>
        <translation>base</translation>
    </message>
    <message>
        <source>Base station</source>
        <translation>Station de base</translation>
    </message>
    <message>
        <source>Base stations</source>
        <translation>Stations de base</translation>
    </message>
    <message>
        <source>based on a system of fixed marks</source>
        <translation>définie par des marques fixes</translation>
    </message>
    <message>
        <source>basin</source>
        <translation>bassin</translation>
    </message>
    <message>
        <source>bathymetric</source>
        <translation>bathymétrique</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>batterie</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Bauds</translation>
    </message>
    <message>
        <source>bauxite</source>
        <translation>bauxite</translation>
    </message>
    <message>
        <source>bay</source>
        <translation>baie</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Balise</translation>
    </message>
    <message>
        <source>Beacon shape</source>
        <translation>Forme de la balise</translation>
    </message>
    <message>
        <source>beacon tower</source>
        <translation>tourelle</translation>
    </message>
    <message>
        <source>Beacon water-way</source>
        <translation>Balise fluviale</translation>
    </message>
    <message>
        <source>Beacon, cardinal</source>
        <translation>Balise cardinale</translation>
    </message>
    <message>
        <source>Beacon, isolated danger</source>
        <translation>Balise de danger isolé</translation>
    </message>
    <message>
        <source>Beacon, lateral</source>
        <translation>Balise latérale</translation>
    </message>
    <message>
        <source>beacon, preferred channel port hand</source>
        <translation>balise, bâbord du chenal préféré</translation>
    </message>
    <message>
        <source>beacon, preferred channel starboard hand</source>
        <translation>balise, tribord du chenal préféré</translation>
    </message>
    <message>
        <source>Beacon, safe water</source>
        <translation>Balise d’eaux saines</translation>
    </message>
    <message>
        <source>Beacon, special purpose/general</source>
        <translation>Balise spéciale/générale</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>beam</source>
        <translation>largeur du bateau</translation>
    </message>
    <message>
        <source>Beam
m</source>
        <translation>Larg.
m</translation>
    </message>
    <message>
        <source>beam of convoys</source>
        <translation>largeur des convois</translation>
    </message>
    <message>
        <source>Beam of the vessel or convoy</source>
        <translation>Largeur du bateau ou du convoi</translation>
    </message>
    <message>
        <source>Beam, m</source>
        <translation>Largeur, m</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Relèvement</translation>
    </message>
    <message>
        <source>Bearing and distance from the ship, or between two taps</source>
        <translation>Relèvement et distance depuis le bateau, ou entre deux points touchés</translation>
    </message>
    <message>
        <source>bearing light</source>
        <translation>feu de relèvement</translation>
    </message>
    <message>
        <source>Belgium</source>
        <translation>Belgique</translation>
    </message>
    <message>
        <source>bell</source>
        <translation>cloche</translation>
    </message>
    <message>
        <source>Bellevue (IGN)</source>
        <translation>Bellevue (IGN)</translation>
    </message>
    <message>
        <source>below mean water level</source>
        <translation>sous le niveau moyen</translation>
    </message>
    <message>
        <source>belt conveyor</source>
        <translation>convoyeur à bande</translation>
    </message>
    <message>
        <source>bench-mark</source>
        <translation>repère de nivellement</translation>
    </message>
    <message>
        <source>bend</source>
        <translation>courbe</translation>
    </message>
    <message>
        <source>Bermuda 1957</source>
        <translation>Bermuda 1957</translation>
    </message>
    <message>
        <source>Berth</source>
        <translation>Poste d’amarrage</translation>
    </message>
    <message>
        <source>berth for other vessels than pushing-navigation vessels</source>
        <translation>poste hors navigation par poussage</translation>
    </message>
    <message>
        <source>berth for passenger vessels</source>
        <translation>poste pour bateaux à passagers</translation>
    </message>
    <message>
        <source>berth for pushing-navigation vessels</source>
        <translation>poste pour la navigation par poussage</translation>
    </message>
    <message>
        <source>berth, left side</source>
        <translation>stationnement, côté gauche</translation>
    </message>
    <message>
        <source>berth, right side</source>
        <translation>stationnement, côté droit</translation>
    </message>
    <message>
        <source>berthing</source>
        <translation>accostage</translation>
    </message>
    <message>
        <source>berthing permitted mark</source>
        <translation>marque : stationnement autorisé</translation>
    </message>
    <message>
        <source>berthing prohibited</source>
        <translation>stationnement interdit</translation>
    </message>
    <message>
        <source>berthing prohibited mark</source>
        <translation>marque : stationnement interdit</translation>
    </message>
    <message>
        <source>berthing restricted</source>
        <translation>stationnement réglementé</translation>
    </message>
    <message>
        <source>besom, point down (broom or perch)</source>
        <translation>balai, pointe en bas</translation>
    </message>
    <message>
        <source>besom, point up (broom or perch)</source>
        <translation>balai, pointe en haut</translation>
    </message>
    <message>
        <source>best transit point</source>
        <translation>meilleur point de passage</translation>
    </message>
    <message>
        <source>better than 0.1m and 10 minutes</source>
        <translation>meilleure que 0.1 m et 10 minutes</translation>
    </message>
    <message>
        <source>between the antennas, on straight courses</source>
        <translation>entre les antennes, en routes droites</translation>
    </message>
    <message>
        <source>bifurcation</source>
        <translation>bifurcation</translation>
    </message>
    <message>
        <source>bifurcation of the channel</source>
        <translation>bifurcation du chenal</translation>
    </message>
    <message>
        <source>bifurcation of the waterway</source>
        <translation>bifurcation de la voie d’eau</translation>
    </message>
    <message>
        <source>bifurcation, pass left</source>
        <translation>bifurcation, passer à gauche</translation>
    </message>
    <message>
        <source>bifurcation, pass right</source>
        <translation>bifurcation, passer à droite</translation>
    </message>
    <message>
        <source>bird sanctuary</source>
        <translation>réserve ornithologique</translation>
    </message>
    <message>
        <source>Bissau</source>
        <translation>Bissau</translation>
    </message>
    <message>
        <source>black</source>
        <translation>noir</translation>
    </message>
    <message>
        <source>blockhouse</source>
        <translation>blockhaus</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>bleu</translation>
    </message>
    <message>
        <source>Blue
sign</source>
        <translation>Pann.
bleu</translation>
    </message>
    <message>
        <source>Blue cones</source>
        <translation>Cônes bleus</translation>
    </message>
    <message>
        <source>Blue cones: {count}</source>
        <translation>Cônes bleus : {count}</translation>
    </message>
    <message>
        <source>Blue cones; B is the B flag</source>
        <translation>Cônes bleus ; B est le pavillon B</translation>
    </message>
    <message>
        <source>Blue sign</source>
        <translation>Panneau bleu</translation>
    </message>
    <message>
        <source>blue sign</source>
        <translation>panneau bleu</translation>
    </message>
    <message>
        <source>Blue sign as entered</source>
        <translation>Panneau bleu saisi</translation>
    </message>
    <message>
        <source>Blue sign not set</source>
        <translation>Panneau bleu non montré</translation>
    </message>
    <message>
        <source>Blue sign set</source>
        <translation>Panneau bleu montré</translation>
    </message>
    <message>
        <source>blue sign: pass starboard to starboard</source>
        <translation>panneau bleu : croiser tribord sur tribord</translation>
    </message>
    <message>
        <source>blue sign: pass starboard to starboard, but it is still to port</source>
        <translation>panneau bleu : croiser tribord sur tribord, mais il est encore à bâbord</translation>
    </message>
    <message>
        <source>Blue sign: {name}</source>
        <translation>Panneau bleu : {name}</translation>
    </message>
    <message>
        <source>board</source>
        <translation>panneau</translation>
    </message>
    <message>
        <source>boarding by helicopter</source>
        <translation>embarquement par hélicoptère</translation>
    </message>
    <message>
        <source>boarding by pilot-cruising vessel</source>
        <translation>embarquement par bateau-pilote</translation>
    </message>
    <message>
        <source>boat</source>
        <translation>embarcation</translation>
    </message>
    <message>
        <source>boat hoist</source>
        <translation>élévateur à bateaux</translation>
    </message>
    <message>
        <source>Boat lift</source>
        <translation>Ascenseur</translation>
    </message>
    <message>
        <source>boats with an engine</source>
        <translation>bateaux à moteur</translation>
    </message>
    <message>
        <source>boats without an engine</source>
        <translation>bateaux sans moteur</translation>
    </message>
    <message>
        <source>boatyard</source>
        <translation>chantier de plaisance</translation>
    </message>
    <message>
        <source>Bogota Observatory</source>
        <translation>Bogota Observatory</translation>
    </message>
    <message>
        <source>bollard</source>
        <translation>bollard</translation>
    </message>
    <message>
        <source>bomb disposal</source>
        <translation>déminage</translation>
    </message>
    <message>
        <source>bombora</source>
        <translation>déferlante sur récif</translation>
    </message>
    <message>
        <source>boom</source>
        <translation>barrage flottant</translation>
    </message>
    <message>
        <source>border</source>
        <translation>frontière</translation>
    </message>
    <message>
        <source>Border post</source>
        <translation>Poste frontière</translation>
    </message>
    <message>
        <source>border stripe</source>
        <translation>bordure</translation>
    </message>
    <message>
        <source>borderland</source>
        <translation>bordure continentale</translation>
    </message>
    <message>
        <source>Both sides together</source>
        <translation>Les deux côtés ensemble</translation>
    </message>
    <message>
        <source>bottle gas</source>
        <translation>gaz en bouteille</translation>
    </message>
    <message>
        <source>bottom (board)</source>
        <translation>en bas (panneau)</translation>
    </message>
    <message>
        <source>bottom (triangle to the bottom)</source>
        <translation>en bas (triangle vers le bas)</translation>
    </message>
    <message>
        <source>bottom justified</source>
        <translation>aligné en bas</translation>
    </message>
    <message>
        <source>boulder</source>
        <translation>bloc</translation>
    </message>
    <message>
        <source>boundary mark</source>
        <translation>borne frontière</translation>
    </message>
    <message>
        <source>bow</source>
        <translation>proue</translation>
    </message>
    <message>
        <source>Brazil</source>
        <translation>Brésil</translation>
    </message>
    <message>
        <source>Brazilian national inland waterway regulation</source>
        <translation>règlement fluvial brésilien</translation>
    </message>
    <message>
        <source>Brazilian national inland waterway regulations - side independent</source>
        <translation>règlement fluvial brésilien, indépendant du côté</translation>
    </message>
    <message>
        <source>breakers</source>
        <translation>brisants</translation>
    </message>
    <message>
        <source>breakwater</source>
        <translation>brise-lames</translation>
    </message>
    <message>
        <source>breasted up formation</source>
        <translation>formation à couple</translation>
    </message>
    <message>
        <source>Brg</source>
        <translation>Relèv.</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Pont</translation>
    </message>
    <message>
        <source>bridge</source>
        <translation>pont</translation>
    </message>
    <message>
        <source>bridge arch</source>
        <translation>arche de pont</translation>
    </message>
    <message>
        <source>Bridge Arch Aggregation</source>
        <translation>Ensemble d’arches de pont</translation>
    </message>
    <message>
        <source>Bridge area</source>
        <translation>Zone de pont</translation>
    </message>
    <message>
        <source>Bridge blocked</source>
        <translation>Pont barré</translation>
    </message>
    <message>
        <source>Bridge clearances</source>
        <translation>Hauteurs libres</translation>
    </message>
    <message>
        <source>Bridge does not open</source>
        <translation>Le pont ne s’ouvre pas</translation>
    </message>
    <message>
        <source>bridge passage</source>
        <translation>passage de pont</translation>
    </message>
    <message>
        <source>Bridge pier</source>
        <translation>Pile de pont</translation>
    </message>
    <message>
        <source>bridge pier</source>
        <translation>pile de pont</translation>
    </message>
    <message>
        <source>bridge pier mark</source>
        <translation>marque de pile de pont</translation>
    </message>
    <message>
        <source>bridge pillar</source>
        <translation>pile de pont</translation>
    </message>
    <message>
        <source>bridge pylon/tower</source>
        <translation>pylône de pont</translation>
    </message>
    <message>
        <source>Bridge {code}</source>
        <translation>Pont {code}</translation>
    </message>
    <message>
        <source>Bridges</source>
        <translation>Ponts</translation>
    </message>
    <message>
        <source>Brighter</source>
        <translation>Éclaircir</translation>
    </message>
    <message>
        <source>broadcast</source>
        <comment>it has been</comment>
        <translation>diffusé</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>brisé</translation>
    </message>
    <message>
        <source>brown</source>
        <translation>brun</translation>
    </message>
    <message>
        <source>bubbler system</source>
        <translation>rideau de bulles</translation>
    </message>
    <message>
        <source>buddhist temple</source>
        <translation>temple bouddhiste</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Bâtiment</translation>
    </message>
    <message>
        <source>Building shape</source>
        <translation>Forme du bâtiment</translation>
    </message>
    <message>
        <source>Building, single</source>
        <translation>Bâtiment isolé</translation>
    </message>
    <message>
        <source>built {length:g} × {width:g} m</source>
        <translation>construit {length:g} × {width:g} m</translation>
    </message>
    <message>
        <source>Built-up area</source>
        <translation>Zone bâtie</translation>
    </message>
    <message>
        <source>Bukit Rimpah</source>
        <translation>Bukit Rimpah</translation>
    </message>
    <message>
        <source>Bulgaria</source>
        <translation>Bulgarie</translation>
    </message>
    <message>
        <source>bulk</source>
        <translation>vrac</translation>
    </message>
    <message>
        <source>bulk carrier</source>
        <translation>vraquier</translation>
    </message>
    <message>
        <source>bulk goods</source>
        <translation>vrac</translation>
    </message>
    <message>
        <source>bulk terminal</source>
        <translation>terminal vraquier</translation>
    </message>
    <message>
        <source>Bunker station</source>
        <translation>Station d’avitaillement</translation>
    </message>
    <message>
        <source>bunker vessel</source>
        <translation>avitailleur</translation>
    </message>
    <message>
        <source>bunker vessel available</source>
        <translation>avitailleur disponible</translation>
    </message>
    <message>
        <source>Bunker vessel, availability</source>
        <translation>Avitailleur, disponibilité</translation>
    </message>
    <message>
        <source>Buoy</source>
        <translation>Bouée</translation>
    </message>
    <message>
        <source>Buoy shape</source>
        <translation>Forme de la bouée</translation>
    </message>
    <message>
        <source>Buoy water-way</source>
        <translation>Bouée fluviale</translation>
    </message>
    <message>
        <source>Buoy, cardinal</source>
        <translation>Bouée cardinale</translation>
    </message>
    <message>
        <source>Buoy, installation</source>
        <translation>Bouée de chargement</translation>
    </message>
    <message>
        <source>Buoy, isolated danger</source>
        <translation>Bouée de danger isolé</translation>
    </message>
    <message>
        <source>Buoy, lateral</source>
        <translation>Bouée latérale</translation>
    </message>
    <message>
        <source>buoy, left side</source>
        <translation>bouée, côté gauche</translation>
    </message>
    <message>
        <source>buoy, preferred channel port hand</source>
        <translation>bouée, bâbord du chenal préféré</translation>
    </message>
    <message>
        <source>buoy, preferred channel starboard hand</source>
        <translation>bouée, tribord du chenal préféré</translation>
    </message>
    <message>
        <source>buoy, right side</source>
        <translation>bouée, côté droit</translation>
    </message>
    <message>
        <source>Buoy, safe water</source>
        <translation>Bouée d’eaux saines</translation>
    </message>
    <message>
        <source>Buoy, special purpose/general</source>
        <translation>Bouée spéciale/générale</translation>
    </message>
    <message>
        <source>buoyant beacon</source>
        <translation>balise à flotteur</translation>
    </message>
    <message>
        <source>Buried depth</source>
        <translation>Profondeur d’enfouissement</translation>
    </message>
    <message>
        <source>bus station</source>
        <translation>gare routière</translation>
    </message>
    <message>
        <source>bush</source>
        <translation>buissons</translation>
    </message>
    <message>
        <source>but not</source>
        <translation>sauf</translation>
    </message>
    <message>
        <source>by day</source>
        <translation>de jour</translation>
    </message>
    <message>
        <source>by flag</source>
        <translation>par pavillon</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>à la main</translation>
    </message>
    <message>
        <source>by horn</source>
        <translation>par avertisseur</translation>
    </message>
    <message>
        <source>By its address</source>
        <translation>Par son adresse</translation>
    </message>
    <message>
        <source>by light</source>
        <translation>par feux</translation>
    </message>
    <message>
        <source>by night</source>
        <translation>de nuit</translation>
    </message>
    <message>
        <source>by repeater</source>
        <translation>par répéteur</translation>
    </message>
    <message>
        <source>by the left bank</source>
        <translation>en rive gauche</translation>
    </message>
    <message>
        <source>by the right bank</source>
        <translation>en rive droite</translation>
    </message>
    <message>
        <source>by wave action</source>
        <translation>par la houle</translation>
    </message>
    <message>
        <source>by wind</source>
        <translation>par le vent</translation>
    </message>
    <message>
        <source>cabin vessel</source>
        <translation>bateau à cabines</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>Câble</translation>
    </message>
    <message>
        <source>cable</source>
        <translation>câble</translation>
    </message>
    <message>
        <source>Cable area</source>
        <translation>Zone de câbles</translation>
    </message>
    <message>
        <source>cable ferry</source>
        <translation>bac à câble</translation>
    </message>
    <message>
        <source>cable mark</source>
        <translation>marque de câble</translation>
    </message>
    <message>
        <source>Cable, overhead</source>
        <translation>Câble aérien</translation>
    </message>
    <message>
        <source>Cable, submarine</source>
        <translation>Câble immergé</translation>
    </message>
    <message>
        <source>cairn</source>
        <translation>cairn</translation>
    </message>
    <message>
        <source>caisson</source>
        <translation>bateau-porte</translation>
    </message>
    <message>
        <source>Calamity</source>
        <translation>Accident</translation>
    </message>
    <message>
        <source>calcareous</source>
        <translation>calcaire</translation>
    </message>
    <message>
        <source>calculated</source>
        <translation>calculé</translation>
    </message>
    <message>
        <source>Call
sign</source>
        <translation>Indicatif</translation>
    </message>
    <message>
        <source>Call sign</source>
        <translation>Indicatif d’appel</translation>
    </message>
    <message>
        <source>Calling point</source>
        <translation>Point d’annonce</translation>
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
        <translation>cylindrique</translation>
    </message>
    <message>
        <source>Canal</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>canal</source>
        <translation>canal</translation>
    </message>
    <message>
        <source>Canal bank</source>
        <translation>Berge de canal</translation>
    </message>
    <message>
        <source>canal barge</source>
        <translation>péniche de canal</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Cancelled. The results are incomplete.</source>
        <translation>Annulé. Les résultats sont incomplets.</translation>
    </message>
    <message>
        <source>Cancelled. What is stored stays; import again to complete it.</source>
        <translation>Annulé. Ce qui est enregistré reste ; importez à nouveau pour le compléter.</translation>
    </message>
    <message>
        <source>cannot be met: over {speed} km/h</source>
        <translation>impossible à tenir : plus de {speed} km/h</translation>
    </message>
    <message>
        <source>cannot be opened; the file or its folder may be read-only</source>
        <translation>ne peut pas être ouvert ; le fichier ou son dossier est peut-être en lecture seule</translation>
    </message>
    <message>
        <source>cannot be read (the reader ended with {status})</source>
        <translation>illisible (la lecture s’est terminée par {status})</translation>
    </message>
    <message>
        <source>cannot be read ({words})</source>
        <translation>illisible ({words})</translation>
    </message>
    <message>
        <source>cannot be read as {form}: {cause}</source>
        <translation>est illisible en tant que {form} : {cause}</translation>
    </message>
    <message>
        <source>cannot be unpacked</source>
        <translation>ne peut pas être décompressé</translation>
    </message>
    <message>
        <source>cannot be used as a serial port ({error})</source>
        <translation>inutilisable comme port série ({error})</translation>
    </message>
    <message>
        <source>cannot write to the temporary folder {folder}: {cause}</source>
        <translation>impossible d’écrire dans le dossier temporaire {folder} : {cause}</translation>
    </message>
    <message>
        <source>Canton Astro 1966</source>
        <translation>Canton Astro 1966</translation>
    </message>
    <message>
        <source>canyon</source>
        <translation>canyon</translation>
    </message>
    <message>
        <source>canyon lands</source>
        <translation>région de canyons</translation>
    </message>
    <message>
        <source>Capability queries</source>
        <translation>Interrogations de capacité</translation>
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
        <translation>Libellés</translation>
    </message>
    <message>
        <source>car park</source>
        <translation>parking</translation>
    </message>
    <message>
        <source>caravan site</source>
        <translation>terrain pour caravanes</translation>
    </message>
    <message>
        <source>cargo</source>
        <translation>marchandises</translation>
    </message>
    <message>
        <source>cargo lighter</source>
        <translation>barge de marchandises</translation>
    </message>
    <message>
        <source>cargo residue/slop</source>
        <translation>résidus de cargaison/slops</translation>
    </message>
    <message>
        <source>cargo ship</source>
        <translation>cargo</translation>
    </message>
    <message>
        <source>cargo transhipment (lightering) prohibited</source>
        <translation>transbordement (allègement) interdit</translation>
    </message>
    <message>
        <source>Cargo Transhipment Area</source>
        <translation>Zone de transbordement</translation>
    </message>
    <message>
        <source>Cargo type</source>
        <translation>Type de cargaison</translation>
    </message>
    <message>
        <source>carriage of equipment</source>
        <translation>équipement à bord</translation>
    </message>
    <message>
        <source>carrier-sense class B stations</source>
        <translation>les stations de classe B à détection de porteuse</translation>
    </message>
    <message>
        <source>cars</source>
        <translation>voitures</translation>
    </message>
    <message>
        <source>Carthage</source>
        <translation>Carthage</translation>
    </message>
    <message>
        <source>Cartographic area</source>
        <translation>Surface cartographique</translation>
    </message>
    <message>
        <source>Cartographic line</source>
        <translation>Ligne cartographique</translation>
    </message>
    <message>
        <source>Cartographic symbol</source>
        <translation>Symbole cartographique</translation>
    </message>
    <message>
        <source>casino boat</source>
        <translation>bateau-casino</translation>
    </message>
    <message>
        <source>castle</source>
        <translation>château</translation>
    </message>
    <message>
        <source>casuarina tree</source>
        <translation>casuarina</translation>
    </message>
    <message>
        <source>Category of airport/airfield</source>
        <translation>Type d’aérodrome</translation>
    </message>
    <message>
        <source>Category of anchorage</source>
        <translation>Type de mouillage</translation>
    </message>
    <message>
        <source>Category of bank</source>
        <translation>Type de berge</translation>
    </message>
    <message>
        <source>Category of berth</source>
        <translation>Type de poste d’amarrage</translation>
    </message>
    <message>
        <source>Category of bridge</source>
        <translation>Type de pont</translation>
    </message>
    <message>
        <source>Category of built-up area</source>
        <translation>Type de zone bâtie</translation>
    </message>
    <message>
        <source>Category of bunker station</source>
        <translation>Type de station d’avitaillement</translation>
    </message>
    <message>
        <source>Category of cable</source>
        <translation>Type de câble</translation>
    </message>
    <message>
        <source>Category of canal</source>
        <translation>Type de canal</translation>
    </message>
    <message>
        <source>Category of cardinal mark</source>
        <translation>Type de marque cardinale</translation>
    </message>
    <message>
        <source>Category of cargo (excluding)</source>
        <translation>Type de cargaison (exclu)</translation>
    </message>
    <message>
        <source>Category of cargo (including)</source>
        <translation>Type de cargaison (inclus)</translation>
    </message>
    <message>
        <source>Category of CEMT class</source>
        <translation>Classe CEMT</translation>
    </message>
    <message>
        <source>Category of checkpoint</source>
        <translation>Type de poste de contrôle</translation>
    </message>
    <message>
        <source>Category of coastline</source>
        <translation>Type de côte</translation>
    </message>
    <message>
        <source>Category of communication</source>
        <translation>Type de communication</translation>
    </message>
    <message>
        <source>Category of control point</source>
        <translation>Type de point géodésique</translation>
    </message>
    <message>
        <source>Category of conveyor</source>
        <translation>Type de convoyeur</translation>
    </message>
    <message>
        <source>Category of coverage</source>
        <translation>Type de couverture</translation>
    </message>
    <message>
        <source>Category of crane</source>
        <translation>Type de grue</translation>
    </message>
    <message>
        <source>Category of dam</source>
        <translation>Type de barrage</translation>
    </message>
    <message>
        <source>Category of distance mark</source>
        <translation>Type de point kilométrique</translation>
    </message>
    <message>
        <source>Category of dock</source>
        <translation>Type de bassin</translation>
    </message>
    <message>
        <source>Category of dumping ground</source>
        <translation>Type de zone de dépôt</translation>
    </message>
    <message>
        <source>Category of exceptional structure</source>
        <translation>Type d’ouvrage exceptionnel</translation>
    </message>
    <message>
        <source>Category of fence/wall</source>
        <translation>Type de clôture/mur</translation>
    </message>
    <message>
        <source>Category of ferry</source>
        <translation>Type de bac</translation>
    </message>
    <message>
        <source>Category of fishing facility</source>
        <translation>Type d’installation de pêche</translation>
    </message>
    <message>
        <source>Category of fog signal</source>
        <translation>Type de signal de brume</translation>
    </message>
    <message>
        <source>Category of fortified structure</source>
        <translation>Type d’ouvrage fortifié</translation>
    </message>
    <message>
        <source>Category of frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Category of gate</source>
        <translation>Type de porte</translation>
    </message>
    <message>
        <source>Category of harbour area</source>
        <translation>Type de zone portuaire</translation>
    </message>
    <message>
        <source>Category of harbour facility</source>
        <translation>Type d’installation portuaire</translation>
    </message>
    <message>
        <source>Category of hulk</source>
        <translation>Type de bateau stationnaire</translation>
    </message>
    <message>
        <source>Category of ice</source>
        <translation>Type de glace</translation>
    </message>
    <message>
        <source>Category of installation buoy</source>
        <translation>Type de bouée de chargement</translation>
    </message>
    <message>
        <source>Category of land region</source>
        <translation>Type de région terrestre</translation>
    </message>
    <message>
        <source>Category of landmark</source>
        <translation>Type d’amer</translation>
    </message>
    <message>
        <source>Category of lateral mark</source>
        <translation>Type de marque latérale</translation>
    </message>
    <message>
        <source>Category of lights</source>
        <translation>Type de feu</translation>
    </message>
    <message>
        <source>Category of marine farm/culture</source>
        <translation>Type de ferme aquacole</translation>
    </message>
    <message>
        <source>Category of military practice area</source>
        <translation>Type de zone d’exercices</translation>
    </message>
    <message>
        <source>Category of mooring/warping facility</source>
        <translation>Type de dispositif d’amarrage</translation>
    </message>
    <message>
        <source>Category of navigation line</source>
        <translation>Type de ligne de navigation</translation>
    </message>
    <message>
        <source>Category of notice mark</source>
        <translation>Type de panneau</translation>
    </message>
    <message>
        <source>Category of obstruction</source>
        <translation>Type d’obstruction</translation>
    </message>
    <message>
        <source>Category of offshore platform</source>
        <translation>Type de plate-forme</translation>
    </message>
    <message>
        <source>Category of oil barrier</source>
        <translation>Type de barrage antipollution</translation>
    </message>
    <message>
        <source>Category of pile</source>
        <translation>Type de pieu</translation>
    </message>
    <message>
        <source>Category of pilot boarding place</source>
        <translation>Type d’embarquement du pilote</translation>
    </message>
    <message>
        <source>Category of pipeline/pipe</source>
        <translation>Type de conduite</translation>
    </message>
    <message>
        <source>Category of plug</source>
        <translation>Type de prise</translation>
    </message>
    <message>
        <source>Category of production area</source>
        <translation>Type de zone de production</translation>
    </message>
    <message>
        <source>Category of pylon</source>
        <translation>Type de pylône</translation>
    </message>
    <message>
        <source>Category of quality of data</source>
        <translation>Classe de qualité des données</translation>
    </message>
    <message>
        <source>Category of radar station</source>
        <translation>Type de station radar</translation>
    </message>
    <message>
        <source>Category of radar transponder beacon</source>
        <translation>Type de balise radar</translation>
    </message>
    <message>
        <source>Category of radio station</source>
        <translation>Type de station radio</translation>
    </message>
    <message>
        <source>Category of recommended track</source>
        <translation>Type de voie recommandée</translation>
    </message>
    <message>
        <source>Category of refuse dump</source>
        <translation>Type de point de collecte</translation>
    </message>
    <message>
        <source>Category of rescue station</source>
        <translation>Type de station de sauvetage</translation>
    </message>
    <message>
        <source>Category of restricted area</source>
        <translation>Type de zone réglementée</translation>
    </message>
    <message>
        <source>Category of road</source>
        <translation>Type de route</translation>
    </message>
    <message>
        <source>Category of runway</source>
        <translation>Type de piste</translation>
    </message>
    <message>
        <source>Category of sea area</source>
        <translation>Type de plan d’eau</translation>
    </message>
    <message>
        <source>Category of sensor</source>
        <translation>Type de capteur</translation>
    </message>
    <message>
        <source>Category of ship (excluding)</source>
        <translation>Type de bateau (exclu)</translation>
    </message>
    <message>
        <source>Category of ship (including)</source>
        <translation>Type de bateau (inclus)</translation>
    </message>
    <message>
        <source>Category of shoreline construction</source>
        <translation>Type d’ouvrage de rive</translation>
    </message>
    <message>
        <source>Category of signal station, traffic</source>
        <translation>Type de station de signaux de trafic</translation>
    </message>
    <message>
        <source>Category of signal station, warning</source>
        <translation>Type de station de signaux d’avertissement</translation>
    </message>
    <message>
        <source>Category of silo/tank</source>
        <translation>Type de silo/réservoir</translation>
    </message>
    <message>
        <source>Category of slope</source>
        <translation>Type de talus</translation>
    </message>
    <message>
        <source>Category of small craft facility</source>
        <translation>Type d’équipement pour la plaisance</translation>
    </message>
    <message>
        <source>Category of special purpose mark</source>
        <translation>Type de marque spéciale</translation>
    </message>
    <message>
        <source>Category of temporal variation</source>
        <translation>Type de variation dans le temps</translation>
    </message>
    <message>
        <source>Category of terminal</source>
        <translation>Type de terminal</translation>
    </message>
    <message>
        <source>Category of Tidal stream</source>
        <translation>Type de courant de marée</translation>
    </message>
    <message>
        <source>Category of time and behaviour</source>
        <translation>Type de période</translation>
    </message>
    <message>
        <source>Category of traffic separation scheme</source>
        <translation>Type de dispositif de séparation du trafic</translation>
    </message>
    <message>
        <source>Category of vegetation</source>
        <translation>Type de végétation</translation>
    </message>
    <message>
        <source>Category of vehicle transfer</source>
        <translation>Type de débarcadère pour véhicules</translation>
    </message>
    <message>
        <source>Category of voltage</source>
        <translation>Tension</translation>
    </message>
    <message>
        <source>Category of water turbulence</source>
        <translation>Type de remous</translation>
    </message>
    <message>
        <source>Category of waterway gauge</source>
        <translation>Type d’échelle</translation>
    </message>
    <message>
        <source>Category of waterway mark</source>
        <translation>Type de marque fluviale</translation>
    </message>
    <message>
        <source>Category of weed/kelp</source>
        <translation>Type d’herbes/algues</translation>
    </message>
    <message>
        <source>Category of wreck</source>
        <translation>Type d’épave</translation>
    </message>
    <message>
        <source>Category of zone of confidence in data</source>
        <translation>Zone de confiance des données</translation>
    </message>
    <message>
        <source>catenary anchor leg mooring (CALM)</source>
        <translation>amarrage à lignes caténaires (CALM)</translation>
    </message>
    <message>
        <source>Causeway</source>
        <translation>Chaussée</translation>
    </message>
    <message>
        <source>Caution area</source>
        <translation>Zone de vigilance</translation>
    </message>
    <message>
        <source>cave</source>
        <translation>grotte</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Cellule</translation>
    </message>
    <message>
        <source>Cell with a problem</source>
        <translation>Cellule à problème</translation>
    </message>
    <message>
        <source>cell {name}</source>
        <translation>cellule {name}</translation>
    </message>
    <message>
        <source>Cells imported</source>
        <translation>Cellules importées</translation>
    </message>
    <message>
        <source>Cells or ZIPs</source>
        <translation>Cellules ou ZIP</translation>
    </message>
    <message>
        <source>Cells that came from elsewhere, and so are not checked: {count}</source>
        <translation>Cellules d’une autre origine, donc non vérifiées : {count}</translation>
    </message>
    <message>
        <source>Cells, updates and ZIPs</source>
        <translation>Cellules, mises à jour et ZIP</translation>
    </message>
    <message>
        <source>cement</source>
        <translation>ciment</translation>
    </message>
    <message>
        <source>cemetery</source>
        <translation>cimetière</translation>
    </message>
    <message>
        <source>centre justified</source>
        <translation>centré</translation>
    </message>
    <message>
        <source>Centre the map on the own ship</source>
        <translation>Centrer la carte sur votre bateau</translation>
    </message>
    <message>
        <source>Chaika (Chayka)</source>
        <translation>Chaika (Chayka)</translation>
    </message>
    <message>
        <source>chain/wire/cable</source>
        <translation>chaîne/filin/câble</translation>
    </message>
    <message>
        <source>Chamber</source>
        <translation>Sas</translation>
    </message>
    <message>
        <source>Chamber {number}</source>
        <translation>Sas {number}</translation>
    </message>
    <message>
        <source>Chambers, from port</source>
        <translation>Sas, depuis bâbord</translation>
    </message>
    <message>
        <source>chandler</source>
        <translation>accastillage</translation>
    </message>
    <message>
        <source>change bank</source>
        <translation>changer de rive</translation>
    </message>
    <message>
        <source>Change the address</source>
        <translation>Modifier l’adresse</translation>
    </message>
    <message>
        <source>changed hours</source>
        <translation>horaires modifiés</translation>
    </message>
    <message>
        <source>changed since your download</source>
        <translation>modifiée depuis votre téléchargement</translation>
    </message>
    <message>
        <source>changes feature {record}, which the cell does not have</source>
        <translation>modifie l’objet {record}, que la cellule n’a pas</translation>
    </message>
    <message>
        <source>channel cross-over to the left bank</source>
        <translation>traversée du chenal vers la rive gauche</translation>
    </message>
    <message>
        <source>channel cross-over to the right bank</source>
        <translation>traversée du chenal vers la rive droite</translation>
    </message>
    <message>
        <source>channel near the left bank</source>
        <translation>chenal près de la rive gauche</translation>
    </message>
    <message>
        <source>channel near the right bank</source>
        <translation>chenal près de la rive droite</translation>
    </message>
    <message>
        <source>channel separation mark</source>
        <translation>marque de séparation de chenaux</translation>
    </message>
    <message>
        <source>chapel</source>
        <translation>chapelle</translation>
    </message>
    <message>
        <source>Character spacing</source>
        <translation>Espacement des caractères</translation>
    </message>
    <message>
        <source>Character specification</source>
        <translation>Spécification des caractères</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Chart cells</source>
        <translation>Cellules de carte</translation>
    </message>
    <message>
        <source>Chart library</source>
        <translation>Cartothèque</translation>
    </message>
    <message>
        <source>Chart library, if not the plugin's own</source>
        <translation>Cartothèque, si autre que celle de l’extension</translation>
    </message>
    <message>
        <source>Chart limits</source>
        <translation>Limites des cartes</translation>
    </message>
    <message>
        <source>Chart Manager</source>
        <translation>Gestionnaire de cartes</translation>
    </message>
    <message>
        <source>Chart Manager…</source>
        <translation>Gestionnaire de cartes…</translation>
    </message>
    <message>
        <source>Chart {name}: {problem}</source>
        <translation>Carte {name} : {problem}</translation>
    </message>
    <message>
        <source>Chart: All</source>
        <translation>Carte : tout</translation>
    </message>
    <message>
        <source>Chart: Base</source>
        <translation>Carte : base</translation>
    </message>
    <message>
        <source>Chart: Standard</source>
        <translation>Carte : standard</translation>
    </message>
    <message>
        <source>Charted waterway</source>
        <translation>Voie d’eau des cartes</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Cartes</translation>
    </message>
    <message>
        <source>Charts, a feed, the own ship and the sound</source>
        <translation>Cartes, un flux, votre bateau et le son</translation>
    </message>
    <message>
        <source>Charts: {cells}. Detail: {display}.</source>
        <translation>Cartes : {cells}. Détail : {display}.</translation>
    </message>
    <message>
        <source>Charts: {count}</source>
        <translation>Cartes : {count}</translation>
    </message>
    <message>
        <source>Chatam Island Astro 1971</source>
        <translation>Chatam Island Astro 1971</translation>
    </message>
    <message>
        <source>Check bridges with the full air draught</source>
        <translation>Vérifier les ponts avec le tirant d’air complet</translation>
    </message>
    <message>
        <source>Check bridges with the lowered air draught</source>
        <translation>Vérifier les ponts avec le tirant d’air réduit</translation>
    </message>
    <message>
        <source>Check the own MMSI: {mmsi} is entered</source>
        <translation>Vérifiez le MMSI propre : {mmsi} est saisi</translation>
    </message>
    <message>
        <source>Checkpoint</source>
        <translation>Poste de contrôle</translation>
    </message>
    <message>
        <source>chemical tank barge</source>
        <translation>barge-citerne à produits chimiques</translation>
    </message>
    <message>
        <source>chemical waste dumping ground</source>
        <translation>dépôt de déchets chimiques</translation>
    </message>
    <message>
        <source>chemicals</source>
        <translation>produits chimiques</translation>
    </message>
    <message>
        <source>chimney</source>
        <translation>cheminée</translation>
    </message>
    <message>
        <source>Choose a lock ahead</source>
        <translation>Choisir une écluse à venir</translation>
    </message>
    <message>
        <source>Choose a port</source>
        <translation>Choisir un port</translation>
    </message>
    <message>
        <source>Choose Charts</source>
        <translation>Choisir des cartes</translation>
    </message>
    <message>
        <source>Choose charts from the authorities' catalogues</source>
        <translation>Choisir des cartes dans les catalogues des autorités</translation>
    </message>
    <message>
        <source>Chua Astro</source>
        <translation>Chua Astro</translation>
    </message>
    <message>
        <source>church</source>
        <translation>église</translation>
    </message>
    <message>
        <source>chute</source>
        <translation>bras rapide</translation>
    </message>
    <message>
        <source>circle</source>
        <translation>cercle</translation>
    </message>
    <message>
        <source>circle over a triangle pointing up</source>
        <translation>cercle sur triangle pointe en haut</translation>
    </message>
    <message>
        <source>circular (non-directional) marine or aero-marine radiobeacon</source>
        <translation>radiophare circulaire maritime ou aéromaritime</translation>
    </message>
    <message>
        <source>city</source>
        <translation>grande ville</translation>
    </message>
    <message>
        <source>civil aeroplane airport</source>
        <translation>aéroport civil</translation>
    </message>
    <message>
        <source>civil heliport</source>
        <translation>héliport civil</translation>
    </message>
    <message>
        <source>class A</source>
        <translation>classe A</translation>
    </message>
    <message>
        <source>class A stations</source>
        <translation>les stations de classe A</translation>
    </message>
    <message>
        <source>class B</source>
        <translation>classe B</translation>
    </message>
    <message>
        <source>class B stations</source>
        <translation>les stations de classe B</translation>
    </message>
    <message>
        <source>Class of dangerous cargo</source>
        <translation>Classe de matières dangereuses</translation>
    </message>
    <message>
        <source>clay</source>
        <translation>argile</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Hauteur libre</translation>
    </message>
    <message>
        <source>clearance</source>
        <translation>hauteur libre</translation>
    </message>
    <message>
        <source>clearance gauge</source>
        <translation>échelle de hauteur libre</translation>
    </message>
    <message>
        <source>clearance unknown</source>
        <translation>hauteur libre inconnue</translation>
    </message>
    <message>
        <source>clearance {clearance}</source>
        <translation>hauteur libre {clearance}</translation>
    </message>
    <message>
        <source>clearances: {count}</source>
        <translation>hauteurs libres : {count}</translation>
    </message>
    <message>
        <source>clearing line</source>
        <translation>alignement de garde</translation>
    </message>
    <message>
        <source>clearing mark</source>
        <translation>marque d’alignement de garde</translation>
    </message>
    <message>
        <source>Click a vessel or a chart object to learn about it; drag to move the map</source>
        <translation>Cliquez un bateau ou un objet de la carte pour en savoir plus ; faites glisser pour déplacer la carte</translation>
    </message>
    <message>
        <source>Click Its Place</source>
        <translation>Cliquer son emplacement</translation>
    </message>
    <message>
        <source>Click or tap a lock on the chart</source>
        <translation>Cliquez ou touchez une écluse sur la carte</translation>
    </message>
    <message>
        <source>Click the place of {station}</source>
        <translation>Cliquez l’emplacement de {station}</translation>
    </message>
    <message>
        <source>cliff</source>
        <translation>falaise</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>horloge</translation>
    </message>
    <message>
        <source>Clocks disagree</source>
        <translation>Les horloges divergent</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>fermé</translation>
    </message>
    <message>
        <source>closed in these hours</source>
        <translation>fermé à ces heures</translation>
    </message>
    <message>
        <source>closes the fairway</source>
        <translation>barre le chenal</translation>
    </message>
    <message>
        <source>Closest approach</source>
        <translation>Rapprochement maximal</translation>
    </message>
    <message>
        <source>Closest approach on straight courses</source>
        <translation>Rapprochement maximal en routes rectilignes</translation>
    </message>
    <message>
        <source>Closest approach unknown: a speed or a course is missing.</source>
        <translation>Rapprochement maximal inconnu : il manque une vitesse ou une route.</translation>
    </message>
    <message>
        <source>Closest approach unknown: only a coarse long-range position has come.</source>
        <translation>Rapprochement maximal inconnu : seule une position approximative à longue portée est arrivée.</translation>
    </message>
    <message>
        <source>Closest approach {distance} in {time}, on straight courses.</source>
        <translation>Rapprochement maximal à {distance} dans {time}, en routes rectilignes.</translation>
    </message>
    <message>
        <source>Closest encounters</source>
        <translation>Rencontres les plus proches</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Fermeture</translation>
    </message>
    <message>
        <source>coal</source>
        <translation>charbon</translation>
    </message>
    <message>
        <source>Coarse</source>
        <translation>grossier</translation>
    </message>
    <message>
        <source>coarse</source>
        <translation>approximative</translation>
    </message>
    <message>
        <source>Coarse long-range positions left out: {count}</source>
        <translation>Positions approximatives à longue portée écartées : {count}</translation>
    </message>
    <message>
        <source>coarse, in steps of 185 m</source>
        <translation>approximative, par pas de 185 m</translation>
    </message>
    <message>
        <source>coast radar station</source>
        <translation>station radar côtière</translation>
    </message>
    <message>
        <source>coast radio station providing QTG service</source>
        <translation>station côtière assurant le service QTG</translation>
    </message>
    <message>
        <source>Coastguard station</source>
        <translation>Station de garde-côtes</translation>
    </message>
    <message>
        <source>Coastline</source>
        <translation>Trait de côte</translation>
    </message>
    <message>
        <source>cobbles</source>
        <translation>galets</translation>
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
        <translation>coke</translation>
    </message>
    <message>
        <source>collision course</source>
        <translation>route de collision</translation>
    </message>
    <message>
        <source>Collision course: {name}</source>
        <translation>Route de collision : {name}</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorer selon</translation>
    </message>
    <message>
        <source>Colour pattern</source>
        <translation>Motif des couleurs</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>column (pillar)</source>
        <translation>colonne</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Columns of a table that are not recognised, such as time=Received; sog=V</source>
        <translation>Colonnes non reconnues d’un tableau, comme time=Reçu; sog=V</translation>
    </message>
    <message>
        <source>columns that are not read: {titles}</source>
        <translation>colonnes non lues : {titles}</translation>
    </message>
    <message>
        <source>coming</source>
        <translation>à venir</translation>
    </message>
    <message>
        <source>coming: {period}</source>
        <translation>à venir : {period}</translation>
    </message>
    <message>
        <source>commercial traffic</source>
        <translation>navigation de commerce</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Communication</translation>
    </message>
    <message>
        <source>communication</source>
        <translation>communication</translation>
    </message>
    <message>
        <source>Communication area</source>
        <translation>Zone de communication</translation>
    </message>
    <message>
        <source>Communication channel</source>
        <translation>Canal radio</translation>
    </message>
    <message>
        <source>Compass</source>
        <translation>Rose des vents</translation>
    </message>
    <message>
        <source>Compass size</source>
        <translation>Taille de la rose des vents</translation>
    </message>
    <message>
        <source>Compilation date</source>
        <translation>Date de compilation</translation>
    </message>
    <message>
        <source>Compilation scale</source>
        <translation>Échelle de compilation</translation>
    </message>
    <message>
        <source>Compilation scale of data</source>
        <translation>Échelle de compilation des données</translation>
    </message>
    <message>
        <source>compressed hydrogen bunkering</source>
        <translation>avitaillement en hydrogène comprimé</translation>
    </message>
    <message>
        <source>computer generated</source>
        <translation>généré par ordinateur</translation>
    </message>
    <message>
        <source>concreted</source>
        <translation>béton</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>État</translation>
    </message>
    <message>
        <source>cone, point down</source>
        <translation>cône, pointe en bas</translation>
    </message>
    <message>
        <source>cone, point up</source>
        <translation>cône, pointe en haut</translation>
    </message>
    <message>
        <source>Cones</source>
        <translation>Cônes</translation>
    </message>
    <message>
        <source>Confirmed by the transponder.</source>
        <translation>Confirmé par le transpondeur.</translation>
    </message>
    <message>
        <source>conical (nun, ogival)</source>
        <translation>conique</translation>
    </message>
    <message>
        <source>coniferous  wood</source>
        <translation>bois de conifères</translation>
    </message>
    <message>
        <source>coniferous tree</source>
        <translation>conifère</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Connect to a Feed…</source>
        <translation>Se connecter à un flux…</translation>
    </message>
    <message>
        <source>Connect your transponder or receiver</source>
        <translation>Connectez votre transpondeur ou récepteur</translation>
    </message>
    <message>
        <source>Connected, but the transponder is not heard (no VDO).</source>
        <translation>Connecté, mais le transpondeur n’est pas reçu (pas de VDO).</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>connexion en cours</translation>
    </message>
    <message>
        <source>Connection refused</source>
        <translation>Connexion refusée</translation>
    </message>
    <message>
        <source>Connection timed out</source>
        <translation>Délai de connexion dépassé</translation>
    </message>
    <message>
        <source>Consol beacon</source>
        <translation>radiophare Consol</translation>
    </message>
    <message>
        <source>conspicuous</source>
        <translation>remarquable</translation>
    </message>
    <message>
        <source>Conspicuous, radar</source>
        <translation>Remarquable au radar</translation>
    </message>
    <message>
        <source>Conspicuous, visually</source>
        <translation>Remarquable à vue</translation>
    </message>
    <message>
        <source>constrained by draught</source>
        <translation>limité par son tirant d’eau</translation>
    </message>
    <message>
        <source>construction</source>
        <translation>chantier</translation>
    </message>
    <message>
        <source>construction prohibited</source>
        <translation>construction interdite</translation>
    </message>
    <message>
        <source>container crane/gantry</source>
        <translation>portique à conteneurs</translation>
    </message>
    <message>
        <source>container terminal</source>
        <translation>terminal à conteneurs</translation>
    </message>
    <message>
        <source>container vessel</source>
        <translation>porte-conteneurs</translation>
    </message>
    <message>
        <source>containers</source>
        <translation>conteneurs</translation>
    </message>
    <message>
        <source>Contiguous zone</source>
        <translation>Zone contiguë</translation>
    </message>
    <message>
        <source>continental margin</source>
        <translation>marge continentale</translation>
    </message>
    <message>
        <source>continental rise</source>
        <translation>glacis continental</translation>
    </message>
    <message>
        <source>Continental shelf area</source>
        <translation>Plateau continental</translation>
    </message>
    <message>
        <source>continue along bank</source>
        <translation>continuer le long de la rive</translation>
    </message>
    <message>
        <source>Continued overleaf</source>
        <translation>Suite à la page suivante</translation>
    </message>
    <message>
        <source>control</source>
        <translation>contrôle</translation>
    </message>
    <message>
        <source>control mark</source>
        <translation>marque de contrôle</translation>
    </message>
    <message>
        <source>Control point</source>
        <translation>Point géodésique</translation>
    </message>
    <message>
        <source>controlled survey</source>
        <translation>levé régulier</translation>
    </message>
    <message>
        <source>Conveyor</source>
        <translation>Convoyeur</translation>
    </message>
    <message>
        <source>convoy</source>
        <translation>convoi</translation>
    </message>
    <message>
        <source>Convoy extension</source>
        <translation>Extension du convoi</translation>
    </message>
    <message>
        <source>convoys</source>
        <translation>convois</translation>
    </message>
    <message>
        <source>convoys may not meet</source>
        <translation>croisement interdit entre convois</translation>
    </message>
    <message>
        <source>convoys may not overtake</source>
        <translation>dépassement interdit entre convois</translation>
    </message>
    <message>
        <source>convoys with dangerous cargo</source>
        <translation>convois à cargaison dangereuse</translation>
    </message>
    <message>
        <source>cooling</source>
        <translation>refroidissement</translation>
    </message>
    <message>
        <source>Copy Details for a Bug Report</source>
        <translation>Copier les détails pour un rapport de bogue</translation>
    </message>
    <message>
        <source>coral</source>
        <translation>corail</translation>
    </message>
    <message>
        <source>coral reef</source>
        <translation>récif corallien</translation>
    </message>
    <message>
        <source>coral sanctuary</source>
        <translation>réserve corallienne</translation>
    </message>
    <message>
        <source>Correct Depths by {gauge}</source>
        <translation>Corriger les profondeurs selon {gauge}</translation>
    </message>
    <message>
        <source>Corrego Alegre</source>
        <translation>Corrego Alegre</translation>
    </message>
    <message>
        <source>could not ask: {cause}</source>
        <translation>interrogation impossible : {cause}</translation>
    </message>
    <message>
        <source>Could not check for updates: {cause}</source>
        <translation>Impossible de chercher les mises à jour : {cause}</translation>
    </message>
    <message>
        <source>Country or waterway</source>
        <translation>Pays ou voie d’eau</translation>
    </message>
    <message>
        <source>Counts of passages</source>
        <translation>Comptages des passages</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>Course and speed</source>
        <translation>Route et vitesse</translation>
    </message>
    <message>
        <source>Course and speed, outdated</source>
        <translation>Route et vitesse, périmées</translation>
    </message>
    <message>
        <source>Course over ground</source>
        <translation>Route sur le fond</translation>
    </message>
    <message>
        <source>Course up</source>
        <translation>Route en haut</translation>
    </message>
    <message>
        <source>Course vectors</source>
        <translation>Vecteurs de route</translation>
    </message>
    <message>
        <source>Course vectors show</source>
        <translation>Les vecteurs de route montrent</translation>
    </message>
    <message>
        <source>course {direction}</source>
        <translation>route {direction}</translation>
    </message>
    <message>
        <source>course {quality}</source>
        <translation>route : {quality}</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Couverture</translation>
    </message>
    <message>
        <source>coverage available</source>
        <translation>couverture disponible</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Étendue</translation>
    </message>
    <message>
        <source>covers and uncovers</source>
        <translation>couvre et découvre</translation>
    </message>
    <message>
        <source>CPA</source>
        <translation>CPA</translation>
    </message>
    <message>
        <source>CPA in</source>
        <translation>CPA dans</translation>
    </message>
    <message>
        <source>CPA {distance}</source>
        <translation>CPA {distance}</translation>
    </message>
    <message>
        <source>craft</source>
        <translation>bâtiment</translation>
    </message>
    <message>
        <source>Crane</source>
        <translation>Grue</translation>
    </message>
    <message>
        <source>crater</source>
        <translation>cratère</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Crédit</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Équipage</translation>
    </message>
    <message>
        <source>crew</source>
        <translation>équipage</translation>
    </message>
    <message>
        <source>crib</source>
        <translation>caisson à claire-voie</translation>
    </message>
    <message>
        <source>Croatia</source>
        <translation>Croatie</translation>
    </message>
    <message>
        <source>cross</source>
        <translation>croix</translation>
    </message>
    <message>
        <source>cross-over, left bank</source>
        <translation>traversée, rive gauche</translation>
    </message>
    <message>
        <source>cross-over, right bank</source>
        <translation>traversée, rive droite</translation>
    </message>
    <message>
        <source>crosses to port</source>
        <translation>traverse vers bâbord</translation>
    </message>
    <message>
        <source>crosses to starboard</source>
        <translation>traverse vers tribord</translation>
    </message>
    <message>
        <source>Crossing</source>
        <translation>Routes traversières</translation>
    </message>
    <message>
        <source>crossing</source>
        <translation>carrefour</translation>
    </message>
    <message>
        <source>Crossings in a gap or a jump, which are not counted: {count}</source>
        <translation>Franchissements pendant une lacune ou un saut, non comptés : {count}</translation>
    </message>
    <message>
        <source>Crossings in a gap, not counted</source>
        <translation>Franchissements pendant une lacune, non comptés</translation>
    </message>
    <message>
        <source>cruise ship</source>
        <translation>bateau de croisière</translation>
    </message>
    <message>
        <source>crustaceans</source>
        <translation>crustacés</translation>
    </message>
    <message>
        <source>cube, point up</source>
        <translation>cube, pointe en haut</translation>
    </message>
    <message>
        <source>cubic</source>
        <translation>cubique</translation>
    </message>
    <message>
        <source>cubic meters</source>
        <translation>mètres cubes</translation>
    </message>
    <message>
        <source>Current - non - gravitational</source>
        <translation>Courant non lié à la marée</translation>
    </message>
    <message>
        <source>Current velocity</source>
        <translation>Vitesse du courant</translation>
    </message>
    <message>
        <source>Current velocity at high water level</source>
        <translation>Courant aux hautes eaux</translation>
    </message>
    <message>
        <source>Current velocity at low water level</source>
        <translation>Courant aux basses eaux</translation>
    </message>
    <message>
        <source>Current velocity at mean water level</source>
        <translation>Courant aux eaux moyennes</translation>
    </message>
    <message>
        <source>Current velocity at other water level</source>
        <translation>Courant à un autre niveau</translation>
    </message>
    <message>
        <source>Current, non-gravitational</source>
        <translation>Courant non lié à la marée</translation>
    </message>
    <message>
        <source>custom</source>
        <translation>douane</translation>
    </message>
    <message>
        <source>custom harbour</source>
        <translation>port douanier</translation>
    </message>
    <message>
        <source>custom office</source>
        <translation>bureau de douane</translation>
    </message>
    <message>
        <source>Custom zone</source>
        <translation>Zone douanière</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>tronqué</translation>
    </message>
    <message>
        <source>cut short: has {found} of its {count} features</source>
        <translation>tronqué : contient {found} de ses {count} objets</translation>
    </message>
    <message>
        <source>cutting</source>
        <translation>déblai</translation>
    </message>
    <message>
        <source>cylinder (can)</source>
        <translation>cylindre</translation>
    </message>
    <message>
        <source>cylindrical</source>
        <translation>cylindrique</translation>
    </message>
    <message>
        <source>Czechia</source>
        <translation>Tchéquie</translation>
    </message>
    <message>
        <source>Dabola</source>
        <translation>Dabola</translation>
    </message>
    <message>
        <source>Dam</source>
        <translation>Barrage</translation>
    </message>
    <message>
        <source>dam</source>
        <translation>barrage</translation>
    </message>
    <message>
        <source>Dam or weir</source>
        <translation>Digue ou barrage</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>endommagé</translation>
    </message>
    <message>
        <source>damaged at byte {byte}</source>
        <translation>endommagé à l’octet {byte}</translation>
    </message>
    <message>
        <source>damaged or renamed: it holds update {number}</source>
        <translation>endommagé ou renommé : il contient la mise à jour {number}</translation>
    </message>
    <message>
        <source>damaged, so the files that it lists are not checked against it</source>
        <translation>endommagé ; les fichiers qu’il cite ne sont donc pas vérifiés</translation>
    </message>
    <message>
        <source>damaged: its CRC differs from the one in CATALOG.031</source>
        <translation>endommagé : son CRC diffère de celui de CATALOG.031</translation>
    </message>
    <message>
        <source>danger</source>
        <translation>danger</translation>
    </message>
    <message>
        <source>danger point or obstacles at the left-hand side</source>
        <translation>danger ou obstacles du côté gauche</translation>
    </message>
    <message>
        <source>danger point or obstacles at the right-hand side</source>
        <translation>danger ou obstacles du côté droit</translation>
    </message>
    <message>
        <source>Danger shallower than the safety depth</source>
        <translation>Danger moins profond que la profondeur de sécurité</translation>
    </message>
    <message>
        <source>danger, left side</source>
        <translation>danger, côté gauche</translation>
    </message>
    <message>
        <source>danger, right side</source>
        <translation>danger, côté droit</translation>
    </message>
    <message>
        <source>Dangerous</source>
        <translation>Dangereux</translation>
    </message>
    <message>
        <source>dangerous cargo</source>
        <translation>cargaison dangereuse</translation>
    </message>
    <message>
        <source>Dangerous goods</source>
        <translation>Matières dangereuses</translation>
    </message>
    <message>
        <source>dangerous goods</source>
        <translation>marchandises dangereuses</translation>
    </message>
    <message>
        <source>Dangerous target lost: {name}</source>
        <translation>Cible dangereuse perdue : {name}</translation>
    </message>
    <message>
        <source>dangerous wreck</source>
        <translation>épave dangereuse</translation>
    </message>
    <message>
        <source>Danube</source>
        <translation>Danube</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>éteint</translation>
    </message>
    <message>
        <source>darkest blue</source>
        <translation>bleu le plus foncé</translation>
    </message>
    <message>
        <source>data quality A</source>
        <translation>qualité des données A</translation>
    </message>
    <message>
        <source>data quality B</source>
        <translation>qualité des données B</translation>
    </message>
    <message>
        <source>data quality C</source>
        <translation>qualité des données C</translation>
    </message>
    <message>
        <source>data quality D</source>
        <translation>qualité des données D</translation>
    </message>
    <message>
        <source>data quality E</source>
        <translation>qualité des données E</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Date end</source>
        <translation>Date de fin</translation>
    </message>
    <message>
        <source>Date start</source>
        <translation>Date de début</translation>
    </message>
    <message>
        <source>dates are read {order}, since only then does the log run on through midnight without a jump</source>
        <translation>les dates sont lues {order}, car seulement ainsi le journal passe minuit sans saut</translation>
    </message>
    <message>
        <source>dates are read {order}, since that agrees with the date in the log's own messages</source>
        <translation>les dates sont lues {order}, car cela concorde avec la date des messages du journal</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Day ({zone})</source>
        <translation>Jour ({zone})</translation>
    </message>
    <message>
        <source>Day Colours</source>
        <translation>Couleurs de jour</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Jour d’abord</translation>
    </message>
    <message>
        <source>day trip vessel</source>
        <translation>bateau d’excursion</translation>
    </message>
    <message>
        <source>day-first</source>
        <translation>avec le jour en premier</translation>
    </message>
    <message>
        <source>day-trip hydrofoil</source>
        <translation>hydroptère d’excursion</translation>
    </message>
    <message>
        <source>Daymark</source>
        <translation>Marque de jour</translation>
    </message>
    <message>
        <source>Days in UTC</source>
        <translation>Jours en UTC</translation>
    </message>
    <message>
        <source>daytime light</source>
        <translation>feu de jour</translation>
    </message>
    <message>
        <source>Decca</source>
        <translation>Decca</translation>
    </message>
    <message>
        <source>deciduous tree</source>
        <translation>feuillu</translation>
    </message>
    <message>
        <source>deciduous wood</source>
        <translation>bois de feuillus</translation>
    </message>
    <message>
        <source>deep</source>
        <translation>fosse</translation>
    </message>
    <message>
        <source>deep water anchorage</source>
        <translation>mouillage en eau profonde</translation>
    </message>
    <message>
        <source>Deep water route centerline</source>
        <translation>Axe de route en eau profonde</translation>
    </message>
    <message>
        <source>Deep water route part</source>
        <translation>Tronçon de route en eau profonde</translation>
    </message>
    <message>
        <source>deeper than the range of depth of the surrounding depth area</source>
        <translation>plus profond que la zone environnante</translation>
    </message>
    <message>
        <source>degaussing range</source>
        <translation>zone de démagnétisation</translation>
    </message>
    <message>
        <source>degaussing range mark</source>
        <translation>marque de zone de démagnétisation</translation>
    </message>
    <message>
        <source>delay</source>
        <translation>attente</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
    <message>
        <source>Demo: the river and its traffic are invented</source>
        <translation>Démo : la rivière et son trafic sont fictifs</translation>
    </message>
    <message>
        <source>depends on the water level</source>
        <translation>selon le niveau d’eau</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Fond</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>profondeur</translation>
    </message>
    <message>
        <source>Depth area</source>
        <translation>Zone de profondeur</translation>
    </message>
    <message>
        <source>Depth contour</source>
        <translation>Isobathe</translation>
    </message>
    <message>
        <source>Depth ignored: it is impossible</source>
        <translation>Profondeur ignorée : elle est impossible</translation>
    </message>
    <message>
        <source>depth indication</source>
        <translation>indication de la profondeur</translation>
    </message>
    <message>
        <source>depth known</source>
        <translation>profondeur connue</translation>
    </message>
    <message>
        <source>Depth range value 1</source>
        <translation>Profondeur minimale de la zone</translation>
    </message>
    <message>
        <source>Depth range value 2</source>
        <translation>Profondeur maximale de la zone</translation>
    </message>
    <message>
        <source>Depth under the keel is negative: check draught and sounder offset</source>
        <translation>Profondeur sous la quille négative : vérifiez le tirant d’eau et le décalage du sondeur</translation>
    </message>
    <message>
        <source>Depth units</source>
        <translation>Unité de profondeur</translation>
    </message>
    <message>
        <source>depth unknown</source>
        <translation>profondeur inconnue</translation>
    </message>
    <message>
        <source>depths are surveyed</source>
        <translation>relevé des profondeurs</translation>
    </message>
    <message>
        <source>Depths can follow {gauge}: see Traffic, Fairway</source>
        <translation>Les profondeurs peuvent suivre {gauge} : voir Trafic, Chenal</translation>
    </message>
    <message>
        <source>Depths corrected by {level:+.2f} m; clearances are as charted</source>
        <translation>Profondeurs corrigées de {level:+.2f} m ; hauteurs libres selon la carte</translation>
    </message>
    <message>
        <source>derived from the positions</source>
        <translation>déduites des positions</translation>
    </message>
    <message>
        <source>Description of legal conditions</source>
        <translation>Description des conditions légales</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>deviation dolphin</source>
        <translation>duc-d’Albe de régulation</translation>
    </message>
    <message>
        <source>dew point {value:.1f} °C</source>
        <translation>point de rosée {value:.1f} °C</translation>
    </message>
    <message>
        <source>diagonal stripes</source>
        <translation>bandes diagonales</translation>
    </message>
    <message>
        <source>diaphone</source>
        <translation>diaphone</translation>
    </message>
    <message>
        <source>diesel oil</source>
        <translation>gazole</translation>
    </message>
    <message>
        <source>Differential GPS</source>
        <translation>GPS différentiel</translation>
    </message>
    <message>
        <source>diffuser</source>
        <translation>diffuseur</translation>
    </message>
    <message>
        <source>Dimmer</source>
        <translation>Atténuer</translation>
    </message>
    <message>
        <source>Dimming</source>
        <translation>Assombrissement</translation>
    </message>
    <message>
        <source>Dinghy</source>
        <translation>canot</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Direction along the waterway</source>
        <translation>Sens le long de la voie d’eau</translation>
    </message>
    <message>
        <source>Direction in which a notice mark applies</source>
        <translation>Sens dans lequel un panneau s’applique</translation>
    </message>
    <message>
        <source>Direction of impact</source>
        <translation>Sens d’application</translation>
    </message>
    <message>
        <source>directional function</source>
        <translation>feu de direction</translation>
    </message>
    <message>
        <source>directional radiobeacon</source>
        <translation>radiophare directionnel</translation>
    </message>
    <message>
        <source>discharging prohibited</source>
        <translation>rejets interdits</translation>
    </message>
    <message>
        <source>discharging restricted</source>
        <translation>rejets réglementés</translation>
    </message>
    <message>
        <source>disengagement area</source>
        <translation>zone de dégagement</translation>
    </message>
    <message>
        <source>dish aerial</source>
        <translation>antenne parabolique</translation>
    </message>
    <message>
        <source>DISPLAY NOT UPDATED</source>
        <translation>AFFICHAGE FIGÉ</translation>
    </message>
    <message>
        <source>Distance between the antennas</source>
        <translation>Distance entre les antennes</translation>
    </message>
    <message>
        <source>Distance from notice mark, first</source>
        <translation>Première distance au panneau</translation>
    </message>
    <message>
        <source>Distance from notice mark, second</source>
        <translation>Seconde distance au panneau</translation>
    </message>
    <message>
        <source>Distance mark</source>
        <translation>Point kilométrique</translation>
    </message>
    <message>
        <source>distance mark not physically installed</source>
        <translation>point non matérialisé</translation>
    </message>
    <message>
        <source>Distance of impact, downstream</source>
        <translation>Distance d’application vers l’aval</translation>
    </message>
    <message>
        <source>Distance of impact, upstream</source>
        <translation>Distance d’application vers l’amont</translation>
    </message>
    <message>
        <source>Distance unknown: {cause}</source>
        <translation>Distance inconnue : {cause}</translation>
    </message>
    <message>
        <source>Distance, m</source>
        <translation>Distance, m</translation>
    </message>
    <message>
        <source>distress</source>
        <translation>détresse</translation>
    </message>
    <message>
        <source>Distress beacon</source>
        <translation>Balise de détresse</translation>
    </message>
    <message>
        <source>Distress beacon ({type})</source>
        <translation>Balise de détresse ({type})</translation>
    </message>
    <message>
        <source>distress beacon active</source>
        <translation>balise de détresse active</translation>
    </message>
    <message>
        <source>Distress beacons</source>
        <translation>Balises de détresse</translation>
    </message>
    <message>
        <source>distributed remains of wreck</source>
        <translation>débris d’épave dispersés</translation>
    </message>
    <message>
        <source>divers at work</source>
        <translation>plongeurs au travail</translation>
    </message>
    <message>
        <source>diving</source>
        <translation>plongée</translation>
    </message>
    <message>
        <source>diving mark</source>
        <translation>marque de plongée</translation>
    </message>
    <message>
        <source>diving prohibited</source>
        <translation>plongée interdite</translation>
    </message>
    <message>
        <source>diving restricted</source>
        <translation>plongée réglementée</translation>
    </message>
    <message>
        <source>Djakarta (Batavia)</source>
        <translation>Djakarta (Batavia)</translation>
    </message>
    <message>
        <source>do not anchor</source>
        <translation>ne pas ancrer</translation>
    </message>
    <message>
        <source>do not berth</source>
        <translation>ne pas stationner</translation>
    </message>
    <message>
        <source>do not moor</source>
        <translation>ne pas s’amarrer</translation>
    </message>
    <message>
        <source>do not overtake</source>
        <translation>ne pas dépasser</translation>
    </message>
    <message>
        <source>do not turn</source>
        <translation>ne pas virer</translation>
    </message>
    <message>
        <source>Dock</source>
        <translation>Dock</translation>
    </message>
    <message>
        <source>dock</source>
        <translation>bassin</translation>
    </message>
    <message>
        <source>Dock area</source>
        <translation>Bassin</translation>
    </message>
    <message>
        <source>doctor</source>
        <translation>médecin</translation>
    </message>
    <message>
        <source>does not say how its positions and depths are scaled</source>
        <translation>n’indique pas le facteur d’échelle de ses positions et profondeurs</translation>
    </message>
    <message>
        <source>dolphin</source>
        <translation>duc-d’Albe</translation>
    </message>
    <message>
        <source>dome</source>
        <translation>dôme</translation>
    </message>
    <message>
        <source>domestic refuse</source>
        <translation>ordures ménagères</translation>
    </message>
    <message>
        <source>DOS 1968</source>
        <translation>DOS 1968</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>douteux</translation>
    </message>
    <message>
        <source>Doubtful position</source>
        <translation>Position douteuse</translation>
    </message>
    <message>
        <source>Doubtful size</source>
        <translation>Dimensions douteuses</translation>
    </message>
    <message>
        <source>doubtful sounding</source>
        <translation>sonde douteuse</translation>
    </message>
    <message>
        <source>Doubtful: {reasons}.</source>
        <translation>Douteux : {reasons}.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Télécharger</translation>
    </message>
    <message>
        <source>Download ({count})</source>
        <translation>Télécharger ({count})</translation>
    </message>
    <message>
        <source>Download Charts</source>
        <translation>Télécharger des cartes</translation>
    </message>
    <message>
        <source>Download Charts…</source>
        <translation>Télécharger des cartes…</translation>
    </message>
    <message>
        <source>Download or import your charts, then connect to a feed or replay a log. To analyse logs, import them into an archive. The demo needs nothing.

This is a display in information mode. It is not type-approved, and does not replace radar or a look-out.</source>
        <translation>Téléchargez ou importez vos cartes, puis connectez un flux ou rejouez un journal. Pour analyser des journaux, importez-les dans une archive. La démo n’a besoin de rien.

Cet affichage est en mode information. Il n’est pas agréé et ne remplace ni le radar ni la veille.</translation>
    </message>
    <message>
        <source>Download them, or import them from a USB stick</source>
        <translation>Téléchargez-les, ou importez-les d’une clé USB</translation>
    </message>
    <message>
        <source>Downloaded: {count}</source>
        <translation>Téléchargées : {count}</translation>
    </message>
    <message>
        <source>Downloading charts</source>
        <translation>Téléchargement des cartes</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Téléchargements</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Télécharger…</translation>
    </message>
    <message>
        <source>Downstream</source>
        <translation>Avalant</translation>
    </message>
    <message>
        <source>downstream</source>
        <translation>avalant</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>ppp</translation>
    </message>
    <message>
        <source>dragging prohibited</source>
        <translation>interdiction de laisser traîner</translation>
    </message>
    <message>
        <source>drainage</source>
        <translation>drainage</translation>
    </message>
    <message>
        <source>Draught</source>
        <translation>Tirant d’eau</translation>
    </message>
    <message>
        <source>draught</source>
        <translation>tirant d’eau</translation>
    </message>
    <message>
        <source>Draught
m</source>
        <translation>T. d’eau
m</translation>
    </message>
    <message>
        <source>Draught, m</source>
        <translation>Tirant d’eau, m</translation>
    </message>
    <message>
        <source>Draughts and MMSI are known</source>
        <translation>Les tirants et le MMSI sont connus</translation>
    </message>
    <message>
        <source>draw bridge</source>
        <translation>pont-levis</translation>
    </message>
    <message>
        <source>Dredged area</source>
        <translation>Zone draguée</translation>
    </message>
    <message>
        <source>dredger at work</source>
        <translation>drague au travail</translation>
    </message>
    <message>
        <source>dredging</source>
        <translation>dragage</translation>
    </message>
    <message>
        <source>dredging area</source>
        <translation>zone de dragage</translation>
    </message>
    <message>
        <source>dredging prohibited</source>
        <translation>dragage interdit</translation>
    </message>
    <message>
        <source>dredging restricted</source>
        <translation>dragage réglementé</translation>
    </message>
    <message>
        <source>drifting debris</source>
        <translation>objets à la dérive</translation>
    </message>
    <message>
        <source>drilling prohibited</source>
        <translation>forage interdit</translation>
    </message>
    <message>
        <source>drilling restricted</source>
        <translation>forage réglementé</translation>
    </message>
    <message>
        <source>drinking water</source>
        <translation>eau potable</translation>
    </message>
    <message>
        <source>dry cargo</source>
        <translation>cargaison sèche</translation>
    </message>
    <message>
        <source>Dry dock</source>
        <translation>Cale sèche</translation>
    </message>
    <message>
        <source>Dues</source>
        <translation>Redevances</translation>
    </message>
    <message>
        <source>dumb barge</source>
        <translation>chaland sans moteur</translation>
    </message>
    <message>
        <source>Dumping ground</source>
        <translation>Zone de dépôt</translation>
    </message>
    <message>
        <source>dune</source>
        <translation>dune</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Crépuscule</translation>
    </message>
    <message>
        <source>Dusk Colours</source>
        <translation>Couleurs de crépuscule</translation>
    </message>
    <message>
        <source>Dutch estuary low water reference level (OLW)</source>
        <translation>Basses eaux de référence des estuaires néerlandais (OLW)</translation>
    </message>
    <message>
        <source>Dutch High Water Reference Level (MHW)</source>
        <translation>Hautes eaux de référence néerlandaises (MHW)</translation>
    </message>
    <message>
        <source>Dutch river low water reference level (OLR)</source>
        <translation>Étiage de référence des rivières néerlandaises (OLR)</translation>
    </message>
    <message>
        <source>Dyke</source>
        <translation>Digue</translation>
    </message>
    <message>
        <source>dyke gate</source>
        <translation>porte de digue</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>east cardinal beacon</source>
        <translation>balise cardinale est</translation>
    </message>
    <message>
        <source>east cardinal buoy</source>
        <translation>bouée cardinale est</translation>
    </message>
    <message>
        <source>east cardinal mark</source>
        <translation>marque cardinale est</translation>
    </message>
    <message>
        <source>east side</source>
        <translation>côté est</translation>
    </message>
    <message>
        <source>Eastbound</source>
        <translation>Vers l’est</translation>
    </message>
    <message>
        <source>Easter Island 1967</source>
        <translation>Easter Island 1967</translation>
    </message>
    <message>
        <source>ebb stream</source>
        <translation>jusant</translation>
    </message>
    <message>
        <source>Echo sounder</source>
        <translation>Sondeur</translation>
    </message>
    <message>
        <source>Echo sounder: {metres:.2f} m under the keel</source>
        <translation>Sondeur : {metres:.2f} m sous la quille</translation>
    </message>
    <message>
        <source>ecological reserve</source>
        <translation>réserve écologique</translation>
    </message>
    <message>
        <source>eddies</source>
        <translation>tourbillons</translation>
    </message>
    <message>
        <source>EDI</source>
        <translation>EDI</translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Édition</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>educational facility</source>
        <translation>établissement d’enseignement</translation>
    </message>
    <message>
        <source>Elbe</source>
        <translation>Elbe</translation>
    </message>
    <message>
        <source>electricity</source>
        <translation>électricité</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>Elevation 1 of surface (m)</source>
        <translation>Altitude 1 de la surface (m)</translation>
    </message>
    <message>
        <source>Elevation 2 of surface (m)</source>
        <translation>Altitude 2 de la surface (m)</translation>
    </message>
    <message>
        <source>Elevation of water level</source>
        <translation>Altitude du plan d’eau</translation>
    </message>
    <message>
        <source>embankment</source>
        <translation>remblai</translation>
    </message>
    <message>
        <source>emergency</source>
        <translation>de secours</translation>
    </message>
    <message>
        <source>emergency airfield</source>
        <translation>terrain de secours</translation>
    </message>
    <message>
        <source>emergency telephone</source>
        <translation>téléphone d’urgence</translation>
    </message>
    <message>
        <source>emergency wreck buoy</source>
        <translation>bouée d’épave d’urgence</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>fr</translation>
    </message>
    <message>
        <source>Encounter</source>
        <translation>Rencontre</translation>
    </message>
    <message>
        <source>Encounters</source>
        <translation>Rencontres</translation>
    </message>
    <message>
        <source>Encounters that are uncertain</source>
        <translation>Rencontres incertaines</translation>
    </message>
    <message>
        <source>encrypted (S-63); only unencrypted cells can be read</source>
        <translation>chiffré (S-63) ; seules les cellules non chiffrées sont lisibles</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>End of axis</source>
        <translation>Fin de l’axe</translation>
    </message>
    <message>
        <source>End of list</source>
        <translation>Fin de liste</translation>
    </message>
    <message>
        <source>ended; this is its last picture</source>
        <translation>terminé ; ceci est sa dernière image</translation>
    </message>
    <message>
        <source>Enforcement</source>
        <translation>Contrôle</translation>
    </message>
    <message>
        <source>engine power</source>
        <translation>puissance du moteur</translation>
    </message>
    <message>
        <source>ENI</source>
        <translation>ENI</translation>
    </message>
    <message>
        <source>Enter the persons on board first.</source>
        <translation>Saisissez d’abord les personnes à bord.</translation>
    </message>
    <message>
        <source>entry from a lake to a narrower waterway, left bank</source>
        <translation>entrée d’un lac dans une voie plus étroite, rive gauche</translation>
    </message>
    <message>
        <source>entry from a lake to a narrower waterway, right bank</source>
        <translation>entrée d’un lac dans une voie plus étroite, rive droite</translation>
    </message>
    <message>
        <source>entry prohibited</source>
        <translation>entrée interdite</translation>
    </message>
    <message>
        <source>entry prohibited mark</source>
        <translation>marque : entrée interdite</translation>
    </message>
    <message>
        <source>entry restricted</source>
        <translation>entrée réglementée</translation>
    </message>
    <message>
        <source>environmentally sensitive area</source>
        <translation>zone écologiquement sensible</translation>
    </message>
    <message>
        <source>Equinoctial spring low water</source>
        <translation>Basse mer de vive-eau d’équinoxe</translation>
    </message>
    <message>
        <source>Equipment alarm: {text}</source>
        <translation>Alarme d’un appareil : {text}</translation>
    </message>
    <message>
        <source>Equivalent height of water (German GlW)</source>
        <translation>Étiage équivalent (GlW allemand)</translation>
    </message>
    <message>
        <source>ERI type</source>
        <translation>Type ERI</translation>
    </message>
    <message>
        <source>error over 0.30 m</source>
        <translation>erreur de plus de 0.30 m</translation>
    </message>
    <message>
        <source>escarpment</source>
        <translation>escarpement</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>estimé</translation>
    </message>
    <message>
        <source>Estimated arrival at a lock, bridge or terminal</source>
        <translation>Arrivée prévue à une écluse, un pont ou un terminal</translation>
    </message>
    <message>
        <source>Estimated arrival: month, day and time</source>
        <translation>Arrivée prévue : mois, jour et heure</translation>
    </message>
    <message>
        <source>Estimated hull</source>
        <translation>Coque estimée</translation>
    </message>
    <message>
        <source>Estimated range of transmission</source>
        <translation>Portée d’émission estimée</translation>
    </message>
    <message>
        <source>ETA</source>
        <translation>ETA</translation>
    </message>
    <message>
        <source>ETA (month-day)</source>
        <translation>ETA (mois-jour)</translation>
    </message>
    <message>
        <source>ETA at
destination</source>
        <translation>ETA à
destination</translation>
    </message>
    <message>
        <source>ETA of {vessel}</source>
        <translation>ETA de {vessel}</translation>
    </message>
    <message>
        <source>ETA there, UTC</source>
        <translation>ETA à destination, UTC</translation>
    </message>
    <message>
        <source>ETA {time}</source>
        <translation>ETA {time}</translation>
    </message>
    <message>
        <source>ETA {time} at {lock}</source>
        <translation>ETA {time} à {lock}</translation>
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
        <translation>Europe</translation>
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
        <translation>Numéro européen d’identification</translation>
    </message>
    <message>
        <source>evergreen tree</source>
        <translation>arbre à feuilles persistantes</translation>
    </message>
    <message>
        <source>every 1 min</source>
        <translation>chaque minute</translation>
    </message>
    <message>
        <source>every 10 min</source>
        <translation>toutes les 10 min</translation>
    </message>
    <message>
        <source>every 10 s</source>
        <translation>toutes les 10 s</translation>
    </message>
    <message>
        <source>every 15 s</source>
        <translation>toutes les 15 s</translation>
    </message>
    <message>
        <source>every 2 s</source>
        <translation>toutes les 2 s</translation>
    </message>
    <message>
        <source>every 3 min</source>
        <translation>toutes les 3 min</translation>
    </message>
    <message>
        <source>every 30 s</source>
        <translation>toutes les 30 s</translation>
    </message>
    <message>
        <source>every 5 s</source>
        <translation>toutes les 5 s</translation>
    </message>
    <message>
        <source>every 6 min</source>
        <translation>toutes les 6 min</translation>
    </message>
    <message>
        <source>every day</source>
        <translation>chaque jour</translation>
    </message>
    <message>
        <source>every {value} s</source>
        <translation>toutes les {value} s</translation>
    </message>
    <message>
        <source>Everything, with soundings and buildings</source>
        <translation>Tout, avec les sondes et les bâtiments</translation>
    </message>
    <message>
        <source>examintion survey</source>
        <translation>levé de vérification</translation>
    </message>
    <message>
        <source>Exceptional navigation structure</source>
        <translation>Ouvrage de navigation exceptionnel</translation>
    </message>
    <message>
        <source>Exclusive Economic Zone</source>
        <translation>Zone économique exclusive</translation>
    </message>
    <message>
        <source>Exhibition condition of light</source>
        <translation>Conditions d’allumage du feu</translation>
    </message>
    <message>
        <source>existence doubtful</source>
        <translation>existence douteuse</translation>
    </message>
    <message>
        <source>expanded/condensed</source>
        <translation>élargi/condensé</translation>
    </message>
    <message>
        <source>explosive</source>
        <translation>explosif</translation>
    </message>
    <message>
        <source>explosive goods</source>
        <translation>matières explosives</translation>
    </message>
    <message>
        <source>explosives anchorage</source>
        <translation>mouillage pour explosifs</translation>
    </message>
    <message>
        <source>explosives dumping ground</source>
        <translation>dépôt d’explosifs</translation>
    </message>
    <message>
        <source>Export Frames: {count}</source>
        <translation>Exporter les images : {count}</translation>
    </message>
    <message>
        <source>Export Frames…</source>
        <translation>Exporter les images…</translation>
    </message>
    <message>
        <source>Export Map</source>
        <translation>Exporter la carte</translation>
    </message>
    <message>
        <source>Export Map…</source>
        <translation>Exporter la carte…</translation>
    </message>
    <message>
        <source>Export Moving Picture</source>
        <translation>Exporter une animation</translation>
    </message>
    <message>
        <source>Export Moving Picture: {count} frames</source>
        <translation>Exporter une animation : {count} images</translation>
    </message>
    <message>
        <source>Export Moving Picture…</source>
        <translation>Exporter une animation…</translation>
    </message>
    <message>
        <source>Exporting frames…</source>
        <translation>Export des images…</translation>
    </message>
    <message>
        <source>Exposition of sounding</source>
        <translation>Sonde par rapport aux fonds voisins</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Emprise</translation>
    </message>
    <message>
        <source>External antenna</source>
        <translation>Antenne externe</translation>
    </message>
    <message>
        <source>extinguished</source>
        <translation>éteint</translation>
    </message>
    <message>
        <source>faces {direction}</source>
        <translation>orienté au {direction}</translation>
    </message>
    <message>
        <source>factory</source>
        <translation>usine</translation>
    </message>
    <message>
        <source>factory area</source>
        <translation>site d’usine</translation>
    </message>
    <message>
        <source>failed: {count}</source>
        <translation>échecs : {count}</translation>
    </message>
    <message>
        <source>faint</source>
        <translation>atténué</translation>
    </message>
    <message>
        <source>Fairway</source>
        <translation>Chenal</translation>
    </message>
    <message>
        <source>Fairway closed</source>
        <translation>Chenal fermé</translation>
    </message>
    <message>
        <source>fairway crossing</source>
        <translation>croisement de chenaux</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>en baisse</translation>
    </message>
    <message>
        <source>falling level</source>
        <translation>niveau en baisse</translation>
    </message>
    <message>
        <source>Falls dry</source>
        <translation>Découvrant</translation>
    </message>
    <message>
        <source>fan</source>
        <translation>cône</translation>
    </message>
    <message>
        <source>Farther</source>
        <translation>Plus loin</translation>
    </message>
    <message>
        <source>fast catamaran</source>
        <translation>catamaran rapide</translation>
    </message>
    <message>
        <source>fast day-trip vessel</source>
        <translation>bateau d’excursion rapide</translation>
    </message>
    <message>
        <source>fast ice</source>
        <translation>banquise côtière</translation>
    </message>
    <message>
        <source>fast ship</source>
        <translation>bateau rapide</translation>
    </message>
    <message>
        <source>Faster than this is a jump (km/h)</source>
        <translation>Vitesse au-delà de laquelle c’est un saut (km/h)</translation>
    </message>
    <message>
        <source>fathoms and feet</source>
        <translation>brasses et pieds</translation>
    </message>
    <message>
        <source>fathoms and fractions</source>
        <translation>brasses et fractions</translation>
    </message>
    <message>
        <source>fax</source>
        <translation>fax</translation>
    </message>
    <message>
        <source>features that have a damaged shape and are not drawn: {count}</source>
        <translation>objets à la géométrie endommagée, non dessinés : {count}</translation>
    </message>
    <message>
        <source>features that lie far outside the cell and may be damaged: {count}</source>
        <translation>objets situés loin hors de la cellule, peut-être endommagés : {count}</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Flux</translation>
    </message>
    <message>
        <source>Feeds</source>
        <translation>Flux</translation>
    </message>
    <message>
        <source>Feeds…</source>
        <translation>Flux…</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>pieds</translation>
    </message>
    <message>
        <source>fen</source>
        <translation>tourbière basse</translation>
    </message>
    <message>
        <source>fence</source>
        <translation>clôture</translation>
    </message>
    <message>
        <source>Fence/wall</source>
        <translation>Clôture/mur</translation>
    </message>
    <message>
        <source>fender</source>
        <translation>défense</translation>
    </message>
    <message>
        <source>Ferry</source>
        <translation>Bac</translation>
    </message>
    <message>
        <source>ferry</source>
        <translation>bac</translation>
    </message>
    <message>
        <source>ferry cable</source>
        <translation>câble de bac</translation>
    </message>
    <message>
        <source>ferry crossing mark</source>
        <translation>marque : passage de bac</translation>
    </message>
    <message>
        <source>Ferry route</source>
        <translation>Trajet de bac</translation>
    </message>
    <message>
        <source>ferry terminal</source>
        <translation>gare de bacs</translation>
    </message>
    <message>
        <source>Fetch water levels, weather warnings and Notices to Skippers from the authorities</source>
        <translation>Obtenir des autorités les niveaux d’eau, les alertes météo et les avis à la batellerie</translation>
    </message>
    <message>
        <source>Fetch what has changed since the download</source>
        <translation>Récupérer ce qui a changé depuis le téléchargement</translation>
    </message>
    <message>
        <source>ffmpeg could not write {file}: {cause}</source>
        <translation>ffmpeg n’a pas pu écrire {file} : {cause}</translation>
    </message>
    <message>
        <source>Field with the name</source>
        <translation>Champ du nom</translation>
    </message>
    <message>
        <source>filao tree</source>
        <translation>filao</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>File shown</source>
        <translation>Fichier affiché</translation>
    </message>
    <message>
        <source>Files refused</source>
        <translation>Fichiers refusés</translation>
    </message>
    <message>
        <source>Finds where two vessels under way met, overtook or crossed each other.
Each encounter is a point midway between the two at their least distance, which is that of the antennas and not of the hulls. Courses 135° or more apart make a meeting, 45° or less an overtaking, and the rest a crossing. In an overtaking, vessel a overtakes vessel b. The field side is the side of a on which b passed.
The field blue_sign says whether either vessel showed its blue sign in the two minutes before; it is empty where that is not known. Vessels that lie still, follow each other or travel side by side have no encounter.
Positions are interpolated between reports. Where these are over 60 s apart, the encounter is uncertain: its symbol is hollow, and it is never among the closest.</source>
        <translation>Trouve où deux bateaux faisant route se sont croisés, dépassés ou ont eu des routes traversières.
Chaque rencontre est un point à mi-chemin entre les deux, à leur plus petite distance, qui est celle des antennes et non des coques. Des routes écartées de 135° ou plus font un croisement, de 45° ou moins un dépassement, et les autres des routes traversières. Dans un dépassement, le bateau a dépasse le bateau b. Le champ side est le côté de a où b est passé.
Le champ blue_sign indique si l’un des bateaux a montré son panneau bleu dans les deux minutes précédentes ; il est vide si on l’ignore. Les bateaux à l’arrêt, qui se suivent ou naviguent côte à côte n’ont pas de rencontre.
Les positions sont interpolées entre les messages. Si plus de 60 s les séparent, la rencontre est incertaine : son symbole est creux et elle ne figure jamais parmi les plus proches.</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>fin</translation>
    </message>
    <message>
        <source>firing danger area</source>
        <translation>zone de tir</translation>
    </message>
    <message>
        <source>firing danger area mark</source>
        <translation>marque de zone de tir</translation>
    </message>
    <message>
        <source>First</source>
        <comment>bit</comment>
        <translation>Premier</translation>
    </message>
    <message>
        <source>first aid equipment</source>
        <translation>matériel de premiers secours</translation>
    </message>
    <message>
        <source>first class landing</source>
        <translation>débarcadère de première classe</translation>
    </message>
    <message>
        <source>First enter the air draught with the wheelhouse down</source>
        <translation>Saisissez d’abord le tirant d’air timonerie baissée</translation>
    </message>
    <message>
        <source>First rows, as they will be read</source>
        <translation>Premières lignes, telles qu’elles seront lues</translation>
    </message>
    <message>
        <source>First seen</source>
        <translation>Vu en premier</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Premiers pas</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Première valeur</translation>
    </message>
    <message>
        <source>fish</source>
        <translation>poisson</translation>
    </message>
    <message>
        <source>fish haven</source>
        <translation>récif à poissons</translation>
    </message>
    <message>
        <source>fish sanctuary</source>
        <translation>réserve de pêche</translation>
    </message>
    <message>
        <source>fish trap</source>
        <translation>nasse</translation>
    </message>
    <message>
        <source>fish weir</source>
        <translation>bordigue</translation>
    </message>
    <message>
        <source>Fishery zone</source>
        <translation>Zone de pêche</translation>
    </message>
    <message>
        <source>fishing</source>
        <translation>en pêche</translation>
    </message>
    <message>
        <source>fishing boat</source>
        <translation>bateau de pêche</translation>
    </message>
    <message>
        <source>Fishing facility</source>
        <translation>Installation de pêche</translation>
    </message>
    <message>
        <source>Fishing ground</source>
        <translation>Lieu de pêche</translation>
    </message>
    <message>
        <source>fishing harbour</source>
        <translation>port de pêche</translation>
    </message>
    <message>
        <source>fishing net</source>
        <translation>filet de pêche</translation>
    </message>
    <message>
        <source>fishing prohibited</source>
        <translation>pêche interdite</translation>
    </message>
    <message>
        <source>fishing restricted</source>
        <translation>pêche réglementée</translation>
    </message>
    <message>
        <source>fishing stake</source>
        <translation>pieu de pêche</translation>
    </message>
    <message>
        <source>fishing vessel</source>
        <translation>bateau de pêche</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fixe</translation>
    </message>
    <message>
        <source>fixed and alternating flashing</source>
        <translation>fixe et à éclats alternatifs</translation>
    </message>
    <message>
        <source>fixed bridge</source>
        <translation>pont fixe</translation>
    </message>
    <message>
        <source>fixed point</source>
        <translation>point fixe</translation>
    </message>
    <message>
        <source>fixed structure</source>
        <translation>structure fixe</translation>
    </message>
    <message>
        <source>fixed/flash</source>
        <translation>fixe/éclat</translation>
    </message>
    <message>
        <source>fixed/long-flash</source>
        <translation>fixe/éclat long</translation>
    </message>
    <message>
        <source>flag</source>
        <translation>pavillon</translation>
    </message>
    <message>
        <source>flagstaff</source>
        <translation>mât de pavillon</translation>
    </message>
    <message>
        <source>flagstaff (flagpole)</source>
        <translation>mât de pavillon</translation>
    </message>
    <message>
        <source>Flanders</source>
        <translation>Flandre</translation>
    </message>
    <message>
        <source>flare stack</source>
        <translation>torchère</translation>
    </message>
    <message>
        <source>flash alternating</source>
        <translation>à éclats, alternatif</translation>
    </message>
    <message>
        <source>flash/long-flash</source>
        <translation>éclat/éclat long</translation>
    </message>
    <message>
        <source>flashing</source>
        <translation>à éclats</translation>
    </message>
    <message>
        <source>flashing white</source>
        <translation>blanc clignotant</translation>
    </message>
    <message>
        <source>flashing yellow</source>
        <translation>jaune clignotant</translation>
    </message>
    <message>
        <source>flat coast</source>
        <translation>côte basse</translation>
    </message>
    <message>
        <source>Fleet and cargo</source>
        <translation>Flotte et cargaison</translation>
    </message>
    <message>
        <source>fleeting area</source>
        <translation>zone de formation des convois</translation>
    </message>
    <message>
        <source>floating</source>
        <translation>flottant</translation>
    </message>
    <message>
        <source>floating breakwater</source>
        <translation>brise-lames flottant</translation>
    </message>
    <message>
        <source>Floating dock</source>
        <translation>Dock flottant</translation>
    </message>
    <message>
        <source>floating equipment</source>
        <translation>engin flottant</translation>
    </message>
    <message>
        <source>floating establishment</source>
        <translation>établissement flottant</translation>
    </message>
    <message>
        <source>floating object</source>
        <translation>matériel flottant</translation>
    </message>
    <message>
        <source>floating oil barrier</source>
        <translation>barrage flottant antipollution</translation>
    </message>
    <message>
        <source>floating production, storage and off-loading vessel (FPSO)</source>
        <translation>unité flottante de production, stockage et déchargement (FPSO)</translation>
    </message>
    <message>
        <source>floating restaurant</source>
        <translation>restaurant flottant</translation>
    </message>
    <message>
        <source>flood</source>
        <translation>crue</translation>
    </message>
    <message>
        <source>flood barrage</source>
        <translation>barrage anti-crue</translation>
    </message>
    <message>
        <source>flood barrage gate</source>
        <translation>porte de garde</translation>
    </message>
    <message>
        <source>flood light</source>
        <translation>projecteur d’illumination</translation>
    </message>
    <message>
        <source>flood stream</source>
        <translation>flot</translation>
    </message>
    <message>
        <source>Flow of trips</source>
        <translation>Flux de trajets</translation>
    </message>
    <message>
        <source>fog</source>
        <translation>brouillard</translation>
    </message>
    <message>
        <source>fog detector light</source>
        <translation>feu détecteur de brume</translation>
    </message>
    <message>
        <source>fog light</source>
        <translation>feu de brume</translation>
    </message>
    <message>
        <source>Fog signal</source>
        <translation>Signal de brume</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Dossier…</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Suivre</translation>
    </message>
    <message>
        <source>Follow the own ship again</source>
        <translation>Suivre de nouveau votre bateau</translation>
    </message>
    <message>
        <source>footbridge</source>
        <translation>passerelle</translation>
    </message>
    <message>
        <source>For a dark wheelhouse</source>
        <translation>Pour une timonerie dans le noir</translation>
    </message>
    <message>
        <source>For daylight</source>
        <translation>Pour le plein jour</translation>
    </message>
    <message>
        <source>for information</source>
        <translation>pour information</translation>
    </message>
    <message>
        <source>For one connection only. Nothing is sent until you press Send</source>
        <translation>Pour une seule connexion. Rien ne part avant que vous appuyiez sur Envoyer</translation>
    </message>
    <message>
        <source>For paper</source>
        <translation>Pour le papier</translation>
    </message>
    <message>
        <source>For thinned shore feeds</source>
        <translation>Pour les flux de terre allégés</translation>
    </message>
    <message>
        <source>For twilight</source>
        <translation>Pour la pénombre</translation>
    </message>
    <message>
        <source>for {distance}</source>
        <translation>sur {distance}</translation>
    </message>
    <message>
        <source>forest fire</source>
        <translation>feu de forêt</translation>
    </message>
    <message>
        <source>Fork</source>
        <translation>Bifurcation</translation>
    </message>
    <message>
        <source>formation</source>
        <translation>formation</translation>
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
        <translation>Ouvrage fortifié</translation>
    </message>
    <message>
        <source>foul area</source>
        <translation>zone malsaine</translation>
    </message>
    <message>
        <source>foul ground</source>
        <translation>fond malsain</translation>
    </message>
    <message>
        <source>foul ground mark</source>
        <translation>marque de fond malsain</translation>
    </message>
    <message>
        <source>found by diver</source>
        <translation>par plongeur</translation>
    </message>
    <message>
        <source>found by echo-sounder</source>
        <translation>par écho-sondeur</translation>
    </message>
    <message>
        <source>found by electromagnetic sensor</source>
        <translation>par capteur électromagnétique</translation>
    </message>
    <message>
        <source>found by laser</source>
        <translation>par laser</translation>
    </message>
    <message>
        <source>found by lead-line</source>
        <translation>au plomb de sonde</translation>
    </message>
    <message>
        <source>found by levelling</source>
        <translation>par nivellement</translation>
    </message>
    <message>
        <source>found by LIDAR</source>
        <translation>par lidar</translation>
    </message>
    <message>
        <source>found by multi-beam</source>
        <translation>par sondeur multifaisceau</translation>
    </message>
    <message>
        <source>found by side-scan-sonar</source>
        <translation>par sonar latéral</translation>
    </message>
    <message>
        <source>fracture zone</source>
        <translation>zone de fracture</translation>
    </message>
    <message>
        <source>Frames saved in {folder}: {count} of {total}</source>
        <translation>Images enregistrées dans {folder} : {count} sur {total}</translation>
    </message>
    <message>
        <source>France</source>
        <translation>France</translation>
    </message>
    <message>
        <source>free again</source>
        <translation>de nouveau libre</translation>
    </message>
    <message>
        <source>Free port area</source>
        <translation>Port franc</translation>
    </message>
    <message>
        <source>freezing rain</source>
        <translation>pluie verglaçante</translation>
    </message>
    <message>
        <source>freight barge</source>
        <translation>barge de marchandises</translation>
    </message>
    <message>
        <source>freight barge with containers</source>
        <translation>barge à conteneurs</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>ven</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>from an outdated position</source>
        <translation>d’après une position périmée</translation>
    </message>
    <message>
        <source>from another level than the depths ({level})</source>
        <translation>par rapport à un autre niveau que les profondeurs ({level})</translation>
    </message>
    <message>
        <source>from astern</source>
        <translation>par l’arrière</translation>
    </message>
    <message>
        <source>from courses</source>
        <translation>d’après les routes</translation>
    </message>
    <message>
        <source>From Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>from headings</source>
        <translation>d’après les caps</translation>
    </message>
    <message>
        <source>From km</source>
        <translation>Du PK</translation>
    </message>
    <message>
        <source>from {corner} to {opposite}</source>
        <translation>de {corner} à {opposite}</translation>
    </message>
    <message>
        <source>From {mmsi:09}</source>
        <translation>De {mmsi:09}</translation>
    </message>
    <message>
        <source>from {start}</source>
        <translation>à partir de {start}</translation>
    </message>
    <message>
        <source>from {station}</source>
        <translation>de {station}</translation>
    </message>
    <message>
        <source>from {time}</source>
        <translation>à partir de {time}</translation>
    </message>
    <message>
        <source>from {time} UTC</source>
        <translation>à partir de {time} UTC</translation>
    </message>
    <message>
        <source>from {value:03}°</source>
        <translation>du {value:03}°</translation>
    </message>
    <message>
        <source>front</source>
        <translation>antérieur</translation>
    </message>
    <message>
        <source>front leading light</source>
        <translation>feu d’alignement antérieur</translation>
    </message>
    <message>
        <source>fuel</source>
        <translation>carburant</translation>
    </message>
    <message>
        <source>Fuel station</source>
        <translation>Station de carburant</translation>
    </message>
    <message>
        <source>fuel station</source>
        <translation>station de carburant</translation>
    </message>
    <message>
        <source>Full detail at every scale</source>
        <translation>Tous les détails à toute échelle</translation>
    </message>
    <message>
        <source>full harmonic method of tidal prediction</source>
        <translation>méthode harmonique complète</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Fonction</translation>
    </message>
    <message>
        <source>Function of notice mark</source>
        <translation>Fonction du panneau</translation>
    </message>
    <message>
        <source>Function of sensor</source>
        <translation>Fonction du capteur</translation>
    </message>
    <message>
        <source>further cells: {count}, by {producers}</source>
        <translation>autres cellules : {count}, de {producers}</translation>
    </message>
    <message>
        <source>game reserve</source>
        <translation>réserve de chasse</translation>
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
        <translation>passage</translation>
    </message>
    <message>
        <source>gas</source>
        <translation>gaz</translation>
    </message>
    <message>
        <source>gas tanker</source>
        <translation>bateau-citerne à gaz</translation>
    </message>
    <message>
        <source>gat</source>
        <translation>passe</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Porte</translation>
    </message>
    <message>
        <source>gate {metres:.0f} m</source>
        <translation>porte {metres:.0f} m</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>gauge</source>
        <translation>échelle</translation>
    </message>
    <message>
        <source>Gauge {code}</source>
        <translation>Échelle {code}</translation>
    </message>
    <message>
        <source>Gauges</source>
        <translation>Échelles</translation>
    </message>
    <message>
        <source>Gauges, signals and bridges</source>
        <translation>Échelles, signaux et ponts</translation>
    </message>
    <message>
        <source>Gauges, such as AT 9</source>
        <translation>Échelles, comme AT 9</translation>
    </message>
    <message>
        <source>gauges: {count}</source>
        <translation>échelles : {count}</translation>
    </message>
    <message>
        <source>GDAL cannot open it</source>
        <translation>GDAL ne peut pas l’ouvrir</translation>
    </message>
    <message>
        <source>GDAL cannot read it: it has garbled bytes</source>
        <translation>GDAL ne peut pas le lire : il a des octets altérés</translation>
    </message>
    <message>
        <source>GDAL cannot read it: {words}</source>
        <translation>GDAL ne peut pas le lire : {words}</translation>
    </message>
    <message>
        <source>GDAL reads a {acronym} feature that is not in it</source>
        <translation>GDAL lit un objet {acronym} qui n’y figure pas</translation>
    </message>
    <message>
        <source>GDAL reads {found} of its {count} {acronym} features</source>
        <translation>GDAL lit {found} de ses {count} objets {acronym}</translation>
    </message>
    <message>
        <source>GDAL skips it</source>
        <translation>GDAL l’ignore</translation>
    </message>
    <message>
        <source>general cargo</source>
        <translation>marchandises diverses</translation>
    </message>
    <message>
        <source>general cargo vessel</source>
        <translation>cargo polyvalent</translation>
    </message>
    <message>
        <source>general warning mark</source>
        <translation>marque d’avertissement général</translation>
    </message>
    <message>
        <source>Geodetic Datum 1949</source>
        <translation>Geodetic Datum 1949</translation>
    </message>
    <message>
        <source>GeoPackage of the view, with styles (*.gpkg)</source>
        <translation>GeoPackage de la vue, avec les styles (*.gpkg)</translation>
    </message>
    <message>
        <source>GeoTIFF of the map alone (*.tif)</source>
        <translation>GeoTIFF de la carte seule (*.tif)</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Allemagne</translation>
    </message>
    <message>
        <source>ghost echoes on radar</source>
        <translation>échos fantômes au radar</translation>
    </message>
    <message>
        <source>Give a number from {low} to {high}, or leave it empty.</source>
        <translation>Donnez un nombre de {low} à {high}, ou laissez vide.</translation>
    </message>
    <message>
        <source>Give a scale from 1:{least} to 1:{most}</source>
        <translation>Indiquez une échelle de 1:{least} à 1:{most}</translation>
    </message>
    <message>
        <source>Give files or a folder to import.</source>
        <translation>Donnez des fichiers ou un dossier à importer.</translation>
    </message>
    <message>
        <source>Give one to {count} of the gauges that were heard in that period: {names}</source>
        <translation>Indiquez de une à {count} des échelles reçues pendant cette période : {names}</translation>
    </message>
    <message>
        <source>Give the archive either as a file or URL, or as a saved connection.</source>
        <translation>Donnez l’archive soit comme fichier ou URL, soit comme connexion enregistrée.</translation>
    </message>
    <message>
        <source>Give the time in UTC as 14:30, or with month and day as 06-15 14:30.</source>
        <translation>Donnez l’heure UTC sous la forme 14:30, ou avec le mois et le jour : 06-15 14:30.</translation>
    </message>
    <message>
        <source>glacier</source>
        <translation>glacier</translation>
    </message>
    <message>
        <source>glacier (seaward end)</source>
        <translation>glacier (front de mer)</translation>
    </message>
    <message>
        <source>glass reinforced plastic (GRP)</source>
        <translation>plastique renforcé de fibre de verre</translation>
    </message>
    <message>
        <source>glider airfield</source>
        <translation>terrain de vol à voile</translation>
    </message>
    <message>
        <source>Go back to the values that the transponder reports</source>
        <translation>Revenir aux valeurs qu’indique le transpondeur</translation>
    </message>
    <message>
        <source>Go on editing in QGIS's layout designer</source>
        <translation>Poursuivre dans l’éditeur de mise en page de QGIS</translation>
    </message>
    <message>
        <source>Go to Own Ship</source>
        <translation>Aller à mon bateau</translation>
    </message>
    <message>
        <source>Goes out as: {text}</source>
        <translation>Sera émis ainsi : {text}</translation>
    </message>
    <message>
        <source>gong</source>
        <translation>gong</translation>
    </message>
    <message>
        <source>GPS date 1,024 weeks behind</source>
        <translation>Date GPS en retard de 1024 semaines</translation>
    </message>
    <message>
        <source>GPS date may be 1,024 weeks behind</source>
        <translation>Date GPS peut-être en retard de 1024 semaines</translation>
    </message>
    <message>
        <source>GPS mark</source>
        <translation>marque GPS</translation>
    </message>
    <message>
        <source>gpsd has lost a receiver</source>
        <translation>gpsd a perdu un récepteur</translation>
    </message>
    <message>
        <source>gpsd has no receiver</source>
        <translation>gpsd n’a pas de récepteur</translation>
    </message>
    <message>
        <source>gpsd says: {message}</source>
        <translation>gpsd indique : {message}</translation>
    </message>
    <message>
        <source>Graciosa Base SW 1948</source>
        <translation>Graciosa Base SW 1948</translation>
    </message>
    <message>
        <source>grain</source>
        <translation>céréales</translation>
    </message>
    <message>
        <source>grain elevator</source>
        <translation>élévateur à grains</translation>
    </message>
    <message>
        <source>grassland</source>
        <translation>prairie</translation>
    </message>
    <message>
        <source>gravel</source>
        <translation>gravier</translation>
    </message>
    <message>
        <source>Greatest distance from the axis (m)</source>
        <translation>Distance maximale à l’axe (m)</translation>
    </message>
    <message>
        <source>Greatest passing distance (m)</source>
        <translation>Distance de passage maximale (m)</translation>
    </message>
    <message>
        <source>green</source>
        <translation>vert</translation>
    </message>
    <message>
        <source>grey</source>
        <translation>gris</translation>
    </message>
    <message>
        <source>grey/black water</source>
        <translation>eaux grises/noires</translation>
    </message>
    <message>
        <source>Grid's coordinate system, if not UTM</source>
        <translation>Système de coordonnées de la grille, si autre qu’UTM</translation>
    </message>
    <message>
        <source>Gridiron</source>
        <translation>Gril de carénage</translation>
    </message>
    <message>
        <source>ground tackle</source>
        <translation>apparaux de mouillage</translation>
    </message>
    <message>
        <source>group alternating</source>
        <translation>groupé, alternatif</translation>
    </message>
    <message>
        <source>Group assignments</source>
        <translation>Assignations de groupe</translation>
    </message>
    <message>
        <source>groyne (groin)</source>
        <translation>épi</translation>
    </message>
    <message>
        <source>Guam 1963</source>
        <translation>Guam 1963</translation>
    </message>
    <message>
        <source>guard and/or security service</source>
        <translation>gardiennage ou sécurité</translation>
    </message>
    <message>
        <source>gusts {value} kn</source>
        <translation>rafales {value} kn</translation>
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
        <translation>remis au transpondeur</translation>
    </message>
    <message>
        <source>Harbour</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>harbour</source>
        <translation>port</translation>
    </message>
    <message>
        <source>Harbour area (administrative)</source>
        <translation>Zone portuaire (administrative)</translation>
    </message>
    <message>
        <source>Harbour basin</source>
        <translation>Bassin portuaire</translation>
    </message>
    <message>
        <source>harbour entry at the left-hand side</source>
        <translation>entrée de port du côté gauche</translation>
    </message>
    <message>
        <source>harbour entry at the right-hand side</source>
        <translation>entrée de port du côté droit</translation>
    </message>
    <message>
        <source>Harbour facility</source>
        <translation>Installation portuaire</translation>
    </message>
    <message>
        <source>Harbour office</source>
        <translation>Capitainerie</translation>
    </message>
    <message>
        <source>harbour-master's office</source>
        <translation>capitainerie</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>dur</translation>
    </message>
    <message>
        <source>hard surfaced</source>
        <translation>revêtu</translation>
    </message>
    <message>
        <source>has a damaged feature record</source>
        <translation>a un enregistrement d’objet endommagé</translation>
    </message>
    <message>
        <source>has been moved or deleted</source>
        <translation>a été déplacé ou supprimé</translation>
    </message>
    <message>
        <source>has more than the limit of {limit} files; unpack it first</source>
        <translation>dépasse la limite de {limit} fichiers ; décompressez-le d’abord</translation>
    </message>
    <message>
        <source>has more than {files} files, or ZIPs more than {depth} deep</source>
        <translation>a plus de {files} fichiers, ou des ZIP sur plus de {depth} niveaux</translation>
    </message>
    <message>
        <source>has no coordinate system, and is not in longitude and latitude</source>
        <translation>n’a pas de système de coordonnées et n’est pas en longitude et latitude</translation>
    </message>
    <message>
        <source>has no import {id}</source>
        <translation>n’a pas d’import {id}</translation>
    </message>
    <message>
        <source>has no PostGIS; its administrator must run CREATE EXTENSION postgis</source>
        <translation>n’a pas PostGIS ; son administrateur doit exécuter CREATE EXTENSION postgis</translation>
    </message>
    <message>
        <source>has no readable S-57 header</source>
        <translation>n’a pas d’en-tête S-57 lisible</translation>
    </message>
    <message>
        <source>has no sentence within the limit of its first {lines} lines or {size} MB</source>
        <translation>n’a aucune trame dans la limite de ses {lines} premières lignes ou de {size} Mo</translation>
    </message>
    <message>
        <source>has no stamps; its clock is that of its base stations, from {time}</source>
        <translation>n’a pas d’horodatage ; son horloge est celle de ses stations de base, à partir de {time}</translation>
    </message>
    <message>
        <source>has no time; beside a member that has, its vessels count as too old to show</source>
        <translation>n’a pas d’heure ; à côté d’un fichier qui en a, ses bateaux sont jugés trop anciens pour être affichés</translation>
    </message>
    <message>
        <source>has positions that are not on the earth</source>
        <translation>a des positions qui ne sont pas sur la Terre</translation>
    </message>
    <message>
        <source>Hdg</source>
        <translation>Cap</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Cap</translation>
    </message>
    <message>
        <source>Heading ignored: it is stuck</source>
        <translation>Cap ignoré : il est bloqué</translation>
    </message>
    <message>
        <source>Heading up</source>
        <translation>Cap en haut</translation>
    </message>
    <message>
        <source>heading {quality}</source>
        <translation>cap : {quality}</translation>
    </message>
    <message>
        <source>headquarters for district control</source>
        <translation>siège de district</translation>
    </message>
    <message>
        <source>health office</source>
        <translation>bureau de santé</translation>
    </message>
    <message>
        <source>Heard without a position</source>
        <translation>Reçus sans position</translation>
    </message>
    <message>
        <source>heathland</source>
        <translation>lande</translation>
    </message>
    <message>
        <source>heavy ice</source>
        <translation>glace épaisse</translation>
    </message>
    <message>
        <source>hectometres</source>
        <translation>hectomètres</translation>
    </message>
    <message>
        <source>hedge</source>
        <translation>haie</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Hauteur (mm)</translation>
    </message>
    <message>
        <source>height and time difference non-harmonic method</source>
        <translation>méthode non harmonique par écarts de hauteur et d’heure</translation>
    </message>
    <message>
        <source>height unknown</source>
        <translation>hauteur inconnue</translation>
    </message>
    <message>
        <source>Height/length units</source>
        <translation>Unité de hauteur/longueur</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Figée</translation>
    </message>
    <message>
        <source>helicopter landing pad</source>
        <translation>hélistation</translation>
    </message>
    <message>
        <source>heliport mark</source>
        <translation>marque d’héliport</translation>
    </message>
    <message>
        <source>Herat North</source>
        <translation>Herat North</translation>
    </message>
    <message>
        <source>here</source>
        <translation>ici</translation>
    </message>
    <message>
        <source>high</source>
        <translation>élevée</translation>
    </message>
    <message>
        <source>high (type-approved sensor)</source>
        <translation>élevée (capteur agréé)</translation>
    </message>
    <message>
        <source>high intensity</source>
        <translation>forte intensité</translation>
    </message>
    <message>
        <source>high speed craft</source>
        <translation>engin à grande vitesse</translation>
    </message>
    <message>
        <source>high temperature</source>
        <translation>température élevée</translation>
    </message>
    <message>
        <source>High water</source>
        <translation>Pleine mer</translation>
    </message>
    <message>
        <source>high water</source>
        <translation>hautes eaux</translation>
    </message>
    <message>
        <source>high water mark</source>
        <translation>marque de crue</translation>
    </message>
    <message>
        <source>High water springs</source>
        <translation>Pleine mer de vive-eau</translation>
    </message>
    <message>
        <source>high-rise building</source>
        <translation>immeuble de grande hauteur</translation>
    </message>
    <message>
        <source>high-speed craft</source>
        <translation>engin à grande vitesse</translation>
    </message>
    <message>
        <source>High-speed vessel</source>
        <translation>bateau rapide</translation>
    </message>
    <message>
        <source>Higher high water large tide</source>
        <translation>Pleine mer supérieure de grande marée</translation>
    </message>
    <message>
        <source>Highest astronomical tide</source>
        <translation>Plus haute mer astronomique (HAT)</translation>
    </message>
    <message>
        <source>Highest Shipping Height of Water (German HSW)</source>
        <translation>Plus hautes eaux navigables (HSW allemand)</translation>
    </message>
    <message>
        <source>Highest shipping height of water according to Danube Commission</source>
        <translation>Haut niveau navigable selon la Commission du Danube</translation>
    </message>
    <message>
        <source>Highlighted vessel</source>
        <translation>Bateau mis en évidence</translation>
    </message>
    <message>
        <source>hill</source>
        <translation>colline</translation>
    </message>
    <message>
        <source>historic</source>
        <translation>historique</translation>
    </message>
    <message>
        <source>historic ship</source>
        <translation>bateau historique</translation>
    </message>
    <message>
        <source>historic wreck area</source>
        <translation>zone d’épave historique</translation>
    </message>
    <message>
        <source>Hjorsey 1955</source>
        <translation>Hjorsey 1955</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Figer</translation>
    </message>
    <message>
        <source>holds a second table with other columns; save each in a file of its own</source>
        <translation>contient un second tableau avec d’autres colonnes ; enregistrez chacun dans son propre fichier</translation>
    </message>
    <message>
        <source>holds no AIS or other NMEA sentence that can be read</source>
        <translation>ne contient aucune trame AIS ou NMEA lisible</translation>
    </message>
    <message>
        <source>holds no AIS, and is passed over</source>
        <translation>ne contient pas d’AIS et est ignoré</translation>
    </message>
    <message>
        <source>holds no S-57 cell (a file that ends in .000)</source>
        <translation>ne contient aucune cellule S-57 (un fichier finissant par .000)</translation>
    </message>
    <message>
        <source>holds no traffic</source>
        <translation>ne contient aucun trafic</translation>
    </message>
    <message>
        <source>holds nothing that has a position</source>
        <translation>ne contient rien qui ait une position</translation>
    </message>
    <message>
        <source>holds other tables and is left as it is; name an empty or a new schema</source>
        <translation>contient d’autres tables et reste inchangé ; nommez un schéma vide ou nouveau</translation>
    </message>
    <message>
        <source>hole</source>
        <translation>trou</translation>
    </message>
    <message>
        <source>Holes in the recording: {count}. Rates are per hour recorded, and counts may be too low.</source>
        <translation>Lacunes dans l’enregistrement : {count}. Les taux sont par heure enregistrée, et les nombres peuvent être trop bas.</translation>
    </message>
    <message>
        <source>holiday village</source>
        <translation>village de vacances</translation>
    </message>
    <message>
        <source>holidays</source>
        <translation>jours fériés</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Dossier personnel</translation>
    </message>
    <message>
        <source>Hong Kong 1963</source>
        <translation>Hong Kong 1963</translation>
    </message>
    <message>
        <source>Horizontal Accuracy</source>
        <translation>Précision horizontale</translation>
    </message>
    <message>
        <source>Horizontal clearance</source>
        <translation>Largeur libre</translation>
    </message>
    <message>
        <source>Horizontal clearance length</source>
        <translation>Longueur utile</translation>
    </message>
    <message>
        <source>Horizontal clearance width</source>
        <translation>Largeur utile</translation>
    </message>
    <message>
        <source>horizontal control, main station</source>
        <translation>canevas planimétrique, station principale</translation>
    </message>
    <message>
        <source>horizontal control, secondary station</source>
        <translation>canevas planimétrique, station secondaire</translation>
    </message>
    <message>
        <source>Horizontal datum</source>
        <translation>Système géodésique</translation>
    </message>
    <message>
        <source>Horizontal datum of data</source>
        <translation>Système géodésique des données</translation>
    </message>
    <message>
        <source>Horizontal datum shift parameters</source>
        <translation>Paramètres de changement de système géodésique</translation>
    </message>
    <message>
        <source>Horizontal length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>horizontal stripes</source>
        <translation>bandes horizontales</translation>
    </message>
    <message>
        <source>Horizontal width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>horizontally disposed</source>
        <translation>disposés horizontalement</translation>
    </message>
    <message>
        <source>horn</source>
        <translation>corne</translation>
    </message>
    <message>
        <source>hospital</source>
        <translation>hôpital</translation>
    </message>
    <message>
        <source>hotel</source>
        <translation>hôtel</translation>
    </message>
    <message>
        <source>Hour of the day ({zone})</source>
        <translation>Heure du jour ({zone})</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horaires</translation>
    </message>
    <message>
        <source>Hours recorded</source>
        <translation>Heures enregistrées</translation>
    </message>
    <message>
        <source>Hours, days and weeks are those of the time zone {zone}.</source>
        <translation>Les heures, jours et semaines sont ceux du fuseau horaire {zone}.</translation>
    </message>
    <message>
        <source>Hu-Tzu-Shan</source>
        <translation>Hu-Tzu-Shan</translation>
    </message>
    <message>
        <source>Hulk</source>
        <translation>Bateau stationnaire</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Humidité</translation>
    </message>
    <message>
        <source>Hungary</source>
        <translation>Hongrie</translation>
    </message>
    <message>
        <source>hydrofoil</source>
        <translation>hydroptère</translation>
    </message>
    <message>
        <source>I Heard It</source>
        <translation>Je l’ai entendu</translation>
    </message>
    <message>
        <source>I peniche</source>
        <translation>I péniche</translation>
    </message>
    <message>
        <source>IALA A</source>
        <translation>AISM A</translation>
    </message>
    <message>
        <source>IALA B</source>
        <translation>AISM B</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Glace</translation>
    </message>
    <message>
        <source>ice</source>
        <translation>glace</translation>
    </message>
    <message>
        <source>Ice area</source>
        <translation>Zone de glace</translation>
    </message>
    <message>
        <source>ice boom</source>
        <translation>estacade à glace</translation>
    </message>
    <message>
        <source>ice breaker</source>
        <translation>brise-glace</translation>
    </message>
    <message>
        <source>ice buoy</source>
        <translation>bouée à glace</translation>
    </message>
    <message>
        <source>ice coast</source>
        <translation>côte de glace</translation>
    </message>
    <message>
        <source>Ice factor</source>
        <translation>Facteur de glace</translation>
    </message>
    <message>
        <source>ice ferry</source>
        <translation>bac sur glace</translation>
    </message>
    <message>
        <source>ice hinders navigation</source>
        <translation>la glace gêne la navigation</translation>
    </message>
    <message>
        <source>ice, navigation stopped</source>
        <translation>glace, navigation arrêtée</translation>
    </message>
    <message>
        <source>ice, no hindrance</source>
        <translation>glace, sans gêne</translation>
    </message>
    <message>
        <source>if both take the same branch at the junction</source>
        <translation>si les deux prennent le même bras à la bifurcation</translation>
    </message>
    <message>
        <source>if neither waits at the lock on the way</source>
        <translation>si aucun n’attend à l’écluse sur le trajet</translation>
    </message>
    <message>
        <source>if same branch</source>
        <translation>si même bras</translation>
    </message>
    <message>
        <source>If the earlier import was wrong, run this again with Replace.</source>
        <translation>Si l’import antérieur était faux, relancez avec « Remplacer ».</translation>
    </message>
    <message>
        <source>II campine barge</source>
        <translation>II campinois</translation>
    </message>
    <message>
        <source>III Dortmund-Ems barge</source>
        <translation>III Dortmund-Ems</translation>
    </message>
    <message>
        <source>illuminated</source>
        <translation>éclairé</translation>
    </message>
    <message>
        <source>IMO - adopted</source>
        <translation>adopté par l’OMI</translation>
    </message>
    <message>
        <source>IMO number</source>
        <translation>Numéro OMI</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Import a Folder of Charts</source>
        <translation>Importer un dossier de cartes</translation>
    </message>
    <message>
        <source>Import a Folder of Charts…</source>
        <translation>Importer un dossier de cartes…</translation>
    </message>
    <message>
        <source>Import AIS logs</source>
        <translation>Importer des journaux AIS</translation>
    </message>
    <message>
        <source>Import all cells in a folder or exchange set</source>
        <translation>Importer toutes les cellules d’un dossier ou d’un lot d’échange</translation>
    </message>
    <message>
        <source>Import all S-57 cells and ZIPs in a folder</source>
        <translation>Importer toutes les cellules S-57 et les ZIP d’un dossier</translation>
    </message>
    <message>
        <source>Import Cells or ZIPs</source>
        <translation>Importer des cellules ou des ZIP</translation>
    </message>
    <message>
        <source>Import Cells or ZIPs…</source>
        <translation>Importer des cellules ou ZIP…</translation>
    </message>
    <message>
        <source>Import charts</source>
        <translation>Importer des cartes</translation>
    </message>
    <message>
        <source>Import Folder…</source>
        <translation>Importer un dossier…</translation>
    </message>
    <message>
        <source>Import Logs</source>
        <translation>Importer des journaux</translation>
    </message>
    <message>
        <source>Import Logs…</source>
        <translation>Importer des journaux…</translation>
    </message>
    <message>
        <source>Import More</source>
        <translation>En importer d’autres</translation>
    </message>
    <message>
        <source>Import single cells or ZIP files</source>
        <translation>Importer des cellules isolées ou des fichiers ZIP</translation>
    </message>
    <message>
        <source>Import This File</source>
        <translation>Importer ce fichier</translation>
    </message>
    <message>
        <source>Import This Folder</source>
        <translation>Importer ce dossier</translation>
    </message>
    <message>
        <source>Import {id} is taken back</source>
        <translation>L’import {id} est retiré</translation>
    </message>
    <message>
        <source>Importing charts</source>
        <translation>Import des cartes</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Imports</translation>
    </message>
    <message>
        <source>impossible air draught</source>
        <translation>tirant d’air impossible</translation>
    </message>
    <message>
        <source>impossible draught</source>
        <translation>tirant d’eau impossible</translation>
    </message>
    <message>
        <source>impossible size</source>
        <translation>dimensions impossibles</translation>
    </message>
    <message>
        <source>impossible speed</source>
        <translation>vitesse impossible</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>Douteux</translation>
    </message>
    <message>
        <source>in force</source>
        <translation>en vigueur</translation>
    </message>
    <message>
        <source>in order</source>
        <comment>a cell without problems</comment>
        <translation>en ordre</translation>
    </message>
    <message>
        <source>In place of the chart's axis</source>
        <translation>À la place de l’axe de la carte</translation>
    </message>
    <message>
        <source>in poor visibility</source>
        <translation>par mauvaise visibilité</translation>
    </message>
    <message>
        <source>in the lane</source>
        <translation>sur la trajectoire</translation>
    </message>
    <message>
        <source>in the middle</source>
        <translation>au milieu</translation>
    </message>
    <message>
        <source>in use by another program</source>
        <translation>utilisé par un autre programme</translation>
    </message>
    <message>
        <source>in your library</source>
        <translation>dans votre cartothèque</translation>
    </message>
    <message>
        <source>in {distance}</source>
        <translation>à {distance}</translation>
    </message>
    <message>
        <source>inadequately surveyed</source>
        <translation>insuffisamment levé</translation>
    </message>
    <message>
        <source>inbound</source>
        <translation>entrant</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Reçus</translation>
    </message>
    <message>
        <source>Inbox ({count} new)</source>
        <translation>Reçus ({count} nouv.)</translation>
    </message>
    <message>
        <source>Incineration area</source>
        <translation>Zone d’incinération</translation>
    </message>
    <message>
        <source>INCOMPLETE</source>
        <translation>INCOMPLET</translation>
    </message>
    <message>
        <source>incomplete message</source>
        <translation>message incomplet</translation>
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
        <translation>Basse mer de vive-eau des Indes</translation>
    </message>
    <message>
        <source>industrial or mineral exploration/development prohibited</source>
        <translation>exploration/exploitation industrielle ou minière interdite</translation>
    </message>
    <message>
        <source>industrial or mineral exploration/development restricted</source>
        <translation>exploration/exploitation industrielle ou minière réglementée</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Information</translation>
    </message>
    <message>
        <source>Information in national language</source>
        <translation>Information en langue nationale</translation>
    </message>
    <message>
        <source>information mark</source>
        <translation>signal d’indication</translation>
    </message>
    <message>
        <source>Information mode</source>
        <translation>Mode information</translation>
    </message>
    <message>
        <source>information mode, not for navigation</source>
        <translation>mode information, pas pour la navigation</translation>
    </message>
    <message>
        <source>inland</source>
        <translation>fluvial</translation>
    </message>
    <message>
        <source>Inland AIS</source>
        <translation>AIS Intérieur</translation>
    </message>
    <message>
        <source>Inland chart</source>
        <translation>Carte fluviale</translation>
    </message>
    <message>
        <source>Inland charts</source>
        <translation>Cartes fluviales</translation>
    </message>
    <message>
        <source>Inland traffic</source>
        <translation>Trafic fluvial</translation>
    </message>
    <message>
        <source>inland vessels</source>
        <translation>les bateaux fluviaux</translation>
    </message>
    <message>
        <source>inland waterway vessel</source>
        <translation>bateau fluvial</translation>
    </message>
    <message>
        <source>Inshore traffic zone</source>
        <translation>Zone de navigation côtière</translation>
    </message>
    <message>
        <source>Install python3-{package} with the system's package manager.</source>
        <translation>Installez python3-{package} avec le gestionnaire de paquets du système.</translation>
    </message>
    <message>
        <source>Install the current QGIS from qgis.org, or add {package} with the pip inside QGIS.app.</source>
        <translation>Installez la version actuelle de QGIS depuis qgis.org, ou ajoutez {package} avec le pip de QGIS.app.</translation>
    </message>
    <message>
        <source>Install {package} into this conda environment.</source>
        <translation>Installez {package} dans cet environnement conda.</translation>
    </message>
    <message>
        <source>Instrument {talker}</source>
        <translation>Instrument {talker}</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instruments</translation>
    </message>
    <message>
        <source>intake pipe</source>
        <translation>conduite de prise d’eau</translation>
    </message>
    <message>
        <source>intensified</source>
        <translation>intensifié</translation>
    </message>
    <message>
        <source>Internal antenna</source>
        <translation>Antenne interne</translation>
    </message>
    <message>
        <source>internal error: {error}</source>
        <translation>erreur interne : {error}</translation>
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
        <translation>signaux internationaux de trafic portuaire</translation>
    </message>
    <message>
        <source>interrupted quick-flashing</source>
        <translation>scintillant interrompu</translation>
    </message>
    <message>
        <source>interrupted ultra quick-flashing</source>
        <translation>scintillant ultrarapide interrompu</translation>
    </message>
    <message>
        <source>interrupted very quick-flashing</source>
        <translation>scintillant rapide interrompu</translation>
    </message>
    <message>
        <source>Invented demo</source>
        <translation>Démo inventée</translation>
    </message>
    <message>
        <source>Ireland 1965</source>
        <translation>Ireland 1965</translation>
    </message>
    <message>
        <source>iron ingots</source>
        <translation>lingots de fer</translation>
    </message>
    <message>
        <source>irrigation</source>
        <translation>irrigation</translation>
    </message>
    <message>
        <source>is a damaged ZIP</source>
        <translation>est un ZIP endommagé</translation>
    </message>
    <message>
        <source>is a folder; name a GeoPackage, such as traffic.gpkg</source>
        <translation>est un dossier ; nommez un GeoPackage, comme traffic.gpkg</translation>
    </message>
    <message>
        <source>is an archive of format {format}, and needs a newer release</source>
        <translation>est une archive au format {format} et demande une version plus récente</translation>
    </message>
    <message>
        <source>is damaged</source>
        <translation>est endommagé</translation>
    </message>
    <message>
        <source>is in the format {form}, which is not read; unpack it, or save it as CSV</source>
        <translation>est au format {form}, qui n’est pas lu ; décompressez-le ou enregistrez-le en CSV</translation>
    </message>
    <message>
        <source>is locked by another program that is writing to it; try again when that has finished</source>
        <translation>est verrouillé par un autre programme qui y écrit ; réessayez quand il aura fini</translation>
    </message>
    <message>
        <source>is not a traffic archive, and is left as it is</source>
        <translation>n’est pas une archive de trafic et reste inchangé</translation>
    </message>
    <message>
        <source>is not a whole workbook in XLSX or ODS; save it as CSV</source>
        <translation>n’est pas un classeur XLSX ou ODS complet ; enregistrez-le en CSV</translation>
    </message>
    <message>
        <source>is packed as {form}, which needs a Python with the module {module}; unpack the file</source>
        <translation>est compressé en {form}, ce qui demande un Python avec le module {module} ; décompressez le fichier</translation>
    </message>
    <message>
        <source>is packed as {form}, which needs libarchive (Debian: libarchive13); install it, or unpack the file</source>
        <translation>est compressé en {form}, ce qui demande libarchive (Debian : libarchive13) ; installez-le ou décompressez le fichier</translation>
    </message>
    <message>
        <source>is packed by another method than Deflate; unpack it first</source>
        <translation>est compressé autrement qu’avec Deflate ; décompressez-le d’abord</translation>
    </message>
    <message>
        <source>is packed too deep; unpack it first</source>
        <translation>contient trop d’archives imbriquées ; décompressez-le d’abord</translation>
    </message>
    <message>
        <source>is Parquet, which this GDAL cannot read; install Python's package pyarrow</source>
        <translation>est du Parquet, que ce GDAL ne sait pas lire ; installez le paquet Python pyarrow</translation>
    </message>
    <message>
        <source>is protected by a password; unpack it first</source>
        <translation>est protégé par un mot de passe ; décompressez-le d’abord</translation>
    </message>
    <message>
        <source>is the baud rate right?</source>
        <translation>le débit en bauds est-il le bon ?</translation>
    </message>
    <message>
        <source>isolated danger beacon</source>
        <translation>balise de danger isolé</translation>
    </message>
    <message>
        <source>isolated danger buoy</source>
        <translation>bouée de danger isolé</translation>
    </message>
    <message>
        <source>isophased</source>
        <translation>isophase</translation>
    </message>
    <message>
        <source>ISRS code</source>
        <translation>Code ISRS</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Publiée</translation>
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
        <translation>Envoi impossible : une écoute UDP n’a pas de voie de retour vers le transpondeur.</translation>
    </message>
    <message>
        <source>It cannot send: gpsd keeps the transponder's port to itself.</source>
        <translation>Envoi impossible : gpsd garde pour lui le port du transpondeur.</translation>
    </message>
    <message>
        <source>It cannot send: whoever connects might not be your transponder.</source>
        <translation>Envoi impossible : ce qui se connecte n’est pas forcément votre transpondeur.</translation>
    </message>
    <message>
        <source>it did not accept the request</source>
        <translation>il n’a pas accepté la demande</translation>
    </message>
    <message>
        <source>it does not offer such messages</source>
        <translation>il ne propose pas ces messages</translation>
    </message>
    <message>
        <source>it has damaged lines</source>
        <translation>des lignes sont endommagées</translation>
    </message>
    <message>
        <source>it has more messages than it can send</source>
        <translation>il a plus de messages qu’il ne peut en envoyer</translation>
    </message>
    <message>
        <source>it has more than {count} pages</source>
        <translation>il y a plus de {count} pages</translation>
    </message>
    <message>
        <source>It has no times, so nothing of it can be stored.</source>
        <translation>Il n’a pas d’heures, rien ne peut donc en être enregistré.</translation>
    </message>
    <message>
        <source>it holds no levels, warnings or notices in a known format</source>
        <translation>ni niveaux, ni alertes, ni avis dans un format connu</translation>
    </message>
    <message>
        <source>it is a web page, and holds no data</source>
        <translation>c’est une page web, sans données</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>aucun contenu</translation>
    </message>
    <message>
        <source>it leads from one address to another without end</source>
        <translation>renvois sans fin d’une adresse à l’autre</translation>
    </message>
    <message>
        <source>it leads to an address without encryption</source>
        <translation>renvoi vers une adresse non chiffrée</translation>
    </message>
    <message>
        <source>it overtakes us in {time}</source>
        <translation>il nous dépasse dans {time}</translation>
    </message>
    <message>
        <source>it sends more pages than are read</source>
        <translation>il envoie plus de pages qu’il n’en est lu</translation>
    </message>
    <message>
        <source>it sends the same page again and again</source>
        <translation>la même page revient sans cesse</translation>
    </message>
    <message>
        <source>its base cell is missing or damaged</source>
        <translation>sa cellule de base est absente ou endommagée</translation>
    </message>
    <message>
        <source>its base stations say {said} where its GPS says {time}; the GPS is believed</source>
        <translation>ses stations de base indiquent {said} et son GPS {time} ; le GPS est retenu</translation>
    </message>
    <message>
        <source>its certificate cannot be trusted ({cause})</source>
        <translation>son certificat n’est pas fiable ({cause})</translation>
    </message>
    <message>
        <source>its clock stands still at {said}; the time goes on by another clock in its messages</source>
        <translation>son horloge est arrêtée à {said} ; le temps avance selon une autre horloge de ses messages</translation>
    </message>
    <message>
        <source>its coordinate system '{name}' is not known</source>
        <translation>son système de coordonnées « {name} » est inconnu</translation>
    </message>
    <message>
        <source>its coordinate system cannot be turned into WGS 84</source>
        <translation>son système de coordonnées ne peut pas être converti en WGS 84</translation>
    </message>
    <message>
        <source>its coordinates do not fit its coordinate system</source>
        <translation>ses coordonnées ne correspondent pas à son système de coordonnées</translation>
    </message>
    <message>
        <source>its depths or heights are not in metres</source>
        <translation>ses profondeurs ou hauteurs ne sont pas en mètres</translation>
    </message>
    <message>
        <source>its GPS says {said} where its stamps say {time}; the stamps are believed</source>
        <translation>son GPS indique {said} et ses horodatages {time} ; les horodatages sont retenus</translation>
    </message>
    <message>
        <source>its GPS says {time}, and no other clock tells; if it is 1,024 weeks behind, that is {said}</source>
        <translation>son GPS indique {time}, sans autre horloge ; s'il retarde de 1024 semaines, il s'agit de {said}</translation>
    </message>
    <message>
        <source>its GPS time stands still at {said}, so the ages of its reports are not known</source>
        <translation>son heure GPS est arrêtée à {said}, l'âge de ses messages est donc inconnu</translation>
    </message>
    <message>
        <source>its GPS time steps to {said} and stays so; the time runs on from {time}, which may be the wrong one</source>
        <translation>son heure GPS saute durablement à {said} ; le temps continue depuis {time}, qui peut être l’heure fausse</translation>
    </message>
    <message>
        <source>its later reports have no position</source>
        <translation>ses messages suivants n’ont pas de position</translation>
    </message>
    <message>
        <source>its lines are longer than the limit of {limit} km</source>
        <translation>ses lignes dépassent la limite de {limit} km</translation>
    </message>
    <message>
        <source>Its order</source>
        <translation>Sa consigne</translation>
    </message>
    <message>
        <source>its pages do not fit together</source>
        <translation>ses pages ne se suivent pas</translation>
    </message>
    <message>
        <source>its positions are not in longitude and latitude</source>
        <translation>ses positions ne sont pas en longitude et latitude</translation>
    </message>
    <message>
        <source>Its reference level</source>
        <translation>Son niveau de référence</translation>
    </message>
    <message>
        <source>Its reports do not show air draught, tugs or persons.</source>
        <translation>Ses messages n’indiquent ni tirant d’air, ni remorqueurs, ni personnes.</translation>
    </message>
    <message>
        <source>its stamps step to {said} and stay so; the time runs on from {time}, which may be the wrong one</source>
        <translation>ses horodatages sautent durablement à {said} ; le temps continue depuis {time}, qui peut être l’heure fausse</translation>
    </message>
    <message>
        <source>its time stamps are {duration} behind this computer's clock</source>
        <translation>ses horodatages retardent de {duration} sur l’horloge de cet ordinateur</translation>
    </message>
    <message>
        <source>IV Rhine-Herne barge</source>
        <translation>IV Rhin-Herne</translation>
    </message>
    <message>
        <source>IVS point</source>
        <translation>point IVS</translation>
    </message>
    <message>
        <source>Johnston Island 1961</source>
        <translation>Johnston Island 1961</translation>
    </message>
    <message>
        <source>Joins each vessel's positions into lines, split at its stops and at gaps in its reports.
A vessel stops when it lies within 50 m of one place for the shortest stop. With a shortest stop of 0 the lines are whole tracks, split only at gaps. A position that no vessel could have reached is left out, and counted in the field jumps.
The fields begins and ends say why a line does: stop, gap, jump, or edge of the data. Each vertex has its time as M, in Unix seconds.</source>
        <translation>Relie les positions de chaque bateau en lignes, coupées à ses arrêts et aux lacunes de ses messages.
Un bateau s’arrête quand il reste à moins de 50 m d’un même lieu pendant l’arrêt le plus court. Avec un arrêt le plus court de 0, les lignes sont des traces entières, coupées seulement aux lacunes. Une position qu’aucun bateau n’aurait pu atteindre est écartée et comptée dans le champ jumps.
Les champs begins et ends disent pourquoi une ligne commence et finit : stop (arrêt), gap (lacune), jump (saut) ou edge (limite des données). Chaque sommet porte son heure en M, en secondes Unix.</translation>
    </message>
    <message>
        <source>junction at the left-hand side</source>
        <translation>confluent du côté gauche</translation>
    </message>
    <message>
        <source>junction at the right-hand side</source>
        <translation>confluent du côté droit</translation>
    </message>
    <message>
        <source>Jurisdiction</source>
        <translation>Juridiction</translation>
    </message>
    <message>
        <source>Justification - horizontal</source>
        <translation>Alignement horizontal</translation>
    </message>
    <message>
        <source>Justification - vertical</source>
        <translation>Alignement vertical</translation>
    </message>
    <message>
        <source>Kandawala</source>
        <translation>Kandawala</translation>
    </message>
    <message>
        <source>Keeps its distance of {distance}.</source>
        <translation>Garde sa distance de {distance}.</translation>
    </message>
    <message>
        <source>kelp</source>
        <translation>varech</translation>
    </message>
    <message>
        <source>kept just now</source>
        <translation>conservé à l’instant</translation>
    </message>
    <message>
        <source>kept {count} days ago</source>
        <translation>conservé il y a {count} jours</translation>
    </message>
    <message>
        <source>kept {duration} ago</source>
        <translation>conservé il y a {duration}</translation>
    </message>
    <message>
        <source>kept; age unknown</source>
        <translation>conservé ; âge inconnu</translation>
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
        <translation>les clés absentes des premiers enregistrements ne sont pas lues, comme ’{key}’ ; ajoutez-les au premier enregistrement</translation>
    </message>
    <message>
        <source>Kilometre</source>
        <translation>Kilomètre</translation>
    </message>
    <message>
        <source>kilometres</source>
        <translation>kilomètres</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Genre</translation>
    </message>
    <message>
        <source>Kind of station</source>
        <translation>Type de station</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>km at the start of the line</source>
        <translation>PK au début de la ligne</translation>
    </message>
    <message>
        <source>km falling</source>
        <translation>PK décroissant</translation>
    </message>
    <message>
        <source>km rising</source>
        <translation>PK croissant</translation>
    </message>
    <message>
        <source>km {km:.1f}</source>
        <translation>PK {km:.1f}</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>knoll</source>
        <translation>dôme</translation>
    </message>
    <message>
        <source>Kusaie Astro 1951</source>
        <translation>Kusaie Astro 1951</translation>
    </message>
    <message>
        <source>laden ships</source>
        <translation>bateaux chargés</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>Lac</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>lac</translation>
    </message>
    <message>
        <source>Lake shore</source>
        <translation>Rive de lac</translation>
    </message>
    <message>
        <source>LANBY (Large Automatic Navigational Buoy)</source>
        <translation>LANBY (bouée-phare)</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Terre</translation>
    </message>
    <message>
        <source>Land and borders</source>
        <translation>Terres et frontières</translation>
    </message>
    <message>
        <source>Land and water</source>
        <translation>Terre et eau</translation>
    </message>
    <message>
        <source>Land and water, depths corrected by {level:+.2f} m</source>
        <translation>Terre et eau, profondeurs corrigées de {level:+.2f} m</translation>
    </message>
    <message>
        <source>Land area</source>
        <translation>Terre</translation>
    </message>
    <message>
        <source>Land elevation</source>
        <translation>Altitude du terrain</translation>
    </message>
    <message>
        <source>Land region</source>
        <translation>Région terrestre</translation>
    </message>
    <message>
        <source>landing prohibited</source>
        <translation>débarquement interdit</translation>
    </message>
    <message>
        <source>landing steps</source>
        <translation>escalier de débarquement</translation>
    </message>
    <message>
        <source>landing/launching place for boats</source>
        <translation>lieu d’accostage/de mise à l’eau</translation>
    </message>
    <message>
        <source>Landmark</source>
        <translation>Amer</translation>
    </message>
    <message>
        <source>landslide</source>
        <translation>glissement de terrain</translation>
    </message>
    <message>
        <source>large rock or boulder on land</source>
        <translation>gros rocher à terre</translation>
    </message>
    <message>
        <source>larger than the limit of {limit} MB</source>
        <translation>dépasse la limite de {limit} Mo</translation>
    </message>
    <message>
        <source>larger than the limit of {limit} MB when unpacked</source>
        <translation>dépasse la limite de {limit} Mo une fois décompressé</translation>
    </message>
    <message>
        <source>Last</source>
        <comment>bit</comment>
        <translation>Dernier</translation>
    </message>
    <message>
        <source>Last Days</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>last heard {age}</source>
        <translation>dernière réception {age}</translation>
    </message>
    <message>
        <source>Last import</source>
        <translation>Dernier import</translation>
    </message>
    <message>
        <source>last repeated {age}</source>
        <translation>dernière répétition {age}</translation>
    </message>
    <message>
        <source>Last report</source>
        <translation>Dernier message</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Vu en dernier</translation>
    </message>
    <message>
        <source>last {age}</source>
        <translation>dernière fois {age}</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>lattice beacon</source>
        <translation>balise en treillis</translation>
    </message>
    <message>
        <source>launderette</source>
        <translation>laverie</translation>
    </message>
    <message>
        <source>lava</source>
        <translation>lave</translation>
    </message>
    <message>
        <source>lava flow</source>
        <translation>coulée de lave</translation>
    </message>
    <message>
        <source>law enforcement</source>
        <translation>forces de l’ordre</translation>
    </message>
    <message>
        <source>Leaders</source>
        <translation>Lignes de rappel</translation>
    </message>
    <message>
        <source>leading light</source>
        <translation>feu d’alignement</translation>
    </message>
    <message>
        <source>leading line bearing a recommended track</source>
        <translation>alignement portant une voie recommandée</translation>
    </message>
    <message>
        <source>leading mark</source>
        <translation>marque d’alignement</translation>
    </message>
    <message>
        <source>leading racon/radar transponder beacon</source>
        <translation>racon d’alignement</translation>
    </message>
    <message>
        <source>least depth</source>
        <translation>profondeur minimale</translation>
    </message>
    <message>
        <source>least depth known</source>
        <translation>profondeur minimale connue</translation>
    </message>
    <message>
        <source>least depth unknown, safe clearance at depth shown</source>
        <translation>profondeur minimale inconnue, sûr jusqu’à la valeur indiquée</translation>
    </message>
    <message>
        <source>Least depth, next {distance}</source>
        <translation>Profondeur min. sur {distance}</translation>
    </message>
    <message>
        <source>Least depths</source>
        <translation>Profondeurs minimales</translation>
    </message>
    <message>
        <source>Least gap of hulls</source>
        <translation>Écart minimal des coques</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Leave out vessels slower than (km/h)</source>
        <translation>Écarter les bateaux plus lents que (km/h)</translation>
    </message>
    <message>
        <source>ledge</source>
        <translation>banc rocheux</translation>
    </message>
    <message>
        <source>left</source>
        <translation>gauche</translation>
    </message>
    <message>
        <source>left (triangle to the left)</source>
        <translation>à gauche (triangle vers la gauche)</translation>
    </message>
    <message>
        <source>left justified</source>
        <translation>aligné à gauche</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>écarté</translation>
    </message>
    <message>
        <source>Left out as uncertain: {count}</source>
        <translation>Omises car incertaines : {count}</translation>
    </message>
    <message>
        <source>left pillar in passage for Tiete-Parana Waterway</source>
        <translation>pile gauche de la passe, voie Tietê-Paraná</translation>
    </message>
    <message>
        <source>left side</source>
        <translation>côté gauche</translation>
    </message>
    <message>
        <source>left-hand side of the channel</source>
        <translation>côté gauche du chenal</translation>
    </message>
    <message>
        <source>left-hand side of the waterway</source>
        <translation>côté gauche de la voie d’eau</translation>
    </message>
    <message>
        <source>leisure</source>
        <translation>loisirs</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>length</source>
        <translation>longueur</translation>
    </message>
    <message>
        <source>Length
m</source>
        <translation>Long.
m</translation>
    </message>
    <message>
        <source>Length of a section (km)</source>
        <translation>Longueur d’une section (km)</translation>
    </message>
    <message>
        <source>length of convoys</source>
        <translation>longueur des convois</translation>
    </message>
    <message>
        <source>Length of the vessel or convoy</source>
        <translation>Longueur du bateau ou du convoi</translation>
    </message>
    <message>
        <source>Length unknown</source>
        <translation>Durée inconnue</translation>
    </message>
    <message>
        <source>Length, m</source>
        <translation>Longueur, m</translation>
    </message>
    <message>
        <source>Less brilliance</source>
        <translation>Moins de luminosité</translation>
    </message>
    <message>
        <source>Less than {depth:g} m deep</source>
        <translation>Moins de {depth:g} m de fond</translation>
    </message>
    <message>
        <source>less {metres:.2f} m for the level</source>
        <translation>moins {metres:.2f} m pour le niveau</translation>
    </message>
    <message>
        <source>Let the range follow the place and the speed</source>
        <translation>La portée suit le lieu et la vitesse</translation>
    </message>
    <message>
        <source>levee</source>
        <translation>levée</translation>
    </message>
    <message>
        <source>Level as charted</source>
        <translation>Niveau de la carte</translation>
    </message>
    <message>
        <source>level not received</source>
        <translation>niveau non reçu</translation>
    </message>
    <message>
        <source>level unknown</source>
        <translation>niveau inconnu</translation>
    </message>
    <message>
        <source>Level {metres:+.2f} m</source>
        <translation>Niveau {metres:+.2f} m</translation>
    </message>
    <message>
        <source>Level {metres:+.2f} m by {gauge}</source>
        <translation>Niveau {metres:+.2f} m selon {gauge}</translation>
    </message>
    <message>
        <source>Levels, warnings and notices</source>
        <translation>Niveaux, alertes et avis</translation>
    </message>
    <message>
        <source>Levels, Weather and Notices</source>
        <translation>Niveaux, météo et avis</translation>
    </message>
    <message>
        <source>Levels, Weather and Notices…</source>
        <translation>Niveaux, météo et avis…</translation>
    </message>
    <message>
        <source>lies still</source>
        <translation>à l’arrêt</translation>
    </message>
    <message>
        <source>lifeboat lying at a mooring</source>
        <translation>canot de sauvetage au mouillage</translation>
    </message>
    <message>
        <source>lifebuoy, ring buoy, life ring, life saver</source>
        <translation>bouée de sauvetage</translation>
    </message>
    <message>
        <source>Lift-Lock</source>
        <translation>Ascenseur à bateaux</translation>
    </message>
    <message>
        <source>lifting bridge</source>
        <translation>pont levant</translation>
    </message>
    <message>
        <source>Lifting capacity</source>
        <translation>Capacité de levage</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Feu</translation>
    </message>
    <message>
        <source>light</source>
        <translation>feu</translation>
    </message>
    <message>
        <source>light activated</source>
        <translation>déclenché par la lumière</translation>
    </message>
    <message>
        <source>Light characteristic</source>
        <translation>Rythme du feu</translation>
    </message>
    <message>
        <source>Light float</source>
        <translation>Feu flottant</translation>
    </message>
    <message>
        <source>light ice</source>
        <translation>glace légère</translation>
    </message>
    <message>
        <source>light shown without change of character</source>
        <translation>feu sans changement de caractère</translation>
    </message>
    <message>
        <source>light support</source>
        <translation>support de feu</translation>
    </message>
    <message>
        <source>Light vessel</source>
        <translation>Bateau-feu</translation>
    </message>
    <message>
        <source>light vessel or rig</source>
        <translation>bateau-feu ou plate-forme</translation>
    </message>
    <message>
        <source>Light visibility</source>
        <translation>Visibilité du feu</translation>
    </message>
    <message>
        <source>lighter</source>
        <translation>barge</translation>
    </message>
    <message>
        <source>lightest blue</source>
        <translation>bleu le plus clair</translation>
    </message>
    <message>
        <source>lights not received</source>
        <translation>feux non reçus</translation>
    </message>
    <message>
        <source>lights unknown</source>
        <translation>feux inconnus</translation>
    </message>
    <message>
        <source>likely to change</source>
        <translation>susceptible de changer</translation>
    </message>
    <message>
        <source>limited operation</source>
        <translation>service restreint</translation>
    </message>
    <message>
        <source>Line layers</source>
        <translation>Couches de lignes</translation>
    </message>
    <message>
        <source>Line of danger</source>
        <translation>Ligne de danger</translation>
    </message>
    <message>
        <source>line too long</source>
        <translation>ligne trop longue</translation>
    </message>
    <message>
        <source>Line: {name}</source>
        <translation>Ligne : {name}</translation>
    </message>
    <message>
        <source>liner trade</source>
        <translation>ligne régulière</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Lines to count at</source>
        <translation>Lignes de comptage</translation>
    </message>
    <message>
        <source>liquefied gas tanker</source>
        <translation>transporteur de gaz liquéfié</translation>
    </message>
    <message>
        <source>liquefied hydrogen bunkering</source>
        <translation>avitaillement en hydrogène liquéfié</translation>
    </message>
    <message>
        <source>liquid cargo</source>
        <translation>cargaison liquide</translation>
    </message>
    <message>
        <source>liquid cargo (type C)</source>
        <translation>cargaison liquide (type C)</translation>
    </message>
    <message>
        <source>liquid cargo (type N)</source>
        <translation>cargaison liquide (type N)</translation>
    </message>
    <message>
        <source>liquid goods</source>
        <translation>marchandises liquides</translation>
    </message>
    <message>
        <source>liquified natural gas (LNG)</source>
        <translation>gaz naturel liquéfié (GNL)</translation>
    </message>
    <message>
        <source>liquified petroleum gas (LPG)</source>
        <translation>gaz de pétrole liquéfié (GPL)</translation>
    </message>
    <message>
        <source>List only some targets. The map still shows all.</source>
        <translation>Ne lister que certaines cibles. La carte les montre toujours toutes.</translation>
    </message>
    <message>
        <source>listed in CATALOG.031, but missing</source>
        <translation>cité dans CATALOG.031, mais absent</translation>
    </message>
    <message>
        <source>Lists the vessels that cross each line, and counts them by hour, day and week, and by direction, type, load and blue cones.
Draw the line from bank to bank. A vessel has passed once it has gone from clear of the line on one side to clear of it on the other, so one that lies on the line counts once or not at all. One that is heard on one side and only after a long gap on the other is not counted; the log says how many those are.
The direction is upstream or downstream where the charts tell, and otherwise a point of the compass. The field towards is the side of the line, as it was drawn, that the vessel went to.
Hours, days and weeks are those of the time zone that you give. Rates are per hour recorded, and a day on which nothing was recorded has no count. For a spreadsheet, save the tables as .xlsx or .ods.</source>
        <translation>Liste les bateaux qui franchissent chaque ligne et les compte par heure, jour et semaine, ainsi que par sens, type, chargement et cônes bleus.
Tracez la ligne d’une rive à l’autre. Un bateau est passé lorsqu’il a été dégagé de la ligne d’un côté, puis de l’autre ; celui qui stationne sur la ligne compte donc une fois ou pas du tout. Celui qui est reçu d’un côté et seulement après une longue lacune de l’autre n’est pas compté ; le journal en donne le nombre.
Le sens est montant ou avalant là où les cartes l’indiquent, sinon un point cardinal. Le champ towards est le côté de la ligne, dans le sens du tracé, vers lequel le bateau est allé.
Les heures, jours et semaines sont ceux du fuseau horaire indiqué. Les taux sont par heure enregistrée, et un jour sans enregistrement n’a pas de nombre. Pour un tableur, enregistrez les tables en .xlsx ou .ods.</translation>
    </message>
    <message>
        <source>Lists when each vessel entered and left each area, and how long it lay still there.
At a berth, stopped_s is the berth time. In a lock's approach it is the waiting time. With an area around the whole lock, duration_s is the passage time. The point is where the vessel lay longest.
The field cut says start, end or both if the vessel was not seen to enter or to leave, because the data or its reports begin or end inside. Such a stay may have been longer: leave it out of averages.
The table of waits has each area's median and 90th percentile, from the stays that were seen in full. For a lock, draw one area over each approach.</source>
        <translation>Liste quand chaque bateau est entré dans chaque zone et en est sorti, et combien de temps il y est resté à l’arrêt.
À un poste d’amarrage, stopped_s est le temps à quai. Dans le garage d’une écluse, c’est le temps d’attente. Avec une zone autour de toute l’écluse, duration_s est le temps de passage. Le point est là où le bateau est resté le plus longtemps.
Le champ cut vaut start, end ou both si l’on n’a pas vu le bateau entrer ou sortir, parce que les données ou ses messages commencent ou finissent à l’intérieur. Un tel séjour a pu être plus long : écartez-le des moyennes.
La table des attentes donne la médiane et le 90e centile de chaque zone, d’après les séjours vus en entier. Pour une écluse, tracez une zone sur chaque garage.</translation>
    </message>
    <message>
        <source>little to spare</source>
        <translation>peu de marge</translation>
    </message>
    <message>
        <source>little water is let out</source>
        <translation>lâcher d’eau réduit</translation>
    </message>
    <message>
        <source>live</source>
        <translation>en direct</translation>
    </message>
    <message>
        <source>Live feeds stop while an archive is open. To make an archive, choose Import Logs.</source>
        <translation>Les flux en direct s’arrêtent tant qu’une archive est ouverte. Pour créer une archive, choisissez Importer des journaux.</translation>
    </message>
    <message>
        <source>live recording</source>
        <translation>enregistrement en direct</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Chargement</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Chargé</translation>
    </message>
    <message>
        <source>loaded</source>
        <translation>chargé</translation>
    </message>
    <message>
        <source>Loaded or not</source>
        <translation>Chargé ou lège</translation>
    </message>
    <message>
        <source>loading</source>
        <translation>chargement</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Locale</translation>
    </message>
    <message>
        <source>Local datum</source>
        <translation>Référence locale</translation>
    </message>
    <message>
        <source>Local high water reference level</source>
        <translation>Niveau local de référence des hautes eaux</translation>
    </message>
    <message>
        <source>local level {metres:.2f} m</source>
        <translation>niveau local {metres:.2f} m</translation>
    </message>
    <message>
        <source>Local low water reference level</source>
        <translation>Niveau local de référence des basses eaux</translation>
    </message>
    <message>
        <source>Local magnetic anomaly</source>
        <translation>Anomalie magnétique locale</translation>
    </message>
    <message>
        <source>Local mean water reference level</source>
        <translation>Niveau local de référence des eaux moyennes</translation>
    </message>
    <message>
        <source>local rules</source>
        <translation>règles locales</translation>
    </message>
    <message>
        <source>local time</source>
        <translation>heure locale</translation>
    </message>
    <message>
        <source>Location Maritime Resource Name</source>
        <translation>Maritime Resource Name du lieu</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Écluse</translation>
    </message>
    <message>
        <source>lock</source>
        <translation>écluse</translation>
    </message>
    <message>
        <source>Lock area</source>
        <translation>Zone d’écluse</translation>
    </message>
    <message>
        <source>Lock basin</source>
        <translation>Sas d’écluse</translation>
    </message>
    <message>
        <source>Lock basin part</source>
        <translation>Partie de sas</translation>
    </message>
    <message>
        <source>Lock closed</source>
        <translation>Écluse fermée</translation>
    </message>
    <message>
        <source>lock first</source>
        <translation>écluse d’abord</translation>
    </message>
    <message>
        <source>lock gate</source>
        <translation>porte d’écluse</translation>
    </message>
    <message>
        <source>lock/guide wall</source>
        <translation>bajoyer/mur de guidage</translation>
    </message>
    <message>
        <source>locked gate</source>
        <translation>portail fermé à clé</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Log pond</source>
        <translation>Parc à bois flottant</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Journaux</translation>
    </message>
    <message>
        <source>Logs or tables</source>
        <translation>Journaux ou tableaux</translation>
    </message>
    <message>
        <source>Logs that could replace an earlier import</source>
        <translation>Journaux qui pourraient remplacer un import antérieur</translation>
    </message>
    <message>
        <source>long-flash alternating</source>
        <translation>à éclats longs, alternatif</translation>
    </message>
    <message>
        <source>long-flashing</source>
        <translation>à éclats longs</translation>
    </message>
    <message>
        <source>Longest gap to bridge (s)</source>
        <translation>Plus longue lacune à combler (s)</translation>
    </message>
    <message>
        <source>Longest silence within a stay (s)</source>
        <translation>Plus long silence pendant un séjour (s)</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>longitude and latitude seem to be swapped; if so, read '{lat}' as lon and '{lon}' as lat: --column</source>
        <translation>la longitude et la latitude semblent inversées ; dans ce cas, lisez ’{lat}’ comme lon et ’{lon}’ comme lat : --column</translation>
    </message>
    <message>
        <source>Looking for newer charts</source>
        <translation>Recherche de cartes plus récentes</translation>
    </message>
    <message>
        <source>lookout</source>
        <translation>vigie</translation>
    </message>
    <message>
        <source>loose boulders</source>
        <translation>blocs en vrac</translation>
    </message>
    <message>
        <source>Loran C</source>
        <translation>Loran C</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Perdu</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>perdu</translation>
    </message>
    <message>
        <source>lost {age}</source>
        <translation>perdu {age}</translation>
    </message>
    <message>
        <source>Lost. Its position is old, and its closest approach is unknown.</source>
        <translation>Perdu. Sa position est ancienne et son rapprochement maximal est inconnu.</translation>
    </message>
    <message>
        <source>low</source>
        <translation>faible</translation>
    </message>
    <message>
        <source>low intensity</source>
        <translation>faible intensité</translation>
    </message>
    <message>
        <source>low temperature</source>
        <translation>température basse</translation>
    </message>
    <message>
        <source>Low water</source>
        <translation>Basse mer</translation>
    </message>
    <message>
        <source>low water</source>
        <translation>basses eaux</translation>
    </message>
    <message>
        <source>Low water springs</source>
        <translation>Basse mer de vive-eau</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>inférieur</translation>
    </message>
    <message>
        <source>Lower low water large tide</source>
        <translation>Basse mer inférieure de grande marée</translation>
    </message>
    <message>
        <source>Lowered</source>
        <translation>Baissée</translation>
    </message>
    <message>
        <source>Lowest astronomical tide</source>
        <translation>Plus basse mer astronomique (LAT)</translation>
    </message>
    <message>
        <source>Lowest low water</source>
        <translation>Plus basse mer</translation>
    </message>
    <message>
        <source>Lowest low water springs</source>
        <translation>Plus basse mer de vive-eau</translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation>basses terres</translation>
    </message>
    <message>
        <source>Luxembourg</source>
        <translation>Luxembourg</translation>
    </message>
    <message>
        <source>Lying still</source>
        <translation>À l’arrêt</translation>
    </message>
    <message>
        <source>Made with Inland ECDIS in information mode.</source>
        <translation>Réalisé avec Inland ECDIS en mode information.</translation>
    </message>
    <message>
        <source>magenta</source>
        <translation>magenta</translation>
    </message>
    <message>
        <source>Magnetic compass</source>
        <translation>Compas magnétique</translation>
    </message>
    <message>
        <source>Magnetic Variation</source>
        <translation>Déclinaison magnétique</translation>
    </message>
    <message>
        <source>mail</source>
        <translation>courriel</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Main</translation>
    </message>
    <message>
        <source>main European inland waterway marking system</source>
        <translation>balisage européen des voies navigables</translation>
    </message>
    <message>
        <source>maintained depth</source>
        <translation>profondeur entretenue</translation>
    </message>
    <message>
        <source>major road</source>
        <translation>route principale</translation>
    </message>
    <message>
        <source>major street</source>
        <translation>rue principale</translation>
    </message>
    <message>
        <source>make no wash</source>
        <translation>ne pas faire de remous</translation>
    </message>
    <message>
        <source>make {speed} km/h</source>
        <translation>tenir {speed} km/h</translation>
    </message>
    <message>
        <source>Makes layers of the traffic as it was at one instant, with the symbols and fields of the live display.
Without a time, it is the end of the archive. With a reference vessel, every other vessel has its range, closest approach and relative motion as seen from that one.
Gauges, signals and bridges take their places from the chart library.</source>
        <translation>Crée des couches du trafic tel qu’il était à un instant, avec les symboles et les champs de l’affichage en direct.
Sans heure, c’est la fin de l’archive. Avec un bateau de référence, chaque autre bateau a sa distance, son rapprochement maximal et son mouvement relatif vus de celui-ci.
Les échelles, les signaux et les ponts tirent leur emplacement de la cartothèque.</translation>
    </message>
    <message>
        <source>making fast prohibited</source>
        <translation>amarrage interdit</translation>
    </message>
    <message>
        <source>making fast restricted</source>
        <translation>amarrage réglementé</translation>
    </message>
    <message>
        <source>Making the map…</source>
        <translation>Création de la carte…</translation>
    </message>
    <message>
        <source>malformed sentence</source>
        <translation>trame mal formée</translation>
    </message>
    <message>
        <source>man of War</source>
        <translation>navire de guerre</translation>
    </message>
    <message>
        <source>mandatory</source>
        <translation>obligatoire</translation>
    </message>
    <message>
        <source>mandatory stopping point for Tiete-Parana Waterway</source>
        <translation>point d’arrêt obligatoire, voie Tietê-Paraná</translation>
    </message>
    <message>
        <source>mangrove</source>
        <translation>mangrove</translation>
    </message>
    <message>
        <source>mangrove tree</source>
        <translation>palétuvier</translation>
    </message>
    <message>
        <source>mangroves</source>
        <translation>mangroves</translation>
    </message>
    <message>
        <source>marabout</source>
        <translation>marabout</translation>
    </message>
    <message>
        <source>Margin in width</source>
        <translation>Marge en largeur</translation>
    </message>
    <message>
        <source>Margin under bridges</source>
        <translation>Marge sous les ponts</translation>
    </message>
    <message>
        <source>Margin under the keel</source>
        <translation>Marge sous la quille</translation>
    </message>
    <message>
        <source>marina</source>
        <translation>port de plaisance</translation>
    </message>
    <message>
        <source>marine farm mark</source>
        <translation>marque de ferme aquacole</translation>
    </message>
    <message>
        <source>Marine farm/culture</source>
        <translation>Ferme aquacole</translation>
    </message>
    <message>
        <source>maritime obstruction</source>
        <translation>obstacle à la navigation</translation>
    </message>
    <message>
        <source>Mark the own position</source>
        <translation>Marquer la position propre</translation>
    </message>
    <message>
        <source>Mark the place that you tap next</source>
        <translation>Marquer le prochain lieu que vous touchez</translation>
    </message>
    <message>
        <source>mark with unknown purpose</source>
        <translation>marque de fonction inconnue</translation>
    </message>
    <message>
        <source>marker ship mark</source>
        <translation>marque de bateau-repère</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marques</translation>
    </message>
    <message>
        <source>marks are damaged</source>
        <translation>le balisage est abîmé</translation>
    </message>
    <message>
        <source>marks have changed</source>
        <translation>le balisage a changé</translation>
    </message>
    <message>
        <source>Marks navigational - System of</source>
        <translation>Système de balisage</translation>
    </message>
    <message>
        <source>marsh</source>
        <translation>marais</translation>
    </message>
    <message>
        <source>marshy shore</source>
        <translation>rivage marécageux</translation>
    </message>
    <message>
        <source>martello tower</source>
        <translation>tour Martello</translation>
    </message>
    <message>
        <source>masonry</source>
        <translation>maçonnerie</translation>
    </message>
    <message>
        <source>mast</source>
        <translation>mât</translation>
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
        <translation>Largeur maximale autorisée</translation>
    </message>
    <message>
        <source>Maximal permitted draught</source>
        <translation>Tirant d’eau maximal autorisé</translation>
    </message>
    <message>
        <source>Maximal permitted length</source>
        <translation>Longueur maximale autorisée</translation>
    </message>
    <message>
        <source>Maximal permitted speed</source>
        <translation>Vitesse maximale autorisée</translation>
    </message>
    <message>
        <source>Maximal permitted water displacement</source>
        <translation>Déplacement maximal autorisé</translation>
    </message>
    <message>
        <source>Maximum permitted ship dimensions</source>
        <translation>Dimensions maximales autorisées</translation>
    </message>
    <message>
        <source>Maximum permitted vessel speed</source>
        <translation>Vitesse maximale autorisée</translation>
    </message>
    <message>
        <source>maximum vessel's draught mark</source>
        <translation>marque : tirant d’eau maximal</translation>
    </message>
    <message>
        <source>May be less than {depth:g} m deep</source>
        <translation>Peut-être moins de {depth:g} m de fond</translation>
    </message>
    <message>
        <source>may be meant for us</source>
        <translation>nous concerne peut-être</translation>
    </message>
    <message>
        <source>may be off position</source>
        <translation>peut-être hors position</translation>
    </message>
    <message>
        <source>may be on our way</source>
        <translation>peut-être sur notre route</translation>
    </message>
    <message>
        <source>may be the part that we need</source>
        <translation>peut-être notre passage</translation>
    </message>
    <message>
        <source>may be too low</source>
        <translation>peut-être trop bas</translation>
    </message>
    <message>
        <source>may be too low at this water level</source>
        <translation>peut-être trop bas à ce niveau d’eau</translation>
    </message>
    <message>
        <source>may be too narrow</source>
        <translation>peut-être trop étroit</translation>
    </message>
    <message>
        <source>May be too shallow</source>
        <translation>Fond peut-être insuffisant</translation>
    </message>
    <message>
        <source>may be too shallow</source>
        <translation>fond peut-être insuffisant</translation>
    </message>
    <message>
        <source>may be too shallow: 0 to {metres:.2f} m charted</source>
        <translation>peut-être trop peu profond : 0 à {metres:.2f} m selon la carte</translation>
    </message>
    <message>
        <source>may be too short</source>
        <translation>peut-être trop court</translation>
    </message>
    <message>
        <source>may hold when we arrive</source>
        <translation>peut-être à notre arrivée</translation>
    </message>
    <message>
        <source>Mean high water</source>
        <translation>Pleine mer moyenne</translation>
    </message>
    <message>
        <source>Mean high water springs</source>
        <translation>Pleine mer moyenne de vive-eau</translation>
    </message>
    <message>
        <source>Mean higher high water</source>
        <translation>Pleine mer supérieure moyenne</translation>
    </message>
    <message>
        <source>Mean low water</source>
        <translation>Basse mer moyenne</translation>
    </message>
    <message>
        <source>Mean low water springs</source>
        <translation>Basse mer moyenne de vive-eau</translation>
    </message>
    <message>
        <source>Mean lower low water</source>
        <translation>Basse mer inférieure moyenne</translation>
    </message>
    <message>
        <source>Mean lower low water springs</source>
        <translation>Basse mer inférieure moyenne de vive-eau</translation>
    </message>
    <message>
        <source>Mean Sea Level</source>
        <translation>Niveau moyen de la mer</translation>
    </message>
    <message>
        <source>Mean sea level</source>
        <translation>Niveau moyen de la mer</translation>
    </message>
    <message>
        <source>Mean sea level 1912</source>
        <translation>Niveau moyen de la mer 1912</translation>
    </message>
    <message>
        <source>Mean sea level 1929</source>
        <translation>Niveau moyen de la mer 1929</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Vitesse moyenne</translation>
    </message>
    <message>
        <source>Mean water level</source>
        <translation>Niveau moyen de l’eau</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesuré</translation>
    </message>
    <message>
        <source>measured distance mark</source>
        <translation>marque de base de vitesse</translation>
    </message>
    <message>
        <source>measured over 12 h ago</source>
        <translation>mesuré il y a plus de 12 h</translation>
    </message>
    <message>
        <source>measured {age}</source>
        <translation>mesuré {age}</translation>
    </message>
    <message>
        <source>mechanics workshop</source>
        <translation>atelier de mécanique</translation>
    </message>
    <message>
        <source>median valley</source>
        <translation>vallée axiale</translation>
    </message>
    <message>
        <source>medical transport</source>
        <translation>transport sanitaire</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>moyen</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>moyen</translation>
    </message>
    <message>
        <source>medium blue</source>
        <translation>bleu moyen</translation>
    </message>
    <message>
        <source>Meet port to port</source>
        <translation>Croisement bâbord sur bâbord</translation>
    </message>
    <message>
        <source>Meet starboard to starboard</source>
        <translation>Croisement tribord sur tribord</translation>
    </message>
    <message>
        <source>meet {time}</source>
        <translation>croise {time}</translation>
    </message>
    <message>
        <source>Meet, side unclear</source>
        <translation>Croisement, côté incertain</translation>
    </message>
    <message>
        <source>Meeting</source>
        <translation>Croisement</translation>
    </message>
    <message>
        <source>meeting forbidden</source>
        <translation>croisement interdit</translation>
    </message>
    <message>
        <source>Meeting port to port</source>
        <translation>Croisement bâbord sur bâbord</translation>
    </message>
    <message>
        <source>Meeting starboard to starboard</source>
        <translation>Croisement tribord sur tribord</translation>
    </message>
    <message>
        <source>Meeting, after the time under the vessel's name</source>
        <translation>Croisement, dans le délai sous le nom du bateau</translation>
    </message>
    <message>
        <source>Meetings are along the waterway, up to {time} ahead; ? is only if both take the same branch and neither waits at a lock. CPA is on straight courses.</source>
        <translation>Les rencontres suivent la voie d’eau, jusqu’à {time} à l’avance ; ? vaut seulement si les deux prennent le même bras et qu’aucun n’attend à une écluse. Le CPA suppose des routes rectilignes.</translation>
    </message>
    <message>
        <source>Meetings: {meeting}. Overtakings: {overtaking}. Crossings: {crossing}.</source>
        <translation>Croisements : {meeting}. Dépassements : {overtaking}. Routes traversières : {crossing}.</translation>
    </message>
    <message>
        <source>memorial plaque</source>
        <translation>plaque commémorative</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>metal</source>
        <translation>métal</translation>
    </message>
    <message>
        <source>methanol bunkering</source>
        <translation>avitaillement en méthanol</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>mètres</translation>
    </message>
    <message>
        <source>MIB</source>
        <translation>MIB</translation>
    </message>
    <message>
        <source>microwave</source>
        <translation>faisceau hertzien</translation>
    </message>
    <message>
        <source>middle chamber</source>
        <translation>sas central</translation>
    </message>
    <message>
        <source>middle span</source>
        <translation>passe centrale</translation>
    </message>
    <message>
        <source>military</source>
        <translation>militaire</translation>
    </message>
    <message>
        <source>military aeroplane airport</source>
        <translation>aérodrome militaire</translation>
    </message>
    <message>
        <source>military area</source>
        <translation>zone militaire</translation>
    </message>
    <message>
        <source>military heliport</source>
        <translation>héliport militaire</translation>
    </message>
    <message>
        <source>military practice</source>
        <translation>exercice militaire</translation>
    </message>
    <message>
        <source>Military practice area</source>
        <translation>Zone d’exercices militaires</translation>
    </message>
    <message>
        <source>milk</source>
        <translation>lait</translation>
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
        <translation>mine</translation>
    </message>
    <message>
        <source>mine-laying practice area</source>
        <translation>zone d’exercices de mouillage de mines</translation>
    </message>
    <message>
        <source>minefield</source>
        <translation>champ de mines</translation>
    </message>
    <message>
        <source>minor road</source>
        <translation>route secondaire</translation>
    </message>
    <message>
        <source>minor street</source>
        <translation>rue secondaire</translation>
    </message>
    <message>
        <source>Minutes and seconds since the last position</source>
        <translation>Minutes et secondes depuis la dernière position</translation>
    </message>
    <message>
        <source>Minutes and seconds until the closest approach</source>
        <translation>Minutes et secondes avant le rapprochement maximal</translation>
    </message>
    <message>
        <source>Minutes and seconds until you begin to pass along the waterway; ? only if both take the same branch</source>
        <translation>Minutes et secondes jusqu’au début du croisement ou du dépassement sur la voie d’eau ; ? seulement si les deux prennent le même bras</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fichier manquant</translation>
    </message>
    <message>
        <source>mixed crops</source>
        <translation>cultures mixtes</translation>
    </message>
    <message>
        <source>mixed or ice</source>
        <translation>mixte ou glace</translation>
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
        <translation>même MMSI qu’un autre bateau</translation>
    </message>
    <message>
        <source>moat</source>
        <translation>douve</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>moiré effect</source>
        <translation>effet de moiré</translation>
    </message>
    <message>
        <source>mole</source>
        <translation>môle</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>lun</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Moniteur</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mois d’abord</translation>
    </message>
    <message>
        <source>month-first</source>
        <translation>avec le mois en premier</translation>
    </message>
    <message>
        <source>monument</source>
        <translation>monument</translation>
    </message>
    <message>
        <source>Mon–Fri</source>
        <translation>lun–ven</translation>
    </message>
    <message>
        <source>Mon–Fri, not on holidays</source>
        <translation>lun–ven, hors jours fériés</translation>
    </message>
    <message>
        <source>moor/bog</source>
        <translation>tourbière</translation>
    </message>
    <message>
        <source>moored</source>
        <translation>amarré</translation>
    </message>
    <message>
        <source>Mooring</source>
        <translation>Amarrage</translation>
    </message>
    <message>
        <source>mooring buoy</source>
        <translation>bouée d’amarrage</translation>
    </message>
    <message>
        <source>mooring cable/chain</source>
        <translation>câble/chaîne d’amarrage</translation>
    </message>
    <message>
        <source>mooring mark</source>
        <translation>marque d’amarrage</translation>
    </message>
    <message>
        <source>mooring tower</source>
        <translation>tour d’amarrage</translation>
    </message>
    <message>
        <source>Mooring/Warping facility</source>
        <translation>Dispositif d’amarrage</translation>
    </message>
    <message>
        <source>moos</source>
        <translation>mousse</translation>
    </message>
    <message>
        <source>moraine</source>
        <translation>moraine</translation>
    </message>
    <message>
        <source>More alarms: {count}</source>
        <translation>Autres alarmes : {count}</translation>
    </message>
    <message>
        <source>More at</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>More beacons: {count}</source>
        <translation>Autres balises : {count}</translation>
    </message>
    <message>
        <source>More brilliance</source>
        <translation>Plus de luminosité</translation>
    </message>
    <message>
        <source>More kinds of weather warning not on the map: {count}</source>
        <translation>Autres types d’alerte météo absents de la carte : {count}</translation>
    </message>
    <message>
        <source>more room at {name}</source>
        <translation>plus de place à {name}</translation>
    </message>
    <message>
        <source>more room to port</source>
        <translation>plus de place à bâbord</translation>
    </message>
    <message>
        <source>more room to starboard</source>
        <translation>plus de place à tribord</translation>
    </message>
    <message>
        <source>More sources without news: {count}</source>
        <translation>Autres sources sans nouvelles : {count}</translation>
    </message>
    <message>
        <source>more than {count} lines a second; the rest is dropped</source>
        <translation>plus de {count} lignes par seconde ; le reste est écarté</translation>
    </message>
    <message>
        <source>more values than the header has columns</source>
        <translation>plus de valeurs que de colonnes dans l’en-tête</translation>
    </message>
    <message>
        <source>morse</source>
        <translation>morse</translation>
    </message>
    <message>
        <source>Moselle</source>
        <translation>Moselle</translation>
    </message>
    <message>
        <source>mosque</source>
        <translation>mosquée</translation>
    </message>
    <message>
        <source>Most reports are further apart than MAX_GAP_S, {limit} s, so much of the traffic is left out.</source>
        <translation>La plupart des messages sont espacés de plus de MAX_GAP_S, {limit} s ; une grande partie du trafic est donc omise.</translation>
    </message>
    <message>
        <source>Most warnings name their area by a code. To be drawn, they need a polygon layer with these codes.</source>
        <translation>La plupart des alertes désignent leur zone par un code. Pour les dessiner, il faut une couche de polygones avec ces codes.</translation>
    </message>
    <message>
        <source>motion unknown</source>
        <translation>mouvement inconnu</translation>
    </message>
    <message>
        <source>motor cargo vessel</source>
        <translation>automoteur ordinaire</translation>
    </message>
    <message>
        <source>motor freighter</source>
        <translation>automoteur</translation>
    </message>
    <message>
        <source>motor freighter pushing a tanker</source>
        <translation>automoteur poussant un bateau-citerne</translation>
    </message>
    <message>
        <source>motor freighter pushing freighters</source>
        <translation>automoteur poussant des bateaux de marchandises</translation>
    </message>
    <message>
        <source>motor freighter with tanker</source>
        <translation>automoteur avec bateau-citerne</translation>
    </message>
    <message>
        <source>motor freighter with vessels alongside</source>
        <translation>automoteur avec bateaux à couple</translation>
    </message>
    <message>
        <source>motor freighter, towing</source>
        <translation>automoteur remorquant</translation>
    </message>
    <message>
        <source>motor tanker</source>
        <translation>automoteur-citerne</translation>
    </message>
    <message>
        <source>motor tanker, dry cargo</source>
        <translation>automoteur-citerne, cargaison sèche</translation>
    </message>
    <message>
        <source>motor tanker, towing</source>
        <translation>automoteur-citerne remorquant</translation>
    </message>
    <message>
        <source>motor tanker, type C</source>
        <translation>automoteur-citerne, type C</translation>
    </message>
    <message>
        <source>motor tanker, type N</source>
        <translation>automoteur-citerne, type N</translation>
    </message>
    <message>
        <source>motor vessel</source>
        <translation>bateau à moteur</translation>
    </message>
    <message>
        <source>motorway</source>
        <translation>autoroute</translation>
    </message>
    <message>
        <source>mountain range</source>
        <translation>chaîne de montagnes</translation>
    </message>
    <message>
        <source>mountains</source>
        <translation>montagnes</translation>
    </message>
    <message>
        <source>Move the map to the chosen mark</source>
        <translation>Déplacer la carte vers la marque choisie</translation>
    </message>
    <message>
        <source>Moving away, now {distance} off.</source>
        <translation>S’éloigne, actuellement à {distance}.</translation>
    </message>
    <message>
        <source>Moving Only</source>
        <translation>En mouvement seulement</translation>
    </message>
    <message>
        <source>much water is let out</source>
        <translation>lâcher d’eau important</translation>
    </message>
    <message>
        <source>mud</source>
        <translation>vase</translation>
    </message>
    <message>
        <source>mud flats</source>
        <translation>vasières</translation>
    </message>
    <message>
        <source>Multiplicity of lights</source>
        <translation>Nombre de feux</translation>
    </message>
    <message>
        <source>museum</source>
        <translation>musée</translation>
    </message>
    <message>
        <source>must open</source>
        <translation>doit s’ouvrir</translation>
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
        <translation>Nom</translation>
    </message>
    <message>
        <source>Name of other locally relevant water level</source>
        <translation>Nom de l’autre niveau local</translation>
    </message>
    <message>
        <source>Name of relevant high water level</source>
        <translation>Nom des hautes eaux de référence</translation>
    </message>
    <message>
        <source>Name of relevant low water level</source>
        <translation>Nom des basses eaux de référence</translation>
    </message>
    <message>
        <source>Name of relevant mean water level</source>
        <translation>Nom des eaux moyennes de référence</translation>
    </message>
    <message>
        <source>Name of Sounding datum reference level</source>
        <translation>Nom du niveau de référence des sondes</translation>
    </message>
    <message>
        <source>Name of vertical river datum reference level</source>
        <translation>Nom du niveau de référence des hauteurs</translation>
    </message>
    <message>
        <source>Name one of the charted waterways, or give a line as the axis. The charts have: {names}</source>
        <translation>Nommez une voie d’eau des cartes, ou donnez une ligne comme axe. Les cartes ont : {names}</translation>
    </message>
    <message>
        <source>Name the traffic archive: a new file, or one to add to.</source>
        <translation>Indiquez l’archive du trafic : un nouveau fichier, ou un fichier à compléter.</translation>
    </message>
    <message>
        <source>Name the waterway: {names}</source>
        <translation>Nommez la voie d’eau : {names}</translation>
    </message>
    <message>
        <source>Name, ENI or MMSI</source>
        <translation>Nom, ENI ou MMSI</translation>
    </message>
    <message>
        <source>Name, or MMSI until the name is received</source>
        <translation>Nom, ou MMSI tant que le nom n’est pas reçu</translation>
    </message>
    <message>
        <source>Names and figures</source>
        <translation>Noms et chiffres</translation>
    </message>
    <message>
        <source>narrows</source>
        <translation>goulet</translation>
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
        <translation>subdivision nationale</translation>
    </message>
    <message>
        <source>Nationality</source>
        <translation>Nationalité</translation>
    </message>
    <message>
        <source>Natural surface</source>
        <translation>Nature de la surface</translation>
    </message>
    <message>
        <source>Nature of construction</source>
        <translation>Nature de la construction</translation>
    </message>
    <message>
        <source>Nature of surface - qualifying terms</source>
        <translation>Nature de la surface, qualificatifs</translation>
    </message>
    <message>
        <source>nature reserve</source>
        <translation>réserve naturelle</translation>
    </message>
    <message>
        <source>nautical club</source>
        <translation>club nautique</translation>
    </message>
    <message>
        <source>nautical miles</source>
        <translation>milles marins</translation>
    </message>
    <message>
        <source>Nautical Publication Information</source>
        <translation>Information d’ouvrage nautique</translation>
    </message>
    <message>
        <source>nautophone</source>
        <translation>nautophone</translation>
    </message>
    <message>
        <source>naval base</source>
        <translation>base navale</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>Navigation line</source>
        <translation>Ligne de navigation</translation>
    </message>
    <message>
        <source>navigation surveillance</source>
        <translation>surveillance de la navigation</translation>
    </message>
    <message>
        <source>navigation, communication and control buoy (NCCB)</source>
        <translation>bouée de navigation, communication et contrôle (NCCB)</translation>
    </message>
    <message>
        <source>navigational aid safety zone</source>
        <translation>zone de sécurité d’une aide à la navigation</translation>
    </message>
    <message>
        <source>Navigational status</source>
        <translation>Statut de navigation</translation>
    </message>
    <message>
        <source>Navigational system of marks</source>
        <translation>Système de balisage</translation>
    </message>
    <message>
        <source>NE</source>
        <translation>NE</translation>
    </message>
    <message>
        <source>Nearer</source>
        <translation>Plus près</translation>
    </message>
    <message>
        <source>Nearly highest high water</source>
        <translation>Presque plus haute mer</translation>
    </message>
    <message>
        <source>Nearly lowest low water</source>
        <translation>Presque plus basse mer</translation>
    </message>
    <message>
        <source>Needed for a receiver on the ship's network, and for its broadcasts</source>
        <translation>Nécessaire pour un récepteur sur le réseau du bord et pour ses diffusions</translation>
    </message>
    <message>
        <source>neither a ZIP nor a cell</source>
        <translation>ni un ZIP ni une cellule</translation>
    </message>
    <message>
        <source>Netherlands</source>
        <translation>Pays-Bas</translation>
    </message>
    <message>
        <source>Network is unreachable</source>
        <translation>Réseau inaccessible</translation>
    </message>
    <message>
        <source>Never in a replay</source>
        <translation>Jamais pendant un rejeu</translation>
    </message>
    <message>
        <source>new charts</source>
        <translation>nouvelles cartes</translation>
    </message>
    <message>
        <source>New Object</source>
        <translation>Nouvel objet</translation>
    </message>
    <message>
        <source>Next meetings</source>
        <translation>Prochaines rencontres</translation>
    </message>
    <message>
        <source>Next {distance}: depth unknown</source>
        <translation>Sur {distance} : profondeur inconnue</translation>
    </message>
    <message>
        <source>Next {distance}: least depth {metres:.2f} m</source>
        <translation>Sur {distance} : fond minimal {metres:.2f} m</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
    <message>
        <source>Night Colours</source>
        <translation>Couleurs de nuit</translation>
    </message>
    <message>
        <source>night light</source>
        <translation>feu de nuit</translation>
    </message>
    <message>
        <source>nipa palm tree</source>
        <translation>palmier nipa</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>No air draught: the bridge check is off</source>
        <translation>Pas de tirant d’air : le contrôle des ponts est désactivé</translation>
    </message>
    <message>
        <source>No alarm is active</source>
        <translation>Aucune alarme n’est active</translation>
    </message>
    <message>
        <source>No alarm sound</source>
        <translation>Pas de son d’alarme</translation>
    </message>
    <message>
        <source>no anchoring</source>
        <translation>ancrage interdit</translation>
    </message>
    <message>
        <source>no answer in time</source>
        <translation>pas de réponse à temps</translation>
    </message>
    <message>
        <source>no answer, also to the repetition; call the lock</source>
        <translation>pas de réponse, même après répétition ; appelez l’écluse</translation>
    </message>
    <message>
        <source>no answer, and not repeated: {cause}</source>
        <translation>pas de réponse, et non répété : {cause}</translation>
    </message>
    <message>
        <source>No archive is open.</source>
        <translation>Aucune archive n’est ouverte.</translation>
    </message>
    <message>
        <source>No Background</source>
        <translation>Aucun fond de carte</translation>
    </message>
    <message>
        <source>no berthing</source>
        <translation>stationnement interdit</translation>
    </message>
    <message>
        <source>no blue light / cone</source>
        <translation>aucun feu / cône bleu</translation>
    </message>
    <message>
        <source>no blue sign</source>
        <translation>pas de panneau bleu</translation>
    </message>
    <message>
        <source>no bottom found at value shown</source>
        <translation>fond non atteint à la valeur indiquée</translation>
    </message>
    <message>
        <source>no bunker vessel available</source>
        <translation>pas d’avitailleur</translation>
    </message>
    <message>
        <source>No CEMT class</source>
        <translation>Sans classe CEMT</translation>
    </message>
    <message>
        <source>No chart covers this map.</source>
        <translation>Aucune carte ne couvre cette zone.</translation>
    </message>
    <message>
        <source>No chart data</source>
        <translation>Pas de données de carte</translation>
    </message>
    <message>
        <source>No chart has this name</source>
        <translation>Aucune carte ne porte ce nom</translation>
    </message>
    <message>
        <source>No charted waterway has both km {start:g} and km {end:g}</source>
        <translation>Aucune voie d’eau des cartes n’a à la fois le PK {start:g} et le PK {end:g}</translation>
    </message>
    <message>
        <source>no charted way to the lock</source>
        <translation>aucun trajet cartographié jusqu’à l’écluse</translation>
    </message>
    <message>
        <source>No charts yet. Import a folder, a cell or a ZIP. Library: {path}</source>
        <translation>Pas encore de cartes. Importez un dossier, une cellule ou un ZIP. Cartothèque : {path}</translation>
    </message>
    <message>
        <source>no checksum</source>
        <translation>sans somme de contrôle</translation>
    </message>
    <message>
        <source>No close approach is foreseen.</source>
        <translation>Aucun rapprochement serré n’est prévu.</translation>
    </message>
    <message>
        <source>No collision alarm below</source>
        <translation>Pas d’alarme de collision sous</translation>
    </message>
    <message>
        <source>no column for {fields} is recognised among {titles}; name it with --column {field}=HEADER</source>
        <translation>aucune colonne pour {fields} n’est reconnue parmi {titles} ; désignez-la avec --column {field}=HEADER</translation>
    </message>
    <message>
        <source>no connection ({cause})</source>
        <translation>pas de connexion ({cause})</translation>
    </message>
    <message>
        <source>no coverage available</source>
        <translation>pas de couverture</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Pas de données</translation>
    </message>
    <message>
        <source>No data from {feed}</source>
        <translation>Aucune donnée de {feed}</translation>
    </message>
    <message>
        <source>no depth for {distance}</source>
        <translation>profondeur non indiquée sur {distance}</translation>
    </message>
    <message>
        <source>No draught or air draught: the depth and bridge checks are off</source>
        <translation>Ni tirant d’eau ni tirant d’air : les contrôles de la profondeur et des ponts sont désactivés</translation>
    </message>
    <message>
        <source>No draught: the depth check is off</source>
        <translation>Pas de tirant d’eau : le contrôle de la profondeur est désactivé</translation>
    </message>
    <message>
        <source>no entry</source>
        <translation>passage interdit</translation>
    </message>
    <message>
        <source>No feed is running</source>
        <translation>Aucun flux n’est actif</translation>
    </message>
    <message>
        <source>No feeds yet. Add your transponder, receiver or shore feed.</source>
        <translation>Pas encore de flux. Ajoutez votre transpondeur, un récepteur ou un flux de terre.</translation>
    </message>
    <message>
        <source>no fishing</source>
        <translation>pêche interdite</translation>
    </message>
    <message>
        <source>No gauge: the fixed level above</source>
        <translation>Aucune échelle : le niveau fixe ci-dessus</translation>
    </message>
    <message>
        <source>no gauges</source>
        <translation>aucune échelle</translation>
    </message>
    <message>
        <source>No heading or course, so no way ahead</source>
        <translation>Ni cap ni route, donc pas de parcours à venir</translation>
    </message>
    <message>
        <source>No history: {cause}</source>
        <translation>Pas d’historique : {cause}</translation>
    </message>
    <message>
        <source>No levels to plot</source>
        <translation>Aucun niveau à tracer</translation>
    </message>
    <message>
        <source>No lock is known ahead</source>
        <translation>Aucune écluse connue devant</translation>
    </message>
    <message>
        <source>No longer kept</source>
        <translation>Plus conservés</translation>
    </message>
    <message>
        <source>No longer received</source>
        <translation>N’est plus reçu</translation>
    </message>
    <message>
        <source>No marks yet. Mark the ship's position, or a place on the chart.</source>
        <translation>Pas encore de marques. Marquez la position du bateau, ou un lieu sur la carte.</translation>
    </message>
    <message>
        <source>No meeting</source>
        <translation>Croisement interdit</translation>
    </message>
    <message>
        <source>no meeting</source>
        <translation>ne pas croiser</translation>
    </message>
    <message>
        <source>no named waterway</source>
        <translation>aucune voie d’eau nommée</translation>
    </message>
    <message>
        <source>No new picture and no alarms, by an internal error: {error}</source>
        <translation>Ni nouvelle image ni alarmes, à cause d’une erreur interne : {error}</translation>
    </message>
    <message>
        <source>No note</source>
        <translation>Pas de note</translation>
    </message>
    <message>
        <source>no notices</source>
        <translation>aucun avis</translation>
    </message>
    <message>
        <source>No overtaking</source>
        <translation>Dépassement interdit</translation>
    </message>
    <message>
        <source>NO OWN POSITION</source>
        <translation>PAS DE POSITION PROPRE</translation>
    </message>
    <message>
        <source>No own position</source>
        <translation>Pas de position propre</translation>
    </message>
    <message>
        <source>no own position</source>
        <translation>pas de position propre</translation>
    </message>
    <message>
        <source>No own position, so no closest approach.</source>
        <translation>Pas de position propre, donc pas de rapprochement maximal.</translation>
    </message>
    <message>
        <source>No own position: collision alarms are off</source>
        <translation>Pas de position propre : alarmes de collision inactives</translation>
    </message>
    <message>
        <source>No own ship, so no relative motion</source>
        <translation>Pas de bateau propre, donc pas de mouvement relatif</translation>
    </message>
    <message>
        <source>No own speed or course</source>
        <translation>Vitesse ou route propre absente</translation>
    </message>
    <message>
        <source>no passing or overtaking of convoys</source>
        <translation>croisement et dépassement des convois interdits</translation>
    </message>
    <message>
        <source>no permission to open it (on Linux, join the group dialout)</source>
        <translation>ouverture non autorisée (sous Linux, rejoignez le groupe dialout)</translation>
    </message>
    <message>
        <source>No port found</source>
        <translation>Aucun port trouvé</translation>
    </message>
    <message>
        <source>No position</source>
        <translation>Sans position</translation>
    </message>
    <message>
        <source>No position of {name}, so no relative motion</source>
        <translation>Pas de position de {name}, donc pas de mouvement relatif</translation>
    </message>
    <message>
        <source>No position of {name}: collision alarms are off</source>
        <translation>Pas de position de {name} : alarmes de collision inactives</translation>
    </message>
    <message>
        <source>no readings</source>
        <translation>aucune mesure</translation>
    </message>
    <message>
        <source>No reference code</source>
        <translation>Sans code de référence</translation>
    </message>
    <message>
        <source>No route to host</source>
        <translation>Aucune route vers l’hôte</translation>
    </message>
    <message>
        <source>no RTA yet</source>
        <translation>pas encore de RTA</translation>
    </message>
    <message>
        <source>No safety text has been received.</source>
        <translation>Aucun message de sécurité n’a été reçu.</translation>
    </message>
    <message>
        <source>No ship has an air draught of {metres:.2f} m. It is not used.</source>
        <translation>Aucun bateau n’a un tirant d’air de {metres:.2f} m. Il n’est pas utilisé.</translation>
    </message>
    <message>
        <source>no such archive</source>
        <translation>archive introuvable</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <translation>fichier ou dossier introuvable</translation>
    </message>
    <message>
        <source>no system</source>
        <translation>aucun système</translation>
    </message>
    <message>
        <source>no text</source>
        <translation>pas de texte</translation>
    </message>
    <message>
        <source>No true heading: the compass is magnetic, and no variation is sent</source>
        <translation>Pas de cap vrai : compas magnétique sans déclinaison</translation>
    </message>
    <message>
        <source>no turning</source>
        <translation>virage interdit</translation>
    </message>
    <message>
        <source>No usable level from your gauge: depths use your fixed water level</source>
        <translation>Pas de niveau utilisable de votre échelle : les profondeurs utilisent votre niveau fixe</translation>
    </message>
    <message>
        <source>No vessel was on that stretch in that period, so there is nothing to plot.</source>
        <translation>Aucun bateau n’était sur ce tronçon pendant cette période ; il n’y a rien à tracer.</translation>
    </message>
    <message>
        <source>No vessel was on that stretch.</source>
        <translation>Aucun bateau n’était sur ce tronçon.</translation>
    </message>
    <message>
        <source>No vessel was received on this sheet</source>
        <translation>Aucun bateau reçu sur cette feuille</translation>
    </message>
    <message>
        <source>no wake</source>
        <translation>remous interdits</translation>
    </message>
    <message>
        <source>no wake area</source>
        <translation>zone sans remous</translation>
    </message>
    <message>
        <source>No warning, gauge, signal, bridge or aid to navigation has been received.</source>
        <translation>Rien n’a été reçu : ni alerte, ni échelle, ni signal, ni pont, ni aide à la navigation.</translation>
    </message>
    <message>
        <source>no warnings</source>
        <translation>aucune alerte</translation>
    </message>
    <message>
        <source>no wash</source>
        <translation>remous interdits</translation>
    </message>
    <message>
        <source>No waterway axis</source>
        <translation>Pas d’axe de voie d’eau</translation>
    </message>
    <message>
        <source>No waterway axis, so no meetings: there is only plain CPA, on straight courses.</source>
        <translation>Pas d’axe de voie d’eau, donc pas de rencontres : il n’y a que le CPA simple, en routes rectilignes.</translation>
    </message>
    <message>
        <source>no word from the transponder; it may not have been sent</source>
        <translation>aucun retour du transpondeur ; peut-être non envoyé</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>bruit</translation>
    </message>
    <message>
        <source>Noise in place of NMEA 0183: is the baud rate right? AIS has 38400</source>
        <translation>Du bruit au lieu de NMEA 0183 : le débit en bauds est-il correct ? L'AIS utilise 38400</translation>
    </message>
    <message>
        <source>non-combatant</source>
        <translation>non-combattant</translation>
    </message>
    <message>
        <source>non-dangerous wreck</source>
        <translation>épave non dangereuse</translation>
    </message>
    <message>
        <source>non-motorized vessel</source>
        <translation>bateau non motorisé</translation>
    </message>
    <message>
        <source>non-operational period</source>
        <translation>période hors service</translation>
    </message>
    <message>
        <source>non-tidal (wet dock)</source>
        <translation>à flot</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no layer</comment>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>None are charted for today</source>
        <translation>Aucun sur la carte pour aujourd’hui</translation>
    </message>
    <message>
        <source>none foreseen along the charted waterway within {time}</source>
        <translation>aucun prévu le long de la voie d’eau d’ici {time}</translation>
    </message>
    <message>
        <source>none: {who} is stopped, so there is only plain CPA</source>
        <translation>aucun : {who} est à l’arrêt, donc seulement le CPA simple</translation>
    </message>
    <message>
        <source>North American Vertical Datum - NAVD88</source>
        <translation>North American Vertical Datum - NAVD88</translation>
    </message>
    <message>
        <source>north cardinal beacon</source>
        <translation>balise cardinale nord</translation>
    </message>
    <message>
        <source>north cardinal buoy</source>
        <translation>bouée cardinale nord</translation>
    </message>
    <message>
        <source>north cardinal mark</source>
        <translation>marque cardinale nord</translation>
    </message>
    <message>
        <source>north side</source>
        <translation>côté nord</translation>
    </message>
    <message>
        <source>North up</source>
        <translation>Nord en haut</translation>
    </message>
    <message>
        <source>North, heading, course or waterway up</source>
        <translation>Nord, cap, route ou voie d’eau en haut</translation>
    </message>
    <message>
        <source>north-east side</source>
        <translation>côté nord-est</translation>
    </message>
    <message>
        <source>north-west side</source>
        <translation>côté nord-ouest</translation>
    </message>
    <message>
        <source>Northbound</source>
        <translation>Vers le nord</translation>
    </message>
    <message>
        <source>not a chart catalogue</source>
        <translation>pas un catalogue de cartes</translation>
    </message>
    <message>
        <source>not a measuring station</source>
        <translation>pas une station de mesure</translation>
    </message>
    <message>
        <source>not a regular file</source>
        <translation>pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>not a sentence</source>
        <translation>pas une trame</translation>
    </message>
    <message>
        <source>not a vector file that GDAL can open</source>
        <translation>pas un fichier vecteur que GDAL puisse ouvrir</translation>
    </message>
    <message>
        <source>not an Inland ECDIS chart library</source>
        <translation>pas une cartothèque Inland ECDIS</translation>
    </message>
    <message>
        <source>not an S-57 file</source>
        <translation>pas un fichier S-57</translation>
    </message>
    <message>
        <source>Not at this scale</source>
        <translation>Pas à cette échelle</translation>
    </message>
    <message>
        <source>not based on a system of fixed marks</source>
        <translation>non définie par des marques fixes</translation>
    </message>
    <message>
        <source>not charted</source>
        <translation>absent de la carte</translation>
    </message>
    <message>
        <source>Not charted: see the RIS Index</source>
        <translation>Absent de la carte : voir l’index RIS</translation>
    </message>
    <message>
        <source>Not enough disk space in {folder}: {needed} MB are needed, {free} MB are free. Nothing was changed</source>
        <translation>Espace disque insuffisant dans {folder} : il faut {needed} Mo, {free} Mo sont libres. Rien n’a été modifié</translation>
    </message>
    <message>
        <source>Not for navigation</source>
        <translation>Pas pour la navigation</translation>
    </message>
    <message>
        <source>not for navigation</source>
        <translation>pas pour naviguer</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>non indiqué</translation>
    </message>
    <message>
        <source>Not heard in that period: {mmsis}</source>
        <translation>Non reçus pendant cette période : {mmsis}</translation>
    </message>
    <message>
        <source>not IMO - adopted</source>
        <translation>non adopté par l’OMI</translation>
    </message>
    <message>
        <source>Not in force on {day}, so it is not drawn.</source>
        <translation>Pas en vigueur le {day}, donc non représenté.</translation>
    </message>
    <message>
        <source>not in use</source>
        <translation>hors d’usage</translation>
    </message>
    <message>
        <source>not JSON, or cut off</source>
        <translation>pas du JSON, ou tronqué</translation>
    </message>
    <message>
        <source>not live: {time}</source>
        <translation>pas en direct : {time}</translation>
    </message>
    <message>
        <source>not live: {time}, which is outside the archive</source>
        <translation>pas en direct : {time}, hors de l’archive</translation>
    </message>
    <message>
        <source>not live; reading</source>
        <translation>pas en direct ; lecture en cours</translation>
    </message>
    <message>
        <source>not operated</source>
        <translation>pas de manœuvre</translation>
    </message>
    <message>
        <source>not plugged in</source>
        <translation>non branché</translation>
    </message>
    <message>
        <source>not radar conspicuous</source>
        <translation>non remarquable au radar</translation>
    </message>
    <message>
        <source>not read within the limit of {limit} s</source>
        <translation>non lu dans la limite de {limit} s</translation>
    </message>
    <message>
        <source>Not recording to the archive: {problem}</source>
        <translation>Pas d’enregistrement dans l’archive : {problem}</translation>
    </message>
    <message>
        <source>Not recording to {folder}: {cause}</source>
        <translation>Pas d’enregistrement dans {folder} : {cause}</translation>
    </message>
    <message>
        <source>not regularly maintained</source>
        <translation>sans entretien régulier</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>Non transmis</translation>
    </message>
    <message>
        <source>NOT SENT: {cause}</source>
        <translation>NON ENVOYÉ : {cause}</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>non montré</translation>
    </message>
    <message>
        <source>not set</source>
        <comment>blue sign</comment>
        <translation>non</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>non précisé</translation>
    </message>
    <message>
        <source>Not styled yet</source>
        <translation>Pas encore de style</translation>
    </message>
    <message>
        <source>not under command</source>
        <translation>non maître de sa manœuvre</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Non utilisé</translation>
    </message>
    <message>
        <source>not used: {count}</source>
        <translation>non utilisés : {count}</translation>
    </message>
    <message>
        <source>not UTF-8, so the letters of '{text}' are a guess; if they are wrong, save it as UTF-8</source>
        <translation>pas en UTF-8, les lettres de « {text} » sont donc devinées ; si elles sont fausses, enregistrez-le en UTF-8</translation>
    </message>
    <message>
        <source>not visually conspicuous</source>
        <translation>non remarquable à vue</translation>
    </message>
    <message>
        <source>not worked out yet</source>
        <translation>pas encore calculé</translation>
    </message>
    <message>
        <source>not XML, or cut off ({cause})</source>
        <translation>pas du XML, ou tronqué ({cause})</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>nothing can be read: {cause}</source>
        <translation>rien n’est lisible : {cause}</translation>
    </message>
    <message>
        <source>Nothing has been entered yet.</source>
        <translation>Rien n’a encore été saisi.</translation>
    </message>
    <message>
        <source>Nothing heard? Turn up the volume, and tap again</source>
        <translation>Rien entendu ? Montez le volume et touchez à nouveau</translation>
    </message>
    <message>
        <source>nothing is at this address; it may have moved</source>
        <translation>rien à cette adresse ; elle a peut-être changé</translation>
    </message>
    <message>
        <source>Nothing is in doubt.</source>
        <translation>Rien n’est douteux.</translation>
    </message>
    <message>
        <source>Nothing is sent during a replay.</source>
        <translation>Rien n’est envoyé pendant un rejeu.</translation>
    </message>
    <message>
        <source>nothing known beyond</source>
        <translation>rien de connu au-delà</translation>
    </message>
    <message>
        <source>Nothing recorded</source>
        <translation>Rien d’enregistré</translation>
    </message>
    <message>
        <source>nothing recorded</source>
        <translation>rien d’enregistré</translation>
    </message>
    <message>
        <source>nothing to spare</source>
        <translation>aucune marge</translation>
    </message>
    <message>
        <source>nothing usable for {duration}</source>
        <translation>rien d’utilisable depuis {duration}</translation>
    </message>
    <message>
        <source>Nothing was recorded from {start} to {end}</source>
        <translation>Rien n’a été enregistré de {start} à {end}</translation>
    </message>
    <message>
        <source>Nothing was sent. {field}: {fault}</source>
        <translation>Rien n’a été envoyé. {field} : {fault}</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Avis</translation>
    </message>
    <message>
        <source>Notice mark</source>
        <translation>Panneau de signalisation</translation>
    </message>
    <message>
        <source>notice mark</source>
        <translation>panneau de signalisation</translation>
    </message>
    <message>
        <source>Notice mark: information</source>
        <translation>Panneau : indication</translation>
    </message>
    <message>
        <source>Notice mark: prohibition</source>
        <translation>Panneau : interdiction</translation>
    </message>
    <message>
        <source>Notice mark: recommendation</source>
        <translation>Panneau : recommandation</translation>
    </message>
    <message>
        <source>Notice mark: regulation</source>
        <translation>Panneau : obligation</translation>
    </message>
    <message>
        <source>Notice mark: restriction</source>
        <translation>Panneau : restriction</translation>
    </message>
    <message>
        <source>Notice to Mariners date</source>
        <translation>Date de l’avis aux navigateurs</translation>
    </message>
    <message>
        <source>Notice {number}</source>
        <translation>Avis {number}</translation>
    </message>
    <message>
        <source>Notice: {name}</source>
        <translation>Avis : {name}</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avis</translation>
    </message>
    <message>
        <source>Notices to Skippers</source>
        <translation>Avis à la batellerie</translation>
    </message>
    <message>
        <source>Notices to Skippers of edition {edition}; only edition 4 is read</source>
        <translation>avis de l’édition {edition} ; seule l’édition 4 est lue</translation>
    </message>
    <message>
        <source>Notices without a place</source>
        <translation>Avis sans position</translation>
    </message>
    <message>
        <source>notices: {count}</source>
        <translation>avis : {count}</translation>
    </message>
    <message>
        <source>now</source>
        <translation>maintenant</translation>
    </message>
    <message>
        <source>NOx emission restricted</source>
        <translation>émissions de NOx limitées</translation>
    </message>
    <message>
        <source>nuclear waste dumping ground</source>
        <translation>dépôt de déchets nucléaires</translation>
    </message>
    <message>
        <source>Number of encounters</source>
        <translation>Nombre de rencontres</translation>
    </message>
    <message>
        <source>Number of passages</source>
        <translation>Nombre de passages</translation>
    </message>
    <message>
        <source>Number of readings</source>
        <translation>Nombre de relevés</translation>
    </message>
    <message>
        <source>Number of sections</source>
        <translation>Nombre de sections</translation>
    </message>
    <message>
        <source>Number of shore connectors</source>
        <translation>Nombre de prises à quai</translation>
    </message>
    <message>
        <source>Number of squares</source>
        <translation>Nombre de mailles</translation>
    </message>
    <message>
        <source>Number of stays</source>
        <translation>Nombre de séjours</translation>
    </message>
    <message>
        <source>Number of trips</source>
        <translation>Nombre de trajets</translation>
    </message>
    <message>
        <source>Number of vessels</source>
        <translation>Nombre de bateaux</translation>
    </message>
    <message>
        <source>NW</source>
        <translation>NO</translation>
    </message>
    <message>
        <source>obelisk</source>
        <translation>obélisque</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>object</source>
        <translation>objet</translation>
    </message>
    <message>
        <source>Object class definition</source>
        <translation>Définition de la classe d’objets</translation>
    </message>
    <message>
        <source>Object class name</source>
        <translation>Nom de la classe d’objets</translation>
    </message>
    <message>
        <source>Object name</source>
        <translation>Nom de l’objet</translation>
    </message>
    <message>
        <source>Object name in national language</source>
        <translation>Nom de l’objet en langue nationale</translation>
    </message>
    <message>
        <source>Object {code}</source>
        <translation>Objet {code}</translation>
    </message>
    <message>
        <source>obscured</source>
        <translation>masqué</translation>
    </message>
    <message>
        <source>observation</source>
        <translation>observation</translation>
    </message>
    <message>
        <source>observation spot</source>
        <translation>point d’observation</translation>
    </message>
    <message>
        <source>observation/research platform</source>
        <translation>plate-forme d’observation/de recherche</translation>
    </message>
    <message>
        <source>Obstruction</source>
        <translation>Obstruction</translation>
    </message>
    <message>
        <source>occasional</source>
        <translation>occasionnel</translation>
    </message>
    <message>
        <source>occasional professional shipping</source>
        <translation>navigation professionnelle occasionnelle</translation>
    </message>
    <message>
        <source>occulting</source>
        <translation>à occultations</translation>
    </message>
    <message>
        <source>occulting alternating</source>
        <translation>à occultations, alternatif</translation>
    </message>
    <message>
        <source>occulting/flash</source>
        <translation>occultation/éclat</translation>
    </message>
    <message>
        <source>ODAS (Ocean-Data-Acquisition-System)</source>
        <translation>SADO (acquisition de données océaniques)</translation>
    </message>
    <message>
        <source>Of PNG and GeoTIFF files. Symbols keep their size</source>
        <translation>Des fichiers PNG et GeoTIFF. Les symboles gardent leur taille</translation>
    </message>
    <message>
        <source>Of the time stamps that name none</source>
        <translation>Des horodatages qui n’en indiquent pas</translation>
    </message>
    <message>
        <source>Of the times on the page</source>
        <translation>Des heures sur la page</translation>
    </message>
    <message>
        <source>OFF POSITION</source>
        <translation>HORS POSITION</translation>
    </message>
    <message>
        <source>off position</source>
        <translation>hors position</translation>
    </message>
    <message>
        <source>Off the waterway's axis, or across it</source>
        <translation>Hors de l’axe de la voie d’eau, ou en travers</translation>
    </message>
    <message>
        <source>official</source>
        <translation>officiel</translation>
    </message>
    <message>
        <source>Offshore platform</source>
        <translation>Plate-forme en mer</translation>
    </message>
    <message>
        <source>Offshore production area</source>
        <translation>Zone de production en mer</translation>
    </message>
    <message>
        <source>offshore safety zone</source>
        <translation>zone de sécurité en mer</translation>
    </message>
    <message>
        <source>Ohio River Datum</source>
        <translation>Ohio River Datum</translation>
    </message>
    <message>
        <source>oil</source>
        <translation>pétrole</translation>
    </message>
    <message>
        <source>Oil barrier</source>
        <translation>Barrage antipollution</translation>
    </message>
    <message>
        <source>oil derrick/rig</source>
        <translation>derrick</translation>
    </message>
    <message>
        <source>oil retention (high pressure pipe)</source>
        <translation>rétention d’hydrocarbures (conduite sous pression)</translation>
    </message>
    <message>
        <source>old position came again</source>
        <translation>ancienne position reçue de nouveau</translation>
    </message>
    <message>
        <source>old {age}</source>
        <translation>vieux {age}</translation>
    </message>
    <message>
        <source>Older texts</source>
        <translation>Textes plus anciens</translation>
    </message>
    <message>
        <source>Omega</source>
        <translation>Omega</translation>
    </message>
    <message>
        <source>On chart</source>
        <translation>Sur carte</translation>
    </message>
    <message>
        <source>on no charted waterway</source>
        <translation>sur aucune voie d’eau des cartes</translation>
    </message>
    <message>
        <source>on one branch</source>
        <translation>sur l’un des bras</translation>
    </message>
    <message>
        <source>on our port side</source>
        <translation>sur notre bâbord</translation>
    </message>
    <message>
        <source>on our starboard side</source>
        <translation>sur notre tribord</translation>
    </message>
    <message>
        <source>on the green side</source>
        <translation>côté vert</translation>
    </message>
    <message>
        <source>on the red side</source>
        <translation>côté rouge</translation>
    </message>
    <message>
        <source>On your charts and the last feeds</source>
        <translation>Avec vos cartes et les derniers flux</translation>
    </message>
    <message>
        <source>oncoming</source>
        <translation>en sens inverse</translation>
    </message>
    <message>
        <source>oncoming traffic indication</source>
        <translation>annonce du trafic en sens inverse</translation>
    </message>
    <message>
        <source>one blue light / cone</source>
        <translation>un feu / cône bleu</translation>
    </message>
    <message>
        <source>one branch is shown</source>
        <translation>un seul bras affiché</translation>
    </message>
    <message>
        <source>One chamber closed</source>
        <translation>Un sas fermé</translation>
    </message>
    <message>
        <source>one red light / red cone top down</source>
        <translation>un feu rouge / cône rouge pointe en bas</translation>
    </message>
    <message>
        <source>One side closed</source>
        <translation>Un côté fermé</translation>
    </message>
    <message>
        <source>One span closed</source>
        <translation>Une passe fermée</translation>
    </message>
    <message>
        <source>one way at a time</source>
        <translation>circulation alternée</translation>
    </message>
    <message>
        <source>one-way</source>
        <translation>sens unique</translation>
    </message>
    <message>
        <source>only an HTTP proxy can be used</source>
        <translation>seul un proxy HTTP est utilisable</translation>
    </message>
    <message>
        <source>Only banks, structures, dangers and official marks</source>
        <translation>Seulement les rives, ouvrages, dangers et marques officielles</translation>
    </message>
    <message>
        <source>only http and https addresses are followed</source>
        <translation>seules les adresses http et https sont suivies</translation>
    </message>
    <message>
        <source>Only the first {count} are listed</source>
        <translation>Seuls les {count} premiers sont listés</translation>
    </message>
    <message>
        <source>Only the levels received since the start</source>
        <translation>Seulement les niveaux reçus depuis le démarrage</translation>
    </message>
    <message>
        <source>Only these MMSIs, with commas</source>
        <translation>Seulement ces MMSI, séparés par des virgules</translation>
    </message>
    <message>
        <source>only {metres:.2f} m spare</source>
        <translation>seulement {metres:.2f} m de marge</translation>
    </message>
    <message>
        <source>only {metres:.2f} m spare width</source>
        <translation>{metres:.2f} m de marge en largeur</translation>
    </message>
    <message>
        <source>only {metres:.2f} m to spare</source>
        <translation>seulement {metres:.2f} m de marge</translation>
    </message>
    <message>
        <source>only {metres:.2f} m to spare in width</source>
        <translation>seulement {metres:.2f} m de marge en largeur</translation>
    </message>
    <message>
        <source>Only {metres:.2f} m under the keel</source>
        <translation>Seulement {metres:.2f} m sous la quille</translation>
    </message>
    <message>
        <source>only {whom}</source>
        <translation>seulement {whom}</translation>
    </message>
    <message>
        <source>Open an archive first, and set the range and the step in the temporal controller.</source>
        <translation>Ouvrez d’abord une archive, et réglez la plage et le pas dans le contrôleur temporel.</translation>
    </message>
    <message>
        <source>Open Archive</source>
        <translation>Ouvrir une archive</translation>
    </message>
    <message>
        <source>Open Archive…</source>
        <translation>Ouvrir une archive…</translation>
    </message>
    <message>
        <source>Open as Layout</source>
        <translation>Ouvrir comme mise en page</translation>
    </message>
    <message>
        <source>open face wharf</source>
        <translation>quai sur pieux</translation>
    </message>
    <message>
        <source>open {metres:.2f} m</source>
        <translation>ouvert {metres:.2f} m</translation>
    </message>
    <message>
        <source>opening</source>
        <translation>s’éloigne</translation>
    </message>
    <message>
        <source>opening bridge</source>
        <translation>pont mobile</translation>
    </message>
    <message>
        <source>Opening charts</source>
        <translation>Ouverture des cartes</translation>
    </message>
    <message>
        <source>Opening the archive</source>
        <translation>Ouverture de l’archive</translation>
    </message>
    <message>
        <source>opens</source>
        <translation>mobile</translation>
    </message>
    <message>
        <source>OpenStreetMap, from the Internet</source>
        <translation>OpenStreetMap, depuis Internet</translation>
    </message>
    <message>
        <source>operational</source>
        <translation>en service</translation>
    </message>
    <message>
        <source>operational period</source>
        <translation>période de service</translation>
    </message>
    <message>
        <source>Or a line as the axis</source>
        <translation>Ou une ligne comme axe</translation>
    </message>
    <message>
        <source>Or a PostGIS connection</source>
        <translation>Ou une connexion PostGIS</translation>
    </message>
    <message>
        <source>Or all in a folder</source>
        <translation>Ou tout un dossier</translation>
    </message>
    <message>
        <source>or at a distance of</source>
        <translation>ou à une distance de</translation>
    </message>
    <message>
        <source>Or choose it here</source>
        <translation>Ou choisissez ici</translation>
    </message>
    <message>
        <source>or type its name</source>
        <translation>ou saisir son nom</translation>
    </message>
    <message>
        <source>orange</source>
        <translation>orange</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>Ordre des dates</translation>
    </message>
    <message>
        <source>ore</source>
        <translation>minerai</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientation</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>other</source>
        <translation>autre</translation>
    </message>
    <message>
        <source>Other datum</source>
        <translation>Autre référence</translation>
    </message>
    <message>
        <source>Other layers</source>
        <translation>Autres couches</translation>
    </message>
    <message>
        <source>Other notice</source>
        <translation>Autre avis</translation>
    </message>
    <message>
        <source>Other personnel</source>
        <translation>Autre personnel</translation>
    </message>
    <message>
        <source>other personnel</source>
        <translation>autre personnel</translation>
    </message>
    <message>
        <source>other shape (see INFORM)</source>
        <translation>autre forme (voir Information)</translation>
    </message>
    <message>
        <source>Other stations</source>
        <translation>Autres stations</translation>
    </message>
    <message>
        <source>other system</source>
        <translation>autre système</translation>
    </message>
    <message>
        <source>other sytem</source>
        <translation>autre système</translation>
    </message>
    <message>
        <source>other tidal flow</source>
        <translation>autre courant de marée</translation>
    </message>
    <message>
        <source>Other vessel</source>
        <translation>Autre bateau</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Autres</translation>
    </message>
    <message>
        <source>our direction is unknown</source>
        <translation>notre sens est inconnu</translation>
    </message>
    <message>
        <source>our height unknown</source>
        <translation>notre hauteur manque</translation>
    </message>
    <message>
        <source>our size is not known well enough</source>
        <translation>nos dimensions sont incertaines</translation>
    </message>
    <message>
        <source>ours {metres:.2f} m</source>
        <translation>nous {metres:.2f} m</translation>
    </message>
    <message>
        <source>out of date: stays at edition {has} for want of edition {wants} ({cause})</source>
        <translation>périmée : reste à l’édition {has}, faute de l’édition {wants} ({cause})</translation>
    </message>
    <message>
        <source>out of date: stays at update {has} for want of update {wants} ({cause})</source>
        <translation>périmée : reste à la mise à jour {has}, faute de la mise à jour {wants} ({cause})</translation>
    </message>
    <message>
        <source>Out of date: these ended on {day}</source>
        <translation>Périmés : valables jusqu’au {day}</translation>
    </message>
    <message>
        <source>out of order</source>
        <translation>hors service</translation>
    </message>
    <message>
        <source>outbound</source>
        <translation>sortant</translation>
    </message>
    <message>
        <source>OUTDATED</source>
        <translation>PÉRIMÉ</translation>
    </message>
    <message>
        <source>outdated</source>
        <translation>périmé</translation>
    </message>
    <message>
        <source>Outdated or unknown: {kinds}</source>
        <translation>Périmé ou inconnu : {kinds}</translation>
    </message>
    <message>
        <source>outfall mark</source>
        <translation>marque d’émissaire</translation>
    </message>
    <message>
        <source>outfall pipe</source>
        <translation>émissaire</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>Silhouettes</translation>
    </message>
    <message>
        <source>over</source>
        <translation>terminé</translation>
    </message>
    <message>
        <source>over before we arrive</source>
        <translation>fini avant notre arrivée</translation>
    </message>
    <message>
        <source>Over the limit of {limit} targets: the farthest or longest silent are left out, {count} so far</source>
        <translation>Au-delà de la limite de {limit} cibles : les plus lointaines ou muettes depuis le plus longtemps sont écartées, {count} jusqu’ici</translation>
    </message>
    <message>
        <source>over the rate limit</source>
        <translation>au-delà du débit maximal</translation>
    </message>
    <message>
        <source>over {distance}</source>
        <translation>plus de {distance}</translation>
    </message>
    <message>
        <source>Over-scale</source>
        <translation>Suréchelle</translation>
    </message>
    <message>
        <source>Over-scale: {times:.0f} × the chart's 1:{scale}</source>
        <translation>Suréchelle : {times:.0f} × le 1:{scale} de la carte</translation>
    </message>
    <message>
        <source>overfalls</source>
        <translation>remous de courant</translation>
    </message>
    <message>
        <source>Overhead cable</source>
        <translation>Câble aérien</translation>
    </message>
    <message>
        <source>overhead cable</source>
        <translation>câble aérien</translation>
    </message>
    <message>
        <source>Overhead pipe</source>
        <translation>Conduite aérienne</translation>
    </message>
    <message>
        <source>Overhead pipeline</source>
        <translation>Conduite aérienne</translation>
    </message>
    <message>
        <source>overhead power cable mark</source>
        <translation>marque : ligne électrique aérienne</translation>
    </message>
    <message>
        <source>overlay</source>
        <translation>superposition</translation>
    </message>
    <message>
        <source>overnight accommodation</source>
        <translation>stationnement de nuit</translation>
    </message>
    <message>
        <source>Overruled or ignored</source>
        <translation>Rejeté ou ignoré</translation>
    </message>
    <message>
        <source>overtake {time}</source>
        <translation>dépasser {time}</translation>
    </message>
    <message>
        <source>Overtake, it is to port</source>
        <translation>Nous dépassons, il est à bâbord</translation>
    </message>
    <message>
        <source>Overtake, it is to starboard</source>
        <translation>Nous dépassons, il est à tribord</translation>
    </message>
    <message>
        <source>Overtake, side unclear</source>
        <translation>Nous dépassons, côté incertain</translation>
    </message>
    <message>
        <source>overtaken {time}</source>
        <translation>dépassé {time}</translation>
    </message>
    <message>
        <source>overtakes us</source>
        <translation>nous dépasse</translation>
    </message>
    <message>
        <source>Overtakes us to port</source>
        <translation>Nous dépasse par bâbord</translation>
    </message>
    <message>
        <source>Overtakes us to starboard</source>
        <translation>Nous dépasse par tribord</translation>
    </message>
    <message>
        <source>Overtakes us, side unclear</source>
        <translation>Nous dépasse, côté incertain</translation>
    </message>
    <message>
        <source>Overtaking</source>
        <translation>Dépassement</translation>
    </message>
    <message>
        <source>overtaking forbidden</source>
        <translation>dépassement interdit</translation>
    </message>
    <message>
        <source>overtaking of convoys by convoys prohibited</source>
        <translation>dépassement interdit entre convois</translation>
    </message>
    <message>
        <source>Overtaking on the slower vessel's port side</source>
        <translation>Dépassement par bâbord du bateau le plus lent</translation>
    </message>
    <message>
        <source>Overtaking on the slower vessel's starboard side</source>
        <translation>Dépassement par tribord du bateau le plus lent</translation>
    </message>
    <message>
        <source>overtaking prohibited</source>
        <translation>dépassement interdit</translation>
    </message>
    <message>
        <source>overtaking prohibited mark</source>
        <translation>marque : dépassement interdit</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Overview: land and water</source>
        <translation>Vue d’ensemble : terre et eau</translation>
    </message>
    <message>
        <source>Overview: locks and towns</source>
        <translation>Vue d’ensemble : écluses et villes</translation>
    </message>
    <message>
        <source>Overview: waterways</source>
        <translation>Vue d’ensemble : voies navigables</translation>
    </message>
    <message>
        <source>Own air draught</source>
        <translation>Notre tirant d’air</translation>
    </message>
    <message>
        <source>own air draught unknown</source>
        <translation>tirant d’air propre inconnu</translation>
    </message>
    <message>
        <source>own draught unknown</source>
        <translation>tirant d’eau propre inconnu</translation>
    </message>
    <message>
        <source>Own marks</source>
        <translation>Marques personnelles</translation>
    </message>
    <message>
        <source>Own MMSI</source>
        <translation>Votre MMSI</translation>
    </message>
    <message>
        <source>Own position from {believed}; {other} is {distance} off</source>
        <translation>Position propre selon {believed} ; {other} s’en écarte de {distance}</translation>
    </message>
    <message>
        <source>Own position has jumped: check it</source>
        <translation>La position propre a sauté : vérifiez-la</translation>
    </message>
    <message>
        <source>Own position ignored: an impossible jump</source>
        <translation>Position propre ignorée : saut impossible</translation>
    </message>
    <message>
        <source>Own position ignored: dead reckoning</source>
        <translation>Position propre ignorée : à l’estime</translation>
    </message>
    <message>
        <source>Own position ignored: entered by hand</source>
        <translation>Position propre ignorée : saisie à la main</translation>
    </message>
    <message>
        <source>Own position ignored: it came late</source>
        <translation>Position propre ignorée : arrivée en retard</translation>
    </message>
    <message>
        <source>Own position ignored: it is frozen</source>
        <translation>Position propre ignorée : elle est figée</translation>
    </message>
    <message>
        <source>Own position ignored: positioning system inoperative</source>
        <translation>Position propre ignorée : positionnement hors service</translation>
    </message>
    <message>
        <source>Own position ignored: simulated</source>
        <translation>Position propre ignorée : simulée</translation>
    </message>
    <message>
        <source>Own position is not coming in</source>
        <translation>La position propre n’arrive plus</translation>
    </message>
    <message>
        <source>OWN POSITION LOST</source>
        <translation>POSITION PROPRE PERDUE</translation>
    </message>
    <message>
        <source>Own position lost, last known {age}: no CPA</source>
        <translation>Position propre perdue, dernière connue {age} : pas de CPA</translation>
    </message>
    <message>
        <source>Own Ship</source>
        <translation>Mon bateau</translation>
    </message>
    <message>
        <source>Own ship</source>
        <translation>Mon bateau</translation>
    </message>
    <message>
        <source>Own speed and course come from another source</source>
        <translation>La vitesse et la route propres viennent d’une autre source</translation>
    </message>
    <message>
        <source>Own speed ignored: it is impossible</source>
        <translation>Vitesse propre ignorée : elle est impossible</translation>
    </message>
    <message>
        <source>Own speed or course is wrong: taken from the positions</source>
        <translation>Vitesse ou route propre fausse : tirée des positions</translation>
    </message>
    <message>
        <source>oysters/mussels</source>
        <translation>huîtres/moules</translation>
    </message>
    <message>
        <source>packed by another method than Deflate; unpack the ZIP first</source>
        <translation>compressé autrement qu’avec Deflate ; décompressez d’abord le ZIP</translation>
    </message>
    <message>
        <source>paddy field</source>
        <translation>rizière</translation>
    </message>
    <message>
        <source>pagoda</source>
        <translation>pagode</translation>
    </message>
    <message>
        <source>painted</source>
        <translation>peint</translation>
    </message>
    <message>
        <source>palm tree</source>
        <translation>palmier</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Paraguay-Parana waterway - Brazilian complementary aids</source>
        <translation>voie Paraguay-Paraná, aides complémentaires brésiliennes</translation>
    </message>
    <message>
        <source>parking for boats and trailers</source>
        <translation>parking pour bateaux et remorques</translation>
    </message>
    <message>
        <source>parkland</source>
        <translation>parc</translation>
    </message>
    <message>
        <source>Part of a name, MMSI, ENI, call sign or destination</source>
        <translation>Partie d’un nom, MMSI, ENI, indicatif ou destination</translation>
    </message>
    <message>
        <source>partially obscured</source>
        <translation>partiellement masqué</translation>
    </message>
    <message>
        <source>particularly sensitive sea area</source>
        <translation>zone maritime particulièrement vulnérable</translation>
    </message>
    <message>
        <source>partly closed</source>
        <translation>fermé en partie</translation>
    </message>
    <message>
        <source>partly submerged at high water</source>
        <translation>en partie submergé aux hautes eaux</translation>
    </message>
    <message>
        <source>partly unknown</source>
        <translation>en partie inconnu</translation>
    </message>
    <message>
        <source>passage survey</source>
        <translation>levé en transit</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>Passages across a line</source>
        <translation>Passages d’une ligne</translation>
    </message>
    <message>
        <source>Passages by day</source>
        <translation>Passages par jour</translation>
    </message>
    <message>
        <source>Passages by hour of the day</source>
        <translation>Passages par heure du jour</translation>
    </message>
    <message>
        <source>Passages by week</source>
        <translation>Passages par semaine</translation>
    </message>
    <message>
        <source>Passages of unknown load</source>
        <translation>Passages de chargement inconnu</translation>
    </message>
    <message>
        <source>Passages of unknown type</source>
        <translation>Passages de type inconnu</translation>
    </message>
    <message>
        <source>Passages on the map: {count}</source>
        <translation>Passages dans la carte : {count}</translation>
    </message>
    <message>
        <source>Passages with unknown blue cones</source>
        <translation>Passages aux cônes bleus inconnus</translation>
    </message>
    <message>
        <source>Passages, {first} to {last}</source>
        <translation>Passages, du {first} au {last}</translation>
    </message>
    <message>
        <source>Passages: {count}, in {hours} h recorded. Of these, the type is unknown for {type}, the load for {load}, and the blue cones for {cones}.</source>
        <translation>Passages : {count}, en {hours} h enregistrées. Le type est inconnu pour {type}, le chargement pour {load} et les cônes bleus pour {cones}.</translation>
    </message>
    <message>
        <source>passenger sailing vessel</source>
        <translation>voilier à passagers</translation>
    </message>
    <message>
        <source>passenger ship</source>
        <translation>bateau à passagers</translation>
    </message>
    <message>
        <source>passenger ship without cabins</source>
        <translation>bateau à passagers sans cabines</translation>
    </message>
    <message>
        <source>passenger ships</source>
        <translation>bateaux à passagers</translation>
    </message>
    <message>
        <source>passenger terminal</source>
        <translation>terminal à passagers</translation>
    </message>
    <message>
        <source>passenger vessel</source>
        <translation>bateau à passagers</translation>
    </message>
    <message>
        <source>Passengers</source>
        <translation>Passagers</translation>
    </message>
    <message>
        <source>passengers</source>
        <translation>passagers</translation>
    </message>
    <message>
        <source>passing or overtaking prohibited</source>
        <translation>croisement et dépassement interdits</translation>
    </message>
    <message>
        <source>past</source>
        <translation>passé</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>paused, not live</source>
        <translation>en pause, pas en direct</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>PDF, PNG, SVG, GeoTIFF or GeoPackage</source>
        <translation>PDF, PNG, SVG, GeoTIFF ou GeoPackage</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>pic</translation>
    </message>
    <message>
        <source>pebbles</source>
        <translation>cailloux</translation>
    </message>
    <message>
        <source>people ashore</source>
        <translation>personnes à terre</translation>
    </message>
    <message>
        <source>Per hour recorded</source>
        <translation>Par heure enregistrée</translation>
    </message>
    <message>
        <source>period unknown</source>
        <translation>période inconnue</translation>
    </message>
    <message>
        <source>Periodic date end</source>
        <translation>Fin de la période saisonnière</translation>
    </message>
    <message>
        <source>Periodic date start</source>
        <translation>Début de la période saisonnière</translation>
    </message>
    <message>
        <source>periodic/intermittent</source>
        <translation>périodique/intermittent</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Périodes</translation>
    </message>
    <message>
        <source>permanent</source>
        <translation>permanent</translation>
    </message>
    <message>
        <source>permission required</source>
        <translation>autorisation requise</translation>
    </message>
    <message>
        <source>Person overboard</source>
        <translation>Personne à l’eau</translation>
    </message>
    <message>
        <source>Persons</source>
        <translation>Personnes</translation>
    </message>
    <message>
        <source>Persons on board</source>
        <translation>Personnes à bord</translation>
    </message>
    <message>
        <source>pharmacy</source>
        <translation>pharmacie</translation>
    </message>
    <message>
        <source>phone</source>
        <translation>téléphone</translation>
    </message>
    <message>
        <source>photogrammetry</source>
        <translation>photogrammétrie</translation>
    </message>
    <message>
        <source>Physical AIS Aid to Navigation</source>
        <translation>Aide à la navigation AIS physique</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Interroger</translation>
    </message>
    <message>
        <source>Pick on Chart</source>
        <translation>Sur la carte</translation>
    </message>
    <message>
        <source>Pick Report</source>
        <translation>Rapport d’objet</translation>
    </message>
    <message>
        <source>picnic area</source>
        <translation>aire de pique-nique</translation>
    </message>
    <message>
        <source>Pictorial representation</source>
        <translation>Illustration</translation>
    </message>
    <message>
        <source>Picture at an instant</source>
        <translation>Image du trafic à un instant</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>pier (jetty)</source>
        <translation>appontement</translation>
    </message>
    <message>
        <source>Pile</source>
        <translation>Pieu</translation>
    </message>
    <message>
        <source>pile</source>
        <translation>pieu</translation>
    </message>
    <message>
        <source>pile beacon</source>
        <translation>balise sur pieu</translation>
    </message>
    <message>
        <source>pillar</source>
        <translation>charpente</translation>
    </message>
    <message>
        <source>pilot</source>
        <translation>pilote</translation>
    </message>
    <message>
        <source>Pilot boarding place</source>
        <translation>Point d’embarquement du pilote</translation>
    </message>
    <message>
        <source>pilot comes out from shore</source>
        <translation>le pilote vient de terre</translation>
    </message>
    <message>
        <source>Pilot district</source>
        <translation>Zone de pilotage</translation>
    </message>
    <message>
        <source>Pilot district in national language</source>
        <translation>Zone de pilotage en langue nationale</translation>
    </message>
    <message>
        <source>pilot lookout</source>
        <translation>vigie des pilotes</translation>
    </message>
    <message>
        <source>pilot office</source>
        <translation>bureau de pilotage</translation>
    </message>
    <message>
        <source>pingo</source>
        <translation>pingo</translation>
    </message>
    <message>
        <source>pink</source>
        <translation>rose</translation>
    </message>
    <message>
        <source>pinnacle</source>
        <translation>aiguille</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Conduite</translation>
    </message>
    <message>
        <source>Pipeline</source>
        <translation>Conduite</translation>
    </message>
    <message>
        <source>Pipeline area</source>
        <translation>Zone de conduites</translation>
    </message>
    <message>
        <source>pipeline mark</source>
        <translation>marque de conduite</translation>
    </message>
    <message>
        <source>Pipeline, overhead</source>
        <translation>Conduite aérienne</translation>
    </message>
    <message>
        <source>Pipeline, submarine/on land</source>
        <translation>Conduite immergée/à terre</translation>
    </message>
    <message>
        <source>Place of the AIS antenna</source>
        <translation>Position de l’antenne AIS</translation>
    </message>
    <message>
        <source>place unknown</source>
        <translation>emplacement inconnu</translation>
    </message>
    <message>
        <source>placed by a click</source>
        <translation>placé d’un clic</translation>
    </message>
    <message>
        <source>Plain CPA only: no waterway axis</source>
        <translation>CPA simple seulement : pas d’axe</translation>
    </message>
    <message>
        <source>Plain CPA only: off the axis, or across it</source>
        <translation>CPA simple seulement : hors de l’axe, ou en travers</translation>
    </message>
    <message>
        <source>Plain CPA only: stopped</source>
        <translation>CPA simple seulement : à l’arrêt</translation>
    </message>
    <message>
        <source>planned construction</source>
        <translation>en projet</translation>
    </message>
    <message>
        <source>plateau</source>
        <translation>plateau</translation>
    </message>
    <message>
        <source>Play a file of NMEA sentences</source>
        <translation>Rejouer un fichier de trames NMEA</translation>
    </message>
    <message>
        <source>playing, not live</source>
        <translation>rejeu, pas en direct</translation>
    </message>
    <message>
        <source>pleasure boats</source>
        <translation>plaisanciers</translation>
    </message>
    <message>
        <source>pleasure craft</source>
        <translation>bateau de plaisance</translation>
    </message>
    <message>
        <source>pleasure craft over 20 m</source>
        <translation>bateau de plaisance de plus de 20 m</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Plot the level of this gauge</source>
        <translation>Tracer le niveau de cette échelle</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Plots each vessel's river km against time, as PNG, SVG or PDF.
A steep line is a fast vessel and a level one lies still. Where two lines cross, vessels met or overtook. A line is broken where the vessel was not heard. A few hours read best; then the lines have names.
Name a charted waterway to use its kilometres, or give one line as the axis, along which they are measured. The times on the plot are in the time zone that you give.</source>
        <translation>Trace le PK de chaque bateau en fonction du temps, en PNG, SVG ou PDF.
Une ligne raide est un bateau rapide, une ligne horizontale un bateau à l’arrêt. Là où deux lignes se coupent, des bateaux se sont croisés ou dépassés. La ligne est interrompue là où le bateau n’a pas été reçu. Quelques heures se lisent le mieux ; les lignes portent alors des noms.
Nommez une voie d’eau des cartes pour utiliser ses kilomètres, ou donnez une ligne comme axe, le long de laquelle ils sont mesurés. Les heures du graphique sont dans le fuseau que vous indiquez.</translation>
    </message>
    <message>
        <source>Plots the level that a gauge reported over time, as PNG, SVG or PDF.
Give the gauge by its country and number, such as AT 9, or up to four with commas between. If the archive has no more than four, you need give none. The gauge's name comes from the charts.
A weather station's level is plotted too. Give its MMSI or, if several share that, its name in the traffic panel, such as 002320061 51.507N 0.079W.
The line is broken where no level came for longer than the longest gap, and where the gauge reported that it had none. The times on the plot are in the time zone that you give.</source>
        <translation>Trace le niveau signalé par une échelle au fil du temps, en PNG, SVG ou PDF.
Donnez l’échelle par son pays et son numéro, comme AT 9, ou jusqu’à quatre séparées par des virgules. Si l’archive n’en a pas plus de quatre, inutile d’en donner. Le nom de l’échelle vient des cartes.
Le niveau d’une station météo se trace aussi. Indiquez son MMSI ou, si plusieurs le partagent, son nom dans le panneau du trafic, par exemple 002320061 51.507N 0.079W.
La ligne est interrompue là où aucun niveau n’est arrivé pendant plus que la plus longue lacune, et là où l’échelle a signalé ne pas en avoir. Les heures du graphique sont dans le fuseau que vous indiquez.</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Image PNG (*.png)</translation>
    </message>
    <message>
        <source>Poland</source>
        <translation>Pologne</translation>
    </message>
    <message>
        <source>polar ice</source>
        <translation>glace polaire</translation>
    </message>
    <message>
        <source>police patrol</source>
        <translation>patrouille de police</translation>
    </message>
    <message>
        <source>police station</source>
        <translation>poste de police</translation>
    </message>
    <message>
        <source>Pontoon</source>
        <translation>Ponton</translation>
    </message>
    <message>
        <source>pontoon bridge</source>
        <translation>pont flottant</translation>
    </message>
    <message>
        <source>Port</source>
        <comment>of a network</comment>
        <translation>Port</translation>
    </message>
    <message>
        <source>Port</source>
        <comment>serial</comment>
        <translation>Port</translation>
    </message>
    <message>
        <source>port</source>
        <translation>bâbord</translation>
    </message>
    <message>
        <source>port</source>
        <comment>side of a ship</comment>
        <translation>bâbord</translation>
    </message>
    <message>
        <source>Port and terminal</source>
        <translation>Port et terminal</translation>
    </message>
    <message>
        <source>Port area</source>
        <translation>Zone portuaire</translation>
    </message>
    <message>
        <source>port chamber</source>
        <translation>sas bâbord</translation>
    </message>
    <message>
        <source>port control</source>
        <translation>contrôle portuaire</translation>
    </message>
    <message>
        <source>port entry and departure</source>
        <translation>entrée et sortie du port</translation>
    </message>
    <message>
        <source>Port facility</source>
        <translation>Équipement portuaire</translation>
    </message>
    <message>
        <source>port of refuge</source>
        <translation>port de refuge</translation>
    </message>
    <message>
        <source>port security area</source>
        <translation>zone de sûreté portuaire</translation>
    </message>
    <message>
        <source>port service</source>
        <translation>service portuaire</translation>
    </message>
    <message>
        <source>port span</source>
        <translation>passe bâbord</translation>
    </message>
    <message>
        <source>port tender</source>
        <translation>navette portuaire</translation>
    </message>
    <message>
        <source>port-hand beacon</source>
        <translation>balise bâbord</translation>
    </message>
    <message>
        <source>port-hand buoy</source>
        <translation>bouée bâbord</translation>
    </message>
    <message>
        <source>port-hand lateral mark</source>
        <translation>marque latérale bâbord</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Position accuracy</source>
        <translation>Précision de la position</translation>
    </message>
    <message>
        <source>position at 0° 0°</source>
        <translation>position à 0° 0°</translation>
    </message>
    <message>
        <source>position by dead reckoning</source>
        <translation>position à l’estime</translation>
    </message>
    <message>
        <source>position does not fit speed and course</source>
        <translation>position incohérente avec la vitesse et la route</translation>
    </message>
    <message>
        <source>position doubtful</source>
        <translation>position douteuse</translation>
    </message>
    <message>
        <source>Position fixing device</source>
        <translation>Appareil de positionnement</translation>
    </message>
    <message>
        <source>Position from</source>
        <translation>Source de la position</translation>
    </message>
    <message>
        <source>Position in doubt</source>
        <translation>Position douteuse</translation>
    </message>
    <message>
        <source>position in doubt</source>
        <translation>position douteuse</translation>
    </message>
    <message>
        <source>position jumps</source>
        <translation>la position saute</translation>
    </message>
    <message>
        <source>Position live</source>
        <translation>Position à jour</translation>
    </message>
    <message>
        <source>position not confirmed</source>
        <translation>position non confirmée</translation>
    </message>
    <message>
        <source>position receiver not working</source>
        <translation>récepteur de position en panne</translation>
    </message>
    <message>
        <source>position stuck</source>
        <translation>position figée</translation>
    </message>
    <message>
        <source>position typed in</source>
        <translation>position saisie à la main</translation>
    </message>
    <message>
        <source>Position {age} old</source>
        <translation>Position vieille de {age}</translation>
    </message>
    <message>
        <source>Positional Accuracy</source>
        <translation>Précision de la position</translation>
    </message>
    <message>
        <source>Positional accuracy units</source>
        <translation>Unité de précision de la position</translation>
    </message>
    <message>
        <source>Positions added</source>
        <translation>Positions ajoutées</translation>
    </message>
    <message>
        <source>Positions left out as impossible jumps</source>
        <translation>Positions écartées comme sauts impossibles</translation>
    </message>
    <message>
        <source>Positions read: {count}. Left out as impossible jumps: {jumps}.</source>
        <translation>Positions lues : {count}. Écartées comme sauts impossibles : {jumps}.</translation>
    </message>
    <message>
        <source>post</source>
        <translation>poteau</translation>
    </message>
    <message>
        <source>post box</source>
        <translation>boîte aux lettres</translation>
    </message>
    <message>
        <source>post office</source>
        <translation>bureau de poste</translation>
    </message>
    <message>
        <source>post or pile</source>
        <translation>poteau ou pieu</translation>
    </message>
    <message>
        <source>PostGIS schema</source>
        <translation>Schéma PostGIS</translation>
    </message>
    <message>
        <source>Potsdam Datum</source>
        <translation>Potsdam Datum</translation>
    </message>
    <message>
        <source>power</source>
        <translation>électricité</translation>
    </message>
    <message>
        <source>power line</source>
        <translation>ligne électrique</translation>
    </message>
    <message>
        <source>power station</source>
        <translation>centrale électrique</translation>
    </message>
    <message>
        <source>power station area</source>
        <translation>site de centrale</translation>
    </message>
    <message>
        <source>power transmission pylon/pole</source>
        <translation>pylône électrique</translation>
    </message>
    <message>
        <source>Precautionary area</source>
        <translation>Zone de prudence</translation>
    </message>
    <message>
        <source>Precipitation</source>
        <translation>Précipitations</translation>
    </message>
    <message>
        <source>precisely known</source>
        <translation>connu avec précision</translation>
    </message>
    <message>
        <source>preferred channel to port lateral mark</source>
        <translation>marque de chenal préféré à bâbord</translation>
    </message>
    <message>
        <source>preferred channel to starboard lateral mark</source>
        <translation>marque de chenal préféré à tribord</translation>
    </message>
    <message>
        <source>Press twice to delete the chosen mark</source>
        <translation>Appuyez deux fois pour effacer la marque choisie</translation>
    </message>
    <message>
        <source>Print Layout</source>
        <translation>Mise en page</translation>
    </message>
    <message>
        <source>private</source>
        <translation>privé</translation>
    </message>
    <message>
        <source>private harbour</source>
        <translation>port privé</translation>
    </message>
    <message>
        <source>private mark</source>
        <translation>marque privée</translation>
    </message>
    <message>
        <source>Producer</source>
        <translation>Producteur</translation>
    </message>
    <message>
        <source>Producing country</source>
        <translation>Pays producteur</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Production information</source>
        <translation>Informations de production</translation>
    </message>
    <message>
        <source>production platform</source>
        <translation>plate-forme de production</translation>
    </message>
    <message>
        <source>Production/storage area</source>
        <translation>Zone de production/stockage</translation>
    </message>
    <message>
        <source>prohibition mark</source>
        <translation>signal d’interdiction</translation>
    </message>
    <message>
        <source>promenade pier</source>
        <translation>jetée-promenade</translation>
    </message>
    <message>
        <source>protected by a password</source>
        <translation>protégé par un mot de passe</translation>
    </message>
    <message>
        <source>province</source>
        <translation>province</translation>
    </message>
    <message>
        <source>provisions</source>
        <translation>ravitaillement</translation>
    </message>
    <message>
        <source>public</source>
        <translation>public</translation>
    </message>
    <message>
        <source>public inn</source>
        <translation>auberge</translation>
    </message>
    <message>
        <source>public telephone</source>
        <translation>téléphone public</translation>
    </message>
    <message>
        <source>public toilets</source>
        <translation>toilettes publiques</translation>
    </message>
    <message>
        <source>Publication reference</source>
        <translation>Référence de publication</translation>
    </message>
    <message>
        <source>push tows</source>
        <translation>convois poussés</translation>
    </message>
    <message>
        <source>pushed convoy</source>
        <translation>convoi poussé</translation>
    </message>
    <message>
        <source>pushed convoy, 1 cargo barge</source>
        <translation>convoi poussé, 1 barge de marchandises</translation>
    </message>
    <message>
        <source>pushed convoy, 1 tank or gas barge</source>
        <translation>convoi poussé, 1 barge-citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 2 barges with a tank or gas barge</source>
        <translation>convoi poussé, 2 barges dont une citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 2 cargo barges</source>
        <translation>convoi poussé, 2 barges de marchandises</translation>
    </message>
    <message>
        <source>pushed convoy, 3 barges with a tank or gas barge</source>
        <translation>convoi poussé, 3 barges dont une citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 3 cargo barges</source>
        <translation>convoi poussé, 3 barges de marchandises</translation>
    </message>
    <message>
        <source>pushed convoy, 4 barges with a tank or gas barge</source>
        <translation>convoi poussé, 4 barges dont une citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 4 cargo barges</source>
        <translation>convoi poussé, 4 barges de marchandises</translation>
    </message>
    <message>
        <source>pushed convoy, 5 barges with a tank or gas barge</source>
        <translation>convoi poussé, 5 barges dont une citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 5 cargo barges</source>
        <translation>convoi poussé, 5 barges de marchandises</translation>
    </message>
    <message>
        <source>pushed convoy, 6 barges with a tank or gas barge</source>
        <translation>convoi poussé, 6 barges dont une citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 6 cargo barges</source>
        <translation>convoi poussé, 6 barges de marchandises</translation>
    </message>
    <message>
        <source>pushed convoy, 7 barges with a tank or gas barge</source>
        <translation>convoi poussé, 7 barges dont une citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 7 cargo barges</source>
        <translation>convoi poussé, 7 barges de marchandises</translation>
    </message>
    <message>
        <source>pushed convoy, 8 barges with a tank or gas barge</source>
        <translation>convoi poussé, 8 barges dont une citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 8 cargo barges</source>
        <translation>convoi poussé, 8 barges de marchandises</translation>
    </message>
    <message>
        <source>pushed convoy, 9 or more barges with a tank or gas barge</source>
        <translation>convoi poussé, 9 barges ou plus dont une citerne ou à gaz</translation>
    </message>
    <message>
        <source>pushed convoy, 9 or more cargo barges</source>
        <translation>convoi poussé, 9 barges de marchandises ou plus</translation>
    </message>
    <message>
        <source>pusher</source>
        <translation>pousseur</translation>
    </message>
    <message>
        <source>pushing or towing alongside</source>
        <translation>pousse ou remorque à couple</translation>
    </message>
    <message>
        <source>Pylon/bridge support</source>
        <translation>Pylône/pile de pont</translation>
    </message>
    <message>
        <source>pyramid</source>
        <translation>pyramide</translation>
    </message>
    <message>
        <source>QGIS lacks the Python package {package}.</source>
        <translation>Il manque à QGIS le paquet Python {package}.</translation>
    </message>
    <message>
        <source>QGIS would keep this password in its history. Choose a saved connection, or take the password out of the URL and put it in your .pgpass file.</source>
        <translation>QGIS garderait ce mot de passe dans son historique. Choisissez une connexion enregistrée, ou retirez le mot de passe de l’URL et mettez-le dans votre fichier .pgpass.</translation>
    </message>
    <message>
        <source>QGIS's Export Animation would repeat one picture of the traffic. Use Export Frames instead.</source>
        <translation>L’export d’animation de QGIS répéterait une seule image du trafic. Utilisez plutôt « Exporter les images ».</translation>
    </message>
    <message>
        <source>quality not evaluated</source>
        <translation>qualité non évaluée</translation>
    </message>
    <message>
        <source>Quality of course</source>
        <translation>Qualité de la route</translation>
    </message>
    <message>
        <source>Quality of data</source>
        <translation>Qualité des données</translation>
    </message>
    <message>
        <source>Quality of heading</source>
        <translation>Qualité du cap</translation>
    </message>
    <message>
        <source>Quality of position</source>
        <translation>Qualité de la position</translation>
    </message>
    <message>
        <source>Quality of sounding measurement</source>
        <translation>Qualité de la sonde</translation>
    </message>
    <message>
        <source>Quality of speed</source>
        <translation>Qualité de la vitesse</translation>
    </message>
    <message>
        <source>quarantine</source>
        <translation>quarantaine</translation>
    </message>
    <message>
        <source>quarantine anchorage</source>
        <translation>mouillage de quarantaine</translation>
    </message>
    <message>
        <source>quarantine station</source>
        <translation>station de quarantaine</translation>
    </message>
    <message>
        <source>quarry</source>
        <translation>carrière</translation>
    </message>
    <message>
        <source>Quay or bank</source>
        <translation>Quai ou berge</translation>
    </message>
    <message>
        <source>Quay, wall or groyne</source>
        <translation>Quai, mur ou épi</translation>
    </message>
    <message>
        <source>quick-flash plus long-flash</source>
        <translation>scintillant et éclat long</translation>
    </message>
    <message>
        <source>quick-flashing</source>
        <translation>scintillant</translation>
    </message>
    <message>
        <source>racon</source>
        <translation>racon</translation>
    </message>
    <message>
        <source>racon, radar transponder beacon</source>
        <translation>racon, balise radar répondeuse</translation>
    </message>
    <message>
        <source>radar</source>
        <translation>radar</translation>
    </message>
    <message>
        <source>radar conspicuous</source>
        <translation>remarquable au radar</translation>
    </message>
    <message>
        <source>radar conspicuous (has radar reflector)</source>
        <translation>remarquable au radar (avec réflecteur)</translation>
    </message>
    <message>
        <source>Radar line</source>
        <translation>Ligne radar</translation>
    </message>
    <message>
        <source>Radar range</source>
        <translation>Portée radar</translation>
    </message>
    <message>
        <source>Radar reflector</source>
        <translation>Réflecteur radar</translation>
    </message>
    <message>
        <source>radar scanner</source>
        <translation>antenne radar</translation>
    </message>
    <message>
        <source>Radar station</source>
        <translation>Station radar</translation>
    </message>
    <message>
        <source>radar surveillance station</source>
        <translation>station de surveillance radar</translation>
    </message>
    <message>
        <source>radar tower</source>
        <translation>tour radar</translation>
    </message>
    <message>
        <source>Radar transponder beacon</source>
        <translation>Balise radar</translation>
    </message>
    <message>
        <source>Radar wave length</source>
        <translation>Longueur d’onde radar</translation>
    </message>
    <message>
        <source>radio</source>
        <translation>radio</translation>
    </message>
    <message>
        <source>radio activated</source>
        <translation>déclenché par radio</translation>
    </message>
    <message>
        <source>Radio calling-in point</source>
        <translation>Point d’annonce radio</translation>
    </message>
    <message>
        <source>radio direction-finding station</source>
        <translation>station radiogoniométrique</translation>
    </message>
    <message>
        <source>radio mast</source>
        <translation>mât radio</translation>
    </message>
    <message>
        <source>Radio station</source>
        <translation>Station radio</translation>
    </message>
    <message>
        <source>radio tower</source>
        <translation>tour radio</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Railway</source>
        <translation>Voie ferrée</translation>
    </message>
    <message>
        <source>railway station</source>
        <translation>gare</translation>
    </message>
    <message>
        <source>rain</source>
        <translation>pluie</translation>
    </message>
    <message>
        <source>Raise "Longest gap to bridge" among the advanced parameters: the shortest gap is {shortest} s. Vessels are then taken to go straight between their reports.</source>
        <translation>Augmentez « Plus longue lacune à combler » dans les paramètres avancés : la plus courte lacune est de {shortest} s. Les bateaux sont alors supposés aller tout droit entre leurs messages.</translation>
    </message>
    <message>
        <source>ramark, radar beacon transmitting continuously</source>
        <translation>ramark, balise radar à émission continue</translation>
    </message>
    <message>
        <source>ramp</source>
        <translation>rampe</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Rapids</source>
        <translation>Rapides</translation>
    </message>
    <message>
        <source>Rate of turn</source>
        <translation>Vitesse de giration</translation>
    </message>
    <message>
        <source>reach</source>
        <translation>bief</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lire comme</translation>
    </message>
    <message>
        <source>read in {zone}, its stamps are {span} ahead of its messages; is the zone right?</source>
        <translation>lus en {zone}, ses horodatages avancent de {span} sur ses messages ; le fuseau est-il le bon ?</translation>
    </message>
    <message>
        <source>read in {zone}, its stamps are {span} behind its messages; is the zone right?</source>
        <translation>lus en {zone}, ses horodatages retardent de {span} sur ses messages ; le fuseau est-il le bon ?</translation>
    </message>
    <message>
        <source>Reading the archive</source>
        <translation>Lecture de l’archive</translation>
    </message>
    <message>
        <source>Reading the charts: no bridge or depth check yet</source>
        <translation>Lecture des cartes : ponts et profondeurs pas encore vérifiés</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>Ready to send as {mmsi}.</source>
        <translation>Prêt à envoyer en tant que {mmsi}.</translation>
    </message>
    <message>
        <source>rear</source>
        <translation>postérieur</translation>
    </message>
    <message>
        <source>rear leading light</source>
        <translation>feu d’alignement postérieur</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Receive AIS from a serial port, over TCP or UDP, or from gpsd</source>
        <translation>Recevoir l’AIS d’un port série, par TCP ou UDP, ou de gpsd</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>Received but not shown</source>
        <translation>Reçus mais non affichés</translation>
    </message>
    <message>
        <source>received {age}</source>
        <translation>reçu {age}</translation>
    </message>
    <message>
        <source>receiving</source>
        <translation>réception en cours</translation>
    </message>
    <message>
        <source>Receiving: {names}</source>
        <translation>Réception : {names}</translation>
    </message>
    <message>
        <source>recommendation mark</source>
        <translation>signal de recommandation</translation>
    </message>
    <message>
        <source>recommended</source>
        <translation>recommandé</translation>
    </message>
    <message>
        <source>Recommended route centerline</source>
        <translation>Axe de route recommandée</translation>
    </message>
    <message>
        <source>Recommended track</source>
        <translation>Voie recommandée</translation>
    </message>
    <message>
        <source>Recommended traffic lane part</source>
        <translation>Tronçon de voie de circulation recommandée</translation>
    </message>
    <message>
        <source>reconnaissance / sketch survey</source>
        <translation>levé de reconnaissance</translation>
    </message>
    <message>
        <source>Record all live feeds</source>
        <translation>Enregistrer tous les flux en direct</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Enregistrer dans</translation>
    </message>
    <message>
        <source>Record to archive</source>
        <translation>Enregistrer dans l’archive</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>enregistré</translation>
    </message>
    <message>
        <source>Recorded in part</source>
        <translation>Enregistré en partie</translation>
    </message>
    <message>
        <source>Recording date</source>
        <translation>Date de saisie</translation>
    </message>
    <message>
        <source>Recording indication</source>
        <translation>Indication de saisie</translation>
    </message>
    <message>
        <source>recording mark</source>
        <translation>marque de mesure</translation>
    </message>
    <message>
        <source>Recording to {path}</source>
        <translation>Enregistrement dans {path}</translation>
    </message>
    <message>
        <source>recording water level gauge</source>
        <translation>limnigraphe</translation>
    </message>
    <message>
        <source>recording water level gauge with external indicator</source>
        <translation>limnigraphe avec afficheur extérieur</translation>
    </message>
    <message>
        <source>recording water level gauge with remote access</source>
        <translation>limnigraphe consultable à distance</translation>
    </message>
    <message>
        <source>recording water level gauge with remote access and remote indicator</source>
        <translation>limnigraphe consultable à distance, avec afficheur déporté</translation>
    </message>
    <message>
        <source>recreation area</source>
        <translation>zone de loisirs</translation>
    </message>
    <message>
        <source>recreation zone mark</source>
        <translation>marque de zone de loisirs</translation>
    </message>
    <message>
        <source>recreational craft</source>
        <translation>bateau de plaisance</translation>
    </message>
    <message>
        <source>rectangle, horizontal</source>
        <translation>rectangle horizontal</translation>
    </message>
    <message>
        <source>rectangle, vertical</source>
        <translation>rectangle vertical</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rouge</translation>
    </message>
    <message>
        <source>Red Cross ship</source>
        <translation>bateau de la Croix-Rouge</translation>
    </message>
    <message>
        <source>redoubt</source>
        <translation>redoute</translation>
    </message>
    <message>
        <source>reduce bridge lighting</source>
        <translation>réduire l’éclairage du pont</translation>
    </message>
    <message>
        <source>reed</source>
        <translation>roseau ; en signal de brume : trompette</translation>
    </message>
    <message>
        <source>reef</source>
        <translation>récif</translation>
    </message>
    <message>
        <source>Reference code {code}</source>
        <translation>Code de référence {code}</translation>
    </message>
    <message>
        <source>reference code {reference_code}</source>
        <translation>code de référence {reference_code}</translation>
    </message>
    <message>
        <source>Reference Gauge</source>
        <translation>Échelle de référence</translation>
    </message>
    <message>
        <source>Reference gravitational level</source>
        <translation>Système altimétrique de référence</translation>
    </message>
    <message>
        <source>Reference low water level according to Danube Commission</source>
        <translation>Étiage navigable selon la Commission du Danube</translation>
    </message>
    <message>
        <source>reference point</source>
        <translation>point de référence</translation>
    </message>
    <message>
        <source>Reference vessel: its MMSI</source>
        <translation>Bateau de référence : son MMSI</translation>
    </message>
    <message>
        <source>Reference year for magnetic variation</source>
        <translation>Année de référence de la déclinaison</translation>
    </message>
    <message>
        <source>refinery area</source>
        <translation>site de raffinerie</translation>
    </message>
    <message>
        <source>refuge beacon</source>
        <translation>balise-refuge</translation>
    </message>
    <message>
        <source>refuge for intertidal area walkers</source>
        <translation>refuge pour promeneurs de l’estran</translation>
    </message>
    <message>
        <source>refuge for ship-wrecked mariners</source>
        <translation>refuge pour naufragés</translation>
    </message>
    <message>
        <source>refuge for shipwrecked mariners</source>
        <translation>refuge pour naufragés</translation>
    </message>
    <message>
        <source>refuse bin</source>
        <translation>poubelle</translation>
    </message>
    <message>
        <source>Refuse dump</source>
        <translation>Point de collecte des déchets</translation>
    </message>
    <message>
        <source>regulation mark</source>
        <translation>signal d’obligation</translation>
    </message>
    <message>
        <source>Rel.
hdg</source>
        <translation>Cap
rel.</translation>
    </message>
    <message>
        <source>Rel.
km/h</source>
        <translation>Rel.
km/h</translation>
    </message>
    <message>
        <source>Related issue</source>
        <translation>Sujet concerné</translation>
    </message>
    <message>
        <source>Relative course</source>
        <translation>Route relative</translation>
    </message>
    <message>
        <source>Relative drift</source>
        <translation>Dérive relative</translation>
    </message>
    <message>
        <source>Relative heading</source>
        <translation>Cap relatif</translation>
    </message>
    <message>
        <source>Relative heading; * marks one from courses</source>
        <translation>Cap relatif ; * signale qu’il vient des routes</translation>
    </message>
    <message>
        <source>Relative km/h</source>
        <translation>km/h relatifs</translation>
    </message>
    <message>
        <source>Relative motion</source>
        <translation>Mouvement relatif</translation>
    </message>
    <message>
        <source>Relative speed</source>
        <translation>Vitesse relative</translation>
    </message>
    <message>
        <source>Relative turn</source>
        <translation>Giration relative</translation>
    </message>
    <message>
        <source>remembered</source>
        <translation>mémorisé</translation>
    </message>
    <message>
        <source>remotely sensed</source>
        <translation>par télédétection</translation>
    </message>
    <message>
        <source>removal of historical artifacts prohibited</source>
        <translation>enlèvement d’objets historiques interdit</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove Charts</source>
        <translation>Retirer des cartes</translation>
    </message>
    <message>
        <source>Remove the selected cells from the library</source>
        <translation>Retirer de la cartothèque les cellules sélectionnées</translation>
    </message>
    <message>
        <source>Remove what only the selected import has brought</source>
        <translation>Supprimer ce que seul l’import sélectionné a apporté</translation>
    </message>
    <message>
        <source>Remove {cell} from the library? Your own files stay as they are.</source>
        <translation>Retirer {cell} de la cartothèque ? Vos propres fichiers restent inchangés.</translation>
    </message>
    <message>
        <source>Remove {count} cells from the library? Your own files stay as they are.</source>
        <translation>Retirer {count} cellules de la cartothèque ? Vos propres fichiers restent inchangés.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Retirer…</translation>
    </message>
    <message>
        <source>Removing charts</source>
        <translation>Retrait des cartes</translation>
    </message>
    <message>
        <source>repairs</source>
        <translation>réparations</translation>
    </message>
    <message>
        <source>repeated: {outcome}</source>
        <translation>répété : {outcome}</translation>
    </message>
    <message>
        <source>Replace an import in another time zone or with other options</source>
        <translation>Remplacer un import fait dans un autre fuseau ou avec d’autres options</translation>
    </message>
    <message>
        <source>Replace the Earlier Import</source>
        <translation>Remplacer l’import précédent</translation>
    </message>
    <message>
        <source>REPLACED</source>
        <translation>REMPLACÉ</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>Replay a Log</source>
        <translation>Rejouer un journal</translation>
    </message>
    <message>
        <source>Replay a Log…</source>
        <translation>Rejouer un journal…</translation>
    </message>
    <message>
        <source>Replay of {name}</source>
        <translation>Rejeu de {name}</translation>
    </message>
    <message>
        <source>Replay, not live</source>
        <translation>Rejeu, pas direct</translation>
    </message>
    <message>
        <source>report not usable</source>
        <translation>message inutilisable</translation>
    </message>
    <message>
        <source>Report over 10 minutes old on arrival</source>
        <translation>Message vieux de plus de 10 minutes à son arrivée</translation>
    </message>
    <message>
        <source>Report to</source>
        <translation>S’annoncer à</translation>
    </message>
    <message>
        <source>reported (not confirmed)</source>
        <translation>signalé (non confirmé)</translation>
    </message>
    <message>
        <source>reported (not surveyed)</source>
        <translation>signalé (non levé)</translation>
    </message>
    <message>
        <source>Reported level (m)</source>
        <translation>Niveau signalé (m)</translation>
    </message>
    <message>
        <source>reported level {level}</source>
        <translation>niveau signalé {level}</translation>
    </message>
    <message>
        <source>reported sizes disagree</source>
        <translation>dimensions annoncées contradictoires</translation>
    </message>
    <message>
        <source>reported {clearance}</source>
        <translation>signalée {clearance}</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Émet</translation>
    </message>
    <message>
        <source>Requested arrival at a lock, bridge or terminal</source>
        <translation>Arrivée demandée à une écluse, un pont ou un terminal</translation>
    </message>
    <message>
        <source>Rescue Station</source>
        <translation>Station de sauvetage</translation>
    </message>
    <message>
        <source>rescue station with life boat</source>
        <translation>station de sauvetage avec canot</translation>
    </message>
    <message>
        <source>rescue station with lifeboat</source>
        <translation>station de sauvetage avec canot</translation>
    </message>
    <message>
        <source>rescue station with rocket</source>
        <translation>station de sauvetage avec lance-amarre</translation>
    </message>
    <message>
        <source>research area</source>
        <translation>zone de recherche</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>réservé</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>Retenue</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>restaurant</source>
        <translation>restaurant</translation>
    </message>
    <message>
        <source>Restricted area</source>
        <translation>Zone réglementée</translation>
    </message>
    <message>
        <source>restricted fairway depth</source>
        <translation>profondeur du chenal limitée</translation>
    </message>
    <message>
        <source>restricted fairway width</source>
        <translation>largeur du chenal limitée</translation>
    </message>
    <message>
        <source>restricted horizontal clearance mark</source>
        <translation>marque : largeur libre limitée</translation>
    </message>
    <message>
        <source>restricted manoeuvrability</source>
        <translation>manœuvrabilité restreinte</translation>
    </message>
    <message>
        <source>restricted vertical clearance mark</source>
        <translation>marque : hauteur libre limitée</translation>
    </message>
    <message>
        <source>Restriction</source>
        <translation>Restriction</translation>
    </message>
    <message>
        <source>restriction mark</source>
        <translation>signal de restriction</translation>
    </message>
    <message>
        <source>restrictions</source>
        <translation>restrictions</translation>
    </message>
    <message>
        <source>Retro-reflector</source>
        <translation>Rétroréflecteur</translation>
    </message>
    <message>
        <source>revetment</source>
        <translation>perré</translation>
    </message>
    <message>
        <source>Rhine</source>
        <translation>Rhin</translation>
    </message>
    <message>
        <source>rhombus (diamond)</source>
        <translation>losange</translation>
    </message>
    <message>
        <source>rhombus over a circle</source>
        <translation>losange sur cercle</translation>
    </message>
    <message>
        <source>ridge</source>
        <translation>dorsale</translation>
    </message>
    <message>
        <source>right</source>
        <translation>droite</translation>
    </message>
    <message>
        <source>right (triangle to the right)</source>
        <translation>à droite (triangle vers la droite)</translation>
    </message>
    <message>
        <source>right justified</source>
        <translation>aligné à droite</translation>
    </message>
    <message>
        <source>right pillar in passage for Tiete-Parana Waterway</source>
        <translation>pile droite de la passe, voie Tietê-Paraná</translation>
    </message>
    <message>
        <source>right side</source>
        <translation>côté droit</translation>
    </message>
    <message>
        <source>right-hand side of the channel</source>
        <translation>côté droit du chenal</translation>
    </message>
    <message>
        <source>right-hand side of the waterway</source>
        <translation>côté droit de la voie d’eau</translation>
    </message>
    <message>
        <source>rigid convoy</source>
        <translation>convoi rigide</translation>
    </message>
    <message>
        <source>rip rap</source>
        <translation>enrochement</translation>
    </message>
    <message>
        <source>rise</source>
        <translation>massif</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>en hausse</translation>
    </message>
    <message>
        <source>rising level</source>
        <translation>niveau en hausse</translation>
    </message>
    <message>
        <source>Risk of collision</source>
        <translation>Risque d’abordage</translation>
    </message>
    <message>
        <source>River</source>
        <translation>Rivière</translation>
    </message>
    <message>
        <source>river</source>
        <translation>rivière</translation>
    </message>
    <message>
        <source>River bank</source>
        <translation>Berge</translation>
    </message>
    <message>
        <source>River kilometre</source>
        <translation>Point kilométrique</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Roche</translation>
    </message>
    <message>
        <source>rock</source>
        <translation>roche</translation>
    </message>
    <message>
        <source>rock column or pinnacle</source>
        <translation>colonne ou aiguille rocheuse</translation>
    </message>
    <message>
        <source>Romania</source>
        <translation>Roumanie</translation>
    </message>
    <message>
        <source>RoRo-terminal</source>
        <translation>terminal roulier</translation>
    </message>
    <message>
        <source>rotating-pattern radiobeacon</source>
        <translation>radiophare tournant</translation>
    </message>
    <message>
        <source>Route planning point</source>
        <translation>Point de planification d’itinéraire</translation>
    </message>
    <message>
        <source>rows are skipped that have not the header's {count} cells, such as '{value}'</source>
        <translation>les lignes qui n’ont pas les {count} cellules de l’en-tête sont ignorées, comme « {value} »</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not a date with a time, such as '{value}'</source>
        <translation>les lignes dont « {column} » n’est pas une date avec heure sont ignorées, comme « {value} »</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not an MMSI with all its digits, such as '{value}'</source>
        <translation>les lignes dont « {column} » n’est pas un MMSI avec tous ses chiffres sont ignorées, comme « {value} »</translation>
    </message>
    <message>
        <source>rows are skipped whose '{column}' is not in degrees (WGS 84), such as '{value}'</source>
        <translation>les lignes dont « {column} » n’est pas en degrés (WGS 84) sont ignorées, comme « {value} »</translation>
    </message>
    <message>
        <source>RTA</source>
        <translation>RTA</translation>
    </message>
    <message>
        <source>RTA for {vessel}</source>
        <translation>RTA pour {vessel}</translation>
    </message>
    <message>
        <source>RTA {time}</source>
        <translation>RTA {time}</translation>
    </message>
    <message>
        <source>ruined</source>
        <translation>en ruine</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Ruler: tap a place on the chart</source>
        <translation>Règle : touchez un lieu sur la carte</translation>
    </message>
    <message>
        <source>Runway</source>
        <translation>Piste</translation>
    </message>
    <message>
        <source>Russian inland waterway regulations</source>
        <translation>règlement fluvial russe</translation>
    </message>
    <message>
        <source>Russian normal backwater level</source>
        <translation>Niveau normal de retenue russe</translation>
    </message>
    <message>
        <source>Russian project water level</source>
        <translation>Niveau de projet russe</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>col</translation>
    </message>
    <message>
        <source>safe water beacon</source>
        <translation>balise d’eaux saines</translation>
    </message>
    <message>
        <source>safe water buoy</source>
        <translation>bouée d’eaux saines</translation>
    </message>
    <message>
        <source>Safety contour, {depth:g} m</source>
        <translation>Isobathe de sécurité, {depth:g} m</translation>
    </message>
    <message>
        <source>Safety depth</source>
        <translation>Profondeur de sécurité</translation>
    </message>
    <message>
        <source>Safety depth {metres:.2f} m</source>
        <translation>Profondeur de sécurité {metres:.2f} m</translation>
    </message>
    <message>
        <source>Safety depth, water level and alarms</source>
        <translation>Profondeur de sécurité, niveau d’eau et alarmes</translation>
    </message>
    <message>
        <source>Safety depth, water level, alarms, places of gauges and more</source>
        <translation>Profondeur de sécurité, niveau d’eau, alarmes, emplacements des échelles, etc.</translation>
    </message>
    <message>
        <source>Safety text</source>
        <translation>Message de sécurité</translation>
    </message>
    <message>
        <source>sailing</source>
        <translation>voilier</translation>
    </message>
    <message>
        <source>sailing cruise vessel</source>
        <translation>voilier de croisière</translation>
    </message>
    <message>
        <source>sailing passenger vessel without cabins</source>
        <translation>voilier à passagers sans cabines</translation>
    </message>
    <message>
        <source>sailing vessel</source>
        <translation>voilier</translation>
    </message>
    <message>
        <source>sailmaker</source>
        <translation>voilerie</translation>
    </message>
    <message>
        <source>Salinity</source>
        <translation>Salinité</translation>
    </message>
    <message>
        <source>salt</source>
        <translation>sel</translation>
    </message>
    <message>
        <source>salt pan</source>
        <translation>marais salant</translation>
    </message>
    <message>
        <source>same way</source>
        <translation>même sens</translation>
    </message>
    <message>
        <source>sand</source>
        <translation>sable</translation>
    </message>
    <message>
        <source>Sand waves</source>
        <translation>Ridens</translation>
    </message>
    <message>
        <source>sandy shore</source>
        <translation>rivage sableux</translation>
    </message>
    <message>
        <source>SAR aircraft</source>
        <translation>Aéronef SAR</translation>
    </message>
    <message>
        <source>sargasso</source>
        <translation>sargasses</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>sam</translation>
    </message>
    <message>
        <source>satellite imagery</source>
        <translation>imagerie satellite</translation>
    </message>
    <message>
        <source>Satellite receiver</source>
        <translation>Récepteur satellite</translation>
    </message>
    <message>
        <source>savanna/grassland</source>
        <translation>savane/prairie</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save a period of the open archive as one GIF or MP4 file</source>
        <translation>Enregistrer une période de l’archive ouverte dans un seul fichier GIF ou MP4</translation>
    </message>
    <message>
        <source>Save a picture of the map for each frame of the range</source>
        <translation>Enregistrer une image de la carte pour chaque pas de la plage</translation>
    </message>
    <message>
        <source>Save a picture of the open archive for each frame of the temporal controller</source>
        <translation>Enregistrer une image de l’archive ouverte pour chaque pas du contrôleur temporel</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>Save Map As</source>
        <translation>Enregistrer la carte sous</translation>
    </message>
    <message>
        <source>Save the list as it is now to a CSV file</source>
        <translation>Enregistrer la liste actuelle dans un fichier CSV</translation>
    </message>
    <message>
        <source>Save the Target List</source>
        <translation>Enregistrer la liste des cibles</translation>
    </message>
    <message>
        <source>Save the view or an atlas as PDF, PNG, SVG, GeoTIFF or GeoPackage</source>
        <translation>Enregistrer la vue ou un atlas en PDF, PNG, SVG, GeoTIFF ou GeoPackage</translation>
    </message>
    <message>
        <source>Saved feeds: damaged, and cannot be read</source>
        <translation>Flux enregistrés : endommagés et illisibles</translation>
    </message>
    <message>
        <source>Saved feeds: written by a newer version of Inland ECDIS</source>
        <translation>Flux enregistrés : écrits par une version plus récente d’Inland ECDIS</translation>
    </message>
    <message>
        <source>Saved sources: damaged, and cannot be read</source>
        <translation>Sources enregistrées : endommagées et illisibles</translation>
    </message>
    <message>
        <source>Saved sources: written by a newer version of Inland ECDIS</source>
        <translation>Sources enregistrées : écrites par une version plus récente d’Inland ECDIS</translation>
    </message>
    <message>
        <source>Saved {count} files in {folder}</source>
        <translation>{count} fichiers enregistrés dans {folder}</translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation>{path} enregistré</translation>
    </message>
    <message>
        <source>sawdust / wood chips</source>
        <translation>sciure/copeaux</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Scale 1:</source>
        <translation>Échelle 1:</translation>
    </message>
    <message>
        <source>Scale 1:{scale} on {paper} · Mercator · grid in WGS 84</source>
        <translation>Échelle 1:{scale} sur {paper} · Mercator · grille en WGS 84</translation>
    </message>
    <message>
        <source>Scale maximum</source>
        <translation>Échelle maximale</translation>
    </message>
    <message>
        <source>Scale minimum</source>
        <translation>Échelle minimale</translation>
    </message>
    <message>
        <source>Scale value one</source>
        <translation>Première valeur d’échelle</translation>
    </message>
    <message>
        <source>Scale value two</source>
        <translation>Seconde valeur d’échelle</translation>
    </message>
    <message>
        <source>Schema; empty for the default</source>
        <translation>Schéma ; vide pour celui par défaut</translation>
    </message>
    <message>
        <source>scrap metal</source>
        <translation>ferraille</translation>
    </message>
    <message>
        <source>scree</source>
        <translation>éboulis</translation>
    </message>
    <message>
        <source>scrubbing berth</source>
        <translation>poste de carénage</translation>
    </message>
    <message>
        <source>SE</source>
        <translation>SE</translation>
    </message>
    <message>
        <source>Sea</source>
        <translation>Mer</translation>
    </message>
    <message>
        <source>Sea area/named water area</source>
        <translation>Plan d’eau nommé</translation>
    </message>
    <message>
        <source>sea going ship</source>
        <translation>navire de mer</translation>
    </message>
    <message>
        <source>sea grass</source>
        <translation>herbier</translation>
    </message>
    <message>
        <source>Sea state</source>
        <translation>État de la mer</translation>
    </message>
    <message>
        <source>sea wall</source>
        <translation>mur de défense</translation>
    </message>
    <message>
        <source>sea weed</source>
        <translation>algues</translation>
    </message>
    <message>
        <source>sea-plane anchorage</source>
        <translation>mouillage pour hydravions</translation>
    </message>
    <message>
        <source>Sea-plane landing area</source>
        <translation>Zone d’amerrissage</translation>
    </message>
    <message>
        <source>Seabed Area</source>
        <translation>Nature du fond</translation>
    </message>
    <message>
        <source>seachannel</source>
        <translation>chenal sous-marin</translation>
    </message>
    <message>
        <source>seagoing bulk carrier</source>
        <translation>navire vraquier</translation>
    </message>
    <message>
        <source>seagoing general cargo ship</source>
        <translation>navire de charge classique</translation>
    </message>
    <message>
        <source>seagoing tanker</source>
        <translation>navire-citerne</translation>
    </message>
    <message>
        <source>seagoing unit carrier</source>
        <translation>navire pour unités de charge</translation>
    </message>
    <message>
        <source>seal sanctuary</source>
        <translation>réserve de phoques</translation>
    </message>
    <message>
        <source>seamount</source>
        <translation>mont sous-marin</translation>
    </message>
    <message>
        <source>seamount chain</source>
        <translation>chaîne de monts sous-marins</translation>
    </message>
    <message>
        <source>seaplane</source>
        <translation>hydravion</translation>
    </message>
    <message>
        <source>seaplane anchorage mark</source>
        <translation>marque de mouillage d’hydravions</translation>
    </message>
    <message>
        <source>seaplane landing mark</source>
        <translation>marque d’amerrissage</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>search and rescue</source>
        <translation>recherche et sauvetage</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Chercher par nom</translation>
    </message>
    <message>
        <source>seaweed</source>
        <translation>algues</translation>
    </message>
    <message>
        <source>second class landing</source>
        <translation>débarcadère de deuxième classe</translation>
    </message>
    <message>
        <source>Second current</source>
        <translation>Deuxième courant</translation>
    </message>
    <message>
        <source>sector light</source>
        <translation>feu à secteurs</translation>
    </message>
    <message>
        <source>Sector limit one</source>
        <translation>Première limite de secteur</translation>
    </message>
    <message>
        <source>Sector limit two</source>
        <translation>Seconde limite de secteur</translation>
    </message>
    <message>
        <source>See from Own Ship</source>
        <translation>Vu de mon bateau</translation>
    </message>
    <message>
        <source>See from Selected</source>
        <translation>Vu de la sélection</translation>
    </message>
    <message>
        <source>seeking; the picture is not yet of that time</source>
        <translation>recherche ; l’image n’est pas encore celle de cet instant</translation>
    </message>
    <message>
        <source>Seen from</source>
        <translation>Vu de</translation>
    </message>
    <message>
        <source>Seen from the own position</source>
        <translation>Vu de la position propre</translation>
    </message>
    <message>
        <source>Seen from {name}</source>
        <translation>Vu de {name}</translation>
    </message>
    <message>
        <source>Select a target in the list, or click it on the map.</source>
        <translation>Sélectionnez une cible dans la liste, ou cliquez-la sur la carte.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>self-organising class B stations</source>
        <translation>les stations de classe B auto-organisées</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Send ETA</source>
        <translation>Envoyer l’ETA</translation>
    </message>
    <message>
        <source>Send it as a safety-related message</source>
        <translation>L’envoyer comme message de sécurité</translation>
    </message>
    <message>
        <source>send on both channels</source>
        <translation>émettre sur les deux voies</translation>
    </message>
    <message>
        <source>send on channel A only</source>
        <translation>émettre sur la voie A seulement</translation>
    </message>
    <message>
        <source>send on channel B only</source>
        <translation>émettre sur la voie B seulement</translation>
    </message>
    <message>
        <source>Send Persons</source>
        <translation>Envoyer l’effectif</translation>
    </message>
    <message>
        <source>Send ship and voyage data, an ETA to a lock, persons on board or a safety text</source>
        <translation>Envoyer les données du bateau et du voyage, une ETA à une écluse, les personnes à bord ou un message de sécurité</translation>
    </message>
    <message>
        <source>Send Text</source>
        <translation>Envoyer le texte</translation>
    </message>
    <message>
        <source>Send the pages Voyage and Ship. The transponder then broadcasts them</source>
        <translation>Envoyer les pages Voyage et Bateau. Le transpondeur les diffuse ensuite</translation>
    </message>
    <message>
        <source>Send the persons on board, as entered under Voyage</source>
        <translation>Envoyer les personnes à bord, telles que saisies sous Voyage</translation>
    </message>
    <message>
        <source>Send through {feed}</source>
        <translation>Envoyer par {feed}</translation>
    </message>
    <message>
        <source>Send to Transponder</source>
        <translation>Envoyer au transpondeur</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Envoi</translation>
    </message>
    <message>
        <source>sending</source>
        <translation>envoi en cours</translation>
    </message>
    <message>
        <source>Sending is off</source>
        <translation>L’envoi est désactivé</translation>
    </message>
    <message>
        <source>Sending is off. Allow it for your transponder's serial or TCP connection.</source>
        <translation>L’envoi est désactivé. Autorisez-le pour la liaison série ou TCP de votre transpondeur.</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Sensor fault</source>
        <translation>Défaut de capteur</translation>
    </message>
    <message>
        <source>Sensor quality</source>
        <translation>Qualité des capteurs</translation>
    </message>
    <message>
        <source>Sent with it: air draught {height}, tugs {tugs}</source>
        <translation>Envoyés aussi : tirant d’air {height}, remorqueurs {tugs}</translation>
    </message>
    <message>
        <source>sent, but not acknowledged</source>
        <translation>envoyé, mais sans accusé de réception</translation>
    </message>
    <message>
        <source>Sent.</source>
        <translation>Envoyé.</translation>
    </message>
    <message>
        <source>Sent. Waiting for the transponder's own report, which can take 6 minutes.</source>
        <translation>Envoyé. En attente du message du transpondeur, ce qui peut prendre 6 minutes.</translation>
    </message>
    <message>
        <source>sent: {line}</source>
        <translation>envoyé : {line}</translation>
    </message>
    <message>
        <source>Sentences that {archive} has missed: {count}</source>
        <translation>Trames manquées par {archive} : {count}</translation>
    </message>
    <message>
        <source>Serbia</source>
        <translation>Serbie</translation>
    </message>
    <message>
        <source>Serial or USB port</source>
        <translation>Port série ou USB</translation>
    </message>
    <message>
        <source>Serial {device}</source>
        <translation>Série {device}</translation>
    </message>
    <message>
        <source>service and repair</source>
        <translation>entretien et réparation</translation>
    </message>
    <message>
        <source>service vessel</source>
        <translation>bateau de service</translation>
    </message>
    <message>
        <source>service, police or port vessel</source>
        <translation>bateau de service, de police ou de port</translation>
    </message>
    <message>
        <source>SET</source>
        <translation>OUI</translation>
    </message>
    <message>
        <source>set</source>
        <translation>montré</translation>
    </message>
    <message>
        <source>set</source>
        <comment>blue sign</comment>
        <translation>oui</translation>
    </message>
    <message>
        <source>Set a range and a step in the temporal controller first</source>
        <translation>Réglez d’abord une plage et un pas dans le contrôleur temporel</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Réglages…</translation>
    </message>
    <message>
        <source>settlement</source>
        <translation>hameau</translation>
    </message>
    <message>
        <source>Several vessels send each of these MMSIs, and are followed apart: {mmsis}</source>
        <translation>Chacun de ces MMSI est émis par plusieurs bateaux, suivis séparément : {mmsis}</translation>
    </message>
    <message>
        <source>sewer</source>
        <translation>égout</translation>
    </message>
    <message>
        <source>sewerage pump-out station</source>
        <translation>station de pompage des eaux usées</translation>
    </message>
    <message>
        <source>Shallow water</source>
        <translation>Haut-fond</translation>
    </message>
    <message>
        <source>Shallower water is darker, behind a heavy line</source>
        <translation>L’eau moins profonde est plus sombre, derrière un trait épais</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>sheerlegs</source>
        <translation>bigue</translation>
    </message>
    <message>
        <source>Sheet {number} of {count}</source>
        <translation>Feuille {number} sur {count}</translation>
    </message>
    <message>
        <source>shelf</source>
        <translation>plate-forme</translation>
    </message>
    <message>
        <source>shelf edge</source>
        <translation>rebord de la plate-forme</translation>
    </message>
    <message>
        <source>shells</source>
        <translation>coquilles</translation>
    </message>
    <message>
        <source>shelly shore</source>
        <translation>rivage coquillier</translation>
    </message>
    <message>
        <source>Shift parameters</source>
        <translation>Paramètres de décalage</translation>
    </message>
    <message>
        <source>shingly shore</source>
        <translation>rivage de galets</translation>
    </message>
    <message>
        <source>shinto shrine</source>
        <translation>sanctuaire shinto</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>Bateau</translation>
    </message>
    <message>
        <source>ship borne lighter</source>
        <translation>barge de navire</translation>
    </message>
    <message>
        <source>ship pollution emission control</source>
        <translation>contrôle des émissions des navires</translation>
    </message>
    <message>
        <source>Ship type</source>
        <translation>Type de bateau</translation>
    </message>
    <message>
        <source>shipping inspection point</source>
        <translation>poste d’inspection de la navigation</translation>
    </message>
    <message>
        <source>shipyard</source>
        <translation>chantier naval</translation>
    </message>
    <message>
        <source>shoal</source>
        <translation>haut-fond</translation>
    </message>
    <message>
        <source>shoaler than the range of depth of the surrounding depth area</source>
        <translation>moins profond que la zone environnante</translation>
    </message>
    <message>
        <source>Shore MMSI</source>
        <translation>MMSI à terre</translation>
    </message>
    <message>
        <source>shore power</source>
        <translation>courant de quai</translation>
    </message>
    <message>
        <source>Shoreline Construction</source>
        <translation>Ouvrage de rive</translation>
    </message>
    <message>
        <source>Shoreline construction</source>
        <translation>Ouvrage de rive</translation>
    </message>
    <message>
        <source>Shortest stay (s)</source>
        <translation>Séjour le plus court (s)</translation>
    </message>
    <message>
        <source>Shortest stop (s)</source>
        <translation>Arrêt le plus court (s)</translation>
    </message>
    <message>
        <source>Shortest trip (m)</source>
        <translation>Trajet le plus court (m)</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Montrer</translation>
    </message>
    <message>
        <source>Show an invented river with invented traffic</source>
        <translation>Afficher une rivière fictive avec un trafic fictif</translation>
    </message>
    <message>
        <source>Show the selected cells on the map, or all</source>
        <translation>Montrer sur la carte les cellules sélectionnées, ou toutes</translation>
    </message>
    <message>
        <source>Show the targets, gauges, signals and warnings</source>
        <translation>Afficher les cibles, échelles, signaux et alertes</translation>
    </message>
    <message>
        <source>Show Trips</source>
        <translation>Afficher les trajets</translation>
    </message>
    <message>
        <source>Show your charts; list, import, zoom to and remove cells</source>
        <translation>Afficher vos cartes ; lister, importer, cadrer et retirer des cellules</translation>
    </message>
    <message>
        <source>showers</source>
        <translation>douches</translation>
    </message>
    <message>
        <source>Side of a square (m)</source>
        <translation>Côté d’une maille (m)</translation>
    </message>
    <message>
        <source>side unclear</source>
        <translation>côté incertain</translation>
    </message>
    <message>
        <source>Sign bit of levels</source>
        <translation>Bit de signe des niveaux</translation>
    </message>
    <message>
        <source>Sign bit of water levels</source>
        <translation>Bit de signe des niveaux d’eau</translation>
    </message>
    <message>
        <source>Sign, cones</source>
        <translation>Panneau, cônes</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Signal frequency</source>
        <translation>Fréquence du signal</translation>
    </message>
    <message>
        <source>Signal generation</source>
        <translation>Production du signal</translation>
    </message>
    <message>
        <source>Signal group</source>
        <translation>Groupe du signal</translation>
    </message>
    <message>
        <source>Signal period</source>
        <translation>Période du signal</translation>
    </message>
    <message>
        <source>Signal sequence</source>
        <translation>Séquence du signal</translation>
    </message>
    <message>
        <source>Signal station, traffic</source>
        <translation>Station de signaux de trafic</translation>
    </message>
    <message>
        <source>Signal station, warning</source>
        <translation>Station de signaux d’avertissement</translation>
    </message>
    <message>
        <source>signal {old}</source>
        <translation>signal : {old}</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>silent for {quiet_min} min</source>
        <translation>silence pendant {quiet_min} min</translation>
    </message>
    <message>
        <source>Sill</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>sill</source>
        <translation>seuil</translation>
    </message>
    <message>
        <source>silo in general</source>
        <translation>silo en général</translation>
    </message>
    <message>
        <source>Silo/tank</source>
        <translation>Silo/réservoir</translation>
    </message>
    <message>
        <source>silt</source>
        <translation>limon</translation>
    </message>
    <message>
        <source>silting up</source>
        <translation>envasement</translation>
    </message>
    <message>
        <source>simplified harmonic method of tidal prediction</source>
        <translation>méthode harmonique simplifiée</translation>
    </message>
    <message>
        <source>since {time}</source>
        <translation>depuis {time}</translation>
    </message>
    <message>
        <source>single anchor leg mooring</source>
        <translation>amarrage à ancrage unique</translation>
    </message>
    <message>
        <source>single buoy mooring (SBM or SPM)</source>
        <translation>amarrage sur bouée unique (SBM ou SPM)</translation>
    </message>
    <message>
        <source>single vessel</source>
        <translation>bateau isolé</translation>
    </message>
    <message>
        <source>Siphon</source>
        <translation>Siphon</translation>
    </message>
    <message>
        <source>siren</source>
        <translation>sirène</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Dimensions</translation>
    </message>
    <message>
        <source>size unknown</source>
        <translation>dimensions inconnues</translation>
    </message>
    <message>
        <source>Size, m</source>
        <translation>Taille, m</translation>
    </message>
    <message>
        <source>slag heap/spoil heap</source>
        <translation>terril</translation>
    </message>
    <message>
        <source>slight</source>
        <translation>faible</translation>
    </message>
    <message>
        <source>Slipway</source>
        <translation>Cale</translation>
    </message>
    <message>
        <source>slipway</source>
        <translation>cale de halage</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>pente</translation>
    </message>
    <message>
        <source>Slope topline</source>
        <translation>Crête de talus</translation>
    </message>
    <message>
        <source>Sloping ground</source>
        <translation>Talus</translation>
    </message>
    <message>
        <source>Sloping plane lock</source>
        <translation>Plan incliné</translation>
    </message>
    <message>
        <source>Slovakia</source>
        <translation>Slovaquie</translation>
    </message>
    <message>
        <source>Slower than this is locking or mooring</source>
        <translation>Plus lentement, c’est un éclusage ou un accostage</translation>
    </message>
    <message>
        <source>small arms firing range</source>
        <translation>champ de tir d’armes légères</translation>
    </message>
    <message>
        <source>small boats</source>
        <translation>petits bateaux</translation>
    </message>
    <message>
        <source>small craft anchorage</source>
        <translation>mouillage pour menues embarcations</translation>
    </message>
    <message>
        <source>Small craft facility</source>
        <translation>Équipement pour la plaisance</translation>
    </message>
    <message>
        <source>small craft mooring area</source>
        <translation>amarrage pour menues embarcations</translation>
    </message>
    <message>
        <source>small crafts prohibited</source>
        <translation>menues embarcations interdites</translation>
    </message>
    <message>
        <source>small planes airfield</source>
        <translation>aérodrome pour avions légers</translation>
    </message>
    <message>
        <source>Small symbol: lying still</source>
        <translation>Petit symbole : à l’arrêt</translation>
    </message>
    <message>
        <source>snag/stump</source>
        <translation>souche</translation>
    </message>
    <message>
        <source>snow</source>
        <translation>neige</translation>
    </message>
    <message>
        <source>snow and ice</source>
        <translation>neige et glace</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>mou</translation>
    </message>
    <message>
        <source>SOLAS</source>
        <translation>SOLAS</translation>
    </message>
    <message>
        <source>solid face wharf</source>
        <translation>quai plein</translation>
    </message>
    <message>
        <source>some messages have no stamp; each has the one before it or, at the start, the first</source>
        <translation>certains messages n’ont pas d’horodatage ; ils prennent le précédent ou, au début, le premier</translation>
    </message>
    <message>
        <source>some or all of its messages cannot be had just now</source>
        <translation>tout ou partie de ses messages est indisponible pour l’instant</translation>
    </message>
    <message>
        <source>some shapes may be incomplete: {words}</source>
        <translation>certaines géométries peuvent être incomplètes : {words}</translation>
    </message>
    <message>
        <source>something is in the way</source>
        <translation>un obstacle sur la route</translation>
    </message>
    <message>
        <source>something new was built</source>
        <translation>un ouvrage a été ajouté</translation>
    </message>
    <message>
        <source>something was taken away</source>
        <translation>un ouvrage a été retiré</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Sounding</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Sounding accuracy</source>
        <translation>Précision des sondes</translation>
    </message>
    <message>
        <source>Sounding datum</source>
        <translation>Référence des sondes</translation>
    </message>
    <message>
        <source>Sounding datum reference level value</source>
        <translation>Valeur du niveau de référence des sondes</translation>
    </message>
    <message>
        <source>Sounding distance - maximum</source>
        <translation>Espacement maximal des sondes</translation>
    </message>
    <message>
        <source>Sounding distance - minimum</source>
        <translation>Espacement minimal des sondes</translation>
    </message>
    <message>
        <source>Source date</source>
        <translation>Date de la source</translation>
    </message>
    <message>
        <source>Source indication</source>
        <translation>Indication de la source</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Sources</translation>
    </message>
    <message>
        <source>Sources up to date: {current} of {count}</source>
        <translation>Sources à jour : {current} sur {count}</translation>
    </message>
    <message>
        <source>South Asia</source>
        <translation>South Asia</translation>
    </message>
    <message>
        <source>south cardinal beacon</source>
        <translation>balise cardinale sud</translation>
    </message>
    <message>
        <source>south cardinal buoy</source>
        <translation>bouée cardinale sud</translation>
    </message>
    <message>
        <source>south cardinal mark</source>
        <translation>marque cardinale sud</translation>
    </message>
    <message>
        <source>south side</source>
        <translation>côté sud</translation>
    </message>
    <message>
        <source>south-east side</source>
        <translation>côté sud-est</translation>
    </message>
    <message>
        <source>south-west side</source>
        <translation>côté sud-ouest</translation>
    </message>
    <message>
        <source>Southbound</source>
        <translation>Vers le sud</translation>
    </message>
    <message>
        <source>SOx emission restricted</source>
        <translation>émissions de SOx limitées</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Passe</translation>
    </message>
    <message>
        <source>Span {number}</source>
        <translation>Passe {number}</translation>
    </message>
    <message>
        <source>Spans, from port</source>
        <translation>Passes, depuis bâbord</translation>
    </message>
    <message>
        <source>spar (spindle)</source>
        <translation>espar</translation>
    </message>
    <message>
        <source>special beacon</source>
        <translation>balise spéciale</translation>
    </message>
    <message>
        <source>Special buoy</source>
        <translation>Bouée spéciale</translation>
    </message>
    <message>
        <source>special buoy</source>
        <translation>bouée spéciale</translation>
    </message>
    <message>
        <source>special purpose vessel.</source>
        <translation>bateau à usage spécial</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>vitesse</translation>
    </message>
    <message>
        <source>Speed and course</source>
        <translation>Vitesse et route</translation>
    </message>
    <message>
        <source>speed and course taken from the positions</source>
        <translation>vitesse et route tirées des positions</translation>
    </message>
    <message>
        <source>speed limit mark</source>
        <translation>marque : vitesse limitée</translation>
    </message>
    <message>
        <source>Speed over ground</source>
        <translation>Vitesse sur le fond</translation>
    </message>
    <message>
        <source>speed over ground</source>
        <translation>vitesse sur le fond</translation>
    </message>
    <message>
        <source>Speed reference</source>
        <translation>Référence de la vitesse</translation>
    </message>
    <message>
        <source>speed restricted</source>
        <translation>vitesse limitée</translation>
    </message>
    <message>
        <source>speed through water</source>
        <translation>vitesse sur l’eau</translation>
    </message>
    <message>
        <source>speed unknown: {cause}</source>
        <translation>vitesse inconnue : {cause}</translation>
    </message>
    <message>
        <source>speed {quality}</source>
        <translation>vitesse : {quality}</translation>
    </message>
    <message>
        <source>speed {speed}</source>
        <translation>vitesse {speed}</translation>
    </message>
    <message>
        <source>sphere</source>
        <translation>sphère</translation>
    </message>
    <message>
        <source>sphere over rhombus</source>
        <translation>sphère sur losange</translation>
    </message>
    <message>
        <source>spherical</source>
        <translation>sphérique</translation>
    </message>
    <message>
        <source>spire/minaret</source>
        <translation>flèche/minaret</translation>
    </message>
    <message>
        <source>spoil ground</source>
        <translation>dépôt de déblais</translation>
    </message>
    <message>
        <source>spoil ground mark</source>
        <translation>marque de dépôt de déblais</translation>
    </message>
    <message>
        <source>spotlight</source>
        <translation>projecteur</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>spur</source>
        <translation>éperon</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Place</translation>
    </message>
    <message>
        <source>square</source>
        <translation>carré</translation>
    </message>
    <message>
        <source>squared</source>
        <translation>à damier</translation>
    </message>
    <message>
        <source>Stacked on/stacked under</source>
        <translation>Superposition</translation>
    </message>
    <message>
        <source>stadium</source>
        <translation>stade</translation>
    </message>
    <message>
        <source>stake</source>
        <translation>piquet</translation>
    </message>
    <message>
        <source>stake, pole, perch, post</source>
        <translation>perche, poteau</translation>
    </message>
    <message>
        <source>stamps are read as a spreadsheet's day numbers: {days} is {time}</source>
        <translation>les horodatages sont lus comme des numéros de jour de tableur : {days} vaut {time}</translation>
    </message>
    <message>
        <source>stamps such as '{stamp}' are not used: they do not give both a date and a time</source>
        <translation>les horodatages comme « {stamp} » ne sont pas utilisés : ils ne donnent pas à la fois la date et l’heure</translation>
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
        <translation>standard</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>entrée standard</translation>
    </message>
    <message>
        <source>standing in</source>
        <translation>en remplacement</translation>
    </message>
    <message>
        <source>starboard</source>
        <translation>tribord</translation>
    </message>
    <message>
        <source>starboard chamber</source>
        <translation>sas tribord</translation>
    </message>
    <message>
        <source>starboard span</source>
        <translation>passe tribord</translation>
    </message>
    <message>
        <source>starboard-hand beacon</source>
        <translation>balise tribord</translation>
    </message>
    <message>
        <source>starboard-hand buoy</source>
        <translation>bouée tribord</translation>
    </message>
    <message>
        <source>starboard-hand lateral mark</source>
        <translation>marque latérale tribord</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Start and stop the feeds</source>
        <translation>Démarrer et arrêter les flux</translation>
    </message>
    <message>
        <source>Start and stop the saved feeds, record them, and watch their raw lines</source>
        <translation>Démarrer et arrêter les flux enregistrés, les consigner et voir leurs lignes brutes</translation>
    </message>
    <message>
        <source>Start OSGeo4W Setup, choose Advanced Install, and add python3-{package} or qgis-full.</source>
        <translation>Lancez OSGeo4W Setup, choisissez Advanced Install et ajoutez python3-{package} ou qgis-full.</translation>
    </message>
    <message>
        <source>Start QGIS in the wheelhouse</source>
        <translation>Démarrer QGIS en timonerie</translation>
    </message>
    <message>
        <source>Start with QGIS</source>
        <translation>Démarrer avec QGIS</translation>
    </message>
    <message>
        <source>Starts with QGIS</source>
        <translation>Démarre avec QGIS</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>stations of type {station_type}</source>
        <translation>les stations de type {station_type}</translation>
    </message>
    <message>
        <source>statue</source>
        <translation>statue</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Status</source>
        <comment>of a lock</comment>
        <translation>État</translation>
    </message>
    <message>
        <source>Status</source>
        <comment>of a vessel</comment>
        <translation>Statut</translation>
    </message>
    <message>
        <source>status unknown</source>
        <translation>état inconnu</translation>
    </message>
    <message>
        <source>statute miles</source>
        <translation>milles terrestres</translation>
    </message>
    <message>
        <source>stay on board</source>
        <translation>rester à bord</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Séjours</translation>
    </message>
    <message>
        <source>Stays in an area</source>
        <translation>Séjours dans une zone</translation>
    </message>
    <message>
        <source>Stays that are cut</source>
        <translation>Séjours tronqués</translation>
    </message>
    <message>
        <source>Stays: {count}. Cut by the edge of the data: {cut}.</source>
        <translation>Séjours : {count}. Tronqués par la limite des données : {cut}.</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>stable</translation>
    </message>
    <message>
        <source>steep coast</source>
        <translation>côte escarpée</translation>
    </message>
    <message>
        <source>Step through stored traffic with the temporal controller, and export frames</source>
        <translation>Parcourir le trafic stocké avec le contrôleur temporel, et exporter des images</translation>
    </message>
    <message>
        <source>stern</source>
        <translation>poupe</translation>
    </message>
    <message>
        <source>sticky</source>
        <translation>collant</translation>
    </message>
    <message>
        <source>stiff</source>
        <translation>ferme</translation>
    </message>
    <message>
        <source>Still unknown: {values}</source>
        <translation>Encore inconnu : {values}</translation>
    </message>
    <message>
        <source>stockpile</source>
        <translation>stock en tas</translation>
    </message>
    <message>
        <source>stone</source>
        <translation>pierres</translation>
    </message>
    <message>
        <source>stony shore</source>
        <translation>rivage pierreux</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Stop All Feeds</source>
        <translation>Arrêter tous les flux</translation>
    </message>
    <message>
        <source>Stop following this ETA, and do not repeat it</source>
        <translation>Ne plus suivre cette ETA et ne pas la répéter</translation>
    </message>
    <message>
        <source>Stop Following {gauge}</source>
        <translation>Ne plus suivre {gauge}</translation>
    </message>
    <message>
        <source>stop mark</source>
        <translation>marque : arrêt</translation>
    </message>
    <message>
        <source>Stop the feeds or the replay, and clear the traffic</source>
        <translation>Arrêter les flux ou le rejeu, et effacer le trafic</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>arrêté</translation>
    </message>
    <message>
        <source>stopping prohibited</source>
        <translation>arrêt interdit</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Arrêts</translation>
    </message>
    <message>
        <source>storm</source>
        <translation>tempête</translation>
    </message>
    <message>
        <source>straddle carrier</source>
        <translation>chariot cavalier</translation>
    </message>
    <message>
        <source>Straight territorial sea baseline</source>
        <translation>Ligne de base droite de la mer territoriale</translation>
    </message>
    <message>
        <source>Stretches of notices</source>
        <translation>Tronçons des avis</translation>
    </message>
    <message>
        <source>strip light</source>
        <translation>rampe lumineuse</translation>
    </message>
    <message>
        <source>stripes (direction unknown)</source>
        <translation>bandes (sens inconnu)</translation>
    </message>
    <message>
        <source>strong</source>
        <translation>fort</translation>
    </message>
    <message>
        <source>strong current warning mark</source>
        <translation>marque : fort courant</translation>
    </message>
    <message>
        <source>stuck</source>
        <translation>figée</translation>
    </message>
    <message>
        <source>subject to inundation or flooding</source>
        <translation>inondable</translation>
    </message>
    <message>
        <source>submarine</source>
        <translation>sous-marin</translation>
    </message>
    <message>
        <source>submarine exercise area</source>
        <translation>zone d’exercices de sous-marins</translation>
    </message>
    <message>
        <source>Submarine transit lane</source>
        <translation>Couloir de transit de sous-marins</translation>
    </message>
    <message>
        <source>subsidiary light</source>
        <translation>feu auxiliaire</translation>
    </message>
    <message>
        <source>suitable for car cranes</source>
        <translation>adapté aux grues à voiture</translation>
    </message>
    <message>
        <source>suitable for car planks</source>
        <translation>adapté aux rampes à voiture</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>dim</translation>
    </message>
    <message>
        <source>super-buoy</source>
        <translation>bouée géante</translation>
    </message>
    <message>
        <source>supply pipe</source>
        <translation>conduite d’alimentation</translation>
    </message>
    <message>
        <source>Sure?</source>
        <translation>Sûr ?</translation>
    </message>
    <message>
        <source>Surface current</source>
        <translation>Courant de surface</translation>
    </message>
    <message>
        <source>Survey authority</source>
        <translation>Autorité du levé</translation>
    </message>
    <message>
        <source>Survey date - end</source>
        <translation>Fin du levé</translation>
    </message>
    <message>
        <source>Survey date - start</source>
        <translation>Début du levé</translation>
    </message>
    <message>
        <source>Survey reliability</source>
        <translation>Fiabilité du levé</translation>
    </message>
    <message>
        <source>Survey type</source>
        <translation>Type de levé</translation>
    </message>
    <message>
        <source>surveyed</source>
        <translation>levé</translation>
    </message>
    <message>
        <source>suspension bridge</source>
        <translation>pont suspendu</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dessin SVG (*.svg)</translation>
    </message>
    <message>
        <source>SW</source>
        <translation>SO</translation>
    </message>
    <message>
        <source>swamp</source>
        <translation>marécage</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Houle</translation>
    </message>
    <message>
        <source>Swept Area</source>
        <translation>Zone vérifiée à la drague</translation>
    </message>
    <message>
        <source>swept by side-scan-sonar</source>
        <translation>balayé par sonar latéral</translation>
    </message>
    <message>
        <source>swept by vertical acoustic system</source>
        <translation>balayé par système acoustique vertical</translation>
    </message>
    <message>
        <source>swept by wire-drag</source>
        <translation>vérifié à la drague</translation>
    </message>
    <message>
        <source>swimming area</source>
        <translation>zone de baignade</translation>
    </message>
    <message>
        <source>swing bridge</source>
        <translation>pont tournant</translation>
    </message>
    <message>
        <source>swinging area</source>
        <translation>zone d’évitage</translation>
    </message>
    <message>
        <source>swinging wire ferry</source>
        <translation>bac à traille</translation>
    </message>
    <message>
        <source>Switzerland</source>
        <translation>Suisse</translation>
    </message>
    <message>
        <source>Syledis</source>
        <translation>Syledis</translation>
    </message>
    <message>
        <source>Symbol instruction</source>
        <translation>Instruction de symbole</translation>
    </message>
    <message>
        <source>Symbol scaling factor</source>
        <translation>Facteur d’échelle du symbole</translation>
    </message>
    <message>
        <source>Symbolization code</source>
        <translation>Code de symbolisation</translation>
    </message>
    <message>
        <source>synchronized</source>
        <translation>synchronisé</translation>
    </message>
    <message>
        <source>syncrolift</source>
        <translation>élévateur à navires</translation>
    </message>
    <message>
        <source>T-shape</source>
        <translation>forme en T</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Table of places</source>
        <translation>Tableau des emplacements</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tableaux</translation>
    </message>
    <message>
        <source>take another</source>
        <translation>en prendre un autre</translation>
    </message>
    <message>
        <source>Take back import {id}, {file}?

Its reports are removed, except those that another import also brought. The log itself is not changed.</source>
        <translation>Retirer l’import {id}, {file} ?

Ses messages sont supprimés, sauf ceux qu’un autre import a aussi apportés. Le journal lui-même n’est pas modifié.</translation>
    </message>
    <message>
        <source>Take Back…</source>
        <translation>Retirer…</translation>
    </message>
    <message>
        <source>take care</source>
        <translation>prudence</translation>
    </message>
    <message>
        <source>Taking an import back</source>
        <translation>Retrait d’un import</translation>
    </message>
    <message>
        <source>Tananarive Observatory 1925</source>
        <translation>Tananarive Observatory 1925</translation>
    </message>
    <message>
        <source>tank barge</source>
        <translation>barge-citerne</translation>
    </message>
    <message>
        <source>tank barge, dry cargo</source>
        <translation>barge-citerne, cargaison sèche</translation>
    </message>
    <message>
        <source>tank barge, gas</source>
        <translation>barge-citerne, gaz</translation>
    </message>
    <message>
        <source>tank barge, type C</source>
        <translation>barge-citerne, type C</translation>
    </message>
    <message>
        <source>tank barge, type N</source>
        <translation>barge-citerne, type N</translation>
    </message>
    <message>
        <source>tank farm</source>
        <translation>parc de réservoirs</translation>
    </message>
    <message>
        <source>tank in general</source>
        <translation>réservoir en général</translation>
    </message>
    <message>
        <source>tank lighter</source>
        <translation>barge-citerne</translation>
    </message>
    <message>
        <source>tanker</source>
        <translation>bateau-citerne</translation>
    </message>
    <message>
        <source>tanker anchorage</source>
        <translation>mouillage pour bateaux-citernes</translation>
    </message>
    <message>
        <source>tanker terminal</source>
        <translation>terminal pétrolier</translation>
    </message>
    <message>
        <source>Tap the chart, or click it with the pick tool, to see what is there.</source>
        <translation>Touchez la carte, ou cliquez avec l’outil d’interrogation, pour voir ce qui s’y trouve.</translation>
    </message>
    <message>
        <source>Tap the lock on the chart</source>
        <translation>Touchez l’écluse sur la carte</translation>
    </message>
    <message>
        <source>Tap the place of the mark</source>
        <translation>Touchez le lieu de la marque</translation>
    </message>
    <message>
        <source>Tap to hear an alarm</source>
        <translation>Touchez pour entendre une alarme</translation>
    </message>
    <message>
        <source>target mark</source>
        <translation>marque de cible</translation>
    </message>
    <message>
        <source>Targets ({count})</source>
        <translation>Cibles ({count})</translation>
    </message>
    <message>
        <source>Targets ({shown} of {count})</source>
        <translation>Cibles ({shown} sur {count})</translation>
    </message>
    <message>
        <source>task,operation</source>
        <translation>tâche, opération</translation>
    </message>
    <message>
        <source>TCP server on port {port}</source>
        <translation>Serveur TCP sur le port {port}</translation>
    </message>
    <message>
        <source>TCP: connect to a receiver</source>
        <translation>TCP : se connecter à un récepteur</translation>
    </message>
    <message>
        <source>TCP: wait for a receiver to connect</source>
        <translation>TCP : attendre la connexion d’un récepteur</translation>
    </message>
    <message>
        <source>TCPA</source>
        <translation>TCPA</translation>
    </message>
    <message>
        <source>Technique of sounding measurement</source>
        <translation>Technique de sondage</translation>
    </message>
    <message>
        <source>telegraph</source>
        <translation>télégraphe</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Téléphone</translation>
    </message>
    <message>
        <source>telephone</source>
        <translation>téléphone</translation>
    </message>
    <message>
        <source>telephone activated</source>
        <translation>déclenché par téléphone</translation>
    </message>
    <message>
        <source>telephone mark</source>
        <translation>marque : téléphone</translation>
    </message>
    <message>
        <source>telephone/telegraph pylon/pole</source>
        <translation>poteau téléphonique/télégraphique</translation>
    </message>
    <message>
        <source>television</source>
        <translation>télévision</translation>
    </message>
    <message>
        <source>Tell by station</source>
        <translation>Selon la station</translation>
    </message>
    <message>
        <source>temple</source>
        <translation>temple</translation>
    </message>
    <message>
        <source>temporary</source>
        <translation>temporaire</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>terrace</source>
        <translation>terrasse</translation>
    </message>
    <message>
        <source>Territorial sea area</source>
        <translation>Mer territoriale</translation>
    </message>
    <message>
        <source>test</source>
        <translation>essai</translation>
    </message>
    <message>
        <source>Test the Sound</source>
        <translation>Tester le son</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Text string</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Text string in national language</source>
        <translation>Texte en langue nationale</translation>
    </message>
    <message>
        <source>Text, old</source>
        <translation>Texte, ancien</translation>
    </message>
    <message>
        <source>Texts on objects</source>
        <translation>Textes sur les objets</translation>
    </message>
    <message>
        <source>Textual description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Textual description in national language</source>
        <translation>Description en langue nationale</translation>
    </message>
    <message>
        <source>That is more than the full {metres:.2f} m. It is not used.</source>
        <translation>C’est plus que la hauteur totale de {metres:.2f} m. La valeur n’est pas utilisée.</translation>
    </message>
    <message>
        <source>That is too much traffic for one diagram. Choose a shorter period or stretch.</source>
        <translation>C’est trop de trafic pour un seul diagramme. Choisissez une période ou un tronçon plus court.</translation>
    </message>
    <message>
        <source>That time has passed.</source>
        <translation>Cette heure est passée.</translation>
    </message>
    <message>
        <source>That time is outside the archive.</source>
        <translation>Cet instant est hors de l’archive.</translation>
    </message>
    <message>
        <source>That would be {count} frames, and the limit is {limit}. Set a shorter range or a longer step first</source>
        <translation>Cela ferait {count} images, et la limite est de {limit}. Réglez d’abord une plage plus courte ou un pas plus long</translation>
    </message>
    <message>
        <source>the address is not valid</source>
        <translation>l’adresse n’est pas valide</translation>
    </message>
    <message>
        <source>The address of a background needs {z}, {x} and {y}, as in {example}</source>
        <translation>L’adresse d’un fond de carte doit contenir {z}, {x} et {y}, comme dans {example}</translation>
    </message>
    <message>
        <source>The alarms' sound is switched off</source>
        <translation>Le son des alarmes est coupé</translation>
    </message>
    <message>
        <source>The archive has no gauge readings of that period.</source>
        <translation>L’archive n’a aucun relevé d’échelle pour cette période.</translation>
    </message>
    <message>
        <source>The archive is neither a file nor a URL such as postgresql://user@host:5432/database</source>
        <translation>L’archive n’est ni un fichier ni une URL comme postgresql://user@host:5432/database</translation>
    </message>
    <message>
        <source>The archive runs from {first} to {last}.</source>
        <translation>L’archive va de {first} à {last}.</translation>
    </message>
    <message>
        <source>The atlas starts and ends at the same kilometre</source>
        <translation>L’atlas commence et finit au même kilomètre</translation>
    </message>
    <message>
        <source>the catalogue has more than {count} entries</source>
        <translation>le catalogue a plus de {count} entrées</translation>
    </message>
    <message>
        <source>the catalogue lists no charts</source>
        <translation>le catalogue ne contient aucune carte</translation>
    </message>
    <message>
        <source>The chart has no lock there.</source>
        <translation>La carte n’a pas d’écluse à cet endroit.</translation>
    </message>
    <message>
        <source>The chart object that was last tapped</source>
        <translation>Le dernier objet touché sur la carte</translation>
    </message>
    <message>
        <source>The charted waterway that it is on</source>
        <translation>La voie d’eau de la carte où il se trouve</translation>
    </message>
    <message>
        <source>The charts have no named waterway. Import charts, or give a line as the axis.</source>
        <translation>Les cartes n’ont aucune voie d’eau nommée. Importez des cartes, ou donnez une ligne comme axe.</translation>
    </message>
    <message>
        <source>The charts have no waterway with kilometres. Make the atlas along a line layer</source>
        <translation>Les cartes n’ont aucune voie d’eau kilométrée. Créez l’atlas le long d’une couche de lignes</translation>
    </message>
    <message>
        <source>The chosen source gives no position: another stands in</source>
        <translation>La source choisie ne donne pas de position : une autre la remplace</translation>
    </message>
    <message>
        <source>The closest encounters, of {count} on the map · Distances are between the antennas</source>
        <translation>Les rencontres les plus serrées, sur {count} dans la carte · Distances entre les antennes</translation>
    </message>
    <message>
        <source>the columns '{first}' and '{second}' mean the same; choose one with --column {field}=HEADER</source>
        <translation>les colonnes « {first} » et « {second} » ont le même sens ; choisissez-en une avec --column {field}=HEADER</translation>
    </message>
    <message>
        <source>The columns for a task</source>
        <translation>Les colonnes pour une tâche</translation>
    </message>
    <message>
        <source>The compass is silent</source>
        <translation>Le compas est muet</translation>
    </message>
    <message>
        <source>The compasses disagree</source>
        <translation>Les compas ne concordent pas</translation>
    </message>
    <message>
        <source>the connection has ended</source>
        <translation>la connexion a pris fin</translation>
    </message>
    <message>
        <source>the connection was held up</source>
        <translation>la connexion a été bloquée</translation>
    </message>
    <message>
        <source>the current is measured</source>
        <translation>le courant est mesuré</translation>
    </message>
    <message>
        <source>the date in '{stamp}' is not {order} as others are; use YYYY-MM-DD</source>
        <translation>la date de « {stamp} » n’est pas écrite {order} comme les autres ; utilisez AAAA-MM-JJ</translation>
    </message>
    <message>
        <source>the date in '{stamp}' is not {order}, as --date-order says</source>
        <translation>la date de « {stamp} » n’est pas {order}, comme l’indique --date-order</translation>
    </message>
    <message>
        <source>the date in '{stamp}' may be {orders}, and no other line tells; give --date-order dmy or mdy</source>
        <translation>la date de « {stamp} » peut être {orders}, et aucune autre ligne ne tranche ; indiquez --date-order dmy ou mdy</translation>
    </message>
    <message>
        <source>the disk does not keep up</source>
        <translation>le disque ne suit pas le rythme</translation>
    </message>
    <message>
        <source>the disk failed, or is full</source>
        <translation>le disque est défaillant ou plein</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>le disque est plein</translation>
    </message>
    <message>
        <source>the earlier copy stays</source>
        <translation>la copie précédente est conservée</translation>
    </message>
    <message>
        <source>The echo sounder gives no depth</source>
        <translation>Le sondeur ne donne pas de profondeur</translation>
    </message>
    <message>
        <source>the ETA has passed</source>
        <translation>l’ETA est passée</translation>
    </message>
    <message>
        <source>The extent does not fit its coordinate system.</source>
        <translation>L’emprise ne correspond pas à son système de coordonnées.</translation>
    </message>
    <message>
        <source>the fairway has changed</source>
        <translation>le chenal a changé</translation>
    </message>
    <message>
        <source>the fairway is narrower</source>
        <translation>le chenal est plus étroit</translation>
    </message>
    <message>
        <source>the file or its folder is read-only</source>
        <translation>le fichier ou son dossier est en lecture seule</translation>
    </message>
    <message>
        <source>The first {listed} of {count} vessels</source>
        <translation>Les {listed} premiers de {count} bateaux</translation>
    </message>
    <message>
        <source>the fixed span</source>
        <translation>la travée fixe</translation>
    </message>
    <message>
        <source>The flow joins trips that are nearer than (m)</source>
        <translation>Le flux réunit les trajets plus proches que (m)</translation>
    </message>
    <message>
        <source>the Gauge</source>
        <translation>l’échelle</translation>
    </message>
    <message>
        <source>The gauge reported no level</source>
        <translation>L’échelle n’a signalé aucun niveau</translation>
    </message>
    <message>
        <source>The grid needs a coordinate system in metres.</source>
        <translation>La grille demande un système de coordonnées en mètres.</translation>
    </message>
    <message>
        <source>The import failed in the folder for temporary files: {cause}</source>
        <translation>L’import a échoué dans le dossier des fichiers temporaires : {cause}</translation>
    </message>
    <message>
        <source>The import has ended</source>
        <translation>L’import a pris fin</translation>
    </message>
    <message>
        <source>the large one</source>
        <translation>le grand</translation>
    </message>
    <message>
        <source>The last 24 hours</source>
        <translation>Les dernières 24 heures</translation>
    </message>
    <message>
        <source>The layer given as {name} cannot be opened.</source>
        <translation>La couche donnée pour {name} ne peut pas être ouverte.</translation>
    </message>
    <message>
        <source>The layer has no lines for the atlas to follow</source>
        <translation>La couche n’a aucune ligne que l’atlas puisse suivre</translation>
    </message>
    <message>
        <source>The level of {gauge} is outdated ({age}): depths use your fixed water level</source>
        <translation>Le niveau de {gauge} est périmé ({age}) : les profondeurs utilisent votre niveau d’eau fixe</translation>
    </message>
    <message>
        <source>The lines of a running feed appear here as they come in.</source>
        <translation>Les lignes d’un flux actif s’affichent ici à leur arrivée.</translation>
    </message>
    <message>
        <source>the list of gauges is empty</source>
        <translation>la liste des échelles est vide</translation>
    </message>
    <message>
        <source>The list was not saved.
{cause}</source>
        <translation>La liste n’a pas été enregistrée.
{cause}</translation>
    </message>
    <message>
        <source>The live feeds keep running. Stop them to see a moment of the archive.</source>
        <translation>Les flux en direct continuent. Arrêtez-les pour voir un instant de l’archive.</translation>
    </message>
    <message>
        <source>the lock lies astern</source>
        <translation>l’écluse est sur l’arrière</translation>
    </message>
    <message>
        <source>The log has no times. It is shown as one instant, with every vessel at its last position</source>
        <translation>Le journal n’a pas d’heures. Il est affiché comme un seul instant, chaque bateau à sa dernière position</translation>
    </message>
    <message>
        <source>the log lies within the hour that came twice, and is taken as summer time</source>
        <translation>le journal tient dans l’heure répétée et est lu en heure d’été</translation>
    </message>
    <message>
        <source>The longest stays, of {count} on the map</source>
        <translation>Les séjours les plus longs, sur {count} dans la carte</translation>
    </message>
    <message>
        <source>The map is empty. Import charts, or start a feed or the demo</source>
        <translation>La carte est vide. Importez des cartes, ou lancez un flux ou la démo</translation>
    </message>
    <message>
        <source>the moving span</source>
        <translation>la travée mobile</translation>
    </message>
    <message>
        <source>the name of a GeoPackage must end in .gpkg</source>
        <translation>le nom d’un GeoPackage doit finir par .gpkg</translation>
    </message>
    <message>
        <source>the new one</source>
        <translation>le nouveau</translation>
    </message>
    <message>
        <source>The next meetings, locks and bridges</source>
        <translation>Les prochaines rencontres, écluses et ponts</translation>
    </message>
    <message>
        <source>the old one</source>
        <translation>l’ancien</translation>
    </message>
    <message>
        <source>The one connection that may send. Choose only your own transponder</source>
        <translation>La seule connexion autorisée à envoyer. Ne choisissez que votre propre transpondeur</translation>
    </message>
    <message>
        <source>the only source</source>
        <translation>la seule source</translation>
    </message>
    <message>
        <source>The output {name} cannot be written: {cause}</source>
        <translation>La sortie {name} ne peut pas être écrite : {cause}</translation>
    </message>
    <message>
        <source>the own ship</source>
        <translation>notre bateau</translation>
    </message>
    <message>
        <source>The period must end after it starts.</source>
        <translation>La période doit finir après son début.</translation>
    </message>
    <message>
        <source>The period of the results</source>
        <translation>La période des résultats</translation>
    </message>
    <message>
        <source>The plot shows only the first {count} lines. Select the lines that you want in it.</source>
        <translation>Le graphique ne montre que les {count} premières lignes. Sélectionnez celles que vous voulez y voir.</translation>
    </message>
    <message>
        <source>The plugin was unloaded. Close this dialog, and open the algorithm again.</source>
        <translation>L’extension a été déchargée. Fermez cette fenêtre et rouvrez l’algorithme.</translation>
    </message>
    <message>
        <source>the port takes no data</source>
        <translation>le port n’accepte pas de données</translation>
    </message>
    <message>
        <source>The present view</source>
        <translation>La vue actuelle</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>la référence</translation>
    </message>
    <message>
        <source>the reference level</source>
        <translation>la cote de référence</translation>
    </message>
    <message>
        <source>the reply has no list of {key}</source>
        <translation>la réponse n’a pas de liste « {key} »</translation>
    </message>
    <message>
        <source>the reply is damaged</source>
        <translation>la réponse est endommagée</translation>
    </message>
    <message>
        <source>the reply is empty</source>
        <translation>la réponse est vide</translation>
    </message>
    <message>
        <source>the reply is larger than {size:.3g} MB</source>
        <translation>la réponse dépasse {size:.3g} Mo</translation>
    </message>
    <message>
        <source>the reply takes too long</source>
        <translation>la réponse prend trop de temps</translation>
    </message>
    <message>
        <source>the reply was cut off</source>
        <translation>la réponse a été coupée</translation>
    </message>
    <message>
        <source>the request was not answered</source>
        <translation>la demande est restée sans réponse</translation>
    </message>
    <message>
        <source>The river ahead</source>
        <translation>La voie devant</translation>
    </message>
    <message>
        <source>The satellite receiver gives no position</source>
        <translation>Le récepteur satellite ne donne pas de position</translation>
    </message>
    <message>
        <source>The satellite receiver is silent</source>
        <translation>Le récepteur satellite est muet</translation>
    </message>
    <message>
        <source>the server closed the connection</source>
        <translation>le serveur a fermé la connexion</translation>
    </message>
    <message>
        <source>the service has a fault</source>
        <translation>le service est en panne</translation>
    </message>
    <message>
        <source>the service reports a fault: {cause}</source>
        <translation>le service signale une erreur : {cause}</translation>
    </message>
    <message>
        <source>the service reports {code}: {cause}</source>
        <translation>le service signale {code} : {cause}</translation>
    </message>
    <message>
        <source>the small one</source>
        <translation>le petit</translation>
    </message>
    <message>
        <source>The sources of the own position disagree</source>
        <translation>Les sources de la position propre ne concordent pas</translation>
    </message>
    <message>
        <source>the speeds in '{column}' are {ratio:.2f} times what the positions show; check --speed-unit</source>
        <translation>les vitesses de « {column} » valent {ratio:.2f} fois ce que montrent les positions ; vérifiez --speed-unit</translation>
    </message>
    <message>
        <source>the speeds in '{column}' are {ratio:.2f} times what the positions show; try --speed-unit {unit}</source>
        <translation>les vitesses de « {column} » valent {ratio:.2f} fois ce que montrent les positions ; essayez --speed-unit {unit}</translation>
    </message>
    <message>
        <source>the stamp {said} disagrees with the running clock of its messages, whose {time} is believed</source>
        <translation>l'horodatage {said} contredit l'horloge des messages, dont l'heure {time} est retenue</translation>
    </message>
    <message>
        <source>the stamp {said} does not fit the lines around it, and is read as {time}</source>
        <translation>l'horodatage {said} ne s'accorde pas avec les lignes voisines et est lu comme {time}</translation>
    </message>
    <message>
        <source>the steadier source</source>
        <translation>la source la plus stable</translation>
    </message>
    <message>
        <source>the stored reply is missing or damaged</source>
        <translation>la réponse enregistrée manque ou est endommagée</translation>
    </message>
    <message>
        <source>The stretch must end at another km than it starts.</source>
        <translation>Le tronçon doit finir à un autre PK que celui de son début.</translation>
    </message>
    <message>
        <source>The style was not saved: {cause}</source>
        <translation>Le style n’a pas été enregistré : {cause}</translation>
    </message>
    <message>
        <source>the target</source>
        <translation>la cible</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: it covers {span} from {time}, but the lines are out of order, as in a merged feed</source>
        <translation>l’heure de ses stations de base n’est pas utilisée : elle couvre {span} à partir de {time}, mais les lignes sont en désordre, comme dans un flux fusionné</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: none is heard in the last {count} lines</source>
        <translation>l’heure de ses stations de base n’est pas utilisée : aucune n’est reçue dans les {count} dernières lignes</translation>
    </message>
    <message>
        <source>the time of its base stations is not used: they disagree, stand still or report too seldom</source>
        <translation>l’heure de ses stations de base n’est pas utilisée : elles se contredisent, sont figées ou émettent trop rarement</translation>
    </message>
    <message>
        <source>the times in '{column}' have no seconds, as a spreadsheet saves them; distances will be wrong</source>
        <translation>les heures de ’{column}’ n’ont pas de secondes, comme un tableur les enregistre ; les distances seront fausses</translation>
    </message>
    <message>
        <source>The traffic covers more than {count} cells. Choose larger cells, or an extent.</source>
        <translation>Le trafic couvre plus de {count} mailles. Choisissez des mailles plus grandes, ou une emprise.</translation>
    </message>
    <message>
        <source>The traffic layers are back, since the feed is running. Untick a layer to hide it.</source>
        <translation>Les couches du trafic sont revenues, car le flux est actif. Décochez une couche pour la masquer.</translation>
    </message>
    <message>
        <source>The traffic on this map is not being updated</source>
        <translation>Le trafic de cette carte n’est pas actualisé</translation>
    </message>
    <message>
        <source>the transponder could not send it</source>
        <translation>le transpondeur n’a pas pu l’émettre</translation>
    </message>
    <message>
        <source>The transponder gives no position</source>
        <translation>Le transpondeur ne donne pas de position</translation>
    </message>
    <message>
        <source>The transponder has not confirmed: {fields}.</source>
        <translation>Le transpondeur n’a pas confirmé : {fields}.</translation>
    </message>
    <message>
        <source>The transponder has not told its MMSI (no VDO), so no answer could be recognised.</source>
        <translation>Le transpondeur n’a pas donné son MMSI (pas de VDO) ; aucune réponse ne pourrait être reconnue.</translation>
    </message>
    <message>
        <source>The transponder has not yet answered the last messages. Try again in a minute.</source>
        <translation>Le transpondeur n’a pas encore répondu aux derniers messages. Réessayez dans une minute.</translation>
    </message>
    <message>
        <source>The transponder is not connected.</source>
        <translation>Le transpondeur n’est pas connecté.</translation>
    </message>
    <message>
        <source>The transponder is silent</source>
        <translation>Le transpondeur est muet</translation>
    </message>
    <message>
        <source>The transponder still reports other values: {fields}.</source>
        <translation>Le transpondeur indique encore d’autres valeurs : {fields}.</translation>
    </message>
    <message>
        <source>The transponder's number</source>
        <translation>Le numéro du transpondeur</translation>
    </message>
    <message>
        <source>The transponder's own reports fill this form, within 6 minutes.</source>
        <translation>Les messages du transpondeur remplissent ce formulaire, en 6 minutes au plus.</translation>
    </message>
    <message>
        <source>The transponder's {metres:.2f} m counts</source>
        <translation>Les {metres:.2f} m du transpondeur comptent</translation>
    </message>
    <message>
        <source>The transponder's {metres:.2f} m counts, since it is greater</source>
        <translation>Les {metres:.2f} m du transpondeur comptent, car c’est plus</translation>
    </message>
    <message>
        <source>The trips of {vessel} are still being worked out</source>
        <translation>Les trajets de {vessel} sont encore en cours de calcul</translation>
    </message>
    <message>
        <source>The turn indicator is silent</source>
        <translation>L’indicateur de giration est muet</translation>
    </message>
    <message>
        <source>The vessel sent no position in that time</source>
        <translation>Le bateau n’a émis aucune position pendant ce temps</translation>
    </message>
    <message>
        <source>The vessels' names are not being remembered: {cause}</source>
        <translation>Les noms des bateaux ne sont pas mémorisés : {cause}</translation>
    </message>
    <message>
        <source>The view has no charted water, result or vessel to turn the map to</source>
        <translation>La vue n’a ni eau cartographiée, ni résultat, ni bateau pour orienter la carte</translation>
    </message>
    <message>
        <source>The view is too large for a map. Zoom in on a waterway first</source>
        <translation>La vue est trop grande pour une carte. Zoomez d’abord sur une voie d’eau</translation>
    </message>
    <message>
        <source>The view is too large for a page. Choose a smaller area</source>
        <translation>La vue est trop grande pour une page. Choisissez une zone plus petite</translation>
    </message>
    <message>
        <source>The warning comes at this time or at this distance, whichever is first</source>
        <translation>L’avertissement vient à ce délai ou à cette distance, au premier des deux</translation>
    </message>
    <message>
        <source>The way ahead</source>
        <translation>Parcours à venir</translation>
    </message>
    <message>
        <source>the weather</source>
        <translation>la météo</translation>
    </message>
    <message>
        <source>The window keeps its own colours</source>
        <translation>La fenêtre garde ses propres couleurs</translation>
    </message>
    <message>
        <source>the XML holds no CAP alert</source>
        <translation>le XML ne contient aucune alerte CAP</translation>
    </message>
    <message>
        <source>the XML is too large or too deeply nested</source>
        <translation>le XML est trop grand ou trop imbriqué</translation>
    </message>
    <message>
        <source>the year has two digits; '{stamp}' is read as {day}</source>
        <translation>l’année a deux chiffres ; « {stamp} » est lu comme {day}</translation>
    </message>
    <message>
        <source>the ZIP holds too much</source>
        <translation>le ZIP est trop volumineux</translation>
    </message>
    <message>
        <source>the ZIP is damaged or cut off</source>
        <translation>le ZIP est endommagé ou tronqué</translation>
    </message>
    <message>
        <source>the ZIP is damaged, or cannot be opened</source>
        <translation>le ZIP est endommagé ou ne s’ouvre pas</translation>
    </message>
    <message>
        <source>the zone {name} is not known, so the stamps are read in {zone}</source>
        <translation>le fuseau {name} est inconnu ; les horodatages sont donc lus en {zone}</translation>
    </message>
    <message>
        <source>the {count} lines before that have no time</source>
        <translation>les {count} lignes précédentes n’ont pas d’heure</translation>
    </message>
    <message>
        <source>Then click on the map where it stands. The place is remembered.</source>
        <translation>Cliquez ensuite sur la carte à son emplacement. Il sera mémorisé.</translation>
    </message>
    <message>
        <source>There are {most} marks already; delete some first</source>
        <translation>Il y a déjà {most} marques ; supprimez-en d’abord</translation>
    </message>
    <message>
        <source>There is no chart here.</source>
        <translation>Il n’y a pas de carte ici.</translation>
    </message>
    <message>
        <source>There is no own position to mark.</source>
        <translation>Il n’y a pas de position propre à marquer.</translation>
    </message>
    <message>
        <source>There is no own position. Select a vessel and choose See from Selected.</source>
        <translation>Il n’y a pas de position propre. Sélectionnez un bateau et choisissez « Vu de la sélection ».</translation>
    </message>
    <message>
        <source>There is no position of that period and those vessels.</source>
        <translation>Il n’y a aucune position pour cette période et ces bateaux.</translation>
    </message>
    <message>
        <source>There is no such day this year.</source>
        <translation>Ce jour n’existe pas cette année.</translation>
    </message>
    <message>
        <source>There is no text to send.</source>
        <translation>Il n’y a pas de texte à envoyer.</translation>
    </message>
    <message>
        <source>there was no {time} in {zone}, as the clocks went forward; is the zone right?</source>
        <translation>{time} n’a pas existé en {zone}, l’heure ayant été avancée ; le fuseau est-il le bon ?</translation>
    </message>
    <message>
        <source>these are no Notices to Skippers of edition 4</source>
        <translation>ce ne sont pas des avis à la batellerie de l’édition 4</translation>
    </message>
    <message>
        <source>things may fall</source>
        <translation>des objets peuvent tomber</translation>
    </message>
    <message>
        <source>Third current</source>
        <translation>Troisième courant</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Cet ordinateur</translation>
    </message>
    <message>
        <source>this computer was asleep, or its clock was set</source>
        <translation>cet ordinateur était en veille, ou son horloge a été réglée</translation>
    </message>
    <message>
        <source>This computer's</source>
        <translation>Celui de cet ordinateur</translation>
    </message>
    <message>
        <source>This computer's clock is {duration} off satellite time.</source>
        <translation>L’horloge de cet ordinateur s’écarte de {duration} de l’heure satellite.</translation>
    </message>
    <message>
        <source>This file did not come with the cell.</source>
        <translation>Ce fichier n’était pas fourni avec la cellule.</translation>
    </message>
    <message>
        <source>This instant</source>
        <translation>Cet instant</translation>
    </message>
    <message>
        <source>This is no file or folder, and does not begin with https:// or http://</source>
        <translation>Ce n’est ni un fichier ni un dossier, et cela ne commence pas par https:// ou http://</translation>
    </message>
    <message>
        <source>This map would hold too much of the chart library. Choose a smaller area</source>
        <translation>Cette carte contiendrait une trop grande part de la cartothèque. Choisissez une zone plus petite</translation>
    </message>
    <message>
        <source>This picture cannot be read.</source>
        <translation>Cette image est illisible.</translation>
    </message>
    <message>
        <source>three blue lights / cones</source>
        <translation>trois feux / cônes bleus</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>jeu</translation>
    </message>
    <message>
        <source>thunderstorm</source>
        <translation>orage</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Tout cocher</translation>
    </message>
    <message>
        <source>tidal</source>
        <translation>à marée</translation>
    </message>
    <message>
        <source>tidal stream</source>
        <translation>courant de marée</translation>
    </message>
    <message>
        <source>Tidal stream - flood/ebb</source>
        <translation>Courant de marée, flot/jusant</translation>
    </message>
    <message>
        <source>Tidal stream - harmonic prediction</source>
        <translation>Courant de marée, prédiction harmonique</translation>
    </message>
    <message>
        <source>Tidal stream - non-harmonic prediction</source>
        <translation>Courant de marée, prédiction non harmonique</translation>
    </message>
    <message>
        <source>Tidal stream - panel values</source>
        <translation>Courant de marée, valeurs du tableau</translation>
    </message>
    <message>
        <source>Tidal stream - time series</source>
        <translation>Courant de marée, série temporelle</translation>
    </message>
    <message>
        <source>Tidal stream panel data</source>
        <translation>Tableau de courants de marée</translation>
    </message>
    <message>
        <source>Tidal stream, current - time series values</source>
        <translation>Courant, valeurs de la série temporelle</translation>
    </message>
    <message>
        <source>tide</source>
        <translation>marée</translation>
    </message>
    <message>
        <source>Tide - accuracy of water level</source>
        <translation>Marée, précision du niveau</translation>
    </message>
    <message>
        <source>Tide - harmonic prediction</source>
        <translation>Marée, prédiction harmonique</translation>
    </message>
    <message>
        <source>Tide - high and low water values</source>
        <translation>Marée, pleines et basses mers</translation>
    </message>
    <message>
        <source>Tide - method of tidal prediction</source>
        <translation>Marée, méthode de prédiction</translation>
    </message>
    <message>
        <source>Tide - non-harmonic prediction</source>
        <translation>Marée, prédiction non harmonique</translation>
    </message>
    <message>
        <source>Tide - time and height differences</source>
        <translation>Marée, écarts d’heure et de hauteur</translation>
    </message>
    <message>
        <source>Tide - time series values</source>
        <translation>Marée, valeurs de la série temporelle</translation>
    </message>
    <message>
        <source>Tide - value of harmonic constituents</source>
        <translation>Marée, constantes harmoniques</translation>
    </message>
    <message>
        <source>tide gauge</source>
        <translation>marégraphe</translation>
    </message>
    <message>
        <source>tide rips</source>
        <translation>clapotis de marée</translation>
    </message>
    <message>
        <source>tide scale</source>
        <translation>échelle de marée</translation>
    </message>
    <message>
        <source>Tide, current - time interval of values</source>
        <translation>Marée, courant, intervalle des valeurs</translation>
    </message>
    <message>
        <source>Tideway</source>
        <translation>Chenal de marée</translation>
    </message>
    <message>
        <source>tie-up wall</source>
        <translation>mur d’amarrage</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tuiles</translation>
    </message>
    <message>
        <source>timber</source>
        <translation>bois</translation>
    </message>
    <message>
        <source>timber yard</source>
        <translation>parc à bois</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>time</source>
        <translation>heure</translation>
    </message>
    <message>
        <source>time ball</source>
        <translation>boule horaire</translation>
    </message>
    <message>
        <source>Time end</source>
        <translation>Heure de fin</translation>
    </message>
    <message>
        <source>time of measurement unknown</source>
        <translation>heure de mesure inconnue</translation>
    </message>
    <message>
        <source>Time Schedule - in general</source>
        <translation>Horaires, en général</translation>
    </message>
    <message>
        <source>Time Schedule Reference</source>
        <translation>Référence des horaires</translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation>Temps passé</translation>
    </message>
    <message>
        <source>Time start</source>
        <translation>Heure de début</translation>
    </message>
    <message>
        <source>Time unknown</source>
        <translation>Heure inconnue</translation>
    </message>
    <message>
        <source>time unknown</source>
        <translation>heure inconnue</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuseau horaire</translation>
    </message>
    <message>
        <source>Time zone, such as Europe/Paris</source>
        <translation>Fuseau horaire, comme Europe/Paris</translation>
    </message>
    <message>
        <source>Time-distance diagram</source>
        <translation>Diagramme espace-temps</translation>
    </message>
    <message>
        <source>Time-stamped NMEA, a file a day</source>
        <translation>NMEA horodaté, un fichier par jour</translation>
    </message>
    <message>
        <source>times are read in {zone}, as asked, but such exports are usually in UTC</source>
        <translation>les heures sont lues en {zone}, comme demandé, mais ces exports sont d’ordinaire en UTC</translation>
    </message>
    <message>
        <source>times not readable</source>
        <translation>horaires illisibles</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Teinte</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>to</source>
        <comment>from km to km</comment>
        <translation>à</translation>
    </message>
    <message>
        <source>To all stations</source>
        <translation>À toutes les stations</translation>
    </message>
    <message>
        <source>To fit</source>
        <translation>Ajustée</translation>
    </message>
    <message>
        <source>to harbor</source>
        <translation>vers le port</translation>
    </message>
    <message>
        <source>To km</source>
        <translation>Au PK</translation>
    </message>
    <message>
        <source>to left bank</source>
        <translation>vers la rive gauche</translation>
    </message>
    <message>
        <source>To place</source>
        <translation>À placer</translation>
    </message>
    <message>
        <source>to port</source>
        <translation>à bâbord</translation>
    </message>
    <message>
        <source>to right bank</source>
        <translation>vers la rive droite</translation>
    </message>
    <message>
        <source>to stern</source>
        <translation>à la poupe</translation>
    </message>
    <message>
        <source>to the left bank</source>
        <translation>vers la rive gauche</translation>
    </message>
    <message>
        <source>to the right bank</source>
        <translation>vers la rive droite</translation>
    </message>
    <message>
        <source>To this MMSI:</source>
        <translation>À ce MMSI :</translation>
    </message>
    <message>
        <source>today</source>
        <translation>aujourd’hui</translation>
    </message>
    <message>
        <source>tonnes</source>
        <translation>tonnes</translation>
    </message>
    <message>
        <source>too high to navigate</source>
        <translation>eaux trop hautes pour naviguer</translation>
    </message>
    <message>
        <source>TOO LOW by {metres:.2f} m</source>
        <translation>TROP BAS de {metres:.2f} m</translation>
    </message>
    <message>
        <source>TOO NARROW by {metres:.2f} m</source>
        <translation>TROP ÉTROIT de {metres:.2f} m</translation>
    </message>
    <message>
        <source>TOO SHALLOW by {metres:.2f} m</source>
        <translation>FOND INSUFFISANT de {metres:.2f} m</translation>
    </message>
    <message>
        <source>Too shallow by {metres:.2f} m</source>
        <translation>Il manque {metres:.2f} m d’eau</translation>
    </message>
    <message>
        <source>TOO SHORT by {metres:.2f} m</source>
        <translation>TROP COURT de {metres:.2f} m</translation>
    </message>
    <message>
        <source>Too small for an outline</source>
        <translation>Trop petit pour une silhouette</translation>
    </message>
    <message>
        <source>top (board)</source>
        <translation>en haut (panneau)</translation>
    </message>
    <message>
        <source>top justified</source>
        <translation>aligné en haut</translation>
    </message>
    <message>
        <source>Top Mark</source>
        <translation>Voyant</translation>
    </message>
    <message>
        <source>Topmark</source>
        <translation>Voyant</translation>
    </message>
    <message>
        <source>Topmark/daymark shape</source>
        <translation>Forme du voyant/de la marque de jour</translation>
    </message>
    <message>
        <source>Toran</source>
        <translation>Toran</translation>
    </message>
    <message>
        <source>torpedo exercise area</source>
        <translation>zone d’exercices de torpilles</translation>
    </message>
    <message>
        <source>towards {value:03}°</source>
        <translation>vers le {value:03}°</translation>
    </message>
    <message>
        <source>towed convoy</source>
        <translation>convoi remorqué</translation>
    </message>
    <message>
        <source>towed object</source>
        <translation>objet remorqué</translation>
    </message>
    <message>
        <source>tower</source>
        <translation>tour</translation>
    </message>
    <message>
        <source>towing</source>
        <translation>remorquage</translation>
    </message>
    <message>
        <source>towing astern</source>
        <translation>remorque en flèche</translation>
    </message>
    <message>
        <source>towing, large</source>
        <translation>remorquage, grand</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Ville</translation>
    </message>
    <message>
        <source>town</source>
        <translation>ville</translation>
    </message>
    <message>
        <source>Track of the last {minutes:g} min</source>
        <translation>Trace des {minutes:g} dernières min</translation>
    </message>
    <message>
        <source>track/path</source>
        <translation>chemin/sentier</translation>
    </message>
    <message>
        <source>Tracks and trips</source>
        <translation>Traces et trajets</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
    </message>
    <message>
        <source>traffic</source>
        <translation>trafic</translation>
    </message>
    <message>
        <source>Traffic archive</source>
        <translation>Archive de trafic</translation>
    </message>
    <message>
        <source>Traffic as received by AIS: vessels without it are missing.</source>
        <translation>Trafic reçu par AIS : les bateaux sans AIS manquent.</translation>
    </message>
    <message>
        <source>Traffic by river km</source>
        <translation>Trafic par PK</translation>
    </message>
    <message>
        <source>Traffic centre</source>
        <translation>Centre de trafic</translation>
    </message>
    <message>
        <source>Traffic density</source>
        <translation>Densité du trafic</translation>
    </message>
    <message>
        <source>Traffic density and speed by river km</source>
        <translation>Densité du trafic et vitesse par PK</translation>
    </message>
    <message>
        <source>Traffic density and speed on a grid</source>
        <translation>Densité du trafic et vitesse sur une grille</translation>
    </message>
    <message>
        <source>Traffic flow</source>
        <translation>Sens du trafic</translation>
    </message>
    <message>
        <source>Traffic from {start} to {end}</source>
        <translation>Trafic du {start} au {end}</translation>
    </message>
    <message>
        <source>Traffic on {count} of the days from {start} to {end}</source>
        <translation>Trafic de {count} des jours du {start} au {end}</translation>
    </message>
    <message>
        <source>Traffic on {start}</source>
        <translation>Trafic du {start}</translation>
    </message>
    <message>
        <source>Traffic on {waterway}</source>
        <translation>Trafic : {waterway}</translation>
    </message>
    <message>
        <source>Traffic Panel</source>
        <translation>Panneau du trafic</translation>
    </message>
    <message>
        <source>Traffic picture</source>
        <translation>Image du trafic</translation>
    </message>
    <message>
        <source>Traffic Separation Line</source>
        <translation>Ligne de séparation du trafic</translation>
    </message>
    <message>
        <source>Traffic Separation Scheme  Roundabout</source>
        <translation>Rond-point de dispositif de séparation du trafic</translation>
    </message>
    <message>
        <source>Traffic separation scheme boundary</source>
        <translation>Limite de dispositif de séparation du trafic</translation>
    </message>
    <message>
        <source>Traffic separation scheme crossing</source>
        <translation>Croisement de dispositif de séparation du trafic</translation>
    </message>
    <message>
        <source>Traffic separation scheme lane part</source>
        <translation>Voie de dispositif de séparation du trafic</translation>
    </message>
    <message>
        <source>Traffic separation zone</source>
        <translation>Zone de séparation du trafic</translation>
    </message>
    <message>
        <source>Traffic service (VTS)</source>
        <translation>Service de trafic (VTS)</translation>
    </message>
    <message>
        <source>Traffic signal</source>
        <translation>Signal de trafic</translation>
    </message>
    <message>
        <source>Traffic that is too far away for the grid's coordinate system was left out. Give an extent.</source>
        <translation>Le trafic trop éloigné pour le système de coordonnées de la grille a été écarté. Donnez une emprise.</translation>
    </message>
    <message>
        <source>Trails</source>
        <translation>Traces</translation>
    </message>
    <message>
        <source>training wall</source>
        <translation>digue de guidage</translation>
    </message>
    <message>
        <source>transit line</source>
        <translation>alignement</translation>
    </message>
    <message>
        <source>transit shed/warehouse</source>
        <translation>hangar/entrepôt</translation>
    </message>
    <message>
        <source>transmission line</source>
        <translation>ligne de transmission</translation>
    </message>
    <message>
        <source>Transponder</source>
        <translation>Transpondeur</translation>
    </message>
    <message>
        <source>Transponder alarm: {text}</source>
        <translation>Alarme du transpondeur : {text}</translation>
    </message>
    <message>
        <source>Transponder settings</source>
        <translation>Réglages du transpondeur</translation>
    </message>
    <message>
        <source>transponder: {value}</source>
        <translation>transpondeur : {value}</translation>
    </message>
    <message>
        <source>transportation</source>
        <translation>transport</translation>
    </message>
    <message>
        <source>transporter bridge</source>
        <translation>pont transbordeur</translation>
    </message>
    <message>
        <source>Transshipping goods</source>
        <translation>Marchandises transbordées</translation>
    </message>
    <message>
        <source>trapezium, down</source>
        <translation>trapèze vers le bas</translation>
    </message>
    <message>
        <source>trapezium, up</source>
        <translation>trapèze vers le haut</translation>
    </message>
    <message>
        <source>travelling crane</source>
        <translation>grue mobile</translation>
    </message>
    <message>
        <source>trawling prohibited</source>
        <translation>chalutage interdit</translation>
    </message>
    <message>
        <source>trawling restricted</source>
        <translation>chalutage réglementé</translation>
    </message>
    <message>
        <source>tree in general</source>
        <translation>arbre en général</translation>
    </message>
    <message>
        <source>trench</source>
        <translation>fossé</translation>
    </message>
    <message>
        <source>triangle pointing up over a circle</source>
        <translation>triangle pointe en haut sur cercle</translation>
    </message>
    <message>
        <source>triangle, point down</source>
        <translation>triangle, pointe en bas</translation>
    </message>
    <message>
        <source>triangle, point up</source>
        <translation>triangle, pointe en haut</translation>
    </message>
    <message>
        <source>triangulation point</source>
        <translation>point de triangulation</translation>
    </message>
    <message>
        <source>tripodal</source>
        <translation>tripode</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Trajets</translation>
    </message>
    <message>
        <source>Trips of {vessel}</source>
        <translation>Trajets de {vessel}</translation>
    </message>
    <message>
        <source>Trips on the map: {count}</source>
        <translation>Trajets dans la carte : {count}</translation>
    </message>
    <message>
        <source>Trips: {count}</source>
        <translation>Trajets : {count}</translation>
    </message>
    <message>
        <source>Trips: {trips}. Stops: {stops}.</source>
        <translation>Trajets : {trips}. Arrêts : {stops}.</translation>
    </message>
    <message>
        <source>trough</source>
        <translation>dépression</translation>
    </message>
    <message>
        <source>True bearing</source>
        <translation>Relèvement vrai</translation>
    </message>
    <message>
        <source>True outline</source>
        <translation>Silhouette réelle</translation>
    </message>
    <message>
        <source>TSS mark</source>
        <translation>marque de DST</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>mar</translation>
    </message>
    <message>
        <source>tug</source>
        <translation>remorqueur</translation>
    </message>
    <message>
        <source>tug with freighter</source>
        <translation>remorqueur avec bateau de marchandises</translation>
    </message>
    <message>
        <source>tug with freighter and tanker, coupled</source>
        <translation>remorqueur avec bateau de marchandises et bateau-citerne, à couple</translation>
    </message>
    <message>
        <source>tug with freighter, coupled</source>
        <translation>remorqueur avec bateau de marchandises, à couple</translation>
    </message>
    <message>
        <source>tug with tanker</source>
        <translation>remorqueur avec bateau-citerne</translation>
    </message>
    <message>
        <source>tug with tows</source>
        <translation>remorqueur avec remorque</translation>
    </message>
    <message>
        <source>tug, assisting</source>
        <translation>remorqueur en assistance</translation>
    </message>
    <message>
        <source>tugboat</source>
        <translation>remorqueur</translation>
    </message>
    <message>
        <source>Tugs</source>
        <translation>Remorqueurs</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Tunnel</translation>
    </message>
    <message>
        <source>tunny net</source>
        <translation>madrague</translation>
    </message>
    <message>
        <source>Turn map</source>
        <translation>Orienter</translation>
    </message>
    <message>
        <source>turn off at the left-hand side</source>
        <translation>embranchement du côté gauche</translation>
    </message>
    <message>
        <source>turn off at the right-hand side</source>
        <translation>embranchement du côté droit</translation>
    </message>
    <message>
        <source>Turn the map so that the reach in view fills it</source>
        <translation>Tourner la carte pour que le tronçon visible la remplisse</translation>
    </message>
    <message>
        <source>Turn the present view into a print layout that you can edit</source>
        <translation>Faire de la vue actuelle une mise en page modifiable</translation>
    </message>
    <message>
        <source>Turn °/min</source>
        <translation>Giration °/min</translation>
    </message>
    <message>
        <source>Turned marks</source>
        <translation>Marques orientées</translation>
    </message>
    <message>
        <source>Turning basin</source>
        <translation>Bassin de virement</translation>
    </message>
    <message>
        <source>Turning place</source>
        <translation>Aire de virement</translation>
    </message>
    <message>
        <source>turning prohibited</source>
        <translation>virage interdit</translation>
    </message>
    <message>
        <source>TV text</source>
        <translation>télétexte</translation>
    </message>
    <message>
        <source>Tweede Algemene Waterpassing</source>
        <translation>Deuxième nivellement général</translation>
    </message>
    <message>
        <source>Tweede Algemene Waterpassing (TAW)</source>
        <translation>Deuxième nivellement général (DNG)</translation>
    </message>
    <message>
        <source>two blue lights / cones</source>
        <translation>deux feux / cônes bleus</translation>
    </message>
    <message>
        <source>two columns are named for {field}</source>
        <translation>deux colonnes sont désignées pour {field}</translation>
    </message>
    <message>
        <source>two upright crosses (one over the other)</source>
        <translation>deux croix droites superposées</translation>
    </message>
    <message>
        <source>two-way</source>
        <translation>double sens</translation>
    </message>
    <message>
        <source>Two-way route part</source>
        <translation>Tronçon de route à double sens</translation>
    </message>
    <message>
        <source>two-way traffic prohibited mark</source>
        <translation>marque : croisement interdit</translation>
    </message>
    <message>
        <source>tyfon</source>
        <translation>typhon</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Type not reported</source>
        <translation>Type non transmis</translation>
    </message>
    <message>
        <source>Type of AtoN</source>
        <translation>Type d’aide à la navigation</translation>
    </message>
    <message>
        <source>Type of Ship</source>
        <translation>Type de bateau</translation>
    </message>
    <message>
        <source>Type of ship or convoy</source>
        <translation>Type de bateau ou convoi</translation>
    </message>
    <message>
        <source>Type of vessel or convoy</source>
        <translation>Type de bateau ou de convoi</translation>
    </message>
    <message>
        <source>type unknown</source>
        <translation>type inconnu</translation>
    </message>
    <message>
        <source>UDP port {port}</source>
        <translation>Port UDP {port}</translation>
    </message>
    <message>
        <source>UDP: listen on a port</source>
        <translation>UDP : écouter sur un port</translation>
    </message>
    <message>
        <source>ultra quick flashing</source>
        <translation>scintillant ultrarapide</translation>
    </message>
    <message>
        <source>ultra quick-flash plus long-flash</source>
        <translation>scintillant ultrarapide et éclat long</translation>
    </message>
    <message>
        <source>UN location code</source>
        <translation>Code de lieu ONU</translation>
    </message>
    <message>
        <source>un-watched</source>
        <translation>non gardé</translation>
    </message>
    <message>
        <source>unassessed</source>
        <translation>non évalué</translation>
    </message>
    <message>
        <source>Uncertain, because reports are over 60 s apart, and left out of the closest: {count}</source>
        <translation>Incertaines, car plus de 60 s séparent les messages, et exclues des plus proches : {count}</translation>
    </message>
    <message>
        <source>Uncertain: reports over 60 s apart</source>
        <translation>Incertain : plus de 60 s entre les messages</translation>
    </message>
    <message>
        <source>unconfirmed: not known to be an inland vessel</source>
        <translation>non confirmé : pas connu comme bateau fluvial</translation>
    </message>
    <message>
        <source>Under 15 min</source>
        <translation>Moins de 15 min</translation>
    </message>
    <message>
        <source>under construction</source>
        <translation>en construction</translation>
    </message>
    <message>
        <source>Under keel</source>
        <translation>Sous la quille</translation>
    </message>
    <message>
        <source>under reclamation</source>
        <translation>en cours de remblaiement</translation>
    </message>
    <message>
        <source>under sail</source>
        <translation>à la voile</translation>
    </message>
    <message>
        <source>Under sounder</source>
        <translation>Sous le sondeur</translation>
    </message>
    <message>
        <source>Under the chart: the world map, OpenStreetMap or a layer of your own</source>
        <translation>Sous la carte : la carte du monde, OpenStreetMap ou l’une de vos couches</translation>
    </message>
    <message>
        <source>under water turbulence</source>
        <translation>turbulence sous l’eau</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>en route</translation>
    </message>
    <message>
        <source>Under way with the status “moored”</source>
        <translation>En route avec le statut « amarré »</translation>
    </message>
    <message>
        <source>under {distance}</source>
        <translation>moins de {distance}</translation>
    </message>
    <message>
        <source>Underwater cable</source>
        <translation>Câble immergé</translation>
    </message>
    <message>
        <source>Underwater rock / awash rock</source>
        <translation>Roche submergée/à fleur d’eau</translation>
    </message>
    <message>
        <source>Underwater/awash rock</source>
        <translation>Roche submergée/à fleur d’eau</translation>
    </message>
    <message>
        <source>Undo Entries</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>unintensified</source>
        <translation>non intensifié</translation>
    </message>
    <message>
        <source>Unit of speed</source>
        <translation>Unité de vitesse</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>États-Unis</translation>
    </message>
    <message>
        <source>Units of measurement of data</source>
        <translation>Unités de mesure des données</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>unknown (the chart says {value})</source>
        <translation>inconnu (la carte indique {value})</translation>
    </message>
    <message>
        <source>Unknown attribute {code}</source>
        <translation>Attribut inconnu {code}</translation>
    </message>
    <message>
        <source>Unknown class {code}</source>
        <translation>Classe inconnue {code}</translation>
    </message>
    <message>
        <source>unknown code {code}</source>
        <translation>code inconnu {code}</translation>
    </message>
    <message>
        <source>unknown message type</source>
        <translation>type de message inconnu</translation>
    </message>
    <message>
        <source>unknown without the draught; {metres} m under the sounder</source>
        <translation>inconnue sans le tirant d’eau ; {metres} m sous le sondeur</translation>
    </message>
    <message>
        <source>Unknown without the own position.</source>
        <translation>Inconnu sans la position propre.</translation>
    </message>
    <message>
        <source>unknown: no own position</source>
        <translation>inconnu : pas de position propre</translation>
    </message>
    <message>
        <source>unknown: no waterway axis, so there is only plain CPA, on straight courses</source>
        <translation>inconnu : pas d’axe de voie d’eau, donc seulement le CPA simple, en routes rectilignes</translation>
    </message>
    <message>
        <source>unknown: the position of {who} is coarse</source>
        <translation>inconnu : la position de {who} est approximative</translation>
    </message>
    <message>
        <source>unknown: the position of {who} is lost</source>
        <translation>inconnu : la position de {who} est perdue</translation>
    </message>
    <message>
        <source>unknown: the speed or course of {who} is missing</source>
        <translation>inconnu : la vitesse ou la route de {who} manque</translation>
    </message>
    <message>
        <source>unknown: {who} is off the waterway's axis or crosses it, so there is only plain CPA</source>
        <translation>inconnu : {who} est hors de l’axe de la voie d’eau ou le traverse, donc seulement le CPA simple</translation>
    </message>
    <message>
        <source>unlikely to change</source>
        <translation>peu susceptible de changer</translation>
    </message>
    <message>
        <source>unloaded</source>
        <translation>lège</translation>
    </message>
    <message>
        <source>unloading</source>
        <translation>déchargement</translation>
    </message>
    <message>
        <source>Unnamed lock</source>
        <translation>Écluse sans nom</translation>
    </message>
    <message>
        <source>unnamed waterway</source>
        <translation>voie d’eau sans nom</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} GB; unpack it first</source>
        <translation>dépasse la limite de {limit} Go une fois décompressé ; décompressez-le d’abord</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} MB</source>
        <translation>dépasse la limite de {limit} Mo une fois décompressé</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of {limit} times its size; if it is a log, unpack it first</source>
        <translation>dépasse la limite de {limit} fois sa taille une fois décompressé ; si c’est un journal, décompressez-le d’abord</translation>
    </message>
    <message>
        <source>unplugged, or taken by another program</source>
        <translation>débranché, ou pris par un autre programme</translation>
    </message>
    <message>
        <source>unreliable</source>
        <translation>peu fiable</translation>
    </message>
    <message>
        <source>unreliable sounding</source>
        <translation>sonde peu fiable</translation>
    </message>
    <message>
        <source>unrestricted anchorage</source>
        <translation>mouillage libre</translation>
    </message>
    <message>
        <source>unsurfaced</source>
        <translation>non revêtu</translation>
    </message>
    <message>
        <source>unsurveyed</source>
        <translation>non levé</translation>
    </message>
    <message>
        <source>Unsurveyed area</source>
        <translation>Zone non hydrographiée</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’à</translation>
    </message>
    <message>
        <source>until further notice</source>
        <translation>jusqu’à nouvel ordre</translation>
    </message>
    <message>
        <source>until {end}</source>
        <translation>jusqu’à {end}</translation>
    </message>
    <message>
        <source>until {time}</source>
        <translation>jusqu’à {time}</translation>
    </message>
    <message>
        <source>until {time} UTC</source>
        <translation>jusqu’à {time} UTC</translation>
    </message>
    <message>
        <source>unusual marks</source>
        <translation>balisage inhabituel</translation>
    </message>
    <message>
        <source>up to date: {count}</source>
        <translation>à jour : {count}</translation>
    </message>
    <message>
        <source>up to {count} lines in a row have the time at which they fell silent</source>
        <translation>jusqu’à {count} lignes de suite portent l’heure où elles se sont tues</translation>
    </message>
    <message>
        <source>Update</source>
        <comment>a cell's number of updates</comment>
        <translation>Mise à jour</translation>
    </message>
    <message>
        <source>Update My Charts</source>
        <translation>Actualiser mes cartes</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>supérieur</translation>
    </message>
    <message>
        <source>upright cross (St George's cross)</source>
        <translation>croix droite</translation>
    </message>
    <message>
        <source>upright cross over a circle</source>
        <translation>croix droite sur cercle</translation>
    </message>
    <message>
        <source>Upright marks</source>
        <translation>Marques droites</translation>
    </message>
    <message>
        <source>Upstream</source>
        <translation>Montant</translation>
    </message>
    <message>
        <source>upstream</source>
        <translation>montant</translation>
    </message>
    <message>
        <source>urban area</source>
        <translation>zone urbaine</translation>
    </message>
    <message>
        <source>usable length</source>
        <translation>longueur utile</translation>
    </message>
    <message>
        <source>usable width</source>
        <translation>largeur utile</translation>
    </message>
    <message>
        <source>usage of waterway</source>
        <translation>usage de la voie d’eau</translation>
    </message>
    <message>
        <source>Use of Ship</source>
        <translation>Usage du bateau</translation>
    </message>
    <message>
        <source>use of spuds prohibited</source>
        <translation>pieux d’ancrage interdits</translation>
    </message>
    <message>
        <source>Usual Address</source>
        <translation>Adresse habituelle</translation>
    </message>
    <message>
        <source>Va Large Rhine barge; 1-barge push-tow unit</source>
        <translation>Va grand rhénan ; convoi poussé à 1 barge</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Validité</translation>
    </message>
    <message>
        <source>valley</source>
        <translation>vallée</translation>
    </message>
    <message>
        <source>Value at other locally relevant water level</source>
        <translation>Valeur à un autre niveau local</translation>
    </message>
    <message>
        <source>Value at relevant high water level</source>
        <translation>Valeur aux hautes eaux de référence</translation>
    </message>
    <message>
        <source>Value at relevant low water level</source>
        <translation>Valeur aux basses eaux de référence</translation>
    </message>
    <message>
        <source>Value at relevant mean water level</source>
        <translation>Valeur aux eaux moyennes de référence</translation>
    </message>
    <message>
        <source>Value of annual change in magnetic variation</source>
        <translation>Variation annuelle de la déclinaison</translation>
    </message>
    <message>
        <source>Value of depth contour</source>
        <translation>Valeur de l’isobathe</translation>
    </message>
    <message>
        <source>Value of local magnetic anomaly</source>
        <translation>Valeur de l’anomalie magnétique</translation>
    </message>
    <message>
        <source>Value of magnetic variation</source>
        <translation>Valeur de la déclinaison</translation>
    </message>
    <message>
        <source>Value of maximum range</source>
        <translation>Portée maximale</translation>
    </message>
    <message>
        <source>Value of nominal range</source>
        <translation>Portée nominale</translation>
    </message>
    <message>
        <source>Value of sounding</source>
        <translation>Valeur de la sonde</translation>
    </message>
    <message>
        <source>value reported (not confirmed)</source>
        <translation>valeur signalée (non confirmée)</translation>
    </message>
    <message>
        <source>value reported (not surveyed)</source>
        <translation>valeur signalée (non levée)</translation>
    </message>
    <message>
        <source>Vb 2-barge push-tow unit; long formation</source>
        <translation>Vb convoi poussé à 2 barges, en flèche</translation>
    </message>
    <message>
        <source>Vegetation</source>
        <translation>Végétation</translation>
    </message>
    <message>
        <source>Vehicle transfer</source>
        <translation>Débarcadère pour véhicules</translation>
    </message>
    <message>
        <source>Versions and recent log lines</source>
        <translation>Versions et dernières lignes du journal</translation>
    </message>
    <message>
        <source>Versions and recent log lines are on the clipboard. Read them before you send them.</source>
        <translation>Les versions et les dernières lignes du journal sont dans le presse-papiers. Relisez-les avant de les envoyer.</translation>
    </message>
    <message>
        <source>Vertical Accuracy</source>
        <translation>Précision verticale</translation>
    </message>
    <message>
        <source>Vertical clearance</source>
        <translation>Hauteur libre</translation>
    </message>
    <message>
        <source>vertical clearance indication</source>
        <translation>indication de la hauteur libre</translation>
    </message>
    <message>
        <source>Vertical clearance, closed</source>
        <translation>Hauteur libre, fermé</translation>
    </message>
    <message>
        <source>Vertical clearance, open</source>
        <translation>Hauteur libre, ouvert</translation>
    </message>
    <message>
        <source>Vertical clearance, safe</source>
        <translation>Hauteur libre de sécurité</translation>
    </message>
    <message>
        <source>Vertical datum</source>
        <translation>Référence verticale</translation>
    </message>
    <message>
        <source>Vertical datum of data</source>
        <translation>Référence verticale des données</translation>
    </message>
    <message>
        <source>Vertical length</source>
        <translation>Longueur verticale</translation>
    </message>
    <message>
        <source>Vertical river datum reference level value</source>
        <translation>Valeur du niveau de référence des hauteurs</translation>
    </message>
    <message>
        <source>vertical stripes</source>
        <translation>bandes verticales</translation>
    </message>
    <message>
        <source>vertically disposed</source>
        <translation>disposés verticalement</translation>
    </message>
    <message>
        <source>very quick-flash plus long-flash</source>
        <translation>scintillant rapide et éclat long</translation>
    </message>
    <message>
        <source>very quick-flashing</source>
        <translation>scintillant rapide</translation>
    </message>
    <message>
        <source>Vessel</source>
        <translation>Bateau</translation>
    </message>
    <message>
        <source>vessel</source>
        <translation>bateau</translation>
    </message>
    <message>
        <source>vessel dumping ground</source>
        <translation>zone d’immersion de navires</translation>
    </message>
    <message>
        <source>Vessels</source>
        <translation>Bateaux</translation>
    </message>
    <message>
        <source>Vessels and events</source>
        <translation>Bateaux et événements</translation>
    </message>
    <message>
        <source>Vessels are hidden: tick their layers to see them</source>
        <translation>Les bateaux sont masqués : cochez leurs couches pour les voir</translation>
    </message>
    <message>
        <source>Vessels per hour, up to {count}</source>
        <translation>Bateaux par heure, jusqu’à {count}</translation>
    </message>
    <message>
        <source>Vessels: {count}</source>
        <translation>Bateaux : {count}</translation>
    </message>
    <message>
        <source>VHF</source>
        <translation>VHF</translation>
    </message>
    <message>
        <source>VHF in the area</source>
        <translation>VHF dans la zone</translation>
    </message>
    <message>
        <source>VHF reception</source>
        <translation>réception VHF</translation>
    </message>
    <message>
        <source>VIa 2-barge push-tow unit; wide formation</source>
        <translation>VIa convoi poussé à 2 barges, à couple</translation>
    </message>
    <message>
        <source>viaduct</source>
        <translation>viaduc</translation>
    </message>
    <message>
        <source>VIb 4-barge push-tow unit</source>
        <translation>VIb convoi poussé à 4 barges</translation>
    </message>
    <message>
        <source>VIc 6-barge push-tow unit</source>
        <translation>VIc convoi poussé à 6 barges</translation>
    </message>
    <message>
        <source>VII 9-barge push-town unit</source>
        <translation>VII convoi poussé à 9 barges</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>Village</translation>
    </message>
    <message>
        <source>village</source>
        <translation>village</translation>
    </message>
    <message>
        <source>violet</source>
        <translation>violet</translation>
    </message>
    <message>
        <source>virtual</source>
        <translation>virtuelle</translation>
    </message>
    <message>
        <source>Virtual aid to navigation</source>
        <translation>Aide à la navigation virtuelle</translation>
    </message>
    <message>
        <source>Virtual AIS Aid to Navigation</source>
        <translation>Aide à la navigation AIS virtuelle</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Visibilité</translation>
    </message>
    <message>
        <source>visibility deliberately restricted</source>
        <translation>visibilité volontairement restreinte</translation>
    </message>
    <message>
        <source>visibility {distance}</source>
        <translation>visibilité {distance}</translation>
    </message>
    <message>
        <source>visible mark, board</source>
        <translation>marque visible, panneau</translation>
    </message>
    <message>
        <source>visible mark, pole</source>
        <translation>marque visible, poteau</translation>
    </message>
    <message>
        <source>visible mark, unknown shape</source>
        <translation>marque visible, forme inconnue</translation>
    </message>
    <message>
        <source>visitor's berth</source>
        <translation>poste pour visiteurs</translation>
    </message>
    <message>
        <source>visitors mooring</source>
        <translation>mouillage pour visiteurs</translation>
    </message>
    <message>
        <source>visually conspicuous</source>
        <translation>remarquable à vue</translation>
    </message>
    <message>
        <source>volcanic</source>
        <translation>volcanique</translation>
    </message>
    <message>
        <source>Voyage</source>
        <translation>Voyage</translation>
    </message>
    <message>
        <source>Voyage data, arrival times and texts</source>
        <translation>Données du voyage, heures d’arrivée et textes</translation>
    </message>
    <message>
        <source>VTS centre</source>
        <translation>centre VTS</translation>
    </message>
    <message>
        <source>VTS sector</source>
        <translation>secteur VTS</translation>
    </message>
    <message>
        <source>W</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Wait for a lost vessel</source>
        <translation>Attendre un bateau perdu</translation>
    </message>
    <message>
        <source>waiting area</source>
        <translation>zone d’attente</translation>
    </message>
    <message>
        <source>waiting berth</source>
        <translation>poste d’attente</translation>
    </message>
    <message>
        <source>waiting for a sender to connect</source>
        <translation>en attente de la connexion d’un émetteur</translation>
    </message>
    <message>
        <source>waiting for data</source>
        <translation>en attente de données</translation>
    </message>
    <message>
        <source>Waits by area</source>
        <translation>Attentes par zone</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>mur</translation>
    </message>
    <message>
        <source>Wallonia</source>
        <translation>Wallonie</translation>
    </message>
    <message>
        <source>Warn of a bridge or shoal</source>
        <translation>Avertir d’un pont ou d’un haut-fond</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>avertissement</translation>
    </message>
    <message>
        <source>Warning signal</source>
        <translation>Signal d’avertissement</translation>
    </message>
    <message>
        <source>warnings: {count}</source>
        <translation>alertes : {count}</translation>
    </message>
    <message>
        <source>was written by an older version, which noted no imports; none can be taken back</source>
        <translation>a été écrite par une ancienne version, qui ne notait pas les imports ; aucun ne peut être retiré</translation>
    </message>
    <message>
        <source>waste oil</source>
        <translation>huiles usagées</translation>
    </message>
    <message>
        <source>Waste station</source>
        <translation>Point déchets</translation>
    </message>
    <message>
        <source>watched</source>
        <translation>gardé</translation>
    </message>
    <message>
        <source>water</source>
        <translation>eau</translation>
    </message>
    <message>
        <source>Water displacement unit</source>
        <translation>Unité de déplacement</translation>
    </message>
    <message>
        <source>water intake structure</source>
        <translation>ouvrage de prise d’eau</translation>
    </message>
    <message>
        <source>Water level</source>
        <translation>Niveau d’eau</translation>
    </message>
    <message>
        <source>Water level at a gauge</source>
        <translation>Niveau d’eau à une échelle</translation>
    </message>
    <message>
        <source>Water level effect</source>
        <translation>Effet du niveau d’eau</translation>
    </message>
    <message>
        <source>Water level follows</source>
        <translation>Le niveau d’eau suit</translation>
    </message>
    <message>
        <source>water level staff / pole</source>
        <translation>échelle à lecture directe</translation>
    </message>
    <message>
        <source>water level {offset:+.2f} m</source>
        <translation>niveau d’eau {offset:+.2f} m</translation>
    </message>
    <message>
        <source>Water level: {gauge}</source>
        <translation>Niveau d’eau : {gauge}</translation>
    </message>
    <message>
        <source>Water levels</source>
        <translation>Niveaux d’eau</translation>
    </message>
    <message>
        <source>water skiing area</source>
        <translation>zone de ski nautique</translation>
    </message>
    <message>
        <source>Water slope lock (Pente d'Eau)</source>
        <translation>Pente d’eau</translation>
    </message>
    <message>
        <source>water tap</source>
        <translation>point d’eau</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Température de l’eau</translation>
    </message>
    <message>
        <source>water tower</source>
        <translation>château d’eau</translation>
    </message>
    <message>
        <source>Water turbulence</source>
        <translation>Remous</translation>
    </message>
    <message>
        <source>water-police station</source>
        <translation>brigade fluviale</translation>
    </message>
    <message>
        <source>Waterfall</source>
        <translation>Chute d’eau</translation>
    </message>
    <message>
        <source>Waterway</source>
        <translation>Voie d’eau</translation>
    </message>
    <message>
        <source>Waterway area</source>
        <translation>Zone de voie d’eau</translation>
    </message>
    <message>
        <source>Waterway axis</source>
        <translation>Axe de la voie d’eau</translation>
    </message>
    <message>
        <source>Waterway distance</source>
        <translation>Kilométrage</translation>
    </message>
    <message>
        <source>Waterway gauge</source>
        <translation>Échelle limnimétrique</translation>
    </message>
    <message>
        <source>Waterway profile</source>
        <translation>Profil de la voie d’eau</translation>
    </message>
    <message>
        <source>Waterway up</source>
        <translation>Axe en haut</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Vagues</translation>
    </message>
    <message>
        <source>Way in the next {seconds:g} s</source>
        <translation>Trajet des {seconds:g} s à venir</translation>
    </message>
    <message>
        <source>Way made</source>
        <translation>Distance parcourue</translation>
    </message>
    <message>
        <source>Way to the closest approach</source>
        <translation>Trajet jusqu’au rapprochement maximal</translation>
    </message>
    <message>
        <source>we are faster</source>
        <translation>nous allons plus vite</translation>
    </message>
    <message>
        <source>we meet in {time}</source>
        <translation>nous le croisons dans {time}</translation>
    </message>
    <message>
        <source>we overtake</source>
        <translation>nous dépassons</translation>
    </message>
    <message>
        <source>we overtake it in {time}</source>
        <translation>nous le dépassons dans {time}</translation>
    </message>
    <message>
        <source>weather</source>
        <translation>météo</translation>
    </message>
    <message>
        <source>Weather Areas…</source>
        <translation>Zones météo…</translation>
    </message>
    <message>
        <source>Weather station</source>
        <translation>Station météo</translation>
    </message>
    <message>
        <source>Weather station with a water level</source>
        <translation>Station météo avec niveau d’eau</translation>
    </message>
    <message>
        <source>Weather station {code}</source>
        <translation>Station météo {code}</translation>
    </message>
    <message>
        <source>Weather stations</source>
        <translation>Stations météo</translation>
    </message>
    <message>
        <source>Weather warning</source>
        <translation>Alerte météo</translation>
    </message>
    <message>
        <source>weather warning</source>
        <translation>alerte météo</translation>
    </message>
    <message>
        <source>Weather warning: {weather}</source>
        <translation>Alerte météo : {weather}</translation>
    </message>
    <message>
        <source>Weather warnings</source>
        <translation>Alertes météo</translation>
    </message>
    <message>
        <source>web</source>
        <translation>web</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>mer</translation>
    </message>
    <message>
        <source>Weed/Kelp</source>
        <translation>Herbes/algues</translation>
    </message>
    <message>
        <source>Week from Monday ({zone})</source>
        <translation>Semaine à partir du lundi ({zone})</translation>
    </message>
    <message>
        <source>Weir</source>
        <translation>Barrage</translation>
    </message>
    <message>
        <source>weir</source>
        <translation>déversoir</translation>
    </message>
    <message>
        <source>wellhead</source>
        <translation>tête de puits</translation>
    </message>
    <message>
        <source>wellhead mark</source>
        <translation>marque de tête de puits</translation>
    </message>
    <message>
        <source>west cardinal beacon</source>
        <translation>balise cardinale ouest</translation>
    </message>
    <message>
        <source>west cardinal buoy</source>
        <translation>bouée cardinale ouest</translation>
    </message>
    <message>
        <source>west cardinal mark</source>
        <translation>marque cardinale ouest</translation>
    </message>
    <message>
        <source>west side</source>
        <translation>côté ouest</translation>
    </message>
    <message>
        <source>Westbound</source>
        <translation>Vers l’ouest</translation>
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
        <translation>quai</translation>
    </message>
    <message>
        <source>what is left is unknown</source>
        <translation>valeur restante inconnue</translation>
    </message>
    <message>
        <source>What this gauge reports when the water stands at the chart's reference level</source>
        <translation>Ce qu’indique cette échelle quand l’eau est au niveau de référence de la carte</translation>
    </message>
    <message>
        <source>What you send is listed here, with the transponder's answer.</source>
        <translation>Ce que vous envoyez est listé ici, avec la réponse du transpondeur.</translation>
    </message>
    <message>
        <source>What you tick is fetched from the internet. Your position is never sent.</source>
        <translation>Ce que vous cochez est obtenu par internet. Votre position n’est jamais envoyée.</translation>
    </message>
    <message>
        <source>Wheelhouse</source>
        <translation>Timonerie</translation>
    </message>
    <message>
        <source>Wheelhouse and alarms</source>
        <translation>Timonerie et alarmes</translation>
    </message>
    <message>
        <source>Wheelhouse down</source>
        <translation>Timonerie baissée</translation>
    </message>
    <message>
        <source>Wheelhouse down: air draught {metres:.2f} m</source>
        <translation>Timonerie baissée : tirant d’air {metres:.2f} m</translation>
    </message>
    <message>
        <source>Wheelhouse up</source>
        <translation>Timonerie levée</translation>
    </message>
    <message>
        <source>Where are the charts?</source>
        <translation>Où sont les cartes ?</translation>
    </message>
    <message>
        <source>whistle</source>
        <translation>sifflet</translation>
    </message>
    <message>
        <source>white</source>
        <translation>blanc</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>Largeur (mm)</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vent</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>vent</translation>
    </message>
    <message>
        <source>wind farm</source>
        <translation>parc éolien</translation>
    </message>
    <message>
        <source>wind sock</source>
        <translation>manche à air</translation>
    </message>
    <message>
        <source>wind turbine</source>
        <translation>éolienne</translation>
    </message>
    <message>
        <source>wind {knots} kn</source>
        <translation>vent {knots} kn</translation>
    </message>
    <message>
        <source>windmill</source>
        <translation>moulin à vent</translation>
    </message>
    <message>
        <source>windmotor</source>
        <translation>éolienne</translation>
    </message>
    <message>
        <source>wine</source>
        <translation>vin</translation>
    </message>
    <message>
        <source>wing in ground</source>
        <translation>navion</translation>
    </message>
    <message>
        <source>wingless</source>
        <translation>sans ailes</translation>
    </message>
    <message>
        <source>With a receiver in place of a transponder, this keeps you from being your own target</source>
        <translation>Avec un récepteur au lieu d’un transpondeur, cela vous évite d’être votre propre cible</translation>
    </message>
    <message>
        <source>With Blue Cones</source>
        <translation>Avec cônes bleus</translation>
    </message>
    <message>
        <source>with blue cones</source>
        <translation>avec cônes bleus</translation>
    </message>
    <message>
        <source>With Blue Sign Set</source>
        <translation>Avec panneau bleu montré</translation>
    </message>
    <message>
        <source>With falling km</source>
        <translation>PK décroissants</translation>
    </message>
    <message>
        <source>With heading</source>
        <translation>Avec cap</translation>
    </message>
    <message>
        <source>With internet: levels, weather and notices</source>
        <translation>Avec internet : niveaux, météo et avis</translation>
    </message>
    <message>
        <source>With rising km</source>
        <translation>PK croissants</translation>
    </message>
    <message>
        <source>With the wheelhouse down, m</source>
        <translation>Timonerie baissée, m</translation>
    </message>
    <message>
        <source>WITHDRAWN</source>
        <translation>RETIRÉ</translation>
    </message>
    <message>
        <source>withdrawn by its producer: do not use it</source>
        <translation>retirée par son producteur : ne pas l’utiliser</translation>
    </message>
    <message>
        <source>within 10 m</source>
        <translation>à 10 m près</translation>
    </message>
    <message>
        <source>within the range of depth of the surrounding depth area</source>
        <translation>dans la plage de profondeur environnante</translation>
    </message>
    <message>
        <source>Within {km} km</source>
        <translation>À moins de {km} km</translation>
    </message>
    <message>
        <source>without a usable time</source>
        <translation>sans heure utilisable</translation>
    </message>
    <message>
        <source>Without an answer the ETA is repeated once, in {duration}.</source>
        <translation>Sans réponse, l’ETA est répétée une fois, dans {duration}.</translation>
    </message>
    <message>
        <source>Without heading</source>
        <translation>Sans cap</translation>
    </message>
    <message>
        <source>Without Weather Areas, most warnings are not on the map, and only red ones alarm.</source>
        <translation>Sans zones météo, la plupart des alertes ne sont pas sur la carte, et seules les rouges donnent l’alarme.</translation>
    </message>
    <message>
        <source>withy</source>
        <translation>branchage</translation>
    </message>
    <message>
        <source>WLAN area</source>
        <translation>zone Wi-Fi</translation>
    </message>
    <message>
        <source>wood in general (inc mixed wood)</source>
        <translation>bois en général (y compris mixte)</translation>
    </message>
    <message>
        <source>wooden</source>
        <translation>bois</translation>
    </message>
    <message>
        <source>work boats</source>
        <translation>bateaux de travaux</translation>
    </message>
    <message>
        <source>work in progress mark</source>
        <translation>marque : travaux en cours</translation>
    </message>
    <message>
        <source>Work out range, CPA and relative motion from the own ship again</source>
        <translation>Calculer de nouveau distance, CPA et mouvement relatif depuis votre bateau</translation>
    </message>
    <message>
        <source>Work out range, CPA and relative motion from the selected vessel</source>
        <translation>Calculer distance, CPA et mouvement relatif depuis le bateau sélectionné</translation>
    </message>
    <message>
        <source>work vessel</source>
        <translation>bateau de travaux</translation>
    </message>
    <message>
        <source>works</source>
        <translation>travaux</translation>
    </message>
    <message>
        <source>worksite craft</source>
        <translation>bateau de chantier</translation>
    </message>
    <message>
        <source>World Map</source>
        <translation>Carte du monde</translation>
    </message>
    <message>
        <source>worse than 0.1m or 10 minutes</source>
        <translation>moins bonne que 0.1 m ou 10 minutes</translation>
    </message>
    <message>
        <source>Wreck</source>
        <translation>Épave</translation>
    </message>
    <message>
        <source>wreck pontoon, passage allowed on both sides</source>
        <translation>ponton d’épave, passage des deux côtés</translation>
    </message>
    <message>
        <source>wreck pontoon, passage allowed on side showing red-white sign</source>
        <translation>ponton d’épave, passage du côté du signal rouge et blanc</translation>
    </message>
    <message>
        <source>wreck showing any portion of hull or superstructure</source>
        <translation>épave à la coque ou superstructure visible</translation>
    </message>
    <message>
        <source>wreck showing mast/masts</source>
        <translation>épave aux mâts visibles</translation>
    </message>
    <message>
        <source>written by a newer release</source>
        <translation>écrit par une version plus récente</translation>
    </message>
    <message>
        <source>Wrong GPS time</source>
        <translation>Heure GPS erronée</translation>
    </message>
    <message>
        <source>wrong length</source>
        <translation>longueur erronée</translation>
    </message>
    <message>
        <source>Wrong time stamp</source>
        <translation>Horodatage erroné</translation>
    </message>
    <message>
        <source>x-shape (St. Andrew's cross)</source>
        <translation>croix de Saint-André</translation>
    </message>
    <message>
        <source>XML with a DTD or entities is not read</source>
        <translation>le XML avec une DTD ou des entités n’est pas lu</translation>
    </message>
    <message>
        <source>yacht harbour/marina</source>
        <translation>port de plaisance</translation>
    </message>
    <message>
        <source>yachting mark</source>
        <translation>marque de régate</translation>
    </message>
    <message>
        <source>Yard</source>
        <translation>Chantier naval</translation>
    </message>
    <message>
        <source>year-first</source>
        <translation>avec l’année en premier</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>jaune</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>Your own marks and notes</source>
        <translation>Vos propres marques et notes</translation>
    </message>
    <message>
        <source>zone of confidence A1</source>
        <translation>zone de confiance A1</translation>
    </message>
    <message>
        <source>zone of confidence A2</source>
        <translation>zone de confiance A2</translation>
    </message>
    <message>
        <source>zone of confidence B</source>
        <translation>zone de confiance B</translation>
    </message>
    <message>
        <source>zone of confidence C</source>
        <translation>zone de confiance C</translation>
    </message>
    <message>
        <source>zone of confidence D</source>
        <translation>zone de confiance D</translation>
    </message>
    <message>
        <source>zone of confidence U (data not assessed)</source>
        <translation>zone de confiance U (non évaluée)</translation>
    </message>
    <message>
        <source>Zoom To</source>
        <translation>Zoomer dessus</translation>
    </message>
    <message>
        <source>{alarm}, {distance} away</source>
        <translation>{alarm}, à {distance}</translation>
    </message>
    <message>
        <source>{angle} to port</source>
        <translation>{angle} sur bâbord</translation>
    </message>
    <message>
        <source>{angle} to starboard</source>
        <translation>{angle} sur tribord</translation>
    </message>
    <message>
        <source>{archive}: an import is under way or was cut short, so the vessels' data may be incomplete</source>
        <translation>{archive} : un import est en cours ou a été interrompu ; les données des bateaux peuvent être incomplètes</translation>
    </message>
    <message>
        <source>{archive}: does not keep up</source>
        <translation>{archive} : ne suit pas le rythme</translation>
    </message>
    <message>
        <source>{archive}: is empty. Import logs into it first.</source>
        <translation>{archive} : est vide. Importez-y d’abord des journaux.</translation>
    </message>
    <message>
        <source>{archive}: no position of MMSI {mmsi} in the day before that time</source>
        <translation>{archive} : aucune position du MMSI {mmsi} dans les 24 heures précédant cet instant</translation>
    </message>
    <message>
        <source>{archive}: positions added: {positions}, other messages added: {messages}, already there: {known}</source>
        <translation>{archive} : positions ajoutées : {positions}, autres messages ajoutés : {messages}, déjà présents : {known}</translation>
    </message>
    <message>
        <source>{areas} (no outline)</source>
        <translation>{areas} (sans contour)</translation>
    </message>
    <message>
        <source>{area}: median wait {median}, 90th percentile {p90}. Stays seen in full: {whole}. Cut: {cut}.</source>
        <translation>{area} : attente médiane {median}, 90e centile {p90}. Séjours vus en entier : {whole}. Tronqués : {cut}.</translation>
    </message>
    <message>
        <source>{area}: no stay was seen in full, so the wait is unknown.</source>
        <translation>{area} : aucun séjour n’a été vu en entier ; l’attente est donc inconnue.</translation>
    </message>
    <message>
        <source>{area}: the true waits may be longer, since long stays were cut or have gaps.</source>
        <translation>{area} : les attentes réelles peuvent être plus longues, car de longs séjours sont tronqués ou ont des lacunes.</translation>
    </message>
    <message>
        <source>{area}: these are too few stays for a reliable 90th percentile.</source>
        <translation>{area} : ces séjours sont trop peu nombreux pour un 90e centile fiable.</translation>
    </message>
    <message>
        <source>{catalogue}: lists {file}, which is missing</source>
        <translation>{catalogue} : cite {file}, qui est absent</translation>
    </message>
    <message>
        <source>{cause}. The charts stay as an earlier version drew them, with its faults</source>
        <translation>{cause}. Les cartes restent telles qu’une version antérieure les a dessinées, avec ses défauts</translation>
    </message>
    <message>
        <source>{cause}; trying again</source>
        <translation>{cause} ; nouvel essai</translation>
    </message>
    <message>
        <source>{cell} (producer {producer}, edition {edition}, update {update}, issued {issued})</source>
        <translation>{cell} (producteur {producer}, édition {edition}, mise à jour {update}, publiée le {issued})</translation>
    </message>
    <message>
        <source>{cell} in {library}</source>
        <translation>{cell} dans {library}</translation>
    </message>
    <message>
        <source>{cell}: edition {offered} is older than edition {used}; not used</source>
        <translation>{cell} : l’édition {offered} est plus ancienne que l’édition {used} ; non utilisée</translation>
    </message>
    <message>
        <source>{cell}: its copy of {file} is damaged; import the cell again</source>
        <translation>{cell} : sa copie de {file} est endommagée ; réimportez la cellule</translation>
    </message>
    <message>
        <source>{cell}: its files are lost; import the cell again</source>
        <translation>{cell} : ses fichiers sont perdus ; réimportez la cellule</translation>
    </message>
    <message>
        <source>{cell}: its files changed during the import; try again</source>
        <translation>{cell} : ses fichiers ont changé pendant l’import ; réessayez</translation>
    </message>
    <message>
        <source>{column} values such as '{value}' cannot be read and are unknown</source>
        <translation>les valeurs de {column} comme « {value} » sont illisibles et restent inconnues</translation>
    </message>
    <message>
        <source>{connection}: its authentication is locked or missing, or is not by user name and password</source>
        <translation>{connection} : son authentification est verrouillée, absente, ou n’utilise pas un nom et un mot de passe</translation>
    </message>
    <message>
        <source>{connection}: QGIS has no saved PostgreSQL connection of this name</source>
        <translation>{connection} : QGIS n’a aucune connexion PostgreSQL enregistrée de ce nom</translation>
    </message>
    <message>
        <source>{count} also heard by another receiver</source>
        <translation>{count} aussi reçus par un autre récepteur</translation>
    </message>
    <message>
        <source>{count} cells imported</source>
        <translation>{count} cellules importées</translation>
    </message>
    <message>
        <source>{count} cells in the library</source>
        <translation>{count} cellules dans la bibliothèque</translation>
    </message>
    <message>
        <source>{count} cells. Library: {path}</source>
        <translation>{count} cellules. Cartothèque : {path}</translation>
    </message>
    <message>
        <source>{count} characters are too many; {most} fit.</source>
        <translation>{count} caractères, c’est trop ; le maximum est de {most}.</translation>
    </message>
    <message>
        <source>{count} connection errors</source>
        <translation>{count} erreurs de connexion</translation>
    </message>
    <message>
        <source>{count} days</source>
        <translation>{count} jours</translation>
    </message>
    <message>
        <source>{count} in {hours} h</source>
        <translation>{count} en {hours} h</translation>
    </message>
    <message>
        <source>{count} lines</source>
        <translation>{count} lignes</translation>
    </message>
    <message>
        <source>{count} lines skipped: {causes}</source>
        <translation>{count} lignes ignorées : {causes}</translation>
    </message>
    <message>
        <source>{count} lost</source>
        <translation>{count} perdues</translation>
    </message>
    <message>
        <source>{count} months</source>
        <translation>{count} mois</translation>
    </message>
    <message>
        <source>{count} objects of unknown kind</source>
        <translation>{count} objets de nature inconnue</translation>
    </message>
    <message>
        <source>{count} of {most} characters</source>
        <translation>{count} caractères sur {most}</translation>
    </message>
    <message>
        <source>{count} or more</source>
        <translation>{count} ou plus</translation>
    </message>
    <message>
        <source>{count} redrawn for this version</source>
        <translation>{count} redessinée(s) pour cette version</translation>
    </message>
    <message>
        <source>{count} refused</source>
        <translation>{count} refus</translation>
    </message>
    <message>
        <source>{count} reports</source>
        <translation>{count} messages</translation>
    </message>
    <message>
        <source>{count} unchanged</source>
        <translation>{count} sans changement</translation>
    </message>
    <message>
        <source>{count} waiting</source>
        <translation>{count} en attente</translation>
    </message>
    <message>
        <source>{count} years</source>
        <translation>{count} ans</translation>
    </message>
    <message>
        <source>{count}/min</source>
        <translation>{count}/min</translation>
    </message>
    <message>
        <source>{density} · safety depth {depth:g} m</source>
        <translation>{density} · profondeur de sécurité {depth:g} m</translation>
    </message>
    <message>
        <source>{distance} along the waterway</source>
        <translation>{distance} le long de la voie d’eau</translation>
    </message>
    <message>
        <source>{distance} at the present {speed} km/h</source>
        <translation>{distance} à la vitesse actuelle de {speed} km/h</translation>
    </message>
    <message>
        <source>{distance} off at {direction}</source>
        <translation>à {distance} au {direction}</translation>
    </message>
    <message>
        <source>{distance} to go along the waterway.</source>
        <translation>Encore {distance} le long de la voie d’eau.</translation>
    </message>
    <message>
        <source>{eri_type}, IMO type {imo_type} ({words})</source>
        <translation>{eri_type}, type OMI {imo_type} ({words})</translation>
    </message>
    <message>
        <source>{error}; only the first {count} reports are stored</source>
        <translation>{error} ; seuls les {count} premiers messages sont stockés</translation>
    </message>
    <message>
        <source>{field}: {value} is not allowed.</source>
        <translation>{field} : {value} n’est pas admis.</translation>
    </message>
    <message>
        <source>{file} (cut short)</source>
        <translation>{file} (interrompu)</translation>
    </message>
    <message>
        <source>{file}: an update, but its base cell {cell}.000 is missing or damaged</source>
        <translation>{file} : une mise à jour, mais sa cellule de base {cell}.000 est absente ou endommagée</translation>
    </message>
    <message>
        <source>{file}: cannot be written; the disk may be full</source>
        <translation>{file} : écriture impossible ; le disque est peut-être plein</translation>
    </message>
    <message>
        <source>{file}: this project's chart library is missing</source>
        <translation>{file} : la cartothèque de ce projet est absente</translation>
    </message>
    <message>
        <source>{file}: {cause}, so your marks cannot be shown or changed. The file is left as it is</source>
        <translation>{file} : {cause} ; vos marques ne peuvent être ni affichées ni modifiées. Le fichier reste inchangé</translation>
    </message>
    <message>
        <source>{folder}: holds no logs</source>
        <translation>{folder} : ne contient aucun journal</translation>
    </message>
    <message>
        <source>{gauge} (ref. {code})</source>
        <translation>{gauge} (réf. {code})</translation>
    </message>
    <message>
        <source>{gauge} is far away, past a lock or on other water: depths may be wrong</source>
        <translation>{gauge} est loin, au-delà d’une écluse ou sur une autre voie : les profondeurs peuvent être fausses</translation>
    </message>
    <message>
        <source>{host} does not answer. Not asked for: {count}</source>
        <translation>{host} ne répond pas. Non demandées : {count}</translation>
    </message>
    <message>
        <source>{kind} incomplete: {source}</source>
        <translation>{kind} : données incomplètes, {source}</translation>
    </message>
    <message>
        <source>{kind} outdated: {source}, {age}</source>
        <translation>{kind} : données périmées, {source}, {age}</translation>
    </message>
    <message>
        <source>{kind} signal</source>
        <translation>Signal ({kind})</translation>
    </message>
    <message>
        <source>{kind} unknown: asking {source}</source>
        <translation>{kind} : état inconnu, interrogation de {source}</translation>
    </message>
    <message>
        <source>{kind} unknown: could not ask {source}</source>
        <translation>{kind} : état inconnu, impossible d’interroger {source}</translation>
    </message>
    <message>
        <source>{lat}, {lon} is not a position</source>
        <translation>{lat}, {lon} n’est pas une position</translation>
    </message>
    <message>
        <source>{layer}: feature {id} has no extent, and is left out</source>
        <translation>{layer} : l’entité {id} n’a pas d’étendue et est écartée</translation>
    </message>
    <message>
        <source>{layer}: has no coordinate system. Assign it one.</source>
        <translation>{layer} : n’a pas de système de coordonnées. Attribuez-lui-en un.</translation>
    </message>
    <message>
        <source>{layer}: has no feature to work with</source>
        <translation>{layer} : n’a aucune entité utilisable</translation>
    </message>
    <message>
        <source>{layer}: has no field {field}</source>
        <translation>{layer} : n’a pas de champ {field}</translation>
    </message>
    <message>
        <source>{layer}: holds the trips of vessels. Choose a layer with a line across the river.</source>
        <translation>{layer} : contient des trajets de bateaux. Choisissez une couche avec une ligne en travers de la rivière.</translation>
    </message>
    <message>
        <source>{layer}: its coordinates do not fit its coordinate system</source>
        <translation>{layer} : ses coordonnées ne correspondent pas à son système de coordonnées</translation>
    </message>
    <message>
        <source>{layer}: its lines are not on the earth. Check its CRS</source>
        <translation>{layer} : ses lignes ne sont pas sur la Terre. Vérifiez son SCR</translation>
    </message>
    <message>
        <source>{layer}: the axis must be one line, without branches or gaps. Select one, or join the pieces.</source>
        <translation>{layer} : l’axe doit être une seule ligne, sans branche ni lacune. Sélectionnez-en une, ou réunissez les morceaux.</translation>
    </message>
    <message>
        <source>{library}: another import changed {cell}; try again</source>
        <translation>{library} : un autre import a modifié {cell} ; réessayez</translation>
    </message>
    <message>
        <source>{library}: its copy of {file} is damaged; import {cell} again</source>
        <translation>{library} : sa copie de {file} est endommagée ; réimportez {cell}</translation>
    </message>
    <message>
        <source>{library}: made by a newer Inland ECDIS (format {number}); upgrade to open it</source>
        <translation>{library} : créée par un Inland ECDIS plus récent (format {number}) ; mettez-le à jour pour l’ouvrir</translation>
    </message>
    <message>
        <source>{log}: is a database, not a log</source>
        <translation>{log} : est une base de données, non un journal</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, read in the time zone {zone} (import {id})</source>
        <translation>{log} : est déjà dans l’archive, lu dans le fuseau horaire {zone} (import {id})</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, read with other options (import {id})</source>
        <translation>{log} : est déjà dans l’archive, lu avec d’autres options (import {id})</translation>
    </message>
    <message>
        <source>{log}: is in the archive already, with times that differ by {hours_later:+g} h. An older version imported it, so it cannot be replaced; start a new archive if those times are wrong</source>
        <translation>{log} : est déjà dans l’archive, avec des heures décalées de {hours_later:+g} h. Une ancienne version l’a importé, il ne peut donc pas être remplacé ; créez une nouvelle archive si ces heures sont fausses</translation>
    </message>
    <message>
        <source>{log}: no such file</source>
        <translation>{log} : fichier introuvable</translation>
    </message>
    <message>
        <source>{log}: position reports without a position, kept among the other messages: {count}</source>
        <translation>{log} : comptes rendus de position sans position, gardés avec les autres messages : {count}</translation>
    </message>
    <message>
        <source>{log}: replaces import {id}</source>
        <translation>{log} : remplace l’import {id}</translation>
    </message>
    <message>
        <source>{log}: reports that have no time and cannot be stored: {count}</source>
        <translation>{log} : messages sans heure, impossibles à stocker : {count}</translation>
    </message>
    <message>
        <source>{log}: the reading failed: {cause}</source>
        <translation>{log} : la lecture a échoué : {cause}</translation>
    </message>
    <message>
        <source>{meeting}, blue sign shown</source>
        <translation>{meeting}, panneau bleu montré</translation>
    </message>
    <message>
        <source>{meeting}, blue sign unknown</source>
        <translation>{meeting}, panneau bleu inconnu</translation>
    </message>
    <message>
        <source>{meeting}, no blue sign</source>
        <translation>{meeting}, sans panneau bleu</translation>
    </message>
    <message>
        <source>{metres:.2f} m above {level}</source>
        <translation>{metres:.2f} m au-dessus de {level}</translation>
    </message>
    <message>
        <source>{metres:.2f} m at most</source>
        <translation>{metres:.2f} m au plus</translation>
    </message>
    <message>
        <source>{metres:.2f} m below {level}</source>
        <translation>{metres:.2f} m sous {level}</translation>
    </message>
    <message>
        <source>{metres:.2f} m charted</source>
        <translation>{metres:.2f} m selon la carte</translation>
    </message>
    <message>
        <source>{metres:.2f} m left</source>
        <translation>il reste {metres:.2f} m</translation>
    </message>
    <message>
        <source>{metres:.2f} m live</source>
        <translation>{metres:.2f} m en direct</translation>
    </message>
    <message>
        <source>{metres:.2f} m spare</source>
        <translation>{metres:.2f} m de marge</translation>
    </message>
    <message>
        <source>{metres:.2f} m to spare</source>
        <translation>{metres:.2f} m de marge</translation>
    </message>
    <message>
        <source>{metres:.2f} m too low</source>
        <translation>{metres:.2f} m trop bas</translation>
    </message>
    <message>
        <source>{metres:.2f} m too narrow</source>
        <translation>{metres:.2f} m trop étroit</translation>
    </message>
    <message>
        <source>{metres:.2f} m too shallow</source>
        <translation>il manque {metres:.2f} m</translation>
    </message>
    <message>
        <source>{metres:.2f} m too short</source>
        <translation>{metres:.2f} m trop court</translation>
    </message>
    <message>
        <source>{metres:.2f} m with level {offset:+.2f} m</source>
        <translation>{metres:.2f} m avec un niveau de {offset:+.2f} m</translation>
    </message>
    <message>
        <source>{metres:g} m wide</source>
        <translation>{metres:g} m de large</translation>
    </message>
    <message>
        <source>{metres} m, by the draught</source>
        <translation>{metres} m, d’après le tirant d’eau</translation>
    </message>
    <message>
        <source>{metres} m, if the sounder is in the ship's bottom</source>
        <translation>{metres} m, si le sondeur est dans le fond du bateau</translation>
    </message>
    <message>
        <source>{mmsi} is lost and no longer in the picture.</source>
        <translation>{mmsi} est perdu et ne figure plus dans l’image.</translation>
    </message>
    <message>
        <source>{mmsi} is this ship</source>
        <translation>{mmsi} est ce bateau</translation>
    </message>
    <message>
        <source>{mmsi} keeps to our position. If it is this ship, enter it as the own MMSI</source>
        <translation>{mmsi} reste sur notre position. Si c’est ce bateau, saisissez-le comme MMSI propre</translation>
    </message>
    <message>
        <source>{name}: km {km:g} is not on the charts</source>
        <translation>{name} : le PK {km:g} n’est pas sur les cartes</translation>
    </message>
    <message>
        <source>{name}: no catalogue has this name</source>
        <translation>{name} : aucun catalogue ne porte ce nom</translation>
    </message>
    <message>
        <source>{name}: no such waterway. The charts have {names}</source>
        <translation>{name} : voie d’eau introuvable. Les cartes ont {names}</translation>
    </message>
    <message>
        <source>{name}: not a catalogue's name, a web address or a file</source>
        <translation>{name} : ni un nom de catalogue, ni une adresse web, ni un fichier</translation>
    </message>
    <message>
        <source>{name}: not a number</source>
        <translation>{name} : pas un nombre</translation>
    </message>
    <message>
        <source>{name}: the charts have a gap between km {start:g} and km {end:g}</source>
        <translation>{name} : les cartes ont une lacune entre le PK {start:g} et le PK {end:g}</translation>
    </message>
    <message>
        <source>{name}: this Python has no database of time zones; install its package tzdata</source>
        <translation>{name} : ce Python n’a pas de base de fuseaux horaires ; installez son paquet tzdata</translation>
    </message>
    <message>
        <source>{name}: unknown time zone; give a name such as Europe/Paris</source>
        <translation>{name} : fuseau horaire inconnu ; indiquez un nom tel que Europe/Paris</translation>
    </message>
    <message>
        <source>{note}; so are {count} more</source>
        <translation>{note} ; de même pour {count} autres</translation>
    </message>
    <message>
        <source>{number} more are in the Log Messages panel</source>
        <translation>{number} autres sont dans le panneau Journal des messages</translation>
    </message>
    <message>
        <source>{number} more problems with the charts in view</source>
        <translation>{number} autres problèmes sur les cartes affichées</translation>
    </message>
    <message>
        <source>{number} new text in the inbox</source>
        <translation>{number} nouveau message reçu</translation>
    </message>
    <message>
        <source>{number} new texts in the inbox</source>
        <translation>{number} nouveaux messages reçus</translation>
    </message>
    <message>
        <source>{object} (not in force)</source>
        <translation>{object} (pas en vigueur)</translation>
    </message>
    <message>
        <source>{object}: its extent</source>
        <translation>{object} : étendue</translation>
    </message>
    <message>
        <source>{one} or {other}</source>
        <translation>{one} ou {other}</translation>
    </message>
    <message>
        <source>{path}
Imported on {time}</source>
        <translation>{path}
Importé le {time}</translation>
    </message>
    <message>
        <source>{path} exists. Choose that very file to replace it</source>
        <translation>{path} existe. Choisissez ce fichier même pour le remplacer</translation>
    </message>
    <message>
        <source>{path} is not used: {cause}</source>
        <translation>{path} n’est pas utilisé : {cause}</translation>
    </message>
    <message>
        <source>{path}: bad rows are skipped: {count}, the first in {fault}</source>
        <translation>{path} : lignes erronées ignorées : {count}, la première à {fault}</translation>
    </message>
    <message>
        <source>{path}: cannot be written: {cause}</source>
        <translation>{path} : écriture impossible : {cause}</translation>
    </message>
    <message>
        <source>{path}: cannot write this format; use one of {formats}</source>
        <translation>{path} : impossible d’écrire ce format ; utilisez l’un de ceux-ci : {formats}</translation>
    </message>
    <message>
        <source>{path}: could not be written. The disk may be full</source>
        <translation>{path} : écriture impossible. Le disque est peut-être plein</translation>
    </message>
    <message>
        <source>{path}: damaged, and cannot be set aside: {cause}</source>
        <translation>{path} : endommagé, et impossible à mettre de côté : {cause}</translation>
    </message>
    <message>
        <source>{path}: holds no lines</source>
        <translation>{path} : ne contient aucune ligne</translation>
    </message>
    <message>
        <source>{path}: holds no map with a coordinate system</source>
        <translation>{path} : ne contient aucune carte avec un système de coordonnées</translation>
    </message>
    <message>
        <source>{path}: holds no polygon with a code</source>
        <translation>{path} : ne contient aucun polygone doté d’un code</translation>
    </message>
    <message>
        <source>{path}: holds other data than a snapshot. Choose another name</source>
        <translation>{path} : contient d’autres données qu’un instantané. Choisissez un autre nom</translation>
    </message>
    <message>
        <source>{path}: is named for two results. Give each a file of its own.</source>
        <translation>{path} : est indiqué pour deux résultats. Donnez à chacun son propre fichier.</translation>
    </message>
    <message>
        <source>{path}: is the archive or the chart library. Save the result in another file.</source>
        <translation>{path} : c’est l’archive ou la cartothèque. Enregistrez le résultat dans un autre fichier.</translation>
    </message>
    <message>
        <source>{path}: larger than the limit of {limit} MB</source>
        <translation>{path} : dépasse la limite de {limit} Mo</translation>
    </message>
    <message>
        <source>{path}: more than {limit} files</source>
        <translation>{path} : plus de {limit} fichiers</translation>
    </message>
    <message>
        <source>{path}: no header row with the columns isrs, lon and lat; a CSV or XLSX table is expected</source>
        <translation>{path} : pas de ligne d’en-tête avec les colonnes isrs, lon et lat ; un tableau CSV ou XLSX est attendu</translation>
    </message>
    <message>
        <source>{path}: no sheet has a header row with the columns isrs, lon and lat</source>
        <translation>{path} : aucune feuille n’a de ligne d’en-tête avec les colonnes isrs, lon et lat</translation>
    </message>
    <message>
        <source>{path}: no such chart library</source>
        <translation>{path} : cartothèque introuvable</translation>
    </message>
    <message>
        <source>{path}: no such folder</source>
        <translation>{path} : dossier introuvable</translation>
    </message>
    <message>
        <source>{path}: not a CSV table ({error})</source>
        <translation>{path} : pas un tableau CSV ({error})</translation>
    </message>
    <message>
        <source>{path}: not a picture. Give a PNG, JPEG or SVG file as the logo</source>
        <translation>{path} : ce n’est pas une image. Indiquez un fichier PNG, JPEG ou SVG comme logo</translation>
    </message>
    <message>
        <source>{path}: not enough memory for so many pixels. Choose a lower dpi</source>
        <translation>{path} : mémoire insuffisante pour tant de pixels. Choisissez une résolution plus faible</translation>
    </message>
    <message>
        <source>{path}: not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation>{path} : pas en UTF-8, donc lu en Windows-1252 ; si des noms semblent faux, enregistrez-le en UTF-8</translation>
    </message>
    <message>
        <source>{path}: QGIS cannot open its table {table}</source>
        <translation>{path} : QGIS ne peut pas ouvrir sa table {table}</translation>
    </message>
    <message>
        <source>{path}: rows without a position are not used: {count}, from {unplaced}</source>
        <translation>{path} : les lignes sans position ne sont pas utilisées : {count}, à partir de {unplaced}</translation>
    </message>
    <message>
        <source>{path}: the name must end in .png, .svg or .pdf</source>
        <translation>{path} : le nom doit finir par .png, .svg ou .pdf</translation>
    </message>
    <message>
        <source>{path}: {cause}, and set aside as {name}</source>
        <translation>{path} : {cause}, et mis de côté sous {name}</translation>
    </message>
    <message>
        <source>{path}: {cause}, so no vessels are remembered</source>
        <translation>{path} : {cause} ; aucun bateau n’est donc mémorisé</translation>
    </message>
    <message>
        <source>{path}: {cause}, so the clicked places are not used</source>
        <translation>{path} : {cause} ; les emplacements cliqués ne sont donc pas utilisés</translation>
    </message>
    <message>
        <source>{period}, of which {percent} % was recorded</source>
        <translation>{period}, dont {percent} % enregistrés</translation>
    </message>
    <message>
        <source>{places}: has no row with a position</source>
        <translation>{places} : n’a aucune ligne avec une position</translation>
    </message>
    <message>
        <source>{prompt}. Esc cancels</source>
        <translation>{prompt}. Échap annule</translation>
    </message>
    <message>
        <source>{range}, rings {rings} m</source>
        <translation>{range}, cercles {rings} m</translation>
    </message>
    <message>
        <source>{seen_from}: position {state}, {age}</source>
        <translation>{seen_from} : position ({state}), {age}</translation>
    </message>
    <message>
        <source>{source} alarm{number}: {text}</source>
        <translation>{source}, alarme{number} : {text}</translation>
    </message>
    <message>
        <source>{source}: {key} is in more than one place, so it gets none</source>
        <translation>{source} : {key} figure à plusieurs endroits et n’en reçoit donc aucun</translation>
    </message>
    <message>
        <source>{start:.1f} to {end:.1f} km along the line</source>
        <translation>{start:.1f} à {end:.1f} km le long de la ligne</translation>
    </message>
    <message>
        <source>{start} to {end}</source>
        <translation>{start} à {end}</translation>
    </message>
    <message>
        <source>{start} to {end} ({zone})</source>
        <translation>{start} à {end} ({zone})</translation>
    </message>
    <message>
        <source>{start} to {end} UTC</source>
        <translation>{start} à {end} UTC</translation>
    </message>
    <message>
        <source>{start} to {end} UTC
Positions: {positions}. Recorded: {duration}. Holes: {holes}.</source>
        <translation>De {start} à {end} UTC
Positions : {positions}. Enregistré : {duration}. Lacunes : {holes}.</translation>
    </message>
    <message>
        <source>{stations} report {how}</source>
        <translation>{stations} émettent {how}</translation>
    </message>
    <message>
        <source>{station}, above its own datum</source>
        <translation>{station}, au-dessus de son propre zéro</translation>
    </message>
    <message>
        <source>{task}: cancelled; nothing was changed</source>
        <translation>{task} : annulé ; rien n’a été modifié</translation>
    </message>
    <message>
        <source>{task}: internal error: {error}</source>
        <translation>{task} : erreur interne : {error}</translation>
    </message>
    <message>
        <source>{text!r} is not a number of degrees from -{limit} to {limit}</source>
        <translation>{text!r} n’est pas un nombre de degrés de -{limit} à {limit}</translation>
    </message>
    <message>
        <source>{text!r} is not an ISRS code of 20 characters</source>
        <translation>{text!r} n’est pas un code ISRS de 20 caractères</translation>
    </message>
    <message>
        <source>{text}: not a gauge's country and number, such as AT 9</source>
        <translation>{text} : pas le pays et le numéro d’une échelle, comme AT 9</translation>
    </message>
    <message>
        <source>{text}: not a time in ISO 8601 with date and hour, such as 2016-03-31T10:00:00Z</source>
        <translation>{text} : pas un instant ISO 8601 avec date et heure, comme 2016-03-31T10:00:00Z</translation>
    </message>
    <message>
        <source>{text}: not an MMSI, which has up to nine digits</source>
        <translation>{text} : pas un MMSI, qui a au plus neuf chiffres</translation>
    </message>
    <message>
        <source>{time}
Vessels in this hour: {count}
Click to see this instant; the wheel zooms</source>
        <translation>{time}
Bateaux pendant cette heure : {count}
Cliquez pour voir cet instant ; la molette zoome</translation>
    </message>
    <message>
        <source>{time} ago</source>
        <translation>il y a {time}</translation>
    </message>
    <message>
        <source>{time} at {place}</source>
        <translation>{time} à {place}</translation>
    </message>
    <message>
        <source>{time} came twice in {zone}; the order of the lines tells which is meant</source>
        <translation>{time} a existé deux fois en {zone} ; l’ordre des lignes permet de trancher</translation>
    </message>
    <message>
        <source>{time} local time</source>
        <translation>{time} heure locale</translation>
    </message>
    <message>
        <source>{time} old</source>
        <translation>date de {time}</translation>
    </message>
    <message>
        <source>{time}, which has passed</source>
        <translation>{time}, déjà passée</translation>
    </message>
    <message>
        <source>{title} (placed by you)</source>
        <translation>{title} (placé par vous)</translation>
    </message>
    <message>
        <source>{title}: the catalogue no longer offers {cells}, which may be out of date</source>
        <translation>{title} : le catalogue ne propose plus {cells} ; données peut-être périmées</translation>
    </message>
    <message>
        <source>{value:.2f} m above the station's own datum</source>
        <translation>{value:.2f} m au-dessus du zéro propre à la station</translation>
    </message>
    <message>
        <source>{value} less</source>
        <translation>{value} de moins</translation>
    </message>
    <message>
        <source>{value} or beyond</source>
        <translation>{value} ou au-delà</translation>
    </message>
    <message>
        <source>{vessel} made no trip that the archive can follow</source>
        <translation>{vessel} n’a fait aucun trajet que l’archive puisse suivre</translation>
    </message>
    <message>
        <source>{vessel}, heading unknown</source>
        <translation>{vessel}, cap inconnu</translation>
    </message>
    <message>
        <source>{vessel}, pointing ahead</source>
        <translation>{vessel}, pointe vers l’avant</translation>
    </message>
    <message>
        <source>{vessel}, to scale</source>
        <translation>{vessel}, à l’échelle</translation>
    </message>
    <message>
        <source>{waterway}, km {start:.1f} to {end:.1f}</source>
        <translation>{waterway}, PK {start:.1f} à {end:.1f}</translation>
    </message>
    <message>
        <source>{weather} from {direction}</source>
        <translation>{weather} {direction}</translation>
    </message>
    <message>
        <source>{weather}, not on the map: {areas}</source>
        <translation>{weather}, absent de la carte : {areas}</translation>
    </message>
    <message>
        <source>{weather}, wind from {direction}</source>
        <translation>{weather}, vent {direction}</translation>
    </message>
    <message>
        <source>{what} at km {km:.2f}</source>
        <translation>{what} au PK {km:.2f}</translation>
    </message>
    <message>
        <source>{what} closes the fairway</source>
        <translation>{what} barre le chenal</translation>
    </message>
    <message>
        <source>{what} in the lane</source>
        <translation>{what} sur la trajectoire</translation>
    </message>
    <message>
        <source>{what} limited</source>
        <translation>{what} : restriction</translation>
    </message>
    <message>
        <source>{what} may be too low</source>
        <translation>{what} : hauteur peut-être insuffisante</translation>
    </message>
    <message>
        <source>{what} may be too narrow</source>
        <translation>{what} : largeur peut-être insuffisante</translation>
    </message>
    <message>
        <source>{what} may be too short</source>
        <translation>{what} : longueur peut-être insuffisante</translation>
    </message>
    <message>
        <source>{what} must open</source>
        <translation>{what} doit s’ouvrir</translation>
    </message>
    <message>
        <source>{what} of unknown clearance</source>
        <translation>{what} de hauteur libre inconnue</translation>
    </message>
    <message>
        <source>{what} of unknown depth</source>
        <translation>{what} de profondeur inconnue</translation>
    </message>
    <message>
        <source>{what} too low by at least {metres:.2f} m</source>
        <translation>{what} : il manque au moins {metres:.2f} m en hauteur</translation>
    </message>
    <message>
        <source>{what} too low by {metres:.2f} m</source>
        <translation>{what} : il manque {metres:.2f} m en hauteur</translation>
    </message>
    <message>
        <source>{what} too narrow by {metres:.2f} m</source>
        <translation>{what} : il manque {metres:.2f} m en largeur</translation>
    </message>
    <message>
        <source>{what} too short by {metres:.2f} m</source>
        <translation>{what} : il manque {metres:.2f} m en longueur</translation>
    </message>
    <message>
        <source>{what} with only {metres:.2f} m headroom</source>
        <translation>{what} : seulement {metres:.2f} m de marge en hauteur</translation>
    </message>
    <message>
        <source>{what} with only {metres:.2f} m spare width</source>
        <translation>{what} : seulement {metres:.2f} m de marge en largeur</translation>
    </message>
    <message>
        <source>{who} of ship type {ship_type}</source>
        <translation>{who} du type de bateau {ship_type}</translation>
    </message>
    <message>
        <source>× the standard's time</source>
        <translation>× le délai de la norme</translation>
    </message>
    <message>
        <source>✓ as the transponder</source>
        <translation>✓ comme le transpondeur</translation>
    </message>
</context>
</TS>
