# What both editions of ASCE 74 share: air density, exposure, topography and shape.
models: {sources: colombian-sources, speed_up: speed-up}

parameters:
  insulator_force_coefficient:
    title: {es: Coeficiente de fuerza de los aisladores, en: Force coefficient of insulators}
    symbol: C_fa
    value: 1.2
    cite: {uis-2023: 2.3.3.1}
  cylinder_force_coefficient:
    range: [0.7, 2]
    title: {es: Coeficiente de fuerza de equipos cilíndricos, en: Force coefficient of cylindrical equipment}
    value: 1.2
    cite: {aire-b2: ec. B2.16}
    basis: assumed
    note: &borrowed
      es: La guía no da el de los equipos; se toma el del anexo de AIR-E.
      en: The guide gives none for equipment; that of AIR-E's annex is taken.
    plausible:
      range: [0.75, 1.2]
      reason: {es: "Baja con el número de Reynolds.", en: "It falls with the Reynolds number."}
  box_force_coefficient:
    range: [1.3, 4]
    title: {es: Coeficiente de fuerza de equipos rectangulares, en: Force coefficient of rectangular equipment}
    value: 2.0
    cite: {aire-b2: B2.5}
    basis: assumed
    note: *borrowed
    plausible:
      range: [1.4, 2]
      reason: {es: "Una caja corta arrastra menos que una larga.", en: "A short box has less drag than a long one."}

tables:
  air_density:
    title: {es: Constante Q por temperatura y altitud, en: Constant Q by temperature and altitude}
    symbol: Q
    by: [linear, linear]
    columns: [0, 1000, 2000, 2500, 3000, 3500]
    rows:
      30: [0.582, 0.515, 0.459, 0.4315, 0.404, 0.404]
      26: [0.590, 0.523, 0.466, 0.4375, 0.409, 0.409]
      23: [0.596, 0.529, 0.471, 0.4420, 0.413, 0.413]
      21: [0.600, 0.533, 0.474, 0.4445, 0.415, 0.415]
      15: [0.613, 0.545, 0.484, 0.4535, 0.423, 0.423]
      9: [0.622, 0.557, 0.494, 0.4630, 0.432, 0.432]
      0: [0.637, 0.576, 0.508, 0.4775, 0.447, 0.447]
    cite: {gm-12: tabla 8}
    basis: derived
    note:
      es: >-
        La columna impresa de 2500 m repite un valor del nivel del mar; aquí es la media de 2000 y 3000 m. La de 3500 m
        repite la de 3000 m, del lado seguro, y se conserva.
      en: >-
        The printed 2,500 m column repeats a sea-level value; here it is the mean of 2,000 and 3,000 m. The 3,500 m
        column repeats 3,000 m, on the safe side, and is kept.
  exposure_figures:
    symbols: {alpha: α_v, gradient_m: z_g, alpha_fm: α_FM, friction: κ, turbulence_m: L_s}
    title: {es: Constantes de cada exposición, en: Constants of each exposure}
    by: [exact, exact]
    columns: [alpha, gradient_m, alpha_fm, friction, turbulence_m]
    rows:
      B: [7.0, 366, 4.5, 0.010, 52]
      C: [9.5, 274, 7.0, 0.005, 67]
      D: [11.5, 213, 10.0, 0.003, 76]
    cite: {gm-12: [tabla 9, tabla 11]}

