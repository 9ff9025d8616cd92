# The designer's own results, and the state in which each is compared with the recomputed one:
# the state that the design names, or else the one whose value comes nearest.
subjects:
  state:
    quantities:
      tie_break:
        title: {es: Desempate entre estados con el mismo valor, en: Tie-break between states with one value}
        formula: >
          0 if name == "daily" else 1e-6 if name == "max_temp" else 2e-6 if name == "min_temp"
          else 3e-6 if name == "max_wind" else 4e-6 if name == "reduced_wind" else 5e-6

  stop:
    quantities:
      reported_wind_span_m: {field: reported.wind_span_m, symbol: V_v*, title: {es: Vano viento del diseñador, en: The designer's wind span}}
      reported_weight_span_m: {field: reported.weight_span_m, symbol: V_p*, title: {es: Vano peso del diseñador, en: The designer's weight span}}
      reported_state:
        field: reported.state
        kind: word
        choices: [daily, max_wind, reduced_wind, min_temp, max_temp, stringing]
        title: {es: Estado de los resultados del diseñador, en: State of the designer's results}

  span:
    quantities:
      reported_ruling_span_m: {field: reported.ruling_span_m, symbol: a_r*, title: {es: Vano regulador del diseñador, en: The designer's ruling span}}
      reported_sag_m: {field: reported.sag_m, symbol: f*, title: {es: Flecha del diseñador, en: The designer's sag}}
      reported_tension_dan: {field: reported.tension_dan, symbol: T*, title: {es: Tiro del diseñador, en: The designer's tension}}
      reported_parameter_m: {field: reported.catenary_m, symbol: C*, title: {es: Parámetro de catenaria del diseñador, en: The designer's catenary parameter}}

  # A state with no data is as far as a state can be.
  catenary:
    quantities:
      leads: {title: {es: Es la primera fase, en: Is the first phase}, formula: wire.start.number == 1}
      sag_gap:
        title: {es: Diferencia relativa con la flecha del diseñador, en: Relative gap to the designer's sag}
        formula: first(min(abs(wire.span.reported_sag_m / sag_m - 1), 99), 100) + state.tie_break
      tension_gap:
        title: {es: Diferencia relativa con el tiro del diseñador, en: Relative gap to the designer's tension}
        formula: first(min(abs(wire.span.reported_tension_dan / tension.horizontal_dan - 1), 99), 100) + state.tie_break
      parameter_gap:
        title: {es: Diferencia relativa con el parámetro del diseñador, en: Relative gap to the designer's parameter}
        formula: first(min(abs(wire.span.reported_parameter_m / parameter_m - 1), 99), 100) + state.tie_break
      audits_sag:
        title: {es: Es el estado de la flecha del diseñador, en: Is the state of the designer's sag}
        formula: >
          false if not given(wire.span.reported_sag_m) or not leads
          else state.name == wire.span.start.reported_state if given(wire.span.start.reported_state)
          else sag_gap <= wire.least_sag_gap
      audits_tension:
        title: {es: Es el estado del tiro del diseñador, en: Is the state of the designer's tension}
        formula: >
          false if not given(wire.span.reported_tension_dan) or not leads
          else state.name == wire.span.start.reported_state if given(wire.span.start.reported_state)
          else tension_gap <= wire.least_tension_gap
      audits_parameter:
        title: {es: Es el estado del parámetro del diseñador, en: Is the state of the designer's parameter}
        formula: >
          false if not given(wire.span.reported_parameter_m) or not leads
          else state.name == wire.span.start.reported_state if given(wire.span.start.reported_state)
          else parameter_gap <= wire.least_parameter_gap

  wire:
    quantities:
      least_sag_gap: {title: {es: La menor diferencia de flecha entre los estados, en: The least gap in sag over the states}, formula: catenaries.min(sag_gap)}
      least_tension_gap: {title: {es: La menor diferencia de tiro entre los estados, en: The least gap in tension over the states}, formula: catenaries.min(tension_gap)}
      least_parameter_gap: {title: {es: La menor diferencia de parámetro entre los estados, en: The least gap in parameter over the states}, formula: catenaries.min(parameter_gap)}

  pull:
    quantities:
      weight_span_gap:
        title: {es: Diferencia relativa con el vano peso del diseñador, en: Relative gap to the designer's weight span}
        formula: >
          first(min(abs(attachment.stop.reported_weight_span_m - weight_span_m) / attachment.stop.wind_span_m, 99), 100)
          + state.tie_break
      audits_weight_span:
        title: {es: Es el estado del vano peso del diseñador, en: Is the state of the designer's weight span}
        formula: >
          false if not given(attachment.stop.reported_weight_span_m) or attachment.number != 1
          else state.name == attachment.stop.reported_state if given(attachment.stop.reported_state)
          else weight_span_gap <= attachment.least_weight_span_gap

  attachment:
    quantities:
      least_weight_span_gap: {title: {es: La menor diferencia de vano peso entre los estados, en: The least gap in weight span over the states}, formula: pulls.min(weight_span_gap)}
