"""Reads a shapefile in a zip archive.

The pyshp library is given only streams: given a name, it would open that file or fetch it.
"""

import codecs
import io
import warnings
from contextlib import ExitStack, suppress
from itertools import pairwise
from pathlib import PurePosixPath
from typing import Any

import shapefile  # type: ignore[import-untyped]

from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive
from checker.readers.files.shapes import MapLayer, Shape, cell_of, feature_place
from checker.readers.files.worksheet import check_size, damaged_file_error


def read_shapefile(archive: Archive, member: str, name: str) -> MapLayer:
    """The layer, to be called `name`, of which `member` is the .shp file."""
    parts = _files_of(archive, member)
    try:
        features = _features(parts, Place(archive.file, sheet=name))
    except InputError:
        raise
    except Exception as error:  # On a damaged file pyshp fails with whatever its parsing meets.
        raise damaged_file_error(archive.file, f"{name}: {error}") from None
    layer = MapLayer(name)
    for number, (shape, record) in enumerate(features, 1):
        is_deleted = record is None
        if not is_deleted:
            _add_feature(layer, shape, record, feature_place(archive.file, name, number))
    layer.crs = SourceFile(archive.file, parts.get("prj", b"")).text().strip()
    return layer


def _files_of(archive: Archive, member: str) -> dict[str, bytes]:
    """The content of each of the files that make up a shapefile, by suffix."""
    stem = member.lower().removesuffix(".shp")
    parts = {}
    for suffix in ("shp", "shx", "dbf", "prj", "cpg"):
        found = archive.find(f"{stem}.{suffix}")
        if found:
            parts[suffix] = archive.read(found)
    if "dbf" not in parts:
        missing = quote(PurePosixPath(member).with_suffix(".dbf").name)
        raise InputError.at(
            Place(archive.file), Message("file_content.shapefile_without_dbf", name=missing)
        )
    return parts


def _add_feature(layer: MapLayer, shape: Any, record: Any, place: Place) -> None:
    attributes = {key: cell_of(value) for key, value in record.as_dict().items()}
    if not shape.points:
        if any(attributes.values()):
            layer.add_placeless(Shape("", [], place, attributes))
    elif shape.shapeTypeName.startswith(("POLYGON", "MULTIPATCH")):
        layer.others["areas"] += 1
    else:
        layer.add(_points_and_lines(shape), place, attributes)


def _features(parts: dict[str, bytes], place: Place) -> list[tuple[Any, Any]]:
    """Each shape with its record of attributes, as pyshp gives them."""
    encoding = _encoding(parts)
    with ExitStack() as stack, warnings.catch_warnings(action="ignore"):
        # They are closed here because pyshp's caches keep a reader for good.
        streams: dict[str, Any] = {
            suffix: stack.enter_context(io.BytesIO(parts[suffix]))
            for suffix in parts.keys() & {"shp", "shx", "dbf"}
        }
        reader = shapefile.Reader(**streams, encoding=encoding, encodingErrors="replace")
        most_vertices = len(parts["shp"]) // 16
        check_size(place, len(reader), len(reader) * len(reader.fields) + most_vertices)
        if "shx" in parts:
            # Each is asked for by number: an edited file has gaps, which only its index tells of.
            shapes = [reader.shape(number) for number in range(reader.numShapes)]
        else:
            shapes = reader.shapes()
        return list(zip(shapes, reader.iterRecords(deleted_as_None=True), strict=True))


def _encoding(parts: dict[str, bytes]) -> str:
    """The encoding that the .cpg names; else UTF-8 if the text is valid in it, else Windows'."""
    declared = parts.get("cpg", b"").decode("ascii", "ignore").strip().removeprefix("ANSI ")
    with suppress(LookupError, ValueError):
        return codecs.lookup(declared).name
    # The header of a .dbf has 32 bytes for each field, of which the first 11 are its name.
    table = parts["dbf"]
    header_size = int.from_bytes(table[8:10], "little")
    names = b" ".join(table[at : at + 11].partition(b"\0")[0] for at in range(32, header_size, 32))
    try:
        (names + table[header_size:]).decode()
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def _points_and_lines(shape: Any) -> list[list[tuple[float, ...]]]:
    levels = getattr(shape, "z", None) or [0.0] * len(shape.points)
    vertices = [(*point[:2], z) for point, z in zip(shape.points, levels, strict=False)]
    if "POINT" in shape.shapeTypeName:
        return [[vertex] for vertex in vertices]
    return [vertices[start:end] for start, end in pairwise([*shape.parts, len(vertices)])]
