"""Finds and reads the files that make up a pack.

Each file is a *layer*. From the bottom up, they are the files of the pack's models, those of its
ancestors, and its own. Among one pack's files, the included ones lie under its `pack.yaml`.
`merging.py` then lays each layer over the ones below it.
"""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from checker.common.document import Document, KeyPath, child
from checker.common.language import verbatim
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Place, quote, suggest
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.packs.definition import Fragment, PackDefinition
from checker.packs.own_names import clashing_names, with_own_prefix
from checker.packs.releases import (
    THIS_RELEASE,
    earlier_releases,
    first_release,
    guessed_release,
    release_order,
    release_record,
    stated_release,
)
from checker.packs.sections import EntryName

PACK_FILE = "pack.yaml"

# A pattern under `include` may not start at the root, climb with `..` or search with `**`.
_INSIDE_THE_FOLDER = re.compile(r"(?!.*(\.\.|\*\*))[\w*][\w*?./ -]{0,99}")


@dataclass(frozen=True)
class PackLayer:
    """One of the files that make up a pack."""

    owner: str
    """The id of the pack or model that this file belongs to."""
    source: SourceFile
    written_for: str | None = None
    """The release that its pack states. A model's is that of the pack which chooses it."""
    release: str = THIS_RELEASE
    """The release that it is read for. A user's file has the stated one, or else a guess."""
    clashing_names: frozenset[EntryName] = frozenset()
    """Names of the user's that Apoyo has since taken. See `own_names.py`."""

    @cached_property
    def document(self) -> Document:
        """What the file says, with a prefix on each of the clashing names."""
        parsed = _parsed(self.source)
        if not self.clashing_names:
            return parsed
        # A file of today that extends an older pack is read with the names of the latest record.
        number = self.release if self.release != THIS_RELEASE else earlier_releases()[-1]
        release = release_record(number)
        return Document(with_own_prefix(parsed.tree, self.clashing_names, release), parsed.locate)

    @property
    def shipped(self) -> bool:
        """Whether the file comes with Apoyo."""
        return self.source.name.startswith(f"{shipped_folder('rules')}{os.sep}")

    @property
    def file(self) -> Path:
        return Path(self.source.name)

    def error(self, path: KeyPath, cause: Message) -> InputError:
        """An error that points at a key of this file."""
        return InputError([self.document.problem(path, cause)])


def read_layers(path: Path, folders: Sequence[Path]) -> list[PackLayer]:
    """The layers of the pack in this file, from the bottom up. `folders` hold the known packs."""
    packs = _layers_with_ancestors(path, folders, descendants=())
    models = _model_layers(packs, model_files([*folders, path.parent]), in_progress=())
    _require_own_id(packs[-1], below=models)
    return _with_clashing_names(_with_releases([*models, *packs]))


def shipped_lineage(layers: Sequence[PackLayer]) -> set[str]:
    """The ids of the shipped packs and models among these layers."""
    return {layer.owner for layer in layers if layer.shipped}


def layer_of(layers: Sequence[PackLayer], path: KeyPath) -> PackLayer:
    """The layer that a value comes from: the topmost of those that hold the most of its path."""
    return max(reversed(layers), key=lambda layer: _depth_reached(layer, path))


def _depth_reached(layer: PackLayer, path: KeyPath) -> int:
    node = layer.document.tree
    for depth, key in enumerate(path):
        node = child(node, key)
        if node is None:
            return depth
    return len(path)


# The known packs and models.


def pack_files(folders: Sequence[Path]) -> dict[str, Path]:
    """The main file of each pack in these folders, by id. Of two with one id, the later wins."""
    files = {}
    for folder in folders:
        for file in sorted(folder.glob(f"*/{PACK_FILE}")):
            files[file.parent.name] = file
    return files


def model_files(folders: Sequence[Path]) -> dict[str, Path]:
    """The file of each model in these folders, by id. Of two with one id, the later wins."""
    files = {}
    for folder in folders:
        for file in sorted(folder.glob("models/*.yaml")):
            files[file.stem] = file
    return files


def unknown_pack(name: str, folders: Sequence[Path]) -> Message:
    """The message for a pack that does not exist, which lists those that do."""
    known = ", ".join(pack_files(folders))
    return Message("pack.not_found", name=quote(name)) + verbatim(f" ({known})")


