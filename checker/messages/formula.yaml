expression_over_characters:
  es: "la expresión supera {max_expression_characters} caracteres"
  en: "the expression is over {max_expression_characters} characters"
expression_cannot_parsed:
  es: "no se entiende la expresión {source}"
  en: "the expression {source} cannot be parsed"
expression_more_than_levels:
  es: "la expresión tiene más de {max_expression_depth} niveles"
  en: "the expression is more than {max_expression_depth} levels deep"
not_allowed_expression:
  es: "{what} no está permitido en una expresión"
  en: "{what} is not allowed in an expression"
kind_number:
  es: "un número"
  en: "a number"
kind_flag:
  es: "una condición"
  en: "a condition"
kind_word:
  es: "una palabra"
  en: "a word"
unknown:
  es: "{name} no existe en «{subject}»"
  en: "«{subject}» has no {name}"
wrong_kind:
  es: "hay {found} donde va {wanted}"
  en: "{found} stands where {wanted} belongs"
arity:
  es: "{name} lleva {n} argumentos"
  en: "{name} takes {n} arguments"
never:
  es: "{word} no es uno de: {choices}"
  en: "{word} is not one of: {choices}"
circle:
  es: "definición circular: {chain}"
  en: "defined in a circle: {chain}"
not_given:
  es: "{name} no es un dato del diseño"
  en: "{name} is not given by the design"
of:
  es: "{what} ({whose})"
  en: "{what} ({whose})"
blank:
  es: "{what}: la tabla no cubre este caso"
  en: "{what}: the table does not cover this case"
replaced:
  es: "El diseño reemplaza el valor del paquete, {value:g}."
  en: "The design replaces the pack's value, {value:g}."
