"""The example designs that come with Apoyo."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from checker.common.document import child
from checker.common.messages import Message
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.service.refusals import NotFoundError

_DOCUMENTS = (".yaml", ".json")
_TABLES = (".csv", ".xls", ".xlsx", ".ods", ".kml", ".kmz", ".geojson", ".gpkg", ".dxf", ".zip")
_PACK = re.compile(rb"\s(?:--pack|-p) ([a-z0-9._-]+)")


@dataclass(frozen=True)
class Example:
    name: str
    """Its path within the examples."""
    title: str
    path: Path

    def design(self) -> SourceFile:
        return SourceFile(self.path.name, self.path.read_bytes())

    def packs(self) -> list[str]:
        """Those of the command in its first line, if it has one."""
        first_line = self.design().content.partition(b"\n")[0]
        return [name.decode() for name in _PACK.findall(first_line)]

    def defaults(self) -> SourceFile | None:
        """What stands beside a table for it, or for its whole folder."""
        if self.path.suffix in _TABLES:
            for name in (f"{self.path.stem}.defaults.yaml", "defaults.yaml"):
                if (path := self.path.with_name(name)).is_file():
                    return SourceFile(name, path.read_bytes())
        return None


@cache
def list_examples() -> tuple[Example, ...]:
    folder = shipped_folder("examples")
    paths = sorted([*folder.glob("*"), *folder.glob("*/*")], key=lambda p: (len(p.parts), p))
    titled = ((path, _title(path)) for path in paths)
    return tuple(Example(p.relative_to(folder).as_posix(), t, p) for p, t in titled if t)


def find_example(name: str) -> Example:
    for example in list_examples():
        if example.name == name:
            return example
    raise NotFoundError.because(Message("desk.submit.unknown"))


def _title(path: Path) -> str | None:
    """None for what is not a design."""
    if path.suffix in _DOCUMENTS:
        tree = read_document(SourceFile.read(path)).tree
        return (child(tree, "name") or path.name) if child(tree, "structures") else None
    if path.suffix not in _TABLES:
        return None
    defaults = Example(path.name, "", path).defaults()
    return (defaults and child(read_document(defaults).tree, "name")) or path.name
