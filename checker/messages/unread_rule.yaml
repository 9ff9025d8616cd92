# The rule `input.unread`, which no pack defines. Results and reports list it beside the pack's own rules.

title:
  es: "Datos del archivo que no se leyeron"
  en: "Data in the file that was not read"
note:
  es: "Un diseño solo cumple si se verificó todo lo que el diseñador envió."
  en: "A design passes only if all that the designer sent was checked."
