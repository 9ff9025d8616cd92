# Why a file is refused as a whole, before any of it is read. It is seen in the terminal and on the desk's draft page.

# A file that is of no use, whatever its format
empty:
  es: "el archivo está vacío"
  en: "the file is empty"
unknown:
  es: "este tipo de archivo no se lee: use una tabla (.xlsx, .xls, .xlsb, .ods, .csv), un mapa (.kml, .kmz, .geojson,
    .gpkg, .dxf, shapefiles en un .zip) o un diseño (.yaml, .json). Solo los shapefiles van comprimidos"
  en: "this kind of file is not read: use a table (.xlsx, .xls, .xlsb, .ods, .csv), a map (.kml, .kmz, .geojson, .gpkg,
    .dxf, shapefiles in a .zip) or a design (.yaml, .json). Only shapefiles go zipped"
markup_without_table:
  es: "el archivo es una página web sin tablas, o un XML que no se lee: ábralo en la hoja de cálculo y guárdelo como
    .xlsx"
  en: "the file is a web page with no table, or XML that is not read: open it in a spreadsheet and save it as .xlsx"

# A format that is recognised and not read. {what} and {remedy} come from the two groups below.
not_read:
  es: "no se lee {what}: {remedy}"
  en: "{what} is not read: {remedy}"

# What the file is
is_dwg:
  es: "un dibujo DWG"
  en: "a DWG drawing"
is_dgn:
  es: "un dibujo DGN"
  en: "a DGN drawing"
is_pdf:
  es: "un PDF"
  en: "a PDF"
is_pls_cadd_xml:
  es: "el XML de PLS-CADD"
  en: "PLS-CADD's XML"
is_pls_cadd_model:
  es: "un modelo de PLS-CADD"
  en: "a PLS-CADD model"
is_shapefile_part:
  es: "una parte suelta de un shapefile"
  en: "a lone part of a shapefile"
is_esri_json:
  es: "el JSON de Esri"
  en: "Esri's JSON"
is_gis_file:
  es: "este formato de SIG"
  en: "this GIS format"
is_rar_or_7z:
  es: "un archivo RAR o 7z"
  en: "a RAR or 7z archive"

# What to send instead
send_dxf:
  es: "en el programa de CAD, guárdelo como .dxf"
  en: "in the CAD program, save it as .dxf"
send_table_or_drawing:
  es: "exporte del programa de diseño la tabla de estructuras (.xlsx o .csv) o el plano (.dxf)"
  en: "from the design program, export the table of structures (.xlsx or .csv) or the drawing (.dxf)"
send_staking_table:
  es: "en PLS-CADD, copie la tabla de replanteo de estructuras (Staking Table) a una hoja de cálculo y guárdela como
    .xlsx o .csv"
  en: "in PLS-CADD, copy the structures' Staking Table to a spreadsheet and save it as .xlsx or .csv"
send_zipped_shapefile:
  es: "comprima en un .zip el .shp con su .dbf, su .shx y su .prj"
  en: "put the .shp in a .zip with its .dbf, .shx and .prj"
send_geopackage:
  es: "en el SIG, exporte las capas de apoyos y de líneas a un GeoPackage (.gpkg)"
  en: "in the GIS, export the layers of poles and lines to a GeoPackage (.gpkg)"
send_zip:
  es: "extráigalo, o comprímalo como .zip"
  en: "unpack it, or pack it as a .zip"
