"""Writes the calculation report as one HTML file, which needs no network and runs no script.

`contents` says what the report holds, and `report.html` how each kind of block looks.
"""

from base64 import b64encode
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker.common.language import Language
from checker.reports.document.builder import DocumentLimits
from checker.reports.document.calculation_html import calculation_html
from checker.reports.document.contents import document_contents
from checker.verdicts.result import Result

_FOLDER = Path(__file__).parent
_FONTS = _FOLDER.parent / "fonts"

# A screen scrolls, so it shows more of a long design than paper does.
_LIMITS = DocumentLimits(
    rows=1000, observations=200, profiles=40, poles=40, curves=16, calculations=8
)


def result_html(result: Result, language: Language) -> bytes:
    """The bytes of the HTML file, with its styles, pictures and fonts inside."""
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["calculation_html"] = calculation_html
    fonts = {
        "normal": _font_in_base64("ApoyoSans-Regular.ttf"),
        "bold": _font_in_base64("ApoyoSans-Bold.ttf"),
    }
    template = environment.get_template("report.html")
    return template.render(document_contents(result, language, _LIMITS), fonts=fonts).encode()


def _font_in_base64(file_name: str) -> str:
    return b64encode((_FONTS / file_name).read_bytes()).decode()
