# What the packs of the worked examples share. It is no norm: each rule only shows a figure as its demand.
id: probes
written_for: "0.3"
sources:
  src: {short: source, title: The worked example, basis: secondary}
states:
  daily: &mild {temperature_c: 15, cite: &example {src: example}}
  stringing: *mild
  max_wind: *mild
  reduced_wind: *mild
  min_temp: *mild
  max_temp: *mild
hypotheses:
  normal: {state: max_wind, wind: max_wind, cite: *example}
quantities:
  state:
    reduced_wind_ratio: {formula: sqrt(0.5), cite: *example}
  cable:
    creep_c: {formula: 0}
rules:
  probe.support: {title: Support tension, each: catenary, check: support_dan <= unlimited, cite: *example}
  probe.length:
    title: Length of the wire
    each: catenary
    check: catenary_length(wire.span.length_m, wire.rise_m, parameter_m) <= unlimited
    unit: m
    cite: *example
  probe.load: {title: Unit load, each: tension, check: unit_load_dan_per_m <= unlimited, cite: *example}
