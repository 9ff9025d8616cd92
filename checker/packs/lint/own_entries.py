"""The entries that a pack's own files write, as against those that it inherits.

The other checks of the lint look only at these. Two checks that concern their names are here.
"""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from checker.common.document import child, node_at
from checker.common.messages import Message
from checker.common.problems import quote
from checker.packs.consistency import Fault
from checker.packs.own_names import OWN_PREFIX
from checker.packs.pack import Pack
from checker.packs.releases import THIS_RELEASE
from checker.packs.sections import EntryName, EntryPath, walk_entries

_DEFINING_KEYS = ("title", "value", "formula", "check")


def own_entries(pack: Pack) -> Iterator[tuple[EntryPath, Any]]:
    """The path of each entry that the pack's own files state, and what the file says of it."""
    for layer in pack.layers:
        if layer.owner != pack.id:
            continue
        for path, stated in walk_entries(layer.document.tree):
            if stated is None:
                continue
            # An entry that a later file removed is of no interest. A range that merging dropped,
            # for want of its figure, is: its name may be misspelt.
            if node_at(pack.tree, path) is not None or "plausible" in stated:
                yield path, stated


def defined_twice(pack: Pack) -> Iterator[Fault]:
    """Names that two of a pack's files each define, where the later would win unnoticed."""
    definitions: Counter[tuple[EntryPath, str]] = Counter()
    for path, stated in own_entries(pack):
        for key in _DEFINING_KEYS:
            if child(stated, key):
                definitions[path, key] += 1
    for (path, _), count in definitions.items():
        if count > 1:
            yield path, Message("lint.defined_twice")


def renamed_entries(pack: Pack) -> Iterator[Fault]:
    """Names of an older pack that Apoyo has since taken, and that were given a prefix."""
    clashing: set[EntryName] = set()
    for layer in pack.layers:
        clashing |= layer.clashing_names
    for owner, name in sorted(clashing):
        new_name = OWN_PREFIX + name
        cause = Message(
            "lint.name_taken_by_apoyo",
            name=quote(name),
            new_name=quote(new_name),
            release=THIS_RELEASE,
        )
        if owner == "site" and new_name in pack.definition.site:
            yield ("site", new_name), cause
        else:
            yield EntryName(owner, new_name).path, cause
