# Whatever this file does not say is inherited. `apoyo packs show` lists what can be changed.
format: 1
id: $id
version: "1"
written_for: $release  # The release of Apoyo whose names this pack uses.
extends: $parent
title: {es: Norma propia, en: Our own norm}

sources:
  own-norm: {short: NORM, title: The title of your norm}

# A sample figure and rule. Replace them with your own, and their cases in cases/.
parameters:
  sample_span_m: {title: {es: Vano máximo, en: Longest span}, value: 300, basis: assumed}

rules:
  span.sample:
    title: {es: Regla de muestra, en: Sample rule}
    each: span
    check: length_m <= sample_span_m
    basis: assumed  # or, once it is your norm's: cite: {own-norm: "4.2"}
