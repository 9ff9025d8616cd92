"""One network under one pack: a spreadsheet whose columns are computed when first asked for.

Each subject, such as `span` or `guy`, has a table of rows, and each of its quantities is a column.
A column comes from a formula, from a solver, or from the design. Once computed, it is kept.

    sheet.numbers("span", "length_m / 2")
    sheet.numbers("structure", "guys.count()")
"""

from collections.abc import Callable, Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar, cast

import numpy as np

from checker.network.network import Network, read_column
from checker.network.table import NO_ROW, Flags, Floats, Rows, Table, follow_link
from checker.packs.expression import Reference, parse
from checker.packs.pack import Pack
from checker.packs.vocabulary import SITE
from checker.sheet.assumptions import AssumptionRegistry
from checker.sheet.column import Column, Grouping, spread
from checker.sheet.evaluator import Evaluator
from checker.sheet.lookup import look_up
from checker.sheet.marks import NO_MARKS, Bits, Marks, all_true, any_true, marks_where
from checker.sheet.provenance import Provenance
from checker.sheet.questions import OpenQuestion

T = TypeVar("T")

Adjustments = Mapping[tuple[str, str], Callable[[Floats], Floats]]
"""By subject and quantity, a change to make to that column's values."""

# Fetching a column through links again costs time on a small table; keeping it, memory on a large.
MOST_ROWS_KEPT = 20_000


@dataclass(frozen=True)
class Methods:
    """What `checker.analysis` adds to a sheet in Python, since formulas cannot express it."""

    tables: Mapping[str, Callable[["Sheet"], Table]] = field(default_factory=dict)
    """By subject, what builds a table that depends on the pack, such as the load cases."""
    solvers: Mapping[str, Callable[["Sheet"], Mapping[str, Column]]] = field(default_factory=dict)
    """By `subject.quantity`. One run may give several quantities, under the same kind of key."""

    def __or__(self, other: "Methods") -> "Methods":
        return Methods({**self.tables, **other.tables}, {**self.solvers, **other.solvers})


class LinkPath(NamedTuple):
    """For each row of a table, the row reached by a chain of links, such as `stop.structure`."""

    target: str
    """The subject at the end of the chain."""
    rows: Rows
    absent: Flags | None
    """The rows from which the chain leads nowhere, or None if there are none."""
    absent_marks: Marks
    """For each of those rows, the link that it lacks."""


