"""Points and lines drawn on a map, laid out as the table of structures that they amount to."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.readers.files.shapes import Attributes, MapLayer, Shape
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
from checker.readers.maps.layers import LayerChoice, choices_from_defaults, choose_open_layers
from checker.readers.maps.line_attributes import attributes_for_stop, clean_line_attributes
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.structure_points import Companions
from checker.readers.maps.tracing import TracedRoutes, trace_routes
from checker.readers.maps.unread_layers import (
    report_loose_points,
    report_other_wires,
    report_unread_layers,
)
from checker.readers.remarks import Remarks


@dataclass
class MapWorksheet(Worksheet):
    places: list[Place] = field(default_factory=list)

    def place(self, row: int | None = None, column: int = 0) -> Place:
        return self.places[row] if row else Place(self.file)


def worksheet_from_map(
    file: str, layers: list[MapLayer], told: Mapping[str, object], remarks: Remarks
) -> Worksheet:
    """`told` is what the defaults say under `layers`."""
    choices = choices_from_defaults(file, layers, told, remarks)
    kept = [choice.layer for choice in choices if choice.use != "ignore"]
    try:
        crs = unify_systems(file, kept)
        first = next((shape.vertices[0] for layer in kept for shape in layer.shapes), None)
        plane = Plane(first or (0, 0, None), in_degrees=crs is None)
        choose_open_layers(choices, plane)
        shapes = _settled_shapes(file, choices, plane, remarks)
    finally:  # a layer that was taken for the wrong thing is often why a map is refused
        report_unread_layers(file, choices, told, remarks)
    if not shapes:
        why = [Problem(each.place, each.words) for each in remarks.unread if not each.ignored]
        raise InputError(
            [
                Problem(Place(file), Message("map.none_read") if first else Message("map.empty")),
                *why,
            ]
        )
    traced = trace_routes(file, shapes, plane, remarks)
    report_loose_points(file, traced.loose, told, remarks)
    return _sheet(file, traced, crs)


def _settled_shapes(
    file: str, choices: list[LayerChoice], plane: Plane, remarks: Remarks
) -> list[Shape]:
    """The shapes that are read, each with its name and every attribute that it is given."""
    if not (shapes := [shape for choice in choices for shape in choice.shapes_read]):
        return []
    _check_cells(file, shapes)
    scale_to_metres(file, [choice.layer for choice in choices], shapes, remarks)
    normalise_attributes(shapes, remarks)
    keys = AttributeKeys(shapes)
    inherit_from_layers(choices, keys)
    attach_to_structures(choices, keys, plane, remarks)
    labels = take_labels(choices, keys, plane)
    normalise_attributes(labels, remarks)
    shapes += labels
    _check_cells(file, shapes)
    drop_coordinates(file, shapes, remarks)
    choose_elevations(file, shapes, remarks)
    lines = [shape for shape in shapes if not shape.is_point]
    clean_line_attributes(file, lines, remarks)
    report_other_wires(lines, remarks)
    return shapes


def _sheet(file: str, traced: TracedRoutes, crs: str | None) -> Worksheet:
    rows = [(path, *row) for path in traced.paths for row in _rows(path, traced.companions)]
    keys = list(dict.fromkeys(key for *_, data in rows for key in data))
    where = ["longitude_deg", "latitude_deg"] if crs is None else ["x_m", "y_m", "structure.crs"]
    if any(point.vertices[0][2] for _, point, _, _ in rows):
        where.append("structure.ground_m")
    sheet = MapWorksheet(file, None, [["route.id", "structure.id", *where, *keys]])
    sheet.places.append(Place(file))
    for path, point, place, data in rows:
        x, y, z = point.vertices[0]
        position: list[Cell] = [x, y, z or ""] if crs is None else [x, y, crs, z or ""]
        names = [f"«{name}»" for name in (path.name, point.name)]
        sheet.rows.append([*names, *position[: len(where)], *(data.get(key, "") for key in keys)])
        sheet.places.append(place)
    return sheet


def _check_cells(file: str, shapes: list[Shape]) -> None:
    keys = {key for shape in shapes for key, _ in (*shape.data.items(), *shape.described)}
    size = sum(len(shape.vertices) for shape in shapes)
    check_size(Place(file), size, size * len(keys))


def _rows(path: DrawnRoute, companions: Companions) -> Iterator[tuple[Shape, Place, Attributes]]:
    """A row for each stop, and under it one for each point that adds to the structure."""
    for number, point in enumerate(path.stops):
        has_span_ahead = number < len(path.lines)
        line = path.lines[number if has_span_ahead else -1] if path.lines else None
        yield (
            point,
            point.place,
            (attributes_for_stop(line, has_span_ahead) if line else {}) | point.data,
        )
        for companion in companions.get(point, ()):
            yield point, companion.place, companion.data
