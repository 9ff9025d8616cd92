"""The SVG drawing on which every picture is made.

Lengths are in pixels, with x running to the right and y down the page. Every word and attribute
is escaped here and nowhere else, so a picture may be given names straight from a user's file.
"""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from html import escape
from itertools import product
from typing import NamedTuple

from checker.common.problems import printable

Point = tuple[float, float]
Attribute = str | float | None
"""The value of an SVG attribute. One that is None is left out."""

WIDTH = 840
LETTER_WIDTH = 6.3
"""The average width of a letter, by which the room for a text is estimated."""

INK = "#1f2933"
MUTED = "#5f6b76"
FAINT = "#dfe3e8"
EARTH = "#f1ece1"
BLUE = "#1f5fa8"
WHITE = "#fff"

LONGEST_LABEL = 18
_FONTS = "'Apoyo Sans', Arial, sans-serif"
_ARROWHEAD_LENGTH = 7
_GRID_CELL = 3


class Stroke(NamedTuple):
    """How a line is drawn, in the order that `Canvas.line` takes it."""

    colour: str
    width: float
    dash: str | None = None


class Canvas:
    """Collects shapes, each on top of those before it, and keeps labels from overlapping."""

    def __init__(self, title: str, label_gap: float = 0) -> None:
        """`label_gap` is the room kept around each label, which thins them out in a crowd."""
        self._title = title
        self._label_gap = label_gap
        self._markup: list[str] = []
        self._taken_cells: set[tuple[int, int]] = set()

    def shape(self, tag: str, **attributes: Attribute) -> None:
        """Add any SVG element. An underscore in an attribute's name stands for a hyphen."""
        self._markup.append(f"<{tag}{_attributes(attributes)}/>")

    @contextmanager
    def group(self, title: str, **attributes: Attribute) -> Iterator[None]:
        """Group what is drawn inside the block. A browser shows the title as its tooltip."""
        self._markup.append(f"<g{_attributes(attributes)}><title>{_escaped(title)}</title>")
        yield
        self._markup.append("</g>")

    def line(
        self,
        points: Iterable[Point],
        colour: str = INK,
        width: float = 1,
        dash: str | None = None,
        fill: str = "none",
    ) -> None:
        """Draw a line through the points, or nothing if any of them is unknown."""
        points = list(points)
        if not points or not all(math.isfinite(x + y) for x, y in points):
            return
        self.shape(
            "polyline",
            points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points),
            fill=fill,
            stroke=colour,
            stroke_width=width,
            stroke_dasharray=dash,
        )

    def area(self, outline: Iterable[Point], fill: str) -> None:
        """Fill a polygon, with no line around it."""
        self.line(outline, "none", fill=fill)

    def circle(self, centre: Point, radius: float, **attributes: Attribute) -> None:
        """Draw a circle."""
        self.shape("circle", cx=centre[0], cy=centre[1], r=radius, **attributes)

    def symbol(self, outline: str, at: Point, size: float, **attributes: Attribute) -> None:
        """Draw an SVG path that is given around the origin, moved to a point and scaled."""
        transform = f"translate({at[0]:.1f} {at[1]:.1f}) scale({size:.2f})"
        self.shape("path", d=outline, transform=transform, **attributes)

    def arrow(self, start: Point, end: Point, colour: str = INK, width: float = 1.5) -> None:
        """Draw an arrow, unless it is too short to be seen."""
        run = end[0] - start[0]
        drop = end[1] - start[1]
        length = math.hypot(run, drop)
        if length > 1:
            dx = _ARROWHEAD_LENGTH * run / length
            dy = _ARROWHEAD_LENGTH * drop / length
            x, y = end[0] - dx, end[1] - dy
            self.line([start, (x, y)], colour, width)
            self.area([end, (x - 0.45 * dy, y + 0.45 * dx), (x + 0.45 * dy, y - 0.45 * dx)], colour)

    def text(
        self, at: Point, words: str, anchor: str = "start", fill: str = INK, **more: Attribute
    ) -> None:
        """Write words at a point, whatever is there already, unless the point is unknown."""
        x, y = at
        if math.isfinite(x + y):
            attributes = _attributes({"x": x, "y": y, "text_anchor": anchor, "fill": fill, **more})
            self._markup.append(f"<text{attributes}>{_escaped(words)}</text>")

    def label(
        self, places: Iterable[Point], words: str, fill: str = INK, **more: Attribute
    ) -> None:
        """Centre words on the first of the places that is free. With none free, leave them out."""
        words = shortened(words)
        half_width = LETTER_WIDTH * len(words) / 2 + 2
        for x, y in places:
            if not math.isfinite(x + y):
                continue
            x = min(max(x, half_width), WIDTH - half_width)
            left, right = x - half_width, x + half_width
            top, bottom = y - 9, y + 1
            if self._taken_cells.isdisjoint(_grid_cells(left, right, top, bottom)):
                gap = self._label_gap
                self._taken_cells |= _grid_cells(left - gap, right + gap, top - gap, bottom + gap)
                self.text((x, y), words, "middle", fill, **more)
                return

    def keep_clear(self, at: Point, radius: float) -> None:
        """Keep later labels away from a point."""
        x, y = at
        self._taken_cells |= _grid_cells(x - radius, x + radius, y - radius, y + radius)

    def svg(self, height: float, width: int = WIDTH) -> str:
        """The finished picture, on a white background."""
        size = f'width="{width}" height="{height:.0f}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height:.0f}" {size} '
            f'role="img" font-family="{_FONTS}" font-size="12" stroke-linejoin="round">'
            f"<title>{_escaped(self._title)}</title>"
            f'<rect {size} fill="{WHITE}"/>{"".join(self._markup)}</svg>'
        )


def shortened(words: str, longest: int = LONGEST_LABEL) -> str:
    """The words, without their middle if they are too long. Ids mostly differ at their ends."""
    words = printable(words)
    if len(words) <= longest:
        return words
    half = longest // 2
    return f"{words[: half - 1]}…{words[-half:]}"


def _grid_cells(left: float, right: float, top: float, bottom: float) -> set[tuple[int, int]]:
    """The cells that a box touches, in the coarse grid by which overlaps are found."""
    columns = range(int(left // _GRID_CELL), int(right // _GRID_CELL) + 1)
    rows = range(int(top // _GRID_CELL), int(bottom // _GRID_CELL) + 1)
    return set(product(columns, rows))


def _escaped(words: str) -> str:
    return escape(printable(words))


def _attributes(attributes: dict[str, Attribute]) -> str:
    markup = ""
    for name, value in attributes.items():
        if value is not None:
            written = _escaped(value) if isinstance(value, str) else round(float(value), 1)
            markup += f' {name.replace("_", "-")}="{written}"'
    return markup
