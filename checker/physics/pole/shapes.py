"""The few shapes in which the pole deforms, and the loads' work on them.

A shape is kept as moment (or axial force) × √flexibility at each point. A dot product of two is
then their shared strain energy, and by virtual work a shape's product with the diagram of a unit
force is its movement at that force.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.physics.arrays import Floats
from checker.physics.pole.algebra import inner, orthonormalise, running_sum
from checker.physics.pole.mesh import (
    GAUSS_OFFSET,
    Mesh,
    at_points,
    lower_and_upper,
    point_load_statics,
    wind_moment_dan_m,
)


@dataclass(frozen=True)
class Shapes:
    """Each horizontal plane has the same bending shapes; there is one axial shape for each tie.

    Shapes are orthonormal, so the work of a load on a shape is also that shape's amplitude in the
    bare pole, in first order. Only the first shapes, one for each tie, move the ties.
    """

    turn: Floats
    """(shape, point, problem): the rotation that each point adds."""
    tip_m: Floats
    """(shape, problem)."""
    reach_m: Floats
    """(x, y or down; shape; tie; problem): the movement of each tie."""
    bending_work: Floats
    """(x or y, shape, problem)."""
    axial_work: Floats
    own_weight_work: Floats
    """The part of `axial_work` that is there before the guys are installed."""
    compression_dan: Floats
    """(point, problem), without the ties' pull."""
    below_tie: Floats
    """(tie, point, problem): one or zero."""

    @cached_property
    def slope(self) -> Floats:
        """(shape, point, problem), with curvature linear along each segment."""
        lower, upper = lower_and_upper(self.turn)
        chord = running_sum(lower + upper)
        chord -= (0.5 - GAUSS_OFFSET) * lower + (0.5 + GAUSS_OFFSET) * upper
        spread = GAUSS_OFFSET * (lower + upper)
        return np.concatenate([chord - spread, chord + spread], axis=1)


def build_shapes(mesh: Mesh, tie_m: Floats) -> Shapes:
    """The shapes of each pole of a mesh, whose ties are at these heights."""
    tie_lever_m = np.maximum(tie_m[:, None] - mesh.point_m, 0)
    tip_lever_m = mesh.shafts.height_m - mesh.point_m
    below_tie = np.sign(tie_lever_m)
    bending_root = np.sqrt(mesh.bending_flexibility)
    axial_root = np.sqrt(mesh.axial_flexibility)
    bending = _moment_diagrams(tie_lever_m, tip_lever_m) * bending_root
    axial = below_tie * axial_root
    orthonormalise(bending)
    orthonormalise(axial)
    turn = bending * bending_root
    shortening = axial * axial_root

    carried_dan, below_dan_m = point_load_statics(mesh, mesh.force_dan)
    moment_dan_m = at_points((below_dan_m - mesh.couple_dan_m)[:, :-1], below_dan_m[:, 1:])
    moment_dan_m += wind_moment_dan_m(mesh.shafts, mesh.point_m)
    weight_dan = at_points(mesh.weight_above_dan[:-1], mesh.weight_above_dan[1:])
    compression_dan = weight_dan + np.tile(carried_dan[2, 1:], (2, 1))
    sway_m = inner(turn[: len(tie_m)], tie_lever_m)
    return Shapes(
        turn=turn,
        tip_m=inner(tip_lever_m[None], turn)[0],
        reach_m=np.array([sway_m, sway_m, inner(shortening, below_tie)]),
        bending_work=inner(moment_dan_m, turn),
        axial_work=inner(compression_dan[None], shortening)[0],
        own_weight_work=inner(weight_dan[None], shortening)[0],
        compression_dan=compression_dan,
        below_tie=below_tie,
    )


def compression_with_ties_dan(shapes: Shapes, tie_down_dan: Floats) -> Floats:
    """The compression at each point, from the loads and from the ties' downward pull."""
    pull_dan = np.einsum("gqp,gp->qp", shapes.below_tie, tie_down_dan)
    return np.asarray(shapes.compression_dan + pull_dan)


def _moment_diagrams(tie_lever_m: Floats, tip_lever_m: Floats) -> Floats:
    """A kink at each tie, and a cubic: over the length that ties compress, if there are any."""
    quadratic = [np.ones_like(tip_lever_m), tip_lever_m, np.square(tip_lever_m)]
    if not len(tie_lever_m):
        return np.array([*quadratic, quadratic[2] * tip_lever_m])
    lever_m = tie_lever_m.max(axis=0)
    return np.array([*tie_lever_m, *quadratic, np.square(lever_m), np.square(lever_m) * lever_m])
