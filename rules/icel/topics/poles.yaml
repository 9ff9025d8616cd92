parameters:
  icel_safety_factor:
    title: {es: Factor de seguridad, en: Safety factor}
    symbol: FS
    value: 2.5
    cite: {uis-2023: ec. 62}

hypotheses:
  normal:
    cite: {uis-2023: 2.4.2, retie-2024: 3.20.4 a}
    note:
      es: >-
        El método omite el tiro longitudinal, incluso en los terminales. El RETIE exige todas las cargas, así que aquí
        se suma.
      en: >-
        The method leaves out the pull along the line, even at terminals. RETIE asks for every load, so it is added
        here.

quantities:
  structure:
    wind_base_cm: {formula: pole.butt_cm, cite: {uis-2023: [ec. 55, ec. 60]}}
    safety_factor:
      formula: max(icel_safety_factor, least_safety_factor)
      cite: {uis-2023: 2.4.4}
      note:
        es: El método solo trata postes de concreto; su factor se conserva para los demás materiales.
        en: The method deals with concrete poles alone; its factor is kept for the other materials.
    allowed_moment_dan_m: {cite: {uis-2023: ec. 62}}
  pull:
    angle_pull_dan:
      symbol: C_A
      title: {es: Fuerza por el cambio de dirección, en: Force from the change of direction}
      formula: 0 if attachment.stop.deflection_deg == 0 else 2 * greater_dan * sin(attachment.stop.deflection_deg / 2)
      cite: {uis-2023: ec. 57}
      note:
        es: Ambos vanos tiran con la mayor de las dos tensiones.
        en: Both spans pull with the greater of the two tensions.
  load:
    across_dan:
      formula: >
        0 if not sound
        else hypothesis.across_factor * (pull.angle_pull_dan if hypothesis.name == "normal" else sound_across_dan)

rules:
  pole.bending:
    authority: borrowed
    cite: {uis-2023: [2.4.4, ec. 62, ec. 63]}
  pole.bending_along: {authority: borrowed, cite: {uis-2023: ec. 62}}
