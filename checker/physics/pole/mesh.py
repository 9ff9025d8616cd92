"""Cuts each pole into segments, and sums its loads from the top down by first-order statics."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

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
    """A batch's shafts, cut at nodes into segments, with two Gauss points in each segment.

    The point axis has every segment's lower point, then every segment's upper one. A shaft with
    fewer nodes than the rest of its batch repeats its highest, which adds segments of no length.
    """

    shafts: Shafts
    node_m: Floats
    """(node, shaft): the heights, rising from the ground."""
    is_station: Flags
    """(node, shaft): whether forces are reported there. Not at repeats, nor above the top."""
    tie_node: Indices
    """(tie, shaft): the node of each tie."""
    force_dan: Floats
    """(component, node, shaft): the point loads."""
    couple_dan_m: Floats
    """(plane, node, shaft): the moments of the point loads."""
    weight_above_dan: Floats
    """(node, shaft): the shaft's own weight above the node."""
    point_m: Floats
    """(point, shaft): the heights."""
    point_length_m: Floats
    """(point, shaft): the length that a point stands for in an integral, half its segment's."""
    bending_flexibility: Floats
    """(point, shaft): that length ÷ EI. It is zero above the top, where all is rigid."""
    axial_flexibility: Floats
    """(point, shaft): that length ÷ EA, and likewise zero above the top."""

    @cached_property
    def wind_shear_dan(self) -> Floats:
        """(plane, node, shaft): the wind's force on the part of the pole above each node."""
        total_dan, share, skew = _wind(self.shafts, self.node_m)
        return total_dan * ((1 - share) * (1 + 6 * skew * share))

    @cached_property
    def wind_moment_dan_m(self) -> Floats:
        """(plane, node, shaft): the moment of that same wind about each node."""
        return wind_moment_dan_m(self.shafts, self.node_m)


def build_mesh(batch: Batch) -> Mesh:
    """A mesh with a node at each tie, at each load, and at ten even steps."""
    shafts = batch.shafts
    loads = batch.loads
    node_m, tie_node, load_node = _place_nodes(batch)
    is_station = np.ones(node_m.shape, dtype=bool)
    is_station[1:] = (node_m[1:] > node_m[:-1]) & (node_m[1:] <= shafts.height_m)

    point_m = at_points(node_m[:-1], node_m[1:])
    length_m = np.tile(np.diff(node_m, axis=0) / 2, (2, 1))
    elastic_length_m = length_m * (point_m < shafts.height_m)
    height_share = np.minimum(point_m / shafts.height_m, 1)
    diameter_m = tapered_diameter_m(shafts.ground_diameter_m, shafts.top_diameter_m, height_share)
    section_m2 = area_m2(diameter_m, shafts.wall_m)
    section_m4 = inertia_m4(diameter_m, shafts.wall_m)
    volume_above_m3 = above_nodes(section_m2 * elastic_length_m)
    return Mesh(
        shafts=shafts,
        node_m=node_m,
        is_station=is_station,
        tie_node=tie_node,
        force_dan=_sum_at_nodes(node_m, load_node, loads.x_dan, loads.y_dan, loads.down_dan),
        couple_dan_m=_sum_at_nodes(node_m, load_node, loads.moment_x_dan_m, loads.moment_y_dan_m),
        weight_above_dan=volume_above_m3 * (shafts.weight_dan / volume_above_m3[0]),
        point_m=point_m,
        point_length_m=length_m,
        bending_flexibility=elastic_length_m / section_m4 / shafts.modulus_dan_m2,
        axial_flexibility=elastic_length_m / section_m2 / shafts.modulus_dan_m2,
    )


def at_points(bottom: Floats, top: Floats) -> Floats:
    """(…, point, shaft): what is linear between these ends, each (…, segment, shaft)."""
    inset = (top - bottom) * (0.5 - GAUSS_OFFSET)
    return np.concatenate([bottom + inset, top - inset], axis=-2)


def lower_and_upper(values: Floats) -> tuple[Floats, Floats]:
    """Splits (…, point, shaft) into the lower and the upper points, each (…, segment, shaft)."""
    segments = values.shape[-2] // 2
    return values[..., :segments, :], values[..., segments:, :]


