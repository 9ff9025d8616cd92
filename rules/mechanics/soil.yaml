# The soil, and the foundations that a design states.
subjects:
  soil:
    quantities:
      softest:
        symbol: S
        field: layers
        kind: word
        choices: [soft, medium, hard, very_hard]
        title: {es: Clase del estrato más blando, en: Class of the softest layer}
      coefficient_kgf_m3:
        symbol: C_h
        title: {es: Coeficiente de compresibilidad medido, en: Measured coefficient of compressibility}
      water_table_m: {title: {es: Profundidad del nivel freático, en: Depth of the water table}}

  structure:
    quantities:
      foundation_diameter_m:
        field: foundation.diameter_m
        symbol: Φ
        title: {es: Diámetro de la cimentación, en: Foundation diameter}
      foundation_side_m:
        field: foundation.side_m
        symbol: d
        title: {es: Lado de la cimentación cuadrada, en: Side of the square foundation}
      foundation_depth_m:
        field: foundation.depth_m
        symbol: h_f
        title: {es: Profundidad de la cimentación, en: Foundation depth}
