"""Sorts the verdicts that do not pass on one element by their cause.

An angle pole with no guy fails in bending, in overturning and in several load cases, but a
reviewer writes one sentence about it. A pack declares such causes under `findings`, and says how
they relate: one is `part_of` another that says the same, or `explains` others as its effects.

This is the first step of `findings`. `finding_sentences` then puts each group into words.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from checker.packs.schema import Cause
from checker.verdicts.result import Report, Verdict


class OpenVerdict(NamedTuple):
    """A verdict that does not pass, with where to find it in the report and in the sheet."""

    number: int
    """Its place in the report's list of verdicts."""
    verdict: Verdict
    subject_row: int = 0
    """Its governing row in the table of its rule's subject."""
    element_row: int = 0
    """Its element's row among the elements of that kind."""
    assumption_bits: int = 0
    """What it rests on, as a set of bits of the sheet's registry of assumptions."""
    is_general: bool = False
    """Whether it is a warning that is said once for the whole project."""


@dataclass(slots=True)
class CauseGroup:
    """The verdicts of one element that share a cause. Each group becomes one finding."""

    cause: str
    own: list[OpenVerdict]
    """The verdicts that raise this cause. There are none if it only explains other causes."""
    effects: list["CauseGroup"] = field(default_factory=list)
    """The groups that this cause explains. Its sentence may include theirs."""
    parts: list["CauseGroup"] = field(default_factory=list)
    """The groups that say the same as this one. They join it, and add nothing to its sentence."""

    @property
    def first_verdict(self) -> OpenVerdict:
        """Its own first verdict, or else that of its first effect."""
        if self.own:
            return self.own[0]
        return self.effects[0].first_verdict

    def all_verdicts(self) -> list[OpenVerdict]:
        """Its own verdicts, and those of its effects and parts."""
        verdicts = list(self.own)
        for group in self.effects + self.parts:
            verdicts += group.all_verdicts()
        return verdicts


class _RootCause(NamedTuple):
    """A cause that could explain some of the causes that were found on an element."""

    name: str
    cause: Cause
    explained: list[str]


def group_by_rule(verdicts: Iterable[OpenVerdict]) -> list[CauseGroup]:
    """One group for each rule. This serves a stored result that came with no causes."""
    groups: dict[str, CauseGroup] = {}
    for open_verdict in verdicts:
        name = _cause_named_after_rule(open_verdict)
        groups.setdefault(name, CauseGroup(name, [])).own.append(open_verdict)
    return list(groups.values())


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

        # A large design asks the same few questions of each of its elements.
        self.formula_values = cache(report.sheet.numbers)
        self._known_wholes: dict[str, list[str]] = {}
        self._known_roots: dict[tuple[str, ...], list[_RootCause]] = {}

    def group(self, verdicts: Iterable[OpenVerdict]) -> list[CauseGroup]:
        """Groups verdicts that have one element and one status."""
        groups = self.by_own_cause(verdicts)
        if len(groups) > 1:
            self._join_parts_to_wholes(groups)
        self._join_effects_to_roots(groups)
        return list(groups.values())

    def by_own_cause(self, verdicts: Iterable[OpenVerdict]) -> dict[str, CauseGroup]:
        """Groups any verdicts by the cause that each raises, and joins no cause to another."""
        groups: dict[str, CauseGroup] = {}
        for open_verdict in verdicts:
            name = self._cause_raised_by(open_verdict)
            groups.setdefault(name, CauseGroup(name, [])).own.append(open_verdict)
        return groups

    def without_repeats(
        self, warnings: Iterable[OpenVerdict], failures: Iterable[CauseGroup]
    ) -> list[OpenVerdict]:
        """Those of an element's warnings that would not just repeat one of its failures."""
        failure_causes = self._causes_in(failures)
        kept = []
        for warning in warnings:
            name = self._cause_raised_by(warning)
            if name not in failure_causes and failure_causes.isdisjoint(self._wholes_of(name)):
                kept.append(warning)
        return kept

    def formula_row(self, cause: Cause, open_verdict: OpenVerdict) -> int | None:
        """The row at which to read a cause's formulas. None if they are about something else."""
        if cause.each == open_verdict.verdict.kind:
            return open_verdict.element_row
        if cause.each == self._report.pack.definition.rules[open_verdict.verdict.rule].each:
            return open_verdict.subject_row
        return None

    def _cause_raised_by(self, open_verdict: OpenVerdict) -> str:
        for name in self._causes_of_rule[open_verdict.verdict.rule]:
            if self._fits(self.declared[name], open_verdict):
                return name
        return _cause_named_after_rule(open_verdict)

    def _causes_in(self, groups: Iterable[CauseGroup]) -> set[str]:
        """The causes of some groups, of their parts and effects, and those they are part of."""
        causes = set()
        for group in groups:
            causes.add(group.cause)
            causes.update(self._wholes_of(group.cause))
            causes.update(self._causes_in(group.parts + group.effects))
        return causes

    def _fits(self, cause: Cause, open_verdict: OpenVerdict) -> bool:
        """Whether the cause's formulas can be read for this verdict, and its `when` holds."""
        row = self.formula_row(cause, open_verdict)
        if row is None:
            return not cause.when and not any(cause.formulas())
        if not cause.when:
            return True
        return bool(self.formula_values(cause.each, cause.when)[row] == 1)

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
                is_present = self._fits(root.cause, effects[0].first_verdict)
            if is_present:
                for effect in effects:
                    del groups[effect.cause]
                groups.setdefault(root.name, CauseGroup(root.name, [])).effects += effects

    def _is_only_abnormal(self, group: CauseGroup) -> bool:
        abnormal = self._report.abnormal_hypotheses
        return all(one.verdict.hypothesis in abnormal for one in group.all_verdicts())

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


def _cause_named_after_rule(open_verdict: OpenVerdict) -> str:
    """Stands in where no declared cause fits. No pack can declare a name with a space."""
    return f"rule {open_verdict.verdict.rule}"
