"""Sizing, margins and the PDF against a check of the design, and one change against a solve."""

import statistics
import tempfile
from pathlib import Path

import yaml

from checker.answers.edits import Edit
from checker.answers.trials import try_one_edit
from checker.common.source_file import SourceFile
from checker.readers.opening import open_project
from tests.benchmarks.networks import network_yaml
from tests.benchmarks.rough_line import rough_line
from tests.benchmarks.timing import process, pynite_solve_s, row, tenfold, timed
from tests.support.lines import OPERATORS, ROOT, pack


def answers():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for line, yaml_of in (("the network", network_yaml), ("a rough line", rough_yaml)):
            usual, large = folder / "usual.yaml", folder / "large.yaml"
            usual.write_text(yaml_of(300))
            large.write_text(yaml_of(3000))
            in_checks(f"`margins` of 300, {line}", margins, usual)
            tenfold(f"`margins`, 300 to 3,000, {line}", margins(usual), margins(large))
        sizing_rows(folder)
        pdf_rows(folder)
    one_change_rows()


def sizing_rows(folder):
    def size(design):
        return command("size", design, "--format=json")

    lines = {count: folder / f"rough-{count}.yaml" for count in (30, 300, 3000)}
    for count, file in lines.items():
        file.write_text(rough_yaml(count))
    in_checks("`size` of a rough line of 30", size, lines[30], most_checks=10)
    in_checks("`size` of a rough line of 300", size, lines[300], most_checks=20)
    tenfold("`size`, 300 to 3,000", size(lines[300]), size(lines[3000]))


def pdf_rows(folder):
    def pdf(design):
        return command("check", design, "-o", folder / "report.pdf")

    in_checks("The PDF of an everyday street", pdf, ROOT / "examples/everyday-street.yaml")
    # A PDF of over 1,000 structures has no margins, so both sizes stay within that.
    small, large = folder / "small.yaml", folder / "large.yaml"
    small.write_text(rough_yaml(100))
    large.write_text(rough_yaml(1000))
    tenfold("The PDF of a rough line, 100 to 1,000", pdf(small), pdf(large))


def one_change_rows():
    seconds, solve_s = one_change_s(3000), pynite_solve_s()
    figure = f"{1000 * seconds:.0f} ms: {seconds / solve_s:.1f} PyNite solves"
    row("One change in 3,000 loaded poles", figure, "4", seconds <= 4 * solve_s)
    times = one_change_s(30_000) / seconds
    row("One change, 3,000 to 30,000", f"{times:.1f} times", "11 times", times <= 11)


def rough_yaml(pole_count):
    return yaml.safe_dump(rough_line(pole_count))


def command(name, design, *options):
    packs = [f"--pack={one}" for one in OPERATORS]
    return process("-m", "checker", name, design, *packs, *options, runs=1)


def margins(design):
    return command("margins", design, "--format=json")


def in_checks(work, run, design, most_checks=4):
    # In turns, so that a busy moment slows both alike.
    turns = [(command("check", design, "--format=json")[0], run(design)[0]) for _ in range(3)]
    check_s, seconds = map(statistics.median, zip(*turns, strict=True))
    checks = seconds / check_s
    row(work, f"{seconds:.1f} s: {checks:.1f} checks", most_checks, checks <= most_checks)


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
