# Structures and what hangs on them. x runs across the structure's first route, to its right, and
# y along it. A moment's x part is the one that leans the pole toward x.
subjects:
  structure:
    title: {es: Apoyo, en: Structure}
    field: structures
    element: .
    links:
      pole: pole
      surface: surface
      topography: {to: topography, field: site.topography}
      soil: {to: soil, field: site.soil}
    groups:
      stops: stop.structure
      attachments: attachment.structure
      guys: guy.structure
      equipment: equipment.structure
      stated_loads: stated_load.structure
      cases: case.structure
    quantities:
      review: {kind: flag, title: {es: Recibe veredictos, en: Gets verdicts}}
      existing: {kind: flag, title: {es: Ya existe, en: Stands already}}
      ground_m: {symbol: z_0, title: {es: Cota del terreno, en: Ground elevation}}
      east_m: {title: {es: Este en planta, en: East in plan}}
      north_m: {title: {es: Norte en planta, en: North in plan}}
      frame_deg: {symbol: Az_y, title: {es: Azimut del eje longitudinal, en: Azimuth of the y axis}}
      embedment_m: {symbol: L_e, title: {es: Empotramiento, en: Embedment}}
      exposure:
        symbol: Exp
        kind: word
        choices: [B, C, D]
        title: {es: Categoría de exposición, en: Exposure category}
      landform: {kind: word, choices: [flat, hill, ridge, escarpment], title: {es: Topografía, en: Topography}}
      earthed: {symbol: PT, kind: flag, title: {es: Puesto a tierra, en: Earthed}}
      fast_road: {kind: flag, title: {es: Junto a una vía rápida, en: Beside a fast road}}
      flood_risk: {kind: flag, title: {es: En zona inundable, en: Where it may flood}}
      landslide_risk: {kind: flag, title: {es: En talud inestable, en: On a slope that may slide}}
      routes: {title: {es: Rutas en el apoyo, en: Routes on the structure}, formula: stops.count()}
      broadside_deg:
        symbol: θ_b
        title: {es: Dirección más de frente a sus vanos, en: Direction most square on its spans}
        formula: >
          0 if routes <= 1 else atan2(
            stops.sum(back_half_m * sin(2 * back_normal_deg) + ahead_half_m * sin(2 * ahead_normal_deg)),
            stops.sum(back_half_m * cos(2 * back_normal_deg) + ahead_half_m * cos(2 * ahead_normal_deg))) / 2
        note:
          es: El viento sesgado parte de ella, para no depender del orden de las rutas.
          en: Skewed winds start from it, so as not to depend on the routes' order.
      guyed: {title: {es: Tiene retenidas, en: Has guys}, formula: guys.count() > 0}
      voltage_kv:
        symbol: U
        title: {es: Mayor tensión nominal del apoyo, en: Highest voltage on the structure}
        formula: "max(0, stops.max(route.voltage_kv))"
      free_height_m:
        symbol: H_l
        title: {es: Altura libre, en: Free height}
        formula: positive(pole.length_m - embedment_m)
      ground_diameter_cm:
        symbol: d_e
        title: {es: Diámetro a nivel del suelo, en: Diameter at the ground line}
        formula: pole.butt_cm - (pole.butt_cm - pole.top_cm) * embedment_m / pole.length_m
      wind_base_cm:
        symbol: d_e
        title: {es: Diámetro inferior del área al viento, en: Lower diameter of the area to the wind}
        formula: ground_diameter_cm
      wind_area_m2:
        symbol: A_p
        title: {es: Área del poste al viento, en: Pole's area to the wind}
        formula: free_height_m * (wind_base_cm + pole.top_cm) / 200
      centroid_m:
        symbol: Z_p
        title: {es: Altura del centroide del poste, en: Height of the pole's centroid}
        formula: free_height_m / 3 * (wind_base_cm + 2 * pole.top_cm) / (wind_base_cm + pole.top_cm)
      wind_dan:
        symbol: F_vp
        title: {es: Viento máximo sobre el poste, en: Maximum wind on the pole}
        formula: surface.pressure_dan_m2 * wind_area_m2
      rated_moment_dan_m:
        origin: pack
        symbol: M_R
        title: {es: Momento de rotura a nivel del suelo, en: Rated moment at the ground line}
      fitted:
        title: {es: Lleva equipos o cargas declaradas, en: Carries equipment or stated loads}
        formula: equipment.count() + stated_loads.count() > 0
      fitting_moment_x_dan_m:
        symbol: M_ex
        title:
          es: Momento transversal del peso de equipos y cargas declaradas
          en: Moment across of the weight of equipment and stated loads
        formula: equipment.sum(moment_x_dan_m) + stated_loads.sum(vertical_dan * offset_m) if fitted else 0
      fitting_moment_y_dan_m:
        symbol: M_ey
        title: {es: Momento longitudinal del peso de los equipos, en: Moment along of the equipment's weight}
        formula: equipment.sum(moment_y_dan_m) if fitted else 0
      unplaced_moment_dan_m:
        symbol: M_e
        title: {es: Momento de los equipos sin azimut, en: Moment of equipment with no azimuth}
        formula: equipment.sum(weight_dan * offset_m, not given(azimuth_deg)) if fitted else 0
        note: {es: Se suma en la dirección más desfavorable., en: It is added in the worst direction.}
      crossarm_weight_dan:
        symbol: P_cr
        title: {es: Peso de las crucetas, en: Weight of the crossarms}
        formula: stops.sum(crossarm.mass_kg * dan_per_kgf, has(crossarm)) if stops.any(has(crossarm)) else 0
      maintenance_dan: {symbol: P_m, title: {es: Carga de mantenimiento, en: Maintenance load}, formula: 0}

  equipment:
    title: {es: Equipo, en: Equipment}
    field: structures.equipment
    element: structure
    links: {structure: structure, item: equipment_type, surface: surface}
    quantities:
      number: {title: {es: Número en el apoyo, en: Number on its structure}}
      below_top_m:
        symbol: h_c
        title: {es: Distancia del centroide del equipo bajo la cima, en: Equipment's centroid below the top}
        default: 1.5 + item.height_m / 2
        basis: assumed
        note: {es: Lo más alto que cabe bajo una cruceta., en: As high as it fits under a crossarm.}
      offset_m:
        symbol: e
        title: {es: Distancia del equipo al eje del poste, en: Equipment's offset from the pole's axis}
        default: structure.ground_diameter_cm / 200 + item.width_m / 2
        basis: assumed
        note: {es: Adosado al poste., en: Mounted against the pole.}
      azimuth_deg: {symbol: Az, title: {es: Azimut del poste al equipo, en: Azimuth from the pole to the equipment}}
      mount_strength_dan: {symbol: R_f, title: {es: Resistencia de la fijación, en: Strength of the mounting}}
      axial_share: &axial_share
        origin: solver
        uses: [height_m]
        symbol: k_V
        neutral: true
        title:
          es: Capacidad vertical en la cima sobre la capacidad a esta altura
          en: Vertical rating at the top over the rating at this height
      height_m: &height
        symbol: h
        title: {es: Altura sobre el suelo, en: Height above the ground}
        formula: positive(structure.free_height_m - below_top_m)
      bearing_deg: &bearing
        symbol: ψ
        title: {es: Dirección desde el eje transversal, en: Direction from the x axis}
        formula: structure.frame_deg + 90 - azimuth_deg
      weight_dan: {symbol: P_e, title: {es: Peso del equipo, en: Equipment weight}, formula: item.mass_kg * dan_per_kgf}
      wind_dan:
        symbol: F_ve
        title: {es: Viento máximo sobre el equipo, en: Maximum wind on the equipment}
        formula: surface.pressure_dan_m2 * item.height_m * item.width_m
      moment_x_dan_m:
        symbol: M_x
        title: {es: Momento transversal de su peso, en: Moment across of its weight}
        formula: weight_dan * offset_m * cos(bearing_deg) if given(azimuth_deg) else 0
      moment_y_dan_m:
        symbol: M_y
        title: {es: Momento longitudinal de su peso, en: Moment along of its weight}
        formula: weight_dan * offset_m * sin(bearing_deg) if given(azimuth_deg) else 0

  stated_load:
    title: {es: Carga declarada, en: Stated load}
    field: structures.loads
    element: structure
    links: {structure: structure}
    quantities:
      number: {title: {es: Número en el apoyo, en: Number on its structure}}
      below_top_m: {symbol: h_c, title: {es: Distancia bajo la cima, en: Distance below the top}}
      offset_m: {symbol: e, title: {es: Distancia al eje del poste, en: Offset from the pole's axis}}
      across_dan: {symbol: F_T, title: {es: Carga transversal, en: Load across}}
      along_dan: {symbol: F_L, title: {es: Carga longitudinal, en: Load along}}
      vertical_dan: {symbol: F_V, title: {es: Carga vertical, en: Vertical load}}
      axial_share: *axial_share
      height_m: *height

  attachment:
    quantities:
      axial_share: *axial_share

  guy:
    quantities:
      axial_share: *axial_share
      height_m: *height
      bearing_deg: *bearing

  surface:
    title: {es: Superficie al viento, en: Surface in the wind}
    links: {structure: structure, stop: stop, equipment: equipment}
    quantities:
      kind: {kind: word, choices: [wire, insulator, pole, equipment], title: {es: Elemento, en: What it is}}
      height_m:
        symbol: Z
        title: {es: Altura efectiva, en: Effective height}
        formula: >
          structure.centroid_m if kind == "pole" else equipment.height_m if kind == "equipment"
          else stop.mean_height_m
      pressure_dan_m2:
        origin: pack
        symbol: p
        title:
          es: Presión del viento máximo con su coeficiente de fuerza
          en: Maximum wind's pressure with its force coefficient
