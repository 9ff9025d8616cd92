# What designers call each field. A field of the design that is not here goes by its key.
#   es, en  its name in a workbook and in notes; both are understood as headers
#   also    other headers, the surest first, without accents, units or «de», «del», «la»
#   maybe   headers that mean this field only when the cells under them look like it
#   help    the note on the workbook's header
route.id:
  es: Ruta
  en: Route
  also: nombre ruta|derivacion|ramal|circuito|alimentador|linea|branch|circuit|feeder|line|no ruta
  help: Nombre del circuito o ramal. En blanco sigue la ruta de la fila anterior. Un apoyo del que sale un ramal se repite como primera fila de ese ramal.
structure.id:
  es: Apoyo
  en: Structure
  also: nombre est|nombre estructura|nombre apoyo|no apoyo|apoyo no|id apoyo|codigo apoyo|no estructura|estructura no|id estructura|no poste|poste no|id poste|structure id|structure no|structure name|pole id|pole no|pole name|str no|support|support id|estructura|poste|pole|nodo|node|punto|point|nombre|name|id|no est|est|codigo|no|item
  help: Nombre del apoyo. Una fila por apoyo, en el orden en que la línea los recorre.
stop.function:
  es: Función
  en: Function
  also: funcion apoyo|funcion estructura|structure function|uso
  maybe: tipo apoyo|tipo estructura|structure type|support type|pole type|tipo|type|clase apoyo|clase|armado|estructura|disposicion
  help: Los extremos de una ruta son terminales. Un cantón va entre anclajes o terminales. En blanco es alineación o ángulo.
structure.pole:
  es: Poste
  en: Pole
  also: tipo poste|tipo soporte|soporte|referencia poste|poste tipo|pole type|pole size|poste altura carga|altura carga|altura carga rotura|alt carga|h cr
  maybe: tipo apoyo|apoyo|tipo estructura|estructura|structure type|support type|support|tipo|type|referencia|descripcion|pole class|structure name|nombre estructura
  help: Longitud en metros por carga de rotura en kgf, como 12x1050, o un nombre del catálogo.
table.pole_length_m:
  es: Longitud del poste
  en: Pole length
  also: altura poste|poste altura|poste longitud|altura apoyo|pole height
  maybe: h|altura|height|longitud|length|poste
table.pole_class:
  es: Carga de rotura
  en: Breaking load
  also: carga rotura poste|poste carga rotura|poste carga|poste resistencia|resistencia poste|resistencia|carga ruptura|rotura|cr|capacidad|carga|pole class|pole strength|strength|class
table.pole_count:
  es: Cantidad de postes
  en: Number of poles
  also: cant soportes|cant postes|cantidad soportes|no postes|no soportes
structure.material: {es: Material, en: Material, also: material poste|poste material|material apoyo|pole material, maybe: poste|tipo poste|tipo apoyo|tipo, help: Concreto si se deja en blanco.}
stop.assembly:
  es: Armado
  en: Assembly
  also: armado primario|primario 1|primario|armado mt|tipo armado|codigo armado|armado 1|conjunto|montaje|configuracion|framing|pole top
  maybe: tipo estructura|estructura|tipo apoyo|structure type|disposicion|tipo|type
  help: Disposición de los conductores en este apoyo, si no es la de la ruta.
route.conductor:
  es: Conductor
  en: Conductor
  also: tipo conductor|conductor principal|conductor fase|conductor mt|calibre conductor|conductor calibre|conductor tipo|conductor type|phase conductor|conductor size|conductor 1|calibre fase|calibre mt|calibre conductor fase
  maybe: calibre|calibre awg|cable|wire
table.conductor_detail:
  es: Familia o calibre del conductor
  en: Conductor family or size
  maybe: material conductor|conductor material|material|familia|calibre|calibre awg|calibre conductor|conductor calibre|calibre fase|calibre mt|conductor size|size|tipo conductor|conductor tipo|conductor type|tipo
route.phases: {es: Fases, en: Phases, also: no fases|cantidad fases|no phases}
route.voltage_kv: {es: Tensión nominal, en: Voltage, also: voltaje|nivel tension|tension servicio|tension electrica|kv|nominal voltage, maybe: tension}
table.voltage_level: {es: Nivel CREG, en: CREG level, maybe: nivel tension|voltage level|nt}
route.assembly: {es: Armado de la ruta, en: Route assembly, help: El de todos los apoyos que no digan otro.}
route.stringing.daily_percent:
  es: Tensión diaria
  en: Everyday tension
  also: eds|tension eds|tiro eds|tense|tendido|porcentaje rotura|stringing
  help: Tensión horizontal final a la temperatura media y sin viento, en porcentaje de la carga de rotura. Escriba 9 para el 9 %.
