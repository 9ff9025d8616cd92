"""Shapefiles in an archive. pyshp gets only streams: given a name, it would open or fetch it."""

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
from checker.readers.files.shapes import MapLayer, cell_of, feature_place
from checker.readers.files.worksheet import check_size, damaged_file_error


def read_shapefile(archive: Archive, member: str, name: str) -> MapLayer:
    stem = member[:-4].lower()
    parts = {
        suffix: archive.read(found)
        for suffix in ("shp", "shx", "dbf", "prj", "cpg")
        if (found := archive.find(f"{stem}.{suffix}"))
    }
    if "dbf" not in parts:
        missing = quote(PurePosixPath(member).with_suffix(".dbf").name)
        raise InputError.at(Place(archive.file), Message("file_content.no_table", name=missing))
    layer = MapLayer(name)
    try:
        features = _features(parts, Place(archive.file, sheet=name))
    except InputError:
        raise
    except Exception as error:  # on a damaged file pyshp fails with whatever its parsing meets
        raise damaged_file_error(archive.file, f"{name}: {error}") from None
    for number, (shape, record) in enumerate(features, 1):
        if record is not None:  # else it was deleted
            data = {key: cell_of(value) for key, value in record.as_dict().items()}
            if not shape.points:
                layer.others["placeless"] += any(data.values())
            elif shape.shapeTypeName.startswith(("POLYGON", "MULTIPATCH")):
                layer.others["areas"] += 1
            else:
                layer.add(_parts(shape), feature_place(archive.file, name, number), data)
    layer.crs = SourceFile(archive.file, parts.get("prj", b"")).text().strip()
    return layer


def _features(parts: dict[str, bytes], place: Place) -> list[tuple[Any, Any]]:
    encoding = _encoding(parts)
    with ExitStack() as stack, warnings.catch_warnings(action="ignore"):
        # They are closed here because pyshp's caches keep a reader for good.
        streams: dict[str, Any] = {
            suffix: stack.enter_context(io.BytesIO(parts[suffix]))
            for suffix in parts.keys() & {"shp", "shx", "dbf"}
        }
        reader = shapefile.Reader(**streams, encoding=encoding, encodingErrors="replace")
        check_size(place, len(reader), len(reader) * len(reader.fields) + len(parts["shp"]) // 16)
        # By number, and not in turn: an edited file has gaps, which only its index tells of.
        shapes = map(reader.shape, range(reader.numShapes)) if "shx" in parts else reader.shapes()
        return list(zip(shapes, reader.iterRecords(deleted_as_None=True), strict=True))


def _encoding(parts: dict[str, bytes]) -> str:
    """What the .cpg says; else UTF-8, if the records' text is valid in it."""
    declared = parts.get("cpg", b"").decode("ascii", "ignore").strip().removeprefix("ANSI ")
    with suppress(LookupError, ValueError):
        return codecs.lookup(declared).name
    table = parts["dbf"]
    header_size = int.from_bytes(table[8:10], "little")
    names = b" ".join(table[at : at + 11].partition(b"\0")[0] for at in range(32, header_size, 32))
    try:
        (names + table[header_size:]).decode()
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def _parts(shape: Any) -> list[list[tuple[float, ...]]]:
    levels = getattr(shape, "z", None) or [0.0] * len(shape.points)
    vertices = [(*point[:2], z) for point, z in zip(shape.points, levels, strict=False)]
    if "POINT" in shape.shapeTypeName:
        return [[vertex] for vertex in vertices]
    return [vertices[start:end] for start, end in pairwise([*shape.parts, len(vertices)])]
