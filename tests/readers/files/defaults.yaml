# What the tables in this folder leave unsaid. With it, each is the line of rural-feeder.yaml; export.xls adds a branch at P3.
site:
  altitude_m: 1400
  area: rural
  wind_region: 3
  soil: medium
  temperature_c: {minimum: 10, coincident: 15, mean: 21, conductor_max: 60}
catalog:
  insulators:
    post: {kind: pin, length_mm: 260, diameter_mm: 150, mass_kg: 4, strength_dan: 1250}
    dead-end: {kind: strain, length_mm: 340, diameter_mm: 95, mass_kg: 1.5, strength_dan: 7000}
  assemblies:
    flat:
      insulator: post
      strain_insulator: dead-end
      wires:
        - {below_top_m: 0.2, offset_m: -1.1}
        - {below_top_m: 0.2, offset_m: 0}
        - {below_top_m: 0.2, offset_m: 1.1}
route:
  voltage_kv: 13.2
  conductor: Raven
  assembly: flat
  stringing: {daily_percent: 9}
aliases:
  MT631-1: {assembly: flat, function: terminal}
  MT632-1: {assembly: flat, function: tangent}
  MT633-1: {assembly: flat, function: angle}
  MT634-1: {assembly: flat, function: anchor}
