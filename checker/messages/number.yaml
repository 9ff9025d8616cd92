# Why a figure in any of a user's files cannot be read. Each message follows the figure's line or cell.

not_a_number:
  es: "{value} no es un número"
  en: "{value} is not a number"
not_finite:
  es: "{written} no es un número finito"
  en: "{written} is not a finite number"
# As in: «1.050» es ambiguo: escriba 1050 o 1.0500
ambiguous:
  es: "{written} es ambiguo: escriba {whole} o {decimal}"
  en: "{written} is ambiguous: write {whole} or {decimal}"
over_60_minutes:
  es: "{written} tiene más de 60 minutos o segundos"
  en: "{written} has over 60 minutes or seconds"
wrong_unit:
  es: "la unidad {from_unit} no se puede convertir a {to_unit}"
  en: "the unit {from_unit} cannot be converted to {to_unit}"
# It fills {to_unit} above, for a field that has no unit.
no_unit:
  es: "un número solo"
  en: "a plain number"
