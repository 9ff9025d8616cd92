"""What each sheet of a design's workbook holds, apart from how it looks.

Every value is written so that the table reader gives back exactly the same design.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker.common.document import child
from checker.common.schema import fold
from checker.design.site import Site
from checker.design.writing import inline_yaml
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
from checker.readers.tables.notation import NO_ROUTE, escape_name
from checker.readers.tables.vocabulary import Heading, meanings_of

Tree = dict[str, Any]
"""A design or a part of one, as it is written in YAML."""
CellValue = str | float
SheetRow = dict[TableField, CellValue]
"""The filled cells of a row, by their column."""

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
    columns: list[TableField]
    rows: list[SheetRow]


class WorkbookContents:
    """The cells of a design's workbook. An empty tree gives those of the blank workbook."""

    def __init__(self, design: Tree) -> None:
        self._design = design
        self._structures = {each["id"]: each for each in design.get("structures", ())}
        self._routes: list[Tree] = design.get("routes", [])
        route_ids = [route["id"] for route in self._routes]
        self._names_by_spelling = Counter(map(fold, {*self._structures, *route_ids}))

    def site(self) -> SheetRow:
        """The values of the site's sheet."""
        return self._cells("design", {"format": 1} | self._design)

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
            yield DesignSheet(kind, list(kind.fields), self._part_rows(kind.scope))

    def catalog(self) -> Iterator[tuple[CellValue, ...]]:
        """The design's own materials, one figure to a row, under the catalog sheet's headers."""
        for kind, items in self._design.get("catalog", {}).items():
            for name, item in items.items():
                for key, value in _flattened(item):
                    yield KIND_NAMES.get(kind, kind), escape_name(name), key, value

    def _routes_table(self) -> DesignSheet:
        columns = _without_repeats([field_named("route.id"), *ROUTES.fields])
        rows = [self._cells("route", route) for route in self._routes]
        return DesignSheet(ROUTES, columns, rows)

    def _structures_table(self) -> DesignSheet:
        """A row for each stop. A structure is described on its first row, and named on others."""
        stops = self._all_stops()
        order_of_rows = list(dict.fromkeys(stop["structure"] for _, stop in stops))
        # If the rows would put the structures in another order, a column keeps the design's own.
        needs_order = order_of_rows != list(self._structures)
        order_column = field_named("table.order")
        undescribed = {name: number for number, name in enumerate(self._structures, start=1)}
        rows = []
        for route_id, stop in stops:
            name = stop["structure"]
            row = self._naming_cells(route_id, name) | self._cells("stop", stop)
            if name in undescribed:
                number = undescribed.pop(name)
                row |= self._cells("structure", self._structures[name])
                if needs_order:
                    row[order_column] = number
            rows.append(row)
        columns = _structure_columns()
        if any(order_column in row for row in rows):
            columns.append(order_column)
        return DesignSheet(STRUCTURES, columns, rows)

    def _all_stops(self) -> list[tuple[str | None, Tree]]:
        """Each stop with its route's id, and then a stop for each structure that is on no route."""
        stops: list[tuple[str | None, Tree]] = []
        for route in self._routes:
            for stop in route["stops"]:
                stops.append((route["id"], stop))
        on_a_route = {stop["structure"] for _, stop in stops}
        for name in self._structures:
            if name not in on_a_route:
                stops.append((None, {"structure": name}))
        return stops

    def _part_rows(self, scope: str) -> list[SheetRow]:
        """The rows of one kind of part. Each begins by naming what the part belongs to."""
        owner_scope, key = PARTS[scope]
        owners = self._structure_owners() if owner_scope == "structure" else self._span_owners()
        rows = []
        for owner, naming_cells in owners:
            for part in owner.get(key, ()):
                rows.append(naming_cells | self._cells(scope, part))
        return rows

    def _structure_owners(self) -> Iterator[tuple[Tree, SheetRow]]:
        """Each structure, with the cell that names it."""
        for name, structure in self._structures.items():
            yield structure, {field_named("structure.id"): self._name_cell(name)}

    def _span_owners(self) -> Iterator[tuple[Tree, SheetRow]]:
        """Each stop, with the cells that name its route and both ends of the span ahead."""
        for route in self._routes:
            stops = route["stops"]
            for index, stop in enumerate(stops):
                cells = self._naming_cells(route["id"], stop["structure"])
                if index + 1 < len(stops):
                    next_name = stops[index + 1]["structure"]
                    cells[field_named("table.next")] = self._name_cell(next_name)
                yield stop, cells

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

    def _cells(self, scope: str, part: Tree) -> SheetRow:
        """A cell for each field of the scope, such as `route`, that this part gives."""
        row: SheetRow = {}
        for field in fields_of(scope):
            value: Any = part
            for key in field.path:
                value = child(value, key)
            if value is not None:
                row[field] = self._cell(field, value)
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


def _structure_columns() -> list[TableField]:
    leading = [field_named(name) for name in _LEADING_COLUMNS]
    columns = _without_repeats([*leading, *fields_of("structure"), *fields_of("stop")])
    return [column for column in columns if column.name != "structure.crs"]


def _without_repeats(columns: list[TableField]) -> list[TableField]:
    return list(dict.fromkeys(columns))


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
