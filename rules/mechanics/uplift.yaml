# Wires that pull upward, as they do at a structure that stands lower than its neighbours.
subjects:
  # A weight span is measured level, but the end of a span holds the weight of the wire's arc from the
  # vertex. On a slope of 50 % that lifts the lower end 4 % more.
  catenary:
    quantities:
      hanging_parameter_m:
        symbol: C_v
        title: {es: Parámetro de la catenaria bajo su peso, en: Parameter of the catenary under its weight}
        formula: tension.horizontal_dan / tension.weight_dan_per_m
      start_arc_m:
        symbol: s_2
        title: {es: Longitud de cable que pesa en el apoyo inicial, en: Length of wire that weighs on the near end}
        formula: >
          hanging_parameter_m
          * (exp(start_share_m / hanging_parameter_m) - exp(-start_share_m / hanging_parameter_m)) / 2
      end_arc_m:
        symbol: s_1
        title: {es: Longitud de cable que pesa en el apoyo final, en: Length of wire that weighs on the far end}
        formula: >
          hanging_parameter_m * (exp(end_share_m / hanging_parameter_m) - exp(-end_share_m / hanging_parameter_m)) / 2
      string_share_m:
        symbol: ΔV_p
        title:
          es: Vano peso que las cadenas pasan del apoyo inicial al final
          en: Weight span that the strings move from the near end to the far one
        formula: hanging_parameter_m * (wire.hung_rise_m - wire.rise_m) / wire.span.length_m

  load:
    quantities:
      slope_correction_dan:
        symbol: ΔF_z
        title: {es: Corrección de la carga vertical por la pendiente, en: Correction of the vertical load for the slope}
        formula: >
          hypothesis.vertical_factor * (pull.slope_correction_dan - (added_lift_dan if hypothesis.uneven else 0))
          * (1 if not by_pole else nearest_share if case.structure.unjoined else lever_share)
      added_lift_dan:
        symbol: ΔU
        title:
          es: Tiro hacia arriba que añade un viento distinto del de la norma
          en: Upward pull that a wind other than the norm's adds
        formula: >
          ((uneven_ahead_dan - pull.ahead_dan) * attachment.ahead.rise_m / attachment.ahead.span.length_m
            if has(attachment.ahead) else 0)
          - ((uneven_back_dan - pull.back_dan) * attachment.back.rise_m / attachment.back.span.length_m
            if has(attachment.back) else 0)

  pull:
    quantities:
      slope_correction_dan:
        symbol: ΔF_V
        title: {es: Peso del arco de cable menos el del vano peso, en: Weight of the wire's arc less the weight span's}
        formula: >
          attachment.position.pulling * tension.weight_dan_per_m
          * ((back.end_arc_m if has(back) else 0) + (ahead.start_arc_m if has(ahead) else 0) - weight_span_m)
          if has_elevations else 0
      hung_weight_span_m:
        symbol: V_p
        title: {es: Vano peso donde cuelga el cable, en: Weight span where the wire hangs}
        formula: >
          weight_span_m + (back.string_share_m if has(back) else 0) - (ahead.string_share_m if has(ahead) else 0)
          if attachment.swings else weight_span_m
        note:
          es: El cable queda más bajo que la cruceta, en el extremo de su cadena, y eso le quita vano peso.
          en: The wire is lower than the crossarm, at the end of its string, and that takes weight span from it.
      lifts_string:
        title: {es: Levanta su cadena de suspensión sin viento, en: Lifts its suspension string in still air}
        formula: attachment.swings and not state.windy and first(hung_weight_span_m < 0, false)
      lifts_string_unlike_cold:
        title:
          es: Levanta su cadena en este estado y no a la temperatura mínima
          en: Lifts its string in this state and not at the minimum temperature
        formula: lifts_string and not attachment.min_temp.lifts_string

  attachment:
    quantities:
      # An older pack that amends conductor.uplift checks it on attachments, and reads this one.
      lifts_string:
        title: {es: Levanta su cadena de suspensión en frío, en: Lifts its suspension string in the cold}
        formula: min_temp.lifts_string
