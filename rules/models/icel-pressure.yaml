# One wind pressure for everything, as UIS 2.4.2 reports the ICEL method.
models: {sources: colombian-sources, topography: no-topography}

quantities:
  site:
    wind_speed_ms:
      default: region.speed_kmh / 3.6
      cite: {uis-2023: 4.2.1.1.9}
      basis: assumed
      note:
        es: La guía no dice qué velocidad toma este método; se usa la de la región de la NSR-10, en km/h.
        en: The guide does not say which speed this method takes; that of the NSR-10 region is used, in km/h.
    wind_speed_kmh:
      symbol: V
      title: {es: Velocidad del viento en km/h, en: Wind speed in km/h}
      formula: 3.6 * wind_speed_ms
      cite: {uis-2023: ec. 52}
    flat_pressure_kgf_m2:
      symbol: P_v
      title: {es: Presión del viento, en: Wind pressure}
      formula: 0.0042 * wind_speed_kmh ** 2
      cite: {uis-2023: ec. 52}
      note:
        es: >-
          La guía no da unidades; se lee V en km/h y la presión en kgf/m². No cuentan la altitud, la altura, la
          exposición ni la topografía.
        en: >-
          The guide gives no units; V is read in km/h and the pressure in kgf/m². Altitude, height, exposure and
          topography do not count.
  surface:
    pressure_dan_m2:
      formula: 0 if kind == "insulator" else flat_pressure_kgf_m2 * dan_per_kgf
      cite: {uis-2023: [ec. 53, ec. 54]}
      note:
        es: El método no pone viento sobre los aisladores. Los equipos, que no menciona, reciben la presión del poste.
        en: The method puts no wind on insulators. Equipment, which it does not mention, takes the pole's pressure.
  cable:
    pressure_dan_m2: {formula: flat_pressure_kgf_m2 * dan_per_kgf, cite: {uis-2023: ec. 54}}
