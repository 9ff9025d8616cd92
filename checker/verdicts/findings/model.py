"""A finding, its words, and the order in which a report lists its findings."""

from collections.abc import Iterable
from itertools import zip_longest
from typing import Literal, NamedTuple

from checker.verdicts.elements import VerdictKind
from checker.verdicts.result import UNREAD_RULE
from checker.verdicts.status import WORST_FIRST, Status

TEXT_CAUSE = f"{UNREAD_RULE} "
"""The start of the cause of an unread text. Each text has its own, so no summary folds them."""
MOST_NAMED = 6
"""How many elements a finding names, where it speaks of many."""


class Finding(NamedTuple):
    """One fault of one element, in one language. The fields are the keys of its JSON."""

    element: str
    kind: VerdictKind | Literal["project"]
    """A warning about the norm or about our own assumption is of the whole `project`."""
    structures: tuple[str, ...]
    status: Status
    cause: str
    """The same for like findings on other elements, as is the `title`."""
    title: str
    text: str
    """What is wrong, beginning with the element's name."""
    mend: str | None
    rules: tuple[str, ...]
    """The rules that its text speaks of, the leading one first."""
    verdicts: tuple[int, ...]
    """Places in the report's list of verdicts, the worst first."""
    utilisation: float | None
    existing: bool
    """Whether it is on a structure that already stands."""
    limits_from: tuple[str | None, ...] = ()
    """For each of its `rules`, the `limit_from` of that rule's worst verdict."""

    @property
    def cited(self) -> list[tuple[str, str | None]]:
        """Each of its rules, with the figure whose clauses are cited in its place, if any."""
        return list(zip_longest(self.rules, self.limits_from))

    @property
    def sentence(self) -> str:
        """Its text without the element's name."""
        return self.text.removeprefix(f"{self.element}: ")


class Findings(NamedTuple):
    """All the findings of one report, in the order of `finding_order`."""

    blocking: list[Finding]
    """Every verdict that stops the design is in exactly one of these."""
    advice: list[Finding]
    """The warnings that no finding on their element accounts for."""


class FindingWords(NamedTuple):
    """The words of one finding, in one language."""

    title: str
    sentence: str
    """What is wrong, written to follow the element's name and a colon."""
    mend: str | None
    rules: tuple[str, ...]
    """The rules that the sentence speaks of, the leading one first."""


def finding_order(finding: Finding) -> tuple[bool, int, float]:
    """A sort key: new work before existing structures, then the worst status and highest use.

    A finding with no figure, such as a pole that is not earthed, follows the overloaded ones.
    """
    return finding.existing, WORST_FIRST.index(finding.status), -(finding.utilisation or 0)


def in_order(findings: Iterable[Finding]) -> Findings:
    """Some findings as a report lists them."""
    ordered = Findings(blocking=[], advice=[])
    for finding in sorted(findings, key=_place_in_report):
        if finding.status == "warning":
            ordered.advice.append(finding)
        else:
            ordered.blocking.append(finding)
    return ordered


def _place_in_report(finding: Finding) -> tuple[object, ...]:
    """Of findings that are as grave, those of unread texts come first."""
    return *finding_order(finding), not finding.cause.startswith(TEXT_CAUSE), finding.verdicts
