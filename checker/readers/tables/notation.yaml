# What designers write in a cell or a header. Each entry lists regular expressions for the whole text, in
# lower case and without accents. The vocabulary and the rules for unread columns use them by name.

# What `SAID` stands for in the entries below
start_of_a_claim:
  - '(?:.*(?:[,;.]|\by\b|\bpero\b))?(?:(?!\b(?:sin|no
    (?:lleva|tiene|hay|sale)n?|without|cruz\w+|cruces?|cross\w*|paralel[oa]|debajo)\b)[^,;.])*\b'

# Cells
nothing: ['[-–—−_ ]*', 'n ?[/.] ?a\.?', no aplica, 'ningun[oa]']
denial: ['0(?:[.,]0+)?', 'no', 'false', falso]
mark: [x, si, 'yes', '1(?:[.,]0+)?', '[✓✔]', 'true', verdadero]
ditto: ['id(?:em)?\.', idem, igual, ditto, '["”〃]', "''"]
error: ['#[¡¿]?(?:[a-z/0]{3,8}[!?]|n/[ad])', '#{3,}', 'err:\d{3}']
date:
  - '\d\d?[-/ ](?:ene|jan|feb|mar|abr|apr|may|jun|jul|ago|aug|sept?|oct|nov|dic|dec)\.?(?:[-/ ]\d+)?'
  - '(?:ene|jan|feb|mar|abr|apr|may|jun|jul|ago|aug|sept?|oct|nov|dic|dec)\.?[-/ ]\d+'
  - '\d{4}-\d\d-\d\d.*'
  - '\d\d?/\d\d?/\d{2,4}'
initial: ['.']
whole: ['\d+']
letters: ['[a-z]+']
plain_number: ['-?(?:0|[1-9]\d{0,8})(?:\.\d+)?']
figure: ['[-+−]? ?\d[\d.,]* ?(?:m|cm|ft|kgf?|kg-f|dan|kn|%|°)?']
serial: ['\d{5,}']
count: ['[0-4](?:[.,]0+)?', x, si, 'yes', 'no', '[✓✔]']
several: ['[2-4](?:[.,]0+)?']
power: ['(?:[5-9]|[1-9]\d\d?)(?:[.,][05]0*)?(?: ?kva)?', '0(?:[.,]0+)?']
degrees: ['(?:[a-z]{1,3}\.? ?)?[-+−]? ?\d[\d.,]* ?°(?! ?[cf])[^a-z]*[a-z]{0,9}\.?']
chainage: ['(?:p?k)? ?(\d{1,4}) ?\+ ?(\d{3}(?:[.,]\d+)?)']
coordinate: ['-(?:6[6-9]|7\d|8[01])[.,]\d{4,}', '\d{6,7}[.,]\d+']
utm_zone: ['\d\d? ?[a-z]?']
right: ['d\.?', 'der\.?', derecha, r, rt, right]
left: ['i\.?', 'izq\.?', izquierda, l, lt, left]
pole:
  - '.*?(?<![\d.,])((?:[6-9]|[12]\d)(?:[.,]\d+)?)(?: ?m(?:ts?|etros)?\.?)? ?[x×/*\- ] ?([2-9]\d\d|\d[.,]?\d{3})(?!\d).*'
# 12/1050 is a pole, but 12/2024 is a month.
sure_pole:
  - '.*?(?<![\d.,/])(?:[6-9]|[12]\d)(?:[.,]\d+)? ?m? ?[x×] ?(?:[2-9]|\d[.,]?\d)\d\d(?!\d).*'
  - '.*?(?<![\d.,/])(?:[6-9]|[12]\d)(?:[.,]\d+)? ?m? ?/ ?(?:[2-9]|1[.,]?[0-8])\d\d(?![\d/]).*'
  - '.*?(?<![\d.,/])(?:[6-9]|[12]\d)(?:[.,]\d+)? ?m(?:ts?|etros)?[. x×/*-]{0,4}(?:[2-9]|\d[.,]?\d)\d\d ?(?:kg|dan).*'
pole_length: ['(?:[89]|1[0-68]|20)(?: ?m)?']
names_conductor:
  - '.*(?<![a-z])(?:acsr|aaac|aac|acar|awg|kcmil|mcm|adss|opgw|(?:tri|cuadru|quadru)plex)(?![a-z]).*'
  - '.*(?<![a-z])(?:swan|sparrow|robin|raven|quail|pigeon|penguin|waxwing|partridge|ostrich|merlin)(?![a-z]).*'
  - '.*(?<![a-z])(?:linnet|hawk|azusa|anaheim|amherst|alliance|butte)(?![a-z]).*'
  - '.*(?<![\d/])[1-4]/0(?![\d/]).*'
