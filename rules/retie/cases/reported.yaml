design: designs/line.yaml
cases:
  - name: A design with no results of its own gets no audit
    expect:
      - {rule: reported.wind_span, element: P2, status: not_applicable}
      - {rule: reported.sag, element: R1/P1-P2, status: not_applicable}
  - name: At 100 daN and 0.2 daN/m, C = 500 m and 50 m sag 50²/(8·500) = 0.625 m, in the daily state
    set:
      routes/R1/stops/P2/reported: {wind_span_m: 50, weight_span_m: 50, ruling_span_m: 50, sag_m: 0.63,
        tension_dan: 101, catenary_m: 502}
    expect:
      - {rule: reported.wind_span, element: P2, status: pass, demand: 50}
      - {rule: reported.weight_span, element: P2, hypothesis: daily, status: pass, demand: 50}
      - {rule: reported.weight_span, element: P2, hypothesis: max_temp, status: not_applicable}
      - {rule: reported.ruling_span, element: R1/P2-P3, status: pass}
      - {rule: reported.sag, element: R1/P2-P3, hypothesis: daily, status: pass, limit: 0.656}
      - {rule: reported.tension, element: R1/P2-P3, hypothesis: daily, status: pass, demand: 101, limit: 105}
      - {rule: reported.catenary, element: R1/P2-P3, hypothesis: daily, status: pass, demand: 502, limit: 525}
      - {rule: reported.sag, element: R1/P1-P2, status: not_applicable}
  - name: Daily figures that are off, some high and some low
    set:
      routes/R1/stops/P2/reported: {state: daily, wind_span_m: 45, weight_span_m: 56, ruling_span_m: 52, sag_m: 0.55,
        tension_dan: 110, catenary_m: 450}
    expect:
      - {rule: reported.wind_span, element: P2, status: warning, demand: 45, limit: 49}
      - {rule: reported.weight_span, element: P2, status: warning, demand: 56, limit: 52.5}
      - {rule: reported.ruling_span, element: R1/P2-P3, status: warning, demand: 52, limit: 51}
      - {rule: reported.sag, element: R1/P2-P3, status: warning, demand: 0.55, limit: 0.594}
      - {rule: reported.tension, element: R1/P2-P3, status: warning, demand: 110, limit: 105}
      - {rule: reported.catenary, element: R1/P2-P3, status: warning, demand: 450, limit: 475}
  - name: With no state named, 72 daN is found to be the hot tension, whose sag is 0.2·50²/(8·72) = 0.868 m
    set:
      routes/R1/stops/P1/tensions_dan: {daily: 100, max_temp: 72}
      routes/R1/stops/P1/reported: {sag_m: 0.87, tension_dan: 72}
    expect:
      - {rule: reported.sag, element: R1/P1-P2, hypothesis: max_temp, status: pass}
      - {rule: reported.tension, element: R1/P1-P2, hypothesis: max_temp, status: pass}
      - {rule: reported.tension, element: R1/P1-P2, hypothesis: daily, status: not_applicable}
  - name: The daily sag, given as the hot one, is a warning
    set:
      routes/R1/stops/P1/tensions_dan: {daily: 100, max_temp: 72}
      routes/R1/stops/P1/reported: {sag_m: 0.625, state: max_temp}
    expect:
      - {rule: reported.sag, element: R1/P1-P2, hypothesis: max_temp, status: warning, limit: 0.825}
  - name: A pole 4 m down in a dip has 50 − 2·500·4/50 = −30 m of weight span
    set: {structures/P2/ground_m: -4, routes/R1/stops/P2/reported: {weight_span_m: -30, state: daily}}
    expect:
      - {rule: reported.weight_span, element: P2, status: pass, demand: -30}
  - name: A state with no temperature cannot be audited, and does not stand in the way of the others
    set:
      site/temperature_c/conductor_max: null
      routes/R1/stops/P1/reported: {sag_m: 0.9, state: max_temp}
      routes/R1/stops/P2/reported: {sag_m: 0.625}
    expect:
      - {rule: reported.sag, element: R1/P1-P2, status: not_applicable}
      - {rule: reported.sag, element: R1/P2-P3, hypothesis: daily, status: pass}
  - name: At a support the tension is 100 + 0.2·0.625 daN, and the wire clears 10 − 0.625 m
    set:
      routes/R1/stops/P2/reported:
        {state: daily, ahead_support_dan: 100, back_support_dan: 100, ground_clearance_m: 9.4}
    expect:
      - {rule: reported.support_ahead, element: P2, status: pass, demand: 100, limit: 105.13}
      - {rule: reported.support_back, element: P2, status: pass, demand: 100, limit: 105.13}
      - {rule: reported.ground_clearance, element: R1/P2-P3, status: pass, demand: 9.4, limit: 9.656}
  - name: And figures that cannot be right are only warned of
    set:
      routes/R1/stops/P2/reported:
        {state: daily, ahead_support_dan: 0, back_support_dan: 120, ground_clearance_m: -1}
    expect:
      - {rule: reported.support_ahead, element: P2, status: warning}
      - {rule: reported.support_back, element: P2, status: warning, demand: 120, limit: 105.13}
      - {rule: reported.ground_clearance, element: R1/P2-P3, status: warning, demand: -1, limit: 9.094}