route.azimuth_deg: {es: Azimut inicial, en: First azimuth, also: azimut|acimut|azimuth|azimut vano|azimut linea|azimut adelante|az, help: 'Dirección del primer vano, desde el norte en sentido horario. Solo hace falta sin coordenadas.'}
route.owner: {es: Propietario, en: Owner}
route.easement_m: {es: Servidumbre, en: Easement, also: ancho servidumbre|right way}
structure.x_m:
  es: Este
  en: East
  also: easting|coordenada este|coord este|este x|utm este|coordenada x|coord x|x utm|utm x|x coordinate|x
  maybe: e
  help: Coordenadas planas en metros. Si son de un sistema oficial, dígalo en la hoja Sitio. Sin coordenadas, llene el vano y la deflexión.
structure.y_m:
  es: Norte
  en: North
  also: northing|coordenada norte|coord norte|norte y|y norte|utm norte|coordenada y|coord y|y utm|utm y|y coordinate|y
  maybe: n
structure.longitude_deg: {es: Longitud geográfica, en: Longitude, also: lon|lng|coordenada longitud|oeste|west, maybe: longitud|long}
structure.latitude_deg: {es: Latitud, en: Latitude, also: lat|latitud geografica|coordenada latitud, maybe: norte|north}
table.position: {es: Latitud y longitud, en: Latitude and longitude, maybe: coordenadas|coordenada|coordenadas geograficas|coordinates|lat lon|lat long|latitud longitud|gps|ubicacion}
structure.crs: {es: Zona UTM, en: UTM zone, also: zona banda|huso|epsg|sistema coordenadas, maybe: zona|zone}
structure.ground_m:
  es: Cota
  en: Ground elevation
  also: cota terreno|cota suelo|elevacion|elevacion terreno|altitud|altura terreno|altura sobre nivel mar|msnm|elevation|elev|ground|ground level|altitude|cota z|coordenada z|coord z|z elevation|point z|altura msnm|h msnm|z
  maybe: altura|h
  help: Cota del terreno al pie del apoyo.
stop.span_m:
  es: Vano adelante
  en: Span ahead
  also: vano siguiente|vano posterior|vano adel|distancia adelante|ahead span|forward span|next span
  help: Distancia horizontal al apoyo de la fila siguiente. Si hay coordenadas, debe coincidir con ellas.
table.span_behind_m: {es: Vano atrás, en: Span behind, also: vano anterior|distancia atras|back span|span back|previous span}
table.span_m: {es: Vano, en: Span, also: vano real|vano horizontal|longitud vano|span length|distancia parcial|distancia|distance|interdistancia, maybe: longitud|length}
table.chainage_m: {es: Abscisa, en: Chainage, also: acumulada|distancia acumulada|progresiva|station|acumulado}
stop.deflection_deg:
  es: Deflexión
  en: Deflection
  also: angulo decimal|angulo deflexion|deflection angle|angulo linea|line angle|angulo giro|angulo desvio|angulo|angle|angulo grados|ang|deflexion grados|deflexion g|angulo g|ang deflexion|defl|deflex
  maybe: delta|alfa|theta|giro|desvio|quiebre
  help: Cambio de dirección, positivo a la derecha. Vale -7,99 o -7°59'22".
