# The tables of mechanical results, in the PDF, the HTML page, the workbook and the CSV.
# Each group has a table's title, of at most 31 letters, then its note and its own headings. See also tables.yaml.
# Do not reword a column's heading: programs read the CSV by its headings, and it merges columns that are headed alike.

# Spans.
spans:
  es: "Vanos"
  en: "Spans"
spans_note:
  es: "El vano peso es el de la primera fase; si es negativo, el cable levanta el apoyo."
  en: "The weight span is the first phase's; where it is negative the wire lifts the structure."
span_ahead:
  es: "Vano adelante"
  en: "Span ahead"
hot_weight_span:
  es: "Vano peso en caliente"
  en: "Hot weight span"
cold_weight_span:
  es: "Vano peso en frío"
  en: "Cold weight span"

# Tensions.
tensions:
  es: "Tensiones"
  en: "Tensions"
tensions_note:
  es: "Tensión horizontal de un cable en cada estado."
  en: "One wire's horizontal tension in each state."
ruling_span:
  es: "Vano regulador"
  en: "Ruling span"

# The stringing table. `stringing_incomplete` may end its note, and the last two name its rows.
stringing_table:
  es: "Tabla de tendido"
  en: "Stringing table"
stringing_note:
  es: "Condición inicial, antes de la fluencia y sin viento, según la temperatura del cable. La tensión es la
    horizontal del cantón; la flecha, la mayor distancia vertical a la cuerda."
  en: "Initial condition, before creep and with no wind, by the wire's temperature. The tension is the section's
    horizontal one; the sag is the greatest vertical distance from the chord."
stringing_incomplete:
  es: " Faltan datos, del diseño o del paquete, para calcular las casillas vacías."
  en: " The design or the pack lacks the data for the empty cells."
rise:
  es: "Desnivel"
  en: "Rise"
quantity:
  es: "Magnitud"
  en: "Quantity"
tension_in:
  es: "Tensión ({unit})"
  en: "Tension ({unit})"
sag_in:
  es: "Flecha ({unit})"
  en: "Sag ({unit})"

# Load trees.
load_trees:
  es: "Árboles de carga"
  en: "Load trees"
load_trees_note:
  es: "El caso de mayor uso de cada apoyo e hipótesis, con sus factores de carga, en los ejes de la primera ruta del
    apoyo. La mayoración se aplica después, al efecto total. No se listan las reacciones de las retenidas ni el peso
    del poste y sus crucetas."
  en: "Each structure's case of highest use under each hypothesis, with its load factors, in the axes of the
    structure's first route. The overload factor applies afterwards, to the whole effect. The guys' reactions and the
    weight of the pole and crossarms are not listed."
load:
  es: "Carga"
  en: "Load"
overload_factor:
  es: "Mayoración"
  en: "Overload factor"

# Guys, and their materials.
guy_schedule:
  es: "Cuadro de retenidas"
  en: "Guy schedule"
guy_materials:
  es: "Materiales de retenidas"
  en: "Guy materials"
blank_cells_note:
  es: "Una casilla sin cifra es un dato que el diseño o el paquete no dan."
  en: "A cell with no figure is one that the design or the pack does not give."
guy_kind:
  es: "Tipo"
  en: "Kind"
wire:
  es: "Cable"
  en: "Wire"
lead:
  es: "Distancia al ancla"
  en: "Lead"
cable_length:
  es: "Longitud de cable"
  en: "Cable length"
rod:
  es: "Varilla"
  en: "Rod"
excavation_width:
  es: "Ancho de excavación"
  en: "Excavation's width"
excavation_depth:
  es: "Profundidad de excavación"
  en: "Excavation's depth"
material:
  es: "Material"
  en: "Material"
amount:
  es: "Cantidad"
  en: "Amount"
