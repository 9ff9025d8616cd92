"""Gathers the blocks that a calculation report is made of: headings, paragraphs, tables and so on.

A block is plain data, which `report.html` and `report.typ` both know how to set. Its strings are
printable text and never markup, so nothing that a user wrote can become a command.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.units import shown_unit
from checker.reports.display_units import format_fixed
from checker.reports.outline import DEFAULT_MAX_NAMES, Observation
from checker.reports.tables.table import CellStyle, PlainCell, ReportColumn, ReportTable, one_line
from checker.verdicts.number_format import format_number, format_percent
from checker.verdicts.wording import STATUS_NAMES

Block = dict[str, Any]
"""Its `kind` says what it is, and the method that adds that kind says which keys it has."""

Badge = dict[str, str]
"""A `status`, which picks the colour, and its name as `text`."""

Tone = Literal["plain", "muted", "notice"]

_PageCell = str | Badge

# A column with a cell longer than this holds prose, which may wrap.
_MAX_LETTERS_UNWRAPPED = 26


@dataclass(frozen=True)
class DocumentLimits:
    """How much of a long design a format shows."""

    rows: int
    """Rows of a table."""
    observations: int
    """Elements named, and verdicts listed, under one observation."""
    profiles: int
    poles: int
    curves: int
    calculations: int


@dataclass
class DocumentBuilder:
    """A run of blocks in one language. Most methods add one block to its end."""

    language: Language
    limits: DocumentLimits
    for_print: bool = False
    """Whether the blocks are for the PDF, where nothing can be opened with a click."""
    blocks: list[Block] = field(default_factory=list)

    def add(self, kind: str, **content: object) -> None:
        """Adds a block of any kind that the templates know."""
        self.blocks.append({"kind": kind, **content})

    def heading(self, level: int, text: Text | str, status: str | None = None) -> None:
        """Adds a heading, with a badge if a status is given. Level 1 starts a chapter."""
        badge = self.badge(status) if status else None
        self.add("heading", level=level, text=self.words(text), badge=badge)

    def paragraph(self, text: Text | str | None, tone: Tone = "plain") -> None:
        """Adds a paragraph, unless there is no text."""
        if text:
            self.add("paragraph", text=self.words(text), tone=tone)

    def picture(self, svg: str | None, caption: Text | None = None) -> None:
        """Adds a picture, unless there was nothing to draw."""
        if svg:
            self.add("picture", svg=svg, caption=self.words(caption) if caption else None)

    def observations(
        self,
        observations: Iterable[Observation],
        *,
        max_names: int = DEFAULT_MAX_NAMES,
        with_packs: bool = False,
    ) -> None:
        """Adds a list of observations. `with_packs` also says which packs raise each one."""
        items = []
        for observation in observations:
            pack_ids = observation.packs if with_packs else ()
            authority = observation.authority
            if len(pack_ids) > 1:
                others = Message("report.document.also_under", packs=", ".join(pack_ids[1:]))
                authority += others(self.language)
            items.append(
                {
                    "badge": self.badge(observation.worst.status),
                    "text": self.words(observation.sentence(max_names)),
                    "mend": self.words(observation.mend or ""),
                    "pack": self.words(pack_ids[0]) if pack_ids else "",
                    "authority": self.words(authority),
                }
            )
        self.add("findings", findings=items)

    def table_section(self, level: int, table: ReportTable[Any], *, whole: bool = False) -> None:
        """Adds a table under its title and its note. A `whole` one is never cut short."""
        self.heading(level, table.title)
        if not table.rows:
            self.paragraph(Message("report.document.nothing_to_list"), "muted")
            return
        self.paragraph(table.note, "muted")
        self.table(table, len(table.rows) if whole else None)

    def table(self, table: ReportTable[Any], max_rows: int | None = None) -> None:
        """Adds a table's first rows, and says if there are more. Empty columns are left out."""
        plain_rows = list(table.plain_rows(self.language, max_rows or self.limits.rows))
        headings = table.headings(self.language)
        columns = []
        rows: list[list[_PageCell]] = [[] for _ in plain_rows]
        group_columns = 0
        for place, column in enumerate(table.columns):
            values = [row[place] for row in plain_rows]
            if all(value in (None, "") for value in values):
                continue
            cells = self._page_cells(table, column, values)
            for row, cell in zip(rows, cells, strict=True):
                row.append(cell)
            is_numeric = column.unit is not None
            share = _share_of_width(cells)
            columns.append({"heading": headings[place], "numeric": is_numeric, "share": share})
            if place < table.group_columns:
                group_columns += 1

        _blank_repeated_groups(rows, group_columns)
        self.add("table", columns=columns, rows=rows)
        if len(rows) < len(table.rows):
            cut = Message("report.document.rows_cut", shown=len(rows), total=len(table.rows))
            self.paragraph(cut, "muted")

    def words(self, text: Text | str) -> str:
        """A text as it may stand in a block."""
        if isinstance(text, Text):
            return one_line(text, self.language)
        return printable(text)

    def badge(self, status: str) -> Badge:
        """The badge of a verdict's or a report's status."""
        return {"status": status, "text": STATUS_NAMES[status](self.language)}

    def _page_cells(
        self, table: ReportTable[Any], column: ReportColumn[Any], values: list[PlainCell]
    ) -> list[_PageCell]:
        """One column's values as a page shows them: rounded, or as badges."""
        if column.style is not CellStyle.STATUS:
            return [_format_cell(value, column, table.system) for value in values]
        badges: list[_PageCell] = []
        for row in table.rows[: len(values)]:
            status = column.cell(row)
            badges.append(self.badge(status) if isinstance(status, str) else "")
        return badges


def _format_cell(value: PlainCell, column: ReportColumn[Any], system: str) -> str:
    if value is None:
        return "" if column.unit is None else "—"
    if isinstance(value, str):
        return value
    if column.style is CellStyle.UTILISATION:
        return format_percent(value / 100).removesuffix(" %")
    if column.decimals is None:
        unit, _ = shown_unit(column.unit or "", system)
        return format_number(value, unit, digits=3)
    return format_fixed(value, column.decimals)


def _share_of_width(cells: list[_PageCell]) -> int:
    """A column's claim on the width that the short columns leave over. It is 0 for a short one."""
    lengths = [len(cell) for cell in cells]
    if max(lengths) <= _MAX_LETTERS_UNWRAPPED:
        return 0
    # The power damps the claim, so that one long column does not starve the others.
    typical_length = sum(lengths) / len(lengths) + max(lengths) / 5
    return round(float(typical_length**0.7))


def _blank_repeated_groups(rows: list[list[_PageCell]], group_columns: int) -> None:
    """Leaves the cells that name a group only in the group's first row."""
    group_above = None
    for row in rows:
        group = row[:group_columns]
        if group == group_above:
            row[:group_columns] = [""] * group_columns
        group_above = group
