# Refusals and notes on the spans, angles, coordinates and elevations that a table or a map gives. They are seen in the
# terminal, in a report's notes and on the desk's draft page. Most names and cells arrive between «».

# Shapes that a real line seldom has
doubles_back:
  es: "la línea se devuelve sobre sí misma en {names}: revise el orden y las coordenadas"
  en: "the line doubles back at {names}: check the order and the coordinates"
long_span:
  es: "vanos mucho más largos que sus vecinos: {names}; revise si falta un apoyo o si ahí empieza otra ruta"
  en: "spans far longer than their neighbours: {names}; check whether a structure is missing or another route starts
    there"
structures_at_one_point:
  es: "{name} y {other} ({place}) están en el mismo punto: si son un solo poste, deles el mismo nombre o escriba
    «aliases: {{{twin}: {own}}}» en --defaults, pues cada uno llevaría solo parte de la carga; si son dos, corrija sus
    coordenadas"
  en: "{name} and {other} ({place}) stand at one point: if they are one pole, give them one name or write
    «aliases: {{{twin}: {own}}}» in --defaults, since each would take only part of the load; if they are two, correct
    their coordinates"
elevation_lost_thousands:
  es: "la cota {ground:g} m, en un sitio a {altitude:g} m, parece {meant:g} m con el punto de miles leído como decimal"
  en: "an elevation of {ground:g} m, on a site at {altitude:g} m, looks like {meant:g} m with its thousands point read
    as a decimal one"

# Spans and chainages
span_unknown:
  es: "no se sabe cuánto mide el vano entre {start} y {end}, así que su cantón queda sin verificar. Indique en el
    archivo su longitud, o las coordenadas de ambos apoyos"
  en: "the length of the span between {start} and {end} is unknown, so its section is left unchecked. Give its length
    in the file, or the coordinates of both structures"
span_blank_at_both_ends:
  es: "ni el primer ni el último apoyo de la ruta tienen vano, así que falta uno y no se sabe si los demás son el de
    adelante o el de atrás: escriba el que falta"
  en: "neither the first nor the last structure of the route has a span, so one is lacking, and the others may be the
    ones ahead or the ones behind: write the one that is lacking"
span_ahead_or_behind:
  es: "el primer y el último apoyo de la ruta tienen vano, y no se sabe si es el de adelante o el de atrás: deje uno en
    blanco"
  en: "the route's first and last structures both have a span, which may be the one ahead or the one behind: leave one
    blank"
spans_read_as_arriving:
  es: "el vano de cada fila se leyó como el que llega al apoyo"
  en: "each row's span was read as the one that arrives at the structure"
spans_from_chainages:
  es: "vanos calculados de las abscisas"
  en: "spans worked out from the chainages"
chainage_disagrees:
  es: "las abscisas dan {chained:g} m entre {start} y {end}, y el vano dice {span:g} m"
  en: "the chainages give {chained:g} m between {start} and {end}, and the span says {span:g} m"

# {disagreement} is the message above.
chainage_ignored:
  es: "{disagreement}; se usaron los vanos"
  en: "{disagreement}; the spans were used"

# Angles and azimuths
azimuths_read_as_arriving:
  es: "el azimut de cada fila se leyó como el del vano que llega al apoyo"
  en: "each row's azimuth was read as that of the span that arrives at the structure"
not_a_side:
  es: "{side} no es derecha ni izquierda"
  en: "{side} is neither right nor left"
branch_angle_from_arrival:
  es: "ángulo del ramal medido desde el vano que llega a {name}: azimut {azimuth:.2f}°"
  en: "branch angle measured from the span that arrives at {name}: azimuth {azimuth:.2f}°"
branch_direction_unknown:
  es: "la ruta {route} comparte el apoyo {name} con otra y nada dice hacia dónde va: dé coordenadas, o su azimut en una
    columna «Azimut»"
  en: "route {route} shares structure {name} with another and nothing says which way it goes: give coordinates, or its
    azimuth in an «Azimuth» column"

# Coordinates beside stated spans and angles. {x_key}, {y_key} and {keys} are written as the defaults file takes them.
profile_as_plan:
  es: "{x} y {y} parecen la abscisa y la cota de un perfil. Si lo son, escriba «columns: {{{x_key}: chainage_m, {y_key}:
    ground_m}}» en --defaults; si son la planta, «x_axis: east»"
  en: "{x} and {y} look like a profile's chainage and level. If they are, write «columns: {{{x_key}: chainage_m,
    {y_key}: ground_m}}» in --defaults; if they are the plan, «x_axis: east»"
angles_reversed:
  es: "los ángulos tienen el signo contrario al de las coordenadas: se leyeron al revés"
  en: "the angles have the opposite sign to the coordinates': they were read the other way round"
angles_unsigned:
  es: "los ángulos no traen signo: el lado de cada giro se tomó de las coordenadas"
  en: "the angles carry no sign: the side of each turn was taken from the coordinates"
coordinates_rounded:
  es: "las coordenadas vienen redondeadas a {step:.2g} m, y eso explica su diferencia con algunos vanos o ángulos: valen
    las coordenadas; para más exactitud, delas con más decimales"
  en: "the coordinates are rounded to {step:.2g} m, which explains how they differ from some spans or angles: the
    coordinates stand; to be more exact, give them with more decimals"
angle_straightened:
  es: "en {pole} dice {angle:g}°, y las coordenadas redondeadas dan menos. Para usar los vanos y los ángulos, escriba
    «columns: {{{keys}}}» en --defaults"
  en: "at {pole} it says {angle:g}°, and the rounded coordinates give less. To use the spans and angles, write «columns:
    {{{keys}}}» in --defaults"
