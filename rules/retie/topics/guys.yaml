# A guy's cable, its stub pole and its insulation.
parameters:
  guy_cable_share:
    title: {es: Fracción admisible de la rotura del cable, en: Allowed share of the cable's strength}
    symbol: k_g
    value: 0.65
    cite: {gm-12: ec. 33}

quantities:
  guy:
    allowed_cable_dan:
      symbol: T_adm
      title: {es: Tensión admisible del cable, en: Allowed tension of the cable}
      formula: guy_cable_share * conductor.strength_dan
    stub_buckling_dan:
      symbol: P_cr
      title: {es: Carga de pandeo del poste auxiliar, en: Buckling load of the stub pole}
      formula: pi() ** 2 * stub.modulus_gpa * sqrt(stub.top_inertia_cm4 * stub.ground_inertia_cm4) / drop_m ** 2
      note:
        es: Columna cónica articulada en ambos extremos, sin contar con su empotramiento.
        en: A tapered column hinged at both ends, with no credit for its fixed base.
  attachment:
    exposed:
      title: {es: Es una fase sin aislamiento, en: Is a phase with no insulation}
      formula: position.role == "phase" and not sheathed
  guy_load:
    tension_dan: {cite: {nc-ra6-001: ["6.2", "6.3"]}}
    linear_cable_dan:
      symbol: T_I
      title: {es: Mayor tensión elástica del cable, en: Greatest elastic tension of the cable}
      formula: linear_dan * max(1, guy.ground_ratio)
    deflected_cable_dan:
      symbol: T_II
      title:
        es: Mayor tensión del cable con el poste deformado
        en: Greatest tension of the cable with the pole deflected
      formula: elastic_dan * max(1, guy.ground_ratio)
    greatest_cable_dan:
      symbol: T_u
      title: {es: "Mayor tensión del cable, estática o elástica", en: "Greater tension of the cable, static or elastic"}
      formula: max(cable_dan, linear_cable_dan)
    stub_axial_dan:
      symbol: P
      title: {es: Compresión del poste auxiliar, en: Compression of the stub pole}
      formula: >-
        max(0, ground_dan * sin(guy.angle_deg) - tension_dan * sin(guy.slope_deg)) + guy.stub.mass_kg * dan_per_kgf / 2

rules:
  guy.cable:
    title: {es: Tensión del cable de la retenida, en: Tension of the guy's cable}
    each: guy_load
    check: cable_dan <= guy.allowed_cable_dan
    authority: borrowed
    cite: {gm-12: 7.4.5}
  guy.strength:
    title:
      es: La retenida resiste la línea sana con sus tensiones reales
      en: The guy holds the intact line at its real tensions
    each: guy_load
    hypotheses: [intact_wind, intact_cold]
    check: >
      greatest_cable_dan <= guy.allowed_cable_dan and greatest_anchor_dan <= allowed_anchor_dan
      and deflected_anchor_dan <= anchor_holding_dan
    authority: national
    cite: {retie-2024: 3.20.6.4}
    note:
      es: >-
        El RETIE (3.20.6.4) pide que la retenida resista, pero no fija factores. El cable y el ancla se verifican con
        los de este paquete, con viento máximo o temperatura mínima, sea cual sea el método del operador.
      en: >-
        RETIE (3.20.6.4) asks that the guy hold, but sets no factors. The cable and the anchor are checked at this
        pack's, in the maximum wind or at the minimum temperature, whatever the operator's method.
  guy.second_order:
    title: {es: Tensión del cable con el poste deformado, en: Tension of the cable with the pole deflected}
    each: guy_load
    check: deflected_cable_dan <= guy.allowed_cable_dan
    advisory: >
      not second_order_required and linear_cable_dan <= guy.allowed_cable_dan
      and deflected_cable_dan <= guy.conductor.strength_dan
    authority: borrowed
    cite: {gm-12: "4"}
  guy.stub:
    title: {es: Pandeo del poste auxiliar, en: Buckling of the stub pole}
    each: guy_load
    when: has(guy.stub)
    check: stub_axial_dan <= guy.stub_buckling_dan / least_buckling_factor
    authority: borrowed
    cite: {nc-ra6-001: ["5.2", "6.2"]}
  guy.angle:
    title: {es: Ángulo de la retenida con el suelo, en: The guy's angle from the ground}
    each: guy
    when: leads_anchor
    check: angle_deg >= 45 and angle_deg <= 60
    advisory: true
    authority: borrowed
    cite: {nc-ra6-001: ["6.2", 3.1.3]}
    note: {es: En un ancla compartida cuenta la retenida más alta., en: On a shared anchor the highest guy counts.}
  guy.material:
    title: {es: Retenida de acero galvanizado, en: Guy of galvanised steel}
    each: guy
    check: conductor.family == "steel"
    authority: national
    cite: {retie-2024: 3.20.6.4, nc-ra6-001: "4.1"}
  guy.insulation:
    title: {es: Retenida aislada o puesta a tierra, en: Guy insulated or earthed}
    each: guy
    declared: not counted or given(earthed) or given(insulator_height_m)
    check: >
      (given(earthed) and earthed) or (insulator_height_m >= 2.45 and insulator_height_m <= max(height_m, drop_m))
      if given(insulator_height_m) else earthed
    authority: national
    cite: {retie-2024: 3.20.6.4, nc-ra6-001: ["3", "4.2"]}
  guy.insulator_place:
    title: {es: El aislador tensor queda bajo las fases, en: The guy's insulator is below the phases}
    each: guy
    when: given(insulator_height_m) and not (given(earthed) and earthed) and structure.attachments.any(exposed)
    check: insulator_height_m < structure.attachments.min(hung_m, exposed)
    authority: national
    cite: {retie-2024: 3.20.6.4, nc-ra6-001: ["3", "4.2"]}
    note:
      es: Una fase que toque la retenida por debajo del aislador la energiza hasta el suelo.
      en: A phase that touches the guy below its insulator makes it live down to the ground.
  guy.insulator:
    title: {es: Carga del aislador tensor, en: Load on the guy's insulator}
    each: guy_load
    when: given(guy.insulator_height_m) or given(guy.insulator_strength_dan)
    declared: given(guy.insulator_strength_dan)
    check: cable_dan < guy.insulator_strength_dan
    authority: national
    cite: {retie-2024: 3.17.2 a 4}
  guy.guard:
    title: {es: Camisa protectora de la retenida, en: Guard on the guy}
    each: guy
    declared: given(guard)
    check: guard
    authority: national
    cite: {retie-2024: 3.20.6.4, nc-ra6-001: "4.6"}

not_checked:
  guy.clearance:
    title: {es: Distancia de las retenidas a los cables, en: Clearance from guys to wires}
    cite: {retie-2024: 3.20.5.1 a}
    reason:
      es: No se verifica que una retenida pase lejos de las fases; eso depende de herrajes que el diseño no describe.
      en: That a guy passes clear of the phases is not checked; it depends on fittings that a design does not describe.
  guy.installation:
    title: {es: Herrajes y montaje de las retenidas, en: Hardware and installation of guys}
    cite: {nc-ra6-001: ["4.2", "4.4", "4.5", 6.3.1]}
    reason:
      es: >-
        El bloque, las grapas, el tipo de aislador, el acero de la varilla y el lleno de la excavación se ven en obra o
        en sus certificados.
      en: >-
        The block, the grips, the kind of insulator, the rod's steel and the backfill are seen on site or in their
        certificates.
  guy.stub_details:
    title:
      es: Viento sobre el poste auxiliar y altura del paso de la retenida
      en: Wind on a stub pole and the height of the guy's crossing
    cite: {nc-ra6-001: ["5.2", "5.3", tabla 12]}
    reason:
      es: >-
        El poste auxiliar se verifica a pandeo, sobre terreno a nivel. Su clase y su distancia las fija la norma de cada
        estructura, que no estuvo disponible.
      en: >-
        A stub pole is checked for buckling, on level ground. Its class and distance are set by each structure's own
        norm, which was not available.
