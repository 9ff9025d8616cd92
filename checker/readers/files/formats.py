"""What kind of file a design came in. Its content tells: exports often carry a wrong suffix."""

import re

from checker.common.language import Text
from checker.common.problems import InputError, Place
from checker.common.source import SourceFile
from checker.readers.files.grid import Sheet
from checker.readers.remarks import Remarks

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_DOCUMENTS = (".yaml", ".yml", ".json")
_TABLES = (".csv", ".tsv", ".tab", ".xls", ".xlsx", ".ods")
_GEOJSON = re.compile(r'"type"\s*:\s*"(?:Feature|FeatureCollection|(?:Multi)?LineString)"')
_FORMAT_ONE = re.compile(r"^(?:format|structures) *:", re.MULTILINE)
_KML = re.compile(r"<(?:\w+:)?kml\b")
_UNKNOWN = Text(
    "este tipo de archivo no se lee: guárdelo como .xlsx, .xls, .ods, .csv, .kml, .kmz, .geojson,"
    " .yaml o .json",
    "this kind of file is not read: save it as .xlsx, .xls, .ods, .csv, .kml, .kmz, .geojson,"
    " .yaml or .json",
)
_EMPTY = Text("el archivo está vacío", "the file is empty")
_MARKUP = Text(
    "el archivo es HTML o XML, no un libro: ábralo en la hoja de cálculo y guárdelo como .xlsx",
    "the file is HTML or XML, not a workbook: open it in a spreadsheet and save it as .xlsx",
)


def sheets_in(source: SourceFile, remarks: Remarks, layers: object = None) -> list[Sheet] | None:
    """The file's tables, or None for YAML and JSON. A reader is imported only if needed."""
    if source.content.startswith(_ZIP):
        return _in_archive(source, remarks)
    if source.content.startswith(_COMPOUND_FILE):
        from checker.readers.files.xls import read_xls

        return read_xls(source)
    if source.content.startswith(b"%PDF"):
        raise InputError.at(Place(source.name), _UNKNOWN)
    text = source.text()
    opening = text.lstrip()[:1]
    if not opening:
        raise InputError.at(Place(source.name), _EMPTY)
    if source.suffix == ".geojson" or (opening == "{" and _GEOJSON.search(text)):
        from checker.readers.files.geojson import read_geojson
        from checker.readers.maps.drawing import table_of

        return [table_of(source.name, *read_geojson(source), remarks)]
    if source.suffix == ".kml" or (opening == "<" and _KML.search(text)):
        return _in_kml(source, remarks)
    if source.suffix in _DOCUMENTS or (source.suffix not in _TABLES and _is_format_one(text)):
        return None
    if opening == "<":
        raise InputError.at(Place(source.name), _MARKUP)
    from checker.readers.files.delimited import read_delimited

    return [read_delimited(source)]


def _is_format_one(text: str) -> bool:
    return text.lstrip().startswith("{") or bool(_FORMAT_ONE.search(text))


def _in_archive(source: SourceFile, remarks: Remarks) -> list[Sheet]:
    from checker.readers.files.archive import Archive

    archive = Archive(source)
    if "content.xml" in archive.names:
        from checker.readers.files.ods import read_ods

        return read_ods(archive)
    if "xl/workbook.xml" in archive.names and "xl/workbook.bin" not in archive.names:
        from checker.readers.files.xlsx import read_xlsx

        return read_xlsx(source, archive)
    if drawings := [name for name in archive.names if name.lower().endswith(".kml")]:
        name = "doc.kml" if "doc.kml" in drawings else drawings[0]
        return _in_kml(SourceFile(source.name, archive.read(name)), remarks)
    raise InputError.at(Place(source.name), _UNKNOWN)


def _in_kml(source: SourceFile, remarks: Remarks) -> list[Sheet]:
    from checker.readers.files.kml import read_kml
    from checker.readers.maps.drawing import table_of

    return [table_of(source.name, read_kml(source), None, remarks)]
