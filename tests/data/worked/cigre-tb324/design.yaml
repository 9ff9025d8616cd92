format: 1
name: CIGRE TB 324
catalog:
  conductors:
    Drake97: {family: other, diameter_mm: 28.1, area_mm2: 468.6, mass_kg_km: 1628.48679, strength_dan: 14000,
      modulus_gpa: 74, expansion_per_c: 1.884e-05, creep_c: 0}
    Drake96: {family: other, diameter_mm: 28.1, area_mm2: 468.6, mass_kg_km: 1627.46708, strength_dan: 14000,
      modulus_gpa: 74, expansion_per_c: 1.884e-05, creep_c: 0}
    Arbutus: {family: other, diameter_mm: 26.1, area_mm2: 403, mass_kg_km: 1110.47096, strength_dan: 6180,
      modulus_gpa: 58.9, expansion_per_c: 2.3e-05, creep_c: 0}
  insulators:
    nil: {kind: pin, length_mm: 1, diameter_mm: 1, mass_kg: 0.0001, strength_dan: 9000}
    nil-strain: {kind: strain, length_mm: 1, diameter_mm: 1, mass_kg: 0.0001, strength_dan: 9000}
  assemblies:
    one: {wires: [{role: phase, below_top_m: 0.2, offset_m: 0}], insulator: nil, strain_insulator: nil-strain}
structures:
  - {id: L.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: L.1, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: S.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: S.1, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: A.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: A.1, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H5.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H5.1, pole: 12x1350, embedment_m: 1.8, ground_m: 505.0}
  - {id: H10.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H10.1, pole: 12x1350, embedment_m: 1.8, ground_m: 510.0}
  - {id: H15.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H15.1, pole: 12x1350, embedment_m: 1.8, ground_m: 515.0}
  - {id: H20.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H20.1, pole: 12x1350, embedment_m: 1.8, ground_m: 520.0}
  - {id: H25.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H25.1, pole: 12x1350, embedment_m: 1.8, ground_m: 525.0}
  - {id: H30.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H30.1, pole: 12x1350, embedment_m: 1.8, ground_m: 530.0}
  - {id: H35.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H35.1, pole: 12x1350, embedment_m: 1.8, ground_m: 535.0}
  - {id: H40.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: H40.1, pole: 12x1350, embedment_m: 1.8, ground_m: 540.0}
routes:
  - id: L
    voltage_kv: 20
    conductor: Drake97
    assembly: one
    stops:
      - {structure: L.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: L.1}
  - id: S
    voltage_kv: 20
    conductor: Drake97
    assembly: one
    stops:
      - {structure: S.0, span_m: 300, tensions_dan: {daily: 2480}}
      - {structure: S.1}
  - id: A
    voltage_kv: 20
    conductor: Arbutus
    assembly: one
    stops:
      - {structure: A.0, span_m: 300, tensions_dan: {daily: 1533}}
      - {structure: A.1}
  - id: H5
    voltage_kv: 20
    conductor: Drake96
    assembly: one
    stops:
      - {structure: H5.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: H5.1}
  - id: H10
    voltage_kv: 20
    conductor: Drake96
    assembly: one
    stops:
      - {structure: H10.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: H10.1}
  - id: H15
    voltage_kv: 20
    conductor: Drake96
    assembly: one
    stops:
      - {structure: H15.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: H15.1}
  - id: H20
    voltage_kv: 20
    conductor: Drake96
    assembly: one
    stops:
      - {structure: H20.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: H20.1}
  - id: H25
    voltage_kv: 20
    conductor: Drake96
    assembly: one
    stops:
      - {structure: H25.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: H25.1}
  - id: H30
    voltage_kv: 20
    conductor: Drake96
    assembly: one
    stops:
      - {structure: H30.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: H30.1}
  - id: H35
    voltage_kv: 20
    conductor: Drake96
    assembly: one
    stops:
      - {structure: H35.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: H35.1}
  - id: H40
    voltage_kv: 20
    conductor: Drake96
    assembly: one
    stops:
      - {structure: H40.0, span_m: 300, tensions_dan: {daily: 2800}}
      - {structure: H40.1}
