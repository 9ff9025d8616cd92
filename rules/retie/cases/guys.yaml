# In still air the terminal P1 is pulled north by 3 × 100 daN at 10 m. A guy at that height and at
# 60° takes 300 / cos 60° = 600 daN. Table 15 gives a 1.5 m rod 1274 kgf in hard soil, 913 in soft.
design: designs/line.yaml
cases:
  - name: One guy in line
    set:
      site/wind_speed_ms: 0
      structures/P1/guys:
        - &guy {cable: EHS 3/8, below_top_m: 0.2, angle_deg: 60, azimuth_deg: 180, rod_m: 1.5,
                insulator_height_m: 2.5, insulator_strength_dan: 5000, guard: true}
    expect:
      - {rule: guy.cable, element: P1/G1, status: pass, demand: 600, limit: 4446}
      - {rule: guy.anchor, element: P1/G1, status: pass, demand: 600, limit: 1249.4}
      - {rule: guy.anchor_doubt, element: P1/G1, status: pass, limit: 1041.1}
      - {rule: guy.strength, element: P1/G1, status: pass, demand: 600}
      # Sideways the guy's stiffness is 19,070 daN/m and the pole's 1,390: it takes 93 % of 600 daN.
      - {rule: guy.second_order, element: P1/G1, status: pass, demand: 559, tolerance: 0.01}
      - {rule: guy.angle, element: P1/G1, status: pass}
      - {rule: guy.rod, element: P1/G1, status: pass}
      - {rule: guy.material, element: P1/G1, status: pass}
      - {rule: guy.insulation, element: P1/G1, status: pass, demand: 2.5, limit: 2.45}
      - {rule: guy.insulator, element: P1/G1, status: pass, demand: 600}
      - {rule: guy.guard, element: P1/G1, status: pass}
      - {rule: guy.stub, element: P1/G1, status: not_applicable}
      - {rule: pole.buckling, element: P1, status: pass}
      - {rule: pole.overturning, element: P1, status: pass}
      - {rule: pole.intact_buckling, element: P1, status: pass}
      - {rule: guy.anchor_elastic, element: P1/G1, status: pass, demand: 559, tolerance: 0.01}
  - name: At 500 daN a wire, 3000 daN breaks a 1/4 in cable and lifts its anchor
    set:
      site/wind_speed_ms: 0
      routes/R1/stringing/daily_percent: 25
      structures/P1/guys: [{<<: *guy, cable: EHS 1/4, insulator_strength_dan: 2500}]
    expect:
      - {rule: guy.cable, element: P1/G1, status: fail, demand: 3000, limit: 1922.7}
      - {rule: guy.anchor, element: P1/G1, status: fail}
      - {rule: guy.strength, element: P1/G1, status: fail}
      - {rule: guy.second_order, element: P1/G1, status: fail}
      - {rule: guy.insulator, element: P1/G1, status: fail}
  - name: 840 daN in soft soil holds, but with less than 1.2
    set: {site/wind_speed_ms: 0, site/soil: soft, routes/R1/stringing/daily_percent: 7, structures/P1/guys: [*guy]}
    expect:
      - {rule: guy.anchor, element: P1/G1, status: pass, demand: 840, limit: 895.3}
      - {rule: guy.anchor_doubt, element: P1/G1, status: warning}
  - name: Two guys at one spot share the load, and their anchor takes both
    set: {site/wind_speed_ms: 0, structures/P1/guys: [*guy, *guy]}
    expect:
      - {rule: guy.cable, element: P1/G2, status: pass, demand: 300}
      - {rule: guy.anchor, element: P1/G2, status: pass, demand: 600}
  - name: Of the rods stated for one anchor the shorter rules
    set: {site/wind_speed_ms: 0, structures/P1/guys: [{<<: *guy, rod_m: 2.5, anchor: A}, {<<: *guy, anchor: A}]}
    expect:
      - {rule: guy.anchor, element: P1/G1, status: pass, demand: 600, limit: 1249.4}
      - {rule: guy.shared_anchor, element: P1/G2, status: pass, demand: 0}
  - name: A strong anchor does not cover for the short rod of a guy that ends beside it
    set: {site/wind_speed_ms: 0, structures/P1/guys: [{<<: *guy, anchor_capacity_dan: 9000}, *guy]}
    expect:
      - {rule: guy.anchor, element: P1/G2, status: pass, demand: 600, limit: 1249.4}
  - name: The lower guy states a short rod, or a weak anchor
    set:
      site/wind_speed_ms: 0
      structures/P1/guys: [*guy, {<<: *guy, anchor_capacity_dan: 100}]
      structures/P3/guys: [*guy, {<<: *guy, rod_m: 0.5}]
    expect:
      - {rule: guy.anchor, element: P1/G1, status: fail, limit: 100}
      - {rule: guy.rod, element: P3/G2, status: warning}
  - name: Opposite guys, their feet 2 × 10 / tan 60° apart, cannot share an anchor
    set: {structures/P1/guys: [{<<: *guy, anchor: A}, {<<: *guy, anchor: A, azimuth_deg: 0}]}
    expect:
      - {rule: guy.shared_anchor, element: P1/G2, status: fail, demand: 11.547}
  - name: A V of guys 30° to each side takes 600 / (2·cos 30°) in each
    set: {site/wind_speed_ms: 0, structures/P1/guys: [{<<: *guy, azimuth_deg: 150}, {<<: *guy, azimuth_deg: 210}]}
    expect:
      - {rule: guy.anchor, element: P1/G1, status: pass, demand: 346.4}
  - name: A guy on the wrong side is slack, and the pole takes it all
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 7, structures/P1/guys: [{<<: *guy, azimuth_deg: 0}]}
    expect:
      - {rule: guy.cable, element: P1/G1, status: pass, demand: 0}
      - {rule: pole.bending, element: P1, status: fail, demand: 4200}
      - {rule: pole.overturning, element: P1, status: fail, demand: 4704}
  - name: A guy that is wrong in every detail
    set:
      structures/P1/guys:
        - {cable: Raven, below_top_m: 0.2, angle_deg: 70, azimuth_deg: 180, rod_m: 1.2, insulator_height_m: 2,
            guard: false}
    expect:
      - {rule: guy.angle, element: P1/G1, status: warning, demand: 70, limit: 60}
      - {rule: guy.rod, element: P1/G1, status: warning}
      - {rule: guy.anchor, element: P1/G1, status: missing_data}
      - {rule: guy.material, element: P1/G1, status: fail}
      - {rule: guy.insulation, element: P1/G1, status: fail}
      - {rule: guy.guard, element: P1/G1, status: fail}
  - name: Earthing stands for the insulator, and a stated capacity for Table 15
    set:
      structures/P1/guys: [{cable: EHS 3/8, below_top_m: 0.2, angle_deg: 60, azimuth_deg: 180, earthed: true,
        anchor_capacity_dan: 5000}]
      structures/P3/guys: [{cable: EHS 3/8, below_top_m: 0.2, angle_deg: 60, azimuth_deg: 0}]
    expect:
      - {rule: guy.insulation, element: P1/G1, status: pass}
      - {rule: guy.anchor, element: P1/G1, status: pass, limit: 5000}
      - {rule: guy.insulation, element: P3/G1, status: fail}
      - {rule: guy.anchor, element: P3/G1, status: missing_data}
  # The stub holds the guy at 6.4 m, 8 m away: the span falls 3.6 m, and the anchor still takes
  # 300 / cos 60°. The stub is pressed by 300 × (tan 60° − 0.45) = 384.6 daN and half its 200 kg;
  # it buckles at π² × 2 GPa × π × 20⁴/64 cm⁴ / 6.4² m² = 3785 daN.
  - name: A Y guy to a stub pole
    set:
      site/wind_speed_ms: 0
      catalog/poles/stub: &stub {length_m: 8, breaking_dan: 500, top_cm: 20, butt_cm: 20, mass_kg: 200, modulus_gpa: 2}
      structures/P1/guys: &stubbed [{<<: *guy, form: y, stub: {pole: stub, distance_m: 8}}]
    expect:
      - {rule: guy.anchor, element: P1/G1, status: pass, demand: 600}
      - {rule: guy.stub, element: P1/G1, status: pass, demand: 482.7, limit: 2523.3}
  - name: A stub a tenth as stiff
    set: {site/wind_speed_ms: 0, catalog/poles/stub: {<<: *stub, modulus_gpa: 0.2}, structures/P1/guys: *stubbed}
    expect:
      - {rule: guy.stub, element: P1/G1, status: fail, limit: 252.3}
  - name: 20 tonnes buckle a guyed pole
    set: {structures/P1/guys: [*guy], structures/P1/loads: [{below_top_m: 0, vertical_dan: 20000}]}
    expect:
      - {rule: pole.buckling, element: P1, status: fail}
      - {rule: pole.intact_buckling, element: P1, status: fail}
      - {rule: pole.second_order, element: P1, status: fail}
  - name: An insulator above a phase at 8 m protects nobody from it
    set:
      catalog/assemblies/level/wires: [{below_top_m: 0.2}, {below_top_m: 2.2}]
      structures/P1/guys: [{<<: *guy, insulator_height_m: 9}]
      structures/P3/guys: [{<<: *guy, azimuth_deg: 0}]
    expect:
      - {rule: guy.insulator_place, element: P1/G1, status: fail, demand: 9, limit: 8}
      - {rule: guy.insulator_place, element: P3/G1, status: pass, demand: 2.5}
  - name: The cold pull of 3 × 250 daN reaches the anchor, which the wind state spares
    set:
      site/wind_speed_ms: 0
      routes/R1/stops/P1/tensions_dan: {daily: 100, min_temp: 250}
      structures/P1/guys: [*guy]
    expect:
      - {rule: guy.anchor, element: P1/G1, status: pass, demand: 600}
      - {rule: guy.strength, element: P1/G1, status: fail, demand: 1500, limit: 1249.4}
  - name: A guy installed at 1400 daN lifts an anchor that statics loads with 600
    set:
      site/wind_speed_ms: 0
      structures/P1/guys: [{<<: *guy, pretension_dan: 1400}, {<<: *guy, azimuth_deg: 0, pretension_dan: 1400}]
    expect:
      - {rule: guy.anchor, element: P1/G1, status: pass, demand: 600}
      - {rule: guy.anchor_elastic, element: P1/G1, status: fail}
  # Statics gives the guy 1980 daN, and in first order the pole takes 14 % of it. It leans 0.1 m, under 9 tonnes.
  - name: A cable that passes 65 % only in second order
    set:
      site/wind_speed_ms: 0
      routes/R1/stringing/daily_percent: 16.5
      structures/P1/guys: [{<<: *guy, cable: EHS 1/4}]
      structures/P1/loads: [{below_top_m: 0.2, vertical_dan: 9000}]
    expect:
      - {rule: guy.second_order, element: P1/G1, status: warning, limit: 1922.7}
  # At 50° with the usual 1.8 m rod, Table 15 gives 2117 kgf in hard soil.
  - name: A guy that is only counted is not failed for what it leaves out
    set: {site/wind_speed_ms: 0, routes/R1/stringing/daily_percent: 25, structures/P1/guys: [{count: 1}]}
    expect:
      - {rule: guy.anchor, element: P1/G1, status: missing_data, limit: 2076.4}
      - {rule: guy.anchor_elastic, element: P1/G1, status: missing_data}
      - {rule: guy.strength, element: P1/G1, status: missing_data}
      - {rule: guy.insulation, element: P1/G1, status: not_applicable}
      - {rule: guy.rod, element: P1/G1, status: not_applicable}
