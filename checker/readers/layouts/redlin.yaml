# The structure sheet that Redlin exports: two header rows, and for each of two circuits a group of columns
# for its phases, its shield wire, its neutral and another cable. The program's manual was not available:
# this is read from its exports.
recognise:
  - [Nombre Est., Conductor Principal1 / Tipo Conductor, Conductor Principal1 / EDS inicial]
angles: left
clamped: true  # each span is strung to its own tension
groups:
  Armado Primario: "1"
  Conductor Principal1: "1"
  Guarda1: shield
  Neutro1: neutral
  Cable1: cable
  Armado Secundario: "2"
  Conductor Principal2: "2"
  Guarda2: shield 2
  Neutro2: neutral 2
  Cable2: cable 2
# From the ground distances of one export: the lowest wires hang 0.65 m and 2.48 m below a tangent pole's top.
lowered_m: 1.83
columns:
  N°: harmless
  Derivación: route.id
  N° Est.: harmless
  Nombre Est.: structure.id
  Primario1: stop.assembly
  Primario2: table.tap_assembly
  Secundario1: stop.assembly
  Secundario2: table.tap_assembly
  Desnivel: harmless
  Vértice: harmless
  Ángulo grados: harmless
  Ángulo decimal: stop.deflection_deg
  Tipo PAT: table.earthing
  Tipo Cimentación: unread  # codes whose meaning is not published
  Tipo Terreno: unread
  Tipo Accesibilidad: harmless
  RT Existente-MT: table.guy_count
  RT Existente-BT: unread  # it holds a low-voltage network, which the sheet does not describe
  Ang. Tiro Adelante (°): harmless
  Ang. Tiro Atrás (°): harmless
  Long. Catenaria (m): harmless
  LD/m (m³/kg) según CIGRETB273: harmless
  Amortiguadores Atrás por fase: harmless
  Amortiguadores Adelante por fase: harmless
  Tipo de amortiguador Atrás: harmless
  Tipo de amortiguador Adelante: harmless
