"""What a revision mended and what it broke, from the two results as they were stored."""

from collections.abc import Iterable, Mapping
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from checker.verdicts.result import Verdict
from checker.verdicts.severity import VerdictLike, blocks_approval

Json = dict[str, Any]
Trend = Literal["broke", "added", "still_failing", "removed", "mended"]
TRENDS: tuple[Trend, ...] = ("broke", "added", "still_failing", "removed", "mended")


V = TypeVar("V", bound=VerdictLike)


class VerdictChange(NamedTuple, Generic[V]):
    trend: Trend
    before: V | None
    after: V | None


def verdict_changes(
    before: Iterable[V],
    old_rules: Mapping[str, Json],
    after: Iterable[V],
    rules: Mapping[str, Json],
) -> list[VerdictChange[V]]:
    """Every verdict that bars approval in either revision; the rules are their reports' `rules`.

    Only a pass mends a verdict. One that has vanished, or no longer applies, was `removed`.
    """
    old, new = ({verdict_key(v): v for v in verdicts} for verdicts in (before, after))
    found: list[VerdictChange[V]] = []
    for key in new | old:
        then, now = old.get(key), new.get(key)
        barred = then is not None and _bars(then, old_rules)
        if now is not None and _bars(now, rules):
            found.append(
                VerdictChange(
                    "still_failing" if barred else "broke" if then else "added", then, now
                )
            )
        elif barred:
            found.append(
                VerdictChange("mended" if now and now.status == "pass" else "removed", then, now)
            )
    return sorted(found, key=lambda shift: TRENDS.index(shift.trend))


def compare_revisions(before: Json, after: Json) -> Json:
    """Takes two results of format 1. A pack that only one of them has is named, not compared."""
    old, new = ({r["pack"]["id"]: r for r in result["reports"]} for result in (before, after))
    return {
        "format": 1,
        "engine": after["engine"],
        "language": after["language"],
        "design": after["design"],
        "against": before["design"],
        "reports": [_changes(old[pack], report) for pack, report in new.items() if pack in old],
        "not_compared": sorted(old.keys() ^ new.keys()),
    }


def _changes(before: Json, after: Json) -> Json:
    found = verdict_changes(_verdicts(before), before["rules"], _verdicts(after), after["rules"])
    rules = before["rules"] | after["rules"]
    old, new = (dict.fromkeys(v["element"] for v in r["verdicts"]) for r in (before, after))
    return {
        "pack": after["pack"],
        "pack_changed": before["pack"]["sha256"] != after["pack"]["sha256"],
        "status": after["status"],
        "status_before": before["status"],
        "hypotheses": before.get("hypotheses", {}) | after.get("hypotheses", {}),
        "not_reviewed": after.get("not_reviewed", []),
        "counts": {trend: sum(shift.trend == trend for shift in found) for trend in TRENDS},
        "changes": [_change(shift, rules) for shift in found],
        "elements_added": [element for element in new if element not in old],
        "elements_removed": [element for element in old if element not in new],
    }


def _change(shift: VerdictChange[Verdict], rules: Json) -> Json:
    then, now = (v._asdict() if v else None for v in (shift.before, shift.after))
    either = now or then or {}
    named = {field: either[field] for field in ("rule", "element", "hypothesis")}
    title = rules[either["rule"]]["title"]
    return {"trend": shift.trend, **named, "title": title, "before": then, "after": now}


def _verdicts(report: Json) -> list[Verdict]:
    return [Verdict._make(v[field] for field in Verdict._fields) for v in report["verdicts"]]


def verdict_key(verdict: VerdictLike) -> tuple[object, ...]:
    """What makes it the same verdict under another pack, or in another revision."""
    return verdict.rule, verdict.element, tuple(verdict.structures), verdict.hypothesis


def _bars(verdict: VerdictLike, rules: Mapping[str, Json]) -> bool:
    return blocks_approval(verdict.status, advisory=rules[verdict.rule]["advisory"])
