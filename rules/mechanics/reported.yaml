# The designer's own results, and the state in which each is compared with the recomputed one: the state that the
# design names, or else the one in which most of that column of its circuit agrees.
subjects:
  state:
    quantities:
      rank: {title: {es: Orden del estado, en: The state's place in order}}
      tie_break:
        title: {es: Desempate entre estados con el mismo valor, en: Tie-break between states with one value}
        formula: (0 if name == "daily" else 1 if name == "max_temp" else 2 if name == "min_temp" else 3 + rank) / 1e6

  stop:
    quantities:
      reported_wind_span_m:
        field: reported.wind_span_m
        symbol: V_v*
        title: {es: Vano viento del diseñador, en: The designer's wind span}
      reported_weight_span_m:
        field: reported.weight_span_m
        symbol: V_p*
        title: {es: Vano peso del diseñador, en: The designer's weight span}
      reported_ahead_support_dan:
        field: reported.ahead_support_dan
        symbol: T_s2*
        title: {es: Tiro adelante del diseñador, en: The designer's support tension ahead}
      reported_back_support_dan:
        field: reported.back_support_dan
        symbol: T_s1*
        title: {es: Tiro atrás del diseñador, en: The designer's support tension behind}
      reported_state:
        field: reported.state
        kind: word
        choices: [daily, max_wind, reduced_wind, min_temp, max_temp, stringing]
        title: {es: Estado de los resultados del diseñador, en: State of the designer's results}

  span:
    quantities:
      reported_ruling_span_m:
        field: reported.ruling_span_m
        symbol: a_r*
        title: {es: Vano regulador del diseñador, en: The designer's ruling span}
      reported_sag_m: {field: reported.sag_m, symbol: f*, title: {es: Flecha del diseñador, en: The designer's sag}}
      reported_tension_dan:
        field: reported.tension_dan
        symbol: T*
        title: {es: Tiro del diseñador, en: The designer's tension}
      reported_parameter_m:
        field: reported.catenary_m
        symbol: C*
        title: {es: Parámetro de catenaria del diseñador, en: The designer's catenary parameter}
      reported_clearance_m:
        field: reported.ground_clearance_m
        symbol: d*
        title: {es: Distancia mínima al terreno del diseñador, en: The designer's least distance to the ground}

  circuit:
    title: {es: Circuito, en: Circuit}
    groups: {audits: audit.circuit}

  # A figure that is off counts the same however far off it is, so that a few cannot outweigh the many.
  audit:
    title: {es: Resultados de un circuito en un estado, en: A circuit's results in one state}
    links: {circuit: circuit, state: state}
    groups: {catenaries: catenary.audit, pulls: pull.audit}
    quantities:
      # A wire that does not creep is the same daily and as strung; the design's own word for it wins.
      tie_break:
        title: {es: Desempate entre estados con el mismo valor, en: Tie-break between states with one value}
        formula: >
          state.tie_break - catenaries.sum(2e-5, leads and state.name == "stringing" and wire.cable.fixed_as_strung)
      sag_misfit:
        title: &misfit {es: Desajuste de la columna en este estado, en: Misfit of the column in this state}
        formula: >
          tie_break + catenaries.sum(min(sag_gap, 0.1) + sag_gap / 1000,
            stateless and given(wire.span.reported_sag_m))
      tension_misfit:
        title: *misfit
        formula: >
          tie_break + catenaries.sum(min(tension_gap, 0.1) + tension_gap / 1000,
            stateless and given(wire.span.reported_tension_dan))
      parameter_misfit:
        title: *misfit
        formula: >
          tie_break + catenaries.sum(min(parameter_gap, 0.1) + parameter_gap / 1000,
            stateless and given(wire.span.reported_parameter_m))
      # An assumed height hides small differences of sag, so the sags' own state stands unless more figures are off.
      clearance_misfit:
        title: *misfit
        formula: >
          tie_break / 1000 - (0.5 if fits_sags and catenaries.any(stateless and given(wire.span.reported_sag_m)) else 0)
          + catenaries.sum((1 if clearance_gap > 0.05 else 0) + clearance_gap / 1000,
            stateless and given(wire.span.reported_clearance_m))
      weight_span_misfit:
        title: *misfit
        formula: >
          tie_break + pulls.sum(min(weight_span_gap, 0.1) + weight_span_gap / 1000,
            stateless and given(attachment.stop.reported_weight_span_m))
      support_misfit:
        title: *misfit
        formula: >
          tie_break
          + pulls.sum(min(ahead_support_gap, 0.1) + ahead_support_gap / 1000, stateless and reports_ahead)
          + pulls.sum(min(back_support_gap, 0.1) + back_support_gap / 1000, stateless and reports_back)
      fits_sags:
        title: &fits {es: Es el estado que mejor explica la columna, en: Is the state that best explains the column}
        formula: sag_misfit <= circuit.audits.min(sag_misfit)
      fits_tensions: {title: *fits, formula: tension_misfit <= circuit.audits.min(tension_misfit)}
      fits_parameters: {title: *fits, formula: parameter_misfit <= circuit.audits.min(parameter_misfit)}
      fits_clearances: {title: *fits, formula: clearance_misfit <= circuit.audits.min(clearance_misfit)}
      fits_weight_spans: {title: *fits, formula: weight_span_misfit <= circuit.audits.min(weight_span_misfit)}
      fits_supports: {title: *fits, formula: support_misfit <= circuit.audits.min(support_misfit)}

  # Only where the designer reports a distance to the ground.
  clearing:
    title: {es: Cable sobre un tramo de terreno en un estado, en: A wire over a stretch of ground in one state}
    links: {wire: wire, stretch: stretch, catenary: catenary, lead: catenary}
    quantities:
      at_m:
        symbol: x
        title: {es: Punto más cercano al terreno, en: Point nearest to the ground}
        formula: >
          clip(catenary_at_slope(wire.span.length_m, wire.hung_rise_m, catenary.parameter_m, stretch.slope),
            stretch.from_m, stretch.to_m)
      clearance_m:
        symbol: d
        title: {es: Distancia vertical al terreno, en: Vertical distance to the ground}
        formula: >
          wire.start.hung_m + catenary_height(wire.span.length_m, wire.hung_rise_m, catenary.parameter_m, at_m)
          - stretch.from_level_m - stretch.slope * (at_m - stretch.from_m)

  # A state with no data is as far as a state can be.
  catenary:
    links: {audit: audit}
    groups: {clearings: clearing.lead}
    quantities:
      leads: &leads
        title: {es: Es la primera fase o su mensajero, en: Is the first phase or its messenger}
        formula: wire.start.number == 1
      stateless:
        title: &stateless {es: El diseño no dice el estado de sus resultados, en: The design names no state for them}
        formula: leads and not given(wire.span.start.reported_state)
      named:
        title: &named {es: Es el estado que dice el diseño, en: Is the state that the design names}
        formula: leads and given(wire.span.start.reported_state) and state.name == wire.span.start.reported_state
      ground_clearance_m:
        symbol: d
        title: {es: Distancia mínima de la ruta al terreno, en: The route's least distance to the ground}
        formula: clearings.min(clearance_m)
      sag_gap:
        title: &gap {es: Diferencia relativa con la cifra del diseñador, en: Relative gap to the designer's figure}
        formula: first(min(abs(wire.span.reported_sag_m / sag_m - 1), 99), 100) + state.tie_break
      tension_gap:
        title: *gap
        formula: first(min(abs(wire.span.reported_tension_dan / tension.horizontal_dan - 1), 99), 100) + state.tie_break
      parameter_gap:
        title: *gap
        formula: first(min(abs(wire.span.reported_parameter_m / parameter_m - 1), 99), 100) + state.tie_break
      clearance_gap:
        title: *gap
        formula: first(min(abs(wire.span.reported_clearance_m - ground_clearance_m) / (5 + sag_m), 99), 100)
      audits_sag:
        title: &audits {es: Es el estado de la cifra del diseñador, en: Is the state of the designer's figure}
        formula: given(wire.span.reported_sag_m) and (audit.fits_sags if stateless else named)
      audits_tension:
        title: *audits
        formula: given(wire.span.reported_tension_dan) and (audit.fits_tensions if stateless else named)
      audits_parameter:
        title: *audits
        formula: given(wire.span.reported_parameter_m) and (audit.fits_parameters if stateless else named)
      audits_clearance:
        title: *audits
        formula: given(wire.span.reported_clearance_m) and (audit.fits_clearances if stateless else named)

  pull:
    links: {audit: audit}
    quantities:
      leads: {<<: *leads, formula: attachment.number == 1}
      stateless: {title: *stateless, formula: leads and not given(attachment.stop.reported_state)}
      named:
        title: *named
        formula: leads and given(attachment.stop.reported_state) and state.name == attachment.stop.reported_state
      ahead_support_dan:
        symbol: T_s2
        title: {es: Tiro en el amarre del vano de adelante, en: Support tension of the span ahead}
        formula: ahead.support_dan - ahead.tension.unit_load_dan_per_m * max(0, ahead.wire.rise_m)
      back_support_dan:
        symbol: T_s1
        title: {es: Tiro en el amarre del vano de atrás, en: Support tension of the span behind}
        formula: back.support_dan - back.tension.unit_load_dan_per_m * max(0, -back.wire.rise_m)
      reports_ahead:
        title: {es: El diseñador da el tiro adelante, en: The designer gives the tension ahead}
        formula: given(attachment.stop.reported_ahead_support_dan) and has(ahead)
      reports_back:
        title: {es: El diseñador da el tiro atrás, en: The designer gives the tension behind}
        formula: given(attachment.stop.reported_back_support_dan) and has(back)
      weight_span_gap:
        title: *gap
        formula: >
          first(min(abs(attachment.stop.reported_weight_span_m - weight_span_m) / attachment.stop.wind_span_m, 99), 100)
          + state.tie_break
      ahead_support_gap:
        title: *gap
        formula: first(min(abs(attachment.stop.reported_ahead_support_dan / ahead_support_dan - 1), 99), 100)
      back_support_gap:
        title: *gap
        formula: first(min(abs(attachment.stop.reported_back_support_dan / back_support_dan - 1), 99), 100)
      audits_weight_span:
        title: *audits
        formula: given(attachment.stop.reported_weight_span_m) and (audit.fits_weight_spans if stateless else named)
      audits_ahead_support: {title: *audits, formula: reports_ahead and (audit.fits_supports if stateless else named)}
      audits_back_support: {title: *audits, formula: reports_back and (audit.fits_supports if stateless else named)}

  # For packs that would judge each figure in its own nearest state.
  wire:
    quantities:
      least_sag_gap:
        title: &least {es: La menor diferencia entre los estados, en: The least gap over the states}
        formula: catenaries.min(sag_gap)
      least_tension_gap: {title: *least, formula: catenaries.min(tension_gap)}
      least_parameter_gap: {title: *least, formula: catenaries.min(parameter_gap)}

  attachment:
    quantities:
      least_weight_span_gap: {title: *least, formula: pulls.min(weight_span_gap)}
