findings:
  twisted_by_a_break:
    rules: [pole.torsion, pole.torsion_doubt]
