# Sending a design, and asking for its result. These are seen at the desk, in the API's refusals and
# from `apoyo submit`.

# An upload that is refused. filing_number_too_long follows the name of that field.
pack_count:
  es: "elija entre 1 y {n} paquetes de reglas"
  en: "choose from 1 to {n} rule packs"
filing_number_too_long:
  es: "admite hasta {n} caracteres"
  en: "takes up to {n} characters"
idempotency_key_reused:
  es: "esa clave de idempotencia ya se usó para un envío distinto"
  en: "that idempotency key was already used for a different upload"
too_many_uploads:
  es: "más de {n} envíos en un minuto; espere y reintente"
  en: "over {n} uploads in a minute; wait and try again"
over_quota:
  es: "el envío supera su cuota de {quota:g} MB, de la que ya usa {used:.1f}; descarte borradores, o pida a un
    administrador que borre solicitudes"
  en: "the upload is over your quota of {quota:g} MB, of which {used:.1f} are in use; discard drafts, or ask an
    administrator to erase submissions"
drafts_too_large:
  es: "sus borradores superarían {mb} MB; radique o descarte alguno"
  en: "your drafts would be over {mb} MB; send or discard some"

# This follows the name of a broken catalog file. {fault} is another message, which says what is wrong in it.
broken_library_file:
  es: "el diseño puede depender de este archivo del servicio, que un administrador debe corregir: {fault}"
  en: "the design may depend on this file of the service's, which an administrator must mend: {fault}"

# Why there is no result to give.
not_found:
  es: "no existe esa solicitud"
  en: "there is no such submission"
erased:
  es: "la solicitud se borró"
  en: "the submission was erased"
still_queued:
  es: "la solicitud sigue en cola"
  en: "the submission is still queued"
still_running:
  es: "la solicitud se está evaluando"
  en: "the submission is still running"
failed:
  es: "la solicitud no se pudo evaluar"
  en: "the submission could not be evaluated"
cancelled:
  es: "la solicitud fue cancelada"
  en: "the submission was cancelled"

# A notice on pages whose figures are calculated again after an upgrade.
recalculated_by_other_release:
  es: "Calculado de nuevo con Apoyo {new}, con los paquetes y el catálogo guardados. El resultado guardado es de
    Apoyo {old}, y las cifras pueden diferir."
  en: "Calculated again with Apoyo {new}, from the stored packs and catalog. The stored result is from Apoyo {old},
    and the figures may differ."
