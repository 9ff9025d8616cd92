"""The factor on a frame's loads at which it buckles elastically.

Compression takes stiffness from a pole, which is called softening here. The factor is the inverse
of the greatest eigenvalue of the softening against the elastic stiffness.
"""

import numpy as np

from checker.physics.arrays import Flags, Floats
from checker.physics.pole.algebra import eliminate, gram, identity, whiten
from checker.physics.pole.equilibrium import State
from checker.physics.pole.mesh import Mesh
from checker.physics.pole.shapes import Shapes, compression_with_ties_dan
from checker.physics.pole.springs import Springs, at_ties, by_pole, by_shaft, spring_stiffness

_ROUNDING = 1e-12  # An eigenvalue under this share of the largest in size is zero.


def critical_factor(
    mesh: Mesh, shapes: Shapes, springs: Springs, state: State, known: Flags
) -> Floats:
    """For each frame, the multiple of the first-order `state`'s axial forces that buckles it."""
    down_dan = by_shaft(at_ties(springs, state.pull_dan[2]))
    compression_dan = compression_with_ties_dan(shapes, down_dan)
    softening = gram(shapes.slope, compression_dan * mesh.point_length_m)
    if len(state.taut):
        softening = _with_springs(softening, springs, state)
    known = known & np.isfinite(softening).all(axis=(0, 1))
    softening[..., ~known] = 0
    eigenvalues = np.linalg.eigvalsh(softening.transpose(2, 0, 1))
    least = eigenvalues[:, 0]
    greatest = eigenvalues[:, -1]
    factor = np.where(greatest > _ROUNDING * np.abs(least), 1 / greatest, np.inf)
    return np.where(known, factor, np.nan)


def _with_springs(one_plane: Floats, springs: Springs, state: State) -> Floats:
    """The softening of both planes, in coordinates where poles and springs have unit stiffness."""
    ties, poles, _, frames = springs.ends.shape
    count = 2 * poles * len(one_plane)
    sway = 2 * poles * ties
    # The springs' unknowns come first, then the other shapes; each as (plane, shape, pole).
    places = np.hstack([part.reshape(2, -1, poles) for part in np.split(np.arange(count), [sway])])
    softening = np.zeros((count, count, frames))
    for plane, pole in np.ndindex(2, poles):
        own = places[plane, :, pole]
        softening[np.ix_(own, own)] = by_pole(one_plane, poles)[:, :, pole]
    nothing = np.zeros(state.taut.shape)
    restoring = spring_stiffness(springs, nothing, state.tension_dan / springs.length_m)
    softening[:sway, :sway] -= restoring[:sway, :sway]

    elastic = spring_stiffness(springs, springs.stiffness_dan_m * state.taut, nothing)
    elastic += identity(len(elastic), frames)
    # The poles' shortening goes first, and so is condensed out of the sway that remains.
    eliminate(elastic, np.empty((0, len(elastic), frames)), keep=0)
    whiten(softening, elastic[:sway, :sway])
    return softening
