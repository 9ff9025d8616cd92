format: 1
id: aire-iec60826
version: "2022.1"
written_for: "0.3"
extends: retie
operator: true
title: {es: "AIR-E, proyecto tipo con IEC 60826", en: "AIR-E, type project with IEC 60826"}
note:
  es: >-
    El viento y los factores se leyeron en el anexo B2; las hipótesis solo se conocen por la guía UIS. Ningún ingeniero
    lo ha certificado.
  en: >-
    Wind and factors were read in annex B2; the hypotheses are known only through the UIS guide. No engineer has
    certified it.
include: [topics/*.yaml]
models: {wind: iec60826, limits: afinia-limits}
