"""Linear algebra on many small problems side by side, each in one place of the last axis.

At these sizes a few whole-array steps are several times faster than a LAPACK call for each matrix.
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
    """Every product of a vector of `left` with one of `right`; both are (vector, part, problem)."""
    return np.asarray(np.einsum("iqp,jqp->ijp", left, right))


def gram(vectors: Floats, weights: Floats) -> Floats:
    """The symmetric matrix of weighted products of (vector, part, problem)."""
    count = len(vectors)
    matrix = np.empty((count, count, vectors.shape[-1]))
    for row in range(count):
        products = np.einsum("qp,jqp->jp", vectors[row] * weights, vectors[row:])
        matrix[row, row:] = matrix[row:, row] = products
    return matrix


def identity(count: int, *problems: int) -> Floats:
    """An identity matrix for each problem."""
    matrix = np.zeros((count, count, *problems))
    matrix[range(count), range(count)] = 1
    return matrix


def orthonormalise(vectors: Floats) -> None:
    """Modified Gram–Schmidt in place on (vector, part, problem). Dependent vectors become zero."""
    for index, vector in enumerate(vectors):
        floor = _DEPENDENT * magnitude(vector)
        for earlier in vectors[:index]:
            vector -= np.einsum("qp,qp->p", vector, earlier) * earlier
        length = magnitude(vector)
        vector *= np.where(length > floor, 1 / length, 0)


def eliminate(stiffness: Floats, loads: Floats, keep: int) -> Flags:
    """Condense a symmetric system in place onto its first `keep` unknowns.

    `loads` is (load case, unknown, problem). Returns where a pivot was not positive.
    """
    unstable = np.zeros(stiffness.shape[2:], dtype=bool)
    for last in reversed(range(keep, len(stiffness))):
        unstable |= stiffness[last, last] <= 0
        shares = stiffness[last, :last] / stiffness[last, last]
        stiffness[:last, :last] -= shares[:, None] * stiffness[last, :last]
        loads[:, :last] -= shares * loads[:, last, None]
    return unstable


def substitute(stiffness: Floats, loads: Floats, keep: int) -> None:
    """After `eliminate`, turn `loads` into the solution, given its first `keep` unknowns."""
    for row in range(keep, len(stiffness)):
        loads[:, row] -= np.einsum("j...,cj...->c...", stiffness[row, :row], loads[:, :row])
        loads[:, row] /= stiffness[row, row]


def whiten(matrix: Floats, stiffness: Floats) -> None:
    """Rewrite `matrix` in place in the coordinates where `stiffness` is the identity.

    `stiffness` covers the first unknowns only, and has been through `eliminate` to the end.
    """
    for side in matrix, matrix.swapaxes(0, 1):
        for last in reversed(range(len(stiffness))):
            root = np.sqrt(stiffness[last, last])
            side[last] /= root
            side[:last] -= (stiffness[last, :last] / root)[:, None] * side[last]
