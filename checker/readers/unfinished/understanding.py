"""Takes a file as far towards a design as it will go, and marks whatever is left to settle.

There are three steps. `sheets.py` reads past the cells that are broken. Then each value that is
missing or invalid gets a stand-in, so that the design can be validated. Last, the design is laid
out as `check` would do it, to find the values that contradict each other. Every stand-in has a
mark, and so is never written. If a step cannot be taken, the file's own rows are handed back.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from pathlib import Path
from typing import Any

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.common.document import Document, KeyPath, child
from checker.common.messages import Message
from checker.common.problems import InputError, Problem
from checker.common.source_file import SourceFile
from checker.common.unread import Unread
from checker.common.validation import validate
from checker.design.model import Design
from checker.readers.column_plan import ReadingPlan
from checker.readers.files.worksheet import Worksheet, cell_text
from checker.readers.opening import project_from
from checker.readers.reading import Reading
from checker.readers.tables.fields import TableField
from checker.readers.tables.table_errors import field_at
from checker.readers.unfinished.map_sheets import sheets_of_layers
from checker.readers.unfinished.marks import (
    Mark,
    MarkKind,
    doubt_marks,
    missing_marks,
    name_marks,
)
from checker.readers.unfinished.original_columns import OriginalColumn, original_columns
from checker.readers.unfinished.sheets import (
    BadCell,
    CellAddress,
    SheetKeepingReader,
    column_at,
    stand_ins_for,
)
from checker.readers.unknown_spans import unknown_spans_of, with_unknown_spans_in_doubt

_ANY_NAME = "?"
_FIELDS_THAT_SHAPE_ROUTES = ("route.conductor", "route.assembly", "stop.deflection_deg")
_PROBLEMS_OF_IDS = (Message("design.repeated_id").key, Message("design.unknown_structure").key)
"""A workbook knows things by their ids, so it cannot hold a design that has these problems."""


@dataclass(frozen=True)
class UnfinishedDesign:
    """A design, with a mark on each value that is not yet settled. There may be none."""

    design: Design
    marks: Sequence[Mark] = ()
    """Where two have the same path, the first one counts."""
    columns: Sequence[OriginalColumn] = ()
    unread: Sequence[Unread] = ()
    notes: Sequence[Problem] = ()
    problems: Sequence[Problem] = ()
    """Why `check` refuses the file, if it does."""

    @classmethod
    def of(cls, design: Design) -> "UnfinishedDesign":
        """A design that is already made, marked where it has doubts."""
        return cls(design, doubt_marks(design))


@dataclass(frozen=True)
class UnfinishedRows:
    """The sheets of a file of which no design could be made, and the reasons."""

    sheets: Sequence[Worksheet]
    plan: ReadingPlan
    bad_cells: Sequence[BadCell]
    problems: Sequence[Problem]
    """Every problem, as `check` lists them."""
    cells_of_problems: dict[Problem, CellAddress | None]
    """The problems that are not those of `bad_cells`, each with its cell if it has one."""
    unread: Sequence[Unread]


@dataclass(frozen=True)
class _PathKeepingDocument(Document):
    """A document that remembers the path of each problem that is raised about it."""

    original: Document
    causes: list[tuple[KeyPath, Message]] = field(default_factory=list)

    def problem(self, path: KeyPath, cause: Message) -> Problem:
        problem = self.original.problem(path, cause)
        self.causes.append((path, problem.cause))
        return problem


def understand(
    source: SourceFile, defaults: SourceFile | None = None, libraries: Sequence[Path] = ()
) -> UnfinishedDesign | UnfinishedRows:
    """What was understood of a file. It raises InputError only if there are no rows to hand back.

    That is so when the file cannot be opened, when the fault is in the defaults, and when the file
    is YAML or JSON that no workbook could hold.
    """
    catalog = load_catalog(libraries)
    reader = SheetKeepingReader(source, defaults, libraries, catalog)
    problems = reader.reading.problems
    try:
        if problems:
            return _past_bad_cells(reader, libraries, catalog)
        return _marked_design(reader, libraries, catalog)
    except InputError as error:
        problems = problems or error.problems
    sheets = list(reader.sheets.values())
    if any(problem.place.file == source.name for problem in problems):
        sheets = sheets or sheets_of_layers(source)
        if sheets:
            return _own_rows(reader, sheets, problems)
    raise InputError(problems)


def _marked_design(
    reader: SheetKeepingReader, libraries: Sequence[Path], catalog: Catalog
) -> UnfinishedDesign:
    """The design of a file whose cells could all be read."""
    understood = _validated(reader, catalog)
    reading = reader.reading
    # This comes last, since laying a design out puts stand-ins in the reading's own tree.
    document = _PathKeepingDocument(
        reading.document.tree, reading.document.locate, reading.document
    )
    try:
        project_from(replace(reading, document=document), catalog, libraries)
    except InputError as error:
        codes = {problem.code for problem in error.problems}
        if not codes.isdisjoint(_PROBLEMS_OF_IDS):
            raise
        # The paths in routes that were cut to be laid out are not those of the design.
        were_cut = with_unknown_spans_in_doubt(reading, catalog) is not reading
        marks = list(understood.marks)
        for path, cause in document.causes:
            if cause.key in codes and not (were_cut and path[0] == "routes"):
                marks.append(Mark(path, MarkKind.TO_REVIEW, cause))
        return replace(understood, marks=marks, problems=error.problems)
    return understood


def _validated(reader: SheetKeepingReader, catalog: Catalog) -> UnfinishedDesign:
    """The design as it was read, with the marks that can be found without laying it out."""
    reading = reader.reading
    design, stand_in_marks = _with_stand_ins(reading.document)
    design = design.with_unread(reading.unread)
    catalog = catalog.with_own(design.catalog)
    marks = [
        *doubt_marks(design),
        *stand_in_marks,
        *(_by_its_source(mark, reading) for mark in name_marks(design, catalog)),
        *missing_marks(design, catalog),
    ]
    for span in unknown_spans_of(reading):
        marks += [Mark(path, MarkKind.MISSING, span.cause) for path in span.cells]
    columns = original_columns(reader, design)
    return UnfinishedDesign(design, marks, columns, reading.unread, reading.notes)


def _by_its_source(mark: Mark, reading: Reading) -> Mark:
    """The mark of a name that finds no item. Only one that a table or a map gave is a doubt."""
    if not reading.plan.tables:
        # The author of a YAML design wrote what was meant, and may have it in another library.
        return replace(mark, kind=MarkKind.TO_REVIEW)
    if reading.document.locate(mark.path).file != reading.source.name:
        return replace(mark, kind=MarkKind.MISSING)  # It is the default that does not fit.
    return mark


# Values that are missing or invalid


def _with_stand_ins(original: Document) -> tuple[Design, list[Mark]]:
    """A valid design, and a mark for each value that had to be replaced to make it so."""
    tree = _plain_copy(original.tree)
    marks: dict[KeyPath, Mark] = {}
    problems: list[Problem] = []
    # A validation lists only so many problems, so a large design may take several.
    while True:
        document = _PathKeepingDocument(tree, original.locate, original)
        try:
            return validate(Design, document), list(marks.values())
        except InputError as error:
            problems = problems or list(error.problems)
        known = len(marks)
        for path, cause in document.causes:
            mark = None if path in marks else _replace_value(tree, path, cause)
            if mark is not None:
                marks[path] = mark
        if len(marks) == known:
            raise InputError(problems)


def _replace_value(tree: Any, path: KeyPath, cause: Message) -> Mark | None:
    """Puts a stand-in at a path, and returns its mark. None if the value has no cell of its own."""
    table_field = field_at(path)
    parent = reduce(child, path[:-1], tree)
    if table_field is None or not isinstance(parent, dict) or not _can_be_marked(table_field):
        return None
    value = parent.get(path[-1])
    parent[path[-1]] = _any_value_of(table_field)
    if value is None:
        return Mark(path, MarkKind.MISSING, Message("unfinished.not_given"))
    text = cell_text(value) if isinstance(value, float) else str(value)
    return Mark(path, MarkKind.DOUBTFUL, cause, text)


def _can_be_marked(table_field: TableField) -> bool:
    """An id names its row, a result never stops a check, and the site has no columns to add to."""
    if table_field.scope == "design" or table_field.is_result:
        return False
    if table_field.path[0] in ("id", "doubts"):
        return False
    return table_field.kind in ("number", "text", "choice", "flag")


def _any_value_of(table_field: TableField) -> object:
    if table_field.range is not None:
        return table_field.range.low
    if table_field.choices:
        return table_field.choices[0]
    if table_field.kind == "flag":
        return False
    return _ANY_NAME


def _plain_copy(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain_copy(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain_copy(item) for item in value]
    return value


# Cells that are broken or ambiguous


def _past_bad_cells(
    first: SheetKeepingReader, libraries: Sequence[Path], catalog: Catalog
) -> UnfinishedDesign:
    """The design of a file that was refused for some of its cells. Else it raises InputError."""
    refusal = InputError(first.reading.problems)
    bad_cells = first.bad_cells()
    stand_ins = stand_ins_for(bad_cells, first)
    if not stand_ins:
        raise refusal
    second = SheetKeepingReader(first.source, first.defaults_file, libraries, catalog, stand_ins)
    if second.reading.problems or _fields_read(second.plan) != _fields_read(first.plan):
        raise refusal
    understood = _validated(second, catalog)
    marks = _marks_of_bad_cells(bad_cells, second.reading)
    if marks is None or _shapes_the_routes(bad_cells, first.plan, understood.design):
        raise refusal
    places = {bad.problem.place for bad in bad_cells}
    return replace(
        understood,
        marks=[*marks, *understood.marks],
        notes=[note for note in understood.notes if note.place not in places],
        problems=refusal.problems,
    )


def _fields_read(plan: ReadingPlan) -> list[str]:
    return [column.target for column in plan.columns]


def _marks_of_bad_cells(bad_cells: list[BadCell], reading: Reading) -> list[Mark] | None:
    """A mark on each value that came from a bad cell. None if some cell cannot be followed."""
    by_place = {bad.problem.place: bad for bad in bad_cells}
    followed = set()
    marks = []
    for path in _paths_of_values(reading.document.tree):
        bad = by_place.get(reading.document.locate(path))
        if bad is not None:
            followed.add(bad.problem.place)
            marks.append(Mark(path, MarkKind.DOUBTFUL, bad.problem.cause, bad.text))
    if len(followed) < len(by_place) or not all(field_at(mark.path) for mark in marks):
        return None
    return marks


def _paths_of_values(tree: Any, path: KeyPath = ()) -> Iterator[KeyPath]:
    if isinstance(tree, dict):
        for key, item in tree.items():
            yield from _paths_of_values(item, (*path, key))
    elif isinstance(tree, list):
        for index, item in enumerate(tree):
            yield from _paths_of_values(item, (*path, index))
    elif tree is not None:
        yield path


def _shapes_the_routes(bad_cells: list[BadCell], plan: ReadingPlan, design: Design) -> bool:
    """Whether a stand-in may have cut a route, or turned a branch that follows from its angle."""
    if len(design.routes) < 2:
        return False
    columns = [column_at(plan, bad.address) for bad in bad_cells]
    return any(column and column.field in _FIELDS_THAT_SHAPE_ROUTES for column in columns)


# The file's own rows


def _own_rows(
    reader: SheetKeepingReader, sheets: list[Worksheet], problems: Sequence[Problem]
) -> UnfinishedRows:
    bad_cells = reader.bad_cells()
    seen = {(bad.problem.place, bad.problem.code) for bad in bad_cells}
    cells_of_problems = {}
    for problem in (*reader.problems_apart, *problems):
        place = problem.place
        is_repeated = (place, problem.code) in seen and bool(place.cell or place.line)
        if not is_repeated:
            seen.add((place, problem.code))
            shape = reader.addresses_of_shapes.get(replace(place, element=None))
            cells_of_problems[problem] = reader.address_of(place) or shape
    return UnfinishedRows(
        sheets, reader.plan, bad_cells, problems, cells_of_problems, reader.unread
    )
