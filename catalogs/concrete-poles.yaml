# Concrete poles, named by length in metres and class in kgf. A rating that no source gives is absent.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
poles:
  8x510:
    length_m: 8
    class_kgf: 510
    breaking_dan: 500.1
    top_cm: 14
    butt_cm: 26
    mass_kg: 550
    source: sources.uis_table_11
    basis: secondary
    exceptions:
      - &mass {figures: [mass_kg], basis: assumed, source: sources.hollow_cone}
  8x750: {length_m: 8, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 26, mass_kg: 550,
    source: sources.uis_table_11, basis: secondary, exceptions: [*mass]}
  8x1050: {length_m: 8, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 19, butt_cm: 31, mass_kg: 760,
    source: sources.uis_table_11, basis: secondary, exceptions: [*mass]}
  10x510: {length_m: 10, class_kgf: 510, breaking_dan: 500.1, top_cm: 14, butt_cm: 29, mass_kg: 770,
    source: sources.uis_table_11, basis: secondary, exceptions: [*mass]}
  10x750: {length_m: 10, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 29, mass_kg: 770,
    source: sources.uis_table_11, basis: secondary, exceptions: [*mass]}
  10x1050: {length_m: 10, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 19, butt_cm: 34, mass_kg: 1030,
    source: sources.uis_table_11, basis: secondary, exceptions: [*mass]}
  11x510:
    length_m: 11
    class_kgf: 510
    breaking_dan: 500.1
    top_cm: 14
    butt_cm: 30.5
    torsion_dan_m: 351
    mass_kg: 890
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 709}
      - {below_top_m: 0.6, load_dan: 936}
      - {below_top_m: 1.0, load_dan: 1074}
      - {below_top_m: 3.5, load_dan: 6888}
  11x750:
    length_m: 11
    class_kgf: 750
    breaking_dan: 735.5
    top_cm: 14
    butt_cm: 30.5
    torsion_dan_m: 380
    mass_kg: 890
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 709}
      - {below_top_m: 0.6, load_dan: 936}
      - {below_top_m: 1.0, load_dan: 1074}
      - {below_top_m: 3.5, load_dan: 6888}
  11x1050:
    length_m: 11
    class_kgf: 1050
    breaking_dan: 1029.7
    top_cm: 19
    butt_cm: 35.5
    torsion_dan_m: 891
    mass_kg: 1180
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 2539}
      - {below_top_m: 0.6, load_dan: 3199}
      - {below_top_m: 1.0, load_dan: 3591}
      - {below_top_m: 3.5, load_dan: 18228}
  11x1350:
    length_m: 11
    class_kgf: 1350
    breaking_dan: 1323.9
    top_cm: 20
    butt_cm: 36.5
    torsion_dan_m: 1079
    mass_kg: 1230
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 3240}
      - {below_top_m: 0.6, load_dan: 4067}
      - {below_top_m: 1.0, load_dan: 4558}
      - {below_top_m: 3.5, load_dan: 22720}
  12x510:
    length_m: 12
    class_kgf: 510
    breaking_dan: 500.1
    top_cm: 14
    butt_cm: 32
    torsion_dan_m: 351
    mass_kg: 1010
    source: sources.uis_table_11
    basis: secondary
    exceptions:
      - *mass
      - &ratings {figures: [torsion_dan_m, vertical], basis: secondary, source: sources.afinia_standard_project}
    vertical:
      - {below_top_m: 0.2, load_dan: 568}
      - {below_top_m: 0.6, load_dan: 742}
      - {below_top_m: 1.0, load_dan: 847}
      - {below_top_m: 3.5, load_dan: 4919}
  12x750:
    length_m: 12
    class_kgf: 750
    breaking_dan: 735.5
    top_cm: 16
    butt_cm: 34
    torsion_dan_m: 380
    mass_kg: 1140
    source: sources.uis_table_11
    basis: secondary
    exceptions: [*mass, *ratings]
    vertical:
      - {below_top_m: 0.2, load_dan: 568}
      - {below_top_m: 0.6, load_dan: 742}
      - {below_top_m: 1.0, load_dan: 847}
      - {below_top_m: 3.5, load_dan: 4919}
  12x1050:
    length_m: 12
    class_kgf: 1050
    breaking_dan: 1029.7
    top_cm: 19
    butt_cm: 37
    torsion_dan_m: 891
    mass_kg: 1330
    source: sources.uis_table_11
    basis: secondary
    exceptions: [*mass, *ratings]
    vertical:
      - {below_top_m: 0.2, load_dan: 2034}
      - {below_top_m: 0.6, load_dan: 2538}
      - {below_top_m: 1.0, load_dan: 2835}
      - {below_top_m: 3.5, load_dan: 13060}
  12x1350:
    length_m: 12
    class_kgf: 1350
    breaking_dan: 1323.9
    top_cm: 20
    butt_cm: 38
    torsion_dan_m: 1079
    mass_kg: 1390
    source: sources.uis_table_11
    basis: secondary
    exceptions: [*mass, *ratings]
    vertical:
      - {below_top_m: 0.2, load_dan: 2608}
      - {below_top_m: 0.6, load_dan: 3243}
      - {below_top_m: 1.0, load_dan: 3616}
      - {below_top_m: 3.5, load_dan: 16365}
  12x1630:
    length_m: 12
    class_kgf: 1630
    breaking_dan: 1600
    top_cm: 23.5
    butt_cm: 41.5
    mass_kg: 1910
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 5096}
      - {below_top_m: 0.6, load_dan: 6212}
      - {below_top_m: 1.0, load_dan: 7581}
      - {below_top_m: 3.5, load_dan: 27487}
  12x2550:
    length_m: 12
    class_kgf: 2550
    breaking_dan: 2500
    top_cm: 27
    butt_cm: 45
    mass_kg: 2200
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 8831}
      - {below_top_m: 0.6, load_dan: 10604}
      - {below_top_m: 1.0, load_dan: 12755}
      - {below_top_m: 3.5, load_dan: 43322}
  12x4080:
    length_m: 12
    class_kgf: 4080
    breaking_dan: 4000
    top_cm: 34
    butt_cm: 52
    mass_kg: 2770
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 22194}
      - {below_top_m: 0.6, load_dan: 26131}
      - {below_top_m: 1.0, load_dan: 30842}
      - {below_top_m: 3.5, load_dan: 94253}
  14x750:
    length_m: 14
    class_kgf: 750
    breaking_dan: 735.5
    top_cm: 16
    butt_cm: 37
    torsion_dan_m: 568
    mass_kg: 1440
    source: sources.uis_table_11
    basis: secondary
    exceptions: [*mass, *ratings]
    vertical:
      - {below_top_m: 0.2, load_dan: 652}
      - {below_top_m: 0.6, load_dan: 821}
      - {below_top_m: 1.0, load_dan: 920}
      - {below_top_m: 3.5, load_dan: 4139}
  14x1050:
    length_m: 14
    class_kgf: 1050
    breaking_dan: 1029.7
    top_cm: 19
    butt_cm: 40
    torsion_dan_m: 891
    mass_kg: 1660
    source: sources.uis_table_11
    basis: secondary
    exceptions: [*mass, *ratings]
    vertical:
      - {below_top_m: 0.2, load_dan: 1372}
      - {below_top_m: 0.6, load_dan: 1687}
      - {below_top_m: 1.0, load_dan: 1869}
      - {below_top_m: 3.5, load_dan: 7474}
  14x1350:
    length_m: 14
    class_kgf: 1350
    breaking_dan: 1323.9
    top_cm: 20
    butt_cm: 41
    torsion_dan_m: 1079
    mass_kg: 1740
    source: sources.uis_table_11
    basis: secondary
    exceptions: [*mass, *ratings]
    vertical:
      - {below_top_m: 0.2, load_dan: 1779}
      - {below_top_m: 0.6, load_dan: 2180}
      - {below_top_m: 1.0, load_dan: 2412}
      - {below_top_m: 3.5, load_dan: 9478}
  14x1630:
    length_m: 14
    class_kgf: 1630
    breaking_dan: 1600
    top_cm: 23.5
    butt_cm: 44.5
    mass_kg: 2380
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 3466}
      - {below_top_m: 0.6, load_dan: 4164}
      - {below_top_m: 1.0, load_dan: 5003}
      - {below_top_m: 3.5, load_dan: 16112}
  14x2550:
    length_m: 14
    class_kgf: 2550
    breaking_dan: 2500
    top_cm: 27
    butt_cm: 48
    mass_kg: 2710
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 6046}
      - {below_top_m: 0.6, load_dan: 7159}
      - {below_top_m: 1.0, load_dan: 8482}
      - {below_top_m: 3.5, load_dan: 25346}
  14x4080:
    length_m: 14
    class_kgf: 4080
    breaking_dan: 4000
    top_cm: 34
    butt_cm: 55
    mass_kg: 3370
    source: sources.afinia_standard_project
    basis: secondary
    exceptions: [*mass]
    vertical:
      - {below_top_m: 0.2, load_dan: 15225}
      - {below_top_m: 0.6, load_dan: 17680}
      - {below_top_m: 1.0, load_dan: 20561}
      - {below_top_m: 3.5, load_dan: 55400}
  16x1050: {length_m: 16, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 19, butt_cm: 43, mass_kg: 2030,
    source: sources.uis_table_11, basis: secondary, exceptions: [*mass]}
  16x1350: {length_m: 16, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 20, butt_cm: 44, mass_kg: 2110,
    source: sources.uis_table_11, basis: secondary, exceptions: [*mass]}
  9x510:
    <<: &between {basis: assumed, source: sources.tapered_from_uis}
    length_m: 9
    class_kgf: 510
    breaking_dan: 500.1
    top_cm: 14
    butt_cm: 27.5
    mass_kg: 650
  9x750: {<<: *between, length_m: 9, class_kgf: 750, breaking_dan: 735.5, top_cm: 14, butt_cm: 27.5, mass_kg: 650}
  9x1050: {<<: *between, length_m: 9, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 19, butt_cm: 32.5, mass_kg: 890}
  9x1350: {<<: *between, length_m: 9, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 20, butt_cm: 33.5, mass_kg: 940}
  13x510: {<<: *between, length_m: 13, class_kgf: 510, breaking_dan: 500.1, top_cm: 14, butt_cm: 33.5, mass_kg: 1150}
  13x750: {<<: *between, length_m: 13, class_kgf: 750, breaking_dan: 735.5, top_cm: 16, butt_cm: 35.5, mass_kg: 1290}
  13x1050: {<<: *between, length_m: 13, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 19, butt_cm: 38.5, mass_kg: 1490}
  13x1350: {<<: *between, length_m: 13, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 20, butt_cm: 39.5, mass_kg: 1560}
  13x1630: {<<: *between, length_m: 13, class_kgf: 1630, breaking_dan: 1600, top_cm: 23.5, butt_cm: 43, mass_kg: 2140}
  15x750: {<<: *between, length_m: 15, class_kgf: 750, breaking_dan: 735.5, top_cm: 16, butt_cm: 38.5, mass_kg: 1600}
  15x1050: {<<: *between, length_m: 15, class_kgf: 1050, breaking_dan: 1029.7, top_cm: 19, butt_cm: 41.5, mass_kg: 1840}
  15x1350: {<<: *between, length_m: 15, class_kgf: 1350, breaking_dan: 1323.9, top_cm: 20, butt_cm: 42.5, mass_kg: 1920}
  15x1630: {<<: *between, length_m: 15, class_kgf: 1630, breaking_dan: 1600, top_cm: 23.5, butt_cm: 46, mass_kg: 2620}
