"""The workbook itself: headers with their notes, drop-down lists, and text kept as text."""

import io
from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any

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
    SheetKind,
    TableField,
)
from checker.reports.design_workbook.contents import Contents, Row, Value

_SPARE_ROWS = 2000
_LONGEST_CELL = 32_767
_UNIT_SIGNS = {"deg": "°"}
_CATALOG_KINDS: dict[str, Kind] = {
    "pole": "poles",
    "conductor": "conductors",
    "cable": "conductors",
    "assembly": "assemblies",
    "item": "equipment",
}
_FOR_PACKS = "Solo lo piden algunas normas: apoyo packs show dice cuáles datos pide cada una."
_INSTRUCTIONS = (
    ("Apoyo", "Diseño mecánico de una línea aérea de distribución. Lleno, este libro es un diseño"
     " completo: apoyo check diseño.xlsx --pack ID"),
    ("Sitio", "Altitud, zona, viento, suelo y temperaturas del proyecto."),
    ("Rutas", "Una fila por circuito o ramal, con su tensión nominal, conductor, armado y tensión"
     " diaria. La baja tensión o un cable de comunicaciones en los mismos postes es otra ruta."),
    ("Estructuras", "Una fila por apoyo, en el orden de la ruta. Dé coordenadas, o vano y"
     " deflexión. Un apoyo que está en varias rutas se repite en cada una, y basta"
     " describirlo una vez. Una H o una estructura triple es una sola fila, con sus postes o con"
     " el código de su armado."),
    ("Retenidas", "Una fila por retenida. Sin azimut se opone al tiro, y lo que falte se supone."),
    ("Equipos", "Una fila por transformador, reconectador u otro equipo."),
    ("Cruces", "Vías, ríos, edificaciones y otras líneas bajo el vano que sale de un apoyo."),
    ("Perfil", "Opcional: cotas del terreno dentro de un vano."),
    ("Cargas", "Opcional: fuerzas adicionales, transversales y longitudinales a la primera ruta."),
    ("Catálogo", "Opcional: materiales propios, un dato por fila, con las claves del formato de"
     " diseño. Por ejemplo: armado, mi-armado, wires.1.below_top_m, 0,2."),
    ("Al llenar", "Los encabezados oscuros son lo esencial; los claros, opcionales. Los que tienen"
     " una marca roja traen una nota. Deje en blanco lo que no sepa: nunca se toma como cero. Un"
     " valor puede llevar su propia unidad, como 55 ft."),
)  # fmt: skip
_ESSENTIAL = (
    "route.id structure.id stop.function structure.x_m structure.y_m structure.ground_m stop.span_m"
    " stop.deflection_deg route.voltage_kv route.conductor route.assembly"
    " route.stringing design.site.altitude_m design.site.area design.site.wind_region"
    " design.site.soil.layers design.site.temperature_c"
)


def design_workbook(design: Design, catalog: Catalog) -> bytes:
    return _Book(catalog.with_own(design.catalog)).write(Contents(design_tree(design)))


def blank_workbook(catalog: Catalog, asked: Mapping[str, SiteField] | None = None) -> bytes:
    """`asked` are the fields of the site that packs declare."""
    return _Book(catalog).write(Contents({}), asked)


class _Exact(float):
    """XlsxWriter prints 16 digits, and a float may need 17 to come back the same."""

    def __format__(self, spec: str) -> str:
        return repr(float(self)).upper().removesuffix(".0")


