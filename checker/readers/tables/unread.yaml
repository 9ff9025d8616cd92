# What is made of a filled column that was not read. The first rule that holds decides.
#   when     clues, as in the vocabulary
#   lacking  look only at the rows that leave these fields empty
#   is       harmless; unread, which warns; else it may bear on a verdict, and stops a pass
#   es, en   what it seems to give
#   field    what the message offers to map it to

# What the cells give away, under any header
- when: title garbled
  es: un dato con el encabezado dañado por un cambio de codificación
  en: something whose header was damaged by a change of encoding
- when: any removed
  es: un apoyo que se retira, y que se tomó como sostén de la línea (borre su fila y corrija el vano)
  en: a structure to be removed, which still holds the line (delete its row and correct the span)
- when: any names_equipment
  lacking: equipment.item|table.power_kva|table.equipment_count
  es: equipos
  en: equipment
  field: equipment.item
- when: repeats; not claims guy|equipment|crossing|table.guy_count|table.equipment_count|table.power_kva;
    not claims route.conductor or not claims_surely
  is: harmless
- when: claims stop.reported
  is: unread
  es: un resultado del diseñador que no se auditó
  en: a designer's result that was not audited
- when: header tierra|pat|spt|bajantes?|puentes?|acometidas?|conectore?s?|grapas?|amortiguador(es)?|pararrayos|dps;
    not in_circuit
  is: harmless
- when: header existente|actual|existing|anterior|minimo|requerido; most pole; beside structure.pole
  is: harmless
- when: header existente|actual|existing|codigo|nombre|code|name|descripcion|referencia|equivalente;
    most names_conductor; beside route.conductor; not in_circuit; not claims_surely
  is: harmless
- when: any names_conductor; not beside route.conductor; not in_circuit
  es: el conductor
  en: the conductor
  field: conductor
- when: in_circuit; not header usuarios?|obs\w*
  es: cables que cargan el poste (se leen con un conductor del catálogo; la baja tensión, con su armado y su tensión)
  en: wires that load the pole (they are read with a conductor of the catalog; low voltage, with assembly and voltage)
- when: most names_conductor; not most prose; not header obs\w*|notas?|comentarios?|notes?|remarks?
  es: otro circuito
  en: another circuit
  field: conductor@2
