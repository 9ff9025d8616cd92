"""The entries that a pack's own files write, as against those that it inherits."""

from collections import Counter
from collections.abc import Iterator
from functools import reduce
from typing import Any

from checker.common.document import KeyPath, child
from checker.common.language import Text
from checker.common.problems import quote
from checker.packs.entries import walk_entries
from checker.packs.first_release import OWN_PREFIX
from checker.packs.pack import Pack
from checker.packs.sections import Name

_TWICE = Text(
    "otro archivo del paquete ya define esto", "another file of the pack defines this too"
)
_SET_APART = Text(
    "Apoyo ya usa el nombre {name}, así que el de este paquete se llama {own} y no reemplaza a "
    "aquel. Cámbiele el nombre; o, si quiere reemplazarlo, indique «authority» en una regla",
    "Apoyo already uses the name {name}, so this pack's is called {own} and does not replace it. "
    "Rename it; or, if it should replace Apoyo's, state a rule's «authority»",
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


def set_apart(pack: Pack) -> Iterator[tuple[KeyPath, Text]]:
    for where, name in sorted({name for layer in pack.layers for name in layer.own}):
        cause = _SET_APART.format(name=quote(name), own=quote(OWN_PREFIX + name))
        yield Name(where, OWN_PREFIX + name).path, cause
