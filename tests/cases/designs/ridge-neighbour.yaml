format: 1
name: ridge-tension
site:
  altitude_m: 1500
  area: rural
  wind_region: 3
  soil: hard
  temperature_c: {minimum: 10, coincident: 15, mean: 21, conductor_max: 60}
  wind_zone: B
structures:
- id: P1
  pole: 12x1350
  x_m: 0
  y_m: 0
  earthed: true
  guys:
  - {cable: EHS 3/8, below_top_m: 0.2, angle_deg: 50, azimuth_deg: 180, rod_m: 1.8, insulator_height_m: 2.6, guard: true}
- {id: P2, pole: 12x1350, x_m: 0.0, y_m: 100.0, review: false}
- id: P3
  pole: 12x1350
  x_m: 0.0
  y_m: 200.0
  review: false
  topography: {shape: ridge}
routes:
- id: R1
  voltage_kv: 13.2
  conductor: Raven
  assembly: flat-heavy
  stringing: {daily_percent: 10}
  stops:
  - {structure: P1}
  - {structure: P2}
  - {structure: P3}
