"""A user's file as a tree of mappings, lists and scalars that knows where each part was written.

YAML, JSON, tables and maps all become a `Document`. Later checks name a part by its path of keys,
and the document turns that path into a line or a cell that the user can find.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from checker.common.messages import Message
from checker.common.problems import Place, Problem

KeyPath = tuple[str | int, ...]
"""The keys and list indices that lead to a part of a tree, such as `("structures", 2, "pole")`."""


@dataclass(frozen=True)
class Document:
    """A tree that is not validated yet, and a way to find its parts in the file."""

    tree: Any
    locate: Callable[[KeyPath], Place]
    """Gives the place of a path or, if the file lacks it, that of its nearest parent."""

    def problem(self, path: KeyPath, cause: Message) -> Problem:
        """An error about the part at `path`, with its place in the file."""
        place = replace(self.locate(path), element=self._label(path) or None)
        return Problem(place, cause)

    def _label(self, path: KeyPath) -> str:
        """A path as the file's author would write it: `structures[P3].guys[1].cable`."""
        node = self.tree
        label = ""
        for key in path:
            node = child(node, key)
            if isinstance(key, int):
                label += f"[{_item_name(node, key)}]"
            elif label:
                label += f".{key}"
            else:
                label = key
        return label


def child(node: object, key: str | int) -> Any:
    """What a node of any shape holds under a key or an index, or None if it holds nothing there."""
    if isinstance(node, dict):
        return node.get(key)
    if isinstance(node, list) and isinstance(key, int) and key < len(node):
        return node[key]
    return None


def node_at(tree: Any, path: Iterable[str | int]) -> Any:
    """What a tree of any shape holds at the end of a path, or None."""
    node = tree
    for key in path:
        node = child(node, key)
    return node


def list_under(node: object, key: str) -> list[Any]:
    """The list that a node of any shape holds under a key. It is empty if there is no such list."""
    items = child(node, key)
    return items if isinstance(items, list) else []


def _item_name(item: object, index: int) -> str:
    """An item of a list goes by its id or, without one, by its number counted from 1."""
    name = child(item, "id") or child(item, "structure")
    if isinstance(name, str):
        return name
    return str(index + 1)
