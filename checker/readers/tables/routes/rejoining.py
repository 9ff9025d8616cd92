"""Joins again the routes of a converted workbook that an unknown conductor had cut apart.

A table is cut into `R1` and `R1.2` where its conductor changes, and a name that the catalog lacks
counts as a change. Once the user has filled that cell, the two may turn out to have the same wires.
The original table would then have given one route, and so must the workbook.
"""

import re

from checker.common.messages import Message
from checker.common.problems import quote
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.route_cuts import azimuth_ahead_deg
from checker.readers.tables.routes.merging import same_value

_NUMBER_OF_A_PIECE = re.compile(r"\.\d+$")
_NOT_OF_THE_WIRES = {"id", "stops", "azimuth_deg", "stringing", "clamped", "lowered_assumed"}


def rejoin_routes(routes: list[Node], remarks: Remarks) -> list[Node]:
    """The routes, with each piece added to the one before it if nothing tells their wires apart."""
    joined: list[Node] = []
    for route in routes:
        if joined and _goes_on_from(joined[-1], route):
            words = Message(
                "routes.joined_again", route=quote(route["id"]), other=quote(joined[-1]["id"])
            )
            remarks.note(route.place("id"), words)
            _append(joined[-1], route)
        else:
            joined.append(route)
    return joined


def _goes_on_from(first: Node, second: Node) -> bool:
    stem, is_numbered = _NUMBER_OF_A_PIECE.subn("", second["id"])
    if not is_numbered or stem not in (first["id"], _NUMBER_OF_A_PIECE.sub("", first["id"])):
        return False
    if first["stops"][-1]["structure"] != second["stops"][0]["structure"]:
        return False
    keys = (first.keys() | second.keys()) - _NOT_OF_THE_WIRES
    return all(same_value(key, first.get(key), second.get(key)) for key in keys)


def _append(first: Node, second: Node) -> None:
    """Adds a route's stops to another's. The turn between them follows from their azimuths."""
    joint, *others = second["stops"]
    joint.fill(first["stops"][-1])
    if "azimuth_deg" in second:
        arriving_deg = azimuth_ahead_deg(first, len(first["stops"]) - 2)
        turn_deg = (second["azimuth_deg"] - arriving_deg + 180) % 360 - 180
        joint.put("deflection_deg", round(turn_deg, 6), second.origin("azimuth_deg"))
    if "stringing" in second and second["stringing"] != first.get("stringing"):
        joint.setdefault("function", "anchor")
        for stop in second["stops"][:-1]:
            stop.fill(second.only(["stringing"]))
    first.fill(second.only(["clamped", "lowered_assumed"]))
    first["stops"] = [*first["stops"][:-1], joint, *others]
