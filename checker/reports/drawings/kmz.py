"""The plan with its findings as a KMZ file, for Google Earth.

A KMZ is a zip archive that holds a KML document. This one carries its own icon, so it refers to
nothing outside itself.
"""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterable
from html import escape
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import printable
from checker.reports.drawings.features import PlanFeature, plan_in_degrees, status_lines
from checker.reports.pictures.status_marks import STATUS_STYLES
from checker.verdicts.result import Result

_ICON_FILE = "disc.png"
_ICON_PIXELS = 32
_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_PNG_GREY_WITH_OPACITY = 4

_FOLDERS_WITHOUT_FINDINGS = {
    "structure": Message("drawings.folder_other_structures"),
    "span": Message("drawings.folder_other_spans"),
    "guy": Message("drawings.folder_guys"),
}


def result_kmz(result: Result, language: Language) -> bytes:
    """The archive. Its first folder holds the features that have findings, the worst first."""
    files = {"doc.kml": _kml(result, language), _ICON_FILE: _disc_png()}
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            # A bare ZipInfo has a fixed date, so one result always gives the same bytes.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def _kml(result: Result, language: Language) -> bytes:
    plan = plan_in_degrees(result, language)
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = SubElement(root, "Document")
    _add_text(document, "name", result.project.name)
    _add_text(document, "open", "1")
    unplaced = [finding.describe(language) for finding in plan.unplaced_findings]
    _add_description(document, status_lines(result, language) + unplaced)
    for status in range(len(STATUS_STYLES)):
        _add_style(document, status)

    with_findings = [feature for feature in plan.features if feature.findings]
    with_findings.sort(key=lambda feature: feature.status)
    _add_folder(document, Message("drawings.folder_findings"), with_findings, language)
    others = [feature for feature in plan.features if not feature.findings]
    for kind, title in _FOLDERS_WITHOUT_FINDINGS.items():
        of_kind = [feature for feature in others if feature.kind == kind]
        _add_folder(document, title, of_kind, language)
    kml: bytes = tostring(root, "UTF-8", xml_declaration=True)
    return kml


def _add_style(document: Element, status: int) -> None:
    look = STATUS_STYLES[status]
    colour = _kml_colour(look.colour)
    style = SubElement(document, "Style", id=f"status{status}")
    icon = SubElement(style, "IconStyle")
    _add_text(icon, "color", colour)
    _add_text(icon, "scale", f"{0.4 + look.width / 6:.1f}")
    _add_text(SubElement(icon, "Icon"), "href", _ICON_FILE)
    line = SubElement(style, "LineStyle")
    _add_text(line, "color", colour)
    _add_text(line, "width", f"{1.5 + look.width:g}")


def _kml_colour(colour: str) -> str:
    """A `#rrggbb` colour in KML's order: opacity, blue, green and red."""
    red, green, blue = colour[1:3], colour[3:5], colour[5:7]
    return f"ff{blue}{green}{red}"


def _add_folder(
    document: Element, title: Message, features: list[PlanFeature], language: Language
) -> None:
    if not features:
        return
    folder = SubElement(document, "Folder")
    _add_text(folder, "name", title(language))
    for feature in features:
        _add_placemark(folder, feature, language)


def _add_placemark(folder: Element, feature: PlanFeature, language: Language) -> None:
    placemark = SubElement(folder, "Placemark")
    _add_text(placemark, "name", feature.label)
    summary = STATUS_STYLES[feature.status].name(language)
    if feature.material:
        summary = f"{feature.material} · {summary}"
    findings = [finding.describe(language) for finding in feature.findings]
    _add_description(placemark, [summary, *findings])
    _add_text(placemark, "styleUrl", f"#status{feature.status}")
    if feature.kind == "structure":
        geometry = SubElement(placemark, "Point")
    else:
        geometry = SubElement(placemark, "LineString")
        _add_text(geometry, "tessellate", "1")  # The line then follows the ground.
    coordinates = " ".join(f"{x:.8f},{y:.8f}" for x, y in feature.vertices.tolist())
    _add_text(geometry, "coordinates", coordinates)


def _add_description(parent: Element, paragraphs: Iterable[str]) -> None:
    """A description is HTML inside the XML, so users' text is escaped for both."""
    _add_text(parent, "description", "".join(f"<p>{escape(words)}</p>" for words in paragraphs))


def _add_text(parent: Element, tag: str, words: str) -> None:
    SubElement(parent, tag).text = printable(words)


def _disc_png() -> bytes:
    """A white disc with a dark rim, which each style tints with its own colour."""
    size = _ICON_PIXELS
    down, across = np.indices((size, size)) + 0.5 - size / 2
    inside_edge = size / 2 - np.hypot(down, across)
    grey = inside_edge - 3
    opacity = inside_edge
    pixels = np.dstack([grey, opacity]).clip(0, 1) * 255
    # Each row of a PNG starts with a byte that names its filter, and 0 is none.
    rows = b"".join(b"\0" + row.tobytes() for row in pixels.astype(np.uint8))
    header = struct.pack(">2I5B", size, size, 8, _PNG_GREY_WITH_OPACITY, 0, 0, 0)
    return (
        _PNG_SIGNATURE
        + _png_chunk(b"IHDR", header)
        + _png_chunk(b"IDAT", zlib.compress(rows))
        + _png_chunk(b"IEND", b"")
    )


def _png_chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
