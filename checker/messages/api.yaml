# Why a call of the HTTP API failed. Programs get these in a refusal's `causes`, and `apoyo submit` prints them.

# Any route. {why} is the web framework's own words, in English.
route_not_found:
  es: "no existe esa ruta"
  en: "there is no such route"
method_not_allowed:
  es: "esta ruta no admite ese método"
  en: "this route does not take that method"
missing_field:
  es: "falta este dato obligatorio"
  en: "this required field is missing"
invalid_value:
  es: "valor no válido ({why})"
  en: "invalid value ({why})"
bad_request:
  es: "{why}"
  en: "{why}"
upload_too_large:
  es: "el envío supera el límite de {mb:.2g} MB"
  en: "the upload is over the {mb:.2g} MB limit"
upload_too_slow:
  es: "el envío tardó demasiado en llegar"
  en: "the upload took too long to arrive"
database_unavailable:
  es: "la base de datos no responde o no admite cambios; reintente más tarde"
  en: "the database does not answer, or takes no changes; try again later"

# Asking for a report or another answer. pack_not_in_submission follows the word «pack».
unknown_format:
  es: "el formato debe ser uno de: {known}"
  en: "the format must be one of: {known}"
pack_not_in_submission:
  es: "debe ser uno de los de la solicitud: {known}"
  en: "must be one of the submission's: {known}"
no_previous_revision:
  es: "la solicitud no corrige a otra: indique una con against"
  en: "the submission revises no other: name one with against"

# Reviewing.
finding_or_verdict:
  es: "indique «finding» o «verdict», solo uno"
  en: "name «finding» or «verdict», only one"
waiver_not_in_force:
  es: "esa salvedad no está vigente"
  en: "that waiver is not in force"

# The command line, when it calls a service.
invalid_url_or_token:
  es: "la dirección o el token no son válidos"
  en: "the address or the token is not valid"
service_unreachable:
  es: "el servicio no responde ({why})"
  en: "the service does not answer ({why})"
not_an_apoyo_service:
  es: "la respuesta (HTTP {status}) no es de un servicio Apoyo"
  en: "the answer (HTTP {status}) is not from an Apoyo service"
no_worker_started:
  es: "ningún proceso de cálculo arrancó"
  en: "no worker started"