prose: ['(?:\S+ +){5}.*']
family_or_size:
  [acsr, aaac, aac, acar, '(?:no\.? ?|(?:n°|#) ?)?(?:[1-4]/0|[1-8]|\d{2,3}[.,]\d+|477) ?(?:awg|kcmil|mcm)?']
guy_cable: ['.*\behs\b.*', '.*(?<![\d/])(?:1/[24]|3/8|[579]/16)(?![\d/]).*']
counted: ['(\d) ?[(x×] ?([^()]*\d/\d[^()]*)\)?']  # 2 (3/8"): guys, with their cable
guy_and_cable: ['(?:ret|retenida|templete|rienda)\.? (?:de |en )?((?:ehs )?\d/\d\d?"?)']
plain_guy_type: ['(?:retenida |templete )?(?:direct[oa](?: a tierra)?|a tierra|convencional|sencill[oa]|simple)']
guy_code: ['(?:(\d) ?[x×*-]? ?)?rt[ -]?\d{1,3}(?:[ -]?rs)?([_ -]12)?(?:[ -]?rs)?']
guys:
  ['\d(?:[.,]0+)?', x, si, 'yes', 'no', '[✓✔]', '(?:(?:\d ?[x×*-]? ?)?rt[ -]?\d[-_ rs\d]*[+,;]? ?)+']
assembly_code: ['[mb]tf? ?-?\d{3}.*', 'eh ?-? ?[a-z]{0,2}\d{3}', '(?:nc ?-? ?)?ra\d ?-? ?\d{3}', '(?:[prs]h|re)-?\d{3}']
structure_file: ['\S+\.(?:stk|pol|tow|\d{3})']
names_circuits: ['.*\b(?:(?:doble|triple) (?:circuito|terna)|circuito doble|double circuit)\b.*']
names_shield: ['.*\b(?:con cable de guarda|with (?:a )?shield wire)\b.*']
names_frame: ['.*\b(?:(?:en|tipo) (?:h|hache|triple)|h[- ]frame)\b(?!\.).*']
frame_of_poles: ['(?:([23]) ?[x×]|h) ?((?:[6-9]|[12]\d) ?m? ?[x×/] ?\d[\d.,]{2,}.*)']
names_guy: ['.*\b(?:retenidas?|templetes?|guys?|riendas?|pies? ?(?:de )?amigo|tornapuntas?|contravientos?)\b.*']
names_equipment:
  - '.*\d ?kvar?\b.*'
  - '.*\b(?:(?:transformador|reconectador|regulador|condensador|capacitor)(?:es)?)\b.*'
  - '.*\b(?:trafos?|trf|transformers?|reclosers?)\b.*'
  - '.*\b(?:secciona(?:liza)?dor(?:es)?|equipo de medi\w+|regulators?|capacitors?)\b.*'
  - '.*\b(?:llevan?|tienen?|con|soportan?|instalar) (?:\w+ )?(?:luminarias?|antenas?|camaras?|vallas?|plataforma)\b.*'
transformer: [transformador, trafo, transformer, '(?:transformador |trafo )?(?:mono|tri)fasico', '[13] ?f']
soil: [blando, flojo, medio, duro, muy duro, soft, hard, 'arcill.*', 'aren.*', 'roc.*', 'pantan.*']
soil_word: ['(?:suelo |terreno )?(?:blando|flojo|medio|normal|duro|muy duro|soft|medium|hard)']
percent: ['\d\d?(?:[.,]\d\d?)? ?%?']
landform: [plano, ondulado, montanoso, quebrado, escarpado, rural, 'urban[oa]']
existing: [e, 'ex(?:ist)?\.?', existente, existing, 'se (?:conserva|mantiene)', 'reutiliza(?:do|r)?']
new: [n, p, 'nuev[oa]', 'proy\.?', 'proyectad[oa]', 'propuest[oa]', new, proposed, '(?:a |por )?instalar']
removed:
  - '(?:(?:poste|apoyo|existente|a|por|para|se|to|be)\W+)*(?:retir(?:ar?|o|ado)|desmont(?:ar?|e))(?: poste| apoyo)?\W*'
  - '(?:(?:poste|apoyo|existente|a|por|para|se|to|be)\W+)*(?:desmantelar?|eliminar?|removed?)(?: poste| apoyo)?\W*'
