"""Says what becomes of a stop where one route is cut in two.

That stop is the end of one route and the start of another, and each drops what is not its own. The
designer's wind and weight spans there cover both routes, and so fit neither. An anchor keeps its
function, which changes nothing at a route's end, so that the two can be joined again.
"""

from contextlib import suppress

from checker.common.problems import CauseError
from checker.common.written_numbers import to_number
from checker.readers.located_tree import Node

RESULTS_AHEAD = ("ruling_span_m", "sag_m", "tension_dan", "catenary_m", "ground_clearance_m")
"""The designer's results that are about the span ahead of a stop."""

_LOST_AT_ANY_CUT = ("deflection_deg", "wind_span_m", "weight_span_m")
_OF_THE_SPAN_AHEAD = ("span_m", "tensions_dan", "profile", "crossings", "splice", "stringing")


def as_start_of_route(stop: Node) -> Node:
    """A copy of a stop, as the first of the route that leaves a cut."""
    return _without_keys(stop, (*_LOST_AT_ANY_CUT, "back_support_dan"))


def as_end_of_route(stop: Node) -> Node:
    """A copy of a stop, as the last of the route that arrives at a cut."""
    lost = (*_LOST_AT_ANY_CUT, "ahead_support_dan", *_OF_THE_SPAN_AHEAD, *RESULTS_AHEAD)
    return _without_keys(stop, lost)


def azimuth_ahead_deg(route: Node, stop: int) -> float:
    """Which way a route with no coordinates goes on from one of its stops, given by number."""
    angles = [route.get("azimuth_deg")]
    angles += [each.get("deflection_deg") for each in route["stops"][1 : stop + 1]]
    azimuth_deg = 0.0
    for angle in filter(None, angles):
        with suppress(CauseError):  # The design's model says what is wrong with it.
            azimuth_deg += to_number(angle, "deg")
    return azimuth_deg % 360


def _without_keys(stop: Node, keys: tuple[str, ...]) -> Node:
    """A stop without these keys, whether they are its own or among its reported results."""
    kept = stop.without(keys)
    if kept.get("function") != "anchor":
        kept.pop("function", None)
    reported = kept.branch("reported")
    if reported:
        results = reported.without(keys)
        kept["reported"] = results if results.keys() - {"state"} else None
    return kept
