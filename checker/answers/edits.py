"""An edit: a change to a design that is small enough to be tried by itself.

Sizing and the desk's trial form make edits. `trials.py` checks them without applying them to the
whole design, and `Edit.applied_to` makes the design that has them.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from checker.design.materials import Stringing
from checker.design.model import Design
from checker.design.routes import Route, Stop
from checker.design.structures import Structure

StopIndex = tuple[int, int]
"""The index of a route in the design, and the index of a stop in that route."""


@dataclass(frozen=True)
class Edit:
    """The parts of a design that change. An edit that changes nothing is false."""

    structures: tuple[Structure, ...] = ()
    """Each replaces the structure that has its id, or is new."""
    stringing: Mapping[int, Stringing] = field(default_factory=dict)
    """The new stringing tension of a route, by the route's index."""
    stops: Mapping[StopIndex, tuple[Stop, ...]] = field(default_factory=dict)
    """What takes a stop's place: the stop itself, altered, and any new stops in its span."""

    def __hash__(self) -> int:
        return hash((self.structures, *self.stringing.items(), *self.stops))

    def __bool__(self) -> bool:
        return bool(self.structures or self.stringing or self.stops)

    @classmethod
    def joined(cls, edits: Iterable["Edit"]) -> "Edit":
        """One edit that makes all these changes. Where two change one thing, the later wins."""
        structures: list[Structure] = []
        stringing: dict[int, Stringing] = {}
        stops: dict[StopIndex, tuple[Stop, ...]] = {}
        for edit in edits:
            structures.extend(edit.structures)
            stringing.update(edit.stringing)
            stops.update(edit.stops)
        return cls(tuple(structures), stringing, stops)

    def applied_to(self, design: Design) -> Design:
        """A copy of the design with these changes. New structures go at the end of its list."""
        structures = {structure.id: structure for structure in design.structures}
        for structure in self.structures:
            structures[structure.id] = structure

        routes = list(design.routes)
        edited_routes = set(self.stringing) | {route_index for route_index, _ in self.stops}
        for route_index in edited_routes:
            routes[route_index] = self._applied_to_route(routes[route_index], route_index)

        update = {"structures": tuple(structures.values()), "routes": tuple(routes)}
        return design.model_copy(update=update)

    def _applied_to_route(self, route: Route, route_index: int) -> Route:
        stops: list[Stop] = []
        for stop_index, stop in enumerate(route.stops):
            stops.extend(self.stops.get((route_index, stop_index), (stop,)))
        return self.restrung(route, route_index).model_copy(update={"stops": tuple(stops)})

    def restrung(self, route: Route, route_index: int) -> Route:
        """The route with its new stringing, if any, and no declared tension to overrule that."""
        if route_index not in self.stringing:
            return route
        update = {"stringing": self.stringing[route_index], "tensions_dan": None}
        return route.model_copy(update=update)
