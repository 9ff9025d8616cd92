# The site. Every formula may name its quantities without `site.`.
subjects:
  site:
    title: {es: Sitio, en: Site}
    links:
      region: {to: region, field: site.wind_region}
    quantities:
      altitude_m: {symbol: Alt, title: {es: Altitud, en: Altitude}}
      area: {kind: word, choices: [urban, rural], title: {es: Zona, en: Area}}
      wind_region: {symbol: Reg, title: {es: Región de viento de la NSR-10, en: NSR-10 wind region}}
      wind_speed_ms: {symbol: V, title: {es: Velocidad básica del viento, en: Basic wind speed}}
      stated_wind_speed_ms:
        field: wind_speed_ms
        symbol: V_d
        title: {es: Velocidad del viento que declara el diseño, en: Wind speed that the design states}
      reduced_wind_speed_ms: {symbol: V_r, title: {es: Velocidad del viento reducido, en: Reduced wind speed}}
      wind_pressure_pa: {symbol: p, title: {es: Presión de viento declarada, en: Stated wind pressure}}
      terrain:
        kind: word
        choices: [flat, irregular]
        title: {es: Terreno plano o quebrado, en: Flat or irregular terrain}
      remote: {kind: flag, title: {es: Lugar aislado y de difícil acceso, en: Isolated place that is hard to reach}}
      minimum_c: {field: temperature_c.minimum, symbol: θ_min, title: {es: Temperatura mínima, en: Minimum temperature}}
      coincident_c:
        field: temperature_c.coincident
        symbol: θ_v
        title: {es: Temperatura coincidente con el viento, en: Temperature coincident with the wind}
      mean_c: {field: temperature_c.mean, symbol: θ_m, title: {es: Temperatura media, en: Mean temperature}}
      conductor_max_c:
        field: temperature_c.conductor_max
        symbol: θ_max
        title: {es: Temperatura máxima del conductor, en: Highest conductor temperature}
      has_elevations: {kind: flag, title: {es: El diseño trae cotas, en: The design gives elevations}}
      level_rise_m:
        symbol: Δz
        title: {es: Terreno a nivel, en: Level ground}
        formula: 0
        basis: assumed
        note: {es: Ningún apoyo trae ground_m., en: No structure gives ground_m.}
      dan_per_kgf:
        symbol: g
        unit: daN/kgf
        title: {es: Peso de un kilogramo, en: Weight of a kilogram}
        formula: 0.980665

  region:
    title: {es: Región de viento, en: Wind region}
    field: catalog.wind_regions
    quantities:
      speed_ms: {symbol: V, title: {es: Velocidad de la región, en: The region's speed}}
      speed_kmh: {symbol: V_kmh, title: {es: Velocidad de la región en km/h, en: The region's speed in km/h}}

  topography:
    title: {es: Topografía, en: Topography}
    field: site.topography
    quantities:
      shape: {kind: word, choices: [flat, hill, ridge, escarpment], title: {es: Forma del terreno, en: Landform}}
      height_m: {symbol: H, title: {es: Altura de la colina o del escarpe, en: Height of the hill or escarpment}}
      half_length_m:
        symbol: L_h
        title: {es: Distancia de la cresta a media altura, en: Distance from the crest to half height}
      crest_distance_m: {symbol: x, title: {es: Distancia a la cresta, en: Distance from the crest}}
      side: {kind: word, choices: [upwind, downwind], title: {es: Lado de la cresta, en: Side of the crest}}

  soil:
    title: {es: Suelo, en: Soil}
    field: site.soil

  state:
    title: {es: Estado, en: State}
    quantities:
      name:
        kind: word
        choices: [daily, max_wind, reduced_wind, min_temp, max_temp, stringing]
        title: {es: Estado, en: State}
      windy:
        title: {es: Tiene viento, en: Has wind}
        formula: name in ("max_wind", "reduced_wind") or pressure_share > 0 or stated_wind_dan_m2 > 0
      initial:
        title: {es: Es anterior a la fluencia, en: Comes before creep}
        formula: 'name in ("min_temp", "stringing")'
      temperature_c:
        symbol: θ
        title: {es: Temperatura del estado, en: The state's temperature}
        formula: >
          minimum_c if name == "min_temp" else conductor_max_c if name == "max_temp"
          else coincident_c if name in ("max_wind", "reduced_wind") else mean_c
      reduced_wind_ratio:
        origin: pack
        symbol: k_r
        title: {es: Viento reducido sobre viento máximo, en: Reduced wind over maximum wind}
      pressure_share:
        symbol: k_p
        neutral: true
        title: {es: Fracción de la presión del viento máximo, en: Share of the maximum wind's pressure}
        formula: 1 if name == "max_wind" else reduced_wind_ratio ** 2 if name == "reduced_wind" else 0
      stated_wind_dan_m2:
        symbol: p_e
        title: {es: Presión de viento propia del estado, en: The state's own wind pressure}
        formula: 0
      ice_mm: {symbol: t_h, title: {es: Espesor radial de hielo, en: Radial thickness of ice}, formula: 0}
      ice_kg_m3:
        symbol: ρ_h
        unit: kg/m³
        title: {es: Densidad del hielo, en: Density of ice}
        formula: 917
        basis: assumed
        note: {es: Hielo macizo., en: Solid ice.}
      constant_dan_per_m:
        symbol: K
        title: {es: Constante que se suma a la carga unitaria, en: Constant added to the unit load}
        formula: 0
      stretches:
        title: {es: Puede dejar estirado un conductor no lineal, en: May leave a nonlinear conductor stretched}
        formula: name == "max_wind" or ice_mm > 0
