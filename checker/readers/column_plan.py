"""The plan of a reading: what each column of a file is taken for.

It is plain data. `tables/columns` makes it, `tables/cells` reads the cells by it, and the desk
shows it to the user, who may correct it and save it for the next file.
"""

import hashlib
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

ColumnStatus = Literal["read", "harmless", "empty", "ignored", "unread", "blocking"]
"""An `ignored` column was left out by the user. A `blocking` one was not read and may bear on a
verdict, so it stops a pass; an `unread` one only gives a warning."""

ColumnSign = Literal["as_written", "opposite", "negative"]
"""What is done to a column's figures: a layout may count angles to the left, and a header such as
«Longitud W» gives a sign that its figures leave out."""


@dataclass(frozen=True)
class ColumnPlan:
    """What one column is taken for."""

    sheet: str | None
    index: int
    column: str
    """Its letter."""
    header: str
    """Its header, after that of its group if it has one: `Group / Text`."""
    group: str
    key: str
    """What names this column, and no other, under `columns` in the defaults."""
    status: ColumnStatus = "empty"
    field: str | None = None
    """The name of the field that it is read as, such as `stop.span_m`."""
    circuit: str = ""
    """Empty for the main circuit. Else a number, a role or both: `2`, `shield`, `neutral 2`."""
    unit: str = ""
    sign: ColumnSign = "as_written"
    item: str = ""
    """The equipment or the guy cable that a column of counts counts."""
    state: str | None = None
    """The weather state that the header of a designer's result names."""
    sample: str = ""
    """Its first filled cell."""

    @property
    def target(self) -> str:
        """The value that says the same under `columns` in the defaults."""
        if not self.field:
            return "ignore"
        if self.circuit:
            return f"{self.field}@{self.circuit}"
        return self.field


class UnreadCell(NamedTuple):
    """A cell that was not read, and that seems to say something of its own row."""

    row: int
    column: int
    about: str
    """What it seems to give, such as `pole` or `guys`."""
    text: str


@dataclass(frozen=True)
class TablePlan:
    """Where the table of one sheet lies, and what its columns are. Rows are counted from zero."""

    sheet: str | None
    kind: str
    """What a row is: a `structure`, a `span`, a `route`, a `guy` and so on."""
    layout: str | None
    """The name of the known export that it was recognised as."""
    header_row: int
    first_row: int
    columns: tuple[ColumnPlan, ...]
    rows: tuple[int, ...] = field(default=(), compare=False)
    """The rows that hold data, or the title of a new route."""
    titles: dict[int, str] = field(default_factory=dict, compare=False)
    """The titles of new routes, by row."""
    skipped: tuple[int, ...] = field(default=(), compare=False)
    """The rows of other titles, of totals and of notes."""
    is_filtered: bool = False
    """Whether it has a column that the `only` of the defaults names."""
    left_out: frozenset[int] = field(default=frozenset(), compare=False)
    """Those of its `rows` that are then not chosen."""
    unread_cells: tuple[UnreadCell, ...] = field(default=(), compare=False)
    blanks: tuple[str, ...] = ()
    """What else marks a cell as empty, besides a dash and a zero where none can stand."""
    clamped: bool = False
    """Whether the layout says that each span is strung as a section of its own."""
    lowered_m: float | None = None
    """How far each circuit hangs below the one before, if the layout knows."""


@dataclass(frozen=True)
class ReadingPlan:
    """The plans of all the tables of a file. A YAML or JSON design has none."""

    tables: tuple[TablePlan, ...] = ()
    layers: dict[str, str] = field(default_factory=dict)
    """What each layer of a map was taken for."""

    @property
    def columns(self) -> tuple[ColumnPlan, ...]:
        """The columns of all the tables."""
        columns: list[ColumnPlan] = []
        for table in self.tables:
            columns += table.columns
        return tuple(columns)

    @property
    def signature(self) -> str:
        """A short hash that is the same for every file with these headers."""
        headers = sorted({column.header.casefold() for column in self.columns})
        return hashlib.sha256("\n".join(headers).encode(errors="replace")).hexdigest()[:16]

    def saved(self) -> dict[str, str]:
        """The plan as the `columns` of a defaults file.

        Only the columns that were read or ignored are named, since one that is merely empty in this
        file may matter in the next.
        """
        decided = [column for column in self.columns if column.status in ("read", "ignored")]
        return {column.key: column.target for column in decided}
