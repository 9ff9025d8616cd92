# Bare conductors and steel strand. `size` is what designers' notation is matched against.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
aliases:
  conductors: {Ame: Ames}
conductors:
  Swan: {family: acsr, size: 4 AWG, diameter_mm: 6.35, area_mm2: 24.71, mass_kg_km: 85.4, strength_dan: 827,
    modulus_gpa: 81, expansion_per_c: 19.1e-6, aluminium_wires: 6, aluminium_wire_mm: 2.118, steel_wires: 1,
    steel_wire_mm: 2.118, source: sources.acsr_tables, basis: secondary}
  Sparrow: {family: acsr, size: 2 AWG, diameter_mm: 8.026, area_mm2: 39.29, mass_kg_km: 135.9, strength_dan: 1268,
    modulus_gpa: 81, expansion_per_c: 19.1e-6, aluminium_wires: 6, aluminium_wire_mm: 2.672, steel_wires: 1,
    steel_wire_mm: 2.672, source: sources.acsr_tables, basis: secondary}
  Raven: {family: acsr, size: 1/0 AWG, diameter_mm: 10.109, area_mm2: 62.45, mass_kg_km: 216.2, strength_dan: 1948,
    modulus_gpa: 81, expansion_per_c: 19.1e-6, aluminium_wires: 6, aluminium_wire_mm: 3.371, steel_wires: 1,
    steel_wire_mm: 3.371, source: sources.acsr_tables, basis: secondary}
  Quail: {family: acsr, size: 2/0 AWG, diameter_mm: 11.354, area_mm2: 78.65, mass_kg_km: 272.0, strength_dan: 2354,
    modulus_gpa: 81, expansion_per_c: 19.1e-6, aluminium_wires: 6, aluminium_wire_mm: 3.782, steel_wires: 1,
    steel_wire_mm: 3.782, source: sources.acsr_tables, basis: secondary, note: sources.quail_strength_note}
  Pigeon: {family: acsr, size: 3/0 AWG, diameter_mm: 12.751, area_mm2: 99.2, mass_kg_km: 343.6, strength_dan: 2945,
    modulus_gpa: 81, expansion_per_c: 19.1e-6, aluminium_wires: 6, aluminium_wire_mm: 4.242, steel_wires: 1,
    steel_wire_mm: 4.242, source: sources.acsr_tables, basis: secondary}
  Penguin: {family: acsr, size: 4/0 AWG, diameter_mm: 14.3, area_mm2: 125.1, mass_kg_km: 432.8, strength_dan: 3714,
    modulus_gpa: 81, expansion_per_c: 19.1e-6, aluminium_wires: 6, aluminium_wire_mm: 4.775, steel_wires: 1,
    steel_wire_mm: 4.775, source: sources.acsr_tables, basis: secondary}
  Waxwing:
    family: acsr
    size: 266.8 kcmil
    diameter_mm: 15.469
    area_mm2: 142.6
    mass_kg_km: 430.1
    strength_dan: 3060
    modulus_gpa: 68
    expansion_per_c: 21.3e-6
    aluminium_wires: 18
    aluminium_wire_mm: 3.091
    steel_wires: 1
    steel_wire_mm: 3.091
    source: sources.acsr_tables
    basis: assumed
    note: sources.unconfirmed_strength_note
  Partridge:
    family: acsr
    size: 266.8 kcmil
    diameter_mm: 16.307
    area_mm2: 157.21
    mass_kg_km: 546.1
    strength_dan: 5028
    modulus_gpa: 77
    expansion_per_c: 18.9e-6
    aluminium_wires: 26
    aluminium_wire_mm: 2.573
    steel_wires: 7
    steel_wire_mm: 2.002
    source: sources.acsr_tables
    basis: secondary
    note: sources.size_of_waxwing_note
    <<: &stranded_26_7
      exceptions: [{figures: [curves], basis: secondary, source: sources.drake_curves}]
      curves:
        reference_c: 21.11
        aluminium:
          initial_mpa: [-8.3633, 305.4936, -96.5569, -259.367, 211.5036]
          initial_limit_mpa: 139.6
          creep_mpa: [-3.7563, 147.7326, -129.9124, 37.8867]
          creep_limit_mpa: 52
          modulus_gpa: 44.126
          compression_gpa: 1.034
          expansion_per_c: 23.04e-6
        steel:
          initial_mpa: [-0.4778, 266.3376, 27.5659, -315.18, 192.3086]
          initial_limit_mpa: 132.1
          creep_mpa: [0.3247, 249.6681, 84.1257, -499.1253, 319.4893]
          creep_limit_mpa: 154.5
          modulus_gpa: 25.511
          expansion_per_c: 11.52e-6
  Linnet: {<<: *stranded_26_7, family: acsr, size: 336.4 kcmil, diameter_mm: 18.29, area_mm2: 198.17, mass_kg_km: 688.0,
    strength_dan: 6270, modulus_gpa: 77, expansion_per_c: 18.9e-6, aluminium_wires: 26, aluminium_wire_mm: 2.888,
    steel_wires: 7, steel_wire_mm: 2.245, source: sources.acsr_tables, basis: secondary}
  Hawk:
    <<: *stranded_26_7
    family: acsr
    size: 477 kcmil
    diameter_mm: 21.793
    area_mm2: 280.86
    mass_kg_km: 975.0
    strength_dan: 8677
    modulus_gpa: 77
    expansion_per_c: 18.9e-6
    aluminium_wires: 26
    aluminium_wire_mm: 3.439
    steel_wires: 7
    steel_wire_mm: 2.675
    source: sources.acsr_tables
    basis: secondary
    note: sources.wire_diameters_note
  Ames: {family: aaac, size: 77.47 kcmil (2 AWG equivalent), diameter_mm: 8.026, area_mm2: 39.23, mass_kg_km: 107.4,
    strength_dan: 1246, modulus_gpa: 63, expansion_per_c: 23e-6, aluminium_wires: 7, aluminium_wire_mm: 2.672,
    steel_wires: 0, source: sources.aaac_tables, basis: secondary, note: sources.ame_spelling_note}
  Azusa: {family: aaac, size: 123.3 kcmil (1/0 equivalent), diameter_mm: 10.109, area_mm2: 62.45, mass_kg_km: 171.0,
    strength_dan: 1890, modulus_gpa: 63, expansion_per_c: 23e-6, aluminium_wires: 7, aluminium_wire_mm: 3.371,
    steel_wires: 0, source: sources.aaac_tables, basis: secondary, note: sources.up_to_1984_dan_note}
  Anaheim: {family: aaac, size: 155.4 kcmil (2/0 equivalent), diameter_mm: 11.354, area_mm2: 78.77, mass_kg_km: 215.6,
    strength_dan: 2398, modulus_gpa: 63, expansion_per_c: 23e-6, aluminium_wires: 7, aluminium_wire_mm: 3.785,
    steel_wires: 0, source: sources.aaac_tables, basis: secondary}
  Amherst: {family: aaac, size: 195.7 kcmil (3/0 equivalent), diameter_mm: 12.751, area_mm2: 99.16, mass_kg_km: 271.6,
    strength_dan: 3020, modulus_gpa: 63, expansion_per_c: 23e-6, aluminium_wires: 7, aluminium_wire_mm: 4.247,
    steel_wires: 0, source: sources.aaac_tables, basis: secondary}
  Alliance: {family: aaac, size: 246.9 kcmil (4/0 equivalent), diameter_mm: 14.3, area_mm2: 125.1, mass_kg_km: 342.6,
    strength_dan: 3780, modulus_gpa: 63, expansion_per_c: 23e-6, aluminium_wires: 7, aluminium_wire_mm: 4.77,
    steel_wires: 0, source: sources.aaac_tables, basis: secondary, note: sources.up_to_3808_dan_note}
  Butte: {family: aaac, size: 312.8 kcmil (266.8 equivalent), diameter_mm: 16.307, area_mm2: 158.52, mass_kg_km: 433.9,
    strength_dan: 4650, modulus_gpa: 63, expansion_per_c: 23e-6, aluminium_wires: 19, aluminium_wire_mm: 3.259,
    steel_wires: 0, source: sources.aaac_tables, basis: secondary, note: sources.up_to_4893_dan_note}
  Canton: {family: aaac, size: 394.5 kcmil (336.4 equivalent), diameter_mm: 18.313, area_mm2: 199.87, mass_kg_km: 547.5,
    strength_dan: 5860, modulus_gpa: 63, expansion_per_c: 23e-6, aluminium_wires: 19, aluminium_wire_mm: 3.66,
    steel_wires: 0, source: sources.aaac_tables, basis: secondary, note: sources.up_to_5916_dan_note}
  Darien: {family: aaac, size: 559.5 kcmil (477 equivalent), diameter_mm: 21.8, area_mm2: 283.66, mass_kg_km: 778.1,
    strength_dan: 8310, modulus_gpa: 63, expansion_per_c: 23e-6, aluminium_wires: 19, aluminium_wire_mm: 4.359,
    steel_wires: 0, source: sources.aaac_tables, basis: secondary, note: sources.wire_diameter_note}
  EHS 1/4: {family: steel, size: 1/4 in, diameter_mm: 6.35, area_mm2: 22.71, mass_kg_km: 180.1, strength_dan: 2958,
    modulus_gpa: 172, expansion_per_c: 11.5e-6, aluminium_wires: 0, steel_wires: 7, steel_wire_mm: 2.03,
    source: sources.ehs_strand_tables, basis: secondary}
  EHS 3/8: {family: steel, size: 3/8 in, diameter_mm: 9.144, area_mm2: 51.1, mass_kg_km: 406.3, strength_dan: 6840,
    modulus_gpa: 172, expansion_per_c: 11.5e-6, aluminium_wires: 0, steel_wires: 7, steel_wire_mm: 3.05,
    source: sources.ehs_strand_tables, basis: secondary}
  EHS 1/2: {family: steel, size: 1/2 in, diameter_mm: 12.7, area_mm2: 96.57, mass_kg_km: 769.4, strength_dan: 11960,
    modulus_gpa: 159, expansion_per_c: 11.5e-6, aluminium_wires: 0, steel_wires: 7, steel_wire_mm: 4.19,
    source: sources.ehs_strand_tables, basis: secondary}
