# The geometry of a pole's cross-section.
subjects:
  pole:
    quantities:
      top_inertia_cm4:
        symbol: I_c
        title: {es: Inercia en la cima, en: Inertia at the top}
        formula: pi() / 64 * (top_cm ** 4 - max(0, top_cm - 200 * wall_m) ** 4)
      ground_inertia_cm4:
        symbol: I_e
        title: {es: Inercia a nivel del suelo, en: Inertia at the ground line}
        formula: pi() / 64 * (standard_ground_cm ** 4 - max(0, standard_ground_cm - 200 * wall_m) ** 4)
      perimeter_ratio:
        symbol: k_n
        title: {es: Perímetro sobre diámetro, en: Perimeter over diameter}
        formula: sides * tan(180 / sides) if given(sides) else pi()
      modulus_ratio:
        symbol: k_S
        neutral: true
        title: {es: Efecto de las esquinas del polígono, en: Effect of the polygon's corners}
        formula: (1 + tan(180 / sides) ** 2 / 3) * cos(180 / sides) if given(sides) else 1

  level:
    quantities:
      mean_diameter_mm:
        symbol: D
        title: {es: Diámetro medio de la pared, en: Mean diameter of the wall}
        formula: 10 * diameter_cm - case.structure.pole.wall_mm
      tube_mm2:
        symbol: A
        title: {es: Sección del tubo, en: Area of the tube}
        formula: case.structure.pole.perimeter_ratio * mean_diameter_mm * case.structure.pole.wall_mm
      tube_cm3:
        symbol: S
        title: {es: Módulo de sección del tubo, en: Section modulus of the tube}
        formula: case.structure.pole.modulus_ratio * tube_mm2 * mean_diameter_mm ** 2 / (40 * diameter_cm) / 1000
