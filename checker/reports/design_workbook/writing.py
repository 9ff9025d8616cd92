"""Writes a design's workbook: headers with their notes, drop-down lists, and text kept as text.

What goes in the cells comes from `contents.py`.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import xlsxwriter

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.messages import Message
from checker.common.problems import Problem
from checker.design.model import Design
from checker.design.writing import design_tree
from checker.packs.schema import SiteField
from checker.readers.tables.cells.site_and_catalog import (
    CATALOG_HEADERS,
    CATALOG_TITLE,
    KIND_NAMES,
    SITE_HEADERS,
)
from checker.readers.tables.fields import (
    LISTS_TITLE,
    SITE,
    STRUCTURES,
    TableField,
)
from checker.readers.unfinished.understanding import UnfinishedDesign
from checker.reports.design_workbook.cells import (
    Book,
    CellFormat,
    CellValue,
    Instruction,
    WrittenWorkbook,
    XlsxSheet,
    remarks_on_the_original,
)
from checker.reports.design_workbook.contents import (
    NO,
    YES,
    DesignSheet,
    SheetRow,
    WorkbookContents,
    header_of,
)

_SPARE_ROWS = 2000
"""How many empty rows get drop-down lists."""
_VALUE_HEADER = SITE_HEADERS[1]

# The fields that name an item of the catalog, by the last key of their path.
_CATALOG_KINDS: dict[str, Kind] = {
    "pole": "poles",
    "conductor": "conductors",
    "cable": "conductors",
    "assembly": "assemblies",
    "item": "equipment",
}

# The order of the site's rows, by the first key of their path.
_SITE_ORDER = {"name": 0, "site": 1, "crs": 2, "format": 4}
_OTHER_SITE_ROWS = 3

# A field gets a dark header if it is required, or if its name starts with one of these.
_ESSENTIAL_FIELDS = (
    "route.id",
    "structure.id",
    "stop.function",
    "structure.x_m",
    "structure.y_m",
    "structure.ground_m",
    "stop.span_m",
    "stop.deflection_deg",
    "route.voltage_kv",
    "route.conductor",
    "route.assembly",
    "route.stringing",
    "design.site.altitude_m",
    "design.site.area",
    "design.site.wind_region",
    "design.site.soil.layers",
    "design.site.temperature_c",
)

_INSTRUCTIONS = (
    (Message("design_workbook.overview_heading"), Message("design_workbook.overview_help")),
    (Message("design_workbook.site_heading"), Message("design_workbook.site_help")),
    (Message("design_workbook.routes_heading"), Message("design_workbook.routes_help")),
    (Message("design_workbook.structures_heading"), Message("design_workbook.structures_help")),
    (Message("design_workbook.guys_heading"), Message("design_workbook.guys_help")),
    (Message("design_workbook.equipment_heading"), Message("design_workbook.equipment_help")),
    (Message("design_workbook.crossings_heading"), Message("design_workbook.crossings_help")),
    (Message("design_workbook.profile_heading"), Message("design_workbook.profile_help")),
    (Message("design_workbook.loads_heading"), Message("design_workbook.loads_help")),
    (Message("design_workbook.catalog_heading"), Message("design_workbook.catalog_help")),
    (Message("design_workbook.filling_in_heading"), Message("design_workbook.filling_in_help")),
)


def design_workbook(design: Design, catalog: Catalog) -> bytes:
    """A design as an .xlsx file. The catalog fills the drop-down lists."""
    return marked_workbook(UnfinishedDesign.of(design), catalog).content


def marked_workbook(unfinished: UnfinishedDesign, catalog: Catalog) -> WrittenWorkbook:
    """A design as an .xlsx file, with whatever is left to settle marked and explained."""
    design = unfinished.design
    book = Book()
    contents = WorkbookContents(design_tree(design), unfinished.marks, unfinished.columns)
    _WorkbookWriter(book, catalog.with_own(design.catalog)).write(contents, {})
    return book.close([*_how_to_finish(unfinished, book.legend()), *_general_instructions()])


def blank_workbook(catalog: Catalog, pack_fields: Mapping[str, SiteField] | None = None) -> bytes:
    """The workbook to fill in. It also asks for these fields of the site, which packs declare."""
    book = Book()
    _WorkbookWriter(book, catalog).write(WorkbookContents({}), pack_fields or {})
    return book.close(_general_instructions()).content


def _general_instructions() -> list[Instruction]:
    return [Instruction(heading, paragraph) for heading, paragraph in _INSTRUCTIONS]


def _how_to_finish(unfinished: UnfinishedDesign, legend: list[Instruction]) -> list[Instruction]:
    """The rows that explain the marks, and those that repeat what was said of the original."""
    rows = []
    if legend:
        heading = Message("unfinished.to_finish_heading")
        rows = [Instruction(heading, Message("unfinished.to_finish_design")), *legend]
    if unfinished.columns:
        heading = Message("unfinished.original_columns_heading")
        rows.append(Instruction(heading, Message("unfinished.original_columns_help")))
    unread = [Problem(part.place, part.words) for part in unfinished.unread if not part.ignored]
    warnings = [note for note in unfinished.notes if note.severity == "warning"]
    remarks = [
        *remarks_on_the_original(Message("unfinished.problem_heading"), unfinished.problems),
        *remarks_on_the_original(Message("unfinished.unread_heading"), unread),
        *remarks_on_the_original(Message("unfinished.warning_heading"), warnings),
    ]
    if remarks:
        heading = Message("unfinished.remarks_heading")
        rows += [Instruction(heading, Message("unfinished.remarks_help")), *remarks]
    return rows


class _ColumnCells(NamedTuple):
    """Some cells of one column, counted from 0."""

    column: int
    first_row: int
    last_row: int


class _WorkbookWriter:
    """Writes a design's sheets in a workbook, one by one."""

    def __init__(self, book: Book, catalog: Catalog) -> None:
        self._book = book
        self._catalog = catalog
        self._list_columns: dict[tuple[str, ...], int] = {}
        """For each drop-down list, the column of the hidden sheet that holds its choices."""

    def write(self, contents: WorkbookContents, pack_fields: Mapping[str, SiteField]) -> None:
        """Every sheet but that of the instructions."""
        site_sheet = self._add_list_sheet(SITE.title, SITE_HEADERS, widths=(40, 26, 90))
        self._write_site(site_sheet, contents.site())
        self._write_site_for_packs(site_sheet, contents.site_for_packs(), pack_fields)
        for table in contents.tables():
            self._write_table(table)
        self._write_catalog(contents.catalog())
        self._write_hidden_lists()

    def _write_site(self, sheet: XlsxSheet, values: SheetRow) -> None:
        """A row for each field: its name, its value and its note."""
        for row, field in enumerate(sorted(SITE.fields, key=_site_order), start=1):
            value_format = (
                self._book.number_format if field.kind == "number" else self._book.text_format
            )
            sheet.write_string(row, 0, header_of(field), self._header_format(field))
            sheet.write_blank(row, 1, None, value_format)
            if field in values:
                self._book.write(sheet, row, 1, values[field], value_format)
            sheet.write_string(row, 2, field.vocabulary_entry.get("help", ""))
            self._add_drop_down(sheet, _ColumnCells(1, row, row), self._choices_of(field))

    def _write_site_for_packs(
        self, sheet: XlsxSheet, values: Mapping[str, CellValue], fields: Mapping[str, SiteField]
    ) -> None:
        """More rows of the site, for what packs ask for and what the design gives to packs."""
        note = Message("design_workbook.site_field_of_a_pack").es
        for row, key in enumerate({**fields, **values}, start=len(SITE.fields) + 1):
            field = fields.get(key)
            sheet.write_string(row, 0, _pack_field_header(key, field), self._book.light_header)
            sheet.write_string(row, 2, note)
            if key in values:
                self._book.write(sheet, row, 1, values[key])
            if field:
                choices = (YES, NO) if field.kind == "flag" else tuple(field.choices)
                self._add_drop_down(sheet, _ColumnCells(1, row, row), choices)

    def _write_table(self, table: DesignSheet) -> None:
        sheet = self._book.add_sheet(table.kind.title)
        # The header stays in view, and so do the columns that name a row.
        sheet.freeze_panes(1, 2 if table.kind is STRUCTURES else 1)
        sheet.set_row(0, 48)
        for column in range(len(table.columns)):
            self._write_column_header(sheet, table, column)
        column_of = {each: column for column, each in enumerate(table.columns)}
        for row, values in enumerate(table.rows, start=1):
            for each, value in values.items():
                self._book.write(sheet, row, column_of[each], value)

    def _write_column_header(self, sheet: XlsxSheet, table: DesignSheet, column: int) -> None:
        """Sets up a column: its width, its format, its header and note, and its drop-down list."""
        field = table.columns[column]
        if not isinstance(field, TableField) or field.path[0] == "doubts":
            sheet.set_column(column, column, 22, self._book.text_format)
            sheet.write_string(0, column, header_of(field), self._book.grey_header)
            return
        width = 22 if field.path[-1] in _CATALOG_KINDS else 15
        cell_format = None if field.kind == "number" else self._book.text_format
        sheet.set_column(column, column, width, cell_format)
        sheet.write_string(0, column, header_of(field), self._header_format(field))
        if "help" in field.vocabulary_entry and field.scope in (
            table.kind.scope,
            "stop",
            "table",
            "route",
        ):
            sheet.write_comment(
                0, column, field.vocabulary_entry["help"], {"width": 300, "height": 110}
            )
        cells = _ColumnCells(column, 1, len(table.rows) + _SPARE_ROWS)
        self._add_drop_down(sheet, cells, self._choices_of(field))

    def _write_catalog(self, rows: Iterable[tuple[CellValue, ...]]) -> None:
        sheet = self._add_list_sheet(CATALOG_TITLE, CATALOG_HEADERS, widths=(14, 28, 28, 28))
        self._add_drop_down(sheet, _ColumnCells(0, 1, _SPARE_ROWS), tuple(KIND_NAMES.values()))
        for row, values in enumerate(rows, start=1):
            for column, value in enumerate(values):
                self._book.write(sheet, row, column, value)

    def _write_hidden_lists(self) -> None:
        sheet = self._book.add_sheet(LISTS_TITLE)
        sheet.hide()
        for choices, column in self._list_columns.items():
            for row, choice in enumerate(choices):
                sheet.write_string(row, column, choice)

    def _add_list_sheet(
        self, title: str, headers: tuple[str, ...], widths: tuple[int, ...]
    ) -> XlsxSheet:
        """A new sheet of the kind that has one value to a row, with its headers written."""
        sheet = self._book.add_sheet(title)
        sheet.freeze_panes(1, 0)
        for column, (header, width) in enumerate(zip(headers, widths, strict=True)):
            cell_format = (
                self._book.number_format if header == _VALUE_HEADER else self._book.text_format
            )
            sheet.set_column(column, column, width, cell_format)
            sheet.write_string(0, column, header, self._book.dark_header)
        return sheet

    def _header_format(self, field: TableField) -> CellFormat:
        if field.required or field.name.startswith(_ESSENTIAL_FIELDS):
            return self._book.dark_header
        return self._book.light_header

    def _choices_of(self, field: TableField) -> tuple[str, ...]:
        """What a field's drop-down list offers. Most fields have none."""
        if field.choices:
            return tuple(field.spanish_choices.values())
        if field.kind == "flag":
            return (YES, NO)
        if field.kind == "text" and field.path[-1] in _CATALOG_KINDS:
            return tuple(self._catalog.items(_CATALOG_KINDS[field.path[-1]]))
        return ()

    def _add_drop_down(
        self, sheet: XlsxSheet, cells: _ColumnCells, choices: tuple[str, ...]
    ) -> None:
        """A list to pick from that forbids nothing: designers' own notation is understood too."""
        if not choices:
            return
        if choices not in self._list_columns:
            self._list_columns[choices] = len(self._list_columns)
        letter = xlsxwriter.utility.xl_col_to_name(self._list_columns[choices])
        source = f"={LISTS_TITLE}!${letter}$1:${letter}${len(choices)}"
        rule = {"validate": "list", "source": source, "show_error": False}
        sheet.data_validation(cells.first_row, cells.column, cells.last_row, cells.column, rule)


def _site_order(field: TableField) -> int:
    return _SITE_ORDER.get(field.path[0], _OTHER_SITE_ROWS)


def _pack_field_header(key: str, field: SiteField | None) -> str:
    """It ends with the key in brackets, by which the row is read back."""
    if field is None:
        return f"[{key}]"
    if field.unit:
        return f"{field.title.es} ({field.unit}) [{key}]"
    return f"{field.title.es} [{key}]"
