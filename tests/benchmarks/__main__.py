"""Every speed target, each beside its yardstick, in one run.

python -m tests.benchmarks [large] [scaling] [states] [usual] [answers] [readers] [messy] [queue]
"""

import compileall
import math
import os
import platform
import statistics
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
from scipy.optimize import brentq

from checker.physics.change_of_state import changed_tension
from tests.benchmarks.answers import answers
from tests.benchmarks.messy_network import SITE, messy_network
from tests.benchmarks.queue_scaling import measure_queue_scaling
from tests.benchmarks.readers import measure_readers
from tests.benchmarks.timing import check, process, pynite_solve_s, rough_check, row, tenfold
from tests.support.lines import OPERATORS, ROOT


def large():
    for output_format in ("json", "text"):
        network = partial(check, output_format=output_format)
        rough = partial(rough_check, output_format=output_format)
        structures_a_solve(f"none guyed, as {output_format}", network, target=60)
        structures_a_solve(f"a rough line, as {output_format}", rough, target=40)
    structures_a_solve("a fifth guyed", partial(check, guyed_every=5), target=15)


def structures_a_solve(work, measure_check, target):
    # In turns, so that a busy moment slows both alike.
    turns = [(pynite_solve_s(), *measure_check(10_000, runs=1)) for _ in range(3)]
    solve_s, seconds, megabytes = map(statistics.median, zip(*turns, strict=True))
    rate = 10_000 * solve_s / seconds
    figure = f"{seconds:.2f} s, {megabytes:.0f} MB: {rate:.1f} in one {1000 * solve_s:.1f} ms solve"
    holds = rate >= target and megabytes < 1000
    row(f"10,000 structures, {work}", figure, f"{target}; under 1 GB", holds)


def scaling():
    for work, measure_check in (("The network", check), ("A rough line", rough_check)):
        before = measure_check(1000)
        for structures, runs in ((10_000, 3), (100_000, 1)):
            now = measure_check(structures, runs=runs)
            tenfold(f"{work}, {structures // 10:,} to {structures:,}", before, now)
            before = now


def states(count=1_000_000, looped=20_000):
    ranges = [(20, 300), (100, 500), (0.2, 1.2), (-30, 60)]
    span_m, tension, load, warming_c = (
        np.random.default_rng(n).uniform(*r, count) for n, r in enumerate(ranges)
    )
    began = time.perf_counter()
    found = changed_tension(span_m, 5e5, 19e-6, tension, 0.21, load, warming_c)
    arrays_s = time.perf_counter() - began

    def by_brentq(a, t1, w2, rise_c):
        before_m = t1 / 0.21 * math.sinh(a * 0.21 / (2 * t1))

        def gap(t2):
            stretch = t2 / w2 * math.sinh(a * w2 / (2 * t2)) / before_m - 1
            return stretch - (t2 - t1) / 5e5 - 19e-6 * rise_c

        return brentq(gap, 5, 5000, rtol=1e-10)

    sample = [column[:looped].tolist() for column in (span_m, tension, load, warming_c)]
    began = time.perf_counter()
    expected = list(map(by_brentq, *sample))
    loop_s = (time.perf_counter() - began) * count / looped
    apart = np.max(np.abs(found[:looped] / expected - 1))
    figure = f"{arrays_s:.2f} s: {loop_s / arrays_s:.0f} times, agreeing to {apart:.0e}"
    row("A million changes of state", figure, "30 times", loop_s > 30 * arrays_s and apart < 1e-8)


def usual():
    # In turns, so that a busy moment slows both alike.
    turns = [
        (process("-c", "import numpy, pydantic, yaml", runs=1)[0], check(300, OPERATORS, runs=1)[0])
        for _ in range(15)
    ]
    imports_s, seconds = map(statistics.median, zip(*turns, strict=True))
    figure = f"{seconds:.2f} s: {seconds / imports_s:.1f} times {imports_s:.2f} s"
    row("300 structures, four operators", figure, "5 times", seconds <= 5 * imports_s)


def readers():
    for measured in measure_readers():
        row(*measured)


def messy():
    """The first run on a utility's export, given only the site, beside the example workbook."""
    with tempfile.TemporaryDirectory() as folder:
        network, site = Path(folder, "network.zip"), Path(folder, "site.yaml")
        network.write_bytes(messy_network(4000).zipped().content)
        site.write_text(SITE)
        example = ROOT / "examples" / "feeder.xlsx"
        command = ("-m", "checker", "check", "--pack=epm-gm12")
        checks = [
            (*command, example, "--defaults", example.with_suffix(".defaults.yaml")),
            (*command, network, "--defaults", site),
        ]
        # In turns, so that a busy moment slows both alike.
        turns = [
            [process(*each, runs=1, exit_codes=(0, 1, 3))[0] for each in checks] for _ in range(5)
        ]
    example_s, seconds = map(statistics.median, zip(*turns, strict=True))
    figure = f"{seconds:.2f} s: {seconds / example_s:.1f} times {example_s:.2f} s"
    row("A messy network of 4,000 poles", figure, "15 times", seconds < 15 * example_s)


def queue():
    measured = measure_queue_scaling()
    figure = "{:.0f} s and {:.0f} s: {:.2f} times".format(*measured, measured.speed_up)
    row("200 projects, one worker and two", figure, "1.6 times", measured.speed_up >= 1.6)


if __name__ == "__main__":
    compileall.compile_dir(ROOT / "checker", quiet=1)  # as an installation does
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Measured | Target | |\n|---|---|---|---|")
    for benchmark in (large, scaling, states, usual, answers, readers, messy, queue):
        if benchmark.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            benchmark()
