"""The statuses that a verdict and a whole report can have.

This module imports nothing heavy, so the command line and the service's tables can use it freely.
"""

from collections.abc import Iterable
from typing import Literal

Status = Literal["fail", "error", "missing_data", "warning", "pass", "not_applicable"]
"""The status of one verdict."""

WORST_FIRST: tuple[Status, ...] = (
    "fail",
    "error",
    "missing_data",
    "warning",
    "pass",
    "not_applicable",
)
"""Every status of a verdict. An array holds a status as its index in this tuple."""

ReportStatus = Literal["fail", "incomplete", "pass"]
"""The status of a whole design, under one pack or several."""

EXIT_STATUS: dict[ReportStatus, int] = {"fail": 1, "incomplete": 3, "pass": 0}
"""The code with which a command exits."""


def overall_status(statuses: Iterable[ReportStatus]) -> ReportStatus:
    """The worst status of several reports. With none, nothing was checked, so nothing passes."""
    present = set(statuses)
    if "fail" in present:
        return "fail"
    if "incomplete" in present or not present:
        return "incomplete"
    return "pass"
