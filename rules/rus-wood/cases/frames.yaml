# Poles 10 ft apart and a brace from 30 ft down to 20 ft, where they are 11 and 12 in across.
# x₀ = 20 × 14 × 40 / (2 × (14² + 14 × 12 + 12²)) = 11.024 ft. All moments are raised by 10 %.
design: designs/post.yaml
cases:
  # The brace takes 8800 × 28.976 / 10. Each pole takes 4400 lb: × x₀ at the ground, × 10 ft on 130.67 in³ at the brace.
  - name: 8000 lb at the top of a braced frame
    set:
      structures/P1/frame: &braced {spacing_m: 10 ft, brace_below_top_m: 10 ft, brace_strength_dan: 40000 lb}
      structures/P1/loads/1/across_dan: 8000 lb
    expect:
      - {rule: frame.brace, element: P1, status: pass, demand: 25499, limit: 30000}
      - {rule: frame.pole, element: P1, status: pass, demand: 4040.7, limit: 6000}
      - {rule: pole.bending, element: P1, status: pass, demand: 48504}
  - name: 12500 lb
    set: {structures/P1/frame: *braced, structures/P1/loads/1/across_dan: -12500 lb}
    expect:
      - {rule: frame.brace, element: P1, status: fail, demand: 39843}
      - {rule: frame.pole, element: P1, status: fail, demand: 6313.6}
  - name: With no brace each pole is a cantilever under half the load
    set: {structures/P1/frame: {spacing_m: 10 ft}, structures/P1/loads/1/across_dan: 8000 lb}
    expect:
      - {rule: pole.bending, element: P1, status: fail, demand: 176000}
      - {rule: pole.stress, element: P1, status: fail, demand: 7839.9}
      - {rule: frame.brace, element: P1, status: not_applicable}
  - name: A brace does nothing along the line, and a pull at one pole is that pole's alone
    set: {structures/P1/frame: *braced, structures/P1/loads/1: {below_top_m: 0, offset_m: 5 ft, along_dan: 3000 lb}}
    expect:
      - {rule: pole.bending, element: P1, status: fail, demand: 132000}
  - name: Three poles take 5000 lb each, over the 4400 that break each of two
    set: {structures/P1/frame: {poles: 3, spacing_m: 10 ft}, structures/P1/loads/1/across_dan: 15000 lb}
    expect:
      - {rule: pole.bending, element: P1, status: fail}
  - name: Guys hold a frame that would break without them
    set:
      structures/P1/frame: {spacing_m: 10 ft}
      structures/P1/loads/1/across_dan: 8000 lb
      structures/P1/guys: [{cable: guy, below_top_m: 0, angle_deg: 45, azimuth_deg: 270, pole: 1}]
    expect:
      - {rule: pole.bending, element: P1, status: pass}
      - {rule: pole.stress, element: P1, status: pass}
