# Accounts, signing in and permissions. These are seen on the desk's login, account and users pages, in the API's
# refusals, and from `apoyo users`.

# The names of the roles.
role_submitter:
  es: "diseñador"
  en: "submitter"
role_reviewer:
  es: "revisor"
  en: "reviewer"
role_administrator:
  es: "administrador"
  en: "administrator"

# Adding or changing an account or a token. invalid_email follows the address that was given.
invalid_user_name:
  es: "un nombre de usuario lleva hasta {n} letras sin tilde, cifras y los signos . _ @ + -"
  en: "a user name has up to {n} unaccented letters, digits and the signs . _ @ + -"
invalid_email:
  es: "no es una dirección de correo"
  en: "is not an e-mail address"
firm_name_too_long:
  es: "el nombre de una empresa lleva hasta {n} caracteres"
  en: "a firm's name has up to {n} characters"
password_length:
  es: "la contraseña debe tener entre {least} y {most} caracteres"
  en: "the password must have from {least} to {most} characters"
account_exists:
  es: "la cuenta {name} ya existe"
  en: "the account {name} already exists"
account_not_found:
  es: "no existe la cuenta {name}"
  en: "there is no account {name}"
account_disabled:
  es: "la cuenta está desactivada"
  en: "the account is disabled"
own_account:
  es: "no puede cambiar el rol de su propia cuenta ni desactivarla"
  en: "you cannot change the role of your own account, nor disable it"
token_not_found:
  es: "no existe ese token"
  en: "there is no such token"

# Signing in.
not_signed_in:
  es: "inicie sesión, o envíe un token vigente en «Authorization: Bearer»"
  en: "sign in, or send a valid token in «Authorization: Bearer»"
wrong_name_or_password:
  es: "usuario o contraseña incorrectos"
  en: "wrong user name or password"
too_many_failed_attempts:
  es: "demasiados intentos fallidos; espere {n} minutos"
  en: "too many failed attempts; wait {n} minutes"
invalid_form_token:
  es: "el formulario venció o no viene de este sitio; recargue la página y envíelo de nuevo"
  en: "the form has expired or is not from this site; reload the page and send it again"

# What a role does not allow.
reviewers_only:
  es: "solo un revisor puede hacer esto"
  en: "only a reviewer may do this"
administrators_only:
  es: "solo un administrador puede hacer esto"
  en: "only an administrator may do this"

# A request that comes from where it should not.
foreign_host:
  es: "sin cuentas de usuario el servicio solo responde como localhost o 127.0.0.1"
  en: "without accounts the service answers only as localhost or 127.0.0.1"
remote_client:
  es: "sin cuentas de usuario el servicio no atiende a otros equipos, a un proxy ni a HTTP/1.0; cree una con «apoyo
    users add NOMBRE --role administrator»"
  en: "without accounts the service answers no other machine, no proxy and no HTTP/1.0; add one with «apoyo users
    add NAME --role administrator»"
foreign_origin:
  es: "la petición viene de otro sitio; detrás de un proxy, defina APOYO_PUBLIC_URL"
  en: "the request comes from another site; behind a proxy, set APOYO_PUBLIC_URL"
