"""The example designs that come with Apoyo, which the desk offers to download or to try."""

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

_DOCUMENT_SUFFIXES = (".yaml", ".json")
_TABLE_SUFFIXES = (".csv", ".xls", ".xlsx", ".ods")
_MAP_SUFFIXES = (".kml", ".kmz", ".geojson", ".gpkg", ".dxf", ".zip")
_PACK_OPTION = re.compile(rb"\s(?:--pack|-p) ([a-z0-9._-]+)")


@dataclass(frozen=True)
class Example:
    """One design in the `examples` folder."""

    name: str
    """Its path within that folder."""
    title: str
    path: Path

    def design(self) -> SourceFile:
        """The file, as if a user had uploaded it."""
        return SourceFile(self.path.name, self.path.read_bytes())

    def defaults(self) -> SourceFile | None:
        """The defaults file that goes with it, if it is a table or a map that has one."""
        return _defaults_beside(self.path)

    def packs(self) -> list[str]:
        """The packs that its first line names, if that is a comment with a command to run."""
        first_line = self.design().content.partition(b"\n")[0]
        return [name.decode() for name in _PACK_OPTION.findall(first_line)]


@cache
def list_examples() -> tuple[Example, ...]:
    """Every example: first those in the folder itself, and then those one level down."""
    folder = shipped_folder("examples")
    examples = []
    for path in [*sorted(folder.glob("*")), *sorted(folder.glob("*/*"))]:
        if _is_a_design(path):
            examples.append(Example(path.relative_to(folder).as_posix(), _title_of(path), path))
    return tuple(examples)


def find_example(name: str) -> Example:
    """The example of this name. Only listed names are found, so no path leads out of the folder."""
    for example in list_examples():
        if example.name == name:
            return example
    raise NotFoundError.because(Message("desk.submit.example_not_found"))


def _is_a_design(path: Path) -> bool:
    """A YAML or JSON file may also be a defaults file, which has no structures."""
    if path.suffix in _DOCUMENT_SUFFIXES:
        return bool(child(read_document(SourceFile.read(path)).tree, "structures"))
    return _is_table_or_map(path)


def _title_of(path: Path) -> str:
    """The name that a design or its defaults give it, or else its file's."""
    document = _defaults_beside(path) if _is_table_or_map(path) else SourceFile.read(path)
    if document is None:
        return path.name
    return child(read_document(document).tree, "name") or path.name


def _defaults_beside(path: Path) -> SourceFile | None:
    """A table's own defaults file, or else the one for its whole folder."""
    if not _is_table_or_map(path):
        return None
    for name in (f"{path.stem}.defaults.yaml", "defaults.yaml"):
        candidate = path.with_name(name)
        if candidate.is_file():
            return SourceFile(name, candidate.read_bytes())
    return None


def _is_table_or_map(path: Path) -> bool:
    return path.suffix in _TABLE_SUFFIXES or path.suffix in _MAP_SUFFIXES
