"""How each structure and span stands after every rule, and the load cases that govern."""

from typing import NamedTuple

import numpy as np

from checker.network.table import Rows
from checker.verdicts.result import Report
from checker.verdicts.status import WORST_FIRST

NO_VERDICT = WORST_FIRST.index("not_applicable")
_MISSING, _WARNING = WORST_FIRST.index("missing_data"), WORST_FIRST.index("warning")


class GoverningCase(NamedTuple):
    structure: int
    hypothesis: str
    case: int
    rule: str
    utilisation: float


def worst_statuses(report: Report, kind: str) -> Rows:
    """Places in GRAVEST_FIRST. A structure answers for its guys, and a span for its section."""
    if kind == "span":
        of_section = _own(report, "section")[report.sheet.rows("span", "section")]
        return np.minimum(_own(report, "span"), of_section)
    status = _own(report, "structure")
    np.minimum.at(status, report.sheet.rows("guy", "structure"), _own(report, "guy"))
    return status


def load_case_rules(report: Report) -> list[str]:
    """The binding rules that weigh a structure's load cases."""
    rules = report.pack.definition.rules
    return [name for name, rule in rules.items() if rule.each == "case" and not rule.advisory]


def governing_cases(report: Report) -> list[GoverningCase]:
    """For each structure and hypothesis, the case behind the highest utilisation."""
    worst: dict[tuple[int, str], GoverningCase] = {}
    for rule in load_case_rules(report):
        found = report.by_rule[rule]
        columns = found.element.tolist(), found.hypothesis, found.row.tolist()
        for structure, name, row, use in zip(*columns, found.utilisation.tolist(), strict=True):
            key = structure, name or ""
            known = worst.get(key)
            if not known or use > known.utilisation or (np.isnan(known.utilisation) and use >= 0):
                worst[key] = GoverningCase(*key, row, rule, use)
    return sorted(worst.values(), key=lambda case: case.structure)


def _own(report: Report, kind: str) -> Rows:
    status = np.full(report.sheet.table(kind).size, NO_VERDICT, np.intp)
    for name, found in report.by_rule.items():
        if found.kind == kind:
            # Advice that lacks data leaves nothing binding unchecked.
            advice = report.pack.definition.rules[name].advisory & (found.status == _MISSING)
            np.minimum.at(status, found.element, np.where(advice, _WARNING, found.status))
    return status
