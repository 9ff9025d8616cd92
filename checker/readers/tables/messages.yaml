# What the table reader says, by the step that says it. One message a cause; where there is a remedy, it is named,
# and it must work when it is followed to the letter.

# outline.py
reordered:
  es: 'el encabezado se repite con las columnas en otro orden: ordénelas igual, o pase esta tabla a otra hoja'
  en: 'the header is repeated with its columns in another order: put them in the same order, or move this table to
    another sheet'

# layouts.py
not_a_circuit:
  es: '«{name}» no es un circuito: escriba un número, shield, neutral o cable'
  en: '«{name}» is not a circuit: write a number, shield, neutral or cable'
bad_layout:
  es: 'este formato de la biblioteca no se usó: '
  en: 'this layout of the library was not used: '
not_a_field:
  es: «{name}» no es un campo
  en: «{name}» is not a field

# planning.py
bad_unit:
  es: 'la unidad «{unit}» del encabezado no sirve para «{field}»: corríjala'
  en: 'the header''s unit «{unit}» does not serve for «{field}»: correct it'

# unread.py
column:
  es: no se leyó la columna «{name}», que dice «{cell}» y parece dar {what}
  en: column «{name}» was not read; it says «{cell}», and seems to give {what}
map:
  es: '. Si es así, escriba «columns: {{{key}: {field}}}» en --defaults'
  en: '. If so, write «columns: {{{key}: {field}}}» in --defaults'
move:
  es: . Si es así, delo en una columna «{label}», en lugar de esta
  en: . If so, give it in a «{label}» column instead
ignore:
  es: '. Si no afecta el diseño, escriba «columns: {{{key}: ignore}}» en --defaults'
  en: '. If it does not bear on the design, write «columns: {{{key}: ignore}}» in --defaults'
in_part:
  es: 'no se tomó toda la columna «{name}»: {why}'
  en: 'not all of column «{name}» was taken in: {why}'
sheet:
  es: no se leyó la hoja «{name}»{why}
  en: sheet «{name}» was not read{why}
says:
  es: ', que dice «{cell}»'
  en: ; it says «{cell}»
ignored:
  es: se omitió a pedido del usuario
  en: left out at the user's word

# values.py
other_sign:
  es: el signo del ángulo contradice a «{cell}»
  en: the angle's sign contradicts «{cell}»
thousandth:
  es: '{value:g} {unit} parece {meant:g} {unit} con el punto de miles leído como decimal'
  en: '{value:g} {unit} looks like {meant:g} {unit} with its thousands point read as a decimal one'
too_long:
  es: «{text}» supera {n} caracteres
  en: «{text}» is over {n} characters
or_declare:
  es: ', o diga «decimal: comma» o «decimal: point» en --defaults'
  en: ', or say «decimal: comma» or «decimal: point» in --defaults'
fraction:
  es: '{value} puede ser {value} % o una celda con formato de porcentaje: escriba {percent:g}, o «{value} %» como
    texto'
  en: '{value} may be {value} % or a cell formatted as a percentage: write {percent:g}, or «{value} %» as text'

# parsing.py
layout:
  es: se reconoció el formato «{name}»
  en: the layout was recognised as «{name}»
read:
  es: 'columnas leídas: '
  en: 'columns read: '
parsing_ignored:
  es: 'columnas ignoradas: {names}'
  en: 'columns ignored: {names}'
skipped:
  es: 'filas omitidas por ser títulos, totales o notas: {rows}'
  en: 'rows skipped as titles, totals or notes: {rows}'
too_wide:
  es: 'la fila tiene {cells} celdas y el encabezado {headings}: un valor que contenga {delimiter}, como un decimal con
    coma, debe ir entre comillas'
  en: 'the row has {cells} cells and the header {headings}: a value that holds {delimiter}, such as a decimal comma,
    must be in quotes'
no_count:
  es: «{cell}» no es una cantidad
  en: «{cell}» is not a count
not_audited:
  es: 'no se auditaron todas las celdas de «{name}»: {cause}'
  en: 'not every cell of «{name}» was audited: {cause}'

# lists.py
incomplete:
  es: la fila requiere clase, nombre y dato
  en: the row needs a kind, a name and a key
twice:
  es: el dato «{key}» ya se dio
  en: «{key}» was already given
second_row:
  es: este dato ya se dio en la fila {row}
  en: this was already given in row {row}
low_altitude:
  es: 'la altitud es {value:g} m: si se quiso decir {meant:g} m, escríbala sin punto de miles'
  en: 'the altitude is {value:g} m: if {meant:g} m was meant, write it with no thousands point'

