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
    note: {es: "No se halló en la norma, así que solo advierte.", en: "It was not found in the norm, so it only warns."}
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
    assumes_limit:
      title: {es: Rige el límite diario supuesto, en: The assumed daily limit holds}
      formula: state.name == "daily" and limit_percent == daily_limit_percent

rules:
  conductor.tension:
    check: checked_dan <= (absolute_limit_dan if assumes_limit and past_absolute_limit else limit_dan)
    advisory: assumes_limit and not past_absolute_limit
    authority: operator
    cite: *limits
    limit_from:
      daily_limit_percent: assumes_limit
      absolute_limit_percent: limit_percent == absolute_limit_percent or assumes_limit and past_absolute_limit
      stringing_limit_percent: state.name == "stringing" and limit_percent == stringing_limit_percent
