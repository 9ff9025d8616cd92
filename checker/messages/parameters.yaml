# Refusals of the values that a design gives for a pack's parameters.

not_open:
  es: "{name} no es una de las cifras que el paquete {pack} deja abiertas al diseño"
  en: "{name} is not one of the figures that pack {pack} leaves open to a design"
out_of_range:
  es: "{value:g} está fuera de lo que el paquete admite, de {least:g} a {most:g}"
  en: "{value:g} is beyond what the pack allows, {least:g} to {most:g}"
