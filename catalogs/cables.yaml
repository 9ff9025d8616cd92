# Covered, insulated and telecom cables. Diameter and mass are the whole cable's; the rest is of the part that bears the
# tension.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
conductors:
  Quadruplex 2:
    <<: &quadruplex
      family: acsr
      modulus_gpa: 81
      expansion_per_c: 19.1e-6
      aluminium_wires: 6
      steel_wires: 1
      covering: insulated
      basis: secondary
      source: sources.southwire_quadruplex
      exceptions:
        - {figures: [area_mm2, strength_dan, modulus_gpa, expansion_per_c, aluminium_wire_mm, steel_wire_mm],
          basis: secondary, source: sources.bare_neutral}
    size: 2 AWG
    diameter_mm: 22.9
    mass_kg_km: 510
    area_mm2: 39.29
    strength_dan: 1268
    aluminium_wire_mm: 2.672
    steel_wire_mm: 2.672
  Quadruplex 1/0: {<<: *quadruplex, size: 1/0 AWG, diameter_mm: 28.9, mass_kg_km: 817, area_mm2: 62.45,
    strength_dan: 1948, aluminium_wire_mm: 3.371, steel_wire_mm: 3.371}
  Quadruplex 4/0: {<<: *quadruplex, size: 4/0 AWG, diameter_mm: 37.9, mass_kg_km: 1545, area_mm2: 125.1,
    strength_dan: 3714, aluminium_wire_mm: 4.775, steel_wire_mm: 4.775}
  Triplex 2:
    <<: &triplex {family: acsr, modulus_gpa: 81, expansion_per_c: 19.1e-6, aluminium_wires: 6, steel_wires: 1,
      covering: insulated, basis: assumed, source: sources.triplex_from_quadruplex, note: sources.triplex_diameter_note}
    size: 2 AWG
    diameter_mm: 20.4
    mass_kg_km: 386
    area_mm2: 39.29
    strength_dan: 1268
    aluminium_wire_mm: 2.672
    steel_wire_mm: 2.672
  Triplex 1/0: {<<: *triplex, size: 1/0 AWG, diameter_mm: 25.8, mass_kg_km: 617, area_mm2: 62.45, strength_dan: 1948,
    aluminium_wire_mm: 3.371, steel_wire_mm: 3.371}
  Triplex 4/0: {<<: *triplex, size: 4/0 AWG, diameter_mm: 33.8, mass_kg_km: 1174, area_mm2: 125.1, strength_dan: 3714,
    aluminium_wire_mm: 4.775, steel_wire_mm: 4.775}
  Covered 2 15 kV:
    <<: &covered {family: acsr, modulus_gpa: 81, expansion_per_c: 19.1e-6, aluminium_wires: 6, steel_wires: 1,
      covering: covered, basis: assumed, source: sources.covered_acsr, note: sources.polyethylene_cover_note}
    size: 2 AWG
    diameter_mm: 15.6
    mass_kg_km: 270
    area_mm2: 39.29
    strength_dan: 1268
    aluminium_wire_mm: 2.672
    steel_wire_mm: 2.672
  Covered 1/0 15 kV: {<<: *covered, size: 1/0 AWG, diameter_mm: 17.7, mass_kg_km: 374, area_mm2: 62.45,
    strength_dan: 1948, aluminium_wire_mm: 3.371, steel_wire_mm: 3.371}
  Covered 4/0 15 kV: {<<: *covered, size: 4/0 AWG, diameter_mm: 21.9, mass_kg_km: 638, area_mm2: 125.1,
    strength_dan: 3714, aluminium_wire_mm: 4.775, steel_wire_mm: 4.775}
  Covered 1/0 35 kV: {<<: *covered, size: 1/0 AWG, diameter_mm: 25.3, mass_kg_km: 618, area_mm2: 62.45,
    strength_dan: 1948, aluminium_wire_mm: 3.371, steel_wire_mm: 3.371}
  Covered 4/0 35 kV: {<<: *covered, size: 4/0 AWG, diameter_mm: 29.5, mass_kg_km: 930, area_mm2: 125.1,
    strength_dan: 3714, aluminium_wire_mm: 4.775, steel_wire_mm: 4.775}
  Covered Azusa 35 kV:
    family: aaac
    size: 123.3 kcmil
    covering: covered
    diameter_mm: 25.3
    mass_kg_km: 518.8
    area_mm2: 62.45
    strength_dan: 1890
    modulus_gpa: 63
    expansion_per_c: 23e-6
    aluminium_wires: 7
    aluminium_wire_mm: 3.371
    steel_wires: 0
    basis: assumed
    source: sources.covered_conductor
    exceptions: [{figures: [mass_kg_km], basis: secondary, source: sources.spacer_cable_mass}]
  ADSS: {family: other, covering: insulated, diameter_mm: 12.5, mass_kg_km: 125, area_mm2: 120, strength_dan: 1200,
    modulus_gpa: 7, expansion_per_c: 12e-6, creep_c: 25, basis: assumed, source: sources.typical_adss,
    note: sources.adss_modulus_note}