one_circuit: ['(?:circuito )?(?:sencillo|simple|single)(?: circuito?)?']
many_circuits: ['(?:circuito )?(?:doble|double|triple)(?: circuito?)?']
voltage_level: ['(?:nivel|nt|n)? ?([1-4]|i{1,3}|iv)']
phases: ['([123]) ?(?:f|ph|ø|φ|fases?)', '(bi|tri)fasic[oa]', '((?:[abc][-, ]*){1,3}|(?:[rst][-, ]*){1,3})']
starts_section: [i, 'ini(?:cio|cial)?\.?', start]
ends_section: [f, 'fin(?:al)?\.?', end]

# Remarks, descriptions and comments
describes_pole:
  - '.*\b(?:poste|apoyo|pole)s?(?: \w+){0,4}? (?:[6-9]|1\d|2[0-4])(?:[.,]\d)? ?m(?:ts?|etros)?\b(?! del? (?!alt)).*'
  - '.*\b(?:postes?|apoyos?|poles?) (?:(?:son|es|seran?|existentes?) )*(?:de |en
    )?(?:madera|fibra|prfv|metalic[oa]s?|acero|hierro|riel|guadua)\b.*'
  - '.*\b(?:postes?|apoyos?|poles?) (?:\w+ ){0,3}(?:de|clase|class|tipo) (?:[2-9]\d0|1[.,]?[0-8][05]0)\b(?! ?m).*'
  - '.*\b(?:postes?|poles?) (?:(?:510|750|1[.,]?[03]50)|(?:de )?(?:clase|class) \w{1,2})\b.*'
  - '.*\b(?:postes?|apoyos?|poles?)\b.*\b\d{3,4} ?(?:kgf?|dan)\b.*'
  - '.*\b(?:postes?|poles?) (?:tipo |ref\.? )?p[a-z]{1,3}[- ]?\d+.*'
  - '.*\b(?:(?:wood(?:en)?|steel|fib(?:re|er)glass) pole|torrecilla)\b.*'
  - '(?:madera|fibra(?: de vidrio)?|prfv|metalic[oa]|acero|riel|wood|steel)(?: (?:de )?\d.*)?'
  - '(?:concreto|hormigon|concrete) (?:de )?\d.*'
street_address: ['(?:calle|cll?|carrera|cra?|kra?|avenida|av|diagonal|dg|transversal)\.? ?\d+[a-z]? ?[x×/#] ?[\d -]+']
names_other_material: ['.*\b(?:madera|fibra|prfv|frp|fv|metal\w*|acero|hierro|pm|wood\w*|steel|fib\w+glass)\b.*']
type_code: ['[a-z]{1,4}[-_ /]?\d{1,4}(?:[-_/x]\d{1,4})?[a-z]?']
# The CREG's construction units.
pole_unit_code: ['(?:uc[- ]?)?n[1-3]p\d{1,3}']
conductor_unit_code: ['(?:uc[- ]?)?n[1-3]l\d{1,3}']
describes_conductor:
  - '.*\b(?:conductor|calibre|cable|red)\b(?: \w+){0,2} (?:no\.? ?|n° ?|# ?|[1-4] ?x ?)\d.*'
  - '.*\bcalibre \d.*'
  - '.*\b(?:conductor|cable|red)\b(?: \w+){0,2} (?:cobre|ecologic[oa]|semi-?aislad[oa]|cubiert[oa]|trenzad[oa])\b.*'
describes_assembly:
  - '.*\b(?:[mb]tf? ?-?\d{3}|eh-[a-z]{0,2}\d{3}|ra\d ?- ?\d{3}|(?:[prs]h|re)-?\d{3})\b.*'
  - '(?:.*\b(?:armado|estructura|disposicion|montaje|cruceta|tipo|en) )?(?:semi)?bandera\b.*'
  - '.*\b(?:armado|estructura|disposicion|montaje|red) (?:en |tipo )?(?:triang\w+|vertical|compact[oa])\b.*'
# Wires that a pole is said to hold. `SAID` stands for the start of a text, up to a clause that neither denies
# them nor has them cross the line.
names_second_circuit:
  - 'SAID(?:(?:segund[oa]|tercer[oa]?|otr[oa]|2d[oa]|second|another)
    (?:circuito|c[ck]?to|terna|circuit)s?|(?:dos|tres|[23]|two) (?:circuito|c[ck]?to|terna|circuit)s)\b.*'
  - 'SAID(?:circuito adicional|(?:doble|triple) c[ck]?to|mism[oa]s
    (?:postes|apoyos|estructuras)|(?:llevan?|soportan?|comparten?)(?: \w+){0,2} (?:circuito|linea|red (?:de
    )?(?:mt|media|\d+)))\b.*'
