"""Remembers that a pack was found consistent, so that the next run need not check it again.

Only a digest of its files is kept, in the user's cache. Every run reads the pack itself.
"""

import hashlib
import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from checker.common.version import VERSION
from checker.packs.layers import PackLayer
from checker.packs.vocabulary import mechanics_files


def was_checked(layers: Sequence[PackLayer]) -> bool:
    with suppress(OSError, RuntimeError):
        return _stamp(layers).read_bytes() == _digest(layers)
    return False


def remember_checked(layers: Sequence[PackLayer]) -> None:
    with suppress(OSError, RuntimeError):  # with no home to write in, it is checked every time
        _stamp(layers).parent.mkdir(parents=True, exist_ok=True)
        _stamp(layers).write_bytes(_digest(layers))


def _stamp(layers: Sequence[PackLayer]) -> Path:
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    name = hashlib.sha256(layers[-1].owner.encode(errors="replace")).hexdigest()[:16]
    return Path(cache or Path.home() / ".cache") / "apoyo" / "checked" / name


def _digest(layers: Sequence[PackLayer]) -> bytes:
    files = (*mechanics_files(), *(layer.source for layer in layers))
    return hashlib.sha256(" ".join([VERSION, *(file.sha256 for file in files)]).encode()).digest()
