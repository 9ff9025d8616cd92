# The desk's pages on which a reviewer reads a submission's result.

# The heading of every page of a submission. The words in lower case go before a value.
revision:
  es: "Versión {n}"
  en: "Revision {n}"
structure_count:
  es: "{n} apoyos"
  en: "{n} structures"
submission_id:
  es: "solicitud"
  en: "id"
filed_as:
  es: "radicado"
  en: "filed as"
assigned_to:
  es: "revisa"
  en: "assigned to"
later_revision_exists:
  es: "Hay una versión más reciente de este diseño."
  en: "There is a later revision of this design."
open_it:
  es: "Abrirla"
  en: "Open it"

# Its buttons and downloads.
download:
  es: "Descargar"
  en: "Download"
preparing:
  es: "Preparando…"
  en: "Preparing…"
letter_of_observations:
  es: "Carta de observaciones"
  en: "Letter of observations"
original_file:
  es: "Archivo original"
  en: "Original file"
new_revision:
  es: "Nueva versión"
  en: "New revision"

# Its tabs. The first is only read out, by screen readers.
tabs_label:
  es: "Secciones"
  en: "Sections"
tab_findings:
  es: "Hallazgos"
  en: "Findings"
tab_operators:
  es: "Operadores lado a lado"
  en: "Operators side by side"
tab_assumptions:
  es: "Supuestos y alcance"
  en: "Assumptions and scope"
tab_trial:
  es: "Probar un cambio"
  en: "Try a change"
tab_changes:
  es: "Cambios"
  en: "Changes"
tab_decision:
  es: "Decisión"
  en: "Decision"

# The card of each pack. The first is only read out, by screen readers.
cards_label:
  es: "Operadores"
  en: "Operators"
verdicts_passed:
  es: "cumplen {a} de {n} veredictos"
  en: "{a} of {n} verdicts pass"
waived:
  es: "con salvedad"
  en: "waived"

# The findings.
nothing_bars_approval:
  es: "Nada impide aprobar"
  en: "Nothing bars approval"
waived_count:
  es: "{a} de {n}"
  en: "{a} of {n}"
was_waived:
  es: "tuvo salvedad y no cambió"
  en: "was waived, and is unchanged"
see_all:
  es: "ver los {n}"
  en: "see all {n}"
waivers_on_offer:
  es: "Hallazgos que tuvieron salvedad en la versión anterior y no han cambiado: {n}."
  en: "Findings that were waived in the last revision and have not changed: {n}."
waive_them_again:
  es: "Conceder de nuevo sus salvedades"
  en: "Waive them again"

# The drawings and the margins beside them.
waiting_for_drawings:
  es: "Dibujando la planta y el perfil…"
  en: "Drawing the plan and the profile…"
too_large_to_draw:
  es: "El diseño es demasiado grande para dibujarlo en esta página."
  en: "The design is too large to draw on this page."
waiting_for_margins:
  es: "Buscando qué supuestos cambiarían un veredicto…"
  en: "Looking for the assumptions that could flip a verdict…"
rests_on_assumption:
  es: "Depende de un supuesto"
  en: "It rests on an assumption"

# The filters of the verdicts. `only_place` goes before the name of a structure or a span.
all_the_verdicts:
  es: "Todos los veredictos"
  en: "All the verdicts"
search:
  es: "Buscar"
  en: "Search"
search_placeholder:
  es: "Apoyo, vano o regla"
  en: "Structure, span or rule"
all_statuses:
  es: "Todos"
  en: "All"
bar_approval:
  es: "Impiden aprobar"
  en: "Bar approval"
all_rules:
  es: "Todas"
  en: "All"
filter:
  es: "Filtrar"
  en: "Filter"
only_place:
  es: "Solo"
  en: "Only"
only_one_cause:
  es: "Solo los de un hallazgo."
  en: "Only those of one finding."
show_all:
  es: "Ver todo"
  en: "Show all"

# The table of verdicts.
verdict:
  es: "Veredicto"
  en: "Verdict"
element:
  es: "Elemento"
  en: "Element"
rule:
  es: "Regla"
  en: "Rule"
rule_and_hypothesis:
  es: "Regla e hipótesis"
  en: "Rule and hypothesis"
demand:
  es: "Valor"
  en: "Demand"
limit:
  es: "Límite"
  en: "Limit"
use:
  es: "Uso"
  en: "Use"
comments:
  es: "comentarios"
  en: "comments"
missing:
  es: "Falta"
  en: "Missing"
no_verdict_matches:
  es: "Ningún veredicto coincide."
  en: "No verdict matches."
no_verdict:
  es: "sin veredicto"
  en: "no verdict"
existing:
  es: "existente"
  en: "existing"

# The operators side by side.
stopped_elements:
  es: "Lo que algún operador no aprueba"
  en: "What some operator does not approve"
most_used_elements:
  es: "Ningún operador objeta nada. Lo más exigido"
  en: "No operator objects to anything. The most used"
worst_of_each_rule:
  es: "El peor veredicto de cada regla"
  en: "The worst verdict of each rule"
why_they_differ:
  es: "Por qué difieren"
  en: "Why they differ"
waiting_for_differences:
  es: "Comparando sus cálculos…"
  en: "Comparing their calculations…"
pack_against_pack:
  es: "{a} frente a {b}"
  en: "{a} against {b}"
no_differences:
  es: "No difieren: el apoyo o vano que uno rechaza lo rechazan todos."
  en: "They do not: a structure or span that one rejects, all reject."
more_differences:
  es: "Difieren en {n} elementos más; «apoyo compare --all» los explica."
  en: "They differ on {n} more elements; «apoyo compare --all» explains them."
too_large_to_explain:
  es: "El diseño es demasiado grande para explicarlo aquí: use «apoyo compare»."
  en: "The design is too large to explain here: use «apoyo compare»."

# The assumptions and the scope.
missing_data:
  es: "Datos que faltan"
  en: "Missing data"
assumptions_and_defaults:
  es: "Supuestos y valores por defecto"
  en: "Assumptions and defaults"
no_assumptions:
  es: "Ninguno."
  en: "None."
transcribed_figures:
  es: "Cifras del catálogo, deducidas o de segunda mano"
  en: "Figures from the catalog, derived or second-hand"
not_checked:
  es: "Lo que no se verificó"
  en: "What was not checked"
undeclared:
  es: "El diseño no lo declara. Elementos: {n}."
  en: "The design does not declare it. Elements: {n}."
reading:
  es: "Cómo se leyó el archivo"
  en: "How the file was read"

# The changes since the last revision. `against_the` goes before the link `last_revision`.
against_the:
  es: "Frente a la"
  en: "Against the"
last_revision:
  es: "versión anterior"
  en: "last revision"
change:
  es: "Cambio"
  en: "Change"
before:
  es: "Antes"
  en: "Before"
now:
  es: "Ahora"
  en: "Now"
no_changes:
  es: "Ningún veredicto impide aprobar, ni antes ni ahora."
  en: "No verdict bars approval, before or now."
no_earlier_revision:
  es: "No hay una versión anterior evaluada con este operador."
  en: "No earlier revision was evaluated under this operator."
rules_changed:
  es: "Las reglas, el catálogo o el programa cambiaron entre las dos versiones: una diferencia puede no deberse al
    diseño."
  en: "The rules, the catalog or the program changed between the two revisions: a difference may not be the design's."
