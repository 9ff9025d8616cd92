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
      position: position
      daily: tension
      max_wind: tension
      reduced_wind: tension
      min_temp: tension
      max_temp: tension
      stringing: tension
    groups: {tensions: tension.cable, wires: wire.cable}
    quantities:
      daily_percent:
        field: stringing.daily_percent
        symbol: EDS
        title: {es: Tensión diaria sobre la de rotura, en: Daily tension as a share of the rated strength}
      initial_percent:
        field: stringing.initial_percent
        symbol: EDS_i
        title: {es: Tensión de tendido sobre la de rotura, en: Tension as strung as a share of the rated strength}
      declared_daily_dan:
        field: stops.tensions_dan.daily
        symbol: T_d
        title: {es: Tensión diaria declarada, en: Declared daily tension}
      declares: {kind: flag, title: {es: Tiene tensiones declaradas, en: Has declared tensions}}
      whole: {kind: flag, title: {es: Recorre todo el cantón, en: Runs the whole section}}
      free:
        title: {es: El diseño no fija su tensión, en: The design does not fix its tension}
        formula: not declares and not given(daily_percent) and not given(initial_percent)
      fixed_as_strung:
        title: {es: El diseño fija su tensión al tender, en: The design fixes its tension as strung}
        formula: >
          not given(declared_daily_dan) and not given(daily_percent)
          and (given(initial_percent) or given(stringing.declared_dan))
      strung_tension_dan:
        symbol: T_i
        title: {es: Tensión horizontal al tender, en: Horizontal tension as strung}
        formula: initial_percent / 100 * conductor.strength_dan if given(initial_percent) else stringing.declared_dan
      settled_tension_dan:
        origin: solver
        uses: [strung_tension_dan]
        symbol: T_d
        title: {es: Tensión de tendido tras la fluencia, en: The tension as strung after creep}
        note:
          es: Es la tensión diaria final cuyo cambio de estado al tendido da la tensión inicial del diseño.
          en: It is the final daily tension whose change of state to stringing gives the design's initial tension.
      highest_tension_dan:
        origin: solver
        uses: [daily.limit_dan, max_wind.limit_dan, min_temp.limit_dan, stringing.limit_dan]
        symbol: T_d
        title: {es: La mayor tensión diaria que el paquete admite, en: The highest daily tension that the pack allows}
        basis: assumed
        note:
          es: >-
            El diseño no trae stringing ni tensions_dan. Esta tensión favorece las distancias al suelo y cambia de un
            paquete a otro.
          en: >-
            The design has neither stringing nor tensions_dan. This tension flatters clearances and differs between
            packs.
      daily_tension_dan:
        symbol: T_d
        title: {es: Tensión horizontal diaria final, en: Final daily horizontal tension}
        formula: >
          highest_tension_dan if free else settled_tension_dan if fixed_as_strung
          else first(declared_daily_dan, daily_percent / 100 * conductor.strength_dan)
      nonlinear:
        title: {es: Se calcula con sus curvas de esfuerzo y deformación, en: Is computed by its stress-strain curves}
        formula: "false"
      ruling_span_m:
        symbol: a_r
        title: {es: Vano regulador del cable, en: The cable's ruling span}
        formula: >
          section.ruling_span_m if whole else sqrt(wires.sum(span.length_m ** 3) / wires.sum(span.length_m))
      weight_dan_per_m:
        symbol: w
        title: {es: "Peso unitario, con lo que cuelga del cable", en: "Unit weight, with what hangs from the cable"}
        formula: >
          conductor.weight_dan_per_m + position.hung_dan_per_m if position.carries else conductor.weight_dan_per_m
      wind_diameter_mm:
        symbol: d
        title: {es: "Ancho al viento, con lo que cuelga del cable", en: "Width to the wind, with what hangs from it"}
        formula: conductor.diameter_mm + position.hung_width_mm if position.carries else conductor.diameter_mm
      mean_height_m:
        symbol: Z
        title: {es: Altura media de amarre en el cantón, en: Mean attachment height in the section}
        formula: section.spans.mean((start.mean_height_m + end.mean_height_m) / 2)
      pressure_dan_m2:
        origin: pack
        symbol: p_v
        title: {es: Presión del viento máximo para flechas y tensiones, en: Maximum wind's pressure for sag and tension}
      computed_creep_c:
        origin: pack
        symbol: Δθ_f
        title: {es: Fluencia calculada como temperatura, en: Computed creep as a temperature}
      creep_c:
        symbol: Δθ_f
        title: {es: Fluencia como temperatura, en: Creep as a temperature}
        formula: "first(conductor.creep_c, computed_creep_c)"

  tension:
    title: {es: Cable de un cantón en un estado, en: A section's cable in one state}
    field: routes.stops
    element: cable.section
    hypothesis: state.name
    links: {cable: cable, state: state}
    groups: {catenaries: catenary.tension}
    quantities:
      declared_dan:
        field: tensions_dan
        symbol: T
        title: {es: Tensión horizontal declarada, en: Declared horizontal tension}
      iced_diameter_mm:
        symbol: d_h
        title: {es: Ancho al viento con el hielo, en: Width to the wind with its ice}
        formula: cable.wind_diameter_mm + 2 * state.ice_mm * cable.position.strands
      weight_dan_per_m:
        symbol: w_h
        title: {es: Peso unitario con el hielo, en: Unit weight with its ice}
        formula: >
          cable.weight_dan_per_m if state.ice_mm == 0
          else cable.weight_dan_per_m + state.ice_kg_m3 * dan_per_kgf * pi() * state.ice_mm
            * (cable.wind_diameter_mm + state.ice_mm * cable.position.strands) / 1000000
      wind_dan_per_m:
        symbol: w_v
        title: {es: Carga unitaria de viento, en: Unit wind load}
        formula: >
          state.stated_wind_dan_m2 * iced_diameter_mm / 1000 if state.stated_wind_dan_m2 > 0
          else state.pressure_share * cable.pressure_dan_m2 * iced_diameter_mm / 1000 if state.ice_mm > 0
          else state.pressure_share * cable.pressure_dan_m2 * cable.wind_diameter_mm / 1000
      unit_load_dan_per_m:
        symbol: w_t
        title: {es: Carga unitaria resultante, en: Resultant unit load}
        formula: >
          hypot(weight_dan_per_m, wind_dan_per_m if state.windy else 0) + state.constant_dan_per_m
            if state.ice_mm > 0 or state.constant_dan_per_m > 0
          else hypot(cable.weight_dan_per_m, wind_dan_per_m) if state.windy else cable.weight_dan_per_m
      warming_c:
        symbol: Δθ
        title: {es: Cambio de temperatura desde el estado diario, en: Change of temperature from the daily state}
        formula: >
          state.temperature_c - cable.creep_c - cable.daily.state.temperature_c if state.initial
          else state.temperature_c - cable.daily.state.temperature_c
      nonlinear_dan:
        origin: solver
        uses: [cable.daily_tension_dan, cable.ruling_span_m, cable.conductor.area_mm2, unit_load_dan_per_m,
          state.temperature_c, cable.daily.state.temperature_c,
          "cable.tensions.max(unit_load_dan_per_m, state.stretches)",
          "cable.tensions.min(state.temperature_c, state.stretches)"]
        symbol: T
        title: {es: Tensión horizontal por las curvas del conductor, en: Horizontal tension by the conductor's curves}
        note:
          es: Un estado final toma la menor tensión entre la que deja la fluencia y la que deja la mayor carga.
          en: A final state takes the lower of the tensions that creep and the heaviest load leave.
      computed_dan:
        symbol: T
        title: {es: Tensión horizontal por cambio de estado, en: Horizontal tension by change of state}
        formula: >
          cable.daily_tension_dan if state.name == "daily" else nonlinear_dan if cable.nonlinear
          else changed_tension(
            cable.ruling_span_m, cable.conductor.stiffness_dan,
            cable.conductor.expansion_per_c, cable.daily_tension_dan,
            cable.weight_dan_per_m, unit_load_dan_per_m, warming_c)
      horizontal_dan:
        symbol: T
        title: {es: Tensión horizontal, en: Horizontal tension}
        formula: declared_dan if given(declared_dan) else computed_dan
      checked_dan:
        symbol: T_max
        title: {es: Tensión que se compara con el límite, en: Tension that is held against the limit}
        formula: catenaries.max(support_dan) if state.windy else horizontal_dan
      limit_percent:
        origin: pack
        symbol: k_T
        title: {es: Límite de tensión sobre la de rotura, en: Tension limit as a share of the rated strength}
      limit_dan:
        symbol: T_adm
        title: {es: Tensión admisible, en: Allowed tension}
        formula: limit_percent / 100 * cable.conductor.strength_dan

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
      rise_m:
        symbol: h_v
        title: {es: Desnivel entre amarres, en: Rise between the attachments}
        formula: span.ground_rise_m + end.height_m - start.height_m

  catenary:
    title: {es: Cable de un vano en un estado, en: A span's wire in one state}
    element: wire.span
    hypothesis: state.name
    links: {wire: wire, state: state, tension: tension}
    quantities:
      parameter_m:
        symbol: C
        title: {es: Parámetro de la catenaria, en: Catenary parameter}
        formula: tension.horizontal_dan / tension.unit_load_dan_per_m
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
            wire.rise_m, tension.horizontal_dan / tension.weight_dan_per_m)
      end_share_m:
        symbol: V_p1
        title: {es: Semivano peso del apoyo final, en: Weight span that falls on the far end}
        formula: wire.span.length_m - start_share_m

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
      dead_end: {kind: flag, title: {es: El cable remata aquí, en: The wire is dead-ended here}}
      stated_height_m:
        field: height_m
        symbol: h
        title: {es: Altura de amarre declarada, en: Stated attachment height}
      height_m:
        symbol: h
        title: {es: Altura de amarre, en: Attachment height}
        formula: >
          stated_height_m if given(stated_height_m)
          else positive(structure.free_height_m - position.below_top_m) if given(stop.lowered_m)
          else positive(structure.free_height_m - position.drawn_m - stop.lowered_m)
      clamped:
        title: {es: Va sin aislador, en: Needs no insulator}
        formula: not has(insulator) and position.role != "phase"
      insulators:
        symbol: n_a
        neutral: true
        title: {es: Aisladores del cable, en: The wire's insulators}
        formula: 2 if stop.function == "anchor" else 1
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
        formula: >
          position.pulling * stop.wire_surface.pressure_dan_m2
          * (conductor.diameter_mm + position.hung_width_mm if position.carries else conductor.diameter_mm) / 1000
      wire_wind_dan:
        symbol: F_vc
        title: {es: Viento máximo sobre el cable, en: Maximum wind on the wire}
        formula: wind_dan_per_m * stop.exposed_span_m * stop.wire_skew

  pull:
    title: {es: Amarre de un cable en un estado, en: A wire at a stop in one state}
    element: attachment.structure
    hypothesis: state.name
    links: {attachment: attachment, state: state, back: catenary, ahead: catenary, tension: tension,
      # Its attachment's, so that a pack may amend conductor.uplift in the words of either.
      stop: stop, structure: structure, position: position, conductor: conductor, insulator: insulator,
      daily: pull, max_wind: pull, reduced_wind: pull, min_temp: pull, max_temp: pull, stringing: pull}
    quantities:
      back_dan:
        symbol: T_1
        title: {es: Tiro del vano de atrás, en: Pull of the span behind}
        formula: attachment.position.pulling * back.tension.horizontal_dan if has(back) else 0
      ahead_dan:
        symbol: T_2
        title: {es: Tiro del vano de adelante, en: Pull of the span ahead}
        formula: attachment.position.pulling * ahead.tension.horizontal_dan if has(ahead) else 0
      greater_dan:
        symbol: T_M
        title: {es: El mayor de los dos tiros, en: The greater of the two pulls}
        formula: "max(back_dan, ahead_dan)"
      across_dan:
        symbol: F_β
        title: {es: Fuerza transversal por el ángulo, en: Force across from the angle}
        formula: >-
          0 if attachment.stop.deflection_deg == 0 else (back_dan + ahead_dan) * sin(attachment.stop.deflection_deg / 2)
      along_dan:
        symbol: F_Δ
        title: {es: Fuerza longitudinal por diferencia de tiros, en: Force along from unequal pulls}
        formula: (ahead_dan - back_dan) * cos(attachment.stop.deflection_deg / 2) if attachment.stop.holds_pull else 0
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
        formula: >
          attachment.position.pulling * tension.weight_dan_per_m * loaded_span_m + attachment.insulator_weight_dan
      ice_growth:
        symbol: k_h
        neutral: true
        title: {es: Ancho con hielo sobre el ancho sin él, en: Width with ice over the width without}
        formula: 1 if state.ice_mm == 0 else tension.iced_diameter_mm / tension.cable.wind_diameter_mm
