# Steel strand other than the usual sizes of EHS: for guys, and aluminium-clad for messengers and shield wires.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
conductors:
  EHS 5/16:
    <<: &strand
      family: steel
      modulus_gpa: 172
      expansion_per_c: 11.5e-6
      aluminium_wires: 0
      steel_wires: 7
      basis: secondary
      source: sources.strand_tables
      exceptions:
        - {figures: [diameter_mm, area_mm2, mass_kg_km, modulus_gpa], basis: assumed,
          source: sources.usual_seven_wire_strand}
    size: 5/16 in
    diameter_mm: 7.94
    area_mm2: 38.36
    mass_kg_km: 305.1
    strength_dan: 4982
    steel_wire_mm: 2.64
  Siemens-Martin 1/4: {<<: *strand, size: 1/4 in, diameter_mm: 6.35, area_mm2: 22.71, mass_kg_km: 180.1,
    strength_dan: 1401, steel_wire_mm: 2.03}
  HS 1/4: {<<: *strand, size: 1/4 in, diameter_mm: 6.35, area_mm2: 22.71, mass_kg_km: 180.1, strength_dan: 2113,
    steel_wire_mm: 2.03}
  Siemens-Martin 5/16: {<<: *strand, size: 5/16 in, diameter_mm: 7.94, area_mm2: 38.36, mass_kg_km: 305.1,
    strength_dan: 2380, steel_wire_mm: 2.64}
  HS 5/16: {<<: *strand, size: 5/16 in, diameter_mm: 7.94, area_mm2: 38.36, mass_kg_km: 305.1, strength_dan: 3559,
    steel_wire_mm: 2.64}
  Siemens-Martin 3/8: {<<: *strand, size: 3/8 in, diameter_mm: 9.144, area_mm2: 51.1, mass_kg_km: 406.3,
    strength_dan: 3091, steel_wire_mm: 3.05}
  HS 3/8: {<<: *strand, size: 3/8 in, diameter_mm: 9.144, area_mm2: 51.1, mass_kg_km: 406.3, strength_dan: 4804,
    steel_wire_mm: 3.05}
  HS 1/2: {<<: *strand, size: 1/2 in, diameter_mm: 12.7, area_mm2: 96.57, mass_kg_km: 769.4, strength_dan: 8363,
    steel_wire_mm: 4.19, modulus_gpa: 159}

  Alumoweld 7 No. 8:
    <<: &clad {family: steel, modulus_gpa: 158.6, expansion_per_c: 12.96e-6, aluminium_wires: 0, steel_wires: 7,
      basis: assumed, source: sources.usual_clad_strand}
    diameter_mm: 9.78
    area_mm2: 58.56
    mass_kg_km: 389.6
    strength_dan: 7086
    steel_wire_mm: 3.264
    basis: secondary
    source: sources.spacer_cable_sags
    exceptions: [{figures: [mass_kg_km], basis: assumed, source: sources.usual_clad_strand}]
  Alumoweld 7 No. 6: {<<: *clad, diameter_mm: 12.34, area_mm2: 93.1, mass_kg_km: 619.5, strength_dan: 10111,
    steel_wire_mm: 4.115}
  Alumoweld 7 No. 7: {<<: *clad, diameter_mm: 11.0, area_mm2: 73.87, mass_kg_km: 491.1, strength_dan: 8478,
    steel_wire_mm: 3.665}
  Alumoweld 7 No. 9: {<<: *clad, diameter_mm: 8.71, area_mm2: 46.44, mass_kg_km: 308.9, strength_dan: 5618,
    steel_wire_mm: 2.906}
  Alumoweld 7 No. 10: {<<: *clad, diameter_mm: 7.77, area_mm2: 36.82, mass_kg_km: 245.1, strength_dan: 4457,
    steel_wire_mm: 2.588}
