# The pole in its deflected shape: deflection, second-order bending and buckling.
parameters:
  second_order_required:
    title: {es: La norma exige análisis de segundo orden, en: The norm asks for a second-order analysis}
    value: false
    cite: {retie-2024: 3.20.4 a}
    note:
      es: Si no lo exige, el segundo orden solo reprueba lo que se rompería.
      en: Where it does not, second order fails only what would break.
  maintenance_load_dan:
    range: [0, 1000]
    title: {es: Carga de mantenimiento, en: Maintenance load}
    symbol: P_m
    value: 150
    cite: {gm-12: 7.1.1}
    basis: assumed
    note:
      es: La guía la pide sin dar su valor; es un liniero con su equipo.
      en: The guide asks for it and gives no figure; it is a lineman with his gear.
    plausible:
      range: [100, 250]
      reason: {es: "De un liniero a dos, con su equipo.", en: "From one lineman to two, with their gear."}
  collapse_margin:
    title:
      es: Aumento por el segundo orden, donde solo se busca el colapso
      en: Allowance for second order, where only collapse is sought
    symbol: k_II
    value: 1.1
    cite: {apoyo: colapso}
  least_buckling_factor:
    title: {es: Factor mínimo de pandeo, en: Least buckling factor}
    symbol: FS_p
    value: 1.5
    cite: {nc-ra6-001: "6.2"}

tables:
  deflection_test:
    symbols: {share: k_δ, load_share: k_C, load_point_m: h_e}
    title: {es: Ensayo de deflexión, en: Deflection test}
    by: [exact, exact]
    columns: [share, load_share, load_point_m]
    rows: {concrete: [0.03, 0.4, 0.2], steel: [0.10, 0.5, 0.2], fibreglass: [0.10, 0.5, 0.3]}
    cite: {retie-2024: 2.3.26.1.1 i a k, gm-12: tabla 13}
    basis: assumed
    note:
      es: >-
        El RETIE da el ensayo del concreto y el de la fibra. Para el acero solo hay el 10 % de la GM-12; su carga y su
        punto de aplicación son supuestos.
      en: >-
        RETIE gives the test for concrete and for fibreglass. For steel there is only GM-12's 10 %; its load and its
        load point are assumed.
  density_kg_m3:
    title: {es: Densidad del material, en: Density of the material}
    symbol: ρ
    rows: {concrete: 2400, steel: 7850, fibreglass: 1900, wood: 800}
    basis: assumed

