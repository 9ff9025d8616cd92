overruled:
  es: "{value:g} no tiene efecto: «{function}» en {where} toma {bound:g}; cambie esa fórmula"
  en: "{value:g} has no effect: «{function}» in {where} takes {bound:g}; change that formula"
twice:
  es: "otro archivo del paquete ya define esto"
  en: "another file of the pack defines this too"
set_apart:
  es: "Apoyo ya usa el nombre {name}, así que el de este paquete se llama {own} y no reemplaza a aquel. Cámbiele el
    nombre; o, si quiere reemplazarlo, indique «authority» en una regla"
  en: "Apoyo already uses the name {name}, so this pack's is called {own} and does not replace it. Rename it; or, if
    it should replace Apoyo's, state a rule's «authority»"
no_unit:
  es: "un número sin unidad"
  en: "a number with no unit"
mixed:
  es: "{one} y {other} no están en la misma unidad"
  en: "{one} and {other} are not in the same unit"
misnamed:
  es: "la fórmula da {found} donde va {wanted}"
  en: "the formula gives {found} where {wanted} belongs"
remedy:
  es: "; convierta, o dé a cada cifra su unidad"
  en: "; convert, or give each figure its unit"
name_unit:
  es: "{name} ({unit})"
  en: "{name} ({unit})"
term_in:
  es: "un término en {unit}"
  en: "a term in {unit}"
unread:
  es: "ninguna regla ni fórmula usa esto"
  en: "no rule or formula uses this"
untaken:
  es: "ninguna regla toma esta hipótesis"
  en: "no rule takes this hypothesis"
no_such_key:
  es: "nunca se busca la fila {key}"
  en: "row {key} is never looked up"
no_such:
  es: "el paquete no tiene {name}"
  en: "the pack has no {name}"
no_such_pack:
  es: "ningún paquete de esta verificación es {name} ni hereda de él: estos valores no se usan"
  en: "no pack of this check is {name} or inherits from it: these values are not used"
replaced:
  es: "este valor no se usa con {packs}: la norma fija el suyo"
  en: "this value is not used under {packs}: the norm sets its own"
all_replaced:
  es: "{keys} no se usan con {packs}: la norma fija los suyos"
  en: "{keys} are not used under {packs}: the norm sets its own"
