"""Reads a DXF drawing's model space, and the texts of its paper space.

External references are counted, and never opened.
"""

import io
import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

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
_WIDEST_CLUSTER = 10  # Blocks and points that lie farther apart are not the parts of one symbol.
_DEEPEST_NESTING = 12
_MOST_UNPACKED = 200_000
"""A few blocks that repeat one another can stand for any number of entities."""


def read_dxf(source: SourceFile, stays_closed: Callable[[str], bool]) -> list[MapLayer]:
    """The drawing's layers.

    Each kind of block on a layer becomes a layer of its own, `LAYER/BLOCK`, since a block's name
    also tells what it is. A block that groups a drawing is opened, unless `stays_closed` holds for
    that name, as it does for a legend.
    """
    try:
        # ezdxf's `recover` is not used, since it deletes whatever it cannot mend.
        if source.content.startswith(b"AutoCAD Binary DXF"):
            tags = binary_tags_loader(source.content, errors="replace")
        else:
            tags = ascii_tags_loader(io.StringIO(_trimmed(source.text())))
        return _ModelSpace(Drawing.load(tags), source.name, stays_closed).layers()
    except InputError:
        raise
    except Exception as error:  # On a damaged file ezdxf fails with whatever its parsing meets.
        raise damaged_file_error(source.name, str(error) or type(error).__name__) from None


def _trimmed(text: str) -> str:
    """The text without the spaces at the ends of its lines or before its first."""
    return "\n".join(line.rstrip() for line in io.StringIO(text.lstrip(), newline=None))


class _BlockSize(NamedTuple):
    """Roughly how much a block holds, with the blocks inside it."""

    width: float
    """The farthest that any of its vertices is from the first."""
    symbols_width: float
    """The same, for its blocks and points alone."""
    entity_count: float


_ENDLESS = _BlockSize(math.inf, math.inf, math.inf)


class _Group(NamedTuple):
    """The block that an entity was taken out of."""

    layer: str = "0"
    handle: str = ""
    names: str = ""


