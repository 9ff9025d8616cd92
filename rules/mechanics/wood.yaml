# Wood poles, and the grounding of wood.
subjects:
  pole:
    quantities:
      fibre_stress_mpa: {symbol: MOR, title: {es: Esfuerzo de fibra de la madera, en: The wood's fibre stress}}

  structure:
    quantities:
      grounding:
        field: grounding.arrangement
        kind: word
        choices: [rod, butt_wrap, guy]
        title: {es: Forma de puesta a tierra, en: Grounding arrangement}
      grounded_poles:
        symbol: n_t
        field: grounding.poles
        title: {es: Postes con bajante de tierra, en: Poles with a ground wire}
      ground_clamp_spacing_m:
        field: grounding.clamp_spacing_m
        symbol: s_g
        title: {es: Distancia entre grapas del bajante, en: Distance between the ground wire's clamps}
      ground_wire_depth_m:
        field: grounding.depth_m
        symbol: z_g
        title: {es: Profundidad del conductor hacia la varilla, en: Depth of the wire that runs to the rod}
      butt_wrap_turns:
        field: grounding.turns
        symbol: n_g
        title: {es: Vueltas del bajante en la base, en: Turns of the ground wire round the butt}
