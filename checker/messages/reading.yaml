left_behind:
  es: "del archivo original no se leyó {names}. Agregue al diseño lo que le haga falta de ello, y borre «unread» (en
    un libro, «Sin leer del original»)"
  en: "{names} was not read from the original file. Add to the design what it needs of that, and delete «unread» (in
    a workbook, «Sin leer del original»)"
