letter:
  es: "carta-{id}.pdf"
  en: "letter-{id}.pdf"
unconfirmed:
  es: "confirme que quiere borrarla"
  en: "confirm that you want it erased"
not_a_number:
  es: "se esperaba un número"
  en: "a number was expected"
with_waivers:
  es: "con salvedades"
  en: "with waivers"
under:
  es: "bajo"
  en: "under"
download_the_letter:
  es: "Descargar la carta"
  en: "Download the letter"
code:
  es: "Código"
  en: "Code"
reopen_the_review:
  es: "Reabrir la revisión"
  en: "Reopen the review"
reason:
  es: "Motivo"
  en: "Reason"
reopen:
  es: "Reabrir"
  en: "Reopen"
decide:
  es: "Decidir"
  en: "Decide"
decision_holds:
  es: "La decisión vale para"
  en: "The decision holds for"
open_findings:
  es: "Hallazgos por resolver"
  en: "Open findings"
waived:
  es: "Con salvedad"
  en: "Waived"
text_letter:
  es: "Texto de la carta (obligatorio al devolver)"
  en: "Text of the letter (required to return it)"
to_approve:
  es: "Para aprobar, cada hallazgo necesita una salvedad con su motivo."
  en: "To approve, each finding needs a waiver with its reason."
you_submitted_design:
  es: "Usted radicó este diseño: debe aprobarlo otro revisor."
  en: "You submitted this design: another reviewer must approve it."
return:
  es: "Devolver"
  en: "Return"
approve:
  es: "Aprobar"
  en: "Approve"
draft_letter:
  es: "Borrador de la carta"
  en: "Draft of the letter"
nothing_been_decided_revision:
  es: "No hay una decisión sobre esta versión."
  en: "Nothing has been decided on this revision."
handling:
  es: "Trámite"
  en: "Handling"
filing_number:
  es: "Número de radicado"
  en: "Filing number"
assigned_to:
  es: "Asignado a"
  en: "Assigned to"
no_one:
  es: "Nadie"
  en: "No one"
save:
  es: "Guardar"
  en: "Save"
unfinished_jobs:
  es: "Tareas sin terminar"
  en: "Unfinished jobs"
failed:
  es: "Falló"
  en: "Failed"
cancel:
  es: "Cancelar"
  en: "Cancel"
try_again:
  es: "Reintentar"
  en: "Try again"
earlier_revisions:
  es: "Versiones anteriores"
  en: "Earlier revisions"
revision:
  es: "Versión {n}"
  en: "Revision {n}"
log:
  es: "Bitácora"
  en: "Log"
general_comment:
  es: "Comentario general"
  en: "General comment"
comment:
  es: "Comentar"
  en: "Comment"
erase_this_revision:
  es: "Borrar esta versión"
  en: "Erase this revision"
files_and_results_go:
  es: "Sus archivos y resultados se borran para siempre. La bitácora se conserva."
  en: "Its files and results go for good. The log is kept."
erase:
  es: "Borrar"
  en: "Erase"
confirm_a_letter:
  es: "Confirmar una carta"
  en: "Confirm a letter"
service_issued_letter_code:
  es: "Este servicio emitió una carta con ese código."
  en: "This service issued a letter with that code."
submission_since_been_erased:
  es: "La solicitud se borró después."
  en: "The submission has since been erased."
no_longer_holds:
  es: "Ya no vale: la revisión se reabrió."
  en: "It no longer holds: the review was reopened."
there_later_revision_design:
  es: "Hay una versión más reciente del diseño."
  en: "There is a later revision of the design."
letter_must_say_same:
  es: "La carta debe decir lo mismo que esto:"
  en: "The letter must say the same as this:"
decision:
  es: "Decisión"
  en: "Decision"
by:
  es: "Por"
  en: "By"
project:
  es: "Proyecto"
  en: "Project"
letters_filing_number:
  es: "Radicado"
  en: "Filing number"
file:
  es: "Archivo"
  en: "File"
service_issued_no_letter:
  es: "Este servicio no emitió ninguna carta con ese código."
  en: "This service issued no letter with that code."
verification_code:
  es: "Código de verificación"
  en: "Verification code"
confirm:
  es: "Confirmar"
  en: "Confirm"
who_did_what:
  es: "Quién hizo qué y cuándo. No se puede editar."
  en: "Who did what and when. It cannot be edited."
export_as_csv:
  es: "Exportar en CSV"
  en: "Export as CSV"
no:
  es: "N.º"
  en: "No."
when:
  es: "Cuándo"
  en: "When"
who:
  es: "Quién"
  en: "Who"
what:
  es: "Qué"
  en: "What"
submission:
  es: "Solicitud"
  en: "Submission"
for_its_age:
  es: "por antigüedad"
  en: "for its age"
nothing_yet:
  es: "Aún no hay nada."
  en: "Nothing yet."
