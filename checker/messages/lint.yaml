# Warnings about a pack that loads, and about a design's inputs that its packs do not use.
# They are among the notes of a check, after a file and a line. `apoyo packs validate` prints those about a pack.

# A design's unused inputs.

parameters_for_unknown_pack:
  es: "ningún paquete de esta verificación es {name} ni hereda de él: estos valores no se usan"
  en: "no pack of this check is {name} or inherits from it: these values are not used"
weather_value_unused:
  es: "este valor no se usa con {packs}: la norma fija el suyo"
  en: "this value is not used under {packs}: the norm sets its own"
wind_speed_checked_apart:
  es: >-
    con {packs} rige la velocidad del viento de la norma; si la del proyecto es mayor, se comprueba aparte que los
    apoyos la resistan
  en: >-
    under {packs} the norm's own wind speed holds; if the project's is higher, the structures are checked against it
    separately
weather_values_unused:
  es: "{keys} no se usan con {packs}: la norma fija los suyos"
  en: "{keys} are not used under {packs}: the norm sets its own"
declared_state_unused:
  es: "las tensiones declaradas en {name} no se usan con {packs}, que no tiene ese estado"
  en: "the tensions declared for {name} are not used under {packs}, which has no such state"

# Entries of a pack that have no effect.

unused_entry:
  es: "ninguna regla ni fórmula usa esto"
  en: "no rule or formula uses this"
unused_row:
  es: "nunca se busca la fila {key}"
  en: "row {key} is never looked up"
unused_hypothesis:
  es: "ninguna regla toma esta hipótesis"
  en: "no rule takes this hypothesis"
unknown_name_in_finding:
  es: "el paquete no tiene {name}"
  en: "the pack has no {name}"
# {function} is max or min, and {where} is the entry whose formula calls it.
overruled_figure:
  es: "{value:g} no tiene efecto: «{function}» en {where} toma {bound:g}; cambie esa fórmula"
  en: "{value:g} has no effect: «{function}» in {where} takes {bound:g}; change that formula"
defined_twice:
  es: "otro archivo del paquete ya define esto"
  en: "another file of the pack defines this too"
name_taken_by_apoyo:
  es: "Apoyo ya usa el nombre {name}, así que el de este paquete se llama {new_name} y no reemplaza a aquel. Cámbiele el
    nombre; o, si quiere reemplazarlo, indique «written_for: {release}» en el paquete"
  en: "Apoyo already uses the name {name}, so this pack's is called {new_name} and does not replace it. Rename it; or,
    if it should replace Apoyo's, state «written_for: {release}» in the pack"

# Units that do not agree.

wrong_unit:
  es: "la fórmula da {found} donde va {wanted}; convierta, o dé a cada cifra su unidad"
  en: "the formula gives {found} where {wanted} belongs; convert, or give each figure its unit"
# {one} and {other} are among the three phrases below.
units_differ:
  es: "{one} y {other} no están en la misma unidad; convierta, o dé a cada cifra su unidad"
  en: "{one} and {other} are not in the same unit; convert, or give each figure its unit"
name_with_unit:
  es: "{name} ({unit})"
  en: "{name} ({unit})"
term_in_unit:
  es: "un término en {unit}"
  en: "a term in {unit}"
no_unit:
  es: "un número sin unidad"
  en: "a number with no unit"
