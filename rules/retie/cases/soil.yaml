# In still air the terminal has Mv = 300 × (10 + 1.2) = 3360 daN·m. Me / 1.5 is
# 0.37 × 1.8³ / 52.8 × Ch × 0.01 kgf·m / 1.5, or 267.19 daN·m for each 10⁶ kgf/m³.
design: designs/line.yaml
cases:
  - name: Hard soil holds it, but not at the low end of its class
    set: {site/wind_speed_ms: 0}
    expect:
      - {rule: pole.overturning, element: P1, status: pass, demand: 3360, limit: 4007.8}
      - {rule: pole.overturning_doubt, element: P1, status: warning, limit: 2939.1}
      - {rule: pole.overturning_doubt, element: P2, status: pass}
  - name: The softest layer decides
    set: {site/wind_speed_ms: 0, structures/P1/soil: [hard, medium, hard]}
    expect:
      - {rule: pole.overturning, element: P1, status: fail, limit: 2671.9}
      - {rule: pole.overturning, element: P3, status: pass}
  - name: Water within a metre makes any soil soft
    set: {site/wind_speed_ms: 0, site/soil: {coefficient_kgf_m3: 20e6, water_table_m: 0.8}}
    expect:
      - {rule: pole.overturning, element: P1, status: fail, limit: 1335.9}
  - name: A measured coefficient leaves no doubt
    set: {site/wind_speed_ms: 0, site/soil: 13e6}
    expect:
      - {rule: pole.overturning, element: P1, status: pass, limit: 3473.5}
      - {rule: pole.overturning_doubt, element: P1, status: not_applicable}
  - name: A foundation 0.8 m wide and 2.1 m deep in soft soil
    set: {site/wind_speed_ms: 0, site/soil: soft, structures/P1/foundation: {diameter_m: 0.8, depth_m: 2.1}}
    expect:
      - {rule: pole.overturning, element: P1, status: pass, demand: 3420, limit: 4586.8}
  - name: With no soil nothing is passed
    set: {site/soil: null}
    expect:
      - {rule: pole.overturning, element: P2, status: missing_data}
  - name: Siting
    set: {structures/P1/flood_risk: true, structures/P2/landslide_risk: false}
    expect:
      - {rule: pole.siting, element: P1, status: warning}
      - {rule: pole.siting, element: P2, status: pass}
  - name: A deep foundation narrower than the butt is no foundation
    set: {structures/P1/foundation: {diameter_m: 0.1, depth_m: 6},
      structures/P3/foundation: {diameter_m: 0.6, depth_m: 2}}
    expect:
      - {rule: foundation.size, element: P1, status: fail, demand: 0.1, limit: 0.37}
      - {rule: foundation.size, element: P3, status: pass}
  - name: The cold pull of 3 × 150 daN overturns a pole that the wind state spares
    set: {site/wind_speed_ms: 0, routes/R1/stops/P1/tensions_dan: {daily: 100, min_temp: 150}}
    expect:
      - {rule: pole.overturning, element: P1, status: pass, demand: 3360}
      - {rule: pole.stability, element: P1, status: fail, demand: 5040, limit: 4007.8}
      - {rule: pole.stability, element: P2, status: pass}
  - name: A square footing counts by its side, and very hard soil as hard
    set: {site/wind_speed_ms: 0, site/soil: muy duro, structures/P1/foundation: {side_m: 0.74, depth_m: 1.8}}
    expect:
      - {rule: pole.overturning, element: P1, status: pass, limit: 8015.6}
