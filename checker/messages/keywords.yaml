# The names of a design's keywords, such as `function: anchor`, as reports, drawings and findings print them.
# They stand inside sentences and table cells, so they are in lower case.

# The function of a structure
tangent:
  es: "alineación"
  en: "tangent"
angle:
  es: "ángulo"
  en: "angle"
anchor:
  es: "retención"
  en: "anchor"
terminal:
  es: "terminal"
  en: "terminal"

# The role of a wire
phase:
  es: "fase"
  en: "phase"
neutral:
  es: "neutro"
  en: "neutral"
shield:
  es: "guarda"
  en: "shield"
messenger:
  es: "mensajero"
  en: "messenger"

# What a span crosses
road:
  es: "vía"
  en: "road"
avenue:
  es: "avenida"
  en: "avenue"
crops:
  es: "cultivos"
  en: "crops"
forest:
  es: "bosque"
  en: "forest"
rail:
  es: "ferrocarril"
  en: "railway"
electrified_rail:
  es: "tren eléctrico"
  en: "electric railway"
river:
  es: "río"
  en: "river"
navigable_river:
  es: "río navegable"
  en: "navigable river"
sports_field:
  es: "campo deportivo"
  en: "sports field"
footbridge:
  es: "puente peatonal"
  en: "footbridge"
building:
  es: "edificación"
  en: "building"
sports_building:
  es: "gradería"
  en: "grandstand"
line:
  es: "otra línea"
  en: "another line"

# The area, the soil and the lie of the land
urban:
  es: "urbana"
  en: "urban"
soft:
  es: "blando"
  en: "soft"
medium:
  es: "medio"
  en: "medium"
hard:
  es: "duro"
  en: "hard"
very_hard:
  es: "muy duro"
  en: "very hard"
flat:
  es: "plano"
  en: "flat"
irregular:
  es: "quebrado"
  en: "irregular"
hill:
  es: "colina"
  en: "hill"
ridge:
  es: "loma"
  en: "ridge"
escarpment:
  es: "escarpe"
  en: "escarpment"
upwind:
  es: "barlovento"
  en: "upwind"
downwind:
  es: "sotavento"
  en: "downwind"

# The material of a pole
concrete:
  es: "concreto"
  en: "concrete"
steel:
  es: "acero"
  en: "steel"
fibreglass:
  es: "fibra de vidrio"
  en: "fibreglass"
wood:
  es: "madera"
  en: "wood"

# The covering and the family of a conductor
bare:
  es: "desnudo"
  en: "bare"
covered:
  es: "cubierto"
  en: "covered"
insulated:
  es: "aislado"
  en: "insulated"
copper:
  es: "cobre"
  en: "copper"
other:
  es: "otro"
  en: "other"

# Choices in the packs and their figures
any:
  es: "cualquiera"
  en: "any"
ground:
  es: "suelo"
  en: "ground"
design:
  es: "de diseño"
  en: "design"
least:
  es: "menor"
  en: "least"
width:
  es: "ancho"
  en: "width"
depth:
  es: "profundidad"
  en: "depth"

# The shape and the kind of a piece of equipment
box:
  es: "caja"
  en: "box"
cylinder:
  es: "cilindro"
  en: "cylinder"
capacitor:
  es: "condensador"
  en: "capacitor"
luminaire:
  es: "luminaria"
  en: "luminaire"
recloser:
  es: "reconectador"
  en: "recloser"
switch:
  es: "seccionador"
  en: "switch"
transformer:
  es: "transformador"
  en: "transformer"
telecom:
  es: "telecomunicaciones"
  en: "telecom"

# The kind of an insulator
clamp:
  es: "grapa"
  en: "clamp"
pin:
  es: "espigo"
  en: "pin"
post:
  es: "line post"
  en: "post"
spool:
  es: "carrete"
  en: "spool"
strain:
  es: "retención"
  en: "strain"
suspension:
  es: "suspensión"
  en: "suspension"

# The parts of a structure
equipment:
  es: "equipo"
  en: "equipment"
guy:
  es: "retenida"
  en: "guy"
insulator:
  es: "aislador"
  en: "insulator"
pole:
  es: "poste"
  en: "pole"
wire:
  es: "cable"
  en: "wire"

# The kind of an earth electrode
rod:
  es: "varilla"
  en: "rod"
butt_wrap:
  es: "espiral en la base"
  en: "butt wrap"

# Other choices
extruded:
  es: "extruido"
  en: "extruded"
rolled:
  es: "laminado"
  en: "rolled"
single:
  es: "sencillo"
  en: "single"
daily:
  es: "diaria"
  en: "daily"
intact_wind:
  es: "línea sana con viento"
  en: "intact line in the wind"
intact_cold:
  es: "línea sana en frío"
  en: "intact line in the cold"
