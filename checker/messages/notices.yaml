# The e-mails that say that a design was checked, returned or approved, and why a notice was not delivered.

# The subject, which is also the first line. {name} is the design's, and {outcome} a status, such as «Cumple».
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

# Each of these begins a line, and is followed by a colon and a value.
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

# Only administrators see these, in a submission's list of jobs. setting_differs follows the setting's name.
not_delivered:
  es: "no se pudo entregar el aviso ({why})"
  en: "the notice was not delivered ({why})"
setting_differs:
  es: "el proceso de cálculo no tiene este ajuste, o tiene otro valor"
  en: "the worker lacks this setting, or has another value"
