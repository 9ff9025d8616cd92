# Creep as an equivalent rise of temperature, by the CIGRE whole-cable laws as GM-12 gives them.
models: {sources: colombian-sources}

parameters:
  creep_years:
    range: [1, 100]
    title: {es: Tiempo de fluencia, en: Creep period}
    symbol: t
    value: 10
    basis: assumed
    note: {es: La guía no fija el tiempo., en: The guide sets no period.}
    plausible:
      range: [10, 30]
      reason: {es: Una línea sirve unos treinta años., en: A line serves for some thirty years.}
  extruded_wire:
    title: {es: Hilos extruidos y no laminados en caliente, en: Extruded rather than hot-rolled wires}
    value: false
    basis: assumed
    note: {es: El laminado en caliente da la mayor fluencia., en: Hot-rolled wire creeps the most.}

tables:
  aac_creep:
    title: {es: Coeficiente de fluencia del AAC, en: Creep coefficient of AAC}
    by: [exact, nearest]
    columns: [7, 19, 37, 61]
    rows:
      rolled: [0.27, 0.28, 0.26, 0.25]
      extruded: [0.18, 0.18, 0.16, 0.15]
    cite: {gm-12: tabla 5}

quantities:
  conductor:
    aluminium_wires:
      default: 6 if family == "acsr" else 19
      basis: assumed
      note:
        es: Sin cableado declarado se toma un ACSR 6/1, o 19 hilos en los demás.
        en: With no stranding given, ACSR is taken as 6/1 and the others as 19 wires.
    steel_wires: {default: 1, basis: assumed}
    mostly_aluminium:
      title: {es: Más de 13 hilos de aluminio por hilo de acero, en: Over 13 aluminium wires to each steel wire}
      formula: aluminium_wires > 13 * steel_wires
      cite: {gm-12: tabla 7}
    creep_coefficient:
      symbol: K
      title: {es: Coeficiente de fluencia, en: Creep coefficient}
      formula: >
        (0.24 if mostly_aluminium else 1.4 if extruded_wire else 2.4) if family == "acsr"
        else 0.15 if family == "aaac"
        else aac_creep["extruded" if extruded_wire else "rolled", aluminium_wires] if family == "aac"
        else 0.04 + 0.24
      cite: {gm-12: tablas 4 a 7}
      note:
        es: En el ACAR se toma el mayor valor de 0.04 + 0.24·m/(m + 1).
        en: ACAR takes the greatest value of 0.04 + 0.24·m/(m + 1).

  cable:
    creep_temperature_c:
      symbol: τ
      title: {es: Temperatura de fluencia, en: Creep temperature}
      formula: max(15, daily.state.temperature_c)
      cite: {gm-12: ec. 14}
    creep_hours:
      symbol: t_h
      title: {es: Horas bajo tracción, en: Hours under tension}
      formula: creep_years * 8760
      cite: {gm-12: 6.3.3}
    daily_stress_kgf_mm2:
      symbol: σ
      title: {es: Esfuerzo diario, en: Daily stress}
      formula: daily_tension_dan / dan_per_kgf / conductor.area_mm2
    daily_stress_percent:
      symbol: σ_r
      title: {es: Esfuerzo diario sobre el de rotura, en: Daily stress as a share of the breaking stress}
      formula: 100 * daily_tension_dan / conductor.strength_dan
      cite: {gm-12: ec. 15}
    creep_mm_km:
      symbol: ε_f
      title: {es: Deformación por fluencia, en: Creep strain}
      formula: >
        conductor.creep_coefficient * creep_temperature_c ** 1.4 * daily_stress_kgf_mm2 ** 1.3 * creep_hours ** 0.16
          if conductor.family != "acsr"
        else conductor.creep_coefficient * daily_stress_percent * creep_temperature_c * creep_hours ** 0.16
          if conductor.mostly_aluminium
        else conductor.creep_coefficient * daily_stress_percent ** 1.3 * creep_hours ** 0.16
      cite: {gm-12: [ec. 14, ec. 15]}
      note:
        es: La τ con que termina cada ecuación impresa es una errata; daría un desplazamiento de unos 280 °C.
        en: The τ that ends each printed equation is a misprint; it would give a shift of some 280 °C.
    computed_creep_c:
      formula: >
        0 if conductor.family == "steel"
        else conductor.creep_c if conductor.family in ("copper", "other")
        else creep_mm_km / 1000000 / conductor.expansion_per_c
      cite: {gm-12: ec. 16}
