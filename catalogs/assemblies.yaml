# Usual arrangements, not any operator's drawings. Those with no voltage in their name are for 13.2 kV or low voltage.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
aliases:
  assemblies: {horizontal: flat, triangular: triangle, bandera: flag, compacta: compact, percha: rack,
    trenzada: twisted, guarda: shield, neutro: neutral}
assemblies:
  flat:
    <<: &kv15
      insulator: ANSI 57-1
      strain_insulator: ANSI DS-15
      crossarm: tube-100x4-2.4
      strain_crossarm: double-angle-102x10-2.4
      hardware: bolts-5/8
      clamp: dead-end-70kN
      basis: assumed
      source: sources.usual_arrangement
    wires: &flat
      - {below_top_m: 0.2, offset_m: -1.1}
      - {below_top_m: 0.2, offset_m: 0}
      - {below_top_m: 0.2, offset_m: 1.1}
  flat-heavy:
    <<: *kv15
    crossarm: tube-120x6-2.4
    strain_crossarm: double-angle-127x13-2.4
    wires: *flat
  flat-double:
    <<: *kv15
    insulator: ANSI 55-5 double
    crossarm: tube-120x6-2.4
    strain_crossarm: double-angle-127x13-2.4
    wires: *flat
  flat-wide:
    <<: *kv15
    crossarm: tube-120x6-4.0
    strain_crossarm: double-tube-120x6-4.0
    wires:
      - {below_top_m: 0.2, offset_m: -1.9}
      - {below_top_m: 0.2, offset_m: 0}
      - {below_top_m: 0.2, offset_m: 1.9}
  flat-tap:
    <<: *kv15
    note: sources.tap_note
    wires:
      - {below_top_m: 0.8, offset_m: -1.1}
      - {below_top_m: 0.8, offset_m: 0}
      - {below_top_m: 0.8, offset_m: 1.1}
  flat-shield:
    <<: *kv15
    crossarm: tube-100x5-3.0
    strain_crossarm: double-angle-127x13-3.0
    wires:
      - &shield {role: shield, below_top_m: 0.1, conductor: EHS 1/4, stringing: {daily_percent: 8},
        insulator: wire-clamp, strain_insulator: wire-clamp}
      - {below_top_m: 1.6, offset_m: -1.4}
      - {below_top_m: 1.6, offset_m: 0.4}
      - {below_top_m: 1.6, offset_m: 1.4}
  triangle:
    <<: *kv15
    wires:
      - {below_top_m: 0.1}
      - {below_top_m: 1.0, offset_m: -1.1}
      - {below_top_m: 1.0, offset_m: 1.1}
  vertical:
    <<: [&bracket {crossarm: bracket-0.6, strain_crossarm: bracket-0.6}, *kv15]
    wires:
      - {below_top_m: 0.2, offset_m: 0.4}
      - {below_top_m: 0.9, offset_m: 0.4}
      - {below_top_m: 1.6, offset_m: 0.4}
  flag:
    <<: *kv15
    crossarm: flag-tube-120x6-3.0
    strain_crossarm: double-flag-tube-120x6-3.0
    wires:
      - {below_top_m: 0.2, offset_m: 0.6}
      - {below_top_m: 0.2, offset_m: 1.3}
      - {below_top_m: 0.2, offset_m: 2.0}
  compact:
    <<: [*bracket, *kv15]
    insulator: ANSI 55-4
    compact: true
    spacer_interval_m: 9
    note: sources.covered_conductors_note
    wires:
      - &messenger {role: messenger, below_top_m: 0.2, offset_m: 0.35, conductor: EHS 3/8, insulator: wire-clamp,
        strain_insulator: wire-clamp}
      - {below_top_m: 0.45, offset_m: 0.2}
      - {below_top_m: 0.45, offset_m: 0.5}
      - {below_top_m: 0.7, offset_m: 0.35}
  two-phase:
    <<: *kv15
    wires:
      - {below_top_m: 0.2, offset_m: -1.1}
      - {below_top_m: 0.2, offset_m: 1.1}
  single-phase:
    <<: [*bracket, *kv15]
    wires:
      - {below_top_m: 0.1}
      - {role: neutral, below_top_m: 1.2, insulator: wire-clamp, strain_insulator: wire-clamp}

  flat-34.5:
    <<: &kv35 {<<: *kv15, insulator: ANSI 57-3, strain_insulator: ANSI DS-35, crossarm: tube-100x5-3.0,
      strain_crossarm: double-angle-127x13-3.0, hardware: bolts-3/4}
    wires:
      - {below_top_m: 0.2, offset_m: -1.4}
      - {below_top_m: 0.2, offset_m: 0}
      - {below_top_m: 0.2, offset_m: 1.4}
  flat-tap-34.5:
    <<: *kv35
    note: sources.tap_note
    wires:
      - {below_top_m: 1.0, offset_m: -1.4}
      - {below_top_m: 1.0, offset_m: 0}
      - {below_top_m: 1.0, offset_m: 1.4}
  flat-shield-34.5:
    <<: *kv35
    crossarm: tube-120x6-3.0
    wires:
      - *shield
      - {below_top_m: 1.8, offset_m: -1.45}
      - {below_top_m: 1.8, offset_m: 0.45}
      - {below_top_m: 1.8, offset_m: 1.45}
  triangle-34.5:
    <<: *kv35
    wires:
      - {below_top_m: 0.1}
      - {below_top_m: 1.2, offset_m: -1.4}
      - {below_top_m: 1.2, offset_m: 1.4}
  vertical-34.5:
    <<: [*bracket, *kv35]
    wires:
      - {below_top_m: 0.2, offset_m: 0.55}
      - {below_top_m: 1.2, offset_m: 0.55}
      - {below_top_m: 2.2, offset_m: 0.55}
  flag-34.5:
    <<: *kv35
    crossarm: flag-tube-150x6-3.0
    strain_crossarm: double-flag-tube-150x6-3.0
    wires:
      - {below_top_m: 0.2, offset_m: 0.7}
      - {below_top_m: 0.2, offset_m: 1.6}
      - {below_top_m: 0.2, offset_m: 2.5}
  compact-34.5:
    <<: [*bracket, *kv35]
    insulator: ANSI 56-3
    crossarm: double-bracket-0.6
    strain_crossarm: double-bracket-0.6
    compact: true
    spacer_interval_m: 9
    note: sources.covered_conductors_note
    wires:
      - {<<: *messenger, offset_m: 0.5}
      - {below_top_m: 0.55, offset_m: 0.3}
      - {below_top_m: 0.55, offset_m: 0.7}
      - {below_top_m: 0.9, offset_m: 0.5}

  rack:
    <<: &low {insulator: ANSI 53-4, strain_insulator: ANSI 53-4, hardware: rack-clevis, clamp: dead-end-35kN,
      basis: assumed, source: sources.usual_arrangement, note: sources.up_to_4_0_note}
    wires:
      - {role: neutral, below_top_m: 0.2}
      - {below_top_m: 0.5}
      - {below_top_m: 0.8}
      - {below_top_m: 1.1}
  rack-3-wire:
    <<: *low
    wires:
      - {role: neutral, below_top_m: 0.2}
      - {below_top_m: 0.5}
      - {below_top_m: 0.8}
  rack-underbuild:
    <<: *low
    wires:
      - {role: neutral, below_top_m: 2.2}
      - {below_top_m: 2.5}
      - {below_top_m: 2.8}
      - {below_top_m: 3.1}
  twisted:
    <<: *low
    note: sources.twisted_cable_note
    wires:
      - {below_top_m: 0.2}
  twisted-underbuild:
    <<: *low
    note: sources.twisted_cable_note
    wires:
      - {below_top_m: 2.8}
  telecom:
    insulator: telecom-clamp
    strain_insulator: telecom-clamp
    hardware: telecom-bracket
    clamp: dead-end-12kN
    basis: assumed
    source: sources.usual_arrangement
    wires:
      - {role: telecom, below_top_m: 4.2}
  shield:
    <<: &single {insulator: wire-clamp, strain_insulator: wire-clamp, hardware: bolts-5/8, clamp: dead-end-70kN,
      basis: assumed, source: sources.usual_arrangement, note: sources.single_wire_note}
    wires:
      - {role: shield, below_top_m: -1.2}
  neutral:
    <<: *single
    wires:
      - {role: neutral, below_top_m: 2.0}
