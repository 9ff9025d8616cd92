"""Reads the model space of a DXF drawing. External references are counted, and never opened."""

import io
import math
from collections.abc import Callable, Iterator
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

# The length of the drawing's unit, by its code in $INSUNITS.
_UNITS_M = {1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 21: 1200 / 3937}
_TEXTS = ("TEXT", "MTEXT", "MULTILEADER", "MLEADER")
_DECORATION = frozenset(
    {"HATCH", "SOLID", "DIMENSION", "ARC_DIMENSION", "LEADER", "VIEWPORT", "WIPEOUT", "IMAGE"}
    | {"ATTDEF", "XLINE", "RAY"}
)
_WIDEST_SYMBOL = 50  # In the drawing's units.


def read_dxf(source: SourceFile) -> list[MapLayer]:
    """The drawing's layers.

    Each kind of block on a layer becomes a layer of its own, `LAYER/BLOCK`, since a block's name
    also tells what it is.
    """
    try:
        # ezdxf's `recover` is not used, since it deletes whatever it cannot mend.
        if source.content.startswith(b"AutoCAD Binary DXF"):
            tags = binary_tags_loader(source.content, errors="replace")
        else:
            tags = ascii_tags_loader(io.StringIO(_trimmed(source.text())))
        return _layers(Drawing.load(tags), source.name)
    except InputError:
        raise
    except Exception as error:  # On a damaged file ezdxf fails with whatever its parsing meets.
        raise damaged_file_error(source.name, str(error) or type(error).__name__) from None


def _trimmed(text: str) -> str:
    """The text without the spaces at the ends of its lines or before its first."""
    return "\n".join(line.rstrip() for line in io.StringIO(text.lstrip(), newline=None))


def _layers(drawing: Any, file: str) -> list[MapLayer]:
    unit_m = _UNITS_M.get(drawing.header.get("$INSUNITS"), 1.0)
    layers: dict[str, MapLayer] = {}

    @cache
    def block_width(name: str) -> float:
        return _width(drawing.blocks.get(name) or ())

    for entity in drawing.modelspace():
        kind = entity.dxftype()
        if kind in _DECORATION:
            continue
        name = _layer_name(entity)
        if name not in layers:
            layers[name] = MapLayer(name, unit_m=unit_m)
        place = feature_place(file, name, entity.dxf.handle)
        if kind in _TEXTS:
            layers[name].labels += _labels(entity, place)
        elif kind == "INSERT":
            _add_block(layers[name], entity, place, block_width)
        else:
            _add_figure(layers[name], entity, place)
    return list(layers.values())


def _layer_name(entity: Any) -> str:
    name = "0"
    if entity.dxf.is_supported("layer"):
        name = _decoded(entity.dxf.get("layer", "0"))
    # A block whose name starts with a star is anonymous.
    if entity.dxftype() == "INSERT" and not entity.dxf.name.startswith("*"):
        name += f"/{_decoded(entity.dxf.name)}"
    return name


def _add_figure(layer: MapLayer, entity: Any, place: Place) -> None:
    vertices = _vertices(entity)
    if vertices:
        layer.add([vertices], place, {})
    else:
        layer.others["curves"] += 1


def _add_block(
    layer: MapLayer, insert: Any, place: Place, block_width: Callable[[str], float]
) -> None:
    """Adds a symbol as a point. A block that holds a whole drawing is only counted."""
    if insert.is_xref():
        layer.others["links"] += 1
        return
    is_repeated = insert.mcount > 1
    is_wide = (
        not insert.attribs and block_width(insert.dxf.name) * insert.dxf.xscale > _WIDEST_SYMBOL
    )
    if is_repeated or is_wide:
        layer.others["groups"] += 1
        return
    point = Shape("", [vertex_of(_vertices(insert)[0], place)], place)
    point.described = list(_attributes(insert))
    layer.shapes.append(point)


def _vertices(entity: Any) -> list[tuple[float, ...]]:
    """An entity's vertices, if it has any, in world coordinates: a mirrored one stores its own."""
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
    """Roughly how wide a block is: the farthest that any of its vertices is from the first."""
    corners = []
    for entity in block:
        corners += [vertex[:2] for vertex in _vertices(entity)]
    return max((math.dist(corners[0], corner) for corner in corners), default=0)


def _attributes(insert: Any) -> Iterator[tuple[str, str]]:
    """The tag and text of a block's constant attributes, and of those filled in for this copy."""
    block = insert.block()
    constant = []
    if block:
        constant = [definition for definition in block.attdefs() if definition.is_const]
    for attribute in (*constant, *insert.attribs):
        if attribute.has_embedded_mtext_entity:
            words = attribute.plain_mtext()
        else:
            words = attribute.plain_text()
        yield _decoded(attribute.dxf.tag), " ".join(_decoded(words).split())


def _labels(entity: Any, place: Place) -> list[Shape]:
    """A text as a point whose name is its words, or nothing if it is blank."""
    if entity.dxftype() == "TEXT":
        words = entity.plain_text()
        position = entity.ocs().to_wcs(entity.get_placement()[1])
    elif entity.dxftype() == "MTEXT":
        words = entity.plain_text()
        position = entity.dxf.insert
    elif entity.context.mtext:
        words = plain_mtext(entity.context.mtext.default_content)
        position = entity.context.mtext.insert
    else:
        return []
    if not words.strip():
        return []
    return [Shape(_decoded(words), [vertex_of(position.xyz, place)], place)]


def _decoded(written: str) -> str:
    """Text with DXF's escapes for letters such as ñ turned into those letters."""
    return cell_text(cell_of(decode_dxf_unicode(written)))
