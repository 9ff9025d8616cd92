"""The report as one HTML file that needs no network and runs no script."""

from base64 import b64encode
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker.common.language import Language
from checker.reports.document.builder import DocumentLimits
from checker.reports.document.calculation_html import calculation_html
from checker.reports.document.contents import document_contents
from checker.verdicts.result import Result

_FOLDER = Path(__file__).parent
_ROOM = DocumentLimits(
    rows=1000, observations=200, profiles=40, poles=40, curves=16, calculations=8
)


def result_html(result: Result, language: Language) -> bytes:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["working_html"] = calculation_html
    fonts = {
        weight: b64encode(
            (_FOLDER.parent / "fonts" / f"ApoyoSans-{face}.ttf").read_bytes()
        ).decode()
        for weight, face in (("normal", "Regular"), ("bold", "Bold"))
    }
    template = environment.get_template("report.html")
    return template.render(document_contents(result, language, _ROOM), fonts=fonts).encode()
