"""The sections of a report that hold pictures. A long design shows its gravest parts."""

import numpy as np

from checker.common.language import Text
from checker.common.messages import Message
from checker.reports.display_units import display_unit
from checker.reports.document.builder import DocumentBuilder
from checker.reports.pictures import RouteWindow, curves_svg, plan_svg, profile_svg, windows
from checker.reports.pictures.curves import family_title
from checker.reports.pictures.pole import load_case_svg
from checker.reports.pictures.profile import profile_title
from checker.reports.tables import mechanics
from checker.reports.utilisation_curves import family_tensions_dan, pole_families
from checker.reports.worst_status import GoverningCase, governing_cases, worst_statuses
from checker.verdicts.result import Report

_CROWDED_PLAN = 60


def plan(pages: DocumentBuilder, report: Report) -> None:
    pages.picture(plan_svg(report, pages.language), Message("report.document.plan"))


def profiles(pages: DocumentBuilder, report: Report) -> None:
    pages.heading(2, Message("report.document.profiles"))
    pages.paragraph(Message("report.document.profile_note"), "muted")
    sheet, every = report.sheet, windows(report)
    ends = [
        worst_statuses(report, "structure")[sheet.rows("span", e, "structure")]
        for e in ("start", "end")
    ]
    own = worst_statuses(report, "span")
    status = np.minimum.reduce([own, *ends])

    def gravity(window: RouteWindow) -> tuple[int, int]:
        spans = window.spans(report)
        return status[spans].min(), own[spans].min()

    chosen = set(sorted(every, key=gravity)[: pages.room.profiles])
    _say_if_cut(pages, Message("report.document.some_profiles"), len(chosen), len(every))
    for window in filter(chosen.__contains__, every):
        if sheet.table("structure").size > _CROWDED_PLAN:
            pages.picture(plan_svg(report, pages.language, window))
        pages.picture(profile_svg(report, pages.language, window), profile_title(report, window))


def load_trees(pages: DocumentBuilder, report: Report) -> None:
    pages.section(2, mechanics.trees(report))
    worst: dict[int, GoverningCase] = {}
    for case in sorted(governing_cases(report), key=lambda c: -np.nan_to_num(c.utilisation)):
        worst.setdefault(case.structure, case)
    chosen = sorted(list(worst.values())[: pages.room.poles])
    _say_if_cut(pages, Message("report.document.some_poles"), len(chosen), len(worst))
    for case in chosen:
        pages.picture(load_case_svg(report, pages.language, case))


def utilisation_curves(pages: DocumentBuilder, report: Report) -> None:
    pages.heading(2, Message("report.document.curves"))
    every = pole_families(report)
    pages.paragraph(
        Message("report.document.curves_note") if every else Message("report.document.no_curves"),
        "muted",
    )
    _say_if_cut(pages, Message("report.document.some_curves"), pages.room.curves, len(every))
    for family in every[: pages.room.curves]:
        caption = family_title(family)
        if daily_dan := family_tensions_dan(report, family).get("daily"):
            caption += Message(
                "report.document.at_tension", tension=display_unit(report, "daN").text(daily_dan)
            )
        pages.picture(curves_svg(report, pages.language, family), caption)


def _say_if_cut(pages: DocumentBuilder, sentence: Text, shown: int, total: int) -> None:
    if shown < total:
        pages.paragraph(sentence.format(shown=shown, total=total), "muted")
