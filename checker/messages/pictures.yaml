# The words inside the pictures of the HTML and PDF reports and of the review desk. Room is short in all of them.

# In several pictures.
plan:
  es: "Planta"
  en: "Plan"
existing:
  es: "Existente"
  en: "Existing"
no_verdict:
  es: "Sin veredicto"
  en: "No verdict"

# The legend of the plan.
guy:
  es: "Retenida"
  en: "Guy"
frame:
  es: "Dos o tres postes"
  en: "Two or three poles"

# The profile: its title, its axes and its legend.
profile_title:
  es: "Perfil de {route}, de {first} a {last}"
  en: "Profile of {route}, {first} to {last}"
station:
  es: "Abscisa"
  en: "Station"
elevation:
  es: "Cota"
  en: "Elevation"
height_on_level_ground:
  es: "Altura, con terreno supuesto a nivel"
  en: "Height, on ground assumed level"
hot_wire:
  es: "Cable a temperatura máxima"
  en: "Wire at its hottest"
cold_wire:
  es: "A temperatura mínima"
  en: "At its coldest"
other_wires:
  es: "Otros cables"
  en: "Other wires"
required_clearance:
  es: "Distancia mínima exigida"
  en: "Required clearance"

# One structure and its forces: the title, a caption, the table and the notes under it.
pole_title:
  es: "{name} · {pole} · hipótesis: {hypothesis}"
  en: "{name} · {pole} · hypothesis: {hypothesis}"
load_tree:
  es: "Árbol de cargas"
  en: "Load tree"
load:
  es: "Carga"
  en: "Load"
total:
  es: "Total"
  en: "Total"
ground_moment:
  es: "Momento a nivel del suelo: {moment}"
  en: "Moment at the ground line: {moment}"
pole_moment:
  es: "Momento en la base del poste {pole}: {moment}"
  en: "Moment at the base of pole {pole}: {moment}"
# It follows the moment, when the hypothesis has a factor on all its loads.
overall_factor:
  es: "Se mayora además por {factor:g}."
  en: "It is further multiplied by {factor:g}."
table_units:
  es: "h en {length}; fuerzas en {force}, con sus factores de carga."
  en: "h in {length}; forces in {force}, with their load factors."
table_axes:
  es: "x: transversal; y: longitudinal; z: hacia abajo."
  en: "x: across; y: along; z: down."

# Utilisation curves. {use} is one of the two entries after the title.
curves_title:
  es: "Poste {pole}, armado {assembly}, conductor {conductor}, en {use}"
  en: "Pole {pole}, assembly {assembly}, conductor {conductor}, as {use}"
as_anchor:
  es: "retención"
  en: "an anchor"
as_tangent:
  es: "alineación o ángulo"
  en: "a tangent or angle"
line_angle:
  es: "Ángulo de deflexión"
  en: "Line angle"
wind_span:
  es: "Vano viento"
  en: "Wind span"
allowed_zone:
  es: "Zona admisible sin retenidas"
  en: "Allowed with no guys"
rule_holds_nowhere:
  es: "{rule}: no cumple en ningún punto"
  en: "{rule}: holds nowhere"
rule_unknown:
  es: "{rule}: no se pudo calcular"
  en: "{rule}: could not be computed"
# The footnote for the structures whose names have an asterisk.
differs_from_curve:
  es: "* Lleva retenidas, equipos u otras rutas, que la curva no cuenta"
  en: "* Has guys, equipment or other routes, which the curve leaves out"

# An assembly of the catalog, and the tooltip of each of its wires.
assembly_title:
  es: "Armado {name}"
  en: "Assembly {name}"
wire_position:
  es: "{role}: a {offset:g} m del eje y {depth:g} m bajo la cima"
  en: "{role}: {offset:g} m off the axis and {depth:g} m below the top"

# The sketch of an upload, on the desk's draft page.
east:
  es: "Este"
  en: "East"
north:
  es: "Norte"
  en: "North"
structures_in_doubt:
  es: "Apoyos con algo sin entender ({n})"
  en: "Structures with something not understood ({n})"
routes_in_doubt:
  es: "Rutas con algo sin entender ({n})"
  en: "Routes with something not understood ({n})"
loose_points:
  es: "Puntos sin línea ({n})"
  en: "Points on no line ({n})"
with_guys:
  es: "Con retenidas"
  en: "With guys"
with_equipment:
  es: "Con equipos"
  en: "With equipment"
route_profile:
  es: "Perfil de {route}"
  en: "Profile of {route}"
height_with_no_elevations:
  es: "Altura; no se leyeron cotas"
  en: "Height; no elevations were read"
