"""Sets the calculation report as a PDF, with Typst.

`contents` says what the report holds, and `report.typ` how each kind of block looks. Typst gets the
blocks as JSON, so no name in a design can become markup.
"""

from pathlib import Path

import orjson
import typst

from checker.common.language import Language
from checker.reports.document.builder import DocumentLimits
from checker.reports.document.contents import document_contents
from checker.verdicts.result import Result

_FOLDER = Path(__file__).parent
_LIMITS = DocumentLimits(
    rows=400, observations=40, profiles=12, poles=12, curves=12, calculations=3
)


def result_pdf(result: Result, language: Language) -> bytes:
    """The bytes of the PDF. It uses only its own fonts, so every machine gives the same ones."""
    contents = document_contents(result, language, _LIMITS, for_print=True)
    return typst.compile(
        _FOLDER / "report.typ",
        font_paths=[_FOLDER.parent / "fonts"],
        ignore_system_fonts=True,
        sys_inputs={"report": orjson.dumps(contents).decode()},
        pdf_tags=False,
    )
