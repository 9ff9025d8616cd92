"""The sections of a calculation report that hold pictures.

`checker.reports.pictures` draws them. This module chooses which to show: a long design gets only
its worst parts drawn, and the report says how many were left out.
"""

import numpy as np

from checker.common.messages import Message
from checker.reports.display_units import display_unit
from checker.reports.document.builder import DocumentBuilder
from checker.reports.pictures import RouteWindow, curves_svg, plan_svg, profile_svg, windows
from checker.reports.pictures.curves import family_title
from checker.reports.pictures.pole import load_case_svg
from checker.reports.pictures.profile import profile_title
from checker.reports.utilisation_curves import family_tensions_dan, pole_families
from checker.reports.worst_status import GoverningCase, governing_cases, worst_statuses
from checker.verdicts.result import Report

# With more structures than this the whole plan is crowded, so each profile gets a plan of its own.
_MAX_STRUCTURES_ON_ONE_PLAN = 60


def add_plan(document: DocumentBuilder, report: Report) -> None:
    """Adds the plan of the whole design."""
    document.picture(plan_svg(report, document.language), Message("report.document.plan_caption"))


def add_profiles(document: DocumentBuilder, report: Report) -> None:
    """Adds the profiles of the stretches with the worst verdicts, in the order of the routes."""
    document.heading(2, Message("report.document.profiles"))
    document.paragraph(Message("report.document.profiles_note"), "muted")
    all_windows = windows(report)
    chosen = set(_worst_first(report, all_windows)[: document.limits.profiles])
    _say_if_cut(document, Message("report.document.profiles_cut"), len(chosen), len(all_windows))

    is_plan_crowded = report.sheet.table("structure").size > _MAX_STRUCTURES_ON_ONE_PLAN
    for window in all_windows:
        if window not in chosen:
            continue
        if is_plan_crowded:
            document.picture(plan_svg(report, document.language, window))
        profile = profile_svg(report, document.language, window)
        document.picture(profile, profile_title(report, window))


def add_loaded_poles(document: DocumentBuilder, report: Report) -> None:
    """Draws the structures with the highest utilisation, each under its governing load case."""
    highest_utilisation_first = sorted(
        governing_cases(report), key=lambda case: -np.nan_to_num(case.utilisation)
    )
    worst_cases: dict[int, GoverningCase] = {}
    for case in highest_utilisation_first:
        worst_cases.setdefault(case.structure, case)
    chosen = list(worst_cases.values())[: document.limits.poles]
    _say_if_cut(document, Message("report.document.poles_cut"), len(chosen), len(worst_cases))

    for case in sorted(chosen, key=lambda case: case.structure):
        document.picture(load_case_svg(report, document.language, case))


def add_utilisation_curves(document: DocumentBuilder, report: Report) -> None:
    """Adds the utilisation curves of the commonest combinations of pole and wires."""
    document.heading(2, Message("report.document.curves"))
    families = pole_families(report)
    if families:
        document.paragraph(Message("report.document.curves_note"), "muted")
    else:
        document.paragraph(Message("report.document.no_curves"), "muted")
    limit = document.limits.curves
    _say_if_cut(document, Message("report.document.curves_cut"), limit, len(families))

    for family in families[:limit]:
        caption = family_title(family)
        daily_tension_dan = family_tensions_dan(report, family).get("daily")
        if daily_tension_dan:
            tension = display_unit(report, "daN").text(daily_tension_dan)
            caption += Message("report.document.curve_tension", tension=tension)
        document.picture(curves_svg(report, document.language, family), caption)


def _worst_first(report: Report, all_windows: list[RouteWindow]) -> list[RouteWindow]:
    """Stretches by the worst status of their spans and structures, then of their spans alone."""
    of_structure = worst_statuses(report, "structure")
    of_span = worst_statuses(report, "span")
    at_start = of_structure[report.sheet.rows("span", "start", "structure")]
    at_end = of_structure[report.sheet.rows("span", "end", "structure")]
    of_span_and_ends = np.minimum.reduce([of_span, at_start, at_end])

    def severity(window: RouteWindow) -> tuple[int, int]:
        spans = window.spans(report)
        return of_span_and_ends[spans].min(), of_span[spans].min()

    return sorted(all_windows, key=severity)


def _say_if_cut(document: DocumentBuilder, sentence: Message, shown: int, total: int) -> None:
    if shown < total:
        document.paragraph(sentence.format(shown=shown, total=total), "muted")
