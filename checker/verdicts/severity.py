"""Which verdicts come first, and which keep a design from passing."""

import math
from typing import Protocol

from checker.verdicts.status import WORST_FIRST, Status

SeverityKey = tuple[int, bool, float]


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


def severity_key(verdict: VerdictLike) -> SeverityKey:
    """Sorts the gravest first. A failure with no ratio is graver than any with one.

    Of those that pass, the ones under a load or a weather state lead: a pole set at its least
    depth is at 100 % and says nothing of how much more it can take.
    """
    no_ratio = math.inf if verdict.status == "fail" else 0.0
    ratio = no_ratio if verdict.utilisation is None else verdict.utilisation
    unloaded = verdict.status == "pass" and verdict.hypothesis is None
    return WORST_FIRST.index(verdict.status), unloaded, -ratio


def blocks_approval(status: Status, *, advisory: bool) -> bool:
    return status in ("fail", "error") or (status == "missing_data" and not advisory)
