# Wind by IEC 60826, as AIR-E's annex B2 applies it. Its terrain letters are not ASCE 74's.
models: {sources: colombian-sources, topography: no-topography}

parameters:
  correct_air_density:
    title: {es: Corregir la densidad del aire, en: Correct the air density}
    value: false
    open: true
    cite: {aire-b2: B2.2}
  region_1_speed_kmh:
    symbol: V_1
    range: [60, 200]
    title: {es: Velocidad en la región 1, en: Speed in region 1}
    value: 80
    basis: assumed
    note:
      es: El anexo no nombra la región 1; se toma como zona III.
      en: The annex does not name region 1; it is taken as zone III.
    plausible:
      range: [60, 80]
      reason:
        es: La NSR-10 da 60 km/h, y la zona más baja del anexo 80.
        en: NSR-10 gives 60 km/h, and the annex's lowest zone 80.

tables:
  zone_speed_kmh:
    symbol: V_z
    title: {es: Velocidad de ráfaga por región, en: Gust speed by region}
    rows: {2: 80, 3: 100, 4: 130, 5: 130}
    cite: {aire-b2: tabla B2.1}
  terrain_figures:
    symbols: {roughness: K_R, alpha: α_v, wire_slope: a_c, wire_constant: b_c, body_slope: a_t, body_constant: b_t}
    title: {es: Constantes de cada categoría de terreno, en: Constants of each terrain category}
    by: [exact, exact]
    columns: [roughness, alpha, wire_slope, wire_constant, body_slope, body_constant]
    rows:
      A: [1.08, 0.12, 0.2914, 1.0468, 0.0232, 1.4661]
      B: [1.00, 0.16, 0.3733, 0.9762, 0.0274, 1.6820]
      D: [0.67, 0.28, 0.6153, 0.8144, 0.0384, 2.9284]
    cite: {aire-b2: [tabla B2.2, ec. B2.4, ec. B2.11]}
  air_density_correction:
    title: {es: Factor de corrección de la densidad del aire, en: Air density correction}
    by: [linear, linear]
    columns: [0, 1000, 2000, 3000]
    rows:
      30: [0.95, 0.84, 0.75, 0.66]
      15: [1.00, 0.89, 0.79, 0.69]
    cite: {aire-b2: tabla B2.3}

