# Table 28 itself is in the model `afinia-limits`, which AIR-E shares.
site:
  reduced_stringing:
    title: {es: El diseño opta por el tense reducido, en: The design opts for reduced stringing}
    flag: true
    default: false
    cite: &limits {afinia-2020: tabla 28}

parameters:
  reduced_limit_percent:
    title: {es: Límite en horas frías con tense reducido, en: Limit in the cold hours with reduced stringing}
    symbol: k_T
    value: 8
    cite: *limits
  reduced_span_m:
    title: {es: Mayor vano regulador con tense reducido, en: Longest ruling span with reduced stringing}
    value: 50
    cite: *limits

quantities:
  span:
    chord_m: {symbol: c, title: {es: Cuerda del vano, en: The span's chord}, formula: "hypot(length_m, lead.rise_m)"}
  section:
    slope_factor:
      symbol: k
      neutral: true
      title: {es: Factor de desnivel del cantón, en: The section's slope factor}
      formula: spans.sum(chord_m ** 3 / length_m ** 2) / spans.sum(chord_m ** 2 / length_m)
      cite: &ruling {afinia-2020: vano ideal de regulación}
    ruling_span_m:
      formula: slope_factor * sqrt(spans.sum(length_m ** 3) / spans.sum(length_m))
      cite: *ruling
    strung_slack:
      title: {es: Va con tense reducido, en: Takes reduced stringing}
      formula: reduced_stringing and area == "urban" and ruling_span_m <= reduced_span_m
  cable:
    creep_c:
      formula: 0
      cite: *limits
      note: {es: El proyecto tipo no cuenta la fluencia., en: The type project does not count creep.}
  tension:
    checked_dan:
      formula: catenaries.max(support_dan) if state.windy and not known(afinia_percent) else horizontal_dan
      cite: *limits
    unlisted_percent:
      symbol: k_T
      title: {es: Límite de un cable que no está en la tabla, en: Limit of a wire that is not in the table}
      formula: first(iec_limit_percent[state.name], absolute_limit_percent)
      cite: {gm-12: tabla 2}
      basis: assumed
      note: {es: "El de la IEC 60826, como lo cita la GM-12.", en: "IEC 60826's, as GM-12 quotes it."}
    operator_limit_percent:
      formula: >
        reduced_limit_percent if state.name == "cold_hours" and cable.section.strung_slack
        else first(afinia_percent, unlisted_percent)
      cite: *limits
    limit_percent:
      formula: >
        min(stringing_limit_percent, operator_limit_percent) if state.name == "stringing" else operator_limit_percent
    borrows_limit:
      title: {es: Rige un límite que no es de Afinia, en: A limit that is not Afinia's holds}
      formula: at_iec_limit and not known(afinia_percent)

rules:
  conductor.tension:
    check: checked_dan <= (absolute_limit_dan if borrows_limit and past_absolute_limit else limit_dan)
    advisory: borrows_limit and not past_absolute_limit
    authority: operator
    cite: *limits
    limit_from:
      iec_limit_percent: borrows_limit
      absolute_limit_percent: limit_percent == absolute_limit_percent or borrows_limit and past_absolute_limit
      stringing_limit_percent: state.name == "stringing" and limit_percent == stringing_limit_percent
    note:
      es: >-
        Los límites de Afinia son sobre la tensión horizontal, también con viento. Para un cable que no está en su tabla
        se toman los de la GM-12, y solo advierten mientras no pase del 60 % de la rotura.
      en: >-
        Afinia's limits are on the horizontal tension, under wind too. A wire that is not in its table takes GM-12's,
        and those only warn until it passes 60 % of its strength.
  conductor.tension_doubt: null
