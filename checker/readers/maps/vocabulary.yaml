# The words of maps. Each entry lists regular expressions, after commas, that are matched without case or accents.

# How a user may write a layer's use, under `layers` in the defaults. Saved settings hold these words.
uses:
  structures: structures, apoyos
  routes: routes, lineas
  equipment: equipment, equipos
  guys: guys, retenidas
  ignore: ignore, ignorar

# The same for `inferred_spans` and `near_misses`.
answers:
  confirm: confirm, confirmar
  separate: separate, separar

# What a layer holds, by whole words of its name. The first kind that matches is taken.
layers:
  buried: subterr\w*, subt, soterr\w*, enterrad\w+, canalizad[ao]s?, underground, buried, ug
  # Part of the design that a map cannot give, or that must not be taken for the overhead line.
  withheld: cruces?, crossings?, luminarias?, retir\w*, desmont\w*, remov\w*, acometidas?
  # Read only when the user says so: a drawn guy is often a mere symbol.
  guys: retenidas?, templetes?, guys?, riendas?, tornapuntas?, pies? (?:de )?amigo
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
  route.voltage_kv: '\d+(?:[.,]\d+)? ?kv\b,
    (?:(?<=red )|(?<=mt )|(?<=l[ií]nea ))(?:13[.,][28]|34[.,]5|11[.,]4)(?![\d.,])'
  route.conductor: '(?<!\d)[1-4]/0 (?:awg )?(?:acsr|aaac|aac|acar)\b,
    (?<![\d.,/])\d[\d.]* ?(?:awg|kcmil|mcm) (?:acsr|aaac|aac|acar)\b,
    (?<=\dx)\d[\d.]* (?:acsr|aaac|aac|acar)\b(?! ?\d),
    \b(?:acsr|aaac|aac|acar)(?: ?(?:#|no\.? ?)?\d[\d./]*(?: ?(?:awg|kcmil|mcm)\b)?|\b),
    \b(?:tri|[cq]uadru)plex \d[\d/]*,
    \b(?:swan|sparrow|raven|quail|pigeon|penguin|waxwing|partridge|linnet|hawk|azusa|anaheim|amherst|alliance|butte)\b'
  Equipo: '(?:\b[13] ?f )?\d+(?:[.,]\d+)? ?kva\b'

# What may give a value and cannot be read, in what is left of a text once the stated values and the idle words are
# taken out. The shape is then in doubt about that value. A § stands where a conductor was read.
hints:
  points:
    pole: '\d ?(?:kgf?|dan)\b, (?<![\d.,])(?:[89]|1[0-68]|20) ?(?:m|mts?|metros)\b,
      \b(?:madera|metalic[oa]s?|acero|fibra|prfv|poliester|riel|torrecillas?|wood\w*|steel|fib(?:re|er) ?glass)\b,
      \b(?:clase|class) ?h?\d\b, \b\d\d ?(?:ft|pies)\b'
    assembly: '\b(?:en|tipo) (?:h|hache)\b, \b(?:bandera|trillizos?|tormenta|porticos?)\b'
  lines:
    conductor: '\b(?:awg|kcmil|mcm|mm2|acsr|aaac|aac|acar|(?:tri|[cq]uadru|du)plex|calibre|cobre|copper|cu|aluminio)\b,
      \d(?:awg|kcmil|mcm|mm2), \b(?:forrad|cubiert|semiaislad|aislad|ecologic|trenzad)[oa]s?\b, \b(?:xlpe|covered)\b,
      (?<![\d/])[1-4]/0(?![\d/]), \b[1-4] ?[x×#] ?\d, # ?[1-8]\b, \b(?:cal|n°|nº)\.? ?[1-8]\b, \+ ?\d'
    voltage_kv: '\d+(?:[.,]\d+)? ?kv\b, \b\d{3,5} ?(?:v|voltios)\b, \b(?:7620|11400|13200|13800|34500|44000)\b'
    assembly: '\b(?:mono|bi)fasic[oa]s?\b, \b[12] ?(?:f|ph|fases?)\b, \b(?:single|two)[- ]phase\b, \b[124] ?[x×]? ?§,
      \b(?:compact[oa]s?|bandera)\b'

words:
  # What says nothing of a pole or its wires: serial numbers, dates, places, coordinates and measured lengths.
  idle: '\b(?:capa|layer|nivel|level|hoja|plano|zona|sector|etapa|grupo) ?(?:no\.? ?|#|-)?\d+\b,
    \b(?:bloque|block|copia|copy|rev|v|version|gps) ?(?:no\.? ?|#|-)?\d+\b,
    \b(?:tramo|seccion|ruta|route|ramal|linea|line) ?(?:no\.? ?|#|-)?\d+\b(?![/.,]| ?[x×]),
    \b(?:circuito|circuit|alimentador|feeder) ?(?:no\.? ?|#|-)?\d+\b(?![/.,]| ?[x×]),
    \b(?:red|mt|bt|at|nt) ?\d\b(?![/.,]| ?[x×§]),
    \b(?:proyecto|contrato|orden|ot|finca|predio|lote|vereda|barrio|casa)\b[ .:#-]*\S*\d\S*,
    \b(?:calle|cll|carrera|cra|kr|via|km)\b[ .:#-]*\d\S*(?: ?(?:#|no\.?) ?\d\S*)?,
    \b(?:foto|img|dsc|id|cod|codigo|placa|serie|nodo|utm|wgs|epsg|ctm|magna)[ .:=#-]*[a-z]{0,4}-?\d\S*,
    \b(?:cota|z|abscisa|abs|pk|vano|luz|angulo|ang|deflexion)[ .:=]*\d\S*(?: ?m\b)?,
    \bk ?\d+ ?\+ ?\d[\d.,]*, \b[a-z]{0,3} ?[:=]? ?\d{6,}[\d.,]*, \b\d{1,4}[-/]\d\d?[-/]\d{1,4}\b,
    \b(?:[a-z]{1,3} )?20[0-4]\d\b, \b[23]d\b, \ba\$c[0-9a-f]+, \b3 ?[x×]? ?§, \b3 ?f\b,
    \b(?:a|de|del|en|el|la|los|las|y|con|por|hay|no|sur|of|to|in) \d{1,2}\b(?! ?(?:m\b|kg|dan|awg|[/x.,])),
    \ba \d+(?:[.,]\d+)? ?m\b'
  # A code of the designer's own, such as PM-25, B-II-6 or 3A.
  code: '\b[a-z]{1,4}(?:-[a-z]{1,4})*[-./]?\d, \b[a-z]{1,3} \d+\b(?![.,]\d| ?m\b), \d ?[x×] ?\d, \b\d{1,2}[-/]\d{2,4}\b'
  pole_code: '\b(?:postes?|poles?|tipo|type) ?-?(?:[89]|1[0-68])\b(?![.,]\d), \b(?:510|750|1050|1350)\b,
    \b(?:tipo|type) \w{1,3}\b'
  wire_code: '(?<![\d.,-])(?:123[.,]3|155[.,]4|246[.,]9|266|312[.,]8|336|394[.,]5|397[.,]5|477|556[.,]5|795)(?!\d)'
  # On a line these only number it, or name its two ends.
  line_number: '\b[a-z]{1,3}-?\d+ ?(?:-|al?) ?[a-z]{1,3}-?\d+\b, \b(?:[aclrt]|cto|ckt|alim)[- ]?\d{1,3}\b'
  material: '\b(?:madera|metalico|acero|fibra(?: de vidrio)?|prfv|steel|fib(?:re|er) ?glass)\b'
  # How maps abbreviate a second circuit, or poles that two networks share. The words that people write in remarks are
  # those of tables/unread_cells.yaml.
  more_wires: '\b(?:doble|triple|dos|tres|double|two|(?<![\d.,/-])[23])
    ?-?(?:circuitos?|circuits?|ctos?|ckts?|ternas?)\b(?! ?\d+\b(?![/.,-]| ?(?:kv|x))),
    \b(?:circuito|cto|terna) (?:doble|triple)\b, \b(?:dc|d/c|d\.c|2c|2t|dcto)\b(?<!bogota dc)(?<!bogota d\.c),
    \b(?:mt|mv|media(?: tension)?) ?(?:y|e|con|and|[+&/-])? ?(?:bt|lv|baja)\b,
    \b(?:bt|lv|baja(?: tension)?) ?(?:y|e|con|and|[+&/-])? ?(?:mt|mv|media)\b,
    \b(?:mismos (?:postes|apoyos)|(?:postes?|apoyos?|red) compartid[oa]s?|shared poles?|underbuil[dt])\b'
  # A whole text that only names a plot or a street, as the labels of a base map do.
  place: '^(?:lote|lt|predio|parcela|manzana|mza?|casa|finca|local|lot|plot)[ .:#-]*(?:n[o°º]\.? ?)?\d{1,4}(?:
    ?-?[a-z]|-\d{1,3})?$,
    ^(?:calle|cll?|carrera|cra|kr|av|avenida|diag|diagonal|tv|transversal|km)[ .:#-]*(?:n[o°º]\.? ?)?\d{1,4}(?:
    ?-?[a-z]|-\d{1,3})?$'
  state_mark: '\s*\((?:p|e|n|proy\.?|exist\.?)\)\s*$'

  # These are sought in the plain words of a header or of a value.
  buried: '\b(?:subterr\w*|subt|soterr\w*|enterrad\w+|canalizad[ao]s?|underground|buried|ug)\b, ^sub$'
  overhead: '\b(?:aere[ao]s?|overhead)\b'
  description: '^(?:descrip\w*|desc|descr|detalle|texto?|label|etiqueta|rotulo|leyenda|popup ?info|snippet)$'
  remark: '^(?:obs\w*|notas?|notes?|comentari\w*|comments?|remarks?)$'
  legend: '\b(?:leyenda|legend|convenciones|simbologia)\b'
  folder_of_guys: '^(?:\d+ )?(?:retenidas?|templetes?|guys?|riendas?|tornapuntas?|pies? (?:de )?amigo)\b'
  feeder: '^(?:alimentador|feeder)$'
  # A header that numbers things, unless it counts them or gives their type.
  numbering: '\b(?:no|id|cod|codigo|code|nombre|name|etiqueta|rotulo|label|tag|matricula|pintado)\b'
  not_a_name: '\b(?:tipo|type|clase|class|material|norma|uc|usuarios?|clientes?|cant\w*|hilos|trafos?|armado|foto\w*)\b'

# Attributes that a GIS adds for its own use, as whole names.
housekeeping: (ogc )?fid( \d)?, objectid( \d+)?, oid, gid, globalid, uuid, shape (st)?(leng|length|len|area),
  tessellate, extrude, visibility, draworder, altitudemode, icon, styleurl, stylehash, stroke( \w+)?, fill( opacity)?,
  marker \w+, entityhandle, subclasses, linetype, paperspace, created (user|date), last edited (user|date)
