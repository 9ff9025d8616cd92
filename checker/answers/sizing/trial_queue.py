"""Runs many of sizing's searches together, so that one evaluation serves them all.

An evaluation has a large fixed cost, so edits are not tried one at a time. A search is a plain
function that asks `failures_with` what would fail with an edit. For an edit that has not been tried
yet, the answer is None and the edit is queued. The search goes on as if that edit were no good, and
so queues more. When every search has had its turn, all the queued edits are tried at once, and the
searches are run again from their start. A search is finished when it queues nothing new.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress

from checker.answers.edits import Edit
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failures
from checker.answers.trials import try_edits
from checker.packs.pack import Pack
from checker.packs.schema import Rule
from checker.verdicts.elements import ElementKind, element_kind_of

Search = Callable[[], Edit]
"""Returns the best edit that it knows of so far, or an empty one."""

_STRUCTURES_PER_ROUND = 200
"""How many structures a round checks on the mere chance that they are needed.

That is about the fixed cost of one evaluation. The searches share it equally.
"""


class _TurnOverError(Exception):
    """Interrupts a search that has queued its share of edits for this round."""


class TrialQueue:
    """The edits that have been tried on one checked design, and those that wait to be."""

    def __init__(self, checked: CheckedDesign, kinds: tuple[ElementKind, ...] = ()) -> None:
        """Trials check the binding rules on these kinds of element, or on all if none is given."""
        self.checked = checked
        self._kinds = kinds
        self._tried: dict[Edit, Failures] = {}
        # These two belong to the search whose turn it is. The dict serves as an ordered set.
        self._queued: dict[Edit, None] = {}
        self._structures_left = 0

    def failures_with(self, edit: Edit) -> Failures | None:
        """The failures within an edit's reach, or None if the edit has yet to be tried."""
        failures = self._tried.get(edit)
        if failures is None and edit not in self._queued:
            self._queued[edit] = None
            self._structures_left -= len(self.checked.neighbourhoods.reach(edit))
            if self._structures_left <= 0:
                raise _TurnOverError
        return failures

    def run(self, searches: Sequence[Search]) -> Edit:
        """Runs the searches until all are finished, and joins their answers into one edit."""
        answers = dict.fromkeys(searches, Edit())
        running = list(searches)
        while running:
            share = _STRUCTURES_PER_ROUND // len(running)
            to_try: dict[Edit, None] = {}
            unfinished = []
            for search in running:
                self._queued = {}
                self._structures_left = share
                with suppress(_TurnOverError):
                    answers[search] = search()
                if self._queued:
                    to_try |= self._queued
                    unfinished.append(search)
            if to_try:
                self._try_all(list(to_try))
            running = unfinished
        return Edit.joined(answers.values())

    def _try_all(self, edits: list[Edit]) -> None:
        packs = self.checked.packs
        neighbourhoods = self.checked.neighbourhoods
        for trial in try_edits(neighbourhoods, packs, edits, self._wants_rule, "missing_data"):
            failures = Failures.from_verdicts(packs, trial.verdicts, trial.embedment_m)
            self._tried[trial.edit] = failures
        self.checked.on_check()

    def _wants_rule(self, pack: Pack, rule: Rule) -> bool:
        if rule.advisory:
            return False
        return not self._kinds or element_kind_of(pack, rule.each) in self._kinds
