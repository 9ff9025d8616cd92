# Wires against each other: a `pair` on one structure, an `overlap` along one span.
subjects:
  pair:
    title: {es: Par de cables de un apoyo, en: Two wires on a structure}
    element: structure
    links: {structure: structure, upper: attachment, lower: attachment}
    quantities:
      same_stop: {kind: flag, title: {es: Son del mismo armado, en: Are of one assembly}}
      joined: {kind: flag, title: {es: Uno es de una derivación del otro, en: One is of a tap from the other}}
      parallel: {kind: flag, title: {es: Sus rutas van paralelas, en: Their routes run parallel}}
      opposed: {kind: flag, title: {es: Sus rutas van en sentidos opuestos, en: Their routes run opposite ways}}
      with_telecom: {title: {es: Alguno es de comunicaciones, en: Either is a telecom cable}, formula: upper.telecom or lower.telecom}
      with_phase: {title: {es: Alguno es una fase, en: Either is a phase}, formula: upper.position.role == "phase" or lower.position.role == "phase"}
      one_circuit: {title: {es: Son del mismo circuito, en: Are of one circuit}, formula: (same_stop or joined) and not with_telecom}
      two_owners:
        title: {es: Son de propietarios distintos, en: Have different owners}
        formula: given(upper.stop.route.owner) and given(lower.stop.route.owner) and upper.stop.route.owner != lower.stop.route.owner
      voltage_kv: {symbol: U, title: {es: La mayor de sus tensiones, en: The higher of their voltages}, formula: "max(upper.live_kv, lower.live_kv)"}
      vertical_m: {symbol: S_V, title: {es: Separación vertical entre ejes, en: Vertical spacing between axes}, formula: abs(upper.hung_m - lower.hung_m)}
      offset_m:
        symbol: Δe
        title: {es: Separación sobre la cruceta, en: Spacing along the crossarm}
        formula: abs(upper.position.offset_m + lower.position.offset_m if opposed else upper.position.offset_m - lower.position.offset_m)
      horizontal_m:
        symbol: S_H
        title: {es: Separación horizontal entre ejes, en: Horizontal spacing between axes}
        formula: offset_m * cos(max(abs(upper.stop.deflection_deg), abs(lower.stop.deflection_deg)) / 2) if parallel else 0
        note: {es: En un ángulo la cruceta va en la bisectriz y los cables se acercan., en: At an angle the crossarm lies on the bisector and the wires draw closer.}
      radii_m: {symbol: r, title: {es: Suma de sus radios, en: Sum of their radii}, formula: (upper.conductor.diameter_mm + lower.conductor.diameter_mm) / 2000}
      swing_m: {symbol: δ, title: {es: Balanceo de una de las cadenas, en: Swing of one of the strings}, formula: "max(upper.swing_m, lower.swing_m)"}
      sag_m: {symbol: f, title: {es: La mayor flecha de sus vanos, en: The greatest sag of their spans}, formula: "max(upper.greatest_sag_m, lower.greatest_sag_m)"}

  overlap:
    title: {es: Cables de dos rutas en un mismo vano, en: Wires of two routes along one span}
    element: upper.span
    links: {upper: wire, lower: wire, lower_start: attachment, lower_end: attachment}
    quantities:
      opposed: {kind: flag, title: {es: Sus rutas van en sentidos opuestos, en: Their routes run opposite ways}}
      one_route: {kind: flag, title: {es: Son de una misma ruta, en: They are of one route}}
      side_gap_m:
        symbol: Δe
        title: {es: Separación horizontal entre ellos, en: Horizontal distance between them}
        formula: abs(upper.start.position.offset_m - lower_start.position.offset_m * (-1 if opposed else 1))
      start_gap_m: {symbol: S_1, title: {es: Separación vertical en el apoyo inicial, en: Vertical spacing at the near structure}, formula: upper.start.hung_m - lower_start.hung_m}
      end_gap_m: {symbol: S_2, title: {es: Separación vertical en el apoyo final, en: Vertical spacing at the far structure}, formula: upper.end.hung_m - lower_end.hung_m}
      astride:
        title: {es: Van a lados opuestos del poste, en: Run on opposite sides of the pole}
        formula: upper.start.position.offset_m * lower_start.position.offset_m * (-1 if opposed else 1) < 0
      stacked: {title: {es: Uno va encima del otro, en: One runs above the other}, formula: (start_gap_m != 0 or end_gap_m != 0) and not astride}
      excess_sag_m:
        symbol: Δf
        title: {es: Flecha del superior caliente menos la del inferior en condición diaria, en: The hot upper wire's sag less the lower one's daily sag}
        formula: >
          (upper.daily.sag_m if one_route and upper.start.position.role != "phase" else upper.max_temp.sag_m) - lower.daily.sag_m
      nearest_share:
        symbol: t
        title: {es: Fracción del vano donde más se acercan, en: Share of the span at which they come nearest}
        formula: clip(0.5 - (end_gap_m - start_gap_m) / (8 * excess_sag_m), 0, 1) if excess_sag_m > 0 else 0 if start_gap_m <= end_gap_m else 1
      clearance_m:
        symbol: S
        title: {es: Menor separación vertical en el vano, en: Least vertical spacing along the span}
        formula: start_gap_m + (end_gap_m - start_gap_m) * nearest_share - 4 * excess_sag_m * nearest_share * (1 - nearest_share)

  attachment:
    quantities:
      greatest_sag_m:
        symbol: f
        title: {es: La mayor flecha de sus dos vanos, en: The greater sag of its two spans}
        formula: max(back.max_temp.sag_m if has(back) else 0, ahead.max_temp.sag_m if has(ahead) else 0)
