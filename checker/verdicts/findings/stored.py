"""The findings of a stored result."""

from typing import Any

import numpy as np

from checker.common.language import Language
from checker.network.table import Floats, number_distinct, row_array
from checker.verdicts.elements import Element
from checker.verdicts.findings.causes import by_own_cause, cause_named_after
from checker.verdicts.findings.model import Finding, Findings, in_order
from checker.verdicts.findings.open_verdicts import OpenVerdicts, Traits, is_open, with_status
from checker.verdicts.findings.plain_sentences import PlainWriter, Titles
from checker.verdicts.legend import Json


def stored_findings(report: Json, language: Language) -> Findings:
    """The findings of a report's JSON, whichever release wrote it."""
    if "findings" not in report:
        return _findings_from_stored_verdicts(report, language)
    return Findings(
        blocking=[_read_finding(stored) for stored in report["findings"]],
        advice=[_read_finding(stored) for stored in report["advice"]],
    )


def _read_finding(stored: Json) -> Finding:
    fields: dict[str, Any] = {}
    for name in stored.keys() & Finding._fields:
        value = stored[name]
        fields[name] = tuple(value) if isinstance(value, list) else value
    return Finding(**fields)


def _findings_from_stored_verdicts(report: Json, language: Language) -> Findings:
    """The first release stored no findings, so each rule that does not pass becomes one."""
    open_verdicts = _open_verdicts(report)
    writer = PlainWriter(open_verdicts, Titles.of_json(report), language)
    findings = []
    for verdicts in open_verdicts.of_alike_elements():
        for status in ("fail", "warning"):
            for group in by_own_cause(with_status(verdicts, status)).values():
                words = writer.broken_rule(group.own)
                findings += open_verdicts.findings(group.cause, group.all_places(), words)
        findings += writer.unchecked_findings(verdicts)
    return in_order(findings)


def _open_verdicts(report: Json) -> OpenVerdicts:
    numbers = []
    for number, stored in enumerate(report["verdicts"]):
        if is_open(stored["status"], advisory=report["rules"][stored["rule"]]["advisory"]):
            numbers.append(number)
    verdicts = [report["verdicts"][number] for number in numbers]
    traits = list(map(_traits, verdicts))
    no_sheet_rows = np.zeros(len(verdicts), np.intp)
    return OpenVerdicts(
        distinct_traits=list(dict.fromkeys(traits)),
        traits_index=number_distinct(traits),
        number=row_array(numbers),
        element=list(map(_element, verdicts)),
        element_row=no_sheet_rows,
        subject_row=no_sheet_rows,
        demand=_figures(verdicts, "demand"),
        limit=_figures(verdicts, "limit"),
        utilisation=_figures(verdicts, "utilisation"),
    )


def _traits(verdict: Json) -> Traits:
    return Traits(
        rule=verdict["rule"],
        kind=verdict["kind"],
        status=verdict["status"],
        hypothesis=verdict["hypothesis"],
        unit=verdict["unit"],
        authority=verdict.get("authority"),
        limit_from=verdict.get("limit_from"),
        missing=tuple(verdict["missing"]),
        cause=cause_named_after(verdict["rule"]),
    )


def _element(verdict: Json) -> Element:
    structures = tuple(verdict["structures"])
    return Element(verdict["element"], verdict["kind"], verdict["route"], structures)


def _figures(verdicts: list[Json], key: str) -> Floats:
    """One figure of each verdict. Numpy turns None into NaN."""
    return np.array([verdict[key] for verdict in verdicts], float)
