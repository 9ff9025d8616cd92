"""The words and the numbers of a verdict, as every report prints them."""

from collections.abc import Iterable, Mapping
from typing import Any

from checker.common.language import Language, Text, verbatim
from checker.common.messages import Message
from checker.verdicts.keywords import keyword_name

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
_FLAGS = {"true": Message("findings.flag_true"), "false": Message("findings.flag_false")}


def hypothesis_title(hypothesis: str | None, title: Text | None = None) -> Text:
    return _HYPOTHESIS_NAMES.get(hypothesis or "") or title or verbatim(hypothesis or "")


def hypothesis_name(
    hypothesis: str | None, language: Language, names: Mapping[str, str] | None = None
) -> str:
    """Of a load hypothesis or a weather state. `names` are its report's `hypotheses`."""
    return (names or {}).get(hypothesis or "") or hypothesis_title(hypothesis)(language)


def format_clauses(citations: Iterable[Mapping[str, str]]) -> str:
    """Each source is named once."""
    by_source: dict[str, dict[str, None]] = {}
    for citation in citations:
        by_source.setdefault(citation["name"], {})[citation["clause"]] = None
    return "; ".join(f"{name} {', '.join(found)}".strip() for name, found in by_source.items())


def authority_line(rules: Iterable[Mapping[str, Any]], language: Language) -> str:
    """Rules as a report's JSON has them: their clauses, each under whoever asks for it."""
    cited: dict[str | None, list[Mapping[str, str]]] = {}
    for rule in rules:
        who, own = rule.get("authority"), rule["citations"]
        # A rule cites first whoever asks for it, and then the sources of its method.
        cited.setdefault(who, []).extend(c for c in own if not who or c["name"] == own[0]["name"])
    # What a check of ours cites is where its figures come from, and no clause to hold anyone to.
    asked = [
        AUTHORITIES[who](language)
        + f": {format_clauses(cited[who])}" * bool(cited[who] and who != "apoyo")
        for who in AUTHORITIES
        if who in cited
    ]
    return " · ".join(asked) or format_clauses(cited.get(None, ()))


def capitalised(text: Text) -> Text:
    return Text(*(words[:1].upper() + words[1:] for words in (text.es, text.en)))


def assumed_value(value: str | None) -> Text:
    return _FLAGS.get(value or "") or keyword_name(value or "")
