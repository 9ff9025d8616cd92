# Guys and their anchors.
subjects:
  site:
    quantities:
      same_anchor_m:
        title:
          es: Distancia a la que dos retenidas comparten ancla
          en: Distance within which two guys share an anchor
        formula: 0.5
        basis: assumed
      one_plane_deg:
        title: {es: Ángulo hasta el que las retenidas están en un plano, en: Angle within which guys lie in one plane}
        formula: 5
        basis: assumed
        note:
          es: La carga perpendicular a ese plano queda para el poste.
          en: Load across that plane is left to the pole.

  guy:
    title: {es: Retenida, en: Guy}
    field: structures.guys
    element: .
    links:
      structure: structure
      conductor: conductor
      stub: {to: pole, field: structures.guys.stub}
    groups: {stays: stay.guy}
    quantities:
      number: {title: {es: Número en el apoyo, en: Number on its structure}}
      pole_number: {title: {es: "Su poste, desde la izquierda", en: "Its pole, from the left"}}
      counted:
        title: {es: Viene como cantidad o código, en: Is given as a count or a code}
        formula: not given(azimuth_deg)
      cable:
        kind: word
        title: {es: Cable de la retenida, en: The guy's cable}
        default: conductor.name
        basis: assumed
      below_top_m:
        symbol: h_c
        title: {es: Distancia de la retenida bajo la cima, en: The guy's distance below the top}
        default: under_wires_m
        basis: assumed
        plausible:
          range: [1, 2]
          relative: true
          reason: {es: Suele quedar algo más abajo., en: It often stands somewhat lower.}
      angle_deg:
        symbol: α
        title: {es: Ángulo de la retenida con el suelo, en: The guy's angle from the ground}
        default: 50
        basis: assumed
        plausible:
          range: [45, 60]
          reason: {es: Lo que admite la norma de retenidas de EPM., en: What EPM's norm for guys allows.}
      azimuth_deg:
        symbol: Az
        title: {es: Azimut del poste al ancla, en: Azimuth from the pole to the anchor}
        default: >
          180 + atan2(sin(structure.frame_deg - 90 - against_pull_deg),
                      cos(structure.frame_deg - 90 - against_pull_deg))
        basis: assumed
        note:
          es: Contra la resultante de los tiros, o una contra cada lado de una retención; cada una con su ancla.
          en: Against the resultant pull, or one against each side of an anchor; each has an anchor of its own.
      against_pull_deg:
        origin: solver
        uses: &pulls [structure.attachments.sum(max_wind.greater_dan), cable]
        symbol: ψ_T
        title: {es: Dirección opuesta al tiro con viento máximo, en: Direction against the pull in the maximum wind}
      under_wires_m:
        origin: solver
        uses: *pulls
        symbol: h_T
        title: {es: Justo bajo el centro del tiro que toma, en: Just under the centre of the pull that it takes}
      form: {kind: word, choices: [single, y], title: {es: Convencional o en Y, en: Single or Y}}
      rod_m: {symbol: L_v, title: {es: Longitud de la varilla de anclaje, en: Length of the anchor rod}}
      anchor: {kind: word, title: {es: Nombre del ancla compartida, en: Name of a shared anchor}}
      anchor_capacity_dan: {symbol: R_max, title: {es: Capacidad declarada del ancla, en: The anchor's stated capacity}}
      pretension_dan:
        symbol: T_0
        title: {es: Tensión de instalación de la retenida, en: The guy's installed tension}
        default: 0
        basis: assumed
        plausible:
          range: [0, 300]
          reason: {es: Una cuadrilla la templa con diferencial., en: A crew tightens it with a hoist.}
      insulator_height_m: {symbol: h_a, title: {es: Altura del aislador tensor, en: Height of the guy's insulator}}
      insulator_strength_dan:
        symbol: R_a
        title: {es: Carga de rotura del aislador tensor, en: Breaking load of the guy's insulator}
      earthed:
        symbol: PT
        kind: flag
        title: {es: Retenida puesta a tierra, en: The guy is earthed}
        default: "false"
        basis: assumed
      guard: {symbol: CP, kind: flag, title: {es: Tiene camisa protectora, en: Has a guard}}
      stub_distance_m:
        field: stub.distance_m
        symbol: D_s
        title: {es: Distancia al poste auxiliar, en: Distance to the stub pole}
      stub_below_top_m:
        field: stub.below_top_m
        symbol: h_cs
        title: {es: Distancia bajo la cima del poste auxiliar, en: Distance below the stub pole's top}
      leads_anchor:
        origin: solver
        kind: flag
        title: {es: Es la más alta de su ancla, en: Is the highest on its anchor}
      anchor_gap_m:
        origin: solver
        uses: [reach_m, bearing_deg]
        symbol: e
        title:
          es: Distancia de su pie al de la retenida más alta de su ancla
          en: Distance from its foot to that of its anchor's highest guy
      drop_m:
        symbol: h_g
        title: {es: Altura desde la que baja al ancla, en: Height from which it runs to the anchor}
        formula: positive(stub.standard_height_m - stub_below_top_m) if has(stub) else height_m
      lead_m: {symbol: D, title: {es: Distancia horizontal al ancla, en: Lead}, formula: drop_m / tan(angle_deg)}
      reach_m:
        symbol: D_t
        title: {es: Distancia del apoyo al ancla, en: Distance from the structure to the anchor}
        formula: stub_distance_m + lead_m if has(stub) else lead_m
      ground_leg_m:
        symbol: L_g
        title: {es: Longitud del tramo al ancla, en: Length of the leg to the anchor}
        formula: drop_m / sin(angle_deg)
      pole_leg_m:
        symbol: L_s
        title: {es: Longitud del tramo que sale del apoyo, en: Length of the leg that leaves the structure}
        formula: hypot(stub_distance_m, height_m - drop_m) if has(stub) else ground_leg_m
      cable_length_m:
        symbol: L_c
        title: {es: Longitud de cable, en: Cable length}
        formula: pole_leg_m + ground_leg_m if has(stub) else ground_leg_m
      slope_deg:
        symbol: γ
        title: {es: Inclinación con que sale del apoyo, en: Slope at which it leaves the structure}
        formula: atan2(height_m - drop_m, stub_distance_m) if has(stub) else angle_deg
      ground_ratio:
        symbol: k_g
        neutral: true
        title:
          es: Tensión del tramo al ancla sobre la del tramo al apoyo
          en: Tension of the leg to the anchor over that of the leg to the structure
        formula: cos(slope_deg) / cos(angle_deg) if has(stub) else 1
      stiffness_dan_per_m:
        symbol: k
        title: {es: Rigidez de la retenida, en: The guy's stiffness}
        formula: >-
          conductor.stiffness_dan / (pole_leg_m + ground_ratio ** 2 * ground_leg_m if has(stub) else ground_leg_m)
      excavation_width_m: {origin: pack, symbol: a, title: {es: Ancho de la excavación, en: Width of the excavation}}
      excavation_depth_m:
        origin: pack
        symbol: b
        title: {es: Profundidad de la excavación, en: Depth of the excavation}

  stop:
    groups: {stays: stay.stop}

  stay:
    title: {es: Una retenida frente a una ruta de su apoyo, en: A guy against one route of its structure}
    links: {stop: stop, guy: guy}
    quantities:
      bearing_deg:
        symbol: ψ
        title: {es: Dirección de la retenida en los ejes de la ruta, en: The guy's direction in the route's axes}
        formula: guy.bearing_deg - stop.turn_deg
      off_bisector_deg:
        symbol: Δψ
        title: {es: Desvío de la bisectriz exterior, en: Angle from the outer bisector}
        formula: acos(cos(bearing_deg - 180 if stop.deflection_deg > 0 else bearing_deg))
      off_line_deg:
        symbol: Δψ
        title: {es: Desvío de la prolongación de un vano, en: Angle from a span's prolongation}
        formula: >
          min(acos(cos(bearing_deg - 90 - stop.deflection_deg / 2)) if has(stop.back) else 180,
              acos(cos(bearing_deg + 90 + stop.deflection_deg / 2)) if has(stop.ahead) else 180)
      at_crossarm:
        title: {es: Está a menos de 1 m de los cables de la ruta, en: Is within 1 m of the route's wires}
        formula: stop.attachments.min(height_m) - 1 <= guy.height_m <= stop.attachments.max(height_m) + 1
      rightward_lever_m:
        symbol: e_Y
        title: {es: Brazo con que gira el poste en sentido horario, en: Lever with which it turns the pole clockwise}
        formula: >
          -min(sin(bearing_deg) * stop.attachments.min(position.offset_m),
               sin(bearing_deg) * stop.attachments.max(position.offset_m)) if at_crossarm else 0
      leftward_lever_m:
        symbol: e_Y
        title: {es: Brazo con que lo gira en sentido antihorario, en: Lever with which it turns it anticlockwise}
        formula: >
          max(sin(bearing_deg) * stop.attachments.min(position.offset_m),
              sin(bearing_deg) * stop.attachments.max(position.offset_m)) if at_crossarm else 0

  case:
    groups: {guy_loads: guy_load.case}
    quantities:
      unresisted_torsion_dan_m:
        symbol: M_t
        title: {es: Torsión que las retenidas en Y dejan al poste, en: Torque that the Y guys leave to the pole}
        formula: >
          max(0, torsion_dan_m - guy_loads.sum(counter_torque_dan_m, guy.form == "y"))
          if structure.guys.any(form == "y") else torsion_dan_m
      guy_vertical_dan:
        symbol: R_y
        title: {es: Compresión de las retenidas llevada a la cima, en: The guys' compression as a load at the top}
        formula: guy_loads.sum(tension_dan * sin(guy.slope_deg) * guy.axial_share) if structure.guyed else 0

  guy_load:
    title: {es: Una retenida en un caso, en: A guy in one case}
    element: guy
    hypothesis: hypothesis.reported_as
    links: {case: case, guy: guy, hypothesis: hypothesis, leader: guy_load}
    groups: {sharing: guy_load.leader}
    quantities:
      static_dan:
        origin: solver
        uses: [case.moment_x_dan_m, case.moment_y_dan_m, case.unplaced_moment_dan_m,
          case.structure.guys.sum(stiffness_dan_per_m)]
        symbol: R
        title: {es: Tensión de la retenida entre varias, en: Tension of one guy among several}
        note:
          es: Poste rígido y articulado en el suelo; las retenidas tensas se reparten el momento según su rigidez.
          en: A rigid pole hinged at the ground; the taut guys share the moment by stiffness.
      in_plane_dan_m:
        symbol: M_g
        title: {es: Momento que se aleja del ancla, en: Moment away from the anchor}
        formula: >
          -(case.moment_x_dan_m + case.unplaced_moment_x_dan_m) * cos(guy.bearing_deg)
          - (case.moment_y_dan_m + case.unplaced_moment_y_dan_m) * sin(guy.bearing_deg)
      horizontal_dan:
        symbol: R_x
        title: {es: Reacción horizontal de una retenida sola, en: Horizontal reaction of a lone guy}
        formula: "max(0, in_plane_dan_m) / guy.height_m"
      tension_dan:
        symbol: R
        title: {es: Tensión de la retenida sin ayuda del poste, en: The guy's tension with no help from the pole}
        formula: >
          horizontal_dan / cos(guy.slope_deg) if case.structure.guys.count() == 1 and not case.by_pole else static_dan
      ground_dan:
        symbol: R_g
        title: {es: Tensión del tramo al ancla, en: Tension of the leg to the anchor}
        formula: guy.ground_ratio * tension_dan
      cable_dan:
        symbol: T_u
        title: {es: Mayor tensión del cable, en: Greatest tension of the cable}
        formula: "max(tension_dan, ground_dan) if has(guy.stub) else tension_dan"
      anchor_dan:
        symbol: R_a
        title: {es: Tiro sobre el ancla, en: Pull on the anchor}
        formula: >
          ground_dan if leader.sharing.count() == 1 else hypot(
            leader.sharing.sum(ground_dan * cos(guy.angle_deg) * cos(guy.bearing_deg)),
            leader.sharing.sum(ground_dan * cos(guy.angle_deg) * sin(guy.bearing_deg)),
            leader.sharing.sum(ground_dan * sin(guy.angle_deg)))
      linear_dan:
        origin: solver
        uses: &solved_from
          - case.free_moment_dan_m
          - case.hung_weight_dan
          - case.structure.shaft_weight_dan
          - case.structure.pole.modulus_gpa
          - case.structure.guys.sum(stiffness_dan_per_m)
          - case.structure.guys.sum(pretension_dan)
          - case.structure.link_rigidity_dan if case.by_pole else 0
        symbol: R_I
        title:
          es: Tensión elástica de la retenida en primer orden, con su tensión de instalación
          en: The guy's elastic tension in first order, with its installed tension
      elastic_dan:
        origin: solver
        uses: *solved_from
        symbol: R_II
        title:
          es: Tensión de la retenida con el poste deformado y su tensión de instalación
          en: The guy's tension with the pole deflected and its installed tension
      counter_torque_dan_m:
        symbol: M_Y
        title: {es: Mayor torsión que toma una retenida en Y, en: Greatest torque that a Y guy takes}
        formula: >
          tension_dan * cos(guy.slope_deg) * max(0, guy.stays.max(rightward_lever_m) if case.twist_dan_m > 0
          else guy.stays.max(leftward_lever_m))
        note:
          es: Solo si está tensa y tira contra el giro; a lo sumo, con todo su tiro en la punta de la cruceta.
          en: Only when it is taut and pulls against the twist; at most, with all its pull at the crossarm's tip.
