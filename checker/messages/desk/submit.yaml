# The review desk's page for uploading designs.

# Why an upload is refused.
no_file_chosen:
  es: "elija al menos un archivo"
  en: "choose at least one file"
no_pack_chosen:
  es: "elija al menos un operador"
  en: "choose at least one operator"
revision_of_many_files:
  es: "una nueva versión es un solo archivo"
  en: "a new revision is a single file"
example_not_found:
  es: "no existe ese ejemplo"
  en: "there is no such example"

# The heading. The name of the earlier submission follows «compared_with».
title:
  es: "Radicar un diseño"
  en: "Submit a design"
revision_title:
  es: "Radicar una nueva versión"
  en: "Submit a new revision"
compared_with:
  es: "Se comparará con"
  en: "It will be shown against"

# When only some of the files were taken. «queue_link» ends the sentence that «files_received» begins.
files_received:
  es: "Archivos recibidos: {n}. Están en"
  en: "Files received: {n}. They are in"
queue_link:
  es: "la bandeja"
  en: "the queue"
others_not_received:
  es: "Los demás no se recibieron"
  en: "The others were not received"

# The place where files are dropped.
drop_files:
  es: "Arrastre aquí uno o varios archivos"
  en: "Drop one file or many here"
drop_revision:
  es: "Arrastre aquí el archivo corregido"
  en: "Drop the corrected file here"
or_press_to_choose:
  es: "o pulse para elegir"
  en: "or press to choose"
accepted_formats:
  es: "Excel, ODS, CSV, KML, GeoJSON, GeoPackage, DXF, shapefiles en un .zip, YAML o JSON"
  en: "Excel, ODS, CSV, KML, GeoJSON, GeoPackage, DXF, shapefiles in a .zip, YAML or JSON"

# The rest of the form.
operator_or_norm:
  es: "Operador o norma"
  en: "Operator or norm"
choose_an_operator:
  es: "Elija al menos un operador."
  en: "Choose at least one operator."
filing_number:
  es: "Número de radicado (opcional)"
  en: "Filing number (optional)"
keep_defaults:
  es: "Conservar el sitio y las equivalencias de la versión anterior"
  en: "Keep the site and the aliases of the last revision"
defaults_fold:
  es: "Tengo un archivo con el sitio y las equivalencias"
  en: "I have a file with the site and aliases"
defaults_file:
  es: "Valores por defecto (YAML)"
  en: "Defaults (YAML)"
continue:
  es: "Continuar"
  en: "Continue"
continue_help:
  es: "Si a una planilla le falta algo, podrá completarlo en el paso siguiente."
  en: "If a table lacks anything, you can fill it in at the next step."

# Saved settings, which the code calls presets.
presets:
  es: "Ajustes guardados"
  en: "Saved settings"
preset_by_headers:
  es: "Según los encabezados"
  en: "By the file's headers"
delete_preset:
  es: "Borrar"
  en: "Delete"
delete_named_preset:
  es: "Borrar {name}"
  en: "Delete {name}"
