# The questions about a file. They are seen as the comments of the file that `apoyo template --for` writes, and on the
# desk's draft page. A question's label is its name on the form; the entry beside it says what the answer means.

# The top of the file
template_title:
  es: "Preguntas sobre {file}. Respóndalas, y dé este archivo a «apoyo check» con --defaults."
  en: "Questions about {file}. Answer them, and give this file to «apoyo check» with --defaults."
template_help:
  es: "Llene los datos en blanco. Cada línea que empieza con un # pegado al texto es una propuesta, y no vale hasta que
    usted borre ese #. Compruébela antes, y corríjala o complétela."
  en: "Fill in the blanks. Each line that starts with a # right against its text is a proposal, and does not count
    until you delete that #. Check it first, and correct or complete it."
nothing_to_ask:
  es: "No queda ninguna pregunta."
  en: "No question is left."
refused:
  es: "Tal como está, el diseño se rechaza por lo siguiente. Lo que no se resuelva aquí debe corregirse en el archivo,
    y entonces pueden surgir otras preguntas."
  en: "As it stands, the design is refused for what follows. Whatever cannot be settled here must be mended in the
    file, and more questions may then come up."
more_refusals:
  es: "Hay {n} causas más."
  en: "There are {n} more causes."
still_open:
  es: "Esta respuesta no bastó. {detail}"
  en: "This answer was not enough. {detail}"
still_open_guess:
  es: ". Proponemos {guess}"
  en: ". We propose {guess}"

# Above each section of the file
advice_guy:
  es: "Estos datos valen para toda retenida que no los tenga. Una retenida con dirección, como las que el plano dibuja
    con líneas, los necesita todos, con una opción de cada par. En una que solo se cuenta, lo que falte se supone."
  en: "These hold for every guy that lacks them. A guy with a direction, such as one that a map draws as a line, needs
    them all, with one of each pair. For a guy that is only counted, whatever is lacking is assumed."
advice_only:
  es: "Para verificar solo algunos circuitos, nómbrelos aquí. Si no, se verifica toda la red."
  en: "To check only some feeders, name them here. Otherwise the whole network is checked."
advice_layers:
  es: "Lo que no se leyó del plano. Una capa puede ser apoyos, líneas, equipos, retenidas o ignorar; a una de líneas
    puede darle sus cables, como {{conductor: Raven, voltage_kv: 13.2, assembly: flat}}. El informe lista lo ignorado."
  en: "What was not read of the map. A layer may be structures, routes, equipment, guys or ignore; one of lines may be
    given its wires, as in {{conductor: Raven, voltage_kv: 13.2, assembly: flat}}. The report lists what is ignored."
advice_columns:
  es: "Lo que no se leyó de la tabla. Escriba el campo que da cada columna, como pole, conductor o span_m, o bien
    ignore si no afecta el diseño. Si trae códigos, respóndalos también bajo values. El informe lista lo ignorado."
  en: "What was not read of the table. Write the field that each column gives, such as pole, conductor or span_m, or
    ignore if it does not bear on the design. If it has codes, answer those too, under values. The report lists
    what is ignored."
advice_values:
  es: "Los códigos de cada columna que no se entendieron. Escriba lo que significa cada uno; «apoyo catalog» lista los
    nombres que se conocen."
  en: "The codes of each column that were not understood. Write what each one means; «apoyo catalog» lists the names
    that are known."
advice_aliases:
  es: "Los textos que no se entendieron. Escriba el nombre que tiene cada uno en «apoyo catalog». Si un texto no indica
    ese dato, escriba default: valdrá el que usted dé bajo structure o route."
  en: "The texts that were not understood. Write the name that each has in «apoyo catalog». If a text does not give
    that value, write default: the one that you give under structure or route then stands."

# The site
altitude:
  es: "altitud, en m sobre el nivel del mar"
  en: "altitude, in m above sea level"
altitude_suggested:
  es: "altitud, en m sobre el nivel del mar; la sugieren las cotas del archivo"
  en: "altitude, in m above sea level; the file's elevations suggest this one"
area:
  es: "zona por la que pasa la línea"
  en: "the area that the line runs through"
wind_region:
  es: "región de viento de la NSR-10"
  en: "wind region of NSR-10"
wind_pressure:
  es: "presión del viento máximo, en Pa"
  en: "the pressure of the highest wind, in Pa"
soil_label:
  es: "Suelo"
  en: "Soil"
soil:
  es: "suelo en que se hincan los postes"
  en: "the soil in which the poles are set"
minimum_temperature:
  es: "temperatura mínima del aire, en °C"
  en: "the air's lowest temperature, in °C"
wind_temperature:
  es: "temperatura del aire con el viento máximo, en °C"
  en: "the air's temperature in the highest wind, in °C"
mean_temperature:
  es: "temperatura media del aire, en °C"
  en: "the air's mean temperature, in °C"
