# An invented street: a 13.2 kV line with a branch down a side street, a low-voltage cable under
# it, and the transformer that feeds that cable. There is no room for guys in the roadway, so the
# branch is held from a stub pole across the street.
format: 1
name: Carrera 14 entre calles 8 y 11
site:
  altitude_m: 960
  area: urban
  wind_region: 1
  soil: hard
  temperature_c: {minimum: 17, coincident: 20, mean: 24, conductor_max: 70}

structures:
  - id: C1
    pole: 12x1350
    x_m: 0
    y_m: 0
    ground_m: 958.0
    earthed: true
    guys:
      - &guy {cable: EHS 3/8, below_top_m: 0.4, angle_deg: 55, azimuth_deg: 180, rod_m: 2.0, insulator_height_m: 2.6,
          guard: true}
      - {<<: *guy, below_top_m: 2.8, angle_deg: 50}
  - {id: C2, pole: 12x1050, x_m: 0, y_m: 34, ground_m: 958.6, earthed: true}
  - id: C3
    pole: 12x1350
    x_m: 0
    y_m: 69
    ground_m: 959.2
    earthed: true
    guys: [{<<: *guy, below_top_m: 0.9, azimuth_deg: 270, stub: {pole: 12x1050, distance_m: 9, below_top_m: 2.5}}]
  - id: C4
    pole: 12x1350
    x_m: 0
    y_m: 102
    ground_m: 959.7
    earthed: true
    equipment:
      - {item: transformer-3ph-75, below_top_m: 2.0, azimuth_deg: 0, mount_strength_dan: 2000}
      - {item: luminaire, below_top_m: 3.2, offset_m: 1.2, azimuth_deg: 270}
  - {id: C5, pole: 12x1050, x_m: 0, y_m: 137, ground_m: 960.1, earthed: true}
  - id: C6
    pole: 12x1350
    x_m: 0
    y_m: 170
    ground_m: 960.3
    earthed: true
    guys:
      - {<<: *guy, azimuth_deg: 0}
      - {<<: *guy, azimuth_deg: 0, below_top_m: 2.8, angle_deg: 50}
  - {id: D1, pole: 12x1050, x_m: 36, y_m: 69, ground_m: 959.6, earthed: true}
  - id: D2
    pole: 12x1050
    x_m: 70
    y_m: 69
    ground_m: 959.8
    earthed: true
    guys:
      - {<<: *guy, azimuth_deg: 90}
      - {<<: *guy, azimuth_deg: 90, below_top_m: 0.7, angle_deg: 60}

routes:
  - id: Troncal
    voltage_kv: 13.2
    conductor: Azusa
    assembly: flat
    stringing: {daily_percent: 4}
    stops:
      - C1
      - structure: C2
        crossings: [{kind: building, from_m: 5, to_m: 28, height_m: 9, offset_m: 4}]
      - structure: C3
        crossings: [{kind: road, from_m: 2, to_m: 12}]
      - C4
      - C5
      - C6
  - id: Ramal
    voltage_kv: 13.2
    conductor: Ames
    assembly: flat
    stringing: {daily_percent: 4}
    stops: [{structure: C3, assembly: flat-tap}, D1, D2]
  - id: BT
    voltage_kv: 0.208
    conductor: Quadruplex 1/0
    assembly: twisted-underbuild
    stringing: {daily_percent: 7}
    stops: [C1, C2, C3, C4, C5, C6]