# shorthand.py
half_a_pole:
  es: un poste requiere su longitud y su carga de rotura
  en: a pole needs both its length and its breaking load
other_pole:
  es: la longitud o la carga de esta fila no es la del poste {pole}, que es el que se revisó
  en: this row's length or load is not that of pole {pole}, which is the one checked
both_ways:
  es: el apoyo tiene deflexión a la izquierda y a la derecha
  en: the structure has a deflection both to the left and to the right
over_sixty:
  es: hay más de 60 minutos o segundos
  en: there are over 60 minutes or seconds
no_position:
  es: «{cell}» no es una latitud y una longitud
  en: «{cell}» is not a latitude and a longitude
other_level:
  es: 'el nivel de tensión {level} va de {low:g} a {high:g} kV, y la ruta se revisaría a {kv:g} kV: escriba la tensión
    en kV'
  en: 'voltage level {level} runs from {low:g} to {high:g} kV, and the route would be checked at {kv:g} kV: write the
    voltage in kV'

# runs.py
disagree:
  es: '«{value}» no coincide con «{other}», dado para lo mismo en {place}: corrija uno'
  en: '«{value}» disagrees with «{other}», given for the same thing at {place}: correct one'
nameless:
  es: falta el nombre del apoyo
  en: the structure's name is missing
runs_twice:
  es: el apoyo {name} está en dos filas seguidas, cada una con su vano
  en: structure {name} is in two rows running, each with its span
total:
  es: fila sin apoyo, omitida como total
  en: row with no structure, skipped as a total
two_terminals:
  es: 'entre dos terminales seguidos puede haber un vano o no haberlo: dígalo con una columna «Ruta»'
  en: 'between two terminals running there may be a span or none: say which with a «Route» column'
new_route:
  es: 'aquí empieza otra ruta, {route}: la anterior terminó en {last}'
  en: 'another route, {route}, starts here: the one before ended at {last}'

# links.py
branch:
  es: '{name} viene de {previous}: ahí empieza otra ruta, «{route}»'
  en: '{name} comes from {previous}: another route, «{route}», starts there'
not_followed:
  es: 'la columna del apoyo anterior no sigue el orden de las filas y no se usó: cada apoyo se unió al de la fila
    siguiente'
  en: 'the column of previous structures does not follow the rows and was not used: each structure was joined to the
    next row''s'
listed_later:
  es: '{name} viene de {other}, que está en una fila posterior: ordene las filas como la línea'
  en: '{name} comes from {other}, which is in a later row: put the rows in the line''s order'
not_next:
  es: 'a {name} le sigue {other} según esta celda, pero no según las filas: ordénelas como la línea, o ignore la
    columna en «columns» de --defaults'
  en: '{name} is followed by {other} in this cell, but not in the rows: put them in the line''s order, or ignore the
    column under «columns» in --defaults'
one_end:
  es: al vano le falta uno de sus dos apoyos
  en: the span lacks one of its two structures

# geometry.py
which_span:
  es: 'el primer y el último apoyo de la ruta tienen vano, y no se sabe si es el de adelante o el de atrás: deje uno
    en blanco'
  en: 'the route''s first and last structures both have a span, which may be the one ahead or the one behind: leave
    one blank'
behind:
  es: el vano de cada fila se leyó como el que llega al apoyo
  en: each row's span was read as the one that arrives at the structure
from_chainage:
  es: vanos calculados de las abscisas
  en: spans worked out from the chainages
other_chainage:
  es: las abscisas dan {chained:g} m entre «{a}» y «{b}», y el vano dice {span:g} m
  en: the chainages give {chained:g} m between «{a}» and «{b}», and the span says {span:g} m
spans_kept:
  es: ; se usaron los vanos
  en: ; the spans were used
azimuth_behind:
  es: el azimut de cada fila se leyó como el del vano que llega al apoyo
  en: each row's azimuth was read as that of the span that arrives at the structure
no_side:
  es: «{side}» no es derecha ni izquierda
  en: «{side}» is neither right nor left
no_heading:
  es: 'la ruta {route} comparte el apoyo {name} con otra y nada dice hacia dónde va: dé coordenadas, o su azimut en
    una columna «Azimut»'
  en: 'route {route} shares structure {name} with another and nothing says which way it goes: give coordinates, or its
    azimuth in an «Azimuth» column'
branch_angle:
  es: 'ángulo del ramal medido desde el vano que llega a {name}: azimut {azimuth:.2f}°'
  en: 'branch angle measured from the span that arrives at {name}: azimuth {azimuth:.2f}°'

