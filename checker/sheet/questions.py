"""Marks the values that rest on something which the design may yet answer.

A pack declares such things under `questions`: the anchor of a guy that is only counted, say, or a
foundation whose column was not read. On the rows where a question is open, each name that it is
`about` carries its mark, and the mark travels through the formulas as any assumption's does. So a
verdict is known to rest on a question only if its own calculation went through one of those names.
"""

from typing import NamedTuple

from checker.network.table import NO_ROW, Flags, Rows
from checker.packs.schema import Question
from checker.sheet.assumptions import Assumption, AssumptionRegistry
from checker.sheet.marks import NO_MARKS, Marks, any_true, marks_where


class OpenQuestion(NamedTuple):
    """One of a pack's questions that a design leaves open somewhere."""

    name: str
    question: Question
    is_open: Flags
    """For each row of the question's subject, whether it is open there."""
    bit: int

    @classmethod
    def registered(
        cls, name: str, question: Question, is_open: Flags, registry: AssumptionRegistry
    ) -> "OpenQuestion":
        """The question, with a bit of its own in a sheet's registry."""
        bit = registry.bit(Assumption(name, "question", question.title))
        return cls(name, question, is_open, bit)

    def is_about(self, subject: str, names: tuple[str, ...]) -> bool:
        """Whether it is about what a subject reaches by these names: links, and then a quantity."""
        if subject != self.question.each:
            return False
        for about in self.question.about:
            start = tuple(about.split("."))
            if names[: len(start)] == start:
                return True
        return False

    def marks_at(self, rows: Rows) -> Marks:
        """Its mark, for each of these rows of its subject on which it is open."""
        is_open = self.is_open[rows] & (rows != NO_ROW)
        if not any_true(is_open):
            return NO_MARKS
        return marks_where(is_open, Marks(self.bit))
