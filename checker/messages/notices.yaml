not_delivered:
  es: "no se pudo entregar el aviso ({why})"
  en: "the notice was not delivered ({why})"
setting_differs:
  es: "el proceso de cálculo no tiene este ajuste, o tiene otro valor"
  en: "the worker lacks this setting, or has another value"
subject_checked:
  es: "{name}: evaluado ({outcome})"
  en: "{name}: checked ({outcome})"
subject_failed:
  es: "{name}: no se pudo evaluar"
  en: "{name}: could not be evaluated"
subject_returned:
  es: "{name}: devuelto para corrección"
  en: "{name}: returned to be mended"
subject_approved:
  es: "{name}: aprobado"
  en: "{name}: approved"
label_filing_number:
  es: "Radicado"
  en: "Filing number"
label_submission:
  es: "Solicitud"
  en: "Submission"
label_packs:
  es: "Aprobado solo con"
  en: "Approved only under"
label_waivers:
  es: "Salvedades"
  en: "Waivers"
label_url:
  es: "Véala en"
  en: "See it at"
