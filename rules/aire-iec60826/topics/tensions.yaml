quantities:
  tension:
    operator_limit_percent:
      formula: first(iec_limit_percent[state.name], absolute_limit_percent)
      cite: {gm-12: tabla 2}
      basis: assumed
      note:
        es: Los de AIR-E no se conocen; se toman los de la IEC 60826, como los cita la GM-12.
        en: AIR-E's own are not known; IEC 60826's are taken, as GM-12 quotes them.

rules:
  conductor.tension:
    authority: borrowed
    cite: {gm-12: [6.3.1, tabla 2], retie-2024: 3.20.6.1 a}
    limit_from: {iec_limit_percent: at_iec_limit}
  conductor.tension_doubt:
    title: {es: Tensión frente a los límites de Afinia, en: Tension against Afinia's limits}
    each: tension
    when: known(afinia_percent)
    check: horizontal_dan <= afinia_percent / 100 * cable.conductor.strength_dan
    advisory: true
    doubt: true
    authority: borrowed
    cite: {afinia-2020: tabla 28}
    note:
      es: AIR-E y Afinia parten del mismo proyecto tipo. No está confirmado que AIR-E conserve esta tabla.
      en: AIR-E and Afinia start from one type project. It is not confirmed that AIR-E keeps this table.
