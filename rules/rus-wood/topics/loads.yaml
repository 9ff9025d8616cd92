# Extreme wind, as one stated pressure on everything.
parameters:
  transverse_load_factor:
    range: [1, 4]
    title: {es: Factor de carga del viento y de los tiros, en: Load factor on wind and pulls}
    symbol: LF_t
    value: 1
    open: true
    cite: {wood-text: [example 3.3, example 3.8]}
    note:
      es: Multiplica también el viento sobre el poste. El ejemplo 3.8 b no lo hace e imprime 535.8 ft en vez de 520.7.
      en: It multiplies the wind on the pole too. Example 3.8 b does not, and prints 535.8 ft for 520.7.
  vertical_load_factor:
    range: [1, 4]
    title: {es: Factor de cargas verticales, en: Load factor on weights}
    symbol: LF_v
    value: 1
    open: true
    cite: {wood-text: example 3.8}
  weight_span_ratio:
    range: [0.5, 3]
    title: {es: Vano peso sobre vano viento, en: Weight span over wind span}
    symbol: r
    value: 1.15
    open: true
    cite: {wood-text: example 3.7}
    note: {es: Para terreno ondulado; a nivel es 1., en: For uneven ground; on level ground it is 1.}
  count_insulators:
    range: [0, 1]
    title: {es: Contar el peso y el viento de los aisladores, en: Count the insulators' weight and wind}
    value: true
    basis: assumed
    note: {es: Los ejemplos los desprecian; el diseño puede dar 0., en: The examples neglect them; a design may give 0.}

hypotheses:
  normal:
    title: {es: Viento extremo, en: Extreme wind}
    state: max_wind
    wind: max_wind
    factors:
      across: transverse_load_factor
      along: transverse_load_factor
      wire_wind: transverse_load_factor
      pole_wind: transverse_load_factor
      other_wind: transverse_load_factor
      vertical: vertical_load_factor
    cite: {wood-text: example 3.3}
    note: {es: RUS lo exige en postes de cualquier altura., en: RUS asks for it on poles of any height.}

quantities:
  site:
    pressure_dan_m2:
      symbol: q
      title: {es: Presión del viento extremo, en: Extreme wind pressure}
      formula: wind_pressure_pa / 10
      cite: {wood-text: example 3.3}
  surface:
    pressure_dan_m2: {formula: site.pressure_dan_m2}
  cable:
    pressure_dan_m2: {formula: site.pressure_dan_m2}
    free: {formula: "false"}  # with no tension limits, there is no highest tension to fall back on
  stop:
    unsurveyed_span_m: {formula: weight_span_ratio * wind_span_m}
  attachment:
    clamped: {formula: not count_insulators or (not has(insulator) and position.role != "phase")}
  structure:
    embedment_m:
      default: 0.1 * pole.length_m + 0.6096
      cite: {wood-text: [example 3.3, example 3.8]}
      note: {es: El 10 % de la longitud más 2 pies., en: 10 % of the length plus 2 ft.}
    wind_area_m2:
      formula: (2 if paired else 1) * free_height_m * (wind_base_cm + pole.top_cm) / 200
      cite: {wood-text: example 3.3}
    centroid_m:
      formula: free_height_m / 2
      cite: {wood-text: example 3.3}
      note:
        es: A media altura, como en los ejemplos; el centroide del trapecio queda algo más abajo.
        en: At half height, as in the examples; the trapezium's centroid lies a little lower.
