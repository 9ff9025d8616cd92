"""Writes a design's workbook: headers with their notes, drop-down lists, and text kept as text.

What goes in the cells comes from `contents.py`.
"""

import io
from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any, NamedTuple

import xlsxwriter

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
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
    HELP_TITLE,
    LISTS_TITLE,
    SITE,
    STRUCTURES,
    TableField,
)
from checker.reports.design_workbook.contents import (
    NO,
    YES,
    CellValue,
    DesignSheet,
    SheetRow,
    WorkbookContents,
)

# XlsxWriter's objects, for which it has no types.
_Worksheet = Any
_CellFormat = Any

_SPARE_ROWS = 2000
"""How many empty rows get drop-down lists."""
_LONGEST_CELL = 32_767
_LETTERS_IN_A_LINE = 105
"""In the sheet of instructions, whose rows must be given their height."""
_UNIT_SIGNS = {"deg": "°"}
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
    writer = _WorkbookWriter(catalog.with_own(design.catalog))
    return writer.write(WorkbookContents(design_tree(design)), {})


def blank_workbook(catalog: Catalog, pack_fields: Mapping[str, SiteField] | None = None) -> bytes:
    """The workbook to fill in. It also asks for these fields of the site, which packs declare."""
    return _WorkbookWriter(catalog).write(WorkbookContents({}), pack_fields or {})


class _ExactFloat(float):
    """XlsxWriter prints 16 digits, and a float may need 17 to come back the same."""

    def __format__(self, spec: str) -> str:
        return repr(float(self)).upper().removesuffix(".0")


class _ColumnCells(NamedTuple):
    """Some cells of one column, counted from 0."""

    column: int
    first_row: int
    last_row: int


