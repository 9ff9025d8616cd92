# An invented street as operators build it every day: 13.2 kV on 12x510 and 12x750 poles, over a twisted
# low-voltage cable, with a transformer. AIR-E and EBSA accept it. EPM and ESSA fail its light tangent poles for
# half the tension of every wire, which GM-12 asks of every structure. The last lines lift that.
format: 1
name: Calle 9 entre carreras 3 y 6
site:
  altitude_m: 1500
  area: urban
  wind_region: 2
  soil: medium
  temperature_c: {minimum: 12, coincident: 16, mean: 21, conductor_max: 50}

structures:
  - id: A1
    pole: 12x750
    earthed: true
    guys:
      - &guy {cable: EHS 3/8, below_top_m: 0.4, angle_deg: 50, azimuth_deg: 180, rod_m: 1.8, insulator_height_m: 2.6}
      - {<<: *guy, below_top_m: 2.8}
  - {id: A2, pole: 12x510, earthed: true}
  - id: A3
    pole: 12x750
    earthed: true
    equipment: [{item: transformer-3ph-45, below_top_m: 2.0, azimuth_deg: 0}]
  - {id: A4, pole: 12x510, earthed: true}
  - id: A5
    pole: 12x750
    earthed: true
    guys: [{<<: *guy, azimuth_deg: 0}, {<<: *guy, azimuth_deg: 0, below_top_m: 2.8}]

routes:
  - id: MT
    voltage_kv: 13.2
    conductor: Raven
    assembly: flat
    stringing: {daily_percent: 5}
    stops:
      - {structure: A1, span_m: 35}
      - {structure: A2, span_m: 38}
      - {structure: A3, span_m: 36}
      - {structure: A4, span_m: 34}
      - A5
  - id: BT
    voltage_kv: 0.208
    conductor: Quadruplex 2
    assembly: twisted-underbuild
    stringing: {daily_percent: 7}
    stops: [A1, A2, A3, A4, A5]

# parameters:
#   epm-gm12: {abnormal_at_tangents: false}
#   essa-ntr: {abnormal_at_tangents: false}
