"""Sorts the verdicts that do not pass on an element by their cause.

An angle pole with no guy fails in bending, in overturning and in several load cases, but a
reviewer writes one sentence about it. A pack declares such causes under `findings`, and says how
they relate: one is `part_of` another that says the same, or `explains` others as its effects.

Elements that fail alike are sorted together, so a group holds `AlikeVerdicts`.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from checker.network.table import Flags, Rows
from checker.packs.schema import Cause
from checker.verdicts.findings.open_verdicts import AlikeVerdicts, places_of
from checker.verdicts.result import Report, RuleVerdicts


@dataclass(slots=True)
class CauseGroup:
    """The verdicts of alike elements that share a cause. They become one finding on each."""

    cause: str
    own: list[AlikeVerdicts]
    """The verdicts that raise this cause. There are none if it only explains other causes."""
    effects: list["CauseGroup"] = field(default_factory=list)
    """The groups that this cause explains. Its sentence may include theirs."""
    parts: list["CauseGroup"] = field(default_factory=list)
    """The groups that say the same as this one. They join it, and add nothing to its sentence."""

    @property
    def leading_verdicts(self) -> list[AlikeVerdicts]:
        """The verdicts that may give its figures: its own, or else its first effect's first."""
        return self.own or self.effects[0].leading_verdicts[:1]

    def all_verdicts(self) -> list[AlikeVerdicts]:
        """Its own verdicts, and those of its effects and parts."""
        verdicts = list(self.own)
        for group in self.effects + self.parts:
            verdicts += group.all_verdicts()
        return verdicts

    def all_places(self) -> Rows:
        """The places of all those verdicts, as (verdict, element)."""
        return places_of(self.all_verdicts())


class _RootCause(NamedTuple):
    """A cause that could explain some of the causes that were found on an element."""

    name: str
    cause: Cause
    explained: list[str]


def by_own_cause(verdicts: Iterable[AlikeVerdicts]) -> dict[str, CauseGroup]:
    """Groups any verdicts by the cause that each raises, and joins no cause to another."""
    groups: dict[str, CauseGroup] = {}
    for one in verdicts:
        name = one.traits.cause
        groups.setdefault(name, CauseGroup(name, [])).own.append(one)
    return groups


def cause_named_after(rule: str) -> str:
    """Stands in where no declared cause fits. No pack can declare a name with a space."""
    return f"rule {rule}"


