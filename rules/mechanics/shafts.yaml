# How a pole answers its loads, by the pole solver.
functions:
  tip_flexibility:
    arguments: [height_m, ground_diameter_m, top_diameter_m, wall_m, load_height_m]
    shown: true
    written: {es: flexibilidad de la cima, en: tip flexibility}
    unit: /m
    title:
      es: >-
        Con (H, d_e, d_c, t, h), la flecha de la cima de un poste cónico por unidad de fuerza y de módulo, ∫(h − z)(H −
        z)/I dz
      en: >-
        Given (H, d_e, d_c, t, h), a tapered pole's tip deflection for unit force and unit modulus, ∫(h − z)(H − z)/I dz

subjects:
  pole:
    quantities:
      load_point_m:
        symbol: h_R
        title: {es: Distancia bajo la cima de la carga de rotura, en: Distance below the top of the breaking load}
      has_diagram:
        kind: flag
        title: {es: Trae el diagrama de momentos del fabricante, en: Has the maker's moment diagram}
      wall_m:
        symbol: t
        title: {es: Espesor de pared; infinito si es macizo, en: Wall thickness; infinite when solid}
        formula: wall_mm / 1000 if given(wall_mm) else unlimited
      standard_height_m:
        origin: pack
        symbol: H_n
        title: {es: Altura libre con el empotramiento normal, en: Free height at the standard embedment}
      standard_ground_cm:
        symbol: d_n
        title:
          es: Diámetro a nivel del suelo con el empotramiento normal
          en: Ground-line diameter at the standard embedment
        formula: top_cm + (butt_cm - top_cm) * standard_height_m / length_m

  structure:
    quantities:
      shaft_weight_dan:
        symbol: P_p
        title: {es: Peso del poste sobre el suelo, en: Weight of the pole above the ground}
        formula: >
          pole.mass_kg * dan_per_kgf * free_height_m / pole.length_m
          * (pole.top_cm ** 2 + pole.top_cm * ground_diameter_cm + ground_diameter_cm ** 2)
          / (pole.top_cm ** 2 + pole.top_cm * pole.butt_cm + pole.butt_cm ** 2)

  case:
    groups: {levels: level.case}
    quantities:
      governs:
        origin: solver
        kind: flag
        title: {es: Es el caso de mayor momento de su hipótesis, en: Has the greatest moment of its hypothesis}
      solved_deflected:
        title: {es: El poste se resuelve en su forma deformada, en: The pole is solved in its deflected shape}
        formula: structure.held
      solved_anyway:
        title: {es: Se resuelve deformado diga lo que diga la norma, en: Is solved deflected whatever the norm says}
        formula: "false"
      cut: {title: {es: Tiene niveles a lo largo del poste, en: Has levels along the pole}, formula: "true"}
      base_moment_x_dan_m:
        origin: solver
        uses: &solved_from
          - free_moment_dan_m
          - hung_weight_dan
          - structure.shaft_weight_dan
          - structure.pole.modulus_gpa
          - structure.guys.sum(stiffness_dan_per_m) if structure.guyed else 0
          - structure.guys.sum(pretension_dan) if structure.guyed else 0
          - structure.link_rigidity_dan if by_pole else 0
          - structure.brace_foot_m if by_pole and structure.braced else 0
        symbol: M_bx
        title: {es: Momento transversal en la base del poste, en: Moment across at the pole's base}
        note:
          es: En primer orden, con el poste cónico empotrado y retenidas que solo trabajan a tracción.
          en: In first order, for a tapered pole with a fixed base and guys that only pull.
      base_moment_y_dan_m:
        origin: solver
        uses: *solved_from
        symbol: M_by
        title: {es: Momento longitudinal en la base del poste, en: Moment along at the pole's base}
      base_shear_x_dan:
        origin: solver
        uses: *solved_from
        symbol: V_bx
        title: {es: Cortante transversal en la base del poste, en: Shear across at the pole's base}
      base_shear_y_dan:
        origin: solver
        uses: *solved_from
        symbol: V_by
        title: {es: Cortante longitudinal en la base del poste, en: Shear along at the pole's base}
      link_down_dan:
        origin: solver
        uses: *solved_from
        symbol: F_X
        title:
          es: Fuerza vertical de la riostra sobre el poste; negativa si lo levanta
          en: The brace's vertical force on the pole; negative where it lifts it
      guyed_moment_dan_m:
        symbol: M_A
        title: {es: Momento que retenidas y riostras dejan al poste, en: Moment that guys and braces leave to the pole}
        formula: hypot(base_moment_x_dan_m, base_moment_y_dan_m)
      tip_m:
        origin: solver
        uses: *solved_from
        symbol: δ
        title: {es: Deflexión de la cima, en: Deflection of the top}
        note: &second_order
          es: >-
            En segundo orden, con los pesos y el tiro de las retenidas sobre el poste deformado. Es infinito si el poste
            es inestable.
          en: >-
            In second order, with the weights and the guys' pull on the deflected pole. It is infinite when the pole is
            unstable.
      peak_moment_dan_m:
        origin: solver
        uses: *solved_from
        symbol: M_II
        title: {es: Mayor momento a lo largo del poste, en: Greatest moment along the pole}
        note: *second_order
      buckling_factor:
        origin: solver
        uses: *solved_from
        symbol: λ
        title: {es: Factor de pandeo, en: Buckling factor}
        note:
          es: >-
            El múltiplo de las compresiones con que el poste pandea elásticamente, con las retenidas tensas como
            resortes.
          en: The multiple of the axial forces at which the pole buckles elastically, with its taut guys as springs.

  level:
    title: {es: Nivel de un poste en un caso, en: A level of a pole in one case}
    element: case.structure
    hypothesis: case.hypothesis.reported_as
    links: {case: case, hypothesis: hypothesis}
    quantities:
      height_m:
        origin: solver
        uses: [case.structure.free_height_m]
        symbol: z
        title: {es: Altura sobre el suelo, en: Height above the ground}
        note: {es: "Diez tramos iguales, y cada carga y retenida.", en: "Ten even steps, and each load and guy."}
      below_top_m:
        symbol: h_c
        title: {es: Distancia bajo la cima, en: Distance below the top}
        formula: case.structure.free_height_m - height_m
      moment_dan_m:
        origin: solver
        uses: &cut_from
          - case.free_moment_dan_m
          - case.hung_weight_dan
          - case.structure.shaft_weight_dan
          - case.structure.pole.modulus_gpa
          - case.structure.guys.sum(stiffness_dan_per_m) if case.structure.guyed else 0
          - case.structure.guys.sum(pretension_dan) if case.structure.guyed else 0
          - case.structure.link_rigidity_dan if case.by_pole else 0
          - case.structure.brace_foot_m if case.by_pole and case.structure.braced else 0
        symbol: M_z
        title: {es: Momento flector a esta altura, en: Bending moment at this height}
      linear_moment_dan_m:
        origin: solver
        uses: *cut_from
        symbol: M_zI
        title: {es: Momento flector a esta altura en primer orden, en: First-order bending moment at this height}
      axial_dan:
        origin: solver
        uses: *cut_from
        symbol: N_z
        title: {es: Compresión a esta altura, en: Compression at this height}
      shear_dan:
        origin: solver
        uses: *cut_from
        symbol: V_z
        title: {es: Cortante a esta altura, en: Shear at this height}
      diagram_dan_m:
        origin: solver
        uses: [below_top_m]
        symbol: M_Rz
        title: {es: Momento de rotura del fabricante a esta altura, en: The maker's breaking moment at this height}
      diameter_cm:
        symbol: d_z
        title: {es: Diámetro a esta altura, en: Diameter at this height}
        formula: >
          case.structure.ground_diameter_cm
          - (case.structure.ground_diameter_cm - case.structure.pole.top_cm) * height_m / case.structure.free_height_m
