format: 1
id: rus-wood
version: "1"
written_for: "0.3"
units: imperial
title: {es: "Postes de madera y estructuras en H, práctica RUS", en: "Wood poles and H-frames, RUS practice"}
note:
  es: >-
    Solo verifica la resistencia de los apoyos con viento extremo y sin hielo; no es norma colombiana ni incluye el
    RETIE. Ningún ingeniero lo ha certificado.
  en: >-
    It checks only the strength of structures under extreme wind with no ice; it is no Colombian norm and does not
    include RETIE. No engineer has certified it.
include: [topics/*.yaml]
models: {creep: creep-cigre}

sources:
  wood-text:
    short: DETL
    title: Design of Electrical Transmission Lines, chapter 3, Structural analysis and design
    basis: secondary
    note:
      es: Los boletines de RUS y la ANSI O5.1 solo se conocen por este texto, sin sus figuras ni apéndices.
      en: The RUS bulletins and ANSI O5.1 are known only through this text, without its figures and appendices.

not_checked:
  other_load_cases:
    title: {es: Otros casos de carga, en: Other load cases}
    cite: {wood-text: example 3.3}
    reason:
      es: Los ejemplos solo dan el viento extremo. Faltan el hielo, los distritos de carga del NESC y los cables rotos.
      en: The examples give extreme wind alone. Ice, the NESC loading districts and broken wires are left out.
  soil:
    title: {es: "Suelo: empuje lateral, apoyo y arranque", en: "Soil: lateral pressure, bearing and uplift"}
    cite: {wood-text: example 3.6}
    reason: {es: El texto los nombra sin dar un método., en: The text names them and gives no method.}
  other_parts:
    title:
      es: "Retenidas, anclas, crucetas, herrajes, tensiones y distancias"
      en: "Guys, anchors, crossarms, hardware, tensions and clearances"
    cite: {wood-text: [example 3.5, example 3.7]}
    reason:
      es: El texto no da sus límites. Verifíquelos con otro paquete.
      en: The text gives no limits for them. Check them under another pack.
  condition:
    title: {es: "Humedad, perforaciones, defectos y deterioro", en: "Moisture, bolt holes, defects and decay"}
    cite: {wood-text: eq. 3.6a}
    reason: {es: Se toma un poste sano y de sección completa., en: The pole is taken as sound and of full section.}
