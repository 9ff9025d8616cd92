# An outer wire 1 m out, on poles 1 m apart, puts 1.5 times its pull on the nearer one, at 10 m.
design: ../../retie/cases/designs/line.yaml
cases:
  - name: 1.6 × 1.5 × 100 daN × 10 m
    set: {site/wind_speed_ms: 0, structures/P1/frame: {spacing_m: 1}}
    expect:
      - {rule: frame.broken_wire, element: P1, status: pass, demand: 2400, limit: 10297}
      - {rule: pole.torsion, element: P1, status: not_applicable}
  - name: The same at 500 daN
    set: {site/wind_speed_ms: 0, structures/P1/frame: {spacing_m: 1}, routes/R1/stringing/daily_percent: 25}
    expect:
      - {rule: frame.broken_wire, element: P1, status: fail, demand: 12000}
