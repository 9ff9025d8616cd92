"""Reads single cells of a sheet, which otherwise deals only in whole columns."""

import math

import numpy as np

from checker.answers.explanation.tree import SubjectRow
from checker.answers.explanation.values import Value
from checker.network.table import NO_ROW, Floats, Rows
from checker.packs.expression import Node
from checker.packs.schema import Kind
from checker.packs.vocabulary import SITE
from checker.sheet.assumptions import Assumption
from checker.sheet.column import Column
from checker.sheet.sheet import Sheet


class SheetCells:
    """The cells of one sheet. Each column is fetched once, however many explanations read it.

    A cell is named by a subject, a parsed formula on that subject, and a row.
    """

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._columns: dict[tuple[str, Node], Column] = {}
        self._given: dict[tuple[str, str], Floats] = {}

    def number(self, subject: str, node: Node, row: int) -> float:
        """A cell as the sheet holds it: words and flags are numbers too, and NaN is no value."""
        values = self._column(subject, node).values
        if values.ndim:
            return float(values[row])
        return float(values)  # A column that is the same on every row is held as one value.

    def numbers(self, subject: str, node: Node, rows: Rows) -> Floats:
        """The cells of several rows."""
        values = self._column(subject, node).values
        if values.ndim:
            return values[rows]
        return np.full(len(rows), values)

    def as_value(self, number: float, kind: Kind) -> Value:
        """The number, word or flag that a cell's number stands for."""
        if math.isnan(number):
            return None
        if kind == "word":
            return self.sheet.words.word(number)
        if kind == "flag":
            return bool(number)
        return number

    def assumptions(self, subject: str, node: Node, row: int) -> list[Assumption]:
        """The defaults, assumed figures and missing data on which a cell rests."""
        (bits,) = self._column(subject, node).marks.take(np.array([row])).as_sets(1)
        return self.sheet.assumptions.decode(bits)

    def missing_data(self, subject: str, node: Node, row: int) -> list[Assumption]:
        """The data that a cell needs and that the design does not give."""
        assumptions = self.assumptions(subject, node, row)
        return [assumption for assumption in assumptions if assumption.kind == "missing"]

    def is_given(self, subject: str, name: str, row: int) -> bool:
        """Whether the design itself states a quantity, with no help from a default."""
        if (subject, name) not in self._given:
            self._given[subject, name] = self.sheet.given(subject, name)
        return not math.isnan(self._given[subject, name][row])

    def follow(self, subject: str, row: int, links: tuple[str, ...]) -> SubjectRow:
        """Where a chain of links leads. The row is NO_ROW if one of them leads nowhere."""
        for link in links:
            subject, row = self._follow_one(subject, row, link)
        return subject, row

    def members(self, subject: str, group: str, row: int) -> tuple[str, Rows]:
        """The subject and the rows of one row's group, such as a structure's guys."""
        member_subject, grouping = self.sheet.group(subject, group)
        return member_subject, np.flatnonzero(grouping.owner == row)

    def _follow_one(self, subject: str, row: int, link: str) -> SubjectRow:
        if link == SITE:
            # Every subject has this link, and the site has one row.
            return SITE, NO_ROW if row == NO_ROW else 0
        target = self.sheet.pack.subjects[subject].links[link].to
        if row == NO_ROW:
            return target, NO_ROW
        return target, int(self.sheet.table(subject).links[link][row])

    def _column(self, subject: str, node: Node) -> Column:
        if (subject, node) not in self._columns:
            self._columns[subject, node] = self.sheet.evaluate(subject, node)
        return self._columns[subject, node]
