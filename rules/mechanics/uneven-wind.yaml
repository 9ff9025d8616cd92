# Wind that a landform raises, or that meets a pole's spans at different angles. Each span's tension
# then follows its own wind, in a straight line from that of calm air to that of a square wind.
subjects:
  hypothesis:
    quantities:
      span_by_span:
        title:
          es: El viento recorre la rosa con su tensión en cada vano
          en: The wind goes round the compass span by span
        formula: name == "skewed_wind"
      uneven:
        title: {es: Cada vano lleva la tensión de su propio viento, en: Each span has the tension of its own wind}
        formula: span_by_span or name == "raised_wind"

  surface:
    quantities:
      omitted_factor:
        symbol: K_zt
        neutral: true
        title: {es: Coeficiente topográfico que el método omite, en: Topographic factor that the method leaves out}
        formula: 1

  structure:
    quantities:
      landform_guessed:
        title: {es: Su relieve no trae medidas, en: Its landform has no measures}
        formula: >
          given(landform) and landform != "flat"
          and not (given(topography.height_m) and given(topography.half_length_m))

  section:
    quantities:
      landform_guessed:
        title: {es: Algún relieve suyo no trae medidas, en: One of its landforms has no measures}
        formula: spans.any(start.structure.landform_guessed or end.structure.landform_guessed)
      omitted_factor:
        symbol: K_zt
        neutral: true
        title: {es: Mayor coeficiente topográfico omitido en el cantón, en: Greatest Kzt left out in the section}
        formula: spans.max(max(start.wire_surface.omitted_factor, end.wire_surface.omitted_factor))

  cable:
    quantities:
      calm_dan:
        symbol: T_0
        title: {es: Tensión sin viento a la temperatura coincidente, en: Tension at the wind's temperature with no wind}
        formula: >
          changed_tension(ruling_span_m, conductor.stiffness_dan, conductor.expansion_per_c,
            max_wind.horizontal_dan, max_wind.unit_load_dan_per_m, max_wind.weight_dan_per_m, 0)
      raised_load_dan_per_m:
        symbol: w_tz
        title: {es: Carga unitaria resultante con Kzt, en: Resultant unit load with Kzt}
        formula: hypot(max_wind.weight_dan_per_m, section.omitted_factor * max_wind.wind_dan_per_m)
      raised_dan:
        symbol: T_z
        title: {es: Tensión con el viento de frente, en: Tension in a square wind}
        formula: >
          changed_tension(ruling_span_m, conductor.stiffness_dan, conductor.expansion_per_c,
            max_wind.horizontal_dan, max_wind.unit_load_dan_per_m, raised_load_dan_per_m, 0)
          if section.omitted_factor > 1 else max_wind.horizontal_dan

  attachment:
    quantities:
      back_calm_dan:
        symbol: T_01
        title: {es: Tiro sin viento atrás, en: Pull behind with no wind}
        formula: position.pulling * back.cable.calm_dan if has(back) else 0
      back_gain_dan:
        symbol: ΔT_1
        title: {es: Tiro que añade el viento de frente atrás, en: Pull that a square wind adds behind}
        formula: position.pulling * back.cable.raised_dan - back_calm_dan if has(back) else 0
      ahead_calm_dan:
        symbol: T_02
        title: {es: Tiro sin viento adelante, en: Pull ahead with no wind}
        formula: position.pulling * ahead.cable.calm_dan if has(ahead) else 0
      ahead_gain_dan:
        symbol: ΔT_2
        title: {es: Tiro que añade el viento de frente adelante, en: Pull that a square wind adds ahead}
        formula: position.pulling * ahead.cable.raised_dan - ahead_calm_dan if has(ahead) else 0

  case:
    quantities:
      kzt_guessed:
        title: {es: Su Kzt viene de un relieve sin medidas, en: Its Kzt comes from a landform with no measures}
        formula: >
          structure.stops.any(has(back) and back.section.landform_guessed
            or has(ahead) and ahead.section.landform_guessed)
      raised:
        title: {es: Lleva el Kzt omitido, en: Takes the Kzt left out}
        formula: hypothesis.uneven and not (hypothesis.span_by_span and kzt_guessed)

  load:
    quantities:
      back_share:
        symbol: cos²ψ_1
        title: {es: Fracción del viento atrás, en: Share of the wind behind}
        formula: cos(case.aim_deg - attachment.stop.back_normal_deg) ** 2 if hypothesis.span_by_span else 1
      ahead_share:
        symbol: cos²ψ_2
        title: {es: Fracción del viento adelante, en: Share of the wind ahead}
        formula: cos(case.aim_deg - attachment.stop.ahead_normal_deg) ** 2 if hypothesis.span_by_span else 1
      uneven_back_dan:
        symbol: T_1
        title: {es: Tiro con ese viento atrás, en: Pull behind in that wind}
        formula: >
          attachment.back_calm_dan
          + (attachment.back_gain_dan if case.raised else attachment.max_wind.back_dan - attachment.back_calm_dan)
          * (back_share if attachment.stop.holds_pull else (back_share + ahead_share) / 2)
      uneven_ahead_dan:
        symbol: T_2
        title: {es: Tiro con ese viento adelante, en: Pull ahead in that wind}
        formula: >
          attachment.ahead_calm_dan
          + (attachment.ahead_gain_dan if case.raised else attachment.max_wind.ahead_dan - attachment.ahead_calm_dan)
          * (ahead_share if attachment.stop.holds_pull else (back_share + ahead_share) / 2)
      uneven_across_dan:
        symbol: F_β
        title: {es: Tiro transversal con ese viento, en: Pull across in that wind}
        formula: (uneven_back_dan + uneven_ahead_dan) * sin(attachment.stop.deflection_deg / 2)
      uneven_along_dan:
        symbol: F_Δ
        title: {es: Tiro longitudinal con ese viento, en: Pull along in that wind}
        formula: >
          (uneven_ahead_dan - uneven_back_dan) * cos(attachment.stop.deflection_deg / 2)
          if attachment.stop.holds_pull else 0
