# Typical filament-wound poles, no maker's product.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
poles:
  8x350 fibreglass:
    <<: &tube {material: fibreglass, basis: assumed, source: sources.typical_tube, note: sources.fibreglass_pole_note}
    length_m: 8
    class_kgf: 350
    breaking_dan: 343.2
    top_cm: 13
    butt_cm: 27.4
    wall_mm: 5
    mass_kg: 47
    torsion_dan_m: 300
    vertical: [{below_top_m: 0, load_dan: 550}]
  8x510 fibreglass: {<<: *tube, length_m: 8, class_kgf: 510, breaking_dan: 500.1, top_cm: 15, butt_cm: 29.4, wall_mm: 5,
    mass_kg: 52, torsion_dan_m: 410, vertical: [{below_top_m: 0, load_dan: 850}]}
  8x750 fibreglass: {<<: *tube, length_m: 8, class_kgf: 750, breaking_dan: 735.5, top_cm: 15, butt_cm: 29.4, wall_mm: 5,
    mass_kg: 52, torsion_dan_m: 410, vertical: [{below_top_m: 0, load_dan: 1250}]}
  8x1050 fibreglass: {<<: *tube, length_m: 8, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 18, butt_cm: 32.4,
    wall_mm: 5, mass_kg: 59, torsion_dan_m: 600, vertical: [{below_top_m: 0, load_dan: 1800}]}
  10x510 fibreglass: {<<: *tube, length_m: 10, class_kgf: 510, breaking_dan: 500.1, top_cm: 15, butt_cm: 33, wall_mm: 5,
    mass_kg: 70, torsion_dan_m: 410, vertical: [{below_top_m: 0, load_dan: 850}]}
  10x750 fibreglass: {<<: *tube, length_m: 10, class_kgf: 750, breaking_dan: 735.5, top_cm: 15, butt_cm: 33, wall_mm: 6,
    mass_kg: 84, torsion_dan_m: 480, vertical: [{below_top_m: 0, load_dan: 1250}]}
  10x1050 fibreglass: {<<: *tube, length_m: 10, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 18, butt_cm: 36,
    wall_mm: 6, mass_kg: 95, torsion_dan_m: 710, vertical: [{below_top_m: 0, load_dan: 1800}]}
  12x510 fibreglass: {<<: *tube, length_m: 12, class_kgf: 510, breaking_dan: 500.1, top_cm: 15, butt_cm: 36.6,
    wall_mm: 5, mass_kg: 91, torsion_dan_m: 410, vertical: [{below_top_m: 0, load_dan: 850}]}
  12x750 fibreglass: {<<: *tube, length_m: 12, class_kgf: 750, breaking_dan: 735.5, top_cm: 15, butt_cm: 36.6,
    wall_mm: 7, mass_kg: 126, torsion_dan_m: 560, vertical: [{below_top_m: 0, load_dan: 1250}]}
  12x1050 fibreglass: {<<: *tube, length_m: 12, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 18, butt_cm: 39.6,
    wall_mm: 7, mass_kg: 141, torsion_dan_m: 820, vertical: [{below_top_m: 0, load_dan: 1750}]}
  12x1350 fibreglass: {<<: *tube, length_m: 12, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 18, butt_cm: 39.6,
    wall_mm: 9, mass_kg: 180, torsion_dan_m: 1030, vertical: [{below_top_m: 0, load_dan: 2300}]}
  14x750 fibreglass: {<<: *tube, length_m: 14, class_kgf: 750, breaking_dan: 735.5, top_cm: 15, butt_cm: 40.2,
    wall_mm: 8, mass_kg: 179, torsion_dan_m: 630, vertical: [{below_top_m: 0, load_dan: 1200}]}
  14x1050 fibreglass: {<<: *tube, length_m: 14, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 18, butt_cm: 43.2,
    wall_mm: 8, mass_kg: 199, torsion_dan_m: 920, vertical: [{below_top_m: 0, load_dan: 1750}]}
  14x1350 fibreglass: {<<: *tube, length_m: 14, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 18, butt_cm: 43.2,
    wall_mm: 10, mass_kg: 247, torsion_dan_m: 1130, vertical: [{below_top_m: 0, load_dan: 2250}]}
