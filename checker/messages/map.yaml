drawn_stands:
  es: "atributos de coordenadas ignorados, pues vale la posición dibujada: {names}"
  en: "attributes with coordinates ignored, since the drawn position stands: {names}"
named_by:
  es: "los nombres de los apoyos se tomaron del atributo {key}"
  en: "the structures' names were taken from attribute {key}"
survey_stands:
  es: "las cotas se tomaron del atributo {key}, y no del dibujo"
  en: "elevations were taken from attribute {key}, and not from the drawing"
clamped:
  es: "se tomaron como cotas del terreno unas altitudes que el KML no usa (clampToGround); suelen venir de un GPS o
    de un modelo del relieve, con errores de metros. Dé las del levantamiento en un atributo «Cota»"
  en: "altitudes that the KML itself does not use (clampToGround) were taken as the ground's; they often come from a
    GPS or a terrain model, and are out by metres. Give the surveyed ones in an attribute «Elevation»"
two_values:
  es: "el atributo {key} se da dos veces, como {first} y como {second}"
  en: "attribute {key} is given twice, as {first} and as {second}"
joined:
  es: "líneas unidas en una ruta, por llevar los mismos cables, en: {names}"
  en: "lines joined into one route, since they carry the same wires, at: {names}"
twice:
  es: "varias líneas iguales recorren estos vanos, y cada una se tomó como un circuito; si son copias o fases, deje
    una sola: {names}"
  en: "several like lines run along these spans, and each was taken as a circuit; if they are copies or phases, keep
    just one: {names}"
apart:
  es: "varias líneas terminan en estos apoyos, y cada una se tomó como rematada allí; si el cable sigue de largo,
    dibújelas como una sola: {names}"
  en: "several lines end at these structures, and each was taken as dead-ended there; if the wire runs through, draw
    them as one: {names}"
no_pole:
  es: "no es claro de qué apoyo es esta retenida: haga que uno solo de sus extremos lo toque o, si es un punto,
    acérquelo a él"
  en: "it is not clear which structure this guy holds: have just one of its ends touch it or, if it is a point,
    bring it nearer"
use_structures:
  es: "apoyos"
  en: "structures"
use_routes:
  es: "líneas"
  en: "routes"
use_equipment:
  es: "equipos"
  en: "equipment"
use_guys:
  es: "retenidas"
  en: "guys"
use_ignore:
  es: "ignorar"
  en: "ignore"
no_such_use:
  es: "en «layers» de --defaults, la capa {name} no puede ser {use}: use apoyos, líneas, equipos, retenidas o ignorar"
  en: "under «layers» in --defaults, layer {name} cannot be {use}: use structures, routes, equipment, guys or ignore"
no_such_layer:
  es: "ninguna capa se llama {names}"
  en: "no layer is called {names}"
unused:
  es: "atributos de las líneas ignorados, pues no describen sus apoyos: {names}"
  en: "attributes of lines ignored, since they do not describe their structures: {names}"
empty:
  es: "el archivo no tiene puntos ni líneas"
  en: "the file has no points or lines"
none_read:
  es: "no se sabe qué capas son los apoyos y las líneas"
  en: "it is not clear which layers are the line"
off_the_line:
  es: "el punto {name} parece un apoyo o un equipo y está a {gap:.1f} m de la línea {line}: póngalo a menos de {m:g}
    m de ella, o bórrelo si no le pertenece"
  en: "point {name} looks like a structure or equipment and is {gap:.1f} m from line {line}: put it within {m:g} m
    of the line, or delete it if it does not belong there"
loose_end:
  es: "la línea {name} termina a {gap:.1f} m de la línea {line}, sin tocarla: únalas en un apoyo o, si van
    separadas, marque con un punto con nombre cada apoyo de ese sitio"
  en: "line {name} ends {gap:.1f} m from line {line} and does not touch it: join them at a structure or, if they are
    apart, mark each structure there with a named point"
separate:
  es: "la línea {name} termina a {gap:.1f} m de la línea {line}: se tomaron como separadas"
  en: "line {name} ends {gap:.1f} m from line {line}: they were taken as not connected"
