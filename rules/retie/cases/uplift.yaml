# In still air. P2 is a pole of 1,000 daN, 0.4 m across at its butt and 1.8 m deep. Soft soil grips it with
# 500 daN/m² × π × 0.4 × 1.8 = 1,131 daN. On level ground its three wires weigh 30 daN.
design: designs/line.yaml
cases:
  - name: Wires that weigh on a pole do not lift it
    expect:
      - {rule: pole.uplift, element: P2, status: not_applicable}
  - name: 1,500 daN upward
    set:
      <<: &soft
        site/wind_speed_ms: 0
        site/soil: soft
        catalog/poles: {plain: {length_m: 12, breaking_dan: 1030, top_cm: 22, butt_cm: 40, mass_kg: 1019.7}}
        structures/P2/pole: plain
      structures/P2/loads: [{below_top_m: 0.2, vertical_dan: -1530}]
    expect:
      - {rule: pole.uplift, element: P2, status: pass, demand: 1500, limit: 2131}
      - {rule: pole.uplift_doubt, element: P2, status: pass, demand: 1500, limit: 1754}
  - name: 2,500 daN upward
    set:
      <<: *soft
      structures/P2/loads: &lifting [{below_top_m: 0.2, vertical_dan: -2530}]
    expect:
      - {rule: pole.uplift, element: P2, status: fail, demand: 2500, limit: 2131}
      - {rule: pole.uplift_doubt, element: P2, status: warning}
  # The block has (0.64 − 0.1257) × 1.8 = 0.9258 m³ of concrete, or 1,997 daN, and 500 × 3.2 × 1.8 = 2,880 of friction.
  - name: A foundation adds its weight and its sides
    set:
      <<: *soft
      structures/P2/loads: *lifting
      structures/P2/foundation: {side_m: 0.8, depth_m: 1.8}
    expect:
      - {rule: pole.uplift, element: P2, status: pass, limit: 5877}
  - name: Under water the block weighs 1,089 daN
    set:
      <<: *soft
      site/soil: {layers: [soft], water_table_m: 0.5}
      structures/P2/loads: *lifting
      structures/P2/foundation: {side_m: 0.8, depth_m: 1.8}
    expect:
      - {rule: pole.uplift, element: P2, status: pass, limit: 4969}
  - name: Each pole of an H takes half
    set:
      <<: *soft
      structures/P2/loads: *lifting
      structures/P2/frame: {spacing_m: 2}
    expect:
      - {rule: pole.uplift, element: P2, status: pass, demand: 1250, limit: 2131}
  - name: 4 m down in a dip, a string of 0.25 m is lifted by 50 − 85 = −35 m of wire
    set: {structures/P2/ground_m: -4, catalog/insulators/post/kind: suspension}
    expect:
      - {rule: conductor.uplift, element: P2, hypothesis: min_temp, status: fail, demand: -34.9}
  - name: 2.4 m down, the crossarm would bear 2 m of wire, but the string's own length lifts it
    set: {structures/P2/ground_m: -2.4, catalog/insulators/post/kind: suspension}
    expect:
      - {rule: conductor.uplift, element: P2, hypothesis: min_temp, status: fail, demand: -3, tolerance: 0.03}
  - name: A string that only the wind's tension lifts draws a warning
    set:
      structures/P2/ground_m: -2
      catalog/insulators/post/kind: suspension
      routes/R1/stops/P1/tensions_dan: {daily: 100, max_wind: 200}
    expect:
      - {rule: conductor.uplift, element: P2, hypothesis: min_temp, status: pass}
      - {rule: conductor.uplift, element: P2, hypothesis: max_wind, status: warning, demand: -39.9}
