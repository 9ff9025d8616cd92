# Angles are in degrees.
functions:
  first:
    arguments: [value, fallback]
    more: true
    title: {es: El primero que tenga datos, en: The first that has data}
  known: {arguments: [value], title: {es: Si hay datos para calcularlo, en: Whether there is data to compute it}}
  given:
    arguments: [quantity]
    title: {es: Si el diseño o el catálogo lo dan, en: Whether the design or the catalog gives it}
  has: {arguments: [link], title: {es: Si el vínculo lleva a algo, en: Whether the link leads anywhere}}
  abs: {arguments: [x], title: {es: Valor absoluto, en: Absolute value}}
  sqrt: {arguments: [x], title: {es: Raíz cuadrada, en: Square root}}
  exp: {arguments: [x], unit: "", title: {es: Exponencial, en: Exponential}}
  ln: {arguments: [x], unit: "", written: ln, title: {es: Logaritmo natural, en: Natural logarithm}}
  pi: {arguments: [], unit: "", title: {es: π, en: π}}
  floor: {arguments: [x], title: {es: Entero inferior, en: Rounded down}}
  ceil: {arguments: [x], title: {es: Entero superior, en: Rounded up}}
  min: {arguments: [a, b], more: true, written: {es: mín, en: min}, title: {es: El menor, en: The least}}
  max: {arguments: [a, b], more: true, written: {es: máx, en: max}, title: {es: El mayor, en: The greatest}}
  clip: {arguments: [x, low, high], title: {es: x acotado entre dos límites, en: x held between two bounds}}
  hypot: {arguments: [a, b], more: true, title: {es: Raíz de la suma de cuadrados, en: Root of the sum of squares}}
  positive: {arguments: [x], title: {es: x; es un error si no es positivo, en: x; an error unless it is positive}}
  sin: {arguments: [angle_deg], unit: "", written: {es: sen, en: sin}, title: {es: Seno, en: Sine}}
  cos: {arguments: [angle_deg], unit: "", written: cos, title: {es: Coseno, en: Cosine}}
  tan: {arguments: [angle_deg], unit: "", written: tan, title: {es: Tangente, en: Tangent}}
  asin: {arguments: [x], unit: °, written: {es: arcsen, en: arcsin}, title: {es: Arcoseno, en: Arc sine}}
  acos: {arguments: [x], unit: °, written: arccos, title: {es: Arcocoseno, en: Arc cosine}}
  atan2: {arguments: [y, x], unit: °, written: ∠, title: {es: Ángulo de un vector, en: Angle of a vector}}
  normal_deviate:
    arguments: [probability]
    written: {es: desvío normal, en: normal deviate}
    unit: ""
    shown: true
    title:
      es: Valor de la normal estándar que se excede con esa probabilidad
      en: The standard normal value that is exceeded with that probability
  changed_tension:
    arguments: [span_m, stiffness_dan, expansion_per_c, tension_dan, unit_load_dan_per_m, new_unit_load_dan_per_m,
      warming_c]
    written: {es: cambio de estado, en: change of state}
    unit: daN
    shown: true
    title:
      es: >-
        Con (a, E·S, α, T₁, p₁, p₂, Δθ), la T₂ que cumple α·Δθ = L₂/L₁ − 1 − (T₂ − T₁)/(E·S), con L =
        2·(T/p)·senh(a·p/2T)
      en: >-
        Given (a, E·S, α, T₁, p₁, p₂, Δθ), the T₂ for which α·Δθ = L₂/L₁ − 1 − (T₂ − T₁)/(E·S), with L =
        2·(T/p)·sinh(a·p/2T)
  catenary_sag:
    arguments: [span_m, rise_m, parameter_m]
    written: {es: flecha, en: sag}
    unit: m
    shown: true
    title:
      es: Con (a, h, C), la mayor distancia vertical de la cuerda a la catenaria; a nivel, C·(cosh(a/2C) − 1)
      en: Given (a, h, C), the greatest vertical distance from chord to catenary; when level, C·(cosh(a/2C) − 1)
  catenary_length:
    arguments: [span_m, rise_m, parameter_m]
    written: {es: longitud del arco, en: arc length}
    unit: m
    shown: true
    title: {es: "Con (a, h, C), √(h² + (2C·senh(a/2C))²)", en: "Given (a, h, C), √(h² + (2C·sinh(a/2C))²)"}
  catenary_low_point:
    arguments: [span_m, rise_m, parameter_m]
    written: {es: vértice, en: vertex}
    unit: m
    shown: true
    title:
      es: Con (a, h, C), la distancia al vértice, x₀ = a/2 − C·asenh(h/(2C·senh(a/2C)))
      en: Given (a, h, C), the distance to the vertex, x₀ = a/2 − C·asinh(h/(2C·sinh(a/2C)))
  catenary_support_ratio:
    arguments: [span_m, rise_m, parameter_m]
    written: {es: razón en el amarre, en: ratio at the support}
    unit: ""
    shown: true
    title:
      es: Con (a, h, C), cosh(x/C), con x la distancia del vértice al amarre más alto
      en: Given (a, h, C), cosh(x/C), with x the distance from the vertex to the higher end
  catenary_height:
    arguments: [span_m, rise_m, parameter_m, at_m]
    written: {es: altura del cable, en: height of the wire}
    unit: m
    shown: true
    title:
      es: Con (a, h, C, x), la altura sobre el amarre inicial, C·(cosh((x − x₀)/C) − cosh(x₀/C)), con el vértice en x₀
      en: Given (a, h, C, x), the height over the near end, C·(cosh((x − x₀)/C) − cosh(x₀/C)), with the vertex at x₀
  catenary_at_slope:
    arguments: [span_m, rise_m, parameter_m, slope]
    written: {es: punto de pendiente, en: point of slope}
    unit: m
    shown: true
    title:
      es: Con (a, h, C, m), donde el cable tiene pendiente m, x₀ + C·asenh(m), con el vértice en x₀
      en: Given (a, h, C, m), where the wire has slope m, x₀ + C·asinh(m), with the vertex at x₀
