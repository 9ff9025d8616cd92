"""The packs and the catalog as they are on disk now, read again only when a file changes.

A library's file with a mistake in it is left out, and stops only the designs that may need it.
"""

import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

import structlog

from checker.catalog.catalog import Catalog, normalised_name
from checker.catalog.loading import load_catalog
from checker.common.language import Text
from checker.common.messages import LiteralMessage, Message
from checker.common.problems import InputError, Problem
from checker.common.source_file import SourceFile
from checker.network.project import Project
from checker.packs.layers import pack_files
from checker.packs.loading import find_pack, rule_folders
from checker.packs.pack import Pack
from checker.service.store.blobs import CompressedBlob

log = structlog.get_logger(__name__)

# Whatever looks like a key, even in a file that is not YAML or has lost that key's colon.
_KEY = re.compile(r"(?m)(?:^|[{,])([^:{},\n#]+)(?=[:{#]|$)")
_VALUE = re.compile(r'("(?:[^"\\]|\\.)*")(:?)')
_MATERIALS = (
    "pole",
    "conductor",
    "insulator",
    "crossarm",
    "hardware",
    "assembly",
    "equipment_type",
)


class LibraryCache:
    def __init__(self, libraries: tuple[Path, ...]) -> None:
        self.libraries = libraries
        self._found: dict[str, tuple[Pack, CompressedBlob]] = {}
        self._faults: dict[str, list[Problem]] = {}
        self._left_out: dict[Path, list[Problem]] = {}

    def pack(self, pack_id: str) -> tuple[Pack, CompressedBlob]:
        """A pack and its snapshot."""
        if pack_id not in self._found:
            pack = self._find(pack_id)
            self._found[pack_id] = pack, CompressedBlob.of(pack.snapshot().encode())
        return self._found[pack_id]

    @cached_property
    def packs(self) -> list[Pack]:
        """Those that load."""
        packs = []
        for pack_id in pack_files(rule_folders(self.libraries)):
            try:
                packs.append(self._find(pack_id))
            except InputError as error:
                log.error("pack_left_out", pack=pack_id, cause=str(error))
                self._faults[pack_id] = list(error.problems)
        return packs

    @cached_property
    def catalog(self) -> tuple[Catalog, CompressedBlob]:
        """The catalog and its snapshot."""
        try:
            catalog = load_catalog(self.libraries)
        except InputError as error:
            log.error("catalog_left_out", cause=str(error))
            catalog = self._sound_catalog()
        return catalog, CompressedBlob.of(catalog.snapshot().encode())

    def layouts(self) -> dict[str, str]:
        """The bytes of the libraries' layouts, a character each. Workers read the design again."""
        found = {}
        for number, library in enumerate(self.libraries):
            for path in library.glob("layouts/*.[yY]*[lL]"):
                with suppress(OSError):
                    found[f"{number}/layouts/{path.name}"] = path.read_bytes().decode("latin-1")
        return found

    def without_folders(self, problems: Iterable[Problem]) -> list[Problem]:
        return _within([folder.parent for folder in rule_folders(self.libraries)], problems)

    @property
    def faults(self) -> list[Problem]:
        """Of all that was left out."""
        _ = self.packs, self.catalog
        every = (*self._faults.values(), *self._left_out.values())
        return list(dict.fromkeys(problem for problems in every for problem in problems))

    def doubts(self, project: Project | None) -> Iterator[Problem]:
        """The faults of the catalog files that might have changed what a design's names mean."""
        names = _names_in(project) if project and self._left_out else None
        for path, problems in self._left_out.items():
            if names is None or _may_define(path, names):
                yield from (
                    replace(fault, cause=Message("submissions.left_out") + fault.cause)
                    for fault in problems
                )

    def _find(self, pack_id: str) -> Pack:
        try:
            return find_pack(pack_id, self.libraries)
        except InputError as error:
            raise InputError(self.without_folders(error.problems)) from None

    def _sound_catalog(self) -> Catalog:
        """From a copy of the libraries, which loses each file at fault until it loads."""
        with tempfile.TemporaryDirectory(prefix="apoyo-") as scratch:
            copies = [Path(scratch, str(number)) for number in range(len(self.libraries))]
            originals = {}
            for library, copy in zip(self.libraries, copies, strict=True):
                for path in (*library.glob("catalogs/*.*"), *library.glob("rules/*/catalogs/*.*")):
                    target = copy / path.relative_to(library)
                    target.parent.mkdir(parents=True, exist_ok=True)
                    originals[str(target)] = path
                    try:
                        shutil.copyfile(path, target)
                    except OSError:
                        target.touch()  # refused in its turn, as empty
            while True:
                try:
                    return load_catalog(copies)
                except InputError as error:
                    file = error.problems[0].place.file or ""
                    own = (problem for problem in error.problems if problem.place.file == file)
                    self._left_out[originals.pop(file)] = _within(copies, own)
                    Path(file).unlink()


def _within(folders: Iterable[Path], problems: Iterable[Problem]) -> list[Problem]:
    """With paths from their library down: where the server keeps it is no user's concern."""
    starts = {f"{start}{os.sep}" for folder in folders for start in (folder, folder.resolve())}
    start = re.compile("|".join(map(re.escape, sorted(starts, key=len, reverse=True))))
    return [
        Problem(
            replace(problem.place, file=problem.place.file and start.sub("", problem.place.file)),
            LiteralMessage(
                problem.code, Text(start.sub("", problem.cause.es), start.sub("", problem.cause.en))
            ),
        )
        for problem in problems
    ]


def _names_in(project: Project) -> set[str]:
    """As they were written, and the items that they came to."""
    strings = _VALUE.findall(project.design.model_dump_json(exclude_defaults=True))
    written = {string for string, colon in strings if not colon}
    used = [name for kind in _MATERIALS for name in project.network.tables[kind].columns["name"]]
    regions = ["wind_regions"] if project.design.site.wind_region else []
    return {_bare(str(name)) for name in (*written, *used, *regions)}


def _may_define(path: Path, names: set[str]) -> bool:
    try:
        return not names.isdisjoint(map(_bare, _KEY.findall(SourceFile.read(path).text())))
    except InputError:
        return True


def _bare(name: str) -> str:
    return normalised_name(re.sub(r"""["'\\]""", "", name).strip())


def current_library(libraries: tuple[Path, ...]) -> LibraryCache:
    stamps = set()
    for folder in [*rule_folders(libraries), *(library / "catalogs" for library in libraries)]:
        # A pack's folder may be a link, which `**` would not follow.
        for path in [*folder.glob("*"), *folder.glob("*/*"), *folder.glob("*/*/*")]:
            with suppress(OSError):
                status = path.stat()
                stamps.add((path, status.st_mtime_ns, status.st_size))
    return _shelf(libraries, frozenset(stamps))


@lru_cache(maxsize=1)
def _shelf(libraries: tuple[Path, ...], _stamps: frozenset[tuple[Path, int, int]]) -> LibraryCache:
    return LibraryCache(libraries)
