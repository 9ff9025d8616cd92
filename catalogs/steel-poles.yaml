# Typical tubes, no maker's product. `steel` is round; `steel polygonal` has 12 sides, measured across flats.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
poles:
  8x350 steel:
    <<: &tube {material: steel, yield_mpa: 345, modulus_gpa: 200, basis: assumed, source: sources.typical_tube,
      note: sources.steel_pole_note}
    length_m: 8
    class_kgf: 350
    breaking_dan: 343.2
    top_cm: 12
    butt_cm: 19
    wall_mm: 3
    mass_kg: 90
    torsion_dan_m: 1290
    vertical: [{below_top_m: 0, load_dan: 2400}]
  8x510 steel: {<<: *tube, length_m: 8, class_kgf: 510, breaking_dan: 500.1, top_cm: 14, butt_cm: 23, wall_mm: 3,
    mass_kg: 108, torsion_dan_m: 1760, vertical: [{below_top_m: 0, load_dan: 4200}]}
  8x750 steel: {<<: *tube, length_m: 8, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 28, wall_mm: 3,
    mass_kg: 123, torsion_dan_m: 1760, vertical: [{below_top_m: 0, load_dan: 6200}]}
  8x1050 steel: {<<: *tube, length_m: 8, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 17, butt_cm: 33, wall_mm: 3,
    mass_kg: 146, torsion_dan_m: 2620, vertical: [{below_top_m: 0, load_dan: 10600}]}
  10x510 steel: {<<: *tube, length_m: 10, class_kgf: 510, breaking_dan: 500.1, top_cm: 14, butt_cm: 26, wall_mm: 3,
    mass_kg: 146, torsion_dan_m: 1760, vertical: [{below_top_m: 0, load_dan: 3300}]}
  10x750 steel: {<<: *tube, length_m: 10, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 32, wall_mm: 3,
    mass_kg: 168, torsion_dan_m: 1760, vertical: [{below_top_m: 0, load_dan: 5000}]}
  10x1050 steel: {<<: *tube, length_m: 10, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 17, butt_cm: 32.5, wall_mm: 4,
    mass_kg: 240, torsion_dan_m: 3460, vertical: [{below_top_m: 0, load_dan: 8500}]}
  12x510 steel: {<<: *tube, length_m: 12, class_kgf: 510, breaking_dan: 500.1, top_cm: 14, butt_cm: 28.5, wall_mm: 3,
    mass_kg: 186, torsion_dan_m: 1760, vertical: [{below_top_m: 0, load_dan: 2700}]}
  12x750 steel: {<<: *tube, length_m: 12, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 30.5, wall_mm: 4,
    mass_kg: 259, torsion_dan_m: 2320, vertical: [{below_top_m: 0, load_dan: 4100}]}
  12x1050 steel: {<<: *tube, length_m: 12, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 17, butt_cm: 35.5, wall_mm: 4,
    mass_kg: 306, torsion_dan_m: 3460, vertical: [{below_top_m: 0, load_dan: 6900}]}
  12x1350 steel: {<<: *tube, length_m: 12, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 17, butt_cm: 41, wall_mm: 4,
    mass_kg: 339, torsion_dan_m: 3460, vertical: [{below_top_m: 0, load_dan: 9200}]}
  14x750 steel: {<<: *tube, length_m: 14, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 33, wall_mm: 4,
    mass_kg: 319, torsion_dan_m: 2320, vertical: [{below_top_m: 0, load_dan: 3500}]}
  14x1050 steel: {<<: *tube, length_m: 14, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 17, butt_cm: 38.5, wall_mm: 4,
    mass_kg: 378, torsion_dan_m: 3460, vertical: [{below_top_m: 0, load_dan: 5900}]}
  14x1350 steel: {<<: *tube, length_m: 14, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 17, butt_cm: 39.5, wall_mm: 5,
    mass_kg: 479, torsion_dan_m: 4270, vertical: [{below_top_m: 0, load_dan: 7700}]}
  12x750 steel polygonal: {<<: *tube, length_m: 12, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 30,
    wall_mm: 4, sides: 12, mass_kg: 262, torsion_dan_m: 2320, vertical: [{below_top_m: 0, load_dan: 4200}]}
  12x1050 steel polygonal: {<<: *tube, length_m: 12, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 17, butt_cm: 35.5,
    wall_mm: 4, sides: 12, mass_kg: 314, torsion_dan_m: 3460, vertical: [{below_top_m: 0, load_dan: 7200}]}
  12x1350 steel polygonal: {<<: *tube, length_m: 12, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 17, butt_cm: 40.5,
    wall_mm: 4, sides: 12, mass_kg: 344, torsion_dan_m: 3460, vertical: [{below_top_m: 0, load_dan: 9400}]}
  12x2000 steel polygonal: {<<: *tube, length_m: 12, class_kgf: 2000, breaking_dan: 1961.3, top_cm: 20, butt_cm: 44,
    wall_mm: 5, sides: 12, mass_kg: 478, torsion_dan_m: 5970, vertical: [{below_top_m: 0, load_dan: 16300}]}
  14x750 steel polygonal: {<<: *tube, length_m: 14, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 33,
    wall_mm: 4, sides: 12, mass_kg: 327, torsion_dan_m: 2320, vertical: [{below_top_m: 0, load_dan: 3700}]}
  14x1050 steel polygonal: {<<: *tube, length_m: 14, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 17, butt_cm: 38.5,
    wall_mm: 4, sides: 12, mass_kg: 387, torsion_dan_m: 3460, vertical: [{below_top_m: 0, load_dan: 6200}]}
  14x1350 steel polygonal: {<<: *tube, length_m: 14, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 17, butt_cm: 39.5,
    wall_mm: 5, sides: 12, mass_kg: 491, torsion_dan_m: 4270, vertical: [{below_top_m: 0, load_dan: 8100}]}
  14x2000 steel polygonal: {<<: *tube, length_m: 14, class_kgf: 2000, breaking_dan: 1961.3, top_cm: 20, butt_cm: 48,
    wall_mm: 5, sides: 12, mass_kg: 593, torsion_dan_m: 5970, vertical: [{below_top_m: 0, load_dan: 14200}]}
