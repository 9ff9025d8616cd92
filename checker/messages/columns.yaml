# What is said of a table's headers, and of the columns and sheets that were not read. It is seen in the terminal, in
# the verdicts of input.unread and on the desk's draft page. Most names and cells arrive between «».

# Headers
header_reordered:
  es: "el encabezado se repite con las columnas en otro orden: ordénelas igual, o pase esta tabla a otra hoja"
  en: "the header is repeated with its columns in another order: put them in the same order, or move this table to
    another sheet"
unit_does_not_fit:
  es: "la unidad {unit} del encabezado no sirve para «{field}»: corríjala"
  en: "the header's unit {unit} does not serve for «{field}»: correct it"
taken_as_chainage:
  es: "la columna {name} crece de fila en fila, y se leyó como distancia acumulada. Si son vanos, escriba «columns:
    {{{key}: table.span_m}}» en --defaults"
  en: "column {name} grows from row to row, and was read as a running distance. If it holds spans, write «columns:
    {{{key}: table.span_m}}» in --defaults"

# «columns» in the defaults, and the layouts of a library
not_a_field:
  es: "{name} no es un campo"
  en: "{name} is not a field"
not_a_circuit:
  es: "{name} no es un circuito: escriba un número, shield, neutral o cable"
  en: "{name} is not a circuit: write a number, shield, neutral or cable"
layout_not_used:
  es: "este formato de la biblioteca no se usó: {cause}"
  en: "this layout of the library was not used: {cause}"

# What was not read. {what} is one of the last group.
column_not_read:
  es: "no se leyó la columna {name}, que dice {cell} y parece dar {what}"
  en: "column {name} was not read; it says {cell}, and seems to give {what}"
column_read_in_part:
  es: "no se tomó toda la columna {name}: {why}"
  en: "not all of column {name} was taken in: {why}"
sheet_not_read:
  es: "no se leyó la hoja {name}{why}"
  en: "sheet {name} was not read{why}"
ignored_by_user:
  es: "se omitió a pedido del usuario"
  en: "left out at the user's word"

# The {why} of sheet_not_read
sheet_says:
  es: ", que dice {cell}"
  en: "; it says {cell}"
sheet_needs_columns:
  es: ", que requiere las columnas «{first}» y «{second}»"
  en: "; it needs the columns «{first}» and «{second}»"
sheet_has_stray_span:
  es: ", pues su vano de {start} a {end} no está en la tabla de apoyos"
  en: ", since its span from {start} to {end} is not in the table of structures"

# The remedies that follow. {key} names the column as the defaults file takes it.
offer_mapping:
  es: ". Si es así, escriba «columns: {{{key}: {field}}}» en --defaults"
  en: ". If so, write «columns: {{{key}: {field}}}» in --defaults"
offer_other_column:
  es: ". Si es así, delo en una columna «{label}», en lugar de esta"
  en: ". If so, give it in a «{label}» column instead"
header_of_a_guy:
  es: "Retenida: {label}"
  en: "Guy: {label}"
offer_ignoring:
  es: ". Si no afecta el diseño, escriba «columns: {{{key}: ignore}}» en --defaults"
  en: ". If it does not bear on the design, write «columns: {{{key}: ignore}}» in --defaults"

# What an unread column seems to give. The rules of checker/readers/tables/unread.yaml choose one.
gives_garbled_header:
  es: "un dato con el encabezado dañado por un cambio de codificación (escríbalo de nuevo)"
  en: "something whose header was damaged by a change of encoding (type it again)"
gives_removed_structure:
  es: "un apoyo que se retira, y que se tomó como sostén de la línea (borre su fila y corrija el vano)"
  en: "a structure to be removed, which still holds the line (delete its row and correct the span)"
gives_equipment:
  es: "equipos"
  en: "equipment"
gives_unaudited_result:
  es: "un resultado del diseñador que no se auditó"
  en: "a designer's result that was not audited"
gives_shared_poles:
  es: "otros cables que van en los mismos apoyos"
  en: "other wires that the same poles hold"
gives_other_wires:
  es: "cables que cargan el poste (se leen con un conductor del catálogo; la baja tensión, con su armado y su voltaje)"
  en: "wires that load the pole (they are read with a conductor of the catalog; low voltage, with assembly and voltage)"
gives_conductor:
  es: "el conductor"
  en: "the conductor"
gives_another_circuit:
  es: "otro circuito"
  en: "another circuit"
gives_guys:
  es: "retenidas"
  en: "guys"
gives_pole:
  es: "el poste"
  en: "the pole"
gives_pole_count:
  es: "una cuenta de postes de un tipo"
  en: "a count of poles of one type"
gives_assembly:
  es: "el armado"
  en: "the assembly"
gives_angle:
  es: "el ángulo de la línea"
  en: "the line's angle"
gives_coordinates:
  es: "coordenadas (titúlelas «Este» y «Norte», o «Latitud» y «Longitud»)"
  en: "coordinates (head them «East» and «North», or «Latitude» and «Longitude»)"
gives_several_circuits:
  es: "más de un circuito (póngalos todos en el armado, o cada uno en su ruta o en su grupo de columnas)"
  en: "more than one circuit (put them all in the assembly, or each in its own route or group of columns)"
gives_several_poles:
  es: "una estructura de varios postes"
  en: "a structure of several poles"
gives_another_order:
  es: "otro orden que el de las filas (ordene la tabla por ella)"
  en: "another order than the rows' (sort the table by it)"
gives_soil:
  es: "el suelo"
  en: "the soil"
gives_function:
  es: "la función de los apoyos"
  en: "the structures' functions"
gives_duplicate:
  es: "lo mismo que otra columna que sí se leyó"
  en: "the same thing as another column that was read"
gives_guy_height:
  es: "la altura de amarre de las retenidas, que se indica como distancia bajo la cima del poste"
  en: "the height at which the guys are attached, which is given as a distance below the pole's top"
gives_guy_rod:
  es: "la varilla de anclaje de las retenidas"
  en: "the anchor rod of the guys"
gives_foundation:
  es: "la cimentación"
  en: "the foundation"
gives_another_stringing:
  es: "otro tendido que el que se leyó (solo uno puede valer; ignore el otro)"
  en: "another stringing than the one that was read (only one can hold; ignore the other)"
gives_stringing:
  es: "el tendido"
  en: "the stringing"
gives_crossings:
  es: "cruces"
  en: "crossings"
gives_ground_heights:
  es: "alturas del terreno"
  en: "heights of the ground"
gives_heights:
  es: "alturas del poste o de los cables"
  en: "heights of the pole or of the wires"
gives_wire_data:
  es: "datos de los cables"
  en: "data on the wires"
gives_pole_data:
  es: "datos de los postes o de sus cargas"
  en: "data on the poles or their loads"
gives_design_data:
  es: "un dato del diseño"
  en: "a datum of the design"
gives_material:
  es: "el material de los postes"
  en: "the poles' material"
gives_marks:
  es: "algo que solo tienen algunos apoyos"
  en: "something that only some structures have"
gives_figures:
  es: "cifras que pueden ser del diseño"
  en: "figures that may be the design's"
gives_unknown_data:
  es: "datos que no se conocen"
  en: "data that are not known"
