"""What each sheet of a design's workbook holds, apart from how it looks.

Every value is written so that the table reader gives back exactly the same design. A value that
is marked as doubtful or missing is only a stand-in, so its cell is left empty.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.common.document import KeyPath, child
from checker.common.schema import fold
from checker.design.routes import STATES
from checker.design.site import Site
from checker.design.writing import inline_yaml
from checker.readers.files.worksheet import cell_text
from checker.readers.tables.cells.site_and_catalog import KIND_NAMES
from checker.readers.tables.fields import (
    PART_SHEETS,
    PARTS,
    ROUTES,
    STRUCTURES,
    SheetKind,
    TableField,
    field_named,
    fields_of,
)
from checker.readers.tables.marked_cells import original_text_header
from checker.readers.tables.notation import NO_ROUTE, escape_name
from checker.readers.tables.vocabulary import Heading, meanings_of
from checker.readers.unfinished.marks import Mark, MarkKind
from checker.readers.unfinished.original_columns import OriginalColumn
from checker.reports.design_workbook.cells import LONGEST_CELL, CellValue, MarkedCell

Tree = dict[str, Any]
"""A design or a part of one, as it is written in YAML."""


@dataclass(frozen=True)
class OriginalText:
    """The column for the file's text beside a field that has no doubt of its own in the design."""

    of: TableField


@dataclass(frozen=True)
class CarriedColumn:
    """A column of the user's file that was not read, and its place among those that came along."""

    number: int
    header: str


SheetColumn = TableField | OriginalText | CarriedColumn
SheetRow = dict[SheetColumn, CellValue | MarkedCell]
"""The filled and the marked cells of a row, by their column."""

_UNIT_SIGNS = {"deg": "°"}
_LONGEST_ORIGINAL_TEXT = 200

# The words by which the reader knows a flag.
YES = "sí"
NO = "no"

# The columns that come first in the sheet of structures. The others follow in the reader's order.
_LEADING_COLUMNS = (
    "route.id",
    "structure.id",
    "stop.function",
    "structure.pole",
    "structure.material",
    "stop.assembly",
    "structure.x_m",
    "structure.y_m",
    "structure.ground_m",
    "stop.span_m",
    "stop.deflection_deg",
    "structure.frame.poles",
    "structure.existing",
    "structure.longitude_deg",
    "structure.latitude_deg",
)


@dataclass(frozen=True)
class DesignSheet:
    """One sheet with a header and rows, such as the routes or the guys."""

    kind: SheetKind
    columns: list[SheetColumn]
    rows: list[SheetRow]


class _RouteStop(NamedTuple):
    route_id: str | None
    stop: Tree
    path: KeyPath


class _Owner(NamedTuple):
    """A structure or a stop, with the cells by which the rows of its parts name it."""

    part: Tree
    path: KeyPath
    naming_cells: SheetRow


