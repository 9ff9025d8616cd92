"""The table that compares packs: a row for each structure, span and section, and a column per pack.

Each cell holds what one pack says of one element, and picks the verdict that governs it.
`apoyo compare` and the desk print this table.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from checker.verdicts.elements import Element
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import blocks_approval, severity_key
from checker.verdicts.status import ReportStatus

_KINDS_OF_ROW = ("structure", "span", "section")


@dataclass(frozen=True)
class MatrixCell:
    """What one pack says of one element."""

    verdicts: tuple[Verdict, ...]
    """All its verdicts, the worst first. A structure's include those of its guys."""
    blocking: tuple[Verdict, ...]
    """Those of them that keep the design from passing."""
    governing: Verdict | None
    """The worst binding verdict. It is None where the pack has none, which is not a pass."""

    @property
    def status(self) -> ReportStatus | None:
        """The element's status under this pack, or None if no verdict governs it."""
        if self.governing is None:
            return None
        if not self.blocking:
            return "pass"
        if self.governing.status == "fail":
            return "fail"
        return "incomplete"


@dataclass(frozen=True)
class MatrixRow:
    """One element under every pack."""

    element: Element
    cells: tuple[MatrixCell, ...]
    """One for each report, in their order."""


def comparison_matrix(reports: Sequence[Report]) -> list[MatrixRow]:
    """The table for some reports of one design. An element that no pack judges has no row."""
    columns = [_cells_by_element(report) for report in reports]
    no_verdict = MatrixCell((), (), None)
    rows = []
    for kind in _KINDS_OF_ROW:
        for element in dict.fromkeys(reports[0].elements.of(kind)):
            cells = tuple(column.get(element, no_verdict) for column in columns)
            if any(cell.verdicts for cell in cells):
                rows.append(MatrixRow(element, cells))
    return rows


def _cells_by_element(report: Report) -> dict[Element, MatrixCell]:
    by_element = defaultdict(list)
    for verdict in report.verdicts():
        by_element[_row_element(verdict)].append(verdict)
    return {element: _cell(report, verdicts) for element, verdicts in by_element.items()}


def _row_element(verdict: Verdict) -> Element:
    """The element in whose row a verdict stands. A guy's verdict stands in its structure's."""
    if verdict.kind in ("span", "section"):
        return Element(verdict.element, verdict.kind, verdict.route, verdict.structures)
    return Element(verdict.structures[0], "structure", None, verdict.structures)


def _cell(report: Report, verdicts: list[Verdict]) -> MatrixCell:
    rules = report.pack.definition.rules
    worst_first = sorted(verdicts, key=severity_key)
    blocking = []
    passing = []
    for verdict in worst_first:
        advisory = rules[verdict.rule].advisory
        if blocks_approval(verdict.status, advisory=advisory):
            blocking.append(verdict)
        elif verdict.status == "pass" and not advisory:
            passing.append(verdict)
    binding = blocking or passing
    return MatrixCell(tuple(worst_first), tuple(blocking), binding[0] if binding else None)
