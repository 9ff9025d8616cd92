findings:
  full_wind_factor:
    rules: [pole.bending_doubt]
    part_of: bending
    title: {es: Flexión si el viento de los cables lleva 2.0, en: Bending if the wind on wires takes 2.0}
    says:
      es: con 2.0 sobre el viento de los cables, el poste {pole.name} recibiría {times} veces su momento admisible
      en: with 2.0 on the wind on wires, the {pole.name} pole would take {times} times its allowed moment
    mend: {es: Considerar un poste de la clase siguiente., en: Consider a pole of the next class.}
