"""The search for a stringing tension: a route's, or that of a section which states its own."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from checker.answers.edits import Edit
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failure, Failures, count_of_rules
from checker.design.materials import Stringing
from checker.design.routes import Route

_HIGHEST_PERCENT = 50
_STEPS_AHEAD = 3


@dataclass(frozen=True)
class Strung:
    """The spans that one statement of tension holds for."""

    number: int
    route: Route
    places: tuple[int, ...]
    """Of the stops from which they start."""
    stringing: Stringing | None
    own: bool
    """Its stops state it, and not the route."""

    @property
    def structures(self) -> list[str]:
        return [self.route.stops[n].structure for p in self.places for n in (p, p + 1)]

    def at(self, percent: int) -> Edit:
        initial = self.stringing and self.stringing.initial_percent
        new = Stringing(initial_percent=percent) if initial else Stringing(daily_percent=percent)
        if not self.own:
            return Edit(stringing={self.number: new})
        stating = ((place, self.route.stops[place]) for place in self.places)
        return Edit(
            stops={
                (self.number, place): (stop.model_copy(update={"stringing": new}),)
                for place, stop in stating
                if stop.stringing
            }
        )


def strung_alike(bench: CheckedDesign) -> Iterator[Strung]:
    """Tensions that are declared as forces are the designer's results, and are never altered."""
    section = bench.project.network.tables["span"].links["section"]
    for number, route in enumerate(bench.design.routes):
        sections = section[bench.around.first_span[number] :].item
        following: list[int] = []
        for _, group in groupby(range(len(route.stops) - 1), sections):
            places = tuple(group)
            stops = [route.stops[place] for place in places]
            if any(stop.tensions_dan for stop in stops):
                continue
            if own := next((stop.stringing for stop in stops if stop.stringing), None):
                yield Strung(number, route, places, own, own=True)
            else:
                following += places
        if following:
            yield Strung(number, route, tuple(following), route.stringing, own=False)


def restring(bench: CheckedDesign, strung: Strung, *, for_structures: bool) -> Edit:
    """The nearest whole percent that mends the most, going each way while a failure eases.

    Only a section's own failure, which nothing else can mend, may cost failures elsewhere.
    """
    start, zone = bench.standing, dict.fromkeys(strung.structures)

    def within(standing: Failures) -> list[Failure]:
        near = standing.touching(zone)
        return [t for t in near if all(name in zone for name in t.element.structures)]

    def aims(standing: Failures) -> list[Failure]:
        failures = (trouble for trouble in within(standing) if trouble.status == "fail")
        return [t for t in failures if t.element.route == strung.route.id or for_structures]

    def rank(standing: Failures) -> tuple[int, int, int]:
        sections = (t for t in aims(standing) if t.element.kind == "section")
        broken = standing.broken_since(start, within(standing))
        return count_of_rules(sections), count_of_rules(broken), count_of_rules(aims(standing))

    best, least = Edit(), rank(start)
    if not any(least) or math.isnan(percent := _percent(bench, strung)):
        return best
    slacker = range(math.ceil(percent) - 1, 0, -1)
    for steps in (slacker, range(math.floor(percent) + 1, _HIGHEST_PERCENT + 1)):
        last = start
        for done, step in enumerate(steps if any(least) else ()):
            if (standing := bench.tried(strung.at(step))) is None:
                for later in steps[done + 1 : 2 * done + _STEPS_AHEAD]:
                    bench.tried(strung.at(later))
                break
            sections, broken, _ = found = rank(standing)
            if found < least:
                best, least = strung.at(step), found
            if (broken and not sections) or not _eases(aims(standing), last, standing):
                break
            last = standing
    return best


def _percent(bench: CheckedDesign, strung: Strung) -> float:
    """As stated, or else the least that any pack chose for any of the route's cables."""
    if strung.stringing:
        return strung.stringing.daily_percent or strung.stringing.initial_percent or math.nan
    shares = [
        report.sheet.numbers("cable", "daily_tension_dan / conductor.strength_dan")[
            report.sheet.rows("cable", "section", "route") == strung.number
        ]
        for report in bench.result.reports
    ]
    return 100 * float(np.min(shares))


def _eases(failures: Sequence[Failure], before: Failures, after: Failures) -> bool:
    """A failure with no utilisation may be easing unseen."""
    uses = (
        (before.troubles[trouble].utilisation, after.troubles[trouble].utilisation)
        for trouble in failures
        if trouble in before.troubles
    )
    return any(was is None or now is None or now < was for was, now in uses)
