parameters:
  easement_margin_m:
    title: {es: Distancia horizontal de seguridad, en: Horizontal safety distance}
    symbol: DS
    value: 2.3
    cite: {gm-12: ec. 36}

tables:
  phase_vertical_m: {authority: operator}
  compact_spacing_m:
    title: {es: Separación en red compacta por tensión en kV, en: Spacing in a compact network by voltage in kV}
    by: [ceiling]
    rows: {14.999: 0.18, 44: 0.27}
    cite: {gm-12: "8"}

quantities:
  pair:
    phase_horizontal_m:
      formula: (retie_horizontal_m if low_voltage else max(retie_horizontal_m, sag_horizontal_m)) + swing_m
  stop:
    width_m:
      symbol: AC
      title: {es: Ancho de la cruceta o de los cables, en: Width of the crossarm or of the wires}
      formula: >-
        max(attachments.max(position.offset_m) - attachments.min(position.offset_m), crossarm.length_m if has(crossarm)
        else 0)
    strip_m:
      symbol: S
      title: {es: Servidumbre necesaria, en: Easement needed}
      formula: 2 * easement_margin_m + width_m + 2 * attachments.max(swing_m)
      cite: {gm-12: ec. 36}
      note: {es: AB es el balanceo de las cadenas hacia ambos lados., en: AB is the strings' swing to both sides.}

rules:
  clearance.phases_doubt: null  # Here eq. 35 binds, as part of the next rule.
  clearance.phases:
    authority: operator
    cite: {gm-12: ["8", ec. 35]}
  clearance.easement:
    title: {es: Ancho de servidumbre, en: Easement width}
    authority: operator
    each: span
    when: wires.any(start.live_kv > 1)
    declared: given(route.easement_m)
    check: route.easement_m >= max(start.strip_m, end.strip_m)
    cite: {gm-12: "9"}
