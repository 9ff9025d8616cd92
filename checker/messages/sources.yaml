# Where the figures of the shipped materials come from, and the notes on them (the keys that end in _note).
# An item in catalogs/ names one of these as its `source` or `note`. Users see them in `apoyo catalog`, on the desk's
# catalog page, and among a report's assumptions.
#
# Stored catalogs hold these keys. Reword an entry freely, but never remove it, and give a new source a new key.

# Conductors and cables.
acsr_tables:
  es: "Tablas de fabricantes de conductores ACSR, transcritas"
  en: "Makers' tables of ACSR conductors, transcribed"
aaac_tables:
  es: "Tablas de fabricantes de conductores AAAC, transcritas"
  en: "Makers' tables of AAAC conductors, transcribed"
drake_curves:
  es: "Las curvas del Drake en las pruebas de OTLS-Models, para el mismo cableado 26/7"
  en: "Drake's curves in the tests of OTLS-Models, for the same 26/7 stranding"
southwire_quadruplex:
  es: "Southwire SPEC 83250, cable cuádruplex con neutro ACSR, tabla 1"
  en: "Southwire SPEC 83250, quadruplex service drop with ACSR neutral, Table 1"
bare_neutral:
  es: "El ACSR desnudo del calibre del neutro"
  en: "The bare ACSR of the neutral's size"
triplex_from_quadruplex:
  es: "El cuádruplex del mismo calibre, con una fase menos"
  en: "The quadruplex of the same size, less one phase"
covered_acsr:
  es: "El ACSR desnudo bajo una cubierta típica; sin ficha técnica"
  en: "The bare ACSR under a typical covering; no data sheet"
typical_adss:
  es: "Cable de fibra dieléctrico típico, para vanos de hasta 100 m; sin ficha técnica"
  en: "A typical all-dielectric fibre cable for spans to 100 m; no data sheet"
spacer_cable_mass:
  es: "Una red compacta de 2.057 kg/m en un programa de diseño, menos su mensajero y un espaciador de 1 kg cada 9 m"
  en: "A spacer cable of 2.057 kg/m in a design program, less its messenger and a 1 kg spacer every 9 m"
spacer_cable_sags:
  es: "Cifras que reproducen las flechas de un programa de diseño en una red compacta real"
  en: "Figures that reproduce a design program's sags for a real spacer-cable line"
quail_strength_note:
  es: "Los fabricantes dan de 2354 a 2383 daN; se toma el menor"
  en: "Makers give 2354 to 2383 daN; lowest kept"
up_to_1984_dan_note:
  es: "Los fabricantes dan hasta 1984 daN; se toma el menor"
  en: "Makers give up to 1984 daN; lowest kept"
up_to_3808_dan_note:
  es: "Los fabricantes dan hasta 3808 daN; se toma el menor"
  en: "Makers give up to 3808 daN; lowest kept"
up_to_4893_dan_note:
  es: "Los fabricantes dan hasta 4893 daN; se toma el menor"
  en: "Makers give up to 4893 daN; lowest kept"
up_to_5916_dan_note:
  es: "Los fabricantes dan hasta 5916 daN; se toma el menor"
  en: "Makers give up to 5916 daN; lowest kept"
unconfirmed_strength_note:
  es: "Rotura y módulo sin confirmar en una ficha técnica"
  en: "Strength and modulus not confirmed in a data sheet"
size_of_waxwing_note:
  es: "Del mismo calibre que el Waxwing"
  en: "Same size as Waxwing"
wire_diameters_note:
  es: "Diámetros de los hilos deducidos del área"
  en: "Wire diameters derived from the area"
wire_diameter_note:
  es: "Diámetro de los hilos deducido del área"
  en: "Wire diameter derived from the area"
ame_spelling_note:
  es: "La GM-12 imprime AME"
  en: "GM-12 prints AME"
triplex_diameter_note:
  es: "El diámetro es el del círculo que rodea tres fases aisladas."
  en: "The diameter is the circle around three insulated phases."
polyethylene_cover_note:
  es: "Polietileno de 950 kg/m³, de 3.8 mm para 15 kV y de 7.6 mm para 35 kV."
  en: "Polyethylene at 950 kg/m³, 3.8 mm thick for 15 kV and 7.6 mm for 35 kV."
adss_modulus_note:
  es: "El módulo es sobre toda la sección; la fluencia equivale a un alargamiento del 0.03 %."
  en: "The modulus is over the whole section; the creep stands for 0.03 % of strain."

# Conductors that the program derives from a listed one.
covered_conductor:
  es: "El conductor desnudo bajo una cubierta típica; sin ficha técnica"
  en: "The bare conductor under a typical covering; no data sheet"
scaled_aaac:
  es: "El AAAC más cercano del catálogo, a escala de su sección; sin ficha técnica"
  en: "The nearest listed AAAC, scaled by area; no data sheet"
twisted_cable:
  es: "Fases de aluminio aisladas sobre un neutro AAAC de esas secciones; sin ficha técnica"
  en: "Insulated aluminium cores on an AAAC neutral of their sizes; no data sheet"

