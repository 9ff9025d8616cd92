"""Layers of points and lines, in the one form that every reader of maps gives."""

import json
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, quote
from checker.readers.files.worksheet import Cell

Vertex = tuple[float, float, float | None]
"""x, y and the elevation, if there is one, in the file's own units."""
Attributes = dict[str, Cell]
OtherContent = Literal[
    "areas", "curves", "placeless", "groups", "links", "files", "buried", "scenery"
]
"""What a layer may hold that is neither a point nor an overhead line.

A `placeless` record has attributes and no position.
"""

_NO_POSITION: Vertex = (math.nan, math.nan, None)
_VALUES_IN_A_SAMPLE = 3
_FARTHEST = 1e10
"""No coordinate is this large. Files write such figures to mean that there is none."""


@dataclass(eq=False)
class Heading:
    """What a document or a folder says of all that it holds."""

    title: str = ""
    """A document's name. A folder's is in `Shape.folder`."""
    lines: list[str] = field(default_factory=list)
    """The lines of its description."""


@dataclass(eq=False)
class Shape:
    """A point, or a line if it has several vertices."""

    name: str
    vertices: list[Vertex]
    place: Place
    attributes: Attributes = field(default_factory=dict)
    description_attributes: list[tuple[str, str]] = field(default_factory=list)
    """The attributes that its description gives, until they are merged into the others."""
    serial: str = ""
    """The file's own id for it, which serves as a name if it has no better one."""
    is_clamped: bool = False
    """The file draws it on the ground, whatever its elevations say."""
    is_structure: bool = False
    """Whether it is a point on a layer that was taken for structures."""
    is_label: bool = False
    """Whether it is a loose text that was taken for a structure's."""
    folder: str = ""
    """The names of the folders that hold it, the innermost first."""
    headings: tuple[Heading, ...] = ()
    """Those of the folders and documents that hold it, the innermost first."""
    symbol_lines: tuple[str, ...] = ()
    """The lines of text that are drawn inside its block."""
    doubts: dict[str, str] = field(default_factory=dict)
    """Each text about it that was not understood, with what that text may give."""
    loose_ends: list[int] = field(default_factory=list)
    """Its ends, as 0 or -1, from which the line went on to a vertex with no usable position."""

    @property
    def label(self) -> str:
        """Its name or, if it has none, where it stands in the file."""
        if self.name:
            return self.name
        return f"{self.place.sheet or ''} {self.place.cell or f'#{self.place.line}'}".strip()

    @property
    def is_point(self) -> bool:
        return len(self.vertices) == 1

    @property
    def position(self) -> Vertex:
        """Where a point stands."""
        return self.vertices[0]

    def written_attributes(self) -> list[tuple[str, Cell]]:
        """Its attributes, then those of its description. A name may come twice."""
        return [*self.attributes.items(), *self.description_attributes]


