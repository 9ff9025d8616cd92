format: 1
id: afinia
version: "2020.1"
written_for: "0.3"
extends: aire-iec60826
title: {es: "Afinia, proyecto tipo de 2020, de segunda mano", en: "Afinia, 2020 type project, at second hand"}
note:
  es: >-
    De segunda mano: la norma no estuvo disponible, y todo viene de transcripciones públicas. Comparte el método de
    AIR-E. Ningún ingeniero lo ha certificado.
  en: >-
    At second hand: the norm was not available, and all comes from public transcriptions. It shares AIR-E's method.
    No engineer has certified it.
include: [topics/*.yaml]

not_checked:
  aire.text: null
  afinia.text:
    title: {es: El resto del proyecto tipo, en: The rest of the type project}
    cite: {afinia-2020: proyecto tipo}
    reason:
      es: Solo se verifica lo que traen las transcripciones. Faltan sus armados, sus distancias y sus retenidas tipo.
      en: Only what the transcriptions hold is checked. Its assemblies, clearances and standard guys are missing.
