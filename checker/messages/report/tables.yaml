table:
  es: "Tabla"
  en: "Table"
notes:
  es: "Notas"
  en: "Notes"
unknown:
  es: "no hay un formato {suffix}; use uno de: {known}"
  en: "there is no format {suffix}; use one of: {known}"
not_reviewed:
  es: "sin revisar"
  en: "not reviewed"
structures_note:
  es: "El veredicto más grave de cada apoyo y de sus retenidas, y su mayor uso bajo carga."
  en: "The gravest verdict of each structure and its guys, and its highest use under load."
structure_by_structure:
  es: "Apoyo por apoyo"
  en: "Structure by structure"
verdict:
  es: "Veredicto"
  en: "Verdict"
use:
  es: "Uso"
  en: "Use"
report_does_not_replace:
  es: " Este informe no sustituye la firma del diseñador ni la revisión del operador de red, y no responde por lo
    que lista como no verificado."
  en: " This report does not replace the designer's signature or the network operator's review, and says nothing of
    what it lists as not checked."
undeclared:
  es: "El diseño no declara nada que verificar en {n} elemento(s)."
  en: "The design declares nothing to check at {n} element(s)."
verdicts:
  es: "Veredictos"
  en: "Verdicts"
by_default:
  es: "{basis}; por defecto"
  en: "{basis}; by default"
summary:
  es: "Resumen"
  en: "Summary"
design:
  es: "Diseño"
  en: "Design"
defaults:
  es: "Valores por defecto"
  en: "Defaults"
program:
  es: "Programa"
  en: "Program"
traceability:
  es: "Trazabilidad"
  en: "Traceability"
checks:
  es: "Verificaciones"
  en: "Checks"
missing_data:
  es: "Datos que faltan"
  en: "Missing data"
verdicts_defaults:
  es: "Los valores por defecto, y toda cifra que no se leyó directamente en la norma, en que se apoya algún
    veredicto."
  en: "The defaults, and every figure not read directly in the norm, that some verdict rests on."
assumptions:
  es: "Supuestos"
  en: "Assumptions"
not_checked:
  es: "No verificado"
  en: "Not checked"
sources:
  es: "Fuentes"
  en: "Sources"
pack:
  es: "Paquete"
  en: "Pack"
rule:
  es: "Regla"
  en: "Rule"
who_asks:
  es: "Quién lo pide"
  en: "Who asks"
demand:
  es: "Valor calculado"
  en: "Demand"
limit:
  es: "Límite"
  en: "Limit"
rests_assumption:
  es: "Depende de un supuesto"
  en: "Rests on an assumption"
missing_fields:
  es: "Datos que faltan"
  en: "Missing fields"
item:
  es: "Dato"
  en: "Item"
sha_256:
  es: "SHA-256"
  en: "SHA-256"
passed:
  es: "Cumplen"
  en: "Passed"
of:
  es: "De"
  en: "Of"
worst:
  es: "El peor"
  en: "Worst"
field_design:
  es: "Campo del diseño"
  en: "Field of the design"
source_and_note:
  es: "Fuente y nota"
  en: "Source and note"
value:
  es: "Valor"
  en: "Value"
reason:
  es: "Motivo"
  en: "Reason"
document:
  es: "Documento"
  en: "Document"
finding:
  es: "Hallazgo"
  en: "Finding"
proposed_mend:
  es: "Corrección propuesta"
  en: "Proposed mend"
existing_structure:
  es: "Apoyo existente"
  en: "Existing structure"
pole:
  es: "Poste"
  en: "Pole"
function:
  es: "Función"
  en: "Function"
deflection:
  es: "Deflexión"
  en: "Deflection"
wind_span:
  es: "Vano viento"
  en: "Wind span"
guys:
  es: "Retenidas"
  en: "Guys"
finding_column:
  es: "Hallazgo, o lo que gobierna"
  en: "Finding, or what governs"
structure:
  es: "Apoyo"
  en: "Structure"
route:
  es: "Ruta"
  en: "Route"
element:
  es: "Elemento"
  en: "Element"
hypothesis:
  es: "Hipótesis"
  en: "Hypothesis"
name:
  es: "Nombre"
  en: "Name"
note:
  es: "Nota"
  en: "Note"
clause:
  es: "Cláusula"
  en: "Clause"
basis:
  es: "Base"
  en: "Basis"
unit:
  es: "Unidad"
  en: "Unit"
check:
  es: "Verificación"
  en: "Check"
conductor:
  es: "Conductor"
  en: "Conductor"
assembly:
  es: "Armado"
  en: "Assembly"
span:
  es: "Vano"
  en: "Span"
section:
  es: "Cantón"
  en: "Section"
across:
  es: "Transversal"
  en: "Across"
along:
  es: "Longitudinal"
  en: "Along"
vertical:
  es: "Vertical"
  en: "Vertical"
