you_may_close_page:
  es: "Puede cerrar esta página: el cálculo sigue."
  en: "You may close this page: the work goes on."
cancel:
  es: "Cancelar el cálculo"
  en: "Cancel"
try_again:
  es: "Reintentar"
  en: "Try again"
review_queue:
  es: "Bandeja de revisión"
  en: "Review queue"
my_designs:
  es: "Mis diseños"
  en: "My designs"
submit_a_design:
  es: "Radicar un diseño"
  en: "Submit a design"
these_files_library_mistakes:
  es: "Estos archivos de la biblioteca tienen errores y no se usan"
  en: "These files of the library have mistakes, and are left out"
drafts_to_complete:
  es: "Borradores por completar"
  en: "Drafts to complete"
not_submitted:
  es: "Sin radicar"
  en: "Not submitted"
discard:
  es: "Descartar"
  en: "Discard"
from_design_verdicts:
  es: "Del diseño al veredicto, con su cláusula y su cálculo"
  en: "From a design to its verdicts, each with its clause and arithmetic"
submit_table_structures:
  es: "Radique la planilla de estructuras y elija el operador de red."
  en: "Submit the table of structures and choose the network operator."
see_which_structures:
  es: "Vea qué apoyos, vanos y retenidas no cumplen, y por qué."
  en: "See which structures, spans and guys fail, and why."
approve_the_design:
  es: "Apruebe el diseño o devuélvalo con su carta de observaciones."
  en: "Approve the design, or return it with a letter of observations."
search:
  es: "Buscar"
  en: "Search"
project:
  es: "Proyecto, archivo, diseñador o radicado"
  en: "Project, file, submitter or filing number"
status:
  es: "Estado"
  en: "Status"
all:
  es: "Todos"
  en: "All"
verdict:
  es: "Resultado"
  en: "Verdict"
operator:
  es: "Operador"
  en: "Operator"
assigned_to:
  es: "Asignado a"
  en: "Assigned to"
anyone:
  es: "Cualquiera"
  en: "Anyone"
filter:
  es: "Filtrar"
  en: "Filter"
submitter:
  es: "Diseñador"
  en: "Submitter"
remove:
  es: "Quitar"
  en: "Remove"
queue_project:
  es: "Proyecto"
  en: "Project"
operator_and_failures:
  es: "Operador y fallas"
  en: "Operator and failures"
submitted:
  es: "Radicado"
  en: "Submitted"
structures:
  es: "{n} apoyos"
  en: "{n} structures"
revised:
  es: "corregido"
  en: "revised"
no_design_matches:
  es: "Ningún diseño coincide."
  en: "No design matches."
