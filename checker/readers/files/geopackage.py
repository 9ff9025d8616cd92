"""Reads GeoPackages, which are SQLite databases. They are opened in memory."""

import io
import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing

from checker.common.limits import MAX_FILE_BYTES, MAX_NESTING
from checker.common.problems import Place
from checker.common.source_file import SourceFile
from checker.readers.files.shapes import Attributes, MapLayer, OtherContent, cell_of, feature_place
from checker.readers.files.worksheet import check_size, damaged_file_error

# A geometry is a header, whose flags say how long its bounding box is, then well-known binary.
_HEADER_BYTES = 8
_BOUNDING_BOX_BYTES = (0, 32, 48, 48, 64)
_IS_EMPTY_FLAG = 0x10
# The kinds of geometry, by their codes in well-known binary.
_POINT = 1
_LINE = 2
_COLLECTIONS = (4, 5, 7, 9, 11)  # Of points, lines or anything; compound curves, and sets of them.
_AREAS = (3, 6, 10, 12, 15, 16, 17)
# How to unpack a vertex, by the code's thousands: plain, with a level, with a measure, with both.
_VERTEX_FORMATS = ("2d", "3d", "2d8x", "3d8x")

_DATA_TYPES = ("features", "attributes", "aspatial")
_STYLE_TABLES = ("layer_styles", "qgis_projects")

_Row = dict[str, object]


def read_geopackage(source: SourceFile) -> list[MapLayer]:
    """A layer for each of the package's tables."""
    try:
        with closing(sqlite3.connect(":memory:")) as connection:
            return list(_Package(connection, source).layers())
    except (sqlite3.Error, struct.error, LookupError, ValueError, MemoryError) as error:
        raise damaged_file_error(source.name, error) from None


class _NotPointsOrLinesError(Exception):
    """A geometry that is of some other kind."""

    def __init__(self, kind: OtherContent) -> None:
        self.kind: OtherContent = kind


class _Package:
    """The database, opened so that none of its own views, triggers or formulas is run."""

    def __init__(self, connection: sqlite3.Connection, source: SourceFile) -> None:
        # Bytes 18 and 19 may ask for a write-ahead log, which is another file.
        connection.deserialize(source.content[:18] + b"\1\1" + source.content[20:])
        connection.text_factory = lambda text: text.decode(errors="replace")
        connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MAX_FILE_BYTES)
        connection.execute("PRAGMA trusted_schema = OFF")
        stored = "SELECT lower(name) FROM sqlite_master WHERE type = 'table' AND rootpage > 0"
        self._stored_tables = {name for (name,) in connection.execute(stored)}
        self._connection = connection
        self._file = source.name
        self._cell_count = 0

    def layers(self) -> Iterator[MapLayer]:
        systems = {row["srs_id"]: row for row in self._rows("gpkg_spatial_ref_sys")}
        geometries = {row["table_name"]: row for row in self._rows("gpkg_geometry_columns")}
        for table in list(self._rows("gpkg_contents")):
            name = str(table["table_name"])
            if table["data_type"] not in _DATA_TYPES or name in _STYLE_TABLES:
                continue
            geometry = geometries.get(name, {})
            layer = self._layer(name, str(geometry.get("column_name")))
            layer.crs = _system(systems.get(geometry.get("srs_id"), {}))
            yield layer

    def _layer(self, table: str, geometry_column: str) -> MapLayer:
        layer = MapLayer(table)
        if table.lower() not in self._stored_tables:
            layer.others["links"] += 1
        for number, row in enumerate(self._rows(table), 1):
            geometry = row.pop(geometry_column, None)
            place = feature_place(self._file, table, row.get("fid", number))
            try:
                layer.add(_geometry_parts(geometry), place, _attributes(row))
            except _NotPointsOrLinesError as other:
                layer.others[other.kind] += 1
        return layer

    def _rows(self, table: str) -> Iterator[_Row]:
        """The rows of a stored table. A view gives none."""
        if table.lower() not in self._stored_tables:
            return
        # A generated column is a formula of the file's own, and is not run.
        stored_columns = "SELECT name FROM pragma_table_xinfo(?) WHERE hidden != 2"
        names = [name for (name,) in self._connection.execute(stored_columns, (table,))]
        query = f"SELECT {', '.join(map(_quoted, names))} FROM {_quoted(table)}"
        for count, values in enumerate(self._connection.execute(query), 1):
            self._cell_count += len(names)
            check_size(Place(self._file, sheet=table), count, self._cell_count)
            yield dict(zip(names, values, strict=True))


def _attributes(row: _Row) -> Attributes:
    return {key: cell_of(value) for key, value in row.items() if not isinstance(value, bytes)}


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _system(row: _Row) -> str:
    """A coordinate system's EPSG code or its definition; empty if it has neither."""
    if str(row.get("organization")).upper() == "EPSG":
        return f"EPSG:{row['organization_coordsys_id']}"
    definition = str(row.get("definition"))
    return definition if definition.upper().startswith(("PROJ", "GEOG", "COMP")) else ""


def _geometry_parts(geometry: object) -> list[list[tuple[float, ...]]]:
    """The vertices of each point or line in a cell of the geometry column."""
    if not isinstance(geometry, bytes):
        return []
    flags = geometry[3]
    if flags & _IS_EMPTY_FLAG:
        return []
    start = _HEADER_BYTES + _BOUNDING_BOX_BYTES[(flags >> 1) & 7]
    return list(_parts(io.BytesIO(geometry[start:]), MAX_NESTING))


def _parts(stream: io.BytesIO, depth_left: int) -> Iterator[list[tuple[float, ...]]]:
    """The points and lines of a geometry in well-known binary."""
    byte_order = "<" if stream.read(1) == b"\1" else ">"

    def read_integer() -> int:
        return int(struct.unpack(byte_order + "I", stream.read(4))[0])

    dimensions, kind = divmod(read_integer(), 1000)
    if kind in (_POINT, _LINE):
        vertex = struct.Struct(byte_order + _VERTEX_FORMATS[dimensions])
        length = 1 if kind == _POINT else read_integer()
        yield [vertex.unpack(stream.read(vertex.size)) for _ in range(length)]
    elif kind in _COLLECTIONS and depth_left:
        for _ in range(read_integer()):
            yield from _parts(stream, depth_left - 1)
    else:
        raise _NotPointsOrLinesError("areas" if kind in _AREAS else "curves")
