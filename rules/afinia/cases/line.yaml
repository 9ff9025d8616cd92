# The worked line in zone C. Its 12x1050 has Mv = 1029.7 / 2.5 × (10 + 1.2) = 4613 daN·m in a footing 1.9 m deep,
# and normal soil gives Me = d × 1.8³ / 52.8 × 120,000 = 13,254.5 daN·m for each metre of width.
design: ../../retie/cases/designs/line.yaml
cases:
  - name: A round footing at a tangent pole, and a square one at a terminal
    set:
      site/wind_zone: C
      site/soil: normal
      structures/P1/foundation: {side_m: 0.6, depth_m: 1.9}
      structures/P2/foundation: {diameter_m: 0.6, depth_m: 1.9}
    expect:
      - {rule: foundation.overturning, element: P1, status: fail, demand: 4613, limit: 4185.6}
      - {rule: foundation.overturning, element: P2, status: pass, demand: 4613, limit: 5301.8}
      - {rule: foundation.overturning, element: P3, status: not_applicable}
  - name: With no zone nothing that takes wind is passed
    expect:
      - {rule: pole.bending, element: P2, status: missing_data}
  - name: Raven may take 15 % of 1948 daN every day, but only 12 % in the cold hours
    set: {site/wind_zone: C, routes/R1/conductor: Raven, routes/R1/stringing/daily_percent: 12}
    expect:
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: daily, status: pass, limit: 292.2}
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: cold_hours, status: fail, limit: 233.8}
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: max_wind, status: pass, limit: 642.8}
  - name: Reduced stringing in town leaves it 8 %
    set: {site/wind_zone: C, site/area: urban, site/reduced_stringing: true, routes/R1/conductor: Raven}
    expect:
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: cold_hours, status: pass, limit: 155.8}
  - name: The abnormal factor is 1.5, on half of 3 × 200 daN at 10 m
    set:
      site/wind_zone: C
      routes/R1/stops/P1/tensions_dan: {daily: 100, max_wind: 200}
      routes/R1/stops/P2: {structure: P2, function: anchor, span_m: 50, tensions_dan: {daily: 100, max_wind: 200}}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: pass, demand: 4500}
  - name: Anchors hold 8975 daN, or 4770 in loose soil, over 1.2
    set:
      site/wind_zone: C
      structures/P1/guys: [&guy {cable: EHS 3/8, below_top_m: 0.2, angle_deg: 60, azimuth_deg: 180, rod_m: 2.5}]
      structures/P3/guys: [{<<: *guy, azimuth_deg: 0, rod_m: 1.5}]
      structures/P3/soil: 8 daN/cm3
      routes/R1/stops/P1/tensions_dan: {daily: 100, max_wind: 200}
    expect:
      - {rule: guy.anchor, element: P1/G1, hypothesis: normal, status: pass, demand: 1200, limit: 7479.2}
      - {rule: guy.anchor, element: P3/G1, hypothesis: normal, status: pass, limit: 3975}
      - {rule: guy.anchor_doubt, element: P1/G1, hypothesis: normal, status: pass}
      - {rule: guy.anchor_doubt, element: P3/G1, hypothesis: normal, status: warning}
  # From 100 daN at 28 °C the wire comes to 58.4 daN at 75 °C, and sags 0.2 × 50² / (8 × 58.4) = 1.07 m.
  - name: Clearances take 75 °C
    set: {site/wind_zone: C}
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, hypothesis: exceptional, status: pass, demand: 8.93}
  # The worked line's wire is in no row of Table 28. It breaks at 2000 daN, and GM-12 gives it 18 % every day.
  - name: A wire that is not in the table only warns past the borrowed limit
    set: {site/wind_zone: C, routes/R1/stringing/daily_percent: 20}
    expect:
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: daily, status: warning, demand: 400, limit: 360}
  - name: But it fails past 25 % as strung, and past 60 % in any state
    set: {site/wind_zone: C, routes/R1/stops/P1/tensions_dan: {daily: 600, max_wind: 1300}}
    expect:
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: stringing, status: fail, limit: 500}
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: max_wind, status: fail, demand: 1300, limit: 1200}
  - name: A code for two circuits, with one described, leaves the pole's loads unknown
    set: &two_circuit_code {site/wind_zone: C, routes/R1/assembly: compact, routes/R1/stops/P2/assembly: MTF732-1}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: normal, status: missing_data}
      - {rule: pole.embedment, element: P2, status: pass}
  - name: Unless the design says that only one is there
    set: {<<: *two_circuit_code, routes/R1/circuits: 1}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: normal, status: pass}
