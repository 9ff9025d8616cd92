format: 1
name: Gonen 12.2 to 13.2
catalog:
  conductors:
    Cu: {family: other, diameter_mm: 20.574, area_mm2: 253, mass_kg_km: 2243.37567, strength_dan: 9000,
      modulus_gpa: 120, expansion_per_c: 1.7e-05, creep_c: 0}
    X1: {family: other, diameter_mm: 25, area_mm2: 380, mass_kg_km: 1161.78253, strength_dan: 12000,
      modulus_gpa: 70, expansion_per_c: 1.9e-05, creep_c: 0}
    X2: {family: other, diameter_mm: 27.7622, area_mm2: 455, mass_kg_km: 1521.704, strength_dan: 12677.4316,
      modulus_gpa: 70, expansion_per_c: 1.9e-05, creep_c: 0}
  insulators:
    nil: {kind: pin, length_mm: 1, diameter_mm: 1, mass_kg: 0.0001, strength_dan: 9000}
    nil-strain: {kind: strain, length_mm: 1, diameter_mm: 1, mass_kg: 0.0001, strength_dan: 9000}
  assemblies:
    one: {wires: [{role: phase, below_top_m: 0.2, offset_m: 0}], insulator: nil, strain_insulator: nil-strain}
    eight: {wires: [{role: phase, below_top_m: 0.3, offset_m: -1.2}, {role: phase, below_top_m: 0.3,
          offset_m: -0.4}, {role: phase, below_top_m: 0.3, offset_m: 0.4}, {role: phase,
          below_top_m: 0.3, offset_m: 1.2}, {role: phase, below_top_m: 0.9, offset_m: -1.2},
        {role: phase, below_top_m: 0.9, offset_m: -0.4}, {role: phase, below_top_m: 0.9,
          offset_m: 0.4}, {role: phase, below_top_m: 0.9, offset_m: 1.2}], insulator: nil,
      strain_insulator: nil-strain}
  poles:
    35ft: {length_m: 10.668, class_kgf: 1350, breaking_dan: 1324, top_cm: 22.6381991, butt_cm: 34.3476124,
      mass_kg: 500}
    45ft: {length_m: 13.716, class_kgf: 1350, breaking_dan: 1324, top_cm: 17.7871564, butt_cm: 31.0172728,
      mass_kg: 500}
structures:
  - {id: W.0, pole: 35ft, embedment_m: 1.8288, ground_m: 500.0}
  - {id: W.1, pole: 35ft, embedment_m: 1.8288, ground_m: 500.0}
  - {id: W.2, pole: 35ft, embedment_m: 1.8288, ground_m: 500.0}
  - {id: G, pole: 45ft, embedment_m: 1.9812, ground_m: 500, loads: [{below_top_m: 0.3048,
        across_dan: 1334.46648}, {below_top_m: 0.9144, across_dan: 1112.0554}], guys: [
      {cable: EHS 1/2, below_top_m: 0.6096, angle_deg: 67.659352, azimuth_deg: 270}]}
  - {id: A.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: A.1, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: B.0, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
  - {id: B.1, pole: 12x1350, embedment_m: 1.8, ground_m: 500.0}
routes:
  - id: W
    voltage_kv: 20
    conductor: Cu
    assembly: eight
    stops:
      - {structure: W.0, span_m: 36.576, tensions_dan: {daily: 300}}
      - {structure: W.1, span_m: 36.576}
      - {structure: W.2}
  - id: A
    voltage_kv: 20
    conductor: X1
    assembly: one
    stops:
      - {structure: A.0, span_m: 152.4, tensions_dan: {daily: 555.623316}}
      - {structure: A.1}
  - id: B
    voltage_kv: 20
    conductor: X2
    assembly: one
    stops:
      - {structure: B.0, span_m: 152.4, tensions_dan: {daily: 3000, ice: 6338.71578}}
      - {structure: B.1}
