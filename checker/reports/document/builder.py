"""What a report is made of. Every string here is plain, printable text, never markup."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.units import shown_unit
from checker.reports.display_units import format_fixed
from checker.reports.outline import FindingGroup
from checker.reports.summary import Json, grounds_of
from checker.reports.tables.table import Plain, ReportColumn, ReportTable
from checker.verdicts.number_format import format_number, format_percent
from checker.verdicts.wording import STATUS_NAMES

Block = dict[str, Any]
"""Its `kind`: heading, paragraph, table, findings, picture or working."""
Tone = Literal["plain", "muted", "notice"]

_PROSE_LETTERS = 26


@dataclass(frozen=True)
class DocumentLimits:
    """How much of a long design a format shows."""

    rows: int
    observations: int
    """Elements and verdicts, under one line of findings."""
    profiles: int
    poles: int
    curves: int
    calculations: int


@dataclass
class DocumentBuilder:
    language: Language
    room: DocumentLimits
    blocks: list[Block] = field(default_factory=list)

    def words(self, text: Text | str) -> str:
        if isinstance(text, Text):
            text = text(self.language).strip().replace("\n", " ")
        return printable(text)

    def heading(self, level: int, text: Text | str, status: str | None = None) -> None:
        badge = status and self._badge(status)
        self.add("heading", level=level, text=self.words(text), badge=badge)

    def paragraph(self, text: Text | str | None, tone: Tone = "plain") -> None:
        if text:
            self.add("paragraph", text=self.words(text), tone=tone)

    def picture(self, svg: str | None, caption: Text | None = None) -> None:
        if svg:
            self.add("picture", svg=svg, caption=caption and self.words(caption))

    def section(self, level: int, listing: ReportTable, *, whole: bool = False) -> None:
        self.heading(level, listing.title)
        if listing.rows:
            self.paragraph(listing.note, "muted")
            self.table(listing, len(listing.rows) if whole else None)
        else:
            self.paragraph(Message("report.document.nothing"), "muted")

    def table(self, listing: ReportTable, most: int | None = None) -> None:
        """Columns with nothing in them are left out."""
        rows = list(listing.plain(self.language, most or self.room.rows))
        headings = listing.headings(self.language)
        kept = [n for n in range(len(headings)) if any(row[n] not in (None, "") for row in rows)]
        cells = [
            [self._cell(row[n], listing.columns[n], listing.system) for n in kept] for row in rows
        ]
        columns = []
        for place, n in enumerate(kept):
            lengths = [len(row[place]) for row in cells]
            prose = max(lengths) > _PROSE_LETTERS
            columns.append(
                {
                    "heading": headings[n],
                    "numeric": listing.columns[n].unit is not None,
                    # Prose shares the width that the other columns leave.
                    "share": round((sum(lengths) / len(lengths) + max(lengths) / 5) ** 0.7)
                    if prose
                    else 0,
                }
            )
        naming = sum(n < listing.grouped for n in kept)
        for above, row in reversed(list(pairwise(cells))):
            if row[:naming] == above[:naming]:
                row[:naming] = [""] * naming
        self.add("table", columns=columns, rows=cells)
        if len(rows) < len(listing.rows):
            self.paragraph(
                Message("report.document.cut", shown=len(rows), total=len(listing.rows)), "muted"
            )

    def finding(
        self, fold: FindingGroup, report: Json, packs: Sequence[str] = (), most: int = 6
    ) -> dict[str, Any]:
        """Of several `packs` that raise it, the first is the one whose figures it gives."""
        also = (
            Message("report.document.also", packs=", ".join(packs[1:]))(self.language)
            if packs[1:]
            else ""
        )
        return {
            "badge": self._badge(fold.worst.status),
            "text": self.words(fold.line(self.language, most)),
            "mend": self.words(fold.worst.mend or ""),
            "pack": self.words(packs[0]) if packs else "",
            "grounds": self.words(grounds_of(fold, report, self.language) + also),
        }

    def findings(self, items: Iterable[dict[str, Any]]) -> None:
        self.add("findings", findings=list(items))

    def _cell(self, value: Plain, column: ReportColumn, system: str) -> str | dict[str, str]:
        if value is None:
            return "" if column.unit is None else "—"
        if column.shows == "status":
            named = (s for s, name in STATUS_NAMES.items() if name(self.language) == value)
            return self._badge(next(named))
        if isinstance(value, str):
            return value
        if column.shows == "use":
            return format_percent(value / 100).removesuffix(" %")
        if column.decimals is None:
            return format_number(value, shown_unit(column.unit or "", system)[0], digits=3)
        return format_fixed(value, column.decimals)

    def _badge(self, status: str) -> dict[str, str]:
        return {"status": status, "text": STATUS_NAMES[status](self.language)}

    def add(self, kind: str, **content: object) -> None:
        self.blocks.append({"kind": kind, **content})
