# EBSA's load factors go with its own strength factors. Soil and deflection take working loads.
parameters:
  guy_cable_factor:
    range: [1.5, 4]
    title: {es: Factor de seguridad de los cables para templetes, en: Safety factor of guy cables}
    symbol: FS_g
    value: 2.0
    cite: {uis-2023: tabla 2}
    note: {es: Se aplica sobre las cargas ya mayoradas., en: It applies on top of the load factors.}

hypotheses:
  working_break:
    title: {es: Conductores rotos sin mayorar, en: Broken wires with no factor}
    reported_as: broken_wire
    on_request: true
    abnormal: true
    at: structure.guyed
    state: reduced_wind
    wind: reduced_wind
    breakage: {two_at: dead_end}
    cite: {uis-2023: tabla 1}

quantities:
  hypothesis:
    deflects: {formula: 'name in ("normal", "intact_wind") or own_weather'}
  guy:
    allowed_cable_dan: {formula: conductor.strength_dan / guy_cable_factor}

rules:
  guy.cable: {authority: operator, cite: {uis-2023: tabla 2}}
  guy.anchor: {hypotheses: [intact_wind, working_break]}
  guy.anchor_elastic: {hypotheses: [intact_wind, working_break]}
  guy.anchor_doubt: {hypotheses: [intact_wind, working_break]}
  pole.overturning: {hypotheses: [intact_wind]}
  pole.overturning_doubt: {hypotheses: [intact_wind]}
  pole.deflection: {hypotheses: [intact_wind]}
  pole.vertical: {hypotheses: [intact_wind]}
