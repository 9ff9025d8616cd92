"""The sheet with a design's own catalog items, one figure a row."""

from collections.abc import Iterator
from typing import Any

from checker.common.document import KeyPath
from checker.common.language import Text
from checker.common.limits import MAX_NESTING
from checker.common.problems import Place, quote
from checker.readers.files.grid import Cell, Fault, Sheet, shown
from checker.readers.remarks import Remarks
from checker.readers.tables.layouts import phrase
from checker.readers.tables.notation import literal
from checker.readers.traced import Node

CATALOG_TITLE = "Catálogo"
CATALOG_HEADERS = ("Clase", "Nombre", "Dato", "Valor")
KIND_NAMES = {
    "conductors": "conductor",
    "poles": "poste",
    "insulators": "aislador",
    "crossarms": "cruceta",
    "hardware": "herraje",
    "assemblies": "armado",
    "equipment": "equipo",
}

_KINDS = {name: kind for kind, name in KIND_NAMES.items()}
_INCOMPLETE = Text(
    "la fila requiere clase, nombre y dato", "the row needs a kind, a name and a key"
)
_TWICE = Text("el dato {key} ya se dio", "{key} was already given")


def is_catalog(sheet: Sheet) -> bool:
    return _header_row(sheet) is not None


def read_catalog(sheet: Sheet, remarks: Remarks) -> Node:
    rows: dict[KeyPath, int] = {}

    def locate(path: KeyPath) -> Place:
        while path and path not in rows:
            path = path[:-1]
        return (
            sheet.place(rows[path], len(path) - 1 if len(path) < 3 else 3)
            if path
            else sheet.place()
        )

    tree: dict[Any, Any] = {}
    for row, path, value in _figures(sheet, remarks):
        node = tree
        for depth, key in enumerate(path, start=1):
            rows.setdefault(path[:depth], row)
            if not isinstance(node, dict) or (depth == len(path) and key in node):
                remarks.refuse(sheet.place(row, 2), _TWICE.format(key=quote(path[-1])))
                break
            node = node.setdefault(key, value if depth == len(path) else {})
    return Node(locate, _with_lists(tree))


def _header_row(sheet: Sheet) -> int | None:
    wanted = [phrase(header) for header in CATALOG_HEADERS]
    starts = (cells[: len(wanted)] for cells in sheet.rows[:20])
    return next(
        (r for r, cells in enumerate(starts) if [phrase(shown(c)) for c in cells] == wanted), None
    )


def _figures(sheet: Sheet, remarks: Remarks) -> Iterator[tuple[int, KeyPath, str | float]]:
    kind = name = ""
    for row in range((_header_row(sheet) or 0) + 1, len(sheet.rows)):
        cells = [sheet.cell(row, column) for column in range(len(CATALOG_HEADERS))]
        for column, cell in enumerate(cells):
            if isinstance(cell, Fault):
                remarks.refuse(sheet.place(row, column), cell.cause)
        kind, name, key = shown(cells[0]) or kind, _text(cells[1]) or name, shown(cells[2])
        if (value := cells[3]) == "" or isinstance(value, Fault):
            continue
        if not (kind and name and key):
            remarks.refuse(sheet.place(row, 0), _INCOMPLETE)
            continue
        steps = (
            int(s) - 1 if s.isdecimal() and len(s) < 6 else s for s in key.split(".", MAX_NESTING)
        )
        path = (_KINDS.get(phrase(kind), kind), name, *steps)
        yield row, path, value if isinstance(value, float) else _text(value)


def _text(cell: Cell) -> str:
    exact = literal(shown(cell))
    return shown(cell) if exact is None else exact


def _with_lists(node: Any) -> Any:
    """`wires.1.offset_m` and `wires.2.offset_m` are a list of two wires."""
    if not isinstance(node, dict):
        return node
    if node and all(isinstance(key, int) for key in node):
        return [_with_lists(node[key]) for key in sorted(node)]
    return {str(key): _with_lists(value) for key, value in node.items()}
