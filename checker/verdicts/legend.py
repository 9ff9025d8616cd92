"""A report's legend: the titles of the rules, hypotheses and missing fields that verdicts name.

A verdict holds only ids. The legend goes into the report's JSON, so that whoever reads a stored
result can word its verdicts without the pack.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from checker.common.language import Language
from checker.common.messages import Message
from checker.packs.pack import Citation, Pack
from checker.verdicts.result import UNREAD_RULE, Report

Json = dict[str, Any]

UNREAD_TITLE = Message("unread_rule.title")


def legend(report: Report, language: Language) -> Json:
    """The `rules`, `hypotheses` and `missing` of a report's JSON."""
    rules = {name: _rule_json(report, name, language) for name in report.pack.definition.rules}
    if report.unread:
        rules[UNREAD_RULE] = _unread_rule_json(report, language)
    return {
        "rules": rules,
        "hypotheses": hypothesis_titles(report, language),
        "missing": missing_titles(report, language),
    }


def hypothesis_titles(report: Report, language: Language) -> dict[str, str]:
    """The title of each hypothesis that some verdict names, in the order of their ids."""
    return {name: report.hypothesis_title_of(name)(language) for name in report.named_hypotheses}


def missing_titles(report: Report, language: Language) -> dict[str, str]:
    """The title of each field of the design that some verdict lacks, in the order of their ids."""
    return {field.id: field.title(language) for field in report.missing}


def citations_json(citations: Iterable[Citation], language: Language) -> list[Json]:
    """Some citations as the JSON result has them."""
    return [citation.to_json(language) for citation in citations]


def _rule_json(report: Report, name: str, language: Language) -> Json:
    pack = report.pack
    rule = pack.definition.rules[name]
    verdicts = report.by_rule[name]
    return {
        "title": rule.title(language),
        "citations": citations_json(pack.citations(rule), language),
        "authority": pack.authority_of(name),
        "advisory": report.only_advises(name),
        "note": rule.note(language) if rule.note else None,
        "counts": {status: count for status, count in verdicts.counts.items() if count},
        "undeclared": verdicts.undeclared,
        "limits_from": {
            figure: _limit_json(pack, name, figure, language) for figure in rule.limit_from
        },
    }


def _limit_json(pack: Pack, rule: str, figure: str, language: Language) -> Json:
    return {
        "authority": pack.authority_of(rule, figure),
        "citations": citations_json(pack.citations(pack.cited_for(rule, figure)), language),
    }


def _unread_rule_json(report: Report, language: Language) -> Json:
    return {
        "title": UNREAD_TITLE(language),
        "citations": [],
        "authority": "apoyo",
        "advisory": False,
        "note": Message("unread_rule.note")(language),
        "counts": dict(Counter(verdict.status for verdict in report.unread)),
        "undeclared": 0,
        "limits_from": {},
    }
