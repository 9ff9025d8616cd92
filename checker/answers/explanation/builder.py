"""Finds an element's verdicts and works each one out."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import get_args

import numpy as np

from checker.answers.explanation.cells import Cells
from checker.answers.explanation.figures import source_of
from checker.answers.explanation.pack_settings import PackInputs
from checker.answers.explanation.places import Places
from checker.answers.explanation.steps import Explanation, Step
from checker.answers.explanation.tracer import Tracer
from checker.answers.explanation.working import Figure, in_order
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote, suggest
from checker.packs.expression import Node, Operation, parse
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import ElementKind
from checker.verdicts.measurement import comparisons_in
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import severity_key


class _Index:
    """Kept with a report's sheet, so that only its first explanations pay for the whole report."""

    def __init__(self, sheet: Sheet) -> None:
        self.cells = Cells(sheet)
        self.rows: dict[str, list[tuple[str, int]]] = {}
        self.verdicts: dict[str, list[Verdict]] = {}


def verdicts_of(
    report: Report, element: str, rule: str | None = None, hypothesis: str | None = None
) -> list[Verdict]:
    """The element's, gravest first. Raises InputError for a name that does not exist."""
    index = _index(report)
    _require(element, index.rows, Message("explanation.no_element"), report.project.name)
    _require(rule, report.by_rule, Message("explanation.no_rule"), report.pack.id)
    _require(hypothesis, _hypotheses(report), Message("explanation.no_hypothesis"), report.pack.id)
    found = (
        verdict
        for name in ([rule] if rule else report.by_rule)
        for verdict, _ in _verdicts(report, index, name, element)
        if hypothesis in (None, verdict.hypothesis)
    )
    return sorted(found, key=severity_key)


def explain(
    report: Report, element: str, rule: str | None = None, hypothesis: str | None = None
) -> list[Explanation]:
    return [explanation_of(report, one) for one in verdicts_of(report, element, rule, hypothesis)]


def explanation_of(report: Report, verdict: Verdict) -> Explanation:
    """For one of the report's own verdicts."""
    index = _index(report)
    return _explained(report, index.cells, verdict, _place_of(report, index, verdict))


def pack_inputs_of(report: Report, verdict: Verdict) -> PackInputs:
    """For one of the report's own verdicts."""
    index, subject = _index(report), report.pack.definition.rules[verdict.rule].each
    place = _place_of(report, index, verdict)
    row, tracer = int(report.by_rule[verdict.rule].row[place]), Tracer(index.cells)
    tracer.trace(subject, _decisive(report, index.cells, verdict, place), row)
    places = Places(index.cells, report, verdict.element)
    return PackInputs(places.case(subject, row), tracer.figures.settings, places.about)


def _index(report: Report) -> _Index:
    index = report.sheet.once(_Index)
    index.rows = index.rows or _rows_by_label(report)
    return index


def _require(name: str | None, known: Iterable[str], problem: Message, where: str) -> None:
    if name is not None and name not in known:
        raise InputError.at(Place(where), problem.format(name=quote(name)) + suggest(name, known))


def _rows_by_label(report: Report) -> dict[str, list[tuple[str, int]]]:
    """Ids may hold any character, so two elements may share a label."""
    rows: dict[str, list[tuple[str, int]]] = {}
    for kind in get_args(ElementKind):
        for row, element in enumerate(report.elements.of(kind)):
            rows.setdefault(element.label, []).append((kind, row))
    return rows


def _hypotheses(report: Report) -> list[str]:
    definition = report.pack.definition
    named = [entry.reported_as or name for name, entry in definition.hypotheses.items()]
    return [
        *named,
        *report.pack.states,
        *(r.reported_as for r in definition.rules.values() if r.reported_as),
    ]


def _verdicts(
    report: Report, index: _Index, rule: str, label: str
) -> Iterator[tuple[Verdict, int]]:
    judged = report.by_rule[rule]
    for kind, row in index.rows[label]:
        if kind == judged.kind:
            for place in np.flatnonzero(judged.element == row).tolist():
                if rule not in index.verdicts:
                    index.verdicts[rule] = list(report.verdicts(rule))
                yield index.verdicts[rule][place], place


def _place_of(report: Report, index: _Index, verdict: Verdict) -> int:
    found = _verdicts(report, index, verdict.rule, verdict.element)
    return next(place for other, place in found if other == verdict)


def _explained(report: Report, cells: Cells, verdict: Verdict, place: int) -> Explanation:
    rule, judged = report.pack.definition.rules[verdict.rule], report.by_rule[verdict.rule]
    row, tracer = int(judged.row[place]), Tracer(cells)
    check = tracer.trace(rule.each, _decisive(report, cells, verdict, place), row)
    figures = in_order(check)
    numbered, places = _numbered(figures), Places(cells, report, verdict.element)
    lacking = [ground for ground in report.missing if ground.id in verdict.missing]
    failed = report.sheet.ledger.failures(judged.grounds[place] * (verdict.status == "error"))
    system = report.pack.definition.units
    return Explanation(
        verdict=verdict,
        title=rule.title,
        hypothesis=report.name_of(verdict.hypothesis),
        source=source_of(report.pack, rule),
        about=places.about([(rule.each, row)]),
        case=places.case(rule.each, row),
        steps={f: Step(f, places.about(f.rows), numbered, system) for f in figures},
        check=check,
        numbered=numbered,
        grounds=(*failed, *lacking, *(report.assumptions[n] for n in verdict.assumptions)),
    )


def _decisive(report: Report, cells: Cells, verdict: Verdict, place: int) -> Node:
    """The part of a rule that gave the verdict its status."""
    rule, judged = report.pack.definition.rules[verdict.rule], report.by_rule[verdict.rule]
    if verdict.status == "not_applicable" and rule.exempt:
        return parse(rule.exempt)
    check = parse(rule.check)
    if verdict.status in ("pass", "fail", "warning"):
        return comparisons_in(check)[int(judged.comparison[place])]
    for condition in map(parse, filter(None, (rule.when, rule.exempt))):
        if math.isnan(cells.number(rule.each, condition, int(judged.row[place]))):
            return Operation("undecided", (condition,))
    return check


def _numbered(figures: list[Figure]) -> dict[Figure, int]:
    """A name that several steps would share is numbered: T[1], T[2]."""
    uses, seen = Counter(figure.name for figure in figures), Counter[Text]()
    numbers = {}
    for figure in (figure for figure in figures if uses[figure.name] > 1):
        seen[figure.name] += 1
        numbers[figure] = seen[figure.name]
    return numbers
