"""Chooses the few steps of an explanation that are shown first.

A whole calculation may have a hundred steps. The outline starts from the check, and goes down as
far as fits on a page, to say what the demand and the limit are made of.
"""

from typing import NamedTuple

from checker.answers.explanation.tree import AppliedOperator, Explanation, Step, steps_named_in
from checker.common.messages import Message

_MOST_HEADLINES = 10


class OutlineEntry(NamedTuple):
    """A step that the outline works out."""

    step: Step
    quoted_inputs: list[Step]
    """The inputs of which only the value is given, under it."""


class CalculationSection(NamedTuple):
    """A titled part of the outline, such as the demand or the limit."""

    title: Message
    entries: list[OutlineEntry]
    """From the top down."""
    quoted: list[Step]
    """Steps of which only the value is given, after the entries."""


def outline_of(explanation: Explanation) -> list[CalculationSection]:
    """The sections of an explanation's outline. No step is shown twice."""
    sections = []
    shown: set[Step] = set()
    for start in _starting_points(explanation):
        roots = [root for root in start.roots if root not in shown]
        if roots:
            chosen = _choose_steps(roots, shown, start.most_lines)
            sections.append(CalculationSection(start.title, _entries(roots, chosen, shown), []))

    # Figures deeper down that a reviewer looks for.
    headlines = [step for step in explanation.steps if step.headline and step not in shown]
    if headlines:
        title = Message("explanation.section_key_figures")
        sections.append(CalculationSection(title, [], headlines[:_MOST_HEADLINES]))
    return sections


class _StartingPoint(NamedTuple):
    """The steps from which a section goes down, and how long it may get."""

    title: Message
    roots: list[Step]
    most_lines: int


def _starting_points(explanation: Explanation) -> list[_StartingPoint]:
    if explanation.check is None:
        return []
    failed_ids = {each.id for each in explanation.assumptions if each.kind == "failure"}
    failed = [step for step in explanation.steps if step.id in failed_ids and step.value is None]
    failure = _StartingPoint(Message("explanation.section_failure"), failed[:1], 0)
    match explanation.check:
        case AppliedOperator("<" | "<=" | ">" | ">=", (demand, limit)):
            return [
                failure,
                _StartingPoint(Message("explanation.section_demand"), steps_named_in(demand), 22),
                _StartingPoint(Message("explanation.section_limit"), steps_named_in(limit), 10),
            ]
    condition = steps_named_in(explanation.check)
    return [failure, _StartingPoint(Message("explanation.section_condition"), condition, 22)]


def _choose_steps(roots: list[Step], shown: set[Step], most_lines: int) -> set[Step]:
    """The steps that a section works out, which always include its roots.

    They are those on the way down to the nearest tables of shares. Where no such table fits, they
    are the nearest steps that do.
    """
    paths = _paths_from(roots, shown)
    calculated = [step for step in paths if step.formula]
    chosen = set(roots)

    for step in calculated:
        if step.shares and _lines_for(chosen | paths[step], shown) <= most_lines:
            chosen |= paths[step]
    if any(step.shares for step in chosen):
        return chosen

    for step in calculated:
        if _lines_for(chosen | paths[step], shown) <= most_lines:
            chosen |= paths[step]
        elif step not in chosen:
            break
    return chosen


def _paths_from(roots: list[Step], shown: set[Step]) -> dict[Step, set[Step]]:
    """For each step under the roots, the nearest first, the steps on the shortest way to it."""
    paths = {root: {root} for root in roots}
    queue = list(roots)
    while queue:
        step = queue.pop(0)
        for used in _inputs_to_show(step):
            if used not in paths and used not in shown:
                paths[used] = paths[step] | {used}
                queue.append(used)
    return paths


def _lines_for(chosen: set[Step], shown: set[Step]) -> int:
    """A step takes two lines, and a share or an input of which only the value is given, one."""
    lines = 0
    inputs: set[Step] = set()
    for step in chosen:
        lines += 2 + len(step.shares)
        inputs.update(_inputs_to_show(step))
    return lines + len(inputs - chosen - shown)


def _entries(roots: list[Step], chosen: set[Step], shown: set[Step]) -> list[OutlineEntry]:
    """The chosen steps from the top down. All that they show is added to `shown`."""
    entries: dict[Step, OutlineEntry] = {}

    def visit(step: Step) -> None:
        if step not in chosen or step in entries:
            return
        inputs = _inputs_to_show(step)
        quoted = [used for used in inputs if used not in chosen and used not in shown]
        entries[step] = OutlineEntry(step, quoted)
        shown.update([step, *quoted])
        for used in inputs:
            visit(used)

    for root in roots:
        visit(root)
    return list(entries.values())


def _inputs_to_show(step: Step) -> list[Step]:
    """A step's inputs, unless its table of shares already says what it is made of."""
    if step.shares:
        return []
    return step.inputs
