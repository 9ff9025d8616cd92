"""The file formats of a result, and the one function that writes any of them.

To add a format, write a function from a result and a language to bytes, and give it a line in
`_FORMATS`. The command line, the HTTP API and the Python interface all read that table.
"""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.verdicts.result import Result


class _FileFormat(NamedTuple):
    """A format's writer goes by name, so that its libraries are imported only when it is used."""

    module: str
    """Under `checker.reports`."""
    function: str
    media_type: str


_FORMATS = {
    "json": _FileFormat("json_result", "result_json", "application/json"),
    "html": _FileFormat("document.html", "result_html", "text/html; charset=utf-8"),
    "pdf": _FileFormat("document.pdf", "result_pdf", "application/pdf"),
    "xlsx": _FileFormat(
        "workbook",
        "result_workbook",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ),
    "csv": _FileFormat("csv_report", "result_csv", "text/csv; charset=utf-8"),
    "dxf": _FileFormat("drawings.dxf", "result_dxf", "image/vnd.dxf"),
    "kmz": _FileFormat("drawings.kmz", "result_kmz", "application/vnd.google-earth.kmz"),
    "geojson": _FileFormat("drawings.geojson", "result_geojson", "application/geo+json"),
}

MEDIA_TYPES = {suffix: file_format.media_type for suffix, file_format in _FORMATS.items()}
"""The media type of each format, by its file suffix without the dot."""


def render(result: Result, suffix: str, language: Language) -> bytes:
    """The result as a file. Raises InputError unless `suffix` is one of MEDIA_TYPES."""
    if suffix not in _FORMATS:
        known = ", ".join(_FORMATS)
        cause = Message("report.document.unknown_format", suffix=quote(suffix), known=known)
        raise InputError.at(Place(), cause)
    file_format = _FORMATS[suffix]
    module = import_module(f"checker.reports.{file_format.module}")
    write: Callable[[Result, Language], bytes] = getattr(module, file_format.function)
    return write(result, language)
