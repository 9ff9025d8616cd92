# Gere-Carter buckling of the longest unsupported length of a tapered pole.
parameters:
  dead_end_buckling_factor:
    title: {es: Factor de pandeo en retenciones y terminales, en: Buckling factor at dead ends}
    symbol: FS
    value: 3
    cite: {wood-text: example 3.5}
    note:
      es: Vale también para un apoyo sin ruta, cuya función no se conoce.
      en: It also holds for a structure with no route, whose function is not known.
  other_buckling_factor:
    range: [1.5, 4]
    title: {es: Factor de pandeo en los demás apoyos, en: Buckling factor at other structures}
    symbol: FS
    value: 2
    basis: assumed
  fixed_pinned_coefficient:
    title: {es: Columna empotrada y articulada, en: Fixed and pinned column}
    symbol: k
    value: 2
    cite: {wood-text: example 3.5}
  pinned_coefficient:
    title:
      es: "Columna con retenidas en un plano, o bajo una riostra"
      en: "Column guyed in one plane, or under a brace"
    symbol: k
    value: 1
    basis: assumed
    note: &euler
      es: El texto solo trata el poste con retenidas en dos planos; este es el coeficiente de Euler.
      en: The text deals only with a pole guyed in two planes; this is Euler's coefficient.
  cantilever_coefficient:
    title: {es: Columna en voladizo, en: Cantilever column}
    symbol: k
    value: 0.25
    basis: assumed
    note: *euler
  own_weight_share:
    title:
      es: Parte del peso propio de un voladizo que cuenta en su cima
      en: Share of a cantilever's own weight that counts at its top
    value: 0.32
    basis: assumed
    note:
      es: La de una columna uniforme; la de un poste cónico es menor.
      en: That of a uniform column; a tapered pole's is less.

quantities:
  guy:
    with_lowest:
      title: {es: Tira hacia el lado de la más baja, en: Pulls the same way as the lowest guy}
      formula: cos(bearing_deg - structure.lowest_bearing_deg) > cos(30)
      basis: assumed
  structure:
    lowest_guy_m:
      symbol: z_1
      title: {es: Altura de la retenida más baja, en: Height of the lowest guy}
      formula: guys.min(height_m)
    lowest_bearing_deg:
      symbol: ψ_1
      title: {es: Dirección de la retenida más baja, en: Direction of the lowest guy}
      formula: "guys.max(bearing_deg, height_m == structure.lowest_guy_m)"
    guyed_head_m:
      symbol: z_g
      title: {es: Altura hasta la que falta apoyo en algún sentido, en: Height up to which some direction has no guy}
      formula: lowest_guy_m if guys.all(with_lowest) else guys.min(height_m, not with_lowest)
    guyed_in_two_planes:
      title: {es: Tiene retenidas en dos planos, en: Is guyed in two planes}
      formula: hypot(guys.mean(cos(2 * bearing_deg)), guys.mean(sin(2 * bearing_deg))) <= 0.5
      basis: assumed
      note: {es: Dos retenidas lo están si forman de 60° a 120°., en: Two guys are when they stand 60° to 120° apart.}
    head_m:
      symbol: z_a
      title: {es: Altura de la cabeza de la columna, en: Height of the column's head}
      formula: guyed_head_m if guyed else brace_foot_m if braced else free_height_m
    head_cm:
      symbol: d_a
      title: {es: Diámetro en la cabeza de la columna, en: Diameter at the column's head}
      formula: ground_diameter_cm - taper * head_m
      cite: {wood-text: example 3.5}
      note:
        es: >-
          El ejemplo reparte la conicidad en 46 ft y no en 76, y obtiene 14.21 in y 326.2 kips en vez de 11.84 in y
          226.4 kips.
        en: >-
          The example spreads the taper over 46 ft in place of 76, and gets 14.21 in and 326.2 kips for 11.84 in and
          226.4 kips.
    head_inertia_cm4:
      symbol: I_a
      title: {es: Inercia en la cabeza de la columna, en: Moment of inertia at the column's head}
      formula: pi() * head_cm ** 4 / 64
      cite: {wood-text: example 3.5}
    end_coefficient:
      symbol: k
      title: {es: Coeficiente de las condiciones de apoyo, en: Coefficient of the end conditions}
      formula: >
        fixed_pinned_coefficient if guyed and guyed_in_two_planes and lowest_guy_m >= 0.9 * head_m
        else pinned_coefficient if guyed or braced else cantilever_coefficient
      cite: {wood-text: example 3.5}
      basis: derived
    gere_carter_dan:
      symbol: P_cr
      title: {es: Carga crítica de Gere-Carter, en: Gere-Carter critical load}
      formula: >-
        end_coefficient * pi() ** 2 * pole.modulus_gpa * head_inertia_cm4 / head_m ** 2
        * (ground_diameter_cm / head_cm) ** 2
      cite: {wood-text: [eq. 3.5, example 3.5]}
    buckling_safety_factor:
      symbol: FS
      title: {es: Factor de seguridad al pandeo, en: Safety factor on buckling}
      formula: dead_end_buckling_factor if routes == 0 or stops.any(dead_end) else other_buckling_factor
  case:
    column_load_dan:
      symbol: P
      title: {es: Carga sobre la columna, en: Load on the column}
      formula: >
        base_axial_dan if structure.guyed or structure.braced
        else base_axial_dan - (1 - own_weight_share) * hypothesis.vertical_factor * structure.shaft_weight_dan

rules:
  pole.buckling:
    title: {es: Pandeo del poste, en: Pole buckling}
    each: case
    check: >
      buckling_factor >= structure.buckling_safety_factor if by_pole
      else column_load_dan <= structure.gere_carter_dan / structure.buckling_safety_factor
    authority: operator
    cite: {wood-text: [eq. 3.5, example 3.5]}
    note:
      es: >-
        La columna va del suelo a la retenida más baja, o hasta la siguiente que tire hacia otro lado. Un poste esbelto
        con retenidas muy separadas lo revela pole.stress, que se calcula en segundo orden.
      en: >-
        The column runs from the ground to the lowest guy, or to the next that pulls another way. A slender pole between
        guys far apart is caught by pole.stress, which is solved in second order.
