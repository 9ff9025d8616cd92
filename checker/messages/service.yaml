# Why the service cannot start. Its administrator sees these from `apoyo serve`, `worker`, `backup` and `users`.
# Each follows the setting, file or address that it is about. {why} is the system's own words, in English.

# Starting the service or a worker.
needs_accounts:
  es: "sin cuentas de usuario el servicio solo atiende en este equipo (127.0.0.1); cree una con «apoyo users add
    NOMBRE --role administrator»"
  en: "without accounts the service listens only on this machine (127.0.0.1); add one with «apoyo users add NAME
    --role administrator»"
cannot_listen:
  es: "no se puede atender en esta dirección ({why}); elija otra con --host o --port"
  en: "cannot listen on this address ({why}); choose another with --host or --port"
data_folder_in_use:
  es: "otro «apoyo serve» ya usa esta carpeta; deténgalo o elija otra con --data"
  en: "another «apoyo serve» is using this folder; stop it, or choose another with --data"
data_folder_unusable:
  es: "no se puede usar la carpeta ({why})"
  en: "the folder cannot be used ({why})"
worker_needs_broker:
  es: "un proceso de cálculo necesita un Redis compartido con el servicio"
  en: "a worker needs a Redis that it shares with the service"
worker_needs_database:
  es: "indique la base de datos del servicio, o su carpeta con --data"
  en: "name the service's database, or its folder with --data"
untrusted_certificate:
  es: "el certificado del servidor no es de confianza ({why}); si lo emitió una autoridad propia, indique su archivo
    PEM en APOYO_CA_FILE"
  en: "the server's certificate is not trusted ({why}); if your own authority issued it, name its PEM file in
    APOYO_CA_FILE"

# The database.
invalid_database_url:
  es: "debe ser una dirección postgresql:// o sqlite://"
  en: "must be a postgresql:// or sqlite:// URL"
database_driver_missing:
  es: "falta el controlador: pip install 'psycopg[binary]'"
  en: "the driver is missing: pip install 'psycopg[binary]'"
database_unusable:
  es: "no se puede usar la base de datos: {why}"
  en: "the database cannot be used: {why}"
database_not_utf8:
  es: "la base de datos usa {encoding}, que no guarda cualquier texto; créela con ENCODING 'UTF8'"
  en: "the database is in {encoding}, which cannot hold every text; create it with ENCODING 'UTF8'"
database_not_prepared:
  es: "la base de datos aún no tiene cuentas; «apoyo serve» o «apoyo users add» la preparan"
  en: "the database has no accounts yet; «apoyo serve» or «apoyo users add» prepares it"
database_too_new:
  es: "la base de datos es de una versión posterior de Apoyo (esquema {revision}); actualice Apoyo"
  en: "the database is from a later release of Apoyo (schema {revision}); upgrade Apoyo"

# Backups.
backup_needs_sqlite:
  es: "para PostgreSQL use pg_dump"
  en: "for PostgreSQL use pg_dump"
backup_source_missing:
  es: "aquí no hay una base de datos"
  en: "there is no database here"
backup_failed:
  es: "no se pudo escribir la copia ({why})"
  en: "the copy could not be written ({why})"

# A setting that is not valid. {why} comes from the validation library, which passes on only the English of the entries
# that follow. That is why they have no Spanish of their own.
invalid_setting:
  es: "{why}"
  en: "{why}"
setting_broker_scheme:
  es: "must begin with one of {schemes}"
  en: "must begin with one of {schemes}"
setting_server_url:
  es: "must be an address that begins with {schemes}"
  en: "must be an address that begins with {schemes}"
setting_needed_for_mail:
  es: "is needed with APOYO_SMTP_URL"
  en: "is needed with APOYO_SMTP_URL"
setting_needed_for_webhooks:
  es: "is needed with webhooks: make one with «openssl rand -base64 32»"
  en: "is needed with webhooks: make one with «openssl rand -base64 32»"
setting_not_a_small_picture:
  es: "must be a PNG, JPEG or SVG picture of at most 1 MB"
  en: "must be a PNG, JPEG or SVG picture of at most 1 MB"
