# Bending above the ground line, where a guy holds the pole and its section is smaller.
parameters:
  guy_reach_m:
    title:
      es: Distancia hasta la que una retenida está junto a sus cables
      en: Distance within which a guy is at its wires
    value: 0.5
    range: [0, 1]
    basis: assumed
    plausible:
      range: [0.3, 0.6]
      reason:
        es: Es lo que ocupan la cruceta y su collarín.
        en: It is the room that a crossarm and its band take.

quantities:
  structure:
    guyed_afar:
      title: {es: Tiene una retenida lejos de sus cables, en: Has a guy far from its wires}
      formula: >
        guyed and (routes == 0 or stated_loads.count() > 0
          or abs(guys.max(height_m) - attachments.max(height_m)) > guy_reach_m + 1e-6
          or attachments.min(height_m) - guys.min(height_m) > guy_reach_m + 1e-6)
      cite: {nc-ra6-001: "3"}
  case:
    cut:
      formula: >
        solved_deflected or hypothesis.name in ("raised_wind", "stated_wind") if structure.held
        else (solved_deflected or hypothesis.intact and governs)
        and (structure.pole.has_diagram or structure.pole.material == "steel")
  level:
    type_test_dan_m:
      symbol: M_Rz
      title:
        es: Momento que el ensayo de rotura prueba a esta altura
        en: Moment that the breaking test proves at this height
      formula: case.structure.rated_moment_dan_m - case.structure.rated_load_dan * height_m
    taper_ratio:
      symbol: k_d
      title: {es: Diámetro sobre el diámetro a nivel del suelo, en: Diameter over that at the ground line}
      formula: diameter_cm / case.structure.ground_diameter_cm
    tapered_dan_m:
      symbol: M_Rz
      title: {es: Momento de rotura llevado a esta sección, en: Rated moment scaled to this section}
      formula: >
        case.structure.rated_moment_dan_m * (taper_ratio if case.structure.pole.material == "concrete"
        else taper_ratio ** 3 if case.structure.pole.material == "wood" else taper_ratio ** 2)
      cite: {apoyo: sección del poste}
      note:
        es: >-
          El concreto, con todo su refuerzo hasta la cima. Un tubo o un poste de madera, con el esfuerzo que tiene a
          nivel del suelo al romperse.
        en: >-
          Concrete, with all its steel carried to the top. A tube or a wood pole, at the stress that it has at the
          ground line when it breaks.
    yield_dan_m:
      symbol: M_y
      title: {es: Momento de fluencia del tubo, en: The tube's yield moment}
      formula: case.structure.pole.yield_mpa * tube_cm3 / 10
      cite: {apoyo: sección del poste}
    section_dan_m:
      symbol: M_Rz
      title: {es: Lo más que puede resistir la sección, en: The most that the section could give}
      formula: >
        diagram_dan_m if case.structure.pole.has_diagram and diagram_dan_m != 0
        else max(type_test_dan_m, yield_dan_m if given(case.structure.pole.yield_mpa)
          and given(case.structure.pole.wall_mm) else tapered_dan_m)
    critical:
      title: {es: Trabaja más que la sección a nivel del suelo, en: Works harder than the section at the ground line}
      formula: >
        case.structure.pole.has_diagram or height_m > 0
        and linear_moment_dan_m / section_dan_m >= case.ground_moment_dan_m / case.structure.rated_moment_dan_m
    acting_dan_m:
      symbol: M_z
      title: {es: Momento flector a esta altura, en: Bending moment at this height}
      formula: moment_dan_m if second_order_required else linear_moment_dan_m
    axial_mpa:
      symbol: f_a
      title: {es: Esfuerzo axial, en: Axial stress}
      formula: 10 * abs(axial_dan) / tube_mm2
      cite: {gm-12: ec. 28}
    bending_mpa:
      symbol: f_b
      title: {es: Esfuerzo de flexión, en: Bending stress}
      formula: 10 * moment_dan_m / tube_cm3
      cite: {gm-12: ec. 28}
    shear_mpa:
      symbol: f_v
      title: {es: Esfuerzo cortante, en: Shear stress}
      formula: 2 * 10 * shear_dan / tube_mm2
      cite: {gm-12: ec. 28}
    torsion_mpa:
      symbol: f_t
      title: {es: Esfuerzo de torsión, en: Torsional stress}
      formula: 2 * 10000 * case.torsion_dan_m / (tube_mm2 * mean_diameter_mm)
      cite: {gm-12: ec. 28}
    combined_mpa:
      symbol: f
      title: {es: Esfuerzo combinado, en: Combined stress}
      formula: sqrt((axial_mpa + bending_mpa) ** 2 + 3 * (shear_mpa + torsion_mpa) ** 2)
      cite: {gm-12: ec. 28}
      note: {es: La ecuación está dañada en el texto., en: The equation is damaged in the text.}

rules:
  pole.bending_along:
    title: {es: Flexión a lo largo del poste, en: Bending along the pole}
    each: level
    when: (case.structure.held or case.structure.pole.has_diagram) and critical
    check: hypothesis.overall_factor * acting_dan_m <= section_dan_m / case.structure.safety_factor
    authority: national
    cite: {retie-2024: [3.20.4 a, 2.3.26.1.1 i]}
    limit_from: {assumed_safety_factor: case.structure.factor_assumed}
    note: &section
      es: Frente al diagrama del fabricante; sin él, frente a lo más que podría resistir cada sección.
      en: Against the maker's diagram; with none, against the most that each section could give.
  pole.section:
    title: {es: Resistencia mínima del RETIE a lo largo del poste, en: RETIE's strength floor along the pole}
    each: level
    hypotheses: [intact_wind, intact_cold]
    when: critical
    check: linear_moment_dan_m <= section_dan_m / case.structure.least_safety_factor
    authority: national
    cite: {retie-2024: [3.20.4 a, 2.3.26.1.1 i]}
    limit_from: {assumed_safety_factor: case.structure.least_factor_assumed}
    note: *section
  pole.bending_along_doubt:
    title:
      es: Flexión a lo largo del poste frente a lo que prueba su ensayo
      en: Bending along the pole against what its test proves
    each: level
    hypotheses: [intact_wind, intact_cold]
    when: >
      case.structure.guyed_afar and not case.structure.pole.has_diagram and case.structure.pole.material != "steel"
      and type_test_dan_m >= guy_reach_m * case.structure.rated_load_dan
    check: moment_dan_m <= type_test_dan_m / case.structure.least_safety_factor
    advisory: true
    doubt: true
    authority: apoyo
    cite: {gm-12: 7.4.2, nc-ra6-001: "3"}
    note:
      es: >-
        Una retenida dobla el poste donde se amarra. El ensayo solo prueba la carga de rotura por la distancia bajo su
        punto de carga; acerque la retenida a los cables o pida el diagrama al fabricante.
      en: >-
        A guy bends the pole where it is fixed. The test proves only the breaking load times the distance below its
        load point; move the guy nearer the wires, or ask the maker for the diagram.
  pole.stress:
    title: {es: Esfuerzo combinado del poste de acero, en: Combined stress of the steel pole}
    each: level
    when: case.structure.pole.material == "steel"
    declared: given(case.structure.pole.wall_mm)
    check: hypothesis.overall_factor * combined_mpa <= case.structure.pole.yield_mpa / case.structure.safety_factor
    advisory: not second_order_required and combined_mpa <= case.structure.pole.yield_mpa
    authority: borrowed
    cite: {gm-12: 7.4.1}

not_checked:
  steel.local_buckling:
    title: {es: Pandeo local y uniones de los tubos, en: Local buckling and joints of tubes}
    cite: {gm-12: 7.4.1, nc-ra6-001: "6.2"}
    reason:
      es: >-
        La ASCE 48 no estuvo disponible. El límite es la fluencia; si la pared es esbelta, dé en yield_mpa el esfuerzo
        crítico del fabricante.
      en: >-
        ASCE 48 was not available. The limit is the yield stress; for a slender wall, give the maker's critical stress
        as yield_mpa.
