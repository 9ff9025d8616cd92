"""Puts a group of verdicts into words: what is wrong, and how to mend it.

`CauseWriter` fills the `{slots}` of the sentences that a pack wrote for its causes. `PlainWriter`
uses the program's own sentences for the rest: a rule that no cause names, missing data, and a
calculation that gave no result. `findings` calls both.

For a span of 60 m where 50 m are allowed, a cause's templates are filled like this:

    says: "the span is {demand} long"    ->    "the span is 60.00 m long"
    mend: "Shorten it by {gap}."         ->    "Shorten it by 10.00 m."

The input comes from `causes.py`. An `OpenVerdict` is a verdict that does not pass, and a
`CauseGroup` gathers those of one element that share a cause. The group's `own` verdicts raise that
cause directly. Its `effects` are the groups that it explains, as a missing guy explains a pole that
overturns. The *lead* is the one verdict whose figures go into the sentence.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.units import shown_unit, unit_of
from checker.network.doubts import is_doubt_field
from checker.network.table import Floats
from checker.packs.expression import Node, Reference, parse, walk
from checker.packs.schema import SCALED_SUFFIX, SLOT_PATTERN, Cause, Question
from checker.verdicts import number_format
from checker.verdicts.causes import CauseGroup, OpenVerdict, PackCauses
from checker.verdicts.keywords import keyword_name
from checker.verdicts.legend import Json
from checker.verdicts.result import Report, Verdict
from checker.verdicts.severity import SeverityKey, severity_key
from checker.verdicts.wording import hypothesis_name

_MAX_EFFECTS_IN_SENTENCE = 2
_NO_FIGURE = number_format.format_number(None)


class FindingWords(NamedTuple):
    """The words of one finding, in one language."""

    title: str
    sentence: str
    """What is wrong, written to follow the element's name and a colon."""
    mend: str | None
    rules: list[str]
    """The rules that the sentence speaks of, the leading one first."""


class _SlotSource(NamedTuple):
    """What the slots of one cause's sentences are filled from."""

    cause: Cause
    lead: OpenVerdict
    """The verdict whose figures the sentence gives."""
    highest_utilisation: float
    effects: str
    """The sentences of the causes that this one explains."""


class _FormulaColumn(NamedTuple):
    """The values of a slot's formula at every row, in the units that the pack reports in."""

    values: Floats
    unit: str
    holds_keywords: bool


