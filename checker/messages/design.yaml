# Why a design is refused when its fields contradict each other or its ids lead nowhere.
# Each message follows the place in the user's file. Words such as x_m are keys of the design format:
# leave them as they are.

# Fields that go together.
# {colder} and {warmer} are keys of the site's temperatures.
temperatures_out_of_order:
  es: "{colder} supera a {warmer}"
  en: "{colder} is above {warmer}"
needs_one_stringing:
  es: "indique daily_percent (final) o initial_percent (al tender), y solo uno"
  en: "give daily_percent (final) or initial_percent (as strung), and only one"
lone_coordinate:
  es: "x_m y y_m van juntas"
  en: "x_m and y_m go together"
needs_one_foundation_shape:
  es: "dé diameter_m o side_m, solo uno"
  en: "give diameter_m or side_m, and only one"
brace_not_placed:
  es: "brace_strength_dan necesita brace_below_top_m"
  en: "brace_strength_dan needs brace_below_top_m"
incomplete_guy:
  es: "una retenida con azimuth_deg necesita también {lacking}"
  en: "a guy with azimuth_deg also needs {lacking}"
too_many_guys:
  es: "un apoyo lleva a lo sumo {most_guys} retenidas"
  en: "a structure holds at most {most_guys} guys"

# Ids of structures and routes.
unknown_structure:
  es: "no hay ningún apoyo con el id {name}"
  en: "no structure has the id {name}"
repeated_id:
  es: "el id {name} está repetido"
  en: "the id {name} is repeated"

# Added to a problem that the file has in several places.
occurs_once_more:
  es: "; aparece 1 vez más"
  en: "; it occurs 1 more time"
occurs_more_times:
  es: "; aparece {n} veces más"
  en: "; it occurs {n} more times"

# The last line of a list of problems that was cut short.
more_bad_names:
  es: "hay más nombres con problemas"
  en: "more names have problems"
