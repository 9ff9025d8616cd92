# The overload factors, derived as B2.6 derives them, so that an overlay can change their premises.
parameters:
  strength_variation:
    title: {es: Coeficiente de variación de la resistencia, en: Strength's coefficient of variation}
    symbol: V_R
    value: 0.15
    cite: {aire-b2: B2.6.2}
  exposed_poles:
    title: {es: Postes expuestos a una misma ráfaga, en: Poles exposed to one gust}
    symbol: N
    value: 4
    cite: {aire-b2: B2.6.2}
  exclusion_limit:
    title: {es: Límite de exclusión de los postes, en: The poles' exclusion limit}
    symbol: LEL
    value: 0.05
    cite: {aire-b2: B2.6.2}
  quality_factor: {title: {es: Factor de calidad, en: Quality factor}, symbol: Φ_Q, value: 0.9, cite: {aire-b2: B2.6.2}}
  adopted_normal_factor:
    symbol: FS_n
    title: {es: Factor adoptado en hipótesis normales, en: Adopted factor for normal hypotheses}
    value: 2.5
    cite: {aire-b2: tabla B2.10}
  adopted_abnormal_factor:
    symbol: FS_a
    title: {es: Factor adoptado en hipótesis anormales, en: Adopted factor for abnormal hypotheses}
    value: 1.6
    cite: {aire-b2: tabla B2.10}
    note: {es: La guía UIS reporta 1.5; manda el anexo., en: The UIS guide reports 1.5; the annex rules.}

quantities:
  site:
    reference_strength:
      symbol: r_10
      title: {es: Resistencia con 10 % de exclusión sobre la media, en: Strength at 10 % exclusion over the mean}
      formula: 1 - normal_deviate(0.10) * strength_variation
      cite: {aire-b2: B2.6.2}
    exclusion_factor:
      symbol: Φ_C
      title: {es: Factor por el límite de exclusión, en: Factor for the exclusion limit}
      formula: reference_strength / (1 - normal_deviate(exclusion_limit) * strength_variation)
      cite: {aire-b2: B2.6.2}
    exposure_factor:
      symbol: Φ_N
      title: {es: Factor por el número de postes, en: Factor for the number of poles}
      formula: (1 - normal_deviate(1 - 0.9 ** (1 / exposed_poles)) * strength_variation) / reference_strength
      cite: {aire-b2: B2.6.2}
    sequence_margin:
      symbol: b
      title: {es: Término de la secuencia de falla, en: Term of the failure sequence}
      formula: 1 - (normal_deviate(0.10) * strength_variation) ** 2
      cite: {aire-b2: B2.6.2}
    sequence_factor:
      symbol: Φ_S
      title: {es: Factor por la secuencia de falla, en: Factor for the failure sequence}
      formula: sequence_margin / (1 + sqrt(1 - sequence_margin ** 2))
      cite: {aire-b2: B2.6.2}
      note:
        es: >-
          Es la raíz de (1/Φ − 1)/(V·√(1 + 1/Φ²)) = u(0.10), con la que el apoyo de suspensión falla primero el 90 % de
          las veces.
        en: >-
          It is the root of (1/Φ − 1)/(V·√(1 + 1/Φ²)) = u(0.10), with which the tangent pole fails first 90 % of the
          time.
    strength_factor:
      symbol: Φ_R
      title: {es: Factor global de resistencia, en: Global strength factor}
      formula: exposure_factor * quality_factor * exclusion_factor
      cite: {aire-b2: ec. B2.21}
    normal_factor:
      symbol: f_m
      title: {es: Factor de mayoración normal, en: Normal overload factor}
      formula: max(adopted_normal_factor, 1 / (0.5 * strength_factor))
      cite: {aire-b2: [ec. B2.22, tabla B2.12]}
    abnormal_factor:
      symbol: f_m
      title: {es: Factor de mayoración anormal, en: Abnormal overload factor}
      formula: max(adopted_abnormal_factor, 1 / (strength_factor * sequence_factor))
      cite: {aire-b2: [ec. B2.23, tabla B2.12]}
      note:
        es: El Φ_R anormal es 0.6422; el anexo imprime 0.633 y 0.6442.
        en: The abnormal Φ_R is 0.6422; the annex prints 0.633 and 0.6442.
