# Wood poles, H-frames and the grounding of wood.
subjects:
  pole:
    quantities:
      load_point_m: {symbol: h_R, title: {es: Distancia bajo la cima de la carga de rotura, en: Distance below the top of the breaking load}}
      fibre_stress_mpa: {symbol: MOR, title: {es: Esfuerzo de fibra de la madera, en: The wood's fibre stress}}

  structure:
    quantities:
      frame_spacing_m: {field: frame.spacing_m, symbol: b, title: {es: Separación entre los postes de la H, en: Distance between the H-frame's poles}}
      brace_below_top_m: {field: frame.brace_below_top_m, symbol: y, title: {es: Distancia de la riostra en X bajo la cima, en: The X-brace's distance below the top}}
      brace_strength_dan: {field: frame.brace_strength_dan, symbol: XBS, title: {es: Resistencia de la riostra en X, en: Strength of the X-brace}}
      framed: {title: {es: Es una estructura en H, en: Is an H-frame}, formula: given(frame_spacing_m)}
      braced: {title: {es: Tiene riostra en X, en: Has an X-brace}, formula: given(brace_below_top_m)}
      poles: {symbol: n_p, neutral: true, title: {es: Postes del apoyo, en: Poles in the structure}, formula: 2 if framed else 1}
      frame_method: {origin: pack, title: {es: "Un método para esta estructura en H, que el paquete no tiene", en: "A method for this H-frame, which the pack does not have"}}
      grounding: {field: grounding.arrangement, kind: word, choices: [rod, butt_wrap, guy], title: {es: Forma de puesta a tierra, en: Grounding arrangement}}
      grounded_poles: {symbol: n_t, field: grounding.poles, title: {es: Postes con bajante de tierra, en: Poles with a ground wire}}
      ground_clamp_spacing_m: {field: grounding.clamp_spacing_m, symbol: s_g, title: {es: Distancia entre grapas del bajante, en: Distance between the ground wire's clamps}}
      ground_wire_depth_m: {field: grounding.depth_m, symbol: z_g, title: {es: Profundidad del conductor hacia la varilla, en: Depth of the wire that runs to the rod}}
      butt_wrap_turns: {field: grounding.turns, symbol: n_g, title: {es: Vueltas del bajante en la base, en: Turns of the ground wire round the butt}}
