"""The report as a PDF. Typst gets the outline as JSON, so no name can become markup."""

from pathlib import Path

import orjson
import typst

from checker.common.language import Language
from checker.reports.document.builder import DocumentLimits
from checker.reports.document.contents import document_contents
from checker.verdicts.result import Result

_FOLDER = Path(__file__).parent
_ROOM = DocumentLimits(rows=400, observations=40, profiles=12, poles=12, curves=12, calculations=3)


def result_pdf(result: Result, language: Language) -> bytes:
    return typst.compile(
        _FOLDER / "report.typ",
        font_paths=[_FOLDER.parent / "fonts"],
        ignore_system_fonts=True,
        sys_inputs={"report": orjson.dumps(document_contents(result, language, _ROOM)).decode()},
        pdf_tags=False,
    )
