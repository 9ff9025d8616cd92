"""Runs many searches side by side, so that one evaluation serves them all.

A search is a plain function that asks `tried` how the design would stand with an edit. An edit
that has not been tried gets None, and the search goes on as if it were no good, asking for more.
All that was asked is then tried at once, and the search is run again, until it asks nothing new.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from checker.answers.edits import Edit
from checker.answers.neighbourhood import Neighbourhoods
from checker.answers.sizing.failures import Failures
from checker.answers.trials import try_edits
from checker.network.project import Project, project_of
from checker.packs.pack import Pack
from checker.packs.schema import Rule
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result

Search = Callable[[], Edit]

_STRUCTURES_AHEAD = 200
"""How many are checked on the mere chance of being needed: about one evaluation's fixed cost."""


class _EnoughAskedError(Exception):
    pass


class CheckedDesign:
    """A design that has been checked whole, and the edits tried on it."""

    def __init__(
        self, project: Project, packs: Sequence[Pack], on_check: Callable[[], None]
    ) -> None:
        self.project, self.design, self.catalog = project, project.design, project.catalog
        self._packs, self._on_check = packs, on_check
        self.standing = Failures.of_whole(self.result)
        self.statuses = [report.status for report in self.result.reports]
        self._tried: dict[Edit, Failures] = {}
        self._asked: dict[Edit, None] = {}
        self._allowance = 0
        on_check()

    @cached_property
    def result(self) -> Result:
        return Result(self.project, tuple(evaluate(self.project, pack) for pack in self._packs))

    @cached_property
    def around(self) -> Neighbourhoods:
        return Neighbourhoods(self.project)

    def with_edit(self, edit: Edit) -> "CheckedDesign":
        if not edit:
            return self
        vars(self).pop("result", None)  # most of the memory, and seldom wanted again
        project = project_of(edit.applied_to(self.design), self.catalog)
        # No change to a pole reads a column.
        return CheckedDesign(
            replace(project, unread=self.project.unread), self._packs, self._on_check
        )

    def tried(self, edit: Edit) -> Failures | None:
        """What is wrong within the edit's reach."""
        if (standing := self._tried.get(edit)) is None and edit not in self._asked:
            self._asked[edit] = None
            self._allowance -= len(self.around.reach(edit))
            if self._allowance <= 0:
                raise _EnoughAskedError
        return standing

    def run(self, searches: Iterable[Search], kinds: tuple[str, ...] = ()) -> list[Edit]:
        """Each search's answer. Trials take the binding rules on these kinds of element, or all."""

        def wanted(pack: Pack, rule: Rule) -> bool:
            return not rule.advisory and (not kinds or _kind_of(pack, rule.each) in kinds)

        answers = dict.fromkeys(searches, Edit())
        running, self._tried = list(answers), {}
        while running:
            share, waiting = _STRUCTURES_AHEAD // len(running), []
            asked: dict[Edit, None] = {}
            for search in running:
                self._asked, self._allowance = {}, share
                with suppress(_EnoughAskedError):
                    answers[search] = search()
                if self._asked:
                    asked |= self._asked
                    waiting.append(search)
            if running := waiting:
                trials = try_edits(self.around, self._packs, list(asked), wanted, "missing_data")
                for trial in trials:
                    standing = Failures.of(self._packs, trial.verdicts, trial.embedment_m)
                    self._tried[trial.edit] = standing
                self._on_check()
        return list(answers.values())


def _kind_of(pack: Pack, subject: str) -> str:
    for link in filter(None, (pack.subjects[subject].element or "").split(".")):
        subject = pack.subjects[subject].links[link].to
    return subject
