unknown:
  es: "no existe ese borrador; quizá ya se radicó"
  en: "there is no such draft; it may have been sent"
you_already_drafts:
  es: "ya tiene {n} borradores; radique o descarte alguno"
  en: "you already have {n} drafts; send or discard some"
long_answers:
  es: "las respuestas de un borrador no pueden superar 1 MB"
  en: "a draft's answers cannot be over 1 MB"
to_save:
  es: "para guardar, escriba un nombre de hasta {n} letras"
  en: "to save, give a name of up to {n} letters"
there_already_saved_settings:
  es: "ya hay {n} ajustes guardados; borre alguno"
  en: "there are already {n} saved settings; delete some"
presets_unknown:
  es: "ya no existen esos ajustes guardados"
  en: "those saved settings no longer exist"
flag_true:
  es: "sí"
  en: "yes"
flag_false:
  es: "no"
  en: "no"
suggested:
  es: "Las cotas sugieren {m:.0f}"
  en: "The elevations suggest {m:.0f}"
soil:
  es: "Suelo"
  en: "Soil"
very_hard:
  es: "muy duro"
  en: "very hard"
voltage:
  es: "Tensión"
  en: "Voltage"
conductor:
  es: "Conductor"
  en: "Conductor"
assembly:
  es: "Armado"
  en: "Assembly"
daily_tension:
  es: "Tensión diaria, de la rotura"
  en: "Daily tension, of strength"
pole:
  es: "Poste"
  en: "Pole"
decimal_mark:
  es: "Separador decimal"
  en: "Decimal mark"
x_points:
  es: "La X apunta al"
  en: "X points"
how_read:
  es: "Así se leyó"
  en: "How it was read"
site:
  es: "Sitio"
  en: "Site"
circuit_and_poles:
  es: "Circuito y postes"
  en: "Circuit and poles"
guys:
  es: "Retenidas"
  en: "Guys"
numbers_and_coordinates:
  es: "Números y coordenadas"
  en: "Numbers and coordinates"
site_data_other_norms:
  es: "Datos del sitio para otras normas"
  en: "Site data for other norms"
holds_only_where_file:
  es: "Vale solo donde el archivo no dice otra cosa."
  en: "Holds only where the file does not say otherwise."
give_wind_region:
  es: "Dé la región de viento o su velocidad, no ambas. Lo que quede en blanco nunca se toma como cero."
  en: "Give the wind's region or its speed, not both. What stays blank is never taken as zero."
draft:
  es: "Borrador: nadie más lo ve hasta que lo radique."
  en: "A draft: nobody else sees it until you submit it."
filing_number:
  es: "Radicado"
  en: "Filing number"
discard:
  es: "Descartar"
  en: "Discard"
complete_or_mend_before:
  es: "Complete o corrija esto antes de radicar"
  en: "Complete or mend this before submitting"
file_no_site:
  es: "El archivo no trae el sitio: complételo abajo."
  en: "The file has no site: fill it in below."
structures_were_read:
  es: "Se leyeron {n} apoyos. El diseño no podrá cumplir mientras no diga qué es lo que quedó sin leer, o lo ignore."
  en: "{n} structures were read. The design cannot pass until you say what the unread input is, or ignore it."
ready_to_submit:
  es: "Listo para radicar: {n} apoyos."
  en: "Ready to submit: {n} structures."
without_data_marked:
  es: "Sin los datos marcados, el resultado puede quedar incompleto."
  en: "Without the data that is marked, the result may be incomplete."
saved_settings_use:
  es: "Se usan los ajustes guardados «{name}». Compruebe que el sitio sea el de este proyecto."
  en: "The saved settings «{name}» are in use. Check that the site is this project's."
names_catalog_lacks:
  es: "Nombres que no están en el catálogo"
  en: "Names that the catalog lacks"
not_read:
  es: "Sin leer"
  en: "Not read"
