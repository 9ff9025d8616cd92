"""The program's own sentences, for the findings that a pack has no template for.

Those are a rule that no cause names, a question, missing data, and a calculation that gave no
result. They need only a few titles, so a stored result can be worded without its pack.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.common.language import Language
from checker.common.messages import Message
from checker.network.doubts import is_doubt_field
from checker.packs.schema import Question
from checker.verdicts import number_format
from checker.verdicts.doubts import other_missing_fields
from checker.verdicts.findings.model import Finding, FindingWords
from checker.verdicts.findings.open_verdicts import (
    AlikeVerdicts,
    Figures,
    OpenVerdicts,
    places_of,
    sorted_by,
    with_status,
)
from checker.verdicts.legend import Json, hypothesis_titles, missing_titles
from checker.verdicts.result import Report
from checker.verdicts.wording import hypothesis_name


class Titles(NamedTuple):
    """By their ids, the titles of what verdicts name. They are part of a report's legend."""

    rules: Mapping[str, str]
    hypotheses: Mapping[str, str]
    missing_fields: Mapping[str, str]

    @classmethod
    def of_report(cls, report: Report, language: Language) -> "Titles":
        """Those of an evaluated report."""
        rules = {name: rule.title(language) for name, rule in report.pack.definition.rules.items()}
        return cls(rules, hypothesis_titles(report, language), missing_titles(report, language))

    @classmethod
    def of_json(cls, report: Json) -> "Titles":
        """Those of a stored report. The first release stored none for its hypotheses."""
        rules = {name: rule["title"] for name, rule in report["rules"].items()}
        return cls(rules, report.get("hypotheses", {}), report["missing"])


class PlainWriter:
    """Words the verdicts of alike elements. Each list that it returns has an item for each."""

    def __init__(self, open_verdicts: OpenVerdicts, titles: Titles, language: Language) -> None:
        self._open = open_verdicts
        self._titles = titles
        self._language = language

    def broken_rule(self, verdicts: Sequence[AlikeVerdicts]) -> list[FindingWords]:
        """A sentence for a rule that fails or warns: its title, and its worst verdict's figures."""
        worst = sorted_by(places_of(verdicts), self._open.mildness)[0]
        return list(map(self._broken_rule, self._open.figures_at(worst)))

    def question(
        self, questions: list[Question], verdicts: Sequence[AlikeVerdicts], assumed: list[str]
    ) -> list[FindingWords]:
        """Rules that are over their limit, but only on what some questions ask about.

        `assumed` says what was assumed for each element. A norm's rule leads before Apoyo's own,
        and then the highest utilisation.
        """
        keys = (self._open.is_our_own_check, self._open.mildness)
        leads = self._open.figures_at(sorted_by(places_of(verdicts), *keys)[0])
        more = self._other_rules(verdicts)
        pairs = zip(leads, assumed, strict=True)
        return [self._question(questions, lead, more, text) for lead, text in pairs]

    def unchecked_findings(self, verdicts: Sequence[AlikeVerdicts]) -> list[Finding]:
        """For each element, a finding for all that it lacks and one for its failed calculations."""
        findings = []
        for status in ("missing_data", "error"):
            unchecked = with_status(verdicts, status)
            if not unchecked:
                continue
            fields = _missing_fields(unchecked)
            if status == "missing_data":
                words = self._missing_data(unchecked, fields)
            else:
                words = self._failed_calculation(unchecked, fields)
            # Elements that lack the same fields get the same cause, and so one line in a summary.
            cause = " ".join([status, *fields])
            places = places_of(unchecked)
            findings += self._open.findings(cause, places, [words] * places.shape[1])
        return findings

    def _broken_rule(self, worst: Figures) -> FindingWords:
        title = self._titles.rules[worst.traits.rule]
        if worst.traits.status == "fail":
            message = Message("findings.rule_fails", title=title)
        else:
            message = Message("findings.rule_warns", title=title)
        if worst.limit is not None:
            message += _against_limit(worst)

        hypothesis = hypothesis_name(
            worst.traits.hypothesis, self._language, self._titles.hypotheses
        )
        sentence = message(self._language) + _in_brackets(hypothesis)
        return FindingWords(title, sentence, None, (worst.traits.rule,))

    def _question(
        self, questions: list[Question], lead: Figures, other_rules: str, assumed: str
    ) -> FindingWords:
        message = Message(
            "findings.question",
            assumed=assumed,
            title=self._titles.rules[lead.traits.rule],
            more=other_rules,
        )
        if lead.limit is not None and lead.demand is not None:
            message += _against_limit(lead)
        sentence = message(self._language)
        if lead.utilisation is not None:
            sentence += _in_brackets(number_format.format_percent(lead.utilisation))
        title = questions[0].title(self._language)
        requests = dict.fromkeys(question.asks(self._language) for question in questions)
        return FindingWords(title, sentence, " ".join(requests), (lead.traits.rule,))

    def _missing_data(self, verdicts: Sequence[AlikeVerdicts], fields: list[str]) -> FindingWords:
        """Rules that could not be checked because the design lacks some `fields`."""
        first_rule = verdicts[0].traits.rule
        field_titles = self._field_titles(fields)
        title = Message("findings.missing_title")(self._language) + _in_brackets(field_titles)
        sentence = Message(
            "findings.missing_sentence",
            title=self._titles.rules[first_rule],
            more=self._other_rules(verdicts),
            fields=field_titles,
        )
        to_state = [field for field in fields if not is_doubt_field(field)]
        mend = Message("findings.missing_mend", keys=self._field_keys(to_state))
        if fields and not to_state:
            mend = Message("doubts.mend")
        return FindingWords(title, sentence(self._language), mend(self._language), (first_rule,))

    def _failed_calculation(
        self, verdicts: Sequence[AlikeVerdicts], fields: list[str]
    ) -> FindingWords:
        """Rules whose calculation gave no result. It names the first step that failed, if known."""
        first_rule = verdicts[0].traits.rule
        field_titles = self._field_titles(fields)
        title = Message("findings.error_title")(self._language) + _in_brackets(field_titles)
        sentence = Message(
            "findings.error_sentence",
            title=self._titles.rules[first_rule],
            more=self._other_rules(verdicts),
        )
        steps = [one.traits.failed_step for one in verdicts if one.traits.failed_step]
        if steps:
            sentence += Message("findings.error_step", step=steps[0])
        mend = Message("findings.error_mend", keys=self._field_keys(fields))
        return FindingWords(title, sentence(self._language), mend(self._language), (first_rule,))

    def _other_rules(self, verdicts: Sequence[AlikeVerdicts]) -> str:
        """Counts the rules besides the one that the sentence names: " and 2 more"."""
        others = len({one.traits.rule for one in verdicts}) - 1
        if not others:
            return ""
        return Message("findings.other_rules", n=others)(self._language)

    def _field_titles(self, fields: list[str]) -> str:
        return "; ".join(self._titles.missing_fields.get(field, field) for field in fields)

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


def _missing_fields(verdicts: list[AlikeVerdicts]) -> list[str]:
    fields: set[str] = set()
    for one in verdicts:
        fields.update(other_missing_fields(one.traits.missing) or one.traits.missing)
    return sorted(fields)


def _against_limit(figures: Figures) -> Message:
    unit = figures.traits.unit
    demand, limit = number_format.format_distinct_amounts(figures.demand, figures.limit, unit)
    return Message("findings.against_limit", demand=demand, limit=limit)


def _in_brackets(words: str) -> str:
    """The words as an aside to end a phrase with, or nothing if there are none."""
    return f" ({words})" if words else ""
