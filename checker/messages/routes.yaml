# Refusals and notes on how the rows of a table make structures and routes. They are seen in the terminal, in a
# report's notes and on the desk's draft page. Most names and cells arrive between «».

# One row
pole_figures_disagree:
  es: "la longitud o la carga de esta fila no es la del poste {pole}, que es el que se revisó"
  en: "this row's length or load is not that of pole {pole}, which is the one checked"
may_be_ground_point:
  es: "{names} no tiene poste, y se tomó como apoyo: si es un punto del terreno, páselo a una hoja «Perfil»"
  en: "{names} has no pole, and was taken as a structure: if it is a point of the ground, move it to a sheet «Profile»"
three_phase_assumed:
  es: "{name} no dice sus fases, y se supone trifásico, que pesa más"
  en: "{name} does not give its phases, and is assumed to be three-phase, which is heavier"
over_sixty_minutes:
  es: "hay más de 60 minutos o segundos"
  en: "there are over 60 minutes or seconds"
deflection_both_ways:
  es: "el apoyo tiene deflexión a la izquierda y a la derecha"
  en: "the structure has a deflection both to the left and to the right"
not_a_position:
  es: "{cell} no es una latitud y una longitud"
  en: "{cell} is not a latitude and a longitude"
voltage_outside_level:
  es: "el nivel de tensión {level} va de {low:g} a {high:g} kV, y la ruta se revisaría a {kv:g} kV: escriba la tensión
    en kV"
  en: "voltage level {level} runs from {low:g} to {high:g} kV, and the route would be checked at {kv:g} kV: write the
    voltage in kV"

# Rows in order
structure_name_missing:
  es: "falta el nombre del apoyo"
  en: "the structure's name is missing"
row_skipped_as_total:
  es: "fila sin apoyo, omitida como total"
  en: "row with no structure, skipped as a total"
structure_in_two_rows:
  es: "el apoyo {name} está en dos filas seguidas, cada una con su vano"
  en: "structure {name} is in two rows running, each with its span"
values_disagree:
  es: "{value} no coincide con {other}, dado para lo mismo en {place}: corrija uno"
  en: "{value} disagrees with {other}, given for the same thing at {place}: correct one"
two_terminals:
  es: "entre dos terminales seguidos puede haber un vano o no haberlo: dígalo con una columna «Ruta»"
  en: "between two terminals running there may be a span or none: say which with a «Route» column"
new_route:
  es: "aquí empieza otra ruta, {route}: la anterior terminó en {last}"
  en: "another route, {route}, starts here: the one before ended at {last}"
single_structure:
  es: "la ruta {route} solo tiene este apoyo; un ramal empieza con una fila del apoyo del que sale"
  en: "route {route} has only this structure; a branch starts with a row for the pole that it leaves"
strays:
  es: "no hay un vano que llegue a {names}, o falta el resto de su ramal, así que sus cargas quedan sin verificar.
    Agregue ese vano (un ramal empieza con una fila del apoyo del que sale), o borre la fila si no es del proyecto"
  en: "no span reaches {names}, or the rest of its branch is missing, so its loads are left unchecked. Add that span (a
    branch starts with a row for the pole that it leaves), or delete the row if it is no part of the project"
taken_as_straight:
  es: "no hay ángulos, azimuts ni coordenadas para {routes}: se tomó como línea recta, y un apoyo donde gire puede
    aparecer como que cumple sin cumplir"
  en: "there are no angles, azimuths or coordinates for {routes}: it was taken as a straight line, and a structure where
    it turns may pass wrongly"

# Rows that name the previous or the next structure, and rows of spans
branch_starts:
  es: "{name} viene de {previous}: ahí empieza otra ruta, {route}"
  en: "{name} comes from {previous}: another route, {route}, starts there"
previous_not_followed:
  es: "la columna del apoyo anterior no sigue el orden de las filas y no se usó: cada apoyo se unió al de la fila
    siguiente"
  en: "the column of previous structures does not follow the rows and was not used: each structure was joined to the
    next row's"
