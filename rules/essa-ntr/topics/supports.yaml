rules:
  pole.material:
    title: {es: Postes de concreto o de fibra de vidrio, en: Concrete or fibreglass poles}
    each: structure
    when: pole.material != "concrete"
    check: pole.material == "fibreglass"
    advisory: true
    authority: operator
    cite: {uis-2023: 3.2.1}
    note:
      es: La guía solo nombra esos dos materiales; sin el texto de la NTR-01 no se sabe si excluye los demás.
      en: The guide names only those two materials; without NTR-01's text it is not known whether it bars the rest.
