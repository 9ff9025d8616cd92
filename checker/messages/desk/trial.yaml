file:
  es: "diseño-modificado.yaml"
  en: "changed-design.yaml"
no_structure:
  es: "no existe el apoyo {name}"
  en: "there is no structure {name}"
no_route:
  es: "la ruta {name} no pasa por este apoyo"
  en: "route {name} does not stop here"
no_guys:
  es: "este apoyo no tiene retenidas: indique cuántas añadir"
  en: "this structure has no guys: say how many to add"
not_on_a_route:
  es: "ninguna ruta pasa por este apoyo"
  en: "no route stops at this structure"
plan:
  es: "Planta"
  en: "Plan"
show_whole_network:
  es: "Ver toda la red"
  en: "Show the whole network"
press_structure_or_span:
  es: "Pulse un apoyo o un vano para ver sus veredictos"
  en: "Press a structure or a span for its verdicts"
profile:
  es: "Perfil"
  en: "Profile"
previous_stretch:
  es: "Tramo anterior"
  en: "Previous stretch"
stretch_of:
  es: "tramo {n} de {all}"
  en: "stretch {n} of {all}"
next_stretch:
  es: "Tramo siguiente"
  en: "Next stretch"
this_verdict_becomes:
  es: "Este veredicto queda así"
  en: "This verdict becomes"
mended_changes_proposed_structures:
  es: "Se corrige con los cambios propuestos en los apoyos o las rutas vecinas."
  en: "It is mended by the changes proposed for the structures or routes beside it."
checked_under_all_submission:
  es: "Verificado con todos los operadores de la solicitud. Es una sugerencia: no cambia el diseño radicado."
  en: "Checked under all the submission's operators. A suggestion: the submitted design does not change."
preparing:
  es: "Preparando…"
  en: "Preparing…"
download_whole_design:
  es: "Descargar todo el diseño corregido"
  en: "Download the whole design, mended"
unchanged:
  es: "sin cambio"
  en: "unchanged"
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
how_many_add:
  es: "Cuántas añadir, contra el tiro"
  en: "How many to add, against the pull"
cable_them_all:
  es: "Cable de todas"
  en: "Cable of them all"
angle_from_ground:
  es: "Ángulo con el suelo (°)"
  en: "Angle from the ground (°)"
rod:
  es: "Varilla (m)"
  en: "Rod (m)"
tension_whole_route:
  es: "Tensión de toda la ruta"
  en: "Tension of the whole route"
daily_tension:
  es: "Tensión diaria (% de rotura)"
  en: "Daily tension (% of strength)"
route:
  es: "Ruta, si no es la primera"
  en: "Route, if not the first"
try:
  es: "Probar"
  en: "Try"
worked_copy:
  es: "Se calcula sobre una copia: el diseño radicado no cambia."
  en: "It is worked on a copy: the submitted design does not change."
working:
  es: "Calculando…"
  en: "Working…"
no_verdict:
  es: "sin veredicto"
  en: "no verdict"
as_submitted:
  es: "como se radicó"
  en: "as submitted"
trial_outcome_guys:
  es: "retenidas"
  en: "guys"
at:
  es: "al"
  en: "at"
verdicts_bar_approval:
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
no_verdict_changes:
  es: "Ningún veredicto cambia."
  en: "No verdict changes."
nothing_bars_approval_here:
  es: "Nada impide aprobar aquí. Escriba un cambio."
  en: "Nothing bars approval here. Type a change."
and_more:
  es: "… y {n} más."
  en: "… and {n} more."
download_changed_design:
  es: "Descargar el diseño modificado"
  en: "Download the changed design"
download_holds_only_what:
  es: "El archivo descargado solo trae lo que se leyó del original."
  en: "The download holds only what was read from the original."
