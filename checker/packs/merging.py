"""Inheritance: lays each of a pack's files over the ones below it, to give one tree.

An entry merges with the inherited one key by key, and `null` removes an entry or a key.
`layers.py` finds the files and puts them in order.
"""

from collections.abc import Sequence
from typing import Any

from checker.common.document import Document, KeyPath
from checker.common.messages import Message
from checker.common.problems import suggest
from checker.packs.layers import PackLayer, layer_of, shipped_lineage
from checker.packs.older_packs import Removal, prepare_for_older_file, restore_what_is_read
from checker.packs.releases import earlier_releases, release_record
from checker.packs.sections import FIGURE_KEYS, QUANTITIES, SECTIONS, Tree
from checker.packs.vocabulary import load_vocabulary

# The keys that vouch for an entry's figure, and so are not inherited by a new figure.
_CITATION_KEYS = ("cite", "basis", "note", "authority", "limit_from", "plausible")
# The keys of an entry whose own keys merge one by one. Any other key is replaced whole.
_KEYS_MERGED_INSIDE = ("rows", "factors", "breakage", "limit_from")


def merge(layers: Sequence[PackLayer]) -> Document:
    """The layers as one document, which still knows the file and line of each value."""
    pack_id = layers[-1].owner
    tree: Tree = {}
    user_files: list[Tree] = []
    removals: list[Removal] = []
    for layer in layers:
        stated = layer.document.tree
        if layer.release in earlier_releases():
            release = release_record(layer.release).seen_from(shipped_lineage(layers))
            removals += prepare_for_older_file(tree, stated, release, user_files)
        if not layer.shipped:
            user_files.append(stated)
        for key, value in stated.items():
            if key in SECTIONS:
                tree[key] = _merge_names(tree.get(key, {}), value, (key,), layer)
            elif layer.owner == pack_id or key == "units":
                # Of the keys that describe a pack, such as its title, only `units` is inherited.
                tree[key] = value
    restore_what_is_read(tree, removals, user_files)
    return Document(tree, lambda path: layer_of(layers, path).document.locate(path))


def _merge_names(below: Tree, above: Any, path: KeyPath, layer: PackLayer) -> Tree:
    """Merges a mapping of names: a section, or the quantities of one subject."""
    if not isinstance(above, dict | None):
        raise layer.error(path, Message("pack.not_a_mapping"))
    holds_entries = len(path) == SECTIONS[str(path[0])]
    merged = dict(below)
    for name, stated in (above or {}).items():
        inner_path = (*path, name)
        if stated is None:
            if merged.pop(name, None) is None:
                cause = Message("pack.nothing_to_remove") + suggest(name, merged)
                raise layer.error(inner_path, cause)
        elif name not in merged and _is_range_without_figure(inner_path, stated):
            continue
        elif holds_entries:
            merged[name] = _merge_entry(merged.get(name, {}), stated)
        else:
            merged[name] = _merge_names(merged.get(name, {}), stated, inner_path, layer)
    return merged


def _is_range_without_figure(path: KeyPath, stated: Any) -> bool:
    """Whether an entry that inherits nothing gives only a plausible range.

    Its figure came from a model, which a pack higher up has exchanged for another.
    """
    if not (isinstance(stated, dict) and stated.keys() == {"plausible"}):
        return False
    return not (path[0] == QUANTITIES and load_vocabulary().has_term(str(path[1]), str(path[-1])))


def _merge_entry(below: Any, above: Any) -> Any:
    if not (isinstance(below, dict) and isinstance(above, dict)):
        return above
    merged = dict(below)
    if not FIGURE_KEYS.isdisjoint(above):
        # A new figure must not wear the citation of the one that it replaces.
        for key in _CITATION_KEYS:
            merged.pop(key, None)
    # A formula replaces a default, and the reverse.
    if above.get("formula"):
        merged["default"] = None
    if above.get("default"):
        merged["formula"] = None
    merged |= above
    for key in _KEYS_MERGED_INSIDE:
        if isinstance(below.get(key), dict) and isinstance(above.get(key), dict):
            merged[key] = _without_nulls(below[key] | above[key])
    return _without_nulls(merged)


def _without_nulls(mapping: Tree) -> Tree:
    return {key: value for key, value in mapping.items() if value is not None}
