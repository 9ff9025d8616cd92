# An invented low-voltage line: an open rack on 8 m poles. GM-12 is for medium voltage, so EPM only warns of the
# unbalance on the 8x510 poles. ESSA applies it to low voltage too, and fails them. AIR-E and EBSA do not ask for it.
format: 1
name: Red secundaria del barrio El Prado
site:
  altitude_m: 1500
  area: urban
  wind_region: 2
  soil: medium
  temperature_c: {minimum: 12, coincident: 16, mean: 21, conductor_max: 50}

structures:
  - id: B1
    pole: 8x750
    earthed: true
    guys:
      - &guy {cable: EHS 3/8, below_top_m: 0.6, angle_deg: 50, azimuth_deg: 180, rod_m: 1.8, insulator_height_m: 2.6}
  - {id: B2, pole: 8x510}
  - {id: B3, pole: 8x510, earthed: true}
  - {id: B4, pole: 8x750, earthed: true, guys: [{<<: *guy, azimuth_deg: 0}]}

routes:
  - id: BT
    voltage_kv: 0.208
    conductor: Sparrow
    assembly: rack
    stringing: {daily_percent: 7}
    stops:
      - {structure: B1, span_m: 28}
      - {structure: B2, span_m: 30}
      - {structure: B3, span_m: 27}
      - B4
