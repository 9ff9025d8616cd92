stand_pass:
  es: "cumple"
  en: "passes"
stand_warning:
  es: "solo advierte"
  en: "only warns"
stand_fail:
  es: "no cumple"
  en: "fails"
unless:
  es: "{status} salvo que {causes}"
  en: "{status} unless {causes}"
over:
  es: "«{title}» supere {value}"
  en: "«{title}» is over {value}"
under:
  es: "«{title}» baje de {value}"
  en: "«{title}» is under {value}"
or:
  es: ", o que "
  en: ", or "
together:
  es: "cambien a la vez {titles}"
  en: "{titles} all change together"
of_assumed:
  es: "{value} veces lo supuesto"
  en: "{value} times what was assumed"
ask:
  es: "{title}: se supuso {value}, y puede ir de {low} a {high}. {reason}"
  en: "{title}: {value} was assumed, and it may be {low} to {high}. {reason}"
ask_relative:
  es: "{title}: puede ser de {low} a {high} veces lo supuesto. {reason}"
  en: "{title}: it may be {low} to {high} times what was assumed. {reason}"
firm:
  es: "Ninguna cifra supuesta cambia un veredicto dentro de su rango verosímil."
  en: "No assumed figure flips a verdict within its plausible range."
more:
  es: "… y {n} más (--format json los da todos)"
  en: "… and {n} more (--format json has all)"
not_varied:
  es: "No se variaron, porque el paquete no les da rango: {names}"
  en: "Not varied, as the pack gives them no range: {names}"
