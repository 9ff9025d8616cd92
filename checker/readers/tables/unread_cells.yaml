# What the cells of a column that was not read say of their own rows. Every rule is tried, on every such column that
# the user does not ignore. A cell that is picked becomes a doubt, unless the file gives that thing elsewhere.
#   about   what it seems to give: a doubt of checker/design/doubts.py, or `condition`, which only warns,
#           or `remark`, free text, or `site`, a fact of the site. routes/free_texts.py judges those two
#   when    clues of the column, as columns/clues.py lists them. `blocks` holds if unread.yaml has it stop a pass
#   cells   the entries of notation.yaml that a cell must look like. Without this, every filled cell is picked
#   unless  those that it must not look like
#   prose   the rule also holds for text that is in no column: a note, a comment, the name of a pole or a sheet

- about: pole
  cells: sure_pole|describes_pole|pole_unit_code
  unless: street_address
  prose: true
  when: not in_circuit; not about retenidas?|templetes?|guys?|crucetas?|cimentacion|retir\w*|anterior
- about: pole
  cells: type_code
  unless: assembly_code|guy_code|names_conductor|names_equipment|conductor_unit_code
  when: header descrip\w*|etiqueta|rotulo|label|referencia|ref|modelo|tipo|clase|type; not technical; not in_circuit;
    not about tierra|pat|spt|via|predio|catastr\w*|acceso|usuarios?|plano
- about: pole
  when: blocks; title pole or all material or claims structure.pole|table.pole_class|table.pole_length_m
- about: pole
  when: blocks; header postes?|poles?|soportes?|apoyos?; header tipo|clase|modelo|ref\w*|descrip\w*|material|type|class
- about: pole
  when: blocks; header altura|alt|height|h; all pole_length; not technical; not about libre|util|free; not in_circuit

- about: conductor
  cells: names_conductor|describes_conductor|conductor_unit_code
  unless: of_another_line|names_second_circuit|names_low_voltage|names_telecom|names_branch
  prose: true
  when: not in_circuit; not about acometidas?|tierra|pat|spt|bajantes?|puentes?|conectore?s?|grapas?|retenidas?|cruces?
- about: conductor
  unless: guy_cable
  when: blocks; not in_circuit; claims route.conductor|table.conductor_detail or header conductor|cond|calibre;
    not about altura|height|h|longitud|peso|tension|tiro|flecha|temp\w*|retenidas?|templetes?|cantidad|cant

- about: voltage_kv
  cells: names_voltage
  unless: of_another_line|names_equipment|names_second_circuit|names_low_voltage|names_telecom|names_branch
  prose: true
  when: not in_circuit; not about pararrayos|dps|cortacircuitos|fusibles?|aislador(es)?|cruces?|subestacion|se
- {about: voltage_kv, when: blocks; not in_circuit; claims route.voltage_kv}

- {about: assembly, cells: describes_assembly, prose: true, when: not in_circuit}
- about: assembly
  when: blocks; not in_circuit; header armados?|montaje|assembly|framing or most assembly or most structure_file

- about: guys
  cells: names_guy|guy_code
  unless: denies_guy
  prose: true
  when: blocks
- about: guys
  unless: denies_guy
  when: blocks; about retenidas?|templetes?|guys?|rt|anclas?|riendas? or most guy_cable; not title room_for_guy

# These, like guys, leave a pass alone and make a question of a failure. routes/question_doubts.py says what gives each.
- about: foundation
  unless: denies_it
  when: blocks; about cimentacion(es)?|cimientos?|fundacion|foundation|zapata
- about: foundation
  when: blocks; about empotra\w+|enterramiento|hincado|embedment|hueco|hoyo|excavacion
    or claims structure.embedment_m; not beside structure.embedment_m;
    not about retenidas?|templetes?|anclas?|varillas?|tierra|pat|spt
- {about: foundation, cells: names_foundation, unless: denies_it, prose: true, when: blocks; title remark_header}
- about: soil
  when: blocks; about suelos?|soil|terreno|freatico;
    not about cotas?|altura|distancia|elevacion|pendiente|resistividad; not header nivel or header freatico
- {about: soil, when: blocks; all soil; not technical; not about tensado|tendido|tense|tiro|tension}
- {about: soil, cells: names_soil, prose: true, when: blocks; title remark_header}
- about: ground
  when: blocks; about desnivel|cotas?|elevacion|altitud|msnm|elevation|altimetria|nivelacion
    or claims structure.ground_m
- {about: ground, when: blocks; header nivel|alt|altura|z; between 40 9000; not technical or header nivel}
- {about: ground, cells: names_ground, prose: true, when: blocks; title remark_header}
- about: function
  when: blocks; not in_circuit; header funcion|function or most function; not most side
- {about: function, cells: names_anchoring, prose: true, when: blocks; title remark_header}
- about: angle
  when: blocks; not beside directions; about \w*ngulos?|defle\w*|angle|giro|rumbo|bearing|a[zc]imuth? or any degrees;
    not about retenidas?|templetes?|guys?|tiro|vertical|oscilacion|inclinacion
- {about: angle, cells: names_turn, unless: names_angle_iron, prose: true, when: blocks; title remark_header}
- about: height
  when: blocks; not in_circuit; about altura|height|h; about amarre|cables?|conductor(es)?|fases?|red|enganche|wires?;
    not about retenidas?|templetes?|guys?
- {about: height, cells: names_wire_height, unless: names_guy, prose: true, when: blocks; title remark_header}
- about: stringing
  when: blocks; not in_circuit; about eds|tiro|tense|tendido|tensado|uts|rts|stringing or header tension;
    not claims route.voltage_kv|table.voltage_level|stop.reported; not any names_voltage;
    not about retenidas?|templetes?|guys?|ang\w*|fecha|temp\w*
- {about: stringing, cells: names_stringing, prose: true, when: blocks; title remark_header}

- {about: equipment, cells: names_equipment, unless: of_another_line, prose: true, when: blocks}
- about: equipment
  when: blocks; about transformador(es)?|trafos?|transformers?|kva|reconectador(es)?|reclosers?|equipos?|equipment;
    not about cod\w*|code|id|asociado|alimenta\w*

- {about: wires, when: blocks; in_circuit; not claims stop.reported}
- {about: wires, cells: names_circuits, prose: true, when: blocks}
- about: wires
  cells: names_second_circuit|names_low_voltage|names_telecom|names_branch|names_shield_wire|names_neutral|
    names_buried_stretch
  prose: true
  when: not in_circuit; not selects; not claims route.id; not about
    municipio|vereda|barrio|direccion|predio|finca|sector
- about: wires
  when: blocks; header compartid\w+|comparticion|telematic\w+|cableoperador\w*|arrendatarios?
- about: wires
  cells: several|many_circuits
  when: blocks; header circuitos?|circuits?|ternas?
- about: wires
  cells: names_conductor
  when: blocks; beside route.conductor; most names_conductor; not most prose; not in_circuit

- {about: condition, cells: names_damage, unless: denies_damage, when: not about via|acceso|camino|terreno|suelo|road}
- about: condition
  cells: poor_grade
  when: header estado|condicion|status|condition; not about via|acceso|camino|terreno|suelo|road

- {about: remark, when: not blocks; title remark_header}
- about: remark
  cells: names_foundation|names_soil|names_stringing|names_ground|names_turn|names_anchoring|names_wire_height
  when: warns; not title remark_header
- {about: site, cells: area, when: not blocks; header zona|area|sector|entorno}
