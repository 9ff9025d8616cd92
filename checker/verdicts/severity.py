"""How verdicts are matched and ranked, and which of them keep a design from being approved.

These functions take a fresh verdict or one read from a stored result alike, so that every report,
page and search agrees on which verdict is the worst.
"""

import math
from typing import Protocol

from checker.verdicts.status import WORST_FIRST, Status

SeverityKey = tuple[int, bool, float]
"""Sorts verdicts with the worst first. See `severity_key`."""

VerdictKey = tuple[object, ...]
"""Names a verdict whatever its outcome. See `verdict_key`."""


class VerdictLike(Protocol):
    """A verdict, fresh or read from a stored result."""

    @property
    def rule(self) -> str: ...
    @property
    def element(self) -> str: ...
    @property
    def structures(self) -> tuple[str, ...]: ...
    @property
    def hypothesis(self) -> str | None: ...
    @property
    def status(self) -> Status: ...
    @property
    def utilisation(self) -> float | None: ...


def verdict_key(verdict: VerdictLike) -> VerdictKey:
    """What makes it the same verdict under another pack, or in another revision of the design."""
    return verdict.rule, verdict.element, tuple(verdict.structures), verdict.hypothesis


def severity_key(verdict: VerdictLike) -> SeverityKey:
    """A sort key that puts the worst status first, and then the highest utilisation.

    A failure with no ratio is worse than any with one. Of the verdicts that pass, those under a
    load or a weather state lead: a pole set at its least depth is at 100 %, which says nothing of
    how much more it can take.
    """
    if verdict.utilisation is not None:
        ratio = verdict.utilisation
    elif verdict.status == "fail":
        ratio = math.inf
    else:
        ratio = 0.0
    passes_unloaded = verdict.status == "pass" and verdict.hypothesis is None
    return WORST_FIRST.index(verdict.status), passes_unloaded, -ratio


def blocks_approval(status: Status, *, advisory: bool) -> bool:
    """Whether a verdict blocks approval. Missing data does not, if the rule is only advisory."""
    if status == "missing_data":
        return not advisory
    return status in ("fail", "error")
