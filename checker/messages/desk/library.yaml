# The review desk's pages for reading the rule packs and the catalog.

# The list of packs. The id of another pack follows «extends».
packs_title:
  es: "Normas"
  en: "Rule packs"
packs_subtitle:
  es: "Lo que cada paquete verifica, con qué cifras y de dónde salen."
  en: "What each pack checks, with which figures, and where they come from."
rule_count:
  es: "{n} reglas"
  en: "{n} rules"
extends:
  es: "extiende"
  en: "extends"

# The tabs of one pack.
sections:
  es: "Secciones"
  en: "Sections"
section_rules:
  es: "Reglas"
  en: "Rules"
section_parameters:
  es: "Parámetros"
  en: "Parameters"
section_tables:
  es: "Tablas"
  en: "Tables"
section_site:
  es: "Datos del sitio"
  en: "Site fields"
section_states:
  es: "Estados"
  en: "States"
section_hypotheses:
  es: "Hipótesis"
  en: "Hypotheses"
section_quantities:
  es: "Fórmulas"
  en: "Formulas"
section_assumed:
  es: "Lo supuesto"
  en: "What is assumed"
section_not_checked:
  es: "No se verifica"
  en: "Not checked"
section_sources:
  es: "Fuentes"
  en: "Sources"

# The words before each value of a pack's entry.
key_default:
  es: "si el diseño no lo da:"
  en: "unless the design gives it:"
key_when:
  es: "cuando:"
  en: "when:"
key_declared:
  es: "si el diseño declara:"
  en: "if the design declares:"
key_exempt:
  es: "exento si:"
  en: "exempt if:"
key_advisory:
  es: "solo advierte si:"
  en: "only warns if:"
key_choices:
  es: "uno de:"
  en: "one of:"
key_required:
  es: "obligatorio:"
  en: "required:"
key_temperature_c:
  es: "temperatura (°C):"
  en: "temperature (°C):"
key_wind_share:
  es: "fracción del viento máximo:"
  en: "share of the maximum wind:"
key_wind_dan_m2:
  es: "viento (daN/m²):"
  en: "wind (daN/m²):"
key_ice_mm:
  es: "hielo (mm):"
  en: "ice (mm):"
key_constant_dan_per_m:
  es: "constante (daN/m):"
  en: "constant (daN/m):"
key_initial:
  es: "inicial:"
  en: "initial:"
key_at:
  es: "en:"
  en: "at:"
key_state:
  es: "estado:"
  en: "state:"
key_wind:
  es: "viento:"
  en: "wind:"
key_breakage:
  es: "rotura:"
  en: "breakage:"
key_unbalance:
  es: "desequilibrio:"
  en: "unbalance:"
key_factors:
  es: "factores:"
  en: "factors:"

# The rest of a pack's page, and a rule's.
search:
  es: "Buscar"
  en: "Search"
advisory:
  es: "Recomendación"
  en: "Advisory"
design_may_replace:
  es: "Un diseño puede cambiarlo"
  en: "A design may replace it"
show_the_table:
  es: "Ver la tabla"
  en: "Show the table"
empty_section:
  es: "El paquete no tiene nada en esta sección."
  en: "The pack has nothing in this section."
the_rule:
  es: "La regla"
  en: "The rule"
by_default:
  es: "Por defecto"
  en: "By default"

# The catalog.
catalog_title:
  es: "Catálogo"
  en: "Catalog"
catalog_subtitle:
  es: "Los materiales que un diseño puede nombrar sin definirlos."
  en: "The materials that a design may name without defining them."
kinds_of_material:
  es: "Tipos de material"
  en: "Kinds of material"
filter:
  es: "Filtrar"
  en: "Filter"
show:
  es: "Ver"
  en: "Show"
with_exceptions:
  es: "con excepciones"
  en: "with exceptions"
nothing_matches:
  es: "Nada coincide."
  en: "Nothing matches."

# The columns of the catalog's tables.
heading_name:
  es: "Nombre"
  en: "Name"
heading_drawing:
  es: "Dibujo"
  en: "Drawing"
heading_family:
  es: "Familia"
  en: "Family"
heading_size:
  es: "Calibre"
  en: "Size"
heading_kind:
  es: "Tipo"
  en: "Kind"
heading_material:
  es: "Material"
  en: "Material"
heading_diameter_mm:
  es: "Diámetro, mm"
  en: "Diameter, mm"
heading_mass_kg_km:
  es: "Masa, kg/km"
  en: "Mass, kg/km"
heading_mass_kg:
  es: "Masa, kg"
  en: "Mass, kg"
heading_strength_dan:
  es: "Rotura, daN"
  en: "Strength, daN"
heading_breaking_dan:
  es: "Rotura, daN"
  en: "Breaking load, daN"
heading_length_m:
  es: "Longitud, m"
  en: "Length, m"
heading_length_mm:
  es: "Longitud, mm"
  en: "Length, mm"
heading_top_cm:
  es: "Cima, cm"
  en: "Top, cm"
heading_butt_cm:
  es: "Base, cm"
  en: "Butt, cm"
heading_insulator:
  es: "Aislador"
  en: "Insulator"
heading_function:
  es: "Función"
  en: "Function"
heading_voltage_kv:
  es: "Tensión, kV"
  en: "Voltage, kV"
heading_speed_ms:
  es: "Velocidad, m/s"
  en: "Speed, m/s"
heading_source:
  es: "Fuente y demás datos"
  en: "Source and other figures"
