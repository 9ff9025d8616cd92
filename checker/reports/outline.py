"""Like findings on many elements, as one line."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.common.language import Language
from checker.common.messages import Message
from checker.verdicts.findings import Finding

_FEWEST_FOLDED = 3
_WORST, _FOR_EXAMPLE = Message("findings.worst"), Message("findings.for_example")


class FindingGroup(NamedTuple):
    findings: list[Finding]
    """The gravest first."""
    numbers: list[int]
    """Their places in the list that was folded."""

    @property
    def worst(self) -> Finding:
        return self.findings[0]

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(rule for finding in self.findings for rule in finding.rules))

    @property
    def elements(self) -> list[str]:
        return [finding.element for finding in self.findings]

    def line(self, language: Language, most: int | None = 6) -> str:
        worst = self.worst
        if len(self.findings) == 1:
            return worst.text
        if worst.kind == "input" or most is None or len(self.findings) <= most + 1:
            names = ", ".join(sorted(self.elements, key=_as_numbered))
        else:
            names = join_names(self.elements, language, most)
        if _say_the_same(self.findings):
            return f"{names}: {worst.says}"
        lead = _FOR_EXAMPLE if worst.utilisation is None else _WORST
        many = {"title": worst.title, "n": len(self.findings), "names": names}
        return Message("findings.many", **many, lead=lead, text=worst.text)(language)


def group_findings(findings: Iterable[Finding]) -> list[FindingGroup]:
    """Keeps their order. Two that differ in their figures read better apart."""
    alike: dict[tuple[object, ...], FindingGroup] = {}
    for number, finding in enumerate(findings):
        fold = alike.setdefault(
            (finding.cause, finding.status, finding.existing), FindingGroup([], [])
        )
        fold.findings.append(finding)
        fold.numbers.append(number)
    folds = []
    for fold in alike.values():
        if len(fold.findings) >= _FEWEST_FOLDED or _say_the_same(fold.findings):
            folds.append(fold)
        else:
            folds += (
                FindingGroup([finding], [number]) for finding, number in zip(*fold, strict=True)
            )
    return folds


def join_names(names: Sequence[str], language: Language, most: int = 6, by: str = ", ") -> str:
    if len(names) <= most + 1:
        return by.join(names)
    return Message("findings.and_more", names=by.join(names[:most]), n=len(names) - most)(language)


def _as_numbered(name: str) -> str:
    """P9 before P10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)


def _say_the_same(findings: Sequence[Finding]) -> bool:
    return all(finding.says == findings[0].says for finding in findings)
