"""The plan that every drawing shows: what stands where, its worst verdict, and its findings."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.network.table import Floats
from checker.reports.pictures.plan import plan_positions_m, span_ends
from checker.reports.worst_status import worst_statuses
from checker.verdicts.findings import Finding, findings_of
from checker.verdicts.result import Result
from checker.verdicts.stand_ins import in_words
from checker.verdicts.wording import STATUS_NAMES

Reprojection = Callable[[Floats, Floats], tuple[Floats, Floats]]
"""Turns easts and norths into the two coordinates of another system."""


class NumberedFinding(NamedTuple):
    """A finding, with the number by which the drawing refers to it."""

    number: int
    pack: str
    finding: Finding

    def describe(self, language: Language) -> str:
        """Its number, pack, status, text and mend, in one paragraph."""
        status = STATUS_NAMES[self.finding.status](language)
        words = f"{self.number}. [{self.pack}: {status}] {self.finding.text}"
        if self.finding.mend:
            words += f". {self.finding.mend}"
        return words


_FindingsByElement = defaultdict[tuple[str, str], list[NumberedFinding]]
"""The findings on each element, by its kind and its label."""


@dataclass(frozen=True)
class PlanFeature:
    """One point or line of the plan."""

    kind: Literal["structure", "span", "guy"]
    label: str
    material: str
    """The name of a structure's pole or of a span's conductor."""
    status: int
    """Its worst under any pack, as a place in `WORST_FIRST`. A guy takes its structure's."""
    vertices: Floats
    """The east and north of each vertex, one to a row."""
    findings: list[NumberedFinding] = field(default_factory=list)


@dataclass(frozen=True)
class FeaturePlan:
    """The features that have a known place, and all the findings of a result."""

    features: list[PlanFeature]
    findings: list[NumberedFinding]

    @property
    def unplaced_findings(self) -> list[NumberedFinding]:
        """The findings that are on no feature, such as unread input."""
        placed: set[int] = set()
        for feature in self.features:
            placed.update(finding.number for finding in feature.findings)
        return [finding for finding in self.findings if finding.number not in placed]

    def all_vertices(self) -> Floats:
        """The vertices of every feature, in one array."""
        return np.vstack([feature.vertices for feature in self.features])

    def reprojected(self, reproject: Reprojection) -> "FeaturePlan":
        """The same plan in another coordinate system. All vertices are converted in one call."""
        east, north = self.all_vertices().T
        vertices = np.column_stack(reproject(east, north))
        features = []
        start = 0
        for feature in self.features:
            end = start + len(feature.vertices)
            features.append(replace(feature, vertices=vertices[start:end]))
            start = end
        return FeaturePlan(features, self.findings)


def plan_in_metres(
    result: Result, language: Language, *, surveyed_only: bool = False
) -> FeaturePlan:
    """The plan in the design's own metres.

    A structure with no coordinates is placed by its spans or, with `surveyed_only`, left out.
    """
    positions_m = plan_positions_m(result.reports[0].sheet)
    if surveyed_only:
        unsurveyed = [structure.x_m is None for structure in result.project.design.structures]
        positions_m[unsurveyed] = np.nan
    findings = _numbered_findings(result, language)
    by_element = _by_element(findings)
    structures = _structures(result, positions_m, by_element, language)
    spans = _spans(result, positions_m, by_element, language)
    guys = _guys(result, positions_m, structures)
    features = structures + spans + guys
    placed = [feature for feature in features if np.isfinite(feature.vertices).all()]
    return FeaturePlan(placed, findings)


def plan_in_degrees(result: Result, language: Language) -> FeaturePlan:
    """The plan in longitude and latitude. Raises InputError if the design is on no map."""
    from checker.readers.maps.coordinate_systems import degrees_of  # It loads pyproj.

    origin = result.project.origin
    if origin is None:
        raise InputError.at(Place(), Message("drawings.no_map_coordinates"))
    plan = plan_in_metres(result, language, surveyed_only=True)
    return plan.reprojected(lambda east_m, north_m: degrees_of(origin, east_m, north_m))


def status_lines(result: Result, language: Language) -> list[str]:
    """A line for each pack, with the design's status under it."""
    lines = []
    for report in result.reports:
        lines.append(f"{report.pack.id}: {STATUS_NAMES[report.status](language)}")
    return lines


def _numbered_findings(result: Result, language: Language) -> list[NumberedFinding]:
    numbered: list[NumberedFinding] = []
    for report in result.reports:
        stopping, advice = findings_of(report, language)
        for finding in (*stopping, *advice):
            numbered.append(NumberedFinding(len(numbered) + 1, report.pack.id, finding))
    return numbered


def _by_element(findings: list[NumberedFinding]) -> _FindingsByElement:
    """A guy's findings go to its structure, which answers for it.

    That of an unread text goes to each structure that waits for it.
    """
    by_element: _FindingsByElement = defaultdict(list)
    for numbered in findings:
        finding = numbered.finding
        if finding.kind == "guy":
            by_element["structure", finding.structures[0]].append(numbered)
        elif finding.kind == "input":
            for structure in finding.structures:
                by_element["structure", structure].append(numbered)
        else:
            by_element[finding.kind, finding.element].append(numbered)
    return by_element


def _worst_under_any_pack(result: Result, kind: str) -> list[int]:
    under_each_pack = [worst_statuses(report, kind) for report in result.reports]
    worst: list[int] = np.min(under_each_pack, axis=0).tolist()
    return worst


def _structures(
    result: Result, positions_m: Floats, by_element: _FindingsByElement, language: Language
) -> list[PlanFeature]:
    statuses = _worst_under_any_pack(result, "structure")
    features = []
    for row, structure in enumerate(result.project.design.structures):
        point = positions_m[row : row + 1]
        findings = by_element["structure", structure.id]
        pole = in_words(result.reports[0].shown.written_pole(row), language)
        features.append(
            PlanFeature("structure", structure.id, pole, statuses[row], point, findings)
        )
    return features


def _spans(
    result: Result, positions_m: Floats, by_element: _FindingsByElement, language: Language
) -> list[PlanFeature]:
    """A span shows the findings of its section as well as its own."""
    report = result.reports[0]
    statuses = _worst_under_any_pack(result, "span")
    ends = span_ends(report.sheet)
    route_rows = report.sheet.rows("span", "route").tolist()
    section_rows = report.sheet.rows("span", "section").tolist()
    features = []
    for row, span in enumerate(report.elements.of("span")):
        section = report.elements.of("section")[section_rows[row]]
        findings = by_element["span", span.label] + by_element["section", section.label]
        conductor = in_words(report.shown.written_conductor(route_rows[row]) or "", language)
        line = positions_m[ends[row]]
        features.append(PlanFeature("span", span.label, conductor, statuses[row], line, findings))
    return features


def _guys(result: Result, positions_m: Floats, structures: list[PlanFeature]) -> list[PlanFeature]:
    """Each guy as a line from its structure to its anchor."""
    report = result.reports[0]
    owners = report.sheet.rows("guy", "structure")
    azimuths = np.radians(report.shown.numbers("guy", "azimuth_deg"))
    to_anchors_m = report.shown.numbers("guy", "reach_m") * [np.sin(azimuths), np.cos(azimuths)]
    lines = np.stack([positions_m[owners], positions_m[owners] + to_anchors_m.T], axis=1)
    features = []
    for guy, owner, line in zip(report.elements.of("guy"), owners, lines, strict=True):
        features.append(PlanFeature("guy", guy.label, "", structures[owner].status, line))
    return features
