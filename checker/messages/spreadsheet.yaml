# Refusals and notes on a workbook's sheets, rows and cells. They are seen in the terminal, in a report's notes and on
# the desk's draft page. Most names and cells arrive between «». Columns have columns.yaml, and routes routes.yaml.

# Added to the remarks of any reader
warning_prefix:
  es: "ATENCIÓN: "
  en: "WARNING: "
same_in_other_cells:
  es: " (lo mismo en {cells})"
  en: " (the same in {cells})"

# The workbook as a whole
no_table:
  es: "no se halló una tabla de estructuras: una fila de encabezados con «Apoyo» (o «Desde» y «Hasta») y otra columna
    conocida, como «Poste», y filas bajo ella. Con otros encabezados, dígalos en --defaults: «columns: {{Mi columna:
    structure.id}}»"
  en: "no table of structures was found: a row of headers with «Structure» (or «From» and «To») and another known
    column, such as «Pole», and rows under it. If yours are others, give them in --defaults: «columns: {{My column:
    structure.id}}»"
no_such_sheet:
  es: "el libro no tiene la hoja {name}"
  en: "the workbook has no sheet {name}"
sheets_ignored:
  es: "hojas ignoradas: {names}"
  en: "sheets ignored: {names}"
no_such_column:
  es: "ninguna columna se llama {names}"
  en: "no column is called {names}"

# How each table was read. {columns} is a list of «header» → field.
layout_recognised:
  es: "se reconoció el formato {name}"
  en: "the layout was recognised as {name}"
columns_read:
  es: "columnas leídas: {columns}"
  en: "columns read: {columns}"
columns_ignored:
  es: "columnas ignoradas: {names}"
  en: "columns ignored: {names}"
rows_skipped:
  es: "filas omitidas por ser títulos, totales o notas: {rows}"
  en: "rows skipped as titles, totals or notes: {rows}"
hidden_rows:
  es: "hay filas ocultas, que se revisaron como las demás: {rows}. Si no son del proyecto, bórrelas"
  en: "there are hidden rows, which were checked like the others: {rows}. If they are no part of the project, delete
    them"
struck_rows:
  es: "hay filas con texto tachado, que se revisaron como si no lo estuviera: {rows}. Si ya no vale, bórrelo"
  en: "there are rows with struck-through text, which were checked as if it stood: {rows}. If it no longer holds,
    delete it"
comments_not_read:
  es: "hay comentarios que hablan del diseño y no se tuvieron en cuenta: {comments}. Si cambian un dato, escríbalo en
    su celda"
  en: "there are comments that speak of the design and were not taken into account: {comments}. If they change a value,
    write it in its cell"
poor_condition:
  es: "el archivo señala un daño o un mal estado en {names}. La revisión supone que todo conserva su resistencia
    nominal: confírmelo en campo, o prevea su cambio"
  en: "the file reports damage or a poor condition at {names}. The check assumes that everything keeps its rated
    strength: confirm that on site, or plan a replacement"
results_not_audited:
  es: "no se auditaron todas las celdas de {name}: {cause}"
  en: "not every cell of {name} was audited: {cause}"

# A row or a cell that cannot be read
row_too_wide:
  es: "la fila tiene {cells} celdas y el encabezado {headings}: un valor que contenga {delimiter}, como un decimal con
    coma, debe ir entre comillas"
  en: "the row has {cells} cells and the header {headings}: a value that holds {delimiter}, such as a decimal comma,
    must be in quotes"
cell_too_long:
  es: "{text} supera {limit} caracteres"
  en: "{text} is over {limit} characters"
not_a_count:
  es: "{cell} no es una cantidad"
  en: "{cell} is not a count"
tensions_by_state:
  es: "{text} no dice en qué estado va cada tiro; escríbalo como {{ice: 900}}"
  en: "{text} does not say which state each tension is for; write it as {{ice: 900}}"
lost_thousands:
  es: "{value:g} {unit} parece {meant:g} {unit} con el punto de miles leído como decimal"
  en: "{value:g} {unit} looks like {meant:g} {unit} with its thousands point read as a decimal one"
percentage_or_fraction:
  es: "{value} puede ser {value} % o una celda con formato de porcentaje: escriba {percent:g}, o «{value} %» como texto"
  en: "{value} may be {value} % or a cell formatted as a percentage: write {percent:g}, or «{value} %» as text"
sign_contradicts_side:
  es: "el signo del ángulo contradice a {cell}"
  en: "the angle's sign contradicts {cell}"

# Added after the refusal of a number such as 1.050.
or_declare_decimal:
  es: ", o diga «decimal: comma» o «decimal: point» en --defaults"
  en: ", or say «decimal: comma» or «decimal: point» in --defaults"

# Put before the refusal of a cell that holds YAML.
cell_prefix:
  es: "{text}: "
  en: "{text}: "

# The sheets of the site and of the catalog
site_value_repeated:
  es: "este dato ya se dio en la fila {row}"
  en: "this was already given in row {row}"
altitude_lost_thousands:
  es: "la altitud es {value:g} m: si se quiso decir {meant:g} m, escríbala sin punto de miles"
  en: "the altitude is {value:g} m: if {meant:g} m was meant, write it with no thousands point"
catalog_row_incomplete:
  es: "la fila requiere clase, nombre y dato"
  en: "the row needs a kind, a name and a key"
catalog_value_repeated:
  es: "el dato {key} ya se dio"
  en: "{key} was already given"

# What fits an error of the design's model to a table. {label} is the field's name in a workbook.
field_prefix:
  es: "{label}: "
  en: "{label}: "
not_a_choice:
  es: "{value} no es uno de: {choices}"
  en: "{value} is not one of: {choices}"
write_in_a_column:
  es: "; escríbalo en una columna «{label}»"
  en: "; write it in a «{label}» column"
or_give_a_default:
  es: ", o para todos en --defaults, como {setting}"
  en: ", or for all in --defaults, as in {setting}"
