# Data that can be computed with, but that is probably a slip which flatters the design.
parameters:
  least_wind_speed_ms:
    title: {es: Velocidad de la región de viento más baja, en: Speed of the lowest wind region}
    symbol: V_min
    value: 16.66
    basis: secondary
    cite: {uis-2023: 4.2.1.1.9}
  lightest_metal:
    title: {es: Menor masa por kilómetro y por mm² de un metal, en: Least mass of a metal by kilometre and mm²}
    unit: kg/km/mm²
    value: 2.5
    cite: {apoyo: coherencia de los datos}

rules:
  data.wind:
    title: {es: Velocidad declarada frente a la de la región, en: Stated wind speed against the region's}
    each: section
    when: given(wind_speed_ms)
    check: >-
      wind_speed_ms >= (min(site.region.speed_ms, site.region.speed_kmh / 3.6) if given(wind_region)
      else least_wind_speed_ms)
    advisory: true
    doubt: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: Se calcula con wind_speed_ms, que debe ser una ráfaga de 3 s con 50 años de retorno, no un viento medio.
      en: wind_speed_ms is what is used, and it must be a 3 s gust with a 50-year return, not a mean wind.
  data.wind_pressure:
    title: {es: La presión de viento declarada no se usa, en: The stated wind pressure is not used}
    each: section
    when: given(wind_pressure_pa)
    check: lead.pressure_dan_m2 >= wind_pressure_pa / 10
    advisory: true
    doubt: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: Este paquete calcula su propia presión a partir de la velocidad, y le da menos que la declarada.
      en: This pack works out its own pressure from the speed, and it comes to less than the stated one.
  data.altitude:
    title: {es: Altitud del sitio frente a las cotas, en: The site's altitude against the elevations}
    each: section
    when: given(altitude_m) and given(start.structure.ground_m) and start.structure.ground_m > 200
    check: altitude_m <= start.structure.ground_m + 1000
    advisory: true
    doubt: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: Una altitud de más adelgaza el aire y rebaja el viento.
      en: Too high an altitude thins the air and lowers the wind.
  data.conductor:
    title: {es: Datos del cable coherentes entre sí, en: The cable's figures agree with each other}
    each: cable
    when: given(conductor.area_mm2) and conductor.family != "other"
    check: >
      conductor.area_mm2 <= 1.05 * pi() * conductor.diameter_mm ** 2 / 4
      and conductor.mass_kg_km >= lightest_metal * conductor.area_mm2
      and 30 <= conductor.modulus_gpa <= 230 and 5e-6 <= conductor.expansion_per_c <= 30e-6
    advisory: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: >-
        El área no cabe en el diámetro, o la masa, el módulo o la dilatación no son los de un metal. Revise las
        unidades.
      en: >-
        The area does not fit the diameter, or the mass, the modulus or the expansion is not a metal's. Check the units.
  data.span:
    title: {es: Vanos de longitud verosímil, en: Spans of a likely length}
    each: section
    check: route.spans.max(length_m) >= 5
    advisory: true
    authority: apoyo
    cite: {apoyo: coherencia de los datos}
    note:
      es: Ningún vano de la ruta llega a 5 m. ¿Están las coordenadas en kilómetros?
      en: No span of the route reaches 5 m. Are the coordinates in kilometres?