class CauseWriter:
    """Writes the title, the sentence and the mend of a finding, from its pack's templates."""

    def __init__(self, report: Report, causes: PackCauses, language: Language) -> None:
        self._report = report
        self._causes = causes
        self._language = language
        self._between_effects = Message("findings.between_effects")(language)

        # A large design asks the same few questions of each of its elements.
        self._formula_columns: dict[tuple[str, str], _FormulaColumn] = {}
        self._hypothesis_phrases: dict[str | None, str] = {None: "", "normal": ""}

    def wording(self, group: CauseGroup, *, with_mend: bool = True) -> FindingWords:
        """The words of a group whose cause the pack declares."""
        cause = self._causes.declared[group.cause]
        verdicts = group.own or [group.first_verdict]
        effects = self._effect_sentences(cause, group)
        source = _SlotSource(
            cause=cause,
            lead=min(verdicts, key=self._lead_order),
            highest_utilisation=max(one.verdict.utilisation or 0 for one in verdicts) or math.nan,
            effects=self._between_effects.join(effect.sentence for effect in effects),
        )

        title = cause.title(self._language)
        sentence = self._fill(cause.says, source)
        if not sentence:
            hypothesis = self._hypothesis_phrase(source.lead.verdict.hypothesis)
            sentence = title[:1].lower() + title[1:] + hypothesis
        mend = None
        if cause.mend and with_mend:
            mend = self._fill(cause.mend, source)
        return FindingWords(
            title, sentence, mend, self._rules_to_cite(source.lead, verdicts, effects)
        )

    def _effect_sentences(self, cause: Cause, group: CauseGroup) -> list[FindingWords]:
        """The wording of the group's first effects, if the cause's template has a slot for them."""
        if "{effects}" not in cause.says(self._language):
            return []
        first_effects = group.effects[:_MAX_EFFECTS_IN_SENTENCE]
        return [self.wording(effect, with_mend=False) for effect in first_effects]

    def _lead_order(self, open_verdict: OpenVerdict) -> tuple[bool, bool, SeverityKey]:
        """A sort key whose least verdict is the lead.

        A norm's rule comes before Apoyo's own checks, so that the sentence agrees with a reviewer's
        spreadsheet. Then a verdict with figures comes before one without, and then the worst.
        """
        verdict = open_verdict.verdict
        is_our_own_check = verdict.authority == "apoyo"
        return is_our_own_check, verdict.demand is None, severity_key(verdict)

    def _rules_to_cite(
        self, lead: OpenVerdict, verdicts: list[OpenVerdict], effects: list[FindingWords]
    ) -> list[str]:
        """The leading rule, the operator's other rules, and those of the effects; each once."""
        rules = [lead.verdict.rule]
        for open_verdict in verdicts:
            if open_verdict.verdict.authority == "operator":
                rules.append(open_verdict.verdict.rule)
        for effect in effects:
            rules += effect.rules
        return list(dict.fromkeys(rules))

    def _fill(self, template: Text, source: _SlotSource) -> str | None:
        """The template with its slots filled, or None if a slot has no value.

        For example, a pole that is unstable has no bending moment to put in `{demand}`.
        """
        # Splitting leaves the plain words at the even places, and the slots at the odd ones.
        pieces = SLOT_PATTERN.split(template(self._language))
        for place in range(1, len(pieces), 2):
            pieces[place] = self._slot_value(pieces[place], source)
            if pieces[place] == _NO_FIGURE:
                return None
        return "".join(pieces).strip().rstrip(";:,")

    def _slot_value(self, slot: str, source: _SlotSource) -> str:
        verdict = source.lead.verdict
        match slot:
            case "effects":
                return source.effects
            case "under":
                return self._hypothesis_phrase(verdict.hypothesis)
            case "demand":
                return _demand_and_limit(verdict)[0]
            case "limit":
                return _demand_and_limit(verdict)[1]
            case "gap":
                return _gap(verdict)
            case "times":
                return _times_the_limit(verdict)
        return self._formula_value(slot, source)

    def _formula_value(self, slot: str, source: _SlotSource) -> str:
        row = self._causes.formula_row(source.cause, source.lead)
        if row is None:
            return _NO_FIGURE
        column = self._formula_column(source.cause.each, slot.removesuffix(SCALED_SUFFIX))
        value = float(column.values[row])
        if slot.endswith(SCALED_SUFFIX):
            value *= source.highest_utilisation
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


