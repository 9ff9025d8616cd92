parameters:
  absolute_limit_percent: {authority: operator}

tables:
  iec_limit_percent: {authority: operator}
  conductor_limit_percent:
    title: {es: Límites de tensión por conductor, en: Tension limits by conductor}
    by: [exact, exact]
    columns: [max_wind, min_temp, daily, max_temp]
    rows:
      Sparrow: [50, 23, 14, 14]
      Raven: [50, 22.5, 14, 14]
      Quail: [50, 22.5, 14, 14]
      Pigeon: [50, 22.5, 14, 14]
      Penguin: [50, 22, 13.5, 13.5]
      Waxwing: &acsr_266 [50, 33, 17.5, 17.5]
      Partridge: *acsr_266
      Linnet: [50, 19, 12, 12]
      Ames: [50, 23.5, 14, 14]
      Azusa: [50, 22.5, 13, 13]
      Anaheim: [50, 22.5, 13, 13]
      Amherst: [50, 22.5, 13, 13]
      Alliance: [50, 22, 12.5, 12.5]
      Butte: [50, 19, 11.5, 11.5]
      Canton: [50, 19, 11, 11]
    cite: {gm-12: tabla 3}

quantities:
  site:
    irregular_rural:
      title: {es: Terreno rural quebrado declarado, en: Declared irregular rural terrain}
      formula: given(terrain) and terrain == "irregular" and area == "rural"
      cite: {gm-12: 6.3.1}
  tension:
    tabulated_percent:
      title: {es: Límite para su familia y calibre, en: Limit for its family and size}
      symbol: k_T
      formula: >
        first(
          min(conductor_limit_percent[cable.conductor.standard_name, state.name],
              conductor_limit_percent[cable.conductor.name, state.name]),
          conductor_limit_percent[cable.conductor.standard_name, state.name],
          conductor_limit_percent[cable.conductor.name, state.name])
      cite: {gm-12: tabla 3}
    operator_limit_percent:
      formula: >
        first(iec_limit_percent[state.name], absolute_limit_percent) if irregular_rural
        else first(tabulated_percent, iec_limit_percent[state.name], absolute_limit_percent)
      cite: {gm-12: 6.3.1}
      note:
        es: La tabla 3; la tabla 2 para otros conductores o en terreno rural quebrado.
        en: Table 3; Table 2 for other conductors or on irregular rural terrain.

rules:
  conductor.tension:
    cite: {gm-12: [6.3.1, tabla 2, tabla 3], retie-2024: 3.20.6.1 a}
    authority: operator
    limit_from:
      iec_limit_percent: at_iec_limit
      conductor_limit_percent: not irregular_rural and first(limit_percent == tabulated_percent, false)
