"""The packs and the catalog that the service offers now, read again only when a file changes.

A library is a folder in which an administrator adds packs, catalogs and layouts to the shipped
ones. A library file with a mistake in it is left out, and stops only the designs that may need it.
"""

import os
import re
import shutil
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

import structlog

from checker.catalog.catalog import Catalog, normalised_name
from checker.catalog.loading import load_catalog
from checker.catalog.prices import PRICES_FILE
from checker.common.language import Text
from checker.common.message_parts import rewritten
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
_YAML_KEY = re.compile(r"(?m)(?:^|[{,])([^:{},\n#]+)(?=[:{#]|$)")
# A string in JSON, and the colon that follows it if it is a key.
_JSON_STRING = re.compile(r'("(?:[^"\\]|\\.)*")(:?)')
_TABLES_OF_MATERIALS = (
    "pole",
    "conductor",
    "insulator",
    "crossarm",
    "hardware",
    "assembly",
    "equipment_type",
)


class LibraryCache:
    """What the shipped files and some libraries hold, each part loaded when it is first needed.

    A snapshot is the text of a pack or a catalog that is stored with a submission.
    """

    def __init__(self, folders: tuple[Path, ...]) -> None:
        self.folders = folders
        self._packs_and_snapshots: dict[str, tuple[Pack, CompressedBlob]] = {}
        self._broken_packs: dict[str, list[Problem]] = {}
        self._broken_catalog_files: dict[Path, list[Problem]] = {}

    @cached_property
    def packs(self) -> list[Pack]:
        """Every pack that loads."""
        packs = []
        for pack_id in pack_files(rule_folders(self.folders)):
            try:
                packs.append(self._load_pack(pack_id))
            except InputError as error:
                log.error("pack_left_out", pack=pack_id, cause=str(error))
                self._broken_packs[pack_id] = list(error.problems)
        return packs

    def pack_and_snapshot(self, pack_id: str) -> tuple[Pack, CompressedBlob]:
        """One pack and its snapshot. Raises InputError if the pack is unknown or broken."""
        if pack_id not in self._packs_and_snapshots:
            pack = self._load_pack(pack_id)
            self._packs_and_snapshots[pack_id] = pack, CompressedBlob.of(pack.snapshot().encode())
        return self._packs_and_snapshots[pack_id]

    @cached_property
    def catalog(self) -> tuple[Catalog, CompressedBlob]:
        """The catalog, without any files that are broken, and its snapshot."""
        try:
            catalog = load_catalog(self.folders)
        except InputError as error:
            log.error("catalog_left_out", cause=str(error))
            catalog = self._load_catalog_without_broken_files()
        return catalog, CompressedBlob.of(catalog.snapshot().encode())

    def layout_files(self) -> dict[str, str]:
        """The libraries' layouts by path, which a worker needs to read a design again.

        They are decoded as Latin-1, so that any bytes can be stored as JSON.
        """
        files = {}
        for number, library in enumerate(self.folders):
            for path in library.glob("layouts/*.[yY]*[lL]"):
                with suppress(OSError):
                    files[f"{number}/layouts/{path.name}"] = path.read_bytes().decode("latin-1")
        return files

    @property
    def faults(self) -> list[Problem]:
        """The problems of every pack and catalog file that was left out, each once."""
        _ = self.packs, self.catalog  # Loading them is what finds the faults.
        faults = []
        for problems in (*self._broken_packs.values(), *self._broken_catalog_files.values()):
            faults += problems
        return list(dict.fromkeys(faults))

    def faults_affecting(self, project: Project | None) -> list[Problem]:
        """The faults of the catalog files that might have changed what a design's names mean.

        For a design that could not be read, which is passed as None, that is all of them.
        """
        broken_files = [path for path in self._broken_catalog_files if not self._is_prices(path)]
        if project is not None and broken_files:
            names = _names_used_by(project)
            broken_files = [path for path in broken_files if _may_define_any(path, names)]

        faults = []
        for path in broken_files:
            for problem in self._broken_catalog_files[path]:
                cause = Message("submissions.broken_library_file", fault=problem.cause)
                faults.append(replace(problem, cause=cause))
        return faults

    def without_server_paths(self, problems: Iterable[Problem]) -> list[Problem]:
        """The problems with each path starting below its library."""
        shortener = _PathShortener(folder.parent for folder in rule_folders(self.folders))
        return [shortener.in_problem(problem) for problem in problems]

    def _is_prices(self, path: Path) -> bool:
        return any(path == library / PRICES_FILE for library in self.folders)

    def _load_pack(self, pack_id: str) -> Pack:
        try:
            return find_pack(pack_id, self.folders)
        except InputError as error:
            raise InputError(self.without_server_paths(error.problems)) from None

    def _load_catalog_without_broken_files(self) -> Catalog:
        """Loads a copy of the libraries, and deletes from it each file that stops the loading."""
        with tempfile.TemporaryDirectory(prefix="apoyo-") as scratch:
            copies = [Path(scratch, str(number)) for number in range(len(self.folders))]
            originals: dict[str, Path] = {}
            for library, library_copy in zip(self.folders, copies, strict=True):
                originals |= _copy_catalog_files(library, library_copy)

            shortener = _PathShortener(copies)
            while True:
                try:
                    return load_catalog(copies)
                except InputError as error:
                    file = error.problems[0].place.file or ""
                    self._broken_catalog_files[originals.pop(file)] = [
                        shortener.in_problem(problem)
                        for problem in error.problems
                        if problem.place.file == file
                    ]
                    Path(file).unlink()


