writing:
  es: "escribiendo {file}"
  en: "writing {file}"
comparing:
  es: "buscando por qué difieren"
  en: "finding why they differ"
exists:
  es: "ya existe: bórrelo o elija otro nombre"
  en: "exists: delete it or pick another name"
written:
  es: "escrito {path}"
  en: "wrote {path}"
suffix:
  es: "el nombre debe terminar en {known}"
  en: "the name must end in {known}"
own_input:
  es: "es uno de los archivos leídos: elija otro nombre"
  en: "is one of the files read: pick another name"
unwritable:
  es: "no se puede escribir ({why})"
  en: "cannot be written ({why})"
valid:
  es: "{pack}: válido, con {rules} reglas"
  en: "{pack}: valid, with {rules} rules"
warning:
  es: "Aviso"
  en: "Warning"
tested:
  es: "{pack}: casos {cases}, fallas {faults}"
  en: "{pack}: cases {cases}, faults {faults}"
no_parent:
  es: "no extiende a ningún paquete; nombre dos"
  en: "it extends no pack; name two to compare"
next:
  es: "Edítelo y pruébelo con: apoyo packs test {pack}"
  en: "Edit it, then run: apoyo packs test {pack}"
reading:
  es: "leyendo el diseño"
  en: "reading the design"
checking:
  es: "verificando con {pack} ({n} de {total})"
  en: "checking under {pack} ({n} of {total})"
serving:
  es: "Apoyo atiende en {url} (Ctrl-C lo detiene)"
  en: "Apoyo is at {url} (Ctrl-C stops it)"
open:
  es: "No hay cuentas: quien llegue por este equipo tiene todos los permisos. No le ponga delante un proxy ni un
    túnel, pues no todos se pueden detectar; antes, use «apoyo users add»."
  en: "There are no accounts: whoever comes through this machine has every right. Put no proxy or tunnel in front,
    since not all can be detected; first use «apoyo users add»."
demo:
  es: "Servicio de demostración en {url}, con su cola y su proceso de cálculo"
  en: "Demonstration service at {url}, with its queue and its worker"
trying:
  es: "ensayando cambios: {n} verificaciones"
  en: "trying changes: {n} checks"
progress:
  es: "Solicitud {id}: {done} de {total} paquetes evaluados"
  en: "Submission {id}: {done} of {total} packs evaluated"
password:
  es: "Contraseña"
  en: "Password"
again:
  es: "Repítala"
  en: "Repeat it"
different:
  es: "las dos contraseñas no coinciden"
  en: "the two passwords differ"
no_database:
  es: "aquí no hay una base de datos; indique con --data la carpeta del servicio"
  en: "there is no database here; name the service's folder with --data"
unusable:
  es: "no se puede usar la carpeta ({why})"
  en: "the folder cannot be used ({why})"
added:
  es: "Cuenta creada en {where}"
  en: "Account added to {where}"
shown_once:
  es: "Guárdelo: no se vuelve a mostrar."
  en: "Keep it: it is not shown again."
disabled:
  es: "desactivada"
  en: "disabled"
expires:
  es: "vence el {day:%Y-%m-%d}"
  en: "expires on {day:%Y-%m-%d}"
