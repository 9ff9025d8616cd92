# What designers write in a cell or a header. Each entry lists regular expressions for the whole text, in
# lower case and without accents. The vocabulary and the rules for unread columns use them by name.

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
pole: ['.*?(?<![\d.,])((?:[6-9]|[12]\d)(?:[.,]\d+)?) ?m? ?[x×/*\- ] ?([2-9]\d\d|\d[.,]?\d{3})(?!\d).*']
# 12/1050 is a pole, but 12/2024 is a month.
sure_pole:
  - '.*?(?<![\d.,/])(?:[6-9]|[12]\d)(?:[.,]\d+)? ?m? ?[x×] ?(?:[2-9]|\d[.,]?\d)\d\d(?!\d).*'
  - '.*?(?<![\d.,/])(?:[6-9]|[12]\d)(?:[.,]\d+)? ?m? ?/ ?(?:[2-9]|1[.,]?[0-8])\d\d(?![\d/]).*'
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
guy_code: ['(?:(\d) ?[x×*-]? ?)?rt[ -]?\d{1,3}(?:[ -]?rs)?([_ -]12)?(?:[ -]?rs)?']
guys:
  ['\d(?:[.,]0+)?', x, si, 'yes', 'no', '[✓✔]', '(?:(?:\d ?[x×*-]? ?)?rt[ -]?\d[-_ rs\d]*[+,;]? ?)+']
assembly_code: ['[mb]tf? ?-?\d{3}.*', 'eh ?-? ?[a-z]{0,2}\d{3}', '(?:nc ?-? ?)?ra\d ?-? ?\d{3}', '(?:[prs]h|re)-?\d{3}']
structure_file: ['\S+\.(?:stk|pol|tow|\d{3})']
names_circuits: ['.*\b(?:(?:doble|triple) (?:circuito|terna)|circuito doble|double circuit)\b.*']
names_shield: ['.*\b(?:con cable de guarda|with (?:a )?shield wire)\b.*']
names_frame: ['.*\b(?:(?:en|tipo) (?:h|hache|triple)|h[- ]frame)\b(?!\.).*']
frame_of_poles: ['(?:([23]) ?[x×]|h) ?((?:[6-9]|[12]\d) ?m? ?[x×/] ?\d[\d.,]{2,}.*)']
names_guy: ['.*\b(?:retenidas?|templetes?|guys?)\b.*']
names_equipment: ['.*\d ?kva\b.*', '.*\b(?:transformador|trafo|trf|reconectador|transformer|recloser)\b.*']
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
