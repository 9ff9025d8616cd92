format: 1
id: epm-gm12
version: "2024.1"
written_for: "0.3"
extends: retie
operator: true
title: {es: "EPM, GM-12 y NC-RA6-001", en: "EPM, GM-12 and NC-RA6-001"}
note:
  es: >-
    Leído de los textos de EPM, cuyas ecuaciones llegan dañadas; falta su anexo meteorológico. Ningún ingeniero lo ha
    certificado.
  en: >-
    Read from EPM's own texts, whose equations are damaged; their weather annex is missing. No engineer has certified
    it.
include: [topics/*.yaml]
models: {wind: asce74-2009}
