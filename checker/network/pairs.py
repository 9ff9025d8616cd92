"""Every two wires that share a structure, or a span between the same two structures."""

import numpy as np

from checker.network.builder import NetworkBuilder
from checker.network.table import NO_ROW, Flags, Floats, Rows, Table, kept_rows, owned_rows

_PARALLEL_DEG = 15.0
_OPPOSITE_DEG = 135.0


def add_pairs(draft: NetworkBuilder) -> None:
    attachment, stop = draft.tables["attachment"], draft.tables["stop"]
    depth_m = np.array([wire.below_top_m for wire in draft.tables["position"].records])
    depth_m = depth_m[attachment.links["position"]]
    upper, lower = _stacked(attachment.links["structure"], depth_m)
    one, other = attachment.links["stop"][upper], attachment.links["stop"][lower]
    joined, continues = _junctions(draft, one, other)
    turn_deg = np.asarray(stop.columns["turn_deg"])
    skew_deg = _between_deg(turn_deg[one], turn_deg[other])
    kept = ~continues
    links = {"upper": upper, "lower": lower, "structure": stop.links["structure"][one]}
    columns = {
        "same_stop": one == other,
        "joined": joined,
        "parallel": np.minimum(skew_deg, 180 - skew_deg) <= _PARALLEL_DEG,
        "opposed": skew_deg > 90,
    }
    draft.tables["pair"] = kept_rows(kept, links, columns)
    _add_overlaps(draft, depth_m)


def _add_overlaps(draft: NetworkBuilder, depth_m: Floats) -> None:
    """Two wires that run between the same two structures, unless they hang as one cable does."""
    wire = draft.tables["wire"]
    structure = draft.tables["attachment"].links["structure"]
    start, end = structure[wire.links["start"]], structure[wire.links["end"]]
    corridor = np.minimum(start, end) * len(draft.design.structures) + np.maximum(start, end)
    mean_depth_m = (depth_m[wire.links["start"]] + depth_m[wire.links["end"]]) / 2
    upper, lower = _stacked(np.unique(corridor, return_inverse=True)[1], mean_depth_m)
    apart = wire.links["cable"][upper] != wire.links["cable"][lower]
    # A phase carries current, and so hangs hotter than a neutral that is strung like it.
    phase = np.array([p.role == "phase" for p in draft.tables["position"].records], dtype=bool)
    phase = phase[draft.tables["attachment"].links["position"][wire.links["start"]]]
    apart |= phase[upper] & ~phase[lower]
    upper, lower = upper[apart], lower[apart]
    one_route = wire.links["span"][upper] == wire.links["span"][lower]
    opposed = start[upper] != start[lower]
    near, far = wire.links["start"][lower], wire.links["end"][lower]
    links = {
        "upper": upper,
        "lower": lower,
        "lower_start": np.where(opposed, far, near),
        "lower_end": np.where(opposed, near, far),
    }
    draft.tables["overlap"] = Table(len(upper), links, {"opposed": opposed, "one_route": one_route})


def _stacked(owner: Rows, depth_m: Floats) -> tuple[Rows, Rows]:
    """Every two rows of one owner, the higher first."""
    one, other = owned_rows(owner, int(owner.max(initial=0)) + 1, owner)
    level = depth_m[one] == depth_m[other]
    first = np.where(level, one < other, depth_m[one] < depth_m[other])
    return one[first], other[first]


def _junctions(draft: NetworkBuilder, one: Rows, other: Rows) -> tuple[Flags, Flags]:
    """Whether two stops are one circuit that branches there, and whether it only carries on."""
    stop, routes = draft.tables["stop"], draft.design.routes
    route = stop.links["route"]
    voltage_kv = np.array([r.voltage_kv for r in routes], float)[route]
    owners = {name: n for n, name in enumerate(dict.fromkeys(r.owner for r in routes))}
    owner = np.array([owners[r.owner] if r.owner else np.nan for r in routes])[route]
    alike = (voltage_kv[one] == voltage_kv[other]) & ~(np.abs(owner[one] - owner[other]) > 0)

    azimuth_deg = np.append(np.asarray(draft.tables["span"].columns["azimuth_deg"]), np.nan)
    leaving_deg = azimuth_deg[stop.links["ahead"]], azimuth_deg[stop.links["back"]] + 180
    angles_deg = [_between_deg(a[one], b[other]) for a in leaving_deg for b in leaving_deg]
    nearest_deg = np.fmin.reduce(angles_deg)
    ends = (stop.links["ahead"] == NO_ROW) | (stop.links["back"] == NO_ROW)
    joined = (one != other) & alike & (ends[one] | ends[other]) & (nearest_deg > _PARALLEL_DEG)

    structure = stop.links["structure"]
    asking, beside = owned_rows(structure, len(draft.design.structures), structure)
    peers = np.bincount(asking, voltage_kv[asking] == voltage_kv[beside], stop.size)
    in_line = (peers[one] == 2) | (nearest_deg >= _OPPOSITE_DEG)
    return joined, joined & ends[one] & ends[other] & in_line


def _between_deg(one_deg: Floats, other_deg: Floats) -> Floats:
    return np.abs((one_deg - other_deg + 180) % 360 - 180)
