# Two wires that are apart in a calm and in the maximum wind may meet on the way from one to the other, as a slack
# wire swings through the place of a tighter one. So they are also tried in the one wind that aims the upper wire's
# belly at the lower wire. That wind is found as if the swing were small, and their places in it are then exact.
subjects:
  wire:
    quantities:
      sway_rate_m:
        symbol: s_0
        title:
          es: Desvío del vano con poco viento, por unidad de la presión máxima
          en: The span's sway in a light wind, for each unit of the maximum pressure
        formula: daily.sag_m * max_wind.tension.wind_dan_per_m / max_wind.tension.weight_dan_per_m

  overlap:
    quantities:
      strongest_wind_share:
        symbol: k_max
        title:
          es: Presión del viento declarado o de la topografía sobre la de la norma
          en: Pressure of the stated wind, or of the landform's, over the norm's
        formula: stated_wind_factor * (1 if upper.span.section.landform_guessed else upper.span.section.omitted_factor)
      calm_excess_m:
        symbol: Δf_0
        title: {es: Diferencia de sus flechas en condición diaria, en: Difference between their daily sags}
        formula: upper.daily.sag_m - lower.daily.sag_m
      excess_rate_m:
        symbol: Δs_0
        title: {es: Diferencia de sus desvíos con poco viento, en: Difference between their sways in a light wind}
        formula: abs(upper.sway_rate_m - lower.sway_rate_m)
      passing_wind_share:
        symbol: k_p
        title:
          es: Fracción de la presión máxima con la que un cable pasa frente al otro
          en: Share of the maximum pressure at which one wire passes the other
        formula: >
          min(strongest_wind_share, mid_side_m * calm_excess_m / (mid_gap_m * excess_rate_m))
          if mid_gap_m * calm_excess_m > 0 and excess_rate_m > 0 else strongest_wind_share
      upper_passing_dan:
        symbol: T_s
        title: {es: Tensión del cable superior con ese viento, en: The upper wire's tension in that wind}
        formula: >
          changed_tension(upper.cable.ruling_span_m, upper.cable.conductor.stiffness_dan,
            upper.cable.conductor.expansion_per_c, upper.max_wind.tension.horizontal_dan,
            upper.max_wind.tension.unit_load_dan_per_m,
            hypot(upper.max_wind.tension.weight_dan_per_m, passing_wind_share * upper.max_wind.tension.wind_dan_per_m),
            0)
      lower_passing_dan:
        symbol: T_i
        title: {es: Tensión del cable inferior con ese viento, en: The lower wire's tension in that wind}
        formula: >
          changed_tension(lower.cable.ruling_span_m, lower.cable.conductor.stiffness_dan,
            lower.cable.conductor.expansion_per_c, lower.max_wind.tension.horizontal_dan,
            lower.max_wind.tension.unit_load_dan_per_m,
            hypot(lower.max_wind.tension.weight_dan_per_m, passing_wind_share * lower.max_wind.tension.wind_dan_per_m),
            0)
      upper_slackening:
        symbol: r_s
        title:
          es: Tensión del superior con viento máximo sobre la de ese viento
          en: The upper's tension in the maximum wind over that in this wind
        formula: upper.max_wind.tension.horizontal_dan / upper_passing_dan
      lower_slackening:
        symbol: r_i
        title:
          es: Tensión del inferior con viento máximo sobre la de ese viento
          en: The lower's tension in the maximum wind over that in this wind
        formula: lower.max_wind.tension.horizontal_dan / lower_passing_dan
      passing_sway_m:
        symbol: Δs
        title: {es: Diferencia de sus desvíos con ese viento, en: Difference between their sways in that wind}
        formula: >
          abs(passing_wind_share * (upper_slackening * upper.sway_m - lower_slackening * lower.sway_m)
            + min(1, passing_wind_share) * (upper.string_sway_m - lower.string_sway_m))
      passing_drop_m:
        symbol: Δd
        title: {es: Diferencia de sus descensos con ese viento, en: Difference between their drops in that wind}
        formula: upper_slackening * upper.blown_drop_m - lower_slackening * lower.blown_drop_m
      passing_sag_share:
        symbol: u
        title:
          es: Fracción de la flecha con la que más se acercan con ese viento
          en: Share of the sag at which they come nearest in that wind
        formula: >
          0 if passing_sway_m == 0 and passing_drop_m == 0
          else clip((mid_side_m * passing_sway_m + mid_gap_m * passing_drop_m)
            / (passing_sway_m ** 2 + passing_drop_m ** 2), 0, 1)
      passing_distance_m:
        symbol: S
        title: {es: Menor distancia con ese viento, en: Least distance in that wind}
        formula: >
          hypot(mid_side_m - passing_sag_share * passing_sway_m, mid_gap_m - passing_sag_share * passing_drop_m)
