uncited:
  es: "toda cifra necesita «cite», o «basis: assumed»"
  en: "a figure needs «cite», or «basis: assumed»"
unknown:
  es: "{name} no está en «{where}»"
  en: "{name} is not among the «{where}»"
no_formula:
  es: "falta «formula»"
  en: "«formula» is missing"
not_an_input:
  es: "«default» solo vale para un dato del diseño"
  en: "«default» is only for what a design gives"
shadows:
  es: "ya hay una magnitud con este nombre en «{subject}»"
  en: "«{subject}» already has a quantity of this name"
no_hypotheses:
  es: "«{subject}» no tiene hipótesis de carga"
  en: "«{subject}» has no load cases"
two_events:
  es: "«breakage» y «unbalance» se excluyen"
  en: "«breakage» excludes «unbalance»"
no_rules:
  es: "el paquete no tiene reglas"
  en: "the pack has no rules"
no_cases:
  es: "el paquete no tiene hipótesis para esta regla, que nunca se evaluaría"
  en: "the pack has no hypothesis for this rule, which would never be evaluated"
needs_cases:
  es: "decide qué casos de carga hay, así que no puede depender de ellos"
  en: "decides which load cases there are, so it cannot depend on them"
fixed:
  es: "esta magnitud no admite otra fórmula"
  en: "this quantity takes no other formula"
too_deep:
  es: "las fórmulas se encadenan demasiado"
  en: "the formulas are chained too deep"
not_among:
  es: "{name} no es uno de: {known}"
  en: "{name} is not one of: {known}"
no_temperature:
  es: "un estado nuevo necesita «temperature_c»"
  en: "a new state needs «temperature_c»"
only_temperature:
  es: "de este estado solo se puede cambiar «temperature_c»"
  en: "only «temperature_c» of this state can be changed"
taken:
  es: "«{subject}» ya usa este nombre"
  en: "«{subject}» already uses this name"
each_cell_needs_keys:
  es: "cada celda necesita {by} claves, una por cada entrada de «by»"
  en: "each cell needs {by} keys, one for each entry of «by»"
key_given_twice:
  es: "una clave aparece dos veces"
  en: "a key is given twice"
table_too_large:
  es: "la tabla es demasiado grande"
  en: "the table is too large"
row_values_columns:
  es: "la fila {keys} tiene {node} valores y hay {columns} columnas"
  en: "row {keys} has {node} values for {columns} columns"
not_a_pack:
  es: "un paquete es un mapa con su «id»"
  en: "a pack is a mapping with its «id»"
not_a_mapping:
  es: "se esperaban claves con sus valores"
  en: "expected keys with their values"
no_pack:
  es: "no existe el paquete {name}"
  en: "there is no pack {name}"
no_model:
  es: "no existe el modelo {name}"
  en: "there is no model {name}"
model_by_id:
  es: "escriba solo el nombre del modelo ({known}); sus opciones se cambian en «parameters», «tables» o «quantities»"
  en: "write the model's name alone ({known}); its options are changed under «parameters», «tables» or «quantities»"
unknown_key:
  es: "clave desconocida {name}"
  en: "unknown key {name}"
only_in_pack_file:
  es: "{name} solo vale en el archivo principal del paquete"
  en: "{name} belongs only in the pack's main file"
ancestors_id:
  es: "{name} ya es el id de un paquete o modelo del que este hereda"
  en: "{name} is already the id of a pack or model that this one inherits from"
circle:
  es: "herencia circular: {chain}"
  en: "inheritance in a circle: {chain}"
no_files:
  es: "{name} no nombra archivos de la carpeta del paquete"
  en: "{name} names no files in the pack's folder"
nothing_to_remove:
  es: "está vacío, y no hay nada heredado con ese nombre que quitar"
  en: "is empty, and nothing inherited has this name to be removed"
known:
  es: " ({known})"
  en: " ({known})"
misfiled:
  es: "el id debe ser el nombre de su carpeta, {folder}"
  en: "the id must be its folder's name, {folder}"
bad_id:
  es: "{name} no sirve como id del paquete: use minúsculas, cifras y guiones"
  en: "{name} will not do as the pack's id: use small letters, digits and hyphens"
scaffold_taken:
  es: "ya hay un paquete o modelo {name}"
  en: "there is already a pack or model {name}"
exists:
  es: "ya existe y no se reemplaza"
  en: "already exists, and is not replaced"
unwritable:
  es: "no se puede escribir ({why})"
  en: "cannot be written ({why})"
range_goes_from_low:
  es: "«range» va de menor a mayor"
  en: "«range» goes from low to high"
not_one:
  es: "{written} no es uno de: {among}"
  en: "{written} is not one of: {among}"
choices:
  es: "«choices», «flag» y «range» se excluyen"
  en: "«choices», «flag» and «range» exclude each other"
required_field_takes_no:
  es: "un dato obligatorio no lleva «default»"
  en: "a required field takes no «default»"
in_state:
  es: "{what} ({state})"
  en: "{what} ({state})"
