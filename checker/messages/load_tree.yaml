pole:
  es: "Viento sobre el poste"
  en: "Wind on the pole"
one_pole:
  es: "Viento, poste {number}"
  en: "Wind, pole {number}"
stated:
  es: "Carga declarada"
  en: "Stated load"
broken:
  es: " (roto)"
  en: " (broken)"
