"""What one route says of the ground holds for every route between the same two structures."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from checker.design.routes import Crossing, Stop
from checker.network.draft import Draft


def share_ground(draft: Draft) -> None:
    """A span takes every crossing of its fellows, and their profile unless it has its own."""
    span, at = draft.tables["span"], draft.tables["stop"].links["structure"]
    ends = list(zip(*(at[span.links[end]].tolist() for end in ("start", "end")), strict=True))
    stops: list[Stop] = list(span.records)
    stating = defaultdict(list)
    for between, stop in zip(ends, stops, strict=True):
        if stop.profile or stop.crossings:
            stating[between].append(stop)
    for row, (near, far) in enumerate(ends if stating else ()):
        length_m = float(np.asarray(span.columns["length_m"])[row])
        opposed = [_turned(stop, length_m) for stop in stating.get((far, near), ())]
        if fellows := [s for s in (*stating.get((near, far), ()), *opposed) if s is not stops[row]]:
            every = stops[row], *fellows
            shared = {
                "profile": next((stop.profile for stop in every if stop.profile), ()),
                "crossings": tuple(dict.fromkeys(c for stop in every for c in stop.crossings)),
            }
            stops[row] = stops[row].model_copy(update=shared)
    draft.tables["span"] = replace(span, records=stops)


def _turned(stop: Stop, length_m: float) -> Stop:
    """Its span as seen from the other end."""

    def back_m(at_m: float | None) -> float | None:
        return None if at_m is None else max(0.0, length_m - at_m)

    def turned(crossing: Crossing) -> Crossing:
        ends = {"from_m": back_m(crossing.to_m), "to_m": back_m(crossing.from_m)}
        side = {"offset_m": crossing.offset_m and -crossing.offset_m}
        return crossing.model_copy(update=ends | side)

    profile = tuple(p.model_copy(update={"at_m": back_m(p.at_m)}) for p in stop.profile)
    crossings = tuple(map(turned, stop.crossings))
    return stop.model_copy(update={"profile": profile, "crossings": crossings})
