# On a ridge 100 m high and 200 m to half height, Kzt = (1 + 0.725·exp(−3·z / 200))²: 2.637 on the wires at 10 m, and
# 2.813 on the pole's centroid at 4.553 m. At 20 m/s the pressure is 21.35 daN/m². P2 has 1.5 m² of wires and 2.856 m²
# of pole: 21.35 × (1.5 × 10 × 2.637 + 2.856 × 4.553 × 2.813) = 1626 daN·m, which grows with the square of the speed.
design: ../../retie/cases/designs/line.yaml
cases:
  - name: A pole that holds it, overturning with 1933 of the 4008 daN·m allowed
    set: {site/topography: &ridge {shape: ridge, height_m: 100, half_length_m: 200}}
    expect:
      - {rule: wind.landform, element: P2, status: pass, utilisation: 0.4823}
  - name: At 35 m/s it would lose its safety factor
    set: {site/topography: *ridge, site/wind_speed_ms: 35, structures/P2/foundation: &block {diameter_m: 2, depth_m: 2}}
    expect:
      - {rule: pole.bending, element: P2, status: pass}
      - {rule: wind.landform, element: P2, status: warning, demand: 4977, limit: 4118.8}
  - name: At 51 m/s it would break
    set: {site/topography: *ridge, site/wind_speed_ms: 51, structures/P2/foundation: *block}
    expect:
      - {rule: pole.bending, element: P2, status: pass}
      - {rule: wind.landform, element: P2, status: fail, demand: 10567}
  - name: A ridge with no measures takes the greatest Kzt, 1.725², and is asked about
    set: {site/topography: ridge, site/wind_speed_ms: 51, structures/P2/foundation: *block}
    expect:
      - {rule: wind.landform, element: P2, status: missing_data, demand: 11569}
  - name: Flat ground has nothing to add
    set: {site/topography: flat}
    expect:
      - {rule: wind.landform, element: P2, status: not_applicable}
  # At 35 m/s the wires take 0.654 daN/m and pull 256 daN; with Kzt, 1.725 daN/m and 501 daN.
  - name: The ridge's tension pulls out an anchor that holds 3 × 256 / cos 50°
    set:
      site/topography: *ridge
      site/wind_speed_ms: 35
      structures/P1/guys: [{cable: EHS 3/8, below_top_m: 0.2, angle_deg: 50, azimuth_deg: 180, rod_m: 1.8}]
    expect:
      - {rule: guy.anchor, element: P1/G1, status: pass, limit: 2076}
      - {rule: wind.landform_guy, element: P1/G1, status: fail, demand: 2338, limit: 2076}
  - name: And bends the pole by 3 × 501 × 3 daN·m at a guy 3 m under the wires, where 2858 are allowed
    set:
      site/topography: *ridge
      site/wind_speed_ms: 35
      structures/P1/guys: [{cable: EHS 3/8, below_top_m: 3.2, angle_deg: 45, azimuth_deg: 180, rod_m: 2.5}]
    expect:
      - {rule: wind.landform_section, element: P1, status: warning, demand: 4509, limit: 2857.9, tolerance: 0.03}