quantities:
  site:
    wind_speed_ms: {default: region.speed_ms, cite: {uis-2023: 4.2.1.1.9}}

  insulator:
    wind_area_m2: {formula: 0.6 * (length_mm / 1000) * (diameter_mm / 1000), cite: {gm-12: ec. 20}}

  surface:
    profile_height_m:
      symbol: Z
      title: {es: Altura para el perfil del viento, en: Height in the wind's profile}
      formula: height_m
    exposure_coefficient:
      symbol: K_z
      title: {es: Coeficiente de exposición, en: Exposure coefficient}
      formula: >
        2.01 * (profile_height_m / exposure_figures[structure.exposure, "gradient_m"])
        ** (2 / exposure_figures[structure.exposure, "alpha"])
      cite: {gm-12: ec. 21}
    topographic_factor:
      symbol: K_zt
      title: {es: Coeficiente topográfico, en: Topographic factor}
      formula: 1 if structure.landform == "flat" else speed_up_factor
    wire_size_factor:
      symbol: B_w
      title: {es: Respuesta de fondo del cable, en: The wire's background response}
      formula: 1 / (1 + 0.8 * stop.wind_span_m / exposure_figures[structure.exposure, "turbulence_m"])
      cite: {gm-12: ec. 23}
    body_size_factor:
      symbol: B_t
      title: {es: Respuesta de fondo de postes y aisladores, en: Background response of poles and insulators}
      formula: 1 / (1 + 0.56 * profile_height_m / exposure_figures[structure.exposure, "turbulence_m"])
      cite: {uis-2023: ec. 79}
    size_factor:
      symbol: B
      title: {es: Respuesta de fondo, en: Background response}
      formula: wire_size_factor if kind == "wire" else body_size_factor
    force_coefficient:
      symbol: C_f
      title: {es: Coeficiente de fuerza, en: Force coefficient}
      formula: >
        1 if kind == "wire" else insulator_force_coefficient if kind == "insulator"
        else pole_force_coefficient if kind == "pole"
        else box_force_coefficient if equipment.item.shape == "box" else cylinder_force_coefficient
      cite: {gm-12: ec. 20}
    pressure_dan_m2:
      formula: >
        air_constant * exposure_coefficient * topographic_factor * wind_speed_ms ** 2
        * gust_factor * force_coefficient / 10
      cite: {gm-12: ec. 20}
      note: {es: Con γw = 1 (50 años)., en: With γw = 1 (50 years).}

  section:
    topographic_factor:
      symbol: K_zt
      title: {es: Mayor coeficiente topográfico del cantón, en: Greatest topographic factor in the section}
      formula: spans.max(max(start.wire_surface.topographic_factor, end.wire_surface.topographic_factor))

  cable:
    flat_pressure_dan_m2:
      symbol: p_v
      title: {es: Presión del viento en terreno plano, en: Wind pressure on flat ground}
      formula: (0.603 - 0.0514 * altitude_m / 1000) * wind_speed_ms ** 2 / 10
      cite: {gm-12: ecs. 1 a 3}
      note:
        es: La ecuación 3 está dañada en el texto; se lee con la altitud en km y la presión en Pa.
        en: Equation 3 is damaged in the text; it is read with the altitude in km and the pressure in Pa.
    exposure:
      symbol: Exp
      title: {es: Exposición más severa del cantón, en: Harshest exposure in the section}
      formula: >
        "D" if section.spans.any(start.structure.exposure == "D" or end.structure.exposure == "D")
        else "C" if section.spans.any(start.structure.exposure == "C" or end.structure.exposure == "C") else "B"
    exposure_coefficient:
      symbol: K_z
      title: {es: Coeficiente de exposición, en: Exposure coefficient}
      formula: >
        2.01 * (max(10, mean_height_m) / exposure_figures[exposure, "gradient_m"])
        ** (2 / exposure_figures[exposure, "alpha"])
      cite: {gm-12: ec. 21}
    turbulence:
      symbol: E_t
      title: {es: Intensidad de la turbulencia, en: Turbulence intensity}
      formula: >
        4.9 * sqrt(exposure_figures[exposure, "friction"])
        * (10 / max(10, mean_height_m)) ** (1 / exposure_figures[exposure, "alpha_fm"])
      cite: {gm-12: ec. 24}
    gust_factor:
      symbol: G
      title: {es: Factor de respuesta de ráfaga del vano regulador, en: Gust response factor of the ruling span}
      formula: >
        (1 + 2.7 * turbulence / sqrt(1 + 0.8 * section.ruling_span_m / exposure_figures[exposure, "turbulence_m"]))
        / 1.43 ** 2
      cite: {gm-12: [ec. 22, ec. 23]}
    raised_pressure_dan_m2:
      symbol: p_vt
      title: {es: Presión del viento con la topografía, en: Wind pressure with the topography}
      formula: air_constant * exposure_coefficient * section.topographic_factor * wind_speed_ms ** 2 * gust_factor / 10
      cite: {gm-12: [ec. 20, ec. 26]}
      note:
        es: Las ecuaciones 1 a 3 no llevan Kzt. Donde pasa de 1, las tensiones toman el mayor de los dos vientos.
        en: Equations 1 to 3 have no Kzt. Where it is over 1, tensions take the greater of the two winds.
    pressure_dan_m2:
      formula: >
        max(flat_pressure_dan_m2, raised_pressure_dan_m2) if section.topographic_factor > 1 else flat_pressure_dan_m2
