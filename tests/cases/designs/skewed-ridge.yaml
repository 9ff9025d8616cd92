format: 1
name: skewed-ridge
site:
  altitude_m: 1500
  area: rural
  wind_region: 4
  wind_zone: B
  soil: soft
  temperature_c: {minimum: 10, coincident: 15, mean: 21, conductor_max: 60}
  topography: {shape: ridge}
structures:
- {id: P1, pole: 12x1350, x_m: 0, y_m: 0, review: false}
- id: P2
  pole: 12x1050
  x_m: 0
  y_m: 100
  earthed: true
  guys:
  - {cable: EHS 3/8, below_top_m: 0.3, angle_deg: 50, azimuth_deg: 315, rod_m: 2.5, insulator_height_m: 2.6, guard: true}
- {id: P3, pole: 12x1350, x_m: 100, y_m: 100, review: false}
routes:
- id: R1
  voltage_kv: 13.2
  conductor: Sparrow
  assembly: flat-heavy
  stringing: {daily_percent: 5}
  stops:
  - P1
  - {structure: P2, function: anchor}
  - P3
