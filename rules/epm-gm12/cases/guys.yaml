design: ../../retie/cases/designs/line.yaml
cases:
  - name: A terminal that stands alone under 300 daN
    set: {site/wind_speed_ms: 0}
    expect:
      - {rule: guy.required, element: P1, status: pass, demand: 300, limit: 411.88}
      - {rule: guy.number, element: P1, status: warning}
      - {rule: guy.number, element: P2, status: not_applicable}
  - name: A steel pole within its factor of 2, but over 40 %
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 7.5, structures/P1/pole: 12x1050 steel}
    expect:
      - {rule: pole.bending, element: P1, hypothesis: normal, status: pass}
      - {rule: guy.required, element: P1, status: fail, demand: 450}
  - name: Guys where the norm puts them, on a turn of 30° to the right
    set:
      routes/R1/stops/P2/deflection_deg: 30
      structures/P1/guys:
        - &guy {cable: EHS 3/8, below_top_m: 0.2, angle_deg: 55, azimuth_deg: 180, rod_m: 2, earthed: true}
        - {<<: *guy, angle_deg: 45}
      structures/P2/guys: [{<<: *guy, azimuth_deg: 285}]
      structures/P3/guys: [{<<: *guy, azimuth_deg: 55, angle_deg: 40}]
    expect:
      - {rule: guy.number, element: P1, status: pass}
      - {rule: guy.direction, element: P1, status: pass}
      - {rule: guy.direction, element: P2, status: pass}
      - {rule: guy.direction, element: P3, status: warning, demand: 25}
      - {rule: guy.angle_doubt, element: P1/G1, status: pass}
      - {rule: guy.angle_doubt, element: P1/G2, status: warning}
      - {rule: guy.angle, element: P1/G2, status: pass}
      - {rule: guy.angle, element: P3/G1, status: fail}
  - name: On a shared anchor only the highest guy's angle counts
    set:
      structures/P1/guys: [{<<: *guy, anchor: A}, {<<: *guy, anchor: A, below_top_m: 4, angle_deg: 41.5}]
    expect:
      - {rule: guy.angle, element: P1/G1, status: pass}
      - {rule: guy.angle, element: P1/G2, status: not_applicable}
  - name: A steel pole with no section cannot be checked by equation 28
    set:
      catalog/poles/bare: {material: steel, length_m: 12, breaking_dan: 1100, top_cm: 15, butt_cm: 33}
      structures/P2/pole: bare
    expect:
      - {rule: pole.stress, element: P2, status: missing_data}
  - name: A guy at right angles leaves that steel pole its 450 daN; one in line relieves it
    set:
      site/wind_speed_ms: 0
      routes/R1/stringing/daily_percent: 7.5
      structures/P1: {id: P1, pole: 12x1050 steel, ground_m: 0, guys: [{<<: *guy, azimuth_deg: 90}]}
      structures/P3: {id: P3, pole: 12x1050 steel, ground_m: 0, guys: [{<<: *guy, azimuth_deg: 0}]}
    expect:
      - {rule: guy.required_across, element: P1, status: fail, demand: 450, limit: 411.88}
      - {rule: guy.required_across, element: P3, status: pass}
  - name: A guy's insulator takes the 2.5 of any insulator
    set:
      site/wind_speed_ms: 0
      structures/P1/guys: [{<<: *guy, angle_deg: 60, insulator_height_m: 2.5, insulator_strength_dan: 1000}]
      structures/P3/guys: [{<<: *guy, angle_deg: 60, azimuth_deg: 0, insulator_height_m: 2.5,
        insulator_strength_dan: 5000}]
    expect:
      - {rule: guy.insulator, element: P1/G1, hypothesis: normal, status: fail, demand: 600, limit: 400}
      - {rule: guy.insulator, element: P3/G1, hypothesis: normal, status: pass, limit: 2000}
  - name: On a low-voltage pole a broken wire's 2 × 100 / cos 60° daN only advises
    set:
      site/wind_speed_ms: 0
      routes/R1/voltage_kv: 0.24
      structures/P1/guys: [{<<: *guy, angle_deg: 60, insulator_height_m: 2.5, insulator_strength_dan: 900}]
    expect:
      - {rule: guy.insulator, element: P1/G1, hypothesis: broken_wire, status: warning, demand: 400, limit: 360}
  - name: An anchor guyed both ways
    set: {routes/R1/stops/P2/function: anchor, structures/P2/guys: [*guy, {<<: *guy, azimuth_deg: 0}]}
    expect:
      - {rule: guy.both_ways, element: P2, status: pass}
  - name: And twice on one side
    set: {routes/R1/stops/P2/function: anchor, structures/P2/guys: [*guy, {<<: *guy, angle_deg: 45}]}
    expect:
      - {rule: guy.both_ways, element: P2, status: warning}
