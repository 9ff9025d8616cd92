"""One stage of sizing: a design, and what is wrong with it under all the packs.

Sizing starts from the design as it was given. Each round of remedies makes the next stage. A stage
is checked only as far as it is asked: its wires alone take a fraction of a whole check.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.analysis.analyse import analyse
from checker.answers.edits import Edit, StopIndex
from checker.answers.neighbourhood import Neighbourhoods
from checker.answers.sizing.costs import Built
from checker.answers.sizing.failures import Failures
from checker.answers.sizing.parts import is_on_wires
from checker.answers.trials import RuleFilter
from checker.network.project import Project, project_of
from checker.packs.pack import Pack
from checker.sheet.sheet import Sheet
from checker.verdicts.evaluation import evaluate_rules
from checker.verdicts.result import Report, Result


class CheckedDesign:
    """A design and its failures. It calls `on_check` after each whole check."""

    def __init__(
        self, project: Project, packs: Sequence[Pack], on_check: Callable[[], None]
    ) -> None:
        self.project = project
        self.design = project.design
        self.catalog = project.catalog
        self.packs = packs
        self.on_check = on_check

    @cached_property
    def sheets(self) -> list[Sheet]:
        """The design's sheet under each pack, which keeps all that has been computed on it."""
        return [analyse(self.project, pack) for pack in self.packs]

    @cached_property
    def result(self) -> Result:
        """The check of the whole design, under every rule."""
        reports = []
        for sheet in self.sheets:
            reports.append(evaluate_rules(self.project, sheet, sheet.pack.definition.rules))
        self.on_check()
        return Result(self.project, tuple(reports))

    @cached_property
    def failures(self) -> Failures:
        """All that keeps the design from passing."""
        return Failures.from_reports(self.result.reports)

    @cached_property
    def wire_failures(self) -> Failures:
        """The failures under the rules on the wires."""
        return Failures.from_reports(self.reports_under(is_on_wires))

    def reports_under(self, wants_rule: RuleFilter) -> list[Report]:
        """Each pack's report on only some rules, taken from the whole check if that is made."""
        reports = []
        for index, sheet in enumerate(self.sheets):
            rules = [rule for rule in sheet.pack.definition.rules if wants_rule(sheet.pack, rule)]
            if "result" in vars(self):
                whole = self.result.reports[index]
                reports.append(
                    replace(whole, by_rule={rule: whole.by_rule[rule] for rule in rules})
                )
            else:
                reports.append(evaluate_rules(self.project, sheet, rules))
        return reports

    @cached_property
    def neighbourhoods(self) -> Neighbourhoods:
        """Which of the design's structures and spans adjoin one another."""
        return Neighbourhoods(self.project)

    @cached_property
    def built(self) -> dict[str, Built]:
        """Each structure by its id, with the greatest embedment that any of the packs gives it."""
        by_pack_m = [sheet.numbers("structure", "embedment_m") for sheet in self.sheets]
        embedments_m = np.fmax.reduce(by_pack_m).tolist()
        poles = self.project.network.tables["structure"].array("poles").tolist()
        built = map(Built, self.design.structures, poles, embedments_m)
        return {one.structure.id: one for one in built}

    def assembly_at(self, stop: StopIndex) -> str:
        """The catalog's name for a stop's assembly, which may be its route's."""
        tables = self.project.network.tables
        row = tables["stop"].links["assembly"][self.neighbourhoods.stop_row(stop)]
        return str(tables["assembly"].columns["name"][row])

    def with_edit(self, edit: Edit) -> "CheckedDesign":
        """The next stage: this design with the edit applied."""
        if not edit:
            return self
        # These take most of the memory and are seldom wanted again. If so, they are made anew.
        vars(self).pop("result", None)
        vars(self).pop("sheets", None)
        project = project_of(edit.applied_to(self.design), self.catalog)
        # What was not read in the user's file stays unread, whatever is done to the poles.
        project = replace(project, unread=self.project.unread)
        return CheckedDesign(project, self.packs, self.on_check)
