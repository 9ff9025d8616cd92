"""Points and lines, as every reader of maps gives them."""

import math
from dataclasses import dataclass, field

from checker.common.language import Text
from checker.common.problems import InputError, Place, quote
from checker.readers.files.grid import Cell

_NO_VERTEX = Text("{written} no son coordenadas", "{written} are not coordinates")

Vertex = tuple[float, float, float | None]
Data = dict[str, Cell]


@dataclass(eq=False)
class Shape:
    """A point, or a line if it has several vertices."""

    name: str
    vertices: list[Vertex]
    place: Place
    data: Data = field(default_factory=dict)
    described: list[tuple[str, str]] = field(default_factory=list)
    """The attributes that its description gives."""

    @property
    def is_point(self) -> bool:
        return len(self.vertices) == 1


@dataclass(eq=False)
class Path:
    """The structures that a route visits."""

    stops: list[Shape]
    lines: list[Shape]
    """The line that draws each span."""
    name: str = ""


def are_degrees(shapes: list[Shape]) -> bool:
    """By most vertices, so that a mistyped one is refused and does not turn the rest to metres."""
    within = [max(abs(x), abs(y)) <= 180 for shape in shapes for x, y, _ in shape.vertices]
    return 2 * sum(within) >= len(within)


def vertex_of(numbers: list[object], place: Place) -> Vertex:
    """An elevation of zero is what drawing programs write when they have none."""
    try:
        x, y, z = (float(str(number)) for number in (*numbers, 0)[:3])
        if max(abs(x), abs(y), abs(z)) < 1e9 and not math.isnan(x + y + z):
            return x, y, z or None
    except ValueError:
        pass
    raise InputError.at(place, _NO_VERTEX.format(written=quote(",".join(map(str, numbers[:4])))))
