"""The few shapes in which the pole deforms, and the loads' work on them.

A bending shape is the pole's deflection under some moment diagram, and an axial shape is its
shortening under some diagram of compression. Each diagram is weighted by √flexibility, so that the
dot product of two is their shared strain energy, and the diagrams are then made orthonormal.

The rest is virtual work. A shape's rotations times a load's moments, summed over the points, give
the load's work on that shape. For a unit force, that is the shape's movement at the force.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.physics.arrays import Floats
from checker.physics.pole.algebra import gram, inner, orthonormalise, running_sum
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

    rotation: Floats
    """(shape, point, shaft): the curvature at a point, times the length that it stands for."""
    tip_m: Floats
    """(shape, shaft): the sway of the tip."""
    tie_movement_m: Floats
    """(component, tie shape, tie, shaft): bending moves a tie in x or y, and shortening down."""
    bending_work: Floats
    """(plane, shape, shaft): the loads' work on the bending shapes."""
    axial_work: Floats
    """(tie shape, shaft): the loads' work on the axial shapes."""
    own_weight_work: Floats
    """(tie shape, shaft): the part of `axial_work` that is there before the guys are installed."""
    compression_dan: Floats
    """(point, shaft): from the loads and the pole's weight, without the springs' pull."""
    below_tie: Floats
    """(tie, point, shaft): 1 at the points below the tie, and 0 at the others."""

    @cached_property
    def slope(self) -> Floats:
        """(shape, point, shaft): the slope, with curvature linear along each segment."""
        lower, upper = lower_and_upper(self.rotation)
        at_segment_top = running_sum(lower + upper)
        # The mean slope of a segment lacks each rotation over the share of it below that point.
        mean = at_segment_top - ((0.5 - GAUSS_OFFSET) * lower + (0.5 + GAUSS_OFFSET) * upper)
        half_difference = GAUSS_OFFSET * (lower + upper)
        return np.concatenate([mean - half_difference, mean + half_difference], axis=1)


def build_shapes(mesh: Mesh, tie_m: Floats) -> Shapes:
    """The shapes of each shaft of a mesh. `tie_m` is (tie, shaft)."""
    # The diagrams of a unit force at each tie, (tie, point, shaft), and at the tip, (point, shaft).
    tie_lever_m = np.maximum(tie_m[:, None] - mesh.point_m, 0)
    below_tie = np.sign(tie_lever_m)
    tip_lever_m = mesh.shafts.height_m - mesh.point_m

    diagrams = _moment_diagrams(tie_lever_m, tip_lever_m)
    rotation = _orthonormal_strains(diagrams, mesh.bending_flexibility)
    shortening = _orthonormal_strains(below_tie, mesh.axial_flexibility)
    tie_sway_m = inner(rotation[: len(tie_m)], tie_lever_m)
    tie_drop_m = inner(shortening, below_tie)

    # The diagrams of the real loads. A segment runs from just above a node to just below the next.
    carried_dan, below_dan_m = point_load_statics(mesh, mesh.force_dan)
    above_dan_m = below_dan_m - mesh.couple_dan_m
    moment_dan_m = at_points(above_dan_m[:, :-1], below_dan_m[:, 1:])
    moment_dan_m += wind_moment_dan_m(mesh.shafts, mesh.point_m)
    weight_dan = at_points(mesh.weight_above_dan[:-1], mesh.weight_above_dan[1:])
    segment_down_dan = carried_dan[2, 1:]
    compression_dan = weight_dan + np.tile(segment_down_dan, (2, 1))
    return Shapes(
        rotation=rotation,
        tip_m=inner(tip_lever_m[None], rotation)[0],
        tie_movement_m=np.array([tie_sway_m, tie_sway_m, tie_drop_m]),
        bending_work=inner(moment_dan_m, rotation),
        axial_work=inner(compression_dan[None], shortening)[0],
        own_weight_work=inner(weight_dan[None], shortening)[0],
        compression_dan=compression_dan,
        below_tie=below_tie,
    )


def compression_with_ties_dan(shapes: Shapes, tie_down_dan: Floats) -> Floats:
    """(point, shaft): the compression from the loads and from `tie_down_dan`, (tie, shaft)."""
    pull_dan = np.einsum("tqn,tn->qn", shapes.below_tie, tie_down_dan)
    return np.asarray(shapes.compression_dan + pull_dan)


def softening_by(compression_dan: Floats, mesh: Mesh, shapes: Shapes) -> Floats:
    """(shape, shape, shaft): the geometric stiffness that a compression takes from the pole.

    It is the integral of compression × slope × slope. `compression_dan` is (point, shaft).
    """
    return gram(shapes.slope, compression_dan * mesh.point_length_m)


def _orthonormal_strains(diagrams: Floats, flexibility: Floats) -> Floats:
    """(shape, point, shaft): the rotation or shortening at each point, under orthonormal diagrams.

    Each shape mixes its own diagram with the earlier ones, and does no work with those. The ties'
    diagrams come first, and that is why the later shapes do not move the ties.
    """
    root_flexibility = np.sqrt(flexibility)
    weighted = diagrams * root_flexibility
    orthonormalise(weighted)
    return np.asarray(weighted * root_flexibility)


def _moment_diagrams(tie_lever_m: Floats, tip_lever_m: Floats) -> Floats:
    """(shape, point, shaft): a unit force's diagram for each tie, and then polynomials to a cubic.

    On a pole with ties, the last two act only below the highest tie, which guys compress.
    """
    constant = np.ones_like(tip_lever_m)
    tip_squared = np.square(tip_lever_m)
    whole_pole = [constant, tip_lever_m, tip_squared]
    if not len(tie_lever_m):
        return np.array([*whole_pole, tip_squared * tip_lever_m])
    highest_tie_lever_m = tie_lever_m.max(axis=0)
    tie_squared = np.square(highest_tie_lever_m)
    return np.array([*tie_lever_m, *whole_pole, tie_squared, tie_squared * highest_tie_lever_m])
