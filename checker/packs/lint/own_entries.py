"""The entries that a pack's own files write, as against those that it inherits."""

from collections import Counter
from collections.abc import Iterator
from functools import reduce
from typing import Any

from checker.common.document import KeyPath, child
from checker.common.messages import Message
from checker.common.problems import quote
from checker.packs.entries import walk_entries
from checker.packs.first_release import OWN_PREFIX
from checker.packs.pack import Pack
from checker.packs.sections import Name


def own_entries(pack: Pack) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each entry's path and what the file says of it, but for those that were then removed."""
    for layer in (layer for layer in pack.layers if layer.owner == pack.id):
        for path, stated in walk_entries(layer.document.tree):
            if stated is not None and (
                reduce(child, path, pack.tree) is not None or "plausible" in stated
            ):
                yield path, stated


def defined_twice(pack: Pack) -> Iterator[tuple[KeyPath, Message]]:
    """Two files of a pack that each give a name its figure: the later would win unnoticed."""
    defined = Counter(
        (path, key)
        for path, stated in own_entries(pack)
        for key in ("title", "value", "formula", "check")
        if child(stated, key)
    )
    return ((path, Message("lint.twice")) for (path, _), files in defined.items() if files > 1)


def set_apart(pack: Pack) -> Iterator[tuple[KeyPath, Message]]:
    for where, name in sorted({name for layer in pack.layers for name in layer.own}):
        cause = Message("lint.set_apart", name=quote(name), own=quote(OWN_PREFIX + name))
        yield Name(where, OWN_PREFIX + name).path, cause
