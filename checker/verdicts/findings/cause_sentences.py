"""Puts a group of verdicts into the words that the pack wrote for its cause.

For a span of 60 m where 50 m are allowed, a cause's templates are filled like this:

    says: "the span is {demand} long"    ->    "the span is 60.00 m long"
    mend: "Shorten it by {gap}."         ->    "Shorten it by 10.00 m."

The input comes from `causes.py`. A `CauseGroup` gathers the verdicts of some alike elements that
share a cause. The group's `own` verdicts raise that cause directly. Its `effects` are the groups
that it explains, as a missing guy explains a pole that overturns. On each element, the *lead* is
the one verdict whose figures go into the sentence.

Each slot is written for all the elements at once. Rounded figures repeat, so each distinct sentence
is then put together only once.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple, TypeVar

import numpy as np

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.units import shown_unit, unit_of
from checker.network.table import Floats, Rows
from checker.packs.expression import Node, Reference, parse, walk
from checker.packs.schema import SCALED_SUFFIX, SLOT_PATTERN, Cause
from checker.verdicts import number_format
from checker.verdicts.findings.causes import CauseGroup, PackCauses
from checker.verdicts.findings.model import FindingWords
from checker.verdicts.findings.open_verdicts import OpenVerdicts, Traits, places_of, sorted_by
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report

T = TypeVar("T")

_MAX_EFFECTS_IN_SENTENCE = 2
_NO_FIGURE = number_format.format_number(None)


class _SlotSource(NamedTuple):
    """What the slots of one cause's sentences are filled from, on some alike elements."""

    cause: Cause
    places: Rows
    """(verdict, element): the verdicts that raise the cause."""
    leads: Rows
    lead_traits: list[Traits]


class _FormulaColumn(NamedTuple):
    """The values of a slot's formula at every row, in the units that the pack reports in."""

    values: Floats
    unit: str
    holds_keywords: bool


