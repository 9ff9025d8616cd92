findings_waived_last_revision:
  es: "Hallazgos que tuvieron salvedad en la versión anterior y no han cambiado: {n}."
  en: "Findings that were waived in the last revision and have not changed: {n}."
waive_them_again:
  es: "Conceder de nuevo sus salvedades"
  en: "Waive them again"
drawing_plan_and_profile:
  es: "Dibujando la planta y el perfil…"
  en: "Drawing the plan and the profile…"
design_too_large_draw:
  es: "El diseño es demasiado grande para dibujarlo en esta página."
  en: "The design is too large to draw on this page."
looking_assumptions_could_flip:
  es: "Buscando qué supuestos cambiarían un veredicto…"
  en: "Looking for the assumptions that could flip a verdict…"
all_the_verdicts:
  es: "Todos los veredictos"
  en: "All the verdicts"
search:
  es: "Buscar"
  en: "Search"
structure:
  es: "Apoyo, vano o regla"
  en: "Structure, span or rule"
verdict:
  es: "Veredicto"
  en: "Verdict"
all:
  es: "Todos"
  en: "All"
bar_approval:
  es: "Impiden aprobar"
  en: "Bar approval"
rule:
  es: "Regla"
  en: "Rule"
audit_all:
  es: "Todas"
  en: "All"
filter:
  es: "Filtrar"
  en: "Filter"
only:
  es: "Solo"
  en: "Only"
show_all:
  es: "Ver todo"
  en: "Show all"
only_those_one_finding:
  es: "Solo los de un hallazgo."
  en: "Only those of one finding."
element:
  es: "Elemento"
  en: "Element"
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
no_earlier_revision_evaluated:
  es: "No hay una versión anterior evaluada con este operador."
  en: "No earlier revision was evaluated under this operator."
rules:
  es: "Las reglas, el catálogo o el programa cambiaron entre las dos versiones: una diferencia puede no deberse al
    diseño."
  en: "The rules, the catalog or the program changed between the two revisions: a difference may not be the design's."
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
no_verdict_bars_approval:
  es: "Ningún veredicto impide aprobar, ni antes ni ahora."
  en: "No verdict bars approval, before or now."
design_too_large_explain:
  es: "El diseño es demasiado grande para explicarlo aquí: use «apoyo compare»."
  en: "The design is too large to explain here: use «apoyo compare»."
against:
  es: "{a} frente a {b}"
  en: "{a} against {b}"
they_do_not:
  es: "No difieren: el apoyo o vano que uno rechaza lo rechazan todos."
  en: "They do not: a structure or span that one rejects, all reject."
they_differ_more_elements:
  es: "Difieren en {n} elementos más; «apoyo compare --all» los explica."
  en: "They differ on {n} more elements; «apoyo compare --all» explains them."
of:
  es: "{a} de {n}"
  en: "{a} of {n}"
was_waived:
  es: "tuvo salvedad y no cambió"
  en: "was waived, and is unchanged"
see_all:
  es: "ver los {n}"
  en: "see all {n}"
nothing_bars_approval:
  es: "Nada impide aprobar"
  en: "Nothing bars approval"
missing_data:
  es: "Datos que faltan"
  en: "Missing data"
none:
  es: "Ninguno."
  en: "None."
assumptions_and_defaults:
  es: "Supuestos y valores por defecto"
  en: "Assumptions and defaults"
figures_from_catalog:
  es: "Cifras del catálogo, deducidas o de segunda mano"
  en: "Figures from the catalog, derived or second-hand"
what_not_checked:
  es: "Lo que no se verificó"
  en: "What was not checked"
design_does_not_declare:
  es: "El diseño no lo declara. Elementos: {n}."
  en: "The design does not declare it. Elements: {n}."
how_file_read:
  es: "Cómo se leyó el archivo"
  en: "How the file was read"
rests_assumption:
  es: "Depende de un supuesto"
  en: "It rests on an assumption"
operators:
  es: "Operadores"
  en: "Operators"
of_verdicts_pass:
  es: "cumplen {a} de {n} veredictos"
  en: "{a} of {n} verdicts pass"
waived:
  es: "con salvedad"
  en: "waived"
what_some_operator_does:
  es: "Lo que algún operador no aprueba"
  en: "What some operator does not approve"
no_operator_objects_anything:
  es: "Ningún operador objeta nada. Lo más exigido"
  en: "No operator objects to anything. The most used"
existing:
  es: "existente"
  en: "existing"
why_they_differ:
  es: "Por qué difieren"
  en: "Why they differ"
comparing_their_calculations:
  es: "Comparando sus cálculos…"
  en: "Comparing their calculations…"
worst_verdict_each_rule:
  es: "El peor veredicto de cada regla"
  en: "The worst verdict of each rule"
revision:
  es: "Versión {n}"
  en: "Revision {n}"
structures:
  es: "{n} apoyos"
  en: "{n} structures"
id:
  es: "solicitud"
  en: "id"
filed_as:
  es: "radicado"
  en: "filed as"
assigned_to:
  es: "revisa"
  en: "assigned to"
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
there_later_revision_design:
  es: "Hay una versión más reciente de este diseño."
  en: "There is a later revision of this design."
open_it:
  es: "Abrirla"
  en: "Open it"
sections:
  es: "Secciones"
  en: "Sections"
findings:
  es: "Hallazgos"
  en: "Findings"
operators_side_side:
  es: "Operadores lado a lado"
  en: "Operators side by side"
assumptions_and_scope:
  es: "Supuestos y alcance"
  en: "Assumptions and scope"
try_a_change:
  es: "Probar un cambio"
  en: "Try a change"
changes:
  es: "Cambios"
  en: "Changes"
decision:
  es: "Decisión"
  en: "Decision"
