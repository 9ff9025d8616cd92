# What is said of text in a table or a map that was not understood, and of the verdicts that wait for it.

not_understood:
  es: "no se entendió {texts}, que parece indicar {what} de {elements}. Indique a qué corresponde; lo que depende de
    ello queda sin verificar"
  en: "{texts} was not understood, and seems to give {what} of {elements}. Say what it stands for; whatever depends
    on it is left unchecked"
not_given:
  es: "el archivo no indica {what} de {elements}, y lo que depende de ello queda sin verificar. "
  en: "the file does not give {what} of {elements}, and whatever depends on it is left unchecked. "
remedy_give_default:
  es: "Indíquelo en el mapa, o para todos con «{section}: {{{key}: …}}» en --defaults"
  en: "Give it in the map, or for all with «{section}: {{{key}: …}}» in --defaults"
wires_not_read:
  es: "sobre {elements} pueden tirar cables que no se leyeron: {texts}. Indique si llegan allí; entre tanto, sus
    cargas quedan sin verificar"
  en: "wires that were not read may pull on {elements}: {texts}. Say whether they end there; until then, the loads
    are left unchecked"
spans_inferred:
  es: "el archivo no dice qué apoyos une la línea, y los vanos de {routes} se dedujeron por cercanía. "
  en: "the file does not say which structures the line joins, so the spans of {routes} were inferred by nearness. "

# The name of the missing datum, in each verdict that depends on such text.
missing_title:
  es: "{what}, que no se pudo leer"
  en: "{what}, which could not be read"
mend:
  es: "Aclare el texto del archivo que no se entendió."
  en: "Settle the text of the file that was not understood."

# What fills {what} above.
of_pole:
  es: "el poste"
  en: "the pole"
of_equipment:
  es: "un equipo"
  en: "a piece of equipment"
of_guys:
  es: "las retenidas"
  en: "the guys"
of_guy_cable:
  es: "el cable de una retenida"
  en: "a guy's cable"
of_wires:
  es: "la conexión de otra línea"
  en: "the connection of another line"
of_assembly:
  es: "el armado"
  en: "the assembly"
of_splice:
  es: "el empalme"
  en: "the splice"
of_conductor:
  es: "el conductor"
  en: "the conductor"
of_voltage:
  es: "el voltaje"
  en: "the voltage"
of_spans:
  es: "el trazado"
  en: "the path of the line"
