not_checked:
  construction.loads:
    title: {es: Cargas de construcción y mantenimiento, en: Construction and maintenance loads}
    cite: {aire-b2: tabla B2.8}
    reason: {es: El anexo las nombra sin darles valor., en: The annex names them and gives no figures.}
  wind.topography:
    title: {es: Efecto de la topografía en el viento, en: Topography's effect on the wind}
    cite: {aire-b2: B2.1}
    reason:
      es: El anexo va solo por zona y área. La topografía declarada solo entra en las reglas wind.landform.
      en: The annex goes by zone and area alone. A stated topography enters only the wind.landform rules.
  aire.text:
    title: {es: El resto del proyecto tipo, en: The rest of the type project}
    cite: {uis-2023: ["2.2", 2.2.3]}
    reason:
      es: >-
        Solo se leyó el anexo B2. Faltan sus armados, sus distancias y los casos en que admite retenidas, pues la guía
        UIS reporta que pide apoyos autosoportados.
      en: >-
        Only annex B2 was read. Its assemblies and clearances are missing, and so are the cases in which it allows guys,
        as the UIS guide reports that it asks for self-supporting poles.
