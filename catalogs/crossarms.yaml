# Named by section in mm and length in m. Steel is taken at its yield, and at 7,850 kg/m³; fibreglass at 1,900.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
crossarms:
  angle-64x6-1.5:
    <<: &angle {material: steel, strength_mpa: 345, basis: assumed, source: sources.typical_section,
      note: sources.single_angle_note}
    length_m: 1.5
    brace_m: 0.45
    mass_kg: 9
    area_cm2: 7.8
    vertical_modulus_cm3: 5.2
    horizontal_modulus_cm3: 5.2
  angle-76x6-2.4: {<<: *angle, length_m: 2.4, brace_m: 0.7, mass_kg: 18, area_cm2: 9.3, vertical_modulus_cm3: 7.5,
    horizontal_modulus_cm3: 7.5}
  double-angle-76x6-2.4:
    <<: &pair {material: steel, strength_mpa: 345, basis: assumed, source: sources.typical_section,
      note: sources.double_angle_note}
    length_m: 2.4
    brace_m: 0.7
    mass_kg: 35
    area_cm2: 18.6
    vertical_modulus_cm3: 18.9
    horizontal_modulus_cm3: 18.9
  double-angle-102x10-2.4: {<<: *pair, length_m: 2.4, brace_m: 0.7, mass_kg: 73, area_cm2: 38.8,
    vertical_modulus_cm3: 52.6, horizontal_modulus_cm3: 52.6}
  double-angle-127x13-2.4: {<<: *pair, length_m: 2.4, brace_m: 0.7, mass_kg: 115, area_cm2: 61.3,
    vertical_modulus_cm3: 103.4, horizontal_modulus_cm3: 103.4}
  double-angle-127x13-3.0: {<<: *pair, length_m: 3.0, brace_m: 0.9, mass_kg: 144, area_cm2: 61.3,
    vertical_modulus_cm3: 103.4, horizontal_modulus_cm3: 103.4}
  bracket-0.6:
    <<: &tube {material: steel, strength_mpa: 345, basis: assumed, source: sources.typical_section,
      note: sources.square_tube_note}
    length_m: 0.6
    brace_m: 0
    mass_kg: 9
    area_cm2: 18.4
    vertical_modulus_cm3: 52.7
    horizontal_modulus_cm3: 52.7
  double-bracket-0.6: {<<: *tube, length_m: 0.6, brace_m: 0, mass_kg: 18, area_cm2: 36.8, vertical_modulus_cm3: 105.4,
    horizontal_modulus_cm3: 105.4}
  tube-100x4-2.4: {<<: *tube, length_m: 2.4, brace_m: 0.7, mass_kg: 28, area_cm2: 14.9, vertical_modulus_cm3: 43.4,
    horizontal_modulus_cm3: 43.4}
  tube-100x5-3.0: {<<: *tube, length_m: 3.0, brace_m: 0.9, mass_kg: 43, area_cm2: 18.4, vertical_modulus_cm3: 52.7,
    horizontal_modulus_cm3: 52.7}
  tube-120x6-2.4: {<<: *tube, length_m: 2.4, brace_m: 0.7, mass_kg: 50, area_cm2: 26.5, vertical_modulus_cm3: 91.1,
    horizontal_modulus_cm3: 91.1}
  tube-120x6-3.0: {<<: *tube, length_m: 3.0, brace_m: 0.9, mass_kg: 62, area_cm2: 26.5, vertical_modulus_cm3: 91.1,
    horizontal_modulus_cm3: 91.1}
  flag-tube-120x6-3.0: {<<: *tube, length_m: 3.0, brace_m: 1.5, mass_kg: 62, area_cm2: 26.5, vertical_modulus_cm3: 91.1,
    horizontal_modulus_cm3: 91.1}
  double-flag-tube-120x6-3.0: {<<: *tube, length_m: 3.0, brace_m: 1.5, mass_kg: 125, area_cm2: 53.1,
    vertical_modulus_cm3: 182.2, horizontal_modulus_cm3: 182.2}
  flag-tube-150x6-3.0: {<<: *tube, length_m: 3.0, brace_m: 1.5, mass_kg: 79, area_cm2: 33.6,
    vertical_modulus_cm3: 146.7, horizontal_modulus_cm3: 146.7}
  double-flag-tube-150x6-3.0: {<<: *tube, length_m: 3.0, brace_m: 1.5, mass_kg: 158, area_cm2: 67.2,
    vertical_modulus_cm3: 293.4, horizontal_modulus_cm3: 293.4}
  tube-120x6-4.0: {<<: *tube, length_m: 4.0, brace_m: 0, mass_kg: 83, area_cm2: 26.5, vertical_modulus_cm3: 91.1,
    horizontal_modulus_cm3: 91.1}
  double-tube-120x6-4.0: {<<: *tube, length_m: 4.0, brace_m: 0, mass_kg: 166, area_cm2: 53, vertical_modulus_cm3: 182.2,
    horizontal_modulus_cm3: 182.2}
  tube-150x6-6.0: {<<: *tube, length_m: 6.0, brace_m: 0, mass_kg: 158, area_cm2: 33.6, vertical_modulus_cm3: 146.7,
    horizontal_modulus_cm3: 146.7}
  double-tube-150x6-6.0: {<<: *tube, length_m: 6.0, brace_m: 0, mass_kg: 317, area_cm2: 67.2,
    vertical_modulus_cm3: 293.4, horizontal_modulus_cm3: 293.4}
  fibreglass-2.4:
    <<: &frp {material: fibreglass, strength_mpa: 250, basis: assumed, source: sources.typical_section,
      note: sources.pultruded_tube_note}
    length_m: 2.4
    brace_m: 0
    mass_kg: 11
    area_cm2: 24.4
    vertical_modulus_cm3: 75.6
    horizontal_modulus_cm3: 65.5
  double-fibreglass-2.4: {<<: *frp, length_m: 2.4, brace_m: 0, mass_kg: 34, area_cm2: 73.9, vertical_modulus_cm3: 224.8,
    horizontal_modulus_cm3: 286.2}
