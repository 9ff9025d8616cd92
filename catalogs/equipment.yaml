# Transformers are named by phases and kVA. Masses include the oil; sizes are what the wind sees.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
aliases:
  equipment: {reconectador: recloser, seccionador: switch, banco de condensadores: capacitor-bank, luminaria: luminaire}
equipment:
  transformer-1ph-5:
    <<: &single {kind: transformer, basis: assumed, source: sources.typical_15_kv_unit,
      note: sources.nameplate_mass_note}
    power_kva: 5
    mass_kg: 80
    height_m: 0.8
    width_m: 0.42
  transformer-1ph-10: {<<: *single, power_kva: 10, mass_kg: 100, height_m: 0.85, width_m: 0.45}
  transformer-1ph-15: {<<: *single, power_kva: 15, mass_kg: 125, height_m: 0.9, width_m: 0.48}
  transformer-1ph-25: {<<: *single, power_kva: 25, mass_kg: 165, height_m: 0.95, width_m: 0.52}
  transformer-1ph-37.5: {<<: *single, power_kva: 37.5, mass_kg: 215, height_m: 1.0, width_m: 0.56}
  transformer-1ph-50: {<<: *single, power_kva: 50, mass_kg: 265, height_m: 1.1, width_m: 0.6}
  transformer-1ph-75: {<<: *single, power_kva: 75, mass_kg: 360, height_m: 1.2, width_m: 0.7}
  transformer-3ph-15:
    <<: &three {<<: *single, shape: box}
    power_kva: 15
    mass_kg: 190
    height_m: 0.9
    width_m: 0.75
  transformer-3ph-30: {<<: *three, power_kva: 30, mass_kg: 260, height_m: 0.95, width_m: 0.8}
  transformer-3ph-45: {<<: *three, power_kva: 45, mass_kg: 320, height_m: 1.0, width_m: 0.9}
  transformer-3ph-75: {<<: *three, power_kva: 75, mass_kg: 430, height_m: 1.05, width_m: 1.0}
  transformer-3ph-112.5: {<<: *three, power_kva: 112.5, mass_kg: 560, height_m: 1.15, width_m: 1.1}
  transformer-3ph-150: {<<: *three, power_kva: 150, mass_kg: 680, height_m: 1.2, width_m: 1.2}
  transformer-3ph-225: {<<: *three, power_kva: 225, mass_kg: 790, height_m: 1.3, width_m: 1.35,
    note: sources.light_unit_note}
  recloser:
    <<: &box {shape: box, basis: assumed, source: sources.typical_15_kv_unit, note: sources.nameplate_mass_note}
    kind: recloser
    mass_kg: 180
    height_m: 0.9
    width_m: 1.0
  switch: {<<: *box, kind: switch, mass_kg: 110, height_m: 0.5, width_m: 1.2}
  capacitor-bank: {<<: *box, kind: capacitor, mass_kg: 200, height_m: 0.9, width_m: 1.2}
  luminaire: {kind: luminaire, shape: box, mass_kg: 15, height_m: 0.2, width_m: 1.0, basis: assumed,
    source: sources.typical_street_light}
