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
