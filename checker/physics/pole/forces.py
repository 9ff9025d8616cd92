"""Works out the moments and forces along a solved pole, by statics on its deflected shape."""

from dataclasses import dataclass

import numpy as np

from checker.physics.arrays import Floats
from checker.physics.pole.algebra import magnitude
from checker.physics.pole.mesh import (
    GAUSS_OFFSET,
    Mesh,
    above_nodes,
    lower_and_upper,
    point_load_statics,
)
from checker.physics.pole.shapes import Shapes, compression_with_ties_dan


@dataclass(frozen=True)
class Forces:
    """What a batch of poles carries, at the ground and at each node."""

    base_moment_dan_m: Floats
    """(plane, shaft)."""
    base_force_dan: Floats
    """(component, shaft)."""
    peak_moment_dan_m: Floats
    """(shaft): the greatest at any station, or half way between two."""
    moment_dan_m: Floats
    """(node, shaft): like the next two, the greater of just below and just above the node."""
    axial_dan: Floats
    shear_dan: Floats


def recover_forces(mesh: Mesh, shapes: Shapes, tie_dan: Floats, amplitude: Floats | None) -> Forces:
    """The forces from the loads and from `tie_dan`, the pull of the guys and links.

    `tie_dan` is (component, tie, shaft), and `amplitude` is (plane, shape, shaft). With no
    amplitudes the pole is taken as straight, which is first order.
    """
    applied_dan = mesh.force_dan.copy()
    shaft = np.arange(mesh.node_m.shape[1])
    for tie, node in enumerate(mesh.tie_node):
        applied_dan[:, node, shaft] += tie_dan[:, tie]

    # Just below each node: forces are (component, node, shaft), and moments (plane, node, shaft).
    below_dan, below_dan_m = point_load_statics(mesh, applied_dan)
    below_dan[:2] += mesh.wind_shear_dan
    below_dan[2] += mesh.weight_above_dan
    below_dan_m += mesh.wind_moment_dan_m
    # How far the moment at each segment's middle departs from the mean of its ends. As in wL²/8,
    # it is the change of shear along the segment × its length ÷ 8.
    bulge_dan_m = np.diff(mesh.wind_shear_dan, axis=1) * (np.diff(mesh.node_m, axis=0) / 8)
    if amplitude is not None:
        p_delta_dan_m = _p_delta_dan_m(mesh, shapes, tie_dan[2], amplitude)
        below_dan_m += above_nodes(p_delta_dan_m)
        # The same rule, with compression × slope as the shear, known at the two points.
        lower, upper = lower_and_upper(p_delta_dan_m)
        bulge_dan_m += (upper - lower) / (8 * GAUSS_OFFSET)

    above_dan = below_dan - applied_dan
    above_dan_m = below_dan_m - mesh.couple_dan_m
    moment_dan_m = np.maximum(magnitude(below_dan_m), magnitude(above_dan_m))
    mean_of_ends_dan_m = (above_dan_m[:, :-1] + below_dan_m[:, 1:]) / 2
    middle_dan_m = magnitude(mean_of_ends_dan_m + bulge_dan_m)
    return Forces(
        base_moment_dan_m=below_dan_m[:, 0],
        base_force_dan=below_dan[:, 0],
        peak_moment_dan_m=np.maximum(
            (moment_dan_m * mesh.is_station).max(axis=0),
            (middle_dan_m * mesh.is_station[1:]).max(axis=0),
        ),
        moment_dan_m=moment_dan_m,
        axial_dan=np.maximum(below_dan[2], above_dan[2]),
        shear_dan=np.maximum(magnitude(below_dan[:2]), magnitude(above_dan[:2])),
    )


def _p_delta_dan_m(mesh: Mesh, shapes: Shapes, tie_down_dan: Floats, amplitude: Floats) -> Floats:
    """(plane, point, shaft): the moment that each point adds below it, compression × its sway."""
    slope = np.einsum("csn,sqn->cqn", amplitude, shapes.slope)
    compression_dan = compression_with_ties_dan(shapes, tie_down_dan)
    return np.asarray(slope * (compression_dan * mesh.point_length_m))
