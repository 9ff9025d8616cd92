no_accounts:
  es: "este servicio no tiene cuentas"
  en: "this service has no accounts"
different:
  es: "las dos contraseñas nuevas no coinciden"
  en: "the two new passwords differ"
no_role:
  es: "elija un rol"
  en: "choose a role"
first_account:
  es: "la primera cuenta se crea en el servidor, con «apoyo users add»"
  en: "the first account is added at the server, with «apoyo users add»"
my_account:
  es: "Mi cuenta"
  en: "My account"
password_changed:
  es: "Contraseña cambiada. Sus demás sesiones se cerraron."
  en: "Password changed. Your other logins have ended."
api_tokens:
  es: "Tokens de la API"
  en: "API tokens"
with_a_token:
  es: "Con un token, un programa actúa en su nombre."
  en: "With a token, a program acts in your name."
copy_it_now:
  es: "Cópielo ahora: no se vuelve a mostrar."
  en: "Copy it now: it is not shown again."
expires:
  es: "vence"
  en: "expires"
revoke:
  es: "Revocar"
  en: "Revoke"
what:
  es: "Para qué es"
  en: "What it is for"
account_expires:
  es: "Vence"
  en: "Expires"
in_30_days:
  es: "en 30 días"
  en: "in 30 days"
in_a_year:
  es: "en un año"
  en: "in a year"
never:
  es: "nunca"
  en: "never"
issue_token:
  es: "Crear token"
  en: "Issue token"
password:
  es: "Contraseña"
  en: "Password"
current:
  es: "Actual"
  en: "Current"
new:
  es: "Nueva, de 10 caracteres o más"
  en: "New, of 10 characters or more"
repeat_new_one:
  es: "Repita la nueva"
  en: "Repeat the new one"
change_password:
  es: "Cambiar contraseña"
  en: "Change password"
sign_in:
  es: "Iniciar sesión"
  en: "Sign in"
review_mechanical_design_overhead:
  es: "Revisión del diseño mecánico de redes aéreas de distribución."
  en: "Review of the mechanical design of overhead distribution lines."
user_name:
  es: "Usuario"
  en: "User name"
login_sign_in:
  es: "Entrar"
  en: "Sign in"
accounts:
  es: "Cuentas"
  en: "Accounts"
change_saved:
  es: "Cambio guardado."
  en: "Change saved."
service_no_accounts:
  es: "Este servicio no tiene cuentas y solo atiende en este equipo. Para compartirlo, cree la primera en el
    servidor; desde ese momento todos deberán iniciar sesión."
  en: "This service has no accounts and answers only on this machine. To share it, add the first at the server; from
    then on everyone must sign in."
name:
  es: "NOMBRE"
  en: "NAME"
folder:
  es: "CARPETA"
  en: "FOLDER"
user:
  es: "Usuario"
  en: "User"
firm_and_e_mail:
  es: "Empresa y correo"
  en: "Firm and e-mail"
role:
  es: "Rol"
  en: "Role"
new_password:
  es: "Nueva contraseña"
  en: "New password"
access:
  es: "Acceso"
  en: "Access"
disabled:
  es: "Desactivada"
  en: "Disabled"
firm:
  es: "Empresa"
  en: "Firm"
e_mail:
  es: "Correo"
  en: "E-mail"
save:
  es: "Guardar"
  en: "Save"
change:
  es: "Cambiar"
  en: "Change"
set:
  es: "Fijar"
  en: "Set"
enable:
  es: "Activar"
  en: "Enable"
disable:
  es: "Desactivar"
  en: "Disable"
new_account:
  es: "Nueva cuenta"
  en: "New account"
users_firm:
  es: "Empresa (comparte sus proyectos)"
  en: "Firm (shares its projects)"
e_mail_notices:
  es: "Correo para avisos"
  en: "E-mail for notices"
users_password:
  es: "Contraseña, de 10 caracteres o más"
  en: "Password, of 10 characters or more"
add_account:
  es: "Crear cuenta"
  en: "Add account"
