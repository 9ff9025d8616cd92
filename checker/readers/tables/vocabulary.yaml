# What designers call each field. A field of the design that is not here goes by its key.
#   es, en      its name in a workbook and in notes; both are understood as headers
#   also        other headers, the surest first, without accents, units or «de», «del», «la»
#   maybe       headers that mean this field only `when` its clues hold, and those under `maybe_when`
#   when        clues that the cells are this field's. A column that lacks them gives way to one that has them
#   only_when   clues without which no header means it
#   evident     clues that suffice under a header that means nothing
#   help        the note on the workbook's header
# Clues are listed in columns/clues.py. All those joined by «;» must hold, and one of those joined by «or».
route.id:
  es: Ruta
  en: Route
  also: nombre ruta|derivacion|ramal|circuito|alimentador|linea|branch|circuit|feeder|line|no ruta
  only_when: not all one_circuit|many_circuits
  help: Nombre del circuito o ramal. En blanco sigue la ruta de la fila anterior. Un apoyo del que sale un ramal se
    repite como primera fila de ese ramal.
structure.id:
  es: Apoyo
  en: Structure
  also: nombre est|nombre estructura|nombre apoyo|no apoyo|apoyo no|id apoyo|codigo apoyo|no estructura|
    estructura no|id estructura|no poste|poste no|id poste|structure id|structure no|struct no|pole id|
    pole no|pole name|str no|support|support id|no torre|torre no|structure name|estructura|poste|pole|
    torre|tower|nodo|node|punto|point|nombre|name|id|no est|est|codigo|no|item
  when: beside route.id or distinct; beside structure.pole or not most pole; beside stop.function or not most function
  only_when: not filled or not most assembly_code|structure_file
  help: Nombre del apoyo. Una fila por apoyo, en el orden en que la línea los recorre.
stop.function:
  es: Función
  en: Function
  also: funcion apoyo|funcion estructura|structure function
  maybe: tipo apoyo|tipo estructura|structure type|support type|pole type|tipo|type|clase apoyo|clase|armado|
    estructura|disposicion|uso
  when: most function
  evident: all function; not any initial
  help: Los extremos de una ruta son terminales. Un cantón va entre anclajes o terminales. En blanco es alineación o
    ángulo.
structure.pole:
  es: Poste
  en: Pole
  also: tipo poste|tipo soporte|soporte|referencia poste|poste tipo|pole type|pole size|poste altura carga|
    altura carga|altura carga rotura|alt carga|h cr
  maybe: tipo apoyo|apoyo|tipo estructura|estructura|structure type|support type|support|tipo|type|referencia|
    descripcion|descripcio|descrip|description|pole class|structure name|nombre estructura
  when: most pole or poles_among_codes; most pole or not header descrip\w*|name|nombre;
    most pole or not beside structure.pole
  evident: all sure_pole
  help: Longitud en metros por carga de rotura en kgf, como 12x1050, o un nombre del catálogo.
table.pole_length_m:
  es: Longitud del poste
  en: Pole length
  also: altura poste|poste altura|poste longitud|altura apoyo|pole height|largo poste
  maybe: h|altura|height|longitud|length|poste|largo|alt|l
  when: beside table.pole_class; between 5 40
table.pole_class:
  es: Carga de rotura
  en: Breaking load
  also: carga rotura poste|poste carga rotura|poste carga|poste resistencia|resistencia poste|resistencia|
    carga ruptura|rotura|cr|capacidad|carga|pole class|pole strength|strength|class
  when: not most pole
table.pole_count:
  es: Cantidad de postes
  en: Number of poles
  also: cant soportes|cant postes|cantidad soportes|no postes|no soportes|no apoyos estructura|
    postes por estructura|postes|poles
  only_when: not filled or between 0 3
structure.material:
  es: Material
  en: Material
  also: material poste|poste material|material apoyo|pole material
  maybe: poste|tipo poste|tipo apoyo|tipo
  when: most material
  help: Concreto si se deja en blanco.
