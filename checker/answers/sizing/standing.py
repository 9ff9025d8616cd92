"""What keeps a design from passing, under all the packs at once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.network.project import Project
from checker.packs.pack import Pack
from checker.verdicts.elements import Element
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Report, Result
from checker.verdicts.status import GRAVEST_FIRST, Status


class Trouble(NamedTuple):
    """A verdict that fails or could not be reached."""

    pack: int
    """A place among the packs asked: two of them may share an id."""
    rule: str
    element: Element
    hypothesis: str | None
    status: Status

    @property
    def on_line(self) -> bool:
        return self.element.route is not None


class Score(NamedTuple):
    """Less is better, and nothing mended makes up for something broken."""

    broken: int
    failing: int
    """Rules by element, so that a change earns nothing by mending some hypotheses or packs."""


CLEAN = Score(0, 0)


@dataclass(frozen=True)
class Standing:
    result: Result
    troubles: dict[Trouble, float]
    """With each one's utilisation, NaN where it has none."""

    @classmethod
    def of(cls, project: Project, packs: Sequence[Pack]) -> "Standing":
        reports = tuple(evaluate(project, pack) for pack in packs)
        troubles = (pair for n, report in enumerate(reports) for pair in _troubles(n, report))
        return cls(Result(project, reports), dict(troubles))

    @cached_property
    def failures(self) -> list[Trouble]:
        return [trouble for trouble in self.troubles if trouble.status == "fail"]

    def at(self, structure: str) -> list[Trouble]:
        """Of the structure and of its guys."""
        return [trouble for trouble in self.touching([structure]) if not trouble.on_line]

    def touching(self, structures: Iterable[str]) -> list[Trouble]:
        """Of the structures, their guys, and the spans and sections that end on them."""
        return list(dict.fromkeys(t for name in structures for t in self._by_structure[name]))

    def broken_since(self, before: "Standing", troubles: Iterable[Trouble]) -> list[Trouble]:
        """Those of these troubles that are new. A failure turned into missing data is one."""
        return [t for t in troubles if t not in before.troubles and not self._uncovered(before, t)]

    def score(self, before: "Standing", troubles: Sequence[Trouble]) -> Score:
        failing = (trouble for trouble in troubles if trouble.status == "fail")
        return Score(count_of_rules(self.broken_since(before, troubles)), count_of_rules(failing))

    def _uncovered(self, before: "Standing", trouble: Trouble) -> bool:
        """A failure in one load case hid that another lacks site data, whatever the pole."""
        return (
            trouble.status == "missing_data"
            and trouble._replace(status="fail") in before.troubles
            and all(name.startswith("site.") for name in self.lacks(trouble))
        )

    def lacks(self, trouble: Trouble) -> list[str]:
        """The design's fields that a verdict could not do without."""
        report = self.result.reports[trouble.pack]
        grounds = report.sheet.ledger.grounds(self._grounds[trouble])
        return [ground.id for ground in grounds if ground.kind == "missing"]

    @cached_property
    def embedment_m(self) -> dict[str, float]:
        depths_m = [r.sheet.numbers("structure", "embedment_m") for r in self.result.reports]
        ids = (structure.id for structure in self.result.project.design.structures)
        return dict(zip(ids, np.fmax.reduce(depths_m).tolist(), strict=True))

    @cached_property
    def _grounds(self) -> dict[Trouble, int]:
        return {
            trouble: report.by_rule[trouble.rule].grounds[row]
            for number, report in enumerate(self.result.reports)
            for trouble, row in _rows(number, report)
        }

    @cached_property
    def _by_structure(self) -> defaultdict[str, list[Trouble]]:
        index = defaultdict(list)
        for trouble in self.troubles:
            for structure in trouble.element.structures:
                index[structure].append(trouble)
        return index


def count_of_rules(troubles: Iterable[Trouble]) -> int:
    return len({(trouble.rule, trouble.element) for trouble in troubles})


def _troubles(pack: int, report: Report) -> Iterator[tuple[Trouble, float]]:
    for trouble, row in _rows(pack, report):
        yield trouble, float(report.by_rule[trouble.rule].utilisation[row])


def _rows(pack: int, report: Report) -> Iterator[tuple[Trouble, int]]:
    for rule, findings in report.by_rule.items():
        mildest: Status = "error" if report.pack.definition.rules[rule].advisory else "missing_data"
        for row in np.flatnonzero(findings.status <= GRAVEST_FIRST.index(mildest)).tolist():
            element = report.elements.of(findings.kind)[findings.element[row]]
            status = GRAVEST_FIRST[findings.status[row]]
            yield Trouble(pack, rule, element, findings.hypothesis[row], status), row
