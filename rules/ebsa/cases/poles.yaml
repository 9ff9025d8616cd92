design: ../../retie/cases/designs/line.yaml
cases:
  - name: In still air at 100 daN a wire; an anchor may lose two wires, a tangent pole one
    set: {site/wind_speed_ms: 0, routes/R1/stops/P2/function: anchor}
    expect:
      - {rule: pole.bending, element: P1, hypothesis: normal, status: pass, demand: 3600, limit: 4118.8}
      - {rule: pole.bending, element: P2, hypothesis: broken_wire, status: pass, demand: 2500}
      - {rule: pole.bending_doubt, element: P1, status: pass, demand: 3600}
  # p = 1.2 × 0.0048 × 100.8² kgf/m² = 57.394 daN/m². Area times height is 16.2 m³ for the wires
  # and insulators, and 10.976 m³ for the pole.
  - name: A tangent pole that passes with 1.5 on the wires' wind, and not with 2.0
    set: {site/wind_speed_ms: 28, structures/P2/pole: 12x750}
    expect:
      - {rule: pole.bending, element: P2, hypothesis: normal, status: pass, demand: 2654.6, limit: 2942}
      - {rule: pole.bending_doubt, element: P2, status: warning, demand: 3119.5}
  - name: Uplift is a failure
    set: {structures/P2/ground_m: -4}
    expect:
      - {rule: conductor.uplift, element: P2, status: fail}
