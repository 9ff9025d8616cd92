"""What keeps a design, or a neighbourhood of it, from passing under all the packs at once."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, cast

from checker.answers.trials import deepest_m, down_to
from checker.packs.pack import Pack
from checker.verdicts.elements import Element, ElementKind
from checker.verdicts.result import Result, Verdict
from checker.verdicts.severity import blocks_approval
from checker.verdicts.status import Status


class Failure(NamedTuple):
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
UNTRIED = Score(10**9, 10**9)


@dataclass(frozen=True)
class Failures:
    troubles: dict[Failure, Verdict]
    embedment_m: Mapping[str, float]

    @classmethod
    def of(
        cls,
        packs: Sequence[Pack],
        verdicts: Iterable[Iterable[Verdict]],
        embedment_m: Mapping[str, float],
    ) -> "Failures":
        troubles = {
            Failure(number, v.rule, element_of(v), v.hypothesis, v.status): v
            for number, (pack, of_pack) in enumerate(zip(packs, verdicts, strict=True))
            for v in of_pack
            if blocks_approval(v.status, advisory=pack.definition.rules[v.rule].advisory)
        }
        return cls(troubles, embedment_m)

    @classmethod
    def of_whole(cls, result: Result) -> "Failures":
        verdicts = (down_to(report, "missing_data") for report in result.reports)
        packs = [report.pack for report in result.reports]
        return cls.of(packs, verdicts, deepest_m(result.reports))

    @cached_property
    def failures(self) -> list[Failure]:
        return [trouble for trouble in self.troubles if trouble.status == "fail"]

    def at(self, structure: str) -> list[Failure]:
        """Of the structure and of its guys."""
        return [trouble for trouble in self._by_structure[structure] if not trouble.on_line]

    def touching(self, structures: Iterable[str]) -> list[Failure]:
        """Of the structures, their guys, and the spans and sections that end on them."""
        return list(dict.fromkeys(t for name in structures for t in self._by_structure[name]))

    def broken_since(self, before: "Failures", troubles: Iterable[Failure]) -> list[Failure]:
        """Those of these troubles that are new. A failure turned into missing data is one."""
        return [t for t in troubles if t not in before.troubles and not self._uncovered(before, t)]

    def score(self, before: "Failures", troubles: Sequence[Failure]) -> Score:
        failing = (trouble for trouble in troubles if trouble.status == "fail")
        return Score(count_of_rules(self.broken_since(before, troubles)), count_of_rules(failing))

    def _uncovered(self, before: "Failures", trouble: Failure) -> bool:
        """A failure in one load case hid that another lacks site data, whatever the pole."""
        return (
            trouble.status == "missing_data"
            and trouble._replace(status="fail") in before.troubles
            and all(name.startswith("site.") for name in self.troubles[trouble].missing)
        )

    @cached_property
    def _by_structure(self) -> defaultdict[str, list[Failure]]:
        index = defaultdict(list)
        for trouble in self.troubles:
            for structure in trouble.element.structures:
                index[structure].append(trouble)
        return index


def element_of(verdict: Verdict) -> Element:
    return Element(
        verdict.element, cast(ElementKind, verdict.kind), verdict.route, verdict.structures
    )


def count_of_rules(troubles: Iterable[Failure]) -> int:
    return len({(trouble.rule, trouble.element) for trouble in troubles})
