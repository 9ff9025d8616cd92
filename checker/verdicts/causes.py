"""Sorts one element's verdicts by the causes that its pack declares, and words each cause."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.units import shown_unit, unit_of
from checker.network.table import Floats
from checker.packs.expression import Reference, parse, walk
from checker.packs.schema import SCALED_SUFFIX, SLOT_PATTERN, Cause
from checker.verdicts import number_format
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import severity_key

_MOST_EFFECTS = 2
_UNKNOWN = number_format.format_number(None)


class OpenVerdict(NamedTuple):
    """A verdict that does not pass."""

    place: int
    verdict: Verdict
    row: int = 0
    """In its rule's subject."""
    element: int = 0
    """Among the elements of its kind."""
    grounds: int = 0


@dataclass(slots=True)
class CauseGroup:
    cause: str
    own: list[OpenVerdict]
    effects: list["CauseGroup"] = field(default_factory=list)
    parts: list["CauseGroup"] = field(default_factory=list)

    @property
    def lead(self) -> OpenVerdict:
        return self.own[0] if self.own else self.effects[0].lead

    def every(self) -> list[OpenVerdict]:
        return [*self.own, *(noted for more in self.effects + self.parts for noted in more.every())]


class Wording(NamedTuple):
    title: str
    says: str
    mend: str | None
    rules: list[str]
    """Those that the sentence speaks of."""


