"""The search for the lightest remedy for one failing structure and its guys.

A remedy changes one thing, such as the pole's class or its foundation. A plan is a list of remedies
that are applied in turn. The plans are tried from the lightest up, until one mends everything.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from checker.answers.edits import Edit
from checker.answers.sizing import guy_options, pole_options
from checker.answers.sizing.failures import Failure, Failures, count_rules, outright
from checker.answers.sizing.trial_queue import TrialQueue
from checker.design.structures import Frame, Guy, Structure

_MAX_GUYS = 8

Remedy = Callable[[Structure], Structure]
"""Returns the structure that it was given, unless it finds a better one."""


class _Score(NamedTuple):
    """How good a structure is, in rules that fail.

    Less is better, and the first field counts most: nothing mended makes up for something broken.
    """

    newly_broken: int
    failing: int


_ALL_MENDED = _Score(0, 0)
_UNTRIED = _Score(10**9, 10**9)
"""The score of a structure whose trial is still queued. It is worse than any real one."""


class _Tried(NamedTuple):
    """What the trial of one version of the structure gave."""

    score: _Score
    failures: list[Failure]
    embedment_m: float


class StructureSearch:
    """The search for one structure. Calling it returns the best edit among those tried so far."""

    def __init__(
        self,
        queue: TrialQueue,
        structure_id: str,
        *,
        original_failures: Failures,
        pulls: list[guy_options.Pull],
        index_of_guy: Mapping[str, int],
        may_lengthen: bool,
    ) -> None:
        self._queue = queue
        self._catalog = queue.checked.catalog
        self._start = queue.checked.neighbourhoods.structures[structure_id]
        self._original_failures = original_failures
        self._index_of_guy = index_of_guy
        self._may_lengthen = may_lengthen
        self._cables = list(guy_options.guy_cables(self._catalog))
        self._layouts = guy_options.guy_layouts(pulls, self._cables[-1]) if self._cables else []
        self._tried: dict[Structure, _Tried] = {}
        self.lacking_fields: set[str] = set()
        """The missing fields that kept a promising change from being verified."""
        self._record(self._start, queue.checked.failures)

    def __call__(self) -> Edit:
        plans: list[list[Remedy]] = [
            [self._stronger_pole],
            [self._foundation],
            [self._new_guys],
            [self._stronger_pole, self._foundation],
            [self._new_guys, self._stronger_pole, self._foundation],
            [self._stronger_pole, self._new_guys, self._foundation],
            [self._longer_pole, self._stronger_pole, self._foundation, self._new_guys],
            [self._frame, self._stronger_pole, self._foundation, self._new_guys],
        ]
        base = self._apply(self._start, [self._embedment_and_earthing, self._existing_guys])
        best = base
        for plan in plans:
            best = self._first_best([best, self._apply(base, plan)])
            if self._score(best) == _ALL_MENDED:
                break
        best = self._without_excess(best)
        if best == self._start:
            return Edit()
        return Edit((best,))

    def _apply(self, structure: Structure, remedies: list[Remedy]) -> Structure:
        """Applies one remedy after another, for as long as something is left to mend."""
        for remedy in remedies:
            if self._score(structure) != _ALL_MENDED:
                structure = remedy(structure)
        return structure

    # Remedies

    def _embedment_and_earthing(self, structure: Structure) -> Structure:
        """Tries the standard embedment, and earthing where the design says that there is none."""
        at_standard_depth = structure.model_copy(update={"embedment_m": None})
        structure = self._first_best([structure, at_standard_depth])
        if structure.earthed is False:
            earthed = structure.model_copy(update={"earthed": True})
            structure = self._first_best([structure, earthed])
        return structure

    def _existing_guys(self, structure: Structure) -> Structure:
        """Alters each of the design's own guys in one way after another, while that guy fails."""
        for index, guy in enumerate(structure.guys):
            for updates in guy_options.guy_alterations(guy, self._catalog):
                if self._guy_fails(structure, index):
                    options = [_with_guys_updated(structure, [index], update) for update in updates]
                    structure = self._first_best([structure, *options])
        return structure

    def _guy_fails(self, structure: Structure, index: int) -> bool:
        failing = outright(self._tried[structure].failures)
        return any(self._index_of_guy.get(failure.element.label) == index for failure in failing)

    def _stronger_pole(self, structure: Structure) -> Structure:
        options = pole_options.with_stronger_poles(structure, self._catalog)
        return self._first_best([structure, *options])

    def _longer_pole(self, structure: Structure) -> Structure:
        if not self._may_lengthen:
            return structure
        options = pole_options.with_longer_poles(structure, self._catalog)
        return self._most_mending(structure, options)

    def _frame(self, structure: Structure) -> Structure:
        if structure.frame:
            return structure
        frame = Frame(spacing_m=pole_options.FRAME_SPACING_M)
        return self._most_mending(structure, [structure.model_copy(update={"frame": frame})])

    def _foundation(self, structure: Structure) -> Structure:
        embedment_m = self._tried[structure].embedment_m
        if math.isnan(embedment_m):
            return structure
        options = pole_options.with_foundations(structure, self._catalog, embedment_m)
        return self._first_best_by_bisection([structure, *options])

    def _new_guys(self, structure: Structure) -> Structure:
        """Tries adding guys. Failures that they cause in the pole are left for later remedies."""
        best = structure
        fewest = self._score(structure).failing
        for layout in self._layouts:
            guyed = _with_guys_added(structure, layout)
            failing = self._score(guyed).failing
            if failing < fewest:
                best = guyed
                fewest = failing
            if fewest == 0:
                break
        return best

    # Taking back what is not needed

    def _without_excess(self, structure: Structure) -> Structure:
        """Takes back the changes that later remedies have made needless."""
        structure = self._with_lightest_new_guys(structure)
        structure = self._with_lightest_pole(structure)
        for index, guy in enumerate(self._start.guys):
            guys = (*structure.guys[:index], guy, *structure.guys[index + 1 :])
            as_designed = structure.model_copy(update={"guys": guys})
            structure = self._first_best([as_designed, structure])
        return structure

    def _with_lightest_new_guys(self, structure: Structure) -> Structure:
        """New guys are added at their strongest. This finds the least cable and rod that do."""
        new = range(len(self._start.guys), len(structure.guys))
        if not new:
            return structure
        cabled = [_with_guys_updated(structure, new, {"cable": name}) for name in self._cables]
        structure = self._first_best(cabled)
        rods_m = guy_options.ROD_LENGTHS_M
        anchored = [_with_guys_updated(structure, new, {"rod_m": rod_m}) for rod_m in rods_m]
        return self._first_best_by_bisection(anchored)

    def _with_lightest_pole(self, structure: Structure) -> Structure:
        as_designed = structure.model_copy(update={"pole": self._start.pole})
        options = [as_designed, *pole_options.with_stronger_poles(as_designed, self._catalog)]
        if structure not in options:  # It has a pole of another length.
            return structure
        return self._first_best(options[: options.index(structure) + 1])

    # Choosing among options

    def _first_best(self, options: Sequence[Structure]) -> Structure:
        """The first option with the best score. It looks no further once everything is mended."""
        best = options[0]
        best_score = _UNTRIED
        for option in options:
            score = self._score(option)
            if score < best_score:
                best = option
                best_score = score
            if best_score == _ALL_MENDED:
                break
        return best

    def _first_best_by_bisection(self, options: Sequence[Structure]) -> Structure:
        """The same in fewer trials, where each option is at least as good as the one before."""
        last_score = self._score(options[-1])
        first_score = self._score(options[0])
        if last_score != _UNTRIED and first_score <= last_score:
            return options[0]

        target = min(first_score, last_score)
        too_weak = -1
        enough = len(options) - 1
        while enough - too_weak > 1:
            middle = (too_weak + enough) // 2
            score = self._score(options[middle])
            if _UNTRIED in (last_score, score):
                # Queue all that are still in question, so that one round may settle it.
                return self._first_best(options[too_weak + 1 : enough + 1])
            if score <= target:
                enough = middle
            else:
                too_weak = middle
        return options[enough]

    def _most_mending(self, structure: Structure, options: Iterable[Structure]) -> Structure:
        """The option that mends the most. The remedies that follow make up for what it breaks."""
        best = structure
        unmended = set(self._tried[structure].failures)
        for option in options:
            if self._score(option) == _UNTRIED:
                continue
            left = unmended.intersection(self._tried[option].failures)
            if left != unmended:
                best = option
                unmended = left
        return best

    # Trials

    def _score(self, structure: Structure) -> _Score:
        """The score of a version of the structure. One that has not been tried gets queued."""
        tried = self._tried.get(structure)
        if tried is not None:
            return tried.score
        failures = self._queue.failures_with(Edit((structure,)))
        if failures is None:
            return _UNTRIED
        return self._record(structure, failures)

    def _record(self, structure: Structure, failures: Failures) -> _Score:
        own = failures.at_structure(structure.id)
        newly_broken = failures.new_since(self._original_failures, among=own)
        score = _Score(count_rules(newly_broken), count_rules(outright(own)))
        self._tried[structure] = _Tried(score, own, failures.embedment_m[structure.id])
        if score.failing < self._tried[self._start].score.failing:
            for failure in newly_broken:
                self.lacking_fields.update(failures.verdicts[failure].missing)
        return score


def _with_guys_updated(
    structure: Structure, indexes: Iterable[int], update: guy_options.GuyUpdate
) -> Structure:
    guys = list(structure.guys)
    for index in indexes:
        guys[index] = guys[index].model_copy(update=update)
    return structure.model_copy(update={"guys": tuple(guys)})


def _with_guys_added(structure: Structure, new: tuple[Guy, ...]) -> Structure:
    """The structure with more guys, unless that would make too many."""
    if len(structure.guys) + len(new) > _MAX_GUYS:
        return structure
    return structure.model_copy(update={"guys": (*structure.guys, *new)})
