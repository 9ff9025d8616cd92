"""Inheritance: a pack is its models, its ancestors and itself, each laid over the last."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from checker.common.document import Document, KeyPath, child
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote, suggest
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.packs.definition import Fragment, PackDefinition
from checker.packs.first_release import (
    first_release,
    is_early,
    keep_what_is_read,
    make_way,
    own_names,
    renamed,
)
from checker.packs.schema import STATE_FIGURES
from checker.packs.sections import Name, entries
from checker.packs.vocabulary import load_vocabulary

PACK_FILE = "pack.yaml"
# How many levels of names each section has above its entries.
SECTIONS = {
    "models": 1,
    "sources": 1,
    "site": 1,
    "parameters": 1,
    "tables": 1,
    "quantities": 2,
    "states": 1,
    "hypotheses": 1,
    "rules": 1,
    "not_checked": 1,
    "findings": 1,
}
FIGURES = frozenset(
    {"value", "rows", "formula", "default", "check", "factors", "unbalance", *STATE_FIGURES}
)
GROUNDS = ("cite", "basis", "note", "authority", "plausible")
_INSIDE_THE_FOLDER = re.compile(r"(?!.*(\.\.|\*\*))[\w*][\w*?./ -]{0,99}")
_RIVALS = {"formula": "default", "default": "formula"}
_MERGED_BY_KEY = ("rows", "factors", "breakage")


@dataclass(frozen=True)
class PackLayer:
    owner: str
    """The id of the pack or model that this file belongs to."""
    source: SourceFile
    early: bool = False
    """A user's file, of a pack that may have been written for the first release."""
    own: frozenset[Name] = frozenset()
    """Names of the user's that Apoyo has since taken."""

    @cached_property
    def document(self) -> Document:
        parsed = _parsed(self.source)
        return Document(renamed(parsed.tree, self.own), parsed.locate) if self.own else parsed

    @property
    def shipped(self) -> bool:
        return self.source.name.startswith(f"{shipped_folder('rules')}{os.sep}")

    @property
    def file(self) -> Path:
        return Path(self.source.name)


def pack_files(folders: Sequence[Path]) -> dict[str, Path]:
    """Packs by id; of two with one id, the later folder's wins."""
    return {p.parent.name: p for f in folders for p in sorted(f.glob(f"*/{PACK_FILE}"))}


def model_files(folders: Sequence[Path]) -> dict[str, Path]:
    return {p.stem: p for folder in folders for p in sorted(folder.glob("models/*.yaml"))}


def unknown_pack(name: str, folders: Sequence[Path]) -> Message:
    known = pack_files(folders)
    return Message("pack.no_pack", name=quote(name)) + Message("pack.known", known=", ".join(known))


def read_layers(path: Path, folders: Sequence[Path]) -> list[PackLayer]:
    packs = _lineage(path, folders, ())
    models = _models(packs, [*folders, path.parent])
    _require_own_id(packs[-1], models)
    return _dated([*models, *packs])


def _dated(layers: Sequence[PackLayer]) -> list[PackLayer]:
    users = [layer for layer in layers if not layer.shipped]
    if not users or any(is_newly_shipped(layer.file) for layer in layers):
        return list(layers)
    later = {layer.owner for layer in users if not is_early(layer.document.tree)}
    own = own_names(
        [layer.document.tree for layer in users if layer.owner not in later],
        [layer.document.tree for layer in layers if layer.shipped],
    )
    return [
        layer if layer.shipped else replace(layer, early=layer.owner not in later, own=own)
        for layer in layers
    ]


def is_newly_shipped(file: Path) -> bool:
    """A user's pack may have had its id first."""
    is_shipped = file.name == PACK_FILE and file.parent.parent == shipped_folder("rules")
    return is_shipped and file.parent.name not in first_release()["packs"]


def merge(layers: Sequence[PackLayer]) -> Document:
    tree: dict[str, Any] = {}
    removed: dict[Name, Any] = {}
    users: list[dict[str, Any]] = []
    for layer in layers:
        if layer.early:
            written = {name for earlier in users for name, _ in entries(earlier)}
            removed |= make_way(tree, layer.document.tree, written)
        if not layer.shipped:
            users.append(layer.document.tree)
        for key, value in layer.document.tree.items():
            if key in SECTIONS:
                tree[key] = _section(tree.get(key, {}), value, SECTIONS[key], (key,), layer)
            elif layer.owner == layers[-1].owner or key == "units":
                tree[key] = value
    keep_what_is_read(tree, removed, users)
    return Document(tree, lambda path: layer_of(layers, path).document.locate(path))


def layer_of(layers: Sequence[PackLayer], path: KeyPath) -> PackLayer:
    """The last layer that says the most of a path."""

    def depth(layer: PackLayer) -> int:
        node = layer.document.tree
        for level, key in enumerate(path):
            if (node := child(node, key)) is None:
                return level
        return len(path)

    return max(reversed(layers), key=depth)


def _section(below: Any, above: Any, levels: int, path: KeyPath, layer: PackLayer) -> Any:
    if levels == 0:
        return _entry(below, above)
    if not isinstance(above, dict | None):
        raise InputError([layer.document.problem(path, Message("pack.not_a_mapping"))])
    merged = dict(below)
    for name, entry in (above or {}).items():
        if _is_range_alone(entry) and name not in merged and not _is_term(*path, name):
            continue  # the figure came from a model that an heir has exchanged for another
        if entry is not None:
            merged[name] = _section(merged.get(name, {}), entry, levels - 1, (*path, name), layer)
        elif merged.pop(name, None) is None:
            cause = Message("pack.nothing_to_remove") + suggest(name, merged)
            raise InputError([layer.document.problem((*path, name), cause)])
    return merged


