"""The pole solver's entry point. It solves each batch, and puts the answers back in order."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from checker.physics.arrays import Flags, Floats, Indices, quiet
from checker.physics.pole.algebra import magnitude
from checker.physics.pole.batches import Batch, batches, by_shaft
from checker.physics.pole.buckling import critical_factor
from checker.physics.pole.equilibrium import State, first_order_state, second_order_state
from checker.physics.pole.forces import recover_forces
from checker.physics.pole.mesh import Mesh, build_mesh
from checker.physics.pole.model import Guys, Links, PointLoads, Response, Shafts, Solution
from checker.physics.pole.shapes import Shapes, build_shapes
from checker.physics.pole.springs import Springs, at_ties, build_springs


@dataclass(frozen=True)
class _BatchResponse:
    """A batch's part of a `Response`."""

    rows: Indices
    """(shaft): the rows of `Shafts`."""
    totals: Floats
    """(field, shaft): the first eight fields of `Response`, in their order."""
    guy_rows: Indices
    """(guy, frame): the rows of `Guys`."""
    tension_dan: Floats
    """(guy, frame)."""
    station_count: Indices
    """(shaft)."""
    stations: list[Floats]
    """The height, moment, axial force and shear. Each lists the stations of shaft after shaft."""


@quiet
def solve(
    shafts: Shafts,
    loads: PointLoads,
    guys: Guys,
    links: Links,
    second_order: Flags,
    with_stations: Flags,
) -> Solution:
    """Solves every frame in first order.

    `second_order` has a flag for each shaft. Where a frame's first is set, the frame is also solved
    with P-Delta, and its buckling factor is found. Only the shafts that are flagged in
    `with_stations` have their forces reported along the pole.
    """
    linear = []
    final = []
    buckling_factor = np.full(len(second_order), np.nan)
    for batch in batches(shafts, loads, guys, links, second_order):
        mesh = build_mesh(batch)
        shapes = build_shapes(mesh, batch.tie_m)
        springs = build_springs(batch, shapes)
        straight = first_order_state(shapes, springs)
        solved = batch.valid & _has_converged(straight)
        is_reported = mesh.is_station & with_stations[batch.rows.ravel()]
        response_to = partial(_batch_response, batch, mesh, shapes, springs, solved, is_reported)
        linear.append(response_to(straight, second_order=False))
        if second_order[batch.rows[0, 0]]:  # The frames of a batch all agree on this.
            buckling_factor[batch.rows] = critical_factor(mesh, shapes, springs, straight, solved)
            deflected = second_order_state(mesh, shapes, springs, straight)
            final.append(response_to(deflected, second_order=True))
        else:
            final.append(linear[-1])
    return Solution(_joined(linear), _joined(final), buckling_factor)


def _has_converged(state: State) -> Flags:
    return np.asarray(~np.isnan(state.amplitude).any(axis=(0, 1, 2)))


def _batch_response(
    batch: Batch,
    mesh: Mesh,
    shapes: Shapes,
    springs: Springs,
    solved: Flags,
    is_reported: Flags,
    state: State,
    *,
    second_order: bool,
) -> _BatchResponse:
    """The forces in a state: NaN for a frame that failed, and infinite for an unstable one.

    `solved` says which frames have valid input and converged in first order. `is_reported` is
    (node, shaft), and says which stations are wanted.
    """
    amplitude = by_shaft(state.amplitude)
    tie_dan = by_shaft(at_ties(springs, state.pull_dan))
    forces = recover_forces(mesh, shapes, tie_dan, amplitude if second_order else None)
    tip_m = magnitude((amplitude * shapes.tip_m).sum(axis=1))
    link_down_dan = by_shaft(at_ties(springs, state.pull_dan[2] * springs.is_link)).sum(axis=0)
    totals = np.vstack(
        [
            tip_m,
            forces.base_moment_dan_m,  # Two rows.
            forces.base_force_dan,  # Three rows.
            link_down_dan,
            forces.peak_moment_dan_m,
        ]
    )
    at_nodes = [forces.moment_dan_m, forces.axial_dan, forces.shear_dan]
    tension_dan = state.tension_dan[: len(batch.guy_rows)].copy()

    failed = ~(solved & _has_converged(state))
    unstable = solved & state.unstable
    for frames, answer in ((failed, np.nan), (unstable, np.inf)):
        if not frames.any():
            continue
        tension_dan[:, frames] = answer
        their_shafts = np.tile(frames, len(batch.rows))
        for values in (totals, *at_nodes):
            values[:, their_shafts] = answer

    return _BatchResponse(
        rows=batch.rows.ravel(),
        totals=totals,
        guy_rows=batch.guy_rows,
        tension_dan=tension_dan,
        station_count=is_reported.sum(axis=0),
        stations=[values.T[is_reported.T] for values in (mesh.node_m, *at_nodes)],
    )


def _joined(pieces: list[_BatchResponse]) -> Response:
    """The batches' answers as one, in the order of the caller's shafts and guys."""
    count = sum(len(piece.rows) for piece in pieces)
    totals = np.empty((8, count))
    station_count = np.empty(count, dtype=np.intp)
    tension_dan = np.empty(sum(piece.guy_rows.size for piece in pieces))
    for piece in pieces:
        totals[:, piece.rows] = piece.totals
        station_count[piece.rows] = piece.station_count
        tension_dan[piece.guy_rows] = piece.tension_dan

    stations = _joined_stations(pieces, station_count)
    return Response(
        tip_m=totals[0],
        base_moment_x_dan_m=totals[1],
        base_moment_y_dan_m=totals[2],
        base_shear_x_dan=totals[3],
        base_shear_y_dan=totals[4],
        base_axial_dan=totals[5],
        link_down_dan=totals[6],
        peak_moment_dan_m=totals[7],
        guy_tension_dan=tension_dan,
        station_shaft=np.repeat(np.arange(count), station_count),
        station_height_m=stations[0],
        station_moment_dan_m=stations[1],
        station_axial_dan=stations[2],
        station_shear_dan=stations[3],
    )


def _joined_stations(pieces: list[_BatchResponse], station_count: Indices) -> Floats:
    """(field, station): the batches' stations, in the order of the caller's shafts."""
    first_in_whole = np.cumsum(station_count) - station_count
    stations = np.empty((4, station_count.sum()))
    for piece in pieces:
        # A shaft's stations stay together, so all of them move as far as its first one does.
        first_in_piece = np.cumsum(piece.station_count) - piece.station_count
        shift = np.repeat(first_in_whole[piece.rows] - first_in_piece, piece.station_count)
        places = shift + np.arange(len(shift))
        for column, values in zip(stations, piece.stations, strict=True):
            column[places] = values
    return stations
