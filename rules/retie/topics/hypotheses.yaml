# The load cases. An operator changes `normal` and adds its own; the intact ones are RETIE's floor under all.
hypotheses:
  normal:
    title: {es: Condición normal, en: Normal condition}
    state: max_wind
    wind: max_wind
    cite: {retie-2024: 3.20.4 a}
  intact_wind:
    title: {es: Línea sana con viento máximo, en: Intact line in the maximum wind}
    reported_as: normal
    on_request: true
    state: max_wind
    wind: max_wind
    cite: {retie-2024: 3.20.4 a}
  intact_cold:
    title: {es: Línea sana a la temperatura mínima, en: Intact line at the minimum temperature}
    reported_as: normal
    on_request: true
    state: min_temp
    cite: {retie-2024: 3.20.4 a}

quantities:
  hypothesis:
    intact:
      title: {es: Es la línea sana con sus tensiones reales, en: Is the intact line at its real tensions}
      formula: name in ("intact_wind", "intact_cold")
