<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <!-- Machine-translated. Corrections are welcome. -->
  <context>
    <name>DiskMC</name>
    <message>
      <source>Left out, since too few stations can reach it: {amount} of layer "{layer}". The plan and its bound are for the rest; the COVERAGE output shows what is left out.</source>
      <translation>Écarté, car trop peu de stations l'atteignent : {amount} de la couche « {layer} ». Le plan et sa borne valent pour le reste ; la sortie COVERAGE montre ce qui est écarté.</translation>
    </message>
    <message>
      <source>Layer "{demand}" asks for k = {k} disks of different stations, but layer "{stations}" has only {count}. Lower k, or add stations.</source>
      <translation>La couche « {demand} » demande k = {k} disques de stations différentes, mais la couche « {stations} » n'en a que {count}. Réduisez k ou ajoutez des stations.</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations. The worst place is {x}, {y}. A longest reach of {reach} m would do; or lower k, or add stations. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>Aucune couverture n'existe : trop peu de stations atteignent {amount} de la couche « {layer} ». Le pire endroit est {x}, {y}. Une portée maximale de {reach} m suffirait ; sinon, réduisez k ou ajoutez des stations. Pour couvrir le reste, activez SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>{count} of {total} points</source>
      <translation>{count} points sur {total}</translation>
    </message>
    <message>
      <source>{share} % of the boundary</source>
      <translation>{share} % du contour</translation>
    </message>
    <message>
      <source>{share} % of the area</source>
      <translation>{share} % de la surface</translation>
    </message>
    <message>
      <source>Layer "{layer}" has about {count} vertices, and DiskMC takes {limit} at most. Dissolve or simplify it first.</source>
      <translation>La couche « {layer} » a environ {count} sommets, et DiskMC en accepte {limit} au plus. Regroupez-la ou simplifiez-la d'abord.</translation>
    </message>
    <message>
      <source>In layer "{layer}", invalid polygons were repaired ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », des polygones invalides ont été réparés ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", invalid polygons with no area were skipped ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », des polygones invalides sans surface ont été ignorés ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", the geometry of feature {feature} is beyond repair. Redraw or delete it.</source>
      <translation>Dans la couche « {layer} », la géométrie de l'entité {feature} est irréparable. Redessinez-la ou supprimez-la.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} is a {found} where a {wanted} is needed. Choose another layer, or filter it by geometry type.</source>
      <translation>Dans la couche « {layer} », l'entité {feature} est de type {found} alors qu'il faut le type {wanted}. Choisissez une autre couche ou filtrez-la par type de géométrie.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is empty: it has no feature with a usable geometry. Choose another layer, or check its filter and selection.</source>
      <translation>La couche « {layer} » est vide : aucune entité n'a de géométrie utilisable. Choisissez une autre couche ou vérifiez son filtre et sa sélection.</translation>
    </message>
    <message>
      <source>In layer "{layer}", rows with no geometry were skipped ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », des lignes sans géométrie ont été ignorées ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.</source>
      <translation>La couche « {layer} » n'a pas de champ « {field} ». Choisissez l'un de ses champs : {fields}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has {count} features or parts, and DiskMC takes {limit} at most here. Filter it, or split the job by region.</source>
      <translation>La couche « {layer} » a {count} entités ou parties, et DiskMC en accepte ici {limit} au plus. Filtrez-la ou divisez le travail par région.</translation>
    </message>
    <message>
      <source>METRIC_CRS "{crs}" is not a plane; a geographic CRS will not do. Choose a projected CRS, or leave it unset to measure on the ground.</source>
      <translation>METRIC_CRS « {crs} » n'est pas un plan ; un SCR géographique ne convient pas. Choisissez un SCR projeté, ou laissez-le vide pour mesurer au sol.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has no CRS. Assign it one, or for a floor plan set METRIC_CRS to any projected CRS in the plan's unit.</source>
      <translation>La couche « {layer} » n'a pas de SCR. Attribuez-lui-en un ou, pour un plan de bâtiment, donnez à METRIC_CRS un SCR projeté quelconque dans l'unité du plan.</translation>
    </message>
    <message>
      <source>The CRS of layer "{layer}" is not a map of the Earth that can be converted. Assign the right CRS, or for a floor plan set METRIC_CRS to a projected CRS in the plan's unit.</source>
      <translation>Le SCR de la couche « {layer} » n'est pas une carte de la Terre convertible. Attribuez le bon SCR ou, pour un plan de bâtiment, donnez à METRIC_CRS un SCR projeté dans l'unité du plan.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has the coordinates {x}, {y}, which cannot be in its CRS, "{crs}". Assign the CRS that the coordinates are really in, or correct the feature.</source>
      <translation>Dans la couche « {layer} », l'entité {feature} a les coordonnées {x}, {y}, impossibles dans son SCR, « {crs} ». Attribuez le véritable SCR des coordonnées ou corrigez l'entité.</translation>
    </message>
    <message>
      <source>The coordinates of layer "{layer}" look like degrees, but its CRS, "{crs}", is projected. Check the CRS.</source>
      <translation>Les coordonnées de la couche « {layer} » ressemblent à des degrés, mais son SCR, « {crs} », est projeté. Vérifiez le SCR.</translation>
    </message>
    <message>
      <source>METRIC_CRS "{crs}" distorts lengths by up to {percent} % here, so radii are not ground metres. Leave it unset to measure on the ground.</source>
      <translation>METRIC_CRS « {crs} » déforme ici les longueurs jusqu'à {percent} % : les rayons ne sont donc pas des mètres au sol. Laissez-le vide pour mesurer au sol.</translation>
    </message>
    <message>
      <source>{name} is {value}. Set it to {allowed}.</source>
      <translation>{name} vaut {value}. Indiquez {allowed}.</translation>
    </message>
    <message>
      <source>a whole number from {lowest} to {highest}</source>
      <translation>un entier de {lowest} à {highest}</translation>
    </message>
    <message>
      <source>a number of {lowest} or more</source>
      <translation>un nombre supérieur ou égal à {lowest}</translation>
    </message>
    <message>
      <source>a number from {lowest} to {highest}</source>
      <translation>un nombre de {lowest} à {highest}</translation>
    </message>
    <message>
      <source>those stations are off</source>
      <translation>ces stations sont éteintes</translation>
    </message>
    <message>
      <source>their weight is 1</source>
      <translation>leur poids vaut 1</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has a least radius of {least} in field "{field}", above its longest reach of {longest}. Lower the one or raise the other.</source>
      <translation>Dans la couche « {layer} », l'entité {feature} a un rayon minimal de {least} dans le champ « {field} », au-delà de sa portée maximale de {longest}. Réduisez l'un ou augmentez l'autre.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} is a polygon with no center_x and center_y inside it. Use the stations as points, or DiskMC's disks in the CRS they were written in.</source>
      <translation>Dans la couche « {layer} », l'entité {feature} est un polygone qui ne contient pas de center_x et center_y. Utilisez les stations sous forme de points, ou les disques de DiskMC dans leur SCR d'origine.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" is empty for features {features} ({count}): {meaning}.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » est vide pour les entités {features} ({count}) : {meaning}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} have an edge that runs more than half way round the Earth. If it should cross the antimeridian, split the polygon there.</source>
      <translation>Dans la couche « {layer} », les entités {features} ont un côté qui fait plus d'un demi-tour de la Terre. S'il doit traverser l'antiméridien, coupez-y le polygone.</translation>
    </message>
    <message>
      <source>Its comma may mark decimals or thousands: write it with a decimal point, or with no comma.</source>
      <translation>Sa virgule peut marquer les décimales ou les milliers : écrivez la valeur avec un point décimal, ou sans virgule.</translation>
    </message>
    <message>
      <source>That is not a number: correct it, or choose another field.</source>
      <translation>Ce n'est pas un nombre : corrigez-le ou choisissez un autre champ.</translation>
    </message>
    <message>
      <source>Set it to {allowed}.</source>
      <translation>Indiquez {allowed}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has "{value}" in field "{field}". {advice}</source>
      <translation>Dans la couche « {layer} », l'entité {feature} a « {value} » dans le champ « {field} ». {advice}</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" has values like "{value}". Their points are read as decimal points.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » a des valeurs comme « {value} ». Leurs points sont lus comme des séparateurs décimaux.</translation>
    </message>
    <message>
      <source>The lower bound, {bound}, is above the cost of a cover, {cost}, so nothing was written. This is a fault in DiskMC: please report it with these layers.</source>
      <translation>La borne inférieure, {bound}, dépasse le coût d'une couverture, {cost} ; rien n'a donc été écrit. C'est un défaut de DiskMC : merci de le signaler avec ces couches.</translation>
    </message>
    <message>
      <source>{seconds} s: cost {cost}, lower bound {bound}</source>
      <translation>{seconds} s : coût {cost}, borne inférieure {bound}</translation>
    </message>
    <message>
      <source>Disks that reach beyond what the CRS of layer "{layer}" can show are drawn cut off ({count}). Their radii are right; reproject the stations to degrees to see them whole.</source>
      <translation>Les disques qui dépassent ce que le SCR de la couche « {layer} » peut montrer sont dessinés tronqués ({count}). Leurs rayons sont justes ; reprojetez les stations en degrés pour les voir entiers.</translation>
    </message>
    <message>
      <source>Map of the plan</source>
      <translation>Carte du plan</translation>
    </message>
    <message>
      <source>Cost and lower bound over time</source>
      <translation>Coût et borne inférieure au fil du temps</translation>
    </message>
    <message>
      <source>Covering {demand} from {stations}</source>
      <translation>Couverture de {demand} depuis {stations}</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Coût</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>Borne inférieure</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Écart</translation>
    </message>
    <message>
      <source>Stations on</source>
      <translation>Stations allumées</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Demande</translation>
    </message>
    <message>
      <source>Disks</source>
      <translation>Disques</translation>
    </message>
    <message>
      <source>Stations off</source>
      <translation>Stations éteintes</translation>
    </message>
    <message>
      <source>Places that drive the cost most</source>
      <translation>Lieux qui pèsent le plus sur le coût</translation>
    </message>
    <message>
      <source>The cover passed verification, and no cover costs less than the lower bound.</source>
      <translation>La couverture a passé la vérification, et aucune couverture ne coûte moins que la borne inférieure.</translation>
    </message>
    <message>
      <source>Stopped because {reason}.</source>
      <translation>Arrêt parce que {reason}.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Réglages</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Paramètre</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>That is without {amount}, which too few stations can reach.</source>
      <translation>Cela exclut {amount}, que trop peu de stations atteignent.</translation>
    </message>
    <message>
      <source>Letting each place's nearest stations reach it would cost {cost}. This plan saves {percent} %.</source>
      <translation>Faire atteindre chaque lieu par ses stations les plus proches coûterait {cost}. Ce plan économise {percent} %.</translation>
    </message>
    <message>
      <source>Letting each place's nearest stations reach it would cost {cost}. This plan costs {percent} % more.</source>
      <translation>Faire atteindre chaque lieu par ses stations les plus proches coûterait {cost}. Ce plan coûte {percent} % de plus.</translation>
    </message>
    <message>
      <source>Radius (m)</source>
      <translation>Rayon (m)</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Part</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>non défini</translation>
    </message>
    <message>
      <source>the plan is proved optimal</source>
      <translation>le plan est prouvé optimal</translation>
    </message>
    <message>
      <source>the target gap was reached</source>
      <translation>l'écart visé a été atteint</translation>
    </message>
    <message>
      <source>the time limit was reached</source>
      <translation>la limite de temps a été atteinte</translation>
    </message>
    <message>
      <source>the remaining gap is below the precision of the bound</source>
      <translation>l'écart restant est inférieur à la précision de la borne</translation>
    </message>
    <message>
      <source>the published algorithm ran to its end</source>
      <translation>l'algorithme publié est arrivé à son terme</translation>
    </message>
    <message>
      <source>Disks: {disks}. Cost {cost}, lower bound {bound}, gap {gap} %. Stopped because {reason}.</source>
      <translation>Disques : {disks}. Coût {cost}, borne inférieure {bound}, écart {gap} %. Arrêt parce que {reason}.</translation>
    </message>
    <message>
      <source>The published algorithm triples radii and knows no opening costs, so it cannot honour {names}. Use the default method, or leave these unset.</source>
      <translation>L'algorithme publié triple les rayons et ignore les coûts d'ouverture : il ne peut donc pas respecter {names}. Utilisez la méthode par défaut ou laissez ces paramètres vides.</translation>
    </message>
    <message>
      <source>The published algorithm keeps a disk for every station and point: {count} here, and it takes {limit} at most. Use the default method, or fewer features.</source>
      <translation>L'algorithme publié garde un disque par station et par point : {count} ici, et il en accepte {limit} au plus. Utilisez la méthode par défaut, ou moins d'entités.</translation>
    </message>
    <message>
      <source>The published algorithm's arrangement of circles would be too large for these layers. Raise EPSILON, or use the default method.</source>
      <translation>L'arrangement de cercles de l'algorithme publié serait trop grand pour ces couches. Augmentez EPSILON ou utilisez la méthode par défaut.</translation>
    </message>
    <message>
      <source>Guarantee: this plan costs at most {ratio} times the optimum.</source>
      <translation>Garantie : ce plan coûte au plus {ratio} fois l'optimum.</translation>
    </message>
    <message>
      <source>The plan failed verification (faults: {count}), so nothing was written. This is a fault in DiskMC: please report it with these layers.</source>
      <translation>Le plan a échoué à la vérification (défauts : {count}) et rien n'a été écrit. C'est une erreur de DiskMC : merci de la signaler avec ces couches.</translation>
    </message>
    <message>
      <source>coverage,cover,radius,disk,station,siren,radio,sensor,location,facility</source>
      <translation>couverture,couvrir,rayon,disque,station,sirène,radio,capteur,localisation,équipement</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>Annulé. Rien n'a été écrit.</translation>
    </message>
    <message>
      <source>There is not enough memory for these layers. Close other programs, or split the job.</source>
      <translation>La mémoire ne suffit pas pour ces couches. Fermez d'autres programmes ou divisez le travail.</translation>
    </message>
    <message>
      <source>Check Multicover</source>
      <translation>Vérifier une multicouverture</translation>
    </message>
    <message>
      <source>Says whether a plan covers the demand k times, what it costs, and exactly where it falls short.</source>
      <translation>Indique si un plan couvre la demande k fois, ce qu'il coûte et où exactement il est insuffisant.</translation>
    </message>
    <message>
      <source>The plan may be your own stations with a radius field, or the disks from a DiskMC solver as they are. The cost is the sum of w * radius ^ alpha, with no opening costs.</source>
      <translation>Le plan peut être vos propres stations avec un champ de rayon, ou les disques d'un solveur DiskMC tels quels. Le coût est la somme des w * rayon ^ alpha, sans coûts d'ouverture.</translation>
    </message>
    <message>
      <source>Stations or disks</source>
      <translation>Stations ou disques</translation>
    </message>
    <message>
      <source>Stations as points, or the disks from a DiskMC solver, whose centres are in center_x and center_y.</source>
      <translation>Les stations sous forme de points, ou les disques d'un solveur DiskMC, dont les centres sont dans center_x et center_y.</translation>
    </message>
    <message>
      <source>Radius (m), from a field</source>
      <translation>Rayon (m), depuis un champ</translation>
    </message>
    <message>
      <source>Each station's radius in metres. An empty value means that the station is off.</source>
      <translation>Le rayon de chaque station en mètres. Une valeur vide signifie que la station est éteinte.</translation>
    </message>
    <message>
      <source>Demand points or polygons</source>
      <translation>Points ou polygones de demande</translation>
    </message>
    <message>
      <source>What should be covered. Of polygons, every spot counts.</source>
      <translation>Ce qui doit être couvert. Pour les polygones, chaque endroit compte.</translation>
    </message>
    <message>
      <source>Short of cover</source>
      <translation>Couverture insuffisante</translation>
    </message>
    <message>
      <source>The points or pieces of area with fewer disks (depth) than they need (needed). Empty if the plan covers.</source>
      <translation>Les points ou morceaux de surface qui ont moins de disques (depth) qu'il n'en faut (needed). Vide si le plan couvre tout.</translation>
    </message>
    <message>
      <source>Covered</source>
      <translation>Couvert</translation>
    </message>
    <message>
      <source>The plan costs {cost} and does not cover the demand. Points or pieces that are short: {count}.</source>
      <translation>Le plan coûte {cost} et ne couvre pas la demande. Points ou morceaux insuffisamment couverts : {count}.</translation>
    </message>
    <message>
      <source>The plan costs {cost} and covers the demand.</source>
      <translation>Le plan coûte {cost} et couvre la demande.</translation>
    </message>
    <message>
      <source>DiskMC needs these Python packages, which are missing or too old: {packages}. Install them, then restart QGIS. {advice}</source>
      <translation>DiskMC a besoin de ces paquets Python, absents ou trop anciens : {packages}. Installez-les, puis redémarrez QGIS. {advice}</translation>
    </message>
    <message>
      <source>In QGIS's conda environment, run: {command}</source>
      <translation>Dans l'environnement conda de QGIS, lancez : {command}</translation>
    </message>
    <message>
      <source>In the OSGeo4W Shell, run: {command}</source>
      <translation>Dans l'OSGeo4W Shell, lancez : {command}</translation>
    </message>
    <message>
      <source>In a terminal, run: {command}</source>
      <translation>Dans un terminal, lancez : {command}</translation>
    </message>
    <message>
      <source>QGIS cannot read "{path}" as a vector layer. Check that it is not empty or damaged, and that text is UTF-8.</source>
      <translation>QGIS ne peut pas lire « {path} » comme couche vecteur. Vérifiez que le fichier n'est ni vide ni endommagé, et que le texte est en UTF-8.</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stations</translation>
    </message>
    <message>
      <source>The sites that may get a disk, in any CRS. Each part of a multipoint is a station.</source>
      <translation>Les sites qui peuvent recevoir un disque, dans n'importe quel SCR. Chaque partie d'un multipoint est une station.</translation>
    </message>
    <message>
      <source>Disks needed (k)</source>
      <translation>Disques requis (k)</translation>
    </message>
    <message>
      <source>How many different stations must reach each place. With 2, any one station may fail.</source>
      <translation>Le nombre de stations différentes qui doivent atteindre chaque lieu. Avec 2, n'importe quelle station peut tomber en panne.</translation>
    </message>
    <message>
      <source>Disks needed, from a field</source>
      <translation>Disques requis, depuis un champ</translation>
    </message>
    <message>
      <source>Wins over k. An empty value falls back to k, 0 asks for nothing, and where polygons overlap the largest holds.</source>
      <translation>L'emporte sur k. Une valeur vide revient à k, 0 ne demande rien, et là où des polygones se chevauchent la plus grande valeur s'applique.</translation>
    </message>
    <message>
      <source>Station weight (w), from a field</source>
      <translation>Poids de la station (w), depuis un champ</translation>
    </message>
    <message>
      <source>Multiplies the cost of a station's disk. Without a field, or for an empty value, the weight is 1.</source>
      <translation>Multiplie le coût du disque d'une station. Sans champ, ou pour une valeur vide, le poids vaut 1.</translation>
    </message>
    <message>
      <source>Cost exponent (alpha)</source>
      <translation>Exposant du coût (alpha)</translation>
    </message>
    <message>
      <source>A disk costs w * radius ^ alpha. 1 counts length, 2 counts area or free-space power, 3 to 4 suit built-up land.</source>
      <translation>Un disque coûte w * rayon ^ alpha. 1 compte la longueur, 2 la surface ou la puissance en espace libre, 3 à 4 conviennent en zone bâtie.</translation>
    </message>
    <message>
      <source>Measure in this projected CRS</source>
      <translation>Mesurer dans ce SCR projeté</translation>
    </message>
    <message>
      <source>Leave unset to measure on the ground. If set, lengths are taken in this plane and converted to metres, and a layer without a CRS is taken to be in it.</source>
      <translation>Laissez vide pour mesurer au sol. Sinon, les longueurs sont prises dans ce plan et converties en mètres, et une couche sans SCR est supposée s'y trouver.</translation>
    </message>
    <message>
      <source>Longest reach (m)</source>
      <translation>Portée maximale (m)</translation>
    </message>
    <message>
      <source>No radius may be longer than this.</source>
      <translation>Aucun rayon ne peut dépasser cette valeur.</translation>
    </message>
    <message>
      <source>Longest reach (m), from a field</source>
      <translation>Portée maximale (m), depuis un champ</translation>
    </message>
    <message>
      <source>Wins over the longest reach above. An empty value falls back to it.</source>
      <translation>L'emporte sur la portée maximale ci-dessus. Une valeur vide y revient.</translation>
    </message>
    <message>
      <source>Skip demand that is out of reach</source>
      <translation>Ignorer la demande hors de portée</translation>
    </message>
    <message>
      <source>Leaves out the demand that no plan can give its k disks, instead of stopping. A warning says how much, the coverage output shows where, and the lower bound is for the rest.</source>
      <translation>Écarte la demande à laquelle aucun plan ne peut donner ses k disques, au lieu de s'arrêter. Un avertissement dit combien, la sortie de couverture montre où, et la borne inférieure vaut pour le reste.</translation>
    </message>
    <message>
      <source>Existing radius (m), from a field</source>
      <translation>Rayon existant (m), depuis un champ</translation>
    </message>
    <message>
      <source>A station with a value is already on, with at least that radius. If it equals the longest reach, the radius is fixed.</source>
      <translation>Une station qui a une valeur est déjà allumée, avec au moins ce rayon. S'il égale la portée maximale, le rayon est fixe.</translation>
    </message>
    <message>
      <source>Opening cost</source>
      <translation>Coût d'ouverture</translation>
    </message>
    <message>
      <source>Added to the cost of each station that is on.</source>
      <translation>Ajouté au coût de chaque station allumée.</translation>
    </message>
    <message>
      <source>Opening cost, from a field</source>
      <translation>Coût d'ouverture, depuis un champ</translation>
    </message>
    <message>
      <source>Wins over the opening cost above. An empty value falls back to it.</source>
      <translation>L'emporte sur le coût d'ouverture ci-dessus. Une valeur vide y revient.</translation>
    </message>
    <message>
      <source>Optimise</source>
      <translation>Optimiser</translation>
    </message>
    <message>
      <source>Published approximation algorithm, unimproved</source>
      <translation>Algorithme d'approximation publié, sans amélioration</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>Limite de temps (s)</translation>
    </message>
    <message>
      <source>The optimiser returns its best cover after this long, reading and writing aside.</source>
      <translation>L'optimiseur rend sa meilleure couverture après cette durée, lecture et écriture non comprises.</translation>
    </message>
    <message>
      <source>Target gap (%)</source>
      <translation>Écart visé (%)</translation>
    </message>
    <message>
      <source>The optimiser stops once the cost is proved to be within this of the optimum. 0 asks for the optimum.</source>
      <translation>L'optimiseur s'arrête dès qu'il est prouvé que le coût ne dépasse pas l'optimum de plus de cet écart. 0 demande l'optimum.</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Graine aléatoire</translation>
    </message>
    <message>
      <source>A run that ends before its time limit gives the same plan for the same seed.</source>
      <translation>Une exécution qui finit avant sa limite de temps donne le même plan pour la même graine.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>The published algorithm is a baseline: it has a worst-case guarantee, but its plans cost several times more, and it takes no limits or opening costs.</source>
      <translation>L'algorithme publié sert de référence : il a une garantie dans le pire cas, mais ses plans coûtent plusieurs fois plus, et il n'accepte ni limites ni coûts d'ouverture.</translation>
    </message>
    <message>
      <source>One disk for each station that is on, with the station's attributes and radius (m), weight (the disk's cost), center_x and center_y.</source>
      <translation>Un disque par station allumée, avec les attributs de la station et radius (m), weight (le coût du disque), center_x et center_y.</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Couverture</translation>
    </message>
    <message>
      <source>The demand, with the number of disks that it needs (needed) and gets (depth).</source>
      <translation>La demande, avec le nombre de disques qu'il lui faut (needed) et qu'elle reçoit (depth).</translation>
    </message>
    <message>
      <source>Cost drivers</source>
      <translation>Lieux déterminants du coût</translation>
    </message>
    <message>
      <source>The places whose prices prove the lower bound, dearest first. They show where the cost comes from.</source>
      <translation>Les lieux dont les prix prouvent la borne inférieure, du plus cher au moins cher. Ils montrent d'où vient le coût.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Fichiers HTML (*.html)</translation>
    </message>
    <message>
      <source>One HTML file with a map, the cost and bound over time, the disks and the settings.</source>
      <translation>Un seul fichier HTML avec une carte, le coût et la borne au fil du temps, les disques et les réglages.</translation>
    </message>
    <message>
      <source>Disk Multicover (points)</source>
      <translation>Multicouverture par disques (points)</translation>
    </message>
    <message>
      <source>Gives each station a radius so that every demand point lies in at least k disks, at the least total cost.</source>
      <translation>Donne un rayon à chaque station pour que chaque point de demande soit dans au moins k disques, au moindre coût total.</translation>
    </message>
    <message>
      <source>Demand points</source>
      <translation>Points de demande</translation>
    </message>
    <message>
      <source>The places to cover, in any CRS. Each part of a multipoint counts.</source>
      <translation>Les lieux à couvrir, dans n'importe quel SCR. Chaque partie d'un multipoint compte.</translation>
    </message>
    <message>
      <source>Polygon Multicover</source>
      <translation>Multicouverture de polygones</translation>
    </message>
    <message>
      <source>Gives each station a radius so that every spot of the polygons, or of their boundary, lies in at least k disks, at the least total cost.</source>
      <translation>Donne un rayon à chaque station pour que chaque endroit des polygones, ou de leur contour, soit dans au moins k disques, au moindre coût total.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>The polygons to cover, in any CRS. Holes need no cover. Invalid polygons are repaired, with a warning.</source>
      <translation>Les polygones à couvrir, dans n'importe quel SCR. Les trous n'ont pas à être couverts. Les polygones invalides sont réparés, avec un avertissement.</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>Couvrir</translation>
    </message>
    <message>
      <source>Whole area</source>
      <translation>Toute la zone</translation>
    </message>
    <message>
      <source>Boundary only</source>
      <translation>Le contour seulement</translation>
    </message>
    <message>
      <source>The boundary is that of the dissolved polygons of each k, holes included.</source>
      <translation>Le contour est celui des polygones regroupés de chaque k, trous compris.</translation>
    </message>
    <message>
      <source>Ladder step (epsilon), for the published algorithm</source>
      <translation>Pas de l'échelle (epsilon), pour l'algorithme publié</translation>
    </message>
    <message>
      <source>Its radii rise in steps of 1 + epsilon. Smaller steps give a better guarantee, and take much longer.</source>
      <translation>Ses rayons croissent par facteurs de 1 + epsilon. Des pas plus petits donnent une meilleure garantie et prennent bien plus de temps.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} have text that could not be decoded. Set the layer's encoding, or save the file as UTF-8.</source>
      <translation>Dans la couche « {layer} », les entités {features} ont du texte qui n'a pas pu être décodé. Indiquez l'encodage de la couche ou enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
      <source>Gap (%)</source>
      <translation>Écart (%)</translation>
    </message>
    <message>
      <source>Number of disks</source>
      <translation>Nombre de disques</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>État</translation>
    </message>
    <message>
      <source>A disk costs w * radius ^ alpha. Radii are metres on the ground, whatever the layers' CRS.</source>
      <translation>Un disque coûte w * rayon ^ alpha. Les rayons sont en mètres au sol, quel que soit le SCR des couches.</translation>
    </message>
    <message>
      <source>Every plan is verified before it is written, and comes with a lower bound: no cover costs less. The gap says how far above that bound the plan is. More time narrows it.</source>
      <translation>Chaque plan est vérifié avant d'être écrit et s'accompagne d'une borne inférieure : aucune couverture ne coûte moins. L'écart dit de combien le plan dépasse cette borne. Plus de temps le réduit.</translation>
    </message>
    <message>
      <source>Depth {depth}</source>
      <translation>Profondeur {depth}</translation>
    </message>
    <message>
      <source>Could not write "{location}": {reason}. Check that the folder exists, the disk has room and no other program has the file open.</source>
      <translation>Impossible d'écrire « {location} » : {reason}. Vérifiez que le dossier existe, que le disque a de la place et qu'aucun autre programme n'a ouvert le fichier.</translation>
    </message>
    <message>
      <source>it holds {arrived} of {count} features</source>
      <translation>il contient {arrived} entités sur {count}</translation>
    </message>
  </context>
</TS>
