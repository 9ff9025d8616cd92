design: ../../retie/cases/designs/line.yaml
cases:
  - name: 12 m poles and 50 m spans at 13.2 kV
    set: {site/wind_speed_ms: 0}
    expect:
      - {rule: pole.length, element: P2, status: pass, limit: 12}
      - {rule: span.length, element: R1/P1-P2, status: pass, demand: 50, limit: 60}
      - {rule: pole.bending, element: P1, hypothesis: broken_wire, status: pass, demand: 1000}
      - {rule: pole.bending_doubt, element: P1, status: pass, demand: 3000}
      - {rule: pole.roadside, element: P2, status: not_applicable}
  - name: 34.5 kV needs 14 m, and 61 m is too long
    set: {site/area: urban, routes/R1/voltage_kv: 34.5, routes/R1/stops/P1/span_m: 61}
    expect:
      - {rule: pole.length, element: P2, status: fail, limit: 14}
      - {rule: span.length, element: R1/P1-P2, status: fail}
  - name: In the country the longest span only advises
    set: {routes/R1/stops/P1/span_m: 61}
    expect:
      - {rule: span.length, element: R1/P1-P2, status: warning}
  - name: Low voltage keeps the abnormal hypotheses
    set:
      site/wind_speed_ms: 0
      routes/R1/voltage_kv: 0.24
      routes/R1/stringing/daily_percent: 7
      structures/P2/pole: 12x510
    expect:
      - {rule: pole.bending, element: P2, hypothesis: unbalance, status: fail, demand: 2100}
  - name: Low voltage has no longest span
    set: {routes/R1/voltage_kv: 0.24, routes/R1/stops/P1/span_m: 61}
    expect:
      - {rule: span.length, element: R1/P1-P2, status: not_applicable}
      - {rule: pole.length, element: P2, status: pass, limit: 8}
  # Σ Kz·G·Cf·A·Z is 8.954 m³ for the pole, 0.720 for the insulators, and 10.662 for the wires as
  # printed (G = 0.7099) or 11.689 with the root (G = 0.7784). Q·V² is 0.0613 × 48² daN/m².
  - name: A tangent pole that passes only without the root
    set: {site/wind_speed_ms: 48, structures/P2/pole: 12x750}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: normal, status: pass, demand: 2872.1, limit: 2942}
      - {rule: pole.bending_doubt, element: P2, status: warning, demand: 3017.3}
  - name: Beside a fast road
    set: {structures/P1/fast_road: true, structures/P2/fast_road: true, structures/P2/pole: 12x750 fibreglass}
    expect:
      - {rule: pole.roadside, element: P1, status: fail}
      - {rule: pole.roadside, element: P2, status: pass}
