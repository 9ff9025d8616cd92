"""A long list, one page at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, TypeVar

from fastapi import Query

PAGE_SIZE = 50
PageNumber = Annotated[int, Query(ge=1, le=1_000_000)]

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Paging:
    asked: int
    total: int

    @property
    def pages(self) -> int:
        return max(1, -(-self.total // PAGE_SIZE))

    @property
    def number(self) -> int:
        return min(self.asked, self.pages)

    @property
    def skipped(self) -> int:
        return (self.number - 1) * PAGE_SIZE

    @property
    def last(self) -> int:
        return min(self.skipped + PAGE_SIZE, self.total)

    def of(self, items: Sequence[_Item]) -> Sequence[_Item]:
        return items[self.skipped : self.last]
