# A wire is a `cable` over its section, a `wire` along one span and an `attachment` at one stop.
# In one weather state these are a `tension`, a `catenary` and a `pull`.
subjects:
  cable:
    title: {es: Cable de un cantón, en: A section's cable}
    field: routes
    element: section
    links:
      section: section
      conductor: conductor
      daily: tension
      max_wind: tension
      reduced_wind: tension
      min_temp: tension
      max_temp: tension
      stringing: tension
    groups: {tensions: tension.cable, wires: wire.cable}
    quantities:
      daily_percent: {field: stringing.daily_percent, symbol: EDS, title: {es: Tensión diaria sobre la de rotura, en: Daily tension as a share of the rated strength}}
      declared_daily_dan: {field: stops.tensions_dan.daily, symbol: T_d, title: {es: Tensión diaria declarada, en: Declared daily tension}}
      declares: {kind: flag, title: {es: Tiene tensiones declaradas, en: Has declared tensions}}
      free: {title: {es: El diseño no fija su tensión, en: The design does not fix its tension}, formula: not declares and not given(daily_percent)}
      highest_tension_dan:
        origin: solver
        uses: [daily.limit_dan, max_wind.limit_dan, min_temp.limit_dan, stringing.limit_dan]
        symbol: T_d
        title: {es: La mayor tensión diaria que el paquete admite, en: The highest daily tension that the pack allows}
        basis: assumed
        note:
          es: El diseño no trae stringing ni tensions_dan. Esta tensión favorece las distancias al suelo y cambia de un paquete a otro.
          en: The design has neither stringing nor tensions_dan. This tension flatters clearances and differs between packs.
      daily_tension_dan:
        symbol: T_d
        title: {es: Tensión horizontal diaria final, en: Final daily horizontal tension}
        formula: >
          highest_tension_dan if free
          else first(declared_daily_dan, daily_percent / 100 * conductor.strength_dan)
      mean_height_m:
        symbol: Z
        title: {es: Altura media de amarre en el cantón, en: Mean attachment height in the section}
        formula: section.spans.mean((start.mean_height_m + end.mean_height_m) / 2)
      pressure_dan_m2: {origin: pack, symbol: p_v, title: {es: Presión del viento máximo para flechas y tensiones, en: Maximum wind's pressure for sag and tension}}
      computed_creep_c: {origin: pack, symbol: Δθ_f, title: {es: Fluencia calculada como temperatura, en: Computed creep as a temperature}}
      creep_c: {symbol: Δθ_f, title: {es: Fluencia como temperatura, en: Creep as a temperature}, formula: "first(conductor.creep_c, computed_creep_c)"}

  tension:
    title: {es: Cable de un cantón en un estado, en: A section's cable in one state}
    field: routes.stops
    element: cable.section
    hypothesis: state.name
    links: {cable: cable, state: state}
    groups: {catenaries: catenary.tension}
    quantities:
      declared_dan: {field: tensions_dan, symbol: T, title: {es: Tensión horizontal declarada, en: Declared horizontal tension}}
      wind_dan_per_m:
        symbol: w_v
        title: {es: Carga unitaria de viento, en: Unit wind load}
        formula: state.pressure_share * cable.pressure_dan_m2 * cable.conductor.diameter_mm / 1000
      unit_load_dan_per_m:
        symbol: w_t
        title: {es: Carga unitaria resultante, en: Resultant unit load}
        formula: >
          hypot(cable.conductor.weight_dan_per_m, wind_dan_per_m) if state.windy
          else cable.conductor.weight_dan_per_m
      warming_c:
        symbol: Δθ
        title: {es: Cambio de temperatura desde el estado diario, en: Change of temperature from the daily state}
        formula: state.temperature_c - cable.creep_c - mean_c if state.initial else state.temperature_c - mean_c
      computed_dan:
        symbol: T
        title: {es: Tensión horizontal por cambio de estado, en: Horizontal tension by change of state}
        formula: >
          cable.daily_tension_dan if state.name == "daily" else changed_tension(
            cable.section.ruling_span_m, cable.conductor.stiffness_dan,
            cable.conductor.expansion_per_c, cable.daily_tension_dan,
            cable.conductor.weight_dan_per_m, unit_load_dan_per_m, warming_c)
      horizontal_dan: {symbol: T, title: {es: Tensión horizontal, en: Horizontal tension}, formula: declared_dan if given(declared_dan) else computed_dan}
      checked_dan:
        symbol: T_max
        title: {es: Tensión que se compara con el límite, en: Tension that is held against the limit}
        formula: catenaries.max(support_dan) if state.windy else horizontal_dan
      limit_percent: {origin: pack, symbol: k_T, title: {es: Límite de tensión sobre la de rotura, en: Tension limit as a share of the rated strength}}
      limit_dan: {symbol: T_adm, title: {es: Tensión admisible, en: Allowed tension}, formula: limit_percent / 100 * cable.conductor.strength_dan}

  wire:
    title: {es: Cable de un vano, en: A span's wire}
    element: span
    links:
      span: span
      start: attachment
      end: attachment
      cable: cable
      daily: catenary
      max_wind: catenary
      reduced_wind: catenary
      min_temp: catenary
      max_temp: catenary
      stringing: catenary
    groups: {catenaries: catenary.wire}
    quantities:
      rise_m: {symbol: h_v, title: {es: Desnivel entre amarres, en: Rise between the attachments}, formula: span.ground_rise_m + end.height_m - start.height_m}

  catenary:
    title: {es: Cable de un vano en un estado, en: A span's wire in one state}
    element: wire.span
    hypothesis: state.name
    links: {wire: wire, state: state, tension: tension}
    quantities:
      parameter_m: {symbol: C, title: {es: Parámetro de la catenaria, en: Catenary parameter}, formula: tension.horizontal_dan / tension.unit_load_dan_per_m}
      sag_m:
        symbol: f
        title: {es: Flecha, en: Sag}
        formula: catenary_sag(wire.span.length_m, wire.rise_m, parameter_m)
      support_dan:
        symbol: T_s
        title: {es: Tensión en el amarre más alto, en: Tension at the higher end}
        formula: tension.horizontal_dan * catenary_support_ratio(wire.span.length_m, wire.rise_m, parameter_m)
      start_share_m:
        symbol: V_p2
        title: {es: Semivano peso del apoyo inicial, en: Weight span that falls on the near end}
        formula: >
          wire.span.length_m / 2 if wire.rise_m == 0 else catenary_low_point(wire.span.length_m,
            wire.rise_m, tension.horizontal_dan / wire.cable.conductor.weight_dan_per_m)
      end_share_m: {symbol: V_p1, title: {es: Semivano peso del apoyo final, en: Weight span that falls on the far end}, formula: wire.span.length_m - start_share_m}

  attachment:
    title: {es: Amarre de un cable, en: A wire at a stop}
    element: structure
    links:
      stop: stop
      structure: structure
      position: position
      conductor: conductor
      insulator: {to: insulator, field: catalog.assemblies.insulator}
      back: wire
      ahead: wire
      daily: pull
      max_wind: pull
      reduced_wind: pull
      min_temp: pull
      max_temp: pull
      stringing: pull
    groups: {pulls: pull.attachment}
    quantities:
      number: {title: {es: Número en el armado, en: Number in its assembly}}
      axial_share:
        symbol: k_V
        neutral: true
        title: {es: Capacidad vertical en la cima sobre la capacidad a esta altura, en: Vertical rating at the top over the rating at this height}
      height_m: {symbol: h, title: {es: Altura de amarre, en: Attachment height}, formula: positive(structure.free_height_m - position.below_top_m)}
      clamped:
        title: {es: Va sin aislador, en: Needs no insulator}
        formula: not has(insulator) and position.role != "phase"
      insulators: {symbol: n_a, neutral: true, title: {es: Aisladores del cable, en: The wire's insulators}, formula: 2 if stop.function == "anchor" else 1}
      insulator_weight_dan:
        symbol: P_a
        title: {es: Peso de los aisladores, en: Weight of the insulators}
        formula: 0 if clamped else insulators * insulator.mass_kg * dan_per_kgf
      insulator_wind_dan:
        symbol: F_va
        title: {es: Viento máximo sobre un aislador, en: Maximum wind on one insulator}
        formula: 0 if clamped else stop.insulator_surface.pressure_dan_m2 * insulator.wind_area_m2 * stop.insulator_skew
      wind_dan_per_m:
        symbol: w_vc
        title: {es: Viento máximo por metro de cable, en: Maximum wind on a metre of wire}
        formula: position.bundle * stop.wire_surface.pressure_dan_m2 * conductor.diameter_mm / 1000
      wire_wind_dan: {symbol: F_vc, title: {es: Viento máximo sobre el cable, en: Maximum wind on the wire}, formula: wind_dan_per_m * stop.exposed_span_m * stop.wire_skew}

  pull:
    title: {es: Amarre de un cable en un estado, en: A wire at a stop in one state}
    element: attachment.structure
    hypothesis: state.name
    links: {attachment: attachment, state: state, back: catenary, ahead: catenary}
    quantities:
      back_dan: {symbol: T_1, title: {es: Tiro del vano de atrás, en: Pull of the span behind}, formula: attachment.position.bundle * back.tension.horizontal_dan if has(back) else 0}
      ahead_dan: {symbol: T_2, title: {es: Tiro del vano de adelante, en: Pull of the span ahead}, formula: attachment.position.bundle * ahead.tension.horizontal_dan if has(ahead) else 0}
      greater_dan: {symbol: T_M, title: {es: El mayor de los dos tiros, en: The greater of the two pulls}, formula: "max(back_dan, ahead_dan)"}
      across_dan:
        symbol: F_β
        title: {es: Fuerza transversal por el ángulo, en: Force across from the angle}
        formula: 0 if attachment.stop.deflection_deg == 0 else (back_dan + ahead_dan) * sin(attachment.stop.deflection_deg / 2)
      along_dan:
        symbol: F_Δ
        title: {es: Fuerza longitudinal por diferencia de tiros, en: Force along from unequal pulls}
        formula: (ahead_dan - back_dan) * cos(attachment.stop.deflection_deg / 2) if attachment.stop.dead_end else 0
      weight_span_m:
        symbol: V_p
        title: {es: Vano peso, en: Weight span}
        formula: (back.end_share_m if has(back) else 0) + (ahead.start_share_m if has(ahead) else 0)
      loaded_span_m:
        symbol: V_p
        title: {es: Vano peso de diseño, en: Design weight span}
        formula: weight_span_m if has_elevations else max(weight_span_m, attachment.stop.unsurveyed_span_m)
      vertical_dan:
        symbol: F_V
        title: {es: Peso del cable y sus aisladores, en: Weight of the wire and its insulators}
        formula: attachment.position.bundle * attachment.conductor.weight_dan_per_m * loaded_span_m + attachment.insulator_weight_dan
