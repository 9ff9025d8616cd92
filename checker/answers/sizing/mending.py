"""The order in which remedies are tried, and the last word of the whole design's check."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import count

from checker.answers.sizing.bench import Bench
from checker.answers.sizing.guys import pulls_by_structure
from checker.answers.sizing.lines import raise_span, restring, structures_of
from checker.answers.sizing.poles import pole_of
from checker.answers.sizing.proposal import Sizing
from checker.answers.sizing.standing import Standing, Trouble
from checker.answers.sizing.supports import SupportSearch
from checker.network.project import Project
from checker.packs.pack import Pack


@dataclass
class _Held:
    """What must stay as designed, since changing it broke something that could not be mended."""

    lengths: set[str] = field(default_factory=set)
    tensions: set[str] = field(default_factory=set)


def size(
    project: Project, packs: Sequence[Pack], on_check: Callable[[int], None] = lambda _: None
) -> Sizing:
    """`on_check` is told how many times the whole design has been checked."""
    checks = count(1)
    original, held = Standing.of(project, packs), _Held()
    while True:
        bench = Bench(original, lambda: on_check(next(checks)))
        lacking = _mend(bench, held)
        broken = bench.standing.broken_since(original, bench.standing.troubles)
        if not broken:
            return Sizing(original, bench.standing, lacking)
        if not _hold_causes(bench, broken, held):
            return Sizing(original, original, lacking)


def _mend(bench: Bench, held: _Held) -> dict[str, set[str]]:
    """Returns, by structure, the fields that kept a change from being verified."""
    _restring(bench, held, for_structures=False)
    spans = dict.fromkeys(t.element for t in bench.standing.failures if t.element.kind == "span")
    bench.run((span.structures, raise_span(bench, span, held.lengths)) for span in spans)
    lacking = _mend_supports(bench, held)
    before = bench.routes
    _restring(bench, held, for_structures=True)
    if bench.routes != before:
        # Under the new tension the structures may need less than they were given.
        bench.adopt([s for s in bench.designed.values() if not _has_grown(bench, s.id)])
        lacking = _mend_supports(bench, held)
    return lacking


def _restring(bench: Bench, held: _Held, *, for_structures: bool) -> None:
    bench.run(
        (structures_of(route), restring(bench, route, for_structures=for_structures))
        for route in bench.routes.values()
        if route.id not in held.tensions
    )


def _mend_supports(bench: Bench, held: _Held) -> dict[str, set[str]]:
    failing = dict.fromkeys(
        t.element.structures[0] for t in bench.standing.failures if not t.on_line
    )
    pulls = pulls_by_structure(bench.standing.result.reports[0]) if failing else {}
    searches = {
        name: SupportSearch(bench, name, pulls.get(name, []), name not in held.lengths)
        for name in failing
    }
    bench.run(([name], support.search()) for name, support in searches.items())
    return {name: support.lacking for name, support in searches.items()}


def _hold_causes(bench: Bench, broken: list[Trouble], held: _Held) -> bool:
    """Holds the longer poles nearest to what broke or, with none, its routes' tensions."""
    hurt = {name for trouble in broken for name in trouble.element.structures}
    lengths, tensions = set(), set()
    for designed in bench.original.result.project.design.routes:
        stops = structures_of(designed)
        grown = [n for n, name in enumerate(stops) if _has_grown(bench, name)]
        restrung = bench.routes[designed.id] != designed
        for place in (n for n, name in enumerate(stops) if name in hurt):
            nearest = min(grown, key=lambda n: abs(n - place), default=None)
            if nearest is not None and (abs(nearest - place) <= 1 or not restrung):
                lengths.add(stops[nearest])
            elif restrung:
                tensions.add(designed.id)
    found = bool(lengths - held.lengths or tensions - held.tensions)
    held.lengths |= lengths
    held.tensions |= tensions
    return found


def _has_grown(bench: Bench, name: str) -> bool:
    designed, now = bench.designed[name], bench.structures[name]
    return pole_of(now, bench.catalog).length_m > pole_of(designed, bench.catalog).length_m
