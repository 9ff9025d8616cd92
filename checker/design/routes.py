"""A route: one circuit running over structures, and what its spans pass."""

from typing import Annotated, Literal

from pydantic import Field, model_validator

from checker.common.schema import Flag, Model, Name, Within, with_synonyms
from checker.design import measures as m
from checker.design.materials import Function, Stringing

State = Literal["daily", "max_wind", "reduced_wind", "min_temp", "max_temp", "stringing"]
STATES: tuple[State, ...] = (
    "daily",
    "max_wind",
    "reduced_wind",
    "min_temp",
    "max_temp",
    "stringing",
)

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


class GroundPoint(Model):
    at_m: m.Distance
    ground_m: m.Elevation


class Crossing(Model):
    """Something under or beside a span, between two distances from the span's start."""

    kind: CrossingKind
    from_m: m.Distance | None = None
    to_m: m.Distance | None = None
    height_m: m.Height | None = None
    offset_m: Annotated[float, Within(-500, 500, "m")] | None = None
    voltage_kv: m.Voltage | None = None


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
    """Horizontal."""
    catenary_m: _AnyLength | None = None
    ahead_support_dan: _AnyForce | None = None
    """Along the wire at this stop, of the span ahead."""
    back_support_dan: _AnyForce | None = None
    """Along the wire at this stop, of the span behind."""
    ground_clearance_m: _AnyLength | None = None
    """The least vertical distance from the route's lowest wire to the ground."""
    state: State | None = None


class Stop(Model):
    structure: Name
    function: Function | None = None
    assembly: Name | None = None
    span_m: m.SpanLength | None = None
    deflection_deg: Annotated[float, Within(-179, 179, "deg")] | None = None
    height_m: m.Height | None = None
    """Of the highest phase over the ground; the assembly's other wires move with it."""
    lowered_m: m.Height | None = None
    """In place of the route's."""
    stringing: Stringing | None = None
    """For the section ahead, in place of the route's."""
    tensions_dan: dict[State, m.Force] | None = None
    profile: tuple[GroundPoint, ...] = Field((), max_length=5000)
    crossings: tuple[Crossing, ...] = Field((), max_length=100)
    splice: Name | None = None
    reported: Reported | None = None

    @model_validator(mode="before")
    @classmethod
    def _id_alone(cls, value: object) -> object:
        return {"structure": value} if isinstance(value, str | int) else value


class RouteSettings(Model):
    """What a route says of itself, and what `--defaults` may say for every route."""

    voltage_kv: m.Voltage | None = None
    conductor: Name | None = None
    assembly: Name | None = None
    phases: Annotated[int, Within(1, 6)] | None = None
    stringing: Stringing | None = None
    clamped: Flag | None = None
    """The wire cannot slide at any stop, so each span is a section."""
    lowered_m: m.Height | None = None
    """How far below its drawn place the assembly hangs, as a second circuit's does."""
    azimuth_deg: m.Azimuth | None = None
    owner: Name | None = None
    easement_m: m.Height | None = None


class Route(RouteSettings):
    id: Name
    circuit: Name | None = None
    """Routes of one circuit have their reported figures audited in one state for each column."""
    direction_unknown: Flag = False
    """Nothing tells its angle to the routes that it meets, so the shared poles lack data."""
    lowered_assumed: Flag = False
    """Its `lowered_m`, and its stops', are a reader's guess and not the designer's word."""
    stops: tuple[Stop, ...] = Field(min_length=2)
