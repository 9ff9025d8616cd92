and_more:
  es: "{names} y {n} más"
  en: "{names} and {n} more"
many:
  es: "{title}, en {n}: {names}. {lead} {text}"
  en: "{title}, at {n}: {names}. {lead} {text}"
worst:
  es: "El peor,"
  en: "The worst,"
for_example:
  es: "Por ejemplo,"
  en: "For example,"
in_case:
  es: " en la hipótesis de {name}"
  en: " in the {name} case"
and:
  es: " y "
  en: ", and "
plain_fail:
  es: "no cumple «{title}»"
  en: "does not meet «{title}»"
plain_warning:
  es: "conviene revisar «{title}»"
  en: "«{title}» calls for a look"
against:
  es: ": {demand}, con un límite de {limit}"
  en: ": {demand}, against a limit of {limit}"
in_defaults:
  es: "{field}; en --defaults, «{part}: {{{key}: …}}»"
  en: "{field}; in --defaults, «{part}: {{{key}: …}}»"
missing_data:
  es: "Faltan datos"
  en: "Missing data"
could_not_checked:
  es: "no se pudo verificar «{title}»{more}; falta: {fields}"
  en: "«{title}»{more} could not be checked; missing: {fields}"
state_data_design:
  es: "Indicar esos datos en el diseño."
  en: "State that data in the design."
calculation_no_result:
  es: "Cálculo sin resultado"
  en: "Calculation with no result"
calculation_gave_no_result:
  es: "el cálculo de «{title}»{more} no dio resultado"
  en: "the calculation of «{title}»{more} gave no result"
look_over_element_data:
  es: "Revisar los datos del elemento, o verificarlo por otro medio."
  en: "Look over the element's data, or check it by other means."
at_step:
  es: ", en el paso «{step}»"
  en: ", at the step «{step}»"
more_rules:
  es: " ni {n} más"
  en: " and {n} more"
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
flag_true:
  es: "sí"
  en: "yes"
flag_false:
  es: "no"
  en: "no"
