"""The order of a calculation report."""

from itertools import groupby
from typing import Any

from checker.common.language import Language, Text
from checker.reports.document import drawings
from checker.reports.document.blocks import Pages, Room
from checker.reports.document.calculations import calculations
from checker.reports.listings import findings, guys, mechanics
from checker.reports.listings.inputs import inputs
from checker.reports.listings.listing import ELEMENT, HYPOTHESIS, Listing, clauses
from checker.verdicts.result import Report, Result
from checker.verdicts.status import Status
from checker.verdicts.wording import STATUS_NAMES

_TITLE = Text("Memoria de cálculo mecánico", "Mechanical calculation report")
_CONTENTS = Text("Contenido", "Contents")
_INPUTS = Text("Datos de entrada", "Inputs")
_OBSERVATIONS = Text("Observaciones", "Observations")
_NO_OBSERVATIONS = Text(
    "Ninguna: ningún veredicto pide atención.", "None: no verdict calls for attention."
)
_NO_ROUTES = Text(
    "El diseño no tiene rutas: no hay planta, perfil, tabla de tendido ni curvas de utilización.",
    "The design has no routes: there is no plan, profile, stringing table or utilisation curve.",
)
_NEEDS_ATTENTION: tuple[Status, ...] = ("fail", "error", "missing_data", "warning")


def outline(result: Result, language: Language, room: Room) -> dict[str, Any]:
    """All that a template needs, as plain data."""
    front, body = Pages(language, room), Pages(language, room)
    front.table(findings.outcomes(result))
    front.paragraph(findings.UNCERTIFIED, "notice")
    front.table(findings.provenance(result))
    for report in result.reports:
        _chapter(body, report)
    body.heading(1, _INPUTS)
    for listing in inputs(result):
        body.section(2, listing)
    return {
        "language": language,
        "title": _TITLE(language),
        "contents": _CONTENTS(language),
        "name": front.words(result.project.name),
        "sha256": result.project.sha256,
        "badge": {"status": result.status, "text": STATUS_NAMES[result.status](language)},
        "front": front.blocks,
        "body": body.blocks,
    }


def _chapter(pages: Pages, report: Report) -> None:
    routed = bool(report.project.design.routes)
    pages.heading(1, report.pack.title, report.status)
    pages.paragraph(report.pack.definition.note, "muted")
    if routed:
        drawings.plan(pages, report)
    else:
        pages.paragraph(_NO_ROUTES, "muted")
    pages.section(2, findings.checks(report), whole=True)
    _observations(pages, report)
    for listing in (findings.missing, findings.assumptions, findings.not_checked):
        pages.section(2, listing(report), whole=True)
    if routed:
        drawings.profiles(pages, report)
        for listing in (mechanics.stops, mechanics.tensions, mechanics.stringing):
            pages.section(2, listing(report))
    drawings.load_trees(pages, report)
    if routed:
        drawings.utilisation_curves(pages, report)
    if report.sheet.table("guy").size:
        pages.section(2, guys.sizes(report))
        pages.section(2, guys.materials(report), whole=True)
    calculations(pages, report)
    pages.section(2, findings.sources(report), whole=True)


def _observations(pages: Pages, report: Report) -> None:
    pages.heading(2, _OBSERVATIONS)
    rules = report.pack.definition.rules
    noted = [
        verdict
        for name, found in report.by_rule.items()
        if any(found.counts[status] for status in _NEEDS_ATTENTION)
        for verdict in report.verdicts(name)
        if verdict.status in _NEEDS_ATTENTION
    ]
    noted.sort(key=lambda verdict: _NEEDS_ATTENTION.index(verdict.status))
    if not noted:
        pages.paragraph(_NO_OBSERVATIONS)
    for (status, name), group in groupby(noted, lambda verdict: (verdict.status, verdict.rule)):
        rule = rules[name]
        pages.heading(3, rule.title, status)
        pages.paragraph(f"{clauses(report.pack.citations(rule))} · {name}", "muted")
        pages.paragraph(rule.note)
        rows = [
            [verdict.element, findings.hypothesis(verdict.hypothesis), *findings.measured(verdict)]
            for verdict in findings.gravest_first(group)
        ]
        listing = Listing(rule.title, [ELEMENT, HYPOTHESIS, *findings.MEASURED], rows)
        pages.table(listing, pages.room.observations)