stop.assembly:
  es: Armado
  en: Assembly
  also: armado primario|primario 1|primario|armado mt|tipo armado|codigo armado|armado 1|conjunto|montaje|
    configuracion|framing|pole top
  maybe: tipo estructura|estructura|tipo apoyo|structure type|disposicion|tipo|type
  when: filled; not most pole; not most function; not most material; not poles_among_codes or beside structure.pole
  evident: all assembly_code
  help: Disposición de los conductores en este apoyo, si no es la de la ruta.
table.tap_assembly: {es: Armado de la derivación, en: Tap's assembly, also: armado derivacion}
route.conductor:
  es: Conductor
  en: Conductor
  also: tipo conductor|conductor principal|conductor fase|conductor mt|calibre conductor|conductor calibre|
    conductor tipo|conductor type|phase conductor|conductor size|conductor 1|calibre fase|calibre mt|
    calibre conductor fase
  maybe: calibre|calibre awg|cable|wire|tipo cable
  when: in_circuit or not most guy_cable
  only_when: not in_circuit or not all count
  evident: all names_conductor; not any prose; not header obs\w*|notas?|comentarios?|notes?|remarks?;
    not about retenidas?|templetes?|guys?|tierra|pat|spt|bajantes?|puentes?|acometidas?|conectore?s?|grapas?
table.conductor_detail:
  es: Familia o calibre del conductor
  en: Conductor family or size
  maybe: material conductor|conductor material|material|familia|calibre|calibre awg|calibre conductor|
    conductor calibre|calibre fase|calibre mt|conductor size|size|tipo conductor|conductor tipo|
    conductor type|tipo
  when: beside route.conductor; most family_or_size
route.phases: {es: Fases, en: Phases, also: no fases|cantidad fases|no phases}
route.voltage_kv:
  es: Tensión nominal
  en: Voltage
  also: voltaje|nivel tension|tension servicio|tension electrica|kv|nominal voltage
  maybe: tension
  when: between 0 69; not most voltage_level
table.voltage_level:
  es: Nivel CREG
  en: CREG level
  maybe: nivel tension|voltage level|nt
  when: all voltage_level
route.assembly: {es: Armado de la ruta, en: Route assembly, help: El de todos los apoyos que no digan otro.}
route.stringing.daily_percent:
  es: Tensión diaria
  en: Everyday tension
  also: eds|tension eds|tiro eds|tense|tendido|porcentaje rotura|stringing|eds final|porcentaje eds|
    porcentaje eds final|porcentaje uts|uts|porcentaje rts|rts|porcentaje carga rotura|porcentaje tension|
    tension final
  when: between 0 35
  help: Tensión horizontal final a la temperatura media y sin viento, en porcentaje de la carga de rotura. Escriba 9
    para el 9 %.
route.stringing.initial_percent:
  es: Tensión inicial
  en: Initial tension
  also: eds inicial|porcentaje eds inicial|tension tendido|tiro tendido|tension inicial tendido|tiro inicial|
    initial eds|stringing tension
  only_when: between 0 50 or unit %; not unit daN; not beside everyday_tensions
  help: Tensión horizontal al tender, antes de la fluencia, en porcentaje de la carga de rotura. Dé esta o la diaria.
route.clamped:
  es: Vanos engrapados
  en: Clamped spans
  help: '«sí» si el cable no desliza en ningún apoyo: cada vano es un cantón.'
route.lowered_m:
  es: Descenso del armado de la ruta
  en: Route's assembly lowered by
  help: Cuánto más abajo va el armado, como el de un segundo circuito.
route.circuits:
  es: Circuitos instalados en la ruta
  en: Circuits installed on the route
  only_when: not filled or between 1 4
  help: Escriba 1 si el código del armado es de dos circuitos y el segundo no está instalado.
stop.circuits:
  es: Circuitos instalados en el apoyo
  en: Circuits installed at the structure
  only_when: not filled or between 1 4
route.lowered_assumed: {es: Descenso supuesto, en: Lowering is assumed}
route.circuit: {es: Grupo de resultados, en: Group of results, help: Sus rutas se auditan en un mismo estado.}
route.direction_unknown: {es: Dirección desconocida, en: Direction unknown}
stop.lowered_m: {es: Descenso del armado, en: Assembly lowered by}
stop.height_m:
  es: Altura de amarre
  en: Attachment height
  also: altura conductor|altura conductores|altura fase|altura fases|altura enganche|altura sujecion|
    altura fijacion|altura punto amarre|altura cruceta|altura red|h amarre|conductor height|wire height|
    attach height
  only_when: not filled or between 3 60
  help: Altura de la fase más alta sobre el terreno, si no es la del armado.
stop.stringing.daily_percent:
  es: Tensión diaria del cantón
  en: Section's everyday tension
  help: Para el cantón que sigue, si no es la de la ruta.
stop.stringing.initial_percent: {es: Tensión inicial del cantón, en: Section's initial tension}
route.azimuth_deg:
  es: Azimut inicial
  en: First azimuth
  also: azimut|acimut|azimuth|azimut vano|azimut linea|azimut adelante|az
  help: Dirección del primer vano, desde el norte en sentido horario. Solo hace falta sin coordenadas.
route.owner: {es: Propietario, en: Owner}
route.easement_m: {es: Servidumbre, en: Easement, also: ancho servidumbre|right way}
structure.x_m:
  es: Este
  en: East
  also: easting|coordenada este|coord este|este x|utm este|coordenada x|coord x|x utm|utm x|x coordinate|x
  maybe: e
  when: beside lettered_axes
  help: Coordenadas planas en metros. Si son de un sistema oficial, dígalo en la hoja Sitio. Sin coordenadas, llene el
    vano y la deflexión.
structure.y_m:
  es: Norte
  en: North
  also: northing|coordenada norte|coord norte|norte y|y norte|utm norte|coordenada y|coord y|y utm|utm y|
    y coordinate|y
  maybe: n
  when: beside lettered_axes
structure.longitude_deg:
  es: Longitud geográfica
  en: Longitude
  also: lon|lng|coordenada longitud|oeste|west
  maybe: longitud|long
  when: beside structure.latitude_deg
structure.latitude_deg:
  es: Latitud
  en: Latitude
  also: lat|latitud geografica|coordenada latitud
  maybe: norte|north
  maybe_when: beside structure.longitude_deg; not beside structure.x_m
table.position:
  es: Latitud y longitud
  en: Latitude and longitude
  maybe: coordenadas|coordenada|coordenadas geograficas|coordinates|lat lon|lat long|latitud longitud|gps|
    ubicacion
  only_when: most position; not beside structure.x_m|structure.latitude_deg; not beside directions or not beside spans
  evident: all position
structure.crs:
  es: Zona UTM
  en: UTM zone
  also: zona banda|huso|epsg|sistema coordenadas
  maybe: zona|zone
  when: most utm_zone; beside structure.x_m
structure.ground_m:
  es: Cota
  en: Ground elevation
  also: cota terreno|cota suelo|elevacion|elevacion terreno|altitud|altura terreno|altura sobre nivel mar|msnm|
    elevation|elev|ground|ground level|altitude|cota z|coordenada z|coord z|z elevation|point z|
    altura msnm|h msnm|z
  maybe: altura|h
  when: between 40 9000
  help: Cota del terreno al pie del apoyo.
stop.span_m:
  es: Vano adelante
  en: Span ahead
  also: vano siguiente|vano posterior|vano adel|distancia adelante|ahead span|forward span|next span
  help: Distancia horizontal al apoyo de la fila siguiente. Si hay coordenadas, debe coincidir con ellas.
table.span_behind_m:
  es: Vano atrás
  en: Span behind
  also: vano anterior|distancia atras|back span|span back|previous span
table.span_m:
  es: Vano
  en: Span
  also: vano real|vano horizontal|longitud vano|span length|distancia parcial|distancia|distance|interdistancia
  maybe: longitud|length
  when: most figure; not counts_rows; not beside structure.latitude_deg|table.pole_class
  only_when: not accumulates or header vano|span|parcial|interdistancia;
    not rises or not beside spans or header vano|span
table.chainage_m:
  es: Abscisa
  en: Chainage
  also: acumulada|distancia acumulada|progresiva|station|acumulado|longitud acumulada|distancia origen|
    distancia a origen|distancia desde origen|cumulative distance
  maybe: distancia|distance|longitud|length
  maybe_when: accumulates or rises; accumulates or beside spans; not beside structure.latitude_deg or header dist\w*
stop.deflection_deg:
  es: Deflexión
  en: Deflection
  also: angulo decimal|angulo deflexion|deflection angle|angulo linea|line angle|angulo giro|angulo desvio|
    angulo|angle|angulo grados|ang|deflexion grados|deflexion g|angulo g|ang deflexion|defl|deflex
  maybe: delta|alfa|theta|giro|desvio|quiebre
  maybe_when: most degrees or not beside directions; most degrees or between -179 179
  help: Cambio de dirección, positivo a la derecha. Vale -7,99 o -7°59'22".
table.minutes:
  es: Minutos de la deflexión
  en: Deflection minutes
  also: deflexion minutos|deflexion min|deflexion m|angulo minutos|angulo min|angulo m
  only_when: beside stop.deflection_deg
table.seconds:
  es: Segundos de la deflexión
  en: Deflection seconds
  also: deflexion segundos|deflexion seg|deflexion s|angulo segundos|angulo seg|angulo s
  only_when: beside stop.deflection_deg
table.left_deg:
  es: Deflexión izquierda
  en: Deflection left
  also: deflexion izq|deflexion i|angulo izquierda|angulo a izquierda|angulo izq|angulo i|angle left|left angle
  only_when: beside table.left_deg|table.right_deg; not most letters
table.right_deg:
  es: Deflexión derecha
  en: Deflection right
  also: deflexion der|deflexion d|angulo derecha|angulo a derecha|angulo der|angulo d|angle right|right angle
  only_when: beside table.left_deg|table.right_deg; not most letters
table.side:
  es: Sentido
  en: Side
  maybe: sentido|side|lado|giro|sentido giro|direction|d i|i d|der izq|izq der|l r|r l|sentido deflexion|
    sentido angulo|direccion giro
  when: most side
table.anchor:
  es: Marca de anclaje
  en: Anchor mark
  maybe: retencion|anclaje|amarre|strain|dead end
  when: not beside stop.function; any mark
table.section_mark:
  es: Marca de inicio o fin
  en: Start or end mark
  maybe: marca|marca tramo|tramo|i f|inicio fin|inicio final|ini fin|indicador|extremo|mark|start end
  when: all starts_section|ends_section; any starts_section; any ends_section
  evident: all starts_section|ends_section
table.previous:
  es: Apoyo anterior
  en: Previous structure
  also: viene|viene apoyo|apoyo padre|nodo padre|nodo anterior|poste anterior|estructura anterior|apoyo origen|
    padre|parent|from structure
table.order: {es: Orden en el informe, en: Order in the report}
table.next:
  es: Apoyo siguiente
  en: Next structure
  also: hasta apoyo|apoyo final
  help: Solo hace falta si la ruta sale dos veces del mismo apoyo.
table.start:
  es: Apoyo inicial
  en: From
  also: poste inicial|estructura inicial|nodo inicial|punto inicial|desde|desde apoyo|desde estructura|desde nodo|
    desde poste|apoyo desde|
    poste desde|de|inicio|apoyo inicio|poste inicio|nodo inicio|origen|apoyo origen|poste origen|
    nodo origen|from structure|from pole|from str|from node|start structure|start pole|start|
    back structure|apoyo 1|poste 1|nodo 1
table.end:
  es: Apoyo final
  en: To
  also: poste final|estructura final|nodo final|punto final|hasta|hasta apoyo|hasta estructura|hasta nodo|
    hasta poste|apoyo hasta|
    poste hasta|a|fin|final|apoyo fin|poste fin|nodo fin|destino|apoyo destino|poste destino|
    nodo destino|to structure|to pole|to str|to node|end structure|end pole|end|ahead structure|apoyo 2|
    poste 2|nodo 2
table.start_ground_m:
  es: Cota inicial
  en: Start elevation
  also: cota inicio|cota desde|cota 1|elevacion inicial
  only_when: beside table.start
table.end_ground_m:
  es: Cota final
  en: End elevation
  also: cota fin|cota hasta|cota 2|elevacion final
  only_when: beside table.end
structure.embedment_m:
  es: Empotramiento
  en: Embedment
  also: enterramiento|profundidad empotramiento|longitud empotramiento|setting depth|embedded length|
    embedment depth|hincado|hincada|profundidad hincado|profundidad hincada|profundidad enterramiento|
    longitud enterramiento|empotrado
structure.existing:
  es: Existente
  en: Existing
  also: apoyo existente
  maybe: origen|estado|condicion|situacion|estado apoyo|estado poste|estado estructura|e n|n e|e p|
    existente nuevo|nuevo existente|existente proyectado|poste existente|tipo|status
  maybe_when: all existing|new; any existing or not any initial
  only_when: not filled or all existing|new|mark|denial
  help: «sí» si el apoyo ya está en pie. Se revisa igual, y sus hallazgos van aparte.
structure.frame.poles:
  es: Postes de la estructura
  en: Poles of the frame
  help: 2 para una H y 3 para una estructura triple. El código del armado puede decirlo.
structure.frame.spacing_m: {es: Separación de los postes en H, en: H-frame pole spacing}
structure.frame.brace_below_top_m: {es: Riostra bajo la cima, en: Brace below the top}
structure.frame.brace_strength_dan: {es: Resistencia de la riostra, en: Brace strength}
structure.grounding.arrangement: {es: Disposición del bajante, en: Downlead arrangement}
structure.grounding.poles: {es: Postes con bajante, en: Poles with a downlead}
structure.grounding.clamp_spacing_m: {es: Separación de grapas del bajante, en: Downlead clamp spacing}
structure.grounding.depth_m: {es: Profundidad del bajante, en: Downlead depth}
structure.grounding.turns: {es: Vueltas del bajante, en: Downlead turns}
structure.foundation.diameter_m: {es: Diámetro de la cimentación, en: Foundation diameter, also: cimentacion diametro}
structure.foundation.side_m: {es: Lado de la cimentación, en: Foundation side, also: cimentacion lado}
structure.foundation.depth_m: {es: Profundidad de la cimentación, en: Foundation depth, also: cimentacion profundidad}
structure.earthed: {es: Puesto a tierra, en: Earthed}
table.earthing: {es: Tipo de puesta a tierra usado, en: Kind of earthing}
structure.fast_road: {es: Junto a vía rápida, en: Beside a fast road}
structure.flood_risk: {es: Riesgo de inundación, en: Flood risk}
structure.landslide_risk: {es: Riesgo de deslizamiento, en: Landslide risk}
structure.review: {es: Revisar, en: Review, help: «no» marca un apoyo vecino que no recibe veredictos.}
stop.splice: {es: Empalme, en: Splice}
stop.tensions_dan.daily:
  es: Tiro declarado diario
  en: Declared daily tension
  also: tension eds|tiro eds|tension diaria|tense
  only_when: header declarado|declared or unit daN or between 51 10000;
    header declarado|declared or not beside route.stringing.daily_percent|route.stringing.initial_percent
  help: Tensión horizontal del diseñador para el cantón del vano adelante, que se usa tal cual.
stop.tensions_dan.max_wind: {es: Tiro declarado con viento máximo, en: Declared tension at maximum wind}
stop.tensions_dan.reduced_wind: {es: Tiro declarado con viento reducido, en: Declared tension at reduced wind}
stop.tensions_dan.min_temp: {es: Tiro declarado a temperatura mínima, en: Declared tension at minimum temperature}
stop.tensions_dan.max_temp: {es: Tiro declarado a temperatura máxima, en: Declared tension at maximum temperature}
stop.tensions_dan.stringing:
  es: Tiro declarado de tendido
  en: Declared stringing tension
  maybe: tension tendido|tiro tendido|tension inicial|tiro inicial|stringing tension
  maybe_when: unit daN or between 51 10000
stop.tensions_dan:
  es: Otros estados declarados
  en: Other declared states
  help: "Tiros en daN, en los estados que añade un paquete. Por ejemplo, {ice: 900}."
route.tensions_dan:
  es: Estados declarados de la ruta
  en: Declared states of the route
  help: "Tiros en daN de los cantones que no digan otros. Por ejemplo, {daily: 200, ice: 900}."
stop.reported.wind_span_m:
  es: Vano viento
  en: Wind span
  also: eolovano|vano eolico|vano medio
  help: Resultado del diseñador, que se recalcula y se compara.
stop.reported.weight_span_m: {es: Vano peso, en: Weight span, also: gravivano|vano gravante}
stop.reported.ruling_span_m:
  es: Vano regulador
  en: Ruling span
  also: vano regulacion|vano ideal regulacion|vano equivalente|vano reg|vir|equivalent span
stop.reported.sag_m:
  es: Flecha
  en: Sag
  also: flecha maxima|flecha max|flecha final|flecha vertical|max sag|maximum sag
stop.reported.tension_dan:
  es: Tiro
  en: Pull
  also: tiro horizontal|tension horizontal|tension mecanica|horizontal tension|tiro eds|tension eds|
    tension diaria|tiro maximo|tiro max|tense
  maybe: tension
  when: between 35 10000
stop.reported.catenary_m:
  es: Parámetro de catenaria
  en: Catenary constant
  also: parametro|catenaria|constante catenaria|param catenaria|catenary|catenary parameter
stop.reported.ahead_support_dan: {es: Tiro adelante, en: Support tension ahead, also: tension adelante|ahead tension}
stop.reported.back_support_dan: {es: Tiro atrás, en: Support tension behind, also: tension atras|back tension}
stop.reported.ground_clearance_m:
  es: Distancia mínima al terreno
  en: Least distance to the ground
  also: dist vert minima terreno|distancia terreno|distancia suelo|distancia minima suelo|ground clearance
stop.reported.state:
  es: Estado de los resultados
  en: State of the results
  help: Estado en que el diseñador calculó la flecha, el tiro, el parámetro y el vano peso.

guy.cable:
  es: Cable
  en: Cable
  also: cable retenida|retenida cable|cable templete|guy cable|guy s cable|guy wire|calibre
  maybe: retenida|retenidas|templete|templetes|guy|tipo retenida
  maybe_when: most guy_cable; not any counted
table.guy_count:
  es: Cantidad de retenidas
  en: Number of guys
  also: retenidas mt|templetes mt|
    retenidas|retenida|templetes|templete|no retenidas|cant retenidas|no templetes|cant templetes|
    cantidad templetes|retenida cantidad|retenidas cantidad|retenidas cant|retenida cant|tipo retenida|
    retenida tipo|retenidas tipo|codigo retenida|guys|guy
  only_when: not filled or all guys|counted
guy.count: {es: Cantidad, en: Count, help: 'Retenidas iguales en total, si no se da su azimut.'}
guy.pole:
  es: Poste de la estructura
  en: Pole of the frame
  help: En una H o una estructura triple, desde la izquierda. En blanco es una en cada poste.
guy.angle_deg:
  es: Ángulo con el suelo
  en: Angle from the ground
  also: angulo retenida|retenida angulo|guy angle|angulo|angle|inclinacion
guy.azimuth_deg:
  es: Azimut
  en: Azimuth
  also: azimut retenida|retenida azimut|guy azimuth|acimut|direccion|direction|orientacion
  only_when: not filled or most figure|degrees or header a[zc]imuth?
  help: Del poste al anclaje, desde el norte en sentido horario.
guy.rod_m:
  es: Varilla
  en: Rod
  also: longitud varilla|varilla anclaje|rod length|length rod
  # Beside poles with no guy, a plain rod may be that of their earthing.
  maybe: varilla|longitud varilla|largo varilla|varilla anclaje|longitud varilla anclaje|varilla ancla|rod|rod length|
    length rod|anchor rod|anchor rod length
  maybe_when: only_beside_guys or header ancla|anclaje|anchor; between 0.3 10
guy.form: {es: Forma, en: Form}
guy.stub.pole: {es: Poste auxiliar, en: Stub pole}
guy.stub.distance_m: {es: Distancia al poste auxiliar, en: Distance to the stub pole}
guy.stub.below_top_m: {es: Bajo la cima del auxiliar, en: Below the stub's top}
guy.anchor: {es: Anclaje, en: Anchor}
guy.anchor_capacity_dan:
  es: Capacidad del anclaje
  en: Anchor capacity
  also: capacidad ancla|resistencia ancla
  maybe: capacidad ancla|capacidad anclaje|resistencia ancla|anchor capacity|anchor s capacity
  maybe_when: most figure
guy.pretension_dan: {es: Pretensado, en: Pretension}
guy.insulator_height_m: {es: Altura del aislador, en: Insulator height}
guy.insulator_strength_dan: {es: Resistencia del aislador, en: Insulator strength}
guy.earthed: {es: Puesta a tierra, en: Earthed}
guy.guard: {es: Guardacable, en: Guard}
equipment.item:
  es: Equipo
  en: Equipment
  also: transformador|trafo|tipo equipo|equipos|transformer
  only_when: not filled or not all count|power
table.power_kva:
  es: Potencia del transformador
  en: Transformer power
  also: kva|potencia|potencia kva|potencia trafo|kva trafo|trafo kva|kva transformador|transformador kva|
    capacidad trafo|capacidad transformador|capacidad kva|trafo potencia|transformador potencia
  maybe: transformador|trafo|transformer|equipo
  maybe_when: not beside equipment.item
  only_when: not filled or all power
table.equipment_count: {es: Cantidad del equipo, en: Number of the item, only_when: not filled or all count}
equipment.azimuth_deg: {es: Azimut, en: Azimuth}
equipment.mount_strength_dan: {es: Resistencia del soporte, en: Mount strength}
load.across_dan: {es: Transversal, en: Across}
load.along_dan: {es: Longitudinal, en: Along}
load.vertical_dan: {es: Vertical, en: Vertical}
crossing.kind:
  es: Cruce
  en: Crossing
  also: tipo cruce|cruces|obstaculo|tipo|kind
  only_when: not filled or not all count
  help: Lo que pasa bajo el vano que sale del apoyo.
crossing.from_m: {es: Desde, en: From, help: Distancia desde el apoyo. En blanco es todo el vano.}
crossing.to_m: {es: Hasta, en: To}
crossing.height_m: {es: Altura, en: Height}
crossing.voltage_kv: {es: Tensión nominal, en: Voltage}
profile.at_m: {es: Distancia desde el apoyo, en: Distance from the structure}
profile.ground_m: {es: Cota, en: Ground elevation}

design.name: {es: Nombre del proyecto, en: Project name, also: proyecto|nombre|project}
design.unread: {es: Sin leer del original, en: Not read from the original}
design.format: {es: Formato, en: Format, help: Versión del formato de diseño. No la cambie.}
design.crs:
  es: Sistema de coordenadas
  en: Coordinate system
  also: epsg
  help: Como EPSG:9377, EPSG:3116 o UTM 18N. En blanco son metros locales.
design.origin: {es: Origen en el mapa, en: Origin on the map, help: Lo escribe Apoyo. No lo cambie.}
design.parameters:
  es: Parámetros de las normas
  en: Parameters of the packs
  help: 'Valores propios para lo que una norma deja abierto, como {norma: {parametro: 1.1}}.'
design.site.altitude_m: {es: Altitud, en: Altitude, also: altura sobre nivel mar, help: Sobre el nivel del mar.}
design.site.area: {es: Zona, en: Area}
design.site.wind_region:
  es: Región de viento
  en: Wind region
  help: De la NSR-10, de 1 a 5. O bien dé la velocidad del viento.
design.site.wind_speed_ms:
  es: Velocidad del viento
  en: Wind speed
  help: Ráfaga de 3 s a 10 m en campo abierto, con 50 años de retorno.
design.site.reduced_wind_speed_ms: {es: Velocidad del viento reducido, en: Reduced wind speed}
design.site.wind_pressure_pa: {es: Presión del viento, en: Wind pressure}
design.site.terrain: {es: Terreno, en: Terrain}
design.site.temperature_c.minimum: {es: Temperatura mínima, en: Minimum temperature}
design.site.temperature_c.coincident:
  es: Temperatura coincidente
  en: Coincident temperature
  help: La que acompaña al viento máximo.
design.site.temperature_c.mean: {es: Temperatura media, en: Mean temperature}
design.site.temperature_c.conductor_max: {es: Temperatura máxima del conductor, en: Conductor's maximum temperature}
design.site.remote: {es: Zona remota, en: Remote area}

# These go by the end of a field's name, wherever it stands.
below_top_m:
  es: Bajo la cima
  en: Below the top
  also: distancia cima|distancia a cima|distancia bajo cima|distancia desde cima|distancia punta
  help: Distancia desde la cima del poste hacia abajo.
offset_m: {es: Desplazamiento, en: Offset}
exposure: {es: Exposición, en: Exposure, help: 'Categoría B, C o D de ASCE 74.'}
soil.layers:
  es: Suelo
  en: Soil
  also: tipo suelo|soil type
  maybe: tipo terreno|terreno|clase suelo|clase terreno
  maybe_when: all soil_class
  only_when: not filled or any soil_class
  help: Blando, medio o duro. Varias capas se separan con comas.
soil.coefficient_kgf_m3: {es: Coeficiente del suelo, en: Soil coefficient}
soil.water_table_m: {es: Nivel freático, en: Water table}
topography.shape: {es: Relieve, en: Landform}
topography.height_m: {es: Altura del relieve, en: Landform height}
topography.half_length_m: {es: Semilongitud del relieve, en: Landform half length}
topography.crest_distance_m: {es: Distancia a la cresta, en: Distance to the crest}
topography.side: {es: Ladera, en: Side of the crest}

# Text of the original file that was not understood. Apoyo writes these columns itself, beside the doubtful cells.
structure.doubts.pole: {es: "Texto original: poste", en: "Original text: pole"}
structure.doubts.equipment: {es: "Texto original: equipo", en: "Original text: equipment"}
structure.doubts.guys: {es: "Texto original: retenidas", en: "Original text: guys"}
structure.doubts.guy_cable: {es: "Texto original: cable de retenida", en: "Original text: guy cable"}
structure.doubts.wires: {es: "Texto original: otra línea", en: "Original text: other line"}
structure.doubts.foundation: {es: "Texto original: cimentación", en: "Original text: foundation"}
structure.doubts.soil: {es: "Texto original: suelo", en: "Original text: soil"}
structure.doubts.ground: {es: "Texto original: cota", en: "Original text: elevation"}
stop.doubts.function: {es: "Texto original: función", en: "Original text: function"}
stop.doubts.angle: {es: "Texto original: ángulo", en: "Original text: angle"}
stop.doubts.height: {es: "Texto original: altura de los cables", en: "Original text: height of the wires"}
route.doubts.stringing: {es: "Texto original: tendido", en: "Original text: stringing"}
stop.doubts.assembly: {es: "Texto original: armado", en: "Original text: assembly"}
stop.doubts.splice: {es: "Texto original: empalme", en: "Original text: splice"}
route.doubts.conductor: {es: "Texto original: conductor", en: "Original text: conductor"}
route.doubts.assembly: {es: "Texto original: armado de la ruta", en: "Original text: route assembly"}
route.doubts.voltage_kv: {es: "Texto original: voltaje", en: "Original text: voltage"}
route.doubts.spans: {es: "Texto original: trazado", en: "Original text: path"}
