# From 100 daN at 20 °C the worked line's wire comes to 67.3 daN at 50 °C, and sags 0.928 m on 50 m.
design: ../../retie/cases/designs/line.yaml
cases:
  - name: Phases 1 m apart need 0.75 × √(0.928 + 0.43) + 13.2 / 150
    expect:
      - {rule: clearance.phase_spacing, element: P2, status: pass, demand: 1, limit: 0.962}
      - {rule: clearance.ground, element: R1/P1-P2, status: pass, demand: 9.072, limit: 5.8}
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: daily, status: pass, limit: 400}
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: max_wind, status: pass, limit: 1000}
      - {rule: pole.bending, element: P2, status: pass, limit: 4118.8}
  - name: At 34.5 kV they need 0.75 × √(0.928 + 0.45) + 34.5 / 150
    set: {routes/R1/voltage_kv: 34.5}
    expect:
      - {rule: clearance.phase_spacing, element: P2, status: warning, limit: 1.110}
  - name: Phases 0.8 m apart only draw a warning
    set: {catalog/assemblies/level/wires/3/offset_m: 0.8}
    expect:
      - {rule: clearance.phase_spacing, element: P2, status: warning, demand: 0.8, limit: 0.962}
      - {rule: clearance.phases, element: P2, status: pass}
  - name: Under RETIE's 0.30 + 0.045 m and the two radii they fail
    set: {catalog/assemblies/level/wires/3/offset_m: 0.3}
    expect:
      - {rule: clearance.phase_spacing, element: P2, status: warning, demand: 0.3}
      - {rule: clearance.phases, element: P2, status: fail, demand: 0.3, limit: 0.355}
  - name: 5.7 m over the ground would do for RETIE
    set: {routes/R1/stops/P1/profile: [{at_m: 25, ground_m: 3.372}]}
    expect:
      - {rule: clearance.ground, element: R1/P1-P2, status: fail, limit: 5.8}
  - name: The assumed 20 % of 2000 daN only warns, and the norm's 50 % in the wind binds
    set: {routes/R1/stops/P1/tensions_dan: {daily: 440, max_wind: 1100}}
    expect:
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: daily, status: warning, demand: 440, limit: 400}
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: max_wind, status: fail, demand: 1100, limit: 1000}
