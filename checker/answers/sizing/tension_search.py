"""The search for a stringing tension that mends the failures along a route or a section.

Tensions are whole percents of the conductor's rated strength. The search steps away from the
present one, first slacker and then tighter, for as long as some failure eases.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from checker.answers.edits import Edit
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failure, Failures, count_rules, outright
from checker.answers.sizing.trial_queue import TrialQueue
from checker.design.materials import Stringing
from checker.design.routes import Route

_LOWEST_PERCENT = 3
"""A slacker wire might pass every rule, but nobody would string it."""
_HIGHEST_PERCENT = 50
_STEPS_AHEAD = 3


@dataclass(frozen=True)
class TensionGroup:
    """The spans for which one statement of tension holds.

    They are one section that states its own tension, or all those that follow their route's.
    """

    route_index: int
    route: Route
    stop_indexes: tuple[int, ...]
    """The stops from which the spans start."""
    stringing: Stringing | None
    """The tension as stated. It is None where the design leaves it to the packs."""
    is_stated_by_stops: bool

    @property
    def structure_ids(self) -> list[str]:
        """The structures at the ends of the spans, each once, in the order of the route."""
        ids = []
        for index in self.stop_indexes:
            ids.append(self.route.stops[index].structure)
            ids.append(self.route.stops[index + 1].structure)
        return list(dict.fromkeys(ids))

    def edit_to(self, percent: int) -> Edit:
        """The edit that sets another tension, in the same place and of the same kind as before."""
        if self.stringing and self.stringing.initial_percent:
            stringing = Stringing(initial_percent=percent)
        else:
            stringing = Stringing(daily_percent=percent)
        if not self.is_stated_by_stops:
            return Edit(stringing={self.route_index: stringing})

        stops = {}
        for index in self.stop_indexes:
            stop = self.route.stops[index]
            if stop.stringing:
                stops[self.route_index, index] = (stop.model_copy(update={"stringing": stringing}),)
        return Edit(stops=stops)


def tension_groups(checked: CheckedDesign) -> Iterator[TensionGroup]:
    """Every group of spans whose tension sizing may change.

    Tensions that are declared as forces are the designer's results, and are never altered.
    """
    for route_index, route in enumerate(checked.design.routes):
        following_route: list[int] = []
        for stop_indexes in _sections_of_route(checked, route_index):
            stops = [route.stops[index] for index in stop_indexes]
            if any(stop.tensions_dan for stop in stops):
                continue
            stated = [stop.stringing for stop in stops if stop.stringing]
            if stated:
                yield TensionGroup(
                    route_index, route, stop_indexes, stated[0], is_stated_by_stops=True
                )
            elif not route.tensions_dan:
                following_route += stop_indexes
        if following_route:
            yield TensionGroup(
                route_index,
                route,
                tuple(following_route),
                route.stringing,
                is_stated_by_stops=False,
            )


def _sections_of_route(checked: CheckedDesign, route_index: int) -> Iterator[tuple[int, ...]]:
    """For each section of a route, the indexes of the stops from which its spans start."""
    first_span = checked.neighbourhoods.first_span_of_route[route_index]
    section_after_stop = checked.project.network.tables["span"].links["section"][first_span:]
    span_count = len(checked.design.routes[route_index].stops) - 1
    for _, stop_indexes in groupby(range(span_count), key=section_after_stop.item):
        yield tuple(stop_indexes)


class _Rank(NamedTuple):
    """How good a tension is, in rules that fail. Less is better, and the first field counts most.

    So only a section's own failure, which nothing else can mend, may cost failures elsewhere.
    """

    on_sections: int
    newly_broken: int
    to_mend: int


_ALL_MENDED = _Rank(0, 0, 0)


class TensionSearch:
    """The search for one group's tension: the nearest whole percent that mends the most."""

    def __init__(
        self, queue: TrialQueue, group: TensionGroup, start: Failures, *, for_structures: bool
    ) -> None:
        """It aims at the route's spans and sections or, `for_structures`, at all along them.

        `start` has the failures at the present tension, under the rules that the queue checks.
        """
        self._queue = queue
        self._group = group
        self._for_structures = for_structures
        self._start = start
        self._structure_ids = group.structure_ids

    def __call__(self) -> Edit:
        best = Edit()
        best_rank = self._rank(self._start)
        if best_rank == _ALL_MENDED:
            return best
        present = self._present_percent()
        if math.isnan(present):
            return best

        slacker = range(math.ceil(present) - 1, _LOWEST_PERCENT - 1, -1)
        tighter = range(math.floor(present) + 1, _HIGHEST_PERCENT + 1)
        for percents in (slacker, tighter):
            for edit, rank in self._step_through(percents):
                if rank < best_rank:
                    best = edit
                    best_rank = rank
            if best_rank == _ALL_MENDED:
                break
        return best

    def _step_through(self, percents: range) -> Iterator[tuple[Edit, _Rank]]:
        """Ranks one tension after another, until going further that way cannot help."""
        previous = self._start
        for steps_taken, percent in enumerate(percents):
            edit = self._group.edit_to(percent)
            failures = self._queue.failures_with(edit)
            if failures is None:
                # Queue the next steps too, and more of them the further the search has gone.
                for later in percents[steps_taken + 1 : 2 * steps_taken + _STEPS_AHEAD]:
                    self._queue.failures_with(self._group.edit_to(later))
                return
            rank = self._rank(failures)
            yield edit, rank
            if rank.newly_broken and not rank.on_sections:
                return
            if not _any_eases(self._to_mend(failures), previous, failures):
                return
            previous = failures

    def _rank(self, failures: Failures) -> _Rank:
        to_mend = self._to_mend(failures)
        on_sections = [failure for failure in to_mend if failure.element.kind == "section"]
        newly_broken = failures.new_since(self._start, among=self._within_group(failures))
        return _Rank(count_rules(on_sections), count_rules(newly_broken), count_rules(to_mend))

    def _to_mend(self, failures: Failures) -> list[Failure]:
        failing = outright(self._within_group(failures))
        if self._for_structures:
            return failing
        return [failure for failure in failing if failure.element.route == self._group.route.id]

    def _within_group(self, failures: Failures) -> list[Failure]:
        """The failures whose structures all belong to the group."""
        own = set(self._structure_ids)
        touching = failures.touching(self._structure_ids)
        return [failure for failure in touching if own.issuperset(failure.element.structures)]

    def _present_percent(self) -> float:
        """The tension as stated, or else the least that any pack chose for the route's cables."""
        stated = self._group.stringing
        if stated:
            return stated.daily_percent or stated.initial_percent or math.nan
        shares = []
        for sheet in self._queue.checked.sheets:
            share = sheet.numbers("cable", "daily_tension_dan / conductor.strength_dan")
            is_on_route = sheet.rows("cable", "section", "route") == self._group.route_index
            shares.append(share[is_on_route])
        return 100 * float(np.min(shares))


def _any_eases(failures: Sequence[Failure], before: Failures, after: Failures) -> bool:
    """Whether any of these failures eased. One that has no utilisation may be easing unseen."""
    for failure in failures:
        if failure not in before:
            continue
        old = before.verdicts[failure].utilisation
        new = after.verdicts[failure].utilisation
        if old is None or new is None or new < old:
            return True
    return False
