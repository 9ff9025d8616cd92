# Weights and the guys' compression against the maker's rating. It is AIR-E's check, and advises elsewhere.
parameters:
  vertical_overload_factor:
    title: {es: Factor sobre las cargas verticales, en: Factor on vertical loads}
    symbol: f_V
    value: 1.2
    cite: {aire-b2: B2.6.1}
  guyed_vertical_factor:
    title: {es: Aumento de la capacidad vertical de un poste retenido, en: Gain in a guyed pole's vertical rating}
    symbol: k_g
    value: 3
    cite: {afinia-2020: tabla 46}
    authority: borrowed

quantities:
  case:
    standing_vertical_dan:
      symbol: V_eq
      title: {es: Carga vertical permanente llevada a la cima, en: Standing vertical load as one at the top}
      formula: top_vertical_dan - hypothesis.vertical_factor * structure.maintenance_dan
      cite: {uis-2023: tabla 3}
      note: {es: Las hipótesis de AIR-E no llevan liniero., en: AIR-E's hypotheses have no lineman.}
    vertical_rating_dan:
      symbol: V_R
      title: {es: Capacidad vertical del poste, en: The pole's vertical rating}
      formula: structure.pole.vertical_dan * (guyed_vertical_factor if guy_loads.count() > 0 else 1)

rules:
  pole.vertical:
    title: {es: Carga vertical del poste, en: Vertical load on the pole}
    each: case
    hypotheses: [normal]
    declared: given(structure.pole.vertical_dan)
    check: vertical_overload_factor * standing_vertical_dan <= vertical_rating_dan
    advisory: true
    authority: borrowed
    cite: {aire-b2: B2.6.1, uis-2023: [tabla 4, tabla 5]}
    limit_from: {guyed_vertical_factor: guy_loads.count() > 0}
