outside_plausible_range:
  es: "{value} está fuera del rango admisible ({span})"
  en: "{value} is outside the plausible range ({span})"
unreadable:
  es: "no se puede leer el archivo ({why})"
  en: "the file cannot be read ({why})"
too_large:
  es: "el archivo supera el límite de {mb} MB"
  en: "the file is over the {mb} MB limit"
not_text:
  es: "no es texto en UTF-8, UTF-16 ni Windows-1252"
  en: "not text in UTF-8, UTF-16 or Windows-1252"
syntax:
  es: "error de sintaxis: {why}"
  en: "syntax error: {why}"
odd_space:
  es: "; la línea tiene una tabulación o un espacio duro: use espacios comunes"
  en: "; the line has a tab or a no-break space: use plain spaces"
repeated:
  es: "la clave {key} está repetida"
  en: "the key {key} is repeated"
bad_key:
  es: "una clave debe ser un nombre"
  en: "a key must be a name"
bad_alias:
  es: "el alias {name} no está definido antes"
  en: "alias {name} is not defined before"
bad_merge:
  es: "«<<» solo combina mapas"
  en: "«<<» merges mappings only"
two_documents:
  es: "el archivo tiene más de un documento"
  en: "the file has several documents"
comma_in_list:
  es: "{written} puede ser un decimal o dos valores: use punto decimal, o un espacio tras la coma"
  en: "{written} may be a decimal or two values: use a decimal point, or a space after the comma"
too_deep:
  es: "más de {n} niveles de anidamiento"
  en: "nested more than {n} levels deep"
too_many:
  es: "más de {n} valores, con los alias expandidos"
  en: "over {n} values, with aliases expanded"
mapping:
  es: "se esperaban claves con sus valores"
  en: "expected keys with their values"
list:
  es: "se esperaba una lista"
  en: "expected a list"
whole:
  es: "{input} no es un número entero"
  en: "{input} is not a whole number"
flag:
  es: "{input} no es true ni false"
  en: "{input} is neither true nor false"
unknown_key:
  es: "clave desconocida {input}"
  en: "unknown key {input}"
cause_missing:
  es: "falta este dato obligatorio"
  en: "this required field is missing"
cause_literal_error:
  es: "{input} no es uno de: {expected}"
  en: "{input} is not one of: {expected}"
cause_string_type:
  es: "se esperaba un texto"
  en: "expected text"
cause_string_too_short:
  es: "no puede estar vacío"
  en: "must not be empty"
cause_string_too_long:
  es: "supera {max_length} caracteres"
  en: "is over {max_length} characters"
cause_string_pattern_mismatch:
  es: "{input} no tiene la forma {pattern}"
  en: "{input} does not have the form {pattern}"
cause_too_short:
  es: "requiere al menos {min_length}"
  en: "needs at least {min_length}"
cause_too_long:
  es: "supera el límite de {max_length}"
  en: "is over the limit of {max_length}"
more:
  es: "y {n} problemas más"
  en: "and {n} more problems"
# The validation library's own words, for a fault that has no message here.
invalid:
  es: "{why}"
  en: "{why}"
