# With the conductor held at 15 °C its catenary has a parameter of 500 m, so a level span a sags a² / 4000.
design: designs/line.yaml
cases:
  - name: Phases a metre apart need 0.1006 + 0.368 × √0.625 m on 50 m, and 0.1006 + 0.368 × √6.41 m on 160 m
    set: {site/temperature_c/conductor_max: 15, routes/R1/stops/P2/span_m: 160}
    expect:
      - {rule: clearance.phases_doubt, element: P1, status: pass, demand: 1, limit: 0.3915}
      - {rule: clearance.phases_doubt, element: P2, status: warning, demand: 1, limit: 1.0326}
      - {rule: clearance.phases, element: P2, status: pass}
  - name: Spacers hold the phases of a compact network apart
    set:
      routes/R1/stops/P2/span_m: 160
      catalog/conductors/round/covering: covered
      catalog/assemblies/level/compact: true
    expect:
      - {rule: clearance.phases_doubt, element: P2, status: not_applicable}

  # The second span climbs, and the first is level. Its wires are 9.375 m over the poles' feet at mid-span.
  - name: A slope of 26 % in the section leaves 0.1 m over a hump in doubt
    set:
      site/temperature_c/conductor_max: 15
      structures/P3/ground_m: 13
      routes/R1/stops/P1/profile: &hump [{at_m: 25, ground_m: 3.675}]
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: pass, demand: 5.7, limit: 5.6}
      - {rule: clearance.slope_doubt, element: R1/P1-P2, status: warning, demand: 5.7, limit: 5.8}
      - {rule: clearance.slope_doubt, element: R1/P2-P3, status: pass}
  - name: A slope of 24 % does not
    set: {site/temperature_c/conductor_max: 15, structures/P3/ground_m: 12, routes/R1/stops/P1/profile: *hump}
    expect:
      - {rule: clearance.slope_doubt, element: R1/P1-P2, status: not_applicable}
  - name: A fall counts as a climb does, and a low-voltage line beneath needs 1.2 m
    set:
      site/temperature_c/conductor_max: 15
      structures/P3/ground_m: -13
      routes/R1/stops/P1/crossings: [{kind: line, from_m: 25, to_m: 25, height_m: 8.075, voltage_kv: 0.208}]
    expect:
      - {rule: clearance.crossing, element: R1/P1-P2, status: pass, demand: 1.3, limit: 1.2}
      - {rule: clearance.slope_doubt, element: R1/P1-P2, status: warning, demand: 1.3, limit: 1.4}

  # Like wires sag alike. Over low voltage, 13.2 kV needs 0.4 + 0.056 m and the two radii.
  - name: A circuit 0.6 m under another has little to spare
    set: &two_circuits
      site/temperature_c/conductor_max: 15
      structures/P3/ground_m: 13
      catalog/assemblies/under: {insulator: post, strain_insulator: dead-end, wires: [{below_top_m: 0.8, offset_m: 1}]}
      routes/2:
        {id: R2, voltage_kv: 0.208, conductor: round, assembly: under, stringing: {daily_percent: 5},
         stops: [P1, P2, P3]}
    expect:
      - {rule: clearance.circuits_in_span, element: R1/P1-P2, status: pass, demand: 0.6, limit: 0.466}
      - {rule: clearance.slope_doubt_circuits, element: R1/P1-P2, status: warning, demand: 0.6, limit: 0.666}
  - name: One 0.7 m under it has enough
    set:
      <<: *two_circuits
      catalog/assemblies/under: {insulator: post, strain_insulator: dead-end, wires: [{below_top_m: 0.9, offset_m: 1}]}
    expect:
      - {rule: clearance.slope_doubt_circuits, element: R1/P1-P2, status: pass, demand: 0.7, limit: 0.666}

  - name: A low-voltage route, strung alike 1.5 m lower, crosses at both midspans
    set: &crossed
      site/temperature_c/conductor_max: 15
      structures/P1: {id: P1, pole: 12x1050, ground_m: 0, x_m: 0, y_m: 0}
      structures/P3/ground_m: 13
      structures/4: {id: Q1, pole: 12x1050, ground_m: 0, x_m: -25, y_m: 25}
      structures/5: {id: Q2, pole: 12x1050, ground_m: 0, x_m: 25, y_m: 25}
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 1.7}]}
      routes/R1/azimuth_deg: 0
      routes/2:
        {id: R2, voltage_kv: 0.208, conductor: round, assembly: under, stringing: {daily_percent: 5}, stops: [Q1, Q2]}
    expect:
      - {rule: clearance.slope_doubt_routes, element: R1/P1-P2, status: pass, demand: 1.5, limit: 1.4}
  - name: At 1.3 m it has little to spare
    set: {<<: *crossed, catalog/assemblies/under/wires/1/below_top_m: 1.5}
    expect:
      - {rule: clearance.routes_cross, element: R1/P1-P2, status: pass, demand: 1.3, limit: 1.2}
      - {rule: clearance.slope_doubt_routes, element: R1/P1-P2, status: warning, demand: 1.3, limit: 1.4}
