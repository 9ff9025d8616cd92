# What an anchor holds. EPM's NC-RA6-001 is the only text that gives a method, so every pack starts from it.
parameters:
  anchor_factor:
    title: {es: Factor de seguridad del ancla, en: The anchor's safety factor}
    symbol: FS_a
    value: 1
    cite: {nc-ra6-001: "6.3"}
    authority: borrowed
  doubted_anchor_factor:
    title: {es: Factor del ancla según AIR-E, en: AIR-E's anchor factor}
    symbol: FS_a
    value: 1.2
    cite: {aire-b2: B2.6.4}
  widest_anchor_gap_m:
    title: {es: Holgura entre los pies de las retenidas de un ancla, en: Slack between the feet of one anchor's guys}
    symbol: e_adm
    value: 1.5
    basis: assumed
    note: {es: Cubre el redondeo de ángulos y azimuts., en: It covers the rounding of angles and azimuths.}
    plausible:
      range: [1, 2]
      reason: {es: "Depende de cómo se redondee el plano.", en: "It depends on how the drawing is rounded."}
  usual_rod_m:
    title: {es: Varilla de una retenida que solo se cuenta, en: Rod of a guy that is only counted}
    symbol: L_v
    value: 1.8
    range: [1.5, 2.5]
    cite: {nc-ra6-001: tabla 13}
    basis: assumed
    plausible:
      range: [1.5, 2.5]
      reason: {es: "Las varillas normalizadas van de 1.5 a 2.5 m.", en: "Standard rods run from 1.5 to 2.5 m."}

tables:
  anchor_uplift_kgf:
    title: {es: Reacción vertical máxima de la cuña de suelo, en: Greatest vertical reaction of the soil wedge}
    symbol: R_y
    by: [nearest, floor, exact]
    columns: [hard, medium, soft]
    rows:
      60: {2.5: [3395, 2912, 2427], 2.0: [2043, 1752, 1461], 1.8: [1622, 1392, 1160], 1.5: [1103, 947, 791]}
      50: {2.5: [3395, 2909, 2426], 2.0: [2043, 1752, 1462], 1.8: [1622, 1391, 1161], 1.5: [1104, 947, 791]}
      45: {2.5: [3393, 2909, 2426], 2.0: [2043, 1752, 1462], 1.8: [1622, 1392, 1161], 1.5: [1104, 947, 791]}
    cite: {nc-ra6-001: tabla 15}
    authority: borrowed
    note:
      es: >-
        Vale para el bloque de EPM. Entre varillas rige la más corta. La tabla manda sobre el ejemplo que la sigue (913
        kgf, no 825).
      en: >-
        It holds for EPM's block. Between rods the shorter rules. The table rules over the example beneath it (913 kgf,
        not 825).

quantities:
  guy:
    anchor_assumed:
      title: {es: El diseño no describe su ancla, en: The design does not describe its anchor}
      formula: counted and not given(rod_m) and not given(anchor_capacity_dan)
    anchor_rod_m:
      symbol: L_v
      title: {es: Longitud de la varilla de anclaje, en: Length of the anchor rod}
      formula: usual_rod_m if anchor_assumed else rod_m
    tabulated:
      title: {es: Su ángulo está en la tabla 15, en: Its angle is within Table 15}
      formula: 45 <= angle_deg <= 60
      cite: {nc-ra6-001: tabla 15}
    holding_dan:
      symbol: R_max
      title: {es: Capacidad del ancla, en: The anchor's capacity}
      formula: >
        anchor_capacity_dan if given(anchor_capacity_dan) or not tabulated
        else anchor_uplift_kgf[angle_deg, anchor_rod_m, structure.soil.grade] * dan_per_kgf / sin(angle_deg)
      cite: {nc-ra6-001: "6.3"}
      note:
        es: >-
          Ry casi no cambia con el ángulo, así que entre ángulos se toma Ry/sen α. Fuera de la tabla hay que declarar la
          capacidad.
        en: >-
          Ry hardly varies with the angle, so between angles Ry/sin α is taken. Outside the table the capacity must be
          stated.
    upward_share:
      symbol: k_z
      title: {es: Tiro vertical sobre el ancla por unidad de tensión, en: Upward pull on the anchor for unit tension}
      formula: ground_ratio * sin(angle_deg)
    outward_share:
      symbol: k_h
      title: {es: Tiro horizontal sobre el ancla por unidad de tensión, en: Level pull on the anchor for unit tension}
      formula: ground_ratio * cos(angle_deg)
  guy_load:
    anchor_dan: {cite: {nc-ra6-001: 3.1.3}}
    stated_holding_dan:
      symbol: R_max
      title: {es: Capacidad del ancla según esta retenida, en: The anchor's capacity as this guy states it}
      formula: >
        guy.anchor_capacity_dan if given(guy.anchor_capacity_dan)
        else anchor_uplift_kgf[leader.guy.angle_deg, guy.rod_m, guy.structure.soil.grade]
        * dan_per_kgf / sin(leader.guy.angle_deg)
        if given(guy.rod_m) and (leader.guy.tabulated or not given(leader.guy.anchor_capacity_dan)) else unlimited
      cite: {nc-ra6-001: "6.3"}
    anchor_holding_dan:
      symbol: R_max
      title: {es: Capacidad del ancla, en: The anchor's capacity}
      formula: >
        leader.guy.holding_dan if leader.sharing.count() == 1
        else min(leader.guy.holding_dan, leader.sharing.min(stated_holding_dan))
    anchor_stated:
      title: {es: Rige la capacidad que el diseño le da al ancla, en: The capacity that the design gives it holds}
      formula: leader.sharing.any(given(guy.anchor_capacity_dan) and guy.anchor_capacity_dan == anchor_holding_dan)
    linear_anchor_dan:
      symbol: R_aI
      title: {es: Tiro elástico sobre el ancla, en: Elastic pull on the anchor}
      formula: >
        guy.ground_ratio * linear_dan if leader.sharing.count() == 1 else hypot(
          leader.sharing.sum(linear_dan * guy.outward_share * cos(guy.bearing_deg)),
          leader.sharing.sum(linear_dan * guy.outward_share * sin(guy.bearing_deg)),
          leader.sharing.sum(linear_dan * guy.upward_share))
    deflected_anchor_dan:
      symbol: R_aII
      title: {es: Tiro sobre el ancla con el poste deformado, en: Pull on the anchor with the pole deflected}
      formula: >
        guy.ground_ratio * elastic_dan if leader.sharing.count() == 1 else hypot(
          leader.sharing.sum(elastic_dan * guy.outward_share * cos(guy.bearing_deg)),
          leader.sharing.sum(elastic_dan * guy.outward_share * sin(guy.bearing_deg)),
          leader.sharing.sum(elastic_dan * guy.upward_share))
    greatest_anchor_dan:
      symbol: R_a
      title: {es: "Mayor tiro sobre el ancla, estático o elástico", en: "Greater pull on the anchor, static or elastic"}
      formula: max(anchor_dan, linear_anchor_dan)
    allowed_anchor_dan:
      symbol: R_adm
      title: {es: Tiro admisible sobre el ancla, en: Allowed pull on the anchor}
      formula: anchor_holding_dan / anchor_factor

rules:
  guy.anchor:
    title: {es: Arrancamiento del ancla, en: Pull-out of the anchor}
    each: guy_load
    check: anchor_dan <= allowed_anchor_dan
    authority: borrowed
    note:
      es: Un ancla que el diseño no describe se supone con la varilla usual. Si así no cumple, se pregunta por ella.
      en: An anchor that the design does not describe is taken with the usual rod. If it then fails, it is asked about.
    cite: {nc-ra6-001: ["6.3", tabla 15]}
    limit_from: {anchor_factor: anchor_stated}
  guy.anchor_elastic:
    title: {es: Arrancamiento del ancla con el poste flexible, en: Pull-out of the anchor with the pole flexing}
    each: guy_load
    check: (deflected_anchor_dan if second_order_required else linear_anchor_dan) <= allowed_anchor_dan
    authority: apoyo
    cite: {apoyo: tensión elástica, nc-ra6-001: tabla 15}
    note:
      es: >-
        La estática reparte la carga como si el poste fuera rígido, y descarga la retenida más alta. Aquí cuentan la
        flexión del poste y la tensión de instalación.
      en: >-
        Statics shares the load as if the pole were rigid, which unloads the top guy. Here the pole's bending and the
        installed tension count.
  guy.anchor_doubt:
    title: {es: Ancla con un margen de 1.2, en: Anchor with a margin of 1.2}
    each: guy_load
    when: anchor_factor < doubted_anchor_factor
    check: anchor_dan <= anchor_holding_dan / doubted_anchor_factor
    advisory: true
    doubt: true
    authority: apoyo
    cite: {nc-ra6-001: "6.3", aire-b2: B2.6.4}
    note:
      es: La tabla 15 da un máximo teórico, sin factor de seguridad.
      en: Table 15 gives a theoretical maximum, with no safety factor.
  guy.rod:
    title: {es: Longitud de la varilla de anclaje, en: Length of the anchor rod}
    each: guy
    when: (leads_anchor or given(rod_m)) and not given(anchor_capacity_dan)
    declared: not anchor_assumed
    check: rod_m >= 1.5
    advisory: true
    authority: borrowed
    cite: {nc-ra6-001: [tabla 4, tabla 15]}
  guy.shared_anchor:
    title: {es: Las retenidas de un ancla llegan al mismo punto, en: The guys of one anchor reach one spot}
    each: guy
    when: given(anchor) and not leads_anchor
    check: anchor_gap_m <= widest_anchor_gap_m
    authority: apoyo
    cite: {nc-ra6-001: 3.1.3}
