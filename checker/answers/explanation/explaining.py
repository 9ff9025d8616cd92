"""Finds an element's verdicts and works each one out."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import get_args

import numpy as np

from checker.answers.explanation.cells import Cells
from checker.answers.explanation.figures import source_of
from checker.answers.explanation.model import Converted, Explanation, Premises, Step
from checker.answers.explanation.notation import in_numbers, in_symbols
from checker.answers.explanation.places import Places
from checker.answers.explanation.tracer import Tracer
from checker.answers.explanation.working import Applied, Figure, Working, in_order, parts
from checker.common.language import Text, verbatim
from checker.common.problems import InputError, Place, quote, suggest
from checker.packs.expression import Node, Operation, parse
from checker.packs.units import shown_unit
from checker.packs.vocabulary import load_vocabulary
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import ElementKind
from checker.verdicts.gravity import gravity
from checker.verdicts.outcome import comparisons
from checker.verdicts.result import Report, Verdict

_NO_ELEMENT = Text("el diseño no tiene el elemento {name}", "the design has no element {name}")
_NO_RULE = Text("el paquete no tiene la regla {name}", "the pack has no rule {name}")
_NO_HYPOTHESIS = Text(
    "el paquete no tiene la hipótesis {name}", "the pack has no hypothesis {name}"
)


class _Index:
    """Kept with a report's sheet, so that only its first explanations pay for the whole report."""

    def __init__(self, sheet: Sheet) -> None:
        self.cells = Cells(sheet)
        self.rows: dict[str, list[tuple[str, int]]] = {}
        self.verdicts: dict[str, list[Verdict]] = {}


def explain(
    report: Report, element: str, rule: str | None = None, hypothesis: str | None = None
) -> list[Explanation]:
    """The element's verdicts, gravest first. Raises InputError for a name that does not exist."""
    index = _index(report)
    _require(element, index.rows, _NO_ELEMENT, report.project.name)
    _require(rule, report.by_rule, _NO_RULE, report.pack.id)
    _require(hypothesis, _hypotheses(report), _NO_HYPOTHESIS, report.pack.id)
    found = [
        _explained(report, index.cells, verdict, place)
        for name in ([rule] if rule else report.by_rule)
        for verdict, place in _verdicts(report, index, name, element)
        if hypothesis in (None, verdict.hypothesis)
    ]
    return sorted(found, key=lambda one: gravity(one.verdict))


def explanation_of(report: Report, verdict: Verdict) -> Explanation:
    """For one of the report's own verdicts."""
    index = _index(report)
    return _explained(report, index.cells, verdict, _place_of(report, index, verdict))


def premises(report: Report, verdict: Verdict) -> Premises:
    """For one of the report's own verdicts."""
    index, subject = _index(report), report.pack.definition.rules[verdict.rule].each
    place = _place_of(report, index, verdict)
    row, tracer = int(report.by_rule[verdict.rule].row[place]), Tracer(index.cells)
    tracer.trace(subject, _decisive(report, index.cells, verdict, place), row)
    places = Places(index.cells, report.elements, verdict.element)
    return Premises(places.case(subject, row), tracer.figures.settings, places.about)


def _index(report: Report) -> _Index:
    index = report.sheet.once(_Index)
    index.rows = index.rows or _rows_by_label(report)
    return index


def _require(name: str | None, known: Iterable[str], problem: Text, where: str) -> None:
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
    findings = report.by_rule[rule]
    for kind, row in index.rows[label]:
        if kind == findings.kind:
            for place in np.flatnonzero(findings.element == row).tolist():
                if rule not in index.verdicts:
                    index.verdicts[rule] = list(report.verdicts(rule))
                yield index.verdicts[rule][place], place


def _place_of(report: Report, index: _Index, verdict: Verdict) -> int:
    found = _verdicts(report, index, verdict.rule, verdict.element)
    return next(place for other, place in found if other == verdict)


def _explained(report: Report, cells: Cells, verdict: Verdict, place: int) -> Explanation:
    rule, findings = report.pack.definition.rules[verdict.rule], report.by_rule[verdict.rule]
    row, tracer = int(findings.row[place]), Tracer(cells)
    check = tracer.trace(rule.each, _decisive(report, cells, verdict, place), row)
    figures = in_order(check)
    symbols, places = _symbols(figures), Places(cells, report.elements, verdict.element)
    lacking = [ground for ground in report.missing if ground.id in verdict.missing]
    return Explanation(
        verdict=verdict,
        title=rule.title,
        source=source_of(report.pack, rule),
        about=places.about([(rule.each, row)]),
        case=places.case(rule.each, row),
        steps=tuple(_step(f, symbols, places, report.pack.definition.units) for f in figures),
        formula=in_symbols(check, symbols),
        numbers=in_numbers(check),
        grounds=(*lacking, *(report.assumptions[n] for n in verdict.assumptions)),
    )


def _decisive(report: Report, cells: Cells, verdict: Verdict, place: int) -> Node:
    """The part of a rule that gave the verdict its status."""
    rule, findings = report.pack.definition.rules[verdict.rule], report.by_rule[verdict.rule]
    if verdict.status == "not_applicable" and rule.exempt:
        return parse(rule.exempt)
    check = parse(rule.check)
    if verdict.status in ("pass", "fail", "warning"):
        return comparisons(check)[int(findings.comparison[place])]
    for condition in map(parse, filter(None, (rule.when, rule.exempt))):
        if math.isnan(cells.number(rule.each, condition, int(findings.row[place]))):
            return Operation("undecided", (condition,))
    return check


def _symbols(figures: list[Figure]) -> dict[Figure, str]:
    """A symbol that several steps would share is numbered: T[1], T[2]."""
    uses, seen = Counter(figure.name for figure in figures), Counter[str]()
    symbols = {}
    for figure in figures:
        seen[name := figure.name] += 1
        symbols[figure] = f"{name}[{seen[name]}]" if uses[name] > 1 else name
    return symbols


def _step(figure: Figure, symbols: dict[Figure, str], places: Places, system: str) -> Step:
    unit, size = shown_unit(figure.unit, system)
    value, working = figure.value, figure.working
    converts = unit != figure.unit and isinstance(value, float) and math.isfinite(value)
    return Step(
        id=figure.id,
        origin=figure.origin,
        symbol=symbols[figure],
        title=figure.title or verbatim(figure.name),
        about=places.about(figure.rows),
        formula=in_symbols(working, symbols) if working else None,
        numbers=in_numbers(working) if working else None,
        value=value,
        unit=figure.unit,
        imperial=Converted(float(value or 0) / size, unit) if converts else None,
        source=figure.source,
        methods=_methods(working) if working else (),
    )


def _methods(working: Working) -> tuple[Text, ...]:
    functions = load_vocabulary().functions
    called = dict.fromkeys(p.operator for p in parts(working) if isinstance(p, Applied))
    return tuple(
        verbatim(f"{name}: ") + functions[name].title
        for name in called
        if name in functions and functions[name].shown
    )
