"""The plan with its findings for Google Earth. It refers to nothing outside itself."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterable
from html import escape
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import printable
from checker.reports.drawings.layout import Figure, in_degrees, standings
from checker.reports.pictures.marks import LOOKS
from checker.verdicts.result import Result

_ICON = "disc.png"
_FOLDERS = {
    "structure": Message("drawings.folder_structure"),
    "span": Message("drawings.folder_span"),
    "guy": Message("drawings.folder_guy"),
}


def result_kmz(result: Result, language: Language) -> bytes:
    layout = in_degrees(result, language)
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = SubElement(root, "Document")
    _put(document, "name", result.project.name)
    _put(document, "open", "1")
    general = (found.words(language) for found in layout.unplaced)
    _describe(document, [*standings(result, language), *general])
    for status in range(len(LOOKS)):
        _style(document, status)
    folders: dict[Text, list[Figure]] = {
        title: [] for title in (Message("drawings.found"), *_FOLDERS.values())
    }
    for figure in layout.figures:
        folders[Message("drawings.found") if figure.found else _FOLDERS[figure.kind]].append(figure)
    folders[Message("drawings.found")].sort(key=lambda figure: figure.status)
    for title, figures in folders.items():
        if figures:
            folder = SubElement(document, "Folder")
            _put(folder, "name", title(language))
            for figure in figures:
                _placemark(folder, figure, language)
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        # With no dates, so that one result gives one file.
        for name, content in (
            ("doc.kml", tostring(root, "UTF-8", xml_declaration=True)),
            (_ICON, _disc()),
        ):
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def _placemark(folder: Element, figure: Figure, language: Language) -> None:
    mark = SubElement(folder, "Placemark")
    _put(mark, "name", figure.label)
    about = " · ".join(filter(None, (figure.material, LOOKS[figure.status].name(language))))
    _describe(mark, [about, *(found.words(language) for found in figure.found)])
    _put(mark, "styleUrl", f"#status{figure.status}")
    shape = SubElement(mark, "Point" if figure.kind == "structure" else "LineString")
    if figure.kind != "structure":
        _put(shape, "tessellate", "1")
    _put(shape, "coordinates", " ".join(f"{x:.8f},{y:.8f}" for x, y in figure.vertices.tolist()))


def _style(document: Element, status: int) -> None:
    look, style = LOOKS[status], SubElement(document, "Style", id=f"status{status}")
    colour = "ff" + bytes.fromhex(look.colour[1:])[::-1].hex()  # opacity, blue, green, red
    icon, line = SubElement(style, "IconStyle"), SubElement(style, "LineStyle")
    _put(icon, "color", colour)
    _put(icon, "scale", f"{0.4 + look.width / 6:.1f}")
    _put(SubElement(icon, "Icon"), "href", _ICON)
    _put(line, "color", colour)
    _put(line, "width", f"{1.5 + look.width:g}")


def _describe(parent: Element, paragraphs: Iterable[str]) -> None:
    """A description is HTML inside the XML, so users' text is escaped for both."""
    _put(parent, "description", "".join(f"<p>{escape(words)}</p>" for words in paragraphs))


def _put(parent: Element, tag: str, words: str) -> None:
    SubElement(parent, tag).text = printable(words)


def _disc(size: int = 32) -> bytes:
    """A white disc with a dark rim, as a PNG of grey and opacity. Each style tints it."""
    from_rim = size / 2 - np.hypot(*(np.indices((size, size)) + 0.5 - size / 2))
    pixels = np.dstack([from_rim - 3, from_rim]).clip(0, 1) * 255
    rows = b"".join(b"\0" + row.tobytes() for row in pixels.astype(np.uint8))
    header = b"IHDR" + struct.pack(">2I5B", size, size, 8, 4, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in (header, b"IDAT" + zlib.compress(rows), b"IEND")
    )
