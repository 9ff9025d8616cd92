# One wind and three temperatures for the whole territory. They replace any that the design states.
parameters:
  design_wind_kmh:
    title: {es: Velocidad del viento de diseño, en: Design wind speed}
    symbol: V
    value: 100
    cite: &weather {eh-raa-004: hipótesis de cálculo}

states:
  max_wind: &cold {temperature_c: 0, cite: *weather}
  reduced_wind: *cold
  min_temp: *cold
  daily: &mean {temperature_c: 20, cite: *weather}
  stringing: *mean
  max_temp: {temperature_c: 50, cite: *weather}

quantities:
  site:
    wind_speed_ms: {formula: design_wind_kmh / 3.6, cite: *weather}
