# For each rule, the parts of a structure that sizing may change to mend it. A name may hold a `*`, and the first that
# matches decides. Where a rule has several parts, any of them may be the one at fault.
#
# This only steers the search, since every change is judged by the packs themselves. A rule on a structure or a guy that
# is not here, such as one of a library's, is tried with a stronger pole, footing, cable and anchor in turn. New guys
# and frames are tried for all of those four.

# New guys get their first cable and rod from these rules, which are quick to check as they need no pole solver.
statics_of_guys: [guy.cable, guy.anchor]

# The limit grows in proportion to the part's strength, so one check says how much more is needed.
proportional:
  pole.bending: [pole]
  pole.strength: [pole]
  pole.hidden_pull: [pole]
  pole.wood_class: [pole]
  pole.class: [pole]
  frame.broken_wire: [pole]
  guy.required*: [pole]
  pole.torsion: [pole_twist]
  pole.twist_rupture: [pole_twist]
  pole.vertical: [pole_weight]
  pole.overturning: [footing]
  pole.stability: [footing]
  foundation.overturning: [footing]
  wind.landform: [pole, footing]
  wind.stated: [pole, footing]
  wind.skewed: [pole, footing]
  guy.cable: [cable]
  guy.second_order: [cable]
  guy.anchor*: [anchor]
  guy.strength: [cable, anchor]
  wind.*_guy: [cable, anchor]

# The part is taken one step up at a time.
stepwise:
  pole.second_order: [pole]
  pole.deflection: [pole]
  pole.*buckling: [pole]
  pole.bending_along: [pole]
  pole.section: [pole]
  pole.stress: [pole]
  frame.pole: [pole]
  span.wind: [pole]
  transformer.pole: [pole]
  wind.*_section: [pole]
  foundation.size: [footing]
  pole.uplift: [footing]
  frame.uplift: [footing]
  wind.*_uplift: [footing]
  guy.material: [cable]
  guy.rod: [anchor]
  guy.angle: [guy_angle]
  guy.insulation: [guy_insulator]
  guy.insulator_place: [guy_insulator]
  pole.earthing: [earthing]
  shield.earthing: [earthing]

  pole.embedment: [height]
  pole.length: [height]
  pole.short: [height]
  conductor.uplift: [height]
  insulator.*: [assembly]
  crossarm.*: [assembly]
  hardware.*: [assembly]
  clearance.phases: [assembly]
  clearance.pole_contact: [assembly]

  # Nothing that sizing changes at a structure mends these.
  clearance.*: []
  covered.*: []
  neutral.*: []
  grounding.*: []
  transformer.mount: []
  pole.roadside: []
  guy.guard: []
  guy.shared_anchor: []
