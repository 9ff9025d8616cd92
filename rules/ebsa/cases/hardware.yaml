design: ../../retie/cases/designs/line.yaml
cases:
  - name: Insulators and even tested hardware take a factor of 3
    set: {site/wind_speed_ms: 0, catalog/hardware/bolt: {strength_dan: 290, tested: true},
      catalog/assemblies/level/hardware: bolt}
    expect:
      - {rule: insulator.load, element: P2, status: pass, demand: 100.5, limit: 416.67}
      - {rule: hardware.load, element: P1, status: fail, limit: 96.67}
  - name: Two wires of one arm break at an anchor
    set:
      site/wind_speed_ms: 0
      routes/R1/stops/P2/function: anchor
      catalog/assemblies/level/wires/2/offset_m: 1
      catalog/assemblies/level/crossarm: arm
      catalog/crossarms/arm: {length_m: 2.2, mass_kg: 0, area_cm2: 10, vertical_modulus_cm3: 5,
        horizontal_modulus_cm3: 10, strength_mpa: 300}
    expect:
      - {rule: crossarm.stress, element: P2, status: fail, demand: 240}
