# The review desk's page for trying a change, and the parts of other pages that a worker computes.

# Why a change cannot be tried.
unknown_structure:
  es: "no existe el apoyo {name}"
  en: "there is no structure {name}"
route_not_here:
  es: "la ruta {name} no pasa por este apoyo"
  en: "route {name} does not stop here"
not_on_a_route:
  es: "ninguna ruta pasa por este apoyo"
  en: "no route stops at this structure"
no_guys_to_change:
  es: "este apoyo no tiene retenidas: indique cuántas añadir"
  en: "this structure has no guys: say how many to add"

# The form. «unchanged» shows in every empty box.
structure:
  es: "Apoyo"
  en: "Structure"
pole:
  es: "Poste"
  en: "Pole"
another_pole:
  es: "Otro poste"
  en: "Another pole"
embedment:
  es: "Empotramiento (m)"
  en: "Embedment (m)"
guys:
  es: "Retenidas"
  en: "Guys"
guys_to_add:
  es: "Cuántas añadir, contra el tiro"
  en: "How many to add, against the pull"
guy_cable:
  es: "Cable de todas"
  en: "Cable of them all"
guy_angle:
  es: "Ángulo con el suelo (°)"
  en: "Angle from the ground (°)"
rod:
  es: "Varilla (m)"
  en: "Rod (m)"
route_tension:
  es: "Tensión de toda la ruta"
  en: "Tension of the whole route"
daily_tension:
  es: "Tensión diaria (% de rotura)"
  en: "Daily tension (% of strength)"
route:
  es: "Ruta, si no es la primera"
  en: "Route, if not the first"
unchanged:
  es: "sin cambio"
  en: "unchanged"
try:
  es: "Probar"
  en: "Try"
form_help:
  es: "Se calcula sobre una copia: el diseño radicado no cambia."
  en: "It is worked on a copy: the submitted design does not change."
working:
  es: "Calculando…"
  en: "Working…"

# The line that describes the structure: «as submitted: 12x750, guys: 1; R1 at 9 %».
as_submitted:
  es: "como se radicó"
  en: "as submitted"
guy_count:
  es: "retenidas"
  en: "guys"
at_percent:
  es: "al"
  en: "at"

# The table of verdicts.
blocking_verdicts:
  es: "Veredictos que impiden aprobar, en todo el diseño"
  en: "Verdicts that bar approval, in the whole design"
element:
  es: "Elemento"
  en: "Element"
rule_and_hypothesis:
  es: "Regla e hipótesis"
  en: "Rule and hypothesis"
submitted:
  es: "Radicado"
  en: "Submitted"
with_the_change:
  es: "Con el cambio"
  en: "With the change"
no_verdict:
  es: "sin veredicto"
  en: "no verdict"
no_verdict_changes:
  es: "Ningún veredicto cambia."
  en: "No verdict changes."
nothing_to_mend:
  es: "Nada impide aprobar aquí. Escriba un cambio."
  en: "Nothing bars approval here. Type a change."
and_more:
  es: "… y {n} más."
  en: "… and {n} more."

# The download of the changed design.
download_changed_design:
  es: "Descargar el diseño modificado"
  en: "Download the changed design"
preparing:
  es: "Preparando…"
  en: "Preparing…"
file_name:
  es: "diseño-modificado.yaml"
  en: "changed-design.yaml"
download_lacks_unread:
  es: "El archivo descargado solo trae lo que se leyó del original."
  en: "The download holds only what was read from the original."

# The change that a verdict's page proposes.
this_verdict_becomes:
  es: "Este veredicto queda así"
  en: "This verdict becomes"
mended_by_neighbours:
  es: "Se corrige con los cambios propuestos en los apoyos o las rutas vecinas."
  en: "It is mended by the changes proposed for the structures or routes beside it."
rule_out:
  es: "Descartar tipos de cambio"
  en: "Rule out kinds of change"
search_again:
  es: "Buscar de nuevo"
  en: "Search again"
mend_help:
  es: "Verificado con todos los operadores de la solicitud. Es una sugerencia: no cambia el diseño radicado."
  en: "Checked under all the submission's operators. A suggestion: the submitted design does not change."
download_mended_design:
  es: "Descargar todo el diseño corregido"
  en: "Download the whole design, mended"

# The plan and the profile on the audit page.
plan:
  es: "Planta"
  en: "Plan"
plan_help:
  es: "Pulse un apoyo o un vano para ver sus veredictos"
  en: "Press a structure or a span for its verdicts"
show_whole_network:
  es: "Ver toda la red"
  en: "Show the whole network"
profile:
  es: "Perfil"
  en: "Profile"
stretch_number:
  es: "tramo {n} de {all}"
  en: "stretch {n} of {all}"
previous_stretch:
  es: "Tramo anterior"
  en: "Previous stretch"
next_stretch:
  es: "Tramo siguiente"
  en: "Next stretch"
