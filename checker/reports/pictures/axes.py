"""A chart's frame and grid, which turn metres or degrees into points on a canvas."""

import math
from dataclasses import dataclass

from checker.reports.display_units import DisplayUnit
from checker.reports.pictures.canvas import FAINT, MUTED, WIDTH, Canvas, Point

# Three edges of the frame. Each picture chooses its own bottom.
LEFT = 62
RIGHT = WIDTH - 16
TOP = 16


def round_step(rough: float) -> float:
    """The least 1, 2 or 5 times a power of ten that is not under `rough`."""
    power = 10.0 ** math.floor(math.log10(rough))
    for multiple in (1, 2, 5):
        if multiple * power >= rough:
            return multiple * power
    return 10 * power


@dataclass(frozen=True)
class ChartAxis:
    """One axis. Its range is in the engine's metric units, and its ticks are in `unit`."""

    title: str
    unit: DisplayUnit
    low: float
    high: float

    @property
    def caption(self) -> str:
        """The title with its unit."""
        return f"{self.title} ({self.unit.unit})"

    def fraction(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        return (value - self.low) / (self.high - self.low)

    def ticks(self, most: int) -> list[tuple[float, str]]:
        """The value and the label of each tick. The labels are round numbers."""
        size = self.unit.size
        step = round_step((self.high - self.low) / size / most)
        first = math.ceil(self.low / size / step)
        last = math.floor(self.high / size / step)
        return [(count * step * size, f"{count * step:.7g}") for count in range(first, last + 1)]


@dataclass(frozen=True)
class Axes:
    """A horizontal and a vertical axis, in a frame that ends at `bottom` on the canvas."""

    across: ChartAxis
    up: ChartAxis
    bottom: float

    def at(self, x: float, y: float) -> Point:
        """The point of the canvas that stands for a pair of values."""
        return (
            LEFT + (RIGHT - LEFT) * self.across.fraction(x),
            self.bottom - (self.bottom - TOP) * self.up.fraction(y),
        )

    def draw(self, canvas: Canvas) -> None:
        """Draw the grid, the two axes and their captions."""
        for value, label in self.across.ticks(12):
            x, _ = self.at(value, 0)
            canvas.line([(x, TOP), (x, self.bottom)], FAINT, 0.6)
            canvas.text((x, self.bottom + 15), label, "middle", MUTED)
        for value, label in self.up.ticks(8):
            _, y = self.at(0, value)
            canvas.line([(LEFT, y), (RIGHT, y)], FAINT, 0.6)
            canvas.text((LEFT - 6, y + 4), label, "end", MUTED)
        canvas.line([(LEFT, TOP), (LEFT, self.bottom), (RIGHT, self.bottom)], MUTED)
        canvas.text(((LEFT + RIGHT) / 2, self.bottom + 32), self.across.caption, "middle", MUTED)
        beside = -(TOP + self.bottom) / 2, 14
        canvas.text(beside, self.up.caption, "middle", MUTED, transform="rotate(-90)")
