"""Lays a map's points and lines out as a table of structures, so that one reader serves both."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.readers.defaults import Defaults
from checker.readers.files.shapes import Attributes, MapLayer, Shape, attribute_names, lines_among
from checker.readers.files.worksheet import Cell, Worksheet, check_size
from checker.readers.maps.attributes import (
    AttributeKeys,
    choose_elevations,
    drop_coordinates,
    normalise_attributes,
)
from checker.readers.maps.broken_shapes import (
    doubt_gaps_of_placeless_lines,
    doubt_poles_at_loose_ends,
    doubt_poles_of_placeless_points,
    set_aside_broken_vertices,
)
from checker.readers.maps.buried_lines import set_aside_buried_lines
from checker.readers.maps.chosen_shapes import choose_shapes
from checker.readers.maps.drawn_routes import DrawnRoute
from checker.readers.maps.general_notes import gather_general_notes
from checker.readers.maps.guy_folders import split_off_guy_folders
from checker.readers.maps.guys_and_equipment import attach_to_structures
from checker.readers.maps.headings import descriptions_around
from checker.readers.maps.inherited_attributes import (
    LineLabels,
    doubt_other_networks,
    inherit_from_layers,
    line_doubts_in,
    read_descriptions,
    take_labels,
    take_line_labels,
)
from checker.readers.maps.layer_systems import scale_to_metres, unify_systems
from checker.readers.maps.layers import (
    LOOSE_POINTS,
    LayerChoice,
    choices_from_defaults,
    choose_open_layers,
    mark_structures,
    shapes_read,
)
from checker.readers.maps.line_attributes import attributes_for_stop, clean_line_attributes
from checker.readers.maps.scenery import set_aside_scenery
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.shape_doubts import (
    drop_dismissed_loads,
    pass_wires_to_poles,
    texts_about_loads,
    warn_of_loads,
    write_line_doubts,
    write_structure_doubts,
)
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.structure_points import doubt_disagreements
from checker.readers.maps.tracing import Drawing, TracedRoutes, trace_routes
from checker.readers.maps.unread_layers import (
    doubt_poles_under_unread_layers,
    notes_of_unread_layers,
    report_loose_points,
    report_unread_layers,
)
from checker.readers.remarks import LoosePoint, Note, NoteKind, Remarks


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


class _Described(NamedTuple):
    """A map whose shapes have been given all that is written of them."""

    drawing: Drawing
    keys: AttributeKeys
    line_labels: LineLabels
    load_texts: set[str]
    """The texts on its shapes that tell of wires or equipment which may not be drawn."""


def worksheet_from_map(
    file: str, layers: list[MapLayer], defaults: Defaults, remarks: Remarks
) -> Worksheet:
    """The table of structures that a map amounts to."""
    remarks.is_map = True
    settings = MapSettings(defaults)
    is_empty = not any(layer.shapes for layer in layers)
    set_aside_broken_vertices(layers, remarks)
    layers = split_off_guy_folders(layers, settings)
    for layer in layers:
        set_aside_buried_lines(layer)
    choices = choices_from_defaults(file, layers, settings.layer_uses, remarks)
    kept = [choice.layer for choice in choices if choice.use != "ignore"]
    drawn = [layer for layer in kept if layer.shapes]
    described = None
    try:
        crs = unify_systems(file, kept)
        origin = drawn[0].shapes[0].position if drawn else (0, 0, None)
        plane = Plane(origin, crs is None, settings.snap_m)
        choose_open_layers(choices, plane)
        set_aside_scenery(choices, plane)
        if shapes_read(choices):
            described = _describe_shapes(file, choices, plane, settings, remarks)
    finally:
        # A layer that was taken for the wrong thing is often why a map is refused.
        report_unread_layers(file, choices, settings, remarks)
    if described is None:
        left = [Problem(one.place, one.words) for one in remarks.unread if not one.ignored]
        raise InputError([Problem(Place(file), _why_no_line(choices, is_empty)), *left])
    gather_general_notes(layers, choices, settings, remarks)
    traced = trace_routes(file, described.drawing, plane, settings, remarks)
    report_loose_points(file, traced, settings, remarks)
    if not settings.ignores(LOOSE_POINTS):
        remarks.loose_points = _placed_by_a_structure(traced, plane)
    doubt_poles_under_unread_layers(choices, traced.structures, plane, settings)
    remarks.side_notes += notes_of_unread_layers(file, choices, traced.structures, plane, settings)
    doubt_poles_at_loose_ends(described.drawing.shapes, traced.routes, plane)
    doubt_gaps_of_placeless_lines(choices, traced, plane)
    doubt_poles_of_placeless_points(choices, traced.structures)
    _write_doubts(traced, described, settings, remarks)
    return _worksheet(file, list(_rows(traced)), crs)


def _placed_by_a_structure(traced: TracedRoutes, plane: Plane) -> list[LoosePoint]:
    stops = []
    for route in traced.routes:
        stops += route.stops
    if not (stops and traced.loose):
        return []
    spots = [point.position for point in traced.loose]
    nearest = plane.nearest(spots, [stop.position for stop in stops])
    placed = []
    for point, number in zip(traced.loose, nearest, strict=True):
        stop = stops[number]
        placed.append(LoosePoint(point.label, stop.name, plane.offset(stop, point)))
    return placed


def _why_no_line(choices: list[LayerChoice], is_empty: bool) -> Message:
    if is_empty:
        return Message("map.empty")
    unburied = [choice for choice in choices if choice.kind != "buried" and choice.layer.shapes]
    return Message("map.no_layer_chosen") if unburied else Message("map.only_buried")


def _describe_shapes(
    file: str, choices: list[LayerChoice], plane: Plane, settings: MapSettings, remarks: Remarks
) -> _Described:
    """Gives the shapes that are read their names, their attributes and their doubts."""
    shapes = shapes_read(choices)
    _check_table_size(file, shapes)
    scale_to_metres(file, [choice.layer for choice in choices], shapes, remarks)
    chosen = choose_shapes(choices, settings, remarks)
    normalise_attributes(shapes, remarks)
    mark_structures(choices)
    keys = AttributeKeys(shapes, settings)
    inherit_from_layers(choices, keys, settings)
    for text in descriptions_around(shapes):
        remarks.side_notes.append(Note(text, Place(file), NoteKind.OF_SHAPES))
    stray_guys = attach_to_structures(choices, keys, plane)
    is_stray_guy = set(stray_guys)
    shapes = [shape for shape in shapes if shape not in is_stray_guy]
    lines = lines_among(shapes)
    doubt_other_networks([line for line in lines if line not in chosen.unwanted])
    # Lines whose wires are in different doubts must not be joined as one wire.
    for line in lines:
        write_line_doubts(line, keys, settings)
    line_labels = take_line_labels(choices, keys, plane)
    labels = take_labels(choices, keys, plane)
    normalise_attributes(labels, remarks)
    for label in labels:
        read_descriptions(label, keys, settings)
    shapes += labels
    for shape in shapes:
        drop_dismissed_loads(shape, settings)
    _check_table_size(file, shapes)
    drop_coordinates(file, shapes, remarks)
    choose_elevations(file, shapes, remarks)
    clean_line_attributes(file, lines, settings, remarks)
    return _Described(
        Drawing(shapes, stray_guys, chosen), keys, line_labels, texts_about_loads(shapes)
    )


def _write_doubts(
    traced: TracedRoutes, described: _Described, settings: MapSettings, remarks: Remarks
) -> None:
    """Gives attributes for their doubts to the structures, and to the routes that have labels."""
    load_texts = set(described.load_texts)
    for route in traced.routes:
        lines = dict.fromkeys(route.lines)
        doubts: dict[str, str] = {}
        for line in lines:
            for label in described.line_labels.get(line, ()):
                doubts |= {text: about for about, text in line_doubts_in(label).items()}
        if doubts:
            for line in lines:
                line.doubts |= doubts
                write_line_doubts(line, described.keys, settings)
        load_texts |= texts_about_loads(lines)
        pass_wires_to_poles(route, settings)
    warn_of_loads(traced.structures, load_texts, remarks)
    for structure in traced.structures:
        companions = traced.companions.get(structure, [])
        if companions:
            doubt_disagreements(structure, companions, described.keys, settings)
        if structure.doubts:
            write_structure_doubts(structure, companions, described.keys, settings)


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
