"""One network under one pack: a spreadsheet whose cells are computed when first asked for."""

from collections.abc import Callable, Mapping
from copy import copy
from dataclasses import dataclass, field
from functools import reduce
from operator import or_
from typing import NamedTuple, TypeVar, cast

import numpy as np

from checker.network.network import Network, read_column
from checker.network.table import NO_ROW, Flags, Floats, Rows, Table, follow_link
from checker.packs.expression import Reference, parse
from checker.packs.pack import Pack
from checker.packs.vocabulary import SITE
from checker.sheet.assumptions import AssumptionRegistry
from checker.sheet.column import NO_MARKS, Bits, Column, Grouping, Marks, every, some, spread
from checker.sheet.evaluator import Evaluator
from checker.sheet.lookup import look_up
from checker.sheet.provenance import Provenance

T = TypeVar("T")
# Fetching a column through links again costs time on a small table; keeping it, memory on a large.
_MOST_ROWS_KEPT = 20_000
Adjustments = Mapping[tuple[str, str], Callable[[Floats], Floats]]


@dataclass(frozen=True)
class Methods:
    """What the analysis adds to a network, beyond formulas."""

    tables: Mapping[str, Callable[["Sheet"], Table]] = field(default_factory=dict)
    solvers: Mapping[str, Callable[["Sheet"], Mapping[str, Column]]] = field(default_factory=dict)
    """By `subject.quantity`. One run may give several quantities, under the same kind of key."""

    def __or__(self, other: "Methods") -> "Methods":
        return Methods({**self.tables, **other.tables}, {**self.solvers, **other.solvers})


class _Path(NamedTuple):
    """Where some links lead from each row."""

    target: str
    rows: Rows
    absent: Flags | None
    """The rows that they lead nowhere from, if any; `lacking` names the link that each lacks."""
    lacking: Marks


