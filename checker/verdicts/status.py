"""The outcomes of a verdict and of a report."""

from collections.abc import Iterable
from typing import Literal

Status = Literal["fail", "error", "missing_data", "warning", "pass", "not_applicable"]
WORST_FIRST: tuple[Status, ...] = (
    "fail",
    "error",
    "missing_data",
    "warning",
    "pass",
    "not_applicable",
)

ReportStatus = Literal["fail", "incomplete", "pass"]
EXIT_STATUS: dict[ReportStatus, int] = {"fail": 1, "incomplete": 3, "pass": 0}


def overall_status(statuses: Iterable[ReportStatus]) -> ReportStatus:
    """Over several reports. With none, nothing was checked, so nothing passes."""
    return min(statuses, key=list(EXIT_STATUS).index, default="incomplete")
