# What NC-RA6-001 and GM-12 ask beyond the floor.
parameters:
  anchor_factor: {authority: operator}
  guy_alignment_deg:
    symbol: δ_adm
    range: [0, 20]
    title: {es: Desvío admisible de una retenida en planta, en: How far a guy may stray in plan}
    value: 10
    basis: assumed
    plausible:
      range: [5, 15]
      reason: {es: "La norma no da tolerancia.", en: "The norm gives no tolerance."}
  guyed_angle_deg:
    range: [0, 10]
    title: {es: Deflexión desde la que un apoyo es de ángulo, en: Deflection from which a stop is an angle}
    value: 5
    basis: assumed
    plausible:
      range: [3, 10]
      reason:
        es: La norma no dice dónde termina un alineamiento.
        en: The norm does not say where a straight line ends.

quantities:
  stop:
    turns: {title: {es: Es un ángulo, en: Is an angle}, formula: abs(deflection_deg) > guyed_angle_deg}
    wants_guy:
      title: {es: La norma le pide retenida, en: The norm asks for a guy here}
      formula: dead_end or turns
      cite: {nc-ra6-001: "3.1"}
    guy_stray_deg:
      symbol: Δψ
      title: {es: Desvío de la retenida mejor orientada, en: Stray of the best-aimed guy}
      formula: >
        stays.min(off_bisector_deg) if not dead_end
        else stays.min(min(off_bisector_deg, off_line_deg)) if turns else stays.min(off_line_deg)
  case:
    top_load_dan:
      symbol: F
      title: {es: Carga equivalente en la cima, en: Equivalent load at the top}
      formula: ground_moment_dan_m / (structure.rated_moment_dan_m / structure.rated_load_dan)

rules:
  guy.cable: {authority: operator, advisory: case.beyond_scope}
  guy.anchor: {authority: operator, advisory: case.beyond_scope}
  guy.anchor_elastic: {advisory: case.beyond_scope}
  guy.second_order: {authority: operator, advisory: case.beyond_scope, cite: {gm-12: ["4", 7.4.5]}}
  guy.stub: {authority: operator, advisory: case.beyond_scope}
  guy.angle: {authority: operator, advisory: false}
  guy.rod: {authority: operator, advisory: false}
  guy.required:
    title: {es: Sin retenida solo hasta el 40 % de la rotura, en: No guy only up to 40 % of the breaking load}
    each: case
    hypotheses: [normal]
    when: not structure.guyed
    check: top_load_dan <= 0.4 * structure.pole.breaking_dan
    authority: operator
    cite: {nc-ra6-001: "6.4"}
  guy.required_across:
    title:
      es: Lo que las retenidas no toman no pasa del 40 % de la rotura
      en: What the guys leave to the pole is within 40 % of its breaking load
    each: case
    hypotheses: [normal]
    when: structure.guyed and structure.safety_factor < 2.5
    check: top_load_dan <= 0.4 * structure.pole.breaking_dan
    authority: operator
    cite: {nc-ra6-001: "6.4"}
    note:
      es: Una retenida en otra dirección no exime del 40 %. En el concreto ya lo exige su factor de 2.5.
      en: A guy in another direction does not lift the 40 %. For concrete its factor of 2.5 already asks it.
  guy.insulator:
    check: cable_dan <= guy.insulator_strength_dan / insulator_factor
    authority: operator
    advisory: case.beyond_scope
    cite: {gm-12: [7.4.6, tabla 12]}
  guy.both_ways:
    title: {es: Retenidas a ambos lados de un amarre, en: Guys on both sides of an anchor}
    each: stop
    when: function == "anchor" and not turns and structure.guyed
    check: stays.any(sin(bearing_deg) > 0.5) and stays.any(sin(bearing_deg) < -0.5)
    advisory: true
    authority: operator
    cite: {nc-ra6-001: 3.1.2}
  guy.angle_doubt:
    title: {es: Ángulo de la retenida según el numeral 3, en: The guy's angle by section 3}
    each: guy
    when: leads_anchor and tabulated
    check: angle_deg >= 50
    advisory: true
    doubt: true
    authority: operator
    cite: {nc-ra6-001: "3"}
    note:
      es: El numeral 3 pide de 50° a 60° con el suelo, y el 6.2 admite desde 45°.
      en: Section 3 asks for 50° to 60° from the ground, and 6.2 allows from 45°.
  guy.number:
    title: {es: "Retenidas en ángulos, retenciones y terminales", en: "Guys at angles, anchors and terminals"}
    each: stop
    when: wants_guy
    check: structure.guys.count() >= (2 if dead_end and not turns else 1)
    advisory: true
    authority: operator
    cite: {nc-ra6-001: [3.1.1, 3.1.2, 3.1.3]}
    note:
      es: >-
        La norma pide una en un ángulo y dos en un amarre o un terminal, pero su numeral 6.4 admite el poste que se
        sostiene solo.
      en: >-
        The norm asks for one at an angle and two at an anchor or a terminal, but its section 6.4 accepts a pole that
        stands alone.
  guy.direction:
    title: {es: Dirección de la retenida, en: Direction of the guy}
    each: stop
    when: wants_guy and structure.guyed and not structure.guys.all(counted)
    check: guy_stray_deg <= guy_alignment_deg
    advisory: true
    authority: apoyo
    cite: {nc-ra6-001: [3.1.1, 3.1.2, 3.1.3]}
    note:
      es: >-
        La norma la pide en la bisectriz de un ángulo, y en el eje de la línea en un amarre o un terminal. No da
        tolerancia, así que el desvío admitido es supuesto.
      en: >-
        The norm asks for it on an angle's bisector, and in line at an anchor or a terminal. It gives no tolerance, so
        how far the guy may stray is assumed.
