format: 1
id: icel
version: "2023.1"
written_for: "0.3"
extends: retie
title: {es: "Método ICEL según la guía UIS", en: "The ICEL method as the UIS guide reports it"}
note:
  es: >-
    El método antiguo con que aún se presentan muchos proyectos rurales. No es la norma de ningún operador y solo se
    conoce por la guía UIS. Ningún ingeniero lo ha certificado.
  en: >-
    The older method that many rural projects still submit. It is no operator's norm, and is known only through the UIS
    guide. No engineer has certified it.
include: [topics/*.yaml]
models: {wind: icel-pressure}
