"""The pole solver's entry point. It solves each batch, and puts the answers back in order."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from checker.physics.arrays import Flags, Floats, Indices, quiet
from checker.physics.pole.algebra import magnitude
from checker.physics.pole.batches import Batch, batches
from checker.physics.pole.buckling import critical_factor
from checker.physics.pole.equilibrium import State, first_order_state, second_order_state
from checker.physics.pole.forces import recover_forces
from checker.physics.pole.mesh import Mesh, build_mesh
from checker.physics.pole.model import Guys, Links, PointLoads, Response, Shafts, Solution
from checker.physics.pole.shapes import Shapes, build_shapes
from checker.physics.pole.springs import Springs, at_ties, build_springs, by_shaft


@dataclass(frozen=True)
class _BatchResponse:
    """A batch's part of a `Response`."""

    rows: Indices
    totals: Floats
    """A row for each of the first eight fields of `Response`, in their order."""
    guy_rows: Indices
    tension_dan: Floats
    station_count: Indices
    stations: list[Floats]
    """The height, moment, axial force and shear at every station."""


@quiet
def solve(
    shafts: Shafts, loads: PointLoads, guys: Guys, links: Links, deflected: Flags
) -> Solution:
    """Solves every frame in first order, and with P-Delta and buckling where `deflected` holds."""
    linear = []
    final = []
    buckling_factor = np.full(len(deflected), np.nan)
    for batch in batches(shafts, loads, guys, links, deflected):
        mesh = build_mesh(batch)
        shapes = build_shapes(mesh, batch.tie_m)
        springs = build_springs(batch, shapes)
        state = first_order_state(shapes, springs)
        known = batch.valid & ~np.isnan(state.amplitude).any(axis=(0, 1, 2))
        response_to = partial(_batch_response, batch, mesh, shapes, springs, known)
        linear.append(response_to(state, second_order=False))
        if deflected[batch.rows[0, 0]]:
            buckling_factor[batch.rows] = critical_factor(mesh, shapes, springs, state, known)
            state = second_order_state(mesh, shapes, springs, state)
            final.append(response_to(state, second_order=True))
        else:
            final.append(linear[-1])
    return Solution(_joined(linear), _joined(final), buckling_factor)


def _batch_response(
    batch: Batch,
    mesh: Mesh,
    shapes: Shapes,
    springs: Springs,
    known: Flags,
    state: State,
    *,
    second_order: bool,
) -> _BatchResponse:
    """The forces in a state: NaN for a frame that was not solved, infinite for an unstable one."""
    amplitude = by_shaft(state.amplitude)
    tie_dan = by_shaft(at_ties(springs, state.pull_dan))
    forces = recover_forces(mesh, shapes, tie_dan, amplitude if second_order else None)
    totals = np.vstack(
        [
            magnitude((amplitude * shapes.tip_m).sum(axis=1)),
            forces.base_moment_dan_m,
            forces.base_force_dan,
            by_shaft(at_ties(springs, state.pull_dan[2] * springs.two_way)).sum(axis=0),
            forces.peak_moment_dan_m,
        ]
    )
    at_nodes = [forces.moment_dan_m, forces.axial_dan, forces.shear_dan]
    tension_dan = state.tension_dan[: len(batch.guy_rows)].copy()
    failed = np.isnan(state.amplitude).any(axis=(0, 1, 2)) | ~known
    for frames, answer in ((failed, np.nan), (state.unstable & known, np.inf)):
        if not frames.any():
            continue
        tension_dan[:, frames] = answer
        for values in (totals, *at_nodes):
            values[:, np.tile(frames, len(batch.rows))] = answer
    stations = [values.T[mesh.is_station.T] for values in (mesh.node_m, *at_nodes)]
    counts = mesh.is_station.sum(axis=0)
    return _BatchResponse(batch.rows.ravel(), totals, batch.guy_rows, tension_dan, counts, stations)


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

    first = np.cumsum(station_count) - station_count
    stations = np.empty((4, station_count.sum()))
    for piece in pieces:
        counts = piece.station_count
        shift = np.repeat(first[piece.rows] - (np.cumsum(counts) - counts), counts)
        places = shift + np.arange(len(shift))
        for column, values in zip(stations, piece.stations, strict=True):
            column[places] = values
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
