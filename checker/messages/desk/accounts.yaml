# The review desk's pages for signing in, for one's own account, and for administering accounts.

# Why a form is refused.
service_has_no_accounts:
  es: "este servicio no tiene cuentas"
  en: "this service has no accounts"
passwords_differ:
  es: "las dos contraseñas nuevas no coinciden"
  en: "the two new passwords differ"
no_role_chosen:
  es: "elija un rol"
  en: "choose a role"
first_account_at_server:
  es: "la primera cuenta se crea en el servidor, con «apoyo users add»"
  en: "the first account is added at the server, with «apoyo users add»"

# Signing in.
sign_in_title:
  es: "Iniciar sesión"
  en: "Sign in"
sign_in_subtitle:
  es: "Revisión del diseño mecánico de redes aéreas de distribución."
  en: "Review of the mechanical design of overhead distribution lines."
user_name:
  es: "Usuario"
  en: "User name"
password:
  es: "Contraseña"
  en: "Password"
sign_in_button:
  es: "Entrar"
  en: "Sign in"

# One's own API tokens. The date follows «token_expires».
my_account:
  es: "Mi cuenta"
  en: "My account"
api_tokens:
  es: "Tokens de la API"
  en: "API tokens"
tokens_help:
  es: "Con un token, un programa actúa en su nombre."
  en: "With a token, a program acts in your name."
token_shown_once:
  es: "Cópielo ahora: no se vuelve a mostrar."
  en: "Copy it now: it is not shown again."
token_expires:
  es: "vence"
  en: "expires"
revoke:
  es: "Revocar"
  en: "Revoke"
token_label:
  es: "Para qué es"
  en: "What it is for"
token_life:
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

# One's own password.
current_password:
  es: "Actual"
  en: "Current"
own_new_password:
  es: "Nueva, de 10 caracteres o más"
  en: "New, of 10 characters or more"
repeat_password:
  es: "Repita la nueva"
  en: "Repeat the new one"
change_password:
  es: "Cambiar contraseña"
  en: "Change password"
password_changed:
  es: "Contraseña cambiada. Sus demás sesiones se cerraron."
  en: "Password changed. Your other logins have ended."

# The administrator's list of accounts.
accounts_title:
  es: "Cuentas"
  en: "Accounts"
change_saved:
  es: "Cambio guardado."
  en: "Change saved."
user_column:
  es: "Usuario"
  en: "User"
contact_column:
  es: "Empresa y correo"
  en: "Firm and e-mail"
role:
  es: "Rol"
  en: "Role"
new_password:
  es: "Nueva contraseña"
  en: "New password"
access_column:
  es: "Acceso"
  en: "Access"
disabled:
  es: "Desactivada"
  en: "Disabled"
firm:
  es: "Empresa"
  en: "Firm"
email:
  es: "Correo"
  en: "E-mail"
save_contact:
  es: "Guardar"
  en: "Save"
change_role:
  es: "Cambiar"
  en: "Change"
set_password:
  es: "Fijar"
  en: "Set"
enable:
  es: "Activar"
  en: "Enable"
disable:
  es: "Desactivar"
  en: "Disable"

# In place of that list, while there are no accounts. NAME and FOLDER stand in the command that adds the first.
no_accounts_help:
  es: "Este servicio no tiene cuentas y solo atiende en este equipo. Para compartirlo, cree la primera en el
    servidor; desde ese momento todos deberán iniciar sesión."
  en: "This service has no accounts and answers only on this machine. To share it, add the first at the server; from
    then on everyone must sign in."
name_in_command:
  es: "NOMBRE"
  en: "NAME"
folder_in_command:
  es: "CARPETA"
  en: "FOLDER"

# The form for a new account.
new_account:
  es: "Nueva cuenta"
  en: "New account"
new_account_firm:
  es: "Empresa (comparte sus proyectos)"
  en: "Firm (shares its projects)"
new_account_email:
  es: "Correo para avisos"
  en: "E-mail for notices"
new_account_password:
  es: "Contraseña, de 10 caracteres o más"
  en: "Password, of 10 characters or more"
add_account:
  es: "Crear cuenta"
  en: "Add account"
