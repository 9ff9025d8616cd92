# A declared hill or ridge, under a norm whose wind has no term for it. Short of collapse it only advises.
# `retie` holds it for every heir; under a wind model that has Kzt it gives no verdict.
# Where the design states a wind stronger than the norm's own, Kzt raises that wind.
hypotheses:
  raised_wind:
    title: {es: Viento máximo con el coeficiente topográfico, en: Maximum wind with the topographic factor}
    reported_as: normal
    on_request: true
    at: has(back) and back.section.omitted_factor > 1 or has(ahead) and ahead.section.omitted_factor > 1
    state: max_wind
    wind: max_wind
    cite: {uis-2023: [ec. 72, tabla 15]}

quantities:
  case:
    collapse_factor: {formula: collapse_margin}  # For a pack that does not extend `retie`, which refines it.

rules:
  wind.landform:
    title: {es: El poste con el viento de su topografía, en: The pole in the wind of its landform}
    each: case
    hypotheses: [raised_wind]
    when: null
    check: >
      ground_moment_dan_m <= structure.rated_moment_dan_m / structure.least_safety_factor
      and overturning_dan_m < structure.stabilising_dan_m / overturning_factor
      and whole_torsion_dan_m <= structure.pole.advisory_torsion_dan_m
    advisory: >
      collapse_factor * ground_moment_dan_m <= structure.rated_moment_dan_m
      and collapse_factor * overturning_dan_m < structure.stabilising_dan_m
      and whole_torsion_dan_m <= structure.pole.advisory_torsion_dan_m
    authority: apoyo
    cite: &kzt {uis-2023: [ec. 72, tabla 15]}
    note:
      es: >-
        El método de este operador no tiene el factor Kzt, que en una loma puede más que duplicar el viento. Se da el
        uso que resultaría con él; solo reprueba si el poste se rompería o volcaría.
      en: >-
        This operator's method has no Kzt, which on a ridge can more than double the wind. The use that it would give
        is shown; it fails only where the pole would break or overturn.
  wind.landform_section:
    title: {es: El fuste con el viento de su topografía, en: The shaft in the wind of its landform}
    each: level
    hypotheses: [raised_wind]
    when: critical
    check: linear_moment_dan_m <= section_dan_m / case.structure.least_safety_factor
    advisory: linear_moment_dan_m <= section_dan_m
    authority: apoyo
    cite: *kzt
  wind.landform_guy:
    title: {es: La retenida con el viento de su topografía, en: The guy in the wind of its landform}
    each: guy_load
    hypotheses: [raised_wind]
    check: greatest_cable_dan <= guy.allowed_cable_dan and greatest_anchor_dan <= allowed_anchor_dan
    advisory: >
      greatest_cable_dan <= guy.conductor.strength_dan
      and greatest_anchor_dan <= anchor_holding_dan
    authority: apoyo
    cite: *kzt

questions:
  landform_measures:
    title: {es: Medidas del relieve por definir, en: Measures of the landform to be defined}
    each: structure
    when: landform_guessed
    about: landform
    rules: wind.landform*
    missing: site.topography.height_m
    says:
      es: el diseño declara un relieve sin sus medidas, y se tomó el que más aumenta el viento
      en: the design declares a landform without its measures, so the one that raises the wind most was taken
    asks:
      es: Indique la altura del relieve y la longitud de su ladera hasta media altura.
      en: Give the height of the landform, and the length of its slope to half that height.

findings:
  landform:
    rules: [wind.landform, wind.landform_section, wind.landform_guy]
    title: {es: Viento mayor por la topografía, en: More wind on this landform}
    says:
      es: con el viento que da su topografía, y que el método del operador omite, recibe {times} veces lo admisible
      en: in the wind of its landform, which the operator's method leaves out, it takes {times} times what is allowed
    mend:
      es: Dimensionar el apoyo y sus retenidas con el factor topográfico, o sacarlo de la cresta.
      en: Size the structure and its guys with the topography factor, or move it off the crest.
