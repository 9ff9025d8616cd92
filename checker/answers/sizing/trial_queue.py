"""Runs many of sizing's searches together, so that one evaluation serves them all.

An evaluation has a large fixed cost, so edits are not tried one at a time. A search is a plain
function that asks `failures_with` what would fail with an edit. For an edit that has not been tried
yet, the answer is None and the edit is queued. The search goes on as if that edit were no good, and
so queues more. When every search has had its turn, all the queued edits are tried at once, and the
searches are called again. A search is finished when it queues nothing new.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import TypeVar

from checker.answers.edits import Edit
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import Failures
from checker.answers.trials import ReachOf, RuleFilter, try_edits

Key = TypeVar("Key")
Search = Callable[[], Edit]
"""Returns the best edit that it knows of so far, or an empty one."""

_STRUCTURES_PER_ROUND = 200
"""How many structures a round checks on the mere chance that they are needed.

That is about the fixed cost of one evaluation. The searches share it equally.
"""
_STRUCTURES_PER_GUY = 2
"""A guy takes about as long to check as this many bare structures."""


class _TurnOverError(Exception):
    """Interrupts a search that has queued its share of edits for this round."""


class TrialQueue:
    """The edits that have been tried on one checked design, and those that wait to be."""

    def __init__(self, checked: CheckedDesign, wants_rule: RuleFilter, reach_of: ReachOf) -> None:
        """Trials check the rules that `wants_rule` accepts, at the structures of `reach_of`."""
        self.checked = checked
        self._wants_rule = wants_rule
        self._reach_of = reach_of
        self._tried: dict[Edit, Failures] = {}
        # These two belong to the search whose turn it is. The dict serves as an ordered set.
        self._queued: dict[Edit, None] = {}
        self._structures_left = 0

    def failures_with(self, edit: Edit) -> Failures | None:
        """The failures within an edit's reach, or None if the edit has yet to be tried."""
        failures = self._tried.get(edit)
        if failures is None and edit not in self._queued:
            self._queued[edit] = None
            self._structures_left -= len(self._reach_of(self.checked.neighbourhoods, edit))
            for structure in edit.structures:
                self._structures_left -= _STRUCTURES_PER_GUY * len(structure.guys)
            if self._structures_left <= 0:
                raise _TurnOverError
        return failures

    def known_failures(self, edit: Edit) -> Failures | None:
        """The same, but without queueing an edit that has yet to be tried."""
        return self._tried.get(edit)

    def run(self, searches: Mapping[Key, Search]) -> dict[Key, Edit]:
        """Runs the searches until all are finished, and gives each one's answer under its key."""
        answers = dict.fromkeys(searches, Edit())
        running = list(searches)
        while running:
            share = _STRUCTURES_PER_ROUND // len(running)
            to_try: dict[Edit, None] = {}
            unfinished = []
            for key in running:
                self._queued = {}
                self._structures_left = share
                with suppress(_TurnOverError):
                    answers[key] = searches[key]()
                if self._queued:
                    to_try |= self._queued
                    unfinished.append(key)
            self.try_all(list(to_try))
            running = unfinished
        return answers

    def try_all(self, edits: list[Edit]) -> None:
        """Tries these edits now, in one evaluation."""
        if not edits:
            return
        packs = self.checked.packs
        neighbourhoods = self.checked.neighbourhoods
        trials = try_edits(
            neighbourhoods, packs, edits, self._wants_rule, "missing_data", self._reach_of
        )
        for trial in trials:
            self._tried[trial.edit] = Failures.from_verdicts(packs, trial.verdicts)
        self.checked.on_check()