previous_listed_later:
  es: "{name} viene de {other}, que está en una fila posterior: ordene las filas como la línea"
  en: "{name} comes from {other}, which is in a later row: put the rows in the line's order"
next_disagrees:
  es: "a {name} le sigue {other} según esta celda, pero no según las filas: ordénelas como la línea, o ignore la columna
    en «columns» de --defaults"
  en: "{name} is followed by {other} in this cell, but not in the rows: put them in the line's order, or ignore the
    column under «columns» in --defaults"
span_lacks_an_end:
  es: "al vano le falta uno de sus dos apoyos"
  en: "the span lacks one of its two structures"

# The rows that «only» does not choose. {choice} is such as "ALIMENTADOR = A1".
rows_left_out:
  es: "solo se revisó lo que tiene {choice}. Filas omitidas: {rows} de {total}. Apoyos omitidos: {structures}"
  en: "only what has {choice} was checked. Rows left out: {rows} of {total}. Structures left out: {structures}"
strays_left_out:
  es: "también se omitió {names}, pues no queda en ninguna de las líneas elegidas"
  en: "also left out, as they lie on no chosen line: {names}"

# Several sheets
sheet_adds_data:
  es: "esta hoja repite apoyos de otra: se leyó como más datos de ellos, no como otra ruta"
  en: "this sheet repeats another's structures: it was read as more data on them, not as a route"
sheet_is_another_line:
  es: "esta hoja no comparte ningún apoyo con las anteriores y se leyó como otra línea: si las continúa, repita en su
    primera fila el apoyo del que sale, o ese vano no se revisa"
  en: "this sheet shares no structure with the earlier ones and was read as another line: if it continues them, repeat
    in its first row the pole that it leaves, or that span is not checked"
sheet_is_another_network:
  es: "esta hoja y {other} dan redes distintas sobre los mismos apoyos: dé a cada una su columna «Ruta», con su
    conductor, tensión y armado"
  en: "this sheet and {other} give different networks on the same structures: give each a «Route» column, with its
    conductor, voltage and assembly"
names_repeated_across_sheets:
  es: "un nombre repetido en otra hoja es el mismo apoyo: si son otros, nómbrelos distinto; si es otro circuito, dé una
    columna «Ruta»; si la hoja no debe leerse, liste las demás en «sheets» de --defaults"
  en: "a name repeated in another sheet is the same structure: if they are others, name them apart; for another circuit,
    give a «Route» column; if the sheet is not to be read, list the others under «sheets» in --defaults"
name_missing:
  es: "falta el nombre de la ruta o del apoyo"
  en: "the route's or structure's name is missing"
route_without_structures:
  es: "ningún apoyo está en la ruta {name}"
  en: "no structure is on route {name}"
no_such_structure:
  es: "no hay ningún apoyo {name}"
  en: "there is no structure {name}"
no_such_span:
  es: "de {name} no sale ese vano"
  en: "no such span leaves {name}"
several_spans_leave:
  es: "de {name} salen varios vanos: diga la ruta o el apoyo siguiente"
  en: "several spans leave {name}: give the route or the next structure"

# Titles. {label} is the field's name in a workbook.
taken_from_title:
  es: "«{label}» se tomó de este título: {text}"
  en: "«{label}» was taken from this title: {text}"
title_not_used:
  es: "aquí dice {text}, pero como «{label}» se usó {used}: si es otro, dígalo en una columna"
  en: "this says {text}, but {used} was used as «{label}»: if it is another, give it in a column"
title_names_other_wires:
  es: "el título dice {text}, y la tabla solo trae un circuito sin más cables (dé su armado, o un grupo de columnas)"
  en: "the title says {text}, and the table has one circuit and no other wire (give its assembly, or a column group)"