table.minutes: {es: Minutos de la deflexión, en: Deflection minutes, also: deflexion minutos|deflexion min|deflexion m|angulo minutos|angulo min|angulo m}
table.seconds: {es: Segundos de la deflexión, en: Deflection seconds, also: deflexion segundos|deflexion seg|deflexion s|angulo segundos|angulo seg|angulo s}
table.left_deg: {es: Deflexión izquierda, en: Deflection left, also: deflexion izq|deflexion i|angulo izquierda|angulo a izquierda|angulo izq|angulo i|angle left|left angle}
table.right_deg: {es: Deflexión derecha, en: Deflection right, also: deflexion der|deflexion d|angulo derecha|angulo a derecha|angulo der|angulo d|angle right|right angle}
table.side: {es: Sentido, en: Side, maybe: sentido|side|lado|giro|sentido giro|direction|d i|i d|der izq|izq der|l r|r l|sentido deflexion|sentido angulo|direccion giro}
table.anchor: {es: Marca de anclaje, en: Anchor mark, maybe: retencion|anclaje|amarre|strain|dead end}
table.previous: {es: Apoyo anterior, en: Previous structure, also: viene|viene apoyo|apoyo padre|nodo padre|nodo anterior|poste anterior|estructura anterior|apoyo origen|padre|parent|from structure}
table.order: {es: Orden en el informe, en: Order in the report}
table.next: {es: Apoyo siguiente, en: Next structure, also: hasta apoyo|apoyo final, help: Solo hace falta si la ruta sale dos veces del mismo apoyo.}
structure.embedment_m: {es: Empotramiento, en: Embedment, also: enterramiento|profundidad empotramiento|longitud empotramiento|setting depth|embedded length|embedment depth|hincado|hincada|profundidad hincado|profundidad hincada|profundidad enterramiento|longitud enterramiento|empotrado}
structure.frame.spacing_m: {es: Separación de los postes en H, en: H-frame pole spacing}
structure.frame.brace_below_top_m: {es: Riostra bajo la cima, en: Brace below the top}
structure.frame.brace_strength_dan: {es: Resistencia de la riostra, en: Brace strength}
structure.grounding.arrangement: {es: Disposición del bajante, en: Downlead arrangement}
structure.grounding.poles: {es: Postes con bajante, en: Poles with a downlead}
structure.grounding.clamp_spacing_m: {es: Separación de grapas del bajante, en: Downlead clamp spacing}
structure.grounding.depth_m: {es: Profundidad del bajante, en: Downlead depth}
structure.grounding.turns: {es: Vueltas del bajante, en: Downlead turns}
structure.foundation.diameter_m: {es: Diámetro de la cimentación, en: Foundation diameter, also: cimentacion diametro}
structure.foundation.depth_m: {es: Profundidad de la cimentación, en: Foundation depth, also: cimentacion profundidad}
structure.earthed: {es: Puesto a tierra, en: Earthed}
structure.fast_road: {es: Junto a vía rápida, en: Beside a fast road}
structure.flood_risk: {es: Riesgo de inundación, en: Flood risk}
structure.landslide_risk: {es: Riesgo de deslizamiento, en: Landslide risk}
structure.review: {es: Revisar, en: Review, help: «no» marca un apoyo vecino que no recibe veredictos.}
stop.splice: {es: Empalme, en: Splice}
stop.tensions_dan.daily: {es: Tiro declarado diario, en: Declared daily tension, help: 'Tensión horizontal del diseñador para el cantón del vano adelante, que se usa tal cual.'}
stop.tensions_dan.max_wind: {es: Tiro declarado con viento máximo, en: Declared tension at maximum wind}
stop.tensions_dan.reduced_wind: {es: Tiro declarado con viento reducido, en: Declared tension at reduced wind}
stop.tensions_dan.min_temp: {es: Tiro declarado a temperatura mínima, en: Declared tension at minimum temperature}
stop.tensions_dan.max_temp: {es: Tiro declarado a temperatura máxima, en: Declared tension at maximum temperature}
stop.tensions_dan.stringing: {es: Tiro declarado de tendido, en: Declared stringing tension}
stop.reported.wind_span_m: {es: Vano viento, en: Wind span, also: eolovano|vano eolico|vano medio, help: 'Resultado del diseñador, que se recalcula y se compara.'}
stop.reported.weight_span_m: {es: Vano peso, en: Weight span, also: gravivano|vano gravante}
stop.reported.ruling_span_m: {es: Vano regulador, en: Ruling span, also: vano regulacion|vano ideal regulacion|vano equivalente|vano reg|vir|equivalent span}
stop.reported.sag_m: {es: Flecha, en: Sag, also: flecha maxima|flecha max|flecha final|flecha vertical|max sag|maximum sag}
stop.reported.tension_dan: {es: Tiro, en: Pull, also: tiro horizontal|tension horizontal|tension mecanica|horizontal tension|tiro eds|tension eds|tension diaria|tiro maximo|tiro max|tense, maybe: tension}
stop.reported.catenary_m: {es: Parámetro de catenaria, en: Catenary constant, also: parametro|catenaria|constante catenaria|param catenaria|catenary|catenary parameter}
stop.reported.state: {es: Estado de los resultados, en: State of the results, help: 'Estado en que el diseñador calculó la flecha, el tiro, el parámetro y el vano peso.'}

