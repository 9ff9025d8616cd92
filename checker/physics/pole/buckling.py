"""The factor on a frame's loads at which it buckles elastically.

Compression takes stiffness from a pole, which is called softening here. The factor is the inverse
of the greatest eigenvalue of the softening against the elastic stiffness.
"""

import numpy as np

from checker.physics.arrays import Flags, Floats
from checker.physics.pole.algebra import eliminate, identity, whiten
from checker.physics.pole.batches import by_pole, by_shaft
from checker.physics.pole.equilibrium import State
from checker.physics.pole.mesh import Mesh
from checker.physics.pole.shapes import Shapes, compression_with_ties_dan, softening_by
from checker.physics.pole.springs import Springs, at_ties, spring_stiffness

_ROUNDING = 1e-12  # An eigenvalue under this share of the largest in size is zero.


def critical_factor(
    mesh: Mesh, shapes: Shapes, springs: Springs, state: State, solved: Flags
) -> Floats:
    """For each frame, the multiple of the first-order `state`'s axial forces that buckles it.

    It is infinite for a frame that nothing softens, and NaN for one that was not `solved`.
    """
    down_dan = by_shaft(at_ties(springs, state.pull_dan[2]))
    softening = softening_by(compression_with_ties_dan(shapes, down_dan), mesh, shapes)
    # A pole with no springs is alike in both planes, and its stiffness is already the identity.
    if len(state.taut):
        softening = _with_springs(softening, springs, state)
    usable = solved & np.isfinite(softening).all(axis=(0, 1))
    softening[..., ~usable] = 0  # One NaN would fail the whole batch.
    eigenvalues = np.linalg.eigvalsh(softening.transpose(2, 0, 1))  # (frame, eigenvalue), rising.
    least = eigenvalues[:, 0]
    greatest = eigenvalues[:, -1]
    factor = np.where(greatest > _ROUNDING * np.abs(least), 1 / greatest, np.inf)
    return np.where(usable, factor, np.nan)


def _with_springs(one_plane: Floats, springs: Springs, state: State) -> Floats:
    """The softening of whole frames, in coordinates where poles and springs have unit stiffness.

    `one_plane` is (shape, shape, shaft). The answer has the rows and columns of `_both_planes`.
    """
    ties, poles, _, frames = springs.incidence.shape
    softening = _both_planes(by_pole(one_plane, poles), ties)
    sway = slice(0, 2 * ties * poles)  # The unknowns in x and y. The downward ones follow them.
    zero_dan_m = np.zeros(state.taut.shape)

    # A spring's tension resists movement across it. It grows with the loads, as softening does.
    restoring = spring_stiffness(springs, zero_dan_m, state.tension_dan / springs.length_m)
    softening[sway, sway] -= restoring[sway, sway]

    elastic = spring_stiffness(springs, springs.stiffness_dan_m * state.taut, zero_dan_m)
    elastic += identity(len(elastic), frames)
    # Elimination runs from the last unknown back, so it condenses the poles' shortening first.
    no_loads = np.empty((0, len(elastic), frames))
    eliminate(elastic, no_loads, keep=0)
    whiten(softening, elastic[sway, sway])
    return softening


def _both_planes(one_plane: Floats, ties: int) -> Floats:
    """One matrix for each frame, from (shape, shape, pole, frame) taken in x and again in y.

    The tie shapes come first, in the order of the springs' unknowns, and then the other shapes.
    Each of the two parts is (plane, shape, pole), flattened.
    """
    shape_count, _, poles, frames = one_plane.shape
    size = 2 * shape_count * poles
    tie_rows, other_rows = np.split(np.arange(size), [2 * ties * poles])
    row_of = np.concatenate(  # (plane, shape, pole)
        [tie_rows.reshape(2, -1, poles), other_rows.reshape(2, -1, poles)], axis=1
    )
    matrix = np.zeros((size, size, frames))
    for plane, pole in np.ndindex(2, poles):
        rows = row_of[plane, :, pole]
        matrix[np.ix_(rows, rows)] = one_plane[:, :, pole]
    return matrix
