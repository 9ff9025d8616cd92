"""Lays a map's points and lines out as a table of structures, so that one reader serves both."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.readers.files.shapes import Attributes, MapLayer, Shape, attribute_names, lines_among
from checker.readers.files.worksheet import Cell, Worksheet, check_size
from checker.readers.maps.attributes import (
    choose_elevations,
    drop_coordinates,
    normalise_attributes,
)
from checker.readers.maps.drawn_routes import DrawnRoute
from checker.readers.maps.guys_and_equipment import attach_to_structures
from checker.readers.maps.inherited_attributes import (
    AttributeKeys,
    inherit_from_layers,
    take_labels,
)
from checker.readers.maps.layer_systems import scale_to_metres, unify_systems
from checker.readers.maps.layers import (
    LayerChoice,
    choices_from_defaults,
    choose_open_layers,
    shapes_read,
)
from checker.readers.maps.line_attributes import attributes_for_stop, clean_line_attributes
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.tracing import TracedRoutes, trace_routes
from checker.readers.maps.unread_layers import (
    report_loose_points,
    report_other_wires,
    report_unread_layers,
)
from checker.readers.remarks import Remarks


@dataclass
class MapWorksheet(Worksheet):
    """A worksheet made from a map. A message about one of its rows points at the shape it was."""

    places: list[Place] = field(default_factory=list)

    def place(self, row: int | None = None, column: int = 0) -> Place:
        return self.places[row] if row else Place(self.file)


class _Row(NamedTuple):
    route: DrawnRoute
    structure: Shape
    place: Place
    attributes: Attributes


def worksheet_from_map(
    file: str, layers: list[MapLayer], settings: Mapping[str, object], remarks: Remarks
) -> Worksheet:
    """The table of structures that a map amounts to. `settings` are the defaults' `layers`."""
    choices = choices_from_defaults(file, layers, settings, remarks)
    kept = [choice.layer for choice in choices if choice.use != "ignore"]
    drawn = [layer for layer in kept if layer.shapes]
    try:
        crs = unify_systems(file, kept)
        origin = drawn[0].shapes[0].position if drawn else (0, 0, None)
        plane = Plane(origin, in_degrees=crs is None)
        choose_open_layers(choices, plane)
        shapes = _shapes_with_attributes(file, choices, plane, remarks)
    finally:
        # A layer that was taken for the wrong thing is often why a map is refused.
        report_unread_layers(file, choices, settings, remarks)
    if not shapes:
        cause = Message("map.no_layer_chosen") if drawn else Message("map.empty")
        left = [Problem(one.place, one.words) for one in remarks.unread if not one.ignored]
        raise InputError([Problem(Place(file), cause), *left])
    traced = trace_routes(file, shapes, plane, remarks)
    report_loose_points(file, traced.loose, settings, remarks)
    return _worksheet(file, list(_rows(traced)), crs)


def _shapes_with_attributes(
    file: str, choices: list[LayerChoice], plane: Plane, remarks: Remarks
) -> list[Shape]:
    """The shapes that are read, each with its name and every attribute that it is given."""
    shapes = shapes_read(choices)
    if not shapes:
        return []
    _check_table_size(file, shapes)
    scale_to_metres(file, [choice.layer for choice in choices], shapes, remarks)
    normalise_attributes(shapes, remarks)
    keys = AttributeKeys(shapes)
    inherit_from_layers(choices, keys)
    attach_to_structures(choices, keys, plane, remarks)
    labels = take_labels(choices, keys, plane)
    normalise_attributes(labels, remarks)
    shapes += labels
    _check_table_size(file, shapes)
    drop_coordinates(file, shapes, remarks)
    choose_elevations(file, shapes, remarks)
    lines = lines_among(shapes)
    clean_line_attributes(file, lines, remarks)
    report_other_wires(lines, remarks)
    return shapes


def _check_table_size(file: str, shapes: list[Shape]) -> None:
    """Refuses a map whose table, with a row for each vertex, would be past the limits."""
    row_count = sum(len(shape.vertices) for shape in shapes)
    check_size(Place(file), row_count, row_count * len(attribute_names(shapes)))


def _rows(traced: TracedRoutes) -> Iterator[_Row]:
    """A row for each stop, and under it one for each point that adds to the structure."""
    for route in traced.routes:
        for number, structure in enumerate(route.stops):
            attributes = _line_attributes(route, number) | structure.attributes
            yield _Row(route, structure, structure.place, attributes)
            for companion in traced.companions.get(structure, ()):
                yield _Row(route, structure, companion.place, companion.attributes)


def _line_attributes(route: DrawnRoute, stop: int) -> Attributes:
    """What a stop takes from the line ahead of it or, at the route's end, from the last line."""
    if stop < len(route.lines):
        return attributes_for_stop(route.lines[stop], has_span_ahead=True)
    if route.lines:
        return attributes_for_stop(route.lines[-1], has_span_ahead=False)
    return {}


def _worksheet(file: str, rows: list[_Row], crs: str | None) -> Worksheet:
    has_elevations = any(row.structure.position[2] for row in rows)
    position_headers = _position_headers(crs, has_elevations)
    names: dict[str, Cell] = {}
    for row in rows:
        names |= row.attributes
    sheet = MapWorksheet(file, None, [["route.id", "structure.id", *position_headers, *names]])
    sheet.places.append(Place(file))
    for row in rows:
        x, y, elevation = row.structure.position
        # The marks tell the table's reader to take a name to the letter.
        cells: list[Cell] = [f"«{row.route.name}»", f"«{row.structure.name}»", x, y]
        if crs is not None:
            cells.append(crs)
        if has_elevations:
            cells.append(elevation or "")
        cells += [row.attributes.get(name, "") for name in names]
        sheet.rows.append(cells)
        sheet.places.append(row.place)
    return sheet


def _position_headers(crs: str | None, has_elevations: bool) -> list[str]:
    headers = ["longitude_deg", "latitude_deg"] if crs is None else ["x_m", "y_m", "structure.crs"]
    if has_elevations:
        headers.append("structure.ground_m")
    return headers
