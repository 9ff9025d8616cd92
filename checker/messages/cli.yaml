# What the `apoyo` command says by itself. Its --help is in the code, and the results that it prints have their own
# files.

# What a command is doing, shown when it takes long. Three dots are added to each.
stage_reading:
  es: "leyendo el diseño"
  en: "reading the design"
stage_checking:
  es: "verificando con {pack} ({n} de {total})"
  en: "checking under {pack} ({n} of {total})"
stage_comparing:
  es: "buscando por qué difieren"
  en: "finding why they differ"
stage_sizing:
  es: "ensayando cambios: {n} verificaciones"
  en: "trying changes: {n} checks"
stage_writing:
  es: "escribiendo {file}"
  en: "writing {file}"

# The file that a command writes. Each problem follows the file's name.
file_written:
  es: "escrito {path}"
  en: "wrote {path}"
unknown_suffix:
  es: "el nombre debe terminar en {known}"
  en: "the name must end in {known}"
output_exists:
  es: "ya existe: bórrelo o elija otro nombre"
  en: "exists: delete it or pick another name"
output_is_an_input:
  es: "es uno de los archivos leídos: elija otro nombre"
  en: "is one of the files read: pick another name"
output_not_writable:
  es: "no se puede escribir ({why})"
  en: "cannot be written ({why})"

# apoyo packs.
pack_valid:
  es: "{pack}: válido, con {rules} reglas"
  en: "{pack}: valid, with {rules} rules"
pack_warning:
  es: "Aviso: {warning}"
  en: "Warning: {warning}"
pack_tested:
  es: "{pack}: casos {cases}, fallas {faults}"
  en: "{pack}: cases {cases}, faults {faults}"
pack_has_no_parent:
  es: "no extiende a ningún paquete; nombre dos"
  en: "it extends no pack; name two to compare"
test_new_pack:
  es: "Edítelo y pruébelo con: apoyo packs test {pack}"
  en: "Edit it, then run: apoyo packs test {pack}"

# apoyo serve, demo and submit.
serving:
  es: "Apoyo atiende en {url} (Ctrl-C lo detiene)"
  en: "Apoyo is at {url} (Ctrl-C stops it)"
serving_without_accounts:
  es: "No hay cuentas: quien llegue por este equipo tiene todos los permisos. No le ponga delante un proxy ni un
    túnel, pues no todos se pueden detectar; antes, use «apoyo users add»."
  en: "There are no accounts: whoever comes through this machine has every right. Put no proxy or tunnel in front,
    since not all can be detected; first use «apoyo users add»."
serving_demo:
  es: "Servicio de demostración en {url}, con su cola y su proceso de cálculo"
  en: "Demonstration service at {url}, with its queue and its worker"
submission_progress:
  es: "Solicitud {id}: {done} de {total} paquetes evaluados"
  en: "Submission {id}: {done} of {total} packs evaluated"

# apoyo users.
password_prompt:
  es: "Contraseña"
  en: "Password"
repeat_password_prompt:
  es: "Repítala"
  en: "Repeat it"
passwords_differ:
  es: "las dos contraseñas no coinciden"
  en: "the two passwords differ"
no_database:
  es: "aquí no hay una base de datos; indique con --data la carpeta del servicio"
  en: "there is no database here; name the service's folder with --data"
folder_not_usable:
  es: "no se puede usar la carpeta ({why})"
  en: "the folder cannot be used ({why})"
account_added:
  es: "Cuenta creada en {where}"
  en: "Account added to {where}"
token_shown_once:
  es: "Guárdelo: no se vuelve a mostrar."
  en: "Keep it: it is not shown again."

# These two are cells in the lists of accounts and of tokens.
account_disabled:
  es: "desactivada"
  en: "disabled"
token_expires:
  es: "vence el {day:%Y-%m-%d}"
  en: "expires on {day:%Y-%m-%d}"
