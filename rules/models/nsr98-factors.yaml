# Wind by the S factors of the 1998 building code, as UIS 2.1.1.1 reports EBSA's use of it.
models: {sources: colombian-sources, topography: no-topography}

parameters:
  topography_factor:
    range: [0.9, 2]
    title: {es: Factor topográfico, en: Topography factor}
    symbol: S_1
    value: 1
    basis: assumed
    note: &no_tables
      es: Las tablas de EBSA no están disponibles; el diseño puede dar su valor.
      en: EBSA's tables are not available; the design may give its own value.
    plausible:
      range: [1, 1.3]
      reason:
        es: Laderas y cimas expuestas aceleran el viento.
        en: Exposed slopes and hilltops speed the wind up.
  roughness_factor:
    range: [0.45, 1.5]
    title: {es: "Factor de rugosidad, tamaño y altura", en: "Roughness, size and height factor"}
    symbol: S_2
    value: 1
    basis: assumed
    note: *no_tables
    plausible:
      range: [0.7, 1.05]
      reason: {es: "De una ciudad a campo abierto.", en: "From a town to open country."}
  risk_factor:
    range: [1, 1.5]
    title: {es: Factor de seguridad y duración, en: Safety and service-life factor}
    symbol: S_3
    value: 1
    basis: assumed
    note: *no_tables
    plausible:
      range: [1, 1.05]
      reason:
        es: Una red puede contarse como servicio indispensable.
        en: A network may count as an essential service.
  slenderness_factor:
    range: [0.55, 1]
    title: {es: Factor de reducción de cables y aisladores, en: Reduction factor of wires and insulators}
    symbol: K
    value: 1
    basis: assumed
    note: *no_tables
    plausible:
      range: [0.8, 1]
      reason: {es: "La reducción de un vano largo es pequeña.", en: "A long span gets a small reduction."}
  force_coefficient:
    range: [0.7, 2]
    title: {es: Coeficiente de fuerza, en: Force coefficient}
    symbol: C_f
    value: 1.2
    basis: assumed
    note: *no_tables
    plausible:
      range: [1, 1.3]
      reason: {es: "Cilindros lisos y cables trenzados.", en: "Smooth cylinders and stranded wires."}
  density_factor_adjustment:
    range: [0.7, 1.3]
    title: {es: Ajuste del factor de densidad del aire, en: Adjustment of the air density factor}
    symbol: k_4
    value: 1
    basis: assumed
    note: *no_tables
    plausible:
      range: [0.95, 1.05]
      reason:
        es: El aire del sitio no es el de la atmósfera estándar.
        en: The site's air is not the standard atmosphere's.

quantities:
  site:
    wind_speed_ms:
      default: region.speed_kmh / 3.6
      cite: {uis-2023: 4.2.1.1.9}
      basis: assumed
      note:
        es: La guía no dice qué velocidad toma este método; se usa la de la región de la NSR-10, en km/h.
        en: The guide does not say which speed this method takes; that of the NSR-10 region is used, in km/h.
    design_speed_kmh:
      symbol: V_s
      title: {es: Velocidad de diseño, en: Design speed}
      formula: 3.6 * wind_speed_ms * topography_factor * roughness_factor * risk_factor
      cite: {uis-2023: ec. 1}
    density_factor:
      symbol: S_4
      title: {es: Factor de densidad del aire, en: Air density factor}
      formula: density_factor_adjustment * (1 - 2.25577e-5 * altitude_m) ** 4.25588
      basis: assumed
      note: {es: El de la atmósfera estándar., en: That of the standard atmosphere.}
    dynamic_pressure_kgf_m2:
      symbol: q
      title: {es: Presión dinámica, en: Dynamic pressure}
      formula: 0.0048 * design_speed_kmh ** 2 * density_factor
      cite: {uis-2023: ec. 2}
    slender_pressure_dan_m2:
      symbol: p
      title: {es: Presión sobre cables y aisladores, en: Pressure on wires and insulators}
      formula: force_coefficient * slenderness_factor * dynamic_pressure_kgf_m2 * dan_per_kgf
      cite: {uis-2023: [ec. 4, ec. 5]}

  stop:
    wire_skew: {formula: cos(deflection_deg / 2), cite: {uis-2023: ec. 14}}
    insulator_skew:
      formula: cos(deflection_deg / 2) if dead_end and structure.routes == 1 else 1
      cite: {uis-2023: ec. 15}

  surface:
    pressure_dan_m2:
      formula: >-
        slender_pressure_dan_m2 if kind in ("wire", "insulator")
        else force_coefficient * dynamic_pressure_kgf_m2 * dan_per_kgf
      cite: {uis-2023: ecs. 3 a 5}

  cable:
    pressure_dan_m2: {formula: slender_pressure_dan_m2}
