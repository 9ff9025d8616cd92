# The words inside the DXF, KMZ and GeoJSON files that a result can be saved as.

# The refusal to write a KMZ or a GeoJSON.
no_map_coordinates:
  es: "el diseño no tiene coordenadas de un mapa, que este formato necesita: dé longitud y latitud, o diga el «crs» de
    las suyas. El .dxf no las necesita"
  en: "the design has no map coordinates, which this format needs: give longitude and latitude, or state the «crs» of
    those that it has. A .dxf needs none"

# The names of the DXF's layers, of its block and of an attribute. Keep them to capitals and underscores.
layer_structures:
  es: "APOYOS"
  en: "STRUCTURES"
layer_spans:
  es: "VANOS"
  en: "SPANS"
layer_guys:
  es: "RETENIDAS"
  en: "GUYS"
layer_findings:
  es: "HALLAZGOS"
  en: "FINDINGS"
layer_title_block:
  es: "ROTULO"
  en: "TITLE_BLOCK"
layer_profile_ground:
  es: "PERFIL_TERRENO"
  en: "PROFILE_GROUND"
layer_profile_structures:
  es: "PERFIL_APOYOS"
  en: "PROFILE_STRUCTURES"
layer_profile_hot_wires:
  es: "PERFIL_CABLES_CALIENTE"
  en: "PROFILE_WIRES_HOT"
layer_profile_cold_wire:
  es: "PERFIL_CABLE_FRIO"
  en: "PROFILE_WIRE_COLD"
layer_profile_clearance:
  es: "PERFIL_DISTANCIA_EXIGIDA"
  en: "PROFILE_CLEARANCE"
layer_profile_crossings:
  es: "PERFIL_CRUCES"
  en: "PROFILE_CROSSINGS"
layer_profile_axes:
  es: "PERFIL_EJES"
  en: "PROFILE_AXES"
block_structure:
  es: "APOYO"
  en: "STRUCTURE"
attribute_pole:
  es: "POSTE"
  en: "POLE"

# The DXF's title block.
plan_in_system:
  es: "Planta en {system}"
  en: "Plan in {system}"
plan_in_local_metres:
  es: "Planta en metros locales"
  en: "Plan in local metres"

# The title and the legend of each profile in the DXF.
profile_title:
  es: "Perfil de {route} según {pack}. Escala vertical {times} veces la horizontal"
  en: "Profile of {route} under {pack}. Vertical scale {times} times the horizontal"
# It follows the title, when no structure has an elevation.
ground_assumed_level:
  es: ". Terreno supuesto a nivel"
  en: ". Ground assumed level"
hot_wires:
  es: "Cables a temperatura máxima"
  en: "Wires at their hottest"
cold_wire:
  es: "A temperatura mínima"
  en: "At its coldest"
required_clearance:
  es: "Distancia mínima exigida"
  en: "Required clearance"

# The folders of the KMZ. The first holds what has findings, and the others the rest.
folder_findings:
  es: "Hallazgos"
  en: "Findings"
folder_other_structures:
  es: "Otros apoyos"
  en: "Other structures"
folder_other_spans:
  es: "Otros vanos"
  en: "Other spans"
folder_guys:
  es: "Retenidas"
  en: "Guys"
