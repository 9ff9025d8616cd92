# The cells of the guy schedule and of its bill of materials, in the reports.

# The kind of a guy
plain_to_ground:
  es: "convencional a suelo"
  en: "to the ground"
plain_to_stub_pole:
  es: "convencional a poste auxiliar"
  en: "to a stub pole"
y_to_ground:
  es: "en Y a suelo"
  en: "Y to the ground"
y_to_stub_pole:
  es: "en Y a poste auxiliar"
  en: "Y to a stub pole"

# Added after the kind
on_pole_of_frame:
  es: ", en el poste {number:g}"
  en: ", on pole {number:g}"
place_assumed:
  es: " (ubicación supuesta)"
  en: " (place assumed)"

# Materials
cable:
  es: "Cable {name}"
  en: "{name} cable"
anchor_rod:
  es: "Varilla de anclaje de {length_m:g} m"
  en: "{length_m:g} m anchor rod"
