# The pressure is 0.0042 × (3.6·V)² kgf/m², which is 41.19 daN/m² at the norm's 100 km/h. P2 has 1.5 m² of wires at 10 m
# and 2.718 m² of pole at 4.612 m, so its moment is 27.54 m³ times the pressure. At 0 °C a wire under a load w pulls T,
# where T²·(T − 82.4) = 5·10⁷·w².
design: ../../retie/cases/designs/line.yaml
cases:
  - name: A wind under the norm's has nothing to add
    expect:
      - {rule: wind.stated, element: P2, status: not_applicable}
  - name: At 35 m/s the pole holds 65.39 daN/m²
    set: {site/wind_speed_ms: 35, structures/P2/foundation: &block {diameter_m: 2, depth_m: 2}}
    expect:
      - {rule: wind.stated, element: P2, status: pass, demand: 1801, limit: 4118.8}
  - name: At 55 m/s it would lose its safety factor, and the operator's verdict stays
    set: {site/wind_speed_ms: 55, structures/P2/foundation: *block}
    expect:
      - {rule: pole.bending, element: P2, status: pass, demand: 1134}
      - {rule: wind.stated, element: P2, status: warning, demand: 4447, limit: 4118.8}
  - name: At 80 m/s it would break
    set: {site/wind_speed_ms: 80, structures/P2/foundation: *block}
    expect:
      - {rule: wind.stated, element: P2, status: fail, demand: 9408}
  - name: A ridge with no measures does not excuse that
    set: {site/wind_speed_ms: 80, site/topography: ridge, structures/P2/foundation: *block}
    expect:
      - {rule: wind.stated, element: P2, status: fail, demand: 9408}
  # Kzt is 2.637 on the wires and 2.811 on the pole: 138.8 × (15 × 2.637 + 12.54 × 2.811) daN·m.
  - name: It holds 51 m/s on flat ground, and breaks on a ridge
    set:
      site/wind_speed_ms: 51
      site/topography: &ridge {shape: ridge, height_m: 100, half_length_m: 200}
      structures/P2/foundation: *block
    expect:
      - {rule: wind.stated, element: P2, status: pass, demand: 3823}
      - {rule: wind.landform, element: P2, status: fail, demand: 10385}
  # At 35 m/s a wire pulls 316 daN, and with Kzt 561 daN. The anchor takes 3·T / cos 50°.
  - name: An anchor holds the tension of 35 m/s, but not on a ridge
    set:
      site/wind_speed_ms: 35
      site/topography: *ridge
      structures/P1/guys: [&guy {cable: EHS 3/8, below_top_m: 0.2, angle_deg: 50, azimuth_deg: 180, rod_m: 1.8}]
    expect:
      - {rule: wind.stated_guy, element: P1/G1, status: pass, demand: 1476, limit: 2076}
      - {rule: wind.landform_guy, element: P1/G1, status: fail, demand: 2618, limit: 2076}
  - name: At 60 m/s a wire pulls 600 daN, and the anchor comes out
    set: {site/wind_speed_ms: 60, structures/P1/guys: [*guy]}
    expect:
      - {rule: guy.anchor, element: P1/G1, status: pass}
      - {rule: wind.stated_guy, element: P1/G1, status: fail, demand: 2801, limit: 2076}
  - name: A guy of 2958 daN that takes 3 × 479 / cos 50° at 50 m/s only loses its safety factor
    set: {site/wind_speed_ms: 50, structures/P1/guys: [{<<: *guy, cable: EHS 1/4, rod_m: 2.5}]}
    expect:
      - {rule: wind.stated_guy, element: P1/G1, status: warning, demand: 2236}
  # With a guy 3 m under the wires, they bend the pole there by 3 × 3·T, and the wind on them adds a little across.
  - name: The shaft holds the 269 daN of 30 m/s
    set:
      site/wind_speed_ms: 30
      structures/P1/guys: [&low {cable: EHS 3/8, below_top_m: 3.2, angle_deg: 45, azimuth_deg: 180, rod_m: 2.5}]
    expect:
      - {rule: wind.stated_section, element: P1, status: pass, demand: 2423, limit: 2857.9, tolerance: 0.03}
  - name: The shaft loses its safety factor with the 600 daN of 60 m/s
    set: {site/wind_speed_ms: 60, structures/P1/guys: [*low]}
    expect:
      - {rule: wind.stated_section, element: P1, status: warning, demand: 5402, limit: 2857.9, tolerance: 0.03}
  - name: The shaft breaks with the 865 daN of 80 m/s
    set: {site/wind_speed_ms: 80, structures/P1/guys: [*low]}
    expect:
      - {rule: wind.stated_section, element: P1, status: fail, demand: 7785, limit: 2857.9, tolerance: 0.03}
  - name: A guy that was only counted is asked about, and so is its pole
    set: {site/wind_speed_ms: 80, structures/P1/guys: [{count: 1}], structures/P2/guys: [{count: 1}]}
    expect:
      - {rule: wind.stated_guy, element: P1/G1, status: missing_data}
      - {rule: wind.stated, element: P2, status: missing_data}
  # From 20 m down in a ravine, each wire lifts 2 × 0.4·T less its 11 daN. T is 250 daN in the norm's wind. The pole
  # weighs 89 daN, and soft soil grips it with 500 daN/m² × π × 0.366 × 1.8 = 1,035 daN.
  - name: A light pole in a ravine stays down under the 269 daN of 30 m/s
    set:
      <<: &ravine {site/soil: soft, structures/P2/pole: 12x510 fibreglass, structures/P2/ground_m: -20}
      site/wind_speed_ms: 30
    expect:
      - {rule: wind.stated_uplift, element: P2, status: pass, demand: 613, limit: 1124, tolerance: 0.03}
  - name: The 600 daN of 60 m/s pull it out
    set: {<<: *ravine, site/wind_speed_ms: 60}
    expect:
      - {rule: pole.uplift, element: P2, status: pass}
      - {rule: wind.stated_uplift, element: P2, status: fail, demand: 1408, limit: 1124, tolerance: 0.03}
  - name: It stays down in the norm's wind on a low ridge
    set: {<<: *ravine, site/topography: {<<: *ridge, height_m: 20}}
    expect:
      - {rule: wind.landform_uplift, element: P2, status: pass}
  - name: At 35 m/s a high ridge pulls it out
    set: {<<: *ravine, site/wind_speed_ms: 35, site/topography: *ridge}
    expect:
      - {rule: wind.stated_uplift, element: P2, status: pass}
      - {rule: wind.landform_uplift, element: P2, status: fail}
  - name: A ridge with no measures is asked about
    set: {<<: *ravine, site/wind_speed_ms: 35, site/topography: ridge}
    expect:
      - {rule: wind.landform_uplift, element: P2, status: missing_data}
  - name: A brace that holds the norm's wind three times over also holds 35 m/s
    set:
      site/wind_speed_ms: 35
      structures/P2/frame: &braced {spacing_m: 2, brace_below_top_m: 1.2, brace_strength_dan: 1500}
    expect:
      - {rule: wind.stated_brace, element: P2, status: pass, limit: 1500}
  - name: It breaks at 80 m/s, which presses eight times as hard as the norm's wind
    set: {site/wind_speed_ms: 80, structures/P2/frame: *braced}
    expect:
      - {rule: frame.brace, element: P2, status: pass}
      - {rule: wind.stated_brace, element: P2, status: fail, limit: 1500}
  - name: It holds the norm's wind on a ridge
    set: {site/topography: *ridge, structures/P2/frame: *braced}
    expect:
      - {rule: wind.landform_brace, element: P2, status: pass}
  - name: It breaks at 50 m/s on that ridge
    set: {site/wind_speed_ms: 50, site/topography: *ridge, structures/P2/frame: *braced}
    expect:
      - {rule: wind.stated_brace, element: P2, status: pass}
      - {rule: wind.landform_brace, element: P2, status: fail}
  # This pole's top moves 1.5 mm for each daN across, so 1,500 daN on it add about a third to its moment.
  - name: A fibreglass pole has a fifth to spare against overturning at 44 m/s
    set: &flexible {site/wind_speed_ms: 44, site/soil: medium, structures/P2/pole: 12x1350 fibreglass}
    expect:
      - {rule: wind.stated, element: P2, status: warning}
  - name: Under a heavy weight it leans far enough to overturn
    set: {<<: *flexible, structures/P2/loads: [{below_top_m: 0.2, vertical_dan: 1500}]}
    expect:
      - {rule: wind.stated, element: P2, status: fail}
