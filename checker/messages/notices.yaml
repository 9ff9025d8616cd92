undelivered:
  es: "no se pudo entregar el aviso ({why})"
  en: "the notice was not delivered ({why})"
not_set:
  es: "el proceso de cálculo no tiene este ajuste, o tiene otro valor"
  en: "the worker lacks this setting, or has another value"
subject_submission_checked:
  es: "{name}: evaluado ({outcome})"
  en: "{name}: checked ({outcome})"
subject_submission_failed:
  es: "{name}: no se pudo evaluar"
  en: "{name}: could not be evaluated"
subject_submission_returned:
  es: "{name}: devuelto para corrección"
  en: "{name}: returned to be mended"
subject_submission_approved:
  es: "{name}: aprobado"
  en: "{name}: approved"
fact_filing_number:
  es: "Radicado"
  en: "Filing number"
fact_id:
  es: "Solicitud"
  en: "Submission"
fact_packs:
  es: "Aprobado solo con"
  en: "Approved only under"
fact_waived:
  es: "Salvedades"
  en: "Waivers"
fact_url:
  es: "Véala en"
  en: "See it at"
