# An invented two-phase spur over hollows, with spans of 140 to 260 m. AIR-E asks nothing abnormal of a tangent pole,
# and accepts it. EBSA fails the 12x510 with a wire broken, and EPM and ESSA fail it for the unbalance.
# ESSA's 60 m is for towns, so here it only warns.
format: 1
name: Ramal a la vereda La Palma
site:
  altitude_m: 1800
  area: rural
  terrain: irregular
  wind_region: 2
  soil: hard
  temperature_c: {minimum: 10, coincident: 14, mean: 19, conductor_max: 50}

structures:
  - id: V1
    pole: 12x1050
    ground_m: 1800
    earthed: true
    guys:
      - &guy {cable: EHS 3/8, below_top_m: 0.3, angle_deg: 50, azimuth_deg: 170, rod_m: 1.8, insulator_height_m: 2.6}
      - {<<: *guy, azimuth_deg: 190}
  - {id: V2, pole: 12x510, ground_m: 1806, earthed: true}
  - {id: V3, pole: 12x1050, ground_m: 1809, earthed: true}
  - id: V4
    pole: 12x1050
    ground_m: 1802
    earthed: true
    guys: [{<<: *guy, azimuth_deg: 350}, {<<: *guy, azimuth_deg: 10}]

routes:
  - id: R1
    voltage_kv: 13.2
    conductor: Sparrow
    assembly: two-phase
    stringing: {daily_percent: 13}
    stops:
      - {structure: V1, span_m: 140, profile: [{at_m: 70, ground_m: 1798}]}
      - {structure: V2, span_m: 160, profile: [{at_m: 80, ground_m: 1801}]}
      - {structure: V3, span_m: 260, profile: [{at_m: 60, ground_m: 1795}, {at_m: 190, ground_m: 1788}]}
      - V4
