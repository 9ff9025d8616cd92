"""Which rows under a header hold data, and which are titles, totals, notes or a summary."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.common.language import Text
from checker.common.problems import InputError
from checker.readers.files.grid import Cell, Sheet, shown
from checker.readers.tables import notation
from checker.readers.tables.columns import Column
from checker.readers.tables.headers import Header
from checker.readers.tables.looks import figure

_REORDERED = Text(
    "el encabezado se repite con las columnas en otro orden: ordénelas igual, o pase esta tabla a"
    " otra hoja",
    "the header is repeated with its columns in another order: put them in the same order, or"
    " move this table to another sheet",
)


@dataclass
class Rows:
    kept: list[tuple[int, str | None]] = field(default_factory=list)
    """Each row that matters and, if it is the title of a new route, that title."""
    skipped: list[int] = field(default_factory=list)


def sort_rows(
    sheet: Sheet, header: Header, columns: Mapping[str, Column], key: int, has_titles: bool
) -> Rows:
    """`key` is the column of names; `has_titles`, whether a title may start a route."""
    start, route = header.first_data_row, columns.get("route.id")
    above = {_filled(cells) for cells in sheet.rows[:start]}
    headings = _filled(sheet.rows[header.row])
    top = header.row - any(heading.group for heading in header.headings)
    rows = Rows(skipped=[row for row in range(top) if _filled(sheet.rows[row])])
    names: set[Cell] = set()
    in_summary = False
    for row in range(start, len(sheet.rows)):
        if not (filled := _filled(sheet.rows[row])) or filled in above:
            in_summary &= filled != headings
            continue
        if len(filled) == len(headings) > 1 and set(filled) == set(headings):
            raise InputError.at(sheet.place(row, key), _REORDERED)
        name, first = sheet.cell(row, key), shown(filled[0])
        names_route = route is not None and sheet.cell(row, route.index) != ""
        alone = len(filled) == 1 and name not in names and notation.literal(first) is None
        if alone and has_titles and notation.is_route_title(first):
            in_summary = False
            rows.kept.append((row, first))
            continue
        in_summary |= alone and bool(names) and notation.is_summary_title(first)
        is_aside = (
            in_summary
            or any(notation.is_total(shown(cell)) for cell in ([name] if name != "" else filled))
            or (notation.is_signature(first) and (name == "" or not names_route))
            or (alone and not names_route and notation.is_remark(first))
        )
        if is_aside and not _gives_a_structure(sheet, row, columns, key, in_summary):
            rows.skipped.append(row)
        else:
            in_summary = False
            names.add(name)
            rows.kept.append((row, None))
    return rows


def _filled(cells: list[Cell]) -> tuple[Cell, ...]:
    return tuple(cell for cell in cells if cell != "")


def _gives_a_structure(
    sheet: Sheet, row: int, columns: Mapping[str, Column], key: int, in_summary: bool
) -> bool:
    """Whether a row has a name and a pole or figures, whatever its first cell says."""
    name = shown(sheet.cell(row, key))
    if not name or name.endswith(":") or notation.is_pole(name):
        return False
    cells = {c.field: shown(sheet.cell(row, c.index)) for c in columns.values()}
    figures = sum(f.kind == "number" and abs(figure(cell)) >= 0 for f, cell in cells.items())
    has_pole = any(f.name == "structure.pole" and notation.is_pole(c) for f, c in cells.items())
    if notation.is_total(name) or in_summary:
        return has_pole or (figures > 1 and not notation.is_total(name))
    # «Fuente» may name a pole, and «Página» is followed by a figure.
    return has_pole or figures > (notation.is_signature(name) and name.lower() != "fuente")
