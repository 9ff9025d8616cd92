# The designer's own results against the recomputed ones. No verdict on the line rests on them,
# so a difference is a warning that tells a reviewer where to look, and what cannot be recomputed is left out.
parameters:
  reported_length_tolerance:
    title: {es: Tolerancia en el vano viento y el vano regulador, en: Tolerance on wind and ruling spans}
    value: 0.02
    cite: &own {apoyo: cifras del diseñador}
  reported_tension_tolerance:
    title: {es: Tolerancia en lo que depende del tiro, en: Tolerance on what depends on the tension}
    value: 0.05
    cite: *own
  reported_span_rounding_m:
    title: {es: Redondeo de un vano en una tabla, en: Rounding of a span in a table}
    value: 0.5
    cite: *own
  reported_sag_rounding_m:
    title: {es: Redondeo de una flecha en una tabla, en: Rounding of a sag in a table}
    value: 0.01
    cite: *own
  reported_height_tolerance_m:
    title: {es: Tolerancia en la altura de un armado, en: Tolerance on an assembly's height}
    value: 0.25
    cite: *own

quantities:
  stop:
    wind_span_margin_m:
      title: &margin {es: Diferencia admitida, en: Difference allowed}
      symbol: δ
      formula: max(reported_length_tolerance * wind_span_m, reported_span_rounding_m)
  section:
    ruling_span_margin_m:
      title: *margin
      symbol: δ
      formula: max(reported_length_tolerance * ruling_span_m, reported_span_rounding_m)
  pull:
    weight_span_margin_m:
      title: *margin
      symbol: δ
      formula: reported_tension_tolerance * max(abs(weight_span_m), attachment.stop.wind_span_m)
  catenary:
    sag_margin_m:
      title: *margin
      symbol: δ
      formula: max(reported_tension_tolerance * sag_m, reported_sag_rounding_m)
    clearance_margin_m: {title: *margin, symbol: δ, formula: sag_margin_m + reported_height_tolerance_m}

rules:
  reported.wind_span:
    title:
      es: Vano viento del diseñador frente al recalculado
      en: The designer's wind span against the recomputed one
    each: stop
    when: given(reported_wind_span_m)
    check: >
      reported_wind_span_m >= wind_span_m - wind_span_margin_m
      and reported_wind_span_m <= wind_span_m + wind_span_margin_m
    <<: &audit {advisory: true, authority: apoyo}
    cite: {gm-12: 6.2.6}
    note:
      es: En un apoyo de varias rutas, cada una cuenta solo sus vanos.
      en: At a structure on several routes, each counts only its own spans.
  reported.ruling_span:
    title:
      es: Vano regulador del diseñador frente al recalculado
      en: The designer's ruling span against the recomputed one
    each: span
    when: given(reported_ruling_span_m)
    check: >
      reported_ruling_span_m >= section.ruling_span_m - section.ruling_span_margin_m
      and reported_ruling_span_m <= section.ruling_span_m + section.ruling_span_margin_m
    <<: *audit
    cite: {gm-12: 6.2.4}
  reported.weight_span:
    title:
      es: Vano peso del diseñador frente al recalculado
      en: The designer's weight span against the recomputed one
    each: pull
    when: audits_weight_span
    declared: has_elevations and known(weight_span_m)
    check: >
      attachment.stop.reported_weight_span_m >= weight_span_m - weight_span_margin_m
      and attachment.stop.reported_weight_span_m <= weight_span_m + weight_span_margin_m
    <<: &in_one_state
      <<: *audit
      note:
        es: >-
          Se recalcula para la primera fase o su mensajero. Si el diseño no dice el estado de sus resultados, cada
          columna de un circuito se compara en el estado en que más cifras coinciden.
        en: >-
          It is recomputed for the first phase or its messenger. If the design does not name the state of its results,
          each column of a circuit is compared in the state in which most of its figures agree.
    cite: {gm-12: 6.2.5}
  reported.sag:
    title: {es: Flecha del diseñador frente a la recalculada, en: The designer's sag against the recomputed one}
    each: catenary
    when: audits_sag
    declared: not audits_sag or known(sag_m)
    check: >
      wire.span.reported_sag_m >= sag_m - sag_margin_m
      and wire.span.reported_sag_m <= sag_m + sag_margin_m
    <<: *in_one_state
    cite: {gm-12: 6.2.2}
  reported.tension:
    title: {es: Tiro del diseñador frente al recalculado, en: The designer's tension against the recomputed one}
    each: catenary
    when: audits_tension
    declared: not audits_tension or known(parameter_m)
    check: >
      wire.span.reported_tension_dan >= (1 - reported_tension_tolerance) * tension.horizontal_dan
      and wire.span.reported_tension_dan <= (1 + reported_tension_tolerance) * tension.horizontal_dan
    <<: *in_one_state
    cite: {gm-12: 6.3.2}
  reported.catenary:
    title:
      es: Parámetro de catenaria del diseñador frente al recalculado
      en: The designer's catenary parameter against the recomputed one
    each: catenary
    when: audits_parameter
    declared: not audits_parameter or known(parameter_m)
    check: >
      wire.span.reported_parameter_m >= (1 - reported_tension_tolerance) * parameter_m
      and wire.span.reported_parameter_m <= (1 + reported_tension_tolerance) * parameter_m
    <<: *in_one_state
    cite: {gm-12: 6.2.1}
  reported.support_ahead:
    title:
      es: Tiro adelante del diseñador frente al recalculado
      en: The designer's support tension ahead against the recomputed one
    each: pull
    when: audits_ahead_support
    declared: not audits_ahead_support or known(ahead_support_dan)
    check: >
      attachment.stop.reported_ahead_support_dan >= (1 - reported_tension_tolerance) * ahead_support_dan
      and attachment.stop.reported_ahead_support_dan <= (1 + reported_tension_tolerance) * ahead_support_dan
    <<: *in_one_state
    cite: *own
  reported.support_back:
    title:
      es: Tiro atrás del diseñador frente al recalculado
      en: The designer's support tension behind against the recomputed one
    each: pull
    when: audits_back_support
    declared: not audits_back_support or known(back_support_dan)
    check: >
      attachment.stop.reported_back_support_dan >= (1 - reported_tension_tolerance) * back_support_dan
      and attachment.stop.reported_back_support_dan <= (1 + reported_tension_tolerance) * back_support_dan
    <<: *in_one_state
    cite: *own
  reported.ground_clearance:
    title:
      es: Distancia al terreno del diseñador frente a la recalculada
      en: The designer's distance to the ground against the recomputed one
    each: catenary
    when: audits_clearance
    declared: not audits_clearance or known(ground_clearance_m)
    check: >
      wire.span.reported_clearance_m >= ground_clearance_m - clearance_margin_m
      and wire.span.reported_clearance_m <= ground_clearance_m + clearance_margin_m
    <<: *audit
    cite: *own
    note:
      es: >-
        Es la del cable más bajo de la ruta. Si difiere y la flecha no, el diseñador usó otra altura de amarre u otro
        perfil del terreno.
      en: >-
        It is that of the route's lowest wire. If it differs and the sag does not, the designer used another attachment
        height or another ground profile.