names_low_voltage:
  - 'SAID(?:(?:red(?:es)?|lineas?|circuito|cables?|con|llevan?|tienen?|y|mas)(?: de| en)? (?:bt|b\.t|baja
    tension|secundari[oa]))\b.*'
  - 'SAID(?:red de (?:alumbrado|baja)|mt ?[-+/] ?bt|(?:salen?|llevan?|soportan?) (?:\w+
    )?acometidas?|underbuild|(?:lv|low voltage) (?:line|wires?))\b.*'
names_shield_wire: ['SAID(?:(?:cable|hilo)s? (?:de )?guarda|(?:con|llevan?) guarda|opgw|shield wires?)\b.*']
names_neutral: ['SAID(?:con|llevan?|mas) (?:cable |conductor )?(?:de )?neutro\b.*']
names_telecom:
  - 'SAID(?:fibra optica|adss|telecom\w*|telematic\w+|cable ?operador\w*|coaxial|tv ?cable|tigo|etb|movistar)\b.*'
  - 'SAID(?:(?:red(?:es)?|cables?|lineas?) (?:de
    )?(?:telefon\w+|tv|television|internet|comunicaciones|datos|claro|fibra))\b.*'
  - 'SAID(?:(?:llevan?|soportan?) fibra|(?:postes?|apoyos?|uso|infraestructura) compartid[oa]s?|compartido con|joint
    use)\b.*'
names_branch:
  - 'SAID(?:(?:salen?|arrancan?|parten?|inicia|nace|con|llevan?|tienen?|hay) (?:\w+
    )?(?:ramal(?:es)?|derivacion(?:es)?))\b.*'
  - 'SAID(?:(?:salen?|arrancan?|parten?) (?:\w+ )?(?:lineas?|red|circuito|vano)|derivan?|(?:tap|branch) (?:to|off))\b.*'
  - 'SAID(?:derivacion|(?<!via )(?<!el )ramal (?:a|al|hacia|para))\b.*'
names_buried_stretch:
  - 'SAID(?:(?:tramo|vano|red|linea|cable|paso|salida)\b[^,;.]*(?:subterrane|soterrad|enterrad|canalizad)[oa])\b.*'
  - 'SAID(?:(?:sigue|continua|pasa|transicion|aere[oa])\b[^,;.]*(?:subterrane|soterrad|enterrad|canalizad)[oa])\b.*'
  - 'SAID(?:afloramiento|underground|riser)\b.*'
  - 'subterrane[oa]'
says_poles_carry: ['.*\b(?:llevan?|tienen?|soportan?|comparten?|compartid\w+|con|tod[oa]s?|carry|carries|all)\b.*']
remark_header: ['(?:obs\w*|notas?|comentarios?|notes?|remarks?|comments?|descrip\w*)\b.*']
names_voltage: ['.*\d ?kv\b.*']
names_measure: ['.*\d ?(?:m|mts?|metros|cm|kgf?|dan|kn|°|grados|%)(?![a-z]).*']
of_another_line:
  - '.*\b(?:cruza\w*|cruces?|paralel[oa]|junto|cerca|frente|debajo|acometidas?|bajantes?|puentes?|crosses|near)\b.*'
denies_it:
  ['(?:.*\b)?(?:sin|no|without)(?: \w+){0,2} (?:cimenta\w+|cimiento|foundation|dado|zapata|concreta\w+)\b.*',
    'sin|none|no \w+']
names_foundation:
  - '.*\b(?:cimentacion(?:es)?|cimentad[oa]s?|cimientos?|foundations?|empotra\w+|enterramiento|zapatas?|pedestal)\b.*'
  - '.*\b(?:concretad[oa]s?|concretar|hormigonad[oa]s?|hincad[oa]s? (?:a|en|con)|(?:hueco|hoyo) de \d\S*)\b.*'
  - '.*\b(?:dados?|bases?|anillos?|fundid[oa]s?|vaciad[oa]s?|embebid[oa]s?) (?:de|en) (?:concreto|hormigon)\b.*'
names_soil:
  - '(?:.*\W)?(?<!\bal )(?<!\bdel )(?:suelos?|soil)\b.*'
  - '.*\b(?:roca|rocos[oa]|penasco|arcill\w+|arenos[oa]|pantan\w+|cenagos[oa]|fangos[oa])\b.*'
  - '.*\bterreno (?:muy )?(?:blando|flojo|suelto|firme|duro|compacto)\b.*'
names_stringing:
  - '.*\b(?:eds|tensad[oa]s?|tensionad[oa]s?|destensionad[oa]|vano flojo|tense|stringing)\b.*'
  - '.*\b(?:(?:tender|tensar|tensionar|tendido) (?:al|con)|(?:tension|tiro) de tendido)\b.*'
