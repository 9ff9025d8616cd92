"""Lists the shapes of a map that could not be laid out as a table, with a sheet for each layer.

The headers name no structure on purpose. The order of a layer's points says nothing of the line,
so such a sheet must not be read as a route until the user has made a table of it.
"""

from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.readers.files.shapes import MapLayer, attribute_names, has_position
from checker.readers.files.worksheet import Cell, Worksheet, check_size
from checker.readers.formats import map_layers_in

_HEADERS = ("Figura del mapa", "Rótulo en el mapa", "X", "Y", "Z")


def sheets_of_layers(source: SourceFile) -> list[Worksheet]:
    """A sheet for each layer that has shapes or labels. A file that is no sound map has none."""
    try:
        layers = [layer for layer in map_layers_in(source) if layer.shapes or layer.labels]
        return [_sheet_of(source.name, layer) for layer in layers]
    except InputError:
        return []


def _sheet_of(file: str, layer: MapLayer) -> Worksheet:
    """A row for each vertex. A line's attributes stand in its first row."""
    shapes = [*layer.shapes, *layer.labels]
    names = attribute_names(shapes)
    sheet = Worksheet(file, layer.name, [[*_HEADERS, *(f"Atributo: {name}" for name in names)]])
    for number, shape in enumerate(shapes, start=1):
        attributes = dict(shape.written_attributes())
        for x, y, elevation in shape.vertices:
            position: list[Cell] = [x, y] if has_position((x, y, elevation)) else ["", ""]
            cells: list[Cell] = [float(number), shape.name, *position, elevation or ""]
            sheet.rows.append(cells + [attributes.pop(name, "") for name in names])
        check_size(sheet.place(), len(sheet.rows), len(sheet.rows) * len(names))
    return sheet