- {when: most guy_cable, es: retenidas, en: guys, field: guy.cable}
- {when: any names_guy|guy_code, lacking: table.guy_count|guy.cable, es: retenidas, en: guys}
- {when: most sure_pole, es: el poste, en: the pole, field: pole}
- when: title pole; not beside structure.pole
  es: una cuenta de postes de un tipo (escriba el de cada apoyo en una columna «Poste»)
  en: a count of poles of one type (write each structure's in a «Pole» column)
- {when: few_kinds; not most figure; most assembly, es: el armado, en: the assembly, field: assembly}
- {when: any degrees; not beside directions, es: el ángulo de la línea, en: the line's angle, field: deflection_deg}
- {when: most coordinate or most position; not beside directions, es: coordenadas, en: coordinates}
- {when: most structure_file, es: el tipo de estructura, en: the type of structure, field: assembly}
- &circuits
  when: header circuitos|circuits|ternas; any several
  es: más de un circuito (póngalos todos en el armado, o cada uno en su ruta o en su grupo de columnas)
  en: more than one circuit (put them all in the assembly, or each in its own route or group of columns)
- {<<: *circuits, when: title many_circuits or any many_circuits}
- when: header orden|secuencia|order; shuffled
  es: otro orden que el de las filas (ordene la tabla por ella)
  en: another order than the rows' (sort the table by it)
- {when: all soil, es: el suelo, en: the soil}
- when: all function; not all mark; not beside stop.function; not most side
  es: la función de los apoyos
  en: the structures' functions
  field: function

# Headers that are known to be harmless
- when: header obs\w*|notas?|comentarios?|notes?|remarks?|comments?|descripcion|description; not most figure
  is: harmless
- when: header municipio|vereda|departamento|barrio|comuna|corregimiento|direccion|address|predio|finca|sector|ciudad;
    not most figure or all serial
  is: harmless
- when: header fecha|date|foto\w*|photo|imagen|coordinador|cuadrilla|responsable|contratista|contrato|proyecto|cliente
  is: harmless
- when: header costo|precio|cost|price|presupuesto|serie|placa|matricula|plano|hoja|accesibilidad|acceso|usuarios?|ano
  is: harmless
- {when: header objectid|fid|globalid|shape|consecutivo|row|fila|orden|secuencia|order, is: harmless}
- {when: header codigo|cod|code|id|asociado; not header armado|estructura|retenida|cimentacion, is: harmless}
- {when: claims structure.id; distinct or beside route.id; not most figure or all whole, is: harmless}
- {when: claims route.id; beside route.id, is: harmless}
- when: header circuitos?|circuits?|ternas?; all mark or all one_circuit
  is: harmless
- {when: header lado|side|margen; header via|road|calle, is: harmless}
- {when: header terreno|zona|area; all landform, is: harmless}
- {when: header estado|condicion|propiedad|status; not any figure, is: harmless}
- {when: header vertice|rumbo|bearing; beside directions, is: harmless}
- when: header coord\w*|latitude?|longitude?|utm|gps|zona|huso|epsg or most position; beside coordinates
  is: harmless
- {when: header desnivel|pendiente|slope; beside structure.ground_m, is: harmless}
- when: header altura|h|longitud|largo; all pole_length; beside structure.pole; not header amarre|conductor|cable|red
  is: harmless
- {when: header tramo|canton|seccion|section; beside stop.function, is: harmless}
- {when: counts_rows, is: harmless}
- when: header utilizacion|usage|seguridad|fs|cumple|verificacion|resultado|momento|esfuerzo; not header distancia
  is: unread
  es: un resultado del diseñador que no se auditó
  en: a designer's result that was not audited

# Headers that tell what the column bears on
- {when: rival, es: lo mismo que otra columna que sí se leyó, en: the same thing as another column that was read}
- when: header retenidas?|templetes?|guys?|rt|anclas?|riendas?
  es: retenidas
  en: guys
  field: guy_count
- when: header transformador(es)?|trafos?|transformers?|kva|equipos?|equipment|potencia|proteccion|regulador
    or header antenas?|reconectador(es)?|reclosers?|seccionador(es)?|luminarias?|condensador(es)?|capacitor(es)?
  es: equipos
  en: equipment
  field: equipment.item
- when: header suelo|soil|terreno|freatico|cimentacion|cimiento|fundacion|foundation|zapata
  es: el suelo o la cimentación
  en: the soil or the foundation
- when: header eds|tension|tiro|tense|tendido|tensado|uts|rts|stringing
  es: el tendido
  en: the stringing
  field: stringing.initial_percent
- when: header cruces?|cruza|crossings?|obstaculos?
  es: cruces
  en: crossings
  field: crossing.kind
- when: header coord\w*|latitude?|easting|northing|este|norte|utm|magna|wgs
  es: coordenadas
  en: coordinates
- when: header \w*ngulos?|defle\w*|angle|giro|rumbo|bearing|a[zc]imuth?|vertice
  es: el ángulo de la línea
  en: the line's angle
  field: deflection_deg
- when: header desnivel|cotas?|elevacion|altitud|msnm|altura|height|h
  es: alturas
  en: heights
  field: ground_m
- when: header armados?|primario|crucetas?|aislador(es)?|estructura|structure|montaje|assembly|framing|herrajes?
  es: el armado
  en: the assembly
  field: assembly
- when: header conductor(es)?|cables?|calibre|wires?|fases?|red|awg|kcmil|empalmes?|manguito|circuitos?
  es: cables
  en: wires
  field: conductor
- when: header postes?|poles?|soportes?|cargas?|loads?|peso|fuerza|viento|wind|vanos?|spans?
  es: datos de los postes o de sus cargas
  en: data on the poles or their loads

# Anything else
- {when: claims_surely, es: un dato del diseño que no se entendió, en: a datum of the design that was not understood}
- {when: all crossing, es: cruces, en: crossings, field: crossing.kind}
- {when: all material, es: el material de los postes, en: the poles' material, field: material}
- {when: all mark, es: algo que solo tienen algunos apoyos, en: something that only some structures have}
- {when: most figure; not all serial, es: cifras que pueden ser del diseño, en: figures that may be the design's}
- {when: always, is: unread, es: datos que no se conocen, en: data that are not known}
