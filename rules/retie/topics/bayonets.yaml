# The bayonet that holds a shield wire over the top of its pole. No catalog or design gives its section or its bolts.
quantities:
  attachment:
    bayonet_m:
      symbol: L_b
      title: {es: Altura del cable sobre la cima del poste, en: The wire's height over the top of the pole}
      formula: max(0, -position.below_top_m)
    bayonet_moment_dan_m:
      symbol: M_b
      title: {es: Momento en la bayoneta a la altura de la cima, en: Moment in the bayonet at the top of the pole}
      formula: bayonet_m * hypot(sideways_dan, lengthwise_dan) if bayonet_m > 0 else 0

rules:
  shield.bayonet:
    title: {es: Bayoneta del cable de guarda sin verificar, en: Shield wire's bayonet left unchecked}
    each: attachment
    when: position.role == "shield"
    check: bayonet_moment_dan_m <= 0
    advisory: true
    doubt: true
    authority: apoyo
    cite: {apoyo: bayonetas}
    note:
      es: >-
        No se conoce la resistencia de la bayoneta, así que se advierte de toda la que trabaje a flexión. El momento es
        el de la línea sana, sin factor de seguridad. El poste sí se verifica con el cable a su altura real.
      en: >-
        A bayonet's strength is not known, so every one that is bent draws a warning. The moment is that of the intact
        line, with no safety factor. The pole itself is checked with the wire at its real height.

findings:
  unchecked_bayonet:
    rules: [shield.bayonet]
    title: {es: Bayoneta sin verificar, en: Bayonet not checked}
    says:
      es: no se verificó la bayoneta del cable de guarda, que recibe un momento de {demand} con la línea sana
      en: the shield wire's bayonet was not checked, and it takes a moment of {demand} under the intact line
    mend:
      es: Comprobar con la ficha del fabricante que la bayoneta y sus pernos lo resisten con su factor de seguridad.
      en: Confirm from the maker's data that the bayonet and its bolts hold it with their safety factor.

not_checked:
  shield.bayonet_strength:
    title: {es: Resistencia de las bayonetas y de sus pernos, en: Strength of bayonets and of their bolts}
    cite: {retie-2024: [3.17.18, 3.17.18 b]}
    reason:
      es: El diseño no da su sección ni su fijación. Donde hay una, una advertencia da el momento que recibe.
      en: A design gives neither their section nor their fixing. Where there is one, a warning gives its moment.
