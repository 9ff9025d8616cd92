parameters:
  guy_cable_factor:
    range: [1.5, 4]
    title: {es: Factor de seguridad del cable de retenida, en: Safety factor of a guy's cable}
    symbol: FS_g
    value: 1.5
    cite: {aire-b2: B2.6.4}
  anchor_factor: {value: 1.2, cite: {aire-b2: B2.6.4}}

quantities:
  guy:
    allowed_cable_dan: {formula: conductor.strength_dan / guy_cable_factor}

rules:
  guy.cable: {authority: operator, cite: {aire-b2: B2.6.4}}
  guy.anchor:
    authority: operator
    cite: {aire-b2: B2.6.4}
    # Annex B2 gives the factor, but no anchor's capacity.
    limit_from: {anchor_uplift_kgf: not anchor_stated}
