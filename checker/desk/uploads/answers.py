"""The form that completes a file. What it is told becomes the submission's defaults."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

import yaml

from checker.catalog.kinds import Kind
from checker.common.document import child
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.unread import Unread
from checker.desk.uploads.preview import Preview
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.maps.layers import USES
from checker.readers.tables.fields import STRUCTURES, TableField

Tree = dict[str, Any]
Fields = Callable[[str], list[str]]
"""The values that a form sent under a name."""

_ANSWERS_FILE = "defaults.yaml"


@dataclass(frozen=True)
class Alias:
    written: str
    kind: Kind | None = None
    meant: str = ""
    function: str = ""


@dataclass(frozen=True)
class Part:
    """A layer or a sheet, which is used or ignored whole."""

    section: str
    """Of the defaults."""
    name: str
    use: str
    """Empty while something of it is unread."""
    uses: tuple[str, ...]
    unread: Unread | None


def tree_of(defaults: SourceFile | None) -> Tree:
    with suppress(InputError):
        tree = defaults and with_lower_case_keys(read_document(defaults)).tree
        if isinstance(tree, dict):
            return tree
    return {}


def file_of(tree: Tree) -> SourceFile:
    written = yaml.safe_dump(tree, allow_unicode=True, sort_keys=False)
    return SourceFile(_ANSWERS_FILE, written.encode())


def aliases(given: Tree, seen: Preview) -> list[Alias]:
    """The names still unknown, then those already mended."""
    mended = list(_mended(given))
    taken = {name for alias in mended for name in (alias.written, alias.meant)}
    return [*(Alias(name, kind) for kind, name in seen.unknown if name not in taken), *mended]


def parts(seen: Preview) -> list[Part]:
    found = []
    for name, use in seen.plan.layers.items():
        left = next((u for u in seen.unread if (u.kind, u.name) == ("layer", name)), None)
        is_open = use == "unread" or (left and not left.ignored)
        found.append(Part("layers", name, "" if is_open else use, tuple(USES), left))
    for sheet in (unread for unread in seen.unread if unread.kind == "sheet"):
        use = "ignore" if sheet.ignored else ""
        found.append(Part("columns", f"{sheet.name}!", use, ("ignore",), sheet))
    return found


def column_fields() -> dict[str, list[TableField]]:
    by_scope: dict[str, list[TableField]] = {}
    for field in STRUCTURES.fields:
        by_scope.setdefault(field.scope, []).append(field)
    return by_scope


def amended(given: Tree, sent: Fields, keys: Iterable[str]) -> Tree:
    """`keys` are the questions'. What the form does not speak of stays as it was."""

    def rows(*names: str) -> Iterator[tuple[str, ...]]:
        return zip(*map(sent, names), strict=False)

    tree = deepcopy(given)
    for key in keys:
        for value in sent(key):
            _put(tree, key.split("."), value)
    for group in sent("ignored_group"):
        _put(tree, ["columns", group], "ignore")
    for column, was, field, circuit in rows("column", "was", "field", "circuit"):
        target = f"{field}@{circuit}" if circuit and field not in ("", "ignore") else field
        if target != was:
            _put(tree, ["columns", column], target)
    for section, name, was, use in rows("section", "part", "was_used", "use"):
        if use != was and section in ("layers", "columns"):
            _put(tree, [section, name], use)
    for written, meant, function in rows("written", "meant", "function"):
        if written:
            both = {"assembly": meant, "function": function}
            _put(tree, ["aliases", written], both if meant and function else meant)
    return tree


def _mended(given: Tree) -> Iterator[Alias]:
    known = child(given, "aliases")
    for written, meaning in known.items() if isinstance(known, dict) else ():
        if isinstance(meaning, str):
            yield Alias(written, None, meaning)
        elif isinstance(meaning, dict) and meaning.keys() == {"assembly", "function"}:
            yield Alias(written, "assemblies", str(meaning["assembly"]), str(meaning["function"]))


def _put(tree: Tree, path: list[str], value: object) -> None:
    """An empty value removes the key, and any mapping that this leaves empty."""
    key, *rest = path
    if rest:
        branch = tree[key] if isinstance(tree.get(key), dict) else {}
        _put(branch, rest, value)
        value = branch
    if value:
        tree[key] = value
    else:
        tree.pop(key, None)
