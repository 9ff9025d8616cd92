# What `apoyo packs test` tells the author of a pack about its cases. Each follows a file's name and a line number.

# A case that cannot be run
no_design:
  es: "ni el caso ni su archivo dan «design»"
  en: "neither the case nor its file has «design»"
# {name} is a path of the case's `set`, or an element that it expects a verdict on.
not_in_design:
  es: "{name} no existe en el diseño"
  en: "the design has no {name}"
unknown_rule:
  es: "el paquete no tiene la regla {rule}"
  en: "the pack has no rule {rule}"

# A case that fails, or is lacking
# {verdict} is a rule, an element and a hypothesis. {field} is status, demand, limit or utilisation.
unexpected_verdict:
  es: "{verdict}: se esperaba {field} = {expected} y resultó {found}"
  en: "{verdict}: expected {field} = {expected}, found {found}"
# {status} is pass, warning or fail, as a case writes it.
unproven_rule:
  es: "la regla {rule} no tiene un caso {status}"
  en: "rule {rule} has no {status} case"
