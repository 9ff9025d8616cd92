# For a wind model that has no term for the landform. Its own hypotheses stay as they are; one named
# `raised_wind` takes the wind, and the tensions, that ASCE 74's Kzt would give.
models: {sources: colombian-sources, speed_up: speed-up}

quantities:
  topography:
    measured:
      title: {es: Trae su altura y su longitud, en: Has its height and length}
      formula: given(height_m) and given(half_length_m)
  surface:
    omitted_factor:
      symbol: K_zt
      neutral: true
      title: {es: Coeficiente topográfico que el método omite, en: Topographic factor that the method leaves out}
      formula: >
        1 if structure.landform == "flat" else speed_up_factor if structure.topography.measured
        else (1 + speed_up[structure.landform, first(structure.exposure, "C")] / 2) ** 2
      cite: {uis-2023: [ec. 72, tabla 15]}
      note:
        es: Con exposición C si no se declara otra. Sin las medidas del relieve se toma el mayor valor posible.
        en: In exposure C unless another is stated. With no measures of the landform, the greatest value is taken.
  section:
    omitted_factor:
      symbol: K_zt
      title: {es: Mayor coeficiente topográfico del cantón, en: Greatest topographic factor in the section}
      formula: spans.max(max(start.wire_surface.omitted_factor, end.wire_surface.omitted_factor))
  stop:
    landform_omitted:
      formula: >
        has(back) and back.section.omitted_factor > 1 or has(ahead) and ahead.section.omitted_factor > 1
  cable:
    raised_load_dan_per_m:
      symbol: w_tz
      title: {es: Carga unitaria resultante con Kzt, en: Resultant unit load with Kzt}
      formula: >
        sqrt(max_wind.unit_load_dan_per_m ** 2 + (section.omitted_factor ** 2 - 1) * max_wind.wind_dan_per_m ** 2)
    raised_gain:
      symbol: k_Tz
      title: {es: Aumento relativo de la tensión con Kzt, en: Relative gain in tension with Kzt}
      formula: >
        changed_tension(section.ruling_span_m, conductor.stiffness_dan, conductor.expansion_per_c,
          max_wind.horizontal_dan, max_wind.unit_load_dan_per_m, raised_load_dan_per_m, 0)
        / max_wind.horizontal_dan - 1 if section.omitted_factor > 1 else 0
  attachment:
    back_gain_dan:
      symbol: ΔT_1
      title: {es: Tiro que Kzt añade atrás, en: Pull that Kzt adds behind}
      formula: back.cable.raised_gain * max_wind.back_dan if has(back) else 0
    ahead_gain_dan:
      symbol: ΔT_2
      title: {es: Tiro que Kzt añade adelante, en: Pull that Kzt adds ahead}
      formula: ahead.cable.raised_gain * max_wind.ahead_dan if has(ahead) else 0
  hypothesis:
    raised:
      title: {es: Lleva el coeficiente topográfico, en: Takes the topographic factor}
      formula: name == "raised_wind"
  load:
    sound_across_dan:
      formula: >
        pull.across_dan + (attachment.back_gain_dan + attachment.ahead_gain_dan) * sin(attachment.stop.deflection_deg / 2)
        if hypothesis.raised else pull.across_dan
    sound_along_dan:
      formula: >
        along.along_dan + (attachment.ahead_gain_dan - attachment.back_gain_dan) * cos(attachment.stop.deflection_deg / 2)
        if hypothesis.raised else along.along_dan
    wind_scale:
      formula: >
        attachment.stop.wire_surface.omitted_factor if hypothesis.raised
        else hypothesis.wire_wind_factor * hypothesis.wind.pressure_share
  case:
    pole_wind_scale:
      formula: >
        structure.surface.omitted_factor if hypothesis.raised
        else hypothesis.pole_wind_factor * hypothesis.wind.pressure_share
    other_wind_scale:
      formula: >
        structure.surface.omitted_factor if hypothesis.raised
        else hypothesis.other_wind_factor * hypothesis.wind.pressure_share

# The model `landform-doubt` replaces this rule with ones that have figures.
rules:
  wind.landform:
    title: {es: La topografía declarada no entra en el viento, en: The stated topography does not enter the wind}
    each: structure
    when: given(landform)
    check: landform == "flat"
    advisory: true
    authority: apoyo
    cite: {uis-2023: [ec. 72, tabla 15]}
