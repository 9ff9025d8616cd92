# Routes, and the stops, spans and sections that they are made of.
subjects:
  route:
    title: {es: Ruta, en: Route}
    field: routes
    links: {circuit: circuit}
    groups: {stops: stop.route, spans: span.route}
    quantities:
      voltage_kv: {symbol: U, title: {es: Tensión nominal entre fases, en: Nominal voltage between phases}}
      clamped: {kind: flag, title: {es: El cable va fijo en cada apoyo, en: The wire is fixed at every structure}}
      owner: {kind: word, title: {es: Propietario, en: Owner}}
      easement_m: {title: {es: Ancho de servidumbre, en: Easement width}}

  stop:
    title: {es: Paso de una ruta por un apoyo, en: A route at a structure}
    field: routes.stops
    element: structure
    links:
      structure: structure
      route: route
      back: span
      ahead: span
      lead: attachment
      assembly: assembly
      crossarm: {to: crossarm, field: catalog.assemblies.crossarm}
      hardware: {to: hardware, field: catalog.assemblies.hardware}
      clamp: {to: hardware, field: catalog.assemblies.clamp}
      wire_surface: surface
      insulator_surface: surface
    groups: {attachments: attachment.stop}
    quantities:
      function: {kind: word, choices: [tangent, angle, anchor, terminal], title: {es: Función, en: Function}}
      dead_end: {kind: flag, title: {es: Es de retención o terminal, en: Is an anchor or a terminal}}
      holds_pull:
        kind: flag
        title: {es: Toma la diferencia de tiros, en: Takes the difference between the pulls}
      lowered_m:
        symbol: Δh
        title: {es: Descenso del armado bajo su posición usual, en: How far the assembly hangs under its usual place}
        default: guessed_lowering_m
        basis: assumed
        note:
          es: El archivo no dice a qué altura va este circuito; se cuelga bajo el primero.
          en: The file does not say how high this circuit is; it is hung under the first.
        plausible:
          range: [0.7, 1.5]
          relative: true
          reason: {es: Cada operador separa los circuitos a su modo., en: Each operator spaces circuits in its own way.}
      guessed_lowering_m:
        symbol: Δh
        title: {es: Descenso supuesto al leer el archivo, en: Lowering assumed in reading}
      # It is 1, or else missing: where the assembly is for a circuit that the design does not describe. The loads on
      # the structure are multiplied by it, so that every verdict that rests on them then lacks data.
      all_circuits:
        field: circuits
        symbol: k_n
        neutral: true
        title:
          es: El segundo circuito del armado, o la aclaración de que no está instalado
          en: The assembly's second circuit, or a statement that it is not installed
      balanced: {kind: flag, title: {es: Sus pesos son simétricos, en: Its weights are symmetrical}}
      deflection_deg:
        symbol: β
        basis: derived
        note:
          es: "Sin deflexión ni coordenadas, el apoyo se toma en alineamiento."
          en: "With no deflection and no coordinates, the line is taken as straight."
        title: {es: Ángulo de deflexión, en: Deflection angle}
        default: 0
      turn_deg:
        field: azimuth_deg
        symbol: τ
        title: {es: Giro de sus ejes respecto a los del apoyo, en: Turn of its axes from the structure's}
      back_normal_deg:
        symbol: ν_1
        title: {es: Normal al vano de atrás, en: Normal to the span behind}
        formula: turn_deg + deflection_deg / 2
      ahead_normal_deg:
        symbol: ν_2
        title: {es: Normal al vano de adelante, en: Normal to the span ahead}
        formula: turn_deg - deflection_deg / 2
      mean_height_m:
        symbol: Z
        title: {es: Altura media de los cables, en: Mean height of the wires}
        formula: attachments.mean(height_m)
      back_half_m:
        symbol: a_1/2
        title: {es: Semivano de atrás, en: Half the span behind}
        formula: back.length_m / 2 if has(back) else 0
      ahead_half_m:
        symbol: a_2/2
        title: {es: Semivano de adelante, en: Half the span ahead}
        formula: ahead.length_m / 2 if has(ahead) else 0
      wind_span_m: {symbol: V_v, title: {es: Vano viento, en: Wind span}, formula: back_half_m + ahead_half_m}
      back_exposed_m:
        symbol: a_v1
        title: {es: Longitud cargada por el viento atrás, en: Length that the wind loads behind}
        formula: back_half_m
      ahead_exposed_m:
        symbol: a_v2
        title: {es: Longitud cargada por el viento adelante, en: Length that the wind loads ahead}
        formula: ahead_half_m
      exposed_span_m:
        symbol: a_v
        title: {es: Longitud cargada por el viento, en: Length that the wind loads}
        formula: wind_span_m
      wire_skew:
        symbol: k_β
        neutral: true
        title: {es: Oblicuidad del viento sobre los cables, en: Skew of the wind on the wires}
        formula: 1
      insulator_skew:
        symbol: k_βa
        neutral: true
        title: {es: Oblicuidad del viento sobre los aisladores, en: Skew of the wind on the insulators}
        formula: 1
      unsurveyed_span_m:
        symbol: V_p0
        title: {es: Vano peso mínimo sin cotas, en: Least weight span with no elevations}
        formula: wind_span_m

  span:
    title: {es: Vano, en: Span}
    field: routes.stops
    element: .
    links:
      start: stop
      end: stop
      route: route
      section: section
      lead: wire
      splice: {to: hardware, field: routes.stops.splice}
    groups: {wires: wire.span}
    quantities:
      length_m: {symbol: a, title: {es: Longitud del vano, en: Span length}}
      azimuth_deg: {symbol: Az, title: {es: Azimut del vano, en: The span's azimuth}}
      voltage_kv:
        symbol: U
        title: {es: Tensión nominal entre fases, en: Nominal voltage between phases}
        formula: route.voltage_kv
      ground_rise_m:
        symbol: Δz
        title: {es: Desnivel del terreno, en: Rise of the ground}
        formula: end.structure.ground_m - start.structure.ground_m if has_elevations else level_rise_m

  section:
    title: {es: Cantón, en: Section}
    element: .
    links: {start: stop, end: stop, route: route, lead: cable}
    groups: {spans: span.section, cables: cable.section}
    quantities:
      ruling_span_m:
        symbol: a_r
        title: {es: Vano regulador, en: Ruling span}
        formula: sqrt(spans.sum(length_m ** 3) / spans.sum(length_m))
