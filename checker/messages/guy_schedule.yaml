to_the_ground:
  es: "convencional a suelo"
  en: "to the ground"
stub_pole:
  es: "convencional a poste auxiliar"
  en: "to a stub pole"
y_ground:
  es: "en Y a suelo"
  en: "Y to the ground"
y_stub_pole:
  es: "en Y a poste auxiliar"
  en: "Y to a stub pole"
on_pole:
  es: ", en el poste {number:g}"
  en: ", on pole {number:g}"
assumed:
  es: " (ubicación supuesta)"
  en: " (place assumed)"
cable:
  es: "Cable {name}"
  en: "{name} cable"
rod:
  es: "Varilla de anclaje de {length:g} m"
  en: "{length:g} m anchor rod"
