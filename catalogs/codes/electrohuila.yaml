# Electrohuila's assemblies, by code and voltage. A pin's wire stands 0.22 m over its base at 13.2 kV and 0.32 m at
# 34.5 kV, 0.05 m more on a pole top. A string is placed by its upper end.
prefix: EH
shared:
  basis: secondary
  source: sources.electrohuila_drawings
  note: sources.electrohuila_reading_note
  exceptions:
    - figures: [insulator, strain_insulator, crossarm, strain_crossarm, hardware, clamp]
      basis: assumed
      source: sources.usual_fittings
codes:
  EH-510:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5,
       wires: [{below_top_m: -0.12, offset_m: -0.9}, {below_top_m: -0.12, offset_m: 0.9}]}
  EH-512:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: ANSI 55-5 double,
       wires: [{below_top_m: -0.12, offset_m: -0.9}, {below_top_m: -0.12, offset_m: 0.9}]}
  EH-514:
    - {like: flat, function: terminal, voltage_kv: 13.2,
       wires: [{below_top_m: 0.14, offset_m: -0.9}, {below_top_m: 0.14, offset_m: 0.9}]}
  EH-515:
    - {like: flat, function: anchor, voltage_kv: 13.2,
       wires: [{below_top_m: 0.14, offset_m: -0.9}, {below_top_m: 0.14, offset_m: 0.9}]}
  EH-521:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.12, offset_m: 1.05}, {below_top_m: -0.12, offset_m: 1.6},
         {below_top_m: -0.12, offset_m: 2.15}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, insulator: ANSI 56-3, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.22, offset_m: 0.65}, {below_top_m: -0.22, offset_m: 1.4},
         {below_top_m: -0.22, offset_m: 2.15}]}
  EH-522:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5,
       wires: [{below_top_m: -0.27, offset_m: 0}, {below_top_m: 0.28, offset_m: -0.65},
         {below_top_m: 0.28, offset_m: 0.65}]}
  EH-523:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5,
       wires: [{below_top_m: -0.12, offset_m: -0.4}, {below_top_m: -0.12, offset_m: 0.3},
         {below_top_m: -0.12, offset_m: 0.9}]}
  EH-524:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.12, offset_m: 1.6}, {below_top_m: -0.12, offset_m: 2.15},
         {insulator: string-13.2, below_top_m: 0.19, offset_m: 2.05}]}
  EH-525:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.12, offset_m: 1.6}, {below_top_m: -0.12, offset_m: 2.15},
         {below_top_m: 1.28, offset_m: 2.15}]}
  EH-526:
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, insulator: ANSI 56-3 double, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.22, offset_m: 0.65}, {below_top_m: -0.22, offset_m: 1.4},
         {below_top_m: -0.22, offset_m: 2.15}]}
  EH-527:
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: 0.14, offset_m: 0.6}, {below_top_m: 0.14, offset_m: 1.35},
         {below_top_m: 0.14, offset_m: 2.1}]}
  EH-528:
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, insulator: ANSI 56-3, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.22, offset_m: 0.65}, {below_top_m: -0.22, offset_m: 1.4},
         {below_top_m: -0.22, offset_m: 2.15}, {below_top_m: 1.58, offset_m: 1.05}, {below_top_m: 1.58, offset_m: 1.6},
         {below_top_m: 1.58, offset_m: 2.15}]}
  EH-529:
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, insulator: ANSI 56-3 double, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.22, offset_m: 0.65}, {below_top_m: -0.22, offset_m: 1.4},
         {below_top_m: -0.22, offset_m: 2.15}, {below_top_m: 1.58, offset_m: 1.05}, {below_top_m: 1.58, offset_m: 1.6},
         {below_top_m: 1.58, offset_m: 2.15}]}
  EH-530:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: ANSI 55-5 double, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.12, offset_m: 1.05}, {below_top_m: -0.12, offset_m: 1.6},
         {below_top_m: -0.12, offset_m: 2.15}]}
  EH-533:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: ANSI 55-5 double,
       wires: [{insulator: ANSI 55-5, below_top_m: -0.27, offset_m: 0}, {below_top_m: 0.28, offset_m: -0.65},
         {below_top_m: 0.28, offset_m: 0.65}]}
    - {like: flat-34.5, function: anchor, other_functions: [tangent], voltage_kv: 34.5, insulator: ANSI 56-3,
       crossarm: tube-100x4-2.4, strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: -0.22, offset_m: -0.55}, {below_top_m: -0.22, offset_m: 0.5},
         {below_top_m: -0.22, offset_m: 1.25}, {below_top_m: 1.74, offset_m: -0.85}, {below_top_m: 1.74, offset_m: 0},
         {below_top_m: 1.74, offset_m: 0.85}]}
  EH-534:
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, insulator: ANSI 56-3, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.22, offset_m: 0.15}, {below_top_m: -0.22, offset_m: 0.9},
         {below_top_m: -0.22, offset_m: 1.65}]}
  EH-535:
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, insulator: ANSI 56-3 double, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: -0.22, offset_m: 0.15}, {below_top_m: -0.22, offset_m: 0.9},
         {below_top_m: -0.22, offset_m: 1.65}]}
  EH-540:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: string-13.2, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: -0.1, offset_m: 0.6}, {below_top_m: 0.5, offset_m: 0.6},
         {below_top_m: 1.1, offset_m: 0.6}]}
  EH-541:
    - {like: flat, function: anchor, voltage_kv: 13.2, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.3, offset_m: 0.15}, {below_top_m: 0.91, offset_m: 0.15},
         {below_top_m: 1.49, offset_m: 0.15}]}
  EH-542:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: string-13.2, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: -0.33, offset_m: 0.58}, {below_top_m: 0.27, offset_m: 0.58}]}
  EH-543:
    - {like: flat, function: anchor, voltage_kv: 13.2, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.1, offset_m: 0.15}, {below_top_m: 0.7, offset_m: 0.15}]}
  EH-550:
    - {like: flat, function: terminal, voltage_kv: 13.2,
       wires: [{below_top_m: 0.14, offset_m: -0.9}, {below_top_m: 0.14, offset_m: 0},
         {below_top_m: 0.14, offset_m: 0.9}]}
  EH-551:
    - {like: flat, function: anchor, voltage_kv: 13.2, crossarm: flag-tube-120x6-3.0,
       strain_crossarm: double-flag-tube-120x6-3.0,
       wires: [{below_top_m: 0.14, offset_m: 1}, {below_top_m: 0.14, offset_m: 1.55},
         {below_top_m: 0.14, offset_m: 2.1}]}
  EH-552:
    - {like: flat, function: terminal, voltage_kv: 13.2,
       wires: [{below_top_m: 0.1, offset_m: 0}, {below_top_m: 0.54, offset_m: -0.65},
         {below_top_m: 0.54, offset_m: 0.65}]}
  EH-553:
    - {like: flat, function: terminal, voltage_kv: 13.2,
       wires: [{below_top_m: 0.15, offset_m: -0.4}, {below_top_m: 0.15, offset_m: 0.3},
         {below_top_m: 0.15, offset_m: 0.9}]}
  EH-554:
    - {like: flat, function: terminal, voltage_kv: 13.2, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.3, offset_m: 0.15}, {below_top_m: 0.9, offset_m: 0.15},
         {below_top_m: 1.5, offset_m: 0.15}]}
  EH-555:
    - {like: flat-34.5, function: terminal, voltage_kv: 34.5, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: 0.14, offset_m: -0.4}, {below_top_m: 0.14, offset_m: 0.45},
         {below_top_m: 0.14, offset_m: 1.3}]}
  EH-560:
    - {like: flat, function: anchor, voltage_kv: 13.2,
       wires: [{below_top_m: 0.14, offset_m: -0.86}, {below_top_m: 0.14, offset_m: 0},
         {below_top_m: 0.14, offset_m: 0.86}]}
  EH-561:
    - {like: flat, function: anchor, voltage_kv: 13.2,
       wires: [{below_top_m: 0.3, offset_m: 0}, {below_top_m: 0.54, offset_m: -0.65},
         {below_top_m: 0.54, offset_m: 0.65}]}
  EH-562:
    - {like: flat, function: anchor, voltage_kv: 13.2,
       wires: [{below_top_m: 0.14, offset_m: -0.4}, {below_top_m: 0.14, offset_m: 0.25},
         {below_top_m: 0.14, offset_m: 0.9}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: 0.14, offset_m: -0.4}, {below_top_m: 0.14, offset_m: 0.45},
         {below_top_m: 0.14, offset_m: 1.3}]}
  EH-572:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: ANSI 55-5 double,
       wires: [{below_top_m: -0.12, offset_m: -0.9}, {below_top_m: -0.12, offset_m: 0},
         {below_top_m: -0.12, offset_m: 0.9}, {below_top_m: 1.08, offset_m: -0.65}, {below_top_m: 1.08, offset_m: 0.3},
         {below_top_m: 1.08, offset_m: 1.15}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, insulator: ANSI 56-3 double, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: -0.22, offset_m: -0.55}, {below_top_m: -0.22, offset_m: 0.45},
         {below_top_m: -0.22, offset_m: 1.25}, {below_top_m: 1.38, offset_m: -0.55},
         {below_top_m: 1.38, offset_m: 0.45}, {below_top_m: 1.38, offset_m: 1.25}]}
  EH-574:
    - {like: flat, function: anchor, voltage_kv: 13.2,
       wires: [{below_top_m: 0.14, offset_m: -0.9}, {below_top_m: 0.14, offset_m: 0},
         {below_top_m: 0.14, offset_m: 0.9}, {below_top_m: 1.34, offset_m: -0.9}, {below_top_m: 1.34, offset_m: 0},
         {below_top_m: 1.34, offset_m: 0.9}]}
  EH-580:
    - {like: flat, function: anchor, voltage_kv: 13.2,
       wires: [{below_top_m: 0.14, offset_m: -0.9}, {below_top_m: 0.14, offset_m: 0},
         {below_top_m: 0.14, offset_m: 0.9}]}
  EH-581:
    - {like: flat, function: anchor, voltage_kv: 13.2, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.3, offset_m: 0.15}, {below_top_m: 0.9, offset_m: 0.15},
         {below_top_m: 1.5, offset_m: 0.15}]}
  EH-613:
    - {like: rack, voltage_kv: 0.22, function: tangent,
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12},
         {below_top_m: 0.6, offset_m: 0.12}, {below_top_m: 0.8, offset_m: 0.12}]}
  EH-615:
    - {like: rack, voltage_kv: 0.22, function: anchor, other_functions: [terminal],
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12},
         {below_top_m: 0.6, offset_m: 0.12}, {below_top_m: 0.8, offset_m: 0.12}]}
  EH-616:
    - {like: rack, voltage_kv: 0.22, function: anchor, other_functions: [terminal],
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12},
         {below_top_m: 0.6, offset_m: 0.12}, {below_top_m: 0.8, offset_m: 0.12}]}
  EH-617:
    - {like: rack, voltage_kv: 0.22, function: tangent,
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12},
         {below_top_m: 0.6, offset_m: 0.12}]}
  EH-619:
    - {like: rack, voltage_kv: 0.22, function: anchor, other_functions: [terminal],
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12},
         {below_top_m: 0.6, offset_m: 0.12}]}
  EH-620:
    - {like: rack, voltage_kv: 0.22, function: anchor, other_functions: [terminal],
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12},
         {below_top_m: 0.6, offset_m: 0.12}]}
  EH-621:
    - {like: rack, voltage_kv: 0.22, function: tangent,
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12}]}
  EH-623:
    - {like: rack, voltage_kv: 0.22, function: anchor, other_functions: [terminal],
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12}]}
  EH-755:
    - {like: rack, voltage_kv: 0.22, function: anchor, other_functions: [terminal],
       wires: [{role: neutral, below_top_m: 0.2, offset_m: 0.12}, {below_top_m: 0.4, offset_m: 0.12},
         {below_top_m: 0.6, offset_m: 0.12}, {below_top_m: 0.8, offset_m: 0.12}]}
  EH-P102:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5,
       wires: [{below_top_m: 0.28, offset_m: 0.65}, {below_top_m: 1.28, offset_m: -0.9},
         {below_top_m: 1.28, offset_m: 0.9},
         {<<: &shield {role: shield, conductor: EHS 1/4, stringing: {daily_percent: 10},
           insulator: wire-clamp, strain_insulator: wire-clamp}, below_top_m: -1.15, offset_m: 0}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, insulator: ANSI 56-3, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: 0.18, offset_m: 0.65}, {below_top_m: 1.38, offset_m: -0.9},
         {below_top_m: 1.38, offset_m: 0.9}, {<<: *shield, below_top_m: -1.15, offset_m: 0}]}
  EH-P103:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5,
       wires: [{below_top_m: 1.08, offset_m: -0.5}, {below_top_m: 1.08, offset_m: 0.4},
         {below_top_m: 1.08, offset_m: 1.3}, {<<: *shield, below_top_m: -1.15, offset_m: -0.05}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, insulator: ANSI 56-3, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: 0.98, offset_m: -0.5}, {below_top_m: 0.98, offset_m: 0.4},
         {below_top_m: 0.98, offset_m: 1.3}, {<<: *shield, below_top_m: -1.15, offset_m: -0.05}]}
  EH-P111:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: ANSI 55-5 double,
       wires: [{below_top_m: 0.28, offset_m: 0.65}, {below_top_m: 1.28, offset_m: -0.9},
         {below_top_m: 1.28, offset_m: 0.9}, {<<: *shield, below_top_m: -1.15, offset_m: 0.1}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, insulator: ANSI 56-3 double, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: 0.18, offset_m: 0.65}, {below_top_m: 1.38, offset_m: -0.9},
         {below_top_m: 1.38, offset_m: 0.9}, {<<: *shield, below_top_m: -1.15, offset_m: 0.1}]}
  EH-P112:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: ANSI 55-5 double,
       wires: [{below_top_m: 1.08, offset_m: -0.5}, {below_top_m: 1.08, offset_m: 0.4},
         {below_top_m: 1.08, offset_m: 1.3}, {<<: *shield, below_top_m: -1.15, offset_m: 0.1}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, insulator: ANSI 56-3 double, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: 0.98, offset_m: -0.5}, {below_top_m: 0.98, offset_m: 0.4},
         {below_top_m: 0.98, offset_m: 1.3}, {<<: *shield, below_top_m: -1.15, offset_m: 0.1}]}
  EH-P151:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: ANSI 55-5, crossarm: tube-100x5-3.0,
       strain_crossarm: double-angle-127x13-3.0,
       wires: [{below_top_m: 0.48, offset_m: -0.9}, {below_top_m: 0.48, offset_m: 0.9},
         {below_top_m: 1.68, offset_m: -1.4}, {below_top_m: 1.68, offset_m: 1.4}, {below_top_m: 2.88, offset_m: -0.9},
         {below_top_m: 2.88, offset_m: 0.9}, {<<: *shield, below_top_m: -1.65, offset_m: 0}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, insulator: ANSI 56-3,
       wires: [{below_top_m: 0.38, offset_m: -0.9}, {below_top_m: 0.38, offset_m: 0.9},
         {below_top_m: 1.58, offset_m: -1.4}, {below_top_m: 1.58, offset_m: 1.4}, {below_top_m: 2.78, offset_m: -0.9},
         {below_top_m: 2.78, offset_m: 0.9}, {<<: *shield, below_top_m: -1.65, offset_m: 0}]}
  EH-P161:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: ANSI 55-5 double, crossarm: tube-100x5-3.0,
       strain_crossarm: double-angle-127x13-3.0,
       wires: [{below_top_m: 0.48, offset_m: -0.9}, {below_top_m: 0.48, offset_m: 0.9},
         {below_top_m: 1.68, offset_m: -1.4}, {below_top_m: 1.68, offset_m: 1.4}, {below_top_m: 2.68, offset_m: -0.9},
         {below_top_m: 2.68, offset_m: 0.9}, {<<: *shield, below_top_m: -1.45, offset_m: 0.1}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, insulator: ANSI 56-3 double,
       wires: [{below_top_m: 0.38, offset_m: -0.9}, {below_top_m: 0.38, offset_m: 0.9},
         {below_top_m: 1.58, offset_m: -1.4}, {below_top_m: 1.58, offset_m: 1.4}, {below_top_m: 2.78, offset_m: -0.9},
         {below_top_m: 2.78, offset_m: 0.9}, {<<: *shield, below_top_m: -1.45, offset_m: 0.1}]}
  EH-PH201:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 55-5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: 0}, {below_top_m: 1.08, offset_m: -1.9},
         {below_top_m: 1.08, offset_m: 1.9}, {<<: *shield, below_top_m: -1.16, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.16, offset_m: 0.95}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 56-3,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: 0}, {below_top_m: 1.18, offset_m: -1.9},
         {below_top_m: 1.18, offset_m: 1.9}, {<<: *shield, below_top_m: -1.16, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.16, offset_m: 0.95}]}
  EH-PH202:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 55-5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: -1.9}, {below_top_m: 0.28, offset_m: 0},
         {below_top_m: 0.28, offset_m: 1.9}, {<<: *shield, below_top_m: -1.65, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.65, offset_m: 0.95}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 56-3,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: -1.9}, {below_top_m: 0.18, offset_m: 0},
         {below_top_m: 0.18, offset_m: 1.9}, {<<: *shield, below_top_m: -1.65, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.65, offset_m: 0.95}]}
  EH-PH203:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 55-5,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.28, offset_m: 0}, {below_top_m: 1.28, offset_m: -2.9},
         {below_top_m: 1.28, offset_m: 2.9}, {<<: *shield, below_top_m: -1.65, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.65, offset_m: 1.45}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 56-3,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.18, offset_m: 0}, {below_top_m: 1.38, offset_m: -2.9},
         {below_top_m: 1.38, offset_m: 2.9}, {<<: *shield, below_top_m: -1.65, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.65, offset_m: 1.45}]}
  EH-PH204:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 55-5,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.88, offset_m: -2.9}, {below_top_m: 0.88, offset_m: 0},
         {below_top_m: 0.88, offset_m: 2.9}, {<<: *shield, below_top_m: -1.65, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.65, offset_m: 1.45}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 56-3,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.78, offset_m: -2.9}, {below_top_m: 0.78, offset_m: 0},
         {below_top_m: 0.78, offset_m: 2.9}, {<<: *shield, below_top_m: -1.65, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.65, offset_m: 1.45}]}
  EH-PH210:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 55-5 double,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: 0}, {below_top_m: 1.08, offset_m: -1.9},
         {below_top_m: 1.08, offset_m: 1.9}, {<<: *shield, below_top_m: -1.15, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.15, offset_m: 0.95}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9},
       insulator: ANSI 56-3 double, crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: 0}, {below_top_m: 1.18, offset_m: -1.9},
         {below_top_m: 1.18, offset_m: 1.9}, {<<: *shield, below_top_m: -1.15, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.15, offset_m: 0.95}]}
  EH-PH211:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 55-5 double,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: -0.02, offset_m: -1.9}, {below_top_m: -0.02, offset_m: 0},
         {below_top_m: -0.02, offset_m: 1.9}, {<<: *shield, below_top_m: -1.46, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.46, offset_m: 0.95}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9},
       insulator: ANSI 56-3 double, crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: -0.12, offset_m: -1.9}, {below_top_m: -0.12, offset_m: 0},
         {below_top_m: -0.12, offset_m: 1.9}, {<<: *shield, below_top_m: -1.46, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.46, offset_m: 0.95}]}
  EH-PH212:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 55-5 double,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.28, offset_m: 0}, {below_top_m: 1.28, offset_m: -2.9},
         {below_top_m: 1.28, offset_m: 2.9}, {<<: *shield, below_top_m: -1.46, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.46, offset_m: 1.45}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9},
       insulator: ANSI 56-3 double, crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.18, offset_m: 0}, {below_top_m: 1.38, offset_m: -2.9},
         {below_top_m: 1.38, offset_m: 2.9}, {<<: *shield, below_top_m: -1.46, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.46, offset_m: 1.45}]}
  EH-PH213:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 55-5 double,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.88, offset_m: -2.9}, {below_top_m: 0.88, offset_m: 0},
         {below_top_m: 0.88, offset_m: 2.9}, {<<: *shield, below_top_m: -1.46, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.46, offset_m: 1.45}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9},
       insulator: ANSI 56-3 double, crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.78, offset_m: -2.9}, {below_top_m: 0.78, offset_m: 0},
         {below_top_m: 0.78, offset_m: 2.9}, {<<: *shield, below_top_m: -1.46, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.46, offset_m: 1.45}]}
  EH-PH250:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 55-5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: -1.9}, {below_top_m: 0.28, offset_m: 0},
         {below_top_m: 0.28, offset_m: 1.9}, {below_top_m: 1.48, offset_m: -1.9}, {below_top_m: 1.48, offset_m: 0},
         {below_top_m: 1.48, offset_m: 1.9}, {<<: *shield, below_top_m: -1.66, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.95}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 56-3,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: -1.9}, {below_top_m: 0.18, offset_m: 0},
         {below_top_m: 0.18, offset_m: 1.9}, {below_top_m: 1.38, offset_m: -1.9}, {below_top_m: 1.38, offset_m: 0},
         {below_top_m: 1.38, offset_m: 1.9}, {<<: *shield, below_top_m: -1.66, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.95}]}
  EH-PH251:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.4}, insulator: ANSI 55-5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: -1.4}, {below_top_m: 0.28, offset_m: 1.4},
         {below_top_m: 1.28, offset_m: -1.4}, {below_top_m: 1.28, offset_m: 1.4}, {below_top_m: 2.28, offset_m: -1.4},
         {below_top_m: 2.28, offset_m: 1.4}, {<<: *shield, below_top_m: -1.66, offset_m: -0.7},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.7}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.4}, insulator: ANSI 56-3,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: -1.4}, {below_top_m: 0.18, offset_m: 1.4},
         {below_top_m: 1.38, offset_m: -1.4}, {below_top_m: 1.38, offset_m: 1.4}, {below_top_m: 2.58, offset_m: -1.4},
         {below_top_m: 2.58, offset_m: 1.4}, {<<: *shield, below_top_m: -1.66, offset_m: -0.7},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.7}]}
  EH-PH252:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 55-5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: -1.9}, {below_top_m: 0.28, offset_m: 1.9},
         {below_top_m: 1.28, offset_m: -1.9}, {below_top_m: 1.28, offset_m: 1.9}, {below_top_m: 2.28, offset_m: -1.9},
         {below_top_m: 2.28, offset_m: 1.9}, {<<: *shield, below_top_m: -1.66, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.95}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 56-3,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: -1.9}, {below_top_m: 0.18, offset_m: 1.9},
         {below_top_m: 1.38, offset_m: -1.9}, {below_top_m: 1.38, offset_m: 1.9}, {below_top_m: 2.58, offset_m: -1.9},
         {below_top_m: 2.58, offset_m: 1.9}, {<<: *shield, below_top_m: -1.66, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.95}]}
  EH-PH253:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 55-5,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.88, offset_m: -2.9}, {below_top_m: 0.88, offset_m: 0},
         {below_top_m: 0.88, offset_m: 2.9}, {below_top_m: 2.08, offset_m: -2.9}, {below_top_m: 2.08, offset_m: 0},
         {below_top_m: 2.08, offset_m: 2.9}, {<<: *shield, below_top_m: -1.66, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.66, offset_m: 1.45}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 56-3,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.78, offset_m: -2.9}, {below_top_m: 0.78, offset_m: 0},
         {below_top_m: 0.78, offset_m: 2.9}, {below_top_m: 2.18, offset_m: -2.9}, {below_top_m: 2.18, offset_m: 0},
         {below_top_m: 2.18, offset_m: 2.9}, {<<: *shield, below_top_m: -1.66, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.66, offset_m: 1.45}]}
  EH-PH254:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 55-5,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.88, offset_m: -2.9}, {below_top_m: 0.88, offset_m: 2.9},
         {below_top_m: 2.08, offset_m: -2.9}, {below_top_m: 2.08, offset_m: 2.9}, {below_top_m: 3.28, offset_m: -2.9},
         {below_top_m: 3.28, offset_m: 2.9}, {<<: *shield, below_top_m: -1.66, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.66, offset_m: 1.45}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 56-3,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.78, offset_m: -2.9}, {below_top_m: 0.78, offset_m: 2.9},
         {below_top_m: 2.18, offset_m: -2.9}, {below_top_m: 2.18, offset_m: 2.9}, {below_top_m: 3.58, offset_m: -2.9},
         {below_top_m: 3.58, offset_m: 2.9}, {<<: *shield, below_top_m: -1.66, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.66, offset_m: 1.45}]}
  EH-PH260:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 55-5 double,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: -1.9}, {below_top_m: 0.28, offset_m: 0},
         {below_top_m: 0.28, offset_m: 1.9}, {below_top_m: 1.28, offset_m: -1.9}, {below_top_m: 1.28, offset_m: 0},
         {below_top_m: 1.28, offset_m: 1.9}, {<<: *shield, below_top_m: -1.46, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.46, offset_m: 0.95}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9},
       insulator: ANSI 56-3 double, crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: -1.9}, {below_top_m: 0.18, offset_m: 0},
         {below_top_m: 0.18, offset_m: 1.9}, {below_top_m: 1.38, offset_m: -1.9}, {below_top_m: 1.38, offset_m: 0},
         {below_top_m: 1.38, offset_m: 1.9}, {<<: *shield, below_top_m: -1.46, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.46, offset_m: 0.95}]}
  EH-PH261:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.5}, insulator: ANSI 55-5 double,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: -1.4}, {below_top_m: 0.28, offset_m: 1.4},
         {below_top_m: 1.48, offset_m: -1.4}, {below_top_m: 1.48, offset_m: 1.4}, {below_top_m: 2.68, offset_m: -1.4},
         {below_top_m: 2.68, offset_m: 1.4}, {<<: *shield, below_top_m: -1.66, offset_m: -0.75},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.75}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.5},
       insulator: ANSI 56-3 double, crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: -1.4}, {below_top_m: 0.18, offset_m: 1.4},
         {below_top_m: 1.38, offset_m: -1.4}, {below_top_m: 1.38, offset_m: 1.4}, {below_top_m: 2.58, offset_m: -1.4},
         {below_top_m: 2.58, offset_m: 1.4}, {<<: *shield, below_top_m: -1.66, offset_m: -0.75},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.75}]}
  EH-PH262:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: ANSI 55-5 double,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.28, offset_m: -1.9}, {below_top_m: 0.28, offset_m: 1.9},
         {below_top_m: 1.48, offset_m: -1.9}, {below_top_m: 1.48, offset_m: 1.9}, {below_top_m: 2.68, offset_m: -1.9},
         {below_top_m: 2.68, offset_m: 1.9}, {<<: *shield, below_top_m: -1.66, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.95}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9},
       insulator: ANSI 56-3 double, crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.18, offset_m: -1.9}, {below_top_m: 0.18, offset_m: 1.9},
         {below_top_m: 1.38, offset_m: -1.9}, {below_top_m: 1.38, offset_m: 1.9}, {below_top_m: 2.58, offset_m: -1.9},
         {below_top_m: 2.58, offset_m: 1.9}, {<<: *shield, below_top_m: -1.66, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.66, offset_m: 0.95}]}
  EH-PH263:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 55-5 double,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.88, offset_m: -2.9}, {below_top_m: 0.88, offset_m: 0},
         {below_top_m: 0.88, offset_m: 2.9}, {below_top_m: 2.08, offset_m: -2.9}, {below_top_m: 2.08, offset_m: 0},
         {below_top_m: 2.08, offset_m: 2.9}, {<<: *shield, below_top_m: -1.46, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.46, offset_m: 1.45}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9},
       insulator: ANSI 56-3 double, crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.78, offset_m: -2.9}, {below_top_m: 0.78, offset_m: 0},
         {below_top_m: 0.78, offset_m: 2.9}, {below_top_m: 2.18, offset_m: -2.9}, {below_top_m: 2.18, offset_m: 0},
         {below_top_m: 2.18, offset_m: 2.9}, {<<: *shield, below_top_m: -1.46, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.46, offset_m: 1.45}]}
  EH-PH264:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: ANSI 55-5 double,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.88, offset_m: -2.9}, {below_top_m: 0.88, offset_m: 2.9},
         {below_top_m: 2.08, offset_m: -2.9}, {below_top_m: 2.08, offset_m: 2.9}, {below_top_m: 3.28, offset_m: -2.9},
         {below_top_m: 3.28, offset_m: 2.9}, {<<: *shield, below_top_m: -1.46, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.46, offset_m: 1.45}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9},
       insulator: ANSI 56-3 double, crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.78, offset_m: -2.9}, {below_top_m: 0.78, offset_m: 2.9},
         {below_top_m: 2.18, offset_m: -2.9}, {below_top_m: 2.18, offset_m: 2.9}, {below_top_m: 3.58, offset_m: -2.9},
         {below_top_m: 3.58, offset_m: 2.9}, {<<: *shield, below_top_m: -1.46, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.46, offset_m: 1.45}]}
  EH-R131:
    - {like: flat, function: anchor, voltage_kv: 13.2,
       wires: [{below_top_m: 1.74, offset_m: 0}, {below_top_m: 2.94, offset_m: -0.85},
         {below_top_m: 2.94, offset_m: 0.85}, {<<: *shield, below_top_m: 0.1, offset_m: 0}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: 1.74, offset_m: 0}, {below_top_m: 2.94, offset_m: -0.85},
         {below_top_m: 2.94, offset_m: 0.85}, {<<: *shield, below_top_m: 0.1, offset_m: 0}]}
  EH-R181:
    - {like: flat, function: anchor, voltage_kv: 13.2, crossarm: tube-100x5-3.0,
       strain_crossarm: double-angle-127x13-3.0,
       wires: [{below_top_m: 0.81, offset_m: -0.85}, {below_top_m: 0.81, offset_m: 0.85},
         {below_top_m: 1.88, offset_m: -1.35}, {below_top_m: 1.88, offset_m: 1.35},
         {below_top_m: 2.95, offset_m: -0.85}, {below_top_m: 2.95, offset_m: 0.85},
         {<<: *shield, below_top_m: -1.47, offset_m: 0}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5,
       wires: [{below_top_m: 0.74, offset_m: -0.85}, {below_top_m: 0.74, offset_m: 0.85},
         {below_top_m: 1.94, offset_m: -1.35}, {below_top_m: 1.94, offset_m: 1.35},
         {below_top_m: 3.14, offset_m: -0.85}, {below_top_m: 3.14, offset_m: 0.85},
         {<<: *shield, below_top_m: -1.45, offset_m: 0}]}
  EH-RE300:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 3, spacing_m: 3}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.24, offset_m: -3}, {below_top_m: 0.24, offset_m: 0}, {below_top_m: 0.24, offset_m: 3},
         {<<: *shield, below_top_m: -1.25, offset_m: -3}, {<<: *shield, below_top_m: -1.25, offset_m: 3}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 3, spacing_m: 3}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.24, offset_m: -3}, {below_top_m: 0.24, offset_m: 0}, {below_top_m: 0.24, offset_m: 3},
         {<<: *shield, below_top_m: -1.25, offset_m: -3}, {<<: *shield, below_top_m: -1.25, offset_m: 3}]}
  EH-RH230:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.54, offset_m: 0}, {below_top_m: 1.54, offset_m: -1.85},
         {below_top_m: 1.54, offset_m: 1.85}, {<<: *shield, below_top_m: -1.15, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.15, offset_m: 0.95}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.54, offset_m: 0}, {below_top_m: 1.74, offset_m: -1.85},
         {below_top_m: 1.74, offset_m: 1.85}, {<<: *shield, below_top_m: -1.15, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.15, offset_m: 0.95}]}
  EH-RH231:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.74, offset_m: -1.85}, {below_top_m: 0.74, offset_m: 0},
         {below_top_m: 0.74, offset_m: 1.85}, {<<: *shield, below_top_m: -1.45, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.45, offset_m: 0.95}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.74, offset_m: -1.85}, {below_top_m: 0.74, offset_m: 0},
         {below_top_m: 0.74, offset_m: 1.85}, {<<: *shield, below_top_m: -1.45, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.45, offset_m: 0.95}]}
  EH-RH232:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.74, offset_m: 0}, {below_top_m: 1.94, offset_m: -2.85},
         {below_top_m: 1.94, offset_m: 2.85}, {<<: *shield, below_top_m: -0.95, offset_m: -1.45},
         {<<: *shield, below_top_m: -0.95, offset_m: 1.45}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.74, offset_m: 0}, {below_top_m: 1.94, offset_m: -2.85},
         {below_top_m: 1.94, offset_m: 2.85}, {<<: *shield, below_top_m: -0.95, offset_m: -1.45},
         {<<: *shield, below_top_m: -0.95, offset_m: 1.45}]}
  EH-RH233:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 1.34, offset_m: -2.85}, {below_top_m: 1.34, offset_m: 0},
         {below_top_m: 1.34, offset_m: 2.85}, {<<: *shield, below_top_m: -1.45, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.45, offset_m: 1.45}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 1.34, offset_m: -2.85}, {below_top_m: 1.34, offset_m: 0},
         {below_top_m: 1.34, offset_m: 2.85}, {<<: *shield, below_top_m: -1.45, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.45, offset_m: 1.45}]}
  EH-RH280:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.74, offset_m: -1.85}, {below_top_m: 0.74, offset_m: 0},
         {below_top_m: 0.74, offset_m: 1.85}, {below_top_m: 1.74, offset_m: -1.85}, {below_top_m: 1.74, offset_m: 0},
         {below_top_m: 1.74, offset_m: 1.85}, {<<: *shield, below_top_m: -1.15, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.15, offset_m: 0.95}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.74, offset_m: -1.85}, {below_top_m: 0.74, offset_m: 0},
         {below_top_m: 0.74, offset_m: 1.85}, {below_top_m: 1.94, offset_m: -1.85}, {below_top_m: 1.94, offset_m: 0},
         {below_top_m: 1.94, offset_m: 1.85}, {<<: *shield, below_top_m: -1.15, offset_m: -0.95},
         {<<: *shield, below_top_m: -1.15, offset_m: 0.95}]}
  EH-RH281:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.5}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.54, offset_m: -1.35}, {below_top_m: 0.54, offset_m: 1.35},
         {below_top_m: 1.54, offset_m: -1.35}, {below_top_m: 1.54, offset_m: 1.35},
         {below_top_m: 2.54, offset_m: -1.35}, {below_top_m: 2.54, offset_m: 1.35},
         {<<: *shield, below_top_m: -0.85, offset_m: -0.75}, {<<: *shield, below_top_m: -0.85, offset_m: 0.75}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.5}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.54, offset_m: -1.35}, {below_top_m: 0.54, offset_m: 1.35},
         {below_top_m: 1.74, offset_m: -1.35}, {below_top_m: 1.74, offset_m: 1.35},
         {below_top_m: 2.94, offset_m: -1.35}, {below_top_m: 2.94, offset_m: 1.35},
         {<<: *shield, below_top_m: -0.85, offset_m: -0.75}, {<<: *shield, below_top_m: -0.85, offset_m: 0.75}]}
  EH-RH282:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.74, offset_m: -1.85}, {below_top_m: 0.74, offset_m: 1.85},
         {below_top_m: 1.94, offset_m: -1.85}, {below_top_m: 1.94, offset_m: 1.85},
         {below_top_m: 3.14, offset_m: -1.85}, {below_top_m: 3.14, offset_m: 1.85},
         {<<: *shield, below_top_m: -1.15, offset_m: -0.95}, {<<: *shield, below_top_m: -1.15, offset_m: 0.95}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, crossarm: tube-120x6-4.0,
       strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.74, offset_m: -1.85}, {below_top_m: 0.74, offset_m: 1.85},
         {below_top_m: 2.14, offset_m: -1.85}, {below_top_m: 2.14, offset_m: 1.85},
         {below_top_m: 3.54, offset_m: -1.85}, {below_top_m: 3.54, offset_m: 1.85},
         {<<: *shield, below_top_m: -1.15, offset_m: -0.95}, {<<: *shield, below_top_m: -1.15, offset_m: 0.95}]}
  EH-RH283:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 1.34, offset_m: -2.85}, {below_top_m: 1.34, offset_m: 0},
         {below_top_m: 1.34, offset_m: 2.85}, {below_top_m: 2.54, offset_m: -2.85}, {below_top_m: 2.54, offset_m: 0},
         {below_top_m: 2.54, offset_m: 2.85}, {<<: *shield, below_top_m: -1.45, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.45, offset_m: 1.45}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 1.34, offset_m: -2.85}, {below_top_m: 1.34, offset_m: 0},
         {below_top_m: 1.34, offset_m: 2.85}, {below_top_m: 2.74, offset_m: -2.85}, {below_top_m: 2.74, offset_m: 0},
         {below_top_m: 2.74, offset_m: 2.85}, {<<: *shield, below_top_m: -1.45, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.45, offset_m: 1.45}]}
  EH-RH284:
    - {like: flat, function: anchor, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 1.34, offset_m: -2.85}, {below_top_m: 1.34, offset_m: 2.85},
         {below_top_m: 2.54, offset_m: -2.85}, {below_top_m: 2.54, offset_m: 2.85},
         {below_top_m: 3.74, offset_m: -2.85}, {below_top_m: 3.74, offset_m: 2.85},
         {<<: *shield, below_top_m: -1.45, offset_m: -1.45}, {<<: *shield, below_top_m: -1.45, offset_m: 1.45}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, crossarm: tube-150x6-6.0,
       strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 1.34, offset_m: -2.85}, {below_top_m: 1.34, offset_m: 2.85},
         {below_top_m: 2.74, offset_m: -2.85}, {below_top_m: 2.74, offset_m: 2.85},
         {below_top_m: 4.14, offset_m: -2.85}, {below_top_m: 4.14, offset_m: 2.85},
         {<<: *shield, below_top_m: -1.45, offset_m: -1.45}, {<<: *shield, below_top_m: -1.45, offset_m: 1.45}]}
  EH-S120:
    - {like: flat, function: angle, voltage_kv: 13.2, insulator: string-13.2, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.72, offset_m: -0.7}, {below_top_m: 1.52, offset_m: -0.7},
         {below_top_m: 2.32, offset_m: -0.7}, {<<: *shield, below_top_m: 0.1, offset_m: -0.25}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, insulator: string-34.5, crossarm: null,
       strain_crossarm: null,
       wires: [{below_top_m: 0.7, offset_m: -0.85}, {below_top_m: 1.7, offset_m: -0.85},
         {below_top_m: 2.7, offset_m: -0.85}, {<<: *shield, below_top_m: 0.1, offset_m: -0.25}]}
  EH-S121:
    - {like: flat, function: anchor, voltage_kv: 13.2, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 1.1, offset_m: 0.15}, {below_top_m: 1.9, offset_m: 0.15},
         {below_top_m: 2.7, offset_m: 0.15}, {<<: *shield, below_top_m: 0.1, offset_m: 0}]}
    - {like: flat-34.5, function: anchor, voltage_kv: 34.5, crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 1.1, offset_m: 0.15}, {below_top_m: 2.1, offset_m: 0.15},
         {below_top_m: 3.1, offset_m: 0.15}, {<<: *shield, below_top_m: 0.1, offset_m: 0}]}
  EH-S125:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: string-13.2,
       wires: [{below_top_m: 0.12, offset_m: 0.65}, {below_top_m: 1.52, offset_m: -0.9},
         {below_top_m: 1.52, offset_m: 0.9}, {<<: *shield, below_top_m: -1.16, offset_m: 0}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, insulator: string-34.5, crossarm: tube-100x4-2.4,
       strain_crossarm: double-angle-127x13-2.4,
       wires: [{below_top_m: 0.25, offset_m: 0.65}, {below_top_m: 1.65, offset_m: -0.9},
         {below_top_m: 1.65, offset_m: 0.9}, {<<: *shield, below_top_m: -1.16, offset_m: 0}]}
  EH-S175:
    - {like: flat, function: tangent, voltage_kv: 13.2, insulator: string-13.2, crossarm: tube-100x5-3.0,
       strain_crossarm: double-angle-127x13-3.0,
       wires: [{below_top_m: 0.12, offset_m: -0.9}, {below_top_m: 0.12, offset_m: 0.9},
         {below_top_m: 1.32, offset_m: -1.4}, {below_top_m: 1.32, offset_m: 1.4}, {below_top_m: 2.52, offset_m: -0.9},
         {below_top_m: 2.52, offset_m: 0.9}, {<<: *shield, below_top_m: -1.16, offset_m: 0}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, insulator: string-34.5,
       wires: [{below_top_m: 0.25, offset_m: -0.9}, {below_top_m: 0.25, offset_m: 0.9},
         {below_top_m: 1.65, offset_m: -1.4}, {below_top_m: 1.65, offset_m: 1.4}, {below_top_m: 3.05, offset_m: -0.9},
         {below_top_m: 3.05, offset_m: 0.9}, {<<: *shield, below_top_m: -1.16, offset_m: 0}]}
  EH-SH225:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: string-13.2,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.52, offset_m: 0}, {below_top_m: 1.92, offset_m: -1.9},
         {below_top_m: 1.92, offset_m: 1.9}, {<<: *shield, below_top_m: -0.86, offset_m: -0.95},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.95}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, insulator: string-34.5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.65, offset_m: 0}, {below_top_m: 2.05, offset_m: -1.9},
         {below_top_m: 2.05, offset_m: 1.9}, {<<: *shield, below_top_m: -0.86, offset_m: -0.95},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.95}]}
  EH-SH226:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: string-13.2,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.52, offset_m: -1.9}, {below_top_m: 0.52, offset_m: 0},
         {below_top_m: 0.52, offset_m: 1.9}, {<<: *shield, below_top_m: -0.86, offset_m: -0.95},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.95}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, insulator: string-34.5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.65, offset_m: -1.9}, {below_top_m: 0.65, offset_m: 0},
         {below_top_m: 0.65, offset_m: 1.9}, {<<: *shield, below_top_m: -0.86, offset_m: -0.95},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.95}]}
  EH-SH227:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: string-13.2,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.52, offset_m: 0}, {below_top_m: 1.92, offset_m: -2.9},
         {below_top_m: 1.92, offset_m: 2.9}, {<<: *shield, below_top_m: -0.86, offset_m: -1.45},
         {<<: *shield, below_top_m: -0.86, offset_m: 1.45}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, insulator: string-34.5,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.65, offset_m: 0}, {below_top_m: 2.25, offset_m: -2.9},
         {below_top_m: 2.25, offset_m: 2.9}, {<<: *shield, below_top_m: -0.86, offset_m: -1.45},
         {<<: *shield, below_top_m: -0.86, offset_m: 1.45}]}
  EH-SH228:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: string-13.2,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.72, offset_m: -2.9}, {below_top_m: 0.72, offset_m: 0},
         {below_top_m: 0.72, offset_m: 2.9}, {<<: *shield, below_top_m: -1.15, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.15, offset_m: 1.45}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, insulator: string-34.5,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.85, offset_m: -2.9}, {below_top_m: 0.85, offset_m: 0},
         {below_top_m: 0.85, offset_m: 2.9}, {<<: *shield, below_top_m: -1.16, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.16, offset_m: 1.45}]}
  EH-SH270:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.5}, insulator: string-13.2,
       crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.67, offset_m: -1.95}, {below_top_m: 1.67, offset_m: -1.95},
         {below_top_m: 2.67, offset_m: -1.95}, {below_top_m: 0.67, offset_m: 0.55}, {below_top_m: 1.67, offset_m: 0.55},
         {below_top_m: 2.67, offset_m: 0.55}, {<<: *shield, below_top_m: 0.1, offset_m: -1.25},
         {<<: *shield, below_top_m: 0.1, offset_m: 1.25}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.5}, insulator: string-34.5,
       crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.65, offset_m: -2.1}, {below_top_m: 1.85, offset_m: -2.1},
         {below_top_m: 3.05, offset_m: -2.1}, {below_top_m: 0.65, offset_m: 0.4}, {below_top_m: 1.85, offset_m: 0.4},
         {below_top_m: 3.05, offset_m: 0.4}, {<<: *shield, below_top_m: 0.1, offset_m: -1.25},
         {<<: *shield, below_top_m: 0.1, offset_m: 1.25}]}
  EH-SH271:
    - {like: flat, function: angle, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.5}, insulator: string-13.2,
       crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.67, offset_m: -1.95}, {below_top_m: 1.67, offset_m: -1.95},
         {below_top_m: 2.67, offset_m: -1.95}, {below_top_m: 0.67, offset_m: 0.55}, {below_top_m: 1.67, offset_m: 0.55},
         {below_top_m: 2.67, offset_m: 0.55}, {<<: *shield, below_top_m: 0.1, offset_m: -1.25},
         {<<: *shield, below_top_m: 0.1, offset_m: 1.25}]}
    - {like: flat-34.5, function: angle, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.5}, insulator: string-34.5,
       crossarm: null, strain_crossarm: null,
       wires: [{below_top_m: 0.65, offset_m: -2.1}, {below_top_m: 1.85, offset_m: -2.1},
         {below_top_m: 3.05, offset_m: -2.1}, {below_top_m: 0.65, offset_m: 0.4}, {below_top_m: 1.85, offset_m: 0.4},
         {below_top_m: 3.05, offset_m: 0.4}, {<<: *shield, below_top_m: 0.1, offset_m: -1.25},
         {<<: *shield, below_top_m: 0.1, offset_m: 1.25}]}
  EH-SH275:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: string-13.2,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.52, offset_m: -1.9}, {below_top_m: 0.52, offset_m: 0},
         {below_top_m: 0.52, offset_m: 1.9}, {below_top_m: 1.72, offset_m: -1.9}, {below_top_m: 1.72, offset_m: 0},
         {below_top_m: 1.72, offset_m: 1.9}, {<<: *shield, below_top_m: -0.86, offset_m: -0.95},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.95}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, insulator: string-34.5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.65, offset_m: -1.9}, {below_top_m: 0.65, offset_m: 0},
         {below_top_m: 0.65, offset_m: 1.9}, {below_top_m: 2.05, offset_m: -1.9}, {below_top_m: 2.05, offset_m: 0},
         {below_top_m: 2.05, offset_m: 1.9}, {<<: *shield, below_top_m: -0.86, offset_m: -0.95},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.95}]}
  EH-SH276:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.5}, insulator: string-13.2,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.12, offset_m: -1.4}, {below_top_m: 0.12, offset_m: 1.4},
         {below_top_m: 1.32, offset_m: -1.4}, {below_top_m: 1.32, offset_m: 1.4}, {below_top_m: 2.52, offset_m: -1.4},
         {below_top_m: 2.52, offset_m: 1.4}, {<<: *shield, below_top_m: -0.86, offset_m: -0.75},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.75}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.5}, insulator: string-34.5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.25, offset_m: -1.4}, {below_top_m: 0.25, offset_m: 1.4},
         {below_top_m: 1.65, offset_m: -1.4}, {below_top_m: 1.65, offset_m: 1.4}, {below_top_m: 3.05, offset_m: -1.4},
         {below_top_m: 3.05, offset_m: 1.4}, {<<: *shield, below_top_m: -0.86, offset_m: -0.75},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.75}]}
  EH-SH277:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 1.9}, insulator: string-13.2,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.52, offset_m: -1.9}, {below_top_m: 0.52, offset_m: 1.9},
         {below_top_m: 1.92, offset_m: -1.9}, {below_top_m: 1.92, offset_m: 1.9}, {below_top_m: 3.32, offset_m: -1.9},
         {below_top_m: 3.32, offset_m: 1.9}, {<<: *shield, below_top_m: -0.86, offset_m: -0.95},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.95}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 1.9}, insulator: string-34.5,
       crossarm: tube-120x6-4.0, strain_crossarm: double-tube-120x6-4.0,
       wires: [{below_top_m: 0.65, offset_m: -1.9}, {below_top_m: 0.65, offset_m: 1.9},
         {below_top_m: 2.25, offset_m: -1.9}, {below_top_m: 2.25, offset_m: 1.9}, {below_top_m: 3.85, offset_m: -1.9},
         {below_top_m: 3.85, offset_m: 1.9}, {<<: *shield, below_top_m: -0.86, offset_m: -0.95},
         {<<: *shield, below_top_m: -0.86, offset_m: 0.95}]}
  EH-SH278:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: string-13.2,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.52, offset_m: -2.9}, {below_top_m: 0.52, offset_m: 0},
         {below_top_m: 0.52, offset_m: 2.9}, {below_top_m: 1.92, offset_m: -2.9}, {below_top_m: 1.92, offset_m: 0},
         {below_top_m: 1.92, offset_m: 2.9}, {<<: *shield, below_top_m: -1.16, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.16, offset_m: 1.45}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, insulator: string-34.5,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.65, offset_m: -2.9}, {below_top_m: 0.65, offset_m: 0},
         {below_top_m: 0.65, offset_m: 2.9}, {below_top_m: 2.25, offset_m: -2.9}, {below_top_m: 2.25, offset_m: 0},
         {below_top_m: 2.25, offset_m: 2.9}, {<<: *shield, below_top_m: -1.16, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.16, offset_m: 1.45}]}
  EH-SH279:
    - {like: flat, function: tangent, voltage_kv: 13.2, frame: {poles: 2, spacing_m: 2.9}, insulator: string-13.2,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.52, offset_m: -2.9}, {below_top_m: 0.52, offset_m: 2.9},
         {below_top_m: 1.92, offset_m: -2.9}, {below_top_m: 1.92, offset_m: 2.9}, {below_top_m: 3.32, offset_m: -2.9},
         {below_top_m: 3.32, offset_m: 2.9}, {<<: *shield, below_top_m: -1.16, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.16, offset_m: 1.45}]}
    - {like: flat-34.5, function: tangent, voltage_kv: 34.5, frame: {poles: 2, spacing_m: 2.9}, insulator: string-34.5,
       crossarm: tube-150x6-6.0, strain_crossarm: double-tube-150x6-6.0,
       wires: [{below_top_m: 0.65, offset_m: -2.9}, {below_top_m: 0.65, offset_m: 2.9},
         {below_top_m: 2.25, offset_m: -2.9}, {below_top_m: 2.25, offset_m: 2.9}, {below_top_m: 3.85, offset_m: -2.9},
         {below_top_m: 3.85, offset_m: 2.9}, {<<: *shield, below_top_m: -1.16, offset_m: -1.45},
         {<<: *shield, below_top_m: -1.16, offset_m: 1.45}]}
