"""The key under a picture, which says what its marks and lines mean."""

from collections.abc import Iterable

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.pictures.canvas import LETTER_WIDTH, WIDTH, Canvas, Point, Stroke
from checker.reports.pictures.status_marks import (
    STATUS_STYLES,
    draw_existing_ring,
    draw_status_mark,
)

_LEFT = 16.0
_LINE_HEIGHT = 19


class Legend:
    """Draws entries from left to right, and starts a new line when one is full."""

    def __init__(self, canvas: Canvas, top: float) -> None:
        self._canvas = canvas
        self._x = _LEFT
        self._y = top

    @property
    def bottom(self) -> float:
        """Where the legend ends so far, which is the height of the picture."""
        return self._y + 14

    def add_entry(self, words: str, sample_width: float = 0) -> Point:
        """Write the words, and give the point at which the caller draws their sample."""
        width = sample_width + 24 + 0.88 * LETTER_WIDTH * len(words)
        if self._x > _LEFT and self._x + width > WIDTH:
            self._x = _LEFT
            self._y += _LINE_HEIGHT
        left = self._x
        self._x += width
        self._canvas.text((left + sample_width + 6, self._y + 4), words)
        return left, self._y

    def add_line(self, words: str, stroke: Stroke) -> None:
        """Add an entry whose sample is a piece of line."""
        x, y = self.add_entry(words, 28)
        self._canvas.line([(x, y), (x + 28, y)], *stroke)

    def add_statuses(
        self, statuses: Iterable[int], language: Language, *, with_lines: bool = False
    ) -> None:
        """Add the mark of each status that occurs and, if asked, the line of such a span."""
        sample_width = 46 if with_lines else 12
        for status in sorted(set(statuses)):
            style = STATUS_STYLES[status]
            x, y = self.add_entry(style.name(language), sample_width)
            draw_status_mark(self._canvas, (x + 6, y), status)
            if with_lines:
                self._canvas.line([(x + 18, y), (x + 46, y)], style.colour, style.width, style.dash)

    def add_existing(self, language: Language) -> None:
        """Add the ring of a structure that is already built."""
        x, y = self.add_entry(Message("pictures.existing")(language), 16)
        draw_existing_ring(self._canvas, (x + 8, y), 0.8)
