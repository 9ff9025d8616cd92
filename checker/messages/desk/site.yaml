d_ago:
  es: "hace {n} d"
  en: "{n} d ago"
h_ago:
  es: "hace {n} h"
  en: "{n} h ago"
min_ago:
  es: "hace {n} min"
  en: "{n} min ago"
just_now:
  es: "ahora"
  en: "just now"
service_does_not_answer:
  es: "El servicio no responde; reintentando…"
  en: "The service does not answer; trying again…"
skip_to_content:
  es: "Ir al contenido"
  en: "Skip to content"
main:
  es: "Principal"
  en: "Main"
queue:
  es: "Bandeja"
  en: "Queue"
submit:
  es: "Radicar"
  en: "Submit"
packs:
  es: "Normas"
  en: "Packs"
catalog:
  es: "Catálogo"
  en: "Catalog"
accounts:
  es: "Cuentas"
  en: "Accounts"
log:
  es: "Bitácora"
  en: "Log"
espanol:
  es: "English"
  en: "Español"
sign_out:
  es: "Salir"
  en: "Sign out"
no_engineer_certified_rule:
  es: "Ningún ingeniero ha certificado los paquetes de reglas. Apoyo no reemplaza el criterio del revisor."
  en: "No engineer has certified the rule packs. Apoyo does not replace the reviewer's judgement."
confirm_a_letter:
  es: "Confirmar una carta"
  en: "Confirm a letter"
existing:
  es: "existente"
  en: "existing"
pages:
  es: "Páginas"
  en: "Pages"
of:
  es: "{a}–{b} de {n}"
  en: "{a}–{b} of {n}"
previous:
  es: "Anterior"
  en: "Previous"
next:
  es: "Siguiente"
  en: "Next"
and_more:
  es: "y {n} más"
  en: "and {n} more"
renewed:
  es: "renovada"
  en: "renewed"
template:
  es: "Plantilla"
  en: "Template"
blank_workbook:
  es: "Un libro en blanco, con listas e instrucciones. También puede enviar su propia planilla."
  en: "A blank workbook, with lists and instructions. Your own table will do as well."
download_for_excel:
  es: "Descargar para Excel"
  en: "Download for Excel"
examples:
  es: "Ejemplos"
  en: "Examples"
more_examples:
  es: "Más ejemplos"
  en: "More examples"
try:
  es: "Probar"
  en: "Try"
preparing:
  es: "Preparando"
  en: "Preparing"
your_turn_will_come:
  es: "Su turno llegará pronto. Esta página se recarga sola; si pidió un archivo, se descargará."
  en: "Your turn will come soon. This page reloads by itself; if you asked for a file, it will download."
did_not_work:
  es: "No se pudo"
  en: "That did not work"
go_queue:
  es: "Ir a la bandeja"
  en: "Go to the queue"
