# Sag and tension.
parameters:
  reduced_wind_share:
    range: [0.3, 1]
    title: {es: Viento reducido sobre viento máximo, en: Reduced wind over maximum wind}
    symbol: k_r
    value: 0.6
    cite: {aire-b2: B2.1}
    basis: assumed
    note:
      es: >-
        Se toma por el «viento máximo promedio», cuyo anexo no está disponible. El diseño puede dar
        site.reduced_wind_speed_ms.
      en: >-
        It stands for the «viento máximo promedio», whose annex is not available. The design may give
        site.reduced_wind_speed_ms.
    plausible:
      range: [0.5, 0.75]
      reason:
        es: El viento máximo de un año corriente varía de un sitio a otro.
        en: The highest wind of an ordinary year differs from site to site.
  stringing_limit_percent:
    title: {es: Límite de tensión al tender, en: Tension limit at stringing}
    value: 25
    cite: {retie-2024: 3.20.6.1 a}
  absolute_limit_percent:
    title: {es: Límite de tensión en cualquier estado, en: Tension limit in any state}
    value: 60
    cite: {gm-12: 6.3.1}
    authority: borrowed
  declared_tolerance:
    title: {es: Tolerancia de una tensión declarada, en: Tolerance on a declared tension}
    value: 0.05
    cite: {apoyo: coherencia de los datos}
  least_conductor_max_c:
    title: {es: Menor temperatura máxima verosímil, en: Least likely highest temperature}
    symbol: θ_ref
    value: 50
    cite: {retie-2024: 3.10.2 nota 1}
    basis: derived
    note:
      es: El RETIE la da para un cálculo de distancias sobre 98 kV; Apoyo la toma como la menor verosímil.
      en: RETIE gives it for one calculation of clearances over 98 kV; Apoyo takes it as the lowest likely.
  nonlinear_conductor:
    title: {es: Usar las curvas de los conductores que las tengan, en: Use the curves of the conductors that have them}
    value: false
    open: true
    cite: {gm-12: ec. 12}
    note:
      es: La ecuación de la guía es lineal, y exagera la flecha de un ACSR caliente, cuyo aluminio se afloja.
      en: The guide's equation is linear, and overstates the sag of a hot ACSR, whose aluminium goes slack.
  aluminium_modulus_gpa:
    title: {es: Módulo del aluminio cableado, en: Modulus of stranded aluminium}
    symbol: E_al
    value: 63
    basis: assumed
    plausible:
      range: [55, 69]
      reason: &stranding {es: Depende del cableado., en: It depends on the stranding.}
  steel_modulus_gpa:
    title: {es: Módulo del acero cableado, en: Modulus of stranded steel}
    symbol: E_ac
    value: 190
    basis: assumed
    plausible: {range: [160, 200], reason: *stranding}
  aluminium_expansion_per_c:
    title: {es: Dilatación del aluminio, en: Expansion of aluminium}
    symbol: α_al
    value: 23e-6
    basis: assumed
    plausible:
      range: [22.5e-6, 23.6e-6]
      reason: &alloy {es: Cambia poco con la aleación., en: It varies little with the alloy.}
  steel_expansion_per_c:
    title: {es: Dilatación del acero, en: Expansion of steel}
    symbol: α_ac
    value: 11.5e-6
    basis: assumed
    plausible: {range: [11e-6, 13e-6], reason: *alloy}

tables:
  iec_limit_percent:
    title: {es: Límites de tensión de la IEC 60826, en: IEC 60826 tension limits}
    rows: {min_temp: 35, max_wind: 50, daily: 18}
    cite: {gm-12: tabla 2}
    authority: borrowed
  weight_span_allowance:
    title: {es: Vano peso sobre vano viento cuando no hay cotas, en: Weight span over wind span with no elevations}
    rows: {flat: 1.2, irregular: 1.4}
    cite: {gm-12: 7.1.1}
    note:
      es: La guía lo da para apoyos de suspensión y de ángulo; aquí vale para todos.
      en: The guide gives it for tangent and angle structures; here it holds for all.

