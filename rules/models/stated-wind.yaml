# A wind speed that the design states, under a pack that sets its own and a lower one. The operator's verdicts keep the
# norm's wind. These rules give the use in the stated wind, and only advise short of collapse. On a declared hill or
# ridge, the rules of `landform-doubt` take the stated wind as well.
hypotheses:
  stated_wind:
    title: {es: Viento máximo que declara el diseño, en: Maximum wind that the design states}
    reported_as: normal
    on_request: true
    at: stated_wind_factor > 1
    state: max_wind
    wind: max_wind
    cite: &ours {apoyo: viento declarado}

rules:
  wind.stated:
    title: {es: El poste con el viento declarado, en: The pole in the stated wind}
    each: case
    hypotheses: [stated_wind]
    check: >
      ground_moment_dan_m <= structure.rated_moment_dan_m / structure.least_safety_factor
      and overturning_dan_m < structure.stabilising_dan_m / overturning_factor
      and whole_torsion_dan_m <= structure.pole.advisory_torsion_dan_m
    advisory: >
      collapse_factor * ground_moment_dan_m <= structure.rated_moment_dan_m
      and collapse_factor * overturning_dan_m < structure.stabilising_dan_m
      and whole_torsion_dan_m <= structure.pole.advisory_torsion_dan_m
    authority: apoyo
    cite: *ours
    note:
      es: >-
        El operador fija su propia velocidad del viento, y el diseño declara una mayor. Se da el uso que resultaría con
        ella; solo reprueba si el poste se rompería o volcaría.
      en: >-
        The operator sets its own wind speed, and the design states a higher one. The use that it would give is shown;
        it fails only where the pole would break or overturn.
  wind.stated_section:
    title: {es: El fuste con el viento declarado, en: The shaft in the stated wind}
    each: level
    hypotheses: [stated_wind]
    when: critical
    check: linear_moment_dan_m <= section_dan_m / case.structure.least_safety_factor
    advisory: linear_moment_dan_m <= section_dan_m
    authority: apoyo
    cite: *ours
  wind.stated_guy:
    title: {es: La retenida con el viento declarado, en: The guy in the stated wind}
    each: guy_load
    hypotheses: [stated_wind]
    check: greatest_cable_dan <= guy.allowed_cable_dan and greatest_anchor_dan <= allowed_anchor_dan
    advisory: greatest_cable_dan <= guy.conductor.strength_dan and greatest_anchor_dan <= anchor_holding_dan
    authority: apoyo
    cite: *ours

findings:
  stated_wind:
    rules: [wind.stated, wind.stated_section]
    each: structure
    title: {es: Poste sobrecargado con el viento declarado, en: Pole overloaded in the stated wind}
    says:
      es: >-
        el diseño declara un viento de {stated_wind_speed_ms}, mayor que el de la norma, y con él el poste recibe
        {times} veces lo admisible
      en: >-
        the design states a wind of {stated_wind_speed_ms}, stronger than the norm's, and in it the pole takes {times}
        times what is allowed
    mend:
      es: Dimensionar el poste y su cimentación para el viento declarado.
      en: Size the pole and its foundation for the stated wind.
  guy_in_stated_wind:
    rules: [wind.stated_guy]
    each: guy
    title: {es: Retenida sobrecargada con el viento declarado, en: Guy overloaded in the stated wind}
    says:
      es: >-
        el diseño declara un viento de {stated_wind_speed_ms}, mayor que el de la norma, y con él la retenida recibe
        {times} veces lo admisible
      en: >-
        the design states a wind of {stated_wind_speed_ms}, stronger than the norm's, and in it the guy takes {times}
        times what is allowed
    mend:
      es: Dimensionar el cable y el ancla para el viento declarado.
      en: Size the cable and the anchor for the stated wind.