class _Book:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._output = catalog, io.BytesIO()
        self._book = book = xlsxwriter.Workbook(self._output, {"in_memory": True})
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same design, the same bytes
        header = {"bold": True, "text_wrap": True, "valign": "vcenter", "border": 1}
        self._essential = book.add_format(header | {"bg_color": "#1F3A5F", "font_color": "white"})
        self._optional = book.add_format(header | {"bg_color": "#DCE6F1"})
        # Formatted as text, 12/1050 and 1/0 are not turned into dates.
        self._text = book.add_format({"num_format": "@"})
        self._figure = book.add_format({"align": "left"})
        self._prose = book.add_format({"text_wrap": True, "valign": "vcenter"})
        self._lists: dict[tuple[str, ...], int] = {}

    def write(self, contents: Contents, asked: Mapping[str, SiteField] | None = None) -> bytes:
        self._instructions()
        self._site_for_packs(self._site(contents.site()), contents.site_for_packs(), asked or {})
        for kind, fields, rows in contents.tables():
            self._table(kind, fields, rows)
        self._own_catalog(contents.catalog())
        lists = self._book.add_worksheet(LISTS_TITLE)
        lists.hide()
        for names, column in self._lists.items():
            for row, name in enumerate(names):
                lists.write_string(row, column, name)
        self._book.close()
        return self._output.getvalue()

    def _instructions(self) -> None:
        sheet = self._book.add_worksheet(HELP_TITLE)
        sheet.set_column(0, 0, 14)
        sheet.set_column(1, 1, 100)
        for row, (subject, words) in enumerate(_INSTRUCTIONS):
            sheet.set_row(row, 8 + 15 * (1 + len(words) // 105))
            sheet.write_string(row, 0, subject, self._optional if row else self._essential)
            sheet.write_string(row, 1, words, self._prose)

    def _site(self, values: Row) -> Any:
        sheet = self._sheet(SITE.title, SITE_HEADERS, (40, 26, 90))
        for row, field in enumerate(sorted(SITE.fields, key=_site_order), start=1):
            style = self._figure if field.kind == "number" else self._text
            sheet.write_string(row, 0, _header(field), self._heading(field))
            sheet.write_blank(row, 1, None, style)
            if field in values:
                _put(sheet, row, 1, values[field], style)
            sheet.write_string(row, 2, field.term.get("help", ""))
            self._offer(sheet, (row, 1, row, 1), field)
        return sheet

    def _site_for_packs(
        self, sheet: Any, values: Mapping[str, Value], asked: Mapping[str, SiteField]
    ) -> None:
        """Each with its key in brackets, by which it is read back."""
        for row, key in enumerate({**asked, **values}, start=len(SITE.fields) + 1):
            field = asked.get(key)
            title = f"{field.title.es} {f'({field.unit}) ' if field.unit else ''}" if field else ""
            sheet.write_string(row, 0, f"{title}[{key}]", self._optional)
            sheet.write_string(row, 2, _FOR_PACKS)
            if key in values:
                _put(sheet, row, 1, values[key])
            if field:
                choices = ("sí", "no") if field.kind == "flag" else tuple(field.choices)
                self._drop_down(sheet, (row, 1, row, 1), choices)

    def _table(self, kind: SheetKind, fields: list[TableField], rows: list[Row]) -> None:
        sheet = self._book.add_worksheet(kind.title)
        sheet.freeze_panes(1, 2 if kind is STRUCTURES else 1)
        sheet.set_row(0, 48)
        for column, field in enumerate(fields):
            width = 22 if field.path[-1] in _CATALOG_KINDS else 15
            sheet.set_column(column, column, width, None if field.kind == "number" else self._text)
            sheet.write_string(0, column, _header(field), self._heading(field))
            if "help" in field.term and field.scope in (kind.scope, "stop", "table", "route"):
                sheet.write_comment(0, column, field.term["help"], {"width": 300, "height": 110})
            self._offer(sheet, (1, column, len(rows) + _SPARE_ROWS, column), field)
        columns = {field: column for column, field in enumerate(fields)}
        for row, values in enumerate(rows, start=1):
            for field, value in values.items():
                _put(sheet, row, columns[field], value)

    def _own_catalog(self, figures: Iterable[tuple[Value, ...]]) -> None:
        sheet = self._sheet(CATALOG_TITLE, CATALOG_HEADERS, (14, 28, 28, 28))
        self._drop_down(sheet, (1, 0, _SPARE_ROWS, 0), tuple(KIND_NAMES.values()))
        for row, values in enumerate(figures, start=1):
            for column, value in enumerate(values):
                _put(sheet, row, column, value)

    def _sheet(self, title: str, headers: tuple[str, ...], widths: tuple[int, ...]) -> Any:
        sheet = self._book.add_worksheet(title)
        sheet.freeze_panes(1, 0)
        for column, (header, width) in enumerate(zip(headers, widths, strict=True)):
            sheet.set_column(
                column, column, width, self._figure if header == "Valor" else self._text
            )
            sheet.write_string(0, column, header, self._essential)
        return sheet

    def _heading(self, field: TableField) -> Any:
        is_essential = field.required or field.name.startswith(tuple(_ESSENTIAL.split()))
        return self._essential if is_essential else self._optional

    def _offer(self, sheet: Any, cells: tuple[int, int, int, int], field: TableField) -> None:
        if field.choices:
            self._drop_down(sheet, cells, tuple(field.spanish_choices.values()))
        elif field.kind == "flag":
            self._drop_down(sheet, cells, ("sí", "no"))
        elif field.kind == "text" and (kind := _CATALOG_KINDS.get(field.path[-1])):
            self._drop_down(sheet, cells, tuple(self._catalog.items(kind)))

    def _drop_down(self, sheet: Any, cells: tuple[int, ...], names: tuple[str, ...]) -> None:
        """A list to pick from that forbids nothing: designers' own notation is understood too."""
        if names:
            letter = xlsxwriter.utility.xl_col_to_name(
                self._lists.setdefault(names, len(self._lists))
            )
            source = f"={LISTS_TITLE}!${letter}$1:${letter}${len(names)}"
            sheet.data_validation(
                *cells, {"validate": "list", "source": source, "show_error": False}
            )


def _site_order(field: TableField) -> int:
    return {"name": 0, "site": 1, "crs": 2, "format": 4}.get(field.path[0], 3)


def _header(field: TableField) -> str:
    unit = field.range.unit if field.range and field.term else ""
    return f"{field.label.es} ({_UNIT_SIGNS.get(unit, unit)})" if unit else field.label.es


def _put(sheet: Any, row: int, column: int, value: Value, style: Any = None) -> None:
    if not isinstance(value, str):
        sheet.write_number(row, column, _Exact(value), style)
    elif len(value) > _LONGEST_CELL:
        raise InputError.at(
            Place(sheet=sheet.name), Message("design_workbook.too_long", text=quote(value))
        )
    else:
        sheet.write_string(row, column, value, style)
