# What sizing proposes, as `apoyo size`, the API and the desk's page of a verdict show it.

# Changes to a structure
replace_pole:
  es: "Cambiar el poste {old} por {new}"
  en: "Replace the {old} pole with {new}"
standard_embedment:
  es: "Empotrar a la profundidad reglamentaria, {new:.2f} m, en vez de {old:g} m"
  en: "Set the pole at the standard depth, {new:.2f} m, instead of {old:g} m"
deeper_embedment:
  es: "Empotrar el poste {new:.2f} m, en vez de {old:.2f} m"
  en: "Set the pole {new:.2f} m deep, instead of {old:.2f} m"
replace_assembly:
  es: "Cambiar el armado {old} de la ruta {route} por {new}"
  en: "Replace the {old} assembly of route {route} with {new}"
add_foundation:
  es: "Añadir una cimentación de {width_m:g} m de ancho y {depth_m:g} m de profundidad"
  en: "Add a foundation {width_m:g} m across and {depth_m:g} m deep"
enlarge_foundation:
  es: "Ampliar la cimentación a {width_m:g} m de ancho y {depth_m:g} m de profundidad"
  en: "Enlarge the foundation to {width_m:g} m across and {depth_m:g} m deep"
earth:
  es: "Poner a tierra el apoyo"
  en: "Earth the structure"
make_frame:
  es: "Convertirlo en una H: dos postes a {spacing_m:g} m"
  en: "Make it an H-frame: two poles {spacing_m:g} m apart"
# {near} and {far} are the structures at the ends of the span.
add_pole:
  es: "Añadir un apoyo {pole}, empotrado {embedment_m:.2f} m y con el armado {assemblies}, a {span_m:g} m de {near},
    en el vano hacia {far}"
  en: "Add a {pole} pole, set {embedment_m:.2f} m deep and with the {assemblies} assembly, {span_m:g} m from {near},
    in the span to {far}"
add_guy:
  es: "Añadir la retenida {names}: cable {cable}, a {below_top_m:g} m de la cima, a {angle_deg:g}° del suelo,
    azimut {azimuth_deg:g}°, varilla de {rod_m:g} m y aislador a {insulator_height_m:g} m de altura"
  en: "Add guy {names}: {cable} cable, {below_top_m:g} m below the top, {angle_deg:g}° from the ground, azimuth
    {azimuth_deg:g}°, a {rod_m:g} m rod and an insulator {insulator_height_m:g} m up"
on_each_pole:
  es: " (una en cada poste)"
  en: " (one on each pole)"

# A change to one of the design's own guys is `alter_guy`, followed by a list of what changes:
# "Guy G1: a 2 m rod (was 1.5), 45° from the ground (was 60)".
alter_guy:
  es: "Retenida {names}: "
  en: "Guy {names}: "
guy_cable:
  es: "cable {value}"
  en: "{value} cable"
guy_rod:
  es: "varilla de {value:g} m"
  en: "a {value:g} m rod"
guy_angle:
  es: "a {value:g}° del suelo"
  en: "{value:g}° from the ground"
guy_insulator:
  es: "aislador a {value:g} m de altura"
  en: "an insulator {value:g} m up"
# It follows a guy's new value, or a new tension.
was:
  es: " (antes {old})"
  en: " (was {old})"

# Changes of tension
route_daily_tension:
  es: "Tender con una tensión diaria del {percent:g} % de la rotura"
  en: "String to a daily tension of {percent:g} % of the rated strength"
route_initial_tension:
  es: "Tender con una tensión inicial del {percent:g} % de la rotura"
  en: "String to an initial tension of {percent:g} % of the rated strength"
section_daily_tension:
  es: "Tender el cantón que sigue a {structure} con una tensión diaria del {percent:g} % de la rotura"
  en: "String the section after {structure} to a daily tension of {percent:g} % of the rated strength"
section_initial_tension:
  es: "Tender el cantón que sigue a {structure} con una tensión inicial del {percent:g} % de la rotura"
  en: "String the section after {structure} to an initial tension of {percent:g} % of the rated strength"

# Why a failure was not mended
no_remedy_for_structure:
  es: "Ningún poste del catálogo, retenida, cimentación ni tensión de tendido de los ensayados lo hace cumplir sin
    dañar otra cosa."
  en: "No pole in the catalog, guy, foundation or stringing tension that was tried makes it pass without breaking
    something else."
no_remedy_for_wires:
  es: "Ninguna tensión de tendido, poste más largo ni apoyo intermedio lo hace cumplir sin dañar otra cosa."
  en: "No stringing tension, longer pole or added pole makes it pass without breaking something else."
no_remedy_for_assembly:
  es: "Ningún armado del catálogo con la misma disposición, ni otra tensión de tendido, lo hace cumplir sin dañar otra
    cosa."
  en: "No assembly in the catalog with the same arrangement, and no other stringing tension, makes it pass without
    breaking something else."
# It follows one of the three reasons above.
some_ruled_out:
  es: " No se ensayaron los tipos de cambio descartados."
  en: " The kinds of change that were ruled out were not tried."
tensions_declared:
  es: "La ruta declara sus tensiones, que no se modifican; ningún poste más largo lo hace cumplir."
  en: "The route declares its tensions, which are never altered; no longer pole makes it pass."
cannot_verify:
  es: "Hay un cambio que podría servir, pero no se puede verificar sin: {fields}."
  en: "A change might serve, but it cannot be verified without: {fields}."
not_searched:
  es: "No se buscó remedio para este apoyo."
  en: "No remedy was sought here."
calculation_failed:
  es: "El cálculo no dio un resultado."
  en: "The calculation gave no result."

# Costs
cost:
  es: "costo: {cost}"
  en: "cost: {cost}"
total_cost:
  es: "Costo total: {cost}"
  en: "Total cost: {cost}"
prices_assumed:
  es: "Los precios son supuestos y relativos: un poste de concreto 12x750 vale 100."
  en: "The prices are assumed and relative: a 12x750 concrete pole costs 100."
prices_partly_assumed:
  es: "Los precios son relativos. Los que no da la lista propia son supuestos."
  en: "The prices are relative. Those that the library's list does not give are assumed."
prices_of_library:
  es: "Los precios son los de la lista propia, en {unit}."
  en: "The prices are those of the library's list, in {unit}."

# The headings and notes of the terminal's output
changes_heading:
  es: "Cambios propuestos: {count}"
  en: "Proposed changes: {count}"
no_changes:
  es: "No se propone ningún cambio."
  en: "No change is proposed."
route_heading:
  es: "Ruta {id}"
  en: "Route {id}"
# It stands under a change that mends no failure of the original design.
needed_by_other_changes:
  es: "lo exigen los demás cambios"
  en: "called for by the other changes"
# It stands for the figures of a failure that the mended design has no verdict for, as when its span is divided.
mended:
  es: "queda resuelto"
  en: "resolved"
remaining_heading:
  es: "Sigue sin cumplir"
  en: "Still fails"
missing_heading:
  es: "Datos que faltan"
  en: "Data that is missing"
unread_heading:
  es: "Sin leer, y ausente del diseño corregido"
  en: "Not read, and absent from the mended design"
statuses_heading:
  es: "El diseño completo, verificado antes y después"
  en: "The whole design, checked before and after"
