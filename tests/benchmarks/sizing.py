"""Sizing a rough line under four operators, against a check of the same line in the same process.

Both go from the bytes of the design to the bytes of their JSON, and are timed in CPU seconds.
"""

import json
import statistics
import time
import tracemalloc
from typing import NamedTuple

import orjson

from checker.answers.sizing import size
from checker.common.source_file import SourceFile
from checker.readers.opening import open_project
from checker.reports.formats import render
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result
from tests.benchmarks.rough_line import rough_line
from tests.support.lines import OPERATORS, pack


class SizingTime(NamedTuple):
    sizing_s: float
    check_s: float

    @property
    def checks(self):
        return self.sizing_s / self.check_s


def measure_sizing(pole_count):
    """The check is timed before and after the sizing, so that a busy moment slows both alike."""
    design = _rough_file(pole_count)
    _check(_rough_file(10))  # The packs are loaded and their formulas parsed only once.
    checks_s = [_cpu_s(_check, design) for _ in range(2)]
    sizing_s = _cpu_s(_size, design)
    checks_s += [_cpu_s(_check, design) for _ in range(2)]
    return SizingTime(sizing_s, statistics.median(checks_s))


def sizing_memory_mb(pole_count):
    """The most memory that a sizing holds at once. Tracing it is slow, so it has its own run."""
    design = _rough_file(pole_count)
    tracemalloc.start()
    _size(design)
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak_bytes / 2**20


def _rough_file(pole_count):
    return SourceFile("line.json", json.dumps(rough_line(pole_count)).encode())


def _check(design):
    project = open_project(design)
    reports = tuple(evaluate(project, pack(name)) for name in OPERATORS)
    return render(Result(project, reports), "json", "es")


def _size(design):
    sizing = size(open_project(design), [pack(name) for name in OPERATORS])
    return orjson.dumps(sizing.to_json("es"))


def _cpu_s(work, design):
    began = time.process_time()
    work(design)
    return time.process_time() - began
