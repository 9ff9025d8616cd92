not_checked:
  wind.topography:
    title: {es: Efecto de la topografía en el viento, en: Topography's effect on the wind}
    cite: {uis-2023: 2.1.1.1}
    reason:
      es: >-
        Sin las tablas de EBSA, la topografía declarada solo entra en las reglas wind.landform. El diseño puede dar sus
        propios S1 y S2.
      en: >-
        Without EBSA's tables, a stated topography enters only the wind.landform rules. The design may give its own S1
        and S2.
  ebsa.text:
    title: {es: El resto de las normas de EBSA, en: The rest of EBSA's norms}
    cite: {uis-2023: ["2.1", 2.1.4]}
    reason:
      es: No estuvieron disponibles. El revisor juzga la memoria de cálculo y la preferencia por apoyos autosoportados.
      en: >-
        They were not available. The reviewer judges the calculation report and the preference for self-supporting
        poles.
