"""What names a report's rules, hypotheses and missing fields, as its JSON has them."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from checker.common.language import Language
from checker.common.messages import Message
from checker.packs.pack import Citation
from checker.verdicts.result import UNREAD_RULE, Report

Json = dict[str, Any]

UNREAD_TITLE = Message("keywords.unread_title")


def legend(report: Report, language: Language) -> Json:
    pack = report.pack
    rules = {
        name: {
            "title": rule.title(language),
            "citations": citations_json(pack.citations(rule), language),
            "authority": pack.authority_of(name),
            "advisory": report.only_advises(name),
            "note": rule.note(language) if rule.note else None,
            "counts": dict(+report.by_rule[name].counts),
            "undeclared": report.by_rule[name].undeclared,
        }
        for name, rule in pack.definition.rules.items()
    }
    if report.unread:
        rules[UNREAD_RULE] = {
            "title": UNREAD_TITLE(language),
            "citations": [],
            "authority": "apoyo",
            "advisory": False,
            "note": Message("keywords.unread_note")(language),
            "counts": dict(Counter(verdict.status for verdict in report.unread)),
            "undeclared": 0,
        }
    named = {name for ruled in report.by_rule.values() for name in set(ruled.hypothesis) if name}
    return {
        "rules": rules,
        "hypotheses": {name: report.name_of(name)(language) for name in sorted(named)},
        "missing": {ground.id: ground.title(language) for ground in report.missing},
    }


def citations_json(citations: Iterable[Citation], language: Language) -> list[Json]:
    return [citation.to_json(language) for citation in citations]
