structures:
  es: "APOYOS"
  en: "STRUCTURES"
spans:
  es: "VANOS"
  en: "SPANS"
guys:
  es: "RETENIDAS"
  en: "GUYS"
findings:
  es: "HALLAZGOS"
  en: "FINDINGS"
title_block:
  es: "ROTULO"
  en: "TITLE_BLOCK"
profile_ground:
  es: "PERFIL_TERRENO"
  en: "PROFILE_GROUND"
profile_structures:
  es: "PERFIL_APOYOS"
  en: "PROFILE_STRUCTURES"
profile_wires_hot:
  es: "PERFIL_CABLES_CALIENTE"
  en: "PROFILE_WIRES_HOT"
profile_wire_cold:
  es: "PERFIL_CABLE_FRIO"
  en: "PROFILE_WIRE_COLD"
profile_clearance:
  es: "PERFIL_DISTANCIA_EXIGIDA"
  en: "PROFILE_CLEARANCE"
profile_crossings:
  es: "PERFIL_CRUCES"
  en: "PROFILE_CROSSINGS"
profile_axes:
  es: "PERFIL_EJES"
  en: "PROFILE_AXES"
structure:
  es: "APOYO"
  en: "STRUCTURE"
pole:
  es: "POSTE"
  en: "POLE"
in_system:
  es: "Planta en {system}"
  en: "Plan in {system}"
local:
  es: "Planta en metros locales"
  en: "Plan in local metres"
profile:
  es: "Perfil de {route} según {pack}. Escala vertical {times} veces la horizontal"
  en: "Profile of {route} under {pack}. Vertical scale {times} times the horizontal"
legend_hot:
  es: "Cables a temperatura máxima"
  en: "Wires at their hottest"
legend_cold:
  es: "A temperatura mínima"
  en: "At its coldest"
legend_clearance:
  es: "Distancia mínima exigida"
  en: "Required clearance"
level:
  es: ". Terreno supuesto a nivel"
  en: ". Ground assumed level"
found:
  es: "Hallazgos"
  en: "Findings"
folder_structure:
  es: "Otros apoyos"
  en: "Other structures"
folder_span:
  es: "Otros vanos"
  en: "Other spans"
folder_guy:
  es: "Retenidas"
  en: "Guys"
not_mapped:
  es: "el diseño no tiene coordenadas de un mapa, que este formato necesita: dé longitud y latitud, o diga el «crs»
    de las suyas. El .dxf no las necesita"
  en: "the design has no map coordinates, which this format needs: give longitude and latitude, or state the «crs»
    of those that it has. A .dxf needs none"
