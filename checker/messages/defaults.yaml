# What is said of the defaults file (--defaults): the notes on what it supplied, and the file that is offered to a
# user whose table has no site. They are seen in the terminal, in reports and on the desk's draft page.

# Notes on a reading
values_used:
  es: "de aquí se tomó: {keys}"
  en: "taken from here: {keys}"
aliases_used:
  es: "alias aplicados: {names}"
  en: "aliases applied: {names}"

codes_used:
  es: "códigos aplicados en la columna {name}: {codes}"
  en: "codes applied in the column {name}: {codes}"
values_no_such_column:
  es: "«values» nombra la columna {name}, que no está en el archivo, así que sus códigos no se usaron"
  en: "«values» names the column {name}, which the file does not have, so its codes were not used"

# «only», which picks part of a file
only_no_such_column:
  es: "«only» nombra la columna {name}, que no está en el archivo"
  en: "«only» names the column {name}, which the file does not have"
only_no_such_value:
  es: "«only» pide {values} en la columna {column}, pero allí solo se encontró: {found}"
  en: "«only» asks for {values} in the column {column}, but all that was found there is: {found}"
boundary_poles:
  es: "sobre {elements} pueden tirar líneas que se omitieron ({text}), así que sus cargas quedan sin verificar"
  en: "lines that were left out ({text}) may pull on {elements}, so the loads there are left unchecked"
remedy_boundary_poles:
  es: ". Incluya esas líneas o, para dejar esos apoyos fuera de la revisión, escriba «boundary_poles: sin_revisar» en
    --defaults"
  en: ". Include those lines or, to leave those poles out of the review,
    write «boundary_poles: unreviewed» in --defaults"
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
