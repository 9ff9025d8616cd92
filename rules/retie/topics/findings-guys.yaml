findings:
  guy_cable:
    rules: [guy.cable, guy.second_order]
    each: guy
    title: {es: Cable de retenida sobrecargado, en: Guy cable overloaded}
    says:
      es: el cable {conductor.name} trabaja a {demand}, y admite {limit}{under}
      en: the {conductor.name} cable pulls {demand}, and allows {limit}{under}
    mend:
      es: Usar un cable más grueso, alejar el ancla o añadir otra retenida.
      en: Use a thicker cable, set the anchor further out, or add another guy.
  anchor:
    rules: [guy.anchor, guy.anchor_elastic]
    title: {es: Ancla insuficiente, en: Anchor too weak}
    says:
      es: la retenida tira del ancla con {demand}, y esta admite {limit}{under}
      en: the guy pulls {demand} on an anchor that allows {limit}{under}
    mend:
      es: Usar una varilla más larga o un ancla de al menos {demand}, alejarla del poste, o añadir otra retenida.
      en: Use a longer rod or an anchor that allows {demand}, set it further out, or add another guy.
  guy_gives_way:
    rules: [guy.strength]
    part_of: [anchor, guy_cable]
    title: {es: Retenida que cede con la línea sana, en: Guy gives way under the intact line}
    says:
      es: con las tensiones reales la retenida tira con {demand}, y su cable o su ancla cede a {limit}
      en: at the real tensions the guy pulls {demand}, and its cable or its anchor gives way at {limit}
    mend:
      es: Reforzar el cable y el ancla, o añadir otra retenida.
      en: Strengthen the cable and the anchor, or add another guy.
  guy_in_skewed_wind:
    rules: [wind.skewed_guy]
    part_of: [anchor, guy_cable, guy_gives_way]
    title: {es: Retenida que cede con viento sesgado, en: Guy gives way in a skewed wind}
    says:
      es: con el viento sobre un solo vano la retenida tira con {demand}, y su cable o su ancla cede a {limit}
      en: with the wind on only one span the guy pulls {demand}, and its cable or its anchor gives way at {limit}
    mend: {es: Poner una retenida en línea con cada vano., en: Set a guy in line with each span.}
  anchor_margin:
    rules: [guy.anchor_doubt]
    part_of: anchor
    title: {es: Ancla con poco margen, en: Anchor with little margin}
    says:
      es: el ancla recibe {demand}; con un margen sobre su máximo teórico admitiría {limit}
      en: the anchor takes {demand}; with a margin on its theoretical maximum it would allow {limit}
    mend: {es: Usar una varilla más larga., en: Use a longer rod.}
  short_rod:
    rules: [guy.rod]
    explains: [anchor]
    title: {es: Varilla de anclaje corta, en: Anchor rod too short}
    says:
      es: la varilla mide {demand} y necesita {limit}; {effects}
      en: the rod is {demand} long and needs {limit}; {effects}
    mend: {es: "Usar una varilla de al menos {limit}.", en: "Use a rod of at least {limit}."}
  stub:
    rules: [guy.stub]
    title: {es: Pandeo del poste auxiliar, en: Stub pole may buckle}
    says:
      es: el poste auxiliar recibe {demand} de compresión, y admite {limit}{under}
      en: the stub pole takes {demand} in compression, and allows {limit}{under}
    mend: {es: "Usar un poste auxiliar más fuerte, o alejar el ancla.", en: "Use a stronger stub, or a longer lead."}
  guy_angle:
    rules: [guy.angle]
    title: {es: Ángulo de retenida fuera de rango, en: Guy at an angle out of range}
    says:
      es: la retenida forma {demand} con el suelo, y el límite es {limit}
      en: the guy stands at {demand} from the ground, and the limit is {limit}
    mend: {es: Mover el ancla hasta dar ese ángulo., en: Move the anchor to give that angle.}
  shared_anchor:
    rules: [guy.shared_anchor]
    title: {es: Retenidas de un ancla que no se encuentran, en: Guys of one anchor that do not meet}
    says:
      es: llega al suelo a {demand} de la otra retenida de su ancla
      en: it reaches the ground {demand} from the other guy of its anchor
    mend: {es: "Corregir sus ángulos, o darle un ancla propia.", en: "Correct their angles, or give it its own anchor."}
  guy_material:
    rules: [guy.material]
    title: {es: Retenida que no es de acero, en: Guy that is not of steel}
    says: {es: el cable de la retenida no es de acero, en: the guy's cable is not of steel}
    mend: {es: Usar cable de acero galvanizado., en: Use galvanised steel strand.}
  guy_insulation:
    rules: [guy.insulation]
    title: {es: Retenida sin aislar ni poner a tierra, en: Guy neither insulated nor earthed}
    says:
      es: el diseño no le prevé a la retenida puesta a tierra ni un aislador tensor fuera del alcance
      en: the design gives the guy neither earthing nor an insulator out of reach
    mend:
      es: Ponerle un aislador tensor o ponerla a tierra, e indicarlo en el diseño.
      en: Fit a strain insulator or earth it, and say so in the design.
  guy_insulator_place:
    rules: [guy.insulator_place]
    title: {es: Aislador tensor por encima de las fases, en: Guy's insulator above the phases}
    says:
      es: el aislador tensor está a {demand}, y la fase más baja a {limit}
      en: the guy's insulator is at {demand}, and the lowest phase at {limit}
    mend: {es: Bajarlo hasta quedar bajo las fases., en: Lower it until it is below the phases.}
  guy_insulator:
    rules: [guy.insulator]
    title: {es: Aislador tensor sobrecargado, en: Guy's insulator overloaded}
    says:
      es: el aislador tensor recibe {demand}, y admite {limit}{under}
      en: the guy's insulator takes {demand}, and allows {limit}{under}
    mend: {es: Usar un aislador tensor de más rotura., en: Use a stronger strain insulator.}
  guy_guard:
    rules: [guy.guard]
    title: {es: Retenida sin camisa protectora, en: Guy with no guard}
    says: {es: la retenida no lleva camisa protectora, en: the guy has no guard}
    mend: {es: Ponerle la camisa., en: Fit a guard.}
