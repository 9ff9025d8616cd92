"""Formats that are not read: each is named, with what to send instead.

What kind of file a design came in. Its content tells: exports often carry a wrong suffix.

A reader is imported only if it is needed.
"""

import re
from collections.abc import Mapping
from pathlib import PurePath

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.shapes import MapLayer
from checker.readers.files.worksheet import Worksheet
from checker.readers.remarks import Remarks

_OPENING_BYTES = 4096
# Each format's first bytes or its suffix, what it is, and the remedy.
_FORMATS = (
    (rb"AC10\d\d\0", ".dwg", Message("file_format.dwg_drawing"), Message("file_format.save_dxf")),
    (None, ".dgn", Message("file_format.dgn_drawing"), Message("file_format.save_dxf")),
    (
        rb"\s*%PDF-",
        "",
        Message("file_format.pdf"),
        Message("file_format.from_design_program"),
    ),
    (
        rb"\W*<(?!.*<(?:\w+:)?(?:kml|html|t[rd])\b).*(?:PLS-CADD|plsname=)",
        "",
        Message("file_format.pls_cadd_xml"),
        Message("file_format.send_table"),
    ),
    (
        rb"TYPE='\w+ FILE'",
        ".don",
        Message("file_format.pls_cadd_model"),
        Message("file_format.send_table"),
    ),
    (
        rb"\0\0\x27\x0a",
        ".dbf .prj .cpg",
        Message("file_format.lone_part_shapefile"),
        Message("file_format.put_shp_zip_dbf"),
    ),
    (
        rb'\W*\{.*"esriGeometry',
        "",
        Message("file_format.esri_json"),
        Message("file_format.export_layers"),
    ),
    (
        None,
        ".qgz .qgs .mxd .aprx .gpx .gml",
        Message("file_format.this_gis_format"),
        Message("file_format.export_layers"),
    ),
    (
        rb"Rar!\x1a|7z\xbc\xaf",
        "",
        Message("file_format.rar_or_7z_archive"),
        Message("file_format.unpack_it"),
    ),
)
UNKNOWN = Message("file_format.unknown")


def refuse_foreign(source: SourceFile) -> None:
    opening = source.content[:_OPENING_BYTES]
    for start, suffixes, what, remedy in _FORMATS:
        if source.suffix in suffixes.split() or (start and re.match(start, opening, re.DOTALL)):
            raise InputError.at(
                Place(source.name), Message("file_format.not_read", what=what, remedy=remedy)
            )


_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_SQLITE = b"SQLite format 3\0"
_BINARY_DXF = b"AutoCAD Binary DXF"
_DOCUMENTS = (".yaml", ".yml", ".json")
_TABLES = (".csv", ".tsv", ".tab", ".xls", ".xlsx", ".ods")
_GEOJSON = re.compile(r'"type"\s*:\s*"(?:Feature|FeatureCollection|(?:Multi)?LineString)"')
_FORMAT_ONE = re.compile(r"^(?:format|structures) *:", re.MULTILINE)
_KML = re.compile(r"<(?:\w+:)?kml\b")
_DXF = re.compile(r"\s*(?:999[^\n]*\n[^\n]*\n\s*)*0\s+SECTION\s")
_HTML_CELL = re.compile(r"<t[dh][\s>]", re.IGNORECASE)

_Opened = tuple[list[Worksheet], list[MapLayer]]


def sheets_in(
    source: SourceFile, remarks: Remarks, layer_uses: Mapping[str, object] | None = None
) -> list[Worksheet] | None:
    """The file's tables, or None for YAML and JSON. A map comes as the table that it amounts to."""
    refuse_foreign(source)
    if (opened := _binary(source) or _text(source)) is None:
        return None
    sheets, layers = opened
    if sheets:
        return sheets
    from checker.readers.maps.map_table import worksheet_from_map

    return [worksheet_from_map(source.name, layers, layer_uses or {}, remarks)]


def _binary(source: SourceFile) -> _Opened | None:
    if source.content.startswith(_ZIP):
        return _archive(source)
    if source.content.startswith(_COMPOUND_FILE):
        from checker.readers.files.xls import read_xls

        return read_xls(source), []
    if source.content.startswith(_SQLITE):
        from checker.readers.files.geopackage import read_geopackage

        return [], read_geopackage(source)
    return _dxf(source) if source.content.startswith(_BINARY_DXF) else None


def _text(source: SourceFile) -> _Opened | None:
    text, name = source.text(), PurePath(source.name).name
    opening = text.lstrip()[:1]
    if not opening:
        raise InputError.at(Place(source.name), Message("file_format.empty"))
    if source.suffix == ".geojson" or (opening == "{" and _GEOJSON.search(text)):
        from checker.readers.files.geojson import read_geojson

        return [], [read_geojson(source, name)]
    if source.suffix == ".kml" or (opening == "<" and _KML.search(text)):
        from checker.readers.files.kml import read_kml
        from checker.readers.files.zipped_maps import linked_document_layer

        layer, addresses = read_kml(source, name)
        return [], [layer, *map(linked_document_layer, addresses)]
    if source.suffix == ".dxf" or _DXF.match(text):
        return _dxf(source)
    if source.suffix in _DOCUMENTS or (source.suffix not in _TABLES and _is_format_one(text)):
        return None
    if opening == "<" and _HTML_CELL.search(text):
        from checker.readers.files.html_table import read_html

        return [read_html(source)], []
    if opening == "<" or text.startswith("MIME-Version:"):
        raise InputError.at(Place(source.name), Message("file_format.markup"))
    from checker.readers.files.delimited import read_delimited

    return [read_delimited(source)], []


def _is_format_one(text: str) -> bool:
    return text.lstrip().startswith("{") or bool(_FORMAT_ONE.search(text))


def _dxf(source: SourceFile) -> _Opened:
    from checker.readers.files.dxf import read_dxf

    return [], read_dxf(source)


def _archive(source: SourceFile) -> _Opened:
    from checker.readers.files.archive import Archive

    archive = Archive(source)
    if "content.xml" in archive.names:
        from checker.readers.files.ods import read_ods

        return read_ods(archive), []
    if "xl/workbook.bin" in archive.names and not archive.find("xl/workbook.xml"):
        from checker.readers.files.xlsb import read_xlsb

        return read_xlsb(source, archive), []
    if "xl/workbook.xml" in archive.names and not archive.find("xl/workbook.bin"):
        from checker.readers.files.xlsx import read_xlsx

        return read_xlsx(source, archive), []
    from checker.readers.files.zipped_maps import layers_in

    if layers := layers_in(archive):
        return [], layers
    raise InputError.at(Place(source.name), UNKNOWN)
