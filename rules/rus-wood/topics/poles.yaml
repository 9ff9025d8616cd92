# Strength of a wood pole.
parameters:
  second_order_percent:
    range: [0, 100]
    title: {es: Efectos de segundo orden, en: Second-order effects}
    symbol: PΔ
    value: 10
    open: true
    cite: {wood-text: [example 3.3, example 3.7]}
  second_order_by_solver:
    title:
      es: Segundo orden por cálculo en vez del porcentaje
      en: Second order by the solver in place of the percentage
    value: false
    basis: assumed
    note:
      es: Con retenidas o tres postes siempre se calcula así; las demás H y los vanos admisibles, nunca.
      en: Guyed structures and triple ones are always solved so; other H-frames and allowable spans never are.
  fibre_stress_drop:
    range: [0, 0.5]
    title: {es: Pérdida de esfuerzo de fibra desde media altura, en: Loss of fibre stress from half height up}
    symbol: k_h
    value: 0.25
    basis: assumed
    note: &by_height
      es: >-
        El texto pide ajustar el esfuerzo con la altura según la ANSI O5.1, sin dar la regla. Se toma una caída lineal
        hasta media altura, en postes de 60 ft o más.
      en: >-
        The text asks for the stress to be adjusted for height by ANSI O5.1, and does not give the rule. A straight fall
        to half height is taken, in poles of 60 ft or more.
  fibre_stress_drop_from_m:
    range: [0, 40]
    title: {es: Longitud de poste desde la que se ajusta, en: Pole length from which it is adjusted}
    value: 18.288
    basis: assumed
    note: *by_height

tables:
  extreme_wind_strength_factor:
    title: {es: Factor de resistencia con viento extremo, en: Strength factor under extreme wind}
    symbol: φ
    rows: {wood: 0.75}
    cite: {wood-text: [example 3.3, example 3.4]}

