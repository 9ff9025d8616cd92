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
    wind_moment_dan_m,
    wind_shear_dan,
)
from checker.physics.pole.shapes import Shapes, compression_with_ties_dan


@dataclass(frozen=True)
class Forces:
    """What a batch of poles carries, at the ground and at each node."""

    base_moment_dan_m: Floats
    """(x or y, problem)."""
    base_force_dan: Floats
    """(x, y or down; problem)."""
    peak_moment_dan_m: Floats
    moment_dan_m: Floats
    """(node, problem): like the next two, the greater of just below and just above the node."""
    axial_dan: Floats
    shear_dan: Floats


def recover_forces(mesh: Mesh, shapes: Shapes, tie_dan: Floats, amplitude: Floats | None) -> Forces:
    """The forces from the loads and from `tie_dan`, the pull of the guys and links.

    `tie_dan` is (x, y or down; tie; shaft). With no amplitudes the pole is taken as straight.
    """
    applied_dan = mesh.force_dan.copy()
    for tie, node in enumerate(mesh.tie_node):
        applied_dan[:, node, np.arange(len(node))] += tie_dan[:, tie]
    below_dan, below_dan_m = point_load_statics(mesh, applied_dan)
    wind_dan = wind_shear_dan(mesh.shafts, mesh.node_m)
    below_dan[:2] += wind_dan
    below_dan[2] += mesh.weight_above_dan
    below_dan_m += wind_moment_dan_m(mesh.shafts, mesh.node_m)
    # How far the moment at each segment's middle departs from the mean of its ends.
    bulge_dan_m = np.diff(wind_dan, axis=1) * (np.diff(mesh.node_m, axis=0) / 8)
    if amplitude is not None:
        leaning_dan_m = np.einsum("csp,sqp->cqp", amplitude, shapes.slope)
        leaning_dan_m *= compression_with_ties_dan(shapes, tie_dan[2]) * mesh.point_length_m
        below_dan_m += above_nodes(leaning_dan_m)
        lower, upper = lower_and_upper(leaning_dan_m)
        bulge_dan_m += (upper - lower) / (8 * GAUSS_OFFSET)

    above_dan = below_dan - applied_dan
    above_dan_m = below_dan_m - mesh.couple_dan_m
    moment_dan_m = np.maximum(magnitude(below_dan_m), magnitude(above_dan_m))
    middle_dan_m = magnitude((above_dan_m[:, :-1] + below_dan_m[:, 1:]) / 2 + bulge_dan_m)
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
