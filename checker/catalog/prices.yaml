# The prices by which sizing chooses among changes. They are ASSUMED, and come from no market: they only say how dear
# one thing is beside another, with a 12x750 concrete pole at 100. A library's own prices.yaml replaces them.
format: 1

# One pole, delivered. The classes over 1,350 kgf are made to order, and need a heavier crane.
poles:
  8x510: 42
  8x750: 54
  8x1050: 72
  10x510: 58
  10x750: 75
  10x1050: 100
  11x510: 67
  11x750: 87
  11x1050: 114
  11x1350: 142
  12x510: 77
  12x750: 100
  12x1050: 130
  12x1350: 160
  12x1630: 230
  12x2550: 400
  12x4080: 700
  14x750: 130
  14x1050: 168
  14x1350: 205
  14x1630: 295
  14x2550: 510
  14x4080: 890
  16x1050: 215
  16x1350: 260
# A pole of 12 m and 750 kgf of each material. A pole that is not listed is scaled from it, by length and strength.
concrete_pole: 100
steel_pole: 170
fibreglass_pole: 260
wood_pole: 60

structure: 30 # Setting one more pole, apart from the pole, its hole and its assemblies.
existing_pole: 50 # Taking out a pole that is already built, to replace it or to set it again.
frame: 60 # Joining two poles into an H, apart from the second pole and its hole.
embedment_per_m: 25
foundation: 20 # One block, apart from its concrete.
concrete_per_m3: 60
earthing: 15

guy: 22 # One guy with its anchor block, apart from its cable, rod and insulator.
guy_cable_per_kg: 0.6
guy_rod_per_m: 3
guy_insulator: 3
guy_move: 10 # Moving an anchor, to give its guy another angle.

# An assembly that is not listed is priced by the mass of its crossarm and insulators.
assemblies: {}
assembly_per_kg: 0.5
