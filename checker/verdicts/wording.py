"""The words that every report uses for a verdict: its status, its hypothesis and who asks for it.

The figures beside these words are written by `number_format`.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from checker.common.language import Language, Text, verbatim
from checker.common.messages import Message
from checker.verdicts.keywords import keyword_name

CitationJson = Mapping[str, str]
"""A citation as a result has it: the `source`'s id, its short `name`, and the `clause`."""

STATUS_NAMES = {
    "fail": Message("findings.status_fail"),
    "error": Message("findings.status_error"),
    "missing_data": Message("findings.status_missing_data"),
    "warning": Message("findings.status_warning"),
    "pass": Message("findings.status_pass"),
    "not_applicable": Message("findings.status_not_applicable"),
    "incomplete": Message("findings.status_incomplete"),
}
AUTHORITIES = {
    "operator": Message("findings.authority_operator"),
    "national": Message("findings.authority_national"),
    "borrowed": Message("findings.authority_borrowed"),
    "apoyo": Message("findings.authority_apoyo"),
}
_HYPOTHESIS_NAMES = {
    "normal": Message("findings.hypothesis_normal"),
    "broken_wire": Message("findings.hypothesis_broken_wire"),
    "unbalance": Message("findings.hypothesis_unbalance"),
    "daily": Message("findings.hypothesis_daily"),
    "max_wind": Message("findings.hypothesis_max_wind"),
    "reduced_wind": Message("findings.hypothesis_reduced_wind"),
    "min_temp": Message("findings.hypothesis_min_temp"),
    "max_temp": Message("findings.hypothesis_max_temp"),
    "stringing": Message("findings.hypothesis_stringing"),
}
_FLAG_NAMES = {"true": Message("findings.flag_true"), "false": Message("findings.flag_false")}


class RuleAuthority(NamedTuple):
    """Who asks for a rule, and the clauses that the rule cites."""

    authority: str | None
    """A key of AUTHORITIES. The results of the first release name none."""
    citations: Sequence[CitationJson]

    def own_citations(self) -> Sequence[CitationJson]:
        """The clauses of the authority itself, which a rule cites before those of its method."""
        if not self.authority:
            return self.citations
        return [cited for cited in self.citations if cited["name"] == self.citations[0]["name"]]


def hypothesis_title(hypothesis: str | None, title: Text | None = None) -> Text:
    """The name of a load hypothesis or a weather state. A pack's own goes by its `title`."""
    if hypothesis in _HYPOTHESIS_NAMES:
        return _HYPOTHESIS_NAMES[hypothesis]
    return title or verbatim(hypothesis or "")


def hypothesis_name(
    hypothesis: str | None, language: Language, names: Mapping[str, str] | None = None
) -> str:
    """The same name for a stored result, whose report lists the `names` under `hypotheses`."""
    if names and hypothesis and names.get(hypothesis):
        return names[hypothesis]
    return hypothesis_title(hypothesis)(language)


def format_clauses(citations: Iterable[CitationJson]) -> str:
    """Citations in one line that names each source once: "GM-12 7.4, 7.5; RETIE 3.10"."""
    clauses_by_source: dict[str, list[str]] = {}
    for citation in citations:
        clauses = clauses_by_source.setdefault(citation["name"], [])
        if citation["clause"] not in clauses:
            clauses.append(citation["clause"])

    parts = []
    for source, clauses in clauses_by_source.items():
        parts.append(f"{source} {', '.join(clauses)}".strip())
    return "; ".join(parts)


def authority_line(rules: Iterable[RuleAuthority], language: Language) -> str:
    """Who asks for some rules, and where: "The operator's norm: GM-12 7.4 · Apoyo's own check"."""
    citations: dict[str | None, list[CitationJson]] = {}
    for rule in rules:
        citations.setdefault(rule.authority, []).extend(rule.own_citations())

    parts = []
    for authority, name in AUTHORITIES.items():
        if authority not in citations:
            continue
        # What a check of ours cites is where its figures come from, not a clause that binds anyone.
        if authority == "apoyo" or not citations[authority]:
            parts.append(name(language))
        else:
            parts.append(f"{name(language)}: {format_clauses(citations[authority])}")
    if not parts:
        return format_clauses(citations.get(None, ()))
    return " · ".join(parts)


def capitalised(text: Text) -> Text:
    """The text with a capital first letter, and its other letters as they were."""
    return Text(_capitalise(text.es), _capitalise(text.en))


def assumed_value(value: str | None) -> Text:
    """An assumption's value for a reader. Flags and keywords are translated, and numbers stay."""
    if value in _FLAG_NAMES:
        return _FLAG_NAMES[value]
    return keyword_name(value or "")


def _capitalise(words: str) -> str:
    return words[:1].upper() + words[1:]
