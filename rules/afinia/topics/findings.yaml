findings:
  small_footing:
    rules: [foundation.overturning]
    title: {es: Cimentación que no sostiene su poste, en: Footing that does not hold its pole}
    says:
      es: la cimentación admite {limit}, y la carga de trabajo del poste le da {demand}
      en: the footing allows {limit}, and the pole's working load gives it {demand}
    mend: {es: Ensanchar o profundizar la cimentación., en: Widen or deepen the footing.}
