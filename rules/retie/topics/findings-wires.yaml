findings:
  too_tight:
    rules: [conductor.tension]
    title: {es: Conductor demasiado tenso, en: Conductor strung too tight}
    says:
      es: el conductor llega a {demand}, y su límite es {limit}{under}
      en: the conductor reaches {demand}, against a limit of {limit}{under}
    mend:
      es: Bajar la tensión de tendido, y revisar entonces las distancias al suelo.
      en: String it slacker, and then look again at its clearance to the ground.
  no_stringing:
    rules: [conductor.stringing]
    title: {es: Tensión de tendido sin indicar, en: Stringing tension not stated}
    says:
      es: no se indica la tensión de tendido; se tomó la mayor admisible, que favorece las distancias
      en: no stringing tension is stated; the highest allowed was taken, which flatters clearances
    mend: {es: Indicar la tensión de tendido., en: State the stringing tension.}
  declared_tension:
    rules: [declared.tension]
    each: tension
    title: {es: Tensión declarada que no concuerda, en: Declared tension that does not agree}
    says:
      es: se declaran {demand}{under}, y el cambio de estado da {computed_dan}
      en: "{demand} is declared{under}, and the change of state gives {computed_dan}"
    mend: {es: Rehacer la tabla de tensiones del cantón., en: Work the section's tensions again.}
  two_daily_tensions:
    rules: [declared.stringing]
    title: {es: Dos tensiones diarias distintas, en: Two different daily tensions}
    says:
      es: la tensión diaria declarada y el porcentaje de tendido difieren en {demand}
      en: the declared daily tension and the stringing percentage differ by {demand}
    mend: {es: Dejar una sola., en: Keep only one.}
  uplift:
    rules: [conductor.uplift]
    title: {es: El conductor levanta su aislador, en: The wire lifts its insulator}
    says:
      es: el conductor tira hacia arriba del aislador, con un vano peso de {demand}{under}
      en: the wire pulls its insulator upward, with a weight span of {demand}{under}
    mend: {es: "Hacerlo apoyo de retención, o usar un poste más alto.", en: "Make it an anchor, or use a taller pole."}
  shield_material:
    rules: [shield.material]
    title: {es: Cable de guarda de material no admitido, en: Shield wire of a material not allowed}
    says: {es: el cable de guarda no es de acero ni ACSR, en: the shield wire is neither steel nor ACSR}
    mend: {es: Usar cable de acero o ACSR., en: Use steel strand or ACSR.}
  covered_use:
    rules: [covered.use]
    title: {es: Cable cubierto mal empleado, en: Covered cable misused}
    says:
      es: el cable cubierto no admite esta tensión o estos aisladores
      en: covered cable is not allowed at this voltage or on these insulators
    mend: {es: Cambiar los aisladores o el cable., en: Change the insulators or the cable.}
  spacers:
    rules: [covered.spacers]
    title: {es: Espaciadores demasiado separados, en: Spacers too far apart}
    says: {es: "los espaciadores van cada {demand}", en: "the spacers are {demand} apart"}
    mend: {es: "Ponerlos a no más de {limit}.", en: "Set them no more than {limit} apart."}

  insulator_load:
    rules: [insulator.load]
    title: {es: Aislador sobrecargado, en: Insulator overloaded}
    says: {es: "un aislador recibe {demand}, y admite {limit}", en: "an insulator takes {demand}, and allows {limit}"}
    mend: {es: "Usar un aislador de más rotura, o doblarlo.", en: "Use a stronger insulator, or double it."}
  insulator_rating:
    rules: [insulator.rating]
    title: {es: Aislador débil para su conductor, en: Insulator too weak for its conductor}
    says:
      es: un aislador rompe a {demand}, y su conductor pide {limit}
      en: an insulator breaks at {demand}, and its conductor calls for {limit}
    mend: {es: "Usar aisladores de al menos {limit}.", en: "Use insulators that break at {limit} or more."}
  crossarm:
    rules: [crossarm.stress]
    title: {es: Cruceta sobrecargada, en: Crossarm overloaded}
    says:
      es: la cruceta trabaja a {times} veces su esfuerzo admisible
      en: the crossarm works at {times} times its allowed stress
    mend: {es: Usar cruceta doble o de mayor sección., en: "Use a double crossarm, or a heavier one."}
  hardware:
    rules: [hardware.load]
    title: {es: Herraje sobrecargado, en: Hardware overloaded}
    says: {es: "un herraje recibe {demand}, y admite {limit}", en: "a fitting takes {demand}, and allows {limit}"}
    mend: {es: Usar herrajes de más rotura., en: Use stronger fittings.}
  clamp:
    rules: [hardware.clamp]
    title: {es: Grapa de retención débil, en: Dead-end clamp too weak}
    says:
      es: a la grapa de retención se le pide {times} veces lo que da
      en: the dead-end clamp is asked for {times} times what it gives
    mend: {es: Usar una grapa de más rotura., en: Use a stronger clamp.}
  splice:
    rules: [hardware.splice]
    title: {es: Empalme débil, en: Splice too weak}
    says: {es: "el empalme resiste {demand} y necesita {limit}", en: "the splice holds {demand} and needs {limit}"}
    mend: {es: Usar un empalme de plena tensión., en: Use a full-tension splice.}
