# The catalog items that a design uses.
subjects:
  pole:
    title: {es: Poste, en: Pole}
    field: catalog.poles
    quantities:
      name: {kind: word, title: {es: Nombre, en: Name}}
      material: {kind: word, choices: [concrete, steel, fibreglass, wood], title: {es: Material, en: Material}}
      length_m: {symbol: L, title: {es: Longitud del poste, en: Pole length}}
      class_kgf: {symbol: C_kgf, title: {es: Clase del poste, en: Pole class}, default: breaking_dan / dan_per_kgf}
      breaking_dan: {symbol: C_R, title: {es: Carga de rotura, en: Breaking load}}
      top_cm: {symbol: d_c, title: {es: Diámetro en la cima, en: Top diameter}}
      butt_cm: {symbol: d_b, title: {es: Diámetro en la base, en: Butt diameter}}
      mass_kg: {symbol: m_p, title: {es: Masa del poste, en: Pole mass}}
      torsion_dan_m: {symbol: M_tR, title: {es: Momento torsor de rotura, en: Breaking torque}}
      vertical_dan:
        field: vertical
        symbol: V_R
        title: {es: Carga vertical de rotura en la cima, en: Breaking vertical load at the top}
      modulus_gpa: {symbol: E_p, title: {es: Módulo de elasticidad del poste, en: Pole's modulus of elasticity}}
      wall_mm: {symbol: t, title: {es: Espesor de pared, en: Wall thickness}}
      sides: {symbol: n_l, title: {es: Lados de la sección poligonal, en: Sides of a polygonal section}}
      yield_mpa: {symbol: F_y, title: {es: Esfuerzo de fluencia, en: Yield stress}}

  conductor:
    title: {es: Conductor, en: Conductor}
    field: catalog.conductors
    quantities:
      name: {kind: word, title: {es: Nombre, en: Name}}
      standard_name:
        kind: word
        title: {es: Conductor normalizado de su familia y calibre, en: Standard conductor of its family and size}
      family:
        symbol: Fam
        kind: word
        choices: [acsr, aaac, aac, acar, steel, copper, other]
        title: {es: Familia, en: Family}
      covering: {kind: word, choices: [bare, covered, insulated], title: {es: Cubierta, en: Covering}}
      diameter_mm: {symbol: d, title: {es: Diámetro del conductor, en: Conductor diameter}}
      area_mm2: {symbol: S, title: {es: Sección, en: Cross-section}, default: aluminium_mm2 + steel_mm2, basis: derived}
      mass_kg_km:
        symbol: m
        title: {es: Masa por kilómetro, en: Mass per kilometre}
        plausible:
          range: [0.9, 1.15]
          relative: true
          reason: {es: La cubierta cambia de un fabricante a otro., en: The covering differs from maker to maker.}
      strength_dan: {symbol: T_R, title: {es: Carga de rotura del cable, en: Rated strength}}
      modulus_gpa: {symbol: E, title: {es: Módulo de elasticidad final, en: Final modulus of elasticity}}
      expansion_per_c: {symbol: α, title: {es: Coeficiente de dilatación, en: Coefficient of expansion}}
      creep_c: {symbol: Δθ_f, title: {es: Fluencia según el fabricante, en: The maker's creep}}
      has_curves:
        field: curves
        kind: flag
        title: {es: Tiene curvas de esfuerzo y deformación, en: Has stress-strain curves}
      aluminium_wires: {symbol: n_al, title: {es: Hilos de aluminio, en: Aluminium wires}}
      aluminium_wire_mm: {symbol: φ_al, title: {es: Diámetro del hilo de aluminio, en: Aluminium wire diameter}}
      steel_wires: {symbol: n_ac, title: {es: Hilos de acero, en: Steel wires}}
      steel_wire_mm: {symbol: φ_ac, title: {es: Diámetro del hilo de acero, en: Steel wire diameter}}
      aluminium_mm2:
        symbol: S_al
        title: {es: Sección de aluminio, en: Aluminium area}
        formula: 0 if family == "steel" else aluminium_wires * pi() * aluminium_wire_mm ** 2 / 4
      steel_mm2:
        symbol: S_ac
        title: {es: Sección de acero, en: Steel area}
        formula: 0 if family in ("aaac", "aac", "acar") else steel_wires * pi() * steel_wire_mm ** 2 / 4
      weight_dan_per_m:
        symbol: w
        title: {es: Peso unitario, en: Unit weight}
        formula: mass_kg_km * dan_per_kgf / 1000
      stiffness_dan:
        symbol: ES
        title: {es: Rigidez axial, en: Axial stiffness}
        formula: 100 * modulus_gpa * area_mm2

  insulator:
    title: {es: Aislador, en: Insulator}
    field: catalog.insulators
    quantities:
      name: {kind: word, title: {es: Nombre, en: Name}}
      kind: {kind: word, choices: [pin, post, suspension, strain, spool, clamp], title: {es: Tipo, en: Kind}}
      length_mm: {symbol: L_a, title: {es: Longitud del aislador, en: Insulator length}}
      diameter_mm: {symbol: d_a, title: {es: Diámetro del aislador, en: Insulator diameter}}
      mass_kg: {symbol: m_a, title: {es: Masa del aislador, en: Insulator mass}}
      strength_dan:
        symbol: R_a
        title: {es: Carga de rotura del aislador, en: Insulator's breaking load}
        plausible:
          range: [0.65, 1.2]
          relative: true
          reason: {es: Una misma clase se vende en varias resistencias., en: One class is sold in several strengths.}
      wind_area_m2:
        symbol: A_a
        title: {es: Área del aislador al viento, en: Insulator's area to the wind}
        formula: length_mm / 1000 * (diameter_mm / 1000)

  crossarm:
    title: {es: Cruceta, en: Crossarm}
    field: catalog.crossarms
    quantities:
      name: {kind: word, title: {es: Nombre, en: Name}}
      length_m: {symbol: L_cr, title: {es: Longitud de la cruceta, en: Crossarm length}}
      mass_kg: {symbol: m_cr, title: {es: Masa de la cruceta, en: Crossarm mass}}

  hardware:
    title: {es: Herraje, en: Hardware}
    field: catalog.hardware
    quantities:
      name: {kind: word, title: {es: Nombre, en: Name}}
      strength_dan:
        symbol: R_h
        title: {es: Carga de rotura del herraje, en: Hardware's breaking load}
        plausible:
          range: [0.7, 1.3]
          relative: true
          reason: {es: Depende del grado del acero y del perno., en: It depends on the steel's grade and the bolt.}
      tested: {kind: flag, title: {es: Rotura comprobada por ensayo, en: Breaking load proven by test}}

  assembly:
    title: {es: Armado, en: Assembly}
    field: catalog.assemblies
    quantities:
      name: {kind: word, title: {es: Nombre, en: Name}}
      compact: {kind: flag, title: {es: Red compacta, en: Compact network}}
      function_only: {kind: flag, title: {es: Solo se conoce su función, en: Only its function is known}}
      spacer_interval_m: {symbol: s_e, title: {es: Distancia entre espaciadores, en: Distance between spacers}}
      spacer_mass_kg:
        symbol: m_e
        title: {es: Masa de un espaciador, en: Mass of a spacer}
        default: 1
        basis: assumed
        plausible:
          range: [0.5, 2]
          reason: {es: Depende de su clase de tensión., en: It depends on its voltage class.}
      spacer_area_m2:
        symbol: A_e
        title: {es: Área de un espaciador al viento, en: A spacer's area to the wind}
        formula: 0.01
        basis: assumed
        note: {es: El viento transversal lo toma de canto., en: A wind across the line meets its edge.}
      spacer_pitch_m:
        symbol: s_e
        title: {es: Distancia entre espaciadores para las cargas, en: Distance between spacers for the loads}
        formula: spacer_interval_m if given(spacer_interval_m) else 9
        basis: assumed
        note: {es: Son 9 m si el armado no la da., en: It is 9 m unless the assembly gives it.}

  position:
    title: {es: Posición de un cable en su armado, en: A wire's position in its assembly}
    field: catalog.assemblies.wires
    links: {assembly: assembly, conductor: conductor, carrier: position}
    groups: {hung: position.carrier}
    quantities:
      role:
        kind: word
        choices: [phase, neutral, shield, messenger, telecom]
        title: {es: Función del cable, en: The wire's role}
      below_top_m: {symbol: h_c, title: {es: Distancia bajo la cima, en: Distance below the top}}
      offset_m: {symbol: e, title: {es: Distancia al eje del poste, en: Offset from the pole's axis}}
      bundle: {symbol: n_s, neutral: true, title: {es: Subconductores, en: Subconductors}}
      drawn_m: {symbol: h_c0, title: {es: Distancia bajo la cima en su armado, en: Distance below the top as drawn}}
      carries: {kind: flag, title: {es: Es un mensajero que carga fases, en: Is a messenger that carries phases}}
      carried: {title: {es: Cuelga de un mensajero, en: Hangs from a messenger}, formula: has(carrier)}
      pulling:
        symbol: n_s
        neutral: true
        title: {es: Subconductores que cargan el apoyo por sí mismos, en: Subconductors that load the pole themselves}
        formula: 0 if carried else bundle
      strands:
        symbol: n_c
        neutral: true
        title: {es: "Cables, con los que cuelgan de este", en: "Wires, with those that hang from this one"}
        formula: 1 + hung.sum(bundle) / bundle
      hung_dan_per_m:
        symbol: w_f
        title: {es: Peso unitario de las fases y los espaciadores, en: Unit weight of the phases and spacers}
        formula: >
          (hung.sum(bundle * conductor.weight_dan_per_m)
           + assembly.spacer_mass_kg * dan_per_kgf / assembly.spacer_pitch_m) / bundle
      hung_width_mm:
        symbol: d_f
        title: {es: Ancho al viento de las fases y los espaciadores, en: Width of the phases and spacers to the wind}
        formula: >
          (hung.sum(bundle * conductor.diameter_mm) + 1000 * assembly.spacer_area_m2 / assembly.spacer_pitch_m) / bundle
        note: {es: Ningún cable protege a otro del viento., en: No wire shelters another.}

  equipment_type:
    title: {es: Equipo, en: Equipment}
    field: catalog.equipment
    quantities:
      name: {kind: word, title: {es: Nombre, en: Name}}
      kind:
        kind: word
        choices: [transformer, recloser, switch, capacitor, luminaire, other]
        title: {es: Tipo, en: Kind}
      shape: {kind: word, choices: [cylinder, box], title: {es: Forma, en: Shape}}
      mass_kg:
        symbol: m_e
        title: {es: Masa del equipo, en: Equipment mass}
        plausible:
          range: [0.8, 1.3]
          relative: true
          reason: {es: Equipos de igual potencia pesan distinto., en: Units of one rating differ in weight.}
      height_m: {symbol: L_e, title: {es: Alto del equipo, en: Equipment height}}
      width_m: {symbol: d_eq, title: {es: Ancho del equipo, en: Equipment width}}
      power_kva: {symbol: S_n, title: {es: Potencia, en: Rating}}
