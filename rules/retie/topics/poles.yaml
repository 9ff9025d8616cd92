# A pole's strength at the ground line, and the floor that RETIE sets under every operator.
tables:
  retie_safety_factor:
    title: {es: Factor de seguridad del poste, en: The pole's safety factor}
    symbol: FS
    rows: {concrete: 2.5, steel: 2, fibreglass: 2}
    cite: {retie-2024: 2.3.26.1.1 i}

quantities:
  insulator:
    mass_kg:
      default: 10
      basis: assumed
      note: {es: Más que un aislador usual de distribución., en: More than a usual distribution insulator weighs.}
  structure:
    least_embedment_m:
      symbol: L_e
      title: {es: Empotramiento reglamentario, en: Required embedment}
      formula: 0.1 * pole.length_m + 0.6
      cite: {retie-2024: 3.20.4 l}
    embedment_m: {default: least_embedment_m, cite: {retie-2024: 3.20.4 l}}
    rated_load_dan:
      symbol: C_R
      title: {es: Carga de rotura que se le reconoce al poste, en: Breaking load that the pole is credited with}
      formula: wood_reduction * pole.breaking_dan if pole.material == "wood" else pole.breaking_dan
    rated_moment_dan_m:
      formula: rated_load_dan * (free_height_m - first(pole.load_point_m, 0.2))
      cite: {gm-12: 7.4.2}
    least_safety_factor:
      symbol: FS
      title: {es: Factor de seguridad del RETIE, en: RETIE's safety factor}
      formula: >
        first(retie_safety_factor[pole.material], wood_safety_factor) if pole.material == "wood"
        else retie_safety_factor[pole.material]
    safety_factor:
      symbol: FS
      neutral: true
      title: {es: Factor de seguridad del poste, en: The pole's safety factor}
      formula: least_safety_factor
    allowed_moment_dan_m:
      symbol: M_adm
      title: {es: Momento admisible, en: Allowed moment}
      formula: rated_moment_dan_m / safety_factor
  pull:
    recomputed_along_dan:
      symbol: F_Δr
      title:
        es: Tiro longitudinal con las tensiones recalculadas
        en: Pull along the line with the recomputed tensions
      formula: >
        attachment.position.pulling * (ahead.tension.computed_dan - back.tension.computed_dan)
        * cos(attachment.stop.deflection_deg / 2)
    hidden_dan:
      symbol: F_o
      title:
        es: Tiro longitudinal que las tensiones declaradas omiten
        en: Pull along the line that the declared tensions leave out
      formula: >
        max(0, abs(recomputed_along_dan) - (abs(along_dan) if along_dan * recomputed_along_dan > 0
        else 0) - declared_tolerance * greater_dan)
        if attachment.stop.function == "anchor" and (given(back.tension.declared_dan)
        or given(ahead.tension.declared_dan)) else 0
      cite: {apoyo: tensiones declaradas}
  case:
    hidden_moment_dan_m:
      symbol: M_o
      title: {es: Momento del tiro omitido, en: Moment of the pull left out}
      formula: loads.sum(pull.hidden_dan * attachment.height_m)
    free_moment_dan_m: {cite: {gm-12: ec. 30}}

rules:
  pole.bending:
    title: {es: Flexión del poste a nivel del suelo, en: Pole bending at the ground line}
    each: case
    check: hypothesis.overall_factor * ground_moment_dan_m <= structure.allowed_moment_dan_m
    authority: national
    cite: {retie-2024: [3.20.4 a, 2.3.26.1.1 i]}
    limit_from: {assumed_safety_factor: structure.factor_assumed}
  pole.strength:
    title: {es: Resistencia mínima del RETIE, en: RETIE's strength floor}
    each: case
    hypotheses: [intact_wind, intact_cold]
    check: ground_moment_dan_m <= structure.rated_moment_dan_m / structure.least_safety_factor
    authority: national
    cite: {retie-2024: [3.20.4 a, 2.3.26.1.1 i]}
    limit_from: {assumed_safety_factor: structure.least_factor_assumed}
    note:
      es: >-
        Línea sana con las tensiones reales del peor de dos estados, viento máximo o temperatura mínima, sea cual sea el
        método del operador.
      en: >-
        The intact line with the real tensions of the worse of two states, maximum wind or minimum temperature, whatever
        the operator's method.
  pole.embedment:
    title: {es: Empotramiento del poste, en: Pole embedment}
    each: structure
    check: embedment_m >= least_embedment_m
    authority: national
    cite: {retie-2024: 3.20.4 l}
  pole.hidden_pull:
    title: {es: Desequilibrio que ocultan las tensiones declaradas, en: Unbalance that the declared tensions hide}
    each: case
    hypotheses: [intact_wind, intact_cold]
    when: >-
      structure.stops.any(function == "anchor" and (back.section.lead.declares or ahead.section.lead.declares))
      and hidden_moment_dan_m > 0
    check: >
      ground_moment_dan_m + hidden_moment_dan_m <= structure.rated_moment_dan_m / structure.least_safety_factor
    authority: apoyo
    cite: {retie-2024: 3.20.4 a}
    note:
      es: >-
        En un anclaje, una tensión declarada de más en el lado flojo anula el tiro del otro lado. El poste debe resistir
        también la diferencia recalculada.
      en: >-
        At an anchor, a tension declared too high on the slack side cancels the other side's pull. The pole must also
        hold the recomputed difference.
