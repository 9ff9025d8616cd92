# The words that many pages of the review desk share: their frame, and their common pieces.

# The navigation bar and the footer.
skip_to_content:
  es: "Ir al contenido"
  en: "Skip to content"
main_navigation:
  es: "Principal"
  en: "Main"
queue_tab:
  es: "Bandeja"
  en: "Queue"
submit_tab:
  es: "Radicar"
  en: "Submit"
packs_tab:
  es: "Normas"
  en: "Packs"
catalog_tab:
  es: "Catálogo"
  en: "Catalog"
accounts_tab:
  es: "Cuentas"
  en: "Accounts"
log_tab:
  es: "Bitácora"
  en: "Log"
sign_out:
  es: "Salir"
  en: "Sign out"
disclaimer:
  es: "Ningún ingeniero ha certificado los paquetes de reglas. Apoyo no reemplaza el criterio del revisor."
  en: "No engineer has certified the rule packs. Apoyo does not replace the reviewer's judgement."
confirm_a_letter:
  es: "Confirmar una carta"
  en: "Confirm a letter"

# The link to the other language is written in that language, so these two are crossed on purpose.
other_language:
  es: "English"
  en: "Español"

# Whole pages and notices for when something is refused, slow or out of reach.
refused_title:
  es: "No se pudo"
  en: "That did not work"
go_to_queue:
  es: "Ir a la bandeja"
  en: "Go to the queue"
preparing_title:
  es: "Preparando"
  en: "Preparing"
preparing_help:
  es: "Su turno llegará pronto. Esta página se recarga sola; si pidió un archivo, se descargará."
  en: "Your turn will come soon. This page reloads by itself; if you asked for a file, it will download."
offline:
  es: "El servicio no responde; reintentando…"
  en: "The service does not answer; trying again…"

# How long ago something happened.
days_ago:
  es: "hace {n} d"
  en: "{n} d ago"
hours_ago:
  es: "hace {n} h"
  en: "{n} h ago"
minutes_ago:
  es: "hace {n} min"
  en: "{n} min ago"
just_now:
  es: "ahora"
  en: "just now"

# The links between the pages of a long list. {a} and {b} are the first and last items shown.
pages:
  es: "Páginas"
  en: "Pages"
page_range:
  es: "{a}–{b} de {n}"
  en: "{a}–{b} of {n}"
previous_page:
  es: "Anterior"
  en: "Previous"
next_page:
  es: "Siguiente"
  en: "Next"

# Small marks beside a structure, and beside a waiver in the log.
existing_structure:
  es: "existente"
  en: "existing"
renewed_waiver:
  es: "renovada"
  en: "renewed"
and_more_verdicts:
  es: "y {n} más"
  en: "and {n} more"

# What a new user can start from.
template_title:
  es: "Plantilla"
  en: "Template"
template_help:
  es: "Un libro en blanco, con listas e instrucciones. También puede enviar su propia planilla."
  en: "A blank workbook, with lists and instructions. Your own table will do as well."
download_for_excel:
  es: "Descargar para Excel"
  en: "Download for Excel"
examples_title:
  es: "Ejemplos"
  en: "Examples"
more_examples:
  es: "Más ejemplos"
  en: "More examples"
try_example:
  es: "Probar"
  en: "Try"
