# A 40 ft class 2 pole stands 12.192 − 1.819 = 10.373 m and breaks at 3,700 lb (1645.8 daN), 0.61 m below
# its top. It is allowed 0.85 × 1645.8 × 9.763 / 2.5 = 5463.3 daN·m, and its wires hang at 10.173 m.
design: designs/line.yaml
cases:
  - name: A wood terminal pulled by 160 daN a wire
    set: {site/wind_speed_ms: 0, structures/P1/pole: 40 ft class 2, routes/R1/stringing/daily_percent: 8}
    expect:
      - {rule: pole.bending, element: P1, status: pass, demand: 4882.9, limit: 5463.3}
      - {rule: pole.strength, element: P1, status: pass, limit: 5463.3}
  - name: At 190 daN a wire it would stand but for the 0.85
    set: {site/wind_speed_ms: 0, structures/P1/pole: 40 ft class 2, routes/R1/stringing/daily_percent: 9.5}
    expect:
      - {rule: pole.strength, element: P1, status: fail, demand: 5798.5, limit: 5463.3}
