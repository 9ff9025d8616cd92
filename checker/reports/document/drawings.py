"""The sections of a report that hold pictures. A long design shows its gravest parts."""

import numpy as np

from checker.common.language import Text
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

_PLAN = Text(
    "Planta, con el veredicto más grave de cada apoyo y de cada vano.",
    "Plan, with the gravest verdict of each structure and span.",
)
_PROFILES = Text("Perfil", "Profile")
_PROFILE_NOTE = Text(
    "Escala vertical exagerada. Se resalta el cable más cercano a su límite; donde un vano no trae "
    "perfil, el terreno es la recta entre sus apoyos.",
    "The vertical scale is exaggerated. The wire nearest to its limit is picked out; where a span "
    "has no profile, the ground is the straight line between its structures.",
)
_SOME_PROFILES = Text(
    "Se dibujan {shown} de {total} tramos: los de veredictos más graves.",
    "{shown} of {total} stretches are drawn: those with the gravest verdicts.",
)
_SOME_POLES = Text(
    "Se dibujan {shown} de {total} apoyos: los de mayor uso.",
    "{shown} of {total} structures are drawn: those of highest use.",
)
_CURVES = Text("Curvas de utilización", "Utilisation curves")
_CURVES_NOTE = Text(
    "El mayor vano viento que admite cada poste a cada ángulo, según las reglas de carga del "
    "paquete: sin retenidas ni equipos, entre dos vanos iguales y a nivel, con las mayores "
    "tensiones de sus cantones. Los terminales no figuran. Cada marca da el veredicto del "
    "apoyo real, con todas sus reglas, y es el que vale.",
    "The longest wind span that each pole bears at each angle under the pack's load rules: with no "
    "guys or equipment, between two equal level spans, at the highest tensions of its sections. "
    "Terminals are left out. Each mark gives the real structure's verdict under all its rules, "
    "which is the one that counts.",
)
_NO_CURVES = Text(
    "Ningún apoyo revisado está entre dos vanos.", "No reviewed structure stands between two spans."
)
_SOME_CURVES = Text(
    "Se dibujan {shown} de {total} combinaciones: las más usadas.",
    "{shown} of {total} combinations are drawn: the most used.",
)
_AT_TENSION = Text("; tensión diaria de {tension}", "; daily tension of {tension}")
_CROWDED_PLAN = 60


def plan(pages: DocumentBuilder, report: Report) -> None:
    pages.picture(plan_svg(report, pages.language), _PLAN)


def profiles(pages: DocumentBuilder, report: Report) -> None:
    pages.heading(2, _PROFILES)
    pages.paragraph(_PROFILE_NOTE, "muted")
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
    _say_if_cut(pages, _SOME_PROFILES, len(chosen), len(every))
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
    _say_if_cut(pages, _SOME_POLES, len(chosen), len(worst))
    for case in chosen:
        pages.picture(load_case_svg(report, pages.language, case))


def utilisation_curves(pages: DocumentBuilder, report: Report) -> None:
    pages.heading(2, _CURVES)
    every = pole_families(report)
    pages.paragraph(_CURVES_NOTE if every else _NO_CURVES, "muted")
    _say_if_cut(pages, _SOME_CURVES, pages.room.curves, len(every))
    for family in every[: pages.room.curves]:
        caption = family_title(family)
        if daily_dan := family_tensions_dan(report, family).get("daily"):
            caption += _AT_TENSION.format(tension=display_unit(report, "daN").text(daily_dan))
        pages.picture(curves_svg(report, pages.language, family), caption)


def _say_if_cut(pages: DocumentBuilder, sentence: Text, shown: int, total: int) -> None:
    if shown < total:
        pages.paragraph(sentence.format(shown=shown, total=total), "muted")
