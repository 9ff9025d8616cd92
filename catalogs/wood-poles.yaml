# ANSI O5.1 wood poles, by feet and class. A class is a load 2 ft below the top and a top circumference.
# The standard's table of girths was not available. Each butt is the one at which the class load stresses
# the ground line (10 % of the length + 2 ft from the butt) to the species' fibre stress.
# A comment above a species gives its fibre stress, modulus and density. One above a class gives its load and its top
# circumference.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
poles:
  # 8,000 psi, 1,800 ksi, 45 lb/ft³
  # 1,200 lb, 15 in
  30-7 Douglas fir:
    <<: &fir-7
      <<: &fir
        species: Douglas fir
        fibre_stress_mpa: 55.158
        modulus_gpa: 12.411
        <<: &wood {material: wood, load_point_m: 0.6096, basis: assumed, source: sources.ansi_wood_class}
      ansi_class: 7
      breaking_dan: 533.79
      top_cm: 12.13
    length_m: 9.144
    butt_cm: 20.43
    mass_kg: 140
  35-7 Douglas fir: {<<: *fir-7, length_m: 10.668, butt_cm: 21.72, mass_kg: 178}
  # 1,500 lb, 17 in
  30-6 Douglas fir:
    <<: &fir-6 {<<: *fir, ansi_class: 6, breaking_dan: 667.23, top_cm: 13.74}
    length_m: 9.144
    butt_cm: 21.87
    mass_kg: 167
  35-6 Douglas fir: {<<: *fir-6, length_m: 10.668, butt_cm: 23.28, mass_kg: 211}
  40-6 Douglas fir: {<<: *fir-6, length_m: 12.192, butt_cm: 24.52, mass_kg: 259}
  45-6 Douglas fir: {<<: *fir-6, length_m: 13.716, butt_cm: 25.65, mass_kg: 310}
  # 1,900 lb, 19 in
  30-5 Douglas fir:
    <<: &fir-5 {<<: *fir, ansi_class: 5, breaking_dan: 845.16, top_cm: 15.36}
    length_m: 9.144
    butt_cm: 23.57
    mass_kg: 199
  35-5 Douglas fir: {<<: *fir-5, length_m: 10.668, butt_cm: 25.09, mass_kg: 252}
  40-5 Douglas fir: {<<: *fir-5, length_m: 12.192, butt_cm: 26.45, mass_kg: 309}
  45-5 Douglas fir: {<<: *fir-5, length_m: 13.716, butt_cm: 27.67, mass_kg: 369}
  50-5 Douglas fir: {<<: *fir-5, length_m: 15.240, butt_cm: 28.80, mass_kg: 434}
  # 2,400 lb, 21 in
  30-4 Douglas fir:
    <<: &fir-4 {<<: *fir, ansi_class: 4, breaking_dan: 1067.57, top_cm: 16.98}
    length_m: 9.144
    butt_cm: 25.40
    mass_kg: 236
  35-4 Douglas fir: {<<: *fir-4, length_m: 10.668, butt_cm: 27.05, mass_kg: 298}
  40-4 Douglas fir: {<<: *fir-4, length_m: 12.192, butt_cm: 28.52, mass_kg: 365}
  45-4 Douglas fir: {<<: *fir-4, length_m: 13.716, butt_cm: 29.85, mass_kg: 436}
  50-4 Douglas fir: {<<: *fir-4, length_m: 15.240, butt_cm: 31.07, mass_kg: 512}
  55-4 Douglas fir: {<<: *fir-4, length_m: 16.764, butt_cm: 32.20, mass_kg: 592}
  60-4 Douglas fir: {<<: *fir-4, length_m: 18.288, butt_cm: 33.26, mass_kg: 676}
  65-4 Douglas fir: {<<: *fir-4, length_m: 19.812, butt_cm: 34.25, mass_kg: 764}
  70-4 Douglas fir: {<<: *fir-4, length_m: 21.336, butt_cm: 35.19, mass_kg: 855}
  # 3,000 lb, 23 in
  30-3 Douglas fir:
    <<: &fir-3 {<<: *fir, ansi_class: 3, breaking_dan: 1334.47, top_cm: 18.60}
    length_m: 9.144
    butt_cm: 27.30
    mass_kg: 276
  35-3 Douglas fir: {<<: *fir-3, length_m: 10.668, butt_cm: 29.09, mass_kg: 349}
  40-3 Douglas fir: {<<: *fir-3, length_m: 12.192, butt_cm: 30.67, mass_kg: 427}
  45-3 Douglas fir: {<<: *fir-3, length_m: 13.716, butt_cm: 32.10, mass_kg: 511}
  50-3 Douglas fir: {<<: *fir-3, length_m: 15.240, butt_cm: 33.42, mass_kg: 599}
  55-3 Douglas fir: {<<: *fir-3, length_m: 16.764, butt_cm: 34.64, mass_kg: 693}
  60-3 Douglas fir: {<<: *fir-3, length_m: 18.288, butt_cm: 35.78, mass_kg: 791}
  65-3 Douglas fir: {<<: *fir-3, length_m: 19.812, butt_cm: 36.85, mass_kg: 893}
  70-3 Douglas fir: {<<: *fir-3, length_m: 21.336, butt_cm: 37.87, mass_kg: 1000}
  75-3 Douglas fir: {<<: *fir-3, length_m: 22.860, butt_cm: 38.83, mass_kg: 1111}
  80-3 Douglas fir: {<<: *fir-3, length_m: 24.384, butt_cm: 39.75, mass_kg: 1226}
  # 3,700 lb, 25 in
  30-2 Douglas fir:
    <<: &fir-2 {<<: *fir, ansi_class: 2, breaking_dan: 1645.84, top_cm: 20.21}
    length_m: 9.144
    butt_cm: 29.23
    mass_kg: 320
  35-2 Douglas fir: {<<: *fir-2, length_m: 10.668, butt_cm: 31.14, mass_kg: 404}
  40-2 Douglas fir: {<<: *fir-2, length_m: 12.192, butt_cm: 32.84, mass_kg: 495}
  45-2 Douglas fir: {<<: *fir-2, length_m: 13.716, butt_cm: 34.38, mass_kg: 592}
  50-2 Douglas fir: {<<: *fir-2, length_m: 15.240, butt_cm: 35.80, mass_kg: 694}
  55-2 Douglas fir: {<<: *fir-2, length_m: 16.764, butt_cm: 37.11, mass_kg: 802}
  60-2 Douglas fir: {<<: *fir-2, length_m: 18.288, butt_cm: 38.33, mass_kg: 915}
  65-2 Douglas fir: {<<: *fir-2, length_m: 19.812, butt_cm: 39.48, mass_kg: 1034}
  70-2 Douglas fir: {<<: *fir-2, length_m: 21.336, butt_cm: 40.57, mass_kg: 1157}
  75-2 Douglas fir: {<<: *fir-2, length_m: 22.860, butt_cm: 41.60, mass_kg: 1286}
  80-2 Douglas fir: {<<: *fir-2, length_m: 24.384, butt_cm: 42.59, mass_kg: 1419}
  85-2 Douglas fir: {<<: *fir-2, length_m: 25.908, butt_cm: 43.53, mass_kg: 1556}
  90-2 Douglas fir: {<<: *fir-2, length_m: 27.432, butt_cm: 44.43, mass_kg: 1698}
  # 4,500 lb, 27 in
  30-1 Douglas fir:
    <<: &fir-1 {<<: *fir, ansi_class: 1, breaking_dan: 2001.70, top_cm: 21.83}
    length_m: 9.144
    butt_cm: 31.14
    mass_kg: 367
  35-1 Douglas fir: {<<: *fir-1, length_m: 10.668, butt_cm: 33.19, mass_kg: 464}
  40-1 Douglas fir: {<<: *fir-1, length_m: 12.192, butt_cm: 35.01, mass_kg: 568}
  45-1 Douglas fir: {<<: *fir-1, length_m: 13.716, butt_cm: 36.66, mass_kg: 678}
  50-1 Douglas fir: {<<: *fir-1, length_m: 15.240, butt_cm: 38.17, mass_kg: 796}
  55-1 Douglas fir:
    <<: *fir-1
    length_m: 16.764
    butt_cm: 39.49
    mass_kg: 917
    top_cm: 21.84
    exceptions:
      - {figures: [length_m, top_cm, butt_cm, breaking_dan, load_point_m], basis: secondary,
        source: sources.textbook_example_3_3}
  60-1 Douglas fir: {<<: *fir-1, length_m: 18.288, butt_cm: 40.87, mass_kg: 1049}
  65-1 Douglas fir: {<<: *fir-1, length_m: 19.812, butt_cm: 42.10, mass_kg: 1185}
  70-1 Douglas fir: {<<: *fir-1, length_m: 21.336, butt_cm: 43.27, mass_kg: 1326}
  75-1 Douglas fir:
    <<: *fir-1
    length_m: 22.860
    butt_cm: 44.24
    mass_kg: 1467
    top_cm: 21.84
    exceptions:
      - {figures: [length_m, top_cm, butt_cm, breaking_dan, load_point_m], basis: secondary,
        source: sources.textbook_example_3_8}
  80-1 Douglas fir: {<<: *fir-1, length_m: 24.384, butt_cm: 45.42, mass_kg: 1625}
  85-1 Douglas fir: {<<: *fir-1, length_m: 25.908, butt_cm: 46.43, mass_kg: 1782}
  90-1 Douglas fir: {<<: *fir-1, length_m: 27.432, butt_cm: 47.39, mass_kg: 1945}
  # 5,400 lb, 29 in
  35-H1 Douglas fir:
    <<: &fir-h1 {<<: *fir, ansi_class: H1, breaking_dan: 2402.04, top_cm: 23.45}
    length_m: 10.668
    butt_cm: 35.23
    mass_kg: 527
  40-H1 Douglas fir: {<<: *fir-h1, length_m: 12.192, butt_cm: 37.16, mass_kg: 645}
  45-H1 Douglas fir: {<<: *fir-h1, length_m: 13.716, butt_cm: 38.91, mass_kg: 770}
  50-H1 Douglas fir: {<<: *fir-h1, length_m: 15.240, butt_cm: 40.52, mass_kg: 904}
  55-H1 Douglas fir: {<<: *fir-h1, length_m: 16.764, butt_cm: 42.01, mass_kg: 1044}
  60-H1 Douglas fir: {<<: *fir-h1, length_m: 18.288, butt_cm: 43.40, mass_kg: 1191}
  65-H1 Douglas fir: {<<: *fir-h1, length_m: 19.812, butt_cm: 44.70, mass_kg: 1345}
  70-H1 Douglas fir: {<<: *fir-h1, length_m: 21.336, butt_cm: 45.94, mass_kg: 1505}
  75-H1 Douglas fir: {<<: *fir-h1, length_m: 22.860, butt_cm: 47.11, mass_kg: 1671}
  80-H1 Douglas fir: {<<: *fir-h1, length_m: 24.384, butt_cm: 48.23, mass_kg: 1844}
  85-H1 Douglas fir: {<<: *fir-h1, length_m: 25.908, butt_cm: 49.30, mass_kg: 2022}
  90-H1 Douglas fir: {<<: *fir-h1, length_m: 27.432, butt_cm: 50.33, mass_kg: 2207}
  # 6,400 lb, 31 in
  40-H2 Douglas fir:
    <<: &fir-h2 {<<: *fir, ansi_class: H2, breaking_dan: 2846.86, top_cm: 25.06}
    length_m: 12.192
    butt_cm: 39.28
    mass_kg: 726
  45-H2 Douglas fir: {<<: *fir-h2, length_m: 13.716, butt_cm: 41.14, mass_kg: 868}
  50-H2 Douglas fir: {<<: *fir-h2, length_m: 15.240, butt_cm: 42.84, mass_kg: 1017}
  55-H2 Douglas fir: {<<: *fir-h2, length_m: 16.764, butt_cm: 44.12, mass_kg: 1167, top_cm: 25.15,
    exceptions: [{figures: [length_m, top_cm, butt_cm], basis: secondary, source: sources.textbook_example_3_4}]}
  60-H2 Douglas fir: {<<: *fir-h2, length_m: 18.288, butt_cm: 45.89, mass_kg: 1340}
  65-H2 Douglas fir: {<<: *fir-h2, length_m: 19.812, butt_cm: 47.27, mass_kg: 1513}
  70-H2 Douglas fir: {<<: *fir-h2, length_m: 21.336, butt_cm: 48.58, mass_kg: 1693}
  75-H2 Douglas fir: {<<: *fir-h2, length_m: 22.860, butt_cm: 49.82, mass_kg: 1881}
  80-H2 Douglas fir: {<<: *fir-h2, length_m: 24.384, butt_cm: 51.01, mass_kg: 2074}
  85-H2 Douglas fir: {<<: *fir-h2, length_m: 25.908, butt_cm: 52.14, mass_kg: 2275}
  90-H2 Douglas fir: {<<: *fir-h2, length_m: 27.432, butt_cm: 53.23, mass_kg: 2482}
  # 7,500 lb, 33 in
  45-H3 Douglas fir:
    <<: &fir-h3 {<<: *fir, ansi_class: H3, breaking_dan: 3336.17, top_cm: 26.68}
    length_m: 13.716
    butt_cm: 43.33
    mass_kg: 969
  50-H3 Douglas fir: {<<: *fir-h3, length_m: 15.240, butt_cm: 45.12, mass_kg: 1137}
  55-H3 Douglas fir: {<<: *fir-h3, length_m: 16.764, butt_cm: 46.79, mass_kg: 1313}
  60-H3 Douglas fir: {<<: *fir-h3, length_m: 18.288, butt_cm: 48.34, mass_kg: 1497}
  65-H3 Douglas fir: {<<: *fir-h3, length_m: 19.812, butt_cm: 49.80, mass_kg: 1690}
  70-H3 Douglas fir: {<<: *fir-h3, length_m: 21.336, butt_cm: 51.18, mass_kg: 1891}
  75-H3 Douglas fir: {<<: *fir-h3, length_m: 22.860, butt_cm: 52.49, mass_kg: 2100}
  80-H3 Douglas fir: {<<: *fir-h3, length_m: 24.384, butt_cm: 53.74, mass_kg: 2316}
  85-H3 Douglas fir: {<<: *fir-h3, length_m: 25.908, butt_cm: 54.93, mass_kg: 2540}
  90-H3 Douglas fir: {<<: *fir-h3, length_m: 27.432, butt_cm: 56.08, mass_kg: 2771}
  # 8,700 lb, 35 in
  45-H4 Douglas fir:
    <<: &fir-h4 {<<: *fir, ansi_class: H4, breaking_dan: 3869.95, top_cm: 28.30}
    length_m: 13.716
    butt_cm: 45.48
    mass_kg: 1076
  50-H4 Douglas fir: {<<: *fir-h4, length_m: 15.240, butt_cm: 47.37, mass_kg: 1261}
  55-H4 Douglas fir: {<<: *fir-h4, length_m: 16.764, butt_cm: 49.12, mass_kg: 1456}
  60-H4 Douglas fir: {<<: *fir-h4, length_m: 18.288, butt_cm: 50.75, mass_kg: 1661}
  65-H4 Douglas fir: {<<: *fir-h4, length_m: 19.812, butt_cm: 52.28, mass_kg: 1875}
  70-H4 Douglas fir: {<<: *fir-h4, length_m: 21.336, butt_cm: 53.74, mass_kg: 2097}
  75-H4 Douglas fir: {<<: *fir-h4, length_m: 22.860, butt_cm: 55.11, mass_kg: 2329}
  80-H4 Douglas fir: {<<: *fir-h4, length_m: 24.384, butt_cm: 56.43, mass_kg: 2568}
  85-H4 Douglas fir: {<<: *fir-h4, length_m: 25.908, butt_cm: 57.68, mass_kg: 2816}
  90-H4 Douglas fir: {<<: *fir-h4, length_m: 27.432, butt_cm: 58.89, mass_kg: 3072}
  # 10,000 lb, 37 in
  45-H5 Douglas fir:
    <<: &fir-h5 {<<: *fir, ansi_class: H5, breaking_dan: 4448.22, top_cm: 29.91}
    length_m: 13.716
    butt_cm: 47.60
    mass_kg: 1187
  50-H5 Douglas fir: {<<: *fir-h5, length_m: 15.240, butt_cm: 49.58, mass_kg: 1391}
  55-H5 Douglas fir: {<<: *fir-h5, length_m: 16.764, butt_cm: 51.41, mass_kg: 1606}
  60-H5 Douglas fir: {<<: *fir-h5, length_m: 18.288, butt_cm: 53.12, mass_kg: 1831}
  65-H5 Douglas fir: {<<: *fir-h5, length_m: 19.812, butt_cm: 54.73, mass_kg: 2066}
  70-H5 Douglas fir: {<<: *fir-h5, length_m: 21.336, butt_cm: 56.25, mass_kg: 2312}
  75-H5 Douglas fir: {<<: *fir-h5, length_m: 22.860, butt_cm: 57.69, mass_kg: 2566}
  80-H5 Douglas fir: {<<: *fir-h5, length_m: 24.384, butt_cm: 59.07, mass_kg: 2830}
  85-H5 Douglas fir: {<<: *fir-h5, length_m: 25.908, butt_cm: 60.38, mass_kg: 3103}
  90-H5 Douglas fir: {<<: *fir-h5, length_m: 27.432, butt_cm: 61.65, mass_kg: 3385}
  # 8,000 psi, 1,800 ksi, 55 lb/ft³
  # 1,200 lb, 15 in
  30-7 southern pine:
    <<: &pine-7
      <<: &pine {species: southern pine, fibre_stress_mpa: 55.158, modulus_gpa: 12.411, <<: *wood}
      ansi_class: 7
      breaking_dan: 533.79
      top_cm: 12.13
    length_m: 9.144
    butt_cm: 20.43
    mass_kg: 171
  35-7 southern pine: {<<: *pine-7, length_m: 10.668, butt_cm: 21.72, mass_kg: 217}
  # 1,500 lb, 17 in
  30-6 southern pine:
    <<: &pine-6 {<<: *pine, ansi_class: 6, breaking_dan: 667.23, top_cm: 13.74}
    length_m: 9.144
    butt_cm: 21.87
    mass_kg: 204
  35-6 southern pine: {<<: *pine-6, length_m: 10.668, butt_cm: 23.28, mass_kg: 258}
  40-6 southern pine: {<<: *pine-6, length_m: 12.192, butt_cm: 24.52, mass_kg: 317}
  45-6 southern pine: {<<: *pine-6, length_m: 13.716, butt_cm: 25.65, mass_kg: 379}
  # 1,900 lb, 19 in
  30-5 southern pine:
    <<: &pine-5 {<<: *pine, ansi_class: 5, breaking_dan: 845.16, top_cm: 15.36}
    length_m: 9.144
    butt_cm: 23.57
    mass_kg: 243
  35-5 southern pine: {<<: *pine-5, length_m: 10.668, butt_cm: 25.09, mass_kg: 308}
  40-5 southern pine: {<<: *pine-5, length_m: 12.192, butt_cm: 26.45, mass_kg: 377}
  45-5 southern pine: {<<: *pine-5, length_m: 13.716, butt_cm: 27.67, mass_kg: 451}
  50-5 southern pine: {<<: *pine-5, length_m: 15.240, butt_cm: 28.80, mass_kg: 530}
  # 2,400 lb, 21 in
  30-4 southern pine:
    <<: &pine-4 {<<: *pine, ansi_class: 4, breaking_dan: 1067.57, top_cm: 16.98}
    length_m: 9.144
    butt_cm: 25.40
    mass_kg: 288
  35-4 southern pine: {<<: *pine-4, length_m: 10.668, butt_cm: 27.05, mass_kg: 364}
  40-4 southern pine: {<<: *pine-4, length_m: 12.192, butt_cm: 28.52, mass_kg: 446}
  45-4 southern pine: {<<: *pine-4, length_m: 13.716, butt_cm: 29.85, mass_kg: 533}
  50-4 southern pine: {<<: *pine-4, length_m: 15.240, butt_cm: 31.07, mass_kg: 626}
  55-4 southern pine: {<<: *pine-4, length_m: 16.764, butt_cm: 32.20, mass_kg: 724}
  # 3,000 lb, 23 in
  30-3 southern pine:
    <<: &pine-3 {<<: *pine, ansi_class: 3, breaking_dan: 1334.47, top_cm: 18.60}
    length_m: 9.144
    butt_cm: 27.30
    mass_kg: 337
  35-3 southern pine: {<<: *pine-3, length_m: 10.668, butt_cm: 29.09, mass_kg: 426}
  40-3 southern pine: {<<: *pine-3, length_m: 12.192, butt_cm: 30.67, mass_kg: 522}
  45-3 southern pine: {<<: *pine-3, length_m: 13.716, butt_cm: 32.10, mass_kg: 624}
  50-3 southern pine: {<<: *pine-3, length_m: 15.240, butt_cm: 33.42, mass_kg: 733}
  55-3 southern pine: {<<: *pine-3, length_m: 16.764, butt_cm: 34.64, mass_kg: 847}
  # 3,700 lb, 25 in
  30-2 southern pine:
    <<: &pine-2 {<<: *pine, ansi_class: 2, breaking_dan: 1645.84, top_cm: 20.21}
    length_m: 9.144
    butt_cm: 29.23
    mass_kg: 391
  35-2 southern pine: {<<: *pine-2, length_m: 10.668, butt_cm: 31.14, mass_kg: 494}
  40-2 southern pine: {<<: *pine-2, length_m: 12.192, butt_cm: 32.84, mass_kg: 605}
  45-2 southern pine: {<<: *pine-2, length_m: 13.716, butt_cm: 34.38, mass_kg: 723}
  50-2 southern pine: {<<: *pine-2, length_m: 15.240, butt_cm: 35.80, mass_kg: 848}
  55-2 southern pine: {<<: *pine-2, length_m: 16.764, butt_cm: 37.11, mass_kg: 980}
  # 4,500 lb, 27 in
  30-1 southern pine:
    <<: &pine-1 {<<: *pine, ansi_class: 1, breaking_dan: 2001.70, top_cm: 21.83}
    length_m: 9.144
    butt_cm: 31.14
    mass_kg: 448
  35-1 southern pine: {<<: *pine-1, length_m: 10.668, butt_cm: 33.19, mass_kg: 567}
  40-1 southern pine: {<<: *pine-1, length_m: 12.192, butt_cm: 35.01, mass_kg: 694}
  45-1 southern pine: {<<: *pine-1, length_m: 13.716, butt_cm: 36.66, mass_kg: 829}
  50-1 southern pine: {<<: *pine-1, length_m: 15.240, butt_cm: 38.17, mass_kg: 972}
  55-1 southern pine: {<<: *pine-1, length_m: 16.764, butt_cm: 39.57, mass_kg: 1124}
  # 6,000 psi, 1,100 ksi, 30 lb/ft³
  # 1,200 lb, 15 in
  30-7 western red cedar:
    <<: &cedar-7
      <<: &cedar {species: western red cedar, fibre_stress_mpa: 41.369, modulus_gpa: 7.584, <<: *wood}
      ansi_class: 7
      breaking_dan: 533.79
      top_cm: 12.13
    length_m: 9.144
    butt_cm: 22.73
    mass_kg: 108
  35-7 western red cedar: {<<: *cedar-7, length_m: 10.668, butt_cm: 24.14, mass_kg: 137}
  # 1,500 lb, 17 in
  30-6 western red cedar:
    <<: &cedar-6 {<<: *cedar, ansi_class: 6, breaking_dan: 667.23, top_cm: 13.74}
    length_m: 9.144
    butt_cm: 24.35
    mass_kg: 128
  35-6 western red cedar: {<<: *cedar-6, length_m: 10.668, butt_cm: 25.88, mass_kg: 163}
  40-6 western red cedar: {<<: *cedar-6, length_m: 12.192, butt_cm: 27.23, mass_kg: 200}
  45-6 western red cedar: {<<: *cedar-6, length_m: 13.716, butt_cm: 28.47, mass_kg: 240}
  # 1,900 lb, 19 in
  30-5 western red cedar:
    <<: &cedar-5 {<<: *cedar, ansi_class: 5, breaking_dan: 845.16, top_cm: 15.36}
    length_m: 9.144
    butt_cm: 26.25
    mass_kg: 153
  35-5 western red cedar: {<<: *cedar-5, length_m: 10.668, butt_cm: 27.91, mass_kg: 194}
  40-5 western red cedar: {<<: *cedar-5, length_m: 12.192, butt_cm: 29.38, mass_kg: 238}
  45-5 western red cedar: {<<: *cedar-5, length_m: 13.716, butt_cm: 30.72, mass_kg: 285}
  50-5 western red cedar: {<<: *cedar-5, length_m: 15.240, butt_cm: 31.95, mass_kg: 335}
  # 2,400 lb, 21 in
  30-4 western red cedar:
    <<: &cedar-4 {<<: *cedar, ansi_class: 4, breaking_dan: 1067.57, top_cm: 16.98}
    length_m: 9.144
    butt_cm: 28.30
    mass_kg: 181
  35-4 western red cedar: {<<: *cedar-4, length_m: 10.668, butt_cm: 30.10, mass_kg: 229}
  40-4 western red cedar: {<<: *cedar-4, length_m: 12.192, butt_cm: 31.69, mass_kg: 281}
  45-4 western red cedar: {<<: *cedar-4, length_m: 13.716, butt_cm: 33.14, mass_kg: 336}
  50-4 western red cedar: {<<: *cedar-4, length_m: 15.240, butt_cm: 34.48, mass_kg: 395}
  55-4 western red cedar: {<<: *cedar-4, length_m: 16.764, butt_cm: 35.71, mass_kg: 458}
  # 3,000 lb, 23 in
  30-3 western red cedar:
    <<: &cedar-3 {<<: *cedar, ansi_class: 3, breaking_dan: 1334.47, top_cm: 18.60}
    length_m: 9.144
    butt_cm: 30.42
    mass_kg: 211
  35-3 western red cedar: {<<: *cedar-3, length_m: 10.668, butt_cm: 32.36, mass_kg: 268}
  40-3 western red cedar: {<<: *cedar-3, length_m: 12.192, butt_cm: 34.09, mass_kg: 329}
  45-3 western red cedar: {<<: *cedar-3, length_m: 13.716, butt_cm: 35.65, mass_kg: 393}
  50-3 western red cedar: {<<: *cedar-3, length_m: 15.240, butt_cm: 37.09, mass_kg: 462}
  55-3 western red cedar: {<<: *cedar-3, length_m: 16.764, butt_cm: 38.42, mass_kg: 535}
  # 3,700 lb, 25 in
  30-2 western red cedar:
    <<: &cedar-2 {<<: *cedar, ansi_class: 2, breaking_dan: 1645.84, top_cm: 20.21}
    length_m: 9.144
    butt_cm: 32.57
    mass_kg: 245
  35-2 western red cedar: {<<: *cedar-2, length_m: 10.668, butt_cm: 34.66, mass_kg: 310}
  40-2 western red cedar: {<<: *cedar-2, length_m: 12.192, butt_cm: 36.51, mass_kg: 380}
  45-2 western red cedar: {<<: *cedar-2, length_m: 13.716, butt_cm: 38.19, mass_kg: 455}
  50-2 western red cedar: {<<: *cedar-2, length_m: 15.240, butt_cm: 39.73, mass_kg: 535}
  55-2 western red cedar: {<<: *cedar-2, length_m: 16.764, butt_cm: 41.16, mass_kg: 619}
  # 4,500 lb, 27 in
  30-1 western red cedar:
    <<: &cedar-1 {<<: *cedar, ansi_class: 1, breaking_dan: 2001.70, top_cm: 21.83}
    length_m: 9.144
    butt_cm: 34.72
    mass_kg: 281
  35-1 western red cedar: {<<: *cedar-1, length_m: 10.668, butt_cm: 36.94, mass_kg: 355}
  40-1 western red cedar: {<<: *cedar-1, length_m: 12.192, butt_cm: 38.92, mass_kg: 436}
  45-1 western red cedar: {<<: *cedar-1, length_m: 13.716, butt_cm: 40.72, mass_kg: 522}
  50-1 western red cedar: {<<: *cedar-1, length_m: 15.240, butt_cm: 42.37, mass_kg: 613}
  55-1 western red cedar: {<<: *cedar-1, length_m: 16.764, butt_cm: 43.90, mass_kg: 709}
