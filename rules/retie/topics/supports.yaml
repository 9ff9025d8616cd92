# Which poles may stand where, what they may carry, and their earthing.
parameters:
  least_class_dan:
    symbol: C_min
    title: {es: Menor clase normalizada (510 kgf), en: Least standard class (510 kgf)}
    value: 500
    cite: {retie-2024: 2.3.26.1.1 b}
  light_class_dan:
    title: {es: Menor clase de un poste liviano (250 kgf), en: Least class of a light pole (250 kgf)}
    value: 245
    cite: {retie-2024: [3.20.4 b, 3.20.4 g]}
  tangent_within_deg:
    title: {es: Deflexión hasta la que un apoyo es de suspensión, en: Deflection up to which a pole is a tangent one}
    symbol: β_max
    value: 5
    range: [0, 10]
    basis: assumed
    plausible:
      range: [3, 10]
      reason:
        es: La norma no dice dónde termina un alineamiento.
        en: The norm does not say where a straight line ends.
  shortest_standard_m:
    title: {es: Menor longitud normalizada, en: Shortest standard length}
    value: 8
    cite: {uis-2023: 3.1.4}
  shortest_pole_m:
    title: {es: Menor longitud en redes secundarias, en: Shortest pole of a secondary network}
    value: 7
    cite: {retie-2024: 3.20.4 c}
  one_pole_limit_kva:
    title: {es: Mayor potencia en un solo poste, en: Greatest rating on one pole}
    value: 250
    cite: {retie-2024: tabla 3.23.3.a}
  one_pole_limit_kg:
    symbol: P_max
    title: {es: Límite de peso en un solo poste, en: Weight limit on one pole}
    value: 800
    cite: {retie-2024: tabla 3.23.3.a}
  mount_factor:
    title: {es: Factor sobre el peso del transformador, en: Factor on the transformer's weight}
    symbol: FS
    value: 2.5
    cite: {retie-2024: 3.23.3 d}

tables:
  class_by_power_dan:
    symbol: C_kVA
    title: {es: Rotura del poste por potencia en kVA, en: The pole's breaking load by rating in kVA}
    by: [ceiling]
    rows: {112.5: 500, 150: 735, 250: 1029}
    cite: {retie-2024: [tabla 3.23.3.a, 3.23.3 c]}
    note: &classes {es: "Son las clases de 510, 750 y 1050 kgf.", en: "These are the 510, 750 and 1050 kgf classes."}
  class_by_weight_dan:
    symbol: C_P
    title: {es: Rotura del poste por peso en kgf, en: The pole's breaking load by weight in kgf}
    by: [floor]
    rows: {0: 500, 600: 735, 700: 1029}
    cite: {retie-2024: tabla 3.23.3.a}
    note: *classes

quantities:
  site:
    stated_remote:
      title: {es: El diseño declara un lugar aislado, en: The design states an isolated place}
      formula: given(remote) and remote
  structure:
    may_be_light:
      title: {es: Admite un poste liviano, en: A light pole is allowed}
      formula: >
        pole.material in ("steel", "fibreglass") and stated_remote
        or pole.material == "fibreglass" and stops.all(function == "tangent"
        and abs(deflection_deg) <= tangent_within_deg)
      cite: {retie-2024: [3.20.4 b, 3.20.4 g]}
    transformer_kva:
      symbol: S_n
      title: {es: Potencia de sus transformadores, en: Rating of its transformers}
      formula: 'equipment.sum(item.power_kva, item.kind == "transformer")'
    transformer_kg:
      symbol: m_t
      title: {es: Masa de sus transformadores, en: Mass of its transformers}
      formula: 'equipment.sum(item.mass_kg, item.kind == "transformer")'
    transformer_class_dan:
      symbol: C_min
      title: {es: Carga de rotura exigida al poste, en: Breaking load required of the pole}
      formula: max(class_by_power_dan[transformer_kva], class_by_weight_dan[transformer_kg])
  stop:
    earthed_nearby:
      title: {es: Un apoyo vecino está puesto a tierra, en: A neighbouring structure is earthed}
      formula: function != "terminal" and (back.start.structure.earthed or ahead.end.structure.earthed)

rules:
  pole.class:
    title: {es: Clase mínima del poste, en: Least pole class}
    each: structure
    when: pole.material != "wood"
    check: pole.breaking_dan >= (light_class_dan if may_be_light else least_class_dan)
    authority: national
    cite: {retie-2024: [2.3.26.1.1 b, 3.20.4 b, 3.20.4 g]}
    note:
      es: Un poste liviano de acero o fibra exige site.remote; uno de fibra también vale en suspensión.
      en: A light steel or fibreglass pole needs site.remote; a fibreglass one may also be a tangent pole.
  pole.short:
    title: {es: Uso de postes cortos, en: Use of short poles}
    each: structure
    when: pole.length_m < shortest_standard_m
    check: >
      pole.length_m >= shortest_pole_m and voltage_kv <= 1
      and (stated_remote or attachments.all(position.role != "phase" or conductor.covering != "bare"))
    authority: national
    cite: {retie-2024: 3.20.4 c}
    note:
      es: Solo en redes secundarias, en lugares aislados (site.remote) o con conductores aislados o semiaislados.
      en: Only for secondary networks, in isolated places (site.remote) or with insulated or covered conductors.
  pole.earthing:
    title: {es: Puesta a tierra del poste, en: Earthing of the pole}
    each: structure
    when: >-
      (pole.material in ("concrete", "steel") and attachments.any(live_kv > 1))
      or equipment.any(item.kind == "transformer")
    declared: given(earthed)
    check: earthed
    authority: national
    cite: {retie-2024: [3.20.4 k, 3.23.3 g]}
  shield.earthing:
    title: {es: Puesta a tierra del cable de guarda o del neutro, en: Earthing of the shield wire or neutral}
    each: stop
    when: open_neutral or attachments.any(position.role == "shield")
    declared: known(structure.earthed or earthed_nearby)
    check: structure.earthed or earthed_nearby
    authority: national
    cite: {retie-2024: 3.20.6.4}
    note:
      es: En los terminales y en uno de cada tres apoyos seguidos.
      en: At terminals and at one of any three structures in a row.
  transformer.pole:
    title: {es: Poste de un transformador, en: A transformer's pole}
    each: structure
    when: equipment.any(item.kind == "transformer")
    check: >
      pole.material != "wood" and pole.breaking_dan >= least_class_dan if framed
      else pole.material != "wood" and transformer_kva <= one_pole_limit_kva and transformer_kg < one_pole_limit_kg
      and pole.breaking_dan >= transformer_class_dan
    authority: national
    cite: {retie-2024: [3.23.3 a, 3.23.3 b, 3.23.3 c, 3.20.4 d]}
    note:
      es: >-
        Un banco cuenta por su suma. La tabla es para un solo poste en áreas urbanas; aquí rige también en las rurales,
        donde el artículo solo trata hasta 25 kVA. Sobre varios postes decide el análisis de esfuerzos.
      en: >-
        A bank counts by its sum. The table is for one pole in urban areas; here it also holds in rural ones, where
        the article stops at 25 kVA. On several poles the analysis of the loads decides.
  transformer.mount:
    title: {es: Fijación del transformador, en: The transformer's mounting}
    each: equipment
    when: item.kind == "transformer"
    declared: given(mount_strength_dan)
    check: mount_factor * weight_dan <= mount_strength_dan
    authority: national
    cite: {retie-2024: 3.23.3 d}
