# The margins: which verdicts hang on an assumed figure. `apoyo margins`, the desk and the reports show them.

# What is said of a verdict, after its element and its rule: "passes unless «Topography factor» is over 1.06".
passes_unless:
  es: "cumple salvo que {condition}"
  en: "passes unless {condition}"
warns_unless:
  es: "solo advierte salvo que {condition}"
  en: "only warns unless {condition}"
fails_unless:
  es: "no cumple salvo que {condition}"
  en: "fails unless {condition}"

# The conditions of those sentences. {title} is the title of a figure.
is_over:
  es: "«{title}» supere {value}"
  en: "«{title}» is over {value}"
is_under:
  es: "«{title}» baje de {value}"
  en: "«{title}» is under {value}"
# It takes the place of {value} where the figure differs from one element to another.
times_assumed:
  es: "{factor} veces lo supuesto"
  en: "{factor} times what was assumed"
# It stands between two conditions.
or:
  es: ", o que "
  en: ", or "
change_together:
  es: "cambien a la vez {titles}"
  en: "{titles} all change together"

# A datum that is worth asking for. {reason} is a sentence from the pack.
range:
  es: "{title}: se supuso {value}, y puede ir de {low} a {high}. {reason}"
  en: "{title}: {value} was assumed, and it may be {low} to {high}. {reason}"
relative_range:
  es: "{title}: puede ser de {low} a {high} veces lo supuesto. {reason}"
  en: "{title}: it may be {low} to {high} times what was assumed. {reason}"

# Only in the terminal
nothing_flips:
  es: "Ninguna cifra supuesta cambia un veredicto dentro de su rango verosímil."
  en: "No assumed figure flips a verdict within its plausible range."
more_verdicts:
  es: "… y {count} más (--format json los da todos)"
  en: "… and {count} more (--format json has all)"
not_varied:
  es: "No se variaron, porque el paquete no les da rango: {names}"
  en: "Not varied, as the pack gives them no range: {names}"
