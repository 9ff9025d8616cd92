# The review desk's page for a draft, where a user sees how a file was read and completes it.

# Why a request is refused. The code calls saved settings presets.
draft_not_found:
  es: "no existe ese borrador; quizá ya se radicó"
  en: "there is no such draft; it may have been sent"
too_many_drafts:
  es: "ya tiene {n} borradores; radique o descarte alguno"
  en: "you already have {n} drafts; send or discard some"
answers_too_long:
  es: "las respuestas de un borrador no pueden superar 1 MB"
  en: "a draft's answers cannot be over 1 MB"
preset_not_found:
  es: "ya no existen esos ajustes guardados"
  en: "those saved settings no longer exist"
too_many_presets:
  es: "ya hay {n} ajustes guardados; borre alguno"
  en: "there are already {n} saved settings; delete some"
bad_preset_name:
  es: "para guardar, escriba un nombre de hasta {n} letras"
  en: "to save, give a name of up to {n} letters"

# Wherever a problem's advice says --defaults, the page says this instead.
this_page:
  es: "esta página"
  en: "this page"

# It ends the problem of a missing value. Only the English shows the example: «:.0» prints none of it.
or_give_for_all:
  es: ", o para todos en esta página{example:.0}"
  en: ", or for all in this page, as in {example}"

# The heading, and the notice that says how the draft stands.
title:
  es: "Así se leyó"
  en: "How it was read"
subtitle:
  es: "Borrador: nadie más lo ve hasta que lo radique."
  en: "A draft: nobody else sees it until you submit it."
filing_number:
  es: "Radicado"
  en: "Filing number"
discard:
  es: "Descartar"
  en: "Discard"
problems_title:
  es: "Complete o corrija esto antes de radicar"
  en: "Complete or mend this before submitting"
site_is_missing:
  es: "El archivo no trae el sitio: complételo abajo."
  en: "The file has no site: fill it in below."
something_is_unread:
  es: "Se leyeron {n} apoyos. El diseño no podrá cumplir mientras no diga qué es lo que quedó sin leer, o lo ignore."
  en: "{n} structures were read. The design cannot pass until you say what the unread input is, or ignore it."
ready_to_submit:
  es: "Listo para radicar: {n} apoyos."
  en: "Ready to submit: {n} structures."
answers_are_missing:
  es: "Sin los datos marcados, el resultado puede quedar incompleto."
  en: "Without the data that is marked, the result may be incomplete."

# The groups of questions, and the advice under their titles.
site:
  es: "Sitio"
  en: "Site"
wind_advice:
  es: "Dé la región de viento o su velocidad, no ambas. "
  en: "Give the wind's region or its speed, not both. "
site_advice:
  es: "Lo que quede en blanco nunca se toma como cero."
  en: "What stays blank is never taken as zero."
route:
  es: "Circuito y postes"
  en: "Circuit and poles"
guys:
  es: "Retenidas y equipos"
  en: "Guys and equipment"
default_advice:
  es: "Vale solo donde el archivo no dice otra cosa."
  en: "Holds only where the file does not say otherwise."
numbers_and_coordinates:
  es: "Números y coordenadas"
  en: "Numbers and coordinates"
site_for_other_packs:
  es: "Datos del sitio para otras normas"
  en: "Site data for other norms"

# Beside a box. The questions' own labels are in questions.yaml.
suggested_altitude:
  es: "Las cotas sugieren {m}"
  en: "The elevations suggest {m}"
perhaps:
  es: "Usar la propuesta: {guess}"
  en: "Use our guess: {guess}"
from_the_file:
  es: "Viene en el archivo"
  en: "From the file"

# The choice of feeders.
feeders_title:
  es: "Circuitos por verificar"
  en: "Feeders to check"
feeders_help:
  es: "Según la columna «{name}». Si no marca ninguno, se verifica toda la red."
  en: "By column «{name}». If you tick none, the whole network is checked."

# The table of aliases. «catalog_link» ends the heading that «name_in_catalog» begins.
unknown_names_title:
  es: "Nombres y códigos que no se entendieron"
  en: "Names and codes that were not understood"
unknown_names_help:
  es: "Diga a qué equivale cada uno. Si un texto no indica ese dato, escriba «predeterminado»,
    y valdrá el de «Circuito y
    postes». Puede radicar sin responder, pero lo que dependa de ellos quedará sin verificar."
  en: "Say what each stands for. If a text does not give that value, write «default», and the one under «Circuit and
    poles» will stand. You may submit without answering, but whatever depends on them will be left unchecked."
