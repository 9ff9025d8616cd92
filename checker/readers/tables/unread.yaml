# What is made of a filled column that was not read. The first rule that holds decides.
#   when     clues, as clues.py lists them
#   lacking  look only at the rows that leave these fields empty
#   is       harmless; unread, which warns; else it may bear on a verdict, and stops a pass
#   es, en   what it seems to give
#   field    where the message says that it belongs
#   as_is    clues that it can be mapped to that field as it stands

# What the cells give away, under any header
- when: title garbled
  es: un dato con el encabezado dañado por un cambio de codificación (escríbalo de nuevo)
  en: something whose header was damaged by a change of encoding (type it again)
- when: any removed
  es: un apoyo que se retira, y que se tomó como sostén de la línea (borre su fila y corrija el vano)
  en: a structure to be removed, which still holds the line (delete its row and correct the span)
- &equipment
  when: any names_equipment
  lacking: equipment.item|table.power_kva|table.equipment_count
  es: equipos
  en: equipment
  field: equipment.item
  as_is: all names_equipment; not any prose; not beside equipment.item
- when: repeats; not claims guy|equipment|crossing|table.guy_count|table.equipment_count|table.power_kva;
    not claims route.conductor or not claims_surely
  is: harmless
- &result
  when: claims stop.reported
  is: unread
  es: un resultado del diseñador que no se auditó
  en: a designer's result that was not audited
- when: about puesta\sa\stierra|pat|spt|bajantes?|puentes?|conectore?s?|grapas?|amortiguador(es)?|pararrayos|dps
    or about cortacircuitos|fusibles?; not in_circuit; not most coordinate
  is: harmless
- when: about existente|actual|existing|anterior|minimo|requerido; most pole; beside structure.pole
  is: harmless
- when: about existente|actual|existing|codigo|nombre|code|name|descripcion|referencia|equivalente;
    most names_conductor; beside route.conductor; not in_circuit; not claims_surely
  is: harmless
- when: in_circuit; not header usuarios?|obs\w*
  es: cables que cargan el poste (se leen con un conductor del catálogo; la baja tensión, con su armado y su voltaje)
  en: wires that load the pole (they are read with a conductor of the catalog; low voltage, with assembly and voltage)
- &conductor
  when: any names_conductor; not beside route.conductor; not header acometidas?
  es: el conductor
  en: the conductor
  field: conductor
  as_is: all names_conductor; not any prose
- when: most names_conductor; not most prose; not header obs\w*|notas?|comentarios?|notes?|remarks?|acometidas?
  es: otro circuito
  en: another circuit
  field: conductor@2
  as_is: all names_conductor
- {when: most guy_cable, es: retenidas, en: guys, field: guy.cable, as_is: all guy_cable; not beside guy.cable}
- &guys
  when: any names_guy|guy_code
  lacking: table.guy_count|guy.cable
  es: retenidas
  en: guys
  field: guy_count
  as_is: all guys
- {when: most sure_pole, es: el poste, en: the pole, field: pole, as_is: not beside structure.pole}
- when: title pole; not beside structure.pole
  es: una cuenta de postes de un tipo
  en: a count of poles of one type
  field: pole
- &assembly
  when: few_kinds; not most figure; most assembly
  es: el armado
  en: the assembly
  field: assembly
  as_is: few_kinds; all assembly; not beside stop.assembly
- {<<: *assembly, when: most structure_file}
- &angle
  when: any degrees; not beside directions
  es: el ángulo de la línea
  en: the line's angle
  field: deflection_deg
  as_is: all degrees or between -90 90; not beside directions
- &coordinates
  when: most coordinate or most position; not beside directions
  es: coordenadas (titúlelas «Este» y «Norte», o «Latitud» y «Longitud»)
  en: coordinates (head them «East» and «North», or «Latitude» and «Longitude»)
- &circuits
  when: header circuitos|circuits|ternas; any several
  es: más de un circuito (póngalos todos en el armado, o cada uno en su ruta o en su grupo de columnas)
  en: more than one circuit (put them all in the assembly, or each in its own route or group of columns)
- {<<: *circuits, when: title many_circuits or any many_circuits|names_circuits}
- {when: any names_frame, lacking: table.pole_count|stop.assembly, es: una estructura de varios postes,
  en: a structure of several poles, field: pole_count}
- when: header orden|secuencia|order; shuffled
  es: otro orden que el de las filas (ordene la tabla por ella)
  en: another order than the rows' (sort the table by it)
- &soil {when: all soil, es: el suelo, en: the soil, field: soil.layers, as_is: all soil_class}
- when: all function; not beside stop.function; not most side
  es: la función de los apoyos
  en: the structures' functions
  field: function
  as_is: always
- <<: *equipment
  when: about transformador(es)?|trafos?|reconectador(es)?; not beside equipment.item|table.power_kva
  lacking: none

# Headers that are known to be harmless
- when: header obs\w*|notas?|comentarios?|notes?|remarks?|comments?|descripcion|description; not most figure
  is: harmless
