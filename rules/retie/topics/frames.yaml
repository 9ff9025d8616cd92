# Frames. Every pole rule applies to each of their poles; these are what a frame adds.
parameters:
  frame_soil_factor:
    title: {es: Factor de la fricción del suelo al arrancamiento, en: Factor on the soil's friction against uplift}
    symbol: FS_s
    value: 1.5
    range: [1, 3]
    basis: assumed
    plausible:
      range: [1.2, 2]
      reason: {es: Los factores usuales del suelo., en: The usual factors on soil.}
    note: {es: El mismo del volcamiento., en: The same as for overturning.}

tables:
  pole_soil_kpa:
    title: {es: Resistencia última del suelo contra un poste, en: The soil's ultimate resistance against a pole}
    symbols: {friction: f_s, bearing: q_u}
    by: [exact, exact]
    columns: [friction, bearing]
    rows: {soft: [5, 150], medium: [12, 300], hard: [24, 450], very_hard: [24, 600]}
    basis: assumed
    note:
      es: Ninguna norma disponible da la fricción del lleno ni el apoyo de la base. Un estudio de suelos manda.
      en: No norm at hand gives the backfill's friction or the bearing under the butt. A soil study rules.

quantities:
  structure:
    by_pole: {formula: framed}
    skin_friction_dan:
      symbol: F_s
      title: {es: Fricción del suelo sobre la parte enterrada, en: The soil's friction on the buried part}
      formula: 100 * pole_soil_kpa[soil.grade, "friction"] * buried_perimeter_m * buried_m
      cite: {apoyo: pórticos}
    end_bearing_dan:
      symbol: F_b
      title: {es: Apoyo del suelo bajo la base, en: The soil's bearing under the butt}
      formula: 100 * pole_soil_kpa[soil.grade, "bearing"] * buried_perimeter_m * buried_diameter_m / 4
      cite: {apoyo: pórticos}
    buried_perimeter_m:
      symbol: p
      title: {es: Perímetro enterrado, en: Buried perimeter}
      formula: 4 * foundation_side_m if given(foundation_side_m) else pi() * buried_diameter_m
      cite: {apoyo: pórticos}

rules:
  frame.crossarm_length:
    title: {es: La cruceta alcanza los postes del pórtico, en: The crossarm reaches the frame's poles}
    each: stop
    when: joins_poles and has(crossarm) and given(structure.frame_spacing_m)
    check: structure.frame_width_m <= crossarm.length_m
    advisory: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: El cálculo supone que la cruceta une todos los postes. Si no los alcanza, no se reparten la carga.
      en: The calculation takes the crossarm to join all the poles. If it does not reach them, they share no load.
  frame.brace:
    title: {es: Resistencia de la riostra en X, en: Strength of the X-brace}
    each: case
    # `normal` brings the states that a pack adds, and `when` leaves `normal` itself out.
    hypotheses: &intact [intact_wind, intact_cold, normal]
    when: structure.braced and hypothesis.real_weather
    declared: given(structure.brace_strength_dan)
    check: abs(brace_push_dan) <= structure.brace_strength_dan / hardware_factor
    authority: national
    cite: {retie-2024: 3.17.18 b}
    note:
      es: Cuenta como herraje. Su resistencia es la fuerza vertical que puede pasar de un poste al otro.
      en: It counts as hardware. Its strength is the vertical force that it can hand from pole to pole.
  frame.uplift:
    title: {es: Arrancamiento de un poste arriostrado, en: A braced pole pulled out}
    each: case
    hypotheses: *intact
    when: structure.braced and hypothesis.real_weather
    check: lift_dan <= ballast_dan + structure.skin_friction_dan
    authority: apoyo
    cite: {apoyo: pórticos}
    note: &ours
      es: Verificación propia, con las cargas reales de la línea sana y un suelo supuesto.
      en: A check of our own, with the intact line's real loads and an assumed soil.
  frame.uplift_doubt:
    title: {es: Margen contra el arrancamiento de un poste, en: Margin against a pole being pulled out}
    each: case
    hypotheses: *intact
    when: structure.braced and hypothesis.real_weather
    check: lift_dan <= ballast_dan + structure.skin_friction_dan / frame_soil_factor
    advisory: true
    doubt: true
    authority: apoyo
    cite: {apoyo: pórticos}
    note: *ours
  frame.bearing:
    title: {es: Hundimiento de un poste por la riostra, en: A pole pushed down by the brace}
    each: case
    hypotheses: *intact
    when: structure.braced and hypothesis.real_weather
    check: seated_dan - wire_lift_dan + brace_push_dan <= structure.end_bearing_dan + structure.skin_friction_dan
    advisory: true
    authority: apoyo
    cite: {apoyo: pórticos}
    note: *ours
