"""The things that verdicts fall on: structures, guys, spans and sections."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from checker.network.project import Project
from checker.network.table import Flags, Rows

ElementKind = Literal["structure", "guy", "span", "section"]
VerdictKind = ElementKind | Literal["input"]


class Element(NamedTuple):
    label: str
    kind: ElementKind
    route: str | None
    structures: tuple[str, ...]


@dataclass(frozen=True)
class Elements:
    """Each list runs in the order of the network's table of that name."""

    project: Project

    def of(self, kind: str) -> list[Element]:
        elements: list[Element] = getattr(self, f"_{kind}s")
        return elements

    def reviewed(self, kind: str) -> Flags:
        """A span or a section is reviewed when any structure along it is."""
        tables = self.project.network.tables
        structure: Flags = self.project.network.values("structure", "review") == 1
        if kind in ("structure", "guy"):
            return structure[tables[kind].links.get("structure", slice(None))]
        start, end = self._ends("span")
        span: Flags = structure[start] | structure[end]
        if kind == "span":
            return span
        return np.bincount(tables["span"].links["section"], span, tables["section"].size) > 0

    @cached_property
    def _structures(self) -> list[Element]:
        return [Element(s.id, "structure", None, (s.id,)) for s in self.project.design.structures]

    @cached_property
    def _guys(self) -> list[Element]:
        structures, numbers = self.project.design.structures, Counter[int]()
        guys = []
        for row in self.project.network.tables["guy"].links["structure"].tolist():
            numbers[row] += 1
            name = structures[row].id
            guys.append(Element(f"{name}/G{numbers[row]}", "guy", None, (name,)))
        return guys

    @cached_property
    def _spans(self) -> list[Element]:
        return self._stretches("span", "-")

    @cached_property
    def _sections(self) -> list[Element]:
        return self._stretches("section", "..")

    def _stretches(self, kind: ElementKind, between: str) -> list[Element]:
        design = self.project.design
        ids = np.array([structure.id for structure in design.structures], dtype=object)
        routes = (design.routes[r].id for r in self.project.network.tables[kind].links["route"])
        start, end = self._ends(kind)
        return [
            Element(f"{route}/{a}{between}{b}", kind, route, (a, b))
            for route, a, b in zip(routes, ids[start], ids[end], strict=True)
        ]

    def _ends(self, kind: str) -> tuple[Rows, Rows]:
        tables = self.project.network.tables
        structure = tables["stop"].links["structure"]
        return structure[tables[kind].links["start"]], structure[tables[kind].links["end"]]
