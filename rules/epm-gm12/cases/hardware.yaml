design: ../../retie/cases/designs/line.yaml
cases:
  - name: A broken wire pulls 100 daN on a tangent pin and its arm
    set: &armed
      site/wind_speed_ms: 0
      catalog/crossarms/arm: {length_m: 2.2, mass_kg: 0, area_cm2: 10, vertical_modulus_cm3: 5,
        horizontal_modulus_cm3: 10, strength_mpa: 300}
      catalog/assemblies/level/crossarm: arm
    expect:
      - {rule: insulator.load, element: P2, status: pass, demand: 100.5, limit: 500}
      - {rule: crossarm.stress, element: P2, status: fail, demand: 120, limit: 100}
  - name: Unbalance governs an arm with three wires, 50 × (0.8 + 0.9 + 1) daN·m
    set: {<<: *armed, catalog/assemblies/level/wires/1/offset_m: 0.8, catalog/assemblies/level/wires/2/offset_m: 0.9}
    expect:
      - {rule: crossarm.stress, element: P2, status: fail, demand: 189}
