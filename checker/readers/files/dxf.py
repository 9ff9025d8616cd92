"""The model space of a DXF drawing. External references are told of, and never opened."""

import io
import math
from collections.abc import Iterator
from functools import cache
from typing import Any

from ezdxf.document import Drawing
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader
from ezdxf.tools.text import plain_mtext

from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.shapes import MapLayer, Shape, cell_of, feature_place, vertex_of
from checker.readers.files.worksheet import cell_text, damaged_file_error

_UNITS_M = {1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 21: 1200 / 3937}  # by $INSUNITS
_DECORATION = frozenset(
    {"HATCH", "SOLID", "DIMENSION", "ARC_DIMENSION", "LEADER", "VIEWPORT", "WIPEOUT", "IMAGE"}
    | {"ATTDEF", "XLINE", "RAY"}
)
_WIDEST_SYMBOL = 50  # in the drawing's units


def read_dxf(source: SourceFile) -> list[MapLayer]:
    """Each kind of block on a layer is a layer of its own, `LAYER/BLOCK`: its name tells too."""
    try:
        # Not by ezdxf's `recover`, which deletes whatever it cannot mend.
        if source.content.startswith(b"AutoCAD Binary DXF"):
            tags = binary_tags_loader(source.content, errors="replace")
        else:
            tags = ascii_tags_loader(io.StringIO(_trimmed(source.text())))
        return _layers(Drawing.load(tags), source.name)
    except InputError:
        raise
    except Exception as error:  # on a damaged file ezdxf fails with whatever its parsing meets
        raise damaged_file_error(source.name, str(error) or type(error).__name__) from None


def _trimmed(text: str) -> str:
    return "\n".join(line.rstrip() for line in io.StringIO(text.lstrip(), newline=None))


def _layers(drawing: Any, file: str) -> list[MapLayer]:
    unit_m = _UNITS_M.get(drawing.header.get("$INSUNITS"), 1.0)
    layers: dict[str, MapLayer] = {}
    width_of = cache(lambda block: _width(drawing.blocks.get(block) or ()))
    for entity in drawing.modelspace():
        if (kind := entity.dxftype()) in _DECORATION:
            continue
        name = _words(entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0")
        if kind == "INSERT" and not entity.dxf.name.startswith("*"):  # else it has no name
            name += f"/{_words(entity.dxf.name)}"
        layer = layers.get(name) or layers.setdefault(name, MapLayer(name, unit_m=unit_m))
        place = feature_place(file, name, entity.dxf.handle)
        if kind in ("TEXT", "MTEXT", "MULTILEADER", "MLEADER"):
            layer.labels += _labels(entity, place)
        elif kind != "INSERT":
            vertices = _vertices(entity)
            layer.add([vertices], place, {})
            layer.others["curves"] += not vertices
        elif entity.is_xref():
            layer.others["links"] += 1
        elif entity.mcount > 1 or (
            not entity.attribs and width_of(entity.dxf.name) * entity.dxf.xscale > _WIDEST_SYMBOL
        ):
            layer.others["groups"] += 1
        else:
            point = Shape("", [vertex_of(_vertices(entity)[0], place)], place)
            point.described = list(_attributes(entity))
            layer.shapes.append(point)
    return list(layers.values())


def _vertices(entity: Any) -> list[tuple[float, ...]]:
    """In world coordinates: a mirrored entity keeps its own. Empty for what has none."""
    match entity.dxftype():
        case "POINT":
            found = [entity.dxf.location]
        case "CIRCLE":
            found = [entity.ocs().to_wcs(entity.dxf.center)]
        case "INSERT":
            found = [entity.ocs().to_wcs(entity.dxf.insert)]
        case "LINE":
            found = [entity.dxf.start, entity.dxf.end]
        case "LWPOLYLINE":
            found = list(entity.vertices_in_wcs())
        case "POLYLINE" if entity.is_2d_polyline or entity.is_3d_polyline:
            found = list(entity.points_in_wcs())
        case _:
            return []
    if getattr(entity, "is_closed", False):
        found += found[:1]
    return [vertex.xyz for vertex in found]


def _width(block: Any) -> float:
    corners = [vertex[:2] for entity in block for vertex in _vertices(entity)]
    return max((math.dist(corners[0], corner) for corner in corners), default=0)


def _attributes(insert: Any) -> Iterator[tuple[str, str]]:
    block = insert.block()
    constant = [each for each in block.attdefs() if each.is_const] if block else []
    for each in (*constant, *insert.attribs):
        words = each.plain_mtext() if each.has_embedded_mtext_entity else each.plain_text()
        yield _words(each.dxf.tag), " ".join(_words(words).split())


def _labels(entity: Any, place: Place) -> Iterator[Shape]:
    if entity.dxftype() == "TEXT":
        words, at = entity.plain_text(), entity.ocs().to_wcs(entity.get_placement()[1])
    elif entity.dxftype() == "MTEXT":
        words, at = entity.plain_text(), entity.dxf.insert
    else:
        note = entity.context.mtext
        words, at = (plain_mtext(note.default_content), note.insert) if note else ("", None)
    if words.strip():
        yield Shape(_words(words), [vertex_of(at.xyz, place)], place)


def _words(written: str) -> str:
    return cell_text(cell_of(decode_dxf_unicode(written)))
