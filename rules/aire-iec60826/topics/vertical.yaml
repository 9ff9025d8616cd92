# The vertical check binds here, so a pole with no rating takes that of a like one.
tables:
  class_vertical_dan:
    title: {es: Carga vertical de rotura por clase y longitud, en: Breaking vertical load by class and length}
    symbol: V_R
    by: [floor, ceiling]
    columns: [11, 12, 14]
    rows:
      510: [709, 568, null]
      750: [709, 568, 652]
      1050: [2539, 2034, 1372]
      1350: [3240, 2608, 1779]
      1630: [5096, 5096, 3466]
      2550: [8831, 8831, 6046]
      4080: [22194, 22194, 15225]
    cite: {afinia-2020: postes de concreto}
    authority: apoyo
    note:
      es: >-
        Son capacidades de postes de Afinia, que Apoyo le atribuye a un poste que no trae la suya. Desde la clase 1630
        no hay postes de 11 m; se repite el de 12.
      en: >-
        These are the ratings of Afinia's poles, which Apoyo gives to a pole that has none of its own. From class 1630
        up there are no 11 m poles; the 12 m one is repeated.

quantities:
  pole:
    rated_class_kgf:
      symbol: C_kgf
      title: {es: Clase con que se entra a la tabla, en: Class with which the table is read}
      formula: max(510, 1.01 * class_kgf)
      basis: assumed
    longest_rated_m:
      symbol: L_t
      title: {es: Mayor longitud tabulada de su clase, en: Longest tabulated length of its class}
      formula: 12 if rated_class_kgf < 750 else 14
      cite: {afinia-2020: postes de concreto}
    vertical_dan:
      default: >
        class_vertical_dan[rated_class_kgf, min(length_m, longest_rated_m)]
        * min(1, longest_rated_m / length_m) ** 2 * min(1, class_kgf / 510)
      basis: assumed
      note:
        es: >-
          La del siguiente poste más largo de su clase. Si no lo hay, la del más largo, reducida con el cuadrado de la
          longitud; y bajo la clase 510, en proporción a la clase.
        en: >-
          That of the next longer pole of its class. With none, the longest's, reduced by the square of the length;
          and under class 510, in proportion to the class.
      plausible:
        range: [0.8, 1.5]
        relative: true
        reason:
          es: La capacidad cambia con el diámetro que elija el fabricante.
          en: The rating changes with the diameter that the maker chooses.

rules:
  pole.vertical:
    authority: operator
    advisory: false
    declared: null
    hypotheses: []
    limit_from: {class_vertical_dan: not given(structure.pole.vertical_dan)}
