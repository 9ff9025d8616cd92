"""Wires whose spans cross in plan, away from any structure that they share."""

import numpy as np
from numpy.typing import NDArray

from checker.network.draft import Draft
from checker.network.table import Floats, Rows, Table, expand, members, rows

Points = NDArray[np.complex128]
"""East + i·north."""

_MOST_CELLS_ALONG = 16


def add_intersections(draft: Draft) -> None:
    structure, span, wire = (draft.tables[name] for name in ("structure", "span", "wire"))
    at = np.asarray(structure.columns["east_m"]) + 1j * np.asarray(structure.columns["north_m"])
    start, end = (draft.tables["stop"].links["structure"][span.links[e]] for e in ("start", "end"))
    one, other = _crossing_spans(draft, at, start, end)

    pair, one_wire = members(wire.links["span"], span.size, one)
    asking, other_wire = members(wire.links["span"], span.size, other[pair])
    links = {"one": one_wire[asking], "other": other_wire}
    offset_m = np.array([position.offset_m for position in draft.tables["position"].records])
    offset_m = offset_m[draft.tables["attachment"].links["position"]]

    def ends(wires: Rows) -> tuple[Points, Points]:
        near, far = (at[side[wire.links["span"][wires]]] for side in (start, end))
        right = -1j * (far - near) / np.abs(far - near)
        near_m, far_m = (offset_m[wire.links[side][wires]] for side in ("start", "end"))
        return near + right * near_m, far + right * far_m

    shares = _meeting(*ends(links["one"]), *ends(links["other"]))
    columns = {
        f"{name}_share": np.nan_to_num(share, nan=0.5).clip(0, 1)
        for name, share in zip(links, shares, strict=True)
    }
    draft.tables["intersection"] = Table(len(other_wire), links, dict(columns))


def _crossing_spans(draft: Draft, at: Points, start: Rows, end: Rows) -> tuple[Rows, Rows]:
    """Each crossing once, with a span under review first if either is."""
    survey = _surveys(draft)
    placed = np.flatnonzero(survey[start] == survey[end])
    one, other = (placed[near] for near in _neighbours(at[start[placed]], at[end[placed]]))
    shares = np.array(_meeting(at[start[one]], at[end[one]], at[start[other]], at[end[other]]))
    crosses = (np.abs(shares - 0.5) <= 0.5).all(axis=0)
    crosses &= survey[start[one]] == survey[start[other]]
    for mine in (start[one], end[one]):
        crosses &= (mine != start[other]) & (mine != end[other])
    one, other = one[crosses], other[crosses]
    reviewed = np.array([structure.review for structure in draft.design.structures])
    kept = reviewed[start[one]] | reviewed[end[one]]
    return np.where(kept, one, other), np.where(kept, other, one)


def _surveys(draft: Draft) -> Rows:
    """Structures with one number here have known places relative to each other."""
    known = {s.id: 0 for s in draft.design.structures if s.x_m is not None}
    for number, route in enumerate(draft.design.routes, start=1):
        tied = (known[stop.structure] for stop in route.stops if stop.structure in known)
        survey = number if route.azimuth_deg is None else next(tied, number)
        for stop in route.stops:
            known.setdefault(stop.structure, survey)
    return rows(known.get(structure.id, -1) for structure in draft.design.structures)


def _neighbours(near: Points, far: Points) -> tuple[Rows, Rows]:
    """Every two segments whose boxes reach one cell of a grid."""
    if not len(near):
        return rows(()), rows(())
    length_m = np.abs(far - near)
    cell_m = max(2 * length_m.mean(), length_m.max() / _MOST_CELLS_ALONG)
    corners = np.floor(np.array([[near.real, near.imag], [far.real, far.imag]]) / cell_m)
    (west, south), (east, north) = corners.min(0).astype(np.intp), corners.max(0).astype(np.intp)
    segment, place = expand((east - west + 1) * (north - south + 1))
    up, along = np.divmod(place, (east - west + 1)[segment])
    cells, cell = np.unique(west[segment] + along + 1j * (south[segment] + up), return_inverse=True)
    one, other = (segment[entry] for entry in members(cell, len(cells), cell))
    return np.divmod(np.unique((one * len(near) + other)[one < other]), len(near))


def _meeting(a: Points, b: Points, c: Points, d: Points) -> tuple[Floats, Floats]:
    """How far along a→b and along c→d their lines meet, as shares; not finite if parallel."""
    turn = ((b - a).conj() * (d - c)).imag
    with np.errstate(all="ignore"):
        return ((c - a).conj() * (d - c)).imag / turn, ((c - a).conj() * (b - a)).imag / turn
