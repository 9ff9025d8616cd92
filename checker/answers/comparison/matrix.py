"""Structures, spans and sections by pack, each with the verdict that governs it."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.verdicts.elements import Element
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import blocks_approval, severity_key
from checker.verdicts.status import ReportStatus

_KINDS = ("structure", "span", "section")


@dataclass(frozen=True)
class MatrixCell:
    verdicts: tuple[Verdict, ...]
    """Gravest first. A structure's include those of its guys."""
    blocking: tuple[Verdict, ...]
    governing: Verdict | None
    """None where the pack has no binding verdict on the element, which is not a pass."""

    @property
    def status(self) -> ReportStatus | None:
        if self.blocking:
            return "fail" if self.blocking[0].status == "fail" else "incomplete"
        return "pass" if self.governing else None


@dataclass(frozen=True)
class MatrixRow:
    element: Element
    cells: tuple[MatrixCell, ...]
    """One for each report, in their order."""


def comparison_matrix(reports: Sequence[Report]) -> list[MatrixRow]:
    """The reports are of one design. An element that no pack judges has no row."""
    gathered = [_by_element(report) for report in reports]
    return [
        MatrixRow(
            element, tuple(map(_cell, reports, (found.get(element, []) for found in gathered)))
        )
        for kind in _KINDS
        for element in dict.fromkeys(reports[0].elements.of(kind))
        if any(element in found for found in gathered)
    ]


def _by_element(report: Report) -> dict[Element, list[Verdict]]:
    found: dict[Element, list[Verdict]] = {}
    for verdict in report.verdicts():
        if verdict.kind in ("span", "section"):
            element = Element(verdict.element, verdict.kind, verdict.route, verdict.structures)
        else:
            element = Element(verdict.structures[0], "structure", None, verdict.structures)
        found.setdefault(element, []).append(verdict)
    return found


def _cell(report: Report, verdicts: list[Verdict]) -> MatrixCell:
    rules, ordered = report.pack.definition.rules, tuple(sorted(verdicts, key=severity_key))
    blocking = tuple(
        v for v in ordered if blocks_approval(v.status, advisory=rules[v.rule].advisory)
    )
    passing = (v for v in ordered if v.status == "pass" and not rules[v.rule].advisory)
    return MatrixCell(ordered, blocking, blocking[0] if blocking else next(passing, None))
