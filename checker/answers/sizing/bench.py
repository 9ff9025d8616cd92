"""Runs many searches side by side, so that one check of the whole design serves them all.

A search is a generator: it yields the parts it would like to try, is sent how the design stands
with them, and returns the parts it settles on.
"""

from collections.abc import Callable, Collection, Generator, Iterable, Sequence
from typing import TypeVar

from checker.answers.sizing.standing import Standing
from checker.design.model import Design
from checker.design.routes import Route
from checker.design.structures import Structure
from checker.network.project import project_of

T = TypeVar("T")
Parts = Sequence[Structure | Route]
Search = Generator[Parts, Standing, T]


class Bench:
    """Holds the design as mended so far."""

    def __init__(self, original: Standing, on_check: Callable[[], None]) -> None:
        self.original = self.standing = original
        self.catalog = original.result.project.catalog
        self._on_check = on_check
        self._index()
        self.designed = self.structures

    @property
    def design(self) -> Design:
        return self.standing.result.project.design

    def run(self, searches: Iterable[tuple[Collection[str], Search[Parts]]]) -> None:
        """Each search comes with the structures it bears on. Two that share one take turns."""
        turns: list[tuple[set[str], list[Search[Parts]]]] = []
        for zone, search in searches:
            turn = next((turn for turn in turns if turn[0].isdisjoint(zone)), None)
            if turn is None:
                turns.append(turn := (set(), []))
            turn[0].update(zone)
            turn[1].append(search)
        for _, together in turns:
            self._side_by_side(together)

    def adopt(self, parts: Parts) -> None:
        self.standing = self._check(parts)
        self._index()

    def _side_by_side(self, searches: list[Search[Parts]]) -> None:
        parts: dict[Search[Parts], Parts] = {}
        standing = None
        while searches:
            running = []
            for search in searches:
                try:
                    parts[search] = search.send(standing) if standing else next(search)
                    running.append(search)
                except StopIteration as settled:
                    parts[search] = settled.value
            searches = running
            standing = self._check([part for some in parts.values() for part in some])
        self.standing = standing or self.standing
        self._index()

    def _check(self, parts: Parts) -> Standing:
        structures = self.structures | {p.id: p for p in parts if isinstance(p, Structure)}
        routes = self.routes | {p.id: p for p in parts if isinstance(p, Route)}
        if structures == self.structures and routes == self.routes:
            return self.standing
        design = self.design.model_copy(
            update={"structures": tuple(structures.values()), "routes": tuple(routes.values())}
        )
        self._on_check()
        packs = [report.pack for report in self.original.result.reports]
        return Standing.of(project_of(design, self.catalog), packs)

    def _index(self) -> None:
        self.structures = {structure.id: structure for structure in self.design.structures}
        self.routes = {route.id: route for route in self.design.routes}
