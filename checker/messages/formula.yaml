# The formulas of packs. Most of these tell a pack's author what is wrong with one, after its file and line.

# A formula that cannot be read.

syntax_error:
  es: "no se entiende la expresión {source}"
  en: "the expression {source} cannot be parsed"
not_allowed:
  es: "{what} no está permitido en una expresión"
  en: "{what} is not allowed in an expression"
too_long:
  es: "la expresión supera {limit} caracteres"
  en: "the expression is over {limit} characters"
too_deep:
  es: "la expresión tiene más de {limit} niveles"
  en: "the expression is more than {limit} levels deep"

# A formula that names something wrongly.

unknown_name:
  es: "{name} no existe en «{subject}»"
  en: "«{subject}» has no {name}"
unknown_word:
  es: "{word} no es uno de: {choices}"
  en: "{word} is not one of: {choices}"
not_an_input:
  es: "{name} no es un dato del diseño"
  en: "{name} is not given by the design"
argument_count:
  es: "{name} lleva {count} argumentos"
  en: "{name} takes {count} arguments"
circular:
  es: "definición circular: {chain}"
  en: "defined in a circle: {chain}"
# {found} and {wanted} are among the three kinds below.
wrong_kind:
  es: "hay {found} donde va {wanted}"
  en: "{found} stands where {wanted} belongs"
kind_number:
  es: "un número"
  en: "a number"
kind_flag:
  es: "una condición"
  en: "a condition"
kind_word:
  es: "una palabra"
  en: "a word"

# The titles of quantities and assumptions, which reviewers read in reports and explanations.

# As in «Temperatura (helada)».
quantity_in_state:
  es: "{quantity} ({state})"
  en: "{quantity} ({state})"
# As in «Carga de rotura (Raven)».
quantity_of_item:
  es: "{quantity} ({item})"
  en: "{quantity} ({item})"
blank_cell:
  es: "{table}: la tabla no cubre este caso"
  en: "{table}: the table does not cover this case"
replaced_by_design:
  es: "El diseño reemplaza el valor del paquete, {value:g}."
  en: "The design replaces the pack's value, {value:g}."