class _ModelSpace:
    """Sorts the entities of a drawing into layers."""

    def __init__(self, drawing: Any, file: str, stays_closed: Callable[[str], bool]) -> None:
        self._drawing = drawing
        self._file = file
        self._stays_closed = stays_closed
        self._unit_m = _UNITS_M.get(drawing.header.get("$INSUNITS"), 1.0)
        self._layers: dict[str, MapLayer] = {}
        self._sizes: dict[str, _BlockSize] = {}
        self._texts: dict[str, tuple[str, ...]] = {}
        self._unpacked = 0.0

    def layers(self) -> list[MapLayer]:
        for entity in self._drawing.modelspace():
            self._add(entity, _Group())
        return [*self._layers.values(), *self._paper_layouts()]

    def _paper_layouts(self) -> Iterator[MapLayer]:
        """A layer for each sheet that is laid out for printing, with its texts as notes."""
        for layout in self._drawing.layouts:
            if layout.is_modelspace:
                continue
            sheet = MapLayer(_decoded(layout.name), unit_m=self._unit_m)
            for entity in layout:
                place = feature_place(self._file, _layer_name(entity, _Group()), entity.dxf.handle)
                if entity.dxftype() in _TEXTS:
                    sheet.notes += _labels(entity, place)
                elif entity.dxftype() == "INSERT":
                    lines = [f"{tag}: {words}" for tag, words in _attributes(entity) if words]
                    lines += self._lines_in_block(entity.dxf.name, _DEEPEST_NESTING)
                    sheet.notes.append(Shape("\n".join(lines), [], place))
            if sheet.notes:
                yield sheet

    def _add(self, entity: Any, group: _Group) -> None:
        kind = entity.dxftype()
        if kind in _DECORATION:
            return
        name = _layer_name(entity, group)
        layer = self._layers.setdefault(name, MapLayer(name, unit_m=self._unit_m))
        place = feature_place(self._file, name, group.handle or entity.dxf.handle)
        first_new = len(layer.shapes)
        if kind in _TEXTS:
            layer.labels += _labels(entity, place)
        elif kind != "INSERT":
            _add_figure(layer, entity, place)
        elif entity.is_xref():
            layer.others["links"] += 1
        elif entity.mcount > 1 or self._groups_a_drawing(entity):
            self._open(entity, layer, group)
            return
        else:
            point = Shape("", [layer.vertex(_vertices(entity)[0], place)], place)
            point.description_attributes = list(_attributes(entity))
            point.symbol_lines = self._lines_in_block(entity.dxf.name, _DEEPEST_NESTING)
            layer.shapes.append(point)
        for shape in layer.shapes[first_new:]:
            shape.folder = group.names

    def _lines_in_block(self, name: str, depth_left: int) -> tuple[str, ...]:
        """The distinct lines of text that a block shows, with those of the blocks inside it."""
        if name not in self._texts and depth_left:
            self._texts[name] = ()  # This stands if the block holds itself.
            lines: list[str] = []
            for entity in self._drawing.blocks.get(name) or ():
                if entity.dxftype() in _TEXTS:
                    for label in _labels(entity, Place(self._file)):
                        lines += label.name.splitlines()
                elif entity.dxftype() == "INSERT":
                    lines += [f"{tag}: {words}" for tag, words in _attributes(entity) if words]
                    lines += self._lines_in_block(entity.dxf.name, depth_left - 1)
            self._texts[name] = tuple(dict.fromkeys(filter(None, map(str.strip, lines))))
        return self._texts.get(name, ())

    def _groups_a_drawing(self, insert: Any) -> bool:
        if insert.attribs:
            return False
        size = self._size(insert.dxf.name, _DEEPEST_NESTING)
        scale: float = abs(insert.dxf.xscale)
        return size.width * scale > _WIDEST_SYMBOL or size.symbols_width * scale > _WIDEST_CLUSTER

    def _open(self, insert: Any, layer: MapLayer, outer: _Group) -> None:
        """Adds what a block holds, where it is seen. One that cannot be opened is only counted."""
        count = self._size(insert.dxf.name, _DEEPEST_NESTING).entity_count
        is_too_large = self._unpacked + count > _MOST_UNPACKED
        if insert.mcount > 1 or is_too_large or self._stays_closed(layer.name):
            layer.others["groups"] += 1
            return
        self._unpacked += count
        names = "; ".join(filter(None, (_block_name(insert), outer.names)))
        group = _Group(_own_layer(insert, outer), outer.handle or insert.dxf.handle, names)

        def count_skipped(entity: Any, _why: str) -> None:
            if entity.dxftype() not in _DECORATION:
                layer.others["curves"] += 1

        for entity in insert.virtual_entities(skipped_entity_callback=count_skipped):
            self._add(entity, group)

    def _size(self, name: str, depth_left: int) -> _BlockSize:
        if not depth_left:
            return _ENDLESS
        if name not in self._sizes:
            self._sizes[name] = _ENDLESS  # This stands if the block holds itself.
            self._sizes[name] = self._measure(self._drawing.blocks.get(name) or (), depth_left)
        return self._sizes[name]

    def _measure(self, block: Any, depth_left: int) -> _BlockSize:
        corners = []
        symbols = []
        inner_sizes = []
        entity_count = 0.0
        for entity in block:
            vertices = [vertex[:2] for vertex in _vertices(entity)]
            corners += vertices
            entity_count += max(1, len(vertices))
            if entity.dxftype() in ("INSERT", "POINT"):
                symbols += vertices
            if entity.dxftype() == "INSERT":
                inner = self._size(entity.dxf.name, depth_left - 1)
                scale = abs(entity.dxf.xscale) or 1
                inner_sizes.append(_BlockSize(inner.width * scale, inner.symbols_width * scale, 0))
                entity_count += inner.entity_count
        return _BlockSize(
            max([_width(corners), *(size.width for size in inner_sizes)]),
            max([_width(symbols), *(size.symbols_width for size in inner_sizes)]),
            entity_count,
        )


def _layer_name(entity: Any, group: _Group) -> str:
    name = _own_layer(entity, group)
    if entity.dxftype() == "INSERT" and _block_name(entity):
        name += f"/{_block_name(entity)}"
    return name


def _own_layer(entity: Any, group: _Group) -> str:
    """Inside a block, whatever is on layer 0 takes the layer of the block."""
    name = "0"
    if entity.dxf.is_supported("layer"):
        name = _decoded(entity.dxf.get("layer", "0"))
    return group.layer if name == "0" else name


def _block_name(insert: Any) -> str:
    """A block whose name starts with a star is anonymous."""
    return "" if insert.dxf.name.startswith("*") else _decoded(insert.dxf.name)


def _add_figure(layer: MapLayer, entity: Any, place: Place) -> None:
    vertices = _vertices(entity)
    if vertices:
        layer.add([vertices], place, {})
    else:
        layer.others["curves"] += 1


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


def _width(corners: list[tuple[float, ...]]) -> float:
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
