# What is said of the defaults file (--defaults): the notes on what it supplied, and the file that is offered to a
# user whose table has no site. They are seen in the terminal, in reports and on the desk's draft page.

# Notes on a reading
values_used:
  es: "de aquí se tomó: {keys}"
  en: "taken from here: {keys}"
aliases_used:
  es: "alias aplicados: {names}"
  en: "aliases applied: {names}"

# «only», which picks part of a file
only_no_such_column:
  es: "«only» nombra la columna {name}, que no está en el archivo"
  en: "«only» names the column {name}, which the file does not have"
only_no_such_value:
  es: "«only» pide {values} en la columna {column}, pero allí solo se encontró: {found}"
  en: "«only» asks for {values} in the column {column}, but all that was found there is: {found}"
only_keeps_nothing:
  es: "nada en el archivo cumple lo que pide «only», así que no queda nada por revisar"
  en: "nothing in the file is what «only» asks for, so nothing is left to check"

# The list of the values that a table took from the defaults. {label} is the field's name in a workbook.
used_value:
  es: "{label}: {value}"
  en: "{label}: {value}"
used_guy_value:
  es: "Retenidas, {label}: {value}"
  en: "Guys, {label}: {value}"
used_equipment_value:
  es: "Equipos, {label}: {value}"
  en: "Equipment, {label}: {value}"
value_yes:
  es: "sí"
  en: "yes"
value_no:
  es: "no"
  en: "no"

# A table with no site. The lines of the file to fill in follow the refusal.
no_site:
  es: "el archivo no dice dónde queda la línea, y sin el sitio no hay viento ni temperaturas. Guarde lo siguiente como
    defaults.yaml, llénelo, y repita la orden con --defaults defaults.yaml"
  en: "the file does not say where the line stands, and with no site there is no wind and no temperature. Save what
    follows as defaults.yaml, fill it in, and run this again with --defaults defaults.yaml"
template_line:
  es: "{line}"
  en: "{line}"

# The comment beside each key of that file
hint_altitude:
  es: "m sobre el nivel del mar"
  en: "m above sea level"
hint_altitude_suggested:
  es: "sugerida por las cotas del archivo"
  en: "suggested by the file's elevations"
hint_area:
  es: "urbana o rural"
  en: "urban or rural"
hint_wind_region:
  es: "de 1 a 5, según la NSR-10"
  en: "1 to 5, by NSR-10"
hint_soil:
  es: "blando, medio o duro"
  en: "soft, medium or hard"
hint_minimum_temperature:
  es: "mínima"
  en: "the lowest"
hint_coincident_temperature:
  es: "con el viento máximo"
  en: "with the highest wind"
hint_mean_temperature:
  es: "media"
  en: "the mean"
hint_conductor_temperature:
  es: "máxima del conductor"
  en: "the conductor's highest"
hint_pole:
  es: "como 12x1050"
  en: "such as 12x1050"
hint_voltage:
  es: "como 13.2"
  en: "such as 13.2"
hint_conductor:
  es: "como Raven o ACSR 1/0"
  en: "such as Raven or ACSR 1/0"
hint_assembly:
  es: "como flat, o un código"
  en: "such as flat, or a code"
hint_stringing:
  es: "como {{daily_percent: 9}}"
  en: "such as {{daily_percent: 9}}"
