"""A gridded frame that turns the engine's figures into places on a canvas."""

import math
from dataclasses import dataclass

from checker.reports.display_units import DisplayUnit
from checker.reports.pictures.canvas import FAINT, MUTED, WIDTH, Canvas, Point

LEFT, RIGHT, TOP = 62, WIDTH - 16, 16


def round_step(rough: float) -> float:
    """The least 1, 2 or 5 times a power of ten that is not under `rough`."""
    power = 10.0 ** math.floor(math.log10(rough))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= rough)


@dataclass(frozen=True)
class Axis:
    title: str
    measure: DisplayUnit
    low: float
    high: float

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)

    def ticks(self, most: int) -> list[tuple[float, str]]:
        size = self.measure.size
        step = round_step((self.high - self.low) / size / most)
        steps = range(math.ceil(self.low / size / step), math.floor(self.high / size / step) + 1)
        return [(n * step * size, f"{n * step:.7g}") for n in steps]


@dataclass(frozen=True)
class Axes:
    across: Axis
    up: Axis
    bottom: float

    def at(self, x: float, y: float) -> Point:
        return (
            LEFT + (RIGHT - LEFT) * self.across.share(x),
            self.bottom - (self.bottom - TOP) * self.up.share(y),
        )

    def draw(self, canvas: Canvas) -> None:
        for value, words in self.across.ticks(12):
            x, _ = self.at(value, 0)
            canvas.line([(x, TOP), (x, self.bottom)], FAINT, 0.6)
            canvas.text((x, self.bottom + 15), words, "middle", MUTED)
        for value, words in self.up.ticks(8):
            _, y = self.at(0, value)
            canvas.line([(LEFT, y), (RIGHT, y)], FAINT, 0.6)
            canvas.text((LEFT - 6, y + 4), words, "end", MUTED)
        canvas.line([(LEFT, TOP), (LEFT, self.bottom), (RIGHT, self.bottom)], MUTED)
        across, up = (f"{axis.title} ({axis.measure.unit})" for axis in (self.across, self.up))
        canvas.text(((LEFT + RIGHT) / 2, self.bottom + 32), across, "middle", MUTED)
        canvas.text((-(TOP + self.bottom) / 2, 14), up, "middle", MUTED, transform="rotate(-90)")
