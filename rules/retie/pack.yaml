format: 1
id: retie
version: "2024.1"
written_for: "0.3"
title: {es: "RETIE 2024, piso nacional", en: "RETIE 2024, the national floor"}
note:
  es: >-
    El RETIE no fija un método de viento ni de tendido; este paquete toma los de la GM-12. Ningún ingeniero lo ha
    certificado.
  en: RETIE sets no method for wind or for stringing; this pack takes GM-12's. No engineer has certified it.
include: [topics/*.yaml]
models:
  sources: colombian-sources
  wind: asce74-2009
  creep: creep-cigre
  landform: landform-doubt
  stated_wind: stated-wind
  wind_uplift: wind-uplift
