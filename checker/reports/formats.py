"""The file formats of a result. Each renderer is imported only when it is asked for."""

from collections.abc import Callable
from importlib import import_module

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.verdicts.result import Result

MEDIA_TYPES = {
    "json": "application/json",
    "html": "text/html; charset=utf-8",
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv; charset=utf-8",
    "dxf": "image/vnd.dxf",
    "kmz": "application/vnd.google-earth.kmz",
    "geojson": "application/geo+json",
}
_RENDERERS = {
    "json": ("json_result", "result_json"),
    "html": ("document.html", "result_html"),
    "pdf": ("document.pdf", "result_pdf"),
    "xlsx": ("workbook", "result_workbook"),
    "csv": ("csv_report", "result_csv"),
    "dxf": ("drawings.dxf", "result_dxf"),
    "kmz": ("drawings.kmz", "result_kmz"),
    "geojson": ("drawings.geojson", "result_geojson"),
}


def render(result: Result, suffix: str, language: Language) -> bytes:
    """`suffix` is one of MEDIA_TYPES, without its dot."""
    if suffix not in _RENDERERS:
        cause = Message("report.tables.unknown", suffix=quote(suffix), known=", ".join(MEDIA_TYPES))
        raise InputError.at(Place(), cause)
    module, function = _RENDERERS[suffix]
    renderer: Callable[[Result, Language], bytes]
    renderer = getattr(import_module(f"checker.reports.{module}"), function)
    return renderer(result, language)
