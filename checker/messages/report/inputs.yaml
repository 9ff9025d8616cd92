yes:
  es: "sí"
  en: "yes"
no:
  es: "no"
  en: "no"
below_top:
  es: "Bajo la cima"
  en: "Below the top"
offset:
  es: "Al eje"
  en: "Offset"
azimuth:
  es: "Azimut"
  en: "Azimuth"
poles:
  es: "Postes"
  en: "Poles"
wires:
  es: "Cables"
  en: "Wires"
insulators:
  es: "Aisladores"
  en: "Insulators"
how_file_read:
  es: "Lectura del archivo"
  en: "How the file was read"
exposure_category:
  es: "Categoría de exposición"
  en: "Exposure category"
topography:
  es: "Topografía"
  en: "Topography"
soil:
  es: "Suelo"
  en: "Soil"
item:
  es: "Dato"
  en: "Item"
site:
  es: "Sitio"
  en: "Site"
pole:
  es: "Poste"
  en: "Pole"
east:
  es: "Este"
  en: "East"
north:
  es: "Norte"
  en: "North"
elevation:
  es: "Cota"
  en: "Elevation"
embedment:
  es: "Empotramiento"
  en: "Embedment"
foundation_diameter:
  es: "Diámetro del cimiento"
  en: "Foundation's diameter"
h_frame_spacing:
  es: "Separación de la H"
  en: "H-frame's spacing"
reviewed:
  es: "Se revisa"
  en: "Reviewed"
foundation_side:
  es: "Lado del cimiento"
  en: "Foundation's side"
existing:
  es: "Existente"
  en: "Existing"
structures:
  es: "Apoyos"
  en: "Structures"
from:
  es: "Desde"
  en: "From"
to:
  es: "Hasta"
  en: "To"
voltage:
  es: "Tensión nominal"
  en: "Voltage"
daily_tension:
  es: "Tensión diaria"
  en: "Daily tension"
initial_tension:
  es: "Tensión inicial"
  en: "Initial tension"
length:
  es: "Longitud"
  en: "Length"
routes:
  es: "Rutas"
  en: "Routes"
insulator:
  es: "Aislador"
  en: "Insulator"
wire:
  es: "Cable"
  en: "Wire"
assemblies:
  es: "Armados"
  en: "Assemblies"
angle_from_ground:
  es: "Ángulo con el suelo"
  en: "Angle from the ground"
rod:
  es: "Varilla"
  en: "Rod"
on_pole:
  es: "En el poste"
  en: "On pole"
guys:
  es: "Retenidas"
  en: "Guys"
equipment:
  es: "Equipos"
  en: "Equipment"
stated_loads:
  es: "Cargas declaradas"
  en: "Stated loads"
height:
  es: "Altura"
  en: "Height"
crossings:
  es: "Cruces"
  en: "Crossings"