class PackCauses:
    """The causes that a report's pack declares, and the grouping of verdicts by them."""

    def __init__(self, report: Report) -> None:
        self._report = report
        # Of two causes that fit, the later wins: an operator's own, over those that it inherits.
        self.declared = dict(reversed(report.pack.definition.findings.items()))
        self._causes_of_rule: dict[str, list[str]] = defaultdict(list)
        for name, cause in self.declared.items():
            for rule in cause.rules:
                self._causes_of_rule[rule].append(name)

        # The same few questions are asked of each rule, and of each set of alike elements.
        self.formula_values = cache(report.sheet.numbers)
        self._known_wholes: dict[str, list[str]] = {}
        self._known_roots: dict[tuple[str, ...], list[_RootCause]] = {}

    def fitting(self, verdicts: RuleVerdicts) -> dict[str, Flags]:
        """For each cause that one rule's verdicts may raise or be explained by, those it fits."""
        raised = tuple(self._causes_of_rule[verdicts.rule])
        roots = [root.name for root in self._roots_of(raised) if not root.cause.rules]
        return {name: self._fits(self.declared[name], verdicts) for name in (*raised, *roots)}

    def raised(self, rule: str, fitting: list[str]) -> str:
        """The cause that a verdict of this rule raises, given those that fit it."""
        for name in self._causes_of_rule[rule]:
            if name in fitting:
                return name
        return cause_named_after(rule)

    def possible_roots(self, raised: str, fitting: list[str]) -> tuple[str, ...]:
        """Those of the fitting causes that no rule raises, and that explain the one `raised`."""
        roots = self._roots_of((raised,))
        return tuple(root.name for root in roots if root.name in fitting and not root.cause.rules)

    def group(self, verdicts: Iterable[AlikeVerdicts]) -> list[CauseGroup]:
        """Groups verdicts of alike elements that have one status."""
        groups = by_own_cause(verdicts)
        self._join_parts_to_wholes(groups)
        self._join_effects_to_roots(groups)
        return list(groups.values())

    def without_repeats(
        self, warnings: Iterable[AlikeVerdicts], failures: Iterable[CauseGroup]
    ) -> list[AlikeVerdicts]:
        """Those of an element's warnings that would not just repeat one of its failures."""
        failure_causes = self._causes_in(failures)
        kept = []
        for warning in warnings:
            name = warning.traits.cause
            if name not in failure_causes and failure_causes.isdisjoint(self._wholes_of(name)):
                kept.append(warning)
        return kept

    def _causes_in(self, groups: Iterable[CauseGroup]) -> set[str]:
        """The causes of some groups, of their parts and effects, and those they are part of."""
        causes = set()
        for group in groups:
            causes.add(group.cause)
            causes.update(self._wholes_of(group.cause))
            causes.update(self._causes_in(group.parts + group.effects))
        return causes

    def _fits(self, cause: Cause, verdicts: RuleVerdicts) -> Flags:
        """Whether the cause's formulas can be read for each verdict, and its `when` holds."""
        if cause.each == verdicts.kind:
            rows = verdicts.element
        elif cause.each == self._report.pack.definition.rules[verdicts.rule].each:
            rows = verdicts.row
        else:
            return np.full(len(verdicts.row), not cause.when and not any(cause.formulas()))
        if not cause.when:
            return np.ones(len(rows), bool)
        return np.asarray(self.formula_values(cause.each, cause.when)[rows] == 1)

    def _join_parts_to_wholes(self, groups: dict[str, CauseGroup]) -> None:
        """Moves each group into the nearest cause that it is part of, if that was found too."""
        for name in list(groups):
            for whole in self._wholes_of(name):
                if whole in groups:
                    groups[whole].parts.append(groups.pop(name))
                    break

    def _join_effects_to_roots(self, groups: dict[str, CauseGroup]) -> None:
        """Moves each group into a cause that explains it, if there is one."""
        for root in self._roots_of(tuple(groups)):
            effects = [groups[name] for name in root.explained if name in groups]
            if root.cause.only_abnormal:
                effects = [effect for effect in effects if self._is_only_abnormal(effect)]
            if not effects:
                continue
            if root.cause.rules:
                is_present = root.name in groups
            else:
                # No verdict raises this cause, so its `when` alone decides.
                is_present = root.name in effects[0].own[0].traits.possible_roots
            if is_present:
                for effect in effects:
                    del groups[effect.cause]
                groups.setdefault(root.name, CauseGroup(root.name, [])).effects += effects

    def _is_only_abnormal(self, group: CauseGroup) -> bool:
        abnormal = self._report.abnormal_hypotheses
        return all(one.traits.hypothesis in abnormal for one in group.all_verdicts())

    def _wholes_of(self, name: str) -> list[str]:
        """The causes that this one is part of, directly or not, the nearest first."""
        if name not in self._known_wholes:
            self._known_wholes[name] = self._find_wholes(name)
        return self._known_wholes[name]

    def _find_wholes(self, name: str) -> list[str]:
        reached = [name]
        # The list grows as it is walked, which makes the search breadth-first.
        for part in reached:
            if part not in self.declared:
                continue
            for whole in self.declared[part].part_of:
                if whole not in reached:
                    reached.append(whole)
        return reached[1:]

    def _roots_of(self, found: tuple[str, ...]) -> list[_RootCause]:
        """Each declared cause that could explain some of the causes `found`."""
        if found not in self._known_roots:
            roots = []
            for name, cause in self.declared.items():
                explained = self._explained_by(name, found)
                if explained and (name in found or not cause.rules):
                    roots.append(_RootCause(name, cause, explained))
            self._known_roots[found] = roots
        return self._known_roots[found]

    def _explained_by(self, root: str, found: tuple[str, ...]) -> list[str]:
        """Those of the causes `found` that `root` explains, in the order of its `explains`."""
        explained = []
        for effect in self.declared[root].explains:
            for name in found:
                is_that_effect = name == effect or effect in self._wholes_of(name)
                if is_that_effect and name != root and name not in explained:
                    explained.append(name)
        return explained
