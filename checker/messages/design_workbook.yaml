too_long:
  es: "{text} no cabe en una celda: escriba el diseño en YAML"
  en: "{text} does not fit in a cell: write the design as YAML"
