# None is marked as tested: that takes a test report for the product that is bought.
# Each `source` and `note` is the key of a message in checker/messages/sources.yaml.
format: 1
hardware:
  bolts-5/8:
    <<: &set {basis: assumed, source: sources.usual_bolt_set}
    strength_dan: 5500
  bolts-3/4: {<<: *set, strength_dan: 8100}
  rack-clevis:
    <<: &fitting {basis: assumed, source: sources.typical_fitting}
    strength_dan: 2000
    note: sources.spool_strength_note
  telecom-bracket: {<<: *fitting, strength_dan: 1500}
  dead-end-12kN: {<<: *fitting, strength_dan: 1200, note: sources.adss_grip_note}
  dead-end-35kN: {<<: *fitting, strength_dan: 3500, note: sources.small_clamp_note}
  dead-end-70kN: {<<: *fitting, strength_dan: 7000, note: sources.bolted_clamp_note}
  splice-4:
    <<: &splice {basis: assumed, source: sources.typical_splice}
    strength_dan: 786
  splice-2: {<<: *splice, strength_dan: 1205}
  splice-1/0: {<<: *splice, strength_dan: 1851}
  splice-2/0: {<<: *splice, strength_dan: 2237}
  splice-3/0: {<<: *splice, strength_dan: 2798}
  splice-4/0: {<<: *splice, strength_dan: 3529}
  splice-266.8: {<<: *splice, strength_dan: 4777}
  splice-336.4: {<<: *splice, strength_dan: 5957}
  splice-477: {<<: *splice, strength_dan: 8244}
