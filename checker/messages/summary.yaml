uncertified:
  es: "Ningún ingeniero ha certificado los paquetes de reglas."
  en: "No engineer has certified the rule packs."
findings:
  es: "Hallazgos"
  en: "Findings"
of_existing:
  es: "Hallazgos en apoyos existentes"
  en: "Findings on existing structures"
advice:
  es: "Advertencias, que no impiden aprobar"
  en: "Warnings, which do not bar approval"
existing:
  es: "existente"
  en: "existing"
sensitive:
  es: "Veredictos que un supuesto podría cambiar"
  en: "Verdicts that an assumption could flip"
none_sensitive:
  es: "Ningún supuesto, dentro de su rango verosímil, cambia un veredicto."
  en: "No assumed figure, within its plausible range, changes a verdict."
worth_asking:
  es: "Datos que vale la pena pedir"
  en: "Data worth asking for"
margins_skipped:
  es: "En un diseño tan grande los márgenes no se calculan aquí: los da «apoyo margins»."
  en: "Margins are not worked out here for so large a design: «apoyo margins» gives them."
nothing_passed:
  es: "Ninguna regla obligatoria llegó a verificarse."
  en: "No binding rule came to be checked."
ignored:
  es: "Ignorado por decisión del usuario: {names}."
  en: "Ignored as the user chose: {names}."
defaulted:
  es: "Tomado de los valores por defecto, no del archivo: {names}."
  en: "Taken from the defaults, not from the file: {names}."
not_reviewed:
  es: "Sin revisar, porque así lo pide el diseño: {names}."
  en: "Not reviewed, as the design asks: {names}."
standing:
  es: "Apoyos existentes: {names}."
  en: "Existing structures: {names}."
only_abnormal:
  es: "Solo fallan hipótesis anormales ({names})."
  en: "Only abnormal cases fail ({names})."
replaced:
  es: "El diseño reemplaza cifras del paquete: {names}."
  en: "The design replaces figures of the pack: {names}."
rests_on:
  es: " Depende de {figure}. {note}"
  en: " That rests on {figure}. {note}"
n_1_finding:
  es: "1 hallazgo"
  en: "1 finding"
summary_findings:
  es: "{n} hallazgos"
  en: "{n} findings"
n_1_warning:
  es: "1 advertencia"
  en: "1 warning"
warnings:
  es: "{n} advertencias"
  en: "{n} warnings"
verdicts:
  es: "cumplen {passed} de {n} veredictos"
  en: "{passed} of {n} verdicts pass"
reading:
  es: "Lectura del archivo"
  en: "How the file was read"
more:
  es: "… y {n} más (--all)"
  en: "… and {n} more (--all)"
most_used:
  es: "lo más exigido, {element} al {use}"
  en: "most used, {element} at {use}"
as_above:
  es: "Como con {pack}: {names}."
  en: "As under {pack}: {names}."
notes:
  es: "Notas de lectura: {n}. "
  en: "Notes on the reading: {n}. "
the_rest:
  es: "Supuestos: {assumed}. Puntos que no se verifican: {unchecked}. --all los muestra."
  en: "Assumptions: {assumed}. Points not checked: {unchecked}. --all shows them."
nearest:
  es: "Lo más exigido entre lo que cumple"
  en: "The most used of what passes"
headings:
  es: "elemento|hipótesis|valor|límite||uso|"
  en: "element|hypothesis|demand|limit||use|"
lacks:
  es: "Datos que faltan"
  en: "Data that is missing"
assumed:
  es: "Supuestos y valores por defecto"
  en: "Assumptions and defaults"
not_checked:
  es: "No verificado"
  en: "Not checked"
undeclared:
  es: "{title} (sin declarar en {n})"
  en: "{title} (not declared at {n})"
