# In still air a terminal takes 3 wires × T × 10 m, against 1029.7 daN × 10 m / 2.5 = 4118.8 daN·m.
design: designs/line.yaml
cases:
  - name: A terminal pulled by 100 daN a wire
    set: {site/wind_speed_ms: 0}
    expect:
      - {rule: pole.bending, element: P1, status: pass, demand: 3000, limit: 4118.8}
      - {rule: pole.strength, element: P1, status: pass, demand: 3000, limit: 4118.8}
      - {rule: pole.embedment, element: P1, status: pass, limit: 1.8}
      - {rule: pole.torsion_doubt, element: P2, status: pass, demand: 160, limit: 891}
      - {rule: pole.twist, element: P1, status: not_applicable}
  - name: A terminal pulled by 140 daN a wire
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 7}
    expect:
      - {rule: pole.bending, element: P1, status: fail, demand: 4200}
      - {rule: pole.strength, element: P1, status: fail, demand: 4200}
  - name: The floor catches a cold pull that the wind state does not show
    set: {site/wind_speed_ms: 0, routes/R1/stops/P1/tensions_dan: {daily: 100, min_temp: 150}}
    expect:
      - {rule: pole.bending, element: P1, status: pass, demand: 3000}
      - {rule: pole.strength, element: P1, status: fail, demand: 4500}
  - name: A 12 m pole set 1.7 m deep
    set: {structures/P2/embedment_m: 1.7}
    expect:
      - {rule: pole.embedment, element: P2, status: fail, demand: 1.7, limit: 1.8}
  - name: 1.6 × 1 m × 240 daN twists a 12x750 past its 380 daN·m
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 12, structures/P2/pole: 12x750}
    expect:
      - {rule: pole.torsion_doubt, element: P2, status: warning, demand: 384, limit: 380}
  - name: Wires dead-ended at 0.5, 0 and 1 m to one side, against 891 / 2.5
    set: {site/wind_speed_ms: 0, catalog/assemblies/level/wires/1/offset_m: 0.5}
    expect:
      - {rule: pole.twist, element: P1, status: pass, demand: 150, limit: 356.4}
  - name: The same at 240 daN a wire
    set:
      site/wind_speed_ms: 0
      catalog/assemblies/level/wires/1/offset_m: 0.5
      routes/R1/stringing/daily_percent: 12
    expect:
      - {rule: pole.twist, element: P1, status: warning, demand: 360}
      - {rule: pole.twist_rupture, element: P1, status: pass, demand: 360, limit: 891}
  - name: Three wires at 1 m to one side, at 400 daN, twist the pole past its 891 daN·m
    set:
      site/wind_speed_ms: 0
      catalog/assemblies/level/wires: [{below_top_m: 0.2, offset_m: 1}, {below_top_m: 1.2, offset_m: 1},
        {below_top_m: 2.2, offset_m: 1}]
      routes/R1/stringing/daily_percent: 20
    expect:
      - {rule: pole.twist_rupture, element: P1, status: fail, demand: 1200, limit: 891}
  - name: Declaring 400 daN on both sides hides 3 × (300 − 100 − 20) daN at 10 m
    set:
      site/wind_speed_ms: 0
      routes/R1/stops/P1/tensions_dan: {daily: 300, max_wind: 400, min_temp: 400}
      routes/R1/stops/P2: {structure: P2, function: anchor, span_m: 50,
        tensions_dan: {daily: 100, max_wind: 400, min_temp: 400}}
    expect:
      - {rule: pole.strength, element: P2, status: pass}
      - {rule: pole.hidden_pull, element: P2, status: fail}
  - name: The same, with sides 100 daN apart, leaves 3 × 80 × 10 daN·m that the pole holds
    set:
      site/wind_speed_ms: 0
      routes/R1/stops/P1/tensions_dan: {daily: 200, max_wind: 400, min_temp: 400}
      routes/R1/stops/P2: {structure: P2, function: anchor, span_m: 50,
        tensions_dan: {daily: 100, max_wind: 400, min_temp: 400}}
    expect:
      - {rule: pole.hidden_pull, element: P2, status: pass, demand: 2400, limit: 4118.8}
  # At 20 m/s a box 8 m up takes 0.0613 × Kz 1.001 × 20² × G 0.9285 × 2 = 45.6 daN on its 1 m².
  - name: Wind on equipment 0.6 m from the axis adds to the twist of 1.5 m × 100 daN
    set:
      catalog/assemblies/level/wires/1/offset_m: 0.5
      catalog/equipment/box: {kind: other, shape: box, mass_kg: 100, height_m: 1, width_m: 1}
      routes/R1/stops/P1/tensions_dan: {daily: 100, max_wind: 100}
      structures/P1/equipment: [{item: box, below_top_m: 2.2, offset_m: 0.6}]
    expect:
      - {rule: pole.twist_rupture, element: P1, status: pass, demand: 177.35}
