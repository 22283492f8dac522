<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <!-- Machine-translated. Corrections are welcome. -->
  <context>
    <name>DiskMC</name>
    <message>
      <source>The cost cannot be under {bound}</source>
      <translation>El coste no puede ser inferior a {bound}</translation>
    </message>
    <message>
      <source>The limit cannot be under {bound}</source>
      <translation>El límite no puede ser inferior a {bound}</translation>
    </message>
    <message>
      <source>The value cannot be over {bound}</source>
      <translation>El valor no puede superar {bound}</translation>
    </message>
    <message>
      <source>New stations: {count}, at a cost of {cost}, covering a value of {value} within a limit of {limit}. {proof}: gap {gap} %. Stopped because {reason}.</source>
      <translation>Estaciones nuevas: {count}, con un coste de {cost}, que cubren un valor de {value} dentro de un límite de {limit}. {proof}: brecha del {gap} %. Se detuvo porque {reason}.</translation>
    </message>
    <message>
      <source>Pairs of a station and a place within reach: {count}.</source>
      <translation>Pares de estación y lugar al alcance: {count}.</translation>
    </message>
    <message>
      <source>{count} of {total} points</source>
      <translation>{count} de {total} puntos</translation>
    </message>
    <message>
      <source>COVER_SHARE is {share} %, but with a station on every site only {most} % of layer "{layer}" is covered. Ask for that or less, add sites, or raise LIMIT. To ask for a share of what is in reach, set SKIP_UNREACHABLE.</source>
      <translation>COVER_SHARE es {share} %, pero con una estación en cada sitio solo se cubre el {most} % de la capa «{layer}». Pida eso o menos, añada sitios o suba LIMIT. Para pedir una parte de lo alcanzable, active SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>The limit reaches nothing: no station covers any place of layer "{layer}".</source>
      <translation>El límite no alcanza nada: ninguna estación cubre un lugar de la capa «{layer}».</translation>
    </message>
    <message>
      <source>The cheapest pair takes {cost}. Raise LIMIT.</source>
      <translation>El par de menor coste requiere {cost}. Suba LIMIT.</translation>
    </message>
    <message>
      <source>features {features}</source>
      <translation>los objetos {features}</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations, such as {where}. Add sites, raise LIMIT, or lower k. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>No existe cobertura: a {amount} de la capa «{layer}» no llegan suficientes estaciones, por ejemplo {where}. Añada sitios, suba LIMIT o baje k. Para cubrir el resto, active SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>Some have no connection to any station, whatever the limit.</source>
      <translation>Algunos no tienen conexión con ninguna estación, sea cual sea el límite.</translation>
    </message>
    <message>
      <source>The farthest is {cost} from its nearest station.</source>
      <translation>El más lejano está a {cost} de su estación más cercana.</translation>
    </message>
    <message>
      <source>BUDGET is {budget}, but the existing stations of layer "{layer}" already cost {cost}, which counts towards it. Raise it to that or more.</source>
      <translation>BUDGET es {budget}, pero las estaciones existentes de la capa «{layer}» ya cuestan {cost}, que cuenta en él. Súbalo a esa cifra o más.</translation>
    </message>
    <message>
      <source>COVER_SHARE is {share} %, but with every station at its longest reach only {most} % of layer "{layer}" gets its disks. Ask for that or less, or add stations or reach. To ask for a share of what is in reach, set SKIP_UNREACHABLE.</source>
      <translation>COVER_SHARE es {share} %, pero con cada estación a su alcance máximo solo el {most} % de la capa «{layer}» recibe sus discos. Pida eso o menos, o añada estaciones o alcance. Para pedir una parte de lo que está al alcance, active SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>Left out, since too few stations can reach it: {amount} of layer "{layer}". The plan and its bound are for the rest; the COVERAGE output shows what is left out.</source>
      <translation>Se omite, porque muy pocas estaciones lo alcanzan: {amount} de la capa «{layer}». El plan y su cota valen para el resto; la salida COVERAGE muestra lo omitido.</translation>
    </message>
    <message>
      <source>Layer "{demand}" asks for k = {k} disks of different stations, but layer "{stations}" has only {count}. Lower k, or add stations.</source>
      <translation>La capa «{demand}» pide k = {k} discos de estaciones distintas, pero la capa «{stations}» solo tiene {count}. Reduzca k o añada estaciones.</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations, such as {x}, {y}. Raise the masts or the longest reach, lower k, or add stations. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>No existe cobertura: {amount} de la capa «{layer}» no se alcanzan desde suficientes estaciones, por ejemplo {x}, {y}. Suba los mástiles o el alcance máximo, baje k o añada estaciones. Para cubrir el resto, active SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations. The worst place is {x}, {y}. A longest reach of {reach} m would do; or lower k, or add stations. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>No existe ninguna cobertura: no hay suficientes estaciones que alcancen {amount} de la capa «{layer}». El peor lugar es {x}, {y}. Bastaría un alcance máximo de {reach} m; si no, reduzca k o añada estaciones. Para cubrir el resto, active SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>{amount} ({far} too far, {hidden} hidden)</source>
      <translation>{amount} ({far} demasiado lejos, {hidden} ocultos)</translation>
    </message>
    <message>
      <source>{share} % of the length</source>
      <translation>{share} % de la longitud</translation>
    </message>
    <message>
      <source>{share} % of the boundary</source>
      <translation>el {share} % del contorno</translation>
    </message>
    <message>
      <source>{share} % of the area</source>
      <translation>el {share} % del área</translation>
    </message>
    <message>
      <source>The costs are not a matrix of numbers. For a table with a row for each pair, name its five fields.</source>
      <translation>Los costes no son una matriz de números. Para una tabla con una fila por par, indique sus cinco campos.</translation>
    </message>
    <message>
      <source>EQUIPMENT has {count} rows, and DiskMC takes {limit} at most. Leave some out.</source>
      <translation>EQUIPMENT tiene {count} filas y DiskMC admite {limit} como máximo. Quite algunas.</translation>
    </message>
    <message>
      <source>Row {row} of EQUIPMENT is "{cells}". Give each row a name, a radius and a price, as in small,800,12000,large,1600,25000.</source>
      <translation>La fila {row} de EQUIPMENT es «{cells}». Dé a cada fila un nombre, un radio y un precio, como en small,800,12000,large,1600,25000.</translation>
    </message>
    <message>
      <source>radius</source>
      <translation>radio</translation>
    </message>
    <message>
      <source>price</source>
      <translation>precio</translation>
    </message>
    <message>
      <source>In row {row} of EQUIPMENT, "{name}" has the {column} "{value}". {advice}</source>
      <translation>En la fila {row} de EQUIPMENT, «{name}» tiene el {column} «{value}». {advice}</translation>
    </message>
    <message>
      <source>Set it to {allowed}.</source>
      <translation>Indique {allowed}.</translation>
    </message>
    <message>
      <source>In EQUIPMENT, "{value}" is read as {number}: with a decimal point, a longer radius would cost less than a shorter one. If the point does mark decimals, add a 0 at the end.</source>
      <translation>En EQUIPMENT, «{value}» se lee como {number}: con punto decimal, un radio más largo costaría menos que uno más corto. Si el punto sí marca decimales, añada un 0 al final.</translation>
    </message>
    <message>
      <source>In EQUIPMENT, "{name}" is followed by the numbers "{cells}", not just a radius and a price. A comma starts a new cell, so write 12000 for 12,000 and 1.5 for 1,5.</source>
      <translation>En EQUIPMENT, a «{name}» le siguen los números «{cells}», y no solo un radio y un precio. Una coma inicia otra celda: escriba 12000 en vez de 12,000 y 1.5 en vez de 1,5.</translation>
    </message>
    <message>
      <source>METRIC_CRS "{crs}" is not a plane; a geographic CRS will not do. Choose a projected CRS, or leave it unset to measure on the ground.</source>
      <translation>METRIC_CRS «{crs}» no es un plano; un SRC geográfico no sirve. Elija un SRC proyectado o déjelo sin definir para medir sobre el terreno.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has no CRS. Assign it one, or for a floor plan set METRIC_CRS to any projected CRS in the plan's unit.</source>
      <translation>La capa «{layer}» no tiene SRC. Asígnele uno o, para el plano de un edificio, indique en METRIC_CRS cualquier SRC proyectado en la unidad del plano.</translation>
    </message>
    <message>
      <source>QGIS draws layer "{layer}" with a datum shift that was made for another region. It is not used on the DEM, which moves the layer by {metres} m. To use it, choose it in the project.</source>
      <translation>QGIS dibuja la capa «{layer}» con un cambio de datum hecho para otra región. No se usa sobre el MDE, lo que desplaza la capa {metres} m. Para usarlo, elíjalo en el proyecto.</translation>
    </message>
    <message>
      <source>Only a ballpark datum shift is available for layer "{layer}", so it may lie up to hundreds of metres from layers in other datums. Choose a transformation in the project, or install its grid.</source>
      <translation>Solo hay un cambio de datum aproximado para la capa «{layer}»; puede quedar a cientos de metros de las capas de otros datums. Elija una transformación en el proyecto o instale su rejilla.</translation>
    </message>
    <message>
      <source>Layer "{layer}" spans several datum shifts. The one for most of it is used throughout, so some features lie up to {metres} m from where QGIS draws them. Reproject the layer to avoid that.</source>
      <translation>La capa «{layer}» abarca varios cambios de datum. Se usa en toda ella el de su mayor parte, así que algunos objetos quedan hasta a {metres} m de donde QGIS los dibuja. Reproyecte la capa para evitarlo.</translation>
    </message>
    <message>
      <source>The datum transformation of layer "{layer}" cannot be used: {reason}. Install its grid, or choose another in the project's properties.</source>
      <translation>No se puede usar la transformación de datum de la capa «{layer}»: {reason}. Instale su rejilla o elija otra en las propiedades del proyecto.</translation>
    </message>
    <message>
      <source>The CRS of layer "{layer}" is not a map of the Earth that can be converted. Assign the right CRS, or for a floor plan set METRIC_CRS to a projected CRS in the plan's unit.</source>
      <translation>El SRC de la capa «{layer}» no es un mapa de la Tierra que se pueda convertir. Asigne el SRC correcto o, para el plano de un edificio, indique en METRIC_CRS un SRC proyectado en la unidad del plano.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has the coordinates {x}, {y}, which cannot be in its CRS, "{crs}". Assign the CRS that the coordinates are really in, or correct the feature.</source>
      <translation>En la capa «{layer}», el objeto {feature} tiene las coordenadas {x}, {y}, imposibles en su SRC, «{crs}». Asigne el SRC real de las coordenadas o corrija el objeto.</translation>
    </message>
    <message>
      <source>The coordinates of layer "{layer}" look like degrees, but its CRS, "{crs}", is projected. Check the CRS.</source>
      <translation>Las coordenadas de la capa «{layer}» parecen grados, pero su SRC, «{crs}», es proyectado. Revise el SRC.</translation>
    </message>
    <message>
      <source>METRIC_CRS "{crs}" distorts lengths by up to {percent} % here, so radii are not ground metres. Leave it unset to measure on the ground.</source>
      <translation>METRIC_CRS «{crs}» deforma aquí las longitudes hasta un {percent} %, así que los radios no son metros sobre el terreno. Déjelo sin definir para medir sobre el terreno.</translation>
    </message>
    <message>
      <source>The layers span {count} cells of DEM "{dem}", and DiskMC takes {limit} at most. Resample it to larger cells, or split the job by region.</source>
      <translation>Las capas abarcan {count} celdas del MDE «{dem}», y DiskMC admite {limit} como máximo. Remuestréelo a celdas mayores o divida el trabajo por regiones.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {count} cells amid high ground are exactly 0, which looks like a missing tile or the outside of a clip. They are taken as they stand, and hide nothing. Add the missing ground, or declare 0 as no data.</source>
      <translation>En el MDE «{dem}», {count} celdas en medio de terreno alto valen exactamente 0, lo que parece una tesela que falta o el exterior de un recorte. Se toman tal cual y no ocultan nada. Añada el terreno que falta o declare 0 como valor sin datos.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {share} % of the cells that are needed have no data. They are taken as sea level.</source>
      <translation>En el MDE «{dem}», el {share} % de las celdas necesarias no tiene datos. Se toman como nivel del mar.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {share} % of the cells that are needed have no data. They are voids, and are filled from their rims, so sight across them is a guess.</source>
      <translation>En el MDE «{dem}», el {share} % de las celdas necesarias no tiene datos. Son huecos y se rellenan a partir de su contorno, así que la visibilidad a través de ellos es una estimación.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {share} % of the cells that are needed have no data. {count} lie in voids, and are filled from their rims, so sight across them is a guess. The rest are taken as sea level.</source>
      <translation>En el MDE «{dem}», el {share} % de las celdas necesarias no tiene datos. {count} están en huecos y se rellenan a partir de su contorno, así que la visibilidad a través de ellas es una estimación. El resto se toma como nivel del mar.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", all the ground that is needed lies below the SEA_LEVEL of {level} m, so it is all water. If some of it is land, lower SEA_LEVEL.</source>
      <translation>En el MDE «{dem}», todo el suelo necesario está bajo el SEA_LEVEL de {level} m, así que todo es agua. Si una parte es tierra, baje SEA_LEVEL.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {share} % of the cells that are needed lie below {level} m, and are water at that height.</source>
      <translation>En el MDE «{dem}», el {share} % de las celdas necesarias está bajo {level} m y es agua a esa altura.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}". Use a larger DEM, or clip the layer to it; and check both CRSs.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) quedan fuera del MDE «{dem}». Use un MDE mayor o recorte la capa a él; y compruebe ambos SRC.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}", in whole or in part. The ground there is unknown, so a station there counts as seeing nothing. To use them, choose a larger DEM.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) quedan fuera del MDE «{dem}», en todo o en parte. Allí el suelo es desconocido, así que se considera que una estación allí no ve nada. Para usarlos, elija un MDE mayor.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) reach up to a cell past the edge of DEM "{dem}". The ground there is taken to be as at the edge.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) sobrepasan hasta en una celda el borde del MDE «{dem}». Allí el suelo se toma igual que en el borde.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) stand in a void of DEM "{dem}". Their ground is filled from its rim.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) están en un hueco del MDE «{dem}». Su suelo se rellena a partir de su contorno.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) stand where high ground in DEM "{dem}" meets no data that is taken as the sea, so they may be put far too low. If that is not a coast, use a larger DEM.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) están donde un terreno alto del MDE «{dem}» toca celdas sin datos que se toman como mar, así que pueden quedar demasiado bajos. Si no es una costa, use un MDE mayor.</translation>
    </message>
    <message>
      <source>DEM "{dem}" reaches {height} m, and no land is so high. If its heights are feet, set DEM_UNIT; if they are in another unit, declare it in the file or convert them.</source>
      <translation>El MDE «{dem}» alcanza {height} m, y ninguna tierra es tan alta. Si sus alturas están en pies, ajuste DEM_UNIT; si están en otra unidad, declárela en el archivo o conviértalas.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", {count} cells have the height {value}, which looks like no data that is not declared. It is taken as it stands. If it is no data, declare it so.</source>
      <translation>En el MDE «{dem}», {count} celdas tienen la altura {value}, que parece un valor sin datos no declarado. Se toma tal cual. Si es un valor sin datos, declárelo.</translation>
    </message>
    <message>
      <source>it is called "{name}"</source>
      <translation>se llama «{name}»</translation>
    </message>
    <message>
      <source>its values are bytes near 180, the grey of flat ground</source>
      <translation>sus valores son bytes cercanos a 180, el gris del suelo llano</translation>
    </message>
    <message>
      <source>its values jump between 0 and 360</source>
      <translation>sus valores saltan entre 0 y 360</translation>
    </message>
    <message>
      <source>its values are small, and only its outermost cells have no data</source>
      <translation>sus valores son pequeños y solo sus celdas del borde carecen de datos</translation>
    </message>
    <message>
      <source>DEM "{dem}" looks like a hillshade, a slope or an aspect: {reason}. Its values are taken as heights. If they are not, choose the DEM that it was made from.</source>
      <translation>El MDE «{dem}» parece un sombreado, una pendiente o una orientación: {reason}. Sus valores se toman como alturas. Si no lo son, elija el MDE del que se obtuvo.</translation>
    </message>
    <message>
      <source>In DEM "{dem}", the layers or the lines of sight meet ground well below 0, down to {lowest} m. It is taken as dry land. If it is the bed of a sea or a lake, set SEA_LEVEL to the height of the water, such as 0; if it is dry, set SEA_LEVEL below it.</source>
      <translation>En el MDE «{dem}», las capas o las líneas de visión encuentran suelo muy por debajo de 0, hasta {lowest} m. Se toma como tierra firme. Si es el fondo de un mar o de un lago, ponga SEA_LEVEL a la altura del agua, por ejemplo 0; si está seco, ponga SEA_LEVEL por debajo de él.</translation>
    </message>
    <message>
      <source>DEM "{layer}" has no CRS. Assign it one.</source>
      <translation>El MDE «{layer}» no tiene SRC. Asígnele uno.</translation>
    </message>
    <message>
      <source>The cells of DEM "{layer}" have no size. Georeference it again.</source>
      <translation>Las celdas del MDE «{layer}» no tienen tamaño. Georreferéncielo de nuevo.</translation>
    </message>
    <message>
      <source>DEM "{layer}" is a picture, not heights. Choose a raster whose values are heights. If its colours encode them, decode it in a raster calculator: Terrarium is R * 256 + G + B / 256 - 32768, and Mapbox Terrain-RGB is (R * 65536 + G * 256 + B) / 10 - 10000.</source>
      <translation>El MDE «{layer}» es una imagen, no alturas. Elija un ráster cuyos valores sean alturas. Si sus colores las codifican, decodifíquelo en una calculadora ráster: Terrarium es R * 256 + G + B / 256 - 32768, y Mapbox Terrain-RGB es (R * 65536 + G * 256 + B) / 10 - 10000.</translation>
    </message>
    <message>
      <source>DEM "{layer}" has no band of real numbers. If the file holds several rasters, choose the one with the heights.</source>
      <translation>El MDE «{layer}» no tiene ninguna banda de números reales. Si el archivo contiene varios rásteres, elija el de las alturas.</translation>
    </message>
    <message>
      <source>The CRS of DEM "{dem}" says that its values are depths. They are taken as heights. If they grow downwards, negate them in a raster calculator.</source>
      <translation>El SRC del MDE «{dem}» indica que sus valores son profundidades. Se toman como alturas. Si crecen hacia abajo, cámbieles el signo en una calculadora ráster.</translation>
    </message>
    <message>
      <source>DEM_UNIT overrides the unit "{unit}" of DEM "{dem}".</source>
      <translation>DEM_UNIT sustituye la unidad «{unit}» del MDE «{dem}».</translation>
    </message>
    <message>
      <source>DEM "{dem}" gives its heights the unit "{unit}", but its CRS gives them "{other}". The first is used. Set DEM_UNIT to settle it.</source>
      <translation>El MDE «{dem}» da a sus alturas la unidad «{unit}», pero su SRC les da «{other}». Se usa la primera. Ajuste DEM_UNIT para decidirlo.</translation>
    </message>
    <message>
      <source>DEM "{dem}" gives its values the unit "{unit}", which DiskMC does not know as a length. Check that they are heights, and set DEM_UNIT.</source>
      <translation>El MDE «{dem}» da a sus valores la unidad «{unit}», que DiskMC no conoce como longitud. Compruebe que son alturas y ajuste DEM_UNIT.</translation>
    </message>
    <message>
      <source>The CRS of DEM "{dem}" is in feet, and its heights declare no unit. They are taken as metres. Set DEM_UNIT to say which they are.</source>
      <translation>El SRC del MDE «{dem}» está en pies y sus alturas no declaran ninguna unidad. Se toman como metros. Ajuste DEM_UNIT para indicar cuál es.</translation>
    </message>
    <message>
      <source>The heights of DEM "{dem}" are in "{unit}", of {metres} m.</source>
      <translation>Las alturas del MDE «{dem}» están en «{unit}», de {metres} m.</translation>
    </message>
    <message>
      <source>With the DEM, {count} points at most {metres} m apart stand for the lines of layer "{layer}".</source>
      <translation>Con el MDE, {count} puntos separados como mucho {metres} m representan las líneas de la capa «{layer}».</translation>
    </message>
    <message>
      <source>With the DEM, {count} points stand for layer "{layer}": the centres of the cells within it, and one for each polygon that holds none.</source>
      <translation>Con el MDE, {count} puntos representan la capa «{layer}»: los centros de las celdas que contiene, y uno por cada polígono que no contiene ninguno.</translation>
    </message>
    <message>
      <source>Layer "{layer}" takes up at least {count} cells of DEM "{dem}". Each is a demand point, and DiskMC takes {limit} at most. Resample the DEM to larger cells, or split the job by region.</source>
      <translation>La capa «{layer}» ocupa al menos {count} celdas del MDE «{dem}». Cada una es un punto de demanda, y DiskMC admite {limit} como máximo. Remuestree el MDE a celdas mayores o divida el trabajo por regiones.</translation>
    </message>
    <message>
      <source>With the DEM, {count} points one cell apart stand for the sites. The bound is for those.</source>
      <translation>Con el MDE, {count} puntos separados por una celda representan los sitios. La cota vale para ellos.</translation>
    </message>
    <message>
      <source>With the DEM, {count} points stand for the sites: the highest in each block of {block} by {block} cells. The bound is for those.</source>
      <translation>Con el MDE, {count} puntos representan los sitios: el más alto de cada bloque de {block} por {block} celdas. La cota vale para ellos.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" makes features {features} ({count}) taller than any mast. It is read as metres from the ground, not from the sea.</source>
      <translation>En la capa «{layer}», el campo «{field}» hace los objetos {features} ({count}) más altos que cualquier mástil. Se lee en metros desde el suelo, no desde el mar.</translation>
    </message>
    <message>
      <source>Tracing about {count} lines of sight.</source>
      <translation>Trazando unas {count} líneas de visión.</translation>
    </message>
    <message>
      <source>Pairs in sight: {count}.</source>
      <translation>Pares a la vista: {count}.</translation>
    </message>
    <message>
      <source>With the DEM there are about {count} pairs of a station and a place, and DiskMC takes {limit} at most. Set a shorter longest reach, use fewer stations, or resample the DEM to larger cells.</source>
      <translation>Con el MDE hay unos {count} pares de estación y lugar, y DiskMC admite {limit} como máximo. Reduzca el alcance máximo, use menos estaciones o remuestree el MDE a celdas mayores.</translation>
    </message>
    <message>
      <source>Some lines of sight curve out of DEM "{dem}". The ground there is taken to be as at its edge. Use a larger DEM.</source>
      <translation>Algunas líneas de visión se curvan fuera del MDE «{dem}». Allí el suelo se toma igual que en su borde. Use un MDE mayor.</translation>
    </message>
    <message>
      <source>In layer "{layer}", polygons stand at their centroid, or inside them if that falls outside ({count}): features {features}.</source>
      <translation>En la capa «{layer}», los polígonos se sitúan en su centroide, o dentro si este cae fuera ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", lines stand at their middle ({count}): features {features}.</source>
      <translation>En la capa «{layer}», las líneas se sitúan en su punto medio ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", collections that have points count by those alone ({count}): features {features}.</source>
      <translation>En la capa «{layer}», las colecciones que tienen puntos cuentan solo por ellos ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has about {count} vertices, and DiskMC takes {limit} at most. Dissolve or simplify it first.</source>
      <translation>La capa «{layer}» tiene unos {count} vértices y DiskMC admite {limit} como máximo. Disuélvala o simplifíquela primero.</translation>
    </message>
    <message>
      <source>In layer "{layer}", invalid polygons were repaired ({count}): features {features}.</source>
      <translation>En la capa «{layer}» se repararon polígonos no válidos ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", invalid polygons with no area were skipped ({count}): features {features}.</source>
      <translation>En la capa «{layer}» se omitieron polígonos no válidos sin área ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", points need cover too, as spots 1 mm wide ({count}): features {features}.</source>
      <translation>En la capa «{layer}», los puntos también se cubren, como manchas de 1 mm ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", lines need cover too, as strips 1 mm wide ({count}): features {features}.</source>
      <translation>En la capa «{layer}», las líneas también se cubren, como franjas de 1 mm ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", polygons count by their outlines ({count}): features {features}.</source>
      <translation>En la capa «{layer}», los polígonos cuentan por su contorno ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>points</source>
      <translation>puntos</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>líneas</translation>
    </message>
    <message>
      <source>polygons</source>
      <translation>polígonos</translation>
    </message>
    <message>
      <source>Layer "{layer}" holds {found} where {wanted} are needed. Choose another layer, or the DiskMC algorithm for {found}.</source>
      <translation>La capa «{layer}» contiene {found} donde se necesitan {wanted}. Elija otra capa, o el algoritmo de DiskMC para {found}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", the geometry of feature {feature} is beyond repair. Redraw or delete it.</source>
      <translation>En la capa «{layer}», la geometría del objeto {feature} no se puede reparar. Vuelva a dibujarla o elimínela.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is empty: it has no feature with a usable geometry. Choose another layer, or check its filter and selection.</source>
      <translation>La capa «{layer}» está vacía: ningún objeto tiene una geometría utilizable. Elija otra capa o revise su filtro y su selección.</translation>
    </message>
    <message>
      <source>In layer "{layer}", rows with no geometry were skipped ({count}): features {features}.</source>
      <translation>En la capa «{layer}» se omitieron filas sin geometría ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.</source>
      <translation>La capa «{layer}» no tiene el campo «{field}». Elija uno de sus campos: {fields}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has {count} features or parts, and DiskMC takes {limit} at most here. Filter it, or split the job by region.</source>
      <translation>La capa «{layer}» tiene {count} objetos o partes y DiskMC admite aquí {limit} como máximo. Fíltrela o divida el trabajo por regiones.</translation>
    </message>
    <message>
      <source>Table "{layer}" has no rows. Choose another, or check its filter.</source>
      <translation>La tabla «{layer}» no tiene filas. Elija otra o revise su filtro.</translation>
    </message>
    <message>
      <source>Rows read from table "{layer}": {count}.</source>
      <translation>Filas leídas de la tabla «{layer}»: {count}.</translation>
    </message>
    <message>
      <source>In table "{layer}", field "{field}" has negative costs ({count}), such as {value} in row {row}. If they mean that there is no route, empty them or delete those rows.</source>
      <translation>En la tabla «{layer}», el campo «{field}» tiene costes negativos ({count}), como {value} en la fila {row}. Si significan que no hay ruta, vacíelos o borre esas filas.</translation>
    </message>
    <message>
      <source>In table "{layer}", field "{field}" has costs above {most} ({count}). Those pairs are out of reach.</source>
      <translation>En la tabla «{layer}», el campo «{field}» tiene costes superiores a {most} ({count}). Esos pares quedan fuera de alcance.</translation>
    </message>
    <message>
      <source>Table "{layer}" has more than {limit} rows, which is the most that DiskMC takes. Leave out the pairs that are past the limit.</source>
      <translation>La tabla «{layer}» tiene más de {limit} filas, el máximo que admite DiskMC. Quite los pares que superan el límite.</translation>
    </message>
    <message>
      <source>Could not read "{path}": {reason}.</source>
      <translation>No se pudo leer «{path}»: {reason}.</translation>
    </message>
    <message>
      <source>In table "{layer}", field "{field}" has "{value}". {advice}</source>
      <translation>En la tabla «{layer}», el campo «{field}» contiene «{value}». {advice}</translation>
    </message>
    <message>
      <source>That is not a number: correct it, or choose another field.</source>
      <translation>No es un número: corríjalo o elija otro campo.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}"</source>
      <translation>En la capa «{layer}», el campo «{field}»</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has no id in field "{field}". Give it the id that the table of costs has for it.</source>
      <translation>En la capa «{layer}», el objeto {feature} no tiene identificador en el campo «{field}». Dele el que tiene en la tabla de costes.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} have the same id in field "{field}": "{value}". Choose a field that tells the features apart.</source>
      <translation>En la capa «{layer}», los objetos {features} tienen el mismo identificador en el campo «{field}»: «{value}». Elija un campo que los distinga.</translation>
    </message>
    <message>
      <source>In table "{layer}", the two id fields look swapped: "{site_field}" has ids of the demand, such as "{value}", and "{demand_field}" ids of sites. Exchange COSTS_SITE_FIELD and COSTS_DEMAND_FIELD.</source>
      <translation>En la tabla «{layer}», los dos campos de identificador parecen intercambiados: «{site_field}» tiene identificadores de la demanda, como «{value}», y «{demand_field}» los de los sitios. Intercambie COSTS_SITE_FIELD y COSTS_DEMAND_FIELD.</translation>
    </message>
    <message>
      <source>In table "{table}", field "{field}" has ids that match no feature of {layers}, in {count} of {total} rows: {values}. The features have ids like "{example}" in field "{own_field}".</source>
      <translation>En la tabla «{table}», el campo «{field}» tiene identificadores que no coinciden con ningún objeto de {layers}, en {count} de {total} filas: {values}. Los objetos tienen identificadores como «{example}» en el campo «{own_field}».</translation>
    </message>
    <message>
      <source>Choose the fields that hold the same ids.</source>
      <translation>Elija los campos que contienen los mismos identificadores.</translation>
    </message>
    <message>
      <source>Those rows are not used.</source>
      <translation>Esas filas no se usan.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) have ids in field "{field}" that the table of costs does not name, such as "{value}". They are out of reach.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) tienen en el campo «{field}» identificadores que la tabla de costes no nombra, como «{value}». Quedan fuera de alcance.</translation>
    </message>
    <message>
      <source>COUNT and BUDGET both limit the new stations. Clear one of them.</source>
      <translation>COUNT y BUDGET limitan ambos las estaciones nuevas. Vacíe uno de los dos.</translation>
    </message>
    <message>
      <source>Set LIMIT to find the fewest stations, COUNT to find the least limit, or LIMIT with COUNT or BUDGET to cover the most. LIMIT with a COUNT of 0 shows what the existing stations reach.</source>
      <translation>Indique LIMIT para hallar el mínimo de estaciones, COUNT para hallar el menor límite, o LIMIT con COUNT o BUDGET para cubrir lo máximo. LIMIT con un COUNT de 0 muestra lo que alcanzan las estaciones existentes.</translation>
    </message>
    <message>
      <source>With both LIMIT and COUNT, the share is what is found. Clear one, or set COVER_SHARE back to 100.</source>
      <translation>Con LIMIT y COUNT, la parte es lo que se busca. Vacíe uno, o vuelva a poner COVER_SHARE en 100.</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>minutos</translation>
    </message>
    <message>
      <source>ft</source>
      <translation>pies</translation>
    </message>
    <message>
      <source>miles</source>
      <translation>millas</translation>
    </message>
    <message>
      <source>LIMIT is {limit}, which looks like a receiver's sensitivity in dBm. It is the link budget in dB: the power sent and the antennas' gains, less that sensitivity. For 14 dBm it is {budget}.</source>
      <translation>LIMIT es {limit}, lo que parece la sensibilidad de un receptor en dBm. Es el balance de enlace en dB: la potencia emitida y las ganancias de las antenas, menos esa sensibilidad. Con 14 dBm es {budget}.</translation>
    </message>
    <message>
      <source>FREQUENCY is {frequency}, which looks like GHz. It is in MHz, so set it to {megahertz}.</source>
      <translation>FREQUENCY es {frequency}, lo que parecen GHz. Va en MHz, así que póngala en {megahertz}.</translation>
    </message>
    <message>
      <source>LEAST_POWER goes with LIMIT alone. Set LIMIT, and clear COUNT and BUDGET.</source>
      <translation>LEAST_POWER va solo con LIMIT. Indique LIMIT y vacíe COUNT y BUDGET.</translation>
    </message>
    <message>
      <source>LIMIT is the whole link budget, MARGIN included. See also MAX_RADIUS.</source>
      <translation>LIMIT es todo el balance de enlace, MARGIN incluido. Vea también MAX_RADIUS.</translation>
    </message>
    <message>
      <source>A table of costs needs these fields too: {names}.</source>
      <translation>Una tabla de costes necesita también estos campos: {names}.</translation>
    </message>
    <message>
      <source>COSTS_SITE_FIELD, COSTS_DEMAND_FIELD and COSTS_FIELD must be three different fields.</source>
      <translation>COSTS_SITE_FIELD, COSTS_DEMAND_FIELD y COSTS_FIELD deben ser tres campos distintos.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" has directions that are not known ({count}), such as "{value}" for feature {feature}. Use yes, true, 1, F or FT for along the line; -1, reverse, T or TF for against it; and no, false, 0, B or nothing for both ways.</source>
      <translation>En la capa «{layer}», el campo «{field}» tiene sentidos desconocidos ({count}), como «{value}» en el objeto {feature}. Use yes, true, 1, F o FT para el sentido de la línea; -1, reverse, T o TF para el contrario; y no, false, 0, B o nada para ambos.</translation>
    </message>
    <message>
      <source>they are taken to run both ways</source>
      <translation>se toman como de doble sentido</translation>
    </message>
    <message>
      <source>they get the SPEED of {speed}</source>
      <translation>reciben la velocidad SPEED de {speed}</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" has no single value for features {features} ({count}), such as "{value}": {meaning}.</source>
      <translation>En la capa «{layer}», el campo «{field}» no tiene un valor único para los objetos {features} ({count}), como «{value}»: {meaning}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has no lines. Choose a layer of roads for ROADS.</source>
      <translation>La capa «{layer}» no tiene líneas. Elija una capa de vías para ROADS.</translation>
    </message>
    <message>
      <source>In layer "{layer}", rows with no line were skipped ({count}): features {features}.</source>
      <translation>En la capa «{layer}» se omitieron las filas sin línea ({count}): objetos {features}.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has about {count} straight segments, and DiskMC takes {limit} at most. Clip it to the region, or leave out the minor roads.</source>
      <translation>La capa «{layer}» tiene unos {count} segmentos rectos, y DiskMC admite {limit} como máximo. Recórtela a la región o quite las vías menores.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has {total} km of open roads. Dropped, since they cannot be both reached and left: {lost} km, or {share} %.</source>
      <translation>La capa «{layer}» tiene {total} km de vías abiertas. Descartados, porque no se puede a la vez entrar y salir de ellos: {lost} km, el {share} %.</translation>
    </message>
    <message>
      <source>Look there for gaps, which TOLERANCE closes; for crossings with no vertex, which "Split with lines" mends; and for wrong values of DIRECTION_FIELD or speeds of 0. The REACHED output shows the roads not served.</source>
      <translation>Busque allí huecos, que TOLERANCE cierra; cruces sin vértice, que «Dividir con líneas» repara; y valores erróneos de DIRECTION_FIELD o velocidades de 0. La salida REACHED muestra las vías sin servicio.</translation>
    </message>
    <message>
      <source>Much of that is round {where}.</source>
      <translation>Buena parte está en torno a {where}.</translation>
    </message>
    <message>
      <source>The roads of layer "{layer}" fall into {count} parts with no way there and back between them. The second longest has {length} km round {where}.</source>
      <translation>Las vías de la capa «{layer}» forman {count} partes sin ida y vuelta entre ellas. La segunda más larga tiene {length} km en torno a {where}.</translation>
    </message>
    <message>
      <source>{count} of the {total} points of layer "{layer}" are more than {far} m from any road that is kept. The farthest is {metres} m away, at {where}{feature}. They go there in a straight line, which counts towards the limit. Check that ROADS covers them and has the right CRS, and see OFF_ROAD_SPEED.</source>
      <translation>{count} de los {total} puntos de la capa «{layer}» están a más de {far} m de toda vía conservada. El más lejano está a {metres} m, en {where}{feature}. Llegan a ella en línea recta, lo que cuenta para el límite. Compruebe que ROADS los abarca y tiene el SRC correcto, y vea OFF_ROAD_SPEED.</translation>
    </message>
    <message>
      <source> (feature {feature})</source>
      <translation> (objeto {feature})</translation>
    </message>
    <message>
      <source>LIMIT is {limit} {unit}. Check LIMIT_UNIT.</source>
      <translation>LIMIT es {limit} {unit}. Revise LIMIT_UNIT.</translation>
    </message>
    <message>
      <source>In layer "{layer}", lines cross without sharing a vertex in about {count} places, such as {where}, and meet at {junctions} junctions. A trip cannot turn where they only cross. Unless those are bridges, run "Split with lines" with this layer as both inputs.</source>
      <translation>En la capa «{layer}», las líneas se cruzan sin vértice común en unos {count} lugares, como {where}, y se unen en {junctions} intersecciones. Un trayecto no puede girar donde solo se cruzan. Si no son puentes, ejecute «Dividir con líneas» con esta capa en ambas entradas.</translation>
    </message>
    <message>
      <source>In layer "{layer}", about {count} lines end within {metres} m of another without joining it, such as at {where}. If they should join, set TOLERANCE to {metres}.</source>
      <translation>En la capa «{layer}», unas {count} líneas terminan a menos de {metres} m de otra sin unirse a ella, por ejemplo en {where}. Si deben unirse, ponga TOLERANCE en {metres}.</translation>
    </message>
    <message>
      <source>No road of layer "{layer}" has both a length and a speed above 0.</source>
      <translation>Ninguna vía de la capa «{layer}» tiene a la vez longitud y velocidad mayores que 0.</translation>
    </message>
    <message>
      <source>Roads of layer "{layer}" closed by a speed of 0: {length} km.</source>
      <translation>Vías de la capa «{layer}» cerradas por una velocidad de 0: {length} km.</translation>
    </message>
    <message>
      <source>Gaps closed within TOLERANCE: {count}.</source>
      <translation>Huecos cerrados dentro de TOLERANCE: {count}.</translation>
    </message>
    <message>
      <source>No road of layer "{layer}" can be both reached and left. Check DIRECTION_FIELD, or set TOLERANCE to join lines that do not quite meet.</source>
      <translation>En ninguna vía de la capa «{layer}» se puede a la vez entrar y salir. Revise DIRECTION_FIELD, o ajuste TOLERANCE para unir las líneas que no llegan a tocarse.</translation>
    </message>
    <message>
      <source>Without SITES, the sites are {count} junctions, spread evenly. The plan and its bound are for those.</source>
      <translation>Sin SITES, los sitios son {count} intersecciones repartidas de modo uniforme. El plan y su cota valen para ellas.</translation>
    </message>
    <message>
      <source>{count} points about {metres} m apart stand for layer "{layer}". The plan, its verification and its bound are for those points. SPACING sets how close they are.</source>
      <translation>{count} puntos separados unos {metres} m representan la capa «{layer}». El plan, su verificación y su cota valen para esos puntos. SPACING fija su separación.</translation>
    </message>
    <message>
      <source>At {metres} m apart, about {count} points would stand for layer "{layer}", and DiskMC takes {limit} at most here. Raise SPACING, or turn the layer into fewer points.</source>
      <translation>Con {metres} m de separación, unos {count} puntos representarían la capa «{layer}», y DiskMC admite aquí {limit} como máximo. Suba SPACING o convierta la capa en menos puntos.</translation>
    </message>
    <message>
      <source>A COUNT of 0 shows what the existing stations reach, but there are none. Choose EXISTING.</source>
      <translation>Un COUNT de 0 muestra lo que alcanzan las estaciones existentes, pero no hay ninguna. Elija EXISTING.</translation>
    </message>
    <message>
      <source>LIMIT_FIELD is "{field}", but neither SITES nor EXISTING has that field.</source>
      <translation>LIMIT_FIELD es «{field}», pero ni SITES ni EXISTING tienen ese campo.</translation>
    </message>
    <message>
      <source>Some stations have no limit of their own in field "{field}". Set LIMIT for those.</source>
      <translation>Algunas estaciones no tienen límite propio en el campo «{field}». Indique LIMIT para ellas.</translation>
    </message>
    <message>
      <source>Without SITE_COST_FIELD each station costs 1, so BUDGET is a number of stations.</source>
      <translation>Sin SITE_COST_FIELD cada estación cuesta 1, así que BUDGET es un número de estaciones.</translation>
    </message>
    <message>
      <source>SITE_COST_FIELD is set, but SITES is not. Choose a layer, or clear the field.</source>
      <translation>Se indicó SITE_COST_FIELD, pero no SITES. Elija una capa o vacíe el campo.</translation>
    </message>
    <message>
      <source>their price is 1</source>
      <translation>su precio es 1</translation>
    </message>
    <message>
      <source>With COUNT, prices are added up but do not steer the choice. To limit them, set BUDGET.</source>
      <translation>Con COUNT, los precios se suman pero no guían la elección. Para limitarlos, indique BUDGET.</translation>
    </message>
    <message>
      <source>Choose SITES; or set COUNT to 0, to see what the existing stations reach.</source>
      <translation>Elija SITES; o ponga COUNT en 0 para ver lo que alcanzan las estaciones existentes.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) have the ids of existing stations. They are taken to be those stations, and get no new one.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) tienen identificadores de estaciones existentes. Se toman como esas estaciones y no reciben una nueva.</translation>
    </message>
    <message>
      <source>Rows that repeat a pair: {count}. The least cost of each pair counts.</source>
      <translation>Filas que repiten un par: {count}. Cuenta el menor coste de cada par.</translation>
    </message>
    <message>
      <source>The matrix of costs has the shape {found}, where {wanted} is needed: a row for each place, and a column for each site and then for each existing station.</source>
      <translation>La matriz de costes tiene la forma {found}, y hace falta {wanted}: una fila por lugar, y una columna por sitio y luego por estación existente.</translation>
    </message>
    <message>
      <source>The matrix of costs has {value} at [{row}, {column}]. Costs cannot be negative: use NaN for no route.</source>
      <translation>La matriz de costes tiene {value} en [{row}, {column}]. Un coste no puede ser negativo: use NaN si no hay ruta.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is empty. Choose another, or check its filter.</source>
      <translation>La capa «{layer}» está vacía. Elija otra o revise su filtro.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) have no geometry. They count, but are not drawn.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) no tienen geometría. Cuentan, pero no se dibujan.</translation>
    </message>
    <message>
      <source>Its comma may mark decimals or thousands: write it with a decimal point, or with no comma.</source>
      <translation>Su coma puede marcar decimales o miles: escriba el valor con punto decimal o sin coma.</translation>
    </message>
    <message>
      <source>{place} mixes two notations. {advice}</source>
      <translation>{place} mezcla dos notaciones. {advice}</translation>
    </message>
    <message>
      <source>{place} has "{witness}", so "{value}" is read as {number}.</source>
      <translation>{place} contiene «{witness}», así que «{value}» se lee como {number}.</translation>
    </message>
    <message>
      <source>{place} has values like "{value}". Their points are read as decimal points. If they mark thousands, remove them.</source>
      <translation>{place} tiene valores como «{value}». Sus puntos se leen como separadores decimales. Si marcan miles, quítelos.</translation>
    </message>
    <message>
      <source>The value "{point}" takes a point for decimals, but "{comma}" takes a comma. Write all of them one way.</source>
      <translation>El valor «{point}» supone un punto decimal, pero «{comma}» supone una coma. Escríbalos todos de la misma forma.</translation>
    </message>
    <message>
      <source>BUDGET and COVER_SHARE ask different questions. Clear BUDGET, or set COVER_SHARE back to 100.</source>
      <translation>BUDGET y COVER_SHARE plantean preguntas distintas. Vacíe BUDGET o vuelva a poner COVER_SHARE en 100.</translation>
    </message>
    <message>
      <source>RADIUS is 0. Set it above 0, or clear it to find the least radius for COUNT.</source>
      <translation>RADIUS es 0. Indique más de 0, o vacíelo para hallar el radio mínimo para COUNT.</translation>
    </message>
    <message>
      <source>Set RADIUS to find the fewest stations, COUNT to find the least radius, or both to cover the most.</source>
      <translation>Indique RADIUS para hallar el mínimo de estaciones, COUNT para hallar el radio mínimo, o ambos para cubrir lo máximo.</translation>
    </message>
    <message>
      <source>With both RADIUS and COUNT, the share is what is found. Clear one, or set COVER_SHARE back to 100.</source>
      <translation>Con RADIUS y COUNT, lo que se busca es la parte cubierta. Vacíe uno, o vuelva a poner COVER_SHARE en 100.</translation>
    </message>
    <message>
      <source>The published algorithm covers all the demand at w * radius ^ alpha, so it cannot honour {names}. Use the default method, or leave these unset.</source>
      <translation>El algoritmo publicado cubre toda la demanda al coste w * radio ^ alfa, así que no puede respetar {names}. Use el método predeterminado o déjelos sin definir.</translation>
    </message>
    <message>
      <source>{name} is {value}. Set it to {allowed}.</source>
      <translation>{name} vale {value}. Indique {allowed}.</translation>
    </message>
    <message>
      <source>a whole number from {lowest} to {highest}</source>
      <translation>un número entero de {lowest} a {highest}</translation>
    </message>
    <message>
      <source>a number of {lowest} or more</source>
      <translation>un número mayor o igual que {lowest}</translation>
    </message>
    <message>
      <source>a number from {lowest} to {highest}</source>
      <translation>un número de {lowest} a {highest}</translation>
    </message>
    <message>
      <source>EXISTING_RADIUS_FIELD is set, but EXISTING is not. Choose a layer, or clear the field.</source>
      <translation>EXISTING_RADIUS_FIELD está definido, pero EXISTING no. Elija una capa o vacíe el campo.</translation>
    </message>
    <message>
      <source>Layer "{layer}" has stations that the CRS of the output cannot show. Check its CRS.</source>
      <translation>La capa «{layer}» tiene estaciones que el SRC de la salida no puede mostrar. Compruebe su SRC.</translation>
    </message>
    <message>
      <source>they get the new stations' radius</source>
      <translation>toman el radio de las estaciones nuevas</translation>
    </message>
    <message>
      <source>by the check</source>
      <translation>en la comprobación</translation>
    </message>
    <message>
      <source>those stations are off</source>
      <translation>esas estaciones están apagadas</translation>
    </message>
    <message>
      <source>In layer "{layer}", the disks of features {features} ({count}) are smaller than their radius field says. They count as they are drawn.</source>
      <translation>En la capa «{layer}», los discos de los objetos {features} ({count}) son menores de lo que dice su campo de radio. Cuentan tal como están dibujados.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has center_x and center_y but is no longer a disk. Check the disks as they were before they were edited or clipped, or the stations as points.</source>
      <translation>En la capa «{layer}», el objeto {feature} tiene center_x y center_y pero ya no es un disco. Compruebe los discos como estaban antes de editarlos o recortarlos, o las estaciones como puntos.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) were moved or reprojected. Their centres are taken from their geometry, not from center_x and center_y.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) se movieron o reproyectaron. Sus centros se toman de su geometría, no de center_x y center_y.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "weight" is each disk's cost. The stations' own "weight_1" is used instead.</source>
      <translation>En la capa «{layer}», el campo «weight» es el coste de cada disco. En su lugar se usa el campo «weight_1» de las estaciones.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "weight" is each disk's cost, not its station's weight. Check WEIGHT_FIELD.</source>
      <translation>En la capa «{layer}», el campo «weight» es el coste de cada disco, no el peso de su estación. Revise WEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>for points</source>
      <translation>con puntos</translation>
    </message>
    <message>
      <source>their weight is 1</source>
      <translation>su peso es 1</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has a least radius of {least} in field "{field}", above its longest reach of {longest}. Lower the one or raise the other.</source>
      <translation>En la capa «{layer}», el objeto {feature} tiene un radio mínimo de {least} en el campo «{field}», mayor que su alcance máximo de {longest}. Reduzca el uno o aumente el otro.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" is 0 for features {features} ({count}). That makes them existing stations, which are always on and pay their opening cost. Leave it empty for a site that is not built.</source>
      <translation>En la capa «{layer}», el campo «{field}» es 0 en los objetos {features} ({count}). Eso los hace estaciones existentes, siempre activas y que pagan su coste de apertura. Déjelo vacío para un sitio no construido.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) stay off: no row of EQUIPMENT is within their longest reach.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) quedan apagados: ninguna fila de EQUIPMENT cabe en su alcance máximo.</translation>
    </message>
    <message>
      <source>VALUE_FIELD cannot be spread over the joint boundary of layer "{layer}". Clear it, or turn the boundary into lines with values and use Line Multicover.</source>
      <translation>VALUE_FIELD no se puede repartir por el contorno común de la capa «{layer}». Vacíelo, o convierta el contorno en líneas con valores y use la multicobertura de líneas.</translation>
    </message>
    <message>
      <source>they are worth 0</source>
      <translation>valen 0</translation>
    </message>
    <message>
      <source>In layer "{layer}", the values in field "{field}" add up to 0. Choose another field, or none.</source>
      <translation>En la capa «{layer}», los valores del campo «{field}» suman 0. Elija otro campo, o ninguno.</translation>
    </message>
    <message>
      <source>Not used {when}: {names}.</source>
      <translation>Sin efecto {when}: {names}.</translation>
    </message>
    <message>
      <source>without a DEM</source>
      <translation>si no hay MDE</translation>
    </message>
    <message>
      <source>Heights are metres, whatever LENGTH_UNIT is. Check {names}.</source>
      <translation>Las alturas están en metros, sea cual sea LENGTH_UNIT. Revise {names}.</translation>
    </message>
    <message>
      <source>STATION_HEIGHT is {height} m, which is taller than any mast. It counts from the ground, not from the sea.</source>
      <translation>STATION_HEIGHT es {height} m, más que cualquier mástil. Se cuenta desde el suelo, no desde el mar.</translation>
    </message>
    <message>
      <source>COVER_SHARE is per cent, so {share} asks for a hundredth of the demand or less. For {meant} %, set it to {meant}.</source>
      <translation>COVER_SHARE es un porcentaje, así que {share} pide como mucho una centésima de la demanda. Para el {meant} %, ponga {meant}.</translation>
    </message>
    <message>
      <source>No prices are given, so BUDGET is not money but the sum of radius ^ 2, in square metres: it buys one disk of {radius} m. For money, set EQUIPMENT or OPEN_COST.</source>
      <translation>No hay precios, así que BUDGET no es dinero sino la suma de radio ^ 2, en metros cuadrados: da para un disco de {radius} m. Para dinero, indique EQUIPMENT u OPEN_COST.</translation>
    </message>
    <message>
      <source>The stations, "{stations}", and the demand, "{demand}", are the same features, so each place has a station of its own. Check that both layers were chosen.</source>
      <translation>Las estaciones, «{stations}», y la demanda, «{demand}», son los mismos objetos, así que cada lugar tiene su propia estación. Compruebe que eligió las dos capas.</translation>
    </message>
    <message>
      <source>In LENGTH_UNIT, a radius comes to {length} km, which is far more than the layers are wide. If the radii are metres, set LENGTH_UNIT to metres.</source>
      <translation>En LENGTH_UNIT, un radio llega a {length} km, mucho más que el ancho de las capas. Si los radios están en metros, ponga LENGTH_UNIT en metros.</translation>
    </message>
    <message>
      <source>EARTH_FACTOR is {factor}, which makes the Earth smaller than it is. If that is a viewshed tool's coefficient of refraction or of curvature, set EARTH_FACTOR to {meant}.</source>
      <translation>EARTH_FACTOR es {factor}, lo que hace la Tierra más pequeña de lo que es. Si es el coeficiente de refracción o de curvatura de una herramienta de visibilidad, ponga EARTH_FACTOR en {meant}.</translation>
    </message>
    <message>
      <source>EARTH_FACTOR is {factor}, which makes the Earth flat. It is not a radius, but a ratio such as 1.333.</source>
      <translation>EARTH_FACTOR es {factor}, lo que hace la Tierra plana. No es un radio, sino una razón como 1.333.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) share their places. They count as different stations, so one site may give several of the k disks. Delete repeated rows if that is not meant.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) comparten su lugar. Cuentan como estaciones distintas, así que un sitio puede dar varios de los k discos. Borre las filas repetidas si no es lo que quiere.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} ({count}) are up to {distance} km from the other layer. Check for coordinates of 0, 0, and for x and y swapped.</source>
      <translation>En la capa «{layer}», los objetos {features} ({count}) están hasta a {distance} km de la otra capa. Busque coordenadas 0, 0, o x e y intercambiadas.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} have an edge that runs more than half way round the Earth. If it should cross the antimeridian, split the feature there.</source>
      <translation>En la capa «{layer}», los objetos {features} tienen un lado que da más de media vuelta a la Tierra. Si debe cruzar el antimeridiano, divida allí el objeto.</translation>
    </message>
    <message>
      <source>Table "{layer}" is empty.</source>
      <translation>La tabla «{layer}» está vacía.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is a table with no geometry, and no one pair of its columns ({fields}) is named longitude and latitude. Rename them, or run "Create points layer from table" and use its result.</source>
      <translation>La capa «{layer}» es una tabla sin geometría, y no hay un único par de sus columnas ({fields}) llamado longitud y latitud. Cámbieles el nombre, o ejecute «Crear capa de puntos a partir de tabla» y use su resultado.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is a table with no geometry, and it is not plain that its coordinates ({fields}) are degrees. If they are, name them longitude and latitude, or start WKT with "SRID=4326;". Otherwise give their CRS in "Create points layer from table" or "Add Delimited Text Layer", and use the result.</source>
      <translation>La capa «{layer}» es una tabla sin geometría, y no está claro que sus coordenadas ({fields}) sean grados. Si lo son, llámelas longitud y latitud, o empiece el WKT con «SRID=4326;». Si no, indique su SRC en «Crear capa de puntos a partir de tabla» o «Añadir capa de texto delimitado», y use el resultado.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as longitude and latitude in WGS 84.</source>
      <translation>La capa «{layer}» es una tabla. Sus columnas «{x}» y «{y}» se leen como longitud y latitud en WGS 84.</translation>
    </message>
    <message>
      <source>Layer "{layer}" is a table. Its column "{field}" is read as longitudes and latitudes in WGS 84.</source>
      <translation>La capa «{layer}» es una tabla. Su columna «{field}» se lee como longitudes y latitudes en WGS 84.</translation>
    </message>
    <message>
      <source>Write it as WKT, such as POINT (8.5 47.25).</source>
      <translation>Escríbalo como WKT, por ejemplo POINT (8.5 47.25).</translation>
    </message>
    <message>
      <source>That is the sum of the rows above. Remove the row.</source>
      <translation>Es la suma de las filas anteriores. Quite la fila.</translation>
    </message>
    <message>
      <source>The table does not say that they are degrees. If they are not, make it a layer with their CRS.</source>
      <translation>La tabla no dice que sean grados. Si no lo son, conviértala en una capa con su SRC.</translation>
    </message>
    <message>
      <source>In table "{layer}", the WKT in column "{field}" is not used. To use it, remove the other coordinates.</source>
      <translation>En la tabla «{layer}», no se usa el WKT de la columna «{field}». Para usarlo, quite las otras coordenadas.</translation>
    </message>
    <message>
      <source>Write two coordinates, as in 47.25, 8.5.</source>
      <translation>Escriba dos coordenadas, como en 47.25, 8.5.</translation>
    </message>
    <message>
      <source>Either number could be the latitude. Name the column "lat, lon" or "lon, lat".</source>
      <translation>Cualquiera de los dos números podría ser la latitud. Llame a la columna «lat, lon» o «lon, lat».</translation>
    </message>
    <message>
      <source>Write degrees as -8.5, 8.5 W or 8°30'00"W, with minutes and seconds below 60.</source>
      <translation>Escriba los grados como -8.5, 8.5 W u 8°30'00"W, con minutos y segundos menores que 60.</translation>
    </message>
    <message>
      <source>A cell that holds a number cannot keep the minus of -0. If it had one, put it on the minutes.</source>
      <translation>Una celda numérica no puede conservar el signo menos de -0. Si lo tenía, póngalo en los minutos.</translation>
    </message>
    <message>
      <source>Unlike other rows it has no hemisphere, so it is read as north or east.</source>
      <translation>A diferencia de otras filas, no tiene hemisferio, así que se lee como norte o este.</translation>
    </message>
    <message>
      <source>That hemisphere belongs to the other axis. Check whether longitude and latitude are swapped.</source>
      <translation>Ese hemisferio pertenece al otro eje. Compruebe si la longitud y la latitud están intercambiadas.</translation>
    </message>
    <message>
      <source>O is east in some languages and west in others. Write E or W.</source>
      <translation>O es el este en unos idiomas y el oeste en otros. Escriba E o W.</translation>
    </message>
    <message>
      <source>Its sign and its hemisphere may disagree. Keep one of them.</source>
      <translation>Su signo y su hemisferio pueden contradecirse. Deje solo uno.</translation>
    </message>
    <message>
      <source>In table "{layer}", column "{field}" looks like a part of a coordinate, but is not read as one. If it is one, use whole degrees, and names such as "Lat", "Lat Min", "Lat Sec", "N/S" and "E/W".</source>
      <translation>En la tabla «{layer}», la columna «{field}» parece parte de una coordenada, pero no se lee como tal. Si lo es, use grados enteros y nombres como «Lat», «Lat Min», «Lat Sec», «N/S» y «E/W».</translation>
    </message>
    <message>
      <source>Table "{layer}" is not UTF-8, so it is read as Windows-1252. If its text looks wrong, save it as UTF-8.</source>
      <translation>La tabla «{layer}» no está en UTF-8; se lee como Windows-1252. Si su texto se ve mal, guárdela en UTF-8.</translation>
    </message>
    <message>
      <source>Table "{layer}" cannot be read: {reason}. Check its quotation marks.</source>
      <translation>No se puede leer la tabla «{layer}»: {reason}. Revise sus comillas.</translation>
    </message>
    <message>
      <source>In table "{layer}", row {row} has more cells than the header. Put quotation marks round values that hold the separator.</source>
      <translation>En la tabla «{layer}», la fila {row} tiene más celdas que la cabecera. Ponga entre comillas los valores que contienen el separador.</translation>
    </message>
    <message>
      <source>In table "{layer}", row {row} has "{value}" in column "{field}". {advice}</source>
      <translation>En la tabla «{layer}», la fila {row} tiene «{value}» en la columna «{field}». {advice}</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" is empty throughout. Check that it is the right field, and that it does not mix text and numbers.</source>
      <translation>En la capa «{layer}», el campo «{field}» está vacío por completo. Compruebe que es el campo correcto y que no mezcla texto y números.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" is empty for features {features} ({count}): {meaning}.</source>
      <translation>En la capa «{layer}», el campo «{field}» está vacío en los objetos {features} ({count}): {meaning}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", feature {feature} has "{value}" in field "{field}". {advice}</source>
      <translation>En la capa «{layer}», el objeto {feature} tiene «{value}» en el campo «{field}». {advice}</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" was written by DiskMC, so it is metres, whatever LENGTH_UNIT is.</source>
      <translation>En la capa «{layer}», el campo «{field}» lo escribió DiskMC, así que está en metros, sea cual sea LENGTH_UNIT.</translation>
    </message>
    <message>
      <source>In layer "{layer}", field "{field}" is read in LENGTH_UNIT. If DiskMC wrote it, it is metres: set LENGTH_UNIT to metres.</source>
      <translation>En la capa «{layer}», el campo «{field}» se lee en LENGTH_UNIT. Si lo escribió DiskMC, está en metros: ponga LENGTH_UNIT en metros.</translation>
    </message>
    <message>
      <source>{seconds} s: cost {cost}, lower bound {bound}</source>
      <translation>{seconds} s: coste {cost}, cota inferior {bound}</translation>
    </message>
    <message>
      <source>{seconds} s: value {value}, upper bound {bound}</source>
      <translation>{seconds} s: valor {value}, cota superior {bound}</translation>
    </message>
    <message>
      <source>{seconds} s: {count} stations, lower bound {bound}</source>
      <translation>{seconds} s: {count} estaciones, cota inferior {bound}</translation>
    </message>
    <message>
      <source>{seconds} s: radius {radius} m, lower bound {bound}</source>
      <translation>{seconds} s: radio {radius} m, cota inferior {bound}</translation>
    </message>
    <message>
      <source>The bound, {bound}, is beaten by a plan with {reached}, so nothing was written. This is a fault in DiskMC: please report it with these layers.</source>
      <translation>La cota, {bound}, es superada por un plan con {reached}, así que no se escribió nada. Es un fallo de DiskMC: notifíquelo con estas capas.</translation>
    </message>
    <message>
      <source>Disks that reach beyond what the CRS of layer "{layer}" can show are drawn cut off ({count}). Their radii are right; reproject the stations to degrees to see them whole.</source>
      <translation>Los discos que van más allá de lo que puede mostrar el SRC de la capa «{layer}» se dibujan recortados ({count}). Sus radios son correctos; reproyecte las estaciones a grados para verlos enteros.</translation>
    </message>
    <message>
      <source>That is without {amount}, which too few stations can reach.</source>
      <translation>Eso excluye {amount}, que muy pocas estaciones alcanzan.</translation>
    </message>
    <message>
      <source>Map of the plan</source>
      <translation>Mapa del plan</translation>
    </message>
    <message>
      <source>The stations</source>
      <translation>Las estaciones</translation>
    </message>
    <message>
      <source>What is proved</source>
      <translation>Lo que está demostrado</translation>
    </message>
    <message>
      <source>The question and its inputs</source>
      <translation>La pregunta y sus datos</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Dato</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>Warnings about the input</source>
      <translation>Avisos sobre los datos</translation>
    </message>
    <message>
      <source>How the search went</source>
      <translation>Cómo fue la búsqueda</translation>
    </message>
    <message>
      <source>Stopped because {reason}.</source>
      <translation>Se detuvo porque {reason}.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Today's stations alone cover {before} %. The plan adds {points} percentage points: {amount}.</source>
      <translation>Las estaciones actuales cubren por sí solas el {before} %. El plan añade {points} puntos porcentuales: {amount}.</translation>
    </message>
    <message>
      <source>The plan does what this page says. That was checked apart from the search that found it.</source>
      <translation>El plan hace lo que dice esta página. Se comprobó con independencia de la búsqueda que lo encontró.</translation>
    </message>
    <message>
      <source>So no plan does better.</source>
      <translation>Por tanto, ningún plan lo mejora.</translation>
    </message>
    <message>
      <source>So the best possible plan is at most {gap} % better than this one. That is a limit, not a promise: the best plan lies between the two figures, and may be this one.</source>
      <translation>Por tanto, el mejor plan posible mejora este como mucho en un {gap} %. Es un límite, no una promesa: el mejor plan está entre ambas cifras, y puede ser este.</translation>
    </message>
    <message>
      <source>The proof is for these layers and the assumptions below. It says nothing of other sites or equipment, or of how well the assumptions hold on the ground.</source>
      <translation>La demostración vale para estas capas y los supuestos de abajo. No dice nada de otros sitios o equipos, ni de si los supuestos se cumplen sobre el terreno.</translation>
    </message>
    <message>
      <source>Station {number}</source>
      <translation>Estación {number}</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Estación</translation>
    </message>
    <message>
      <source>On the map</source>
      <translation>En el mapa</translation>
    </message>
    <message>
      <source>Serves</source>
      <translation>Atiende</translation>
    </message>
    <message>
      <source>Lost without it</source>
      <translation>Se pierde sin ella</translation>
    </message>
    <message>
      <source>New or existing</source>
      <translation>Nueva o existente</translation>
    </message>
    <message>
      <source>existing</source>
      <translation>existente</translation>
    </message>
    <message>
      <source>new</source>
      <translation>nueva</translation>
    </message>
    <message>
      <source>A station serves the covered demand to which it is the nearest that covers. Lost without it is the demand that would go short if it alone closed.</source>
      <translation>Una estación atiende la demanda cubierta para la que es la más cercana de las que la cubren. «Se pierde sin ella» es la demanda que quedaría sin cubrir si solo ella cerrara.</translation>
    </message>
    <message>
      <source>The whole demand is {amount}.</source>
      <translation>La demanda total es de {amount}.</translation>
    </message>
    <message>
      <source>Stations that could close, one at a time, with no loss counted here: {count}.</source>
      <translation>Estaciones que podrían cerrar, de una en una, sin pérdida contada aquí: {count}.</translation>
    </message>
    <message>
      <source>Both are estimates, counted on cells about {metres} m across.</source>
      <translation>Ambas son estimaciones, contadas en celdas de unos {metres} m de lado.</translation>
    </message>
    <message>
      <source>1 station</source>
      <translation>1 estación</translation>
    </message>
    <message>
      <source>{count} stations</source>
      <translation>{count} estaciones</translation>
    </message>
    <message>
      <source>1 existing station</source>
      <translation>1 estación existente</translation>
    </message>
    <message>
      <source>{count} existing stations</source>
      <translation>{count} estaciones existentes</translation>
    </message>
    <message>
      <source>{new} new and {existing}</source>
      <translation>{existing} y {new} más</translation>
    </message>
    <message>
      <source>all of {layer} ({total})</source>
      <translation>la totalidad de {layer} ({total})</translation>
    </message>
    <message>
      <source>{share} % of {layer} ({value} of {total})</source>
      <translation>el {share} % de {layer} ({value} de {total})</translation>
    </message>
    <message>
      <source>all of {layer}</source>
      <translation>la totalidad de {layer}</translation>
    </message>
    <message>
      <source>{share} % of {layer}</source>
      <translation>el {share} % de {layer}</translation>
    </message>
    <message>
      <source>{number} by field "{field}"</source>
      <translation>{number} según el campo «{field}»</translation>
    </message>
    <message>
      <source>{number} square metres, or metres of line</source>
      <translation>{number} metros cuadrados, o metros de línea</translation>
    </message>
    <message>
      <source>1 point</source>
      <translation>1 punto</translation>
    </message>
    <message>
      <source>{number} points</source>
      <translation>{number} puntos</translation>
    </message>
    <message>
      <source>Covered today</source>
      <translation>Cubierto hoy</translation>
    </message>
    <message>
      <source>Covered</source>
      <translation>Cubierto</translation>
    </message>
    <message>
      <source>A place counts only with as many stations as its field "{field}" asks for.</source>
      <translation>Un lugar solo cuenta con tantas estaciones como pide su campo «{field}».</translation>
    </message>
    <message>
      <source>A place counts only when {k} different stations cover it.</source>
      <translation>Un lugar solo cuenta si lo cubren {k} estaciones distintas.</translation>
    </message>
    <message>
      <source>One station is enough for a place.</source>
      <translation>Una estación basta para un lugar.</translation>
    </message>
    <message>
      <source>A station can serve any amount of demand: capacity and interference are not modelled.</source>
      <translation>Una estación puede atender cualquier demanda: no se modelan la capacidad ni las interferencias.</translation>
    </message>
    <message>
      <source>Distances are straight lines in {crs}.</source>
      <translation>Las distancias son líneas rectas en {crs}.</translation>
    </message>
    <message>
      <source>Distances are as the crow flies, on the WGS 84 ellipsoid.</source>
      <translation>Las distancias son en línea recta, sobre el elipsoide WGS 84.</translation>
    </message>
    <message>
      <source>A station covers everything within its radius. Hills, buildings and roads play no part.</source>
      <translation>Una estación cubre todo lo que está dentro de su radio. El relieve, los edificios y las carreteras no intervienen.</translation>
    </message>
    <message>
      <source>A station covers what it can see within its radius, from {mast} above the ground to {height} m above it. Trees and buildings count only if they are in the DEM.</source>
      <translation>Una estación cubre lo que ve dentro de su radio, desde {mast} sobre el suelo hasta {height} m sobre él. Los árboles y edificios solo cuentan si están en el MDE.</translation>
    </message>
    <message>
      <source>Points one cell of the DEM apart stand for the lines or polygons.</source>
      <translation>Puntos separados una celda del MDE representan las líneas o los polígonos.</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Coste</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>Cota inferior</translation>
    </message>
    <message>
      <source>Which stations, with what radii, cover {wanted} at the least cost?</source>
      <translation>¿Qué estaciones, con qué radios, cubren {wanted} al menor coste?</translation>
    </message>
    <message>
      <source>No plan that does what was asked costs less than {bound}.</source>
      <translation>Ningún plan que haga lo pedido cuesta menos de {bound}.</translation>
    </message>
    <message>
      <source>Upper bound</source>
      <translation>Cota superior</translation>
    </message>
    <message>
      <source>Which stations, with what radii, cover the most for a budget of {budget}?</source>
      <translation>¿Qué estaciones, con qué radios, cubren más con un presupuesto de {budget}?</translation>
    </message>
    <message>
      <source>No plan within the budget of {budget} covers more than {share} %.</source>
      <translation>Ningún plan dentro del presupuesto de {budget} cubre más del {share} %.</translation>
    </message>
    <message>
      <source>Radius (m)</source>
      <translation>Radio (m)</translation>
    </message>
    <message>
      <source>A station costs its weight times its radius in metres to the power {alpha}, plus any opening cost.</source>
      <translation>Una estación cuesta su peso por su radio en metros elevado a {alpha}, más su coste de apertura si lo hay.</translation>
    </message>
    <message>
      <source>Equipment</source>
      <translation>Equipo</translation>
    </message>
    <message>
      <source>as it is</source>
      <translation>sin cambios</translation>
    </message>
    <message>
      <source>A station costs its weight times the price of its equipment, plus any opening cost.</source>
      <translation>Una estación cuesta su peso por el precio de su equipo, más su coste de apertura si lo hay.</translation>
    </message>
    <message>
      <source>Covering {demand} from {stations}</source>
      <translation>Cobertura de {demand} desde {stations}</translation>
    </message>
    <message>
      <source>With {stations}, this plan covers {covered}, at a cost of {cost}.</source>
      <translation>Con {stations}, este plan cubre {covered}, con un coste de {cost}.</translation>
    </message>
    <message>
      <source>Stations on</source>
      <translation>Estaciones encendidas</translation>
    </message>
    <message>
      <source>From the best, at most</source>
      <translation>Distancia al mejor, como mucho</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Demanda</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <source>Places that drive the cost most</source>
      <translation>Lugares que más influyen en el coste</translation>
    </message>
    <message>
      <source>Cost against share</source>
      <translation>Coste según la parte cubierta</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Este plan</translation>
    </message>
    <message>
      <source>Disks</source>
      <translation>Discos</translation>
    </message>
    <message>
      <source>Letting each place's nearest stations reach it would cost {cost}. This plan saves {percent} %.</source>
      <translation>Alcanzar cada lugar desde sus estaciones más cercanas costaría {cost}. Este plan ahorra un {percent} %.</translation>
    </message>
    <message>
      <source>Letting each place's nearest stations reach it would cost {cost}. This plan costs {percent} % more.</source>
      <translation>Alcanzar cada lugar desde sus estaciones más cercanas costaría {cost}. Este plan cuesta un {percent} % más.</translation>
    </message>
    <message>
      <source>each station's own limit</source>
      <translation>el límite propio de cada estación</translation>
    </message>
    <message>
      <source>Evenly spaced points stand for the lines or polygons, and all figures are for those points.</source>
      <translation>Puntos equidistantes representan las líneas o los polígonos, y todas las cifras valen para esos puntos.</translation>
    </message>
    <message>
      <source>Placing stations for {demand}</source>
      <translation>Ubicación de estaciones para {demand}</translation>
    </message>
    <message>
      <source>With {stations}, this plan reaches {covered} within {limit}.</source>
      <translation>Con {stations}, este plan alcanza {covered} dentro de {limit}.</translation>
    </message>
    <message>
      <source>New stations</source>
      <translation>Estaciones nuevas</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Límite</translation>
    </message>
    <message>
      <source>New stations stand only on the sites.</source>
      <translation>Las estaciones nuevas solo están en los sitios.</translation>
    </message>
    <message>
      <source>Farthest served</source>
      <translation>Servicio más lejano</translation>
    </message>
    <message>
      <source>How low can the limit be for {wanted}, with {count} new stations?</source>
      <translation>¿Cuánto puede bajar el límite para {wanted}, con {count} estaciones nuevas?</translation>
    </message>
    <message>
      <source>No choice does it with a limit under {bound}.</source>
      <translation>Ninguna elección lo logra con un límite inferior a {bound}.</translation>
    </message>
    <message>
      <source>Where do {count} new stations reach the most within {limit}?</source>
      <translation>¿Dónde alcanzan lo máximo {count} estaciones nuevas dentro de {limit}?</translation>
    </message>
    <message>
      <source>Which new stations reach the most within {limit}, for a budget of {budget}?</source>
      <translation>¿Qué estaciones nuevas alcanzan lo máximo dentro de {limit}, con un presupuesto de {budget}?</translation>
    </message>
    <message>
      <source>What do the existing stations reach within {limit}?</source>
      <translation>¿Qué alcanzan las estaciones existentes dentro de {limit}?</translation>
    </message>
    <message>
      <source>No layout covers more than {share} %.</source>
      <translation>Ninguna disposición cubre más del {share} %.</translation>
    </message>
    <message>
      <source>Which new stations reach {wanted} within {limit} at the least cost?</source>
      <translation>¿Qué estaciones nuevas alcanzan {wanted} dentro de {limit} al menor coste?</translation>
    </message>
    <message>
      <source>Which new stations reach {wanted} within {limit} with the least power in all?</source>
      <translation>¿Qué estaciones nuevas alcanzan {wanted} dentro de {limit} con la menor potencia total?</translation>
    </message>
    <message>
      <source>No choice does it for less than {bound}.</source>
      <translation>Ninguna elección lo logra por menos de {bound}.</translation>
    </message>
    <message>
      <source>How few new stations reach {wanted} within {limit}, and where?</source>
      <translation>¿Cuántas estaciones nuevas bastan para alcanzar {wanted} dentro de {limit}, y dónde?</translation>
    </message>
    <message>
      <source>No layout does it with fewer new stations than {bound}.</source>
      <translation>Ninguna disposición lo logra con menos estaciones nuevas que {bound}.</translation>
    </message>
    <message>
      <source>the speeds in field "{field}"</source>
      <translation>las velocidades del campo «{field}»</translation>
    </message>
    <message>
      <source>A trip goes from the place to the station.</source>
      <translation>Un trayecto va del lugar a la estación.</translation>
    </message>
    <message>
      <source>A trip starts at the station.</source>
      <translation>Un trayecto parte de la estación.</translation>
    </message>
    <message>
      <source>It takes the quickest way along the roads at {speed}, and goes straight to and from them at {slow} km/h.</source>
      <translation>Toma el camino más rápido por las vías a {speed}, y entra y sale de ellas en línea recta a {slow} km/h.</translation>
    </message>
    <message>
      <source>It takes the shortest way along the roads. The straight legs to and from them count too.</source>
      <translation>Toma el camino más corto por las vías. Los tramos rectos para entrar y salir de ellas también cuentan.</translation>
    </message>
    <message>
      <source>One-way streets follow field "{field}".</source>
      <translation>Los sentidos únicos siguen el campo «{field}».</translation>
    </message>
    <message>
      <source>Every road may be used in both directions.</source>
      <translation>Cada vía puede usarse en ambos sentidos.</translation>
    </message>
    <message>
      <source>Turns, traffic, timetables and the time to set out are not modelled.</source>
      <translation>No se modelan giros, tráfico, horarios ni el tiempo de salida.</translation>
    </message>
    <message>
      <source>New stations stand only at junctions.</source>
      <translation>Las estaciones nuevas solo están en intersecciones.</translation>
    </message>
    <message>
      <source>A link holds if its loss at {frequency} MHz, plus a margin of {margin} dB, is within the limit. The loss is free space and diffraction by the ground (ITU-R P.1812), from {mast} above the ground to {height} m above it.</source>
      <translation>Un enlace se mantiene si su pérdida a {frequency} MHz, más un margen de {margin} dB, queda dentro del límite. La pérdida es la del espacio libre y la difracción por el terreno (UIT-R P.1812), desde {mast} sobre el suelo hasta {height} m sobre él.</translation>
    </message>
    <message>
      <source>The plan and its bound are for this model, which knows no trees, buildings, antenna patterns or interference. Only the margin allows for them.</source>
      <translation>El plan y su cota valen para este modelo, que no conoce árboles, edificios, diagramas de antena ni interferencias. Solo el margen los tiene en cuenta.</translation>
    </message>
    <message>
      <source>A new station costs its price times its power, which is 1 at the limit.</source>
      <translation>Una estación nueva cuesta su precio por su potencia, que es 1 en el límite.</translation>
    </message>
    <message>
      <source>New stations stand only on high points of the DEM.</source>
      <translation>Las estaciones nuevas solo están en puntos altos del MDE.</translation>
    </message>
    <message>
      <source>How few new stations that reach {radius} m cover {wanted}, and where?</source>
      <translation>¿Cuántas estaciones nuevas con alcance de {radius} m bastan para cubrir {wanted}, y dónde?</translation>
    </message>
    <message>
      <source>How far must the new stations reach to cover {wanted}, if there are {count}?</source>
      <translation>¿Qué alcance necesitan las estaciones nuevas para cubrir {wanted}, si son {count}?</translation>
    </message>
    <message>
      <source>No layout does it with a radius under {bound} m.</source>
      <translation>Ninguna disposición lo logra con un radio menor de {bound} m.</translation>
    </message>
    <message>
      <source>Where do new stations that reach {radius} m cover the most, if there are {count}?</source>
      <translation>¿Dónde cubren más las estaciones nuevas con alcance de {radius} m, si son {count}?</translation>
    </message>
    <message>
      <source>New stations may stand anywhere. Land, access and power were not considered.</source>
      <translation>Las estaciones nuevas pueden estar en cualquier parte. No se han considerado el suelo, el acceso ni la energía.</translation>
    </message>
    <message>
      <source>A new station is at least {spacing} m from any other.</source>
      <translation>Una estación nueva está al menos a {spacing} m de cualquier otra.</translation>
    </message>
    <message>
      <source>With {stations} and a reach of {radius} m, this plan covers {covered}.</source>
      <translation>Con {stations} y un alcance de {radius} m, este plan cubre {covered}.</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sitios</translation>
    </message>
    <message>
      <source>Existing stations</source>
      <translation>Estaciones existentes</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Vías</translation>
    </message>
    <message>
      <source>Newly covered</source>
      <translation>Nuevamente cubierto</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Sin cubrir</translation>
    </message>
    <message>
      <source>Ground that a station covers</source>
      <translation>Terreno que cubre una estación</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radio</translation>
    </message>
    <message>
      <source>To the station that serves</source>
      <translation>Hacia la estación que atiende</translation>
    </message>
    <message>
      <source>In range, but hidden by the ground</source>
      <translation>Al alcance, pero oculto por el terreno</translation>
    </message>
    <message>
      <source>Stations off</source>
      <translation>Estaciones apagadas</translation>
    </message>
    <message>
      <source>No layout was found that does what was asked and keeps stations {spacing} m apart. Lower MIN_SPACING or k, or allow a longer radius, more sites or more time.</source>
      <translation>No se halló ninguna disposición que cumpla lo pedido y mantenga las estaciones a {spacing} m entre sí. Baje MIN_SPACING o k, o permita un radio mayor, más sitios o más tiempo.</translation>
    </message>
    <message>
      <source>Only {placed} of the {count} stations were placed: the sites and the spacing left room for no more.</source>
      <translation>Solo se ubicaron {placed} de las {count} estaciones: los sitios y la separación no dejaban lugar para más.</translation>
    </message>
    <message>
      <source>No cover exists: {amount} of layer "{layer}" cannot be reached from enough of the sites, such as {x}, {y}. Add sites, raise RADIUS, or lower k or MIN_SPACING. To cover the rest, set SKIP_UNREACHABLE.</source>
      <translation>No existe cobertura: {amount} de la capa «{layer}» no se alcanza desde suficientes sitios, por ejemplo {x}, {y}. Añada sitios, suba RADIUS, o baje k o MIN_SPACING. Para cubrir el resto, active SKIP_UNREACHABLE.</translation>
    </message>
    <message>
      <source>COUNT is {count}, but layer "{layer}" needs {least} new stations to give a place its k disks. Raise COUNT, or lower k.</source>
      <translation>COUNT es {count}, pero la capa «{layer}» necesita {least} estaciones nuevas para dar a un lugar sus k discos. Suba COUNT o baje k.</translation>
    </message>
    <message>
      <source>COVER_SHARE is {share} %, but with a COUNT of {count} only {most} % of layer "{layer}" can get its k disks. Raise COUNT, or lower k or COVER_SHARE.</source>
      <translation>COVER_SHARE es {share} %, pero con un COUNT de {count} solo el {most} % de la capa «{layer}» puede recibir sus k discos. Suba COUNT, o baje k o COVER_SHARE.</translation>
    </message>
    <message>
      <source>At a radius of {radius} m, layer "{layer}" would take about {count} stations, and DiskMC places {limit} at most. Raise RADIUS, check LENGTH_UNIT, or split the job by region.</source>
      <translation>Con un radio de {radius} m, la capa «{layer}» necesitaría unas {count} estaciones, y DiskMC ubica {limit} como máximo. Suba RADIUS, compruebe LENGTH_UNIT o divida el trabajo por regiones.</translation>
    </message>
    <message>
      <source>COUNT is {count}, but however far stations reach it takes at least {least} of them, and the fewest found are {found}. Raise COUNT, or lower k or COVER_SHARE. Among hills, raise the masts.</source>
      <translation>COUNT es {count}, pero por lejos que lleguen las estaciones hacen falta al menos {least}, y el mínimo hallado es {found}. Suba COUNT, o baje k o COVER_SHARE. Entre colinas, suba los mástiles.</translation>
    </message>
    <message>
      <source>At least {bound} are needed</source>
      <translation>Se necesitan al menos {bound}</translation>
    </message>
    <message>
      <source>The radius cannot be under {bound} m</source>
      <translation>El radio no puede ser menor de {bound} m</translation>
    </message>
    <message>
      <source>New stations: {count}, of radius {radius} m, covering a value of {value}. {proof}: gap {gap} %. Stopped because {reason}.</source>
      <translation>Estaciones nuevas: {count}, de radio {radius} m, que cubren un valor de {value}. {proof}: brecha {gap} %. Se detuvo porque {reason}.</translation>
    </message>
    <message>
      <source>the plan is proved optimal</source>
      <translation>se demostró que el plan es óptimo</translation>
    </message>
    <message>
      <source>the target gap was reached</source>
      <translation>se alcanzó la brecha objetivo</translation>
    </message>
    <message>
      <source>the time limit was reached</source>
      <translation>se alcanzó el límite de tiempo</translation>
    </message>
    <message>
      <source>the remaining gap is below the precision of the bound</source>
      <translation>la brecha restante es menor que la precisión de la cota</translation>
    </message>
    <message>
      <source>the published algorithm ran to its end</source>
      <translation>el algoritmo publicado llegó a su fin</translation>
    </message>
    <message>
      <source>Disks: {disks}. Cost {cost}, value {value}, upper bound {bound}, gap {gap} %. Stopped because {reason}.</source>
      <translation>Discos: {disks}. Coste {cost}, valor {value}, cota superior {bound}, brecha {gap} %. Se detuvo porque {reason}.</translation>
    </message>
    <message>
      <source>Disks: {disks}. Cost {cost}, lower bound {bound}, gap {gap} %. Stopped because {reason}.</source>
      <translation>Discos: {disks}. Coste {cost}, cota inferior {bound}, brecha {gap} %. Se detuvo porque {reason}.</translation>
    </message>
    <message>
      <source>The published algorithm triples radii and knows no opening costs, so it cannot honour {names}. Use the default method, or leave these unset.</source>
      <translation>El algoritmo publicado triplica los radios y no conoce los costes de apertura, así que no puede respetar {names}. Use el método predeterminado o déjelos sin definir.</translation>
    </message>
    <message>
      <source>The published algorithm keeps a disk for every station and point: {count} here, and it takes {limit} at most. Use the default method, or fewer features.</source>
      <translation>El algoritmo publicado guarda un disco por cada estación y punto: aquí {count}, y admite {limit} como máximo. Use el método predeterminado o menos objetos.</translation>
    </message>
    <message>
      <source>The published algorithm's arrangement of circles would be too large for these layers. Raise EPSILON, or use the default method.</source>
      <translation>La disposición de círculos del algoritmo publicado sería demasiado grande para estas capas. Aumente EPSILON o use el método predeterminado.</translation>
    </message>
    <message>
      <source>A DEM is read with rasterio. Install it with "pip install rasterio".</source>
      <translation>Un MDE se lee con rasterio. Instálelo con "pip install rasterio".</translation>
    </message>
    <message>
      <source>DEM "{layer}" has been closed. Keep it open, or give its path.</source>
      <translation>El MDE «{layer}» se ha cerrado. Manténgalo abierto, o indique su ruta.</translation>
    </message>
    <message>
      <source>About {count} pairs of a station and a place are within reach of each other, and DiskMC takes {limit} at most. Lower LIMIT or raise COUNT, use fewer sites, or merge the places into cells.</source>
      <translation>Unos {count} pares de estación y lugar están al alcance, y DiskMC admite {limit} como máximo. Baje LIMIT o suba COUNT, use menos sitios o agrupe los lugares en celdas.</translation>
    </message>
    <message>
      <source>LINKS joins points to their stations, but layer "{layer}" has lines or polygons. Ask for LOADS and COVERAGE instead, or turn the layer into points.</source>
      <translation>LINKS une puntos con sus estaciones, pero la capa «{layer}» tiene líneas o polígonos. Pida en su lugar LOADS y COVERAGE, o convierta la capa en puntos.</translation>
    </message>
    <message>
      <source>COVERAGE_MAP is a raster on the grid of a DEM, and there is none. Choose a DEM. Without one, the disks show what is covered, and COVERAGE how many stations each place has.</source>
      <translation>COVERAGE_MAP es un ráster sobre la malla de un MDE, y no hay ninguno. Elija un MDE. Sin él, los discos muestran lo cubierto, y COVERAGE cuántas estaciones tiene cada lugar.</translation>
    </message>
    <message>
      <source>Loads are counted on cells about {metres} m across, each of which goes whole to one station. They add up to {total}, where the verified value is {value}.</source>
      <translation>Las cargas se cuentan en celdas de unos {metres} m de lado, cada una asignada entera a una estación. Suman {total}, frente a un valor verificado de {value}.</translation>
    </message>
    <message>
      <source>The costs are those of table "{layer}", as they are. A pair that it lacks is out of reach, and where features are drawn plays no part.</source>
      <translation>Los costes son los de la tabla «{layer}», tal cual. Un par ausente queda fuera de alcance, y la posición de los objetos no influye.</translation>
    </message>
    <message>
      <source>Guarantee: this plan costs at most {ratio} times the optimum.</source>
      <translation>Garantía: este plan cuesta como máximo {ratio} veces el óptimo.</translation>
    </message>
    <message>
      <source>Rays of {reach} km bend too much in the CRS of the DEM. Set a shorter longest reach, or reproject the DEM to a CRS that suits its area.</source>
      <translation>Los rayos de {reach} km se curvan demasiado en el SRC del MDE. Reduzca el alcance máximo o reproyecte el MDE a un SRC adecuado para su zona.</translation>
    </message>
    <message>
      <source>Finding what other shares cost.</source>
      <translation>Calculando el coste de otras partes.</translation>
    </message>
    <message>
      <source>The plan failed verification (faults: {count}), so nothing was written. This is a fault in DiskMC: please report it with these layers.</source>
      <translation>El plan no superó la verificación (fallos: {count}) y no se escribió nada. Es un error de DiskMC: notifíquelo junto con estas capas.</translation>
    </message>
    <message>
      <source>The disks cross too often to show every depth of cover. Pieces that have enough are given the depth that they need, and may have more.</source>
      <translation>Los discos se cruzan demasiado para mostrar cada profundidad. Las piezas con cobertura suficiente reciben la profundidad que necesitan, y pueden tener más.</translation>
    </message>
    <message>
      <source>coverage,allocation,service area,catchment,facility,location,station,tower,mast,antenna</source>
      <translation>cobertura,asignación,área de servicio,área de influencia,instalación,localización,estación,torre,mástil,antena</translation>
    </message>
    <message>
      <source>viewshed,line of sight,visibility,terrain,radio</source>
      <translation>cuenca visual,línea de visión,visibilidad,terreno,radio</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>Cancelado. No se escribió nada.</translation>
    </message>
    <message>
      <source>There is not enough memory for these layers. Close other programs, or split the job.</source>
      <translation>No hay memoria suficiente para estas capas. Cierre otros programas o divida el trabajo.</translation>
    </message>
    <message>
      <source>Check Multicover</source>
      <translation>Comprobar multicobertura</translation>
    </message>
    <message>
      <source>Says whether a plan covers the demand k times, what it costs, and exactly where it falls short.</source>
      <translation>Indica si un plan cubre la demanda k veces, cuánto cuesta y dónde exactamente se queda corto.</translation>
    </message>
    <message>
      <source>The plan may be your own stations with a radius field, or the disks from a DiskMC solver as they are. The cost is the sum of w * radius ^ alpha, with no opening costs.</source>
      <translation>El plan puede ser sus propias estaciones con un campo de radio, o los discos de un algoritmo de DiskMC tal cual. El coste es la suma de w * radio ^ alfa, sin costes de apertura.</translation>
    </message>
    <message>
      <source>check,audit,verify,gaps,blind spots,dead zones,overlap,redundancy</source>
      <translation>comprobar,auditoría,verificar,huecos,puntos ciegos,zonas de sombra,solape,redundancia</translation>
    </message>
    <message>
      <source>Stations or disks to check</source>
      <translation>Estaciones o discos que comprobar</translation>
    </message>
    <message>
      <source>Stations as in the solvers, or the disks from a DiskMC solver, which count where they are drawn.</source>
      <translation>Estaciones como en los solucionadores, o los discos de un solucionador de DiskMC, que cuentan donde están dibujados.</translation>
    </message>
    <message>
      <source>Radius of each station (m, or the unit chosen)</source>
      <translation>Radio de cada estación (m, o la unidad elegida)</translation>
    </message>
    <message>
      <source>Each station's radius, in the unit of length. An empty value means that the station is off.</source>
      <translation>El radio de cada estación, en la unidad de longitud. Un valor vacío significa que la estación está apagada.</translation>
    </message>
    <message>
      <source>Short of cover</source>
      <translation>Cobertura insuficiente</translation>
    </message>
    <message>
      <source>The points or pieces with fewer disks (depth) than they need (needed). Empty if the plan covers.</source>
      <translation>Los puntos o piezas con menos discos (depth) de los que necesitan (needed). Vacía si el plan cubre.</translation>
    </message>
    <message>
      <source>The plan costs {cost} and covers the demand.</source>
      <translation>El plan cuesta {cost} y cubre la demanda.</translation>
    </message>
    <message>
      <source>The plan costs {cost} and does not cover the demand. Points or pieces that are short: {count}.</source>
      <translation>El plan cuesta {cost} y no cubre la demanda. Puntos o trozos con cobertura insuficiente: {count}.</translation>
    </message>
    <message>
      <source>DEM "{layer}" is a map service or a picture, not heights on a grid of its own. If it holds heights, export the area to a GeoTIFF as raw data, and choose that.</source>
      <translation>El MDE «{layer}» es un servicio de mapas o una imagen, no alturas sobre una malla propia. Si contiene alturas, exporte la zona a un GeoTIFF como datos crudos y elija ese archivo.</translation>
    </message>
    <message>
      <source>DEM "{layer}" has control points and no grid on the map, so QGIS resamples it, and narrow crests may be lost. Warp it yourself to choose how.</source>
      <translation>El MDE «{layer}» tiene puntos de control y ninguna malla sobre el mapa, así que QGIS lo remuestrea y pueden perderse crestas estrechas. Reproyéctelo usted para elegir cómo.</translation>
    </message>
    <message>
      <source>The scale, offset and band in the Elevation properties of DEM "{layer}" are not used. Its first band is read as it is stored; for feet, set DEM_UNIT.</source>
      <translation>La escala, el desplazamiento y la banda de las propiedades de elevación del MDE «{layer}» no se usan. Su primera banda se lee tal como está guardada; para pies, ajuste DEM_UNIT.</translation>
    </message>
    <message>
      <source>DEM "{layer}" could not be read. Check that its files are whole.</source>
      <translation>No se pudo leer el MDE «{layer}». Compruebe que sus archivos están completos.</translation>
    </message>
    <message>
      <source>The Python package {package} is installed, but does not load: {reason}. If pip has installed it or numpy, remove that copy, since it may not fit QGIS's own. Otherwise install it again, then restart QGIS. {advice}</source>
      <translation>El paquete de Python {package} está instalado, pero no se carga: {reason}. Si pip lo instaló, o instaló numpy, quite esa copia, pues puede no encajar con la de QGIS. Si no, instálelo de nuevo y reinicie QGIS. {advice}</translation>
    </message>
    <message>
      <source>DiskMC needs these Python packages, which are missing or too old: {packages}. Install them, then restart QGIS. {advice}</source>
      <translation>DiskMC necesita estos paquetes de Python, que faltan o son demasiado antiguos: {packages}. Instálelos y reinicie QGIS. {advice}</translation>
    </message>
    <message>
      <source>pyproj cannot use the database of CRSs, proj.db: {reason}. If another program has set the environment variable PROJ_DATA or PROJ_LIB, unset it and restart QGIS.</source>
      <translation>pyproj no puede usar la base de datos de SRC, proj.db: {reason}. Si otro programa definió la variable de entorno PROJ_DATA o PROJ_LIB, quítela y reinicie QGIS.</translation>
    </message>
    <message>
      <source>In QGIS's conda environment, run: {command}</source>
      <translation>En el entorno conda de QGIS, ejecute: {command}</translation>
    </message>
    <message>
      <source>Run OSGeo4W Setup, choose Advanced Install, and select {packages}.</source>
      <translation>Ejecute OSGeo4W Setup, elija Advanced Install y seleccione {packages}.</translation>
    </message>
    <message>
      <source>The macOS installers bundle their own packages, and some lack one or have one that does not work. Install the newest release of QGIS, or QGIS from conda-forge with: {command}</source>
      <translation>Los instaladores para macOS traen sus propios paquetes, y en algunos falta uno o no funciona. Instale la última versión de QGIS, o QGIS desde conda-forge con: {command}</translation>
    </message>
    <message>
      <source>In a terminal, run: {command}</source>
      <translation>En un terminal, ejecute: {command}</translation>
    </message>
    <message>
      <source>it drops fields or features</source>
      <translation>el formato pierde campos u objetos</translation>
    </message>
    <message>
      <source>Choose another format, such as GeoPackage.</source>
      <translation>Elija otro formato, como GeoPackage.</translation>
    </message>
    <message>
      <source>Choose another format, such as GeoTIFF.</source>
      <translation>Elija otro formato, como GeoTIFF.</translation>
    </message>
    <message>
      <source>a raster cannot be added as a table</source>
      <translation>un ráster no puede añadirse como tabla</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>su carpeta no existe</translation>
    </message>
    <message>
      <source>Create the folder, or choose another.</source>
      <translation>Cree la carpeta o elija otra.</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <source>Give the name of a file.</source>
      <translation>Indique el nombre de un archivo.</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>es de solo lectura</translation>
    </message>
    <message>
      <source>Choose another name.</source>
      <translation>Elija otro nombre.</translation>
    </message>
    <message>
      <source>Choose another folder, or close what has the file open.</source>
      <translation>Elija otra carpeta, o cierre lo que tenga abierto el archivo.</translation>
    </message>
    <message>
      <source>it cannot be opened for writing</source>
      <translation>no se puede abrir para escribir</translation>
    </message>
    <message>
      <source>Close any other program that has it open.</source>
      <translation>Cierre cualquier otro programa que lo tenga abierto.</translation>
    </message>
    <message>
      <source>it holds {arrived} of {count} features</source>
      <translation>contiene {arrived} de {count} objetos</translation>
    </message>
    <message>
      <source>Could not write "{location}": {reason}. {advice}</source>
      <translation>No se pudo escribir «{location}»: {reason}. {advice}</translation>
    </message>
    <message>
      <source>Check that the disk has room, and that no other program has it open.</source>
      <translation>Compruebe que hay espacio en el disco y que ningún otro programa lo tiene abierto.</translation>
    </message>
    <message>
      <source>"{location}" names a table, which only a GeoPackage or SQLite file can add.</source>
      <translation>«{location}» nombra una tabla, que solo un archivo GeoPackage o SQLite puede añadir.</translation>
    </message>
    <message>
      <source>{name} would replace {other}, which is in "{path}" too.</source>
      <translation>{name} sustituiría a {other}, que también está en «{path}».</translation>
    </message>
    <message>
      <source>Choose another file, or add a table to this one: "Save to GeoPackage" in the dialog, or "{example}".</source>
      <translation>Elija otro archivo, o añada una tabla a este: «Guardar en GeoPackage» en el diálogo, o «{example}».</translation>
    </message>
    <message>
      <source>Example town</source>
      <translation>Ciudad de ejemplo</translation>
    </message>
    <message>
      <source>Could not read "{path}". Delete its folder, and load the example again.</source>
      <translation>No se pudo leer «{path}». Borre su carpeta y vuelva a cargar el ejemplo.</translation>
    </message>
    <message>
      <source>QGIS cannot read "{path}" as a vector layer. Check that it is not empty or damaged, and that text is UTF-8.</source>
      <translation>QGIS no puede leer «{path}» como capa vectorial. Compruebe que no está vacío ni dañado, y que el texto está en UTF-8.</translation>
    </message>
    <message>
      <source>A first run</source>
      <translation>Primeros pasos</translation>
    </message>
    <message>
      <source>Recipes</source>
      <translation>Recetas</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <source>Advanced parameters</source>
      <translation>Parámetros avanzados</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Salidas</translation>
    </message>
    <message>
      <source>The manual, in English:</source>
      <translation>El manual, en inglés:</translation>
    </message>
    <message>
      <source>Covered: a value of {value}, or {share} %.</source>
      <translation>Cubierto: un valor de {value}, es decir, el {share} %.</translation>
    </message>
    <message>
      <source>Without the plan, {share} % is covered.</source>
      <translation>Sin el plan, se cubre el {share} %.</translation>
    </message>
    <message>
      <source>There is not enough memory for it.</source>
      <translation>No hay memoria suficiente para ello.</translation>
    </message>
    <message>
      <source>COVERAGE_MAP was not written, but the plan is. {reason}</source>
      <translation>COVERAGE_MAP no se escribió, pero el plan sí. {reason}</translation>
    </message>
    <message>
      <source>Line Multicover</source>
      <translation>Multicobertura de líneas</translation>
    </message>
    <message>
      <source>Gives each station a radius so that every spot of the lines lies in at least k disks, at the least total cost.</source>
      <translation>Da a cada estación un radio para que cada lugar de las líneas quede en al menos k discos, al menor coste total.</translation>
    </message>
    <message>
      <source>line,corridor,railway,pipeline,border,coast,range assignment,radius,sensor</source>
      <translation>línea,corredor,ferrocarril,tubería,frontera,costa,asignación de alcance,radio,sensor</translation>
    </message>
    <message>
      <source>Lines to cover</source>
      <translation>Líneas que cubrir</translation>
    </message>
    <message>
      <source>The roads, railways, pipelines or coasts to cover, in any CRS.</source>
      <translation>Las carreteras, vías férreas, tuberías o costas que cubrir, en cualquier SRC.</translation>
    </message>
    <message>
      <source>Load the Example Town</source>
      <translation>Cargar la ciudad de ejemplo</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>The town is invented, and its files are in {folder}.</source>
      <translation>La ciudad es inventada, y sus archivos están en {folder}.</translation>
    </message>
    <message>
      <source>File "{path}" has several layers, and only the first, "{first}", is read. The others are {others}. To choose one, add "|layername=" and its name to the path; to use several, merge them.</source>
      <translation>El archivo «{path}» tiene varias capas y solo se lee la primera, «{first}». Las otras son {others}. Para elegir una, añada «|layername=» y su nombre a la ruta; para usar varias, únalas.</translation>
    </message>
    <message>
      <source>QGIS left out {count} of the {total} rows of layer "{layer}", since it could not read their geometry. Correct them in the file.</source>
      <translation>QGIS omitió {count} de las {total} filas de la capa «{layer}», porque no pudo leer su geometría. Corríjalas en el archivo.</translation>
    </message>
    <message>
      <source>A point for each station that is on, with its attributes, its number (station), whether it exists today (existing), the demand that it serves (served), and the demand lost without it (sole).</source>
      <translation>Un punto por estación activa, con sus atributos, su número (station), si existe hoy (existing), la demanda que atiende (served) y la demanda que se pierde sin ella (sole).</translation>
    </message>
    <message>
      <source>Loads of the stations</source>
      <translation>Cargas de las estaciones</translation>
    </message>
    <message>
      <source>A line from each demand point to the k nearest stations that cover it. Only for points.</source>
      <translation>Una línea desde cada punto de demanda a las k estaciones más cercanas que lo cubren. Solo para puntos.</translation>
    </message>
    <message>
      <source>Links to the stations</source>
      <translation>Enlaces a las estaciones</translation>
    </message>
    <message>
      <source>The demand, with the number of stations that it needs (needed) and gets (depth).</source>
      <translation>La demanda, con el número de estaciones que necesita (needed) y que obtiene (depth).</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Cobertura</translation>
    </message>
    <message>
      <source>Map of the ground covered</source>
      <translation>Mapa del terreno cubierto</translation>
    </message>
    <message>
      <source>Needs a DEM. A raster on its grid: how many stations cover each cell, and in band 2 which serves it.</source>
      <translation>Necesita un MDE. Un ráster sobre su malla: cuántas estaciones cubren cada celda y, en la banda 2, cuál la atiende.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <source>One page to hand on: the answer, a map, the stations with their loads, and what is proved.</source>
      <translation>Una página para entregar: la respuesta, un mapa, las estaciones con sus cargas y lo que está demostrado.</translation>
    </message>
    <message>
      <source>Number of disks</source>
      <translation>Número de discos</translation>
    </message>
    <message>
      <source>Gap (%)</source>
      <translation>Brecha (%)</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>Value covered</source>
      <translation>Valor cubierto</translation>
    </message>
    <message>
      <source>Share covered (%)</source>
      <translation>Parte cubierta (%)</translation>
    </message>
    <message>
      <source>Value covered today</source>
      <translation>Valor cubierto hoy</translation>
    </message>
    <message>
      <source>Share covered today (%)</source>
      <translation>Parte cubierta hoy (%)</translation>
    </message>
    <message>
      <source>Stations to choose from</source>
      <translation>Estaciones entre las que elegir</translation>
    </message>
    <message>
      <source>The sites that may get a disk, in any CRS. Each part of a multipoint is a station, and a polygon stands at its centroid. A table with columns of longitude and latitude will do.</source>
      <translation>Los sitios que pueden recibir un disco, en cualquier SRC. Cada parte de un multipunto es una estación, y un polígono se sitúa en su centroide. Sirve una tabla con columnas de longitud y latitud.</translation>
    </message>
    <message>
      <source>Demand to cover</source>
      <translation>Demanda que cubrir</translation>
    </message>
    <message>
      <source>What should be covered: points, lines or polygons, in any CRS.</source>
      <translation>Lo que debe cubrirse: puntos, líneas o polígonos, en cualquier SRC.</translation>
    </message>
    <message>
      <source>Leave it unset to find the fewest.</source>
      <translation>Déjelo sin definir para hallar el mínimo.</translation>
    </message>
    <message>
      <source>Number of new stations</source>
      <translation>Número de estaciones nuevas</translation>
    </message>
    <message>
      <source>Sites where they may stand</source>
      <translation>Sitios donde pueden estar</translation>
    </message>
    <message>
      <source>Stations that exist today</source>
      <translation>Estaciones que existen hoy</translation>
    </message>
    <message>
      <source>Stations that stay where they are. They do not count among the new ones.</source>
      <translation>Estaciones que se quedan donde están. No cuentan entre las nuevas.</translation>
    </message>
    <message>
      <source>Stations that must reach each place (k)</source>
      <translation>Estaciones que deben alcanzar cada lugar (k)</translation>
    </message>
    <message>
      <source>How many different stations must reach each place. With 2, any one station may fail.</source>
      <translation>Cuántas estaciones distintas deben alcanzar cada lugar. Con 2, puede fallar una estación cualquiera.</translation>
    </message>
    <message>
      <source>Stations that must reach each place, from a field</source>
      <translation>Estaciones que deben alcanzar cada lugar, según un campo</translation>
    </message>
    <message>
      <source>Wins over k. An empty value falls back to k, 0 asks for nothing, and where polygons overlap the largest holds.</source>
      <translation>Prevalece sobre k. Un valor vacío equivale a k, 0 no pide nada, y donde los polígonos se solapan rige el mayor.</translation>
    </message>
    <message>
      <source>How steeply cost rises with the radius (alpha)</source>
      <translation>Rapidez con que el coste crece con el radio (alfa)</translation>
    </message>
    <message>
      <source>A disk costs w * radius ^ alpha. 1 counts length, 2 counts area or free-space power, 3 to 4 suit built-up land.</source>
      <translation>Un disco cuesta w * radio ^ alfa. 1 cuenta la longitud, 2 el área o la potencia en espacio libre, y de 3 a 4 conviene en zonas edificadas.</translation>
    </message>
    <message>
      <source>Factor on a station's cost (w), from a field</source>
      <translation>Factor sobre el coste de una estación (w), según un campo</translation>
    </message>
    <message>
      <source>Multiplies the cost of a station's disk. Without a field, or for an empty value, the weight is 1.</source>
      <translation>Multiplica el coste del disco de una estación. Sin campo, o con un valor vacío, el peso es 1.</translation>
    </message>
    <message>
      <source>Measure in this projected CRS, and not on the ground</source>
      <translation>Medir en este SRC proyectado, y no sobre el terreno</translation>
    </message>
    <message>
      <source>Leave unset to measure on the ground. If set, lengths are taken in this plane and converted to metres, and a layer without a CRS is taken to be in it.</source>
      <translation>Déjelo sin definir para medir sobre el terreno. Si se define, las longitudes se toman en este plano y se convierten a metros, y una capa sin SRC se supone en él.</translation>
    </message>
    <message>
      <source>Ladder step (epsilon), for the published algorithm</source>
      <translation>Paso de la escalera (épsilon), para el algoritmo publicado</translation>
    </message>
    <message>
      <source>Its radii rise in steps of 1 + epsilon. Smaller steps give a better guarantee, and take much longer.</source>
      <translation>Sus radios crecen en factores de 1 + épsilon. Pasos más pequeños dan una mejor garantía y tardan mucho más.</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilómetros</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Miles</source>
      <translation>Millas</translation>
    </message>
    <message>
      <source>Nautical miles</source>
      <translation>Millas náuticas</translation>
    </message>
    <message>
      <source>Unit of the radii and spacings given</source>
      <translation>Unidad de los radios y separaciones indicados</translation>
    </message>
    <message>
      <source>Of every radius and spacing that is given, as a number or in a field. Outputs and costs stay in metres.</source>
      <translation>De cada radio y separación que se indique, como número o en un campo. Las salidas y los costes siguen en metros.</translation>
    </message>
    <message>
      <source>Skip demand that is out of reach, instead of stopping</source>
      <translation>Omitir la demanda fuera de alcance, en vez de detenerse</translation>
    </message>
    <message>
      <source>Leaves out the demand that no plan can give its k disks, instead of stopping. A warning says how much, the coverage output shows where, and the lower bound is for the rest.</source>
      <translation>Omite la demanda a la que ningún plan puede dar sus k discos, en lugar de detenerse. Un aviso dice cuánta, la salida de cobertura muestra dónde y la cota inferior vale para el resto.</translation>
    </message>
    <message>
      <source>Longest reach of a station (m, or the unit chosen)</source>
      <translation>Alcance máximo de una estación (m, o la unidad elegida)</translation>
    </message>
    <message>
      <source>No radius may be longer than this. It is in metres, unless another unit of length is chosen.</source>
      <translation>Ningún radio puede superarlo. Está en metros, salvo que se elija otra unidad de longitud.</translation>
    </message>
    <message>
      <source>Cost of opening a station</source>
      <translation>Coste de abrir una estación</translation>
    </message>
    <message>
      <source>Longest reach of each station, from a field</source>
      <translation>Alcance máximo de cada estación, según un campo</translation>
    </message>
    <message>
      <source>Wins over the longest reach. An empty value falls back to it.</source>
      <translation>Prevalece sobre el alcance máximo. Un valor vacío recurre a él.</translation>
    </message>
    <message>
      <source>Radius of the stations that exist today, from a field</source>
      <translation>Radio de las estaciones que existen hoy, según un campo</translation>
    </message>
    <message>
      <source>A station with a value is already on, with at least that radius. If it equals the longest reach, the radius is fixed.</source>
      <translation>Una estación con valor ya está encendida, con ese radio como mínimo. Si es igual al alcance máximo, el radio es fijo.</translation>
    </message>
    <message>
      <source>Added to the cost of each station that is on.</source>
      <translation>Se suma al coste de cada estación encendida.</translation>
    </message>
    <message>
      <source>Cost of opening each station, from a field</source>
      <translation>Coste de abrir cada estación, según un campo</translation>
    </message>
    <message>
      <source>Wins over the opening cost above. An empty value falls back to it.</source>
      <translation>Prevalece sobre el coste de apertura de arriba, que se usa si el valor está vacío.</translation>
    </message>
    <message>
      <source>What each place is worth, such as its people</source>
      <translation>Valor de cada lugar, como sus habitantes</translation>
    </message>
    <message>
      <source>What each feature is worth, spread evenly over its parts, area or length. An empty value counts as 0. Without a field, each point, square metre or metre is worth 1.</source>
      <translation>Lo que vale cada objeto, repartido por igual entre sus partes, su área o su longitud. Un valor vacío cuenta como 0. Sin campo, cada punto, metro cuadrado o metro vale 1.</translation>
    </message>
    <message>
      <source>Share of the demand to cover (%)</source>
      <translation>Parte de la demanda que cubrir (%)</translation>
    </message>
    <message>
      <source>Per cent of the value that must be covered. A place counts only with all its k disks.</source>
      <translation>Porcentaje del valor que debe cubrirse. Un lugar solo cuenta con todos sus k discos.</translation>
    </message>
    <message>
      <source>Budget: cover the most for this cost</source>
      <translation>Presupuesto: cubrir lo máximo por este coste</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <source>The most that the plan may cost, existing stations included. It then covers the most value.</source>
      <translation>Lo máximo que puede costar el plan, incluidas las estaciones existentes. Entonces cubre el mayor valor posible.</translation>
    </message>
    <message>
      <source>Price list of equipment</source>
      <translation>Lista de precios de equipos</translation>
    </message>
    <message>
      <source>A price list. A station takes one row or stays off, and costs w * price plus its opening cost. An existing one may stay as it is, at no price. Alpha is not used.</source>
      <translation>Una lista de precios. Una estación toma una fila o queda apagada, y cuesta w * precio más su coste de apertura. Una existente puede quedarse como está, sin precio. Alfa no se usa.</translation>
    </message>
    <message>
      <source>As the file declares, or else metres</source>
      <translation>La que declara el archivo, o si no metros</translation>
    </message>
    <message>
      <source>Terrain that blocks the view (DEM)</source>
      <translation>Terreno que tapa la vista (MDE)</translation>
    </message>
    <message>
      <source>Heights of the ground, in any CRS. A station then covers only what it can see: there is no diffraction or Fresnel zone. Lines and polygons become points one cell apart.</source>
      <translation>Alturas del suelo, en cualquier SRC. Una estación solo cubre entonces lo que ve: no hay difracción ni zona de Fresnel. Las líneas y los polígonos pasan a ser puntos separados por una celda.</translation>
    </message>
    <message>
      <source>Unit of the DEM's heights</source>
      <translation>Unidad de las alturas del MDE</translation>
    </message>
    <message>
      <source>Choose one if the file does not declare its unit, or declares the wrong one.</source>
      <translation>Elija una si el archivo no declara su unidad, o declara una equivocada.</translation>
    </message>
    <message>
      <source>Take lower ground as water at this height (m)</source>
      <translation>Tomar el suelo más bajo como agua a esta altura (m)</translation>
    </message>
    <message>
      <source>Ground below this height is water at this height. Set it to 0 if the DEM holds the sea bed.</source>
      <translation>El suelo por debajo de esta altura es agua a esta altura. Ponga 0 si el MDE incluye el fondo marino.</translation>
    </message>
    <message>
      <source>Height of a station above the ground (m)</source>
      <translation>Altura de una estación sobre el suelo (m)</translation>
    </message>
    <message>
      <source>Above the ground. It is used with a DEM.</source>
      <translation>Sobre el suelo. Se usa con un MDE.</translation>
    </message>
    <message>
      <source>Height of each station (m), from a field</source>
      <translation>Altura de cada estación (m), según un campo</translation>
    </message>
    <message>
      <source>Wins over the station height above. An empty value falls back to it.</source>
      <translation>Prevalece sobre la altura anterior. Un valor vacío recurre a ella.</translation>
    </message>
    <message>
      <source>Height of the demand above the ground (m)</source>
      <translation>Altura de la demanda sobre el suelo (m)</translation>
    </message>
    <message>
      <source>Bending of rays (factor on the Earth's radius)</source>
      <translation>Curvatura de los rayos (factor sobre el radio terrestre)</translation>
    </message>
    <message>
      <source>Allows for rays that bend: 4/3 for radio, about 1.15 for sight. It is used with a DEM.</source>
      <translation>Tiene en cuenta la curvatura de los rayos: 4/3 para radio, cerca de 1,15 para la vista. Se usa con un MDE.</translation>
    </message>
    <message>
      <source>Time to search for a better plan (s)</source>
      <translation>Tiempo para buscar un plan mejor (s)</translation>
    </message>
    <message>
      <source>The optimiser returns its best cover after this long, reading and writing aside.</source>
      <translation>El optimizador devuelve su mejor cobertura tras este tiempo, sin contar la lectura ni la escritura.</translation>
    </message>
    <message>
      <source>Stop once proved this near the best (%)</source>
      <translation>Parar al demostrar esta cercanía al mejor (%)</translation>
    </message>
    <message>
      <source>The optimiser stops once the cost is proved to be within this of the optimum. 0 asks for the optimum.</source>
      <translation>El optimizador se detiene en cuanto demuestra que el coste no supera el óptimo en más de esta brecha. 0 pide el óptimo.</translation>
    </message>
    <message>
      <source>Random seed, to repeat or vary a run</source>
      <translation>Semilla aleatoria, para repetir o variar un cálculo</translation>
    </message>
    <message>
      <source>A run that ends before its time limit gives the same plan for the same seed.</source>
      <translation>Una ejecución que termina antes de su límite de tiempo da el mismo plan con la misma semilla.</translation>
    </message>
    <message>
      <source>Optimise</source>
      <translation>Optimizar</translation>
    </message>
    <message>
      <source>Published approximation algorithm, unimproved</source>
      <translation>Algoritmo de aproximación publicado, sin mejoras</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>The published algorithm is a baseline: it has a worst-case guarantee, but its plans cost several times more, and it takes no limits or opening costs.</source>
      <translation>El algoritmo publicado es una referencia: tiene una garantía en el peor caso, pero sus planes cuestan varias veces más y no admite límites ni costes de apertura.</translation>
    </message>
    <message>
      <source>Place Stations by Radio</source>
      <translation>Situar estaciones por radio</translation>
    </message>
    <message>
      <source>Says where gateways or repeaters should go, so that the signal gets over the hills to each place.</source>
      <translation>Indica dónde situar pasarelas o repetidores para que la señal salve las colinas hasta cada lugar.</translation>
    </message>
    <message>
      <source>lora,mesh,gateway,repeater,link budget,path loss,propagation,diffraction,p.1812</source>
      <translation>lora,malla,pasarela,repetidor,balance de enlace,pérdida de trayecto,propagación,difracción,p.1812</translation>
    </message>
    <message>
      <source>Terrain (DEM)</source>
      <translation>Terreno (MDE)</translation>
    </message>
    <message>
      <source>Heights of the ground, in any CRS. Signals bend over its ridges, at a loss.</source>
      <translation>Alturas del terreno, en cualquier SRC. Las señales se curvan sobre sus crestas, con pérdida.</translation>
    </message>
    <message>
      <source>Link budget (dB)</source>
      <translation>Balance de enlace (dB)</translation>
    </message>
    <message>
      <source>The power sent and the antennas' gains, less the receiver's sensitivity. Unset finds the least.</source>
      <translation>La potencia emitida y las ganancias de las antenas, menos la sensibilidad del receptor. Vacío, se busca el mínimo.</translation>
    </message>
    <message>
      <source>Points, lines or polygons. Without them, high points of the DEM are tried.</source>
      <translation>Puntos, líneas o polígonos. Sin ellos se prueban puntos altos del MDE.</translation>
    </message>
    <message>
      <source>From 30 to 6,000.</source>
      <translation>De 30 a 6000.</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Frecuencia (MHz)</translation>
    </message>
    <message>
      <source>Margin for trees, buildings and fading (dB)</source>
      <translation>Margen para árboles, edificios y desvanecimientos (dB)</translation>
    </message>
    <message>
      <source>It is added to every loss, so the costs in the outputs include it.</source>
      <translation>Se suma a cada pérdida, así que los costes de las salidas lo incluyen.</translation>
    </message>
    <message>
      <source>Find the least power in all</source>
      <translation>Buscar la menor potencia total</translation>
    </message>
    <message>
      <source>With a link budget alone. Each station gets the setting that it needs, and pays for that.</source>
      <translation>Solo con un balance de enlace. Cada estación recibe el ajuste que necesita, y paga por él.</translation>
    </message>
    <message>
      <source>Try no link longer than (m)</source>
      <translation>No probar enlaces más largos de (m)</translation>
    </message>
    <message>
      <source>It saves time on a large DEM.</source>
      <translation>Ahorra tiempo en un MDE grande.</translation>
    </message>
    <message>
      <source>A raster of how many stations cover each cell, the best of them, and its dB to spare.</source>
      <translation>Un ráster con cuántas estaciones cubren cada celda, la mejor de ellas y sus dB de sobra.</translation>
    </message>
    <message>
      <source>Place Stations by Road</source>
      <translation>Situar estaciones por carretera</translation>
    </message>
    <message>
      <source>Says where stations should go, so that trips along the roads keep within a time or a distance.</source>
      <translation>Indica dónde situar estaciones para que los trayectos por las vías no superen un tiempo o una distancia.</translation>
    </message>
    <message>
      <source>location-allocation,network,street,drive time,walking,isochrone,response time,ambulance,fire,clinic</source>
      <translation>localización-asignación,red,calle,tiempo de viaje,a pie,isócrona,tiempo de respuesta,ambulancia,bomberos,clínica</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <source>Lines in any CRS. They join where they share a vertex, and not where they only cross.</source>
      <translation>Líneas en cualquier SRC. Se unen donde comparten un vértice, no donde solo se cruzan.</translation>
    </message>
    <message>
      <source>Leave it unset to find the least.</source>
      <translation>Déjelo vacío para hallar el mínimo.</translation>
    </message>
    <message>
      <source>Longest trip</source>
      <translation>Trayecto más largo</translation>
    </message>
    <message>
      <source>Unit of the longest trip</source>
      <translation>Unidad del trayecto más largo</translation>
    </message>
    <message>
      <source>Costs in the outputs are in this unit too.</source>
      <translation>Los costes de las salidas también van en esta unidad.</translation>
    </message>
    <message>
      <source>Points, lines or polygons. Without them, up to 5,000 junctions are tried, spread evenly.</source>
      <translation>Puntos, líneas o polígonos. Sin ellos se prueban hasta 5000 intersecciones repartidas de modo uniforme.</translation>
    </message>
    <message>
      <source>Speed (km/h, or the unit chosen)</source>
      <translation>Velocidad (km/h, o la unidad elegida)</translation>
    </message>
    <message>
      <source>On roads that have no speed of their own. Walking is about 5 km/h.</source>
      <translation>En las vías sin velocidad propia. A pie son unos 5 km/h.</translation>
    </message>
    <message>
      <source>Speed of each road, from a field</source>
      <translation>Velocidad de cada vía, desde un campo</translation>
    </message>
    <message>
      <source>Text such as "30 mph" says its own unit. 0 closes the road, and an empty value falls back.</source>
      <translation>Un texto como «30 mph» indica su propia unidad. 0 cierra la vía, y un valor vacío toma la velocidad general.</translation>
    </message>
    <message>
      <source>One-way streets, from a field</source>
      <translation>Sentidos únicos, desde un campo</translation>
    </message>
    <message>
      <source>Along the line: yes, true, 1, F, FT. Against it: -1, reverse, T, TF. Both ways: no, false, 0, B, or empty.</source>
      <translation>Sentido de la línea: yes, true, 1, F, FT. Contrario: -1, reverse, T, TF. Ambos: no, false, 0, B, o vacío.</translation>
    </message>
    <message>
      <source>Roads reached</source>
      <translation>Vías alcanzadas</translation>
    </message>
    <message>
      <source>The roads, cut where the number of stations that reach them (depth) changes.</source>
      <translation>Las vías, cortadas donde cambia el número de estaciones que las alcanzan (depth).</translation>
    </message>
    <message>
      <source>Direction of the trip</source>
      <translation>Sentido del trayecto</translation>
    </message>
    <message>
      <source>From the station</source>
      <translation>Desde la estación</translation>
    </message>
    <message>
      <source>To the station</source>
      <translation>Hacia la estación</translation>
    </message>
    <message>
      <source>A fire engine goes from the station, and a patient to it. It matters on one-way streets.</source>
      <translation>Un camión de bomberos sale de la estación, y un paciente va a ella. Importa en calles de sentido único.</translation>
    </message>
    <message>
      <source>Unit of the speeds</source>
      <translation>Unidad de las velocidades</translation>
    </message>
    <message>
      <source>Kilometres an hour</source>
      <translation>Kilómetros por hora</translation>
    </message>
    <message>
      <source>Miles an hour</source>
      <translation>Millas por hora</translation>
    </message>
    <message>
      <source>Of the speed and of its field.</source>
      <translation>De la velocidad y de su campo.</translation>
    </message>
    <message>
      <source>Speed to and from the road (km/h)</source>
      <translation>Velocidad hacia y desde la vía (km/h)</translation>
    </message>
    <message>
      <source>On the straight legs between the road and the station or place. Those legs count in lengths too.</source>
      <translation>En los tramos rectos entre la vía y la estación o el lugar. También cuentan en las longitudes.</translation>
    </message>
    <message>
      <source>Join lines that stop short by up to (m)</source>
      <translation>Unir líneas que se quedan cortas hasta (m)</translation>
    </message>
    <message>
      <source>The end of a line joins every other line within this distance.</source>
      <translation>El extremo de una línea se une a toda otra línea dentro de esta distancia.</translation>
    </message>
    <message>
      <source>Place Stations by Table</source>
      <translation>Situar estaciones por tabla</translation>
    </message>
    <message>
      <source>Says which sites should get stations, from your own table of travel times or other costs.</source>
      <translation>Indica qué sitios deben recibir estación, a partir de su tabla de tiempos de viaje u otros costes.</translation>
    </message>
    <message>
      <source>location-allocation,cost matrix,od matrix,origin,destination,travel time,mclp,lscp,p-center</source>
      <translation>localización-asignación,matriz de costes,matriz od,origen,destino,tiempo de viaje,mclp,lscp,p-centro</translation>
    </message>
    <message>
      <source>Each feature counts once. Its geometry is only drawn, so a plain table will do.</source>
      <translation>Cada objeto cuenta una vez. Su geometría solo se dibuja, así que basta una tabla simple.</translation>
    </message>
    <message>
      <source>Id of each place</source>
      <translation>Identificador de cada lugar</translation>
    </message>
    <message>
      <source>As the table of costs has it.</source>
      <translation>Tal como figura en la tabla de costes.</translation>
    </message>
    <message>
      <source>Id of each site and existing station</source>
      <translation>Identificador de cada sitio y estación existente</translation>
    </message>
    <message>
      <source>As the table of costs has it. 7, 7.0 and "007" match where one side holds numbers.</source>
      <translation>Tal como figura en la tabla de costes. 7, 7.0 y «007» coinciden si un lado contiene números.</translation>
    </message>
    <message>
      <source>Table of costs</source>
      <translation>Tabla de costes</translation>
    </message>
    <message>
      <source>A row for each pair of a site and a place. A pair that it lacks is out of reach.</source>
      <translation>Una fila por cada par de sitio y lugar. Un par ausente queda fuera de alcance.</translation>
    </message>
    <message>
      <source>Its field with the site</source>
      <translation>Su campo del sitio</translation>
    </message>
    <message>
      <source>The id of a site or an existing station.</source>
      <translation>El identificador de un sitio o de una estación existente.</translation>
    </message>
    <message>
      <source>Its field with the place</source>
      <translation>Su campo del lugar</translation>
    </message>
    <message>
      <source>The id of a place of the demand.</source>
      <translation>El identificador de un lugar de la demanda.</translation>
    </message>
    <message>
      <source>Its field with the cost</source>
      <translation>Su campo del coste</translation>
    </message>
    <message>
      <source>In any unit. An empty cost is out of reach, and of repeated pairs the least counts.</source>
      <translation>En cualquier unidad. Un coste vacío queda fuera de alcance, y de los pares repetidos cuenta el menor.</translation>
    </message>
    <message>
      <source>Highest cost at which a station covers</source>
      <translation>Coste máximo con el que una estación cubre</translation>
    </message>
    <message>
      <source>Place Stations</source>
      <translation>Ubicar estaciones</translation>
    </message>
    <message>
      <source>Says where stations should go: the fewest for a radius, or the best places for so many.</source>
      <translation>Dice dónde deben ir las estaciones: las mínimas para un radio, o los mejores lugares para un número dado.</translation>
    </message>
    <message>
      <source>Give a radius to find the fewest stations, a number of stations to find the least radius, or both to cover the most.</source>
      <translation>Indique un radio para hallar el mínimo de estaciones, un número de estaciones para hallar el radio mínimo, o ambos para cubrir lo máximo.</translation>
    </message>
    <message>
      <source>Every plan is verified before it is written, and comes with a bound that no allowed layout beats.</source>
      <translation>Cada plan se verifica antes de escribirse, y viene con una cota que ninguna disposición permitida supera.</translation>
    </message>
    <message>
      <source>location-allocation,site selection,siting,set cover,maximal covering,p-center,mclp,lscp,camera</source>
      <translation>localización-asignación,selección de sitios,emplazamiento,cobertura de conjuntos,cobertura máxima,p-centro,mclp,lscp,cámara</translation>
    </message>
    <message>
      <source>Reach of a new station (m, or the unit chosen)</source>
      <translation>Alcance de una estación nueva (m, o la unidad elegida)</translation>
    </message>
    <message>
      <source>Leave it unset to find the least. It is in metres, unless another unit of length is chosen.</source>
      <translation>Déjelo vacío para hallar el menor. Está en metros, salvo que se elija otra unidad de longitud.</translation>
    </message>
    <message>
      <source>Points to choose among, or lines or polygons to stand on. Without them, stations go anywhere.</source>
      <translation>Puntos entre los que elegir, o líneas o polígonos sobre los que situarse. Sin ellos, las estaciones van a cualquier lugar.</translation>
    </message>
    <message>
      <source>Without a field, existing stations have the new stations' radius.</source>
      <translation>Sin campo, las estaciones existentes tienen el radio de las nuevas.</translation>
    </message>
    <message>
      <source>Keep stations this far apart (m, or the unit chosen)</source>
      <translation>Mantener esta separación entre estaciones (m, o la unidad elegida)</translation>
    </message>
    <message>
      <source>From a new station to any other. Without it, k = 2 may put two stations on one spot.</source>
      <translation>De una estación nueva a cualquier otra. Sin ella, k = 2 puede poner dos en el mismo lugar.</translation>
    </message>
    <message>
      <source>A disk for each station, with radius (m), center_x, center_y, existing and its site's fields.</source>
      <translation>Un disco por estación, con radius (m), center_x, center_y, existing y los campos de su sitio.</translation>
    </message>
    <message>
      <source>The centres of the disks, with the same fields. They can be the stations of the other algorithms.</source>
      <translation>Los centros de los discos, con los mismos campos. Pueden ser las estaciones de los demás algoritmos.</translation>
    </message>
    <message>
      <source>Give a limit to find the fewest stations, a number of stations to find the least limit, or both to cover the most. A limit and 0 new stations show what today's stations reach.</source>
      <translation>Dé un límite para hallar el mínimo de estaciones, un número de estaciones para hallar el menor límite, o ambos para cubrir lo máximo. Un límite y 0 estaciones nuevas muestran lo que alcanzan las actuales.</translation>
    </message>
    <message>
      <source>Leave it unset to find the fewest. Set it to 0 to see what today's stations reach.</source>
      <translation>Déjelo vacío para hallar el mínimo. Póngalo en 0 para ver lo que alcanzan las estaciones actuales.</translation>
    </message>
    <message>
      <source>Limit of each station, from a field</source>
      <translation>Límite de cada estación, desde un campo</translation>
    </message>
    <message>
      <source>Wins over the limit, also for existing stations that have the field. An empty value falls back to it.</source>
      <translation>Prevalece sobre el límite, también en las estaciones existentes que tienen el campo. Un valor vacío toma el límite.</translation>
    </message>
    <message>
      <source>Price of a station at each site, from a field</source>
      <translation>Precio de una estación en cada sitio, desde un campo</translation>
    </message>
    <message>
      <source>The cheapest stations are then found, and not the fewest. An empty value counts as 1.</source>
      <translation>Se buscan entonces las estaciones más baratas, no las menos. Un valor vacío cuenta como 1.</translation>
    </message>
    <message>
      <source>The most that the new stations may cost, in place of a number of them.</source>
      <translation>Lo máximo que pueden costar las estaciones nuevas, en lugar de su número.</translation>
    </message>
    <message>
      <source>Spacing of the points that stand for lines and polygons (m)</source>
      <translation>Separación de los puntos que representan líneas y polígonos (m)</translation>
    </message>
    <message>
      <source>Leave it unset for about 10,000 points of demand. The plan and its bound are for those points.</source>
      <translation>Déjelo vacío para unos 10 000 puntos de demanda. El plan y su cota valen para esos puntos.</translation>
    </message>
    <message>
      <source>A point for each new and existing station, with its attributes, station, existing, served, sole, and the greatest cost among its links (worst).</source>
      <translation>Un punto por estación nueva o existente, con sus atributos, station, existing, served, sole y el mayor coste de sus enlaces (worst).</translation>
    </message>
    <message>
      <source>The demand's points, with needed, depth, and the best station and its cost, even past the limit.</source>
      <translation>Los puntos de la demanda, con needed, depth, y la mejor estación y su coste, incluso más allá del límite.</translation>
    </message>
    <message>
      <source>Disk Multicover (points)</source>
      <translation>Multicobertura con discos (puntos)</translation>
    </message>
    <message>
      <source>Gives each station a radius so that every demand point lies in at least k disks, at the least total cost.</source>
      <translation>Da un radio a cada estación para que cada punto de demanda quede en al menos k discos, con el menor coste total.</translation>
    </message>
    <message>
      <source>points,addresses,range assignment,radius,power,siren,sensor,budget,backup</source>
      <translation>puntos,direcciones,asignación de alcance,radio,potencia,sirena,sensor,presupuesto,respaldo</translation>
    </message>
    <message>
      <source>Points to cover</source>
      <translation>Puntos que cubrir</translation>
    </message>
    <message>
      <source>The places to cover, in any CRS. Each part of a multipoint counts. A table with columns of longitude and latitude will do.</source>
      <translation>Los lugares que cubrir, en cualquier SRC. Cuenta cada parte de un multipunto. Sirve una tabla con columnas de longitud y latitud.</translation>
    </message>
    <message>
      <source>Polygon Multicover</source>
      <translation>Multicobertura de polígonos</translation>
    </message>
    <message>
      <source>Gives each station a radius so that every spot of the polygons, or of their boundary, lies in at least k disks, at the least total cost.</source>
      <translation>Da un radio a cada estación para que cada lugar de los polígonos, o de su contorno, quede en al menos k discos, con el menor coste total.</translation>
    </message>
    <message>
      <source>polygon,area,perimeter,fence,range assignment,radius,siren,radar</source>
      <translation>polígono,área,perímetro,valla,asignación de alcance,radio,sirena,radar</translation>
    </message>
    <message>
      <source>Area to cover</source>
      <translation>Área que cubrir</translation>
    </message>
    <message>
      <source>The polygons to cover, in any CRS. Holes need no cover. Invalid polygons are repaired, with a warning.</source>
      <translation>Los polígonos que hay que cubrir, en cualquier SRC. Los huecos no necesitan cobertura. Los polígonos no válidos se reparan, con un aviso.</translation>
    </message>
    <message>
      <source>Cover the area, or only its boundary</source>
      <translation>Cubrir el área, o solo su contorno</translation>
    </message>
    <message>
      <source>Whole area</source>
      <translation>Toda el área</translation>
    </message>
    <message>
      <source>Boundary only</source>
      <translation>Solo el contorno</translation>
    </message>
    <message>
      <source>The boundary is that of the dissolved polygons of each k, holes included.</source>
      <translation>El contorno es el de los polígonos disueltos de cada k, huecos incluidos.</translation>
    </message>
    <message>
      <source>no raster format has that ending</source>
      <translation>ningún formato ráster tiene esa extensión</translation>
    </message>
    <message>
      <source>it drops bands or values</source>
      <translation>pierde bandas o valores</translation>
    </message>
    <message>
      <source>Features read from layer "{layer}": {count}.</source>
      <translation>Objetos leídos de la capa «{layer}»: {count}.</translation>
    </message>
    <message>
      <source>In layer "{layer}", features {features} have text that could not be decoded. Set the layer's encoding, or save the file as UTF-8.</source>
      <translation>En la capa «{layer}», los objetos {features} tienen texto que no se pudo descodificar. Indique la codificación de la capa o guarde el archivo en UTF-8.</translation>
    </message>
    <message>
      <source>One disk for each station that is on, with the station's attributes and radius (m), weight (the disk's cost), center_x and center_y.</source>
      <translation>Un disco por cada estación encendida, con los atributos de la estación y radius (m), weight (el coste del disco), center_x y center_y.</translation>
    </message>
    <message>
      <source>Cost drivers</source>
      <translation>Lugares determinantes del coste</translation>
    </message>
    <message>
      <source>The places whose prices prove the lower bound, dearest first. They show where the cost comes from.</source>
      <translation>Los lugares cuyos precios demuestran la cota inferior, del más caro al más barato. Muestran de dónde viene el coste.</translation>
    </message>
    <message>
      <source>Trade-off table</source>
      <translation>Tabla de alternativas</translation>
    </message>
    <message>
      <source>What other shares cost: about eight verified plans from half cover to full, which the report draws. Each takes up to a quarter of the time limit.</source>
      <translation>Lo que cuestan otras partes: unos ocho planes verificados, desde la mitad hasta el total, que el informe dibuja. Cada uno tarda hasta un cuarto del límite de tiempo.</translation>
    </message>
    <message>
      <source>A disk costs w * radius ^ alpha. Radii are metres on the ground, whatever the layers' CRS.</source>
      <translation>Un disco cuesta w * radio ^ alfa. Los radios son metros sobre el terreno, sea cual sea el SRC de las capas.</translation>
    </message>
    <message>
      <source>Set a share to cover, or a budget, to leave out the demand that is dearest to reach.</source>
      <translation>Fije una parte que cubrir, o un presupuesto, para dejar fuera la demanda más cara de alcanzar.</translation>
    </message>
    <message>
      <source>Every plan is verified before it is written, and comes with a lower bound: no cover costs less. The gap says how far above that bound the plan is. More time narrows it.</source>
      <translation>Cada plan se verifica antes de escribirse y lleva una cota inferior: ninguna cobertura cuesta menos. La brecha dice cuánto supera el plan esa cota. Más tiempo la reduce.</translation>
    </message>
    <message>
      <source>Layer "{layer}" claims {total} features, but only {count} could be read. The file may be damaged.</source>
      <translation>La capa «{layer}» declara {total} objetos, pero solo se pudieron leer {count}. El archivo puede estar dañado.</translation>
    </message>
    <message>
      <source>In "{path}", text such as "{value}" has an apostrophe in front, so that a spreadsheet does not run it as a formula. XLSX and GeoPackage keep it as it is.</source>
      <translation>En «{path}», un texto como «{value}» lleva un apóstrofo delante, para que una hoja de cálculo no lo ejecute como fórmula. XLSX y GeoPackage lo conservan tal cual.</translation>
    </message>
    <message>
      <source>{low} to {high} served, {kind}</source>
      <translation>{low} a {high} atendidos, {kind}</translation>
    </message>
    <message>
      <source>Depth {depth}</source>
      <translation>Profundidad {depth}</translation>
    </message>
    <message>
      <source>Not reached</source>
      <translation>No alcanzadas</translation>
    </message>
    <message>
      <source>Reached by one station</source>
      <translation>Alcanzadas por una estación</translation>
    </message>
    <message>
      <source>Reached by several</source>
      <translation>Alcanzadas por varias</translation>
    </message>
    <message>
      <source>Up to {decibels} dB to spare</source>
      <translation>Hasta {decibels} dB de sobra</translation>
    </message>
    <message>
      <source>More to spare</source>
      <translation>Aún más de sobra</translation>
    </message>
    <message>
      <source>No sheet of "{path}" ({sheets}) has one pair of columns named longitude and latitude. Rename them, or run "Create points layer from table" and use its result.</source>
      <translation>Ninguna hoja de «{path}» ({sheets}) tiene un único par de columnas llamadas longitud y latitud. Cámbieles el nombre, o ejecute «Crear capa de puntos a partir de tabla» y use su resultado.</translation>
    </message>
    <message>
      <source>Of the sheets of "{path}", only "{sheet}" is read. The others are {others}. To choose one, add "|layername=" and its name to the path; to use several, merge them.</source>
      <translation>De las hojas de «{path}», solo se lee «{sheet}». Las otras son {others}. Para elegir una, añada «|layername=» y su nombre a la ruta; para usar varias, únalas.</translation>
    </message>
    <message>
      <source>Table "{layer}" is used without a geometry. {reason}</source>
      <translation>La tabla «{layer}» se usa sin geometría. {reason}</translation>
    </message>
    <message>
      <source>{name} is "{value}", which is not a number. Write it with a decimal point, and with no unit or thousands separator.</source>
      <translation>{name} es «{value}», que no es un número. Escríbalo con punto decimal, sin unidad ni separador de miles.</translation>
    </message>
    <message>
      <source>{name} is "{value}", which is read as {number}. If its point marks thousands, write {thousands}.</source>
      <translation>{name} es «{value}», que se lee como {number}. Si su punto marca miles, escriba {thousands}.</translation>
    </message>
    <message>
      <source>{name} is "{value}". Set it to true or false.</source>
      <translation>{name} es «{value}». Ponga true o false.</translation>
    </message>
    <message>
      <source>Workbook "{layer}" counts dates from 1904. Columns of dates are corrected for that.</source>
      <translation>El libro «{layer}» cuenta las fechas desde 1904. Las columnas de fechas se corrigen en consecuencia.</translation>
    </message>
    <message>
      <source>Workbook "{layer}" counts dates from 1904, and those in columns that also hold text ({fields}) are copied four years and a day early. Save it as ODS or CSV to keep them.</source>
      <translation>El libro «{layer}» cuenta las fechas desde 1904, y las de columnas que también contienen texto ({fields}) se copian cuatro años y un día antes. Guárdelo como ODS o CSV para conservarlas.</translation>
    </message>
  </context>
</TS>
