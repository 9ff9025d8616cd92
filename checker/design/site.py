"""Where a line stands: its weather, terrain and soil, and its place on the earth.

The site holds for the whole design. A structure may state its own exposure, topography and soil.
"""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import ConfigDict, model_validator

from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.schema import Flag, Model, Within, with_synonyms
from checker.design import measures

# `with_synonyms` compares in lower case, and knows only the choices that it is given. So `B="b"`
# lets the capital B be written either way, and `rural=""` accepts "Rural", with no other synonym.

# The roughness of the terrain, by the categories of ASCE 74.
Exposure = Annotated[Literal["B", "C", "D"], with_synonyms(B="b", C="c", D="d")]
Area = Annotated[Literal["urban", "rural"], with_synonyms(urban="urbana urbano", rural="")]
Terrain = Annotated[
    Literal["flat", "irregular"], with_synonyms(flat="plano", irregular="quebrado rugged")
]
# From the softest to the hardest.
SoilClass = Annotated[
    Literal["soft", "medium", "hard", "very_hard"],
    with_synonyms(soft="blando flojo", medium="medio normal", hard="duro", very_hard="muy_duro"),
]


# The landform under the line, which can speed up the wind.
class Topography(Model):
    shape: Annotated[
        Literal["flat", "hill", "ridge", "escarpment"],
        with_synonyms(flat="plano none", hill="colina", ridge="loma", escarpment="escarpe"),
    ]
    height_m: measures.Distance | None = None
    half_length_m: measures.SpanLength | None = None
    """The distance from the crest to where the ground is at half the height."""
    crest_distance_m: measures.Distance | None = None
    side: Annotated[
        Literal["upwind", "downwind"], with_synonyms(upwind="barlovento", downwind="sotavento")
    ] = "downwind"

    @model_validator(mode="before")
    @classmethod
    def _shape_alone(cls, value: object) -> object:
        """Reads `topography: hill` as `topography: {shape: hill}`."""
        if isinstance(value, str):
            return {"shape": value}
        return value


# The soil that holds poles and anchors, given by its classes or by its coefficient.
class Soil(Model):
    layers: tuple[SoilClass, ...] = ()
    # The measured coefficient of compressibility, C_h: the pressure with which the soil resists,
    # for each metre that it is pushed in.
    coefficient_kgf_m3: Annotated[float, Within(1e5, 1e8, "kgf/m3")] | None = None
    water_table_m: measures.Height | None = None

    @model_validator(mode="before")
    @classmethod
    def _class_or_coefficient(cls, value: object) -> object:
        """Reads the short forms: a list of classes, one class, or a coefficient."""
        if isinstance(value, list):
            return {"layers": value}
        if isinstance(value, str) and not value.strip()[:1].isdigit():
            return {"layers": [value]}
        if isinstance(value, str | int | float):
            return {"coefficient_kgf_m3": value}
        return value


# The design temperatures, in °C.
class Temperatures(Model):
    minimum: measures.Temperature | None = None
    coincident: measures.Temperature | None = None
    """The temperature that comes with the maximum wind."""
    mean: measures.Temperature | None = None
    conductor_max: measures.Temperature | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        # The wind may come at any temperature between the extremes, above or below the mean.
        self._require_rising("minimum", "coincident", "conductor_max")
        self._require_rising("minimum", "mean", "conductor_max")
        return self

    def _require_rising(self, *names: str) -> None:
        stated = [name for name in names if getattr(self, name) is not None]
        for colder, warmer in pairwise(stated):
            if getattr(self, colder) > getattr(self, warmer):
                cause = Message("design.temperatures_out_of_order", colder=colder, warmer=warmer)
                raise CauseError(cause)


# The conditions that the whole design shares. Each pack says which of them it needs.
class Site(Model):
    # Only packs know which other keys mean something: see `checker.packs.site_fields`.
    model_config = ConfigDict(extra="allow")

    altitude_m: measures.Elevation | None = None
    area: Area | None = None
    wind_region: Annotated[int, Within(1, 5)] | None = None
    wind_speed_ms: measures.Speed | None = None
    reduced_wind_speed_ms: measures.Speed | None = None
    wind_pressure_pa: Annotated[float, Within(0, 10_000, "Pa")] | None = None
    exposure: Exposure | None = None
    topography: Topography | None = None
    terrain: Terrain | None = None
    soil: Soil | None = None
    temperature_c: Temperatures = Temperatures.model_construct()
    remote: Flag | None = None
    """Whether the place is isolated and hard to reach."""

    @property
    def for_packs(self) -> dict[str, object]:
        """The keys that packs declare, with their values as written."""
        return self.model_extra or {}


class MapOrigin(Model):
    """The point that `x_m: 0, y_m: 0` stands for. From it, x runs east and y true north."""

    longitude_deg: Annotated[float, Within(-180, 180, "deg")]
    latitude_deg: Annotated[float, Within(-90, 90, "deg")]
    # A projection stretches distances slightly. The reader undoes that, and the scale is then 1.
    # But if the file's stated spans are distances on the map, it keeps the map's scale instead.
    scale: Annotated[float, Within(0.99, 1.01)] = 1
    """How many of the design's metres make a metre of ground."""
    system: str | None = None
    """The projected system that the file was in, as `crs` takes it."""
