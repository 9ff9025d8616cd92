"""From a drawing's lines to routes, each with the structures that it visits."""

from collections.abc import Iterator
from itertools import count, pairwise

from checker.common.language import Text
from checker.common.problems import Place, quote
from checker.common.schema import fold
from checker.readers.files.shapes import Path, Shape, are_degrees
from checker.readers.maps.joining import join, note_joints
from checker.readers.maps.near_misses import check_near_misses
from checker.readers.maps.nearness import SNAP_M, PointIndex
from checker.readers.maps.poles import Companions, gather
from checker.readers.remarks import Remarks, listed

_NO_LINE = Text(
    "no hay líneas: los puntos forman una ruta en el orden del archivo",
    "there are no lines: the points form one route, in the file's order",
)
_STRAYS = Text(
    "puntos ignorados, a más de {m:g} m de toda línea: {names}",
    "points ignored, over {m:g} m from every line: {names}",
)
_UNNAMED = Text(
    "vértices sin un punto con nombre, tomados como apoyos: {names}",
    "vertices with no named point, taken as structures: {names}",
)
_NAMESAKES = Text("dos puntos se llaman {name}", "two points are called {name}")


def trace(file: str, shapes: list[Shape], remarks: Remarks) -> tuple[list[Path], Companions]:
    index = PointIndex(shapes[0].vertices[0], are_degrees(shapes))
    points, companions = gather([shape for shape in shapes if shape.is_point], index, remarks)
    if lines := [shape for shape in shapes if not shape.is_point]:
        # Every corner first: a branch may leave a stretch that comes before it in the file.
        corners = {line: _corners(line, index) for line in lines}
        paths = join([_path(line, corners[line], index) for line in lines], index)
    else:
        remarks.note(Place(file), _NO_LINE)
        paths = [Path(points, [Shape("", [], Place(file))] * (len(points) - 1))]
    _name_routes(paths)
    used = dict.fromkeys(stop for path in paths for stop in path.stops)
    strays = [point for point in points if point not in used]
    if strays or len(paths) > 1:
        check_near_misses(paths, strays, companions, index, remarks)
    if strays:
        names = listed([quote(point.name) for point in strays])
        remarks.note(Place(file), _STRAYS.format(m=SNAP_M, names=names))
    _name_structures(file, list(used), {fold(shape.name) for shape in shapes}, remarks)
    note_joints(file, paths, remarks)
    return paths, companions


def _corners(line: Shape, index: PointIndex) -> list[Shape]:
    corners: list[Shape] = []
    for vertex in line.vertices:
        if (point := index.at(vertex)) is None:
            index.add(point := Shape("", [vertex], line.place))
        elif point.vertices[0][2] is None:
            point.vertices = [(*point.vertices[0][:2], vertex[2])]
        if not corners or point is not corners[-1]:
            corners.append(point)
    return corners


def _path(line: Shape, corners: list[Shape], index: PointIndex) -> Path:
    stops = corners[:1] + [p for a, b in pairwise(corners) for p in (*index.between(a, b), b)]
    return Path(stops, [line] * (len(stops) - 1), line.name)


def _name_routes(paths: list[Path]) -> None:
    free, taken = _free_names("R", {fold(path.name) for path in paths}), {""}
    for path in paths:
        path.name = next(free) if path.name in taken else path.name
        taken.add(path.name)


def _name_structures(file: str, used: list[Shape], drawn: set[str], remarks: Remarks) -> None:
    """`drawn` are the names in the file, none of which a bare vertex may borrow."""
    taken: set[str] = set()
    for point in used:
        if point.name in taken:
            remarks.refuse(point.place, _NAMESAKES.format(name=quote(point.name)))
        taken |= {point.name} - {""}
    remarks.stop_if_refused()
    if unnamed := [point for point in used if not point.name]:
        for point, name in zip(unnamed, _free_names("P", drawn), strict=False):
            point.name = name
        remarks.note(Place(file), _UNNAMED.format(names=listed([p.name for p in unnamed])))


def _free_names(prefix: str, taken: set[str]) -> Iterator[str]:
    return (name for number in count(1) if fold(name := f"{prefix}{number}") not in taken)
