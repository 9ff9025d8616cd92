"""How a verdict looks. Each has a shape and a stroke of its own, so colour is never alone."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.reports.pictures.canvas import INK, LETTER_WIDTH, WIDTH, Canvas, Point
from checker.verdicts.status import WORST_FIRST
from checker.verdicts.wording import STATUS_NAMES


class Look(NamedTuple):
    name: Text
    colour: str
    outline: str
    """A path around the origin, about 12 wide."""
    filled: bool
    width: float
    dash: str | None


EXISTING = Message("pictures.existing")
_CIRCLE = "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0"
_CROSS = "M-6-4l2-2 4 4 4-4 2 2-4 4 4 4-2 2-4-4-4 4-2-2 4-4z"
LOOKS = (
    Look(STATUS_NAMES["fail"], "#b3261e", _CROSS, True, 4, None),
    Look(STATUS_NAMES["error"], "#6b3fa0", "M-5-5h10v10h-10z", True, 2.5, "8 3 2 3"),
    Look(STATUS_NAMES["missing_data"], "#1f5fa8", "M0-6l6 6-6 6-6-6z", False, 2, "2 3"),
    Look(STATUS_NAMES["warning"], "#a86500", "M0-6l6 10.5h-12z", True, 2, "7 3"),
    Look(STATUS_NAMES["pass"], "#23744a", _CIRCLE, True, 1.3, None),
    Look(Message("pictures.no_verdict"), "#7b8794", _CIRCLE, False, 0.8, "1 3"),
)
"""In the order of GRAVEST_FIRST."""


def mark(canvas: Canvas, at: Point, status: int, size: float = 1) -> None:
    look = LOOKS[status]
    canvas.add(
        "path",
        d=look.outline,
        transform=f"translate({at[0]:.1f} {at[1]:.1f}) scale({size:.2f})",
        fill=look.colour if look.filled else "#fff",
        stroke="#fff" if look.filled else look.colour,
        stroke_width=0.6 if look.filled else 1.6,
    )


def ring_existing(canvas: Canvas, at: Point, size: float = 1) -> None:
    canvas.add("circle", cx=at[0], cy=at[1], r=9 * size, fill="none", stroke=INK, stroke_width=0.9)


@contextmanager
def element(canvas: Canvas, label: str, status: int, language: Language) -> Iterator[None]:
    title = f"{label}: {LOOKS[status].name(language)}"
    with canvas.group(title, data_element=label, data_status=WORST_FIRST[status]):
        yield


class Legend:
    """Entries flow from left to right, and wrap."""

    def __init__(self, canvas: Canvas, top: float) -> None:
        self._canvas, self._x, self._y = canvas, 16.0, top

    @property
    def bottom(self) -> float:
        return self._y + 14

    def verdicts(self, statuses: Iterable[int], language: Language, *, spans: bool = False) -> None:
        for status in sorted(set(statuses)):
            look = LOOKS[status]
            x, y = self.entry(look.name(language), 46 if spans else 12)
            mark(self._canvas, (x + 6, y), status)
            if spans:
                self._canvas.line([(x + 18, y), (x + 46, y)], look.colour, look.width, look.dash)

    def existing(self, language: Language) -> None:
        x, y = self.entry(EXISTING(language), 16)
        ring_existing(self._canvas, (x + 8, y), 0.8)

    def line(self, words: str, colour: str, width: float, dash: str | None = None) -> None:
        x, y = self.entry(words, 28)
        self._canvas.line([(x, y), (x + 28, y)], colour, width, dash)

    def entry(self, words: str, sample_width: float = 0) -> Point:
        """Writes the words, and returns where their sample goes."""
        width = sample_width + 24 + 0.88 * LETTER_WIDTH * len(words)
        if self._x > 16 and self._x + width > WIDTH:
            self._x, self._y = 16, self._y + 19
        x, self._x = self._x, self._x + width
        self._canvas.text((x + sample_width + 6, self._y + 4), words)
        return x, self._y
