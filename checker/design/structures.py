"""A structure: its pole or poles, what holds them, and what hangs on them apart from wires.

The wires belong to the routes that stop at the structure, which are in `routes`.
"""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.schema import Flag, Model, Name, Within, with_synonyms
from checker.design import measures
from checker.design.doubts import StructureDoubts
from checker.design.materials import Material
from checker.design.site import Exposure, Soil, Topography

_MOST_GUYS = 24


class Stub(Model):
    """The auxiliary pole that carries a guy over an obstacle, from where it goes to its anchor."""

    pole: Name
    distance_m: Annotated[float, Within(1, 100, "m")]
    below_top_m: Annotated[float, Within(0, 60, "m")] = 0.2


class Guy(Model):
    """With no azimuth it was only counted, and whatever it leaves out is assumed."""

    cable: Name | None = None
    below_top_m: Annotated[float, Within(0, 60, "m")] | None = None
    angle_deg: Annotated[float, Within(5, 88, "deg")] | None = None
    """The guy's angle from the ground."""
    azimuth_deg: measures.Azimuth | None = None
    """The direction from the pole to the anchor."""
    pole: Annotated[int, Within(1, 3)] | None = None
    """Which pole of a frame, from the left. With neither this nor a count, each pole has one."""
    count: Annotated[int, Within(1, _MOST_GUYS)] | None = None
    """How many such guys there are in all."""
    rod_m: Annotated[float, Within(0.3, 10, "m")] | None = None
    form: Annotated[Literal["single", "y"], with_synonyms(single="convencional sencilla", y="")] = (
        "single"
    )
    stub: Stub | None = None
    anchor: Name | None = None
    anchor_capacity_dan: measures.Force | None = None
    pretension_dan: Annotated[float, Within(0, 1e5, "daN")] | None = None
    insulator_height_m: measures.Height | None = None
    insulator_strength_dan: measures.Force | None = None
    earthed: Flag | None = None
    guard: Flag | None = None

    @model_validator(mode="after")
    def _aimed_guy_is_whole(self) -> Self:
        if self.azimuth_deg is None:
            return self
        needed = ("cable", "below_top_m", "angle_deg")
        lacking = [key for key in needed if getattr(self, key) is None]
        if lacking:
            raise CauseError(Message("design.incomplete_guy", lacking=", ".join(lacking)))
        return self


# A transformer or other item of the catalog, mounted on the pole. Its place is its centroid's.
class Equipment(Model):
    item: Name
    below_top_m: measures.BelowTop | None = None
    offset_m: Annotated[float, Within(0, 15, "m")] | None = None
    azimuth_deg: measures.Azimuth | None = None
    mount_strength_dan: measures.Force | None = None


class StatedLoad(Model):
    """A load given outright, across and along the structure's first route."""

    below_top_m: measures.BelowTop
    offset_m: measures.Offset = 0.0
    across_dan: measures.SignedForce = 0.0
    along_dan: measures.SignedForce = 0.0
    vertical_dan: measures.SignedForce = 0.0


class Foundation(Model):
    """Round or square."""

    diameter_m: Annotated[float, Within(0.1, 10, "m")] | None = None
    side_m: Annotated[float, Within(0.1, 10, "m")] | None = None
    depth_m: Annotated[float, Within(0.3, 15, "m")]

    @model_validator(mode="after")
    def _has_one_shape(self) -> Self:
        if (self.diameter_m is None) == (self.side_m is None):
            raise CauseError(Message("design.needs_one_foundation_shape"))
        return self


class Frame(Model):
    """Two or three of the structure's poles, side by side across the line."""

    poles: Annotated[int, Within(2, 3)] = 2
    spacing_m: Annotated[float, Within(0.5, 30, "m")] | None = None
    """The distance from each pole to the next. If it is left out, the assembly's is used."""
    brace_below_top_m: Annotated[float, Within(0, 60, "m")] | None = None
    """The depth of the upper ends of an X-brace, which is as tall as the poles are apart."""
    brace_strength_dan: measures.Force | None = None

    @model_validator(mode="after")
    def _brace_is_placed(self) -> Self:
        if self.brace_strength_dan is not None and self.brace_below_top_m is None:
            raise CauseError(Message("design.brace_not_placed"))
        return self


class Grounding(Model):
    """How the wire that runs down a wood pole reaches the earth."""

    arrangement: Annotated[
        Literal["rod", "butt_wrap", "guy"],
        with_synonyms(rod="varilla", butt_wrap="espiral", guy="retenida"),
    ]
    poles: Annotated[int, Within(1, 3)] = 1
    clamp_spacing_m: Annotated[float, Within(0.01, 10, "m")] | None = None
    depth_m: Annotated[float, Within(0, 10, "m")] | None = None
    turns: Annotated[float, Within(0, 50)] | None = None

    @model_validator(mode="before")
    @classmethod
    def _arrangement_alone(cls, value: object) -> object:
        """Reads `grounding: rod` as `grounding: {arrangement: rod}`."""
        if isinstance(value, str):
            return {"arrangement": value}
        return value


# One support of the line: a single pole, or a frame of two or three.
class Structure(Model):
    id: Name
    pole: Name
    material: Material | None = None
    x_m: measures.Coordinate | None = None
    y_m: measures.Coordinate | None = None
    ground_m: measures.Elevation | None = None
    embedment_m: Annotated[float, Within(0.1, 15, "m")] | None = None
    foundation: Foundation | None = None
    frame: Frame | None = None
    grounding: Grounding | None = None
    guys: tuple[Guy, ...] = Field((), max_length=_MOST_GUYS)
    equipment: tuple[Equipment, ...] = Field((), max_length=24)
    loads: tuple[StatedLoad, ...] = Field((), max_length=24)
    exposure: Exposure | None = None
    topography: Topography | None = None
    soil: Soil | None = None
    earthed: Flag | None = None
    fast_road: Flag | None = None
    flood_risk: Flag | None = None
    landslide_risk: Flag | None = None
    existing: Flag = False
    """Whether it is built already. It is checked like any other, and marked in the reports."""
    review: Flag = True
    """False for a neighbour that only ends a span, and gets no verdicts of its own."""
    doubts: StructureDoubts | None = None

    @model_validator(mode="after")
    def _both_coordinates(self) -> Self:
        if (self.x_m is None) != (self.y_m is None):
            raise CauseError(Message("design.lone_coordinate"))
        return self

    @model_validator(mode="after")
    def _not_too_many_guys(self) -> Self:
        if sum(guy.count or 1 for guy in self.guys) > _MOST_GUYS:
            raise CauseError(Message("design.too_many_guys", most_guys=_MOST_GUYS))
        return self
