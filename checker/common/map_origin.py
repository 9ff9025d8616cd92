"""Where a design's local metres lie on the earth."""

from typing import NamedTuple


class MapOrigin(NamedTuple):
    """The point that `x_m: 0, y_m: 0` stands for. From it, x runs east and y true north."""

    longitude_deg: float
    latitude_deg: float
    scale: float
    """The design's metres in one metre of ground: not 1 where a map's own distances were kept."""
    system: str | None
    """The projected system that the file was in, as `crs` takes it."""
