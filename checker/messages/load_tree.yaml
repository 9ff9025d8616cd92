# The names of the forces on a structure, in the report's table of loads and in the picture of a pole.

wind_on_pole:
  es: "Viento sobre el poste"
  en: "Wind on the pole"
wind_on_pole_of_frame:
  es: "Viento, poste {number}"
  en: "Wind, pole {number}"
stated_load:
  es: "Carga declarada"
  en: "Stated load"
# It follows the name of a wire: "R1 phase 2 (broken)".
broken_wire:
  es: " (roto)"
  en: " (broken)"
