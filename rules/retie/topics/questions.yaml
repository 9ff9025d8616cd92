# What a design may yet answer. A verdict that is over its limit and rests on one of these is asked about, and not
# failed. A verdict that rests on several asks them all, under the title of the first.
questions:
  # Text that was not read may give it.
  unread_guys:
    title: {es: Retenidas por aclarar, en: Guys to be clarified}
    each: structure
    when: given(unread_guys)
    about: [guyed, held]
    rules: [pole.*, frame.*, guy.*, wind.*, span.wind]
    missing: structures.doubts.guys
    says:
      es: no se leyó {text}, que puede indicar retenidas, y el apoyo se calculó sin ellas
      en: "{text} was not read, and may give guys, so the structure was worked without them"
    asks:
      es: Indique qué retenidas tiene el apoyo, o que no tiene ninguna.
      en: Say what guys the structure has, or that it has none.
  unread_foundation:
    title: {es: Cimentación por aclarar, en: Foundation to be clarified}
    each: structure
    when: given(unread_foundation)
    about: [foundation_depth_m, foundation_diameter_m, foundation_side_m]
    missing: structures.doubts.foundation
    says:
      es: no se leyó {text}, que parece indicar la cimentación, y el poste se supuso enterrado directamente
      en: "{text} was not read, and seems to give the foundation, so the pole was taken as set directly in the ground"
    asks:
      es: Indique la profundidad y el diámetro o el lado de la cimentación.
      en: Give the depth of the foundation, and its diameter or its side.
  unread_soil:
    title: {es: Suelo por aclarar, en: Soil to be clarified}
    each: structure
    when: given(unread_soil)
    about: soil
    missing: structures.doubts.soil
    says:
      es: no se leyó {text}, que parece indicar el suelo, y se tomó el suelo general del proyecto
      en: "{text} was not read, and seems to give the soil, so the soil of the whole project was taken"
    asks: {es: Indique la clase de suelo de este apoyo., en: Give the class of this structure's soil.}
  unread_stringing:
    title: {es: Tensión de tendido por aclarar, en: Stringing tension to be clarified}
    each: cable
    when: given(section.route.unread_stringing)
    about: [daily_percent, initial_percent]
    missing: routes.doubts.stringing
    says:
      es: no se leyó {text}, que parece indicar la tensión de tendido, y se tomó la general del proyecto
      en: "{text} was not read, and seems to give the stringing tension, so the project's own was taken"
    asks: {es: Indique a qué tensión se tiende el conductor., en: Give the tension at which the wire is strung.}
  unread_ground:
    title: {es: Cotas por aclarar, en: Elevations to be clarified}
    each: span
    when: given(start.structure.unread_ground) or given(end.structure.unread_ground)
    about: ground_rise_m
    rules: [clearance.*, "*uplift"]
    missing: structures.doubts.ground
    says:
      es: no se leyó {text}, que parece indicar la cota del terreno, y el vano se supuso a nivel
      en: "{text} was not read, and seems to give the ground's elevation, so the span was taken as level"
    asks: {es: Indique la cota del terreno en cada apoyo., en: Give the elevation of the ground at each structure.}
  unread_height:
    title: {es: Altura de los cables por aclarar, en: Height of the wires to be clarified}
    each: attachment
    when: given(stop.unread_height)
    about: height_m
    rules: &set_by_heights
      [clearance.ground, clearance.reach, clearance.building, clearance.crossing, clearance.routes_*,
        clearance.circuits*, clearance.order, clearance.clash, clearance.sway_*, clearance.midspan,
        clearance.insulated, reported.ground_clearance, guy.insulator_place]
    missing: routes.stops.doubts.height
    says:
      es: no se leyó {text}, que parece indicar la altura de los cables, y se tomó la usual del armado
      en: "{text} was not read, and seems to give the height of the wires, so the assembly's usual one was taken"
    asks: {es: Indique a qué altura van los cables., en: Give the height at which the wires hang.}
  unread_function:
    title: {es: Función del apoyo por aclarar, en: Function of the structure to be clarified}
    each: stop
    when: given(unread_function)
    about: [function, dead_end]
    rules: [conductor.uplift, insulator.*, hardware.*, crossarm.*, clearance.pole*, clearance.phase*]
    missing: routes.stops.doubts.function
    says:
      es: no se leyó {text}, que parece indicar la función del apoyo, y esta se dedujo del trazado
      en: "{text} was not read, and seems to give the structure's function, so that was inferred from the route"
    asks:
      es: Indique si el apoyo es de suspensión, de ángulo, de retención o terminal.
      en: Say whether the structure is a tangent, an angle, an anchor or a terminal.
  unread_angle:
    title: {es: Ángulo por aclarar, en: Angle to be clarified}
    each: stop
    when: given(unread_angle) and structure.guyed
    about: deflection_deg
    rules: [pole.*, frame.*, guy.*, wind.*]
    missing: routes.stops.doubts.angle
    says:
      es: no se leyó {text}, que parece indicar el ángulo, y las retenidas se calcularon en una línea recta
      en: "{text} was not read, and seems to give the angle, so the guys were worked on a straight line"
    asks: {es: Indique el ángulo de deflexión en el apoyo., en: Give the deflection angle at the structure.}

  # Apoyo chose the part that is overloaded.
  guy_anchor:
    title: {es: Ancla por definir, en: Anchor to be defined}
    each: guy
    when: anchor_assumed
    about: holding_dan
    rules: [guy.*, wind.*_guy]
    missing: structures.guys.rod_m
    says:
      es: el diseño no describe el ancla de esta retenida, y se supuso la usual
      en: the design does not describe this guy's anchor, so the usual one was assumed
    asks:
      es: Indique la longitud de la varilla o la capacidad del ancla.
      en: Give the length of the rod, or the anchor's capacity.
  guy_cable:
    title: {es: Cable de retenida por definir, en: Guy cable to be defined}
    each: guy
    when: not given(cable)
    about: [conductor.strength_dan]
    rules: [guy.*, wind.*_guy]
    missing: structures.guys.cable
    says:
      es: el diseño no dice de qué cable es esta retenida, y se supuso el usual
      en: the design does not say what cable this guy is, so the usual one was assumed
    asks: {es: Indique el cable de la retenida., en: Give the guy's cable.}
  guy_place:
    title: {es: Posición de las retenidas por definir, en: Place of the guys to be defined}
    each: structure
    when: not guys.all(given(azimuth_deg) and given(below_top_m))
    about: [guyed, held]
    rules:
      [pole.*, frame.*, guy.required*, guy.both_ways, wind.landform, wind.landform_section, wind.stated,
        wind.stated_section, wind.skewed, span.wind]
    missing: structures.guys.azimuth_deg
    says:
      es: el diseño no dice dónde van las retenidas, y se pusieron contra la carga principal
      en: the design does not say where the guys stand, so they were set against the main load
    asks:
      es: >-
        Describa cada retenida: su dirección, la distancia del amarre bajo la cima, su ángulo con el suelo, el cable,
        la varilla y el aislador o la puesta a tierra.
      en: >-
        Describe each guy: its direction, its distance below the top, its angle from the ground, its cable, its rod,
        and its insulator or earthing.
  circuit_spacing: &circuit_height
    title: {es: Altura del circuito por definir, en: Height of the circuit to be defined}
    each: pair
    when: height_guessed
    about: vertical_m
    rules: clearance.*
    missing: routes.lowered_m
    says:
      es: el archivo no dice a qué altura va la derivación o el otro circuito, y se supuso una
      en: the file does not say how high the tap or the other circuit hangs, so a height was assumed
    asks:
      es: Indique a qué altura va ese circuito, o cuánto baja respecto al principal.
      en: Give the height of that circuit, or how far it hangs under the main one.
  circuit_height:
    <<: *circuit_height
    each: attachment
    when: stop.route.lowered_assumed
    about: height_m
    rules:
      [clearance.routes_*, clearance.circuits*, clearance.order, clearance.clash, clearance.sway_*, clearance.midspan]
  # A tap that we did not lower at all could only come nearer to the ground.
  circuit_lowering:
    <<: *circuit_height
    each: attachment
    when: stop.route.lowered_assumed and stop.guessed_lowering_m > 0
    about: height_m
    rules: *set_by_heights
  assembly_fittings:
    title: {es: Cruceta y herrajes por definir, en: Crossarm and hardware to be defined}
    each: stop
    when: assembly.function_only
    about: [crossarm, hardware, clamp]
    rules: [crossarm.*, hardware.*]
    missing: catalog.assemblies.crossarm
    says:
      es: el código del armado solo indica su función, y se supusieron la cruceta y los herrajes usuales
      en: the assembly's code gives only its function, so the usual crossarm and hardware were assumed
    asks:
      es: Indique la cruceta y los herrajes del armado, con sus resistencias.
      en: Give the assembly's crossarm and hardware, with their strengths.
  assembly_insulators:
    title: {es: Aisladores por definir, en: Insulators to be defined}
    each: attachment
    when: stop.assembly.function_only
    about: insulator
    rules: [insulator.*, covered.use, conductor.uplift]
    missing: catalog.assemblies.insulator
    says:
      es: el código del armado solo indica su función, y se supusieron los aisladores usuales
      en: the assembly's code gives only its function, so the usual insulators were assumed
    asks: {es: Indique los aisladores del armado., en: Give the assembly's insulators.}
  assembly_geometry:
    title: {es: Geometría del armado por definir, en: Geometry of the assembly to be defined}
    each: attachment
    when: stop.assembly.function_only
    about: [position.offset_m, height_m]
    rules:
      [clearance.phase*, clearance.circuits*, clearance.clash, clearance.sway*, clearance.pole*, clearance.building,
        clearance.easement, covered.bundling, neutral.position, pole.torsion*, pole.twist*, reported.ground_clearance]
    missing: catalog.assemblies.wires
    says:
      es: el código del armado solo indica su función, y los cables se pusieron como en un armado usual
      en: the assembly's code gives only its function, so the wires were placed as on a usual assembly
    asks:
      es: Indique la posición de cada cable en el armado.
      en: Give the place of each wire on the assembly.
