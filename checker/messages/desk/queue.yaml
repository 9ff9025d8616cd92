# The review desk's front page, which lists the submissions, and the page of one that is still being checked.

# The heading. A reviewer sees the first title, and a designer the second.
reviewer_title:
  es: "Bandeja de revisión"
  en: "Review queue"
designer_title:
  es: "Mis diseños"
  en: "My designs"
submit_a_design:
  es: "Radicar un diseño"
  en: "Submit a design"
library_faults:
  es: "Estos archivos de la biblioteca tienen errores y no se usan"
  en: "These files of the library have mistakes, and are left out"

# The user's drafts.
drafts_title:
  es: "Borradores por completar"
  en: "Drafts to complete"
not_submitted:
  es: "Sin radicar"
  en: "Not submitted"
discard:
  es: "Descartar"
  en: "Discard"

# The welcome, while there are no submissions.
welcome_title:
  es: "Del diseño al veredicto, con su cláusula y su cálculo"
  en: "From a design to its verdicts, each with its clause and arithmetic"
welcome_step_submit:
  es: "Radique la planilla de estructuras y elija el operador de red."
  en: "Submit the table of structures and choose the network operator."
welcome_step_audit:
  es: "Vea qué apoyos, vanos y retenidas no cumplen, y por qué."
  en: "See which structures, spans and guys fail, and why."
welcome_step_decide:
  es: "Apruebe el diseño o devuélvalo con su carta de observaciones."
  en: "Approve the design, or return it with a letter of observations."

# The filters. Some of their labels also head a column.
search:
  es: "Buscar"
  en: "Search"
search_hint:
  es: "Proyecto, archivo, diseñador o radicado"
  en: "Project, file, submitter or filing number"
status:
  es: "Estado"
  en: "Status"
verdict:
  es: "Resultado"
  en: "Verdict"
operator:
  es: "Operador"
  en: "Operator"
assigned_to:
  es: "Asignado a"
  en: "Assigned to"
all:
  es: "Todos"
  en: "All"
anyone:
  es: "Cualquiera"
  en: "Anyone"
filter:
  es: "Filtrar"
  en: "Filter"
remove_filter:
  es: "Quitar"
  en: "Remove"

# The table of submissions.
project_column:
  es: "Proyecto"
  en: "Project"
operator_column:
  es: "Operador y fallas"
  en: "Operator and failures"
submitter:
  es: "Diseñador"
  en: "Submitter"
submitted_column:
  es: "Radicado"
  en: "Submitted"
structure_count:
  es: "{n} apoyos"
  en: "{n} structures"
revised:
  es: "corregido"
  en: "revised"
no_design_matches:
  es: "Ningún diseño coincide."
  en: "No design matches."

# A submission whose checks are not done.
work_goes_on:
  es: "Puede cerrar esta página: el cálculo sigue."
  en: "You may close this page: the work goes on."
cancel:
  es: "Cancelar el cálculo"
  en: "Cancel"
try_again:
  es: "Reintentar"
  en: "Try again"
