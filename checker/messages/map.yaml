# Refusals and notes about the layers, points and lines of a map or a CAD drawing.

# Refusals.
empty:
  es: "el archivo no tiene puntos ni líneas"
  en: "the file has no points or lines"
no_layer_chosen:
  es: "no se sabe qué capas son los apoyos y las líneas"
  en: "it is not clear which layers are the line"
unknown_layer_use:
  es: "en «layers» de --defaults, la capa {name} no puede ser {use}: use apoyos, líneas, equipos, retenidas o ignorar"
  en: "under «layers» in --defaults, layer {name} cannot be {use}: use structures, routes, equipment, guys or ignore"
conflicting_attribute:
  es: "el atributo {key} se da dos veces, como {first} y como {second}"
  en: "attribute {key} is given twice, as {first} and as {second}"
only_buried:
  es: "el archivo no trae ninguna línea aérea: las que trae están marcadas como subterráneas"
  en: "the file has no overhead line: those that it has are marked as buried"
no_line_chosen:
  es: "ninguna línea une los apoyos elegidos con «only» ({choice})"
  en: "no line joins the structures chosen with «only» ({choice})"
bad_snap:
  es: "«snap_m» debe ser una distancia en metros, entre {least:g} y {most:g}, y dice {written}"
  en: "«snap_m» must be a distance in metres, from {least:g} to {most:g}, and it says {written}"
bad_answer:
  es: "«{key}» solo puede decir «{answer}», y dice {written}"
  en: "«{key}» can only say «{answer}», and it says {written}"

# Warnings: these may change a verdict.
spans_inferred:
  es: "el archivo no trae líneas: los vanos son inferidos, uniendo los apoyos por cercanía (el más largo, {span}, de
    {m:.0f} m). Compruébelos en la planta, o dibuje las líneas"
  en: "the file has no lines: the spans are inferred, by joining the structures by nearness (the longest, {span}, is
    {m:.0f} m). Check them on the plan, or draw the lines"
near_misses:
  es: "hay líneas o puntos dibujados a unos {m} m de la red o menos, sin tocarla: {names}. Los apoyos a los que
    podrían pertenecer quedan sin verificar. "
  en: "some lines or points are drawn within about {m} m of the network, and do not touch it: {names}. The structures
    that they may belong to are left unchecked. "
remedy_near_misses:
  es: "Si van unidos, diga en --defaults «layers: {{snap_m: {m}}}», o corrija el dibujo; si van separados, diga
    «layers: {{near_misses: separar}}»"
  en: "If they are joined, say «layers: {{snap_m: {m}}}» in --defaults, or mend the drawing; if they are apart, say
    «layers: {{near_misses: separate}}»"
namesakes_renamed:
  es: "varios apoyos tienen el mismo nombre, y se numeraron para distinguirlos: {names}"
  en: "several structures have the same name, and were numbered to tell them apart: {names}"
left_out:
  es: "solo se revisó {choice}. Quedaron por fuera {points} puntos y {spans} vanos"
  en: "only {choice} was checked. {points} points and {spans} spans were left out"
left_out_though_wanted:
  es: ", entre ellos estos, que son de lo elegido pero no están en ninguna de sus líneas: {names}"
  en: ", among them these, which are of what was chosen but lie on none of its lines: {names}"
lines_drawn_twice:
  es: "varias líneas iguales recorren estos vanos, y cada una se tomó como un circuito; si son copias o fases, deje
    una sola: {names}"
  en: "several like lines run along these spans, and each was taken as a circuit; if they are copies or phases, keep
    just one: {names}"
structures_on_one_spot:
  es: "dos apoyos en un mismo punto, revisados como uno solo: {names}"
  en: "two structures at one point, checked as one: {names}"
clamped_altitudes:
  es: "se tomaron como cotas del terreno unas altitudes que el KML no usa (clampToGround); suelen venir de un GPS o
    de un modelo del relieve, con errores de metros. Dé las del levantamiento en un atributo «Cota»"
  en: "altitudes that the KML itself does not use (clampToGround) were taken as the ground's; they often come from a
    GPS or a terrain model, and are out by metres. Give the surveyed ones in an attribute «Elevation»"

# Notes on how the map was read.
layers_read:
  es: "capas leídas: {layers}"
  en: "layers read: {layers}"
unknown_layer:
  es: "ninguna capa se llama {names}"
  en: "no layer is called {names}"
names_from_attribute:
  es: "los nombres de los apoyos se tomaron del atributo {key}"
  en: "the structures' names were taken from attribute {key}"
elevations_from_attribute:
  es: "las cotas se tomaron del atributo {key}, y no del dibujo"
  en: "elevations were taken from attribute {key}, and not from the drawing"
coordinate_attributes_ignored:
  es: "atributos de coordenadas ignorados, pues vale la posición dibujada: {names}"
  en: "attributes with coordinates ignored, since the drawn position stands: {names}"
line_attributes_ignored:
  es: "atributos de las líneas ignorados, pues no describen sus apoyos: {names}"
  en: "attributes of lines ignored, since they do not describe their structures: {names}"
equipment_attributes_ignored:
  es: "atributos de los equipos ignorados, pues no describen su apoyo: {names}"
  en: "attributes of equipment ignored, since they do not describe its structure: {names}"
lines_joined:
  es: "líneas unidas en una ruta, por llevar los mismos cables, en: {names}"
  en: "lines joined into one route, since they carry the same wires, at: {names}"
