not_checked:
  pole.product:
    title: {es: Fabricación y ensayos de postes y crucetas, en: Making and testing of poles and crossarms}
    cite:
      retie-2024: [2.3.26.1.1 a, 2.3.26.1.1 c a h, 2.3.26.1.1 i a s, 3.20.4 b, 3.20.4 e, 3.20.4 g, 3.20.4 parágrafo 1]
    reason:
      es: >-
        Tolerancias, conicidad, recubrimientos, perforaciones, soldadura, marcación y ensayos se demuestran con el
        certificado del producto. También la deformación permanente, y el ensayo que permite el factor de 2 en acero y
        fibra.
      en: >-
        Tolerances, taper, coatings, holes, welds, marking and tests are shown by the product's certificate. So are the
        permanent set, and the test that allows the factor of 2 on steel and fibreglass.
  site.inspection:
    title: {es: Estado y ubicación en obra, en: Condition and siting in the field}
    cite: {retie-2024: [3.17.2 c, 3.20.4 f, 3.20.4 j, 3.20.6.1 g, 3.20.6.1 h]}
    reason:
      es: >-
        Fisuras, deterioro de cables y aisladores, retensionado y postes fuera de la calzada exigen inspección en sitio.
      en: Cracks, worn wires and insulators, re-tensioning and poles off the roadway need a site inspection.
  hardware.suitability:
    title: {es: Compatibilidad y corrosión de herrajes, en: Fit and corrosion of hardware}
    cite: {retie-2024: [3.17.2, 3.17.18 a, 3.17.18 c, 3.17.18 e, 3.20.6.1 b, 3.20.6.1 f]}
    reason:
      es: >-
        El acople, el deslizamiento, el par galvánico y la corrosión dependen del producto que se compre y de sus
        ensayos.
      en: Fit, slip, galvanic couples and corrosion depend on the product that is bought and on its tests.
  electrical.design:
    title: {es: Diseño eléctrico y alumbrado, en: Electrical design and lighting}
    cite: {retie-2024: [título 10 nota 8, 3.10.2 nota 1, 3.17.2, 3.20.4 h, 3.20.5, 3.20.6.1 c, 3.20.6.4]}
    reason:
      es: >-
        Nivel de aislamiento, tensiones inducidas, pérdidas, corriente de rayo, protección de fauna y RETILAP quedan
        fuera de un cálculo mecánico.
      en: >-
        Insulation level, induced voltages, losses, lightning current, wildlife guards and RETILAP lie outside a
        mechanical calculation.
  transformer.installation:
    title: {es: Protecciones y conexiones del transformador, en: A transformer's protection and connections}
    cite: {retie-2024: [3.23.3 b, 3.23.3 e a i]}
    reason:
      es: >-
        El diseño no describe protecciones, puestas a tierra, puentes, distancias de los bujes ni plataformas entre
        varios postes.
      en: >-
        A design does not describe protection, earths, jumpers, the bushings' clearances or platforms between several
        poles.
  covered.fittings:
    title: {es: Accesorios y avisos del cable cubierto, en: Fittings and signs of covered cable}
    cite: {retie-2024: [título 10 nota 9, 3.20.6.2 b a h]}
    reason:
      es: Amarres, DPS, derivaciones y avisos se ven en obra.
      en: Ties, arresters, taps and signs are seen on site.
  clearance.undeclared:
    title: {es: Obstáculos y cruces no declarados, en: Obstacles and crossings not declared}
    cite: {retie-2024: [3.10.2, 3.10.3, 3.20.4 i, 3.20.5.1 a, 3.20.6.1 d]}
    reason:
      es: >-
        Solo cuenta lo que el vano trae en profile y crossings, y las rutas que las coordenadas o los azimuts ubican.
        No se buscan taludes laterales.
      en: >-
        Only what a span gives in profile and crossings counts, and the routes that coordinates or azimuths place.
        Side slopes are not sought.
  clearance.movement:
    title: {es: Deflexión de postes y balanceo hacia otras líneas, en: Deflection of poles and sway toward other lines}
    cite: {retie-2024: [3.10.1, 3.10.4]}
    reason:
      es: Las distancias no cuentan la deflexión de postes y crucetas, ni el balanceo hacia líneas en otros postes.
      en: Clearances leave out the deflection of poles and crossarms, and sway toward lines on other poles.
  clearance.own:
    title: {es: Cables que cambian de posición, en: Wires that change places}
    cite: {retie-2024: 3.10.4}
    reason:
      es: Los cables de una ruta que cambian de posición entre dos apoyos solo se comparan en ellos.
      en: A route's wires that change places between two structures are compared only at them.
  clearance.special:
    title: {es: Distancias de casos especiales, en: Clearances of special cases}
    cite: {retie-2024: [3.10.1, tabla 3.10.4.a, 3.10.4 parágrafo 1, 3.10.5, 3.17.2 b, 3.20.4 c]}
    reason:
      es: >-
        No se modelan pasos sobre techos propios («a» y «c»), acometidas, transmisión, alimentadores férreos ni trabajos
        con tensión, ni la separación entre cables de comunicaciones. Ninguna fuente da la vertical en una percha de
        baja tensión.
      en: >-
        Runs over an owner's own roofs («a» and «c»), service drops, transmission, railway feeders and live work are not
        modelled, nor spacing between telecom cables. No source gives a vertical figure within a low-voltage rack.
  permits:
    title: {es: Licencias y deberes de terceros, en: Permits and the duties of others}
    cite: {retie-2024: [título 10, 3.20.5.1 c a f]}
    reason:
      es: Son obligaciones de constructores, autoridades y operadores, no del cálculo.
      en: They bind builders, authorities and operators, not the calculation.
