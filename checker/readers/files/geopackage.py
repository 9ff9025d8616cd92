"""GeoPackages: SQLite databases, opened in memory. Only stored tables are read, never a view."""

import io
import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing

from checker.common.limits import MAX_FILE_BYTES, MAX_NESTING
from checker.common.problems import Place
from checker.common.source_file import SourceFile
from checker.readers.files.shapes import MapLayer, OtherContent, cell_of, feature_place
from checker.readers.files.worksheet import check_size, damaged_file_error

_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_IS_EMPTY = 0x10
_POINT, _LINE = 1, 2
_COLLECTIONS = (4, 5, 7, 9, 11)  # of points, lines or anything; compound curves, and sets of them
_AREAS = (3, 6, 10, 12, 15, 16, 17)
_STYLES = ("layer_styles", "qgis_projects")

_Row = dict[str, object]


class _NotPointsOrLinesError(Exception):
    def __init__(self, kind: OtherContent) -> None:
        self.kind: OtherContent = kind


class _Package:
    def __init__(self, connection: sqlite3.Connection, source: SourceFile) -> None:
        # Bytes 18 and 19 may ask for a write-ahead log, which is another file.
        connection.deserialize(source.content[:18] + b"\1\1" + source.content[20:])
        connection.text_factory = lambda text: text.decode(errors="replace")
        connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MAX_FILE_BYTES)
        connection.execute("PRAGMA trusted_schema = OFF")
        stored = "SELECT lower(name) FROM sqlite_master WHERE type = 'table' AND rootpage > 0"
        self._stored = {name for (name,) in connection.execute(stored)}
        self._connection, self._file, self._cells = connection, source.name, 0

    def layers(self) -> Iterator[MapLayer]:
        systems = {row["srs_id"]: row for row in self._rows("gpkg_spatial_ref_sys")}
        drawn = {row["table_name"]: row for row in self._rows("gpkg_geometry_columns")}
        for about in list(self._rows("gpkg_contents")):
            name = str(about["table_name"])
            if about["data_type"] not in ("features", "attributes", "aspatial") or name in _STYLES:
                continue
            layer, geometry = MapLayer(name), drawn.get(name, {})
            if name.lower() not in self._stored:
                layer.others["links"] += 1
            for number, row in enumerate(self._rows(name), 1):
                blob = row.pop(str(geometry.get("column_name")), None)
                self._add(layer, blob, row, feature_place(self._file, name, row.get("fid", number)))
            layer.crs = _system(systems.get(geometry.get("srs_id"), {}))
            yield layer

    def _rows(self, table: str) -> Iterator[_Row]:
        if table.lower() not in self._stored:
            return
        # A generated column is a formula of the file's own, and is not run.
        about = "SELECT name FROM pragma_table_xinfo(?) WHERE hidden != 2"
        names = [name for (name,) in self._connection.execute(about, (table,))]
        query = f"SELECT {', '.join(map(_quoted, names))} FROM {_quoted(table)}"
        for count, values in enumerate(self._connection.execute(query), 1):
            self._cells += len(names)
            check_size(Place(self._file, sheet=table), count, self._cells)
            yield dict(zip(names, values, strict=True))

    def _add(self, layer: MapLayer, blob: object, row: _Row, place: Place) -> None:
        data = {key: cell_of(value) for key, value in row.items() if not isinstance(value, bytes)}
        try:
            if not isinstance(blob, bytes) or blob[3] & _IS_EMPTY:
                raise _NotPointsOrLinesError("placeless")
            geometry = io.BytesIO(blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :])
            layer.add(list(_parts(geometry, MAX_NESTING)), place, data)
        except _NotPointsOrLinesError as other:
            layer.others[other.kind] += 1


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _system(row: _Row) -> str:
    if str(row.get("organization")).upper() == "EPSG":
        return f"EPSG:{row['organization_coordsys_id']}"
    definition = str(row.get("definition"))
    return definition if definition.upper().startswith(("PROJ", "GEOG", "COMP")) else ""


def _parts(stream: io.BytesIO, depth_left: int) -> Iterator[list[tuple[float, ...]]]:
    """The points and lines of a geometry in well-known binary."""
    order = "<" if stream.read(1) == b"\1" else ">"

    def count() -> int:
        return int(struct.unpack(order + "I", stream.read(4))[0])

    dimensions, kind = divmod(count(), 1000)  # 1 adds a level, 2 a measure, and 3 both
    if kind in (_POINT, _LINE):
        vertex = struct.Struct(order + ("2d", "3d", "2d8x", "3d8x")[dimensions])
        length = 1 if kind == _POINT else count()
        yield [vertex.unpack(stream.read(vertex.size)) for _ in range(length)]
    elif kind in _COLLECTIONS and depth_left:
        for _ in range(count()):
            yield from _parts(stream, depth_left - 1)
    else:
        raise _NotPointsOrLinesError("areas" if kind in _AREAS else "curves")


def read_geopackage(source: SourceFile) -> list[MapLayer]:
    try:
        with closing(sqlite3.connect(":memory:")) as connection:
            return list(_Package(connection, source).layers())
    except (sqlite3.Error, struct.error, LookupError, ValueError, MemoryError) as error:
        raise damaged_file_error(source.name, error) from None
