"""Sets aside the lines that are marked as buried, so that no poles are invented along them."""

from checker.readers.files.shapes import MapLayer, Shape
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.vocabulary import mentions
from checker.readers.tables.notation import looks_like


def set_aside_buried_lines(layer: MapLayer) -> None:
    """Takes off a layer each line whose name, folder or attributes say that it is buried.

    The layer keeps their count, so that they are reported as unread.
    """
    kept = [shape for shape in layer.shapes if shape.is_point or not _is_buried(shape)]
    if len(kept) < len(layer.shapes):
        layer.others["buried"] += len(layer.shapes) - len(kept)
        layer.shapes = kept


def _is_buried(line: Shape) -> bool:
    texts = [line.name, *line.folder.split("; ")]
    for header, value in line.written_attributes():
        text = cell_text(value)
        if _says_buried(header) and (looks_like("mark", text) or text.lower() in ("s", "y")):
            return True
        if mentions("overhead", header) and text.lower() in ("no", "n", "false"):
            return True
        if isinstance(value, str) and not mentions("remark", header):
            texts.append(text)
    return any(map(_says_buried, texts))


def _says_buried(text: str) -> bool:
    """A sentence may only mention a buried cable, as may the name of an overhead line."""
    if not mentions("buried", text):
        return False
    return not (mentions("overhead", text) or looks_like("prose", text))
