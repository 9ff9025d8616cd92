# The calculation report (memoria de cálculo), as a PDF or an HTML page. Its tables are in the files beside this.

# The whole report.
title:
  es: "Memoria de cálculo mecánico"
  en: "Mechanical calculation report"
contents:
  es: "Contenido"
  en: "Contents"
inputs:
  es: "Datos de entrada"
  en: "Inputs"

# The first page. `design_lines` follows `design_structures`, and `also_under` follows who asks for a finding.
design_structures:
  es: "{n} apoyos ({poles})"
  en: "{n} structures ({poles})"
design_lines:
  es: "; {length} de línea a {voltages}, en {conductors}"
  en: "; {length} of line at {voltages}, in {conductors}"
outcome:
  es: "Resultado"
  en: "Outcome"
most_used:
  es: "Lo más exigido"
  en: "Most used"
also_under:
  es: " · también con {packs}"
  en: " · also under {packs}"
more_findings:
  es: "Además: {rest}."
  en: "Also: {rest}."

# The workbook and the CSV carry this notice too.
disclaimer:
  es: "Ningún ingeniero ha certificado los paquetes de reglas. Este informe no sustituye la firma del diseñador ni la
    revisión del operador de red, y no responde por lo que lista como no verificado."
  en: "No engineer has certified the rule packs. This report does not replace the designer's signature or the network
    operator's review, and says nothing of what it lists as not checked."

# A pack's chapter.
no_findings:
  es: "Ninguno: nada impide aprobar."
  en: "None: nothing bars approval."
no_routes:
  es: "El diseño no tiene rutas: no hay planta, perfil, tabla de tendido ni curvas de utilización."
  en: "The design has no routes: there is no plan, profile, stringing table or utilisation curve."
nothing_to_list:
  es: "Nada que listar."
  en: "Nothing to list."
rows_cut:
  es: "Se muestran {shown} de {total} filas. El libro (.xlsx) y el CSV las traen todas."
  en: "{shown} of {total} rows are shown. The workbook (.xlsx) and the CSV have them all."

# Its pictures. `curve_tension` ends the caption of a curve.
plan_caption:
  es: "Planta, con el veredicto más grave de cada apoyo y de cada vano."
  en: "Plan, with the gravest verdict of each structure and span."
profiles:
  es: "Perfil"
  en: "Profile"
profiles_note:
  es: "Escala vertical exagerada. Se resalta el cable más cercano a su límite; donde un vano no trae perfil, el
    terreno es la recta entre sus apoyos."
  en: "The vertical scale is exaggerated. The wire nearest to its limit is picked out; where a span has no profile,
    the ground is the straight line between its structures."
profiles_cut:
  es: "Se dibujan {shown} de {total} tramos: los de veredictos más graves."
  en: "{shown} of {total} stretches are drawn: those with the gravest verdicts."
poles_cut:
  es: "Se dibujan {shown} de {total} apoyos: los de mayor uso."
  en: "{shown} of {total} structures are drawn: those of highest use."
curves:
  es: "Curvas de utilización"
  en: "Utilisation curves"
curves_note:
  es: "El mayor vano viento que admite cada poste a cada ángulo, según las reglas de carga del paquete: sin retenidas
    ni equipos, entre dos vanos iguales y a nivel, con las mayores tensiones de sus cantones. Los terminales no
    figuran. Cada marca da el veredicto del apoyo real, con todas sus reglas, y es el que vale."
  en: "The longest wind span that each pole bears at each angle under the pack's load rules: with no guys or
    equipment, between two equal level spans, at the highest tensions of its sections. Terminals are left out. Each
    mark gives the real structure's verdict under all its rules, which is the one that counts."
no_curves:
  es: "Ningún apoyo revisado está entre dos vanos."
  en: "No reviewed structure stands between two spans."
curves_cut:
  es: "Se dibujan {shown} de {total} combinaciones: las más usadas."
  en: "{shown} of {total} combinations are drawn: the most used."
curve_tension:
  es: "; tensión diaria de {tension}"
  en: "; daily tension of {tension}"

# The refusal of a file format that does not exist.
unknown_format:
  es: "no hay un formato {suffix}; use uno de: {known}"
  en: "there is no format {suffix}; use one of: {known}"
