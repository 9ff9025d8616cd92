# What the loads of one case add up to at the ground line. A `case` is one way in which a hypothesis
# falls on a pole: which wire breaks, which state pulls along the line, where the wind blows.
subjects:
  case:
    title: {es: Caso de carga, en: Load case}
    element: structure
    hypothesis: hypothesis.reported_as
    links:
      structure: structure
      hypothesis: hypothesis
      along_state: state
      first_broken: attachment
      second_broken: attachment
    groups: {loads: load.case, fitting_loads: fitting_load.case}
    quantities:
      first_side:
        title: {es: Lado que sigue tirando del primer cable roto, en: Side that still pulls on the first broken wire}
      second_side:
        title: {es: Lado que sigue tirando del segundo cable roto, en: Side that still pulls on the second broken wire}
      unbalance_deg: {title: {es: Dirección del desequilibrio, en: Direction of the unbalance}}
      aim_deg:
        symbol: θ_a
        title: {es: Dirección del viento que se ensaya, en: Wind direction that is tried}
        note:
          es: Desde el eje transversal; donde concurren varias rutas, desde el momento sin viento, en toda la rosa.
          en: From the x axis; where routes meet, from the moment before the wind, all round the compass.
      still_deg:
        symbol: θ_0
        title: {es: Dirección del momento sin viento, en: Direction of the moment before the wind}
        formula: atan2(still_moment_y_dan_m, still_moment_x_dan_m)
      follows_pull:
        kind: flag
        title: {es: El viento se suma a la resultante de los tiros, en: The wind adds to the resultant of the pulls}
      yawed:
        title: {es: Cada vano recibe el viento según su incidencia, en: Each span takes the wind by its incidence}
        formula: structure.routes > 1 or hypothesis.span_by_span
      windy: {title: {es: Tiene viento, en: Has wind}, formula: has(hypothesis.wind)}
      stated:
        title: {es: Tiene cargas declaradas, en: Has stated loads}
        formula: hypothesis.keeps_loads and structure.stated_loads.count() > 0
      pull_moment_x_dan_m:
        symbol: M_β
        title: {es: Momento transversal de los tiros, en: Moment across of the pulls}
        formula: loads.sum(pull_x_dan * attachment.height_m)
      pull_moment_y_dan_m:
        symbol: M_Δ
        title: {es: Momento longitudinal de los tiros, en: Moment along of the pulls}
        formula: loads.sum(pull_y_dan * attachment.height_m)
      lightened:
        title: {es: Un cable roto pierde parte de su peso, en: A broken wire loses part of its weight}
        formula: has(first_broken) and hypothesis.broken_weight_share != 1
      off_axis:
        title: {es: Tiene pesos fuera del eje, en: Has weights off the axis}
        formula: structure.fitted or lightened or not structure.stops.all(balanced)
      weight_moment_x_dan_m:
        symbol: M_wx
        title: {es: Momento transversal de los pesos, en: Moment across of the weights}
        formula: >-
          loads.sum(moment_x_dan_m) + hypothesis.vertical_factor * structure.fitting_moment_x_dan_m if off_axis else 0
      weight_moment_y_dan_m:
        symbol: M_wy
        title: {es: Momento longitudinal de los pesos, en: Moment along of the weights}
        formula: >-
          loads.sum(moment_y_dan_m) + hypothesis.vertical_factor * structure.fitting_moment_y_dan_m if off_axis else 0
      stated_moment_x_dan_m:
        symbol: M_dx
        title: {es: Momento transversal de las cargas declaradas, en: Moment across of the stated loads}
        formula: hypothesis.across_factor * structure.stated_loads.sum(across_dan * height_m) if stated else 0
      stated_moment_y_dan_m:
        symbol: M_dy
        title: {es: Momento longitudinal de las cargas declaradas, en: Moment along of the stated loads}
        formula: hypothesis.along_factor * structure.stated_loads.sum(along_dan * height_m) if stated else 0
      still_moment_x_dan_m:
        symbol: M_0x
        title: {es: Momento transversal sin viento, en: Moment across before the wind}
        formula: pull_moment_x_dan_m + weight_moment_x_dan_m + stated_moment_x_dan_m
      still_moment_y_dan_m:
        symbol: M_0y
        title: {es: Momento longitudinal sin viento, en: Moment along before the wind}
        formula: pull_moment_y_dan_m + weight_moment_y_dan_m + stated_moment_y_dan_m
      other_wind_scale:
        symbol: k_a
        neutral: true
        title: {es: Escala del viento sobre aisladores y equipos, en: Scale of the wind on insulators and equipment}
        formula: hypothesis.other_wind_factor * hypothesis.wind.pressure_share * omitted_scale
      pole_wind_scale:
        symbol: k_p
        neutral: true
        title: {es: Escala del viento sobre el poste, en: Scale of the wind on the pole}
        formula: hypothesis.pole_wind_factor * hypothesis.wind.pressure_share * omitted_pole_scale
      pole_wind_dan:
        symbol: F_p
        title: {es: Viento sobre el poste, en: Wind on the pole}
        formula: pole_wind_scale * structure.wind_dan if windy else 0
      wire_wind_moment_dan_m:
        symbol: M_vc
        title: {es: Momento del viento sobre los cables, en: Moment of the wind on the wires}
        formula: loads.sum(wire_wind_dan * attachment.height_m)
      insulator_wind_moment_dan_m:
        symbol: M_va
        title: {es: Momento del viento sobre los aisladores, en: Moment of the wind on the insulators}
        formula: loads.sum(insulator_wind_dan * attachment.height_m)
      pole_wind_moment_dan_m:
        symbol: M_vp
        title: {es: Momento del viento sobre el poste, en: Moment of the wind on the pole}
        formula: pole_wind_dan * structure.centroid_m
      equipment_wind_moment_dan_m:
        symbol: M_ve
        title: {es: Momento del viento sobre los equipos, en: Moment of the wind on the equipment}
        formula: other_wind_scale * structure.equipment.sum(wind_dan * height_m) if windy and structure.fitted else 0
      bluff_wind_moment_dan_m:
        symbol: M_vb
        title:
          es: "Momento del viento sobre poste, aisladores y equipos"
          en: "Moment of the wind on pole, insulators and equipment"
        formula: pole_wind_moment_dan_m + insulator_wind_moment_dan_m + equipment_wind_moment_dan_m
      worst_wind_deg:
        origin: solver
        uses: [still_moment_x_dan_m, still_moment_y_dan_m, bluff_wind_moment_dan_m,
          loads.sum(back_wind_dan + ahead_wind_dan)]
        symbol: θ_v
        title: {es: Dirección más desfavorable del viento, en: Worst wind direction}
        note:
          es: Con varias rutas se recorre toda la rosa de los vientos, con cos²ψ sobre cada vano.
          en: With several routes the whole compass is searched, with cos²ψ on each span.
      wind_deg:
        symbol: θ_v
        title: {es: Dirección del viento desde el eje transversal, en: Direction of the wind from the x axis}
        formula: >
          aim_deg if hypothesis.span_by_span
          else (still_deg + aim_deg if given(aim_deg) else worst_wind_deg) if yawed
          else aim_deg if given(aim_deg) else still_deg if follows_pull or structure.routes == 0
          else 0 if still_moment_x_dan_m >= 0 else 180
      wind_x:
        symbol: cosθ_v
        neutral: true
        title: {es: Parte transversal del viento, en: The wind's part across}
        formula: cos(wind_deg)
      wind_y:
        symbol: sinθ_v
        neutral: true
        title: {es: Parte longitudinal del viento, en: The wind's part along}
        formula: sin(wind_deg)
      wind_moment_x_dan_m:
        symbol: M_vx
        title: {es: Momento transversal del viento, en: Moment across of the wind}
        formula: >
          0 if not windy else (wire_wind_moment_dan_m + bluff_wind_moment_dan_m) * wind_x if not yawed
          else loads.sum(wire_wind_x_dan * attachment.height_m) + bluff_wind_moment_dan_m * wind_x
      wind_moment_y_dan_m:
        symbol: M_vy
        title: {es: Momento longitudinal del viento, en: Moment along of the wind}
        formula: >
          0 if not windy
          else loads.sum(wire_wind_y_dan * attachment.height_m) + bluff_wind_moment_dan_m * wind_y if yawed
          else 0 if wind_y == 0 else (wire_wind_moment_dan_m + bluff_wind_moment_dan_m) * wind_y
      moment_x_dan_m:
        symbol: M_T
        title: {es: Momento transversal, en: Moment across}
        formula: pole_moment_x_dan_m if by_pole else still_moment_x_dan_m + wind_moment_x_dan_m
      moment_y_dan_m:
        symbol: M_L
        title: {es: Momento longitudinal, en: Moment along}
        formula: pole_moment_y_dan_m if by_pole else still_moment_y_dan_m + wind_moment_y_dan_m
      unplaced_moment_dan_m:
        symbol: M_e
        title: {es: Momento de los equipos sin azimut, en: Moment of equipment with no azimuth}
        formula: hypothesis.vertical_factor * structure.unplaced_moment_dan_m if structure.fitted else 0
      free_moment_dan_m:
        symbol: M_A
        title: {es: Momento de las cargas a nivel del suelo, en: Moment of the loads at the ground line}
        formula: hypot(moment_x_dan_m, moment_y_dan_m) + unplaced_moment_dan_m
      ground_moment_dan_m:
        symbol: M_A
        title: {es: Momento flector a nivel del suelo, en: Bending moment at the ground line}
        formula: guyed_moment_dan_m if structure.held else free_moment_dan_m
      bluff_wind_dan:
        symbol: F_b
        title: {es: Viento sobre poste y equipos, en: Wind on pole and equipment}
        formula: pole_wind_dan + (other_wind_scale * structure.equipment.sum(wind_dan) if structure.fitted else 0)
      x_dan:
        symbol: ΣF_x
        title: {es: Carga transversal total, en: Total load across}
        formula: >
          pole_x_dan if by_pole
          else loads.sum(x_dan) + (bluff_wind_dan * wind_x if windy else 0)
          + (hypothesis.across_factor * structure.stated_loads.sum(across_dan) if stated else 0)
      y_dan:
        symbol: ΣF_y
        title: {es: Carga longitudinal total, en: Total load along}
        formula: >
          pole_y_dan if by_pole
          else loads.sum(y_dan) + (bluff_wind_dan * wind_y if windy else 0)
          + (hypothesis.along_factor * structure.stated_loads.sum(along_dan) if stated else 0)
      twist_dan_m:
        symbol: M_t
        title: {es: Momento torsor en sentido antihorario, en: Anticlockwise torque}
        formula: >
          pole_twist_dan_m if by_pole
          else loads.sum(along_dan * attachment.position.offset_m * attachment.stop.all_circuits)
          + (hypothesis.along_factor * structure.stated_loads.sum(along_dan * offset_m) if stated else 0)
      torsion_dan_m: {symbol: M_t, title: {es: Momento torsor, en: Torque}, formula: abs(twist_dan_m)}
      leaning_deg:
        symbol: θ_M
        title: {es: Dirección del momento de las cargas, en: Direction of the loads' moment}
        formula: "atan2(moment_y_dan_m, moment_x_dan_m)"
      unplaced_moment_x_dan_m:
        symbol: M_ex
        title: {es: Momento transversal de los equipos sin azimut, en: Moment across of equipment with no azimuth}
        formula: unplaced_moment_dan_m * cos(leaning_deg) if structure.fitted else 0
      unplaced_moment_y_dan_m:
        symbol: M_ey
        title: {es: Momento longitudinal de los equipos sin azimut, en: Moment along of equipment with no azimuth}
        formula: unplaced_moment_dan_m * sin(leaning_deg) if structure.fitted else 0
      head_weight_dan:
        symbol: P_c
        title: {es: Peso de crucetas y mantenimiento, en: Weight of crossarms and maintenance}
        formula: >
          hypothesis.vertical_factor * (structure.maintenance_dan
          + (structure.crossarm_weight_dan / structure.poles if by_pole else structure.crossarm_weight_dan))
      hung_weight_dan:
        symbol: ΣF_z
        title: {es: Peso de todo lo que carga el apoyo, en: Weight of all that the structure carries}
        formula: >
          loads.sum(pole_vertical_dan) + fitting_loads.sum(pole_vertical_dan) + head_weight_dan if by_pole
          else loads.sum(vertical_dan) + head_weight_dan + (hypothesis.vertical_factor
          * (structure.equipment.sum(weight_dan) + structure.stated_loads.sum(vertical_dan)) if structure.fitted else 0)
      top_vertical_dan:
        symbol: V_eq
        title: {es: Carga vertical equivalente en la cima, en: Equivalent vertical load at the top}
        formula: >
          pole_top_vertical_dan if by_pole
          else loads.sum(vertical_dan * attachment.axial_share) + guy_vertical_dan
          + hypothesis.vertical_factor * (structure.crossarm_weight_dan + structure.maintenance_dan
            + (structure.equipment.sum(weight_dan * axial_share)
               + structure.stated_loads.sum(vertical_dan * axial_share) if structure.fitted else 0))
        note:
          es: >-
            Cada carga cuenta en proporción a la capacidad del poste a su altura, tomando el escalón superior de la
            tabla del fabricante.
          en: >-
            Each load counts in proportion to the pole's rating at its height, taking the step above it in the maker's
            table.
