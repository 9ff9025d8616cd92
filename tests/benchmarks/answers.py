"""Sizing, margins and one change, each against a check of the same design."""

import statistics
import tempfile
from pathlib import Path

from checker.answers.edits import Edit
from checker.answers.trials import try_one_edit
from checker.common.source_file import SourceFile
from checker.readers.opening import open_project
from tests.benchmarks.networks import network_yaml
from tests.benchmarks.timing import process, pynite_solve_s, row, tenfold, timed
from tests.support.lines import OPERATORS, ROOT, pack


def answers():
    faults = ROOT / "examples/planted-faults.yaml"
    in_checks("`size` of 7 poles", command("size", faults, 3), command("check", faults, 5), 4)
    with tempfile.TemporaryDirectory() as folder:
        usual, large = (Path(folder, f"{structures}.yaml") for structures in (300, 3000))
        for file in (usual, large):
            file.write_text(network_yaml(int(file.stem)))
        checked = command("check", usual, 5)
        for name, target in (("size", 15), ("margins", 10)):
            measured = command(name, usual, 1)
            in_checks(f"`{name}` of 300 poles", measured, checked, target)
            tenfold(f"`{name}`, 300 to 3,000", measured, command(name, large, 1))
    seconds, solve_s = one_change_s(3000), pynite_solve_s()
    figure = f"{1000 * seconds:.0f} ms: {seconds / solve_s:.1f} PyNite solves"
    row("One change in 3,000 loaded poles", figure, "4", seconds <= 4 * solve_s)
    times = one_change_s(30_000) / seconds
    row("One change, 3,000 to 30,000", f"{times:.1f} times", "11 times", times <= 11)


def command(name, design, runs):
    packs = [f"--pack={one}" for one in OPERATORS]
    return process("-m", "checker", name, design, *packs, "--format=json", runs=runs)


def in_checks(work, measured, checked, target):
    checks = measured[0] / checked[0]
    row(work, f"{measured[0]:.1f} s: {checks:.1f} checks", target, checks <= target)


def one_change_s(structures):
    """A longer pole, which moves the wires of its whole section."""
    project = open_project(SourceFile("design.yaml", network_yaml(structures).encode()))
    packs = [pack("epm-gm12")]
    edits = [
        Edit((structure.model_copy(update={"pole": "16x1350"}),))
        for structure in project.design.structures[3 :: structures // 15]
    ]
    return statistics.median(
        timed(lambda e=edit: try_one_edit(project, packs, e)) for edit in edits
    )
