"""Where a line stands: its weather, terrain and soil.

Where a design's local metres lie on the earth.
"""

from itertools import pairwise
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import ConfigDict, model_validator

from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.schema import Flag, Model, Within, with_synonyms
from checker.design import measures as m

Exposure = Annotated[Literal["B", "C", "D"], with_synonyms(B="b", C="c", D="d")]
SoilClass = Annotated[
    Literal["soft", "medium", "hard", "very_hard"],
    with_synonyms(soft="blando flojo", medium="medio normal", hard="duro", very_hard="muy_duro"),
]


class Topography(Model):
    shape: Annotated[
        Literal["flat", "hill", "ridge", "escarpment"],
        with_synonyms(flat="plano none", hill="colina", ridge="loma", escarpment="escarpe"),
    ]
    height_m: m.Distance | None = None
    half_length_m: m.SpanLength | None = None
    crest_distance_m: m.Distance | None = None
    side: Annotated[
        Literal["upwind", "downwind"], with_synonyms(upwind="barlovento", downwind="sotavento")
    ] = "downwind"

    @model_validator(mode="before")
    @classmethod
    def _shape_alone(cls, value: object) -> object:
        return {"shape": value} if isinstance(value, str) else value


class Soil(Model):
    layers: tuple[SoilClass, ...] = ()
    coefficient_kgf_m3: Annotated[float, Within(1e5, 1e8, "kgf/m3")] | None = None
    water_table_m: m.Height | None = None

    @model_validator(mode="before")
    @classmethod
    def _class_or_coefficient(cls, value: object) -> object:
        if isinstance(value, list):
            return {"layers": value}
        if isinstance(value, str) and not value.strip()[:1].isdigit():
            return {"layers": [value]}
        return {"coefficient_kgf_m3": value} if isinstance(value, str | int | float) else value


class Temperatures(Model):
    minimum: m.Temperature | None = None
    coincident: m.Temperature | None = None
    mean: m.Temperature | None = None
    conductor_max: m.Temperature | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        # The wind may come at any temperature between the extremes.
        for middle in ("coincident", "mean"):
            names = [
                n for n in ("minimum", middle, "conductor_max") if getattr(self, n) is not None
            ]
            for colder, warmer in pairwise(names):
                if getattr(self, colder) > getattr(self, warmer):
                    raise CauseError(
                        Message("design.temperatures_out_of_order", colder=colder, warmer=warmer)
                    )
        return self


class Site(Model):
    # Only packs know which other keys mean something: see `checker.packs.site_fields`.
    model_config = ConfigDict(extra="allow")

    altitude_m: m.Elevation | None = None
    area: (
        Annotated[Literal["urban", "rural"], with_synonyms(urban="urbana urbano", rural="")] | None
    ) = None
    wind_region: Annotated[int, Within(1, 5)] | None = None
    wind_speed_ms: m.Speed | None = None
    reduced_wind_speed_ms: m.Speed | None = None
    wind_pressure_pa: Annotated[float, Within(0, 10_000, "Pa")] | None = None
    exposure: Exposure | None = None
    topography: Topography | None = None
    terrain: (
        Annotated[
            Literal["flat", "irregular"], with_synonyms(flat="plano", irregular="quebrado rugged")
        ]
        | None
    ) = None
    soil: Soil | None = None
    temperature_c: Temperatures = Temperatures.model_construct()
    remote: Flag | None = None

    @property
    def for_packs(self) -> dict[str, object]:
        """The keys that packs declare, with their values as written."""
        return self.model_extra or {}


class MapOrigin(NamedTuple):
    """The point that `x_m: 0, y_m: 0` stands for. From it, x runs east and y true north."""

    longitude_deg: float
    latitude_deg: float
    scale: float
    """The design's metres in one metre of ground: not 1 where a map's own distances were kept."""
    system: str | None
    """The projected system that the file was in, as `crs` takes it."""
