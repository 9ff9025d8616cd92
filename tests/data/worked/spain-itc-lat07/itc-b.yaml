# Zone B of ITC-LAT 07, with the further states that the example works out.
id: itc-b
written_for: "0.3"
extends: itc-c.yaml
parameters:
  ice_coefficient: {value: 0.18, cite: &example {src: example}}
states:
  max_wind: &windy {temperature_c: -10, cite: *example}
  reduced_wind: *windy
  min_temp: {temperature_c: -15, cite: *example}
  ice: {temperature_c: -15, cite: *example}
  chs: {temperature_c: -5, cite: *example}
  gale: {temperature_c: -10, wind_share: (130 / 120) ** 2, cite: *example}
  wind15: {temperature_c: 15, wind_share: 1, cite: *example}
  ice0: {temperature_c: 0, ice_mm: 1, cite: *example}
