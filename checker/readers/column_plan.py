"""What each column of a file is taken for: plain data, to be shown, edited and saved."""

import hashlib
from dataclasses import dataclass, field
from typing import Literal

ColumnStatus = Literal["read", "harmless", "empty", "ignored", "unread", "blocking"]
"""`ignored` is by the user. `blocking` is unread, and may bear on a verdict."""


@dataclass(frozen=True)
class ColumnPlan:
    sheet: str | None
    index: int
    column: str
    """Its letter."""
    header: str
    """With its group, as in `Group / Text`."""
    group: str
    key: str
    """What names it alone under `columns` in the defaults."""
    status: ColumnStatus = "empty"
    field: str | None = None
    circuit: str = ""
    """Empty for the main one; else a number, `shield` or `neutral`, or both."""
    unit: str = ""
    sign: Literal["as_written", "opposite", "negative"] = "as_written"
    item: str = ""
    """The equipment or the guy cable that a column of counts counts."""
    state: str | None = None
    """The weather state that the header of a designer's result names."""
    sample: str = ""

    @property
    def target(self) -> str:
        """What says the same under `columns` in the defaults."""
        return "@".join(filter(None, (self.field, self.circuit))) if self.field else "ignore"


@dataclass(frozen=True)
class TablePlan:
    sheet: str | None
    kind: str
    """What a row is: a `structure`, a `span`, a `route`, a `guy` and so on."""
    layout: str | None
    header_row: int
    first_row: int
    columns: tuple[ColumnPlan, ...]
    rows: tuple[int, ...] = field(default=(), compare=False)
    """Those that hold data, or the title of a new route."""
    titles: dict[int, str] = field(default_factory=dict, compare=False)
    skipped: tuple[int, ...] = field(default=(), compare=False)
    blanks: tuple[str, ...] = ()
    """What means none, besides a dash, and a zero where none can stand."""
    clamped: bool = False
    lowered_m: float | None = None
    """How far each circuit hangs below the one before, if the layout knows."""


@dataclass(frozen=True)
class ReadingPlan:
    tables: tuple[TablePlan, ...] = ()
    layers: dict[str, str] = field(default_factory=dict)
    """What each layer of a map was taken for."""

    @property
    def columns(self) -> tuple[ColumnPlan, ...]:
        return tuple(column for table in self.tables for column in table.columns)

    @property
    def signature(self) -> str:
        """The same for every file with these headers."""
        headers = sorted({column.header.casefold() for column in self.columns})
        return hashlib.sha256("\n".join(headers).encode(errors="replace")).hexdigest()[:16]

    def saved(self) -> dict[str, str]:
        """The `columns` of a defaults file. What was merely empty here may matter in the next."""
        return {c.key: c.target for c in self.columns if c.status in ("read", "ignored")}
