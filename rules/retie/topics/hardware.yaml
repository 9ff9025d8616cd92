# Insulators, hardware, crossarms, and what is asked of covered cables and shield wires.
parameters:
  insulator_factor:
    title: {es: Factor de seguridad de los aisladores, en: Safety factor of insulators}
    symbol: FS
    value: 2.5
    cite: {gm-12: 7.4.6, retie-2024: 3.17.2 b}
    note:
      es: El RETIE lo fija para transmisión; la GM-12 lo lleva a distribución.
      en: RETIE sets it for transmission; GM-12 carries it to distribution.
  hardware_factor:
    title: {es: Factor de seguridad de los herrajes, en: Safety factor of hardware}
    symbol: FS
    value: 3
    cite: {retie-2024: 3.17.18 b}
  tested_hardware_factor:
    title: {es: Factor de seguridad de herrajes ensayados, en: Safety factor of tested hardware}
    symbol: FS
    value: 2.5
    cite: {retie-2024: 3.17.18 b, gm-12: tabla 12}
  clamp_share:
    symbol: k_gr
    title: {es: Agarre de la grapa sobre la rotura del cable, en: A clamp's grip over the wire's strength}
    value: 0.8
    cite: {retie-2024: 3.17.18 d}
  splice_share:
    title: {es: Agarre del empalme sobre la rotura del cable, en: A splice's grip over the wire's strength}
    value: 0.9
    cite: {retie-2024: 3.20.6.1 e}
  covered_limit_kv:
    title: {es: Mayor tensión para cable cubierto, en: Highest voltage for covered cable}
    value: 46
    cite: {retie-2024: 3.20.6.2 a}
  spacer_limit_m:
    title: {es: Mayor distancia entre espaciadores, en: Greatest distance between spacers}
    value: 10
    cite: {retie-2024: 3.20.6.2 c}

tables:
  insulator_share:
    title: {es: Rotura del aislador sobre la del conductor, en: The insulator's strength over the conductor's}
    rows: {suspension: 0.8, strain: 0.8, spool: 0.5, pin: 0.1, post: 0.1}
    cite: {retie-2024: 3.17.2 a}

quantities:
  crossarm:
    safety_factor: &by_test
      symbol: FS
      title: {es: Factor de seguridad, en: Safety factor}
      formula: tested_hardware_factor if tested else hardware_factor
  hardware:
    safety_factor: *by_test
  attachment:
    broken_pull_dan: {formula: 0, cite: {retie-2024: 3.20.4 a}}
    unbalanced_pull_dan: {formula: 0, cite: {retie-2024: 3.20.4 a}}
    rating_share:
      symbol: k_a
      title: {es: Fracción exigida de la rotura del conductor, en: Required share of the conductor's strength}
      formula: insulator_share["strain"] if dead_end and insulator.kind != "spool" else insulator_share[insulator.kind]
      note:
        es: Todo aislador que remata un cable cuenta como de suspensión, salvo el carrete.
        en: Any insulator that dead-ends a wire counts as a suspension one, except a spool.
  arm:
    breaks: {formula: 1}
    stress_mpa:
      cite: {gm-12: ec. 32}
      note:
        es: >-
          Suma los mayores valores de cada carga, aunque no ocurran a la vez. El brazo es un voladizo desde el eje del
          poste.
        en: >-
          It adds the greatest value of each load, even where they do not coincide. The arm is a cantilever from the
          pole's axis.

rules:
  insulator.load:
    title: {es: Carga sobre el aislador, en: Load on the insulator}
    each: attachment
    when: not clamped
    check: fitting_load_dan <= insulator.strength_dan / insulator_factor
    authority: borrowed
    cite: {gm-12: 7.4.6}
  insulator.rating:
    title: {es: Rotura del aislador frente a la del conductor, en: The insulator's strength against the conductor's}
    each: attachment
    when: not clamped and not telecom and (dead_end or insulator.kind != "clamp")
    check: insulator.strength_dan >= rating_share * position.bundle * conductor.strength_dan
    authority: national
    cite: {retie-2024: 3.17.2 a}
  crossarm.stress:
    title: {es: Esfuerzo en la cruceta, en: Stress in the crossarm}
    each: arm
    declared: has(stop.crossarm)
    check: stress_mpa <= stop.crossarm.strength_mpa / stop.crossarm.safety_factor
    authority: national
    cite: {retie-2024: 3.17.18 b}
    note:
      es: >-
        La cruceta cuenta como herraje. Su esfuerzo sale de la ecuación 32 de la GM-12, que imprime actuante ÷
        resistente ≤ FS; se lee resistente ÷ actuante ≥ FS.
      en: >-
        The crossarm counts as hardware. Its stress is by GM-12's equation 32, which prints acting ÷ resisting ≤ FS; it
        is read as resisting ÷ acting ≥ FS.
  hardware.load:
    title: {es: Carga sobre el herraje, en: Load on the hardware}
    each: attachment
    declared: has(stop.hardware)
    check: bolt_load_dan <= stop.hardware.strength_dan / stop.hardware.safety_factor
    authority: national
    cite: {retie-2024: 3.17.18 b}
  hardware.clamp:
    title: {es: Grapa de retención, en: Dead-end clamp}
    each: attachment
    when: dead_end and not position.carried
    declared: has(stop.clamp)
    check: >
      stop.clamp.strength_dan >= clamp_share * conductor.strength_dan
      and end_tension_dan / position.bundle <= stop.clamp.strength_dan / stop.clamp.safety_factor
    authority: national
    cite: {retie-2024: [3.17.18 d, 3.17.18 b]}
  hardware.splice:
    title: {es: Empalme del conductor, en: Conductor splice}
    each: span
    declared: has(splice)
    check: splice.strength_dan >= splice_share * lead.cable.conductor.strength_dan
    authority: national
    cite: {retie-2024: 3.20.6.1 e}
  covered.use:
    title: {es: Tensión y aisladores del cable cubierto, en: Voltage and insulators of covered cable}
    each: attachment
    when: conductor.covering == "covered" and position.role == "phase"
    check: live_kv <= covered_limit_kv and (live_kv <= 1 or insulator.kind not in ("spool", "clamp"))
    authority: national
    cite: {retie-2024: [3.20.6.2 a, 3.20.6.2 b]}
    note:
      es: El line post cuenta como aislador de espigo (3.17.2 a).
      en: A line post counts as a pin insulator (3.17.2 a).
  covered.spacers:
    title: {es: Espaciadores de la red compacta, en: Spacers of a compact network}
    each: span
    when: start.assembly.compact
    check: start.assembly.spacer_interval_m <= spacer_limit_m
    authority: national
    cite: {retie-2024: 3.20.6.2 c}
  shield.material:
    title: {es: Material del cable de guarda, en: Material of the shield wire}
    each: cable
    when: wires.any(start.position.role == "shield")
    check: conductor.family in ("steel", "acsr")
    authority: national
    cite: {retie-2024: 3.20.6.4}
