"""What sizing proposes: the changes, the failures that each one mends, and what is left.

`Sizing.to_json` is what `apoyo size --format json` and the API return. The terminal and the desk
print from that JSON.
"""

from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any

from checker.answers.sizing.changes import Change, changes_between
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failure, element_of, outright
from checker.answers.sizing.parts import Part, parts_of
from checker.common.language import Language
from checker.common.messages import Message
from checker.design.change_kinds import ChangeKind
from checker.design.model import Design
from checker.design.routes import Route
from checker.network.doubts import fields_in_words
from checker.verdicts.elements import Element
from checker.verdicts.result import Verdict
from checker.verdicts.status import ReportStatus

Json = dict[str, Any]

_VerdictsOfRule = dict[tuple[Element, str | None], Verdict]
"""One rule's verdicts, by element and hypothesis."""


@dataclass(frozen=True)
class Sizing:
    """A design before and after sizing, each checked whole."""

    before: CheckedDesign
    statuses_before: list[ReportStatus]
    after: CheckedDesign
    lacking_fields: dict[str, set[str]]
    """For each structure's id, the missing fields that kept a change from being verified."""
    around: Collection[str] | None
    """The structures that the search was confined to, if it was."""
    without: Collection[ChangeKind]
    """The kinds of change that the user ruled out."""

    @property
    def design(self) -> Design:
        """The mended design, with its place on the map and the names of what was not read."""
        project = self.before.project
        design = self.after.design.with_unread(project.unread)
        return design.model_copy(update={"origin": project.origin})

    @property
    def status(self) -> ReportStatus:
        """The status of the mended design."""
        return self.after.result.status

    @cached_property
    def changes(self) -> list[Change]:
        """What the designer must change to get the mended design."""
        return list(changes_between(self.before, self.after))

    @cached_property
    def cost(self) -> float:
        """The cost of all the changes, as the sum of the rounded costs that are shown."""
        return round(sum(round(change.cost, 2) for change in self.changes), 2)

    @cached_property
    def cost_by_structure(self) -> defaultdict[str | None, float]:
        """The cost of the changes at each structure, by its id."""
        costs: defaultdict[str | None, float] = defaultdict(float)
        for change in self.changes:
            costs[change.structure] += change.cost
        return costs

    def to_json(self, language: Language) -> Json:
        """The proposal in the format that docs/sizing.md describes."""
        project = self.before.project
        # Several changes at one structure list the same failures.
        describe = cache(partial(self._failure_json, language=language))
        return {
            "format": 1,
            "design": {"name": project.name, "sha256": project.sha256},
            "status": self.status,
            "packs": self._packs_json(),
            "cost": self.cost,
            "prices": self._prices_json(language),
            "without": sorted(kind.value for kind in set(self.without)),
            "changes": [self._change_json(change, language, describe) for change in self.changes],
            "remaining": self._remaining_json(language),
            "missing": self._missing_json(language),
            "unread": [unread.words(language) for unread in project.unread if unread.stops_a_pass],
        }

    # The parts of the JSON

    def _packs_json(self) -> list[Json]:
        return [
            {
                "id": report.pack.id,
                "version": report.pack.version,
                "sha256": report.pack.sha256,
                "before": before,
                "after": report.status,
            }
            for before, report in zip(self.statuses_before, self.after.result.reports, strict=True)
        ]

    def _prices_json(self, language: Language) -> Json:
        """A list with a unit of its own has replaced every assumed price."""
        own = self.before.catalog.prices
        unit = own.unit if own else None
        if unit:
            note = Message("sizing.prices_of_library", unit=unit)
        elif own:
            note = Message("sizing.prices_partly_assumed")
        else:
            note = Message("sizing.prices_assumed")
        return {"unit": unit, "assumed": unit is None, "note": note(language)}

    def _change_json(
        self, change: Change, language: Language, describe: Callable[[Failure], Json]
    ) -> Json:
        return {
            "kind": change.kind.value,
            "structure": change.structure,
            "route": change.route,
            "before": change.before,
            "after": change.after,
            "text": change.text(language),
            "cost": round(change.cost, 2),
            "mends": [describe(failure) for failure in self._mended_by(change)],
        }

    def _remaining_json(self, language: Language) -> list[Json]:
        """What still fails or has an error. Missing data has a list of its own."""
        remaining = []
        for failure in self.after.failures:
            if failure.status != "missing_data":
                reason = self._why_unmended(failure)(language)
                remaining.append(self._failure_json(failure, language) | {"reason": reason})
        return remaining

    def _missing_json(self, language: Language) -> dict[str, str]:
        titles = {}
        for report in self.after.result.reports:
            for missing in report.missing:
                titles[missing.id] = missing.title(language)
        return titles

    def _failure_json(self, failure: Failure, language: Language) -> Json:
        """A failure of the original design, with its status and utilisation in the mended one."""
        pack = self.after.packs[failure.pack_index]
        element = failure.element
        now = self._verdict_after(failure)
        return {
            "pack": pack.id,
            "rule": failure.rule,
            "title": pack.definition.rules[failure.rule].title(language),
            "element": element.label,
            "kind": element.kind,
            "route": element.route,
            "structures": list(element.structures),
            "hypothesis": failure.hypothesis,
            "status": now.status if now else "not_applicable",
            "utilisation_before": self.before.failures.verdicts[failure].utilisation,
            "utilisation": now.utilisation if now else None,
        }

    @cached_property
    def _mended_verdicts(self) -> dict[tuple[int, str], _VerdictsOfRule]:
        """The mended design's verdicts by pack and rule, which are added as they are needed."""
        return {}

    def _verdict_after(self, failure: Failure) -> Verdict | None:
        """The same verdict in the mended design. It is None if the rule no longer applies."""
        key = (failure.pack_index, failure.rule)
        if key not in self._mended_verdicts:
            verdicts = self.after.result.reports[failure.pack_index].verdicts(failure.rule)
            self._mended_verdicts[key] = {
                (element_of(verdict), verdict.hypothesis): verdict for verdict in verdicts
            }
        return self._mended_verdicts[key].get((failure.element, failure.hypothesis))

    # Which change mends what

    def _mended_by(self, change: Change) -> list[Failure]:
        """The changes to a structure's support work together, so each lists all that they mend."""
        if change.structure is None:
            return self._mended_by_tension(self._route_named(change.route))
        if change.kind is ChangeKind.STRUCTURE:
            return self._mended_by_added_pole(change.structure)
        mended = []
        for failure in self._mended_by_structure[change.structure]:
            if _may_mend(change, failure):
                mended.append(failure)
        return mended

    @cached_property
    def _mended_by_structure(self) -> dict[str, list[Failure]]:
        """What is mended at each structure that has changed, by its id."""
        changed = {change.structure for change in self.changes if change.structure}
        return {structure_id: self._mended_at([structure_id]) for structure_id in changed}

    def _mended_by_added_pole(self, structure_id: str) -> list[Failure]:
        """The failures of the span that the pole divides."""
        neighbourhoods = self.after.neighbourhoods
        ends: set[str] = set()
        for span in neighbourhoods.spans_at[structure_id]:
            ends.update(neighbourhoods.span_ends[span])
        return [
            failure
            for failure in self._mended_at(sorted(ends))
            if failure.is_on_a_route and ends.issuperset(failure.element.structures)
        ]

    def _mended_by_tension(self, route: Route) -> list[Failure]:
        """The failures of the route, and of those of its structures that were not changed."""
        changed = {change.structure for change in self.changes}
        mended = []
        for failure in self._mended_at([stop.structure for stop in route.stops]):
            if failure.is_on_a_route:
                is_mended_by_it = failure.element.route == route.id
            else:
                is_mended_by_it = failure.element.structures[0] not in changed
            if is_mended_by_it:
                mended.append(failure)
        return mended

    def _mended_at(self, structure_ids: list[str]) -> list[Failure]:
        """What failed at or between these structures, and no longer does."""
        failed = outright(self.before.failures.touching(structure_ids))
        return [failure for failure in failed if failure not in self.after.failures]

    # Why the rest was not mended

    def _why_unmended(self, failure: Failure) -> Message:
        if failure.status == "error":
            return Message("sizing.calculation_failed")
        if self.around is not None and set(failure.element.structures).isdisjoint(self.around):
            return Message("sizing.not_searched")
        if failure.is_on_a_route:
            route = self._route_named(failure.element.route)
            if route.tensions_dan or any(stop.tensions_dan for stop in route.stops):
                return Message("sizing.tensions_declared")
            return self._with_ruled_out(Message("sizing.no_remedy_for_wires"))
        fields = self.lacking_fields.get(failure.element.structures[0])
        if fields:
            return Message("sizing.cannot_verify", fields=fields_in_words(sorted(fields)))
        if Part.ASSEMBLY in parts_of(failure.rule).parts:
            return self._with_ruled_out(Message("sizing.no_remedy_for_assembly"))
        return self._with_ruled_out(Message("sizing.no_remedy_for_structure"))

    def _with_ruled_out(self, reason: Message) -> Message:
        if self.without:
            return reason + Message("sizing.some_ruled_out")
        return reason

    def _route_named(self, route_id: str | None) -> Route:
        return next(route for route in self.after.design.routes if route.id == route_id)


def _may_mend(change: Change, failure: Failure) -> bool:
    """Whether a change to a structure bears on a failure at that structure or beside it."""
    if failure.is_on_a_route:
        moves_wires = change.kind in (ChangeKind.POLE, ChangeKind.ASSEMBLY)
        return moves_wires and failure.element.kind == "span"
    is_of_assembly = Part.ASSEMBLY in parts_of(failure.rule).parts
    return is_of_assembly == (change.kind is ChangeKind.ASSEMBLY)
