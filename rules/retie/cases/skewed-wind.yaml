# P2 is a right-angled anchor in soft soil, guyed on its bisector. Its wires pull 100 daN in still air. At 35 m/s and
# 0.739 daN/m they pull 280 daN, so a wind square on one span leaves 3 × 180 × cos 45° = 382 daN across the guy's plane.
design: designs/line.yaml
cases:
  - name: A guyed corner that holds the norm's wind overturns in a skewed one
    set:
      site/wind_speed_ms: 35
      site/soil: soft
      routes/R1/stops/P2: &corner {structure: P2, function: anchor, span_m: 50, deflection_deg: 90}
      structures/P2/guys: [&guy {cable: EHS 3/8, below_top_m: 0.2, angle_deg: 45, azimuth_deg: 315, rod_m: 2.5}]
    expect:
      - {rule: pole.stability, element: P2, status: pass}
      - {rule: wind.skewed, element: P2, status: fail, limit: 2003.9}
      - {rule: wind.skewed_guy, element: P2/G1, status: pass}
  - name: A foundation holds it
    set:
      site/wind_speed_ms: 35
      routes/R1/stops/P2: *corner
      structures/P2/guys: [*guy]
      structures/P2/foundation: {diameter_m: 1, depth_m: 2}
    expect:
      - {rule: wind.skewed, element: P2, status: pass}
  - name: A guy in line with one span takes its whole pull, 3 × 280 / cos 45° daN and more
    set:
      site/wind_speed_ms: 35
      routes/R1/stops/P2: *corner
      structures/P2/guys: [{<<: *guy, azimuth_deg: 0, anchor_capacity_dan: 900}, {<<: *guy, azimuth_deg: 270}]
    expect:
      - {rule: wind.skewed_guy, element: P2/G1, status: fail, limit: 900}
  - name: An anchor that is only assumed is asked about
    set: {site/wind_speed_ms: 50, site/soil: soft, routes/R1/stops/P2: *corner, structures/P2/guys: [{count: 1}]}
    expect:
      - {rule: wind.skewed_guy, element: P2/G1, status: missing_data}
