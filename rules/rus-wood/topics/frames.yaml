# H-frames. An X-brace fixes the poles at D, its lower ends, so they bend about an inflection point
# C between D and the ground G. Above E, its upper ends, and along the line, they are cantilevers.
# The text has no guyed frame, none of three poles and none without a crossarm: the solver takes
# those, pole by pole.
quantities:
  structure:
    by_pole: {formula: triple or unjoined or (framed and guyed)}
    paired:
      title: {es: Es una H sin retenidas, en: Is an unguyed H-frame}
      formula: framed and not by_pole
    braced_pair:
      title: {es: Es una H sin retenidas y con riostra, en: Is an unguyed H-frame with a brace}
      formula: paired and braced
    brace_foot_m: {symbol: x, cite: {wood-text: example 3.7}}
    brace_top_cm:
      symbol: d_E
      title: {es: Diámetro en lo alto de la riostra, en: Diameter at the brace's upper ends}
      formula: ground_diameter_cm - taper * brace_top_m
    brace_foot_cm:
      symbol: d_D
      title: {es: Diámetro al pie de la riostra, en: Diameter at the brace's lower ends}
      formula: ground_diameter_cm - taper * brace_foot_m
    inflection_m:
      symbol: x_0
      title: {es: Altura del punto de inflexión, en: Height of the inflection point}
      formula: >
        brace_foot_m * ground_diameter_cm * (2 * ground_diameter_cm + brace_foot_cm)
        / (2 * (ground_diameter_cm ** 2 + ground_diameter_cm * brace_foot_cm + brace_foot_cm ** 2))
      cite: {wood-text: eq. 3.3a}
    inflection_cm:
      symbol: d_C
      title: {es: Diámetro en la inflexión, en: Diameter at the inflection point}
      formula: ground_diameter_cm - taper * inflection_m
    wind_over_inflection_dan_m:
      symbol: M_pC
      title:
        es: Momento del viento de los postes sobre la inflexión
        en: Moment of the wind on the poles about the inflection
      formula: 2 * site.pressure_dan_m2 * (free_height_m - inflection_m) ** 2 * (2 * pole.top_cm + inflection_cm) / 600
      cite: {wood-text: eq. 3.3f}
    wind_over_brace_dan_m:
      symbol: M_pE
      title:
        es: Momento del viento de los postes sobre la riostra
        en: Moment of the wind on the poles about the brace's top
      formula: 2 * site.pressure_dan_m2 * brace_below_top_m ** 2 * (2 * pole.top_cm + brace_top_cm) / 600
      cite: {wood-text: eq. 3.3f}
    allowed_brace_dan:
      symbol: F_adm
      title: {es: Fuerza admisible en la riostra, en: Allowed force on the brace}
      formula: strength_factor * brace_strength_dan
  attachment: &lever_arms
    over_inflection_m:
      symbol: h_2
      title: {es: Altura sobre la inflexión, en: Height over the inflection}
      formula: "max(0, height_m - structure.inflection_m)"
    over_brace_m:
      symbol: h_E
      title: {es: Altura sobre la riostra, en: Height over the brace}
      formula: "max(0, height_m - structure.brace_top_m)"
  equipment: *lever_arms
  stated_load: *lever_arms
  case:
    weights_moment_dan_m:
      symbol: M_w
      title: {es: Momento transversal de todos los pesos, en: Moment across of all the weights}
      formula: abs(weight_moment_x_dan_m) + unplaced_moment_dan_m
    frame_moment_dan_m:
      symbol: M_C
      title: {es: Momento de las cargas sobre la inflexión, en: Moment of the loads about the inflection}
      formula: >
        loads.sum((wire_wind_dan + insulator_wind_dan) * attachment.over_inflection_m)
        + hypothesis.pole_wind_factor * structure.wind_over_inflection_dan_m
        + other_wind_scale * structure.equipment.sum(wind_dan * over_inflection_m)
        + abs(loads.sum(pull_x_dan * attachment.over_inflection_m)
          + hypothesis.across_factor * structure.stated_loads.sum(across_dan * over_inflection_m))
        + weights_moment_dan_m
    head_moment_dan_m:
      symbol: M_E
      title: {es: Momento de las cargas sobre la riostra, en: Moment of the loads about the brace's top}
      formula: >
        loads.sum((wire_wind_dan + insulator_wind_dan) * attachment.over_brace_m)
        + hypothesis.pole_wind_factor * structure.wind_over_brace_dan_m
        + other_wind_scale * structure.equipment.sum(wind_dan * over_brace_m)
        + abs(loads.sum(pull_x_dan * attachment.over_brace_m)
          + hypothesis.across_factor * structure.stated_loads.sum(across_dan * over_brace_m))
        + weights_moment_dan_m
    couple_dan:
      symbol: F_X
      title:
        es: Fuerza vertical que la riostra pasa de un poste al otro
        en: Vertical force that the brace hands from pole to pole
      formula: >
        0 if not structure.braced else magnifier * abs(link_down_dan) if by_pole
        else magnifier * frame_moment_dan_m / structure.frame_spacing_m
      cite: {wood-text: eq. 3.3f}
    pole_shear_dan:
      symbol: V
      title: {es: Cortante transversal en cada poste, en: Shear across in each pole}
      formula: >
        (loads.sum(wire_wind_dan + insulator_wind_dan) + bluff_wind_dan
          + abs(loads.sum(pull_x_dan) + hypothesis.across_factor * structure.stated_loads.sum(across_dan))) / 2
    twist_moment_dan_m:
      symbol: M_t
      title: {es: Momento longitudinal que la torsión suma a un poste, en: Moment along that torsion adds to one pole}
      formula: torsion_dan_m / structure.frame_spacing_m * structure.free_height_m
    pole_along_dan_m:
      symbol: M_L
      title: {es: Momento longitudinal en el poste más cargado, en: Moment along in the more loaded pole}
      formula: (abs(moment_y_dan_m) + unplaced_moment_dan_m) / 2 + twist_moment_dan_m
    frame_ground_dan_m:
      symbol: M_G
      title: {es: Momento en un poste de la H a nivel del suelo, en: Moment in one pole of the frame at the ground line}
      formula: >
        hypot(pole_along_dan_m,
          pole_shear_dan * structure.inflection_m if structure.braced
          else (abs(moment_x_dan_m) + unplaced_moment_dan_m) / 2)
      basis: derived
      cite: {wood-text: example 3.7}
      note: &by_statics
        es: >-
          Por estática, con los dos postes a partes iguales y sin contar diagonales de cruceta; las ecuaciones 3.3b a
          3.3e no estuvieron disponibles.
        en: >-
          By statics, with the two poles sharing equally and no credit for knee braces; equations 3.3b to 3.3e were not
          available.
    frame_foot_dan_m:
      symbol: M_D
      title: {es: Momento en un poste al pie de la riostra, en: Moment in one pole at the brace's lower ends}
      formula: >
        hypot(pole_shear_dan * (structure.brace_foot_m - structure.inflection_m),
          pole_along_dan_m * (1 - structure.brace_foot_m / structure.free_height_m))
    frame_head_dan_m:
      symbol: M_E
      title: {es: Momento en un poste en lo alto de la riostra, en: Moment in one pole at the brace's upper ends}
      formula: hypot(head_moment_dan_m / 2, pole_along_dan_m * (1 - structure.brace_top_m / structure.free_height_m))
    ground_stress_mpa:
      symbol: f_G
      title: {es: Esfuerzo a nivel del suelo, en: Stress at the ground line}
      formula: >
        (0.4 * base_axial_dan / structure.ground_diameter_cm ** 2
          + 320 * magnifier * frame_ground_dan_m / structure.ground_diameter_cm ** 3) / pi()
      cite: &usage {wood-text: eq. 3.6c}
    foot_stress_mpa:
      symbol: f_D
      title: {es: Esfuerzo al pie de la riostra, en: Stress at the brace's lower ends}
      formula: >
        (0.4 * base_axial_dan / structure.brace_foot_cm ** 2
          + 320 * magnifier * frame_foot_dan_m / structure.brace_foot_cm ** 3) / pi()
      cite: *usage
    head_stress_mpa:
      symbol: f_E
      title: {es: Esfuerzo en lo alto de la riostra, en: Stress at the brace's upper ends}
      formula: >
        (0.4 * (base_axial_dan - couple_dan) / structure.brace_top_cm ** 2
          + 320 * magnifier * frame_head_dan_m / structure.brace_top_cm ** 3) / pi()
      cite: *usage

rules:
  frame.brace:
    title: {es: Resistencia de la riostra en X, en: Strength of the X-brace}
    each: case
    when: structure.braced
    check: couple_dan <= structure.allowed_brace_dan
    authority: operator
    cite: {wood-text: [eq. 3.3f, example 3.7]}
  frame.pole:
    title: {es: Esfuerzo en los postes de una H con riostra, en: Stress in the poles of a braced H-frame}
    each: case
    when: structure.braced_pair
    check: >
      ground_stress_mpa <= structure.allowed_stress_mpa
      and foot_stress_mpa <= structure.allowed_stress_mpa
        * (1 - structure.stress_drop * min(1, 2 * structure.brace_foot_m / structure.free_height_m))
      and head_stress_mpa <= structure.allowed_stress_mpa
        * (1 - structure.stress_drop * min(1, 2 * structure.brace_top_m / structure.free_height_m))
    authority: operator
    cite: {wood-text: [eq. 3.6c, example 3.7]}
    note: *by_statics