class WorkbookContents:
    """The cells of a design's workbook. An empty tree gives those of the blank workbook."""

    def __init__(
        self, design: Tree, marks: Sequence[Mark] = (), carried: Sequence[OriginalColumn] = ()
    ) -> None:
        self._design = design
        self._carried = carried
        self._marks_by_part: dict[KeyPath, list[Mark]] = {}
        for mark in marks:
            self._marks_by_part.setdefault(_part_of(mark.path), []).append(mark)
        self._structures = {each["id"]: each for each in design.get("structures", ())}
        self._structure_rows = {name: row for row, name in enumerate(self._structures)}
        self._routes: list[Tree] = design.get("routes", [])
        route_ids = [route["id"] for route in self._routes]
        self._names_by_spelling = Counter(map(fold, {*self._structures, *route_ids}))

    def site(self) -> SheetRow:
        """The values of the site's sheet."""
        return self._cells("design", {"format": 1} | self._design, ())

    def site_for_packs(self) -> dict[str, CellValue]:
        """The site's values that only packs know, by their key."""
        values: dict[str, CellValue] = {}
        for key, value in self._design.get("site", {}).items():
            if key in Site.model_fields or value is None:
                continue
            values[key] = value if isinstance(value, float) else str(value)
        return values

    def tables(self) -> Iterator[DesignSheet]:
        """The routes, the structures, and a sheet for each kind of part, such as guys."""
        yield self._routes_table()
        yield self._structures_table()
        for kind in PART_SHEETS:
            yield _sheet(kind, kind.fields, self._part_rows(kind.scope))

    def catalog(self) -> Iterator[tuple[CellValue, ...]]:
        """The design's own materials, one figure to a row, under the catalog sheet's headers."""
        for kind, items in self._design.get("catalog", {}).items():
            for name, item in items.items():
                for key, value in _flattened(item):
                    yield KIND_NAMES.get(kind, kind), escape_name(name), key, value

    def _routes_table(self) -> DesignSheet:
        fields = _without_repeats([field_named("route.id"), *ROUTES.fields])
        rows = []
        for number, route in enumerate(self._routes):
            row = self._cells("route", route, ("routes", number))
            rows.append(row | self._carried_cells("route", route["id"]))
        return _sheet(ROUTES, fields, rows)

    def _structures_table(self) -> DesignSheet:
        """A row for each stop. A structure is described on its first row, and named on others."""
        stops = self._all_stops()
        order_of_rows = list(dict.fromkeys(each.stop["structure"] for each in stops))
        # If the rows would put the structures in another order, a column keeps the design's own.
        needs_order = order_of_rows != list(self._structures)
        order_column = field_named("table.order")
        undescribed = dict(self._structure_rows)
        rows = []
        for route_id, stop, path in stops:
            name = stop["structure"]
            row = self._naming_cells(route_id, name)
            if name in undescribed:
                number = undescribed.pop(name)
                row |= self._cells("structure", self._structures[name], ("structures", number))
                row |= self._carried_cells("structure", name)
                if needs_order:
                    row[order_column] = number + 1
            if route_id is not None:
                row |= self._cells("stop", stop, path, row)
            rows.append(row)
        fields = _structure_columns()
        if needs_order:
            fields.append(order_column)
        return _sheet(STRUCTURES, fields, rows)

    def _all_stops(self) -> list[_RouteStop]:
        """Each stop of each route, and then a stop for each structure that is on no route."""
        stops = []
        for row, route in enumerate(self._routes):
            for number, stop in enumerate(route["stops"]):
                stops.append(_RouteStop(route["id"], stop, ("routes", row, "stops", number)))
        on_a_route = {each.stop["structure"] for each in stops}
        for name in self._structures:
            if name not in on_a_route:
                stops.append(_RouteStop(None, {"structure": name}, ()))
        return stops

    def _part_rows(self, scope: str) -> list[SheetRow]:
        """The rows of one kind of part. Each begins by naming what the part belongs to."""
        owner_scope, key = PARTS[scope]
        owners = self._structure_owners() if owner_scope == "structure" else self._span_owners()
        rows = []
        for owner, path, naming_cells in owners:
            for number, part in enumerate(owner.get(key, ())):
                rows.append(self._cells(scope, part, (*path, key, number), naming_cells))
        return rows

    def _structure_owners(self) -> Iterator[_Owner]:
        """Each structure, with the cell that names it."""
        for number, (name, structure) in enumerate(self._structures.items()):
            cells: SheetRow = {field_named("structure.id"): self._name_cell(name)}
            yield _Owner(structure, ("structures", number), cells)

    def _span_owners(self) -> Iterator[_Owner]:
        """Each stop, with the cells that name its route and both ends of the span ahead."""
        for row, route in enumerate(self._routes):
            stops = route["stops"]
            for index, stop in enumerate(stops):
                cells = self._naming_cells(route["id"], stop["structure"])
                if index + 1 < len(stops):
                    next_name = stops[index + 1]["structure"]
                    cells[field_named("table.next")] = self._name_cell(next_name)
                yield _Owner(stop, ("routes", row, "stops", index), cells)

    def _carried_cells(self, scope: str, owner_id: str) -> SheetRow:
        """What the columns that were not read say of a structure or a route."""
        row: SheetRow = {}
        for number, column in enumerate(self._carried):
            if column.scope == scope and owner_id in column.cells:
                first, *others = column.cells[owner_id]
                value: CellValue = "; ".join(map(cell_text, [first, *others]))[:LONGEST_CELL]
                if isinstance(first, float) and not others:
                    value = first
                row[CarriedColumn(number, column.header)] = value
        return row

    def _naming_cells(self, route_id: str | None, structure_id: str) -> SheetRow:
        route_cell = NO_ROUTE if route_id is None else self._name_cell(route_id)
        return {
            field_named("route.id"): route_cell,
            field_named("structure.id"): self._name_cell(structure_id),
        }

    def _name_cell(self, name: str) -> str:
        """An id, between «» if the reader would otherwise change it.

        In a table, `p1` is the same as `P1`, and `No` is a header.
        """
        header_meanings = meanings_of(Heading(name), STRUCTURES)[0]
        has_a_twin = self._names_by_spelling[fold(name)] > 1
        if header_meanings or has_a_twin:
            return f"«{name}»"
        return escape_name(name)

    def _cells(
        self, scope: str, part: Tree, path: KeyPath, earlier: SheetRow | None = None
    ) -> SheetRow:
        """A row's `earlier` cells, and one for each field that the part at `path` gives."""
        row = dict(earlier or {})
        for field in fields_of(scope):
            value: Any = part
            for key in field.path:
                value = child(value, key)
            if field.name == "stop.tensions_dan":
                value = _in_other_states(value or {})
            if value is not None:
                row[field] = self._cell(field, value)
        for mark in self._marks_by_part.get(path, ()):
            _apply_mark(row, scope, mark.path[len(path) :], mark)
        return row

    def _cell(self, field: TableField, value: Any) -> CellValue:
        match field.kind:
            case "number":
                return _number_cell(field, value)
            case "flag":
                return YES if value else NO
            case "inline":
                return inline_yaml(value)
            case "text" if field.path == ("id",):
                return self._name_cell(value)
            case "text":
                return escape_name(value)
            case "choices":
                return ", ".join(field.spanish_choices[choice] for choice in value)
            case _:
                return field.spanish_choices[value]


