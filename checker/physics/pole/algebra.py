"""Linear algebra on many small problems side by side, each in one place of the last axis.

At these sizes a few whole-array steps are several times faster than a LAPACK call for each matrix.

A matrix is (row, column, shaft), a set of vectors is (vector, entry, shaft), and the right-hand
sides of a system are (side, row, shaft). The last axis may as well be the frame. The functions that
solve systems also take (pole, frame) in its place. In `np.einsum`, q is a vector's entry.
"""

import numpy as np

from checker.physics.arrays import Flags, Floats

_DEPENDENT = 1e-6  # A vector left with less than this share of its length adds nothing.


def running_sum(values: Floats) -> Floats:
    """`np.cumsum` along the last axis but one, where numpy's own is slow."""
    sums = values.copy()
    for row in range(1, sums.shape[-2]):
        sums[..., row, :] += sums[..., row - 1, :]
    return sums


def sum_from_top(values: Floats) -> Floats:
    """The running sum taken from the last row back, as loads add up down a pole."""
    return running_sum(values[..., ::-1, :])[..., ::-1, :]


def magnitude(vectors: Floats) -> Floats:
    """The length of vectors whose components lie along the first axis."""
    return np.asarray(np.sqrt(np.einsum("c...,c...->...", vectors, vectors)))


def inner(left: Floats, right: Floats) -> Floats:
    """The matrix whose entry i, j is the dot product of `left[i]` and `right[j]`."""
    return np.asarray(np.einsum("iqn,jqn->ijn", left, right))


def gram(vectors: Floats, weights: Floats) -> Floats:
    """The symmetric matrix whose entry i, j sums `vectors[i] * weights * vectors[j]`."""
    count = len(vectors)
    matrix = np.empty((count, count, vectors.shape[-1]))
    for row in range(count):
        products = np.einsum("qn,jqn->jn", vectors[row] * weights, vectors[row:])
        matrix[row, row:] = matrix[row:, row] = products
    return matrix


def identity(count: int, *last_axes: int) -> Floats:
    """Identity matrices of `count` rows, as an array of shape (count, count, *last_axes)."""
    matrix = np.zeros((count, count, *last_axes))
    matrix[range(count), range(count)] = 1
    return matrix


def orthonormalise(vectors: Floats) -> None:
    """Modified Gram–Schmidt, in place and in the vectors' order. Dependent vectors become zero."""
    for index, vector in enumerate(vectors):
        least_length = _DEPENDENT * magnitude(vector)
        for earlier in vectors[:index]:
            vector -= np.einsum("qn,qn->n", vector, earlier) * earlier
        length = magnitude(vector)
        vector *= np.where(length > least_length, 1 / length, 0)


def solve_system(stiffness: Floats, loads: Floats) -> tuple[Floats, Flags]:
    """The solution of a symmetric system, and where its stiffness is not positive definite.

    The solution has the axes of `loads`. `stiffness` is overwritten.
    """
    solution = loads.copy()
    unstable = eliminate(stiffness, solution, keep=0)
    substitute(stiffness, solution, keep=0)
    return solution, unstable


def eliminate(stiffness: Floats, loads: Floats, keep: int) -> Flags:
    """Condense a symmetric system in place onto its first `keep` unknowns.

    This is Gaussian elimination from the last row back. Each eliminated row stays as it was when
    it gave the pivot, for `substitute` to use. Returns where a pivot was not positive.
    """
    unstable = np.zeros(stiffness.shape[2:], dtype=bool)
    for last in reversed(range(keep, len(stiffness))):
        unstable |= stiffness[last, last] <= 0
        shares = stiffness[last, :last] / stiffness[last, last]
        stiffness[:last, :last] -= shares[:, None] * stiffness[last, :last]
        loads[:, :last] -= shares * loads[:, last, None]
    return unstable


def substitute(stiffness: Floats, loads: Floats, keep: int) -> None:
    """After `eliminate`, overwrite `loads` with the solution.

    The first `keep` rows of `loads` must already hold the solution of the condensed system.
    """
    for row in range(keep, len(stiffness)):
        loads[:, row] -= np.einsum("j...,ij...->i...", stiffness[row, :row], loads[:, :row])
        loads[:, row] /= stiffness[row, row]


def whiten(matrix: Floats, stiffness: Floats) -> None:
    """Rewrite `matrix` in place in the coordinates where `stiffness` is the identity.

    With stiffness = R·Rᵀ, the matrix becomes R⁻¹·matrix·R⁻ᵀ, which turns a generalised eigenvalue
    problem into a plain one. `stiffness` must have been through `eliminate` with `keep=0`, which
    leaves R's figures in it. It may be the smaller of the two: the rest of it is then the identity.
    """
    for side in matrix, matrix.swapaxes(0, 1):  # The rows, and then the columns.
        for last in reversed(range(len(stiffness))):
            root = np.sqrt(stiffness[last, last])
            side[last] /= root
            side[:last] -= (stiffness[last, :last] / root)[:, None] * side[last]
