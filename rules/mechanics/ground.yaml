# What lies under and beside a span. Distances run from the span's start, and levels are heights
# over the ground at its first structure.
subjects:
  span:
    groups: {crossings: crossing.span, stretches: stretch.span}
    quantities:
      profiled:
        kind: flag
        field: profile
        title: {es: El vano trae perfil del terreno, en: The span has a ground profile}
        default: "false"
        basis: assumed
        note:
          es: Sin perfil, el terreno es la recta entre los pies de los dos apoyos.
          en: With no profile, the ground is the straight line between the feet of the two structures.

  crossing:
    title: {es: Cruce, en: Crossing}
    field: routes.stops.crossings
    element: span
    links: {span: span}
    groups: {gaps: gap.stretch.crossing}
    quantities:
      kind:
        kind: word
        choices: [road, avenue, crops, forest, rail, electrified_rail, river, navigable_river, sports_field, footbridge,
          building, sports_building, line]
        title: {es: Tipo de cruce, en: Kind of crossing}
      height_m:
        symbol: h_o
        title: {es: Altura del obstáculo sobre el terreno, en: The obstacle's height over the ground}
      offset_m:
        symbol: e_o
        title:
          es: Distancia del eje de la línea a la fachada
          en: Distance from the line's axis to the building's face
      voltage_kv: {symbol: U_o, title: {es: Tensión de la línea cruzada, en: Voltage of the line crossed}}
      built: {title: {es: Es una edificación, en: Is a building}, formula: 'kind in ("building", "sports_building")'}
      wired: {title: {es: Es otra línea, en: Is another line}, formula: 'kind in ("line", "electrified_rail")'}
      raised:
        title: {es: Se mide desde su propia altura, en: Is measured from a height of its own}
        formula: wired or kind in ("river", "navigable_river", "footbridge") or given(height_m)
      overhead:
        title: {es: Pasa por encima de todos los cables, en: Passes above every wire}
        formula: gaps.max(clearance_m) < 0

  stretch:
    title: {es: Tramo recto de terreno, en: Straight stretch of ground}
    field: routes.stops.profile
    element: span
    links: {span: span, crossing: crossing}
    groups: {gaps: gap.stretch}
    quantities:
      from_m: {symbol: x_1, title: {es: Inicio del tramo, en: Start of the stretch}}
      to_m: {symbol: x_2, title: {es: Fin del tramo, en: End of the stretch}}
      from_ground_m: {symbol: z_1, title: {es: Cota del perfil al inicio, en: The profile's elevation at the start}}
      to_ground_m: {symbol: z_2, title: {es: Cota del perfil al final, en: The profile's elevation at the end}}
      under_water: {kind: flag, title: {es: Es el lecho de un río, en: Is a river's bed}}
      built:
        title: {es: Tiene una edificación al lado, en: Has a building beside it}
        formula: has(crossing) and crossing.built
      wired: {title: {es: Lo cruza otra línea, en: Another line crosses it}, formula: has(crossing) and crossing.wired}
      open:
        title: {es: Es suelo o agua a la vista, en: Is open ground or water}
        formula: not (built or wired or under_water)
      from_level_m:
        symbol: y_1
        title: {es: Nivel del terreno al inicio, en: Level of the ground at the start}
        formula: >-
          from_ground_m - span.start.structure.ground_m if span.profiled
          else span.ground_rise_m * from_m / span.length_m
      to_level_m:
        symbol: y_2
        title: {es: Nivel del terreno al final, en: Level of the ground at the end}
        formula: >-
          to_ground_m - span.start.structure.ground_m if span.profiled else span.ground_rise_m * to_m / span.length_m
      slope:
        symbol: m
        title: {es: Pendiente del terreno, en: Slope of the ground}
        formula: (to_level_m - from_level_m) / (to_m - from_m) if to_m > from_m else 0
      obstacle_m:
        symbol: h_o
        title: {es: Altura de lo que se cruza, en: Height of what is crossed}
        formula: crossing.height_m if has(crossing) and crossing.raised else 0

  gap:
    title: {es: Cable sobre un tramo de terreno, en: A wire over a stretch of ground}
    element: wire.span
    links: {wire: wire, stretch: stretch}
    quantities:
      at_m:
        symbol: x
        title: {es: Punto más cercano al terreno, en: Point nearest to the ground}
        formula: >-
          clip(catenary_at_slope(wire.span.length_m, wire.hung_rise_m, wire.hot_parameter_m, stretch.slope),
          stretch.from_m, stretch.to_m)
      wire_level_m:
        symbol: y_c
        title: {es: Nivel del cable en ese punto, en: Level of the wire at that point}
        formula: wire.start.hung_m + catenary_height(wire.span.length_m, wire.hung_rise_m, wire.hot_parameter_m, at_m)
      ground_level_m:
        symbol: y_t
        title: {es: Nivel del terreno en ese punto, en: Level of the ground at that point}
        formula: stretch.from_level_m + stretch.slope * (at_m - stretch.from_m)
      clearance_m:
        symbol: d
        title: {es: Distancia vertical a la temperatura máxima, en: Vertical clearance at the highest temperature}
        formula: wire_level_m - ground_level_m - stretch.obstacle_m
      required_m:
        origin: pack
        symbol: d_min
        title: {es: Distancia al suelo exigida, en: Required clearance to the ground}
      cold_from_m:
        symbol: h_1
        title: {es: Altura del cable frío al inicio del tramo, en: Height of the cold wire at the stretch's start}
        formula: >-
          wire.start.hung_m + catenary_height(wire.span.length_m, wire.hung_rise_m, wire.min_temp.parameter_m,
          stretch.from_m) - stretch.from_level_m
      cold_to_m:
        symbol: h_2
        title: {es: Altura del cable frío al final del tramo, en: Height of the cold wire at the stretch's end}
        formula: >-
          wire.start.hung_m + catenary_height(wire.span.length_m, wire.hung_rise_m, wire.min_temp.parameter_m,
          stretch.to_m) - stretch.to_level_m
      line_clearance_m:
        symbol: d
        title: {es: Distancia vertical a la otra línea, en: Vertical clearance to the other line}
        formula: stretch.obstacle_m - max(cold_from_m, cold_to_m) if stretch.crossing.overhead else clearance_m
      reach_m:
        symbol: e
        title: {es: Avance del cable hacia la edificación, en: The wire's reach toward the building}
        formula: >
          max(wire.start.position.offset_m, wire.end.position.offset_m) if stretch.crossing.offset_m > 0
          else -min(wire.start.position.offset_m, wire.end.position.offset_m) if stretch.crossing.offset_m < 0
          else 0
      side_clearance_m:
        symbol: b
        title: {es: Distancia horizontal a la edificación, en: Horizontal clearance to the building}
        formula: abs(stretch.crossing.offset_m) - reach_m - max(wire.start.swing_m, wire.end.swing_m)
      central_share:
        symbol: t
        title: {es: Fracción del vano más cercana a su centro, en: Share of the span that is nearest to its middle}
        formula: clip(0.5, stretch.from_m / wire.span.length_m, stretch.to_m / wire.span.length_m)
      blown_side_m:
        symbol: b_v
        title: {es: Distancia horizontal con viento máximo, en: Horizontal clearance in the maximum wind}
        formula: side_clearance_m - 4 * central_share * (1 - central_share) * wire.sway_m

  wire:
    quantities:
      hot_parameter_m:
        symbol: C
        title: {es: Parámetro de la catenaria para distancias, en: Catenary parameter for clearances}
        formula: max_temp.parameter_m
      hot_sag_m: {symbol: f, title: {es: Flecha para distancias, en: Sag for clearances}, formula: max_temp.sag_m}
      hung_rise_m:
        symbol: h_v
        title: {es: Desnivel entre los extremos del cable, en: Rise between the wire's ends}
        formula: span.ground_rise_m + end.hung_m - start.hung_m

  attachment:
    quantities:
      swings:
        title: {es: Cuelga de una cadena, en: Hangs from a string}
        formula: 'not stop.dead_end and has(insulator) and insulator.kind in ("suspension", "strain")'
      hung_m:
        symbol: h
        title: {es: Altura del cable en el apoyo, en: Height of the wire at the structure}
        formula: height_m - insulator.length_mm / 1000 if swings else height_m
        note:
          es: >-
            Una cadena de suspensión cuelga toda su longitud bajo below_top_m; con otro aislador, el cable está a esa
            altura.
          en: >-
            A suspension string hangs its whole length under below_top_m; with any other insulator the wire is at that
            height.
      swing_deg:
        symbol: φ
        title: {es: Balanceo de la cadena con viento máximo, en: The string's swing in the maximum wind}
        formula: min(90, atan2(max_wind.sideways_dan, max_wind.vertical_dan))
      swing_m:
        symbol: δ
        title: {es: Desplazamiento por balanceo, en: Displacement by swing}
        formula: insulator.length_mm / 1000 * sin(swing_deg) if swings else 0
      live_kv:
        symbol: U
        title: {es: Tensión del cable, en: The wire's voltage}
        formula: stop.route.voltage_kv if position.role == "phase" else 0
      telecom: {title: {es: Es de comunicaciones, en: Is a telecom cable}, formula: position.role == "telecom"}
      sheathed:
        title: {es: Es aislado o de comunicaciones, en: Is insulated or telecom}
        formula: telecom or conductor.covering == "insulated"
      spaced:
        title: {es: Es cable cubierto de una red compacta, en: Is a covered cable of a compact network}
        formula: stop.assembly.compact and (conductor.covering != "bare" or position.role != "phase")
