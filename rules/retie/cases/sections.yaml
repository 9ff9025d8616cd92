# In still air the terminal P1 is pulled by three wires at 10 m. A 12x1050 allows 4118.8 daN·m at the ground line,
# where it is 34.3 cm thick. At a guy 3 m under the wires it is 23.8 cm thick: 4118.8 × 23.8 / 34.3 = 2857.9 daN·m.
design: designs/line.yaml
cases:
  - name: A guy 3 m under the wires leaves 300 × 3 daN·m, where the test proves 1029.7 × 3 / 2.5
    set:
      site/wind_speed_ms: 0
      structures/P1/guys: &low [&guy {cable: EHS 3/8, below_top_m: 3.2, angle_deg: 45, azimuth_deg: 180, rod_m: 2.5}]
    expect:
      - {rule: pole.bending_along, element: P1, status: pass, demand: 900, limit: 2857.9}
      - {rule: pole.section, element: P1, status: pass, demand: 900, limit: 2857.9}
      - {rule: pole.bending_along_doubt, element: P1, status: pass, utilisation: 0.74, tolerance: 0.04}
  - name: At 420 daN the test no longer proves it
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 7, structures/P1/guys: *low}
    expect:
      - {rule: pole.bending_along_doubt, element: P1, status: warning, utilisation: 1.05, tolerance: 0.04}
      - {rule: pole.section, element: P1, status: pass, demand: 1260}
  - name: A cold pull of 3 × 350 daN is more than the section could give
    set: {site/wind_speed_ms: 0, routes/R1/stops/P1/tensions_dan: {daily: 100, min_temp: 350}, structures/P1/guys: *low}
    expect:
      - {rule: pole.bending_along, element: P1, status: pass, demand: 900}
      - {rule: pole.section, element: P1, status: fail, demand: 3150, limit: 2857.9}
  - name: A guy within 0.5 m of its wires draws no doubt
    set:
      site/wind_speed_ms: 0
      routes/R1/stringing/daily_percent: 20
      structures/P1/guys: [{<<: *guy, below_top_m: 0.7}]
    expect:
      - {rule: pole.bending_along_doubt, element: P1, status: not_applicable}
      - {rule: pole.section, element: P1, status: pass}
  - name: A fibreglass tube keeps its stress, so 10297 / 2 × (23.8 / 34.3)² daN·m
    set:
      site/wind_speed_ms: 0
      routes/R1/stringing/daily_percent: 15
      catalog/poles/tube:
        {material: fibreglass, length_m: 12, breaking_dan: 1029.7, top_cm: 19, butt_cm: 37, wall_mm: 8}
      structures/P1/pole: tube
      structures/P1/guys: *low
    expect:
      - {rule: pole.section, element: P1, status: fail, demand: 2700, limit: 2478.8}