def is_newly_shipped(file: Path) -> bool:
    """Whether it is a shipped pack that the first release lacked, whose id a user may have had."""
    is_shipped = file.name == PACK_FILE and file.parent.parent == shipped_folder("rules")
    return is_shipped and file.parent.name not in first_release().packs


# A pack's own files and its ancestors'.


def _layers_with_ancestors(
    path: Path, folders: Sequence[Path], descendants: tuple[Path, ...]
) -> list[PackLayer]:
    own = _own_layers(path)
    main = own[-1]
    parent = child(main.document.tree, "extends")
    if parent is None:
        return own
    parent_path = _parent_file(str(parent), path, folders)
    if parent_path is None:
        raise main.error(("extends",), unknown_pack(str(parent), folders))
    chain = (*descendants, path.resolve())
    if parent_path.resolve() in chain:
        ids = [_parsed(SourceFile.read(file)).tree["id"] for file in (*chain, parent_path)]
        raise main.error(("extends",), Message("pack.circular_inheritance", chain=" → ".join(ids)))
    ancestors = _layers_with_ancestors(parent_path, folders, chain)
    _require_own_id(main, below=ancestors)
    return ancestors + own


def _own_layers(path: Path) -> list[PackLayer]:
    """The files that a pack includes, and then its main file."""
    source = _read(path, PackDefinition)
    pack_id = child(_parsed(source).tree, "id")
    if not isinstance(pack_id, str):
        raise InputError.at(Place(str(path), 1), Message("pack.id_missing"))
    main = PackLayer(pack_id, source, _written_for(_parsed(source)))
    included = [replace(main, source=_read(file, Fragment)) for file in _included_files(main)]
    return [*included, main]


def _written_for(main: Document) -> str | None:
    written = child(main.tree, "written_for")
    if written is None:
        return None
    try:
        return stated_release(written)
    except CauseError as error:
        raise InputError([main.problem(("written_for",), error.cause)]) from None


def _included_files(main: PackLayer) -> Iterator[Path]:
    patterns = child(main.document.tree, "include")
    if not isinstance(patterns, list):
        return
    for index, pattern in enumerate(patterns):
        files = []
        if isinstance(pattern, str) and _INSIDE_THE_FOLDER.fullmatch(pattern):
            files = sorted(main.file.parent.glob(pattern))
        if not files:
            cause = Message("pack.include_not_found", pattern=quote(pattern))
            raise main.error(("include", index), cause)
        yield from (file for file in files if file != main.file)


def _parent_file(parent: str, child_file: Path, folders: Sequence[Path]) -> Path | None:
    """The file that `extends` names: a known pack's, or else one near the pack that extends it."""
    known = pack_files(folders).get(parent)
    if known and not is_newly_shipped(known):
        return known
    beside = child_file.parent / parent
    sibling = child_file.parent / ".." / parent / PACK_FILE
    for file in (beside, beside / PACK_FILE, Path(f"{beside}.yaml"), sibling):
        # A file that is named after the known pack which it extends is not its own parent.
        if is_file(file) and not (known and file.samefile(child_file)):
            return file
    return known


def is_file(path: Path) -> bool:
    """As `Path.is_file`, but it does not raise on a name that is too long to be a file's."""
    return os.path.isfile(path)  # noqa: PTH113


def _require_own_id(pack: PackLayer, below: Sequence[PackLayer]) -> None:
    """An amended norm must not report under the name of the one that it amends."""
    if any(layer.owner == pack.owner for layer in below):
        raise pack.error(("id",), Message("pack.id_of_ancestor", name=quote(pack.owner)))


# Its models.


class _ModelChoice(NamedTuple):
    """One line under `models`, such as `wind: asce74-2020`, and the file that holds it."""

    slot: str
    model: Any
    layer: PackLayer


def _model_layers(
    choosers: Sequence[PackLayer], files: dict[str, Path], in_progress: tuple[str, ...]
) -> list[PackLayer]:
    """The model last chosen for each slot, each after the models that it chooses itself."""
    layers: dict[str, PackLayer] = {}
    for choice in _last_choices(choosers):
        if choice.model is None or choice.model in in_progress:
            continue
        model = _read_model(choice, files)
        its_own_models = _model_layers([model], files, (*in_progress, model.owner))
        for layer in (*its_own_models, model):
            layers.setdefault(layer.owner, layer)
    return list(layers.values())