more_texts:
  es: "Quedan {n} más, que aparecerán cuando responda estos."
  en: "There are {n} more, which will show once you answer these."
code_of_column:
  es: "En la columna «{name}»"
  en: "In column «{name}»"
aliases:
  es: "Equivalencias"
  en: "Aliases"
name_in_file:
  es: "En el archivo"
  en: "In the file"
name_in_catalog:
  es: "En el"
  en: "In the"
catalog_link:
  es: "catálogo"
  en: "catalog"
unknown_name:
  es: "Desconocido"
  en: "Unknown"
another_name:
  es: "Otro nombre…"
  en: "Another name…"
another_name_label:
  es: "Otro nombre del archivo"
  en: "Another name in the file"
stands_for:
  es: "{name} equivale a"
  en: "{name} stands for"
function_of:
  es: "Función de {name}"
  en: "Function of {name}"
function_as_in_file:
  es: "función del archivo"
  en: "function as in the file"

# The tables of columns, layers and sheets.
unread_title:
  es: "Sin leer"
  en: "Not read"
unread_help:
  es: "Diga qué es cada cosa, o ignórela. Lo ignorado se lista en el informe."
  en: "Say what each is, or ignore it. The report lists what is ignored."
columns:
  es: "Columnas"
  en: "Columns"
ignored_columns:
  es: "Ignoradas"
  en: "Ignored"
layers:
  es: "Capas"
  en: "Layers"
sheets_ignored:
  es: "Hojas ignoradas"
  en: "Sheets ignored"
column:
  es: "Columna"
  en: "Column"
read_as:
  es: "Se lee como"
  en: "Read as"
named_column:
  es: "Columna {name}"
  en: "Column {name}"
not_read_option:
  es: "— no se lee —"
  en: "— not read —"
unanswered_option:
  es: "— sin responder —"
  en: "— no answer —"
as_found_option:
  es: "— según el lector —"
  en: "— as the reader finds —"
ignore_it:
  es: "Ignorarla"
  en: "Ignore it"
ignore_whole_group:
  es: "Ignorar todo el grupo «{name}»"
  en: "Ignore the whole group «{name}»"
stops_a_pass:
  es: "Impide aprobar"
  en: "Stops a pass"

# The circuit that a column belongs to.
circuit:
  es: "Circuito"
  en: "Circuit"
circuit_of:
  es: "Circuito de {name}"
  en: "Circuit of {name}"
main_circuit:
  es: "principal"
  en: "main"
shield_wire:
  es: "guarda"
  en: "shield"
neutral:
  es: "neutro"
  en: "neutral"

# The last folds.
reading_notes:
  es: "Notas de lectura"
  en: "Reading notes"
operator_or_norm:
  es: "Operador o norma"
  en: "Operator or norm"
choose_an_operator:
  es: "Elija al menos un operador."
  en: "Choose at least one operator."

# Saved settings.
presets:
  es: "Ajustes guardados"
  en: "Saved settings"
presets_help:
  es: "Guarde el sitio, las equivalencias y la lectura: el próximo archivo con estos encabezados los tomará solo."
  en: "Save the site, the aliases and the reading: the next file with these headers takes them by itself."
preset_in_use:
  es: "Se usan los ajustes guardados «{name}». Compruebe que el sitio sea el de este proyecto."
  en: "The saved settings «{name}» are in use. Check that the site is this project's."
preset_name:
  es: "Guardar con el nombre"
  en: "Save under the name"
preset_name_hint:
  es: "Nombre, como «Montería rural»"
  en: "A name, such as «Montería rural»"
save:
  es: "Guardar"
  en: "Save"
no_preset:
  es: "Ninguno: empezar en blanco"
  en: "None: start blank"
apply_preset:
  es: "Usar en lugar de estas respuestas"
  en: "Use instead of these answers"

# The sketch, and the buttons at the foot.
plan:
  es: "Planta"
  en: "Plan"
profile_caption:
  es: "Esquema, sin flechas y con la longitud total de cada poste. A trazos, los de poste o cota desconocidos."
  en: "A sketch, with no sags and each pole's whole length. Dashed where the pole or the elevation is unknown."
no_sketch_yet:
  es: "La planta y el perfil se dibujan cuando se puedan leer los apoyos y sus vanos."
  en: "The plan and the profile are drawn once the structures and their spans can be read."
read_again:
  es: "Volver a leer"
  en: "Read again"
submit:
  es: "Radicar"
  en: "Submit"
