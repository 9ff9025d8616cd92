# A pole that its wires lift. Under an X-brace the same forces are held by `frame.uplift`.
parameters:
  foundation_density_kg_m3:
    title: {es: Densidad del concreto de la cimentación, en: Density of a foundation's concrete}
    symbol: ρ_c
    value: 2200
    range: [1800, 2500]
    basis: assumed
    note: {es: La del concreto simple., en: That of plain concrete.}
  water_density_kg_m3:
    title: {es: Densidad del agua, en: Density of water}
    symbol: ρ_w
    value: 1000
    cite: &pulling_out {apoyo: arrancamiento}

quantities:
  structure:
    foundation_area_m2:
      symbol: A_f
      title: {es: Área de la cimentación en planta, en: The foundation's area in plan}
      formula: buried_perimeter_m * buried_diameter_m / 4
      cite: *pulling_out
    foundation_volume_m3:
      symbol: V_f
      title: {es: Concreto alrededor del poste, en: Concrete around the pole}
      formula: >
        max(0, foundation_area_m2 * buried_m - pi() * (pole.butt_cm / 200) ** 2 * min(embedment_m, buried_m))
      cite: *pulling_out
    foundation_weight_dan:
      symbol: P_f
      title: {es: Peso de la cimentación, en: Weight of the foundation}
      formula: >
        foundation_volume_m3 * (foundation_density_kg_m3 - (water_density_kg_m3 if submerged else 0)) * dan_per_kgf
        if given(foundation_diameter_m) or given(foundation_side_m) else 0
    submerged:
      title: {es: El nivel freático alcanza la cimentación, en: The water table reaches the foundation}
      formula: given(soil.water_table_m) and soil.water_table_m < buried_m
  hypothesis:
    real_weather:
      title: {es: Es la línea sana en un estado real, en: Is the intact line in a real weather}
      formula: own_weather or intact
  case:
    borne_dan:
      symbol: F_z
      title:
        es: Carga vertical de cables, crucetas y equipos; negativa si levanta
        en: Vertical load of wires, crossarms and equipment; negative where it lifts
      formula: >
        hung_weight_dan + loads.sum(slope_correction_dan) - hypothesis.vertical_factor * structure.maintenance_dan
    wire_lift_dan:
      symbol: U_c
      title: {es: Fuerza con que los cables levantan el poste, en: Force with which the wires lift the pole}
      formula: max(0, -borne_dan)
    lift_dan:
      symbol: U
      title: {es: Fuerza que levanta el poste, en: Force that lifts the pole}
      formula: wire_lift_dan + max(0, -brace_push_dan)
    seated_dan:
      symbol: P
      title: {es: Peso del poste y de lo que carga, en: Weight of the pole and of what it carries}
      formula: >
        structure.pole.mass_kg * dan_per_kgf + max(0, borne_dan)
        + (guy_loads.sum(linear_dan * sin(guy.slope_deg)) if structure.guyed else 0)
      note:
        es: Cada retenida cuenta con la tensión que tiene en este caso. Una retenida floja no sujeta el poste.
        en: Each guy counts with the tension that it has in this case. A slack guy does not hold the pole down.
    ballast_dan:
      symbol: P_t
      title: {es: Peso que se opone al arrancamiento, en: Weight that resists pulling out}
      formula: seated_dan + structure.foundation_weight_dan

rules:
  pole.uplift:
    title: {es: Arrancamiento del poste por sus cables, en: A pole pulled out by its wires}
    each: case
    # `normal` brings the states that a pack adds, and `when` leaves `normal` itself out.
    hypotheses: &intact [intact_wind, intact_cold, normal]
    when: &lifted hypothesis.real_weather and not structure.braced and borne_dan < 0
    check: lift_dan <= ballast_dan + structure.skin_friction_dan
    authority: apoyo
    cite: *pulling_out
    note: &ours
      es: Verificación propia, con las cargas reales de la línea sana y una fricción del suelo supuesta.
      en: A check of our own, with the intact line's real loads and an assumed friction of the soil.
  pole.uplift_doubt:
    title: {es: Margen contra el arrancamiento del poste, en: Margin against the pole being pulled out}
    each: case
    hypotheses: *intact
    when: *lifted
    check: lift_dan <= ballast_dan + structure.skin_friction_dan / frame_soil_factor
    advisory: true
    doubt: true
    authority: apoyo
    cite: *pulling_out
    note: *ours

findings:
  lifted_pole:
    rules: [pole.uplift, pole.uplift_doubt]
    title: {es: Los cables tienden a arrancar el poste, en: The wires tend to pull the pole out}
    says:
      es: los cables tiran del poste hacia arriba con {demand}{under}, y su peso y el suelo solo admiten {limit}
      en: the wires pull the pole upward with {demand}{under}, and its weight and the soil allow only {limit}
    mend:
      es: Cimentar el poste en concreto, usar uno más alto, sacarlo de la hondonada o bajar la tensión de tendido.
      en: Set the pole in concrete, use a taller one, move it out of the dip, or string the wires slacker.
