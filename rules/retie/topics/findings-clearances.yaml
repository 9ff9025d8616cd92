findings:
  low_wire:
    rules: [clearance.ground, clearance.reach]
    title: {es: Cable demasiado bajo, en: Wire hangs too low}
    says:
      es: el cable baja hasta {demand} del suelo, y se exigen {limit}
      en: the wire comes down to {demand} from the ground, where {limit} is required
    mend: &raise
      es: Subirlo {gap}, con postes más altos, un apoyo intermedio o más tensión.
      en: Raise it {gap}, with taller poles, a pole in between or more tension.
  low_cable:
    rules: [clearance.insulated]
    part_of: low_wire
    title: {es: Cable aislado al alcance de vehículos, en: Insulated cable that a vehicle could snag}
    says:
      es: el cable aislado baja hasta {demand}; bajo {limit} un vehículo puede engancharlo
      en: the insulated cable comes down to {demand}; under {limit} a vehicle may snag it
    mend: *raise
  near_building:
    rules: [clearance.building]
    title: {es: Cable demasiado cerca de una edificación, en: Wire too near a building}
    says:
      es: el cable pasa a {demand} de una edificación, y se exige más de {limit}
      en: the wire passes {demand} from a building, where over {limit} is required
    mend: &away
      es: Alejarlo {gap}, con un armado en bandera o moviendo los apoyos.
      en: Move it {gap} further, with a one-sided assembly or by moving the poles.
  sways_to_building:
    rules: [clearance.sway, clearance.sway_contact]
    part_of: near_building
    title: {es: El viento acerca el cable a una edificación, en: The wind swings the wire toward a building}
    says:
      es: con el viento máximo el cable se balancea hasta {demand} de una edificación
      en: in the maximum wind the wire swings to {demand} from a building
    mend:
      es: Alejar la línea, acortar el vano o tenderlo con más tensión.
      en: Move the line away, shorten the span, or string it tighter.
  unbundled:
    rules: [covered.bundling]
    part_of: near_building
    title: {es: Cable cubierto sin espaciadores junto a una edificación, en: Covered cable unbundled by a building}
    says:
      es: el cable cubierto pasa a {demand} de una edificación; a menos de {limit} debe ir en haz
      en: the covered cable passes {demand} from a building; within {limit} it must be bundled
    mend: {es: "Usar red compacta con espaciadores, o alejarlo.", en: "Use spacer cable, or move it away."}
  crossing:
    rules: [clearance.crossing, clearance.routes_cross]
    title: {es: Cruce de líneas sin la distancia u orden exigidos, en: Lines that cross too close or out of order}
    says:
      es: el cruce con otra línea no guarda la distancia o el orden de tensiones; da {demand}, y se exigen {limit}
      en: the crossing of another line is too close or out of order; it gives {demand}, where {limit} is required
    mend:
      es: Separar las dos líneas en altura, con la de mayor tensión arriba, o cruzarlas en un apoyo común.
      en: Part the two lines in height, the higher voltage on top, or cross them on a shared structure.
  routes_touch:
    rules: [clearance.routes_touch]
    title: {es: Rutas que se tocan al salir de un apoyo, en: Routes that touch as they leave a structure}
    says:
      es: al salir del apoyo sus cables pasan a {demand} de los de otra ruta, y necesitan {limit}
      en: as it leaves the structure its wires pass {demand} from another route's, and need {limit}
    mend:
      es: Separar más la derivación en altura, o sacarla más de través.
      en: Set the tap further apart in height, or take it off more squarely.

  wires_close:
    rules: [clearance.circuits_in_span]
    title: {es: Circuitos demasiado juntos en el vano, en: Circuits too close along the span}
    says: &close_in_span
      es: dos circuitos se acercan a {demand} dentro del vano, y se piden {limit}
      en: two circuits come within {demand} along the span, where {limit} is asked
    mend: &part
      es: Separarlos más en los apoyos, igualar sus flechas o acortar el vano.
      en: Set them further apart on the poles, match their sags, or shorten the span.
  wires_meet:
    rules: [clearance.clash]
    part_of: wires_close
    title: {es: Cables que se tocan en el vano, en: Wires that meet along the span}
    says: {es: un cable baja hasta tocar el de abajo, en: a wire sags down onto the one beneath it}
    mend: *part
  routes_close:
    rules: [clearance.midspan]
    part_of: [wires_close, wires_meet]
    title: {es: Poca separación entre circuitos en el vano, en: Little room between circuits along the span}
    says: *close_in_span
    mend: *part
  wires_sway:
    rules: [clearance.sway_wires, clearance.sway_clash]
    part_of: [wires_close, wires_meet]
    title: {es: El viento junta los cables, en: The wind brings the wires together}
    says:
      es: con el viento dos cables se acercan a {demand}, y necesitan {limit}
      en: in the wind two wires come within {demand}, and need {limit}
    mend: *part
  near_pole:
    rules: [clearance.pole, clearance.pole_contact]
    title: {es: Fase demasiado cerca de su poste, en: Phase too near its own pole}
    says:
      es: la holgura entre una fase y el poste es de {demand}, y debe superar {limit}
      en: the room between a phase and the pole is {demand}, and must be over {limit}
    mend:
      es: Sacarla más en la cruceta, o usar aisladores rígidos o de retención.
      en: Set it further out on the crossarm, or use rigid or dead-end insulators.
  phases_close:
    rules: [clearance.phases]
    title: {es: Conductores de un circuito demasiado juntos, en: Wires of a circuit too close}
    says:
      es: dos conductores del circuito están a {demand}, y se exigen {limit}
      en: two wires of the circuit are {demand} apart, where {limit} is required
    mend: {es: "Usar un armado más amplio, o acortar el vano.", en: "Use a wider assembly, or shorten the span."}
  circuits_close:
    rules: [clearance.circuits]
    title: {es: Circuitos demasiado juntos en el apoyo, en: Circuits too close on the structure}
    says:
      es: dos circuitos están a {demand}, y se exigen {limit}
      en: two circuits are {demand} apart, where {limit} is required
    mend: {es: "Separarlos {gap} más.", en: "Set them {gap} further apart."}
  tap_level:
    rules: [clearance.phases]
    each: pair
    when: joined and not same_stop
    part_of: phases_close
    title: {es: Derivación a la altura de su troncal, en: Tap at the height of its trunk}
    says:
      es: la derivación sale a {demand} de un conductor de la troncal, y se exigen {limit}
      en: the tap leaves {demand} from a wire of the trunk, where {limit} is required
    mend: {es: Sacar la derivación a otra altura., en: Take the tap off at another height.}
  # It words the failure under a pack that removes the question `circuit_spacing`.
  height_not_given:
    rules: [clearance.phases, clearance.circuits]
    each: pair
    when: height_guessed
    title: {es: Altura de un circuito sin indicar, en: A circuit's height is not given}
    says:
      es: no se indica la altura de una derivación o un segundo circuito; con la supuesta queda a {demand} de otro cable
      en: the height of a tap or second circuit is not given; at the one assumed it is {demand} from another wire
    mend: {es: "Indicar su altura, con al menos {limit} de separación.", en: "State its height, {limit} clear."}
  two_owners:
    rules: [clearance.owners]
    part_of: circuits_close
    title: {es: Circuitos muy juntos si son de dueños distintos, en: Circuits too close if their owners differ}
    says:
      es: dos circuitos están a {demand}; si son de dueños distintos se exigen {limit}
      en: two circuits are {demand} apart; if their owners differ, {limit} is required
    mend: {es: Indicar el dueño de cada ruta., en: State the owner of each route.}
  voltage_order:
    rules: [clearance.order]
    title: {es: La menor tensión va arriba, en: The lower voltage is on top}
    says: {es: el circuito de menor tensión va por encima del de mayor, en: the lower voltage runs above the higher}
    mend: {es: Invertir el orden de los circuitos., en: Exchange the circuits' places.}
  neutral_below:
    rules: [neutral.position]
    title: {es: Neutro bajo las fases, en: Neutral below the phases}
    says:
      es: el neutro de la red abierta no va por encima de las fases
      en: the open network's neutral is not above its phases
    mend: {es: Llevar el neutro a la posición más alta., en: Put the neutral in the top position.}
  not_telecom:
    rules: [clearance.telecom]
    title: {es: Cable de potencia en un armado de comunicaciones, en: Power wire on a telecom assembly}
    says:
      es: un cable desnudo de más de 1 kV figura como de comunicaciones
      en: a bare wire over 1 kV is given as telecom
    mend: {es: Corregir el armado o la tensión de la ruta., en: Correct the assembly or the route's voltage.}
