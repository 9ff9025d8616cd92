"""The parts of the audit pages that need the engine, and so are computed by a worker.

Each `@view` function is one job. A page asks for it with `review_page.view_answer`, and its
arguments and its answer travel as JSON. A new one must also be listed in `workers/registry.py`.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from checker.answers.margins import find_margins
from checker.answers.sizing import size
from checker.common.language import Language
from checker.design.change_kinds import ChangeKind
from checker.reports.json_comparison import comparison_json
from checker.reports.pictures import RouteWindow, plan_svg, profile_svg, windows
from checker.service.submissions.report_cache import LoadedSubmission
from checker.service.submissions.views import view
from checker.verdicts.result import Report, Result

_MOST_SPANS_LEGIBLE = 60
"""A picture of more spans than this cannot be read."""
_MOST_DIFFERENCES_EXPLAINED = 10


@dataclass(frozen=True)
class Drawings:
    """The plan and the profile as SVG. A profile shows one window, which is a stretch of route."""

    plan: str | None
    profile: str | None
    window: int
    """Which window is shown, counted from 0."""
    windows: int
    is_close_up: bool
    """Whether the plan too shows only that window."""


@view("drawings")
def drawings_of(
    loaded: LoadedSubmission,
    position: int,
    language: Language,
    place: str,
    window: int | None,
    is_chosen: bool,
) -> Drawings:
    """The drawings of one window or, if none is given, of the window that holds a place.

    `is_chosen` says that the reviewer picked it, and then the plan of a large network closes in.
    """
    report = loaded.report(position)
    all_windows = windows(report)
    if not all_windows:
        return Drawings(plan=None, profile=None, window=0, windows=0, is_close_up=False)
    if window is None:
        number = _window_holding(place, report, all_windows)
    else:
        number = min(window, len(all_windows) - 1)
    shown = all_windows[number]
    is_close_up = is_chosen and len(report.elements.of("span")) > _MOST_SPANS_LEGIBLE
    return Drawings(
        plan=plan_svg(report, language, shown if is_close_up else None),
        profile=profile_svg(report, language, shown),
        window=number,
        windows=len(all_windows),
        is_close_up=is_close_up,
    )


@view("margins", checks=20)
def margins_of(loaded: LoadedSubmission, position: int, language: Language) -> dict[str, Any]:
    """The verdicts under one pack that an assumed figure could flip."""
    result = Result(loaded.project, (loaded.report(position),))
    margins = find_margins(result).to_json(language)
    return dict(margins["reports"][0])


@view("differences", checks=4)
def differences_of(loaded: LoadedSubmission, language: Language) -> dict[str, Any]:
    """Why one operator passes an element and another does not, for the first such elements."""
    comparison = comparison_json(loaded.result(), language, _MOST_DIFFERENCES_EXPLAINED)
    explained = []
    unexplained = 0
    for row in comparison["rows"]:
        statuses = {cell["status"] for cell in row["cells"]}
        if not row["differs"] or len(statuses) <= 1:
            continue
        if row["differences"]:
            explained.append(row["differences"])
        else:
            unexplained += 1
    return {"elements": explained, "unexplained": unexplained}


@view("mend", checks=3)
def sizing_around(
    loaded: LoadedSubmission, structures: list[str], language: Language, without: Sequence[str] = ()
) -> dict[str, Any]:
    """The cheapest changes that mend the neighbourhood of some structures, under all the packs."""
    packs = [loaded.pack(check.position) for check in loaded.submission.checks]
    kinds = [ChangeKind(kind) for kind in without]
    return size(loaded.project, packs, around=structures, without=kinds).to_json(language)


def profile_around(report: Report, language: Language, place: str) -> str | None:
    """The profile of the span or section that is called `place`, with one more span each side."""
    for kind in ("span", "section"):
        for element in report.elements.of(kind):
            if element.label == place:
                window = _window_around(report, element.route, element.structures)
                return profile_svg(report, language, window)
    return None


def _window_around(report: Report, route_id: str | None, ends: Sequence[str]) -> RouteWindow:
    """The window from the stop before one structure of a route to the stop after another."""
    route = next(route for route in report.project.design.routes if route.id == route_id)
    stops = [stop.structure for stop in route.stops]
    start = stops.index(ends[0])
    end = stops.index(ends[1], start + 1)
    first = max(start - 1, 0)
    spans = min(end + 1 - first, _MOST_SPANS_LEGIBLE)
    return RouteWindow(route.id, first, spans)


def _window_holding(place: str, report: Report, all_windows: list[RouteWindow]) -> int:
    """The number of the window that shows a span or a structure, or 0 if none does."""
    span = _first_span_at(place, report)
    for number, window in enumerate(all_windows):
        if span in window.spans(report):
            return number
    return 0


def _first_span_at(place: str, report: Report) -> int:
    for row, span in enumerate(report.elements.of("span")):
        if place == span.label or place in span.structures:
            return row
    return 0
