"""The plan as every drawing has it: what stands where, how it fares, and what was found on it."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.network.table import Floats
from checker.reports.worst_status import worst_statuses
from checker.verdicts.findings import Finding, findings_of
from checker.verdicts.result import Report, Result
from checker.verdicts.wording import STATUS_NAMES


class Found(NamedTuple):
    number: int
    pack: str
    finding: Finding

    def words(self, language: Language) -> str:
        status, mend = STATUS_NAMES[self.finding.status](language), self.finding.mend
        said = f"{self.number}. [{self.pack}: {status}] {self.finding.text}"
        return f"{said}. {mend}" if mend else said


@dataclass(frozen=True)
class Figure:
    kind: Literal["structure", "span", "guy"]
    label: str
    material: str
    status: int
    """Its gravest under any pack, as a place in GRAVEST_FIRST."""
    vertices: Floats
    """A row of east and north for each."""
    found: list[Found] = field(default_factory=list)


@dataclass(frozen=True)
class Layout:
    figures: list[Figure]
    found: list[Found]

    @property
    def unplaced(self) -> list[Found]:
        """The findings that are on no figure, such as unread input."""
        placed = {found.number for figure in self.figures for found in figure.found}
        return [found for found in self.found if found.number not in placed]

    def moved(self, to: Callable[[Floats, Floats], tuple[Floats, Floats]]) -> "Layout":
        vertices = np.vstack([figure.vertices for figure in self.figures])
        ends = np.cumsum([len(figure.vertices) for figure in self.figures])
        each = np.split(np.column_stack(to(*vertices.T)), ends[:-1])
        figures = [replace(f, vertices=at) for f, at in zip(self.figures, each, strict=True)]
        return Layout(figures, self.found)


def layout_of(result: Result, language: Language, *, surveyed_only: bool = False) -> Layout:
    """In the design's own metres. A structure with no coordinates is placed by its spans."""
    found: list[Found] = []
    on: dict[tuple[str, str], list[Found]] = defaultdict(list)
    for report in result.reports:
        stopping, advice = findings_of(report, language)
        for finding in (*stopping, *advice):
            found.append(one := Found(len(found) + 1, report.pack.id, finding))
            is_guy = finding.kind == "guy"  # a structure answers for its guys
            key = (
                ("structure", finding.structures[0]) if is_guy else (finding.kind, finding.element)
            )
            on[key].append(one)

    report, design = result.reports[0], result.project.design
    sheet, labels = report.sheet, report.elements.of
    at = np.column_stack([sheet.numbers("structure", name) for name in ("east_m", "north_m")])
    if surveyed_only:
        at[[structure.x_m is None for structure in design.structures]] = np.nan
    of_structure, of_span = (
        np.min([worst_statuses(each, kind) for each in result.reports], axis=0).tolist()
        for kind in ("structure", "span")
    )
    figures = [
        Figure("structure", s.id, s.pole, of_structure[n], at[n : n + 1], on["structure", s.id])
        for n, s in enumerate(design.structures)
    ]
    ends = np.column_stack([sheet.rows("span", end, "structure") for end in ("start", "end")])
    routes, sections = (sheet.rows("span", link).tolist() for link in ("route", "section"))
    for n, span in enumerate(labels("span")):
        on_it = on["span", span.label] + on["section", labels("section")[sections[n]].label]
        conductor = design.routes[routes[n]].conductor or ""
        figures.append(Figure("span", span.label, conductor, of_span[n], at[ends[n]], on_it))
    figures += _guys(report, at, of_structure)
    return Layout([figure for figure in figures if np.isfinite(figure.vertices).all()], found)


def in_degrees(result: Result, language: Language) -> Layout:
    from checker.readers.maps.coordinate_systems import degrees_of

    origin = result.project.origin
    if origin is None:
        raise InputError.at(Place(), Message("drawings.not_mapped"))
    layout = layout_of(result, language, surveyed_only=True)
    return layout.moved(lambda east_m, north_m: degrees_of(origin, east_m, north_m))


def standings(result: Result, language: Language) -> list[str]:
    return [f"{r.pack.id}: {STATUS_NAMES[r.status](language)}" for r in result.reports]


def _guys(report: Report, at: Floats, of_structure: list[int]) -> list[Figure]:
    sheet = report.sheet
    rows, bearing = sheet.rows("guy", "structure"), np.radians(sheet.numbers("guy", "azimuth_deg"))
    reach = sheet.numbers("guy", "reach_m") * [np.sin(bearing), np.cos(bearing)]
    lines = np.stack([at[rows], at[rows] + reach.T], axis=1)
    return [
        Figure("guy", guy.label, "", of_structure[row], line)
        for guy, row, line in zip(report.elements.of("guy"), rows, lines, strict=True)
    ]
