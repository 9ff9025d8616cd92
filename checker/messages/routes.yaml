other_wire:
  es: "dice «{stated}», y el armado de «{pole}» ya lleva ese cable en «{own}», con el que se revisó: si es otro,
    defina el armado en «catalog»"
  en: "it says «{stated}», and the assembly of «{pole}» already has that wire in «{own}», with which it was checked:
    if it is another, define the assembly under «catalog»"
borrowed:
  es: "«{pole}» no trae armado en esta ruta: se le supuso «{assembly}»"
  en: "«{pole}» has no assembly on this route: «{assembly}» was assumed"
idle_tap:
  es: "«{pole}» lleva además el armado «{assembly}», y de él no sale ningún ramal de la tabla: agregue el ramal"
  en: "«{pole}» also carries assembly «{assembly}», and no branch of the table leaves it: add the branch"
other_count:
  es: "en «{pole}» dice {n:g}, y el armado «{code}» va en {poles} poste(s), con los que se revisó: corrija la
    cantidad o el armado"
  en: "at «{pole}» it says {n:g}, and assembly «{code}» stands on {poles} pole(s), with which it was checked:
    correct the count or the assembly"
no_name:
  es: "falta el nombre de la ruta o del apoyo"
  en: "the route's or structure's name is missing"
apart:
  es: "esta hoja no comparte ningún apoyo con las anteriores y se leyó como otra línea: si las continúa, repita en
    su primera fila el apoyo del que sale, o ese vano no se revisa"
  en: "this sheet shares no structure with the earlier ones and was read as another line: if it continues them,
    repeat in its first row the pole that it leaves, or that span is not checked"
same_names:
  es: "un nombre repetido en otra hoja es el mismo apoyo: si son otros, nómbrelos distinto; si es otro circuito, dé
    una columna «Ruta»; si la hoja no debe leerse, liste las demás en «sheets» de --defaults"
  en: "a name repeated in another sheet is the same structure: if they are others, name them apart; for another
    circuit, give a «Route» column; if the sheet is not to be read, list the others under «sheets» in --defaults"
other_network:
  es: "esta hoja y «{other}» dan redes distintas sobre los mismos apoyos: dé a cada una su columna «Ruta», con su
    conductor, tensión y armado"
  en: "this sheet and «{other}» give different networks on the same structures: give each a «Route» column, with its
    conductor, voltage and assembly"
supplement:
  es: "esta hoja repite apoyos de otra: se leyó como más datos de ellos, no como otra ruta"
  en: "this sheet repeats another's structures: it was read as more data on them, not as a route"
no_stops:
  es: "ningún apoyo está en la ruta «{name}»"
  en: "no structure is on route «{name}»"
straight:
  es: "no hay ángulos, azimuts ni coordenadas para {routes}: se tomó como línea recta, y un apoyo donde gire puede
    aparecer como que cumple sin cumplir"
  en: "there are no angles, azimuths or coordinates for {routes}: it was taken as a straight line, and a structure
    where it turns may pass wrongly"
no_structure:
  es: "no hay ningún apoyo «{name}»"
  en: "there is no structure «{name}»"
line_which_span:
  es: "de {name} salen varios vanos: diga la ruta o el apoyo siguiente"
  en: "several spans leave {name}: give the route or the next structure"
no_span:
  es: "de {name} no sale ese vano"
  en: "no such span leaves {name}"
one_stop:
  es: "la ruta «{route}» solo tiene este apoyo; un ramal empieza con una fila del apoyo del que sale"
  en: "route «{route}» has only this structure; a branch starts with a row for the pole that it leaves"
cut:
  es: ": la ruta sigue desde aquí como «{route}»"
  en: ": from here the route goes on as «{route}»"
other_wires:
  es: "estos cables se leyeron como la ruta «{route}», de «{first}» a «{last}»"
  en: "these wires were read as route «{route}», from «{first}» to «{last}»"
each_span_strung:
  es: "la tensión cambia de un vano al siguiente, así que cada vano se tomó como un cantón"
  en: "the tension changes from one span to the next, so each span was taken as a section"
change:
  es: "«{key}» pasa de «{before}» a «{after}»"
  en: "«{key}» goes from «{before}» to «{after}»"
one_end:
  es: "al vano le falta uno de sus dos apoyos"
  en: "the span lacks one of its two structures"
