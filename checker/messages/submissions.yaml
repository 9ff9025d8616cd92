no_result_queued:
  es: "la solicitud sigue en cola"
  en: "the submission is still queued"
no_result_running:
  es: "la solicitud se está evaluando"
  en: "the submission is still running"
no_result_failed:
  es: "la solicitud no se pudo evaluar"
  en: "the submission could not be evaluated"
no_result_cancelled:
  es: "la solicitud fue cancelada"
  en: "the submission was cancelled"
other_engine:
  es: "Calculado de nuevo con Apoyo {new}, con los paquetes y el catálogo guardados. El resultado guardado es de
    Apoyo {old}, y las cifras pueden diferir."
  en: "Calculated again with Apoyo {new}, from the stored packs and catalog. The stored result is from Apoyo {old},
    and the figures may differ."
pack_count:
  es: "elija entre 1 y {n} paquetes de reglas"
  en: "choose from 1 to {n} rule packs"
takes_up_characters:
  es: "admite hasta {n} caracteres"
  en: "takes up to {n} characters"
key_reused:
  es: "esa clave de idempotencia ya se usó para un envío distinto"
  en: "that idempotency key was already used for a different upload"
left_out:
  es: "el diseño puede depender de este archivo del servicio, que un administrador debe corregir: "
  en: "the design may depend on this file of the service's, which an administrator must mend: "
unknown:
  es: "no existe esa solicitud"
  en: "there is no such submission"
too_often:
  es: "más de {n} envíos en un minuto; espere y reintente"
  en: "over {n} uploads in a minute; wait and try again"
over_quota:
  es: "el envío supera su cuota de {quota:g} MB, de la que ya usa {used:.1f}; descarte borradores, o pida a un
    administrador que borre solicitudes"
  en: "the upload is over your quota of {quota:g} MB, of which {used:.1f} are in use; discard drafts, or ask an
    administrator to erase submissions"
your_drafts_would_over:
  es: "sus borradores superarían {mb} MB; radique o descarte alguno"
  en: "your drafts would be over {mb} MB; send or discard some"
