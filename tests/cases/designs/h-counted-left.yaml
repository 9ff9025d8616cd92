format: 1
name: h-counted-left
site:
  altitude_m: 1500
  area: rural
  wind_region: 2
  soil: medium
  temperature_c: {minimum: 10, coincident: 15, mean: 21, conductor_max: 60}
  terrain: irregular
  wind_zone: B
structures:
- {id: P1, pole: 12x750, x_m: 0, y_m: 0, ground_m: 1500, review: false}
- id: P2
  pole: 12x510
  x_m: 0.0
  y_m: 200.0
  ground_m: 1500
  frame: {spacing_m: 2.5}
  guys:
  - {count: 1}
  earthed: true
- {id: P3, pole: 12x750, x_m: -136.4, y_m: 346.271, ground_m: 1500, review: false}
routes:
- id: R1
  voltage_kv: 13.2
  conductor: Raven
  assembly: H
  stringing: {daily_percent: 12}
  stops:
  - structure: P1
    profile:
    - {at_m: 100, ground_m: 1485}
  - structure: P2
    profile:
    - {at_m: 100, ground_m: 1485}
    function: anchor
  - {structure: P3}
catalog:
  assemblies:
    H:
      insulator: ANSI DS-15 suspension
      strain_insulator: ANSI DS-15
      wires:
      - {below_top_m: 0.3, offset_m: -2.5}
      - {below_top_m: 0.3, offset_m: 0}
      - {below_top_m: 0.3, offset_m: 2.5}
