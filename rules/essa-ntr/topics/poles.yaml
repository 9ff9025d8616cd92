parameters:
  max_span_m:
    symbol: a_max
    title: {es: Vano máximo en media tensión, en: Longest medium-voltage span}
    value: 60
    cite: {uis-2023: 3.2.1}

tables:
  least_pole_length_m:
    symbol: L_min
    title: {es: Longitud mínima del poste por tensión en kV, en: Least pole length by voltage in kV}
    by: [ceiling]
    rows: {1: 8, 13.8: 12, 57.5: 14}
    cite: {uis-2023: [3.2.1, "4.1"]}
    note:
      es: La guía nombra 13.2 y 34.5 kV; 13.8 kV va con el primero y las tensiones mayores con el segundo.
      en: The guide names 13.2 and 34.5 kV; 13.8 kV goes with the first, and higher voltages with the second.

hypotheses:
  normal:
    state: daily
    along: []
    cite: {uis-2023: 4.2.1}
    note:
      es: Viento máximo con las tensiones diarias. El ejemplo 2 pone el vano viento sobre seis cables; son tres.
      en: Maximum wind with the daily tensions. Example 2 puts the wind span on six wires; there are three.
  broken_wire:
    wind: none
    breakage: {others: unloaded, at_terminal: pulls}
    cite: {uis-2023: [4.2.2.1, ec. 99]}
    note: {es: Solo actúa el tiro del cable roto., en: Only the broken wire's pull acts.}
  unbalance:
    cite: {uis-2023: [4.2.2.2, ec. 100]}
  rooted_gust:
    title: {es: Condición normal con la raíz de B, en: Normal condition with the root of B}
    reported_as: normal
    on_request: true
    state: daily
    wind: max_wind
    cite: {uis-2023: 4.2.1}

quantities:
  structure:
    within_scope:
      formula: "true"
      cite: {uis-2023: apéndice A}
      note:
        es: El ejemplo 1 aplica las hipótesis anormales a un poste de baja tensión.
        en: Example 1 applies the abnormal hypotheses to a low-voltage pole.
    rated_moment_dan_m: {cite: {uis-2023: ec. 98}}
    allowed_moment_dan_m: {cite: {uis-2023: ec. 98}, note: null}
  pull:
    across_dan: {cite: {uis-2023: ec. 85}, note: null}
    along_dan: {cite: {uis-2023: ec. 86}}
  load:
    wind_scale:
      formula: >
        hypothesis.wire_wind_factor * hypothesis.wind.pressure_share * pull.ice_growth * omitted_scale
        * (attachment.stop.wire_surface.rooted_gust_factor / attachment.stop.wire_surface.gust_factor
           if hypothesis.name == "rooted_gust" else 1)
  case:
    free_moment_dan_m: {cite: {uis-2023: ec. 89}}

rules:
  pole.bending:
    title:
      es: Flexión del poste a nivel del suelo, por el método de la guía UIS
      en: Pole bending at the ground line, by the UIS guide's method
    cite: {uis-2023: ["4.4", ec. 98, ec. 101]}
    note:
      es: >-
        El método de cargas es de la guía, que lo basa en la GM-12. De la NTR-01 solo reporta los materiales, las
        longitudes de los postes y el vano máximo.
      en: >-
        The load method is the guide's own, which bases it on GM-12. Of NTR-01 it reports only the materials, the
        poles' lengths and the longest span.
  pole.bending_doubt:
    title: {es: Flexión con la raíz en el factor de ráfaga, en: Bending with the root in the gust factor}
    each: case
    hypotheses: [rooted_gust]
    check: ground_moment_dan_m <= structure.allowed_moment_dan_m
    advisory: true
    doubt: true
    authority: apoyo
    cite: {uis-2023: ec. 75, gm-12: ec. 22}
    note:
      es: La guía imprime B sin raíz; con la raíz, como en la GM-12, el viento sobre los cables sube de 5 a 20 %.
      en: The guide prints B with no root; with it, as in GM-12, the wind on wires rises by 5 to 20 %.
  pole.length:
    title: {es: Longitud mínima del poste, en: Least pole length}
    each: structure
    check: pole.length_m >= least_pole_length_m[voltage_kv]
    authority: operator
    cite: {uis-2023: [3.2.1, "4.1"]}
  pole.roadside:
    title: {es: Poste de fibra de vidrio junto a vías rápidas, en: Fibreglass pole beside fast roads}
    each: structure
    when: fast_road
    declared: given(fast_road)
    check: pole.material == "fibreglass" and pole.class_kgf <= 1350
    authority: operator
    cite: {uis-2023: 3.2.1}
  span.length:
    title: {es: Vano máximo en media tensión, en: Longest medium-voltage span}
    each: span
    when: voltage_kv > 1
    check: length_m <= max_span_m
    advisory: area == "rural"
    authority: operator
    note:
      es: La guía trata de redes urbanas, así que en zona rural solo advierte.
      en: The guide deals with urban networks, so in a rural area it only advises.
    cite: {uis-2023: 3.2.1}
