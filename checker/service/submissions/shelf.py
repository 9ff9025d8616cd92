"""The packs and the catalog as they are on disk now, read again only when a file changes."""

from contextlib import suppress
from functools import cached_property, lru_cache
from pathlib import Path

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.packs.loading import find_pack, list_packs, rule_folders
from checker.packs.pack import Pack
from checker.service.store.blobs import Packed


class Shelf:
    def __init__(self, libraries: tuple[Path, ...]) -> None:
        self.libraries = libraries
        self._found: dict[str, tuple[Pack, Packed]] = {}

    def pack(self, pack_id: str) -> tuple[Pack, Packed]:
        """A pack and its snapshot."""
        if pack_id not in self._found:
            pack = find_pack(pack_id, self.libraries)
            self._found[pack_id] = pack, Packed.of(pack.snapshot().encode())
        return self._found[pack_id]

    @cached_property
    def packs(self) -> list[Pack]:
        return list_packs(self.libraries)

    @cached_property
    def catalog(self) -> tuple[Catalog, Packed]:
        """The catalog and its snapshot."""
        catalog = load_catalog(self.libraries)
        return catalog, Packed.of(catalog.snapshot().encode())


def current_shelf(libraries: tuple[Path, ...]) -> Shelf:
    stamps = set()
    for folder in [*rule_folders(libraries), *(library / "catalogs" for library in libraries)]:
        # A pack's folder may be a link, which `**` would not follow.
        for path in [*folder.glob("*"), *folder.glob("*/*"), *folder.glob("*/*/*")]:
            with suppress(OSError):
                status = path.stat()
                stamps.add((path, status.st_mtime_ns, status.st_size))
    return _shelf(libraries, frozenset(stamps))


@lru_cache(maxsize=1)
def _shelf(libraries: tuple[Path, ...], _stamps: frozenset[tuple[Path, int, int]]) -> Shelf:
    return Shelf(libraries)
