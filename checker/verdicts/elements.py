"""The things that verdicts fall on: structures, guys, spans and sections.

The engine knows each of them as a row in one of the network's tables. This module gives each row
the label that a reviewer sees, such as `P2`, `P2/G1`, `R1/P1-P2` or `R1/P1..P4`.
"""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from checker.network.project import Project
from checker.network.table import Flags, Rows
from checker.packs.pack import Pack

ElementKind = Literal["structure", "guy", "span", "section"]
VerdictKind = ElementKind | Literal["input"]
"""A verdict of the kind `input` falls on a part of the user's file that was not read."""


class Element(NamedTuple):
    """One structure, guy, span or section."""

    label: str
    kind: ElementKind
    route: str | None
    """The id of a span's or a section's route. Structures and guys have none."""
    structures: tuple[str, ...]
    """The id of the structure itself or of the guy's, or the ids of a span's or section's ends."""


@dataclass(frozen=True)
class Elements:
    """All the elements of one project. Each kind is listed when it is first asked for."""

    project: Project

    def of(self, kind: str) -> list[Element]:
        """The elements of one kind, in the order of the network's table of that name."""
        match kind:
            case "structure":
                return self._structures
            case "guy":
                return self._guys
            case "span":
                return self._spans
            case "section":
                return self._sections
        raise ValueError(f"no verdict falls on a {kind}")

    def reviewed(self, kind: str) -> Flags:
        """For each element of one kind, whether it is under review and so gets verdicts.

        A span or a section is reviewed when any structure along it is.
        """
        tables = self.project.network.tables
        structure_reviewed: Flags = self.project.network.values("structure", "review") == 1
        if kind == "structure":
            return structure_reviewed
        if kind == "guy":
            return structure_reviewed[tables["guy"].links["structure"]]
        starts, ends = self._end_structures("span")
        span_reviewed: Flags = structure_reviewed[starts] | structure_reviewed[ends]
        if kind == "span":
            return span_reviewed
        section_of_span = tables["span"].links["section"]
        return np.bincount(section_of_span, span_reviewed, tables["section"].size) > 0

    @cached_property
    def _structures(self) -> list[Element]:
        return [
            Element(structure.id, "structure", None, (structure.id,))
            for structure in self.project.design.structures
        ]

    @cached_property
    def _guys(self) -> list[Element]:
        structures = self.project.design.structures
        guys_so_far: Counter[int] = Counter()
        guys = []
        for row in self.project.network.tables["guy"].links["structure"].tolist():
            guys_so_far[row] += 1
            structure_id = structures[row].id
            label = f"{structure_id}/G{guys_so_far[row]}"
            guys.append(Element(label, "guy", None, (structure_id,)))
        return guys

    @cached_property
    def _spans(self) -> list[Element]:
        return self._line_elements("span", separator="-")

    @cached_property
    def _sections(self) -> list[Element]:
        return self._line_elements("section", separator="..")

    def _line_elements(self, kind: ElementKind, separator: str) -> list[Element]:
        """The spans or the sections, each labelled by its route and its two ends."""
        design = self.project.design
        structure_ids = np.array([structure.id for structure in design.structures], dtype=object)
        route_rows = self.project.network.tables[kind].links["route"]
        starts, ends = self._end_structures(kind)
        elements = []
        for row, start, end in zip(
            route_rows, structure_ids[starts], structure_ids[ends], strict=True
        ):
            route = design.routes[row].id
            elements.append(Element(f"{route}/{start}{separator}{end}", kind, route, (start, end)))
        return elements

    def _end_structures(self, kind: str) -> tuple[Rows, Rows]:
        """The rows of the structures at which each span or section starts, and at which it ends."""
        tables = self.project.network.tables
        structure_of_stop = tables["stop"].links["structure"]
        links = tables[kind].links
        return structure_of_stop[links["start"]], structure_of_stop[links["end"]]


def links_to_element(pack: Pack, subject: str) -> list[str]:
    """The links that lead from a row of a subject, such as a load case, to its element."""
    path = pack.subjects[subject].element or ""
    return [link for link in path.split(".") if link]


def element_kind_of(pack: Pack, subject: str) -> str:
    """The kind of element on which a rule about this subject gives its verdicts."""
    kind = subject
    for link in links_to_element(pack, subject):
        kind = pack.subjects[kind].links[link].to
    return kind