class PlainWriter:
    """Writes a finding that the pack has no template for, from the titles in the `legend`."""

    def __init__(self, legend: Json, language: Language) -> None:
        self._legend = legend
        self._language = language

    def broken_rule(self, verdicts: Sequence[OpenVerdict]) -> FindingWords:
        """A sentence for a rule that fails or warns: its title, and its worst verdict's figures."""
        verdict = min((one.verdict for one in verdicts), key=severity_key)
        title = self.rule_title(verdict.rule)
        if verdict.status == "fail":
            message = Message("findings.rule_fails", title=title)
        else:
            message = Message("findings.rule_warns", title=title)
        if verdict.limit is not None:
            demand, limit = _demand_and_limit(verdict)
            message += Message("findings.against_limit", demand=demand, limit=limit)

        names = self._legend.get("hypotheses")
        hypothesis = hypothesis_name(verdict.hypothesis, self._language, names)
        sentence = message(self._language) + _in_brackets(hypothesis)
        return FindingWords(title, sentence, None, [verdict.rule])

    def missing_data(self, verdicts: Sequence[OpenVerdict], fields: list[str]) -> FindingWords:
        """Rules that could not be checked because the design lacks some `fields`."""
        first_rule = verdicts[0].verdict.rule
        field_titles = self._field_titles(fields)
        title = Message("findings.missing_title")(self._language) + _in_brackets(field_titles)
        sentence = Message(
            "findings.missing_sentence",
            title=self.rule_title(first_rule),
            more=self._other_rules(verdicts),
            fields=field_titles,
        )
        to_state = [field for field in fields if not is_doubt_field(field)]
        mend = Message("findings.missing_mend", keys=self._field_keys(to_state))
        if fields and not to_state:
            mend = Message("doubts.mend")
        return FindingWords(title, sentence(self._language), mend(self._language), [first_rule])

    def question(
        self, question: Question, verdicts: Sequence[OpenVerdict], unread_text: str
    ) -> FindingWords:
        """Rules that are over their limit, but only on what a question asks about."""
        verdict = min((one.verdict for one in verdicts), key=_question_order)
        message = Message(
            "findings.question",
            assumed=question.says(self._language).replace("{text}", unread_text),
            title=self.rule_title(verdict.rule),
            more=self._other_rules(verdicts),
        )
        if verdict.limit is not None and verdict.demand is not None:
            demand, limit = _demand_and_limit(verdict)
            message += Message("findings.against_limit", demand=demand, limit=limit)
        sentence = message(self._language)
        if verdict.utilisation is not None:
            sentence += _in_brackets(number_format.format_percent(verdict.utilisation))
        title = question.title(self._language)
        return FindingWords(title, sentence, question.asks(self._language), [verdict.rule])

    def failed_calculation(
        self, verdicts: Sequence[OpenVerdict], fields: list[str], step: Text | None
    ) -> FindingWords:
        """Rules whose calculation gave no result. `step` is the one that failed, if it is known."""
        first_rule = verdicts[0].verdict.rule
        field_titles = self._field_titles(fields)
        title = Message("findings.error_title")(self._language) + _in_brackets(field_titles)
        sentence = Message(
            "findings.error_sentence",
            title=self.rule_title(first_rule),
            more=self._other_rules(verdicts),
        )
        if step:
            sentence += Message("findings.error_step", step=step)
        mend = Message("findings.error_mend", keys=self._field_keys(fields))
        return FindingWords(title, sentence(self._language), mend(self._language), [first_rule])

    def rule_title(self, rule: str) -> str:
        """The title of a rule, by its id."""
        return str(self._legend["rules"][rule]["title"])

    def _other_rules(self, verdicts: Sequence[OpenVerdict]) -> str:
        """Counts the rules besides the one that the sentence names: " and 2 more"."""
        others = len({one.verdict.rule for one in verdicts}) - 1
        if not others:
            return ""
        return Message("findings.other_rules", n=others)(self._language)

    def _field_titles(self, fields: list[str]) -> str:
        return "; ".join(self._legend["missing"].get(field, field) for field in fields)

    def _field_keys(self, fields: list[str]) -> str:
        return _in_brackets(", ".join(map(self._field_key, fields)))

    def _field_key(self, field: str) -> str:
        """How the user writes a field. A table's defaults have one `route` and one `structure`."""
        part, _, key = field.partition(".")
        if part not in ("routes", "structures") or "." in key:
            return field
        singular = part.removesuffix("s")
        message = Message("findings.field_in_defaults", field=field, part=singular, key=key)
        return message(self._language)


def _question_order(verdict: Verdict) -> tuple[bool, float]:
    """A sort key that puts a norm's rules before Apoyo's own, and then the highest utilisation."""
    return verdict.authority == "apoyo", -(verdict.utilisation or 0)


def _demand_and_limit(verdict: Verdict) -> tuple[str, str]:
    """Both figures with their unit, and with enough decimals to tell them apart."""
    unit = verdict.unit
    demand, limit = number_format.format_distinct(verdict.demand, verdict.limit, unit)
    return number_format.with_unit(demand, unit), number_format.with_unit(limit, unit)


def _gap(verdict: Verdict) -> str:
    if verdict.demand is None or verdict.limit is None:
        return _NO_FIGURE
    return number_format.format_amount(abs(verdict.demand - verdict.limit), verdict.unit)


def _times_the_limit(verdict: Verdict) -> str:
    if verdict.utilisation is None:
        return _NO_FIGURE
    return number_format.format_ratio(verdict.utilisation)


def _first_unit_in(formula: Node) -> str:
    """The unit of the first quantity in a formula that has one."""
    for part in walk(formula):
        if isinstance(part, Reference) and unit_of(part.name):
            return unit_of(part.name)
    return ""


def _in_brackets(words: str) -> str:
    """The words as an aside to end a phrase with, or nothing if there are none."""
    return f" ({words})" if words else ""
