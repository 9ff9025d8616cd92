no_element:
  es: "el diseño no tiene el elemento {name}"
  en: "the design has no element {name}"
no_rule:
  es: "el paquete no tiene la regla {name}"
  en: "the pack has no rule {name}"
no_hypothesis:
  es: "el paquete no tiene la hipótesis {name}"
  en: "the pack has no hypothesis {name}"
present:
  es: "El diseño lo da: {what}"
  en: "The design gives it: {what}"
count:
  es: "Cantidad: {what}"
  en: "How many: {what}"
space:
  es: " "
  en: " "
is:
  es: "es"
  en: "is"
is_not:
  es: "no es"
  en: "is not"
connective_or:
  es: "o"
  en: "or"
connective_and:
  es: "y"
  en: "and"
prefixe_not:
  es: "no"
  en: "not"
prefixe_undecided:
  es: "según"
  en: "depending on"
table:
  es: "tabla"
  en: "table"
not_positive:
  es: ", que debe ser mayor que 0"
  en: ", which must be over 0"
others:
  es: " {{otros {n}}}"
  en: " {{{n} more}}"
surface_wire:
  es: "sobre los cables"
  en: "on the wires"
surface_pole:
  es: "sobre el poste"
  en: "on the pole"
surface_insulator:
  es: "sobre los aisladores"
  en: "on the insulators"
surface_equipment:
  es: "sobre el equipo"
  en: "on the equipment"
wire:
  es: "cable"
  en: "wire"
breaks:
  es: "se rompe {wire}, en el vano {side}"
  en: "{wire} breaks, in the span {side}"
behind:
  es: "de atrás"
  en: "behind"
ahead:
  es: "de adelante"
  en: "ahead"
numbered_wire:
  es: "el cable {n} de {route}"
  en: "wire {n} of {route}"
tensions:
  es: "tensiones en {state}"
  en: "tensions at {state}"
along:
  es: "tiro longitudinal en {state}"
  en: "pull along the line at {state}"
wind:
  es: "presión de {state}"
  en: "pressure of {state}"
pole:
  es: "poste {n:g} de {of:g}"
  en: "pole {n:g} of {of:g}"
no_wind:
  es: "sin viento"
  en: "no wind"
no_verdict:
  es: "{element} no tiene ningún veredicto"
  en: "{element} has no verdict"
of_those:
  es: " de los pedidos; tiene: {known}"
  en: " of those asked for; it has: {known}"
unreviewed:
  es: "; no lo reciben los vecinos con review: false"
  en: "; neighbours with review: false get none"
constant:
  es: "Constante"
  en: "Constant"
method:
  es: "{name}: {meaning}"
  en: "{name}: {meaning}"
origin_design:
  es: "del diseño"
  en: "from the design"
origin_catalog:
  es: "del catálogo"
  en: "from the catalog"
origin_default:
  es: "valor por defecto"
  en: "default"
origin_pack:
  es: "del paquete"
  en: "from the pack"
origin_missing:
  es: "falta"
  en: "missing"
origin_table:
  es: "de tabla"
  en: "from a table"
origin_formula:
  es: "calculado"
  en: "calculated"
origin_solver:
  es: "resuelto numéricamente"
  en: "solved numerically"
quoted:
  es: "«{word}»"
  en: "«{word}»"
yes:
  es: "sí"
  en: "yes"
no:
  es: "no"
  en: "no"
data:
  es: "Datos"
  en: "Data"
calculation:
  es: "Cálculo"
  en: "Calculation"
role_failure:
  es: "Paso que no da resultado"
  en: "The step that gives no result"
role_demand:
  es: "Valor"
  en: "Demand"
role_limit:
  es: "Límite"
  en: "Limit"
role_condition:
  es: "Condición"
  en: "Condition"
headlines:
  es: "Cifras de partida"
  en: "Key figures"
columns:
  es: "Fuerza|Brazo|Momento"
  en: "Force|Arm|Moment"
governs:
  es: "Gobierna"
  en: "Governing"
outcome:
  es: "{demand}, con un límite de {limit}"
  en: "{demand}, against a limit of {limit}"
use:
  es: " (uso {use})"
  en: " (use {use})"
basis:
  es: "Base"
  en: "Basis"
lack_missing:
  es: "Falta"
  en: "Missing"
lack_failure:
  es: "Sin resultado"
  en: "No result"
more:
  es: "Hipótesis y base del cálculo"
  en: "The hypothesis and the basis"
title:
  es: "Cálculo de los casos que gobiernan"
  en: "Calculation of the governing cases"
rest:
  es: "El resto del cálculo, desde los datos"
  en: "The rest of the calculation, from the data"
choice:
  es: "El veredicto más exigido de los apoyos, de las retenidas y de los vanos o cantones, y los que les siguen en
    otras reglas. Los valores son los del programa, redondeados al escribirlos. «apoyo explain» da cualquier otro."
  en: "The gravest verdict of the structures, of the guys and of the spans or sections, and the next under other
    rules. The values are the program's own, rounded as they are written. «apoyo explain» gives any other."
explanation_others:
  es: "Sus otros veredictos"
  en: "Its other verdicts"
explanation_more:
  es: "y {n} más"
  en: "and {n} more"
full:
  es: "--full da todo el cálculo."
  en: "--full gives the whole calculation."
choose:
  es: "--rule y --hypothesis eligen otro veredicto; --all los calcula todos."
  en: "--rule and --hypothesis choose another verdict; --all works out every one."
present_release_apoyo_no:
  es: "La versión actual de Apoyo ya no da este veredicto."
  en: "The present release of Apoyo no longer gives this verdict."
