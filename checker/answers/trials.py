"""Tries edits on a design without checking the whole design again.

Each edit is checked on an excerpt: a copy of just the part of the design that it reaches. An
evaluation has a large fixed cost, so many excerpts are laid side by side and evaluated as one
design. A hundred trials then cost little more than one.

Sizing calls `try_edits` with many edits at a time. The desk's trial form calls `try_one_edit`.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.analysis.analyse import analyse
from checker.answers.edits import Edit
from checker.answers.excerpts import Excerpt, cut_excerpt, project_of_excerpts, tagged, untagged
from checker.answers.neighbourhood import Neighbourhoods
from checker.catalog.references import check_references
from checker.common.document import Document
from checker.common.problems import InputError, Place
from checker.network.project import Project
from checker.packs.pack import Pack
from checker.verdicts.evaluation import evaluate_rules
from checker.verdicts.result import Report, Verdict
from checker.verdicts.status import WORST_FIRST, Status

RuleFilter = Callable[[Pack, str], bool]
"""Says whether a pack's rule, given by its name, is to be checked."""
ReachOf = Callable[[Neighbourhoods, Edit], frozenset[str]]

_STRUCTURES_PER_BATCH = 4000
"""A batch is evaluated once it has this many structures, which bounds the memory that it takes."""


@dataclass
class EditTrial:
    """An edit, and what a check of the design gives within its reach."""

    edit: Edit
    reach: frozenset[str]
    """The ids of the structures at which the edit is felt."""
    verdicts: list[list[Verdict]] = field(default_factory=list)
    """For each pack, the verdicts whose structures are all within the reach."""


@dataclass
class _TrialGroup:
    """Trials whose reaches do not overlap. They are independent, and so share one excerpt."""

    trials: list[EditTrial] = field(default_factory=list)
    reach: set[str] = field(default_factory=set)


@dataclass
class _Batch:
    """The excerpts that are evaluated together."""

    excerpts: list[Excerpt] = field(default_factory=list)
    structure_count: int = 0
    trial_of_structure: dict[str, EditTrial] = field(default_factory=dict)
    """By the id that a structure has in the batch: its own, tagged with its excerpt's number.

    The tag tells apart the copies of one structure in several excerpts. A structure that is only a
    neighbour belongs to no trial.
    """

    def trial_of(self, verdict: Verdict) -> EditTrial | None:
        """The trial whose reach has all the structures of a verdict, if there is one."""
        trial = self.trial_of_structure.get(verdict.structures[0])
        for structure_id in verdict.structures[1:]:
            if self.trial_of_structure.get(structure_id) is not trial:
                return None
        return trial


def try_one_edit(project: Project, packs: Sequence[Pack], edit: Edit) -> tuple[list[Verdict], ...]:
    """For each pack, the verdicts within the reach of one edit.

    Raises InputError if the edit names something that the catalog lacks.
    """
    structures = [
        structure.model_dump(mode="json", exclude_none=True) for structure in edit.structures
    ]
    document = Document({"structures": structures}, lambda _: Place())
    problems = check_references(document, project.catalog)
    if problems:
        raise InputError(problems)
    (trial,) = try_edits(Neighbourhoods(project), packs, [edit])
    return tuple(trial.verdicts)


def try_edits(
    neighbourhoods: Neighbourhoods,
    packs: Sequence[Pack],
    edits: Sequence[Edit],
    wants_rule: RuleFilter = lambda pack, rule: True,
    mildest: Status = WORST_FIRST[-1],
    reach_of: ReachOf = Neighbourhoods.reach,
) -> list[EditTrial]:
    """Tries each edit by itself, and returns a trial for each, in their order.

    Only the rules that `wants_rule` accepts are checked, and verdicts milder than `mildest` are
    left out. `reach_of` may narrow the structures at which each edit is judged.
    """
    trials = []
    for edit in edits:
        trials.append(EditTrial(edit, reach_of(neighbourhoods, edit), [[] for _ in packs]))
    for batch in _batches(neighbourhoods, _group_trials(trials)):
        project = project_of_excerpts(neighbourhoods.project, batch.excerpts)
        reports = [_evaluate_wanted_rules(project, pack, wants_rule) for pack in packs]
        _record_results(batch, reports, mildest)
        del reports  # They take most of the memory, which the next batch needs.
    return trials


def verdicts_down_to(report: Report, mildest: Status) -> Iterator[Verdict]:
    """The verdicts that have this status or a worse one."""
    for rule, verdicts in report.by_rule.items():
        chosen = np.flatnonzero(verdicts.status <= WORST_FIRST.index(mildest))
        if len(chosen):
            yield from report.verdicts(rule, chosen)


def _group_trials(trials: list[EditTrial]) -> list[_TrialGroup]:
    """Sorts the trials into groups, so that no two in a group reach the same structure.

    A trial joins the first group that has none of its structures. So trials that reach {A, B},
    {B, C} and {C, D} go to groups 0, 1 and 0.
    """
    groups: list[_TrialGroup] = []
    for trial in trials:
        group = next((group for group in groups if group.reach.isdisjoint(trial.reach)), None)
        if group is None:
            group = _TrialGroup()
            groups.append(group)
        group.trials.append(trial)
        group.reach |= trial.reach
    return groups


def _batches(neighbourhoods: Neighbourhoods, groups: list[_TrialGroup]) -> Iterator[_Batch]:
    """Cuts an excerpt for each group, and gathers the excerpts into batches."""
    batch = _Batch()
    for number, group in enumerate(groups):
        edit = Edit.joined(trial.edit for trial in group.trials)
        excerpt = cut_excerpt(neighbourhoods, edit, group.reach, number)
        batch.excerpts.append(excerpt)
        batch.structure_count += len(excerpt.structures)
        for trial in group.trials:
            for structure_id in trial.reach:
                batch.trial_of_structure[tagged(structure_id, number)] = trial
        if batch.structure_count >= _STRUCTURES_PER_BATCH:
            yield batch
            batch = _Batch()
    if batch.structure_count:
        yield batch


def _evaluate_wanted_rules(project: Project, pack: Pack, wants_rule: RuleFilter) -> Report:
    rules = [name for name in pack.definition.rules if wants_rule(pack, name)]
    return evaluate_rules(project, analyse(project, pack), rules)


def _record_results(batch: _Batch, reports: list[Report], mildest: Status) -> None:
    """Gives each trial of a batch its own verdicts, under the design's names."""
    for pack_index, report in enumerate(reports):
        for verdict in verdicts_down_to(report, mildest):
            trial = batch.trial_of(verdict)
            if trial:
                trial.verdicts[pack_index].append(_untagged_verdict(verdict))


def _untagged_verdict(verdict: Verdict) -> Verdict:
    return verdict._replace(
        element=untagged(verdict.element),
        route=verdict.route and untagged(verdict.route),
        structures=tuple(map(untagged, verdict.structures)),
        assumptions=(),  # They were indexes in the batch's report, which is not kept.
    )
