# Load trees. A `load` is one wire in one case, and a `fitting_load` one piece of equipment or one
# stated load. cases.yaml sums them.
subjects:
  hypothesis:
    title: {es: Hipótesis, en: Hypothesis}
    links: {state: state, wind: state}
    quantities:
      name: {kind: word, title: {es: Hipótesis, en: Hypothesis}}
      reported_as: {kind: word, title: {es: Nombre en los veredictos, en: Its name in verdicts}}
      own_weather:
        kind: flag
        title: {es: Es la línea sana en un estado propio del paquete, en: Is the intact line in a state of the pack's}
      on_request: {kind: flag, title: {es: Solo para las reglas que la nombran, en: Only for the rules that name it}}
      abnormal: {kind: flag, title: {es: Es una condición anormal, en: Is an abnormal condition}}
      unbalanced: {kind: flag, title: {es: Es de desequilibrio, en: Is an unbalance}}
      unbalance_keeps_angle:
        kind: flag
        title: {es: El desequilibrio conserva el tiro del ángulo, en: The unbalance keeps the angle's pull}
      keeps_loads: {kind: flag, title: {es: Los cables sanos conservan sus cargas, en: Sound wires keep their loads}}
      overall_factor: {symbol: f_m, neutral: true, title: {es: Factor de mayoración, en: Overload factor}, formula: 1}
      across_factor:
        symbol: γ_T
        neutral: true
        title: {es: Factor de cargas de ángulo, en: Factor on pull across}
        formula: 1
      along_factor:
        symbol: γ_L
        neutral: true
        title: {es: Factor de cargas longitudinales, en: Factor on pull along}
        formula: 1
      vertical_factor:
        symbol: γ_V
        neutral: true
        title: {es: Factor de cargas verticales, en: Factor on vertical loads}
        formula: 1
      wire_wind_factor:
        symbol: γ_c
        neutral: true
        title: {es: Factor del viento sobre cables, en: Factor on wind on wires}
        formula: 1
      pole_wind_factor:
        symbol: γ_p
        neutral: true
        title: {es: Factor del viento sobre el poste, en: Factor on wind on the pole}
        formula: 1
      other_wind_factor:
        symbol: γ_a
        neutral: true
        title: {es: Factor del viento sobre aisladores y equipos, en: Factor on wind on insulators and equipment}
        formula: 1
      unbalance_share: {symbol: k_d, title: {es: Fracción de desequilibrio, en: Unbalanced share}, formula: 1}
      broken_weight_share:
        symbol: k_w
        neutral: true
        title: {es: Fracción del peso del cable roto, en: Share of the broken wire's weight}
        formula: 1

  load:
    title: {es: Carga de un cable en un caso, en: A wire's load in one case}
    element: case.structure
    hypothesis: case.hypothesis.reported_as
    links: {case: case, hypothesis: hypothesis, attachment: attachment, pull: pull, along: pull}
    quantities:
      broken: {kind: flag, title: {es: Es el cable roto, en: Is the broken wire}}
      side:
        symbol: s
        neutral: true
        title: {es: "Sentido del tiro: 1 adelante, −1 atrás", en: "Sense of the pull: 1 ahead, −1 back"}
      height_m: {symbol: h, title: {es: Altura de amarre, en: Attachment height}, formula: attachment.height_m}
      sound: {title: {es: Conserva sus cargas, en: Keeps its loads}, formula: hypothesis.keeps_loads and not broken}
      sound_across_dan:
        symbol: F_β
        title: {es: Tiro transversal del cable sano, en: The sound wire's pull across}
        formula: uneven_across_dan if hypothesis.uneven else pull.across_dan
      sound_along_dan:
        symbol: F_Δ
        title: {es: Tiro longitudinal del cable sano, en: The sound wire's pull along}
        formula: uneven_along_dan if hypothesis.uneven else along.along_dan
      unbalance_share:
        symbol: k_d
        title: {es: Fracción de desequilibrio, en: Unbalanced share}
        formula: hypothesis.unbalance_share
      unbalanced_across_dan:
        symbol: F_β
        title: {es: Tiro transversal con desequilibrio, en: Pull across in an unbalance}
        formula: (2 - unbalance_share) * pull.greater_dan * sin(attachment.stop.deflection_deg / 2)
        note:
          es: Un lado tira con la mayor tensión, y el otro con esa tensión menos el desequilibrio.
          en: One side pulls with the greater tension, and the other with that tension less the unbalance.
      unbalance_skew:
        symbol: k_β
        neutral: true
        title: {es: Parte longitudinal del desequilibrio, en: The unbalance's part along the line}
        formula: cos(attachment.stop.deflection_deg / 2) if hypothesis.unbalance_keeps_angle else 1
      across_dan:
        symbol: F_T
        title: {es: Tiro transversal, en: Pull across}
        formula: >
          hypothesis.across_factor * sound_across_dan if sound
          else hypothesis.across_factor * unbalanced_across_dan if hypothesis.unbalance_keeps_angle else 0
      along_dan:
        symbol: F_L
        title: {es: Tiro longitudinal, en: Pull along}
        formula: >
          hypothesis.along_factor * (pull.ahead_dan if side > 0 else -pull.back_dan) if broken
          else hypothesis.along_factor * side * unbalance_share * pull.greater_dan * unbalance_skew
            if hypothesis.unbalanced
          else hypothesis.along_factor * sound_along_dan if sound else 0
      pull_x_dan:
        symbol: F_Tx
        title: {es: Tiro según el eje transversal del apoyo, en: Pull along the structure's x axis}
        formula: >-
          across_dan if attachment.stop.turn_deg == 0
          else across_dan * cos(attachment.stop.turn_deg) - along_dan * sin(attachment.stop.turn_deg)
      pull_y_dan:
        symbol: F_Ly
        title: {es: Tiro según el eje longitudinal del apoyo, en: Pull along the structure's y axis}
        formula: >-
          attachment.stop.all_circuits * (along_dan if attachment.stop.turn_deg == 0
          else across_dan * sin(attachment.stop.turn_deg) + along_dan * cos(attachment.stop.turn_deg))
      blown: {title: {es: Recibe viento, en: Takes wind}, formula: sound and has(hypothesis.wind)}
      wind_scale:
        symbol: k_c
        neutral: true
        title: {es: Escala del viento sobre el cable, en: Scale of the wind on the wire}
        formula: hypothesis.wire_wind_factor * hypothesis.wind.pressure_share * pull.ice_growth * omitted_scale
      wire_wind_dan:
        symbol: F_c
        title: {es: Viento sobre el cable, en: Wind on the wire}
        formula: wind_scale * attachment.wire_wind_dan if blown else 0
      back_wind_dan:
        symbol: F_c1
        title: {es: Viento normal sobre el semivano de atrás, en: Wind square on the half span behind}
        formula: wind_scale * attachment.wind_dan_per_m * attachment.stop.back_exposed_m if blown else 0
      ahead_wind_dan:
        symbol: F_c2
        title: {es: Viento normal sobre el semivano de adelante, en: Wind square on the half span ahead}
        formula: wind_scale * attachment.wind_dan_per_m * attachment.stop.ahead_exposed_m if blown else 0
      back_facing:
        symbol: cosψ_1
        title: {es: Incidencia del viento atrás, en: Incidence of the wind behind}
        formula: cos(case.wind_deg - attachment.stop.back_normal_deg)
      ahead_facing:
        symbol: cosψ_2
        title: {es: Incidencia del viento adelante, en: Incidence of the wind ahead}
        formula: cos(case.wind_deg - attachment.stop.ahead_normal_deg)
      back_yawed_dan:
        symbol: F_ψ1
        title: {es: Viento oblicuo atrás, en: Yawed wind behind}
        formula: back_wind_dan * back_facing * abs(back_facing)
      ahead_yawed_dan:
        symbol: F_ψ2
        title: {es: Viento oblicuo adelante, en: Yawed wind ahead}
        formula: ahead_wind_dan * ahead_facing * abs(ahead_facing)
      wire_wind_x_dan:
        symbol: F_cx
        title: {es: Viento transversal sobre el cable, en: Wind on the wire toward x}
        formula: >
          0 if not blown else wire_wind_dan * case.wind_x if not case.yawed
          else back_yawed_dan * cos(attachment.stop.back_normal_deg)
          + ahead_yawed_dan * cos(attachment.stop.ahead_normal_deg)
      wire_wind_y_dan:
        symbol: F_cy
        title: {es: Viento longitudinal sobre el cable, en: Wind on the wire toward y}
        formula: >
          0 if not blown else wire_wind_dan * case.wind_y if not case.yawed
          else back_yawed_dan * sin(attachment.stop.back_normal_deg)
          + ahead_yawed_dan * sin(attachment.stop.ahead_normal_deg)
      insulator_wind_dan:
        symbol: F_a
        title: {es: Viento sobre sus aisladores, en: Wind on its insulators}
        formula: case.other_wind_scale * attachment.insulators * attachment.insulator_wind_dan if blown else 0
      x_dan:
        symbol: F_x
        title: {es: Carga transversal, en: Load across}
        formula: pull_x_dan + wire_wind_x_dan + insulator_wind_dan * case.wind_x if blown else pull_x_dan
      y_dan:
        symbol: F_y
        title: {es: Carga longitudinal, en: Load along}
        formula: pull_y_dan + wire_wind_y_dan + insulator_wind_dan * case.wind_y if blown else pull_y_dan
      vertical_dan:
        symbol: F_z
        title: {es: Carga vertical, en: Vertical load}
        formula: >
          hypothesis.vertical_factor * (hypothesis.broken_weight_share if broken else 1) * pull.vertical_dan
          * attachment.stop.all_circuits
      weight_moment_dan_m:
        symbol: M_w
        title: {es: Momento de su peso fuera del eje, en: Moment of its weight off the axis}
        formula: >
          0 if attachment.position.offset_m == 0 or (attachment.stop.balanced and not case.lightened)
          else vertical_dan * attachment.position.offset_m
      moment_x_dan_m:
        symbol: M_wx
        title: {es: Momento transversal de su peso, en: Moment across of its weight}
        formula: >-
          weight_moment_dan_m if attachment.stop.turn_deg == 0 else weight_moment_dan_m * cos(attachment.stop.turn_deg)
      moment_y_dan_m:
        symbol: M_wy
        title: {es: Momento longitudinal de su peso, en: Moment along of its weight}
        formula: 0 if attachment.stop.turn_deg == 0 else weight_moment_dan_m * sin(attachment.stop.turn_deg)

  fitting_load:
    title: {es: Un equipo o una carga declarada en un caso, en: Equipment or a stated load in one case}
    element: case.structure
    hypothesis: case.hypothesis.reported_as
    links: {case: case, hypothesis: hypothesis, equipment: equipment, stated_load: stated_load}
    quantities:
      height_m:
        symbol: h
        title: {es: Altura sobre el suelo, en: Height above the ground}
        formula: equipment.height_m if has(equipment) else stated_load.height_m
      offset_x_m:
        symbol: e_x
        title: {es: Distancia transversal al eje del apoyo, en: Offset across from the structure's axis}
        formula: >
          stated_load.offset_m if has(stated_load)
          else equipment.offset_m * cos(equipment.bearing_deg) if given(equipment.azimuth_deg) else 0
      offset_y_m:
        symbol: e_y
        title: {es: Distancia longitudinal al eje del apoyo, en: Offset along from the structure's axis}
        formula: equipment.offset_m * sin(equipment.bearing_deg) if given(equipment.azimuth_deg) else 0
      x_dan:
        symbol: F_x
        title: {es: Carga transversal, en: Load across}
        formula: >
          (case.other_wind_scale * equipment.wind_dan * case.wind_x if case.windy else 0) if has(equipment)
          else hypothesis.across_factor * stated_load.across_dan if case.stated else 0
      y_dan:
        symbol: F_y
        title: {es: Carga longitudinal, en: Load along}
        formula: >
          (case.other_wind_scale * equipment.wind_dan * case.wind_y if case.windy else 0) if has(equipment)
          else hypothesis.along_factor * stated_load.along_dan if case.stated else 0
      vertical_dan:
        symbol: F_z
        title: {es: Carga vertical, en: Vertical load}
        formula: hypothesis.vertical_factor * (equipment.weight_dan if has(equipment) else stated_load.vertical_dan)
      moment_x_dan_m:
        symbol: M_wx
        title: {es: Momento transversal de su peso, en: Moment across of its weight}
        formula: vertical_dan * offset_x_m
      moment_y_dan_m:
        symbol: M_wy
        title: {es: Momento longitudinal de su peso, en: Moment along of its weight}
        formula: vertical_dan * offset_y_m
