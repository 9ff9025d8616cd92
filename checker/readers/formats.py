"""Tells what kind of file a design came in, and opens it with the right reader of `files/`.

The content decides before the suffix does, since exports often carry a wrong one. A format that is
known and not read is refused by name, with what to send instead.

Each reader is imported only when it is needed, because several load heavy libraries.
"""

import re
from dataclasses import dataclass, field
from pathlib import PurePath

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.defaults import Defaults
from checker.readers.files.shapes import MapLayer
from checker.readers.files.worksheet import Worksheet
from checker.readers.remarks import Remarks

# The first bytes of the binary formats.
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_SQLITE = b"SQLite format 3\0"
_BINARY_DXF = b"AutoCAD Binary DXF"

# What gives away the formats that are text.
_GEOJSON = re.compile(r'"type"\s*:\s*"(?:Feature|FeatureCollection|(?:Multi)?LineString)"')
_KML = re.compile(r"<(?:\w+:)?kml\b")
_DXF = re.compile(r"\s*(?:999[^\n]*\n[^\n]*\n\s*)*0\s+SECTION\s")
_HTML_CELL = re.compile(r"<t[dh][\s>]", re.IGNORECASE)
_DESIGN_KEY = re.compile(r"^(?:format|structures) *:", re.MULTILINE)
_DESIGN_SUFFIXES = (".yaml", ".yml", ".json")
_TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".xls", ".xlsx", ".ods")

_OPENING_BYTES = 4096


@dataclass(frozen=True)
class _Contents:
    """What a file holds: the sheets of a workbook, or the layers of a map."""

    sheets: list[Worksheet] = field(default_factory=list)
    layers: list[MapLayer] = field(default_factory=list)


@dataclass(frozen=True)
class _UnsupportedFormat:
    """A format that is recognised, by its suffix or its first bytes, only to be refused."""

    name: Message
    remedy: Message
    suffixes: tuple[str, ...] = ()
    opening: bytes | None = None
    """A regular expression."""

    def matches(self, source: SourceFile) -> bool:
        if source.suffix in self.suffixes:
            return True
        if self.opening is None:
            return False
        return bool(re.match(self.opening, source.content[:_OPENING_BYTES], re.DOTALL))


_UNSUPPORTED_FORMATS = (
    _UnsupportedFormat(
        Message("file_format.is_dwg"),
        Message("file_format.send_dxf"),
        suffixes=(".dwg",),
        opening=rb"AC10\d\d\0",
    ),
    _UnsupportedFormat(
        Message("file_format.is_dgn"),
        Message("file_format.send_dxf"),
        suffixes=(".dgn",),
    ),
    _UnsupportedFormat(
        Message("file_format.is_pdf"),
        Message("file_format.send_table_or_drawing"),
        opening=rb"\s*%PDF-",
    ),
    _UnsupportedFormat(
        Message("file_format.is_pls_cadd_xml"),
        Message("file_format.send_staking_table"),
        opening=rb"\W*<(?!.*<(?:\w+:)?(?:kml|html|t[rd])\b).*(?:PLS-CADD|plsname=)",
    ),
    _UnsupportedFormat(
        Message("file_format.is_pls_cadd_model"),
        Message("file_format.send_staking_table"),
        suffixes=(".don",),
        opening=rb"TYPE='\w+ FILE'",
    ),
    _UnsupportedFormat(
        Message("file_format.is_shapefile_part"),
        Message("file_format.send_zipped_shapefile"),
        suffixes=(".dbf", ".prj", ".cpg"),
        opening=rb"\0\0\x27\x0a",
    ),
    _UnsupportedFormat(
        Message("file_format.is_esri_json"),
        Message("file_format.send_geopackage"),
        opening=rb'\W*\{.*"esriGeometry',
    ),
    _UnsupportedFormat(
        Message("file_format.is_gis_file"),
        Message("file_format.send_geopackage"),
        suffixes=(".qgz", ".qgs", ".mxd", ".aprx", ".gpx", ".gml"),
    ),
    _UnsupportedFormat(
        Message("file_format.is_rar_or_7z"),
        Message("file_format.send_zip"),
        opening=rb"Rar!\x1a|7z\xbc\xaf",
    ),
)


def sheets_in(
    source: SourceFile, remarks: Remarks, defaults: Defaults | None = None
) -> list[Worksheet] | None:
    """The worksheets of a file, or None if it is a design in YAML or JSON.

    A map comes as the one table of structures that it amounts to. The `defaults` say how it is
    to be read.
    """
    _refuse_unsupported(source)
    contents = _open_binary(source) or _open_text(source)
    if contents is None:
        return None
    if contents.sheets:
        return contents.sheets
    from checker.readers.maps.map_table import worksheet_from_map

    return [worksheet_from_map(source.name, contents.layers, defaults or Defaults(None), remarks)]


