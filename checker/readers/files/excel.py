"""The part of reading an Excel workbook that .xlsx and .xlsb share.

The calamine library reads the values. But it gives errors, and formulas with no value, as blanks,
and it allocates a sheet's whole rectangle however large. So each sheet is first scanned, by
`xlsx.py` or `xlsb.py`, for its size and its faulty cells.
"""

import io
from collections.abc import Callable
from dataclasses import dataclass, field

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive, XmlWalk
from checker.readers.files.worksheet import (
    Cell,
    CellFault,
    Markup,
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
        """The name in the archive of the part that a link's id stands for."""
        target = self._targets.get(link, "").lstrip("/")
        return target if target.startswith("xl/") else f"xl/{target}"


@dataclass
class SheetScan:
    """What a first pass over a sheet finds: how far its values reach, and its faulty cells."""

    place: Place
    cells_before: int
    """The cells of the workbook's earlier sheets, which count toward the same limit."""
    string_lengths: list[int]
    """The length of each shared string. calamine copies one into every cell that uses it."""
    height: int = 0
    width: int = 0
    letters: int = 0
    faults: dict[tuple[int, int], CellFault] = field(default_factory=dict)
    """By row and column."""
    merges: list[MergedRange] = field(default_factory=list)
    markup: Markup = field(default_factory=Markup)

    def include(self, row: int, column: int) -> None:
        """Grows the sheet to hold this cell, and refuses it if that is past the limits."""
        if row < 0:
            raise ValueError("row 0")
        if row >= self.height or column >= self.width:
            self.height = max(self.height, row + 1)
            self.width = max(self.width, column + 1)
            check_size(self.place, self.height, self.cells_before + self.height * self.width)

    def count_shared_string(self, number: int) -> None:
        self.letters += self.string_lengths[number]


def read_scanned_workbook(
    source: SourceFile,
    archive: Archive,
    string_lengths: list[int],
    scan_sheet: Callable[[str, SheetScan], None],
) -> list[Worksheet]:
    """The workbook's sheets. `scan_sheet` makes the first pass over one, given its name."""
    sheets = []
    cells = letters = 0
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(source.content))
        for metadata in workbook.sheets_metadata:
            if metadata.typ != SheetTypeEnum.WorkSheet:
                continue
            scan = SheetScan(Place(source.name, sheet=metadata.name), cells, string_lengths)
            scan_sheet(metadata.name, scan)
            cells += scan.height * scan.width
            letters += scan.letters
            archive.check_unpacked(letters)

            values = workbook.get_sheet_by_name(metadata.name)
            hidden = metadata.visible != SheetVisibleEnum.Visible
            rows = _rows(values, scan)
            merges = _merges(values, scan)
            sheets.append(
                Worksheet(source.name, metadata.name, rows, merges, hidden, markup=scan.markup)
            )
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine's Rust is not an Exception.
        raise damaged_file_error(source.name, error) from None
    return sheets


def _rows(values: CalamineSheet, scan: SheetScan) -> list[list[Cell]]:
    """calamine's values, with the faults that the scan found in place of its blanks."""
    rows = [list(map(_cell, row)) for row in values.to_python(skip_empty_area=False)]
    while len(rows) < scan.height:
        rows.append([])
    for (row, column), fault in scan.faults.items():
        cells = rows[row]
        cells += [""] * (column + 1 - len(cells))
        cells[column] = fault
    return rows


def _merges(values: CalamineSheet, scan: SheetScan) -> list[MergedRange]:
    """calamine knows the merged cells of an .xlsx, and only the scan those of an .xlsb."""
    if values.merged_cell_ranges:
        return [MergedRange(*first, *last) for first, last in values.merged_cell_ranges]
    return scan.merges


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return float(value)
    return CellFault.date(value)
