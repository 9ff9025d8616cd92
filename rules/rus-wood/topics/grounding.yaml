# The ground wire that runs down a wood pole, as the design declares it.
parameters:
  widest_clamp_spacing_m:
    symbol: s_max
    title: {es: Mayor distancia entre grapas, en: Greatest distance between clamps}
    value: 0.3048
    cite: &grounding {wood-text: wood pole grounding}
  least_wire_depth_m:
    symbol: h_min
    title: {es: Profundidad del conductor de tierra, en: Depth of the ground wire}
    value: 0.4572
    cite: *grounding
  fewest_turns: {title: {es: Vueltas mínimas en la base, en: Fewest turns round the butt}, value: 3, cite: *grounding}

quantities:
  structure:
    shield_below_top_m:
      title:
        es: Distancia bajo la cima del cable de guarda más bajo
        en: The lowest shield wire's distance below the top
      formula: attachments.max(position.below_top_m, position.role == "shield")
  guy:
    at_shield:
      title: {es: Retiene el cable de guarda, en: Holds the shield wire}
      formula: below_top_m <= structure.shield_below_top_m + 0.6096
      basis: assumed
      note: {es: Si está a 2 pies o menos de él., en: If it is within 2 ft of it.}

rules:
  grounding.poles:
    title: {es: Cada poste del apoyo lleva su bajante de tierra, en: Each pole of the structure has its ground wire}
    each: structure
    declared: given(grounding)
    check: grounded_poles >= poles
    authority: operator
    cite: *grounding
  grounding.guy:
    title:
      es: La retenida que sirve de tierra sale del cable de guarda
      en: A guy that serves as the ground runs from the shield wire
    each: structure
    when: given(grounding) and grounding == "guy"
    check: guys.any(at_shield and not given(insulator_height_m))
    authority: operator
    cite: *grounding
    note:
      es: El ancla hace de varilla, así que esa retenida no puede llevar aislador.
      en: The anchor acts as the rod, so that guy cannot have an insulator.
  grounding.clamps:
    title: {es: Distancia entre grapas del bajante, en: Distance between the ground wire's clamps}
    each: structure
    when: given(grounding) and grounding != "guy"
    check: ground_clamp_spacing_m <= widest_clamp_spacing_m
    authority: operator
    cite: *grounding
  grounding.depth:
    title: {es: Profundidad del conductor hacia la varilla, en: Depth of the wire that runs to the rod}
    each: structure
    when: given(grounding) and grounding == "rod"
    check: ground_wire_depth_m >= least_wire_depth_m
    authority: operator
    cite: *grounding
  grounding.turns:
    title: {es: Vueltas del bajante en la base, en: Turns of the ground wire round the butt}
    each: structure
    when: given(grounding) and grounding == "butt_wrap"
    check: butt_wrap_turns >= fewest_turns
    authority: operator
    cite: *grounding
