# Frames of two or three poles with fixed bases. Their crossarms are pinned to each pole and hinged
# over the middle one of three, so no pole is twisted. Each pole has load cases of its own.
# Where no crossarm joins them, each pole takes the loads that are nearest to it.
subjects:
  structure:
    quantities:
      poles: {symbol: n_p, neutral: true, title: {es: Postes del apoyo, en: Poles in the structure}}
      framed: {title: {es: Va en dos o tres postes, en: Stands on two or three poles}, formula: poles > 1}
      triple: {title: {es: Va en tres postes, en: Stands on three poles}, formula: poles == 3}
      joined:
        title: {es: Una cruceta une sus postes, en: A crossarm joins its poles}
        formula: framed and (routes == 0 or stops.any(joins_poles))
      unjoined:
        title: {es: Tiene varios postes y ninguna cruceta los une, en: Has several poles that no crossarm joins}
        formula: framed and not joined
      frame_spacing_m:
        field: frame.spacing_m
        symbol: b
        title: {es: Separación entre los postes, en: Distance between the poles}
        default: usual_spacing_m
        basis: assumed
        plausible:
          range: [0.75, 1.25]
          relative: true
          reason: {es: Depende del armado de cada operador., en: It depends on each operator's assembly.}
      frame_width_m:
        symbol: B
        title: {es: Distancia entre los postes exteriores, en: Distance between the outer poles}
        formula: (poles - 1) * frame_spacing_m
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
      by_pole:
        title: {es: Se verifica poste por poste, en: Is checked pole by pole}
        formula: "false"
        note:
          es: Lo activa el paquete. Si no, un caso es la estructura entera, para un método propio de pórticos.
          en: A pack turns it on. Otherwise a case is the whole structure, for a method of the pack's own.
      frame_method:
        origin: pack
        title:
          es: Un método para este pórtico, que el paquete no tiene
          en: A method for this frame, which the pack does not have
      held:
        title: {es: Retenidas o una riostra ayudan a sus postes, en: Guys or a brace help its poles}
        formula: guyed or (by_pole and braced)
      brace_top_m:
        symbol: z_E
        title: {es: Altura de los extremos superiores de la riostra, en: Height of the brace's upper ends}
        formula: free_height_m - brace_below_top_m
      brace_foot_m:
        symbol: z_D
        title: {es: Altura de los extremos inferiores de la riostra, en: Height of the brace's lower ends}
        formula: positive(brace_top_m - frame_spacing_m)
      top_crossarm_m:
        symbol: z_c
        title: {es: Altura de la cruceta más alta, en: Height of the highest crossarm}
        formula: >
          min(free_height_m, attachments.max(height_m, on_joining_crossarm) if attachments.any(on_joining_crossarm)
          else attachments.max(height_m, phase_of_frame) if attachments.any(phase_of_frame)
          else attachments.max(height_m) if routes > 0
          else stated_loads.max(height_m) if stated_loads.count() > 0 else free_height_m)
      link_rigidity_dan:
        symbol: EA
        title: {es: Rigidez axial de crucetas y riostras, en: Axial rigidity of crossarms and braces}
        formula: 1.5e7
        basis: assumed
        note:
          es: La de un ángulo de acero de 64 × 6 mm. Frente a los postes es casi rígida.
          en: That of a 64 × 6 mm steel angle. Against the poles it is nearly rigid.

  stop:
    quantities:
      spans_poles: {kind: flag, title: {es: Su cruceta va de poste a poste, en: Its crossarm runs from pole to pole}}
      joins_poles: {kind: flag, title: {es: Su armado une los postes, en: Its assembly joins the poles}}

  attachment:
    quantities:
      on_joining_crossarm:
        kind: flag
        title: {es: Va en una cruceta que une los postes, en: Is on a crossarm that joins the poles}
      phase_of_frame:
        title: {es: Es una fase de un armado que une los postes, en: Is a phase of an assembly that joins the poles}
        formula: stop.joins_poles and position.role == "phase"

  guy:
    quantities:
      pole_offset_m:
        symbol: x_p
        title: {es: Distancia de su poste al centro del apoyo, en: Its pole's offset from the structure's middle}
        formula: (pole_number - (structure.poles + 1) / 2) * structure.frame_spacing_m if structure.framed else 0

  fitting_load:
    quantities: &shared_among_poles
      by_pole: {title: {es: Se reparte entre varios postes, en: Is shared among poles}, formula: case.by_pole}
      place:
        symbol: u
        title: {es: "Posición, contada en postes desde la izquierda", en: "Place, counted in poles from the left"}
        formula: offset_x_m / case.structure.frame_spacing_m + (case.structure.poles + 1) / 2
      left_pole:
        symbol: j
        title: {es: El izquierdo de los dos postes más cercanos, en: The left one of the two nearest poles}
        formula: 2 if case.structure.triple and place >= 2 else 1
      lever_share:
        symbol: k_p
        title: {es: Parte de este poste por la regla de la palanca, en: This pole's share by the lever rule}
        formula: >
          left_pole + 1 - place if case.pole_number == left_pole
          else place - left_pole if case.pole_number == left_pole + 1 else 0
      own_offset_m:
        symbol: e_p
        title: {es: Distancia transversal al eje de este poste, en: Offset across from this pole's axis}
        formula: (place - case.pole_number) * case.structure.frame_spacing_m
      nearest_share:
        symbol: k_p
        title: {es: Parte de este poste si es el más cercano, en: This pole's share if it is the nearest}
        formula: 1 if abs(min(max(place, 1), case.structure.poles) - case.pole_number) < 0.501 else 0
        note:
          es: Una carga justo entre dos postes se ensaya entera en ambos.
          en: A load midway between two poles is tried whole on both.
      couple_dan:
        symbol: F_c
        title: {es: Par que toma la torsión de una derivación, en: Couple that takes a tap's twist}
        formula: >
          x_dan * offset_y_m / case.structure.frame_spacing_m
          * (1 if case.pole_number == left_pole else -1 if case.pole_number == left_pole + 1 else 0)
      pole_x_dan:
        symbol: F_xp
        title: {es: Carga transversal sobre este poste, en: Load across on this pole}
        formula: nearest_share * x_dan if case.structure.unjoined else x_dan / case.structure.poles
      landed_x_dan:
        symbol: F_xp
        title:
          es: Carga transversal que llega a este poste antes de que las crucetas la repartan
          en: Load across that reaches this pole before the crossarms share it
        formula: lever_share * x_dan if bolted and case.structure.joined else pole_x_dan
      bolted: {title: {es: Va directamente en un poste, en: Is fixed to a pole itself}, formula: "false"}
      pole_y_dan:
        symbol: F_yp
        title: {es: Carga longitudinal sobre este poste, en: Load along on this pole}
        formula: >
          nearest_share * y_dan if case.structure.unjoined
          else lever_share * y_dan if offset_y_m == 0 else lever_share * y_dan + couple_dan
      pole_vertical_dan:
        symbol: F_zp
        title: {es: Carga vertical sobre este poste, en: Vertical load on this pole}
        formula: nearest_share * vertical_dan if case.structure.unjoined else lever_share * vertical_dan
      pole_weight_moment_x_dan_m:
        symbol: M_wp
        title: {es: Momento transversal del peso sobre este poste, en: Moment across of the weight on this pole}
        formula: pole_vertical_dan * own_offset_m if case.structure.unjoined else 0
      pole_twist_dan_m:
        symbol: M_tp
        title: {es: Momento torsor sobre este poste, en: Torque on this pole}
        formula: pole_y_dan * own_offset_m - pole_x_dan * offset_y_m if case.structure.unjoined else 0
      pole_moment_y_dan_m:
        symbol: M_wp
        title: {es: Momento longitudinal del peso sobre este poste, en: Moment along of the weight on this pole}
        formula: 0 if offset_y_m == 0 else pole_vertical_dan * offset_y_m

  load:
    quantities:
      <<: *shared_among_poles
      bolted:
        title: {es: Va directamente en un poste, en: Is fixed to a pole itself}
        formula: not attachment.on_joining_crossarm
      offset_x_m:
        symbol: e_x
        title: {es: Distancia transversal al eje del apoyo, en: Offset across from the structure's axis}
        formula: attachment.position.offset_m * cos(attachment.stop.turn_deg)
      offset_y_m:
        symbol: e_y
        title: {es: Distancia longitudinal al eje del apoyo, en: Offset along from the structure's axis}
        formula: attachment.position.offset_m * sin(attachment.stop.turn_deg)

  case:
    links: {first_pole: case}
    quantities:
      pole_number: {title: {es: "Poste, desde la izquierda", en: "Pole, from the left"}}
      by_pole: {title: {es: Es de un poste entre varios, en: Is of one pole among several}, formula: structure.by_pole}
      pole_x_dan:
        symbol: ΣF_xp
        title: {es: Carga transversal de este poste, en: This pole's load across}
        formula: loads.sum(pole_x_dan) + fitting_loads.sum(pole_x_dan) + (pole_wind_dan * wind_x if windy else 0)
      pole_y_dan:
        symbol: ΣF_yp
        title: {es: Carga longitudinal de este poste, en: This pole's load along}
        formula: loads.sum(pole_y_dan) + fitting_loads.sum(pole_y_dan) + (pole_wind_dan * wind_y if windy else 0)
      pole_moment_x_dan_m:
        symbol: M_Tp
        title: {es: Momento transversal de este poste, en: This pole's moment across}
        formula: >
          loads.sum(pole_x_dan * height_m) + (fitting_loads.sum(pole_x_dan * height_m) if structure.fitted else 0)
          + (pole_wind_moment_dan_m * wind_x if windy else 0)
          + (loads.sum(pole_weight_moment_x_dan_m) + fitting_loads.sum(pole_weight_moment_x_dan_m)
             if structure.unjoined else 0)
        note:
          es: Los postes unidos por una cruceta se reparten la carga transversal por igual. Cada uno toma su viento.
          en: Poles that a crossarm joins share the load across equally. Each takes its own wind.
      pole_moment_y_dan_m:
        symbol: M_Lp
        title: {es: Momento longitudinal de este poste, en: This pole's moment along}
        formula: >
          loads.sum(pole_y_dan * height_m) + (loads.sum(pole_moment_y_dan_m) if structure.routes > 1 else 0)
          + (fitting_loads.sum(pole_y_dan * height_m + pole_moment_y_dan_m) if structure.fitted else 0)
          + (pole_wind_moment_dan_m * wind_y if windy else 0)
        note:
          es: Una cruceta lleva las cargas longitudinales y los pesos a los dos postes más cercanos, como una palanca.
          en: A crossarm hands loads along the line and weights to the two nearest poles, by the lever rule.
      pole_twist_dan_m:
        symbol: M_tp
        title: {es: Momento torsor de este poste, en: This pole's torque}
        formula: loads.sum(pole_twist_dan_m) + fitting_loads.sum(pole_twist_dan_m) if structure.unjoined else 0
      brace_push_dan:
        symbol: F_X
        title: {es: Compresión que la riostra da a este poste, en: Compression that the brace gives this pole}
        formula: link_down_dan if structure.braced else 0
      pole_top_vertical_dan:
        symbol: V_eq
        title:
          es: Carga vertical equivalente en la cima de este poste
          en: Equivalent vertical load at this pole's top
        formula: >
          loads.sum(pole_vertical_dan * attachment.axial_share) + guy_vertical_dan + head_weight_dan
          + max(0, brace_push_dan) + fitting_loads.sum(
            pole_vertical_dan * (equipment.axial_share if has(equipment) else stated_load.axial_share))
