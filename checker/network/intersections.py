"""Wires that meet in plan: of spans that cross, pass over another's pole, or leave one pole."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.network.builder import NetworkBuilder
from checker.network.table import (
    Flags,
    Floats,
    Rows,
    expand_counts,
    kept_rows,
    owned_rows,
    row_array,
)

Points = NDArray[np.complex128]
"""East + i·north."""

_MOST_CELLS_ALONG = 16
_UNDER_M = 1.5
"""A pole this near to a span's axis stands under its wires."""


class _Meetings(NamedTuple):
    """Pairs of spans, with one under review first if either is."""

    one: Rows
    other: Rows
    over_pole: Floats
    """Two rows: the share of each span at which one passes the other's pole; else NaN."""
    adjoining: Flags


def add_intersections(draft: NetworkBuilder) -> None:
    structure, span, wire = (draft.tables[name] for name in ("structure", "span", "wire"))
    at = np.asarray(structure.columns["east_m"]) + 1j * np.asarray(structure.columns["north_m"])
    start, end = (draft.tables["stop"].links["structure"][span.links[e]] for e in ("start", "end"))
    one, other, over_pole, adjoining = _meetings(draft, at, start, end)

    pair, one_wire = owned_rows(wire.links["span"], span.size, one)
    asking, other_wire = owned_rows(wire.links["span"], span.size, other[pair])
    links = {"one": one_wire[asking], "other": other_wire}
    offset_m = np.array([position.offset_m for position in draft.tables["position"].records])
    offset_m = offset_m[draft.tables["attachment"].links["position"]]

    def ends(wires: Rows) -> tuple[Points, Points]:
        near, far = (at[side[wire.links["span"][wires]]] for side in (start, end))
        right = -1j * (far - near) / np.abs(far - near)
        near_m, far_m = (offset_m[wire.links[side][wires]] for side in ("start", "end"))
        return near + right * near_m, far + right * far_m

    shares = np.array(_meeting(*ends(links["one"]), *ends(links["other"])))
    over_pole, adjoining = over_pole[:, pair[asking]], adjoining[pair[asking]]
    kept = ~adjoining | (np.abs(shares - 0.5) < 0.5 - 1e-6).all(axis=0)  # clear of their own pole
    shares = np.where(np.isnan(over_pole), np.nan_to_num(shares, nan=0.5).clip(0, 1), over_pole)
    columns = {"one_share": shares[0], "other_share": shares[1], "adjoining": adjoining}
    draft.tables["intersection"] = kept_rows(kept, links, columns)


def _meetings(draft: NetworkBuilder, at: Points, start: Rows, end: Rows) -> _Meetings:
    survey, route = _surveys(draft), draft.tables["span"].links["route"]
    placed = np.flatnonzero(survey[start] == survey[end])
    one, other = (placed[near] for near in _neighbours(at[start[placed]], at[end[placed]]))
    reviewed = np.array([structure.review for structure in draft.design.structures])
    by_name = np.unique([r.id for r in draft.design.routes], return_inverse=True)[1][route]
    rank = np.where(reviewed[start] | reviewed[end], by_name, len(draft.design.routes))
    leads = rank[one] <= rank[other]
    one, other = np.where(leads, one, other), np.where(leads, other, one)

    shares = np.array(_meeting(at[start[one]], at[end[one]], at[start[other]], at[end[other]]))
    shared = np.sum([a[one] == b[other] for a in (start, end) for b in (start, end)], axis=0)
    crosses = (np.abs(shares - 0.5) <= 0.5).all(axis=0) & (shared == 0)
    over_pole = np.full((2, len(one)), np.nan)
    for side, (over, under) in enumerate(((one, other), (other, one))):
        run = at[end[over]] - at[start[over]]
        for share, pole in enumerate((start[under], end[under])):
            place = (at[pole] - at[start[over]]) / run
            found = ~crosses & (pole != start[over]) & (pole != end[over])
            found &= (np.abs(place.real - 0.5) < 0.5) & (np.abs(place.imag * run) < _UNDER_M)
            over_pole[side, found], over_pole[1 - side, found] = place.real[found], share
    passes = ~np.isnan(over_pole[0])
    adjoining = (shared == 1) & ~passes & (route[one] != route[other])
    met = (crosses | passes | adjoining) & (survey[start[one]] == survey[start[other]])
    return _Meetings(one[met], other[met], over_pole[:, met], adjoining[met])


def _surveys(draft: NetworkBuilder) -> Rows:
    """Structures with one number here have known places relative to each other."""
    known = {s.id: 0 for s in draft.design.structures if s.x_m is not None}
    for number, route in enumerate(draft.design.routes, start=1):
        tied = (known[stop.structure] for stop in route.stops if stop.structure in known)
        survey = number if route.azimuth_deg is None else next(tied, number)
        for stop in route.stops:
            known.setdefault(stop.structure, survey)
    return row_array(known.get(structure.id, -1) for structure in draft.design.structures)


def _neighbours(near: Points, far: Points) -> tuple[Rows, Rows]:
    """Every two segments whose boxes reach one cell of a grid."""
    if not len(near):
        return row_array(()), row_array(())
    length_m = np.abs(far - near)
    cell_m = max(2 * length_m.mean(), length_m.max() / _MOST_CELLS_ALONG)
    corners_m = np.array([[near.real, near.imag], [far.real, far.imag]])
    west, south = np.floor((corners_m.min(axis=0) - _UNDER_M) / cell_m).astype(np.intp)
    east, north = np.floor((corners_m.max(axis=0) + _UNDER_M) / cell_m).astype(np.intp)
    segment, place = expand_counts((east - west + 1) * (north - south + 1))
    up, along = np.divmod(place, (east - west + 1)[segment])
    cells, cell = np.unique(west[segment] + along + 1j * (south[segment] + up), return_inverse=True)
    one, other = (segment[entry] for entry in owned_rows(cell, len(cells), cell))
    return np.divmod(np.unique((one * len(near) + other)[one < other]), len(near))


def _meeting(a: Points, b: Points, c: Points, d: Points) -> tuple[Floats, Floats]:
    """How far along a→b and along c→d their lines meet, as shares; not finite if parallel."""
    turn = ((b - a).conj() * (d - c)).imag
    with np.errstate(all="ignore"):
        return ((c - a).conj() * (d - c)).imag / turn, ((c - a).conj() * (b - a)).imag / turn
