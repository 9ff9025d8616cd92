# NSR-10's regions. The two speeds are rounded apart, so each pack says which one it takes.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
wind_regions:
  1: {speed_ms: 17, speed_kmh: 60, basis: secondary, source: sources.nsr_wind_regions}
  2: {speed_ms: 22, speed_kmh: 80, basis: secondary, source: sources.nsr_wind_regions}
  3: {speed_ms: 28, speed_kmh: 100, basis: secondary, source: sources.nsr_wind_regions}
  4: {speed_ms: 33, speed_kmh: 120, basis: secondary, source: sources.nsr_wind_regions}
  5: {speed_ms: 36, speed_kmh: 130, basis: secondary, source: sources.nsr_wind_regions}
