# Why a file, or one cell of it, cannot be opened. Each follows the file's name or the cell's place.

# A whole file.
damaged:
  es: "el archivo está dañado o protegido con contraseña ({why})"
  en: "the file is damaged or protected by a password ({why})"
worksheet_too_large:
  es: "la tabla supera el límite de {rows} filas o {cells} celdas; borre lo que haya lejos de ella"
  en: "the table is over the limit of {rows} rows or {cells} cells; delete what lies far from it"
archive_too_large:
  es: "descomprimido supera el límite de {mb} MB o {members} partes"
  en: "unpacked, it is over the limit of {mb} MB or {members} parts"
xml_doctype:
  es: "no se admite XML con DOCTYPE ni entidades"
  en: "XML with a DOCTYPE or entities is not accepted"
xml_too_large:
  es: "el XML supera el límite de {depth} niveles o {elements} elementos"
  en: "the XML is over the limit of {depth} levels or {elements} elements"
unclosed_quote:
  es: "unas comillas abiertas en esta fila no se cierran"
  en: "a quote opened in this row is not closed"
xlsb_cells_not_read:
  es: "esta hoja tiene celdas en una forma que no se lee: guarde el libro como .xlsx"
  en: "this sheet has cells in a form that is not read: save the workbook as .xlsx"

# One cell.
date_cell:
  es: "la hoja de cálculo convirtió esta celda en fecha u hora ({shown}): déle formato de texto y escríbala de nuevo"
  en: "the spreadsheet turned this cell into a date or a time ({shown}): format it as text and type it again"
error_cell:
  es: "la celda tiene el error {shown}"
  en: "the cell holds the error {shown}"
uncalculated_cell:
  es: "la fórmula no tiene valor guardado: abra el archivo, recalcule y guárdelo"
  en: "the formula has no stored value: open the file, recalculate and save it"

# Maps.
geojson_syntax:
  es: "error de sintaxis: {why}"
  en: "syntax error: {why}"
geojson_geometry:
  es: "la geometría no es GeoJSON válido"
  en: "the geometry is not valid GeoJSON"
shapefile_without_dbf:
  es: "falta {name}, que trae los atributos: comprima el .shp con su .dbf, su .shx y su .prj"
  en: "{name}, which holds the attributes, is missing: zip the .shp with its .dbf, .shx and .prj"
not_coordinates:
  es: "{written} no son coordenadas"
  en: "{written} are not coordinates"
