from collections.abc import Sequence
from typing import Any

from checker.service.review.deeds import Reach as Reach


def within_reach(first: Any, unwaived: Sequence[Any], reach: Reach) -> list[Any]:
    if reach not in ("element", "rule"):
        return [first]
    shared = getattr(first, reach), first.status
    return [row for row in unwaived if (getattr(row, reach), row.status) == shared]