guy.cable: {es: Cable, en: Cable, also: cable retenida|retenida cable|cable templete|guy cable|guy wire|calibre}
guy.angle_deg: {es: Ángulo con el suelo, en: Angle from the ground, also: angulo retenida|retenida angulo|guy angle|angulo|angle|inclinacion}
guy.azimuth_deg: {es: Azimut, en: Azimuth, also: azimut retenida|retenida azimut|guy azimuth|acimut, help: 'Del poste al anclaje, desde el norte en sentido horario.'}
guy.rod_m: {es: Varilla, en: Rod, also: longitud varilla|varilla anclaje}
guy.form: {es: Forma, en: Form}
guy.stub.pole: {es: Poste auxiliar, en: Stub pole}
guy.stub.distance_m: {es: Distancia al poste auxiliar, en: Distance to the stub pole}
guy.stub.below_top_m: {es: Bajo la cima del auxiliar, en: Below the stub's top}
guy.anchor: {es: Anclaje, en: Anchor}
guy.anchor_capacity_dan: {es: Capacidad del anclaje, en: Anchor capacity}
guy.pretension_dan: {es: Pretensado, en: Pretension}
guy.insulator_height_m: {es: Altura del aislador, en: Insulator height}
guy.insulator_strength_dan: {es: Resistencia del aislador, en: Insulator strength}
guy.earthed: {es: Puesta a tierra, en: Earthed}
guy.guard: {es: Guardacable, en: Guard}
equipment.item: {es: Equipo, en: Equipment, also: transformador|trafo|tipo equipo|equipos|transformer}
equipment.azimuth_deg: {es: Azimut, en: Azimuth}
equipment.mount_strength_dan: {es: Resistencia del soporte, en: Mount strength}
load.across_dan: {es: Transversal, en: Across}
load.along_dan: {es: Longitudinal, en: Along}
load.vertical_dan: {es: Vertical, en: Vertical}
crossing.kind: {es: Cruce, en: Crossing, also: tipo cruce|cruces|obstaculo|tipo|kind, help: Lo que pasa bajo el vano que sale del apoyo.}
crossing.from_m: {es: Desde, en: From, help: Distancia desde el apoyo. En blanco es todo el vano.}
crossing.to_m: {es: Hasta, en: To}
crossing.height_m: {es: Altura, en: Height}
crossing.voltage_kv: {es: Tensión nominal, en: Voltage}
profile.at_m: {es: Distancia desde el apoyo, en: Distance from the structure}
profile.ground_m: {es: Cota, en: Ground elevation}

design.name: {es: Nombre del proyecto, en: Project name, also: proyecto|nombre|project}
design.format: {es: Formato, en: Format, help: Versión del formato de diseño. No la cambie.}
design.crs: {es: Sistema de coordenadas, en: Coordinate system, also: epsg, help: 'Como EPSG:9377, EPSG:3116 o UTM 18N. En blanco son metros locales.'}
design.parameters: {es: Parámetros de las normas, en: Parameters of the packs, help: 'Valores propios para lo que una norma deja abierto, como {norma: {parametro: 1.1}}.'}
design.site.altitude_m: {es: Altitud, en: Altitude, also: altura sobre nivel mar, help: Sobre el nivel del mar.}
design.site.area: {es: Zona, en: Area}
design.site.wind_region: {es: Región de viento, en: Wind region, help: 'De la NSR-10, de 1 a 5. O bien dé la velocidad del viento.'}
design.site.wind_speed_ms: {es: Velocidad del viento, en: Wind speed, help: 'Ráfaga de 3 s a 10 m en campo abierto, con 50 años de retorno.'}
design.site.reduced_wind_speed_ms: {es: Velocidad del viento reducido, en: Reduced wind speed}
design.site.wind_pressure_pa: {es: Presión del viento, en: Wind pressure}
design.site.terrain: {es: Terreno, en: Terrain}
design.site.temperature_c.minimum: {es: Temperatura mínima, en: Minimum temperature}
design.site.temperature_c.coincident: {es: Temperatura coincidente, en: Coincident temperature, help: La que acompaña al viento máximo.}
design.site.temperature_c.mean: {es: Temperatura media, en: Mean temperature}
design.site.temperature_c.conductor_max: {es: Temperatura máxima del conductor, en: Conductor's maximum temperature}
design.site.remote: {es: Zona remota, en: Remote area}

# These go by the end of a field's name, wherever it stands.
below_top_m: {es: Bajo la cima, en: Below the top, also: distancia cima|distancia desde cima|distancia punta, help: Distancia desde la cima del poste hacia abajo.}
offset_m: {es: Desplazamiento, en: Offset}
exposure: {es: Exposición, en: Exposure, help: 'Categoría B, C o D de ASCE 74.'}
soil.layers: {es: Suelo, en: Soil, also: tipo suelo|soil type, maybe: tipo terreno|terreno|clase suelo|clase terreno, help: 'Blando, medio o duro. Varias capas se separan con comas.'}
soil.coefficient_kgf_m3: {es: Coeficiente del suelo, en: Soil coefficient}
soil.water_table_m: {es: Nivel freático, en: Water table}
topography.shape: {es: Relieve, en: Landform}
topography.height_m: {es: Altura del relieve, en: Landform height}
topography.half_length_m: {es: Semilongitud del relieve, en: Landform half length}
topography.crest_distance_m: {es: Distancia a la cresta, en: Distance to the crest}
topography.side: {es: Ladera, en: Side of the crest}
