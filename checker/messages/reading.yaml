# What is said of a design as a whole, once its file has been read.

# The design was converted from a table of which something was not read, and it still says so.
unread_in_original:
  es: "del archivo original no se leyó {names}. Agregue al diseño lo que le haga falta de ello, y borre «unread» (en
    un libro, «Sin leer del original»)"
  en: "{names} was not read from the original file. Add to the design what it needs of that, and delete «unread» (in
    a workbook, «Sin leer del original»)"
