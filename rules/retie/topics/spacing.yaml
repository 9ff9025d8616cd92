# Wires on the same structures, at the pole and along the span. RETIE measures between surfaces, so its figures gain the
# wires' radii.
parameters:
  other_owner_m:
    title: {es: Aumento entre circuitos de empresas distintas, en: Increase between circuits of different owners}
    value: 0.6
    cite: {retie-2024: tabla 3.10.4.b nota 1}
  clash_width_m:
    title:
      es: Separación horizontal bajo la cual dos cables pueden tocarse
      en: Horizontal distance within which two wires can meet
    value: 0.3
    cite: {retie-2024: tabla 3.10.4.a}
    basis: derived
  pole_clearance_base_m:
    symbol: d_0
    title: {es: Distancia al poste hasta 8.7 kV, en: Distance to the pole up to 8.7 kV}
    value: 0.075
    basis: assumed
    plausible:
      range: [0.05, 0.15]
      reason: {es: Depende del nivel de aislamiento de la red., en: It depends on the network's insulation level.}
    note:
      es: Ninguna fuente da la distancia a masa. Se toma un valor usual, más 5 mm por kV.
      en: No source gives the distance to the pole. A usual figure is taken, plus 5 mm for each kV.

tables:
  phase_base_m:
    symbol: D_h0
    title:
      es: Separación horizontal básica en un circuito de hasta 50 kV
      en: Basic horizontal spacing within a circuit of up to 50 kV
    by: [ceiling]
    rows: {50: 0.30}
    cite: {retie-2024: tabla 3.10.4.a}
  phase_vertical_m:
    title:
      es: Separación vertical en un circuito por tensión en kV
      en: Vertical spacing within a circuit by voltage in kV
    by: [linear]
    rows: {7.6: 0.40, 13.2: 0.46, 33: 0.65, 34.5: 0.67, 44: 0.76}
    cite: {gm-12: tabla 14}
    authority: borrowed
    note:
      es: La tabla 3.10.4.b del RETIE se lee entre circuitos; dentro de uno rige la de EPM, interpolada.
      en: RETIE's Table 3.10.4.b is read as between circuits; within one, EPM's table holds, interpolated.
  compact_spacing_m:
    title: {es: Separación en red compacta por tensión en kV, en: Spacing in a compact network by voltage in kV}
    by: [ceiling]
    rows: {14.999: 0.18, 34.5: 0.27}
    cite: {retie-2024: 3.10.4 parágrafo 2}
  circuit_base_m:
    symbol: D_v0
    title:
      es: Separación vertical básica por tensión del cable inferior en kV
      en: Basic vertical spacing by the lower wire's voltage in kV
    by: [ceiling]
    rows: {7.6: 0.4, 66: 0.6}
    cite: {retie-2024: tabla 3.10.4.b}

quantities:
  pair:
    compact:
      title: {es: Son de una misma red compacta, en: Are of one compact network}
      formula: same_stop and upper.spaced and lower.spaced
    low_voltage: {title: {es: Son de baja tensión, en: Are of low voltage}, formula: voltage_kv <= 1}
    racked:
      title: {es: Van uno sobre otro en una percha de baja tensión, en: Are stacked on a low-voltage rack}
      formula: low_voltage and vertical_m > 0 and vertical_m >= horizontal_m
    retie_horizontal_m:
      symbol: S_H0
      title: {es: Separación horizontal del RETIE en un circuito, en: RETIE's horizontal spacing within a circuit}
      formula: phase_base_m[voltage_kv] + 0.01 * max(0, voltage_kv - 8.7) + radii_m
      cite: {retie-2024: tabla 3.10.4.a}
    phase_horizontal_m:
      symbol: S_Hmin
      title: {es: Separación horizontal exigida, en: Required horizontal spacing}
      formula: retie_horizontal_m + swing_m
      cite: {retie-2024: 3.10.4}
    phase_upright_m:
      symbol: S_Vmin
      title: {es: Separación vertical exigida, en: Required vertical spacing}
      formula: phase_vertical_m[voltage_kv] + 0.01 * max(0, voltage_kv - 44)
      cite: {gm-12: tabla 14}
      note: {es: Sobre 44 kV se prolonga la pendiente de la tabla., en: Above 44 kV the table's slope carries on.}
    upright_is_safer:
      title: {es: La separación vertical es la más holgada, en: The vertical spacing is the safer of the two}
      formula: >
        vertical_m / phase_upright_m > horizontal_m / phase_horizontal_m if horizontal_m + vertical_m > 0
        else phase_upright_m < phase_horizontal_m
    air_factor:
      symbol: k_h
      neutral: true
      title: {es: Factor por altitud, en: Factor for altitude}
      formula: "max(upper.air_factor, lower.air_factor)"
    circuit_horizontal_m:
      symbol: S_Hmin
      title: {es: Separación horizontal exigida entre circuitos, en: Required horizontal spacing between circuits}
      formula: >
        air_factor * (0.715 + 0.01 * (voltage_kv - 50) if voltage_kv > 50 else 0.30 + 0.01 * max(0, voltage_kv - 8.7))
        + radii_m + swing_m
      cite: {retie-2024: tabla 3.10.4.a}
    circuit_upright_m:
      symbol: S_Vmin
      title: {es: Separación vertical exigida entre circuitos, en: Required vertical spacing between circuits}
      formula: >
        air_factor * (circuit_base_m[lower.live_kv] + 0.01 * max(0, voltage_kv - 7.6))
        + (other_owner_m if two_owners else 0) + radii_m
      cite: {retie-2024: tabla 3.10.4.b}
      note:
        es: Con la tensión entre fases del circuito mayor, que supera la de fase a tierra que admite el artículo.
        en: >-
          With the higher circuit's voltage between phases, which exceeds the phase-to-earth one that the article
          allows.
  overlap:
    required_m:
      symbol: d_min
      title: {es: Distancia exigida entre las líneas, en: Required clearance between the lines}
      formula: >
        between_lines_m[max(upper.start.line_kv, lower.start.line_kv), min(upper.start.line_kv, lower.start.line_kv)]
    two_circuits:
      title: {es: Son de dos circuitos, en: Are of two circuits}
      formula: upper.start.telecom != lower.start.telecom or (not one_route and voltage_kv > 0)
    width_m:
      formula: >
        air_factor * (0.715 + 0.01 * (voltage_kv - 50) if voltage_kv > 50 else 0.30 + 0.01 * max(0, voltage_kv - 8.7))
        + radii_m
      cite: {retie-2024: tabla 3.10.4.a}
    air_factor:
      symbol: k_h
      neutral: true
      title: {es: Factor por altitud, en: Factor for altitude}
      formula: max(upper.start.air_factor, lower.start.air_factor)
    upright_m:
      symbol: S_Vmin
      title: {es: Separación vertical exigida entre circuitos, en: Required vertical spacing between circuits}
      formula: >
        air_factor * (circuit_base_m[lower.start.live_kv] + 0.01 * max(0, voltage_kv - 7.6)) + radii_m
        + (other_owner_m if two_owners else 0)
      cite: {retie-2024: tabla 3.10.4.b}
    two_owners:
      title: {es: Son de propietarios distintos, en: Have different owners}
      formula: >
        given(upper.span.route.owner) and given(lower.span.route.owner)
        and upper.span.route.owner != lower.span.route.owner
    bundled:
      title: {es: Son de una misma red compacta, en: Are of one compact network}
      formula: one_route and upper.start.spaced and lower.start.spaced
  attachment:
    required_pole_clearance_m:
      symbol: d_min
      title: {es: Distancia mínima al poste, en: Least distance to the pole}
      formula: pole_clearance_base_m + 0.005 * max(0, live_kv - 8.7)
      basis: assumed
  stop:
    open_neutral:
      title: {es: Es red abierta de baja tensión con neutro, en: Is an open low-voltage network with a neutral}
      formula: >-
        attachments.any(position.role == "neutral") and attachments.any(position.role == "phase" and not sheathed)
        and route.voltage_kv <= 1

rules:
  clearance.phases:
    title: {es: Separación entre conductores de un circuito, en: Spacing between the wires of a circuit}
    authority: national
    each: pair
    when: one_circuit and with_phase and not racked
    exempt: upper.sheathed and lower.sheathed
    check: >
      hypot(horizontal_m, vertical_m) >= compact_spacing_m[voltage_kv] + radii_m if compact
      else horizontal_m >= phase_horizontal_m if low_voltage
      else horizontal_m >= phase_horizontal_m or vertical_m >= phase_upright_m
    cite: {retie-2024: 3.10.4}
    limit_from:
      phase_base_m: phase_horizontal_m == retie_horizontal_m + swing_m
      phase_vertical_m: not low_voltage and upright_is_safer
      compact_spacing_m: compact
    note:
      es: >-
        Basta la separación horizontal o la vertical. Una derivación de la misma tensión es del mismo circuito, y debe
        salir a otra altura (armado flat-tap).
      en: >-
        Either the horizontal or the vertical spacing is enough. A tap of the same voltage is of the same circuit, and
        must leave at another height (assembly flat-tap).
  clearance.circuits:
    title: {es: Separación entre circuitos de un apoyo, en: Spacing between circuits on a structure}
    authority: national
    each: pair
    when: not one_circuit and (with_phase or upper.telecom != lower.telecom)
    exempt: upper.sheathed and lower.sheathed
    check: >
      vertical_m >= circuit_upright_m if with_telecom or not parallel
      else horizontal_m >= circuit_horizontal_m or vertical_m >= circuit_upright_m
    cite: {retie-2024: 3.10.4}
    note:
      es: La separación horizontal solo cuenta entre rutas de energía que van paralelas en el apoyo.
      en: Horizontal spacing only counts between power routes that run parallel at the structure.
  clearance.circuits_in_span:
    title: {es: Separación entre circuitos a lo largo del vano, en: Spacing between circuits along the span}
    each: overlap
    reported_as: max_temp
    when: two_circuits
    exempt: sheathed
    check: side_gap_m >= width_m or near_clearance_m >= upright_m
    authority: national
    cite: {retie-2024: 3.10.4}
    note:
      es: >-
        En ningún punto del vano se admite menos que en el apoyo. El de arriba va a su temperatura máxima y el de
        abajo a la diaria.
      en: >-
        Nowhere in the span is less allowed than at the structure. The upper is at its highest temperature and the
        lower at the daily one.
  clearance.midspan:
    title:
      es: Separación en el vano entre rutas de los mismos apoyos
      en: Spacing along the span between routes on the same structures
    each: overlap
    reported_as: max_temp
    when: stacked and not one_route and not sheathed
    check: clearance_m >= required_m
    advisory: true
    authority: national
    cite: {retie-2024: 3.10.3}
    note:
      es: El artículo nombra los recorridos paralelos, pero el 3.10.4 admite menos en el apoyo; por eso solo advierte.
      en: The article names parallel runs, but 3.10.4 allows less at the structure; so this only warns.
  clearance.clash:
    title: {es: Los cables no se tocan en el vano, en: The wires do not meet along the span}
    each: overlap
    reported_as: max_temp
    when: stacked and side_gap_m < clash_width_m and not sheathed and not bundled
    check: near_clearance_m > 0
    authority: apoyo
    cite: {retie-2024: [3.10.3, 3.20.5.1 a]}
    note:
      es: Un cable que cuelga hasta el de abajo. El de arriba va a su temperatura máxima y el de abajo a la diaria.
      en: >-
        A wire that sags down to the one beneath it. The upper is at its highest temperature and the lower at the daily
        one.
  clearance.sway_wires:
    title: {es: Separación entre cables con viento, en: Spacing between wires in the wind}
    each: overlap
    reported_as: max_wind
    when: voltage_kv > 0 and (two_circuits or voltage_kv > 1) and not sheathed and not bundled
    check: blown_distance_m >= width_m
    advisory: true
    authority: apoyo
    cite: {retie-2024: tabla 3.10.4.a}
    note:
      es: Cables distintos, o tendidos de otro modo, se mecen distinto. El RETIE solo pide esta distancia en el apoyo.
      en: Unlike wires, or wires strung otherwise, sway apart. RETIE asks for this distance only at the structure.
  clearance.sway_clash:
    title: {es: Los cables no se tocan con viento, en: The wires do not meet in the wind}
    each: overlap
    reported_as: max_wind
    when: voltage_kv > 0 and not sheathed and not bundled
    check: >-
      min(blown_distance_m, passing_distance_m)
      >= radii_m + max(upper.start.required_pole_clearance_m, lower.start.required_pole_clearance_m)
    authority: apoyo
    basis: assumed
    note:
      es: Se toma como contacto la distancia a la que puede saltar el arco, la misma que al poste.
      en: Contact is taken as the distance that an arc may jump, the same as to the pole.
  clearance.pole:
    title: {es: Distancia de una fase a su poste, en: A phase's distance to its own pole}
    each: attachment
    when: live_kv > 1 and conductor.covering == "bare" and pole_clearance_m > 0
    check: pole_clearance_m >= required_pole_clearance_m
    advisory: true
    authority: apoyo
    basis: assumed
  clearance.pole_contact:
    title: {es: La cadena no lleva la fase contra el poste, en: A string does not swing its phase into the pole}
    each: attachment
    when: swings and position.role == "phase" and not sheathed
    check: pole_clearance_m > 0
    authority: apoyo
    basis: assumed
  clearance.owners:
    title: {es: Separación si los circuitos son de dueños distintos, en: Spacing if the circuits have different owners}
    authority: national
    each: pair
    when: not one_circuit and with_phase and given(upper.stop.route.owner) != given(lower.stop.route.owner)
    check: vertical_m >= circuit_upright_m + other_owner_m
    advisory: true
    cite: {retie-2024: tabla 3.10.4.b nota 1}
    note:
      es: Solo una de las dos rutas dice su dueño (owner), así que se verificaron como de uno mismo.
      en: Only one of the two routes names its owner, so they were checked as having the same.
  clearance.order:
    title: {es: La mayor tensión va arriba, en: The higher voltage is on top}
    authority: national
    each: pair
    when: >
      not one_circuit and vertical_m > 0 and lower.position.role == "phase"
      and upper.position.role in ("phase", "telecom")
      and voltage_class_kv[upper.live_kv] != voltage_class_kv[lower.live_kv]
    check: voltage_class_kv[upper.live_kv] >= voltage_class_kv[lower.live_kv]
    unit: kV
    cite: {retie-2024: [título 10 nota 10, tabla 3.10.4.b]}
  neutral.position:
    title:
      es: Neutro sobre las fases en red abierta de baja tensión
      en: Neutral above the phases of an open low-voltage network
    authority: national
    each: stop
    when: open_neutral
    check: attachments.max(hung_m, position.role == "neutral") > attachments.max(hung_m, position.role == "phase")
    unit: m
    cite: {retie-2024: 3.20.6.4}
