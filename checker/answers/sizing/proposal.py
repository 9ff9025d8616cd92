"""What sizing found: the changes, what each mends, and what is left."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.answers.sizing.changes import Change, changes_between
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failure, element_of
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.design.model import Design
from checker.verdicts.elements import Element
from checker.verdicts.status import ReportStatus

Json = dict[str, Any]


@dataclass(frozen=True)
class Sizing:
    before: CheckedDesign
    after: CheckedDesign
    """The mended design, checked whole."""
    lacking: dict[str, set[str]]
    """By structure, the fields that kept a change from being verified."""
    around: Collection[str] | None
    """The structures that the search was confined to, if it was."""

    @property
    def design(self) -> Design:
        return self.after.design.noting(self.after.project.unread)

    @property
    def status(self) -> ReportStatus:
        return self.after.result.status

    @cached_property
    def changes(self) -> list[Change]:
        designed = self.before.design
        return list(changes_between(designed, self.design, self.after.standing.embedment_m))

    def to_json(self, language: Language) -> Json:
        project, reports = self.before.project, self.after.result.reports
        unmended = (t for t in self.after.standing.troubles if t.status != "missing_data")
        return {
            "format": 1,
            "design": {"name": project.name, "sha256": project.sha256},
            "status": self.status,
            "packs": [
                {"id": new.pack.id, "version": new.pack.version, "sha256": new.pack.sha256}
                | {"before": old, "after": new.status}
                for old, new in zip(self.before.statuses, reports, strict=True)
            ],
            "changes": [
                change._asdict()
                | {"text": change.text(language)}
                | {"mends": [self._verdict(t, language) for t in self._mended_by(change)]}
                for change in self.changes
            ],
            "remaining": [
                self._verdict(t, language) | {"reason": self._reason(t)(language)} for t in unmended
            ],
            "missing": {g.id: g.title(language) for report in reports for g in report.missing},
            "unread": [u.words(language) for u in project.unread if u.stops_a_pass],
        }

    def _mended_by(self, change: Change) -> list[Failure]:
        """A structure's changes work together, so each lists all that they mend."""
        if change.kind == "structure":
            around = self.after.around
            ends = {
                end for span in around.spans_at[change.structure or ""] for end in around.ends[span]
            }
            return [
                t
                for t in self._mended(sorted(ends))
                if t.on_line and ends >= set(t.element.structures)
            ]
        if change.structure is not None:
            return [
                trouble
                for trouble in self._mended([change.structure])
                if not trouble.on_line or (change.kind == "pole" and trouble.element.kind == "span")
            ]
        route = next(route for route in self.design.routes if route.id == change.route)
        changed = {other.structure for other in self.changes}
        return [
            trouble
            for trouble in self._mended([stop.structure for stop in route.stops])
            if trouble.element.route == route.id
            or not (trouble.on_line or trouble.element.structures[0] in changed)
        ]

    def _mended(self, structures: list[str]) -> list[Failure]:
        failures = (t for t in self.before.standing.touching(structures) if t.status == "fail")
        return [failure for failure in failures if failure not in self.after.standing.troubles]

    def _reason(self, trouble: Failure) -> Text:
        if trouble.status == "error":
            return Message("sizing.unsolved")
        if self.around is not None and set(trouble.element.structures).isdisjoint(self.around):
            return Message("sizing.not_sought")
        if trouble.on_line:
            route = next(r for r in self.design.routes if r.id == trouble.element.route)
            return (
                Message("sizing.declared")
                if any(s.tensions_dan for s in route.stops)
                else Message("sizing.nothing_on_line")
            )
        fields = sorted(self.lacking.get(trouble.element.structures[0], ()))
        return (
            Message("sizing.unverified", fields=", ".join(fields))
            if fields
            else Message("sizing.nothing_on_pole")
        )

    def _verdict(self, trouble: Failure, language: Language) -> Json:
        """The status and utilisation are the mended design's; the rule may no longer apply."""
        pack, element = self.after.result.reports[trouble.pack].pack, trouble.element
        now = self._verdicts(trouble.pack, trouble.rule).get((element, trouble.hypothesis))
        status, utilisation = now or ("not_applicable", None)
        return {
            "pack": pack.id,
            "rule": trouble.rule,
            "title": pack.definition.rules[trouble.rule].title(language),
            "element": element.label,
            "kind": element.kind,
            "route": element.route,
            "structures": list(element.structures),
            "hypothesis": trouble.hypothesis,
            "status": status,
            "utilisation_before": self.before.standing.troubles[trouble].utilisation,
            "utilisation": utilisation,
        }

    def _verdicts(self, pack: int, rule: str) -> "_Verdicts":
        known = self._read[pack, rule]
        if not known:
            for v in self.after.result.reports[pack].verdicts(rule):
                known[element_of(v), v.hypothesis] = v.status, v.utilisation
        return known

    @cached_property
    def _read(self) -> "defaultdict[tuple[int, str], _Verdicts]":
        return defaultdict(dict)


_Verdicts = dict[tuple[Element, str | None], tuple[str, float | None]]
