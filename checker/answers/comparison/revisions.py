"""What a revision of a design mended, and what it broke.

The two results are compared as they were stored, in JSON, so neither design is checked again.
`apoyo compare`, the API and the desk's page of changes all use this.
"""

from collections import Counter
from collections.abc import Iterable, Set
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from checker.verdicts.result import Verdict
from checker.verdicts.severity import VerdictLike, blocks_approval, verdict_key

Json = dict[str, Any]
V = TypeVar("V", bound=VerdictLike)

Trend = Literal["broke", "added", "still_failing", "removed", "mended"]
"""What became of a verdict that blocks approval in one revision or in both.

Only a pass mends a verdict. One that has vanished, or that no longer applies, was `removed`.
"""

TRENDS: tuple[Trend, ...] = ("broke", "added", "still_failing", "removed", "mended")
"""The order in which changes are listed."""


class VerdictChange(NamedTuple, Generic[V]):
    """One verdict in two revisions. It is None in a revision that does not have it."""

    trend: Trend
    before: V | None
    after: V | None


def compare_revisions(before: Json, after: Json) -> Json:
    """The changes between two results of format 1, for each pack that both have.

    A pack that only one of them has is named in `not_compared`.
    """
    old_reports = {report["pack"]["id"]: report for report in before["reports"]}
    new_reports = {report["pack"]["id"]: report for report in after["reports"]}
    in_both = [pack_id for pack_id in new_reports if pack_id in old_reports]
    return {
        "format": 1,
        "engine": after["engine"],
        "language": after["language"],
        "design": after["design"],
        "against": before["design"],
        "reports": [_compare_reports(old_reports[pack], new_reports[pack]) for pack in in_both],
        "not_compared": sorted(old_reports.keys() ^ new_reports.keys()),
    }


def verdict_changes(
    before: Iterable[V],
    old_advisory: Set[str],
    after: Iterable[V],
    new_advisory: Set[str],
) -> list[VerdictChange[V]]:
    """Every verdict that blocks approval in either revision, in the order of TRENDS.

    Each revision comes with the ids of its advisory rules, as its pack may have changed too.
    """
    old_by_key = {verdict_key(verdict): verdict for verdict in before}
    new_by_key = {verdict_key(verdict): verdict for verdict in after}
    changes: list[VerdictChange[V]] = []
    for key in new_by_key | old_by_key:
        old = old_by_key.get(key)
        new = new_by_key.get(key)
        trend = _trend(old, old_advisory, new, new_advisory)
        if trend is not None:
            changes.append(VerdictChange(trend, old, new))
    return sorted(changes, key=lambda change: TRENDS.index(change.trend))


def _trend(
    old: VerdictLike | None,
    old_advisory: Set[str],
    new: VerdictLike | None,
    new_advisory: Set[str],
) -> Trend | None:
    """What became of a verdict, or None if it blocks approval in neither revision."""
    blocked_before = _blocks(old, old_advisory)
    if _blocks(new, new_advisory):
        if blocked_before:
            return "still_failing"
        return "added" if old is None else "broke"
    if not blocked_before:
        return None
    if new is not None and new.status == "pass":
        return "mended"
    return "removed"


def _blocks(verdict: VerdictLike | None, advisory_rules: Set[str]) -> bool:
    if verdict is None:
        return False
    return blocks_approval(verdict.status, advisory=verdict.rule in advisory_rules)


def _compare_reports(before: Json, after: Json) -> Json:
    changes = verdict_changes(
        _stored_verdicts(before),
        _advisory_rules(before),
        _stored_verdicts(after),
        _advisory_rules(after),
    )
    counts = Counter(change.trend for change in changes)
    rules = before["rules"] | after["rules"]
    return {
        "pack": after["pack"],
        "pack_changed": before["pack"]["sha256"] != after["pack"]["sha256"],
        "status": after["status"],
        "status_before": before["status"],
        "hypotheses": before.get("hypotheses", {}) | after.get("hypotheses", {}),
        "not_reviewed": after.get("not_reviewed", []),
        "counts": {trend: counts[trend] for trend in TRENDS},
        "changes": [_change_json(change, rules) for change in changes],
        "elements_added": _elements_only_in(after, other=before),
        "elements_removed": _elements_only_in(before, other=after),
    }


def _stored_verdicts(report: Json) -> list[Verdict]:
    return [Verdict.from_json(stored) for stored in report["verdicts"]]


def _advisory_rules(report: Json) -> set[str]:
    return {rule_id for rule_id, rule in report["rules"].items() if rule["advisory"]}


def _elements_only_in(report: Json, other: Json) -> list[str]:
    """The elements that have verdicts in one report and none in the other, each named once."""
    elements = dict.fromkeys(verdict["element"] for verdict in report["verdicts"])
    in_other = {verdict["element"] for verdict in other["verdicts"]}
    return [element for element in elements if element not in in_other]


def _change_json(change: VerdictChange[Verdict], rules: Json) -> Json:
    verdict = change.after or change.before
    assert verdict is not None  # A change has a verdict in one revision at least.
    return {
        "trend": change.trend,
        "rule": verdict.rule,
        "element": verdict.element,
        "hypothesis": verdict.hypothesis,
        "title": rules[verdict.rule]["title"],
        "before": change.before._asdict() if change.before else None,
        "after": change.after._asdict() if change.after else None,
    }