def _is_range_alone(entry: Any) -> bool:
    return isinstance(entry, dict) and entry.keys() == {"plausible"}


def _is_term(*path: str | int) -> bool:
    return path[0] == "quantities" and load_vocabulary().has_term(str(path[1]), str(path[-1]))


def _entry(below: Any, above: Any) -> Any:
    if not (isinstance(below, dict) and isinstance(above, dict)):
        return above
    if FIGURES & above.keys():
        # A new figure must not wear the citation of the one that it replaces.
        below = {key: value for key, value in below.items() if key not in GROUNDS}
    merged = below | {_RIVALS[key]: None for key in _RIVALS if above.get(key)} | above
    for key in _MERGED_BY_KEY:
        if isinstance(below.get(key), dict) and isinstance(above.get(key), dict):
            merged[key] = _stated(below[key] | above[key])
    return _stated(merged)


def _stated(mapping: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in mapping.items() if value is not None}


def _lineage(path: Path, folders: Sequence[Path], heirs: tuple[Path, ...]) -> list[PackLayer]:
    source = _read(path, PackDefinition)
    document = _parsed(source)
    pack_id, parent = child(document.tree, "id"), child(document.tree, "extends")
    if not isinstance(pack_id, str):
        raise InputError.at(Place(str(path), 1), Message("pack.not_a_pack"))
    own = [PackLayer(pack_id, part) for part in (*_included(path, document), source)]
    if parent is None:
        return own
    chain = (*heirs, path.resolve())
    parent_path = _parent_file(str(parent), path, folders)
    if parent_path is None:
        raise InputError([document.problem(("extends",), unknown_pack(str(parent), folders))])
    if parent_path.resolve() in chain:
        names = " → ".join(
            _parsed(SourceFile.read(file)).tree["id"] for file in (*chain, parent_path)
        )
        raise InputError([document.problem(("extends",), Message("pack.circle", chain=names))])
    ancestors = _lineage(parent_path, folders, chain)
    _require_own_id(own[-1], ancestors)
    return ancestors + own


def _require_own_id(pack: PackLayer, below: Sequence[PackLayer]) -> None:
    """An amended norm must not report under the name of the one that it amends."""
    if any(layer.owner == pack.owner for layer in below):
        cause = Message("pack.ancestors_id", name=quote(pack.owner))
        raise InputError([pack.document.problem(("id",), cause)])


def _parent_file(parent: str, heir: Path, folders: Sequence[Path]) -> Path | None:
    """A known pack's id; else a file or a folder beside the heir."""
    known = pack_files(folders).get(parent)
    if known and not is_newly_shipped(known):
        return known
    beside = heir.parent / parent
    guesses = beside, beside / PACK_FILE, Path(f"{beside}.yaml")
    sibling = heir.parent / ".." / parent / PACK_FILE
    found = filter(os.path.isfile, (*guesses, sibling))
    return next((file for file in found if not (known and file.samefile(heir))), known)


def _included(path: Path, document: Document) -> Iterator[SourceFile]:
    patterns = child(document.tree, "include")
    for index, pattern in enumerate(patterns if isinstance(patterns, list) else ()):
        inside = isinstance(pattern, str) and _INSIDE_THE_FOLDER.fullmatch(pattern)
        files = sorted(path.parent.glob(pattern)) if inside else []
        if not files:
            cause = Message("pack.no_files", name=quote(pattern))
            raise InputError([document.problem(("include", index), cause)])
        yield from (_read(file, Fragment) for file in files if file != path)


def _models(packs: Sequence[PackLayer], folders: Sequence[Path]) -> list[PackLayer]:
    """The model last chosen for each slot, after the models that it chooses itself."""
    files = model_files(folders)
    layers: dict[str, PackLayer] = {}

    def add(choosers: Sequence[PackLayer], begun: tuple[str, ...]) -> None:
        slots: dict[str, tuple[Any, PackLayer]] = {}
        for chooser in choosers:
            chosen = child(chooser.document.tree, "models")
            if isinstance(chosen, dict):
                slots |= {slot: (name, chooser) for slot, name in chosen.items()}
        for slot, (name, chooser) in slots.items():
            if name is None or name in begun:
                continue
            if not isinstance(name, str):
                cause = Message("pack.model_by_id", known=", ".join(files))
                raise InputError([chooser.document.problem(("models", slot), cause)])
            if name not in files:
                cause = Message("pack.no_model", name=quote(name)) + suggest(name, files)
                raise InputError([chooser.document.problem(("models", slot), cause)])
            model = PackLayer(name, _read(files[name], Fragment))
            add([model], (*begun, name))
            layers.setdefault(name, model)

    add(packs, ())
    return list(layers.values())


def _read(path: Path, schema: type[Fragment]) -> SourceFile:
    """A key that merging would drop is refused here, so that no misspelt section is lost."""
    source = SourceFile.read(path)
    document = _parsed(source)
    known = schema.model_fields
    problems = [
        document.problem(
            (key,),
            Message("pack.only_in_pack_file", name=quote(key))
            if key in PackDefinition.model_fields
            else Message("pack.unknown_key", name=quote(key)) + suggest(key, known),
        )
        for key in document.tree
        if key not in known
    ]
    if problems:
        raise InputError(problems)
    return source


@lru_cache(maxsize=256)
def _parsed(source: SourceFile) -> Document:
    document = read_document(source)
    if not isinstance(document.tree, dict):
        raise InputError.at(Place(source.name, 1), Message("pack.not_a_mapping"))
    return document
