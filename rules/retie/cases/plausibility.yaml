design: designs/line.yaml
cases:
  - name: Figures that agree
    set: {site/wind_pressure_pa: 100, structures/P1/ground_m: 300, structures/P2/ground_m: 300,
      structures/P3/ground_m: 300}
    expect:
      - {rule: data.wind, element: R1/P1..P3, status: pass, demand: 20, limit: 16.66}
      - {rule: data.wind_pressure, element: R1/P1..P3, status: pass, limit: 10}
      - {rule: data.altitude, element: R1/P1..P3, status: pass}
      - {rule: data.conductor, element: R1/P1..P3, status: pass}
      - {rule: data.span, element: R1/P1..P3, status: pass}
  - name: A mean wind, a diameter in centimetres and spans in tens of metres
    set:
      site/wind_region: 5
      site/wind_pressure_pa: 5000
      site/altitude_m: 3000
      structures/P1/ground_m: 300
      structures/P2/ground_m: 300
      structures/P3/ground_m: 300
      catalog/conductors/round/diameter_mm: 1
      routes/R1/stops/P1/span_m: 4
      routes/R1/stops/P2/span_m: 4
    expect:
      - {rule: data.wind, element: R1/P1..P3, status: warning, demand: 20, limit: 36}
      - {rule: data.wind_pressure, element: R1/P1..P3, status: warning, limit: 500}
      - {rule: data.altitude, element: R1/P1..P3, status: warning, limit: 1300}
      - {rule: data.conductor, element: R1/P1..P3, status: warning, demand: 60}
      - {rule: data.span, element: R1/P1..P3, status: warning, demand: 4}
