"""What sizing proposes for one verdict, looking no further than its neighbourhood."""

from typing import Any, NamedTuple

from checker.reports.view import NumberedVerdict

Json = dict[str, Any]


class Mend(NamedTuple):
    changes: list[Json]
    after: Json | None
    """The verdict in the mended design, with a `reason` if it still fails."""


def mend_for(sizing: Json, pack_id: str, row: NumberedVerdict) -> Mend:
    def among(verdicts: list[Json]) -> Json | None:
        keyed: dict[tuple[object, ...], Json] = {
            (v["rule"], v["element"], tuple(v["structures"]), v["hypothesis"]): v
            for v in verdicts
            if v["pack"] == pack_id
        }
        return keyed.get(row.key)

    changes = [change for change in sizing["changes"] if among(change["mends"])]
    after = among(changes[0]["mends"] if changes else sizing["remaining"])
    return Mend(changes, after)
