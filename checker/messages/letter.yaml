# The letter of observations, which a reviewer signs. Its findings are worded by the packs and by findings.yaml.

# The title, and the facts that say which design it is about.
title:
  es: "Carta de observaciones"
  en: "Letter of observations"
project:
  es: "Proyecto"
  en: "Project"
revision:
  es: "versión {n}"
  en: "revision {n}"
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

# The decision.
ruling_approved:
  es: "El diseño se aprueba."
  en: "The design is approved."
ruling_approved_with_waivers:
  es: "El diseño se aprueba con salvedades."
  en: "The design is approved with waivers."
ruling_returned:
  es: "El diseño se devuelve para corrección."
  en: "The design is returned to be mended."
ruling_draft:
  es: "Borrador: aún no hay una decisión."
  en: "Draft: nothing has been decided yet."
packs_not_covered:
  es: "Esta decisión no se pronuncia sobre: {packs}."
  en: "This decision says nothing of: {packs}."

# {where} is the desk's address or, if the service has none, `confirmation_page`.
verification_code:
  es: "Código de verificación: {code}. Confírmelo en {where}"
  en: "Verification code: {code}. Confirm it at {where}"
confirmation_page:
  es: "la página «Confirmar una carta» del servicio"
  en: "the service's page «Confirm a letter»"

# The part about each pack. `waiver_covers_only` ends a finding that is waived in part.
computed_status:
  es: "Resultado calculado: {status}"
  en: "Computed verdict: {status}"
observations_heading:
  es: "Observaciones por atender"
  en: "Observations to attend to"
existing_observations_heading:
  es: "Observaciones sobre apoyos existentes"
  en: "Observations on existing structures"
proposed_mend:
  es: "Corrección propuesta"
  en: "Proposed mend"
waivers_heading:
  es: "Salvedades"
  en: "Waivers"
waiver_covers_only:
  es: " (la salvedad cubre solo: {names})"
  en: " (the waiver covers only: {names})"
comments_heading:
  es: "Comentarios"
  en: "Comments"
not_checked_heading:
  es: "No se verificó"
  en: "Not checked"

# The foot of every page.
footer:
  es: "Una salvedad no cambia el veredicto calculado. Ningún ingeniero ha certificado los paquetes de reglas. Apoyo
    {version}"
  en: "A waiver does not change the computed verdict. No engineer has certified the rule packs. Apoyo {version}"
