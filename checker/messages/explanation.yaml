# The words of a verdict's calculation: in `apoyo explain`, in the HTML and PDF reports, and at the review desk.
# The titles of its steps are the packs' own, and are not here.

# Refusals to explain. The nearest known names may follow the first three.
unknown_element:
  es: "el diseño no tiene el elemento {name}"
  en: "the design has no element {name}"
unknown_rule:
  es: "el paquete no tiene la regla {name}"
  en: "the pack has no rule {name}"
unknown_hypothesis:
  es: "el paquete no tiene la hipótesis {name}"
  en: "the pack has no hypothesis {name}"
no_such_verdict:
  es: "{element} no tiene ningún veredicto de los pedidos; tiene: {known}"
  en: "{element} has no verdict of those asked for; it has: {known}"
element_has_no_verdict:
  es: "{element} no tiene ningún veredicto; no lo reciben los vecinos con review: false"
  en: "{element} has no verdict; neighbours with review: false get none"

# The sentences at the head of a calculation, and at its end.
outcome:
  es: "{status}: {demand}, con un límite de {limit}"
  en: "{status}: {demand}, against a limit of {limit}"
# It follows the outcome.
outcome_use:
  es: " (uso {use})"
  en: " (use {use})"
missing_data:
  es: "Falta: {title} ({id})"
  en: "Missing: {title} ({id})"
no_result:
  es: "Sin resultado: {title} ({id})"
  en: "No result: {title} ({id})"
governing_case:
  es: "Gobierna: {case} ({details})"
  en: "Governing: {case} ({details})"
governing_row:
  es: "Gobierna: {about}"
  en: "Governing: {about}"
basis:
  es: "Base: {basis}"
  en: "Basis: {basis}"

# The {details} of the load case that governs. They are listed with semicolons.
case_pole:
  es: "poste {pole:g} de {poles:g}"
  en: "pole {pole:g} of {poles:g}"
case_tensions:
  es: "tensiones en {state}"
  en: "tensions at {state}"
case_wind:
  es: "presión de {state}"
  en: "pressure of {state}"
case_no_wind:
  es: "sin viento"
  en: "no wind"
case_break_behind:
  es: "se rompe el cable {wire} de {route}, en el vano de atrás"
  en: "wire {wire} of {route} breaks, in the span behind"
case_break_ahead:
  es: "se rompe el cable {wire} de {route}, en el vano de adelante"
  en: "wire {wire} of {route} breaks, in the span ahead"
case_pull_along:
  es: "tiro longitudinal en {state}"
  en: "pull along the line at {state}"

# Headings.
calculation:
  es: "Cálculo"
  en: "Calculation"
section_data:
  es: "Datos"
  en: "Data"
section_failure:
  es: "Paso que no da resultado"
  en: "The step that gives no result"
section_demand:
  es: "Valor"
  en: "Demand"
section_limit:
  es: "Límite"
  en: "Limit"
section_condition:
  es: "Condición"
  en: "Condition"
section_key_figures:
  es: "Cifras de partida"
  en: "Key figures"
hypothesis_and_basis:
  es: "Hipótesis y base del cálculo"
  en: "The hypothesis and the basis"

# The titles of the steps that no pack has named.
design_gives:
  es: "El diseño lo da: {what}"
  en: "The design gives it: {what}"
count_of:
  es: "Cantidad: {what}"
  en: "How many: {what}"

# What a step holds for, in brackets after its title: "(wire 1, 2, 3)", "(on the pole)".
wire:
  es: "cable"
  en: "wire"
on_the_wires:
  es: "sobre los cables"
  en: "on the wires"
on_the_pole:
  es: "sobre el poste"
  en: "on the pole"
on_the_insulators:
  es: "sobre los aisladores"
  en: "on the insulators"
on_the_equipment:
  es: "sobre el equipo"
  en: "on the equipment"

# Where a step's value comes from.
origin_design:
  es: "del diseño"
  en: "from the design"
origin_catalog:
  es: "del catálogo"
  en: "from the catalog"
origin_default:
  es: "valor por defecto"
  en: "default"
origin_missing:
  es: "falta"
  en: "missing"
origin_solver:
  es: "resuelto numéricamente"
  en: "solved numerically"

# Values that are not numbers.
yes:
  es: "sí"
  en: "yes"
no:
  es: "no"
  en: "no"
quoted_word:
  es: "«{word}»"
  en: "«{word}»"

# Words inside formulas.
operator_is:
  es: "es"
  en: "is"
operator_is_not:
  es: "no es"
  en: "is not"
operator_and:
  es: "y"
  en: "and"
operator_or:
  es: "o"
  en: "or"
operator_not:
  es: "no"
  en: "not"
# It goes before a condition that cannot be decided for lack of data.
operator_undecided:
  es: "según"
  en: "depending on"
function_table:
  es: "tabla"
  en: "table"
# It follows a value that is zero or negative.
must_be_positive:
  es: ", que debe ser mayor que 0"
  en: ", which must be over 0"
# It follows the number that stands for the rest of a long sum, as in "1234 {34 more}".
other_rows:
  es: " {{otros {count}}}"
  en: " {{{count} more}}"
# The remark under a step that says what one of its functions does.
method:
  es: "{name}: {meaning}"
  en: "{name}: {meaning}"

# The table that splits a moment into forces. A constant is a row with no name of its own.
column_force:
  es: "Fuerza"
  en: "Force"
column_arm:
  es: "Brazo"
  en: "Arm"
column_moment:
  es: "Momento"
  en: "Moment"
constant_share:
  es: "Constante"
  en: "Constant"

# Only on the command line.
other_verdicts:
  es: "Sus otros veredictos"
  en: "Its other verdicts"
more_verdicts:
  es: "y {count} más"
  en: "and {count} more"
hint_full:
  es: "--full da todo el cálculo."
  en: "--full gives the whole calculation."
hint_choose:
  es: "--rule y --hypothesis eligen otro veredicto; --all los calcula todos."
  en: "--rule and --hypothesis choose another verdict; --all works out every one."

# Only in the HTML and PDF reports.
chapter_title:
  es: "Cálculo de los casos que gobiernan"
  en: "Calculation of the governing cases"
chapter_introduction:
  es: "El veredicto más exigido de los apoyos, de las retenidas y de los vanos o cantones, y los que les siguen en
    otras reglas. Los valores son los del programa, redondeados al escribirlos. «apoyo explain» da cualquier otro."
  en: "The gravest verdict of the structures, of the guys and of the spans or sections, and the next under other
    rules. The values are the program's own, rounded as they are written. «apoyo explain» gives any other."
rest_of_calculation:
  es: "El resto del cálculo, desde los datos"
  en: "The rest of the calculation, from the data"

# Only at the desk, for a result that an earlier release made.
verdict_no_longer_given:
  es: "La versión actual de Apoyo ya no da este veredicto."
  en: "The present release of Apoyo no longer gives this verdict."
