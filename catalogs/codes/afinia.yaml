# Afinia's codes, as MTF732-1: MT or BT; F if covered; 6 or 7 for one or two spacer circuits, else open wire; the
# phases; the function; and -1 for 13.2 kV, or -2 for 34.5 kV. Every line of the grammar that fits a code speaks of it.
# Low voltage is taken as 0.22 kV; no rule tells one low voltage from another.
shared:
  function_only: true
  basis: assumed
  source: sources.afinia_code
pattern: (MTF?\d[1-3][1-5])([12])?|(BTF?\d[1-3][1-5])(1)?
grammar:
  MT.*: {like: flat, voltage_kv: 13.2}
  MTF?\d{3}2: {voltage_kv: 34.5}
  MTF?[67].*: {like: compact}
  MTF?7.*: {circuits: 2}
  BT\d.*: {like: rack, voltage_kv: 0.22}
  BTF.*: {like: twisted, voltage_kv: 0.22}
  \D+\d1.*: {phases: 1}
  \D+\d2.*: {phases: 2}
  \D+\d\d1.?: {function: terminal}
  \D+\d\d2.?: {function: tangent}
  \D+\d\d3.?: {function: angle}
  \D+\d\d[45].?: {function: anchor}