class CauseWriter:
    """Writes the titles, the sentences and the mends of findings, from their pack's templates."""

    def __init__(
        self, report: Report, causes: PackCauses, open_verdicts: OpenVerdicts, language: Language
    ) -> None:
        self._report = report
        self._causes = causes
        self._open = open_verdicts
        self._language = language
        self._between_effects = Message("findings.between_effects")(language)
        # A norm's rule leads before Apoyo's own checks, so that the sentence agrees with a
        # reviewer's spreadsheet. Then a verdict with figures leads before one without.
        lacks_figures = np.isnan(open_verdicts.demand)
        self._lead_keys = (open_verdicts.is_our_own_check, lacks_figures, open_verdicts.mildness)

        self._formula_columns: dict[tuple[str, str], _FormulaColumn] = {}
        self._hypothesis_phrases: dict[str | None, str] = {None: "", "normal": ""}

    def words(self, group: CauseGroup, *, with_mend: bool = True) -> list[FindingWords]:
        """For each element, the words of a group whose cause the pack declares."""
        cause = self._causes.declared[group.cause]
        places = places_of(group.leading_verdicts)
        leads = sorted_by(places, *self._lead_keys)[0]
        source = _SlotSource(cause, places, leads, self._open.traits_at(leads))

        mend = cause.mend if with_mend else None
        slots = self._slots_in(cause.says, mend)
        figures = _by_element(self._slot_columns(slots, source), len(leads))
        effects = _by_element(self._words_of_effects(cause, group), len(leads))
        word_once = cache(partial(self._words_of_one, group, mend, slots))
        return list(map(word_once, source.lead_traits, figures, effects))

    def _words_of_effects(self, cause: Cause, group: CauseGroup) -> list[list[FindingWords]]:
        """The words of the group's first effects, if the cause's template has a slot for them."""
        if "{effects}" not in cause.says(self._language):
            return []
        first_effects = group.effects[:_MAX_EFFECTS_IN_SENTENCE]
        return [self.words(effect, with_mend=False) for effect in first_effects]

    # One element's words

    def _words_of_one(
        self,
        group: CauseGroup,
        mend: Text | None,
        slots: list[str],
        lead: Traits,
        figures: tuple[str, ...],
        effects: tuple[FindingWords, ...],
    ) -> FindingWords:
        """The words of one element, given the figure that goes in each of the slots."""
        cause = self._causes.declared[group.cause]
        filling = dict(zip(slots, figures, strict=True))
        filling["under"] = self._hypothesis_phrase(lead.hypothesis)
        filling["effects"] = self._between_effects.join(effect.sentence for effect in effects)

        title = cause.title(self._language)
        sentence = self._fill(cause.says, filling)
        if not sentence:
            sentence = title[:1].lower() + title[1:] + filling["under"]
        mend_sentence = self._fill(mend, filling) if mend else None
        return FindingWords(title, sentence, mend_sentence, _rules_to_cite(lead, group, effects))

    def _fill(self, template: Text, filling: Mapping[str, str]) -> str | None:
        """The template with its slots filled, or None if a slot has no value.

        For example, a pole that is unstable has no bending moment to put in `{demand}`.
        """
        # Splitting leaves the plain words at the even places, and the slots at the odd ones.
        pieces = SLOT_PATTERN.split(template(self._language))
        for place in range(1, len(pieces), 2):
            pieces[place] = filling[pieces[place]]
            if pieces[place] == _NO_FIGURE:
                return None
        return "".join(pieces).strip().rstrip(";:,")

    def _hypothesis_phrase(self, hypothesis: str | None) -> str:
        """What a sentence adds to say when the failure occurs. Nothing, for the normal case."""
        if hypothesis not in self._hypothesis_phrases:
            name = self._report.hypothesis_title_of(hypothesis)
            if hypothesis in self._report.abnormal_hypotheses:
                phrase = Message("findings.in_abnormal_case", name=name)(self._language)
            else:
                phrase = f" ({name(self._language)})"
            self._hypothesis_phrases[hypothesis] = phrase
        return self._hypothesis_phrases[hypothesis]

    # The figures of all the elements

    def _slots_in(self, *templates: Text | None) -> list[str]:
        """The distinct slots of some templates that take a figure."""
        slots = []
        for template in filter(None, templates):
            slots += SLOT_PATTERN.findall(template(self._language))
        return [slot for slot in dict.fromkeys(slots) if slot not in ("under", "effects")]

    def _slot_columns(self, slots: list[str], source: _SlotSource) -> list[Iterable[str]]:
        """For each slot, what goes in it on each element."""
        demands = self._open.demand[source.leads]
        limits = self._open.limit[source.leads]
        units = [traits.unit for traits in source.lead_traits]
        written: dict[str, Iterable[str]] = {}
        if "demand" in slots or "limit" in slots:
            write_both = cache(number_format.format_distinct_amounts)
            pairs = map(write_both, demands.tolist(), limits.tolist(), units)
            written["demand"], written["limit"] = zip(*pairs, strict=True)
        if "gap" in slots:
            gaps = np.abs(demands - limits).tolist()
            written["gap"] = map(number_format.format_amount, gaps, units)
        if "times" in slots:
            written["times"] = map(_times_the_limit, self._open.utilisation[source.leads].tolist())
        for slot in slots:
            if slot not in written:
                written[slot] = self._formula_values(slot, source)
        return [written[slot] for slot in slots]

    def _formula_values(self, slot: str, source: _SlotSource) -> Iterable[str]:
        """A cause that has formulas is raised only by verdicts for which they can be read."""
        cause = source.cause
        if cause.each == source.lead_traits[0].kind:
            rows = self._open.element_row[source.leads]
        else:
            rows = self._open.subject_row[source.leads]
        column = self._formula_column(cause.each, slot.removesuffix(SCALED_SUFFIX))
        values = column.values[rows]
        if slot.endswith(SCALED_SUFFIX):
            highest_utilisation = np.fmax.reduce(self._open.utilisation[source.places])
            values = values * np.where(highest_utilisation > 0, highest_utilisation, np.nan)
        return map(cache(partial(self._written_value, column)), values.tolist())

    def _written_value(self, column: _FormulaColumn, value: float) -> str:
        if column.holds_keywords and not math.isnan(value):
            return keyword_name(self._report.sheet.words.word(value))(self._language)
        return number_format.format_amount(value, column.unit)

    def _formula_column(self, subject: str, formula: str) -> _FormulaColumn:
        if (subject, formula) not in self._formula_columns:
            node = parse(formula)
            unit, size = shown_unit(_first_unit_in(node), self._report.pack.definition.units)
            values = self._causes.formula_values(subject, formula) / size
            column = _FormulaColumn(values, unit, self._names_a_keyword(subject, node))
            self._formula_columns[subject, formula] = column
        return self._formula_columns[subject, formula]

    def _names_a_keyword(self, subject: str, node: Node) -> bool:
        """Whether a formula is just a quantity whose values are words, such as `pole.material`."""
        if not isinstance(node, Reference):
            return False
        pack = self._report.pack
        for link in node.links:
            subject = "site" if link == "site" else pack.subjects[subject].links[link].to
        if node.name not in pack.subjects[subject].quantities:
            return False
        return pack.kind_of(subject, node.name) == "word"


def _by_element(columns: Sequence[Iterable[T]], element_count: int) -> Iterable[tuple[T, ...]]:
    """For each element, its item of each column. There may be no columns."""
    if not columns:
        return [()] * element_count
    return zip(*columns, strict=True)


def _rules_to_cite(
    lead: Traits, group: CauseGroup, effects: Iterable[FindingWords]
) -> tuple[str, ...]:
    """The leading rule, the operator's other rules, and those of the effects; each once."""
    rules = [lead.rule]
    for one in group.leading_verdicts:
        if one.traits.authority == "operator":
            rules.append(one.traits.rule)
    for effect in effects:
        rules += effect.rules
    return tuple(dict.fromkeys(rules))


def _times_the_limit(utilisation: float) -> str:
    if math.isnan(utilisation):
        return _NO_FIGURE
    return number_format.format_ratio(utilisation)


def _first_unit_in(formula: Node) -> str:
    """The unit of the first quantity in a formula that has one."""
    for part in walk(formula):
        if isinstance(part, Reference) and unit_of(part.name):
            return unit_of(part.name)
    return ""
