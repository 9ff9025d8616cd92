# The desk's page of the decision, its public page that confirms a letter, and its log.

# Deciding.
decide:
  es: "Decidir"
  en: "Decide"
decision_holds_for:
  es: "La decisión vale para"
  en: "The decision holds for"
open_findings:
  es: "Hallazgos por resolver"
  en: "Open findings"
waived:
  es: "Con salvedad"
  en: "Waived"
letter_text:
  es: "Texto de la carta (obligatorio al devolver)"
  en: "Text of the letter (required to return it)"
approval_needs_waivers:
  es: "Para aprobar, cada hallazgo necesita una salvedad con su motivo."
  en: "To approve, each finding needs a waiver with its reason."
own_design:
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
no_decision:
  es: "No hay una decisión sobre esta versión."
  en: "Nothing has been decided on this revision."

# A decision that was made. `with_waivers` follows "Approved", and `under` goes before the packs.
with_waivers:
  es: "con salvedades"
  en: "with waivers"
under:
  es: "bajo"
  en: "under"
download_the_letter:
  es: "Descargar la carta"
  en: "Download the letter"
letter_file_name:
  es: "carta-{id}.pdf"
  en: "letter-{id}.pdf"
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

# Filing and assigning.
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

# Unfinished jobs, earlier revisions and comments.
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
general_comment:
  es: "Comentario general"
  en: "General comment"
comment:
  es: "Comentar"
  en: "Comment"

# Erasing a submission.
erase_this_revision:
  es: "Borrar esta versión"
  en: "Erase this revision"
erasure_warning:
  es: "Sus archivos y resultados se borran para siempre. La bitácora se conserva."
  en: "Its files and results go for good. The log is kept."
erase:
  es: "Borrar"
  en: "Erase"

# Refusals of a form. Their keys are public codes.
erasure_not_confirmed:
  es: "confirme que quiere borrarla"
  en: "confirm that you want it erased"
not_a_number:
  es: "se esperaba un número"
  en: "a number was expected"

# Confirming a letter.
confirm_a_letter:
  es: "Confirmar una carta"
  en: "Confirm a letter"
verification_code:
  es: "Código de verificación"
  en: "Verification code"
confirm:
  es: "Confirmar"
  en: "Confirm"
letter_issued:
  es: "Este servicio emitió una carta con ese código."
  en: "This service issued a letter with that code."
letter_not_issued:
  es: "Este servicio no emitió ninguna carta con ese código."
  en: "This service issued no letter with that code."
letter_erased:
  es: "La solicitud se borró después."
  en: "The submission has since been erased."
letter_reopened:
  es: "Ya no vale: la revisión se reabrió."
  en: "It no longer holds: the review was reopened."
letter_superseded:
  es: "Hay una versión más reciente del diseño."
  en: "There is a later revision of the design."
letter_must_say:
  es: "La carta debe decir lo mismo que esto:"
  en: "The letter must say the same as this:"

# What a confirmed letter must say.
fact_decision:
  es: "Decisión"
  en: "Decision"
fact_by:
  es: "Por"
  en: "By"
fact_project:
  es: "Proyecto"
  en: "Project"
fact_filing_number:
  es: "Radicado"
  en: "Filing number"
fact_file:
  es: "Archivo"
  en: "File"

# The log, and the headings of its table.
log:
  es: "Bitácora"
  en: "Log"
log_explained:
  es: "Quién hizo qué y cuándo. No se puede editar."
  en: "Who did what and when. It cannot be edited."
export_as_csv:
  es: "Exportar en CSV"
  en: "Export as CSV"
log_number:
  es: "N.º"
  en: "No."
log_when:
  es: "Cuándo"
  en: "When"
log_who:
  es: "Quién"
  en: "Who"
log_what:
  es: "Qué"
  en: "What"
log_submission:
  es: "Solicitud"
  en: "Submission"
erased_for_age:
  es: "por antigüedad"
  en: "for its age"
log_empty:
  es: "Aún no hay nada."
  en: "Nothing yet."
