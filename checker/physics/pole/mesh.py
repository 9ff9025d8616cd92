"""Cuts each pole into segments, and sums its loads from the top down by first-order statics."""

from dataclasses import dataclass

import numpy as np

from checker.physics.arrays import Flags, Floats, Indices
from checker.physics.pole.algebra import sum_from_top
from checker.physics.pole.batches import Batch
from checker.physics.pole.model import Shafts
from checker.physics.pole.section import area_m2, inertia_m4, tapered_diameter_m

_EVEN_STEPS = np.linspace(0, 1, 11)[:, None]
GAUSS_OFFSET = 0.5 / np.sqrt(3)
"""A segment's two Gauss points lie this share of its length below and above its middle."""


@dataclass(frozen=True)
class Mesh:
    """A batch of poles as nodes, with two points between each two at which integrals are sampled.

    Arrays are (node, problem) or (point, problem), after any axis of components.

    The points are each segment's lower Gauss point, then each segment's upper one. A problem with
    fewer nodes than the rest of its batch repeats its highest.
    """

    shafts: Shafts
    node_m: Floats
    is_station: Flags
    """The nodes at which forces are reported: all but the repeats and those above the top."""
    tie_node: Indices
    force_dan: Floats
    """The point loads at each node: x, y and down."""
    couple_dan_m: Floats
    weight_above_dan: Floats
    """The shaft's own, above each node."""
    point_m: Floats
    point_length_m: Floats
    bending_flexibility: Floats
    """Length ÷ EI at each point; zero above the top."""
    axial_flexibility: Floats


def build_mesh(batch: Batch) -> Mesh:
    """A mesh with a node at each tie, at each load, and at ten even steps."""
    shafts = batch.shafts
    loads = batch.loads
    marks_m = np.vstack([batch.tie_m, loads.height_m, _EVEN_STEPS * shafts.height_m])
    node_m, node = _distinct(np.where(np.isfinite(marks_m) & (marks_m > 0), marks_m, 0))
    tie_node, load_node, _ = np.split(node, [len(batch.tie_m), -len(_EVEN_STEPS)])
    place = (load_node * node_m.shape[1] + np.arange(node_m.shape[1])).ravel()

    def at_nodes(*columns: Floats) -> Floats:
        sums = [np.bincount(place, column.ravel(), node_m.size) for column in columns]
        return np.array(sums, dtype=np.float64).reshape(-1, *node_m.shape)

    point_m = at_points(node_m[:-1], node_m[1:])
    length_m = np.tile(np.diff(node_m, axis=0) / 2, (2, 1))
    elastic_m = length_m * (point_m < shafts.height_m)
    share = np.minimum(point_m / shafts.height_m, 1)
    diameter_m = tapered_diameter_m(shafts.ground_diameter_m, shafts.top_diameter_m, share)
    area = area_m2(diameter_m, shafts.wall_m)
    volume_m3 = above_nodes(area * elastic_m)
    is_station = np.ones(node_m.shape, dtype=bool)
    is_station[1:] = (node_m[1:] > node_m[:-1]) & (node_m[1:] <= shafts.height_m)
    return Mesh(
        shafts=shafts,
        node_m=node_m,
        is_station=is_station,
        tie_node=tie_node,
        force_dan=at_nodes(loads.x_dan, loads.y_dan, loads.down_dan),
        couple_dan_m=at_nodes(loads.moment_x_dan_m, loads.moment_y_dan_m),
        weight_above_dan=volume_m3 * (shafts.weight_dan / volume_m3[0]),
        point_m=point_m,
        point_length_m=length_m,
        bending_flexibility=elastic_m
        / inertia_m4(diameter_m, shafts.wall_m)
        / shafts.modulus_dan_m2,
        axial_flexibility=elastic_m / area / shafts.modulus_dan_m2,
    )


def at_points(bottom: Floats, top: Floats) -> Floats:
    """A quantity that is linear along each segment, at the points."""
    inset = (top - bottom) * (0.5 - GAUSS_OFFSET)
    return np.concatenate([bottom + inset, top - inset], axis=-2)


def lower_and_upper(values: Floats) -> tuple[Floats, Floats]:
    """The values at each segment's lower point, and at its upper point."""
    segments = values.shape[-2] // 2
    return values[..., :segments, :], values[..., segments:, :]


def above_nodes(values: Floats) -> Floats:
    """For each node, the sum of the values at the points above it."""
    lower, upper = lower_and_upper(values)
    nothing = np.zeros_like(values[..., :1, :])
    return sum_from_top(np.concatenate([lower + upper, nothing], axis=-2))


def point_load_statics(mesh: Mesh, force_dan: Floats) -> tuple[Floats, Floats]:
    """The force and the moment just below each node, from these forces and the mesh's couples."""
    carried_dan = sum_from_top(force_dan)
    steps_dan_m = mesh.couple_dan_m.copy()
    steps_dan_m[:, :-1] += carried_dan[:2, 1:] * np.diff(mesh.node_m, axis=0)
    return carried_dan, sum_from_top(steps_dan_m)


def wind_shear_dan(shafts: Shafts, at_m: Floats) -> Floats:
    """The force of the wind on the part of the pole above each height, in x and in y."""
    wind_dan, share, skew = _wind(shafts, at_m)
    return wind_dan * ((1 - share) * (1 + 6 * skew * share))


def wind_moment_dan_m(shafts: Shafts, at_m: Floats) -> Floats:
    """The moment of that same wind about each height."""
    wind_dan, share, skew = _wind(shafts, at_m)
    return wind_dan * (shafts.height_m * np.square(1 - share) * (0.5 + skew * (1 + 2 * share)))


def _wind(shafts: Shafts, at_m: Floats) -> tuple[Floats, Floats, Floats]:
    """The resultant, the share of the height, and how far the centroid is above the middle."""
    wind_dan = np.array([shafts.wind_x_dan, shafts.wind_y_dan])[:, None]
    share = np.minimum(at_m / shafts.height_m, 1)
    return wind_dan, share, shafts.wind_height_m / shafts.height_m - 0.5


def _distinct(marks_m: Floats) -> tuple[Floats, Indices]:
    """Each problem's distinct heights in rising order, and which of them each mark is."""
    problem = np.arange(marks_m.shape[1])
    order = np.argsort(marks_m, axis=0)
    sorted_m = marks_m[order, problem]
    rank = np.zeros_like(order)
    np.cumsum(sorted_m[1:] > sorted_m[:-1], axis=0, out=rank[1:])
    node = np.empty_like(order)
    node[order, problem] = rank
    node_m = np.tile(sorted_m[-1], (max(rank[-1].max(), 1) + 1, 1))
    node_m[rank, problem] = sorted_m
    return node_m, node
