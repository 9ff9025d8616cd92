# None is marked as tested: that takes a test report for the product that is bought.
format: 1
hardware:
  bolts-5/8: {<<: &set {basis: assumed, source: "A set as strong as its bolt in tension, by the usual rating; no data
    sheet"}, strength_dan: 5500}
  bolts-3/4: {<<: *set, strength_dan: 8100}
  rack-clevis: {<<: &fitting {basis: assumed, source: "A typical fitting; no data sheet"}, strength_dan: 2000,
    note: As strong as its spool}
  telecom-bracket: {<<: *fitting, strength_dan: 1500}
  dead-end-12kN: {<<: *fitting, strength_dan: 1200, note: Preformed grip for ADSS}
  dead-end-35kN: {<<: *fitting, strength_dan: 3500, note: "Clamp or grip, to 4/0 AWG"}
  dead-end-70kN: {<<: *fitting, strength_dan: 7000, note: "Bolted clamp, to 477 kcmil"}
  splice-4: {<<: &splice {basis: assumed, source: "A full-tension splice at 95 % of the strongest listed ACSR of its
    size; no data sheet"}, strength_dan: 786}
  splice-2: {<<: *splice, strength_dan: 1205}
  splice-1/0: {<<: *splice, strength_dan: 1851}
  splice-2/0: {<<: *splice, strength_dan: 2237}
  splice-3/0: {<<: *splice, strength_dan: 2798}
  splice-4/0: {<<: *splice, strength_dan: 3529}
  splice-266.8: {<<: *splice, strength_dan: 4777}
  splice-336.4: {<<: *splice, strength_dan: 5957}
  splice-477: {<<: *splice, strength_dan: 8244}
