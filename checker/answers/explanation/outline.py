"""An explanation from the top: the few steps that say what the demand and the limit are made of."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from checker.answers.explanation.steps import Explanation, Step
from checker.answers.explanation.working import Applied, Figure, Working, used_in

Role = Literal["failure", "demand", "limit", "condition"]

_ORDERINGS = ("<", "<=", ">", ">=")
_ROOM: dict[Role, int] = {"failure": 0, "demand": 22, "limit": 10, "condition": 22}
"""In lines: two for a step, and one for a part or a figure of which only the value is given."""
_MOST_HEADLINES = 10


class Section(NamedTuple):
    role: Role
    worked: dict[Figure, list[Figure]]
    """From the top down, each with the figures of which only the value is given."""


class Outline(NamedTuple):
    sections: list[Section]
    headlines: list[Figure]
    """Figures deeper down that a reviewer looks for."""


def outline_of(explanation: Explanation) -> Outline:
    steps, told, sections = explanation.steps, set[Figure](), []
    for role, roots in _roots(explanation):
        if roots := [root for root in roots if root not in told]:
            chosen = _chosen(steps, roots, told, _ROOM[role])
            sections.append(Section(role, _from_the_top(steps, roots, chosen, told)))
    headlines = [figure for figure in steps if figure.headline and figure not in told]
    return Outline(sections, headlines[:_MOST_HEADLINES])


def _roots(explanation: Explanation) -> Iterator[tuple[Role, list[Figure]]]:
    failed = {ground.id for ground in explanation.grounds if ground.kind == "failure"}
    yield "failure", [f for f in explanation.steps if f.id in failed and f.value is None][:1]
    check: Working = explanation.check
    if isinstance(check, Applied) and check.operator in _ORDERINGS:
        yield "demand", used_in(check.operands[0])
        yield "limit", used_in(check.operands[1])
    else:
        yield "condition", used_in(check)


def _below(steps: Mapping[Figure, Step], figure: Figure) -> list[Figure]:
    """A table of parts says enough of what it is made of."""
    return used_in(figure.working) if figure.working and not steps[figure].shares else []


def _chosen(
    steps: Mapping[Figure, Step], roots: list[Figure], told: set[Figure], room: int
) -> set[Figure]:
    """The way down to the nearest tables of parts; with none, the nearest steps that fit."""
    ways: dict[Figure, tuple[Figure, ...]] = {root: (root,) for root in roots}
    for figure in (nearest_first := list(roots)):
        for used in _below(steps, figure):
            if used not in ways and used not in told:
                ways[used] = (*ways[figure], used)
                nearest_first.append(used)

    def lines(chosen: set[Figure]) -> int:
        stated = {used for figure in chosen for used in _below(steps, figure)} - chosen - told
        return sum(2 + len(steps[figure].shares) for figure in chosen) + len(stated)

    chosen = set(roots)
    tables = [figure for figure in nearest_first if steps[figure].shares]
    for wanted in (tables, nearest_first):
        for figure in (figure for figure in wanted if figure.working):
            if lines(more := chosen.union(ways[figure])) <= room:
                chosen = more
            elif wanted is nearest_first and figure not in chosen:
                break
        if chosen.intersection(tables):
            break
    return chosen


def _from_the_top(
    steps: Mapping[Figure, Step], roots: list[Figure], chosen: set[Figure], told: set[Figure]
) -> dict[Figure, list[Figure]]:
    worked: dict[Figure, list[Figure]] = {}

    def visit(figure: Figure) -> None:
        if figure in chosen and figure not in worked:
            worked[figure] = [f for f in _below(steps, figure) if f not in chosen and f not in told]
            told.update((figure, *worked[figure]))
            for used in _below(steps, figure):
                visit(used)

    for root in roots:
        visit(root)
    return worked
