# Table 42's coefficients for sharing the load are doubtful, so guys are solved by statics.
parameters:
  guy_cable_factor: {value: 1.5, cite: {afinia-2020: retenidas}}
  anchor_factor: {authority: borrowed}
  firm_anchor_dan:
    title: {es: Capacidad del ancla en suelo normal, en: An anchor's capacity in normal soil}
    symbol: R_max
    value: 8975
    cite: &anchors {afinia-2020: tabla 47}
  loose_anchor_dan:
    title: {es: Capacidad del ancla en suelo flojo, en: An anchor's capacity in loose soil}
    symbol: R_max
    value: 4770
    cite: *anchors
    note:
      es: Es la menor de las dos de la tabla. Para la de 8160 daN, declare anchor_capacity_dan.
      en: It is the lesser of the table's two. For the 8,160 daN one, state anchor_capacity_dan.

quantities:
  guy:
    holding_dan:
      formula: >
        anchor_capacity_dan if given(anchor_capacity_dan)
        else loose_anchor_dan if structure.soil.loose else firm_anchor_dan
      cite: *anchors
  guy_load:
    stated_holding_dan:
      formula: guy.holding_dan if given(guy.anchor_capacity_dan) or given(guy.rod_m) else unlimited
      cite: *anchors
    block_holding_dan:
      symbol: R_max
      title: {es: Capacidad del bloque de EPM, en: Capacity of EPM's block}
      formula: >
        anchor_uplift_kgf[guy.angle_deg, guy.rod_m, guy.structure.soil.grade] * dan_per_kgf / sin(guy.angle_deg)
      cite: {nc-ra6-001: tabla 15}

rules:
  guy.cable: {cite: {afinia-2020: retenidas}}
  guy.anchor:
    cite: {afinia-2020: tabla 47, aire-b2: B2.6.4}
    limit_from: {anchor_uplift_kgf: "false"}
    note: {es: Se supone el ancla tipo de Afinia., en: Afinia's standard anchor is taken.}
  guy.anchor_elastic: {cite: {apoyo: tensión elástica, afinia-2020: tabla 47}}
  guy.anchor_doubt:
    title: {es: El ancla como bloque de EPM con esa varilla, en: The anchor as EPM's block on that rod}
    when: guy.leads_anchor and not given(guy.anchor_capacity_dan) and known(block_holding_dan)
    check: anchor_dan <= block_holding_dan
    authority: apoyo
    cite: {nc-ra6-001: tabla 15}
    note:
      es: >-
        Las capacidades de Afinia son de su ancla tipo. Un bloque pequeño con la varilla declarada resiste mucho menos.
      en: Afinia's capacities are for its standard anchor. A small block on the stated rod holds far less.