names_ground: ['.*\b(?:cota|cotas del? terreno|desnivel|altimetria|hondonada|vaguada|elevacion)\b.*']
names_turn:
  - '.*\b(?:giran?|giro|voltea|quiebres?|deflexion(?:es)?|angulos?|cambi[ao] de (?:direccion|rumbo)|turns?)\b.*'
  - '.*\b(?:(?:dobla|tuerce) (?:a|en|hacia)|(?:poste|apoyo) esquinero)\b.*'
names_angle_iron: ['.*\b(?:crucetas?|diagonal(?:es)?|perfil(?:es)?|hierro|retenidas?|templetes?)\b.*']
names_anchoring:
  - '.*\b(?:retencion(?! en la fuente)|amarre doble|doble (?:amarre|terminal))\b.*'
  - '.*\b(?:poste|apoyo|estructura) de (?:amarre|anclaje)\b.*'
names_wire_height:
  - '.*\baltura de(?:l| la| los| las)? (?:amarre|enganche|cables?|conductor(?:es)?|fases?|red|cruceta)\b.*'
  - '.*\b(?:(?:subir|bajar) (?:la |el )?(?:cruceta|armado|red)|bayoneta)\b.*'
denies_guy:
  - '(?:.*\b)?(?:sin|no|without|retirar|quitar)(?: \w+){0,4} (?:retenidas?|templetes?|guys?|riendas?)\b.*'
  - '(?:.*\b)?(?:sin|no|retirar|quitar)(?: \w+){0,4} (?:pies? ?(?:de )?amigo|tornapuntas?|contravientos?)\b.*'
  - 'sin|no (?:tiene|lleva|requiere|hay)|none|autosoportad[oa]'
names_damage:
  - '.*\b(?:mal estado|(?:deteriorad|podrid|fisurad|agrietad|inclinad|partid|averiad|corroid|danad|chocad)[oa]s?)\b.*'
  - '.*\b(?:(?:fracturad|oxidad|desplomad|flectad|quemad|caid|rot)[oa]s?|fisuras?|grietas?|corrosion|pudricion)\b.*'
  - '.*\b(?:damaged|rotten|decayed|cracked|leaning|broken|corroded|(?:poor|bad) condition)\b.*'
  - '(?:muy |poste |apoyo |estado:? )?(?:mal[oa]|pesim[oa])\b.*'
denies_damage: ['(?:sin|no|not|without)\b[^,;.]*']
poor_grade:
  - 'm|(?:.*\W)?(?:mal[oa]?|regular|deficiente|critic[oa]|pesim[oa]|bad|poor|fair|critical)\b.*'
  - '.*\b(?:cambi(?:ar|o)|reemplaz(?:ar|o)|reponer|reposicion|replace)\b.*'
# A text on a guy that has only these words says no more than that the pole has it.
plain_guy_word:
  - nota|los|las|con|se|un[ao]?|dos|postes?|apoyos?|terminal(?:es)?|fin|linea|llevan?|tienen?|requieren?|instalar?
  - nueva|existente|directas?|tierra|sencillas?|convencional(?:es)?|retenidas?|templetes?|riendas?|has|with|guys?
  - '[a-z]|ap|est|rt|\d+'
says_poles_have_it: ['.*\b(?:llevan?|llevaran?|tienen?|requieren?|tod[oa]s l[oa]s (?!ret|templ)\w+|cada|all|every)\b.*']
only_of_terminals: ['(?!.*\b(?:angul|retenci|anclaj|esquin|deriva|deflex)).*\b(?:terminal(?:es)?|dead ?ends?)\b.*']
# It names some structures and means more: all but those, or all those between.
speaks_of_many:
  - '.*\b(?:excepto|salvo|menos|demas|resto|except)\b.*'
  - '.*\b(?:[a-z]{1,3}-?|(?:postes?|apoyos?) )\d+ (?:al?|hasta(?: el)?|to) (?:[a-z]{1,3}-?\d+|\d+(?![\d.,]* ?[m°]))\b.*'
names_hung_thing:
  - '(?:(?:instalar|con|hay|una?|dos)\W+)*(?:camaras?|antenas?|vallas?|pendon(?:es)?|pasacalles?|panel(?:es)?
    solar(?:es)?)\b(?! de (?:comercio|inspeccion|paso)).*'

# What a note may say of the site. The first two are sought anywhere in a text.
named_area: ['(?:zona|area|sector|entorno|casco|perimetro) (?:urban[oa]|rural)']
area: ['urban[oa]', rural]
landform_word:
  - (?:filo|cresta|cima|cumbre|cuchilla|lomo) del? (?:la |una? )?(?:cordillera|montana|loma|cerro|colina|sierra)
  - (?:por|en|sobre) (?:el|la|una?) (?:filo|cresta|cumbre|cuchilla)|escarpe|acantilado|ridge|hilltop|escarpment
