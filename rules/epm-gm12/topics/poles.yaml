parameters:
  abnormal_at_tangents:
    title:
      es: Aplicar las hipótesis anormales también en suspensión y ángulo
      en: Apply the abnormal hypotheses at tangent and angle poles too
    value: true
    open: true
    leading: true
    cite: {gm-12: "7.2", nc-ra6-001: 3.1.2 b}
    note:
      es: >-
        La GM-12 no exime a ningún apoyo, y eso reprueba el 12x510 urbano de todos los días. Si se desactiva, valen solo
        en retenciones y terminales, como sugiere la NC-RA6-001.
      en: >-
        GM-12 exempts no pole, and that fails the everyday urban 12x510. Switched off, they hold only at anchors and
        terminals, as NC-RA6-001 suggests.
  second_order_required: {value: true, cite: {gm-12: "4"}}

tables:
  # Table 12 repeats RETIE's factors.
  retie_safety_factor: {authority: operator, cite: {gm-12: tabla 12, retie-2024: 2.3.26.1.1 i}}

hypotheses:
  normal:
    along: [max_wind, daily, reduced_wind, min_temp, max_temp]
    cite: {gm-12: ["7.2", 7.1.2]}
    note:
      es: A lo largo de la línea cuenta la mayor diferencia de tensiones de cualquier estado.
      en: Along the line, the greatest difference of tensions in any state counts.
  broken_wire:
    title: {es: Un conductor roto, en: One broken wire}
    abnormal: true
    at: takes_abnormal
    state: reduced_wind
    wind: reduced_wind
    breakage: {weight_share: 0.75}
    cite: {gm-12: "7.2"}
    note:
      es: >-
        El cable roto conserva el tiro de un solo lado, a lo largo de la línea; en un terminal se suelta. Los demás y el
        poste conservan sus cargas.
      en: >-
        The broken wire keeps one side's pull, along the line; at a terminal it lets go. The others and the pole keep
        their loads.
  unbalance:
    title: {es: Desequilibrio del 50 % de tensiones, en: 50 % unbalance of tensions}
    abnormal: true
    at: takes_abnormal
    state: max_wind
    unbalance: 0.5
    cite: {gm-12: "7.2"}

quantities:
  hypothesis:
    deflects: {formula: not on_request, cite: {gm-12: "4"}}
  stop:
    takes_abnormal:
      title: {es: Recibe las hipótesis anormales, en: Takes the abnormal hypotheses}
      formula: abnormal_at_tangents or function in ("anchor", "terminal")
  case:
    beyond_scope:
      title:
        es: La hipótesis se aplica fuera del alcance de la guía
        en: The hypothesis is applied beyond the guide's scope
      formula: hypothesis.abnormal and not structure.within_scope
  structure:
    within_scope:
      title: {es: Está en el alcance de la GM-12, en: Is within GM-12's scope}
      formula: voltage_kv > 1
      cite: {gm-12: ["1", "2"]}
      note:
        es: >-
          La guía es para media tensión. En un poste que solo lleva baja tensión, sus hipótesis anormales solo
          advierten.
        en: The guide is for medium voltage. On a pole with only low voltage, its abnormal hypotheses only advise.
    allowed_moment_dan_m:
      cite: {gm-12: [ec. 29, tabla 12]}
      note:
        es: >-
          Las ecuaciones 27 a 32 imprimen actuante ÷ resistente ≤ FS, que aprobaría un poste al 250 % de su rotura. Se
          lee resistente ÷ actuante ≥ FS.
        en: >-
          Equations 27 to 32 print acting ÷ resisting ≤ FS, which would pass a pole at 250 % of its breaking load. It is
          read as resisting ÷ acting ≥ FS.

rules:
  pole.bending:
    authority: operator
    advisory: beyond_scope
    cite: {gm-12: [7.4.2, tabla 12]}
    limit_from:
      retie_safety_factor: >
        structure.pole.material in ("steel", "fibreglass") and structure.safety_factor == structure.least_safety_factor
  pole.second_order: {authority: operator, advisory: beyond_scope}
  pole.deflection: {authority: operator, advisory: false}
  pole.buckling: {authority: operator, advisory: beyond_scope}
  pole.bending_along: {authority: operator, advisory: case.beyond_scope, cite: {gm-12: ["7.4", tabla 12]}}
  pole.stress: {authority: operator, advisory: case.beyond_scope, declared: null}
  pole.overturning: {authority: operator}
  pole.siting: {authority: operator}
