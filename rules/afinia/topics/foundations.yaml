# A foundation must hold its pole's whole working load, whatever the line puts on it.
parameters:
  footing_floor_m:
    title: {es: Espesor de la cimentación bajo el poste, en: Thickness of the foundation under the pole}
    value: 0.1
    cite: &footings {afinia-2020: [A7.2, tabla 48]}
    basis: derived
  dead_end_overturning_factor:
    title: {es: Factor al vuelco en anclajes y fines de línea, en: Factor against overturning at anchors and terminals}
    symbol: FS_v
    value: 1.9
    cite: *footings

tables:
  soil_modulus_dan_cm3:
    title: {es: "Compresibilidad del terreno flojo, normal, duro y muy duro", en: Compressibility by soil class}
    symbol: K
    rows: {soft: 8, medium: 12, hard: 16, very_hard: 20}
    cite: *footings

quantities:
  soil:
    class_dan_cm3:
      symbol: K
      title: {es: Compresibilidad de su clase, en: Compressibility of its class}
      formula: soil_modulus_dan_cm3["soft" if wet else softest]
    measured_dan_cm3:
      symbol: K
      title: {es: Compresibilidad medida, en: Measured compressibility}
      formula: coefficient_kgf_m3 * dan_per_kgf / 1e6
      cite: *footings
    modulus_dan_cm3:
      symbol: K
      title: {es: Compresibilidad del terreno, en: Compressibility of the soil}
      formula: >
        class_dan_cm3 if not given(coefficient_kgf_m3)
        else min(measured_dan_cm3, class_dan_cm3) if wet or given(softest) else measured_dan_cm3
    design_kgf_m3: {formula: 1e6 * modulus_dan_cm3 / dan_per_kgf, cite: *footings}
    loose:
      title: {es: Es terreno flojo, en: Is loose soil}
      formula: modulus_dan_cm3 < 0.999 * soil_modulus_dan_cm3["medium"]
      cite: *footings
  structure:
    buried_m:
      formula: positive(foundation_depth_m - footing_floor_m) if given(foundation_depth_m) else embedment_m
    footing_moment_dan_m:
      symbol: M_v
      title: {es: Momento de vuelco con la carga de trabajo, en: Overturning moment at the working load}
      formula: pole.breaking_dan / adopted_normal_factor * (free_height_m - 0.2 + pivot_m)
      cite: *footings
      basis: derived
      note:
        es: Las ecuaciones son un ajuste, que reproduce la tabla 48 con un error de hasta 0.3 %.
        en: The equations are a fit, which gives Table 48 within 0.3 %.
    footing_factor:
      symbol: FS_v
      title: {es: Factor de seguridad al vuelco, en: Safety factor against overturning}
      formula: dead_end_overturning_factor if stops.any(function in ("anchor", "terminal")) else overturning_factor

rules:
  foundation.overturning:
    title: {es: Vuelco de la cimentación, en: Overturning of the foundation}
    each: structure
    declared: given(foundation_depth_m)
    check: footing_moment_dan_m <= stabilising_dan_m / footing_factor
    authority: operator
    cite: *footings
  pole.overturning: {authority: borrowed}
  pole.overturning_doubt: null

not_checked:
  foundation.bearing:
    title: {es: Presión sobre el terreno, en: Pressure on the soil}
    cite: *footings
    reason:
      es: Los terrenos admiten 0.5, 1, 1.5 y 2 daN/cm², pero las transcripciones no dicen con qué carga se comparan.
      en: The soils bear 0.5, 1, 1.5 and 2 daN/cm², but the transcriptions do not say which load is held against that.