# Steel strand.
ehs_strand_tables:
  es: "Tablas de fabricantes de cable galvanizado de extra alta resistencia, transcritas"
  en: "Makers' tables of extra-high-strength galvanised strand, transcribed"
strand_tables:
  es: "Tablas de fabricantes de cable de acero galvanizado, transcritas"
  en: "Makers' tables of galvanised strand, transcribed"
usual_clad_strand:
  es: "Cifras usuales del cable de acero recubierto de aluminio; sin confirmar en una ficha técnica"
  en: "Usual figures for aluminium-clad steel strand; not confirmed in a data sheet"
usual_seven_wire_strand:
  es: "Lo usual en un cable de siete hilos de su calibre"
  en: "Usual for seven-wire strand of its size"

# Poles.
uis_table_11:
  es: "UIS 2023, Guía para el cálculo y la selección de apoyos, tabla 11"
  en: "UIS 2023, Guía para el cálculo y la selección de apoyos, Table 11"
afinia_standard_project:
  es: "Afinia 2020, proyecto tipo, transcrito"
  en: "Afinia 2020, proyecto tipo, transcribed"
tapered_from_uis:
  es: "La cima de su clase en la tabla 11 de la guía UIS, con su misma conicidad de 1.5 cm por metro; la masa de un cono
    hueco"
  en: "The top of its class in UIS Table 11, tapering 1.5 cm a metre as those do; the mass of a hollow cone"
hollow_cone:
  es: "Cono hueco de 2400 kg/m³ con pared de 7 cm (9 cm desde la clase 1630)"
  en: "A hollow cone at 2,400 kg/m³ with a 7 cm wall (9 cm from class 1630)"
typical_tube:
  es: "Tubo típico, dimensionado por estática; sin ficha técnica"
  en: "A typical tube, sized by statics; no data sheet"
ansi_wood_class:
  es: "Clase ANSI O5.1, con su perímetro por estática"
  en: "ANSI O5.1 class, with its girth by statics"
textbook_example_3_3:
  es: "Design of Electrical Transmission Lines, ejemplo 3.3"
  en: "Design of Electrical Transmission Lines, example 3.3"
textbook_example_3_4:
  es: "Design of Electrical Transmission Lines, ejemplo 3.4"
  en: "Design of Electrical Transmission Lines, example 3.4"
textbook_example_3_8:
  es: "Design of Electrical Transmission Lines, ejemplo 3.8"
  en: "Design of Electrical Transmission Lines, example 3.8"
steel_pole_note:
  es: "Toda sección resiste la carga de rotura sin fluir. Masa a 7850 kg/m³. La torsión es la de la cima a 0.58 de la
    fluencia; la carga vertical es la mitad de la de Euler del poste libre."
  en: "Every section carries the breaking load below yield. Mass at 7,850 kg/m³. Torsion is the top section's at 0.58 of
    yield; the vertical rating is half the free pole's Euler load."
fibreglass_pole_note:
  es: "La carga de rotura no lleva ninguna sección a más de 200 MPa. Masa a 1900 kg/m³. La torsión es la de la cima con
    un cortante de 25 MPa, y depende del laminado: consulte al fabricante. La carga vertical es la mitad de la de Euler
    del poste libre, con la rigidez que da un 10 % de deflexión a media carga de rotura."
  en: "The breaking load stresses no section past 200 MPa. Mass at 1,900 kg/m³. Torsion is the top section's at a shear
    of 25 MPa, and hangs on the laminate: ask the maker. The vertical rating is half the free pole's Euler load, at the
    stiffness that deflects 10 % under half the breaking load."

# Insulators.
usual_ansi_insulator:
  es: "Cifras usuales de la clase ANSI C29; sin confirmar en la norma ni en una ficha técnica"
  en: "Figures usual for the ANSI C29 class; not confirmed in the standard or a data sheet"
for_15_kv_note:
  es: "Para 15 kV"
  en: "For 15 kV"
for_35_kv_note:
  es: "Para 35 kV"
  en: "For 35 kV"
polymer_note:
  es: "Polimérico, de 70 kN; el de 44.5 kN es otro material"
  en: "Polymer, of the 70 kN kind; a 44.5 kN one is another item"
porcelain_discs_note:
  es: "Discos de porcelana con su grapa, con la longitud que toma Electrohuila"
  en: "Porcelain discs with their clamp, as long as Electrohuila takes them"
double_pin_note:
  es: "Dos aisladores de espigo en línea que comparten el cable"
  en: "Two pins in line that share the wire"
wire_clamp_note:
  es: "Sujeta un cable de guarda, un mensajero o un neutro directamente al poste"
  en: "Holds a shield wire, messenger or neutral straight on the pole"

# Crossarms.
typical_section:
  es: "Sección típica, calculada con sus dimensiones; sin ficha técnica"
  en: "A typical section, computed from its dimensions; no data sheet"
single_angle_note:
  es: "Los módulos son 0.8 de los de los ejes de las alas, pues un ángulo solo también se flexiona de lado."
  en: "Moduli are 0.8 of those about the legs' axes, as a lone angle also bends sideways."
