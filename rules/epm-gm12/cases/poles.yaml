design: ../../retie/cases/designs/line.yaml
cases:
  - name: In still air at 100 daN a wire, with every wire at 10 m
    set: {site/wind_speed_ms: 0}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: broken_wire, status: pass, demand: 1000}
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: pass, demand: 1500}
      - {rule: pole.bending, element: P1, hypothesis: broken_wire, status: pass, demand: 2000}
  - name: Unbalance fails a tangent 12x510, which allows 2000.4 daN·m
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 7, structures/P2/pole: 12x510}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: fail, demand: 2100, limit: 2000.4}
  - name: Two routes that end on one pole do not cancel each other's 3 × 50 daN × 10 m
    set:
      site/wind_speed_ms: 0
      routes:
        - {id: R1, voltage_kv: 13.2, conductor: round, assembly: level, stringing: {daily_percent: 5},
            stops: [{structure: P1, span_m: 50}, P2]}
        - {id: R2, voltage_kv: 13.2, conductor: round, assembly: level, stringing: {daily_percent: 5}, azimuth_deg: 0,
            stops: [{structure: P2, span_m: 50}, P3]}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: pass, demand: 1500}
  - name: With only low voltage the same pole draws a warning
    set:
      site/wind_speed_ms: 0
      routes/R1/voltage_kv: 0.24
      routes/R1/stringing/daily_percent: 7
      structures/P2/pole: 12x510
    expect:
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: warning, demand: 2100}
      - {rule: pole.bending, element: P1, hypothesis: normal, status: fail, demand: 4200}
  - name: The design may confine the abnormal hypotheses to anchors and terminals
    set: {site/wind_speed_ms: 0, parameters: {epm-gm12: {abnormal_at_tangents: false}}}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: not_applicable}
      - {rule: pole.bending, element: P2, hypothesis: broken_wire, status: not_applicable}
      - {rule: pole.bending, element: P1, hypothesis: broken_wire, status: pass, demand: 2000}
  - name: Second order binds, at 99 % in first order
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 6.8}
    expect:
      - {rule: pole.bending, element: P1, hypothesis: normal, status: pass}
      - {rule: pole.second_order, element: P1, hypothesis: normal, status: fail}
