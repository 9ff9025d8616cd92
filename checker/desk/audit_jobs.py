"""The plan and the profile of the stretch that a reviewer is looking at.

What the audit pages ask a worker for: margins, and why the operators differ."""

from dataclasses import dataclass
from typing import Any

from checker.answers.margins import find_margins
from checker.answers.sizing import size
from checker.common.language import Language
from checker.reports.json_comparison import comparison_json
from checker.reports.pictures import RouteWindow, plan_svg, profile_svg, windows
from checker.service.submissions.report_cache import LoadedSubmission
from checker.service.submissions.views import view
from checker.verdicts.result import Report, Result

_MOST_SPANS_LEGIBLE = 60


@dataclass(frozen=True)
class Drawings:
    plan: str | None
    profile: str | None
    window: int
    windows: int
    is_close_up: bool
    """The plan shows only the profile's stretch."""


@view("drawings")
def drawings_of(
    live: LoadedSubmission,
    position: int,
    language: Language,
    place: str,
    window: int | None,
    is_chosen: bool,
) -> Drawings:
    """The window that holds the place, unless told; close up where the reviewer chose it."""
    report = live.report(position)
    cuts = windows(report)
    if not cuts:
        return Drawings(None, None, 0, 0, False)
    number = _holding(report, cuts, place) if window is None else min(window, len(cuts) - 1)
    is_close_up = is_chosen and len(report.elements.of("span")) > _MOST_SPANS_LEGIBLE
    plan = plan_svg(report, language, cuts[number] if is_close_up else None)
    return Drawings(
        plan, profile_svg(report, language, cuts[number]), number, len(cuts), is_close_up
    )


def profile_around(report: Report, language: Language, place: str) -> str | None:
    """The span or section called `place`, with a span to each side."""
    for kind in ("span", "section"):
        for element in report.elements.of(kind):
            if element.label == place:
                route = next(r for r in report.project.design.routes if r.id == element.route)
                stops = [stop.structure for stop in route.stops]
                start = stops.index(element.structures[0])
                end, first = stops.index(element.structures[1], start + 1), max(start - 1, 0)
                spans = min(end + 1 - first, _MOST_SPANS_LEGIBLE)
                return profile_svg(report, language, RouteWindow(route.id, first, spans))
    return None


def _holding(report: Report, cuts: list[RouteWindow], place: str) -> int:
    spans = report.elements.of("span")
    row = next((n for n, s in enumerate(spans) if place in (s.label, *s.structures)), 0)
    return next((number for number, cut in enumerate(cuts) if row in cut.spans(report)), 0)


Json = dict[str, Any]

_MOST_EXPLAINED = 10


@view("margins", checks=20)
def margins_of(live: LoadedSubmission, position: int, language: Language) -> Json:
    found = find_margins(Result(live.project, (live.report(position),))).to_json(language)
    return dict(found["reports"][0])


@view("differences", checks=4)
def differences_of(live: LoadedSubmission, language: Language) -> Json:
    """Of the elements that one operator passes and another does not."""
    rows = comparison_json(live.result(), language, _MOST_EXPLAINED)["rows"]
    split = [r for r in rows if r["differs"] and len({cell["status"] for cell in r["cells"]}) > 1]
    return {
        "elements": [row["differences"] for row in split if row["differences"]],
        "unexplained": sum(not row["differences"] for row in split),
    }


@view("mend", checks=3)
def sizing_around(
    live: LoadedSubmission, structures: list[str], language: Language
) -> dict[str, Any]:
    packs = [live.pack(check.position) for check in live.submission.checks]
    return size(live.project, packs, around=structures).to_json(language)
