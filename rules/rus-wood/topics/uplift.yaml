# The text does not treat uplift, but a suspension string cannot push under any norm.
sources:
  apoyo:
    short: Apoyo
    title: Apoyo's own checks
    basis: derived
    authority: apoyo
    note: {es: Ninguna norma las pide., en: No norm asks for them.}

rules:
  conductor.uplift:
    title: {es: Levantamiento de una cadena de suspensión, en: Uplift of a suspension string}
    each: pull
    when: attachment.swings and (state.name == "min_temp" or lifts_string_unlike_cold)
    declared: has_elevations
    check: hung_weight_span_m >= 0
    authority: apoyo
    cite: {apoyo: uplift}

findings:
  lifted_string:
    rules: [conductor.uplift]
    title: {es: El conductor levanta su cadena de suspensión, en: The wire lifts its suspension string}
    says:
      es: el conductor levanta la cadena de suspensión, con un vano peso de {demand}{under}
      en: the wire lifts the suspension string, with a weight span of {demand}{under}
    mend: {es: "Hacerlo apoyo de retención, o usar un poste más alto.", en: "Make it an anchor, or use a taller pole."}
