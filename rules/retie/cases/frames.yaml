# In still air. Under a brace whose lower ends are 7 m up, the poles bend about a point some 4 m up,
# so a load P at 10 m lifts one and presses the other with about 6 P / 2 m.
# A 12x1050 is 0.37 m across and 1.8 m deep: this hard soil holds it with 5,021 daN of friction
# and 4,838 of bearing, beside its own 1,100 or so.
design: designs/line.yaml
cases:
  - name: 300 daN across
    set:
      site/wind_speed_ms: 0
      structures/P2/frame: &braced {spacing_m: 2, brace_below_top_m: 1.2, brace_strength_dan: 6000}
      structures/P2/loads: [{below_top_m: 0.2, across_dan: 300}]
    expect:
      - {rule: frame.brace, element: P2, status: pass, limit: 2000}
      - {rule: frame.uplift, element: P2, status: pass}
      - {rule: frame.uplift_doubt, element: P2, status: pass}
      - {rule: frame.bearing, element: P2, status: pass}
  - name: 4,000 daN across
    set:
      site/wind_speed_ms: 0
      structures/P2/frame: *braced
      structures/P2/loads: [{below_top_m: 0.2, across_dan: -4000}]
    expect:
      - {rule: frame.brace, element: P2, status: fail}
      - {rule: frame.uplift, element: P2, status: fail}
      - {rule: frame.uplift_doubt, element: P2, status: warning}
      - {rule: frame.bearing, element: P2, status: warning}
  - name: With no brace three poles take 100 daN each
    set:
      site/wind_speed_ms: 0
      structures/P2/frame: {poles: 3, spacing_m: 2}
      structures/P2/loads: [{below_top_m: 0.2, across_dan: 300}]
    expect:
      - {rule: pole.bending, element: P2, status: pass, demand: 1000}
      - {rule: frame.uplift, element: P2, status: not_applicable}
  - name: A crossarm of 2.4 m reaches two poles that are 2 m apart
    set:
      catalog/assemblies/level/crossarm: tube-100x4-2.4
      structures/P2/frame: {spacing_m: 2}
    expect:
      - {rule: frame.crossarm_length, element: P2, status: pass, demand: 2, limit: 2.4}
      - {rule: frame.crossarm_length, element: P1, status: not_applicable}
  - name: It does not reach three
    set:
      catalog/assemblies/level/crossarm: tube-100x4-2.4
      structures/P2/frame: {poles: 3, spacing_m: 2}
    expect:
      - {rule: frame.crossarm_length, element: P2, status: warning, demand: 4, limit: 2.4}