@dataclass(eq=False)
class MapLayer:
    """One layer of a map or a drawing. A file with no layers, such as GeoJSON, is one."""

    name: str
    crs: str | None = ""
    """None for longitude and latitude, and empty where the file names no system."""
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Shape] = field(default_factory=list)
    """Loose text, each as a point whose name is the words."""
    notes: list[Shape] = field(default_factory=list)
    """Text that has no place on the map, such as a title block's. Each name is the words."""
    placeless: list[str] = field(default_factory=list)
    """For each record with no usable position at all, the words by which the user can find it."""
    others: Counter[OtherContent] = field(default_factory=Counter)
    """How much it holds that cannot be read, so that the user can be told."""
    unit_m: float = 1.0
    """The length that a CAD drawing declares for its unit."""
    bad_vertices: list[Problem] = field(default_factory=list)
    """What is wrong with each vertex that is not a pair of numbers."""
    is_a_folder: bool = False
    """Whether it is a folder that was taken out of its file's own layer."""

    def add(
        self, parts: Iterable[Iterable[Sequence[object]]], place: Place, attributes: Attributes
    ) -> None:
        """Adds one feature. Each of its parts is a point or a line, and has all its attributes."""
        earlier_count = len(self.shapes)
        for part in parts:
            vertices = [self.vertex(numbers, place) for numbers in part]
            if vertices:
                self.shapes.append(Shape("", vertices, place, attributes))
        if len(self.shapes) == earlier_count:
            self.add_placeless(Shape("", [], place, attributes))

    def add_placeless(self, record: Shape) -> None:
        """Counts a record that has no usable position, and names it unless a part can be drawn."""
        self.others["placeless"] += 1
        if len(record.vertices) <= 1:
            values = [value for _, value in record.written_attributes() if isinstance(value, str)]
            sample = ", ".join(list(filter(None, values))[:_VALUES_IN_A_SAMPLE])
            self.placeless.append(f"{record.label}: {sample}" if sample else record.label)

    def vertex(self, numbers: Sequence[object], place: Place) -> Vertex:
        """A vertex as the file gives it. A broken one has no position, and is set aside later."""
        try:
            return vertex_of(numbers, place)
        except InputError as error:
            self.bad_vertices += error.problems
            return _NO_POSITION


def has_position(vertex: Vertex) -> bool:
    """Whether a vertex was written as a pair of numbers."""
    return not math.isnan(vertex[0])


def are_degrees(shapes: list[Shape]) -> bool:
    """Whether the coordinates could be longitudes and latitudes.

    The majority of the vertices decides. Otherwise one mistyped vertex would have the whole map
    read as metres, when it should be set aside by itself.
    """
    vertices = list(filter(has_position, vertices_of(shapes)))
    within = sum(max(abs(x), abs(y)) <= 180 for x, y, _ in vertices)
    return 2 * within >= len(vertices)


def points_among(shapes: Iterable[Shape]) -> list[Shape]:
    return [shape for shape in shapes if shape.is_point]


def lines_among(shapes: Iterable[Shape]) -> list[Shape]:
    return [shape for shape in shapes if not shape.is_point]


def attribute_names(shapes: Iterable[Shape]) -> list[str]:
    """The name of every attribute that any of the shapes has, in the order first met."""
    names: Attributes = {}
    for shape in shapes:
        names.update(shape.written_attributes())
    return list(names)


def vertices_of(shapes: Iterable[Shape]) -> list[Vertex]:
    """Every vertex of every shape."""
    vertices = []
    for shape in shapes:
        vertices += shape.vertices
    return vertices


def vertex_of(numbers: Sequence[object], place: Place) -> Vertex:
    """A vertex from two or three numbers as a file gives them. Anything else is refused."""
    try:
        x, y, z = map(_as_float, (*numbers, 0.0)[:3])
    except ValueError:
        raise _not_a_vertex(numbers, place) from None
    if not max(abs(x), abs(y)) < _FARTHEST or math.isnan(x + y):
        raise _not_a_vertex(numbers, place)
    # An elevation of zero is what drawing programs write when they have none.
    if 0 < abs(z) < _FARTHEST:
        return x, y, z
    return x, y, None


def cell_of(value: object) -> Cell:
    """An attribute of any type, as a cell. What has no plain form is kept as text."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return float(value) if abs(value) < 1e15 else str(value)
    if isinstance(value, dict | list):
        value = json.dumps(value, ensure_ascii=False) if value else ""
    # Text can hold half of a surrogate pair, which no output could print.
    return str(value).encode(errors="replace").decode().strip()


def feature_place(file: str, layer: str | None, number: object) -> Place:
    """Where a feature stands, for a message: its layer, and its number or handle."""
    return Place(file, sheet=layer, cell=f"#{number}")


def _as_float(number: object) -> float:
    return number if isinstance(number, float) else float(str(number))


def _not_a_vertex(numbers: Sequence[object], place: Place) -> InputError:
    written = quote(",".join(map(str, numbers[:4])))
    return InputError.at(place, Message("file_content.not_coordinates", written=written))
