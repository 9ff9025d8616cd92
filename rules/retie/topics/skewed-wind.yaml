# The norms give every span its full wind tension at once. A real wind is square on one span only, and
# the others slacken. That unbalances a corner or a junction, and is held against collapse alone.
hypotheses:
  skewed_wind:
    title: {es: Viento máximo sesgado, en: Skewed maximum wind}
    reported_as: normal
    on_request: true
    at: >
      holds_pull and abs(deflection_deg) > tangent_within_deg or abs(sin(turn_deg)) > sin(tangent_within_deg)
    state: max_wind
    wind: max_wind
    cite: &ours {apoyo: viento sesgado}

rules:
  wind.skewed:
    title: {es: El poste con viento sesgado, en: The pole in a skewed wind}
    each: case
    hypotheses: [skewed_wind]
    check: >
      collapse_factor * ground_moment_dan_m <= structure.rated_moment_dan_m
      and collapse_factor * overturning_dan_m < structure.stabilising_dan_m
      and whole_torsion_dan_m <= structure.pole.advisory_torsion_dan_m
    authority: apoyo
    cite: *ours
    note: &skewed
      es: >-
        Sin factor de seguridad. El vano que recibe el viento se tensa y los demás no, lo que pesa más cuanto más flojos
        estén tendidos.
      en: >-
        With no safety factor. The span that takes the wind tightens and the others do not, which counts the more the
        slacker they are strung.
  wind.skewed_guy:
    title: {es: La retenida con viento sesgado, en: The guy in a skewed wind}
    each: guy_load
    hypotheses: [skewed_wind]
    check: linear_cable_dan <= guy.conductor.strength_dan and linear_anchor_dan <= anchor_holding_dan
    authority: apoyo
    cite: *ours
    note: *skewed