say_what_each:
  es: "Diga qué es cada cosa, o ignórela. Lo ignorado se lista en el informe."
  en: "Say what each is, or ignore it. The report lists what is ignored."
aliases:
  es: "Equivalencias"
  en: "Aliases"
layers:
  es: "Capas"
  en: "Layers"
sheets_ignored:
  es: "Hojas ignoradas"
  en: "Sheets ignored"
columns:
  es: "Columnas"
  en: "Columns"
ignored:
  es: "Ignoradas"
  en: "Ignored"
reading_notes:
  es: "Notas de lectura"
  en: "Reading notes"
operator_or_norm:
  es: "Operador o norma"
  en: "Operator or norm"
choose_least_one_operator:
  es: "Elija al menos un operador."
  en: "Choose at least one operator."
saved_settings:
  es: "Ajustes guardados"
  en: "Saved settings"
save_the_site:
  es: "Guarde el sitio, las equivalencias y la lectura: el próximo archivo con estos encabezados los tomará solo."
  en: "Save the site, the aliases and the reading: the next file with these headers takes them by itself."
save_under_name:
  es: "Guardar con el nombre"
  en: "Save under the name"
name:
  es: "Nombre, como «Montería rural»"
  en: "A name, such as «Montería rural»"
save:
  es: "Guardar"
  en: "Save"
none:
  es: "Ninguno: empezar en blanco"
  en: "None: start blank"
use_instead_these_answers:
  es: "Usar en lugar de estas respuestas"
  en: "Use instead of these answers"
plan:
  es: "Planta"
  en: "Plan"
sketch:
  es: "Esquema, sin flechas y con la longitud total de cada poste. A trazos, los de poste o cota desconocidos."
  en: "A sketch, with no sags and each pole's whole length. Dashed where the pole or the elevation is unknown."
plan_and_profile_drawn:
  es: "La planta y el perfil se dibujan cuando se puedan leer los apoyos y sus vanos."
  en: "The plan and the profile are drawn once the structures and their spans can be read."
read_again:
  es: "Volver a leer"
  en: "Read again"
submit:
  es: "Radicar"
  en: "Submit"
ignore_it:
  es: "Ignorarla"
  en: "Ignore it"
from_the_file:
  es: "Viene en el archivo"
  en: "From the file"
in_the_file:
  es: "En el archivo"
  en: "In the file"
in_the:
  es: "En el"
  en: "In the"
catalog:
  es: "catálogo"
  en: "catalog"
another_name_file:
  es: "Otro nombre del archivo"
  en: "Another name in the file"
another_name:
  es: "Otro nombre…"
  en: "Another name…"
draft_parts_unknown:
  es: "Desconocido"
  en: "Unknown"
stands_for:
  es: "{name} equivale a"
  en: "{name} stands for"
function_of:
  es: "Función de {name}"
  en: "Function of {name}"
function_file:
  es: "función del archivo"
  en: "function as in the file"
main:
  es: "principal"
  en: "main"
shield:
  es: "guarda"
  en: "shield"
neutral:
  es: "neutro"
  en: "neutral"
column:
  es: "Columna"
  en: "Column"
read_as:
  es: "Se lee como"
  en: "Read as"
circuit:
  es: "Circuito"
  en: "Circuit"
draft_parts_column:
  es: "Columna {name}"
  en: "Column {name}"
draft_parts_not_read:
  es: "— no se lee —"
  en: "— not read —"
circuit_of:
  es: "Circuito de {name}"
  en: "Circuit of {name}"
ignore_whole_group:
  es: "Ignorar todo el grupo «{name}»"
  en: "Ignore the whole group «{name}»"
layer:
  es: "Capa"
  en: "Layer"
sheet:
  es: "Hoja"
  en: "Sheet"
structures_no_line:
  es: "Apoyos sin línea"
  en: "Structures on no line"
reader_finds:
  es: "— según el lector —"
  en: "— as the reader finds —"
stops_a_pass:
  es: "Impide aprobar"
  en: "Stops a pass"