# framing.py
borrowed:
  es: '«{pole}» no trae armado en esta ruta: se le supuso «{assembly}»'
  en: '«{pole}» has no assembly on this route: «{assembly}» was assumed'
other_count:
  es: 'en «{pole}» dice {n:g}, y el armado «{code}» va en {poles} poste(s), con los que se revisó: corrija la cantidad
    o el armado'
  en: 'at «{pole}» it says {n:g}, and assembly «{code}» stands on {poles} pole(s), with which it was checked: correct
    the count or the assembly'
idle_tap:
  es: '«{pole}» lleva además el armado «{assembly}», y de él no sale ningún ramal de la tabla: agregue el ramal'
  en: '«{pole}» also carries assembly «{assembly}», and no branch of the table leaves it: add the branch'
other_wire:
  es: 'dice «{stated}», y el armado de «{pole}» ya lleva ese cable en «{own}», con el que se revisó: si es otro,
    defina el armado en «catalog»'
  en: 'it says «{stated}», and the assembly of «{pole}» already has that wire in «{own}», with which it was checked:
    if it is another, define the assembly under «catalog»'

# circuits.py
one_stop:
  es: la ruta «{route}» solo tiene este apoyo; un ramal empieza con una fila del apoyo del que sale
  en: route «{route}» has only this structure; a branch starts with a row for the pole that it leaves
change:
  es: «{key}» pasa de «{before}» a «{after}»
  en: «{key}» goes from «{before}» to «{after}»
not_held:
  es: ' en un apoyo que no es de anclaje; si son lo mismo, escríbalos igual'
  en: ' at a structure that is not an anchor; if they are the same, write them alike'
not_clamped:
  es: ' en un apoyo que no es de anclaje; si cada vano se tensa aparte, escriba «route: {clamped: true}» en
    --defaults'
  en: ' at a structure that is not an anchor; if each span is strung by itself, write «route: {clamped: true}» in
    --defaults'
at_the_end:
  es: ' en el último apoyo, que no tiene vano adelante: deje la celda en blanco'
  en: ' at the last structure, which has no span ahead: leave the cell blank'
cut:
  es: ': la ruta sigue desde aquí como «{route}»'
  en: ': from here the route goes on as «{route}»'
other_wires:
  es: estos cables se leyeron como la ruta «{route}», de «{first}» a «{last}»
  en: these wires were read as route «{route}», from «{first}» to «{last}»

# titles.py
from_a_title:
  es: '«{key}» se tomó de este título: «{text}»'
  en: '«{key}» was taken from this title: «{text}»'
not_used:
  es: 'aquí dice «{text}», pero como «{key}» se usó «{used}»: si es otro, dígalo en una columna'
  en: 'this says «{text}», but «{used}» was used as «{key}»: if it is another, give it in a column'

# line.py
no_structure:
  es: no hay ningún apoyo «{name}»
  en: there is no structure «{name}»
no_name:
  es: falta el nombre de la ruta o del apoyo
  en: the route's or structure's name is missing
no_stops:
  es: ningún apoyo está en la ruta «{name}»
  en: no structure is on route «{name}»
no_span:
  es: de {name} no sale ese vano
  en: no such span leaves {name}
line_which_span:
  es: 'de {name} salen varios vanos: diga la ruta o el apoyo siguiente'
  en: 'several spans leave {name}: give the route or the next structure'
supplement:
  es: 'esta hoja repite apoyos de otra: se leyó como más datos de ellos, no como otra ruta'
  en: 'this sheet repeats another''s structures: it was read as more data on them, not as a route'
other_network:
  es: 'esta hoja y «{other}» dan redes distintas sobre los mismos apoyos: dé a cada una su columna «Ruta», con su
    conductor, tensión y armado'
  en: 'this sheet and «{other}» give different networks on the same structures: give each a «Route» column, with its
    conductor, voltage and assembly'
same_names:
  es: 'un nombre repetido en otra hoja es el mismo apoyo: si son otros, nómbrelos distinto; si es otro circuito, dé
    una columna «Ruta»; si la hoja no debe leerse, liste las demás en «sheets» de --defaults'
  en: 'a name repeated in another sheet is the same structure: if they are others, name them apart; for another
    circuit, give a «Route» column; if the sheet is not to be read, list the others under «sheets» in --defaults'
