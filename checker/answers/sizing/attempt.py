"""One attempt at mending a design, and the order in which it applies its remedies.

Tensions come first, since they bear on everything else. Then come the other faults of the wires,
whose remedies move them, and last the supports that must hold them where they end up. A tension is
changed for the sake of a structure only when nothing else has mended it.
"""

from collections.abc import Collection, Iterable, Mapping
from functools import partial
from itertools import chain

from checker.answers.edits import Edit
from checker.answers.neighbourhood import Neighbourhoods
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failure, Failures, outright, structures_of
from checker.answers.sizing.guy_options import pulls_by_structure
from checker.answers.sizing.limits import Limits
from checker.answers.sizing.overloads import Overload, overloads_by_structure
from checker.answers.sizing.parts import (
    Part,
    is_binding,
    is_on_supports,
    is_on_wires,
    is_statics_of_guys,
)
from checker.answers.sizing.structure_search import Site, StructureSearch
from checker.answers.sizing.tension_search import TensionSearch, tension_groups
from checker.answers.sizing.trial_queue import TrialQueue
from checker.answers.sizing.wire_search import Fault, Option, WireOptions, search_wires
from checker.answers.trials import RuleFilter
from checker.design.change_kinds import ChangeKind
from checker.design.routes import Route


class Attempt:
    """Mends the original design once, with every remedy that is not ruled out."""

    def __init__(
        self, original: CheckedDesign, limits: Limits, around: Collection[str] | None
    ) -> None:
        self._original = original
        self._limits = limits
        self._around = around
        self.unmended: dict[str, set[str]] = {}
        """The supports that no change mends, with any fields that kept one from being verified."""
        self.span_remedies: list[Option] = []
        """What was done for each span."""
        self.mended = self._mend()

    def _mend(self) -> CheckedDesign:
        original = self._original
        on_routes = [one for one in self._to_mend(original.failures) if one.is_on_a_route]
        tensions = self._find_tensions(original, on_routes, is_binding, for_structures=False)
        wires_mended = self._mend_wires(original.with_edit(tensions))

        left = [one for one in self._to_mend(wires_mended.wire_failures) if not one.is_on_a_route]
        relief = self._find_tensions(wires_mended, left, is_on_wires, for_structures=True)
        wires_mended = wires_mended.with_edit(relief)

        mended = self._mend_supports(wires_mended)
        left = [one for one in self._to_mend(mended.failures) if self._is_of_support(one)]
        relief = self._find_tensions(mended, left, is_binding, for_structures=True)
        if relief:
            # Under the new tension the structures may need less than they were given.
            return self._mend_supports(wires_mended.with_edit(relief))
        return mended

    def _to_mend(self, failures: Failures) -> list[Failure]:
        return [failure for failure in outright(failures) if self._is_in_scope(failure)]

    def _is_in_scope(self, failure: Failure) -> bool:
        """A confined search still answers for the failures that its own changes bring."""
        if self._around is None or failure not in self._original.failures:
            return True
        return any(name in self._around for name in failure.element.structures)

    # Tensions

    def _find_tensions(
        self,
        checked: CheckedDesign,
        failures: list[Failure],
        wants_rule: RuleFilter,
        *,
        for_structures: bool,
    ) -> Edit:
        """New tensions wherever these failures are, judged by the rules of `wants_rule`."""
        failing = structures_of(failures)
        if not failing or not self._limits.allows(ChangeKind.STRINGING):
            return Edit()

        queue = TrialQueue(checked, wants_rule, Neighbourhoods.reach)
        start = checked.wire_failures if wants_rule is is_on_wires else checked.failures
        searches = {}
        for number, group in enumerate(tension_groups(checked)):
            is_fixed = group.route.id in self._limits.fixed_tensions
            is_allowed = not (is_fixed or _has_unknown_wires(group.route))
            if is_allowed and not failing.isdisjoint(group.structure_ids):
                searches[number] = TensionSearch(queue, group, start, for_structures=for_structures)
        return Edit.joined(queue.run(searches).values())

    # Spans, assemblies and heights

    def _mend_wires(self, checked: CheckedDesign) -> CheckedDesign:
        """Mends the faults of the wires. Neighbours take turns, as one remedy may serve both."""
        failing_when_searched: dict[Fault, int] = {}
        while True:
            faults = self._faults_to_search(checked, failing_when_searched)
            if not faults:
                return checked
            queue = TrialQueue(checked, is_on_wires, Neighbourhoods.near_reach)
            options = WireOptions(checked, self._limits, self._original)
            searches = {}
            for fault in faults:
                failing_when_searched[fault] = fault.count_failing(checked.wire_failures)
                searches[fault] = partial(search_wires, queue, fault, options.for_fault(fault))
            edits = queue.run(searches)
            for fault, edit in edits.items():
                if fault.part is None and edit:
                    self.span_remedies.append(Option(options.cost_of(edit), edit))
            checked = checked.with_edit(Edit.joined(edits.values()))

    def _faults_to_search(
        self, checked: CheckedDesign, failing_when_searched: dict[Fault, int]
    ) -> list[Fault]:
        """Faults whose remedies cannot collide, spans first.

        One that has been searched is taken again only if that mended a part of it.
        """
        failures = checked.wire_failures
        faults = dict.fromkeys(filter(None, map(Fault.of, self._to_mend(failures))))
        chosen = []
        taken: set[tuple[str, Part]] = set()
        for fault in sorted(faults, key=lambda fault: fault.part is not None):
            failing = fault.count_failing(failures)
            if failing >= failing_when_searched.get(fault, failing + 1):
                continue
            if taken.isdisjoint(fault.may_change):
                chosen.append(fault)
                taken.update(fault.may_change)
        return chosen

    # Poles, footings and guys

    def _mend_supports(self, checked: CheckedDesign) -> CheckedDesign:
        """Mends every failing support, and then any that its neighbours' changes tip over."""
        self.unmended = {}
        mended = self._mend_structures(checked)
        if any(map(self._awaits_search, self._to_mend(mended.failures))):
            return self._mend_structures(mended)
        return mended

    def _is_of_support(self, failure: Failure) -> bool:
        return is_on_supports(self._original.packs[failure.pack_index], failure.rule)

    def _awaits_search(self, failure: Failure) -> bool:
        """Whether a failure is of a support that may change, and that has not been given up."""
        name = failure.element.structures[0]
        is_settled = name in self.unmended or name in self._limits.fixed_structures
        return self._is_of_support(failure) and not is_settled

    def _mend_structures(self, checked: CheckedDesign) -> CheckedDesign:
        """Mends the supports. One whose remedy harms the wires is searched again without it."""
        reports = checked.reports_under(is_on_supports)
        failures = Failures.from_reports(reports)
        awaiting = structures_of(filter(self._awaits_search, self._to_mend(failures)))
        ids = [name for name in checked.built if name in awaiting]
        if not ids:
            return checked
        sites = self._sites(checked, ids, overloads_by_structure(reports))
        del reports  # They would keep this stage's sheets alive while the next is checked.
        queue = TrialQueue(checked, is_on_supports, Neighbourhoods.own_reach)
        edits: dict[str, Edit] = {}
        while True:
            edits |= self._search_structures(queue, [sites[name] for name in ids], failures)
            mended = checked.with_edit(Edit.joined(edits.values()))
            ids = self._that_harm_the_wires(checked, mended)
            if not ids:
                return mended
            self._limits.fixed_wires.update(ids)

    def _sites(
        self, checked: CheckedDesign, ids: list[str], overloads: Mapping[str, list[Overload]]
    ) -> dict[str, Site]:
        pulls = pulls_by_structure(checked.project, checked.sheets[0], set(ids))
        sites = {}
        for name in ids:
            start = checked.built[name]
            original = self._original.built.get(name, start)
            sites[name] = Site(start, original, pulls[name], overloads[name])
        return sites

    def _search_structures(
        self, queue: TrialQueue, sites: Iterable[Site], failures: Failures
    ) -> dict[str, Edit]:
        searches = {}
        for site in sites:
            search = StructureSearch(queue, site, self._limits, failures, self._original.failures)
            searches[site.start.structure.id] = search

        quick_queue = TrialQueue(queue.checked, is_statics_of_guys, Neighbourhoods.own_reach)
        unfitted = [search.edits_with_unfitted_guys() for search in searches.values()]
        quick_queue.try_all(list(chain(*unfitted)))
        for search in searches.values():
            search.fit_guys(quick_queue)

        edits = queue.run(searches)
        for name, search in searches.items():
            if search.has_mended_all:
                self.unmended.pop(name, None)
            else:
                self.unmended[name] = search.lacking_fields
        return edits

    def _that_harm_the_wires(self, before: CheckedDesign, after: CheckedDesign) -> list[str]:
        """For each new failure of the wires, the structure there that was sunk most, or framed."""
        moved_m = {}
        for name, new in after.built.items():
            old = before.built[name]
            has_moved = new.embedment_m > old.embedment_m or new.poles != old.poles
            if has_moved and self._limits.may_move_wires(name):
                moved_m[name] = new.embedment_m - old.embedment_m
        if not moved_m:
            return []

        ids = []
        for failure in after.wire_failures.new_since(before.wire_failures, after.wire_failures):
            suspects = [name for name in failure.element.structures if name in moved_m]
            if suspects:
                ids.append(max(suspects, key=moved_m.__getitem__))
        return list(dict.fromkeys(ids))


def _has_unknown_wires(route: Route) -> bool:
    """A tension for such a route would be a share of a stand-in's strength, or on guessed spans."""
    doubts = route.doubts
    return doubts is not None and any((doubts.conductor, doubts.assembly, doubts.spans))
