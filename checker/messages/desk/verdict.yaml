back_findings:
  es: "Volver a los hallazgos"
  en: "Back to the findings"
next_finding:
  es: "Siguiente hallazgo"
  en: "Next finding"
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
preparing_the_calculation:
  es: "Preparando el cálculo…"
  en: "Preparing the calculation…"
who_asks:
  es: "Quién lo pide"
  en: "Who asks for it"
neither_operator_nor_regulation:
  es: "Ni el operador ni el reglamento la piden: no la cite como suya."
  en: "Neither the operator nor the regulation asks for it: do not cite it as theirs."
whole_rule:
  es: "La regla completa, como está hoy"
  en: "The whole rule, as it is today"
assumptions_rests:
  es: "Supuestos en que se apoya"
  en: "Assumptions it rests on"
lightest_change_passes:
  es: "El cambio más liviano que cumple"
  en: "The lightest change that passes"
looking_for_it:
  es: "Buscándolo…"
  en: "Looking for it…"
try_another_change:
  es: "Probar otro cambio"
  en: "Try another change"
review:
  es: "Revisión"
  en: "Review"
last_revision:
  es: "En la versión anterior"
  en: "In the last revision"
it_is_unchanged:
  es: "No ha cambiado: conceder la misma salvedad"
  en: "It is unchanged: grant the same waiver"
in_this_revision:
  es: "En esta versión"
  en: "In this revision"
comment:
  es: "Comentario"
  en: "Comment"
verdict_comment:
  es: "Comentar"
  en: "Comment"
withdraw_the_waiver:
  es: "Retirar la salvedad"
  en: "Withdraw the waiver"
from_verdict_alone:
  es: "Solo de este veredicto"
  en: "From this verdict alone"
grant_a_waiver:
  es: "Conceder una salvedad"
  en: "Grant a waiver"
computed_verdict_does_not:
  es: "El veredicto calculado no cambia. Su nombre y el motivo quedan en la bitácora y en la carta."
  en: "The computed verdict does not change. Your name and the reason go in the log and the letter."
reason_waiver:
  es: "Motivo de la salvedad"
  en: "Reason for the waiver"
this_finding:
  es: "Este hallazgo, con sus {n} veredictos"
  en: "This finding, with its {n} verdicts"
verdict_this_finding:
  es: "Este hallazgo"
  en: "This finding"
all_findings_of:
  es: "Los {n} hallazgos de «{title}»"
  en: "All {n} findings of «{title}»"
all:
  es: "Todo lo «{status}» de {name}"
  en: "All that is «{status}» at {name}"
only_this_verdict:
  es: "Solo este veredicto"
  en: "Only this verdict"
reach:
  es: "Alcance"
  en: "Reach"
waive:
  es: "Conceder"
  en: "Waive"
