# Título 10: the ground, buildings and other lines. In the tables 0.999 is "under 1 kV" and 0 is telecom.
parameters:
  compact_side_share:
    title:
      es: Fracción de la distancia horizontal para red compacta
      en: Share of the horizontal clearance for a compact network
    value: 0.7
    cite: {retie-2024: título 10 nota 9}
  out_of_reach_m:
    title: {es: Altura fuera del alcance de la mano, en: Height out of a hand's reach}
    symbol: d_min
    value: 2.5
    range: [2.5, 6]
    basis: assumed
    plausible:
      range: [2.5, 3]
      reason: {es: De un brazo alzado a uno con una herramienta., en: From a raised arm to one that holds a tool.}
  covered_margin_m:
    title: {es: Margen bajo el cual el cable cubierto va en haz, en: Margin under which covered cable must be bundled}
    value: 1
    cite: {retie-2024: 3.20.6.2 h}

tables:
  voltage_class_kv:
    symbol: U_n
    title: {es: Nivel de tensión, en: Voltage class}
    by: [ceiling]
    rows: {0: 0, 0.999: 1, 13.8: 13.8, 44: 44, 57.5: 57.5, 66: 66, 115: 115, 230: 230, 500: 500}
    cite: {retie-2024: [tabla 3.10.3.a, título 10 nota 5]}
  ground_clearance_m:
    symbol: d_min
    title: {es: Distancia vertical por lugar y tensión en kV, en: Vertical clearance by place and voltage in kV}
    by: [exact, ceiling]
    columns: [0.999, 13.8, 44, 66, 115, 230, 500]
    rows:
      ground: [5.0, 5.6, 5.6, 5.8, 6.1, 8.0, 11.5]
      road: [5.0, 5.6, 5.6, 5.8, 6.1, 8.5, 11.5]
      avenue: [5.6, 5.6, 5.6, 5.8, 6.1, 8.5, 11.5]
      footbridge: [5.0, 5.6, 5.6, 5.8, 6.1, 8.5, 11.5]
      crops: [5.0, 5.6, 5.6, 5.8, 6.1, 6.8, 8.6]
      forest: [7.5, 8.1, 8.1, 8.3, 8.6, 9.3, 11.1]
      rail: [7.5, 8.1, 8.1, 8.3, 8.6, 9.3, 11.1]
      electrified_rail: [1.2, 1.8, 1.8, 2.0, 2.3, 3.0, 4.8]
      navigable_river: [9.6, 10.2, 10.2, 10.4, 10.6, 11.3, 12.9]
      river: [4.6, 5.2, 5.2, 5.4, 5.6, 6.3, 7.9]
      sports_field: [12, 12, 12, 12, 12, 12.8, 14.6]
    cite: {retie-2024: [tabla 3.10.2.a, 3.20.5.1 b, título 10 nota 5]}
    note:
      es: >-
        Donde no se declara un cruce rige «d1». Una tensión intermedia toma la fila superior; neutros, mensajeros y
        cables de guarda, la de baja tensión.
      en: >-
        Where no crossing is declared «d1» holds. A voltage between rows takes the higher; neutrals, messengers and
        shield wires take the low-voltage row.
  building_clearance_m:
    title:
      es: Distancia horizontal por construcción y tensión en kV
      en: Horizontal clearance by building and voltage in kV
    by: [exact, ceiling]
    columns: [0.999, 44, 66, 115, 230, 500]
    rows:
      building: [1.7, 2.3, 2.5, null, null, null]
      sports_building: [7.0, 7.0, 7.0, 7.0, 9.3, 11.1]
    cite: {retie-2024: [tabla 3.10.1.a, tabla 3.10.2.a]}
  between_lines_m:
    title:
      es: Distancia vertical por tensión de la línea superior y de la inferior
      en: Vertical clearance by the upper and the lower line's voltage
    by: [ceiling, ceiling]
    columns: [0, 0.999, 13.8, 44, 57.5, 66, 115, 230, 500]
    rows:
      0: [0.6, null, null, null, null, null, null, null, null]
      0.999: [1.2, 0.6, null, null, null, null, null, null, null]
      13.8: [1.8, 1.2, 0.6, null, null, null, null, null, null]
      44: [1.8, 1.2, 1.2, 1.3, null, null, null, null, null]
      57.5: [1.9, 1.3, 1.3, 1.3, 1.4, null, null, null, null]
      66: [2.0, 1.4, 1.4, 1.4, 1.5, 1.5, null, null, null]
      115: [2.3, 1.7, 1.7, 1.7, 1.8, 1.9, 2.2, null, null]
      230: [3.0, 2.4, 2.4, 2.4, 2.5, 2.6, 2.9, 3.6, null]
      500: [4.8, 4.2, 4.2, 4.2, 4.3, 4.3, 4.6, 5.3, 7.1]
    cite: {retie-2024: tabla 3.10.3.a}

quantities:
  site:
    thin_air_factor:
      symbol: k_h
      title:
        es: Aumento de las distancias por altitud sobre 57.5 kV
        en: Increase of clearances with altitude above 57.5 kV
      formula: 1 + 0.03 * max(0, altitude_m - 1000) / 300
      cite: {retie-2024: título 10 nota 2}
      note: {es: Se aplica a toda la distancia y a prorrata., en: "It is applied to the whole distance, pro rata."}
  attachment:
    air_factor:
      symbol: k_h
      neutral: true
      title: {es: Factor por altitud, en: Factor for altitude}
      formula: thin_air_factor if live_kv > 57.5 else 1
      cite: {retie-2024: título 10 nota 2}
    line_kv:
      symbol: U
      title: {es: Tensión de la línea a que pertenece, en: Voltage of the line that it belongs to}
      formula: 0 if telecom else max(stop.route.voltage_kv, 0.1)
      cite: {retie-2024: tabla 3.10.3.a}
    beneath_kv:
      symbol: U
      title: {es: Su tensión cuando otra línea pasa encima, en: Its voltage when another line passes above}
      formula: 0.999 if position.role == "shield" else line_kv
      cite: {retie-2024: 3.10.3 nota 2}
  stretch:
    place: {title: {es: Lugar, en: Place}, formula: '"ground" if not has(crossing) else crossing.kind'}
  gap:
    required_m: {formula: "wire.start.air_factor * ground_clearance_m[stretch.place, wire.start.live_kv]"}
    full_side_m:
      symbol: b_0
      title: {es: Distancia horizontal de la tabla, en: The table's horizontal clearance}
      formula: wire.start.air_factor * building_clearance_m[stretch.crossing.kind, wire.start.live_kv]
    required_side_m:
      symbol: b_min
      title: {es: Distancia horizontal exigida, en: Required horizontal clearance}
      formula: >
        compact_side_share * full_side_m
        if wire.start.spaced and wire.end.spaced and wire.start.line_kv > 1 and stretch.crossing.kind == "building"
        else full_side_m
    upper_kv:
      symbol: U_s
      title: {es: Tensión de la línea superior, en: Voltage of the upper line}
      formula: stretch.crossing.voltage_kv if stretch.crossing.overhead else wire.start.line_kv
    lower_kv:
      symbol: U_i
      title: {es: Tensión de la línea inferior, en: Voltage of the lower line}
      formula: wire.start.beneath_kv if stretch.crossing.overhead else stretch.crossing.voltage_kv
    in_order:
      title: {es: La línea de mayor tensión va arriba, en: The higher voltage is on top}
      formula: "voltage_class_kv[upper_kv] >= voltage_class_kv[lower_kv]"
    required_between_m:
      symbol: d_min
      title: {es: Distancia exigida entre las líneas, en: Required clearance between the lines}
      formula: (thin_air_factor if upper_kv > 57.5 else 1) * between_lines_m[upper_kv, lower_kv]
      cite: {retie-2024: título 10 nota 2}
  intersection:
    upper_kv:
      symbol: U_s
      title: {es: Tensión de la línea superior, en: Voltage of the upper line}
      formula: one.start.line_kv if above else other.start.line_kv
    lower_kv:
      symbol: U_i
      title: {es: Tensión de la línea inferior, en: Voltage of the lower line}
      formula: other.start.beneath_kv if above else one.start.beneath_kv
    in_order:
      title: {es: La línea de mayor tensión va arriba, en: The higher voltage is on top}
      formula: voltage_class_kv[upper_kv] >= voltage_class_kv[lower_kv]
    required_m:
      symbol: d_min
      title: {es: Distancia exigida entre las líneas, en: Required clearance between the lines}
      formula: >
        max(one.start.air_factor, other.start.air_factor)
        * between_lines_m[max(upper_kv, lower_kv), min(upper_kv, lower_kv)]

rules:
  clearance.ground:
    title: {es: Distancia al suelo, en: Clearance to the ground}
    authority: national
    each: gap
    reported_as: max_temp
    when: stretch.open
    exempt: wire.start.sheathed
    check: clearance_m >= required_m
    cite: {retie-2024: [3.10.2, título 10 nota 7]}
    note:
      es: >-
        Se mide al eje del cable, cuyo radio cabe en el 0.5 % de error que admite el título 10. Un cable aislado de
        media tensión se toma como apantallado.
      en: >-
        It is measured to the wire's axis, as its radius is within the 0.5 % error that título 10 allows. An insulated
        medium-voltage cable is taken as screened.
  clearance.insulated:
    title: {es: Altura de cables aislados y de comunicaciones, en: Height of insulated and telecom cables}
    authority: apoyo
    each: gap
    reported_as: max_temp
    when: stretch.open and wire.start.sheathed
    check: clearance_m >= ground_clearance_m[stretch.place, 0]
    advisory: true
    cite: {retie-2024: [tabla 3.10.2.a, título 10 nota 7]}
    note:
      es: La nota 7 los exime, pero un vehículo los engancha igual. Se comparan con la distancia de baja tensión.
      en: Note 7 exempts them, but a vehicle snags them all the same. They are held against the low-voltage figure.
  clearance.reach:
    title: {es: Cable aislado o de comunicaciones fuera del alcance, en: Insulated or telecom cable out of reach}
    authority: apoyo
    each: gap
    reported_as: max_temp
    when: stretch.open and wire.start.sheathed
    check: clearance_m >= out_of_reach_m
    basis: assumed
    note:
      es: >-
        El RETIE los exime de la tabla (título 10, nota 7), pero un cable al alcance de la mano, o en el suelo, no es
        una red aérea.
      en: >-
        RETIE exempts them from the table (título 10, note 7), but a cable within reach, or on the ground, is no
        overhead line.
  clearance.telecom:
    title: {es: Un cable desnudo de más de 1 kV no es de comunicaciones, en: A bare wire over 1 kV is not telecom}
    authority: apoyo
    each: stop
    when: attachments.all(telecom) and route.voltage_kv > 1
    check: attachments.all(conductor.covering != "bare" or conductor.family in ("steel", "other"))
    basis: assumed
    note:
      es: >-
        El armado solo tiene cables de comunicaciones, que están exentos de las distancias. Corrija el armado o la
        tensión de la ruta.
      en: >-
        The assembly has only telecom wires, which are exempt from the clearances. Correct the assembly or the route's
        voltage.
  clearance.building:
    title: {es: Distancia a edificaciones, en: Clearance to buildings}
    authority: national
    each: gap
    when: stretch.built or not wire.span.crossings.any(built)
    declared: stretch.built
    exempt: wire.start.telecom
    check: side_clearance_m > 0 if wire.start.sheathed else side_clearance_m >= required_side_m
    cite: {retie-2024: [3.10.1, tabla 3.10.2.a, título 10 nota 4]}
    note:
      es: >-
        No cuenta la altura de la edificación, que puede crecer. Una red pública nunca pasa por encima, ni con cable
        aislado.
      en: >-
        The building's height does not count, as it may grow. A public network never passes above one, even with
        insulated cable.
  clearance.crossing:
    title: {es: Cruce con otras líneas, en: Crossing of other lines}
    authority: national
    each: gap
    when: stretch.wired or not wire.span.crossings.any(wired)
    declared: stretch.wired
    check: >
      clearance_m >= required_m if stretch.place == "electrified_rail"
      else line_clearance_m >= required_between_m if in_order
      else upper_kv >= lower_kv
    cite: {retie-2024: [3.10.3, tabla 3.10.2.a, título 10 nota 10]}
    note:
      es: >-
        La mayor tensión debe ir arriba. El cable va a su temperatura máxima si pasa por encima, y a la mínima si pasa
        por debajo. La otra línea se toma como desnuda.
      en: >-
        The higher voltage must be on top. The wire is at its highest temperature where it passes above, and at its
        lowest where it passes below. The other line is taken as bare.
  clearance.sway:
    title: {es: Distancia a edificaciones con viento, en: Clearance to buildings in the wind}
    each: gap
    reported_as: max_wind
    when: stretch.built and not wire.start.sheathed and side_clearance_m >= required_side_m
    check: blown_side_m >= required_side_m
    advisory: true
    authority: apoyo
    cite: {retie-2024: tabla 3.10.1.a}
    note:
      es: El RETIE no dice con qué viento se mide. El vano se mece hacia la fachada con el viento máximo.
      en: RETIE does not say in what wind it is measured. The span sways toward the face in the maximum wind.
  clearance.sway_contact:
    title: {es: El cable no toca la edificación con viento, en: The wire does not touch the building in the wind}
    each: gap
    reported_as: max_wind
    when: stretch.built and not wire.start.sheathed and side_clearance_m > 0
    exempt: given(stretch.crossing.height_m) and clearance_m > 0
    check: blown_side_m > 0
    authority: apoyo
    cite: {retie-2024: 3.10.1}
    note:
      es: Sin height_m, se toma que la edificación llega a la altura del cable.
      en: With no height_m, the building is taken to reach the wire's height.
  clearance.routes_touch:
    title: {es: Las rutas de un apoyo no se tocan al salir, en: Routes do not touch as they leave a structure}
    each: intersection
    when: >
      adjoining and abs((one.start.hung_m if one_share < 0.5 else one.end.hung_m)
        - (other.start.hung_m if other_share < 0.5 else other.end.hung_m)) > clash_width_m
    exempt: one.start.sheathed and other.start.sheathed
    check: clearance_m >= max(one.start.required_pole_clearance_m, other.start.required_pole_clearance_m)
    authority: apoyo
    basis: assumed
    note:
      es: Una derivación que sube o baja puede cortar la troncal. Si sale a su misma altura, lo dice la regla del apoyo.
      en: >-
        A tap that climbs or falls may cut the trunk. If it leaves at the trunk's height, the structure's rule says so.
  clearance.routes_cross:
    title: {es: Cruce de dos rutas entre apoyos, en: Crossing of two routes between structures}
    each: intersection
    when: not adjoining
    exempt: one.start.sheathed and other.start.sheathed
    check: clearance_m >= required_m and (in_order or upper_kv >= lower_kv)
    authority: national
    cite: {retie-2024: [3.10.3, título 10 nota 10]}
    note:
      es: El cable de arriba va a su temperatura máxima y el de abajo a la mínima. La mayor tensión debe ir arriba.
      en: The upper wire is at its highest temperature and the lower at its lowest. The higher voltage must be on top.
  covered.bundling:
    title: {es: Cable cubierto en haz junto a edificaciones, en: Covered cable bundled beside buildings}
    authority: national
    each: gap
    when: stretch.built and wire.start.conductor.covering == "covered" and not (wire.start.spaced and wire.end.spaced)
    check: side_clearance_m >= full_side_m + covered_margin_m
    cite: {retie-2024: 3.20.6.2 h}