quantities:
  site:
    second_order_share:
      symbol: p
      title: {es: Fracción de segundo orden, en: Second-order share}
      formula: second_order_percent / 100
      cite: {wood-text: example 3.3}
    magnifier:
      symbol: k_Δ
      neutral: true
      title: {es: Mayoración por segundo orden, en: Second-order magnifier}
      formula: 1 + second_order_share
  pole:
    load_point_m: {default: 0.6096, cite: {wood-text: example 3.3}}
  structure:
    taper:
      symbol: c
      unit: cm/m
      title: {es: Conicidad, en: Taper}
      formula: (pole.butt_cm - pole.top_cm) / pole.length_m
    strength_factor:
      symbol: φ
      title: {es: Factor de resistencia, en: Strength factor}
      formula: "extreme_wind_strength_factor[pole.material]"
    class_arm_m:
      symbol: h_R
      title: {es: Altura de la carga de la clase, en: Height of the class's load}
      formula: free_height_m - pole.load_point_m
    rated_moment_dan_m: {formula: pole.breaking_dan * class_arm_m, cite: {wood-text: example 3.3}}
    section_moment_dan_m:
      symbol: M_u
      title: {es: Momento último de la sección a nivel del suelo, en: Ultimate moment of the section at the ground line}
      formula: pi() * ground_diameter_cm ** 3 / 32 * pole.fibre_stress_mpa / 10
      cite: {wood-text: eq. 3.6a}
    allowed_moment_dan_m:
      symbol: M_a
      title: {es: Momento admisible, en: Allowed moment}
      formula: strength_factor * rated_moment_dan_m
      cite: {wood-text: example 3.3}
    allowed_stress_mpa:
      symbol: F_G
      title: {es: Esfuerzo admisible a nivel del suelo, en: Allowed stress at the ground line}
      formula: strength_factor * pole.fibre_stress_mpa
      cite: {wood-text: eq. 3.6c}
    stress_drop:
      symbol: k_h
      title: {es: Pérdida de esfuerzo de fibra de este poste, en: This pole's loss of fibre stress}
      formula: fibre_stress_drop if pole.length_m >= fibre_stress_drop_from_m else 0
  case:
    solved_deflected: {formula: not structure.paired and (structure.guyed or by_pole or second_order_by_solver)}
    base_axial_dan:
      symbol: P
      title: {es: Compresión de un poste a nivel del suelo, en: Compression of one pole at the ground line}
      formula: >
        levels.max(axial_dan) if not structure.paired
        else hung_weight_dan / 2 + hypothesis.vertical_factor * structure.shaft_weight_dan + couple_dan
    solved_moment_dan_m:
      symbol: M_0
      title: {es: Momento a nivel del suelo del poste deformado, en: Ground-line moment of the deflected pole}
      formula: levels.max(moment_dan_m, height_m == 0)
    guyed_moment_dan_m: {formula: solved_moment_dan_m}
    design_moment_dan_m:
      symbol: M
      title: {es: Momento a nivel del suelo con el segundo orden, en: Ground-line moment with second-order effects}
      formula: >
        solved_moment_dan_m if solved_deflected
        else magnifier * (frame_ground_dan_m if structure.paired else free_moment_dan_m)
      cite: {wood-text: example 3.3}
    class_load_dan:
      symbol: P_req
      title: {es: Carga de clase requerida, en: Class load that is needed}
      formula: design_moment_dan_m / (structure.strength_factor * structure.class_arm_m)
      cite: {wood-text: example 3.4}
  level:
    frame_share_dan_m:
      symbol: M_z
      title: {es: Momento de un poste de la H a esta altura, en: Moment in one pole of the frame at this height}
      formula: moment_dan_m / 2 + case.twist_moment_dan_m * (1 - height_m / case.structure.free_height_m)
    design_moment_dan_m:
      symbol: M
      title: {es: Momento con el segundo orden, en: Moment with second-order effects}
      formula: >
        moment_dan_m if case.solved_deflected
        else magnifier * (frame_share_dan_m if case.structure.paired else moment_dan_m)
    axial_stress_mpa:
      symbol: f_a
      title: {es: Esfuerzo axial, en: Axial stress}
      formula: abs(axial_dan) / (pi() * diameter_cm ** 2 / 4) / 10
      cite: {wood-text: eq. 3.6c}
    bending_stress_mpa:
      symbol: f_b
      title: {es: Esfuerzo de flexión, en: Bending stress}
      formula: 10 * design_moment_dan_m / (pi() * diameter_cm ** 3 / 32)
      cite: {wood-text: eq. 3.6c}
    allowed_stress_mpa:
      symbol: F_z
      title: {es: Esfuerzo admisible a esta altura, en: Allowed stress at this height}
      formula: >
        case.structure.allowed_stress_mpa
        * (1 - case.structure.stress_drop * min(1, 2 * height_m / case.structure.free_height_m))

rules:
  pole.bending:
    title: {es: Flexión del poste a nivel del suelo, en: Pole bending at the ground line}
    each: case
    check: design_moment_dan_m <= structure.allowed_moment_dan_m
    authority: operator
    cite: {wood-text: example 3.3}
  pole.wood_class:
    title: {es: Clase del poste, en: Pole class}
    each: case
    check: class_load_dan <= structure.pole.breaking_dan
    authority: operator
    cite: {wood-text: example 3.4}
    note:
      es: Es la flexión a nivel del suelo, expresada como la carga con que se elige la clase.
      en: It is the bending at the ground line, told as the load by which a class is chosen.
  pole.stress:
    title: {es: Esfuerzo combinado a lo largo del poste, en: Combined stress along the pole}
    each: level
    when: not case.structure.braced_pair or height_m >= case.structure.brace_top_m
    check: axial_stress_mpa + bending_stress_mpa <= allowed_stress_mpa
    authority: operator
    cite: {wood-text: [eq. 3.6a, eq. 3.6b, eq. 3.6c]}
