# Doubts about the design's own figures.
findings:
  reported_wind_span:
    rules: [reported.wind_span]
    each: stop
    title: {es: El vano viento del diseñador no concuerda, en: The designer's wind span does not agree}
    says:
      es: el diseñador da un vano viento de {demand}, y el recálculo da {wind_span_m}
      en: the designer gives a wind span of {demand}, and it works out at {wind_span_m}
    mend: &ask {es: Pedir el cálculo de esa cifra., en: Ask how that figure was worked.}
  reported_ruling_span:
    rules: [reported.ruling_span]
    each: span
    title: {es: El vano regulador del diseñador no concuerda, en: The designer's ruling span does not agree}
    says:
      es: el diseñador da un vano regulador de {demand}, y el recálculo da {section.ruling_span_m}
      en: the designer gives a ruling span of {demand}, and it works out at {section.ruling_span_m}
    mend: *ask
  reported_weight_span:
    rules: [reported.weight_span]
    each: pull
    title: {es: El vano peso del diseñador no concuerda, en: The designer's weight span does not agree}
    says:
      es: el diseñador da un vano peso de {demand}, y el recálculo da {weight_span_m}{under}
      en: the designer gives a weight span of {demand}, and it works out at {weight_span_m}{under}
    mend: *ask
  reported_sag:
    rules: [reported.sag]
    each: catenary
    title: {es: La flecha del diseñador no concuerda, en: The designer's sag does not agree}
    says:
      es: el diseñador da una flecha de {demand}, y el recálculo da {sag_m}{under}
      en: the designer gives a sag of {demand}, and it works out at {sag_m}{under}
    mend: *ask
  reported_tension:
    rules: [reported.tension]
    each: catenary
    title: {es: El tiro del diseñador no concuerda, en: The designer's tension does not agree}
    says:
      es: el diseñador da un tiro de {demand}, y el recálculo da {tension.horizontal_dan}{under}
      en: the designer gives a tension of {demand}, and it works out at {tension.horizontal_dan}{under}
    mend: *ask
  reported_catenary:
    rules: [reported.catenary]
    each: catenary
    part_of: [reported_tension, reported_sag]
    title: {es: El parámetro del diseñador no concuerda, en: The designer's catenary parameter does not agree}
    says:
      es: el diseñador da un parámetro de {demand}, y el recálculo da {parameter_m}{under}
      en: the designer gives a catenary parameter of {demand}, and it works out at {parameter_m}{under}
    mend: *ask
  reported_support_ahead:
    rules: [reported.support_ahead]
    each: pull
    title: {es: El tiro adelante del diseñador no concuerda, en: The designer's tension ahead does not agree}
    says:
      es: el diseñador da un tiro adelante de {demand}, y el recálculo da {ahead_support_dan}{under}
      en: the designer gives a tension ahead of {demand}, and it works out at {ahead_support_dan}{under}
    mend: *ask
  reported_support_back:
    rules: [reported.support_back]
    each: pull
    title: {es: El tiro atrás del diseñador no concuerda, en: The designer's tension behind does not agree}
    says:
      es: el diseñador da un tiro atrás de {demand}, y el recálculo da {back_support_dan}{under}
      en: the designer gives a tension behind of {demand}, and it works out at {back_support_dan}{under}
    mend: *ask
  reported_ground_clearance:
    rules: [reported.ground_clearance]
    each: catenary
    part_of: reported_sag
    title: {es: La distancia al suelo del diseñador no concuerda, en: The designer's ground clearance does not agree}
    says:
      es: el diseñador da una distancia al suelo de {demand}, y el recálculo da {ground_clearance_m}{under}
      en: the designer gives a ground clearance of {demand}, and it works out at {ground_clearance_m}{under}
    mend: *ask

  low_wind:
    rules: [data.wind]
    title: {es: Viento declarado menor que el de la región, en: Stated wind under the region's}
    says:
      es: se declara un viento de {demand}, menor que los {limit} de la región
      en: a wind of {demand} is stated, under the region's {limit}
    mend:
      es: Confirmar que es una ráfaga de 3 s con 50 años de retorno.
      en: Confirm that it is a 3 s gust with a 50-year return.
  unused_pressure:
    rules: [data.wind_pressure]
    title: {es: La presión de viento declarada no se usa, en: The stated wind pressure is not used}
    says:
      es: este paquete calcula {demand} de viento, menos que los {limit} declarados
      en: this pack works out a wind of {demand}, under the {limit} stated
    mend: {es: Indicar la velocidad que da esa presión., en: State the speed that gives that pressure.}
  high_altitude:
    rules: [data.altitude]
    title: {es: Altitud muy por encima de las cotas, en: Altitude far above the elevations}
    says:
      es: la altitud del sitio, {demand}, está muy por encima de las cotas, y eso rebaja el viento
      en: the site's altitude, {demand}, is far above the elevations, which lowers the wind
    mend: {es: Corregir la altitud o las cotas., en: Correct the altitude or the elevations.}
  cool_conductor:
    rules: [data.conductor_max]
    title: {es: Temperatura máxima del conductor muy baja, en: Highest conductor temperature too low}
    says:
      es: el conductor se calcula a solo {demand}; cargado y al sol pasa de {limit}, y baja más
      en: the conductor is worked at only {demand}; loaded and in the sun it passes {limit}, and sags more
    mend: {es: Indicar su temperatura máxima de operación., en: State its highest operating temperature.}
  no_curves:
    rules: [data.curves]
    title: {es: Conductor sin curvas esfuerzo-deformación, en: Conductor with no stress-strain curves}
    says:
      es: se pidió el modelo no lineal, pero el conductor no tiene curvas y se calculó como lineal
      en: the nonlinear model was asked for, but the conductor has no curves and was worked as linear
    mend: {es: Dar las curvas del fabricante en el catálogo., en: Give the maker's curves in the catalog.}
  odd_conductor:
    rules: [data.conductor]
    title: {es: Datos del cable incoherentes, en: The cable's figures disagree}
    says:
      es: el área, la masa, el módulo o la dilatación del cable no son verosímiles
      en: the cable's area, mass, modulus or expansion is not a likely one
    mend: {es: Revisar sus unidades., en: Look over their units.}
  tiny_spans:
    rules: [data.span]
    title: {es: Vanos inverosímiles, en: Spans of an unlikely length}
    says: {es: "el vano más largo de la ruta mide {demand}", en: "the route's longest span is {demand}"}
    mend: {es: Revisar la unidad de las coordenadas., en: Look over the unit of the coordinates.}
