"""The entries that a pack's own files write, as against those that it inherits."""

from collections.abc import Iterator
from functools import reduce
from typing import Any

from checker.common.document import child
from checker.packs.entries import walk_entries
from checker.packs.pack import Pack


def own_entries(pack: Pack) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each entry's path and what the file says of it, but for those that were then removed."""
    for layer in (layer for layer in pack.layers if layer.owner == pack.id):
        for path, stated in walk_entries(layer.document.tree):
            if stated is not None and (
                reduce(child, path, pack.tree) is not None or "plausible" in stated
            ):
                yield path, stated
