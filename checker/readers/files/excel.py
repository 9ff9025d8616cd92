"""What .xlsx and .xlsb workbooks share.

calamine reads the values, but it gives errors and formulas with no value as blanks, and it
allocates a sheet's whole rectangle. So each sheet is looked over first.
"""

import io
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive, XmlWalk
from checker.readers.files.worksheet import (
    Cell,
    CellFault,
    MergedRange,
    Worksheet,
    check_size,
    damaged_file_error,
)


class Relationships(XmlWalk):
    """Which member of the archive each of the workbook's links leads to."""

    def __init__(self, archive: Archive, part: str) -> None:
        super().__init__(archive.file)
        self._targets: dict[str, str] = {}
        self.walk(archive.read(part))

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "Relationship":
            self._targets[attributes.get("Id", "")] = attributes.get("Target", "")

    def member(self, link: str) -> str:
        target = self._targets.get(link, "").lstrip("/")
        return target if target.startswith("xl/") else f"xl/{target}"


@dataclass
class SheetScan:
    """How far a sheet's values reach, and what calamine would not tell of its cells."""

    place: Place
    cells_before: int
    string_lengths: list[int]
    """Of the shared strings: calamine copies one into every cell that uses it."""
    height: int = 0
    width: int = 0
    letters: int = 0
    faults: dict[tuple[int, int], CellFault] = field(default_factory=dict)
    merges: list[MergedRange] = field(default_factory=list)

    def reach(self, row: int, column: int) -> None:
        if row < 0:
            raise ValueError("row 0")
        if row >= self.height or column >= self.width:
            self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
            check_size(self.place, self.height, self.cells_before + self.height * self.width)

    def use_string(self, number: int) -> None:
        self.letters += self.string_lengths[number]


def read_scanned_workbook(
    source: SourceFile,
    archive: Archive,
    string_lengths: list[int],
    look_over: Callable[[str, SheetScan], None],
) -> list[Worksheet]:
    sheets, cells, letters = [], 0, 0
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(source.content))
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            survey = SheetScan(Place(source.name, sheet=about.name), cells, string_lengths)
            look_over(about.name, survey)
            cells, letters = cells + survey.height * survey.width, letters + survey.letters
            archive.check_unpacked(letters)
            sheet = Worksheet(source.name, about.name, [])
            sheet.hidden = about.visible != SheetVisibleEnum.Visible
            _fill(sheet, workbook.get_sheet_by_name(about.name), survey)
            sheets.append(sheet)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust is not an Exception
        raise damaged_file_error(source.name, error) from None
    return sheets


def _fill(sheet: Worksheet, read: Any, survey: SheetScan) -> None:
    sheet.rows = [[_cell(value) for value in row] for row in read.to_python(skip_empty_area=False)]
    merges = [MergedRange(*first, *last) for first, last in read.merged_cell_ranges or ()]
    sheet.merges = merges or survey.merges
    sheet.rows += [[] for _ in range(survey.height - len(sheet.rows))]
    for (row, column), fault in survey.faults.items():
        cells = sheet.rows[row]
        cells += [""] * (column + 1 - len(cells))
        cells[column] = fault


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).lower()
    return float(value) if isinstance(value, int | float) else CellFault.date(value)
