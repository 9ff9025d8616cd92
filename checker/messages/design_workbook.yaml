# The workbook that `apoyo template` and `apoyo convert -o design.xlsx` write.

# A design that cannot be written as a workbook.
text_too_long:
  es: "{text} no cabe en una celda: escriba el diseño en YAML"
  en: "{text} does not fit in a cell: write the design as YAML"

# The workbook is always in Spanish. From here on, the English only tells what the Spanish says.

# The note beside each row of the site that only some packs ask for.
site_field_of_a_pack:
  es: "Solo lo piden algunas normas: apoyo packs show dice cuáles datos pide cada una."
  en: "Only some norms ask for it: apoyo packs show says which data each one asks for."

# The sheet of instructions: a heading and a paragraph for each row. Most headings name a sheet.
overview_heading:
  es: "Apoyo"
  en: "Apoyo"
overview_help:
  es: "Diseño mecánico de una línea aérea de distribución. Lleno, este libro es un diseño completo: apoyo check
    diseño.xlsx --pack ID"
  en: "The mechanical design of an overhead distribution line. Filled in, this workbook is a whole design: apoyo check
    design.xlsx --pack ID"
site_heading:
  es: "Sitio"
  en: "Site"
site_help:
  es: "Altitud, zona, viento, suelo y temperaturas del proyecto."
  en: "The project's altitude, area, wind, soil and temperatures."
routes_heading:
  es: "Rutas"
  en: "Routes"
routes_help:
  es: "Una fila por circuito o ramal, con su tensión nominal, conductor, armado y tensión diaria. La baja tensión o un
    cable de comunicaciones en los mismos postes es otra ruta."
  en: "One row for each circuit or branch, with its nominal voltage, conductor, assembly and daily tension. Low
    voltage or a communications cable on the same poles is another route."
structures_heading:
  es: "Estructuras"
  en: "Structures"
structures_help:
  es: "Una fila por apoyo, en el orden de la ruta. Dé coordenadas, o vano y deflexión. Un apoyo que está en varias
    rutas se repite en cada una, y basta describirlo una vez. Una H o una estructura triple es una sola fila, con sus
    postes o con el código de su armado."
  en: "One row for each structure, in the order of the route. Give coordinates, or span and deflection. A structure on
    several routes is repeated in each, and need only be described once. An H or a triple frame is one row, with its
    poles or with its assembly's code."
guys_heading:
  es: "Retenidas"
  en: "Guys"
guys_help:
  es: "Una fila por retenida. Sin azimut se opone al tiro, y lo que falte se supone."
  en: "One row for each guy. With no azimuth it opposes the pull, and whatever is missing is assumed."
equipment_heading:
  es: "Equipos"
  en: "Equipment"
equipment_help:
  es: "Una fila por transformador, reconectador u otro equipo."
  en: "One row for each transformer, recloser or other equipment."
crossings_heading:
  es: "Cruces"
  en: "Crossings"
crossings_help:
  es: "Vías, ríos, edificaciones y otras líneas bajo el vano que sale de un apoyo."
  en: "Roads, rivers, buildings and other lines under the span that leaves a structure."
profile_heading:
  es: "Perfil"
  en: "Profile"
profile_help:
  es: "Opcional: cotas del terreno dentro de un vano."
  en: "Optional: ground levels within a span."
loads_heading:
  es: "Cargas"
  en: "Loads"
loads_help:
  es: "Opcional: fuerzas adicionales, transversales y longitudinales a la primera ruta."
  en: "Optional: extra forces, across and along the first route."
catalog_heading:
  es: "Catálogo"
  en: "Catalog"
catalog_help:
  es: "Opcional: materiales propios, un dato por fila, con las claves del formato de diseño. Por ejemplo: armado,
    mi-armado, wires.1.below_top_m, 0,2."
  en: "Optional: your own materials, one figure to a row, with the keys of the design format. For example: armado,
    my-assembly, wires.1.below_top_m, 0.2."
filling_in_heading:
  es: "Al llenar"
  en: "Filling in"
filling_in_help:
  es: "Los encabezados oscuros son lo esencial; los claros, opcionales. Los que tienen una marca roja traen una nota.
    Deje en blanco lo que no sepa: nunca se toma como cero. Un valor puede llevar su propia unidad, como 55 ft."
  en: "Dark headers are the essentials, and light ones are optional. Those with a red mark have a note. Leave blank
    what you do not know: it is never taken as zero. A value may carry its own unit, such as 55 ft."
