findings:
  twisted_by_a_break:
    rules: [pole.torsion, pole.torsion_doubt]
  past_afinia:
    rules: [conductor.tension_doubt]
    part_of: too_tight
    title: {es: Tensión por encima del límite de Afinia, en: Tension over Afinia's limit}
    says:
      es: el conductor llega a {demand}{under}; Afinia, que parte del mismo proyecto tipo, admite {limit}
      en: the conductor reaches {demand}{under}; Afinia, which starts from the same type project, allows {limit}
    mend: {es: Confirmar el límite con el operador., en: Confirm the limit with the operator.}
  frame_bent_by_a_break:
    rules: [frame.broken_wire]
    part_of: bending
    title: {es: Estructura sobrecargada por un conductor roto, en: Frame overloaded by a broken wire}
    says:
      es: con un conductor roto, uno de sus postes {pole.name} recibe {times} veces su momento admisible
      en: with a wire broken, one of its {pole.name} poles takes {times} times its allowed moment
    mend:
      es: Poner retenidas a lo largo de la línea, o usar postes más fuertes.
      en: Guy it along the line, or use stronger poles.