def map_layers_in(source: SourceFile) -> list[MapLayer]:
    """The layers of a map, as the file has them. Any other file has none."""
    _refuse_unsupported(source)
    contents = _open_binary(source) or _open_text(source)
    return contents.layers if contents else []


def _refuse_unsupported(source: SourceFile) -> None:
    for known in _UNSUPPORTED_FORMATS:
        if known.matches(source):
            cause = Message("file_format.not_read", what=known.name, remedy=known.remedy)
            raise InputError.at(Place(source.name), cause)


def _open_binary(source: SourceFile) -> _Contents | None:
    """None if the file is in none of the binary formats."""
    if source.content.startswith(_ZIP):
        return _open_zip(source)
    if source.content.startswith(_COMPOUND_FILE):
        from checker.readers.files.xls import read_xls

        return _Contents(sheets=read_xls(source))
    if source.content.startswith(_SQLITE):
        from checker.readers.files.geopackage import read_geopackage

        return _Contents(layers=read_geopackage(source))
    if source.content.startswith(_BINARY_DXF):
        return _open_dxf(source)
    return None


def _open_zip(source: SourceFile) -> _Contents:
    from checker.readers.files.archive import Archive
    from checker.readers.files.excel_parts import repacked_workbook

    archive = Archive(source)
    if "content.xml" in archive.names:
        from checker.readers.files.ods import read_ods

        return _Contents(sheets=read_ods(archive))
    repacked = repacked_workbook(archive)
    if repacked is not None:
        source = repacked
        archive = Archive(source)
    if "xl/workbook.bin" in archive.names and not archive.find("xl/workbook.xml"):
        from checker.readers.files.xlsb import read_xlsb

        return _Contents(sheets=read_xlsb(source, archive))
    if "xl/workbook.xml" in archive.names and not archive.find("xl/workbook.bin"):
        from checker.readers.files.xlsx import read_xlsx

        return _Contents(sheets=read_xlsx(source, archive))
    from checker.readers.files.zipped_maps import layers_in

    layers = layers_in(archive)
    if not layers:
        raise InputError.at(Place(source.name), Message("file_format.unknown"))
    return _Contents(layers=layers)


def _open_text(source: SourceFile) -> _Contents | None:
    """None if the file is a design in YAML or JSON."""
    text = source.text()
    first_character = text.lstrip()[:1]
    if not first_character:
        raise InputError.at(Place(source.name), Message("file_format.empty"))
    if source.suffix == ".geojson" or (first_character == "{" and _GEOJSON.search(text)):
        return _open_geojson(source)
    if source.suffix == ".kml" or (first_character == "<" and _KML.search(text)):
        return _open_kml(source)
    if source.suffix == ".dxf" or _DXF.match(text):
        return _open_dxf(source)
    if _is_yaml_or_json(source.suffix, text):
        return None
    return _Contents(sheets=[_open_text_table(source, text)])


def _is_yaml_or_json(suffix: str, text: str) -> bool:
    if suffix in _DESIGN_SUFFIXES:
        return True
    if suffix in _TABLE_SUFFIXES:
        return False
    return text.lstrip().startswith("{") or bool(_DESIGN_KEY.search(text))


def _open_text_table(source: SourceFile, text: str) -> Worksheet:
    is_markup = text.lstrip().startswith("<")
    if is_markup and _HTML_CELL.search(text):
        from checker.readers.files.html_table import read_html

        return read_html(source)
    if is_markup or text.startswith("MIME-Version:"):
        raise InputError.at(Place(source.name), Message("file_format.markup_without_table"))
    from checker.readers.files.delimited import read_delimited

    return read_delimited(source)


def _open_geojson(source: SourceFile) -> _Contents:
    from checker.readers.files.geojson import read_geojson

    return _Contents(layers=[read_geojson(source, PurePath(source.name).name)])


def _open_kml(source: SourceFile) -> _Contents:
    from checker.readers.files.kml import read_kml
    from checker.readers.files.zipped_maps import linked_document_layer

    layer, addresses = read_kml(source, PurePath(source.name).name)
    return _Contents(layers=[layer, *map(linked_document_layer, addresses)])


def _open_dxf(source: SourceFile) -> _Contents:
    from checker.readers.files.dxf import read_dxf
    from checker.readers.maps.vocabulary import holds_no_line

    return _Contents(layers=read_dxf(source, stays_closed=holds_no_line))
