"""The ways to get a `Pack`: by its id, by its path, or from a stored snapshot.

A *library* is a user's folder. The packs in its `rules` folder are known by id, as the shipped
ones are. Every function here raises InputError for a pack that does not load.
"""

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
    is_file,
    is_newly_shipped,
    pack_files,
    read_layers,
    unknown_pack,
)
from checker.packs.merging import merge
from checker.packs.pack import Pack


def rule_folders(libraries: Sequence[Path] = ()) -> list[Path]:
    """The folders in which packs are known by id: the shipped one, and then each library's."""
    return [shipped_folder("rules"), *(library / "rules" for library in libraries)]


def find_pack(pack_id: str, libraries: Sequence[Path] = ()) -> Pack:
    """A shipped pack or one of a library's. The id is never taken as a path."""
    folders = rule_folders(libraries)
    path = pack_files(folders).get(pack_id)
    if path is None:
        raise InputError.at(Place(), unknown_pack(pack_id, folders))
    return _read_known_pack(path, folders)


def load_pack(id_or_path: str | os.PathLike[str], libraries: Sequence[Path] = ()) -> Pack:
    """A pack by its id, or by the path of its file or its folder.

    Where a name could be either, it is an id. The exception is an id that the first release did
    not ship, since a user's file may have had that name first.
    """
    folders = rule_folders(libraries)
    known = None
    if isinstance(id_or_path, str):
        known = pack_files(folders).get(id_or_path)
    if known is None or is_newly_shipped(known):
        for file in (Path(id_or_path) / PACK_FILE, Path(id_or_path)):
            if is_file(file):
                return _read_pack(file, folders)
    return find_pack(str(id_or_path), libraries)


def load_snapshot(snapshot: str) -> Pack:
    """The pack that was stored beside a result."""
    pack = Pack.from_snapshot(snapshot)
    if any(rule.authority for rule in pack.definition.rules.values()):
        return pack
    # It is from before rules had an authority, so it borrows those of today's pack. Otherwise the
    # checks that only Apoyo asks for would be reported as the operator's.
    shipped_packs = pack_files(rule_folders())
    shipped_ancestors = [name for name in pack.lineage if name in shipped_packs]
    if shipped_ancestors:
        pack.successor = find_pack(shipped_ancestors[-1])
    return pack


def list_packs(libraries: Sequence[Path] = ()) -> list[Pack]:
    """All the shipped packs and those of the libraries."""
    folders = rule_folders(libraries)
    return [_read_known_pack(path, folders) for path in pack_files(folders).values()]


def parent_of(pack: Pack, libraries: Sequence[Path] = ()) -> Pack | None:
    """The pack that this one extends, if any."""
    if pack.definition.extends is None:
        return None
    inherited = [layer for layer in pack.layers if layer.owner != pack.id]
    return _read_pack(inherited[-1].file, rule_folders(libraries))


def _read_known_pack(path: Path, folders: Sequence[Path]) -> Pack:
    """Reads a pack that was found by its folder's name, which must therefore be its id."""
    pack = _read_pack(path, folders)
    if pack.id != path.parent.name:
        cause = Message("pack.id_differs_from_folder", folder=quote(path.parent.name))
        raise pack.layers[-1].error(("id",), cause)
    return pack


def _read_pack(path: Path, folders: Sequence[Path]) -> Pack:
    return _pack_of(tuple(read_layers(path, folders)))


@lru_cache(maxsize=32)
def _pack_of(layers: tuple[PackLayer, ...]) -> Pack:
    """A layer holds its file's bytes, so a pack is built again only if a file has changed."""
    lineage = list(dict.fromkeys(layer.owner for layer in layers))
    return Pack(merge(layers), lineage, layers)
