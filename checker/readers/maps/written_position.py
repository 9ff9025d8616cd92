"""A structure's coordinates as they were written, in whatever system."""

from dataclasses import dataclass

from checker.common.problems import Place
from checker.readers.located_tree import Locator, Node

GEOGRAPHIC = ("longitude_deg", "latitude_deg")
PLANE = ("x_m", "y_m")


@dataclass
class WrittenPosition:
    """One structure's two coordinates, before it is known which of them points east."""

    structure: Node
    first: float
    second: float
    crs: str | None
    """The name of their coordinate system; None for local metres."""
    crs_origin: Locator
    """Where that name was written."""
    keys: tuple[str, str]
    """The keys that they were written under: GEOGRAPHIC or PLANE."""

    @property
    def is_geographic(self) -> bool:
        return self.keys == GEOGRAPHIC

    @property
    def place(self) -> Place:
        return self.structure.place(self.keys[0])

    def move_to(self, east_m: float, north_m: float) -> None:
        """Sets the structure's `x_m` and `y_m`. Messages still point at what the user wrote."""
        origins = [self.structure.origin(key) for key in self.keys]
        for key, value, origin in zip(PLANE, (east_m, north_m), origins, strict=True):
            self.structure.put(key, value, origin)
