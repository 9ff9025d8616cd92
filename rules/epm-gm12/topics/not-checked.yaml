not_checked:
  conductor.selection:
    title: {es: Selección eléctrica del conductor, en: Electrical choice of the conductor}
    cite: {gm-12: "4"}
    reason:
      es: Capacidad térmica, pérdidas y regulación son de la guía GM-01; aquí el conductor es un dato.
      en: Thermal rating, losses and regulation belong to guide GM-01; here the conductor is an input.
  epm.companions:
    title: {es: Anexo meteorológico y norma NT-06, en: Weather annex and norm NT-06}
    cite: {gm-12: ["4", "6", "8"]}
    reason:
      es: >-
        No estuvieron disponibles. El clima es el que declara el diseño, y las distancias son las del RETIE y la GM-12.
      en: They were not available. The weather is what the design states, and clearances are RETIE's and GM-12's.
  crossarm.details:
    title: {es: Diagonales y liniero sobre la cruceta, en: Braces and a lineman on the crossarm}
    cite: {gm-12: [7.1.1, 7.4.4]}
    reason:
      es: El catálogo no describe las diagonales, y la guía no da valor a la carga de mantenimiento sobre la cruceta.
      en: The catalog does not describe braces, and the guide gives no figure for the maintenance load on a crossarm.
