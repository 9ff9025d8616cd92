taken:
  es: "de aquí se tomó: {keys}"
  en: "taken from here: {keys}"
aliased:
  es: "alias aplicados: {names}"
  en: "aliases applied: {names}"
no_site:
  es: "el archivo no dice dónde queda la línea, y sin el sitio no hay viento ni temperaturas. Guarde lo siguiente
    como defaults.yaml, llénelo, y repita la orden con --defaults defaults.yaml"
  en: "the file does not say where the line stands, and with no site there is no wind and no temperature. Save what
    follows as defaults.yaml, fill it in, and run this again with --defaults defaults.yaml"
suggested:
  es: "sugerida por las cotas del archivo"
  en: "suggested by the file's elevations"
altitude:
  es: "m sobre el nivel del mar"
  en: "m above sea level"
urban_or_rural:
  es: "urbana o rural"
  en: "urban or rural"
n_1_to_5:
  es: "de 1 a 5, según la NSR-10"
  en: "1 to 5, by NSR-10"
soft:
  es: "blando, medio o duro"
  en: "soft, medium or hard"
lowest:
  es: "mínima"
  en: "the lowest"
highest_wind:
  es: "con el viento máximo"
  en: "with the highest wind"
mean:
  es: "media"
  en: "the mean"
conductor_highest:
  es: "máxima del conductor"
  en: "the conductor's highest"
pole:
  es: "como 12x1050"
  en: "such as 12x1050"
such_13_2:
  es: "como 13.2"
  en: "such as 13.2"
such_raven_or_acsr:
  es: "como Raven o ACSR 1/0"
  en: "such as Raven or ACSR 1/0"
such_as_flat:
  es: "como flat, o un código"
  en: "such as flat, or a code"
such_as:
  es: "como {{daily_percent: 9}}"
  en: "such as {{daily_percent: 9}}"
# One line of the defaults file that the message above offers.
template_line:
  es: "{line}"
  en: "{line}"
