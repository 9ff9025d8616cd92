# Wind by ASCE 74, 4th edition, as UIS 4.2.1.1 sets it out.
models: {terrain: asce74-terrain}

parameters:
  gust_with_root:
    title: {es: Tomar la raíz de B en el factor de ráfaga, en: Take the root of B in the gust factor}
    value: false
    open: true
    cite: {uis-2023: ec. 75}
    note:
      es: La guía imprime B sin raíz. La 3.ª edición la lleva, y con ella el viento sobre los cables sube de 5 a 20 %.
      en: The guide prints B with no root. The 3rd edition has one, which adds 5 to 20 % to the wind on wires.

tables:
  air_density:
    by: [nearest, nearest]
    cite: {uis-2023: [tabla 12, apéndice A]}
  turbulence_constant:
    title: {es: Constante de turbulencia, en: Turbulence constant}
    symbol: c_exp
    rows: {B: 0.3, C: 0.2, D: 0.15}
    cite: {uis-2023: tabla 16}

quantities:
  site:
    air_constant:
      symbol: Q
      title: {es: Constante de densidad del aire, en: Air density constant}
      formula: air_density[mean_c, altitude_m]
      cite: {uis-2023: 4.2.1.1.2}

  structure:
    exposure: {default: '"B" if area == "urban" else "C"', cite: {uis-2023: 4.2.1.1.1}}
    wind_base_cm: {formula: pole.butt_cm, cite: {uis-2023: ec. 82}}
    wind_area_m2: {cite: {uis-2023: ec. 82}}
    centroid_m: {cite: {uis-2023: ec. 71}}

  surface:
    exposure_coefficient:
      cite: {uis-2023: ec. 70}
      note:
        es: Como en los ejemplos de la guía, también por debajo de 10 m.
        en: As in the guide's examples, below 10 m too.
    wire_size_factor: {cite: {uis-2023: ec. 78}}
    turbulence:
      symbol: I_z
      title: {es: Intensidad de la turbulencia, en: Turbulence intensity}
      formula: turbulence_constant[structure.exposure] * (10 / profile_height_m) ** (1 / 6)
      cite: {uis-2023: ec. 77}
    rooted_gust_factor:
      symbol: G_√
      title: {es: Factor de ráfaga con la raíz de B, en: Gust factor with the root of B}
      formula: (1 + 4.6 * turbulence * sqrt(size_factor)) / (1 + 6.1 * turbulence)
      cite: {uis-2023: ec. 75, gm-12: ec. 22}
    gust_factor:
      symbol: G
      title: {es: Factor de respuesta de ráfaga, en: Gust response factor}
      formula: rooted_gust_factor if gust_with_root else (1 + 4.6 * turbulence * size_factor) / (1 + 6.1 * turbulence)
      cite: {uis-2023: [ec. 75, ec. 76]}
    reynolds:
      symbol: R_e
      title: {es: Número de Reynolds, en: Reynolds number}
      formula: >
        9350 * sqrt(exposure_coefficient) * (wind_speed_ms / 0.44704)
        * ((structure.pole.butt_cm + structure.pole.top_cm) / 30.48) / 24
      cite: {uis-2023: ec. 83}
      note:
        es: >-
          Con los diámetros en pies resulta 12 veces menor que el real, lo que deja Cf en 1.1, del lado seguro. Se
          conserva.
        en: With diameters in feet it comes out 12 times too low, which holds Cf at the safe 1.1. It is kept.
    pole_force_coefficient:
      symbol: C_f
      title: {es: Coeficiente de fuerza del poste, en: Force coefficient of the pole}
      formula: 1.1 if reynolds < 300000 else 14500000 / reynolds ** 1.3 if reynolds < 600000 else 0.45
      cite: {uis-2023: tabla 17}
    pressure_dan_m2: {cite: {uis-2023: ec. 65}}
