# Strength is in cantilever for pins and posts, across for spools, and in tension for the rest.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
insulators:
  ANSI 55-4:
    <<: &class {basis: assumed, source: sources.usual_ansi_insulator}
    kind: pin
    length_mm: 111
    diameter_mm: 140
    mass_kg: 1.8
    strength_dan: 1330
    note: sources.for_15_kv_note
  ANSI 55-5: {<<: *class, kind: pin, length_mm: 124, diameter_mm: 178, mass_kg: 2.8, strength_dan: 1330,
    note: sources.for_15_kv_note}
  ANSI 56-3: {<<: *class, kind: pin, length_mm: 191, diameter_mm: 267, mass_kg: 7, strength_dan: 1330,
    note: sources.for_35_kv_note}
  ANSI 57-1: {<<: *class, kind: post, length_mm: 230, diameter_mm: 146, mass_kg: 5, strength_dan: 1245,
    note: sources.for_15_kv_note}
  ANSI 57-3: {<<: *class, kind: post, length_mm: 380, diameter_mm: 165, mass_kg: 11, strength_dan: 1245,
    note: sources.for_35_kv_note}
  ANSI DS-15: {<<: *class, kind: strain, length_mm: 330, diameter_mm: 95, mass_kg: 1.2, strength_dan: 7000,
    note: sources.polymer_note}
  ANSI DS-35: {<<: *class, kind: strain, length_mm: 530, diameter_mm: 100, mass_kg: 1.8, strength_dan: 7000,
    note: sources.polymer_note}
  ANSI DS-15 suspension: {<<: *class, kind: suspension, length_mm: 330, diameter_mm: 95, mass_kg: 1.2,
    strength_dan: 7000, note: sources.polymer_note}
  ANSI DS-35 suspension: {<<: *class, kind: suspension, length_mm: 530, diameter_mm: 100, mass_kg: 1.8,
    strength_dan: 7000, note: sources.polymer_note}
  ANSI 53-2: {<<: *class, kind: spool, length_mm: 76, diameter_mm: 79, mass_kg: 0.6, strength_dan: 1330}
  ANSI 53-3: {<<: *class, kind: spool, length_mm: 81, diameter_mm: 76, mass_kg: 0.6, strength_dan: 1780}
  ANSI 53-4: {<<: *class, kind: spool, length_mm: 76, diameter_mm: 105, mass_kg: 1.2, strength_dan: 2000}
  ANSI 53-5: {<<: *class, kind: spool, length_mm: 105, diameter_mm: 102, mass_kg: 1.2, strength_dan: 2670}
  wire-clamp:
    <<: &clamp {kind: clamp, basis: assumed, source: sources.typical_fitting}
    length_mm: 180
    diameter_mm: 60
    mass_kg: 1.5
    strength_dan: 7000
    note: sources.wire_clamp_note
  telecom-clamp: {<<: *clamp, length_mm: 150, diameter_mm: 60, mass_kg: 0.8, strength_dan: 1200,
    note: sources.adss_strength_note}
  ANSI 55-5 double: {<<: *class, kind: pin, length_mm: 124, diameter_mm: 178, mass_kg: 5.6, strength_dan: 2660,
    note: sources.double_pin_note}
  ANSI 56-3 double: {<<: *class, kind: pin, length_mm: 191, diameter_mm: 267, mass_kg: 14, strength_dan: 2660,
    note: sources.double_pin_note}
  string-13.2: {<<: *class, kind: suspension, length_mm: 430, diameter_mm: 150, mass_kg: 5, strength_dan: 4450,
    note: sources.porcelain_discs_note}
  string-34.5: {<<: *class, kind: suspension, length_mm: 450, diameter_mm: 255, mass_kg: 15, strength_dan: 6670,
    note: sources.porcelain_discs_note}
