"""An SVG drawing. Every word and attribute is escaped here, and nowhere else."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from html import escape

from checker.common.problems import printable

Point = tuple[float, float]
Value = str | float | None

WIDTH = 840
INK, MUTED, FAINT, EARTH, BLUE = "#1f2933", "#5f6b76", "#dfe3e8", "#f1ece1", "#1f5fa8"
FONTS = "'Apoyo Sans', Arial, sans-serif"
LETTER_WIDTH = 6.3
_LONGEST_LABEL = 18


class Canvas:
    def __init__(self, title: str, label_gap: float = 0) -> None:
        """`label_gap` is the room kept around each label, which thins them in a crowd."""
        self._title, self._label_gap = title, label_gap
        self._parts: list[str] = []
        self._labelled: set[tuple[int, int]] = set()

    def add(self, tag: str, **attributes: Value) -> None:
        self._parts.append(f"<{tag}{_attributes(attributes)}/>")

    @contextmanager
    def group(self, title: str, **attributes: Value) -> Iterator[None]:
        self._parts.append(f"<g{_attributes(attributes)}><title>{_words(title)}</title>")
        yield
        self._parts.append("</g>")

    def line(
        self,
        points: Iterable[Point],
        stroke: str = INK,
        width: float = 1,
        dash: str | None = None,
        fill: str = "none",
    ) -> None:
        """Draws nothing if any point is unknown."""
        points = list(points)
        if points and all(math.isfinite(x + y) for x, y in points):
            listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
            pen: dict[str, Value] = {"stroke_width": width, "stroke_dasharray": dash}
            self.add("polyline", points=listed, fill=fill, stroke=stroke, **pen)

    def arrow(self, start: Point, end: Point, colour: str = INK, width: float = 1.5) -> None:
        (x0, y0), (x1, y1) = start, end
        length = math.hypot(x1 - x0, y1 - y0)
        if length > 1:
            dx, dy = 7 * (x1 - x0) / length, 7 * (y1 - y0) / length
            x, y = x1 - dx, y1 - dy
            self.line([start, (x, y)], colour, width)
            head = [end, (x - 0.45 * dy, y + 0.45 * dx), (x + 0.45 * dy, y - 0.45 * dx)]
            self.line(head, "none", fill=colour)

    def text(
        self, at: Point, words: str, anchor: str = "start", fill: str = INK, **more: Value
    ) -> None:
        if math.isfinite(sum(at)):
            place: dict[str, Value] = {"x": at[0], "y": at[1], "text_anchor": anchor, "fill": fill}
            self._parts.append(f"<text{_attributes(place | more)}>{_words(words)}</text>")

    def label(self, places: Iterable[Point], words: str, fill: str = INK, **more: Value) -> None:
        """Centred on the first of the places that no other label has taken; else left out."""
        words = shortened(words)
        half = LETTER_WIDTH * len(words) / 2 + 2
        for x, y in places:
            if not math.isfinite(x + y):
                continue
            x = min(max(x, half), WIDTH - half)
            if not _cells(x - half, x + half, y - 9, y + 1) & self._labelled:
                gap = self._label_gap
                self._labelled |= _cells(x - half - gap, x + half + gap, y - 9 - gap, y + 1 + gap)
                self.text((x, y), words, "middle", fill, **more)
                return

    def keep_clear(self, at: Point, radius: float) -> None:
        self._labelled |= _cells(at[0] - radius, at[0] + radius, at[1] - radius, at[1] + radius)

    def svg(self, height: float, width: int = WIDTH) -> str:
        size = f'viewBox="0 0 {width} {height:.0f}" width="{width}" height="{height:.0f}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" font-family="{FONTS}" '
            f'font-size="12" stroke-linejoin="round"><title>{_words(self._title)}</title>'
            f'<rect width="{width}" height="{height:.0f}" fill="#fff"/>{"".join(self._parts)}</svg>'
        )


def shortened(words: str, longest: int = _LONGEST_LABEL) -> str:
    words = printable(words)
    half = longest // 2
    return words if len(words) <= longest else f"{words[: half - 1]}…{words[-half:]}"


def _cells(left: float, right: float, top: float, bottom: float) -> set[tuple[int, int]]:
    across, down = (range(int(a // 3), int(b // 3) + 1) for a, b in ((left, right), (top, bottom)))
    return {(column, row) for column in across for row in down}


def _words(words: str) -> str:
    return escape(printable(words))


def _attributes(attributes: dict[str, Value]) -> str:
    return "".join(
        f' {name.replace("_", "-")}="{_words(v) if isinstance(v, str) else round(float(v), 1)}"'
        for name, v in attributes.items()
        if v is not None
    )
