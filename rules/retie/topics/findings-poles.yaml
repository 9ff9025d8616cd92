# How the verdicts on a pole are told. Of two causes that fit, the later stands.
findings:
  bending:
    rules: [pole.bending, pole.strength, pole.hidden_pull]
    title: {es: Poste sobrecargado a flexión, en: Pole overloaded in bending}
    says:
      es: el poste {pole.name} recibe {times} veces su momento admisible{under}
      en: the {pole.name} pole takes {times} times its allowed moment{under}
    mend:
      es: Usar un poste de al menos {pole.breaking_dan * times} de rotura, o ponerle retenida contra la carga.
      en: Use a pole that breaks at {pole.breaking_dan * times} or more, or guy it against the load.
  second_order:
    rules: [pole.second_order]
    part_of: bending
    title: {es: Poste sobrecargado al deformarse, en: Pole overloaded once it deflects}
    says:
      es: ya deformado, el poste {pole.name} recibe {times} veces su momento admisible{under}
      en: once deflected, the {pole.name} pole takes {times} times its allowed moment{under}
    mend: &stronger
      es: Usar un poste de la clase siguiente, o ponerle retenida contra la carga.
      en: Use a pole of the next class, or guy it against the load.
  deflection:
    rules: [pole.deflection]
    part_of: bending
    title: {es: Deflexión excesiva del poste, en: Pole deflects too far}
    says:
      es: la cima del poste se desplaza {demand}, y se admiten {limit}
      en: the pole's top moves {demand}, where {limit} is allowed
    mend: *stronger
  tube_stress:
    rules: [pole.stress]
    part_of: bending
    title: {es: Esfuerzo excesivo en el poste de acero, en: Steel pole overstressed}
    says:
      es: el acero del poste trabaja a {demand}, y se admiten {limit}{under}
      en: the pole's steel works at {demand}, where {limit} is allowed{under}
    mend: *stronger
  bent_above_ground:
    rules: [pole.bending_along, pole.section]
    part_of: bending
    title: {es: Poste sobrecargado por encima del suelo, en: Pole overloaded above the ground}
    says:
      es: por encima del suelo, el poste {pole.name} recibe {demand} donde admite {limit}{under}
      en: above the ground, the {pole.name} pole takes {demand} where it allows {limit}{under}
    mend:
      es: Fijar las retenidas junto a los cables que sostienen, o usar un poste más fuerte.
      en: Fix the guys next to the wires that they hold, or use a stronger pole.
  bent_past_its_test:
    rules: [pole.bending_along_doubt]
    part_of: bent_above_ground
    title: {es: Flexión en la retenida que el ensayo no prueba, en: Bending at the guy that no test proves}
    says:
      es: en la retenida el poste recibe {demand}, y su ensayo solo prueba {limit}
      en: at the guy the pole takes {demand}, and its test proves only {limit}
    mend:
      es: Acercar la retenida a los cables, o pedir al fabricante el diagrama de momentos.
      en: Move the guy nearer the wires, or ask the maker for the moment diagram.
  buckling:
    rules: [pole.buckling, pole.intact_buckling]
    title: {es: Pandeo del poste retenido, en: Guyed pole may buckle}
    says:
      es: las retenidas comprimen el poste {pole.name}; su factor de pandeo es {demand} y se exige {limit}{under}
      en: the guys press on the {pole.name} pole; its buckling factor is {demand} and {limit} is required{under}
    mend:
      es: Alejar las anclas del poste, o usar un poste más fuerte.
      en: Set the anchors further from the pole, or use a stronger pole.
  vertical_load:
    rules: [pole.vertical]
    title: {es: Carga vertical excesiva, en: Too great a vertical load}
    says:
      es: el poste {pole.name} recibe {demand} de carga vertical mayorada, y admite {limit}
      en: the {pole.name} pole takes a factored vertical load of {demand}, and allows {limit}
    mend:
      es: Usar un poste más fuerte, o restarle peso y empuje de retenidas.
      en: Use a stronger pole, or lessen its weights and the thrust of its guys.

  overturning:
    rules: [pole.overturning, pole.stability]
    title: {es: Poste sin margen al volcamiento, en: Pole short of its margin against overturning}
    says:
      es: el momento de vuelco es {times} veces el que admite el suelo
      en: the overturning moment is {times} times what the soil allows
    mend: &steady
      es: Cimentar el poste en concreto, empotrarlo más o ponerle retenida.
      en: Set the pole in concrete, embed it deeper, or guy it.
  overturns:
    rules: [pole.overturning, pole.stability]
    each: case
    when: overturning_dan_m > structure.stabilising_dan_m
    part_of: overturning
    title: {es: Poste que se volcaría, en: Pole that would overturn}
    says:
      es: se volcaría, con {times} veces el momento que admite el suelo
      en: it would overturn, with {times} times the moment that the soil allows
    mend: *steady
  guys_miss_the_load:
    rules: [pole.overturning, pole.stability]
    when: guyed and not guys.any(counted)
    part_of: overturning
    explains: [bending]
    title: {es: Retenidas que no toman la carga, en: Guys that do not take the load}
    says:
      es: sus retenidas no toman toda la carga, y el momento de vuelco es {times} veces el admisible; {effects}
      en: its guys do not take the whole load, and the overturning moment is {times} times the allowed; {effects}
    mend:
      es: Orientar las retenidas contra la carga, añadir otra o cimentar el poste.
      en: Turn the guys against the load, add another, or set the pole in concrete.
  weak_soil:
    rules: [pole.overturning_doubt]
    part_of: overturning
    title: {es: Volcamiento si el suelo es débil para su clase, en: Overturning if the soil is weak for its class}
    says:
      es: en el suelo más débil de su clase, el momento de vuelco sería {times} veces el admisible
      en: in the weakest soil of its class, the overturning moment would be {times} times the allowed one
    mend: {es: "Medir el suelo, o cimentar el poste.", en: "Measure the soil, or set the pole in concrete."}
  shallow:
    rules: [pole.embedment]
    explains: [overturning]
    title: {es: Empotramiento insuficiente, en: Pole set too shallow}
    says:
      es: el poste está empotrado {demand} y necesita {limit}; {effects}
      en: the pole is set {demand} deep and needs {limit}; {effects}
    mend: {es: "Empotrarlo al menos {limit}.", en: "Set it at least {limit} deep."}
  narrow_foundation:
    rules: [foundation.size]
    title: {es: Cimentación más angosta que el poste, en: Foundation narrower than the pole}
    says:
      es: la cimentación mide {demand}, menos que la base del poste, {limit}
      en: the foundation is {demand} across, less than the pole's butt, {limit}
    mend: {es: Corregir el diámetro de la cimentación., en: Correct the foundation's diameter.}
  siting:
    rules: [pole.siting]
    title: {es: Apoyo en terreno inundable o inestable, en: Structure on flooding or sliding ground}
    says: {es: está en una zona inundable o en un talud inestable, en: it stands on flooding or sliding ground}
    mend: {es: "Reubicarlo, o justificar su cimentación.", en: "Move it, or justify its foundation."}

  twisted:
    rules: [pole.twist, pole.twist_rupture]
    title: {es: Torsión por un armado excéntrico, en: Pole twisted by a one-sided assembly}
    says:
      es: el armado excéntrico tuerce el poste con {demand}, y el límite es {limit}
      en: the one-sided assembly twists the pole with {demand}, against a limit of {limit}
    mend:
      es: Rematar los cables en el poste mismo, o poner una retenida en Y contra el tiro.
      en: Dead-end the wires on the pole itself, or set a Y guy against the pull.
  twisted_by_a_break:
    rules: [pole.torsion_doubt]
    title: {es: Torsión si se rompe un conductor, en: Torsion if a wire breaks}
    says:
      es: un conductor roto torcería el poste {pole.name} con {demand}, y se le calcula una resistencia de {limit}
      en: a broken wire would twist the {pole.name} pole with {demand}, and it is taken to hold {limit}
    mend:
      es: Usar una cruceta más corta o un poste más fuerte, o bajar la tensión de tendido.
      en: Use a shorter crossarm or a stronger pole, or string the wires slacker.

  light_class:
    rules: [pole.class]
    title: {es: Poste de clase inferior a la mínima, en: Pole under the least class}
    says:
      es: el poste {pole.name} rompe a {demand}, y el mínimo es {limit}
      en: the {pole.name} pole breaks at {demand}, and the least allowed is {limit}
    mend: {es: "Usar un poste de al menos {limit} de rotura.", en: "Use a pole that breaks at {limit} or more."}
  short_pole:
    rules: [pole.short]
    title: {es: Poste corto donde no se admite, en: Short pole where none is allowed}
    says:
      es: un poste de {pole.length_m} no se admite para esta red
      en: a {pole.length_m} pole is not allowed for this network
    mend: {es: Usar un poste de longitud normalizada., en: Use a pole of a standard length.}
  unearthed:
    rules: [pole.earthing]
    title: {es: Poste sin puesta a tierra, en: Pole not earthed}
    says: {es: el poste no tiene puesta a tierra, en: the pole is not earthed}
    mend: {es: Ponerlo a tierra e indicarlo en el diseño., en: "Earth it, and say so in the design."}
  unearthed_wire:
    rules: [shield.earthing]
    part_of: unearthed
    title: {es: Neutro o cable de guarda sin puesta a tierra, en: Neutral or shield wire not earthed}
    says:
      es: el neutro o el cable de guarda no está puesto a tierra aquí ni en un apoyo vecino
      en: the neutral or shield wire is earthed neither here nor at a structure nearby
    mend:
      es: Ponerlo a tierra en los terminales y en uno de cada tres apoyos.
      en: Earth it at the terminals and at one structure in three.
  transformer_pole:
    rules: [transformer.pole]
    title: {es: Poste inadecuado para su transformador, en: Pole unfit for its transformer}
    says:
      es: el transformador no puede ir en un solo poste {pole.name}
      en: the transformer may not stand on a single {pole.name} pole
    mend:
      es: Usar un poste de la clase que pide su potencia, o una estructura en H.
      en: Use a pole of the class that its rating calls for, or an H-frame.
  transformer_mount:
    rules: [transformer.mount]
    title: {es: Fijación débil del transformador, en: Weak transformer mounting}
    says:
      es: la fijación del transformador resiste {limit} y necesita {demand}
      en: the transformer's mounting holds {limit} and needs {demand}
    mend: {es: "Usar herrajes de al menos {demand}.", en: "Use a mounting that holds {demand} or more."}

  skewed_wind:
    rules: [wind.skewed]
    part_of: [overturns, guys_miss_the_load, overturning, bending, twisted]
    title: {es: Poste que cede con viento sesgado, en: Pole that gives way in a skewed wind}
    says:
      es: con el viento sobre uno solo de sus vanos, el poste recibe {times} veces lo que lo rompe o lo vuelca
      en: with the wind on only one of its spans, the pole takes {times} times what breaks or overturns it
    mend:
      es: Poner una retenida en línea con cada vano, o usar un poste más fuerte con su cimentación.
      en: Set a guy in line with each span, or use a stronger pole with its foundation.

  short_crossarm:
    rules: [frame.crossarm_length]
    title: {es: Cruceta que no alcanza los postes, en: Crossarm too short for its poles}
    says:
      es: los postes exteriores están a {demand} uno del otro, y la cruceta que debe unirlos mide {limit}
      en: the outer poles are {demand} apart, and the crossarm that must join them is {limit} long
    mend:
      es: Indicar una cruceta más larga, o corregir la separación de los postes.
      en: Name a longer crossarm, or correct the distance between the poles.
  brace:
    rules: [frame.brace]
    title: {es: Riostra sobrecargada, en: Brace overloaded}
    says: {es: "la riostra recibe {demand}, y admite {limit}", en: "the brace takes {demand}, and allows {limit}"}
    mend: {es: Usar una riostra más fuerte., en: Use a stronger brace.}
  pulled_out:
    rules: [frame.uplift, frame.uplift_doubt]
    title: {es: Un poste arriostrado tiende a salirse del suelo, en: A braced pole tends to pull out}
    says:
      es: la riostra y los cables levantan un poste con {demand}, y su peso y el suelo admiten {limit}
      en: the brace and the wires lift a pole with {demand}, and its weight and the soil allow {limit}
    mend: &seated
      es: Separar más los postes, empotrarlos más o cimentarlos.
      en: Set the poles further apart, deeper, or in concrete.
  pushed_down:
    rules: [frame.bearing]
    title: {es: La riostra tiende a hundir un poste, en: The brace tends to push a pole down}
    says:
      es: un poste carga el suelo con {demand}, y este admite {limit}
      en: a pole bears on the soil with {demand}, and the soil allows {limit}
    mend: *seated

  unjoined_poles:
    when: unjoined and guyed and not braced and guys.min(pole_number) == guys.max(pole_number)
    explains: [bending, overturning]
    title: {es: Retenida en uno solo de los postes sin cruceta, en: Only one pole guyed where no crossarm joins them}
    says:
      es: el armado no tiene cruceta que una los postes, y solo uno de ellos tiene retenida; {effects}
      en: the assembly has no crossarm to join the poles, and only one of them is guyed; {effects}
    mend:
      es: Poner retenida en cada poste, o usar un armado con cruceta.
      en: Guy each pole, or use an assembly with a crossarm.
  unguyed_angle:
    when: not guyed and stops.max(abs(deflection_deg)) >= 5
    explains: [bending, overturning]
    title: {es: Ángulo sin retenida, en: Angle with no guy}
    says:
      es: el ángulo de {stops.max(abs(deflection_deg))} no tiene retenida; {effects}
      en: the {stops.max(abs(deflection_deg))} angle has no guy; {effects}
    mend:
      es: Poner retenida en la bisectriz, contra el tiro, o usar un poste autosoportado con su cimentación.
      en: Guy it on the bisector, against the pull, or use a self-supporting pole with its foundation.
  unguyed_end:
    when: not guyed and stops.any(function == "terminal")
    explains: [bending, overturning]
    title: {es: Terminal sin retenida, en: Dead end with no guy}
    says:
      es: una línea termina aquí sin retenida; {effects}
      en: a line ends here with no guy; {effects}
    mend:
      es: Poner retenida en línea, contra el tiro, o usar un poste autosoportado con su cimentación.
      en: Guy it in line, against the pull, or use a self-supporting pole with its foundation.
  abnormal_only:
    explains: [bending]
    only_abnormal: true
    title: {es: Poste sobrecargado solo en hipótesis anormales, en: Pole overloaded only in abnormal cases}
    says:
      es: "{effects}; con la línea sana sí resiste la flexión"
      en: "{effects}; it does hold the intact line in bending"
    mend:
      es: Usar un poste más fuerte, ponerle retenidas a lo largo de la línea o bajar la tensión de tendido.
      en: Use a stronger pole, guy it along the line, or string the wires slacker.
