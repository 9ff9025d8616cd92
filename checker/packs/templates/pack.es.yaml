# Lo que este archivo no diga se hereda. `apoyo packs show` lista lo que se puede cambiar.
format: 1
id: $id
version: "1"
written_for: $release  # La versión de Apoyo cuyos nombres usa este paquete.
extends: $parent
title: {es: Norma propia, en: Our own norm}

sources:
  own-norm: {short: NORMA, title: El título de su norma}

# Una cifra y una regla de muestra. Reemplácelas por las suyas, con sus casos en cases/.
parameters:
  sample_span_m: {title: {es: Vano máximo, en: Longest span}, value: 300, basis: assumed}

rules:
  span.sample:
    title: {es: Regla de muestra, en: Sample rule}
    each: span
    check: length_m <= sample_span_m
    basis: assumed  # o, cuando sea de su norma: cite: {own-norm: "4.2"}
