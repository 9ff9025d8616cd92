# In still air each wire pulls 100 daN (100.125 at its ends) and weighs 10 daN on P2, 5 on P1.
design: designs/line.yaml
cases:
  - name: Pins and dead-ends of a straight line
    set: {site/wind_speed_ms: 0}
    expect:
      - {rule: insulator.load, element: P1, status: pass, demand: 100.125, limit: 2800}
      - {rule: insulator.load, element: P2, status: pass, demand: 10, limit: 500}
      - {rule: insulator.rating, element: P1, status: pass, demand: 7000, limit: 1600}
      - {rule: insulator.rating, element: P2, status: pass, demand: 1250, limit: 200}
      - {rule: crossarm.stress, element: P1, status: not_applicable}
  - name: A weak pin at a 60° turn takes √(100² + 10²) daN
    set: {site/wind_speed_ms: 0, routes/R1/stops/P2/deflection_deg: -60, catalog/insulators/post/strength_dan: 190}
    expect:
      - {rule: insulator.load, element: P2, status: fail, demand: 100.5, limit: 76}
      - {rule: insulator.rating, element: P2, status: fail, demand: 190, limit: 200}
  - name: A pin that dead-ends a wire needs 80 %
    set: {catalog/assemblies/level/strain_insulator: post}
    expect:
      - {rule: insulator.rating, element: P1, status: fail, demand: 1250, limit: 1600}
  - name: A spool needs 50 %
    set: {catalog/assemblies/level/strain_insulator: post, catalog/insulators/post/kind: spool}
    expect:
      - {rule: insulator.rating, element: P1, status: pass, limit: 1000}
  - name: An insulator with no strength
    set: {catalog/insulators/post/strength_dan: null}
    expect:
      - {rule: insulator.load, element: P2, status: missing_data}
      - {rule: insulator.rating, element: P2, status: missing_data}
  - name: An unbraced arm takes 5 and 100 daN·m at the terminal, and 10 daN·m at P2
    set: &armed
      site/wind_speed_ms: 0
      catalog/crossarms/arm: {length_m: 2.2, mass_kg: 0, area_cm2: 10, vertical_modulus_cm3: 5,
        horizontal_modulus_cm3: 10, strength_mpa: 300}
      catalog/assemblies/level/crossarm: arm
    expect:
      - {rule: crossarm.stress, element: P1, status: fail, demand: 110, limit: 100}
      - {rule: crossarm.stress, element: P2, status: pass, demand: 20, limit: 100}
  - name: Tested, and braced at 0.5 m, with a thrust of 10 daN
    set: {<<: *armed, catalog/crossarms/arm/tested: true, catalog/crossarms/arm/brace_m: 0.5}
    expect:
      - {rule: crossarm.stress, element: P1, status: pass, demand: 105.1, limit: 120, tolerance: 0.0001}
  - name: At a 60° turn 100 daN pushes along the arm from the top of a 0.25 m pin
    set: {<<: *armed, routes/R1/stops/P2/deflection_deg: 60}
    expect:
      - {rule: crossarm.stress, element: P2, status: pass, demand: 71}
  - name: Hardware of 290 daN takes a factor of 3
    set: &bolted {site/wind_speed_ms: 0, catalog/hardware/bolt: {strength_dan: 290},
      catalog/assemblies/level/hardware: bolt}
    expect:
      - {rule: hardware.load, element: P1, status: fail, demand: 100.125, limit: 96.67}
  - name: And of 2.5 once tested
    set: {<<: *bolted, catalog/hardware/bolt/tested: true}
    expect:
      - {rule: hardware.load, element: P1, status: pass, limit: 116}
  - name: A grip of 1700 daN is a clamp but no splice
    set: &gripped {catalog/hardware/grip: {strength_dan: 1700}, catalog/assemblies/level/clamp: grip,
      routes/R1/stops/P1/splice: grip}
    expect:
      - {rule: hardware.clamp, element: P1, status: pass, demand: 1700, limit: 1600}
      - {rule: hardware.splice, element: R1/P1-P2, status: fail, demand: 1700, limit: 1800}
  - name: A grip of 1500 daN
    set: {<<: *gripped, catalog/hardware/grip/strength_dan: 1500}
    expect:
      - {rule: hardware.clamp, element: P1, status: fail}
  - name: A grip of 1800 daN
    set: {<<: *gripped, catalog/hardware/grip/strength_dan: 1800}
    expect:
      - {rule: hardware.splice, element: R1/P1-P2, status: pass}
  - name: Covered cable with spacers every 10 m
    set: &covered {catalog/conductors/round/covering: covered, catalog/assemblies/level/compact: true,
      catalog/assemblies/level/spacer_interval_m: 10}
    expect:
      - {rule: covered.use, element: P2, status: pass}
      - {rule: covered.spacers, element: R1/P1-P2, status: pass}
  - name: Covered cable at 57.5 kV with spacers every 12 m
    set: {<<: *covered, routes/R1/voltage_kv: 57.5, catalog/assemblies/level/spacer_interval_m: 12}
    expect:
      - {rule: covered.use, element: P2, status: fail, demand: 57.5, limit: 46}
      - {rule: covered.spacers, element: R1/P1-P2, status: fail}
  - name: Covered cable on spools
    set: {<<: *covered, catalog/insulators/post/kind: spool}
    expect:
      - {rule: covered.use, element: P2, status: fail}
  - name: An ACSR shield wire
    set: {catalog/assemblies/level/wires/4: {role: shield, below_top_m: -0.5}}
    expect:
      - {rule: shield.material, element: R1/P1..P3, status: pass}
  - name: An all-aluminium shield wire
    set: {catalog/assemblies/level/wires/4: {role: shield, below_top_m: -0.5, conductor: Azusa}}
    expect:
      - {rule: shield.material, element: R1/P1..P3, status: fail}
