# What is said of a verdict and of a finding, in every report, in the letter and at the desk.
# Most findings are worded by their pack, under `findings`. These are the words that the program adds.
# Do not reword the names of statuses and weather states: they head columns of the CSV, which programs read by name.

# A verdict's status. The last is the outcome of a whole report.
status_fail:
  es: "No cumple"
  en: "Fails"
status_error:
  es: "Error de cálculo"
  en: "Calculation error"
status_missing_data:
  es: "Faltan datos"
  en: "Missing data"
status_warning:
  es: "Advertencia"
  en: "Warning"
status_pass:
  es: "Cumple"
  en: "Passes"
status_not_applicable:
  es: "No aplica"
  en: "Not applicable"
status_incomplete:
  es: "Incompleto"
  en: "Incomplete"

# Who asks for a rule.
authority_operator:
  es: "Norma del operador"
  en: "The operator's norm"
authority_national:
  es: "Reglamento nacional"
  en: "National regulation"
authority_borrowed:
  es: "Método tomado de otro operador"
  en: "Method borrowed from another operator"
authority_apoyo:
  es: "Verificación propia de Apoyo"
  en: "Apoyo's own check"

# Load hypotheses and weather states. They stand inside sentences, so they start in lower case.
hypothesis_normal:
  es: "normal"
  en: "normal"
hypothesis_broken_wire:
  es: "conductor roto"
  en: "broken wire"
hypothesis_unbalance:
  es: "desequilibrio"
  en: "unbalance"
hypothesis_daily:
  es: "condición diaria"
  en: "daily"
hypothesis_max_wind:
  es: "viento máximo"
  en: "maximum wind"
hypothesis_reduced_wind:
  es: "viento reducido"
  en: "reduced wind"
hypothesis_min_temp:
  es: "temperatura mínima"
  en: "minimum temperature"
hypothesis_max_temp:
  es: "temperatura máxima"
  en: "maximum temperature"
hypothesis_stringing:
  es: "tendido"
  en: "stringing"

# The value of an assumption that is a switch.
flag_true:
  es: "sí"
  en: "yes"
flag_false:
  es: "no"
  en: "no"

# Pieces of a pack's own sentences: its slot {under}, and what joins the two causes of its slot {effects}.
in_abnormal_case:
  es: " en la hipótesis de {name}"
  en: " in the {name} case"
between_effects:
  es: " y "
  en: ", and "

# A rule that the pack has no sentence for. These follow the element's name, as in "P4: ".
rule_fails:
  es: "no cumple «{title}»"
  en: "does not meet «{title}»"
rule_warns:
  es: "conviene revisar «{title}»"
  en: "«{title}» calls for a look"
against_limit:
  es: ": {demand}, con un límite de {limit}"
  en: ": {demand}, against a limit of {limit}"

# Rules that lack data. {more} is `other_rules` or nothing, and {keys} lists the fields as a design file has them.
missing_title:
  es: "Faltan datos"
  en: "Missing data"
missing_sentence:
  es: "no se pudo verificar «{title}»{more}; falta: {fields}"
  en: "«{title}»{more} could not be checked; missing: {fields}"
missing_mend:
  es: "Indicar esos datos en el diseño{keys}."
  en: "State that data in the design{keys}."
other_rules:
  es: " ni otras verificaciones ({n})"
  en: " and {n} more"
field_in_defaults:
  es: "{field}; en --defaults, «{part}: {{{key}: …}}»"
  en: "{field}; in --defaults, «{part}: {{{key}: …}}»"

# Rules whose calculation gave no result. The slots are the same, and `error_step` may end the sentence.
error_title:
  es: "Cálculo sin resultado"
  en: "Calculation with no result"
error_sentence:
  es: "el cálculo de «{title}»{more} no dio resultado"
  en: "the calculation of «{title}»{more} gave no result"
error_step:
  es: ", en el paso «{step}»"
  en: ", at the step «{step}»"
error_mend:
  es: "Revisar los datos del elemento, o verificarlo por otro medio{keys}."
  en: "Look over the element's data, or check it by other means{keys}."

# Like findings on {n} elements, told as one. {text} is the whole finding of one of them.
many_with_worst:
  es: "{title}, en {n}: {names}. El peor, {text}"
  en: "{title}, at {n}: {names}. The worst, {text}"
many_with_example:
  es: "{title}, en {n}: {names}. Por ejemplo, {text}"
  en: "{title}, at {n}: {names}. For example, {text}"
and_more:
  es: "{names} y {n} más"
  en: "{names} and {n} more"

# A verdict that is over its limit only on something that the design may yet answer. Its figures follow.
question:
  es: "{assumed}. Así no cumpliría «{title}»{more}"
  en: "{assumed}. It would then not meet «{title}»{more}"

# A warning about the norm or about our own assumption, which is said once. {text} is that of its worst element.
whole_project:
  es: "Todo el proyecto"
  en: "Whole project"
general_at_one:
  es: "{title}. En {text}"
  en: "{title}. At {text}"
general_at_many:
  es: "{title}. Ocurre en {n} puntos ({names}). En el peor, {text}"
  en: "{title}. It occurs at {n} places ({names}). At the worst, {text}"
