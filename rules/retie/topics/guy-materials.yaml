# What each guy takes to build. Every `bill_` quantity of a guy is a line of the bill of materials.
tables:
  excavation_m:
    title: {es: Excavación para el ancla, en: Excavation for the anchor}
    by: [nearest, nearest, exact]
    columns: [width, depth]
    rows:
      60: {2.4: [1.6, 2.2], 2.0: [1.4, 1.85], 1.8: [1.3, 1.65], 1.5: [1.15, 1.4]}
      50: {2.4: [2.0, 2.05], 2.0: [1.75, 1.75], 1.8: [1.65, 1.6], 1.5: [1.45, 1.35]}
      45: {2.4: [2.35, 1.9], 2.0: [2.05, 1.65], 1.8: [1.9, 1.5], 1.5: [1.7, 1.3]}
    cite: {nc-ra6-001: tabla 16}
    note: {es: Su fila de 2.4 m sirve a la varilla de 2.5 m., en: Its 2.4 m row serves the 2.5 m rod.}

quantities:
  guy:
    lead_m:
      cite: {nc-ra6-001: tabla 17}
      note:
        es: La tabla trae dos ángulos mal digitados en el poste de 12 m.
        en: The table has two mistyped angles for the 12 m pole.
    excavation_width_m: {formula: 'excavation_m[angle_deg, anchor_rod_m, "width"]'}
    excavation_depth_m: {formula: 'excavation_m[angle_deg, anchor_rod_m, "depth"]'}
    bill_insulators:
      title: {es: Aislador tensor, en: Guy insulator}
      formula: 1 if given(insulator_height_m) else 0
      cite: &table {nc-ra6-001: tabla 13}
    bill_blocks: {title: {es: Bloque de anclaje, en: Anchor block}, formula: 1 if leads_anchor else 0, cite: *table}
    bill_grips: {title: {es: Grapa preformada, en: Preformed grip}, formula: 4, cite: *table}
    bill_thimbles: {title: {es: Guardacabo, en: Thimble}, formula: 3 if form == "y" else 2, cite: *table}
    bill_guards: {title: {es: Camisa protectora, en: Guy guard}, formula: 1, cite: *table}
    bill_eye_nuts: {title: {es: Tuerca de ojo alargada, en: Long eye nut}, formula: 1, cite: *table}
    bill_shackles: {title: {es: Eslabón en U, en: Shackle}, formula: 1 if form == "y" else 0, cite: *table}
    bill_bands: {title: {es: Collarín, en: Pole band}, formula: 2 if has(stub) else 1, cite: *table}
    bill_stubs: {title: {es: Poste auxiliar, en: Stub pole}, formula: 1 if has(stub) else 0, cite: *table}
    bill_arms_m:
      title: {es: Cable para el segundo brazo de la Y, en: Cable for the Y's second arm}
      formula: 3 if form == "y" else 0
      cite: {nc-ra6-001: "5.3"}