class Causes:
    """Of two causes that fit, the later stands: an operator's over those that it inherits."""

    def __init__(self, report: Report, language: Language) -> None:
        self._report, self._language = report, language
        self.declared = dict(reversed(report.pack.definition.findings.items()))
        self._of_rule: dict[str, list[str]] = defaultdict(list)
        for name, cause in self.declared.items():
            for rule in cause.rules:
                self._of_rule[rule].append(name)
        # A large design asks the same few questions of each of its elements.
        self._authority, self._values = cache(report.pack.authority_of), cache(report.sheet.numbers)
        self._wholes, self._roots = cache(self._wholes_of), cache(self._roots_of)
        self._slots, self._under = cache(self._slot), cache(self._under_words)

    def close(self) -> None:
        """These caches refer back to it, and would keep a large sheet until the next collection."""
        del self._wholes, self._roots, self._slots, self._under

    def raised_by(self, noted: OpenVerdict) -> str:
        for name in self._of_rule[noted.verdict.rule]:
            if self._fits(name, noted):
                return name
        return plain_cause(noted)

    def grouped(self, noted: Iterable[OpenVerdict]) -> list[CauseGroup]:
        groups: dict[str, CauseGroup] = {}
        for one in noted:
            name = self.raised_by(one)
            groups.setdefault(name, CauseGroup(name, [])).own.append(one)
        for name in list(groups) if len(groups) > 1 else ():
            if whole := next((one for one in self._wholes(name) if one in groups), None):
                groups[whole].parts.append(groups.pop(name))
        for name, cause, explained in self._roots(tuple(groups)):
            effects = [groups[effect] for effect in explained if effect in groups]
            effects = list(filter(self._is_abnormal, effects)) if cause.only_abnormal else effects
            if effects and (name in groups if cause.rules else self._fits(name, effects[0].lead)):
                taken = [groups.pop(effect.cause) for effect in effects]
                groups.setdefault(name, CauseGroup(name, [])).effects += taken
        return list(groups.values())

    def echoes(self, warning: OpenVerdict, failures: Iterable[CauseGroup]) -> bool:
        """Whether it would only repeat one of its element's findings."""
        name = self.raised_by(warning)
        same = {name, *self._wholes(name)}
        return any(
            not same.isdisjoint((group.cause, *self._wholes(group.cause)))
            or self.echoes(warning, (*group.parts, *group.effects))
            for group in failures
        )

    def failed_steps(self, noted: Iterable[OpenVerdict]) -> list[str]:
        """Where calculations gave out, unless it was in the checks themselves."""
        failures = (g for one in noted for g in self._report.sheet.ledger.failures(one.grounds))
        return list(dict.fromkeys(ground.title(self._language) for ground in failures))

    def told(self, group: CauseGroup, *, with_mend: bool = True) -> Wording:
        cause, language = self.declared[group.cause], self._language
        speaks_of = group.effects[:_MOST_EFFECTS] if "{effects}" in cause.says(language) else []
        effects = [self.told(effect, with_mend=False) for effect in speaks_of]
        noted = group.own or [group.lead]
        # A norm's own figure leads, so that the sentence agrees with a reviewer's spreadsheet.
        lead = min(
            noted,
            key=lambda n: (
                self._who(n) == "apoyo",
                n.verdict.demand is None,
                severity_key(n.verdict),
            ),
        )
        most = max(one.verdict.utilisation or 0 for one in noted) or math.nan
        told_effects = Message("findings.and")(language).join(effect.says for effect in effects)

        def filled(words: Text) -> str | None:
            """None where a figure cannot be had, as of a pole that is unstable."""
            parts = SLOT_PATTERN.split(words(language))
            slots = [
                told_effects if slot == "effects" else self._said(cause, slot, lead, most)
                for slot in parts[1::2]
            ]
            parts[1::2] = slots
            return None if _UNKNOWN in slots else "".join(parts).strip().rstrip(";:,")

        title = cause.title(language)
        says = filled(cause.says) or title[:1].lower() + title[1:] + self._under(
            lead.verdict.hypothesis
        )
        mend = filled(cause.mend) if cause.mend and with_mend else None
        cited = (one for one in noted if self._who(one) == "operator")
        rules = [lead.verdict.rule, *(one.verdict.rule for one in cited)]
        rules += (rule for effect in effects for rule in effect.rules)
        return Wording(title, says, mend, list(dict.fromkeys(rules)))

    def _wholes_of(self, name: str) -> list[str]:
        """The causes that it is part of, the nearest first."""
        wholes = [name]
        for part in wholes:
            cause = self.declared.get(part)
            wholes += (one for one in (cause.part_of if cause else ()) if one not in wholes)
        return wholes[1:]

    def _roots_of(self, found: tuple[str, ...]) -> list[tuple[str, Cause, list[str]]]:
        """Each cause that would explain some of those found, and those, in its own order."""
        roots = []
        for name, cause in self.declared.items():
            explained = [
                one
                for effect in cause.explains
                for one in found
                if one != name and effect in (one, *self._wholes(one))
            ]
            if explained and (name in found or not cause.rules):
                roots.append((name, cause, list(dict.fromkeys(explained))))
        return roots

    def _who(self, noted: OpenVerdict) -> str:
        return self._authority(noted.verdict.rule)

    def _is_abnormal(self, group: CauseGroup) -> bool:
        return all(one.verdict.hypothesis in self._report.abnormal for one in group.every())

    def _row(self, cause: Cause, noted: OpenVerdict) -> int | None:
        if cause.each == noted.verdict.kind:
            return noted.element
        subject = self._report.pack.definition.rules[noted.verdict.rule].each
        return noted.row if cause.each == subject else None

    def _fits(self, name: str, noted: OpenVerdict) -> bool:
        cause = self.declared[name]
        if (row := self._row(cause, noted)) is None:
            return not (cause.when or any(cause.formulas()))
        return not cause.when or self._values(cause.each, cause.when)[row] == 1

    def _said(self, cause: Cause, slot: str, noted: OpenVerdict, most_used: float) -> str:
        verdict = noted.verdict
        if slot == "under":
            return self._under(verdict.hypothesis)
        if (measured := measured_slot(slot, verdict)) is not None:
            return measured
        if (row := self._row(cause, noted)) is None:
            return _UNKNOWN
        values, unit, is_word = self._slots(cause.each, slot.removesuffix(SCALED_SUFFIX))
        value = float(values[row]) * (most_used if slot.endswith(SCALED_SUFFIX) else 1)
        if is_word and not math.isnan(value):
            return keyword_name(self._report.sheet.words.word(value))(self._language)
        return number_format.format_amount(value, unit)

    def _slot(self, subject: str, formula: str) -> tuple[Floats, str, bool]:
        """Its values in the pack's units, that unit, and whether they stand for words."""
        pack, node = self._report.pack, parse(formula)
        named = (unit_of(part.name) for part in walk(node) if isinstance(part, Reference))
        unit, size = shown_unit(next(filter(None, named), ""), pack.definition.units)
        values = self._values(subject, formula) / size
        if not isinstance(node, Reference):
            return values, unit, False
        for link in node.links:
            subject = link if link == "site" else pack.subjects[subject].links[link].to
        is_own = node.name in pack.subjects[subject].quantities
        return values, unit, is_own and pack.kind_of(subject, node.name) == "word"

    def _under_words(self, hypothesis: str | None) -> str:
        if hypothesis in (None, "normal"):
            return ""
        name = self._report.name_of(hypothesis)
        if hypothesis in self._report.abnormal:
            return Message("findings.in_case", name=name)(self._language)
        return f" ({name(self._language)})"


def measured_slot(slot: str, verdict: Verdict) -> str | None:
    demand, limit, unit = verdict.demand, verdict.limit, verdict.unit
    match slot:
        case "demand" | "limit":
            return number_format.with_unit(
                number_format.format_distinct(demand, limit, unit)[slot == "limit"], unit
            )
        case "gap":
            gap = None if demand is None or limit is None else abs(demand - limit)
            return number_format.format_amount(gap, unit)
        case "times":
            return (
                _UNKNOWN
                if verdict.utilisation is None
                else number_format.format_ratio(verdict.utilisation)
            )
    return None


def plain_cause(noted: OpenVerdict) -> str:
    """Of a rule that no cause names. No pack can declare one of this form."""
    return f"rule {noted.verdict.rule}"


def by_rule(noted: Sequence[OpenVerdict]) -> list[CauseGroup]:
    """For a stored result that came with no causes."""
    groups: dict[str, CauseGroup] = {}
    for one in noted:
        groups.setdefault(plain_cause(one), CauseGroup(plain_cause(one), [])).own.append(one)
    return list(groups.values())