class Sheet(Evaluator):
    """All the quantities of one network under one pack."""

    def __init__(
        self, network: Network, pack: Pack, methods: Methods, replaced: Mapping[str, float]
    ) -> None:
        self.network = network
        self.pack = pack
        self.words = network.words
        self.replaced = replaced
        """The pack's parameters for which the design gives a value of its own."""
        self.assumptions = AssumptionRegistry()
        self.provenance = Provenance(pack, self.assumptions, self.words, replaced)
        self._methods = methods
        self._adjustments: Adjustments = {}
        self.questions: list[OpenQuestion] = []
        """Those of the pack's questions that the design leaves open, once `ask` has found them."""
        self._asked: dict[tuple[str, Reference], Marks] = {}

        # What has been computed so far. `assuming` must copy each of these, and `VariantSheet`
        # must keep it in its own way.
        self._tables = dict(network.tables)
        self._columns: dict[tuple[str, str], Column] = {}
        self._groups: dict[tuple[str, str], tuple[str, Grouping]] = {}
        self._paths: dict[tuple[str, tuple[str, ...]], LinkPath] = {}
        self._fetched: dict[tuple[str, tuple[str, ...], str], Column] = {}
        self._shared_bits: dict[tuple[int, int], Bits] = {}
        self._done_once: dict[object, object] = {}

    # What solvers, rules and reports ask of a sheet.

    def table(self, subject: str) -> Table:
        """The rows of a subject."""
        if subject not in self._tables:
            self._tables[subject] = self._methods.tables[subject](self)
        return self._tables[subject]

    def numbers(self, subject: str, formula: str) -> Floats:
        """A formula's value on every row, as a read-only array. It is NaN where it is unknown."""
        values = self.evaluate(subject, parse(formula)).values
        view = spread(values, self.table(subject).size).view()
        view.flags.writeable = False
        return view

    def flags(self, subject: str, formula: str) -> Flags:
        """True where a condition holds or is unknown, so that a doubt is never left unchecked."""
        return np.asarray(self.numbers(subject, formula) != 0)

    def rows(self, subject: str, *links: str) -> Rows:
        """For every row, the row at the end of the links."""
        if not links:
            return np.arange(self.table(subject).size)
        return self._path(subject, links).rows

    def column(self, subject: str, name: str) -> Column:
        """The values of a quantity, with their marks."""
        column = self._columns.get((subject, name))
        if column is None:
            column = self._new_column(subject, name)
            self._columns[subject, name] = column
        return column

    def has_computed(self, subject: str, name: str) -> bool:
        """Whether anything has asked for this quantity yet."""
        return (subject, name) in self._columns

    def given(self, subject: str, name: str) -> Floats:
        """A quantity as the design or the catalog has it, before any default."""
        if subject == SITE and name in self.pack.definition.site:
            site_field = self.pack.definition.site[name]
            written = self.table(SITE).records[0].for_packs.get(site_field.key or name)
            return self.words.encode([site_field.read(written)])
        field_path = self.pack.term(subject, name).field
        if subject in self.network.tables:
            return self.network.values(subject, name, field_path)
        return read_column(self.table(subject), name, field_path, self.words)

    def once(self, work: Callable[["Sheet"], T]) -> T:
        """The result of `work(sheet)`, kept so that several solvers and tables can share it."""
        if work not in self._done_once:
            self._done_once[work] = work(self)
        return cast(T, self._done_once[work])

    def assuming(self, subject: str, name: str, values: Floats) -> "Sheet":
        """A trial copy with one quantity set, for a solver of that same quantity."""
        trial = copy(self)
        trial._tables = dict(self._tables)
        trial._columns = self._columns | {(subject, name): Column(values)}
        trial._groups = dict(self._groups)
        trial._paths = dict(self._paths)
        trial._fetched = dict(self._fetched)
        trial._shared_bits = dict(self._shared_bits)
        trial._done_once = dict(self._done_once)
        return trial

    def varied(self, parameters: Mapping[str, float], quantities: Adjustments) -> "Sheet":
        """A fresh sheet with these parameters, whose quantities are adjusted as they are found."""
        other = Sheet(self.network, self.pack, self._methods, {**self.replaced, **parameters})
        other._adjustments = {**self._adjustments, **quantities}
        other.ask()
        return other

    def ask(self) -> None:
        """Finds the open questions. It must come before anything is computed on this sheet."""
        # Their conditions read the very names that they mark, so they run on a sheet of their own.
        self._find_questions(Sheet(self.network, self.pack, self._methods, self.replaced))

    def _find_questions(self, unmarked: "Sheet") -> None:
        for name, question in self.pack.definition.questions.items():
            is_open = unmarked.numbers(question.each, question.when) == 1
            if any_true(is_open):
                found = OpenQuestion.registered(name, question, is_open, self.assumptions)
                self.questions.append(found)

    # What the names in a formula stand for. `Evaluator` describes each of these methods.

    def reference(self, subject: str, node: Reference) -> Column:
        links = node.links
        name = node.name
        if not links and name in self.pack.subjects[subject].quantities:
            return self.column(subject, name)
        column = self._fetched.get((subject, links, name))
        if column is None:
            column = self._fetch(subject, links, name)
            if self.table(subject).size <= MOST_ROWS_KEPT:
                self._fetched[subject, links, name] = column
        return column

    def _fetch(self, subject: str, links: tuple[str, ...], name: str) -> Column:
        """A parameter, or a quantity of another table, on the rows of this one."""
        if not links and name in self.pack.definition.parameters:
            return self._parameter(name)
        # Any other name without links is a quantity of the site.
        return self.through(subject, links or (SITE,), lambda at: self.column(at, name))

    def _parameter(self, name: str) -> Column:
        value = self.replaced.get(name, self.pack.definition.parameters[name].value)
        return Column.constant(value, self.provenance.of_parameter(name))

    def presence(self, subject: str, function: str, node: Reference) -> Column:
        if function == "has":
            return Column((self.rows(subject, *node.links, node.name) != NO_ROW).astype(float))
        links = node.links
        if not links and node.name not in self.pack.subjects[subject].quantities:
            links = (SITE,)
        stated = ~np.isnan(self.given(self.pack.subject_at(subject, links), node.name))
        # A link that leads nowhere has the index -1, and so reads this last entry.
        stated = np.append(stated, 0)
        return Column(stated[self.rows(subject, *links)].astype(float))

    def cell(self, table: str, keys: list[Column]) -> Column:
        key_values = [key.values for key in keys]
        values = look_up(self.pack.definition.tables[table].grid, key_values, self.words)
        marks = self.provenance.of_table(table)
        for key in keys:
            marks |= key.marks
        keys_known = ~np.isnan(sum(key_values))
        blank = np.isnan(values) & keys_known
        if any_true(blank):
            marks |= marks_where(blank, self.provenance.of_blank_cell(table))
        return Column(values, marks)

    def group(self, subject: str, name: str) -> tuple[str, Grouping]:
        if (subject, name) not in self._groups:
            self._groups[subject, name] = self._new_group(subject, name)
        return self._groups[subject, name]

    def _new_group(self, subject: str, name: str) -> tuple[str, Grouping]:
        members, *links = self.pack.subjects[subject].groups[name].split(".")
        return members, Grouping(self.rows(members, *links), self.table(subject).size)

    def through(
        self, subject: str, links: tuple[str, ...], read: Callable[[str], Column]
    ) -> Column:
        if not links:
            return read(subject)
        if links[0] == SITE:
            # The site has one row, so its value is a constant for every other table.
            column = self.through(SITE, links[1:], read)
            return Column(column.values.reshape(()), column.marks.compacted())
        path = self._path(subject, links)
        if path.absent is None:
            return read(path.target).take(path.rows)
        unknown = Column.constant(np.nan, path.absent_marks)
        if all_true(path.absent):
            return unknown
        return unknown.chosen(path.absent, read(path.target).take(path.rows))

    def asked_about(self, subject: str, node: Reference) -> Marks:
        if not self.questions:
            return NO_MARKS
        if (subject, node) not in self._asked:
            self._asked[subject, node] = self._question_marks(subject, node)
        return self._asked[subject, node]

    def _question_marks(self, subject: str, node: Reference) -> Marks:
        names = (*node.links, node.name)
        marks = NO_MARKS
        for steps in range(len(names)):
            links = names[:steps]
            reached = self.pack.subject_at(subject, links)
            for question in self.questions:
                if question.is_about(reached, names[steps:]):
                    marks |= question.marks_at(self.rows(subject, *links))
        return marks

    # Following links.

    def _path(self, subject: str, links: tuple[str, ...]) -> LinkPath:
        path = self._paths.get((subject, links))
        if path is None:
            path = self._new_path(subject, links)
            self._paths[subject, links] = path
        return path

    def _new_path(self, subject: str, links: tuple[str, ...]) -> LinkPath:
        if len(links) == 1:
            return self._first_step(subject, links[0])
        return self._next_step(self._path(subject, links[:-1]), links[-1])

    def _first_step(self, subject: str, link: str) -> LinkPath:
        target = self.pack.subject_at(subject, [link])
        rows = self._linked_rows(subject, link)
        absent = rows == NO_ROW
        if not any_true(absent):
            return LinkPath(target, rows, None, NO_MARKS)
        marks = marks_where(absent, self.provenance.of_absent_link(subject, link))
        return LinkPath(target, rows, absent, marks)

    def _next_step(self, path: LinkPath, link: str) -> LinkPath:
        """A path made longer by one link. A row is marked only for the first link that it lacks."""
        target = self.pack.subject_at(path.target, [link])
        if path.absent is not None and all_true(path.absent):
            return path._replace(target=target)
        rows = follow_link(path.rows, self._linked_rows(path.target, link))
        absent = rows == NO_ROW
        if not any_true(absent):
            return LinkPath(target, rows, None, path.absent_marks)
        newly_absent = absent if path.absent is None else absent & ~path.absent
        marks = path.absent_marks
        if any_true(newly_absent):
            marks |= marks_where(newly_absent, self.provenance.of_absent_link(path.target, link))
        return LinkPath(target, rows, absent, marks)

    def _linked_rows(self, subject: str, link: str) -> Rows:
        table = self.table(subject)
        if link == SITE:
            return np.zeros(table.size, np.intp)
        return table.links[link]

    # Computing a column.

    def _new_column(self, subject: str, name: str) -> Column:
        return self._finish(subject, name, self._compute(subject, name))

    def _compute(self, subject: str, name: str) -> Column:
        term = self.pack.subjects[subject].quantities[name]
        if self.table(subject).size == 0:
            return Column(np.empty(0))
        if term.formula is not None:
            column = self.evaluate(subject, parse(term.formula))
            return column.marked(self.provenance.of_formula(subject, name))
        if term.origin == "solver":
            return self._solve(subject, name)
        if term.origin == "pack":
            return Column.constant(np.nan, self.provenance.of_undefined(subject, name))
        return self._read_input(subject, name)

    def _solve(self, subject: str, name: str) -> Column:
        """A solver's result. It rests on all that the solver uses, and is unknown without it."""
        key = f"{subject}.{name}"
        solved = self.once(self._methods.solvers[key])[key]
        marks = solved.marks | self.provenance.of_formula(subject, name)
        for formula in self.pack.term(subject, name).uses:
            marks |= self.evaluate(subject, parse(formula)).marks
        return Column(
            np.where(marks.any_of(self.assumptions.missing), np.nan, solved.values), marks
        )

    def _read_input(self, subject: str, name: str) -> Column:
        """What the design or the catalog gives, with the pack's default where it gives nothing."""
        values = self.given(subject, name)
        absent = np.isnan(values)
        marks = self.provenance.of_input(subject, name, self.table(subject), absent)
        column = Column(values, marks)
        default = self.pack.term(subject, name).default
        if default is None:
            return column
        return self.with_fallback(column, lambda: self._default(subject, name, default, absent))

    def _default(self, subject: str, name: str, formula: str, absent: Flags) -> Column:
        column = self.evaluate(subject, parse(formula))
        taken = np.unique_counts(spread(column.values, len(absent))[absent]).values
        return column.marked(self.provenance.of_default(subject, name, taken[~np.isnan(taken)]))

    def _finish(self, subject: str, name: str, column: Column) -> Column:
        """A computed column as it is kept: its failures marked, and its values adjusted."""
        marks = self._with_failures(subject, name, column)
        adjust = self._adjustments.get((subject, name))
        values = adjust(column.values) if adjust else column.values
        return Column(values, self._sharing_arrays(marks.compacted()))

    def _with_failures(self, subject: str, name: str, column: Column) -> Marks:
        """Marks the rows where this is the first step to have no value, with no data missing."""
        unknown = np.isnan(column.values)
        if not any_true(unknown):
            return column.marks
        failed = unknown & ~column.marks.any_of(self.assumptions.missing | self.assumptions.failed)
        if not any_true(failed):
            return column.marks
        return column.marks | marks_where(failed, self.provenance.of_failure(subject, name))

    def _sharing_arrays(self, marks: Marks) -> Marks:
        """Many columns of a large table have the same marks, whose arrays are then kept once."""
        if not any(len(bits) > MOST_ROWS_KEPT for bits in marks.by_row.values()):
            return marks
        by_row = dict(marks.by_row)
        for block, bits in marks.by_row.items():
            fingerprint = len(bits), int(bits.sum())
            kept = self._shared_bits.setdefault(fingerprint, bits)
            if kept is not bits and np.array_equal(kept, bits):
                by_row[block] = kept
        return Marks(marks.everywhere, by_row)