double_angle_note:
  es: "Dos ángulos pernados a lado y lado del poste: el doble de uno, sin efecto de cercha."
  en: "Two angles bolted together across the pole: twice one angle, with no truss action."
square_tube_note:
  es: "Tubo cuadrado, con un 8 % menos de módulo por sus esquinas redondeadas; la cruceta doble vale el doble."
  en: "Square tube, less 8 % of its moduli for rounded corners; a double one is twice that."
pultruded_tube_note:
  es: "Tubo pultruido, con un 8 % menos de módulo por sus esquinas redondeadas; la cruceta doble vale el doble."
  en: "Pultruded tube, less 8 % of its moduli for rounded corners; a double one is twice that."

# Hardware.
typical_fitting:
  es: "Herraje típico; sin ficha técnica"
  en: "A typical fitting; no data sheet"
usual_bolt_set:
  es: "Conjunto tan fuerte como su perno a tracción, con la carga usual; sin ficha técnica"
  en: "A set as strong as its bolt in tension, by the usual rating; no data sheet"
typical_splice:
  es: "Empalme de plena tensión, al 95 % del ACSR más fuerte de su calibre; sin ficha técnica"
  en: "A full-tension splice at 95 % of the strongest listed ACSR of its size; no data sheet"
adss_strength_note:
  es: "Tan fuerte como el cable ADSS"
  en: "As strong as the ADSS cable"
spool_strength_note:
  es: "Tan fuerte como su carrete"
  en: "As strong as its spool"
adss_grip_note:
  es: "Retención preformada para ADSS"
  en: "Preformed grip for ADSS"
small_clamp_note:
  es: "Grapa o retención preformada, hasta 4/0 AWG"
  en: "Clamp or grip, to 4/0 AWG"
bolted_clamp_note:
  es: "Grapa pernada, hasta 477 kcmil"
  en: "Bolted clamp, to 477 kcmil"

# Equipment.
typical_15_kv_unit:
  es: "Equipo típico de 15 kV; sin ficha técnica"
  en: "A typical 15 kV unit; no data sheet"
typical_street_light:
  es: "Luminaria típica con su brazo; sin ficha técnica"
  en: "A typical street light with its arm; no data sheet"
nameplate_mass_note:
  es: "Varía mucho entre fabricantes: tome la masa de la placa"
  en: "Makers differ widely: take the mass from the nameplate"
light_unit_note:
  es: "Equipo liviano, para un solo poste; muchos pesan más: tome la masa de la placa"
  en: "A light unit, built for one pole; many weigh more: take the mass from the nameplate"

# Assemblies.
usual_arrangement:
  es: "Disposición usual, separada según RETIE 3.10.4 y el numeral 8 de la GM-12 de EPM"
  en: "A usual arrangement, spaced to RETIE 3.10.4 and EPM GM-12 section 8"
tap_note:
  es: "Para el arranque de un ramal que sale bajo una línea horizontal"
  en: "For the first stop of a branch that leaves under a flat line"
covered_conductors_note:
  es: "Para conductores cubiertos"
  en: "For covered conductors"
up_to_4_0_note:
  es: "Para conductores de hasta 4/0 AWG"
  en: "For conductors to 4/0 AWG"
twisted_cable_note:
  es: "Para un cable tríplex o cuádruplex"
  en: "For one triplex or quadruplex cable"
single_wire_note:
  es: "Para un cable que es una ruta por sí solo"
  en: "For a wire that is a route of its own"

# Operators' codes for assemblies.
afinia_code:
  es: "La función viene del código de Afinia, de segunda mano; la geometría es la usual más cercana"
  en: "The function is from Afinia's code, second-hand; the geometry is the nearest usual one"
epm_code:
  es: "La función viene de las normas NC-RA1 y NC-RA2 de EPM, de segunda mano; la geometría es la usual más cercana"
  en: "The function is from EPM's norms NC-RA1 and NC-RA2, second-hand; the geometry is the nearest usual one"
electrohuila_drawings:
  es: "Planos de Electrohuila, según la lectura de Henrricson2/APP-CALCULOS-MECANICOS"
  en: "Electrohuila's drawings, as read in Henrricson2/APP-CALCULOS-MECANICOS"
usual_fittings:
  es: "Herrajes y perfiles usuales, y cables de guarda EHS 1/4 al 10 %"
  en: "Usual fittings and sections, and shield wires of EHS 1/4 at 10 %"
electrohuila_reading_note:
  es: "Lectura de los planos hecha por una sola persona. La función se infiere de los herrajes, y una derivación es una
    ruta aparte."
  en: "One person's reading of the drawings. The function is inferred from the fittings, and a tap is a route of its
    own."
stub_guy_note:
  es: "Necesita una retenida a un poste auxiliar."
  en: "It needs a guy to an auxiliary pole."

# Wind regions.
nsr_wind_regions:
  es: "Regiones de viento de la NSR-10, según UIS 2023"
  en: "NSR-10 wind regions, as reported by UIS 2023"
