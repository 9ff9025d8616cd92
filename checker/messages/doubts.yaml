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
  es: "el archivo no da todos los vanos de {routes}, y lo que depende de ellos queda sin verificar. "
  en: "the file does not give all the spans of {routes}, and whatever depends on them is left unchecked. "
on_no_route:
  es: "ninguna ruta pasa por {elements}, así que no se sabe qué cables sostiene. Indique a qué ruta pertenece, o que
    no se revisa; entre tanto, sus cargas quedan sin verificar"
  en: "no route passes through {elements}, so it is unknown what wires it holds. Say which route it is on, or that
    it is not under review; until then, the loads are left unchecked"

# Many texts about one thing. {texts} lists the commonest, each as `text_at` and `in_cell`, and ends with `more_texts`.
many_not_understood:
  es: "no se entendieron {n} textos que parecen indicar {what}: {texts}. Indique a qué corresponde cada uno; lo que
    depende de ellos queda sin verificar"
  en: "{n} texts that seem to give {what} were not understood: {texts}. Say what each stands for; whatever depends
    on them is left unchecked"
text_at:
  es: "{text} en {elements}"
  en: "{text} at {elements}"
in_cell:
  es: " [{cell}]"
  en: " [{cell}]"
more_texts:
  es: "y {n} más"
  en: "and {n} more"

# One of the sentences above as a finding: with its place in the file, and the elements whose verdicts wait for it.
with_place:
  es: "{words}. Véase {place}."
  en: "{words}. See {place}."
without_place:
  es: "{words}."
  en: "{words}."
waiting_for_it:
  es: " Hay verificaciones pendientes en {elements}."
  en: " Checks are pending at {elements}."

# What tables and drawings show in place of a pole, a conductor or an assembly that is in doubt.
name_unread:
  es: "{text} (sin leer)"
  en: "{text} (not read)"
name_not_given:
  es: "(sin indicar)"
  en: "(not given)"

# In the calculation of a verdict that is given, though a doubtful pole or assembly stands in its section.
slight_dependence:
  es: "En este cantón hay datos sin leer: {texts}. Las cifras de esos apoyos son provisionales, y cambiarían la tensión
    en menos del {percent:.0f} %."
  en: "This section has data that was not read: {texts}. The figures of those structures are provisional, and would
    change the tension by less than {percent:.0f} %."
provisional:
  es: "provisional"
  en: "provisional"

# The name of the missing datum, in each verdict that depends on such text.
missing_title:
  es: "{what}, que no se pudo leer"
  en: "{what}, which could not be read"
lacking:
  es: "Falta {title}."
  en: "Missing: {title}."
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
of_foundation:
  es: "la cimentación"
  en: "the foundation"
of_soil:
  es: "el suelo"
  en: "the soil"
of_ground:
  es: "la cota del terreno"
  en: "the ground's elevation"
of_function:
  es: "la función"
  en: "the function"
of_angle:
  es: "el ángulo"
  en: "the angle"
of_height:
  es: "la altura de los cables"
  en: "the height of the wires"
of_stringing:
  es: "la tensión de tendido"
  en: "the stringing tension"
