# At 13.2 kV: 0.30 + 0.01 × 4.5 = 0.345 m across, plus 0.01 m for the two radii; 0.46 m down.
design: designs/line.yaml
cases:
  - name: Phases a metre apart
    expect:
      - {rule: clearance.phases, element: P2, status: pass, demand: 1, limit: 0.355}
      - {rule: clearance.circuits, element: P2, status: not_applicable}
  - name: Two phases 0.3 m apart
    set: {catalog/assemblies/level/wires/2/offset_m: 0.7}
    expect:
      - {rule: clearance.phases, element: P2, status: fail, demand: 0.3, limit: 0.355}
  - name: One phase 0.5 m under another
    set: {catalog/assemblies/level/wires/2: {offset_m: 1, below_top_m: 0.7}}
    expect:
      - {rule: clearance.phases, element: P2, status: pass, demand: 0.5, limit: 0.46}
  - name: The same at 34.5 kV
    set: {catalog/assemblies/level/wires/2: {offset_m: 1, below_top_m: 0.7}, routes/R1/voltage_kv: 34.5}
    expect:
      - {rule: clearance.phases, element: P2, status: fail, demand: 0.5, limit: 0.67}
  - name: A turn of 60° narrows the spacing by cos 30°
    set: {routes/R1/stops/P2/deflection_deg: 60}
    expect:
      - {rule: clearance.phases, element: P2, status: pass, demand: 0.866}
  - name: A 0.5 m string pulled 2 × 100 × sin 1° = 3.49 daN aside under 10 daN swings 0.165 m
    set:
      site/wind_speed_ms: 0
      routes/R1/stops/P2/deflection_deg: 2
      catalog/insulators/post: {kind: suspension, length_mm: 500, diameter_mm: 100, mass_kg: 0, strength_dan: 7000}
      structures/P1/ground_m: 0.5
      structures/P2/ground_m: 0.5
      structures/P3/ground_m: 0.5
    expect:
      - {rule: clearance.phases, element: P2, status: pass, limit: 0.5198}
  - name: Covered phases 0.2 m apart in a compact network
    set: &compact {catalog/conductors/round/covering: covered, catalog/assemblies/level/compact: true,
      catalog/assemblies/level/wires/2/offset_m: 0.8}
    expect:
      - {rule: clearance.phases, element: P2, status: pass, demand: 0.2, limit: 0.19}
  - name: The compact network at 34.5 kV
    set: {<<: *compact, routes/R1/voltage_kv: 34.5}
    expect:
      - {rule: clearance.phases, element: P2, status: fail, limit: 0.28}
  - name: Bare wire gains nothing from a compact assembly
    set: {<<: *compact, catalog/conductors/round/covering: bare}
    expect:
      - {rule: clearance.phases, element: P2, status: fail, limit: 0.355}
  - name: A low-voltage rack at 0.2 m, neutral on top
    set: {routes/R1/voltage_kv: 0.208, catalog/assemblies/level/wires: [{role: neutral, below_top_m: 0.2},
      {below_top_m: 0.4}, {below_top_m: 0.6}]}
    expect:
      - {rule: clearance.phases, element: P2, status: not_applicable}
      - {rule: neutral.position, element: P2, status: pass, demand: 10, limit: 9.8}
  - name: A rack with its neutral in the middle
    set: {routes/R1/voltage_kv: 0.208, catalog/assemblies/level/wires: [{below_top_m: 0.2},
      {role: neutral, below_top_m: 0.4}, {below_top_m: 0.6}]}
    expect:
      - {rule: neutral.position, element: P2, status: fail}
  - name: Low voltage 0.8 m under 13.2 kV needs 0.4 + 0.056 + 0.01 m
    set: &underbuilt
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 1.0}]}
      routes/2: {id: R2, voltage_kv: 0.208, conductor: round, assembly: under, stringing: {daily_percent: 5},
        stops: [{structure: P1, span_m: 50}, P2]}
    expect:
      - {rule: clearance.circuits, element: P2, status: pass, demand: 0.8, limit: 0.466}
      - {rule: clearance.order, element: P2, status: pass}
  - name: And 0.6 m more between owners
    set: {<<: *underbuilt, routes/R1/owner: EPM, routes/R2/owner: Hacienda}
    expect:
      - {rule: clearance.circuits, element: P2, status: fail, demand: 0.8, limit: 1.066}
  - name: Only the tenant is named
    set: {<<: *underbuilt, routes/R2/owner: Hacienda}
    expect:
      - {rule: clearance.owners, element: P2, status: warning, demand: 0.8, limit: 1.066}
  - name: And it hangs 2 m lower
    set: {<<: *underbuilt, routes/R2/owner: Hacienda, catalog/assemblies/under/wires: [{below_top_m: 2.2}]}
    expect:
      - {rule: clearance.owners, element: P2, status: pass, demand: 2}
  - name: 34.5 kV under 13.2 kV
    set: {<<: *underbuilt, routes/R2/voltage_kv: 34.5}
    expect:
      - {rule: clearance.circuits, element: P2, status: fail, demand: 0.8, limit: 0.879}
      - {rule: clearance.order, element: P2, status: fail}
  - name: A second circuit beside the first, at its height
    set: {<<: *underbuilt, routes/R2/voltage_kv: 13.2, catalog/assemblies/under/wires: [{below_top_m: 0.2,
      offset_m: 1.5}]}
    expect:
      - {rule: clearance.circuits, element: P2, status: pass, demand: 0.5, limit: 0.355}
  - name: A tap 0.5 m down is the same circuit
    set: &tapped
      structures/4: {id: T1, pole: 12x1050, ground_m: 0}
      catalog/assemblies/tap: {insulator: dead-end, wires: [{below_top_m: 0.7, offset_m: 1.5}]}
      routes/2: {id: R2, voltage_kv: 13.2, conductor: round, assembly: tap, azimuth_deg: 90,
        stringing: {daily_percent: 5}, stops: [{structure: P2, span_m: 40}, T1]}
    expect:
      - {rule: clearance.phases, element: P2, status: pass, demand: 0.5, limit: 0.46}
      - {rule: clearance.circuits, element: P2, status: not_applicable}
  - name: A tap at the height of the line that it crosses
    set: {<<: *tapped, catalog/assemblies/tap/wires/1/below_top_m: 0.2}
    expect:
      - {rule: clearance.phases, element: P2, status: fail, demand: 0}
  - name: An underbuild 2 m down that sags as the line does
    set: &two_circuits
      site/temperature_c/conductor_max: 15
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 2.2}]}
      routes/2: &lower {id: R2, voltage_kv: 0.208, conductor: round, assembly: under,
        stringing: {daily_percent: 5}, stops: [P1, P2]}
    expect:
      - {rule: clearance.circuits_in_span, element: R1/P1-P2, status: pass}
  - name: The line sags 2.088 m and the underbuild 0.3125 m
    set: {<<: *two_circuits, routes/R1/stringing/daily_percent: 1.5, routes/R2/stringing/daily_percent: 10}
    expect:
      - {rule: clearance.circuits_in_span, element: R1/P1-P2, status: fail, demand: 0.2243, limit: 0.466}
      - {rule: clearance.clash, element: R1/P1-P2, status: pass, demand: 0.2243}
  - name: A second circuit that changes sides passes through the first at its own height
    set:
      site/temperature_c/conductor_max: 15
      catalog/assemblies/right: {insulator: post, wires: [{below_top_m: 0.3, offset_m: 2}]}
      catalog/assemblies/left: {insulator: post, wires: [{below_top_m: 0.3, offset_m: -2}]}
      routes/2: {<<: *lower, assembly: right, stops: [P1, {structure: P2, assembly: left}]}
    expect:
      - {rule: clearance.circuits_in_span, element: R1/P1-P2, status: fail, demand: 0.1}
  - name: Blown out at 45°, a wire 0.4 m from a tighter one passes it at 0.4 × sin 45°
    set: &beside
      site/wind_speed_ms: 18.212  # 0.603 × v² = 200 Pa
      routes/R1/stops/P1/tensions_dan: {daily: 100, max_wind: 100}
      catalog/assemblies/under: {insulator: post, wires: [{below_top_m: 0.2, offset_m: 1.4}]}
      routes/2: {<<: *lower, stops: [{structure: P1, tensions_dan: {daily: 100, max_wind: 400}}, P2]}
    expect:
      - {rule: clearance.sway_wires, element: R1/P1-P2, status: warning, demand: 0.283, limit: 0.355}
      - {rule: clearance.sway_clash, element: R1/P1-P2, status: pass, demand: 0.283}
  - name: And strikes it where that one is also 0.4 m lower
    set: {<<: *beside, catalog/assemblies/under/wires/1/below_top_m: 0.6}
    expect:
      - {rule: clearance.sway_clash, element: R1/P1-P2, status: fail}
  # At 30 daN the upper wire sags 2.08 m, and at 400 daN the lower one 0.16 m. The full wind swings both out by 45°,
  # and the upper passes 0.57 m from the lower. A wind with a third of that pressure lays it on the lower.
  - name: A slack wire meets a tight one, 0.4 m aside and 1.2 m down, before the wind is at its strongest
    set:
      <<: *beside
      routes/R1/stops/P1/tensions_dan: {daily: 30, max_wind: 42}
      catalog/assemblies/level/wires: [{below_top_m: 0.2, offset_m: 1}]
      catalog/assemblies/under/wires/1/below_top_m: 1.4
    expect:
      - {rule: clearance.sway_wires, element: R1/P1-P2, status: pass, demand: 0.566}
      - {rule: clearance.sway_clash, element: R1/P1-P2, status: fail}
  - name: Strung alike, they sway together
    set: {<<: *beside, routes/R2/stops/P1/tensions_dan/max_wind: 100}
    expect:
      - {rule: clearance.sway_wires, element: R1/P1-P2, status: pass, demand: 0.4}
  - name: A string 0.35 m out swings 0.165 m toward a pole 0.2125 m thick
    set: &swinging
      site/wind_speed_ms: 0
      routes/R1/stops/P2/deflection_deg: 2
      catalog/insulators/post: {kind: suspension, length_mm: 500, diameter_mm: 100, mass_kg: 0, strength_dan: 7000}
      catalog/assemblies/level/wires: [{below_top_m: 1, offset_m: -0.35}]
    expect:
      - {rule: clearance.pole, element: P2, status: warning, demand: 0.074, limit: 0.0975}
      - {rule: clearance.pole_contact, element: P2, status: pass}
  - name: Where the line turns the other way it swings clear
    set: {<<: *swinging, routes/R1/stops/P2/deflection_deg: -2}
    expect:
      - {rule: clearance.pole, element: P2, status: pass, demand: 0.4035}
  - name: A pin holds its wire off by its length, even if the wire is drawn just over the top
    set: {catalog/assemblies/level/wires/2/below_top_m: -0.01}
    expect:
      - {rule: clearance.pole, element: P2, status: pass, demand: 0.25}
  - name: From 0.25 m out it strikes the pole
    set: {<<: *swinging, catalog/assemblies/level/wires/1/offset_m: -0.25}
    expect:
      - {rule: clearance.pole_contact, element: P2, status: fail}
  - name: Between the poles of an H, it strikes the one toward which it swings
    set:
      <<: *swinging
      structures/P2/frame: {spacing_m: 2}
      catalog/assemblies/level/wires/1/offset_m: 0.75
    expect:
      - {rule: clearance.pole_contact, element: P2, status: fail}
  - name: A tap at the line's own height fails
    set: &level_tap
      structures/4: {id: T1, pole: 12x1050, ground_m: 0}
      routes/2: {<<: *lower, voltage_kv: 13.2, assembly: level, azimuth_deg: 90,
        stops: [{structure: P2, span_m: 40}, T1]}
    expect:
      - {rule: clearance.phases, element: P2, status: fail, demand: 0}
  - name: But is a question where that height is a reader's guess
    set: {<<: *level_tap, routes/R2/lowered_assumed: true}
    expect:
      - {rule: clearance.phases, element: P2, status: missing_data, demand: 0}
  - name: So is a second circuit's
    set: {<<: *two_circuits, catalog/assemblies/under/wires/1/below_top_m: 0.5, routes/R2/lowered_assumed: true}
    expect:
      - {rule: clearance.circuits, element: P2, status: missing_data, demand: 0.3, limit: 0.466}
