# An invented 13.2 kV feeder that complies under EPM, AIR-E, EBSA and ESSA. It climbs a ridge,
# turns twice, crosses a road and ends at a farm's transformer.
format: 1
name: Ramal El Encenillo
site:
  altitude_m: 1850
  area: rural
  wind_region: 2
  soil: hard
  temperature_c: {minimum: 9, coincident: 13, mean: 18, conductor_max: 60}

structures:
  - id: P1
    pole: 12x1050
    x_m: 0
    y_m: 0
    ground_m: 1842.0
    earthed: true
    guys:
      - &guy {cable: EHS 3/8, below_top_m: 0.2, angle_deg: 50, azimuth_deg: 270, rod_m: 1.8, insulator_height_m: 2.6,
          guard: true}
      - {<<: *guy, below_top_m: 0.4, angle_deg: 55}
  - {id: P2, pole: 12x1050, x_m: 54, y_m: 0, ground_m: 1845.1, earthed: true}
  - {id: P3, pole: 12x1050, x_m: 110, y_m: 0, ground_m: 1848.0, earthed: true}
  - id: P4
    pole: 12x1350
    x_m: 165
    y_m: 0
    ground_m: 1850.2
    earthed: true
    guys: [{<<: *guy, azimuth_deg: 171}]
  - {id: P5, pole: 12x1050, x_m: 217.3, y_m: 17.0, ground_m: 1851.3, earthed: true}
  - id: P6
    pole: 12x1350
    x_m: 267.7
    y_m: 33.38
    ground_m: 1851.0
    earthed: true
    guys: [{<<: *guy, azimuth_deg: 252}, {<<: *guy, azimuth_deg: 72}]
  - {id: P7, pole: 12x1050, x_m: 321.9, y_m: 50.99, ground_m: 1849.6, earthed: true}
  - id: P8
    pole: 12x1350
    x_m: 371.36
    y_m: 67.06
    ground_m: 1847.5
    earthed: true
    guys: [{<<: *guy, azimuth_deg: 354}]
  - {id: P9, pole: 12x1050, x_m: 425.06, y_m: 61.42, ground_m: 1844.9, earthed: true}
  - id: P10
    pole: 12x1050
    x_m: 474.79
    y_m: 56.19
    ground_m: 1842.2
    earthed: true
    guys:
      - {<<: *guy, azimuth_deg: 96}
      - {<<: *guy, azimuth_deg: 96, below_top_m: 0.4, angle_deg: 55}
    equipment: [{item: transformer-1ph-15, below_top_m: 2.2, azimuth_deg: 276}]

routes:
  - id: R1
    voltage_kv: 13.2
    conductor: Raven
    assembly: flat
    stringing: {daily_percent: 7}
    stops:
      - P1
      - structure: P2
        crossings: [{kind: crops}]
      - P3
      - {structure: P4, function: angle}
      - structure: P5
        profile: [{at_m: 18, ground_m: 1852.0}, {at_m: 34, ground_m: 1851.9}]
      - structure: P6
        function: anchor
        crossings: [{kind: road, from_m: 22, to_m: 31}]
      - P7
      - {structure: P8, function: angle}
      - P9
      - P10