class _WorkbookWriter:
    """Writes one workbook, sheet by sheet."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._output = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._output, {"in_memory": True})
        # With a fixed date, the same design gives the same bytes.
        self._book.set_properties({"created": datetime(2000, 1, 1)})
        self._list_columns: dict[tuple[str, ...], int] = {}
        """For each drop-down list, the column of the hidden sheet that holds its choices."""

        add_format = self._book.add_format
        header = {"bold": True, "text_wrap": True, "valign": "vcenter", "border": 1}
        self._dark_header = add_format(header | {"bg_color": "#1F3A5F", "font_color": "white"})
        self._light_header = add_format(header | {"bg_color": "#DCE6F1"})
        # Formatted as text, 12/1050 and 1/0 are not turned into dates.
        self._text_format = add_format({"num_format": "@"})
        self._number_format = add_format({"align": "left"})
        self._paragraph_format = add_format({"text_wrap": True, "valign": "vcenter"})

    def write(self, contents: WorkbookContents, pack_fields: Mapping[str, SiteField]) -> bytes:
        """The whole file."""
        self._write_instructions()
        site_sheet = self._add_list_sheet(SITE.title, SITE_HEADERS, widths=(40, 26, 90))
        self._write_site(site_sheet, contents.site())
        self._write_site_for_packs(site_sheet, contents.site_for_packs(), pack_fields)
        for table in contents.tables():
            self._write_table(table)
        self._write_catalog(contents.catalog())
        self._write_hidden_lists()
        self._book.close()
        return self._output.getvalue()

    def _write_instructions(self) -> None:
        sheet = self._book.add_worksheet(HELP_TITLE)
        sheet.set_column(0, 0, 14)
        sheet.set_column(1, 1, 100)
        for row, (heading, paragraph) in enumerate(_INSTRUCTIONS):
            lines = 1 + len(paragraph.es) // _LETTERS_IN_A_LINE
            sheet.set_row(row, 8 + 15 * lines)
            heading_format = self._dark_header if row == 0 else self._light_header
            sheet.write_string(row, 0, heading.es, heading_format)
            sheet.write_string(row, 1, paragraph.es, self._paragraph_format)

    def _write_site(self, sheet: _Worksheet, values: SheetRow) -> None:
        """A row for each field: its name, its value and its note."""
        for row, field in enumerate(sorted(SITE.fields, key=_site_order), start=1):
            value_format = self._number_format if field.kind == "number" else self._text_format
            sheet.write_string(row, 0, _header_of(field), self._header_format(field))
            sheet.write_blank(row, 1, None, value_format)
            if field in values:
                _write_cell(sheet, row, 1, values[field], value_format)
            sheet.write_string(row, 2, field.vocabulary_entry.get("help", ""))
            self._add_drop_down(sheet, _ColumnCells(1, row, row), self._choices_of(field))

    def _write_site_for_packs(
        self, sheet: _Worksheet, values: Mapping[str, CellValue], fields: Mapping[str, SiteField]
    ) -> None:
        """More rows of the site, for what packs ask for and what the design gives to packs."""
        note = Message("design_workbook.site_field_of_a_pack").es
        for row, key in enumerate({**fields, **values}, start=len(SITE.fields) + 1):
            field = fields.get(key)
            sheet.write_string(row, 0, _pack_field_header(key, field), self._light_header)
            sheet.write_string(row, 2, note)
            if key in values:
                _write_cell(sheet, row, 1, values[key])
            if field:
                choices = (YES, NO) if field.kind == "flag" else tuple(field.choices)
                self._add_drop_down(sheet, _ColumnCells(1, row, row), choices)

    def _write_table(self, table: DesignSheet) -> None:
        sheet = self._book.add_worksheet(table.kind.title)
        # The header stays in view, and so do the columns that name a row.
        sheet.freeze_panes(1, 2 if table.kind is STRUCTURES else 1)
        sheet.set_row(0, 48)
        for column in range(len(table.columns)):
            self._write_column_header(sheet, table, column)
        column_of = {field: column for column, field in enumerate(table.columns)}
        for row, values in enumerate(table.rows, start=1):
            for field, value in values.items():
                _write_cell(sheet, row, column_of[field], value)

    def _write_column_header(self, sheet: _Worksheet, table: DesignSheet, column: int) -> None:
        """Sets up a column: its width, its format, its header and note, and its drop-down list."""
        field = table.columns[column]
        width = 22 if field.path[-1] in _CATALOG_KINDS else 15
        cell_format = None if field.kind == "number" else self._text_format
        sheet.set_column(column, column, width, cell_format)
        sheet.write_string(0, column, _header_of(field), self._header_format(field))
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
                _write_cell(sheet, row, column, value)

    def _write_hidden_lists(self) -> None:
        sheet = self._book.add_worksheet(LISTS_TITLE)
        sheet.hide()
        for choices, column in self._list_columns.items():
            for row, choice in enumerate(choices):
                sheet.write_string(row, column, choice)

    def _add_list_sheet(
        self, title: str, headers: tuple[str, ...], widths: tuple[int, ...]
    ) -> _Worksheet:
        """A new sheet of the kind that has one value to a row, with its headers written."""
        sheet = self._book.add_worksheet(title)
        sheet.freeze_panes(1, 0)
        for column, (header, width) in enumerate(zip(headers, widths, strict=True)):
            cell_format = self._number_format if header == _VALUE_HEADER else self._text_format
            sheet.set_column(column, column, width, cell_format)
            sheet.write_string(0, column, header, self._dark_header)
        return sheet

    def _header_format(self, field: TableField) -> _CellFormat:
        if field.required or field.name.startswith(_ESSENTIAL_FIELDS):
            return self._dark_header
        return self._light_header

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
        self, sheet: _Worksheet, cells: _ColumnCells, choices: tuple[str, ...]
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


def _header_of(field: TableField) -> str:
    """A field's Spanish label, with its unit if it has one."""
    if field.vocabulary_entry and field.range and field.range.unit:
        unit = _UNIT_SIGNS.get(field.range.unit, field.range.unit)
        return f"{field.label.es} ({unit})"
    return field.label.es


def _pack_field_header(key: str, field: SiteField | None) -> str:
    """It ends with the key in brackets, by which the row is read back."""
    if field is None:
        return f"[{key}]"
    if field.unit:
        return f"{field.title.es} ({field.unit}) [{key}]"
    return f"{field.title.es} [{key}]"


def _write_cell(
    sheet: _Worksheet, row: int, column: int, value: CellValue, cell_format: _CellFormat = None
) -> None:
    if not isinstance(value, str):
        sheet.write_number(row, column, _ExactFloat(value), cell_format)
    elif len(value) > _LONGEST_CELL:
        cause = Message("design_workbook.text_too_long", text=quote(value))
        raise InputError.at(Place(sheet=sheet.name), cause)
    else:
        sheet.write_string(row, column, value, cell_format)
