format: 1
name: LA-56
catalog:
  conductors:
    LA-56: {family: other, diameter_mm: 9.45, area_mm2: 54.6, mass_kg_km: 188.851443, strength_dan: 1629,
      modulus_gpa: 79.49, expansion_per_c: 1.91e-05, creep_c: 0}
  insulators:
    nil: {kind: pin, length_mm: 1, diameter_mm: 1, mass_kg: 0.0001, strength_dan: 9000}
    nil-strain: {kind: strain, length_mm: 1, diameter_mm: 1, mass_kg: 0.0001, strength_dan: 9000}
  assemblies:
    one: {wires: [{role: phase, below_top_m: 0.2, offset_m: 0}], insulator: nil, strain_insulator: nil-strain}
structures:
  - {id: R.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: R.1, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
routes:
  - id: R
    voltage_kv: 20
    conductor: LA-56
    assembly: one
    stops:
      - {structure: R.0, span_m: 170, tensions_dan: {daily: 146.88}}
      - {structure: R.1}
