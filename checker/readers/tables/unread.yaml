# What is made of a filled column that was not read. The first rule that holds decides, and the last always holds.
#   when     clues, as columns/clues.py lists them
#   lacking  look only at the rows that leave these fields empty
#   is       harmless; unread, which warns; else it may bear on a verdict, and stops a pass
#   gives    what it seems to give, as a key of checker/messages/columns.yaml
#   field    where the message says that it belongs
#   as_is    clues that it can be mapped to that field as it stands

# What the cells give away, under any header
- when: title garbled
  gives: columns.gives_garbled_header
- when: about retenidas?|templetes?|guys?|anclas?|riendas?; title room_for_guy; all guys; not any guy_code
  is: harmless
- when: any removed
  gives: columns.gives_removed_structure
- &equipment
  when: any names_equipment
  lacking: equipment.item|table.power_kva|table.equipment_count
  gives: columns.gives_equipment
  field: equipment.item
  as_is: all names_equipment; not any prose; not beside equipment.item
- when: repeats; not claims guy|equipment|crossing|table.guy_count|table.equipment_count|table.power_kva;
    not claims route.conductor or not claims_surely
  is: harmless
- &result
  when: claims stop.reported
  is: unread
  gives: columns.gives_unaudited_result
- when: about puesta\sa\stierra|pat|spt|bajantes?|puentes?|conectore?s?|grapas?|amortiguador(es)?|pararrayos|dps
    or about cortacircuitos|fusibles?; not in_circuit; not most coordinate
  is: harmless
- when: about existente|actual|existing|anterior|minimo|requerido; most pole; beside structure.pole
  is: harmless
- when: about existente|actual|existing|codigo|nombre|code|name|descripcion|referencia|equivalente;
    most names_conductor; beside route.conductor; not in_circuit; not claims_surely
  is: harmless
- when: in_circuit; not header usuarios?|obs\w*
  gives: columns.gives_other_wires
- when: header compartid\w+|comparticion|telematic\w+|cableoperador\w*|arrendatarios?
  gives: columns.gives_shared_poles
- when: any names_conductor; all names_second_circuit|names_low_voltage|names_telecom|names_branch; title remark_header
  gives: columns.gives_shared_poles
- &conductor
  when: any names_conductor; not beside route.conductor; not header acometidas?
  gives: columns.gives_conductor
  field: conductor
  as_is: all names_conductor; not any prose|names_second_circuit|names_low_voltage|names_telecom|names_branch
- when: most names_conductor; not most prose; not header obs\w*|notas?|comentarios?|notes?|remarks?|acometidas?
  gives: columns.gives_another_circuit
  field: conductor@2
  as_is: all names_conductor
- {when: most guy_cable, gives: columns.gives_guys, field: guy.cable, as_is: all guy_cable; not beside guy.cable}
- &guys
  when: any names_guy|guy_code
  lacking: table.guy_count|guy.cable
  gives: columns.gives_guys
  field: guy_count
  as_is: all guys; any guy_code or title guy_count_header
- {when: most sure_pole, gives: columns.gives_pole, field: pole, as_is: not beside structure.pole}
- when: title pole; not beside structure.pole
  gives: columns.gives_pole_count
  field: pole
- &assembly
  when: few_kinds; not most figure; most assembly
  gives: columns.gives_assembly
  field: assembly
  as_is: few_kinds; all assembly; not beside stop.assembly
- {<<: *assembly, when: most structure_file}
- &angle
  when: any degrees; not beside directions
  gives: columns.gives_angle
  field: deflection_deg
  as_is: all degrees or between -90 90; not beside directions
- &coordinates
  when: most coordinate or most position; not beside directions
  gives: columns.gives_coordinates
- &circuits
  when: header circuitos|circuits|ternas; any several
  gives: columns.gives_several_circuits
- {<<: *circuits, when: title many_circuits or any many_circuits|names_circuits}
- when: any names_frame
  lacking: table.pole_count|stop.assembly
  gives: columns.gives_several_poles
  field: pole_count
- when: header orden|secuencia|order; shuffled
  gives: columns.gives_another_order