site_figure: ['([-−]?\d[\d.,]*) ?(?:m|msnm|m\.s\.n\.m\.?|° ?c?)?']

threaded_comment: ['\[(?:threaded comment|comentario (?:encadenado|en hilo))\].*']
change_word:
  - postes?|apoyos?|estructuras?|poles?|retir\w+|elimin\w+|desmont\w+|anulad[oa]|reubic\w+|traslad\w+|mover
  - cambi\w+|reemplaz\w+|no (?:va|existe|se instala)|remove\w*|replace\w*|moved?

# Open remarks. These three are sought anywhere in a text. The harmless phrases are taken out first, and then a word
# of the trade, a material or any figure that is left stops a pass.
harmless_phrase:
  # A tax or identity number, and the code of a form
  - '(?:nit|c\.?c)[ .:]*\d{1,3}(?:\.\d{3}){2,3}(?:-\d)?|(?:codigo|formato)[ .:]*(?:[a-z]{1,4}-){2,3}\d{1,3}'
  # A label and its numbers: an address, a plot, a phone, a work order, a photo, a sheet, a structure
  - "(?:calle|cll?|carrera|cra?|kra?|avenida|av|diagonal|dg|transversal|tv|km|kilometro|casa|lote|manzana|mz|predio|\
    finca|parcela|apto|local|comuna|etapa|sector|ruta|tel|telefono|cel|celular|nit|cc|ot|orden(?: de trabajo)?|\
    contrato|proyecto|acta|radicado|m[.]?p|matricula|placa|serie|codigo|id|fotos?|img|dsc|photo|plano|hoja|pagina|\
    page|anexo|tabla|cuadro|notas?|notes?|version|rev|revision|escala|cuadrilla|garmin|gps|wgs|epsg|utm|zona|tramo|\
    canton|seccion|section|ramal|circuito|alimentador|nodo|punto|waypoint)\
    [ .:_-]*(?:(?:no|n°|#)[ .]*)?(?:[a-z]{1,3}-?)?[0-9]+[a-z]?(?:(?: ?[-#x/:+] ?| de | of | no[.]? ?)[0-9]+[a-z]?)*\
    (?![.,]?[0-9]| ?(?:%|(?:m|mts?|metros|kgf?|dan|kv|kva)(?![a-z])))"
  - '(?:junto|frente|igual) al? (?:no|n°|#)[ .]*\d+'
  - '(?:postes?|apoyos?|estructuras?|poles?) (?:(?:no|n°|#)[ .]*)?\d\d?(?![.,]?\d| ?[x×/*-]| ?m(?:ts?|etros)?\b)'
  - '\S+\.(?:jpe?g|png|heic|pdf|dwg|dxf|xlsx?|kmz?|kml)|https?://\S+|\S+@\S+'
  # A date, an hour, a phone
  - '\d\d?[-/.]\d\d?[-/.]\d{2,4}|\d{4}[-/]\d\d[-/]\d\d(?:t[\d:.]+z?)?|\d\d?:\d\d(?::\d\d)?|\d{7,}|3\d\d \d{3} ?\d{4}'
  - '(?:\d\d? de )?(?:ene|feb|mar|abr|may|jun|jul|ago|sep|oct|nov|dic)[a-z]*(?: del?)? \d{4}'
  - '(?:19|20)\d\d(?! ?(?:m|msnm|kgf?|dan)\b)'
  - '\d\d? de (?:enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre)'
  # How to get there, and what stands nearby
  - '(?:acceso|entrada|trocha|camino|via|longitud|length|precision)(?: (?:por|de|total|trocha|camino))*:? [\d.,]+ ?k?m'
  - 'a [\d.,]+ ?(?:k?m|metros) del?(?= (?:la )?(?:via|carretera|camino|escuela|entrada|porton|tienda|iglesia|puente))'
  - '\d+ (?:minutos|horas?|pisos?|usuarios?|viviendas?|casas?|postes|apoyos|estructuras)'
  - '(?:cerca|cerco|porton|puerta|placa|anden|muro|casa|puente|reja|via)(?: de| en)? (?:madera|concreto|metalic[oa])'
  - '(?:(?:finca|vereda|predio|hacienda|barrio|sector|quebrada|tienda) (?:el|la|los|las)|dona?|poda de|tala de) [a-z]+'
  - '(?:media|baja) tension|(?:sin|no hay) cruces?|(?:tablas?|cuadros?) de tendido'
  # A chainage, and the lie of the land, which the elevations give
  - 'p?k ?\d+ ?\+ ?\d{3}(?:[.,]\d+)?|cruce del? (?:la )?(?:canon|valle|hondonada|cordillera)'
