findings:
  guy_required:
    rules: [guy.required, guy.required_across]
    part_of: bending
    title: {es: Poste que necesita retenida, en: Pole that needs a guy}
    says:
      es: el poste {pole.name} recibe {demand} en la cima, y sin retenida se admiten {limit}
      en: the {pole.name} pole takes {demand} at its top, where {limit} is allowed with no guy
    mend:
      es: Ponerle retenida contra la carga, o usar un poste más fuerte.
      en: Guy it against the load, or use a stronger pole.
  few_guys:
    rules: [guy.number]
    part_of: [unguyed_angle, unguyed_end]
    title: {es: Menos retenidas que las del montaje normal, en: Fewer guys than the standard assembly has}
    says:
      es: tiene menos retenidas que el montaje normal, {demand} de {limit}
      en: it has fewer guys than the standard assembly, {demand} of {limit}
    mend:
      es: Añadirlas, o dejar constancia de que el apoyo resiste sin ellas.
      en: Add them, or put on record that the structure stands without them.
  one_sided_guys:
    rules: [guy.both_ways]
    part_of: few_guys
    title: {es: Amarre con retenidas de un solo lado, en: Anchor guyed on one side only}
    says: {es: el amarre solo tiene retenidas de un lado, en: the anchor is guyed on one side only}
    mend: {es: Poner una retenida a cada lado., en: Set a guy on each side.}
  stray_guy:
    rules: [guy.direction]
    title: {es: Retenida desviada del tiro, en: Guy off the line of the pull}
    says:
      es: la retenida se aparta {demand} de la dirección del tiro
      en: the guy is {demand} off the line of the pull
    mend:
      es: Ponerla en la bisectriz de un ángulo, y en línea en un amarre o un terminal.
      en: Set it on an angle's bisector, and in line at an anchor or a terminal.
  flat_guy:
    rules: [guy.angle_doubt]
    part_of: guy_angle
    title: {es: Retenida más tendida que lo que pide el numeral 3, en: Guy flatter than section 3 asks}
    says:
      es: la retenida forma {demand} con el suelo; un numeral lo admite y otro pide {limit}
      en: the guy stands at {demand} from the ground; one section allows it and another asks for {limit}
    mend: {es: "Acercar el ancla hasta dar {limit}.", en: "Bring the anchor in to give {limit}."}
  easement:
    rules: [clearance.easement]
    title: {es: Servidumbre angosta, en: Easement too narrow}
    says: {es: "la servidumbre mide {demand} y necesita {limit}", en: "the easement is {demand} wide and needs {limit}"}
    mend: {es: "Ampliarla a {limit}.", en: "Widen it to {limit}."}
