differs:
  es: "{what}: se esperaba {key} = {expected} y resultó {found}"
  en: "{what}: expected {key} = {expected}, found {found}"
no_such:
  es: "{path} no existe en el diseño"
  en: "the design has no {path}"
no_design:
  es: "ni el caso ni su archivo dan «design»"
  en: "neither the case nor its file has «design»"
no_rule:
  es: "el paquete no tiene la regla {rule}"
  en: "the pack has no rule {rule}"
unproven:
  es: "la regla {rule} no tiene un caso {status}"
  en: "rule {rule} has no {status} case"
