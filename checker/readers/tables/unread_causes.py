"""What is said of a column that was not read and may matter."""

from checker.common.language import Text

REFUSED = Text(
    "la columna {title} {why}. Para omitirla, escriba «columns: {{{letter}: ignore}}» en"
    " --defaults",
    "column {title} {why}. To leave it out, write «columns: {{{letter}: ignore}}» in --defaults",
)
WIRES = Text(
    "nombra cables o armados que cargan el poste y que no se leen: póngalos en el armado o en otra"
    " ruta",
    "names wires or assemblies that load the pole and are not read: put them in the assembly or in"
    " another route",
)
CIRCUITS = Text(
    "indica más de un circuito y se leería uno solo: póngalos todos en el armado, o cada uno en su"
    " ruta",
    "tells of more than one circuit and only one would be read: put them all in the assembly, or"
    " each in its own route",
)
_UNREAD = Text(
    "parece dar {what} y no se entendió: llámela {header} o asígnela a {field} en «columns»",
    "seems to give {what} and was not understood: call it {header} or map it to {field} in"
    " «columns»",
)
ANGLES = _UNREAD.format(
    what=Text("el ángulo de la línea", "the line's angle"),
    header=Text("«Deflexión»", "«Deflection»"),
    field="deflection_deg",
)
COORDINATES = _UNREAD.format(
    what=Text("coordenadas", "coordinates"),
    header=Text(
        "«Este», «Norte», «Latitud» o «Longitud»,", "«East», «North», «Latitude» or «Longitude»,"
    ),
    field="x_m, y_m, latitude_deg, longitude_deg",
)
EQUIPMENT = _UNREAD.format(
    what=Text("equipos", "equipment"),
    header=Text("«Equipo»", "«Equipment»"),
    field="equipment.item",
)
CONDUCTOR = _UNREAD.format(
    what=Text("el conductor", "the conductor"), header="«Conductor»", field="conductor"
)
POLES = Text(
    "cuenta postes de un tipo: escriba el de cada apoyo en una columna «Poste»",
    "counts poles of one type: write each structure's in a «Pole» column",
)
MORE_EQUIPMENT = Text(
    "da equipos que no están en la columna de equipos leída: póngalos todos en esa, uno por fila",
    "gives equipment that is not in the equipment column read: put it all in that one, an item a"
    " row",
)
SEVERAL_ITEMS = Text(
    "cuenta varios equipos en un apoyo y se leería uno solo: escriba cada uno en su fila",
    "counts several items on a structure and only one would be read: write each in its own row",
)
REMOVED = Text(
    "dice {cell} en la fila {row}, y ese apoyo se tomaría como sostén de la línea: borre la fila y"
    " corrija el vano",
    "says {cell} in row {row}, and that structure would be taken to hold the line: delete the row"
    " and correct the span",
)
ORDER = Text(
    "da otro orden que el de las filas, que es el que sigue la ruta: ordene la tabla por ella",
    "gives another order than the rows', which the route follows: sort the table by it",
)
ENCODING = Text(
    "tiene caracteres dañados por un cambio de codificación: escriba de nuevo el encabezado",
    "has characters damaged by a change of encoding: type the header again",
)

IGNORED = Text(
    "la columna {title} dice {cell} y no se leyó: {why}",
    "column {title} says {cell} and was not read: {why}",
)
NO_EQUIPMENT = Text(
    "un equipo solo carga el poste si está en la columna «Equipo» o en la hoja Equipos",
    "equipment loads the pole only if it is in the «Equipment» column or sheet",
)
STILL_STANDS = Text(
    "el apoyo se tomó como sostén de la línea", "the structure still holds the line"
)
OTHER_CONDUCTOR = Text("el conductor no se tomó de aquí", "the conductor was not taken from here")
NO_TURN = Text("no se tomó como ángulo de la línea", "it was not taken as the line's angle")
ONE_ASSEMBLY = Text(
    "solo cargan el poste los cables de su armado", "only its assembly's wires load the pole"
)
NO_GUYS = Text(
    "solo cuentan las retenidas con cable, ángulo y azimut, en sus columnas o en la hoja Retenidas",
    "only guys with a cable, an angle and an azimuth count, in their columns or in a Guys sheet",
)
NO_CROSSING = Text(
    "solo se revisan los cruces de la columna «Cruce» o de la hoja Cruces",
    "only the crossings in a «Crossing» column or a Crossings sheet are checked",
)
LEVEL_GROUND = Text(
    "el desnivel solo cuenta con una columna «Cota»",
    "the slope counts only with a «Ground elevation» column",
)
