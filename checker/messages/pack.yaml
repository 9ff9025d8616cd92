# Why a pack does not load, for its author. Each message follows a file, a line and the key that it is about:
#   andes/pack.yaml:12: rules.span.length: toda cifra necesita «cite», o «basis: assumed»
# Words between «» are keys of the pack's YAML, and are the same in both languages. See also formula.yaml.

# Finding the pack and its files.

# The list of the known packs follows it, in brackets.
not_found:
  es: "no existe el paquete {name}"
  en: "there is no pack {name}"
id_missing:
  es: "un paquete es un mapa con su «id»"
  en: "a pack is a mapping with its «id»"
id_differs_from_folder:
  es: "el id debe ser el nombre de su carpeta, {folder}"
  en: "the id must be its folder's name, {folder}"
id_of_ancestor:
  es: "{name} ya es el id de un paquete o modelo del que este hereda"
  en: "{name} is already the id of a pack or model that this one inherits from"
circular_inheritance:
  es: "herencia circular: {chain}"
  en: "inheritance in a circle: {chain}"
include_not_found:
  es: "{pattern} no nombra archivos de la carpeta del paquete"
  en: "{pattern} names no files in the pack's folder"
model_not_found:
  es: "no existe el modelo {name}"
  en: "there is no model {name}"
model_with_options:
  es: "escriba solo el nombre del modelo ({known}); sus opciones se cambian en «parameters», «tables» o «quantities»"
  en: "write the model's name alone ({known}); its options are changed under «parameters», «tables» or «quantities»"

# The keys of a file, and what they inherit.

not_a_mapping:
  es: "se esperaban claves con sus valores"
  en: "expected keys with their values"
# It is also said of a key of a design's site that no pack asks for.
unknown_key:
  es: "clave desconocida {name}"
  en: "unknown key {name}"
key_only_in_main_file:
  es: "{name} solo vale en el archivo principal del paquete"
  en: "{name} belongs only in the pack's main file"
nothing_to_remove:
  es: "está vacío, y no hay nada heredado con ese nombre que quitar"
  en: "is empty, and nothing inherited has this name to be removed"
unknown_name:
  es: "{name} no está en «{section}»"
  en: "{name} is not among the «{section}»"
# It is also said of a design's value for a site field that a pack asks for.
not_a_choice:
  es: "{value} no es uno de: {choices}"
  en: "{value} is not one of: {choices}"

# Figures and site fields.

uncited:
  es: "toda cifra necesita «cite», o «basis: assumed»"
  en: "a figure needs «cite», or «basis: assumed»"
name_hides_quantity:
  es: "ya hay una magnitud con este nombre en «{subject}»"
  en: "«{subject}» already has a quantity of this name"
range_reversed:
  es: "«range» va de menor a mayor"
  en: "«range» goes from low to high"
site_field_of_two_kinds:
  es: "«choices», «flag» y «range» se excluyen"
  en: "«choices», «flag» and «range» exclude each other"
required_with_default:
  es: "un dato obligatorio no lleva «default»"
  en: "a required field takes no «default»"

# Tables.

table_key_count:
  es: "cada celda necesita {count} claves, una por cada entrada de «by»"
  en: "each cell needs {count} keys, one for each entry of «by»"
table_key_repeated:
  es: "una clave aparece dos veces"
  en: "a key is given twice"
table_row_width:
  es: "la fila {row} tiene {values} valores y hay {columns} columnas"
  en: "row {row} has {values} values for {columns} columns"
table_too_large:
  es: "la tabla es demasiado grande"
  en: "the table is too large"

# Quantities.

formula_missing:
  es: "falta «formula»"
  en: "«formula» is missing"
formula_fixed:
  es: "esta magnitud no admite otra fórmula"
  en: "this quantity takes no other formula"
default_for_no_input:
  es: "«default» solo vale para un dato del diseño"
  en: "«default» is only for what a design gives"
formulas_too_deep:
  es: "las fórmulas se encadenan demasiado"
  en: "the formulas are chained too deep"
depends_on_load_cases:
  es: "decide qué casos de carga hay, así que no puede depender de ellos"
  en: "decides which load cases there are, so it cannot depend on them"

# Weather states, hypotheses and rules.

state_needs_temperature:
  es: "un estado nuevo necesita «temperature_c»"
  en: "a new state needs «temperature_c»"
state_takes_only_temperature:
  es: "de este estado solo se puede cambiar «temperature_c»"
  en: "only «temperature_c» of this state can be changed"
state_name_taken:
  es: "«{subject}» ya usa este nombre"
  en: "«{subject}» already uses this name"
written_for_newer:
  es: "el paquete se escribió para Apoyo {release}, y este es Apoyo {this}; actualice Apoyo para usarlo"
  en: "the pack was written for Apoyo {release}, and this is Apoyo {this}; upgrade Apoyo to use it"
written_for_unknown:
  es: "{value} no es una versión de Apoyo; escriba una de estas: {known}"
  en: "{value} is not a release of Apoyo; write one of these: {known}"
unknown_state:
  es: "ningún paquete conocido tiene el estado {name}; los estados son {known}"
  en: "no known pack has the state {name}; the states are {known}"
angle_without_unbalance:
  es: "esto solo vale en una hipótesis que tenga «unbalance»"
  en: "this holds only in a hypothesis that has «unbalance»"
breakage_and_unbalance:
  es: "«breakage» y «unbalance» se excluyen"
  en: "«breakage» excludes «unbalance»"
no_rules:
  es: "el paquete no tiene reglas"
  en: "the pack has no rules"
no_load_cases:
  es: "«{subject}» no tiene hipótesis de carga"
  en: "«{subject}» has no load cases"
rule_without_hypothesis:
  es: "el paquete no tiene hipótesis para esta regla, que nunca se evaluaría"
  en: "the pack has no hypothesis for this rule, which would never be evaluated"

# `apoyo packs new` and `apoyo packs show`.

new_id_invalid:
  es: "{name} no sirve como id del paquete: use minúsculas, cifras y guiones"
  en: "{name} will not do as the pack's id: use small letters, digits and hyphens"
new_id_taken:
  es: "ya hay un paquete o modelo {name}"
  en: "there is already a pack or model {name}"
new_folder_exists:
  es: "ya existe y no se reemplaza"
  en: "already exists, and is not replaced"
new_folder_unwritable:
  es: "no se puede escribir ({why})"
  en: "cannot be written ({why})"
entry_not_found:
  es: "nada en el paquete se llama {name}"
  en: "nothing in the pack is called {name}"