def header_of(column: SheetColumn) -> str:
    """A column's header. That of a field is its Spanish label, with its unit if it has one."""
    if isinstance(column, CarriedColumn):
        return column.header[:LONGEST_CELL]
    if isinstance(column, OriginalText):
        return original_text_header(header_of(column.of))
    if column.vocabulary_entry and column.range and column.range.unit:
        unit = _UNIT_SIGNS.get(column.range.unit, column.range.unit)
        return f"{column.label.es} ({unit})"
    return column.label.es


# Marks


def _part_of(path: KeyPath) -> KeyPath:
    """The path of the structure, stop, guy or other part whose row has the value at a path."""
    for length in range(len(path), 0, -1):
        if isinstance(path[length - 1], int):
            return path[:length]
    return ()


def _apply_mark(row: SheetRow, scope: str, keys: KeyPath, mark: Mark) -> None:
    """Marks the cell for these keys of a part. A cell that is marked already stays as it is."""
    field = _field_to_mark(row, scope, keys)
    if field is None:
        return
    value = row.get(field)
    if isinstance(value, MarkedCell):
        return
    if mark.kind is not MarkKind.TO_REVIEW:
        value = None
    row[field] = MarkedCell(value, mark.kind, mark.note)
    if mark.kind is MarkKind.DOUBTFUL:
        column = _text_column_of(field)
        text = mark.original[:_LONGEST_ORIGINAL_TEXT]
        # A doubt of the design's own is read as any other name is.
        row[column] = escape_name(text) if isinstance(column, TableField) else text


def _field_to_mark(row: SheetRow, scope: str, keys: KeyPath) -> TableField | None:
    """The field at these keys, or the first under them. Else it is the one that names the row."""
    under = [field for field in fields_of(scope) if keys and field.path[: len(keys)] == keys]
    filled = [field for field in under if field in row]
    if under:
        return (filled or under)[0]
    if scope == "design":
        return None
    return field_named("route.id" if scope == "route" else "structure.id")


def _text_column_of(field: TableField) -> SheetColumn:
    """The column for the original text of a field's doubtful cells."""
    for other in fields_of(field.scope):
        if other.path == ("doubts", *field.path):
            return other
    return OriginalText(field)


def _sheet(kind: SheetKind, fields: Sequence[TableField], rows: list[SheetRow]) -> DesignSheet:
    """A sheet with these fields. A column of original text appears only where it is used."""
    used: set[SheetColumn] = set()
    for row in rows:
        used.update(row)
    doubts = [field for field in fields if field.path[0] == "doubts"]
    columns: list[SheetColumn] = []
    for field in fields:
        if field not in doubts:
            columns.append(field)
            if _text_column_of(field) in used:
                columns.append(_text_column_of(field))
    # A doubt that has no cell of its own stands near the row's name, where it is seen.
    position = 2 if kind is STRUCTURES else 1
    columns[position:position] = [each for each in doubts if each in used and each not in columns]
    carried = [column for column in used if isinstance(column, CarriedColumn)]
    carried.sort(key=lambda column: column.number)
    columns += carried
    return DesignSheet(kind, columns, rows)


# Columns and values


def _structure_columns() -> list[TableField]:
    leading = [field_named(name) for name in _LEADING_COLUMNS]
    columns = _without_repeats([*leading, *fields_of("structure"), *fields_of("stop")])
    return [column for column in columns if column.name != "structure.crs"]


def _without_repeats(columns: list[TableField]) -> list[TableField]:
    return list(dict.fromkeys(columns))


def _in_other_states(tensions_dan: Tree) -> Tree | None:
    """The declared tensions that have no column of their own, or None if there are none."""
    return {state: dan for state, dan in tensions_dan.items() if state not in STATES} or None


def _number_cell(field: TableField, value: float) -> CellValue:
    if value == 0 and field.zero_is_none:
        return "0.0"  # A bare 0 would be read as an empty cell.
    if field.range and field.range.unit == "%" and value < 1:
        # A bare 0.5 would be taken for a cell that is formatted as a percentage.
        return f"{value} %"
    return float(value)


def _flattened(value: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[str, CellValue]]:
    """Each single value within a catalog item, with a key such as `wires.1.below_top_m`."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _flattened(item, (*path, str(key)))
    elif isinstance(value, list):
        for number, item in enumerate(value, start=1):
            yield from _flattened(item, (*path, str(number)))
    elif isinstance(value, bool):
        yield ".".join(path), str(value).lower()
    elif isinstance(value, str):
        yield ".".join(path), escape_name(value)
    else:
        yield ".".join(path), float(value)
