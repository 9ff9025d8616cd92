# In still air the terminal takes 300 daN at 10 m. With the least stiffness that its test allows, a
# 12x1050 deflects 3 % of 10.2 m under 411.9 daN. Its weights add some 3 % in second order.
design: designs/line.yaml
cases:
  - name: A terminal at 73 % of its working load
    set: {site/wind_speed_ms: 0}
    expect:
      - {rule: pole.deflection, element: P1, status: pass, demand: 0.2296, limit: 0.306, tolerance: 0.02}
      - {rule: pole.second_order, element: P1, status: pass, demand: 3090, tolerance: 0.02}
      # 1.2 × 3 wires × 0.2 daN/m × 25 m
      - {rule: pole.vertical, element: P1, status: pass, demand: 18, limit: 2034}
  - name: At 99 % it passes in first order only
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 6.8}
    expect:
      - {rule: pole.bending, element: P1, status: pass}
      - {rule: pole.second_order, element: P1, status: warning}
      - {rule: pole.deflection, element: P1, status: warning}
  - name: An unstable pole fails
    set: {structures/P2/loads: [{below_top_m: 0, vertical_dan: 20000}]}
    expect:
      - {rule: pole.second_order, element: P2, status: fail}
      - {rule: pole.vertical, element: P2, status: warning}
  # A = π × 295 × 5 = 4634 mm² and S = 336 cm³: fb = 89.3 MPa, fa = 0.4, fv = 1.3, and 0.4 % more deflected.
  - name: A round steel tube
    set:
      site/wind_speed_ms: 0
      catalog/poles/tube: &tube {material: steel, length_m: 12, breaking_dan: 1100, top_cm: 30, butt_cm: 30, wall_mm: 5,
        yield_mpa: 345, mass_kg: 0}
      structures/P1/pole: tube
    expect:
      - {rule: pole.stress, element: P1, status: pass, demand: 90.1, limit: 172.5}
  # Across a corner an octagon has I = 0.438 × 295³ × 5 mm⁴ and c = 150 / cos 22.5°: fb = 86.6 MPa.
  - name: An octagonal tube of weak steel
    set: {site/wind_speed_ms: 0, catalog/poles/tube: {<<: *tube, sides: 8, yield_mpa: 150}, structures/P1/pole: tube}
    expect:
      - {rule: pole.stress, element: P1, status: warning, demand: 87.3, limit: 75}
      - {rule: pole.section, element: P1, status: pass}
  - name: A tube that yields
    set: {site/wind_speed_ms: 0, catalog/poles/tube: {<<: *tube, yield_mpa: 80}, structures/P1/pole: tube}
    expect:
      - {rule: pole.stress, element: P1, status: fail, demand: 90.1, limit: 40}
  - name: A fibreglass pole takes a factor of 2 and may deflect 10 %
    set: {site/wind_speed_ms: 0, structures/P1/pole: 12x750 fibreglass}
    expect:
      - {rule: pole.bending, element: P1, status: pass, limit: 3677.5}
      - {rule: pole.deflection, element: P1, status: pass, limit: 1.02}
  - name: A maker's diagram that follows the test's line
    set:
      site/wind_speed_ms: 0
      catalog/poles/drawn: &drawn {length_m: 12, breaking_dan: 1029.7, top_cm: 19, butt_cm: 37, modulus_gpa: 400,
        moment_diagram: [{below_top_m: 10.2, moment_dan_m: 10297}]}
      structures/P1/pole: drawn
    expect:
      - {rule: pole.bending_along, element: P1, status: pass, demand: 3000, limit: 4118.8}
  - name: One that is weak at half height, where the wires give 300 × 4.9 daN·m
    set:
      site/wind_speed_ms: 0
      catalog/poles/drawn:
        <<: *drawn
        moment_diagram: [{below_top_m: 5.1, moment_dan_m: 2000}, {below_top_m: 10.2, moment_dan_m: 10297}]
      structures/P1/pole: drawn
    expect:
      - {rule: pole.bending, element: P1, status: pass}
      - {rule: pole.bending_along, element: P1, status: fail, demand: 1470, limit: 800}
