"""The order in which remedies are tried, and the last word of the whole design's check."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import count

from checker.answers.edits import Edit
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failure
from checker.answers.sizing.guy_options import guy_places, pulls_by_structure
from checker.answers.sizing.pole_options import pole_of
from checker.answers.sizing.proposal import Sizing
from checker.answers.sizing.span_search import mend_span
from checker.answers.sizing.structure_search import SupportSearch
from checker.answers.sizing.tension_search import restring, strung_alike
from checker.network.project import Project
from checker.packs.pack import Pack


def size(
    project: Project,
    packs: Sequence[Pack],
    on_check: Callable[[int], None] = lambda _: None,
    around: Collection[str] | None = None,
) -> Sizing:
    """`on_check` is told how many evaluations there have been. `around` confines the search to
    what fails at those structures, and to what mending that upsets."""
    checks = count(1)
    original = CheckedDesign(project, packs, lambda: on_check(next(checks)))
    mender = _Mender(original, around)
    while True:
        mended = mender.mended()
        broken = mended.standing.broken_since(original.standing, mended.standing.troubles)
        if not broken:
            return Sizing(original, mended, mender.lacking, around)
        if not mender.hold_causes(mended, broken):
            return Sizing(original, original, mender.lacking, around)


@dataclass
class _Mender:
    original: CheckedDesign
    around: Collection[str] | None
    lacking: dict[str, set[str]] = field(default_factory=dict)
    """By structure, the fields that kept a change from being verified."""
    # What must stay as designed, since changing it broke something that could not be mended.
    lengths: set[str] = field(default_factory=set)
    tensions: set[str] = field(default_factory=set)
    spans: set[frozenset[str]] = field(default_factory=set)

    def mended(self) -> CheckedDesign:
        strung = self.original.with_edit(self._restringing(self.original, for_structures=False))
        lines = self._spans(strung)
        supported = self._supports(lines)
        if slack := self._restringing(supported, for_structures=True):
            # Under the new tension the structures may need less than they were given.
            return self._supports(lines.with_edit(slack))
        return supported

    def hold_causes(self, mended: CheckedDesign, broken: list[Failure]) -> bool:
        """Holds the new or longer poles nearest to what broke or, with none, its tensions."""
        before = len(self.lengths), len(self.tensions), len(self.spans)
        hurt = {name for trouble in broken for name in trouble.element.structures}
        designed = self.original.around.structures
        for was, route in zip(self.original.design.routes, mended.design.routes, strict=True):
            stops = [stop.structure for stop in route.stops]
            grown = [n for n, name in enumerate(stops) if self._has_grown(mended, name)]
            was_strung, strung = (
                {r.stringing, *(s.stringing for s in r.stops)} for r in (was, route)
            )
            restrung = was_strung != strung
            for place in (n for n, name in enumerate(stops) if name in hurt):
                nearest = min(grown, key=lambda n: abs(n - place), default=None)
                if nearest is None or (restrung and abs(nearest - place) > 1):
                    self.tensions.update([route.id] * restrung)
                elif stops[nearest] in designed:
                    self.lengths.add(stops[nearest])
                else:
                    self.spans.add(frozenset((stops[nearest - 1], stops[nearest + 1])))
        return before != (len(self.lengths), len(self.tensions), len(self.spans))

    def _failures(self, bench: CheckedDesign) -> list[Failure]:
        return [
            trouble
            for trouble in bench.standing.failures
            if self.around is None
            or trouble not in self.original.standing.troubles
            or any(name in self.around for name in trouble.element.structures)
        ]

    def _restringing(self, bench: CheckedDesign, *, for_structures: bool) -> Edit:
        failures = (t for t in self._failures(bench) if for_structures or t.on_line)
        failing = {name for trouble in failures for name in trouble.element.structures}
        searches = [
            partial(restring, bench, strung, for_structures=for_structures)
            for strung in (strung_alike(bench) if failing else ())
            if strung.route.id not in self.tensions and not failing.isdisjoint(strung.structures)
        ]
        return Edit.joined(bench.run(searches))

    def _spans(self, bench: CheckedDesign) -> CheckedDesign:
        """Spans that share a structure take turns, as one remedy may serve both."""
        settled: set[frozenset[str]] = set()
        while True:
            spans = (t.element for t in self._failures(bench) if t.element.kind == "span")
            turn = _apart(s.structures for s in spans if frozenset(s.structures) not in settled)
            if not turn:
                return bench
            settled.update(map(frozenset, turn))
            searches = [
                partial(mend_span, bench, ends, self.lengths, may_divide=self._may_divide(ends))
                for ends in turn
            ]
            bench = bench.with_edit(Edit.joined(bench.run(searches, ("span", "section"))))

    def _may_divide(self, ends: tuple[str, ...]) -> bool:
        designed = self.original.around.structures
        return frozenset(ends) not in self.spans and all(name in designed for name in ends)

    def _supports(self, bench: CheckedDesign) -> CheckedDesign:
        names = dict.fromkeys(
            t.element.structures[0] for t in self._failures(bench) if not t.on_line
        )
        if not names:
            return bench
        pulls, places = pulls_by_structure(bench.result.reports[0], names), guy_places(bench.result)
        searches = {
            name: SupportSearch(
                bench, self.original.standing, name, pulls[name], places, name not in self.lengths
            )
            for name in names
        }
        edit = Edit.joined(bench.run(searches.values(), ("structure", "guy")))
        self.lacking = {name: search.lacking for name, search in searches.items()}
        return bench.with_edit(edit)

    def _has_grown(self, bench: CheckedDesign, name: str) -> bool:
        designed, now = self.original.around.structures.get(name), bench.around.structures[name]
        catalog = bench.catalog
        return not designed or pole_of(now, catalog).length_m > pole_of(designed, catalog).length_m


def _apart(spans: Iterable[tuple[str, ...]]) -> list[tuple[str, ...]]:
    chosen, taken = [], set[str]()
    for ends in spans:
        if taken.isdisjoint(ends):
            chosen.append(ends)
            taken.update(ends)
    return chosen
