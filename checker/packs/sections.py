"""A pack's files as they were read, before any schema: their entries and their formulas."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.common.document import child

PARAMETERS, TABLES = "parameters", "tables"
_SECTIONS = ("sources", PARAMETERS, TABLES, "hypotheses", "rules")
_OF_A_RULE = ("when", "declared", "exempt", "check", "advisory")

Tree = dict[str, Any]


class Name(NamedTuple):
    """A quantity, by its subject; or any other entry, by its section."""

    owner: str
    name: str

    @property
    def path(self) -> tuple[str, ...]:
        """Where a pack's files speak of it."""
        return tuple(self) if self.owner in _SECTIONS else ("quantities", *self)


class RawFormula(NamedTuple):
    entry: Name
    subject: str | None
    """None in a rule that inherits it."""
    holder: Tree
    key: str

    @property
    def source(self) -> str:
        return str(self.holder[self.key])


def entries(tree: Tree) -> Iterator[tuple[Name, Any]]:
    holders = [(section, tree.get(section)) for section in _SECTIONS]
    for where, held in (*holders, *_mapping(tree.get("quantities")).items()):
        yield from ((Name(where, name), entry) for name, entry in list(_mapping(held).items()))


def holder(tree: Tree, where: str) -> Tree:
    above = tree if where in _SECTIONS else tree.setdefault("quantities", {})
    held: Tree = above.setdefault(where, {})
    return held


def formulas(tree: Tree) -> Iterator[RawFormula]:
    for name, entry in entries(tree):
        for subject, held, keys in _places(name.owner, _mapping(entry)):
            stated = (key for key in keys if isinstance(held.get(key), str))
            yield from (RawFormula(name, subject, held, key) for key in stated)


def _places(where: str, entry: Tree) -> Iterator[tuple[str | None, Tree, tuple[str, ...]]]:
    if where == "rules":
        each = child(entry, "each")
        yield each if isinstance(each, str) else None, entry, _OF_A_RULE
    elif where == "hypotheses":
        factors, breakage = _mapping(entry.get("factors")), _mapping(entry.get("breakage"))
        yield "stop", entry, ("at", "wind_follows_pull_at")
        yield "stop", breakage, ("two_at",)
        yield "hypothesis", entry, ("unbalance",)
        yield "hypothesis", breakage, ("weight_share",)
        yield "hypothesis", factors, tuple(factors)
    elif where not in _SECTIONS:
        yield where, entry, ("formula", "default")


def _mapping(node: Any) -> Tree:
    return node if isinstance(node, dict) else {}
