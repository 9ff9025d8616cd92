"""The pieces in which a long line is drawn."""

import math
from typing import NamedTuple

import numpy as np

from checker.network.table import Rows
from checker.verdicts.result import Report

SPANS_IN_A_WINDOW = 14


class RouteWindow(NamedTuple):
    """Some consecutive spans of one route, counted from 0; all of them unless told."""

    route: str
    first: int = 0
    count_of_spans: int | None = None

    def spans(self, report: Report) -> Rows:
        """Rows of the span table; none if the design has no such route."""
        ids = np.array([route.id == self.route for route in report.project.design.routes], bool)
        rows = np.flatnonzero(ids[report.sheet.rows("span", "route")])
        return rows[self.first :][: self.count_of_spans]


def windows(report: Report, most_spans: int = SPANS_IN_A_WINDOW) -> list[RouteWindow]:
    """Every route, cut evenly."""
    found = []
    for route in report.project.design.routes:
        spans = len(route.stops) - 1
        size = math.ceil(spans / math.ceil(spans / most_spans))
        found += [RouteWindow(route.id, first, size) for first in range(0, spans, size)]
    return found
