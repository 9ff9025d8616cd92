"""Where a sheet's table lies: its header among titles and units, and its rows among totals."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import islice

from checker.common.problems import InputError
from checker.common.units import is_unit
from checker.readers.files.worksheet import Cell, Worksheet, cell_text
from checker.readers.tables.fields import STRUCTURES, SheetKind, TableField, say
from checker.readers.tables.notation import figure, is_pole, literal, looks, means_empty
from checker.readers.tables.vocabulary import LONGEST_HEADER, Heading

_ROWS_SEARCHED = 80
_MOST_COLUMNS = 1000


@dataclass(frozen=True)
class Header:
    headings: list[Heading]
    row: int
    first_data_row: int


def find_header(
    sheet: Worksheet, keys: list[TableField], candidates: Callable[[Heading], list[TableField]]
) -> Header | None:
    filled = (row for row, cells in enumerate(sheet.rows) if any(cells))
    scored: list[tuple[float, Header]] = []
    for row in islice(filled, _ROWS_SEARCHED):
        header = _header_at(sheet, row)
        unquoted = (h for h in header.headings if literal(h.text) is None and h.text != "no")
        known = {h: fields for h in unquoted if (fields := candidates(h))}
        if len(known) > 1 and all(any(key in fields for fields in known.values()) for key in keys):
            # Of two rows that tell as much, the lower one is the header if it needs the upper.
            scored.append((len(known) + any(h.text and h.group for h in known) / 2, header))
    if not scored:
        return None
    # The first good one, and not the best: a table above a wider one is not a title.
    enough = max(score for score, _ in scored) / 2
    first = next(header.row for score, header in scored if score > enough)
    last = max([first + 1, *(min(m.bottom, first + 2) for m in sheet.merges if m.top == first)])
    return max((pair for pair in scored if first <= pair[1].row <= last), key=lambda p: p[0])[1]


def sort_rows(
    sheet: Worksheet, header: Header, columns: Mapping[int, TableField], kind: SheetKind
) -> tuple[list[int], dict[int, str], list[int]]:
    """The rows to read, those of them that only title a new route, and the rows to skip."""
    key = next(index for index, field in columns.items() if field is kind.keys[0])
    route = next((index for index, field in columns.items() if field.name == "route.id"), None)
    above = {_filled(cells) for cells in sheet.rows[: header.first_data_row]}
    headings = _filled(sheet.rows[header.row])
    top = header.row - any(heading.group for heading in header.headings)
    kept, titles, skipped = [], {}, [row for row in range(top) if _filled(sheet.rows[row])]
    names: set[Cell] = set()
    in_summary = False
    for row in range(header.first_data_row, len(sheet.rows)):
        if not (filled := _filled(sheet.rows[row])) or filled in above:
            in_summary &= filled != headings
            continue
        if len(filled) == len(headings) > 1 and set(filled) == set(headings):
            raise InputError.at(sheet.place(row, key), say("columns.reordered"))
        name, first = sheet.cell(row, key), cell_text(filled[0])
        names_route = route is not None and sheet.cell(row, route) != ""
        alone = len(filled) == 1 and name not in names and literal(first) is None
        if alone and kind is STRUCTURES and route is None and looks("route_title", first):
            titles[row] = first
        in_summary |= alone and bool(names) and bool(looks("summary_title", first))
        is_aside = row not in titles and (
            in_summary
            or any(looks("total", cell_text(cell)) for cell in ([name] if name != "" else filled))
            or ((name == "" or not names_route) and looks("signature", first))
            or (alone and not names_route and looks("remark", first))
        )
        if is_aside and not _gives_a_structure(sheet, row, columns, cell_text(name), in_summary):
            skipped.append(row)
        else:
            in_summary = False
            names.add("" if row in titles else name)
            kept.append(row)
    return kept, titles, skipped


def _filled(cells: list[Cell]) -> tuple[Cell, ...]:
    return tuple(cell for cell in cells if cell != "")


def _gives_a_structure(
    sheet: Worksheet, row: int, columns: Mapping[int, TableField], name: str, in_summary: bool
) -> bool:
    """Whether a row has a name and a pole or figures, whatever its first cell says."""
    if not name or name.endswith(":") or is_pole(name):
        return False
    cells = [(field, cell_text(sheet.cell(row, index))) for index, field in columns.items()]
    figures = sum(field.kind == "number" and abs(figure(cell)) >= 0 for field, cell in cells)
    has_pole = any(field.name == "structure.pole" and is_pole(cell) for field, cell in cells)
    if looks("total", name) or in_summary:
        return has_pole or (figures > 1 and not looks("total", name))
    # «Fuente» may name a pole, and «Página» is followed by a figure.
    return has_pole or figures > bool(looks("signature", name) and name.lower() != "fuente")


def _header_at(sheet: Worksheet, row: int) -> Header:
    texts, groups, units = _texts(sheet, row), _groups(sheet, row), _units(sheet, row + 1)
    headings = [
        Heading(_at(texts, column), _at(groups, column), _at(units, column))
        for column in range(max(len(texts), len(groups)))
    ]
    return Header(headings, row, row + 1 + bool(units))


def _texts(sheet: Worksheet, row: int) -> list[str]:
    cells = sheet.rows[row][:_MOST_COLUMNS] if 0 <= row < len(sheet.rows) else []
    return [" ".join(cell_text(cell)[:LONGEST_HEADER].split()) for cell in cells]


def _groups(sheet: Worksheet, row: int) -> list[str]:
    """The row above, each group spread over its columns; nothing if that row is a title."""
    groups, texts = _texts(sheet, row - 1), _texts(sheet, row)
    for merge in sheet.merges:
        # In a header of three rows, a column with no group is merged down from the first.
        if merge.top == row - 2 and merge.bottom == row and merge.left < _MOST_COLUMNS:
            groups += [""] * (merge.left + 1 - len(groups))
            groups[merge.left] = _at(_texts(sheet, merge.top), merge.left)
    named = [group for group in groups if group]
    if len(named) < 2 or any(":" in group or group[0].isdigit() for group in named):
        return []
    groups += [""] * (len(texts) - len(groups))
    if merges := [merge for merge in sheet.merges if merge.top == row - 1]:
        for merge in merges:
            for column in range(merge.left + 1, min(merge.right + 1, len(groups))):
                groups[column] = groups[merge.left]
        return groups
    for column in range(1, len(texts)):
        if not groups[column] and texts[column] and texts[column - 1]:
            groups[column] = groups[column - 1]
    return groups


def _units(sheet: Worksheet, row: int) -> list[str]:
    units = [text.strip("()[] ") for text in _texts(sheet, row)]
    named = [unit for unit in units if not means_empty(unit)]
    if "g m s" in " ".join(named).lower():
        return []  # degrees, minutes and seconds, not grams and metres
    # A structure may be called «M» or «C», but not in a row with no figure and mostly units.
    is_units = 2 * sum(map(is_unit, named)) > len(named) and not any(u[0].isdigit() for u in named)
    return ["" if means_empty(unit) else unit for unit in units] if is_units else []


def _at(texts: list[str], column: int) -> str:
    return texts[column] if column < len(texts) else ""