trade_word:
  - eds|uts|rts|tension(?:ar|ad[oa]s?|amiento)|tensad[oa]s?|tensar|tense|tiro|flechas?|stringing|destensionad[oa]
  - (?:nivel de )?tension(?= ?(?:de |del |al |:)? ?\d)|nivel de tension|vano flojo|tendido (?:al|a|con)|slack
  - suelos?|soil|pantan\w+|humedal|cienagas?|lodo\w*|fango\w*|arcill\w+|arenos[oa]|roca|rocos[oa]|relleno|freatico
  - inunda\w*|cenagos[oa]s?|anega\w*|arrozal(?:es)?|manglar(?:es)?|turba|encharca\w*|barrizal|penasco
  - terreno (?:muy )?(?:blando|flojo|suelto|inestable|humedo)|desliza\w+|erosion\w*|socava\w+|swamp\w*|marsh\w*
  - empotra\w+|enterramiento|enterrados?|hincad[oa]s?|cimentacion(?:es)?|cimientos?|embed\w+|foundations?
  - vientos?|vente\w+|ventos[oa]|vendaval(?:es)?|rafagas?|huracan\w*|hielo|wind|ice
  - msnm|cotas?|altitud|elevacion|elevation|desnivel
  - cruzan?|cruzando|cruces?|atraviesan?|(?:pasan?|va) (?:sobre|por encima)|cross(?:es|ings?)|ferrea|ferrocarril|railway
material_word:
  - riel(?:es)?|eucalipto|pino|mangle|guadua|inmunizad[oa]|creosotad[oa]|madera|prfv|metalic[oa]|tubo|tubular|celosia
  - cobre|aluminio|acero|hierro|wood(?:en)?|steel|copper|alumini?um

# Functions, beyond the words that a design takes
tangent: [s, susp, paso, tangente, alineado, alin, 'suspension (?:sencilla|simple)']
angle: [angular, 'suspension (?:angular|angulo)', angulo suave, running angle]
anchor: [r, ret, 'retencion (?:doble|angulo|angular)', 'doble (?:retencion|terminal)', strain, 'double dead ?end']
terminal: ['(?:fin|final|inicio)(?: linea)?', arranque, remate, term, retencion terminal, 'dead ?end', end]

# Rows
total: ['(?:sub ?|gran |longitud |long )?total(?:es|s)?\b.*', 'sumas?\b.*', sum, 'promedio\b.*']
signature: ['(?:notas?|notes?|observaciones|elaboro|reviso|aprobo|fuente|pagina|page)\b.*', '.*:']
route_title: ['(?:ramal|ruta|derivacion|circuito|troncal|route|branch|circuit|feeder)\b.*']
summary_title: ['(?:resumen|cantidades|convenciones|summary|quantities|legend)\b.*']
remark: ['(?:\S+\s+){2}.*', '.*:.*', '(?:tramo|canton|seccion|section)\b.*']
conductor_label: ['(?:tipo |calibre )?conductor(?: fase| mt| principal)?', calibre]
voltage_kv_label: ['(?:nivel )?(?:tension|voltaje|voltage)(?: nominal| servicio)?']

# Words of headers
idle_word:
  - apoyo|estructura|structure|seleccionado|propuest[oa]|proyectad[oa]|elegido|selected|proposed|nuevo|definitivo|new
  - hacia|to|horizontal|piso|name|nombre|valor|value|calculad[oa]|real|centerline
system_word:
  - coord(?:enadas?|inates?|s)?|planas?|geograficas?|magna|sirgas|utm|wgs|ctm|epsg|gps|origen|nacional|unico|bogota
  - gauss|point|punto|pos|posicion|decimal(?:es)?|grados|dd|gms|dms|m
like_a_unit: ['(?!utm|gms|dms|wgs|eds|m[ai][xn]|izq|der|left|[eo]+ste|sur|[ewn][aeo]st|[xyznewsoid]$)[a-z/]{1,4}']
result:
  - flecha|sag|tiro|vano peso|weight span|parametro
state_word:
  - a|at|con|sin|\d+|c|m|final|viento|wind|temp|temperatura|m[ai][xn](?:im[oa]|imum)?
  - fri[oa]|caliente|hot|cold|eds|diari[oa]
# Under these groups a plain «Tipo» or «Ángulo» is not the structure's.
other_thing:
  - '(?:retenidas?|templetes?|guys?|transformador|equipos?|cimentacion|crucetas?|aislador(?:es)?|cruces?)(?: \d)?'
  - puesta a tierra
