# A workbook that `apoyo convert` wrote for the user to finish: its notes, and what `check` says until it is finished.
# The workbook is always in Spanish, so the English of its notes only tells what the Spanish says.

# What `apoyo check` says of such a workbook.
cell_unsettled:
  es: "la celda sigue marcada y vacía, y el archivo original decía {shown}. Escriba su valor"
  en: "the cell is still marked and empty, and the original file said {shown}. Write its value"
column_is_gone:
  es: "este texto era de la columna {name}, que ya no está. Escriba el valor donde corresponda, y borre el texto"
  en: "this text came from the column {name}, which is no longer there. Write the value where it belongs, and delete
    the text"
still_to_mend:
  es: "sigue por corregir: {problem}. Cuando lo haya corregido, borre el texto de esta celda"
  en: "this is still to be mended: {problem}. Once you have mended it, delete the text of this cell"
column_unread:
  es: "la columna {name} del archivo original, que dice por ejemplo {cell}, no se leyó. Bórrela si no afecta el diseño"
  en: "the column {name} of the original file, which says {cell} for example, was not read. Delete it if it does not
    bear on the design"

# What `apoyo convert` and `apoyo size` say once they have written it.
nothing_marked:
  es: "No quedó ninguna celda marcada."
  en: "No cell is marked."
one_cell_marked:
  es: "Quedó 1 celda marcada. La hoja «Instrucciones» explica cómo terminar el diseño."
  en: "1 cell is marked. The sheet «Instrucciones» says how to finish the design."
cells_marked:
  es: "Quedaron {n} celdas marcadas. La hoja «Instrucciones» explica cómo terminar el diseño."
  en: "{n} cells are marked. The sheet «Instrucciones» says how to finish the design."
own_rows_written:
  es: "Con este archivo no se pudo armar un diseño, así que el libro trae sus filas tal como venían."
  en: "No design could be made of this file, so the workbook holds its rows as they came."

# The note on a marked cell. A doubtful cell's note gives the cause, and then `fill_the_cell`.
not_understood:
  es: "no se entendió {text}, que parece indicar {what}"
  en: "{text} was not understood, and seems to give {what}"
not_in_the_map:
  es: "el mapa no indica {what}"
  en: "the map does not give {what}"
fill_the_cell:
  es: ". Escriba el valor en esta celda; el texto original puede quedarse."
  en: ". Write the value in this cell; the original text may stay."
not_given:
  es: "el archivo no da este dato. Escríbalo en esta celda."
  en: "the file does not give this. Write it in this cell."
settle_equipment:
  es: "este texto parece indicar un equipo. Agréguelo en la hoja «Equipos», si lo es, y borre el texto."
  en: "this text seems to give equipment. Add it in the sheet «Equipos», if it does, and delete the text."
settle_guys:
  es: "este texto parece indicar retenidas. Agregue en la hoja «Retenidas» las que tenga el apoyo, y borre el texto."
  en: "this text seems to give guys. Add the structure's guys in the sheet «Retenidas», and delete the text."
settle_guy_cable:
  es: "este texto parece indicar el cable de una retenida. Escriba el cable en la hoja «Retenidas», y borre el texto."
  en: "this text seems to give a guy's cable. Write the cable in the sheet «Retenidas», and delete the text."
settle_wires:
  es: "puede que otra línea llegue a este apoyo. Si llega, agregue el apoyo a la ruta de esa línea. Después borre el
    texto."
  en: "another line may end at this structure. If it does, add the structure to that line's route. Then delete the
    text."
settle_stray:
  es: "ninguna ruta pasa por este apoyo. Si es de la línea, póngalo en su ruta y en su orden, y borre su texto original
    si lo tiene. Si no lo es, borre la fila."
  en: "no route visits this structure. If it is of the line, put it in its route and in its order, and delete its
    original text if it has one. If it is not, delete the row."
settle_spans:
  es: "el archivo no daba todos los vanos de esta ruta. Revise sus apoyos, su orden y sus vanos en la hoja
    «Estructuras», y borre el texto."
  en: "the file did not give all this route's spans. Review its structures, their order and their spans in the sheet
    «Estructuras», and delete the text."
settle_text:
  es: "este texto no se entendió. Lleve al diseño lo que dice, y bórrelo."
  en: "this text was not understood. Put what it says in the design, and delete it."
settle_unread:
  es: "esto no se leyó del archivo original; la hoja «Instrucciones» da el detalle. Lleve al diseño lo que haga falta,
    y borre el texto de esta celda."
  en: "this was not read from the original file; the sheet «Instrucciones» has the details. Put in the design whatever
    it needs, and delete the text of this cell."
