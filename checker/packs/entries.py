"""A loaded pack as a flat list of entries, each of which knows the file and line that set it.

This is the form in which people are shown a pack: by `apoyo packs show` and `diff`, on the desk,
and in the manual.
"""

from dataclasses import dataclass
from typing import Any

from checker.common.document import KeyPath
from checker.common.language import LANGUAGES, Language
from checker.common.problems import Place
from checker.packs.layers import layer_of
from checker.packs.pack import Pack
from checker.packs.schema import Cited
from checker.packs.sections import FIGURE_KEYS, QUANTITIES, EntryPath, walk_entries


@dataclass(frozen=True)
class Origin:
    """The pack or model that set a value, and the place in its files."""

    owner: str
    place: Place

    def __str__(self) -> str:
        """As `retie (topics/poles.yaml:12)`, with the path from the pack's own folder."""
        path = (self.place.file or "").replace("\\", "/")
        own_folder = f"/{self.owner}/"
        separator = own_folder if own_folder in path else "/"
        short_path = path.rpartition(separator)[2]
        return f"{self.owner} ({short_path}:{self.place.line})"

    def to_json(self) -> dict[str, Any]:
        """The origin as `apoyo packs show --format json` gives it."""
        return {"pack": self.owner, "file": self.place.file, "line": self.place.line}


@dataclass(frozen=True)
class PackEntry:
    """One rule, parameter, table or other entry of a pack."""

    pack: Pack
    path: EntryPath
    stated: Any
    """What the files say of it, once they are merged."""

    @property
    def section(self) -> str:
        return self.path[0]

    @property
    def name(self) -> str:
        """Its name within its section, such as `pole.bending` or `span.sag_m`."""
        return ".".join(self.path[1:])

    @property
    def id(self) -> str:
        """Its name within the pack, such as `rules.pole.bending`."""
        return ".".join(self.path)

    @property
    def fields(self) -> dict[str, Any]:
        """Its keys and values. An entry of `models` is only a name, which is put under `model`."""
        if isinstance(self.stated, dict):
            return self.stated
        return {"model": self.stated}

    @property
    def record(self) -> Any:
        """The validated entry. A quantity's has the engine's title where the pack gives none."""
        if self.section == QUANTITIES:
            return self.pack.term(self.path[1], self.path[2])
        return getattr(self.pack.definition, self.section)[self.path[1]]

    @property
    def cited(self) -> Cited | None:
        """The record, if it has a citation or a basis."""
        record = self.record
        if isinstance(record, Cited) and (record.cite or record.basis):
            return record
        return None

    def origin(self, field: str | None = None) -> Origin:
        """Where one of its fields was set. With none named, where its figure was."""
        if field:
            return origin_of(self.pack, (*self.path, field))
        for key in self.fields:
            if key in FIGURE_KEYS:
                return origin_of(self.pack, (*self.path, key))
        return origin_of(self.pack, self.path)


def entries_of(pack: Pack) -> list[PackEntry]:
    """Every entry of a pack, its own and the inherited ones, section by section."""
    return [PackEntry(pack, path, stated) for path, stated in walk_entries(pack.tree)]


def origin_of(pack: Pack, path: KeyPath) -> Origin:
    """Where the value at a path was last set."""
    layer = layer_of(pack.layers, path)
    return Origin(layer.owner, layer.document.locate(path))


def in_one_line(value: Any) -> str:
    """A part of a pack as it could be written in YAML's flow style."""
    if value is None:
        return "null"
    if isinstance(value, dict):
        return "{" + pairs_in_one_line(value) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(in_one_line, value)) + "]"
    return " ".join(str(value).split())


def pairs_in_one_line(mapping: dict[str, Any]) -> str:
    """A mapping in one line, without its braces."""
    return ", ".join(f"{key}: {in_one_line(value)}" for key, value in mapping.items())


def field_text(value: Any, language: Language) -> str:
    """A field's value in one line. Words that are in both languages are given in this one."""
    if isinstance(value, dict) and value.keys() == set(LANGUAGES):
        return in_one_line(value[language])
    return in_one_line(value)
