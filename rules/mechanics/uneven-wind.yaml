# Wind that a landform raises, that the design states over the norm's own, or that meets a pole's spans
# at different angles. Each span's tension then follows its own wind, in a straight line from that of
# calm air to that of a square wind.
subjects:
  site:
    quantities:
      stated_wind_factor:
        symbol: k_V
        neutral: true
        title:
          es: Presión del viento declarado sobre la del viento de la norma
          en: Pressure of the stated wind over that of the norm's wind
        formula: >
          (stated_wind_speed_ms / wind_speed_ms) ** 2
          if given(stated_wind_speed_ms) and stated_wind_speed_ms > wind_speed_ms else 1

  hypothesis:
    quantities:
      span_by_span:
        title:
          es: El viento recorre la rosa con su tensión en cada vano
          en: The wind goes round the compass span by span
        formula: name == "skewed_wind"
      uneven:
        title: {es: Cada vano lleva la tensión de su propio viento, en: Each span has the tension of its own wind}
        formula: span_by_span or name in ("raised_wind", "stated_wind")

  surface:
    quantities:
      omitted_factor:
        symbol: K_zt
        neutral: true
        title: {es: Coeficiente topográfico que el método omite, en: Topographic factor that the method leaves out}
        formula: 1
      stated_drag_ratio:
        symbol: k_C
        neutral: true
        title: {es: Cambio de su arrastre con el viento declarado, en: Change of its drag in the stated wind}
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
      stated_wind_load_dan_per_m:
        symbol: w_tV
        title: {es: Carga unitaria resultante con el viento declarado, en: Resultant unit load in the stated wind}
        formula: hypot(max_wind.weight_dan_per_m, stated_wind_factor * max_wind.wind_dan_per_m)
      stated_wind_dan:
        symbol: T_V
        title: {es: Tensión con el viento de frente y sin Kzt, en: Tension in a square wind with no Kzt}
        formula: >
          changed_tension(ruling_span_m, conductor.stiffness_dan, conductor.expansion_per_c,
            max_wind.horizontal_dan, max_wind.unit_load_dan_per_m, stated_wind_load_dan_per_m, 0)
          if stated_wind_factor > 1 else max_wind.horizontal_dan
      raised_load_dan_per_m:
        symbol: w_tz
        title: {es: Carga unitaria resultante con Kzt, en: Resultant unit load with Kzt}
        formula: hypot(max_wind.weight_dan_per_m, section.omitted_factor * stated_wind_factor * max_wind.wind_dan_per_m)
      raised_dan:
        symbol: T_z
        title: {es: Tensión con el viento de frente, en: Tension in a square wind}
        formula: >
          changed_tension(ruling_span_m, conductor.stiffness_dan, conductor.expansion_per_c,
            max_wind.horizontal_dan, max_wind.unit_load_dan_per_m, raised_load_dan_per_m, 0)
          if section.omitted_factor > 1 else stated_wind_dan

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
      back_flat_gain_dan:
        symbol: ΔT_1
        title: {es: Tiro que añade el viento sin Kzt atrás, en: Pull that the wind with no Kzt adds behind}
        formula: position.pulling * back.cable.stated_wind_dan - back_calm_dan if has(back) else 0
      ahead_calm_dan:
        symbol: T_02
        title: {es: Tiro sin viento adelante, en: Pull ahead with no wind}
        formula: position.pulling * ahead.cable.calm_dan if has(ahead) else 0
      ahead_gain_dan:
        symbol: ΔT_2
        title: {es: Tiro que añade el viento de frente adelante, en: Pull that a square wind adds ahead}
        formula: position.pulling * ahead.cable.raised_dan - ahead_calm_dan if has(ahead) else 0
      ahead_flat_gain_dan:
        symbol: ΔT_2
        title: {es: Tiro que añade el viento sin Kzt adelante, en: Pull that the wind with no Kzt adds ahead}
        formula: position.pulling * ahead.cable.stated_wind_dan - ahead_calm_dan if has(ahead) else 0

  case:
    quantities:
      kzt_guessed:
        title: {es: Su Kzt viene de un relieve sin medidas, en: Its Kzt comes from a landform with no measures}
        formula: >
          structure.stops.any(has(back) and back.section.landform_guessed
            or has(ahead) and ahead.section.landform_guessed)
      raised:
        title: {es: Lleva el Kzt omitido, en: Takes the Kzt left out}
        formula: hypothesis.name == "raised_wind" or hypothesis.span_by_span and not kzt_guessed
      omitted_scale:
        symbol: k_o
        neutral: true
        title: {es: Viento que el método omite sobre el apoyo, en: Wind on the structure that the method leaves out}
        formula: >
          1 if not hypothesis.uneven else stated_wind_factor * (structure.surface.omitted_factor if raised else 1)
      omitted_pole_scale:
        symbol: k_op
        neutral: true
        title: {es: Viento que el método omite sobre el poste, en: Wind on the pole that the method leaves out}
        formula: omitted_scale * structure.surface.stated_drag_ratio if hypothesis.uneven else 1

  load:
    quantities:
      omitted_scale:
        symbol: k_o
        neutral: true
        title: {es: Viento que el método omite sobre el cable, en: Wind on the wire that the method leaves out}
        formula: >
          1 if not hypothesis.uneven
          else stated_wind_factor * (attachment.stop.wire_surface.omitted_factor if case.raised else 1)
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
          + (attachment.back_gain_dan if case.raised else attachment.back_flat_gain_dan)
          * (back_share if attachment.stop.holds_pull else (back_share + ahead_share) / 2)
      uneven_ahead_dan:
        symbol: T_2
        title: {es: Tiro con ese viento adelante, en: Pull ahead in that wind}
        formula: >
          attachment.ahead_calm_dan
          + (attachment.ahead_gain_dan if case.raised else attachment.ahead_flat_gain_dan)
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
