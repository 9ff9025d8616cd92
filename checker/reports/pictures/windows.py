"""Cuts a long line into windows, the runs of spans that each fit in one picture."""

import math
from typing import NamedTuple

import numpy as np

from checker.network.table import Rows
from checker.verdicts.result import Report

SPANS_IN_A_WINDOW = 14


class RouteWindow(NamedTuple):
    """Some consecutive spans of one route, counted from 0. By default it is the whole route."""

    route: str
    first: int = 0
    count_of_spans: int | None = None

    def spans(self, report: Report) -> Rows:
        """Its rows in the table of spans. There are none if the design has no such route."""
        routes = report.project.design.routes
        is_this_route = np.array([route.id == self.route for route in routes], bool)
        rows = np.flatnonzero(is_this_route[report.sheet.rows("span", "route")])
        return rows[self.first :][: self.count_of_spans]


def windows(report: Report, most_spans: int = SPANS_IN_A_WINDOW) -> list[RouteWindow]:
    """Windows that cover every route, each route cut into nearly equal parts."""
    found = []
    for route in report.project.design.routes:
        spans = len(route.stops) - 1
        parts = math.ceil(spans / most_spans)
        size = math.ceil(spans / parts)
        for first in range(0, spans, size):
            found.append(RouteWindow(route.id, first, size))
    return found
