# What a user reads when a file cannot be opened, or when a YAML or JSON file (a design, a pack, a
# catalog, the defaults) is not well formed. Each message follows the file's name, line and key.

# The file itself.
unreadable_file:
  es: "no se puede leer el archivo ({why})"
  en: "the file cannot be read ({why})"
file_too_large:
  es: "el archivo supera el límite de {mb} MB"
  en: "the file is over the {mb} MB limit"
not_text:
  es: "no es texto en UTF-8, UTF-16 ni Windows-1252"
  en: "not text in UTF-8, UTF-16 or Windows-1252"

# The syntax of YAML and JSON. {why} is the parser's own explanation, in English.
syntax_error:
  es: "error de sintaxis: {why}"
  en: "syntax error: {why}"
# Added to syntax_error.
tab_in_line:
  es: "; la línea tiene una tabulación o un espacio duro: use espacios comunes"
  en: "; the line has a tab or a no-break space: use plain spaces"
repeated_key:
  es: "la clave {key} está repetida"
  en: "the key {key} is repeated"
key_not_a_name:
  es: "una clave debe ser un nombre"
  en: "a key must be a name"
undefined_alias:
  es: "el alias {name} no está definido antes"
  en: "alias {name} is not defined before"
merge_not_a_mapping:
  es: "«<<» solo combina mapas"
  en: "«<<» merges mappings only"
several_documents:
  es: "el archivo tiene más de un documento"
  en: "the file has several documents"
ambiguous_comma:
  es: "{written} puede ser un decimal o dos valores: use punto decimal, o un espacio tras la coma"
  en: "{written} may be a decimal or two values: use a decimal point, or a space after the comma"
nested_too_deep:
  es: "más de {n} niveles de anidamiento"
  en: "nested more than {n} levels deep"
too_many_values:
  es: "más de {n} valores, con los alias expandidos"
  en: "over {n} values, with aliases expanded"

# A value that its key does not take. {input} and {value} are what the user wrote.
unknown_key:
  es: "clave desconocida {input}"
  en: "unknown key {input}"
missing_field:
  es: "falta este dato obligatorio"
  en: "this required field is missing"
expected_mapping:
  es: "se esperaban claves con sus valores"
  en: "expected keys with their values"
expected_list:
  es: "se esperaba una lista"
  en: "expected a list"
expected_text:
  es: "se esperaba un texto"
  en: "expected text"
not_a_whole_number:
  es: "{input} no es un número entero"
  en: "{input} is not a whole number"
not_true_or_false:
  es: "{input} no es true ni false"
  en: "{input} is neither true nor false"
not_a_choice:
  es: "{input} no es uno de: {expected}"
  en: "{input} is not one of: {expected}"
# {span} is the range with its unit, such as "0.5 … 5000 m".
out_of_range:
  es: "{value} está fuera del rango admisible ({span})"
  en: "{value} is outside the plausible range ({span})"
empty_text:
  es: "no puede estar vacío"
  en: "must not be empty"
text_too_long:
  es: "supera {max_length} caracteres"
  en: "is over {max_length} characters"
wrong_form:
  es: "{input} no tiene la forma {pattern}"
  en: "{input} does not have the form {pattern}"
too_few_items:
  es: "requiere al menos {min_length}"
  en: "needs at least {min_length}"
too_many_items:
  es: "supera el límite de {max_length}"
  en: "is over the limit of {max_length}"
# The validation library's own words, for a fault that has no message here.
invalid_value:
  es: "{why}"
  en: "{why}"

# The last line of a list of problems that was cut short.
more_problems:
  es: "y {n} problemas más"
  en: "and {n} more problems"
