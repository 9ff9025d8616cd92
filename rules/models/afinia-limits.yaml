# Afinia's limits on the horizontal tension, in % of the rated strength. AIR-E may share them.
models: {sources: colombian-sources}

tables:
  afinia_limit_percent:
    title: {es: Límites de tensión de Afinia, en: Afinia's tension limits}
    symbol: k_T
    by: [exact, exact]
    columns: [any, daily, cold_hours]
    rows:
      Hawk: [12.5, 12, 12]
      Linnet: [17.5, 12.5, 12]
      Partridge: [21.5, 13, 11.5]
      Waxwing: [21.5, 13, 11.5]
      Penguin: [29.5, 13.5, 12.5]
      Raven: [33, 15, 12]
      Darien: [13, 10, 9]
      Canton: [18.5, 12.5, 10]
      Butte: [23.5, 13, 10]
      Alliance: [29, 13.5, 10]
      Azusa: [33, 15, 9.5]
    cite: {afinia-2020: tabla 28}
    note:
      es: Se lee por familia y calibre, así que el Waxwing toma la fila del Partridge.
      en: It is read by family and size, so Waxwing takes Partridge's row.

quantities:
  tension:
    afinia_percent:
      symbol: k_T
      title: {es: Límite de Afinia en este estado, en: Afinia's limit in this state}
      formula: >
        first(afinia_limit_percent[cable.conductor.standard_name, state.name],
          afinia_limit_percent[cable.conductor.standard_name, "any"])
