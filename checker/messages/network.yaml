# What a user reads when a well-formed design cannot be laid out as a line, and the notes on what was assumed in
# laying it out. An error follows its place in the file. A note follows the id of its route or structure.
# Words such as span_m are keys of the design format: leave them as they are.

# The design as a whole.
too_many_stops:
  es: "las rutas suman más de {n} paradas"
  en: "the routes have over {n} stops"
unused_structure:
  es: "ninguna ruta pasa por este apoyo y no declara cargas; si solo es un vecino, use review: false (en una tabla,
    «no» en la columna «Revisar»)"
  en: "no route stops at this structure and it states no loads; if it is only a neighbour, use review: false (in a
    table, «no» in the «Review» column)"

# Spans and angles. {a} and {b} are the ids of the structures at a span's ends.
missing_span_length:
  es: "falta span_m, o las coordenadas de {a} y {b}"
  en: "needs span_m, or coordinates for {a} and {b}"
implausible_span_length:
  es: "el vano de {a} a {b} mediría {length:.6g} m"
  en: "the span from {a} to {b} would be {length:.6g} m"
geometry_disagrees:
  es: "dice {stated:g} {unit}, pero las coordenadas u otra ruta dan {found:.2f} {unit}"
  en: "says {stated:g} {unit}, but the coordinates or another route give {found:.2f} {unit}"
missing_deflection:
  es: "un apoyo de ángulo necesita deflection_deg o coordenadas"
  en: "an angle stop needs deflection_deg or coordinates"
deflection_at_route_end:
  es: "no hay deflexión en el extremo de una ruta; la dirección de un ramal es su azimuth_deg"
  en: "a route's end has no deflection; a branch's direction is its azimuth_deg"
span_after_last_stop:
  es: "la última parada no tiene vano adelante"
  en: "the last stop has no span ahead of it"
# Notes.
north_assumed:
  es: "sin coordenadas ni azimuth_deg, la ruta sale hacia el norte; de ello dependen sus ángulos con las retenidas,
    los equipos y las otras rutas"
  en: "with no coordinates and no azimuth_deg the route sets out northward; its angles to guys, equipment and other
    routes depend on that"
unknown_direction:
  es: "falta su dirección (azimuth_deg o coordenadas) para verificar los apoyos que comparte"
  en: "its direction (azimuth_deg or coordinates) is needed to check the structures that it shares"

# What hangs on a pole. {depth} is metres below the top, or of embedment.
does_not_fit_pole:
  es: "{depth:g} m no cabe en un poste de {length:g} m"
  en: "{depth:g} m does not fit a {length:g} m pole"
does_not_fit_stub_pole:
  es: "{depth:g} m no cabe en un poste auxiliar de {length:g} m"
  en: "{depth:g} m does not fit a {length:g} m stub pole"
guy_on_missing_pole:
  es: "no hay un poste {pole} en un apoyo de {poles}; si es una H, declare «frame»"
  en: "there is no pole {pole} in a structure of {poles}; if it is a frame, state «frame»"
assembly_too_low:
  es: "el armado {assembly} baja {depth:g} m, y el poste mide {length:g} m"
  en: "assembly {assembly} reaches {depth:g} m down a pole {length:g} m long"
height_off_pole:
  es: "a {height:g} m de altura, los cables no caben en un poste que sobresale unos {free:.1f} m"
  en: "at a height of {height:g} m the wires do not fit a pole that stands about {free:.1f} m tall"
too_many_wires:
  es: "un apoyo lleva a lo sumo {n} cables"
  en: "a structure holds at most {n} wires"

# Notes on frames.
frame_differs_from_assembly:
  es: "declara {own} postes, pero su armado va en {implied}; se verifica con {own}"
  en: "states {own} poles, but its assembly stands on {implied}; it is checked with {own}"
buried_brace:
  es: "la riostra en X baja hasta {depth:g} m de la cima, y no cabe sobre el suelo"
  en: "the X-brace reaches {depth:g} m below the top, and does not fit above the ground"

# Assemblies and their conductors.
missing_assembly:
  es: "falta el armado (assembly)"
  en: "no assembly is given"
missing_conductor:
  es: "falta el conductor"
  en: "no conductor is given"
conductor_count_differs:
  es: "indica {count} conductores, pero el armado {assembly} lleva {phases} fases"
  en: "says {count} conductors, but assembly {assembly} has {phases} phases"
several_cables_on_one_wire:
  es: "el armado {assembly} da a un solo cable el nombre {name}, que es de varios; escríbalo como conductor de la
    ruta"
  en: "assembly {assembly} gives one wire the name {name}, which stands for several; write it as the route's
    conductor"