quantities:
  site:
    wind_speed_ms:
      default: (region_1_speed_kmh if wind_region == 1 else zone_speed_kmh[wind_region]) / 3.6
      cite: {aire-b2: tabla B2.1}
    zone_one:
      title: {es: Está en la zona I, en: Lies in zone I}
      formula: (given(wind_region) and wind_region >= 4) or wind_speed_ms > 28
      cite: {aire-b2: B2.1}
      note:
        es: Una velocidad declarada mayor que la de la región 3 cuenta como zona I.
        en: A stated speed above that of region 3 counts as zone I.
    terrain_category:
      symbol: Cat
      title: {es: Categoría de terreno de la IEC, en: IEC terrain category}
      formula: '"D" if area == "urban" else "A" if zone_one else "B"'
      cite: {aire-b2: tabla B2.1}
    max_speed_ms:
      symbol: V_max
      title: {es: Velocidad máxima sobre el terreno, en: Maximum speed over the terrain}
      formula: terrain_figures[terrain_category, "roughness"] * wind_speed_ms
      cite: {aire-b2: B2.1}
    density_factor:
      symbol: τ
      title: {es: Factor de densidad del aire, en: Air density factor}
      formula: air_density_correction[coincident_c, altitude_m] if correct_air_density else 1
      cite: {aire-b2: B2.2}
    dynamic_pressure_dan_m2:
      symbol: q_0
      title: {es: Presión dinámica, en: Dynamic pressure}
      formula: density_factor * 1.225 / 20 * (max_speed_ms / 1.37) ** 2
      cite: {aire-b2: ec. B2.2}
      note: {es: Se calcula; la tabla B2.7 tiene erratas., en: It is computed; Table B2.7 has slips.}

  section:
    span_factor:
      symbol: G_L
      neutral: true
      title: {es: Factor de vano, en: Span factor}
      formula: >
        1 if ruling_span_m <= 200 else 4e-10 * min(ruling_span_m, 800) ** 3
        - 5e-7 * min(ruling_span_m, 800) ** 2 - 1e-4 * min(ruling_span_m, 800) + 1.0403
      cite: {aire-b2: ec. B2.3}
      note: {es: Más allá de 800 m se mantiene su valor., en: Past 800 m it is held at that value.}

  stop:
    back_exposed_m: {formula: back.section.span_factor * back_half_m if has(back) else 0, cite: {aire-b2: ec. B2.1}}
    ahead_exposed_m: {formula: ahead.section.span_factor * ahead_half_m if has(ahead) else 0, cite: {aire-b2: ec. B2.1}}
    exposed_span_m: {formula: back_exposed_m + ahead_exposed_m}
    wire_skew: {formula: cos(deflection_deg / 2), cite: {uis-2023: ec. 25}}

  structure:
    ground_diameter_cm: {cite: {aire-b2: ec. B2.9}}
    wind_area_m2: {cite: {aire-b2: ec. B2.10}}
    centroid_m: {cite: {aire-b2: ec. B2.8}}

  insulator:
    wind_area_m2: {cite: {aire-b2: ec. B2.14}}

  surface:
    profile_height_m:
      symbol: h
      title: {es: Altura para el factor combinado, en: Height for the combined factor}
      formula: max(11.23, height_m) if kind == "wire" else max(11.05, height_m) if kind == "insulator" else height_m
      cite: {aire-b2: [B2.2, B2.4]}
      note:
        es: La altura típica del anexo, o la real si es mayor.
        en: The annex's typical height, or the real one where it is greater.
    wire_factor:
      symbol: G_c
      title: {es: Factor combinado de los cables, en: Combined factor of wires}
      formula: >-
        terrain_figures[terrain_category, "wire_slope"] * ln(profile_height_m)
        + terrain_figures[terrain_category, "wire_constant"]
      cite: {aire-b2: ec. B2.4}
    body_factor:
      symbol: G_T
      title:
        es: "Factor combinado de postes, aisladores y equipos"
        en: "Combined factor of poles, insulators and equipment"
      formula: >
        -0.0002 * profile_height_m ** 2 + terrain_figures[terrain_category, "body_slope"] * profile_height_m
        + terrain_figures[terrain_category, "body_constant"]
      cite: {aire-b2: ec. B2.11}
    diameter_m:
      symbol: d
      title: {es: Diámetro medio, en: Mean diameter}
      formula: (structure.wind_base_cm + structure.pole.top_cm) / 200 if kind == "pole" else equipment.item.width_m
      cite: {aire-b2: ec. B2.7}
    reynolds:
      symbol: R_e
      title: {es: Número de Reynolds, en: Reynolds number}
      formula: >-
        diameter_m * max_speed_ms / (1.37 * 1.45e-5) * (height_m / 10) ** terrain_figures[terrain_category, "alpha"]
      cite: {aire-b2: [ec. B2.7, ec. B2.17]}
    drag_coefficient:
      symbol: C_x
      title: {es: Coeficiente de arrastre, en: Drag coefficient}
      formula: >
        1.2 if kind == "insulator" else 2 if kind == "equipment" and equipment.item.shape == "box"
        else 1.2 if reynolds <= 300000 else -1.1098 * ln(reynolds) + 15.1973 if reynolds < 450000 else 0.75
      cite: {aire-b2: [ec. B2.6, B2.4, B2.5]}
    stated_reynolds:
      symbol: R_eV
      title: {es: Número de Reynolds con el viento declarado, en: Reynolds number in the stated wind}
      formula: reynolds * sqrt(stated_wind_factor)
    stated_drag_coefficient:
      symbol: C_xV
      title: {es: Coeficiente de arrastre del poste con el viento declarado, en: The pole's drag in the stated wind}
      formula: >
        1.2 if stated_reynolds <= 300000
        else -1.1098 * ln(stated_reynolds) + 15.1973 if stated_reynolds < 450000 else 0.75
      cite: {aire-b2: ec. B2.6}
    stated_drag_ratio:
      formula: stated_drag_coefficient / drag_coefficient if stated_wind_factor > 1 and kind == "pole" else 1
      note:
        es: El arrastre de un poste baja cuando el viento aumenta.
        en: A pole's drag falls as the wind grows.
    pressure_dan_m2:
      formula: >-
        dynamic_pressure_dan_m2 * wire_factor if kind == "wire"
        else dynamic_pressure_dan_m2 * drag_coefficient * body_factor
      cite: {aire-b2: [ec. B2.1, ec. B2.5, ec. B2.12, ec. B2.15]}

  cable:
    wire_factor:
      symbol: G_c
      title: {es: Factor combinado de los cables, en: Combined factor of wires}
      formula: >-
        terrain_figures[terrain_category, "wire_slope"] * ln(max(11.23, mean_height_m))
        + terrain_figures[terrain_category, "wire_constant"]
      cite: {aire-b2: ec. B2.4}
    pressure_dan_m2:
      symbol: Q_0
      formula: dynamic_pressure_dan_m2 * wire_factor * section.span_factor
      cite: {aire-b2: ec. B2.1}
