"""Finds the verdicts that someone asks to have explained, by element, rule and hypothesis."""

from collections.abc import Iterable, Iterator
from typing import get_args

import numpy as np

from checker.answers.explanation.tree import SubjectRow
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote, suggest
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import ElementKind
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import severity_key


def verdicts_of(
    report: Report, element: str, rule: str | None = None, hypothesis: str | None = None
) -> list[Verdict]:
    """An element's verdicts, the worst first. Raises InputError for a name that does not exist."""
    index = _index_of(report)
    design, pack = Place(report.project.name), Place(report.pack.id)
    _require(element, index.rows_by_label, Message("explanation.unknown_element"), design)
    _require(rule, report.by_rule, Message("explanation.unknown_rule"), pack)
    _require(hypothesis, _hypothesis_names(report), Message("explanation.unknown_hypothesis"), pack)

    rules = [rule] if rule else list(report.by_rule)
    verdicts = []
    for name in rules:
        for _, verdict in index.verdicts_on(report, name, element):
            if hypothesis in (None, verdict.hypothesis):
                verdicts.append(verdict)
    return sorted(verdicts, key=severity_key)


def requested_verdicts(
    report: Report, element: str, rule: str | None, hypothesis: str | None
) -> list[Verdict]:
    """The same as `verdicts_of`, but where there is none it raises an InputError that says why."""
    verdicts = verdicts_of(report, element, rule, hypothesis)
    if verdicts:
        return verdicts
    others = set()
    for verdict in verdicts_of(report, element):
        others.add(f"{verdict.rule} {verdict.hypothesis or ''}".strip())
    if others:
        known = ", ".join(sorted(others))
        cause = Message("explanation.no_such_verdict", element=quote(element), known=known)
    else:
        cause = Message("explanation.element_has_no_verdict", element=quote(element))
    raise InputError.at(Place(report.project.name), cause)


def position_of(report: Report, verdict: Verdict) -> int:
    """Where one of a report's own verdicts stands in the columns of `report.by_rule[its rule]`."""
    for position, other in _index_of(report).verdicts_on(report, verdict.rule, verdict.element):
        if other == verdict:
            return position
    raise LookupError(f"not a verdict of this report: {verdict}")


class _VerdictIndex:
    """Finds verdicts by element. It is kept with the sheet, so a report is indexed only once."""

    def __init__(self, _sheet: Sheet) -> None:
        self.rows_by_label: dict[str, list[SubjectRow]] = {}
        """Each element's kind and row. Ids may hold any character, so two may share a label."""
        self._verdicts_by_rule: dict[str, list[Verdict]] = {}

    def index_elements(self, report: Report) -> None:
        rows_by_label: dict[str, list[SubjectRow]] = {}
        for kind in get_args(ElementKind):
            for row, element in enumerate(report.elements.of(kind)):
                rows_by_label.setdefault(element.label, []).append((kind, row))
        self.rows_by_label = rows_by_label

    def verdicts_on(self, report: Report, rule: str, label: str) -> Iterator[tuple[int, Verdict]]:
        """A rule's verdicts on an element, each after its position among all of that rule's."""
        columns = report.by_rule[rule]
        for kind, row in self.rows_by_label[label]:
            if kind != columns.kind:
                continue
            for position in np.flatnonzero(columns.element == row).tolist():
                if rule not in self._verdicts_by_rule:
                    self._verdicts_by_rule[rule] = list(report.verdicts(rule))
                yield position, self._verdicts_by_rule[rule][position]


def _index_of(report: Report) -> _VerdictIndex:
    index = report.sheet.once(_VerdictIndex)
    if not index.rows_by_label:
        index.index_elements(report)
    return index


def _require(name: str | None, known: Iterable[str], refusal: Message, place: Place) -> None:
    """Refuse a name that was given and is not known, and suggest the nearest that are."""
    if name is not None and name not in known:
        raise InputError.at(place, refusal.format(name=quote(name)) + suggest(name, known))


def _hypothesis_names(report: Report) -> list[str]:
    """Every name that a verdict may have as its hypothesis, the weather states' among them."""
    definition = report.pack.definition
    names = [entry.reported_as or name for name, entry in definition.hypotheses.items()]
    names += report.pack.states
    names += [rule.reported_as for rule in definition.rules.values() if rule.reported_as]
    return names
