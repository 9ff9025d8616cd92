"""A change to a design, small enough to be tried alone."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from checker.design.materials import Stringing
from checker.design.model import Design
from checker.design.routes import Route, Stop
from checker.design.structures import Structure

StopPlace = tuple[int, int]
"""A route's place in the design, and a stop's in the route."""


@dataclass(frozen=True)
class Edit:
    structures: tuple[Structure, ...] = ()
    """Each replaces the one of its id, or is new."""
    stringing: Mapping[int, Stringing] = field(default_factory=dict)
    """By the route's place."""
    stops: Mapping[StopPlace, tuple[Stop, ...]] = field(default_factory=dict)
    """What takes a stop's place: itself altered, and any new stops in its span."""

    def __hash__(self) -> int:
        return hash((self.structures, *self.stringing.items(), *self.stops))

    def __bool__(self) -> bool:
        return bool(self.structures or self.stringing or self.stops)

    @classmethod
    def joined(cls, edits: Iterable["Edit"]) -> "Edit":
        edits = list(edits)
        return cls(
            tuple(structure for edit in edits for structure in edit.structures),
            {route: value for edit in edits for route, value in edit.stringing.items()},
            {place: stops for edit in edits for place, stops in edit.stops.items()},
        )

    def applied_to(self, design: Design) -> Design:
        structures = {s.id: s for s in (*design.structures, *self.structures)}
        routes = list(design.routes)
        for number in {*self.stringing, *(route for route, _ in self.stops)}:
            routes[number] = self._route(number, routes[number])
        update = {"structures": tuple(structures.values()), "routes": tuple(routes)}
        return design.model_copy(update=update)

    def _route(self, number: int, route: Route) -> Route:
        stops = (self.stops.get((number, n), (stop,)) for n, stop in enumerate(route.stops))
        update = {
            "stringing": self.stringing.get(number, route.stringing),
            "stops": tuple(stop for some in stops for stop in some),
        }
        return route.model_copy(update=update)
