parameters:
  insulator_factor: &fittings
    value: 3
    cite: {uis-2023: tabla 2}
    note:
      es: Sobre cargas sin mayorar; los factores de carga de la tabla son para los momentos del poste.
      en: On unfactored loads; the table's load factors are for the pole's moments.
  tested_hardware_factor: *fittings

quantities:
  attachment:
    broken_pull_dan: {formula: reduced_wind.greater_dan, cite: {uis-2023: tabla 1}}
  arm:
    breaks: {formula: "min(2, attachments.count()) if stop.dead_end else 1", cite: {uis-2023: tabla 1}}

rules:
  insulator.load: &by_table_2 {authority: operator, cite: {uis-2023: tabla 2}}
  crossarm.stress: *by_table_2
  hardware.load: *by_table_2
  hardware.clamp:
    # RETIE would allow 2.5 on a tested clamp.
    limit_from:
      tested_hardware_factor: >
        stop.clamp.tested
        and tested_hardware_factor * end_tension_dan / position.bundle > clamp_share * conductor.strength_dan
