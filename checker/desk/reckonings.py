"""What the audit pages ask a worker for: margins, and why the operators differ."""

from typing import Any

from checker.answers.margins import margins
from checker.common.language import Language
from checker.reports.json_comparison import comparison_json
from checker.service.submissions.live import Live
from checker.service.submissions.views import view
from checker.verdicts.result import Result

Json = dict[str, Any]

_MOST_EXPLAINED = 10


@view("margins", checks=20)
def margins_of(live: Live, position: int, language: Language) -> Json:
    found = margins(Result(live.project, (live.report(position),))).to_json(language)
    return dict(found["reports"][0])


@view("differences", checks=4)
def differences_of(live: Live, language: Language) -> Json:
    """Of the elements that one operator passes and another does not."""
    rows = comparison_json(live.result(), language, _MOST_EXPLAINED)["rows"]
    split = [r for r in rows if r["differs"] and len({cell["status"] for cell in r["cells"]}) > 1]
    return {
        "elements": [row["differences"] for row in split if row["differences"]],
        "unexplained": sum(not row["differences"] for row in split),
    }
