parameters:
  abnormal_factor:
    title: {es: Factor sobre las cargas anormales, en: Factor on abnormal loads}
    symbol: γ
    value: 1.25
    cite: {uis-2023: 2.1.3}

tables:
  structure_safety_factor:
    title: {es: Factor de seguridad de la estructura, en: The structure's safety factor}
    symbol: FS
    rows: {concrete: 2.5, steel: 1.5}
    cite: {uis-2023: tabla 2}
  # Table 2 has no row for fibreglass. RETIE's factor stands in, under load factors that RETIE does not ask for.
  retie_safety_factor: {authority: borrowed}

hypotheses:
  normal:
    factors: {pole_wind: 2.0, wire_wind: 1.5, other_wind: 1.5, across: 1.5, along: 1.2, vertical: 1.1}
    cite: {uis-2023: [2.1.3, tabla 2, ec. 17, ec. 18]}
    note:
      es: >-
        Se aplican a la vez los factores de las cargas y el de la estructura, como están impresos. El viento sobre los
        cables va con el factor de ángulo, según la ecuación 18.
      en: >-
        The factors on loads and on the structure both apply, as printed. Wind on wires takes the angle factor, by
        equation 18.
  broken_wire:
    title: {es: Conductores rotos, en: Broken wires}
    abnormal: true
    state: reduced_wind
    wind: reduced_wind
    breakage: {two_at: dead_end}
    factors:
      pole_wind: abnormal_factor
      wire_wind: abnormal_factor
      other_wind: abnormal_factor
      across: abnormal_factor
      along: abnormal_factor
      vertical: abnormal_factor
    cite: {uis-2023: [tabla 1, 2.1.3]}
    note:
      es: Un cable en apoyos de suspensión; uno o dos en retenciones y terminales.
      en: One wire at tangent and angle structures; any one or two at anchors and terminals.
  full_wind_factor:
    title: {es: Condición normal con 2.0 sobre todo el viento, en: Normal condition with 2.0 on all wind}
    reported_as: normal
    on_request: true
    state: max_wind
    wind: max_wind
    factors: {pole_wind: 2.0, wire_wind: 2.0, other_wind: 2.0, across: 1.5, along: 1.2, vertical: 1.1}
    cite: {uis-2023: tabla 2}

quantities:
  structure:
    safety_factor:
      formula: first(structure_safety_factor[pole.material], least_safety_factor)
    borrows_factor:
      title: {es: Rige un factor que no es de EBSA, en: A factor that is not EBSA's holds}
      formula: >
        not known(structure_safety_factor[pole.material]) and not factor_assumed
        and safety_factor == least_safety_factor
    allowed_moment_dan_m: {cite: {uis-2023: ec. 16}}

rules:
  pole.bending:
    authority: operator
    cite: {uis-2023: [2.1.4, ec. 19, tabla 2]}
    limit_from: {retie_safety_factor: structure.borrows_factor}
  pole.bending_along:
    authority: operator
    cite: {uis-2023: tabla 2}
    limit_from: {retie_safety_factor: case.structure.borrows_factor}
  pole.bending_doubt:
    title: {es: Flexión con 2.0 sobre el viento de los cables, en: Bending with 2.0 on the wind on wires}
    each: case
    hypotheses: [full_wind_factor]
    check: ground_moment_dan_m <= structure.allowed_moment_dan_m
    advisory: true
    doubt: true
    authority: apoyo
    cite: {uis-2023: tabla 2}
    note:
      es: La tabla 2 da 2.0 a las cargas de viento, pero la ecuación 18 aplica 1.5 al de los cables.
      en: Table 2 gives wind loads 2.0, but equation 18 applies 1.5 to the wind on wires.
  conductor.uplift:
    advisory: false
    authority: operator