# Assemblies. The last three are the {why} of columns.column_read_in_part.
assembly_assumed:
  es: "{pole} no trae armado en esta ruta: se le supuso {assembly}"
  en: "{pole} has no assembly on this route: {assembly} was assumed"
tap_without_branch:
  es: "{pole} lleva además el armado {assembly}, y de él no sale ningún ramal de la tabla: agregue el ramal"
  en: "{pole} also carries assembly {assembly}, and no branch of the table leaves it: add the branch"
pole_count_disagrees:
  es: "en {pole} dice {stated:g}, y el armado {code} va en {poles} poste(s), con los que se revisó: corrija la cantidad
    o el armado"
  en: "at {pole} it says {stated:g}, and assembly {code} stands on {poles} pole(s), with which it was checked: correct
    the count or the assembly"
wire_disagrees:
  es: "dice {stated}, y el armado de {pole} ya lleva ese cable en {own}, con el que se revisó: si es otro, defina el
    armado en «catalog»"
  en: "it says {stated}, and the assembly of {pole} already has that wire in {own}, with which it was checked: if it is
    another, define the assembly under «catalog»"

# Circuits
other_wires_as_route:
  es: "estos cables se leyeron como la ruta {route}, de {first} a {last}"
  en: "these wires were read as route {route}, from {first} to {last}"
each_span_a_section:
  es: "la tensión cambia de un vano al siguiente, así que cada vano se tomó como un cantón"
  en: "the tension changes from one span to the next, so each span was taken as a section"

# A change along a route. The first message is the {change} of the other four.
value_changes:
  es: "«{label}» pasa de {before} a {after}"
  en: "«{label}» goes from {before} to {after}"
cut_at_change:
  es: "{change}: la ruta sigue desde aquí como {route}"
  en: "{change}: from here the route goes on as {route}"
change_at_last_structure:
  es: "{change} en el último apoyo, que no tiene vano adelante: deje la celda en blanco"
  en: "{change} at the last structure, which has no span ahead: leave the cell blank"
wires_change_off_anchor:
  es: "{change} en un apoyo que no es de anclaje; si son lo mismo, escríbalos igual"
  en: "{change} at a structure that is not an anchor; if they are the same, write them alike"
stringing_changes_off_anchor:
  es: "{change} en un apoyo que no es de anclaje; si cada vano se tensa aparte, escriba «route: {{clamped: true}}» en
    --defaults"
  en: "{change} at a structure that is not an anchor; if each span is strung by itself, write «route: {{clamped: true}}»
    in --defaults"

# Text beside the columns, and the edges of routes
note_names_loads:
  es: "el archivo dice {text}, pero la tabla no trae esos equipos o cables. Agréguelos en sus columnas"
  en: "the file says {text}, but the table does not have that equipment or those wires. Add them in their columns"
open_remark:
  es: "el archivo dice {text}, que puede afectar el diseño y no se leyó. Escriba ese dato en su columna o en los
    valores por defecto, y quite el texto"
  en: "the file says {text}, which may bear on the design and was not read. Give that value in its column or in the
    defaults, and remove the text"
note_on_another_site:
  es: "el archivo dice {text}, pero el diseño se verificó con otro dato del sitio. Corrija el que esté errado"
  en: "the file says {text}, but the design was checked on another value for the site. Correct whichever is wrong"
wires_in_passing:
  es: "el texto {text} habla de cables que la tabla no describe. Agréguelos como otra ruta o en sus columnas"
  en: "the text {text} speaks of wires that the table does not describe. Add them as another route or in their columns"
span_between_routes:
  es: "la ruta cambia después de {last}, que tiene un vano adelante, así que ese vano se llevó hasta {next}"
  en: "the route changes after {last}, which has a span ahead, so that span was taken to end at {next}"
joined_again:
  es: "la ruta {route} tiene los mismos cables que {other} y sigue desde su final, así que se tomaron como una sola"
  en: "route {route} has the same wires as {other} and goes on from its end, so the two were taken as one"
