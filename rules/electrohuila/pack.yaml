format: 1
id: electrohuila
version: "2016.1"
written_for: "0.3"
extends: retie
title: {es: "Electrohuila, EH-RAA-004, de segunda mano", en: "Electrohuila, EH-RAA-004, at second hand"}
note:
  es: >-
    De segunda mano: la norma no estuvo disponible, y todo viene de una transcripción pública. No se hallaron sus
    factores de seguridad; rigen los del RETIE. Ningún ingeniero lo ha certificado.
  en: >-
    At second hand: the norm was not available, and all comes from a public transcription. Its safety factors were not
    found, so RETIE's hold. No engineer has certified it.
include: [topics/*.yaml]
models: {wind: icel-pressure}

sources:
  eh-raa-004:
    short: EH-RAA-004
    title: EH-RAA-004
    publisher: Electrohuila
    year: 2016
    basis: secondary
    note:
      es: Sus cifras y numerales vienen de una transcripción pública en GitHub, Henrricson2/APP-CALCULOS-MECANICOS.
      en: Its figures and clause numbers come from a public transcription on GitHub, Henrricson2/APP-CALCULOS-MECANICOS.

not_checked:
  electrohuila.text:
    title: {es: El resto de la EH-RAA-004, en: The rest of EH-RAA-004}
    cite: {eh-raa-004: norma}
    reason:
      es: Solo se verifica lo que trae la transcripción. Faltan sus hipótesis de carga y sus factores de seguridad.
      en: Only what the transcription holds is checked. Its load hypotheses and safety factors are missing.