class Sheet(Evaluator):
    def __init__(
        self, network: Network, pack: Pack, methods: Methods, replaced: Mapping[str, float]
    ) -> None:
        self.network, self.pack, self.words = network, pack, network.words
        self.replaced = replaced
        """The pack's parameters for which the design gives a value of its own."""
        self.ledger = AssumptionRegistry()
        self._methods = methods
        self.provenance = Provenance(pack, self.ledger, self.words, replaced)
        self._tables = dict(network.tables)
        self._columns: dict[tuple[str, str], Column] = {}
        self._groupings: dict[tuple[str, str], Grouping] = {}
        self._paths: dict[tuple[str, tuple[str, ...]], _Path] = {}
        self._fetched: dict[tuple[str, tuple[str, ...], str], Column] = {}
        self._bits: dict[tuple[int, int], Bits] = {}
        self._solved: dict[str, Column] = {}
        self._done: dict[object, object] = {}
        self._adjusted: Adjustments = {}

    def table(self, subject: str) -> Table:
        if subject not in self._tables:
            self._tables[subject] = self._methods.tables[subject](self)
        return self._tables[subject]

    def numbers(self, subject: str, formula: str) -> Floats:
        """A formula's value on every row; NaN where it is unknown."""
        values = self.evaluate(subject, parse(formula)).values
        view = spread(values, self.table(subject).size).view()
        view.flags.writeable = False
        return view

    def flags(self, subject: str, formula: str) -> Flags:
        """True where a condition holds or is unknown, so that a doubt is never left unchecked."""
        return np.asarray(self.numbers(subject, formula) != 0)

    def rows(self, subject: str, *links: str) -> Rows:
        """For every row, the row at the end of the links."""
        return self._path(subject, links).rows if links else np.arange(self.table(subject).size)

    def once(self, work: Callable[["Sheet"], T]) -> T:
        """For work that several solvers and tables share."""
        if work not in self._done:
            self._done[work] = work(self)
        return cast(T, self._done[work])

    def assuming(self, subject: str, name: str, values: Floats) -> "Sheet":
        """A trial copy with one quantity set, for a solver of that same quantity."""
        trial = copy(self)
        trial._tables, trial._solved = dict(self._tables), dict(self._solved)
        trial._groupings, trial._done = dict(self._groupings), dict(self._done)
        trial._bits = dict(self._bits)
        trial._paths, trial._fetched = dict(self._paths), dict(self._fetched)
        trial._columns = self._columns | {(subject, name): Column(values)}
        return trial

    def varied(self, parameters: Mapping[str, float], quantities: Adjustments) -> "Sheet":
        """A fresh sheet with these parameters, whose quantities are adjusted as they are found."""
        other = Sheet(self.network, self.pack, self._methods, {**self.replaced, **parameters})
        other._adjusted = quantities
        return other

    def has_computed(self, subject: str, name: str) -> bool:
        return (subject, name) in self._columns

    def column(self, subject: str, name: str) -> Column:
        if (column := self._columns.get((subject, name))) is None:
            column = self._compute(subject, name)
            marks = self._with_failure(subject, name, column)
            if adjust := self._adjusted.get((subject, name)):
                column = Column(adjust(column.values), column.marks)
            column = self._columns[subject, name] = Column(
                column.values, self._shared(marks.compacted())
            )
        return column

    def _shared(self, marks: Marks) -> Marks:
        """Many columns of a large table rest on the same grounds, which are then kept once."""
        if not any(len(bits) > _MOST_ROWS_KEPT for bits in marks.by_row.values()):
            return marks
        by_row = {}
        for word, bits in marks.by_row.items():
            twin = self._bits.setdefault((len(bits), int(bits.sum())), bits)
            by_row[word] = twin if twin is bits or np.array_equal(twin, bits) else bits
        return Marks(marks.everywhere, by_row)

    def _with_failure(self, subject: str, name: str, column: Column) -> Marks:
        """Marks the rows where this is the first step to have no value, with no data missing."""
        if not some(unknown := np.isnan(column.values)):
            return column.marks
        fails = unknown & ~column.marks.any_of(self.ledger.missing | self.ledger.failed)
        if not some(fails):
            return column.marks
        failure = self.provenance.of_failure(subject, name)
        return column.marks | (failure if every(fails) else failure.only(fails))

    def given(self, subject: str, name: str) -> Floats:
        """A quantity as the design or the catalog has it, before any default."""
        if subject == SITE and (declared := self.pack.definition.site.get(name)):
            return self.words.encode(
                [declared.read(self.table(SITE).records[0].for_packs.get(name))]
            )
        path = self.pack.subjects[subject].quantities[name].field
        if subject in self.network.tables:
            return self.network.values(subject, name, path)
        return read_column(self.table(subject), name, path, self.words)

    def reference(self, subject: str, node: Reference) -> Column:
        links, name = node.links, node.name
        if not links and name in self.pack.subjects[subject].quantities:
            return self.column(subject, name)
        if (column := self._fetched.get((subject, links, name))) is not None:
            return column
        if not links and (parameter := self.pack.definition.parameters.get(name)):
            value = self.replaced.get(name, parameter.value)
            column = Column.constant(value, self.provenance.of_parameter(name))
        else:
            column = self.through(subject, links or (SITE,), lambda at: self.column(at, name))
        if self.table(subject).size <= _MOST_ROWS_KEPT:
            self._fetched[subject, links, name] = column
        return column

    def presence(self, subject: str, function: str, node: Reference) -> Column:
        if function == "has":
            return Column((self.rows(subject, *node.links, node.name) != NO_ROW).astype(float))
        own = node.links or node.name in self.pack.subjects[subject].quantities
        links = node.links if own else (SITE,)
        stated = np.append(
            ~np.isnan(self.given(reduce(self._target, links, subject), node.name)), 0
        )
        return Column(stated[self.rows(subject, *links)].astype(float))

    def cell(self, table: str, keys: list[Column]) -> Column:
        grid = self.pack.definition.tables[table].grid
        values = look_up(grid, [key.values for key in keys], self.words)
        marks = reduce(or_, (key.marks for key in keys), self.provenance.of_table(table))
        blank = np.isnan(values) & ~np.isnan(sum(key.values for key in keys))
        if some(blank):
            lacking = self.provenance.of_blank_cell(table)
            marks |= lacking if every(blank) else lacking.only(blank)
        return Column(values, marks)

    def group(self, subject: str, name: str) -> tuple[str, Grouping]:
        members, *links = self.pack.subjects[subject].groups[name].split(".")
        if (subject, name) not in self._groupings:
            grouping = Grouping(self.rows(members, *links), self.table(subject).size)
            self._groupings[subject, name] = grouping
        return members, self._groupings[subject, name]

    def through(
        self, subject: str, links: tuple[str, ...], read: Callable[[str], Column]
    ) -> Column:
        if not links:
            return read(subject)
        if links[0] == SITE:
            column = self.through(SITE, links[1:], read)
            return Column(column.values.reshape(()), column.marks.compacted())
        path = self._path(subject, links)
        if path.absent is None:
            return read(path.target).take(path.rows)
        nothing = Column.constant(np.nan, path.lacking)
        if every(path.absent):
            return nothing
        return nothing.chosen(path.absent, read(path.target).take(path.rows))

    def _path(self, subject: str, links: tuple[str, ...]) -> _Path:
        if (path := self._paths.get((subject, links))) is None:
            path = self._paths[subject, links] = self._follow(subject, links)
        return path

    def _follow(self, subject: str, links: tuple[str, ...]) -> _Path:
        *earlier, link = links
        before = self._path(subject, tuple(earlier)) if earlier else None
        at, lacking = (before.target, before.lacking) if before else (subject, NO_MARKS)
        if before and before.absent is not None and every(before.absent):
            return before._replace(target=self._target(at, link))
        table = self.table(at)
        rows = np.zeros(table.size, np.intp) if link == SITE else table.links[link]
        rows = follow_link(before.rows, rows) if before else rows
        absent = rows == NO_ROW
        newly = absent if before is None or before.absent is None else absent & ~before.absent
        if some(newly):
            marks = self.provenance.of_absent_link(at, link)
            lacking |= marks if every(newly) else marks.only(newly)
        return _Path(self._target(at, link), rows, absent if some(absent) else None, lacking)

    def _target(self, subject: str, link: str) -> str:
        return SITE if link == SITE else self.pack.subjects[subject].links[link].to

    def _compute(self, subject: str, name: str) -> Column:
        term, table = self.pack.subjects[subject].quantities[name], self.table(subject)
        if table.size == 0:
            return Column(np.empty(0))
        if term.formula is not None:
            column = self.evaluate(subject, parse(term.formula))
            return column.marked(self.provenance.of_formula(subject, name))
        if term.origin == "solver":
            key = f"{subject}.{name}"
            if key not in self._solved:
                self._solved |= self._methods.solvers[key](self)
            used = (self.evaluate(subject, parse(formula)).marks for formula in term.uses)
            solved = self._solved[key].marked(self.provenance.of_formula(subject, name))
            marks = reduce(or_, used, solved.marks)
            return Column(np.where(marks.any_of(self.ledger.missing), np.nan, solved.values), marks)
        if term.origin == "pack":
            return Column.constant(np.nan, self.provenance.of_undefined(subject, name))
        values = self.given(subject, name)
        column = Column(values, self.provenance.of_input(subject, name, table, np.isnan(values)))
        if (default := term.default) is None:
            return column
        return self.filled(column, lambda: self._default(subject, name, default, np.isnan(values)))

    def _default(self, subject: str, name: str, formula: str, absent: Flags) -> Column:
        column = self.evaluate(subject, parse(formula))
        taken = np.unique_counts(spread(column.values, len(absent))[absent]).values
        return column.marked(self.provenance.of_default(subject, name, taken[~np.isnan(taken)]))
