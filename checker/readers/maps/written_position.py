"""A structure's coordinates as they were written, in whatever system."""

from dataclasses import dataclass

from checker.common.problems import Place
from checker.readers.located_tree import Locator, Node

GEOGRAPHIC = ("longitude_deg", "latitude_deg")
PLANE = ("x_m", "y_m")


@dataclass
class WrittenPosition:
    structure: Node
    first: float
    second: float
    crs: str | None
    crs_origin: Locator
    keys: tuple[str, str]

    @property
    def is_geographic(self) -> bool:
        return self.keys == GEOGRAPHIC

    @property
    def place(self) -> Place:
        return self.structure.place(self.keys[0])

    def move_to(self, east_m: float, north_m: float) -> None:
        origins = [self.structure.origin(key) for key in self.keys]
        for key, value, origin in zip(PLANE, (east_m, north_m), origins, strict=True):
            self.structure.put(key, value, origin)
