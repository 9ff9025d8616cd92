"""Many changes tried in one evaluation, each on a copy of the neighbourhood that it reaches."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker.analysis.analyse import analyse
from checker.answers.edits import Edit
from checker.answers.neighbourhood import CONTEXT, TAG, Neighbourhoods, tagged
from checker.catalog.references import check_references
from checker.common.document import Document
from checker.common.problems import InputError, Place
from checker.design.routes import Route
from checker.design.structures import Structure
from checker.network.builder import NetworkBuilder
from checker.network.network import build_network
from checker.network.project import Project
from checker.packs.pack import Pack
from checker.packs.schema import Rule
from checker.verdicts.evaluation import evaluate_rules
from checker.verdicts.result import Report, Verdict
from checker.verdicts.status import WORST_FIRST, Status

_MOST_STRUCTURES_AT_ONCE = 4000


@dataclass
class EditTrial:
    edit: Edit
    reach: frozenset[str]
    verdicts: list[list[Verdict]] = field(default_factory=list)
    """For each pack, those whose structures are all within the reach."""
    embedment_m: dict[str, float] = field(default_factory=dict)


@dataclass
class _Copy:
    """Trials that cannot feel each other share one."""

    trials: list[EditTrial] = field(default_factory=list)
    reach: set[str] = field(default_factory=set)


def try_change(project: Project, packs: Sequence[Pack], edit: Edit) -> tuple[list[Verdict], ...]:
    """For each pack, the verdicts that the edit can reach. Raises InputError if it is unsound."""
    named = {"structures": [s.model_dump(mode="json", exclude_none=True) for s in edit.structures]}
    if problems := check_references(Document(named, lambda _: Place()), project.catalog):
        raise InputError(problems)
    (trial,) = try_edits(Neighbourhoods(project), packs, [edit])
    return tuple(trial.verdicts)


def try_edits(
    around: Neighbourhoods,
    packs: Sequence[Pack],
    edits: Sequence[Edit],
    wanted: Callable[[Pack, Rule], bool] = lambda _, __: True,
    mildest: Status = WORST_FIRST[-1],
) -> list[EditTrial]:
    """Each edit by itself, under the rules wanted. Verdicts past `mildest` are left out."""
    trials = [EditTrial(edit, around.reach(edit), [[] for _ in packs]) for edit in edits]
    for project, by_structure in _batches(around, _copies(trials)):
        reports = []
        for number, pack in enumerate(packs):
            rules = [name for name, rule in pack.definition.rules.items() if wanted(pack, rule)]
            reports.append(evaluate_rules(project, analyse(project, pack), rules))
            for verdict in down_to(reports[-1], mildest):
                trial, *others = (by_structure.get(name) for name in verdict.structures)
                if trial and all(other is trial for other in others):
                    trial.verdicts[number].append(_untagged(verdict))
        for name, depth_m in deepest_m(reports).items():
            if trial := by_structure.get(name):
                trial.embedment_m[_plain(name)] = depth_m
    return trials


def _copies(trials: list[EditTrial]) -> list[_Copy]:
    copies: list[_Copy] = []
    taken: dict[str, int] = {}  # by structure, the first copy that is still free of it
    for trial in trials:
        number = max((taken.get(name, 0) for name in trial.reach), default=0)
        if number == len(copies):
            copies.append(_Copy())
        copies[number].trials.append(trial)
        copies[number].reach |= trial.reach
        taken |= dict.fromkeys(trial.reach, number + 1)
    return copies


def _batches(
    around: Neighbourhoods, copies: list[_Copy]
) -> Iterator[tuple[Project, dict[str, EditTrial]]]:
    structures: list[Structure] = []
    routes: list[Route] = []
    by_structure: dict[str, EditTrial] = {}
    for number, copy in enumerate(copies):
        edit = Edit.joined(trial.edit for trial in copy.trials)
        its_structures, its_routes = around.excerpt(edit, copy.reach, number)
        structures += its_structures
        routes += its_routes
        by_structure |= {tagged(n, number): trial for trial in copy.trials for n in trial.reach}
        if structures and (len(structures) >= _MOST_STRUCTURES_AT_ONCE or copy is copies[-1]):
            yield _project(around.project, structures, routes), by_structure
            structures, routes, by_structure = [], [], {}


def _project(whole: Project, structures: list[Structure], routes: list[Route]) -> Project:
    # Once any structure has an elevation, every one needs it.
    if surveyed := next((s for s in whole.design.structures if s.ground_m is not None), None):
        structures.append(surveyed.model_copy(update=CONTEXT | {"id": TAG}))
    update = {"structures": tuple(structures), "routes": tuple(routes)}
    design = whole.design.model_copy(update=update)
    network = build_network(
        NetworkBuilder(design, whole.catalog, Document(None, lambda _: Place()))
    )
    return replace(whole, design=design, network=network, unread=())


def deepest_m(reports: Sequence[Report]) -> dict[str, float]:
    """By structure, the greatest embedment that any of the packs gives it."""
    depths_m = [report.sheet.numbers("structure", "embedment_m") for report in reports]
    ids = (structure.id for structure in reports[0].project.design.structures)
    return dict(zip(ids, np.fmax.reduce(depths_m).tolist(), strict=True))


def down_to(report: Report, mildest: Status) -> Iterator[Verdict]:
    for rule, ruled in report.by_rule.items():
        chosen = np.flatnonzero(ruled.status <= WORST_FIRST.index(mildest))
        if len(chosen):
            yield from report.verdicts(rule, chosen)


def _untagged(verdict: Verdict) -> Verdict:
    return verdict._replace(
        element=_plain(verdict.element),
        route=verdict.route and _plain(verdict.route),
        structures=tuple(map(_plain, verdict.structures)),
        assumptions=(),
    )


def _plain(name: str) -> str:
    return "".join(name.split(TAG)[::2])
