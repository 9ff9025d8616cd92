no_format:
  es: "el formato debe ser uno de: {known}"
  en: "the format must be one of: {known}"
no_pack:
  es: "debe ser uno de los de la solicitud: {known}"
  en: "must be one of the submission's: {known}"
no_revision:
  es: "la solicitud no corrige a otra: indique una con against"
  en: "the submission revises no other: name one with against"
missing:
  es: "falta este dato obligatorio"
  en: "this required field is missing"
invalid:
  es: "valor no válido ({why})"
  en: "invalid value ({why})"
no_database:
  es: "la base de datos no responde o no admite cambios; reintente más tarde"
  en: "the database does not answer, or takes no changes; try again later"
protocol_404:
  es: "no existe esa ruta"
  en: "there is no such route"
protocol_405:
  es: "esta ruta no admite ese método"
  en: "this route does not take that method"
too_large:
  es: "el envío supera el límite de {mb:.2g} MB"
  en: "the upload is over the {mb:.2g} MB limit"
too_slow:
  es: "el envío tardó demasiado en llegar"
  en: "the upload took too long to arrive"
not_in_force:
  es: "esa salvedad no está vigente"
  en: "that waiver is not in force"
one_of:
  es: "indique «finding» o «verdict», solo uno"
  en: "name «finding» or «verdict», only one"
no_worker:
  es: "ningún proceso de cálculo arrancó"
  en: "no worker started"
unreachable:
  es: "el servicio no responde ({why})"
  en: "the service does not answer ({why})"
not_apoyo:
  es: "la respuesta (HTTP {status}) no es de un servicio Apoyo"
  en: "the answer (HTTP {status}) is not from an Apoyo service"
bad_call:
  es: "la dirección o el token no son válidos"
  en: "the address or the token is not valid"
ended_failed:
  es: "la solicitud no se pudo evaluar"
  en: "the submission could not be evaluated"
ended_cancelled:
  es: "la solicitud fue cancelada"
  en: "the submission was cancelled"
# The web framework's own words.
bad_request:
  es: "{why}"
  en: "{why}"
