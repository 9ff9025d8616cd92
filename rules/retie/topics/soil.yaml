# Overturning by Sulzberger's method, as NC-RA6-001 6.1 gives it.
parameters:
  overturning_factor:
    title: {es: Factor de seguridad al volcamiento, en: Safety factor against overturning}
    symbol: FS_v
    value: 1.5
    cite: {nc-ra6-001: "6.1"}

tables:
  soil_coefficient_kgf_m3:
    title: {es: Coeficiente de compresibilidad por clase de suelo, en: Coefficient of compressibility by soil class}
    symbol: C_h
    by: [exact, exact]
    columns: [design, least]
    rows: {soft: [5e6, 2e6], medium: [10e6, 6e6], hard: [15e6, 11e6]}
    cite: {nc-ra6-001: [anexo I, tabla 14]}
    note:
      es: El numeral 6.4 usa los valores del anexo I; los menores son el extremo bajo de la tabla 14.
      en: Section 6.4 uses Annex I's values; the least are the low end of Table 14.
  soil_class:
    title: {es: Clase de suelo por su coeficiente, en: Soil class by its coefficient}
    by: [floor]
    rows: {2e6: soft, 6e6: medium, 11e6: hard}
    cite: {nc-ra6-001: tabla 14}

quantities:
  soil:
    wet:
      title: {es: Nivel freático a 1 m o menos, en: Water table within 1 m}
      formula: given(water_table_m) and water_table_m <= 1
      cite: {nc-ra6-001: 6.1.2}
    grade:
      symbol: S
      title: {es: Clase de suelo que rige, en: The soil class that rules}
      formula: >
        "soft" if wet else "hard" if given(softest) and softest == "very_hard"
        else first(softest, soil_class[coefficient_kgf_m3])
      cite: {nc-ra6-001: 6.1.2}
    design_kgf_m3:
      symbol: C_h
      title: {es: Coeficiente de compresibilidad, en: Coefficient of compressibility}
      formula: >
        soil_coefficient_kgf_m3[grade, "design"] if not given(coefficient_kgf_m3)
        else min(coefficient_kgf_m3, soil_coefficient_kgf_m3[grade, "design"]) if wet or given(softest)
        else coefficient_kgf_m3
  structure:
    buried_m:
      symbol: h
      title: {es: Profundidad enterrada, en: Buried depth}
      formula: foundation_depth_m if given(foundation_depth_m) else embedment_m
    buried_diameter_m:
      symbol: Φ
      title: {es: Diámetro o lado enterrado, en: Buried diameter or side}
      formula: first(foundation_diameter_m, foundation_side_m, pole.butt_cm / 100)
      cite: {nc-ra6-001: "6.1"}
    pivot_m:
      symbol: h_G
      title: {es: Profundidad del punto de giro, en: Depth of the pivot}
      formula: 2 * buried_m / 3
      cite: {nc-ra6-001: "6.1"}
    stabilising_dan_m:
      symbol: M_e
      title: {es: Momento estabilizador, en: Stabilising moment}
      formula: buried_diameter_m * buried_m ** 3 / 52.8 * soil.design_kgf_m3 * 0.01 * dan_per_kgf
      cite: {nc-ra6-001: "6.1"}
  case:
    overturning_dan_m:
      symbol: M_v
      title: {es: Momento de vuelco, en: Overturning moment}
      formula: >
        hypot(base_moment_x_dan_m + base_shear_x_dan * structure.pivot_m,
              base_moment_y_dan_m + base_shear_y_dan * structure.pivot_m) if structure.held
        else hypot(moment_x_dan_m + x_dan * structure.pivot_m, moment_y_dan_m + y_dan * structure.pivot_m)
             + unplaced_moment_dan_m
      cite: {nc-ra6-001: "6.1"}
      note:
        es: Suma vectorial de F·(z + 2h/3). En un poste retenido cuenta lo que las retenidas no toman.
        en: The vector sum of F·(z + 2h/3). On a guyed pole, what the guys do not take counts.

rules:
  pole.overturning:
    title: {es: Volcamiento del poste, en: Overturning of the pole}
    each: case
    hypotheses: [normal]
    check: overturning_dan_m < structure.stabilising_dan_m / overturning_factor
    authority: borrowed
    cite: {nc-ra6-001: ["6.1", "6.4"]}
  pole.stability:
    title: {es: Volcamiento con las tensiones reales, en: Overturning at the real tensions}
    each: case
    hypotheses: [intact_wind, intact_cold]
    check: overturning_dan_m < structure.stabilising_dan_m / overturning_factor
    authority: national
    cite: {retie-2024: 3.20.4 l, nc-ra6-001: "6.1"}
    note:
      es: >-
        El RETIE (3.20.4 l) pide verificar el volcamiento, pero no fija método ni factor. Se toma la línea sana con
        viento máximo o temperatura mínima, sea cual sea el método del operador.
      en: >-
        RETIE (3.20.4 l) asks that overturning be checked, but sets no method or factor. The intact line is taken in the
        maximum wind or at the minimum temperature, whatever the operator's method.
  pole.overturning_doubt:
    title: {es: Volcamiento con el suelo más débil de su clase, en: Overturning in the weakest soil of its class}
    each: case
    hypotheses: [normal]
    when: not given(structure.soil.coefficient_kgf_m3)
    check: >
      overturning_dan_m < structure.stabilising_dan_m / overturning_factor
      * (soil_coefficient_kgf_m3[structure.soil.grade, "least"] / structure.soil.design_kgf_m3)
    advisory: true
    doubt: true
    authority: apoyo
    cite: {nc-ra6-001: tabla 14}
    note:
      es: >-
        El anexo I toma el extremo alto de cada clase de suelo; este poste no se sostiene con el extremo bajo de la
        tabla 14. Conviene medir el suelo.
      en: >-
        Annex I takes the high end of each soil class; this pole does not stand at the low end of Table 14. The soil
        should be measured.
  foundation.size:
    title: {es: La cimentación rodea la base del poste, en: The foundation surrounds the pole's butt}
    each: structure
    when: given(foundation_diameter_m) or given(foundation_side_m)
    check: buried_diameter_m >= pole.butt_cm / 100
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
  pole.siting:
    title: {es: Fuera de zonas inundables y de taludes inestables, en: Away from flooding and sliding ground}
    each: structure
    declared: given(flood_risk) or given(landslide_risk)
    check: not first(flood_risk, false) and not first(landslide_risk, false)
    advisory: true
    authority: borrowed
    cite: {nc-ra6-001: 6.3.2}
    note:
      es: No se recomienda instalar allí postes ni retenidas.
      en: Poles and guys are not recommended there.

not_checked:
  foundation.design:
    title:
      es: Diseño de cimentaciones y clasificación del suelo en campo
      en: Foundation design and field classification of the soil
    cite: {nc-ra6-001: ["1", 6.1.2]}
    reason:
      es: >-
        De una cimentación declarada solo se verifica el volcamiento, no el concreto ni la capacidad portante. La clase
        de suelo se toma como la declara el diseño.
      en: >-
        A declared foundation is checked only for overturning, not for its concrete or for bearing. The soil class is
        taken as the design declares it.
