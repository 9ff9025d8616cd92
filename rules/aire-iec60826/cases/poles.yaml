# In still air, at 100 daN a wire unless a case says otherwise.
design: ../../retie/cases/designs/line.yaml
cases:
  - name: A terminal and a straight anchor
    set: {site/wind_speed_ms: 0, routes/R1/stops/P2/function: anchor}
    expect:
      - {rule: pole.bending, element: P1, hypothesis: normal, status: pass, demand: 7500, limit: 10297}
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: pass, demand: 2400}
      - {rule: pole.torsion, element: P2, status: pass, demand: 160, limit: 891}
      - {rule: pole.vertical, element: P2, hypothesis: normal, status: pass, limit: 2034}
  - name: Two routes that end on one pole, in line, are a straight anchor
    set:
      site/wind_speed_ms: 0
      routes:
        - {id: R1, voltage_kv: 13.2, conductor: round, assembly: level, stringing: {daily_percent: 5},
            stops: [{structure: P1, span_m: 50}, P2]}
        - {id: R2, voltage_kv: 13.2, conductor: round, assembly: level, stringing: {daily_percent: 5}, azimuth_deg: 0,
            stops: [{structure: P2, span_m: 50}, P3]}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: pass, demand: 2400}
  - name: A tangent pole has no abnormal hypotheses
    expect:
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: not_applicable}
      - {rule: pole.torsion, element: P2, status: not_applicable}
  - name: 1.6 × 1 m × 240 daN twists a 12x750 past its 380 daN·m
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 12, structures/P1/pole: 12x750}
    expect:
      - {rule: pole.torsion, element: P1, status: fail, demand: 384, limit: 380}
  - name: A pole with no ratings takes 0.5 m × 1029.7 daN, and the 14 m pole's 1372 daN × (14 / 16)²
    set: {structures/P1/pole: 16x1050}
    expect:
      - {rule: pole.torsion, element: P1, status: pass, limit: 514.85}
      - {rule: pole.vertical, element: P1, status: pass, limit: 1050.4}
  - name: A 10 m pole takes the rating of the 11 m one, and three times that when guyed
    set: {structures/P1/pole: 10x750, structures/P2/pole: 10x750, structures/P1/guys: [{count: 1}]}
    expect:
      - {rule: pole.vertical, element: P2, status: pass, limit: 709}
      - {rule: pole.vertical, element: P1, status: pass, limit: 2127}
  - name: 500 daN at the top of a 12x750, which is rated for 568
    set: {structures/P2/pole: 12x750, structures/P2/loads: [{below_top_m: 0.2, vertical_dan: 500}]}
    expect:
      - {rule: pole.vertical, element: P2, status: fail, limit: 568}
  - name: The same load 3.5 m down, where it is rated for 4919
    set: {structures/P2/pole: 12x750, structures/P2/loads: [{below_top_m: 3.5, vertical_dan: 500}]}
    expect:
      - {rule: pole.vertical, element: P2, status: pass}
