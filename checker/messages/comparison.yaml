instead:
  es: "no la exige aquí; gobierna: "
  en: "does not require it here; what governs: "
rule:
  es: "La regla"
  en: "The rule"
hypothesis:
  es: "Hipótesis"
  en: "Hypothesis"
what_is_required:
  es: "Lo que se exige"
  en: "What is required"
data:
  es: "Datos"
  en: "Data"
requires_it:
  es: "la exige"
  en: "requires it"
does_not:
  es: "no la tiene"
  en: "does not have it"
not_here:
  es: "no la verifica aquí"
  en: "does not check it here"
advises:
  es: "solo la recomienda"
  en: "only advises it"
needs:
  es: "necesita {fields}"
  en: "needs {fields}"
has_enough:
  es: "le bastan"
  en: "has enough"
unsolved:
  es: "el cálculo falla"
  en: "the calculation fails"
qualified:
  es: "{title} ({details})"
  en: "{title} ({details})"
kind_structure:
  es: "Apoyos"
  en: "Structures"
kind_span:
  es: "Vanos"
  en: "Spans"
kind_section:
  es: "Cantones"
  en: "Sections"
legend:
  es: "✓ cumple · ✗ no cumple · ? incompleto · — sin veredicto · ≠ los paquetes difieren"
  en: "✓ passes · ✗ fails · ? incomplete · — no verdict · ≠ the packs differ"
why:
  es: "Por qué difieren"
  en: "Why they differ"
more:
  es: "… y {n} elementos más (--all los muestra)"
  en: "… and {n} more (--all shows them)"
no_verdict:
  es: "sin veredicto"
  en: "no verdict"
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
element_elements_added:
  es: "Elementos nuevos"
  en: "Elements added"
element_elements_removed:
  es: "Elementos retirados"
  en: "Elements removed"
against:
  es: "{new}, frente a {old}"
  en: "{new}, against {old}"
nothing:
  es: "Nada pendiente en ninguna de las dos."
  en: "Nothing stands against either revision."
revisions_more:
  es: "… y {n} más (--all los muestra)"
  en: "… and {n} more (--all shows them)"