settle_problem:
  es: "corrija lo que dice este texto, y después bórrelo."
  en: "mend what this text says, and then delete it."

# The original text of a cell that showed nothing.
formula_without_value:
  es: "(fórmula sin calcular)"
  en: "(formula never calculated)"
# What «Sin leer del original» holds when the original was refused for something that a workbook does not show.
original_was_refused:
  es: "Problemas del archivo original (vea Instrucciones)"
  en: "Problems of the original file (see Instrucciones)"

# The rows that open the sheet of instructions: a heading and a paragraph for each.
to_finish_heading:
  es: "Para terminar"
  en: "To finish"
to_finish_design:
  es: "Este libro trae lo que Apoyo entendió de su archivo, y los valores por defecto que usted dio. Las celdas de color
    quedaron por resolver, y cada una tiene una nota que dice por qué. Resuélvalas, guarde el libro y revíselo: apoyo
    check diseño.xlsx --pack ID"
  en: "This workbook holds what Apoyo understood of your file, and the defaults that you gave. The coloured cells are
    yet to be settled, and each has a note that says why. Settle them, save the workbook and check it: apoyo check
    design.xlsx --pack ID"
to_finish_rows:
  es: "Apoyo no pudo armar un diseño con su archivo, así que este libro trae sus filas tal como venían. Las celdas de
    color quedaron por resolver, y cada una tiene una nota que dice por qué. Resuélvalas, guarde el libro y úselo en
    lugar del archivo original, con los mismos valores por defecto (--defaults). Si aparecen más problemas, conviértalo
    de nuevo."
  en: "Apoyo could make no design of your file, so this workbook holds its rows as they came. The coloured cells are
    yet to be settled, and each has a note that says why. Settle them, save the workbook and use it in place of the
    original file, with the same defaults (--defaults). If more problems appear, convert it again."
doubtful_heading:
  es: "Naranja"
  en: "Orange"
doubtful_help:
  es: "El archivo decía algo que no se entendió, y su texto está en la misma fila, bajo «Texto original». Escriba el
    valor en la celda naranja. Mientras esté vacía, el diseño no puede aprobarse. Celdas: {cells}."
  en: "The file said something that was not understood, and its text is in the same row, under «Texto original». Write
    the value in the orange cell. While it is empty, the design cannot pass. Cells: {cells}."
missing_heading:
  es: "Amarillo"
  en: "Yellow"
missing_help:
  es: "El archivo no daba este dato. Escríbalo en la celda, o delo al revisar, con --defaults. Celdas: {cells}."
  en: "The file did not give this. Write it in the cell, or give it when checking, with --defaults. Cells: {cells}."
to_review_heading:
  es: "Rojo"
  en: "Red"
to_review_help:
  es: "Haga lo que dice la nota: corregir el valor, o borrar el texto una vez atendido. Hasta entonces, el diseño no
    puede aprobarse. Celdas: {cells}."
  en: "Do what the note says: correct the value, or delete the text once it is dealt with. Until then, the design
    cannot pass. Cells: {cells}."
no_table_heading:
  es: "Sin tabla"
  en: "No table"
no_table_help:
  es: "Ninguna hoja se reconoció como tabla de apoyos. Deje en una hoja una fila por apoyo, en el orden de la línea, con
    encabezados como Ruta, Apoyo, Poste, Este y Norte; o copie los datos en el libro que escribe apoyo template."
  en: "No sheet was recognised as a table of structures. Leave in one sheet a row for each structure, in the order of
    the line, with headers such as Ruta, Apoyo, Poste, Este and Norte; or copy the data into the workbook that apoyo
    template writes."
original_columns_heading:
  es: "Columnas grises"
  en: "Grey columns"
original_columns_help:
  es: "Las últimas columnas, «Del original» y «Sin leer», son las de su archivo que no se leyeron. Están allí para que
    las consulte: Apoyo no toma nada de ellas."
  en: "The last columns, «Del original» and «Sin leer», are those of your file that were not read. They are there for
    you to consult: Apoyo takes nothing from them."

# The headings of the rows that repeat what was said of the original file.
remarks_heading:
  es: "El archivo original"
  en: "The original file"
remarks_help:
  es: "Lo que sigue se dijo del archivo original. Sus celdas y sus remedios con --defaults son los de ese archivo,
    por si
    prefiere corregirlo y convertirlo de nuevo."
  en: "What follows was said of the original file. Its cells and its remedies with --defaults are that file's, in case
    you would rather mend it and convert it again."
problem_heading:
  es: "Problema del original"
  en: "Problem of the original"
unread_heading:
  es: "Sin leer del original"
  en: "Not read from the original"
warning_heading:
  es: "Aviso sobre el original"
  en: "Warning about the original"