lines_not_joined:
  es: "varias líneas terminan en estos apoyos, y cada una se tomó como rematada allí; si el cable sigue de largo,
    dibújelas como una sola: {names}"
  en: "several lines end at these structures, and each was taken as dead-ended there; if the wire runs through, draw
    them as one: {names}"
taken_as_separate:
  es: "se tomó como separado de la red lo que está dibujado junto a ella sin tocarla: {names}"
  en: "what is drawn beside the network without touching it was taken as not connected: {names}"
points_merged:
  es: "puntos tomados como parte de un apoyo a menos de {m:g} m: {names}"
  en: "points taken as part of a structure within {m:g} m: {names}"
stray_points_ignored:
  es: "puntos ignorados, a más de {m:g} m de toda línea: {names}"
  en: "points ignored, over {m:g} m from every line: {names}"
vertices_named:
  es: "vértices sin un punto con nombre, tomados como apoyos: {names}"
  en: "vertices with no named point, taken as structures: {names}"

# What was not read, and so stops a pass.
loose_point:
  es: "ninguna línea llega a {name}, que no se revisó. "
  en: "no line reaches {name}, which was not checked. "
loose_points:
  es: "ninguna línea llega a {count} puntos, que no se revisaron: {names}. "
  en: "no line reaches {count} points, which were not checked: {names}. "
remedy_loose_points:
  es: "Dibuje las líneas que faltan, o diga «layers: {{{key}: ignorar}}» en --defaults"
  en: "Draw the missing lines, or say «layers: {{{key}: ignore}}» in --defaults"
# It follows `doubts.spans_inferred`.
remedy_confirm_spans:
  es: "Complete los vanos, las coordenadas o las líneas que falten. Si es un mapa sin líneas y los vanos deducidos son
    correctos, diga «layers: {{inferred_spans: confirmar}}» en --defaults"
  en: "Add the spans, coordinates or lines that are lacking. If it is a map with no lines and the inferred spans are
    right, say «layers: {{inferred_spans: confirm}}» in --defaults"
broken_shapes:
  es: "hay figuras con un vértice sin coordenadas válidas, o muy lejos del resto ({n}); esta es la primera. Los apoyos
    a su alrededor quedan sin verificar hasta que lo corrija en el mapa"
  en: "some shapes have a vertex with no valid coordinates, or very far from the rest ({n}); this is the first. The
    poles around it are left unchecked until you mend it in the map"
layer_unread:
  es: "de la capa {name} no se leyó: {things}. "
  en: "of layer {name}, not read: {things}. "

# One of these follows `layer_unread`.
remedy_name_use:
  es: "Diga en --defaults «layers: {{{key}: apoyos}}», o bien líneas, equipos o ignorar"
  en: "Say in --defaults «layers: {{{key}: structures}}», or routes, equipment or ignore"
remedy_redraw:
  es: "Si hace parte del diseño, póngalo en los apoyos y las líneas del archivo, o en sus atributos; luego, o si no,
    diga «layers: {{{key}: {use}}}» en --defaults"
  en: "If it is part of the design, put it in the file's own poles and lines, or in their attributes; then, or if it
    is not, say «layers: {{{key}: {use}}}» in --defaults"
remedy_leave_buried:
  es: "Para seguir sin ellas, diga «layers: {{{key}: {use}}}» en --defaults"
  en: "To go on without them, say «layers: {{{key}: {use}}}» in --defaults"
remedy_give_wires:
  es: "Diga sus cables en --defaults, «layers: {{{key}: {{conductor: …, voltage_kv: …, assembly: …}}}}», o bien
    «layers: {{{key}: ignorar}}»"
  en: "Give its wires in --defaults, «layers: {{{key}: {{conductor: …, voltage_kv: …, assembly: …}}}}», or say
    «layers: {{{key}: ignore}}»"
remedy_confirm_guys:
  es: "Si cada línea va de un apoyo a su ancla, o cada punto es una retenida, diga en --defaults «layers: {{{key}:
    retenidas}}»; si no, «layers: {{{key}: ignorar}}»"
  en: "If each line runs from a pole to its anchor, or each point is one guy, say in --defaults «layers: {{{key}:
    guys}}»; if not, «layers: {{{key}: ignore}}»"

# What fills {things} in `layer_unread`.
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
thing_scenery:
  es: "líneas que por su nombre son vías o linderos"
  en: "lines that their names show to be roads or boundaries"
thing_groups:
  es: "bloques que agrupan un dibujo"
  en: "blocks that group a drawing"
thing_links:
  es: "vínculos a otros archivos o consultas"
  en: "links to other files or queries"
thing_files:
  es: "archivos adjuntos"
  en: "attached files"
thing_buried:
  es: "líneas subterráneas, que no son una ruta aérea"
  en: "buried lines, which are not an overhead route"

# Answers, and the uses of a layer. Users copy them into their defaults, so each must be listed in
# readers/maps/vocabulary.yaml.
answer_confirm:
  es: "confirmar"
  en: "confirm"
answer_separate:
  es: "separar"
  en: "separate"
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

# A name, a label or a description that tells of wires or equipment. {key} is the same text, as a key of the defaults.
told_of_load:
  es: "{text} parece indicar otro circuito, otra red o un equipo en {names}. Dibuje lo que falte: cada circuito como una
    línea sobre los mismos apoyos, y cada equipo como un punto. Cuando no falte nada, diga en --defaults
    «aliases: {{{key}: default}}»"
  en: "{text} seems to tell of another circuit, another network or a piece of equipment on {names}. Draw what is
    missing: each circuit as a line over the same structures, and each piece of equipment as a point. Once nothing is
    missing, say «aliases: {{{key}: default}}» in --defaults"