quantities:
  site:
    terrain:
      default: '"irregular"'
      basis: assumed
      note: {es: Da el mayor vano peso., en: It gives the greater weight span.}
  state:
    temperature_c: {cite: {gm-12: tabla 1}}
    reduced_wind_ratio:
      formula: reduced_wind_speed_ms / wind_speed_ms if given(reduced_wind_speed_ms) else reduced_wind_share
  conductor:
    modulus_gpa:
      default: (aluminium_modulus_gpa * aluminium_mm2 + steel_modulus_gpa * steel_mm2) / (aluminium_mm2 + steel_mm2)
      cite: {uis-2023: ec. 13}
    expansion_per_c:
      default: >
        (aluminium_expansion_per_c * aluminium_modulus_gpa * aluminium_mm2
        + steel_expansion_per_c * steel_modulus_gpa * steel_mm2)
        / (aluminium_modulus_gpa * aluminium_mm2 + steel_modulus_gpa * steel_mm2)
      cite: {uis-2023: ec. 12}
  cable:
    nonlinear: {formula: nonlinear_conductor and conductor.has_curves, cite: {gm-12: 6.3.3}}
  section:
    ruling_span_m: {cite: {gm-12: ec. 9}}
  stop:
    wind_span_m: {cite: {gm-12: ec. 11}}
    unsurveyed_span_m: {formula: "weight_span_allowance[terrain] * wind_span_m", cite: {gm-12: 7.1.1}}
  catenary:
    parameter_m: {cite: {gm-12: ec. 13}}
    sag_m:
      cite: {gm-12: 6.2.2}
      note:
        es: Con la catenaria inclinada exacta. Con viento es la flecha inclinada, en el plano del cable.
        en: By the exact inclined catenary. Under wind it is the swung sag, in the wire's plane.
  pull:
    weight_span_m:
      cite: {gm-12: ec. 10}
      note:
        es: Con la catenaria inclinada exacta; las ecuaciones 21 a 23 de la guía UIS están alteradas.
        en: By the exact inclined catenary; UIS equations 21 to 23 are garbled.
    held_down:
      title: {es: El amarre resiste un tiro hacia arriba, en: The attachment can take an upward pull}
      formula: attachment.held_down
    least_held:
      title: {es: Es el estado en que el cable pesa menos, en: Is the state in which the wire weighs least}
      formula: >
        has_elevations and first(weight_span_m < attachment.min_temp.weight_span_m - 0.01, false)
        and weight_span_m <= attachment.pulls.min(weight_span_m, known(weight_span_m))
      cite: {gm-12: ec. 10}
    vertical_dan: {cite: {gm-12: ec. 17}}
    across_dan:
      cite: {gm-12: [ec. 19, ec. 25]}
      note:
        es: Se suma al viento; la ecuación 45 de la guía UIS imprime un menos.
        en: It adds to the wind; UIS equation 45 prints a minus.
    along_dan: {cite: {gm-12: ec. 18}}
  tension:
    unit_load_dan_per_m: {cite: {gm-12: ec. 4}}
    computed_dan: {cite: {gm-12: ec. 12}}
    warming_c:
      cite: {gm-12: 6.3.3}
      note:
        es: Un estado inicial es el final a su temperatura menos la fluencia.
        en: An initial state is the final one at its temperature less the creep.
    overstrung:
      title:
        es: Se tiende a más tensión que la usada para el viento y el frío
        en: Is strung tighter than the wind and the cold were worked from
      formula: >
        state.name == "stringing" and declared_dan > computed_dan
        and not (given(cable.max_wind.declared_dan) and given(cable.min_temp.declared_dan))
    operator_limit_percent:
      title: {es: Límite de tensión del operador, en: The operator's tension limit}
      symbol: k_T
      formula: absolute_limit_percent
    limit_percent:
      formula: stringing_limit_percent if state.name == "stringing" else operator_limit_percent
    at_iec_limit:
      title: {es: Rige el límite de la IEC 60826, en: IEC 60826's limit is the one that holds}
      formula: first(limit_percent == iec_limit_percent[state.name], false)
    absolute_limit_dan:
      symbol: T_adm
      title: {es: Tensión admisible en cualquier estado, en: Tension allowed in any state}
      formula: absolute_limit_percent / 100 * cable.conductor.strength_dan
      cite: {gm-12: 6.3.1}
    past_absolute_limit:
      title: {es: Pasa del límite que rige en cualquier estado, en: Is over the limit that holds in any state}
      formula: checked_dan > absolute_limit_dan
  attachment:
    held_down:
      title: {es: El amarre resiste un tiro hacia arriba, en: The attachment can take an upward pull}
      formula: dead_end or position.carried or clamped or insulator.kind in ("spool", "clamp")

rules:
  conductor.tension:
    title: {es: Tensión mecánica del conductor, en: Conductor tension}
    each: tension
    check: checked_dan <= limit_dan
    cite: {retie-2024: 3.20.6.1 a, gm-12: 6.3.1}
    authority: national
    limit_from:
      absolute_limit_percent: limit_percent == absolute_limit_percent
      stringing_limit_percent: state.name == "stringing" and limit_percent == stringing_limit_percent
    note:
      es: Se compara la tensión horizontal; con viento, la del amarre más cargado.
      en: The horizontal tension counts; under wind, the highest tension at a support.
  conductor.stringing:
    title: {es: El diseño fija la tensión de tendido, en: The design fixes the stringing tension}
    each: cable
    check: not free
    advisory: true
    doubt: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: >-
        Sin stringing ni tensions_dan se toma la mayor tensión admisible, que favorece las distancias al suelo y cambia
        de un paquete a otro.
      en: >-
        With neither stringing nor tensions_dan the highest allowed tension is taken, which flatters clearances and
        differs between packs.
  data.curves:
    title: {es: El conductor tiene las curvas que se pide usar, en: The conductor has the curves that are asked for}
    each: cable
    when: nonlinear_conductor and conductor.family == "acsr"
    check: nonlinear
    advisory: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
  declared.tension:
    title: {es: Tensión declarada frente a la recalculada, en: Declared tension against the recomputed one}
    each: tension
    when: given(declared_dan) and state.name != "daily"
    check: >
      declared_dan <= (1 + declared_tolerance) * computed_dan if state.name == "max_temp" or overstrung
      else declared_dan >= (1 - declared_tolerance) * computed_dan
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: Una tensión declarada no puede favorecer al diseño frente a la que da el cambio de estado.
      en: A declared tension may not flatter the design against the one that the change of state gives.
  declared.stringing:
    title:
      es: Tensión diaria declarada frente al porcentaje de tendido
      en: Declared daily tension against the stringing percentage
    each: cable
    when: given(declared_daily_dan) and (given(daily_percent) or given(initial_percent))
    check: >
      abs(declared_daily_dan - daily_percent / 100 * conductor.strength_dan) <= declared_tolerance * declared_daily_dan
      if given(daily_percent)
      else abs(stringing.computed_dan - strung_tension_dan) <= declared_tolerance * stringing.computed_dan
    advisory: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: El diseño da dos tensiones distintas. Se calcula con la de tensions_dan, no con la de stringing.
      en: The design gives two different tensions. That of tensions_dan is used, not that of stringing.
  conductor.uplift:
    title: {es: Levantamiento del cable, en: Uplift of the wire}
    each: pull
    when: not held_down and (state.name == "min_temp" or least_held or lifts_string_unlike_cold)
    declared: has_elevations
    check: hung_weight_span_m >= 0
    advisory: not lifts_string
    authority: borrowed
    cite: {uis-2023: 2.1.1.4}
    note:
      es: >-
        Se prueba en todos los estados, y se informan el frío y el peor. Con vano peso negativo el cable tira del
        aislador hacia arriba; hace falta una retención o un poste más alto. Una cadena de suspensión no puede empujar,
        así que levantarla sin viento no cumple bajo ninguna norma.
      en: >-
        It is tried in every state, and the cold and the worst are reported. With a negative weight span the wire pulls
        its insulator upward; an anchor or a taller pole is needed. A suspension string cannot push, so lifting one in
        still air fails under any norm.
  data.conductor_max:
    title: {es: Temperatura máxima del conductor verosímil, en: A likely highest conductor temperature}
    each: section
    when: given(conductor_max_c)
    check: lead.max_temp.state.temperature_c >= least_conductor_max_c
    advisory: true
    doubt: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: Un conductor con carga y al sol pasa de la temperatura del aire; con menos, la flecha queda corta.
      en: A loaded conductor in the sun is hotter than the air; a lower temperature understates the sag.
