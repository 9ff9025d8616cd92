also:
  es: " (lo mismo en {cells})"
  en: " (the same in {cells})"
caution:
  es: "ATENCIÓN: "
  en: "WARNING: "
text:
  es: "{text}: "
  en: "{text}: "
owner_guy:
  es: "Retenidas, "
  en: "Guys, "
owner_equipment:
  es: "Equipos, "
  en: "Equipment, "
label:
  es: "{label}: "
  en: "{label}: "
yes:
  es: "sí"
  en: "yes"
not_audited:
  es: "no se auditaron todas las celdas de «{name}»: {cause}"
  en: "not every cell of «{name}» was audited: {cause}"
layout:
  es: "se reconoció el formato «{name}»"
  en: "the layout was recognised as «{name}»"
read:
  es: "columnas leídas: "
  en: "columns read: "
parsing_ignored:
  es: "columnas ignoradas: {names}"
  en: "columns ignored: {names}"
skipped:
  es: "filas omitidas por ser títulos, totales o notas: {rows}"
  en: "rows skipped as titles, totals or notes: {rows}"
no_count:
  es: "«{cell}» no es una cantidad"
  en: "«{cell}» is not a count"
second_row:
  es: "este dato ya se dio en la fila {row}"
  en: "this was already given in row {row}"
low_altitude:
  es: "la altitud es {value:g} m: si se quiso decir {meant:g} m, escríbala sin punto de miles"
  en: "the altitude is {value:g} m: if {meant:g} m was meant, write it with no thousands point"
twice:
  es: "el dato «{key}» ya se dio"
  en: "«{key}» was already given"
incomplete:
  es: "la fila requiere clase, nombre y dato"
  en: "the row needs a kind, a name and a key"
thousandth:
  es: "{value:g} {unit} parece {meant:g} {unit} con el punto de miles leído como decimal"
  en: "{value:g} {unit} looks like {meant:g} {unit} with its thousands point read as a decimal one"
fraction:
  es: "{value} puede ser {value} % o una celda con formato de porcentaje: escriba {percent:g}, o «{value} %» como
    texto"
  en: "{value} may be {value} % or a cell formatted as a percentage: write {percent:g}, or «{value} %» as text"
too_long:
  es: "«{text}» supera {n} caracteres"
  en: "«{text}» is over {n} characters"
or_declare:
  es: ", o diga «decimal: comma» o «decimal: point» en --defaults"
  en: ", or say «decimal: comma» or «decimal: point» in --defaults"
other_sign:
  es: "el signo del ángulo contradice a «{cell}»"
  en: "the angle's sign contradicts «{cell}»"
fill_in:
  es: "; escríbalo en una columna «{label}»"
  en: "; write it in a «{label}» column"
or_lend:
  es: ", o para todos en --defaults, como «{scope}: {{{key}: {value}}}»"
  en: ", or for all in --defaults, as in «{scope}: {{{key}: {value}}}»"
no_choice:
  es: "«{value}» no es uno de: {choices}"
  en: "«{value}» is not one of: {choices}"
no_table:
  es: "no se halló una tabla de estructuras: una fila de encabezados con «Apoyo» (o «Desde» y «Hasta») y otra
    columna conocida, como «Poste», y filas bajo ella. Con otros encabezados, dígalos en --defaults: «columns: {{Mi
    columna: structure.id}}»"
  en: "no table of structures was found: a row of headers with «Structure» (or «From» and «To») and another known
    column, such as «Pole», and rows under it. If yours are others, give them in --defaults: «columns: {{My column:
    structure.id}}»"
sheets_ignored:
  es: "hojas ignoradas: {names}"
  en: "sheets ignored: {names}"
unused:
  es: "ninguna columna se llama {names}"
  en: "no column is called {names}"
no_sheet:
  es: "el libro no tiene la hoja «{name}»"
  en: "the workbook has no sheet «{name}»"
needs:
  es: ", que requiere las columnas «{a}» y «{b}»"
  en: "; it needs the columns «{a}» and «{b}»"
stray_span:
  es: ", pues su vano de {a} a {b} no está en la tabla de apoyos"
  en: ", since its span from {a} to {b} is not in the table of structures"
row_too_wide:
  es: "la fila tiene {cells} celdas y el encabezado {headings}: un valor que contenga {delimiter}, como un decimal
    con coma, debe ir entre comillas"
  en: "the row has {cells} cells and the header {headings}: a value that holds {delimiter}, such as a decimal comma,
    must be in quotes"
