"""A route as a map draws it."""

from dataclasses import dataclass

from checker.readers.files.shapes import Shape


@dataclass(eq=False)
class Path:
    stops: list[Shape]
    lines: list[Shape]
    """The line that draws each span."""
    name: str = ""