def above_nodes(values: Floats) -> Floats:
    """(…, node, shaft): the sum of the values at the points above each node."""
    lower, upper = lower_and_upper(values)
    above_last_node = np.zeros_like(values[..., :1, :])
    return sum_from_top(np.concatenate([lower + upper, above_last_node], axis=-2))


def point_load_statics(mesh: Mesh, force_dan: Floats) -> tuple[Floats, Floats]:
    """The force and the moment just below each node, from these forces and the mesh's couples.

    The forces, given and returned, are (component, node, shaft). Moments are (plane, node, shaft).
    """
    carried_dan = sum_from_top(force_dan)
    # Going down to a node, the moment gains that node's couple and shear × the segment's length.
    gain_dan_m = mesh.couple_dan_m.copy()
    gain_dan_m[:, :-1] += carried_dan[:2, 1:] * np.diff(mesh.node_m, axis=0)
    return carried_dan, sum_from_top(gain_dan_m)


def wind_moment_dan_m(shafts: Shafts, at_m: Floats) -> Floats:
    """(plane, height, shaft): the moment about each height of the wind above it."""
    total_dan, share, skew = _wind(shafts, at_m)
    return total_dan * (shafts.height_m * np.square(1 - share) * (0.5 + skew * (1 + 2 * share)))


class _Wind(NamedTuple):
    """The wind on a pole. Its load per metre is total ÷ height × (1 + 12·skew·(share − ½))."""

    total_dan: Floats
    """(plane, 1, shaft)."""
    share: Floats
    """(height, shaft): each height over the pole's, and 1 above the top."""
    skew: Floats
    """(shaft): how far the centroid is above the middle, over the pole's height."""


def _wind(shafts: Shafts, at_m: Floats) -> _Wind:
    return _Wind(
        total_dan=np.array([shafts.wind_x_dan, shafts.wind_y_dan])[:, None],
        share=np.minimum(at_m / shafts.height_m, 1),
        skew=shafts.wind_height_m / shafts.height_m - 0.5,
    )


class _Nodes(NamedTuple):
    height_m: Floats
    """(node, shaft)."""
    of_tie: Indices
    """(tie, shaft)."""
    of_load: Indices
    """(load, shaft)."""


def _place_nodes(batch: Batch) -> _Nodes:
    """The nodes, and the one at which each tie and each load stands."""
    steps_m = _EVEN_STEPS * batch.shafts.height_m
    wanted_m = np.vstack([batch.tie_m, batch.loads.height_m, steps_m])
    # An impossible height goes to the ground. Its frame is not valid, and its answers become NaN.
    is_usable = np.isfinite(wanted_m) & (wanted_m > 0)
    node_m, node = _distinct(np.where(is_usable, wanted_m, 0))
    ties = len(batch.tie_m)
    return _Nodes(node_m, of_tie=node[:ties], of_load=node[ties : -len(steps_m)])


def _distinct(heights_m: Floats) -> tuple[Floats, Indices]:
    """Each shaft's distinct heights, rising, and the place among them of each height given.

    It is `np.unique` with `return_inverse`, on every column of (height, shaft) at once.
    """
    shaft = np.arange(heights_m.shape[1])
    order = np.argsort(heights_m, axis=0)
    sorted_m = heights_m[order, shaft]
    node_of_sorted = np.zeros_like(order)
    np.cumsum(sorted_m[1:] > sorted_m[:-1], axis=0, out=node_of_sorted[1:])
    node = np.empty_like(order)
    node[order, shaft] = node_of_sorted

    segments = max(node_of_sorted[-1].max(), 1)
    node_m = np.tile(sorted_m[-1], (segments + 1, 1))  # Spare nodes repeat the highest.
    node_m[node_of_sorted, shaft] = sorted_m
    return node_m, node


def _sum_at_nodes(node_m: Floats, load_node: Indices, *columns: Floats) -> Floats:
    """(column, node, shaft): the sum of the loads at each node. A column is (load, shaft)."""
    shaft_count = node_m.shape[1]
    flat_node = (load_node * shaft_count + np.arange(shaft_count)).ravel()
    sums = [np.bincount(flat_node, column.ravel(), node_m.size) for column in columns]
    return np.array(sums, dtype=np.float64).reshape(-1, *node_m.shape)
