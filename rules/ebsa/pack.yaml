format: 1
id: ebsa
version: "2014.1"
written_for: "0.3"
extends: retie
operator: true
title: {es: "EBSA, normas de diseño según la guía UIS", en: "EBSA, design norms as the UIS guide reports them"}
note:
  es: >-
    La norma de EBSA solo se conoce por la guía UIS, sin sus tablas de viento; esos factores son supuestos. Ningún
    ingeniero lo ha certificado.
  en: >-
    EBSA's norm is known only through the UIS guide, without its wind tables; those factors are assumed. No engineer has
    certified it.
include: [topics/*.yaml]
models: {wind: nsr98-factors}
