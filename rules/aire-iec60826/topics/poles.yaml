parameters:
  reduced_wind_share: {range: [0.3, 1], value: 0.6, cite: {aire-b2: B2.1}}
  overturning_factor: {cite: {aire-b2: B2.6.4}}
  straight_within_deg:
    range: [0, 10]
    title:
      es: Deflexión hasta la que un anclaje cuenta como de 0°
      en: Deflection up to which an anchor counts as straight
    value: 5
    basis: assumed
    plausible:
      range: [0, 10]
      reason:
        es: La norma no dice dónde termina un alineamiento.
        en: The norm does not say where a straight line ends.

hypotheses:
  normal:
    wind_follows_pull_at: function == "anchor" and not straight_anchor
    factors: {overall: normal_factor}
    cite: {uis-2023: [tabla 3, ec. 25, ec. 42], aire-b2: tabla B2.10}
    note:
      es: >-
        En un anclaje en ángulo el viento se suma a la resultante de los tiros como escalar. La ecuación 25 necesita
        (T02 + T01)² en el término del seno, y el desequilibrio cuenta una sola vez.
      en: >-
        At an angled anchor the wind adds to the pulls' resultant as a scalar. Equation 25 needs (T02 + T01)² in its
        sine term, and the unbalance counts only once.
  broken_wire:
    title: {es: Rotura de un conductor, en: One broken wire}
    abnormal: true
    at: torsion_checked
    state: reduced_wind
    breakage: {others: unloaded, at_terminal: pulls, weight_share: 0.5}
    factors: {overall: abnormal_factor}
    cite: {uis-2023: [tabla 3, 2.2.1.2.1]}
  unbalance:
    title: {es: Desequilibrio del 50 % de tensiones, en: 50 % unbalance of tensions}
    abnormal: true
    at: straight_anchor or (function == "terminal" and structure.terminals_in_line)
    state: max_wind
    unbalance: 0.5
    factors: {overall: abnormal_factor}
    cite: {uis-2023: [tabla 3, ec. 41]}

quantities:
  state:
    reduced_wind_ratio: {formula: reduced_wind_share}
  stop:
    straight_anchor:
      title: {es: Es un anclaje de 0°, en: Is a straight anchor}
      formula: function == "anchor" and abs(deflection_deg) <= straight_within_deg
    torsion_checked: {formula: straight_anchor or function == "terminal"}
  structure:
    terminals_in_line:
      title:
        es: "Dos rutas terminan en él en línea recta, como un anclaje"
        en: "Two routes end on it in a straight line, as at an anchor"
      formula: >
        stops.count(function == "terminal") - hypot(
          stops.sum((1 if has(ahead) else -1) * cos(turn_deg), function == "terminal"),
          stops.sum((1 if has(ahead) else -1) * sin(turn_deg), function == "terminal"))
        >= 2 - 2 * sin(straight_within_deg / 2)
    safety_factor:
      formula: 1
      cite: {aire-b2: B2.6.3}
      note: {es: Toda la seguridad va en el factor de mayoración., en: All the safety is in the overload factor.}
  case:
    torsion_dan_m: {cite: {uis-2023: ec. 40}}

rules:
  pole.bending:
    hypotheses: [normal, unbalance]
    authority: operator
    cite: {aire-b2: tabla B2.10, uis-2023: 2.2.3}
  pole.bending_along: {authority: operator, cite: {aire-b2: tabla B2.10}}
  pole.torsion:
    title: {es: Torsión del poste por conductor roto, en: Pole torsion from a broken wire}
    each: case
    hypotheses: [broken_wire]
    when: first_broken.position.offset_m != 0 and not structure.framed
    check: hypothesis.overall_factor * torsion_dan_m <= structure.pole.advisory_torsion_dan_m
    authority: operator
    cite: {aire-b2: tabla B2.10, uis-2023: 2.2.1.2.1}
    limit_from: {doubted_lever_m: not given(structure.pole.torsion_dan_m)}
  pole.overturning: {authority: operator, cite: {aire-b2: B2.6.4, nc-ra6-001: "6.1"}}
