"""Lets a map be checked though it gives no pole, conductor or assembly for some of its elements.

A table has a cell in which to write them, so it is refused. A map may have thousands of shapes, and
vertices with no point at all. There each value that neither the map nor the defaults give becomes a
doubt, so that it costs only the verdicts that depend on it.
"""

from dataclasses import replace

from checker.catalog.catalog import Catalog
from checker.common.problems import CauseError
from checker.design.doubts import NOT_GIVEN
from checker.readers.doubts import add_doubt, copy_for_doubts
from checker.readers.located_tree import Node, document_of
from checker.readers.reading import Reading
from checker.readers.stand_ins import give_stand_ins


def with_lacking_values_in_doubt(reading: Reading, catalog: Catalog) -> Reading:
    """The reading of a map, with a doubt and a stand-in for each value that it lacks.

    The reading that is given is not changed, since the questions about a file ask for those values.
    """
    tree = reading.document.tree
    if not isinstance(tree, Node):
        return reading
    design = tree.copy()
    design["structures"] = list(map(_with_pole_or_doubt, tree.branches("structures")))
    design["routes"] = [_with_wires_or_doubts(route, catalog) for route in tree.branches("routes")]
    if design == tree:
        return reading
    give_stand_ins(design, catalog)
    document = replace(reading.document, tree=design, locate=document_of(design).locate)
    return replace(reading, document=document)


def _with_pole_or_doubt(structure: Node) -> Node:
    if structure.get("pole") is None:
        return _with_doubt(structure, "pole")
    return structure


def _with_wires_or_doubts(route: Node, catalog: Catalog) -> Node:
    stops = route.branches("stops")
    assemblies = {stop.get("assembly") or route.get("assembly") for stop in stops}
    if route.get("conductor") is None and any(_needs_conductor(a, catalog) for a in assemblies):
        route = _with_doubt(route, "conductor")
    if assemblies == {None}:
        return _with_doubt(route, "assembly")
    if None in assemblies:
        route = route.copy()
        route["stops"] = [
            stop if stop.get("assembly") else _with_doubt(stop, "assembly") for stop in stops
        ]
    return route


def _needs_conductor(assembly: str | None, catalog: Catalog) -> bool:
    """An assembly may name the conductor of each of its wires."""
    if assembly is None:
        return True
    try:
        wires = catalog.assemblies[catalog.resolve("assemblies", assembly)].wires
    except (CauseError, KeyError):
        return True
    return any(wire.conductor is None for wire in wires)


def _with_doubt(part: Node, about: str) -> Node:
    """A copy of a structure, a route or a stop, in doubt about a value that is not given."""
    doubted = copy_for_doubts(part)
    add_doubt(doubted, about, NOT_GIVEN, part, about)
    return doubted
