"""The pole solver: tapered poles with fixed bases and guys, alone or in frames, many at once.

Poles, loads, guys and links go into `solve`. Reactions, deflections, guy tensions and a buckling
factor come out. Read `model.py` for those types, and then `response.py`, which runs the steps.
A guy carries only tension. A link is a crossarm or a brace that joins two poles.

Units are daN and m. x and y are horizontal and z is up. A moment (mx, my) has the overturning
sense: a force fx at height h gives mx = fx·h, and a weight W at offset ox gives mx = W·ox.

The model is a frame program's: a linear elastic beam that bends and shortens, small rotations,
no shear strain, no torsion, and straight weightless guys and pinned links on the poles' axes.
Whatever stands above the top is rigid. In second order, axial forces act on the deflected shape,
each guy's tension resists movement across it, and both are iterated until they agree.

The method is Ritz's, on a few shapes in place of a stiffness matrix of nodes:

1. `batches` groups frames of like size, so that they fit in rectangular arrays.
2. `mesh` puts a node at ten even steps and at every load and tie (a height where a guy or a link
   holds the pole), and sums the loads by statics.
3. `shapes` bends the real pole under a few moment diagrams. Those of a unit force at each tie and
   at the tip are among them, so first order is exact but for quadrature. The shapes are made
   orthonormal in strain energy: the pole's stiffness is the identity, and only as many shapes as
   there are ties move the ties.
4. `equilibrium` condenses the other shapes, adds the `springs` of links and taut guys and repeats
   until the tensions settle. A stiffness that is not positive definite is an unstable pole, even
   if a slack guy might catch it further on.
5. `forces` recovers moments by statics on the deflected shape, so equilibrium is exact.

`buckling` is an eigenvalue of the same small matrices. `statics` is apart: the hand method in which
the guys take the whole load.

An amplitude is how much of a shape a pole takes. A load's work on a shape is the generalised force
that goes with that amplitude. So the equations are: stiffness × amplitudes = work.

Docstrings give an array's axes in brackets, such as (tie, shaft). The last axis is always the shaft
or the frame. These are the axes, with the letters that they have in `np.einsum`:

    n  shaft      One pole under one load case.
    f  frame      Shafts that are joined by links. A lone pole is a frame of one.
    p  pole       A shaft's place in its frame. `by_pole` splits the shaft axis into (pole, frame).
    c  component  x, y and down. A "plane" axis has only x and y, and is also c.
       node       A height at which the mesh cuts the pole. A segment lies between two nodes.
    q  point      A Gauss point, at which integrals are sampled. Each segment has two.
    t  tie        A height at which guys or links hold a shaft.
    k  spring     A guy or a link of a frame. The guys come first.
    s  shape      A way in which a shaft deforms. The first ones, one for each tie, are the tie
                  shapes: no others move the ties.
    m  mode       A tie shape of one of a frame's poles: (tie shape, pole), flattened.
    u  unknown    A mode in one component: (component, mode), flattened.
    i, j          The row and the column of a matrix.
"""

from checker.physics.pole.model import NO_LINKS, Guys, Links, PointLoads, Response, Shafts, Solution
from checker.physics.pole.response import solve
from checker.physics.pole.section import tip_flexibility
from checker.physics.pole.statics import guy_statics

__all__ = [
    "NO_LINKS",
    "Guys",
    "Links",
    "PointLoads",
    "Response",
    "Shafts",
    "Solution",
    "guy_statics",
    "solve",
    "tip_flexibility",
]
