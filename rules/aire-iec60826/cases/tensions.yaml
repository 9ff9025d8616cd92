# Raven breaks at 1948 daN. Afinia allows it 15 % every day, and IEC 60826 18 %.
design: ../../retie/cases/designs/line.yaml
cases:
  - name: 14 % is within Afinia's limit
    set: {routes/R1/conductor: Raven, routes/R1/stringing/daily_percent: 14}
    expect:
      - {rule: conductor.tension_doubt, element: R1/P1..P3, hypothesis: daily, status: pass, limit: 292.2}
  - name: 16 % is past it
    set: {routes/R1/conductor: Raven, routes/R1/stringing/daily_percent: 16}
    expect:
      - {rule: conductor.tension, element: R1/P1..P3, hypothesis: daily, status: pass}
      - {rule: conductor.tension_doubt, element: R1/P1..P3, hypothesis: daily, status: warning, demand: 311.7}
