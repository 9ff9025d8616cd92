# The words of maps. Each entry lists regular expressions, after commas, that are matched without case or accents.

# How a user may write a layer's use, under `layers` in the defaults. Saved settings hold these words.
uses:
  structures: structures, apoyos
  routes: routes, lineas
  equipment: equipment, equipos
  guys: guys, retenidas
  ignore: ignore, ignorar

# What a layer holds, by whole words of its name. The first kind that matches is taken.
layers:
  # Part of the design that a map cannot give, or that must not be taken for the overhead line.
  withheld: cruces?, crossings?, luminarias?, subterr\w*, underground, retir\w*, desmont\w*, remov\w*, acometidas?
  # Read only when the user says so: a drawn guy is often a mere symbol.
  guys: retenidas?, templetes?, guys?, riendas?
  equipment: transformador\w*, trafos?, transformers?, equipos?, equipment, reconectador\w*, reclosers?, seccionador\w*
  # Wires that the defaults, which describe the main circuit, would describe wrongly.
  other_wires: bt, redbt, baja, lv, low voltage, secundari\w+, neutro, neutral, guarda, shield, fibra, fibre, fiber,
    adss, opgw, telecom\w*, alumbrado
  structures: postes?, posteria, apoyos?, estructuras?, torres?, nodos?, poles?, structures?, supports?, towers?
  background: vias?, vial, calles?, carreteras?, caminos?, anden\w*, sardinel\w*, paramentos?, roads?, streets?,
    predi\w+, lotes?, linderos?, manzanas?, cercas?, parcels?, limites?, boundar\w+, veredas?, municipios?, curvas?,
    topografia, contours?, rios?, quebradas?, drenajes?, hidro\w*, rivers?, acueducto, alcantarillado, gas, arbol\w*,
    vegetacion, trees?, casas?, viviendas?, construccion\w*, edifica\w+, buildings?, cartografia, servidumbre
  routes: red, redes, redmt, mt, mv, lineas?, lines?, tramos?, vanos?, spans?, conductor\w*, circuitos?, circuits?,
    rutas?, routes?, wires?, cables?, alimentador\w*, feeders?, troncal, ramal\w*, primari\w+, aere[ao]s?, kv
  harmless: defpoints, cajetin, rotulo, ^marco$, formato, grilla, cuadricula, ^grid$, leyenda, legend, convenciones,
    logo, title block, viewports?, north arrow, flecha norte, ^norte$

# What a layer's name, a block's or a loose text may say, by the header it goes under. Underscores count as spaces.
stated:
  structure.pole: '(?<![\d.,])(?:[6-9]|[12]\d) ?m? ?[x×/*\- ] ?(?:[2-9]\d\d|1\d{3}|[2-4]\d[05]0)(?!\d)'
  route.voltage_kv: '\d+(?:[.,]\d+)? ?kv\b'
  route.conductor: '\b[1-4]/0 (?:acsr|aaac|aac|acar)\b, \b(?:acsr|aaac|aac|acar)(?: ?\d[\d./]*(?![\d.,]* ?kv)|\b)'
  Equipo: '(?:\b[13] ?f )?\d+(?:[.,]\d+)? ?kva\b'

# Attributes that a GIS adds for its own use, as whole names.
housekeeping: (ogc )?fid( \d)?, objectid( \d+)?, oid, gid, globalid, uuid, shape (st)?(leng|length|len|area),
  tessellate, extrude, visibility, draworder, altitudemode, icon, styleurl, stylehash, stroke( \w+)?, fill( opacity)?,
  marker \w+, entityhandle, subclasses, linetype, paperspace, created (user|date), last edited (user|date)