not_followed:
  es: "la columna del apoyo anterior no sigue el orden de las filas y no se usó: cada apoyo se unió al de la fila
    siguiente"
  en: "the column of previous structures does not follow the rows and was not used: each structure was joined to the
    next row's"
listed_later:
  es: "{name} viene de {other}, que está en una fila posterior: ordene las filas como la línea"
  en: "{name} comes from {other}, which is in a later row: put the rows in the line's order"
not_next:
  es: "a {name} le sigue {other} según esta celda, pero no según las filas: ordénelas como la línea, o ignore la
    columna en «columns» de --defaults"
  en: "{name} is followed by {other} in this cell, but not in the rows: put them in the line's order, or ignore the
    column under «columns» in --defaults"
branch:
  es: "{name} viene de {previous}: ahí empieza otra ruta, «{route}»"
  en: "{name} comes from {previous}: another route, «{route}», starts there"
disagree:
  es: "«{value}» no coincide con «{other}», dado para lo mismo en {place}: corrija uno"
  en: "«{value}» disagrees with «{other}», given for the same thing at {place}: correct one"
new_route:
  es: "aquí empieza otra ruta, {route}: la anterior terminó en {last}"
  en: "another route, {route}, starts here: the one before ended at {last}"
two_terminals:
  es: "entre dos terminales seguidos puede haber un vano o no haberlo: dígalo con una columna «Ruta»"
  en: "between two terminals running there may be a span or none: say which with a «Route» column"
nameless:
  es: "falta el nombre del apoyo"
  en: "the structure's name is missing"
total:
  es: "fila sin apoyo, omitida como total"
  en: "row with no structure, skipped as a total"
runs_twice:
  es: "el apoyo {name} está en dos filas seguidas, cada una con su vano"
  en: "structure {name} is in two rows running, each with its span"
other_pole:
  es: "la longitud o la carga de esta fila no es la del poste {pole}, que es el que se revisó"
  en: "this row's length or load is not that of pole {pole}, which is the one checked"
maybe_ground:
  es: "{names} no tiene poste, y se tomó como apoyo: si es un punto del terreno, páselo a una hoja «Perfil»"
  en: "{names} has no pole, and was taken as a structure: if it is a point of the ground, move it to a sheet
    «Profile»"
half_a_pole:
  es: "un poste requiere su longitud y su carga de rotura"
  en: "a pole needs both its length and its breaking load"
three_phase:
  es: "«{name}» no dice sus fases, y se supone trifásico, que pesa más"
  en: "«{name}» does not give its phases, and is assumed to be three-phase, which is heavier"
over_sixty:
  es: "hay más de 60 minutos o segundos"
  en: "there are over 60 minutes or seconds"
both_ways:
  es: "el apoyo tiene deflexión a la izquierda y a la derecha"
  en: "the structure has a deflection both to the left and to the right"
no_position:
  es: "«{cell}» no es una latitud y una longitud"
  en: "«{cell}» is not a latitude and a longitude"
other_level:
  es: "el nivel de tensión {level} va de {low:g} a {high:g} kV, y la ruta se revisaría a {kv:g} kV: escriba la
    tensión en kV"
  en: "voltage level {level} runs from {low:g} to {high:g} kV, and the route would be checked at {kv:g} kV: write
    the voltage in kV"
title_wires:
  es: "el título dice «{text}», y la tabla solo trae un circuito sin más cables (dé su armado, o un grupo de
    columnas)"
  en: "the title says «{text}», and the table has one circuit and no other wire (give its assembly, or a column
    group)"
from_a_title:
  es: "«{key}» se tomó de este título: «{text}»"
  en: "«{key}» was taken from this title: «{text}»"
not_used:
  es: "aquí dice «{text}», pero como «{key}» se usó «{used}»: si es otro, dígalo en una columna"
  en: "this says «{text}», but «{used}» was used as «{key}»: if it is another, give it in a column"
at_the_end:
  es: " en el último apoyo, que no tiene vano adelante: deje la celda en blanco"
  en: " at the last structure, which has no span ahead: leave the cell blank"
not_clamped:
  es: " en un apoyo que no es de anclaje; si cada vano se tensa aparte, escriba «route: {{clamped: true}}» en
    --defaults"
  en: " at a structure that is not an anchor; if each span is strung by itself, write «route: {{clamped: true}}» in
    --defaults"
not_held:
  es: " en un apoyo que no es de anclaje; si son lo mismo, escríbalos igual"
  en: " at a structure that is not an anchor; if they are the same, write them alike"