def _last_choices(layers: Sequence[PackLayer]) -> list[_ModelChoice]:
    by_slot = {}
    for layer in layers:
        chosen = child(layer.document.tree, "models")
        if isinstance(chosen, dict):
            for slot, model in chosen.items():
                by_slot[slot] = _ModelChoice(slot, model, layer)
    return list(by_slot.values())


def _read_model(choice: _ModelChoice, files: dict[str, Path]) -> PackLayer:
    name = choice.model
    path = "models", choice.slot
    if not isinstance(name, str):
        raise choice.layer.error(path, Message("pack.model_with_options", known=", ".join(files)))
    if name not in files:
        cause = Message("pack.model_not_found", name=quote(name)) + suggest(name, files)
        raise choice.layer.error(path, cause)
    return PackLayer(name, _read(files[name], Fragment), choice.layer.written_for)


# Packs written for an earlier release.


def _with_releases(layers: list[PackLayer]) -> list[PackLayer]:
    """The layers, with the release that each of the user's files is read for."""
    ancestors = shipped_lineage([layer for layer in layers if layer.file.name == PACK_FILE])
    releases = {}
    for owner, own in _user_layers_by_owner(layers).items():
        files = [layer.document.tree for layer in own]
        releases[owner] = own[-1].written_for or guessed_release(files, ancestors)
    return [
        layer if layer.shipped else replace(layer, release=releases[layer.owner])
        for layer in layers
    ]


def _with_clashing_names(layers: list[PackLayer]) -> list[PackLayer]:
    """The layers, with the names of older packs that are to be set apart in each.

    Every file of the user's that reads such a name means the older pack's. The exception is an
    ancestor of that pack which states a later release, and so meant Apoyo's.
    """
    marked = list(layers)
    for own in _user_layers_by_owner(layers).values():
        main = own[-1]
        names = _names_clashing_in(main, layers)
        if not names:
            continue
        for index, layer in enumerate(marked):
            is_below = index < layers.index(main)
            if layer.shipped or (is_below and layer.written_for not in (None, main.release)):
                continue
            marked[index] = replace(layer, clashing_names=layer.clashing_names | names)
    return marked


def _names_clashing_in(main: PackLayer, layers: list[PackLayer]) -> frozenset[EntryName]:
    """The clashing names of one pack. A guess also heeds the other packs that seem as old."""
    if main.release == THIS_RELEASE:
        return frozenset()
    files = []
    for layer in layers:
        is_guessed_too = layer.written_for is None and main.written_for is None
        is_as_old = release_order(layer.release) <= release_order(main.release)
        if layer.owner == main.owner or (is_guessed_too and is_as_old):
            files.append(layer.document.tree)
    return clashing_names(
        files,
        shipped=[layer.document.tree for layer in layers if layer.shipped],
        release=release_record(main.release).seen_from(shipped_lineage(layers)),
        is_guess=main.written_for is None,
    )


def _user_layers_by_owner(layers: list[PackLayer]) -> dict[str, list[PackLayer]]:
    by_owner: dict[str, list[PackLayer]] = {}
    for layer in layers:
        if not layer.shipped:
            by_owner.setdefault(layer.owner, []).append(layer)
    return by_owner


# Reading one file.


def _read(path: Path, schema: type[Fragment]) -> SourceFile:
    """Reads a file and refuses its unknown top-level keys, which merging would silently drop."""
    source = SourceFile.read(path)
    document = _parsed(source)
    _written_for(document)  # A newer release's keys are unknown here, and its number says why.
    problems = []
    for key in document.tree:
        if key in schema.model_fields:
            continue
        if key in PackDefinition.model_fields:
            cause = Message("pack.key_only_in_main_file", name=quote(key))
        else:
            cause = Message("pack.unknown_key", name=quote(key)) + suggest(key, schema.model_fields)
        problems.append(document.problem((key,), cause))
    if problems:
        raise InputError(problems)
    return source


@lru_cache(maxsize=256)
def _parsed(source: SourceFile) -> Document:
    document = read_document(source)
    if not isinstance(document.tree, dict):
        raise InputError.at(Place(source.name, 1), Message("pack.not_a_mapping"))
    return document
