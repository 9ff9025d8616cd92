# The summary of a result. The first groups are seen everywhere: in the terminal, on a report's first page,
# in the letter and at the desk. The last two are seen only in the terminal.

# The headings of the outline of findings, and what stands there when nothing was found or checked.
findings_heading:
  es: "Hallazgos"
  en: "Findings"
existing_findings_heading:
  es: "Hallazgos en apoyos existentes"
  en: "Findings on existing structures"
warnings_heading:
  es: "Advertencias, que no impiden aprobar"
  en: "Warnings, which do not bar approval"
nothing_checked:
  es: "Ninguna regla obligatoria llegó a verificarse."
  en: "No binding rule came to be checked."

# The counts, which are joined in one line.
one_finding:
  es: "1 hallazgo"
  en: "1 finding"
many_findings:
  es: "{n} hallazgos"
  en: "{n} findings"
one_warning:
  es: "1 advertencia"
  en: "1 warning"
many_warnings:
  es: "{n} advertencias"
  en: "{n} warnings"
verdicts_passed:
  es: "cumplen {passed} de {n} veredictos"
  en: "{passed} of {n} verdicts pass"

# What the check left out or filled in.
scope_not_reviewed:
  es: "Sin revisar, porque así lo pide el diseño: {names}."
  en: "Not reviewed, as the design asks: {names}."
scope_ignored:
  es: "Ignorado por decisión del usuario: {names}."
  en: "Ignored as the user chose: {names}."
scope_defaulted:
  es: "Tomado de los valores por defecto, no del archivo: {names}."
  en: "Taken from the defaults, not from the file: {names}."
scope_existing:
  es: "Apoyos existentes: {names}."
  en: "Existing structures: {names}."

# What a reader of one pack's outcome should know. `rests_on` follows `only_abnormal`.
only_abnormal:
  es: "Solo fallan hipótesis anormales ({names})."
  en: "Only abnormal cases fail ({names})."
rests_on:
  es: " Depende de {figure}. {note}"
  en: " That rests on {figure}. {note}"
figures_replaced:
  es: "El diseño reemplaza cifras del paquete: {names}."
  en: "The design replaces figures of the pack: {names}."

# Whether an assumed figure could change a verdict.
sensitive_heading:
  es: "Veredictos que un supuesto podría cambiar"
  en: "Verdicts that an assumption could flip"
none_sensitive:
  es: "Ningún supuesto, dentro de su rango verosímil, cambia un veredicto."
  en: "No assumed figure, within its plausible range, changes a verdict."
worth_asking_heading:
  es: "Datos que vale la pena pedir"
  en: "Data worth asking for"
margins_skipped:
  es: "En un diseño tan grande los márgenes no se calculan aquí: los da «apoyo margins»."
  en: "Margins are not worked out here for so large a design: «apoyo margins» gives them."

# What `apoyo check` prints. `notes_left_out` goes before `left_out`, in its last line.
reading_heading:
  es: "Lectura del archivo"
  en: "How the file was read"
most_used:
  es: "lo más exigido, {element} al {use}"
  en: "most used, {element} at {use}"
as_under_pack:
  es: "Como con {pack}: {names}."
  en: "As under {pack}: {names}."
more_warnings:
  es: "… y {n} más (--all)"
  en: "… and {n} more (--all)"
notes_left_out:
  es: "Notas de lectura: {n}. "
  en: "Notes on the reading: {n}. "
left_out:
  es: "Supuestos: {assumed}. Puntos que no se verifican: {unchecked}. --all los muestra."
  en: "Assumptions: {assumed}. Points not checked: {unchecked}. --all shows them."

# What `apoyo check --all` adds.
most_used_heading:
  es: "Lo más exigido entre lo que cumple"
  en: "The most used of what passes"
missing_heading:
  es: "Datos que faltan"
  en: "Data that is missing"
assumptions_heading:
  es: "Supuestos y valores por defecto"
  en: "Assumptions and defaults"
not_checked_heading:
  es: "No verificado"
  en: "Not checked"
undeclared:
  es: "{title} (sin declarar en {n})"
  en: "{title} (not declared at {n})"
column_element:
  es: "elemento"
  en: "element"
column_hypothesis:
  es: "hipótesis"
  en: "hypothesis"
column_demand:
  es: "valor"
  en: "demand"
column_limit:
  es: "límite"
  en: "limit"
column_use:
  es: "uso"
  en: "use"
