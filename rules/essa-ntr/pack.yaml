format: 1
id: essa-ntr
version: "2023.1"
written_for: "0.3"
extends: epm-gm12
operator: true
title: {es: "ESSA, NTR-01 según la guía UIS", en: "ESSA, NTR-01 as the UIS guide reports it"}
note:
  es: >-
    De la NTR-01 solo se conoce lo que reporta la guía UIS. El método de cargas es de la guía, y lo demás es de EPM, a
    cuyo grupo pertenece ESSA. Ningún ingeniero lo ha certificado.
  en: >-
    Of NTR-01 only what the UIS guide reports is known. The load method is the guide's own, and the rest is EPM's, to
    whose group ESSA belongs. No engineer has certified it.
include: [topics/*.yaml]
models: {wind: asce74-2020}
