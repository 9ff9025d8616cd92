id: gonen
written_for: "0.3"
extends: ../probes.yaml
states:
  ice: {temperature_c: -18, ice_mm: 12.7, wind_dan_m2: 19.1521035, cite: &example {src: example}}
hypotheses:
  still: {state: daily, cite: *example}
quantities:
  cable:
    pressure_dan_m2: &wind {formula: 19.611754, cite: *example}
  surface:
    pressure_dan_m2: *wind
rules:
  probe.pole: {title: Wind on the pole, each: case, check: pole_wind_dan <= unlimited, cite: *example}
  probe.wires: {title: Wind on the wires, each: case, check: loads.sum(wire_wind_dan) <= unlimited, cite: *example}
  probe.guy: {title: Guy tension, each: guy_load, check: tension_dan <= unlimited, cite: *example}
  probe.guy_h: {title: Horizontal guy load, each: guy_load, check: horizontal_dan <= unlimited, cite: *example}
  probe.weight: {title: Unit weight, each: tension, check: weight_dan_per_m <= unlimited, cite: *example}
  probe.wind: {title: Unit wind, each: tension, check: wind_dan_per_m <= unlimited, cite: *example}
