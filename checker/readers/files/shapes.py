"""Layers of points and lines, as every reader of maps gives them."""

import json
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.readers.files.worksheet import Cell

Vertex = tuple[float, float, float | None]
Attributes = dict[str, Cell]
OtherContent = Literal["areas", "curves", "placeless", "groups", "links", "files"]
"""What a layer may hold that is neither a point nor a line."""


@dataclass(eq=False)
class Shape:
    """A point, or a line if it has several vertices."""

    name: str
    vertices: list[Vertex]
    place: Place
    data: Attributes = field(default_factory=dict)
    described: list[tuple[str, str]] = field(default_factory=list)
    """The attributes that its description gives."""
    serial: str = ""
    """The file's own id for it: a name, for want of a better one."""
    is_clamped: bool = False
    """The file draws it on the ground, whatever its elevations say."""
    is_structure: bool = False
    """Its layer says so."""
    folder: str = ""
    """The names of the folders that hold it, the innermost first."""

    @property
    def is_point(self) -> bool:
        return len(self.vertices) == 1


@dataclass(eq=False)
class MapLayer:
    name: str
    crs: str | None = ""
    """None for longitude and latitude, and empty where the file names no system."""
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Shape] = field(default_factory=list)
    """Loose text, each as a point whose name is the words."""
    others: Counter[OtherContent] = field(default_factory=Counter)
    unit_m: float = 1.0
    """The length that a CAD drawing declares for its unit."""

    def add(
        self, parts: Iterable[Iterable[Sequence[object]]], place: Place, data: Attributes
    ) -> None:
        """One feature: each of its parts is a point or a line, and has all its attributes."""
        for part in parts:
            if vertices := [vertex_of(numbers, place) for numbers in part]:
                self.shapes.append(Shape("", vertices, place, data))


def are_degrees(shapes: list[Shape]) -> bool:
    """By most vertices, so that a mistyped one is refused and does not turn the rest to metres."""
    within = [max(abs(x), abs(y)) <= 180 for shape in shapes for x, y, _ in shape.vertices]
    return 2 * sum(within) >= len(within)


def vertex_of(numbers: Sequence[object], place: Place) -> Vertex:
    """An elevation of zero is what drawing programs write when they have none."""
    try:
        x, y, z = (n if isinstance(n, float) else float(str(n)) for n in (*numbers, 0.0)[:3])
        if max(abs(x), abs(y)) < 1e10 and not math.isnan(x + y):
            return x, y, z if 0 < abs(z) < 1e10 else None
    except ValueError:
        pass
    raise InputError.at(
        place, Message("file_content.no_vertex", written=quote(",".join(map(str, numbers[:4]))))
    )


def cell_of(value: object) -> Cell:
    """An attribute of any type. What has no plain form stays as text, for the table to tell of."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return float(value) if abs(value) < 1e15 else str(value)
    if isinstance(value, dict | list):
        value = json.dumps(value, ensure_ascii=False) if value else ""
    # Text can hold half of a surrogate pair, which no output could print.
    return "" if value is None else str(value).encode(errors="replace").decode().strip()


def feature_place(file: str, layer: str | None, number: object) -> Place:
    return Place(file, sheet=layer, cell=f"#{number}")
