parameters:
  guy_cable_factor:
    range: [1.5, 4]
    title: {es: Factor de seguridad del cable de retenida, en: Safety factor of a guy's cable}
    symbol: FS_g
    value: 2.0
    basis: assumed
    note: {es: La guía no lo da; se toma el de EBSA., en: The guide gives none; EBSA's is taken.}
    plausible:
      range: [1.5, 2.5]
      reason:
        es: Los operadores piden de 1.5 a 2; los postes llevan 2.5.
        en: Operators ask for 1.5 to 2, and poles take 2.5.

quantities:
  guy:
    allowed_cable_dan: {formula: conductor.strength_dan / guy_cable_factor}

rules:
  guy.cable:
    authority: apoyo
    cite: {uis-2023: tabla 2}
    note:
      es: Ni el método ICEL ni el RETIE fijan un factor para el cable; se supone el de EBSA.
      en: Neither the ICEL method nor RETIE sets a factor for the cable; EBSA's is assumed.
