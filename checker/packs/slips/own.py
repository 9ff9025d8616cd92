"""The entries that a pack's own files write, as against those that it inherits."""

from collections import Counter
from collections.abc import Iterator
from functools import reduce
from typing import Any

from checker.common.document import KeyPath, child
from checker.common.language import Text
from checker.packs.entries import walk_entries
from checker.packs.pack import Pack

_TWICE = Text(
    "otro archivo del paquete ya define esto", "another file of the pack defines this too"
)


def own_entries(pack: Pack) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each entry's path and what the file says of it, but for those that were then removed."""
    for layer in (layer for layer in pack.layers if layer.owner == pack.id):
        for path, stated in walk_entries(layer.document.tree):
            if stated is not None and (
                reduce(child, path, pack.tree) is not None or "plausible" in stated
            ):
                yield path, stated


def defined_twice(pack: Pack) -> Iterator[tuple[KeyPath, Text]]:
    """Two files of a pack that each give a name its figure: the later would win unnoticed."""
    defined = Counter(
        (path, key)
        for path, stated in own_entries(pack)
        for key in ("title", "value", "formula", "check")
        if child(stated, key)
    )
    return ((path, _TWICE) for (path, _), files in defined.items() if files > 1)
