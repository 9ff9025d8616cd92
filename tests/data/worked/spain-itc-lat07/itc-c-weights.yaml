# The two ways in which the example finds vertical loads otherwise than Apoyo's statics do.
id: itc-c-weights
written_for: "0.3"
extends: itc-c.yaml
quantities:
  catenary:
    # It finds the low point with the weight and the wind together, and not with the weight alone.
    start_share_m: {formula: "catenary_low_point(wire.span.length_m, wire.rise_m, parameter_m)"}
  load:
    # A broken wire loses the whole weight of one span, and not a fixed share of both.
    lost_span_m:
      formula: pull.weight_span_m if attachment.stop.function == "terminal"
        else pull.back.end_share_m if side > 0 else pull.ahead.start_share_m
    vertical_dan: {formula: pull.vertical_dan - (pull.tension.weight_dan_per_m * lost_span_m if broken else 0)}
