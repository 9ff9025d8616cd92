"""The worst that a report says of each structure and span, over all of its rules.

Plans and profiles colour their elements by the worst status. Load trees and the drawings of poles
show the load case that governs. Both are worked out here, from the report's arrays.
"""

import math
from typing import NamedTuple

import numpy as np

from checker.network.doubts import is_withheld_for
from checker.network.table import Rows
from checker.verdicts.result import Report, RuleVerdicts
from checker.verdicts.status import WORST_FIRST

NO_VERDICT = WORST_FIRST.index("not_applicable")
"""The status of an element that no rule applies to."""

_MISSING_DATA = WORST_FIRST.index("missing_data")
_WARNING = WORST_FIRST.index("warning")
_PASS = WORST_FIRST.index("pass")


class GoverningCase(NamedTuple):
    """The load case that gives a structure its highest utilisation under one hypothesis."""

    structure: int
    """A row of the sheet's table of structures."""
    hypothesis: str
    case: int
    """A row of the sheet's table of load cases."""
    rule: str
    utilisation: float


def worst_statuses(report: Report, kind: str) -> Rows:
    """The worst status of each "span" or each "structure", as places in WORST_FIRST.

    A span answers for its section too, and a structure for its guys.
    """
    if kind == "span":
        section_of_span = report.sheet.rows("span", "section")
        of_section = _own_worst_statuses(report, "section")[section_of_span]
        return np.minimum(_own_worst_statuses(report, "span"), of_section)
    statuses = _own_worst_statuses(report, "structure")
    structure_of_guy = report.sheet.rows("guy", "structure")
    np.minimum.at(statuses, structure_of_guy, _own_worst_statuses(report, "guy"))
    return statuses


def load_case_rules(report: Report) -> list[str]:
    """The ids of the binding rules that run over a structure's load cases."""
    rules = report.pack.definition.rules
    return [name for name, rule in rules.items() if rule.each == "case" and not rule.advisory]


def governing_cases(report: Report) -> list[GoverningCase]:
    """The governing case of each structure under each hypothesis, in the structures' order."""
    governing: dict[tuple[int, str], GoverningCase] = {}
    for rule in load_case_rules(report):
        verdicts = _without_withheld(report, report.by_rule[rule])
        rows = zip(
            verdicts.element.tolist(),
            verdicts.hypothesis,
            verdicts.row.tolist(),
            verdicts.utilisation.tolist(),
            strict=True,
        )
        for structure, hypothesis, case, utilisation in rows:
            key = (structure, hypothesis or "")
            known = governing.get(key)
            if known is None or _is_higher(utilisation, known.utilisation):
                governing[key] = GoverningCase(*key, case, rule, utilisation)
    return sorted(governing.values(), key=lambda case: case.structure)


def _without_withheld(report: Report, verdicts: RuleVerdicts) -> RuleVerdicts:
    """The loads of a verdict that is withheld for a doubt are those of a stand-in."""
    if not report.doubts:
        return verdicts
    bases = map(report.verdict_bases.__getitem__, verdicts.assumption_bits)
    return verdicts.take(np.flatnonzero([not is_withheld_for(basis.missing) for basis in bases]))


def _is_higher(utilisation: float, known: float) -> bool:
    """Any real utilisation beats one that could not be computed."""
    if math.isnan(known):
        return utilisation >= 0
    return utilisation > known


def _own_worst_statuses(report: Report, kind: str) -> Rows:
    """The worst status of each element of one kind, among the verdicts on that element itself."""
    worst = np.full(report.sheet.table(kind).size, NO_VERDICT, np.intp)
    for rule, verdicts in report.by_rule.items():
        if verdicts.kind != kind:
            continue
        # A doubt about the norm or about our own assumption is no mark against the element.
        statuses = np.where(verdicts.is_general, _PASS, verdicts.status)
        if report.pack.definition.rules[rule].advisory:
            # Advice that lacks data leaves nothing binding unchecked, so it only warns.
            statuses = np.where(statuses == _MISSING_DATA, _WARNING, statuses)
        np.minimum.at(worst, verdicts.element, statuses)
    return worst
