"""What sizing proposes: the changes, the failures that each one mends, and what is left.

`Sizing.to_json` is what `apoyo size --format json` and the API return. The terminal and the desk
print from that JSON.
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from checker.answers.sizing.changes import Change, changes_between
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failure, element_of, outright
from checker.common.language import Language
from checker.common.messages import Message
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
    after: CheckedDesign
    lacking_fields: dict[str, set[str]]
    """For each structure's id, the missing fields that kept a change from being verified."""
    around: Collection[str] | None
    """The structures that the search was confined to, if it was."""
    _mended_verdicts: dict[tuple[int, str], _VerdictsOfRule] = field(default_factory=dict)
    """The mended design's verdicts by pack and rule, read as they are needed."""

    @property
    def design(self) -> Design:
        """The mended design. It names the input that was not read, so that a check still asks."""
        return self.after.design.with_unread(self.after.project.unread)

    @property
    def status(self) -> ReportStatus:
        """The status of the mended design."""
        return self.after.result.status

    @cached_property
    def changes(self) -> list[Change]:
        """What the designer must change to get the mended design."""
        embedment_m = self.after.failures.embedment_m
        return list(changes_between(self.before.design, self.design, embedment_m))

    def to_json(self, language: Language) -> Json:
        """The proposal in the format that docs/sizing.md describes."""
        project = self.before.project
        return {
            "format": 1,
            "design": {"name": project.name, "sha256": project.sha256},
            "status": self.status,
            "packs": self._packs_json(),
            "changes": [self._change_json(change, language) for change in self.changes],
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
            for before, report in zip(self.before.statuses, self.after.result.reports, strict=True)
        ]

    def _change_json(self, change: Change, language: Language) -> Json:
        return {
            "kind": change.kind,
            "structure": change.structure,
            "route": change.route,
            "before": change.before,
            "after": change.after,
            "text": change.text(language),
            "mends": [self._failure_json(failure, language) for failure in self._mended_by(change)],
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
        """A structure's changes work together, so each of them lists all that they mend."""
        if change.structure is None:
            return self._mended_by_tension(self._route_named(change.route))
        if change.kind == "structure":
            return self._mended_by_added_pole(change.structure)
        mended = []
        for failure in self._mended_at([change.structure]):
            is_span_raised = change.kind == "pole" and failure.element.kind == "span"
            if is_span_raised or not failure.is_on_wires:
                mended.append(failure)
        return mended

    def _mended_by_added_pole(self, structure_id: str) -> list[Failure]:
        """The failures of the span that the pole divides."""
        neighbourhoods = self.after.neighbourhoods
        ends: set[str] = set()
        for span in neighbourhoods.spans_at[structure_id]:
            ends.update(neighbourhoods.span_ends[span])
        return [
            failure
            for failure in self._mended_at(sorted(ends))
            if failure.is_on_wires and ends.issuperset(failure.element.structures)
        ]

    def _mended_by_tension(self, route: Route) -> list[Failure]:
        """The failures of the route, and of those of its structures that were not changed."""
        changed = {change.structure for change in self.changes}
        mended = []
        for failure in self._mended_at([stop.structure for stop in route.stops]):
            if failure.is_on_wires:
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
        if failure.is_on_wires:
            route = self._route_named(failure.element.route)
            if route.tensions_dan or any(stop.tensions_dan for stop in route.stops):
                return Message("sizing.tensions_declared")
            return Message("sizing.no_remedy_for_wires")
        fields = self.lacking_fields.get(failure.element.structures[0])
        if fields:
            return Message("sizing.cannot_verify", fields=fields_in_words(sorted(fields)))
        return Message("sizing.no_remedy_for_structure")

    def _route_named(self, route_id: str | None) -> Route:
        return next(route for route in self.after.design.routes if route.id == route_id)