two_poles:
  es: "dos apoyos en un mismo punto, revisados como uno solo: {names}"
  en: "two structures at one point, checked as one: {names}"
merged:
  es: "puntos tomados como parte de un apoyo a menos de {m:g} m: {names}"
  en: "points taken as part of a structure within {m:g} m: {names}"
not_the_poles:
  es: "atributos de los equipos ignorados, pues no describen su apoyo: {names}"
  en: "attributes of equipment ignored, since they do not describe its structure: {names}"
no_line:
  es: "el archivo no trae líneas: los vanos son inferidos, uniendo los apoyos por cercanía (el más largo, {span}, de
    {m:.0f} m). Compruébelos en la planta, o dibuje las líneas"
  en: "the file has no lines: the spans are inferred, by joining the structures by nearness (the longest, {span}, is
    {m:.0f} m). Check them on the plan, or draw the lines"
strays:
  es: "puntos ignorados, a más de {m:g} m de toda línea: {names}"
  en: "points ignored, over {m:g} m from every line: {names}"
unnamed:
  es: "vértices sin un punto con nombre, tomados como apoyos: {names}"
  en: "vertices with no named point, taken as structures: {names}"
namesakes:
  es: "dos puntos se llaman {name}"
  en: "two points are called {name}"
thing_points:
  es: "puntos"
  en: "points"
thing_lines:
  es: "líneas"
  en: "lines"
thing_labels:
  es: "textos"
  en: "texts"
thing_areas:
  es: "polígonos"
  en: "polygons"
thing_curves:
  es: "curvas u otras figuras"
  en: "curves or other figures"
thing_placeless:
  es: "registros sin posición"
  en: "records with no position"
thing_groups:
  es: "bloques que agrupan un dibujo"
  en: "blocks that group a drawing"
thing_links:
  es: "vínculos a otros archivos o consultas"
  en: "links to other files or queries"
thing_files:
  es: "archivos adjuntos"
  en: "attached files"
unread:
  es: "de la capa {name} no se leyó: {things}. "
  en: "of layer {name}, not read: {things}. "
say_what:
  es: "Diga en --defaults «layers: {{{key}: apoyos}}», o bien líneas, equipos o ignorar"
  en: "Say in --defaults «layers: {{{key}: structures}}», or routes, equipment or ignore"
add_it:
  es: "Si hace parte del diseño, póngalo en los apoyos y las líneas del archivo, o en sus atributos; luego, o si no,
    diga «layers: {{{key}: {use}}}» en --defaults"
  en: "If it is part of the design, put it in the file's own poles and lines, or in their attributes; then, or if it
    is not, say «layers: {{{key}: {use}}}» in --defaults"
say_wires:
  es: "Diga sus cables en --defaults, «layers: {{{key}: {{conductor: …, voltage_kv: …, assembly: …}}}}», o bien
    «layers: {{{key}: ignorar}}»"
  en: "Give its wires in --defaults, «layers: {{{key}: {{conductor: …, voltage_kv: …, assembly: …}}}}», or say
    «layers: {{{key}: ignore}}»"
say_guys:
  es: "Si cada línea va de un apoyo a su ancla, o cada punto es una retenida, diga en --defaults «layers: {{{key}:
    retenidas}}»; si no, «layers: {{{key}: ignorar}}»"
  en: "If each line runs from a pole to its anchor, or each point is one guy, say in --defaults «layers: {{{key}:
    guys}}»; if not, «layers: {{{key}: ignore}}»"
loose:
  es: "ninguna línea llega a {names}, que no se revisaron. Dibuje sus líneas, o diga «layers: {{{key}: ignorar}}» en
    --defaults"
  en: "no line reaches {names}, which were not checked. Draw their lines, or say «layers: {{{key}: ignore}}» in
    --defaults"
other_wires:
  es: "la línea {name} parece de otra red, y se le dieron los cables de las demás. Dele los atributos «Conductor»,
    «Voltaje» y «Armado»; si los cables son los mismos, basta el primero"
  en: "line {name} seems to be of another network, and was given the others' wires. Give it the attributes
    «Conductor», «Voltage» and «Assembly»; for the same wires, the first will do"
read:
  es: "capas leídas: {layers}"
  en: "layers read: {layers}"
