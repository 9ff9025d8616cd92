parameters:
  wind_limit_percent:
    title: {es: Límite de tensión a 0 °C con viento, en: Tension limit at 0 °C with wind}
    symbol: k_T
    value: 50
    cite: &limits {eh-raa-004: hipótesis de cálculo}
  daily_limit_percent:
    title: {es: Límite de tensión diaria, en: Daily tension limit}
    symbol: k_T
    value: 20
    range: [10, 25]
    basis: assumed
    note: {es: No se halló en la norma., en: It was not found in the norm.}
    plausible:
      range: [15, 25]
      reason: {es: Es lo que admiten otras normas., en: It is what other norms allow.}

quantities:
  tension:
    operator_limit_percent:
      formula: >
        wind_limit_percent if state.name == "max_wind"
        else daily_limit_percent if state.name == "daily" else absolute_limit_percent
      cite: *limits

rules:
  conductor.tension:
    authority: operator
    cite: {eh-raa-004: hipótesis de cálculo, retie-2024: 3.20.6.1 a}
