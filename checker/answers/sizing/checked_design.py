"""One stage of sizing: a design that has been checked whole, under all the packs.

Sizing starts from the design as it was given. Each round of remedies makes the next stage.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.answers.edits import Edit
from checker.answers.neighbourhood import Neighbourhoods
from checker.answers.sizing.failures import Failures
from checker.network.project import Project, project_of
from checker.packs.pack import Pack
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result


class CheckedDesign:
    """A design and its failures. Making one checks the design, and then calls `on_check`."""

    def __init__(
        self, project: Project, packs: Sequence[Pack], on_check: Callable[[], None]
    ) -> None:
        self.project = project
        self.design = project.design
        self.catalog = project.catalog
        self.packs = packs
        self.on_check = on_check
        self._result: Result | None = None
        self.failures = Failures.from_result(self.result)
        self.statuses = [report.status for report in self.result.reports]
        self.doubted = _structures_in_doubt(self.result)
        """The ids of the structures whose pole or loads are unknown. No wire is moved at them."""
        on_check()

    @property
    def result(self) -> Result:
        """The whole check. It is computed again if `with_edit` has discarded it."""
        if self._result is None:
            reports = tuple(evaluate(self.project, pack) for pack in self.packs)
            self._result = Result(self.project, reports)
        return self._result

    @cached_property
    def neighbourhoods(self) -> Neighbourhoods:
        """Which of the design's structures and spans adjoin one another."""
        return Neighbourhoods(self.project)

    def with_edit(self, edit: Edit) -> "CheckedDesign":
        """The next stage: this design with the edit applied, checked whole."""
        if not edit:
            return self
        self._result = None  # It takes most of the memory, and is seldom wanted again.
        project = project_of(edit.applied_to(self.design), self.catalog)
        # What was not read in the user's file stays unread, whatever is done to the poles.
        project = replace(project, unread=self.project.unread)
        return CheckedDesign(project, self.packs, self.on_check)


def _structures_in_doubt(result: Result) -> frozenset[str]:
    structures = result.project.design.structures
    ids: set[str] = set()
    for report in result.reports:
        ids.update(structures[row].id for row in np.flatnonzero(report.shown.has_unknown_loads))
    return frozenset(ids)
