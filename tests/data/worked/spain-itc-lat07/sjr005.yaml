format: 1
name: SJR005
catalog:
  conductors:
    LA-110: {family: other, diameter_mm: 14, area_mm2: 116.2, mass_kg_km: 433.379391, strength_dan: 4317,
      modulus_gpa: 80.47, expansion_per_c: 1.78e-05, creep_c: 0}
  insulators:
    nil: {kind: pin, length_mm: 1, diameter_mm: 1, mass_kg: 0.0001, strength_dan: 9000}
    nil-strain: {kind: strain, length_mm: 1, diameter_mm: 1, mass_kg: 0.0001, strength_dan: 9000}
    string: {kind: suspension, length_mm: 500, diameter_mm: 1, mass_kg: 9.17744592, strength_dan: 9000}
    strain: {kind: strain, length_mm: 1, diameter_mm: 1, mass_kg: 12.2365946, strength_dan: 9000}
  assemblies:
    one: {wires: [{role: phase, below_top_m: 0.2, offset_m: 0}], insulator: nil, strain_insulator: nil-strain}
    anclaje: {wires: [{role: phase, below_top_m: 0.2, offset_m: -1.75}, {role: phase, below_top_m: 0.2,
          offset_m: 0}, {role: phase, below_top_m: 0.2, offset_m: 1.75}], insulator: string,
      strain_insulator: strain}
    amarre: {wires: [{role: phase, below_top_m: 0.2, offset_m: -1.75}, {role: phase, below_top_m: 0.2,
          offset_m: 0}, {role: phase, below_top_m: 0.2, offset_m: 1.75}], insulator: string,
      strain_insulator: strain}
structures:
  - {id: P1, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0, loads: [{below_top_m: 0.2,
        vertical_dan: 70}]}
  - {id: P2, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0, loads: [{below_top_m: 0.2,
        vertical_dan: 56}]}
  - {id: P3, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0, loads: [{below_top_m: 0.2,
        vertical_dan: 70}]}
  - {id: P4, pole: 12x1350, embedment_m: 1.8, ground_m: 505.0, loads: [{below_top_m: 0.2,
        vertical_dan: 56}]}
  - {id: P5, pole: 12x1350, embedment_m: 1.8, ground_m: 515.0, loads: [{below_top_m: 0.2,
        vertical_dan: 70}]}
  - {id: P6, pole: 12x1350, embedment_m: 1.8, ground_m: 505.0, loads: [{below_top_m: 0.2,
        vertical_dan: 56}]}
  - {id: P7, pole: 12x1350, embedment_m: 1.8, ground_m: 520.0, loads: [{below_top_m: 0.2,
        vertical_dan: 70}]}
routes:
  - id: R
    voltage_kv: 20
    conductor: LA-110
    assembly: anclaje
    stringing: {daily_percent: 8.7}
    stops:
      - {structure: P1, span_m: 160}
      - {structure: P2, span_m: 150}
      - {structure: P3, span_m: 145, function: anchor}
      - {structure: P4, span_m: 140}
      - {structure: P5, span_m: 150, function: anchor, deflection_deg: 30, assembly: amarre}
      - {structure: P6, span_m: 160}
      - {structure: P7}