class _FileStamp(NamedTuple):
    """Enough about a file to see that it has changed."""

    path: Path
    modified_ns: int
    size_bytes: int


def current_library(folders: tuple[Path, ...]) -> LibraryCache:
    """The cache for these libraries. It is a new one if a pack, catalog or price has changed."""
    watched = rule_folders(folders) + [library / "catalogs" for library in folders]
    paths = [library / PRICES_FILE for library in folders]
    for folder in watched:
        # A pack's folder may be a link, which `**` would not follow.
        paths += [*folder.glob("*"), *folder.glob("*/*"), *folder.glob("*/*/*")]
    stamps = set()
    for path in paths:
        with suppress(OSError):
            status = path.stat()
            stamps.add(_FileStamp(path, status.st_mtime_ns, status.st_size))
    return _cache_for(folders, frozenset(stamps))


@lru_cache(maxsize=1)
def _cache_for(folders: tuple[Path, ...], _stamps: frozenset[_FileStamp]) -> LibraryCache:
    return LibraryCache(folders)


def _copy_catalog_files(library: Path, library_copy: Path) -> dict[str, Path]:
    """Copies a library's catalog files, and returns the original of each by its copy's path."""
    originals = {}
    paths = [*library.glob("catalogs/*.*"), *library.glob("rules/*/catalogs/*.*")]
    for path in (*paths, *library.glob(PRICES_FILE)):
        target = library_copy / path.relative_to(library)
        target.parent.mkdir(parents=True, exist_ok=True)
        originals[str(target)] = path
        try:
            shutil.copyfile(path, target)
        except OSError:
            target.touch()  # It will be refused in its turn, for being empty.
    return originals


def _names_used_by(project: Project) -> set[str]:
    """Every string that a design holds, and the name of each catalog item that it came to use."""
    design_json = project.design.model_dump_json(exclude_defaults=True)
    names = {string for string, colon in _JSON_STRING.findall(design_json) if not colon}
    for table in _TABLES_OF_MATERIALS:
        names.update(project.network.tables[table].columns["name"])
    if project.design.site.wind_region:
        names.add("wind_regions")
    return {_comparable(str(name)) for name in names}


def _may_define_any(broken_file: Path, names: set[str]) -> bool:
    try:
        keys = _YAML_KEY.findall(SourceFile.read(broken_file).text())
    except InputError:
        return True
    return any(_comparable(key) in names for key in keys)


def _comparable(name: str) -> str:
    """A name without quotes or escapes, spelled as the catalog compares names."""
    return normalised_name(re.sub(r"""["'\\]""", "", name).strip())


class _PathShortener:
    """Takes some folders off the front of paths. Where the server keeps them is no user's concern.

    A path may stand in a problem's place, or among the values that fill its message's slots.
    """

    def __init__(self, folders: Iterable[Path]) -> None:
        prefixes = set()
        for folder in folders:
            prefixes.add(f"{folder}{os.sep}")
            prefixes.add(f"{folder.resolve()}{os.sep}")
        # The longest go first, since one folder may lie inside another.
        self._prefixes = sorted(prefixes, key=len, reverse=True)

    def in_problem(self, problem: Problem) -> Problem:
        place = problem.place
        if place.file:
            place = replace(place, file=self._in_string(place.file))
        return replace(problem, place=place, cause=self._in_message(problem.cause))

    def _in_message(self, message: Message) -> Message:
        if isinstance(message, LiteralMessage):
            # It has no slots left: its values were put into its words when it was made.
            message = rewritten(message, lambda words, _language: self._in_string(words))
        shortened = copy(message)
        shortened.values = {slot: self._in_value(value) for slot, value in message.values.items()}
        shortened.before = tuple(self._in_text(text) for text in message.before)
        shortened.after = tuple(self._in_text(text) for text in message.after)
        return shortened

    def _in_text(self, text: Text) -> Text:
        if isinstance(text, Message):
            return self._in_message(text)
        return Text(self._in_string(text.es), self._in_string(text.en))

    def _in_value(self, value: object) -> object:
        if isinstance(value, Text):
            return self._in_text(value)
        shortened = self._in_string(str(value))
        # A value with no path in it keeps its type, which its slot's format may need.
        return value if shortened == str(value) else shortened

    def _in_string(self, string: str) -> str:
        for prefix in self._prefixes:
            string = string.replace(prefix, "")
        return string
