# Comparisons of one design under several packs, and of two revisions. `apoyo compare` and the desk show them.

# Why two packs differ. Each cause has a title, and then a phrase after the name of each pack:
# "The rule - essa-ntr: requires it; ebsa: does not have it".
rule_title:
  es: "La regla"
  en: "The rule"
requires_rule:
  es: "la exige"
  en: "requires it"
lacks_rule:
  es: "no la tiene"
  en: "does not have it"
rule_not_checked_here:
  es: "no la verifica aquí"
  en: "does not check it here"
only_advises_rule:
  es: "solo la recomienda"
  en: "only advises it"

data_title:
  es: "Datos"
  en: "Data"
needs_data:
  es: "necesita {fields}"
  en: "needs {fields}"
has_enough_data:
  es: "le bastan"
  en: "has enough"
calculation_fails:
  es: "el cálculo falla"
  en: "the calculation fails"

hypothesis_title:
  es: "Hipótesis"
  en: "Hypothesis"
other_hypothesis_governs:
  es: "no la exige aquí; gobierna: {hypothesis}"
  en: "does not require it here; what governs: {hypothesis}"
# The title of a hypothesis or of a figure, with its weather or the wire that it is for.
with_details:
  es: "{title} ({details})"
  en: "{title} ({details})"
# Under it, each pack has its limit.
limit_title:
  es: "Lo que se exige"
  en: "What is required"

# The terminal's table of packs
structures_heading:
  es: "Apoyos"
  en: "Structures"
spans_heading:
  es: "Vanos"
  en: "Spans"
sections_heading:
  es: "Cantones"
  en: "Sections"
legend:
  es: "✓ cumple · ✗ no cumple · ? incompleto · — sin veredicto · ≠ los paquetes difieren"
  en: "✓ passes · ✗ fails · ? incomplete · — no verdict · ≠ the packs differ"
differences_heading:
  es: "Por qué difieren"
  en: "Why they differ"
more_differences:
  es: "… y {count} elementos más (--all los muestra)"
  en: "… and {count} more (--all shows them)"
# It stands in place of a status, for a pack or a revision that has no such verdict.
no_verdict:
  es: "sin veredicto"
  en: "no verdict"

# The terminal's comparison of two revisions. {new} and {old} are the names of the designs.
revisions_title:
  es: "{new}, frente a {old}"
  en: "{new}, against {old}"
nothing_pending:
  es: "Nada pendiente en ninguna de las dos."
  en: "Nothing stands against either revision."
trend_broke:
  es: "Dejó de cumplir"
  en: "Broke"
trend_added:
  es: "Nuevo, y no cumple o le faltan datos"
  en: "Added, and fails or lacks data"
trend_still_failing:
  es: "Sigue pendiente"
  en: "Still failing"
trend_removed:
  es: "No cumplía, y ya no figura"
  en: "Did not pass, and is no longer there"
trend_mended:
  es: "Corregido"
  en: "Mended"
more_changes:
  es: "… y {count} más (--all los muestra)"
  en: "… and {count} more (--all shows them)"
elements_added:
  es: "Elementos nuevos"
  en: "Elements added"
elements_removed:
  es: "Elementos retirados"
  en: "Elements removed"
