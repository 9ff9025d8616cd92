pole:
  es: "Cambiar el poste {old} por {new}"
  en: "Replace the {old} pole with {new}"
embedment:
  es: "Empotrar a la profundidad reglamentaria, {new:.2f} m, en vez de {old:g} m"
  en: "Set the pole at the standard depth, {new:.2f} m, instead of {old:g} m"
block:
  es: "{width_m:g} m de ancho y {depth_m:g} m de profundidad"
  en: "{width_m:g} m across and {depth_m:g} m deep"
new_block:
  es: "Añadir una cimentación de {block}"
  en: "Add a foundation {block}"
larger_block:
  es: "Ampliar la cimentación a {block}"
  en: "Enlarge the foundation to {block}"
earthing:
  es: "Poner a tierra el apoyo"
  en: "Earth the structure"
frame:
  es: "Convertirlo en una H: dos postes a {spacing_m:g} m"
  en: "Make it an H-frame: two poles {spacing_m:g} m apart"
new_structure:
  es: "Añadir un apoyo {pole} a {span_m:g} m de {near}, en el vano hacia {far}"
  en: "Add a {pole} pole {span_m:g} m from {near}, in the span to {far}"
new_guy:
  es: "Añadir la retenida G{number}: cable {cable}, a {below_top_m:g} m de la cima, a {angle_deg:g}° del suelo,
    azimut {azimuth_deg:g}°, varilla de {rod_m:g} m y aislador a {insulator_height_m:g} m de altura"
  en: "Add guy G{number}: {cable} cable, {below_top_m:g} m below the top, {angle_deg:g}° from the ground, azimuth
    {azimuth_deg:g}°, a {rod_m:g} m rod and an insulator {insulator_height_m:g} m up"
own_guy:
  es: "Retenida G{number}: "
  en: "Guy G{number}: "
guy_field_cable:
  es: "cable {}"
  en: "{} cable"
guy_field_rod_m:
  es: "varilla de {:g} m"
  en: "a {:g} m rod"
guy_field_angle_deg:
  es: "a {:g}° del suelo"
  en: "{:g}° from the ground"
guy_field_insulator_height_m:
  es: "aislador a {:g} m de altura"
  en: "an insulator {:g} m up"
guy_field_count:
  es: "{} en total"
  en: "{} in all"
daily:
  es: "Tender{where} con una tensión diaria del {new:g} % de la rotura"
  en: "String{where} to a daily tension of {new:g} % of the rated strength"
initial:
  es: "Tender{where} con una tensión inicial del {new:g} % de la rotura"
  en: "String{where} to an initial tension of {new:g} % of the rated strength"
from:
  es: " el cantón que sigue a {name}"
  en: " the section after {name}"
was:
  es: " (antes {old})"
  en: " (was {old})"
nothing_on_pole:
  es: "Ningún poste del catálogo, retenida, cimentación ni tensión de tendido de los ensayados lo hace cumplir sin
    dañar otra cosa."
  en: "No pole in the catalog, guy, foundation or stringing tension that was tried makes it pass without breaking
    something else."
nothing_on_line:
  es: "Ninguna tensión de tendido, poste más largo ni apoyo intermedio lo hace cumplir sin dañar otra cosa."
  en: "No stringing tension, longer pole or added pole makes it pass without breaking something else."
declared:
  es: "La ruta declara sus tensiones, que no se modifican; ningún poste más largo lo hace cumplir."
  en: "The route declares its tensions, which are never altered; no longer pole makes it pass."
unverified:
  es: "Hay un cambio que podría servir, pero no se puede verificar sin: {fields}."
  en: "A change might serve, but it cannot be verified without: {fields}."
not_sought:
  es: "No se buscó remedio para este apoyo."
  en: "No remedy was sought here."
unsolved:
  es: "El cálculo no dio un resultado."
  en: "The calculation gave no result."
changes:
  es: "Cambios propuestos: {n}"
  en: "Proposed changes: {n}"
no_change:
  es: "No se propone ningún cambio."
  en: "No change is proposed."
route:
  es: "Ruta {id}"
  en: "Route {id}"
follows:
  es: "lo exigen los demás cambios"
  en: "called for by the other changes"
remaining:
  es: "Sigue sin cumplir"
  en: "Still fails"
lacks:
  es: "Datos que faltan"
  en: "Data that is missing"
unread:
  es: "Sin leer, y ausente del diseño corregido"
  en: "Not read, and absent from the mended design"
checked:
  es: "El diseño completo, verificado antes y después"
  en: "The whole design, checked before and after"
