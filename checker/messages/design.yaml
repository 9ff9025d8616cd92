once_more:
  es: "; aparece 1 vez más"
  en: "; it occurs 1 more time"
times_more:
  es: "; aparece {n} veces más"
  en: "; it occurs {n} more times"
no_structure:
  es: "no hay ningún apoyo con el id {name}"
  en: "no structure has the id {name}"
repeated_id:
  es: "el id {name} está repetido"
  en: "the id {name} is repeated"
and_more:
  es: "hay más nombres con problemas"
  en: "more names have problems"
give_daily_percent:
  es: "indique daily_percent (final) o initial_percent (al tender), y solo uno"
  en: "give daily_percent (final) or initial_percent (as strung), and only one"
is_above:
  es: "{colder} supera a {warmer}"
  en: "{colder} is above {warmer}"
guy_azimuth_deg_also:
  es: "una retenida con azimuth_deg necesita también {lacking}"
  en: "a guy with azimuth_deg also needs {lacking}"
give_diameter_m:
  es: "dé diameter_m o side_m, solo uno"
  en: "give diameter_m or side_m, and only one"
brace_strength_dan_needs:
  es: "brace_strength_dan necesita brace_below_top_m"
  en: "brace_strength_dan needs brace_below_top_m"
x_m_and_y:
  es: "x_m y y_m van juntas"
  en: "x_m and y_m go together"
structure_holds_most_guys:
  es: "un apoyo lleva a lo sumo {most_guys} retenidas"
  en: "a structure holds at most {most_guys} guys"
