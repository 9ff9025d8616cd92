"""How work is timed, and the yardsticks that it is held against."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.networks import network_yaml
from tests.benchmarks.rough_line import rough_line
from tests.support.poles import reference_pole
from tests.support.pynite_pole import build_model


def row(work, figure, target, holds):
    print(f"| {work} | {figure} | {target} | {'holds' if holds else 'MISSED'} |", flush=True)


def timed(work):
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def process(*arguments, runs=3, exit_codes=(0, 1)):
    """The median seconds of a whole process, and its peak memory in MB."""
    seconds = []
    for _ in range(runs):
        began = time.perf_counter()
        command, quiet = [sys.executable, *map(str, arguments)], subprocess.DEVNULL
        child = subprocess.Popen(command, stdout=quiet, stderr=quiet)
        _, status, usage = os.wait4(child.pid, 0)
        seconds.append(time.perf_counter() - began)
        assert os.waitstatus_to_exitcode(status) in exit_codes, "the check did not finish"
    return statistics.median(seconds), usage.ru_maxrss / (
        2**20 if sys.platform == "darwin" else 1024
    )


def check(structures, packs=("epm-gm12",), guyed_every=None, runs=3, output_format="json"):
    """A check of the benchmarks' own network, from YAML to a JSON file."""
    with tempfile.TemporaryDirectory() as folder:
        design = Path(folder, "design.yaml")
        design.write_text(network_yaml(structures, guyed_every))
        return _check_to_json_file(design, structures, packs, runs, output_format)


def rough_check(structures, runs=3, output_format="json"):
    """A check of the rough line, which fails at every pole, from JSON to a JSON file."""
    with tempfile.TemporaryDirectory() as folder:
        design = Path(folder, "design.json")
        design.write_text(json.dumps(rough_line(structures)))
        return _check_to_json_file(design, structures, ["epm-gm12"], runs, output_format)


def _check_to_json_file(design, structures, packs, runs, output_format):
    """With the format `text`, the summary is printed as well."""
    result = design.with_name("result.json")
    options = [f"--pack={pack}" for pack in packs] + [f"--format={output_format}", "-o", result]
    measured = process("-m", "checker", "check", design, *options, runs=runs)
    assert result.stat().st_size > 1000 * structures
    return measured


def pynite_solve_s():
    models = [build_model(*reference_pole()) for _ in range(41)]
    return statistics.median(timed(model.analyze_PDelta) for model in models)


def tenfold(work, before, now):
    """Of two (seconds, MB), the second for ten times the size."""
    times, memory = (a / b for a, b in zip(now, before, strict=True))
    figure = f"{now[0]:.1f} s, {now[1]:.0f} MB: {times:.1f} and {memory:.1f} times"
    row(work, figure, "11 times", max(times, memory) <= 11)
