# Frames of two or three poles.
subjects:
  structure:
    quantities:
      poles: {symbol: n_p, neutral: true, title: {es: Postes del apoyo, en: Poles in the structure}}
      framed: {title: {es: Va en dos o tres postes, en: Stands on two or three poles}, formula: poles > 1}
      frame_spacing_m:
        field: frame.spacing_m
        symbol: b
        title: {es: Separación entre los postes, en: Distance between the poles}
        default: usual_spacing_m
        basis: assumed
      usual_spacing_m:
        symbol: b_0
        title:
          es: Distancia del centro al cable más lejano, y al menos 1.5 m
          en: Distance from the middle to the farthest wire, and at least 1.5 m
      brace_below_top_m:
        field: frame.brace_below_top_m
        symbol: y
        title: {es: Distancia de la riostra en X bajo la cima, en: The X-brace's distance below the top}
      brace_strength_dan:
        field: frame.brace_strength_dan
        symbol: XBS
        title: {es: Resistencia de la riostra en X, en: Strength of the X-brace}
      braced: {title: {es: Tiene riostra en X, en: Has an X-brace}, formula: given(brace_below_top_m)}
