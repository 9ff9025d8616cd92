# Doubts about the design's own figures. Each audit's limit is the edge of its tolerance.
findings:
  reported_wind_span:
    rules: [reported.wind_span]
    title: {es: El vano viento del diseñador no concuerda, en: The designer's wind span does not agree}
    says:
      es: el diseñador da un vano viento de {demand}; el recalculado admite hasta {limit}
      en: the designer gives a wind span of {demand}; the recomputed one allows up to {limit}
    mend: &ask {es: Pedir el cálculo de esa cifra., en: Ask how that figure was worked.}
  reported_ruling_span:
    rules: [reported.ruling_span]
    title: {es: El vano regulador del diseñador no concuerda, en: The designer's ruling span does not agree}
    says:
      es: el diseñador da un vano regulador de {demand}; el recalculado admite hasta {limit}
      en: the designer gives a ruling span of {demand}; the recomputed one allows up to {limit}
    mend: *ask
  reported_weight_span:
    rules: [reported.weight_span]
    title: {es: El vano peso del diseñador no concuerda, en: The designer's weight span does not agree}
    says:
      es: el diseñador da un vano peso de {demand}; el recalculado admite hasta {limit}{under}
      en: the designer gives a weight span of {demand}; the recomputed one allows up to {limit}{under}
    mend: *ask
  reported_sag:
    rules: [reported.sag]
    title: {es: La flecha del diseñador no concuerda, en: The designer's sag does not agree}
    says:
      es: el diseñador da una flecha de {demand}; la recalculada admite hasta {limit}{under}
      en: the designer gives a sag of {demand}; the recomputed one allows up to {limit}{under}
    mend: *ask
  reported_tension:
    rules: [reported.tension]
    title: {es: El tiro del diseñador no concuerda, en: The designer's tension does not agree}
    says:
      es: el diseñador da un tiro de {demand}; el recalculado admite hasta {limit}{under}
      en: the designer gives a tension of {demand}; the recomputed one allows up to {limit}{under}
    mend: *ask
  reported_catenary:
    rules: [reported.catenary]
    part_of: [reported_tension, reported_sag]
    title: {es: El parámetro del diseñador no concuerda, en: The designer's catenary parameter does not agree}
    says:
      es: el diseñador da un parámetro de {demand}; el recalculado admite hasta {limit}{under}
      en: the designer gives a parameter of {demand}; the recomputed one allows up to {limit}{under}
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
