# apoyo check examples/feeder.xlsx --defaults examples/feeder.defaults.yaml --pack epm-gm12
# What the designer's table leaves unsaid: the site, and how the guys that it counts are built.
name: Ramal La Esperanza
site:
  altitude_m: 1420
  area: rural
  wind_region: 2
  soil: hard
  temperature_c: {minimum: 12, coincident: 16, mean: 21, conductor_max: 60}
guy: {cable: EHS 3/8, angle_deg: 45, rod_m: 1.8, insulator_height_m: 2.8, guard: true}
