# What one wire puts on its insulator, its hardware and its crossarm.
subjects:
  crossarm:
    quantities:
      area_cm2: {symbol: A, title: {es: Sección de la cruceta, en: Crossarm's cross-section}}
      vertical_modulus_cm3:
        symbol: S_x
        title: {es: Módulo de sección ante cargas verticales, en: Section modulus against vertical loads}
      horizontal_modulus_cm3:
        symbol: S_y
        title: {es: Módulo de sección ante tiros longitudinales, en: Section modulus against pulls along the line}
      strength_mpa:
        symbol: F_R
        title: {es: Esfuerzo resistente de la cruceta, en: Crossarm's strength}
        plausible:
          range: [0.5, 1.1]
          relative: true
          reason:
            es: Hay crucetas de acero más blando y más delgado.
            en: There are crossarms of softer and thinner steel.
      brace_m:
        symbol: b
        title: {es: Distancia del eje del poste a la diagonal, en: Distance from the pole's axis to the brace}
      tested: {kind: flag, title: {es: Rotura comprobada por ensayo, en: Breaking load proven by test}}

  state:
    groups: {hypotheses: hypothesis.state}
    quantities:
      own_loading:
        origin: solver
        kind: flag
        title:
          es: Es un estado propio del paquete en el que se cargan los apoyos
          en: Is a state of the pack's own in which structures are loaded
      loads_fittings:
        title: {es: "Carga aisladores, herrajes y crucetas", en: "Loads insulators, hardware and crossarms"}
        formula: name in ("max_wind", "min_temp") or own_loading
      takes_stronger_wind:
        title: {es: Una hipótesis le suma un viento mayor que el suyo, en: A hypothesis adds more wind than it has}
        formula: own_loading and hypotheses.any(has(wind) and wind.pressure_share > state.pressure_share)
      fitting_wind_share:
        symbol: k_p
        neutral: true
        title: {es: Fracción del viento máximo sobre los amarres, en: Share of the maximum wind on the attachments}
        formula: hypotheses.max(wind.pressure_share, has(wind)) if takes_stronger_wind else pressure_share

  pull:
    quantities:
      sideways_dan:
        symbol: F_T
        title:
          es: Carga transversal con el viento del lado más desfavorable
          en: Load across with the wind on the worse side
        formula: >-
          abs(across_dan)
          + (state.fitting_wind_share * (ice_growth * attachment.wire_wind_dan + attachment.insulator_wind_dan)
          if state.windy or state.takes_stronger_wind else 0)

  attachment:
    links: {arm: arm}
    quantities:
      sideways_dan:
        symbol: F_T
        title: {es: Mayor carga transversal, en: Greatest load across}
        formula: pulls.max(sideways_dan, state.loads_fittings)
      upright_dan:
        symbol: F_V
        title: {es: Mayor carga vertical, en: Greatest vertical load}
        formula: pulls.max(abs(vertical_dan), state.loads_fittings)
      lengthwise_dan:
        symbol: F_L
        title: {es: Mayor carga longitudinal con la línea sana, en: Greatest load along the intact line}
        formula: pulls.max(abs(along_dan), state.loads_fittings)
      broken_pull_dan: {origin: pack, symbol: F_r, title: {es: Tiro si el cable se rompe, en: Pull if the wire breaks}}
      unbalanced_pull_dan: {origin: pack, symbol: F_d, title: {es: Tiro por desequilibrio, en: Unbalanced pull}}
      back_end_dan:
        symbol: T_s1
        title: {es: Mayor tensión de amarre del vano de atrás, en: Greatest end tension of the span behind}
        formula: back.catenaries.max(support_dan, state.loads_fittings) if has(back) else 0
      ahead_end_dan:
        symbol: T_s2
        title: {es: Mayor tensión de amarre del vano de adelante, en: Greatest end tension of the span ahead}
        formula: ahead.catenaries.max(support_dan, state.loads_fittings) if has(ahead) else 0
      end_tension_dan:
        symbol: T_s
        title: {es: Tensión que remata en el apoyo, en: Tension that is dead-ended}
        formula: "position.pulling * max(back_end_dan, ahead_end_dan)"
      fitting_load_dan:
        symbol: F
        title: {es: Carga sobre el aislador y su herraje, en: Load on the insulator and its hardware}
        formula: >-
          end_tension_dan if dead_end else hypot(max(sideways_dan, broken_pull_dan, unbalanced_pull_dan), upright_dan)
      bolt_load_dan:
        symbol: F
        title: {es: Carga sobre el herraje, en: Load on the hardware}
        formula: >-
          max(fitting_load_dan, hypot(sideways_dan, lengthwise_dan, upright_dan)) if dead_end else fitting_load_dan
        note:
          es: En un anclaje en ángulo los dos tiros se suman sobre el mismo herraje.
          en: At an angled anchor both pulls add on the same hardware.
      pole_gap_m:
        symbol: e_p
        title: {es: Distancia al eje del poste más cercano, en: Distance to the nearest pole's axis}
      between_poles: {kind: flag, title: {es: Va entre dos postes, en: Is between two poles}}
      lever_m:
        symbol: e
        title: {es: Brazo sobre la cruceta, en: Lever on the crossarm}
        formula: >
          abs(position.offset_m) if not stop.spans_poles
          else pole_gap_m * (1 - pole_gap_m / structure.frame_spacing_m) if between_poles else pole_gap_m
        note:
          es: En voladizo desde el eje del poste; entre dos postes, simplemente apoyada y sin alivio de los voladizos.
          en: A cantilever from the pole's axis; between two poles, simply supported with no relief from the overhangs.
      bending_lever_m:
        symbol: e_v
        title: {es: Brazo de su peso, en: Lever of its weight}
        formula: >
          lever_m if stop.spans_poles
          else lever_m - stop.crossarm.brace_m if lever_m >= stop.crossarm.brace_m
          else lever_m * (1 - lever_m / stop.crossarm.brace_m)
        note:
          es: En voladizo más allá de la diagonal; simplemente apoyado antes de ella.
          en: A cantilever beyond the brace; simply supported inside it.
      stand_m:
        symbol: L_a
        title: {es: Altura del cable sobre la cruceta, en: The wire's height over the crossarm}
        formula: 0 if dead_end or clamped or swings else insulator.length_mm / 1000

  arm:
    title: {es: Brazo o tramo de cruceta, en: One side or bay of a crossarm}
    element: stop.structure
    links: {stop: stop}
    groups: {attachments: attachment.arm}
    quantities:
      breaks:
        origin: pack
        symbol: n_r
        neutral: true
        title: {es: Cables del brazo que se rompen a la vez, en: Wires of the arm that break at once}
      thrust_dan:
        symbol: P_d
        title: {es: Empuje de una diagonal a 45°, en: Thrust of a brace at 45°}
        formula: attachments.sum(upright_dan * lever_m) / stop.crossarm.brace_m if stop.crossarm.brace_m > 0 else 0
      axial_dan:
        symbol: P
        title: {es: Fuerza axial, en: Axial force}
        formula: >
          stop.all_circuits * stop.attachments.sum(sideways_dan) if stop.spans_poles
          else attachments.sum(sideways_dan) + thrust_dan
        note:
          es: La de un pórtico puede llevar toda la carga transversal al poste retenido.
          en: A frame's may hand the whole load across to the guyed pole.
      vertical_moment_dan_m:
        symbol: M_x
        title: {es: Momento en el plano vertical, en: Moment in the vertical plane}
        formula: attachments.sum(upright_dan * bending_lever_m + sideways_dan * stand_m)
      intact_moment_dan_m:
        symbol: M_y0
        title: {es: Momento horizontal con la línea sana, en: Horizontal moment of the intact line}
        formula: attachments.sum(lengthwise_dan * lever_m)
      break_moment_dan_m:
        symbol: ΔM_y
        title: {es: Momento que añade un cable roto, en: Moment that a broken wire adds}
        formula: attachments.max(max(0, broken_pull_dan - lengthwise_dan) * lever_m)
      horizontal_moment_dan_m:
        symbol: M_y
        title: {es: Momento en el plano horizontal, en: Moment in the horizontal plane}
        formula: max(intact_moment_dan_m + breaks * break_moment_dan_m, attachments.sum(unbalanced_pull_dan * lever_m))
      stress_mpa:
        symbol: σ
        title: {es: Esfuerzo en la cruceta, en: Stress in the crossarm}
        formula: >
          axial_dan / stop.crossarm.area_cm2 / 10 + 10 * vertical_moment_dan_m / stop.crossarm.vertical_modulus_cm3
          + 10 * horizontal_moment_dan_m / stop.crossarm.horizontal_modulus_cm3
