no_file:
  es: "elija al menos un archivo"
  en: "choose at least one file"
no_pack:
  es: "elija al menos un operador"
  en: "choose at least one operator"
one_revision:
  es: "una nueva versión es un solo archivo"
  en: "a new revision is a single file"
unknown:
  es: "no existe ese ejemplo"
  en: "there is no such example"
submit_new_revision:
  es: "Radicar una nueva versión"
  en: "Submit a new revision"
submit_a_design:
  es: "Radicar un diseño"
  en: "Submit a design"
will_shown_against:
  es: "Se comparará con"
  en: "It will be shown against"
files_received:
  es: "Archivos recibidos: {n}. Están en"
  en: "Files received: {n}. They are in"
queue:
  es: "la bandeja"
  en: "the queue"
others_not_received:
  es: "Los demás no se recibieron"
  en: "The others were not received"
drop_corrected_file_here:
  es: "Arrastre aquí el archivo corregido"
  en: "Drop the corrected file here"
drop_one_file:
  es: "Arrastre aquí uno o varios archivos"
  en: "Drop one file or many here"
or_press_choose:
  es: "o pulse para elegir"
  en: "or press to choose"
excel:
  es: "Excel, ODS, CSV, KML, GeoJSON, GeoPackage, DXF, shapefiles en un .zip, YAML o JSON"
  en: "Excel, ODS, CSV, KML, GeoJSON, GeoPackage, DXF, shapefiles in a .zip, YAML or JSON"
choose_least_one_operator:
  es: "Elija al menos un operador."
  en: "Choose at least one operator."
operator_or_norm:
  es: "Operador o norma"
  en: "Operator or norm"
filing_number:
  es: "Número de radicado (opcional)"
  en: "Filing number (optional)"
saved_settings:
  es: "Ajustes guardados"
  en: "Saved settings"
file_headers:
  es: "Según los encabezados"
  en: "By the file's headers"
keep_site_and_aliases:
  es: "Conservar el sitio y las equivalencias de la versión anterior"
  en: "Keep the site and the aliases of the last revision"
i_file_site:
  es: "Tengo un archivo con el sitio y las equivalencias"
  en: "I have a file with the site and aliases"
defaults:
  es: "Valores por defecto (YAML)"
  en: "Defaults (YAML)"
continue:
  es: "Continuar"
  en: "Continue"
if_table_lacks_anything:
  es: "Si a una planilla le falta algo, podrá completarlo en el paso siguiente."
  en: "If a table lacks anything, you can fill it in at the next step."
delete:
  es: "Borrar {name}"
  en: "Delete {name}"
submit_delete:
  es: "Borrar"
  en: "Delete"