quantities:
  pole:
    standard_height_m: {formula: length_m - (0.1 * length_m + 0.6), cite: {retie-2024: 3.20.4 l}}
    tested_modulus_gpa:
      symbol: E_p
      title: {es: Menor módulo que pasa el ensayo de deflexión, en: Least modulus that passes the deflection test}
      formula: >
        deflection_test[material, "load_share"] * breaking_dan * tip_flexibility(standard_height_m,
          standard_ground_cm / 100, top_cm / 100, wall_m, standard_height_m - deflection_test[material, "load_point_m"])
        / (deflection_test[material, "share"] * standard_height_m) / 1e8
      cite: {retie-2024: 2.3.26.1.1 j y k}
    modulus_gpa:
      default: 200 if material == "steel" and given(wall_mm) else tested_modulus_gpa
      basis: assumed
      note:
        es: La menor rigidez que el ensayo de deflexión admite; la del acero en un tubo de pared conocida.
        en: The least stiffness that the deflection test allows; that of steel for a tube of known wall.
      plausible:
        range: [1, 2]
        relative: true
        reason:
          es: Un poste real suele ser más rígido que el mínimo del ensayo.
          en: A real pole is usually stiffer than the least that the test allows.
    mass_kg:
      default: >
        density_kg_m3[material] * length_m * pi() * (wall_m * ((top_cm + butt_cm) / 200 - wall_m) if given(wall_mm)
        else (top_cm ** 2 + top_cm * butt_cm + butt_cm ** 2) / 120000 if material in ("concrete", "wood")
        else 0.006 * (top_cm + butt_cm) / 200)
      basis: assumed
      note:
        es: Por su volumen; macizo si es de concreto o madera, y con 6 mm de pared si es un tubo sin espesor.
        en: By its volume; solid if concrete or wood, and with a 6 mm wall if a tube of unknown wall.
  structure:
    maintenance_dan: {formula: maintenance_load_dan}
  hypothesis:
    deflects:
      title: {es: Los postes sin retenidas se resuelven deformados, en: Unguyed poles are solved deflected}
      formula: name == "normal" or own_weather
  case:
    leaning_share:
      symbol: θ
      title:
        es: Momento que añaden los pesos al inclinarse el poste, sobre el de primer orden
        en: Moment that the weights add as the pole leans, over the first-order one
      formula: >
        max(0, borne_dan + structure.shaft_weight_dan / 3) / structure.free_height_m
        * tip_flexibility(structure.free_height_m, structure.ground_diameter_cm / 100, structure.pole.top_cm / 100,
          structure.pole.wall_m, structure.free_height_m) / (1e8 * structure.pole.modulus_gpa)
      cite: &leaning {apoyo: segundo orden}
    collapse_factor:
      symbol: k_II
      title:
        es: Aumento del momento por segundo orden, donde solo se busca el colapso
        en: Growth of the moment by second order, where only collapse is sought
      formula: >
        collapse_margin if structure.held
        else max(collapse_margin, 1 + leaning_share / max(0.01, 1 - 1.4 * leaning_share))
      cite: *leaning
      note:
        es: >-
          Un poste flexible con mucho peso encima, como uno de fibra en una loma, se inclina más de lo que cubre el
          margen usual. Un poste cónico libre pandea cerca de θ = 1/1.4.
        en: >-
          A flexible pole under a heavy weight, such as a fibreglass one on a crest, leans more than the usual allowance
          covers. A free tapered pole buckles near θ = 1/1.4.
    solved_anyway: {formula: structure.held and hypothesis.intact}
    solved_deflected:
      formula: >
        hypothesis.deflects or hypothesis.intact or not hypothesis.on_request if structure.held
        else hypothesis.deflects and governs

rules:
  pole.second_order:
    title: {es: Flexión y estabilidad del poste deformado, en: Bending and stability of the deflected pole}
    each: case
    when: solved_deflected
    check: hypothesis.overall_factor * peak_moment_dan_m <= structure.allowed_moment_dan_m
    advisory: not second_order_required and peak_moment_dan_m <= structure.rated_moment_dan_m
    authority: borrowed
    cite: {gm-12: "4"}
    limit_from: {assumed_safety_factor: structure.factor_assumed}
    note:
      es: El mayor momento a cualquier altura, con efectos P-Delta. Un poste inestable no cumple, y queda sin valor.
      en: The greatest moment at any height, with P-Delta effects. An unstable pole fails, with no figure.
  pole.deflection:
    title: {es: Deflexión de la cima del poste, en: Deflection of the pole's top}
    each: case
    hypotheses: [normal]
    when: solved_deflected and structure.pole.material != "wood"
    check: tip_m <= deflection_test[structure.pole.material, "share"] * structure.free_height_m
    advisory: true
    authority: borrowed
    cite: {gm-12: [7.3.2, tabla 13]}
    note:
      es: Bajo cargas de trabajo, con la base empotrada y sin el giro del suelo.
      en: Under working loads, with a fixed base and no rotation of the soil.
  pole.buckling:
    title: {es: Pandeo del poste, en: Buckling of the pole}
    each: case
    when: structure.guyed or by_pole and solved_deflected
    check: buckling_factor >= least_buckling_factor
    authority: borrowed
    cite: {nc-ra6-001: "6.2"}
  pole.intact_buckling:
    title: {es: Pandeo del poste con las tensiones reales, en: Buckling of the pole at the real tensions}
    each: case
    hypotheses: [intact_wind, intact_cold]
    when: structure.held
    check: buckling_factor >= least_buckling_factor
    authority: national
    cite: {retie-2024: 3.20.4 a, nc-ra6-001: "6.2"}
    note:
      es: El RETIE (3.20.4 a) pide que el poste resista todas sus cargas, pero no fija un factor de pandeo.
      en: RETIE (3.20.4 a) asks that the pole hold all its loads, but sets no factor for buckling.
