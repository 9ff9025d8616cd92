"""What keeps a design, or a part of it, from passing under all the packs at once.

Sizing's searches judge an edit by comparing the failures before it with the failures after it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, cast

from checker.answers.trials import verdicts_down_to
from checker.packs.pack import Pack
from checker.verdicts.elements import Element, ElementKind
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import blocks_approval
from checker.verdicts.status import Status


class Failure(NamedTuple):
    """A verdict that keeps the design from passing: it fails, lacks data or has an error.

    It holds no figures, so it stays equal to itself while an edit eases or worsens it.
    """

    pack_index: int
    """An index among the packs asked, since two of them may share an id."""
    rule: str
    element: Element
    hypothesis: str | None
    status: Status

    @property
    def is_outright(self) -> bool:
        """Whether the check was made and failed. Only such a failure is one that sizing mends."""
        return self.status == "fail"

    @property
    def is_on_a_route(self) -> bool:
        """Whether it is on a span or a section, and not on a structure or a guy."""
        return self.element.route is not None


@dataclass(frozen=True)
class Failures:
    """All the failures that one check found, in a whole design or within the reach of an edit."""

    verdicts: dict[Failure, Verdict]
    """Each failure, with the verdict that has its figures."""

    @classmethod
    def from_verdicts(
        cls, packs: Sequence[Pack], verdicts_by_pack: Iterable[Iterable[Verdict]]
    ) -> "Failures":
        """Picks the failures out of each pack's verdicts."""
        found = {}
        for pack_index, verdicts in enumerate(verdicts_by_pack):
            rules = packs[pack_index].definition.rules
            for verdict in verdicts:
                if blocks_approval(verdict.status, advisory=rules[verdict.rule].advisory):
                    found[_failure_of(pack_index, verdict)] = verdict
        return cls(found)

    @classmethod
    def from_reports(cls, reports: Sequence[Report]) -> "Failures":
        """The failures in a design's reports, one for each pack."""
        packs = [report.pack for report in reports]
        verdicts = [verdicts_down_to(report, "missing_data") for report in reports]
        return cls.from_verdicts(packs, verdicts)

    def __iter__(self) -> Iterator[Failure]:
        return iter(self.verdicts)

    def __contains__(self, failure: Failure) -> bool:
        return failure in self.verdicts

    def at_structure(self, structure_id: str) -> list[Failure]:
        """The failures of a structure and of its guys."""
        return [
            failure for failure in self._by_structure[structure_id] if not failure.is_on_a_route
        ]

    def touching(self, structure_ids: Iterable[str]) -> list[Failure]:
        """The failures of some structures, their guys, and the spans and sections ending there."""
        found = []
        for structure_id in structure_ids:
            found += self._by_structure[structure_id]
        return list(dict.fromkeys(found))

    def new_since(self, before: "Failures", among: Iterable[Failure]) -> list[Failure]:
        """Those among some of these failures that an earlier check did not have.

        A failure that has turned into missing data counts as new.
        """
        return [
            failure
            for failure in among
            if failure not in before and not self._was_hidden(failure, before)
        ]

    def _was_hidden(self, failure: Failure, before: "Failures") -> bool:
        """Whether a failure in one load case only hid that another case lacks data on the site.

        Those data are lacking whatever the pole, so the edit is not to blame. It is to blame for a
        question, which is still over its limit.
        """
        return (
            failure.status == "missing_data"
            and self.verdicts[failure].demand is None
            and failure._replace(status="fail") in before
            and all(field.startswith("site.") for field in self.verdicts[failure].missing)
        )

    @cached_property
    def _by_structure(self) -> defaultdict[str, list[Failure]]:
        by_structure = defaultdict(list)
        for failure in self.verdicts:
            for structure_id in failure.element.structures:
                by_structure[structure_id].append(failure)
        return by_structure


def outright(failures: Iterable[Failure]) -> list[Failure]:
    """The failures whose check was made and failed, without missing data and errors."""
    return [failure for failure in failures if failure.is_outright]


def structures_of(failures: Iterable[Failure]) -> set[str]:
    """The ids of the structures that these failures are at or between."""
    structure_ids: set[str] = set()
    for failure in failures:
        structure_ids.update(failure.element.structures)
    return structure_ids


def count_rules(failures: Iterable[Failure]) -> int:
    """How many rules fail, each counted once for each element.

    So a change earns nothing by mending a rule under only some hypotheses or packs.
    """
    return len({(failure.rule, failure.element) for failure in failures})


def element_of(verdict: Verdict) -> Element:
    """The element on which a verdict of a pack's rule falls."""
    kind = cast(ElementKind, verdict.kind)
    return Element(verdict.element, kind, verdict.route, verdict.structures)


def _failure_of(pack_index: int, verdict: Verdict) -> Failure:
    element = element_of(verdict)
    return Failure(pack_index, verdict.rule, element, verdict.hypothesis, verdict.status)
