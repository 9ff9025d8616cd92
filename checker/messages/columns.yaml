reordered:
  es: "el encabezado se repite con las columnas en otro orden: ordénelas igual, o pase esta tabla a otra hoja"
  en: "the header is repeated with its columns in another order: put them in the same order, or move this table to
    another sheet"
not_a_circuit:
  es: "«{name}» no es un circuito: escriba un número, shield, neutral o cable"
  en: "«{name}» is not a circuit: write a number, shield, neutral or cable"
not_a_field:
  es: "«{name}» no es un campo"
  en: "«{name}» is not a field"
bad_layout:
  es: "este formato de la biblioteca no se usó: "
  en: "this layout of the library was not used: "
bad_unit:
  es: "la unidad «{unit}» del encabezado no sirve para «{field}»: corríjala"
  en: "the header's unit «{unit}» does not serve for «{field}»: correct it"
column:
  es: "no se leyó la columna «{name}», que dice «{cell}» y parece dar {what}"
  en: "column «{name}» was not read; it says «{cell}», and seems to give {what}"
ignore:
  es: ". Si no afecta el diseño, escriba «columns: {{{key}: ignore}}» en --defaults"
  en: ". If it does not bear on the design, write «columns: {{{key}: ignore}}» in --defaults"
says:
  es: ", que dice «{cell}»"
  en: "; it says «{cell}»"
sheet:
  es: "no se leyó la hoja «{name}»{why}"
  en: "sheet «{name}» was not read{why}"
in_part:
  es: "no se tomó toda la columna «{name}»: {why}"
  en: "not all of column «{name}» was taken in: {why}"
ignored:
  es: "se omitió a pedido del usuario"
  en: "left out at the user's word"
offer_mapping:
  es: ". Si es así, escriba «columns: {{{key}: {field}}}» en --defaults"
  en: ". If so, write «columns: {{{key}: {field}}}» in --defaults"
offer_other_column:
  es: ". Si es así, delo en una columna «{label}», en lugar de esta"
  en: ". If so, give it in a «{label}» column instead"
