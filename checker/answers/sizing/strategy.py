"""Sizing's entry point, which makes attempts at mending a design and keeps the best.

The searches see only the neighbourhood of each edit, so the last word goes to a check of the whole
mended design. If that finds something newly broken, the changes nearest to it are ruled out and
another attempt is made. A span's remedy is chosen before its poles are sized, so where those turn
out dear, the next remedy gets an attempt too.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from checker.answers.edits import Edit
from checker.answers.sizing.attempt import Attempt
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import count_rules, outright, structures_of
from checker.answers.sizing.limits import Limits
from checker.answers.sizing.pole_options import pole_of
from checker.answers.sizing.proposal import Sizing
from checker.design.change_kinds import ChangeKind
from checker.design.materials import Stringing
from checker.design.routes import Route
from checker.network.project import Project
from checker.packs.pack import Pack
from checker.verdicts.result import Result

_MOST_ALTERNATIVES = 2
_SHARE_WORTH_AN_ATTEMPT = 0.1
"""Another attempt is made only if it might save this share of the whole cost."""


def size(
    project: Project,
    packs: Sequence[Pack],
    on_check: Callable[[int], None] = lambda _: None,
    around: Collection[str] | None = None,
    without: Collection[ChangeKind] = (),
) -> Sizing:
    """Finds the cheapest changes that make a project pass under all the packs.

    `on_check` is called after each evaluation, with the number of evaluations so far. `around`
    confines the search to what fails at those structures, and to what mending that upsets.
    `without` has the kinds of change that may not be made.
    """
    evaluations = count(1)
    original = CheckedDesign(project, packs, lambda: on_check(next(evaluations)))
    statuses = [report.status for report in original.result.reports]
    unchanged = Sizing(original, statuses, original, {}, around, without)
    doubted = _structures_in_doubt(original.result)

    set_aside: list[Edit] = []
    best = unchanged
    for _ in range(1 + _MOST_ALTERNATIVES):
        limits = _first_limits(unchanged, doubted, set_aside)
        attempt = _harmless_attempt(original, limits, around)
        if attempt is None:
            break
        sizing = replace(unchanged, after=attempt.mended, lacking_fields=attempt.unmended)
        if best is unchanged or _rank(sizing) < _rank(best):
            best = sizing
        remedy = _remedy_worth_replacing(attempt, sizing, best.cost)
        if remedy is None:
            break
        set_aside.append(remedy)
    return best


def _structures_in_doubt(result: Result) -> set[str]:
    """The ids of the structures whose pole or loads are unknown."""
    structures = result.project.design.structures
    ids: set[str] = set()
    for report in result.reports:
        ids.update(structures[row].id for row in np.flatnonzero(report.shown.has_unknown_loads))
    return ids


def _first_limits(unchanged: Sizing, doubted: set[str], set_aside: list[Edit]) -> Limits:
    """No wire is moved at a structure in doubt, and no pole is added beside it."""
    limits = Limits(unchanged.without, fixed_wires=set(doubted), span_remedies=set_aside)
    for ends in unchanged.before.neighbourhoods.span_ends:
        if not limits.fixed_wires.isdisjoint(ends):
            limits.undivided_spans.add(frozenset(ends))
    return limits


def _harmless_attempt(
    original: CheckedDesign, limits: Limits, around: Collection[str] | None
) -> Attempt | None:
    """The first attempt that breaks nothing, or None if every one would."""
    while True:
        attempt = Attempt(original, limits, around)
        failures = attempt.mended.failures
        harmed = structures_of(failures.new_since(original.failures, among=failures))
        if not harmed:
            return attempt
        count_before = limits.count()
        _rule_out_causes(original, attempt.mended, harmed, limits)
        if limits.count() == count_before:
            limits.fixed_structures |= harmed
        if limits.count() == count_before:
            return None


def _rank(sizing: Sizing) -> tuple[int, float]:
    """Less is better: first in rules that still fail, and then in cost."""
    return count_rules(outright(sizing.after.failures)), sizing.cost


def _remedy_worth_replacing(attempt: Attempt, sizing: Sizing, best_cost: float) -> Edit | None:
    """The span's remedy that called for the most besides, if that is a notable share of the cost.

    A structure that failed from the start would have needed something under any remedy.
    """
    failed = structures_of(one for one in outright(sizing.before.failures) if not one.is_on_a_route)
    dearest = None
    most = _SHARE_WORTH_AN_ATTEMPT * best_cost
    for remedy in attempt.span_remedies:
        ids = {structure.id for structure in remedy.edit.structures}
        in_all = sum(sizing.cost_by_structure[structure_id] for structure_id in ids)
        if ids.isdisjoint(failed) and in_all - remedy.cost > most and remedy.cost < best_cost:
            dearest = remedy.edit
            most = in_all - remedy.cost
    return dearest


def _rule_out_causes(
    original: CheckedDesign, mended: CheckedDesign, harmed: set[str], limits: Limits
) -> None:
    """For each harmed structure, blames the nearest change that moved wires, or the new tension."""
    for old, route in zip(original.design.routes, mended.design.routes, strict=True):
        is_restrung = _stringings_of(old) != _stringings_of(route)
        ids = [stop.structure for stop in route.stops]
        moved = [index for index, name in enumerate(ids) if _moves_wires(original, mended, name)]
        for index, structure_id in enumerate(ids):
            if structure_id not in harmed:
                continue
            nearest = _nearest_to(index, moved)
            is_next_to_moved = nearest is not None and abs(nearest - index) <= 1
            if is_restrung and not is_next_to_moved:
                limits.fixed_tensions.add(route.id)
            elif nearest is None:
                continue
            elif ids[nearest] in original.built:
                limits.fixed_wires.add(ids[nearest])
            else:
                limits.undivided_spans.add(frozenset((ids[nearest - 1], ids[nearest + 1])))


def _moves_wires(original: CheckedDesign, mended: CheckedDesign, structure_id: str) -> bool:
    """Whether a structure is new, or has another height or other assemblies."""
    if structure_id not in original.built:
        return True
    return _wire_places(original, structure_id) != _wire_places(mended, structure_id)


def _wire_places(checked: CheckedDesign, structure_id: str) -> tuple[object, ...]:
    structure = checked.neighbourhoods.structures[structure_id]
    assemblies = [
        checked.assembly_at(stop) for stop in checked.neighbourhoods.stops_at(structure_id)
    ]
    return pole_of(structure, checked.catalog).length_m, structure.embedment_m, assemblies


def _stringings_of(route: Route) -> set[Stringing | None]:
    return {route.stringing} | {stop.stringing for stop in route.stops}


def _nearest_to(index: int, candidates: list[int]) -> int | None:
    return min(candidates, key=lambda candidate: abs(candidate - index), default=None)
