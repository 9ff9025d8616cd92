# With the conductor held at 15 °C the wires keep C = 100 / 0.2 = 500 m: they hang from 10 m and
# stand 10 − x·(50 − x)/1000 over level ground, 9.375 m at midspan.
design: designs/line.yaml
cases:
  - name: Open ground, with nothing declared beside the line
    set: {site/temperature_c/conductor_max: 15}
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, hypothesis: max_temp, status: pass, demand: 9.375, limit: 5.6}
      - {rule: clearance.building, element: R1/P1-P2, status: not_applicable}
      - {rule: clearance.insulated, element: R1/P1-P2, status: not_applicable}
  - name: A 4 m mound at midspan
    set: {site/temperature_c/conductor_max: 15, routes/R1/stops/P1/profile: [{at_m: 25, ground_m: 4}]}
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: fail, demand: 5.375, limit: 5.6}
      - {rule: clearance.ground, element: R1/P2-P3, status: pass}
  - name: A forest over the first 10 m, and a sports field
    set:
      site/temperature_c/conductor_max: 15
      routes/R1/stops/P1/crossings: [{kind: forest, to_m: 10}]
      routes/R1/stops/P2/crossings: [{kind: sports_field}]
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: pass, demand: 9.6, limit: 8.1}
      - {rule: clearance.ground, element: R1/P2-P3, status: fail, demand: 9.375, limit: 12}
  - name: A footbridge is measured from its roof, which it must give
    set:
      site/temperature_c/conductor_max: 15
      routes/R1/stops/P1/crossings: [{kind: footbridge, from_m: 24, to_m: 26, height_m: 5}]
      routes/R1/stops/P2/crossings: [{kind: footbridge}]
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: fail, demand: 4.375, limit: 5.6}
      - {rule: clearance.ground, element: R1/P2-P3, status: missing_data}
  - name: Rivers are measured from the highest water
    set:
      site/temperature_c/conductor_max: 15
      routes/R1/stops/P1/crossings: [{kind: river, from_m: 20, to_m: 30, height_m: 4}]
      routes/R1/stops/P2/crossings: [{kind: navigable_river, from_m: 20, to_m: 30, height_m: 0}]
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: pass, demand: 5.375, limit: 5.2}
      - {rule: clearance.ground, element: R1/P2-P3, status: fail, demand: 9.375, limit: 10.2}
  - name: Low voltage over open ground and over an avenue
    set: {routes/R1/voltage_kv: 0.208, routes/R1/stops/P2/crossings: [{kind: avenue}]}
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: pass, limit: 5}
      - {rule: clearance.ground, element: R1/P2-P3, status: pass, limit: 5.6}
  - name: 50 kV takes the row of 57.5 kV, with nothing for altitude
    set: {routes/R1/voltage_kv: 50, site/altitude_m: 2500}
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: pass, limit: 5.8}
  - name: 66 kV at 2500 m takes 15 % more
    set: {routes/R1/voltage_kv: 66, site/altitude_m: 2500}
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: pass, limit: 6.67}
  - name: A 0.4 m string at P2 lowers the wire's low point by about half that
    set: {site/temperature_c/conductor_max: 15, catalog/insulators/post: {kind: suspension, length_mm: 400,
      diameter_mm: 100, strength_dan: 7000}}
    expect:
      # 10 − 0.625 − 0.4/2 − 0.4²/(16 × 0.625)
      - {rule: clearance.ground, element: R1/P1-P2, status: pass, demand: 9.159, tolerance: 0.0005}
  - name: Insulated cable is exempt, and warned of when low
    set:
      site/temperature_c/conductor_max: 15
      catalog/conductors/round/covering: insulated
      routes/R1/stops/P1/profile: [{at_m: 25, ground_m: 5}]
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: not_applicable}
      - {rule: clearance.insulated, element: R1/P1-P2, status: warning, demand: 4.375, limit: 5}
      - {rule: clearance.insulated, element: R1/P2-P3, status: pass, demand: 9.375}
      - {rule: clearance.reach, element: R1/P1-P2, status: pass, demand: 4.375, limit: 2.5}
  - name: An insulated cable 1.4 m over a knoll, and called telecom
    set:
      site/temperature_c/conductor_max: 15
      catalog/conductors/round/covering: insulated
      catalog/assemblies/level/wires: [{below_top_m: 0.2, role: telecom}]
      routes/R1/stops/P1/profile: [{at_m: 25, ground_m: 8}]
    expect:
      - {rule: clearance.reach, element: R1/P1-P2, status: fail, demand: 1.375}
      - {rule: clearance.telecom, element: P1, status: pass}
  - name: Bare 13.2 kV wire called telecom
    set: {catalog/assemblies/level/wires: [{below_top_m: 0.2, role: telecom}]}
    expect:
      - {rule: clearance.telecom, element: P1, status: fail}
  - name: Buildings 3.5 m to the right and 3 m to the left of wires 1 m off the axis
    set:
      routes/R1/stops/P1/crossings: [{kind: building, offset_m: 3.5}]
      routes/R1/stops/P2/crossings: [{kind: building, offset_m: -3}]
    expect:
      - {rule: clearance.building, element: R1/P1-P2, status: pass, demand: 2.5, limit: 2.3}
      - {rule: clearance.building, element: R1/P2-P3, status: fail, demand: 2, limit: 2.3}
  - name: A grandstand, and a building that does not say where it is
    set:
      routes/R1/stops/P1/crossings: [{kind: sports_building, offset_m: 6}]
      routes/R1/stops/P2/crossings: [{kind: building}]
    expect:
      - {rule: clearance.building, element: R1/P1-P2, status: fail, demand: 5, limit: 7}
      - {rule: clearance.building, element: R1/P2-P3, status: missing_data}
  - name: Not even insulated cable passes over a building
    set: {catalog/conductors/round/covering: insulated, routes/R1/stops/P1/crossings: [{kind: building, offset_m: 0}]}
    expect:
      - {rule: clearance.building, element: R1/P1-P2, status: fail}
  - name: A compact network comes 30 % nearer
    set:
      catalog/conductors/round/covering: covered
      catalog/assemblies/level/compact: true
      routes/R1/stops/P1/crossings: [{kind: building, offset_m: 3}]
    expect:
      - {rule: clearance.building, element: R1/P1-P2, status: pass, demand: 2, limit: 1.61}
      - {rule: covered.bundling, element: R1/P1-P2, status: not_applicable}
  - name: Open covered cable keeps a metre more
    set:
      catalog/conductors/round/covering: covered
      routes/R1/stops/P1/crossings: [{kind: building, offset_m: 4}]
      routes/R1/stops/P2/crossings: [{kind: building, offset_m: 4.5}]
    expect:
      - {rule: covered.bundling, element: R1/P1-P2, status: fail, demand: 3, limit: 3.3}
      - {rule: covered.bundling, element: R1/P2-P3, status: pass}
  - name: Over a low-voltage line and a telecom cable, both at 8 m
    set:
      site/temperature_c/conductor_max: 15
      routes/R1/stops/P1/crossings: [{kind: line, from_m: 25, to_m: 25, height_m: 8, voltage_kv: 0.208}]
      routes/R1/stops/P2/crossings: [{kind: line, from_m: 25, to_m: 25, height_m: 8, voltage_kv: 0}]
    expect:
      - {rule: clearance.crossing, element: R1/P1-P2, status: pass, demand: 1.375, limit: 1.2}
      - {rule: clearance.crossing, element: R1/P2-P3, status: fail, demand: 1.375, limit: 1.8}
  - name: Under 115 kV the cold wire counts, 10 − 25²/(2 × 1000) m high
    set:
      routes/R1/stops/P1/tensions_dan: {daily: 100, min_temp: 200}
      routes/R1/stops/P1/crossings: [{kind: line, from_m: 25, to_m: 25, height_m: 11.2, voltage_kv: 115}]
    expect:
      - {rule: clearance.crossing, element: R1/P1-P2, status: fail, demand: 1.5125, limit: 1.7}
  - name: The higher voltage goes on top, however far apart
    set:
      routes/R1/stops/P1/crossings: [{kind: line, height_m: 5, voltage_kv: 34.5}]
      routes/R1/stops/P2/crossings: [{kind: line, height_m: 15, voltage_kv: 0.208}]
    expect:
      - {rule: clearance.crossing, element: R1/P1-P2, status: fail}
      - {rule: clearance.crossing, element: R1/P2-P3, status: fail}
  - name: Over a railway's feeder at 7 m
    set: {site/temperature_c/conductor_max: 15, routes/R1/stops/P1/crossings: [{kind: electrified_rail, height_m: 7}]}
    expect:
      - {rule: clearance.crossing, element: R1/P1-P2, status: pass, demand: 2.375, limit: 1.8}
  - name: An underbuild 1.5 m down with the same sag
    set:
      site/temperature_c/conductor_max: 15
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 1.7}]}
      routes/2: {id: R2, voltage_kv: 0.208, conductor: round, assembly: under, stringing: {daily_percent: 5},
        stops: [{structure: P2, span_m: 50}, P1], azimuth_deg: 180}
    expect:
      - {rule: clearance.midspan, element: R1/P1-P2, status: pass, demand: 1.5, limit: 1.2}
  - name: The same underbuild strung twice as tight
    set:
      site/temperature_c/conductor_max: 15
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 1.7}]}
      routes/2: {id: R2, voltage_kv: 0.208, conductor: round, assembly: under, stringing: {daily_percent: 10},
        stops: [{structure: P1, span_m: 50}, P2]}
    expect:
      - {rule: clearance.midspan, element: R1/P1-P2, status: warning, demand: 1.1875}
      - {rule: clearance.clash, element: R1/P1-P2, status: pass, demand: 1.1875}
  - name: A phase that sags 3.13 m, 1.5 m above its own neutral that sags 0.31 m
    set:
      site/temperature_c/conductor_max: 15
      routes/R1/stringing/daily_percent: 1
      catalog/assemblies/level/wires: [{below_top_m: 0.2},
        {role: neutral, below_top_m: 1.7, stringing: {daily_percent: 10}}]
    expect:
      - {rule: clearance.clash, element: R1/P1-P2, status: fail}
      - {rule: clearance.midspan, element: R1/P1-P2, status: not_applicable}
  - name: Wind equal to the weight sways the span 0.625 m, toward a wall 2.5 m from the outer wire
    set:
      <<: &gale
        site/wind_speed_ms: 18.212  # 0.603 × v² = 200 Pa
        routes/R1/stops/P1/tensions_dan: {daily: 100, max_wind: 100}
      routes/R1/stops/P1/crossings: [{kind: building, from_m: 20, to_m: 30, offset_m: 3.5}]
    expect:
      - {rule: clearance.building, element: R1/P1-P2, status: pass, demand: 2.5}
      - {rule: clearance.sway, element: R1/P1-P2, status: warning, demand: 1.875, limit: 2.3}
      - {rule: clearance.sway_contact, element: R1/P1-P2, status: pass, demand: 1.875}
  - name: Within 4 m of the pole it sways 4 × 0.08 × 0.92 of that
    set: {<<: *gale, routes/R1/stops/P1/crossings: [{kind: building, to_m: 4, offset_m: 3.5}]}
    expect:
      - {rule: clearance.sway, element: R1/P1-P2, status: pass, demand: 2.316}
  - name: It reaches a wall 0.5 m away
    set: {<<: *gale, routes/R1/stops/P1/crossings: [{kind: building, offset_m: 1.5}]}
    expect:
      - {rule: clearance.sway_contact, element: R1/P1-P2, status: fail}
  - name: But it passes over a low one
    set: {<<: *gale, routes/R1/stops/P1/crossings: [{kind: building, offset_m: 1.5, height_m: 5}]}
    expect:
      - {rule: clearance.sway_contact, element: R1/P1-P2, status: not_applicable}
  - name: A low-voltage route, strung alike 1.5 m lower, crosses at both midspans
    set: &crossed
      site/temperature_c/conductor_max: 15
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 1.7}]}
      structures/P1: {id: P1, pole: 12x1050, ground_m: 0, x_m: 0, y_m: 0}
      structures/4: {id: Q1, pole: 12x1050, ground_m: 0, x_m: -25, y_m: 25}
      structures/5: {id: Q2, pole: 12x1050, ground_m: 0, x_m: 25, y_m: 25}
      routes/R1/azimuth_deg: 0
      routes/2: {id: R2, voltage_kv: 0.208, conductor: round, assembly: under, stringing: {daily_percent: 5},
        stops: [Q1, Q2]}
    expect:
      - {rule: clearance.routes_cross, element: R1/P1-P2, status: pass, demand: 1.5, limit: 1.2}
      - {rule: clearance.routes_cross, element: R1/P2-P3, status: not_applicable}
  - name: The same with one of its poles on ground 1 m higher
    set: {<<: *crossed, structures/Q2/ground_m: 1}
    expect:
      - {rule: clearance.routes_cross, element: R1/P1-P2, status: fail, demand: 0.981, limit: 1.2}
  - name: The same on ground 4 m higher, with the low voltage on top
    set: {<<: *crossed, structures/Q1/ground_m: 4, structures/Q2/ground_m: 4}
    expect:
      - {rule: clearance.routes_cross, element: R1/P1-P2, status: fail}
  - name: An underbuild that runs the other way takes the line's mound, 10 m from P1
    set:
      site/temperature_c/conductor_max: 15
      routes/R1/stops/P1/profile: [{at_m: 10, ground_m: 3.5}]
      routes/R1/stops/P1/crossings: [{kind: building, offset_m: 4}]
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 1.7, offset_m: -0.5}]}
      routes/2: &under {id: R2, voltage_kv: 0.208, conductor: round, assembly: under, stringing: {daily_percent: 5},
        stops: [P2, P1]}
    expect:
      - {rule: clearance.ground, element: R2/P2-P1, status: fail, demand: 4.6, limit: 5}
      - {rule: clearance.building, element: R2/P2-P1, status: pass, demand: 3.5}
  - name: Another route's pole stands 0.5 m off the axis at midspan, with its wire 8.5 m up
    set:
      <<: *crossed
      structures/Q1/x_m: -0.5
      structures/Q2/x_m: -50.5
    expect:
      - {rule: clearance.routes_cross, element: R1/P1-P2, status: fail, demand: 0.875, limit: 1.2}
  - name: A tap leaves 1.5 m lower at 30°, and passes under the outer wire 2 m on
    set: &tap_at_30
      site/temperature_c/conductor_max: 15
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 1.7}]}
      structures/4: {id: T1, pole: 12x1050, ground_m: 0}
      routes/R1/azimuth_deg: 0
      routes/2: {<<: *under, azimuth_deg: 30, stops: [{structure: P1, span_m: 50}, T1]}
    expect:
      - {rule: clearance.routes_touch, element: R1/P1-P2, status: pass, demand: 1.512}
      - {rule: clearance.routes_cross, element: R1/P1-P2, status: not_applicable}
  - name: From 0.6 m lower and climbing 15 m in 50, it meets that wire
    set: &climbing {<<: *tap_at_30, catalog/assemblies/under/wires/1/below_top_m: 0.8, structures/T1/ground_m: 15}
    expect:
      - {rule: clearance.routes_touch, element: R1/P1-P2, status: fail}
  - name: Which is a question where its height is a reader's guess
    set: {<<: *climbing, routes/R2/lowered_assumed: true}
    expect:
      - {rule: clearance.routes_touch, element: R1/P1-P2, status: missing_data}
  - name: A hot phase sags through a neutral of its own conductor, 0.25 m beneath
    set: {catalog/assemblies/level/wires: [{below_top_m: 0.2}, {role: neutral, below_top_m: 0.45}]}
    expect:
      - {rule: clearance.clash, element: R1/P1-P2, status: fail}
