id: tb324
written_for: "0.3"
extends: ../probes.yaml
quantities:
  cable:
    pressure_dan_m2: {formula: 43, cite: {src: example}}
