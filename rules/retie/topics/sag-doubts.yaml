# Distances that meet the norm's letter, but that the sag puts in doubt. These rules only warn.
parameters:
  steep_slope_percent:
    title: {es: Pendiente desde la que se duda de la flecha, en: Slope from which the sag is in doubt}
    symbol: m_0
    value: 25
    cite: &slopes {apoyo: vano regulador en pendiente}
  steep_sag_error_m:
    title: {es: Flecha que puede faltar en pendiente fuerte, en: Sag that may be missed on a steep slope}
    symbol: Δf
    value: 0.2
    cite: *slopes
    note:
      es: El vano regulador se toma a nivel. En pendientes del 25 al 50 % eso resta hasta 0.2 m a la flecha en caliente.
      en: The ruling span is taken as level. On slopes of 25 to 50 % that understates the hot sag by up to 0.2 m.

quantities:
  pair:
    sag_horizontal_m:
      symbol: S_Hf
      title: {es: Separación horizontal por la flecha, en: Horizontal spacing for the sag}
      formula: 0.00762 * voltage_kv + 0.368 * sqrt(sag_m)
      cite: {gm-12: ec. 35}
      basis: derived
      note:
        es: >-
          La ecuación llega dañada y se reconstruye de la regla 235B1b del NESC, que cita. Va con la flecha real, no con
          la del vano de la tabla 15.
        en: >-
          The equation is damaged, and is rebuilt from NESC 235B1b, which it cites. It takes the real sag, not that of
          Table 15's span.
  section:
    steep:
      title: {es: Tiene algún vano en pendiente fuerte, en: Has a span on a steep slope}
      formula: spans.any(100 * abs(ground_rise_m) >= steep_slope_percent * length_m)
      cite: *slopes
  gap:
    required_below_m:
      symbol: d_min
      title: {es: Distancia exigida bajo el cable, en: Clearance required under the wire}
      formula: >
        required_between_m if stretch.place == "line"
        else out_of_reach_m if stretch.open and wire.start.sheathed else required_m
    over_a_line:
      title: {es: Pasa sobre otra línea en el orden debido, en: Passes over another line in the right order}
      formula: >
        stretch.wired and not stretch.crossing.overhead and (stretch.place == "electrified_rail" or in_order)

rules:
  clearance.phases_doubt:
    title: {es: Separación entre fases para su flecha, en: Spacing of phases for their sag}
    each: pair
    when: same_stop and one_circuit and with_phase and not low_voltage and not compact
    exempt: upper.sheathed and lower.sheathed
    check: horizontal_m >= sag_horizontal_m + swing_m or vertical_m >= phase_upright_m
    advisory: true
    authority: borrowed
    cite: {gm-12: [ec. 35, tabla 14]}
    note:
      es: >-
        La separación del RETIE no crece con la flecha, y en un vano largo las fases pueden chocar. Se compara con la
        que pide EPM. Un paquete que tenga su propia fórmula quita esta regla.
      en: >-
        RETIE's spacing does not grow with the sag, and on a long span the phases may clash. It is held against the one
        that EPM asks for. A pack with a formula of its own removes this rule.
  clearance.slope_doubt:
    title: {es: Margen bajo el cable en pendiente fuerte, en: Margin under the wire on a steep slope}
    each: gap
    reported_as: max_temp
    when: wire.span.section.steep and (stretch.open or over_a_line)
    check: clearance_m >= required_below_m + steep_sag_error_m
    advisory: true
    authority: apoyo
    cite: *slopes
  clearance.slope_doubt_circuits:
    title: {es: Margen entre circuitos en pendiente fuerte, en: Margin between circuits on a steep slope}
    each: overlap
    reported_as: max_temp
    when: upper.span.section.steep and two_circuits and not sheathed and side_gap_m < width_m
    check: near_clearance_m >= upright_m + steep_sag_error_m
    advisory: true
    authority: apoyo
    cite: *slopes
  clearance.slope_doubt_routes:
    title: {es: Margen en el cruce de dos rutas en pendiente fuerte, en: Margin where routes cross on a steep slope}
    each: intersection
    when: >
      not adjoining and (one.span.section.steep if above else other.span.section.steep)
      and not (one.start.sheathed and other.start.sheathed)
    check: clearance_m >= required_m + steep_sag_error_m
    advisory: true
    authority: apoyo
    cite: *slopes

findings:
  phases_may_clash:
    rules: [clearance.phases_doubt]
    part_of: phases_close
    title: {es: Fases que pueden chocar en el vano, en: Phases that may clash along the span}
    says:
      es: dos conductores están a {demand} y podrían chocar en el vano; con esa flecha, la guía de EPM pide {limit}
      en: two wires are {demand} apart and could clash along the span; with that sag, EPM's guide asks for {limit}
    mend: {es: "Usar un armado más amplio, o acortar el vano.", en: "Use a wider assembly, or shorten the span."}
  little_margin_on_a_slope:
    rules: [clearance.slope_doubt, clearance.slope_doubt_circuits, clearance.slope_doubt_routes]
    part_of: [low_wire, crossing, wires_close]
    title: {es: Distancia con poco margen en pendiente fuerte, en: Clearance with little margin on a steep slope}
    says:
      es: >-
        el cable queda a {demand} de lo que tiene debajo; en pendiente fuerte la flecha real puede superar la calculada,
        y conviene dejar {limit}
      en: >-
        the wire is {demand} from what lies under it; on a steep slope the real sag may exceed the computed one, and
        {limit} is advisable
    mend:
      es: Subirlo {gap}, o comprobar la flecha del cantón con sus desniveles reales.
      en: Raise it {gap}, or check the section's sag with its real slopes.
