# The catalog of materials: why a name finds no item, why a library is refused, and what `apoyo catalog` prints.
# The sources and notes of the shipped items are in sources.yaml.

# A name in a design that finds no single item. {noun} is one of the noun_… entries below.
unknown_item:
  es: "{noun} {name} no está en el catálogo"
  en: "{noun} {name} is not in the catalog"
unknown_pole_class:
  es: "el poste {name} no está en el catálogo en {material}"
  en: "pole {name} is not in the catalog in {material}"
pole_of_other_material:
  es: "el poste {name} es de {actual}, pero «material» dice {stated}"
  en: "pole {name} is {actual}, but «material» says {stated}"
ambiguous_name:
  es: "{name} es ambiguo: puede ser {choices}; escriba uno de esos nombres"
  en: "{name} is ambiguous: it may be {choices}; write one of those names"
conductor_without_family:
  es: "{name} es ambiguo: no dice de qué familia es; en ese calibre el catálogo tiene {choice}"
  en: "{name} is ambiguous: it names no family; in that size the catalog has {choice}"
conductor_without_class:
  es: "{name} es ambiguo: no dice la clase de su cubierta; agregue «15 kV» o «35 kV»"
  en: "{name} is ambiguous: it does not give its covering's class; add «15 kV» or «35 kV»"

# Added to unknown_pole_class.
nearest_poles:
  es: "; los más cercanos son {names}"
  en: "; the nearest are {names}"
# Added to unknown_item and unknown_pole_class. {kind} is a key of the catalog, such as "poles".
remedy_define:
  es: " («apoyo catalog {kind}» da la lista; agregue su definición en catalog.{kind})"
  en: " («apoyo catalog {kind}» gives the list; define it under catalog.{kind})"
remedy_define_or_alias:
  es: " («apoyo catalog {kind}» da la lista; agregue su definición en catalog.{kind}, o un alias en --defaults:
    «aliases: {{SU NOMBRE: EL DEL CATÁLOGO}}»)"
  en: " («apoyo catalog {kind}» gives the list; define it under catalog.{kind}, or alias it in --defaults:
    «aliases: {{YOUR NAME: THE CATALOG'S}}»)"

# One item of each kind, as the subject of unknown_item.
noun_conductor:
  es: "el conductor"
  en: "conductor"
noun_pole:
  es: "el poste"
  en: "pole"
noun_insulator:
  es: "el aislador"
  en: "insulator"
noun_crossarm:
  es: "la cruceta"
  en: "crossarm"
noun_hardware:
  es: "el herraje"
  en: "hardware"
noun_assembly:
  es: "el armado"
  en: "assembly"
noun_equipment:
  es: "el equipo"
  en: "equipment"

# What a pole is made of.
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

# How well a figure is known. Reports and the desk use these for the packs' figures too.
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

# Faults in the catalog files of a library or a pack.
item_without_source:
  es: "todo elemento de un catálogo debe indicar «source» y «basis»"
  en: "every item of a catalog must state «source» and «basis»"
unknown_figure:
  es: "{name} no es un dato de este elemento"
  en: "{name} is no figure of this item"
prices_in_two_units:
  es: "una lista con su propia unidad debe dar todos los precios, para no mezclar unidades; faltan: {names}"
  en: "a list with a unit of its own must give every price, so that units are not mixed; it lacks: {names}"
prices_among_items:
  es: "los precios van en prices.yaml, junto a la carpeta catalogs de la biblioteca"
  en: "prices belong in prices.yaml, beside the library's catalogs folder"
pack_replaces_item:
  es: "un paquete solo puede agregar elementos, y {name} ya existe"
  en: "a pack may only add items, and {name} exists"
defined_twice:
  es: "{name} ya está definido en {place}"
  en: "{name} is already defined at {place}"

# `apoyo catalog`: wrong arguments.
unknown_kind:
  es: "{name} no es un tipo de material; use uno de: {kinds}"
  en: "{name} is not a kind of material; use one of: {kinds}"
unknown_wind_region:
  es: "{name} no es una región de viento (1 a 5)"
  en: "{name} is no wind region (1 to 5)"

# `apoyo catalog`: headings, and the lines under the overview and under the list of assemblies.
heading_name:
  es: "nombre"
  en: "name"
heading_basis:
  es: "base"
  en: "basis"
heading_source:
  es: "fuente"
  en: "source"
heading_note:
  es: "nota"
  en: "note"
heading_except:
  es: "salvo"
  en: "except"
usage_hint:
  es: "«apoyo catalog TIPO» da la lista; «apoyo catalog TIPO NOMBRE», todos los datos de uno."
  en: "«apoyo catalog KIND» gives the list; «apoyo catalog KIND NAME», every figure of one."
operator_codes_hint:
  es: "También valen los códigos de Afinia, EPM y Electrohuila: MTF732-1, NC-RA2-101, RH231."
  en: "Afinia's, EPM's and Electrohuila's codes serve too: MTF732-1, NC-RA2-101, RH231."
