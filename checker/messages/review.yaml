# Why an action in a review is refused, and the names of a submission's states. The desk and the API show both.
# The key of a refusal is its public code.

# Comments and reasons.
comment_empty:
  es: "escriba el comentario"
  en: "write the comment"
reason_too_short:
  es: "escriba el motivo, de al menos {n} caracteres"
  en: "write the reason, in at least {n} characters"
text_too_long:
  es: "el texto supera los {n} caracteres"
  en: "the text is over {n} characters"

# Something that the request names and the submission does not have.
no_such_pack:
  es: "la solicitud no tiene ese operador"
  en: "the submission has no such operator"
no_such_finding:
  es: "no existe ese hallazgo"
  en: "there is no such finding"
no_such_verdict:
  es: "no existe ese veredicto"
  en: "there is no such verdict"

# Waivers.
nothing_to_waive:
  es: "ese veredicto no impide la aprobación, o ya tiene salvedad"
  en: "that verdict does not bar approval, or is already waived"
not_waived:
  es: "ese veredicto no tiene salvedad"
  en: "that verdict is not waived"
waiver_not_offered:
  es: "no hay salvedad que renovar: el hallazgo cambió, o no la tenía en la versión anterior"
  en: "there is no waiver to renew: the finding has changed, or had none in the last revision"

# Decisions.
not_pending:
  es: "el diseño ya no está por revisar: su estado es «{stage}»"
  en: "the design is no longer under review: it is «{stage}»"
not_decided:
  es: "no hay una decisión que reabrir"
  en: "there is no decision to reopen"
no_pack_chosen:
  es: "elija el operador bajo el que decide"
  en: "choose the operator you decide under"
own_design:
  es: "no puede aprobar un diseño que usted radicó; debe hacerlo otro revisor"
  en: "you may not approve a design that you submitted; another reviewer must"
verdicts_not_waived:
  es: "no se puede aprobar; veredictos que no cumplen o no se pudieron verificar, sin salvedad: {n}"
  en: "cannot be approved; verdicts that fail or could not be checked, with no waiver: {n}"
nothing_passed:
  es: "no se puede aprobar: ninguna regla obligatoria se verificó con éxito"
  en: "cannot be approved: no binding rule was checked and passed"

# Assigning and filing. The first follows the name that was given.
not_a_reviewer:
  es: "no es un revisor activo"
  en: "is not an active reviewer"
filing_number_on_letter:
  es: "el número de radicado ya está en la carta; reabra la revisión para cambiarlo"
  en: "the filing number is already on the letter; reopen the review to change it"

# The progress of a submission's checks, the stages of its review, and the badge of a waived verdict.
progress_queued:
  es: "En cola"
  en: "Queued"
progress_running:
  es: "Calculando"
  en: "Running"
progress_done:
  es: "Evaluado"
  en: "Evaluated"
progress_failed:
  es: "No se pudo evaluar"
  en: "Could not be evaluated"
progress_cancelled:
  es: "Cancelado"
  en: "Cancelled"
stage_pending:
  es: "Por revisar"
  en: "To review"
stage_returned:
  es: "Devuelto"
  en: "Returned"
stage_approved:
  es: "Aprobado"
  en: "Approved"
stage_superseded:
  es: "Reemplazado"
  en: "Superseded"
waived:
  es: "Con salvedad"
  en: "Waived"

# Who acts, on a service that runs without accounts.
local_user:
  es: "usuario local"
  en: "local user"