hot_temperature:
  es: "temperatura máxima del conductor en servicio, en °C"
  en: "the conductor's highest temperature in service, in °C"
flag_yes:
  es: "sí"
  en: "yes"
flag_no:
  es: "no"
  en: "no"

# What holds for every route or pole of which the file does not say otherwise
voltage_label:
  es: "Tensión"
  en: "Voltage"
voltage:
  es: "tensión entre fases, en kV, como 13.2"
  en: "the voltage between phases, in kV, such as 13.2"
conductor_label:
  es: "Conductor"
  en: "Conductor"
conductor:
  es: "conductor de las fases, como Raven o ACSR 1/0"
  en: "the phases' conductor, such as Raven or ACSR 1/0"
assembly_label:
  es: "Armado"
  en: "Assembly"
assembly:
  es: "armado de los apoyos, como flat o un código del operador"
  en: "the structures' assembly, such as flat or an operator's code"
daily_tension_label:
  es: "Tensión diaria, de la rotura"
  en: "Daily tension, of strength"
daily_tension:
  es: "tensión diaria del conductor, en % de su carga de rotura, como 9"
  en: "the conductor's daily tension, in % of its breaking load, such as 9"
pole_label:
  es: "Poste"
  en: "Pole"
pole:
  es: "poste, por su longitud y su carga de rotura, como 12x1050"
  en: "the pole, by its length and breaking load, such as 12x1050"
equipment_height_label:
  es: "Equipos, bajo la cima"
  en: "Equipment, below the top"

# Numbers and coordinates. Users copy the four answers into their defaults, which must take them.
decimal_mark:
  es: "Separador decimal"
  en: "Decimal mark"
point:
  es: "punto"
  en: "point"
comma:
  es: "coma"
  en: "comma"
x_axis:
  es: "La X apunta al"
  en: "X points"
east:
  es: "este"
  en: "east"
north:
  es: "norte"
  en: "north"
crs:
  es: "sistema de las coordenadas, como EPSG:9377"
  en: "the system of the coordinates, such as EPSG:9377"

# Feeders
feeders:
  es: "La columna {name} distingue {n} circuitos"
  en: "Column {name} tells {n} feeders apart"
feeder_choice:
  es: "{name} ({n} registros)"
  en: "{name} ({n} records)"

# Columns, sheets and layers. The others are added to what is said of one.
column_holds:
  es: "Celdas con datos: {n}, como {samples}"
  en: "Filled cells: {n}, such as {samples}"
column_seems_to_give:
  es: ". Parece dar {what}"
  en: ". It seems to give {what}"
read_with_its_codes:
  es: ". Para leerla, escriba {field} en lugar de ignore, y responda sus códigos bajo values"
  en: ". To have it read, write {field} in place of ignore, and answer its codes under values"
for_example:
  es: "; por ejemplo, {sample}"
  en: "; for example, {sample}"

# How a map's lines run
snap_label:
  es: "Distancia máxima de un apoyo a su línea (m)"
  en: "Greatest distance from a structure to its line (m)"
loose_points_label:
  es: "Apoyos sin línea"
  en: "Structures on no line"
guy_cable:
  es: "el cable de la retenida, como EHS 3/8"
  en: "the guy's cable, such as EHS 3/8"
guy_below_top:
  es: "a cuántos metros bajo la cima del poste se amarra"
  en: "how many metres below the pole's top it is attached"
guy_angle:
  es: "su ángulo con el suelo, en grados"
  en: "its angle from the ground, in degrees"
guy_rod:
  es: "la longitud de su varilla de anclaje, en m"
  en: "the length of its anchor rod, in m"
guy_anchor:
  es: "o bien la capacidad de su ancla, en daN"
  en: "or else the capacity of its anchor, in daN"
guy_insulator:
  es: "la altura de su aislador sobre el suelo, en m"
  en: "the height of its insulator above the ground, in m"
guy_earthed:
  es: "o bien si está puesta a tierra"
  en: "or else whether it is earthed"
coded_assembly:
  es: "Este código ({names}) solo indica la función del armado, así que se suponen la cruceta, los herrajes y los
    aisladores. Si la verificación los pide, escriba {{assembly: NOMBRE{more}}} con un armado de «apoyo catalog», o
    describa el código bajo catalog.assemblies"
  en: "This code ({names}) gives only the assembly's function, so its crossarm, hardware and insulators are assumed. If
    the check asks for them, write {{assembly: NAME{more}}} with an assembly of «apoyo catalog», or describe the code
    under catalog.assemblies"
code_of_a_part:
  es: "Parece indicar {what}. En vez de ignorar la columna, escriba lo que significa, como {example}"
  en: "It seems to give {what}. Rather than ignore the column, write what it means, such as {example}"
tap_label:
  es: "Descenso de las derivaciones"
  en: "Lowering of taps"
