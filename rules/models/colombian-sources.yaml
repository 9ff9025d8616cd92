# The documents that the Colombian packs cite. Clauses keep each document's own labels.
sources:
  retie-2024:
    short: RETIE
    title: Reglamento Técnico de Instalaciones Eléctricas, Resolución 40117 de 2024
    publisher: Ministerio de Minas y Energía
    year: 2024
    authority: national
    note:
      es: Se reporta una reedición de 2026 (Resolución 40284), que no estuvo disponible.
      en: A 2026 reissue (Resolución 40284) is reported, and was not available.
  gm-12:
    short: GM-12
    title: GM-12, Guía técnica para el cálculo mecánico de estructuras y elementos de sujeción de equipos
    publisher: Grupo EPM
    year: 2019
  nc-ra6-001:
    short: NC-RA6-001
    title: NC-RA6-001, Retenidas para redes aéreas de distribución de energía, versión 3
    publisher: Grupo EPM
    year: 2024
  aire-b2:
    short: AIR-E
    title: "Anexo B2: Aplicación del IEC 60826, DE.MA.020-AX06, edición 01"
    publisher: AIR-E
    year: 2022
  uis-2023:
    short: UIS
    title: >-
      Guía para el cálculo y la selección de apoyos en estructuras de media y baja tensión para sistemas de distribución
    publisher: Universidad Industrial de Santander
    year: 2023
    basis: secondary
    note:
      es: >-
        Las normas de EBSA y ESSA, el proyecto tipo de AIR-E y el método ICEL solo se conocen por lo que reporta esta
        guía.
      en: EBSA's and ESSA's norms, AIR-E's type project and the ICEL method are known only as this guide reports them.
  afinia-2020:
    short: Afinia
    title: Proyecto tipo de líneas aéreas de media tensión sin neutro
    publisher: Afinia
    year: 2020
    basis: secondary
    note:
      es: >-
        La norma no estuvo disponible. Sus cifras y numerales vienen de dos transcripciones públicas en GitHub,
        EmmanuelSolenium/FunctDesEPC y maraluz3043-lgtm/Cllaude.
      en: >-
        The norm was not available. Its figures and clause numbers come from two public transcriptions on GitHub,
        EmmanuelSolenium/FunctDesEPC and maraluz3043-lgtm/Cllaude.
  apoyo:
    short: Apoyo
    title: Verificaciones propias de Apoyo
    basis: derived
    authority: apoyo
    note: {es: Ninguna norma las pide., en: No norm asks for them.}
