send_table:
  es: "en PLS-CADD, copie la tabla de replanteo de estructuras (Staking Table) a una hoja de cálculo y guárdela como
    .xlsx o .csv"
  en: "in PLS-CADD, copy the structures' Staking Table to a spreadsheet and save it as .xlsx or .csv"
save_dxf:
  es: "en el programa de CAD, guárdelo como .dxf"
  en: "in the CAD program, save it as .dxf"
export_layers:
  es: "en el SIG, exporte las capas de apoyos y de líneas a un GeoPackage (.gpkg)"
  en: "in the GIS, export the layers of poles and lines to a GeoPackage (.gpkg)"
dwg_drawing:
  es: "un dibujo DWG"
  en: "a DWG drawing"
dgn_drawing:
  es: "un dibujo DGN"
  en: "a DGN drawing"
pdf:
  es: "un PDF"
  en: "a PDF"
from_design_program:
  es: "exporte del programa de diseño la tabla de estructuras (.xlsx o .csv) o el plano (.dxf)"
  en: "from the design program, export the table of structures (.xlsx or .csv) or the drawing (.dxf)"
pls_cadd_xml:
  es: "el XML de PLS-CADD"
  en: "PLS-CADD's XML"
pls_cadd_model:
  es: "un modelo de PLS-CADD"
  en: "a PLS-CADD model"
lone_part_shapefile:
  es: "una parte suelta de un shapefile"
  en: "a lone part of a shapefile"
put_shp_zip_dbf:
  es: "comprima en un .zip el .shp con su .dbf, su .shx y su .prj"
  en: "put the .shp in a .zip with its .dbf, .shx and .prj"
esri_json:
  es: "el JSON de Esri"
  en: "Esri's JSON"
this_gis_format:
  es: "este formato de SIG"
  en: "this GIS format"
rar_or_7z_archive:
  es: "un archivo RAR o 7z"
  en: "a RAR or 7z archive"
unpack_it:
  es: "extráigalo, o comprímalo como .zip"
  en: "unpack it, or pack it as a .zip"
not_read:
  es: "no se lee {what}: {remedy}"
  en: "{what} is not read: {remedy}"
unknown:
  es: "este tipo de archivo no se lee: use una tabla (.xlsx, .xls, .xlsb, .ods, .csv), un mapa (.kml, .kmz,
    .geojson, .gpkg, .dxf, shapefiles en un .zip) o un diseño (.yaml, .json). Solo los shapefiles van comprimidos"
  en: "this kind of file is not read: use a table (.xlsx, .xls, .xlsb, .ods, .csv), a map (.kml, .kmz, .geojson,
    .gpkg, .dxf, shapefiles in a .zip) or a design (.yaml, .json). Only shapefiles go zipped"
empty:
  es: "el archivo está vacío"
  en: "the file is empty"
markup:
  es: "el archivo es una página web sin tablas, o un XML que no se lee: ábralo en la hoja de cálculo y guárdelo como
    .xlsx"
  en: "the file is a web page with no table, or XML that is not read: open it in a spreadsheet and save it as .xlsx"
