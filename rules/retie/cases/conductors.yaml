design: designs/line.yaml
cases:
  - name: With no creep, stringing at 5 % is within the 25 % limit
    expect:
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: stringing, status: pass, demand: 100, limit: 500}
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: daily, status: pass, demand: 100, limit: 1200}
      - {rule: conductor.stringing, element: R1/P1..P3, status: pass}
      - {rule: declared.tension, element: R1/P1..P3, status: not_applicable}
  - name: Stringing at 26 %
    set: {routes/R1/stringing/daily_percent: 26}
    expect:
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: stringing, status: fail, utilisation: 1.04}
  - name: With no stringing the 25 % limit governs, and the designer is warned
    set: {routes/R1/stringing: null}
    expect:
      - {rule: conductor.stringing, element: R1/P1..P3, status: warning}
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: daily, status: pass, demand: 500}
  - name: The minimum temperature is the mean, so the cold tension is the daily one
    set: {routes/R1/stops/P1/tensions_dan: {daily: 100, min_temp: 96}}
    expect:
      - {rule: declared.tension, element: R1/P1..P3, hypothesis: min_temp, status: pass, demand: 96, limit: 95}
  - name: A cold tension declared 6 % low, and a hot one above the daily
    set: {routes/R1/stops/P1/tensions_dan: {daily: 100, min_temp: 94, max_temp: 106}}
    expect:
      - {rule: declared.tension, element: R1/P1..P3, status: fail}
  - name: A declared daily tension of 100 daN is the route's 5 %
    set: {routes/R1/stops/P1/tensions_dan: {daily: 100}}
    expect:
      - {rule: declared.stringing, element: R1/P1..P3, status: pass}
  - name: And one of 150 daN is not
    set: {routes/R1/stops/P1/tensions_dan: {daily: 150}}
    expect:
      - {rule: declared.stringing, element: R1/P1..P3, status: warning, demand: 50, limit: 7.5}
  - name: A low stringing tension cannot be declared to get round the 25 %
    set: {routes/R1/stringing/daily_percent: 26, routes/R1/stops/P1/tensions_dan: {stringing: 100}}
    expect:
      - {rule: declared.tension, element: R1/P1..P3, hypothesis: stringing, status: fail, demand: 100, limit: 494}
  - name: Nor may the wire be strung tighter than the wind and the cold were worked from
    set: {routes/R1/stops/P1/tensions_dan: {stringing: 300}}
    expect:
      - {rule: declared.tension, element: R1/P1..P3, hypothesis: stringing, status: fail, demand: 300, limit: 105}
  - name: The nonlinear model, asked of a conductor with no curves
    set: {parameters: {retie: {nonlinear_conductor: true}}}
    expect:
      - {rule: data.curves, element: R1/P1..P3, status: warning}
  - name: And of one that has them
    set: {parameters: {retie: {nonlinear_conductor: true}}, routes/R1/conductor: Partridge}
    expect:
      - {rule: data.curves, element: R1/P1..P3, status: pass}
  - name: A pole 2 m down in a dip keeps 50 − 2·(100/0.2)·2/50 = 10 m of weight span
    set: {structures/P2/ground_m: -2}
    expect:
      - {rule: conductor.uplift, element: P2, hypothesis: min_temp, status: pass, demand: 10.03}
      - {rule: conductor.uplift, element: P1, status: not_applicable}
  - name: 4 m down it has 50 − 80 = −30 m, and the wire lifts
    set: {structures/P2/ground_m: -4}
    expect:
      - {rule: conductor.uplift, element: P2, hypothesis: min_temp, status: warning, demand: -29.9}
  - name: 2 m down, 200 daN in the wind lifts it, 50 − 2·(200/0.2)·2/50 = −30 m
    set: {structures/P2/ground_m: -2, routes/R1/stops/P1/tensions_dan: {daily: 100, max_wind: 200}}
    expect:
      - {rule: conductor.uplift, element: P2, hypothesis: max_wind, status: warning, demand: -29.9}
  - name: With no creep, 5 % as strung is 100 daN, and a declared daily tension of 150 is not that
    set: {routes/R1/stringing: {initial_percent: 5}, routes/R1/stops/P1/tensions_dan: {daily: 150}}
    expect:
      - {rule: declared.stringing, element: R1/P1..P3, status: warning, demand: 50, limit: 7.5}
  - name: A conductor that reaches 50 °C
    set: {site/temperature_c/conductor_max: 50}
    expect:
      - {rule: data.conductor_max, element: R1/P1..P3, status: pass}
  - name: And one said to stay at 35 °C
    set: {site/temperature_c/conductor_max: 35}
    expect:
      - {rule: data.conductor_max, element: R1/P1..P3, status: warning}
