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
section_findings:
  es: "Hallazgos"
  en: "Findings"
headings:
  es: "Paquete|Versión|Reglas|Extiende|Título"
  en: "Pack|Version|Rules|Extends|Title"
layers:
  es: "Capas, de abajo hacia arriba"
  en: "Layers, from the bottom up"
open:
  es: "abierto al diseño"
  en: "open to a design"
default:
  es: "por defecto:"
  en: "by default:"
no_entry:
  es: "nada en el paquete se llama {name}"
  en: "nothing in the pack is called {name}"
count:
  es: "Diferencias: {n}"
  en: "Differences: {n}"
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
