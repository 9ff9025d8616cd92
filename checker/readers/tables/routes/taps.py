"""Lowers each tap under its trunk by the defaults' `tap_lowered_m`.

A table or a map seldom says how high a tap leaves. On the trunk's own assembly its wires would be
exactly where the trunk's are, and a network has too many taps to mend one by one.
"""

from checker.readers.defaults import Defaults
from checker.readers.located_tree import Node

_KEYS_OF_A_HEIGHT = ("height_m", "lowered_m")


def lower_taps(routes: list[Node], defaults: Defaults) -> None:
    """Lowers the end of each route that lies on another's way, unless the file places it."""
    lowered_m = defaults.settings.tap_lowered_m
    if lowered_m is None:
        return
    for route, stop in _ends_on_a_trunk(routes):
        has_height = any(key in route or key in stop for key in _KEYS_OF_A_HEIGHT)
        has_own_assembly = "assembly" in route or "assembly" in stop
        if has_height or (has_own_assembly and not route.get("lowered_assumed")):
            continue
        stop.put("lowered_m", lowered_m, defaults.written.origin("tap_lowered_m"))
        route.pop("lowered_assumed", None)


def _ends_on_a_trunk(routes: list[Node]) -> list[tuple[Node, Node]]:
    passed_through: set[str] = set()
    for route in routes:
        passed_through.update(stop["structure"] for stop in route["stops"][1:-1])
    ends = []
    for route in routes:
        for stop in (route["stops"][0], route["stops"][-1]):
            if stop["structure"] in passed_through:
                ends.append((route, stop))
    return ends