wires_change_along_route:
  es: "el armado {assembly} no lleva los mismos cables que el anterior de la ruta; las fases que empiezan o terminan
    aquí, o un cable distinto, van en una ruta propia"
  en: "assembly {assembly} does not carry the same wires as the one before it on the route; phases that start or end
    here, or another conductor, are a route of their own"
# Notes.
assembly_without_messenger:
  es: "el armado {assembly} no lleva mensajero; la red compacta se cuelga como en {taken}"
  en: "assembly {assembly} has no messenger; the spacer cable is hung as in {taken}"
wire_place_assumed:
  es: "el armado no tiene sitio para {name}; se supone a {depth:g} m bajo la cima"
  en: "the assembly has no place for {name}; it is assumed {depth:g} m below the top"
messenger_has_own_stringing:
  es: "el mensajero del armado {assembly} carga las fases y los espaciadores con su propia tensión (stringing); no
    se usan stringing ni tensions_dan de la ruta"
  en: "the messenger of assembly {assembly} carries the phases and spacers at its own stringing; the route's
    stringing and tensions_dan are not used for it"
assembly_for_other_voltage:
  es: "el armado {assembly} es de {meant:g} kV, pero la ruta se verifica a {taken:g} kV"
  en: "assembly {assembly} is for {meant:g} kV, but the route is checked at {taken:g} kV"

# Notes on a stop's function. {stated} and {meant} are the function_… entries that follow.
assembly_for_other_function:
  es: "se declara de {stated}, pero su armado {assembly} es de {meant}, y así se verifica"
  en: "it is stated to be {stated}, but its assembly {assembly} is for {meant}, and is checked so"
assembly_not_for_route_end:
  es: "el armado {assembly} es de {meant}, pero la ruta termina aquí: se verifica como fin de línea"
  en: "assembly {assembly} is for {meant}, but the route ends here: it is checked as a terminal"
function_tangent:
  es: "alineamiento"
  en: "a tangent"
function_angle:
  es: "ángulo"
  en: "an angle"
function_anchor:
  es: "retención"
  en: "an anchor"
function_terminal:
  es: "fin de línea"
  en: "a terminal"

# Notes on a wire that runs along only a part of its route. {wire} is one of the role_… entries that follow.
wire_ends_here:
  es: "{wire} de la ruta {route} remata aquí, pues el armado vecino no lo lleva"
  en: "{wire} of route {route} is dead-ended here, as the next assembly has no place for it"
wire_not_strung:
  es: "el armado tiene sitio para {wire} de la ruta {route}, pero sus vecinos no: no se tiende"
  en: "the assembly has a place for {wire} of route {route}, but its neighbours have none: it is not strung"
role_neutral:
  es: "un neutro"
  en: "a neutral"
role_shield:
  es: "un cable de guarda"
  en: "a shield wire"
role_messenger:
  es: "un mensajero"
  en: "a messenger"
role_telecom:
  es: "un cable de comunicaciones"
  en: "a telecom cable"

# Tensions.
conflicting_tensions:
  es: "este cantón ya declara {first:g} daN en {state}; su tensión horizontal es una sola"
  en: "this section already declares {first:g} daN for {state}; it has one horizontal tension"
conflicting_stringings:
  es: "este cantón ya declara otra tensión de tendido, y tiene una sola; si el cable va fijo en cada apoyo, indique
    «clamped: true» en la ruta"
  en: "this section already states another stringing, and it has only one; if the wire is fixed at every pole, give
    the route «clamped: true»"

# The ground profile and the crossings of a span.
outside_span:
  es: "{at:g} m queda fuera del vano, que mide {length:.2f} m"
  en: "{at:g} m lies outside the span, which is {length:.2f} m long"
crossing_ends_reversed:
  es: "from_m supera a to_m"
  en: "from_m is past to_m"
profile_point_repeated:
  es: "el perfil da dos cotas a {at:g} m"
  en: "the profile gives two elevations at {at:g} m"
profile_without_elevations:
  es: "un perfil necesita la cota (ground_m) de los dos apoyos del vano"
  en: "a profile needs the elevation (ground_m) of both structures of its span"
profile_end_differs:
  es: "el perfil da {profile:g} m al pie de un apoyo cuya cota es {structure:g} m"
  en: "the profile gives {profile:g} m at the foot of a structure that stands at {structure:g} m"
profile_not_elevations:
  es: "el perfil da {profile:g} m junto a un apoyo de cota {structure:g} m: debe dar cotas"
  en: "the profile gives {profile:g} m beside a structure at {structure:g} m: it takes elevations"
too_many_clearances:
  es: "los perfiles y cruces dan más de {n} distancias por verificar; use menos puntos"
  en: "profiles and crossings give over {n} distances to check; use fewer points"
