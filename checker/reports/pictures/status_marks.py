"""How each status of a verdict looks in pictures and drawings.

Each has a shape and a stroke of its own, so that colour is never the only difference. Here a
status is a number, its place in `WORST_FIRST`, as `worst_statuses` gives it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.reports.pictures.canvas import INK, WHITE, Canvas, Point
from checker.verdicts.status import WORST_FIRST
from checker.verdicts.wording import STATUS_NAMES


class StatusStyle(NamedTuple):
    """The mark of a structure, and the line of a span, that have one status."""

    name: Text
    colour: str
    outline: str
    """The mark, as an SVG path around the origin, about 12 pixels wide."""
    filled: bool
    width: float
    dash: str | None


_CIRCLE = "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0"
_CROSS = "M-6-4l2-2 4 4 4-4 2 2-4 4 4 4-2 2-4-4-4 4-2-2 4-4z"
_DIAMOND = "M0-6l6 6-6 6-6-6z"
_SQUARE = "M-5-5h10v10h-10z"
_TRIANGLE = "M0-6l6 10.5h-12z"

STATUS_STYLES = (
    StatusStyle(STATUS_NAMES["fail"], "#b3261e", _CROSS, True, 4, None),
    StatusStyle(STATUS_NAMES["error"], "#6b3fa0", _SQUARE, True, 2.5, "8 3 2 3"),
    StatusStyle(STATUS_NAMES["missing_data"], "#1f5fa8", _DIAMOND, False, 2, "2 3"),
    StatusStyle(STATUS_NAMES["warning"], "#a86500", _TRIANGLE, True, 2, "7 3"),
    StatusStyle(STATUS_NAMES["pass"], "#23744a", _CIRCLE, True, 1.3, None),
    StatusStyle(Message("pictures.no_verdict"), "#7b8794", _CIRCLE, False, 0.8, "1 3"),
)
"""One for each status, in the order of `WORST_FIRST`."""


def draw_status_mark(canvas: Canvas, at: Point, status: int, size: float = 1) -> None:
    """Draw the mark of a status."""
    style = STATUS_STYLES[status]
    if style.filled:
        canvas.symbol(style.outline, at, size, fill=style.colour, stroke=WHITE, stroke_width=0.6)
    else:
        canvas.symbol(style.outline, at, size, fill=WHITE, stroke=style.colour, stroke_width=1.6)


def draw_existing_ring(canvas: Canvas, at: Point, size: float = 1) -> None:
    """Draw the ring that goes around the mark of a structure that is already built."""
    canvas.circle(at, 9 * size, fill="none", stroke=INK, stroke_width=0.9)


@contextmanager
def element_group(canvas: Canvas, label: str, status: int, language: Language) -> Iterator[None]:
    """Group the shapes of one structure or span, so that a page can find and link it."""
    title = f"{label}: {STATUS_STYLES[status].name(language)}"
    with canvas.group(title, data_element=label, data_status=WORST_FIRST[status]):
        yield