- &soil
  when: all soil; not about tensado|tendido|tense|tiro|tension
  gives: columns.gives_soil
  field: soil.layers
  as_is: all soil_class
- when: all function; not beside stop.function; not most side
  gives: columns.gives_function
  field: function
  as_is: always
- when: most function; not most initial; not beside stop.function; not most side; not title remark_header
  gives: columns.gives_function
  field: function
- <<: *equipment
  when: about transformador(es)?|trafos?|reconectador(es)?; not beside equipment.item|table.power_kva
  lacking: none

# Headers that are known to be harmless
- when: selects; not claims_surely or claims route.id
  is: harmless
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
- {when: rival, gives: columns.gives_duplicate}
- when: about retenidas?|templetes?|guys?|riendas?; about altura|height; not about aislador|insulator; most figure
  gives: columns.gives_guy_height
  field: guy.below_top_m
- when: header varillas?|rods?; not about tierra|pat|spt; beside table.guy_count|guy.cable; between 0.3 10
  gives: columns.gives_guy_rod
  field: guy.rod_m
  as_is: all figure
- <<: *guys
  when: about retenidas?|templetes?|guys?|rt|anclas?|riendas?
  lacking: none
- <<: *equipment
  when: about transformador(es)?|trafos?|transformers?|kva|equipos?|equipment|potencia|proteccion|regulador
    or about antenas?|reconectador(es)?|reclosers?|seccionador(es)?|luminarias?|condensador(es)?|capacitor(es)?
  lacking: none
- when: about cimentacion|cimiento|fundacion|foundation|zapata
  gives: columns.gives_foundation
- when: header hueco|hoyo|excavacion; not beside structure.embedment_m; between 0.5 5
  gives: columns.gives_foundation
  field: embedment_m
  as_is: all figure
- {<<: *soil, when: about suelo|soil|terreno|freatico; not about cota|altura|nivel|distancia}
- when: about eds|tendido|tensado|uts|rts|stringing;
    beside route.stringing.daily_percent|route.stringing.initial_percent
  gives: columns.gives_another_stringing
- when: about eds|tension|tiro|tense|tendido|tensado|uts|rts|stringing
  gives: columns.gives_stringing
  field: stringing.initial_percent
  as_is: between 1 50; not beside route.stringing.daily_percent|route.stringing.initial_percent
- &crossings
  when: about cruces?|cruza|crossings?|obstaculos?
  gives: columns.gives_crossings
  field: crossing.kind
  as_is: all crossing
- <<: *coordinates
  when: about coord\w*|latitude?|easting|northing|este|norte|utm|magna|wgs
- <<: *angle
  when: about \w*ngulos?|defle\w*|angle|giro|rumbo|bearing|a[zc]imuth?|vertice
- when: header funcion|function; not beside stop.function
  gives: columns.gives_function
  field: function
- &ground
  when: about desnivel|cotas?|elevacion|altitud|msnm|elevation|altimetria|nivelacion
  gives: columns.gives_ground_heights
  field: ground_m
  as_is: between 40 9000; not beside structure.ground_m
- {<<: *ground, when: header nivel; between 40 9000}
- {when: about altura|height|h, gives: columns.gives_heights}
- when: about conductor(es)?|cables?|calibre|wires?|fases?|red|awg|kcmil|empalmes?|manguito|circuitos?
  gives: columns.gives_wire_data
- <<: *assembly
  when: header armados?|primario|crucetas?|aislador(es)?|estructura|structure|montaje|assembly|framing|herrajes?
- when: about postes?|poles?|soportes?|cargas?|loads?|peso|fuerza|viento|wind|vanos?|spans?|estructura
  gives: columns.gives_pole_data

# Anything else
- {when: claims_surely or technical, gives: columns.gives_design_data}
- {<<: *crossings, when: all crossing}
- {when: all material, gives: columns.gives_material, field: material, as_is: always}
- {when: all mark, gives: columns.gives_marks}
- {when: most figure; not all serial, gives: columns.gives_figures}
- {when: always, is: unread, gives: columns.gives_unknown_data}
