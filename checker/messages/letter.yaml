title:
  es: "Carta de observaciones"
  en: "Letter of observations"
ruling_approved:
  es: "El diseño se aprueba."
  en: "The design is approved."
ruling_returned:
  es: "El diseño se devuelve para corrección."
  en: "The design is returned to be mended."
with_waivers:
  es: "El diseño se aprueba con salvedades."
  en: "The design is approved with waivers."
undecided:
  es: "Borrador: aún no hay una decisión."
  en: "Draft: nothing has been decided yet."
not_under:
  es: "Esta decisión no se pronuncia sobre: {packs}."
  en: "This decision says nothing of: {packs}."
project:
  es: "Proyecto"
  en: "Project"
submitter:
  es: "Diseñador"
  en: "Submitter"
filing_number:
  es: "Radicado"
  en: "Filing number"
submission:
  es: "Solicitud"
  en: "Submission"
file:
  es: "Archivo"
  en: "File"
code:
  es: "Código de verificación: {code}. Confírmelo en {where}"
  en: "Verification code: {code}. Confirm it at {where}"
the_page:
  es: "la página «Confirmar una carta» del servicio"
  en: "the service's page «Confirm a letter»"
revision:
  es: "versión {n}"
  en: "revision {n}"
computed:
  es: "Resultado calculado: {status}"
  en: "Computed verdict: {status}"
only:
  es: " (la salvedad cubre solo: {names})"
  en: " (the waiver covers only: {names})"
heading_false:
  es: "Observaciones por atender"
  en: "Observations to attend to"
heading_true:
  es: "Observaciones sobre apoyos existentes"
  en: "Observations on existing structures"
word_mend:
  es: "Corrección propuesta"
  en: "Proposed mend"
word_waivers:
  es: "Salvedades"
  en: "Waivers"
word_comments:
  es: "Comentarios"
  en: "Comments"
word_not_checked:
  es: "No se verificó"
  en: "Not checked"
word_footer:
  es: "Una salvedad no cambia el veredicto calculado. Ningún ingeniero ha certificado los paquetes de reglas. Apoyo
    {version}"
  en: "A waiver does not change the computed verdict. No engineer has certified the rule packs. Apoyo {version}"
