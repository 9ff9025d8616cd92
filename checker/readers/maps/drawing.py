"""Points and lines drawn on a map, laid out as the table of structures that they amount to."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.common.language import Text
from checker.common.problems import InputError, Place
from checker.readers.files.grid import Cell, Sheet, check_size
from checker.readers.files.shapes import Data, Path, Shape
from checker.readers.maps.attributes import drop_coordinates, settle_attributes
from checker.readers.maps.line_data import lent_to_stop, settle_line_data
from checker.readers.maps.poles import Companions
from checker.readers.maps.tracing import trace
from checker.readers.remarks import Remarks

_EMPTY = Text("el archivo no tiene puntos ni líneas", "the file has no points or lines")


@dataclass
class DrawnSheet(Sheet):
    places: list[Place] = field(default_factory=list)

    def place(self, row: int | None = None, column: int = 0) -> Place:
        return self.places[row] if row else Place(self.file)


def table_of(file: str, shapes: list[Shape], crs: str | None, remarks: Remarks) -> Sheet:
    """`crs` is None for longitude and latitude, and empty for metres in an unnamed system."""
    if not shapes:
        raise InputError.at(Place(file), _EMPTY)
    _check_cells(file, shapes)
    settle_attributes(shapes, remarks)
    drop_coordinates(file, shapes, remarks)
    settle_line_data(file, [shape for shape in shapes if not shape.is_point], remarks)
    paths, companions = trace(file, shapes, remarks)
    rows = [(path, *row) for path in paths for row in _rows(path, companions)]
    keys = list(dict.fromkeys(key for *_, data in rows for key in data))
    where = ["longitude_deg", "latitude_deg"] if crs is None else ["x_m", "y_m", "structure.crs"]
    sheet = DrawnSheet(file, None, [["route.id", "structure.id", *where, *keys, "z"]])
    sheet.places.append(Place(file))
    for path, point, place, data in rows:
        x, y, z = point.vertices[0]
        position: list[Cell] = [x, y] if crs is None else [x, y, crs]
        names = [f"«{name}»" for name in (path.name, point.name)]
        cells = [data.get(key, "") for key in keys]
        sheet.rows.append([*names, *position, *cells, "" if z is None else z])
        sheet.places.append(place)
    return sheet


def _check_cells(file: str, shapes: list[Shape]) -> None:
    keys = {key for shape in shapes for key, _ in (*shape.data.items(), *shape.described)}
    size = sum(len(shape.vertices) for shape in shapes)
    check_size(Place(file), size, size * len(keys))


def _rows(path: Path, companions: Companions) -> Iterator[tuple[Shape, Place, Data]]:
    """A row for each stop, and under it one for each point that adds to the structure."""
    for number, point in enumerate(path.stops):
        has_span_ahead = number < len(path.lines)
        line = path.lines[number if has_span_ahead else -1] if path.lines else None
        yield point, point.place, (lent_to_stop(line, has_span_ahead) if line else {}) | point.data
        for companion in companions.get(point, ()):
            yield point, companion.place, companion.data
