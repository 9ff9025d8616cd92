"""What each sheet of a design's workbook holds, apart from how it looks."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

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
Value = str | float
Row = dict[TableField, Value]

_LEADING = (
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


class Contents:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._structures = {s["id"]: s for s in tree.get("structures", ())}
        self._routes: list[Tree] = tree.get("routes", [])
        names = {*self._structures, *(route["id"] for route in self._routes)}
        self._spellings = Counter(map(fold, names))

    def site(self) -> Row:
        return self._row("design", {"format": 1} | self._tree)

    def site_for_packs(self) -> dict[str, Value]:
        """The site's keys that only packs know."""
        site = self._tree.get("site", {})
        own = {key: value for key, value in site.items() if key not in Site.model_fields}
        return {k: v if isinstance(v, float) else str(v) for k, v in own.items() if v is not None}

    def tables(self) -> Iterator[tuple[SheetKind, list[TableField], list[Row]]]:
        route_id = field_named("route.id")
        routes = [self._row("route", route) for route in self._routes]
        yield ROUTES, list(dict.fromkeys((route_id, *ROUTES.fields))), routes
        rows, order = self._stops(), field_named("table.order")
        fields = [*map(field_named, _LEADING), *fields_of("structure"), *fields_of("stop")]
        fields = [field for field in dict.fromkeys(fields) if field.name != "structure.crs"]
        yield STRUCTURES, fields + [order] * any(order in row for row in rows), rows
        for kind in PART_SHEETS:
            yield kind, list(kind.fields), list(self._parts(kind.scope))

    def catalog(self) -> Iterator[tuple[Value, ...]]:
        for kind, items in self._tree.get("catalog", {}).items():
            for name, item in items.items():
                for key, value in _figures(item):
                    yield KIND_NAMES.get(kind, kind), escape_name(name), key, value

    def _stops(self) -> list[Row]:
        """A row for each stop. A structure is described on its first, and named on the others."""
        visits = [(route["id"], stop) for route in self._routes for stop in route["stops"]]
        met = dict.fromkeys(stop["structure"] for _, stop in visits)
        alone = [name for name in self._structures if name not in met]
        is_in_order = [*met, *alone] == list(self._structures)
        places = {name: place for place, name in enumerate(self._structures, start=1)}
        rows = []
        for route, stop in [*visits, *((None, {"structure": name}) for name in alone)]:
            name = stop["structure"]
            row = self._names(route, name) | self._row("stop", stop)
            if (place := places.pop(name, None)) is not None:
                row |= self._row("structure", self._structures[name])
                if not is_in_order:
                    row[field_named("table.order")] = place
            rows.append(row)
        return rows

    def _parts(self, scope: str) -> Iterator[Row]:
        owner, key = PARTS[scope]
        if owner == "structure":
            for name, structure in self._structures.items():
                for part in structure.get(key, ()):
                    yield {field_named("structure.id"): self._name(name), **self._row(scope, part)}
            return
        for route in self._routes:
            for index, stop in enumerate(route["stops"]):
                names = self._names(route["id"], stop["structure"])
                for ahead in route["stops"][index + 1 : index + 2]:
                    names[field_named("table.next")] = self._name(ahead["structure"])
                yield from (names | self._row(scope, part) for part in stop.get(key, ()))

    def _names(self, route: str | None, structure: str) -> Row:
        return {
            field_named("route.id"): NO_ROUTE if route is None else self._name(route),
            field_named("structure.id"): self._name(structure),
        }

    def _name(self, name: str) -> str:
        """In a table `p1` is `P1`, and `No` is a header, unless each stands between «»."""
        is_header = bool(meanings_of(Heading(name), STRUCTURES)[0])
        return f"«{name}»" if is_header or self._spellings[fold(name)] > 1 else escape_name(name)

    def _row(self, scope: str, part: Tree) -> Row:
        row: Row = {}
        for field in fields_of(scope):
            value: Any = part
            for key in field.path:
                value = None if value is None else value.get(key)
            if value is not None:
                row[field] = self._cell(field, value)
        return row

    def _cell(self, field: TableField, value: Any) -> Value:
        match field.kind:
            case "number":
                # A bare 0.5 under a percentage would be taken for a cell formatted as one.
                is_fraction = field.range and field.range.unit == "%" and value < 1
                if value == 0 and field.zero_is_none:
                    return "0.0"
                return f"{value} %" if is_fraction else float(value)
            case "flag":
                return "sí" if value else "no"
            case "inline":
                return inline_yaml(value)
            case "text":
                return self._name(value) if field.path == ("id",) else escape_name(value)
        choices = value if field.kind == "choices" else [value]
        return ", ".join(field.spanish_choices[choice] for choice in choices)


def _figures(value: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[str, Value]]:
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value, start=1):
            yield from _figures(item, (*path, str(key)))
    elif isinstance(value, bool):
        yield ".".join(path), str(value).lower()
    else:
        yield ".".join(path), escape_name(value) if isinstance(value, str) else float(value)
