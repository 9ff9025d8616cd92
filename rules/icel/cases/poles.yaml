design: ../../retie/cases/designs/line.yaml
cases:
  # p = 0.0042 × 72² kgf/m² = 21.352 daN/m². Area times height is 15 m³ for the wires, and
  # 10.2² × (0.37 + 2 × 0.19) / 6 = 13.005 m³ for the pole, measured to its butt.
  - name: A tangent pole in a 72 km/h wind, with none on its insulators
    set:
      catalog/poles/plain: {length_m: 12, breaking_dan: 1000, top_cm: 19, butt_cm: 37}
      structures/P2/pole: plain
    expect:
      - {rule: pole.bending, element: P2, status: pass, demand: 597.96, limit: 4000}
  - name: The pull at a terminal counts, which the method alone would leave out
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 7}
    expect:
      - {rule: pole.bending, element: P1, status: fail, demand: 4200}
  # Across, 2 × 100 × sin 30° = 100 daN a wire where statics gives 80; along, 40 × cos 30°.
  - name: Both sides of an angled anchor pull with the greater tension
    set:
      site/wind_speed_ms: 0
      routes/R1/stops/P2: {structure: P2, function: anchor, span_m: 50, deflection_deg: 60, tensions_dan: {daily: 60}}
    expect:
      - {rule: pole.bending, element: P2, status: pass, demand: 3174.9}
      - {rule: pole.strength, element: P2, status: pass, demand: 2615.3}
