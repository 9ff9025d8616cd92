# How hills, ridges and escarpments speed the wind up: ASCE 74's Kzt, as UIS 4.2.1.1 sets it out.
models: {sources: colombian-sources}

tables:
  speed_up:
    title: {es: Aumento de la velocidad sobre colinas y escarpes, en: Speed-up over hills and escarpments}
    by: [exact, exact]
    columns: [B, C, D, gamma, upwind, downwind]
    rows:
      ridge: [1.30, 1.45, 1.55, 3, 1.5, 1.5]
      escarpment: [0.75, 0.85, 0.95, 2.5, 1.5, 4]
      hill: [0.95, 1.05, 1.15, 4, 1.5, 1.5]
    cite: {uis-2023: tabla 15}

quantities:
  topography:
    crest_distance_m:
      default: 0
      basis: assumed
      note: {es: "En la cresta, donde el aumento es mayor.", en: "At the crest, where the speed-up is greatest."}
    effective_length_m:
      symbol: L_h
      title: {es: Longitud efectiva de la ladera, en: Effective length of the slope}
      formula: max(half_length_m, 2 * height_m)
      cite: {uis-2023: "tabla 14, nota 2"}
    distance_multiplier:
      symbol: K_2
      title: {es: Multiplicador por distancia a la cresta, en: Multiplier for the distance from the crest}
      formula: max(0, 1 - crest_distance_m / (speed_up[shape, side] * effective_length_m))
      cite: {uis-2023: ec. 73}

  structure:
    landform:
      default: '"flat"'
      cite: {gm-12: ec. 20}
      basis: assumed
      note: {es: "Sin topografía declarada, Kzt = 1.", en: "With no topography given, Kzt = 1."}
    slope_multiplier:
      symbol: K_1
      title: {es: Multiplicador por la forma del terreno, en: Multiplier for the landform}
      formula: speed_up[landform, first(exposure, "C")] * topography.height_m / topography.effective_length_m
      cite: {uis-2023: tabla 15}

  surface:
    height_multiplier:
      symbol: K_3
      title: {es: Multiplicador por altura, en: Multiplier for the height}
      formula: exp(-speed_up[structure.landform, "gamma"] * height_m / structure.topography.effective_length_m)
      cite: {uis-2023: ec. 74}
    speed_up_factor:
      symbol: K_zt
      title: {es: Coeficiente topográfico, en: Topographic factor}
      formula: (1 + structure.slope_multiplier * structure.topography.distance_multiplier * height_multiplier) ** 2
      cite: {uis-2023: ec. 72}
