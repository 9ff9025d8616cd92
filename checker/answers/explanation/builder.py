"""Builds the explanation of a verdict: traces its check, then orders and labels the steps."""

import math
from collections import defaultdict
from dataclasses import replace

from checker.answers.explanation.cells import SheetCells
from checker.answers.explanation.pack_settings import PackInputs
from checker.answers.explanation.row_labels import RowLabels
from checker.answers.explanation.selection import position_of, verdicts_of
from checker.answers.explanation.shares import shares_of
from checker.answers.explanation.tracer import Tracer
from checker.answers.explanation.tree import Explanation, Step, StepSource, steps_in_order
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import quote
from checker.network.doubts import is_doubt_field, is_withheld_for, listed_briefly
from checker.packs.expression import Node, Operation, parse
from checker.sheet.assumptions import Assumption
from checker.verdicts.doubt_reach import SLIGHT_CHANGE
from checker.verdicts.doubts import WaitingVerdicts, located_words
from checker.verdicts.measurement import comparisons_in
from checker.verdicts.result import Report, Verdict


def explain(
    report: Report, element: str, rule: str | None = None, hypothesis: str | None = None
) -> list[Explanation]:
    """The explanations of an element's verdicts, the worst first."""
    verdicts = verdicts_of(report, element, rule, hypothesis)
    return [explanation_of(report, verdict) for verdict in verdicts]


def explanation_of(report: Report, verdict: Verdict) -> Explanation:
    """The explanation of one of a report's own verdicts."""
    if is_withheld_for(verdict.missing):
        return _without_calculation(report, verdict)
    traced = _TracedVerdict(report, verdict)
    steps = steps_in_order(traced.check)
    _index_namesakes(steps)
    for step in steps:
        step.about = traced.labels.about(step.rows)
        step.shares = shares_of(step)
    rule = traced.rule
    return Explanation(
        verdict=verdict,
        title=rule.title,
        hypothesis=report.hypothesis_title_of(verdict.hypothesis),
        source=_source_of(report, verdict),
        about=traced.labels.about([(rule.each, traced.row)]),
        case=traced.labels.load_case(rule.each, traced.row),
        check=traced.check,
        steps=tuple(steps),
        assumptions=traced.assumptions(),
        unit_system=report.pack.definition.units,
        unread=_texts_awaited(report, verdict) + _slight_dependence(report, verdict),
    )


def _without_calculation(report: Report, verdict: Verdict) -> Explanation:
    """All that can be said of a verdict that is withheld: the rule, and what it waits for."""
    rule = report.pack.definition.rules[verdict.rule]
    return Explanation(
        verdict=verdict,
        title=rule.title,
        hypothesis=report.hypothesis_title_of(verdict.hypothesis),
        source=_source_of(report, verdict),
        about=None,
        case=None,
        check=None,
        steps=(),
        assumptions=tuple(field for field in report.missing if field.id in verdict.missing),
        unit_system=report.pack.definition.units,
        unread=_texts_awaited(report, verdict),
    )


def _source_of(report: Report, verdict: Verdict) -> StepSource:
    """The rule's note and basis, with the clauses of whatever set this verdict's limit."""
    pack = report.pack
    of_rule = StepSource.of(pack, pack.definition.rules[verdict.rule])
    citations = pack.citations(pack.cited_for(verdict.rule, verdict.limit_from))
    return replace(of_rule, citations=citations)


def _slight_dependence(report: Report, verdict: Verdict) -> tuple[Text, ...]:
    """A warning that some steps of a verdict that is given come from a stand-in, if any do."""
    if not report.doubts:
        return ()
    verdicts = report.by_rule[verdict.rule]
    waiting = WaitingVerdicts(report)
    texts: list[str] = []
    for unread in waiting.texts_bearing_slightly(verdicts, position_of(report, verdict)):
        texts += map(quote, sorted(unread.texts))
    if not texts:
        return ()
    percent = 100 * SLIGHT_CHANGE
    return (Message("doubts.slight_dependence", texts=listed_briefly(texts), percent=percent),)


def _texts_awaited(report: Report, verdict: Verdict) -> tuple[Text, ...]:
    if not any(map(is_doubt_field, verdict.missing)):
        return ()
    verdicts = report.by_rule[verdict.rule]
    awaited = WaitingVerdicts(report).texts_awaited(verdicts, position_of(report, verdict))
    return tuple(map(located_words, awaited))


def pack_inputs_of(report: Report, verdict: Verdict) -> PackInputs:
    """The load case of a verdict, and each parameter, table cell and formula that it used.

    `answers/comparison` compares these between two packs, to say why their verdicts differ.
    """
    traced = _TracedVerdict(report, verdict)
    case = traced.labels.load_case(traced.rule.each, traced.row)
    return PackInputs(case, traced.settings, traced.labels.about)


class _TracedVerdict:
    """A verdict whose check has been traced on the row that governs it."""

    def __init__(self, report: Report, verdict: Verdict) -> None:
        self._report = report
        self._verdict = verdict
        self._cells = report.sheet.once(SheetCells)
        self._columns = report.by_rule[verdict.rule]
        self._position = position_of(report, verdict)

        self.rule = report.pack.definition.rules[verdict.rule]
        self.row = int(self._columns.row[self._position])
        self.labels = RowLabels(self._cells, report, verdict.element)
        tracer = Tracer(self._cells)
        self.check = tracer.trace(self.rule.each, self._deciding_formula(), self.row)
        self.settings = tracer.settings

    def assumptions(self) -> tuple[Assumption, ...]:
        """What the explanation lists under its calculation, in this order.

        1. For an `error`, the steps that had all their data and gave no value.
        2. The fields that the verdict needs and the design lacks.
        3. The defaults, and the figures not read in a primary source, that the verdict rests on.
        """
        report, verdict = self._report, self._verdict
        failures = []
        if verdict.status == "error":
            failures = report.sheet.assumptions.failures(
                self._columns.assumption_bits[self._position]
            )
        missing = [field for field in report.missing if field.id in verdict.missing]
        assumed = [report.assumptions[position] for position in verdict.assumptions]
        return (*failures, *missing, *assumed)

    def _deciding_formula(self) -> Node:
        """The part of the rule that gave the verdict its status."""
        rule, status = self.rule, self._verdict.status
        if status == "not_applicable" and rule.exempt:
            return parse(rule.exempt)
        check = parse(rule.check)
        if status in ("pass", "fail", "warning") or self._columns.is_question[self._position]:
            return comparisons_in(check)[int(self._columns.comparison[self._position])]
        # There is no result. It may be unknown whether the rule applies at all.
        for formula in (rule.when, rule.exempt):
            if formula and math.isnan(self._cells.number(rule.each, parse(formula), self.row)):
                return Operation("undecided", (parse(formula),))
        return check


def _index_namesakes(steps: list[Step]) -> None:
    """Number the steps that would otherwise be written alike: T[1], T[2]."""
    by_name: dict[Text, list[Step]] = defaultdict(list)
    for step in steps:
        by_name[step.name].append(step)
    for namesakes in by_name.values():
        if len(namesakes) > 1:
            for index, step in enumerate(namesakes, 1):
                step.index = index
