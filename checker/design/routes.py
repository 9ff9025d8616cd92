"""A route, which is one circuit running over structures, and what its spans pass over.

A route is a list of stops. Each stop names a structure and also describes the span ahead of it.
"""

from typing import Annotated, Literal

from pydantic import Field, model_validator

from checker.common.schema import Flag, Model, Name, Within, with_synonyms
from checker.design import measures
from checker.design.doubts import RouteDoubts, StopDoubts
from checker.design.materials import Function, Stringing

# The weather states that every pack has.
State = Literal["daily", "max_wind", "reduced_wind", "min_temp", "max_temp", "stringing"]
STATES: tuple[State, ...] = (
    "daily",
    "max_wind",
    "reduced_wind",
    "min_temp",
    "max_temp",
    "stringing",
)

DeclaredTensions = dict[Name, measures.Force]
"""Horizontal tensions by the name of a state: one of `STATES`, or one that a pack adds."""

CrossingKind = Annotated[
    Literal[
        "road",
        "avenue",
        "crops",
        "forest",
        "rail",
        "electrified_rail",
        "river",
        "navigable_river",
        "sports_field",
        "footbridge",
        "building",
        "sports_building",
        "line",
    ],
    with_synonyms(
        road="via carretera calle",
        avenue="avenida",
        crops="cultivos cultivo pastos",
        forest="bosque",
        rail="ferrocarril",
        electrified_rail="ferrocarril_electrificado",
        river="rio",
        navigable_river="rio_navegable",
        sports_field="campo_deportivo cancha",
        footbridge="puente_peatonal",
        building="edificacion edificio",
        sports_building="graderia",
        line="linea",
    ),
]


# A point of a span's ground profile: its distance from the span's start, and its elevation.
class GroundPoint(Model):
    at_m: measures.Distance
    ground_m: measures.Elevation


class Crossing(Model):
    """Something under or beside a span, between two distances from the span's start."""

    kind: CrossingKind
    from_m: measures.Distance | None = None
    to_m: measures.Distance | None = None
    height_m: measures.Height | None = None
    offset_m: Annotated[float, Within(-500, 500, "m")] | None = None
    voltage_kv: measures.Voltage | None = None


# A wrong result of the designer's is a matter for the audit, and no reason to refuse the design.
_AnyLength = Annotated[float, Within(-1e12, 1e12, "m")]
_AnyForce = Annotated[float, Within(-1e12, 1e12, "daN")]


class Reported(Model):
    """The designer's own results at a stop and for the span ahead, to be audited."""

    wind_span_m: _AnyLength | None = None
    weight_span_m: _AnyLength | None = None
    ruling_span_m: _AnyLength | None = None
    sag_m: _AnyLength | None = None
    tension_dan: _AnyForce | None = None
    """The horizontal tension."""
    catenary_m: _AnyLength | None = None
    ahead_support_dan: _AnyForce | None = None
    """The tension along the wire at this stop, in the span ahead."""
    back_support_dan: _AnyForce | None = None
    """The tension along the wire at this stop, in the span behind."""
    ground_clearance_m: _AnyLength | None = None
    """The least vertical distance from the route's lowest wire to the ground."""
    state: State | None = None
    """The weather state that these results are for."""


# Where a route meets a structure. The span, its ground and its splice are those ahead of it.
class Stop(Model):
    structure: Name
    function: Function | None = None
    assembly: Name | None = None
    span_m: measures.SpanLength | None = None
    deflection_deg: Annotated[float, Within(-179, 179, "deg")] | None = None
    """How far the route turns here, positive to the right."""
    height_m: measures.Height | None = None
    """The height of the highest phase over the ground. The other wires move with it."""
    lowered_m: measures.Height | None = None
    """Replaces the route's `lowered_m` at this stop."""
    circuits: measures.Circuits | None = None
    """Replaces the route's `circuits` at this stop."""
    stringing: Stringing | None = None
    """Replaces the route's `stringing` in the section ahead."""
    tensions_dan: DeclaredTensions | None = None
    """The horizontal tensions of the section ahead, by weather state."""
    profile: tuple[GroundPoint, ...] = Field((), max_length=5000)
    crossings: tuple[Crossing, ...] = Field((), max_length=100)
    splice: Name | None = None
    reported: Reported | None = None
    doubts: StopDoubts | None = None

    @model_validator(mode="before")
    @classmethod
    def _id_alone(cls, value: object) -> object:
        """Reads the stop `P3` as `{structure: P3}`."""
        if isinstance(value, str | int):
            return {"structure": value}
        return value


class RouteSettings(Model):
    """What a route says of itself, and what `--defaults` may say for every route."""

    voltage_kv: measures.Voltage | None = None
    conductor: Name | None = None
    assembly: Name | None = None
    phases: Annotated[int, Within(1, 6)] | None = None
    circuits: measures.Circuits | None = None
    """How many circuits its assemblies really carry, where their code means more."""
    stringing: Stringing | None = None
    clamped: Flag | None = None
    """Whether the wire is fixed at every stop, which makes each span a section."""
    lowered_m: measures.Height | None = None
    """How far below its drawn place the assembly hangs, as a second circuit's does."""
    azimuth_deg: measures.Azimuth | None = None
    """The direction of the first span, for a design without coordinates."""
    owner: Name | None = None
    easement_m: measures.Height | None = None


# One circuit, or one cable of another owner, from its first stop to its last.
class Route(RouteSettings):
    id: Name
    circuit: Name | None = None
    """Routes of one circuit have their reported figures audited in one state for each column."""
    direction_unknown: Flag = False
    """Whether its angle to the routes that it meets is unknown. Shared poles then lack data."""
    lowered_assumed: Flag = False
    """Whether a reader guessed its `lowered_m` and its stops', which the designer did not state."""
    tensions_dan: DeclaredTensions | None = None
    """The horizontal tensions of each section whose stops give neither these nor a stringing."""
    doubts: RouteDoubts | None = None
    stops: tuple[Stop, ...] = Field(min_length=2)
