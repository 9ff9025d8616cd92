"""Shows a long list one page at a time. The `pager` macro in `parts.html` prints the links."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil
from typing import Annotated, TypeVar

from fastapi import Query

PAGE_SIZE = 50
PageNumber = Annotated[int, Query(ge=1, le=1_000_000)]

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Paging:
    """The page that was asked for, in a list of `total` items."""

    asked: int
    total: int

    @property
    def pages(self) -> int:
        """How many pages there are. An empty list has one."""
        return max(1, ceil(self.total / PAGE_SIZE))

    @property
    def number(self) -> int:
        """The page that is shown, counted from 1. Asking past the end gives the last."""
        return min(self.asked, self.pages)

    @property
    def skipped(self) -> int:
        """How many items come before this page."""
        return (self.number - 1) * PAGE_SIZE

    @property
    def last(self) -> int:
        """The number of this page's last item, counted from 1."""
        return min(self.skipped + PAGE_SIZE, self.total)

    def of(self, items: Sequence[_Item]) -> Sequence[_Item]:
        """This page's share of the whole list."""
        return items[self.skipped : self.last]
