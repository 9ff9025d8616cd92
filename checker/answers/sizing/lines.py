"""The searches that reach beyond one structure: a route's tension, and a span's poles."""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np

from checker.answers.sizing import poles
from checker.answers.sizing.bench import Bench, Parts, Search
from checker.answers.sizing.standing import Standing, Trouble, count_of_rules
from checker.design.materials import Stringing
from checker.design.routes import Route
from checker.verdicts.elements import Element

_HIGHEST_PERCENT = 50


def structures_of(route: Route) -> list[str]:
    return [stop.structure for stop in route.stops]


def restring(bench: Bench, route: Route, *, for_structures: bool) -> Search[Parts]:
    """The nearest whole percent that mends the most, going each way while a failure eases.

    Only a section's own failure, which nothing else can mend, may cost failures elsewhere.
    """
    start, zone = bench.standing, structures_of(route)
    percent = _daily_percent(start, route)

    def aims(standing: Standing) -> list[Trouble]:
        failures = (trouble for trouble in standing.touching(zone) if trouble.status == "fail")
        return [t for t in failures if t.element.route == route.id or for_structures]

    def rank(standing: Standing) -> tuple[int, int, int]:
        sections = (t for t in aims(standing) if t.element.kind == "section")
        broken = standing.broken_since(start, standing.touching(zone))
        return count_of_rules(sections), count_of_rules(broken), count_of_rules(aims(standing))

    if math.isnan(percent) or any(stop.tensions_dan for stop in route.stops):
        return []
    best, least = route, rank(start)
    slacker = range(math.ceil(percent) - 1, 0, -1)
    for steps in (slacker, range(math.floor(percent) + 1, _HIGHEST_PERCENT + 1)):
        last = start
        for step in steps if any(least) else ():
            option = route.model_copy(update={"stringing": Stringing(daily_percent=step)})
            standing = yield [option]
            sections, broken, _ = found = rank(standing)
            if found < least:
                best, least = option, found
            if (broken and not sections) or not _eases(aims(standing), last, standing):
                break
            last = standing
    return [best]


def raise_span(bench: Bench, span: Element, held: set[str]) -> Search[Parts]:
    """Longer poles at one end or both. Their own failures are left for their own searches."""
    start = bench.standing

    def failing(standing: Standing) -> int:
        troubles = standing.touching(span.structures)
        return count_of_rules(t for t in troubles if t.element == span and t.status == "fail")

    if not (least := failing(start)):
        return []
    ends = [bench.structures[name] for name in span.structures]
    ladders = [
        [end, *(poles.longer(end, bench.catalog) if end.review and end.id not in held else ())]
        for end in ends
    ]
    options = sorted(
        product(*ladders),
        key=lambda pair: sum(poles.pole_of(end, bench.catalog).length_m for end in pair),
    )
    if len(options) == 1 or failing((yield options[-1])) >= least:
        return []
    best: Parts = []
    for option in options[1:]:
        standing = yield option
        broken = standing.broken_since(start, standing.touching(span.structures))
        if failing(standing) < least and not any(trouble.on_line for trouble in broken):
            best, least = option, failing(standing)
        if not least:
            break
    return best


def _daily_percent(standing: Standing, route: Route) -> float:
    """As stated, or else the least that any pack chose for any of the route's cables."""
    if route.stringing:
        return route.stringing.daily_percent
    number = [other.id for other in standing.result.project.design.routes].index(route.id)
    shares = [
        report.sheet.numbers("cable", "daily_tension_dan / conductor.strength_dan")[
            report.sheet.rows("cable", "section", "route") == number
        ]
        for report in standing.result.reports
    ]
    return 100 * float(np.min(shares))


def _eases(failures: Sequence[Trouble], before: Standing, after: Standing) -> bool:
    """A failure with no utilisation may be easing unseen."""
    return any(
        trouble in before.troubles and not after.troubles[trouble] >= before.troubles[trouble]
        for trouble in failures
    )
