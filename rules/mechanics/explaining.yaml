# What the short form of an explanation shows. A sum that holds a `part` is set out as a table of force × arm, and a
# `headline` is given however deep it lies.
subjects:
  case:
    quantities:
      pull_moment_x_dan_m: {part: {es: Tiro transversal de los cables (ángulo), en: The wires' pull across (angle)}}
      pull_moment_y_dan_m: {part: {es: Tiro longitudinal de los cables, en: The wires' pull along the line}}
      wire_wind_moment_dan_m: {part: &on_wires {es: Viento sobre los cables, en: Wind on the wires}}
      insulator_wind_moment_dan_m: {part: {es: Viento sobre los aisladores, en: Wind on the insulators}}
      pole_wind_moment_dan_m: {part: {es: Viento sobre el poste, en: Wind on the pole}}
      equipment_wind_moment_dan_m: {part: {es: Viento sobre los equipos, en: Wind on the equipment}}
      weight_moment_x_dan_m: {part: &weights {es: Pesos fuera del eje, en: Weights off the axis}}
      weight_moment_y_dan_m: {part: *weights}
      stated_moment_x_dan_m: {part: &stated {es: Cargas declaradas, en: Stated loads}}
      stated_moment_y_dan_m: {part: *stated}
  load:
    quantities:
      wire_wind_x_dan: {part: *on_wires}
      wire_wind_y_dan: {part: *on_wires}
      pole_x_dan: {part: &on_this_pole {es: Cargas de los cables sobre este poste, en: The wires' loads on this pole}}
      pole_y_dan: {part: *on_this_pole}
  site:
    quantities:
      wind_speed_ms: {headline: true}
      stated_wind_speed_ms: {headline: true}
      stated_wind_factor: {headline: true}
  state:
    quantities:
      temperature_c: {headline: true}
  surface:
    quantities:
      pressure_dan_m2: {headline: true}
  stop:
    quantities:
      deflection_deg: {headline: true}
      wind_span_m: {headline: true}
  tension:
    quantities:
      horizontal_dan: {headline: true}
  hypothesis:
    quantities:
      across_factor: {headline: true}
      along_factor: {headline: true}
      wire_wind_factor: {headline: true}
      pole_wind_factor: {headline: true}
      unbalance_share: {headline: true}
