# A stated wind or a landform's tightens the wires and loads a brace more than the norm's wind does. These rules fail
# what would then pull out or break. Their hypotheses are those of `stated-wind` and `landform-doubt`.
rules:
  wind.stated_uplift:
    title: {es: Arrancamiento del poste con el viento declarado, en: A pole pulled out in the stated wind}
    hypotheses: [stated_wind]
    <<: &uplift
      each: case
      when: structure.braced or borne_dan < 0
      check: lift_dan <= ballast_dan + structure.skin_friction_dan
      authority: apoyo
      cite: {apoyo: arrancamiento}
      note:
        es: Sin factor de seguridad, y con una fricción del suelo supuesta.
        en: With no safety factor, and with an assumed friction of the soil.
  wind.landform_uplift:
    title: {es: Arrancamiento del poste con el viento de su topografía, en: A pole pulled out in its landform's wind}
    hypotheses: [raised_wind]
    <<: *uplift
  wind.stated_brace:
    title: {es: La riostra en X con el viento declarado, en: The X-brace in the stated wind}
    hypotheses: [stated_wind]
    <<: &brace
      each: case
      when: structure.braced
      declared: given(structure.brace_strength_dan)
      check: abs(brace_push_dan) <= structure.brace_strength_dan
      authority: apoyo
      cite: {apoyo: pórticos}
      note: {es: Sin factor de seguridad., en: With no safety factor.}
  wind.landform_brace:
    title: {es: La riostra en X con el viento de su topografía, en: The X-brace in the wind of its landform}
    hypotheses: [raised_wind]
    <<: *brace

findings:
  lifted_by_wind:
    rules: [wind.stated_uplift, wind.landform_uplift]
    title: {es: Un viento mayor que el de la norma arranca el poste, en: A wind over the norm's pulls the pole out}
    says:
      es: >-
        con el viento declarado o el de su topografía, el poste recibe un tiro hacia arriba de {demand}, y su peso y el
        suelo solo resisten {limit}
      en: >-
        in the stated wind or that of its landform, the pole is pulled upward with {demand}, and its weight and the soil
        hold only {limit}
    mend:
      es: Cimentar el poste en concreto o empotrarlo más.
      en: Set the pole in concrete, or deeper.
  brace_in_wind:
    rules: [wind.stated_brace, wind.landform_brace]
    title: {es: Un viento mayor que el de la norma rompe la riostra, en: A wind over the norm's breaks the brace}
    says:
      es: con el viento declarado o el de su topografía, la riostra recibe {demand}, y solo resiste {limit}
      en: in the stated wind or that of its landform, the brace takes {demand}, and holds only {limit}
    mend: {es: Usar una riostra más fuerte., en: Use a stronger brace.}