room_for_guy:
  - '.*\b(?:espacio|sitio|lugar|posib\w+|factib\w+|viab\w+|permi\w+|admite|cabe|puede|disponib\w+|room|space)\b.*'
guy_count_header:
  - '(?:(?:retenidas?|templetes?|guys?|riendas?|rt|mt|cant\w*|n[or]o?|num\w*|total|de|con|tiene|lleva|n°|#)\b\W*)+'
gauge: [calibre, awg, gauge, size]
shield: [guarda, shield, opgw]
neutral: [neutro, neutral]
cable: ['telecom(?:unicaciones)?', fibra optica, adss]
other: ['secundari[oa]', bt, baja tension, mensajero, lv]
no_circuit: ['exist\w*', actual, 'retir\w*', atras, adelante, back, ahead, '(?:fase|phase) [abcrst123]']
numbered_circuit: ['(?:circuito|circuit|cto|terna|principal) (\d)']
garbled: ['.*\ufffd.*', '.*[a-z]\?[a-z].*', '\?[a-z].*', '.*a[¡©±\x81\xad].*', '.*ia3n.*']
max_wind: ['.*(?:viento max|max\w* (?:viento|wind)).*']
min_temp: ['.*(?:\bfri[oa]\b|\bcold\b|temp\w* min|min\w* temp).*']
max_temp: ['.*(?:caliente|\bhot\b|temp\w* max|max\w* temp|max\w* sag).*', '.*flecha max\w*(?: m| cm)?']
daily: ['.*(?:\beds\b|diari[oa]).*']
recloser: ['(?:cant |cantidad |no )?(?:reconectador(?:es)?|reclosers?)']
switch: ['(?:cant |cantidad |no )?(?:seccionador(?:es)?|switch(?:es)?)']
capacitor-bank: ['(?:cant |cantidad |no )?(?:(?:banco )?(?:condensador|capacitor)(?:es)?|capacitor banks?)']
luminaire: ['(?:cant |cantidad |no )?(?:luminarias?|luminaires?)']

# Sheets that were not read
harmless_sheet:
  - portada|caratula|indice|instrucciones|listas?|convenciones|firmas|fotos?|fotografico|cover|index|legend
  - cantidades|presupuesto|materiales|apu|costos?|precios?|cronograma|quantities|budget|bom
bill_sheet: ['cantidades|presupuesto|materiales|quantities|budget|bom']
bought_pole: ['(?:(?:suministro|instalacion|hincad[oa]|montaje|transporte|de|del|[ey])\W+)*(?:postes?|poles?)\b.*\d.*']
bought_guy: ['(?:(?:suministro|instalacion|montaje|kit|de|del|[ey])\W+)*(?:retenidas?|templetes?|riendas?|guys?)\b.*']
bought_equipment:
  - '(?:(?:suministro|instalacion|montaje|banco|de|del|[ey])\W+)*(?:transformador|trafo|transformer)\b.*'
  - '(?:(?:suministro|instalacion|montaje|de|del|[ey])\W+)*(?:reconectador|recloser)\b.*'
  - '(?:(?:suministro|instalacion|montaje|banco|de|del|[ey])\W+)*(?:regulador|condensador|capacitor)(?:es)?\b.*'
bought_conductor: ['(?!.*\b(?:tierra|puentes?|conectore?s?|grapas?|amarres?|empalmes?)\b).*\b(?:acsr|aaac|acar)\b.*']
design_word:
  - conductor(?:es)?|cables?|circuitos?|guarda|neutro|eds|tension|tiro|tendido|armados?|suelos?|cimentacion(?:es)?
  - equipos?|transformadores|trafos|cargas?|cruces?|perfil|cotas?|vanos?|angulos?|deflexion|viento|empotramiento
  - amarre|red|fases?|retenidas?|templetes?|crucetas?|flecha|distancia|enterramiento|rotura
  - wires?|circuits?|stringing|soil|foundations?|equipment|loads?|crossings?|profile|spans?|angles?|wind
row_number: ['no', item, codigo, id]
quantity: [cantidad, cant, unidad, und, quantity, qty, unit]
span_name: ['no', item, codigo, id, nombre, name]

# For each choice of a design, the first of these that means it is its name in Spanish.
choice: [alineación, ángulo, anclaje, terminal, concreto, acero, fibra de vidrio, madera, urbana, blando, medio, duro,
  muy duro, plano, colina, loma, escarpe, quebrado, barlovento, sotavento, convencional, carretera, avenida, cultivos,
  bosque, ferrocarril, ferrocarril electrificado, río, río navegable, campo deportivo, puente peatonal, edificación,
  gradería, línea, varilla, espiral, retenida]
