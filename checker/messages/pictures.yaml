title:
  es: "Armado {name}"
  en: "Assembly {name}"
place:
  es: "{role}: a {offset:g} m del eje y {depth:g} m bajo la cima"
  en: "{role}: {offset:g} m off the axis and {depth:g} m below the top"
curves_title:
  es: "Poste {pole}, armado {assembly}, conductor {conductor}, en {use}"
  en: "Pole {pole}, assembly {assembly}, conductor {conductor}, as {use}"
anchor:
  es: "retención"
  en: "an anchor"
through:
  es: "alineación o ángulo"
  en: "a tangent or angle"
line_angle:
  es: "Ángulo de deflexión"
  en: "Line angle"
wind_span:
  es: "Vano viento"
  en: "Wind span"
allowed:
  es: "Zona admisible sin retenidas"
  en: "Allowed with no guys"
nowhere:
  es: "{rule}: no cumple en ningún punto"
  en: "{rule}: holds nowhere"
unknown:
  es: "{rule}: no se pudo calcular"
  en: "{rule}: could not be computed"
otherwise:
  es: "* Lleva retenidas, equipos u otras rutas, que la curva no cuenta"
  en: "* Has guys, equipment or other routes, which the curve leaves out"
existing:
  es: "Existente"
  en: "Existing"
no_verdict:
  es: "Sin veredicto"
  en: "No verdict"
plan_title:
  es: "Planta"
  en: "Plan"
guy:
  es: "Retenida"
  en: "Guy"
frame:
  es: "Dos o tres postes"
  en: "Two or three poles"
pole_title:
  es: "{name} · {pole} · hipótesis: {case}"
  en: "{name} · {pole} · hypothesis: {case}"
load_tree:
  es: "Árbol de cargas"
  en: "Load tree"
load:
  es: "Carga"
  en: "Load"
total:
  es: "Total"
  en: "Total"
units:
  es: "h en {length}; fuerzas en {force}, con sus factores de carga."
  en: "h in {length}; forces in {force}, with their load factors."
axes:
  es: "x: transversal; y: longitudinal; z: hacia abajo."
  en: "x: across; y: along; z: down."
moment:
  es: "Momento a nivel del suelo: {value}"
  en: "Moment at the ground line: {value}"
of_pole:
  es: "Momento en la base del poste {n}: {value}"
  en: "Moment at the base of pole {n}: {value}"
overall:
  es: "Se mayora además por {value:g}."
  en: "It is further multiplied by {value:g}."
profile_title:
  es: "Perfil de {route}, de {first} a {last}"
  en: "Profile of {route}, {first} to {last}"
station:
  es: "Abscisa"
  en: "Station"
elevation:
  es: "Cota"
  en: "Elevation"
level:
  es: "Altura, con terreno supuesto a nivel"
  en: "Height, on ground assumed level"
ground:
  es: "Terreno"
  en: "Ground"
wire_hottest:
  es: "Cable a temperatura máxima"
  en: "Wire at its hottest"
at_its_coldest:
  es: "A temperatura mínima"
  en: "At its coldest"
other_wires:
  es: "Otros cables"
  en: "Other wires"
required_clearance:
  es: "Distancia mínima exigida"
  en: "Required clearance"
profile_of:
  es: "Perfil de {route}"
  en: "Profile of {route}"
east:
  es: "Este"
  en: "East"
north:
  es: "Norte"
  en: "North"
no_levels:
  es: "Altura; no se leyeron cotas"
  en: "Height; no elevations were read"
with_guys:
  es: "Con retenidas"
  en: "With guys"
with_equipment:
  es: "Con equipos"
  en: "With equipment"
