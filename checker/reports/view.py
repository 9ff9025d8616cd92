"""TODO"""

from typing import NamedTuple

from checker.answers.comparison import verdict_key
from checker.verdicts.number_format import format_demand_and_limit
from checker.verdicts.severity import SeverityKey, severity_key
from checker.verdicts.status import Status


class NumberedVerdict(NamedTuple):
    number: int
    """Its place in the stored report, which never changes: the log names a verdict by it."""
    rule: str
    element: str
    structures: tuple[str, ...]
    hypothesis: str | None
    kind: str
    route: str | None
    status: Status
    demand: float | None
    limit: float | None
    unit: str | None
    utilisation: float | None
    basis: str
    assumptions: tuple[int, ...]
    missing: tuple[str, ...]

    @property
    def key(self) -> tuple[object, ...]:
        return verdict_key(self)

    @property
    def gravity(self) -> SeverityKey:
        return severity_key(self)

    @property
    def figures(self) -> tuple[str, str]:
        """The demand and the limit, as they are printed."""
        return format_demand_and_limit(self.demand, self.limit, self.unit, self.status)
