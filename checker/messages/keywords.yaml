unread_title:
  es: "Datos del archivo que no se leyeron"
  en: "Data in the file that was not read"
unread_note:
  es: "Un diseño solo cumple si se verificó todo lo que el diseñador envió."
  en: "A design passes only if all that the designer sent was checked."
