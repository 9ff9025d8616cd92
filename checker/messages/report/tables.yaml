# The titles and column headings of the tables of verdicts and findings, and the headings that many tables share.
# The PDF, the HTML page, the workbook and the CSV print them. A title names a worksheet, so it has at most 31 letters.
# The program adds the unit to a heading.
# Do not reword a column's heading: programs read the CSV by its headings, and it merges columns that are headed alike.

# Titles, and the notes under them.
summary:
  es: "Resumen"
  en: "Summary"
verdicts:
  es: "Veredictos"
  en: "Verdicts"
checks:
  es: "Verificaciones"
  en: "Checks"
missing_data:
  es: "Datos que faltan"
  en: "Missing data"
assumptions:
  es: "Supuestos"
  en: "Assumptions"
assumptions_note:
  es: "Los valores por defecto, y toda cifra que no se leyó directamente en la norma, en que se apoya algún veredicto."
  en: "The defaults, and every figure not read directly in the norm, that some verdict rests on."
not_checked:
  es: "No verificado"
  en: "Not checked"
sources:
  es: "Fuentes"
  en: "Sources"
traceability:
  es: "Trazabilidad"
  en: "Traceability"
structure_by_structure:
  es: "Apoyo por apoyo"
  en: "Structure by structure"
structure_by_structure_note:
  es: "El veredicto más grave de cada apoyo y de sus retenidas, y su mayor uso bajo carga."
  en: "The gravest verdict of each structure and its guys, and its highest use under load."

# Headings that name a part of the line.
structure:
  es: "Apoyo"
  en: "Structure"
route:
  es: "Ruta"
  en: "Route"
span:
  es: "Vano"
  en: "Span"
section:
  es: "Cantón"
  en: "Section"
element:
  es: "Elemento"
  en: "Element"
pole:
  es: "Poste"
  en: "Pole"
function:
  es: "Función"
  en: "Function"
assembly:
  es: "Armado"
  en: "Assembly"
conductor:
  es: "Conductor"
  en: "Conductor"
guys:
  es: "Retenidas"
  en: "Guys"

# Headings of measures that several tables give.
deflection:
  es: "Deflexión"
  en: "Deflection"
wind_span:
  es: "Vano viento"
  en: "Wind span"
length:
  es: "Longitud"
  en: "Length"
height:
  es: "Altura"
  en: "Height"
offset:
  es: "Al eje"
  en: "Offset"
across:
  es: "Transversal"
  en: "Across"
along:
  es: "Longitudinal"
  en: "Along"
vertical:
  es: "Vertical"
  en: "Vertical"

# Headings of verdicts and checks. `passed` and `out_of` stand side by side, and read "Passed 8 Of 10".
pack:
  es: "Paquete"
  en: "Pack"
verdict:
  es: "Veredicto"
  en: "Verdict"
rule:
  es: "Regla"
  en: "Rule"
check:
  es: "Verificación"
  en: "Check"
hypothesis:
  es: "Hipótesis"
  en: "Hypothesis"
demand:
  es: "Valor calculado"
  en: "Demand"
limit:
  es: "Límite"
  en: "Limit"
use:
  es: "Uso"
  en: "Use"
basis:
  es: "Base"
  en: "Basis"
missing_fields:
  es: "Datos que faltan"
  en: "Missing fields"
rests_on_assumption:
  es: "Depende de un supuesto"
  en: "Rests on an assumption"
clause:
  es: "Cláusula"
  en: "Clause"
who_asks:
  es: "Quién lo pide"
  en: "Who asks"
passed:
  es: "Cumplen"
  en: "Passed"
out_of:
  es: "De"
  en: "Of"
worst:
  es: "El peor"
  en: "Worst"

# Headings of findings.
finding:
  es: "Hallazgo"
  en: "Finding"
proposed_mend:
  es: "Corrección propuesta"
  en: "Proposed mend"
existing_structure:
  es: "Apoyo existente"
  en: "Existing structure"
finding_or_governing_rule:
  es: "Hallazgo, o lo que gobierna"
  en: "Finding, or what governs"

# Other headings.
item:
  es: "Dato"
  en: "Item"
name:
  es: "Nombre"
  en: "Name"
value:
  es: "Valor"
  en: "Value"
unit:
  es: "Unidad"
  en: "Unit"
note:
  es: "Nota"
  en: "Note"
reason:
  es: "Motivo"
  en: "Reason"
document:
  es: "Documento"
  en: "Document"
design_field:
  es: "Campo del diseño"
  en: "Field of the design"
source_and_note:
  es: "Fuente y nota"
  en: "Source and note"
sha256:
  es: "SHA-256"
  en: "SHA-256"

# Words in cells.
existing:
  es: "existente"
  en: "existing"
not_reviewed:
  es: "sin revisar"
  en: "not reviewed"
by_default:
  es: "{basis}; por defecto"
  en: "{basis}; by default"
undeclared:
  es: "El diseño no declara nada que verificar en {n} elemento(s)."
  en: "The design declares nothing to check at {n} element(s)."
design:
  es: "Diseño"
  en: "Design"
defaults:
  es: "Valores por defecto"
  en: "Defaults"
program:
  es: "Programa"
  en: "Program"

# The CSV's first column, and what it says in the rows that hold the tables' notes.
table:
  es: "Tabla"
  en: "Table"
notes:
  es: "Notas"
  en: "Notes"
