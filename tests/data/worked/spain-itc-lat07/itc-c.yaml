# Zone C of ITC-LAT 07, as far as the example needs it.
id: itc-c
written_for: "0.3"
extends: ../probes.yaml
parameters:
  ice_coefficient: {value: 0.36, cite: &example {src: example}}
states:
  max_wind: &windy {temperature_c: -15, cite: *example}
  reduced_wind: *windy
  min_temp: {temperature_c: -20, cite: *example}
  max_temp: {temperature_c: 50, cite: *example}
  ice: {temperature_c: -20, ice_mm: 1, cite: *example}
hypotheses:
  iced: {state: ice, cite: *example}
  unbalance:
    state: ice
    abnormal: true
    at: function != "terminal"
    unbalance: 0.08 if not dead_end else 0.15 if assembly.name == "amarre" else 0.5
    unbalance_keeps_angle: true
    cite: *example
  broken_wire:
    state: ice
    abnormal: true
    at: dead_end
    breakage: {others: unloaded, at_terminal: pulls}
    cite: *example
quantities:
  cable:
    pressure_dan_m2: {formula: 60 if wind_diameter_mm <= 16 else 50, cite: *example}
  surface:
    pressure_dan_m2: {formula: 0 if kind == "insulator" else 60, cite: *example}
  tension:
    weight_dan_per_m:
      formula: cable.weight_dan_per_m + (ice_coefficient * sqrt(cable.wind_diameter_mm) if state.ice_mm > 0 else 0)
  stop:
    wire_skew: {formula: cos(deflection_deg / 2)}
rules:
  probe.v: {title: Vertical load, each: case, check: hung_weight_dan <= unlimited, cite: *example}
  probe.t: {title: Load across, each: case, check: abs(loads.sum(x_dan)) <= unlimited, unit: daN, cite: *example}
  probe.l: {title: Load along, each: case, check: abs(loads.sum(y_dan)) <= unlimited, unit: daN, cite: *example}
  probe.mt: {title: Torque, each: case, check: torsion_dan_m <= unlimited, cite: *example}
