"""A resolved pack as a flat list of entries, each with the file that last set it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker.common.document import KeyPath
from checker.common.problems import Place
from checker.packs.layers import FIGURES, SECTIONS, layer_of
from checker.packs.pack import Pack
from checker.packs.schema import Cited


@dataclass(frozen=True)
class Origin:
    owner: str
    place: Place

    def __str__(self) -> str:
        file = (self.place.file or "").replace("\\", "/")
        _, inside, tail = file.rpartition(f"/{self.owner}/")
        return f"{self.owner} ({tail if inside else file.rpartition('/')[2]}:{self.place.line})"

    def to_json(self) -> dict[str, Any]:
        return {"pack": self.owner, "file": self.place.file, "line": self.place.line}


@dataclass(frozen=True)
class PackEntry:
    pack: Pack
    path: tuple[str, ...]
    stated: Any
    """As the files give it, once merged."""

    @property
    def section(self) -> str:
        return self.path[0]

    @property
    def name(self) -> str:
        return ".".join(self.path[1:])

    @property
    def id(self) -> str:
        return ".".join(self.path)

    @property
    def fields(self) -> dict[str, Any]:
        return self.stated if isinstance(self.stated, dict) else {"model": self.stated}

    @property
    def record(self) -> Any:
        """The validated entry. A quantity's has the engine's title where the pack gives none."""
        if self.section == "quantities":
            return self.pack.subjects[self.path[1]].quantities[self.path[2]]
        return getattr(self.pack.definition, self.section)[self.path[1]]

    @property
    def cited(self) -> Cited | None:
        """The record, where it holds a figure that has a basis."""
        record = self.record
        return record if isinstance(record, Cited) and (record.cite or record.basis) else None

    def origin(self, field: str | None = None) -> Origin:
        """Of one field; else of the entry's figure."""
        field = field or next((key for key in self.fields if key in FIGURES), None)
        return origin_of(self.pack, (*self.path, field) if field else self.path)


def origin_of(pack: Pack, path: KeyPath) -> Origin:
    layer = layer_of(pack.layers, path)
    return Origin(layer.owner, layer.document.locate(path))


def entries_of(pack: Pack) -> list[PackEntry]:
    return [PackEntry(pack, path, stated) for path, stated in walk_entries(pack.tree)]


def walk_entries(tree: dict[str, Any]) -> Iterator[tuple[tuple[str, ...], Any]]:
    def below(
        node: Any, path: tuple[str, ...], levels: int
    ) -> Iterator[tuple[tuple[str, ...], Any]]:
        if levels == 0:
            yield path, node
            return
        for name, inner in (node or {}).items():
            yield from below(inner, (*path, name), levels - 1)

    for section, levels in SECTIONS.items():
        yield from below(tree.get(section), (section,), levels)


def in_one_line(value: Any) -> str:
    """A part of a pack as it could be written in YAML's flow style."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {in_one_line(v)}" for key, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(in_one_line, value)) + "]"
    return "null" if value is None else " ".join(str(value).split())
