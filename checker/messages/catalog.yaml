no_kind:
  es: "{name} no es un tipo de material; use uno de: {kinds}"
  en: "{name} is not a kind of material; use one of: {kinds}"
no_region:
  es: "{name} no es una región de viento (1 a 5)"
  en: "{name} is no wind region (1 to 5)"
how:
  es: "«apoyo catalog TIPO» da la lista; «apoyo catalog TIPO NOMBRE», todos los datos de uno."
  en: "«apoyo catalog KIND» gives the list; «apoyo catalog KIND NAME», every figure of one."
codes:
  es: "También valen los códigos de Afinia, EPM y Electrohuila: MTF732-1, NC-RA2-101, RH231."
  en: "Afinia's, EPM's and Electrohuila's codes serve too: MTF732-1, NC-RA2-101, RH231."
name:
  es: "nombre"
  en: "name"
basis:
  es: "base"
  en: "basis"
source:
  es: "fuente"
  en: "source"
note:
  es: "nota"
  en: "note"
except:
  es: "salvo"
  en: "except"
kind_noun_conductors:
  es: "el conductor"
  en: "conductor"
kind_noun_poles:
  es: "el poste"
  en: "pole"
kind_noun_insulators:
  es: "el aislador"
  en: "insulator"
kind_noun_crossarms:
  es: "la cruceta"
  en: "crossarm"
kind_noun_hardware:
  es: "el herraje"
  en: "hardware"
kind_noun_assemblies:
  es: "el armado"
  en: "assembly"
kind_noun_equipment:
  es: "el equipo"
  en: "equipment"
material_concrete:
  es: "concreto"
  en: "concrete"
material_steel:
  es: "acero"
  en: "steel"
material_fibreglass:
  es: "fibra de vidrio"
  en: "fibreglass"
material_wood:
  es: "madera"
  en: "wood"
unsourced:
  es: "todo elemento de un catálogo debe indicar «source» y «basis»"
  en: "every item of a catalog must state «source» and «basis»"
no_such_figure:
  es: "{name} no es un dato de este elemento"
  en: "{name} is no figure of this item"
only_adds:
  es: "un paquete solo puede agregar elementos, y {name} ya existe"
  en: "a pack may only add items, and {name} exists"
twice:
  es: "{name} ya está definido en {place}"
  en: "{name} is already defined at {place}"
unknown:
  es: "{noun} {name} no está en el catálogo"
  en: "{noun} {name} is not in the catalog"
no_class:
  es: "el poste {name} no está en el catálogo en {material}"
  en: "pole {name} is not in the catalog in {material}"
nearest:
  es: "; los más cercanos son {names}"
  en: "; the nearest are {names}"
remedy:
  es: " («apoyo catalog {kind}» da la lista; agregue su definición en catalog.{kind}{alias})"
  en: " («apoyo catalog {kind}» gives the list; define it under catalog.{kind}{alias})"
alias:
  es: ", o un alias en --defaults: «aliases: {{SU NOMBRE: EL DEL CATÁLOGO}}»"
  en: ", or alias it in --defaults: «aliases: {{YOUR NAME: THE CATALOG'S}}»"
ambiguous:
  es: "{name} es ambiguo: puede ser {choices}; escriba uno de esos nombres"
  en: "{name} is ambiguous: it may be {choices}; write one of those names"
no_family:
  es: "{name} es ambiguo: no dice de qué familia es; en ese calibre el catálogo tiene {choice}"
  en: "{name} is ambiguous: it names no family; in that size the catalog has {choice}"
no_insulation_class:
  es: "{name} es ambiguo: no dice la clase de su cubierta; agregue «15 kV» o «35 kV»"
  en: "{name} is ambiguous: it does not give its covering's class; add «15 kV» or «35 kV»"
other_material:
  es: "el poste {name} es de {actual}, pero «material» dice {stated}"
  en: "pole {name} is {actual}, but «material» says {stated}"
basis_primary:
  es: "leído en la norma"
  en: "read in the norm"
basis_derived:
  es: "deducido de la norma"
  en: "derived from the norm"
basis_secondary:
  es: "de segunda mano"
  en: "second-hand"
basis_assumed:
  es: "supuesto"
  en: "assumed"
