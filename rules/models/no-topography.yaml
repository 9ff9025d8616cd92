# For a wind model that has no term for the landform. Its own hypotheses stay as they are;
# those of mechanics/uneven-wind.yaml take the wind, and the tensions, that ASCE 74's Kzt would give.
models: {sources: colombian-sources, speed_up: speed-up}

quantities:
  topography:
    measured:
      title: {es: Trae su altura y su longitud, en: Has its height and length}
      formula: given(height_m) and given(half_length_m)
  surface:
    omitted_factor:
      formula: >
        1 if structure.landform == "flat" else speed_up_factor if structure.topography.measured
        else (1 + speed_up[structure.landform, first(structure.exposure, "C")] / 2) ** 2
      cite: {uis-2023: [ec. 72, tabla 15]}
      note:
        es: Con exposición C si no se declara otra. Sin las medidas del relieve se toma el mayor valor posible.
        en: In exposure C unless another is stated. With no measures of the landform, the greatest value is taken.

# The model `landform-doubt` replaces this rule with ones that have figures.
rules:
  wind.landform:
    title: {es: La topografía declarada no entra en el viento, en: The stated topography does not enter the wind}
    each: structure
    hypotheses: []
    when: given(landform)
    check: landform == "flat"
    advisory: true
    authority: apoyo
    cite: {uis-2023: [ec. 72, tabla 15]}
