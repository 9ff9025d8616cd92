rules:
  frame.broken_wire:
    title: {es: Flexión de los postes de un pórtico por conductor roto, en: A frame's poles bent by a broken wire}
    each: case
    hypotheses: [broken_wire]
    when: by_pole
    check: hypothesis.overall_factor * ground_moment_dan_m <= structure.allowed_moment_dan_m
    authority: operator
    cite: {aire-b2: tabla B2.10, uis-2023: tabla 3}
    basis: derived
    note:
      es: El conductor roto que tuerce un poste solo dobla los de un pórtico, con el mismo factor.
      en: The broken wire that twists a lone pole bends those of a frame, under the same factor.
