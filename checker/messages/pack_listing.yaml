# What `apoyo packs list`, `show` and `diff` print in a terminal.

# The columns of the list of packs.

column_pack:
  es: "Paquete"
  en: "Pack"
column_version:
  es: "Versión"
  en: "Version"
column_rules:
  es: "Reglas"
  en: "Rules"
column_extends:
  es: "Extiende"
  en: "Extends"
column_title:
  es: "Título"
  en: "Title"

# The headings of a pack's sections.

section_models:
  es: "Modelos"
  en: "Models"
section_sources:
  es: "Fuentes"
  en: "Sources"
section_site:
  es: "Datos del sitio"
  en: "Site fields"
section_parameters:
  es: "Parámetros"
  en: "Parameters"
section_tables:
  es: "Tablas"
  en: "Tables"
section_quantities:
  es: "Magnitudes"
  en: "Quantities"
section_states:
  es: "Estados"
  en: "States"
section_hypotheses:
  es: "Hipótesis"
  en: "Hypotheses"
section_rules:
  es: "Reglas"
  en: "Rules"
section_not_checked:
  es: "No se verifica"
  en: "Not checked"
section_questions:
  es: "Preguntas"
  en: "Questions"
section_findings:
  es: "Hallazgos"
  en: "Findings"

# The headings over what a rule depends on. The desk's page for a rule shows them too.

role_formula:
  es: "Fórmulas, de la más cercana a la más lejana"
  en: "Formulas, the nearest first"
role_solver:
  es: "Resuelto numéricamente, a partir de"
  en: "Solved numerically, from"
role_figure:
  es: "Cifras del paquete"
  en: "The pack's figures"
role_input:
  es: "Datos del diseño y del catálogo"
  en: "Data of the design and the catalog"

# Other lines.

layers:
  es: "Capas, de abajo hacia arriba: {ids}"
  en: "Layers, from the bottom up: {ids}"
# It is said of a parameter that a design may replace.
open_to_design:
  es: "abierto al diseño"
  en: "open to a design"
by_default:
  es: "por defecto: {formula}"
  en: "by default: {formula}"
difference_count:
  es: "Diferencias: {count}"
  en: "Differences: {count}"
