findings:
  rooted_gust:
    rules: [pole.bending_doubt]
    part_of: bending
    title: {es: Flexión si el factor de ráfaga lleva raíz, en: Bending if the gust factor takes its root}
    says:
      es: con la raíz en el factor de ráfaga, el poste {pole.name} recibiría {times} veces su momento admisible
      en: with the root in the gust factor, the {pole.name} pole would take {times} times its allowed moment
    mend: {es: Considerar un poste de la clase siguiente., en: Consider a pole of the next class.}
  pole_length:
    rules: [pole.length]
    title: {es: Poste corto para su tensión, en: Pole too short for its voltage}
    says:
      es: el poste mide {demand}, y para {voltage_kv} se exigen {limit}
      en: the pole is {demand} long, and {voltage_kv} calls for {limit}
    mend: {es: "Usar un poste de al menos {limit}.", en: "Use a pole of at least {limit}."}
  roadside:
    rules: [pole.roadside]
    title: {es: Poste no admitido junto a una vía rápida, en: Pole not allowed beside a fast road}
    says:
      es: el poste {pole.name} no se admite junto a una vía rápida
      en: the {pole.name} pole is not allowed beside a fast road
    mend: {es: Usar un poste liviano de fibra de vidrio., en: Use a light fibreglass pole.}
  pole_material:
    rules: [pole.material]
    title: {es: Material de poste que la guía no nombra, en: Pole of a material that the guide does not name}
    says:
      es: el poste es de {pole.material}, y la guía solo nombra el concreto y la fibra de vidrio
      en: the pole is of {pole.material}, and the guide names only concrete and fibreglass
    mend: {es: Confirmar con el operador que lo admite., en: Confirm that the operator allows it.}
  long_span:
    rules: [span.length]
    title: {es: Vano más largo que el máximo urbano, en: Span over the urban limit}
    says:
      es: el vano mide {demand}, y el máximo urbano en media tensión es {limit}
      en: the span is {demand}, and the longest urban one at medium voltage is {limit}
    mend: {es: Añadir un apoyo intermedio., en: Add a pole in between.}
