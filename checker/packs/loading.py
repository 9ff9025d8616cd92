"""Finds a pack by its id or its path."""

import os
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote
from checker.common.shipped import shipped_folder
from checker.packs.layers import (
    PACK_FILE,
    PackLayer,
    is_newly_shipped,
    merge,
    pack_files,
    read_layers,
    unknown_pack,
)
from checker.packs.pack import Pack


def rule_folders(libraries: Sequence[Path] = ()) -> list[Path]:
    return [shipped_folder("rules"), *(library / "rules" for library in libraries)]


def find_pack(pack_id: str, libraries: Sequence[Path] = ()) -> Pack:
    """A shipped pack or one of a library's. The id is never taken as a path."""
    folders = rule_folders(libraries)
    path = pack_files(folders).get(pack_id)
    if path is None:
        raise InputError.at(Place(), unknown_pack(pack_id, folders))
    return _read_shelved(path, folders)


def load_pack(id_or_path: str | os.PathLike[str], libraries: Sequence[Path] = ()) -> Pack:
    folders, path = rule_folders(libraries), Path(id_or_path)
    # Unlike pathlib's, this test does not raise on a name that is too long to be a file's.
    file = next(filter(os.path.isfile, (path / PACK_FILE, path)), None)
    known = pack_files(folders).get(id_or_path) if isinstance(id_or_path, str) else None
    if file is None or (known and not is_newly_shipped(known)):
        return find_pack(str(id_or_path), libraries)
    return _read_pack(file, folders)


def load_snapshot(snapshot: str) -> Pack:
    pack = Pack.from_snapshot(snapshot)
    # Else Apoyo's own doubts would be put in the operator's mouth.
    if not any(rule.authority for rule in pack.definition.rules.values()):
        shipped = [name for name in pack.lineage if name in pack_files(rule_folders())]
        pack.successor = find_pack(shipped[-1]) if shipped else None
    return pack


def list_packs(libraries: Sequence[Path] = ()) -> list[Pack]:
    folders = rule_folders(libraries)
    return [_read_shelved(path, folders) for path in pack_files(folders).values()]


def parent_of(pack: Pack, libraries: Sequence[Path] = ()) -> Pack | None:
    if pack.definition.extends is None:
        return None
    ancestors = [layer for layer in pack.layers if layer.owner != pack.id]
    return _read_pack(ancestors[-1].file, rule_folders(libraries))


def _read_shelved(path: Path, folders: Sequence[Path]) -> Pack:
    pack = _read_pack(path, folders)
    if pack.id != path.parent.name:
        cause = Message("pack.misfiled", folder=quote(path.parent.name))
        raise InputError([pack.layers[-1].document.problem(("id",), cause)])
    return pack


def _read_pack(path: Path, folders: Sequence[Path]) -> Pack:
    return _pack_of(tuple(read_layers(path, folders)))


@lru_cache(maxsize=32)
def _pack_of(layers: tuple[PackLayer, ...]) -> Pack:
    """A pack none of whose files has changed is not checked again."""
    return Pack(merge(layers), list(dict.fromkeys(layer.owner for layer in layers)), layers)
