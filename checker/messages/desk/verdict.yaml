# The desk's page of one verdict.

# Links to other pages.
back_to_findings:
  es: "Volver a los hallazgos"
  en: "Back to the findings"
next_finding:
  es: "Siguiente hallazgo"
  en: "Next finding"

# The verdict and its figures.
advisory:
  es: "recomendación: no cambia el resultado"
  en: "advisory: it does not change the result"
demand:
  es: "Valor"
  en: "Demand"
limit:
  es: "Límite"
  en: "Limit"
use:
  es: "Uso"
  en: "Use"
missing:
  es: "Falta"
  en: "Missing"
waiting_for_calculation:
  es: "Preparando el cálculo…"
  en: "Preparing the calculation…"

# Who asks for the rule.
who_asks:
  es: "Quién lo pide"
  en: "Who asks for it"
our_own_check:
  es: "Ni el operador ni el reglamento la piden: no la cite como suya."
  en: "Neither the operator nor the regulation asks for it: do not cite it as theirs."
whole_rule:
  es: "La regla completa, como está hoy"
  en: "The whole rule, as it is today"
assumptions:
  es: "Supuestos en que se apoya"
  en: "Assumptions it rests on"

# The proposed mend.
cheapest_change:
  es: "El cambio más económico que cumple"
  en: "The cheapest change that passes"
waiting_for_mend:
  es: "Buscándolo…"
  en: "Looking for it…"
try_another_change:
  es: "Probar otro cambio"
  en: "Try another change"

# Its review.
review:
  es: "Revisión"
  en: "Review"
in_last_revision:
  es: "En la versión anterior"
  en: "In the last revision"
renew_waiver:
  es: "No ha cambiado: conceder la misma salvedad"
  en: "It is unchanged: grant the same waiver"
in_this_revision:
  es: "En esta versión"
  en: "In this revision"
comment_label:
  es: "Comentario"
  en: "Comment"
comment_button:
  es: "Comentar"
  en: "Comment"

# Granting and withdrawing a waiver.
grant_a_waiver:
  es: "Conceder una salvedad"
  en: "Grant a waiver"
waiver_explained:
  es: "El veredicto calculado no cambia. Su nombre y el motivo quedan en la bitácora y en la carta."
  en: "The computed verdict does not change. Your name and the reason go in the log and the letter."
waiver_reason:
  es: "Motivo de la salvedad"
  en: "Reason for the waiver"
waive:
  es: "Conceder"
  en: "Waive"
withdraw_the_waiver:
  es: "Retirar la salvedad"
  en: "Withdraw the waiver"
withdraw_from_this_verdict:
  es: "Solo de este veredicto"
  en: "From this verdict alone"

# How far a waiver goes.
reach:
  es: "Alcance"
  en: "Reach"
reach_finding:
  es: "Este hallazgo"
  en: "This finding"
reach_finding_with_count:
  es: "Este hallazgo, con sus {n} veredictos"
  en: "This finding, with its {n} verdicts"
reach_cause:
  es: "Los {n} hallazgos de «{title}»"
  en: "All {n} findings of «{title}»"
reach_element:
  es: "Todo lo «{status}» de {name}"
  en: "All that is «{status}» at {name}"
reach_verdict:
  es: "Solo este veredicto"
  en: "Only this verdict"
