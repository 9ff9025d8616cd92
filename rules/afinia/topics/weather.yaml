# The wind by zone, and the temperatures. They replace any that the design states.
site:
  wind_zone:
    title: {es: Zona de viento de Afinia, en: Afinia's wind zone}
    choices:
      A: {es: A (la costa), en: A (the coast)}
      B: B
      C: C
    required: true
    cite: &wind {afinia-2020: zonas de viento}

tables:
  zone_wind_kmh:
    title: {es: Velocidad del viento por zona y área, en: Wind speed by zone and area}
    symbol: V
    by: [exact, exact]
    columns: [rural, urban]
    rows: {A: [130, 80], B: [100, 60], C: [80, 50]}
    cite: *wind

states:
  max_wind: {temperature_c: 20, cite: &states {afinia-2020: tabla 27}}
  reduced_wind: {temperature_c: 28, cite: *states}
  min_temp: {temperature_c: 15, cite: *states}
  max_temp: {temperature_c: 50, cite: *states}
  daily: {temperature_c: 28, cite: *states}
  stringing: {temperature_c: 28, cite: *states}
  exceptional: {title: {es: temperatura excepcional, en: exceptional temperature}, temperature_c: 75, cite: *states}
  cold_hours: {title: {es: horas frías (CHS), en: cold hours (CHS)}, temperature_c: 18, cite: *states}

quantities:
  site:
    wind_speed_ms: {formula: "zone_wind_kmh[wind_zone, area] / 3.6", cite: *wind}
    zone_one: {formula: wind_zone == "A", cite: *wind}
    max_speed_ms:
      formula: wind_speed_ms
      cite: *wind
      note:
        es: Sin el factor de rugosidad de AIR-E. Los terrenos I, II y IV de Afinia son los A, B y D de la IEC.
        en: Without AIR-E's roughness factor. Afinia's terrains I, II and IV are IEC's A, B and D.
  wire:
    hot_parameter_m: {formula: exceptional.parameter_m, cite: *states}
    hot_sag_m: {formula: exceptional.sag_m, cite: *states}

rules:
  data.wind: null
  clearance.ground: &hot {reported_as: exceptional}
  clearance.insulated: *hot
  clearance.reach: *hot
  clearance.circuits_in_span: *hot
  clearance.midspan: *hot
  clearance.clash: *hot
  clearance.slope_doubt: *hot
  clearance.slope_doubt_circuits: *hot
