"""Picks, out of what sizing proposes around a verdict, the changes that mend that verdict.

Sizing and margins are worked out by workers, and reach the desk as JSON. A verdict in that JSON is
matched to one of the stored report by its key, since their numbers need not agree.
"""

from typing import Any, NamedTuple

from checker.reports.view import NumberedVerdict
from checker.verdicts.severity import VerdictKey

Json = dict[str, Any]


class Mend(NamedTuple):
    """What the verdict's page shows as the cheapest change that passes."""

    changes: list[Json]
    after: Json | None
    """The verdict in the mended design, with a `reason` if it still fails."""
    cost: float
    """The cost of those changes together."""
    prices_note: str
    """Where the prices come from."""


def mend_for(sizing: Json, pack_id: str, verdict: NumberedVerdict) -> Mend:
    """The changes of a sizing that mend one verdict, and what that verdict becomes."""
    changes = [change for change in sizing["changes"] if _find(verdict, pack_id, change["mends"])]
    outcomes = changes[0]["mends"] if changes else sizing["remaining"]
    cost = sum(change["cost"] for change in changes)
    return Mend(changes, _find(verdict, pack_id, outcomes), cost, sizing["prices"]["note"])


def json_verdict_key(verdict: Json) -> VerdictKey:
    """The same as `verdict_key`, for a verdict in a worker's JSON."""
    return verdict["rule"], verdict["element"], tuple(verdict["structures"]), verdict["hypothesis"]


def _find(verdict: NumberedVerdict, pack_id: str, outcomes: list[Json]) -> Json | None:
    by_key = {json_verdict_key(one): one for one in outcomes if one["pack"] == pack_id}
    return by_key.get(verdict.key)
