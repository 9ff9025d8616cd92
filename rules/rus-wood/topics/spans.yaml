# Allowable spans: the moment that is left for the wires, over the moment that a metre of span brings.
quantities:
  structure:
    wind_span_m: {symbol: HS, title: {es: Vano viento, en: Wind span}, formula: stops.max(wind_span_m)}
    weight_span_m:
      symbol: VS
      title: {es: Vano peso, en: Weight span}
      formula: attachments.max(max_wind.loaded_span_m)
    span_limited:
      title:
        es: Es un apoyo de paso sin retenidas y con una sola ruta
        en: Is an unguyed tangent or angle structure of one route
      formula: routes == 1 and not guyed and not by_pole and not stops.any(dead_end)
    span_moment_dan_m:
      symbol: M_a
      title: {es: Momento admisible para calcular el vano, en: Allowed moment for the span}
      formula: poles * strength_factor * min(rated_moment_dan_m, section_moment_dan_m)
      cite: {wood-text: [eq. 3.6b, example 3.8]}
      note:
        es: El menor entre el de la clase y el de la sección. El ejemplo 3.3 usa el primero y el 3.8 el segundo.
        en: The lesser of the class's and the section's. Example 3.3 uses the first and 3.8 the second.
  case:
    moment_per_span_dan:
      symbol: m
      unit: daN
      title: {es: Momento por unidad de vano, en: Moment that a unit of span brings}
      formula: >
        loads.sum(wind_scale * attachment.wind_dan_per_m * attachment.height_m)
        + hypothesis.vertical_factor * weight_span_ratio * abs(loads.sum(
          attachment.position.bundle * attachment.conductor.weight_dan_per_m * attachment.position.offset_m))
      cite: {wood-text: example 3.8}
      note:
        es: Un subconductor no protege del viento al otro.
        en: One subconductor does not shield another from the wind.
    fitting_moment_dan_m:
      symbol: M_e
      title: {es: Momento del peso de aisladores y equipos, en: Moment of the weight of insulators and equipment}
      formula: >
        unplaced_moment_dan_m + hypothesis.vertical_factor * (
          hypot(structure.fitting_moment_x_dan_m, structure.fitting_moment_y_dan_m)
          + abs(loads.sum(attachment.insulator_weight_dan * attachment.position.offset_m)))
    fixed_moment_dan_m:
      symbol: M_f
      title: {es: Momento que no depende del vano, en: Moment that does not depend on the span}
      formula: >
        bluff_wind_moment_dan_m + fitting_moment_dan_m + hypot(
          pull_moment_x_dan_m + stated_moment_x_dan_m, stated_moment_y_dan_m)
    pole_span_m:
      symbol: HS_p
      title: {es: Vano viento que admite el poste, en: Wind span that the pole allows}
      formula: (structure.span_moment_dan_m / magnifier - fixed_moment_dan_m) / moment_per_span_dan
      cite: {wood-text: example 3.8}
    wind_moment_per_span_dan:
      symbol: p_t·h_2
      title:
        es: Momento por unidad de vano sobre la inflexión
        en: Moment that a unit of span brings about the inflection
      formula: loads.sum(wind_scale * attachment.wind_dan_per_m * attachment.over_inflection_m)
    fixed_frame_moment_dan_m:
      symbol: M_f
      title:
        es: Momento sobre la inflexión que no depende del vano
        en: Moment about the inflection that does not depend on the span
      formula: frame_moment_dan_m - loads.sum(wire_wind_dan * attachment.over_inflection_m)
    first_order_span_m:
      symbol: HS_X
      title:
        es: "Vano viento que admite la riostra, en primer orden"
        en: "Wind span that the brace allows, in first order"
      formula: >-
        (structure.allowed_brace_dan * structure.frame_spacing_m - fixed_frame_moment_dan_m) / wind_moment_per_span_dan
      cite: {wood-text: [eq. 3.3f, example 3.7]}
      note:
        es: El ejemplo imprime 20,964 donde resulta 20,694. Solo cuenta la riostra; los postes los verifica frame.pole.
        en: The example prints 20,964 where 20,694 results. Only the brace counts here; frame.pole checks the poles.
    allowed_wind_span_m:
      symbol: HS_adm
      title: {es: Vano viento admisible, en: Allowable wind span}
      formula: (1 - second_order_share) * first_order_span_m if structure.braced else pole_span_m
      cite: {wood-text: [example 3.7, example 3.8]}
      note:
        es: Con riostra, el porcentaje de segundo orden reduce el vano; sin ella, aumenta el momento.
        en: With a brace the second-order percentage shortens the span; with none it raises the moment.
    allowed_weight_span_m:
      symbol: VS_adm
      title: {es: Vano peso admisible, en: Allowable weight span}
      formula: weight_span_ratio * allowed_wind_span_m
      cite: {wood-text: example 3.7}

rules:
  span.wind:
    title: {es: Vano viento admisible, en: Allowable wind span}
    each: case
    when: structure.span_limited and site.pressure_dan_m2 > 0
    check: structure.wind_span_m <= allowed_wind_span_m
    authority: operator
    cite: {wood-text: [example 3.7, example 3.8]}
  span.weight:
    title: {es: Vano peso admisible, en: Allowable weight span}
    each: case
    when: structure.span_limited and site.pressure_dan_m2 > 0
    check: structure.weight_span_m <= allowed_weight_span_m
    advisory: true
    authority: operator
    cite: {wood-text: example 3.7}
    note:
      es: Es el vano peso con que se calculó el vano viento admisible. El peso real entra en las reglas del poste.
      en: >-
        It is the weight span that the allowable wind span was worked with. The real weight enters the pole's own rules.