apart:
  es: 'esta hoja no comparte ningún apoyo con las anteriores y se leyó como otra línea: si las continúa, repita en su
    primera fila el apoyo del que sale, o ese vano no se revisa'
  en: 'this sheet shares no structure with the earlier ones and was read as another line: if it continues them, repeat
    in its first row the pole that it leaves, or that span is not checked'
straight:
  es: 'no hay ángulos, azimuts ni coordenadas para {routes}: se tomó como línea recta, y un apoyo donde gire puede
    aparecer como que cumple sin cumplir'
  en: 'there are no angles, azimuths or coordinates for {routes}: it was taken as a straight line, and a structure
    where it turns may pass wrongly'

# workbook.py
no_table:
  es: 'no se halló una tabla de estructuras: una fila de encabezados con «Apoyo» (o «Desde» y «Hasta») y otra
    columna conocida, como «Poste», y filas bajo ella. Con otros encabezados, dígalos en --defaults:
    «columns: {Mi columna: structure.id}»'
  en: 'no table of structures was found: a row of headers with «Structure» (or «From» and «To») and another
    known column, such as «Pole», and rows under it. If yours are others, give them in --defaults:
    «columns: {My column: structure.id}»'
no_sheet:
  es: el libro no tiene la hoja «{name}»
  en: the workbook has no sheet «{name}»
sheets_ignored:
  es: 'hojas ignoradas: {names}'
  en: 'sheets ignored: {names}'
needs:
  es: ', que requiere las columnas «{a}» y «{b}»'
  en: ; it needs the columns «{a}» and «{b}»
stray_span:
  es: ', pues su vano de {a} a {b} no está en la tabla de apoyos'
  en: ', since its span from {a} to {b} is not in the table of structures'
unused:
  es: ninguna columna se llama {names}
  en: no column is called {names}

# agreement.py
unsigned:
  es: 'los ángulos no traen signo: el lado de cada giro se tomó de las coordenadas'
  en: 'the angles carry no sign: the side of each turn was taken from the coordinates'
opposite:
  es: 'los ángulos tienen el signo contrario al de las coordenadas: se leyeron al revés'
  en: 'the angles have the opposite sign to the coordinates'': they were read the other way round'
rounded:
  es: 'las coordenadas vienen redondeadas a {step:.2g} m, y eso explica su diferencia con algunos vanos o ángulos:
    valen las coordenadas; para más exactitud, delas con más decimales'
  en: 'the coordinates are rounded to {step:.2g} m, which explains how they differ from some spans or angles: the
    coordinates stand; to be more exact, give them with more decimals'
a_profile:
  es: '«{x}» y «{y}» parecen la abscisa y la cota de un perfil. Si lo son, escriba «columns: {{{a}: chainage_m, {b}:
    ground_m}}» en --defaults; si son la planta, «x_axis: east»'
  en: '«{x}» and «{y}» look like a profile''s chainage and level. If they are, write «columns: {{{a}: chainage_m, {b}:
    ground_m}}» in --defaults; if they are the plan, «x_axis: east»'

# retelling.py
no_choice:
  es: '«{value}» no es uno de: {choices}'
  en: '«{value}» is not one of: {choices}'
fill_in:
  es: ; escríbalo en una columna «{label}»
  en: ; write it in a «{label}» column
or_lend:
  es: ', o para todos en --defaults, como «{scope}: {{{key}: {value}}}»'
  en: ', or for all in --defaults, as in «{scope}: {{{key}: {value}}}»'
straightened:
  es: 'en «{pole}» dice {angle:g}°, y las coordenadas redondeadas dan menos. Para usar los vanos y los ángulos, escriba
    «columns: {{{keys}}}» en --defaults'
  en: 'at «{pole}» it says {angle:g}°, and the rounded coordinates give less. To use the spans and angles, write
    «columns: {{{keys}}}» in --defaults'
title_wires:
  es: el título dice «{text}», y la tabla solo trae un circuito sin más cables (dé su armado, o un grupo de columnas)
  en: the title says «{text}», and the table has one circuit and no other wire (give its assembly, or a column group)
maybe_ground:
  es: '{names} no tiene poste, y se tomó como apoyo: si es un punto del terreno, páselo a una hoja «Perfil»'
  en: '{names} has no pole, and was taken as a structure: if it is a point of the ground, move it to a sheet «Profile»'
three_phase:
  es: '«{name}» no dice sus fases, y se supone trifásico, que pesa más'
  en: '«{name}» does not give its phases, and is assumed to be three-phase, which is heavier'
each_span_strung:
  es: la tensión cambia de un vano al siguiente, así que cada vano se tomó como un cantón
  en: the tension changes from one span to the next, so each span was taken as a section