- when: header municipio|vereda|departamento|barrio|comuna|corregimiento|direccion|address|predio|finca|sector|ciudad;
    not most figure or all serial; not technical
  is: harmless
- when: header fecha|date|foto\w*|photo|imagen|costo|precio|cost|price|presupuesto|serie|placa|matricula
  is: harmless
- when: header coordinador|cuadrilla|responsable|contratista|contrato|proyecto|cliente|plano|hoja|accesibilidad|acceso
    or header usuarios?|ano|objectid|fid|globalid|shape|consecutivo|row|fila|orden|secuencia|order; not technical
  is: harmless
- when: header codigo|cod|code|id|asociado; not technical; not about estructura|retenida|cimentacion
  is: harmless
- {when: claims structure.id; distinct or beside route.id; not most figure or all whole, is: harmless}
- {when: claims route.id; beside route.id, is: harmless}
- when: header circuitos?|circuits?|ternas?; all mark or all one_circuit
  is: harmless
- {when: header lado|side|margen; header via|road|calle, is: harmless}
- {when: header terreno|zona|area; all landform, is: harmless}
- when: header estado|condicion|propiedad|status; not about terreno|suelo; not most figure; not any existing
  is: harmless
- {when: header vertice|rumbo|bearing; beside directions, is: harmless}
- when: about coord\w*|latitude?|utm|gps|zona|huso|epsg or most position or most coordinate; beside coordinates;
    not technical
  is: harmless
- {when: header desnivel|pendiente|slope; beside structure.ground_m, is: harmless}
- {when: header altura|h|longitud|largo; all pole_length; beside structure.pole; not technical, is: harmless}
- {when: header tramo|canton|seccion|section; beside stop.function; not technical, is: harmless}
- {when: counts_rows; not technical or header vano|span, is: harmless}
- {<<: *result, when: header utilizacion|usage|seguridad|fs|cumple|verificacion|resultado|momento|esfuerzo}

# Headers that tell what the column bears on
- {when: rival, es: lo mismo que otra columna que sí se leyó, en: the same thing as another column that was read}
- <<: *guys
  when: about retenidas?|templetes?|guys?|rt|anclas?|riendas?
  lacking: none
- <<: *equipment
  when: about transformador(es)?|trafos?|transformers?|kva|equipos?|equipment|potencia|proteccion|regulador
    or about antenas?|reconectador(es)?|reclosers?|seccionador(es)?|luminarias?|condensador(es)?|capacitor(es)?
  lacking: none
- when: about cimentacion|cimiento|fundacion|foundation|zapata
  es: la cimentación
  en: the foundation
- {<<: *soil, when: about suelo|soil|terreno|freatico; not about cota|altura|nivel|distancia}
- when: about eds|tendido|tensado|uts|rts|stringing;
    beside route.stringing.daily_percent|route.stringing.initial_percent
  es: otro tendido que el que se leyó (solo uno puede valer; ignore el otro)
  en: another stringing than the one that was read (only one can hold; ignore the other)
- when: about eds|tension|tiro|tense|tendido|tensado|uts|rts|stringing
  es: el tendido
  en: the stringing
  field: stringing.initial_percent
  as_is: between 1 50; not beside route.stringing.daily_percent|route.stringing.initial_percent
- &crossings
  when: about cruces?|cruza|crossings?|obstaculos?
  es: cruces
  en: crossings
  field: crossing.kind
  as_is: all crossing
- <<: *coordinates
  when: about coord\w*|latitude?|easting|northing|este|norte|utm|magna|wgs
- <<: *angle
  when: about \w*ngulos?|defle\w*|angle|giro|rumbo|bearing|a[zc]imuth?|vertice
- when: about desnivel|cotas?|elevacion|altitud|msnm|elevation
  es: alturas del terreno
  en: heights of the ground
  field: ground_m
  as_is: between 40 9000; not beside structure.ground_m
- {when: about altura|height|h, es: alturas del poste o de los cables, en: heights of the pole or of the wires}
- when: about conductor(es)?|cables?|calibre|wires?|fases?|red|awg|kcmil|empalmes?|manguito|circuitos?
  es: datos de los cables
  en: data on the wires
- <<: *assembly
  when: header armados?|primario|crucetas?|aislador(es)?|estructura|structure|montaje|assembly|framing|herrajes?
- when: about postes?|poles?|soportes?|cargas?|loads?|peso|fuerza|viento|wind|vanos?|spans?|estructura
  es: datos de los postes o de sus cargas
  en: data on the poles or their loads

# Anything else
- {when: claims_surely or technical, es: un dato del diseño, en: a datum of the design}
- {<<: *crossings, when: all crossing}
- {when: all material, es: el material de los postes, en: the poles' material, field: material, as_is: always}
- {when: all mark, es: algo que solo tienen algunos apoyos, en: something that only some structures have}
- {when: most figure; not all serial, es: cifras que pueden ser del diseño, en: figures that may be the design's}
- {when: always, is: unread, es: datos que no se conocen, en: data that are not known}
