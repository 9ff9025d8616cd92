"""Tells a question from a failure.

A designer is told that something fails only when it fails on what the design says. A verdict that
is over its limit, and rests on one of the pack's open `questions`, is a *question*: it is missing
data, and keeps its figures. `checker.sheet.questions` has marked the values that rest on each.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from itertools import chain
from typing import TypeGuard

import numpy as np

from checker.common.problems import quote
from checker.design.model import Design
from checker.network.doubts import doubts_in
from checker.network.table import Flags, Rows
from checker.packs.expression import Node, Operation
from checker.packs.schema import Question
from checker.sheet.assumptions import Assumption
from checker.sheet.column import Column
from checker.sheet.marks import Marks, any_true, marks_where
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import Element
from checker.verdicts.measurement import comparisons_in

Evaluate = Callable[[Node], Column]
"""Gives the value of a formula on the rows that a rule is checked on."""


def with_questions_of_deciding_part(
    sheet: Sheet, holds: Column, check: Node, evaluate: Evaluate, comparison: Rows
) -> Marks:
    """A check's marks. Of parts joined by `and`, only the one that is reported raises questions.

    Otherwise a check of a guy's cable and its anchor could ask for one, with the other's figures.
    `comparison` says which comparison decides each row, as in `Measurement`.
    """
    if not (sheet.questions and _is_conjunction(check)):
        return holds.marks
    questions = sheet.assumptions.questions
    deciding = _marks_of_deciding_part(check, evaluate, comparison)
    return holds.marks.without(questions) | deciding.without(~questions)


def _is_conjunction(check: Node) -> TypeGuard[Operation]:
    return isinstance(check, Operation) and check.operator == "and"


def _marks_of_deciding_part(check: Node, evaluate: Evaluate, comparison: Rows) -> Marks:
    if not _is_conjunction(check):
        return evaluate(check).marks
    left, right = check.operands
    on_the_left = len(comparisons_in(left))
    of_left = _marks_of_deciding_part(left, evaluate, comparison)
    of_right = _marks_of_deciding_part(right, evaluate, comparison - on_the_left)
    return of_left.chosen(comparison < on_the_left, of_right)


def question_marks(sheet: Sheet, rule: str, marks: Marks, would_fail: Flags) -> Marks:
    """A rule's marks, in which a question remains only on the failures that it could answer.

    Those rows also lack the field that it asks for.
    """
    if not sheet.questions:
        return marks
    kept = marks.without(sheet.assumptions.questions)
    for _, question, _, bit in sheet.questions:
        if not question.concerns(rule):
            continue
        is_asked = np.asarray(would_fail & marks.any_of(bit))
        if any_true(is_asked):
            field = Assumption(question.missing, "missing", question.title)
            kept |= marks_where(is_asked, Marks(bit | sheet.assumptions.bit(field)))
    return kept


def rests_on_a_question(sheet: Sheet, rule: str, marks: Marks) -> Flags | np.bool_:
    """For each row of a rule, whether the answer to an open question could change it."""
    bits = 0
    for _, question, _, bit in sheet.questions:
        if question.concerns(rule):
            bits |= bit
    return marks.any_of(bits)


def questions_among(sheet: Sheet, assumption_bits: int) -> tuple[str, ...]:
    """The names of the questions that a verdict rests on, in the pack's order."""
    return tuple(question.name for question in sheet.questions if assumption_bits & question.bit)


class UnreadTexts:
    """Finds the text of the user's file that a question is about."""

    def __init__(self, design: Design) -> None:
        self._design = design

    def behind(self, question: Question, element: Element) -> str:
        """The unread text behind a question: its own element's, or else the first of its kind."""
        texts = self._texts_by_field.get(question.missing, {})
        for owner in chain(element.structures, [element.route], texts):
            if owner in texts:
                return quote(texts[owner])
        return ""

    @cached_property
    def _texts_by_field(self) -> dict[str, dict[str | None, str]]:
        """The text of each doubt, by its field and then by its structure or its route."""
        texts: dict[str, dict[str | None, str]] = defaultdict(dict)
        for doubt in doubts_in(self._design):
            texts[doubt.field][doubt.element] = doubt.text
        return texts
