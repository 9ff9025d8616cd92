"""Mappings that remember where each value was written, through any amount of merging."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

from checker.common.document import Document, KeyPath, child
from checker.common.problems import Place

Locator = Callable[[KeyPath], Place]


def under(locate: Locator, *prefix: str | int) -> Locator:
    return partial(_locate_under, locate, prefix)


def _locate_under(locate: Locator, prefix: KeyPath, path: KeyPath) -> Place:
    return locate((*prefix, *path))


class Node(dict[str, Any]):
    """A mapping written at `home`, but for the keys that it took from elsewhere."""

    __slots__ = ("_taken", "home")

    def __init__(self, home: Locator, values: Mapping[str, Any] | None = None) -> None:
        super().__init__(values or ())
        self.home = home
        self._taken: dict[str, Locator] = {}

    def origin(self, key: str) -> Locator:
        return self._taken.get(key) or under(self.home, key)

    def place(self, key: str) -> Place:
        return self.origin(key)(())

    def put(self, key: str, value: object, origin: Locator) -> None:
        self[key] = value
        self._taken[key] = origin

    def take(self, key: str, other: "Node", its_key: str | None = None) -> None:
        self.put(key, other[its_key or key], other.origin(its_key or key))

    def fill(self, fallback: "Node") -> list[str]:
        """Take what is lacking here, and say which keys that was."""
        lacking = [k for k, value in fallback.items() if value is not None and self.get(k) is None]
        for key in lacking:
            self.take(key, fallback)
        return lacking

    def without(self, keys: Iterable[str] = ()) -> "Node":
        twin = Node(self.home, self)
        twin._taken = dict(self._taken)
        for key in keys:
            twin.pop(key, None)
        return twin

    def branch(self, key: str) -> "Node | None":
        """The mapping under a key, made safe to change: YAML aliases share their mappings."""
        value = self.get(key)
        if not isinstance(value, dict):
            return None
        self[key] = node = value if isinstance(value, Node) else Node(self.origin(key), value)
        return node

    def branches(self, key: str) -> list["Node"]:
        """The same for the mappings in the list under a key."""
        values = self.get(key)
        if not isinstance(values, list):
            return []
        origin = self.origin(key)
        self[key] = [
            Node(under(origin, index), value) if type(value) is dict else value
            for index, value in enumerate(values)
        ]
        return [value for value in self[key] if isinstance(value, Node)]


def document_of(root: Node) -> Document:
    def locate(path: KeyPath) -> Place:
        node: object = root
        origin, rest = root.home, path
        for depth, key in enumerate(path, start=1):
            if isinstance(node, Node) and isinstance(key, str):
                origin, rest = node.origin(key), path[depth:]
            node = child(node, key)
        return node.home(()) if isinstance(node, Node) else origin(rest)

    return Document(root, locate)