tap:
  es: "cuánto más abajo que la troncal sale cada derivación, si el archivo no lo dice"
  en: "how far under its trunk each tap leaves, where the file does not say"
boundary_poles_label:
  es: "Apoyos compartidos con las líneas omitidas"
  en: "Poles shared with the lines left out"
boundary_poles:
  es: "Sobre {names} pueden tirar líneas que se omitieron. Esos apoyos pueden dejarse fuera de la revisión"
  en: "Lines that were left out may pull on {names}. Those poles can be left out of the review"
possible_boundary_poles:
  es: "Si elige solo algunos circuitos, los apoyos que compartan con los demás no podrán verificarse. Esos apoyos pueden
    dejarse fuera de la revisión"
  en: "If you choose only some feeders, the poles that they share with the others cannot be checked. Those poles can be
    left out of the review"
unreviewed:
  es: "sin_revisar"
  en: "unreviewed"
other_wires:
  es: "Este texto habla de otros cables en {names}. Agréguelos al archivo, o ignórelo si no cargan esos apoyos"
  en: "This text speaks of other wires on {names}. Add them to the file, or ignore it if they do not load those poles"
near_misses_label:
  es: "Líneas que casi se tocan"
  en: "Lines that nearly touch"
snap:
  es: "Hay líneas o puntos dibujados muy cerca de la red, sin tocarla: {names}. Esta distancia, en m, los une"
  en: "Some lines or points are drawn very near the network, and do not touch it: {names}. This distance, in m,
    joins them"
near_misses:
  es: "En cambio, si de verdad no pertenecen a esos apoyos, sepárelos"
  en: "If instead they truly do not belong on those structures, separate them"
loose_points:
  es: "Ninguna línea llega a estos puntos ({n}): {names}. Si los ignora, no se verifican"
  en: "No line reaches these points ({n}): {names}. If you ignore them, they are not checked"
separate:
  es: "separar"
  en: "separate"
inferred_spans_label:
  es: "Vanos deducidos"
  en: "Inferred spans"
inferred_spans:
  es: "El archivo no dice qué apoyos une la línea, y estas rutas ({n}) se dedujeron por cercanía: {routes}. Confírmelas
    solo después de verlas en la planta"
  en: "The file does not say which structures the line joins, so these routes ({n}) were inferred by nearness:
    {routes}. Confirm them only once you have seen them on the plan"
confirm:
  es: "confirmar"
  en: "confirm"

# Texts that were not understood. {what} is one of the of_… entries of doubts.yaml.
text_on_structures:
  es: "Parece indicar {what}. Apoyos: {n} ({names})"
  en: "It seems to give {what}. Structures: {n} ({names})"
text_on_routes:
  es: "Parece indicar {what}. Rutas: {n} ({names})"
  en: "It seems to give {what}. Routes: {n} ({names})"
text_in_cells:
  es: "En la columna {column} (celdas: {n})"
  en: "In column {column} (cells: {n})"
twin:
  es: "Está en el mismo punto que {other}. Si son un solo poste, equivale a ese"
  en: "It stands on the same spot as {other}. If they are one pole, it stands for that one"
mend_in_the_file:
  es: "El archivo deja en duda {what} de {names}, con textos como {sample}. Eso se resuelve en el archivo mismo: escriba
    el dato y borre el texto en duda."
  en: "The file leaves {what} of {names} in doubt, with texts such as {sample}. That is settled in the file itself:
    write the value, and delete the text in doubt."
too_many_texts:
  es: "Hay otros {n} textos sin entender que parecen dar «{field}», como {sample}, en {places} lugares. Son demasiados
    para listarlos. Si salen de una columna que no da ese dato, ignórela; si lo dan, es más fácil corregirlos en el
    libro que escribe «apoyo convert ARCHIVO -o diseño.xlsx»."
  en: "There are {n} more texts that were not understood and seem to give «{field}», such as {sample}, in {places}
    places. They are too many to list. If they come from a column that does not give that value, ignore it; if they do
    give it, they are more easily mended in the workbook that «apoyo convert FILE -o design.xlsx» writes."

# Why `apoyo template` is refused
options_need_a_file:
  es: "--pack y --defaults solo sirven junto con --for ARCHIVO"
  en: "--pack and --defaults are only of use together with --for FILE"

# After the result of `apoyo check`, or after its refusal
see_the_template:
  es: "Para responder de una vez todo lo que falta o no se entendió: {command}"
  en: "To answer at once all that is lacking or was not understood: {command}"

told_of_load:
  es: "Parece indicar otro circuito, otra red o un equipo en {names}. Dibuje lo que falte, y escriba default solo cuando
    el mapa muestre todo lo que llevan esos apoyos."
  en: "It seems to tell of another circuit, another network or a piece of equipment on {names}. Draw what is missing,
    and write default only once the map shows all that those structures carry."
