# Refusals and notes about where a design's structures stand, in a table, a map or a design file.

# Refusals.
unknown_system:
  es: "no se conoce el sistema de coordenadas {name}: use uno como EPSG:9377, EPSG:3116, UTM 18N o WGS84"
  en: "unknown coordinate system {name}: use one such as EPSG:9377, EPSG:3116, UTM 18N or WGS84"
layer_without_system:
  es: "la capa {name} no dice su sistema de coordenadas, y las demás sí: expórtela con él (el .prj de un shapefile),
    o diga «layers: {{{key}: ignore}}» en --defaults"
  en: "layer {name} does not state its coordinate system, and the others do: export it with one (a shapefile's
    .prj), or say «layers: {{{key}: ignore}}» in --defaults"
mixed_systems:
  es: "este apoyo tiene coordenadas locales, y otros las de un mapa: diga el «crs» de todas"
  en: "this structure has local coordinates, and others a map's: give the «crs» of them all"
half_of_degrees:
  es: "la longitud y la latitud van juntas"
  en: "longitude and latitude go together"
half_of_plane:
  es: "el este y el norte van juntos"
  en: "east and north go together"
look_like_degrees:
  es: "las coordenadas parecen grados y no metros: diga «crs: WGS84» en --defaults"
  en: "the coordinates look like degrees and not metres: say «crs: WGS84» in --defaults"
ambiguous_axis:
  es: "en {system} la X puede ser el este o el norte: titule las columnas «Este» y «Norte», o diga «x_axis: east» o
    «x_axis: north» en --defaults"
  en: "in {system} X may be east or north: head the columns «East» and «North», or say «x_axis: east» or «x_axis:
    north» in --defaults"
beyond_polar_circle:
  es: "la latitud {latitude:.6f}° queda más allá del círculo polar: la longitud y la latitud parecen intercambiadas"
  en: "latitude {latitude:.6f}° is beyond the polar circle: longitude and latitude seem swapped"
too_far:
  es: "el apoyo está a {km:.0f} km del primero; el límite es {limit} km"
  en: "the structure is {km:.0f} km from the first; the limit is {limit} km"
outside_system:
  es: "el punto ({x:.12g}, {y:.12g}) queda fuera del área de {system}"
  en: "the point ({x:.12g}, {y:.12g}) lies outside the area of {system}"

# This follows the message above when it applies.
hint_swap:
  es: "; cabría con el este y el norte intercambiados"
  en: "; it would fit with east and north swapped"

# Notes on how the coordinates were read.
converted:
  es: "coordenadas de {systems} llevadas a metros sobre el terreno y al norte verdadero, con origen en {name}
    (longitud {longitude:.6f}°, latitud {latitude:.6f}°)"
  en: "coordinates in {systems} brought to metres on the ground and to true north, with their origin at {name}
    (longitude {longitude:.6f}°, latitude {latitude:.6f}°)"
taken_as_metres:
  es: "coordenadas tomadas como metros sobre el terreno, con {x} al este; si son de un mapa, diga su «crs» en
    --defaults"
  en: "coordinates taken as metres on the ground, with {x} to the east; if they are a map's, give its «crs» in
    --defaults"
taken_as_west:
  es: "las longitudes son positivas: se tomaron al oeste, y así quedan en Colombia"
  en: "the longitudes are positive: they were taken as west, which is in Colombia"
already_local:
  es: "no se aplicó este «crs»: el diseño ya está en metros locales, con un apoyo en (0, 0)"
  en: "this «crs» was not applied: the design is in local metres already, with a structure at (0, 0)"
x_is_north:
  es: "la X se leyó como el norte"
  en: "X was read as north"
degrees_swapped:
  es: "la longitud y la latitud venían intercambiadas: se leyeron al revés, y así quedan en Colombia"
  en: "longitude and latitude were swapped: they were read the other way round, which is in Colombia"
map_scale_kept:
  es: "los vanos declarados son las distancias del mapa: se conservan, sin corregir su escala ({scale:.5f})"
  en: "the stated spans are the map's distances: they are kept, with no correction for its scale ({scale:.5f})"
drawing_unit_applied:
  es: "el dibujo declara una unidad de {unit:g} m, y así se leyó; compruebe los vanos"
  en: "the drawing declares a unit of {unit:g} m, and was read so; check the spans"
drawing_unit_ignored:
  es: "el dibujo declara una unidad de {unit:g} m, que no da vanos posibles: se leyó en metros"
  en: "the drawing declares a unit of {unit:g} m, which gives no likely spans: it was read in metres"
