"""Sizing's entry point, and the order in which it tries its remedies.

Tensions come first, since they bear on everything else. Then come the spans that still fail, and
then the structures. The searches see only the neighbourhood of each edit, so the last word goes to
a check of the whole mended design. If that finds something newly broken, the changes nearest to it
are ruled out and sizing starts again.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import count

from checker.answers.edits import Edit
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failure, outright
from checker.answers.sizing.guy_options import guy_indexes, pulls_by_structure
from checker.answers.sizing.pole_options import pole_of
from checker.answers.sizing.proposal import Sizing
from checker.answers.sizing.span_search import SpanEnds, search_span
from checker.answers.sizing.structure_search import StructureSearch
from checker.answers.sizing.tension_search import TensionSearch, tension_groups
from checker.answers.sizing.trial_queue import TrialQueue
from checker.design.materials import Stringing
from checker.design.routes import Route
from checker.network.project import Project
from checker.packs.pack import Pack


def size(
    project: Project,
    packs: Sequence[Pack],
    on_check: Callable[[int], None] = lambda _: None,
    around: Collection[str] | None = None,
) -> Sizing:
    """Finds the lightest changes that make a project pass under all the packs.

    `on_check` is called after each evaluation, with the number of evaluations so far. `around`
    confines the search to what fails at those structures, and to what mending that upsets.
    """
    evaluations = count(1)
    original = CheckedDesign(project, packs, lambda: on_check(next(evaluations)))
    sizer = _Sizer(original, around)
    while True:
        mended = sizer.mend()
        broken = mended.failures.new_since(original.failures, among=mended.failures)
        if not broken:
            return Sizing(original, mended, sizer.lacking_fields, around)
        if not sizer.rule_out_causes(mended, broken):
            # Another attempt would break the same thing, so no change is proposed.
            return Sizing(original, original, sizer.lacking_fields, around)


@dataclass
class _RuledOut:
    """Changes that an earlier attempt made, and that broke something which could not be mended."""

    longer_poles: set[str] = field(default_factory=set)
    """The ids of the structures that must keep their length."""
    tensions: set[str] = field(default_factory=set)
    """The ids of the routes that must keep their tensions."""
    added_poles: set[frozenset[str]] = field(default_factory=set)
    """The ends of the spans in which no pole may be added."""

    def count(self) -> int:
        return len(self.longer_poles) + len(self.tensions) + len(self.added_poles)


class _Sizer:
    """Makes attempts at mending one design, and remembers what went wrong in the earlier ones."""

    def __init__(self, original: CheckedDesign, around: Collection[str] | None) -> None:
        self._original = original
        self._around = around
        self._ruled_out = _RuledOut()
        self.lacking_fields: dict[str, set[str]] = {}
        """For each structure's id, the missing fields that kept a change from being verified."""

    def mend(self) -> CheckedDesign:
        """One attempt, from the original design, with every remedy that is not ruled out."""
        tensions = self._find_tensions(self._original, for_structures=False)
        spans_mended = self._mend_spans(self._original.with_edit(tensions))
        mended = self._mend_structures(spans_mended)
        relief = self._find_tensions(mended, for_structures=True)
        if relief:
            # Under the new tension the structures may need less than they were given.
            return self._mend_structures(spans_mended.with_edit(relief))
        return mended

    def rule_out_causes(self, mended: CheckedDesign, broken: list[Failure]) -> bool:
        """Rules out the changes nearest to what broke. False if there is none left to rule out."""
        count_before = self._ruled_out.count()
        harmed = _structures_of(broken)
        for old, new in zip(self._original.design.routes, mended.design.routes, strict=True):
            is_restrung = _stringings_of(old) != _stringings_of(new)
            self._rule_out_on_route(mended, new, harmed, is_restrung=is_restrung)
        return self._ruled_out.count() > count_before

    def _find_tensions(self, checked: CheckedDesign, *, for_structures: bool) -> Edit:
        """New tensions for the spans and sections that fail, and maybe for the structures too."""
        failures = self._failures_to_mend(checked)
        if not for_structures:
            failures = [failure for failure in failures if failure.is_on_wires]
        failing = _structures_of(failures)
        if not failing:
            return Edit()

        queue = TrialQueue(checked)
        searches = []
        for group in tension_groups(checked):
            is_ruled_out = group.route.id in self._ruled_out.tensions
            is_allowed = not (is_ruled_out or _has_unknown_wires(group.route))
            if is_allowed and not failing.isdisjoint(group.structure_ids):
                searches.append(TensionSearch(queue, group, for_structures=for_structures))
        return queue.run(searches)

    def _mend_spans(self, checked: CheckedDesign) -> CheckedDesign:
        """Mends failing spans. Neighbours take turns, as one remedy may serve both."""
        searched: set[frozenset[str]] = set()
        while True:
            spans = self._spans_to_search(checked, searched)
            if not spans:
                return checked
            queue = TrialQueue(checked, ("span", "section"))
            keep_length = self._ruled_out.longer_poles | checked.doubted
            searches = []
            for ends in spans:
                searched.add(frozenset(ends))
                may_add = self._may_add_pole(ends)
                searches.append(
                    partial(search_span, queue, ends, keep_length, may_add_pole=may_add)
                )
            checked = checked.with_edit(queue.run(searches))

    def _spans_to_search(
        self, checked: CheckedDesign, searched: set[frozenset[str]]
    ) -> list[SpanEnds]:
        """Failing spans that have not been searched yet, no two of which share a structure."""
        spans = []
        taken: set[str] = set()
        for failure in self._failures_to_mend(checked):
            ends = failure.element.structures
            if failure.element.kind != "span" or frozenset(ends) in searched:
                continue
            if taken.isdisjoint(ends):
                spans.append(ends)
                taken.update(ends)
        return spans

    def _may_add_pole(self, ends: SpanEnds) -> bool:
        """A span that already ends on an added pole gets no other, nor does one beside a doubt."""
        if frozenset(ends) in self._ruled_out.added_poles:
            return False
        if not self._original.doubted.isdisjoint(ends):
            return False
        return all(end in self._original.neighbourhoods.structures for end in ends)

    def _mend_structures(self, checked: CheckedDesign) -> CheckedDesign:
        failing = dict.fromkeys(
            failure.element.structures[0]
            for failure in self._failures_to_mend(checked)
            if not failure.is_on_wires
        )
        if not failing:
            return checked

        pulls = pulls_by_structure(checked.result.reports[0], failing)
        index_of_guy = guy_indexes(checked.result)
        queue = TrialQueue(checked, ("structure", "guy"))
        keep_length = self._ruled_out.longer_poles | checked.doubted
        searches = {}
        for structure_id in failing:
            searches[structure_id] = StructureSearch(
                queue,
                structure_id,
                original_failures=self._original.failures,
                pulls=pulls[structure_id],
                index_of_guy=index_of_guy,
                may_lengthen=structure_id not in keep_length,
            )
        edit = queue.run(list(searches.values()))
        self.lacking_fields = {name: search.lacking_fields for name, search in searches.items()}
        return checked.with_edit(edit)

    def _failures_to_mend(self, checked: CheckedDesign) -> list[Failure]:
        return [failure for failure in outright(checked.failures) if self._is_in_scope(failure)]

    def _is_in_scope(self, failure: Failure) -> bool:
        """A confined search still answers for the failures that its own changes bring."""
        if self._around is None or failure not in self._original.failures:
            return True
        return any(name in self._around for name in failure.element.structures)

    def _rule_out_on_route(
        self, mended: CheckedDesign, route: Route, harmed: set[str], *, is_restrung: bool
    ) -> None:
        """For each harmed structure, blames the nearest new or longer pole, or the new tension."""
        ids = [stop.structure for stop in route.stops]
        raised = [index for index, name in enumerate(ids) if self._is_new_or_longer(mended, name)]
        for index, structure_id in enumerate(ids):
            if structure_id not in harmed:
                continue
            nearest = _nearest_to(index, raised)
            is_next_to_raised = nearest is not None and abs(nearest - index) <= 1
            if is_restrung and not is_next_to_raised:
                self._ruled_out.tensions.add(route.id)
            elif nearest is None:
                continue
            elif ids[nearest] in self._original.neighbourhoods.structures:
                self._ruled_out.longer_poles.add(ids[nearest])
            else:
                self._ruled_out.added_poles.add(frozenset((ids[nearest - 1], ids[nearest + 1])))

    def _is_new_or_longer(self, mended: CheckedDesign, structure_id: str) -> bool:
        old = self._original.neighbourhoods.structures.get(structure_id)
        if old is None:
            return True
        new = mended.neighbourhoods.structures[structure_id]
        return pole_of(new, mended.catalog).length_m > pole_of(old, mended.catalog).length_m


def _structures_of(failures: Iterable[Failure]) -> set[str]:
    structure_ids: set[str] = set()
    for failure in failures:
        structure_ids.update(failure.element.structures)
    return structure_ids


def _has_unknown_wires(route: Route) -> bool:
    """A tension for such a route would be a share of a stand-in's strength, or on guessed spans."""
    doubts = route.doubts
    return doubts is not None and any((doubts.conductor, doubts.assembly, doubts.spans))


def _stringings_of(route: Route) -> set[Stringing | None]:
    return {route.stringing} | {stop.stringing for stop in route.stops}


def _nearest_to(index: int, candidates: list[int]) -> int | None:
    return min(candidates, key=lambda candidate: abs(candidate - index), default=None)
