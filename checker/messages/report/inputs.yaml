# The tables that show the design as it was read, in the PDF, the HTML page, the workbook and the CSV.
# The headings that other tables have too are in tables.yaml. The program adds the unit to a heading.
# Do not reword a column's heading: programs read the CSV by its headings, and it merges columns that are headed alike.

# Titles. Each names a worksheet, so it has at most 31 letters. `poles` is a heading too.
reading:
  es: "Lectura del archivo"
  en: "How the file was read"
site:
  es: "Sitio"
  en: "Site"
structures:
  es: "Apoyos"
  en: "Structures"
routes:
  es: "Rutas"
  en: "Routes"
assemblies:
  es: "Armados"
  en: "Assemblies"
equipment:
  es: "Equipos"
  en: "Equipment"
stated_loads:
  es: "Cargas declaradas"
  en: "Stated loads"
crossings:
  es: "Cruces"
  en: "Crossings"
poles:
  es: "Postes"
  en: "Poles"
wires:
  es: "Cables"
  en: "Wires"
insulators:
  es: "Aisladores"
  en: "Insulators"

# Rows of the site.
exposure_category:
  es: "Categoría de exposición"
  en: "Exposure category"
topography:
  es: "Topografía"
  en: "Topography"
soil:
  es: "Suelo"
  en: "Soil"

# Headings of structures.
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
foundation_side:
  es: "Lado del cimiento"
  en: "Foundation's side"
frame_spacing:
  es: "Separación de la H"
  en: "H-frame's spacing"
reviewed:
  es: "Se revisa"
  en: "Reviewed"
existing:
  es: "Existente"
  en: "Existing"

# Headings of routes and crossings.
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

# Headings of assemblies, guys, equipment and loads.
wire:
  es: "Cable"
  en: "Wire"
insulator:
  es: "Aislador"
  en: "Insulator"
below_top:
  es: "Bajo la cima"
  en: "Below the top"
azimuth:
  es: "Azimut"
  en: "Azimuth"
angle_from_ground:
  es: "Ángulo con el suelo"
  en: "Angle from the ground"
rod:
  es: "Varilla"
  en: "Rod"
on_pole:
  es: "En el poste"
  en: "On pole"

# Words in cells.
yes:
  es: "sí"
  en: "yes"
no:
  es: "no"
  en: "no"
