# What RETIE takes off a wood pole.
parameters:
  wood_reduction:
    title: {es: Factor de reducción de carga de la madera, en: Load reduction factor of wood}
    symbol: φ_m
    value: 0.85
    cite: {retie-2024: 2.3.26.1.1 i}
    note:
      es: >-
        El RETIE no dice si el 0.85 reemplaza al factor de seguridad o se le suma. Se lee del lado seguro; reduce la
        carga de rotura y además rige el 2.5 del concreto, 2.94 en total. Las clases ANSI se ensayan a 2 pies de la
        cima.
      en: >-
        RETIE does not say whether the 0.85 replaces the safety factor or comes on top of it. It is read on the safe
        side; it reduces the breaking load and concrete's 2.5 applies as well, 2.94 in all. ANSI classes are rated 2 ft
        below the top.

tables:
  assumed_safety_factor:
    title: {es: Factor de seguridad de la madera, en: Safety factor of wood}
    symbol: FS
    rows: {wood: 2.5}
    basis: assumed
    note:
      es: El RETIE da el 2.5 para el concreto, y ninguno para la madera.
      en: RETIE gives the 2.5 for concrete, and none for wood.

quantities:
  site:
    wood_safety_factor:
      symbol: FS
      title: {es: Factor de seguridad de la madera, en: Safety factor of wood}
      formula: assumed_safety_factor["wood"]
  structure:
    least_factor_assumed:
      title: {es: Su factor de seguridad mínimo es supuesto, en: Its least safety factor is assumed}
      formula: first(least_safety_factor == assumed_safety_factor[pole.material], false)
    factor_assumed:
      title: {es: Su factor de seguridad es supuesto, en: Its safety factor is assumed}
      formula: least_factor_assumed and safety_factor == least_safety_factor
