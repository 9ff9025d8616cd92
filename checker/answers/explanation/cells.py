"""Single cells of a sheet. Each column is fetched once, however many explanations read it."""

import math

import numpy as np

from checker.answers.explanation.values import Value
from checker.network.table import NO_ROW, Floats, Rows
from checker.packs.expression import Node
from checker.packs.schema import Kind
from checker.packs.vocabulary import SITE
from checker.sheet.assumptions import Assumption
from checker.sheet.column import Column
from checker.sheet.sheet import Sheet


class Cells:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._columns: dict[tuple[str, Node], Column] = {}
        self._given: dict[tuple[str, str], Floats] = {}

    def number(self, subject: str, node: Node, row: int) -> float:
        values = self._column(subject, node).values
        return float(values[row] if values.ndim else values)

    def numbers(self, subject: str, node: Node, rows: Rows) -> Floats:
        values = self._column(subject, node).values
        return values[rows] if values.ndim else np.full(len(rows), values)

    def grounds(self, subject: str, node: Node, row: int) -> list[Assumption]:
        (bits,) = self._column(subject, node).marks.take(np.array([row])).as_sets(1)
        return self.sheet.ledger.grounds(bits)

    def lacks_data(self, subject: str, node: Node, row: int) -> bool:
        return any(ground.kind == "missing" for ground in self.grounds(subject, node, row))

    def is_given(self, subject: str, name: str, row: int) -> bool:
        if (subject, name) not in self._given:
            self._given[subject, name] = self.sheet.given(subject, name)
        return not math.isnan(self._given[subject, name][row])

    def typed(self, number: float, kind: Kind) -> Value:
        if math.isnan(number):
            return None
        if kind == "word":
            return self.sheet.words.word(number)
        return bool(number) if kind == "flag" else number

    def follow(self, subject: str, row: int, links: tuple[str, ...]) -> tuple[str, int]:
        """The subject and the row at the end of the links; NOWHERE if one of them leads nowhere."""
        for link in links:
            if row != NO_ROW:
                row = 0 if link == SITE else int(self.sheet.table(subject).links[link][row])
            subject = SITE if link == SITE else self.sheet.pack.subjects[subject].links[link].to
        return subject, row

    def members(self, subject: str, group: str, row: int) -> tuple[str, Rows]:
        members, grouping = self.sheet.group(subject, group)
        return members, np.flatnonzero(grouping.owner == row)

    def _column(self, subject: str, node: Node) -> Column:
        if (subject, node) not in self._columns:
            self._columns[subject, node] = self.sheet.evaluate(subject, node)
        return self._columns[subject, node]
