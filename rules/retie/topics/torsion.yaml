# Wires that pull to one side of the pole's axis.
parameters:
  torsion_doubt_factor:
    title: {es: Factor sobre la torsión, en: Factor on torsion}
    symbol: f_m
    value: 1.6
    cite: {aire-b2: tabla B2.10}
  doubted_lever_m:
    title: {es: Torsión de rotura supuesta sobre la carga de rotura, en: Assumed breaking torque over the breaking load}
    symbol: e_t
    value: 0.5
    basis: assumed
    plausible:
      range: [0.5, 0.87]
      reason:
        es: Los postes del catálogo que traen su torsión dan de 0.52 a 0.87 m.
        en: The catalog's poles that have a torque give 0.52 to 0.87 m.

quantities:
  pole:
    doubted_torsion_dan_m:
      symbol: M_tR
      title: {es: Momento torsor de rotura supuesto, en: Assumed breaking torque}
      formula: doubted_lever_m * breaking_dan
    advisory_torsion_dan_m:
      symbol: M_tR
      title: {es: Momento torsor de rotura, en: Breaking torque}
      formula: first(torsion_dan_m, doubted_torsion_dan_m)
  structure:
    twisted:
      title: {es: Tiene tiros a un lado de su eje, en: Is pulled to one side of its axis}
      formula: >
        stops.any(holds_pull and (not balanced or structure.unjoined)) or stated_loads.any(along_dan * offset_m != 0)
  stop:
    torsion_checked:
      title: {es: La norma verifica aquí la torsión, en: The norm checks torsion here}
      formula: "false"
  case:
    whole_torsion_dan_m:
      symbol: M_t
      title: {es: Torsión con el viento sobre los equipos, en: Torque with the wind on the equipment}
      formula: >
        unresisted_torsion_dan_m + other_wind_scale * structure.equipment.sum(wind_dan * offset_m)
        if windy and structure.fitted and not structure.framed else unresisted_torsion_dan_m
      note: {es: El de los equipos se suma en el peor sentido., en: The equipment's is added the worse way.}
  attachment:
    broken_torsion_dan_m:
      symbol: M_t
      title: {es: Torsión si se rompe este cable, en: Torque if this wire breaks}
      formula: abs(position.offset_m) * reduced_wind.greater_dan
      cite: {uis-2023: ec. 40}

rules:
  pole.torsion_doubt:
    title:
      es: Torsión por conductor roto donde la norma no la pide
      en: Broken-wire torsion where the norm does not ask for it
    each: attachment
    reported_as: broken_wire
    when: position.offset_m != 0 and not stop.torsion_checked and not structure.framed
    check: torsion_doubt_factor * broken_torsion_dan_m <= structure.pole.advisory_torsion_dan_m
    advisory: true
    doubt: true
    authority: apoyo
    cite: {uis-2023: ec. 40, aire-b2: tabla B2.10}
    note:
      es: Un cable roto en la punta de la cruceta tuerce el poste. Se aplica el criterio de AIR-E para sus anclajes.
      en: A wire that breaks at the crossarm's tip twists the pole. AIR-E's test for its anchors is applied.
  pole.twist:
    title: {es: Torsión permanente de un armado excéntrico, en: Standing torsion of a one-sided assembly}
    each: case
    hypotheses: [intact_wind, intact_cold]
    when: structure.twisted and not structure.joined
    check: whole_torsion_dan_m <= structure.pole.advisory_torsion_dan_m / structure.least_safety_factor
    advisory: true
    authority: apoyo
    cite: {retie-2024: 3.20.4 a}
    note:
      es: >-
        Los cables que rematan a un solo lado del poste lo tuercen todos los días. Una retenida en Y solo cuenta si
        está tensa y tira en contra.
      en: >-
        Wires dead-ended to one side of the pole twist it every day. A Y guy counts only if it is taut and pulls
        against them.
  pole.twist_rupture:
    title: {es: Rotura por torsión con la línea sana, en: Rupture in torsion under the intact line}
    each: case
    hypotheses: [intact_wind, intact_cold]
    when: structure.twisted and not structure.joined
    check: whole_torsion_dan_m <= structure.pole.advisory_torsion_dan_m
    authority: apoyo
    cite: {retie-2024: 3.20.4 a}
    note:
      es: >-
        Sin factor de seguridad, que la norma no fija para la torsión. Amarre los cables al poste, o use una retenida en
        Y.
      en: >-
        With no safety factor, as the norm sets none for torsion. Dead-end the wires on the pole itself, or use a Y guy.
