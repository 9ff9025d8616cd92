# Both are read as being for medium voltage. RETIE's distances hold beside them.
parameters:
  least_ground_m:
    title: {es: Altura mínima sobre el terreno, en: Least height over the ground}
    symbol: d_min
    value: 5.8
    cite: {eh-raa-004: 7.1.1}

tables:
  string_length_m:
    title: {es: Longitud de la cadena por tensión en kV, en: Length of the string by voltage in kV}
    symbol: L_c
    by: [nearest]
    rows: {13.2: 0.43, 34.5: 0.45}
    cite: &spacing {eh-raa-004: separación entre fases}
    note:
      es: Se cuenta siempre, aunque el armado no tenga cadenas de suspensión.
      en: It is always counted, even where the assembly has no suspension strings.

quantities:
  gap:
    national_m:
      symbol: d_R
      title: {es: Altura que exige el RETIE, en: Height that RETIE asks for}
      formula: wire.start.air_factor * ground_clearance_m[stretch.place, wire.start.live_kv]
    required_m:
      formula: max(national_m, least_ground_m) if stretch.open and wire.start.live_kv > 1 else national_m
  pair:
    sag_spacing_m:
      symbol: D
      title: {es: Separación entre fases por la flecha, en: Spacing of phases for the sag}
      formula: 0.75 * sqrt(sag_m + string_length_m[voltage_kv]) + voltage_kv / 150
      cite: *spacing
    spacing_m:
      symbol: S
      title: {es: Separación entre ejes, en: Spacing between axes}
      formula: hypot(horizontal_m, vertical_m)

rules:
  clearance.phases_doubt: null  # Electrohuila has its own formula for the sag.
  clearance.ground:
    authority: operator
    cite: {eh-raa-004: 7.1.1}
    limit_from: {ground_clearance_m: required_m == national_m}
  clearance.phase_spacing:
    title: {es: Separación entre fases por la flecha, en: Spacing of phases for the sag}
    each: pair
    when: same_stop and upper.live_kv > 1 and lower.live_kv > 1 and not compact
    exempt: upper.sheathed and lower.sheathed
    check: spacing_m >= sag_spacing_m
    advisory: true
    authority: operator
    cite: *spacing
    note:
      es: >-
        La fórmula es de segunda mano, y los armados EH-521 y EH-523 del propio operador no la cumplen en vanos de 40 m.
        Por eso solo advierte; la separación que obliga es la del RETIE.
      en: >-
        The formula is second-hand, and the operator's own EH-521 and EH-523 do not meet it on 40 m spans. So it only
        warns; the spacing that binds is RETIE's.
