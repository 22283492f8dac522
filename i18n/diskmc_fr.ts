<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <!-- Machine-translated. Corrections are welcome. -->
  <context>
    <name>DiskMC</name>
    <message>
      <source>The cost cannot be under {bound}</source>
      <translation>Le coût ne peut pas être inférieur à {bound}</translation>
    </message>
    <message>
      <source>The limit cannot be under {bound}</source>
      <translation>La limite ne peut pas être inférieure à {bound}</translation>
    </message>
    <message>
      <source>The value cannot be over {bound}</source>
      <translation>La valeur ne peut pas dépasser {bound}</translation>
    </message>
    <message>
      <source>New stations: {count}, at a cost of {cost}, covering a value of {value} within a limit of {limit}. {proof}: gap {gap} %. Stopped because {reason}.</source>
      <translation>Nouvelles stations : {count}, pour un coût de {cost}, couvrant une valeur de {value} dans une limite de {limit}. {proof} : écart de {gap} %. Arrêt car {reason}.</translation>
    </message>
    <message>
      <source>Pairs of a station and a place within reach: {count}.</source>
      <translation>Paires d'une station et d'un lieu à portée : {count}.</translation>
    </message>
    <message>
      <source>{count} of {total} points</source>
      <translation>{count} points sur {total}</translation>
    </message>
    <message>
      <source>COVER_SHARE is {share} %, but with a station on every site only {most} % of layer "{layer}" is covered. Ask for that or less, add sites, or raise LIMIT. To ask for a share of what is in reach, set SKIP_UNREACHABLE.</source>
      <translation>COVER_SHARE vaut {share} %, mais avec une station sur chaque site, seuls {most} % de la couche « {layer} » sont couverts. Demandez cela ou moins, ajoutez des sites ou augmentez LIMIT. Pour une part de ce qui est à portée, activez SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>The limit reaches nothing: no station covers any place of layer "{layer}".</source>
      <translation>La limite n'atteint rien : aucune station ne couvre un lieu de la couche « {layer} ».</translation>
    </message>
    <message>
      <source>The cheapest pair takes {cost}. Raise LIMIT.</source>
      <translation>La paire la moins coûteuse demande {cost}. Augmentez LIMIT.</translation>
    </message>
    <message>
      <source>features {features}</source>
      <translation>les entités {features}</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations, such as {where}. Add sites, raise LIMIT, or lower k. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>Aucune couverture n'existe : {amount} de la couche « {layer} » ne sont pas atteints par assez de stations, par exemple {where}. Ajoutez des sites, augmentez LIMIT ou baissez k. Pour couvrir le reste, activez SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>Some have no connection to any station, whatever the limit.</source>
      <translation>Certains ne sont reliés à aucune station, quelle que soit la limite.</translation>
    </message>
    <message>
      <source>The farthest is {cost} from its nearest station.</source>
      <translation>Le plus éloigné est à {cost} de sa station la plus proche.</translation>
    </message>
    <message>
      <source>BUDGET is {budget}, but the existing stations of layer "{layer}" already cost {cost}, which counts towards it. Raise it to that or more.</source>
      <translation>BUDGET vaut {budget}, mais les stations existantes de la couche « {layer} » coûtent déjà {cost}, ce qui en fait partie. Portez-le au moins à ce montant.</translation>
    </message>
    <message>
      <source>COVER_SHARE is {share} %, but with every station at its longest reach only {most} % of layer "{layer}" gets its disks. Ask for that or less, or add stations or reach. To ask for a share of what is in reach, set SKIP_UNREACHABLE.</source>
      <translation>COVER_SHARE vaut {share} %, mais avec chaque station à sa portée maximale, seuls {most} % de la couche « {layer} » reçoivent leurs disques. Demandez cela ou moins, ou ajoutez des stations ou de la portée. Pour demander une part de ce qui est à portée, activez SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>Left out, since too few stations can reach it: {amount} of layer "{layer}". The plan and its bound are for the rest; the COVERAGE output shows what is left out.</source>
      <translation>Écarté, car trop peu de stations l'atteignent : {amount} de la couche « {layer} ». Le plan et sa borne valent pour le reste ; la sortie COVERAGE montre ce qui est écarté.</translation>
    </message>
    <message>
      <source>Layer "{demand}" asks for k = {k} disks of different stations, but layer "{stations}" has only {count}. Lower k, or add stations.</source>
      <translation>La couche « {demand} » demande k = {k} disques de stations différentes, mais la couche « {stations} » n'en a que {count}. Réduisez k ou ajoutez des stations.</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations, such as {x}, {y}. Raise the masts or the longest reach, lower k, or add stations. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>Aucune couverture n'existe : {amount} de la couche « {layer} » ne peuvent être atteints par assez de stations, par exemple {x}, {y}. Rehaussez les mâts, augmentez la portée maximale, baissez k ou ajoutez des stations. Pour couvrir le reste, activez SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations. The worst place is {x}, {y}. A longest reach of {reach} m would do; or lower k, or add stations. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>Aucune couverture n'existe : trop peu de stations atteignent {amount} de la couche « {layer} ». Le pire endroit est {x}, {y}. Une portée maximale de {reach} m suffirait ; sinon, réduisez k ou ajoutez des stations. Pour couvrir le reste, activez SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>{amount} ({far} too far, {hidden} hidden)</source>
      <translation>{amount} ({far} trop loin, {hidden} masqués)</translation>
    </message>
    <message>
      <source>{share} % of the length</source>
      <translation>{share} % de la longueur</translation>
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
      <source>The costs are not a matrix of numbers. For a table with a row for each pair, name its five fields.</source>
      <translation>Les coûts ne sont pas une matrice de nombres. Pour une table avec une ligne par paire, indiquez ses cinq champs.</translation>
    </message>
    <message>
      <source>EQUIPMENT has {count} rows, and DiskMC takes {limit} at most. Leave some out.</source>
      <translation>EQUIPMENT compte {count} lignes, et DiskMC en accepte {limit} au plus. Retirez-en.</translation>
    </message>
    <message>
      <source>Row {row} of EQUIPMENT is "{cells}". Give each row a name, a radius and a price, as in small,800,12000,large,1600,25000.</source>
      <translation>La ligne {row} de EQUIPMENT est « {cells} ». Donnez à chaque ligne un nom, un rayon et un prix, comme dans small,800,12000,large,1600,25000.</translation>
    </message>
    <message>
      <source>radius</source>
      <translation>rayon</translation>
    </message>
    <message>
      <source>price</source>
      <translation>prix</translation>
    </message>
    <message>
      <source>In row {row} of EQUIPMENT, "{name}" has the {column} "{value}". {advice}</source>
      <translation>À la ligne {row} de EQUIPMENT, « {name} » a le {column} « {value} ». {advice}</translation>
    </message>
    <message>
      <source>Set it to {allowed}.</source>
      <translation>Indiquez {allowed}.</translation>
    </message>
    <message>
      <source>In EQUIPMENT, "{value}" is read as {number}: with a decimal point, a longer radius would cost less than a shorter one. If the point does mark decimals, add a 0 at the end.</source>
      <translation>Dans EQUIPMENT, « {value} » est lu comme {number} : avec un point décimal, un rayon plus long coûterait moins qu'un plus court. Si le point marque bien les décimales, ajoutez un 0 à la fin.</translation>
    </message>
    <message>
      <source>In EQUIPMENT, "{name}" is followed by the numbers "{cells}", not just a radius and a price. A comma starts a new cell, so write 12000 for 12,000 and 1.5 for 1,5.</source>
      <translation>Dans EQUIPMENT, « {name} » est suivi des nombres « {cells} », et non seulement d'un rayon et d'un prix. Une virgule commence une nouvelle cellule : écrivez 12000 pour 12,000 et 1.5 pour 1,5.</translation>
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
      <source>QGIS draws layer "{layer}" with a datum shift that was made for another region. It is not used on the DEM, which moves the layer by {metres} m. To use it, choose it in the project.</source>
      <translation>QGIS dessine la couche « {layer} » avec un changement de datum fait pour une autre région. Il n'est pas utilisé sur le MNT, ce qui déplace la couche de {metres} m. Pour l'utiliser, choisissez-le dans le projet.</translation>
    </message>
    <message>
      <source>Only a ballpark datum shift is available for layer "{layer}", so it may lie up to hundreds of metres from layers in other datums. Choose a transformation in the project, or install its grid.</source>
      <translation>Seul un changement de datum approximatif existe pour la couche « {layer} » ; elle peut être à des centaines de mètres des couches d'autres datums. Choisissez une transformation dans le projet ou installez sa grille.</translation>
    </message>
    <message>
      <source>Layer "{layer}" spans several datum shifts. The one for most of it is used throughout, so some features lie up to {metres} m from where QGIS draws them. Reproject the layer to avoid that.</source>
      <translation>La couche « {layer} » s'étend sur plusieurs changements de datum. Celui de sa plus grande partie sert partout : des entités sont donc jusqu'à {metres} m de là où QGIS les dessine. Reprojetez la couche pour l'éviter.</translation>
    </message>
    <message>
      <source>The datum transformation of layer "{layer}" cannot be used: {reason}. Install its grid, or choose another in the project's properties.</source>
      <translation>La transformation de datum de la couche « {layer} » est inutilisable : {reason}. Installez sa grille ou choisissez-en une autre dans les propriétés du projet.</translation>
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
      <source>The layers span {count} cells of DEM "{dem}", and DiskMC takes {limit} at most. Resample it to larger cells, or split the job by region.</source>
      <translation>Les couches s'étendent sur {count} cellules du MNT « {dem} », et DiskMC en accepte {limit} au plus. Rééchantillonnez-le en cellules plus grandes, ou découpez le travail par région.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {count} cells amid high ground are exactly 0, which looks like a missing tile or the outside of a clip. They are taken as they stand, and hide nothing. Add the missing ground, or declare 0 as no data.</source>
      <translation>Dans le MNT « {dem} », {count} cellules au milieu d'un terrain élevé valent exactement 0, ce qui ressemble à une dalle manquante ou à l'extérieur d'un découpage. Elles sont prises telles quelles et ne cachent rien. Ajoutez le terrain manquant, ou déclarez 0 comme absence de données.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {share} % of the cells that are needed have no data. They are taken as sea level.</source>
      <translation>Dans le MNT « {dem} », {share} % des cellules nécessaires sont sans données. Elles sont prises au niveau de la mer.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {share} % of the cells that are needed have no data. They are voids, and are filled from their rims, so sight across them is a guess.</source>
      <translation>Dans le MNT « {dem} », {share} % des cellules nécessaires sont sans données. Ce sont des lacunes, comblées à partir de leur pourtour : la visibilité à travers elles est donc une estimation.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {share} % of the cells that are needed have no data. {count} lie in voids, and are filled from their rims, so sight across them is a guess. The rest are taken as sea level.</source>
      <translation>Dans le MNT « {dem} », {share} % des cellules nécessaires sont sans données. {count} sont dans des lacunes, comblées à partir de leur pourtour : la visibilité à travers elles est donc une estimation. Les autres sont prises au niveau de la mer.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", all the ground that is needed lies below the SEA_LEVEL of {level} m, so it is all water. If some of it is land, lower SEA_LEVEL.</source>
      <translation>Dans le MNT « {dem} », tout le sol nécessaire est sous le SEA_LEVEL de {level} m : tout est donc de l'eau. Si une partie est de la terre, abaissez SEA_LEVEL.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {share} % of the cells that are needed lie below {level} m, and are water at that height.</source>
      <translation>Dans le MNT « {dem} », {share} % des cellules nécessaires sont sous {level} m, et sont de l'eau à cette altitude.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}". Use a larger DEM, or clip the layer to it; and check both CRSs.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) sont hors du MNT « {dem} ». Prenez un MNT plus grand, ou découpez la couche selon lui ; et vérifiez les deux SCR.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}", in whole or in part. The ground there is unknown, so a station there counts as seeing nothing. To use them, choose a larger DEM.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) sont hors du MNT « {dem} », en tout ou en partie. Le sol y est inconnu : une station y est donc comptée comme ne voyant rien. Pour les utiliser, prenez un MNT plus grand.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) reach up to a cell past the edge of DEM "{dem}". The ground there is taken to be as at the edge.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) dépassent d'une cellule au plus le bord du MNT « {dem} ». Le sol y est pris comme au bord.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) stand in a void of DEM "{dem}". Their ground is filled from its rim.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) sont dans une lacune du MNT « {dem} ». Leur sol est comblé à partir de son pourtour.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) stand where high ground in DEM "{dem}" meets no data that is taken as the sea, so they may be put far too low. If that is not a coast, use a larger DEM.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) sont là où un terrain élevé du MNT « {dem} » touche une absence de données prise pour la mer : elles peuvent donc être placées bien trop bas. Si ce n'est pas une côte, prenez un MNT plus grand.</translation>
    </message>
    <message>
      <source>DEM "{dem}" reaches {height} m, and no land is so high. If its heights are feet, set DEM_UNIT; if they are in another unit, declare it in the file or convert them.</source>
      <translation>Le MNT « {dem} » atteint {height} m, et aucune terre n'est si haute. Si ses altitudes sont en pieds, réglez DEM_UNIT ; si elles sont dans une autre unité, déclarez-la dans le fichier ou convertissez-les.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {count} cells have the height {value}, which looks like no data that is not declared. It is taken as it stands. If it is no data, declare it so.</source>
      <translation>Dans le MNT « {dem} », {count} cellules ont l'altitude {value}, qui ressemble à une absence de données non déclarée. Elle est prise telle quelle. S'il s'agit d'une absence de données, déclarez-la.</translation>
    </message>
    <message>
      <source>it is called "{name}"</source>
      <translation>il s'appelle « {name} »</translation>
    </message>
    <message>
      <source>its values are bytes near 180, the grey of flat ground</source>
      <translation>ses valeurs sont des octets proches de 180, le gris d'un sol plat</translation>
    </message>
    <message>
      <source>its values jump between 0 and 360</source>
      <translation>ses valeurs sautent entre 0 et 360</translation>
    </message>
    <message>
      <source>its values are small, and only its outermost cells have no data</source>
      <translation>ses valeurs sont petites, et seules ses cellules de bord sont sans données</translation>
    </message>
    <message>
      <source>DEM "{dem}" looks like a hillshade, a slope or an aspect: {reason}. Its values are taken as heights. If they are not, choose the DEM that it was made from.</source>
      <translation>Le MNT « {dem} » ressemble à un ombrage, une pente ou une exposition : {reason}. Ses valeurs sont prises comme des altitudes. Si elles n'en sont pas, choisissez le MNT dont il est tiré.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", the layers or the lines of sight meet ground well below 0, down to {lowest} m. It is taken as dry land. If it is the bed of a sea or a lake, set SEA_LEVEL to the height of the water, such as 0; if it is dry, set SEA_LEVEL below it.</source>
      <translation>Dans le MNT « {dem} », les couches ou les lignes de visée rencontrent un sol bien en dessous de 0, jusqu'à {lowest} m. Il est pris comme terre ferme. Si c'est le fond d'une mer ou d'un lac, réglez SEA_LEVEL à l'altitude de l'eau, par exemple 0 ; s'il est sec, réglez SEA_LEVEL plus bas que lui.</translation>
    </message>
    <message>
      <source>DEM "{layer}" has no CRS. Assign it one.</source>
      <translation>Le MNT « {layer} » n'a pas de SCR. Attribuez-lui-en un.</translation>
    </message>
    <message>
      <source>The cells of DEM "{layer}" have no size. Georeference it again.</source>
      <translation>Les cellules du MNT « {layer} » n'ont pas de taille. Géoréférencez-le de nouveau.</translation>
    </message>
    <message>
      <source>DEM "{layer}" is a picture, not heights. Choose a raster whose values are heights. If its colours encode them, decode it in a raster calculator: Terrarium is R * 256 + G + B / 256 - 32768, and Mapbox Terrain-RGB is (R * 65536 + G * 256 + B) / 10 - 10000.</source>
      <translation>Le MNT « {layer} » est une image, pas des altitudes. Choisissez un raster dont les valeurs sont des altitudes. Si ses couleurs les codent, décodez-le dans une calculatrice raster : Terrarium vaut R * 256 + G + B / 256 - 32768, et Mapbox Terrain-RGB vaut (R * 65536 + G * 256 + B) / 10 - 10000.</translation>
    </message>
    <message>
      <source>DEM "{layer}" has no band of real numbers. If the file holds several rasters, choose the one with the heights.</source>
      <translation>Le MNT « {layer} » n'a pas de bande de nombres réels. Si le fichier contient plusieurs rasters, choisissez celui des altitudes.</translation>
    </message>
    <message>
      <source>The CRS of DEM "{dem}" says that its values are depths. They are taken as heights. If they grow downwards, negate them in a raster calculator.</source>
      <translation>Le SCR du MNT « {dem} » indique que ses valeurs sont des profondeurs. Elles sont prises comme des altitudes. Si elles croissent vers le bas, changez leur signe dans une calculatrice raster.</translation>
    </message>
    <message>
      <source>DEM_UNIT overrides the unit "{unit}" of DEM "{dem}".</source>
      <translation>DEM_UNIT remplace l'unité « {unit} » du MNT « {dem} ».</translation>
    </message>
    <message>
      <source>DEM "{dem}" gives its heights the unit "{unit}", but its CRS gives them "{other}". The first is used. Set DEM_UNIT to settle it.</source>
      <translation>Le MNT « {dem} » donne à ses altitudes l'unité « {unit} », mais son SCR leur donne « {other} ». La première est utilisée. Réglez DEM_UNIT pour trancher.</translation>
    </message>
    <message>
      <source>DEM "{dem}" gives its values the unit "{unit}", which DiskMC does not know as a length. Check that they are heights, and set DEM_UNIT.</source>
      <translation>Le MNT « {dem} » donne à ses valeurs l'unité « {unit} », que DiskMC ne connaît pas comme longueur. Vérifiez que ce sont des altitudes, et réglez DEM_UNIT.</translation>
    </message>
    <message>
      <source>The CRS of DEM "{dem}" is in feet, and its heights declare no unit. They are taken as metres. Set DEM_UNIT to say which they are.</source>
      <translation>Le SCR du MNT « {dem} » est en pieds, et ses altitudes ne déclarent aucune unité. Elles sont prises en mètres. Réglez DEM_UNIT pour dire ce qu'il en est.</translation>
    </message>
    <message>
      <source>The heights of DEM "{dem}" are in "{unit}", of {metres} m.</source>
      <translation>Les altitudes du MNT « {dem} » sont en « {unit} », de {metres} m.</translation>
    </message>
    <message>
      <source>With the DEM, {count} points at most {metres} m apart stand for the lines of layer "{layer}".</source>
      <translation>Avec le MNT, {count} points espacés d'au plus {metres} m représentent les lignes de la couche « {layer} ».</translation>
    </message>
    <message>
      <source>With the DEM, {count} points stand for layer "{layer}": the centres of the cells within it, and one for each polygon that holds none.</source>
      <translation>Avec le MNT, {count} points représentent la couche « {layer} » : les centres des cellules qu'elle contient, et un point par polygone qui n'en contient aucun.</translation>
    </message>
    <message>
      <source>Layer "{layer}" takes up at least {count} cells of DEM "{dem}". Each is a demand point, and DiskMC takes {limit} at most. Resample the DEM to larger cells, or split the job by region.</source>
      <translation>La couche « {layer} » occupe au moins {count} cellules du MNT « {dem} ». Chacune est un point de demande, et DiskMC en accepte {limit} au plus. Rééchantillonnez le MNT en cellules plus grandes, ou découpez le travail par région.</translation>
    </message>
    <message>
      <source>With the DEM, {count} points one cell apart stand for the sites. The bound is for those.</source>
      <translation>Avec le MNT, {count} points espacés d'une cellule représentent les sites. La borne vaut pour eux.</translation>
    </message>
    <message>
      <source>With the DEM, {count} points stand for the sites: the highest in each block of {block} by {block} cells. The bound is for those.</source>
      <translation>Avec le MNT, {count} points représentent les sites : le plus haut de chaque bloc de {block} sur {block} cellules. La borne vaut pour eux.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" makes features {features} ({count}) taller than any mast. It is read as metres from the ground, not from the sea.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » rend les entités {features} ({count}) plus hautes que tout pylône. Il est lu en mètres depuis le sol, non depuis la mer.</translation>
    </message>
    <message>
      <source>Tracing about {count} lines of sight.</source>
      <translation>Tracé d'environ {count} lignes de visée.</translation>
    </message>
    <message>
      <source>Pairs in sight: {count}.</source>
      <translation>Paires en vue : {count}.</translation>
    </message>
    <message>
      <source>With the DEM there are about {count} pairs of a station and a place, and DiskMC takes {limit} at most. Set a shorter longest reach, use fewer stations, or resample the DEM to larger cells.</source>
      <translation>Avec le MNT, il y a environ {count} paires d'une station et d'un lieu, et DiskMC en accepte {limit} au plus. Réduisez la portée maximale, prenez moins de stations, ou rééchantillonnez le MNT en cellules plus grandes.</translation>
    </message>
    <message>
      <source>Some lines of sight curve out of DEM "{dem}". The ground there is taken to be as at its edge. Use a larger DEM.</source>
      <translation>Certaines lignes de visée sortent du MNT « {dem} » en se courbant. Le sol y est pris comme à son bord. Prenez un MNT plus grand.</translation>
    </message>
    <message>
      <source>In layer "{layer}", polygons stand at their centroid, or inside them if that falls outside ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », les polygones sont placés à leur centroïde, ou à l'intérieur s'il tombe dehors ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", lines stand at their middle ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », les lignes sont placées en leur milieu ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", collections that have points count by those alone ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », les collections qui ont des points ne comptent que par eux ({count}) : entités {features}.</translation>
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
      <source>In layer "{layer}", points need cover too, as spots 1 mm wide ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », les points sont aussi à couvrir, comme des taches de 1 mm ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", lines need cover too, as strips 1 mm wide ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », les lignes sont aussi à couvrir, comme des bandes de 1 mm ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", polygons count by their outlines ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », les polygones comptent par leur contour ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>points</source>
      <translation>des points</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>des lignes</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>des polygones</translation>
    </message>
    <message>
      <source>Layer "{layer}" holds {found} where {wanted} are needed. Choose another layer, or the DiskMC algorithm for {found}.</source>
      <translation>La couche « {layer} » contient {found} là où il faut {wanted}. Choisissez une autre couche, ou l'algorithme de DiskMC pour {found}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", the geometry of feature {feature} is beyond repair. Redraw or delete it.</source>
      <translation>Dans la couche « {layer} », la géométrie de l'entité {feature} est irréparable. Redessinez-la ou supprimez-la.</translation>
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
      <source>Table "{layer}" has no rows. Choose another, or check its filter.</source>
      <translation>La table « {layer} » n'a aucune ligne. Choisissez-en une autre ou vérifiez son filtre.</translation>
    </message>
    <message>
      <source>Rows read from table "{layer}": {count}.</source>
      <translation>Lignes lues dans la table « {layer} » : {count}.</translation>
    </message>
    <message>
      <source>In table "{layer}", field "{field}" has negative costs ({count}), such as {value} in row {row}. If they mean that there is no route, empty them or delete those rows.</source>
      <translation>Dans la table « {layer} », le champ « {field} » a des coûts négatifs ({count}), par exemple {value} à la ligne {row}. S'ils signifient qu'il n'y a pas d'itinéraire, videz-les ou supprimez ces lignes.</translation>
    </message>
    <message>
      <source>In table "{layer}", field "{field}" has costs above {most} ({count}). Those pairs are out of reach.</source>
      <translation>Dans la table « {layer} », le champ « {field} » a des coûts supérieurs à {most} ({count}). Ces paires sont hors de portée.</translation>
    </message>
    <message>
      <source>Table "{layer}" has more than {limit} rows, which is the most that DiskMC takes. Leave out the pairs that are past the limit.</source>
      <translation>La table « {layer} » a plus de {limit} lignes, le maximum que DiskMC accepte. Retirez les paires qui dépassent la limite.</translation>
    </message>
    <message>
      <source>Could not read "{path}": {reason}.</source>
      <translation>Impossible de lire « {path} » : {reason}.</translation>
    </message>
    <message>
      <source>In table "{layer}", field "{field}" has "{value}". {advice}</source>
      <translation>Dans la table « {layer} », le champ « {field} » contient « {value} ». {advice}</translation>
    </message>
    <message>
      <source>That is not a number: correct it, or choose another field.</source>
      <translation>Ce n'est pas un nombre : corrigez-le ou choisissez un autre champ.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}"</source>
      <translation>Dans la couche « {layer} », le champ « {field} »</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has no id in field "{field}". Give it the id that the table of costs has for it.</source>
      <translation>Dans la couche « {layer} », l'entité {feature} n'a pas d'identifiant dans le champ « {field} ». Donnez-lui celui de la table des coûts.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} have the same id in field "{field}": "{value}". Choose a field that tells the features apart.</source>
      <translation>Dans la couche « {layer} », les entités {features} ont le même identifiant dans le champ « {field} » : « {value} ». Choisissez un champ qui les distingue.</translation>
    </message>
    <message>
      <source>In table "{layer}", the two id fields look swapped: "{site_field}" has ids of the demand, such as "{value}", and "{demand_field}" ids of sites. Exchange COSTS_SITE_FIELD and COSTS_DEMAND_FIELD.</source>
      <translation>Dans la table « {layer} », les deux champs d'identifiants semblent inversés : « {site_field} » contient des identifiants de la demande, comme « {value} », et « {demand_field} » ceux des sites. Échangez COSTS_SITE_FIELD et COSTS_DEMAND_FIELD.</translation>
    </message>
    <message>
      <source>In table "{table}", field "{field}" has ids that match no feature of {layers}, in {count} of {total} rows: {values}. The features have ids like "{example}" in field "{own_field}".</source>
      <translation>Dans la table « {table} », le champ « {field} » a des identifiants qui ne correspondent à aucune entité de {layers}, dans {count} lignes sur {total} : {values}. Les entités ont des identifiants comme « {example} » dans le champ « {own_field} ».</translation>
    </message>
    <message>
      <source>Choose the fields that hold the same ids.</source>
      <translation>Choisissez les champs qui contiennent les mêmes identifiants.</translation>
    </message>
    <message>
      <source>Those rows are not used.</source>
      <translation>Ces lignes ne sont pas utilisées.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) have ids in field "{field}" that the table of costs does not name, such as "{value}". They are out of reach.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) ont dans le champ « {field} » des identifiants absents de la table des coûts, comme « {value} ». Elles sont hors de portée.</translation>
    </message>
    <message>
      <source>COUNT and BUDGET both limit the new stations. Clear one of them.</source>
      <translation>COUNT et BUDGET limitent tous deux les nouvelles stations. Videz l'un des deux.</translation>
    </message>
    <message>
      <source>Set LIMIT to find the fewest stations, COUNT to find the least limit, or LIMIT with COUNT or BUDGET to cover the most. LIMIT with a COUNT of 0 shows what the existing stations reach.</source>
      <translation>Renseignez LIMIT pour trouver le moins de stations, COUNT pour trouver la plus petite limite, ou LIMIT avec COUNT ou BUDGET pour couvrir le plus. LIMIT avec un COUNT de 0 montre ce qu'atteignent les stations existantes.</translation>
    </message>
    <message>
      <source>With both LIMIT and COUNT, the share is what is found. Clear one, or set COVER_SHARE back to 100.</source>
      <translation>Avec LIMIT et COUNT, la part est ce que l'on cherche. Videz l'un des deux, ou remettez COVER_SHARE à 100.</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>minutes</translation>
    </message>
    <message>
      <source>ft</source>
      <translation>pieds</translation>
    </message>
    <message>
      <source>miles</source>
      <translation>milles</translation>
    </message>
    <message>
      <source>LIMIT is {limit}, which looks like a receiver's sensitivity in dBm. It is the link budget in dB: the power sent and the antennas' gains, less that sensitivity. For 14 dBm it is {budget}.</source>
      <translation>LIMIT vaut {limit}, ce qui ressemble à la sensibilité d'un récepteur en dBm. C'est le bilan de liaison en dB : la puissance émise et les gains des antennes, moins cette sensibilité. Pour 14 dBm, il vaut {budget}.</translation>
    </message>
    <message>
      <source>FREQUENCY is {frequency}, which looks like GHz. It is in MHz, so set it to {megahertz}.</source>
      <translation>FREQUENCY vaut {frequency}, ce qui ressemble à des GHz. Elle est en MHz, mettez donc {megahertz}.</translation>
    </message>
    <message>
      <source>LEAST_POWER goes with LIMIT alone. Set LIMIT, and clear COUNT and BUDGET.</source>
      <translation>LEAST_POWER va avec LIMIT seul. Renseignez LIMIT, et videz COUNT et BUDGET.</translation>
    </message>
    <message>
      <source>LIMIT is the whole link budget, MARGIN included. See also MAX_RADIUS.</source>
      <translation>LIMIT est le bilan de liaison entier, MARGIN compris. Voyez aussi MAX_RADIUS.</translation>
    </message>
    <message>
      <source>A table of costs needs these fields too: {names}.</source>
      <translation>Une table de coûts demande aussi ces champs : {names}.</translation>
    </message>
    <message>
      <source>COSTS_SITE_FIELD, COSTS_DEMAND_FIELD and COSTS_FIELD must be three different fields.</source>
      <translation>COSTS_SITE_FIELD, COSTS_DEMAND_FIELD et COSTS_FIELD doivent être trois champs différents.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" has directions that are not known ({count}), such as "{value}" for feature {feature}. Use yes, true, 1, F or FT for along the line; -1, reverse, T or TF for against it; and no, false, 0, B or nothing for both ways.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » a des sens inconnus ({count}), comme « {value} » pour l'entité {feature}. Utilisez yes, true, 1, F ou FT pour le sens de la ligne ; -1, reverse, T ou TF pour le sens inverse ; et no, false, 0, B ou rien pour les deux sens.</translation>
    </message>
    <message>
      <source>they are taken to run both ways</source>
      <translation>elles sont prises à double sens</translation>
    </message>
    <message>
      <source>they get the SPEED of {speed}</source>
      <translation>elles reçoivent la vitesse SPEED de {speed}</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" has no single value for features {features} ({count}), such as "{value}": {meaning}.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » n'a pas de valeur unique pour les entités {features} ({count}), par exemple « {value} » : {meaning}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has no lines. Choose a layer of roads for ROADS.</source>
      <translation>La couche « {layer} » n'a pas de lignes. Choisissez une couche de routes pour ROADS.</translation>
    </message>
    <message>
      <source>In layer "{layer}", rows with no line were skipped ({count}): features {features}.</source>
      <translation>Dans la couche « {layer} », les enregistrements sans ligne ont été ignorés ({count}) : entités {features}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has about {count} straight segments, and DiskMC takes {limit} at most. Clip it to the region, or leave out the minor roads.</source>
      <translation>La couche « {layer} » a environ {count} segments droits, et DiskMC en accepte {limit} au plus. Découpez-la à la région, ou retirez les petites routes.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has {total} km of open roads. Dropped, since they cannot be both reached and left: {lost} km, or {share} %.</source>
      <translation>La couche « {layer} » a {total} km de routes ouvertes. Écartés, car on ne peut pas à la fois y entrer et en sortir : {lost} km, soit {share} %.</translation>
    </message>
    <message>
      <source>Look there for gaps, which TOLERANCE closes; for crossings with no vertex, which "Split with lines" mends; and for wrong values of DIRECTION_FIELD or speeds of 0. The REACHED output shows the roads not served.</source>
      <translation>Cherchez-y des interruptions, que TOLERANCE referme ; des croisements sans sommet, que « Couper avec des lignes » répare ; et de mauvaises valeurs de DIRECTION_FIELD ou des vitesses de 0. La sortie REACHED montre les routes non desservies.</translation>
    </message>
    <message>
      <source>Much of that is round {where}.</source>
      <translation>Une grande partie se trouve autour de {where}.</translation>
    </message>
    <message>
      <source>The roads of layer "{layer}" fall into {count} parts with no way there and back between them. The second longest has {length} km round {where}.</source>
      <translation>Les routes de la couche « {layer} » forment {count} parties sans aller-retour possible entre elles. La deuxième en longueur a {length} km autour de {where}.</translation>
    </message>
    <message>
      <source>{count} of the {total} points of layer "{layer}" are more than {far} m from any road that is kept. The farthest is {metres} m away, at {where}{feature}. They go there in a straight line, which counts towards the limit. Check that ROADS covers them and has the right CRS, and see OFF_ROAD_SPEED.</source>
      <translation>{count} des {total} points de la couche « {layer} » sont à plus de {far} m de toute route conservée. Le plus éloigné est à {metres} m, en {where}{feature}. Ils la rejoignent en ligne droite, ce qui compte dans la limite. Vérifiez que ROADS les couvre et a le bon SCR, et voyez OFF_ROAD_SPEED.</translation>
    </message>
    <message>
      <source> (feature {feature})</source>
      <translation> (entité {feature})</translation>
    </message>
    <message>
      <source>LIMIT is {limit} {unit}. Check LIMIT_UNIT.</source>
      <translation>LIMIT vaut {limit} {unit}. Vérifiez LIMIT_UNIT.</translation>
    </message>
    <message>
      <source>In layer "{layer}", lines cross without sharing a vertex in about {count} places, such as {where}, and meet at {junctions} junctions. A trip cannot turn where they only cross. Unless those are bridges, run "Split with lines" with this layer as both inputs.</source>
      <translation>Dans la couche « {layer} », des lignes se croisent sans sommet commun en environ {count} endroits, comme {where}, et se rejoignent en {junctions} carrefours. Un trajet ne peut pas tourner là où elles ne font que se croiser. S'il ne s'agit pas de ponts, lancez « Couper avec des lignes » avec cette couche pour les deux entrées.</translation>
    </message>
    <message>
      <source>In layer "{layer}", about {count} lines end within {metres} m of another without joining it, such as at {where}. If they should join, set TOLERANCE to {metres}.</source>
      <translation>Dans la couche « {layer} », environ {count} lignes s'arrêtent à moins de {metres} m d'une autre sans la rejoindre, par exemple en {where}. Si elles doivent se rejoindre, mettez TOLERANCE à {metres}.</translation>
    </message>
    <message>
      <source>No road of layer "{layer}" has both a length and a speed above 0.</source>
      <translation>Aucune route de la couche « {layer} » n'a à la fois une longueur et une vitesse supérieures à 0.</translation>
    </message>
    <message>
      <source>Roads of layer "{layer}" closed by a speed of 0: {length} km.</source>
      <translation>Routes de la couche « {layer} » fermées par une vitesse de 0 : {length} km.</translation>
    </message>
    <message>
      <source>Gaps closed within TOLERANCE: {count}.</source>
      <translation>Interruptions refermées dans la TOLERANCE : {count}.</translation>
    </message>
    <message>
      <source>No road of layer "{layer}" can be both reached and left. Check DIRECTION_FIELD, or set TOLERANCE to join lines that do not quite meet.</source>
      <translation>Aucune route de la couche « {layer} » ne permet à la fois d'entrer et de sortir. Vérifiez DIRECTION_FIELD, ou réglez TOLERANCE pour joindre les lignes qui ne se touchent pas tout à fait.</translation>
    </message>
    <message>
      <source>Without SITES, the sites are {count} junctions, spread evenly. The plan and its bound are for those.</source>
      <translation>Sans SITES, les sites sont {count} carrefours répartis régulièrement. Le plan et sa borne valent pour ceux-ci.</translation>
    </message>
    <message>
      <source>{count} points about {metres} m apart stand for layer "{layer}". The plan, its verification and its bound are for those points. SPACING sets how close they are.</source>
      <translation>{count} points espacés d'environ {metres} m représentent la couche « {layer} ». Le plan, sa vérification et sa borne valent pour ces points. SPACING règle leur espacement.</translation>
    </message>
    <message>
      <source>At {metres} m apart, about {count} points would stand for layer "{layer}", and DiskMC takes {limit} at most here. Raise SPACING, or turn the layer into fewer points.</source>
      <translation>À {metres} m d'écart, environ {count} points représenteraient la couche « {layer} », et DiskMC en accepte ici {limit} au plus. Augmentez SPACING, ou convertissez la couche en moins de points.</translation>
    </message>
    <message>
      <source>A COUNT of 0 shows what the existing stations reach, but there are none. Choose EXISTING.</source>
      <translation>Un COUNT de 0 montre ce qu'atteignent les stations existantes, mais il n'y en a pas. Choisissez EXISTING.</translation>
    </message>
    <message>
      <source>LIMIT_FIELD is "{field}", but neither SITES nor EXISTING has that field.</source>
      <translation>LIMIT_FIELD vaut « {field} », mais ni SITES ni EXISTING n'a ce champ.</translation>
    </message>
    <message>
      <source>Some stations have no limit of their own in field "{field}". Set LIMIT for those.</source>
      <translation>Certaines stations n'ont pas de limite propre dans le champ « {field} ». Renseignez LIMIT pour elles.</translation>
    </message>
    <message>
      <source>Without SITE_COST_FIELD each station costs 1, so BUDGET is a number of stations.</source>
      <translation>Sans SITE_COST_FIELD, chaque station coûte 1, donc BUDGET est un nombre de stations.</translation>
    </message>
    <message>
      <source>SITE_COST_FIELD is set, but SITES is not. Choose a layer, or clear the field.</source>
      <translation>SITE_COST_FIELD est renseigné, mais pas SITES. Choisissez une couche, ou videz le champ.</translation>
    </message>
    <message>
      <source>their price is 1</source>
      <translation>leur prix est 1</translation>
    </message>
    <message>
      <source>With COUNT, prices are added up but do not steer the choice. To limit them, set BUDGET.</source>
      <translation>Avec COUNT, les prix sont additionnés mais ne guident pas le choix. Pour les limiter, renseignez BUDGET.</translation>
    </message>
    <message>
      <source>Choose SITES; or set COUNT to 0, to see what the existing stations reach.</source>
      <translation>Choisissez SITES ; ou mettez COUNT à 0 pour voir ce qu'atteignent les stations existantes.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) have the ids of existing stations. They are taken to be those stations, and get no new one.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) ont les identifiants de stations existantes. Elles sont prises pour ces stations et n'en reçoivent pas de nouvelle.</translation>
    </message>
    <message>
      <source>Rows that repeat a pair: {count}. The least cost of each pair counts.</source>
      <translation>Lignes qui répètent une paire : {count}. Le plus petit coût de chaque paire compte.</translation>
    </message>
    <message>
      <source>The matrix of costs has the shape {found}, where {wanted} is needed: a row for each place, and a column for each site and then for each existing station.</source>
      <translation>La matrice des coûts a la forme {found}, alors qu'il faut {wanted} : une ligne par lieu, et une colonne par site puis par station existante.</translation>
    </message>
    <message>
      <source>The matrix of costs has {value} at [{row}, {column}]. Costs cannot be negative: use NaN for no route.</source>
      <translation>La matrice des coûts contient {value} en [{row}, {column}]. Un coût ne peut pas être négatif : utilisez NaN en l'absence d'itinéraire.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is empty. Choose another, or check its filter.</source>
      <translation>La couche « {layer} » est vide. Choisissez-en une autre ou vérifiez son filtre.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) have no geometry. They count, but are not drawn.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) n'ont pas de géométrie. Elles comptent, mais ne sont pas dessinées.</translation>
    </message>
    <message>
      <source>Its comma may mark decimals or thousands: write it with a decimal point, or with no comma.</source>
      <translation>Sa virgule peut marquer les décimales ou les milliers : écrivez la valeur avec un point décimal, ou sans virgule.</translation>
    </message>
    <message>
      <source>{place} mixes two notations. {advice}</source>
      <translation>{place} mêle deux notations. {advice}</translation>
    </message>
    <message>
      <source>{place} has "{witness}", so "{value}" is read as {number}.</source>
      <translation>{place} contient « {witness} » ; « {value} » est donc lu comme {number}.</translation>
    </message>
    <message>
      <source>{place} has values like "{value}". Their points are read as decimal points. If they mark thousands, remove them.</source>
      <translation>{place} a des valeurs comme « {value} ». Leurs points sont lus comme des séparateurs décimaux. S'ils marquent les milliers, retirez-les.</translation>
    </message>
    <message>
      <source>The value "{point}" takes a point for decimals, but "{comma}" takes a comma. Write all of them one way.</source>
      <translation>La valeur « {point} » suppose un point décimal, mais « {comma} » suppose une virgule. Écrivez-les toutes de la même façon.</translation>
    </message>
    <message>
      <source>BUDGET and COVER_SHARE ask different questions. Clear BUDGET, or set COVER_SHARE back to 100.</source>
      <translation>BUDGET et COVER_SHARE posent des questions différentes. Videz BUDGET, ou remettez COVER_SHARE à 100.</translation>
    </message>
    <message>
      <source>RADIUS is 0. Set it above 0, or clear it to find the least radius for COUNT.</source>
      <translation>RADIUS vaut 0. Indiquez plus de 0, ou videz-le pour trouver le plus petit rayon pour COUNT.</translation>
    </message>
    <message>
      <source>Set RADIUS to find the fewest stations, COUNT to find the least radius, or both to cover the most.</source>
      <translation>Indiquez RADIUS pour trouver le moins de stations, COUNT pour trouver le plus petit rayon, ou les deux pour couvrir le plus.</translation>
    </message>
    <message>
      <source>With both RADIUS and COUNT, the share is what is found. Clear one, or set COVER_SHARE back to 100.</source>
      <translation>Avec RADIUS et COUNT, c'est la part qui est cherchée. Videz l'un des deux, ou remettez COVER_SHARE à 100.</translation>
    </message>
    <message>
      <source>The published algorithm covers all the demand at w * radius ^ alpha, so it cannot honour {names}. Use the default method, or leave these unset.</source>
      <translation>L'algorithme publié couvre toute la demande au coût w * rayon ^ alpha ; il ne peut donc pas respecter {names}. Utilisez la méthode par défaut, ou laissez-les vides.</translation>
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
      <source>EXISTING_RADIUS_FIELD is set, but EXISTING is not. Choose a layer, or clear the field.</source>
      <translation>EXISTING_RADIUS_FIELD est renseigné, mais pas EXISTING. Choisissez une couche, ou videz le champ.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has stations that the CRS of the output cannot show. Check its CRS.</source>
      <translation>La couche « {layer} » a des stations que le SCR de la sortie ne peut pas montrer. Vérifiez son SCR.</translation>
    </message>
    <message>
      <source>they get the new stations' radius</source>
      <translation>elles prennent le rayon des nouvelles stations</translation>
    </message>
    <message>
      <source>by the check</source>
      <translation>pour la vérification</translation>
    </message>
    <message>
      <source>those stations are off</source>
      <translation>ces stations sont éteintes</translation>
    </message>
    <message>
      <source>In layer "{layer}", the disks of features {features} ({count}) are smaller than their radius field says. They count as they are drawn.</source>
      <translation>Dans la couche « {layer} », les disques des entités {features} ({count}) sont plus petits que ne le dit leur champ de rayon. Ils comptent tels qu'ils sont dessinés.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has center_x and center_y but is no longer a disk. Check the disks as they were before they were edited or clipped, or the stations as points.</source>
      <translation>Dans la couche « {layer} », l'entité {feature} a center_x et center_y mais n'est plus un disque. Vérifiez les disques tels qu'avant leur modification ou leur découpe, ou les stations en points.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) were moved or reprojected. Their centres are taken from their geometry, not from center_x and center_y.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) ont été déplacées ou reprojetées. Leurs centres viennent de leur géométrie, non de center_x et center_y.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "weight" is each disk's cost. The stations' own "weight_1" is used instead.</source>
      <translation>Dans la couche « {layer} », le champ « weight » est le coût de chaque disque. Le champ « weight_1 » des stations le remplace.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "weight" is each disk's cost, not its station's weight. Check WEIGHT_FIELD.</source>
      <translation>Dans la couche « {layer} », le champ « weight » est le coût de chaque disque, non le poids de sa station. Vérifiez WEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>for points</source>
      <translation>pour des points</translation>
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
      <source>In layer "{layer}", field "{field}" is 0 for features {features} ({count}). That makes them existing stations, which are always on and pay their opening cost. Leave it empty for a site that is not built.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » vaut 0 pour les entités {features} ({count}). Ce sont donc des stations existantes, toujours actives, qui paient leur coût d'ouverture. Laissez-le vide pour un site non construit.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) stay off: no row of EQUIPMENT is within their longest reach.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) restent éteintes : aucune ligne de EQUIPMENT ne tient dans leur portée maximale.</translation>
    </message>
    <message>
      <source>VALUE_FIELD cannot be spread over the joint boundary of layer "{layer}". Clear it, or turn the boundary into lines with values and use Line Multicover.</source>
      <translation>VALUE_FIELD ne peut pas être réparti sur le contour commun de la couche « {layer} ». Videz-le, ou convertissez le contour en lignes portant des valeurs et utilisez la multicouverture de lignes.</translation>
    </message>
    <message>
      <source>they are worth 0</source>
      <translation>elles valent 0</translation>
    </message>
    <message>
      <source>In layer "{layer}", the values in field "{field}" add up to 0. Choose another field, or none.</source>
      <translation>Dans la couche « {layer} », la somme des valeurs du champ « {field} » est 0. Choisissez un autre champ, ou aucun.</translation>
    </message>
    <message>
      <source>Not used {when}: {names}.</source>
      <translation>Sans effet {when} : {names}.</translation>
    </message>
    <message>
      <source>without a DEM</source>
      <translation>en l'absence de MNT</translation>
    </message>
    <message>
      <source>Heights are metres, whatever LENGTH_UNIT is. Check {names}.</source>
      <translation>Les hauteurs sont en mètres, quel que soit LENGTH_UNIT. Vérifiez {names}.</translation>
    </message>
    <message>
      <source>STATION_HEIGHT is {height} m, which is taller than any mast. It counts from the ground, not from the sea.</source>
      <translation>STATION_HEIGHT vaut {height} m, plus que tout pylône. Elle se compte depuis le sol, non depuis la mer.</translation>
    </message>
    <message>
      <source>COVER_SHARE is per cent, so {share} asks for a hundredth of the demand or less. For {meant} %, set it to {meant}.</source>
      <translation>COVER_SHARE est un pourcentage : {share} demande au plus un centième de la demande. Pour {meant} %, indiquez {meant}.</translation>
    </message>
    <message>
      <source>No prices are given, so BUDGET is not money but the sum of radius ^ 2, in square metres: it buys one disk of {radius} m. For money, set EQUIPMENT or OPEN_COST.</source>
      <translation>Aucun prix n'est donné : BUDGET n'est donc pas de l'argent, mais la somme des rayon ^ 2, en mètres carrés. Il permet un disque de {radius} m. Pour de l'argent, indiquez EQUIPMENT ou OPEN_COST.</translation>
    </message>
    <message>
      <source>The stations, "{stations}", and the demand, "{demand}", are the same features, so each place has a station of its own. Check that both layers were chosen.</source>
      <translation>Les stations, « {stations} », et la demande, « {demand} », sont les mêmes entités : chaque lieu a sa propre station. Vérifiez que les deux couches ont été choisies.</translation>
    </message>
    <message>
      <source>In LENGTH_UNIT, a radius comes to {length} km, which is far more than the layers are wide. If the radii are metres, set LENGTH_UNIT to metres.</source>
      <translation>En LENGTH_UNIT, un rayon atteint {length} km, bien plus que la largeur des couches. Si les rayons sont en mètres, réglez LENGTH_UNIT sur les mètres.</translation>
    </message>
    <message>
      <source>EARTH_FACTOR is {factor}, which makes the Earth smaller than it is. If that is a viewshed tool's coefficient of refraction or of curvature, set EARTH_FACTOR to {meant}.</source>
      <translation>EARTH_FACTOR vaut {factor}, ce qui rend la Terre plus petite qu'elle n'est. Si c'est le coefficient de réfraction ou de courbure d'un outil de visibilité, réglez EARTH_FACTOR sur {meant}.</translation>
    </message>
    <message>
      <source>EARTH_FACTOR is {factor}, which makes the Earth flat. It is not a radius, but a ratio such as 1.333.</source>
      <translation>EARTH_FACTOR vaut {factor}, ce qui rend la Terre plate. Ce n'est pas un rayon, mais un rapport tel que 1.333.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) share their places. They count as different stations, so one site may give several of the k disks. Delete repeated rows if that is not meant.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) partagent leur emplacement. Elles comptent comme des stations différentes : un même site peut donner plusieurs des k disques. Supprimez les doublons si ce n'est pas voulu.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) are up to {distance} km from the other layer. Check for coordinates of 0, 0, and for x and y swapped.</source>
      <translation>Dans la couche « {layer} », les entités {features} ({count}) sont jusqu'à {distance} km de l'autre couche. Cherchez des coordonnées 0, 0, ou x et y inversés.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} have an edge that runs more than half way round the Earth. If it should cross the antimeridian, split the feature there.</source>
      <translation>Dans la couche « {layer} », les entités {features} ont un côté qui fait plus d'un demi-tour de la Terre. S'il doit traverser l'antiméridien, coupez-y l'entité.</translation>
    </message>
    <message>
      <source>Table "{layer}" is empty.</source>
      <translation>La table « {layer} » est vide.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is a table with no geometry, and no one pair of its columns ({fields}) is named longitude and latitude. Rename them, or run "Create points layer from table" and use its result.</source>
      <translation>La couche « {layer} » est une table sans géométrie, et aucune paire unique de ses colonnes ({fields}) ne s'appelle longitude et latitude. Renommez-les, ou lancez « Créer une couche de points à partir d'une table » et utilisez son résultat.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is a table with no geometry, and it is not plain that its coordinates ({fields}) are degrees. If they are, name them longitude and latitude, or start WKT with "SRID=4326;". Otherwise give their CRS in "Create points layer from table" or "Add Delimited Text Layer", and use the result.</source>
      <translation>La couche « {layer} » est une table sans géométrie, et il n'est pas évident que ses coordonnées ({fields}) soient des degrés. Si elles le sont, nommez-les longitude et latitude, ou commencez le WKT par « SRID=4326; ». Sinon, indiquez leur SCR dans « Créer une couche de points à partir d'une table » ou « Ajouter une couche de texte délimité », et utilisez le résultat.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as longitude and latitude in WGS 84.</source>
      <translation>La couche « {layer} » est une table. Ses colonnes « {x} » et « {y} » sont lues comme longitude et latitude en WGS 84.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is a table. Its column "{field}" is read as longitudes and latitudes in WGS 84.</source>
      <translation>La couche « {layer} » est une table. Sa colonne « {field} » est lue comme des longitudes et des latitudes en WGS 84.</translation>
    </message>
    <message>
      <source>Write it as WKT, such as POINT (8.5 47.25).</source>
      <translation>Écrivez-la en WKT, par exemple POINT (8.5 47.25).</translation>
    </message>
    <message>
      <source>That is the sum of the rows above. Remove the row.</source>
      <translation>C'est la somme des lignes précédentes. Retirez cette ligne.</translation>
    </message>
    <message>
      <source>The table does not say that they are degrees. If they are not, make it a layer with their CRS.</source>
      <translation>La table ne dit pas que ce sont des degrés. Si ce n'en sont pas, faites-en une couche avec leur SCR.</translation>
    </message>
    <message>
      <source>In table "{layer}", the WKT in column "{field}" is not used. To use it, remove the other coordinates.</source>
      <translation>Dans la table « {layer} », le WKT de la colonne « {field} » n'est pas utilisé. Pour l'utiliser, retirez les autres coordonnées.</translation>
    </message>
    <message>
      <source>Write two coordinates, as in 47.25, 8.5.</source>
      <translation>Écrivez deux coordonnées, comme dans 47.25, 8.5.</translation>
    </message>
    <message>
      <source>Either number could be the latitude. Name the column "lat, lon" or "lon, lat".</source>
      <translation>Chacun des deux nombres pourrait être la latitude. Nommez la colonne « lat, lon » ou « lon, lat ».</translation>
    </message>
    <message>
      <source>Write degrees as -8.5, 8.5 W or 8°30'00"W, with minutes and seconds below 60.</source>
      <translation>Écrivez les degrés sous la forme -8.5, 8.5 W ou 8°30'00"W, avec des minutes et des secondes inférieures à 60.</translation>
    </message>
    <message>
      <source>A cell that holds a number cannot keep the minus of -0. If it had one, put it on the minutes.</source>
      <translation>Une cellule numérique ne peut pas garder le signe moins de -0. Si elle en avait un, mettez-le sur les minutes.</translation>
    </message>
    <message>
      <source>Unlike other rows it has no hemisphere, so it is read as north or east.</source>
      <translation>Contrairement à d'autres lignes, elle n'a pas d'hémisphère ; elle est lue comme nord ou est.</translation>
    </message>
    <message>
      <source>That hemisphere belongs to the other axis. Check whether longitude and latitude are swapped.</source>
      <translation>Cet hémisphère appartient à l'autre axe. Vérifiez si la longitude et la latitude sont inversées.</translation>
    </message>
    <message>
      <source>O is east in some languages and west in others. Write E or W.</source>
      <translation>O désigne l'est dans certaines langues et l'ouest dans d'autres. Écrivez E ou W.</translation>
    </message>
    <message>
      <source>Its sign and its hemisphere may disagree. Keep one of them.</source>
      <translation>Son signe et son hémisphère peuvent se contredire. Gardez l'un des deux.</translation>
    </message>
    <message>
      <source>In table "{layer}", column "{field}" looks like a part of a coordinate, but is not read as one. If it is one, use whole degrees, and names such as "Lat", "Lat Min", "Lat Sec", "N/S" and "E/W".</source>
      <translation>Dans la table « {layer} », la colonne « {field} » ressemble à une partie de coordonnée, mais n'est pas lue comme telle. Si c'en est une, utilisez des degrés entiers, et des noms comme « Lat », « Lat Min », « Lat Sec », « N/S » et « E/W ».</translation>
    </message>
    <message>
      <source>Table "{layer}" is not UTF-8, so it is read as Windows-1252. If its text looks wrong, save it as UTF-8.</source>
      <translation>La table « {layer} » n'est pas en UTF-8 ; elle est lue en Windows-1252. Si son texte paraît faux, enregistrez-la en UTF-8.</translation>
    </message>
    <message>
      <source>Table "{layer}" cannot be read: {reason}. Check its quotation marks.</source>
      <translation>La table « {layer} » est illisible : {reason}. Vérifiez ses guillemets.</translation>
    </message>
    <message>
      <source>In table "{layer}", row {row} has more cells than the header. Put quotation marks round values that hold the separator.</source>
      <translation>Dans la table « {layer} », la ligne {row} a plus de cellules que l'en-tête. Mettez entre guillemets les valeurs qui contiennent le séparateur.</translation>
    </message>
    <message>
      <source>In table "{layer}", row {row} has "{value}" in column "{field}". {advice}</source>
      <translation>Dans la table « {layer} », la ligne {row} a « {value} » dans la colonne « {field} ». {advice}</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" is empty throughout. Check that it is the right field, and that it does not mix text and numbers.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » est entièrement vide. Vérifiez que c'est le bon champ et qu'il ne mêle pas texte et nombres.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" is empty for features {features} ({count}): {meaning}.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » est vide pour les entités {features} ({count}) : {meaning}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has "{value}" in field "{field}". {advice}</source>
      <translation>Dans la couche « {layer} », l'entité {feature} a « {value} » dans le champ « {field} ». {advice}</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" was written by DiskMC, so it is metres, whatever LENGTH_UNIT is.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » a été écrit par DiskMC : il est en mètres, quel que soit LENGTH_UNIT.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" is read in LENGTH_UNIT. If DiskMC wrote it, it is metres: set LENGTH_UNIT to metres.</source>
      <translation>Dans la couche « {layer} », le champ « {field} » est lu en LENGTH_UNIT. Si DiskMC l'a écrit, il est en mètres : réglez LENGTH_UNIT sur les mètres.</translation>
    </message>
    <message>
      <source>{seconds} s: cost {cost}, lower bound {bound}</source>
      <translation>{seconds} s : coût {cost}, borne inférieure {bound}</translation>
    </message>
    <message>
      <source>{seconds} s: value {value}, upper bound {bound}</source>
      <translation>{seconds} s : valeur {value}, borne supérieure {bound}</translation>
    </message>
    <message>
      <source>{seconds} s: {count} stations, lower bound {bound}</source>
      <translation>{seconds} s : {count} stations, borne inférieure {bound}</translation>
    </message>
    <message>
      <source>{seconds} s: radius {radius} m, lower bound {bound}</source>
      <translation>{seconds} s : rayon {radius} m, borne inférieure {bound}</translation>
    </message>
    <message>
      <source>The bound, {bound}, is beaten by a plan with {reached}, so nothing was written. This is a fault in DiskMC: please report it with these layers.</source>
      <translation>La borne, {bound}, est battue par un plan à {reached} ; rien n'a donc été écrit. C'est un défaut de DiskMC : merci de le signaler avec ces couches.</translation>
    </message>
    <message>
      <source>Disks that reach beyond what the CRS of layer "{layer}" can show are drawn cut off ({count}). Their radii are right; reproject the stations to degrees to see them whole.</source>
      <translation>Les disques qui dépassent ce que le SCR de la couche « {layer} » peut montrer sont dessinés tronqués ({count}). Leurs rayons sont justes ; reprojetez les stations en degrés pour les voir entiers.</translation>
    </message>
    <message>
      <source>That is without {amount}, which too few stations can reach.</source>
      <translation>Cela exclut {amount}, que trop peu de stations atteignent.</translation>
    </message>
    <message>
      <source>Map of the plan</source>
      <translation>Carte du plan</translation>
    </message>
    <message>
      <source>The stations</source>
      <translation>Les stations</translation>
    </message>
    <message>
      <source>What is proved</source>
      <translation>Ce qui est prouvé</translation>
    </message>
    <message>
      <source>The question and its inputs</source>
      <translation>La question et ses données</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Donnée</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Couche</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hypothèses</translation>
    </message>
    <message>
      <source>Warnings about the input</source>
      <translation>Avertissements sur les données</translation>
    </message>
    <message>
      <source>How the search went</source>
      <translation>Déroulement de la recherche</translation>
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
      <source>Today's stations alone cover {before} %. The plan adds {points} percentage points: {amount}.</source>
      <translation>Les stations actuelles couvrent à elles seules {before} %. Le plan ajoute {points} points de pourcentage : {amount}.</translation>
    </message>
    <message>
      <source>The plan does what this page says. That was checked apart from the search that found it.</source>
      <translation>Le plan fait ce que dit cette page. Cela a été vérifié indépendamment de la recherche qui l'a trouvé.</translation>
    </message>
    <message>
      <source>So no plan does better.</source>
      <translation>Aucun plan ne fait donc mieux.</translation>
    </message>
    <message>
      <source>So the best possible plan is at most {gap} % better than this one. That is a limit, not a promise: the best plan lies between the two figures, and may be this one.</source>
      <translation>Le meilleur plan possible fait donc au plus {gap} % de mieux que celui-ci. C'est une limite, pas une promesse : le meilleur plan se situe entre les deux chiffres, et peut être celui-ci.</translation>
    </message>
    <message>
      <source>The proof is for these layers and the assumptions below. It says nothing of other sites or equipment, or of how well the assumptions hold on the ground.</source>
      <translation>La preuve vaut pour ces couches et les hypothèses ci-dessous. Elle ne dit rien d'autres sites ou équipements, ni de la justesse des hypothèses sur le terrain.</translation>
    </message>
    <message>
      <source>Station {number}</source>
      <translation>Station {number}</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>Sur la carte</translation>
    </message>
    <message>
      <source>Serves</source>
      <translation>Dessert</translation>
    </message>
    <message>
      <source>Lost without it</source>
      <translation>Perdu sans elle</translation>
    </message>
    <message>
      <source>New or existing</source>
      <translation>Nouvelle ou existante</translation>
    </message>
    <message>
      <source>existing</source>
      <translation>existante</translation>
    </message>
    <message>
      <source>new</source>
      <translation>nouvelle</translation>
    </message>
    <message>
      <source>A station serves the covered demand to which it is the nearest that covers. Lost without it is the demand that would go short if it alone closed.</source>
      <translation>Une station dessert la demande couverte dont elle est la plus proche des stations qui la couvrent. « Perdu sans elle » est la demande qui ne serait plus couverte si elle seule fermait.</translation>
    </message>
    <message>
      <source>The whole demand is {amount}.</source>
      <translation>La demande totale est de {amount}.</translation>
    </message>
    <message>
      <source>Stations that could close, one at a time, with no loss counted here: {count}.</source>
      <translation>Stations qui pourraient fermer, une à la fois, sans perte comptée ici : {count}.</translation>
    </message>
    <message>
      <source>Both are estimates, counted on cells about {metres} m across.</source>
      <translation>Ce sont deux estimations, comptées sur des cellules d'environ {metres} m de côté.</translation>
    </message>
    <message>
      <source>1 station</source>
      <translation>1 station</translation>
    </message>
    <message>
      <source>{count} stations</source>
      <translation>{count} stations</translation>
    </message>
    <message>
      <source>1 existing station</source>
      <translation>1 station existante</translation>
    </message>
    <message>
      <source>{count} existing stations</source>
      <translation>{count} stations existantes</translation>
    </message>
    <message>
      <source>{new} new and {existing}</source>
      <translation>{existing} et {new} de plus</translation>
    </message>
    <message>
      <source>all of {layer} ({total})</source>
      <translation>la totalité de {layer} ({total})</translation>
    </message>
    <message>
      <source>{share} % of {layer} ({value} of {total})</source>
      <translation>{share} % de {layer} ({value} sur {total})</translation>
    </message>
    <message>
      <source>all of {layer}</source>
      <translation>la totalité de {layer}</translation>
    </message>
    <message>
      <source>{share} % of {layer}</source>
      <translation>{share} % de {layer}</translation>
    </message>
    <message>
      <source>{number} by field "{field}"</source>
      <translation>{number} selon le champ « {field} »</translation>
    </message>
    <message>
      <source>{number} square metres, or metres of line</source>
      <translation>{number} mètres carrés, ou mètres de ligne</translation>
    </message>
    <message>
      <source>1 point</source>
      <translation>1 point</translation>
    </message>
    <message>
      <source>{number} points</source>
      <translation>{number} points</translation>
    </message>
    <message>
      <source>Covered today</source>
      <translation>Couvert aujourd'hui</translation>
    </message>
    <message>
      <source>Covered</source>
      <translation>Couvert</translation>
    </message>
    <message>
      <source>A place counts only with as many stations as its field "{field}" asks for.</source>
      <translation>Un lieu ne compte qu'avec autant de stations que son champ « {field} » en demande.</translation>
    </message>
    <message>
      <source>A place counts only when {k} different stations cover it.</source>
      <translation>Un lieu ne compte que si {k} stations différentes le couvrent.</translation>
    </message>
    <message>
      <source>One station is enough for a place.</source>
      <translation>Une station suffit pour un lieu.</translation>
    </message>
    <message>
      <source>A station can serve any amount of demand: capacity and interference are not modelled.</source>
      <translation>Une station peut desservir n'importe quelle demande : ni la capacité ni les interférences ne sont modélisées.</translation>
    </message>
    <message>
      <source>Distances are straight lines in {crs}.</source>
      <translation>Les distances sont des lignes droites dans {crs}.</translation>
    </message>
    <message>
      <source>Distances are as the crow flies, on the WGS 84 ellipsoid.</source>
      <translation>Les distances sont à vol d'oiseau, sur l'ellipsoïde WGS 84.</translation>
    </message>
    <message>
      <source>A station covers everything within its radius. Hills, buildings and roads play no part.</source>
      <translation>Une station couvre tout ce qui est dans son rayon. Le relief, les bâtiments et les routes n'interviennent pas.</translation>
    </message>
    <message>
      <source>A station covers what it can see within its radius, from {mast} above the ground to {height} m above it. Trees and buildings count only if they are in the DEM.</source>
      <translation>Une station couvre ce qu'elle voit dans son rayon, de {mast} au-dessus du sol jusqu'à {height} m au-dessus de celui-ci. Arbres et bâtiments ne comptent que s'ils sont dans le MNT.</translation>
    </message>
    <message>
      <source>Points one cell of the DEM apart stand for the lines or polygons.</source>
      <translation>Des points espacés d'une cellule du MNT représentent les lignes ou les polygones.</translation>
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
      <source>Which stations, with what radii, cover {wanted} at the least cost?</source>
      <translation>Quelles stations, avec quels rayons, couvrent {wanted} au moindre coût ?</translation>
    </message>
    <message>
      <source>No plan that does what was asked costs less than {bound}.</source>
      <translation>Aucun plan qui fait ce qui est demandé ne coûte moins de {bound}.</translation>
    </message>
    <message>
      <source>Upper bound</source>
      <translation>Borne supérieure</translation>
    </message>
    <message>
      <source>Which stations, with what radii, cover the most for a budget of {budget}?</source>
      <translation>Quelles stations, avec quels rayons, couvrent le plus pour un budget de {budget} ?</translation>
    </message>
    <message>
      <source>No plan within the budget of {budget} covers more than {share} %.</source>
      <translation>Aucun plan dans le budget de {budget} ne couvre plus de {share} %.</translation>
    </message>
    <message>
      <source>Radius (m)</source>
      <translation>Rayon (m)</translation>
    </message>
    <message>
      <source>A station costs its weight times its radius in metres to the power {alpha}, plus any opening cost.</source>
      <translation>Une station coûte son poids fois son rayon en mètres à la puissance {alpha}, plus son éventuel coût d'ouverture.</translation>
    </message>
    <message>
      <source>Equipment</source>
      <translation>Équipement</translation>
    </message>
    <message>
      <source>as it is</source>
      <translation>inchangée</translation>
    </message>
    <message>
      <source>A station costs its weight times the price of its equipment, plus any opening cost.</source>
      <translation>Une station coûte son poids fois le prix de son équipement, plus son éventuel coût d'ouverture.</translation>
    </message>
    <message>
      <source>Covering {demand} from {stations}</source>
      <translation>Couverture de {demand} depuis {stations}</translation>
    </message>
    <message>
      <source>With {stations}, this plan covers {covered}, at a cost of {cost}.</source>
      <translation>Avec {stations}, ce plan couvre {covered}, pour un coût de {cost}.</translation>
    </message>
    <message>
      <source>Stations on</source>
      <translation>Stations allumées</translation>
    </message>
    <message>
      <source>From the best, at most</source>
      <translation>Écart au meilleur, au plus</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Demande</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stations</translation>
    </message>
    <message>
      <source>Places that drive the cost most</source>
      <translation>Lieux qui pèsent le plus sur le coût</translation>
    </message>
    <message>
      <source>Cost against share</source>
      <translation>Coût selon la part couverte</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Ce plan</translation>
    </message>
    <message>
      <source>Disks</source>
      <translation>Disques</translation>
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
      <source>each station's own limit</source>
      <translation>la limite propre à chaque station</translation>
    </message>
    <message>
      <source>Evenly spaced points stand for the lines or polygons, and all figures are for those points.</source>
      <translation>Des points régulièrement espacés représentent les lignes ou les polygones, et tous les chiffres valent pour ces points.</translation>
    </message>
    <message>
      <source>Placing stations for {demand}</source>
      <translation>Placement de stations pour {demand}</translation>
    </message>
    <message>
      <source>With {stations}, this plan reaches {covered} within {limit}.</source>
      <translation>Avec {stations}, ce plan atteint {covered} dans {limit}.</translation>
    </message>
    <message>
      <source>New stations</source>
      <translation>Nouvelles stations</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>New stations stand only on the sites.</source>
      <translation>Les nouvelles stations ne se trouvent que sur les sites.</translation>
    </message>
    <message>
      <source>Farthest served</source>
      <translation>Desserte la plus lointaine</translation>
    </message>
    <message>
      <source>How low can the limit be for {wanted}, with {count} new stations?</source>
      <translation>Jusqu'où la limite peut-elle baisser pour {wanted}, avec {count} nouvelles stations ?</translation>
    </message>
    <message>
      <source>No choice does it with a limit under {bound}.</source>
      <translation>Aucun choix n'y parvient avec une limite inférieure à {bound}.</translation>
    </message>
    <message>
      <source>Where do {count} new stations reach the most within {limit}?</source>
      <translation>Où {count} nouvelles stations atteignent-elles le plus dans {limit} ?</translation>
    </message>
    <message>
      <source>Which new stations reach the most within {limit}, for a budget of {budget}?</source>
      <translation>Quelles nouvelles stations atteignent le plus dans {limit}, pour un budget de {budget} ?</translation>
    </message>
    <message>
      <source>What do the existing stations reach within {limit}?</source>
      <translation>Qu'atteignent les stations existantes dans {limit} ?</translation>
    </message>
    <message>
      <source>No layout covers more than {share} %.</source>
      <translation>Aucune disposition ne couvre plus de {share} %.</translation>
    </message>
    <message>
      <source>Which new stations reach {wanted} within {limit} at the least cost?</source>
      <translation>Quelles nouvelles stations atteignent {wanted} dans {limit} au moindre coût ?</translation>
    </message>
    <message>
      <source>Which new stations reach {wanted} within {limit} with the least power in all?</source>
      <translation>Quelles nouvelles stations atteignent {wanted} dans {limit} avec la plus faible puissance totale ?</translation>
    </message>
    <message>
      <source>No choice does it for less than {bound}.</source>
      <translation>Aucun choix n'y parvient pour moins de {bound}.</translation>
    </message>
    <message>
      <source>How few new stations reach {wanted} within {limit}, and where?</source>
      <translation>Combien de nouvelles stations faut-il au moins pour atteindre {wanted} dans {limit}, et où ?</translation>
    </message>
    <message>
      <source>No layout does it with fewer new stations than {bound}.</source>
      <translation>Aucune implantation n'y parvient avec moins de nouvelles stations que {bound}.</translation>
    </message>
    <message>
      <source>the speeds in field "{field}"</source>
      <translation>la vitesse du champ « {field} »</translation>
    </message>
    <message>
      <source>A trip goes from the place to the station.</source>
      <translation>Un trajet va du lieu à la station.</translation>
    </message>
    <message>
      <source>A trip starts at the station.</source>
      <translation>Un trajet part de la station.</translation>
    </message>
    <message>
      <source>It takes the quickest way along the roads at {speed}, and goes straight to and from them at {slow} km/h.</source>
      <translation>Il prend le chemin le plus rapide par les routes à {speed}, et les rejoint et les quitte en ligne droite à {slow} km/h.</translation>
    </message>
    <message>
      <source>It takes the shortest way along the roads. The straight legs to and from them count too.</source>
      <translation>Il prend le chemin le plus court par les routes. Les tronçons droits pour les rejoindre et les quitter comptent aussi.</translation>
    </message>
    <message>
      <source>One-way streets follow field "{field}".</source>
      <translation>Les sens uniques suivent le champ « {field} ».</translation>
    </message>
    <message>
      <source>Every road may be used in both directions.</source>
      <translation>Chaque route peut être prise dans les deux sens.</translation>
    </message>
    <message>
      <source>Turns, traffic, timetables and the time to set out are not modelled.</source>
      <translation>Les virages, le trafic, les horaires et le délai de départ ne sont pas modélisés.</translation>
    </message>
    <message>
      <source>New stations stand only at junctions.</source>
      <translation>Les nouvelles stations ne se trouvent qu'aux carrefours.</translation>
    </message>
    <message>
      <source>A link holds if its loss at {frequency} MHz, plus a margin of {margin} dB, is within the limit. The loss is free space and diffraction by the ground (ITU-R P.1812), from {mast} above the ground to {height} m above it.</source>
      <translation>Une liaison tient si son affaiblissement à {frequency} MHz, plus une marge de {margin} dB, reste dans la limite. L'affaiblissement est celui de l'espace libre et de la diffraction par le sol (UIT-R P.1812), de {mast} au-dessus du sol à {height} m au-dessus.</translation>
    </message>
    <message>
      <source>The plan and its bound are for this model, which knows no trees, buildings, antenna patterns or interference. Only the margin allows for them.</source>
      <translation>Le plan et sa borne valent pour ce modèle, qui ignore les arbres, les bâtiments, les diagrammes d'antenne et les interférences. Seule la marge en tient compte.</translation>
    </message>
    <message>
      <source>A new station costs its price times its power, which is 1 at the limit.</source>
      <translation>Une nouvelle station coûte son prix multiplié par sa puissance, qui vaut 1 à la limite.</translation>
    </message>
    <message>
      <source>New stations stand only on high points of the DEM.</source>
      <translation>Les nouvelles stations ne se trouvent que sur des points hauts du MNT.</translation>
    </message>
    <message>
      <source>How few new stations that reach {radius} m cover {wanted}, and where?</source>
      <translation>Combien de nouvelles stations portant à {radius} m faut-il au minimum pour couvrir {wanted}, et où ?</translation>
    </message>
    <message>
      <source>How far must the new stations reach to cover {wanted}, if there are {count}?</source>
      <translation>Quelle portée faut-il aux nouvelles stations pour couvrir {wanted}, s'il y en a {count} ?</translation>
    </message>
    <message>
      <source>No layout does it with a radius under {bound} m.</source>
      <translation>Aucune disposition n'y parvient avec un rayon inférieur à {bound} m.</translation>
    </message>
    <message>
      <source>Where do new stations that reach {radius} m cover the most, if there are {count}?</source>
      <translation>Où de nouvelles stations portant à {radius} m couvrent-elles le plus, s'il y en a {count} ?</translation>
    </message>
    <message>
      <source>New stations may stand anywhere. Land, access and power were not considered.</source>
      <translation>Les nouvelles stations peuvent se trouver n'importe où. Le foncier, l'accès et l'énergie n'ont pas été pris en compte.</translation>
    </message>
    <message>
      <source>A new station is at least {spacing} m from any other.</source>
      <translation>Une nouvelle station est à au moins {spacing} m de toute autre.</translation>
    </message>
    <message>
      <source>With {stations} and a reach of {radius} m, this plan covers {covered}.</source>
      <translation>Avec {stations} et une portée de {radius} m, ce plan couvre {covered}.</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sites</translation>
    </message>
    <message>
      <source>Existing stations</source>
      <translation>Stations existantes</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Routes</translation>
    </message>
    <message>
      <source>Newly covered</source>
      <translation>Nouvellement couvert</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Non couvert</translation>
    </message>
    <message>
      <source>Ground that a station covers</source>
      <translation>Terrain couvert par une station</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Rayon</translation>
    </message>
    <message>
      <source>To the station that serves</source>
      <translation>Vers la station qui dessert</translation>
    </message>
    <message>
      <source>In range, but hidden by the ground</source>
      <translation>À portée, mais masqué par le relief</translation>
    </message>
    <message>
      <source>Stations off</source>
      <translation>Stations éteintes</translation>
    </message>
    <message>
      <source>No layout was found that does what was asked and keeps stations {spacing} m apart. Lower MIN_SPACING or k, or allow a longer radius, more sites or more time.</source>
      <translation>Aucune disposition trouvée ne répond à la demande en gardant les stations à {spacing} m les unes des autres. Baissez MIN_SPACING ou k, ou accordez un rayon plus long, plus de sites ou plus de temps.</translation>
    </message>
    <message>
      <source>Only {placed} of the {count} stations were placed: the sites and the spacing left room for no more.</source>
      <translation>Seules {placed} des {count} stations ont été placées : les sites et l'espacement ne laissaient pas de place à d'autres.</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached from enough of the sites, such as {x}, {y}. Add sites, raise RADIUS, or lower k or MIN_SPACING. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>Aucune couverture n'existe : {amount} de la couche « {layer} » ne peut être atteint depuis assez de sites, par exemple {x}, {y}. Ajoutez des sites, augmentez RADIUS, ou baissez k ou MIN_SPACING. Pour couvrir le reste, activez SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>COUNT is {count}, but layer "{layer}" needs {least} new stations to give a place its k disks. Raise COUNT, or lower k.</source>
      <translation>COUNT vaut {count}, mais la couche « {layer} » demande {least} nouvelles stations pour donner à un lieu ses k disques. Augmentez COUNT, ou baissez k.</translation>
    </message>
    <message>
      <source>COVER_SHARE is {share} %, but with a COUNT of {count} only {most} % of layer "{layer}" can get its k disks. Raise COUNT, or lower k or COVER_SHARE.</source>
      <translation>COVER_SHARE vaut {share} %, mais avec un COUNT de {count}, seuls {most} % de la couche « {layer} » peuvent recevoir leurs k disques. Augmentez COUNT, ou baissez k ou COVER_SHARE.</translation>
    </message>
    <message>
      <source>At a radius of {radius} m, layer "{layer}" would take about {count} stations, and DiskMC places {limit} at most. Raise RADIUS, check LENGTH_UNIT, or split the job by region.</source>
      <translation>Avec un rayon de {radius} m, la couche « {layer} » demanderait environ {count} stations, et DiskMC en place {limit} au plus. Augmentez RADIUS, vérifiez LENGTH_UNIT, ou découpez le travail par région.</translation>
    </message>
    <message>
      <source>COUNT is {count}, but however far stations reach it takes at least {least} of them, and the fewest found are {found}. Raise COUNT, or lower k or COVER_SHARE. Among hills, raise the masts.</source>
      <translation>COUNT vaut {count}, mais quelle que soit la portée des stations il en faut au moins {least}, et le minimum trouvé est {found}. Augmentez COUNT, ou baissez k ou COVER_SHARE. En terrain accidenté, rehaussez les mâts.</translation>
    </message>
    <message>
      <source>At least {bound} are needed</source>
      <translation>Il en faut au moins {bound}</translation>
    </message>
    <message>
      <source>The radius cannot be under {bound} m</source>
      <translation>Le rayon ne peut pas être inférieur à {bound} m</translation>
    </message>
    <message>
      <source>New stations: {count}, of radius {radius} m, covering a value of {value}. {proof}: gap {gap} %. Stopped because {reason}.</source>
      <translation>Nouvelles stations : {count}, de rayon {radius} m, couvrant une valeur de {value}. {proof} : écart {gap} %. Arrêt car {reason}.</translation>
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
      <source>Disks: {disks}. Cost {cost}, value {value}, upper bound {bound}, gap {gap} %. Stopped because {reason}.</source>
      <translation>Disques : {disks}. Coût {cost}, valeur {value}, borne supérieure {bound}, écart {gap} %. Arrêt car {reason}.</translation>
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
      <source>A DEM is read with rasterio. Install it with "pip install rasterio".</source>
      <translation>Un MNT se lit avec rasterio. Installez-le avec "pip install rasterio".</translation>
    </message>
    <message>
      <source>DEM "{layer}" has been closed. Keep it open, or give its path.</source>
      <translation>Le MNT « {layer} » a été fermé. Gardez-le ouvert, ou donnez son chemin.</translation>
    </message>
    <message>
      <source>About {count} pairs of a station and a place are within reach of each other, and DiskMC takes {limit} at most. Lower LIMIT or raise COUNT, use fewer sites, or merge the places into cells.</source>
      <translation>Environ {count} paires d'une station et d'un lieu sont à portée, et DiskMC en accepte {limit} au plus. Baissez LIMIT ou augmentez COUNT, utilisez moins de sites, ou regroupez les lieux en cellules.</translation>
    </message>
    <message>
      <source>LINKS joins points to their stations, but layer "{layer}" has lines or polygons. Ask for LOADS and COVERAGE instead, or turn the layer into points.</source>
      <translation>LINKS relie des points à leurs stations, mais la couche « {layer} » a des lignes ou des polygones. Demandez plutôt LOADS et COVERAGE, ou convertissez la couche en points.</translation>
    </message>
    <message>
      <source>COVERAGE_MAP is a raster on the grid of a DEM, and there is none. Choose a DEM. Without one, the disks show what is covered, and COVERAGE how many stations each place has.</source>
      <translation>COVERAGE_MAP est un raster sur la grille d'un MNT, et il n'y en a pas. Choisissez un MNT. Sans MNT, les disques montrent ce qui est couvert, et COVERAGE combien de stations a chaque lieu.</translation>
    </message>
    <message>
      <source>Loads are counted on cells about {metres} m across, each of which goes whole to one station. They add up to {total}, where the verified value is {value}.</source>
      <translation>Les charges sont comptées sur des cellules d'environ {metres} m de côté, chacune attribuée en entier à une station. Leur somme est {total}, pour une valeur vérifiée de {value}.</translation>
    </message>
    <message>
      <source>The costs are those of table "{layer}", as they are. A pair that it lacks is out of reach, and where features are drawn plays no part.</source>
      <translation>Les coûts sont ceux de la table « {layer} », tels quels. Une paire absente est hors de portée, et la position des entités ne joue aucun rôle.</translation>
    </message>
    <message>
      <source>Guarantee: this plan costs at most {ratio} times the optimum.</source>
      <translation>Garantie : ce plan coûte au plus {ratio} fois l'optimum.</translation>
    </message>
    <message>
      <source>Rays of {reach} km bend too much in the CRS of the DEM. Set a shorter longest reach, or reproject the DEM to a CRS that suits its area.</source>
      <translation>Des rayons de {reach} km se courbent trop dans le SCR du MNT. Réduisez la portée maximale, ou reprojetez le MNT dans un SCR adapté à sa zone.</translation>
    </message>
    <message>
      <source>Finding what other shares cost.</source>
      <translation>Calcul du coût d'autres parts.</translation>
    </message>
    <message>
      <source>The plan failed verification (faults: {count}), so nothing was written. This is a fault in DiskMC: please report it with these layers.</source>
      <translation>Le plan a échoué à la vérification (défauts : {count}) et rien n'a été écrit. C'est une erreur de DiskMC : merci de la signaler avec ces couches.</translation>
    </message>
    <message>
      <source>The disks cross too often to show every depth of cover. Pieces that have enough are given the depth that they need, and may have more.</source>
      <translation>Les disques se croisent trop souvent pour montrer chaque profondeur. Les morceaux assez couverts reçoivent la profondeur requise, et peuvent en avoir plus.</translation>
    </message>
    <message>
      <source>coverage,allocation,service area,catchment,facility,location,station,tower,mast,antenna</source>
      <translation>couverture,allocation,affectation,zone de desserte,chalandise,équipement,localisation,station,pylône,mât,antenne</translation>
    </message>
    <message>
      <source>viewshed,line of sight,visibility,terrain,radio</source>
      <translation>bassin visuel,ligne de vue,visibilité,relief,radio</translation>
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
      <source>check,audit,verify,gaps,blind spots,dead zones,overlap,redundancy</source>
      <translation>contrôle,audit,vérifier,lacunes,angles morts,zones blanches,chevauchement,redondance</translation>
    </message>
    <message>
      <source>Stations or disks to check</source>
      <translation>Stations ou disques à vérifier</translation>
    </message>
    <message>
      <source>Stations as in the solvers, or the disks from a DiskMC solver, which count where they are drawn.</source>
      <translation>Des stations comme dans les solveurs, ou les disques d'un solveur DiskMC, qui comptent là où ils sont dessinés.</translation>
    </message>
    <message>
      <source>Radius of each station (m, or the unit chosen)</source>
      <translation>Rayon de chaque station (m, ou l'unité choisie)</translation>
    </message>
    <message>
      <source>Each station's radius, in the unit of length. An empty value means that the station is off.</source>
      <translation>Le rayon de chaque station, dans l'unité de longueur. Une valeur vide signifie que la station est éteinte.</translation>
    </message>
    <message>
      <source>Short of cover</source>
      <translation>Couverture insuffisante</translation>
    </message>
    <message>
      <source>The points or pieces with fewer disks (depth) than they need (needed). Empty if the plan covers.</source>
      <translation>Les points ou morceaux qui ont moins de disques (depth) qu'il n'en faut (needed). Vide si le plan couvre.</translation>
    </message>
    <message>
      <source>The plan costs {cost} and covers the demand.</source>
      <translation>Le plan coûte {cost} et couvre la demande.</translation>
    </message>
    <message>
      <source>The plan costs {cost} and does not cover the demand. Points or pieces that are short: {count}.</source>
      <translation>Le plan coûte {cost} et ne couvre pas la demande. Points ou morceaux insuffisamment couverts : {count}.</translation>
    </message>
    <message>
      <source>DEM "{layer}" is a map service or a picture, not heights on a grid of its own. If it holds heights, export the area to a GeoTIFF as raw data, and choose that.</source>
      <translation>Le MNT « {layer} » est un service de cartes ou une image, pas des altitudes sur une grille propre. S'il contient des altitudes, exportez la zone en GeoTIFF comme données brutes, et choisissez ce fichier.</translation>
    </message>
    <message>
      <source>DEM "{layer}" has control points and no grid on the map, so QGIS resamples it, and narrow crests may be lost. Warp it yourself to choose how.</source>
      <translation>Le MNT « {layer} » a des points de contrôle et pas de grille sur la carte : QGIS le rééchantillonne donc, et des crêtes étroites peuvent disparaître. Reprojetez-le vous-même pour choisir comment.</translation>
    </message>
    <message>
      <source>The scale, offset and band in the Elevation properties of DEM "{layer}" are not used. Its first band is read as it is stored; for feet, set DEM_UNIT.</source>
      <translation>L'échelle, le décalage et la bande des propriétés d'élévation du MNT « {layer} » ne sont pas utilisés. Sa première bande est lue telle qu'elle est stockée ; pour des pieds, réglez DEM_UNIT.</translation>
    </message>
    <message>
      <source>DEM "{layer}" could not be read. Check that its files are whole.</source>
      <translation>Le MNT « {layer} » n'a pas pu être lu. Vérifiez que ses fichiers sont complets.</translation>
    </message>
    <message>
      <source>The Python package {package} is installed, but does not load: {reason}. If pip has installed it or numpy, remove that copy, since it may not fit QGIS's own. Otherwise install it again, then restart QGIS. {advice}</source>
      <translation>Le paquet Python {package} est installé, mais ne se charge pas : {reason}. Si pip l'a installé, ou a installé numpy, supprimez cette copie, qui peut ne pas convenir à celle de QGIS. Sinon, réinstallez-le, puis redémarrez QGIS. {advice}</translation>
    </message>
    <message>
      <source>DiskMC needs these Python packages, which are missing or too old: {packages}. Install them, then restart QGIS. {advice}</source>
      <translation>DiskMC a besoin de ces paquets Python, absents ou trop anciens : {packages}. Installez-les, puis redémarrez QGIS. {advice}</translation>
    </message>
    <message>
      <source>pyproj cannot use the database of CRSs, proj.db: {reason}. If another program has set the environment variable PROJ_DATA or PROJ_LIB, unset it and restart QGIS.</source>
      <translation>pyproj ne peut pas utiliser la base des SCR, proj.db : {reason}. Si un autre programme a défini la variable d'environnement PROJ_DATA ou PROJ_LIB, supprimez-la et redémarrez QGIS.</translation>
    </message>
    <message>
      <source>In QGIS's conda environment, run: {command}</source>
      <translation>Dans l'environnement conda de QGIS, lancez : {command}</translation>
    </message>
    <message>
      <source>Run OSGeo4W Setup, choose Advanced Install, and select {packages}.</source>
      <translation>Lancez OSGeo4W Setup, choisissez Advanced Install et sélectionnez {packages}.</translation>
    </message>
    <message>
      <source>The macOS installers bundle their own packages, and some lack one or have one that does not work. Install the newest release of QGIS, or QGIS from conda-forge with: {command}</source>
      <translation>Les installateurs pour macOS fournissent leurs propres paquets ; dans certains, l'un manque ou ne fonctionne pas. Installez la dernière version de QGIS, ou QGIS depuis conda-forge avec : {command}</translation>
    </message>
    <message>
      <source>In a terminal, run: {command}</source>
      <translation>Dans un terminal, lancez : {command}</translation>
    </message>
    <message>
      <source>it drops fields or features</source>
      <translation>ce format perd des champs ou des entités</translation>
    </message>
    <message>
      <source>Choose another format, such as GeoPackage.</source>
      <translation>Choisissez un autre format, comme GeoPackage.</translation>
    </message>
    <message>
      <source>Choose another format, such as GeoTIFF.</source>
      <translation>Choisissez un autre format, tel que GeoTIFF.</translation>
    </message>
    <message>
      <source>a raster cannot be added as a table</source>
      <translation>un raster ne peut pas être ajouté comme table</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>son dossier n'existe pas</translation>
    </message>
    <message>
      <source>Create the folder, or choose another.</source>
      <translation>Créez le dossier ou choisissez-en un autre.</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>c'est un dossier</translation>
    </message>
    <message>
      <source>Give the name of a file.</source>
      <translation>Donnez le nom d'un fichier.</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>il est en lecture seule</translation>
    </message>
    <message>
      <source>Choose another name.</source>
      <translation>Choisissez un autre nom.</translation>
    </message>
    <message>
      <source>Choose another folder, or close what has the file open.</source>
      <translation>Choisissez un autre dossier, ou fermez ce qui tient le fichier ouvert.</translation>
    </message>
    <message>
      <source>it cannot be opened for writing</source>
      <translation>il ne peut pas être ouvert en écriture</translation>
    </message>
    <message>
      <source>Close any other program that has it open.</source>
      <translation>Fermez tout autre programme qui l'a ouvert.</translation>
    </message>
    <message>
      <source>it holds {arrived} of {count} features</source>
      <translation>il contient {arrived} entités sur {count}</translation>
    </message>
    <message>
      <source>Could not write "{location}": {reason}. {advice}</source>
      <translation>Impossible d'écrire « {location} » : {reason}. {advice}</translation>
    </message>
    <message>
      <source>Check that the disk has room, and that no other program has it open.</source>
      <translation>Vérifiez qu'il reste de la place sur le disque et qu'aucun autre programme ne l'a ouvert.</translation>
    </message>
    <message>
      <source>"{location}" names a table, which only a GeoPackage or SQLite file can add.</source>
      <translation>« {location} » désigne une table, que seul un fichier GeoPackage ou SQLite peut recevoir.</translation>
    </message>
    <message>
      <source>{name} would replace {other}, which is in "{path}" too.</source>
      <translation>{name} remplacerait {other}, qui est aussi dans « {path} ».</translation>
    </message>
    <message>
      <source>Choose another file, or add a table to this one: "Save to GeoPackage" in the dialog, or "{example}".</source>
      <translation>Choisissez un autre fichier, ou ajoutez une table à celui-ci : « Enregistrer dans un GeoPackage » dans la fenêtre, ou « {example} ».</translation>
    </message>
    <message>
      <source>Example town</source>
      <translation>Ville d'exemple</translation>
    </message>
    <message>
      <source>Could not read "{path}". Delete its folder, and load the example again.</source>
      <translation>Impossible de lire « {path} ». Supprimez son dossier, puis rechargez l'exemple.</translation>
    </message>
    <message>
      <source>QGIS cannot read "{path}" as a vector layer. Check that it is not empty or damaged, and that text is UTF-8.</source>
      <translation>QGIS ne peut pas lire « {path} » comme couche vecteur. Vérifiez que le fichier n'est ni vide ni endommagé, et que le texte est en UTF-8.</translation>
    </message>
    <message>
      <source>A first run</source>
      <translation>Premiers pas</translation>
    </message>
    <message>
      <source>Recipes</source>
      <translation>Recettes</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Référence</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <source>Advanced parameters</source>
      <translation>Paramètres avancés</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Sorties</translation>
    </message>
    <message>
      <source>The manual, in English:</source>
      <translation>Le manuel, en anglais :</translation>
    </message>
    <message>
      <source>Covered: a value of {value}, or {share} %.</source>
      <translation>Couvert : une valeur de {value}, soit {share} %.</translation>
    </message>
    <message>
      <source>Without the plan, {share} % is covered.</source>
      <translation>Sans le plan, {share} % sont couverts.</translation>
    </message>
    <message>
      <source>There is not enough memory for it.</source>
      <translation>Il n'y a pas assez de mémoire pour cela.</translation>
    </message>
    <message>
      <source>COVERAGE_MAP was not written, but the plan is. {reason}</source>
      <translation>COVERAGE_MAP n'a pas été écrit, mais le plan l'est. {reason}</translation>
    </message>
    <message>
      <source>Line Multicover</source>
      <translation>Multicouverture de lignes</translation>
    </message>
    <message>
      <source>Gives each station a radius so that every spot of the lines lies in at least k disks, at the least total cost.</source>
      <translation>Donne à chaque station un rayon pour que chaque endroit des lignes soit dans au moins k disques, au moindre coût total.</translation>
    </message>
    <message>
      <source>line,corridor,railway,pipeline,border,coast,range assignment,radius,sensor</source>
      <translation>ligne,corridor,voie ferrée,canalisation,frontière,côte,attribution de portée,rayon,capteur</translation>
    </message>
    <message>
      <source>Lines to cover</source>
      <translation>Lignes à couvrir</translation>
    </message>
    <message>
      <source>The roads, railways, pipelines or coasts to cover, in any CRS.</source>
      <translation>Les routes, voies ferrées, conduites ou côtes à couvrir, dans n'importe quel SCR.</translation>
    </message>
    <message>
      <source>Load the Example Town</source>
      <translation>Charger la ville d'exemple</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manuel</translation>
    </message>
    <message>
      <source>The town is invented, and its files are in {folder}.</source>
      <translation>La ville est inventée, et ses fichiers sont dans {folder}.</translation>
    </message>
    <message>
      <source>File "{path}" has several layers, and only the first, "{first}", is read. The others are {others}. To choose one, add "|layername=" and its name to the path; to use several, merge them.</source>
      <translation>Le fichier « {path} » a plusieurs couches, et seule la première, « {first} », est lue. Les autres sont {others}. Pour en choisir une, ajoutez « |layername= » et son nom au chemin ; pour en utiliser plusieurs, fusionnez-les.</translation>
    </message>
    <message>
      <source>QGIS left out {count} of the {total} rows of layer "{layer}", since it could not read their geometry. Correct them in the file.</source>
      <translation>QGIS a écarté {count} des {total} lignes de la couche « {layer} », faute de pouvoir lire leur géométrie. Corrigez-les dans le fichier.</translation>
    </message>
    <message>
      <source>A point for each station that is on, with its attributes, its number (station), whether it exists today (existing), the demand that it serves (served), and the demand lost without it (sole).</source>
      <translation>Un point par station active, avec ses attributs, son numéro (station), son existence actuelle (existing), la demande qu'elle dessert (served) et la demande perdue sans elle (sole).</translation>
    </message>
    <message>
      <source>Loads of the stations</source>
      <translation>Charges des stations</translation>
    </message>
    <message>
      <source>A line from each demand point to the k nearest stations that cover it. Only for points.</source>
      <translation>Une ligne de chaque point de demande vers les k stations les plus proches qui le couvrent. Pour les points seulement.</translation>
    </message>
    <message>
      <source>Links to the stations</source>
      <translation>Liens vers les stations</translation>
    </message>
    <message>
      <source>The demand, with the number of stations that it needs (needed) and gets (depth).</source>
      <translation>La demande, avec le nombre de stations qu'il lui faut (needed) et qu'elle obtient (depth).</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Couverture</translation>
    </message>
    <message>
      <source>Map of the ground covered</source>
      <translation>Carte du terrain couvert</translation>
    </message>
    <message>
      <source>Needs a DEM. A raster on its grid: how many stations cover each cell, and in band 2 which serves it.</source>
      <translation>Nécessite un MNT. Un raster sur sa grille : combien de stations couvrent chaque cellule et, en bande 2, laquelle la dessert.</translation>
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
      <source>One page to hand on: the answer, a map, the stations with their loads, and what is proved.</source>
      <translation>Une page à transmettre : la réponse, une carte, les stations avec leurs charges, et ce qui est prouvé.</translation>
    </message>
    <message>
      <source>Number of disks</source>
      <translation>Nombre de disques</translation>
    </message>
    <message>
      <source>Gap (%)</source>
      <translation>Écart (%)</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>État</translation>
    </message>
    <message>
      <source>Value covered</source>
      <translation>Valeur couverte</translation>
    </message>
    <message>
      <source>Share covered (%)</source>
      <translation>Part couverte (%)</translation>
    </message>
    <message>
      <source>Value covered today</source>
      <translation>Valeur couverte aujourd'hui</translation>
    </message>
    <message>
      <source>Share covered today (%)</source>
      <translation>Part couverte aujourd'hui (%)</translation>
    </message>
    <message>
      <source>Stations to choose from</source>
      <translation>Stations parmi lesquelles choisir</translation>
    </message>
    <message>
      <source>The sites that may get a disk, in any CRS. Each part of a multipoint is a station, and a polygon stands at its centroid. A table with columns of longitude and latitude will do.</source>
      <translation>Les sites qui peuvent recevoir un disque, dans n'importe quel SCR. Chaque partie d'un multipoint est une station, et un polygone est placé à son centroïde. Une table avec des colonnes de longitude et de latitude convient.</translation>
    </message>
    <message>
      <source>Demand to cover</source>
      <translation>Demande à couvrir</translation>
    </message>
    <message>
      <source>What should be covered: points, lines or polygons, in any CRS.</source>
      <translation>Ce qu'il faut couvrir : points, lignes ou polygones, dans n'importe quel SCR.</translation>
    </message>
    <message>
      <source>Leave it unset to find the fewest.</source>
      <translation>Laissez vide pour en trouver le moins possible.</translation>
    </message>
    <message>
      <source>Number of new stations</source>
      <translation>Nombre de nouvelles stations</translation>
    </message>
    <message>
      <source>Sites where they may stand</source>
      <translation>Sites où elles peuvent se trouver</translation>
    </message>
    <message>
      <source>Stations that exist today</source>
      <translation>Stations qui existent aujourd'hui</translation>
    </message>
    <message>
      <source>Stations that stay where they are. They do not count among the new ones.</source>
      <translation>Des stations qui restent où elles sont. Elles ne comptent pas parmi les nouvelles.</translation>
    </message>
    <message>
      <source>Stations that must reach each place (k)</source>
      <translation>Stations qui doivent atteindre chaque lieu (k)</translation>
    </message>
    <message>
      <source>How many different stations must reach each place. With 2, any one station may fail.</source>
      <translation>Le nombre de stations différentes qui doivent atteindre chaque lieu. Avec 2, n'importe quelle station peut tomber en panne.</translation>
    </message>
    <message>
      <source>Stations that must reach each place, from a field</source>
      <translation>Stations qui doivent atteindre chaque lieu, d'après un champ</translation>
    </message>
    <message>
      <source>Wins over k. An empty value falls back to k, 0 asks for nothing, and where polygons overlap the largest holds.</source>
      <translation>L'emporte sur k. Une valeur vide revient à k, 0 ne demande rien, et là où des polygones se chevauchent la plus grande valeur s'applique.</translation>
    </message>
    <message>
      <source>How steeply cost rises with the radius (alpha)</source>
      <translation>Vitesse à laquelle le coût croît avec le rayon (alpha)</translation>
    </message>
    <message>
      <source>A disk costs w * radius ^ alpha. 1 counts length, 2 counts area or free-space power, 3 to 4 suit built-up land.</source>
      <translation>Un disque coûte w * rayon ^ alpha. 1 compte la longueur, 2 la surface ou la puissance en espace libre, 3 à 4 conviennent en zone bâtie.</translation>
    </message>
    <message>
      <source>Factor on a station's cost (w), from a field</source>
      <translation>Facteur sur le coût d'une station (w), d'après un champ</translation>
    </message>
    <message>
      <source>Multiplies the cost of a station's disk. Without a field, or for an empty value, the weight is 1.</source>
      <translation>Multiplie le coût du disque d'une station. Sans champ, ou pour une valeur vide, le poids vaut 1.</translation>
    </message>
    <message>
      <source>Measure in this projected CRS, and not on the ground</source>
      <translation>Mesurer dans ce SCR projeté, et non au sol</translation>
    </message>
    <message>
      <source>Leave unset to measure on the ground. If set, lengths are taken in this plane and converted to metres, and a layer without a CRS is taken to be in it.</source>
      <translation>Laissez vide pour mesurer au sol. Sinon, les longueurs sont prises dans ce plan et converties en mètres, et une couche sans SCR est supposée s'y trouver.</translation>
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
      <source>Metres</source>
      <translation>Mètres</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilomètres</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pieds</translation>
    </message>
    <message>
      <source>Miles</source>
      <translation>Milles terrestres</translation>
    </message>
    <message>
      <source>Nautical miles</source>
      <translation>Milles marins</translation>
    </message>
    <message>
      <source>Unit of the radii and spacings given</source>
      <translation>Unité des rayons et des espacements donnés</translation>
    </message>
    <message>
      <source>Of every radius and spacing that is given, as a number or in a field. Outputs and costs stay in metres.</source>
      <translation>De chaque rayon et espacement donné, en nombre ou dans un champ. Les sorties et les coûts restent en mètres.</translation>
    </message>
    <message>
      <source>Skip demand that is out of reach, instead of stopping</source>
      <translation>Ignorer la demande hors de portée, au lieu de s'arrêter</translation>
    </message>
    <message>
      <source>Leaves out the demand that no plan can give its k disks, instead of stopping. A warning says how much, the coverage output shows where, and the lower bound is for the rest.</source>
      <translation>Écarte la demande à laquelle aucun plan ne peut donner ses k disques, au lieu de s'arrêter. Un avertissement dit combien, la sortie de couverture montre où, et la borne inférieure vaut pour le reste.</translation>
    </message>
    <message>
      <source>Longest reach of a station (m, or the unit chosen)</source>
      <translation>Portée maximale d'une station (m, ou l'unité choisie)</translation>
    </message>
    <message>
      <source>No radius may be longer than this. It is in metres, unless another unit of length is chosen.</source>
      <translation>Aucun rayon ne peut la dépasser. Elle est en mètres, sauf si une autre unité de longueur est choisie.</translation>
    </message>
    <message>
      <source>Cost of opening a station</source>
      <translation>Coût d'ouverture d'une station</translation>
    </message>
    <message>
      <source>Longest reach of each station, from a field</source>
      <translation>Portée maximale de chaque station, d'après un champ</translation>
    </message>
    <message>
      <source>Wins over the longest reach. An empty value falls back to it.</source>
      <translation>L'emporte sur la portée maximale. Une valeur vide y revient.</translation>
    </message>
    <message>
      <source>Radius of the stations that exist today, from a field</source>
      <translation>Rayon des stations qui existent aujourd'hui, d'après un champ</translation>
    </message>
    <message>
      <source>A station with a value is already on, with at least that radius. If it equals the longest reach, the radius is fixed.</source>
      <translation>Une station qui a une valeur est déjà allumée, avec au moins ce rayon. S'il égale la portée maximale, le rayon est fixe.</translation>
    </message>
    <message>
      <source>Added to the cost of each station that is on.</source>
      <translation>Ajouté au coût de chaque station allumée.</translation>
    </message>
    <message>
      <source>Cost of opening each station, from a field</source>
      <translation>Coût d'ouverture de chaque station, d'après un champ</translation>
    </message>
    <message>
      <source>Wins over the opening cost above. An empty value falls back to it.</source>
      <translation>L'emporte sur le coût d'ouverture ci-dessus. Une valeur vide y revient.</translation>
    </message>
    <message>
      <source>What each place is worth, such as its people</source>
      <translation>Valeur de chaque lieu, par exemple ses habitants</translation>
    </message>
    <message>
      <source>What each feature is worth, spread evenly over its parts, area or length. An empty value counts as 0. Without a field, each point, square metre or metre is worth 1.</source>
      <translation>Ce que vaut chaque entité, réparti uniformément sur ses parties, sa surface ou sa longueur. Une valeur vide compte pour 0. Sans champ, chaque point, mètre carré ou mètre vaut 1.</translation>
    </message>
    <message>
      <source>Share of the demand to cover (%)</source>
      <translation>Part de la demande à couvrir (%)</translation>
    </message>
    <message>
      <source>Per cent of the value that must be covered. A place counts only with all its k disks.</source>
      <translation>Pourcentage de la valeur à couvrir. Un lieu ne compte qu'avec tous ses k disques.</translation>
    </message>
    <message>
      <source>Budget: cover the most for this cost</source>
      <translation>Budget : couvrir le plus pour ce coût</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>Prix</translation>
    </message>
    <message>
      <source>The most that the plan may cost, existing stations included. It then covers the most value.</source>
      <translation>Le coût maximal du plan, stations existantes comprises. Il couvre alors le plus de valeur possible.</translation>
    </message>
    <message>
      <source>Price list of equipment</source>
      <translation>Tarif des équipements</translation>
    </message>
    <message>
      <source>A price list. A station takes one row or stays off, and costs w * price plus its opening cost. An existing one may stay as it is, at no price. Alpha is not used.</source>
      <translation>Une liste de prix. Une station prend une ligne ou reste éteinte, et coûte w * prix plus son coût d'ouverture. Une station existante peut rester telle quelle, sans prix. Alpha n'est pas utilisé.</translation>
    </message>
    <message>
      <source>As the file declares, or else metres</source>
      <translation>Celle du fichier, ou sinon des mètres</translation>
    </message>
    <message>
      <source>Terrain that blocks the view (DEM)</source>
      <translation>Relief qui masque la vue (MNT)</translation>
    </message>
    <message>
      <source>Heights of the ground, in any CRS. A station then covers only what it can see: there is no diffraction or Fresnel zone. Lines and polygons become points one cell apart.</source>
      <translation>Les altitudes du sol, dans n'importe quel SCR. Une station ne couvre alors que ce qu'elle voit : il n'y a ni diffraction ni zone de Fresnel. Lignes et polygones deviennent des points espacés d'une cellule.</translation>
    </message>
    <message>
      <source>Unit of the DEM's heights</source>
      <translation>Unité des altitudes du MNT</translation>
    </message>
    <message>
      <source>Choose one if the file does not declare its unit, or declares the wrong one.</source>
      <translation>Choisissez-en une si le fichier ne déclare pas son unité, ou en déclare une fausse.</translation>
    </message>
    <message>
      <source>Take lower ground as water at this height (m)</source>
      <translation>Prendre le sol plus bas pour de l'eau à cette altitude (m)</translation>
    </message>
    <message>
      <source>Ground below this height is water at this height. Set it to 0 if the DEM holds the sea bed.</source>
      <translation>Le sol sous cette altitude est de l'eau à cette altitude. Indiquez 0 si le MNT contient les fonds marins.</translation>
    </message>
    <message>
      <source>Height of a station above the ground (m)</source>
      <translation>Hauteur d'une station au-dessus du sol (m)</translation>
    </message>
    <message>
      <source>Above the ground. It is used with a DEM.</source>
      <translation>Au-dessus du sol. Utilisée avec un MNT.</translation>
    </message>
    <message>
      <source>Height of each station (m), from a field</source>
      <translation>Hauteur de chaque station (m), d'après un champ</translation>
    </message>
    <message>
      <source>Wins over the station height above. An empty value falls back to it.</source>
      <translation>Prime sur la hauteur ci-dessus. Une valeur vide y revient.</translation>
    </message>
    <message>
      <source>Height of the demand above the ground (m)</source>
      <translation>Hauteur de la demande au-dessus du sol (m)</translation>
    </message>
    <message>
      <source>Bending of rays (factor on the Earth's radius)</source>
      <translation>Courbure des rayons (facteur sur le rayon terrestre)</translation>
    </message>
    <message>
      <source>Allows for rays that bend: 4/3 for radio, about 1.15 for sight. It is used with a DEM.</source>
      <translation>Tient compte de la courbure des rayons : 4/3 pour la radio, environ 1,15 pour la vue. Utilisé avec un MNT.</translation>
    </message>
    <message>
      <source>Time to search for a better plan (s)</source>
      <translation>Temps pour chercher un meilleur plan (s)</translation>
    </message>
    <message>
      <source>The optimiser returns its best cover after this long, reading and writing aside.</source>
      <translation>L'optimiseur rend sa meilleure couverture après cette durée, lecture et écriture non comprises.</translation>
    </message>
    <message>
      <source>Stop once proved this near the best (%)</source>
      <translation>S'arrêter une fois prouvé aussi proche du meilleur (%)</translation>
    </message>
    <message>
      <source>The optimiser stops once the cost is proved to be within this of the optimum. 0 asks for the optimum.</source>
      <translation>L'optimiseur s'arrête dès qu'il est prouvé que le coût ne dépasse pas l'optimum de plus de cet écart. 0 demande l'optimum.</translation>
    </message>
    <message>
      <source>Random seed, to repeat or vary a run</source>
      <translation>Graine aléatoire, pour répéter ou varier un calcul</translation>
    </message>
    <message>
      <source>A run that ends before its time limit gives the same plan for the same seed.</source>
      <translation>Une exécution qui finit avant sa limite de temps donne le même plan pour la même graine.</translation>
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
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>The published algorithm is a baseline: it has a worst-case guarantee, but its plans cost several times more, and it takes no limits or opening costs.</source>
      <translation>L'algorithme publié sert de référence : il a une garantie dans le pire cas, mais ses plans coûtent plusieurs fois plus, et il n'accepte ni limites ni coûts d'ouverture.</translation>
    </message>
    <message>
      <source>Place Stations by Radio</source>
      <translation>Placer des stations par radio</translation>
    </message>
    <message>
      <source>Says where gateways or repeaters should go, so that the signal gets over the hills to each place.</source>
      <translation>Indique où placer passerelles ou relais pour que le signal franchisse les collines jusqu'à chaque lieu.</translation>
    </message>
    <message>
      <source>lora,mesh,gateway,repeater,link budget,path loss,propagation,diffraction,p.1812</source>
      <translation>lora,maillage,passerelle,relais,bilan de liaison,affaiblissement,propagation,diffraction,p.1812</translation>
    </message>
    <message>
      <source>Terrain (DEM)</source>
      <translation>Relief (MNT)</translation>
    </message>
    <message>
      <source>Heights of the ground, in any CRS. Signals bend over its ridges, at a loss.</source>
      <translation>Altitudes du sol, dans n'importe quel SCR. Les signaux contournent ses crêtes, avec une perte.</translation>
    </message>
    <message>
      <source>Link budget (dB)</source>
      <translation>Bilan de liaison (dB)</translation>
    </message>
    <message>
      <source>The power sent and the antennas' gains, less the receiver's sensitivity. Unset finds the least.</source>
      <translation>La puissance émise et les gains des antennes, moins la sensibilité du récepteur. Vide, le minimum est cherché.</translation>
    </message>
    <message>
      <source>Points, lines or polygons. Without them, high points of the DEM are tried.</source>
      <translation>Points, lignes ou polygones. Sans eux, des points hauts du MNT sont essayés.</translation>
    </message>
    <message>
      <source>From 30 to 6,000.</source>
      <translation>De 30 à 6 000.</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Fréquence (MHz)</translation>
    </message>
    <message>
      <source>Margin for trees, buildings and fading (dB)</source>
      <translation>Marge pour les arbres, les bâtiments et les évanouissements (dB)</translation>
    </message>
    <message>
      <source>It is added to every loss, so the costs in the outputs include it.</source>
      <translation>Elle s'ajoute à chaque affaiblissement, les coûts des sorties l'incluent donc.</translation>
    </message>
    <message>
      <source>Find the least power in all</source>
      <translation>Chercher la plus faible puissance totale</translation>
    </message>
    <message>
      <source>With a link budget alone. Each station gets the setting that it needs, and pays for that.</source>
      <translation>Avec un bilan de liaison seul. Chaque station reçoit le réglage qu'il lui faut, et paie pour celui-ci.</translation>
    </message>
    <message>
      <source>Try no link longer than (m)</source>
      <translation>N'essayer aucune liaison plus longue que (m)</translation>
    </message>
    <message>
      <source>It saves time on a large DEM.</source>
      <translation>Cela fait gagner du temps sur un grand MNT.</translation>
    </message>
    <message>
      <source>A raster of how many stations cover each cell, the best of them, and its dB to spare.</source>
      <translation>Un raster du nombre de stations qui couvrent chaque cellule, de la meilleure d'entre elles et de ses dB de réserve.</translation>
    </message>
    <message>
      <source>Place Stations by Road</source>
      <translation>Placer des stations par la route</translation>
    </message>
    <message>
      <source>Says where stations should go, so that trips along the roads keep within a time or a distance.</source>
      <translation>Indique où placer des stations pour que les trajets par la route restent dans une durée ou une distance.</translation>
    </message>
    <message>
      <source>location-allocation,network,street,drive time,walking,isochrone,response time,ambulance,fire,clinic</source>
      <translation>localisation-allocation,réseau,rue,temps de trajet,marche,isochrone,délai d'intervention,ambulance,pompiers,clinique</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minutes</translation>
    </message>
    <message>
      <source>Lines in any CRS. They join where they share a vertex, and not where they only cross.</source>
      <translation>Des lignes dans n'importe quel SCR. Elles se rejoignent là où elles partagent un sommet, pas là où elles ne font que se croiser.</translation>
    </message>
    <message>
      <source>Leave it unset to find the least.</source>
      <translation>Laissez vide pour trouver le minimum.</translation>
    </message>
    <message>
      <source>Longest trip</source>
      <translation>Trajet le plus long</translation>
    </message>
    <message>
      <source>Unit of the longest trip</source>
      <translation>Unité du trajet le plus long</translation>
    </message>
    <message>
      <source>Costs in the outputs are in this unit too.</source>
      <translation>Les coûts des sorties sont aussi dans cette unité.</translation>
    </message>
    <message>
      <source>Points, lines or polygons. Without them, up to 5,000 junctions are tried, spread evenly.</source>
      <translation>Points, lignes ou polygones. Sans eux, jusqu'à 5 000 carrefours répartis régulièrement sont essayés.</translation>
    </message>
    <message>
      <source>Speed (km/h, or the unit chosen)</source>
      <translation>Vitesse (km/h, ou l'unité choisie)</translation>
    </message>
    <message>
      <source>On roads that have no speed of their own. Walking is about 5 km/h.</source>
      <translation>Sur les routes sans vitesse propre. La marche fait environ 5 km/h.</translation>
    </message>
    <message>
      <source>Speed of each road, from a field</source>
      <translation>Vitesse de chaque route, depuis un champ</translation>
    </message>
    <message>
      <source>Text such as "30 mph" says its own unit. 0 closes the road, and an empty value falls back.</source>
      <translation>Un texte comme « 30 mph » donne sa propre unité. 0 ferme la route, et une valeur vide reprend la vitesse par défaut.</translation>
    </message>
    <message>
      <source>One-way streets, from a field</source>
      <translation>Sens uniques, depuis un champ</translation>
    </message>
    <message>
      <source>Along the line: yes, true, 1, F, FT. Against it: -1, reverse, T, TF. Both ways: no, false, 0, B, or empty.</source>
      <translation>Sens de la ligne : yes, true, 1, F, FT. Sens inverse : -1, reverse, T, TF. Double sens : no, false, 0, B, ou vide.</translation>
    </message>
    <message>
      <source>Roads reached</source>
      <translation>Routes atteintes</translation>
    </message>
    <message>
      <source>The roads, cut where the number of stations that reach them (depth) changes.</source>
      <translation>Les routes, coupées là où change le nombre de stations qui les atteignent (depth).</translation>
    </message>
    <message>
      <source>Direction of the trip</source>
      <translation>Sens du trajet</translation>
    </message>
    <message>
      <source>From the station</source>
      <translation>Depuis la station</translation>
    </message>
    <message>
      <source>To the station</source>
      <translation>Vers la station</translation>
    </message>
    <message>
      <source>A fire engine goes from the station, and a patient to it. It matters on one-way streets.</source>
      <translation>Un camion de pompiers part de la station, et un patient s'y rend. Cela compte dans les sens uniques.</translation>
    </message>
    <message>
      <source>Unit of the speeds</source>
      <translation>Unité des vitesses</translation>
    </message>
    <message>
      <source>Kilometres an hour</source>
      <translation>Kilomètres par heure</translation>
    </message>
    <message>
      <source>Miles an hour</source>
      <translation>Milles par heure</translation>
    </message>
    <message>
      <source>Of the speed and of its field.</source>
      <translation>De la vitesse et de son champ.</translation>
    </message>
    <message>
      <source>Speed to and from the road (km/h)</source>
      <translation>Vitesse pour rejoindre et quitter la route (km/h)</translation>
    </message>
    <message>
      <source>On the straight legs between the road and the station or place. Those legs count in lengths too.</source>
      <translation>Sur les tronçons droits entre la route et la station ou le lieu. Ils comptent aussi dans les longueurs.</translation>
    </message>
    <message>
      <source>Join lines that stop short by up to (m)</source>
      <translation>Joindre les lignes interrompues jusqu'à (m)</translation>
    </message>
    <message>
      <source>The end of a line joins every other line within this distance.</source>
      <translation>L'extrémité d'une ligne rejoint toute autre ligne située à moins de cette distance.</translation>
    </message>
    <message>
      <source>Place Stations by Table</source>
      <translation>Placer des stations par une table</translation>
    </message>
    <message>
      <source>Says which sites should get stations, from your own table of travel times or other costs.</source>
      <translation>Indique quels sites doivent recevoir une station, d'après votre table de temps de trajet ou d'autres coûts.</translation>
    </message>
    <message>
      <source>location-allocation,cost matrix,od matrix,origin,destination,travel time,mclp,lscp,p-center</source>
      <translation>localisation-allocation,matrice de coûts,matrice od,origine,destination,temps de trajet,mclp,lscp,p-centre</translation>
    </message>
    <message>
      <source>Each feature counts once. Its geometry is only drawn, so a plain table will do.</source>
      <translation>Chaque entité compte une fois. Sa géométrie ne sert qu'au dessin, une simple table suffit donc.</translation>
    </message>
    <message>
      <source>Id of each place</source>
      <translation>Identifiant de chaque lieu</translation>
    </message>
    <message>
      <source>As the table of costs has it.</source>
      <translation>Tel qu'il figure dans la table des coûts.</translation>
    </message>
    <message>
      <source>Id of each site and existing station</source>
      <translation>Identifiant de chaque site et station existante</translation>
    </message>
    <message>
      <source>As the table of costs has it. 7, 7.0 and "007" match where one side holds numbers.</source>
      <translation>Tel qu'il figure dans la table des coûts. 7, 7.0 et « 007 » correspondent si l'un des côtés contient des nombres.</translation>
    </message>
    <message>
      <source>Table of costs</source>
      <translation>Table des coûts</translation>
    </message>
    <message>
      <source>A row for each pair of a site and a place. A pair that it lacks is out of reach.</source>
      <translation>Une ligne par paire d'un site et d'un lieu. Une paire absente est hors de portée.</translation>
    </message>
    <message>
      <source>Its field with the site</source>
      <translation>Son champ du site</translation>
    </message>
    <message>
      <source>The id of a site or an existing station.</source>
      <translation>L'identifiant d'un site ou d'une station existante.</translation>
    </message>
    <message>
      <source>Its field with the place</source>
      <translation>Son champ du lieu</translation>
    </message>
    <message>
      <source>The id of a place of the demand.</source>
      <translation>L'identifiant d'un lieu de la demande.</translation>
    </message>
    <message>
      <source>Its field with the cost</source>
      <translation>Son champ du coût</translation>
    </message>
    <message>
      <source>In any unit. An empty cost is out of reach, and of repeated pairs the least counts.</source>
      <translation>Dans n'importe quelle unité. Un coût vide est hors de portée, et pour les paires répétées le plus petit compte.</translation>
    </message>
    <message>
      <source>Highest cost at which a station covers</source>
      <translation>Coût le plus élevé auquel une station couvre</translation>
    </message>
    <message>
      <source>Place Stations</source>
      <translation>Placer des stations</translation>
    </message>
    <message>
      <source>Says where stations should go: the fewest for a radius, or the best places for so many.</source>
      <translation>Dit où placer les stations : le moins possible pour un rayon, ou les meilleurs emplacements pour un nombre donné.</translation>
    </message>
    <message>
      <source>Give a radius to find the fewest stations, a number of stations to find the least radius, or both to cover the most.</source>
      <translation>Donnez un rayon pour trouver le moins de stations, un nombre de stations pour trouver le plus petit rayon, ou les deux pour couvrir le plus.</translation>
    </message>
    <message>
      <source>Every plan is verified before it is written, and comes with a bound that no allowed layout beats.</source>
      <translation>Chaque plan est vérifié avant d'être écrit, et s'accompagne d'une borne qu'aucune disposition permise ne bat.</translation>
    </message>
    <message>
      <source>location-allocation,site selection,siting,set cover,maximal covering,p-center,mclp,lscp,camera</source>
      <translation>localisation-allocation,choix de sites,implantation,couverture d'ensemble,couverture maximale,p-centre,mclp,lscp,caméra</translation>
    </message>
    <message>
      <source>Reach of a new station (m, or the unit chosen)</source>
      <translation>Portée d'une nouvelle station (m, ou l'unité choisie)</translation>
    </message>
    <message>
      <source>Leave it unset to find the least. It is in metres, unless another unit of length is chosen.</source>
      <translation>Laissez vide pour trouver la plus petite. Elle est en mètres, sauf si une autre unité de longueur est choisie.</translation>
    </message>
    <message>
      <source>Points to choose among, or lines or polygons to stand on. Without them, stations go anywhere.</source>
      <translation>Des points parmi lesquels choisir, ou des lignes ou polygones sur lesquels se tenir. Sans eux, les stations vont n'importe où.</translation>
    </message>
    <message>
      <source>Without a field, existing stations have the new stations' radius.</source>
      <translation>Sans champ, les stations existantes ont le rayon des nouvelles.</translation>
    </message>
    <message>
      <source>Keep stations this far apart (m, or the unit chosen)</source>
      <translation>Garder cet écart entre les stations (m, ou l'unité choisie)</translation>
    </message>
    <message>
      <source>From a new station to any other. Without it, k = 2 may put two stations on one spot.</source>
      <translation>D'une nouvelle station à toute autre. Sans lui, k = 2 peut en mettre deux au même endroit.</translation>
    </message>
    <message>
      <source>A disk for each station, with radius (m), center_x, center_y, existing and its site's fields.</source>
      <translation>Un disque par station, avec radius (m), center_x, center_y, existing et les champs de son site.</translation>
    </message>
    <message>
      <source>The centres of the disks, with the same fields. They can be the stations of the other algorithms.</source>
      <translation>Les centres des disques, avec les mêmes champs. Ils peuvent servir de stations aux autres algorithmes.</translation>
    </message>
    <message>
      <source>Give a limit to find the fewest stations, a number of stations to find the least limit, or both to cover the most. A limit and 0 new stations show what today's stations reach.</source>
      <translation>Donnez une limite pour trouver le moins de stations, un nombre de stations pour trouver la plus petite limite, ou les deux pour couvrir le plus. Une limite et 0 nouvelle station montrent ce qu'atteignent les stations actuelles.</translation>
    </message>
    <message>
      <source>Leave it unset to find the fewest. Set it to 0 to see what today's stations reach.</source>
      <translation>Laissez vide pour trouver le minimum. Mettez 0 pour voir ce qu'atteignent les stations actuelles.</translation>
    </message>
    <message>
      <source>Limit of each station, from a field</source>
      <translation>Limite de chaque station, depuis un champ</translation>
    </message>
    <message>
      <source>Wins over the limit, also for existing stations that have the field. An empty value falls back to it.</source>
      <translation>L'emporte sur la limite, y compris pour les stations existantes qui ont ce champ. Une valeur vide reprend la limite.</translation>
    </message>
    <message>
      <source>Price of a station at each site, from a field</source>
      <translation>Prix d'une station sur chaque site, depuis un champ</translation>
    </message>
    <message>
      <source>The cheapest stations are then found, and not the fewest. An empty value counts as 1.</source>
      <translation>On cherche alors les stations les moins chères, et non les moins nombreuses. Une valeur vide compte pour 1.</translation>
    </message>
    <message>
      <source>The most that the new stations may cost, in place of a number of them.</source>
      <translation>Le coût maximal des nouvelles stations, à la place de leur nombre.</translation>
    </message>
    <message>
      <source>Spacing of the points that stand for lines and polygons (m)</source>
      <translation>Espacement des points qui représentent les lignes et polygones (m)</translation>
    </message>
    <message>
      <source>Leave it unset for about 10,000 points of demand. The plan and its bound are for those points.</source>
      <translation>Laissez vide pour environ 10 000 points de demande. Le plan et sa borne valent pour ces points.</translation>
    </message>
    <message>
      <source>A point for each new and existing station, with its attributes, station, existing, served, sole, and the greatest cost among its links (worst).</source>
      <translation>Un point par station nouvelle ou existante, avec ses attributs, station, existing, served, sole, et le plus grand coût de ses liens (worst).</translation>
    </message>
    <message>
      <source>The demand's points, with needed, depth, and the best station and its cost, even past the limit.</source>
      <translation>Les points de la demande, avec needed, depth, et la meilleure station et son coût, même au-delà de la limite.</translation>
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
      <source>points,addresses,range assignment,radius,power,siren,sensor,budget,backup</source>
      <translation>points,adresses,attribution de portée,rayon,puissance,sirène,capteur,budget,secours</translation>
    </message>
    <message>
      <source>Points to cover</source>
      <translation>Points à couvrir</translation>
    </message>
    <message>
      <source>The places to cover, in any CRS. Each part of a multipoint counts. A table with columns of longitude and latitude will do.</source>
      <translation>Les lieux à couvrir, dans n'importe quel SCR. Chaque partie d'un multipoint compte. Une table avec des colonnes de longitude et de latitude convient.</translation>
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
      <source>polygon,area,perimeter,fence,range assignment,radius,siren,radar</source>
      <translation>polygone,zone,périmètre,clôture,attribution de portée,rayon,sirène,radar</translation>
    </message>
    <message>
      <source>Area to cover</source>
      <translation>Zone à couvrir</translation>
    </message>
    <message>
      <source>The polygons to cover, in any CRS. Holes need no cover. Invalid polygons are repaired, with a warning.</source>
      <translation>Les polygones à couvrir, dans n'importe quel SCR. Les trous n'ont pas à être couverts. Les polygones invalides sont réparés, avec un avertissement.</translation>
    </message>
    <message>
      <source>Cover the area, or only its boundary</source>
      <translation>Couvrir la zone, ou seulement son contour</translation>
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
      <source>no raster format has that ending</source>
      <translation>aucun format raster n'a cette extension</translation>
    </message>
    <message>
      <source>it drops bands or values</source>
      <translation>il perd des bandes ou des valeurs</translation>
    </message>
    <message>
      <source>Features read from layer "{layer}": {count}.</source>
      <translation>Entités lues dans la couche « {layer} » : {count}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} have text that could not be decoded. Set the layer's encoding, or save the file as UTF-8.</source>
      <translation>Dans la couche « {layer} », les entités {features} ont du texte qui n'a pas pu être décodé. Indiquez l'encodage de la couche ou enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
      <source>One disk for each station that is on, with the station's attributes and radius (m), weight (the disk's cost), center_x and center_y.</source>
      <translation>Un disque par station allumée, avec les attributs de la station et radius (m), weight (le coût du disque), center_x et center_y.</translation>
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
      <source>Trade-off table</source>
      <translation>Table des compromis</translation>
    </message>
    <message>
      <source>What other shares cost: about eight verified plans from half cover to full, which the report draws. Each takes up to a quarter of the time limit.</source>
      <translation>Ce que coûtent d'autres parts : environ huit plans vérifiés, de la moitié à la totalité, que le rapport trace. Chacun prend jusqu'à un quart de la limite de temps.</translation>
    </message>
    <message>
      <source>A disk costs w * radius ^ alpha. Radii are metres on the ground, whatever the layers' CRS.</source>
      <translation>Un disque coûte w * rayon ^ alpha. Les rayons sont en mètres au sol, quel que soit le SCR des couches.</translation>
    </message>
    <message>
      <source>Set a share to cover, or a budget, to leave out the demand that is dearest to reach.</source>
      <translation>Fixez une part à couvrir, ou un budget, pour laisser de côté la demande la plus chère à atteindre.</translation>
    </message>
    <message>
      <source>Every plan is verified before it is written, and comes with a lower bound: no cover costs less. The gap says how far above that bound the plan is. More time narrows it.</source>
      <translation>Chaque plan est vérifié avant d'être écrit et s'accompagne d'une borne inférieure : aucune couverture ne coûte moins. L'écart dit de combien le plan dépasse cette borne. Plus de temps le réduit.</translation>
    </message>
    <message>
      <source>Layer "{layer}" claims {total} features, but only {count} could be read. The file may be damaged.</source>
      <translation>La couche « {layer} » annonce {total} entités, mais seules {count} ont pu être lues. Le fichier est peut-être endommagé.</translation>
    </message>
    <message>
      <source>In "{path}", text such as "{value}" has an apostrophe in front, so that a spreadsheet does not run it as a formula. XLSX and GeoPackage keep it as it is.</source>
      <translation>Dans « {path} », un texte comme « {value} » est précédé d'une apostrophe, pour qu'un tableur ne l'exécute pas comme une formule. XLSX et GeoPackage le gardent tel quel.</translation>
    </message>
    <message>
      <source>{low} to {high} served, {kind}</source>
      <translation>{low} à {high} desservis, {kind}</translation>
    </message>
    <message>
      <source>Depth {depth}</source>
      <translation>Profondeur {depth}</translation>
    </message>
    <message>
      <source>Not reached</source>
      <translation>Non atteintes</translation>
    </message>
    <message>
      <source>Reached by one station</source>
      <translation>Atteintes par une station</translation>
    </message>
    <message>
      <source>Reached by several</source>
      <translation>Atteintes par plusieurs</translation>
    </message>
    <message>
      <source>Up to {decibels} dB to spare</source>
      <translation>Jusqu'à {decibels} dB de réserve</translation>
    </message>
    <message>
      <source>More to spare</source>
      <translation>Plus de réserve encore</translation>
    </message>
    <message>
      <source>No sheet of "{path}" ({sheets}) has one pair of columns named longitude and latitude. Rename them, or run "Create points layer from table" and use its result.</source>
      <translation>Aucune feuille de « {path} » ({sheets}) n'a une paire unique de colonnes nommées longitude et latitude. Renommez-les, ou lancez « Créer une couche de points à partir d'une table » et utilisez son résultat.</translation>
    </message>
    <message>
      <source>Of the sheets of "{path}", only "{sheet}" is read. The others are {others}. To choose one, add "|layername=" and its name to the path; to use several, merge them.</source>
      <translation>Parmi les feuilles de « {path} », seule « {sheet} » est lue. Les autres sont {others}. Pour en choisir une, ajoutez « |layername= » et son nom au chemin ; pour en utiliser plusieurs, fusionnez-les.</translation>
    </message>
    <message>
      <source>Table "{layer}" is used without a geometry. {reason}</source>
      <translation>La table « {layer} » est utilisée sans géométrie. {reason}</translation>
    </message>
    <message>
      <source>{name} is "{value}", which is not a number. Write it with a decimal point, and with no unit or thousands separator.</source>
      <translation>{name} vaut « {value} », qui n'est pas un nombre. Écrivez-le avec un point décimal, sans unité ni séparateur de milliers.</translation>
    </message>
    <message>
      <source>{name} is "{value}", which is read as {number}. If its point marks thousands, write {thousands}.</source>
      <translation>{name} vaut « {value} », qui est lu comme {number}. Si son point marque les milliers, écrivez {thousands}.</translation>
    </message>
    <message>
      <source>{name} is "{value}". Set it to true or false.</source>
      <translation>{name} vaut « {value} ». Mettez true ou false.</translation>
    </message>
    <message>
      <source>Workbook "{layer}" counts dates from 1904. Columns of dates are corrected for that.</source>
      <translation>Le classeur « {layer} » compte les dates depuis 1904. Les colonnes de dates sont corrigées en conséquence.</translation>
    </message>
    <message>
      <source>Workbook "{layer}" counts dates from 1904, and those in columns that also hold text ({fields}) are copied four years and a day early. Save it as ODS or CSV to keep them.</source>
      <translation>Le classeur « {layer} » compte les dates depuis 1904, et celles des colonnes qui contiennent aussi du texte ({fields}) sont copiées avec quatre ans et un jour d'avance. Enregistrez-le en ODS ou en CSV pour les conserver.</translation>
    </message>
  </context>
</TS>
