"""A tree of mappings, lists and scalars that can say where each part was written."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from checker.common.messages import Message
from checker.common.problems import Place, Problem

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Document:
    tree: Any
    locate: Callable[[KeyPath], Place]
    """The place of the deepest part of a path that the file holds."""

    def problem(self, path: KeyPath, cause: Message) -> Problem:
        return Problem(replace(self.locate(path), element=self._element(path) or None), cause)

    def _element(self, path: KeyPath) -> str:
        """A path as its author knows it: `structures[P3].guys[1].cable`."""
        node, label = self.tree, ""
        for key in path:
            node = child(node, key)
            if isinstance(key, int):
                name = child(node, "id") or child(node, "structure")
                label += f"[{name if isinstance(name, str) else key + 1}]"
            else:
                label += f".{key}" if label else key
        return label


def child(node: object, key: str | int) -> Any:
    """What a tree that is not yet validated holds under a key, or None."""
    if isinstance(node, dict):
        return node.get(key)
    if isinstance(node, list) and isinstance(key, int) and key < len(node):
        return node[key]
    return None
