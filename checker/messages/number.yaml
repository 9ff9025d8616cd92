unit_cannot_converted:
  es: "la unidad {from_unit} no se puede convertir a {to_unit}"
  en: "the unit {from_unit} cannot be converted to {to_unit}"
is_ambiguous:
  es: "{written} es ambiguo: escriba {whole} o {decimal}"
  en: "{written} is ambiguous: write {whole} or {decimal}"
over_60_minutes:
  es: "{written} tiene más de 60 minutos o segundos"
  en: "{written} has over 60 minutes or seconds"
not_finite_number:
  es: "{written} no es un número finito"
  en: "{written} is not a finite number"
not_number:
  es: "{value} no es un número"
  en: "{value} is not a number"
plain_number:
  es: "un número solo"
  en: "a plain number"
