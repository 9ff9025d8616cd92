# Wires against each other: a `pair` on one structure, an `overlap` along one span, an
# `intersection` where two spans cross. Then a wire against its own pole.
subjects:
  route:
    quantities:
      lowered_assumed: {kind: flag, title: {es: Su altura se supuso al leer, en: Its height was guessed in reading}}

  pair:
    title: {es: Par de cables de un apoyo, en: Two wires on a structure}
    element: structure
    links: {structure: structure, upper: attachment, lower: attachment}
    quantities:
      same_stop: {kind: flag, title: {es: Son del mismo armado, en: Are of one assembly}}
      joined: {kind: flag, title: {es: Uno es de una derivación del otro, en: One is of a tap from the other}}
      parallel: {kind: flag, title: {es: Sus rutas van paralelas, en: Their routes run parallel}}
      opposed: {kind: flag, title: {es: Sus rutas van en sentidos opuestos, en: Their routes run opposite ways}}
      with_telecom:
        title: {es: Alguno es de comunicaciones, en: Either is a telecom cable}
        formula: upper.telecom or lower.telecom
      with_phase:
        title: {es: Alguno es una fase, en: Either is a phase}
        formula: upper.position.role == "phase" or lower.position.role == "phase"
      one_circuit:
        title: {es: Son del mismo circuito, en: Are of one circuit}
        formula: (same_stop or joined) and not with_telecom
      height_guessed:
        title: {es: Su separación viene de una altura supuesta, en: Their spacing comes from a guessed height}
        formula: not same_stop and (upper.stop.route.lowered_assumed or lower.stop.route.lowered_assumed)
      two_owners:
        title: {es: Son de propietarios distintos, en: Have different owners}
        formula: >-
          given(upper.stop.route.owner) and given(lower.stop.route.owner)
          and upper.stop.route.owner != lower.stop.route.owner
      voltage_kv:
        symbol: U
        title: {es: La mayor de sus tensiones, en: The higher of their voltages}
        formula: "max(upper.live_kv, lower.live_kv)"
      vertical_m:
        symbol: S_V
        title: {es: Separación vertical entre ejes, en: Vertical spacing between axes}
        formula: abs(upper.hung_m - lower.hung_m)
      offset_m:
        symbol: Δe
        title: {es: Separación sobre la cruceta, en: Spacing along the crossarm}
        formula: >-
          abs(upper.position.offset_m + lower.position.offset_m if opposed
          else upper.position.offset_m - lower.position.offset_m)
      horizontal_m:
        symbol: S_H
        title: {es: Separación horizontal entre ejes, en: Horizontal spacing between axes}
        formula: >-
          offset_m * cos(max(abs(upper.stop.deflection_deg), abs(lower.stop.deflection_deg)) / 2) if parallel else 0
        note:
          es: En un ángulo la cruceta va en la bisectriz y los cables se acercan.
          en: At an angle the crossarm lies on the bisector and the wires draw closer.
      radii_m:
        symbol: r
        title: {es: Suma de sus radios, en: Sum of their radii}
        formula: (upper.conductor.diameter_mm + lower.conductor.diameter_mm) / 2000
      swing_m:
        symbol: δ
        title: {es: Balanceo de una de las cadenas, en: Swing of one of the strings}
        formula: "max(upper.swing_m, lower.swing_m)"
      sag_m:
        symbol: f
        title: {es: La mayor flecha de sus vanos, en: The greatest sag of their spans}
        formula: "max(upper.greatest_sag_m, lower.greatest_sag_m)"

  overlap:
    title: {es: Cables de dos rutas en un mismo vano, en: Wires of two routes along one span}
    element: upper.span
    links: {upper: wire, lower: wire, lower_start: attachment, lower_end: attachment}
    quantities:
      opposed: {kind: flag, title: {es: Sus rutas van en sentidos opuestos, en: Their routes run opposite ways}}
      one_route: {kind: flag, title: {es: Son de una misma ruta, en: They are of one route}}
      start_side_m:
        symbol: Δe_1
        title: {es: Separación horizontal en el apoyo inicial, en: Horizontal spacing at the near structure}
        formula: upper.start.position.offset_m - lower_start.position.offset_m * (-1 if opposed else 1)
      end_side_m:
        symbol: Δe_2
        title: {es: Separación horizontal en el apoyo final, en: Horizontal spacing at the far structure}
        formula: upper.end.position.offset_m - lower_end.position.offset_m * (-1 if opposed else 1)
      side_gap_m:
        symbol: Δe
        title: {es: Menor separación horizontal en el vano, en: Least horizontal spacing along the span}
        formula: min(abs(start_side_m), abs(end_side_m)) if start_side_m * end_side_m > 0 else 0
      radii_m:
        symbol: r
        title: {es: Suma de sus radios, en: Sum of their radii}
        formula: (upper.start.conductor.diameter_mm + lower.start.conductor.diameter_mm) / 2000
      voltage_kv:
        symbol: U
        title: {es: La mayor de sus tensiones, en: The higher of their voltages}
        formula: max(upper.start.live_kv, lower.start.live_kv)
      sheathed:
        title: {es: Ambos son aislados o de comunicaciones, en: Both are insulated or telecom}
        formula: upper.start.sheathed and lower.start.sheathed
      start_gap_m:
        symbol: S_1
        title: {es: Separación vertical en el apoyo inicial, en: Vertical spacing at the near structure}
        formula: upper.start.hung_m - lower_start.hung_m
      end_gap_m:
        symbol: S_2
        title: {es: Separación vertical en el apoyo final, en: Vertical spacing at the far structure}
        formula: upper.end.hung_m - lower_end.hung_m
      astride:
        title: {es: Van a lados opuestos del poste, en: Run on opposite sides of the pole}
        formula: upper.start.position.offset_m * lower_start.position.offset_m * (-1 if opposed else 1) < 0
      stacked:
        title: {es: Uno va encima del otro, en: One runs above the other}
        formula: (start_gap_m != 0 or end_gap_m != 0) and not astride
      excess_sag_m:
        symbol: Δf
        title:
          es: Flecha del superior caliente menos la del inferior en condición diaria
          en: The hot upper wire's sag less the lower one's daily sag
        formula: >
          (upper.daily.sag_m if one_route and upper.start.position.role != "phase"
          else upper.hot_sag_m) - lower.daily.sag_m
      nearest_share:
        symbol: t
        title: {es: Fracción del vano donde más se acercan, en: Share of the span at which they come nearest}
        formula: >-
          clip(0.5 - (end_gap_m - start_gap_m) / (8 * excess_sag_m), 0, 1) if excess_sag_m > 0
          else 0 if start_gap_m <= end_gap_m else 1
      clearance_m:
        symbol: S
        title: {es: Menor separación vertical en el vano, en: Least vertical spacing along the span}
        formula: >-
          start_gap_m + (end_gap_m - start_gap_m) * nearest_share
          - 4 * excess_sag_m * nearest_share * (1 - nearest_share)
      width_m:
        origin: pack
        symbol: S_Hmin
        title: {es: Separación horizontal que basta, en: Horizontal spacing that is enough}
      widening_m:
        symbol: δe
        title: {es: Cambio de la separación horizontal, en: Change of the horizontal spacing}
        formula: end_side_m - start_side_m
      near_share:
        symbol: t
        title:
          es: Fracción del vano donde más se acercan yendo uno sobre otro
          en: Share of the span at which they come nearest while one is over the other
        formula: >
          nearest_share if widening_m == 0
          else clip(clip(nearest_share, -start_side_m / widening_m - width_m / abs(widening_m),
            -start_side_m / widening_m + width_m / abs(widening_m)), 0, 1)
      near_clearance_m:
        symbol: S_V
        title:
          es: Menor separación vertical donde van uno sobre otro
          en: Least vertical spacing where one is over the other
        formula: >
          start_gap_m + (end_gap_m - start_gap_m) * near_share - 4 * excess_sag_m * near_share * (1 - near_share)
      mid_side_m:
        symbol: Δe
        title: {es: Separación horizontal media, en: Mean horizontal spacing}
        formula: abs(start_side_m + end_side_m) / 2
      mid_gap_m:
        symbol: S
        title: {es: Separación vertical media de los amarres, en: Mean vertical spacing of the attachments}
        formula: (start_gap_m + end_gap_m) / 2
      excess_sway_m:
        symbol: Δs
        title: {es: Diferencia de sus desvíos con viento, en: Difference between their sways}
        formula: abs(upper.sway_m + upper.string_sway_m - lower.sway_m - lower.string_sway_m)
      excess_drop_m:
        symbol: Δd
        title: {es: Diferencia de sus descensos con viento, en: Difference between their drops in the wind}
        formula: upper.blown_drop_m - lower.blown_drop_m
      blown_share:
        symbol: u
        title:
          es: Fracción de la flecha con la que más se acercan con viento
          en: Share of the sag at which they come nearest in the wind
        formula: >
          0 if excess_sway_m == 0 and excess_drop_m == 0
          else clip((mid_side_m * excess_sway_m + mid_gap_m * excess_drop_m)
            / (excess_sway_m ** 2 + excess_drop_m ** 2), 0, 1)
      blown_distance_m:
        symbol: S
        title: {es: Menor distancia con viento máximo, en: Least distance in the maximum wind}
        formula: hypot(mid_side_m - blown_share * excess_sway_m, mid_gap_m - blown_share * excess_drop_m)

  intersection:
    title: {es: Cables de dos vanos que se cruzan, en: Wires of two spans that cross}
    element: one.span
    links: {one: wire, other: wire}
    quantities:
      adjoining: {kind: flag, title: {es: Sus vanos salen de un mismo apoyo, en: Their spans leave one structure}}
      one_share:
        symbol: t_1
        title: {es: Fracción de este vano hasta el cruce, en: Share of this span up to the crossing}
      other_share:
        symbol: t_2
        title: {es: Fracción del otro vano hasta el cruce, en: Share of the other span up to the crossing}
      one_hot_m:
        symbol: y_1
        title: {es: Cota de este cable caliente, en: Level of this wire when hot}
        formula: >
          one.start_level_m + catenary_height(
            one.span.length_m, one.hung_rise_m, one.hot_parameter_m, one_share * one.span.length_m)
      one_cold_m:
        symbol: y_1f
        title: {es: Cota de este cable frío, en: Level of this wire when cold}
        formula: >
          one.start_level_m + catenary_height(
            one.span.length_m, one.hung_rise_m, one.min_temp.parameter_m, one_share * one.span.length_m)
      other_hot_m:
        symbol: y_2
        title: {es: Cota del otro cable caliente, en: Level of the other wire when hot}
        formula: >
          other.start_level_m + catenary_height(
            other.span.length_m, other.hung_rise_m, other.hot_parameter_m, other_share * other.span.length_m)
      other_cold_m:
        symbol: y_2f
        title: {es: Cota del otro cable frío, en: Level of the other wire when cold}
        formula: >
          other.start_level_m + catenary_height(
            other.span.length_m, other.hung_rise_m, other.min_temp.parameter_m, other_share * other.span.length_m)
      above:
        title: {es: Este cable pasa por encima, en: This wire passes above}
        formula: one_hot_m + one_cold_m >= other_hot_m + other_cold_m
      clearance_m:
        symbol: d
        title: {es: Distancia vertical en el cruce, en: Vertical clearance at the crossing}
        formula: one_hot_m - other_cold_m if above else other_hot_m - one_cold_m

  wire:
    quantities:
      start_level_m:
        symbol: y_0
        title: {es: Cota del cable en el apoyo inicial, en: Level of the wire at the near structure}
        formula: start.hung_m + span.start.structure.ground_m if has_elevations else start.hung_m
      sway_m:
        symbol: s
        title: {es: Desvío del vano con viento máximo, en: The span's sway in the maximum wind}
        formula: max_wind.sag_m * max_wind.tension.wind_dan_per_m / max_wind.tension.unit_load_dan_per_m
      blown_drop_m:
        symbol: f_v
        title: {es: Flecha vertical con viento máximo, en: Vertical sag in the maximum wind}
        formula: sqrt(max(0, max_wind.sag_m ** 2 - sway_m ** 2))
      string_sway_m:
        symbol: δ
        title: {es: Balanceo medio de sus cadenas, en: Mean swing of its strings}
        formula: (start.swing_m + end.swing_m) / 2

  attachment:
    quantities:
      gust_dan:
        symbol: F_v
        title: {es: Viento máximo sobre el cable y su cadena, en: Maximum wind on the wire and its string}
        formula: wire_wind_dan + insulator_wind_dan
      rightmost_m:
        symbol: e_d
        title: {es: Posición extrema del cable a la derecha, en: The wire's farthest place to the right}
        formula: >
          position.offset_m + insulator.length_mm / 1000 * sin(clip(max(
            atan2(max_wind.across_dan + gust_dan, max_wind.vertical_dan),
            atan2(min_temp.across_dan, min_temp.vertical_dan)), -90, 90))
          if swings else position.offset_m
      leftmost_m:
        symbol: e_i
        title: {es: Posición extrema del cable a la izquierda, en: The wire's farthest place to the left}
        formula: >
          position.offset_m + insulator.length_mm / 1000 * sin(clip(min(
            atan2(max_wind.across_dan - gust_dan, max_wind.vertical_dan),
            atan2(min_temp.across_dan, min_temp.vertical_dan)), -90, 90))
          if swings else position.offset_m
      nearest_pole_m:
        symbol: e_p
        title: {es: Posición del poste más cercano, en: Place of the nearest pole}
        formula: >
          0 if structure.poles == 1
          else structure.frame_spacing_m * (clip(
            floor((leftmost_m + rightmost_m) / 2 / structure.frame_spacing_m + structure.poles / 2),
            0, structure.poles - 1) - (structure.poles - 1) / 2)
      pole_radius_m:
        symbol: r_p
        title: {es: Radio del poste a la altura del cable, en: The pole's radius at the wire's height}
        formula: >
          (structure.pole.top_cm + (structure.pole.butt_cm - structure.pole.top_cm)
            * max(0, structure.free_height_m - hung_m) / structure.pole.length_m) / 200
      beside_pole_m:
        symbol: d_p
        title: {es: Distancia horizontal a la cara del poste, en: Horizontal distance to the pole's face}
        formula: >
          max(leftmost_m - nearest_pole_m, nearest_pole_m - rightmost_m) - pole_radius_m
          - conductor.diameter_mm / 2000
      drawn_clearance_m:
        symbol: d_p
        title: {es: Distancia al poste según la posición del cable, en: Distance to the pole by the wire's place}
        formula: >
          hypot(max(0, beside_pole_m), hung_m - structure.free_height_m) if hung_m > structure.free_height_m
          else beside_pole_m
      pole_clearance_m:
        symbol: d_p
        title: {es: Distancia del cable a su poste, en: The wire's distance to its pole}
        formula: >
          drawn_clearance_m if swings or not has(insulator) else max(drawn_clearance_m, insulator.length_mm / 1000)
        note:
          es: Un aislador rígido o de retención aparta el cable al menos su longitud. Una cadena se mece a ambos lados.
          en: A rigid or strain insulator holds the wire off by at least its length. A string swings both ways.
      greatest_sag_m:
        symbol: f
        title: {es: La mayor flecha de sus dos vanos, en: The greater sag of its two spans}
        formula: max(back.hot_sag_m if has(back) else 0, ahead.hot_sag_m if has(ahead) else 0)
