"""Remembers that a pack was found consistent, so that the next run need not check it again.

Only a digest of its files is kept, in the user's cache folder. Every run reads the pack itself.
Where there is no such folder to write in, the pack is simply checked every time.
"""

import hashlib
import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from checker.common.version import VERSION
from checker.packs.layers import PackLayer
from checker.packs.vocabulary import mechanics_files

# `Path.home` raises RuntimeError for a user who has no home.
_CACHE_ERRORS = (OSError, RuntimeError)


def was_checked(layers: Sequence[PackLayer]) -> bool:
    """Whether this version of Apoyo has found exactly these files consistent."""
    try:
        return _digest_file(layers).read_bytes() == _digest(layers)
    except _CACHE_ERRORS:
        return False


def remember_checked(layers: Sequence[PackLayer]) -> None:
    """Records that these files are consistent, if the cache can be written."""
    with suppress(*_CACHE_ERRORS):
        file = _digest_file(layers)
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(_digest(layers))


def _digest_file(layers: Sequence[PackLayer]) -> Path:
    """There is one file for each pack id. It is named by a hash, as an id may hold anything."""
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    pack_id = layers[-1].owner
    name = hashlib.sha256(pack_id.encode(errors="replace")).hexdigest()[:16]
    return Path(cache or Path.home() / ".cache") / "apoyo" / "checked" / name


def _digest(layers: Sequence[PackLayer]) -> bytes:
    files = mechanics_files() + [layer.source for layer in layers]
    parts = [VERSION] + [file.sha256 for file in files]
    return hashlib.sha256(" ".join(parts).encode()).digest()
