findings:
  bending:
    rules: [pole.bending, pole.wood_class, pole.stress, frame.pole]
    title: {es: Poste sobrecargado, en: Pole overloaded}
    says:
      es: el poste {pole.name} recibe {times} veces lo que admite
      en: the {pole.name} pole takes {times} times what it allows
    mend: {es: "Usar un poste de clase más fuerte, o acortar los vanos.", en: "Use a heavier class, or shorter spans."}
  wind_span:
    rules: [span.wind]
    part_of: bending
    title: {es: Vano viento excesivo, en: Wind span too long}
    says:
      es: el vano viento es de {demand}, y el apoyo admite {limit}
      en: the wind span is {demand}, and the structure allows {limit}
    mend: {es: "Acortar los vanos, o usar una clase más fuerte.", en: "Shorten the spans, or use a heavier class."}
  weight_span:
    rules: [span.weight]
    title: {es: Vano peso mayor que el supuesto, en: Weight span over the one assumed}
    says:
      es: el vano peso es de {demand}, y el vano viento admisible se calculó con {limit}
      en: the weight span is {demand}, and the allowable wind span was worked with {limit}
    mend: {es: Atenerse a las verificaciones del poste., en: Go by the pole's own checks.}
  buckling:
    rules: [pole.buckling]
    title: {es: Pandeo del poste, en: Pole may buckle}
    says:
      es: el poste {pole.name} recibe {demand} de compresión, y admite {limit}
      en: the {pole.name} pole takes {demand} in compression, and allows {limit}
    mend: {es: "Alejar las anclas, o usar una clase más fuerte.", en: "Move the anchors out, or use a heavier class."}
  brace:
    rules: [frame.brace]
    title: {es: Riostra sobrecargada, en: Brace overloaded}
    says: {es: "la riostra recibe {demand}, y admite {limit}", en: "the brace takes {demand}, and allows {limit}"}
    mend: {es: Usar una riostra más fuerte., en: Use a stronger brace.}
  ungrounded:
    rules: [grounding.poles]
    title: {es: Poste sin bajante de tierra, en: Pole with no ground wire}
    says: {es: "llevan bajante {demand} de sus {limit} postes", en: "{demand} of its {limit} poles have a ground wire"}
    mend: {es: Poner un bajante en cada poste., en: Run a ground wire down each pole.}
  guy_as_ground:
    rules: [grounding.guy]
    title: {es: Retenida que no sirve de tierra, en: Guy that cannot serve as the ground}
    says:
      es: ninguna retenida sin aislador sale del cable de guarda
      en: no guy without an insulator runs from the shield wire
    mend: {es: Poner un bajante con su varilla., en: Run a ground wire to a rod.}
  ground_clamps:
    rules: [grounding.clamps]
    title: {es: Grapas del bajante muy separadas, en: Ground wire's clamps too far apart}
    says: {es: "las grapas del bajante van cada {demand}", en: "the ground wire's clamps are {demand} apart"}
    mend: {es: "Ponerlas a no más de {limit}.", en: "Set them no more than {limit} apart."}
  ground_depth:
    rules: [grounding.depth]
    title: {es: Conductor de tierra poco profundo, en: Ground wire too shallow}
    says: {es: "el conductor hacia la varilla va a {demand}", en: "the wire to the rod lies {demand} deep"}
    mend: {es: "Enterrarlo al menos {limit}.", en: "Bury it at least {limit}."}
  butt_wrap:
    rules: [grounding.turns]
    title: {es: Pocas vueltas en la base, en: Too few turns round the butt}
    says: {es: "el bajante da {demand} vueltas en la base", en: "the ground wire takes {demand} turns round the butt"}
    mend: {es: "Darle al menos {limit}.", en: "Give it at least {limit}."}
