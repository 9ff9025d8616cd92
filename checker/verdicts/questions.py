"""Tells a question from a failure.

A designer is told that something fails only when it fails on what the design says. A verdict that
is over its limit, and rests on one of the pack's open `questions`, is a *question*: it is missing
data, and keeps its figures. `checker.sheet.questions` has marked the values that rest on each.
"""

from collections import defaultdict
from functools import cached_property
from itertools import chain

import numpy as np

from checker.common.problems import quote
from checker.design.model import Design
from checker.network.doubts import doubts_in
from checker.network.table import Flags
from checker.packs.schema import Question
from checker.sheet.assumptions import Assumption
from checker.sheet.marks import Marks, any_true, marks_where
from checker.sheet.sheet import Sheet
from checker.verdicts.elements import Element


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


def question_among(sheet: Sheet, assumption_bits: int) -> str | None:
    """The name of the first of the pack's questions that a verdict rests on, if there is one."""
    for question in sheet.questions:
        if assumption_bits & question.bit:
            return question.name
    return None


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
